//! The Lagrangian lower bound.
//!
//! With any prices on the rows, no cover costs less than their sum, less what the columns that cost
//! less than their rows' prices could save. The best prices are the dual solution of the linear
//! relaxation. They are approached by primal-dual steps (Chambolle and Pock's, reflected and
//! anchored as Halpern's iteration), which take only passes over the matrix and can go on from the
//! prices of a parent branch. The bound is computed from the prices anew, so it holds however far
//! they are from the best: the numbers below change only how fast it rises.

use super::matrix::{Cap, Matrix};
use crate::base::{Meter, Result};
use alloc::vec::Vec;

/// What rounding can add to a bound, at the very most.
const SLACK: f64 = 1e-6;

/// The iterations of the first round. Each round starts from a new anchor and ends with a look at
/// the bound, and is longer than the last by a quarter of this, since progress slows.
const FIRST_ROUND_ITERATIONS: usize = 24;

/// Shares are between 0 and 1, but prices are as large as costs. So the steps of prices are scaled
/// up, and those of shares down, by this part of the mean cost.
const PRIMAL_DUAL_BALANCE: f64 = 0.7;

/// A bound has settled when it is within this part of the mean cost of the estimated optimum. Costs
/// are whole numbers, so it must in any case be within `MAX_SETTLED_GAP`.
const SETTLED_GAP: f64 = 0.25;
const MAX_SETTLED_GAP: f64 = 0.5;

/// The least whole cost that a fractional bound allows.
pub fn rounded(bound: f64) -> u32 {
    (bound + (1.0 - SLACK)) as u32
}

/// The best bound that was met, with its prices.
pub struct Relaxation {
    pub bound: f64,
    /// By column: its cost less the prices of its rows. Taking a column raises the bound by this if
    /// it is positive, and leaving it out raises the bound by its negation.
    pub reduced: Vec<f64>,
    /// By row.
    pub prices: Vec<f64>,
    /// Whether more steps are unlikely to give a higher whole bound.
    pub is_settled: bool,
}

/// A bound that is high enough.
#[derive(Clone, Copy)]
pub enum Goal {
    /// A lower one is of use too.
    AsNearAsPossible(u32),
    /// It would prune a branch. The work ends once it is plainly out of reach.
    AllOrNothing(u32),
}

/// Improves the prices until the bound reaches the goal or settles, or `rounds` are done. The
/// matrix and the cap keep the last solution, for the next call to begin from.
pub fn relax(
    matrix: &mut Matrix,
    cap: &mut Option<Cap>,
    goal: Goal,
    rounds: usize,
    meter: &mut Meter,
) -> Result<Relaxation> {
    let (Goal::AsNearAsPossible(target) | Goal::AllOrNothing(target)) = goal;
    let program = LinearProgram::new(matrix, *cap);
    let settled_gap = (SETTLED_GAP * program.mean_cost).min(MAX_SETTLED_GAP);
    let mut point = Point {
        shares: matrix.shares.clone(),
        prices: matrix.prices.clone(),
        cap_price: cap.map_or(0.0, |cap| cap.price),
    };
    // One number for each column.
    let mut scratch = point.shares.clone();
    let mut best = Relaxation {
        bound: f64::NEG_INFINITY,
        reduced: scratch.clone(),
        prices: point.prices.clone(),
        is_settled: false,
    };
    for round in 0..rounds {
        let iterations = FIRST_ROUND_ITERATIONS + FIRST_ROUND_ITERATIONS * round / 4;
        // An iteration is one pass by columns and one by rows.
        meter.spend(iterations * 2 * matrix.steps_per_pass())?;
        program.iterate(&mut point, iterations, &mut scratch);
        let bound = program.bound(&point, &mut scratch);
        if bound > best.bound {
            best.bound = bound;
            best.reduced.copy_from_slice(&scratch);
            best.prices.copy_from_slice(&point.prices);
        }

        let optimum = program.estimate_optimum(&point);
        let gap = optimum - best.bound;
        best.is_settled = round > 0 && rounded(optimum) <= rounded(best.bound) && gap < settled_gap;
        // The estimate falls short of the goal by more than it is likely to be wrong.
        let is_out_of_reach = rounded(optimum) < target && gap < f64::from(target) - 1.0 - optimum;
        let gives_up = is_out_of_reach && matches!(goal, Goal::AllOrNothing(_));
        if rounded(best.bound) >= target || best.is_settled || gives_up {
            break;
        }
    }
    matrix.shares = point.shares;
    matrix.prices = point.prices;
    if let Some(cap) = cap {
        cap.price = point.cap_price;
    }
    Ok(best)
}

/// A primal and a dual solution, neither of which need be feasible.
#[derive(Clone)]
struct Point {
    /// By column: how much of it is taken.
    shares: Vec<f64>,
    /// By row.
    prices: Vec<f64>,
    cap_price: f64,
}

