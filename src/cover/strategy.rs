//! Which engines run, in what order and for how long.
//!
//! The aim is the table of primes: covering it gives the best cover, and the proof. The implicit
//! reduction finds that table at once for most functions of few inputs, and may never finish on a
//! wide one. There the heuristic gives a cover and witnesses give a bound, and the two often meet.
//! Width only hints at which way will work. So the engines take turns with growing effort, and each
//! keeps what it has found. A wrong guess then costs a constant factor.
//!
//! Efforts are counted in steps, so that an answer does not depend on the machine. They are given
//! here before the user's factor, and add up to a few seconds.

use super::{
    covering::CoveringSolver,
    exact::{ImplicitReduction, PrimeTable},
    halves,
    heuristic::{Heuristic, Witnesses, disconnect},
    index::Indexed,
    options::{MinimizeOptions, Mode, Objective},
    packed::Cover,
    problem::Problem,
};
use crate::base::{Error, Meter, Result, needs_whole_module};

/// Each engine's first turn: short enough that nobody waits if it is wasted. More effort adds
/// turns, and does not lengthen this one.
const FIRST_TURN: u64 = 1 << 21;

/// The factor from one turn to the next. All earlier turns then cost a third of the last.
const TURN_GROWTH: u64 = 4;

/// The same for a narrow function's second turn. Its table is still the likeliest way to a proof,
/// so that turn is already near `LONGEST_TURN`.
const NARROW_TURN_GROWTH: u64 = 16;

/// Outside exact mode, no turn is longer.
const LONGEST_TURN: u64 = 40_000_000;

/// One run of the heuristic. It is as much as the covering search gets, since without a table this
/// cover is the answer.
const HEURISTIC_EFFORT: u64 = 80_000_000;

/// The quick bound and the sparse cover that follow a run of the heuristic each get one part in so
/// many of its effort. Neither can save a term.
const AFTER_HEURISTIC_SHARE: u64 = 4;

/// The covering search for the first objective, with all that came before it.
const COVERING_EFFORT: u64 = 80_000_000;

/// Work that can only improve a tie-break, such as the literals once the terms are settled.
const TIE_BREAK_EFFORT: u64 = 12_000_000;

/// The heuristic stops after this many rounds in a row that gain no term: one while an exact engine
/// may follow, and many when nothing else will.
const QUICK_PATIENCE: usize = 1;
const LAST_RESORT_PATIENCE: usize = 12;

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
    pub table: Option<PrimeTable>,
    /// The limit that ended the work early.
    pub stopped: Option<Error>,
}

/// One problem on its way through the engines.
struct Portfolio<'a> {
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
    let mut portfolio = Portfolio {
        problem,
        options,
        heuristic: None,
        outcome,
    };
    let ended = portfolio.run(meter);
    let mut outcome = portfolio.outcome;
    if let Err(error) = ended {
        if !error.code().is_limit() || !outcome.is_valid {
            return Err(error);
        }
        outcome.stopped = Some(error);
    }
    if outcome.is_best {
        outcome.stopped = None;
    }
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
        meter.within(TIE_BREAK_EFFORT, |meter| {
            disconnect(problem, &mut indexed, meter)
        })?;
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

impl<'a> Portfolio<'a> {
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

    /// Takes a cover unless it is worse. A tie goes to the newer one, which comes from a stronger
    /// engine.
    fn offer(&mut self, cover: Cover) {
        let rank = |cover: &Cover| self.options.objective.rank(cover.cost());
        if !self.outcome.is_valid || rank(&cover) <= rank(&self.outcome.cover) {
            self.outcome.cover = cover;
            self.outcome.is_valid = true;
        }
    }

    fn raise_bound(&mut self, terms: usize) {
        self.outcome.least_terms = self.outcome.least_terms.max(terms);
    }

    fn has_fewest_terms(&self) -> bool {
        self.outcome.is_valid && self.outcome.least_terms == self.outcome.cover.len()
    }

