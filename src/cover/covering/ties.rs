//! All covers of one cost, one at a time (Lawler): the rest of the search space is parted by the
//! first column of a found cover that is left out.

use super::{
    bounds::Cap,
    matrix::Matrix,
    reduce::Reducer,
    search::{Incumbent, Search},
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
            for column in cover
                .iter()
                .copied()
                .filter(|column| !taken.contains(column))
                .collect::<Vec<_>>()
            {
                self.pending
                    .push((taken.clone(), [&excluded[..], &[column]].concat()));
                taken.push(column);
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
        let mut reducer = Reducer::new(&self.matrix, false);
        excluded
            .iter()
            .for_each(|&column| reducer.exclude(column as usize));
        taken
            .iter()
            .for_each(|&column| reducer.take(column as usize));
        let Some((core, mut cover)) = reducer
            .run(meter)?
            .filter(|(_, cover)| self.count.is_none_or(|count| cover.names.len() <= count))
        else {
            return Ok(None);
        };
        let cap = self.count.map(|count| Cap {
            count: count - cover.names.len(),
            price: 0.0,
        });
        let mut rest = Incumbent {
            limit: (self.cost + 1).saturating_sub(cover.cost),
            found: None,
        };
        Search {
            meter,
            depth: 0,
            entries: 0,
        }
        .explore(core, cap, &mut rest)?;
        Ok(rest.found.map(|found| {
            cover.extend(&found);
            cover.names
        }))
    }
}
