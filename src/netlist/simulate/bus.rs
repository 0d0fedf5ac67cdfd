//! Nets and buses, found by name.

use super::program::{Program, Stage};
use crate::base::{Code, Error, Result, Sorting};
use crate::circuit::Signal;
use crate::netlist::{
    logic::unknown,
    model::Model,
    nets::{Net, bus_bit},
};
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::{HashMap, HashSet};

#[derive(Clone, Debug)]
pub(super) struct Bus {
    pub name: String,
    /// The least significant first.
    pub bits: Vec<Signal>,
    /// From when on its words are right.
    pub stage: Stage,
    /// Whether it is all inputs and latches.
    pub is_source: bool,
}

impl Bus {
    pub fn new(name: &str, model: &Model, program: &Program) -> Result<Self> {
        let nets = match model.nets.find(name) {
            Some(net) => vec![net],
            None => members(name, model)?,
        };
        let bits: Vec<Signal> = nets.iter().map(|net| program.nets[net.index()]).collect();
        let is_source = model.marks(model.sources());
        let is_output = model.marks(model.outputs.iter().copied());
        let stage = |net: &Net| match program.nets[net.index()].index() {
            at if at < program.latches.end => Stage::Sources,
            _ if is_output[net.index()] => Stage::Outputs,
            _ => Stage::AllNets,
        };
        Ok(Self {
            name: name.into(),
            bits,
            stage: nets.iter().map(stage).max().unwrap_or(Stage::Sources),
            is_source: nets.iter().all(|net| is_source[net.index()]),
        })
    }
}

/// The nets `name[i]` or, if there are none, `namei` or `name_i`, by rising index.
fn members(name: &str, model: &Model) -> Result<Vec<Net>> {
    let bracketed = |net: &str| {
        bus_bit(net)
            .filter(|(bus, _)| *bus == name)
            .map(|(_, index)| index)
    };
    let numbered = |net: &str| {
        net.strip_prefix(name)
            .and_then(|rest| rest.strip_prefix('_').unwrap_or(rest).parse().ok())
    };
    for index in [&bracketed as &dyn Fn(&str) -> Option<u32>, &numbered] {
        let mut bits: Vec<(u32, Net)> = model
            .nets
            .all()
            .filter_map(|net| Some((index(model.nets.name(net))?, net)))
            .collect();
        bits.stable_sort();
        if let Some(pair) = bits.windows(2).find(|pair| pair[1].0 - pair[0].0 != 1) {
            let low = model.nets.name(pair[0].1);
            let high = model.nets.name(pair[1].1);
            return Err(Error::new(
                Code::UnknownName,
                format!("`{name}` is no bus: after `{low}` comes `{high}`"),
            ));
        }
        if !bits.is_empty() {
            return Ok(bits.into_iter().map(|(_, net)| net).collect());
        }
    }
    let known = model
        .nets
        .all()
        .map(|net| model.nets.name(net))
        .map(|net| bus_bit(net).map_or(net, |(bus, _)| bus).into());
    Err(unknown("net or bus", name, &Vec::from_iter(known)))
}

/// The inputs, the outputs and the latches, with the bits of a bus under its one name.
pub(super) fn default_names(model: &Model, program: &Program) -> Vec<String> {
    let mut names = Vec::new();
    let mut seen = HashSet::new();
    let mut whole_buses = HashMap::new();
    let ports = model.inputs.iter().chain(&model.outputs).copied();
    for net in ports.chain(model.latches.iter().map(|latch| latch.output)) {
        let mut name = model.nets.name(net);
        if let Some((bus, _)) = bus_bit(name) {
            let is_whole =
                || model.nets.find(bus).is_none() && Bus::new(bus, model, program).is_ok();
            if *whole_buses.entry(bus).or_insert_with(is_whole) {
                name = bus;
            }
        }
        if seen.insert(name) {
            names.push(name.into());
        }
    }
    names
}
