//! Simulation. A trace is a value: each step gives a longer one, and any state of any trace can be
//! a new start.

use super::{encode::Context, flat::MAIN, model::Model, syntax::Kind};
use crate::base::{Code, Error, Meter, Random, Result};
use crate::circuit::Signal;
use crate::system::{Mover, Path, Trace, Value, signals_of, value_of};
use alloc::{format, string::String, vec::Vec};
use num_bigint::BigUint;

/// Which of the possible states or steps to take. They are ordered by their values, with the
/// variables as declared.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Choice {
    /// The first.
    #[default]
    First,
    /// Each with the same chance, from this seed.
    Random(u64),
    /// The one at this place among the [`Model::choices`].
    Index(BigUint),
}

/// How to begin a trace, or go on with one.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Move {
    /// Which to take.
    pub choice: Choice,
    /// A condition on the state that is reached.
    pub state: Option<String>,
    /// A condition on the step, which may read the inputs and `next`.
    pub transition: Option<String>,
    /// Whether a SAT solver makes a random choice. That needs no BDD, but the chances are not
    /// equal.
    pub by_sat: bool,
}

/// The result of [`Model::choices`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choices {
    /// How many there are. Steps that differ only in their inputs count apart.
    pub count: BigUint,
    /// The first of them: each an initial state, or the last state of the trace with one step from
    /// it.
    pub first: Vec<Trace>,
}

impl Model {
    fn mover(&mut self, is_start: bool, how: &Move, meter: &mut Meter) -> Result<Mover> {
        let mut wanted = Vec::from_iter(
            how.state
                .as_ref()
                .map(|text| {
                    self.condition(text, Context::of_state("a condition on a state"), meter)
                })
                .transpose()?,
        );
        if is_start {
            let has_step = how.transition.is_some();
            return if has_step {
                Err(Error::argument("an initial state has no step to constrain"))
            } else {
                Ok(self.checker.system.starter(&wanted))
            };
        }
        wanted = self.checker.system.shifted(&wanted);
        wanted.extend(
            how.transition
                .as_ref()
                .map(|text| self.condition(text, Context::of_step("a condition"), meter))
                .transpose()?,
        );
        Ok(self.checker.system.stepper(&wanted))
    }

    /// An initial state, as a trace of one state; `None` if none meets the condition.
    pub fn pick_state(&mut self, how: &Move) -> Result<Option<Trace>> {
        let meter = &mut self.meter("simulating");
        let path = self.advance(None, 1, how, meter)?;
        path.map(|path| self.checker.system.trace(path, meter))
            .transpose()
    }

    /// The trace with more steps: as many as are asked for, or up to a state from which none meets
    /// the conditions.
    pub fn step(&mut self, trace: &Trace, steps: usize, how: &Move) -> Result<Trace> {
        let meter = &mut self.meter("simulating");
        let path = self.checker.system.checked_path(Path {
            loop_start: None,
            ..trace.path.clone()
        })?;
        let path = self
            .advance(Some(path.clone()), steps, how, meter)?
            .unwrap_or(path);
        self.checker.system.trace(path, meter)
    }

    fn advance(
        &mut self,
        mut path: Option<Path>,
        steps: usize,
        how: &Move,
        meter: &mut Meter,
    ) -> Result<Option<Path>> {
        let mover = self.mover(path.is_none(), how, meter)?;
        meter.afford(steps, 48 + self.checker.system.width())?;
        for _ in 0..steps {
            let (from, length) = (
                path.as_ref().map(Path::last),
                path.as_ref().map_or(0, |own| own.steps.len()),
            );
            // Each place in a trace has its own random numbers, so steps are the same one by one or
            // at once.
            let random = |seed: u64| Random::new(Random::new(seed).bits() ^ length as u64);
            let chosen = match how.choice {
                Choice::First => mover.solved(from, &|_| None, None, meter)?,
                Choice::Random(seed) if how.by_sat => {
                    mover.solved(from, &|_| None, Some(&mut random(seed)), meter)?
                }
                Choice::Random(seed) => mover
                    .choices(from, meter)?
                    .random(&mut random(seed), meter)?,
                Choice::Index(ref index) => {
                    let choices = mover.choices(from, meter)?;
                    let missing = || {
                        Error::argument(format!(
                            "there is no choice {index}: there are {}",
                            choices.count()
                        ))
                    };
                    Some(choices.nth(index.clone(), meter)?.ok_or_else(missing)?)
                }
            };
            let Some(chosen) = chosen else { break };
            path = Some(mover.extended(path, &chosen));
        }
        Ok(path)
    }

