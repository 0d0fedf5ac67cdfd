//! Boolean functions as people write them: formulas in many notations, lists of rows, truth tables
//! and PLA files, read into one [`Function`] and written out again.
//!
//! ```
//! # use cofactor::{Function, Notation};
//! let function: Function = "F = A'B + AB'".parse()?;
//! assert_eq!(function.reading(), "F = (A'·B) + (A·B')");
//! assert_eq!(function.write(Notation::Python)?, "F = (not A and B) or (A and not B)");
//! # Ok::<(), cofactor::Error>(())
//! ```

mod analysis;
mod anf;
mod build;
mod diagram;
mod dimacs;
mod foreign;
mod formula;
mod function;
mod identifiers;
mod notation;
mod order;
mod pla;
mod quoting;
mod read;
mod rows;
mod table;
mod tree;
mod truth;
mod typed;
mod word_lists;
mod write;

pub use analysis::{Assignment, Comparison, Difference, Verdict};
pub use anf::{AlgebraicNormalForm, Polynomial};
pub use build::Bounds;
pub use formula::{Gate, Span};
pub use function::Function;
pub use notation::Notation;
pub use order::VariableOrder;
pub use read::ReadOptions;
pub use tree::{FunctionTree, MAX_TREE_DEPTH, OutputTree, Syntax, Tree};
pub use truth::{Canonical, Column, MAX_TABLE_CELLS, RowLists};

pub(crate) use build::{build_cube, cube_cells};
pub(crate) use formula::{Formula, Id, Node};
pub(crate) use function::{Body, Definition, check_width};
pub(crate) use identifiers::unquoted;
pub(crate) use rows::{Mark, Row, Rows};
pub(crate) use tree::FlatFunction;
#[cfg(feature = "wasm")]
pub(crate) use tree::{Flat, FlatOutput};
pub(crate) use truth::row_cells;
pub(crate) use write::spell;
