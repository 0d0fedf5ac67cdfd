//! Expansion: each cube grows into a prime, in the direction that swallows the most others.

use super::Heuristic;
use crate::base::{Meter, Result};
use crate::cover::{
    index::Indexed,
    packed::{self, bits, bits_of, clear, contains, set, widen},
};
use alloc::vec::Vec;

/// At most this many cubes are weighed against each other as the next to swallow. Weighing one
/// takes a look at all the others, so without a limit each choice would take quadratic time.
const SHORTLIST: usize = 48;

/// Work is charged a step for so many words of an index, and for so many tests of containment.
const WORDS_PER_STEP: usize = 4;
const TESTS_PER_STEP: usize = 8;

/// Which bits a cube gives up, once it can swallow no more.
#[derive(Clone, Copy, PartialEq)]
pub enum Growth {
    InputsFirst,
    OutputsFirst,
    InputsOnly,
}

impl Heuristic<'_> {
    /// Makes the cubes with these indices prime, and removes those that they come to contain.
    pub fn expand(
        &mut self,
        cover: &mut Indexed,
        mut order: Vec<usize>,
        growth: Growth,
        meter: &mut Meter,
    ) -> Result<()> {
        // Cubes in thinly filled corners go first: nothing else is likely to swallow them.
        let space = cover.space();
        let lacking: Vec<usize> = (0..space.output_bit(space.outputs))
            .map(|bit| cover.slots() - packed::count(cover.column(bit)))
            .collect();
        let isolation = |index: usize| {
            bits_of(cover.cube(index))
                .map(|bit| lacking[bit])
                .sum::<usize>()
        };
        order.sort_by_cached_key(|&index| usize::MAX - isolation(index));
        let mut inside = Vec::new();
        for index in order {
            if cover.is_present(index) {
                let prime = self.grow(cover, cover.cube(index), None, growth, meter)?;
                cover.replace(index, &prime);
                cover.select(bits_of(&prime), true, &mut inside);
                bits_of(&inside)
                    .filter(|&other| other != index)
                    .for_each(|other| cover.remove(other));
            }
        }
        Ok(())
    }

    /// The cubes that an implicant does not contain and could grow to; and its forced bits.
    pub fn feasibly_covered(
        &mut self,
        cover: &Indexed,
        cube: &[u64],
        growth: Growth,
        meter: &mut Meter,
    ) -> Result<(Vec<usize>, Vec<u64>)> {
        let forced = self.off.forced(cube, growth == Growth::InputsOnly, meter)?;
        let mut near = Vec::new();
        cover.select(bits_of(&forced), true, &mut near);
        meter.spend(1 + near.len() / WORDS_PER_STEP)?;
        let mut feasible = bits_of(&near).collect();
        self.keep_feasible(cover, cube, &mut feasible, meter)?;
        Ok((feasible, forced))
    }

    /// Keeps the cubes that `cube` does not contain yet, and could.
    fn keep_feasible(
        &mut self,
        cover: &Indexed,
        cube: &[u64],
        others: &mut Vec<usize>,
        meter: &mut Meter,
    ) -> Result<()> {
        let mut both = cube.to_vec();
        let mut kept = 0;
        for at in 0..others.len() {
            both.copy_from_slice(cube);
            widen(&mut both, cover.cube(others[at]));
            if both != cube && self.off.allows(&both, cover.space().fed(&both), meter)? {
                others[kept] = others[at];
                kept += 1;
            }
        }
        others.truncate(kept);
        Ok(())
    }

    /// A prime that contains an implicant and, if given, a `partner` of the cover that it can grow
    /// to contain.
    pub fn grow(
        &mut self,
        cover: &Indexed,
        cube: &[u64],
        partner: Option<usize>,
        growth: Growth,
        meter: &mut Meter,
    ) -> Result<Vec<u64>> {
        let (mut feasible, forced) = self.feasibly_covered(cover, cube, growth, meter)?;
        let mut cube = cube.to_vec();
        let mut next = partner.or_else(|| best_partner(cover, &cube, &feasible));
        while let Some(partner) = next {
            widen(&mut cube, cover.cube(partner));
            self.keep_feasible(cover, &cube, &mut feasible, meter)?;
            meter.spend(feasible.len().min(SHORTLIST) * feasible.len() / TESTS_PER_STEP)?;
            next = best_partner(cover, &cube, &feasible);
        }

        self.raise_rest(cover, &mut cube, &forced, growth, meter)?;
        Ok(cube)
    }

    /// Makes a cube prime that can swallow no more. It gives up first the bits that most cubes
    /// nearby lack, so as to overlap them.
    fn raise_rest(
        &mut self,
        cover: &Indexed,
        cube: &mut [u64],
        forced: &[u64],
        growth: Growth,
        meter: &mut Meter,
    ) -> Result<()> {
        let space = cover.space();
        let mut loose: Vec<usize> =
            bits(cube.iter().zip(forced).map(|(all, forced)| all & !forced)).collect();
        if loose.len() > 1 {
            let mut near = Vec::new();
            cover.select(
                bits_of(&forced[..space.input_words]).map(|bit| bit ^ 1),
                false,
                &mut near,
            );
            let having = |bit: usize| {
                near.iter()
                    .zip(cover.column(bit))
                    .map(|(near, column)| (near & column).count_ones())
                    .sum::<u32>()
            };
            let is_late =
                |bit: usize| (bit < space.output_bit(0)) == (growth == Growth::OutputsFirst);
            // One number for both keys, so that this sort is the one that the wasm has already.
            loose.sort_by_cached_key(|&bit| usize::from(is_late(bit)) << 30 | having(bit) as usize);
        }
        for bit in loose {
            clear(cube, bit);
            let allowed = match space.output_at(bit) {
                Some(output) => self.off.allows(cube, [output].into_iter(), meter)?,
                None => self.off.allows(cube, space.fed(cube), meter)?,
            };
            if !allowed {
                set(cube, bit);
            }
        }
        Ok(())
    }
}

/// The cube whose supercube with `cube` contains the most of the others, and among those the
/// nearest.
fn best_partner(cover: &Indexed, cube: &[u64], others: &[usize]) -> Option<usize> {
    let mut both = cube.to_vec();
    let merit = |&&partner: &&usize| {
        both.copy_from_slice(cube);
        widen(&mut both, cover.cube(partner));
        let swallowed = others
            .iter()
            .filter(|&&other| contains(&both, cover.cube(other)));
        (swallowed.count(), packed::count(&both))
    };
    others
        .iter()
        .step_by(others.len().div_ceil(SHORTLIST).max(1))
        .max_by_key(merit)
        .copied()
}
