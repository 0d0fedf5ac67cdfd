//! What every other folder stands on: errors with positions and their wording, budgets, room on the
//! heap, text decoding, names, seeded randomness, what the starter module leaves out, and two
//! pieces of general machinery: a slab and a sort.

mod budget;
mod error;
#[cfg(feature = "wasm")]
pub(crate) mod given;
pub(crate) mod heap;
mod keyword;
mod names;
mod random;
mod slab;
mod sorting;
mod starter;
mod text;
mod wording;

pub(crate) use budget::Meter;
pub use budget::{Budget, Progress};
pub use error::{Code, Error, Position, Result, Warning};
#[cfg(feature = "wasm")]
pub(crate) use keyword::choose_keyword;
pub(crate) use keyword::keywords;
pub(crate) use names::{blank_free, csv, function_name, renaming_warning, repeated, replaced, xml};
pub use random::Random;
pub(crate) use slab::Slab;
pub(crate) use sorting::Sorting;
pub(crate) use starter::{IS_STARTER, needs_whole_module};
pub use text::decode;
pub(crate) use text::{clean, lowercase, plain_blanks, plain_chars, plain_quotes};
pub(crate) use wording::{counted, excerpt, number};
