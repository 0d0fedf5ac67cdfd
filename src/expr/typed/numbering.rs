//! The number of an exercise before a formula, and that of an equation after it.
//!
//! The trouble is that `(a)`, `b.` and `(1)` are factors too. A label counts as one only where the
//! rest of the line gives it away.

use super::{
    guess::{Pass, Question},
    labels::{has_head, is_operator, trimmed},
    lists::is_opening_word,
    located::NOTHING,
    prose,
    token::{is_digit, is_letter, keyword},
};
use crate::base::Position;
use alloc::{format, string::String};

/// `viii`
const LONGEST_ROMAN: usize = 4;

/// Variables come from one stretch of the alphabet. So a letter that is this near to one of them
/// may be another.
const NEAR_LETTERS: u32 = 2;

/// A longer run of letters is taken for a word, and not for a product of variables.
const LONGEST_PRODUCT: usize = 3;

/// A gap of this many blanks or dots sets an equation's number apart from any formula.
const WIDE_GAP: usize = 3;

/// What bears on the label of one line.
pub struct Numbering<'a> {
    pub known: &'a [String],
    /// The first character of the first line that has one.
    pub first_mark: Option<char>,
    /// Where the line begins.
    pub at: Position,
}

#[derive(Clone, Copy, PartialEq)]
enum Punctuation {
    /// `(a)`
    Brackets,
    /// `a)`
    Closing,
    /// `a.`
    FullStop,
}

/// The first word of a line, if it has the shape of a label and a formula follows it.
struct Label<'t> {
    text: &'t str,
    /// The same without its punctuation.
    inner: &'t str,
    punctuation: Punctuation,
    formula: &'t str,
}

impl<'t> Label<'t> {
    fn of(line: &'t str) -> Option<Self> {
        let (text, formula) = line.split_once([' ', '\t'])?;
        let (inner, punctuation) = match text.strip_suffix(')') {
            Some(open) => match open.strip_prefix('(') {
                Some(inner) => (inner, Punctuation::Brackets),
                None => (open, Punctuation::Closing),
            },
            None => (text.strip_suffix('.')?, Punctuation::FullStop),
        };
        let next_word = trimmed(formula).split(' ').next().unwrap_or("");
        let starts_operand =
            next_word.starts_with(|c: char| is_letter(c) || "([{¬~!-/\\$Σ∑Π∏`\"".contains(c));
        if inner.is_empty() || !starts_operand || is_operator(next_word) {
            return None;
        }
        Some(Self {
            text,
            inner,
            punctuation,
            formula,
        })
    }

    /// `3`, `2.1` and `4a`.
    fn is_numeral(&self) -> bool {
        let letters = self
            .inner
            .trim_matches(|c: char| c.is_ascii_digit() || c == '.');
        self.inner.starts_with(|c: char| c.is_ascii_digit()) && letters.len() <= 1
    }

    /// `ii`, or a letter from as far into the alphabet as the parts of an exercise go.
    fn is_lettered(&self) -> bool {
        let is_roman = self.inner.len() <= LONGEST_ROMAN
            && self.inner.chars().all(|c| "ivx".contains(c))
            && self.inner.starts_with(['i', 'v']);
        is_roman || matches!(self.inner.as_bytes(), [b'a'..=b'l' | b'A'..=b'E'])
    }

    /// `Q7.` and `Ex2)`, where no name in the formula begins so.
    fn is_question(&self) -> bool {
        let stem = self.inner.trim_end_matches(is_digit);
        let is_numbered = matches!(stem, "Q" | "P" | "Ex") && stem.len() < self.inner.len();
        if !is_numbered || self.punctuation == Punctuation::Brackets {
            return false;
        }
        let mut after_stems = self.formula.split(stem).skip(1);
        !after_stems.any(|rest| rest.starts_with(|c: char| is_digit(c) || c == '_'))
    }

    /// Whether the formula has variables from the same stretch of the alphabet.
    fn is_like_variables(&self) -> bool {
        let is_near = |c: char| {
            let distance = |letter: char| u32::from(c).abs_diff(letter.into());
            self.inner
                .chars()
                .any(|letter| distance(letter) <= NEAR_LETTERS)
        };
        let is_product = |word: &str| word.len() <= LONGEST_PRODUCT && keyword(word).is_none();
        let mut words = self.formula.split(|c: char| !c.is_alphabetic());
        words.any(|word| is_product(word) && word.chars().any(is_near))
    }
}

