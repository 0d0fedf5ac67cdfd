//! Which engines run, in what order and for how long.

use super::{
    covering::Solver,
    exact::{Reduction, Table},
    halves,
    heuristic::{Heuristic, Witnesses, disconnect},
    index::Indexed,
    options::{MinimizeOptions, Mode, Objective},
    packed::Cover,
    problem::Problem,
};
use crate::base::{Error, Meter, Result};

// Efforts in steps, before the user's factor. They add up to a few seconds.
const FIRST_TRY: u64 = 1 << 21;
const HEURISTIC: u64 = 80_000_000;
const REDUCTION: u64 = 40_000_000;
const SEARCH: u64 = 80_000_000;
const LITERALS: u64 = 12_000_000;

/// The best cover so far, and what is proven about it.
pub struct Outcome {
    pub cover: Cover,
    /// Whether `cover` is an answer. The input's own cubes are none if the cover must be
    /// hazard-free.
    is_valid: bool,
    pub least_terms: usize,
    /// Whether no cover is better by the whole objective.
    pub is_best: bool,
    /// The table of real primes, if there is one.
    pub table: Option<Table>,
    /// The limit that ended the work early.
    pub stopped: Option<Error>,
}

struct Run<'a> {
    problem: &'a Problem,
    options: &'a MinimizeOptions,
    heuristic: Option<Heuristic<'a>>,
    outcome: Outcome,
}

/// Solves a problem as well as the options and the budget allow, and verifies the answer.
pub fn solve(problem: &Problem, options: &MinimizeOptions, meter: &mut Meter) -> Result<Outcome> {
    let cover = problem.on.to_cover();
    let outcome = Outcome {
        cover,
        is_valid: !options.hazard_free,
        least_terms: 0,
        is_best: false,
        table: None,
        stopped: None,
    };
    let mut run = Run {
        problem,
        options,
        heuristic: None,
        outcome,
    };
    match run.search(meter) {
        Err(error) if error.code().is_limit() && run.outcome.is_valid => {
            run.outcome.stopped = Some(error)
        }
        outcome => outcome?,
    }
    let mut outcome = run.outcome;
    outcome.stopped.take_if(|_| outcome.is_best);
    outcome.cover = finish(problem, outcome.cover, options, meter)?;
    if outcome.least_terms > outcome.cover.len() {
        return Err(Error::internal("the lower bound is above the cover"));
    }
    Ok(outcome)
}

/// Disconnects a cover from the outputs that do not need a term, and checks it, even if time has
/// run out.
pub fn finish(
    problem: &Problem,
    mut cover: Cover,
    options: &MinimizeOptions,
    meter: &Meter,
) -> Result<Cover> {
    let meter = &mut Meter::new(&meter.budget().overtime(), "checking the cover");
    if problem.space.outputs > 1 && !options.hazard_free {
        let mut indexed = Indexed::new(cover.merged());
        meter.within(LITERALS, |meter| disconnect(problem, &mut indexed, meter))?;
        cover = indexed.to_cover();
    }
    if halves::solves(problem, &cover, meter)? {
        Ok(cover)
    } else {
        Err(Error::internal(
            "the cover failed its check against the function",
        ))
    }
}

impl<'a> Run<'a> {
    fn effort(&self, steps: u64) -> u64 {
        (steps as f64 * self.options.effort) as u64
    }

    /// No limit in exact mode; otherwise the usual effort.
    fn proof_effort(&self, steps: u64) -> u64 {
        if self.options.mode == Mode::Exact {
            u64::MAX
        } else {
            self.effort(steps)
        }
    }

    fn offer(&mut self, cover: Cover) {
        let rank = |cover: &Cover| self.options.objective.rank(cover.cost());
        if !self.outcome.is_valid || rank(&cover) <= rank(&self.outcome.cover) {
            (self.outcome.cover, self.outcome.is_valid) = (cover, true);
        }
    }

    fn search(&mut self, meter: &mut Meter) -> Result<()> {
        let hazard_free = self.options.hazard_free;
        if !hazard_free && self.outcome.cover.len() >= halves::LARGE_COVER {
            meter.progress.size = self.outcome.cover.len();
            halves::shrink(self.problem, &mut self.outcome.cover, meter)?;
        }
        if self.options.mode == Mode::Heuristic && !hazard_free {
            return self.improve(1, meter);
        }
        let Some((table, reduction)) = self.find_table(meter)? else {
            self.outcome.is_best =
                self.options.objective == Objective::Terms && self.has_fewest_terms();
            return self.improve(12, meter);
        };
        meter.progress.task = "searching for the best cover";
        let outcome = self.cover_table(&table, &reduction, meter);
        self.outcome.table = (!reduction.is_lossy).then_some(table);
        outcome?;
        if self.heuristic.is_none()
            && !self.outcome.is_best
            && !hazard_free
            && !self.has_fewest_terms()
        {
            self.improve(1, meter)?;
        }
        Ok(())
    }

    fn has_fewest_terms(&self) -> bool {
        self.outcome.is_valid && self.outcome.least_terms == self.outcome.cover.len()
    }

