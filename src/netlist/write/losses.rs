//! What a format cannot say about a design.

use super::{Format, aiger, blif, cpp, hdl};
use crate::base::{Code, Error, Warning, counted, excerpt};
use crate::expr::Notation;
use crate::netlist::{design::Netlist, model::Trigger, properties::Properties, table::Source};
use alloc::{format, string::String, vec::Vec};

impl Netlist {
    /// What a user should be told beside the file that [`write`](Self::write) gives: the design's
    /// [`warnings`](Self::warnings), without that on constraints and those on clocks that it keeps, and then
    /// what the format loses.
    pub fn write_warnings(&self, format: Format) -> Vec<Warning> {
        let mut warnings = self.warnings.clone();
        // A file keeps the constraints, or loses them with a warning of its own.
        if let Some(ignored) = self.constraint_warning() {
            warnings.retain(|warning| *warning != ignored);
        }
        warnings.extend(self.lost_properties(format));
        if matches!(
            format,
            Format::Blif | Format::Eblif | Format::Verilog | Format::Vhdl
        ) {
            warnings.retain(|warning| !self.clocking_warnings.contains(warning));
            warnings.extend(self.stopped_clock());
        } else {
            warnings.extend(self.lost_edge(format));
        }
        match format {
            Format::Blif | Format::Eblif => warnings.extend(blif::renaming(self)),
            Format::Aiger | Format::AigerText => warnings.extend(aiger::renaming(&self.flat)),
            Format::BinaryBlif => {
                let message = match self.flat.latches.len() {
                    0 => "bblif has no names: the ports keep only their order",
                    _ => "bblif has no names and no latches: each latch is an input and an output",
                };
                warnings.push(Error::new(Code::Irregular, message).to_warning());
            }
            Format::Verilog => warnings.extend(hdl::VERILOG.renaming(&self.flat)),
            Format::Vhdl => warnings.extend(hdl::VHDL.renaming(&self.flat)),
            Format::Cpp => warnings.extend(
                self.zero_start_warning()
                    .into_iter()
                    .chain(cpp::renaming(&self.flat)),
            ),
            Format::Pla => warnings.extend(
                self.function_of(Vec::new())
                    .write_warnings(Some(Notation::Pla)),
            ),
        }
        warnings
    }

    fn lost_properties(&self, format: Format) -> Option<Warning> {
        let written = match format {
            Format::Aiger | Format::AigerText => return None,
            Format::Blif | Format::Eblif => &self.models[..],
            _ => core::slice::from_ref(&self.flat),
        };
        let place = written
            .iter()
            .find_map(|model| model.properties.first_place())?;
        let total = |count: fn(&Properties) -> usize| -> usize {
            written.iter().map(|model| count(&model.properties)).sum()
        };
        let mut effects = Vec::new();
        let shown = total(|all| all.bad_outputs);
        if shown > 0 {
            let bad = counted(shown, "bad state");
            effects.push(format!("has {bad} only among its outputs"));
        }
        let lost = [
            (total(|all| all.bad.len()) - shown, "bad state"),
            (total(|all| all.constraints.len()), "constraint"),
            (total(|all| all.justice.len()), "justice condition"),
            (total(|all| all.fairness.len()), "fairness constraint"),
        ];
        let lost = lost.into_iter().filter(|&(count, _)| count > 0);
        let lost: Vec<String> = lost.map(|(count, noun)| counted(count, noun)).collect();
        if !lost.is_empty() {
            effects.push(format!("lacks {}", lost.join(", ")));
        }
        let message = format!(
            "{format} cannot hold properties, as aig and aag can: the file {}",
            effects.join(", and ")
        );
        Some(
            self.located(place, Error::new(Code::Irregular, message))
                .to_warning(),
        )
    }

    /// For a format that keeps clocks, where such a latch does not act as it does in our simulator.
    fn stopped_clock(&self) -> Option<Warning> {
        let constants = self
            .flat
            .tables
            .iter()
            .filter(|table| matches!(table.as_source(), Some(Source::Constant(_))));
        let is_constant = self.flat.marks(constants.map(|table| table.output));
        let mut latches = self.flat.latches.iter().zip(self.flat.clockings());
        let (latch, _) = latches.find(|(_, named)| {
            named.is_some_and(|by| by.trigger.is_edge() && is_constant[by.clock.index()])
        })?;
        let message = format!(
            "the clock of `{}` is a constant, so it never loads",
            excerpt(self.flat.nets.name(latch.output))
        );
        Some(
            self.located(latch.origin.place, Error::new(Code::Irregular, message))
                .to_warning(),
        )
    }

    /// For a format that has only cycles. Whatever else is odd about the clocks was told on
    /// reading.
    fn lost_edge(&self, format: Format) -> Option<Warning> {
        let mut latches = self.flat.latches.iter().zip(self.flat.clockings());
        let (latch, _) = latches.find(|(latch, named)| {
            named.map(|clocking| clocking.trigger).or(latch.trigger) == Some(Trigger::FallingEdge)
        })?;
        let name = excerpt(self.flat.nets.name(latch.output));
        let message =
            format!("`{name}` loads on a falling edge of its clock, which {format} cannot say");
        Some(
            self.located(latch.origin.place, Error::new(Code::Irregular, message))
                .to_warning(),
        )
    }
}
