//! Takes out what stands around a formula on a page: bullets, prompts, the numbers of exercises and
//! equations, quotes and prose. Every character that stays keeps its column.

use super::{
    guess::{Pass, Question},
    lists::is_opening_word,
    located::NOTHING,
    prose,
    token::{Kind, SYMBOLS, is_digit, is_letter, keyword, lookup},
};
use crate::base::Position;
use alloc::{format, string::String, vec::Vec};

/// A label is short. Looking no further keeps the work linear on a line of any length.
pub const LONGEST_LABEL: usize = 160;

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
        rest = trimmed(
            ["( )", "[ ]", "☐"]
                .iter()
                .find_map(|check| rest.strip_prefix(check))
                .unwrap_or(rest),
        );
        rest = trimmed(self.after_number(after_close_number(rest), place(rest)));
        let mut colon = None;
        match prose::caption(rest).filter(|_| !self.is_in_conditional) {
            Some(length) if is_output_name(&rest[..length], &rest[length + 1..]) => {
                colon = Some(offset(rest) + length)
            }
            Some(length) => {
                prose::warn_of_negation(&rest[..length], place(rest), self.pass);
                rest = trimmed(&rest[length + 1..]);
            }
            None => {}
        }
        let mathematics = prose::mathematics(rest);
        prose::warn_of_negation(
            &rest[..offset(mathematics) - offset(rest)],
            place(rest),
            self.pass,
        );
        rest = before_equation_number(mathematics);
        if colon.is_none() && !self.is_fixed {
            rest = prose::without_wrapper(prose::without_instruction(rest));
            rest = prose::without_description(rest, place(rest), self.pass);
            rest = prose::without_comment(rest);
            rest = prose::without_remark(rest, place(rest), self.pass);
        }
        self.is_in_conditional |= rest
            .match_indices('?')
            .any(|(at, _)| !rest[..at].trim_end().ends_with(['=', '+']));
        if !self.is_in_conditional {
            rest = rest
                .strip_suffix(':')
                .filter(|formula| prose::ends_operand(formula))
                .unwrap_or(rest);
        }
        let quotes = self.quotes(rest, place(rest));

        let start = offset(rest);
        let kept = |(at, c): (usize, char)| match at.checked_sub(start) {
            _ if Some(at) == colon => '=',
            Some(inner) if inner < rest.len() && !quotes.contains(&inner) => c,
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
            '-' | '–' | '—' if is_spaced && begins_list => {
                let content = rest.trim_start();
                let is_marked_up = content.starts_with(['$', NOTHING])
                    || content.starts_with("( )")
                    || content.starts_with("[ ]")
                    || content.starts_with("\\(");
                let is_titled = has_head(rest)
                    || prose::caption(content).is_some()
                    || content.starts_with(|c: char| matches!(c, '2'..='9'));
                let likelier = self.has_other_not || mark == '—';
                let message = if likelier {
                    "the dash is read as a bullet, not as a negation"
                } else {
                    "the dash is read as a negation, not as a bullet"
                };
                is_marked_up
                    || is_titled
                    || self
                        .pass
                        .guess(Question::DashIsBullet, likelier, at, message)
            }
            _ => false,
        };
        if is_bullet { rest } else { line }
    }

    /// `3) …`, `2. …`, `(ii) …`, `c) …`. In `(a) (b + c)` and `a. b` the letter may be a factor.
    fn after_number<'t>(&mut self, line: &'t str, at: Position) -> &'t str {
        let Some((label, rest)) = line.split_once([' ', '\t']) else {
            return line;
        };
        let is_bracketed = label.starts_with('(') && label.ends_with(')');
        let inner = if is_bracketed {
            &label[1..label.len() - 1]
        } else {
            label.strip_suffix([')', '.']).unwrap_or("")
        };
        let starts_formula =
            trimmed(rest).starts_with(|c: char| is_letter(c) || "([{¬~!-/\\$Σ∑Π∏`\"".contains(c));
        let next_word = trimmed(rest).split(' ').next().unwrap_or("");
        if inner.is_empty() || !starts_formula || is_operator(next_word) {
            return line;
        }
        let is_numeral = inner.starts_with(|c: char| c.is_ascii_digit())
            && inner
                .trim_matches(|c: char| c.is_ascii_digit() || c == '.')
                .len()
                <= 1;
        let is_roman = inner.len() <= 4
            && inner.chars().all(|c| "ivx".contains(c))
            && inner.starts_with(['i', 'v']);
        let is_lettered = is_roman
            || (inner.len() == 1
                && inner.starts_with(|c: char| matches!(c, 'a'..='l' | 'A'..='E')));
        // Where the bracket opened on a line above, `c) (d + e)` ends a factor.
        let may_continue = self.first_mark != line.chars().next()
            && !has_head(rest)
            && label.ends_with(')')
            && !is_bracketed;
        if is_numeral {
            return if inner == "0" || (may_continue && inner == "1") {
                line
            } else {
                rest
            };
        }
        // A label in any script, before a definition.
        if !is_bracketed
            && label.ends_with(')')
            && inner.chars().all(char::is_alphanumeric)
            && has_head(rest)
        {
            return rest;
        }
        // `Q7.` and `Ex2)`, where no other name begins so.
        let stem = inner.trim_end_matches(is_digit);
        let is_question =
            matches!(stem, "Q" | "P" | "Ex") && stem.len() < inner.len() && !is_bracketed;
        let has_namesake = rest
            .match_indices(stem)
            .any(|(at, _)| rest[at + stem.len()..].starts_with(|c: char| is_digit(c) || c == '_'));
        if !(is_lettered || (is_question && !has_namesake))
            || self.known.iter().any(|name| name == inner)
        {
            return line;
        }
        let closes_nothing = !is_bracketed && label.ends_with(')') && at.line == 1;
        if has_head(rest) || closes_nothing {
            return rest;
        }
        if inner.starts_with(char::is_uppercase) && is_lettered {
            return line;
        }
        let is_near = |c: char| {
            inner
                .chars()
                .any(|letter| (c as u32).abs_diff(letter as u32) <= 2)
        };
        let is_like_variables = rest
            .split(|c: char| !c.is_alphabetic())
            .any(|word| word.len() <= 3 && keyword(word).is_none() && word.chars().any(is_near));
        if is_lettered
            && is_like_variables
            && (is_bracketed || label.ends_with('.') || may_continue)
        {
            return line;
        }
        let message = format!("`{label}` is read as a label, not as a factor");
        if self.pass.guess(Question::LetterIsLabel, true, at, &message) {
            rest
        } else {
            line
        }
    }

    /// `"a + b"` and `y = "a + b"`: the offsets of the quotes, unless they enclose a name.
    fn quotes(&mut self, line: &str, at: Position) -> Vec<usize> {
        let quotes = Vec::from_iter(
            line.match_indices(['"', '“', '”'])
                .map(|(offset, _)| offset)
                .take(3),
        );
        let &[first, last] = &quotes[..] else {
            return Vec::new();
        };
        let before = line[..first].trim_end();
        let inner = line[first..last].trim_start_matches(['"', '“', '”']);
        let is_whole = (before.is_empty()
            || (before.ends_with('=') && !before.ends_with("==") && has_head(before)))
            && line[last..]
                .trim_matches(['"', '“', '”', ';', ',', '.', ' '])
                .is_empty();
        if !is_whole || self.is_fixed || self.known.iter().any(|name| name == inner) {
            return Vec::new();
        }
        let has_operator = inner.contains(['+', '&', '|', '=', '∧', '∨', '⊕', '→', '^'])
            || inner.split(' ').any(|word| keyword(word).is_some());
        let message = "the quotes are read as holding a formula, not a name";
        let is_formula = match (before.is_empty(), has_operator) {
            (true, true) => true,
            (true, false) if !inner.contains(' ') => false,
            (false, false) => false,
            _ => self
                .pass
                .guess(Question::QuotesHoldFormula, true, at, message),
        };
        if is_formula { quotes } else { Vec::new() }
    }
}

