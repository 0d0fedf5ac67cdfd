//! Dropping the cubes, and the connections to outputs, that the others make needless.

use super::Heuristic;
use crate::base::{Meter, Result};
use crate::cover::{
    cofactors::{Cofactors, FIXED},
    covering::{self, Lists, Matrix},
    index::Indexed,
    packed::{bits_of, has, set},
    problem::Problem,
};
use alloc::{vec, vec::Vec};

/// The steps for listing the ways to cover one cube by the others. There can be exponentially many,
/// and one such cube must not use up the effort for all.
const LISTING_EFFORT: u64 = 20_000;

impl Heuristic<'_> {
    /// Whether the other cubes do all that this one does.
    fn is_redundant(
        &mut self,
        cover: &mut Indexed,
        index: usize,
        meter: &mut Meter,
    ) -> Result<bool> {
        cover.remove(index);
        let cube = cover.cube(index);
        let mut outcome = Ok(true);
        for output in cover.space().fed(cube) {
            outcome = self
                .problem
                .gap(&mut self.cofactors, cover, cube, output, meter)
                .map(|gap| gap.is_none());
            if outcome != Ok(true) {
                break;
            }
        }
        cover.restore(index);
        outcome
    }

    /// Keeps the cubes that nothing can replace, and as few of the others as a short search finds.
    pub fn irredundant(&mut self, cover: &mut Indexed, meter: &mut Meter) -> Result<()> {
        // The cubes that could each go are the columns of a covering problem.
        let mut optional = Vec::new();
        let mut columns = vec![FIXED; cover.slots()];
        for index in bits_of(&cover.present.clone()) {
            if self.is_redundant(cover, index, meter)? {
                columns[index] = optional.len() as u64;
                optional.push(index);
            }
        }
        let mut rows = Lists::default();
        let mut unsure = Vec::new();
        for &index in &optional {
            let cube = cover.cube(index);
            let listed = meter.within(LISTING_EFFORT, |meter| {
                self.list_rows(cover, cube, &columns, &mut rows, meter)
            })?;
            // A cube whose overlaps are too intricate stays for now, and is tried alone afterwards.
            if listed.is_none() {
                rows.push([columns[index] as u32]);
                unsure.push(index);
            }
        }
        let mut chosen = vec![0; optional.len().div_ceil(64)];
        for column in covering::short_search(&Matrix::new(rows, vec![1; optional.len()]), meter)? {
            set(&mut chosen, column as usize);
        }
        for column in (0..optional.len()).filter(|&column| !has(&chosen, column)) {
            cover.remove(optional[column]);
        }
        for index in unsure {
            if self.is_redundant(cover, index, meter)? {
                cover.remove(index);
            }
        }
        Ok(())
    }

    /// Adds the rows that keep a cube's points covered. `columns` has each cube's column, or
    /// `FIXED`.
    fn list_rows(
        &mut self,
        cover: &Indexed,
        cube: &[u64],
        columns: &[u64],
        rows: &mut Lists,
        meter: &mut Meter,
    ) -> Result<()> {
        let cofactors = &mut self.cofactors;
        for output in cover.space().fed(cube) {
            for part in self.problem.obligations(cube, output) {
                cofactors.clear();
                cofactors.gather(cover, &part, output, |other| columns[other]);
                cofactors.gather(&self.problem.dont_care, &part, output, |_| FIXED);
                cofactors.choices(0, 0, meter, &mut |tags| {
                    rows.push(tags.map(|tag| tag as u32))
                })?;
            }
        }
        Ok(())
    }
}

/// Disconnects each cube, the smallest first, from the outputs that do not need it. Returns the
/// cubes that changed.
pub fn disconnect(problem: &Problem, cover: &mut Indexed, meter: &mut Meter) -> Result<Vec<usize>> {
    let space = cover.space();
    let mut cofactors = Cofactors::new(cover.space());
    let mut order: Vec<usize> = bits_of(&cover.present).collect();
    order.sort_by_cached_key(|&index| usize::MAX - space.literals(cover.cube(index)));
    let mut changed = Vec::new();
    for index in order {
        let cube = cover.cube(index).to_vec();
        cover.remove(index);
        let mut needed = Vec::new();
        for output in space.fed(&cube) {
            match problem.gap(&mut cofactors, cover, &cube, output, meter) {
                Ok(Some(_)) => needed.push(output),
                Ok(None) => {}
                Err(error) => {
                    // The cover must be right even when the work is stopped.
                    cover.restore(index);
                    return Err(error);
                }
            }
        }
        if !needed.is_empty() {
            if needed.len() < space.fed(&cube).count() {
                changed.push(index);
            }
            cover.replace(index, &space.cube(&cube, needed));
            cover.restore(index);
        }
    }
    Ok(changed)
}
