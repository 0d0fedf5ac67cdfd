//! Two-level minimization, exact and heuristic, and what can be said about its answers.
//!
//! A function becomes a `Problem` in packed cubes. Three engines work on it, under `strategy`: the
//! heuristic improves a cover; witnesses raise a lower bound; and the implicit reduction gives a
//! table for the covering solver.

mod calculus;
mod cofactors; // For speed.
mod covering; // For speed.
mod exact; // For speed.
mod factor;
mod forms;
mod halves;
mod heuristic; // For speed.
mod implicit;
mod index; // For speed.
mod minimize;
mod options;
mod packed; // For speed.
mod phases;
mod primes;
mod problem;
mod strategy;
mod ties;
mod working;

pub use calculus::Cube;
pub use minimize::{Cost, Minimized, Optimal, Term, minimize};
pub use options::{Form, MinimizeOptions, Mode, Objective, Phases};
pub use primes::{Primes, primes};
pub use ties::{MinimumCovers, minimum_covers};
pub use working::{ChartLine, Implicant, Petrick, Reduction, Rule, Working, show_work};

pub(crate) use minimize::cover_of_output;
pub(crate) use ties::first_ties;
pub(crate) use working::show_work_towards;
