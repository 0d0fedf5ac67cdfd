//! Logic tools: Boolean functions as people write them, minimized with proof and drawn as decision
//! diagrams; circuits and SMV models, simulated and verified.

#![no_std]

extern crate alloc;
#[cfg(any(feature = "std", test))]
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
