//! Which outputs to build as their complements, behind an inverter.

use super::{
    index::Indexed,
    options::{MinimizeOptions, Mode, Phases},
    packed::Cover,
    problem::Problem,
    strategy,
};
use crate::base::{Code, Error, Meter, Result, heap, needs_whole_module};
use crate::expr::Function;
use alloc::{format, vec, vec::Vec};

/// Up to this many outputs, every choice is minimized in full.
const MAX_EXHAUSTIVE_OUTPUTS: usize = 4;

/// The steps for comparing choices, before the user's factor.
const EFFORT: f64 = 6e7;

/// The choices for `MAX_EXHAUSTIVE_OUTPUTS`. Each trial gets this share of the usual effort, so
/// that all of them cost one minimization.
const MAX_TRIALS: f64 = (1 << MAX_EXHAUSTIVE_OUTPUTS) as f64;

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
    needs_whole_module();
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
        mode: if count <= MAX_EXHAUSTIVE_OUTPUTS {
            Mode::Auto
        } else {
            Mode::Heuristic
        },
        effort: options.effort / MAX_TRIALS,
        ..options.clone()
    };
    let mut search = PhaseSearch {
        problems: [plain, opposite],
        trial,
        best: vec![false; count],
        best_rank: (usize::MAX, 0),
    };
    let ended = meter.within((EFFORT * options.effort) as u64, |meter| {
        if count <= MAX_EXHAUSTIVE_OUTPUTS {
            search.try_all(meter)
        } else {
            search.flip_greedily(meter)
        }
    });
    match ended {
        Err(error) if !error.code().is_limit() => Err(error),
        // At a limit the choice so far stands, and the minimization that follows reports the limit.
        _ => Ok(search.best),
    }
}

struct PhaseSearch<'a> {
    /// The plain problem and the opposite one.
    problems: [&'a Problem; 2],
    trial: MinimizeOptions,
    best: Vec<bool>,
    best_rank: (usize, usize),
}

impl PhaseSearch<'_> {
    /// Minimizes with these outputs inverted, and tells whether that is the best so far. A tie goes
    /// to the choice with fewer inverters.
    fn consider(&mut self, inverted: Vec<bool>, meter: &mut Meter) -> Result<bool> {
        let outcome = strategy::solve(&mixed(self.problems, &inverted), &self.trial, meter)?;
        let inverters = |inverted: &[bool]| inverted.iter().filter(|&&inverted| inverted).count();
        let rank = self.trial.objective.rank(outcome.cover.cost());
        let gains = (rank, inverters(&inverted)) < (self.best_rank, inverters(&self.best));
        if gains {
            self.best = inverted;
            self.best_rank = rank;
        }
        // A minimization that is stopped still succeeds, so the budget is asked here.
        meter.spend(1)?;
        Ok(gains)
    }

    fn try_all(&mut self, meter: &mut Meter) -> Result<()> {
        let count = self.best.len();
        for code in 0..1 << count {
            self.consider((0..count).map(|at| code >> at & 1 == 1).collect(), meter)?;
        }
        Ok(())
    }

    /// Starts from the better of no inverters and all, and flips one output at a time until none
    /// gains.
    fn flip_greedily(&mut self, meter: &mut Meter) -> Result<()> {
        let count = self.best.len();
        self.consider(vec![false; count], meter)?;
        self.consider(vec![true; count], meter)?;
        let mut output = 0;
        // The outputs that have been tried since the last gain.
        let mut tried = 0;
        while tried < count {
            let mut flipped = self.best.clone();
            flipped[output] ^= true;
            if self.consider(flipped, meter)? {
                tried = 0;
            }
            tried += 1;
            output = (output + 1) % count;
        }
        Ok(())
    }
}

/// The problem that has each output from one of two.
fn mixed(problems: [&Problem; 2], from_second: &[bool]) -> Problem {
    let space = problems[0].space;
    let mix = |covers: [&Indexed; 2]| {
        let mut all = Cover::new(space);
        for (cover, is_second) in covers.into_iter().zip([false, true]) {
            for cube in cover.to_cover().iter() {
                let outputs = space
                    .fed(cube)
                    .filter(|&output| from_second[output] == is_second);
                all.push(&space.cube(cube, outputs));
            }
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
