//! Bounded search for a fair path that meets a machine's justice property and makes an LTL formula
//! true. It is a lasso, or an open path on which the formula is true however it goes on.

use super::bmc::PathSolver;
use crate::base::{Meter, Result};
use crate::circuit::Signal;
use crate::system::{
    lasso::Timeline,
    lowering::Lowering,
    path::Path,
    relational::System,
    unroller::{Start, Unroller},
    verdict::{CheckOptions, Loops},
};
use alloc::{rc::Rc, vec::Vec};

/// A fair lasso is sought for at least this many steps beyond the end of an open path.
const EXTENSION: usize = 32;

/// Builds the signals that say that the first steps of an unrolling are what is sought.
#[derive(Clone)]
pub(in crate::system) struct LassoGoals {
    /// Its machine has one justice property.
    pub lowering: Rc<Lowering>,
    /// Over the system's bits and operators, as `compassion` is.
    pub formula: Signal,
    pub compassion: Vec<[Signal; 2]>,
    pub loops: Loops,
}

impl LassoGoals {
    /// Where the formula is true on the first steps: with a loop, if there are selectors.
    fn satisfied(
        &self,
        system: &System,
        unroller: &mut Unroller,
        steps: usize,
        selectors: Option<&[Signal]>,
    ) -> Signal {
        if self.formula == Signal::TRUE && self.compassion.is_empty() {
            return Signal::TRUE;
        }
        let mut frames = Vec::new();
        for frame in &unroller.frames[..=steps] {
            frames.push(self.lowering.by_bit(0, &frame.variables, Signal::FALSE));
        }
        let mut timeline = Timeline {
            system,
            gates: &mut unroller.gates,
            frames: &frames,
            selectors,
        };
        timeline.satisfies(self.formula, &self.compassion)
    }

    /// Where the first steps make the formula true without a loop.
    pub fn open(&self, system: &System, unroller: &mut Unroller, steps: usize) -> Signal {
        self.satisfied(system, unroller, steps, None)
    }

    /// Where they make it true as a fair lasso; and for each step but the last, where the loop
    /// starts there. The loop's state has leaves of its own, at time -1, so each step is compared
    /// with it once for all bounds. The leaf after the machine's variables chooses the start.
    pub fn lasso(
        &self,
        system: &System,
        unroller: &mut Unroller,
        steps: usize,
    ) -> (Signal, Vec<Signal>) {
        let machine = &self.lowering.machine;
        let latches = machine.inputs..machine.width();
        let loop_state = Vec::from_iter(latches.map(|latch| unroller.gates.leaf(latch, -1)));
        let mut selectors = Vec::new();
        let mut all = Vec::new();
        let mut is_in_loop = Signal::FALSE;
        let mut has_recurred =
            alloc::vec![Signal::FALSE; machine.justice[0].len() + machine.fairness.len()];
        for at in 0..steps {
            let starts = match self.loops {
                Loops::At(start) => {
                    Signal::from(start == at as isize || start == at as isize - steps as isize)
                }
                _ => {
                    let chosen = unroller.gates.leaf(machine.width(), at as i32);
                    unroller.gates.and(chosen, !is_in_loop)
                }
            };
            let is_loop_state = unroller.has_state(at, &loop_state);
            let Unroller { gates, frames, .. } = unroller;
            all.push(gates.or(!starts, is_loop_state));
            is_in_loop = gates.or(is_in_loop, starts);
            selectors.push(starts);
            let recurring = frames[at].justice[0].iter().chain(&frames[at].fairness);
            for (seen, &signal) in has_recurred.iter_mut().zip(recurring) {
                let here = gates.and(is_in_loop, signal);
                *seen = gates.or(*seen, here);
            }
        }
        if is_in_loop == Signal::FALSE {
            return (Signal::FALSE, selectors);
        }
        all.push(is_in_loop);
        all.push(unroller.has_state(steps, &loop_state));
        all.extend(has_recurred);
        all.push(self.satisfied(system, unroller, steps, Some(&selectors)));
        (unroller.gates.and_all(all), selectors)
    }
}

/// After an error it can go on. It then asks some questions again, whose answers the solver knows.
pub(in crate::system) struct LassoSearch {
    pub goals: LassoGoals,
    paths: PathSolver,
    /// No path of fewer steps is sought any more, and none of more than `bound` ever.
    least: usize,
    bound: usize,
    tries_open: bool,
    /// Whether it is plain that every state begins a fair path.
    is_free_running: bool,
}

