//! Seeded searches for an order: random moves, annealing and a genetic search.
//!
//! They cost many siftings, and can leave a local minimum that sifting cannot. Their numbers are
//! chosen to bound that cost; no result depends on them for being right.

use super::{
    blocks::{BestPlace, Blocks},
    sift::Affinity,
};
use crate::base::{Random, Result};
use crate::dd::order::Var;
use alloc::{vec, vec::Vec};

/// The moves in a round, for each block. With four, only about one block in fifty is never drawn.
const MOVES_PER_BLOCK: usize = 4;

/// A temperature is the relative growth that annealing accepts with chance 1/e. At first a tenth
/// more nodes often pass, and at the end hardly any growth does.
const FIRST_TEMPERATURE: f64 = 0.1;
const LAST_TEMPERATURE: f64 = 0.001;

/// The factor on the temperature after each round, which makes 29 rounds.
const COOLING: f64 = 0.85;

/// Each child costs a whole sifting, so the population and the children grow with the number of
/// blocks only up to these limits.
const MAX_POPULATION: usize = 24;
const CHILDREN_PER_BLOCK: usize = 4;
const MAX_CHILDREN: usize = 120;

/// A random order can be exponentially worse than the best. The way to a child's order ends at this
/// many times the best size, and it is sifted from there.
const MAX_CHILD_GROWTH: usize = 10;

/// An order in the population of the genetic search.
struct Individual {
    size: usize,
    blocks: Vec<Vec<Var>>,
}

impl Blocks<'_> {
    /// Moves random blocks towards random places, and leaves each at the best place on its way.
    pub fn move_at_random(&mut self, random: &mut Random) -> Result<()> {
        let count = self.sink_unused();
        for _ in 0..MOVES_PER_BLOCK * count {
            let mut at = random.below(count);
            let to = random.below(count);
            let mut best = BestPlace {
                size: self.size(),
                at,
            };
            while at != to && self.size() <= self.ceiling(best.size) {
                at = self.step(at, to)?;
                best = best.min(BestPlace {
                    size: self.size(),
                    at,
                });
            }
            self.shift(at, best.at)?;
        }
        Ok(())
    }

    /// Accepts a move that enlarges the diagrams with a chance that falls as the temperature does.
    pub fn anneal(&mut self, random: &mut Random) -> Result<()> {
        let count = self.sink_unused();
        let mut best_size = self.size();
        let mut best_order = self.order();
        let mut temperature = FIRST_TEMPERATURE;
        while temperature > LAST_TEMPERATURE {
            for _ in 0..MOVES_PER_BLOCK * count {
                let before = self.size();
                let from = random.below(count);
                let to = random.below(count);
                // A quarter more than sifting allows, since the point is to cross a ridge.
                let ceiling = self.ceiling(before + before / 4);
                let reached = self.shift_within(from, to, ceiling)?;
                let growth = self.size() as f64 / before as f64 - 1.0;
                let is_rejected = random.fraction() >= libm::exp(-growth / temperature);
                if is_rejected {
                    self.shift(reached, from)?;
                } else if self.size() < best_size {
                    best_size = self.size();
                    best_order = self.order();
                }
            }
            temperature *= COOLING;
        }
        self.permute(&best_order)
    }

    /// Keeps a population of sifted orders; a child of two of them replaces the worst if it is
    /// better and new.
    pub fn evolve(&mut self, random: &mut Random) -> Result<()> {
        self.sift(Affinity::None)?;
        let count = self.sink_unused();
        let capacity = count.clamp(2, MAX_POPULATION);
        let children = (CHILDREN_PER_BLOCK * count).min(MAX_CHILDREN);
        // The smallest first.
        let mut population = vec![self.individual()];
        for number in 0..children {
            let mut child = population[random.below(population.len())].blocks.clone();
            let cuts = [random.below(count), random.below(count)];
            if number < capacity {
                // The first children are random, so that there is something to cross.
                random.shuffle(&mut child[..count]);
            } else {
                let mate = &population[random.below(population.len())];
                cross(&mut child, &mate.blocks, cuts);
                // A mutation.
                child.swap(cuts[0], random.below(count));
            }
            let ceiling = self.ceiling(MAX_CHILD_GROWTH * population[0].size);
            self.permute_within(&child.concat(), ceiling)?;
            self.sift(Affinity::None)?;
            self.sink_unused();
            if population.iter().all(|known| known.blocks != self.list) {
                let place = population.partition_point(|known| known.size <= self.size());
                population.insert(place, self.individual());
                population.truncate(capacity);
            }
        }
        self.permute(&population[0].blocks.concat())
    }

    fn individual(&self) -> Individual {
        Individual {
            size: self.size(),
            blocks: self.list.clone(),
        }
    }
}

/// Order crossover: puts the blocks from one cut to the other in the order that `mate` gives them.
fn cross(child: &mut [Vec<Var>], mate: &[Vec<Var>], [a, b]: [usize; 2]) {
    let stretch = &mut child[a.min(b)..=a.max(b)];
    let mut crossed = mate.to_vec();
    crossed.retain(|block| stretch.contains(block));
    stretch.swap_with_slice(&mut crossed);
}
