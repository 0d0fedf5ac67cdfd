//! The set covering problem, explicit: reductions, bounds, local search, and branch and bound.

mod bounds;
mod enumerate;
mod local;
mod matrix;
mod reduce;
mod regions;
mod search;
mod ties;

pub use matrix::{Lists, Matrix, Selection};
pub use ties::Ties;

use crate::base::{Error, Meter, Random, Result};
use alloc::{vec, vec::Vec};
use bounds::{Cap, Independent, relax, rounded};
use local::LocalSearch;
use reduce::Reducer;
use search::{Incumbent, Search};

/// The most rounds of the relaxation on a whole block.
const ROOT_ROUNDS: usize = 32;

/// A gap between bound and cover, in columns, that branching does not close.
const HOPELESS: u32 = 12;

/// A search that can be stopped at any time and taken up again.
pub struct Solver {
    taken: Selection,
    blocks: Vec<Block>,
    /// What each block gets in the next round, in passes over its matrix.
    passes: u64,
}

struct Block {
    matrix: Matrix,
    cap: Option<Cap>,
    local: LocalSearch,
    random: Random,
    best: Selection,
    bound: u32,
    is_relaxed: bool,
}

impl Solver {
    /// Reduces the matrix and finds a first cover.
    pub fn new(matrix: &Matrix, meter: &mut Meter) -> Result<Self> {
        Ok(Self::with_heirs(matrix, meter)?.0)
    }

    /// Also gives, for each column that was dominated, the one that dominated it.
    fn with_heirs(matrix: &Matrix, meter: &mut Meter) -> Result<(Self, Vec<Option<u32>>)> {
        let uncoverable = || Error::internal("a row of the covering problem has no column");
        let mut heirs = vec![None; matrix.columns.len()];
        let reduced = Reducer::new(matrix, false)
            .run_noting(meter, &mut |column, heir| heirs[column] = Some(heir as u32))?;
        let (core, taken) = reduced.ok_or_else(uncoverable)?;
        let block = |matrix: Matrix| {
            let local = LocalSearch::new(&matrix);
            Block {
                best: local.selection(&matrix),
                bound: Independent::new(&matrix).cost,
                matrix,
                local,
                random: Random::new(1),
                cap: None,
                is_relaxed: false,
            }
        };
        Ok((
            Self {
                taken,
                blocks: core.blocks().into_iter().map(block).collect(),
                passes: 32,
            },
            heirs,
        ))
    }

    /// Looks for the cheapest among the covers with the fewest columns. `fewest` is one of those,
    /// by name.
    pub fn among_fewest(matrix: &Matrix, fewest: &[u32], meter: &mut Meter) -> Result<Self> {
        let (mut solver, heirs) = Self::with_heirs(matrix, meter)?;
        // A dominated column is replaced by the one that dominated it, until one of the core is
        // reached.
        let mut is_known = vec![false; matrix.columns.len()];
        for &name in fewest {
            let line = core::iter::successors(Some(name), |&name| heirs[name as usize]);
            is_known[line.last().unwrap_or(name) as usize] = true;
        }
        for Block {
            matrix,
            best,
            cap,
            bound,
            ..
        } in &mut solver.blocks
        {
            *best = Selection::default();
            (0..matrix.columns.len())
                .filter(|&column| is_known[matrix.names[column] as usize])
                .for_each(|column| best.add(matrix, column));
            *bound = cap
                .insert(Cap {
                    count: best.names.len(),
                    price: 0.0,
                })
                .least_cost(matrix)
                .max(*bound);
        }
        Ok(solver)
    }

    /// The best cover so far.
    pub fn best(&self) -> Selection {
        let mut all = self.taken.clone();
        self.blocks.iter().for_each(|block| all.extend(&block.best));
        all
    }

    /// No cover costs less.
    pub fn bound(&self) -> u32 {
        self.taken.cost + self.blocks.iter().map(|block| block.bound).sum::<u32>()
    }

    /// Goes on until the best cover is proven. Each round gives every open block four times the
    /// effort of the last, so that one hard block does not starve the others.
    pub fn run(&mut self, meter: &mut Meter) -> Result<()> {
        while self.blocks.iter().any(Block::is_open) {
            for at in 0..self.blocks.len() {
                meter.progress.size = self.taken.names.len()
                    + self
                        .blocks
                        .iter()
                        .take(1024)
                        .map(|block| block.best.names.len())
                        .sum::<usize>();
                self.blocks[at].advance(self.passes, meter)?;
            }
            self.passes = self.passes.saturating_mul(4);
        }
        Ok(())
    }
}

impl Block {
    fn is_open(&self) -> bool {
        self.bound < self.best.cost
    }

