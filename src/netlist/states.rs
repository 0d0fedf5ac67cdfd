//! A design's state graph, with the names of its state table.

use super::design::Netlist;
use crate::base::Result;
use crate::system::{Checker, StateGraph, System};
use alloc::{string::String, vec::Vec};
use hashbrown::HashMap;

impl Netlist {
    /// The reachable states, if there are at most `limit`, and the steps between them. A state has
    /// its name in the top model's state table, or else the values of the latches. Only the states
    /// and steps that meet the constraints are there.
    pub fn state_graph(&self, limit: usize) -> Result<StateGraph> {
        let flat = &self.flat;
        let mut names = HashMap::new();
        let mut coded = Vec::new();
        if let Some(state_table) = &flat.state_table {
            let place = |name: &String| {
                flat.latches
                    .iter()
                    .position(|latch| flat.nets.name(latch.output) == name)
            };
            coded = state_table.latch_order.iter().filter_map(place).collect();
            let codes = state_table
                .states
                .all()
                .zip(&state_table.codes)
                .filter(|_| coded.len() == flat.latches.len());
            names.extend(
                codes.filter_map(|(state, code)| {
                    Some((code.clone()?, state_table.states.name(state)))
                }),
            );
        }
        let meter = &mut self.meter("listing states");
        let (machine, signals) = self.known()?.to_machine(meter)?;
        let system = System::of_machine(machine, self.source_names().into_iter());
        let outputs = flat.outputs.iter().map(|net| signals[net.index()]);
        let label = |_: &System, bits: &Vec<bool>| {
            let digit = |latch: usize| {
                if bits[flat.inputs.len() + latch] {
                    '1'
                } else {
                    '0'
                }
            };
            let name = names.get(&String::from_iter(coded.iter().copied().map(digit)));
            name.map_or_else(
                || (0..flat.latches.len()).map(digit).collect(),
                |&name| name.into(),
            )
        };
        Checker::new(system).state_graph(
            limit,
            &label,
            &Vec::from_iter(self.outputs().into_iter().zip(outputs)),
            meter,
        )
    }
}
