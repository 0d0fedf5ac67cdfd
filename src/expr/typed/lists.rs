//! Lists of row numbers: `Σm(1, 4-6) + d(3)`, `ΠM(0, 2)`, `Σ 1, 4`, `m1 + m3`.

use super::{
    guess::{Pass, Question},
    token::{Kind, Token},
    words::folded,
};
use crate::base::{Code, Error, Position, Result, Sorting, lowercase};
use crate::expr::formula::Gate;
use crate::expr::word_lists::{among, exactly_among};
use alloc::{format, string::String, vec::Vec};
use core::ops::RangeInclusive;

/// The words that open a list, in any case.
const OPENERS: [(Role, &str); 3] = [
    (
        Role::Minterms,
        "sum sigma summation summ sum_m sigmam sop som minterm minterms min mt minterme mintermos \
         σ",
    ),
    (
        Role::Maxterms,
        "prod product pi prodm prod_m pim pos pom maxterm maxterms max maxterme maxtermos",
    ),
    (
        Role::DontCares,
        "d dc md x φ dontcare dontcares dont_care dont_cares",
    ),
];

/// The words that may stand among those, as in `with the don't-care conditions`.
const FILLERS: &str = "of the with where terms condition conditions _";

/// The most tokens before the first number: `with the dontcare conditions : d (`.
const LONGEST_OPENING: usize = 7;

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Minterms,
    Maxterms,
    DontCares,
}

pub type Item = (RangeInclusive<u64>, Position);

/// The lists of one statement.
#[derive(Clone, Default)]
pub struct Lists {
    /// Whether `listed` are zeros. `None` if there are only don't-cares.
    pub maxterms: Option<bool>,
    pub listed: Vec<Item>,
    pub dont_cares: Vec<Item>,
    /// Those that the sign has as a subscript, as in `Σ_{A,B,C}(1, 2)`.
    pub variables: Option<Vec<String>>,
}

/// What stands before the numbers of a list.
struct Opening {
    role: Role,
    /// How many tokens.
    length: usize,
    /// Whether it can be nothing else, unlike the `d` of `d(0)`.
    is_sure: bool,
}

impl Lists {
    /// The lists that a body consists of, or `None` if it is a formula. With `may_be_free`, it may
    /// be don't-cares alone.
    pub fn read(body: &[Token], may_be_free: bool, pass: &mut Pass) -> Result<Option<Self>> {
        let Some(mut opening) = opening(body).or_else(|| unmarked(body, pass)) else {
            return Ok(None);
        };
        if !opening.is_sure && is_indexed_formula(body, opening.role, may_be_free) {
            return Ok(None);
        }
        let mut lists = Self::default();
        let subscript = body[..opening.length]
            .iter()
            .find(|token| is_variable_list(token));
        lists.variables = subscript.map(|token| token.text.split(',').map(String::from).collect());
        let mut rest = body;
        loop {
            let (items, after) = items(&rest[opening.length..])?;
            let is_zeros = opening.role == Role::Maxterms;
            if opening.role == Role::DontCares {
                lists.dont_cares.extend(items);
            } else if *lists.maxterms.get_or_insert(is_zeros) == is_zeros {
                lists.listed.extend(items);
            } else {
                return Err(Error::syntax(
                    rest[0].at,
                    "minterms and maxterms cannot be mixed in one output",
                ));
            }
            rest = match after {
                [] => return Ok(Some(lists)),
                [open, names @ .., close] if is_declaration(open, names, close) => {
                    lists.variables = Some(
                        names
                            .iter()
                            .step_by(2)
                            .map(|name| name.text.clone())
                            .collect(),
                    );
                    return Ok(Some(lists));
                }
                [joiner, more @ ..]
                    if matches!(joiner.kind, Kind::Infix(Gate::And | Gate::Or))
                        && !more.is_empty() =>
                {
                    more
                }
                _ => after,
            };
            opening = self::opening(rest).ok_or_else(|| {
                Error::syntax(
                    rest[0].at,
                    format!("`{}` cannot follow a list of rows", rest[0].text),
                )
                .with_hint("only don't-cares can, as in `Σm(1, 2) + d(3)`")
            })?;
        }
    }

