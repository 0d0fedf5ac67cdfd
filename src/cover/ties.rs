//! Every cover that is as good as the best.

use super::{
    covering::Ties,
    exact::PrimeTable,
    minimize::{Job, Minimized, Solved},
    options::{MinimizeOptions, Mode, Objective},
    packed::Cover,
    strategy,
};
use crate::base::{Code, Error, Meter, Result};
use crate::expr::Function;
use alloc::vec::Vec;

/// All covers of primes that tie for the best, found as they are asked for. The search is always
/// exact. For separate outputs they are all combinations of each output's own.
///
/// ```
/// use cofactor::cover::{MinimizeOptions, minimum_covers};
///
/// let covers = minimum_covers(&"f(a,b,c) = Σm(0,1,3,4,6,7)".parse()?, &MinimizeOptions::default())?;
/// assert_eq!(covers.count(), 2);
/// # Ok::<(), cofactor::Error>(())
/// ```
pub fn minimum_covers(function: &Function, options: &MinimizeOptions) -> Result<MinimumCovers> {
    let options = MinimizeOptions {
        mode: Mode::Exact,
        effort: f64::INFINITY,
        ..options.clone()
    };
    let mut job = Job::run(function, &options)?;
    let parts = job
        .parts
        .iter_mut()
        .map(|part| Tied::new(part, function, &options))
        .collect::<Result<_>>()?;
    Ok(MinimumCovers {
        function: function.clone(),
        options,
        job,
        parts,
        has_begun: false,
    })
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
            found: Vec::new(),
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
        if index == self.found.len() && !self.is_exhausted {
            match self.ties.next(meter)? {
                Some(columns) => {
                    let cover = self.table.cover(&columns);
                    self.found
                        .push(strategy::finish(&part.problem, cover, options, meter)?);
                }
                None => self.is_exhausted = true,
            }
        }
        Ok(index < self.found.len())
    }
}

impl MinimumCovers {
    /// Moves on to the next combination, if there is one.
    fn advance(&mut self) -> Result<bool> {
        let meter = &mut Meter::new(&self.function.budget, "looking for the next cover");
        if !self.has_begun {
            for (tied, part) in self.parts.iter_mut().zip(&self.job.parts) {
                if !tied.reaches(0, part, &self.options, meter)? {
                    return Ok(false);
                }
            }
            self.has_begun = true;
            return Ok(true);
        }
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
        match self.advance() {
            Ok(true) => {
                let covers: Vec<&Cover> = self
                    .parts
                    .iter()
                    .map(|tied| &tied.found[tied.present])
                    .collect();
                Some(self.job.answer(&self.function, &self.options, &covers))
            }
            Ok(false) => None,
            Err(error) => Some(Err(error)),
        }
    }
}
