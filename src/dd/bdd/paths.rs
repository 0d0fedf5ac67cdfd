//! The best cube of a function, by several measures. Literals come in the order of declaration.

use super::Bdd;
use crate::base::{Error, Result, Sorting};
use crate::dd::{
    edge::Edge,
    manager::Diagram,
    order::Literal,
    store::{Step, Store},
};
use alloc::vec::Vec;
use hashbrown::HashMap;

impl Bdd {
    /// The path to true whose literals cost the least in all, and that cost. No cost may be
    /// negative.
    pub fn shortest_path(
        &self,
        cost: impl Fn(Literal) -> f64,
    ) -> Result<Option<(Vec<Literal>, f64)>> {
        let is_sound = |cost: f64| (0.0..f64::INFINITY).contains(&cost);
        if !self
            .support()
            .into_iter()
            .all(|var| is_sound(cost(var.is(false))) && is_sound(cost(var.is(true))))
        {
            return Err(Error::argument("a cost must be finite and not negative"));
        }
        let graph = self.0.copy(Self::KIND)?;
        // `None` is no path at all; a sum of costs may itself overflow to infinity.
        let through = |literal: Literal, rest: &Option<f64>| rest.map(|rest| cost(literal) + rest);
        let is_better = |high: Option<f64>, low: Option<f64>| {
            high.is_some_and(|high| low.is_none_or(|low| high < low))
        };
        let least = graph.fold_polarities(
            |value| value.then_some(0.0),
            |var, low, high| {
                let (low, high) = (through(var.is(false), low), through(var.is(true), high));
                if is_better(high, low) { high } else { low }
            },
        );
        let (mut path, mut link) = (Vec::new(), graph.roots[0]);
        while let Some((Literal { var, .. }, low, high)) = graph.follow(link) {
            let value = is_better(
                through(var.is(true), high.pick(&least)),
                through(var.is(false), low.pick(&least)),
            );
            path.push(var.is(value));
            link = if value { high } else { low };
        }
        path.stable_sort();
        Ok(graph.roots[0].pick(&least).map(|total| (path, total)))
    }

    /// An implicant with the fewest literals. It comes from the primes; the shortest path at a cost
    /// of 1 a literal is cheaper to find, but can be longer.
    pub fn largest_cube(&self) -> Result<Option<Vec<Literal>>> {
        Ok(self.primes()?.lightest(|_| 1))
    }

    /// A cube of this function that is nearest to some model of `other`, and the number of
    /// variables in which the two differ. `None` if either is false.
    pub fn closest_cube(&self, other: &Bdd) -> Result<Option<(Vec<Literal>, usize)>> {
        self.manager().run(|store| {
            let (mut f, mut g, known) = (self.0.edge(), store.edge(other)?, &mut HashMap::new());
            let total = store.distance(f, g, known)?;
            let (mut cube, mut left) = (Vec::new(), total);
            while total < FAR && !f.is_constant() {
                let (rank, (f0, f1), (g0, g1)) = store.split_pair(f, g);
                for (value, next_f, next_g, step) in [
                    (false, f0, g0, 0),
                    (true, f1, g1, 0),
                    (false, f0, g1, 1),
                    (true, f1, g0, 1),
                ] {
                    if store.distance(next_f, next_g, known)? + step == left {
                        cube.extend((f0 != f1).then(|| store.order.var_at(rank).is(value)));
                        (f, g, left) = (next_f, next_g, left - step);
                        break;
                    }
                }
            }
            cube.stable_sort();
            Ok((total < FAR).then_some((cube, total as usize)))
        })
    }
}

/// The distance to a function that has no model.
const FAR: u32 = u32::MAX / 2;

impl Store {
    /// The least Hamming distance between a model of each.
    fn distance(&mut self, f: Edge, g: Edge, known: &mut HashMap<(Edge, Edge), u32>) -> Step<u32> {
        if f.is_constant() || g.is_constant() || f == g {
            return Ok(if f == Edge::FALSE || g == Edge::FALSE {
                FAR
            } else {
                0
            });
        }
        if let Some(&known) = known.get(&(f, g)) {
            return Ok(known);
        }
        self.enter()?;
        let (_, (f0, f1), (g0, g1)) = self.split_pair(f, g);
        let mut least = FAR;
        for at in 0..4 {
            let (step, value) = (at / 2, at % 2 == 1);
            if least > step {
                least = least.min(
                    step + self.distance(
                        if value { f1 } else { f0 },
                        if value == (step == 0) { g1 } else { g0 },
                        known,
                    )?,
                );
            }
        }
        self.remember_in(known, (f, g), least);
        Ok(least)
    }
}