    /// `m1 + m3 + d4` and `M0·M2`. Where nothing declares the variables these may be names, as in
    /// `m1 + m2 + m3`.
    pub fn from_numbered_terms(body: &[Token], is_declared: bool, pass: &mut Pass) -> Option<Self> {
        let is_bracket = |token: &&Token| matches!(token.kind, Kind::Open(_) | Kind::Close(_));
        let first = body.iter().find(|token| !is_bracket(token))?;
        let maxterms = first.text.starts_with('M');
        let (letter, joiner) = if maxterms {
            ('M', Gate::And)
        } else {
            ('m', Gate::Or)
        };
        let mut lists = Self {
            maxterms: Some(maxterms),
            ..Self::default()
        };
        for token in body
            .iter()
            .filter(|token| token.kind != Kind::Infix(joiner) && !is_bracket(token))
        {
            let is_free = token.text.starts_with('d') && !lists.listed.is_empty();
            let (letter, items) = if is_free {
                ('d', &mut lists.dont_cares)
            } else {
                (letter, &mut lists.listed)
            };
            for digits in token
                .text
                .strip_prefix(letter)
                .filter(|_| token.kind == Kind::Word)?
                .split(letter)
            {
                let row = folded(digits).parse().ok()?;
                items.push((row..=row, token.at));
            }
        }
        if is_declared {
            return Some(lists);
        }
        let is_algebra = body.iter().all(|token| {
            !matches!(token.kind, Kind::Infix(_)) || "+·.⋅*\\cdot".contains(&token.text)
        });
        let rows = Vec::from_iter(lists.listed.iter().map(|(range, _)| *range.start()));
        if !is_algebra || rows.len() < 2 {
            return None;
        }
        let counts_up =
            rows[0] <= 1 && rows.is_sorted_by(|row, next| next.checked_sub(*row) == Some(1));
        let message = if counts_up {
            format!(
                "`{}` and its like are read as variables, not as the terms of rows",
                first.text
            )
        } else {
            format!(
                "`{}` and its like are read as the terms of rows, not as variables",
                first.text
            )
        };
        pass.guess(Question::TermsAreNumbered, !counts_up, first.at, &message)
            .then_some(lists)
    }

    /// How many variables the largest row number needs.
    pub fn width(&self) -> usize {
        let largest = self
            .listed
            .iter()
            .chain(&self.dont_cares)
            .map(|(range, _)| *range.end())
            .max();
        largest
            .unwrap_or(0)
            .checked_ilog2()
            .map_or(1, |log| log as usize + 1)
    }

    /// Refuses a row that does not exist, or that is both listed and a don't-care.
    pub fn check(&self, width: usize) -> Result<()> {
        let mut all: Vec<(&Item, bool)> = self
            .listed
            .iter()
            .map(|item| (item, false))
            .chain(self.dont_cares.iter().map(|item| (item, true)))
            .collect();
        if let Some(((range, at), _)) = all
            .iter()
            .find(|((range, _), _)| width < 64 && range.end() >> width > 0)
        {
            let message = format!(
                "there is no row {}: with {width} variables the last is {}",
                range.end(),
                (1u64 << width) - 1
            );
            return Err(Error::syntax(*at, message));
        }
        all.stable_sort_by_key(|((range, _), _)| *range.start());
        let mut reach: [Option<(u64, Position)>; 2] = [None, None];
        for ((range, at), free) in all {
            if let Some((_, other)) =
                reach[usize::from(!free)].filter(|(end, _)| end >= range.start())
            {
                let term = if self.maxterms == Some(true) {
                    "maxterm"
                } else {
                    "minterm"
                };
                let message = format!(
                    "row {} is listed both as a {term} and as a don't-care",
                    range.start()
                );
                return Err(Error::new(Code::Conflict, message).at(other.max(*at)));
            }
            reach[usize::from(free)] = reach[usize::from(free)].max(Some((*range.end(), *at)));
        }
        Ok(())
    }
}

/// `S`, `P`, `å` and `Õ` are what is left of the signs when a symbol font is lost.
fn role_of_word(word: &str) -> Option<Role> {
    match word.trim_start_matches('_') {
        "m" | "Em" | "Sm" | "ₘ" | "E" | "S" | "å" => Some(Role::Minterms),
        "M" | "PM" | "πM" | "π" | "P" | "Õ" => Some(Role::Maxterms),
        word => {
            let word = lowercase(word);
            OPENERS
                .iter()
                .find(|(_, words)| exactly_among(words, &word))
                .map(|&(role, _)| role)
        }
    }
}

fn is_filler(word: &str) -> bool {
    among(FILLERS, word)
}

/// Whether a word may stand before the numbers of a list.
pub fn is_opening_word(word: &str) -> bool {
    role_of_word(word).is_some() || is_filler(word)
}

