//! Local search with row weights: a row that stays uncovered grows heavier until covering it pays.
//!
//! The search keeps a selection that is cheaper than the best cover, and so leaves rows uncovered.
//! Each move drops the columns that lose the least weight for their cost, and covers a random
//! uncovered row. The weights remember which rows are hard, which leads out of local minima.

use super::matrix::{Matrix, Selection};
use crate::base::{Meter, Random, Result};
use alloc::{vec, vec::Vec};

/// Of more chosen columns than this, a random sample is looked at for removal, so that a move
/// costs the same however large the cover is.
const SAMPLE: usize = 96;

/// A move is charged this many steps, and one for each `WORK_PER_STEP` scores that it touches.
const STEPS_PER_MOVE: usize = 2;
const WORK_PER_STEP: usize = 12;

/// Updating a row's state counts as this many scores.
const WORK_PER_ROW: usize = 4;

/// More than any column can lose, and small enough to be multiplied by a cost.
const WORST_LOSS: i64 = 1 << 40;

/// A column, with the weight that it would gain or lose and its cost. Ratios of the two are
/// compared by multiplying across.
struct Choice {
    column: usize,
    weight: i64,
    cost: i64,
}

/// A set of indices with constant-time insertion, removal and random choice.
struct Bag {
    items: Vec<usize>,
    places: Vec<usize>,
}

impl Bag {
    fn insert(&mut self, item: usize) {
        self.places[item] = self.items.len();
        self.items.push(item);
    }

    fn remove(&mut self, item: usize) {
        let place = self.places[item];
        self.items.swap_remove(place);
        if let Some(&moved) = self.items.get(place) {
            self.places[moved] = place;
        }
    }
}

#[derive(Clone, Copy)]
struct RowState {
    weight: i64,
    /// How many chosen columns cover it, and the XOR of their indices: with one, the index itself.
    covered: u32,
    coverers: u32,
}

pub struct LocalSearch {
    rows: Vec<RowState>,
    /// For a chosen column the weight that only it covers; for another, the uncovered weight that
    /// it would cover.
    scores: Vec<i64>,
    /// When each column was last added or removed.
    changed: Vec<u64>,
    chosen: Bag,
    uncovered: Bag,
    cost: u32,
    /// The number of moves.
    clock: u64,
    /// What has not been charged yet.
    work: usize,
    random: Random,
}

impl LocalSearch {
    /// Begins with a greedy cover. Every row must have a column.
    pub fn new(matrix: &Matrix) -> Self {
        let rows = matrix.rows.len();
        let columns = matrix.columns.len();
        let mut search = Self {
            rows: vec![
                RowState {
                    weight: 1,
                    covered: 0,
                    coverers: 0
                };
                rows
            ],
            scores: matrix
                .columns
                .iter()
                .map(|rows| rows.len() as i64)
                .collect(),
            changed: vec![0; columns],
            chosen: Bag {
                items: Vec::new(),
                places: vec![0; columns],
            },
            uncovered: Bag {
                items: (0..rows).collect(),
                places: (0..rows).collect(),
            },
            cost: 0,
            clock: 1,
            work: 0,
            random: Random::new(1),
        };
        // Short rows leave the least choice, so they go first.
        let mut order: Vec<usize> = (0..rows).collect();
        order.sort_by_cached_key(|&row| matrix.rows.get(row).len());
        for row in order {
            if search.rows[row].covered == 0 {
                search.add(matrix, search.best_for(matrix, row));
            }
        }
        search.drop_redundant(matrix);
        search
    }

    pub fn selection(&self, matrix: &Matrix) -> Selection {
        Selection {
            ids: self
                .chosen
                .items
                .iter()
                .map(|&column| matrix.ids[column])
                .collect(),
            cost: self.cost,
        }
    }

