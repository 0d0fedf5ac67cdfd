//! Seeded searches for an order: random moves, annealing and a genetic search.

use super::{blocks::Blocks, sift::Affinity};
use crate::base::{Random, Result};
use crate::dd::order::Var;
use alloc::{vec, vec::Vec};

impl Blocks<'_> {
    /// Moves random blocks towards random places, and leaves each at the best place on its way.
    pub fn move_at_random(&mut self, random: &mut Random) -> Result<()> {
        let count = self.sink_unused();
        for _ in 0..4 * count {
            let (mut at, to) = (random.below(count), random.below(count));
            let mut best = (self.size(), at);
            while at != to && self.size() <= self.ceiling(best.0) {
                at = self.step(at, to)?;
                best = best.min((self.size(), at));
            }
            self.shift(at, best.1, usize::MAX)?;
        }
        Ok(())
    }

    /// Accepts a move that enlarges the diagrams with a chance that falls as the temperature does.
    pub fn anneal(&mut self, random: &mut Random) -> Result<()> {
        let count = self.sink_unused();
        let mut best = (self.size(), self.order());
        let mut temperature = 0.1; // The relative growth that is accepted with chance 1/e.
        while temperature > 0.001 {
            for _ in 0..4 * count {
                let (before, from) = (self.size(), random.below(count));
                let at =
                    self.shift(from, random.below(count), self.ceiling(before + before / 4))?;
                let growth = self.size() as f64 / before as f64 - 1.0;
                if random.fraction() >= libm::exp(-growth / temperature) {
                    self.shift(at, from, usize::MAX)?;
                } else if self.size() < best.0 {
                    best = (self.size(), self.order());
                }
            }
            temperature *= 0.85;
        }
        self.arrange(&best.1, usize::MAX).map(drop)
    }

    /// Keeps a population of sifted orders; a child of two of them replaces the worst if it is
    /// better and new.
    pub fn evolve(&mut self, random: &mut Random) -> Result<()> {
        self.sift(Affinity::None)?;
        let count = self.sink_unused();
        let (room, generations) = (count.clamp(2, 24), (4 * count).min(120));
        let mut population = vec![(self.size(), self.list.clone())];
        for generation in 0..generations {
            let mut child = population[random.below(population.len())].1.clone();
            let (a, b) = (random.below(count), random.below(count));
            if generation < room {
                random.shuffle(&mut child[..count]);
            } else {
                // Order crossover: a stretch of one parent, in the order that the other gives it.
                let other = &population[random.below(population.len())].1;
                let stretch = &mut child[a.min(b)..=a.max(b)];
                let crossed: Vec<Vec<Var>> = other
                    .iter()
                    .filter(|block| stretch.contains(block))
                    .cloned()
                    .collect();
                stretch.clone_from_slice(&crossed);
                child.swap(a, random.below(count));
            }
            self.arrange(&child.concat(), self.ceiling(10 * population[0].0))?;
            self.sift(Affinity::None)?;
            self.sink_unused();
            if population.iter().all(|(_, order)| *order != self.list) {
                let place = population.partition_point(|(size, _)| *size <= self.size());
                population.insert(place, (self.size(), self.list.clone()));
                population.truncate(room);
            }
        }
        self.arrange(&population[0].1.concat(), usize::MAX)
            .map(drop)
    }
}
