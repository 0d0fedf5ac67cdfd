//! High-density traversal (Ravi and Somenzi): goes on from a small BDD that holds many of the new
//! states, and comes back for the others at a dead end.

use super::graph::TransitionGraph;
use crate::base::{Result, keywords};
use crate::dd::{Approximation, Bdd, Diagram, Direction, Technique};
use alloc::vec;

/// After a dead end what is left is mostly scraps, which small frontiers take many steps to gather.
/// Each step works on all that is reached, so from then on a frontier may have this fraction of its
/// nodes.
const REACHED_PER_FRONTIER: usize = 4;

keywords! {
    /// What to do when a step finds nothing new but some reached states have not been left yet.
    pub enum DeadEnd: "dead-end method" {
        /// Takes the image of them all.
        BruteForce = "brute-force",
        /// Splits them, and takes the images of small parts until one has a new state.
        ByParts = "by-parts",
        /// Tries them all, and goes by parts once a product passes the image threshold.
        Hybrid = "hybrid",
    }
}

keywords! {
    /// What is done to a product that passes the image threshold on the way to an image.
    pub enum PartialImage: "partial-image method" {
        /// Nothing.
        None = "none",
        /// It is approximated as a frontier is.
        Approximate = "approximate",
        /// The conjunctions after it are clipped.
        Clip = "clip",
    }
}

/// The options of high-density traversal. Under all of them, a search that ends has found every
/// reachable state.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "wasm", derive(serde::Deserialize))]
#[cfg_attr(feature = "wasm", serde(default, rename_all = "camelCase"))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct HighDensity {
    /// How a frontier is made smaller. Remapping by default.
    pub method: Technique,
    /// A frontier is made smaller above this many nodes. 2,000 by default. It can rise after a dead
    /// end.
    pub threshold: usize,
    /// By what factor a replacement must raise the states per node. 1 by default; less cuts more.
    pub quality: f64,
    /// Hybrid by default.
    pub dead_end: DeadEnd,
    /// Whether new states that are left out of the frontier still count as reached. Yes by default.
    pub scrap_states: bool,
    /// Whether the frontier is taken from the new states alone, rather than from the whole image.
    /// No by default.
    pub new_only: bool,
    /// None by default.
    pub partial_image: PartialImage,
    /// 200,000 nodes by default.
    pub image_threshold: usize,
}

impl Default for HighDensity {
    fn default() -> Self {
        Self {
            method: Technique::Remap,
            threshold: 2000,
            quality: 1.0,
            dead_end: DeadEnd::Hybrid,
            scrap_states: true,
            new_only: false,
            partial_image: PartialImage::None,
            image_threshold: 200_000,
        }
    }
}

impl HighDensity {
    /// Sets [`method`](field@Self::method).
    pub fn method(self, method: Technique) -> Self {
        Self { method, ..self }
    }

    /// Sets [`threshold`](field@Self::threshold).
    pub fn threshold(self, threshold: usize) -> Self {
        Self { threshold, ..self }
    }

    /// Sets [`quality`](field@Self::quality).
    pub fn quality(self, quality: f64) -> Self {
        Self { quality, ..self }
    }

    /// Sets [`dead_end`](field@Self::dead_end).
    pub fn dead_end(self, dead_end: DeadEnd) -> Self {
        Self { dead_end, ..self }
    }

    /// Sets [`scrap_states`](field@Self::scrap_states).
    pub fn scrap_states(self, scrap_states: bool) -> Self {
        Self {
            scrap_states,
            ..self
        }
    }

    /// Sets [`new_only`](field@Self::new_only).
    pub fn new_only(self, new_only: bool) -> Self {
        Self { new_only, ..self }
    }

    /// Sets [`partial_image`](field@Self::partial_image).
    pub fn partial_image(self, partial_image: PartialImage) -> Self {
        Self {
            partial_image,
            ..self
        }
    }

    /// Sets [`image_threshold`](field@Self::image_threshold).
    pub fn image_threshold(self, image_threshold: usize) -> Self {
        Self {
            image_threshold,
            ..self
        }
    }

