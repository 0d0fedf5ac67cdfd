//! Cuts the lines of a pasted table into cells.

use super::lines::Line;
use crate::base::Position;
use crate::expr::quoting::{is_spreadsheet_formula, unquoted};
use alloc::{borrow::Cow, string::String, vec::Vec};
use core::ops::Range;

/// What parts the cells.
#[derive(Clone, Copy, PartialEq)]
pub enum Separator {
    Tab,
    Semicolon,
    Comma,
    Ampersand,
    Bar,
    /// Any run of blanks. A bar is an empty cell.
    Blank,
    /// Blanks, commas and brackets alike, as in `(0, 1) -> 1`. An arrow, `=`, `:`, `;` or a bar is
    /// an empty cell.
    Loose,
}

impl Separator {
    /// Where two fit equally well, the earlier is tried first.
    pub const ALL: [Self; 7] = [
        Self::Tab,
        Self::Semicolon,
        Self::Comma,
        Self::Ampersand,
        Self::Bar,
        Self::Blank,
        Self::Loose,
    ];

    /// Whether each one counts, so that a cell may be empty or have blanks in it.
    pub fn is_strict(self) -> bool {
        !matches!(self, Self::Blank | Self::Loose)
    }

    pub fn is(self, c: char) -> bool {
        match self {
            Self::Tab => c == '\t',
            Self::Semicolon => c == ';',
            Self::Comma => c == ',',
            Self::Ampersand => c == '&',
            Self::Bar => is_bar(c),
            Self::Blank => c == ' ' || c == '\t',
            Self::Loose => " \t,()[]{}".contains(c),
        }
    }

    /// The length of the sign for an empty cell that a text begins with.
    fn gap(self, text: &str) -> Option<usize> {
        let bar = text
            .chars()
            .next()
            .filter(|&c| is_bar(c))
            .map(char::len_utf8);
        let arrows = ["-->", "->", "=>", "→", "⇒", "=", ":", ";"];
        match self {
            Self::Blank => bar,
            Self::Loose => bar.or_else(|| {
                arrows
                    .iter()
                    .find(|arrow| text.starts_with(*arrow))
                    .map(|arrow| arrow.len())
            }),
            _ => None,
        }
    }
}

pub fn is_bar(c: char) -> bool {
    matches!(c, '|' | '│' | '┃' | '║' | '¦' | '‖')
}

#[derive(Clone)]
pub struct Cell<'a> {
    /// Without quotes and markup.
    pub text: Cow<'a, str>,
    pub at: Position,
    /// Its bytes in the line.
    pub span: Range<usize>,
    pub is_quoted: bool,
}

impl<'a> Cell<'a> {
    /// The cell in some bytes of a line, which begin at a column.
    pub fn new(line: Line<'a>, span: Range<usize>, column: u32) -> Self {
        let padded = &line.text[span.clone()];
        let raw = padded.trim();
        let indent = padded.len() - padded.trim_start().len();
        let start = span.start + indent;
        let at = Position {
            column: column + indent as u32,
            ..line.at
        };
        let (text, is_quoted) = if line.is_framed {
            markdown_text(raw)
        } else {
            csv_text(raw)
        };
        Self {
            text,
            at,
            span: start..start + raw.len(),
            is_quoted,
        }
    }

    pub fn is_blank(&self) -> bool {
        self.text.is_empty()
    }

    /// Whether it is `0` or `1`.
    pub fn is_digit(&self) -> bool {
        matches!(&self.text[..], "0" | "1")
    }

    /// Whether it could number a row, as `7`, `7.`, `7:` or `m7`.
    pub fn is_number(&self) -> bool {
        let digits = self
            .text
            .trim_start_matches(['m', 'M', '_', '('])
            .trim_end_matches(['.', ')', ':']);
        !digits.is_empty() && digits.chars().all(char::is_numeric)
    }
}

/// A cell's text, and whether it was in quotes. Inside those only a quote is special.
fn csv_text(raw: &str) -> (Cow<'_, str>, bool) {
    let quoted = unquoted(raw);
    let is_quoted = quoted.is_some();
    let text = quoted.map_or_else(|| unescaped(without_markup(raw)), Cow::Owned);
    let text = match text.strip_prefix('\'') {
        // A leading apostrophe tells a spreadsheet that the cell is no formula. But `'-'` is VHDL's
        // don't-care.
        Some(rest) if is_spreadsheet_formula(rest) && raw != "'-'" => Cow::Owned(rest.into()),
        // Some programs write the bar between inputs and outputs as a cell.
        _ if raw.chars().all(is_bar) => Cow::Borrowed(""),
        _ => text,
    };
    (text, is_quoted)
}

