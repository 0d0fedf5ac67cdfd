//! A path in bits, and the check that it is one.

use super::machine::{Rules, Step, System, signals};
use crate::base::{Error, Result};
use crate::circuit::{Cone, Signal};
use alloc::vec::Vec;

/// At least one state. In a lasso the last state is that at `loop_start` again.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Path {
    pub steps: Vec<Step>,
    pub loop_start: Option<usize>,
}

impl Path {
    pub fn at(step: Step) -> Self {
        Self {
            steps: Vec::from([step]),
            loop_start: None,
        }
    }

    pub fn last(&self) -> &Step {
        &self.steps[self.steps.len() - 1]
    }

    /// Goes on along a path that starts in the last state.
    pub fn join(&mut self, rest: Self) {
        self.steps.pop();
        self.loop_start = rest.loop_start.map(|start| start + self.steps.len());
        self.steps.extend(rest.steps);
    }

    /// A cone's roots at one step.
    pub fn values(&self, cone: &Cone, at: usize) -> Vec<bool> {
        cone.evaluate(&mut |leaf| {
            self.steps
                .get(at + leaf.time as usize)
                .is_some_and(|step| step[leaf.index()])
        })
    }
}

impl System {
    /// The first step at which a path breaks some rules, if it does.
    pub(crate) fn fault_in(&self, path: &Path, rules: &Rules) -> Option<usize> {
        let [initial, invariant, transition] =
            [&rules.initial, &rules.invariant, &rules.transition]
                .map(|own| self.gates.cone(&signals(own)));
        let breaks = |cone: &Cone, at: usize| path.values(cone, at).contains(&false);
        let is_sound = |at: usize| {
            !(if at == 0 {
                breaks(&initial, 0)
            } else {
                breaks(&transition, at - 1)
            } || breaks(&invariant, at))
        };
        let last = path.steps.len() - 1;
        let is_open = |start: usize| {
            start >= last
                || (0..self.width())
                    .any(|bit| !self.is_input(bit) && path.steps[start][bit] != path.last()[bit])
        };
        (0..=last)
            .find(|&at| !is_sound(at))
            .or(path.loop_start.is_some_and(is_open).then_some(last))
    }

    /// Fails unless a path is one of the whole system and, if it is a lasso, just.
    pub(crate) fn replay(&self, path: &Path) -> Result<()> {
        let is_just = path
            .loop_start
            .is_none_or(|_| !self.on_loop(path, &self.rules.justice).contains(&false));
        if self.fault_in(path, &self.rules).is_none() && is_just {
            Ok(())
        } else {
            Err(Error::internal("a trace does not replay"))
        }
    }

    /// For each signal, whether it is true at some step of a lasso's loop.
    fn on_loop(&self, path: &Path, signals: &[Signal]) -> Vec<bool> {
        let (cone, mut seen) = (self.gates.cone(signals), alloc::vec![false; signals.len()]);
        for at in path.loop_start.unwrap_or(0)..path.steps.len() - 1 {
            seen.iter_mut()
                .zip(path.values(&cone, at))
                .for_each(|(seen, value)| *seen |= value);
        }
        seen
    }
}
