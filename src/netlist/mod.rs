//! Circuits: BLIF and its relatives read, checked, flattened, transformed, simulated, compared and
//! written.
//!
//! ```
//! use cofactor::Netlist;
//!
//! let nand: Netlist = ".model nand\n.inputs a b\n.outputs y\n.names a b y\n11 0\n".parse()?;
//! let or: Netlist = ".model or\n.inputs a b\n.outputs y\n.names a b y\n0- 1\n-0 1\n".parse()?;
//! assert_eq!(nand.simulator()?.run(&["01", "11"])?, ["1", "0"]);
//! assert!(nand.equivalent(&or, &Default::default())?.equivalent);
//! # Ok::<(), cofactor::Error>(())
//! ```

mod builder;
mod clocking;
mod design;
mod diagrams;
mod equivalence;
mod flatten;
mod link;
mod logic;
mod loops;
mod minimize;
mod model;
mod nets;
mod problems;
mod properties;
mod read;
mod simulate;
mod state_table;
mod states;
mod summary;
mod sweep;
mod table;
mod write;

pub use builder::{Builder, GateKind};
pub use design::Netlist;
pub use diagrams::Diagrams;
pub use equivalence::{Counterexample, Equivalence, EquivalenceOptions, Matching};
pub use problems::Report;
pub use properties::PropertyNames;
pub use read::ReadOptions;
pub use simulate::{PATTERNS, Simulator};
pub use state_table::Encoding;
pub use summary::{ModelSummary, Summary};
pub use write::Format;

pub(crate) use nets::Net;
#[cfg(feature = "wasm")]
pub(crate) use simulate::Compiled;
pub(crate) use table::LogicTable;
