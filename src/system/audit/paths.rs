//! Whether a path is one of a machine or a system, and refutes what it is said to.

use crate::base::{Error, Meter, Result};
use crate::circuit::{Cone, Signal};
use crate::system::{
    machine::Machine,
    path::Path,
    relational::{System, signals},
    temporal::{Invariant, Question},
};
use alloc::vec;

fn does_not_replay() -> Error {
    Error::internal("a trace does not replay")
}

fn does_not_refute() -> Error {
    Error::internal("a counterexample does not refute its property")
}

/// Fails unless a path leads from an initial state of a machine, within its constraints, to a step
/// at which a bad signal holds.
pub(in crate::system) fn check_counterexample(
    machine: &Machine,
    path: &Path,
    meter: &mut Meter,
) -> Result<()> {
    let mut values = vec![];
    for (at, step) in path.steps.iter().enumerate() {
        for (latch, &value) in machine.latches.iter().zip(&step[machine.inputs..]) {
            let due = match at {
                0 => latch.init.unwrap_or(value),
                _ => latch.next.lanes(&values) != 0,
            };
            if value != due {
                return Err(does_not_replay());
            }
        }
        values = machine.evaluate(step, meter)?;
        let initial = if at == 0 { &machine.initial[..] } else { &[] };
        let mut required = initial.iter().chain(&machine.constraints);
        if required.any(|signal| signal.lanes(&values) == 0) {
            return Err(does_not_replay());
        }
    }
    if machine.bad.iter().all(|bad| bad.lanes(&values) == 0) {
        return Err(does_not_refute());
    }
    Ok(())
}

impl System {
    /// The first state at which a path breaks the rules, if it does.
    pub(in crate::system) fn fault_in(&self, path: &Path) -> Option<usize> {
        let rules = &self.rules;
        let [initial, invariant, transition] =
            [&rules.initial, &rules.invariant, &rules.transition]
                .map(|constraints| self.gates.cone(&signals(constraints)));
        let meets = |cone: &Cone, at: usize| !path.values(cone, at).contains(&false);
        for at in 0..path.steps.len() {
            let is_reached = match at {
                0 => meets(&initial, 0),
                _ => meets(&transition, at - 1),
            };
            if !is_reached || !meets(&invariant, at) {
                return Some(at);
            }
        }
        let last = path.steps.len() - 1;
        let start = path.loop_start?;
        let repeats = |bit: usize| self.is_input(bit) || path.steps[start][bit] == path.last()[bit];
        let is_closed = start < last && (0..self.width()).all(repeats);
        (!is_closed).then_some(last)
    }

    /// Fails unless a path is one of the whole system and, if it is a lasso, just.
    pub(in crate::system) fn replay(&self, path: &Path) -> Result<()> {
        if self.fault_in(path).is_some() {
            return Err(does_not_replay());
        }
        if path.loop_start.is_some() && !self.recur_on(path, &self.rules.justice) {
            return Err(does_not_replay());
        }
        Ok(())
    }

    /// Whether a path is a lasso, and each of some signals is true at some step of its loop.
    fn recur_on(&self, path: &Path, signals: &[Signal]) -> bool {
        let Some(start) = path.loop_start else {
            return false;
        };
        let cone = self.gates.cone(signals);
        let mut has_held = vec![false; signals.len()];
        for at in start..path.steps.len() - 1 {
            for (has_held, holds) in has_held.iter_mut().zip(path.values(&cone, at)) {
                *has_held |= holds;
            }
        }
        !has_held.contains(&false)
    }

    /// Fails unless a path is one of the whole system, and refutes a property as far as one path
    /// can.
    pub(in crate::system) fn check_refutation(
        &mut self,
        question: &Question,
        path: &Path,
    ) -> Result<()> {
        self.replay(path)?;
        let refutes = match *question {
            Question::Invariant(Invariant { holds, is_of_step }) => {
                let at = (path.steps.len() - 1).checked_sub(is_of_step.into());
                at.is_some_and(|at| !path.values(&self.gates.cone(&[holds]), at)[0])
            }
            Question::Ltl(formula) => self.path_satisfies(path, !formula),
            Question::Justice(ref signals) => self.recur_on(path, signals),
            Question::Ctl(formula) => self.invariant_in(formula).is_none_or(|invariant| {
                let cone = self.gates.cone(&[invariant.holds]);
                (0..path.steps.len()).any(|at| !path.values(&cone, at)[0])
            }),
            Question::Least(_) | Question::Most(_) => false,
        };
        if refutes {
            Ok(())
        } else {
            Err(does_not_refute())
        }
    }
}
