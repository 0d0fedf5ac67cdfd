//! The problem that a SAT engine meets at its bound, as clauses for another solver.

use super::{
    engines::LassoGoals,
    influence::ConeOfInfluence,
    lowering::{Goal, Lowering},
    relational::System,
    temporal::Question,
    unroller::{Start, Unroller},
    verdict::{CheckOptions, Engine, Loops},
};
use crate::base::{Code, Error, Meter, Result};
use crate::circuit::{Cnf, Conversion, Gates, Leaf, Signal};
use alloc::{format, rc::Rc, vec, vec::Vec};

/// An unrolling, and what must all hold of it.
struct Problem {
    lowering: Rc<Lowering>,
    unroller: Unroller,
    conjuncts: Vec<Signal>,
}

impl System {
    /// For induction it is the step, whose base is the problem of [`Engine::Bmc`]. An open path is
    /// part of it only where every path is fair.
    pub(crate) fn problem(
        &self,
        question: &Question,
        coi: &ConeOfInfluence,
        options: &CheckOptions,
        conversion: Conversion,
        meter: &mut Meter,
    ) -> Result<Cnf> {
        let system = &mut self.clone();
        let problem = match *question {
            Question::Invariant(invariant) => {
                let lowering = Lowering::new(system, coi, Goal::Safety(invariant));
                Problem::of_safety(lowering, options, meter)?
            }
            Question::Ltl(formula) => {
                Problem::of_paths(system, coi, !formula, &[], options, meter)?
            }
            Question::Justice(ref signals) => {
                Problem::of_paths(system, coi, Signal::TRUE, signals, options, meter)?
            }
            _ => {
                let message = "only invariants and LTL have bounded problems";
                return Err(Error::new(Code::Unsupported, message));
            }
        };
        Ok(problem.clauses(system, conversion))
    }
}

impl Problem {
    fn of_safety(lowering: Lowering, options: &CheckOptions, meter: &mut Meter) -> Result<Self> {
        let frames = lowering.frames_for(options.bound);
        let is_step = options.engine == Engine::Induction;
        let start = if is_step {
            Start::Anywhere
        } else {
            Start::Initial
        };
        let mut unroller = Unroller::new(lowering.machine.clone(), start);
        let conjuncts = if is_step {
            unroller.induction_step(frames, meter)?
        } else {
            unroller.extend_to(frames, meter)?;
            let last = frames.checked_sub(1);
            vec![last.map_or(Signal::FALSE, |last| unroller.is_bad(last))]
        };
        Ok(Self {
            lowering: Rc::new(lowering),
            unroller,
            conjuncts,
        })
    }

    fn of_paths(
        system: &mut System,
        coi: &ConeOfInfluence,
        formula: Signal,
        justice: &[Signal],
        options: &CheckOptions,
        meter: &mut Meter,
    ) -> Result<Self> {
        let goals = LassoGoals {
            lowering: Rc::new(Lowering::new(system, coi, Goal::Liveness(justice))),
            formula,
            compassion: coi.rules.compassion.clone(),
            loops: options.loops,
        };
        let mut unroller = Unroller::new(goals.lowering.machine.clone(), Start::Initial);
        unroller.extend_to(options.bound.saturating_add(1), meter)?;
        let has_open = match options.loops {
            // Only a loop can refute justice.
            _ if !justice.is_empty() => false,
            Loops::None => true,
            Loops::All => coi.rules.is_free_running(),
            Loops::At(_) => false,
        };
        let mut goal = Signal::FALSE;
        if has_open {
            goal = goals.open(system, &mut unroller, options.bound);
        }
        if options.loops != Loops::None {
            let (lasso, _) = goals.lasso(system, &mut unroller, options.bound);
            goal = unroller.gates.or(goal, lasso);
        }
        Ok(Self {
            lowering: goals.lowering,
            unroller,
            conjuncts: vec![goal],
        })
    }

    /// The clauses, with a variable named `x.0@3` for each bit of each state, so that a model gives
    /// the whole path.
    fn clauses(mut self, system: &System, conversion: Conversion) -> Cnf {
        let Lowering {
            machine, leaves, ..
        } = &*self.lowering;
        let unroller = &self.unroller;
        for frame in &unroller.frames {
            self.conjuncts.extend(&frame.constraints);
        }
        let mut states = Vec::from_iter((0..unroller.frames.len()).map(|at| unroller.state(at)));
        if self.lowering.ends_with_step {
            states.push(&unroller.next_state);
        }
        let state_leaves = &leaves[machine.inputs..];
        let mut roots = self.conjuncts.clone();
        roots.extend(states.iter().flat_map(|state| &state[..state_leaves.len()]));

        // From the machine's variables to the system's bits, after which comes the loop's choice.
        let mut gates = Gates::default();
        let rename = &mut |gates: &mut Gates, leaf: Leaf| match leaves.get(leaf.index()) {
            Some(bit) => gates.leaf(bit.index(), leaf.time + bit.time),
            None if leaf.index() == machine.width() => gates.leaf(system.width(), leaf.time),
            // The latch that delays constraints is itself constrained to be true.
            None => Signal::TRUE,
        };
        let mut roots = unroller.gates.cone(&roots).copy_into(&mut gates, rename);
        for (at, value) in roots[self.conjuncts.len()..].iter_mut().enumerate() {
            let bit = state_leaves[at % state_leaves.len()].index();
            let named = gates.leaf(bit, (at / state_leaves.len()) as i32);
            *value = gates.iff(named, *value);
        }
        let name = |leaf: Leaf| match leaf.time {
            time if leaf.index() == system.width() => format!("(loop starts)@{time}"),
            -1 => format!("{}@loop", system.bit_name(leaf.index())),
            time => format!("{}@{time}", system.bit_name(leaf.index())),
        };
        Cnf::new(&gates.cone(&roots), conversion, &name)
    }
}
