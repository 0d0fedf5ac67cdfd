//! How each notation spells operators, constants and definitions.

use crate::expr::{formula::Gate, notation::Notation, typed::is_letter};
use alloc::string::String;

#[derive(Clone, Debug)]
pub(crate) struct Style {
    /// A notation of formulas.
    pub notation: Notation,
    pub not: String,
    pub not_follows: bool,
    /// By `Gate`, but for `Ite`. An empty AND is adjacency; any other empty gate is one that the
    /// notation lacks.
    gates: [String; 8],
    pub constants: [&'static str; 2],
    /// Whether a product within a sum goes between brackets.
    pub brackets_products: bool,
}

impl Style {
    pub fn of(notation: Notation) -> Self {
        use Notation::*;
        // NOT, then AND, OR, XOR, NAND, NOR, XNOR, implication and equivalence.
        let (spellings, constants) = match notation {
            Logic => ("¬,∧,∨,⊕,↑,↓,⊙,→,↔", ["0", "1"]),
            Ascii => ("~,/\\,\\/,xor,nand,nor,xnor,->,<->", ["0", "1"]),
            Caret => ("~,^,v,xor,nand,nor,xnor,->,<->", ["0", "1"]),
            Code => ("!,&&,||,,,,,,", ["false", "true"]),
            C => ("!,&&,||,!=,,,,,==", ["0", "1"]),
            Python => ("not,and,or,^,,,,,==", ["False", "True"]),
            Verilog => ("~,&,|,^,,,~^,,", ["1'b0", "1'b1"]),
            Vhdl => ("not,and,or,xor,nand,nor,xnor,,", ["'0'", "'1'"]),
            Pal => ("/,*,+,:+:,,,:*:,,", ["0", "1"]),
            Latex => (
                "\\overline,,+,\\oplus,\\uparrow,\\downarrow,\\odot,\\rightarrow,\\leftrightarrow",
                ["0", "1"],
            ),
            Keywords => ("NOT,AND,OR,XOR,NAND,NOR,XNOR,IMPLIES,IFF", ["0", "1"]),
            Prefix => ("not,and,or,xor,nand,nor,xnor,implies,iff", ["0", "1"]),
            _ => ("',,+,⊕,↑,↓,⊙,→,↔", ["0", "1"]),
        };
        let notation = if notation.is_formula() {
            notation
        } else {
            Textbook
        };
        let mut spellings = spellings.split(',').map(String::from);
        Self {
            notation,
            not: spellings.next().unwrap_or_default(),
            not_follows: notation == Textbook,
            gates: core::array::from_fn(|_| spellings.next().unwrap_or_default()),
            constants,
            brackets_products: !matches!(notation, Textbook | Pal | Latex),
        }
    }

    /// For a condition from a program, whose connectives are symbols as in C, or words as in
    /// Python.
    pub fn of_code(is_worded: bool) -> Self {
        let mut style = Self::of(Notation::Code);
        if is_worded {
            style.adopt_words("not", "and", "or");
            style.constants = ["False", "True"];
        }
        style
    }

    /// Whether the connectives are words.
    pub fn is_worded(&self) -> bool {
        self.gates[Gate::Or as usize].starts_with(is_letter)
    }

    pub fn spelling(&self, gate: Gate) -> &str {
        self.gates
            .get(gate as usize)
            .map_or("", |spelling| spelling)
    }

    /// Whether the notation has this gate with this many operands.
    pub fn has(&self, gate: Gate, operands: usize) -> bool {
        use Notation::*;
        match gate {
            _ if self.notation == Prefix => true,
            Gate::And | Gate::Or => true,
            // In a condition `!=` makes an atom, and SQL has no conditional.
            Gate::Ite if self.notation == Code => self.not != "NOT",
            _ if self.notation == Code => false,
            Gate::Xor => true,
            Gate::Ite => matches!(self.notation, C | Verilog | Python | Keywords),
            _ => operands == 2 && !self.spelling(gate).is_empty(),
        }
    }

    /// Takes over the user's spelling of a gate, unless it mixes words into symbols or the reverse,
    /// which would change how operators bind.
    pub fn adopt(&mut self, gate: Gate, spelling: &str) {
        let is_word = spelling.starts_with(is_letter);
        if self.notation == Notation::Keywords && spelling.starts_with(char::is_lowercase) {
            for word in self.gates.iter_mut().chain([&mut self.not]) {
                word.make_ascii_lowercase();
            }
        }
        if self.notation == Notation::Code {
            return match spelling {
                "&" | "|" => self.gates[..2].clone_from_slice(&["&", "|"].map(String::from)),
                "AND" | "OR" => self.adopt_words("NOT", "AND", "OR"),
                _ => {}
            };
        }
        let usual = self.spelling(gate);
        let fits =
            is_word == usual.starts_with(is_letter) || (usual.is_empty() && gate != Gate::And);
        if fits && let Some(slot) = self.gates.get_mut(gate as usize) {
            *slot = spelling.into();
        }
        // Beside `&` and `|`, the other of the two and XOR are bitwise as well.
        if self.notation == Notation::C && matches!(spelling, "&" | "|") {
            self.gates[..3].clone_from_slice(&["&", "|", "^"].map(String::from));
        }
        self.brackets_products |= matches!(spelling, "\\land" | "\\wedge" | "\\lor" | "\\vee");
        if matches!(spelling, "\\lor" | "\\vee") && self.gates[0].is_empty() {
            self.gates[0] = "\\land".into();
        }
    }

    pub fn spell_or(&mut self, spelling: &str) {
        self.gates[Gate::Or as usize] = spelling.into();
    }

    pub fn adopt_words(&mut self, not: &str, and: &str, or: &str) {
        if matches!(self.notation, Notation::Keywords | Notation::Code) {
            self.not = not.into();
            self.gates[..2].clone_from_slice(&[and, or].map(String::from));
        }
    }

    pub fn adopt_not(&mut self, spelling: &str, follows: bool) {
        if spelling.starts_with(is_letter) == self.not.starts_with(is_letter) {
            self.not = spelling.into();
            self.not_follows = follows;
        }
    }

    /// This style with every product spelled and bracketed, and every gate kept as it was written.
    pub fn explicit(&self) -> Self {
        let mut style = Self {
            brackets_products: true,
            ..self.clone()
        };
        let dot = if self.notation == Notation::Latex {
            "\\cdot"
        } else {
            "·"
        };
        for (slot, fallback) in style
            .gates
            .iter_mut()
            .zip([dot, "", "xor", "nand", "nor", "xnor", "->", "<->"])
        {
            if slot.is_empty() {
                *slot = fallback.into();
            }
        }
        style
    }
}
