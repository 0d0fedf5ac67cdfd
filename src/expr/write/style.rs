//! How each notation spells operators, constants and definitions.

use crate::expr::{formula::Gate, notation::Notation, typed::is_letter};
use alloc::string::String;

#[derive(Clone, Debug)]
pub(crate) struct Style {
    /// A notation of formulas.
    pub notation: Notation,
    pub not: String,
    pub not_follows: bool,
    /// By `Gate`, but for `Ite`. An empty AND is adjacency; any other empty gate is one that the notation lacks.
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
            C => ("!,&&,||,!=,,,,,==", ["0", "1"]),
            Python => ("not,and,or,^,,,,,==", ["False", "True"]),
            Verilog => ("~,&,|,^,,,~^,,", ["1'b0", "1'b1"]),
            Vhdl => ("not,and,or,xor,nand,nor,xnor,,", ["'0'", "'1'"]),
            Pal => ("/,*,+,:+:,,,:*:,,", ["0", "1"]),
            Latex => ("\\overline,,+,\\oplus,\\uparrow,\\downarrow,\\odot,\\rightarrow,\\leftrightarrow", ["0", "1"]),
            Keywords => ("NOT,AND,OR,XOR,NAND,NOR,XNOR,IMPLIES,IFF", ["0", "1"]),
            Prefix => ("not,and,or,xor,nand,nor,xnor,implies,iff", ["0", "1"]),
            _ => ("',,+,⊕,↑,↓,⊙,→,↔", ["0", "1"]),
        };
        let notation = if notation.is_formula() { notation } else { Textbook };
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

    pub fn spelling(&self, gate: Gate) -> &str {
        self.gates.get(gate as usize).map_or("", |spelling| spelling)
    }

    /// Whether the notation has this gate with this many operands.
    pub fn has(&self, gate: Gate, operands: usize) -> bool {
        use Notation::*;
        match gate {
            _ if self.notation == Prefix => true,
            Gate::And | Gate::Or | Gate::Xor => true,
            Gate::Ite => matches!(self.notation, C | Verilog | Python | Keywords),
            _ => operands == 2 && !self.spelling(gate).is_empty(),
        }
    }

    /// Takes over the user's spelling of a gate, unless it mixes words into symbols or the reverse, which would
    /// change how operators bind.
    pub fn adopt(&mut self, gate: Gate, spelling: &str) {
        let is_word = spelling.starts_with(is_letter);
        if self.notation == Notation::Keywords && spelling.starts_with(char::is_lowercase) {
            self.gates.iter_mut().chain([&mut self.not]).for_each(|word| word.make_ascii_lowercase());
        }
        let own = self.spelling(gate);
        let fits = is_word == own.starts_with(is_letter) || (own.is_empty() && gate != Gate::And);
        if let Some(slot) = self.gates.get_mut(gate as usize).filter(|_| fits) {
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

    pub fn adopt_not(&mut self, spelling: &str, follows: bool) {
        if spelling.starts_with(is_letter) == self.not.starts_with(is_letter) {
            (self.not, self.not_follows) = (spelling.into(), follows);
        }
    }

    /// This style with every product spelled and bracketed, and every gate kept as it was written.
    pub fn explicit(&self) -> Self {
        let mut style = Self { brackets_products: true, ..self.clone() };
        let dot = if self.notation == Notation::Latex { "\\cdot" } else { "·" };
        for (slot, fallback) in style.gates.iter_mut().zip([dot, "", "", "nand", "nor", "xnor", "->", "<->"]) {
            if slot.is_empty() {
                *slot = fallback.into();
            }
        }
        style
    }
}
