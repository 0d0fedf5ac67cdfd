//! What a bit must be able to do.

use crate::base::Result;
use crate::dd::{Bdd, Diagram};

/// An element of a Boolean algebra: a truth value, a BDD, a wire.
pub trait Boolean: Clone {
    /// A constant of the same algebra.
    fn constant(&self, value: bool) -> Self;

    /// `¬self`.
    fn negated(&self) -> Self;

    /// `then` where this is true, `otherwise` where it is false.
    fn ite(&self, then: &Self, otherwise: &Self) -> Result<Self>;

    /// `self ∧ other`.
    fn and(&self, other: &Self) -> Result<Self> {
        self.ite(other, &self.constant(false))
    }

    /// `self ∨ other`.
    fn or(&self, other: &Self) -> Result<Self> {
        self.ite(&self.constant(true), other)
    }

    /// `self ⊕ other`.
    fn xor(&self, other: &Self) -> Result<Self> {
        self.ite(&other.negated(), other)
    }
}

impl Boolean for bool {
    fn constant(&self, value: bool) -> Self {
        value
    }

    fn negated(&self) -> Self {
        !self
    }

    fn ite(&self, then: &Self, otherwise: &Self) -> Result<Self> {
        Ok(if *self { *then } else { *otherwise })
    }
}

/// The kernel's `ite` knows the special cases.
impl Boolean for Bdd {
    fn constant(&self, value: bool) -> Self {
        self.manager().constant(value)
    }

    fn negated(&self) -> Self {
        !self
    }

    fn ite(&self, then: &Self, otherwise: &Self) -> Result<Self> {
        Bdd::ite(self, then, otherwise)
    }
}
