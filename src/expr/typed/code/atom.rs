//! One atom: what lies between the connectives of a condition.

use super::lexer::{Class, Lexeme};
use crate::base::{Error, Result, excerpt, plain_quotes};
use alloc::{borrow::Cow, format, string::String, vec::Vec};
use core::ops::Range;

pub const ASSIGNMENTS: &str = "= := += -= *= /= %= &= |= ^= **= <<= >>= >>>= &&= ||= ??=";
pub const COMPARISONS: &str = "== === != !== <> < > <= >= ≤ ≥ in is instanceof like between";
/// The operators that bind a member to its owner.
pub const SELECTORS: &str = ". ?. -> ::";
/// The symbols that can begin an operand.
const PREFIXES: &str = "! ~ - + ++ -- * & ... :: @";

/// How many lexemes a rule looks through for what it wants, so that the work stays linear in a huge
/// atom.
pub const NEARBY: usize = 200;

/// The lexemes of a text, and the family of its language.
#[derive(Clone, Copy)]
pub struct Program<'a> {
    pub lexemes: &'a [Lexeme<'a>],
    /// Whether the connectives are words, as in Python and SQL.
    pub is_worded: bool,
}

/// How tightly an atom holds together, from the loosest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Binding {
    /// More loosely than a connective: `x = next()`, `a ?? b`.
    Loose,
    /// `a > b`, `flags & 4`.
    Binary,
    /// `a.b`, `f(x)`, `typeof x`.
    Tight,
}

/// The test for equality or membership that an atom is, as one or two lexemes.
pub struct Test {
    pub operator: Range<usize>,
    pub is_negative: bool,
    /// The operator of the opposite test.
    pub opposite: &'static str,
}

