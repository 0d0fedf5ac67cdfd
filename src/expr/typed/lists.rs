//! Lists of row numbers: `Σm(1, 4-6) + d(3)`, `ΠM(0, 2)`, `m1 + m3`.

use super::token::{Kind, Token};
use crate::base::{Code, Error, Position, Result, Sorting};
use crate::expr::formula::Gate;
use alloc::{format, vec::Vec};
use core::ops::RangeInclusive;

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
}

impl Lists {
    /// The lists that a body consists of, or `None` if it is a formula. `numbered` allows `m1 + m3`.
    pub fn read(body: &[Token], numbered: bool) -> Result<Option<Self>> {
        if opening(body).is_none() {
            return Ok(if numbered { Self::from_numbered_terms(body) } else { None });
        }
        let (mut lists, mut rest) = (Self::default(), body);
        while let [first, ..] = rest {
            let stray = || Error::syntax(first.at, format!("`{}` cannot follow a list of rows", first.text));
            let hint = "only don't-cares can, as in `Σm(1, 2) + d(3)`";
            let (role, length) = opening(rest).ok_or_else(|| stray().with_hint(hint))?;
            let (items, after) = items(&rest[length..])?;
            if role == Role::DontCares {
                lists.dont_cares.extend(items);
            } else if *lists.maxterms.get_or_insert(role == Role::Maxterms) == (role == Role::Maxterms) {
                lists.listed.extend(items);
            } else {
                return Err(Error::syntax(first.at, "minterms and maxterms cannot be mixed in one output"));
            }
            rest = match after {
                [joiner, more @ ..] if matches!(joiner.kind, Kind::Infix(Gate::And | Gate::Or)) && !more.is_empty() => {
                    more
                }
                _ => after,
            };
        }
        Ok(Some(lists))
    }

    fn from_numbered_terms(body: &[Token]) -> Option<Self> {
        let maxterms = body.first()?.text.starts_with('M');
        let (letter, joiner) = if maxterms { ('M', Gate::And) } else { ('m', Gate::Or) };
        let mut lists = Self { maxterms: Some(maxterms), ..Self::default() };
        for token in body.iter().filter(|token| token.kind != Kind::Infix(joiner)) {
            for digits in token.text.strip_prefix(letter)?.split(letter) {
                let row = super::words::folded(digits).parse().ok()?;
                lists.listed.push((row..=row, token.at));
            }
        }
        Some(lists)
    }

    /// How many variables the largest row number needs.
    pub fn width(&self) -> usize {
        let largest = self.listed.iter().chain(&self.dont_cares).map(|(range, _)| *range.end()).max();
        largest.unwrap_or(0).checked_ilog2().map_or(1, |log| log as usize + 1)
    }

    /// Refuses a row that does not exist, or that is both listed and a don't-care.
    pub fn check(&self, width: usize) -> Result<()> {
        let mut all: Vec<(&Item, bool)> = self
            .listed
            .iter()
            .map(|item| (item, false))
            .chain(self.dont_cares.iter().map(|item| (item, true)))
            .collect();
        if let Some(((range, at), _)) = all.iter().find(|((range, _), _)| width < 64 && range.end() >> width > 0) {
            let message =
                format!("there is no row {}: with {width} variables the last is {}", range.end(), (1u64 << width) - 1);
            return Err(Error::syntax(*at, message));
        }
        all.arrange_by(|((range, _), _)| *range.start());
        let mut reach: [Option<(u64, Position)>; 2] = [None, None];
        for ((range, at), free) in all {
            if let Some((_, other)) = reach[usize::from(!free)].filter(|(end, _)| end >= range.start()) {
                let term = if self.maxterms == Some(true) { "maxterm" } else { "minterm" };
                let message = format!("row {} is listed both as a {term} and as a don't-care", range.start());
                return Err(Error::new(Code::Conflict, message).at(other.max(*at)));
            }
            reach[usize::from(free)] = reach[usize::from(free)].max(Some((*range.end(), *at)));
        }
        Ok(())
    }
}

/// The kind of list that the tokens begin with, and how many stand before its bracket.
fn opening(tokens: &[Token]) -> Option<(Role, usize)> {
    let length = tokens.iter().take(3).position(|token| matches!(token.kind, Kind::Open(_)))?;
    let role_of = |token: &Token| match (token.kind, token.text.trim_start_matches('_')) {
        (Kind::Sum, _) => Some(Role::Minterms),
        (Kind::Product, _) => Some(Role::Maxterms),
        (_, "m" | "Em" | "Sm" | "ₘ") => Some(Role::Minterms),
        (_, "M" | "PM" | "πM" | "π") => Some(Role::Maxterms),
        (_, word) => match &word.to_ascii_lowercase()[..] {
            "sum" | "sigma" | "minterm" | "minterms" | "summ" | "sum_m" | "sop" => Some(Role::Minterms),
            "prod" | "product" | "pi" | "maxterm" | "maxterms" | "prodm" | "prod_m" | "pos" => Some(Role::Maxterms),
            "d" | "dc" | "x" | "φ" | "dontcare" | "dontcares" | "dont_care" => Some(Role::DontCares),
            _ => None,
        },
    };
    let role = match &tokens[..length] {
        [only] => role_of(only)?,
        // The sign decides between ones and zeros: `Πm` and `ΣM` are slips of case.
        [sign, letter] => role_of(letter)
            .and_then(|role| if role == Role::DontCares { role_of(sign).and(Some(role)) } else { role_of(sign) })?,
        _ => return None,
    };
    let has_sign = matches!(tokens[0].kind, Kind::Sum | Kind::Product);
    let inside = tokens[length + 1..].iter().take_while(|token| !matches!(token.kind, Kind::Close(_)));
    let is_numbers = inside.clone().all(|token| {
        matches!(token.kind, Kind::Number | Kind::Comma | Kind::Semicolon | Kind::Dots | Kind::Colon | Kind::Not)
    });
    (has_sign || is_numbers || inside.clone().any(|token| token.kind == Kind::Comma)).then_some((role, length))
}

/// The items between a pair of brackets, and the tokens after them.
fn items(tokens: &[Token]) -> Result<(Vec<Item>, &[Token])> {
    let number = |token: &Token| match token.kind {
        Kind::Number => token
            .text
            .parse::<u64>()
            .map_err(|_| Error::new(Code::TooLarge, "a row number must be below 2^64").at(token.at)),
        _ => Err(Error::syntax(token.at, format!("expected a row number, but found `{}`", token.text))),
    };
    let is_through = |token: &Token| {
        matches!(token.kind, Kind::Dots | Kind::Colon) || matches!(&token.text[..], "-" | "–" | "−" | "to")
    };
    let (mut items, mut rest) = (Vec::new(), &tokens[1..]);
    loop {
        rest = match rest {
            [] => return Err(Error::syntax(tokens[0].at, format!("this `{}` is never closed", tokens[0].text))),
            [close, after @ ..] if matches!(close.kind, Kind::Close(_)) => return Ok((items, after)),
            [comma, after @ ..] if matches!(comma.kind, Kind::Comma | Kind::Semicolon) => after,
            [first, through, last, after @ ..] if is_through(through) => {
                let range = number(first)?..=number(last)?;
                if range.is_empty() {
                    return Err(Error::syntax(first.at, "this range runs backwards"));
                }
                items.push((range, first.at));
                after
            }
            [only, after @ ..] => {
                items.push((number(only)?..=number(only)?, only.at));
                after
            }
        };
    }
}
