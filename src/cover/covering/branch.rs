//! Branch and bound.
//!
//! At each node the cheap tests come first: the independent set, then the relaxation, then, for few
//! rows, an enumeration. Each bound also decides columns, and the matrix is reduced again after
//! every such decision. The search branches only when no bound decides anything.

use super::{
    enumerate::{Enumeration, MAX_ROWS},
    independent::IndependentSet,
    matrix::{Cap, Matrix, Selection},
    reduce::Reducer,
    relaxation::{Goal, relax, rounded},
};
use crate::base::{Meter, Result};
use crate::cover::cofactors::too_deep;
use alloc::vec::Vec;

/// The most branches that may be open at once. No search that deep would ever end.
const MAX_DEPTH: usize = 300;

/// Below this many entries, more branches cost less than a better bound.
const LEAST_ENTRIES_TO_RELAX: usize = 64;

/// How many candidates an enumeration may look at for each entry of its matrix, before branching
/// goes on.
const CANDIDATES_PER_ENTRY: usize = 3000;

/// Looking at a candidate takes a few operations on one word, so this many count as a step.
const CANDIDATES_PER_STEP: usize = 4;

/// The relaxation at a node begins from its parent's solution, so it gets few rounds.
const NODE_ROUNDS: usize = 6;

/// The bound of a block only narrows the limits of the others, and gets fewer still.
const BLOCK_ROUNDS: usize = 2;

/// The passes over a matrix that are charged for an independent set.
const INDEPENDENT_SET_PASSES: usize = 4;

/// An entry is stored by rows and by columns.
const BYTES_PER_OPEN_ENTRY: usize = 2 * size_of::<u32>();

/// Added to how undecided each column is, so that where the relaxation is whole or was not run, the
/// short rows still choose.
const LEAST_DOUBT: f64 = 0.001;

/// The cheapest cover so far of some part of the problem.
pub struct Incumbent {
    /// Only a cover that costs less is of interest.
    pub limit: u32,
    pub found: Option<Selection>,
}

impl Incumbent {
    pub fn below(limit: u32) -> Self {
        Self { limit, found: None }
    }

    /// Keeps the cover of two parts, if it is cheaper.
    pub fn offer(&mut self, taken: &Selection, rest: &Selection) {
        if taken.cost + rest.cost < self.limit {
            let mut all = taken.clone();
            all.extend(rest);
            self.limit = all.cost;
            self.found = Some(all);
        }
    }
}

/// What the bounds at a node say of every cover that beats the incumbent.
#[derive(Default)]
struct Decided {
    taken: Vec<usize>,
    excluded: Vec<usize>,
}

pub struct BranchAndBound<'a> {
    meter: &'a mut Meter,
    /// The branches that are open, and the entries of their matrices.
    depth: usize,
    entries: usize,
}

impl<'a> BranchAndBound<'a> {
    pub fn new(meter: &'a mut Meter) -> Self {
        Self {
            meter,
            depth: 0,
            entries: 0,
        }
    }

    /// Finds the cheapest cover of a reduced matrix that beats the incumbent. What it finds is kept
    /// if it is stopped.
    pub fn explore(
        &mut self,
        matrix: Matrix,
        cap: Option<Cap>,
        best: &mut Incumbent,
    ) -> Result<()> {
        let entries = matrix.size();
        self.meter
            .afford(self.entries + entries, BYTES_PER_OPEN_ENTRY)?;
        if self.depth == MAX_DEPTH {
            return Err(too_deep());
        }
        self.depth += 1;
        self.entries += entries;
        let outcome = self.descend(matrix, cap, best);
        self.depth -= 1;
        self.entries -= entries;
        outcome
    }

    /// Recurses where a column is taken, and goes on in a loop where it is left out.
    fn descend(
        &mut self,
        mut matrix: Matrix,
        mut cap: Option<Cap>,
        best: &mut Incumbent,
    ) -> Result<()> {
        let mut taken = Selection::default();
        while taken.cost < best.limit {
            if matrix.rows.len() == 0 {
                best.offer(&taken, &Selection::default());
                break;
            }
            // A cap is shared by all blocks, so it keeps them together.
            if cap.is_none() {
                let mut blocks = matrix.blocks();
                if blocks.len() > 1 {
                    return self.explore_blocks(blocks, taken, best);
                }
                matrix = blocks.swap_remove(0);
            }
            let mut rest = Incumbent::below(best.limit - taken.cost);
            let decided = self.prune(&mut matrix, &mut cap, &mut rest);
            if let Some(found) = rest.found {
                best.offer(&taken, &found);
            }
            let Some(decided) = decided? else {
                break;
            };
            let mut reducer = Reducer::of_core(&matrix);
            for &column in &decided.taken {
                reducer.take(column);
            }
            for &column in &decided.excluded {
                reducer.exclude(column);
            }
            if decided.taken.is_empty() && decided.excluded.is_empty() {
                let column = branching_column(&matrix);
                self.explore_with(&matrix, column, cap, &taken, best)?;
                reducer.exclude(column);
            }
            let Some((core, more)) = reducer.run(self.meter)? else {
                break;
            };
            if !deduct(&mut cap, &more) {
                break;
            }
            matrix = core;
            taken.extend(&more);
        }
        Ok(())
    }

