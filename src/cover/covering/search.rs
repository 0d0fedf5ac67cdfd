//! Branch and bound.

use super::{
    bounds::{Cap, Independent, relax, rounded},
    enumerate::{Enumeration, MAX_ROWS},
    matrix::{Matrix, Selection},
    reduce::Reducer,
};
use crate::base::{Meter, Result};
use crate::cover::cofactors::too_deep;
use alloc::vec::Vec;

/// The most branches that may be open at once. No search that deep would ever end.
const MAX_DEPTH: usize = 300;

/// Below this many entries, more branches cost less than a better bound.
const SMALL: usize = 64;

/// How many candidates an enumeration may look at for each entry of its matrix, before branching
/// goes on.
const ENUMERATION: usize = 3000;

/// The cheapest cover so far of some part of the problem.
pub struct Incumbent {
    /// Only a cover that costs less is of interest.
    pub limit: u32,
    pub found: Option<Selection>,
}

impl Incumbent {
    pub fn offer(&mut self, taken: &Selection, rest: &Selection) {
        if taken.cost + rest.cost < self.limit {
            let mut all = taken.clone();
            all.extend(rest);
            (self.limit, self.found) = (all.cost, Some(all));
        }
    }
}

pub struct Search<'a> {
    pub meter: &'a mut Meter,
    /// The branches that are open, and the entries of their matrices.
    pub depth: usize,
    pub entries: usize,
}

