//! The words around a formula on its line: captions, instructions and remarks. Each function gives
//! the part of a line that is left.

use super::{
    guess::{Pass, Question},
    head::OPENERS,
    labels::{LONGEST_LABEL, has_head, is_operator, trimmed},
    languages::is_foreign,
    lists::is_opening_word,
    located::NOTHING,
    strays::is_prose,
    suffixes::is_member_word,
    token::{is_digit, is_letter, keyword},
};
use crate::base::{Code, Position, excerpt};
use crate::expr::word_lists::{among, exactly_among};
use alloc::{format, vec::Vec};

/// Words with which an exercise begins.
const VERBS: &str = "simplify minimize minimise reduce given consider implement realize realise \
                     evaluate prove show verify express expand convert find solve write draw";
/// Words that may follow those, before the formula.
const FILLERS: &str =
    "the this that following boolean logic logical function expression formula equation";
/// Words with which the instruction goes on after the formula.
const PREPOSITIONS: &str = "to into using with in as by";
/// Functions of Mathematica, SymPy and PyEDA that take a formula and keep its meaning.
const WRAPPERS: &str = "BooleanMinimize BooleanConvert BooleanTable LogicalExpand Simplify \
                        FullSimplify simplify simplify_logic to_dnf to_cnf to_nnf expr \
                        expr2truthtable espresso_exprs";

/// Whether a text has only what a sentence has.
fn is_sentence(text: &str) -> bool {
    text.chars()
        .all(|c| is_letter(c) || is_digit(c) || " \t.,-#".contains(c) || c == NOTHING)
}

/// Whether some word of a text is one of a language, and none is an operator.
fn has_words(text: &str) -> bool {
    let words = || {
        text.split(|c: char| !is_letter(c) && !is_digit(c))
            .filter(|word| !word.is_empty())
    };
    words().any(|word| is_member_word(word) || is_prose(word))
        && words().all(|word| keyword(word).is_none() && !(word.len() > 2 && is_foreign(word)))
}

/// `Example 2.3: …`, `G1 : …`: the offset of the colon.
pub fn caption(line: &str) -> Option<usize> {
    let length = line
        .bytes()
        .take(LONGEST_LABEL)
        .position(|byte| byte == b':')?;
    let label = &line[..length];
    let rest = &line[length + 1..];
    let is_label = label.starts_with(is_letter)
        && label.split(['(', ')']).all(is_sentence)
        && label.matches('(').count() == label.matches(')').count();
    let is_operator =
        rest.starts_with(['=', ':']) || rest.starts_with("+:") || rest.starts_with("*:");
    let is_condition = matches!(
        label.split([' ', '(']).next(),
        Some("if" | "elif" | "while" | "else")
    );
    let names_list = label
        .split([' ', NOTHING])
        .all(|word| word.is_empty() || is_opening_word(word));
    (is_label && !is_operator && !is_condition && (!names_list || has_head(rest))).then_some(length)
}

/// `Find the complement: AB + C` asks about another function than the one that is read.
pub fn warn_of_negation(caption: &str, at: Position, pass: &mut Pass) {
    let mut words = caption.split(|c: char| !c.is_alphabetic());
    if let Some(word) = words.find(|word| {
        among(
            "complement negate negation not inverse invert dual converse",
            word,
        )
    }) {
        pass.warn(
            Code::Irregular,
            at,
            &format!("the formula is read as it stands, without the `{word}` of its caption"),
        );
    }
}

/// `Q7. Show that $p \to q$ holds.`: where a sentence has one piece of mathematics, that is the
/// formula.
pub fn mathematics(line: &str) -> &str {
    let delimited = |(open, close): (&str, &str)| {
        let start = line.find(open)?;
        let end = line.rfind(close)?;
        let inner = line.get(start + open.len()..end)?;
        (!inner.contains(close)).then_some(start..end + close.len())
    };
    let Some(span) = [("$$", "$$"), ("$", "$"), ("\\(", "\\)")]
        .into_iter()
        .find_map(delimited)
    else {
        return line;
    };
    let before = &line[..span.start];
    let after = line[span.end..].trim_end_matches([':', '?', '!']);
    let is_outside = |text: &str| {
        let is_marked =
            text.trim_end_matches([' ', NOTHING]).ends_with(['.', ',']) && text.contains(is_digit);
        is_sentence(text) && (has_words(text) || is_marked || !text.contains(char::is_alphanumeric))
    };
    let is_apart =
        !before.ends_with(char::is_alphanumeric) && !after.starts_with(char::is_alphanumeric);
    let has_sentence =
        before.contains(char::is_alphanumeric) || after.contains(char::is_alphanumeric);
    // In `rain $ snow $ wind` the dollars are CUPL's XOR.
    let is_latex = line[span.clone()].contains(['\\', '\'', '+', '=']);
    if is_outside(before) && is_outside(after) && is_apart && has_sentence && is_latex {
        &line[span]
    } else {
        line
    }
}

