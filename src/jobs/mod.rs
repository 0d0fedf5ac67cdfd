//! Each whole job once: a typed request in, a typed result out.
//!
//! These are the jobs of the command line and of the JavaScript package, under the same names and
//! with the same fields. A [`Request`] holds the input, how to read it, and one budget for all the
//! work. With the feature `serde`, every result is `Serialize`.
//!
//! ```
//! use cofactor::jobs::{self, Request};
//!
//! let answer = jobs::minimize(&Request::new("a'b + ab + ab'"), &Default::default())?;
//! assert_eq!(answer.reading, "(a'·b) + (a·b) + (a·b')");
//! assert_eq!(answer.cover.text, "a + b");
//!
//! // A circuit can stand for a function.
//! let gate = Request::new(".inputs a b\n.outputs y\n.names a b y\n00 0");
//! assert!(jobs::compare(&gate, &Request::new("a or b"))?.equivalent);
//! # Ok::<(), cofactor::Error>(())
//! ```

mod best_order;
mod circuits;
mod comparison;
mod covers;
mod diagrams;
mod functions;
mod models;
mod pictures;
mod request;
#[cfg(feature = "serde")]
pub(crate) mod serialize;
mod shapes;

pub use circuits::{
    Cnf, CnfOptions, NetlistSummary, RecordedSignal, SimulateOptions, Simulation, Validation,
    Vectors, Watched, Waveform, cnf, equiv, netlist, simulate, validate,
};
pub use comparison::{Comparison, ComparisonOptions, Difference, compare, compare_with};
pub use covers::{
    KarnaughMap, Minimized, Prime, Primes, PrimesOptions, StepsOptions, TiesOptions, Working,
    karnaugh, minimize, minimum_covers, primes, steps, ties,
};
pub use diagrams::{BddOptions, BddResult, DiagramFormat, Drawing, MintermCount, bdd};
pub use functions::{
    AlgebraicNormalForm, Canonical, CanonicalTrees, Converted, ReadResult, Reading, Solved, Table,
    Verdict, WriteOptions, anf, canonical, convert, read, solve, table,
};
pub use models::{
    Checked, Choices, Deadlocks, ModelOptions, OpenModel, Reached, Spec, check, reach,
};
pub use pictures::{
    DecisionTree, DiagramKind, DiagramOptions, DiagramResult, DiagramValue, OrderSearch, diagram,
};
pub use request::{Request, Source};
pub use shapes::Named;

#[cfg(feature = "wasm")]
pub(crate) use {
    circuits::{run_simulator, run_vectors},
    diagrams::order_names,
    shapes::results,
};

/// Whether this is the build for `cofactor/lite`, which reads no circuits and writes no files of
/// diagrams. The compiler drops the code that a test of this rules out.
pub(crate) const IS_LITE: bool = cfg!(lite);
