//! Takes out what stands around a formula on a page: bullets, prompts, the numbers of exercises and
//! equations, quotes and prose. Every character that stays keeps its column.

use super::{
    guess::{Pass, Question},
    located::NOTHING,
    numbering::{Numbering, before_equation_number},
    prose,
    token::{Kind, SYMBOLS, is_digit, is_letter, keyword, lookup},
};
use crate::base::Position;
use alloc::string::String;

/// A label is short. Looking no further keeps the work linear on a line of any length.
pub const LONGEST_LABEL: usize = 160;

const QUOTES: [char; 3] = ['"', '“', '”'];

/// The boxes of a multiple-choice question.
const CHECK_BOXES: [&str; 3] = ["( )", "[ ]", "☐"];

/// With `is_fixed`, the user has named the notation, so that words and quoted texts are taken as
/// they stand.
pub fn strip(text: &str, known: &[String], is_fixed: bool, pass: &mut Pass) -> String {
    let mut page = Page {
        pass,
        known,
        is_fixed,
        first_mark: None,
        has_other_not: text.contains(['\'', '’', '′', '¬', '!', '~', '\\']),
        is_in_conditional: false,
    };
    let mut out = String::with_capacity(text.len());
    for (number, line) in text.split('\n').enumerate() {
        if number > 0 {
            out.push('\n');
        }
        // A tab parts words as a blank does. Between quotes it may be part of a name.
        let spaced = if line.contains('"') {
            line.into()
        } else {
            line.replace('\t', " ")
        };
        out += &page.line(number, &spaced);
    }
    out
}

struct Page<'a, 'p> {
    pass: &'a mut Pass<'p>,
    known: &'a [String],
    is_fixed: bool,
    /// The first character of the first line that has one.
    first_mark: Option<char>,
    /// Whether the text has a sign for NOT besides `-`.
    has_other_not: bool,
    /// Whether a `?` has come, so that a colon may be its second half.
    is_in_conditional: bool,
}

impl Page<'_, '_> {
    fn line(&mut self, number: usize, line: &str) -> String {
        // Every part that is left is a slice of the line.
        let offset = |part: &str| part.as_ptr() as usize - line.as_ptr() as usize;
        let place =
            |part: &str| Position::from_indices(number, line[..offset(part)].chars().count());
        let mut rest = trimmed(line);
        rest = trimmed(after_prompt(rest));
        self.first_mark = self.first_mark.or(rest.chars().next());
        rest = trimmed(self.after_bullet(rest, place(rest)));
        rest = trimmed(after_check_box(rest));
        let numbering = Numbering {
            known: self.known,
            first_mark: self.first_mark,
            at: place(rest),
        };
        rest = trimmed(numbering.after_label(rest, self.pass));
        // The colon of `G1: a + b`, which becomes the sign of a definition.
        let mut colon = None;
        if !self.is_in_conditional
            && let Some(length) = prose::caption(rest)
        {
            let caption = &rest[..length];
            let formula = &rest[length + 1..];
            if is_output_name(caption, formula) {
                colon = Some(offset(rest) + length);
            } else {
                prose::warn_of_negation(caption, place(rest), self.pass);
                rest = trimmed(formula);
            }
        }
        let mathematics = prose::mathematics(rest);
        let sentence = &rest[..offset(mathematics) - offset(rest)];
        prose::warn_of_negation(sentence, place(rest), self.pass);
        rest = before_equation_number(mathematics, place(mathematics), self.pass);
        if colon.is_none() && !self.is_fixed {
            rest = prose::without_wrapper(prose::without_instruction(rest));
            rest = prose::without_description(rest, place(rest), self.pass);
            rest = prose::without_comment(rest);
            rest = prose::without_remark(rest, place(rest), self.pass);
        }
        self.is_in_conditional |= opens_conditional(rest);
        if !self.is_in_conditional
            && let Some(formula) = rest.strip_suffix(':')
            && prose::ends_operand(formula)
        {
            rest = formula;
        }
        let quotes = self.quotes(rest, place(rest));

        // All else becomes blanks, so that the columns stay.
        let start = offset(rest);
        let is_quote = |at: usize| quotes.is_some_and(|quotes| quotes.contains(&at));
        let kept = |(at, c): (usize, char)| match at.checked_sub(start) {
            _ if Some(at) == colon => '=',
            Some(inner) if inner < rest.len() && !is_quote(inner) => c,
            _ => ' ',
        };
        line.char_indices().map(kept).collect()
    }

