//! A flat model as straight-line code over words of 64 patterns, and its interpreter.

use crate::base::{Meter, Result};
use crate::circuit::{Gate, Signal};
use crate::netlist::model::Model;
use alloc::vec::Vec;
use core::ops::Range;

/// How far the logic is settled. Each stage includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Stage {
    Sources,
    Outputs,
    NextState,
    AllNets,
}

/// Gate `i` has word `i` of the state. The inputs and the latches come first, then what each stage
/// adds. The next state is in further words behind the gates.
#[derive(Debug)]
pub(crate) struct Program {
    pub gates: Vec<Gate>,
    /// By stage: where its gates end.
    ends: [usize; 4],
    pub latches: Range<usize>,
    pub outputs: Vec<Signal>,
    pub next: Vec<Signal>,
    pub nets: Vec<Signal>,
}

impl Program {
    pub fn new(model: &Model, meter: &mut Meter) -> Result<Self> {
        let (gates, signals) = model.gates(meter)?;
        let nets = model.sources().chain(model.sinks()).chain(model.nets.all());
        let mut cone = gates.cone(&Vec::from_iter(nets.map(|net| signals[net.index()])));
        let sources = model.inputs.len() + model.latches.len();
        let nets = cone
            .roots
            .split_off(sources + model.outputs.len() + model.latches.len());
        let next = cone.roots.split_off(sources + model.outputs.len());
        let outputs = cone.roots.split_off(sources);
        // A cone is numbered depth first, so the gates of each stage follow those of the last.
        let mut end = 1;
        let ends = [&cone.roots, &outputs, &next, &nets].map(|roots| {
            end = roots
                .iter()
                .fold(end, |end, root| end.max(root.index() + 1));
            end
        });
        Ok(Self {
            gates: cone.gates,
            ends,
            latches: 1 + model.inputs.len()..1 + sources,
            outputs,
            next,
            nets,
        })
    }

    pub fn words(&self) -> usize {
        self.gates.len() + self.next.len()
    }

    /// The gates that take the logic from one stage to a later one.
    pub fn between(&self, from: Stage, to: Stage) -> Range<usize> {
        self.ends[from as usize]..self.ends[to as usize]
    }

    pub fn interpret(&self, from: Stage, to: Stage, words: &mut [u64]) {
        for at in self.between(from, to) {
            words[at] = self.gates[at].lanes(words, |_| 0);
        }
        if to >= Stage::NextState {
            for (at, next) in (self.gates.len()..).zip(&self.next) {
                words[at] = next.lanes(words);
            }
        }
    }
}