impl<'a> Program<'a> {
    /// The indices in a range that no bracket of it encloses. A bracket is given by its opening
    /// one.
    pub fn outermost(self, range: Range<usize>) -> impl Iterator<Item = usize> + Clone + use<'a> {
        let next = move |&index: &usize| Some(self.lexemes.get(index)?.partner.max(index) + 1);
        core::iter::successors(Some(range.start), next).take_while(move |&index| index < range.end)
    }

    /// Those of them that stand between two operands.
    pub fn binary_operators(
        self,
        range: Range<usize>,
    ) -> impl Iterator<Item = usize> + Clone + use<'a> {
        self.outermost(range.clone()).filter(move |&index| {
            let lexeme = &self.lexemes[index];
            let is_infix =
                index > range.start && self.lexemes[index - 1].ends_operand && !lexeme.ends_operand;
            lexeme.class == Class::Operator && is_infix && !lexeme.is(SELECTORS)
        })
    }

    pub fn has_binary(self, range: Range<usize>, operators: &str) -> bool {
        self.binary_operators(range)
            .take(NEARBY)
            .any(|index| self.lexemes[index].is(operators))
    }

    /// Whether one pair of round brackets holds the whole range.
    pub fn is_bracketed(self, range: &Range<usize>) -> bool {
        range.len() > 1
            && self.lexemes[range.start].text == "("
            && self.lexemes[range.start].partner == range.end - 1
    }

    pub fn binding(self, range: Range<usize>) -> Binding {
        let is_assignment = |index: usize| {
            self.lexemes[index].is(ASSIGNMENTS)
                && !(self.is_worded && self.lexemes[index].text == "=")
        };
        let mut operators = self.binary_operators(range.clone()).peekable();
        let is_binary = operators.peek().is_some();
        if self.lexemes[range.start].is("yield lambda")
            || operators.any(|index| is_assignment(index) || self.lexemes[index].is(", => ??"))
        {
            Binding::Loose
        } else if is_binary {
            Binding::Binary
        } else {
            Binding::Tight
        }
    }

    /// The `==`, `!=`, `is not` or `not in` that is applied last in an atom, if one is.
    pub fn test(self, range: Range<usize>) -> Option<Test> {
        let operators = Vec::from_iter(self.binary_operators(range.clone()));
        let is_any = |symbols: &str| {
            operators
                .iter()
                .any(|&index| self.lexemes[index].is(symbols))
        };
        // In C these bind more loosely than a comparison, and in Python more tightly.
        if self.binding(range) == Binding::Loose || (!self.is_worded && is_any("& | ^")) {
            return None;
        }
        let is_comparison = |&&index: &&usize| {
            self.lexemes[index].is(COMPARISONS) || self.lexemes[index].is("= not")
        };
        let mut comparisons = operators.iter().filter(is_comparison);
        let index = if self.is_worded || !is_any("=== !==") {
            // Python reads `a != b != c` as two tests.
            *comparisons
                .next()
                .filter(|_| comparisons.next().is_none())?
        } else {
            *comparisons.rfind(|&&index| self.lexemes[index].is("== === != !=="))?
        };
        let first = &self.lexemes[index];
        let second = self.lexemes.get(index + 1)?;
        let (length, is_negative, opposite) = match first.text {
            "==" => (1, false, "!="),
            "===" => (1, false, "!=="),
            "!=" => (1, true, "=="),
            "!==" => (1, true, "==="),
            "=" => (1, false, "<>"),
            "<>" => (1, true, "="),
            "is" if second.is("not") => (2, true, "is"),
            "IS" if second.is("not") => (2, true, "IS"),
            "is" => (1, false, "is not"),
            "IS" => (1, false, "IS NOT"),
            "not" if second.text == "in" => (2, true, "in"),
            "NOT" if second.text == "IN" => (2, true, "IN"),
            "in" if self.is_worded => (1, false, "not in"),
            "IN" => (1, false, "NOT IN"),
            _ => return None,
        };
        Some(Test {
            operator: index..index + length,
            is_negative,
            opposite,
        })
    }

    /// An atom on one line, without its comments, and with the operator of a test turned into its
    /// opposite. `text_of` gives the characters of a lexeme.
    pub fn spelled(
        self,
        range: Range<usize>,
        turned: Option<&Test>,
        text_of: &dyn Fn(&Lexeme<'a>) -> &'a str,
    ) -> String {
        let mut text = String::new();
        for index in range.clone() {
            let lexeme = &self.lexemes[index];
            let piece = match turned.filter(|test| test.operator.contains(&index)) {
                Some(test) if index == test.operator.start => test.opposite,
                Some(_) => continue,
                None => text_of(lexeme),
            };
            if let Some(before) = self.lexemes[range.start..index]
                .last()
                .filter(|before| !before.touches(lexeme))
            {
                let hugs = lexeme.is(SELECTORS)
                    || matches!(before.text, "(" | "[")
                    || matches!(lexeme.text, ")" | "]" | ",");
                let is_one_blank =
                    before.end.line == lexeme.at.line && before.end.column + 1 == lexeme.at.column;
                if is_one_blank || !hugs {
                    text.push(' ');
                }
            }
            text += &straightened(piece);
        }
        text
    }

    /// What two atoms have in common if they differ only in blanks.
    pub fn key(
        self,
        range: Range<usize>,
        turned: Option<&Test>,
        text_of: &dyn Fn(&Lexeme<'a>) -> &'a str,
    ) -> String {
        let mut key = String::new();
        for index in range {
            match turned.filter(|test| test.operator.contains(&index)) {
                Some(test) if index == test.operator.start => key += test.opposite,
                Some(_) => continue,
                None => key += &straightened(text_of(&self.lexemes[index])),
            }
            key.push(' ');
        }
        key
    }

    /// Refuses an atom whose outermost operators and operands do not take turns. Brackets are not
    /// looked into.
    pub fn check(self, range: Range<usize>) -> Result<()> {
        for index in self.outermost(range.clone()) {
            let lexeme = &self.lexemes[index];
            let before = self.lexemes[range.start..index].last();
            let follows_operand = before.is_some_and(|before| before.ends_operand);
            let is_word = lexeme.text.starts_with(char::is_alphabetic);
            match lexeme.class {
                Class::Operator
                    if lexeme.is("; then do else ? :")
                        && !self.is_in_function(range.start..index) =>
                {
                    return Err(Error::syntax(
                        lexeme.at,
                        format!("`{}` cannot stand here", lexeme.text),
                    ));
                }
                Class::Operator
                    if !follows_operand
                        && !is_word
                        && !lexeme.is(PREFIXES)
                        && !self.is_in_function(range.start..index) =>
                {
                    return Err(Error::syntax(
                        lexeme.at,
                        format!("an operand is missing before `{}`", lexeme.text),
                    ));
                }
                Class::Operator
                    if follows_operand
                        && lexeme.is("! ~")
                        && !lexeme.ends_operand
                        && self.lexemes[index - 1].text != ")" =>
                {
                    return Err(no_operator(&self.lexemes[index - 1], lexeme));
                }
                Class::Name | Class::Number | Class::Text
                    if follows_operand && !self.may_adjoin(range.start, index) =>
                {
                    return Err(no_operator(&self.lexemes[index - 1], lexeme));
                }
                _ => {}
            }
        }
        let last = &self.lexemes[range.end - 1];
        if last.ends_operand {
            return Ok(());
        }
        Err(Error::syntax(
            last.at,
            format!("an operand must follow `{}`", last.text),
        ))
    }

    /// Whether the range has opened a function or an assignment, whose value may be any expression.
    fn is_in_function(self, range: Range<usize>) -> bool {
        self.outermost(range).take(NEARBY).any(|index| {
            self.lexemes[index].is("=> lambda yield ,") || self.lexemes[index].is(ASSIGNMENTS)
        })
    }

    /// Whether the operand at an index may follow another: `(int) x`, `"a" "b"`, ``tag`x` ``,
    /// `x instanceof Point p`.
    fn may_adjoin(self, start: usize, index: usize) -> bool {
        let before = &self.lexemes[index - 1];
        let lexeme = &self.lexemes[index];
        let is_group = before.text == ")"
            && (before.partner == start || !self.lexemes[before.partner - 1].ends_operand);
        let is_in_type =
            |lexeme: &Lexeme| lexeme.class != Class::Operator || lexeme.is("* & . :: < > >> ? ,");
        let is_cast = is_group
            && self.lexemes[before.partner..index]
                .iter()
                .take(NEARBY)
                .all(is_in_type);
        let is_pattern = self.lexemes[start..index]
            .iter()
            .rev()
            .take(NEARBY)
            .any(|earlier| earlier.is("instanceof as"));
        is_cast
            || is_pattern
            || lexeme.text.starts_with('`')
            || (before.class, lexeme.class) == (Class::Text, Class::Text)
    }
}

/// A string whose quotes a word processor has curled, as its language wants it.
fn straightened(lexeme: &str) -> Cow<'_, str> {
    if lexeme.starts_with(['“', '”', '‘', '’']) {
        plain_quotes(lexeme.into())
    } else {
        lexeme.into()
    }
}

fn no_operator(left: &Lexeme, right: &Lexeme) -> Error {
    Error::syntax(
        right.at,
        format!(
            "there is no operator between `{}` and `{}`",
            excerpt(left.text),
            excerpt(right.text)
        ),
    )
}
