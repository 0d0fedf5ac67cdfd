//! Fair paths: the states that begin one, and a lasso from such a state.

use super::graph::{SearchEnd, TransitionGraph, broken_path};
use crate::base::Result;
use crate::dd::Bdd;
use crate::system::path::Path;
use alloc::{vec, vec::Vec};

/// After this many attempts to close a loop, the next begins as far on as can be. Near attempts give
/// short lassos, but a long chain of components would take one for each.
const NEAR_ATTEMPTS: usize = 3;

/// What a path must meet to be fair.
pub(super) struct Fairness {
    /// It takes a step of each set again and again.
    pub justice: Vec<Bdd>,
    /// If it is in the first set of states again and again, then in the second too.
    pub compassion: Vec<[Bdd; 2]>,
}

/// The conditions take turns to shrink a hull, until each has left it as it was. The first is that
/// paths go on, and those of justice and of compassion follow.
struct Shrinking {
    hull: Bdd,
    turn: usize,
    /// How many conditions in a row the hull has met.
    met: usize,
}

impl TransitionGraph {
    /// The justice constraints alone.
    pub(super) fn fairness(&self) -> Fairness {
        Fairness {
            justice: self.justice.clone(),
            compassion: Vec::new(),
        }
    }

    /// The states that begin a just path within a set.
    pub(super) fn just_hull(&self, within: &Bdd) -> Result<Bdd> {
        self.fair_hull(within, &self.fairness())
    }

    /// The greatest subset in which each state begins a fair path that stays in it (Emerson and
    /// Lei). Without compassion these are all states that begin a fair path within the set; with
    /// it, they are what such paths end in.
    fn fair_hull(&self, within: &Bdd, fairness: &Fairness) -> Result<Bdd> {
        let Fairness {
            justice,
            compassion,
        } = fairness;
        let conditions = 1 + justice.len() + compassion.len();
        let operands = vec![vec![within.clone()], justice.clone(), compassion.concat()];
        let start = Shrinking {
            hull: within.clone(),
            turn: 0,
            met: 0,
        };
        self.resumably(operands, start, |Shrinking { hull, turn, met }| {
            while *met < conditions && !hull.is_false() {
                let smaller = match turn.checked_sub(1) {
                    // A hull that meets a justice constraint has no dead end.
                    None if !justice.is_empty() && *met > 0 => hull.clone(),
                    None => self.without_dead_ends(hull)?,
                    Some(at) if at < justice.len() => {
                        self.leading_to(&self.predecessors_by(&justice[at], hull, hull)?, hull)?
                    }
                    Some(at) => {
                        let [trigger, response] = &compassion[at - justice.len()];
                        let responding = self.leading_to(&response.and(hull)?, hull)?;
                        hull.and_not(trigger)?.or(&responding)?
                    }
                };
                // Only the first condition is sure to be met by what it has left.
                *met = if smaller == *hull {
                    *met + 1
                } else {
                    usize::from(*turn == 0)
                };
                *hull = smaller;
                *turn = (*turn + 1) % conditions;
            }
            Ok(hull.clone())
        })
    }

    pub fn without_dead_ends(&self, within: &Bdd) -> Result<Bdd> {
        struct Endless(Bdd);
        let operands = vec![vec![within.clone()]];
        self.resumably(operands, Endless(within.clone()), |Endless(set)| {
            loop {
                let smaller = self.predecessors(set, set)?;
                if smaller == *set {
                    return Ok(smaller);
                }
                *set = smaller;
            }
        })
    }

    /// A fair lasso from one of some states, given all that can be `reached` from them. The fair
    /// hull of those is kept in `known_hull`.
    pub(super) fn fair_lasso(
        &self,
        from: &Bdd,
        reached: &Bdd,
        fairness: &Fairness,
        known_hull: &mut Option<Bdd>,
    ) -> Result<Option<Path>> {
        let hull = match known_hull {
            Some(hull) => hull,
            None => known_hull.insert(self.fair_hull(reached, fairness)?),
        };
        if hull.is_false() {
            return Ok(None);
        }
        let mut path = self.path(from, reached, hull)?.ok_or_else(broken_path)?;
        self.close_loop(&mut path, hull, fairness)?;
        Ok(Some(path))
    }

    /// Makes a path that ends in a fair hull a fair lasso. Each attempt meets every condition and
    /// tries to return; one that cannot has gone on to a later component, and the last component
    /// always lets it.
    pub(super) fn close_loop(
        &self,
        path: &mut Path,
        hull: &Bdd,
        fairness: &Fairness,
    ) -> Result<()> {
        for attempt in 0.. {
            let start = path.steps.len() - 1;
            let home = self.state(path.last())?;
            for steps in &fairness.justice {
                if !self.has_taken(path, start, steps) {
                    self.walk_to(path, hull, &self.predecessors_by(steps, hull, hull)?)?;
                    self.step(path, steps, hull)?;
                }
            }
            // A response that cannot be reached from here is one whose trigger cannot be either.
            for [_, response] in &fairness.compassion {
                let here = self.state(path.last())?;
                if let Some(onward) = self.path(&here, hull, &response.and(hull)?)? {
                    path.join(onward);
                }
            }
            if path.steps.len() - 1 == start {
                let can_stay = self.successors(&home)?.intersects(&home)?;
                let into = if can_stay { &home } else { hull };
                self.step(path, &self.constant(true), into)?;
            }
            match self.search(&self.state(path.last())?, hull, &home)? {
                SearchEnd::Found(layers) => {
                    path.join(self.path_through(&layers, &home)?);
                    path.loop_start = Some(start);
                    break;
                }
                SearchEnd::Exhausted(search) if attempt >= NEAR_ATTEMPTS => {
                    self.walk_to(path, hull, &search.last)?;
                }
                SearchEnd::Exhausted(_) => {}
            }
        }
        Ok(())
    }

    /// Extends a path, through `within`, to a target that is known to lie ahead.
    pub(super) fn walk_to(&self, path: &mut Path, within: &Bdd, target: &Bdd) -> Result<()> {
        let onward = self.path(&self.state(path.last())?, within, target)?;
        path.join(onward.ok_or_else(broken_path)?);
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
