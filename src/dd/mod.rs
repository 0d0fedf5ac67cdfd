//! Decision diagrams: the node store, and the diagram types that share it.
//!
//! A [`Manager`] owns the nodes and the variable order. Diagrams are handles that keep their nodes
//! alive until they are dropped, and stay valid through collection and reordering. After any error
//! the manager is whole.
//!
//! ```
//! # use cofactor::Manager;
//! let m = Manager::new();
//! let (a, b) = (m.variable("a")?, m.variable("b")?);
//! assert!(a.and(&b)?.or(&!&a)?.exists(&[m.declare("a")?])?.is_true());
//! # Ok::<(), cofactor::Error>(())
//! ```

mod add;
mod any;
mod approximate;
#[allow(unsafe_code)]
mod arena; // For speed.
mod bdd;
#[allow(unsafe_code)]
mod cache; // For speed.
mod check;
#[allow(unsafe_code)]
mod edge;
mod graph;
mod handle;
mod io;
mod manager;
mod marks; // For speed.
mod memory;
mod order;
mod reorder;
mod store; // For speed.
mod zdd;

pub use add::{Add, Dyadic, Monadic};
pub use any::AnyDiagram;
pub use approximate::{Approximation, Direction, Technique};
pub(crate) use bdd::random_below;
pub use bdd::{Bdd, Cubes, Models, RandomModels, Solution, Steps, Unateness};
pub use graph::{Graph, Kind, Link, Vertex};
pub use handle::Diagram;
pub use manager::{Manager, Statistics};
pub use order::{Level, Literal, MAX_VARIABLES, Var};
pub use reorder::{Method, Reordering};
pub use store::MAX_DEPTH;
pub use zdd::{CubeSet, Family, Item, Members, Zdd};
