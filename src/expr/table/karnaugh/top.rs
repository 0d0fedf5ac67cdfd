//! The labels along the top of a map, and the squares of a row under them.

use super::{
    corner::slashed,
    labels::{Kind, Label, MOST_BITS, are_whole, pad},
};
use crate::base::{Error, Position, Result, counted};
use crate::expr::table::{
    body::no_value,
    cells::{Cell, Separator, cut, depth, filled},
    lines::Line,
    values::Alphabet,
};
use alloc::{format, string::String, vec, vec::Vec};

/// The lines of a map are short. A longer one is not searched for labels.
const LONGEST_LINE: usize = 1000;

/// The line of labels along the top.
pub struct Top<'a> {
    pub kind: Kind,
    pub labels: Vec<Label>,
    /// The cell of each label.
    cells: Vec<Cell<'a>>,
    /// The text before the labels.
    pub corner: &'a str,
    pub at: Position,
}

pub struct Row<'a> {
    pub label: Label,
    /// The words before the label.
    pub before: Vec<String>,
    /// The value of each square that is not empty.
    pub squares: Vec<Option<u8>>,
    /// The squares that are not blank, as they are written.
    pub cells: Vec<Cell<'a>>,
}

impl<'a> Top<'a> {
    pub fn of(line: Line<'a>) -> Option<Self> {
        let with = |kind: Kind, cells: &[Cell<'a>]| {
            let mut cells: Vec<Cell> = filled(cells).cloned().collect();
            let width = kind.read(&cells.last()?.text)?.bits.len();
            let first = cells.len().checked_sub(1 << width.min(MOST_BITS))?;
            // `0 0 1` is a row of a table, and `00 01 11 10 00 01 11 10` the top of two maps.
            if cells[..first].iter().any(|cell| is_digits(&cell.text)) {
                return None;
            }
            let cells = cells.split_off(first);
            // In our own tables a name that looks like a label is in quotes.
            let labels = cells.iter().map(|cell| {
                kind.read(&cell.text)
                    .filter(|_| width > 1 || !cell.is_quoted)
            });
            let mut labels = labels.collect::<Option<Vec<Label>>>()?;
            let corner = &line.text[..cells[0].span.start];
            // Without a corner, `0, 1, 11, 10` could be a list of minterms.
            if slashed(corner).is_some() && depth(corner) == 0 {
                pad(&mut labels);
            }
            are_whole(&labels).then_some(Self {
                kind,
                labels,
                corner,
                cells,
                at: line.at,
            })
        };
        Kind::ALL
            .into_iter()
            .find_map(|kind| cuts(line, kind).find_map(|(_, cells)| with(kind, &cells)))
    }

    /// The row in a line, if that has a label; or the fault in its squares.
    pub fn row<'l>(&self, line: Line<'l>) -> Option<Result<Row<'l>>> {
        let mut fault = None;
        for (separator, cells) in cuts(line, self.kind) {
            let label = |at: usize| Some((at, self.kind.read(&cells.get(at)?.text)?));
            let Some(first) = (0..cells.len()).find_map(label) else {
                continue;
            };
            // In `AB A'B' 1 0` the names of the axis look like a label too.
            let second = label(first.0 + 1)
                .filter(|(at, _)| square(&cells[*at]).is_err() && self.kind != Kind::Digits);
            let (at, label) = second.unwrap_or(first);
            let before: Vec<String> = filled(&cells[..at])
                .map(|cell| cell.text[..].into())
                .collect();
            if before.len() > MOST_BITS {
                continue;
            }
            match self.squares(&cells[at + 1..], separator, line) {
                Ok(squares) => {
                    let cells = filled(&cells[at + 1..]).cloned().collect();
                    return Some(Ok(Row {
                        label,
                        before,
                        squares,
                        cells,
                    }));
                }
                Err(error) => fault = fault.or(Some(Err(error))),
            }
        }
        fault
    }

    fn squares(&self, cells: &[Cell], separator: Separator, line: Line) -> Result<Vec<Option<u8>>> {
        let count = self.labels.len();
        let values = filled(cells).map(square).collect::<Result<Vec<_>>>()?;
        if values.len() == count {
            return Ok(values);
        }
        // Some squares are empty. Either each still has its separator, or the others stand under
        // their labels.
        let has_every_cell = match separator {
            Separator::Bar => cells.len() == count || cells.len() == count + 1,
            _ => separator.is_strict(),
        };
        let place = |at: usize, cell: &Cell| {
            let is_above = |label: &Cell| {
                (label.at.column..label.at.column + label.span.len() as u32)
                    .contains(&cell.at.column)
            };
            if has_every_cell {
                Some(at).filter(|&at| at < count)
            } else {
                self.cells.iter().position(is_above)
            }
        };
        let mut squares = vec![None; count];
        for (at, cell) in cells
            .iter()
            .enumerate()
            .filter(|(_, cell)| !cell.is_blank())
        {
            let Some(place) = place(at, cell).filter(|&place| squares[place].is_none()) else {
                let message = format!(
                    "this row has {}, but the map has {count} columns",
                    counted(values.len(), "value")
                );
                return Err(
                    Error::syntax(line.at, message).with_hint("write 0, 1 or X in each square")
                );
            };
            squares[place] = square(cell)?;
        }
        Ok(squares)
    }
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte == b'0' || byte == b'1')
}

