//! Characters with their places, and the way back from a place to the text as it was given.

use crate::base::{Position, plain_chars};
use alloc::vec::Vec;

/// Stands where markup was taken out. It counts as a column and is otherwise not there. A text has
/// none of its own, since `plain_blanks` drops it.
pub const NOTHING: char = '\u{200b}';

#[derive(Clone, Copy)]
pub struct Located {
    pub c: char,
    pub at: Position,
    /// The place after it, and after the marks that combine with it.
    pub end: Position,
}

/// The place that follows a character at `at`.
pub fn after(at: Position, c: char) -> Position {
    if c == '\n' {
        Position {
            line: at.line + 1,
            column: 1,
        }
    } else {
        Position {
            column: at.column + 1,
            ..at
        }
    }
}

pub fn locate(text: &str) -> Vec<Located> {
    let mut chars = Vec::with_capacity(text.len());
    let mut at = Position::START;
    for c in text.chars() {
        let end = after(at, c);
        if c != NOTHING {
            chars.push(Located { c, at, end });
        }
        at = end;
    }
    chars
}

/// A text as it was given, before its blanks and line ends were made plain.
pub struct Original<'a> {
    text: &'a str,
    /// By line: the index of its first character in `offsets`.
    lines: Vec<u32>,
    /// By character that counts as a column: its offset in the text, in bytes and in UTF-16. The
    /// last is the end's.
    offsets: Vec<[u32; 2]>,
}

impl<'a> Original<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut lines = Vec::from([0]);
        let mut offsets = Vec::with_capacity(text.len() + 1);
        let mut bytes = 0;
        let mut units = 0;
        for (offset, c) in plain_chars(text).chain([(text.len(), ' ')]) {
            units += text[bytes..offset].encode_utf16().count();
            bytes = offset;
            offsets.push([bytes as u32, units as u32]);
            if c == '\n' {
                lines.push(offsets.len() as u32);
            }
        }
        Self {
            text,
            lines,
            offsets,
        }
    }

    /// The offset of a place, in bytes and in UTF-16.
    pub fn offsets(&self, at: Position) -> [usize; 2] {
        let last = self.offsets.len() - 1;
        let index = self
            .lines
            .get(at.line as usize - 1)
            .map_or(last, |first| (first + at.column - 1) as usize);
        self.offsets[index.min(last)].map(|offset| offset as usize)
    }

    pub fn between(&self, start: Position, end: Position) -> &'a str {
        &self.text[self.offsets(start)[0]..self.offsets(end)[0]]
    }
}
