//! Users' names as text, and nothing else, in each picture format.

use crate::base::replaced;
pub(super) use crate::base::xml;
use alloc::string::String;

/// About how wide a label is at 15 pixels.
pub fn text_width(text: &str) -> f64 {
    let width = |c: char| match c {
        'i'
        | 'j'
        | 'l'
        | 't'
        | 'f'
        | 'r'
        | 'I'
        | '['
        | ']'
        | '('
        | ')'
        | '.'
        | ','
        | ' '
        | '\''
        | '₀'..='₉' => 6.0,
        'm' | 'w' | 'M' | 'W' | '@' => 14.0,
        '\u{2e80}'.. => 16.0,
        _ if c.is_uppercase() => 11.0,
        _ => 9.5,
    };
    text.chars().map(width).sum()
}

/// For a quoted label, in which Graphviz reads both backslashes and entities.
pub fn dot(text: &str) -> String {
    replaced(text, &[('\\', "\\\\"), ('"', "\\\""), ('&', "&amp;")])
}
