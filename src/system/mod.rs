//! Transition systems. A sequential circuit becomes a [`System`], so each engine is written once for all sources.
//!
//! ```
//! let toggle: cofactor::Netlist = ".inputs t\n.outputs q\n.latch d q 0\n.names t q d\n01 1\n10 1".parse()?;
//! let reached = toggle.system()?.reach()?;
//! assert_eq!((reached.reachable, reached.depth), (2u32.into(), 1));
//! # Ok::<(), cofactor::Error>(())
//! ```

mod graph;
mod machine;
mod reach;
mod relation;
mod space;
mod waveform;

pub use graph::{State, StateGraph, Transition};
pub(crate) use machine::Role;
pub use machine::System;
pub use reach::Reached;
pub use waveform::{Wave, Waveform};
