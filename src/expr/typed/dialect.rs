//! Works out, from the whole input, what its symbols and words mean, and which other meanings are plausible.

use super::{
    lexer::Lexer,
    statement::Statement,
    survey::Survey,
    token::{Kind, Token, keyword},
    words::{has_keyword, humps, letters},
};
use crate::base::Position;
use crate::expr::{formula::Gate, notation::Notation};
use alloc::{format, string::String, vec::Vec};
use hashbrown::HashSet;

/// How a word that nothing declares is read.
#[derive(Clone, Copy, PartialEq)]
pub enum Words {
    /// As one name.
    Whole,
    /// As a product, unless it looks like a word.
    Guessed,
    /// As a product of letters.
    Letters,
}

/// One way to read a text.
#[derive(Clone, Copy, PartialEq)]
pub struct Dialect {
    pub notation: Notation,
    pub words: Words,
    pub caret_is_and: bool,
    pub v_is_or: bool,
    /// `T` and `F` are constants.
    pub truth_letters: bool,
    pub ignore_case: bool,
    /// XOR binds as loosely as OR, not more tightly.
    pub xor_with_or: bool,
    /// `a NAND b NAND c` is one gate, not two.
    pub wide_gates: bool,
    /// Touching bars are one bar.
    pub long_bars: bool,
    /// `y <= …` is a head.
    pub arrow_assigns: bool,
    /// A formula named `d` gives the don't-cares of the one before it.
    pub d_is_dont_care: bool,
    /// The precedence of the notation's own language holds, with its two kinds of AND and OR.
    pub native_precedence: bool,
}

/// Another plausible way, and what to tell the user if it gives another function.
pub struct Doubt {
    pub at: Position,
    pub other: Dialect,
    pub message: String,
}