    /// The covering table, unless effort runs out or witnesses prove all that is asked. Narrow
    /// functions suit the implicit method and wide ones the witnesses, but neither always, so they
    /// take turns with growing effort.
    fn find_table(&mut self, meter: &mut Meter) -> Result<Option<(Table, Reduction)>> {
        let (problem, options, is_wide) = (self.problem, self.options, self.problem.is_wide());
        let (mut reduction, mut witnesses) = (
            Some(Reduction::new(options.hazard_free && is_wide)),
            Witnesses::default(),
        );
        if options.hazard_free {
            return reduction
                .map(|mut reduction| Ok((reduction.run(problem, true, meter)?, reduction)))
                .transpose();
        }
        let mut steps = self.effort(FIRST_TRY).min(FIRST_TRY);
        for round in 0.. {
            if round == usize::from(!is_wide) {
                self.improve(1, meter)?;
            }
            if round > 1 || is_wide {
                self.prove(&mut witnesses, steps, meter)?;
            }
            if self.has_fewest_terms() && options.objective == Objective::Terms {
                break;
            }
            if round == 1 && is_wide {
                reduction = Some(Reduction::new(true));
            }
            match reduction
                .as_mut()
                .map(|reduction| meter.within(steps, |meter| reduction.run(problem, false, meter)))
            {
                Some(Ok(Some(table))) => return Ok(reduction.map(|reduction| (table, reduction))),
                Some(Err(error)) if error.code().is_out_of_room() => {
                    (reduction, self.outcome.stopped) = (None, Some(error))
                }
                Some(Err(error)) => return Err(error),
                _ => {}
            }
            steps = steps
                .saturating_mul(if is_wide || round > 0 { 4 } else { 16 })
                .max(1);
            let is_enough = self.has_fewest_terms() && options.objective != Objective::GateInputs;
            if steps
                > if is_enough {
                    self.effort(LITERALS)
                } else {
                    self.proof_effort(REDUCTION)
                }
            {
                break;
            }
        }
        Ok(None)
    }

    fn prove(&mut self, witnesses: &mut Witnesses, steps: u64, meter: &mut Meter) -> Result<()> {
        let Some(heuristic) = &mut self.heuristic else {
            return Ok(());
        };
        let (mut cover, bound) = (self.outcome.cover.clone(), &mut self.outcome.least_terms);
        let outcome = meter.within(steps, |meter| {
            heuristic.prove(witnesses, &mut cover, bound, meter)
        });
        if cover.len() < self.outcome.cover.len() {
            let sparsened = meter.within(steps, |meter| heuristic.sparsen(&mut cover, meter));
            self.offer(cover);
            sparsened?;
        }
        outcome.map(drop)
    }

    /// Runs the heuristic from the best cover so far.
    fn improve(&mut self, patience: usize, meter: &mut Meter) -> Result<()> {
        if self.has_fewest_terms() && self.heuristic.is_some() {
            return Ok(());
        }
        let effort = self.effort(HEURISTIC);
        let heuristic = match &mut self.heuristic {
            Some(heuristic) => heuristic,
            empty => empty.insert(Heuristic::new(self.problem, meter)?),
        };
        let mut cover = self.outcome.cover.clone();
        let improved = meter
            .within(effort, |meter| {
                heuristic.improve(&mut cover, patience, meter)
            })
            .and_then(|_| {
                let bound =
                    meter.within(effort / 4, |meter| heuristic.lower_bound(&cover, meter))?;
                self.outcome.least_terms = self.outcome.least_terms.max(bound.unwrap_or(0));
                meter.within(effort / 4, |meter| heuristic.sparsen(&mut cover, meter))
            });
        self.offer(cover);
        improved.map(drop)
    }

    /// Runs a solver for some steps, and takes its cover even if the budget ends. Tells whether
    /// that is proven.
    fn run_solver(
        &mut self,
        solver: &mut Solver,
        steps: u64,
        table: &Table,
        reduction: &Reduction,
        meter: &mut Meter,
    ) -> Result<bool> {
        let outcome = meter.within(steps, |meter| solver.run(meter));
        let after_hours = &mut Meter::new(&meter.budget().overtime(), meter.progress.task);
        self.offer(reduction.primes_for(table.cover(&solver.best().names), after_hours)?);
        Ok(outcome?.is_some())
    }

    fn cover_table(
        &mut self,
        table: &Table,
        reduction: &Reduction,
        meter: &mut Meter,
    ) -> Result<()> {
        let mut solver = Solver::new(&table.matrix(1, 0), meter)?;
        let is_first = self.options.objective != Objective::GateInputs;
        // The more it took to get here, the less the search gets.
        let search = self
            .proof_effort(SEARCH)
            .saturating_sub(meter.spent())
            .max(self.effort(SEARCH / 2));
        let steps = if is_first {
            search
        } else {
            self.effort(LITERALS)
        };
        let fewest = self.run_solver(&mut solver, steps, table, reduction, meter);
        self.outcome.least_terms = self
            .outcome
            .least_terms
            .max(table.fixed.len() + solver.bound() as usize);
        let fewest = fewest?;
        self.outcome.is_best = match self.options.objective {
            Objective::Terms => fewest,
            _ if reduction.is_lossy => false,
            Objective::GateInputs => {
                let mut solver = Solver::new(&table.matrix(1, 1), meter)?;
                self.run_solver(&mut solver, search, table, reduction, meter)?
            }
            Objective::Literals => {
                let mut solver =
                    Solver::among_fewest(&table.matrix(1, 1), &solver.best().names, meter)?;
                self.run_solver(
                    &mut solver,
                    self.effort(if fewest { LITERALS } else { LITERALS / 2 }),
                    table,
                    reduction,
                    meter,
                )? && fewest
            }
        };
        Ok(())
    }
}
