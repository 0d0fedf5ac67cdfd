//! Questions about a system's states as a whole.

use super::{
    checker::Checker,
    path::Path,
    relational::System,
    symbolic::{BreadthFirst, HighDensity},
    trace::Trace,
};
use crate::base::{Error, Meter, Result, Warning};
use alloc::format;
use num_bigint::BigUint;

/// How to search the reachable states.
#[derive(Clone, Debug, Default)]
#[cfg_attr(feature = "wasm", derive(serde::Deserialize))]
#[cfg_attr(feature = "wasm", serde(default, rename_all = "camelCase"))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct ReachOptions {
    /// Search by high density, rather than breadth first.
    #[cfg_attr(
        feature = "wasm",
        serde(deserialize_with = "crate::base::given::switched")
    )]
    #[cfg_attr(feature = "typescript", ts(type = "boolean | HighDensity"))]
    pub high_density: Option<HighDensity>,
    /// Whether a limit gives a lower bound rather than an error. High density always does.
    pub lower_bound: bool,
}

impl ReachOptions {
    /// Sets [`high_density`](field@Self::high_density).
    pub fn high_density(self, high_density: HighDensity) -> Self {
        Self {
            high_density: Some(high_density),
            ..self
        }
    }

    /// Sets [`lower_bound`](field@Self::lower_bound).
    pub fn lower_bound(self, lower_bound: bool) -> Self {
        Self {
            lower_bound,
            ..self
        }
    }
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
    /// Counts the reachable states. In a circuit with constraints, a state counts only if some inputs
    /// meet them there.
    pub fn reach(&self, options: &ReachOptions) -> Result<Reached> {
        Checker::new(self.clone()).reach(
            options,
            &mut Meter::new(&self.budget, "searching the reachable states"),
        )
    }
}

impl Checker {
    pub fn reach(&mut self, options: &ReachOptions, meter: &mut Meter) -> Result<Reached> {
        let density = options.high_density.as_ref();
        let mut found = None;
        let outcome = self.on_whole(meter, |system, symbolic| {
            let admitted = symbolic.admitted(system)?;
            let (search, stopped) = symbolic.reached_so_far(density)?;
            if let Some(limit) = &stopped
                && density.is_none()
                && !options.lower_bound
            {
                return Err(limit.clone());
            }
            let BreadthFirst {
                mut reached,
                mut layers,
                last,
            } = search;
            if !admitted.is_true() {
                if stopped.is_some() {
                    // The count must be possible after a limit has stopped the search.
                    let manager = &symbolic.graph.space.manager;
                    manager.set_budget(&system.budget.overtime());
                }
                reached = reached.and(&admitted)?;
                // A state that is not admitted has no successor, so no other layer can be all such.
                if !last.intersects(&admitted)? {
                    layers = layers.saturating_sub(1);
                }
            }
            let is_complete = stopped.is_none() && density.is_none();
            found = Some(Reached {
                reachable: symbolic.graph.space.count(&reached)?,
                depth: is_complete.then(|| layers.saturating_sub(1)),
                stopped: stopped.map(|error| Warning {
                    message: format!("{}; the count is a lower bound", error.message()),
                    ..error.to_warning()
                }),
            });
            Ok(())
        });
        // The meter's own complaint about a limit comes after the answer.
        match found {
            Some(reached) => Ok(reached),
            None => outcome.and(Err(Error::internal("a search gave no count"))),
        }
    }

    pub fn deadlocks(&mut self, meter: &mut Meter) -> Result<Deadlocks> {
        let (reachable, path, example) = self.on_whole(meter, |system, symbolic| {
            let admitted = symbolic.admitted(system)?;
            let states = symbolic.all_states(system)?.and(&admitted)?;
            let dead = states.and_not(&symbolic.graph.predecessors(&admitted, &states)?)?;
            let mut reachable = dead.clone();
            let mut path = None;
            if !dead.is_false() {
                reachable = dead.and(&symbolic.reached()?)?;
                path = symbolic.path_to(&reachable)?;
            }
            let space = &symbolic.graph.space;
            Ok((space.count(&reachable)?, path, space.pick(&dead, None)))
        })?;
        let mut deadlocks = Deadlocks {
            is_total: example.is_none(),
            reachable,
            trace: None,
            unreachable: None,
        };
        if let Some(path) = path {
            self.system.replay(&path)?;
            deadlocks.trace = Some(self.system.trace(path, meter)?);
        } else if let Some(state) = example {
            deadlocks.unreachable = Some(self.system.trace(Path::at(state), meter)?);
        }
        Ok(deadlocks)
    }
}
