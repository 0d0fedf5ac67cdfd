//! A flat model as AIGER 1.9.

use crate::base::{Meter, Result, Warning, renaming_warning};
use crate::circuit::{Gate, Gates, Signal};
use crate::netlist::model::Model;
use alloc::{format, string::String, vec::Vec};

pub fn write(model: &Model, is_binary: bool, meter: &mut Meter) -> Result<Vec<u8>> {
    let (cone, mut ands) = (model.logic(meter)?.cone, Gates::default());
    // With the sources first, a signal's number is its literal.
    let sources: Vec<Signal> = (0..model.sources().count())
        .map(|at| ands.leaf(at, 0))
        .collect();
    let mut images = Vec::with_capacity(cone.gates.len());
    for gate in &cone.gates {
        let mut choice = |c: Signal, t: Signal, e: Signal| {
            let (then, otherwise) = (ands.and(c, t), ands.and(!c, e));
            ands.or(then, otherwise)
        };
        images.push(match gate.map(|operand| operand.mapped(&images)) {
            Gate::Xor([a, b]) => choice(a, !b, b),
            Gate::Ite([c, t, e]) => choice(c, t, e),
            other => ands.add(other),
        });
    }
    let roots: Vec<u32> = cone
        .roots
        .iter()
        .map(|root| root.mapped(&images).0)
        .collect();
    let (inputs, latches, outputs) = (model.inputs.len(), model.latches.len(), model.outputs.len());
    let (greatest, magic) = (ands.len() - 1, if is_binary { "aig" } else { "aag" });
    let mut text = format!(
        "{magic} {greatest} {inputs} {latches} {outputs} {}\n",
        greatest - sources.len()
    );
    text.extend(
        sources[..inputs]
            .iter()
            .filter(|_| !is_binary)
            .map(|input| format!("{}\n", input.0)),
    );
    for ((own, next), latch) in sources[inputs..]
        .iter()
        .zip(&roots[outputs..])
        .zip(&model.latches)
    {
        let defined = if is_binary {
            String::new()
        } else {
            format!("{} ", own.0)
        };
        let reset = Some(latch.initial().map_or(own.0, u32::from)).filter(|&reset| reset != 0);
        text += &format!(
            "{defined}{next}{}\n",
            reset.map(|reset| format!(" {reset}")).unwrap_or_default()
        );
    }
    text.extend(roots[..outputs].iter().map(|root| format!("{root}\n")));
    let mut bytes = text.into_bytes();
    for (at, gate) in ands.list().iter().enumerate() {
        let (own, &Gate::And([Signal(lesser), Signal(greater)])) = (Signal::to(at).0, gate) else {
            continue;
        };
        if !is_binary {
            bytes.extend(format!("{own} {greater} {lesser}\n").bytes());
            continue;
        }
        for mut delta in [own - greater, greater - lesser] {
            while delta >= 0x80 {
                bytes.push(delta as u8 | 0x80);
                delta >>= 7;
            }
            bytes.push(delta as u8);
        }
    }
    let states: Vec<_> = model.latches.iter().map(|latch| latch.output).collect();
    for (kind, nets) in [('i', &model.inputs), ('l', &states), ('o', &model.outputs)] {
        for (at, &net) in nets.iter().enumerate() {
            bytes.extend(format!("{kind}{at} {}\n", symbol(model.nets.name(net))).bytes());
        }
    }
    Ok(bytes)
}

fn symbol(name: &str) -> String {
    name.replace(char::is_control, "_")
}

pub fn renaming(model: &Model) -> Option<Warning> {
    let names = model
        .sources()
        .chain(model.outputs.iter().copied())
        .map(|net| model.nets.name(net));
    renaming_warning(names.map(|name| (name, symbol(name))))
}