/// The same in Markdown, whose escapes hold inside quotes too.
fn markdown_text(raw: &str) -> (Cow<'_, str>, bool) {
    match raw
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'))
    {
        Some(inner) => (unescaped(inner), true),
        None => (unescaped(without_markup(raw)), false),
    }
}

/// The text inside any Markdown or LaTeX that only changes its looks.
fn without_markup(mut text: &str) -> &str {
    const MARKUP: [(&str, &str); 13] = [
        ("**", "**"),
        ("*", "*"),
        ("`", "`"),
        ("$", "$"),
        ("\\(", "\\)"),
        ("\\\\(", "\\\\)"),
        ("<b>", "</b>"),
        ("\\text{", "}"),
        ("\\textbf{", "}"),
        ("\\texttt{", "}"),
        ("\\mathrm{", "}"),
        ("\\mathbf{", "}"),
        ("\\mathsf{", "}"),
    ];
    while text.starts_with(['*', '`', '$', '\\', '<']) {
        let inner = |(open, close): &(&str, &str)| {
            let inner = text.strip_prefix(open)?.strip_suffix(close)?;
            (!inner.is_empty() && !inner.contains(close)).then_some(inner.trim())
        };
        let Some(inner) = MARKUP.iter().find_map(inner) else {
            break;
        };
        text = inner;
    }
    text
}

/// The text without the backslashes by which Markdown and LaTeX make a sign stand for itself.
fn unescaped(text: &str) -> Cow<'_, str> {
    if !text.contains('\\') {
        return text.into();
    }
    let mut plain = String::new();
    let mut chars = text.chars().peekable();
    while let Some(c) = chars.next() {
        let escaped = if c == '\\' {
            chars.next_if(|&sign| sign.is_ascii_punctuation() || is_bar(sign))
        } else {
            None
        };
        plain.push(escaped.unwrap_or(c));
    }
    plain.into()
}

/// All cells of a line, the empty ones too.
pub fn cut(line: Line<'_>, separator: Separator) -> Vec<Cell<'_>> {
    let text = line.text;
    let has_escapes = matches!(
        separator,
        Separator::Bar | Separator::Ampersand | Separator::Blank
    );
    let mut cells = Vec::new();
    // Where the present cell begins, as a byte and as a column; and the first byte that may end it.
    let mut start = (0, line.at.column);
    let mut resume = 0;
    let mut is_empty = true;
    for ((at, c), column) in text.char_indices().zip(line.at.column..) {
        if at < resume {
            continue;
        }
        let gap = separator.gap(&text[at..]);
        if gap.is_some() || separator.is(c) {
            if separator.is_strict() || !is_empty {
                cells.push(Cell::new(line, start.0..at, start.1));
            }
            if gap.is_some() {
                cells.push(Cell::new(line, at..at, column));
            }
            resume = at + gap.unwrap_or(c.len_utf8());
            start = (resume, column + text[at..resume].chars().count() as u32);
            is_empty = true;
            continue;
        }
        if c == '"' && is_empty && !line.is_framed {
            resume = at + quotation_length(&text[at..]).unwrap_or(0);
        } else if c == '\\'
            && has_escapes
            && text[at + 1..].starts_with(|sign| matches!(sign, '\\' | '&') || is_bar(sign))
        {
            resume = at + 2;
        }
        is_empty &= c == ' ' || c == '\t';
    }
    if separator.is_strict() || !is_empty {
        cells.push(Cell::new(line, start.0..text.len(), start.1));
    }
    cells
}

/// The bytes from an opening quote to the end of its closing one.
fn quotation_length(text: &str) -> Option<usize> {
    let mut end = 0;
    while text[end..].starts_with('"') {
        end += text[end + 1..].find('"')? + 2;
    }
    Some(end)
}

/// The cells that are not empty.
pub fn filled<'c, 'a>(cells: &'c [Cell<'a>]) -> impl Iterator<Item = &'c Cell<'a>> + Clone {
    cells.iter().filter(|cell| !cell.is_blank())
}

/// How many more round brackets a text opens than it closes.
pub fn depth(text: &str) -> isize {
    text.matches('(').count() as isize - text.matches(')').count() as isize
}
