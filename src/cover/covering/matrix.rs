//! Sparse 0-1 matrices, stored by rows and by columns.

use super::lists::Lists;
use alloc::{vec, vec::Vec};

/// Starting on a row or a column is counted as this many entries.
const ENTRIES_PER_LIST: usize = 4;

/// A pass does little with each entry, so this many count as one step.
const ENTRIES_PER_STEP: usize = 16;

/// The place of a column that a part does not have.
pub const ABSENT: u32 = u32::MAX;

/// A covering problem: choose columns of least cost so that each row has one.
#[derive(Clone)]
pub struct Matrix {
    pub rows: Lists,
    pub columns: Lists,
    pub costs: Vec<u32>,
    /// For each column, its index in the first matrix, from which all others are cut. They rise.
    pub ids: Vec<u32>,
    /// The last solution of the linear relaxation, from which the next begins: how much of each
    /// column is taken, and what each row is worth.
    pub shares: Vec<f64>,
    pub prices: Vec<f64>,
}

impl Matrix {
    pub fn new(rows: Lists, costs: Vec<u32>) -> Self {
        let columns = rows.transposed(costs.len());
        let ids = (0..costs.len() as u32).collect();
        Self {
            shares: vec![0.0; costs.len()],
            prices: vec![0.0; rows.len()],
            rows,
            columns,
            costs,
            ids,
        }
    }

    /// The matrix with these columns, each of which costs 1.
    pub fn from_columns(columns: &Lists, rows: usize) -> Self {
        Self::new(columns.transposed(rows), vec![1; columns.len()])
    }

    /// The entries, with an allowance for each row and column.
    pub fn size(&self) -> usize {
        self.rows.total() + ENTRIES_PER_LIST * (self.rows.len() + self.columns.len())
    }

    pub fn steps_per_pass(&self) -> usize {
        1 + self.size() / ENTRIES_PER_STEP
    }

    /// The matrix of some rows and columns. `places` is scratch space, a slot for each column, all
    /// `ABSENT`.
    pub fn part(&self, rows: &[usize], columns: &[usize], places: &mut [u32]) -> Self {
        for (place, &column) in columns.iter().enumerate() {
            places[column] = place as u32;
        }
        let mut lists = Lists::default();
        for &row in rows {
            let entries = self.rows.of(row).map(|column| places[column]);
            lists.push(entries.filter(|&place| place != ABSENT));
        }
        for &column in columns.iter() {
            places[column] = ABSENT;
        }
        Self {
            columns: lists.transposed(columns.len()),
            rows: lists,
            costs: columns.iter().map(|&column| self.costs[column]).collect(),
            ids: columns.iter().map(|&column| self.ids[column]).collect(),
            shares: columns.iter().map(|&column| self.shares[column]).collect(),
            prices: rows.iter().map(|&row| self.prices[row]).collect(),
        }
    }

    /// The parts that share no row or column, the smallest first.
    pub fn blocks(self) -> Vec<Self> {
        let mut row_seen = vec![false; self.rows.len()];
        let mut column_seen = vec![false; self.columns.len()];
        let mut blocks = Vec::new();
        let mut places = vec![ABSENT; self.columns.len()];
        for first in 0..self.rows.len() {
            if core::mem::replace(&mut row_seen[first], true) {
                continue;
            }
            // Breadth first, with `rows` as the queue.
            let mut rows = vec![first];
            let mut columns = Vec::new();
            let mut done = 0;
            while let Some(&row) = rows.get(done) {
                for column in self.rows.of(row) {
                    if column_seen[column] {
                        continue;
                    }
                    column_seen[column] = true;
                    columns.push(column);
                    for other in self.columns.of(column) {
                        if !row_seen[other] {
                            row_seen[other] = true;
                            rows.push(other);
                        }
                    }
                }
                done += 1;
            }
            if rows.len() == self.rows.len() {
                return vec![self];
            }
            rows.sort_unstable();
            columns.sort_unstable();
            blocks.push(self.part(&rows, &columns, &mut places));
        }
        blocks.sort_by_cached_key(|block| block.rows.total());
        blocks
    }
}

/// Some columns, by id, and what they cost together.
#[derive(Clone, Default)]
pub struct Selection {
    pub ids: Vec<u32>,
    pub cost: u32,
}

impl Selection {
    pub fn add(&mut self, matrix: &Matrix, column: usize) {
        self.ids.push(matrix.ids[column]);
        self.cost += matrix.costs[column];
    }

    pub fn extend(&mut self, other: &Self) {
        self.ids.extend(&other.ids);
        self.cost += other.cost;
    }
}

/// The number of columns that a cover must have, because no cover has fewer and none with more is
/// wanted. To the relaxation it is one more constraint, whose price may be negative.
#[derive(Clone, Copy)]
pub struct Cap {
    pub count: usize,
    pub price: f64,
}

impl Cap {
    pub fn new(count: usize) -> Self {
        Self { count, price: 0.0 }
    }

    /// What so many columns cost at the least.
    pub fn least_cost(self, matrix: &Matrix) -> u32 {
        self.count as u32 * matrix.costs.iter().min().unwrap_or(&0)
    }
}
