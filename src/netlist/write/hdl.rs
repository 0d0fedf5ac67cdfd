//! A flat model as Verilog and as VHDL. All latches load on one edge of one clock, and start at 0 unless they start
//! at 1, as in the simulator.

use super::ports::{Port, ports, unique};
use crate::expr::{Notation, spell};
use crate::netlist::{
    model::{Model, Trigger},
    nets::{Net, Nets},
    table::{Source, Table},
};
use alloc::{format, string::String, vec, vec::Vec};

/// How a language spells what the two share.
struct Language {
    notation: Notation,
    constants: [&'static str; 2],
    not: &'static str,
    and: &'static str,
    or: &'static str,
    brackets: [char; 2],
}

const VERILOG: Language = Language {
    notation: Notation::Verilog,
    constants: ["1'b0", "1'b1"],
    not: "~",
    and: " & ",
    or: " | ",
    brackets: ['[', ']'],
};
const VHDL: Language = Language {
    notation: Notation::Vhdl,
    constants: ["'0'", "'1'"],
    not: "not ",
    and: " and ",
    or: " or ",
    brackets: ['(', ')'],
};

/// A model with everything spelled.
struct Unit {
    name: String,
    ports: Vec<Port>,
    /// The clock, if there are latches, and whether they load as it falls.
    clock: Option<(String, bool)>,
    wires: Vec<String>,
    /// Each with its initial and its next value.
    registers: Vec<[String; 3]>,
    assignments: Vec<[String; 2]>,
}

/// The input that every latch names as its control, if nothing else reads it.
fn clock_input(model: &Model) -> Option<Net> {
    let clock = model.latches.first()?.control.filter(|net| model.inputs.contains(net))?;
    let is_common = model.latches.iter().all(|latch| latch.control == Some(clock));
    (is_common && model.read().all(|(net, _)| net != clock)).then_some(clock)
}

impl Language {
    fn unit(&self, model: &Model) -> Unit {
        let mut taken = Nets::default();
        let mut ports = ports(model, usize::MAX, &mut taken);
        let clock = clock_input(model);
        if clock.is_none() && !model.latches.is_empty() {
            ports.insert(0, Port { name: unique(&mut taken, "clock"), is_output: false, bits: Vec::new(), low: None });
        }
        let zeros = model.undriven().into_iter().map(|(net, _)| net).chain(model.clocks.iter().copied());
        let mut is_known = model.marks(model.inputs.iter().copied().chain(model.driven().map(|(net, _)| net)));
        let zeros = zeros.filter(|net| !core::mem::replace(&mut is_known[net.index()], true));
        let zeros: Vec<Table> = zeros.map(|net| Table::of_source(Source::Constant(false), net, model.place)).collect();
        let tables = || zeros.iter().chain(&model.tables);
        let inner: Vec<Net> =
            model.latches.iter().map(|latch| latch.output).chain(tables().map(|table| table.output)).collect();
        let mut plain: Vec<String> = ports.iter().map(|port| port.name.clone()).collect();
        plain.extend(
            inner.iter().map(|&net| model.nets.name(net)).chain([&model.name[..]]).map(|name| unique(&mut taken, name)),
        );
        let mut spelled = spell(&Vec::from_iter(plain.iter().map(String::as_str)), self.notation, false).into_iter();
        ports.iter_mut().zip(&mut spelled).for_each(|(port, name)| port.name = name);
        let mut names = vec![String::new(); model.nets.len()];
        inner.iter().zip(&mut spelled).for_each(|(net, name)| names[net.index()] = name);
        for (net, bit) in ports.iter().filter(|port| !port.is_output).flat_map(|port| self.bits(port)) {
            names[net.index()] = bit;
        }
        let name = |net: Net| names[net.index()].clone();
        let outputs = ports
            .iter()
            .filter(|port| port.is_output)
            .flat_map(|port| self.bits(port))
            .map(|(net, bit)| [bit, name(net)]);
        let falls = model.latches.iter().all(|latch| latch.trigger == Some(Trigger::FallingEdge));
        let initial = |value: Option<bool>| self.constants[usize::from(value == Some(true))].into();
        Unit {
            name: spelled.collect(),
            clock: model.latches.first().map(|_| (clock.map_or_else(|| ports[0].name.clone(), name), falls)),
            wires: tables().map(|table| name(table.output)).collect(),
            registers: model
                .latches
                .iter()
                .map(|latch| [name(latch.output), initial(latch.initial()), name(latch.input)])
                .collect(),
            assignments: tables()
                .map(|table| [name(table.output), self.formula(table, &names)])
                .chain(outputs)
                .collect(),
            ports,
        }
    }

