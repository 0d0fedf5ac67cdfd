//! A transition system as gates over its bits.

use crate::base::{Budget, Error, Result};
use crate::circuit::{Gates, Signal};
use alloc::{string::String, vec::Vec};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    State,
    /// Chosen anew for each step, and no part of a state.
    Input,
}

#[derive(Clone, Debug)]
pub(crate) struct Bit {
    pub name: String,
    pub role: Role,
}

/// A value for each bit: a state, with the inputs of the step that leaves it.
pub(crate) type Step = Vec<bool>;

/// States, the initial ones among them, and the steps between them.
#[derive(Clone, Debug, Default)]
pub struct System {
    /// Variable `i` is bit `i`: at time 0 in the present state, and at time 1 in the next.
    pub(crate) gates: Gates,
    pub(crate) bits: Vec<Bit>,
    pub(crate) definitions: Vec<(String, Signal)>,
    /// Conjuncts over the present state.
    pub(crate) initial: Vec<Signal>,
    /// Conjuncts over the present state, the inputs and the next state.
    pub(crate) transition: Vec<Signal>,
    pub(crate) budget: Budget,
}

impl System {
    pub(crate) fn add_boolean(&mut self, name: String, role: Role) {
        self.bits.push(Bit { name, role });
    }

    pub(crate) fn define_boolean(&mut self, name: String, signal: Signal) {
        self.definitions.push((name, signal));
    }

    /// Fails unless the steps start in an initial state and follow the transitions.
    pub(crate) fn replay(&self, steps: &[Step]) -> Result<()> {
        let (initial, transition) = (self.gates.cone(&self.initial), self.gates.cone(&self.transition));
        let holds = |cone: &crate::circuit::Cone, steps: &[Step]| {
            !cone.evaluate(&mut |leaf| steps[leaf.time as usize][leaf.index()]).contains(&false)
        };
        if holds(&initial, steps) && steps.windows(2).all(|pair| holds(&transition, pair)) {
            return Ok(());
        }
        Err(Error::internal("a trace does not replay"))
    }
}
