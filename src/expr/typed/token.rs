//! Tokens, and every spelling of each.

use crate::base::Position;
use crate::expr::formula::Gate::{self, *};
use alloc::string::String;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// Letters that may be one name or several.
    Word,
    /// Exactly one name.
    Name,
    Number,
    Constant(bool),
    Not,
    /// A negation after its operand.
    Prime,
    Infix(Gate),
    /// A word that is a gate only as the head of a call.
    Call(Gate),
    /// `←`
    Converse,
    /// `^`, which is XOR or AND.
    Caret,
    /// `==` for `true`, `!=` for `false`.
    Equal(bool),
    Assign,
    /// `<=`, which assigns or is converse implication.
    LeftArrow,
    Question,
    Colon,
    If,
    Then,
    Else,
    Open(char),
    /// With the bracket that it closes.
    Close(char),
    Comma,
    Semicolon,
    Newline,
    Sum,
    Product,
    Dots,
}

impl Kind {
    /// Whether it stands between two operands.
    pub fn is_binary(self) -> bool {
        use Kind::*;
        matches!(
            self,
            Infix(_)
                | Converse
                | Caret
                | Equal(_)
                | Assign
                | LeftArrow
                | Question
                | Colon
                | Then
                | Else
        )
    }
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub text: String,
    pub at: Position,
    /// The place after its last character.
    pub end: Position,
}

impl Token {
    /// Another token in the same place.
    pub fn with(&self, kind: Kind, text: impl Into<String>) -> Self {
        Self {
            kind,
            text: text.into(),
            at: self.at,
            end: self.end,
        }
    }

    pub fn is_name(&self) -> bool {
        matches!(self.kind, Kind::Word | Kind::Name)
    }

    /// Whether quotes or escapes enclose a name, which take columns of their own.
    pub fn is_quoted(&self) -> bool {
        self.kind == Kind::Name
            && self.end.column.saturating_sub(self.at.column) as usize > self.text.chars().count()
    }

    /// Whether the next token follows with no blank between.
    pub fn touches(&self, next: &Self) -> bool {
        self.end >= next.at
    }

    pub fn ends_operand(&self) -> bool {
        matches!(
            self.kind,
            Kind::Word
                | Kind::Name
                | Kind::Number
                | Kind::Constant(_)
                | Kind::Prime
                | Kind::Close(_)
        )
    }

    pub fn is_full_stop(&self) -> bool {
        self.kind != Kind::Name && self.text == "."
    }

    pub fn starts_operand(&self) -> bool {
        use Kind::*;
        matches!(
            self.kind,
            Word | Name | Number | Constant(_) | Not | Open(_) | Call(_)
        )
    }

    /// Whether it is spelled with letters, as a name or a keyword is.
    pub fn is_spelled_out(&self) -> bool {
        self.kind == Kind::Name || self.text.starts_with(is_letter)
    }
}

/// What a stage of the reader charges to the budget for a token, whose text it compares or copies.
pub const STEPS_PER_TOKEN: usize = 4;

/// The overline that marks a negated letter, as a spelling.
pub const BAR: &str = "\u{305}";

/// Symbols, parted by blanks. The longest that matches wins.
pub const SYMBOLS: &[(Kind, &str)] = &[
    (Kind::Not, "! ~ ¬ - / ∼ ˜ − – ￢ ～ ⌐ ┐ ⁓ ！"),
    (Kind::Prime, "' ’ ′ ‘ ´ ` ʼ ʹ ¯ ‾ \u{305}"),
    (
        Kind::Infix(And),
        "& && * . · ⋅ ∙ • × ∗ ∧ ⋀ ˄ /\\ ∩ ʌ Ʌ ᴧ ᐱ Λ ⋏ ˆ ＆ ・ ･ ⦁ ● ✕",
    ),
    (Kind::Infix(Or), "+ | || ∨ ⋁ ˅ \\/ ∪ # ＋ ∥ ᴠ ᐯ ⋎ ∣ ｜"),
    (Kind::Infix(Xor), "⊕ ⨁ ⊻ $ :+: (+) ∆ △ ≢ ↮ ⇎ ^^"),
    (Kind::Infix(Xnor), "⊙ ⨀ ~^ !$ :*:"),
    (Kind::Infix(Nand), "↑ ⊼ ~& !&"),
    (Kind::Infix(Nor), "↓ ⊽ ~| !| !#"),
    (
        Kind::Infix(Implies),
        "-> => --> ---> ==> ===> → ⇒ ⟶ ⟹ ⊃ –> —> −> ⇨ ➔",
    ),
    (Kind::Infix(Iff), "<-> <=> <--> <---> <==> ↔ ⇔ ⟷ ⟺ ≡"),
    (Kind::Converse, "<- <-- <== ← ⇐ ⟵ ⟸ ⊂"),
    (Kind::Caret, "^"),
    (Kind::Equal(true), "== ==="),
    (Kind::Equal(false), "!= !== /= <> ≠"),
    (Kind::Assign, "= := ≔ ＝ ≝"),
    (Kind::LeftArrow, "<="),
    (Kind::Question, "?"),
    (Kind::Colon, ":"),
    (Kind::Open('('), "( （"),
    (Kind::Open('['), "["),
    (Kind::Open('{'), "{"),
    (Kind::Close('('), ") ）"),
    (Kind::Close('['), "]"),
    (Kind::Close('{'), "}"),
    (Kind::Comma, ", ，"),
    (Kind::Semicolon, ";"),
    (Kind::Sum, "Σ ∑ Ʃ ⅀ 𝛴 𝚺"),
    (Kind::Product, "Π ∏ 𝛱 𝚷"),
    (Kind::Dots, ".. ... …"),
    (Kind::Constant(true), "⊤ 1'b1 1'B1 1'h1 1'd1"),
    (Kind::Constant(false), "⊥ 1'b0 1'B0 1'h0 1'd0"),
];

/// Words, in any case.
const KEYWORDS: &[(Kind, &str)] = &[
    (Kind::Not, "not"),
    (Kind::Infix(And), "and"),
    (Kind::Infix(Or), "or"),
    (Kind::Infix(Xor), "xor exor"),
    (Kind::Infix(Xnor), "xnor nxor exnor"),
    (Kind::Infix(Nand), "nand"),
    (Kind::Infix(Nor), "nor"),
    (Kind::Infix(Implies), "implies"),
    (Kind::Infix(Iff), "iff equiv equivalent"),
    (Kind::If, "if when"),
    (Kind::Then, "then"),
    (Kind::Else, "else"),
    (Kind::Constant(true), "true"),
    (Kind::Constant(false), "false"),
];

pub fn lookup(table: &[(Kind, &str)], matches: impl Fn(&str) -> bool) -> Option<Kind> {
    table
        .iter()
        .find(|(_, spellings)| spellings.split(' ').any(&matches))
        .map(|&(kind, _)| kind)
}

pub fn keyword(word: &str) -> Option<Kind> {
    let fits = (2..=10).contains(&word.len());
    lookup(if fits { KEYWORDS } else { &[] }, |spelling| {
        spelling.eq_ignore_ascii_case(word)
    })
}

/// Whether a name can begin with this. Some symbols are letters to Unicode.
pub fn is_letter(c: char) -> bool {
    c == '_' || c.is_ascii_alphabetic() || (c.is_alphabetic() && !"ΣΠƩ𝛴𝚺𝛱𝚷ʼʹˆʌɅᴧᐱΛᴠᐯ".contains(c))
}

/// Whether this is a digit, also as a subscript.
pub fn is_digit(c: char) -> bool {
    matches!(c, '0'..='9' | '₀'..='₉')
}
