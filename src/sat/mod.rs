//! Clauses, and the SAT solver behind one interface. Nothing else in the crate names the library
//! that does the search.

#[cfg(not(feature = "sat"))]
mod absent;
mod cnf;
#[cfg(feature = "sat")]
mod solver; // For speed.

pub use cnf::Cnf;

#[cfg(not(feature = "sat"))]
pub(crate) use absent::{SatLiteral, SatSolver};
#[cfg(feature = "sat")]
pub(crate) use solver::{SatLiteral, SatSolver};

use crate::base::{Code, Error, Result};

/// Whether this build has a solver. Without one, [`SatSolver::solve`] always fails.
pub(crate) const HAS_SOLVER: bool = cfg!(feature = "sat");

/// Fails in a build that has no solver.
pub(crate) fn require_solver() -> Result<()> {
    if HAS_SOLVER {
        return Ok(());
    }
    Err(Error::new(
        Code::Unsupported,
        "this build has no SAT solver",
    ))
}
