//! One model of a design, as it was written.

use super::{
    nets::{Net, Nets},
    properties::Properties,
    state_table::StateTable,
    table::LogicTable,
};
use crate::base::{Position, keywords};
use alloc::{boxed::Box, string::String, vec, vec::Vec};

/// Where something was written. `file` is an index into the design's files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Place {
    pub file: u32,
    pub at: Position,
}

impl Default for Place {
    fn default() -> Self {
        Self {
            file: 0,
            at: Position::START,
        }
    }
}

/// Where a cell was written, and its `.cname`, `.attr` and `.param` lines.
#[derive(Clone, Debug, Default)]
pub(crate) struct Origin {
    pub place: Place,
    pub notes: Vec<String>,
}

impl From<Place> for Origin {
    fn from(place: Place) -> Self {
        Self {
            place,
            notes: Vec::new(),
        }
    }
}

keywords! {
    /// What makes a latch load. The engines do not look at it: see `clocking`.
    pub enum Trigger: "latch type" {
        /// A rising edge.
        RisingEdge = "re",
        /// A falling edge.
        FallingEdge = "fe",
        /// A high level.
        ActiveHigh = "ah",
        /// A low level.
        ActiveLow = "al",
        /// Any change of its input.
        Asynchronous = "as",
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Latch {
    pub input: Net,
    pub output: Net,
    pub trigger: Option<Trigger>,
    pub control: Option<Net>,
    /// The initial value as in BLIF: 0, 1, 2 for "don't care" or 3 for "unknown".
    pub start: u8,
    pub origin: Origin,
}

impl Latch {
    const UNKNOWN_START: u8 = 3;

    pub fn new(input: Net, output: Net, initial: Option<bool>, place: Place) -> Self {
        let start = initial.map_or(Self::UNKNOWN_START, u8::from);
        Self {
            input,
            output,
            trigger: None,
            control: None,
            start,
            origin: place.into(),
        }
    }

    pub fn initial(&self) -> Option<bool> {
        match self.start {
            0 => Some(false),
            1 => Some(true),
            _ => None,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Pin {
    pub name: String,
    pub net: Net,
    /// Once linked: the port of the instance's model, and whether it drives the net.
    pub port: Option<Net>,
    pub drives: bool,
}

impl Pin {
    pub fn new(name: &str, net: Net) -> Self {
        Self {
            name: name.into(),
            net,
            port: None,
            drives: false,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Instance {
    pub model: String,
    /// Once linked: the model's index in the design.
    pub target: Option<usize>,
    pub pins: Vec<Pin>,
    pub origin: Origin,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Model {
    pub name: String,
    pub place: Place,
    pub nets: Nets,
    pub inputs: Vec<Net>,
    pub outputs: Vec<Net>,
    /// Where each output is declared, if that is known.
    pub output_places: Vec<Place>,
    pub clocks: Vec<Net>,
    pub tables: Vec<LogicTable>,
    pub latches: Vec<Latch>,
    pub instances: Vec<Instance>,
    pub properties: Properties,
    pub is_black_box: bool,
    /// The `.exdc` network. Its nets go with this model's by name.
    pub dont_cares: Option<Box<Model>>,
    pub state_table: Option<StateTable>,
}

impl Model {
    pub fn new(name: &str, place: Place) -> Self {
        Self {
            name: name.into(),
            place,
            ..Self::default()
        }
    }

    pub fn has_logic(&self) -> bool {
        !(self.tables.is_empty() && self.latches.is_empty() && self.instances.is_empty())
    }

    /// What the logic starts from: the inputs, then the latches' outputs.
    pub fn sources(&self) -> impl Iterator<Item = Net> + Clone {
        self.inputs
            .iter()
            .copied()
            .chain(self.latches.iter().map(|latch| latch.output))
    }

    /// What it ends in: the outputs, then the latches' inputs.
    pub fn sinks(&self) -> impl Iterator<Item = Net> + Clone {
        self.outputs
            .iter()
            .copied()
            .chain(self.latches.iter().map(|latch| latch.input))
    }

    /// Each net that a cell drives, with the cell's place.
    pub fn driven(&self) -> impl Iterator<Item = (Net, Place)> {
        let tables = self
            .tables
            .iter()
            .map(|table| (table.output, table.origin.place));
        tables
            .chain(
                self.latches
                    .iter()
                    .map(|latch| (latch.output, latch.origin.place)),
            )
            .chain(self.pins(true))
    }

    /// Each net that a cell, an output or a property reads as data, with that place.
    pub fn read(&self) -> impl Iterator<Item = (Net, Place)> {
        let tables = self
            .tables
            .iter()
            .flat_map(|table| table.inputs.iter().map(|&net| (net, table.origin.place)));
        let latches = self
            .latches
            .iter()
            .map(|latch| (latch.input, latch.origin.place));
        let places = self
            .output_places
            .iter()
            .copied()
            .chain(core::iter::repeat(self.place));
        tables
            .chain(latches)
            .chain(self.pins(false))
            .chain(self.outputs.iter().copied().zip(places))
            .chain(self.properties.nets())
    }

    fn pins(&self, drives: bool) -> impl Iterator<Item = (Net, Place)> {
        self.instances.iter().flat_map(move |instance| {
            instance
                .pins
                .iter()
                .filter(move |pin| pin.drives == drives)
                .map(|pin| (pin.net, instance.origin.place))
        })
    }

    /// The nets that are read but are no input or clock and have no driver, each with the first
    /// place that reads it.
    pub fn undriven(&self) -> Vec<(Net, Place)> {
        if self.is_black_box || (self.state_table.is_some() && !self.has_logic()) {
            return Vec::new();
        }
        let mut is_known = self.marks(
            self.driven()
                .map(|(net, _)| net)
                .chain(self.inputs.iter().chain(&self.clocks).copied()),
        );
        let mut undriven = Vec::new();
        for (net, place) in self.read() {
            if !is_known[net.index()] {
                is_known[net.index()] = true;
                undriven.push((net, place));
            }
        }
        undriven
    }

    /// By net: whether it is one of these.
    pub fn marks(&self, nets: impl Iterator<Item = Net>) -> Vec<bool> {
        let mut marks = vec![false; self.nets.len()];
        for net in nets {
            marks[net.index()] = true;
        }
        marks
    }

    /// By net: the table that drives it.
    pub fn drivers(&self) -> Vec<Option<u32>> {
        let mut drivers = vec![None; self.nets.len()];
        for (at, table) in (0..).zip(&self.tables) {
            drivers[table.output.index()] = Some(at);
        }
        drivers
    }

    /// By net: the most tables on a path to it. The tables must be sorted. A constant counts for
    /// none.
    pub fn levels(&self) -> Vec<usize> {
        let mut levels = vec![0; self.nets.len()];
        for table in &self.tables {
            levels[table.output.index()] = table
                .inputs
                .iter()
                .map(|net| levels[net.index()] + 1)
                .max()
                .unwrap_or(0);
        }
        levels
    }
}
