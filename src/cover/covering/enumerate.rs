//! Plain enumeration, for a matrix whose rows fit one word.
//!
//! Under the prices of a relaxation, a cover costs at least the bound plus its waste: the reduced
//! cost of each column, and the price of each row for every time that it is covered again. That
//! prunes less than a new relaxation would, but costs almost nothing, which wins on small and
//! symmetric problems.

use super::{
    branch::Incumbent,
    matrix::{Cap, Matrix, Selection},
    relaxation::{Relaxation, rounded},
};
use crate::cover::packed::bits;
use alloc::vec::Vec;

pub const MAX_ROWS: usize = u64::BITS as usize;

/// A row's candidates are counted up to this many, in one word for each count. Longer rows are all
/// taken as equally bad to branch on.
const MAX_COUNTED: usize = 8;

/// What a branch costs besides its candidates, in candidates.
const BRANCH_OVERHEAD: usize = 8;

/// A column that may still be taken: the open rows that it covers, and what it would waste.
#[derive(Clone, Copy)]
struct Candidate {
    column: usize,
    rows: u64,
    waste: f64,
}

pub struct Enumeration<'a> {
    matrix: &'a Matrix,
    relaxed: &'a Relaxation,
    /// The candidates of each open level, one after another.
    candidates: Vec<Candidate>,
    chosen: Selection,
    /// How many more candidates may be looked at.
    pub fuel: usize,
}

impl<'a> Enumeration<'a> {
    pub fn new(matrix: &'a Matrix, relaxed: &'a Relaxation, fuel: usize) -> Self {
        let candidate = |(column, reduced): (usize, &f64)| Candidate {
            column,
            rows: matrix.columns.of(column).map(|row| 1 << row).sum(),
            waste: reduced.max(0.0),
        };
        Self {
            matrix,
            relaxed,
            candidates: relaxed.reduced.iter().enumerate().map(candidate).collect(),
            chosen: Selection::default(),
            fuel,
        }
    }

    /// Improves the incumbent, and tells whether every cover has been accounted for.
    pub fn run(&mut self, cap: Option<Cap>, best: &mut Incumbent) -> bool {
        let open = u64::MAX >> (64 - self.matrix.rows.len());
        let room = cap.map_or(usize::MAX, |cap| cap.count);
        self.extend(0, open, self.relaxed.bound, room, best);
        self.fuel > 0
    }

    /// Branches on the open row with the fewest candidates. Those from `first` on are this level's.
    /// `room` is how many more columns may be taken.
    fn extend(&mut self, first: usize, open: u64, bound: f64, room: usize, best: &mut Incumbent) {
        if open == 0 {
            return best.offer(&self.chosen, &Selection::default());
        }
        let end = self.candidates.len();
        let row = shortest_row(&self.candidates[first..], open);
        let mut start = first;
        for at in first..end {
            let taken = self.candidates[at];
            if taken.rows >> row & 1 == 0 || room == 0 || self.fuel == 0 {
                continue;
            }
            // The later branches do without this column.
            self.candidates.swap(start, at);
            start += 1;
            self.fuel = self.fuel.saturating_sub(end - start + BRANCH_OVERHEAD);
            let raised = bound + taken.waste;
            for other in start..end {
                let other = self.candidates[other];
                let mut waste = other.waste;
                for row in bits([other.rows & taken.rows]) {
                    waste += self.relaxed.prices[row];
                }
                let rows = other.rows & !taken.rows;
                if rows != 0 && rounded(raised + waste) < best.limit {
                    self.candidates.push(Candidate {
                        rows,
                        waste,
                        ..other
                    });
                }
            }
            self.chosen.add(self.matrix, taken.column);
            self.extend(end, open & !taken.rows, raised, room - 1, best);
            self.chosen.ids.pop();
            self.chosen.cost -= self.matrix.costs[taken.column];
            self.candidates.truncate(end);
        }
    }
}

/// An open row with the fewest candidates.
#[inline(always)]
fn shortest_row(candidates: &[Candidate], open: u64) -> u32 {
    // The rows that have more than no candidate, more than one, and so on.
    let mut more_than = [0u64; MAX_COUNTED];
    for candidate in candidates {
        let mut at_least = open;
        for rows in &mut more_than {
            let before = *rows;
            *rows |= candidate.rows & at_least;
            at_least = before;
        }
    }
    let shortest = more_than
        .iter()
        .map(|rows| open & !rows)
        .find(|&rows| rows != 0);
    shortest.unwrap_or(open).trailing_zeros()
}
