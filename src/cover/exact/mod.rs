//! Exact minimization: from the implicit covering problem to an explicit one.
//!
//! A row is a point to cover and a column is a prime. Both start as ZDDs, which may hold far more
//! of them than could be listed. Row dominance and essential columns shrink the two, and lose no
//! cover that is best by any objective. Column dominance replaces primes by smaller cubes, which
//! keeps the number of terms but not of literals. So it is used only where the primes are too many
//! to list.

mod table;

pub use table::PrimeTable;

use super::{
    implicit::{Implicit, at_most},
    packed::Cover,
    problem::Problem,
};
use crate::base::{Meter, Result, needs_whole_module};
use crate::dd::CubeSet;
use alloc::vec::Vec;

/// Up to this many rows, and this many rows times columns, an explicit table is quicker than more
/// work on ZDDs.
const SMALL_TABLE_ROWS: usize = 1 << 13;
const SMALL_TABLE_CELLS: usize = 1 << 30;

/// The most columns for which a table of real primes is made, as proofs about literals need.
const MAX_PRIMES: usize = 1 << 17;

/// The implicit stage. Each step keeps its result, so a run that is stopped can be taken up again.
pub struct ImplicitReduction {
    max_primes: usize,
    /// Whether to look for a good variable order while the primes are built.
    reorders: bool,
    implicit: Option<Implicit>,
    primes: Option<CubeSet>,
    core: Option<Core>,
    /// Whether columns have been replaced by smaller cubes, which keeps the number of terms but not
    /// of literals.
    pub is_lossy: bool,
}

/// What is left of the covering problem.
struct Core {
    rows: CubeSet,
    columns: CubeSet,
    /// The essential columns, whose rows are gone.
    taken: CubeSet,
}

impl Core {
    fn is_small(&self, max_primes: usize) -> bool {
        at_most(&self.rows, SMALL_TABLE_ROWS)
            && at_most(&self.columns, max_primes)
            && self.rows.count() * self.columns.count() <= SMALL_TABLE_CELLS.into()
    }

    /// Drops the dominated rows, takes the essential columns, and drops those that cover no row.
    fn reduce_rows(&mut self) -> Result<()> {
        self.rows = self.rows.dominant_rows(&self.columns)?;
        // A row is now the intersection of its columns. If that is a column, it has no other.
        let essential = self.rows.intersection(&self.columns)?;
        // Either step may be stopped, and then neither set may have changed.
        let taken = self.taken.union(&essential)?;
        let rows = self.rows.difference(&essential)?;
        self.taken = taken;
        self.rows = rows;
        self.columns = self.columns.subsets_of(&self.rows)?;
        Ok(())
    }
}

impl ImplicitReduction {
    pub fn new(reorders: bool) -> Self {
        Self {
            max_primes: MAX_PRIMES,
            reorders,
            implicit: None,
            primes: None,
            core: None,
            is_lossy: false,
        }
    }

    /// Reduces until the problem is small enough to list, or is its own cyclic core.
    pub fn run(
        &mut self,
        problem: &Problem,
        hazard_free: bool,
        meter: &mut Meter,
    ) -> Result<PrimeTable> {
        meter.progress.task = "finding the primes";
        let implicit = match &mut self.implicit {
            Some(implicit) => implicit,
            empty => empty.insert(Implicit::new(problem, self.reorders, meter)?),
        };
        let manager = implicit.manager.clone();
        let primes = match &mut self.primes {
            Some(primes) => primes,
            empty => empty.insert(manager.metered(meter, || implicit.primes())?),
        };
        let core = match &mut self.core {
            Some(core) => core,
            empty => empty.insert(Core {
                rows: manager.metered(meter, || implicit.rows(hazard_free))?,
                columns: primes.clone(),
                taken: manager.family(Vec::<[_; 0]>::new())?,
            }),
        };

        meter.progress.task = "reducing the covering problem";
        while !core.is_small(self.max_primes) {
            let rows_before = core.rows.clone();
            let columns_before = core.columns.clone();
            manager.metered(meter, || {
                core.reduce_rows()?;
                // Once the literals are lost, column dominance has nothing more to spoil.
                let has_too_many_primes = !at_most(&core.columns, self.max_primes);
                if has_too_many_primes || (self.is_lossy && !core.is_small(self.max_primes)) {
                    needs_whole_module();
                    self.is_lossy = true;
                    core.columns = core.columns.dominant_columns(&core.rows)?;
                }
                Ok(())
            })?;
            // Only a change of columns can make more rows dominated.
            let is_cyclic = core.rows == rows_before && core.columns == columns_before;
            if !self.is_lossy || is_cyclic {
                break;
            }
        }
        let fixed = implicit.list(&core.taken, meter)?;
        let rows = implicit.list(&core.rows, meter)?;
        let columns = implicit.list(&core.columns, meter)?;
        PrimeTable::new(fixed, &rows, columns, meter)
    }

    /// A cover of primes, from a solution of the table.
    pub fn primes_for(&self, cover: Cover, meter: &mut Meter) -> Result<Cover> {
        match (&self.implicit, &self.primes) {
            (Some(implicit), Some(primes)) if self.is_lossy => implicit
                .manager
                .metered(meter, || implicit.cheapest_primes(&cover, primes)),
            _ => Ok(cover),
        }
    }
}

#[test]
fn the_implicit_fixpoint_keeps_the_number_of_terms() {
    use super::covering::CoveringSolver;
    use crate::base::Budget;
    use alloc::format;
    let mut random = crate::base::Random::new(1);
    let meter = &mut Meter::new(&Budget::default(), "");
    let mut lossy = 0;
    for _ in 0..100 {
        let mut row = |row: usize| {
            format!(
                "{row:05b} {}{}\n",
                ["0", "1", "1", "-"][random.below(4)],
                ["0", "1", "-"][random.below(3)]
            )
        };
        let function = format!(
            ".i 5\n.o 2\n{}",
            (0..32).map(&mut row).collect::<alloc::string::String>()
        )
        .parse()
        .unwrap();
        let problem = Problem::new(&function, &[false; 2], meter).unwrap();
        let [explicit, implicit] = [MAX_PRIMES, 0].map(|max_primes| {
            let mut reduction = ImplicitReduction {
                max_primes,
                ..ImplicitReduction::new(false)
            };
            let table = reduction.run(&problem, false, meter).unwrap();
            let mut solver = CoveringSolver::new(&table.matrix_of_terms(), meter).unwrap();
            solver.run(meter).unwrap();
            lossy += usize::from(reduction.is_lossy);
            reduction
                .primes_for(table.cover(&solver.best().ids), meter)
                .unwrap()
        });
        assert!(problem.is_solved_by(&implicit, meter).unwrap());
        assert_eq!(implicit.len(), explicit.len());
        // The check itself can fail: no term of a least cover can go.
        assert!(
            !problem
                .is_solved_by(&Cover::of(problem.space, implicit.iter().skip(1)), meter)
                .unwrap()
        );
    }
    assert!(lossy > 90);
}
