//! Writes a design for other tools.

mod aiger;
pub(super) mod bblif;
mod blif;
mod cpp;
mod hdl;
mod losses;
mod ports;

use super::design::Netlist;
use crate::base::{Result, keywords};
use crate::expr::Notation;
use alloc::{string::String, vec::Vec};

keywords! {
    /// A file format for circuits. All but the two BLIFs are of the flat design.
    ///
    /// ```
    /// use cofactor::netlist::{Format, Netlist};
    ///
    /// // An input that must never be 1.
    /// let circuit: Netlist = "aag 1 1 0 0 0 1\n2\n2\n".parse()?;
    /// let format: Format = "verilog".parse()?;
    /// assert!(circuit.write(format)?.ends_with(b"endmodule\n"));
    /// assert!(circuit.write_warnings(format)[0].message.contains("cannot hold properties"));
    /// assert!(circuit.write_warnings(Format::Aiger).is_empty());
    /// # Ok::<(), cofactor::Error>(())
    /// ```
    #[cfg_attr(feature = "typescript", ts(rename = "NetlistFormat"))]
    pub enum Format: "format" {
        /// BLIF as SIS and ABC read it, with every model.
        Blif = "blif",
        /// The same with the `.cname`, `.attr` and `.param` lines of Yosys and VTR, and with state
        /// tables that only document their logic.
        Eblif = "eblif",
        /// AIGER in binary.
        Aiger = "aig",
        /// AIGER as text.
        AigerText = "aag",
        /// ABC's binary BLIF. It has no names and no latches: each latch becomes an input and an
        /// output.
        BinaryBlif = "bblif",
        /// A Verilog module.
        Verilog = "verilog",
        /// A VHDL entity with its architecture.
        Vhdl = "vhdl",
        /// A C++ class that simulates the design and needs no header.
        Cpp = "cpp",
        /// A PLA of [`Netlist::collapse`].
        Pla = "pla",
    }
}

impl Format {
    /// Whether its files are not UTF-8 text.
    pub fn is_binary(self) -> bool {
        matches!(self, Self::Aiger | Self::BinaryBlif)
    }
}

impl Netlist {
    /// The bytes of a file. [`write_warnings`](Self::write_warnings) tells what it lacks.
    pub fn write(&self, format: Format) -> Result<Vec<u8>> {
        let meter = &mut self.meter("writing the circuit");
        let text: String = match format {
            Format::Blif | Format::Eblif => blif::write(self, format == Format::Eblif),
            Format::Aiger | Format::AigerText => {
                return aiger::write(self.known()?, format == Format::Aiger, meter);
            }
            Format::BinaryBlif => return Ok(bblif::write(self.known()?)),
            Format::Verilog => hdl::verilog(self.known()?),
            Format::Vhdl => hdl::vhdl(self.known()?),
            Format::Cpp => cpp::write(self.known()?, meter)?,
            Format::Pla => self.collapse()?.write(Notation::Pla)? + "\n",
        };
        Ok(text.into_bytes())
    }
}
