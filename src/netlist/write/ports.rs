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
        let mut buses = whole_buses(model, nets, widest);
        for &net in nets {
            let net_name = model.nets.name(net);
            let bus = bus_bit(net_name).and_then(|(bus, _)| Some((bus, buses.get_mut(bus)?)));
            let (name, bits, low) = match bus {
                None => (net_name, vec![net], None),
                // A bus stands where the first of its bits does, which takes them all.
                Some((_, bits)) if bits.is_empty() => continue,
                Some((bus, bits)) => {
                    let (low, _) = bits[0];
                    (bus, bits.drain(..).map(|(_, bit)| bit).collect(), Some(low))
                }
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

/// By name: the bits of each bus among some nets, by rising index.
fn whole_buses<'a>(
    model: &'a Model,
    nets: &[Net],
    widest: usize,
) -> HashMap<&'a str, Vec<(u32, Net)>> {
    /// Verilog and VHDL take an index for a signed integer of 32 bits, which the last must fit too.
    const MAX_LOW_INDEX: u32 = (1 << 30) - 1;
    let mut buses = HashMap::<&str, Vec<(u32, Net)>>::new();
    for &net in nets {
        if let Some((bus, index)) = bus_bit(model.nets.name(net)) {
            buses.entry(bus).or_default().push((index, net));
        }
    }
    buses.retain(|name, bits| {
        bits.stable_sort();
        let is_whole = bits.windows(2).all(|pair| pair[1].0 - pair[0].0 == 1);
        let fits = bits.len() <= widest && bits[0].0 <= MAX_LOW_INDEX;
        is_whole && fits && model.nets.find(name).is_none()
    });
    buses
}

/// The name or, if it is taken, another like it.
pub fn unique(taken: &mut Nets, name: &str) -> String {
    let net = taken.fresh(name);
    taken.name(net).into()
}
