//! Tables of unusual shape: one that lies on its side, one of a single line, and one without
//! inputs.

use super::{
    PastedTable,
    cells::{Cell, Separator, cut, filled},
    lines::Line,
    records::{Dialect, Record},
    sides::tell_apart,
    typos::stray_letter,
    values::{Alphabet, is_packed, unpacked},
};
use crate::base::{Code, Position, Warning};
use crate::expr::truth::row_cells;
use alloc::{string::String, vec::Vec};
use hashbrown::HashSet;

/// A whole table with a line for each variable and each output, which begins with its name.
pub fn sideways(records: &[Record], dialect: Dialect) -> Option<PastedTable> {
    let length = filled(&records.last()?.cells).count().checked_sub(1)?;
    if length < 4 || !length.is_power_of_two() {
        return None;
    }
    let mut names = Vec::new();
    let mut columns: Vec<Vec<u8>> = Vec::new();
    let mut written: Vec<Vec<&Cell>> = Vec::new();
    let mut at = Position::START;
    for record in records {
        let mut cells = filled(&record.cells);
        let Some(name) = cells.next() else { continue };
        let values: Option<Vec<u8>> = cells
            .clone()
            .map(|cell| dialect.alphabet.value(&cell.text))
            .collect();
        match values.filter(|values| values.len() == length) {
            Some(_)
                if name.is_number()
                    || is_packed(&name.text) && !name.text.starts_with(['x', 'X']) =>
            {
                return None;
            }
            Some(values) => {
                names.push(String::from(&name.text[..]));
                columns.push(values);
                written.push(cells.collect());
                at = name.at;
            }
            // Above it there may be a title or the numbers of the rows, but no header.
            None if names.is_empty()
                && (cells.clone().count() + 1 < length || cells.all(Cell::is_number)) => {}
            None => return None,
        }
    }
    let inputs = Vec::from_iter(0..length.ilog2() as usize);
    if names.len() <= inputs.len() || HashSet::<&String>::from_iter(&names).len() < names.len() {
        return None;
    }
    let values: Vec<Vec<u8>> = (0..length)
        .map(|row| columns.iter().map(|column| column[row]).collect())
        .collect();
    if !tell_apart(&values, &inputs) {
        return None;
    }
    let mut table = PastedTable::new(names, inputs, values, at);
    table
        .warnings
        .extend(stray_letter(&written, dialect.alphabet));
    Some(table)
}

/// A table on a single line.
pub fn lone_line(line: Line) -> Option<PastedTable> {
    flattened(line).or_else(|| row_or_column(line))
}

/// A whole table that has lost its line ends: `A B F 0 0 1 0 1 0 …`, `0 0 1; 0 1 0; …` or
/// `[[0, 0, 1], [0, 1, 0], …]`.
fn flattened(line: Line) -> Option<PastedTable> {
    let words = |text| {
        str::split(text, [' ', '\t', ',', '|', ';', '[', ']']).filter(|word| !word.is_empty())
    };
    let is_name = |word: &&str| {
        word.starts_with(char::is_alphabetic) && word.chars().all(char::is_alphanumeric)
    };
    let names: Vec<String> = words(line.text)
        .take_while(is_name)
        .map(String::from)
        .collect();
    let value =
        |word: &str| matches!(word, "0" | "1" | "x" | "X" | "-").then(|| unpacked(word).next())?;
    let cells: Vec<u8> = words(line.text)
        .skip(names.len())
        .map(value)
        .collect::<Option<_>>()?;
    let width = if names.is_empty() {
        words(line.text.split([';', ']']).next()?).count()
    } else {
        names.len()
    };
    if width < 2 || !cells.len().is_multiple_of(width) {
        return None;
    }
    let values: Vec<Vec<u8>> = cells.chunks(width).map(Vec::from).collect();
    let inputs = Vec::from_iter(0..values.len().checked_ilog2()? as usize);
    let is_whole = (1..width).contains(&inputs.len()) && tell_apart(&values, &inputs);
    is_whole.then(|| PastedTable::new(names, inputs, values, line.at))
}

/// One line of nothing but values. `0 1 1 0` is a column, as `0110` is; `xx1 1` and `0 1 1` are
/// rows.
fn row_or_column(line: Line) -> Option<PastedTable> {
    let words: Vec<&str> = line
        .text
        .split([' ', '\t', ','])
        .filter(|word| !word.is_empty())
        .collect();
    let digits = words.concat();
    // `x1 x0` is a product, and `1 - 0` has too few digits to be anything.
    let has_number = words.iter().any(|word| word.starts_with(['0', '1']));
    if words.len() < 2 || digits.len() < 3 || !has_number || !is_packed(&digits) {
        return None;
    }
    let cells: Vec<u8> = unpacked(&digits).collect();
    let is_even = words.iter().all(|word| word.len() == words[0].len());
    let (inputs, values, message) = if is_even && cells.len().is_power_of_two() {
        let width = cells.len().ilog2() as usize;
        let rows = cells
            .iter()
            .enumerate()
            .map(|(row, &cell)| [row_cells(row, width), Vec::from([cell])].concat());
        (
            width,
            rows.collect(),
            "this is read as the column of a truth table, from row 0 on; it could also be one row",
        )
    } else {
        let width = cells.len() - words[words.len() - 1].len();
        (
            width,
            Vec::from([cells]),
            "this is read as one row of a truth table, with its outputs last",
        )
    };
    let mut table = PastedTable::new(Vec::new(), (0..inputs).collect(), values, line.at);
    table
        .warnings
        .push(Warning::new(Code::AmbiguousNotation, line.at, message));
    Some(table)
}

/// A header and one row with nothing before the blank column: the table of some constants.
pub fn without_inputs(lines: &[Line]) -> Option<PastedTable> {
    let &[header, row] = lines else { return None };
    let separator = match row.text.trim_start().chars().next()? {
        ',' => Separator::Comma,
        '|' => Separator::Bar,
        _ => return None,
    };
    let cells = cut(row, separator);
    // The first cell of a Markdown row is outside its frame.
    if !cells[usize::from(separator == Separator::Bar)].is_blank() {
        return None;
    }
    let values: Vec<u8> = filled(&cells)
        .map(|cell| Alphabet::default().value(&cell.text))
        .collect::<Option<_>>()?;
    let names: Vec<String> = filled(&cut(header, separator))
        .map(|cell| cell.text[..].into())
        .collect();
    if names.len() != values.len() || names.is_empty() {
        return None;
    }
    let mut table = PastedTable::new(names, Vec::new(), Vec::from([values]), row.at);
    table.warnings.extend(stray_letter(
        &[filled(&cells).collect()],
        &Alphabet::default(),
    ));
    Some(table)
}
