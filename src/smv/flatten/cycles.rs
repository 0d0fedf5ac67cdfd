//! Finds definitions and assignments that depend on themselves.

use crate::base::{Code, Error, Position, Result};
use crate::smv::{
    flat::{Assignment, EntityId, Flat, Meaning},
    syntax::Phase,
    tree::Op,
};
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::HashMap;

/// An entity's value: in the first state, in a present state that is given, or in the next.
type Need = (EntityId, Phase);

struct Dependencies<'a> {
    flat: &'a Flat,
    assignments: HashMap<(usize, Phase), &'a Assignment>,
}

impl Dependencies<'_> {
    fn assignment(&self, (entity, phase): Need) -> Option<&Assignment> {
        let Meaning::Variable(variable) = self.flat.entity(entity).meaning else {
            return None;
        };
        [phase, Phase::Always]
            .into_iter()
            .find_map(|phase| self.assignments.get(&(variable, phase)).copied())
    }

    fn needs(&self, need: Need) -> Vec<Need> {
        let start = match self.assignment(need) {
            Some(assignment) => Some((
                assignment.value,
                if assignment.phase == Phase::Next {
                    Phase::Always
                } else {
                    need.1
                },
            )),
            None => self.flat.body(need.0).map(|body| (body, need.1)),
        };
        let mut needs = Vec::new();
        let mut pending = Vec::from_iter(start);
        while let Some((id, phase)) = pending.pop() {
            let node = &self.flat.tree[id];
            needs.extend(if let Op::Entity(entity) = node.op {
                Some((entity, phase))
            } else {
                None
            });
            let phase = if node.op == Op::Call("next") {
                Phase::Next
            } else {
                phase
            };
            pending.extend(node.operands.iter().map(|&operand| (operand, phase)));
        }
        needs
    }

    /// A path from the first of some needs that leads into a cycle. Its last step is one that it
    /// has taken before.
    fn lasso(&self, starts: &[Need]) -> Option<Vec<Need>> {
        // By entity and phase: whether it has been entered, and whether left.
        let mut marks = vec![[(false, false); 3]; self.flat.entities.len()];
        let mut path: Vec<(Option<Need>, Vec<Need>)> =
            vec![(None, starts.iter().rev().copied().collect())];
        while let Some((current, needs)) = path.last_mut() {
            let Some(need) = needs.pop() else {
                if let Some((entity, phase)) = *current {
                    marks[entity as usize][phase as usize].1 = true;
                }
                path.pop();
                continue;
            };
            match &mut marks[need.0 as usize][need.1 as usize] {
                (_, true) => {}
                (true, false) => {
                    return Some(
                        path.iter()
                            .filter_map(|step| step.0)
                            .chain([need])
                            .collect(),
                    );
                }
                (is_entered, _) => {
                    *is_entered = true;
                    path.push((Some(need), self.needs(need)));
                }
            }
        }
        None
    }

    fn describe(&self, need: Need) -> (String, Position) {
        let entity = self.flat.entity(need.0);
        let assignment = self.assignment(need);
        let phase = if need.1 == Phase::Next {
            Phase::Next
        } else {
            assignment.map_or(Phase::Always, |assignment| assignment.phase)
        };
        (
            phase.of(&entity.name),
            assignment.map_or(entity.at, |assignment| assignment.at),
        )
    }
}

/// As in NuSMV, the error stands at the first definition or assignment that a cycle leaves without
/// a value.
pub fn check(flat: &Flat) -> Result<()> {
    let graph = Dependencies {
        flat,
        assignments: flat
            .assignments
            .iter()
            .map(|assignment| ((assignment.variable, assignment.phase), assignment))
            .collect(),
    };
    let definitions = (0..flat.entities.len() as EntityId).map(|entity| (entity, Phase::Always));
    let assigned = flat.assignments.iter().map(|assignment| {
        (
            flat.variables[assignment.variable].entity,
            if assignment.phase == Phase::Next {
                assignment.phase
            } else {
                Phase::Initial
            },
        )
    });
    let mut starts = Vec::from_iter(definitions.chain(assigned));
    let Some(any) = graph.lasso(&starts) else {
        return Ok(());
    };
    starts.sort_by_cached_key(|&need| graph.describe(need).1.line);
    let path = Vec::from_iter(
        graph
            .lasso(&starts)
            .unwrap_or(any)
            .into_iter()
            .map(|need| graph.describe(need)),
    );
    let (name, at) = &path[path.len() - 1];
    let steps = String::from_iter(
        path[..path.len() - 1]
            .iter()
            .map(|(name, at)| format!("{name} (line {}) → ", at.line)),
    );
    let error = Error::new(
        Code::Cycle,
        format!("each of these depends on the next: {steps}{name}"),
    )
    .at(path[0].1);
    Err(if path[0].0 == *name {
        error
    } else {
        error.with_hint(format!("the cycle begins on line {}", at.line))
    })
}
