//! The labels along the sides of a Karnaugh map.

use crate::expr::{
    table::{names, values::Alphabet},
    typed::without_bar,
};
use alloc::{string::String, vec::Vec};

/// The most variables along one side.
pub const MOST_BITS: usize = 5;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// `01` or `AB=01`
    Digits,
    /// `A'B`
    Product,
    /// `A + B'`, which is 0 where its squares are
    Sum,
    /// `T`, as the table of an operator has it, or `TF`
    Value,
}

/// The values of some variables.
#[derive(Clone)]
pub struct Label {
    /// `0` or `1` for each.
    pub bits: Vec<u8>,
    /// Their names, if the label gives them.
    pub names: Option<Vec<String>>,
}

impl Kind {
    pub const ALL: [Self; 4] = [Self::Digits, Self::Product, Self::Sum, Self::Value];

    pub fn read(self, text: &str) -> Option<Label> {
        match self {
            Self::Digits => digits(text),
            Self::Product => product(text),
            Self::Sum => {
                let Label { bits, names } = product(&text.replace('+', " "))?;
                let is_sum = bits.len() == text.matches('+').count() + 1;
                is_sum.then(|| Label {
                    bits: bits.iter().map(|bit| bit ^ 1).collect(),
                    names,
                })
            }
            Self::Value => {
                let bit = |text: &str| Alphabet::default().value(text).filter(|&bit| bit != b'-');
                let is_packed =
                    !text.is_empty() && text.bytes().all(|letter| matches!(letter, b'T' | b'F'));
                let bits = if is_packed {
                    (0..text.len())
                        .map(|at| bit(&text[at..=at]))
                        .collect::<Option<_>>()?
                } else {
                    Vec::from([bit(text)?])
                };
                Some(Label { bits, names: None })
            }
        }
    }
}

fn digits(text: &str) -> Option<Label> {
    let (names, bits) = text
        .rsplit_once('=')
        .map_or((None, text), |(names, bits)| (Some(names), bits.trim()));
    if bits.is_empty() || !bits.bytes().all(|bit| bit == b'0' || bit == b'1') {
        return None;
    }
    let names = match names {
        Some(text) => Some(names::listed(text, bits.len())?),
        None => None,
    };
    Some(Label {
        bits: bits.into(),
        names,
    })
}

/// Letters, each perhaps with digits and negated before or after it.
fn product(text: &str) -> Option<Label> {
    let text = text.replace("\\overline", "~").replace("\\bar", "~");
    let mut names: Vec<String> = Vec::new();
    let mut bits = Vec::new();
    let mut next_bit = b'1';
    let mut after_name = false;
    for c in text.chars() {
        let plain = without_bar(c);
        match c {
            '~' | '!' | '¬' | '/' => next_bit = b'0',
            '\'' | '′' | '\u{304}' | '\u{305}' => *bits.last_mut()? = b'0',
            ' ' | '.' | '·' | '{' | '}' => {}
            _ if c.is_alphabetic() => {
                names.push(plain.unwrap_or(c).into());
                bits.push(if plain.is_some() { b'0' } else { next_bit });
                next_bit = b'1';
            }
            _ if after_name && (c.is_numeric() || c == '_') => names.last_mut()?.push(c),
            _ => return None,
        }
        after_name = c.is_alphanumeric() || "_{\u{304}\u{305}".contains(c);
    }
    (!bits.is_empty()).then_some(Label {
        bits,
        names: Some(names),
    })
}

/// Gives back the leading zeros that a spreadsheet takes from the labels `00 01 11 10`.
pub fn pad(labels: &mut [Label]) {
    let width = labels
        .iter()
        .map(|label| label.bits.len())
        .max()
        .unwrap_or(0);
    for label in labels.iter_mut().filter(|label| label.names.is_none()) {
        label
            .bits
            .splice(..0, core::iter::repeat_n(b'0', width - label.bits.len()));
    }
}

/// Whether the labels are all the values of the same variables, in any order.
pub fn are_whole(labels: &[Label]) -> bool {
    let Some(first) = labels.first() else {
        return false;
    };
    let names = names_of(labels);
    let fits = |(at, label): (usize, &Label)| {
        label.bits.len() == first.bits.len()
            && (label.names.is_none() || label.names == names)
            && labels[..at]
                .iter()
                .all(|earlier| earlier.bits != label.bits)
    };
    labels.len().is_power_of_two()
        && labels.len().ilog2() as usize == first.bits.len()
        && labels.iter().enumerate().all(fits)
}

/// The variables that some of the labels name.
pub fn names_of(labels: &[Label]) -> Option<Vec<String>> {
    labels.iter().find_map(|label| label.names.clone())
}
