//! The lower bound from a maximal independent set of rows.

use super::matrix::Matrix;
use alloc::{vec, vec::Vec};

/// Rows of which no two share a column, chosen greedily: each needs a column of its own.
pub struct IndependentSet {
    pub rows: usize,
    /// The sum of the cheapest cost in each of them.
    pub cost: u32,
    /// By column: the cheapest cost in the independent row that it covers, or 0.
    pub credit: Vec<u32>,
}

impl IndependentSet {
    pub fn new(matrix: &Matrix) -> Self {
        let Matrix {
            rows,
            columns,
            costs,
            ..
        } = matrix;
        // A row that has few neighbours rules out few others, so those go first.
        let neighbours = |row: usize| {
            rows.of(row)
                .map(|column| columns.get(column).len())
                .sum::<usize>()
        };
        let mut order: Vec<usize> = (0..rows.len()).collect();
        order.sort_by_cached_key(|&row| neighbours(row));

        let mut set = Self {
            rows: 0,
            cost: 0,
            credit: vec![0; columns.len()],
        };
        let mut is_used = vec![false; columns.len()];
        for row in order {
            if rows.of(row).any(|column| is_used[column]) {
                continue;
            }
            let cheapest = rows.of(row).map(|column| costs[column]).min().unwrap_or(0);
            for column in rows.of(row) {
                is_used[column] = true;
                set.credit[column] = cheapest;
            }
            set.rows += 1;
            set.cost += cheapest;
        }
        set
    }
}