    /// The branch in which a column is taken.
    fn explore_with(
        &mut self,
        matrix: &Matrix,
        column: usize,
        mut cap: Option<Cap>,
        taken: &Selection,
        best: &mut Incumbent,
    ) -> Result<()> {
        let mut reducer = Reducer::of_core(matrix);
        reducer.take(column);
        let Some((core, mut more)) = reducer.run(self.meter)? else {
            return Ok(());
        };
        if !deduct(&mut cap, &more) {
            return Ok(());
        }
        more.extend(taken);
        let mut inner = Incumbent::below(best.limit.saturating_sub(more.cost));
        let outcome = self.explore(core, cap, &mut inner);
        if let Some(rest) = inner.found {
            best.offer(&more, &rest);
        }
        outcome
    }

    /// Solves independent blocks one by one, each within what the bounds of the later ones leave.
    fn explore_blocks(
        &mut self,
        mut blocks: Vec<Matrix>,
        mut taken: Selection,
        best: &mut Incumbent,
    ) -> Result<()> {
        let mut bounds = Vec::new();
        for block in &mut blocks {
            let goal = Goal::AsNearAsPossible(u32::MAX);
            let relaxed = relax(block, &mut None, goal, BLOCK_ROUNDS, self.meter)?;
            bounds.push(rounded(relaxed.bound).max(IndependentSet::new(block).cost));
        }
        for (at, block) in blocks.into_iter().enumerate() {
            let later: u32 = bounds[at + 1..].iter().sum();
            let limit = best.limit.saturating_sub(taken.cost + later);
            let mut inner = Incumbent::below(if limit > bounds[at] { limit } else { 0 });
            self.explore(block, None, &mut inner)?;
            let Some(found) = inner.found else {
                return Ok(());
            };
            taken.extend(&found);
        }
        best.offer(&taken, &Selection::default());
        Ok(())
    }

    /// `None` if no cover that beats the incumbent is left to be found. Not inlined, to keep the
    /// frames of the recursion small.
    #[inline(never)]
    fn prune(
        &mut self,
        matrix: &mut Matrix,
        cap: &mut Option<Cap>,
        best: &mut Incumbent,
    ) -> Result<Option<Decided>> {
        let limit = best.limit;
        let set = IndependentSet::new(matrix);
        self.meter
            .spend(INDEPENDENT_SET_PASSES * matrix.steps_per_pass())?;
        let breaks_cap = |cap: Cap| set.rows > cap.count || cap.least_cost(matrix) >= limit;
        if set.cost >= limit || cap.is_some_and(breaks_cap) {
            return Ok(None);
        }

        // Limit pruning: a column costs on top of the independent rows, but for what it saves on
        // one of them. If those rows use up the cap, it must cover one of them.
        let mut decided = Decided::default();
        let is_full = cap.is_some_and(|cap| set.rows == cap.count);
        for (column, (&cost, &credit)) in matrix.costs.iter().zip(&set.credit).enumerate() {
            if set.cost + cost - credit >= limit || (is_full && credit == 0) {
                decided.excluded.push(column);
            }
        }
        if !decided.excluded.is_empty() || matrix.rows.total() < LEAST_ENTRIES_TO_RELAX {
            return Ok(Some(decided));
        }

        let relaxed = relax(
            matrix,
            cap,
            Goal::AllOrNothing(limit),
            NODE_ROUNDS,
            self.meter,
        )?;
        if rounded(relaxed.bound) >= limit {
            return Ok(None);
        }
        if matrix.rows.len() <= MAX_ROWS {
            let fuel = CANDIDATES_PER_ENTRY * matrix.rows.total();
            let mut enumeration = Enumeration::new(matrix, &relaxed, fuel);
            let is_complete = enumeration.run(*cap, best);
            self.meter
                .spend((fuel - enumeration.fuel) / CANDIDATES_PER_STEP)?;
            if is_complete {
                return Ok(None);
            }
        }
        // Reduced-cost fixing: a choice that would raise the bound to the limit cannot be made.
        for (column, reduced) in relaxed.reduced.iter().enumerate() {
            if rounded(relaxed.bound - reduced) >= limit {
                decided.taken.push(column);
            } else if rounded(relaxed.bound + reduced) >= limit {
                decided.excluded.push(column);
            }
        }
        Ok(Some(decided))
    }
}

/// Counts some columns against the cap, if there is one. False if they pass it.
fn deduct(cap: &mut Option<Cap>, taken: &Selection) -> bool {
    let Some(cap) = cap else {
        return true;
    };
    if taken.ids.len() > cap.count {
        return false;
    }
    cap.count -= taken.ids.len();
    true
}

/// A column that the relaxation is undecided about and that matters to short rows, so that both
/// branches gain.
fn branching_column(matrix: &Matrix) -> usize {
    let mut best = 0;
    let mut best_score = -1.0;
    for (column, rows) in matrix.columns.iter().enumerate() {
        // In a cyclic core every row has another column.
        let other_columns = |&row: &u32| matrix.rows.get(row as usize).len() - 1;
        let weight: f64 = rows.iter().map(|row| 1.0 / other_columns(row) as f64).sum();
        let share = matrix.shares[column];
        let score = weight * (LEAST_DOUBT + share * (1.0 - share));
        if score > best_score {
            best = column;
            best_score = score;
        }
    }
    best
}
