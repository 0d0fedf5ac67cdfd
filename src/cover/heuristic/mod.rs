//! Heuristic minimization: expand, irredundant, reduce and last gasp. The cover is right after
//! every single change, so the work can stop anywhere.
//!
//! Expansion and the choice of an irredundant subset lead to a local minimum. Reduction shrinks the
//! cubes, so that the next expansion can go another way. When a whole round gains nothing, the last
//! gasp looks for new primes that each replace two cubes.

mod expand;
mod groups;
mod irredundant;
mod offset;
mod reduce;
mod witnesses;

pub use irredundant::disconnect;
pub use witnesses::Witnesses;

use super::{
    cofactors::Cofactors,
    index::Indexed,
    packed::{Cover, bits_of},
    problem::Problem,
};
use crate::base::{Meter, Random, Result};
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

    /// Improves a cover until `patience` rounds in a row have gained no term. With 0 it is only
    /// expanded and made irredundant.
    pub fn improve(&mut self, best: &mut Cover, patience: usize, meter: &mut Meter) -> Result<()> {
        let mut cover = Indexed::new(best.clone());
        let outcome = self.iterate(&mut cover, best, patience, meter);
        keep_better(best, &cover);
        outcome
    }

    fn iterate(
        &mut self,
        cover: &mut Indexed,
        best: &mut Cover,
        patience: usize,
        meter: &mut Meter,
    ) -> Result<()> {
        let all = (0..cover.slots()).collect();
        self.expand(cover, all, Growth::InputsFirst, meter)?;
        *cover = Indexed::new(cover.to_cover());
        self.irredundant(cover, meter)?;
        if patience == 0 {
            return Ok(());
        }
        let mut rounds_without_gain = 0;
        for round in 0.. {
            *cover = Indexed::new(cover.to_cover());
            keep_better(best, cover);
            meter.progress.size = best.len();
            let before = cover.slots();
            let changed = self.reduce(cover, round, meter)?;
            if changed.is_empty() {
                break;
            }
            // The same order of growth would lead back to the same primes.
            let growth = if round % 2 == 0 {
                Growth::OutputsFirst
            } else {
                Growth::InputsFirst
            };
            self.expand(cover, changed, growth, meter)?;
            self.irredundant(cover, meter)?;
            if bits_of(&cover.present).count() == before {
                let mut pool = cover.to_cover();
                pool.append(&self.last_gasp(cover, meter)?);
                if pool.len() > before {
                    *cover = Indexed::new(pool.merged());
                    self.irredundant(cover, meter)?;
                }
            }
            if bits_of(&cover.present).count() < best.len() {
                rounds_without_gain = 0;
            } else {
                rounds_without_gain += 1;
            }
            if rounds_without_gain >= patience {
                break;
            }
        }
        Ok(())
    }

    /// Trades connections to outputs for literals, until neither can be spared.
    pub fn make_sparse(&mut self, best: &mut Cover, meter: &mut Meter) -> Result<()> {
        let mut cover = Indexed::new(best.clone());
        loop {
            let changed = disconnect(self.problem, &mut cover, meter)?;
            self.expand(&mut cover, changed, Growth::InputsOnly, meter)?;
            let cost_before = best.cost();
            *best = cover.to_cover();
            if best.cost() == cost_before {
                return Ok(());
            }
        }
    }
}

fn keep_better(best: &mut Cover, cover: &Indexed) {
    let cover = cover.to_cover();
    if cover.cost() <= best.cost() {
        *best = cover;
    }
}
