//! Puts in constants, bypasses buffers and inverters, and drops what no output or property needs.

use super::{
    design::Netlist,
    model::{Latch, Model},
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

/// The steps charged for rewriting a table, beside one for each of its cells.
const STEPS_PER_TABLE: usize = 16;

/// What each net is known to equal. A net about which nothing is known equals itself.
struct Equalities(Vec<Source>);

impl Equalities {
    /// A net that nothing drives is 0.
    fn of_undriven(model: &Model) -> Self {
        let itself = |net: Net| Source::Net(net, false);
        let mut sources: Vec<Source> = model.nets.all().map(itself).collect();
        for (net, _) in model.undriven() {
            sources[net.index()] = Source::Constant(false);
        }
        Self(sources)
    }

    fn is_known(&self, net: Net) -> bool {
        self.0[net.index()] != Source::Net(net, false)
    }

    /// What a net equals, through any chain of buffers and inverters.
    fn resolve(&self, mut net: Net) -> Source {
        let mut inverted = false;
        loop {
            match self.0[net.index()] {
                Source::Constant(value) => return Source::Constant(value != inverted),
                Source::Net(next, _) if next == net => return Source::Net(net, inverted),
                Source::Net(next, flips) => {
                    net = next;
                    inverted ^= flips;
                }
            }
        }
    }

    /// A latch is a constant if it only ever loads its initial value, or itself.
    fn stuck_value(&self, latch: &Latch) -> Option<Source> {
        let start = Source::Constant(latch.initial()?);
        let input = self.resolve(latch.input);
        (input == start || input == Source::Net(latch.output, false)).then_some(start)
    }
}

impl Model {
    /// Tables keep their places and outputs. Those of latches that became constants are added.
    pub(super) fn folded(mut self, folding: Folding, meter: &mut Meter) -> Result<Self> {
        let equalities = self.propagate(folding, meter)?;
        for mut latch in core::mem::take(&mut self.latches) {
            if let constant @ Source::Constant(_) = equalities.0[latch.output.index()] {
                let table = LogicTable::of_source(constant, latch.output, latch.origin.place);
                self.tables.push(table);
                continue;
            }
            if let Source::Net(input, false) = equalities.resolve(latch.input) {
                latch.input = input;
            }
            self.latches.push(latch);
        }
        Ok(self)
    }

    /// Rewrites the tables with what is known of their inputs, until nothing more is learned. A
    /// cell goes back on the worklist only when one of its inputs has become known.
    fn propagate(&mut self, folding: Folding, meter: &mut Meter) -> Result<Equalities> {
        let mut equalities = Equalities::of_undriven(self);
        let latches = match folding {
            Folding::Constants => &[],
            Folding::Everything => &self.latches[..],
        };
        // Cells are numbered with the tables first.
        let first_latch = self.tables.len();
        let cells = first_latch + latches.len();
        let mut readers = vec![Vec::new(); self.nets.len()];
        for (cell, table) in self.tables.iter().enumerate() {
            for net in &table.inputs {
                readers[net.index()].push(cell);
            }
        }
        for (cell, latch) in (first_latch..).zip(latches) {
            readers[latch.input.index()].push(cell);
        }
        let mut worklist = VecDeque::from_iter(0..cells);
        let mut is_listed = vec![true; cells];
        while let Some(cell) = worklist.pop_front() {
            is_listed[cell] = false;
            let (net, source) = if let Some(table) = self.tables.get_mut(cell) {
                meter.spend(STEPS_PER_TABLE + table.inputs.len() * table.rows().len())?;
                *table = table.rewired(&mut |net| equalities.resolve(net)).trimmed();
                (table.output, table.as_source())
            } else {
                let latch = &latches[cell - first_latch];
                (latch.output, equalities.stuck_value(latch))
            };
            let source = match source {
                None => continue,
                Some(_) if equalities.is_known(net) => continue,
                Some(Source::Net(..)) if folding == Folding::Constants => continue,
                Some(source) => source,
            };
            equalities.0[net.index()] = source;
            let affected = core::mem::take(&mut readers[net.index()]);
            for &reader in &affected {
                if !is_listed[reader] {
                    is_listed[reader] = true;
                    worklist.push_back(reader);
                }
            }
            if let Source::Net(other, _) = source {
                readers[other.index()].extend(affected);
            }
        }
        Ok(equalities)
    }

    /// Keeps the cone of influence of the outputs, the properties and the black boxes.
    fn drop_dead_cells(&mut self) {
        let drivers = self.drivers();
        let mut latches = vec![None; self.nets.len()];
        for latch in &self.latches {
            latches[latch.output.index()] = Some(latch);
        }
        let mut pending = self.outputs.clone();
        pending.extend(self.properties.nets().map(|(net, _)| net));
        for instance in &self.instances {
            pending.extend(instance.pins.iter().map(|pin| pin.net));
        }
        let mut is_live = vec![false; self.nets.len()];
        while let Some(net) = pending.pop() {
            if is_live[net.index()] {
                continue;
            }
            is_live[net.index()] = true;
            if let Some(table) = drivers[net.index()] {
                pending.extend(&self.tables[table as usize].inputs);
            }
            if let Some(latch) = latches[net.index()] {
                pending.push(latch.input);
                pending.extend(latch.control);
            }
        }
        self.tables.retain(|table| is_live[table.output.index()]);
        self.latches.retain(|latch| is_live[latch.output.index()]);
    }
}
