//! Things built from bits: hash-consed circuits with their clauses and provers; and, whatever the
//! bits are made of, words with their arithmetic and finite domains.
//!
//! ```
//! # use cofactor::Manager;
//! # use cofactor::circuit::WordOptions;
//! let m = Manager::new();
//! let words = m.words(&["x", "y"], 4, WordOptions::default())?;
//! let sums_to_nine = words[0].plus(&words[1])?.equal_to(&words[0].constant_like(&9.into())?)?;
//! assert_eq!(sums_to_nine.sat_count(), 16u32.into());
//! # Ok::<(), cofactor::Error>(())
//! ```

mod arithmetic;
mod boolean;
mod cnf;
mod cone; // For speed.
mod declare;
mod diagrams;
mod domain;
mod gates; // For speed: only `Gates`.
mod sat; // For speed.
mod schedule;
mod search; // For speed.
mod sweep; // For speed.
mod wire;
mod word;

pub use crate::sat::Cnf;
pub use boolean::Boolean;
pub use cnf::Conversion;
pub use declare::WordOptions;
pub use domain::{Domain, Value, Values};
pub use search::Prover;
pub use wire::{Circuit, MAX_GATES, Wire};
pub use word::{MAX_WIDTH, Word};

pub(crate) use cone::Cone;
pub(crate) use diagrams::DiagramBuilder;
pub(crate) use gates::{Gate, Gates, Leaf, Signal, all_lanes, counting_lanes};
pub(crate) use sat::GateSolver;
pub(crate) use schedule::{Resumable, Running, Scheduler};
pub(crate) use search::{CombinationalSearch, Witness, skewed};
pub(crate) use sweep::Sweep;
pub(crate) use wire::timed_name;
