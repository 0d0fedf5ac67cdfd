//! The notations.

use crate::base::keywords;

keywords! {
    /// A way to write a function.
    #[cfg_attr(feature = "typescript", ts(rename = "Target"))]
    pub enum Notation: "notation" {
        /// `A'B + AB'`
        Textbook = "textbook",
        /// `(¬a ∧ b) ∨ c`
        Logic = "logic",
        /// `(~a /\ b) \/ c`
        Ascii = "ascii",
        /// `(~a ^ b) v c`
        Caret = "caret",
        /// `(!a && b) || c`
        C = "c",
        /// `(not a and b) or c`
        Python = "python",
        /// `assign y = (~a & b) | c;`
        Verilog = "verilog",
        /// `y <= (not a and b) or c;`
        Vhdl = "vhdl",
        /// `/A * B + C`
        Pal = "pal",
        /// `\overline{A} B + C`
        Latex = "latex",
        /// `(NOT a AND b) OR c`
        Keywords = "keywords",
        /// `or(and(not(a), b), c)`
        Prefix = "prefix",
        /// `F(A, B) = Σm(1, 2)`
        Minterms = "minterms",
        /// `F(A, B) = ΠM(0, 3)`
        Maxterms = "maxterms",
        /// A truth table with separators between cells. Written with commas.
        Csv = "csv",
        /// A truth table in Markdown.
        Markdown = "markdown",
        /// A Berkeley PLA file.
        Pla = "pla",
        /// Clauses in DIMACS CNF.
        Dimacs = "dimacs",
        /// A BLIF model. Only written.
        Blif = "blif",
        /// A whole Verilog module. Only written.
        VerilogModule = "verilog-module",
        /// A whole VHDL entity with its architecture. Only written.
        VhdlEntity = "vhdl-entity",
        /// A whole C function. Only written.
        CFunction = "c-function",
        /// `user.isAdmin && size > 3`: a condition from a program, whose atoms are the variables.
        Code = "code",
    }
}

impl Notation {
    /// Whether it is one of the notations with operators, as opposed to rows and file formats.
    pub fn is_formula(self) -> bool {
        self as usize <= Self::Prefix as usize || self == Self::Code
    }

    /// Whether [`Function::read`](super::Function::read) takes it.
    pub fn is_readable(self) -> bool {
        !matches!(
            self,
            Self::Blif | Self::VerilogModule | Self::VhdlEntity | Self::CFunction
        )
    }
}
