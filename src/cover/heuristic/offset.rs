//! The test that expansion lives on: does a cube stay clear of the off-set?

use crate::base::{Code, Meter, Result};
use crate::cover::{
    cofactors::{Cofactors, FIXED},
    packed::{Space, bits, bits_of, clear, has, negate, opposite, set},
    problem::Problem,
};
use alloc::{vec, vec::Vec};

/// An off-set can be exponentially larger than its on-set. So the complement of an output gets
/// these steps, and these for each of its cubes, before tautology checks are used instead.
const COMPLEMENT_EFFORT: u64 = 20_000;
const COMPLEMENT_EFFORT_PER_CUBE: u64 = 500;

/// The blocks that a cube is tested against in one step.
const BLOCKS_PER_STEP: usize = 4;

/// Answers from each output's off-set where that is small, and otherwise by a tautology check of
/// the on-set.
pub struct OffSet<'a> {
    problem: &'a Problem,
    /// By output.
    listed: Vec<Option<Listed>>,
    cofactors: Cofactors,
    /// Scratch space of `allows`.
    literals: Vec<usize>,
}

/// The off-set of one output.
struct Listed {
    /// The input parts of its cubes, one after another.
    cubes: Vec<u64>,
    /// The blocking matrix, in blocks of 64 cubes. A block has a word for each literal, with the
    /// cubes that the literal keeps away, and then one with the places that hold no cube.
    blocks: Vec<u64>,
}

fn block_words(space: Space) -> usize {
    2 * space.inputs + 1
}

impl Listed {
    fn new(space: Space, cubes: Vec<u64>) -> Self {
        let count = cubes.len() / space.input_words;
        let stride = block_words(space);
        let mut blocks = vec![0; count.div_ceil(64) * stride];
        for (index, cube) in cubes.chunks_exact(space.input_words).enumerate() {
            for literal in bits_of(cube) {
                blocks[index / 64 * stride + (literal ^ 1)] |= 1 << (index % 64);
            }
        }
        if !count.is_multiple_of(64)
            && let Some(unused) = blocks.last_mut()
        {
            *unused = u64::MAX << (count % 64);
        }
        Self { cubes, blocks }
    }
}

/// The input parts of an output's off-set, one after another; `None` if they are too many.
fn off_cubes(
    problem: &Problem,
    output: usize,
    cofactors: &mut Cofactors,
    meter: &mut Meter,
) -> Result<Option<Vec<u64>>> {
    let width = problem.space.input_words;
    if let Some(off) = &problem.off {
        let mut cubes = Vec::new();
        for cube in off.to_cover().feeding(output) {
            cubes.extend_from_slice(&cube[..width]);
        }
        return Ok(Some(cubes));
    }
    let everywhere = vec![0; width];
    cofactors.clear();
    for cover in [&problem.on, &problem.dont_care] {
        cofactors.gather(cover, &everywhere, output, |_| FIXED);
    }
    let effort = COMPLEMENT_EFFORT + COMPLEMENT_EFFORT_PER_CUBE * cofactors.len() as u64;
    match meter.within(effort, |meter| cofactors.complement(0, 0, meter)) {
        Err(error) if matches!(error.code(), Code::MemoryLimit | Code::TooLarge) => Ok(None),
        outcome => outcome,
    }
}

impl<'a> OffSet<'a> {
    pub fn new(problem: &'a Problem, meter: &mut Meter) -> Result<Self> {
        let mut cofactors = Cofactors::new(problem.space);
        let mut listed = Vec::new();
        for output in 0..problem.space.outputs {
            let cubes = off_cubes(problem, output, &mut cofactors, meter)?;
            listed.push(cubes.map(|cubes| Listed::new(problem.space, cubes)));
        }
        Ok(Self {
            problem,
            listed,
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
            let allowed = match &self.listed[output] {
                Some(listed) => {
                    let mut blocks = listed.blocks.chunks_exact(block_words(space));
                    let is_met = |block: &[u64]| {
                        let mut kept_away = block[2 * space.inputs];
                        for &literal in &self.literals {
                            kept_away |= block[literal];
                        }
                        kept_away != u64::MAX
                    };
                    let total = blocks.len();
                    let met = blocks.position(is_met);
                    meter.spend(1 + met.unwrap_or(total) / BLOCKS_PER_STEP)?;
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
        if has(forced, literal) || self.listed.iter().any(Option::is_none) {
            return Ok(true);
        }
        let space = self.problem.space;
        let mut near = point.to_vec();
        let fed = space.fed(point).next().unwrap_or(0);
        let forced_literals: Vec<usize> = bits_of(&forced[..space.input_words]).collect();
        for output in (fed..space.outputs).chain(0..fed) {
            if has(forced, space.output_bit(output)) {
                continue;
            }
            // The point cannot come near a cube that a forced literal keeps away.
            let reachable = |block: &[u64]| {
                forced_literals
                    .iter()
                    .fold(block[literal], |cubes, &bit| cubes & !block[bit])
            };
            let blocks = self.known(output).blocks.chunks_exact(block_words(space));
            for index in bits(blocks.map(reachable)).collect::<Vec<_>>() {
                let off = &self.known(output).cubes[index * space.input_words..];
                for word in 0..space.input_words {
                    near[word] = point[word] & !opposite(off[word]);
                }
                set(&mut near, literal);
                let other = (output != fed).then_some(output);
                if self.allows(&near, [fed].into_iter().chain(other), meter)? {
                    return Ok(true);
                }
            }
        }
        meter.spend(space.outputs)?;
        Ok(false)
    }

    fn known(&self, output: usize) -> &Listed {
        self.listed[output]
            .as_ref()
            .expect("the caller has seen that it is listed")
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
        if !inputs_only {
            for output in bits_of(&cube[space.input_words..]) {
                if self.allows(cube, [output].into_iter(), meter)? {
                    clear(&mut forced, space.output_bit(output));
                }
            }
        }
        let literals: Vec<usize> = bits_of(&cube[..space.input_words]).collect();
        for output in space.fed(cube) {
            let Some(Listed { blocks, .. }) = &self.listed[output] else {
                // Without a literal, the cube gains its mirror image across it.
                let mut mirror = cube.to_vec();
                for &bit in &literals {
                    negate(&mut mirror, bit);
                    if !self
                        .problem
                        .allows(&mut self.cofactors, &mirror, output, meter)?
                    {
                        set(&mut forced, bit);
                    }
                    negate(&mut mirror, bit);
                }
                continue;
            };
            meter.spend(1 + blocks.len() / block_words(space))?;
            for block in blocks.chunks_exact(block_words(space)) {
                // The off-set cubes that at least one of the literals keeps away, and at least two.
                let mut once = 0;
                let mut twice = 0;
                for &bit in &literals {
                    twice |= once & block[bit];
                    once |= block[bit];
                }
                if once == twice {
                    continue;
                }
                for &bit in &literals {
                    if block[bit] & !twice != 0 {
                        set(&mut forced, bit);
                    }
                }
            }
        }
        Ok(forced)
    }
}
