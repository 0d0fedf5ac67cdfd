//! The solver's interface in a build without the `sat` feature. It takes clauses and refuses every
//! question, so that its callers need no conditional compilation.

use super::require_solver;
use crate::base::{Meter, Result};

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct SatLiteral(bool);

impl SatLiteral {
    pub const NONE: Self = Self(false);

    pub fn flip_if(self, _: bool) -> Self {
        self
    }
}

pub(crate) struct SatSolver;

impl SatSolver {
    pub fn new() -> Self {
        Self
    }

    pub fn variables(&self) -> usize {
        0
    }

    pub fn new_variable(&mut self) -> SatLiteral {
        SatLiteral(true)
    }

    pub fn add_clause(&mut self, _: impl IntoIterator<Item = SatLiteral>) {}

    pub fn solve(&mut self, _: &[SatLiteral], _: &mut Meter) -> Result<bool> {
        require_solver().map(|()| false)
    }

    pub fn value(&self, _: SatLiteral) -> bool {
        false
    }
}
