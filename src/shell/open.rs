//! A model from a file of either kind: a circuit or SMV text.

use crate::base::{Result, Warning, decode};
use crate::netlist::{Netlist, ReadOptions};
use crate::smv::Model;
use alloc::vec::Vec;

/// A model, and what was guessed on the way to it.
pub(crate) struct Opened {
    pub model: Model,
    pub warnings: Vec<Warning>,
}

impl Opened {
    pub fn file(bytes: &[u8], options: &ReadOptions) -> Result<Self> {
        if Netlist::recognize(bytes) {
            return Self::circuit(&Netlist::read(bytes, options)?);
        }
        Model::read(&decode(bytes), &options.budget).map(|model| Self::after(&[], model))
    }

    pub fn circuit(netlist: &Netlist) -> Result<Self> {
        Model::of_system(&netlist.system()?).map(|model| Self::after(netlist.warnings(), model))
    }

    fn after(earlier: &[Warning], model: Model) -> Self {
        Self {
            warnings: [earlier, model.warnings()].concat(),
            model,
        }
    }
}