    fn run(&mut self, meter: &mut Meter) -> Result<()> {
        if self.options.hazard_free {
            // Only the table has rows for pairs of points, so there is no other engine to turn to.
            let mut reduction = ImplicitReduction::new(self.problem.is_wide());
            let table = reduction.run(self.problem, true, meter)?;
            return self.cover_and_keep(table, &reduction, meter);
        }
        if self.outcome.cover.len() >= halves::LARGE_COVER {
            meter.progress.size = self.outcome.cover.len();
            halves::shrink(self.problem, &mut self.outcome.cover, meter)?;
        }
        if self.options.mode == Mode::Heuristic {
            return self.run_heuristic(QUICK_PATIENCE, meter);
        }
        let Some((table, reduction)) = self.find_table(meter)? else {
            self.outcome.is_best =
                self.options.objective == Objective::Terms && self.has_fewest_terms();
            return self.run_heuristic(LAST_RESORT_PATIENCE, meter);
        };
        self.cover_and_keep(table, &reduction, meter)?;
        // A table that came at once may still be too hard to cover. Then the heuristic has not had
        // its chance yet.
        if self.heuristic.is_none() && !self.outcome.is_best && !self.has_fewest_terms() {
            self.run_heuristic(QUICK_PATIENCE, meter)?;
        }
        Ok(())
    }

    /// The table of primes, unless effort runs out or witnesses prove all that is asked.
    ///
    /// | Round | A narrow function | A wide one |
    /// |---|---|---|
    /// | 0 | reduction | heuristic, witnesses, reduction |
    /// | 1 | heuristic, reduction | witnesses, reduction again with sifting |
    /// | later | witnesses, reduction | witnesses, reduction |
    fn find_table(&mut self, meter: &mut Meter) -> Result<Option<(PrimeTable, ImplicitReduction)>> {
        let problem = self.problem;
        let is_wide = problem.is_wide();
        let heuristic_round = if is_wide { 0 } else { 1 };
        let first_witness_round = if is_wide { 0 } else { 2 };
        // `None` once it has run out of room.
        let mut reduction = Some(ImplicitReduction::new(false));
        let mut witnesses = Witnesses::default();
        let mut steps = self.effort(FIRST_TURN).min(FIRST_TURN);
        for round in 0.. {
            if round == heuristic_round {
                self.run_heuristic(QUICK_PATIENCE, meter)?;
            }
            if round >= first_witness_round {
                self.run_witnesses(&mut witnesses, steps, meter)?;
            }
            if self.has_fewest_terms() && self.options.objective == Objective::Terms {
                break;
            }
            if is_wide && round == 1 {
                // The first order did not do, so sifting is worth its cost.
                reduction = Some(ImplicitReduction::new(true));
            }
            if let Some(mut running) = reduction.take() {
                match meter.within(steps, |meter| running.run(problem, false, meter)) {
                    Ok(Some(table)) => return Ok(Some((table, running))),
                    Ok(None) => reduction = Some(running),
                    Err(error) if error.code().is_out_of_room() => {
                        self.outcome.stopped = Some(error)
                    }
                    Err(error) => return Err(error),
                }
            }
            let growth = if !is_wide && round == 0 {
                NARROW_TURN_GROWTH
            } else {
                TURN_GROWTH
            };
            steps = steps.saturating_mul(growth).max(1);
            if steps > self.longest_turn() {
                break;
            }
        }
        Ok(None)
    }

    /// Once the terms are proven, a table can only save literals, and is worth less.
    fn longest_turn(&self) -> u64 {
        if self.has_fewest_terms() && self.options.objective != Objective::GateInputs {
            self.effort(TIE_BREAK_EFFORT)
        } else {
            self.proof_effort(LONGEST_TURN)
        }
    }

    /// Raises the bound for some steps. That may also turn up a smaller cover, which is kept even
    /// if the budget ends.
    fn run_witnesses(
        &mut self,
        witnesses: &mut Witnesses,
        steps: u64,
        meter: &mut Meter,
    ) -> Result<()> {
        needs_whole_module();
        let Some(heuristic) = &mut self.heuristic else {
            return Ok(());
        };
        let mut cover = self.outcome.cover.clone();
        let bound = &mut self.outcome.least_terms;
        let proved = meter.within(steps, |meter| {
            heuristic.prove(witnesses, &mut cover, bound, meter)
        });
        if cover.len() < self.outcome.cover.len() {
            let made_sparse = meter.within(steps, |meter| heuristic.make_sparse(&mut cover, meter));
            self.offer(cover);
            made_sparse?;
        }
        proved?;
        Ok(())
    }

