//! Finds definitions and assignments that depend on themselves.

use crate::base::{Code, Error, Position, Result};
use crate::smv::{
    flat::{Assignment, EntityId, Flat, Meaning},
    syntax::Phase,
    tree::Op,
};
use alloc::{collections::VecDeque, format, string::String, vec, vec::Vec};
use hashbrown::HashMap;

/// How many dependencies are followed in search of the cycle that comes first in the text.
const EFFORT: usize = 200_000;

/// An entity's value: in the first state, in a present state that is given, or in the next.
type Need = (EntityId, Phase);

struct Graph<'a> {
    flat: &'a Flat,
    assignments: HashMap<(usize, Phase), &'a Assignment>,
}

impl Graph<'_> {
    fn assignment(&self, (entity, phase): Need) -> Option<&Assignment> {
        let Meaning::Variable(variable) = self.flat.entity(entity).meaning else { return None };
        [phase, Phase::Always]
            .into_iter()
            .filter(|_| phase != Phase::Always)
            .find_map(|own| self.assignments.get(&(variable, own)).copied())
    }

    fn needs(&self, need: Need) -> Vec<Need> {
        let start = match self.assignment(need) {
            Some(own) => Some((own.value, if own.phase == Phase::Next { Phase::Always } else { need.1 })),
            None => self.flat.body(need.0).map(|body| (body, need.1)),
        };
        let (mut needs, mut pending) = (Vec::new(), Vec::from_iter(start));
        while let Some((id, phase)) = pending.pop() {
            let node = &self.flat.tree[id];
            needs.extend(if let Op::Entity(entity) = node.op { Some((entity, phase)) } else { None });
            let phase = if node.op == Op::Call("next") { Phase::Next } else { phase };
            pending.extend(node.operands.iter().map(|&operand| (operand, phase)));
        }
        needs
    }

    /// A shortest cycle through the first of some needs that lies on one, if a bounded search finds it.
    fn first_cycle(&self, starts: &[Need]) -> Option<Vec<Need>> {
        let mut effort = EFFORT;
        for &start in starts {
            let (mut before, mut pending) = (HashMap::new(), VecDeque::from([start]));
            while let Some(own) = pending.pop_front() {
                for need in self.needs(own) {
                    effort = effort.checked_sub(1)?;
                    if need == start {
                        let back = Vec::from_iter(core::iter::successors(Some(own), |own| before.get(own).copied()));
                        return Some(back.into_iter().rev().collect());
                    }
                    before.entry(need).or_insert_with(|| (pending.push_back(need), own).1);
                }
            }
        }
        None
    }

    fn describe(&self, need: Need) -> (String, Position) {
        let (entity, assignment) = (self.flat.entity(need.0), self.assignment(need));
        let phase = if need.1 == Phase::Next { Phase::Next } else { assignment.map_or(Phase::Always, |own| own.phase) };
        (phase.of(&entity.name), assignment.map_or(entity.at, |own| own.at))
    }
}

pub fn check(flat: &Flat) -> Result<()> {
    let graph =
        Graph { flat, assignments: flat.assignments.iter().map(|own| ((own.variable, own.phase), own)).collect() };
    // By entity and phase: whether it has been entered, and whether left.
    let mut marks = vec![[(false, false); 3]; flat.entities.len()];
    let definitions = (0..flat.entities.len() as EntityId).map(|entity| (entity, Phase::Always));
    let assigned = flat.assignments.iter().map(|own| {
        (flat.variables[own.variable].entity, if own.phase == Phase::Next { own.phase } else { Phase::Initial })
    });
    let mut starts = Vec::from_iter(definitions.chain(assigned));
    let mut path: Vec<(Option<Need>, Vec<Need>)> = vec![(None, starts.iter().rev().copied().collect())];
    while let Some((own, needs)) = path.last_mut() {
        let Some(need) = needs.pop() else {
            own.iter().for_each(|own| marks[own.0 as usize][own.1 as usize].1 = true);
            path.pop();
            continue;
        };
        match &mut marks[need.0 as usize][need.1 as usize] {
            (_, true) => {}
            (true, false) => {
                starts.sort_by_cached_key(|&own| graph.describe(own).1.line);
                let met = || path.iter().filter_map(|step| step.0).skip_while(|&own| own != need).collect();
                let cycle = graph.first_cycle(&starts).unwrap_or_else(met);
                let cycle = Vec::from_iter(cycle.into_iter().map(|own| graph.describe(own)));
                let steps = String::from_iter(cycle.iter().map(|(name, at)| format!("{name} (line {}) → ", at.line)));
                return Err(Error::new(
                    Code::Cycle,
                    format!("each of these depends on the next: {steps}{}", cycle[0].0),
                )
                .at(cycle[0].1));
            }
            (is_entered, _) => {
                *is_entered = true;
                path.push((Some(need), graph.needs(need)));
            }
        }
    }
    Ok(())
}
