//! A flat model's ports as a programming or hardware language has them: with buses, and each under
//! its own name.

use crate::base::Sorting;
use crate::netlist::{
    model::Model,
    nets::{Net, Nets, bus_bit},
};
use alloc::{string::String, vec, vec::Vec};
use hashbrown::HashMap;

pub struct Port {
    /// That of its net or its bus.
    pub given_name: String,
    /// The same, unless an earlier port has it.
    pub name: String,
    pub is_output: bool,
    /// The least significant first.
    pub bits: Vec<Net>,
    /// The index of a bus's first bit.
    pub low: Option<u32>,
}

/// Ports named `x[0]`, `x[1]` and so on make a bus if no index is missing and they are at most
/// `widest`. `taken` holds the names that are in use afterwards.
pub fn ports(model: &Model, widest: usize, taken: &mut Nets) -> Vec<Port> {
    let mut ports = Vec::new();
    for (nets, is_output) in [(&model.inputs, false), (&model.outputs, true)] {
        let mut buses = HashMap::<&str, Vec<(u32, Net)>>::new();
        for &net in nets {
            bus_bit(model.nets.name(net))
                .into_iter()
                .for_each(|(bus, index)| buses.entry(bus).or_default().push((index, net)));
        }
        buses.retain(|name, bits| {
            bits.stable_sort();
            let is_whole = bits.windows(2).all(|pair| pair[1].0 - pair[0].0 == 1);
            is_whole
                && bits.len() <= widest
                && bits[0].0 < 1 << 30
                && model.nets.find(name).is_none()
        });
        for &net in nets {
            let own = model.nets.name(net);
            let (name, bits, low) = match bus_bit(own)
                .and_then(|(bus, _)| Some((bus, core::mem::take(buses.get_mut(bus)?))))
            {
                Some((_, bits)) if bits.is_empty() => continue,
                Some((bus, bits)) => (bus, bits.iter().map(|bit| bit.1).collect(), Some(bits[0].0)),
                None => (own, vec![net], None),
            };
            ports.push(Port {
                given_name: name.into(),
                name: unique(taken, name),
                is_output,
                bits,
                low,
            });
        }
    }
    ports
}

/// The name or, if it is taken, another like it.
pub fn unique(taken: &mut Nets, name: &str) -> String {
    let own = taken.fresh(name);
    taken.name(own).into()
}
