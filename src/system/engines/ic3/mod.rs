//! IC3, or property directed reachability (Bradley; Eén, Mishchenko and Brayton). It never unrolls
//! the machine. It asks about one step at a time, and collects lemmas that hold for the first few
//! steps, until some of them hold for ever and exclude the bad states.

mod decisions; // For speed.
mod definitions;
mod frames; // For speed.
mod generalization;
mod propagation; // For speed.
mod search;
mod solver; // For speed.
mod transition;

use super::{Outcome, Proof};
use crate::base::{Meter, Result};
use crate::circuit::Resumable;
use crate::sat::require_solver;
use crate::system::{
    machine::{LatchValue, Machine},
    path::Path,
};
use alloc::{rc::Rc, vec, vec::Vec};
use frames::{Cube, Frames};
use search::{Ending, Search};
use transition::{Encoding, Literal, Transition};

pub(super) struct Ic3 {
    /// With a plain start, and one bad signal.
    machine: Machine,
    /// That of the machine which was asked about.
    width: usize,
    encoding: Option<Encoding>,
    search: Option<(Rc<Transition>, Search)>,
}

impl Ic3 {
    pub fn new(original: &Machine) -> Self {
        let mut machine = original.clone().with_plain_start();
        machine.bad = vec![machine.gates.or_all(machine.bad.clone())];
        Self {
            machine,
            width: original.width(),
            encoding: None,
            search: None,
        }
    }

    fn start(&mut self, meter: &mut Meter) -> Result<(Rc<Transition>, Search)> {
        // Without the library's solver, no proof could be audited.
        require_solver()?;
        let encoding = match &mut self.encoding {
            Some(encoding) => encoding,
            None => self.encoding.insert(Encoding::new(&self.machine, meter)?),
        };
        let transition = Rc::new(encoding.finish(&self.machine, meter)?);
        self.encoding = None;
        Ok((transition.clone(), Search::new(Frames::new(transition))))
    }

    fn outcome(&self, transition: &Transition, ending: Ending) -> Outcome {
        let origin = |literal: &Literal| transition.origins[literal.index()];
        match ending {
            Ending::Invariant(lemmas) => {
                let value = |literal: &Literal| LatchValue {
                    latch: origin(literal) - self.machine.inputs,
                    value: !literal.is_complement(),
                };
                let cube = |lemma: &Cube| lemma.literals.iter().map(value).collect();
                Outcome::Proved(Proof::Invariant(lemmas.iter().map(cube).collect()))
            }
            Ending::Counterexample(start, mut inputs) => {
                inputs[0].extend(start);
                let step = |literals: &Vec<Literal>| {
                    let mut values = vec![false; self.machine.width()];
                    for literal in literals {
                        values[origin(literal)] = !literal.is_complement();
                    }
                    values.truncate(self.width);
                    values
                };
                Outcome::Refuted(Path {
                    steps: inputs.iter().map(step).collect(),
                    loop_start: None,
                })
            }
        }
    }
}

impl Resumable<Outcome> for Ic3 {
    fn advance(&mut self, meter: &mut Meter) -> Result<Option<Outcome>> {
        let (transition, search) = match &mut self.search {
            Some(started) => started,
            None => {
                let started = self.start(meter)?;
                self.search.insert(started)
            }
        };
        let transition = transition.clone();
        let ending = search.run(meter)?;
        Ok(Some(self.outcome(&transition, ending)))
    }
}