    /// Runs the heuristic from the best cover so far, and keeps its cover even if the budget ends.
    fn run_heuristic(&mut self, patience: usize, meter: &mut Meter) -> Result<()> {
        if self.has_fewest_terms() && self.heuristic.is_some() {
            return Ok(());
        }
        let effort = self.effort(HEURISTIC_EFFORT);
        let share = effort / AFTER_HEURISTIC_SHARE;
        let heuristic = match &mut self.heuristic {
            Some(heuristic) => heuristic,
            empty => empty.insert(Heuristic::new(self.problem, meter)?),
        };
        let mut cover = self.outcome.cover.clone();
        let mut bound = None;
        let mut work = || {
            meter.within(effort, |meter| {
                heuristic.improve(&mut cover, patience, meter)
            })?;
            bound = meter.within(share, |meter| heuristic.lower_bound(&cover, meter))?;
            meter.within(share, |meter| heuristic.make_sparse(&mut cover, meter))?;
            Ok(())
        };
        let ended = work();
        self.raise_bound(bound.unwrap_or(0));
        self.offer(cover);
        ended
    }

    /// Covers the table, and leaves it in the outcome for a later search for ties.
    fn cover_and_keep(
        &mut self,
        table: PrimeTable,
        reduction: &ImplicitReduction,
        meter: &mut Meter,
    ) -> Result<()> {
        meter.progress.task = "searching for the best cover";
        let ended = self.cover_table(&table, reduction, meter);
        if !reduction.is_lossy {
            self.outcome.table = Some(table);
        }
        ended
    }

    /// Searches for the fewest terms, and then for the whole objective. The first search runs for
    /// gate inputs too, since it gives the lower bound that is reported.
    fn cover_table(
        &mut self,
        table: &PrimeTable,
        reduction: &ImplicitReduction,
        meter: &mut Meter,
    ) -> Result<()> {
        let objective = self.options.objective;
        let mut by_terms = CoveringSolver::new(&table.matrix_of_terms(), meter)?;
        // The more it took to get here, the less the search gets, down to half of its effort.
        let main_effort = self
            .proof_effort(COVERING_EFFORT)
            .saturating_sub(meter.spent())
            .max(self.effort(COVERING_EFFORT / 2));
        let steps = match objective {
            Objective::GateInputs => self.effort(TIE_BREAK_EFFORT),
            Objective::Terms | Objective::Literals => main_effort,
        };
        let ended = self.run_solver(&mut by_terms, steps, table, reduction, meter);
        self.raise_bound(table.fixed.len() + by_terms.bound() as usize);
        let are_terms_proven = ended?;

        self.outcome.is_best = match objective {
            Objective::Terms => are_terms_proven,
            // The columns are no longer primes, so their literals mean nothing.
            _ if reduction.is_lossy => false,
            Objective::GateInputs => {
                let mut solver = CoveringSolver::new(&table.matrix_of_gate_inputs(), meter)?;
                self.run_solver(&mut solver, main_effort, table, reduction, meter)?
            }
            Objective::Literals => {
                // With the number of terms fixed, the fewest gate inputs are the fewest literals.
                let matrix = table.matrix_of_gate_inputs();
                let mut solver =
                    CoveringSolver::among_fewest(&matrix, &by_terms.best().ids, meter)?;
                // Unless the terms are proven, this search can prove nothing, and gets half.
                let steps = if are_terms_proven {
                    TIE_BREAK_EFFORT
                } else {
                    TIE_BREAK_EFFORT / 2
                };
                let are_literals_proven =
                    self.run_solver(&mut solver, self.effort(steps), table, reduction, meter)?;
                are_terms_proven && are_literals_proven
            }
        };
        Ok(())
    }

    /// Runs a solver for some steps, and takes its cover even if the budget ends. Tells whether
    /// that is proven.
    fn run_solver(
        &mut self,
        solver: &mut CoveringSolver,
        steps: u64,
        table: &PrimeTable,
        reduction: &ImplicitReduction,
        meter: &mut Meter,
    ) -> Result<bool> {
        let ended = meter.within(steps, |meter| solver.run(meter));
        let overtime = &mut Meter::new(&meter.budget().overtime(), meter.progress.task);
        self.offer(reduction.primes_for(table.cover(&solver.best().ids), overtime)?);
        Ok(ended?.is_some())
    }
}
