//! Latch correspondence (van Eijk): merges the latches that induction shows to be equal, opposite
//! or constant.

use crate::base::{Meter, Random, Result};
use crate::circuit::{Cone, Gates, Signal, all_lanes, skewed};
use crate::netlist::logic::Logic;
use alloc::{vec, vec::Vec};
use hashbrown::HashMap;

/// Classes of latches that may always differ from their initial values together. `None` leads those
/// that never do.
struct Classes<'a> {
    logic: &'a Logic,
    leaders: Vec<Option<usize>>,
}

/// The same machine, in which each latch stands for its class. The solver has `effort` steps for
/// each pair of gates.
pub fn merged(logic: &Logic, effort: u64, meter: &mut Meter) -> Result<Logic> {
    let mut classes = Classes {
        logic,
        leaders: vec![None; logic.initial.len()],
    };
    logic.simulate_at_random(256, 0, meter, &mut |_, values, _| {
        classes.split(&|latch| logic.next()[latch].lanes(values));
        true
    })?;
    let (mut random, mut values) = (Random::new(0), Vec::new());
    loop {
        // Assume the classes now, and split those that can part at the next step.
        let cone = classes.assumed();
        let next = |cone: &Cone, latch: usize| cone.roots[logic.outputs().len() + latch];
        let mut has_split = false;
        for round in 0..16 {
            meter.spend(cone.gates.len() / 4 + logic.initial.len())?;
            cone.simulate(&mut values, |_| skewed(&mut random, round));
            has_split |= classes.split(&|latch| next(&cone, latch).lanes(&values));
        }
        if has_split {
            continue;
        }
        let cone = cone.swept(effort, meter)?;
        // A signal's complement bit, spread over a word, makes it compare as simulated values do.
        let word = |signal: Signal| signal.index() as u64 ^ all_lanes(signal.is_complement());
        if !classes.split(&|latch| word(next(&cone, latch))) {
            return Ok(Logic {
                cone,
                ..logic.clone()
            });
        }
    }
}

impl Classes<'_> {
    fn starts_high(&self, latch: usize) -> bool {
        self.logic.initial[latch] == Some(true)
    }

    /// Parts the latches whose words differ, and tells whether there were any.
    fn split(&mut self, word: &dyn Fn(usize) -> u64) -> bool {
        let (mut known, mut has_split) = (HashMap::<_, _>::from([((None, 0), None)]), false);
        for latch in 0..self.leaders.len() {
            let key = (
                self.leaders[latch],
                word(latch) ^ all_lanes(self.starts_high(latch)),
            );
            let leader = *known.entry(key).or_insert(Some(latch));
            has_split |= core::mem::replace(&mut self.leaders[latch], leader) != leader;
        }
        has_split
    }

    /// The logic with each latch replaced by its leader.
    fn assumed(&self) -> Cone {
        let (mut gates, inputs) = (Gates::default(), self.logic.inputs);
        let roots = self.logic.cone.copy_into(&mut gates, &mut |gates, leaf| {
            let Some(latch) = leaf.index().checked_sub(inputs) else {
                return gates.leaf(leaf.index(), 0);
            };
            let leader = self.leaders[latch].map(|leader| {
                gates
                    .leaf(inputs + leader, 0)
                    .flip_if(self.starts_high(leader))
            });
            leader
                .unwrap_or(Signal::FALSE)
                .flip_if(self.starts_high(latch))
        });
        gates.cone(&roots)
    }
}
