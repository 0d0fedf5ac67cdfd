//! Reads truth tables as they are pasted from a spreadsheet, a CSV file, Markdown or LaTeX.

mod grid;

use super::{
    function::{Body, Function, check_width, default_output, default_variables},
    notation::Notation,
    read::ReadOptions,
    rows::{Mark, Row, Rows},
};
use crate::base::{Code, Error, Position, Result, Warning, counted, excerpt, heap, repeated};
use alloc::{format, string::String, vec::Vec};
use grid::Cell;
use hashbrown::HashSet;

/// How many lines are looked at to tell the separator.
const SAMPLE: usize = 40;

/// Those lines, each up to a length that has room for a row of all the variables there can be.
fn sample(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let start = |line: &'_ str| line.char_indices().nth(1 << 16).map_or(line.len(), |(end, _)| end);
    grid::lines(text).take(SAMPLE).map(move |(number, line)| (number, &line[..start(line)]))
}

fn cut((number, line): (usize, &str), separator: char) -> Vec<Cell> {
    let cells = grid::cut(number, line, separator);
    if separator == ' ' { grid::unpack(cells) } else { cells }
}

/// The separator that makes rows of values out of the most lines, and how many those are.
fn separator(text: &str) -> (char, usize) {
    let score = |separator: char| {
        let rows = sample(text).map(|line| cut(line, separator));
        (separator, rows.filter(|cells| grid::is_data(cells, separator)).count())
    };
    grid::SEPARATORS.into_iter().rev().map(score).max_by_key(|&(_, rows)| rows).unwrap_or((',', 0))
}

/// Whether the text is rows of values under, at most, a title and a header.
pub fn recognize(text: &str) -> bool {
    let lines: Vec<_> = sample(text).collect();
    if lines.len() < 2 {
        return false;
    }
    let (separator, rows) = separator(text);
    let above = lines.iter().take_while(|&&line| !grid::is_data(&cut(line, separator), separator));
    let depth = |line: &str| line.matches('(').count() as isize - line.matches(')').count() as isize;
    let (count, open) = above.fold((0, 0), |(count, open), (_, line)| (count + 1, open + depth(line)));
    rows > 0 && 2 * rows >= lines.len() - count && open <= 0
}

struct Table {
    header: Option<Vec<Cell>>,
    rows: Vec<Vec<Cell>>,
    /// The places in a row of the columns that hold values.
    columns: Vec<usize>,
    warnings: Vec<Warning>,
}

pub fn read(text: &str, options: &ReadOptions) -> Result<Function> {
    let separator = separator(text).0;
    let mut table = Table::new(text, separator)?;
    let values = table.rows.iter().map(|row| table.values(row)).collect::<Result<Vec<_>>>()?;
    let inputs = table.count_inputs(&values, options);
    check_width(inputs).map_err(|error| error.at(table.rows[0][0].at))?;
    let (variables, outputs) = table.names(inputs, separator)?;
    let variables = options.columns(inputs)?.unwrap_or(variables);

    let rows = values.iter().zip(&table.rows).map(|(values, cells)| Row {
        inputs: values[..inputs].into(),
        outputs: values[inputs..].iter().copied().map(Mark::of).collect(),
        at: cells[table.columns[0]].at,
    });
    let rows = Rows { rows: rows.collect(), rest: Mark::Off };
    let notation = if separator == '|' { Notation::Markdown } else { Notation::Csv };
    let mut function = Function::new(variables, outputs, Body::Rows(rows.clone()), notation);
    function.budget = options.budget.clone();
    if function.check_rows(&rows)? {
        let message = "some inputs have no row; they are read as 0, but could be don't-cares";
        let alternative =
            function.with_body(Body::Rows(Rows { rest: Mark::DontCare, ..rows })).write(Notation::Pla).ok();
        table
            .warnings
            .push(Warning { alternative, ..Warning::new(Code::AmbiguousNotation, table.rows[0][0].at, message) });
    }
    function.warnings = table.warnings;
    Ok(function)
}

