//! Essential columns and dominance, down to the cyclic core.

use super::matrix::{Lists, Matrix, Selection};
use crate::base::{Meter, Result};
use alloc::{vec, vec::Vec};

/// The rows or the columns.
struct Side {
    /// How many live entries each has; `GONE` once it is removed.
    lengths: Vec<u32>,
    /// Those that have lost an entry since they were last examined.
    pending: Vec<usize>,
    is_pending: Vec<bool>,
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
    pub taken: Selection,
}

impl<'a> Reducer<'a> {
    /// For a matrix that is already `reduced`, only what later changes touch is examined.
    pub fn new(matrix: &'a Matrix, reduced: bool) -> Self {
        let (rows, columns) = (
            Side::new(&matrix.rows, !reduced),
            Side::new(&matrix.columns, !reduced),
        );
        Self {
            matrix,
            rows,
            columns,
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
        let Matrix {
            rows,
            columns,
            costs,
            ..
        } = self.matrix;
        meter.spend(4 * self.matrix.pass())?;
        let mut larger = Vec::new();
        // Essential columns first: they cost nothing to find, and remove the most.
        for row in 0..rows.len() {
            self.take_if_essential(row);
        }
        while !self.rows.pending.is_empty() || !self.columns.pending.is_empty() {
            while let Some(row) = self.rows.next_pending() {
                if self.rows.lengths[row] == 0 {
                    return Ok(None);
                }
                if !self.take_if_essential(row) {
                    self.stamp += 1;
                    meter.spend(supersets(
                        row,
                        (rows, &self.rows),
                        (columns, &mut self.columns),
                        self.stamp,
                        &mut larger,
                        |_| true,
                        false,
                    ))?;
                    larger.iter().for_each(|&other| {
                        self.rows.remove(other, rows.get(other), &mut self.columns)
                    });
                }
            }
            while let Some(column) = self.columns.next_pending() {
                self.stamp += 1;
                let is_no_dearer = |other: usize| costs[other] <= costs[column];
                meter.spend(supersets(
                    column,
                    (columns, &self.columns),
                    (rows, &mut self.rows),
                    self.stamp,
                    &mut larger,
                    is_no_dearer,
                    true,
                ))?;
                if !larger.is_empty() || self.columns.lengths[column] == 0 {
                    larger.iter().for_each(|&heir| dominated(column, heir));
                    self.exclude(column);
                }
            }
        }
        let core = self.matrix.part(
            &self.rows.live(),
            &self.columns.live(),
            &mut vec![u32::MAX; columns.len()],
        );
        Ok(Some((core, self.taken)))
    }

    fn take_if_essential(&mut self, row: usize) -> bool {
        let only = (self.rows.lengths[row] == 1).then(|| {
            self.matrix
                .rows
                .of(row)
                .find(|&column| self.columns.is_live(column))
        });
        only.flatten().map(|column| self.take(column)).is_some()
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
    let (length, mut work) = (
        side.lengths[at],
        lists.get(at).len() + crossing.get(rarest.1).len(),
    );
    for other in crossing.of(rarest.1) {
        if other == at || side.lengths[other] < length || !side.is_live(other) || !eligible(other) {
            continue;
        }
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
    1 + work / 8
}
