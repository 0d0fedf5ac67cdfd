//! BLIF text as statements of words, without comments and with continued lines joined.

use crate::base::Position;
use alloc::{string::String, vec::Vec};

#[derive(Clone, Copy)]
pub struct Word<'a> {
    pub text: &'a str,
    pub at: Position,
}

pub struct Statements<'a> {
    lines: core::iter::Enumerate<core::str::Lines<'a>>,
}

impl<'a> Statements<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            lines: text.lines().enumerate(),
        }
    }

    /// Fills `words` with the next statement, and tells whether there is one.
    pub fn next_into(&mut self, words: &mut Vec<Word<'a>>) -> bool {
        words.clear();
        for (number, line) in self.lines.by_ref() {
            let content = without_comment(line).trim_ascii_end();
            let is_continued = content.ends_with('\\');
            let content = content.strip_suffix('\\').unwrap_or(content);
            let is_ascii = content.is_ascii();
            let mut column = 0;
            for text in content.split([' ', '\t']) {
                if !text.is_empty() {
                    let at = Position::from_indices(number, column);
                    words.push(Word { text, at });
                }
                column += 1 + if is_ascii {
                    text.len()
                } else {
                    text.chars().count()
                };
            }
            if !is_continued && !words.is_empty() {
                return true;
            }
        }
        !words.is_empty()
    }
}

/// A `#` between the quotes of a value starts no comment.
fn without_comment(line: &str) -> &str {
    let Some(first) = line.find('#') else {
        return line;
    };
    if !line.trim_start().starts_with(".attr") && !line.trim_start().starts_with(".param") {
        return &line[..first];
    }
    let mut is_quoted = false;
    let starts_comment = |c: char| {
        is_quoted ^= c == '"';
        c == '#' && !is_quoted
    };
    &line[..line.find(starts_comment).unwrap_or(line.len())]
}

/// The text of some words with `by` between them.
pub fn joined(words: &[Word], by: &str) -> String {
    words
        .iter()
        .map(|word| word.text)
        .collect::<Vec<_>>()
        .join(by)
}