impl<'a> Survey<'a> {
    /// The likeliest dialect and the doubts about it. A fixed notation leaves only those that it does not settle.
    pub fn guess(&self, lexer: &Lexer, fixed: Option<Notation>) -> (Dialect, Vec<Doubt>) {
        use Notation::*;
        let fixed = fixed.filter(|notation| notation.is_formula());
        let v = self.infix_v().filter(|_| matches!(fixed, None | Some(Caret | Logic | Ascii)));
        let adjacency = self.has_adjacency(v.is_some()) && !self.has_calls();
        let has_and = self.has(Kind::Infix(Gate::And));
        let caret = self.find(|token| token.kind == Kind::Caret);
        let is_logic = self.spells("¬ -> => <-> <=> → ↔ ⇒ ⇔ --> ==>");
        let surely_and =
            !has_and && (v.is_some() || self.spells("∨ \\/ \\lor \\vee") || self.has(Kind::Infix(Gate::Xor)));
        let surely_xor =
            has_and || self.spells("| || ? 1'b0 1'b1") || (adjacency || self.has(Kind::Prime)) && !surely_and;
        let caret_is_and =
            fixed.map_or(surely_and || (is_logic && !surely_xor), |notation| matches!(notation, Caret | Logic | Ascii));
        let notation = fixed.unwrap_or_else(|| self.notation(lexer, v.is_some() || (caret.is_some() && caret_is_and)));

        let is_code = matches!(notation, Verilog | Vhdl | Prefix) || matches!(fixed, Some(C | Python | Pal | Keywords));
        let writes_and = has_and || (caret.is_some() && caret_is_and);
        let is_letters = matches!(fixed, Some(Textbook | Latex)) || lexer.is_latex || adjacency;
        let by_name = is_code
            || (!is_letters && (writes_and || matches!(notation, C | Python | Keywords | Pal) || fixed.is_some()));
        let truth_letter = self.find(|token| {
            token.kind == Kind::Word && matches!(&token.text[..], "T" | "F") && !self.known.contains(&token.text)
        });
        let names =
            || self.tokens().filter(|token| token.kind == Kind::Word && !matches!(&token.text[..], "T" | "F" | "V"));
        let is_logical = matches!(notation, Logic | Ascii | Caret | Keywords | Python | C | Latex) && !is_code;
        let follows_f = |pair: &[Statement]| {
            matches!(pair[0].name.as_deref(), Some("f" | "F")) && pair[1].name.as_deref() == Some("d")
        };
        let dialect = Dialect {
            notation,
            words: if by_name { Words::Whole } else { Words::Guessed },
            caret_is_and,
            v_is_or: v.is_some(),
            truth_letters: is_logical
                && truth_letter.is_some()
                && names().all(|name| !name.text.starts_with(char::is_uppercase)),
            ignore_case: notation == Vhdl,
            xor_with_or: false,
            wide_gates: false,
            long_bars: false,
            arrow_assigns: !matches!(fixed, Some(Logic | Ascii | Caret)),
            d_is_dont_care: self.statements.len() == 2 && follows_f(self.statements) && !is_code,
            native_precedence: matches!(notation, Verilog | Vhdl | Python)
                || (notation == C && (fixed.is_some() || !self.spells("*"))),
        };

        let mut doubts = Vec::new();
        let mut doubt = |at: Option<Position>, other: Dialect, message: &str| {
            doubts.extend(at.map(|at| Doubt { at, other, message: message.into() }));
        };
        let place = |token: Option<&Token>| token.map(|token| token.at);
        doubt(
            lexer.touching,
            Dialect { long_bars: true, ..dialect },
            "bars that touch are read as one bar each, not as one long bar",
        );
        let chained = self.find(|token| matches!(token.kind, Kind::Infix(Gate::Nand | Gate::Nor | Gate::Xnor)));
        doubt(
            place(chained),
            Dialect { wide_gates: true, ..dialect },
            "a chain of NAND, NOR or XNOR is read as two-input gates from the left, not as one gate",
        );
        let xor = self.find(|token| token.kind == Kind::Infix(Gate::Xor)).filter(|_| notation != Verilog);
        doubt(
            place(xor),
            Dialect { xor_with_or: true, ..dialect },
            "XOR is read as binding more tightly than OR, not equally",
        );
        if dialect.d_is_dont_care {
            doubt(
                Some(self.statements[1].at),
                Dialect { d_is_dont_care: false, ..dialect },
                "`d` is read as the don't-cares, not as a second output",
            );
        }
        if fixed.is_some() {
            return (dialect, doubts);
        }
        if !surely_and && !surely_xor && !is_code {
            let message =
                if caret_is_and { "`^` is read as AND, not as XOR" } else { "`^` is read as XOR, not as AND" };
            doubt(place(caret), Dialect { caret_is_and: !caret_is_and, ..dialect }, message);
        }
        let is_bare = !writes_and && !is_logic;
        let unsure_v =
            v.filter(|&(_, touches)| if touches { caret.is_none() } else { is_bare && !self.has(Kind::Not) });
        doubt(
            unsure_v.map(|(at, _)| at),
            Dialect { v_is_or: false, words: Words::Guessed, ..dialect },
            "`v` is read as OR, not as a variable",
        );
        let has_neighbour = names().any(|name| matches!(&name.text[..], "E" | "G" | "S" | "U"));
        let message = if dialect.truth_letters {
            "`T` and `F` are read as constants, not as variables"
        } else {
            "`T` and `F` are read as variables, not as constants"
        };
        doubt(
            place(truth_letter.filter(|_| is_logical && !has_neighbour)),
            Dialect { truth_letters: !dialect.truth_letters, ..dialect },
            message,
        );
        let arrow = self
            .statements
            .iter()
            .filter_map(|statement| statement.sign.as_ref())
            .find(|sign| sign.kind == Kind::LeftArrow);
        let is_vhdl = lexer.tokens.iter().any(|token| token.kind == Kind::Semicolon || keyword(&token.text).is_some());
        doubt(
            place(arrow.filter(|_| !is_vhdl)),
            Dialect { arrow_assigns: false, ..dialect },
            "`<=` is read as an assignment, not as converse implication",
        );
        if dialect.native_precedence && matches!(notation, C | Python) {
            let loose =
                self.find(|token| matches!(token.kind, Kind::Equal(_)) || matches!(&token.text[..], "&" | "|" | "^"));
            let language = if notation == C { "C" } else { "Python" };
            doubt(
                place(loose),
                Dialect { native_precedence: false, ..dialect },
                &format!("operators are grouped as in {language}, not as in algebra"),
            );
        }
        if let Some((word, other, message)) = self.doubtful_word(&dialect, adjacency, writes_and).filter(|_| !is_code) {
            doubt(Some(word.at), Dialect { words: other, ..dialect }, &format!("`{}` is read as {message}", word.text));
        }
        (dialect, doubts)
    }

