//! A file as lines of words, each of which knows its place.

use crate::base::{Error, Position, Result, excerpt};
use alloc::{format, vec::Vec};
use core::str::FromStr;

pub struct Line<'a> {
    pub words: Vec<&'a str>,
    pub at: Position,
}

/// The lines that are not blank.
pub fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let line = |(number, line)| Line {
        words: str::split_whitespace(line).collect(),
        at: Position::from_indices(number, 0),
    };
    text.lines()
        .enumerate()
        .map(line)
        .filter(|line| !line.words.is_empty())
}

/// Where a file that was cut short ends.
pub fn truncated(text: &str, last: &str) -> Error {
    Error::syntax(
        Position::from_indices(text.lines().count().saturating_sub(1), 0),
        format!("the file is cut short: it has no `{last}` line"),
    )
}

impl Line<'_> {
    pub fn fault(&self, message: impl Into<alloc::string::String>) -> Error {
        Error::syntax(self.at, message)
    }

    pub fn number<T: FromStr>(&self, word: &str) -> Result<T> {
        word.parse().map_err(|_| {
            self.fault(format!(
                "`{}` is not a number that can stand here",
                excerpt(word)
            ))
        })
    }

    /// A number below a bound.
    pub fn index(&self, word: &str, bound: usize, noun: &str) -> Result<usize> {
        Some(self.number(word)?)
            .filter(|&index| index < bound)
            .ok_or_else(|| self.fault(format!("there is no {noun} {word} before this line")))
    }
}
