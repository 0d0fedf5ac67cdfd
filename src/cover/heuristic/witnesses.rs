//! Lower bounds and proofs from a few hard points, without listing primes.
//!
//! Covering some of the points takes no more terms than covering all. So solve the problem on a few
//! witnesses; if that solution misses other points, add them and repeat. Each is first moved to
//! where the fewest primes cover it.

use super::{Heuristic, expand::Growth, groups};
use crate::base::{Meter, Result};
use crate::cover::{
    covering::{CoveringSolver, Matrix},
    index::Indexed,
    packed::{Cover, bits_of, contains, count, has, negate, opposite, widen},
};
use alloc::{vec, vec::Vec};
use hashbrown::HashSet;

/// Most pairs of witnesses are told apart by their forced bits alone, so this many take one step.
const PAIRS_PER_STEP: usize = 8;

/// A try to move a point is charged these steps, and one for so many cells of the on-set, in which
/// the new point is looked up.
const STEPS_PER_MOVE: usize = 8;
const CELLS_PER_STEP: usize = 2048;

/// A point for one output, and the bits that every implicant around it has.
pub(super) struct Witness {
    pub point: Vec<u64>,
    pub forced: Vec<u64>,
}

/// The witnesses so far, kept between runs.
#[derive(Default)]
pub struct Witnesses {
    all: Vec<Witness>,
    seen: HashSet<Vec<u64>>,
    /// Points that are yet to be moved and added.
    waiting: Vec<Vec<u64>>,
    /// For each, the earlier ones that it can share a term with.
    partners: Vec<Vec<usize>>,
}

