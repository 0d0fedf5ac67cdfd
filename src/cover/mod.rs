//! Two-level minimization, exact and heuristic.

mod cofactors;
mod covering;
mod exact;
mod heuristic;
mod implicit;
mod index;
mod minimize;
mod options;
mod packed;
mod problem;
mod strategy;

pub use minimize::{Cost, Minimized, Optimal, Term, minimize};
pub use options::{Form, MinimizeOptions, Mode, Objective};