/// `Simplify the expression …`, and the `… using a map` that may follow.
pub fn without_instruction(line: &str) -> &str {
    let mut rest = line;
    while let Some((word, after)) = rest.split_once(' ') {
        let after = trimmed(after);
        let list = if rest.len() == line.len() {
            VERBS
        } else {
            FILLERS
        };
        let next = after.split(' ').next().unwrap_or("");
        let is_operand = after.starts_with(|c: char| is_letter(c) || "([¬~!$\\Σ∑Π∏".contains(c))
            && !is_operator(next);
        if !among(list, word) || !is_operand {
            break;
        }
        rest = after;
    }
    if rest.len() == line.len() {
        return line;
    }
    let sentence = rest
        .trim_end_matches(|c: char| is_letter(c) || " .,-".contains(c))
        .len();
    let goes_on = |&blank: &usize| {
        rest[blank + 1..]
            .split_once(' ')
            .is_some_and(|(word, _)| among(PREPOSITIONS, word))
    };
    let mut blanks = rest[sentence..]
        .match_indices(' ')
        .map(|(offset, _)| sentence + offset);
    blanks.find(goes_on).map_or(rest, |blank| &rest[..blank])
}

/// `BooleanMinimize[…]`, of which the argument is left.
pub fn without_wrapper(line: &str) -> &str {
    let name = line.split(['(', '[']).next().unwrap_or("");
    let is_wrapper = exactly_among(WRAPPERS, name) && is_one_bracket(line[name.len()..].trim_end());
    if is_wrapper {
        &line[name.len() + 1..line.trim_end().len() - 1]
    } else {
        line
    }
}

/// Whether the bracket that a text begins with closes only at its end.
fn is_one_bracket(text: &str) -> bool {
    let mut depth = 0usize;
    let end = text.bytes().position(|byte| {
        depth += usize::from(matches!(byte, b'(' | b'['));
        depth -= usize::from(matches!(byte, b')' | b']') && depth > 0);
        depth == 0
    });
    end.is_some_and(|end| end > 0 && end + 1 == text.len())
}

/// `POS F = …` and `even-parity function = …`: words before the sign that describe the output.
pub fn without_description<'t>(line: &'t str, at: Position, pass: &mut Pass) -> &'t str {
    let Some(sign) = line
        .bytes()
        .take(LONGEST_LABEL)
        .position(|byte| byte == b'=')
    else {
        return line;
    };
    let name_end = line[..sign].find('(').unwrap_or(sign);
    let Some((description, name)) = line[..name_end].trim_end().rsplit_once(' ') else {
        return line;
    };
    let is_declaration = description
        .split(' ')
        .any(|word| OPENERS.contains(&word) || word == "return");
    let rest = &line[description.len() + 1..];
    if !is_sentence(description)
        || !has_words(description)
        || is_declaration
        || is_operator(name)
        || !has_head(rest)
    {
        return line;
    }
    let message = format!(
        "`{}` is read as describing the output, not as a factor",
        excerpt(description.replace(NOTHING, "").trim())
    );
    if pass.guess(Question::WordsAreProse, true, at, &message) {
        rest
    } else {
        line
    }
}

/// `ROM = /A15 * RD ; reads of the ROM`: a semicolon begins a comment in PALASM and GALasm.
pub fn without_comment(line: &str) -> &str {
    let Some((definition, comment)) = line.split_once(';') else {
        return line;
    };
    let is_comment =
        is_sentence(comment) && has_words(comment) && comment.split_whitespace().count() > 1;
    if is_comment && has_head(definition.trim_start_matches(['/', '!'])) {
        &line[..=definition.len()]
    } else {
        line
    }
}

/// `… (SOP)`, `… [by De Morgan]`.
pub fn without_remark<'t>(line: &'t str, at: Position, pass: &mut Pass) -> &'t str {
    let Some((before, remark)) = line
        .strip_suffix([')', ']'])
        .and_then(|rest| rest.rsplit_once(['(', '[']))
    else {
        return line;
    };
    let formula = before.trim_end_matches([' ', '\t', NOTHING]);
    let last_word = formula.rsplit(|c: char| !is_letter(c)).next().unwrap_or("");
    let follows_operand = ends_operand(formula)
        && keyword(last_word).is_none()
        && !is_operator(last_word)
        && !(last_word.len() > 1 && is_foreign(last_word));
    let words = Vec::from_iter(remark.split([' ', '-']));
    let is_form = matches!(words[..], [only] if among("sop pos dnf cnf", only));
    let is_remark = is_sentence(&remark.replace("'s ", ""))
        && !remark.contains([',', '.'])
        && (is_form || has_words(remark));
    if formula.len() == before.len()
        || !follows_operand
        || !is_remark
        || !formula.contains(|c: char| !c.is_alphanumeric())
    {
        return line;
    }
    let at = Position {
        column: at.column + before.chars().count() as u32,
        ..at
    };
    let message = format!("`{}` is read as a remark, not as a factor", excerpt(remark));
    if is_form || pass.guess(Question::WordsAreProse, true, at, &message) {
        formula
    } else {
        line
    }
}

/// Whether a text could end with an operand.
pub fn ends_operand(text: &str) -> bool {
    text.ends_with(|c: char| is_letter(c) || is_digit(c) || "'’′)]}$".contains(c))
}
