//! A flat model as a C++ class that simulates it.

use super::ports::{Port, ports};
use crate::base::{Meter, Result, Warning, renaming_warning};
use crate::circuit::{Cone, Gate, Signal};
use crate::expr::{Notation, spell};
use crate::netlist::{
    model::Model,
    nets::{Net, Nets},
};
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
    for (at, latch) in model.latches.iter().enumerate() {
        sources[latch.output.index()] = format!("state[{at}]");
    }
    let sources: Vec<&str> = model
        .sources()
        .map(|net| &sources[net.index()][..])
        .collect();

    let outputs = logic.cone.part(logic.outputs());
    let next = logic.cone.part(logic.next());
    let mut roots = vec![Signal::FALSE; model.nets.len()];
    for (net, &root) in model.outputs.iter().zip(&outputs.roots) {
        roots[net.index()] = root;
    }
    let assignment = |(port, name): (&Port, &String)| {
        let bit = |(at, net): (usize, &Net)| match port.low {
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
    let in_members: String = side(false).map(member).collect();
    let out_members: String = side(true).map(member).collect();
    let initial_loads: String = starts.enumerate().map(load).collect();
    let output_logic = statements(&outputs, &sources);
    let assignments: String = side(true).map(assignment).collect();
    let next_logic = statements(&next, &sources);
    let next_values = next.roots.iter().map(|&root| operand(root));
    let next_loads: String = next_values.enumerate().map(load).collect();
    // C++ has no empty arrays.
    let state_size = model.latches.len().max(1);
    Ok(format!(
        "\
// Simulates a circuit by cycles: set the members of `in`, call `propagate` or `clock`, and read \
`out`.
class {class} {{
public:
  struct {{
{in_members}  }} in;
  struct {{
{out_members}  }} out;

  {class}() {{ reset(); }}

  // Gives the latches their initial values.
  void reset() {{
{initial_loads}    propagate();
  }}

  // Settles the outputs.
  void propagate() {{
{output_logic}{assignments}  }}

  // Loads every latch, and settles the outputs.
  void clock() {{
{next_logic}{next_loads}    propagate();
  }}

private:
  unsigned char state[{state_size}];
}};
"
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