    /// Looks for covers that are cheaper than `best`, for some steps or until one costs
    /// only `floor`. It can be called again to go on.
    pub fn run(
        &mut self,
        matrix: &Matrix,
        best: &mut Selection,
        floor: u32,
        steps: u64,
        meter: &mut Meter,
    ) -> Result<()> {
        let end = meter.spent().saturating_add(steps);
        let mut newest = usize::MAX;
        while best.cost > floor && meter.spent() < end {
            while self.cost >= best.cost {
                let column = self.cheapest_loss(matrix, newest);
                self.remove(matrix, column);
            }
            if self.uncovered.items.is_empty() {
                self.drop_redundant(matrix);
                *best = self.selection(matrix);
                continue;
            }
            for &row in &self.uncovered.items {
                self.rows[row].weight += 1;
                for column in matrix.rows.of(row) {
                    self.scores[column] += 1;
                }
                self.work += matrix.rows.get(row).len();
            }
            let row = self.uncovered.items[self.random.below(self.uncovered.items.len())];
            newest = self.best_for(matrix, row);
            self.clock += 1;
            self.add(matrix, newest);
            meter.spend(STEPS_PER_MOVE + core::mem::take(&mut self.work) / WORK_PER_STEP)?;
        }
        Ok(())
    }

    /// The column of a row that gains the most for its cost, the longest unchanged among equals.
    /// One that was only just removed is the last resort.
    fn best_for(&self, matrix: &Matrix, row: usize) -> usize {
        let mut best = Choice {
            column: matrix.rows.get(row)[0] as usize,
            weight: -1,
            cost: 1,
        };
        for column in matrix.rows.of(row) {
            let is_tabu = self.changed[column] == self.clock;
            let weight = if is_tabu { 0 } else { self.scores[column] };
            let cost = i64::from(matrix.costs[column]);
            let ours = weight * best.cost;
            let theirs = best.weight * cost;
            if ours > theirs || (ours == theirs && self.is_older(column, best.column)) {
                best = Choice {
                    column,
                    weight,
                    cost,
                };
            }
        }
        best.column
    }

    #[inline(always)]
    fn is_older(&self, column: usize, other: usize) -> bool {
        self.changed[column] < self.changed[other]
    }

    /// The chosen column, other than `spared` if there is a choice, that loses the least for its
    /// cost.
    fn cheapest_loss(&mut self, matrix: &Matrix, spared: usize) -> usize {
        let count = self.chosen.items.len();
        let start = if count > SAMPLE {
            self.random.below(count)
        } else {
            0
        };
        let (before, after) = self.chosen.items.split_at(start);
        let mut best = Choice {
            column: self.chosen.items[0],
            weight: WORST_LOSS,
            cost: 1,
        };
        for &column in after.iter().chain(before).take(SAMPLE) {
            if column == spared {
                continue;
            }
            let weight = self.scores[column];
            let cost = i64::from(matrix.costs[column]);
            let ours = weight * best.cost;
            let theirs = best.weight * cost;
            if ours < theirs || (ours == theirs && self.is_older(column, best.column)) {
                best = Choice {
                    column,
                    weight,
                    cost,
                };
            }
        }
        self.work += count.min(SAMPLE);
        best.column
    }

    fn drop_redundant(&mut self, matrix: &Matrix) {
        for column in self.chosen.items.clone() {
            if self.scores[column] == 0 {
                self.remove(matrix, column);
            }
        }
    }

    fn add(&mut self, matrix: &Matrix, column: usize) {
        self.chosen.insert(column);
        self.cost += matrix.costs[column];
        self.toggle(matrix, column, true);
    }

    fn remove(&mut self, matrix: &Matrix, column: usize) {
        self.chosen.remove(column);
        self.cost -= matrix.costs[column];
        self.toggle(matrix, column, false);
    }

    /// The column's own score stays: what it gained is what it would lose.
    #[inline(always)]
    fn toggle(&mut self, matrix: &Matrix, column: usize, added: bool) {
        let score = self.scores[column];
        for row in matrix.columns.of(column) {
            let state = &mut self.rows[row];
            // How many other chosen columns cover the row, and which if it is one.
            let (others, other) = if added {
                (state.covered, state.coverers)
            } else {
                (state.covered - 1, state.coverers ^ column as u32)
            };
            state.covered = others + u32::from(added);
            state.coverers ^= column as u32;
            let change = if added { -state.weight } else { state.weight };
            if others == 0 {
                if added {
                    self.uncovered.remove(row)
                } else {
                    self.uncovered.insert(row)
                }
                for neighbour in matrix.rows.of(row) {
                    self.scores[neighbour] += change;
                }
                self.work += matrix.rows.get(row).len();
            } else if others == 1 {
                self.scores[other as usize] += change;
            }
        }
        self.work += WORK_PER_ROW * matrix.columns.get(column).len();
        self.scores[column] = score;
        self.changed[column] = self.clock;
    }
}
