//! Latch correspondence (van Eijk): merges the latches that induction shows to be equal, opposite
//! or constant. It guesses classes by simulation, assumes them at one step, and splits those that
//! can part at the next, until none can.

use super::{Outcome, Simplification, simulation::RandomWalk};
use crate::base::{Meter, Random, Result};
use crate::circuit::{Resumable, Signal, Sweep, all_lanes, skewed};
use crate::system::machine::{Equality, Machine};
use alloc::{rc::Rc, vec::Vec};
use hashbrown::HashMap;

/// The frames of the walk that gives the first classes. Each class that it splits saves a sweep.
const WALK_LENGTH: usize = 256;

/// The rounds of 64 random states that try to split a class before a sweep does.
const RANDOM_ROUNDS: usize = 16;

/// It is of no use until it ends. So it gets twice a round's effort, and on top of that enough for
/// a few easy sweeps.
const WEIGHT: u64 = 2;
const STEPS_PER_GATE: u64 = 4000;

/// In a sweep, one pair of gates may take this fraction of a round's effort.
const PAIRS_PER_EFFORT: u64 = 16;

/// Classes of latches that may always differ from their initial values together.
struct Classes {
    /// By latch. `None` leads those that never differ. A latch without an initial value is alone.
    leaders: Vec<Option<usize>>,
    starts_high: Vec<bool>,
}

impl Classes {
    fn new(machine: &Machine) -> Self {
        let starts = machine.latches.iter().map(|latch| latch.init);
        let leader = |(latch, init): (usize, Option<bool>)| init.is_none().then_some(latch);
        Self {
            leaders: starts.clone().enumerate().map(leader).collect(),
            starts_high: starts.map(|init| init == Some(true)).collect(),
        }
    }

    /// Parts the latches whose words differ, and tells whether there were any.
    fn split(&mut self, word_of: &dyn Fn(usize) -> u64) -> bool {
        let mut new_leaders = HashMap::<_, _>::from([((None, 0), None)]);
        let mut has_split = false;
        for (latch, leader) in self.leaders.iter_mut().enumerate() {
            let change = word_of(latch) ^ all_lanes(self.starts_high[latch]);
            let new_leader = *new_leaders.entry((*leader, change)).or_insert(Some(latch));
            has_split |= *leader != new_leader;
            *leader = new_leader;
        }
        has_split
    }

    fn split_by_next_states(&mut self, machine: &Machine, values: &[u64]) -> bool {
        self.split(&|latch| machine.latches[latch].next.lanes(values))
    }

    fn equalities(&self) -> Vec<Equality> {
        let mut equalities = Vec::new();
        for (latch, &leader) in self.leaders.iter().enumerate() {
            if leader != Some(latch) {
                let leader_starts_high = leader.is_some_and(|leader| self.starts_high[leader]);
                equalities.push(Equality {
                    latch,
                    leader,
                    is_opposite: self.starts_high[latch] != leader_starts_high,
                });
            }
        }
        equalities
    }
}

pub(super) struct Correspondence {
    machine: Rc<Machine>,
    classes: Classes,
    walk: RandomWalk,
    random: Random,
    effort_per_pair: u64,
    /// Of the machine in which the present classes are assumed.
    sweep: Option<Sweep>,
    /// Whether a sweep has left a pair undecided, and so may have split a class without need.
    has_given_up: bool,
}

impl Correspondence {
    pub fn new(machine: Rc<Machine>, effort: u64) -> Self {
        Self {
            classes: Classes::new(&machine),
            walk: RandomWalk::new(&machine, 0),
            machine,
            random: Random::new(0),
            effort_per_pair: effort / PAIRS_PER_EFFORT,
            sweep: None,
            has_given_up: false,
        }
    }

    /// Splits the classes until random states split no more, and gives the machine that assumes
    /// them.
    fn split_at_random(&mut self, meter: &mut Meter) -> Result<Machine> {
        let mut values = Vec::new();
        loop {
            let assumed = self.machine.assuming(&self.classes.equalities());
            let mut has_split = false;
            let mut cost = self.machine.gates.len();
            for round in 0..RANDOM_ROUNDS {
                let words = (0..assumed.width()).map(|_| skewed(&mut self.random, round));
                cost += assumed.simulate(&Vec::from_iter(words), &mut values);
                cost += assumed.latches.len();
                has_split |= self.classes.split_by_next_states(&assumed, &values);
            }
            meter.spend(cost)?;
            if !has_split {
                return Ok(assumed);
            }
        }
    }
}

impl Resumable<Outcome> for Correspondence {
    fn advance(&mut self, meter: &mut Meter) -> Result<Option<Outcome>> {
        while self.walk.length < WALK_LENGTH {
            let cost = self.walk.step(&self.machine);
            self.classes
                .split_by_next_states(&self.machine, &self.walk.values);
            meter.spend(cost)?;
        }
        loop {
            let sweep = match &mut self.sweep {
                Some(sweep) => sweep,
                None => {
                    let assumed = self.split_at_random(meter)?;
                    let cone = Rc::new(assumed.gates.cone(&assumed.roots()));
                    self.sweep.insert(Sweep::new(cone, self.effort_per_pair))
                }
            };
            let swept = sweep.run(meter)?;
            self.has_given_up |= sweep.has_given_up;
            self.sweep = None;
            // A signal's complement bit, spread over a word, makes it compare as simulated values do.
            let word = |next: Signal| next.index() as u64 ^ all_lanes(next.is_complement());
            if !self.classes.split(&|latch| word(swept.roots[latch])) {
                return Ok(Some(Outcome::Simplified(Simplification {
                    machine: self.machine.with_cone(&swept),
                    equalities: self.classes.equalities(),
                    is_final: !self.has_given_up,
                })));
            }
        }
    }

    fn share(&self, effort: u64) -> u64 {
        let for_gates = STEPS_PER_GATE * self.machine.gates.len() as u64;
        effort.saturating_mul(WEIGHT).saturating_add(for_gates)
    }
}
