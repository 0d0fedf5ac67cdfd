//! Functions given by rows: truth tables and PLA files.

use super::truth::row_cells;
use crate::base::Position;
use alloc::{vec, vec::Vec};

/// What a row says of one output.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    On,
    Off,
    DontCare,
    Silent,
}

impl Mark {
    /// What a cell of a truth table says.
    pub fn of(cell: u8) -> Self {
        match cell {
            b'1' => Self::On,
            b'0' => Self::Off,
            _ => Self::DontCare,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Row {
    /// `0`, `1` or `-` for each variable.
    pub inputs: Vec<u8>,
    pub outputs: Vec<Mark>,
    pub at: Position,
}

/// Where rows overlap, a don't-care wins; 1 against 0 is refused when they are read.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Rows {
    pub rows: Vec<Row>,
    /// What holds where no row speaks.
    pub rest: Mark,
}

impl Rows {
    /// The whole table of one output.
    pub fn of_column(cells: impl Iterator<Item = u8>, width: usize) -> Self {
        let row = |(row, cell)| Row {
            inputs: row_cells(row, width),
            outputs: vec![Mark::of(cell)],
            at: Position::START,
        };
        Self {
            rows: cells.enumerate().map(row).collect(),
            rest: Mark::Off,
        }
    }

    /// The input parts of the rows that give an output this mark.
    pub fn marked(&self, output: usize, mark: Mark) -> impl Iterator<Item = &[u8]> {
        self.rows
            .iter()
            .filter(move |row| row.outputs[output] == mark)
            .map(|row| &row.inputs[..])
    }

    pub fn has(&self, mark: Mark) -> bool {
        self.rows.iter().any(|row| row.outputs.contains(&mark))
    }
}
