//! Fair paths: the states that begin one, and a lasso from such a state.

use super::graph::{Graph, Search, broken_path};
use crate::base::Result;
use crate::dd::Bdd;
use crate::system::path::Path;

/// After this many attempts to close a loop, the next begins as far on as can be.
const NEAR_ATTEMPTS: usize = 3;

impl Graph {
    /// The greatest subset in which each state begins a fair path that stays in it (Emerson and
    /// Lei). Without compassion these are all states that begin a fair path within the set; with
    /// it, they are what such paths end in.
    pub fn fair_hull(&self, within: &Bdd, compassion: &[[Bdd; 2]]) -> Result<Bdd> {
        let (mut hull, conditions) = (within.clone(), 1 + self.justice.len() + compassion.len());
        // The conditions take turns, until each has left the hull as it was.
        let (mut unchanged, mut turn) = (0, 0usize);
        while unchanged < conditions && !hull.is_false() {
            let smaller = match turn.checked_sub(1).map(|at| (at, self.justice.get(at))) {
                None if !self.justice.is_empty() && unchanged > 0 => hull.clone(),
                None => self.without_dead_ends(&hull)?,
                Some((_, Some(steps))) => {
                    self.leading_to(&self.predecessors_by(steps, &hull, &hull)?, &hull)?
                }
                Some((at, None)) => {
                    let [trigger, response] = &compassion[at - self.justice.len()];
                    hull.and_not(trigger)?
                        .or(&self.leading_to(&response.and(&hull)?, &hull)?)?
                }
            };
            unchanged = if smaller == hull {
                unchanged + 1
            } else {
                usize::from(turn == 0)
            };
            (hull, turn) = (smaller, (turn + 1) % conditions);
        }
        Ok(hull)
    }

    pub fn without_dead_ends(&self, within: &Bdd) -> Result<Bdd> {
        let mut set = within.clone();
        loop {
            let smaller = self.predecessors(&set, &set)?;
            if smaller == set {
                return Ok(set);
            }
            set = smaller;
        }
    }

    /// Makes a path that ends in a fair hull a fair lasso. Each attempt meets every condition and
    /// tries to return; one that cannot has gone on to a later component, and the last component
    /// always lets it.
    pub fn close_loop(&self, path: &mut Path, hull: &Bdd, compassion: &[[Bdd; 2]]) -> Result<()> {
        let any = self.constant(true);
        for attempt in 0.. {
            let (start, home) = (path.steps.len() - 1, self.state(path.last())?);
            for steps in &self.justice {
                if !self.has_taken(path, start, steps) {
                    let sources = self.predecessors_by(steps, hull, hull)?;
                    path.join(
                        self.path(&self.state(path.last())?, hull, &sources)?
                            .ok_or_else(broken_path)?,
                    );
                    self.step(path, steps, hull)?;
                }
            }
            for [_, response] in compassion {
                self.path(&self.state(path.last())?, hull, &response.and(hull)?)?
                    .into_iter()
                    .for_each(|on| path.join(on));
            }
            if path.steps.len() - 1 == start {
                let stays = self.successors(&home)?.intersects(&home)?;
                self.step(path, &any, if stays { &home } else { hull })?;
            }
            match self.search(&self.state(path.last())?, hull, &home)? {
                Search::Found(layers) => {
                    path.join(self.path_through(&layers, &home)?);
                    path.loop_start = Some(start);
                    break;
                }
                Search::Exhausted(sweep) if attempt >= NEAR_ATTEMPTS => {
                    path.join(
                        self.path(&self.state(path.last())?, hull, &sweep.last)?
                            .ok_or_else(broken_path)?,
                    );
                }
                Search::Exhausted(_) => {}
            }
        }
        Ok(())
    }

    /// Whether a path has taken one of some steps since a state.
    fn has_taken(&self, path: &Path, start: usize, steps: &Bdd) -> bool {
        let bits = self.space.bits();
        path.steps[start..path.steps.len() - 1]
            .iter()
            .any(|step| steps.evaluate(|var| bits[var.index()].is_some_and(|bit| step[bit])))
    }
}
