//! Exact minimization: from the implicit covering problem to an explicit one, and on to a proof.

use super::{
    covering::{Lists, Matrix},
    implicit::{Implicit, at_most},
    index::Indexed,
    options::MinimizeOptions,
    packed::{Cover, bits_of},
    problem::Problem,
};
use crate::base::{Budget, Code, Error, Meter, Result};
use crate::dd::CubeSet;
use alloc::{format, vec::Vec};

/// Up to this many rows times columns, an explicit table is quicker than more work on ZDDs.
const SMALL_TABLE: usize = 1 << 30;

/// The most columns for which a table of real primes is made, as proofs about literals need.
const MAX_PRIMES: usize = 1 << 17;

/// A covering problem with its cubes.
#[derive(Clone)]
pub struct Table {
    /// The cubes that every solution has.
    pub fixed: Cover,
    pub columns: Cover,
    pub rows: Lists,
}

impl Table {
    fn new(fixed: Cover, rows: &Cover, columns: Cover, meter: &mut Meter) -> Result<Self> {
        let (index, mut found, mut lists) = (Indexed::new(columns), Vec::new(), Lists::default());
        for row in rows.iter() {
            index.containing(row, &mut found);
            lists.push(bits_of(&found).map(|column| column as u32));
            meter.spend(1 + found.len() * rows.space.inputs / 32)?;
            meter.afford(lists.total(), 32)?;
        }
        Ok(Self {
            fixed,
            columns: index.to_cover(),
            rows: lists,
        })
    }

    /// The table of a problem's real primes, however long that takes.
    pub fn of_primes(
        problem: &Problem,
        options: &MinimizeOptions,
        budget: &Budget,
    ) -> Result<Self> {
        let mut reduction = Reduction::new(problem.is_wide());
        let table = reduction.run(problem, options.hazard_free, &mut Meter::new(budget, ""))?;
        if reduction.is_lossy {
            Err(Error::new(
                Code::TooLarge,
                format!("this function has more than {MAX_PRIMES} primes to choose from"),
            ))
        } else {
            Ok(table)
        }
    }

    /// The matrix in which a column costs `per_term`, plus `per_literal` for each of its literals.
    pub fn matrix(&self, per_term: u32, per_literal: u32) -> Matrix {
        let cost = |cube| per_term + per_literal * self.columns.space.literals(cube) as u32;
        Matrix::new(self.rows.clone(), self.columns.iter().map(cost).collect())
    }

    pub fn cover(&self, columns: &[u32]) -> Cover {
        let mut cover = self.fixed.clone();
        columns
            .iter()
            .for_each(|&column| cover.push(self.columns.cube(column as usize)));
        cover
    }
}

/// The implicit stage. Each step keeps its result, so a run that is stopped can be taken up again.
pub struct Reduction {
    max_primes: usize,
    /// Whether to look for a good variable order while the primes are built.
    reorders: bool,
    implicit: Option<Implicit>,
    primes: Option<CubeSet>,
    /// The rows that are left, the columns, and the columns taken.
    state: Option<[CubeSet; 3]>,
    /// Whether columns have been replaced by smaller cubes, which keeps the number of terms but not
    /// of literals.
    pub is_lossy: bool,
}

impl Reduction {
    pub fn new(reorders: bool) -> Self {
        Self {
            max_primes: MAX_PRIMES,
            reorders,
            implicit: None,
            primes: None,
            state: None,
            is_lossy: false,
        }
    }

    /// Reduces until the problem is small enough to list, or is its own cyclic core.
    pub fn run(
        &mut self,
        problem: &Problem,
        hazard_free: bool,
        meter: &mut Meter,
    ) -> Result<Table> {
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
        let [rows, columns, taken] = match &mut self.state {
            Some(state) => state,
            empty => empty.insert([
                manager.metered(meter, || implicit.rows(hazard_free))?,
                primes.clone(),
                manager.family(Vec::<[_; 0]>::new())?,
            ]),
        };
        meter.progress.task = "reducing the covering problem";
        let is_small = |rows: &CubeSet, columns: &CubeSet| {
            at_most(rows, 1 << 13)
                && at_most(columns, self.max_primes)
                && rows.count() * columns.count() <= SMALL_TABLE.into()
        };
        while !is_small(rows, columns) {
            let before = [rows.clone(), columns.clone()];
            manager.metered(meter, || {
                *rows = rows.dominant_rows(columns)?;
                let essential = rows.intersection(columns)?;
                (*taken, *rows) = (taken.union(&essential)?, rows.difference(&essential)?);
                *columns = columns.subsets_of(rows)?;
                if !at_most(columns, self.max_primes) || (self.is_lossy && !is_small(rows, columns))
                {
                    self.is_lossy = true;
                    *columns = columns.dominant_columns(rows)?;
                }
                Ok(())
            })?;
            if !self.is_lossy || before == [rows.clone(), columns.clone()] {
                break;
            }
        }
        let (fixed, rows) = (implicit.list(taken, meter)?, implicit.list(rows, meter)?);
        Table::new(fixed, &rows, implicit.list(columns, meter)?, meter)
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
    use super::covering::Solver;
    let (mut random, meter) = (
        crate::base::Random::new(1),
        &mut Meter::new(&Budget::default(), ""),
    );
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
            let mut reduction = Reduction {
                max_primes,
                ..Reduction::new(false)
            };
            let table = reduction.run(&problem, false, meter).unwrap();
            let mut solver = Solver::new(&table.matrix(1, 0), meter).unwrap();
            solver.run(meter).unwrap();
            lossy += usize::from(reduction.is_lossy);
            reduction
                .primes_for(table.cover(&solver.best().names), meter)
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