/// Whether the tokens begin with a list of don't-cares.
pub fn opens_dont_cares(tokens: &[Token]) -> bool {
    opening(tokens).is_some_and(|opening| opening.role == Role::DontCares)
}

fn opening(tokens: &[Token]) -> Option<Opening> {
    let mut role = None;
    let mut has_sign = false;
    let mut length = 0;
    for token in tokens.iter().take(LONGEST_OPENING) {
        let named = match token.kind {
            Kind::Sum => Some(Role::Minterms),
            Kind::Product => Some(Role::Maxterms),
            Kind::Colon if role.is_some() => None,
            // A sign that an encoding lacked.
            Kind::Question if length == 0 => None,
            Kind::Word | Kind::Name if is_filler(&token.text) || is_variable_list(token) => None,
            Kind::Word | Kind::Name if role_of_word(&token.text).is_some() => {
                role_of_word(&token.text)
            }
            _ => break,
        };
        // The first sign decides between ones and zeros: `Πm` and `ΣM` are slips of case.
        role = if named == Some(Role::DontCares) {
            named
        } else {
            role.or(named)
        };
        has_sign |= matches!(token.kind, Kind::Sum | Kind::Product);
        length += 1;
    }
    let role = role?;
    let is_bracketed = matches!(tokens.get(length)?.kind, Kind::Open(_));
    let inside = tokens[length..]
        .iter()
        .skip_while(|token| matches!(token.kind, Kind::Open(_)));
    let inside = inside.take_while(|token| !matches!(token.kind, Kind::Close(_)));
    let starts_with_row = inside
        .clone()
        .next()
        .is_none_or(|first| row_digits(first).is_some());
    let has_comma = inside.clone().any(|token| token.kind == Kind::Comma);
    let is_named = tokens[..length]
        .iter()
        .any(|token| token.text.len() > 3 && role_of_word(&token.text).is_some());
    let has_colon = tokens[length - 1].kind == Kind::Colon;
    let is_numbers = inside
        .clone()
        .all(|token| token.kind == Kind::Number || is_separator(token) || is_through(token));
    let is_list = if is_bracketed {
        has_sign
            || (starts_with_row && has_comma)
            || (is_numbers && !inside.clone().any(|token| token.text == "+"))
    } else {
        starts_with_row && (has_sign || has_comma || ((is_named || has_colon) && is_numbers))
    };
    is_list.then_some(Opening {
        role,
        length,
        is_sure: has_sign || is_named || inside.count() != 1,
    })
}

/// `F(A, B, C) = (1, 2, 6)`, which has lost its sign in copying.
fn unmarked(body: &[Token], pass: &mut Pass) -> Option<Opening> {
    let length = usize::from(body.first()?.kind == Kind::Question);
    let numbers = &body[length + usize::from(matches!(body.get(length)?.kind, Kind::Open(_)))..];
    let [first, comma, ..] = numbers else {
        return None;
    };
    if first.kind != Kind::Number || comma.kind != Kind::Comma {
        return None;
    }
    let message = "these rows have no `Σ` or `Π`, and are read as minterms, not as maxterms";
    let is_ones = pass.guess(Question::ListIsOfOnes, true, body[0].at, message);
    Some(Opening {
        role: if is_ones {
            Role::Minterms
        } else {
            Role::Maxterms
        },
        length,
        is_sure: true,
    })
}

/// Whether a body that begins as `d(0)` or `m(1)` does is a formula over the bits of a vector.
fn is_indexed_formula(body: &[Token], role: Role, may_be_free: bool) -> bool {
    let is_foreign = |token: &Token| match token.kind {
        Kind::Word | Kind::Name => role_of_word(&token.text).is_none(),
        Kind::Infix(Gate::And | Gate::Or) => {
            token.is_spelled_out() || token.text.starts_with(['&', '|'])
        }
        Kind::Infix(_) | Kind::Prime | Kind::Caret => true,
        Kind::Not => !is_through(token),
        _ => false,
    };
    let has_comma = body.iter().any(|token| token.kind == Kind::Comma);
    (role == Role::DontCares && !may_be_free)
        || matches!(&body[0].text[..], "E" | "S" | "P")
        || (!has_comma && body.iter().any(is_foreign))
}

/// The `(A, B, C)` that some put after the rows.
fn is_declaration(open: &Token, names: &[Token], close: &Token) -> bool {
    let is_in_place = |(at, token): (usize, &Token)| {
        token.kind == if at % 2 == 0 { Kind::Word } else { Kind::Comma }
    };
    (open.kind, close.kind) == (Kind::Open('('), Kind::Close('('))
        && names.len() > 1
        && names.iter().enumerate().all(is_in_place)
}

