//! How the effort is shared between blocks, and between finding covers and proving them.
//!
//! Branch and bound is only as quick as its first cover is good, and a search may be stopped at any
//! time. So each block gets local search first, then its relaxation, and only then branching, and
//! all three come round again with more effort. Effort is counted in passes over the block's
//! matrix, so that a large block gets as far as a small one.

use super::{
    branch::{BranchAndBound, Incumbent},
    independent::IndependentSet,
    local::LocalSearch,
    matrix::{Cap, Matrix, Selection},
    reduce::Reducer,
    regions,
    relaxation::{Goal, relax, rounded},
};
use crate::base::{Error, Meter, Random, Result};
use alloc::{vec, vec::Vec};

/// The passes of the first round: few, since most blocks are small and need no more.
const FIRST_PASSES: u64 = 32;

/// The factor from one round to the next. Branching starts over in each round, and with this factor
/// all earlier rounds cost a third of the last.
const ROUND_GROWTH: u64 = 4;

/// The passes of local search in `short_search`, which the heuristic calls in each of its rounds.
const SHORT_SEARCH_PASSES: u64 = 16;

/// Steps added to each pass, so that a tiny block gets enough to make a move.
const PASS_OVERHEAD: u64 = 16;

/// Local search gets all the steps of a young round, whose cover is likely not the best. Beyond
/// this many it gets only one in `LATE_LOCAL_SHARE`, since by then a proof is what is missing.
const FULL_LOCAL_STEPS: u64 = 1 << 24;
const LATE_LOCAL_SHARE: u64 = 16;

/// The relaxation of a whole block gets one of its rounds for so many passes, and at most
/// `MAX_RELAXATION_ROUNDS`. After that its bound is taken as final.
const PASSES_PER_RELAXATION_ROUND: u64 = 16;
const MAX_RELAXATION_ROUNDS: usize = 32;

/// A gap between bound and cover, in columns, that branching does not close. The time is then
/// better spent on a smaller cover, until a round has `DESPERATE_PASSES`: an exact search must end.
const HOPELESS_GAP: u32 = 12;
const DESPERATE_PASSES: u64 = 1 << 24;

/// Branching gets twice a round's steps, and at least these, so that an easy proof is not started
/// over several times.
const LEAST_BRANCHING_STEPS: u64 = 1 << 19;

/// Progress is reported before each block's turn. It counts only this many blocks, or a round would
/// take quadratic time.
const REPORTED_BLOCKS: usize = 1024;

/// A search that can be stopped at any time and taken up again.
pub struct CoveringSolver {
    /// The columns that the reductions took.
    taken: Selection,
    blocks: Vec<Block>,
    /// What each block gets in the next round.
    passes: u64,
}

/// A part of the cyclic core that shares no row or column with the others.
struct Block {
    matrix: Matrix,
    cap: Option<Cap>,
    local: LocalSearch,
    random: Random,
    best: Selection,
    /// No cover of the block costs less.
    bound: u32,
    /// Whether the relaxation has given all that it will.
    is_relaxed: bool,
}

impl CoveringSolver {
    /// Reduces the matrix and finds a first cover.
    pub fn new(matrix: &Matrix, meter: &mut Meter) -> Result<Self> {
        Self::noting_dominance(matrix, &mut |_, _| (), meter)
    }

    fn noting_dominance(
        matrix: &Matrix,
        dominated: &mut dyn FnMut(usize, usize),
        meter: &mut Meter,
    ) -> Result<Self> {
        let Some((core, taken)) = Reducer::new(matrix).run_noting(meter, dominated)? else {
            return Err(Error::internal(
                "a row of the covering problem has no column",
            ));
        };
        Ok(Self {
            taken,
            blocks: core.blocks().into_iter().map(Block::new).collect(),
            passes: FIRST_PASSES,
        })
    }

