//! Tells rows of values from other lines, and from the remarks after them.

use super::{
    cells::{Cell, Separator, cut, depth, filled, is_bar},
    lines::Line,
    values::{Alphabet, is_packed, starts_with_error},
};
use alloc::vec::Vec;

/// How many signs of a row are tried as the start of a remark. To try all would take quadratic
/// time.
const MOST_SIGNS: usize = 8;

/// One line of a table, cut.
pub struct Record<'a> {
    pub line: Line<'a>,
    /// Up to the last that is not empty, and without a remark.
    pub cells: Vec<Cell<'a>>,
    pub has_remark: bool,
    /// Whether it looks like a row of values.
    pub is_data: bool,
}

/// How one table is written.
#[derive(Clone, Copy)]
pub struct Dialect<'d> {
    pub separator: Separator,
    pub alphabet: &'d Alphabet,
}

impl Dialect<'_> {
    pub fn record(self, line: Line<'_>) -> Record<'_> {
        let row = self.remark_start(line).map(|start| line.until(start));
        let row = row.filter(|&row| self.is_data(&self.cells(row)));
        let mut cells = self.cells(row.unwrap_or(line));
        let is_data = line.comment().is_none() && self.is_data(&cells);
        let prose = if is_data && self.separator == Separator::Blank {
            self.prose_start(&cells)
        } else {
            None
        };
        if let Some(first) = prose {
            let Cell { at, span, .. } = cells[first].clone();
            cells.truncate(first);
            cells.push(Cell::new(line, span.start..line.text.len(), at.column));
        }
        Record {
            line,
            cells,
            has_remark: row.is_some(),
            is_data,
        }
    }

    fn cells(self, mut line: Line<'_>) -> Vec<Cell<'_>> {
        // In `f(0, 1) = 1` the name is no cell.
        if self.separator == Separator::Loose
            && let Some((name, rest)) = line.text.split_once('(')
            && name.trim().starts_with(char::is_alphabetic)
            && name.trim().chars().all(char::is_alphanumeric)
            && rest.contains('=')
        {
            line = line.from(name.len());
        }
        let mut cells = cut(line, self.separator);
        while cells.pop_if(|cell| cell.is_blank()).is_some() {}
        cells
    }

    /// Where a sign begins a remark that runs to the line's end.
    fn remark_start(self, line: Line) -> Option<usize> {
        let is_sign = |c: char| "#/%;(<←-".contains(c) && !self.separator.is(c);
        let is_remark = |text: &str| {
            if ["#", "//", "/*", "%"]
                .iter()
                .any(|sign| text.starts_with(sign))
            {
                return !starts_with_error(text);
            }
            // These signs may also stand before more values.
            let Some(rest) = [";", "(", "<-", "<=", "←", "-- "]
                .iter()
                .find_map(|sign| text.strip_prefix(sign))
            else {
                return false;
            };
            let mut words = rest
                .split(|c: char| !c.is_alphanumeric())
                .filter(|word| !word.is_empty());
            let is_prose = words.any(|word| self.alphabet.count(word) == 0)
                || (rest.trim().is_empty() && text.starts_with(';'));
            let later_cells = rest
                .split(|c| is_bar(c) || (self.separator.is_strict() && self.separator.is(c)))
                .skip(1);
            is_prose
                && later_cells
                    .map(str::trim)
                    .all(|cell| self.alphabet.count(cell) == 0)
        };
        let signs = line.text.match_indices(is_sign).map(|(at, _)| at);
        let signs = signs
            .filter(|&at| !line.text[at..].starts_with('-') || line.text[at..].starts_with("-- "));
        signs
            .take(MOST_SIGNS)
            .find(|&at| is_remark(&line.text[at..]))
    }

    /// The first word of a remark that no sign begins. It takes two words to tell one from a
    /// mistake, and the first may be a value's, as in `no change`.
    fn prose_start(self, cells: &[Cell]) -> Option<usize> {
        let is_prose = |cell: &Cell| !cell.is_blank() && self.alphabet.count(&cell.text) == 0;
        let is_word =
            |cell: &Cell| cell.text.len() > 1 && cell.text.chars().all(char::is_alphabetic);
        let first = cells.iter().position(Cell::is_digit)?;
        (first + 1..cells.len() - 1)
            .find(|&at| (is_prose(&cells[at]) || is_word(&cells[at])) && is_prose(&cells[at + 1]))
    }

    /// Whether a cell is no remark, but what another separator would cut, such as `0 1`, `0,` or
    /// `->`.
    fn is_uncut(self, cell: &Cell) -> bool {
        let line = Line::new(&cell.text, cell.at);
        self.alphabet.count(&cell.text) == 0
            && filled(&cut(line, Separator::Loose)).all(|word| self.alphabet.count(&word.text) > 0)
    }

    /// Whether these cells are a row of values, perhaps after its number. The less the separator is
    /// like an operator, the more else the row may hold: labels, remarks and mistakes.
    fn is_data(self, cells: &[Cell]) -> bool {
        let count = |cell: &Cell| self.alphabet.count(&cell.text);
        let mut words = filled(cells).peekable();
        words.next_if(|cell| count(cell) == 0 && cell.is_number());
        // `x1 x0` are names, but `x1 0` is a row.
        let has_digits = words
            .clone()
            .any(|cell| count(cell) > 0 && cell.text.starts_with(['0', '1', '-']));
        let counts: Vec<usize> = words
            .map(|cell| {
                if is_packed(&cell.text) && cell.text.starts_with(['x', 'X']) && !has_digits {
                    0
                } else {
                    count(cell)
                }
            })
            .collect();
        let values: usize = counts.iter().sum();
        let others = counts.iter().filter(|&&count| count == 0).count();
        let leading = |skipped: usize| {
            counts
                .iter()
                .skip(skipped)
                .take_while(|&&count| count > 0)
                .count()
        };

        let is_named = filled(cells)
            .next()
            .is_some_and(|cell| !cell.text.contains(['=', '(']));
        let is_framed = cells.first().is_some_and(Cell::is_blank);
        match self.separator {
            _ if values < 2 => false,
            Separator::Loose => {
                let inputs = cells
                    .split(Cell::is_blank)
                    .find(|part| !part.is_empty())
                    .unwrap_or(&[]);
                let is_fixed = |cell: &Cell| !cell.text.starts_with(['x', 'X', 'd', 'D']);
                others == 0
                    && inputs.iter().map(count).sum::<usize>() >= 2
                    && inputs.iter().any(is_fixed)
                    && values >= 3
            }
            _ if others == 0 => true,
            _ if filled(cells).any(|cell| self.is_uncut(cell)) => false,
            // A line of a table on its side: a name, and at least the four values of two variables.
            _ if others == 1 && leading(1) >= 4 && counts[0] == 0 && is_named => true,
            Separator::Blank => has_digits && (leading(0) >= 2 || leading(1) >= 3),
            Separator::Ampersand => false,
            Separator::Bar if !is_framed => false,
            // A comma between brackets is a formula's.
            _ if cells.iter().any(|cell| depth(&cell.text) != 0) => false,
            _ => others == 1 || (has_digits && others <= values),
        }
    }
}
