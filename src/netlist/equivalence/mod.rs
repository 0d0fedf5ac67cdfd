//! Whether two designs give the same outputs, and inputs that show it if they do not.

mod clocks;
mod miter;
mod pairing;

use super::{design::Netlist, model::Model};
use crate::base::{Code, Error, Meter, Result, Warning, keywords};
use crate::circuit::{Leaf, Prover};
use crate::sat::require_solver;
use crate::system::{Conclusion, Engine, Machine, Path, Portfolio};
use alloc::{format, rc::Rc, string::String, vec::Vec};
use miter::Comparison;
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
#[cfg_attr(feature = "wasm", derive(serde::Deserialize))]
#[cfg_attr(feature = "wasm", serde(default, rename_all = "camelCase"))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct EquivalenceOptions {
    /// By default by name or, where the names do not fit, by position with a warning.
    #[cfg_attr(feature = "wasm", serde(rename = "match"))]
    pub matching: Option<Matching>,
    /// [`Prover::Auto`] by default. With latches, [`Prover::Bdd`] is a search of the reachable
    /// states alone, and the others add simulation, induction and unrolling to it.
    pub prover: Prover,
    /// One engine to run alone, with latches or without, and with no bound. One that proves nothing
    /// goes on until it finds a difference or the budget ends. By default they all take turns.
    pub engine: Option<Engine>,
    /// Whether the designs may differ where the `.exdc` network of either frees an output, and from
    /// the step on at which it frees a next state. No by default.
    pub dont_cares: bool,
}

impl Default for EquivalenceOptions {
    fn default() -> Self {
        Self {
            matching: None,
            prover: Prover::Auto,
            engine: None,
            dont_cares: false,
        }
    }
}

impl EquivalenceOptions {
    /// Sets [`matching`](field@Self::matching).
    pub fn matching(self, matching: Matching) -> Self {
        Self {
            matching: Some(matching),
            ..self
        }
    }

    /// Sets [`prover`](field@Self::prover).
    pub fn prover(self, prover: Prover) -> Self {
        Self { prover, ..self }
    }

    /// Sets [`engine`](field@Self::engine).
    pub fn engine(self, engine: Engine) -> Self {
        Self {
            engine: Some(engine),
            ..self
        }
    }