    fn subset(&self, set: &Bdd, threshold: usize) -> Result<Bdd> {
        set.subset(&Approximation {
            threshold,
            quality: self.quality,
            ..Approximation::from(self.method)
        })
    }
}

impl TransitionGraph {
    /// Grows `reached` until it is complete. It is sound at every moment, so also after an error.
    pub(super) fn traverse_densely(&self, options: &HighDensity, reached: &mut Bdd) -> Result<()> {
        // `inner` holds states all of whose successors are reached.
        let mut inner = self.constant(false);
        let mut frontier = reached.clone();
        let mut has_met_dead_end = false;
        loop {
            let (mut image, mut is_whole) =
                self.partial_image(&frontier, options, options.partial_image)?;
            if image.entails(reached)? {
                if is_whole {
                    inner = inner.or(&frontier)?;
                }
                let Some(found) = self.leave_dead_end(options, reached, &mut inner)? else {
                    return Ok(());
                };
                image = found;
                is_whole = false;
                has_met_dead_end = true;
            }
            let new = image.and_not(reached)?;
            let share = if has_met_dead_end {
                reached.node_count() / REACHED_PER_FRONTIER
            } else {
                0
            };
            let threshold = options.threshold.max(share);
            let mut next =
                options.subset(if options.new_only { &new } else { &image }, threshold)?;
            if !next.intersects(&new)? {
                next = options
                    .subset(&new, threshold)?
                    .or(&self.state(&self.pick(&new, None)?)?)?;
            }
            *reached = reached.or(if options.scrap_states { &new } else { &next })?;
            if is_whole && new.entails(reached)? {
                inner = inner.or(&frontier)?;
            }
            frontier = next;
        }
    }

    /// Some successors of a set, and whether they are all.
    fn partial_image(
        &self,
        states: &Bdd,
        options: &HighDensity,
        method: PartialImage,
    ) -> Result<(Bdd, bool)> {
        let mut is_whole = true;
        let image =
            self.relation
                .some_successors(&self.space, states, &mut |product, cluster, vars| {
                    if method == PartialImage::None
                        || product.node_count() <= options.image_threshold
                    {
                        return product.and_exists_cube(cluster, vars);
                    }
                    is_whole = false;
                    match method {
                        PartialImage::Clip => product.clipped_and_exists(
                            cluster,
                            &vars.support(),
                            product.support().len() / 2,
                            Direction::Subset,
                        ),
                        _ => options
                            .subset(product, options.image_threshold / 2)?
                            .and_exists_cube(cluster, vars),
                    }
                })?;
        Ok((image, is_whole))
    }

    /// Successors of reached states, some of them new; or `None` if there are none.
    fn leave_dead_end(
        &self,
        options: &HighDensity,
        reached: &Bdd,
        inner: &mut Bdd,
    ) -> Result<Option<Bdd>> {
        let open = reached.and_not(inner)?;
        if options.dead_end != DeadEnd::ByParts {
            let method = if options.dead_end == DeadEnd::Hybrid {
                PartialImage::Approximate
            } else {
                PartialImage::None
            };
            let (image, is_whole) = self.partial_image(&open, options, method)?;
            let has_new = !image.entails(reached)?;
            if has_new || is_whole {
                return Ok(has_new.then_some(image));
            }
        }
        // Each part is a cube, and a set over the other variables.
        let mut parts = vec![(self.constant(true), open)];
        while let Some((cube, rest)) = parts.pop() {
            if let Some((var, low, high)) = rest
                .branch()
                .filter(|_| rest.node_count() > options.threshold)
            {
                for (value, half) in [(false, low), (true, high)] {
                    parts.push((cube.and(&self.space.manager.literal(var.is(value))?)?, half));
                }
                continue;
            }
            let part = cube.and(&rest)?;
            let image = self.successors(&part)?;
            if !image.entails(reached)? {
                return Ok(Some(image));
            }
            *inner = inner.or(&part)?;
        }
        Ok(None)
    }
}
