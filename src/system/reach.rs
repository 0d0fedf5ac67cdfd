//! Questions about a system's states as a whole.

use super::{checker::Checker, machine::System, path::Path, symbolic::HighDensity, trace::Trace};
use crate::base::{Meter, Result, Warning};
use alloc::format;
use num_bigint::BigUint;

/// How to search the reachable states.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReachOptions {
    /// With these options the search is by high density, and otherwise breadth first.
    pub high_density: Option<HighDensity>,
    /// Whether a limit gives a lower bound rather than an error. High density always does.
    pub lower_bound: bool,
}

/// The result of a search of the reachable states.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reached {
    /// How many states can be reached, the initial ones included; or, if `stopped` is set, at least
    /// how many.
    pub reachable: BigUint,
    /// The greatest shortest distance from an initial state, if a breadth-first search has ended.
    pub depth: Option<usize>,
    /// The limit that ended the search early.
    pub stopped: Option<Warning>,
}

/// Whether every state has a successor.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Deadlocks {
    /// Whether each does, reachable or not.
    pub is_total: bool,
    /// How many reachable states have none.
    pub reachable: BigUint,
    /// A shortest path to one of those.
    pub trace: Option<Trace>,
    /// If only unreachable states have none, one of them, as a trace of one state.
    pub unreachable: Option<Trace>,
}

impl System {
    /// Counts the reachable states.
    pub fn reach(&self, options: &ReachOptions) -> Result<Reached> {
        Checker::new(self.clone()).reach(
            options,
            &mut Meter::new(&self.budget, "searching the reachable states"),
        )
    }
}

impl Checker {
    pub fn reach(&mut self, options: &ReachOptions, meter: &mut Meter) -> Result<Reached> {
        let mut found = None;
        let outcome = self.on_whole(meter, |_, symbolic| {
            let (states, layers, stopped) = match options {
                ReachOptions {
                    high_density: None,
                    lower_bound: false,
                } => symbolic
                    .reached()
                    .map(|(states, layers)| (states, layers, None))?,
                _ => symbolic.reached_so_far(options.high_density.as_ref())?,
            };
            let depth = (stopped.is_none() && options.high_density.is_none())
                .then(|| layers.saturating_sub(1));
            let stopped = stopped.map(|error| Warning {
                message: format!("{}; the count is a lower bound", error.message()),
                ..error.to_warning()
            });
            found = Some(Reached {
                reachable: symbolic.graph.space.count(&states)?,
                depth,
                stopped,
            });
            Ok(())
        });
        // The meter's own complaint about a limit comes after the answer.
        found.map_or_else(
            || outcome.and(Err(crate::base::Error::internal("a search gave no count"))),
            Ok,
        )
    }

    pub fn deadlocks(&mut self, meter: &mut Meter) -> Result<Deadlocks> {
        let (reachable, path, any) = self.on_whole(meter, |system, symbolic| {
            let dead = symbolic.dead_ends(&symbolic.all_states(system)?)?;
            let reachable = if dead.is_false() {
                dead.clone()
            } else {
                dead.and(&symbolic.reached()?.0)?
            };
            let path = if reachable.is_false() {
                None
            } else {
                symbolic.path_to(&reachable)?
            };
            Ok((
                symbolic.graph.space.count(&reachable)?,
                path,
                symbolic.graph.space.pick(&dead, None),
            ))
        })?;
        path.iter().try_for_each(|path| self.system.replay(path))?;
        let (is_total, unreachable) = (any.is_none(), any.filter(|_| path.is_none()).map(Path::at));
        let mut described =
            |path: Option<Path>| path.map(|path| self.system.trace(path, meter)).transpose();
        Ok(Deadlocks {
            is_total,
            reachable,
            trace: described(path)?,
            unreachable: described(unreachable)?,
        })
    }
}
