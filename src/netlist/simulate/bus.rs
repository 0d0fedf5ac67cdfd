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
        let nets = model
            .nets
            .find(name)
            .map_or_else(|| members(name, model), |net| Ok(vec![net]))?;
        let bits: Vec<Signal> = nets.iter().map(|net| program.nets[net.index()]).collect();
        let (sources, outputs) = (
            model.marks(model.sources()),
            model.marks(model.outputs.iter().copied()),
        );
        let stage = |net: &Net| match program.nets[net.index()].index() {
            at if at < program.latches.end => Stage::Sources,
            _ if outputs[net.index()] => Stage::Outputs,
            _ => Stage::AllNets,
        };
        let (stage, is_source) = (
            nets.iter().map(stage).max(),
            nets.iter().all(|net| sources[net.index()]),
        );
        Ok(Self {
            name: name.into(),
            bits,
            stage: stage.unwrap_or(Stage::Sources),
            is_source,
        })
    }
}

/// The nets `name[i]` or, if there are none, `namei` or `name_i`, by rising index.
fn members(name: &str, model: &Model) -> Result<Vec<Net>> {
    let bracketed = |own: &str| {
        bus_bit(own)
            .filter(|(bus, _)| *bus == name)
            .map(|(_, index)| index)
    };
    let numbered = |own: &str| {
        own.strip_prefix(name)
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
            let (low, high) = (model.nets.name(pair[0].1), model.nets.name(pair[1].1));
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
        .map(|own| bus_bit(own).map_or(own, |(bus, _)| bus).into());
    Err(unknown("net or bus", name, &Vec::from_iter(known)))
}

/// The inputs, the outputs and the latches, with the bits of a bus under its one name.
pub(super) fn default_names(model: &Model, program: &Program) -> Vec<String> {
    let (mut names, mut is_bus) = (Vec::new(), hashbrown::HashMap::new());
    let mut seen = hashbrown::HashSet::new();
    for net in model
        .inputs
        .iter()
        .chain(&model.outputs)
        .copied()
        .chain(model.latches.iter().map(|latch| latch.output))
    {
        let own = model.nets.name(net);
        let mut is_whole = |bus| {
            *is_bus.entry(bus).or_insert_with(|| {
                model.nets.find(bus).is_none() && Bus::new(bus, model, program).is_ok()
            })
        };
        let name = bus_bit(own)
            .map(|(bus, _)| bus)
            .filter(|&bus| is_whole(bus))
            .unwrap_or(own);
        names.extend(seen.insert(name).then(|| name.into()));
    }
    names
}
