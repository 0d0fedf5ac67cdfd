//! The rows of a `.names` table.

use super::words::{Word, joined};
use crate::base::{Code, Error, Position, counted, excerpt};
use crate::netlist::{model::Place, problems::Problems, table::LogicTable};
use alloc::{format, vec::Vec};

pub struct RowReader {
    table: LogicTable,
    /// The rows whose output is not that of the first row, with the place of the first of them.
    others: Option<LogicTable>,
    cells: Vec<u8>,
}

impl RowReader {
    pub fn new(table: LogicTable) -> Self {
        Self {
            table,
            others: None,
            cells: Vec::new(),
        }
    }

    pub fn row(&mut self, words: &[Word], place: Place, problems: &mut Problems) {
        match self.read_cells(words) {
            Ok(value) if self.table.rows().len() == 0 || value == self.table.value => {
                self.table.value = value;
                self.table.push_row(&self.cells);
            }
            Ok(_) => {
                let blank = || LogicTable::new(self.table.inputs.clone(), self.table.output, place);
                self.others.get_or_insert_with(blank).push_row(&self.cells);
            }
            Err(error) => problems.error(
                Place {
                    at: error.position().unwrap_or(place.at),
                    ..place
                },
                error,
            ),
        }
    }

    /// Keeps the input cells, which blanks or a continued line may part, and returns the output.
    fn read_cells(&mut self, words: &[Word]) -> Result<bool, Error> {
        let output = words[words.len() - 1];
        let inputs = &words[..words.len() - 1];
        let width = self.table.inputs.len();
        self.cells.clear();
        for word in inputs {
            if let Some((at, odd)) = word
                .text
                .char_indices()
                .find(|(_, cell)| !matches!(cell, '0' | '1' | '-'))
            {
                let at = Position {
                    column: word.at.column + at as u32,
                    ..word.at
                };
                return Err(Error::syntax(
                    at,
                    format!("a row holds only 0, 1 and -, not `{odd}`"),
                ));
            }
            self.cells.extend(word.text.bytes());
        }
        let described = |fault: &str| {
            let row = joined(words, " ");
            let line = self.table.origin.place.at.line;
            format!(
                "the row `{}` {fault}; the table on line {line} has {}",
                excerpt(&row),
                counted(width, "input")
            )
        };
        match output.text {
            _ if inputs.is_empty() && width > 0 => {
                Err(Error::new(Code::Syntax, described("has no output"))
                    .with_hint("end it with a blank and 1 or 0"))
            }
            _ if self.cells.len() != width => Err(Error::new(
                Code::Syntax,
                described(&format!("has {}", counted(self.cells.len(), "input value"))),
            )),
            "0" | "1" => Ok(output.text == "1"),
            odd => Err(Error::syntax(
                output.at,
                format!("a row's output is 0 or 1, not `{}`", excerpt(odd)),
            )
            .with_hint("a table drives one net, and don't-cares go under `.exdc`")),
        }
    }

    /// Rows of both kinds are taken where they make a whole truth table, which has only one
    /// meaning.
    pub fn finish(self, problems: &mut Problems) -> LogicTable {
        let Some(others) = self.others else {
            return self.table;
        };
        let is_whole = match (self.table.matches(), others.matches()) {
            (Some(first), Some(rest)) => first.into_iter().eq(rest.iter().map(|word| !word)),
            _ => false,
        };
        if !is_whole {
            let error = Error::new(
                Code::Conflict,
                "this table has rows for 1 and rows for 0, and they do not make one whole function",
            );
            problems.error(
                others.origin.place,
                error.with_hint("list only the rows that give 1, or only those that give 0"),
            );
        }
        self.table
    }
}
