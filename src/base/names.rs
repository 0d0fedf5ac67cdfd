//! Users' names: told apart, and kept as text in other formats.

use alloc::{format, string::String, vec::Vec};
use hashbrown::HashSet;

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

/// A cell of a CSV file, quoted where need be.
pub(crate) fn csv(text: &str) -> String {
    let text = replaced(text, &[('"', "\"\"")]);
    if text.contains([',', '"', ';']) { format!("\"{text}\"") } else { text }
}