    fn search_locally(&mut self, steps: u64, meter: &mut Meter) -> Result<()> {
        if self.cap.is_some() {
            // Single moves seldom find another cover as small as the smallest, but solving regions
            // again does.
            return meter
                .within(steps, |meter| {
                    regions::improve(
                        &self.matrix,
                        &mut self.best,
                        self.bound,
                        &mut self.random,
                        meter,
                    )
                })
                .map(drop);
        }
        self.local
            .run(&self.matrix, &mut self.best, self.bound, steps, meter)
    }

    fn advance(&mut self, passes: u64, meter: &mut Meter) -> Result<()> {
        let steps = passes.saturating_mul(self.matrix.pass() as u64 + 16);
        // Local search gets most of a young search, whose cover is likely not the best, and less of
        // an old one.
        self.search_locally(
            if self.cap.is_some() {
                steps
            } else {
                steps.min(steps / 16 + (1 << 24))
            },
            meter,
        )?;
        if self.is_open() && !self.is_relaxed {
            let rounds = ROOT_ROUNDS.min((passes / 16) as usize);
            let relaxed = relax(
                &mut self.matrix,
                &mut self.cap,
                self.best.cost,
                rounds,
                true,
                meter,
            )?;
            self.bound = self.bound.max(rounded(relaxed.bound)).min(self.best.cost);
            self.is_relaxed = relaxed.is_settled || rounds == ROOT_ROUNDS;
        }
        // A gap of many columns cannot be closed, and the time is better spent on a smaller cover.
        let typical = self.best.cost / self.best.names.len() as u32;
        let is_hopeless = self.best.cost - self.bound > HOPELESS * typical;
        if !self.is_open() || !self.is_relaxed {
            return Ok(());
        }
        if is_hopeless && passes < 1 << 24 {
            return self.search_locally(steps, meter);
        }
        let mut incumbent = Incumbent {
            limit: self.best.cost,
            found: None,
        };
        let search = |meter: &mut Meter| {
            Search {
                meter,
                depth: 0,
                entries: 0,
            }
            .explore(self.matrix.clone(), self.cap, &mut incumbent)
        };
        let outcome = meter.within(steps.saturating_mul(2).max(1 << 19), search);
        if let Some(found) = incumbent.found {
            self.best = found;
        }
        if outcome?.is_some() {
            self.bound = self.best.cost;
        }
        Ok(())
    }
}

/// A good cover, from the reductions and a little local search.
pub fn short_search(matrix: &Matrix, meter: &mut Meter) -> Result<Vec<u32>> {
    let mut solver = Solver::new(matrix, meter)?;
    for block in &mut solver.blocks {
        block.search_locally(16 * block.matrix.pass() as u64, meter)?;
    }
    Ok(solver.best().names)
}

/// Dense random matrices have no essential columns and a gap to their relaxation, so the search
/// must really branch.
#[test]
fn random_matrices_match_enumeration() {
    let (mut random, meter) = (Random::new(1), &mut Meter::new(&Default::default(), ""));
    for _ in 0..150 {
        let costs: Vec<u32> = (0..16).map(|_| 1 + random.below(6) as u32).collect();
        let masks: Vec<u32> = (0..40)
            .map(|_| (0..4).fold(0, |mask, _| mask | 1 << random.below(16)))
            .collect();
        let members = |mask: u32| (0..16).filter(move |column| mask >> column & 1 == 1);
        let mut rows = Lists::default();
        masks.iter().for_each(|&mask| rows.push(members(mask)));
        let covers = (0..1u32 << 16).filter(|choice| masks.iter().all(|mask| mask & choice != 0));
        let covers: Vec<(u32, u32)> = covers
            .map(|choice| {
                (
                    choice.count_ones(),
                    members(choice).map(|column| costs[column as usize]).sum(),
                )
            })
            .collect();
        let (weighted, plain) = (
            Matrix::new(rows.clone(), costs),
            Matrix::new(rows, vec![1; 16]),
        );
        let solved = |solver: Result<Solver>, meter: &mut Meter| {
            let mut solver = solver.unwrap();
            solver.run(meter).unwrap();
            solver.best()
        };
        let fewest = solved(Solver::new(&plain, meter), meter);
        let cheapest_of_fewest =
            solved(Solver::among_fewest(&weighted, &fewest.names, meter), meter);
        assert_eq!(
            Some((fewest.cost, cheapest_of_fewest.cost)),
            covers.iter().copied().min()
        );
        // With no cover to begin from, the search cannot lean on local search.
        let (core, taken) = Reducer::new(&weighted, false).run(meter).unwrap().unwrap();
        let mut best = Incumbent {
            limit: 1000,
            found: None,
        };
        Search {
            meter,
            depth: 0,
            entries: 0,
        }
        .explore(core, None, &mut best)
        .unwrap();
        assert_eq!(
            Some(taken.cost + best.limit),
            covers.iter().map(|cover| cover.1).min()
        );
    }
}
