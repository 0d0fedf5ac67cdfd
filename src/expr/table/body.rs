//! Finds a table's rows among its lines, and its columns of values among their cells.

use super::{
    cells::{Cell, filled},
    records::{Dialect, Record},
    typos::stray_letter,
    values::{is_packed, unpacked},
};
use crate::base::{Code, Error, Position, Result, Warning, counted, excerpt, heap};
use alloc::{format, vec::Vec};
use hashbrown::HashSet;

/// What a column holds.
#[derive(Clone, Copy, PartialEq)]
pub enum Content {
    /// So many values in each cell.
    Values(usize),
    RowNumbers,
    Remarks,
}

#[derive(Clone, Copy)]
pub struct Column {
    /// The index of its cell in a row.
    pub place: usize,
    pub content: Content,
    /// Its first cell.
    pub at: Position,
}

impl Column {
    /// How many values it has in each row.
    pub fn width(&self) -> usize {
        if let Content::Values(width) = self.content {
            width
        } else {
            0
        }
    }
}

pub struct Body<'a> {
    pub rows: Vec<Record<'a>>,
    pub columns: Vec<Column>,
}

pub fn no_rows() -> Error {
    Error::syntax(
        Position::START,
        "a truth table needs rows of at least two values, such as 0 and 1",
    )
}

/// The index of the first row, below any title and header.
pub fn first_row(records: &[Record], dialect: Dialect) -> Option<usize> {
    let mut first = records.iter().position(|record| record.is_data)?;
    if is_header(
        &records[..first],
        &records[first],
        &records[first + 1..],
        dialect,
    ) {
        return Some(first + 1);
    }
    // A line with some values in it, under a header, is a damaged row.
    let width = records[first].cells.len();
    while first > 1 {
        let Record { line, cells, .. } = &records[first - 1];
        let is_set_off = line.is_underlined
            || line.comment().is_some()
            || cells.iter().any(|cell| cell.is_quoted);
        let is_under_header =
            records[first - 2].cells.len() == width && cells.iter().any(Cell::is_digit);
        if is_set_off || !(is_under_header || filled(cells).next().is_some_and(Cell::is_digit)) {
            break;
        }
        first -= 1;
    }
    Some(first)
}

/// Whether a line that looks like values holds names, such as `X, D, F`.
fn is_header(above: &[Record], record: &Record, below: &[Record], dialect: Dialect) -> bool {
    let Some(next) = below.first() else {
        return false;
    };
    let rows = below.iter().filter(|row| row.is_data).count();
    let has_quotes = |record: &Record| record.cells.iter().any(|cell| cell.is_quoted);
    let is_set_off = (has_quotes(record) && !has_quotes(next))
        || (record.line.is_underlined && !next.line.is_underlined);
    // Above a whole table, any names will do.
    if is_set_off && rows.is_power_of_two() && (rows > 1 || has_quotes(record)) {
        return true;
    }
    let names = filled(&record.cells);
    if names.clone().any(|cell| {
        !cell.text.starts_with(char::is_alphabetic) && dialect.alphabet.count(&cell.text) > 0
    }) {
        return false;
    }
    // Between a header and rows of letters, more letters are a row.
    let has_header = above
        .last()
        .is_some_and(|header| filled(&header.cells).count() == names.clone().count());
    if has_header
        && !next.cells.iter().any(Cell::is_digit)
        && names
            .clone()
            .all(|cell| dialect.alphabet.count(&cell.text) > 0)
    {
        return false;
    }
    let are_distinct = |cells: &[Cell]| {
        let mut seen = HashSet::new();
        filled(cells).all(|cell| seen.insert(&cell.text))
    };
    // A next state has the name of an input, on the other side of the blank column.
    let has_next_state = next.cells.iter().any(Cell::is_digit)
        && record.cells.split(Cell::is_blank).all(are_distinct);
    if !are_distinct(&record.cells) && !has_next_state {
        return false;
    }
    let used: HashSet<&str> = below
        .iter()
        .flat_map(|row| &row.cells)
        .map(|cell| &cell.text[..])
        .collect();
    let is_used = |cell: &Cell| used.contains(&cell.text[..]);
    // The first row of a whole table may be the only one with some value, as in `T F X`.
    let completes_table = (rows + 1).is_power_of_two()
        && rows > 1
        && names.clone().filter(|cell| is_used(cell)).count() >= 2
        && names
            .clone()
            .all(|cell| dialect.alphabet.count(&cell.text) > 0);
    !completes_table && !names.clone().all(is_used)
}

/// Drops the lines among the rows that are none: comments, the header once more, and any text below
/// the table.
pub fn keep_rows(
    rows: &mut Vec<Record>,
    header: Option<&Record>,
    dialect: Dialect,
    warnings: &mut Vec<Warning>,
) {
    let is_header = |row: &Record| {
        header.is_some_and(|header| {
            header.line.text.trim() == row.line.text.trim() && !header.is_data
        })
    };
    rows.retain(|row| row.line.comment().is_none() && !is_header(row));
    // A line that begins with a value is rather a damaged row.
    let is_row = |row: &Record| {
        let is_value = |cell: &Cell| cell.is_number() || dialect.alphabet.count(&cell.text) > 0;
        row.is_data
            || (filled(&row.cells).next().is_some_and(is_value) && !row.line.text.contains('='))
    };
    let end = rows.iter().rposition(is_row).map_or(0, |last| last + 1);
    if let Some(first) = rows.get(end) {
        warnings.push(text_below(first.line.at, "table"));
    }
    rows.truncate(end);
}

