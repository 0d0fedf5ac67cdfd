//! Users' names: told apart, and kept as text in other formats.

use super::{Code, Position, Warning, excerpt};
use alloc::{format, string::String, vec::Vec};
use hashbrown::HashSet;

/// Names without the characters that end one in a PLA or a BLIF file, and still all different.
pub(crate) fn blank_free<'a>(names: impl Iterator<Item = &'a String> + Clone) -> Vec<String> {
    let plain = |name: &String| {
        name.replace(
            |c: char| c.is_whitespace() || c.is_control() || matches!(c, '#' | '\\'),
            "_",
        )
    };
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

/// Tells of each name that a file has otherwise, given the names with what is written for them.
pub(crate) fn renaming_warning<'a>(
    names: impl Iterator<Item = (&'a str, String)>,
) -> Option<Warning> {
    /// More would hide the other warnings.
    const MAX_LISTED: usize = 12;
    let mut changed = names.filter(|(name, written)| name != written);
    let describe =
        |(name, written): (&str, String)| format!("`{}` as `{}`", excerpt(name), excerpt(&written));
    let listed: Vec<String> = changed.by_ref().take(MAX_LISTED).map(describe).collect();
    if listed.is_empty() {
        return None;
    }
    let mut message = format!(
        "this format cannot keep every name, so it writes {}",
        listed.join(", ")
    );
    let others = changed.count();
    if others > 0 {
        message += &format!(", and renames {others} more");
    }
    Some(Warning::new(Code::Irregular, Position::START, message))
}

/// A name that occurs more than once.
pub(crate) fn repeated(names: &[String]) -> Option<&String> {
    let mut seen = HashSet::new();
    names.iter().find(|name| !seen.insert(name.as_str()))
}

/// What an unnamed function is called: `f` if it is the only one, otherwise `f1`, `f2` and so on.
pub(crate) fn function_name(at: usize, count: usize) -> String {
    if count == 1 {
        "f".into()
    } else {
        format!("f{}", at + 1)
    }
}

/// A text with some characters spelled otherwise, and with blanks for control characters.
pub(crate) fn replaced(text: &str, entities: &[(char, &str)]) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        match entities.iter().find(|(special, _)| *special == c) {
            Some((_, entity)) => out += entity,
            None => out.push(if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') {
                ' '
            } else {
                c
            }),
        }
    }
    out
}

/// A text as the content or an attribute of an XML element.
pub(crate) fn xml(text: &str) -> String {
    replaced(
        text,
        &[
            ('&', "&amp;"),
            ('<', "&lt;"),
            ('>', "&gt;"),
            ('"', "&quot;"),
            ('\'', "&#39;"),
        ],
    )
}

/// A cell of a CSV file, quoted where need be.
pub(crate) fn csv(text: &str) -> String {
    let text = replaced(text, &[('"', "\"\"")]);
    if text.contains([',', '"', ';']) {
        format!("\"{text}\"")
    } else {
        text
    }
}
