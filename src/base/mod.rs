//! What every other folder stands on: errors with positions, budgets, room on the heap, text decoding, seeded
//! randomness, and two pieces of general machinery: a slab and a sort.

mod budget;
mod error;
pub(crate) mod heap;
mod keyword;
mod random;
mod slab;
mod sorting;
mod text;

pub(crate) use budget::Meter;
pub use budget::{Budget, Progress};
pub use error::{Code, Error, Position, Result, Warning};
pub(crate) use keyword::keywords;
pub use random::Random;
pub(crate) use slab::Slab;
pub(crate) use sorting::Sorting;
pub use text::decode;
pub(crate) use text::{
    blank_free, clean, counted, excerpt, function_name, number, plain_blanks, plain_quotes, repeated, replaced, xml,
};
