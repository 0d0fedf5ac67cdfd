//! Logic tools: Boolean functions as people write them, minimized with proof and drawn as decision
//! diagrams; circuits and SMV models, simulated and verified.

// The code that `ts-rs` derives needs the prelude of `std`.
#![cfg_attr(not(feature = "typescript"), no_std)]

extern crate alloc;
#[cfg(all(any(feature = "std", test), not(feature = "typescript")))]
extern crate std;

pub mod base;
pub mod circuit;
pub mod cover;
pub mod dd;
pub mod draw;
pub mod expr;
pub mod netlist;
pub mod shell;
pub mod smv;
pub mod system;
#[cfg(feature = "wasm")]
mod wasm;

pub use base::{Budget, Error, Result};
pub use dd::{Bdd, Diagram, Manager};
pub use expr::{Function, Notation};
pub use netlist::Netlist;
pub use smv::Model;

#[cfg(doctest)]
#[doc = include_str!("../docs/rust.md")]
struct Manual;
