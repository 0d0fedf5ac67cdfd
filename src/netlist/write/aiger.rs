//! A flat model as AIGER 1.9.

use crate::base::{Meter, Result, Warning, renaming_warning};
use crate::circuit::{Gate, Gates, Signal};
use crate::netlist::{model::Model, nets::Net};
use alloc::{format, string::String, vec::Vec};

/// The steps charged for turning a gate into ANDs, and again for writing each of those.
const STEPS_PER_GATE: usize = 4;

pub fn write(model: &Model, is_binary: bool, meter: &mut Meter) -> Result<Vec<u8>> {
    let properties = &model.properties;
    let roots = model.sinks().chain(properties.nets().map(|(net, _)| net));
    let (ands, literals) = and_inverter_graph(model, roots.collect(), meter)?;
    let (outputs, literals) = literals.split_at(model.outputs.len());
    let (next_states, literals) = literals.split_at(model.latches.len());
    let (safety, liveness) = literals.split_at(properties.bad.len() + properties.constraints.len());
    let outputs = &outputs[..plain_outputs(model).len()];

    let mut text = header(model, ands.len() - 1, is_binary);
    let source_literal = |index: usize| Signal::to(index + 1).0;
    if !is_binary {
        text.extend((0..model.inputs.len()).map(|index| format!("{}\n", source_literal(index))));
    }
    for (index, (latch, next)) in model.latches.iter().zip(next_states).enumerate() {
        let state = source_literal(model.inputs.len() + index);
        if !is_binary {
            text += &format!("{state} ");
        }
        text += &match latch.initial() {
            Some(false) => format!("{next}\n"),
            Some(true) => format!("{next} 1\n"),
            None => format!("{next} {state}\n"),
        };
    }
    let justice_sizes = properties.justice.iter().map(|justice| justice.nets.len());
    text.extend(outputs.iter().chain(safety).map(|root| format!("{root}\n")));
    text.extend(justice_sizes.map(|size| format!("{size}\n")));
    text.extend(liveness.iter().map(|root| format!("{root}\n")));

    let mut bytes = text.into_bytes();
    for (at, gate) in ands.list().iter().enumerate() {
        meter.spend(STEPS_PER_GATE)?;
        let &Gate::And([Signal(lesser), Signal(greater)]) = gate else {
            continue;
        };
        let output = Signal::to(at).0;
        if is_binary {
            push_delta(&mut bytes, output - greater);
            push_delta(&mut bytes, greater - lesser);
        } else {
            bytes.extend(format!("{output} {greater} {lesser}\n").bytes());
        }
    }
    for (letter, names) in symbols(model) {
        for (index, name) in names.into_iter().enumerate() {
            bytes.extend(format!("{letter}{index} {}\n", printable(name)).bytes());
        }
    }
    Ok(bytes)
}

pub fn renaming(model: &Model) -> Option<Warning> {
    let names = symbols(model).into_iter().flat_map(|(_, names)| names);
    renaming_warning(names.map(|name| (name, printable(name))))
}

/// The logic of some nets as AND gates after the model's sources, and the literal of each net.
fn and_inverter_graph(
    model: &Model,
    roots: Vec<Net>,
    meter: &mut Meter,
) -> Result<(Gates, Vec<u32>)> {
    let (gates, signals) = model.gates(meter)?;
    let roots: Vec<Signal> = roots.iter().map(|net| signals[net.index()]).collect();
    let cone = gates.cone(&roots);
    drop(gates);
    // With the sources first, a signal's number is its literal.
    let mut ands = Gates::default();
    for index in 0..model.sources().count() {
        ands.leaf(index, 0);
    }
    let mut images = Vec::with_capacity(cone.gates.len());
    for gate in &cone.gates {
        meter.spend(STEPS_PER_GATE)?;
        let mut choice = |condition: Signal, then: Signal, otherwise: Signal| {
            let then = ands.and(condition, then);
            let otherwise = ands.and(!condition, otherwise);
            ands.or(then, otherwise)
        };
        images.push(match gate.map(|operand| operand.mapped(&images)) {
            Gate::Xor([a, b]) => choice(a, !b, b),
            Gate::Ite([condition, then, otherwise]) => choice(condition, then, otherwise),
            other => ands.add(other),
        });
    }
    let literals = cone.roots.iter().map(|root| root.mapped(&images).0);
    Ok((ands, literals.collect()))
}

/// The outputs that are not there only to show a bad state, which has a section of its own.
fn plain_outputs(model: &Model) -> &[Net] {
    &model.outputs[..model.outputs.len() - model.properties.bad_outputs]
}

fn header(model: &Model, variables: usize, is_binary: bool) -> String {
    let properties = &model.properties;
    let mut header = format!(
        "{} {variables} {} {} {} {}",
        if is_binary { "aig" } else { "aag" },
        model.inputs.len(),
        model.latches.len(),
        plain_outputs(model).len(),
        variables - model.sources().count(),
    );
    let counts = [
        properties.bad.len(),
        properties.constraints.len(),
        properties.justice.len(),
        properties.fairness.len(),
    ];
    // Without the zeros at its end, the header of a plain circuit suits readers of AIGER 1.0.
    if let Some(last) = counts.iter().rposition(|&count| count > 0) {
        header.extend(counts[..=last].iter().map(|count| format!(" {count}")));
    }
    header + "\n"
}

/// Seven bits to a byte, the lowest first, with the top bit set in all but the last.
fn push_delta(bytes: &mut Vec<u8>, mut delta: u32) {
    while delta >= 0x80 {
        bytes.push(delta as u8 | 0x80);
        delta >>= 7;
    }
    bytes.push(delta as u8);
}

/// The letter of each section of the symbol table, and its names.
fn symbols(model: &Model) -> [(char, Vec<&str>); 7] {
    let net_names = |nets: &[Net]| nets.iter().map(|&net| model.nets.name(net)).collect();
    let states: Vec<Net> = model.latches.iter().map(|latch| latch.output).collect();
    let [bad, constraints, justice, fairness] = model.properties.names();
    [
        ('i', net_names(&model.inputs)),
        ('l', net_names(&states)),
        ('o', net_names(plain_outputs(model))),
        ('b', bad),
        ('c', constraints),
        ('j', justice),
        ('f', fairness),
    ]
}

/// A symbol is the rest of its line, without blanks at the ends, and cannot be empty.
fn printable(name: &str) -> String {
    match name.replace(char::is_control, "_").trim() {
        "" => "_".into(),
        symbol => symbol.into(),
    }
}
