//! A design in numbers.

use super::{design::Netlist, model::Model, properties::PropertyNames};
use alloc::{collections::BTreeMap, string::String, vec::Vec};

/// The size of a design once it is flat, and of each model as it was written.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(rename_all = "camelCase")
)]
#[cfg_attr(
    feature = "typescript",
    derive(ts_rs::TS),
    ts(rename = "NetlistSummary")
)]
#[non_exhaustive]
pub struct Summary {
    /// The top model's name.
    pub name: String,
    /// Its inputs.
    pub inputs: Vec<String>,
    /// Its outputs.
    pub outputs: Vec<String>,
    /// Its bad states, constraints, justice and fairness, with those of its instances.
    pub properties: PropertyNames,
    /// The nets.
    pub nets: usize,
    /// The latches.
    pub latches: usize,
    /// The tables, constants and buffers included.
    pub gates: usize,
    /// The 0s and 1s in their input parts.
    pub literals: usize,
    /// The most tables on a path between ports, latches, properties and black boxes.
    pub levels: usize,
    /// Each number of inputs that tables have, with how many have it.
    #[cfg_attr(feature = "typescript", ts(type = "[fanIn: number, count: number][]"))]
    pub gates_by_fan_in: Vec<(usize, usize)>,
    /// The instances at all depths, those of black boxes included.
    pub subcircuits: usize,
    /// The models, the top one first.
    pub models: Vec<ModelSummary>,
}

/// One model as it was written.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(rename_all = "camelCase")
)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct ModelSummary {
    /// Its name.
    pub name: String,
    /// The file that defines it.
    pub file: Option<String>,
    /// The line where it begins.
    pub line: u32,
    /// Its inputs.
    pub inputs: Vec<String>,
    /// Its outputs.
    pub outputs: Vec<String>,
    /// Its own latches.
    pub latches: usize,
    /// Its own tables.
    pub gates: usize,
    /// The models that it holds, each with its number of instances.
    #[cfg_attr(feature = "typescript", ts(type = "[model: string, count: number][]"))]
    pub subcircuits: Vec<(String, usize)>,
    /// The states of its state table, if it has one.
    pub states: Vec<String>,
    /// Whether only its ports are known.
    pub black_box: bool,
}

/// Each key in rising order, with how often it comes.
fn tally(keys: &mut dyn Iterator<Item = usize>) -> Vec<(usize, usize)> {
    let mut counts = BTreeMap::new();
    for key in keys {
        *counts.entry(key).or_default() += 1;
    }
    counts.into_iter().collect()
}

impl Netlist {
    /// Its ports, properties and counts.
    ///
    /// ```
    /// let toggle: cofactor::Netlist = ".outputs q\n.latch d q 0\n.names q d\n0 1".parse()?;
    /// let summary = toggle.summary();
    /// assert_eq!((summary.latches, summary.gates, summary.levels), (1, 1, 1));
    /// # Ok::<(), cofactor::Error>(())
    /// ```
    pub fn summary(&self) -> Summary {
        let flat = &self.flat;
        let levels = flat.levels();
        let ends = flat.sinks().chain(
            flat.instances
                .iter()
                .flat_map(|instance| &instance.pins)
                .map(|pin| pin.net),
        );
        let ends = ends.chain(flat.properties.nets().map(|(net, _)| net));
        let mut subcircuits = 0;
        let mut pending = Vec::from([self.top]);
        while let Some(at) = pending.pop() {
            subcircuits += self.models[at].instances.len();
            pending.extend(
                self.models[at]
                    .instances
                    .iter()
                    .filter_map(|instance| instance.target),
            );
        }
        Summary {
            name: flat.name.clone(),
            inputs: self.inputs(),
            outputs: self.outputs(),
            properties: self.properties(),
            nets: flat.nets.len(),
            latches: flat.latches.len(),
            gates: flat.tables.len(),
            literals: flat.tables.iter().map(|table| table.cost().1).sum(),
            levels: ends.map(|net| levels[net.index()]).max().unwrap_or(0),
            gates_by_fan_in: tally(&mut flat.tables.iter().map(|table| table.inputs.len())),
            subcircuits,
            models: self
                .top_first()
                .map(|at| self.model_summary(&self.models[at]))
                .collect(),
        }
    }

    pub(super) fn top_first(&self) -> impl Iterator<Item = usize> {
        [self.top]
            .into_iter()
            .chain((0..self.models.len()).filter(|&at| at != self.top))
    }

    fn model_summary(&self, model: &Model) -> ModelSummary {
        let held = tally(
            &mut model
                .instances
                .iter()
                .filter_map(|instance| instance.target),
        );
        ModelSummary {
            name: model.name.clone(),
            file: self.files.get(model.place.file as usize).cloned().flatten(),
            line: model.place.at.line,
            inputs: model.nets.names(model.inputs.iter().copied()),
            outputs: model.nets.names(model.outputs.iter().copied()),
            latches: model.latches.len(),
            gates: model.tables.len(),
            subcircuits: held
                .into_iter()
                .map(|(at, count)| (self.models[at].name.clone(), count))
                .collect(),
            states: model
                .state_table
                .as_ref()
                .map_or(Vec::new(), |state_table| {
                    state_table.states.names(state_table.states.all())
                }),
            black_box: model.is_black_box,
        }
    }
}