    /// Sets [`dont_cares`](field@Self::dont_cares).
    pub fn dont_cares(self, dont_cares: bool) -> Self {
        Self { dont_cares, ..self }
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
    /// Their values at each step, as a simulator takes them.
    pub vectors: Vec<String>,
    /// The same steps in the order of the second design's inputs.
    pub second_vectors: Vec<String>,
    /// The output or property, by its name in the first design; or `constraints`, if only one
    /// design meets its own.
    pub output: String,
    /// Its value in the first design.
    pub first: bool,
    /// Its value in the second.
    pub second: bool,
    /// Whether the inputs and steps are those of the designs after [`Netlist::sample_clocks`].
    pub sampled_clocks: bool,
}

impl Netlist {
    /// Whether two designs give the same outputs on all sequences of inputs. A latch that has no
    /// initial value starts at 0, as in the simulator. The work is under this design's budget.
    ///
    /// Bad states are compared as outputs are, and the signals of justice and fairness by position.
    /// Only steps that meet the constraints count. If both designs have constraints, they must hold
    /// at the same steps.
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
    let mut warnings = designs.map(Netlist::warnings_under_constraints).concat();
    let pairing = Pairing::new(models, options.matching, &mut warnings)?;
    warnings.extend(designs.into_iter().filter_map(Netlist::zero_start_warning));
    let comparisons = miter::comparisons(models, &pairing, &mut warnings)?;
    let miter = miter::build(models, &pairing, &comparisons, options.dont_cares, meter)?;
    let mut counterexample = None;
    if let Some((inputs, index)) = first_difference(miter, options, meter)? {
        counterexample = Some(replay(designs, &pairing, &comparisons[index], &inputs)?);
    }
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

/// The inputs of each step, up to the first at which the miter is bad; and which of its bad signals
/// holds there.
fn first_difference(
    mut miter: Machine,
    options: &EquivalenceOptions,
    meter: &mut Meter,
) -> Result<Option<(Vec<Vec<bool>>, usize)>> {
    if options.prover == Prover::Sat {
        require_solver()?;
    }
    let path = if miter.latches.is_empty() && options.engine.is_none() {
        let violations = miter.violations();
        let cone = miter.gates.cone(&violations);
        cone.witness(options.prover, meter)?.map(|witness| {
            let value = |input| witness.get(&Leaf::new(input, 0)) == Some(&true);
            Path::at((0..miter.inputs).map(value).collect())
        })
    } else {
        search(&miter, options, meter)?
    };
    let Some(path) = path else {
        return Ok(None);
    };
    let overtime = &mut Meter::new(&meter.budget().overtime(), meter.progress.task);
    let mut inputs = Vec::new();
    for step in &path.steps {
        inputs.push(step[..miter.inputs].to_vec());
        let values = miter.evaluate(step, overtime)?;
        if let Some(index) = miter.bad.iter().position(|bad| bad.lanes(&values) != 0) {
            return Ok(Some((inputs, index)));
        }
    }
    Err(does_not_replay())
}

/// A path of the miter to a bad step, or `None` if there is none.
fn search(
    miter: &Machine,
    options: &EquivalenceOptions,
    meter: &mut Meter,
) -> Result<Option<Path>> {
    // Logic that nothing reads would be simulated and unrolled with the rest.
    let machine = Rc::new(miter.with_cone(&miter.gates.cone(&miter.roots())));
    let by_prover = (options.prover == Prover::Bdd).then_some(Engine::Bdd);
    let engine = options.engine.or(by_prover);
    let mut portfolio = Portfolio::new(machine, engine);
    portfolio.prover = options.prover;
    match portfolio.run(meter)? {
        Conclusion::Safe => Ok(None),
        Conclusion::Unsafe(path) => Ok(Some(path)),
        Conclusion::Undecided(_) => {
            let name = engine.map_or("chosen", Engine::name);
            let message = format!("the {name} engine cannot decide whether the circuits differ");
            Err(Error::new(Code::Unsupported, message).with_hint("let all engines take turns"))
        }
    }
}

fn does_not_replay() -> Error {
    Error::internal("a counterexample does not replay")
}

/// Runs some inputs on the simulators of both designs, which must differ at the last step.
fn replay(
    designs: [&Netlist; 2],
    pairing: &Pairing,
    comparison: &Comparison,
    inputs: &[Vec<bool>],
) -> Result<Counterexample> {
    let digit = |value: bool| if value { '1' } else { '0' };
    let mut vectors = Vec::<String>::new();
    let mut second_vectors = Vec::<String>::new();
    for step in inputs {
        vectors.push(step.iter().copied().map(digit).collect());
        let paired = pairing
            .inputs
            .iter()
            .map(|twin| twin.is_some_and(|input| step[input]));
        second_vectors.push(paired.map(digit).collect());
    }
    let value = |side: usize, vectors: &[String]| -> Result<bool> {
        let mut design = designs[side].clone();
        let mut columns = 0..comparison.nets[side].len();
        match comparison.outputs {
            Some(outputs) => columns = outputs[side]..outputs[side] + 1,
            None => Rc::<Model>::make_mut(&mut design.flat).outputs = comparison.nets[side].clone(),
        }
        let last = design.simulator()?.run(vectors)?.pop().unwrap_or_default();
        Ok(!last[columns].contains('0'))
    };
    let first = value(0, &vectors)?;
    let second = value(1, &second_vectors)?;
    if first == second {
        return Err(does_not_replay());
    }
    Ok(Counterexample {
        inputs: designs[0].inputs(),
        vectors,
        second_vectors,
        output: comparison.name.clone(),
        first,
        second,
        sampled_clocks: false,
    })
}