    /// `• p + q'`. A bullet that is an operator too may continue the line above, and a dash may be
    /// a NOT.
    fn after_bullet<'t>(&mut self, line: &'t str, at: Position) -> &'t str {
        let mut chars = line.chars();
        let mark = chars.next().unwrap_or(' ');
        let rest = chars.as_str();
        let is_spaced = rest.starts_with([' ', '\t']);
        let begins_list = self.first_mark == Some(mark) || has_head(rest);
        let is_bullet = match mark {
            '◦' | '▪' | '▫' | '■' | '□' | '●' | '○' | '‣' | '►' | '➢' | '➤' | '✓' | '∴'
            | '\u{f0b7}' => true,
            '•' | '·' | '∙' | '*' | '>' => is_spaced && begins_list,
            '-' | '–' | '—' => {
                is_spaced && begins_list && self.is_dash_a_bullet(mark, rest, at)
            }
            _ => false,
        };
        if is_bullet { rest } else { line }
    }

    /// Whether the dash that begins a line of a list is a bullet, and no negation of `rest`.
    fn is_dash_a_bullet(&mut self, dash: char, rest: &str, at: Position) -> bool {
        let content = rest.trim_start();
        let is_marked_up = content.starts_with(['$', NOTHING])
            || ["( )", "[ ]", "\\("]
                .iter()
                .any(|markup| content.starts_with(markup));
        let is_titled = has_head(rest)
            || prose::caption(content).is_some()
            || content.starts_with(|c: char| matches!(c, '2'..='9'));
        if is_marked_up || is_titled {
            return true;
        }
        let likelier = self.has_other_not || dash == '—';
        let message = if likelier {
            "the dash is read as a bullet, not as a negation"
        } else {
            "the dash is read as a negation, not as a bullet"
        };
        self.pass
            .guess(Question::DashIsBullet, likelier, at, message)
    }

    /// `"a + b"` and `y = "a + b"`: the offsets of the quotes, unless they enclose a name.
    fn quotes(&mut self, line: &str, at: Position) -> Option<[usize; 2]> {
        let mut offsets = line.match_indices(QUOTES).map(|(offset, _)| offset);
        let first = offsets.next()?;
        let last = offsets.next()?;
        if offsets.next().is_some() || self.is_fixed {
            return None;
        }
        let before = line[..first].trim_end();
        let inner = line[first..last].trim_start_matches(QUOTES);
        let after = line[last..].trim_start_matches(QUOTES);
        let follows_head = before.ends_with('=') && !before.ends_with("==") && has_head(before);
        let ends_line = after.trim_matches([';', ',', '.', ' ']).is_empty();
        let is_whole_formula = (before.is_empty() || follows_head) && ends_line;
        if !is_whole_formula || self.known.iter().any(|name| name == inner) {
            return None;
        }
        let has_operator = inner.contains(['+', '&', '|', '=', '∧', '∨', '⊕', '→', '^'])
            || inner.split(' ').any(|word| keyword(word).is_some());
        // `"a + b"` is a formula, and `"ab"` and `y = "door open"` are names. `"door open"` and
        // `y = "a + b"` may be either.
        let is_in_doubt = if follows_head {
            has_operator
        } else {
            !has_operator && inner.contains(' ')
        };
        let is_formula = if is_in_doubt {
            let message = "the quotes are read as holding a formula, not a name";
            self.pass
                .guess(Question::QuotesHoldFormula, true, at, message)
        } else {
            has_operator
        };
        is_formula.then_some([first, last])
    }
}

/// Whether a text is a line that was typed into Python or Mathematica, which would pass for a
/// condition as it is.
pub fn is_transcript(text: &str) -> bool {
    let line = text.trim();
    prose::without_wrapper(after_prompt(line)).len() < line.len()
}

/// Whether a line has the `?` of `a ? b : c`. That of `F = ?` or `a + ?` asks for an answer.
fn opens_conditional(line: &str) -> bool {
    line.match_indices('?')
        .any(|(at, _)| !line[..at].trim_end().ends_with(['=', '+']))
}

fn after_check_box(line: &str) -> &str {
    let rest = CHECK_BOXES.iter().find_map(|mark| line.strip_prefix(mark));
    rest.unwrap_or(line)
}

/// Python's `>>>`, and a notebook's `In[3]:=` or `Out[3]:`.
fn after_prompt(line: &str) -> &str {
    let cell = line
        .strip_prefix("In[")
        .or(line.strip_prefix("In ["))
        .or(line.strip_prefix("Out["));
    let cell = cell.and_then(|rest| rest.trim_start_matches(is_digit).strip_prefix(']'));
    let after_cell = cell.and_then(|rest| rest.strip_prefix(":=").or(rest.strip_prefix(':')));
    after_cell.or(line.strip_prefix(">>> ")).unwrap_or(line)
}

/// Whether a word that begins as an operand could is an operator between two.
pub fn is_operator(word: &str) -> bool {
    matches!(word, "v" | "V")
        || keyword(word)
            .or(lookup(SYMBOLS, |symbol| symbol == word))
            .is_some_and(Kind::is_binary)
}

pub fn trimmed(text: &str) -> &str {
    text.trim_start_matches([' ', '\t', NOTHING])
}

/// Whether a line begins as `F =` or `F(A, B) =` does.
pub fn has_head(line: &str) -> bool {
    let Some(length) = line
        .bytes()
        .take(LONGEST_LABEL)
        .position(|byte| byte == b'=')
    else {
        return false;
    };
    let head = line[..length].trim_matches([' ', '\t', '$', NOTHING]);
    let name = head
        .split('(')
        .next()
        .unwrap_or("")
        .trim_end_matches([' ', '+', '*', '\'']);
    let is_name = name.starts_with(is_letter)
        && name
            .chars()
            .all(|c| is_letter(c) || is_digit(c) || "{}".contains(c));
    let are_arguments_closed = head.ends_with(')') || !head.contains('(');
    let is_operator = line[length + 1..].starts_with(['=', '>']);
    is_name && are_arguments_closed && !is_operator
}

/// Whether a label such as `G1` or `F(A, B)` names the formula after it.
fn is_output_name(label: &str, formula: &str) -> bool {
    let name = label.split('(').next().unwrap_or("").trim_end();
    let is_short = name.chars().filter(|&c| is_letter(c)).count() <= 2
        && !name.contains([' ', '.', ',', '-', '#']);
    is_short && !trimmed(formula).is_empty() && !has_head(formula) && !formula.contains(name)
}
