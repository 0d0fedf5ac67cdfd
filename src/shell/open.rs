//! A model from a file of either kind: a circuit or SMV text.

use crate::base::{Budget, Result, Warning, decode};
use crate::format::{FileKind, recognize};
use crate::netlist::{Netlist, ReadOptions};
use crate::smv::Model;
use alloc::vec::Vec;

/// A model, and what was guessed on the way to it.
pub(crate) struct Opened {
    pub model: Model,
    pub warnings: Vec<Warning>,
}

impl Opened {
    /// A file that shows the signs of neither kind is a circuit if it reads as one. If not, it gets
    /// the errors of a model.
    pub fn file(bytes: &[u8], options: &ReadOptions) -> Result<Self> {
        match recognize(bytes, options.file.as_deref()) {
            FileKind::Circuit => Self::circuit(&Netlist::read(bytes, options)?),
            FileKind::Model => Self::smv(bytes, &options.budget),
            FileKind::Diagrams | FileKind::Function => match Netlist::read(bytes, options) {
                Ok(netlist) => Self::circuit(&netlist),
                Err(error) if error.code().is_limit() => Err(error),
                Err(_) => Self::smv(bytes, &options.budget),
            },
        }
    }

    fn smv(bytes: &[u8], budget: &Budget) -> Result<Self> {
        Model::read(&decode(bytes), budget).map(|model| Self::after(&[], model))
    }

    pub fn circuit(netlist: &Netlist) -> Result<Self> {
        let model = Model::of_system(&netlist.system()?)?;
        Ok(Self::after(&netlist.warnings_under_constraints(), model))
    }

    fn after(earlier: &[Warning], model: Model) -> Self {
        Self {
            warnings: [earlier, model.warnings()].concat(),
            model,
        }
    }
}
