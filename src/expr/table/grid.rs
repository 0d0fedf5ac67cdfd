//! Cuts the lines of a pasted table into cells.

use crate::base::Position;
use alloc::{string::String, vec, vec::Vec};

#[derive(Clone)]
pub struct Cell {
    pub text: String,
    pub at: Position,
}

impl Cell {
    /// `0`, `1`, or `-` for "either".
    pub fn value(&self) -> Option<u8> {
        let is = |spellings: &[&str]| spellings.iter().any(|spelling| self.text.eq_ignore_ascii_case(spelling));
        // A spreadsheet may have formatted the number, as `1,00` or `1.0E+00`.
        let decimal =
            self.text.contains(['.', ',', 'e', 'E']).then(|| self.text.replace(',', ".").parse::<f64>().ok()).flatten();
        if is(&["0", "f", "false", "⊥", "l", "low", "no", "off"]) || decimal == Some(0.0) {
            Some(b'0')
        } else if is(&["1", "t", "true", "⊤", "h", "high", "yes", "on"]) || decimal == Some(1.0) {
            Some(b'1')
        } else {
            is(&["-", "x", "d", "dc", "?", "*", "–", "—", "−", "×"]).then_some(b'-')
        }
    }

    pub fn is_blank(&self) -> bool {
        self.text.is_empty()
    }

    pub fn is_number(&self) -> bool {
        let digits = self.text.strip_prefix('m').unwrap_or(&self.text);
        !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
    }
}

/// What parts the cells. A space stands for any run of blanks, with `|` as a cell-wide gap.
pub const SEPARATORS: [char; 6] = ['\t', ';', ',', '&', '|', ' '];

/// The lines that hold cells: neither blank, nor a rule, nor the frame of a LaTeX table.
pub fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    text.lines().enumerate().filter(|(_, line)| {
        let line = line.trim();
        let is_rule = line.chars().all(|c| "-=+|:_─━═┼┬┴├┤┌┐└┘│ \t".contains(c)) && !line.contains(" - ");
        let is_empty = line.chars().all(|c| ",; \t\"".contains(c));
        let is_frame = line.starts_with('\\') && !line.contains('&');
        !(is_rule || is_empty || is_frame || line.starts_with("sep="))
    })
}

pub fn cut(number: usize, line: &str, separator: char) -> Vec<Cell> {
    let start = |column: usize| Cell { text: String::new(), at: Position::from_indices(number, column) };
    let mut cells = vec![start(0)];
    let mut quoted = false;
    let mut chars = line.chars().map(|c| if c == '│' { '|' } else { c }).enumerate().peekable();
    while let Some((column, c)) = chars.next() {
        let last = cells.len() - 1;
        let cell = &mut cells[last];
        match c {
            '"' if quoted && chars.next_if(|&(_, next)| next == '"').is_some() => cell.text.push(c),
            '"' if quoted || cell.is_blank() => quoted = !quoted,
            _ if quoted => cell.text.push(c),
            '\\' if separator == '|' && chars.peek().is_some_and(|&(_, next)| next.is_ascii_punctuation()) => {
                cell.text.extend(chars.next().map(|(_, escaped)| escaped));
            }
            '|' if separator == ' ' => {
                cells.pop_if(|cell| cell.is_blank());
                cells.extend([start(column), start(column + 1)]);
            }
            ' ' | '\t' if c != separator && cell.is_blank() => *cell = start(column + 1),
            ' ' if separator == ' ' && cell.is_blank() => *cell = start(column + 1),
            _ if c == separator || (c == '\t' && separator == ' ') => cells.push(start(column + 1)),
            _ => cell.text.push(c),
        }
    }
    for cell in &mut cells {
        let mut text = cell.text.trim();
        if separator == '&' {
            text =
                text.trim_start_matches("\\hline").trim_end_matches("\\hline").trim().trim_end_matches("\\\\").trim();
        }
        for mark in ["**", "`", "$"] {
            text = text.strip_prefix(mark).and_then(|inner| inner.strip_suffix(mark)).unwrap_or(text);
        }
        // Spreadsheets are told by a leading apostrophe that a cell is no formula.
        cell.text =
            text.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@'])).unwrap_or(text).into();
    }
    while cells.pop_if(|cell| cell.is_blank()).is_some() {}
    cells
}

/// Makes each digit of a cell such as `01-` a cell of its own. In `001 1` the blank becomes a gap.
pub fn unpack(cells: Vec<Cell>) -> Vec<Cell> {
    let packed = |cell: &Cell| cell.text.len() > 1 && cell.text.bytes().all(|byte| b"01-xX".contains(&byte));
    // In `10 1 0 1 0 1` the first cell is the row's number.
    let words = cells.iter().filter(|cell| !cell.is_blank()).count();
    // `x1 x0 f` is a header.
    let is_names = !cells.iter().any(|cell| cell.text.starts_with(['0', '1', '-']));
    if is_names
        || !cells.iter().any(packed)
        || (words > 3 && cells.iter().filter(|cell| packed(cell)).count() == 1 && packed(&cells[0]))
    {
        return cells;
    }
    let mut unpacked = Vec::new();
    for (index, cell) in cells.iter().enumerate() {
        if index == 1 && cells.len() == 2 {
            unpacked.push(Cell { text: String::new(), at: cell.at });
        }
        if packed(cell) {
            let digit = |(c, column): (char, u32)| Cell { text: c.into(), at: Position { column, ..cell.at } };
            unpacked.extend(cell.text.chars().zip(cell.at.column..).map(digit));
        } else {
            unpacked.push(cell.clone());
        }
    }
    unpacked
}

/// Whether these cells are a row of values, perhaps after the row's number. Where the separator is no operator, one
/// cell may be a remark, or a mistake.
pub fn is_data(cells: &[Cell], separator: char) -> bool {
    let mut filled = cells.iter().filter(|cell| !cell.is_blank()).peekable();
    filled.next_if(|cell| cell.value().is_none() && cell.is_number());
    let values = filled.clone().filter(|cell| cell.value().is_some()).count();
    let is_framed = separator == '|' && cells.first().is_some_and(Cell::is_blank);
    let is_tolerant = (matches!(separator, '\t' | ';' | ',') || is_framed)
        && !cells.iter().any(|cell| cell.text.contains(['(', ')']));
    values >= 2 && filled.count() - values <= usize::from(is_tolerant)
}
