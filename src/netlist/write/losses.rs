//! What a format cannot say about a design.

use super::{Format, aiger, blif, cpp, hdl};
use crate::base::{Code, Error, Warning, excerpt};
use crate::expr::Notation;
use crate::netlist::{design::Netlist, model::Trigger, table::Source};
use alloc::{format, vec::Vec};

impl Netlist {
    /// What a user should be told beside the file that [`write`](Self::write) gives: the design's
    /// [`warnings`](Self::warnings), without those on clocks if the format keeps them, and then
    /// what the format loses.
    pub fn write_warnings(&self, format: Format) -> Vec<Warning> {
        let mut warnings = self.warnings.clone();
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
            named.is_some_and(|own| own.trigger.is_edge() && is_constant[own.clock.index()])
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
            named.map(|own| own.trigger).or(latch.trigger) == Some(Trigger::FallingEdge)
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
