//! Whether a text that could be a formula shows itself to be a condition from a program.
//!
//! Each rule looks at one lexeme of an atom, and says how strong a sign it is. The strongest sign
//! decides. `operators` and `selectors` have those rules, and `formulas` the ones that rule code
//! out.

mod formulas;
mod operators;
mod selectors;

use super::{
    atom::{NEARBY, Program},
    connectives::Piece,
    lexer::{Class, Lexeme},
    statements::Condition,
};
use crate::expr::typed::suffixes::is_member_word;
use core::ops::Range;

/// From the weakest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sign {
    None,
    /// The text is read as a formula, with a warning.
    Possible,
    /// It is read as code, with a warning.
    Likely,
    Sure,
}

impl Sign {
    fn when(self, holds: bool) -> Self {
        if holds { self } else { Self::None }
    }
}

/// Names that no formula gives to a variable.
pub const LITERALS: [&str; 7] = ["null", "undefined", "None", "NULL", "nullptr", "nil", "NaN"];

/// Operators that no notation of logic has.
const PROGRAM_OPERATORS: &str = "?? :: % << >> sizeof await new defined is in like between";

/// A text, and what its connectives are.
pub struct Context<'a> {
    program: Program<'a>,
    lexemes: &'a [Lexeme<'a>],
    /// It has `&&`, `||`, `and`, `or`, `?` or an `if`.
    is_program_like: bool,
    /// It has a sign for AND, so that dots and adjacency are none.
    spells_and: bool,
    has_connective: bool,
}

impl<'a> Context<'a> {
    pub fn new(program: Program<'a>, conditions: &[Condition], pieces: &[&Piece]) -> Self {
        let mut connectives = pieces.iter().filter_map(|piece| match piece {
            Piece::Connective(_, index) => Some(&program.lexemes[*index]),
            _ => None,
        });
        let has_guard = conditions.iter().any(|condition| condition.is_guard);
        Self {
            program,
            lexemes: program.lexemes,
            is_program_like: has_guard
                || connectives
                    .clone()
                    .any(|lexeme| lexeme.is("&& || and or ?")),
            spells_and: connectives.clone().any(|lexeme| lexeme.is("&& and &")),
            has_connective: has_guard || connectives.next().is_some(),
        }
    }

    /// `if (ready && !busy)`, but not `if p then q`.
    pub fn sign_of_guard(&self, condition: &Condition) -> Sign {
        let has_then = self
            .lexemes
            .get(condition.body.end)
            .is_some_and(|next| next.is("then"));
        Sign::Sure.when(condition.is_guard && !has_then)
    }

    /// `count + 1 === total`, but not `a + b == c`.
    fn compares_words(&self, atom: &Range<usize>) -> bool {
        self.program
            .has_binary(atom.clone(), "== === != !== < > <= >=")
            && self.has_member_word(atom.clone())
    }

    /// `i + 1 == n`, but not `A + 1 == 1`.
    fn counts(&self, atom: &Range<usize>) -> bool {
        let is_step = |three: &[Lexeme]| {
            three[0].text.starts_with(char::is_lowercase)
                && three[1].is("+")
                && three[2].class == Class::Number
        };
        self.lexemes[atom.clone()]
            .windows(3)
            .take(NEARBY)
            .any(is_step)
            && self.program.has_binary(atom.clone(), "== != === !==")
    }

    pub fn sign_of_atom(&self, atom: Range<usize>) -> Sign {
        let signs = self
            .program
            .outermost(atom.clone())
            .take(NEARBY)
            .map(|index| self.sign_at(index, &atom));
        signs.max().unwrap_or(Sign::None)
    }

