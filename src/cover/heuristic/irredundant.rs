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

impl Heuristic<'_> {
    /// Whether the other cubes do all that this one does.
    fn is_redundant(
        &mut self,
        cover: &mut Indexed,
        index: usize,
        meter: &mut Meter,
    ) -> Result<bool> {
        cover.remove(index);
        let (cube, mut outcome) = (cover.cube(index), Ok(true));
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
        let (mut optional, mut columns) = (Vec::new(), vec![FIXED; cover.slots()]);
        for index in bits_of(&cover.present.clone()) {
            if self.is_redundant(cover, index, meter)? {
                columns[index] = optional.len() as u64;
                optional.push(index);
            }
        }
        let (mut rows, mut unsure) = (Lists::default(), Vec::new());
        for &index in &optional {
            let cube = cover.cube(index);
            let listed = meter.within(20_000, |meter| {
                for output in cover.space().fed(cube) {
                    for part in self.problem.obligations(cube, output) {
                        self.cofactors.clear();
                        self.cofactors
                            .gather(cover, &part, output, |other| columns[other]);
                        self.cofactors
                            .gather(&self.problem.dont_care, &part, output, |_| FIXED);
                        self.cofactors.choices(0, 0, meter, &mut |tags| {
                            rows.push(tags.map(|tag| tag as u32))
                        })?;
                    }
                }
                Ok(())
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
        (0..optional.len())
            .filter(|&column| !has(&chosen, column))
            .for_each(|column| cover.remove(optional[column]));
        for index in unsure {
            if self.is_redundant(cover, index, meter)? {
                cover.remove(index);
            }
        }
        Ok(())
    }
}

/// Disconnects each cube, the smallest first, from the outputs that do not need it. Returns the
/// cubes that changed.
pub fn disconnect(problem: &Problem, cover: &mut Indexed, meter: &mut Meter) -> Result<Vec<usize>> {
    let (space, mut cofactors) = (cover.space(), Cofactors::new(cover.space()));
    let mut turns: Vec<usize> = bits_of(&cover.present).collect();
    turns.sort_by_cached_key(|&index| usize::MAX - space.literals(cover.cube(index)));
    let mut changed = Vec::new();
    for index in turns {
        let cube = cover.cube(index).to_vec();
        cover.remove(index);
        let needed = space.fed(&cube).filter_map(|output| {
            problem
                .gap(&mut cofactors, cover, &cube, output, meter)
                .map(|gap| gap.map(|_| output))
                .transpose()
        });
        let needed = needed
            .collect::<Result<Vec<usize>>>()
            .inspect_err(|_| cover.restore(index))?;
        if !needed.is_empty() {
            changed.extend((needed.len() < space.fed(&cube).count()).then_some(index));
            cover.replace(index, &space.cube(&cube, needed));
            cover.restore(index);
        }
    }
    Ok(changed)
}
