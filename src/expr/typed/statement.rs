//! Parts the tokens into statements.

use super::{
    definition::Definer,
    guess::Pass,
    head::Head,
    token::{Kind, STEPS_PER_TOKEN, Token, keyword},
};
use crate::base::{Position, Result, heap};
use crate::expr::{formula::Gate, notation::Notation};
use alloc::vec::Vec;

#[derive(Clone)]
pub struct Statement {
    pub head: Head,
    pub body: Vec<Token>,
    pub at: Position,
}

/// Whether the name of a statement says that it gives the don't-cares of the one before. `takes_d`
/// is whether `d` may.
pub fn names_dont_cares(before: &str, name: &str, after: &str, takes_d: bool) -> bool {
    match &name.to_ascii_lowercase()[..] {
        "dc" | "dontcare" | "dontcares" | "dont_care" | "dont_cares" => true,
        // A seven-segment decoder has an output `d`, between `c` and `e`.
        "d" => takes_d && !before.eq_ignore_ascii_case("c") && !after.eq_ignore_ascii_case("e"),
        _ => false,
    }
}

/// A statement ends at a semicolon, at a comma outside brackets, at a line end where nothing is
/// left open, and before another definition on its line.
pub fn split(tokens: &[Token], fixed: Option<Notation>, pass: &mut Pass) -> Result<Vec<Statement>> {
    let is_vhdl = tokens
        .iter()
        .any(|token| token.kind == Kind::Semicolon || keyword(&token.text).is_some());
    let mut definer = Definer {
        statements: Vec::new(),
        fixed,
        is_vhdl,
        pass,
    };
    let mut current: Vec<Token> = Vec::new();
    let mut depth = 0usize;
    for (index, token) in tokens.iter().enumerate() {
        definer.pass.meter.spend(STEPS_PER_TOKEN)?;
        heap::check()?;
        let rest = &tokens[index + 1..];
        if depth == 0 && begins_second_definition(&current, &tokens[index..]) {
            current.pop_if(|joiner| joiner.kind.is_binary());
            definer.finish(core::mem::take(&mut current))?;
        }
        match token.kind {
            Kind::Open(_) => depth += 1,
            Kind::Close(_) => depth = depth.saturating_sub(1),
            _ => {}
        }
        let ends = match token.kind {
            Kind::Semicolon => depth == 0,
            Kind::Comma => depth == 0 && !parts_numbers(&current, rest),
            Kind::Newline => ends_at_line(&current, rest, depth),
            _ => false,
        };
        if ends && token.kind == Kind::Semicolon {
            definer.rewrite_primitive(&mut current);
        }
        if ends {
            definer.finish(core::mem::take(&mut current))?;
            depth = 0;
        } else if token.kind != Kind::Newline {
            current.push(token.clone());
        }
    }
    definer.finish(current)?;
    Ok(definer.statements)
}

/// The comma of `Σ 1, 4, 6`. In `a + 1, 0` it parts two outputs.
fn parts_numbers(before: &[Token], after: &[Token]) -> bool {
    let ([.., opener, number], [next, ..]) = (before, after) else {
        return false;
    };
    let is_row = |token: &Token| !matches!(&token.text[..], "0" | "1");
    let is_listed = opener.is_name()
        || matches!(
            opener.kind,
            Kind::Sum | Kind::Product | Kind::Comma | Kind::Colon
        );
    let goes_on =
        after.get(1).is_some_and(|comma| comma.kind == Kind::Comma) && opener.kind == Kind::Assign;
    number.kind == Kind::Number
        && next.kind == Kind::Number
        && (is_listed || goes_on || is_row(number) || is_row(next))
}

fn ends_at_line(before: &[Token], after: &[Token], depth: usize) -> bool {
    let Some(first) = after.first().filter(|first| first.kind != Kind::Newline) else {
        return false;
    };
    // `a = '1'` within brackets is a test.
    let is_test = depth > 0
        && after
            .get(2)
            .is_some_and(|value| matches!(value.kind, Kind::Constant(_)));
    let is_definition =
        |(head, _): (Head, usize)| head.sign.is_none_or(|sign| sign.kind == Kind::Assign);
    if Head::read(after).is_some_and(is_definition) && !is_test {
        return true;
    }
    let is_complete = depth == 0
        && before
            .last()
            .is_some_and(|last| last.ends_operand() || last.is_full_stop());
    let is_call = after
        .get(1)
        .is_some_and(|next| matches!(next.kind, Kind::Open(_)) && first.touches(next));
    let begins =
        first.starts_operand() || matches!(first.kind, Kind::Sum | Kind::Product | Kind::If);
    is_complete && (begins || (is_call && first.is_spelled_out()))
}

/// `JA=x KA=B`, and `F(a,b) = Σ(1) and d(a,b) = Σ(2)`. In `F = x y + x z = x (y + z)` the `z` is a
/// factor.
fn begins_second_definition(before: &[Token], rest: &[Token]) -> bool {
    let [.., earlier, last] = before else {
        return false;
    };
    let first = &rest[0];
    let is_joined =
        matches!(last.kind, Kind::Infix(Gate::And | Gate::Or)) && earlier.ends_operand();
    if !first.is_name() || !(is_joined || (last.ends_operand() && !last.touches(first))) {
        return false;
    }
    let Some((head, length)) = Head::read(rest) else {
        return false;
    };
    if !head.has_sign(Kind::Assign) {
        return false;
    }
    let has_arguments = head.arguments.is_some_and(|names| names.len() > 1)
        && rest[..length].iter().any(|token| token.kind == Kind::Comma);
    let follows_rows =
        matches!(last.kind, Kind::Close(_)) || matches!(earlier.kind, Kind::Close(_));
    let is_free = follows_rows
        && names_dont_cares("", &first.text, "", true)
        && before.iter().any(|token| token.kind == Kind::Comma);
    if has_arguments || is_free {
        return true;
    }
    if is_joined {
        return false;
    }
    let Some((_, head_length)) = Head::read(before) else {
        return false;
    };
    let is_far = last.end.line < first.at.line || first.at.column > last.end.column + 1;
    let body = &before[head_length..];
    let is_spaced_product = body.windows(2).any(|pair| {
        pair[0].ends_operand() && pair[1].starts_operand() && !pair[0].touches(&pair[1])
    });
    let line = rest[length..]
        .iter()
        .take_while(|token| !matches!(token.kind, Kind::Newline | Kind::Assign));
    let is_factor = body
        .iter()
        .chain(line)
        .any(|token| token.text == first.text);
    !body.is_empty() && (is_far || (!is_spaced_product && !is_factor))
}
