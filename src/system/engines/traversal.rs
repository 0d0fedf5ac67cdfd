//! A breadth-first search of a machine's reachable states in BDDs, on its relational view.

use super::{Outcome, Proof};
use crate::base::{Meter, Result};
use crate::circuit::Resumable;
use crate::system::{
    machine::Machine,
    relational::System,
    symbolic::{Layout, SharedDiagrams, Strategy},
    temporal::Invariant,
};
use alloc::string::String;

pub(super) struct Traversal {
    system: System,
    invariant: Invariant,
    diagrams: SharedDiagrams,
}

impl Traversal {
    pub fn new(machine: &Machine) -> Self {
        let mut system = System::of_machine(machine.clone(), core::iter::repeat(String::new()));
        let is_bad = system.gates.or_all(machine.bad.clone());
        Self {
            invariant: system.invariant(!is_bad),
            diagrams: SharedDiagrams::new(system.cone_of_influence(&[is_bad]), Layout::default()),
            system,
        }
    }
}

impl Resumable<Outcome> for Traversal {
    fn advance(&mut self, meter: &mut Meter) -> Result<Option<Outcome>> {
        let invariant = self.invariant;
        let found = self
            .diagrams
            .run(&mut self.system, meter, |system, symbolic| {
                symbolic.path_breaking(system, invariant, Strategy::Forward)
            })?;
        let Some(mut path) = found else {
            return Ok(Some(Outcome::Proved(Proof::Fixpoint)));
        };
        if invariant.is_of_step {
            // A machine's path ends with the bad step, and not with the state after it.
            path.steps.pop();
        }
        Ok(Some(Outcome::Refuted(path)))
    }
}
