//! Truth tables and the canonical forms.

use super::{
    formula::Formula,
    function::{Body, Definition, Function},
    notation::Notation,
    rows::Rows,
};
use crate::base::{Code, Error, Result};
use crate::dd::Bdd;
use alloc::{format, string::String, vec, vec::Vec};

/// The most cells, rows times outputs, that a truth table may have.
pub const MAX_TABLE_CELLS: usize = 1 << 24;

/// The most rows that are written out one by one, as text.
const MAX_WRITTEN_ROWS: usize = 1 << 16;

/// One output of a truth table.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Column {
    /// The output.
    pub name: String,
    /// `0`, `1` or `-` for each row, with the first variable most significant.
    pub column: String,
}

/// The rows of one output, by number.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "camelCase"))]
#[non_exhaustive]
pub struct RowLists {
    /// The output.
    pub name: String,
    /// The rows where it is 1.
    pub minterms: Vec<u32>,
    /// The rows where it is 0.
    pub maxterms: Vec<u32>,
    /// The rows where it may be either.
    pub dont_cares: Vec<u32>,
}

/// The result of [`Function::canonical`].
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "camelCase"))]
#[non_exhaustive]
pub struct Canonical {
    /// The rows of each output.
    pub outputs: Vec<RowLists>,
    /// One product for each row that is 1.
    pub sum_of_minterms: String,
    /// One sum for each row that is 0.
    pub product_of_maxterms: String,
}

impl Function {
    /// The truth table, a column for each output.
    pub fn table(&self) -> Result<Vec<Column>> {
        self.table_within(MAX_TABLE_CELLS)
    }

    fn table_within(&self, cells: usize) -> Result<Vec<Column>> {
        let width = self.variables.len();
        if width >= 32 || self.outputs.len() > cells >> width {
            let message = format!("a truth table over {width} variables would pass the limit of {cells} cells");
            return Err(
                Error::new(Code::TooLarge, message).with_hint("minimizing, solving and comparing need no table")
            );
        }
        let manager = crate::dd::Manager::with_budget(&self.budget);
        let columns = self.build(&manager)?.into_iter().zip(&self.outputs).map(|(bounds, name)| {
            let mut cells = vec![b'0'; 1 << width];
            paint(&bounds.on, 0, &mut cells, b'1', b'0');
            let mut free = vec![0; 1 << width];
            paint(&bounds.dont_care, 0, &mut free, 1, 0);
            let column =
                cells.iter().zip(free).map(|(&cell, free)| if free == 1 { '-' } else { cell.into() }).collect();
            Column { name: name.clone(), column }
        });
        Ok(columns.collect())
    }

    /// The truth table, if it is small enough to write row by row.
    pub(crate) fn short_table(&self) -> Result<Vec<Column>> {
        self.table_within(MAX_TABLE_CELLS.min(MAX_WRITTEN_ROWS.saturating_mul(self.outputs.len())))
    }

    /// One output of a small function, by default the first, as a table.
    pub(crate) fn only(&self, output: Option<&str>) -> Result<Self> {
        let names: Vec<&str> = self.outputs.iter().map(|name| &name[..]).collect();
        let at = output.map_or(Ok(0), |name| Error::choose("output", name, &names))?;
        let rows = Rows::of_column(self.short_table()?[at].column.bytes(), self.variables.len());
        let table = self.with_body(Body::Rows(rows));
        Ok(Self {
            outputs: vec![names[at].into()],
            heads: vec![self.heads[at].clone()],
            inverted: vec![false],
            notation: Notation::Csv,
            ..table
        })
    }

    /// The sum of minterms and the product of maxterms, in the given notation or else the input's own.
    pub fn canonical(&self, notation: Option<Notation>) -> Result<Canonical> {
        let outputs: Vec<RowLists> = self.table_within(MAX_WRITTEN_ROWS)?.iter().map(Column::row_lists).collect();
        let write = |dual: bool| {
            let mut formula = Formula::default();
            let definitions = outputs.iter().map(|lists| {
                let rows = if dual { &lists.maxterms } else { &lists.minterms };
                let cubes: Vec<Vec<u8>> =
                    rows.iter().map(|&row| row_cells(row as usize, self.variables.len())).collect();
                Ok(Definition {
                    value: formula.two_level(&mut cubes.iter().map(|cube| &cube[..]), dual)?,
                    dont_care: None,
                })
            });
            let definitions = definitions.collect::<Result<_>>()?;
            self.with_body(Body::Formulas(formula, definitions)).write_like_input(notation)
        };
        Ok(Canonical { sum_of_minterms: write(false)?, product_of_maxterms: write(true)?, outputs })
    }
}

impl Column {
    pub(crate) fn row_lists(&self) -> RowLists {
        let rows =
            |mark: u8| (0..).zip(self.column.bytes()).filter(|&(_, cell)| cell == mark).map(|(row, _)| row).collect();
        RowLists { name: self.name.clone(), minterms: rows(b'1'), maxterms: rows(b'0'), dont_cares: rows(b'-') }
    }
}

/// A row's number as `0`s and `1`s.
pub(crate) fn row_cells(row: usize, width: usize) -> Vec<u8> {
    (0..width).rev().map(|bit| b'0' + (row >> bit & 1) as u8).collect()
}

/// Writes the values of `f` over the variables from `depth` on. The order is that of declaration.
fn paint(f: &Bdd, depth: usize, cells: &mut [u8], one: u8, zero: u8) {
    let Some((var, low, high)) = f.branch() else { return cells.fill(if f.is_true() { one } else { zero }) };
    let half = cells.len() >> (var.index() - depth + 1);
    paint(&low, var.index() + 1, &mut cells[..half], one, zero);
    paint(&high, var.index() + 1, &mut cells[half..2 * half], one, zero);
    for start in (2 * half..cells.len()).step_by(2 * half) {
        cells.copy_within(..2 * half, start);
    }
}