impl Numbering<'_> {
    /// The line after `3)`, `2.`, `(ii)`, `c)` or `Q7.`.
    pub fn after_label<'t>(&self, line: &'t str, pass: &mut Pass) -> &'t str {
        let line = after_whole_number(line).unwrap_or(line);
        match Label::of(line) {
            Some(label) if self.is_label(&label, pass) => label.formula,
            _ => line,
        }
    }

    fn is_label(&self, label: &Label, pass: &mut Pass) -> bool {
        let is_closing = label.punctuation == Punctuation::Closing;
        let defines = has_head(label.formula);
        // Where the bracket opened on a line above, `c) (d + e)` ends a factor.
        let may_end_factor = is_closing && !defines && self.first_mark != label.text.chars().next();
        if label.is_numeral() {
            let is_constant = label.inner == "0" || (label.inner == "1" && may_end_factor);
            return !is_constant;
        }
        // A label in any script, before a definition.
        if is_closing && defines && label.inner.chars().all(char::is_alphanumeric) {
            return true;
        }
        let is_lettered = label.is_lettered();
        if !(is_lettered || label.is_question())
            || self.known.iter().any(|name| name == label.inner)
        {
            return false;
        }
        let closes_nothing = is_closing && self.at.line == 1;
        if defines || closes_nothing {
            return true;
        }
        if is_lettered {
            // `(A) (B + C)`, and `a. b`.
            let may_be_factor = !is_closing || may_end_factor;
            let is_capital = label.inner.starts_with(char::is_uppercase);
            if is_capital || (may_be_factor && label.is_like_variables()) {
                return false;
            }
        }
        let message = format!("`{}` is read as a label, not as a factor", label.text);
        pass.guess(Question::LetterIsLabel, true, self.at, &message)
    }
}

/// A whole number needs no blank after it, as in `3.-F = …`, `(2)F = …` and `2)a + b`. But 0 and 1
/// are constants too, so 0 is never a label and 1 only before a definition.
fn after_whole_number(line: &str) -> Option<&str> {
    let (digits, marks): (_, &[&str]) = match line.strip_prefix(['(', '（']) {
        Some(inner) => (inner, &[")", "）"]),
        None => (line, &[".-", ".)", ")*", ")", ".", "、"]),
    };
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit());
    let formula = marks.iter().find_map(|mark| rest.strip_prefix(mark))?;
    let is_label = match &digits[..digits.len() - rest.len()] {
        "" | "0" => false,
        "1" => has_head(formula),
        _ => trimmed(formula).starts_with(|c: char| is_letter(c) || "(¬~!$".contains(c)),
    };
    is_label.then_some(formula)
}

/// The line before `(2.1)`, `....(3)` or `[Eq. 4]`, or before the `= ?` that asks for an answer.
pub fn before_equation_number<'t>(line: &'t str, start: Position, pass: &mut Pass) -> &'t str {
    let line = line.trim_end_matches([' ', '\t', NOTHING]);
    if let Some(asked) = line.strip_suffix("= ?").or(line.strip_suffix("=?")) {
        return asked;
    }
    let unclosed = line.strip_suffix([')', ']']);
    let Some((before, number)) = unclosed.and_then(|rest| rest.rsplit_once(['(', '['])) else {
        return line;
    };
    let formula = before.trim_end_matches([' ', '\t', '.', '…', '-', NOTHING]);
    let last_word = formula.rsplit(|c: char| !is_letter(c)).next().unwrap_or("");
    let is_complete = prose::ends_operand(formula) && keyword(last_word).is_none();
    if !is_complete || !is_equation_number(number) {
        return line;
    }
    let gap = &before[formula.len()..];
    let is_label = if gap == " . " && matches!(number, "0" | "1") {
        // One dot between blanks is the sign of a product.
        false
    } else if gap.len() >= WIDE_GAP {
        true
    } else if gap.is_empty() || is_opening_word(last_word) {
        // `x(2)` has an index, and `Σm (2)` lists a row.
        false
    } else if number == "0" && gap.trim().is_empty() {
        let column = start.column + before.chars().count() as u32;
        is_zero_a_label(formula, gap, Position { column, ..start }, pass)
    } else {
        // As a factor, `(1)` changes nothing.
        !matches!(number, "0" | "1")
    };
    if is_label { formula } else { line }
}

/// `F = AB + C  (0)` has a number, where `A (0)` and `Y = A (1) + B (0)` have a factor.
fn is_zero_a_label(formula: &str, gap: &str, at: Position, pass: &mut Pass) -> bool {
    let has_constants = formula.contains("(0)") || formula.contains("(1)");
    let likelier = !has_constants && (gap.len() > 1 || has_head(formula));
    let message = if likelier {
        "`(0)` is read as the number of the equation, not as a factor"
    } else {
        "`(0)` is read as a factor, not as the number of the equation"
    };
    pass.guess(Question::ZeroIsLabel, likelier, at, message)
}

fn is_equation_number(text: &str) -> bool {
    let words = ["Eqn", "eqn", "Eq", "eq"];
    let digits = match words.iter().find_map(|word| text.strip_prefix(word)) {
        Some(rest) => rest.trim_start_matches(['.', ' ']),
        None => text,
    };
    let is_decimal = digits.starts_with(|c: char| c.is_ascii_digit())
        && digits.chars().all(|c| c.is_ascii_digit() || c == '.');
    is_decimal || matches!(text, "ii" | "iii" | "iv")
}
