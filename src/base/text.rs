//! Text as people save it, brought to one form before any reader sees it.

use alloc::{borrow::Cow, format, string::String, vec::Vec};
use hashbrown::HashSet;

/// Decodes a file: UTF-8, UTF-16 in either byte order with or without a mark, and otherwise Windows-1252, which
/// includes Latin-1.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    match bytes {
        [0xef, 0xbb, 0xbf, rest @ ..] => String::from_utf8_lossy(rest),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ => {
            // Only UTF-16 puts zero bytes in a text: the upper halves of its ASCII characters.
            let zeros = |first: usize| bytes.iter().take(4096).skip(first).step_by(2).filter(|&&b| b == 0).count();
            let (even, odd) = (zeros(0), zeros(1));
            if bytes.len().is_multiple_of(2) && even.max(odd) * 8 > bytes.len().min(4096) {
                return utf16(bytes, if odd > even { u16::from_le_bytes } else { u16::from_be_bytes });
            }
            str::from_utf8(bytes).map_or_else(|_| bytes.iter().map(|&byte| windows_1252(byte)).collect(), Cow::from)
        }
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Cow<'static, str> {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn windows_1252(byte: u8) -> char {
    const FROM_128: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    byte.checked_sub(128).and_then(|at| FROM_128.chars().nth(at.into())).unwrap_or(byte.into())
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
    if text.is_ascii() { text } else { text.chars().map(plain).collect() }
}

/// Ends every line with `\n`, makes every exotic space a plain one and drops invisible marks.
pub(crate) fn plain_blanks(text: &str) -> Cow<'_, str> {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~' | b'\n' | b'\t')) {
        return text.into();
    }
    let mut after_return = false;
    let plain = |c: char| match (core::mem::replace(&mut after_return, c == '\r'), c) {
        (true, '\n') | (_, '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{ad}' | '\u{1a}') => None,
        (_, '\r' | '\n' | '\u{85}' | '\u{2028}' | '\u{2029}') => Some('\n'),
        (_, c) if c != '\t' && c.is_whitespace() => Some(' '),
        (_, c) => Some(c),
    };
    text.chars().filter_map(plain).collect()
}

/// The start of a text, short enough to quote in a message.
pub(crate) fn excerpt(text: &str) -> Cow<'_, str> {
    text.char_indices().nth(60).map_or(text.into(), |(end, _)| format!("{}…", &text[..end]).into())
}

/// `1 row`, `2 rows`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The shortest text that reads back as this number, with an exponent if it is very large or small.
pub(crate) fn number(value: f64) -> String {
    if value == 0.0 || (1e-5..1e16).contains(&value.abs()) { format!("{value}") } else { format!("{value:e}") }
}

/// Names without the characters that end one in a PLA or a BLIF file, and still all different.
pub(crate) fn blank_free<'a>(names: impl Iterator<Item = &'a String> + Clone) -> Vec<String> {
    let plain =
        |name: &String| name.replace(|c: char| c.is_whitespace() || c.is_control() || matches!(c, '#' | '\\'), "_");
    let reserved: HashSet<&String> = names.clone().filter(|name| plain(name) == **name).collect();
    let mut used = HashSet::new();
    let unique = |name: &String| {
        let mut spelling = plain(name);
        while spelling.is_empty()
            || (spelling != *name && reserved.contains(&spelling))
            || !used.insert(spelling.clone())
        {
            spelling.push('_');
        }
        spelling
    };
    names.map(unique).collect()
}

/// A name that occurs more than once.
pub(crate) fn repeated(names: &[String]) -> Option<&String> {
    let mut seen = HashSet::new();
    names.iter().find(|name| !seen.insert(name.as_str()))
}

/// What an unnamed function is called: `f` if it is the only one, otherwise `f1`, `f2` and so on.
pub(crate) fn function_name(at: usize, count: usize) -> String {
    if count == 1 { "f".into() } else { format!("f{}", at + 1) }
}

/// The candidate that a name is most likely a slip for: the same but for case, or a few edits away. Two
/// neighbours that have changed places are one edit.
pub(super) fn nearest<'a>(name: &str, candidates: &mut dyn Iterator<Item = &'a str>) -> Option<&'a str> {
    let wanted: Vec<char> = name.to_lowercase().chars().take(100).collect();
    let allowed = (wanted.len() / 3).min(3);
    let distance = |candidate: &str| {
        // The last two rows of the table of distances, and the character that made the last.
        let (mut older, mut old, mut before) = (Vec::new(), Vec::from_iter(0..=wanted.len()), None);
        for c in candidate.chars().flat_map(char::to_lowercase) {
            let mut row = Vec::from([old[0] + 1]);
            for (at, &own) in wanted.iter().enumerate() {
                let least = (old[at] + usize::from(own != c)).min(row[at] + 1).min(old[at + 1] + 1);
                let is_swap = at > 0 && wanted[at - 1] == c && before == Some(own);
                row.push(if is_swap { least.min(older[at - 1] + 1) } else { least });
            }
            (older, old, before) = (old, row, Some(c));
        }
        old[wanted.len()]
    };
    let close = candidates.filter(|candidate| candidate.chars().count().abs_diff(wanted.len()) <= allowed);
    let scored = close.take(100_000).map(|candidate| (distance(candidate), candidate));
    scored.filter(|scored| scored.0 <= allowed).min_by_key(|scored| scored.0).map(|scored| scored.1)
}

/// A text with some characters spelled otherwise, and with blanks for control characters.
pub(crate) fn replaced(text: &str, entities: &[(char, &str)]) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        match entities.iter().find(|(special, _)| *special == c) {
            Some((_, entity)) => out += entity,
            None => out.push(if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') { ' ' } else { c }),
        }
    }
    out
}

/// A text as the content or an attribute of an XML element.
pub(crate) fn xml(text: &str) -> String {
    replaced(text, &[('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;"), ('\'', "&#39;")])
}
