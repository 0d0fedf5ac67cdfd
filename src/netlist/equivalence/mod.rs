//! Whether two designs give the same outputs, and inputs that show it if they do not.

mod clocks;
mod correspondence;
mod pairing;
mod sequential;

use super::{design::Netlist, logic::Logic, model::Model};
use crate::base::{Code, Error, Meter, Result, Warning, keywords};
use crate::circuit::{Gates, Prover, Signal};
use alloc::{string::String, vec, vec::Vec};
use pairing::Pairing;

keywords! {
    /// How the ports of two designs are paired.
    pub enum Matching: "matching" {
        /// By name. An input that only one design has must be unused.
        Name = "name",
        /// In declared order.
        Position = "position",
    }
}

/// How to compare two designs.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct EquivalenceOptions {
    /// By default by name or, where the names do not fit, by position with a warning.
    pub matching: Option<Matching>,
    /// [`Prover::Auto`] by default. With latches, [`Prover::Bdd`] is a search of the reachable
    /// states alone, and the others add simulation, induction and unrolling to it.
    pub prover: Prover,
    /// Whether the designs may differ where the `.exdc` network of either frees an output, and from
    /// the step on at which it frees a next state. No by default.
    pub dont_cares: bool,
}

impl Default for EquivalenceOptions {
    fn default() -> Self {
        Self {
            matching: None,
            prover: Prover::Auto,
            dont_cares: false,
        }
    }
}

/// The result of [`Netlist::equivalent`].
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Equivalence {
    /// Whether they are proven equal.
    pub equivalent: bool,
    /// Otherwise, where they differ. It has been replayed on both.
    pub counterexample: Option<Counterexample>,
    /// Those of both designs, and what was assumed.
    pub warnings: Vec<Warning>,
}

/// Inputs from the initial state on, at whose last step an output differs.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(rename_all = "camelCase")
)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Counterexample {
    /// The first design's inputs.
    pub inputs: Vec<String>,
    /// Their values at each step, as [`Simulator::run`](super::Simulator::run) takes them.
    pub vectors: Vec<String>,
    /// The same steps in the order of the second design's inputs.
    pub second_vectors: Vec<String>,
    /// The output, by its name in the first design.
    pub output: String,
    /// Its value in the first design.
    pub first: bool,
    /// Its value in the second.
    pub second: bool,
    /// Whether the inputs and steps are those of the designs after [`Netlist::sample_clocks`].
    pub sampled_clocks: bool,
}

/// Inputs for each step.
type Stimulus = Vec<Vec<bool>>;

impl Netlist {
    /// Whether two designs give the same outputs on all sequences of inputs. A latch that has no
    /// initial value starts at 0, as in the simulator. The work is under this design's budget.
    ///
    /// A step is a cycle if both designs are flip-flops on the same edge of the same clock, or do
    /// not say. Otherwise they are compared after [`sample_clocks`](Self::sample_clocks) or, where
    /// that cannot be, with a warning.
    pub fn equivalent(&self, other: &Self, options: &EquivalenceOptions) -> Result<Equivalence> {
        let pairing = Pairing::new(
            [self.known()?, other.known()?],
            options.matching,
            &mut Vec::new(),
        )
        .ok();
        let other = Self {
            budget: self.budget.clone(),
            ..other.clone()
        };
        match clocks::mismatch([self, &other], pairing.as_ref()) {
            Some(mismatch) => clocks::compare([self, &other], options, mismatch),
            None => compare_steps([self, &other], options),
        }
    }
}

/// Takes every latch to load on every step.
fn compare_steps(designs: [&Netlist; 2], options: &EquivalenceOptions) -> Result<Equivalence> {
    let meter = &mut designs[0].meter("comparing circuits");
    let models = [designs[0].known()?, designs[1].known()?];
    let mut warnings = designs.map(Netlist::warnings).concat();
    let pairing = Pairing::new(models, options.matching, &mut warnings)?;
    warnings.extend(designs.into_iter().filter_map(Netlist::zero_start_warning));
    let miter = miter(models, &pairing, options.dont_cares, meter)?;
    let stimulus = if miter.initial.is_empty() {
        miter
            .cone
            .witness(options.prover, meter)?
            .map(|witness| vec![miter.inputs_at(&witness, 0)])
    } else {
        sequential::search(miter.clone(), options.prover, meter)?
    };
    let counterexample = stimulus
        .map(|stimulus| replay(designs, &pairing, &miter, &stimulus))
        .transpose()?;
    if counterexample.is_some()
        && !options.dont_cares
        && models.iter().any(|model| model.dont_cares.is_some())
    {
        let message =
            "the `.exdc` don't-cares were not used, so the difference may lie within them";
        warnings.push(Error::new(Code::Irregular, message).to_warning());
    }
    Ok(Equivalence {
        equivalent: counterexample.is_none(),
        counterexample,
        warnings,
    })
}

