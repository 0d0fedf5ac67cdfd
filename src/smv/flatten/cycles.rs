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

struct Graph<'a> {
    flat: &'a Flat,
    assignments: HashMap<(usize, Phase), &'a Assignment>,
}

impl Graph<'_> {
    fn assignment(&self, (entity, phase): Need) -> Option<&Assignment> {
        let Meaning::Variable(variable) = self.flat.entity(entity).meaning else {
            return None;
        };
        [phase, Phase::Always]
            .into_iter()
            .find_map(|own| self.assignments.get(&(variable, own)).copied())
    }

    fn needs(&self, need: Need) -> Vec<Need> {
        let start = match self.assignment(need) {
            Some(own) => Some((
                own.value,
                if own.phase == Phase::Next {
                    Phase::Always
                } else {
                    need.1
                },
            )),
            None => self.flat.body(need.0).map(|body| (body, need.1)),
        };
        let (mut needs, mut pending) = (Vec::new(), Vec::from_iter(start));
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
        while let Some((own, needs)) = path.last_mut() {
            let Some(need) = needs.pop() else {
                own.iter()
                    .for_each(|own| marks[own.0 as usize][own.1 as usize].1 = true);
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
        let (entity, assignment) = (self.flat.entity(need.0), self.assignment(need));
        let phase = if need.1 == Phase::Next {
            Phase::Next
        } else {
            assignment.map_or(Phase::Always, |own| own.phase)
        };
        (
            phase.of(&entity.name),
            assignment.map_or(entity.at, |own| own.at),
        )
    }
}

/// As in NuSMV, the error stands at the first definition or assignment that a cycle leaves without
/// a value.
pub fn check(flat: &Flat) -> Result<()> {
    let graph = Graph {
        flat,
        assignments: flat
            .assignments
            .iter()
            .map(|own| ((own.variable, own.phase), own))
            .collect(),
    };
    let definitions = (0..flat.entities.len() as EntityId).map(|entity| (entity, Phase::Always));
    let assigned = flat.assignments.iter().map(|own| {
        (
            flat.variables[own.variable].entity,
            if own.phase == Phase::Next {
                own.phase
            } else {
                Phase::Initial
            },
        )
    });
    let mut starts = Vec::from_iter(definitions.chain(assigned));
    let Some(any) = graph.lasso(&starts) else {
        return Ok(());
    };
    starts.sort_by_cached_key(|&own| graph.describe(own).1.line);
    let path = Vec::from_iter(
        graph
            .lasso(&starts)
            .unwrap_or(any)
            .into_iter()
            .map(|own| graph.describe(own)),
    );
    let (name, at) = &path[path.len() - 1];
    let steps = String::from_iter(
        path[..path.len() - 1]
            .iter()
            .map(|(own, at)| format!("{own} (line {}) → ", at.line)),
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
