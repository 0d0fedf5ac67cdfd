//! Lower bounds and proofs from a few hard points, without listing primes.
//!
//! Covering some of the points takes no more terms than covering all. So solve the problem on a few
//! witnesses; if that solution misses other points, add them and repeat. Each is first moved to
//! where the fewest primes cover it.

use super::{Heuristic, expand::Growth};
use crate::base::{Meter, Result};
use crate::cover::{
    cofactors::too_deep,
    covering::{Lists, Matrix, Solver},
    index::Indexed,
    packed::{Cover, bits_of, contains, count, has, opposite, widen},
};
use alloc::{vec, vec::Vec};
use hashbrown::HashSet;

/// The deepest that groups of witnesses are searched. No search that deep would ever end.
const MAX_DEPTH: usize = 200;

/// A point for one output, and the bits that every implicant around it has.
struct Witness {
    point: Vec<u64>,
    forced: Vec<u64>,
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
        let (mut indexed, mut points) = (Indexed::new(cover.clone()), Vec::new());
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
            gap.iter_mut()
                .zip(space.pack(&vec![b'0'; space.inputs]))
                .for_each(|(word, zeros)| *word |= zeros & !opposite(*word));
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
        witnesses.sort_by_cached_key(|witness| usize::MAX - count(&witness.forced));
        let mut apart: Vec<Witness> = Vec::new();
        'witnesses: for witness in witnesses {
            meter.spend(apart.len() / 8)?;
            for other in &apart {
                if self.can_share(&witness, other, meter)? {
                    continue 'witnesses;
                }
            }
            apart.push(witness);
        }
        Ok(apart.len())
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
            let (groups, cubes) = self.groups(witnesses, meter)?;
            let mut solver =
                Solver::new(&Matrix::from_columns(&groups, witnesses.all.len()), meter)?;
            let outcome = solver.run(meter);
            *bound = (*bound).max(solver.bound() as usize);
            outcome?;
            if *bound == best.len() {
                break;
            }
            let mut trial = Cover::new(best.space);
            for column in solver.best().names {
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

    /// Moves a point for as long as that only loses primes, and adds it.
    fn admit(
        &mut self,
        point: Vec<u64>,
        witnesses: &mut Witnesses,
        meter: &mut Meter,
    ) -> Result<()> {
        let (inputs, mut witness) = (self.problem.space.inputs, self.witness(point, meter)?);
        let (mut var, mut unmoved) = (0, 0);
        while unmoved < inputs {
            let (literal, mut across) = (
                2 * var + usize::from(has(&witness.point, 2 * var + 1)),
                witness.point.clone(),
            );
            across[var / 32] ^= 3 << (2 * (var % 32));
            (var, unmoved) = ((var + 1) % inputs, unmoved + 1);
            meter.spend(8 + self.problem.on.slots() * inputs / 2048)?;
            if !has(&witness.forced, literal)
                && self
                    .off
                    .needs(&witness.point, &witness.forced, literal, meter)?
                && self.problem.requires(&across)
            {
                let across = self.witness(across, meter)?;
                if !self
                    .off
                    .needs(&across.point, &across.forced, literal ^ 1, meter)?
                {
                    (witness, unmoved) = (across, 1);
                }
            }
        }
        if witnesses.seen.contains(&witness.point) {
            return Ok(());
        }
        let mut partners = Vec::new();
        meter.spend(witnesses.all.len() / 8)?;
        for (index, other) in witnesses.all.iter().enumerate() {
            partners.extend(self.can_share(&witness, other, meter)?.then_some(index));
        }
        witnesses.seen.insert(witness.point.clone());
        witnesses.partners.push(partners);
        witnesses.all.push(witness);
        Ok(())
    }

    /// Sets of witnesses that can share a term, among them all the largest, each with its
    /// supercube.
    fn groups(&mut self, witnesses: &Witnesses, meter: &mut Meter) -> Result<(Lists, Cover)> {
        let mut search = Groups {
            all: &witnesses.all,
            members: Vec::new(),
            lists: Lists::default(),
            cubes: Cover::new(self.problem.space),
        };
        let mut later = vec![Vec::new(); witnesses.all.len()];
        for (index, earlier) in witnesses.partners.iter().enumerate().rev() {
            search.members = vec![index as u32];
            search.extend(
                self,
                witnesses.all[index].point.clone(),
                earlier.clone(),
                core::mem::take(&mut later[index]),
                0,
                meter,
            )?;
            earlier.iter().for_each(|&other| later[other].push(index));
        }
        Ok((search.lists, search.cubes))
    }
}

/// A search for the largest groups, in the manner of Bron and Kerbosch.
struct Groups<'a> {
    all: &'a [Witness],
    members: Vec<u32>,
    lists: Lists,
    cubes: Cover,
}

impl Groups<'_> {
    /// `open` and `done` can each join `cube`; the groups with one of `done` have been found.
    fn extend(
        &mut self,
        heuristic: &mut Heuristic,
        cube: Vec<u64>,
        mut open: Vec<usize>,
        mut done: Vec<usize>,
        depth: usize,
        meter: &mut Meter,
    ) -> Result<()> {
        let (all, space, start) = (self.all, self.cubes.space, self.members.len());
        self.members.extend(
            open.extract_if(.., |other| contains(&cube, &all[*other].point))
                .map(|other| other as u32),
        );
        let joined = |cube: &[u64], other: usize| {
            Vec::from_iter(cube.iter().zip(&all[other].point).map(|(a, b)| a & b))
        };
        loop {
            meter.spend(4 + (open.len() + done.len()) / 4)?;
            let whole = open
                .iter()
                .fold(cube.clone(), |whole, &other| joined(&whole, other));
            if done.iter().any(|&other| contains(&cube, &all[other].point)) {
                break;
            }
            if depth == MAX_DEPTH {
                return Err(too_deep());
            }
            if heuristic.off.allows(&whole, space.fed(&whole), meter)? {
                if heuristic.joiners(all, &whole, &done, meter)?.is_empty() {
                    self.lists.push(
                        self.members
                            .iter()
                            .copied()
                            .chain(open.iter().map(|&other| other as u32)),
                    );
                    self.cubes.push(&whole);
                    meter.afford(self.lists.total(), 32)?;
                }
                break;
            }
            // The farthest first: it leaves the least choice.
            let farthest = (0..open.len()).min_by_key(|&at| count(&joined(&cube, open[at])));
            let next = open.swap_remove(farthest.unwrap_or(0));
            let larger = joined(&cube, next);
            let (still_open, still_done) = (
                heuristic.joiners(all, &larger, &open, meter)?,
                heuristic.joiners(all, &larger, &done, meter)?,
            );
            self.members.push(next as u32);
            self.extend(heuristic, larger, still_open, still_done, depth + 1, meter)?;
            self.members.pop();
            done.push(next);
        }
        self.members.truncate(start);
        Ok(())
    }
}

impl Heuristic<'_> {
    /// Those of some witnesses that a cube can take in.
    fn joiners(
        &mut self,
        all: &[Witness],
        cube: &[u64],
        others: &[usize],
        meter: &mut Meter,
    ) -> Result<Vec<usize>> {
        let (mut joiners, mut both) = (Vec::new(), cube.to_vec());
        for &other in others
            .iter()
            .filter(|&&other| contains(&all[other].forced, cube))
        {
            both.copy_from_slice(cube);
            widen(&mut both, &all[other].point);
            joiners.extend(
                self.off
                    .allows(&both, self.problem.space.fed(&both), meter)?
                    .then_some(other),
            );
        }
        Ok(joiners)
    }
}
