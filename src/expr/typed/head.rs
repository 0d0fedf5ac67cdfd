//! What stands before the sign of a definition: `F(A, B) =`, `assign y =`, `Q* =`.

use super::{
    shape::{Shape, shape},
    suffixes::{index_after, is_member_word},
    token::{Kind, Token, is_digit},
    words::letters,
};
use crate::dd::MAX_VARIABLES;
use crate::expr::word_lists::among;
use alloc::{format, string::String, vec::Vec};

/// Words that declare or introduce an output, and say nothing of its value.
pub const OPENERS: [&str; 12] = [
    "assign", "wire", "let", "Let", "bool", "boolean", "int", "const", "var", "final", "auto",
    "where",
];

/// The extensions of CUPL and ABEL.
const PINS: &str = "d j k s r t ar ap sr sp oe ck clk";

#[derive(Clone, Default)]
pub struct Head {
    pub name: Option<String>,
    /// Whether that is written so that it can only be a name.
    pub is_quoted: bool,
    pub arguments: Option<Vec<String>>,
    /// Whether the first of those is written so that it can only be one name.
    pub is_argument_quoted: bool,
    /// Whether it is negated, as in `/F = …`.
    pub is_negated: bool,
    /// Whether a prime does that.
    pub is_primed: bool,
    /// The word before it, such as `assign`.
    pub opener: Option<String>,
    /// The token between head and body.
    pub sign: Option<Token>,
}

impl Head {
    /// The head of a plain name.
    pub fn of(name: &Token, sign: &Token) -> Self {
        Self {
            name: Some(name.text.clone()),
            sign: Some(sign.clone()),
            ..Self::default()
        }
    }

    pub fn has_sign(&self, kind: Kind) -> bool {
        self.sign.as_ref().is_some_and(|sign| sign.kind == kind)
    }

    /// The head that the tokens begin with, if any, and its length. `<=` may be its sign.
    pub fn read(tokens: &[Token]) -> Option<(Self, usize)> {
        let mut head = Self::default();
        let mut rest = tokens;
        if let [opener, next, ..] = rest
            && opener.kind == Kind::Word
            && next.starts_operand()
        {
            if opener.text == "return" {
                return Some((head, 1));
            }
            if OPENERS.contains(&&opener.text[..]) && next.kind != Kind::Open('(') {
                head.opener = Some(opener.text.clone());
                rest = &rest[1..];
            }
        }
        head.is_negated = rest.first()?.kind == Kind::Not && !rest[0].is_spelled_out();
        rest = &rest[usize::from(head.is_negated)..];
        let is_braced = head.is_negated && rest.first()?.kind == Kind::Open('{');
        rest = &rest[usize::from(is_braced)..];

        let first = rest.first().filter(|token| token.is_spelled_out())?;
        head.is_quoted = first.kind == Kind::Name;
        let length = name_length(rest);
        head.name = Some(rest[..length].iter().map(|token| &token.text[..]).collect());
        rest = &rest[length..];
        if is_braced {
            rest = after(rest, Kind::Close('{'))?;
        }
        if let Some(more) = after(rest, Kind::Prime) {
            head.is_primed = true;
            rest = more;
        }
        if length == 1
            && let Some(more) = after(rest, Kind::Open('('))
        {
            head.is_argument_quoted = more.first().is_some_and(|first| first.kind == Kind::Name);
            let (arguments, more) = arguments(more)?;
            head.arguments = Some(arguments);
            rest = more;
        }
        head.is_negated ^= head.is_primed;
        let sign = rest.first()?;
        // `F(A, B)-Σ(1)` has missed the key beside the dash.
        let is_slip = head.arguments.is_some()
            && sign.kind == Kind::Not
            && rest
                .get(1)
                .is_some_and(|next| matches!(next.kind, Kind::Sum | Kind::Product));
        if !is_slip && !matches!(sign.kind, Kind::Assign | Kind::LeftArrow) {
            return None;
        }
        head.sign = Some(if is_slip {
            sign.with(Kind::Assign, "=")
        } else {
            sign.clone()
        });
        Some((head, tokens.len() - rest.len() + 1))
    }

    /// `F(ABC) = AB + C` has three variables, unless the body has the name `ABC` alone.
    pub fn part_arguments(&mut self, body: &[Token]) {
        if self.is_argument_quoted {
            return;
        }
        let Some([word]) = self.arguments.as_deref() else {
            return;
        };
        let words = || body.iter().filter(|token| token.is_name());
        let is_whole_name = words().count() > 0 && words().all(|token| token.text == *word);
        let has_rows = body
            .iter()
            .any(|token| token.kind == Kind::Number && !matches!(&token.text[..], "0" | "1"));
        let has_others =
            words().any(|token| token.text != *word && word.contains(letters(&token.text)[0]));
        if matches!(shape(word), Shape::Run | Shape::Numbered)
            && !is_whole_name
            && (has_rows || has_others)
        {
            self.arguments = Some(letters(word).into_iter().map(String::from).collect());
        }
    }

