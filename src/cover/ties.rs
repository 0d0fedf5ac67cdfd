//! Every cover that is as good as the best.

use super::{
    covering::Ties,
    exact::Table,
    minimize::{Job, Minimized},
    options::{MinimizeOptions, Mode, Objective},
    strategy,
};
use crate::base::{Code, Error, Meter, Result};
use crate::expr::Function;

/// All covers of primes that tie for the best, found as they are asked for. The search is always exact.
///
/// ```
/// use cofactor::cover::{MinimizeOptions, minimum_covers};
///
/// let covers = minimum_covers(&"f(a,b,c) = Σm(0,1,3,4,6,7)".parse()?, &MinimizeOptions::default())?;
/// assert_eq!(covers.count(), 2);
/// # Ok::<(), cofactor::Error>(())
/// ```
pub fn minimum_covers(function: &Function, options: &MinimizeOptions) -> Result<MinimumCovers> {
    let options = MinimizeOptions { mode: Mode::Exact, effort: f64::INFINITY, ..options.clone() };
    let mut job = Job::run(function, &options)?;
    if let Some(error) = job.outcome.stopped.take() {
        return Err(error);
    }
    let table =
        job.outcome.table.take().map_or_else(|| Table::of_primes(&job.problem, &options, &function.budget), Ok)?;
    let (all, fixed) = (job.outcome.cover.cost(), table.fixed.cost());
    let (terms, literals) = (all.0 - fixed.0, all.1.saturating_sub(fixed.1));
    let ties = match options.objective {
        Objective::Terms => Ties::new(table.matrix(1, 0), terms as u32, None),
        _ if !job.outcome.is_best => {
            return Err(Error::new(Code::TooLarge, "this function has too many primes to prove its literals"));
        }
        objective => Ties::new(
            table.matrix(1, 1),
            (terms + literals) as u32,
            (objective == Objective::Literals).then_some(terms),
        ),
    };
    Ok(MinimumCovers { function: function.clone(), options, job, table, ties })
}

/// The iterator of [`minimum_covers`]. Each item has the function's whole budget.
pub struct MinimumCovers {
    function: Function,
    options: MinimizeOptions,
    job: Job,
    table: Table,
    ties: Ties,
}

impl Iterator for MinimumCovers {
    type Item = Result<Minimized>;

    fn next(&mut self) -> Option<Result<Minimized>> {
        let meter = &mut Meter::new(&self.function.budget, "looking for the next cover");
        let found = self.ties.next(meter).transpose()?;
        let cover = found
            .and_then(|columns| strategy::finish(&self.job.problem, self.table.cover(&columns), &self.options, meter));
        Some(cover.and_then(|cover| self.job.answer(&self.function, &self.options, &cover)))
    }
}