/// The relaxation of a matrix, with a step size for each variable: the more entries it has, the
/// shorter. Without a cap, its count and its step are 0, and so its price stays 0.
struct LinearProgram<'a> {
    matrix: &'a Matrix,
    mean_cost: f64,
    cap_count: f64,
    column_steps: Vec<f64>,
    row_steps: Vec<f64>,
    cap_step: f64,
}

impl<'a> LinearProgram<'a> {
    fn new(matrix: &'a Matrix, cap: Option<Cap>) -> Self {
        let Matrix {
            rows,
            columns,
            costs,
            ..
        } = matrix;
        let mean_cost = costs.iter().map(|&cost| f64::from(cost)).sum::<f64>() / costs.len() as f64;
        let balance = mean_cost * PRIMAL_DUAL_BALANCE;
        // A cap is one more row, which every column has.
        let cap_rows = if cap.is_some() { 1.0 } else { 0.0 };
        let column_step = |rows: &[u32]| 1.0 / (balance * (rows.len() as f64 + cap_rows));
        let row_step = |columns: &[u32]| balance / columns.len() as f64;
        Self {
            matrix,
            mean_cost,
            cap_count: cap.map_or(0.0, |cap| cap.count as f64),
            column_steps: columns.iter().map(column_step).collect(),
            row_steps: rows.iter().map(row_step).collect(),
            cap_step: cap_rows * balance / columns.len() as f64,
        }
    }

    /// One round, anchored at the point where it begins. `ahead` is scratch space for the shares,
    /// extrapolated by one step.
    fn iterate(&self, point: &mut Point, iterations: usize, ahead: &mut [f64]) {
        let Matrix {
            rows,
            columns,
            costs,
            ..
        } = self.matrix;
        let anchor = point.clone();
        let shares = &mut point.shares[..];
        let prices = &mut point.prices[..];
        let mut cap_price = point.cap_price;
        for iteration in 1..=iterations {
            let pull = 1.0 / (iteration + 1) as f64;
            let next = |old: f64, new: f64, anchor: f64| {
                // The last step is a plain one, which ends inside the bounds.
                if iteration == iterations {
                    new
                } else {
                    (1.0 - pull) * (2.0 * new - old) + pull * anchor
                }
            };
            // A column's share rises if its rows pay more than it costs.
            let mut taken = 0.0;
            for (column, rows) in columns.iter().enumerate() {
                let reduced = f64::from(costs[column]) + cap_price - sum_at(rows, prices);
                let new = within_unit(shares[column] - self.column_steps[column] * reduced);
                ahead[column] = 2.0 * new - shares[column];
                taken += ahead[column];
                shares[column] = next(shares[column], new, anchor.shares[column]);
            }
            // A row's price rises if it is covered less than once.
            for (row, columns) in rows.iter().enumerate() {
                let uncovered = 1.0 - sum_at(columns, ahead);
                let new = positive(prices[row] + self.row_steps[row] * uncovered);
                prices[row] = next(prices[row], new, anchor.prices[row]);
            }
            let new = cap_price + self.cap_step * (taken - self.cap_count);
            cap_price = next(cap_price, new, anchor.cap_price);
        }
        point.cap_price = cap_price;
    }

    /// The bound that a point's prices give. Leaves each column's reduced cost in `reduced`.
    fn bound(&self, point: &Point, reduced: &mut [f64]) -> f64 {
        let mut bound = point.prices.iter().sum::<f64>() - point.cap_price * self.cap_count;
        for (column, rows) in self.matrix.columns.iter().enumerate() {
            let cost = f64::from(self.matrix.costs[column]) + point.cap_price;
            reduced[column] = cost - sum_at(rows, &point.prices);
            bound -= positive(-reduced[column]);
        }
        bound
    }

    /// What the fractional cover would cost if its shortfalls were bought at their prices.
    fn estimate_optimum(&self, point: &Point) -> f64 {
        let mut spent = 0.0;
        let mut taken = 0.0;
        for (share, &cost) in point.shares.iter().zip(&self.matrix.costs) {
            spent += share * f64::from(cost);
            taken += share;
        }
        let mut shortfall = 0.0;
        for (price, columns) in point.prices.iter().zip(self.matrix.rows.iter()) {
            shortfall += price * positive(1.0 - sum_at(columns, &point.shares));
        }
        spent + shortfall + (point.cap_price * (taken - self.cap_count)).abs()
    }
}

#[inline(always)]
fn sum_at(indices: &[u32], values: &[f64]) -> f64 {
    indices.iter().map(|&at| values[at as usize]).sum()
}

// Comparisons, because `f64::max` must also handle NaN and is far slower in wasm.
#[inline(always)]
fn positive(value: f64) -> f64 {
    if value > 0.0 { value } else { 0.0 }
}

#[inline(always)]
fn within_unit(value: f64) -> f64 {
    if value < 1.0 { positive(value) } else { 1.0 }
}
