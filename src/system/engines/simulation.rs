//! Random simulation, 64 paths at a time. It finds deep counterexamples that many inputs lead to.

use super::Outcome;
use crate::base::{Meter, Random, Result};
use crate::circuit::{Resumable, Signal, all_lanes};
use crate::system::{machine::Machine, path::Path};
use alloc::{rc::Rc, vec, vec::Vec};
use core::ops::Range;

/// The first walk is short, so that an easy counterexample is. Each is this many times as long as
/// the one before, up to a length that still makes a usable trace.
const FIRST_LENGTH: usize = 64;
const LENGTH_GROWTH: usize = 4;
const MAX_LENGTH: usize = 1 << 14;

/// Random inputs succeed early or never, so they get this fraction of a round's effort.
const EFFORT_FRACTION: u64 = 8;

/// The steps after which a search up to a bound gives up: a fraction of a second.
const BOUNDED_EFFORT: u64 = 1 << 22;

/// A steady input leaves its usual value at one step in 2 to this power.
const STEADINESS: usize = 5;

/// How often inputs are drawn for a path that breaks a constraint, before it is given up. Each draw
/// simulates the machine again.
const DRAWS: usize = 4;

/// In some paths an input is mostly 0 or mostly 1, as a reset has to be for anything to happen.
struct Habit {
    is_steady: u64,
    usual: u64,
}

/// 64 paths from the initial states, one in each lane.
pub(super) struct RandomWalk {
    random: Random,
    habits: Vec<Habit>,
    /// At the latest step: by variable, and by gate.
    variables: Vec<u64>,
    pub values: Vec<u64>,
    /// The lanes that have met all constraints.
    alive: u64,
    pub length: usize,
}

impl RandomWalk {
    pub fn new(machine: &Machine, seed: u64) -> Self {
        let mut random = Random::new(seed);
        let habit = |_| Habit {
            is_steady: random.bits(),
            usual: random.bits(),
        };
        let habits = (0..machine.inputs).map(habit).collect();
        let mut variables = vec![0; machine.inputs];
        for latch in &machine.latches {
            variables.push(latch.init.map_or_else(|| random.bits(), all_lanes));
        }
        Self {
            random,
            habits,
            variables,
            values: Vec::new(),
            alive: !0,
            length: 0,
        }
    }

    /// Adds a frame, and tells how many steps of the meter that took.
    pub fn step(&mut self, machine: &Machine) -> usize {
        if self.length > 0 {
            let state = &mut self.variables[machine.inputs..];
            for (word, latch) in state.iter_mut().zip(&machine.latches) {
                *word = latch.next.lanes(&self.values);
            }
        }
        let mut cost = 0;
        let mut unsettled = !0;
        for draw in 0..DRAWS {
            self.draw_inputs(unsettled, draw == 0);
            cost += machine.simulate(&self.variables, &mut self.values);
            unsettled = self.alive & !self.lanes_with_all(&machine.constraints);
            if unsettled == 0 {
                break;
            }
        }
        self.alive &= !unsettled;
        if self.length == 0 {
            self.alive &= self.lanes_with_all(&machine.initial);
        }
        self.length += 1;
        cost
    }

    fn draw_inputs(&mut self, lanes: u64, by_habit: bool) {
        for (word, habit) in self.variables.iter_mut().zip(&self.habits) {
            let mut drawn = self.random.bits();
            if by_habit {
                let lapses = (0..STEADINESS).fold(!0, |rare, _| rare & self.random.bits());
                drawn = habit.is_steady & (habit.usual ^ lapses) | !habit.is_steady & drawn;
            }
            *word = lanes & drawn | !lanes & *word;
        }
    }

    fn lanes_with_all(&self, signals: &[Signal]) -> u64 {
        let lanes = signals.iter().map(|signal| signal.lanes(&self.values));
        lanes.fold(!0, |all, word| all & word)
    }

    fn bad_lanes(&self, machine: &Machine) -> u64 {
        let lanes = machine.bad.iter().map(|bad| bad.lanes(&self.values));
        self.alive & lanes.fold(0, |any, word| any | word)
    }
}

pub(super) struct Simulation {
    machine: Rc<Machine>,
    depths: Range<usize>,
    walk: RandomWalk,
    seed: u64,
    walk_length: usize,
    spent: u64,
}

impl Simulation {
    pub fn new(machine: Rc<Machine>, depths: Range<usize>) -> Self {
        Self {
            walk: RandomWalk::new(&machine, 0),
            machine,
            depths,
            seed: 0,
            walk_length: FIRST_LENGTH,
            spent: 0,
        }
    }

    /// Takes the present walk again, and notes one of its lanes.
    fn retraced(&self, lane: u32, meter: &mut Meter) -> Result<Path> {
        meter.afford(self.walk.length, self.machine.width())?;
        let mut walk = RandomWalk::new(&self.machine, self.seed);
        let mut steps = Vec::new();
        while walk.length < self.walk.length {
            meter.spend(walk.step(&self.machine))?;
            let values = walk.variables.iter().map(|word| word >> lane & 1 == 1);
            steps.push(values.collect());
        }
        Ok(Path {
            steps,
            loop_start: None,
        })
    }
}

impl Resumable<Outcome> for Simulation {
    fn advance(&mut self, meter: &mut Meter) -> Result<Option<Outcome>> {
        let is_bounded = self.depths.end < usize::MAX;
        while !self.depths.is_empty() {
            if self.walk.length > self.depths.start {
                let hits = self.walk.bad_lanes(&self.machine);
                if hits != 0 {
                    let path = self.retraced(hits.trailing_zeros(), meter)?;
                    return Ok(Some(Outcome::Refuted(path)));
                }
            }
            if self.walk.alive == 0 || self.walk.length == self.walk_length.min(self.depths.end) {
                if is_bounded && self.spent >= BOUNDED_EFFORT {
                    break;
                }
                self.seed += 1;
                self.walk = RandomWalk::new(&self.machine, self.seed);
                self.walk_length = (self.walk_length * LENGTH_GROWTH).min(MAX_LENGTH);
            }
            let cost = self.walk.step(&self.machine);
            self.spent += cost as u64;
            meter.spend(cost)?;
        }
        Ok(Some(Outcome::Undecided(None)))
    }

    fn share(&self, effort: u64) -> u64 {
        effort / EFFORT_FRACTION
    }
}