/// Whether a text is a line that was typed into Python or Mathematica, which would pass for a
/// condition as it is.
pub fn is_transcript(text: &str) -> bool {
    let line = text.trim();
    prose::without_wrapper(after_prompt(line)).len() < line.len()
}

/// `3.-F = …`, `(2)F = …` and `2)a + b`, with no blank after the number.
fn after_close_number(line: &str) -> &str {
    let inner = line.strip_prefix(['(', '（']);
    let start = inner.unwrap_or(line);
    let rest = start.trim_start_matches(|c: char| c.is_ascii_digit());
    let number = &start[..start.len() - rest.len()];
    let marks: &[&str] = if inner.is_some() {
        &[")", "）"]
    } else {
        &[".-", ".)", ")*", ")", ".", "、"]
    };
    let formula = marks.iter().find_map(|mark| rest.strip_prefix(mark));
    let is_label = |formula: &&str| match number {
        "" | "0" => false,
        "1" => has_head(formula),
        _ => trimmed(formula).starts_with(|c: char| is_letter(c) || "(¬~!$".contains(c)),
    };
    formula.filter(is_label).unwrap_or(line)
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
    is_name
        && (head.ends_with(')') || !head.contains('('))
        && !line[length + 1..].starts_with(['=', '>'])
}

/// Whether a label such as `G1` or `F(A, B)` names the formula after it.
fn is_output_name(label: &str, formula: &str) -> bool {
    let name = label.split('(').next().unwrap_or("").trim_end();
    let is_short = name.chars().filter(|&c| is_letter(c)).count() <= 2
        && !name.contains([' ', '.', ',', '-', '#']);
    is_short && !trimmed(formula).is_empty() && !has_head(formula) && !formula.contains(name)
}

/// `… (2.1)`, `… ....(3)`, `… [Eq. 4]`, and the `=` or `?` that asks for an answer.
fn before_equation_number(line: &str) -> &str {
    let line = line.trim_end_matches([' ', '\t', NOTHING]);
    if let Some(asked) = line.strip_suffix("= ?").or(line.strip_suffix("=?")) {
        return asked;
    }
    let Some((before, number)) = line
        .strip_suffix([')', ']'])
        .and_then(|rest| rest.rsplit_once(['(', '[']))
    else {
        return line;
    };
    let digits = ["Eqn", "eqn", "Eq", "eq"]
        .iter()
        .find_map(|word| number.strip_prefix(word));
    let digits = digits.map_or(number, |rest| rest.trim_start_matches(['.', ' ']));
    let is_roman = matches!(number, "ii" | "iii" | "iv");
    let is_number = is_roman
        || digits.starts_with(|c: char| c.is_ascii_digit())
            && digits.chars().all(|c| c.is_ascii_digit() || c == '.');
    let formula = before.trim_end_matches([' ', '\t', '.', '…', '-', NOTHING]);
    let last_word = formula.rsplit(|c: char| !is_letter(c)).next().unwrap_or("");
    let is_apart = before.len() - formula.len() > 2
        || (before.len() > formula.len() && !is_opening_word(last_word));
    let is_constant = digits.len() == number.len()
        && matches!(digits, "0" | "1")
        && before.len() - formula.len() < 3;
    if is_number
        && is_apart
        && prose::ends_operand(formula)
        && !is_constant
        && keyword(last_word).is_none()
    {
        formula
    } else {
        line
    }
}
