//! Unrolls a machine to twice the depth each time, and hands the frames to the combinational
//! search. Its SAT sweeping merges what is equal in a miter's two halves, where one solver would
//! have to prove that again in each frame.

use super::Outcome;
use crate::base::{Meter, Result};
use crate::circuit::{CombinationalSearch, Prover, Resumable, Signal, Witness};
use crate::system::{
    machine::Machine,
    path::Path,
    unroller::{Start, Unroller},
};
use alloc::{rc::Rc, vec::Vec};
use core::ops::Range;

pub(super) struct SweptUnrolling {
    unroller: Unroller,
    prover: Prover,
    /// The steps at which a bad state is still to be sought.
    depths: Range<usize>,
    /// The search in the frames from the first open depth on.
    search: Option<CombinationalSearch>,
}

impl SweptUnrolling {
    pub fn new(machine: Rc<Machine>, depths: Range<usize>, prover: Prover) -> Self {
        Self {
            unroller: Unroller::new(machine, Start::Initial),
            prover,
            depths,
            search: None,
        }
    }

    fn open_violations(&mut self) -> Vec<Signal> {
        self.unroller.violations()[self.depths.start..].concat()
    }

    /// The path of a model, up to its first violation.
    fn path(&mut self, model: &Witness) -> Path {
        let violations = self.open_violations();
        let cone = self.unroller.gates.cone(&violations);
        let values = cone.evaluate(&mut |leaf| model.get(&leaf) == Some(&true));
        let first = values.iter().take_while(|&&holds| !holds).count();
        let last = self.depths.start + first / self.unroller.machine.bad.len();
        self.unroller.path(last, &[], model)
    }
}

impl Resumable<Outcome> for SweptUnrolling {
    fn advance(&mut self, meter: &mut Meter) -> Result<Option<Outcome>> {
        while !self.depths.is_empty() {
            let end = self
                .depths
                .start
                .saturating_mul(2)
                .clamp(1, self.depths.end);
            self.unroller.extend_to(end, meter)?;
            let search = match &mut self.search {
                Some(search) => search,
                None => {
                    let violations = self.open_violations();
                    let cone = self.unroller.gates.cone(&violations);
                    self.search
                        .insert(CombinationalSearch::new(&cone, self.prover))
                }
            };
            if let Some(model) = search.run(meter)? {
                return Ok(Some(Outcome::Refuted(self.path(&model))));
            }
            self.search = None;
            self.depths.start = end;
        }
        Ok(Some(Outcome::Undecided(None)))
    }
}