impl Table {
    fn new(text: &str, separator: char) -> Result<Self> {
        let mut rows = Vec::new();
        for line in grid::lines(text) {
            heap::make_sure_of(line.1.len().saturating_mul(128))?;
            rows.extend(Some(cut(line, separator)).filter(|row| !row.is_empty()));
        }
        let no_rows =
            || Error::syntax(Position::START, "a truth table needs rows of at least two values, such as 0 and 1");
        let mut first = rows.iter().position(|row| grid::is_data(row, separator)).ok_or_else(no_rows)?;
        // Names such as `X, D, F` look like values.
        let texts = |cells: &[Cell]| Vec::from_iter(cells.iter().map(|cell| cell.text.clone()));
        let sides: Vec<Vec<String>> = rows[first].split(Cell::is_blank).map(texts).collect();
        let names = sides.concat();
        let has_digit = |row: &Vec<Cell>| row.iter().any(|cell| matches!(&cell.text[..], "0" | "1"));
        // A next state has the name of an input, on the other side of the blank column.
        let is_distinct = repeated(&names).is_none()
            || (rows.get(first + 1).is_some_and(has_digit) && sides.iter().all(|side| repeated(side).is_none()));
        let is_letters = names.iter().all(|name| name.starts_with(char::is_alphabetic)) && is_distinct;
        let in_use = |name: &String| rows[first + 1..].iter().flatten().any(|cell| cell.text == *name);
        first += usize::from(is_letters && first + 1 < rows.len() && !names.iter().all(in_use));
        // A line with some values in it, under a header, is a damaged row.
        while first > 1 && has_digit(&rows[first - 1]) && rows[first - 2].len() == rows[first].len() {
            first -= 1;
        }
        let data = rows.split_off(first);
        let width = data.iter().map(Vec::len).max().unwrap_or(0);
        let mut header = rows.pop().filter(|header| header.len() > 1);
        let filled = |column: usize| data.iter().filter_map(move |row| row.get(column)).filter(|cell| !cell.is_blank());
        let mut columns: Vec<usize> = (0..width).filter(|&column| 2 * filled(column).count() >= data.len()).collect();
        let named =
            |column: &usize| header.as_ref().and_then(|cells| cells.get(*column)).is_some_and(|cell| !cell.is_blank());
        if separator != ' ' {
            columns = (0..width)
                .filter(|column| columns.contains(column) || (named(column) && filled(*column).count() > 0))
                .collect();
        }
        let counts_rows = |column: usize| {
            let mut seen = HashSet::new();
            filled(column).all(|cell| cell.is_number() && seen.insert(&cell.text))
                && filled(column).any(|cell| cell.value().is_none())
        };
        let numbered = columns.first().copied().filter(|&column| counts_rows(column));
        let is_prose = |&column: &usize| {
            2 * filled(column).filter(|cell| cell.value().is_none() && !cell.is_number()).count()
                > filled(column).count()
        };
        let remarks: Vec<usize> = columns.iter().copied().filter(|column| named(column) && is_prose(column)).collect();
        columns.retain(|column| Some(*column) != numbered && !remarks.contains(column));
        let left_out = |name: Cell| {
            Warning::new(
                Code::Irregular,
                name.at,
                format!("the column `{}` has no truth values, and is left out", excerpt(&name.text)),
            )
        };
        let warnings = header.iter_mut().flat_map(|cells| {
            remarks
                .iter()
                .map(|&column| Cell { text: core::mem::take(&mut cells[column].text), ..cells[column] })
                .collect::<Vec<_>>()
        });
        let warnings = warnings.map(left_out).collect();
        if columns.len() < 2 {
            return Err(no_rows());
        }
        let stray = |row: &'_ Vec<Cell>| {
            let expected =
                |column: &usize| columns.contains(column) || remarks.contains(column) || Some(*column) == numbered;
            (0..row.len()).find(|column| !row[*column].is_blank() && !expected(column)).map(|column| row[column].at)
        };
        if let Some(at) = data.iter().find_map(stray) {
            return Err(Error::syntax(
                at,
                format!("this cell is outside the table's {}", counted(columns.len(), "column")),
            ));
        }
        Ok(Self { header, rows: data, columns, warnings })
    }

    fn values(&self, row: &[Cell]) -> Result<Vec<u8>> {
        let value = |&column: &usize| {
            let cell = row.get(column).unwrap_or(&row[row.len() - 1]);
            let fault = if column >= row.len() || cell.is_blank() {
                format!("a cell is missing from this row; the table has {}", counted(self.columns.len(), "column"))
            } else if let Some(value) = cell.value() {
                return Ok(value);
            } else {
                format!("`{}` is not a truth value", excerpt(&cell.text))
            };
            Err(Error::syntax(cell.at, fault).with_hint("write 0 or 1, F or T, or X for either"))
        };
        self.columns.iter().map(value).collect()
    }

    /// Where the inputs end: at a blank column, or else where the columns so far tell all rows apart.
    fn count_inputs(&mut self, values: &[Vec<u8>], options: &ReadOptions) -> usize {
        let last = self.columns.len() - 1;
        let gaps: Vec<usize> = (1..=last).filter(|&at| self.columns[at] - self.columns[at - 1] > 1).collect();
        let widest = gaps.iter().map(|&at| self.columns[at] - self.columns[at - 1]).max();
        let gaps: Vec<usize> =
            gaps.into_iter().filter(|&at| Some(self.columns[at] - self.columns[at - 1]) == widest).collect();
        if let Some(names) = options.variables.as_ref().filter(|names| (1..=last).contains(&names.len())) {
            return names.len();
        }
        if let [gap] = gaps[..] {
            return gap;
        }
        let fewest = values.len().next_power_of_two().ilog2() as usize;
        let mut seen = HashSet::new();
        let tells_apart = (1..last).contains(&fewest)
            && values.iter().all(|row| !row[..fewest].contains(&b'-') && seen.insert(&row[..fewest]));
        let lists_ones = values.iter().all(|row| row[last] == b'1');
        let complete = values.len() == 1 << fewest;
        if !tells_apart || (lists_ones && (!complete || fewest < 2)) {
            return last;
        }
        if !complete || lists_ones || fewest < 2 {
            let message = format!(
                "the first {} are read as the inputs, but only the last might be an output; a blank column between inputs and outputs settles it",
                counted(fewest, "column")
            );
            self.warnings.push(Warning::new(Code::AmbiguousNotation, self.rows[0][self.columns[fewest]].at, message));
        }
        fewest
    }

    fn names(&self, inputs: usize, separator: char) -> Result<(Vec<String>, Vec<String>)> {
        let count = self.columns.len();
        let Some(header) = &self.header else {
            let variables = default_variables(inputs);
            return Ok((
                variables,
                (0..count - inputs).map(|at| default_output(at, count - inputs, |_| false)).collect(),
            ));
        };
        let mut names: Vec<String> =
            header.iter().filter(|cell| !cell.is_blank()).map(|cell| cell.text.clone()).collect();
        if separator == ' ' && names.len() < count && names[0].chars().count() == inputs {
            let letters: Vec<String> = names[0].chars().map(String::from).collect();
            names.splice(..1, letters);
        }
        // A column of row numbers has a name too.
        let is_numbered = self.rows[0][..self.columns[0]].iter().any(|cell| !cell.is_blank());
        if is_numbered && names.len() == count + 1 {
            names.remove(0);
        }
        let at = header[0].at;
        if names.len() != count {
            let (names, columns) = (counted(names.len(), "name"), counted(count, "column"));
            return Err(Error::syntax(at, format!("the header has {names}, but the rows have {columns}")));
        }
        let outputs = names.split_off(inputs);
        match repeated(&names).or(repeated(&outputs)) {
            Some(name) => Err(Error::new(Code::Conflict, format!("two columns are named `{name}`")).at(at)),
            None => Ok((names, outputs)),
        }
    }
}
