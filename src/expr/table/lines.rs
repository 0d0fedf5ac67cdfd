//! Finds the lines of a pasted table that hold cells, among its rules and its frame.

use super::values::starts_with_error;
use crate::base::{Position, Result, heap};
use alloc::vec::Vec;

/// What begins a line that is no part of the table.
const COMMENTS: [&str; 3] = ["#", "//", "%"];

/// What stands before every line of a table that was copied from a program's comments or from a
/// quotation.
const MARGINS: [&str; 3] = ["//", "#", ">"];

/// A line, or one row of a LaTeX table that has several on a line.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub text: &'a str,
    pub at: Position,
    /// Whether it begins with a bar, as in Markdown.
    pub is_framed: bool,
    /// Whether a rule follows it.
    pub is_underlined: bool,
}

impl<'a> Line<'a> {
    pub fn new(text: &'a str, at: Position) -> Self {
        Self {
            text,
            at,
            is_framed: text.trim_start().starts_with('|'),
            is_underlined: false,
        }
    }

    /// The line from a byte on.
    pub fn from(self, start: usize) -> Self {
        let column = self.at.column + self.text[..start].chars().count() as u32;
        Self {
            text: &self.text[start..],
            at: Position { column, ..self.at },
            ..self
        }
    }

    /// The line up to a byte.
    pub fn until(self, end: usize) -> Self {
        Self {
            text: &self.text[..end],
            ..self
        }
    }

    /// What follows one of some marks, if the line begins with one.
    fn after(self, marks: &[&str]) -> Option<Self> {
        let rest = marks
            .iter()
            .find_map(|mark| self.text.trim_start().strip_prefix(mark))?;
        Some(self.from(self.text.len() - rest.len()))
    }

    /// What the line says, if it is a comment.
    pub fn comment(self) -> Option<Self> {
        self.after(&COMMENTS)
            .filter(|_| !starts_with_error(self.text.trim_start()))
    }
}

/// The first `limit` lines that are neither blank, nor a rule, nor the frame of a LaTeX table.
pub fn lines(text: &str, limit: usize) -> Result<Vec<Line<'_>>> {
    let filled = || {
        text.lines()
            .map(str::trim_start)
            .filter(|line| !line.is_empty())
    };
    let margin = MARGINS
        .iter()
        .find(|margin| filled().all(|line| line.starts_with(*margin)));
    let mut lines: Vec<Line> = Vec::new();
    for (number, text) in text.lines().enumerate() {
        let line = Line::new(text, Position::from_indices(number, 0));
        let line = margin
            .and_then(|margin| line.after(&[margin]))
            .map_or(line, |rest| Line::new(rest.text, rest.at));
        let is_latex = line.text.contains('&') && !line.is_framed && !line.text.contains('"');
        let mut rest = Some(line);
        while let Some(mut line) = rest.take() {
            heap::check()?;
            if is_latex {
                if let Some(end) = line.text.find("\\\\") {
                    rest = Some(line.from(end + 2));
                    line = line.until(end);
                }
                line = without_latex_frame(line);
            }
            let text = line.text.trim();
            if is_empty(text) || is_frame(text) {
                continue;
            }
            if is_rule(text) {
                if let Some(last) = lines.last_mut() {
                    last.is_underlined = true;
                }
            } else if lines.len() < limit {
                lines.push(line);
            } else {
                return Ok(lines);
            }
        }
    }
    Ok(lines)
}

fn is_empty(text: &str) -> bool {
    text.split([',', ';', '\t'])
        .all(|cell| matches!(cell.trim(), "" | "\"\"" | "$" | "$$"))
}

/// A row of nothing but `-` would free every output everywhere, so that is a rule too.
fn is_rule(text: &str) -> bool {
    text.chars()
        .all(|c| "-=+|:_~—–\\ \t".contains(c) || ('\u{2500}'..='\u{257f}').contains(&c))
}

fn is_frame(text: &str) -> bool {
    let command = text
        .trim_start_matches(['$', ' '])
        .strip_prefix('\\')
        .filter(|_| !text.contains('&'));
    // `\cd` is rather the corner of a Karnaugh map.
    let is_command = |name: &str| {
        name.starts_with(['[', ']', '(', ')'])
            || name.starts_with("end")
            || name.bytes().take_while(u8::is_ascii_lowercase).count() > 3
    };
    command.is_some_and(is_command) || text.starts_with("sep=") || text.starts_with("```")
}

/// The row without the commands that may stand before its first cell and after its last.
fn without_latex_frame(mut line: Line) -> Line {
    if let Some(begin) = line.text.find("\\begin{") {
        // Two groups follow: the environment and its columns.
        let mut ends = line.text[begin..].match_indices('}');
        line = line.from(ends.nth(1).map_or(0, |(end, _)| begin + end + 1));
    }
    while let Some(rest) = line.after(&["\\hline", "\\toprule", "\\midrule"]) {
        line = rest;
    }
    let end = ["\\hline", "\\end{"]
        .iter()
        .filter_map(|command| line.text.find(command))
        .min();
    line.until(end.unwrap_or(line.text.len()))
}
