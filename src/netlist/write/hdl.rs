//! A flat model as Verilog and as VHDL. Each latch keeps its kind and its clock, and has an initial
//! value only if the model gives it one.

use super::ports::{Port, ports, unique};
use crate::base::{Warning, renaming_warning};
use crate::expr::{Notation, spell, unquoted};
use crate::netlist::{
    model::{Model, Trigger},
    nets::{Net, Nets},
    table::{LogicTable, Source},
};
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::HashMap;

/// A long sum is broken into lines, to be read by people and by tools that limit a line.
const PRODUCTS_PER_LINE: usize = 4;

/// How a language spells what the two share.
pub struct Language {
    notation: Notation,
    constants: [&'static str; 2],
    not: &'static str,
    and: &'static str,
    or: &'static str,
    brackets: [char; 2],
}

pub const VERILOG: Language = Language {
    notation: Notation::Verilog,
    constants: ["1'b0", "1'b1"],
    not: "~",
    and: " & ",
    or: " | ",
    brackets: ['[', ']'],
};
pub const VHDL: Language = Language {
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
    wires: Vec<String>,
    /// Each with its initial value, if that is known.
    registers: Vec<(String, Option<&'static str>)>,
    assignments: Vec<[String; 2]>,
    processes: Vec<Process>,
}

/// The latches that load at the same moments.
struct Process {
    trigger: Trigger,
    /// Empty for asynchronous latches.
    clock: String,
    /// Each register with its next value.
    loads: Vec<[String; 2]>,
}

/// What a model's parts are called in a language.
struct Names {
    unit: String,
    ports: Vec<Port>,
    /// By net.
    nets: Vec<String>,
    warning: Option<Warning>,
}

/// The model with a port for each clock, and a table for each net that nothing drives.
fn completed(model: &Model) -> Model {
    let inputs = model.inputs.len();
    let mut model = model.with_clock_inputs();
    // Test benches rely on the name `clock` for the one port that is added, unless it is data too.
    if let [added] = model.inputs[..model.inputs.len() - inputs]
        && model.nets.name(added) != "clock"
        && model.read().all(|(net, _)| net != added)
    {
        let port = model.nets.fresh("clock");
        model.inputs[0] = port;
        for latch in model
            .latches
            .iter_mut()
            .filter(|latch| latch.control == Some(added))
        {
            latch.control = Some(port);
        }
    }
    let zero = |(net, place)| LogicTable::of_source(Source::Constant(false), net, place);
    let zeros: Vec<LogicTable> = model.undriven().into_iter().map(zero).collect();
    model.tables.splice(..0, zeros);
    model
}

impl Language {
    pub fn renaming(&self, model: &Model) -> Option<Warning> {
        self.names(&completed(model)).warning
    }

    fn names(&self, model: &Model) -> Names {
        let mut taken = Nets::default();
        let mut ports = ports(model, usize::MAX, &mut taken);
        let inner: Vec<Net> = model.driven().map(|(net, _)| net).collect();
        // An output is assigned from a signal of another name, which is ours and no loss to the
        // user. Such signals are named last, so that they take no name of the user's.
        let is_output = model.marks(model.outputs.iter().copied());
        let (behind_ports, signals): (Vec<Net>, Vec<Net>) =
            inner.into_iter().partition(|net| is_output[net.index()]);
        let mut given: Vec<&str> = signals.iter().map(|&net| model.nets.name(net)).collect();
        given.push(&model.name);
        let others = given
            .iter()
            .copied()
            .chain(behind_ports.iter().map(|&net| model.nets.name(net)));
        let mut plain: Vec<String> = ports.iter().map(|port| port.name.clone()).collect();
        plain.extend(others.map(|name| unique(&mut taken, name)));
        let spelled = spell(
            &Vec::from_iter(plain.iter().map(String::as_str)),
            self.notation,
            false,
        );
        let written = spelled.iter().map(|name| unquoted(name, self.notation));
        let warning = renaming_warning(
            ports
                .iter()
                .map(|port| &port.given_name[..])
                .chain(given)
                .zip(written),
        );

        let mut spelled = spelled.into_iter();
        let mut nets = vec![String::new(); model.nets.len()];
        for (port, name) in ports.iter_mut().zip(&mut spelled) {
            port.name = name;
        }
        for (net, name) in signals.iter().zip(&mut spelled) {
            nets[net.index()] = name;
        }
        let unit = spelled.next().unwrap_or_default();
        for (net, name) in behind_ports.iter().zip(spelled) {
            nets[net.index()] = name;
        }
        for (net, bit) in ports
            .iter()
            .filter(|port| !port.is_output)
            .flat_map(|port| self.bits(port))
        {
            nets[net.index()] = bit;
        }
        Names {
            unit,
            ports,
            nets,
            warning,
        }
    }

    fn unit(&self, model: &Model) -> Unit {
        let model = completed(model);
        let Names {
            unit, ports, nets, ..
        } = self.names(&model);
        let name = |net: Net| nets[net.index()].clone();
        let mut assignments: Vec<[String; 2]> = model
            .tables
            .iter()
            .map(|table| [name(table.output), self.formula(table, &nets)])
            .collect();
        for (net, bit) in ports
            .iter()
            .filter(|port| port.is_output)
            .flat_map(|port| self.bits(port))
        {
            assignments.push([bit, name(net)]);
        }
        let mut registers = Vec::new();
        let mut processes = Vec::new();
        let mut places = HashMap::new();
        for latch in &model.latches {
            registers.push((
                name(latch.output),
                latch
                    .initial()
                    .map(|value| self.constants[usize::from(value)]),
            ));
            let trigger = latch.trigger.unwrap_or(Trigger::RisingEdge);
            let place = *places
                .entry((trigger, latch.control))
                .or_insert(processes.len());
            if place == processes.len() {
                let clock = latch.control.map(name).unwrap_or_default();
                processes.push(Process {
                    trigger,
                    clock,
                    loads: Vec::new(),
                });
            }
            processes[place]
                .loads
                .push([name(latch.output), name(latch.input)]);
        }
        let wires = model
            .tables
            .iter()
            .map(|table| name(table.output))
            .collect();
        Unit {
            name: unit,
            ports,
            wires,
            registers,
            assignments,
            processes,
        }
    }

    fn bits(&self, port: &Port) -> impl Iterator<Item = (Net, String)> {
        let [open, close] = self.brackets;
        let bit = move |at: u32| match port.low {
            Some(low) => format!("{}{open}{}{close}", port.name, low + at),
            None => port.name.clone(),
        };
        port.bits.iter().copied().zip((0..).map(bit))
    }

    fn formula(&self, table: &LogicTable, names: &[String]) -> String {
        if let Some(value) = table.as_constant() {
            return self.constants[usize::from(value)].into();
        }
        let product = |row: &[u8]| {
            let literal = |(&cell, net): (&u8, &Net)| {
                format!(
                    "{}{}",
                    if cell == b'0' { self.not } else { "" },
                    names[net.index()]
                )
            };
            let literals: Vec<String> = row
                .iter()
                .zip(&table.inputs)
                .filter(|(cell, _)| **cell != b'-')
                .map(literal)
                .collect();
            if literals.len() > 1 && table.rows().len() > 1 {
                format!("({})", literals.join(self.and))
            } else {
                literals.join(self.and)
            }
        };
        let products: Vec<String> = table.rows().map(product).collect();
        let sum = products
            .chunks(PRODUCTS_PER_LINE)
            .map(|line| line.join(self.or))
            .collect::<Vec<_>>()
            .join(&format!("\n   {}", self.or));
        if table.value {
            sum
        } else {
            format!("{}({sum})", self.not)
        }
    }
}

impl Process {
    /// The signals that wake it: the clock and, for latches that can be transparent, their data.
    fn sensitivity(&self) -> String {
        let mut signals = Vec::new();
        if self.trigger != Trigger::Asynchronous {
            signals.push(&self.clock[..]);
        }
        if !self.trigger.is_edge() {
            signals.extend(self.loads.iter().map(|[_, next]| &next[..]));
        }
        signals.join(", ")
    }

    fn statements(&self, indent: &str) -> String {
        self.loads
            .iter()
            .map(|[name, next]| format!("{indent}{name} <= {next};\n"))
            .collect()
    }

    fn verilog(&self) -> String {
        let Self { trigger, clock, .. } = self;
        let head = match trigger {
            Trigger::RisingEdge => format!("@(posedge {clock})"),
            Trigger::FallingEdge => format!("@(negedge {clock})"),
            Trigger::ActiveHigh => format!("@({}) if ({clock})", self.sensitivity()),
            Trigger::ActiveLow => format!("@({}) if (!{clock})", self.sensitivity()),
            Trigger::Asynchronous => format!("@({})", self.sensitivity()),
        };
        format!("  always {head} begin\n{}  end\n", self.statements("    "))
    }

    fn vhdl(&self) -> String {
        let Self { trigger, clock, .. } = self;
        let guarded = |condition: String| {
            format!(
                "    if {condition} then\n{}    end if;\n",
                self.statements("      ")
            )
        };
        let body = match trigger {
            Trigger::RisingEdge => guarded(format!("rising_edge({clock})")),
            Trigger::FallingEdge => guarded(format!("falling_edge({clock})")),
            Trigger::ActiveHigh => guarded(format!("{clock} = '1'")),
            Trigger::ActiveLow => guarded(format!("{clock} = '0'")),
            Trigger::Asynchronous => self.statements("    "),
        };
        format!(
            "  process ({})\n  begin\n{body}  end process;\n",
            self.sensitivity()
        )
    }
}

fn high(port: &Port, low: u32) -> usize {
    low as usize + port.bits.len() - 1
}

pub fn verilog(model: &Model) -> String {
    let unit = VERILOG.unit(model);
    let port = |port: &Port| {
        let range = port
            .low
            .map(|low| format!("[{}:{low}] ", high(port, low)))
            .unwrap_or_default();
        format!(
            "\n  {} {range}{}",
            if port.is_output { "output" } else { "input" },
            port.name
        )
    };
    let mut text = format!(
        "module {} ({}\n);\n",
        unit.name,
        unit.ports.iter().map(port).collect::<Vec<_>>().join(",")
    );
    text.extend(unit.registers.iter().map(|(name, initial)| match initial {
        Some(value) => format!("  reg {name} = {value};\n"),
        None => format!("  reg {name};\n"),
    }));
    text.extend(unit.wires.iter().map(|name| format!("  wire {name};\n")));
    text.extend(
        unit.assignments
            .iter()
            .map(|[name, value]| format!("  assign {name} = {value};\n")),
    );
    text.extend(unit.processes.iter().map(Process::verilog));
    text + "endmodule\n"
}

pub fn vhdl(model: &Model) -> String {
    let unit = VHDL.unit(model);
    let port = |port: &Port| {
        let range = port
            .low
            .map(|low| format!("_vector({} downto {low})", high(port, low)))
            .unwrap_or_default();
        format!(
            "    {} : {} std_logic{range}",
            port.name,
            if port.is_output { "out" } else { "in" }
        )
    };
    let mut text = format!(
        "library ieee;\nuse ieee.std_logic_1164.all;\n\nentity {} is\n",
        unit.name
    );
    if !unit.ports.is_empty() {
        text += &format!(
            "  port (\n{}\n  );\n",
            unit.ports.iter().map(port).collect::<Vec<_>>().join(";\n")
        );
    }
    text += &format!("end entity;\n\narchitecture dataflow of {} is\n", unit.name);
    text.extend(unit.registers.iter().map(|(name, initial)| match initial {
        Some(value) => format!("  signal {name} : std_logic := {value};\n"),
        None => format!("  signal {name} : std_logic;\n"),
    }));
    text.extend(
        unit.wires
            .iter()
            .map(|name| format!("  signal {name} : std_logic;\n")),
    );
    text += "begin\n";
    text.extend(
        unit.assignments
            .iter()
            .map(|[name, value]| format!("  {name} <= {value};\n")),
    );
    text.extend(unit.processes.iter().map(Process::vhdl));
    text + "end architecture;\n"
}
