//! All covers of one cost, one at a time (Lawler): the rest of the search space is parted by the
//! first column of a found cover that is left out.

use super::{
    branch::{BranchAndBound, Incumbent},
    matrix::{Cap, Matrix},
    reduce::Reducer,
};
use crate::base::{Meter, Result};
use alloc::{vec, vec::Vec};

pub struct Ties {
    matrix: Matrix,
    cost: u32,
    count: Option<usize>,
    /// Columns to take, and columns to leave out.
    pending: Vec<(Vec<u32>, Vec<u32>)>,
}

impl Ties {
    /// For the least `cost` there is among the covers with at most `count` columns.
    pub fn new(matrix: Matrix, cost: u32, count: Option<usize>) -> Self {
        Self {
            matrix,
            cost,
            count,
            pending: vec![(Vec::new(), Vec::new())],
        }
    }

    /// After an error it can be called again.
    pub fn next(&mut self, meter: &mut Meter) -> Result<Option<Vec<u32>>> {
        while let Some((taken, excluded)) = self.pending.last() {
            let found = self.solve(taken, excluded, meter)?;
            let (mut taken, excluded) = self.pending.pop().unwrap_or_default();
            let Some(cover) = found else { continue };
            for &column in &cover {
                if !taken.contains(&column) {
                    self.pending
                        .push((taken.clone(), [&excluded[..], &[column]].concat()));
                    taken.push(column);
                }
            }
            return Ok(Some(cover));
        }
        Ok(None)
    }

    fn solve(
        &self,
        taken: &[u32],
        excluded: &[u32],
        meter: &mut Meter,
    ) -> Result<Option<Vec<u32>>> {
        let mut reducer = Reducer::new(&self.matrix);
        for &column in excluded.iter() {
            reducer.exclude(column as usize);
        }
        for &column in taken.iter() {
            reducer.take(column as usize);
        }
        let Some((core, mut cover)) = reducer.run(meter)? else {
            return Ok(None);
        };
        if self.count.is_some_and(|count| cover.ids.len() > count) {
            return Ok(None);
        }
        let cap = self.count.map(|count| Cap::new(count - cover.ids.len()));
        let mut rest = Incumbent::below((self.cost + 1).saturating_sub(cover.cost));
        BranchAndBound::new(meter).explore(core, cap, &mut rest)?;
        let Some(found) = rest.found else {
            return Ok(None);
        };
        cover.extend(&found);
        Ok(Some(cover.ids))
    }
}
