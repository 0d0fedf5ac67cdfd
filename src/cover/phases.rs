//! Which outputs to build as their complements, behind an inverter.

use super::{
    index::Indexed,
    options::{MinimizeOptions, Mode, Phases},
    packed::Cover,
    problem::Problem,
    strategy,
};
use crate::base::{Code, Error, Meter, Result, heap};
use crate::expr::Function;
use alloc::{format, vec, vec::Vec};

/// Up to this many outputs, every choice is minimized in full.
const EXHAUSTIVE: usize = 4;

/// The steps for comparing choices, before the user's factor.
const EFFORT: f64 = 6e7;

/// The problems for the phases that the options give or that a search finds, and those phases.
/// There is one problem, or one for each output if the outputs are to be separate.
pub fn choose(
    function: &Function,
    options: &MinimizeOptions,
    meter: &mut Meter,
) -> Result<(Vec<Problem>, Vec<bool>)> {
    let count = function.outputs.len();
    let inverted = match &options.phases {
        Phases::AsRead => function.inverted.clone(),
        Phases::Given(inverted) if inverted.len() == count => inverted.clone(),
        Phases::Given(inverted) => {
            return Err(Error::argument(format!(
                "{} phases are given for {count} outputs",
                inverted.len()
            )));
        }
        Phases::Choose => return search_each(function, options, meter),
    };
    let zeros: Vec<bool> = inverted
        .iter()
        .map(|&inverted| inverted != options.form.covers_zeros())
        .collect();
    Ok((
        parts(Problem::new(function, &zeros, meter)?, options)?,
        inverted,
    ))
}

fn parts(problem: Problem, options: &MinimizeOptions) -> Result<Vec<Problem>> {
    if !options.separate {
        return Ok(vec![problem]);
    }
    (0..problem.space.outputs)
        .map(|output| heap::check().map(|()| problem.of_output(output)))
        .collect()
}

fn search_each(
    function: &Function,
    options: &MinimizeOptions,
    meter: &mut Meter,
) -> Result<(Vec<Problem>, Vec<bool>)> {
    let count = function.outputs.len();
    let dual = options.form.covers_zeros();
    let plain = parts(Problem::new(function, &vec![dual; count], meter)?, options)?;
    let opposite = match Problem::new(function, &vec![!dual; count], meter) {
        Err(error) if error.code() == Code::TooLarge => return Ok((plain, vec![false; count])),
        opposite => parts(opposite?, options)?,
    };
    let mut problems = Vec::new();
    let mut inverted = Vec::new();
    for (plain, opposite) in plain.iter().zip(&opposite) {
        let best = search(plain, opposite, options, meter)?;
        problems.push(mixed([plain, opposite], &best));
        inverted.extend(best);
    }
    Ok((problems, inverted))
}

/// For each output, whether it is better taken from the opposite problem.
fn search(
    plain: &Problem,
    opposite: &Problem,
    options: &MinimizeOptions,
    meter: &mut Meter,
) -> Result<Vec<bool>> {
    let count = plain.space.outputs;
    let trial = MinimizeOptions {
        mode: if count <= EXHAUSTIVE {
            Mode::Auto
        } else {
            Mode::Heuristic
        },
        effort: options.effort / 16.0,
        ..options.clone()
    };
    let mut best = ((usize::MAX, 0), vec![false; count]);
    // A tie goes to the choice with fewer inverters.
    let consider = |inverted: Vec<bool>,
                    best: &mut ((usize, usize), Vec<bool>),
                    meter: &mut Meter| {
        let outcome = strategy::solve(&mixed([plain, opposite], &inverted), &trial, meter)?;
        let inverters = |inverted: &[bool]| inverted.iter().filter(|&&inverted| inverted).count();
        let rank = options.objective.rank(outcome.cover.cost());
        let gains = (rank, inverters(&inverted)) < (best.0, inverters(&best.1));
        if gains {
            *best = (rank, inverted);
        }
        meter.spend(1).map(|()| gains)
    };
    let searched = meter.within((EFFORT * options.effort) as u64, |meter| {
        if count <= EXHAUSTIVE {
            return (0..1 << count).try_for_each(|code| {
                consider(
                    (0..count).map(|at| code >> at & 1 == 1).collect(),
                    &mut best,
                    meter,
                )
                .map(drop)
            });
        }
        consider(vec![false; count], &mut best, meter)?;
        consider(vec![true; count], &mut best, meter)?;
        let (mut output, mut idle) = (0, 0);
        while idle < count {
            let mut flipped = best.1.clone();
            flipped[output] ^= true;
            idle = if consider(flipped, &mut best, meter)? {
                1
            } else {
                idle + 1
            };
            output = (output + 1) % count;
        }
        Ok(())
    });
    // At a limit the choice so far stands, and the minimization that follows reports the limit.
    searched.map(drop).or_else(|error| {
        if error.code().is_limit() {
            Ok(())
        } else {
            Err(error)
        }
    })?;
    Ok(best.1)
}

/// The problem that has each output from one of two.
fn mixed(problems: [&Problem; 2], from_second: &[bool]) -> Problem {
    let space = problems[0].space;
    let mix = |covers: [&Indexed; 2]| {
        let mut all = Cover::new(space);
        for (cover, is_second) in covers.into_iter().zip([false, true]) {
            let own = |cube: &[u64]| {
                space.cube(
                    cube,
                    space
                        .fed(cube)
                        .filter(|&output| from_second[output] == is_second),
                )
            };
            cover
                .to_cover()
                .iter()
                .for_each(|cube| all.push(&own(cube)));
        }
        Indexed::new(all.merged())
    };
    let off = problems[0]
        .off
        .as_ref()
        .zip(problems[1].off.as_ref())
        .map(|both| mix(both.into()));
    Problem {
        space,
        on: mix(problems.map(|problem| &problem.on)),
        dont_care: mix(problems.map(|problem| &problem.dont_care)),
        off,
        diagrams: None,
    }
}
