//! Gives each variable its assignments, and merges those of processes.

use super::{Flattener, Placed, names::Found};
use crate::base::{Code, Error, Position, Result};
use crate::smv::{
    flat::{Assignment, EntityId, MAIN, Meaning, Unresolved},
    syntax::{Item, Phase},
    tree::{Id, Op},
};
use crate::system::{Role, Value};
use alloc::{format, vec, vec::Vec};
use hashbrown::HashMap;

impl Flattener<'_> {
    pub(super) fn assign(&mut self, items: &Placed) -> Result<()> {
        // By variable and phase: the processes that assign it, with their assignments.
        let mut known = HashMap::<(usize, Phase), Vec<(EntityId, Assignment)>>::new();
        let mut order = Vec::new();
        for &(item, scope) in items {
            let Item::Assign {
                phase,
                target,
                value,
                at,
            } = *item
            else {
                continue;
            };
            let process = if phase == Phase::Next {
                self.process_of(scope)
            } else {
                MAIN
            };
            let target = self.found(Unresolved {
                root: target,
                scope,
            })?;
            let value = self.found(Unresolved { root: value, scope })?;
            for (variable, value) in self.elementwise(target, value, at)? {
                let name = self.flat.variable_name(variable);
                let role = self.flat.variables[variable].role;
                if role == Role::Input || (role == Role::Frozen && phase != Phase::Initial) {
                    let why = if role == Role::Input {
                        "an input"
                    } else {
                        "frozen"
                    };
                    return Err(Error::new(
                        Code::Type,
                        format!(
                            "`{}` cannot be assigned, since `{name}` is {why}",
                            phase.of(name)
                        ),
                    )
                    .at(at));
                }
                let rivals = [Phase::Initial, Phase::Always, Phase::Next]
                    .into_iter()
                    .filter(|&rival| {
                        rival == phase || rival == Phase::Always || phase == Phase::Always
                    });
                let mut rivals = rivals
                    .filter_map(|rival| known.get(&(variable, rival)))
                    .flatten();
                if let Some((_, other)) =
                    rivals.find(|(mover, other)| other.phase != phase || *mover == process)
                {
                    let message = match other.phase == phase {
                        true => format!(
                            "`{}` is assigned twice: here and on line {}",
                            phase.of(name),
                            other.at.line
                        ),
                        false => format!(
                            "`{}` is assigned here, and `{}` on line {}",
                            phase.of(name),
                            other.phase.of(name),
                            other.at.line
                        ),
                    };
                    return Err(Error::new(Code::Conflict, message).at(at));
                }
                order
                    .extend((!known.contains_key(&(variable, phase))).then_some((variable, phase)));
                known.entry((variable, phase)).or_default().push((
                    process,
                    Assignment {
                        phase,
                        variable,
                        value,
                        at,
                    },
                ));
            }
        }
        let has_processes =
            self.flat.entities.iter().any(
                |entity| matches!(entity.meaning, Meaning::Instance(process) if process != MAIN),
            );
        for movers in order.into_iter().map(|key| &known[&key]) {
            let mut merged = movers[0].1;
            if has_processes && merged.phase == Phase::Next {
                let mut branches =
                    Vec::from_iter(movers.iter().flat_map(|(process, assignment)| {
                        [self.runs(*process, assignment.at), assignment.value]
                    }));
                let tree = &mut self.flat.tree;
                let entity = self.flat.variables[merged.variable].entity;
                branches.extend([
                    tree.constant(Value::Boolean(true), merged.at),
                    tree.add(Op::Entity(entity), [], merged.at),
                ]);
                merged.value = tree.add(Op::Case, branches, merged.at);
            }
            self.flat.assignments.push(merged);
        }
        Ok(())
    }

    /// The variables of a target, each with its part of the value.
    fn elementwise(
        &mut self,
        target: Found,
        value: Found,
        at: Position,
    ) -> Result<Vec<(usize, Id)>> {
        let target = match target {
            Found::Entity(entity, _) => entity,
            other => {
                let expression = self.expression(other)?;
                let why = match self.flat.tree[expression].clone() {
                    node if node.op != Op::Select => "only a variable can be assigned",
                    node if self.constant(node.operands[1]).is_some() => {
                        "the target's index is out of bounds"
                    }
                    _ => "the target of an assignment needs a constant index",
                };
                return Err(Error::new(Code::Type, why).at(at));
            }
        };
        let mut pairs = Vec::new();
        let mut pending = vec![(target, value)];
        while let Some((entity, value)) = pending.pop() {
            match *self.meaning(entity) {
                Meaning::Variable(variable) => pairs.push((variable, self.expression(value)?)),
                Meaning::Array(_) => {
                    let (elements, low) = self.elements(entity, at)?;
                    let whole = match value {
                        Found::Entity(source, _) => Ok(source),
                        other => Err(self.expression(other)?),
                    };
                    for (offset, element) in elements.into_iter().enumerate().rev() {
                        let index = self
                            .flat
                            .tree
                            .constant(Value::Integer(low + offset as i64), at);
                        let array = whole
                            .map_or_else(Found::Expression, |source| Found::Entity(source, at));
                        pending.push((element, self.element(array, index, at)?));
                    }
                }
                _ => {
                    return Err(Error::new(
                        Code::Type,
                        format!(
                            "`{}` is no variable, so it cannot be assigned",
                            self.flat.entity(entity).name
                        ),
                    )
                    .at(at));
                }
            }
        }
        Ok(pairs)
    }
}
