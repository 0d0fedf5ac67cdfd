//! Transition systems. A sequential circuit and an SMV model become the same [`System`], so each
//! engine is written once: reachability, invariants, CTL and LTL in BDDs, bounded search and
//! induction with a SAT solver, and simulation.
//!
//! ```
//! let toggle: cofactor::Netlist = ".inputs t\n.outputs q\n.latch d q 0\n.names t q d\n01 1\n10 1".parse()?;
//! let reached = toggle.system()?.reach(&Default::default())?;
//! assert_eq!((reached.reachable, reached.depth), (2u32.into(), Some(1)));
//! # Ok::<(), cofactor::Error>(())
//! ```

// Without a solver, the parts that read its models are left over.
#[cfg_attr(not(feature = "sat"), expect(dead_code))]
mod bounded;
mod checker;
mod choices;
mod graph;
mod influence;
mod lasso;
mod machine;
mod path;
mod reach;
mod symbolic;
mod temporal;
mod trace;
mod trace_text;
mod vacuity;
mod value;
mod verdict;
mod waveform;

pub use graph::{State, StateGraph, Transition};
pub use machine::{Role, System};
pub use reach::{Deadlocks, ReachOptions, Reached};
pub use symbolic::{DeadEnd, HighDensity, PartialImage, Strategy};
pub use trace::{Column, Trace};
pub use trace_text::TraceFormat;
pub use value::Value;
pub use verdict::{Answer, CheckOptions, Engine, Loops, Verdict};
pub use waveform::{Wave, Waveform};

pub(crate) use checker::Checker;
pub(crate) use choices::Mover;
pub(crate) use machine::{Bit, Constraint, Definition, Rules};
pub(crate) use path::Path;
pub(crate) use symbolic::Layout;
pub(crate) use temporal::{Invariant, Operator, Question};
pub(crate) use trace_text::Heading;
pub(crate) use value::{Cases, Code, Sort, signals_of, value_of};
