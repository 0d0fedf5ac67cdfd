//! The SAT engines: bounded search for counterexamples, and k-induction.

#[cfg(feature = "sat")]
mod search;
mod unrolling;

use super::{
    influence::Part,
    lasso::Timeline,
    machine::System,
    temporal::{Invariant, Question},
    verdict::{CheckOptions, Engine, Loops},
};
use crate::base::{Code, Error, Meter, Result};
use crate::circuit::{Cnf, Conversion, Leaf, Signal};
use alloc::{format, vec, vec::Vec};
use unrolling::{Start, Unrolling};

/// One way in which the first steps can be a counterexample.
struct Goal {
    steps: usize,
    signal: Signal,
    /// For a lasso, by state: whether the loop starts there.
    selectors: Vec<Signal>,
}

impl Unrolling {
    /// Where an invariant fails in the last state or, if it speaks of steps, in the last step.
    fn breaks(&mut self, system: &System, invariant: Invariant) -> Signal {
        let at = self.steps().checked_sub(invariant.is_of_step.into());
        at.map_or(Signal::FALSE, |at| {
            self.at(&system.gates.cone(&[!invariant.holds]), at)[0]
        })
    }

    /// Where the last state differs from all before it.
    fn is_new(&mut self) -> Signal {
        let last = self.steps();
        let differs = (0..last)
            .map(|at| !self.state_is(last, &|_, frames, bit| frames[at][bit]))
            .collect();
        self.gates.and_all(differs)
    }

    /// Where the first steps make a formula true without a loop.
    fn open_goal(&mut self, system: &System, formula: Signal, steps: usize) -> Goal {
        let frames = &self.frames[..=steps];
        let signal = Timeline {
            system,
            gates: &mut self.gates,
            frames,
            selectors: None,
        }
        .satisfies(formula);
        Goal {
            steps,
            signal,
            selectors: Vec::new(),
        }
    }

    /// Where they make it true as a fair lasso. The loop's state has variables of its own, at time
    /// -1, so each step is compared with it once for all bounds. The variable after the bits says
    /// where the loop starts.
    fn lasso_goal(&mut self, system: &System, formula: Signal, steps: usize, loops: Loops) -> Goal {
        let (mut selectors, mut is_in_loop, mut all) = (Vec::new(), Signal::FALSE, Vec::new());
        for at in 0..=steps {
            let starts = match loops {
                _ if at == steps => is_in_loop,
                Loops::At(start) => {
                    Signal::from(start == at as isize || start == at as isize - steps as isize)
                }
                _ => {
                    let chosen = self.gates.leaf(system.width(), at as i32);
                    self.gates.and(chosen, !is_in_loop)
                }
            };
            let is_home = self.state_is(at, &|gates, _, bit| gates.leaf(bit, -1));
            all.push(self.gates.or(!starts, is_home));
            is_in_loop = self.gates.or(is_in_loop, starts);
            selectors.push(starts);
        }
        selectors.pop();
        all.push(is_in_loop);
        if is_in_loop != Signal::FALSE {
            let (gates, frames) = (&mut self.gates, &self.frames[..=steps]);
            all.push(
                Timeline {
                    system,
                    gates,
                    frames,
                    selectors: Some(&selectors),
                }
                .satisfies(formula),
            );
        }
        Goal {
            steps,
            signal: self.gates.and_all(all),
            selectors,
        }
    }
}

impl System {
    /// The problem that a SAT engine meets at its bound. For induction it is the step, whose base
    /// is the problem of [`Engine::Bmc`]. An open path is part of it only where every path is fair.
    pub(crate) fn problem(
        &self,
        question: Question,
        part: &Part,
        options: &CheckOptions,
        conversion: Conversion,
        meter: &mut Meter,
    ) -> Result<Cnf> {
        let is_step =
            options.engine == Engine::Induction && matches!(question, Question::Invariant(_));
        let mut unrolling = Unrolling::new(
            self,
            part,
            if is_step {
                Start::Anywhere
            } else {
                Start::Initial
            },
        );
        let mut all = Vec::new();
        for _ in 0..options.bound.saturating_add(is_step.into()) {
            if let (true, Question::Invariant(invariant)) = (is_step, question) {
                all.extend([!unrolling.breaks(self, invariant), unrolling.is_new()]);
            }
            unrolling.add_step(meter)?;
        }
        let goals = match question {
            Question::Invariant(invariant) => vec![unrolling.breaks(self, invariant)],
            Question::Ltl(formula) => {
                let has_open = options.loops == Loops::None
                    || (options.loops == Loops::All && part.rules.is_free_running());
                let open = has_open.then(|| unrolling.open_goal(self, !formula, options.bound));
                let lasso = (options.loops != Loops::None)
                    .then(|| unrolling.lasso_goal(self, !formula, options.bound, options.loops));
                open.into_iter()
                    .chain(lasso)
                    .map(|goal| goal.signal)
                    .collect()
            }
            _ => {
                return Err(Error::new(
                    Code::Unsupported,
                    "only invariants and LTL have bounded problems",
                ));
            }
        };
        all.push(unrolling.gates.or_all(goals));
        let name = |leaf: Leaf| match leaf.time {
            time if leaf.index() == self.width() => format!("(loop starts)@{time}"),
            -1 => format!("{}@loop", self.bit_name(leaf.index())),
            time => format!("{}@{time}", self.bit_name(leaf.index())),
        };
        // Bits that are functions of earlier ones get their variables here, so that a model gives
        // the whole path.
        for (time, frame) in (0..).zip(&unrolling.frames) {
            for &bit in &unrolling.states {
                let named = unrolling.gates.leaf(bit, time);
                all.push(unrolling.gates.iff(named, frame[bit]));
            }
        }
        Ok(Cnf::new(
            &unrolling.gates.cone(&[all, unrolling.constraints].concat()),
            conversion,
            &name,
        ))
    }
}

#[cfg(not(feature = "sat"))]
impl System {
    pub(crate) fn search_bounded(
        &mut self,
        _: Question,
        _: &Part,
        _: &CheckOptions,
        _: &mut Meter,
    ) -> Result<super::checker::Finding> {
        Err(no_solver())
    }

    pub(super) fn has_first_steps(&self, _: usize, _: &Part, _: &mut Meter) -> Result<bool> {
        Err(no_solver())
    }

    pub(super) fn has_short_fair_lasso(&self, _: &Part, _: &mut Meter) -> Result<bool> {
        Err(no_solver())
    }
}

#[cfg(not(feature = "sat"))]
fn no_solver() -> Error {
    Error::new(Code::Unsupported, "this build has no SAT solver")
}
