//! Finds a letter that spells a truth value, but may be a slip for a digit, as the `l` of `1 0 l`.

use super::{cells::Cell, values::Alphabet};
use crate::base::{Code, Warning};
use alloc::{format, vec::Vec};

/// A warning of the first letter that stands among digits. `columns` are the filled cells of each
/// column of values.
pub fn stray_letter(columns: &[Vec<&Cell>], alphabet: &Alphabet) -> Option<Warning> {
    let has_digit = |digit: u8| {
        columns
            .iter()
            .flatten()
            .any(|cell| digit_of(cell) == Some(digit))
    };
    let has_zero = has_digit(b'0');
    let has_one = has_digit(b'1');
    if !has_zero && !has_one {
        return None;
    }
    for column in columns {
        let letters: Vec<(&Cell, u8)> = column
            .iter()
            .filter_map(|&cell| Some((cell, letter_value(cell, alphabet)?)))
            .collect();
        // A whole column may be in letters, such as an output of H and L beside inputs of 0 and 1.
        if letters.len() > 1 && column.iter().all(|cell| digit_of(cell).is_none()) {
            continue;
        }
        for (cell, value) in letters {
            // In a table of L and 0, or of 1 and O, the letter takes the place of its digit
            // throughout.
            let is_also_digit = if value == b'1' { has_one } else { has_zero };
            if alphabet.has_adopted(text(cell)) && !is_also_digit {
                continue;
            }
            let other = if value == b'1' { '0' } else { '1' };
            let message = format!(
                "the letter `{}` stands among digits; it is read as {}, but could be a slip for \
                 {other}",
                text(cell),
                char::from(value)
            );
            return Some(Warning::new(Code::AmbiguousNotation, cell.at, message));
        }
    }
    None
}

/// Without the brackets that mark a group in a map.
fn text<'a>(cell: &'a Cell) -> &'a str {
    cell.text.trim_matches(['(', ')', '[', ']', '{', '}'])
}

fn digit_of(cell: &Cell) -> Option<u8> {
    text(cell)
        .bytes()
        .next()
        .filter(|byte| matches!(byte, b'0' | b'1'))
}

/// `0` or `1`, if the cell is a single letter for false or true.
fn letter_value(cell: &Cell, alphabet: &Alphabet) -> Option<u8> {
    match text(cell).as_bytes() {
        [letter] if letter.is_ascii_alphabetic() => {
            alphabet.value(text(cell)).filter(|&value| value != b'-')
        }
        _ => None,
    }
}
