//! Sparse 0-1 matrices, stored by rows and by columns.

use alloc::{vec, vec::Vec};

/// Lists of indices, one after another.
#[derive(Clone, Default)]
pub struct Lists {
    items: Vec<u32>,
    ends: Vec<u32>,
}

impl Lists {
    pub fn push(&mut self, list: impl IntoIterator<Item = u32>) {
        self.items.extend(list);
        self.ends.push(self.items.len() as u32);
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// The number of indices in all lists.
    pub fn total(&self) -> usize {
        self.items.len()
    }

    #[inline(always)]
    pub fn get(&self, at: usize) -> &[u32] {
        &self.items[at
            .checked_sub(1)
            .map_or(0, |before| self.ends[before] as usize)
            ..self.ends[at] as usize]
    }

    /// The indices of one list.
    #[inline(always)]
    pub fn of(&self, at: usize) -> impl Iterator<Item = usize> + Clone {
        self.get(at).iter().map(|&item| item as usize)
    }

    #[inline(always)]
    pub fn iter(&self) -> impl Iterator<Item = &[u32]> {
        let mut start = 0;
        self.ends.iter().map(move |&end| {
            &self.items[core::mem::replace(&mut start, end as usize)..end as usize]
        })
    }

    fn transposed(&self, count: usize) -> Self {
        let mut ends = vec![0u32; count];
        self.items.iter().for_each(|&item| ends[item as usize] += 1);
        let mut start = 0;
        ends.iter_mut()
            .for_each(|end| start += core::mem::replace(end, start));
        let mut items = vec![0; self.items.len()];
        for (at, list) in self.iter().enumerate() {
            for &item in list {
                items[ends[item as usize] as usize] = at as u32;
                ends[item as usize] += 1;
            }
        }
        Self { items, ends }
    }
}

/// A covering problem: choose columns of least cost so that each row has one.
#[derive(Clone)]
pub struct Matrix {
    pub rows: Lists,
    pub columns: Lists,
    pub costs: Vec<u32>,
    /// For each column, its index in the matrix that this one was cut from, and so on up to the
    /// first.
    pub names: Vec<u32>,
    /// The last solution of the linear relaxation, from which the next begins: how much of each
    /// column is taken, and what each row is worth.
    pub shares: Vec<f64>,
    pub prices: Vec<f64>,
}

impl Matrix {
    pub fn new(rows: Lists, costs: Vec<u32>) -> Self {
        let (columns, names) = (
            rows.transposed(costs.len()),
            (0..costs.len() as u32).collect(),
        );
        Self {
            shares: vec![0.0; costs.len()],
            prices: vec![0.0; rows.len()],
            rows,
            columns,
            costs,
            names,
        }
    }

    /// The matrix with these columns, each of which costs 1.
    pub fn from_columns(columns: &Lists, rows: usize) -> Self {
        Self::new(columns.transposed(rows), vec![1; columns.len()])
    }

    /// The steps that one pass over the matrix takes.
    pub fn pass(&self) -> usize {
        1 + (self.rows.total() + 4 * (self.rows.len() + self.columns.len())) / 16
    }

    /// The matrix of some rows and columns. `places` is scratch space, a slot for each column, all
    /// `u32::MAX`.
    pub fn part(&self, rows: &[usize], columns: &[usize], places: &mut [u32]) -> Self {
        columns
            .iter()
            .enumerate()
            .for_each(|(place, &column)| places[column] = place as u32);
        let mut lists = Lists::default();
        rows.iter().for_each(|&row| {
            lists.push(
                self.rows
                    .of(row)
                    .map(|column| places[column])
                    .filter(|&place| place != u32::MAX),
            )
        });
        columns.iter().for_each(|&column| places[column] = u32::MAX);
        Self {
            columns: lists.transposed(columns.len()),
            rows: lists,
            costs: columns.iter().map(|&column| self.costs[column]).collect(),
            names: columns.iter().map(|&column| self.names[column]).collect(),
            shares: columns.iter().map(|&column| self.shares[column]).collect(),
            prices: rows.iter().map(|&row| self.prices[row]).collect(),
        }
    }

    /// The parts that share no row or column, the smallest first.
    pub fn blocks(self) -> Vec<Self> {
        let (mut row_seen, mut column_seen) = (
            vec![false; self.rows.len()],
            vec![false; self.columns.len()],
        );
        let (mut blocks, mut places) = (Vec::new(), vec![u32::MAX; self.columns.len()]);
        for first in 0..self.rows.len() {
            if core::mem::replace(&mut row_seen[first], true) {
                continue;
            }
            let (mut rows, mut columns, mut done) = (vec![first], Vec::new(), 0);
            while let Some(&row) = rows.get(done) {
                for column in self
                    .rows
                    .of(row)
                    .filter(|&column| !core::mem::replace(&mut column_seen[column], true))
                {
                    columns.push(column);
                    rows.extend(
                        self.columns
                            .of(column)
                            .filter(|&row| !core::mem::replace(&mut row_seen[row], true)),
                    );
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

/// Some columns, by name, and what they cost together.
#[derive(Clone, Default)]
pub struct Selection {
    pub names: Vec<u32>,
    pub cost: u32,
}

impl Selection {
    pub fn add(&mut self, matrix: &Matrix, column: usize) {
        self.names.push(matrix.names[column]);
        self.cost += matrix.costs[column];
    }

    pub fn extend(&mut self, other: &Self) {
        self.names.extend(&other.names);
        self.cost += other.cost;
    }
}
