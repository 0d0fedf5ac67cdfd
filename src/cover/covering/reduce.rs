//! Essential columns and dominance, down to the cyclic core.
//!
//! A row that has all the columns of another is covered along with it, and is dropped. A column is
//! dropped if another has all its rows and costs no more. A list can become a subset only by losing
//! an entry, so only those that have lost one are examined again.

use super::{
    lists::Lists,
    matrix::{ABSENT, Matrix, Selection},
};
use crate::base::{Meter, Result};
use alloc::{vec, vec::Vec};

/// The passes over a matrix that are charged for setting out and for copying the core.
const FIXED_PASSES: usize = 4;

/// The entries that a test for dominance looks at in one step.
const ENTRIES_PER_STEP: usize = 8;

/// The rows or the columns.
struct Side {
    /// How many live entries each has; `GONE` once it is removed.
    lengths: Vec<u32>,
    /// Those that have lost an entry since they were last examined.
    pending: Vec<usize>,
    is_pending: Vec<bool>,
    /// The last stamp of a crossing list that had this one, which marks a set without clearing.
    stamps: Vec<u32>,
}

const GONE: u32 = u32::MAX;

impl Side {
    fn new(lists: &Lists, all_pending: bool) -> Self {
        let lengths: Vec<u32> = lists.iter().map(|list| list.len() as u32).collect();
        let pending = if all_pending {
            (0..lists.len()).rev().collect()
        } else {
            Vec::new()
        };
        Self {
            lengths,
            pending,
            is_pending: vec![all_pending; lists.len()],
            stamps: vec![0; lists.len()],
        }
    }

    fn is_live(&self, at: usize) -> bool {
        self.lengths[at] != GONE
    }

    fn live(&self) -> Vec<usize> {
        (0..self.lengths.len())
            .filter(|&at| self.is_live(at))
            .collect()
    }

    fn next_pending(&mut self) -> Option<usize> {
        while let Some(at) = self.pending.pop() {
            self.is_pending[at] = false;
            if self.is_live(at) {
                return Some(at);
            }
        }
        None
    }

    /// Removes one, whose entries are `crossing`.
    fn remove(&mut self, at: usize, crossing: &[u32], other: &mut Self) {
        if core::mem::replace(&mut self.lengths[at], GONE) == GONE {
            return;
        }
        for cross in crossing.iter().map(|&cross| cross as usize) {
            if other.is_live(cross) {
                other.lengths[cross] -= 1;
                if !core::mem::replace(&mut other.is_pending[cross], true) {
                    other.pending.push(cross);
                }
            }
        }
    }
}

pub struct Reducer<'a> {
    matrix: &'a Matrix,
    rows: Side,
    columns: Side,
    stamp: u32,
    taken: Selection,
}

impl<'a> Reducer<'a> {
    /// Examines every row and column.
    pub fn new(matrix: &'a Matrix) -> Self {
        Self::with_pending(matrix, true)
    }

    /// For a matrix that is already reduced: examines only what later changes touch.
    pub fn of_core(matrix: &'a Matrix) -> Self {
        Self::with_pending(matrix, false)
    }

    fn with_pending(matrix: &'a Matrix, all_pending: bool) -> Self {
        Self {
            matrix,
            rows: Side::new(&matrix.rows, all_pending),
            columns: Side::new(&matrix.columns, all_pending),
            stamp: 0,
            taken: Selection::default(),
        }
    }

    pub fn take(&mut self, column: usize) {
        self.taken.add(self.matrix, column);
        for row in self.matrix.columns.of(column) {
            self.rows
                .remove(row, self.matrix.rows.get(row), &mut self.columns);
        }
        self.exclude(column);
    }

    pub fn exclude(&mut self, column: usize) {
        self.columns
            .remove(column, self.matrix.columns.get(column), &mut self.rows);
    }

    /// The cyclic core and the columns taken on the way; `None` if some row has no column left.
    pub fn run(self, meter: &mut Meter) -> Result<Option<(Matrix, Selection)>> {
        self.run_noting(meter, &mut |_, _| ())
    }

