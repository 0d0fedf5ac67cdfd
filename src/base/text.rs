//! Text as people save it, brought to one form before any reader sees it.

use super::needs_whole_module;
use alloc::{borrow::Cow, string::String};

/// Decodes a file: UTF-8, UTF-16 in either byte order with or without a mark, and otherwise
/// Windows-1252, which includes Latin-1.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    match bytes {
        [0xef, 0xbb, 0xbf, rest @ ..] => String::from_utf8_lossy(rest),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ => {
            // Only UTF-16 puts zero bytes in a text: the upper halves of its ASCII characters.
            let zeros = |first: usize| {
                bytes
                    .iter()
                    .take(4096)
                    .skip(first)
                    .step_by(2)
                    .filter(|&&b| b == 0)
                    .count()
            };
            let (even, odd) = (zeros(0), zeros(1));
            // A binary file has zeros too, but two in a row.
            let is_binary = bytes
                .chunks(2)
                .rev()
                .skip(1)
                .rev()
                .take(2048)
                .any(|unit| unit == [0, 0]);
            if !is_binary
                && bytes.len().is_multiple_of(2)
                && even.max(odd) * 8 > bytes.len().min(4096)
            {
                return utf16(
                    bytes,
                    if odd > even {
                        u16::from_le_bytes
                    } else {
                        u16::from_be_bytes
                    },
                );
            }
            str::from_utf8(bytes).map_or_else(
                |_| bytes.iter().map(|&byte| windows_1252(byte)).collect(),
                Cow::from,
            )
        }
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Cow<'static, str> {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    char::decode_utf16(units)
        .map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect()
}

fn windows_1252(byte: u8) -> char {
    const FROM_128: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    byte.checked_sub(128)
        .and_then(|at| FROM_128.chars().nth(at.into()))
        .unwrap_or(byte.into())
}

/// A text with plain blanks and plain quotes.
pub(crate) fn clean(text: &str) -> Cow<'_, str> {
    plain_quotes(plain_blanks(text))
}

/// Straightens the quotes that a word processor has curled.
pub(crate) fn plain_quotes(text: Cow<'_, str>) -> Cow<'_, str> {
    let plain = |c: char| match c {
        '‘' | '’' | '‚' => '\'',
        '“' | '”' | '„' => '"',
        _ => c,
    };
    if text.is_ascii() {
        text
    } else {
        text.chars().map(plain).collect()
    }
}

/// Ends every line with `\n`, makes every exotic space a plain one and drops invisible marks.
pub(crate) fn plain_blanks(text: &str) -> Cow<'_, str> {
    if text
        .bytes()
        .all(|byte| matches!(byte, b' '..=b'~' | b'\n' | b'\t'))
    {
        return text.into();
    }
    plain_chars(text).map(|(_, c)| c).collect()
}

/// The characters of [`plain_blanks`], each with the offset in the text that it comes from.
pub(crate) fn plain_chars(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut after_return = false;
    let mut plain = move |c: char| match (core::mem::replace(&mut after_return, c == '\r'), c) {
        (true, '\n')
        | (_, '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{ad}' | '\u{1a}') => None,
        (_, '\r' | '\n' | '\u{85}' | '\u{2028}' | '\u{2029}') => Some('\n'),
        (_, c) if c != '\t' && c.is_whitespace() => Some(' '),
        (_, c) => Some(c),
    };
    text.char_indices()
        .filter_map(move |(offset, c)| Some((offset, plain(c)?)))
}

/// A text in small letters. Only the capitals that formulas seldom have need Unicode's table, which
/// takes 10 KB of a gzipped module.
pub(crate) fn lowercase(text: &str) -> String {
    /// From a capital to its small letter, in the Latin and the Greek alphabet alike.
    const CASE_DISTANCE: u32 = 'a' as u32 - 'A' as u32;

    let mut small = String::with_capacity(text.len());
    for (at, c) in text.char_indices() {
        let ends_word = || {
            small.ends_with(char::is_alphabetic)
                && !text[at + c.len_utf8()..].starts_with(char::is_alphabetic)
        };
        match c {
            'Σ' if ends_word() => small.push('ς'),
            'A'..='Z' | 'Α'..='Ρ' | 'Σ'..='Ω' => {
                small.extend(char::from_u32(c as u32 + CASE_DISTANCE));
            }
            _ if c.is_lowercase() || !c.is_alphabetic() => small.push(c),
            _ => {
                needs_whole_module();
                small.extend(c.to_lowercase());
            }
        }
    }
    small
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lowercase_agrees_with_the_standard_one() {
        let letters = ('\0'..=char::MAX).map(String::from);
        for text in letters.chain(["ΑΛΗΘΈΣ", "ΣΩΣΤΟΣ Σ", "F = Σm(1)"].map(String::from))
        {
            assert_eq!(lowercase(&text), text.to_lowercase());
        }
    }
}
