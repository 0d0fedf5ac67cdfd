//! Truth tables and the canonical forms.

use super::{
    formula::Formula,
    function::{Body, Definition, Function},
    notation::Notation,
    rows::Rows,
};
use crate::base::{Code, Error, Meter, Result};
use crate::dd::{Bdd, Diagram, Graph, Link, Manager};
use alloc::{format, string::String, vec, vec::Vec};

/// The most cells, rows times outputs, that a truth table may have.
pub const MAX_TABLE_CELLS: usize = 1 << 24;

/// The most rows that are written out one by one, as text.
const MAX_WRITTEN_ROWS: usize = 1 << 16;

/// One output of a truth table.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Column {
    /// The output.
    pub name: String,
    /// `0`, `1` or `-` for each row, with the first variable most significant.
    pub column: String,
}

/// The rows of one output, by number.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(rename_all = "camelCase")
)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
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
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(rename_all = "camelCase")
)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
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
            let message = format!(
                "a truth table over {width} variables would pass the limit of {cells} cells"
            );
            return Err(Error::new(Code::TooLarge, message)
                .with_hint("minimizing, solving and comparing need no table"));
        }
        let meter = &mut Meter::new(&self.budget, "making the table");
        meter.afford(self.outputs.len() + 1, 1 << width)?;
        let manager = Manager::with_budget(&self.budget);
        let mut columns = Vec::new();
        for (bounds, name) in self.build(&manager)?.into_iter().zip(&self.outputs) {
            let mut cells = cells_of(&bounds.on, width, meter)?;
            if !bounds.dont_care.is_false() {
                let free = cells_of(&bounds.dont_care, width, meter)?;
                for (cell, _) in cells.iter_mut().zip(free).filter(|(_, free)| *free == b'1') {
                    *cell = b'-';
                }
            }
            columns.push(Column {
                name: name.clone(),
                column: String::from_utf8(cells).unwrap_or_default(),
            });
        }
        Ok(columns)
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

    /// The sum of minterms and the product of maxterms, in the given notation or else the input's
    /// own.
    pub fn canonical(&self, notation: Option<Notation>) -> Result<Canonical> {
        let outputs = self.row_lists()?;
        let write = |dual: bool| self.of_rows(&outputs, dual)?.write_like_input(notation);
        Ok(Canonical {
            sum_of_minterms: write(false)?,
            product_of_maxterms: write(true)?,
            outputs,
        })
    }

    /// The sum of minterms or, if `dual`, the product of maxterms, as a function of its own.
    pub fn canonical_form(&self, dual: bool) -> Result<Function> {
        self.of_rows(&self.row_lists()?, dual)
    }

    fn row_lists(&self) -> Result<Vec<RowLists>> {
        Ok(self
            .table_within(MAX_WRITTEN_ROWS)?
            .iter()
            .map(Column::row_lists)
            .collect())
    }

    fn of_rows(&self, outputs: &[RowLists], dual: bool) -> Result<Function> {
        let meter = &mut Meter::new(&self.budget, "writing the canonical forms");
        let mut formula = Formula::default();
        let mut definitions = Vec::new();
        for lists in outputs {
            let rows = if dual {
                &lists.maxterms
            } else {
                &lists.minterms
            };
            meter.spend(rows.len() * self.variables.len())?;
            let cubes: Vec<Vec<u8>> = rows
                .iter()
                .map(|&row| row_cells(row as usize, self.variables.len()))
                .collect();
            let value = formula.two_level(&mut cubes.iter().map(|cube| &cube[..]), dual)?;
            definitions.push(Definition {
                value,
                dont_care: None,
            });
        }
        Ok(self.with_body(Body::Formulas(formula, definitions)))
    }
}

impl Column {
    pub(crate) fn row_lists(&self) -> RowLists {
        let rows = |mark: u8| {
            (0..)
                .zip(self.column.bytes())
                .filter(|&(_, cell)| cell == mark)
                .map(|(row, _)| row)
                .collect()
        };
        RowLists {
            name: self.name.clone(),
            minterms: rows(b'1'),
            maxterms: rows(b'0'),
            dont_cares: rows(b'-'),
        }
    }
}

/// A row's number as `0`s and `1`s.
pub(crate) fn row_cells(row: usize, width: usize) -> Vec<u8> {
    (0..width)
        .rev()
        .map(|bit| b'0' + (row >> bit & 1) as u8)
        .collect()
}

/// `0` or `1` for each row. The manager's order must be that of declaration.
fn cells_of(f: &Bdd, width: usize, meter: &mut Meter) -> Result<Vec<u8>> {
    let graph = f.manager().graph(core::slice::from_ref(f))?;
    meter.spend(graph.vertices.len() + (1 << width) / 64)?;
    let mut painter = Painter {
        starts: vec![[None; 2]; graph.vertices.len()],
        graph,
        width,
        cells: Vec::new(),
    };
    painter.cells.reserve_exact(1 << width);
    painter.paint(painter.graph.roots[0], 0);
    Ok(painter.cells)
}

/// Writes a BDD's column from top to bottom. Each subfunction is worked out once, and copied where
/// it comes again.
struct Painter {
    graph: Graph,
    width: usize,
    cells: Vec<u8>,
    /// By vertex and polarity: where its cells have been written.
    starts: Vec<[Option<u32>; 2]>,
}

impl Painter {
    /// Appends the values of a link over the variables from `depth` on.
    fn paint(&mut self, link: Link, depth: usize) {
        let start = self.cells.len();
        let end = start + (1 << (self.width - depth));
        let Some((literal, low, high)) = self.graph.follow(link) else {
            return self
                .cells
                .resize(end, if link.negated { b'0' } else { b'1' });
        };
        let top = literal.var.index();
        let known = &mut self.starts[link.to][usize::from(link.negated)];
        if let Some(earlier) = known.map(|earlier| earlier as usize) {
            self.cells
                .extend_from_within(earlier..earlier + (1 << (self.width - top)));
        } else {
            *known = Some(start as u32);
            self.paint(low, top + 1);
            self.paint(high, top + 1);
        }
        // Each variable above the top one does not matter, and doubles what is there.
        while self.cells.len() < end {
            self.cells.extend_from_within(start..);
        }
    }
}
