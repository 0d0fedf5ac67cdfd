//! Simulation of a model, under conditions that are written in SMV.

use super::{encode::Context, reader::Reader};
use crate::base::{Code, Error, Meter, Random, Result};

use crate::system::{Mover, Path, System, Trace, Valuation, Value, signals_of, value_of};
use alloc::{format, string::String, vec::Vec};
use num_bigint::BigUint;

/// What a state of a path takes of a memory limit, beyond a byte for each bit.
const BYTES_PER_STATE: usize = 48;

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
    /// The one at this place among the [`Model::choices`](super::Model::choices).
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

impl Move {
    /// Sets [`choice`](field@Self::choice).
    pub fn choice(self, choice: Choice) -> Self {
        Self { choice, ..self }
    }

    /// Sets [`state`](field@Self::state).
    pub fn state(self, state: impl Into<String>) -> Self {
        Self {
            state: Some(state.into()),
            ..self
        }
    }

    /// Sets [`transition`](field@Self::transition).
    pub fn transition(self, transition: impl Into<String>) -> Self {
        Self {
            transition: Some(transition.into()),
            ..self
        }
    }

    /// Sets [`by_sat`](field@Self::by_sat).
    pub fn by_sat(self, by_sat: bool) -> Self {
        Self { by_sat, ..self }
    }
}

/// The result of [`Model::choices`](super::Model::choices).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choices {
    /// How many there are. Steps that differ only in their inputs count apart.
    pub count: BigUint,
    /// The first of them: each an initial state, or the last state of the trace with one step from
    /// it.
    pub first: Vec<Trace>,
}

/// One call's view of a model. [`Model`](super::Model) documents its methods.
pub(super) struct ModelSimulator<'a> {
    pub reader: &'a mut Reader,
    pub system: &'a mut System,
    pub meter: Meter,
}

impl ModelSimulator<'_> {
    fn mover(&mut self, is_start: bool, how: &Move) -> Result<Mover> {
        let Self {
            reader,
            system,
            meter,
        } = self;
        let mut wanted = Vec::new();
        if let Some(text) = &how.state {
            let context = Context::of_state("a condition on a state");
            wanted.push(reader.condition(text, context, system, meter)?);
        }
        if is_start {
            if how.transition.is_some() {
                return Err(Error::argument("an initial state has no step to constrain"));
            }
            return Ok(system.starter(&wanted));
        }
        wanted = system.shifted(&wanted);
        if let Some(text) = &how.transition {
            wanted.push(reader.condition(text, Context::of_step("a condition"), system, meter)?);
        }
        Ok(system.stepper(&wanted))
    }

    pub fn pick_state(&mut self, how: &Move) -> Result<Option<Trace>> {
        let mover = self.mover(true, how)?;
        let Some(chosen) = self.choose(&mover, None, 0, how)? else {
            return Ok(None);
        };
        let path = mover.extended(None, &chosen);
        self.system.trace(path, &mut self.meter).map(Some)
    }

    pub fn step(&mut self, trace: &Trace, steps: usize, how: &Move) -> Result<Trace> {
        let mut path = self.system.checked_path(Path {
            loop_start: None,
            ..trace.path.clone()
        })?;
        let mover = self.mover(false, how)?;
        self.meter
            .afford(steps, BYTES_PER_STATE + self.system.width())?;
        for _ in 0..steps {
            let Some(chosen) = self.choose(&mover, Some(path.last()), path.steps.len(), how)?
            else {
                break;
            };
            path = mover.extended(Some(path), &chosen);
        }
        self.system.trace(path, &mut self.meter)
    }

    /// The choice that makes the state at some place of a trace, if there is any.
    fn choose(
        &mut self,
        mover: &Mover,
        from: Option<&Valuation>,
        place: usize,
        how: &Move,
    ) -> Result<Option<Vec<bool>>> {
        let meter = &mut self.meter;
        match &how.choice {
            Choice::First => mover.solved(from, &|_| None, None, meter),
            Choice::Random(seed) => {
                // Each place has its own random numbers, so steps are the same one by one or at once.
                let random = &mut Random::new(Random::new(*seed).bits() ^ place as u64);
                if how.by_sat {
                    mover.solved(from, &|_| None, Some(random), meter)
                } else {
                    mover.choices(from, meter)?.random(random, meter)
                }
            }
            Choice::Index(index) => {
                let choices = mover.choices(from, meter)?;
                let chosen = choices.nth(index.clone(), meter)?;
                if chosen.is_none() {
                    let message =
                        format!("there is no choice {index}: there are {}", choices.count());
                    return Err(Error::argument(message));
                }
                Ok(chosen)
            }
        }
    }

    pub fn choices(&mut self, trace: Option<&Trace>, how: &Move, limit: usize) -> Result<Choices> {
        let mut from = None;
        if let Some(trace) = trace {
            let path = self.system.checked_path(trace.path.clone())?;
            from = Some(Path::at(path.last().clone()));
        }
        let mover = self.mover(from.is_none(), how)?;
        let meter = &mut self.meter;
        let choices = mover.choices(from.as_ref().map(Path::last), meter)?;
        let mut first = Vec::new();
        while first.len() < limit
            && let Some(chosen) = choices.nth(first.len().into(), meter)?
        {
            first.push(
                self.system
                    .trace(mover.extended(from.clone(), &chosen), meter)?,
            );
        }
        Ok(Choices {
            count: choices.count(),
            first,
        })
    }

    pub fn feasible(&mut self, trace: &Trace, conditions: &[&str]) -> Result<Vec<bool>> {
        let path = self.system.checked_path(trace.path.clone())?;
        let mut answers = Vec::new();
        for &condition in conditions {
            let how = Move::default().transition(condition);
            let mover = self.mover(false, &how)?;
            answers.push(self.choose(&mover, Some(path.last()), 0, &how)?.is_some());
        }
        Ok(answers)
    }

    pub fn evaluate(&mut self, expression: &str, trace: &Trace, state: usize) -> Result<Value> {
        let path = self.system.checked_path(trace.path.clone())?;
        trace.up_to(state)?;
        let (cases, is_of_step) =
            self.reader
                .expression(expression, self.system, &mut self.meter)?;
        if is_of_step && state + 1 == path.steps.len() {
            let message = "the expression speaks of a step, and none leaves the last state";
            return Err(Error::new(Code::Undefined, message));
        }
        let cone = self.system.gates.cone(&Vec::from_iter(signals_of(&cases)));
        Ok(value_of(&cases, &mut path.values(&cone, state).into_iter()))
    }
}
