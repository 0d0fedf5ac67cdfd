//! The test that expansion lives on: does a cube stay clear of the off-set?

use crate::base::{Code, Meter, Result};
use crate::cover::{
    cofactors::{Cofactors, FIXED},
    packed::{bits, bits_of, clear, has, opposite, set},
    problem::Problem,
};
use alloc::{vec, vec::Vec};

/// Answers from each output's off-set where that is small, and otherwise by a tautology check of
/// the on-set.
pub struct OffSet<'a> {
    problem: &'a Problem,
    /// By output, in blocks of 64 off-set cubes: for each literal the cubes that it keeps away,
    /// then the unused places.
    blocks: Vec<Option<Vec<u64>>>,
    /// By output, the input parts of those cubes, one after another.
    cubes: Vec<Option<Vec<u64>>>,
    cofactors: Cofactors,
    literals: Vec<usize>,
}

impl<'a> OffSet<'a> {
    pub fn new(problem: &'a Problem, meter: &mut Meter) -> Result<Self> {
        let space = problem.space;
        let (mut cofactors, everywhere) = (Cofactors::new(space), vec![0; space.input_words]);
        let (mut blocks, mut all) = (Vec::new(), Vec::new());
        for output in 0..space.outputs {
            let cubes = if let Some(off) = &problem.off {
                Some(
                    off.to_cover()
                        .feeding(output)
                        .flat_map(|cube| &cube[..space.input_words])
                        .copied()
                        .collect(),
                )
            } else {
                cofactors.clear();
                for cover in [&problem.on, &problem.dont_care] {
                    cofactors.gather(cover, &everywhere, output, |_| FIXED);
                }
                let effort = 20_000 + 500 * cofactors.len() as u64;
                match meter.within(effort, |meter| cofactors.complement(0, 0, meter)) {
                    Err(error) if matches!(error.code(), Code::MemoryLimit | Code::TooLarge) => {
                        None
                    }
                    outcome => outcome?,
                }
            };
            blocks.push(cubes.as_ref().map(|cubes: &Vec<u64>| {
                let (count, stride) = (cubes.len() / space.input_words, 2 * space.inputs + 1);
                let mut blocks = vec![0; count.div_ceil(64) * stride];
                for (index, cube) in cubes.chunks_exact(space.input_words).enumerate() {
                    bits_of(cube).for_each(|bit| {
                        blocks[index / 64 * stride + (bit ^ 1)] |= 1 << (index % 64)
                    });
                }
                if let Some(unused) = blocks.last_mut().filter(|_| count % 64 > 0) {
                    *unused = u64::MAX << (count % 64);
                }
                blocks
            }));
            all.push(cubes);
        }
        Ok(Self {
            problem,
            blocks,
            cubes: all,
            cofactors,
            literals: Vec::new(),
        })
    }

    /// Whether a cube's input part may feed all these outputs.
    pub fn allows(
        &mut self,
        cube: &[u64],
        outputs: impl Iterator<Item = usize>,
        meter: &mut Meter,
    ) -> Result<bool> {
        let space = self.problem.space;
        self.literals.clear();
        self.literals.extend(bits_of(&cube[..space.input_words]));
        for output in outputs {
            let allowed = match &self.blocks[output] {
                Some(blocks) => {
                    let mut blocks = blocks.chunks_exact(2 * space.inputs + 1);
                    let is_met = |block: &[u64]| {
                        self.literals
                            .iter()
                            .fold(block[2 * space.inputs], |away, &bit| away | block[bit])
                            != u64::MAX
                    };
                    let (total, met) = (blocks.len(), blocks.position(is_met));
                    meter.spend(1 + met.unwrap_or(total) / 4)?;
                    met.is_none()
                }
                None => self
                    .problem
                    .allows(&mut self.cofactors, cube, output, meter)?,
            };
            if !allowed {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether some prime that contains a point has one of its literals: whether, to some off-set
    /// cube, the point can come so near that only this literal is between them. Where an off-set is
    /// not known, the answer is yes.
    pub fn needs(
        &mut self,
        point: &[u64],
        forced: &[u64],
        literal: usize,
        meter: &mut Meter,
    ) -> Result<bool> {
        if has(forced, literal) || self.blocks.iter().any(Option::is_none) {
            return Ok(true);
        }
        let (space, mut near) = (self.problem.space, point.to_vec());
        let own = space.fed(point).next().unwrap_or(0);
        let kept: Vec<usize> = bits_of(&forced[..space.input_words]).collect();
        for output in (own..space.outputs)
            .chain(0..own)
            .filter(|&output| !has(forced, space.output_bit(output)))
        {
            // The point cannot come near a cube that a forced literal keeps away.
            let reachable = |block: &[u64]| {
                kept.iter()
                    .fold(block[literal], |cubes, &bit| cubes & !block[bit])
            };
            let blocks = self.blocks[output]
                .iter()
                .flat_map(|blocks| blocks.chunks_exact(2 * space.inputs + 1));
            for index in bits(blocks.map(reachable)).collect::<Vec<_>>() {
                let off = self.cubes[output]
                    .iter()
                    .flat_map(|cubes| &cubes[index * space.input_words..][..space.input_words]);
                near.iter_mut()
                    .zip(point)
                    .zip(off)
                    .for_each(|((near, point), &off)| *near = point & !opposite(off));
                set(&mut near, literal);
                if self.allows(
                    &near,
                    [own].into_iter().chain((output != own).then_some(output)),
                    meter,
                )? {
                    return Ok(true);
                }
            }
        }
        meter.spend(space.outputs).map(|()| false)
    }

    /// The bits that an implicant cannot lose: those that alone keep it clear of the off-set. With
    /// `inputs_only`, all of its output bits count as such.
    pub fn forced(
        &mut self,
        cube: &[u64],
        inputs_only: bool,
        meter: &mut Meter,
    ) -> Result<Vec<u64>> {
        let space = self.problem.space;
        let mut forced = cube.to_vec();
        forced[..space.input_words].fill(0);
        for output in bits_of(&cube[space.input_words..]).filter(|_| !inputs_only) {
            if self.allows(cube, [output].into_iter(), meter)? {
                clear(&mut forced, space.output_bit(output));
            }
        }
        let literals: Vec<usize> = bits_of(&cube[..space.input_words]).collect();
        for output in space.fed(cube) {
            let Some(blocks) = &self.blocks[output] else {
                // Without a literal, the cube gains its mirror image across it.
                let mut mirror = cube.to_vec();
                for &bit in &literals {
                    mirror[bit / 64] ^= 3 << ((bit % 64) & !1);
                    if !self
                        .problem
                        .allows(&mut self.cofactors, &mirror, output, meter)?
                    {
                        set(&mut forced, bit);
                    }
                    mirror[bit / 64] = cube[bit / 64];
                }
                continue;
            };
            meter.spend(1 + blocks.len() / (2 * space.inputs + 1))?;
            for block in blocks.chunks_exact(2 * space.inputs + 1) {
                let (once, twice) = literals.iter().fold((0, 0), |(once, twice), &bit| {
                    (once | block[bit], twice | (once & block[bit]))
                });
                if once != twice {
                    literals
                        .iter()
                        .filter(|&&bit| block[bit] & !twice != 0)
                        .for_each(|&bit| set(&mut forced, bit));
                }
            }
        }
        Ok(forced)
    }
}
