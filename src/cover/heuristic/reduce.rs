//! Reduction: cubes shrink to what only they cover, so that they can grow again in another
//! direction.

use super::{Heuristic, expand::Growth};
use crate::base::{Meter, Result};
use crate::cover::{
    index::Indexed,
    packed::{self, Cover, bits, bits_of, has, widen},
};
use alloc::vec::Vec;

/// With how many of the cubes that it can grow to contain a cube is tried in a last gasp. Each try
/// is a whole expansion, and adds a cube for `irredundant` to weigh.
const PARTNERS: usize = 4;

impl Heuristic<'_> {
    /// The smallest cube around the points that only this cube covers. `None` if there is none.
    fn reduced_cube(
        &mut self,
        cover: &mut Indexed,
        index: usize,
        meter: &mut Meter,
    ) -> Result<Option<Vec<u64>>> {
        cover.remove(index);
        let reduced = self.supercube_of_gaps(cover, cover.cube(index), meter);
        cover.restore(index);
        reduced
    }

    fn supercube_of_gaps(
        &mut self,
        cover: &Indexed,
        cube: &[u64],
        meter: &mut Meter,
    ) -> Result<Option<Vec<u64>>> {
        let space = cover.space();
        let mut reduced: Option<Vec<u64>> = None;
        for output in space.fed(cube) {
            for part in self.problem.obligations(cube, output) {
                self.problem
                    .gather(&mut self.cofactors, cover, &part, output, meter)?;
                if !self.cofactors.has_gap(None, meter)? {
                    continue;
                }
                let gap = space.cube(&self.cofactors.gap(&part), [output]);
                let reduced = reduced.get_or_insert_with(|| gap.clone());
                widen(reduced, &gap);
                // A literal stays unless there is a gap on its other side too.
                let unsettled: Vec<usize> = bits(
                    reduced
                        .iter()
                        .zip(&part)
                        .map(|(reduced, part)| reduced & !part),
                )
                .collect();
                for literal in unsettled {
                    if has(reduced, literal) && self.cofactors.has_gap(Some(literal ^ 1), meter)? {
                        widen(reduced, &self.cofactors.gap(&part));
                    }
                }
            }
        }
        Ok(reduced)
    }

    /// Shrinks the cubes one after another, and returns those that changed. Each round takes
    /// another order.
    pub fn reduce(
        &mut self,
        cover: &mut Indexed,
        round: usize,
        meter: &mut Meter,
    ) -> Result<Vec<usize>> {
        let mut order: Vec<usize> = bits_of(&cover.present).collect();
        self.random.shuffle(&mut order);
        // Every other round the largest go first, since they have the most to give up.
        if round.is_multiple_of(2) {
            order.sort_by_cached_key(|&index| packed::count(cover.cube(index)));
        }
        let mut changed = Vec::new();
        for index in order {
            match self.reduced_cube(cover, index, meter)? {
                None => cover.remove(index),
                Some(reduced) if reduced == cover.cube(index) => {}
                Some(reduced) => {
                    cover.replace(index, &reduced);
                    changed.push(index);
                }
            }
        }
        Ok(changed)
    }

    /// Shrinks every cube as if it were the first, and returns the new primes that contain two of
    /// the results.
    pub fn last_gasp(&mut self, cover: &mut Indexed, meter: &mut Meter) -> Result<Cover> {
        let mut all_reduced = Cover::new(cover.space());
        let mut shrunk = Vec::new();
        for index in bits_of(&cover.present.clone()) {
            if let Some(reduced) = self.reduced_cube(cover, index, meter)? {
                if reduced != cover.cube(index) {
                    shrunk.push(all_reduced.len());
                }
                all_reduced.push(&reduced);
            }
        }
        let all_reduced = Indexed::new(all_reduced);
        let mut primes = Cover::new(cover.space());
        for index in shrunk {
            let cube = all_reduced.cube(index);
            let growth = Growth::InputsFirst;
            let (partners, _) = self.feasibly_covered(&all_reduced, cube, growth, meter)?;
            let later = partners.into_iter().filter(|&partner| partner > index);
            for partner in later.take(PARTNERS) {
                primes.push(&self.grow(&all_reduced, cube, Some(partner), growth, meter)?);
            }
        }
        Ok(primes)
    }
}