/// The machine whose outputs say where the two differ. Its inputs are those of the first.
fn miter(
    models: [&Model; 2],
    pairing: &Pairing,
    dont_cares: bool,
    meter: &mut Meter,
) -> Result<Logic> {
    let (mut gates, inputs) = (Gates::default(), models[0].inputs.len());
    let (mut initial, mut next, mut void) = (Vec::new(), Vec::new(), Signal::FALSE);
    let mut sides = Vec::new();
    for (model, own) in models.into_iter().zip([
        Vec::from_iter((0..inputs).map(Some)),
        pairing.inputs.clone(),
    ]) {
        let latches = (0..model.latches.len()).map(|at| Some(inputs + initial.len() + at));
        let sources: Vec<Signal> = own
            .into_iter()
            .chain(latches)
            .map(|at| at.map_or(Signal::FALSE, |at| gates.leaf(at, 0)))
            .collect();
        let signals = model.signals(&mut gates, &sources, meter)?;
        let mut free = match dont_cares {
            true => model.dont_care_signals(&mut gates, &sources, meter)?,
            false => model.sinks().map(|_| Signal::FALSE).collect(),
        };
        void = free
            .split_off(model.outputs.len())
            .into_iter()
            .fold(void, |any, own| gates.or(any, own));
        initial.extend(
            model
                .latches
                .iter()
                .map(|latch| Some(latch.initial() == Some(true))),
        );
        next.extend(
            model
                .latches
                .iter()
                .map(|latch| signals[latch.input.index()]),
        );
        sides.push(Vec::from_iter(
            model
                .outputs
                .iter()
                .map(|net| signals[net.index()])
                .zip(free),
        ));
    }
    // One more latch remembers that a next state was free.
    let was_void = if void == Signal::FALSE {
        void
    } else {
        gates.leaf(inputs + initial.len(), 0)
    };
    if void != Signal::FALSE {
        initial.push(Some(false));
        next.push(gates.or(was_void, void));
    }
    let differs = |(&(first, first_free), &twin): (&(Signal, Signal), &usize)| {
        let (second, second_free) = sides[1][twin];
        let unequal = gates.xor(first, second);
        gates.and_all(vec![unequal, !first_free, !second_free, !was_void])
    };
    let roots: Vec<Signal> = sides[0]
        .iter()
        .zip(&pairing.outputs)
        .map(differs)
        .chain(next)
        .collect();
    let cone = gates.cone(&roots);
    Ok(Logic {
        cone,
        inputs,
        initial,
    })
}

/// Runs the stimulus on the simulators of both designs, up to the first difference that counts.
fn replay(
    designs: [&Netlist; 2],
    pairing: &Pairing,
    miter: &Logic,
    stimulus: &Stimulus,
) -> Result<Counterexample> {
    let failed = || Error::internal("a counterexample does not replay");
    let (step, output) = miter.first_alarm(stimulus).ok_or_else(failed)?;
    let digit = |value: bool| if value { '1' } else { '0' };
    let vectors: Vec<String> = stimulus[..=step]
        .iter()
        .map(|inputs| inputs.iter().copied().map(digit).collect())
        .collect();
    let paired = |inputs: &Vec<bool>| {
        pairing
            .inputs
            .iter()
            .map(|own| digit(own.is_some_and(|at| inputs[at])))
            .collect()
    };
    let second_vectors: Vec<String> = stimulus[..=step].iter().map(paired).collect();
    let value = |design: &Netlist, vectors: &[String], output: usize| -> Result<bool> {
        Ok(design.simulator()?.run(vectors)?[step].as_bytes()[output] == b'1')
    };
    let (first, second) = (
        value(designs[0], &vectors, output)?,
        value(designs[1], &second_vectors, pairing.outputs[output])?,
    );
    let (inputs, output) = (
        designs[0].inputs(),
        designs[0].outputs().swap_remove(output),
    );
    (first != second)
        .then_some(Counterexample {
            inputs,
            vectors,
            second_vectors,
            output,
            first,
            second,
            sampled_clocks: false,
        })
        .ok_or_else(failed)
}
