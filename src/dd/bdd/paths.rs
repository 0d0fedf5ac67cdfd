//! The best cube of a function, by several measures. Literals come in the order of declaration.

use super::Bdd;
use crate::base::{Error, Result, Sorting};
use crate::dd::{
    edge::Edge,
    handle::Diagram,
    order::Literal,
    store::{OpResult, Store},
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
                let low = through(var.is(false), low);
                let high = through(var.is(true), high);
                if is_better(high, low) { high } else { low }
            },
        );
        let mut path = Vec::new();
        let mut link = graph.roots[0];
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
            let mut f = self.0.edge();
            let mut g = store.edge(other)?;
            let known = &mut HashMap::new();
            let total = store.distance(f, g, known)?;
            let mut cube = Vec::new();
            let mut left = total;
            while total < FAR && !f.is_constant() {
                let (rank, (f0, f1), (g0, g1)) = store.split_pair(f, g);
                for (value, next_f, next_g, step) in [
                    (false, f0, g0, 0),
                    (true, f1, g1, 0),
                    (false, f0, g1, 1),
                    (true, f1, g0, 1),
                ] {
                    if store.distance(next_f, next_g, known)? + step == left {
                        if f0 != f1 {
                            cube.push(store.order.var_at(rank).is(value));
                        }
                        f = next_f;
                        g = next_g;
                        left -= step;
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
    fn distance(
        &mut self,
        f: Edge,
        g: Edge,
        known: &mut HashMap<(Edge, Edge), u32>,
    ) -> OpResult<u32> {
        if f == Edge::FALSE || g == Edge::FALSE {
            return Ok(FAR);
        }
        if f == Edge::TRUE || g == Edge::TRUE || f == g {
            return Ok(0);
        }
        if let Some(&known) = known.get(&(f, g)) {
            return Ok(known);
        }
        self.enter()?;
        let (_, (f0, f1), (g0, g1)) = self.split_pair(f, g);
        let mut least = FAR;
        // The two models agree on the variable, or differ in it at a cost of 1.
        for at in 0..4 {
            let cost = at / 2;
            if least > cost {
                let in_f = at % 2 == 1;
                let in_g = in_f == (cost == 0);
                let f = if in_f { f1 } else { f0 };
                let g = if in_g { g1 } else { g0 };
                least = least.min(cost + self.distance(f, g, known)?);
            }
        }
        self.remember_in(known, (f, g), least);
        Ok(least)
    }
}
