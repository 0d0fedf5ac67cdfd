//! Every cover that is as good as the best.

use super::{
    covering::Ties,
    exact::PrimeTable,
    minimize::{Job, Minimized, Solved, listed},
    options::{MinimizeOptions, Mode, Objective},
    packed::Cover,
    strategy,
};
use crate::base::{Code, Error, Meter, Result};
use crate::expr::Function;
use alloc::{string::String, vec, vec::Vec};

/// The steps that `first_ties` spends after the first answer: about a tenth of a second, which an
/// answer to a keystroke can bear.
const FIRST_TIES_EFFORT: u64 = 1 << 21;

const TASK: &str = "looking for the next cover";

/// All covers of primes that tie for the best, found as they are asked for. The first is the answer
/// of [`minimize`](super::minimize), unless that is not among the best. The search is always exact.
/// For separate outputs they are all combinations of each output's own.
///
/// ```
/// use cofactor::cover::{MinimizeOptions, minimum_covers};
///
/// let covers = minimum_covers(&"f(a,b,c) = Σm(0,1,3,4,6,7)".parse()?, &MinimizeOptions::default())?;
/// assert_eq!(covers.count(), 2);
/// # Ok::<(), cofactor::Error>(())
/// ```
pub fn minimum_covers(function: &Function, options: &MinimizeOptions) -> Result<MinimumCovers> {
    let usual = options.clone().mode(Mode::Auto).effort(1.0);
    let exact = options.clone().mode(Mode::Exact).effort(f64::INFINITY);
    let mut job = Job::run(function, &usual)?;
    if !job.is_proven() {
        job = proven(job, function, &exact)?;
    }
    MinimumCovers::new(job, function, exact)
}

/// Minimizes again to the end, and keeps each earlier cover that turns out to be among the best.
fn proven(earlier: Job, function: &Function, exact: &MinimizeOptions) -> Result<Job> {
    let mut limits = earlier.parts.iter().flat_map(|part| &part.outcome.stopped);
    if let Some(error) = limits.find(|error| !error.code().is_out_of_room()) {
        return Err(error.clone());
    }
    let mut job = Job::run(function, exact)?;
    if job.inverted != earlier.inverted {
        return Ok(job);
    }
    for (part, earlier) in job.parts.iter_mut().zip(earlier.parts) {
        let (terms, literals) = earlier.outcome.cover.cost();
        let (least_terms, least_literals) = part.outcome.cover.cost();
        let is_tied = match exact.objective {
            Objective::Terms => terms == least_terms,
            Objective::Literals => (terms, literals) == (least_terms, least_literals),
            Objective::GateInputs => terms + literals == least_terms + least_literals,
        };
        if is_tied {
            part.outcome.cover = earlier.outcome.cover;
        }
    }
    Ok(job)
}

/// The answer of [`minimize`](super::minimize), and then as many of its ties as a small effort
/// finds, up to `limit` in all. No limit that is met after the first answer is an error.
pub fn first_ties(
    function: &Function,
    options: &MinimizeOptions,
    limit: usize,
) -> Result<Vec<Minimized>> {
    let job = Job::run(function, options)?;
    let first = job.best_answer(function, options)?;
    // Checking a cover compares each term with the others, and writing it visits each cell.
    let steps_per_answer = (first.cubes.len() + 1)
        .saturating_mul(first.cubes.len() + first.variables.len() + first.outputs.len());
    let mut answers = vec![first];
    let has_tables = job.parts.iter().all(|part| part.outcome.table.is_some());
    if limit <= 1 || !job.is_proven() || !has_tables {
        return Ok(answers);
    }
    let searched = Meter::new(&function.budget, TASK).within(FIRST_TIES_EFFORT, |meter| {
        let mut covers = MinimumCovers::new(job, function, options.clone())?;
        while answers.len() < limit {
            meter.spend(steps_per_answer)?;
            if !covers.advance(meter)? {
                break;
            }
            answers.push(covers.present()?);
        }
        Ok(())
    });
    match searched {
        Err(error) if !error.code().is_limit() => Err(error),
        _ => Ok(answers),
    }
}

/// The iterator of [`minimum_covers`]. Each item has the function's whole budget.
pub struct MinimumCovers {
    function: Function,
    options: MinimizeOptions,
    job: Job,
    /// For each part of the job. They turn like the wheels of a counter, the last one fastest.
    parts: Vec<Tied>,
    has_begun: bool,
}