    /// For the head of a next state, the present one: `Q` for `Q(t+1)` or `Q⁺`, and `Qn` for
    /// `Qn+1`.
    pub fn present_state(&self) -> Option<&str> {
        let name = self.name.as_deref()?;
        let end = name
            .find(['(', '[', '^', '⁺', '₊', '+', '*', '{'])
            .filter(|&end| end > 0)?;
        name.contains(['+', '⁺', '₊', '*'])
            .then(|| name[..end].trim_end_matches('_'))
    }
}

fn after(tokens: &[Token], kind: Kind) -> Option<&[Token]> {
    tokens
        .split_first()
        .filter(|(first, _)| first.kind == kind)
        .map(|(_, rest)| rest)
}

/// How many tokens the name takes: more than one in `Q+`, `Q*`, `Qn+1`, `Q1.d` and `y(1)`.
fn name_length(tokens: &[Token]) -> usize {
    let is_sign = |token: &Token| token.kind == Kind::Assign;
    let has_clock = |name: &Token| {
        name.text.len() > 1 && name.text.ends_with(['n', 't']) && letters(&name.text).len() <= 2
    };
    match tokens {
        [_, mark, sign, ..] if matches!(&mark.text[..], "+" | "*" | "∗") && is_sign(sign) => 2,
        [name, plus, one, sign, ..]
            if has_clock(name) && plus.text == "+" && one.text == "1" && is_sign(sign) =>
        {
            3
        }
        [name, dot, extension, sign, ..] if is_extension(name, dot, extension) && is_sign(sign) => {
            3
        }
        // `A(1) = A` and `A(0) = 0` are identities.
        [name, _, _, _, _, value]
            if index_after(tokens).is_some()
                && (value.text == name.text
                    || value.text == tokens[2].text && value.text == "0") =>
        {
            1
        }
        _ if index_after(tokens).is_some() => 4,
        _ => 1,
    }
}

/// `Q1.d` names an input of a flip-flop in a PLD, and `this.ok` a member. `A.B = B.A` is an
/// identity.
fn is_extension(name: &Token, dot: &Token, extension: &Token) -> bool {
    let is_pin = among(PINS, &extension.text) && name.text.chars().count() > 1;
    let is_small =
        extension.text.starts_with(char::is_lowercase) && name.text.starts_with(char::is_uppercase);
    let is_named = is_pin || (is_small && extension.text == "d") || is_member_word(&name.text);
    dot.is_full_stop()
        && name.touches(dot)
        && dot.touches(extension)
        && extension.kind == Kind::Word
        && is_named
}

/// The names up to the closing bracket, and the tokens after it. `x1, …, x4` stands for four names.
fn arguments(mut rest: &[Token]) -> Option<(Vec<String>, &[Token])> {
    let mut names: Vec<String> = Vec::new();
    let mut is_range = false;
    loop {
        if index_after(rest).is_some() {
            names.push(rest[..4].iter().map(|token| &token.text[..]).collect());
            rest = &rest[4..];
        }
        let (token, more) = rest.split_first()?;
        rest = more;
        match token.kind {
            Kind::Close('(') if !is_range => return Some((names, rest)),
            Kind::Comma | Kind::Semicolon if !names.is_empty() => {}
            Kind::Open('{') | Kind::Close('{') => {}
            Kind::Dots => is_range = true,
            Kind::Word | Kind::Name => {
                if core::mem::take(&mut is_range) {
                    names.extend(between(names.last()?, &token.text)?);
                }
                names.push(token.text.clone());
            }
            _ => return None,
        }
    }
}

/// `x2` and `x3`, between `x1` and `x4`.
fn between(first: &str, last: &str) -> Option<Vec<String>> {
    let stem = first.trim_end_matches(is_digit);
    let from: usize = first[stem.len()..].parse().ok()?;
    let to: usize = last.strip_prefix(stem)?.parse().ok()?;
    let distance = Some(from.abs_diff(to)).filter(|&distance| distance <= MAX_VARIABLES)?;
    let number = |step: usize| if from < to { from + step } else { from - step };
    Some(
        (1..distance)
            .map(|step| format!("{stem}{}", number(step)))
            .collect(),
    )
}
