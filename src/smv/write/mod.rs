//! Writes a model back as SMV: flat, or over Booleans alone.

mod boolean;
mod expression;

pub(super) use boolean::{boolean_model, circuit_model};

use super::{
    flat::{Assignment, Entity, EntityId, Flat, Key, Meaning},
    syntax::Kind,
    tree::Op,
};
use crate::base::Sorting;
use crate::system::Role;
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::HashMap;

const DECLARATIONS: [(Role, &str); 3] = [
    (Role::Input, "IVAR"),
    (Role::Frozen, "FROZENVAR"),
    (Role::State, "VAR"),
];

/// A section of entries, unless it has none.
fn section(keyword: &str, entries: impl Iterator<Item = String>) -> String {
    let body = String::from_iter(entries.map(|entry| format!("  {entry};\n")));
    if body.is_empty() {
        body
    } else {
        format!("{keyword}\n{body}")
    }
}

impl Flat {
    /// The model as one module. Processes have become an input that says which of them moves.
    pub(super) fn to_smv(&self) -> String {
        let mut text = String::from("MODULE main\n");
        let arrays = self.declared_arrays();
        for (role, keyword) in DECLARATIONS {
            let entries = self
                .variables
                .iter()
                .zip(&arrays)
                .filter(|(variable, _)| variable.role == role);
            text += &section(
                keyword,
                entries.filter_map(|(variable, array)| {
                    array
                        .as_ref()
                        .map(|head| format!("{head}{}", variable.sort))
                }),
            );
        }
        text += &self.shared_text();
        let assignment = |assignment: &Assignment| {
            format!(
                "{} := {}",
                assignment.phase.of(self.variable_name(assignment.variable)),
                self.text(assignment.value, false)
            )
        };
        text += &section("ASSIGN", self.assignments.iter().map(assignment));
        for (keyword, roots) in &self.constraints {
            let operands =
                Vec::from_iter(roots.iter().map(|&root| self.text(root, false))).join(", ");
            text += &if roots.len() > 1 {
                format!("{keyword} ({operands});\n")
            } else {
                format!("{keyword} {operands};\n")
            };
        }
        text + &self.specs_text(false)
    }

    /// By variable: the start of its declaration, up to its scalar type. An array's first element
    /// declares them all.
    fn declared_arrays(&self) -> Vec<Option<String>> {
        let mut heads = Vec::from_iter(
            (0..self.variables.len())
                .map(|variable| Some(format!("{} : ", self.variable_name(variable)))),
        );
        // Members come after their arrays, so going backwards meets the inner dimensions first.
        let mut shapes = HashMap::<EntityId, (usize, String)>::new();
        for (id, entity) in self.entities.iter().enumerate().rev() {
            let shape = match entity.meaning {
                Meaning::Variable(variable) => (variable, String::new()),
                Meaning::Array(_) => {
                    let parts = entity.members.iter().map(|(key, member)| {
                        if let Key::Index(index) = key {
                            Some((*index, shapes.get(member)?))
                        } else {
                            None
                        }
                    });
                    let Some(parts) = parts.collect::<Option<Vec<_>>>() else {
                        continue;
                    };
                    let (low, (first, inner)) = parts[0];
                    let like = |variable: usize| {
                        (
                            &self.variables[variable].sort,
                            self.variables[variable].role,
                        )
                    };
                    if !(low..)
                        .zip(&parts)
                        .all(|(index, (declared, (variable, shape)))| {
                            *declared == index && shape == inner && like(*variable) == like(*first)
                        })
                    {
                        continue;
                    }
                    for (_, (variable, _)) in parts.iter() {
                        heads[*variable] = None;
                    }
                    let shape = format!("array {low}..{} of {inner}", low + parts.len() as i64 - 1);
                    heads[*first] = Some(format!("{} : {shape}", entity.name));
                    (*first, shape)
                }
                _ => continue,
            };
            shapes.insert(id as EntityId, shape);
        }
        heads
    }

    /// The symbols and the definitions.
    fn shared_text(&self) -> String {
        let mut symbols = Vec::from_iter(self.symbols.iter().map(String::as_str));
        symbols.stable_sort();
        let constants = section(
            "CONSTANTS",
            Some(symbols.join(", "))
                .filter(|all| !all.is_empty())
                .into_iter(),
        );
        let is_used = self.used_parameters();
        let definition = |(id, entity): (usize, &Entity)| match entity.meaning {
            Meaning::Define { body, is_shown } if is_shown || is_used[id] => {
                Some(format!("{} := {}", entity.name, self.text(body, false)))
            }
            _ => None,
        };
        constants
            + &section(
                "DEFINE",
                self.entities.iter().enumerate().filter_map(definition),
            )
    }

    /// By entity: whether something that is written refers to it.
    fn used_parameters(&self) -> Vec<bool> {
        let shown = self.entities.iter().filter_map(|entity| {
            if let Meaning::Define {
                body,
                is_shown: true,
            } = entity.meaning
            {
                Some(body)
            } else {
                None
            }
        });
        let stated = self
            .constraints
            .iter()
            .flat_map(|constraint| constraint.1.iter().copied())
            .chain(self.specs.iter().map(|placed| placed.0.root));
        let mut pending = Vec::from_iter(
            shown
                .chain(stated)
                .chain(self.assignments.iter().map(|assignment| assignment.value)),
        );
        let mut is_used = vec![false; self.entities.len()];
        while let Some(id) = pending.pop() {
            match self.tree[id].op {
                Op::Entity(entity) if !core::mem::replace(&mut is_used[entity as usize], true) => {
                    pending.extend(self.body(entity))
                }
                _ => pending.extend(&self.tree[id].operands),
            }
        }
        is_used
    }

    /// With `on_steps`, each invariant is made to read the next state, and so to be judged on steps.
    fn specs_text(&self, on_steps: bool) -> String {
        let mut text = String::new();
        for (spec, scope) in &self.specs {
            let name = match &spec.name {
                Some(name) => format!("NAME {} := ", self.qualified(name, *scope)),
                None => String::new(),
            };
            let mut formula = self.text(spec.root, spec.kind == Kind::Psl);
            if on_steps && spec.kind == Kind::Invariant {
                formula = format!("({formula}) | next(FALSE)");
            }
            text += &format!("{} {name}{formula};\n", spec.kind.keyword());
        }
        text
    }
}
