//! The set covering problem, explicit: choose columns of least cost so that each row has one.
//!
//! `reduce` takes a matrix to its cyclic core, which `solver` splits into blocks. In each, `local`
//! and `regions` find good covers; `independent` and `relaxation` give lower bounds; and `branch`
//! closes the gap between the two, leaving small matrices to `enumerate`.

mod branch;
mod enumerate;
mod independent;
mod lists;
mod local;
mod matrix;
mod reduce;
mod regions;
mod relaxation;
mod solver;
mod ties;

pub use lists::Lists;
pub use matrix::Matrix;
pub use solver::{CoveringSolver, short_search};
pub use ties::Ties;

/// The memory to allow for each entry of a matrix that is to be solved. An entry takes four bytes
/// by rows and four by columns, and the matrix is copied as it is reduced, split and searched.
pub const BYTES_PER_ENTRY: usize = 32;