impl Search<'_> {
    /// Finds the cheapest cover of a reduced matrix that beats the incumbent. What it finds is kept
    /// if it is stopped.
    pub fn explore(
        &mut self,
        matrix: Matrix,
        cap: Option<Cap>,
        best: &mut Incumbent,
    ) -> Result<()> {
        let entries = matrix.rows.total() + 4 * (matrix.rows.len() + matrix.columns.len());
        self.meter.afford(self.entries + entries, 8)?;
        if self.depth == MAX_DEPTH {
            return Err(too_deep());
        }
        (self.depth, self.entries) = (self.depth + 1, self.entries + entries);
        let outcome = self.descend(matrix, cap, best);
        (self.depth, self.entries) = (self.depth - 1, self.entries - entries);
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
            if cap.is_none() {
                let mut blocks = matrix.blocks();
                if blocks.len() > 1 {
                    return self.explore_blocks(blocks, taken, best);
                }
                matrix = blocks.swap_remove(0);
            }
            let mut rest = Incumbent {
                limit: best.limit - taken.cost,
                found: None,
            };
            let decided = self.prune(&mut matrix, &mut cap, &mut rest);
            rest.found.inspect(|found| best.offer(&taken, found));
            let Some((forced, excluded)) = decided? else {
                break;
            };
            let mut reducer = Reducer::new(&matrix, true);
            forced.iter().for_each(|&column| reducer.take(column));
            excluded.iter().for_each(|&column| reducer.exclude(column));
            if forced.is_empty() && excluded.is_empty() {
                let column = branching_column(&matrix);
                self.explore_with(&matrix, column, cap, &taken, best)?;
                reducer.exclude(column);
            }
            let Some((core, more)) = reducer.run(self.meter)? else {
                break;
            };
            let Some(left) = less(cap, &more) else { break };
            (matrix, cap) = (core, left);
            taken.extend(&more);
        }
        Ok(())
    }

    fn explore_with(
        &mut self,
        matrix: &Matrix,
        column: usize,
        cap: Option<Cap>,
        taken: &Selection,
        best: &mut Incumbent,
    ) -> Result<()> {
        let mut reducer = Reducer::new(matrix, true);
        reducer.take(column);
        let Some((core, mut more)) = reducer.run(self.meter)? else {
            return Ok(());
        };
        let Some(cap) = less(cap, &more) else {
            return Ok(());
        };
        more.extend(taken);
        let mut inner = Incumbent {
            limit: best.limit.saturating_sub(more.cost),
            found: None,
        };
        let outcome = self.explore(core, cap, &mut inner);
        inner.found.inspect(|rest| best.offer(&more, rest));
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
            let relaxed = rounded(relax(block, &mut None, u32::MAX, 2, true, self.meter)?.bound);
            bounds.push(relaxed.max(Independent::new(block).cost));
        }
        for (at, block) in blocks.into_iter().enumerate() {
            let limit = best
                .limit
                .saturating_sub(taken.cost + bounds[at + 1..].iter().sum::<u32>());
            let mut inner = Incumbent {
                limit: if limit > bounds[at] { limit } else { 0 },
                found: None,
            };
            self.explore(block, None, &mut inner)?;
            let Some(found) = inner.found else {
                return Ok(());
            };
            taken.extend(&found);
        }
        best.offer(&taken, &Selection::default());
        Ok(())
    }

    /// The columns that every better cover takes, and those that none does. `None` if no more are
    /// to be found.
    #[inline(never)]
    fn prune(
        &mut self,
        matrix: &mut Matrix,
        cap: &mut Option<Cap>,
        best: &mut Incumbent,
    ) -> Result<Option<(Vec<usize>, Vec<usize>)>> {
        let limit = best.limit;
        let columns = 0..matrix.columns.len();
        let set = Independent::new(matrix);
        self.meter.spend(4 * matrix.pass())?;
        if set.cost >= limit
            || cap.is_some_and(|cap| set.rows > cap.count || cap.least_cost(matrix) >= limit)
        {
            return Ok(None);
        }
        // Limit pruning: a column costs on top of the independent rows, but for what it saves on
        // one of them.
        let is_full = cap.is_some_and(|cap| set.rows == cap.count);
        let too_dear = |&column: &usize| {
            set.cost + matrix.costs[column] - set.credit[column] >= limit
                || (is_full && set.credit[column] == 0)
        };
        let excluded: Vec<usize> = columns.clone().filter(too_dear).collect();
        if !excluded.is_empty() || matrix.rows.total() < SMALL {
            return Ok(Some((Vec::new(), excluded)));
        }
        let relaxed = relax(matrix, cap, limit, 6, false, self.meter)?;
        if matrix.rows.len() <= MAX_ROWS && rounded(relaxed.bound) < limit {
            let fuel = ENUMERATION * matrix.rows.total();
            let mut enumeration = Enumeration::new(matrix, &relaxed, fuel);
            let is_complete = enumeration.run(*cap, best);
            self.meter.spend((fuel - enumeration.fuel) / 4)?;
            if is_complete {
                return Ok(None);
            }
        }
        let decided = |sign: f64| {
            columns
                .clone()
                .filter(|&column| rounded(relaxed.bound + sign * relaxed.reduced[column]) >= limit)
                .collect()
        };
        Ok((rounded(relaxed.bound) < limit).then(|| (decided(-1.0), decided(1.0))))
    }
}

/// The cap once some columns are taken; `None` if they pass it.
fn less(cap: Option<Cap>, taken: &Selection) -> Option<Option<Cap>> {
    cap.map_or(Some(None), |cap| {
        Some(Some(Cap {
            count: cap.count.checked_sub(taken.names.len())?,
            ..cap
        }))
    })
}

/// A column that the relaxation is undecided about and that matters to short rows, so that both
/// branches gain.
fn branching_column(matrix: &Matrix) -> usize {
    let mut best = (-1.0, 0);
    for (column, rows) in matrix.columns.iter().enumerate() {
        let weight: f64 = rows
            .iter()
            .map(|&row| 1.0 / (matrix.rows.get(row as usize).len() - 1) as f64)
            .sum();
        let share = matrix.shares[column];
        let score = weight * (0.001 + share * (1.0 - share));
        if score > best.0 {
            best = (score, column);
        }
    }
    best.1
}