    /// Looks for the cheapest among the covers with the fewest columns. `fewest` is one of those.
    pub fn among_fewest(matrix: &Matrix, fewest: &[u32], meter: &mut Meter) -> Result<Self> {
        let mut dominators = vec![None; matrix.columns.len()];
        let mut note = |column: usize, by: usize| dominators[column] = Some(by as u32);
        let mut solver = Self::noting_dominance(matrix, &mut note, meter)?;
        // A dominated column is replaced by the one that dominated it, until one of the core is
        // reached.
        let mut is_chosen = vec![false; matrix.columns.len()];
        for &column in fewest {
            let mut column = column as usize;
            while let Some(dominator) = dominators[column] {
                column = dominator as usize;
            }
            is_chosen[column] = true;
        }
        for block in &mut solver.blocks {
            block.cap_at(&is_chosen);
        }
        Ok(solver)
    }

    /// The best cover so far.
    pub fn best(&self) -> Selection {
        let mut all = self.taken.clone();
        for block in &self.blocks {
            all.extend(&block.best);
        }
        all
    }

    /// No cover costs less.
    pub fn bound(&self) -> u32 {
        self.taken.cost + self.blocks.iter().map(|block| block.bound).sum::<u32>()
    }

    /// Goes on until the best cover is proven. The blocks take turns, so that one hard block does
    /// not starve the others.
    pub fn run(&mut self, meter: &mut Meter) -> Result<()> {
        while self.blocks.iter().any(Block::is_open) {
            for at in 0..self.blocks.len() {
                let reported = self.blocks.iter().take(REPORTED_BLOCKS);
                let columns: usize = reported.map(|block| block.best.ids.len()).sum();
                meter.progress.size = self.taken.ids.len() + columns;
                self.blocks[at].advance(self.passes, meter)?;
            }
            self.passes = self.passes.saturating_mul(ROUND_GROWTH);
        }
        Ok(())
    }
}

/// A good cover, from the reductions and a little local search.
pub fn short_search(matrix: &Matrix, meter: &mut Meter) -> Result<Vec<u32>> {
    let mut solver = CoveringSolver::new(matrix, meter)?;
    for block in &mut solver.blocks {
        let steps = SHORT_SEARCH_PASSES * block.matrix.steps_per_pass() as u64;
        block.search_locally(steps, meter)?;
    }
    Ok(solver.best().ids)
}

impl Block {
    fn new(matrix: Matrix) -> Self {
        let local = LocalSearch::new(&matrix);
        Self {
            best: local.selection(&matrix),
            bound: IndependentSet::new(&matrix).cost,
            matrix,
            local,
            random: Random::new(1),
            cap: None,
            is_relaxed: false,
        }
    }

    /// Starts from the cover that `is_chosen` marks, by id, and allows no more columns than it has.
    fn cap_at(&mut self, is_chosen: &[bool]) {
        self.best = Selection::default();
        for (column, &id) in self.matrix.ids.iter().enumerate() {
            if is_chosen[id as usize] {
                self.best.add(&self.matrix, column);
            }
        }
        let cap = Cap::new(self.best.ids.len());
        self.bound = self.bound.max(cap.least_cost(&self.matrix));
        self.cap = Some(cap);
    }

    fn is_open(&self) -> bool {
        self.bound < self.best.cost
    }

    fn is_hopeless(&self) -> bool {
        let cost_per_column = self.best.cost / self.best.ids.len() as u32;
        self.best.cost - self.bound > HOPELESS_GAP * cost_per_column
    }

    /// One round.
    fn advance(&mut self, passes: u64, meter: &mut Meter) -> Result<()> {
        let steps = passes.saturating_mul(self.matrix.steps_per_pass() as u64 + PASS_OVERHEAD);
        let local_steps = match self.cap {
            Some(_) => steps,
            None => steps.min(FULL_LOCAL_STEPS + steps / LATE_LOCAL_SHARE),
        };
        self.search_locally(local_steps, meter)?;
        if self.is_open() && !self.is_relaxed {
            self.raise_bound(passes, meter)?;
        }
        if !self.is_open() || !self.is_relaxed {
            return Ok(());
        }
        if self.is_hopeless() && passes < DESPERATE_PASSES {
            return self.search_locally(steps, meter);
        }
        self.branch(steps.saturating_mul(2).max(LEAST_BRANCHING_STEPS), meter)
    }

