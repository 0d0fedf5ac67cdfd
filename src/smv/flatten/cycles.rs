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
    let mut path: Vec<(Option<Need>, Vec<Need>)> = vec![(None, definitions.chain(assigned).rev().collect())];
    while let Some((own, needs)) = path.last_mut() {
        let Some(need) = needs.pop() else {
            own.iter().for_each(|own| marks[own.0 as usize][own.1 as usize].1 = true);
            path.pop();
            continue;
        };
        match &mut marks[need.0 as usize][need.1 as usize] {
            (_, true) => {}
            (true, false) => {
                let cycle = Vec::from_iter(
                    path.iter().filter_map(|step| step.0).skip_while(|&own| own != need).map(|own| graph.describe(own)),
                );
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
