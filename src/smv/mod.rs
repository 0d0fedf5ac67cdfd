//! Models in NuSMV's language: text becomes syntax, then a flat model, then a
//! [`System`](crate::system::System) whose properties can be checked and whose paths can be
//! simulated.
//!
//! ```
//! use cofactor::{Model, system::Answer};
//!
//! let text = "MODULE main VAR n : 0..3; ASSIGN init(n) := 0; next(n) := (n + 1) mod 4; INVARSPEC n < 3";
//! let mut model: Model = text.parse()?;
//! let verdict = model.check(0, &Default::default())?;
//! assert_eq!((verdict.answer, verdict.trace.map(|trace| trace.states.len())), (Answer::False, Some(4)));
//! # Ok::<(), cofactor::Error>(())
//! ```

mod circuit;
mod encode;
mod flat;
mod flatten;
mod model;
mod order;
mod parse;
mod properties;
mod reader;
mod simulation;
mod syntax;
mod tree;
mod write;

pub use model::{Model, Variable};
pub use properties::Property;
pub use simulation::{Choice, Choices, Move};
pub use syntax::Kind;

pub(crate) use flatten::SELECTOR;