    fn search_locally(&mut self, steps: u64, meter: &mut Meter) -> Result<()> {
        let Self {
            matrix,
            best,
            bound,
            ..
        } = self;
        if self.cap.is_none() {
            return self.local.run(matrix, best, *bound, steps, meter);
        }
        // Single moves seldom find another cover as small as the smallest, but solving regions
        // again does.
        meter.within(steps, |meter| {
            regions::improve(matrix, best, *bound, &mut self.random, meter)
        })?;
        Ok(())
    }

    fn raise_bound(&mut self, passes: u64, meter: &mut Meter) -> Result<()> {
        let rounds = MAX_RELAXATION_ROUNDS.min((passes / PASSES_PER_RELAXATION_ROUND) as usize);
        let goal = Goal::AsNearAsPossible(self.best.cost);
        let relaxed = relax(&mut self.matrix, &mut self.cap, goal, rounds, meter)?;
        self.bound = self.bound.max(rounded(relaxed.bound)).min(self.best.cost);
        self.is_relaxed = relaxed.is_settled || rounds == MAX_RELAXATION_ROUNDS;
        Ok(())
    }

    /// A better cover is kept even if the budget ends. A search that finishes proves the best.
    fn branch(&mut self, steps: u64, meter: &mut Meter) -> Result<()> {
        let mut incumbent = Incumbent::below(self.best.cost);
        let ended = meter.within(steps, |meter| {
            BranchAndBound::new(meter).explore(self.matrix.clone(), self.cap, &mut incumbent)
        });
        if let Some(found) = incumbent.found {
            self.best = found;
        }
        if ended?.is_some() {
            self.bound = self.best.cost;
        }
        Ok(())
    }
}

/// Dense random matrices have no essential columns and a gap to their relaxation, so the search
/// must really branch.
#[test]
fn random_matrices_match_enumeration() {
    use super::Lists;

    let mut random = Random::new(1);
    let meter = &mut Meter::new(&Default::default(), "");
    for _ in 0..150 {
        let costs: Vec<u32> = (0..16).map(|_| 1 + random.below(6) as u32).collect();
        let masks: Vec<u32> = (0..40)
            .map(|_| (0..4).fold(0, |mask, _| mask | 1 << random.below(16)))
            .collect();
        let members = |mask: u32| (0..16).filter(move |column| mask >> column & 1 == 1);
        let mut rows = Lists::default();
        for &mask in masks.iter() {
            rows.push(members(mask));
        }
        let covers = (0..1u32 << 16).filter(|choice| masks.iter().all(|mask| mask & choice != 0));
        let covers: Vec<(u32, u32)> = covers
            .map(|choice| {
                (
                    choice.count_ones(),
                    members(choice).map(|column| costs[column as usize]).sum(),
                )
            })
            .collect();
        let weighted = Matrix::new(rows.clone(), costs);
        let plain = Matrix::new(rows, vec![1; 16]);
        let solved = |solver: Result<CoveringSolver>, meter: &mut Meter| {
            let mut solver = solver.unwrap();
            solver.run(meter).unwrap();
            solver.best()
        };
        let fewest = solved(CoveringSolver::new(&plain, meter), meter);
        let cheapest_of_fewest = solved(
            CoveringSolver::among_fewest(&weighted, &fewest.ids, meter),
            meter,
        );
        assert_eq!(
            Some((fewest.cost, cheapest_of_fewest.cost)),
            covers.iter().copied().min()
        );
        // With no cover to begin from, the search cannot lean on local search.
        let (core, taken) = Reducer::new(&weighted).run(meter).unwrap().unwrap();
        let mut best = Incumbent::below(1000);
        BranchAndBound::new(meter)
            .explore(core, None, &mut best)
            .unwrap();
        assert_eq!(
            Some(taken.cost + best.limit),
            covers.iter().map(|cover| cover.1).min()
        );
    }
}