    fn sign_at(&self, index: usize, atom: &Range<usize>) -> Sign {
        let lexeme = &self.lexemes[index];
        let before = self.lexemes[atom.start..index]
            .last()
            .filter(|before| before.ends_operand);
        let is_infix = before.is_some() && index + 1 < atom.end;
        let is_suffix = before.is_some_and(|before| before.touches(lexeme));
        match (lexeme.class, lexeme.text) {
            (Class::Operator, ".") if is_infix => self.member(index, atom),
            (Class::Operator, "->") if is_infix => self.arrow(index, atom),
            (Class::Operator, "<" | ">" | ">=" | "≤" | "≥") if is_infix => self.ordering(atom),
            (Class::Operator, "<=") if is_infix => self.at_most(index, atom),
            (Class::Operator, "==" | "===" | "!=" | "!==" | "=" | "<>") if is_infix => {
                self.equality(index, atom)
            }
            (Class::Operator, "+" | "-" | "*" | "/") if is_infix => self.arithmetic(index, atom),
            (Class::Operator, "&" | "|" | "^") => self.mask(atom),
            (Class::Operator, "?." | "++" | "//" | "typeof" | "instanceof" | "void" | "delete") => {
                Sign::Sure
            }
            (Class::Operator, "--") => Sign::Sure.when(lexeme.ends_operand),
            (Class::Operator, _) if lexeme.is(PROGRAM_OPERATORS) => self.program_operator(atom),
            (Class::Operator, "-") => self.minus_sign(index, atom),
            (Class::Open, "(") if before.is_none() => self.cast(index, atom),
            (Class::Open, "(") if is_suffix => self.call(index, atom),
            (Class::Open, "[") if is_suffix => self.subscript(index),
            (Class::Name, name) if name.starts_with('$') => self.dollar(),
            _ => Sign::None,
        }
    }

    fn begins_statement(&self, index: usize) -> bool {
        let is_on_line_above =
            |before: &Lexeme| before.ends_operand && before.end.line < self.lexemes[index].at.line;
        self.lexemes[..index]
            .last()
            .is_none_or(|before| before.is(";") || is_on_line_above(before))
    }

    /// `$el && ok` has a name, where `$a && b$` is LaTeX's mathematics.
    fn dollar(&self) -> Sign {
        Sign::Sure
            .when(self.is_program_like && !self.nearby().any(|lexeme| lexeme.text.ends_with('$')))
    }

    fn nearby(&self) -> impl Iterator<Item = &Lexeme<'a>> {
        self.lexemes.iter().take(NEARBY)
    }

    fn has_nearby(&self, spellings: &str) -> bool {
        self.nearby().any(|lexeme| lexeme.is(spellings))
    }

    fn recurs(&self, name: &str) -> bool {
        self.nearby().filter(|lexeme| lexeme.text == name).count() > 1
    }

    /// Whether a range has a value that is no truth value: a string, `null`, or a number besides 0
    /// and 1.
    fn has_literal(&self, range: Range<usize>) -> bool {
        self.program
            .outermost(range)
            .take(NEARBY)
            .map(|index| &self.lexemes[index])
            .any(|lexeme| match lexeme.class {
                Class::Number => !is_bit(lexeme.text),
                Class::Text => is_string(lexeme.text),
                _ => LITERALS.contains(&lexeme.text),
            })
    }

    fn has_member_word(&self, range: Range<usize>) -> bool {
        self.lexemes[range]
            .iter()
            .take(NEARBY)
            .any(|lexeme| lexeme.class == Class::Name && is_member_word(lexeme.text))
    }

    fn has_letters_only(&self, range: Range<usize>) -> bool {
        self.lexemes[range]
            .iter()
            .all(|lexeme| lexeme.class != Class::Name || lexeme.text.chars().count() == 1)
    }
}

/// `isOn` and `is_on`.
fn is_camel_case(name: &str) -> bool {
    is_member_word(name)
        && name.starts_with(char::is_lowercase)
        && name.contains(|c: char| c.is_uppercase() || c == '_')
}

fn is_bit(number: &str) -> bool {
    matches!(number, "0" | "1") || (number.starts_with("1'") && number.ends_with(['0', '1']))
}

/// Not VHDL's `'1'` or `"01"`, nor `b'c + d'`, where primes only look like quotes.
fn is_string(text: &str) -> bool {
    let content = text.trim_matches(['\'', '"', '‘', '’', '“', '”']);
    let is_bits = !content.is_empty() && content.bytes().all(|byte| matches!(byte, b'0' | b'1'));
    (text.starts_with(['"', '\'', '“', '‘', '”', '’', '`']) || text.ends_with('"')) && !is_bits
}