    /// A word that could well be read the other way, that way, and how it was read.
    fn doubtful_word(
        &self,
        dialect: &Dialect,
        adjacency: bool,
        writes_and: bool,
    ) -> Option<(&'a Token, Words, &'static str)> {
        let mut words = self.long_words().filter(|word| {
            !(dialect.v_is_or && word.text.contains(['v', 'V'])) && self.known.segment(&word.text, false).is_none()
        });
        let alone: HashSet<&str> =
            self.tokens().filter(|token| token.kind == Kind::Word).map(|token| &token.text[..]).collect();
        let is_plain = |word: &Token| !self.is_whole(&word.text) && humps(&word.text) == letters(&word.text);
        if dialect.words == Words::Whole {
            let is_unspaced = |word: &&Token| {
                has_keyword(&word.text)
                    && humps(&word.text).iter().all(|piece| piece.len() == 1 || keyword(piece).is_some())
            };
            if let Some(word) = words.clone().find(is_unspaced) {
                return Some((word, Words::Guessed, "one name, not as a formula without spaces"));
            }
            let has_lone_letter = |word: &Token| letters(&word.text).iter().any(|letter| alone.contains(letter));
            let is_algebra = dialect.notation == Notation::Textbook;
            let could_be_product = |word: &&Token| {
                is_plain(word)
                    && (has_lone_letter(word)
                        || (!writes_and || is_algebra) && letters(&word.text).len() <= 4 && in_order(&word.text))
            };
            return words.find(could_be_product).map(|word| (word, Words::Guessed, "one name, not as a product"));
        }
        // A word is beyond doubt if none of its letters is a variable elsewhere and nothing is written by adjacency.
        let is_clear_word = |word: &Token| {
            (self.is_whole(&word.text) || humps(&word.text).len() == 1) && words.clone().all(|other| !is_plain(other))
        };
        if let Some(word) = words.clone().find(|word| !is_plain(word) && !has_keyword(&word.text)) {
            let message = if self.is_whole(&word.text) || humps(&word.text).len() == 1 {
                "one name, not as a product"
            } else {
                "a product with a longer name in it, not of single letters"
            };
            return (!is_clear_word(word)).then_some((word, Words::Letters, message));
        }
        // A letter that recurs in another word shows that words are products.
        let distinct: HashSet<&str> =
            alone.iter().copied().filter(|word| !self.known.contains(word) || letters(word).len() == 1).collect();
        let mut seen = HashSet::new();
        let recurs = distinct.iter().any(|word| {
            letters(word).into_iter().collect::<HashSet<_>>().into_iter().any(|letter| !seen.insert(letter))
        });
        let is_numbered = |word: &&Token| letters(&word.text)[0].chars().count() > 1;
        // So does a run of the alphabet beside a letter that stands alone, as in `A + BC`.
        let is_alphabet =
            alone.iter().any(|word| letters(word).len() == 1) && words.clone().all(|word| in_order(&word.text));
        let is_sure =
            recurs || is_alphabet || adjacency || self.has(Kind::Prime) || dialect.notation == Notation::Latex;
        words
            .find(|word| !is_sure && !is_numbered(word) && !has_keyword(&word.text))
            .map(|word| (word, Words::Whole, "a product, not as one name"))
    }
}

/// Whether a word's letters are close together and in the order of the alphabet, as in `AB` or `xz`.
fn in_order(word: &str) -> bool {
    let initials: Vec<u32> = letters(word).iter().filter_map(|piece| piece.chars().next()).map(u32::from).collect();
    initials.is_sorted_by(|a, b| a < b && b - a <= 3)
}
