//! A flat model as a C++ class that simulates it.

use super::ports::{Port, ports};
use crate::base::{Meter, Result, Warning, renaming_warning};
use crate::circuit::{Cone, Gate, Signal};
use crate::expr::{Notation, spell};
use crate::netlist::{model::Model, nets::Nets};
use alloc::{format, string::String, vec, vec::Vec};

/// What the class cannot be called: its own members, and what every program has.
const TAKEN: [&str; 8] = [
    "in",
    "out",
    "reset",
    "propagate",
    "clock",
    "state",
    "main",
    "std",
];

/// The most bits in a member, which is an `unsigned long long`.
const MAX_BUS: usize = 64;

fn class_name(model: &Model) -> String {
    let class = spell(&[&model.name], Notation::C, false).concat();
    if TAKEN.contains(&&class[..]) {
        class + "_"
    } else {
        class
    }
}

/// The ports, and what their members are called.
fn members(model: &Model) -> (Vec<Port>, Vec<String>) {
    let ports = ports(model, MAX_BUS, &mut Nets::default());
    let names = spell(
        &Vec::from_iter(ports.iter().map(|port| &port.name[..])),
        Notation::C,
        false,
    );
    (ports, names)
}

pub fn renaming(model: &Model) -> Option<Warning> {
    let (ports, names) = members(model);
    let members = ports.iter().map(|port| &port.given_name[..]).zip(names);
    renaming_warning(
        [(&model.name[..], class_name(model))]
            .into_iter()
            .chain(members),
    )
}

pub fn write(model: &Model, meter: &mut Meter) -> Result<String> {
    let logic = model.logic(meter)?;
    let class = class_name(model);
    let (ports, names) = members(model);
    let side = |is_output: bool| {
        ports
            .iter()
            .zip(&names)
            .filter(move |(port, _)| port.is_output == is_output)
    };
    let member = |(port, name): (&Port, &String)| match port.low {
        Some(_) => format!(
            "    unsigned long long {name} = 0; // {} bits\n",
            port.bits.len()
        ),
        None => format!("    bool {name} = false;\n"),
    };
    let mut sources = vec![String::new(); model.nets.len()];
    for (port, name) in side(false) {
        for (at, net) in port.bits.iter().enumerate() {
            sources[net.index()] = if port.low.is_some() {
                format!("in.{name} >> {at} & 1")
            } else {
                format!("in.{name}")
            };
        }
    }
    (0..)
        .zip(&model.latches)
        .for_each(|(at, latch): (usize, _)| sources[latch.output.index()] = format!("state[{at}]"));
    let sources: Vec<&str> = model
        .sources()
        .map(|net| &sources[net.index()][..])
        .collect();

    let (outputs, next) = (
        logic.cone.part(logic.outputs()),
        logic.cone.part(logic.next()),
    );
    let mut roots = vec![Signal::FALSE; model.nets.len()];
    model
        .outputs
        .iter()
        .zip(&outputs.roots)
        .for_each(|(net, &root)| roots[net.index()] = root);
    let assignment = |(port, name): (&Port, &String)| {
        let bit = |(at, net): (usize, &crate::netlist::nets::Net)| match port.low {
            Some(_) => format!("(0ull | {}) << {at}", operand(roots[net.index()])),
            None => operand(roots[net.index()]),
        };
        format!(
            "    out.{name} = {};\n",
            port.bits
                .iter()
                .enumerate()
                .map(bit)
                .collect::<Vec<_>>()
                .join("\n      | ")
        )
    };
    let load = |(at, value): (usize, String)| format!("    state[{at}] = {value};\n");
    let starts = logic
        .initial
        .iter()
        .map(|&value| operand(Signal::from(value == Some(true))));
    Ok(format!(
        "// Simulates a circuit by cycles: set the members of `in`, call `propagate` or `clock`, \
         and read `out`.\nclass {class} {{\npublic:\n  struct {{\n{}  }} in;\n  struct {{\n{}  }} \
         out;\n\n  {class}() {{ reset(); }}\n\n  // Gives the latches their initial values.\n  \
         void reset() {{\n{}    propagate();\n  }}\n\n  // Settles the outputs.\n  void \
         propagate() {{\n{}{}  }}\n\n  // Loads every latch, and settles the outputs.\n  void \
         clock() {{\n{}{}    propagate();\n  }}\n\nprivate:\n  unsigned char state[{}];\n}};\n",
        side(false).map(member).collect::<String>(),
        side(true).map(member).collect::<String>(),
        starts.enumerate().map(load).collect::<String>(),
        statements(&outputs, &sources),
        side(true).map(assignment).collect::<String>(),
        statements(&next, &sources),
        next.roots
            .iter()
            .map(|&root| operand(root))
            .enumerate()
            .map(load)
            .collect::<String>(),
        model.latches.len().max(1),
    ))
}

fn operand(signal: Signal) -> String {
    match signal.index() {
        0 => format!("{}", signal.0),
        at if signal.is_complement() => format!("(g{at} ^ 1)"),
        at => format!("g{at}"),
    }
}

fn statements(cone: &Cone, sources: &[&str]) -> String {
    let statement = |(at, gate): (usize, &Gate)| {
        let value = match *gate {
            Gate::False => return String::new(),
            Gate::Leaf(leaf) => sources[leaf.index()].into(),
            Gate::And(operands) => operands.map(operand).join(" & "),
            Gate::Xor(operands) => operands.map(operand).join(" ^ "),
            Gate::Ite(operands) => {
                let [c, t, e] = operands.map(operand);
                format!("{e} ^ ({c} & ({t} ^ {e}))")
            }
        };
        format!("    const unsigned g{at} = {value};\n")
    };
    cone.gates.iter().enumerate().map(statement).collect()
}