    /// The initial states or, with a trace, the steps from its last state, that meet the conditions
    /// of a move.
    pub fn choices(&mut self, trace: Option<&Trace>, how: &Move, limit: usize) -> Result<Choices> {
        let meter = &mut self.meter("simulating");
        let from = trace
            .map(|own| self.checker.system.checked_path(own.path.clone()))
            .transpose()?
            .map(|own| Path::at(own.last().clone()));
        let mover = self.mover(from.is_none(), how, meter)?;
        let (choices, mut first) = (
            mover.choices(from.as_ref().map(Path::last), meter)?,
            Vec::new(),
        );
        while let Some(chosen) = (first.len() < limit)
            .then(|| choices.nth(first.len().into(), meter))
            .transpose()?
            .flatten()
        {
            first.push(
                self.checker
                    .system
                    .trace(mover.extended(from.clone(), &chosen), meter)?,
            );
        }
        Ok(Choices {
            count: choices.count(),
            first,
        })
    }

    /// For each condition on a step, whether some step from a trace's last state meets it. It needs
    /// no BDD.
    pub fn feasible(&mut self, trace: &Trace, conditions: &[impl AsRef<str>]) -> Result<Vec<bool>> {
        let (meter, path) = (
            &mut self.meter("simulating"),
            self.checker.system.checked_path(trace.path.clone())?,
        );
        let test = |text: &str| {
            let wanted: Signal = self.condition(text, Context::of_step("a condition"), meter)?;
            Ok(self
                .checker
                .system
                .stepper(&[wanted])
                .solved(Some(path.last()), &|_| None, None, meter)?
                .is_some())
        };
        conditions.iter().map(AsRef::as_ref).map(test).collect()
    }

    /// The value of an expression in a state of a trace. Inputs and `next` are those of the step
    /// that leaves it.
    pub fn evaluate(&mut self, expression: &str, trace: &Trace, state: usize) -> Result<Value> {
        let (meter, path) = (
            &mut self.meter("evaluating"),
            self.checker.system.checked_path(trace.path.clone())?,
        );
        trace.up_to(state)?;
        let (cases, is_of_step) = self.with_text(
            expression,
            Kind::Invariant,
            MAIN,
            meter,
            |model, spec, meter| model.encoder(meter).expression(spec.root),
        )?;
        if is_of_step && state + 1 == path.steps.len() {
            return Err(Error::new(
                Code::Undefined,
                "the expression speaks of a step, and none leaves the last state",
            ));
        }
        let cone = self
            .checker
            .system
            .gates
            .cone(&Vec::from_iter(signals_of(&cases)));
        Ok(value_of(&cases, &mut path.values(&cone, state).into_iter()))
    }

    /// The trace of some number of states in which each variable has the value that `value` gives
    /// for the number of a state and a name. An input's is that of the step that leaves the state.
    /// It must be a path of this model.
    pub fn trace_of(
        &self,
        length: usize,
        loop_start: Option<usize>,
        mut value: impl FnMut(usize, &str) -> Result<Value>,
    ) -> Result<Trace> {
        let path = self
            .checker
            .system
            .path_of(length, loop_start, &mut value)?;
        self.checker
            .system
            .trace(path, &mut self.meter("reading the trace"))
    }
}
