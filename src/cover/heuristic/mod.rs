//! Heuristic minimization: expand, irredundant, reduce and last gasp. The cover is right after every single change,
//! so the work can stop anywhere.

mod expand;
mod irredundant;
mod offset;
mod reduce;

pub use irredundant::disconnect;

use super::{
    cofactors::Cofactors,
    index::Indexed,
    packed::{Cover, bits_of, contains, opposite, widen},
    problem::Problem,
};
use crate::base::{Meter, Random, Result};
use alloc::vec::Vec;
use expand::Growth;
use offset::OffSet;

pub struct Heuristic<'a> {
    problem: &'a Problem,
    off: OffSet<'a>,
    cofactors: Cofactors,
    random: Random,
}

impl<'a> Heuristic<'a> {
    pub fn new(problem: &'a Problem, meter: &mut Meter) -> Result<Self> {
        meter.progress.task = "improving the cover";
        Ok(Self {
            problem,
            off: OffSet::new(problem, meter)?,
            cofactors: Cofactors::new(problem.space),
            random: Random::new(1),
        })
    }

    /// Improves a cover until `patience` rounds in a row have gained no term.
    pub fn improve(&mut self, best: &mut Cover, patience: usize, meter: &mut Meter) -> Result<()> {
        let mut cover = Indexed::new(best.clone());
        let outcome = self.iterate(&mut cover, best, patience, meter);
        keep_better(best, &cover);
        outcome
    }

    fn iterate(&mut self, cover: &mut Indexed, best: &mut Cover, patience: usize, meter: &mut Meter) -> Result<()> {
        self.expand(cover, (0..cover.slots()).collect(), Growth::InputsFirst, meter)?;
        *cover = Indexed::new(cover.to_cover());
        self.irredundant(cover, meter)?;
        let mut idle = 0;
        for round in 0.. {
            *cover = Indexed::new(cover.to_cover());
            keep_better(best, cover);
            meter.progress.size = best.len();
            let before = cover.slots();
            let changed = self.reduce(cover, round, meter)?;
            if changed.is_empty() {
                break;
            }
            self.expand(
                cover,
                changed,
                if round % 2 == 0 { Growth::OutputsFirst } else { Growth::InputsFirst },
                meter,
            )?;
            self.irredundant(cover, meter)?;
            if bits_of(&cover.present).count() == before {
                let mut pool = cover.to_cover();
                pool.append(&self.last_gasp(cover, meter)?);
                if pool.len() > before {
                    *cover = Indexed::new(pool.merged());
                    self.irredundant(cover, meter)?;
                }
            }
            idle = if bits_of(&cover.present).count() < best.len() { 0 } else { idle + 1 };
            if idle >= patience {
                break;
            }
        }
        Ok(())
    }

    /// Trades connections to outputs for literals, until neither can be spared.
    pub fn sparsen(&mut self, best: &mut Cover, meter: &mut Meter) -> Result<()> {
        let mut cover = Indexed::new(best.clone());
        loop {
            let changed = disconnect(self.problem, &mut cover, meter)?;
            self.expand(&mut cover, changed, Growth::InputsOnly, meter)?;
            let cost = core::mem::replace(best, cover.to_cover()).cost();
            if best.cost() == cost {
                return Ok(());
            }
        }
    }

    /// A number of terms that no cover can do with fewer than: that of some points of which no implicant holds two.
    /// Each cube of an irredundant cover offers one, from among those that it alone covers.
    pub fn lower_bound(&mut self, cover: &Cover, meter: &mut Meter) -> Result<usize> {
        let (space, mut cover) = (cover.space, Indexed::new(cover.clone()));
        let mut points = Vec::new();
        for index in 0..cover.slots() {
            cover.remove(index);
            let cube = cover.cube(index);
            for output in space.fed(cube) {
                let Some(mut gap) = self.problem.gap(&mut self.cofactors, &cover, cube, output, meter)? else {
                    continue;
                };
                // The free variables become 0.
                for (word, zeros) in gap.iter_mut().zip(space.pack(&alloc::vec![b'0'; space.inputs])) {
                    *word |= zeros & !opposite(*word);
                }
                let point = space.cube(&gap, [output]);
                let forced = self.off.forced(&point, false, meter)?;
                points.push((point, forced));
                break;
            }
            cover.restore(index);
        }
        points.sort_by_cached_key(|(_, forced)| usize::MAX - super::packed::count(forced));
        let mut apart: Vec<&(Vec<u64>, Vec<u64>)> = Vec::new();
        'points: for candidate @ (point, forced) in &points {
            meter.spend(apart.len() / 8)?;
            for (other, _) in apart.iter().filter(|(other, its)| contains(forced, other) && contains(its, point)) {
                let mut both = point.clone();
                widen(&mut both, other);
                if self.off.allows(&both, space.fed(&both), meter)? {
                    continue 'points;
                }
            }
            apart.push(candidate);
        }
        Ok(apart.len())
    }
}

fn keep_better(best: &mut Cover, cover: &Indexed) {
    let cover = cover.to_cover();
    if cover.cost() <= best.cost() {
        *best = cover;
    }
}
