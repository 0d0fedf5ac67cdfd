//! The engines on a [`Machine`], each in a file of its own and behind [`Resumable`]. Those for
//! safety ask whether any bad signal can hold, and a [`Portfolio`] runs some of them in turns.
//!
//! [`Resumable`]: crate::circuit::Resumable

mod bmc;
mod correspondence;
mod ic3;
mod induction;
mod lassos;
mod portfolio;
mod simulation;
mod sweeping;
mod traversal;

pub(super) use bmc::PathSolver;
pub(super) use lassos::{LassoGoals, LassoSearch};
pub(crate) use portfolio::{Conclusion, Portfolio};

use super::{
    audit::Proof,
    machine::{Equality, Machine},
    path::Path,
};
use alloc::vec::Vec;

/// How a safety engine ends.
enum Outcome {
    Proved(Proof),
    /// A bad signal holds at the last step. Only the inputs need be right, and the first values of
    /// the latches that have no initial one.
    Refuted(Path),
    Simplified(Simplification),
    /// It can do no more. Induction gives the path on which its last step failed.
    Undecided(Option<Path>),
}

/// A machine with the same variables and the same paths from the initial states.
struct Simplification {
    machine: Machine,
    /// All that it assumes of the machine that was first asked about.
    equalities: Vec<Equality>,
    /// Whether more effort cannot make it simpler.
    is_final: bool,
}
