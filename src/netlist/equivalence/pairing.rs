//! Which ports of two designs go together.

use super::Matching;
use crate::base::{Code, Error, Result, Warning, counted, excerpt};
use crate::netlist::{model::Model, nets::Net};
use alloc::{format, vec::Vec};
use hashbrown::HashMap;

pub struct Pairing {
    /// For each input of the second design, that of the first.
    pub inputs: Vec<Option<usize>>,
    /// For each output of the first design, that of the second.
    pub outputs: Vec<usize>,
}

impl Pairing {
    pub fn new(
        models: [&Model; 2],
        matching: Option<Matching>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        let by_position = Self::by_position(models);
        if matching == Some(Matching::Position) {
            return by_position;
        }
        match (Self::by_name(models), by_position) {
            (Err(error), Ok(pairing)) if matching.is_none() => {
                let message = format!("{}, so the ports are paired by position", error.message());
                warnings.push(Error::new(Code::Irregular, message).to_warning());
                Ok(pairing)
            }
            (Err(error), Ok(_)) => Err(error.with_hint("match the ports by position")),
            (outcome, _) => outcome,
        }
    }

    fn by_position([first, second]: [&Model; 2]) -> Result<Self> {
        for (ports, other, noun) in [
            (&first.inputs, &second.inputs, "input"),
            (&first.outputs, &second.outputs, "output"),
        ] {
            if ports.len() != other.len() {
                let message = format!(
                    "the first circuit has {}, and the second has {}",
                    counted(ports.len(), noun),
                    other.len()
                );
                return Err(Error::new(Code::Conflict, message));
            }
        }
        Ok(Self {
            inputs: (0..first.inputs.len()).map(Some).collect(),
            outputs: (0..first.outputs.len()).collect(),
        })
    }

    fn by_name([first, second]: [&Model; 2]) -> Result<Self> {
        let pair =
            |model: &Model, other: &Model, which: &str, noun: &str, ports: fn(&Model) -> &[Net]| {
                let places: HashMap<&str, usize> = ports(other)
                    .iter()
                    .map(|&net| other.nets.name(net))
                    .zip(0..)
                    .collect();
                let mut found = Vec::new();
                let is_read = model.marks(model.read().map(|(net, _)| net));
                for &net in ports(model) {
                    let name = model.nets.name(net);
                    let twin = places.get(model.nets.name(net)).copied();
                    if twin.is_none() && is_read[net.index()] {
                        return Err(Error::new(
                            Code::Conflict,
                            format!(
                                "only the {which} circuit has the {noun} `{}`",
                                excerpt(name)
                            ),
                        ));
                    }
                    found.push(twin);
                }
                Ok(found)
            };
        pair(first, second, "first", "input", |model| &model.inputs)?;
        let inputs = pair(second, first, "second", "input", |model| &model.inputs)?;
        let outputs = pair(first, second, "first", "output", |model| &model.outputs)?;
        pair(second, first, "second", "output", |model| &model.outputs)?;
        Ok(Self {
            inputs,
            outputs: outputs.into_iter().flatten().collect(),
        })
    }
}
