//! The notations.

use crate::base::keywords;

keywords! {
    /// A way to write a function. Each can be read and written.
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
    }
}

impl Notation {
    /// Whether functions are written in it with operators, rather than by their rows.
    pub fn is_formula(self) -> bool {
        !matches!(self, Self::Minterms | Self::Maxterms | Self::Csv | Self::Markdown | Self::Pla | Self::Dimacs)
    }
}
