//! Transition systems, and the engines that check them. A sequential circuit and an SMV model
//! become the same [`System`]: relations over named variables, on which BDDs, simulation and traces
//! work. For all other engines the cone of influence of a property becomes one functional machine,
//! as the miter of two circuits does. One scheduler shares out the steps, and one audit passes what
//! comes back.
//!
//! ```
//! let toggle: cofactor::Netlist = ".inputs t\n.outputs q\n.latch d q 0\n.names t q d\n01 1\n10 1".parse()?;
//! let reached = toggle.system()?.reach(&Default::default())?;
//! assert_eq!((reached.reachable, reached.depth), (2u32.into(), Some(1)));
//! # Ok::<(), cofactor::Error>(())
//! ```

mod audit;
mod blame;
mod checker;
mod choices;
mod completion;
mod engines;
mod graph;
mod influence;
mod lasso;
mod lowering;
mod machine; // For speed.
mod path;
mod problem;
mod reach;
mod relational;
mod replay;
mod search;
mod symbolic;
mod temporal;
#[cfg(all(test, feature = "sat"))]
mod tests;
mod trace;
mod trace_text;
mod unroller;
mod value;
mod verdict;
mod waveform;

pub use graph::{State, StateGraph, Transition};
pub use reach::{Deadlocks, ReachOptions, Reached};
pub use relational::{Role, System};
pub use replay::Replay;
pub use symbolic::{DeadEnd, HighDensity, PartialImage, Strategy};
pub use trace::{Column, Trace};
pub use trace_text::TraceFormat;
pub use value::Value;
pub use verdict::{Answer, CheckOptions, Engine, Loops, Obstacle, Verdict};
pub use waveform::{Wave, Waveform};

pub(crate) use checker::Checker;
pub(crate) use choices::Mover;
pub(crate) use engines::{Conclusion, Portfolio};
pub(crate) use machine::{Latch, Machine};
pub(crate) use path::{Path, Valuation};
pub(crate) use relational::{Assertion, Bit, Constraint, Definition};
pub(crate) use unroller::{Start, Unroller};
pub(crate) use verdict::Vacuity;

pub(crate) use temporal::{Invariant, Operator, Question};
pub(crate) use trace_text::Heading;
pub(crate) use value::{BitVector, Cases, Sort, signals_of, value_of};