/// The error for a line that is meant as the top of a map, but has the wrong labels.
pub fn faulty_top(line: Line) -> Option<Error> {
    let is_label = |cell: &&Cell| cell.text.len() > 1 && is_digits(&cell.text);
    let (_, cells) =
        cuts(line, Kind::Digits).find(|(_, cells)| cells.iter().filter(is_label).count() > 2)?;
    let first = cells.iter().find(is_label)?;
    // In `\sum m(10, 11, 100)` the numbers are rows.
    let corner = Some(&line.text[..first.span.start]).filter(|corner| depth(corner) == 0)?;
    slashed(corner).filter(|(side, top)| !side.is_empty() && !top.is_empty())?;
    let message =
        "the labels along the top of this map are not all the values of its variables, each once";
    Some(
        Error::syntax(first.at, message)
            .with_hint("write 00 01 11 10, and put maps below each other, not side by side"),
    )
}

/// The value in a square, perhaps in the brackets that mark a group. A dot is an empty square.
fn square(cell: &Cell) -> Result<Option<u8>> {
    if matches!(&cell.text[..], "." | "·" | "_") {
        return Ok(None);
    }
    let value = Alphabet::default().value(cell.text.trim_matches(['(', ')', '[', ']', '{', '}']));
    value.map(Some).ok_or_else(|| no_value(cell))
}

/// The cells of a line under each separator that it has. A cell of several words is cut up, unless
/// it is a label.
fn cuts(line: Line<'_>, kind: Kind) -> impl Iterator<Item = (Separator, Vec<Cell<'_>>)> {
    let separators = [
        Separator::Bar,
        Separator::Tab,
        Separator::Ampersand,
        Separator::Semicolon,
        Separator::Comma,
    ];
    let is_used = move |separator: &Separator| {
        line.text.len() <= LONGEST_LINE
            && (!separator.is_strict() || line.text.contains(|c| separator.is(c)))
    };
    separators
        .into_iter()
        .chain([Separator::Blank])
        .filter(is_used)
        .map(move |separator| {
            let mut cells = Vec::new();
            let whole_line = || Vec::from([Cell::new(line, 0..line.text.len(), line.at.column)]);
            for cell in if separator.is_strict() {
                cut(line, separator)
            } else {
                whole_line()
            } {
                if cell.text.contains([' ', '\t'])
                    && (!separator.is_strict() || kind.read(&cell.text).is_none())
                {
                    cells.extend(words(line, &cell));
                } else {
                    cells.push(cell);
                }
            }
            (separator, cells)
        })
}

/// The words of a cell. `A = 0` is one.
fn words<'a>(line: Line<'a>, cell: &Cell) -> Vec<Cell<'a>> {
    let offset = cell.span.start;
    let words = cut(line.until(cell.span.end).from(offset), Separator::Blank);
    let groups =
        words.chunk_by(|before, word| before.text.ends_with('=') || word.text.starts_with('='));
    let span =
        |group: &[Cell]| offset + group[0].span.start..offset + group[group.len() - 1].span.end;
    groups
        .map(|group| Cell::new(line, span(group), group[0].at.column))
        .collect()
}
