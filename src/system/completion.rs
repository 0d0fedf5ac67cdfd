//! From a path of a cone of influence to one of the whole system.

use super::{
    choices::Mover,
    influence::ConeOfInfluence,
    path::{Path, Valuation},
    relational::{Constraint, System},
};
use crate::base::{Error, Meter, Result};
use crate::circuit::{Cone, Leaf, Signal};
use alloc::{vec, vec::Vec};
use hashbrown::HashMap;

/// The most states that completing a lasso may add. A counter outside the cone can make the true
/// period exponential, and then a search of the whole system is the better way.
const MAX_COMPLETION: usize = 20_000;

/// How the bits outside a cone of influence get their values. Those that are free are 0.
enum Outside {
    /// Each is free or has a function, as in a circuit: its first value, and its next one.
    Functions {
        start: Valuation,
        next: Cone,
    },
    Relations {
        starter: Mover,
        stepper: Mover,
    },
}

struct Completion<'a> {
    path: &'a Path,
    /// By bit: whether `path` has its values.
    is_known: Vec<bool>,
    outside: Outside,
}

impl System {
    /// A path of the whole system that agrees with one of a cone of influence. A lasso goes round
    /// until every variable repeats; `None` if that takes too long.
    pub(super) fn completed(
        &mut self,
        path: Path,
        coi: &ConeOfInfluence,
        meter: &mut Meter,
    ) -> Result<Option<Path>> {
        if coi.width == self.width() {
            return Ok(Some(path));
        }
        let mut is_known = vec![false; self.width()];
        for bit in coi.bits(self) {
            is_known[bit] = true;
        }
        let completion = Completion {
            path: &path,
            is_known,
            outside: self.outside(coi),
        };
        let mut whole = completion.extended(None, 0, meter)?;
        let mut at = 0;
        // The states at which the loop has begun, with their places in `whole`.
        let mut rounds = HashMap::new();
        loop {
            if at + 1 == path.steps.len() {
                let Some(start) = path.loop_start else {
                    return Ok(Some(whole));
                };
                at = start;
            }
            if path.loop_start == Some(at) {
                whole.loop_start = rounds.insert(whole.last().clone(), whole.steps.len() - 1);
                if whole.loop_start.is_some() {
                    return Ok(Some(whole));
                }
                if whole.steps.len() > path.steps.len() + MAX_COMPLETION {
                    return Ok(None);
                }
            }
            meter.afford(whole.steps.len(), self.width())?;
            whole = completion.extended(Some(whole), at, meter)?;
            at += 1;
        }
    }

    fn outside(&mut self, coi: &ConeOfInfluence) -> Outside {
        let left_out = |constraints: &[Constraint]| {
            let is_left_out = |constraint: &&Constraint| !coi.keeps(constraint);
            Vec::from_iter(constraints.iter().filter(is_left_out).copied())
        };
        let (starts, initial) = self.functions_in(&left_out(&self.rules.initial), 0);
        let (functions, relations) = self.functions_in(&left_out(&self.rules.transition), 1);
        if initial.len() + relations.len() + left_out(&self.rules.invariant).len() > 0 {
            return Outside::Relations {
                starter: self.starter(&[]),
                stepper: self.stepper(&[]),
            };
        }
        let next = functions.iter().map(|next| next.unwrap_or(Signal::FALSE));
        Outside::Functions {
            start: Vec::from_iter(starts.iter().map(|&start| start == Some(Signal::TRUE))),
            next: self.gates.cone(&Vec::from_iter(next)),
        }
    }
}

impl Completion<'_> {
    /// A first state, or a path with the step that leaves state `at` of the known path.
    fn extended(&self, whole: Option<Path>, at: usize, meter: &mut Meter) -> Result<Path> {
        match (&self.outside, whole) {
            (Outside::Functions { start, .. }, None) => Ok(Path::at(self.merged(start.clone(), 0))),
            (Outside::Functions { next, .. }, Some(mut whole)) => {
                meter.spend(next.gates.len() + self.is_known.len())?;
                // At the end of a lasso, the inputs so far are not those that leave its start.
                let last = whole.steps.len() - 1;
                whole.steps[last] = self.merged(whole.last().clone(), at);
                let state = whole.values(next, last);
                whole.steps.push(self.merged(state, at + 1));
                Ok(whole)
            }
            (Outside::Relations { starter, stepper }, whole) => {
                let mover = if whole.is_some() { stepper } else { starter };
                let known = |leaf: Leaf| {
                    let step = &self.path.steps[at + leaf.time as usize];
                    self.is_known[leaf.index()].then(|| step[leaf.index()])
                };
                let from = whole.as_ref().map(Path::last);
                let Some(choice) = mover.solved(from, &known, None, meter)? else {
                    return Err(Error::internal(
                        "a path of a cone of influence does not extend",
                    ));
                };
                Ok(mover.extended(whole, &choice))
            }
        }
    }

    /// Some values, with those of a step of the known path where that has them.
    fn merged(&self, mut values: Valuation, at: usize) -> Valuation {
        for (bit, value) in values.iter_mut().enumerate() {
            if self.is_known[bit] {
                *value = self.path.steps[at][bit];
            }
        }
        values
    }
}
