//! Writes a function as a unit that a tool can take whole: a BLIF model, a Verilog module, a VHDL
//! entity or a C function. Don't-cares become whatever the formulas give there.

use super::{formulas::Printer, lowering::lowered, names::spell, style::Style};
use crate::base::{Result, blank_free, needs_whole_module};
use crate::expr::{
    formula::{Formula, Gate, Id, Node},
    function::{Definition, Function},
    notation::Notation,
};
use alloc::{format, string::String, vec, vec::Vec};

/// What each unit is called.
const NAME: &str = "circuit";

/// The notation in which a unit's names are spelled.
pub fn language(unit: Notation) -> Notation {
    match unit {
        Notation::VhdlEntity => Notation::Vhdl,
        Notation::VerilogModule => Notation::Verilog,
        Notation::CFunction => Notation::C,
        other => other,
    }
}

/// The inputs and then the outputs, as a unit spells them.
pub fn port_names(function: &Function, unit: Notation) -> Vec<String> {
    let mut ports = function.variables.clone();
    for output in &function.outputs {
        // An output that is named as an input is that input's next state.
        let mut name = output.clone();
        while ports.contains(&name) || (name != *output && function.outputs.contains(&name)) {
            name += "_next";
        }
        ports.push(name);
    }
    if unit == Notation::Blif {
        return blank_free(ports.iter());
    }
    spell(
        &Vec::from_iter(ports.iter().map(String::as_str)),
        language(unit),
        false,
    )
}

pub fn write(
    function: &Function,
    formula: &Formula,
    definitions: &[Definition],
    notation: Notation,
) -> Result<String> {
    needs_whole_module();
    let names = port_names(function, notation);
    let style = Style::of(if notation == Notation::Blif {
        Notation::Pal
    } else {
        language(notation)
    });
    let (formula, definitions) = lowered(formula, definitions, &style, true)?;
    if notation == Notation::Blif {
        return Ok(blif(&formula, &definitions, &names));
    }
    let (inputs, outputs) = names.split_at(function.variables.len());
    let printer = Printer::with_names(function, &style, names.clone()).metered();
    let mut body = String::new();
    for (output, definition) in outputs.iter().zip(definitions) {
        let value = printer.formula(&formula, definition.value)?;
        body += &match notation {
            Notation::VhdlEntity => format!("  {output} <= {value};\n"),
            Notation::VerilogModule => format!("  assign {output} = {value};\n"),
            _ => format!("  *{output} = {value};\n"),
        };
    }
    let list = |input: fn(&String) -> String, output: fn(&String) -> String, by: &str| {
        inputs
            .iter()
            .map(input)
            .chain(outputs.iter().map(output))
            .collect::<Vec<_>>()
            .join(by)
    };
    Ok(match notation {
        Notation::VhdlEntity => format!(
            "library ieee;\nuse ieee.std_logic_1164.all;\n\nentity {NAME} is\n  port (\n    {}\n  \
             );\nend entity;\n\narchitecture dataflow of {NAME} is\nbegin\n{body}end architecture;",
            list(
                |name| format!("{name} : in std_logic"),
                |name| format!("{name} : out std_logic"),
                ";\n    "
            )
        ),
        Notation::VerilogModule => format!(
            "module {NAME} (\n  {}\n);\n{body}endmodule",
            list(
                |name| format!("input {name}"),
                |name| format!("output {name}"),
                ",\n  "
            )
        ),
        _ => format!(
            "#include <stdbool.h>\n\nvoid {NAME}({}) {{\n{body}}}",
            list(
                |name| format!("bool {name}"),
                |name| format!("bool *{name}"),
                ", "
            )
        ),
    })
}

/// A sum of products, or its complement, is one table; any other formula is a table for each gate.
fn blif(formula: &Formula, definitions: &[Definition], ports: &[String]) -> String {
    let (inputs, outputs) = ports.split_at(ports.len() - definitions.len());
    let mut prefix = String::from("n");
    while ports.iter().any(|port| port.starts_with(&prefix)) {
        prefix.push('_');
    }
    let mut text = format!(
        ".model {NAME}\n.inputs {}\n.outputs {}\n",
        inputs.join(" "),
        outputs.join(" ")
    );
    let mut table = |nets: Vec<String>, output: &str, rows: Vec<Vec<u8>>, value: bool| {
        text += &format!(
            ".names {}\n",
            nets.iter()
                .map(|net| &net[..])
                .chain([output])
                .collect::<Vec<_>>()
                .join(" ")
        );
        for row in rows {
            text += &format!(
                "{}{}{}\n",
                String::from_utf8_lossy(&row),
                if row.is_empty() { "" } else { " " },
                u8::from(value)
            );
        }
    };
    let net = |id: Id| {
        if let Node::Variable(at) = formula.nodes[id] {
            inputs[at].clone()
        } else {
            format!("{prefix}{id}")
        }
    };
    let mut is_needed = vec![false; formula.nodes.len()];
    for (output, definition) in outputs.iter().zip(definitions) {
        let (root, value) = if let Node::Not(inner) = formula.nodes[definition.value] {
            (inner, false)
        } else {
            (definition.value, true)
        };
        if let Some(cubes) = formula
            .terms(root, inputs.len())
            .filter(|cubes| !cubes.is_empty())
        {
            let used: Vec<usize> = (0..inputs.len())
                .filter(|&at| cubes.iter().any(|cube| cube[at] != b'-'))
                .collect();
            let rows = cubes
                .iter()
                .map(|cube| used.iter().map(|&at| cube[at]).collect())
                .collect();
            table(
                used.iter().map(|&at| inputs[at].clone()).collect(),
                output,
                rows,
                value,
            );
        } else {
            table(
                vec![net(root)],
                output,
                vec![vec![b'0' + u8::from(value)]],
                true,
            );
            is_needed[root] = true;
        }
    }
    for (id, node) in formula.nodes.iter().enumerate().rev() {
        if !is_needed[id] {
            continue;
        }
        for &operand in node.operands().iter() {
            is_needed[operand] = true;
        }
        let nets: Vec<String> = node
            .operands()
            .iter()
            .map(|&operand| net(operand))
            .collect();
        match node {
            Node::Constant(value) => {
                table(nets, &net(id), Vec::from_iter(value.then(Vec::new)), true)
            }
            Node::Not(_) => table(nets, &net(id), vec![vec![b'0']], true),
            Node::Gate(Gate::And, operands) => {
                table(nets, &net(id), vec![vec![b'1'; operands.len()]], true)
            }
            Node::Gate(Gate::Or, operands) => {
                table(nets, &net(id), vec![vec![b'0'; operands.len()]], false)
            }
            // What is left is XOR or XNOR, as a chain of two-input gates.
            Node::Gate(gate, _) => {
                let mut so_far = nets[0].clone();
                for (at, next) in nets.iter().enumerate().skip(1) {
                    let result = if at + 1 == nets.len() {
                        net(id)
                    } else {
                        format!("{}_{at}", net(id))
                    };
                    table(
                        vec![so_far, next.clone()],
                        &result,
                        vec![b"01".into(), b"10".into()],
                        *gate == Gate::Xor,
                    );
                    so_far = result;
                }
            }
            _ => {}
        }
    }
    text + ".end"
}