impl LassoSearch {
    pub fn new(goals: LassoGoals, options: &CheckOptions, is_free_running: bool) -> Self {
        Self {
            paths: PathSolver::new(goals.lowering.machine.clone(), Start::Initial),
            least: if options.only_bound { options.bound } else { 0 },
            bound: options.bound,
            tries_open: goals.formula != Signal::TRUE && !matches!(goals.loops, Loops::At(_)),
            is_free_running,
            goals,
        }
    }

    /// The search for any fair lasso, of up to [`EXTENSION`] steps or to a greater bound.
    pub fn for_fair_path(
        lowering: Rc<Lowering>,
        compassion: Vec<[Signal; 2]>,
        start: Start,
        bound: usize,
    ) -> Self {
        Self {
            paths: PathSolver::new(lowering.machine.clone(), start),
            goals: LassoGoals {
                lowering,
                formula: Signal::TRUE,
                compassion,
                loops: Loops::All,
            },
            least: 0,
            bound: bound.max(EXTENSION),
            tries_open: false,
            is_free_running: false,
        }
    }

    /// A shortest path of the machine that makes the formula true, and is or extends to a fair one.
    ///
    /// Such a path can be made longer, unless its loop is prescribed. So a bound without one rules
    /// out all below it, and the search leaps ahead until it meets one.
    pub fn run(&mut self, system: &System, meter: &mut Meter) -> Result<Option<Path>> {
        loop {
            let most = match self.goals.loops {
                Loops::At(_) => self.least,
                _ => self.least.saturating_mul(2).min(self.bound),
            };
            let path = self.shortest_up_to(most, system, meter)?;
            if path.is_some() || most == self.bound {
                return Ok(path);
            }
            self.least = most + 1;
        }
    }

    /// Tries `most` steps first, and only if that succeeds each number from `least` on.
    fn shortest_up_to(
        &mut self,
        most: usize,
        system: &System,
        meter: &mut Meter,
    ) -> Result<Option<Path>> {
        let Some(longest_open) = self.find_open(most, system, meter)? else {
            let Some(longest_lasso) = self.find_lasso(most, system, meter)? else {
                return Ok(None);
            };
            for steps in self.least..most {
                if let Some(lasso) = self.find_lasso(steps, system, meter)? {
                    return Ok(Some(lasso));
                }
            }
            return Ok(Some(longest_lasso));
        };
        for steps in self.least..=most {
            let open = if steps == most && self.tries_open {
                Some(longest_open.clone())
            } else {
                self.find_open(steps, system, meter)?
            };
            if let Some(path) = open {
                if self.extends(&path, system, meter)? {
                    return Ok(Some(path));
                }
                // Others are likely to lead nowhere too, so lassos are the better hope if allowed.
                self.tries_open = self.goals.loops == Loops::None;
            }
            if let Some(lasso) = self.find_lasso(steps, system, meter)? {
                return Ok(Some(lasso));
            }
        }
        Ok(None)
    }

    fn find_open(
        &mut self,
        steps: usize,
        system: &System,
        meter: &mut Meter,
    ) -> Result<Option<Path>> {
        if !self.tries_open {
            return Ok(None);
        }
        self.paths.deepen_to(steps, meter)?;
        let goal = self.goals.open(system, &mut self.paths.unroller, steps);
        let model = self.paths.satisfy(goal, meter)?;
        Ok(model.map(|model| self.paths.unroller.path(steps, &[], &model)))
    }

    fn find_lasso(
        &mut self,
        steps: usize,
        system: &System,
        meter: &mut Meter,
    ) -> Result<Option<Path>> {
        if self.goals.loops == Loops::None {
            return Ok(None);
        }
        self.paths.deepen_to(steps, meter)?;
        let (goal, selectors) = self.goals.lasso(system, &mut self.paths.unroller, steps);
        let model = self.paths.satisfy(goal, meter)?;
        Ok(model.map(|model| self.paths.unroller.path(steps, &selectors, &model)))
    }

    /// Whether a fair path is known to begin where a path ends.
    fn extends(&self, path: &Path, system: &System, meter: &mut Meter) -> Result<bool> {
        if self.is_free_running {
            return Ok(true);
        }
        let mut onward = Self::for_fair_path(
            self.goals.lowering.clone(),
            self.goals.compassion.clone(),
            Start::At(path.last()),
            self.bound,
        );
        Ok(onward.run(system, meter)?.is_some())
    }
}
