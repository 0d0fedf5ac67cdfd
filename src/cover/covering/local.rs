//! Local search with row weights: a row that stays uncovered grows heavier until covering it pays.

use super::matrix::{Matrix, Selection};
use crate::base::{Meter, Random, Result};
use alloc::{vec, vec::Vec};

/// Of more chosen columns than this, a random sample is looked at for removal.
const SAMPLE: usize = 96;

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
    clock: u64,
    work: usize,
    random: Random,
}

impl LocalSearch {
    /// Begins with a greedy cover. Every row must have a column.
    pub fn new(matrix: &Matrix) -> Self {
        let (rows, columns) = (matrix.rows.len(), matrix.columns.len());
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
        let mut turns: Vec<usize> = (0..rows).collect();
        turns.sort_by_cached_key(|&row| matrix.rows.get(row).len());
        for row in turns {
            if search.rows[row].covered == 0 {
                search.add(matrix, search.best_for(matrix, row));
            }
        }
        search.drop_idle(matrix);
        search
    }

    pub fn selection(&self, matrix: &Matrix) -> Selection {
        Selection {
            names: self
                .chosen
                .items
                .iter()
                .map(|&column| matrix.names[column])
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
                self.drop_idle(matrix);
                *best = self.selection(matrix);
                continue;
            }
            for &row in &self.uncovered.items {
                self.rows[row].weight += 1;
                matrix
                    .rows
                    .of(row)
                    .for_each(|column| self.scores[column] += 1);
                self.work += matrix.rows.get(row).len();
            }
            let row = self.uncovered.items[self.random.below(self.uncovered.items.len())];
            newest = self.best_for(matrix, row);
            self.clock += 1;
            self.add(matrix, newest);
            meter.spend(2 + core::mem::take(&mut self.work) / 12)?;
        }
        Ok(())
    }

    /// The column of a row that gains the most for its cost, the longest unchanged among equals.
    /// One that was only just removed is the last resort.
    fn best_for(&self, matrix: &Matrix, row: usize) -> usize {
        let mut best = (matrix.rows.get(row)[0] as usize, -1, 1);
        for column in matrix.rows.of(row) {
            let gain = if self.changed[column] == self.clock {
                0
            } else {
                self.scores[column]
            };
            let cost = i64::from(matrix.costs[column]);
            let (ours, theirs) = (gain * best.2, best.1 * cost);
            if ours > theirs || (ours == theirs && self.changed[column] < self.changed[best.0]) {
                best = (column, gain, cost);
            }
        }
        best.0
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
        let mut best = (self.chosen.items[0], 1 << 40, 1);
        for &column in after
            .iter()
            .chain(before)
            .take(SAMPLE)
            .filter(|&&column| column != spared)
        {
            let (loss, cost) = (self.scores[column], i64::from(matrix.costs[column]));
            let (ours, theirs) = (loss * best.2, best.1 * cost);
            if ours < theirs || (ours == theirs && self.changed[column] < self.changed[best.0]) {
                best = (column, loss, cost);
            }
        }
        self.work += count.min(SAMPLE);
        best.0
    }

    fn drop_idle(&mut self, matrix: &Matrix) {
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
            let (others, other) = if added {
                (state.covered, state.coverers)
            } else {
                (state.covered - 1, state.coverers ^ column as u32)
            };
            (state.covered, state.coverers) =
                (others + u32::from(added), state.coverers ^ column as u32);
            let change = if added { -state.weight } else { state.weight };
            if others == 0 {
                if added {
                    self.uncovered.remove(row)
                } else {
                    self.uncovered.insert(row)
                }
                matrix
                    .rows
                    .of(row)
                    .for_each(|neighbour| self.scores[neighbour] += change);
                self.work += matrix.rows.get(row).len();
            } else if others == 1 {
                self.scores[other as usize] += change;
            }
        }
        self.work += 4 * matrix.columns.get(column).len();
        (self.scores[column], self.changed[column]) = (score, self.clock);
    }
}
