//! Puts in constants, bypasses buffers and inverters, and drops what no output or property needs.

use super::{
    design::Netlist,
    model::Model,
    nets::Net,
    table::{LogicTable, Source},
};
use crate::base::{Meter, Result};
use alloc::{collections::VecDeque, vec, vec::Vec};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Folding {
    /// Only constants, and inputs that a table ignores. The model may have loops.
    Constants,
    /// Also buffers, inverters and latches that never change. The tables must be sorted.
    Everything,
}

impl Netlist {
    /// The flat design with constants put in, buffers and inverters bypassed, and without the
    /// tables and latches that no output or property needs. The ports stay.
    pub fn sweep(&self) -> Result<Self> {
        let meter = &mut self.meter("sweeping");
        let mut model = Model::clone(&self.flat).folded(Folding::Everything, meter)?;
        model.drop_dead_cells();
        self.with_top(model, meter)
    }
}

/// What a net equals, through any chain of sources.
fn resolved(sources: &[Source], net: Net) -> Source {
    let (mut net, mut inverted) = (net, false);
    loop {
        match sources[net.index()] {
            Source::Constant(value) => return Source::Constant(value != inverted),
            Source::Net(own, _) if own == net => return Source::Net(net, inverted),
            Source::Net(next, flips) => (net, inverted) = (next, inverted != flips),
        }
    }
}

impl Model {
    /// Tables keep their places and outputs. Those of latches that became constants are added.
    pub(super) fn folded(mut self, folding: Folding, meter: &mut Meter) -> Result<Self> {
        let mut sources: Vec<Source> = self.nets.all().map(|net| Source::Net(net, false)).collect();
        self.undriven()
            .into_iter()
            .for_each(|(net, _)| sources[net.index()] = Source::Constant(false));
        // Cells are numbered with the tables first.
        let tables = self.tables.len();
        let cells = tables
            + if folding == Folding::Everything {
                self.latches.len()
            } else {
                0
            };
        let mut readers = vec![Vec::new(); self.nets.len()];
        for (at, table) in self.tables.iter().enumerate() {
            table
                .inputs
                .iter()
                .for_each(|net| readers[net.index()].push(at));
        }
        (tables..cells).for_each(|at| readers[self.latches[at - tables].input.index()].push(at));
        let (mut queue, mut is_queued) = (VecDeque::from_iter(0..cells), vec![true; cells]);
        while let Some(at) = queue.pop_front() {
            is_queued[at] = false;
            let (net, source) = if let Some(table) = self.tables.get_mut(at) {
                meter.spend(16 + table.inputs.len() * table.rows().len())?;
                *table = table.rewired(&mut |net| resolved(&sources, net)).trimmed();
                (table.output, table.as_source())
            } else {
                let latch = &self.latches[at - tables];
                let (input, start) = (
                    resolved(&sources, latch.input),
                    latch.initial().map(Source::Constant),
                );
                (
                    latch.output,
                    start.filter(|&start| {
                        input == start || input == Source::Net(latch.output, false)
                    }),
                )
            };
            let is_new = sources[net.index()] == Source::Net(net, false);
            let Some(source) = source.filter(|own| {
                is_new && (folding == Folding::Everything || matches!(own, Source::Constant(_)))
            }) else {
                continue;
            };
            sources[net.index()] = source;
            let moved = core::mem::take(&mut readers[net.index()]);
            queue.extend(
                moved
                    .iter()
                    .filter(|&&reader| !core::mem::replace(&mut is_queued[reader], true)),
            );
            if let Source::Net(other, _) = source {
                readers[other.index()].extend(moved);
            }
        }
        self.latches.retain_mut(|latch| {
            if let Source::Net(input, false) = resolved(&sources, latch.input) {
                latch.input = input;
            }
            let constant = Some(sources[latch.output.index()])
                .filter(|own| matches!(own, Source::Constant(_)));
            self.tables.extend(
                constant.map(|own| LogicTable::of_source(own, latch.output, latch.origin.place)),
            );
            constant.is_none()
        });
        Ok(self)
    }

    fn drop_dead_cells(&mut self) {
        let (drivers, mut latches) = (self.drivers(), vec![None; self.nets.len()]);
        self.latches
            .iter()
            .for_each(|latch| latches[latch.output.index()] = Some(latch));
        let boxed = self
            .instances
            .iter()
            .flat_map(|instance| &instance.pins)
            .map(|pin| pin.net);
        let checked = self.properties.nets().map(|(net, _)| net);
        let mut pending = self.outputs.clone();
        pending.extend(boxed.chain(checked));
        let mut is_live = vec![false; self.nets.len()];
        while let Some(net) = pending.pop() {
            if !core::mem::replace(&mut is_live[net.index()], true) {
                pending.extend(
                    drivers[net.index()]
                        .iter()
                        .flat_map(|&at| &self.tables[at as usize].inputs),
                );
                pending.extend(
                    latches[net.index()]
                        .iter()
                        .flat_map(|latch| latch.control.into_iter().chain([latch.input])),
                );
            }
        }
        self.tables.retain(|table| is_live[table.output.index()]);
        self.latches.retain(|latch| is_live[latch.output.index()]);
    }
}
