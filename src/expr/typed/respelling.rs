//! Signs that mean something else in some texts, and words of hardware languages that say nothing
//! of logic.

use super::{
    guess::{Pass, Question},
    suffixes::is_word,
    token::{Kind, Token},
};
use crate::expr::formula::Gate;
use alloc::{format, vec::Vec};

pub fn respell(mut tokens: Vec<Token>, pass: &mut Pass) -> Vec<Token> {
    take_stars_for_primes(&mut tokens);
    take_carets_for_nots(&mut tokens);
    without_delays(without_hyphens(tokens, pass))
}

/// `A*B + AB*`: where a star has no operand after it, every star negates.
fn take_stars_for_primes(tokens: &mut [Token]) {
    let is_star = |at: &usize| tokens[*at].text == "*" && !tokens[*at].is_name();
    let stars = Vec::from_iter((1..tokens.len()).filter(is_star));
    let next = |at: usize| {
        tokens[at + 1..]
            .iter()
            .find(|next| next.kind != Kind::Newline)
    };
    let dangles = |&at: &usize| {
        next(at).is_none_or(|next| matches!(next.kind, Kind::Infix(_) | Kind::Close(_)))
    };
    let is_suffix = |&at: &usize| {
        let is_head = next(at).is_some_and(|next| next.kind == Kind::Assign);
        tokens[at - 1].ends_operand() && tokens[at - 1].touches(&tokens[at]) && !is_head
    };
    // A lone star at the end is a product that is still being typed.
    if stars.len() > 1 && stars.iter().any(dangles) && stars.iter().all(is_suffix) {
        for at in stars {
            tokens[at] = tokens[at].with(Kind::Prime, "'");
        }
    }
}

/// `(A + ^B)(^A + B)`: in algebra, where a caret has no operand before it, every caret negates.
fn take_carets_for_nots(tokens: &mut [Token]) {
    let is_prefix = |pair: &[Token]| {
        pair[1].kind == Kind::Caret
            && (pair[0].text == "+" || pair[0].text == "(")
            && !pair[0].is_name()
    };
    if tokens.windows(2).any(is_prefix)
        && tokens
            .iter()
            .any(|token| token.kind == Kind::Infix(Gate::Or) && token.text == "+")
    {
        for token in tokens.iter_mut().filter(|token| token.kind == Kind::Caret) {
            *token = token.with(Kind::Not, "~");
        }
    }
}

/// In `A AND-NOT B` and `not-p` the hyphen is no NOT, and `carry-in` is one name.
fn without_hyphens(tokens: Vec<Token>, pass: &mut Pass) -> Vec<Token> {
    if !tokens.iter().any(|token| token.text == "-") {
        return tokens;
    }
    let is_word_not = |token: &Token| token.kind == Kind::Not && token.is_spelled_out();
    let mut kept: Vec<Token> = Vec::with_capacity(tokens.len());
    let mut rest = &tokens[..];
    while let [token, after @ ..] = rest {
        rest = after;
        let is_hyphen = token.kind == Kind::Not && token.text == "-";
        let between = kept
            .last_mut()
            .zip(after.first())
            .filter(|(left, right)| is_hyphen && left.touches(token) && token.touches(right));
        match between {
            Some((left, right))
                if is_word_not(left)
                    || (is_word_not(right) && left.is_spelled_out() && !left.is_name()) => {}
            Some((left, right))
                if left.is_name()
                    && right.kind == Kind::Word
                    && (is_word(&left.text) || is_word(&right.text)) =>
            {
                let name = format!("{}-{}", left.text, right.text);
                let message =
                    format!("`{name}` is read as one name, not as a product with a negation");
                if pass.guess(Question::HyphenJoins, true, left.at, &message) {
                    *left = Token {
                        kind: Kind::Name,
                        text: name,
                        at: left.at,
                        end: right.end,
                    };
                    rest = &after[1..];
                } else {
                    kept.push(token.clone());
                }
            }
            _ => kept.push(token.clone()),
        }
    }
    kept
}

/// VHDL's `… after 7 ns;`.
fn without_delays(mut tokens: Vec<Token>) -> Vec<Token> {
    let mut is_in_delay = false;
    let begins = Vec::from_iter((0..tokens.len()).map(|at| {
        let has_time = tokens
            .get(at + 1)
            .is_some_and(|time| time.kind == Kind::Number)
            && tokens[at + 1..].iter().take(4).any(is_unit);
        tokens[at].kind == Kind::Word && tokens[at].text.eq_ignore_ascii_case("after") && has_time
    }));
    let mut begins = begins.into_iter();
    tokens.retain(|token| {
        is_in_delay |= begins.next() == Some(true);
        let is_kept = !is_in_delay;
        is_in_delay &= !is_unit(token);
        is_kept
    });
    tokens
}

fn is_unit(token: &Token) -> bool {
    token.kind == Kind::Word
        && ["fs", "ps", "ns", "us", "ms"]
            .iter()
            .any(|unit| unit.eq_ignore_ascii_case(&token.text))
}
