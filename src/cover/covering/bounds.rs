//! Lower bounds on the cost of a cover.

use super::matrix::Matrix;
use crate::base::{Meter, Result};
use alloc::{vec, vec::Vec};

/// What rounding can add to a bound, at the very most.
const SLACK: f64 = 1e-6;

/// The least whole cost that a fractional bound allows.
pub fn rounded(bound: f64) -> u32 {
    (bound + (1.0 - SLACK)) as u32
}

/// Rows of which no two share a column, chosen greedily: each needs a column of its own.
pub struct Independent {
    pub rows: usize,
    pub cost: u32,
    /// By column: the cheapest cost in the independent row that it covers, or 0.
    pub credit: Vec<u32>,
}

impl Independent {
    pub fn new(matrix: &Matrix) -> Self {
        let mut turns: Vec<usize> = (0..matrix.rows.len()).collect();
        turns.sort_by_cached_key(|&row| {
            matrix
                .rows
                .of(row)
                .map(|column| matrix.columns.get(column).len())
                .sum::<usize>()
        });
        let mut set = Self {
            rows: 0,
            cost: 0,
            credit: vec![0; matrix.columns.len()],
        };
        let mut is_used = vec![false; matrix.columns.len()];
        for row in turns {
            if matrix.rows.of(row).all(|column| !is_used[column]) {
                let cheapest = matrix
                    .rows
                    .of(row)
                    .map(|column| matrix.costs[column])
                    .min()
                    .unwrap_or(0);
                matrix
                    .rows
                    .of(row)
                    .for_each(|column| (is_used[column], set.credit[column]) = (true, cheapest));
                (set.rows, set.cost) = (set.rows + 1, set.cost + cheapest);
            }
        }
        set
    }
}

/// A Lagrangian bound: with any prices on the rows, no cover costs less than their sum, less what
/// the columns that cost less than their rows' prices could save.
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

/// The number of columns that a cover must have, because no cover has fewer and none with more is
/// wanted. It is one more constraint, whose price may be negative.
#[derive(Clone, Copy)]
pub struct Cap {
    pub count: usize,
    pub price: f64,
}

/// Improves the prices by primal-dual steps on the linear relaxation (Chambolle and Pock's,
/// reflected and anchored as Halpern's iteration), until the bound reaches `goal`, settles, or
/// `rounds` of steps are done. Unless `thorough`, it also stops once the goal is plainly out of
/// reach.
pub fn relax(
    matrix: &mut Matrix,
    cap: &mut Option<Cap>,
    goal: u32,
    rounds: usize,
    thorough: bool,
    meter: &mut Meter,
) -> Result<Relaxation> {
    const ROUND: usize = 24;
    let Matrix {
        rows,
        columns,
        costs,
        ..
    } = &*matrix;
    let typical = costs.iter().map(|&cost| f64::from(cost)).sum::<f64>() / costs.len() as f64;
    let (mut price, allowed) = cap.map_or((0.0, 0.0), |cap| (cap.price, cap.count as f64));
    let capped = if cap.is_some() { 1.0 } else { 0.0 };
    let balance = typical * 0.7;
    let column_steps: Vec<f64> = columns
        .iter()
        .map(|rows| 1.0 / (balance * (rows.len() as f64 + capped)))
        .collect();
    let row_steps: Vec<f64> = rows
        .iter()
        .map(|columns| balance / columns.len() as f64)
        .collect();
    let cap_step = capped * balance / columns.len() as f64;

    let (mut shares, mut prices) = (matrix.shares.clone(), matrix.prices.clone());
    let (mut ahead, mut reduced) = (shares.clone(), shares.clone());
    let mut best = Relaxation {
        bound: f64::NEG_INFINITY,
        reduced: reduced.clone(),
        prices: prices.clone(),
        is_settled: false,
    };
    let total =
        |list: &[u32], values: &[f64]| list.iter().map(|&at| values[at as usize]).sum::<f64>();
    for round in 0..rounds {
        let (anchor_shares, anchor_prices, anchor_price) = (shares.clone(), prices.clone(), price);
        let (steps, mut shortfall) = (ROUND + ROUND * round / 4, 0.0);
        meter.spend(steps * 2 * matrix.pass())?;
        for step in 1..=steps {
            // The last step is a plain one, which ends inside the bounds.
            let pull = 1.0 / (step + 1) as f64;
            let next = |old: f64, new: f64, anchor: f64| {
                if step == steps {
                    new
                } else {
                    (1.0 - pull) * (2.0 * new - old) + pull * anchor
                }
            };
            let mut taken = 0.0;
            for (column, rows) in columns.iter().enumerate() {
                let slope = f64::from(costs[column]) + price - total(rows, &prices);
                let new = unit(shares[column] - column_steps[column] * slope);
                ahead[column] = 2.0 * new - shares[column];
                taken += ahead[column];
                shares[column] = next(shares[column], new, anchor_shares[column]);
            }
            for (row, columns) in rows.iter().enumerate() {
                let new = positive(prices[row] + row_steps[row] * (1.0 - total(columns, &ahead)));
                prices[row] = next(prices[row], new, anchor_prices[row]);
            }
            price = next(price, price + cap_step * (taken - allowed), anchor_price);
        }
        let (mut bound, mut spent, mut taken) =
            (prices.iter().sum::<f64>() - price * allowed, 0.0, 0.0);
        for (column, rows) in columns.iter().enumerate() {
            reduced[column] = f64::from(costs[column]) + price - total(rows, &prices);
            bound -= positive(-reduced[column]);
            spent += shares[column] * f64::from(costs[column]);
            taken += shares[column];
        }
        rows.iter().enumerate().for_each(|(row, columns)| {
            shortfall += prices[row] * positive(1.0 - total(columns, &shares))
        });
        if bound > best.bound {
            best.bound = bound;
            best.reduced.copy_from_slice(&reduced);
            best.prices.copy_from_slice(&prices);
        }
        // What the fractional cover would cost if its shortfalls were bought at their prices: about
        // the optimum.
        let estimate = spent + shortfall + (price * (taken - allowed)).abs();
        best.is_settled = round > 0
            && rounded(estimate) <= rounded(best.bound)
            && estimate - best.bound < 0.25 * typical.min(2.0);
        let is_hopeless = !thorough
            && rounded(estimate) < goal
            && estimate - best.bound < f64::from(goal) - 1.0 - estimate;
        if rounded(best.bound) >= goal || best.is_settled || is_hopeless {
            break;
        }
    }
    (matrix.shares, matrix.prices) = (shares, prices);
    cap.iter_mut().for_each(|cap| cap.price = price);
    Ok(best)
}

// Comparisons, because `f64::max` must also handle NaN and is far slower in wasm.
#[inline(always)]
fn positive(value: f64) -> f64 {
    if value > 0.0 { value } else { 0.0 }
}

#[inline(always)]
fn unit(value: f64) -> f64 {
    if value < 1.0 { positive(value) } else { 1.0 }
}

impl Cap {
    /// What so many columns cost at the least.
    pub fn least_cost(self, matrix: &Matrix) -> u32 {
        self.count as u32 * matrix.costs.iter().min().unwrap_or(&0)
    }
}