    /// Also tells `dominated` of each column that is dropped for another.
    pub fn run_noting(
        mut self,
        meter: &mut Meter,
        dominated: &mut dyn FnMut(usize, usize),
    ) -> Result<Option<(Matrix, Selection)>> {
        meter.spend(FIXED_PASSES * self.matrix.steps_per_pass())?;
        // Essential columns first: they cost nothing to find, and remove the most.
        for row in 0..self.matrix.rows.len() {
            self.take_if_essential(row);
        }
        let mut found = Vec::new();
        while !self.rows.pending.is_empty() || !self.columns.pending.is_empty() {
            while let Some(row) = self.rows.next_pending() {
                if self.rows.lengths[row] == 0 {
                    return Ok(None);
                }
                if self.take_if_essential(row) {
                    continue;
                }
                meter.spend(self.find_dominated_rows(row, &mut found))?;
                for &other in &found {
                    self.rows
                        .remove(other, self.matrix.rows.get(other), &mut self.columns);
                }
            }
            while let Some(column) = self.columns.next_pending() {
                meter.spend(self.find_dominating_column(column, &mut found))?;
                if let Some(&dominator) = found.first() {
                    dominated(column, dominator);
                    self.exclude(column);
                } else if self.columns.lengths[column] == 0 {
                    self.exclude(column);
                }
            }
        }
        let mut places = vec![ABSENT; self.matrix.columns.len()];
        let core = self
            .matrix
            .part(&self.rows.live(), &self.columns.live(), &mut places);
        Ok(Some((core, self.taken)))
    }

    /// Finds all rows that have every column of this one. Returns the steps.
    #[inline(always)]
    fn find_dominated_rows(&mut self, row: usize, found: &mut Vec<usize>) -> usize {
        self.stamp += 1;
        let rows = (&self.matrix.rows, &self.rows);
        let columns = (&self.matrix.columns, &mut self.columns);
        supersets(row, rows, columns, self.stamp, found, |_| true, false)
    }

    /// Finds one column that has every row of this one and costs no more. Returns the steps.
    #[inline(always)]
    fn find_dominating_column(&mut self, column: usize, found: &mut Vec<usize>) -> usize {
        self.stamp += 1;
        let columns = (&self.matrix.columns, &self.columns);
        let rows = (&self.matrix.rows, &mut self.rows);
        let is_no_dearer = |other: usize| self.matrix.costs[other] <= self.matrix.costs[column];
        supersets(column, columns, rows, self.stamp, found, is_no_dearer, true)
    }

    /// Takes a row's column if it has just one, and tells whether it did.
    fn take_if_essential(&mut self, row: usize) -> bool {
        if self.rows.lengths[row] != 1 {
            return false;
        }
        let Some(column) = self
            .matrix
            .rows
            .of(row)
            .find(|&column| self.columns.is_live(column))
        else {
            return false;
        };
        self.take(column);
        true
    }
}

/// Finds the other lists of one side, all or just the first, that have every live entry of this
/// one. Returns the steps.
#[inline(always)]
fn supersets(
    at: usize,
    (lists, side): (&Lists, &Side),
    (crossing, cross_side): (&Lists, &mut Side),
    stamp: u32,
    found: &mut Vec<usize>,
    eligible: impl Fn(usize) -> bool,
    first_only: bool,
) -> usize {
    found.clear();
    // Any superset also has the entry that the fewest others have.
    let mut rarest = (GONE, 0);
    for entry in lists.of(at) {
        let length = cross_side.lengths[entry];
        if length != GONE {
            cross_side.stamps[entry] = stamp;
            rarest = rarest.min((length, entry));
        }
    }
    if rarest.0 == GONE {
        return 1;
    }
    let length = side.lengths[at];
    let mut work = lists.get(at).len() + crossing.get(rarest.1).len();
    for other in crossing.of(rarest.1) {
        if other == at || side.lengths[other] < length || !side.is_live(other) || !eligible(other) {
            continue;
        }
        // How many of its entries may be outside the set before too few are left to hold it.
        let mut slack = lists.get(other).len() as isize - length as isize;
        let within_slack = |entry: usize| {
            work += 1;
            slack -= isize::from(cross_side.stamps[entry] != stamp);
            slack >= 0
        };
        if lists.of(other).all(within_slack) {
            found.push(other);
            if first_only {
                break;
            }
        }
    }
    1 + work / ENTRIES_PER_STEP
}
