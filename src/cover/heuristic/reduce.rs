//! Reduction: cubes shrink to what only they cover, so that they can grow again in another
//! direction.

use super::{Heuristic, expand::Growth};
use crate::base::{Meter, Result};
use crate::cover::{
    index::Indexed,
    packed::{self, Cover, bits, bits_of, has, widen},
};
use alloc::vec::Vec;

/// With how many of the cubes within its reach a cube is tried in a last gasp.
const PARTNERS: usize = 4;

impl Heuristic<'_> {
    /// The smallest cube around the points that only this cube covers. `None` if there is none.
    fn core_of(
        &mut self,
        cover: &mut Indexed,
        index: usize,
        meter: &mut Meter,
    ) -> Result<Option<Vec<u64>>> {
        cover.remove(index);
        let core = self.around_gaps(cover, cover.cube(index), meter);
        cover.restore(index);
        core
    }

    fn around_gaps(
        &mut self,
        cover: &Indexed,
        cube: &[u64],
        meter: &mut Meter,
    ) -> Result<Option<Vec<u64>>> {
        let space = cover.space();
        let mut core: Option<Vec<u64>> = None;
        for output in space.fed(cube) {
            for part in self.problem.obligations(cube, output) {
                self.problem
                    .gather(&mut self.cofactors, cover, &part, output, meter)?;
                if !self.cofactors.has_gap(None, meter)? {
                    continue;
                }
                let gap = space.cube(&self.cofactors.gap(&part), [output]);
                let core = core.get_or_insert_with(|| gap.clone());
                widen(core, &gap);
                // A literal stays unless there is a gap on its other side too.
                let unsettled: Vec<usize> =
                    bits(core.iter().zip(&part).map(|(core, part)| core & !part)).collect();
                for literal in unsettled {
                    if has(core, literal) && self.cofactors.has_gap(Some(literal ^ 1), meter)? {
                        widen(core, &self.cofactors.gap(&part));
                    }
                }
            }
        }
        Ok(core)
    }

    /// Shrinks the cubes one after another, and returns those that changed. Each round takes
    /// another order.
    pub fn reduce(
        &mut self,
        cover: &mut Indexed,
        round: usize,
        meter: &mut Meter,
    ) -> Result<Vec<usize>> {
        let mut turns: Vec<usize> = bits_of(&cover.present).collect();
        self.random.shuffle(&mut turns);
        if round.is_multiple_of(2) {
            turns.sort_by_cached_key(|&index| packed::count(cover.cube(index)));
        }
        let mut changed = Vec::new();
        for index in turns {
            match self.core_of(cover, index, meter)? {
                None => cover.remove(index),
                Some(core) if core == cover.cube(index) => {}
                Some(core) => {
                    cover.replace(index, &core);
                    changed.push(index);
                }
            }
        }
        Ok(changed)
    }

    /// Shrinks every cube as if it were the first, and returns the new primes that contain two of
    /// the results.
    pub fn last_gasp(&mut self, cover: &mut Indexed, meter: &mut Meter) -> Result<Cover> {
        let (mut cores, mut shrunk) = (Cover::new(cover.space()), Vec::new());
        for index in bits_of(&cover.present.clone()) {
            if let Some(core) = self.core_of(cover, index, meter)? {
                shrunk.extend((core != cover.cube(index)).then_some(cores.len()));
                cores.push(&core);
            }
        }
        let (cores, mut primes) = (Indexed::new(cores), Cover::new(cover.space()));
        for index in shrunk {
            let (partners, _) =
                self.within_reach(&cores, cores.cube(index), Growth::InputsFirst, meter)?;
            for partner in partners
                .into_iter()
                .filter(|&partner| partner > index)
                .take(PARTNERS)
            {
                primes.push(&self.grow(
                    &cores,
                    cores.cube(index),
                    Some(partner),
                    Growth::InputsFirst,
                    meter,
                )?);
            }
        }
        Ok(primes)
    }
}
