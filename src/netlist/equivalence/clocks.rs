//! Whether two designs can be compared cycle by cycle, and what is done if they cannot.

use super::{Counterexample, Equivalence, EquivalenceOptions, pairing::Pairing};
use crate::base::{Code, Error, Result};
use crate::netlist::{
    design::Netlist,
    model::{Latch, Model, Trigger},
};
use alloc::{format, string::String, vec::Vec};
use hashbrown::HashMap;

/// What a model of plain flip-flops says of its clock.
struct Clock<'a> {
    name: Option<&'a str>,
    edge: Option<Trigger>,
    /// Its place among the inputs, if it is one.
    input: Option<usize>,
}

impl<'a> Clock<'a> {
    fn of(model: &'a Model) -> Self {
        match model.clockings().into_iter().flatten().next() {
            Some(named) => Self {
                name: Some(model.nets.name(named.clock)),
                edge: Some(named.trigger),
                input: model.inputs.iter().position(|&net| net == named.clock),
            },
            None => Self {
                name: None,
                edge: model.latches.iter().find_map(|latch| latch.trigger),
                input: None,
            },
        }
    }
}

/// Why the cycles of two designs are not the same, if they are not. A design that does not name its
/// clock, as none that has been through ABC does, agrees with any.
pub fn mismatch(designs: [&Netlist; 2], pairing: Option<&Pairing>) -> Option<&'static str> {
    if designs
        .iter()
        .any(|design| !design.clocking_warnings.is_empty())
    {
        return Some("a circuit is more than flip-flops on one edge of one clock");
    }
    let pairing = pairing?;
    let [first, second] = designs.map(|design| Clock::of(&design.flat));
    let clocks_differ = match (first.input.zip(second.input), first.name.zip(second.name)) {
        (Some((one, other)), _) => pairing.inputs[other] != Some(one),
        // Two names stand for one clock only if neither design could have chosen another.
        (None, Some((one, other))) => {
            one != other
                && (has_other_clock(&designs[0].flat, one)
                    || has_other_clock(&designs[1].flat, other))
        }
        (None, None) => false,
    };
    if clocks_differ {
        return Some("the circuits have different clocks");
    }
    if first
        .edge
        .zip(second.edge)
        .is_some_and(|(one, other)| one != other)
    {
        return Some("the circuits load on different edges of the clock");
    }
    None
}

/// Whether a model declares a clock beside the one that it uses.
fn has_other_clock(model: &Model, used: &str) -> bool {
    model.clocks.iter().any(|&net| model.nets.name(net) != used)
}

/// Compares two designs whose cycles are not the same: instant by instant if it can, and otherwise
/// with a warning.
pub fn compare(
    designs: [&Netlist; 2],
    options: &EquivalenceOptions,
    mismatch: &str,
) -> Result<Equivalence> {
    let models = designs.map(|design| &*design.flat);
    let obstacle = if models
        .iter()
        .any(|model| model.latches.iter().any(Latch::has_implicit_clock))
    {
        "some latches name no clock"
    } else if options.dont_cares && models.iter().any(|model| model.dont_cares.is_some()) {
        "don't-cares speak of cycles"
    } else {
        match compare_instants(designs, options, mismatch) {
            Err(error) if error.code() == Code::Cycle => "a loop passes through no flip-flop",
            Err(error) if error.code() == Code::Conflict => "the clocks cannot be paired",
            outcome => return outcome,
        }
    };
    let mut answer = super::compare_steps(designs, options)?;
    let message = format!(
        "{mismatch}, but the verdict takes every latch to load on every step, since {obstacle}"
    );
    answer
        .warnings
        .push(Error::new(Code::Irregular, message).to_warning());
    Ok(answer)
}

fn compare_instants(
    designs: [&Netlist; 2],
    options: &EquivalenceOptions,
    mismatch: &str,
) -> Result<Equivalence> {
    let sampled: Vec<Netlist> = designs
        .into_iter()
        .map(sample_all_clocks)
        .collect::<Result<_>>()?;
    let mut answer = super::compare_steps([&sampled[0], &sampled[1]], options)?;
    if let Some(counterexample) = &mut answer.counterexample {
        fit_to_sampled_designs(counterexample, designs, &sampled[1].inputs())?;
    }
    let message =
        format!("{mismatch}, so the clocks were sampled: a step is an instant, and not a cycle");
    answer
        .warnings
        .push(Error::new(Code::Irregular, message).to_warning());
    Ok(answer)
}

/// As [`Netlist::sample_clocks`], but every declared clock is an input, used or not, and in the
/// order of declaration. Otherwise pairing by position would take the first clock that each design
/// uses for the same one.
fn sample_all_clocks(design: &Netlist) -> Result<Netlist> {
    let flat = &design.flat;
    let mut has_source = flat.marks(
        flat.inputs
            .iter()
            .copied()
            .chain(flat.driven().map(|(net, _)| net)),
    );
    let mut inputs = Vec::new();
    for &clock in &flat.clocks {
        if !has_source[clock.index()] {
            has_source[clock.index()] = true;
            inputs.push(clock);
        }
    }
    inputs.extend(&flat.inputs);
    design.sampled(
        Model {
            inputs,
            ..Model::clone(flat)
        }
        .with_clock_inputs(),
    )
}

/// Gives a counterexample the inputs that [`Netlist::sample_clocks`] makes, so that it replays
/// there.
fn fit_to_sampled_designs(
    found: &mut Counterexample,
    designs: [&Netlist; 2],
    second_inputs: &[String],
) -> Result<()> {
    let inputs = designs[0].sample_clocks()?.inputs();
    found.vectors = projected(&found.vectors, &found.inputs, &inputs);
    found.second_vectors = projected(
        &found.second_vectors,
        second_inputs,
        &designs[1].sample_clocks()?.inputs(),
    );
    found.inputs = inputs;
    found.sampled_clocks = true;
    Ok(())
}

/// Vectors over `inputs` as vectors over those of them that are `kept`.
fn projected(vectors: &[String], inputs: &[String], kept: &[String]) -> Vec<String> {
    let places: HashMap<&String, usize> = inputs.iter().zip(0..).collect();
    let project = |vector: &String| {
        kept.iter()
            .map(|name| char::from(vector.as_bytes()[places[name]]))
            .collect()
    };
    vectors.iter().map(project).collect()
}
