//! The one scheduler. It gives turns to the engines on a problem, and to the properties of a model.
//!
//! Nobody knows beforehand which engine will win, or which property is hard. So all get a share of
//! steps in each round, and the shares grow from round to round. Steps, unlike seconds, are the
//! same in every run, so answers repeat.

use crate::base::{Meter, Result};
use alloc::{boxed::Box, vec::Vec};
use core::mem;

/// Each round has this many times the effort of the one before. An operation that is cut off must
/// begin again, and at this rate all its failed attempts cost about as much as the last of them.
const GROWTH: u64 = 4;

/// The most engines that keep their state between turns, since each may hold a solver or diagrams.
/// Any others start anew in each round.
const MAX_PAUSED: usize = 8;

/// An engine: work toward a `T` that can be stopped at any poll of the meter, and taken up again.
pub(crate) trait Resumable<T> {
    /// Works until it has an outcome, or the meter stops it with an error, or it gives up the rest
    /// of its turn with `None`. It keeps what it has learned for the next call, so its state must
    /// be sound at every `?`. A later turn always has more steps, so an operation that cannot be
    /// resumed may just begin again.
    fn advance(&mut self, meter: &mut Meter) -> Result<Option<T>>;

    /// The steps that it gets in a round of some effort.
    fn share(&self, effort: u64) -> u64 {
        effort
    }
}

pub(crate) type Running<'a, T> = Box<dyn Resumable<T> + 'a>;

enum Slot<'a, T> {
    /// It starts at its next turn.
    Waiting,
    Paused(Running<'a, T>),
    /// It has ended, and gets no more turns.
    Retired,
}

/// Engines are known by their indices, which give the order of their turns.
pub(crate) struct Scheduler<'a, T> {
    slots: Vec<Slot<'a, T>>,
    /// How many slots are not retired, and how many of those are paused.
    open: usize,
    paused: usize,
    turn: usize,
    effort: u64,
    /// No round has more effort than this.
    pub max_effort: u64,
}

impl<'a, T> Scheduler<'a, T> {
    pub fn new(engines: usize, first_effort: u64) -> Self {
        Self {
            slots: (0..engines).map(|_| Slot::Waiting).collect(),
            open: engines,
            paused: 0,
            turn: 0,
            effort: first_effort,
            max_effort: u64::MAX,
        }
    }

    /// Gives turns until an engine ends, and retires it. Returns its index with its outcome, or with
    /// its error if it ran out of room; and `None` if no engine or no round is left. `start` makes
    /// an engine, given its index and the round's effort.
    ///
    /// After an error of the meter, the next call goes on with the same turn. So an engine can
    /// have a scheduler inside it.
    pub fn next_outcome(
        &mut self,
        start: &mut dyn FnMut(usize, u64) -> Running<'a, T>,
        meter: &mut Meter,
    ) -> Result<Option<(usize, Result<T>)>> {
        while self.open > 0 && self.effort <= self.max_effort {
            let index = self.turn;
            let Some(slot) = self.slots.get_mut(index) else {
                self.turn = 0;
                self.effort = self.effort.saturating_mul(GROWTH);
                continue;
            };
            let mut engine = match mem::replace(slot, Slot::Retired) {
                Slot::Waiting => start(index, self.effort),
                Slot::Paused(engine) => {
                    self.paused -= 1;
                    engine
                }
                Slot::Retired => {
                    self.turn += 1;
                    continue;
                }
            };
            // The last engine has nobody to wait for.
            let share = if self.open == 1 && self.max_effort == u64::MAX {
                u64::MAX
            } else {
                engine.share(self.effort)
            };
            let outcome = match meter.within(share, |meter| engine.advance(meter)) {
                Ok(Some(Some(outcome))) => Ok(outcome),
                Ok(_) => {
                    self.pause(index, engine);
                    self.turn += 1;
                    continue;
                }
                Err(error) if error.code().is_out_of_room() => Err(error),
                Err(error) => {
                    self.pause(index, engine);
                    return Err(error);
                }
            };
            self.open -= 1;
            self.turn += 1;
            return Ok(Some((index, outcome)));
        }
        Ok(None)
    }

    fn pause(&mut self, index: usize, engine: Running<'a, T>) {
        if self.paused < MAX_PAUSED {
            self.slots[index] = Slot::Paused(engine);
            self.paused += 1;
        } else {
            self.slots[index] = Slot::Waiting;
        }
    }

    /// Whether some engine holds memory between its turns.
    pub fn has_paused(&self) -> bool {
        self.paused > 0
    }

    /// Has an engine start anew at its next turn, even one that has ended.
    pub fn restart(&mut self, index: usize) {
        match mem::replace(&mut self.slots[index], Slot::Waiting) {
            Slot::Waiting => {}
            Slot::Paused(_) => self.paused -= 1,
            Slot::Retired => self.open += 1,
        }
    }

    /// The same for all that have not ended, when their problem has become simpler.
    pub fn restart_paused(&mut self) {
        for index in 0..self.slots.len() {
            if matches!(self.slots[index], Slot::Paused(_)) {
                self.restart(index);
            }
        }
    }
}
