//! Writes a model back as SMV: flat, or over Booleans alone.

mod boolean;
mod expression;

pub(super) use boolean::{boolean_model, of_circuit};

use super::{
    flat::{Assignment, Entity, EntityId, Flat, Key, MAIN, Meaning},
    syntax::{Kind, Spec},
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
        let (mut text, arrays) = (String::from("MODULE main\n"), self.declared_arrays());
        for (role, keyword) in DECLARATIONS {
            let entries = self
                .variables
                .iter()
                .zip(&arrays)
                .filter(|(own, _)| own.role == role);
            text += &section(
                keyword,
                entries.filter_map(|(own, array)| {
                    array.as_ref().map(|head| format!("{head}{}", own.sort))
                }),
            );
        }
        text += &self.shared_text();
        let assignment = |own: &Assignment| {
            format!(
                "{} := {}",
                own.phase.of(self.variable_name(own.variable)),
                self.text(own.value, false)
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
        text + &self.specs_text()
    }

    /// By variable: the start of its declaration, up to its scalar type. An array's first element
    /// declares them all.
    fn declared_arrays(&self) -> Vec<Option<String>> {
        let mut heads = Vec::from_iter(
            (0..self.variables.len()).map(|own| Some(format!("{} : ", self.variable_name(own)))),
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
                        .all(|(index, (own, (variable, shape)))| {
                            *own == index && shape == inner && like(*variable) == like(*first)
                        })
                    {
                        continue;
                    }
                    parts
                        .iter()
                        .for_each(|(_, (variable, _))| heads[*variable] = None);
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
        let shown = self.entities.iter().filter_map(|own| {
            if let Meaning::Define {
                body,
                is_shown: true,
            } = own.meaning
            {
                Some(body)
            } else {
                None
            }
        });
        let stated = self
            .constraints
            .iter()
            .flat_map(|own| own.1.iter().copied())
            .chain(self.specs.iter().map(|own| own.0.root));
        let (mut pending, mut is_used) = (
            Vec::from_iter(
                shown
                    .chain(stated)
                    .chain(self.assignments.iter().map(|own| own.value)),
            ),
            vec![false; self.entities.len()],
        );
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

    fn specs_text(&self) -> String {
        let line = |(spec, scope): &(Spec, EntityId)| {
            let prefix = if *scope == MAIN {
                String::new()
            } else {
                format!("{}.", self.entity(*scope).name)
            };
            let name = spec
                .name
                .as_ref()
                .map(|name| format!("NAME {prefix}{name} := "))
                .unwrap_or_default();
            format!(
                "{} {name}{};\n",
                spec.kind.keyword(),
                self.text(spec.root, spec.kind == Kind::Psl)
            )
        };
        self.specs.iter().map(line).collect()
    }
}
