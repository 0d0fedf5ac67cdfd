//! Users' names as text, and nothing else, in each picture format.

use alloc::string::String;

/// About how wide a label is at 15 pixels.
pub fn text_width(text: &str) -> f64 {
    let width = |c: char| match c {
        'i' | 'j' | 'l' | 't' | 'f' | 'r' | 'I' | '[' | ']' | '(' | ')' | '.' | ',' | ' ' | '\'' | '₀'..='₉' => 6.0,
        'm' | 'w' | 'M' | 'W' | '@' => 14.0,
        '\u{2e80}'.. => 16.0,
        _ if c.is_uppercase() => 11.0,
        _ => 9.5,
    };
    text.chars().map(width).sum()
}

fn replaced(text: &str, entities: &[(char, &str)]) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        match entities.iter().find(|(special, _)| *special == c) {
            Some((_, entity)) => out += entity,
            None => out.push(if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') { ' ' } else { c }),
        }
    }
    out
}

pub fn xml(text: &str) -> String {
    replaced(text, &[('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;"), ('\'', "&#39;")])
}

/// For a quoted label, in which Graphviz reads both backslashes and entities.
pub fn dot(text: &str) -> String {
    replaced(text, &[('\\', "\\\\"), ('"', "\\\""), ('&', "&amp;")])
}