pub fn text_below(at: Position, noun: &str) -> Warning {
    Warning::new(
        Code::Irregular,
        at,
        format!("the text from here on is no part of the {noun}, and is left out"),
    )
}

impl<'a> Body<'a> {
    pub fn new(
        rows: Vec<Record<'a>>,
        dialect: Dialect,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        let mut by_place: Vec<Vec<&Cell>> = Vec::new();
        for row in &rows {
            heap::check()?;
            by_place.resize(by_place.len().max(row.cells.len()), Vec::new());
            for (cells, cell) in by_place
                .iter_mut()
                .zip(&row.cells)
                .filter(|(_, cell)| !cell.is_blank())
            {
                cells.push(cell);
            }
        }
        let mut columns: Vec<Column> = Vec::new();
        let mut stray = None;
        for (place, cells) in by_place
            .iter()
            .enumerate()
            .filter(|(_, cells)| !cells.is_empty())
        {
            let content = content(cells, columns.is_empty(), dialect);
            if content == Content::Remarks || 2 * cells.len() >= rows.len() {
                columns.push(Column {
                    place,
                    content,
                    at: cells[0].at,
                });
            } else {
                stray = stray.or(Some(cells[0].at));
            }
        }
        let with_values = columns.iter().filter(|column| column.width() > 0);
        let value_cells =
            Vec::from_iter(with_values.map(|column| core::mem::take(&mut by_place[column.place])));
        warnings.extend(stray_letter(&value_cells, dialect.alphabet));
        let width: usize = columns.iter().map(Column::width).sum();
        match stray {
            Some(at) => Err(Error::syntax(
                at,
                format!(
                    "this cell is outside the table's {}",
                    counted(width, "column")
                ),
            )),
            None if width < 2 => Err(no_rows()),
            None => Ok(Self { rows, columns }),
        }
    }

    /// How many values each row has.
    pub fn width(&self) -> usize {
        self.columns.iter().map(Column::width).sum()
    }

    /// `0`, `1` or `-` for each value of a row.
    pub fn values(&self, row: &Record, dialect: Dialect) -> Result<Vec<u8>> {
        let mut values = Vec::new();
        for column in self.columns.iter().filter(|column| column.width() > 0) {
            let width = column.width();
            let Some(cell) = row.cells.get(column.place).filter(|cell| !cell.is_blank()) else {
                let at = row
                    .cells
                    .get(column.place)
                    .or(row.cells.last())
                    .map_or(row.line.at, |cell| cell.at);
                let message = format!(
                    "a cell is missing from this row; the table has {}",
                    counted(self.width(), "column")
                );
                return Err(Error::syntax(at, message).with_hint(VALUES_HINT));
            };
            match dialect.alphabet.value(&cell.text) {
                Some(value) if width == 1 || value == b'-' => {
                    values.resize(values.len() + width, value)
                }
                _ if width == 1 => return Err(no_value(cell)),
                _ if is_packed(&cell.text) && cell.text.len() == width => {
                    values.extend(unpacked(&cell.text));
                }
                _ => {
                    let message = format!(
                        "`{}` is not {width} binary digits, as the rest of its column is",
                        excerpt(&cell.text)
                    );
                    return Err(Error::syntax(cell.at, message));
                }
            }
        }
        Ok(values)
    }
}

const VALUES_HINT: &str = "write 0 or 1, F or T, or X for either";

pub fn no_value(cell: &Cell) -> Error {
    Error::syntax(
        cell.at,
        format!("`{}` is not a truth value", excerpt(&cell.text)),
    )
    .with_hint(VALUES_HINT)
}

/// What most cells of a column are. The others are mistakes, to be reported with their row.
fn content(cells: &[&Cell], is_first: bool, dialect: Dialect) -> Content {
    let counts: Vec<usize> = cells
        .iter()
        .map(|cell| dialect.alphabet.count(&cell.text))
        .collect();
    let having = |count: usize| counts.iter().filter(|&&other| other == count).count();
    let widest = counts.iter().copied().max().unwrap_or(0);
    // Row numbers such as 10 and 11 look like digits too, but are a minority.
    let width = [counts[0], widest]
        .into_iter()
        .find(|&width| width > 1 && 2 * having(width) > cells.len());
    if let Some(width) = width {
        return Content::Values(width);
    }
    let mut seen = HashSet::new();
    let counts_rows = having(1) < cells.len()
        && cells
            .iter()
            .all(|cell| cell.is_number() && seen.insert(&cell.text));
    let words = cells
        .iter()
        .zip(&counts)
        .filter(|(cell, count)| **count == 0 && !cell.is_number())
        .count();
    if counts_rows && is_first {
        Content::RowNumbers
    } else if (counts_rows && having(0) > 1) || 2 * words > cells.len() {
        Content::Remarks
    } else if widest > 1
        && having(widest) + having(1) == cells.len()
        && !cells.iter().any(|cell| cell.is_digit())
    {
        // Mostly a single `-` for all the digits.
        Content::Values(widest)
    } else {
        Content::Values(1)
    }
}