impl Heuristic<'_> {
    /// For each cube of a cover, a point that only it covers.
    fn private_points(&mut self, cover: &Cover, meter: &mut Meter) -> Result<Vec<Vec<u64>>> {
        let mut indexed = Indexed::new(cover.clone());
        let mut points = Vec::new();
        for (index, cube) in cover.iter().enumerate() {
            indexed.remove(index);
            points.extend(self.missed_point(&indexed, cube, meter)?);
            indexed.restore(index);
        }
        Ok(points)
    }

    /// A point of a cube that must be covered and that a cover misses.
    fn missed_point(
        &mut self,
        cover: &Indexed,
        cube: &[u64],
        meter: &mut Meter,
    ) -> Result<Option<Vec<u64>>> {
        let space = cover.space();
        for output in space.fed(cube) {
            let Some(mut gap) =
                self.problem
                    .gap(&mut self.cofactors, cover, cube, output, meter)?
            else {
                continue;
            };
            // The free variables become 0.
            for (word, zeros) in gap.iter_mut().zip(space.pack(&vec![b'0'; space.inputs])) {
                *word |= zeros & !opposite(*word);
            }
            return Ok(Some(space.cube(&gap, [output])));
        }
        Ok(None)
    }

    fn witness(&mut self, point: Vec<u64>, meter: &mut Meter) -> Result<Witness> {
        Ok(Witness {
            forced: self.off.forced(&point, false, meter)?,
            point,
        })
    }

    fn can_share(&mut self, a: &Witness, b: &Witness, meter: &mut Meter) -> Result<bool> {
        if !contains(&a.forced, &b.point) || !contains(&b.forced, &a.point) {
            return Ok(false);
        }
        let mut both = a.point.clone();
        widen(&mut both, &b.point);
        self.off.allows(&both, self.problem.space.fed(&both), meter)
    }

    /// A quick bound: the number of some points of an irredundant cover, of which no implicant
    /// holds two.
    pub fn lower_bound(&mut self, cover: &Cover, meter: &mut Meter) -> Result<usize> {
        let mut witnesses = Vec::new();
        for point in self.private_points(cover, meter)? {
            witnesses.push(self.witness(point, meter)?);
        }
        // A point with many forced bits can share a term with few others, so those go first.
        witnesses.sort_by_cached_key(|witness| usize::MAX - count(&witness.forced));
        let mut independent: Vec<Witness> = Vec::new();
        'witnesses: for witness in witnesses {
            meter.spend(independent.len() / PAIRS_PER_STEP)?;
            for other in &independent {
                if self.can_share(&witness, other, meter)? {
                    continue 'witnesses;
                }
            }
            independent.push(witness);
        }
        Ok(independent.len())
    }

    /// Raises `bound` until it is the size of `best`, which it replaces if it finds a smaller
    /// cover.
    pub fn prove(
        &mut self,
        witnesses: &mut Witnesses,
        best: &mut Cover,
        bound: &mut usize,
        meter: &mut Meter,
    ) -> Result<()> {
        meter.progress.task = "looking for a proof";
        if witnesses.all.is_empty() {
            witnesses.waiting = self.private_points(best, meter)?;
        }
        let guide = Indexed::new(best.clone());
        while *bound < best.len() {
            while let Some(point) = witnesses.waiting.last() {
                self.admit(point.clone(), witnesses, meter)?;
                witnesses.waiting.pop();
            }
            let (groups, cubes) = groups::find(
                &mut self.off,
                best.space,
                &witnesses.all,
                &witnesses.partners,
                meter,
            )?;
            let mut solver =
                CoveringSolver::new(&Matrix::from_columns(&groups, witnesses.all.len()), meter)?;
            let outcome = solver.run(meter);
            *bound = (*bound).max(solver.bound() as usize);
            outcome?;
            if *bound == best.len() {
                break;
            }
            // The fewest terms that cover the witnesses. If they cover everything they are the
            // best, and otherwise each point that they miss is a new witness.
            let mut trial = Cover::new(best.space);
            for column in solver.best().ids {
                trial.push(&self.grow_cube(&guide, cubes.cube(column as usize).into(), meter)?);
            }
            let indexed = Indexed::new(trial.clone());
            for cube in best.iter() {
                witnesses
                    .waiting
                    .extend(self.missed_point(&indexed, cube, meter)?);
            }
            if witnesses.waiting.is_empty() {
                *best = trial;
            }
        }
        Ok(())
    }

    /// A prime around a cube: one of the guide's if there is any, since those are known to fit
    /// together.
    fn grow_cube(
        &mut self,
        guide: &Indexed,
        cube: Vec<u64>,
        meter: &mut Meter,
    ) -> Result<Vec<u64>> {
        let mut around = Vec::new();
        guide.containing(&cube, &mut around);
        let cube = bits_of(&around)
            .next()
            .map_or(cube, |index| guide.cube(index).into());
        self.grow(guide, &cube, None, Growth::OutputsFirst, meter)
    }

    /// Moves a point to a neighbour for as long as that only loses primes.
    fn hardest_near(&mut self, point: Vec<u64>, meter: &mut Meter) -> Result<Witness> {
        let inputs = self.problem.space.inputs;
        let mut witness = self.witness(point, meter)?;
        let mut var = 0;
        // The variables that have been tried since the last move.
        let mut tried = 0;
        while tried < inputs {
            meter.spend(STEPS_PER_MOVE + self.problem.on.slots() * inputs / CELLS_PER_STEP)?;
            if let Some(harder) = self.harder_neighbour(&witness, var, meter)? {
                witness = harder;
                tried = 0;
            }
            tried += 1;
            var = (var + 1) % inputs;
        }
        Ok(witness)
    }

    /// The neighbour across a variable, if all its primes hold this witness too, and not the
    /// reverse.
    fn harder_neighbour(
        &mut self,
        witness: &Witness,
        var: usize,
        meter: &mut Meter,
    ) -> Result<Option<Witness>> {
        let Witness { point, forced } = witness;
        let literal = 2 * var + usize::from(has(point, 2 * var + 1));
        // If every prime has the literal the two share none, and if none has it nothing is lost.
        if has(forced, literal) || !self.off.needs(point, forced, literal, meter)? {
            return Ok(None);
        }
        let mut across = point.clone();
        negate(&mut across, literal);
        if !self.problem.requires(&across) {
            return Ok(None);
        }
        let across = self.witness(across, meter)?;
        if self
            .off
            .needs(&across.point, &across.forced, literal ^ 1, meter)?
        {
            return Ok(None);
        }
        Ok(Some(across))
    }

    /// Makes a point as hard as it can be, and adds it unless it is known.
    fn admit(
        &mut self,
        point: Vec<u64>,
        witnesses: &mut Witnesses,
        meter: &mut Meter,
    ) -> Result<()> {
        let witness = self.hardest_near(point, meter)?;
        if witnesses.seen.contains(&witness.point) {
            return Ok(());
        }
        let mut partners = Vec::new();
        meter.spend(witnesses.all.len() / PAIRS_PER_STEP)?;
        for (index, other) in witnesses.all.iter().enumerate() {
            if self.can_share(&witness, other, meter)? {
                partners.push(index);
            }
        }
        witnesses.seen.insert(witness.point.clone());
        witnesses.partners.push(partners);
        witnesses.all.push(witness);
        Ok(())
    }
}
