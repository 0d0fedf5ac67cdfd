//! Cuts a PLA file into words.

use crate::base::Position;
use alloc::vec::Vec;
use core::str::Lines;

#[derive(Clone, Copy)]
pub struct Word<'a> {
    pub text: &'a str,
    pub at: Position,
}

/// The words of a file. To Espresso a line's end is mostly one more blank.
#[derive(Clone)]
pub struct Words<'a> {
    later_lines: Lines<'a>,
    /// What is left of the present line, and where that begins.
    line: &'a str,
    at: Position,
}

impl<'a> Words<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut later_lines = text.lines();
        Self {
            line: later_lines.next().unwrap_or(""),
            later_lines,
            at: Position::START,
        }
    }

    pub fn next_in_text(&mut self) -> Option<Word<'a>> {
        while self.line.trim_start().is_empty() {
            self.line = self.later_lines.next()?;
            self.at = Position {
                line: self.at.line + 1,
                column: 1,
            };
        }
        self.next_in_line_if(|_| true)
    }

    pub fn next_in_line_if(&mut self, is_wanted: impl Fn(&str) -> bool) -> Option<Word<'a>> {
        let start = self.line.trim_start();
        let text = start
            .split_whitespace()
            .next()
            .filter(|text| is_wanted(text))?;
        let at = Position {
            column: self.at.column + (self.line.len() - start.len()) as u32,
            ..self.at
        };
        self.line = &start[text.len()..];
        self.at.column = at.column + text.chars().count() as u32;
        Some(Word { text, at })
    }

    pub fn rest_of_line(&mut self) -> &'a str {
        core::mem::take(&mut self.line).trim()
    }

    pub fn skip_line(&mut self) {
        self.line = "";
    }

    /// Whether a word that was just taken and the rest of its line have only the characters of
    /// rows.
    pub fn look_like_rows(&self, word: Word) -> bool {
        let cells = word.text.chars().chain(self.line.chars());
        cells
            .take_while(|&c| c != '#')
            .all(|c| matches!(c, '0'..='4' | '-' | '~' | '|' | ' ' | '\t'))
    }

    /// The next word, if it goes on with a list of names on a later line.
    fn continued_name(&mut self) -> Option<Word<'a>> {
        let mut ahead = self.clone();
        ahead.skip_line();
        let mut word = ahead.next_in_text()?;
        while word.text.starts_with('#') {
            ahead.skip_line();
            word = ahead.next_in_text()?;
        }
        if word.text.starts_with('.') || ahead.look_like_rows(word) {
            return None;
        }
        *self = ahead;
        Some(word)
    }
}

/// The names after `.ilb` or `.ob`. As to Espresso, a name is any word, even one with `#` in it,
/// and the list goes on over the next lines until it has the `wanted` length.
pub fn names_in<'a>(words: &mut Words<'a>, wanted: Option<usize>) -> Vec<&'a str> {
    let mut names = Vec::new();
    let mut is_continued = false;
    loop {
        let is_short = names.len() < wanted.unwrap_or(0);
        let rows_follow = wanted.is_some() && words.line.trim_start().starts_with(['0', '1', '-']);
        let is_name = |word: &str| {
            if is_short {
                word != "#"
            } else {
                !word.starts_with(['#', '.']) && !rows_follow
            }
        };
        let mut word = words.next_in_line_if(is_name);
        if word.is_none() && (is_short || is_continued) {
            word = words.continued_name();
        }
        let Some(word) = word else { return names };
        is_continued = word.text == "\\";
        if !is_continued {
            names.push(word.text);
        }
    }
}