/// The tied covers of one part of a job.
struct Tied {
    table: PrimeTable,
    ties: Ties,
    /// The products of the part's own cover. It is the first of those found, so the search passes
    /// over it.
    first_products: Vec<String>,
    found: Vec<Cover>,
    is_exhausted: bool,
    /// Which of those found is in the present answer.
    present: usize,
}

impl Tied {
    fn new(
        Solved { problem, outcome }: &mut Solved,
        function: &Function,
        options: &MinimizeOptions,
    ) -> Result<Self> {
        if let Some(error) = outcome.stopped.take() {
            return Err(error);
        }
        let table = match outcome.table.take() {
            Some(table) => table,
            None => PrimeTable::of_primes(problem, options, &function.budget)?,
        };
        let (all_terms, all_literals) = outcome.cover.cost();
        let (fixed_terms, fixed_literals) = table.fixed.cost();
        let terms = all_terms - fixed_terms;
        let literals = all_literals.saturating_sub(fixed_literals);
        let ties = match options.objective {
            Objective::Terms => Ties::new(table.matrix_of_terms(), terms as u32, None),
            _ if !outcome.is_best => {
                return Err(Error::new(
                    Code::TooLarge,
                    "this function has too many primes to prove its literals",
                ));
            }
            objective => Ties::new(
                table.matrix_of_gate_inputs(),
                (terms + literals) as u32,
                (objective == Objective::Literals).then_some(terms),
            ),
        };
        Ok(Self {
            table,
            ties,
            first_products: products(&outcome.cover),
            found: vec![outcome.cover.clone()],
            is_exhausted: false,
            present: 0,
        })
    }

    /// Whether there is a cover at this index of `found`, which is at most one past the last.
    fn reaches(
        &mut self,
        index: usize,
        part: &Solved,
        options: &MinimizeOptions,
        meter: &mut Meter,
    ) -> Result<bool> {
        while index == self.found.len() && !self.is_exhausted {
            let Some(columns) = self.ties.next(meter)? else {
                self.is_exhausted = true;
                break;
            };
            let cover = self.table.cover(&columns);
            let cover = strategy::finish(&part.problem, cover, options, meter)?;
            if products(&cover) != self.first_products {
                self.found.push(cover);
            }
        }
        Ok(index < self.found.len())
    }
}

/// What tells two covers of primes apart. Which outputs a term feeds does not: that is a choice
/// made afterwards.
fn products(cover: &Cover) -> Vec<String> {
    listed(cover).into_iter().map(|term| term.inputs).collect()
}

impl MinimumCovers {
    /// The job's own covers are the present combination.
    fn new(mut job: Job, function: &Function, options: MinimizeOptions) -> Result<Self> {
        let parts = job
            .parts
            .iter_mut()
            .map(|part| Tied::new(part, function, &options))
            .collect::<Result<_>>()?;
        Ok(Self {
            function: function.clone(),
            options,
            job,
            parts,
            has_begun: false,
        })
    }

    fn present(&self) -> Result<Minimized> {
        let covers = Vec::from_iter(self.parts.iter().map(|tied| &tied.found[tied.present]));
        self.job.answer(&self.function, &self.options, &covers)
    }

    /// Moves on to the next combination, if there is one.
    fn advance(&mut self, meter: &mut Meter) -> Result<bool> {
        for (at, part) in self.job.parts.iter().enumerate().rev() {
            let tied = &mut self.parts[at];
            if !tied.reaches(tied.present + 1, part, &self.options, meter)? {
                continue;
            }
            if at == 0 {
                // The first wheel turns only once, so it need not keep what it has passed.
                tied.found.remove(0);
            } else {
                tied.present += 1;
            }
            for later in self.parts[at + 1..].iter_mut() {
                later.present = 0;
            }
            return Ok(true);
        }
        Ok(false)
    }
}

impl Iterator for MinimumCovers {
    type Item = Result<Minimized>;

    fn next(&mut self) -> Option<Result<Minimized>> {
        if !self.has_begun {
            self.has_begun = true;
            return Some(self.present());
        }
        match self.advance(&mut Meter::new(&self.function.budget, TASK)) {
            Ok(true) => Some(self.present()),
            Ok(false) => None,
            Err(error) => Some(Err(error)),
        }
    }
}