fn is_variable_list(token: &Token) -> bool {
    token.kind == Kind::Word && token.text.contains(',')
}

/// Makes one word of the variables in `Σ_{A,B,C}(…)` or `ΣA,B,C(…)`, whose commas would end the
/// statement.
pub fn join_subscripts(tokens: Vec<Token>) -> Vec<Token> {
    if !tokens
        .iter()
        .any(|token| matches!(token.kind, Kind::Sum | Kind::Product))
    {
        return tokens;
    }
    let mut joined = Vec::with_capacity(tokens.len());
    let mut rest = &tokens[..];
    while let [token, after @ ..] = rest {
        joined.push(token.clone());
        rest = after;
        if !matches!(token.kind, Kind::Sum | Kind::Product) {
            continue;
        }
        let is_part = |token: &&Token| {
            matches!(
                token.kind,
                Kind::Word | Kind::Comma | Kind::Open('{') | Kind::Close('{')
            )
        };
        let subscript = &after[..after.iter().take_while(is_part).count()];
        let names = subscript
            .iter()
            .filter(|token| token.kind == Kind::Word)
            .map(|token| token.text.trim_start_matches('_'));
        let names = Vec::from_iter(names.filter(|name| !name.is_empty()));
        let commas = subscript
            .iter()
            .filter(|token| token.kind == Kind::Comma)
            .count();
        let opens_list = after
            .get(subscript.len())
            .is_some_and(|next| next.kind == Kind::Open('('));
        if commas > 0 && names.len() == commas + 1 && opens_list {
            joined.push(subscript[0].with(Kind::Word, names.join(",")));
            rest = &after[subscript.len()..];
        }
    }
    joined
}

/// The digits of `3` or `m3`.
fn row_digits(token: &Token) -> Option<String> {
    let digits = match token.kind {
        Kind::Number => token.text.clone(),
        Kind::Word => folded(token.text.strip_prefix(['m', 'M', 'd'])?),
        _ => return None,
    };
    (!digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())).then_some(digits)
}

fn is_separator(token: &Token) -> bool {
    matches!(token.kind, Kind::Comma | Kind::Semicolon) || token.text == "+"
}

fn is_through(token: &Token) -> bool {
    matches!(token.kind, Kind::Dots | Kind::Colon)
        || matches!(&token.text[..], "-" | "–" | "−" | "to")
}

fn row(token: &Token) -> Result<u64> {
    let not_a_row = || {
        Error::syntax(
            token.at,
            format!("expected a row number, but found `{}`", token.text),
        )
    };
    let digits = row_digits(token).ok_or_else(not_a_row)?;
    digits
        .parse()
        .map_err(|_| Error::new(Code::TooLarge, "a row number must be below 2^64").at(token.at))
}

/// The items that the tokens begin with, between brackets or not, and the tokens after them.
fn items(tokens: &[Token]) -> Result<(Vec<Item>, &[Token])> {
    let brackets = tokens
        .iter()
        .take_while(|token| matches!(token.kind, Kind::Open(_)))
        .count();
    let mut items = Vec::new();
    let mut rest = &tokens[brackets..];
    loop {
        rest = match rest {
            [] if brackets > 0 => {
                return Err(Error::syntax(
                    tokens[0].at,
                    format!("this `{}` is never closed", tokens[0].text),
                ));
            }
            [close, ..] if brackets > 0 && matches!(close.kind, Kind::Close(_)) => {
                let closed = rest
                    .iter()
                    .take(brackets)
                    .take_while(|token| matches!(token.kind, Kind::Close(_)))
                    .count();
                return Ok((items, &rest[closed..]));
            }
            [comma, after @ ..]
                if is_separator(comma) && (brackets > 0 || comma.kind == Kind::Comma) =>
            {
                after
            }
            [] => return Ok((items, rest)),
            [other, ..] if brackets == 0 && row_digits(other).is_none() => {
                return Ok((items, rest));
            }
            [first, through, last, after @ ..] if is_through(through) => {
                let range = row(first)?..=row(last)?;
                if range.is_empty() {
                    return Err(Error::syntax(first.at, "this range runs backwards"));
                }
                items.push((range, first.at));
                after
            }
            [only, after @ ..] => {
                items.push((row(only)?..=row(only)?, only.at));
                after
            }
        };
    }
}
