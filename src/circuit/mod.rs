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
mod cone;
mod declare;
mod diagrams;
mod domain;
mod gates;
#[cfg(feature = "sat")]
mod sat;
mod search;
#[cfg(feature = "sat")]
mod sweep;
mod wire;
mod word;

pub use boolean::Boolean;
pub use cnf::{Cnf, Conversion};
pub use declare::WordOptions;
pub use domain::{Domain, Value, Values};
pub use search::Prover;
pub use wire::{Circuit, MAX_GATES, Wire};
pub use word::{MAX_WIDTH, Word};

pub(crate) use cone::Cone;
pub(crate) use gates::{Gate, Gates, Leaf, Signal, all_lanes, counting_lanes};
#[cfg(feature = "sat")]
pub(crate) use sat::Solver;
pub(crate) use search::{Witness, skewed};
pub(crate) use wire::timed_name;
