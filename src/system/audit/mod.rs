//! The one audit. Whichever engine gave an answer, it replays the counterexample on what was first
//! asked about, checks the certificate with a fresh solver, and tests a "true" for vacuity.

mod invariants;
mod paths;
mod proofs;
mod vacuity;

pub(super) use paths::check_counterexample;
pub(super) use proofs::{Certificate, Proof, ProofAudit};
pub(super) use vacuity::{PathKind, Paths};