    fn bits(&self, port: &Port) -> impl Iterator<Item = (Net, String)> {
        let [open, close] = self.brackets;
        let bit = move |at: u32| {
            port.low.map_or_else(|| port.name.clone(), |low| format!("{}{open}{}{close}", port.name, low + at))
        };
        port.bits.iter().copied().zip((0..).map(bit))
    }

    fn formula(&self, table: &Table, names: &[String]) -> String {
        if let Some(value) = table.as_constant() {
            return self.constants[usize::from(value)].into();
        }
        let product = |row: &[u8]| {
            let literal = |(&cell, net): (&u8, &Net)| {
                format!("{}{}", if cell == b'0' { self.not } else { "" }, names[net.index()])
            };
            let literals: Vec<String> =
                row.iter().zip(&table.inputs).filter(|(cell, _)| **cell != b'-').map(literal).collect();
            if literals.len() > 1 && table.rows().len() > 1 {
                format!("({})", literals.join(self.and))
            } else {
                literals.join(self.and)
            }
        };
        let products: Vec<String> = table.rows().map(product).collect();
        let sum =
            products.chunks(4).map(|line| line.join(self.or)).collect::<Vec<_>>().join(&format!("\n   {}", self.or));
        if table.value { sum } else { format!("{}({sum})", self.not) }
    }
}

fn high(port: &Port, low: u32) -> usize {
    low as usize + port.bits.len() - 1
}

pub fn verilog(model: &Model) -> String {
    let unit = VERILOG.unit(model);
    let port = |port: &Port| {
        let range = port.low.map(|low| format!("[{}:{low}] ", high(port, low))).unwrap_or_default();
        format!("\n  {} {range}{}", if port.is_output { "output" } else { "input" }, port.name)
    };
    let mut text = format!("module {} ({}\n);\n", unit.name, unit.ports.iter().map(port).collect::<Vec<_>>().join(","));
    text.extend(unit.registers.iter().map(|[name, initial, _]| format!("  reg {name} = {initial};\n")));
    text.extend(unit.wires.iter().map(|name| format!("  wire {name};\n")));
    text.extend(unit.assignments.iter().map(|[name, value]| format!("  assign {name} = {value};\n")));
    if let Some((clock, falls)) = &unit.clock {
        text += &format!("  always @({} {clock}) begin\n", if *falls { "negedge" } else { "posedge" });
        text.extend(unit.registers.iter().map(|[name, _, next]| format!("    {name} <= {next};\n")));
        text += "  end\n";
    }
    text + "endmodule\n"
}

pub fn vhdl(model: &Model) -> String {
    let unit = VHDL.unit(model);
    let port = |port: &Port| {
        let range = port.low.map(|low| format!("_vector({} downto {low})", high(port, low))).unwrap_or_default();
        format!("    {} : {} std_logic{range}", port.name, if port.is_output { "out" } else { "in" })
    };
    let mut text = format!("library ieee;\nuse ieee.std_logic_1164.all;\n\nentity {} is\n", unit.name);
    if !unit.ports.is_empty() {
        text += &format!("  port (\n{}\n  );\n", unit.ports.iter().map(port).collect::<Vec<_>>().join(";\n"));
    }
    text += &format!("end entity;\n\narchitecture dataflow of {} is\n", unit.name);
    text.extend(unit.registers.iter().map(|[name, initial, _]| format!("  signal {name} : std_logic := {initial};\n")));
    text.extend(unit.wires.iter().map(|name| format!("  signal {name} : std_logic;\n")));
    text += "begin\n";
    text.extend(unit.assignments.iter().map(|[name, value]| format!("  {name} <= {value};\n")));
    if let Some((clock, falls)) = &unit.clock {
        text += &format!(
            "  process ({clock})\n  begin\n    if {}_edge({clock}) then\n",
            if *falls { "falling" } else { "rising" }
        );
        text.extend(unit.registers.iter().map(|[name, _, next]| format!("      {name} <= {next};\n")));
        text += "    end if;\n  end process;\n";
    }
    text + "end architecture;\n"
}
