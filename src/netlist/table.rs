//! A `.names` table: a sum of products, or the complement of one.

use super::{
    model::{Origin, Place},
    nets::Net,
};
use crate::circuit::{Gates, Signal, counting_lanes};
use alloc::{vec, vec::Vec};
use hashbrown::HashMap;

/// The most inputs for which a truth table is worked out.
const MAX_TRUTH_WIDTH: usize = 12;

#[derive(Clone, Debug)]
pub(crate) struct LogicTable {
    pub inputs: Vec<Net>,
    pub output: Net,
    /// `0`, `1` or `-` for each input, row after row.
    cells: Vec<u8>,
    row_count: u32,
    /// The output where some row matches.
    pub value: bool,
    pub origin: Origin,
}

/// What a net is known to equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Source {
    Constant(bool),
    /// A net, and whether it is inverted.
    Net(Net, bool),
}

impl LogicTable {
    /// A table with no rows yet, which is constant 0.
    pub fn new(inputs: Vec<Net>, output: Net, place: Place) -> Self {
        Self {
            inputs,
            output,
            cells: Vec::new(),
            row_count: 0,
            value: true,
            origin: place.into(),
        }
    }

    pub(super) fn of_source(source: Source, output: Net, place: Place) -> Self {
        match source {
            Source::Constant(value) => {
                Self::new(Vec::new(), output, place).with_rows(value.then_some(&[][..]))
            }
            Source::Net(net, inverted) => {
                Self::new(vec![net], output, place).with_rows([&[b'1' - u8::from(inverted)][..]])
            }
        }
    }

    pub fn push_row(&mut self, cells: &[u8]) {
        debug_assert_eq!(cells.len(), self.inputs.len());
        self.cells.extend(cells);
        self.row_count += 1;
    }

    /// This table with other rows.
    pub fn with_rows<R: AsRef<[u8]>>(mut self, rows: impl IntoIterator<Item = R>) -> Self {
        (self.cells, self.row_count) = (Vec::new(), 0);
        rows.into_iter().for_each(|row| self.push_row(row.as_ref()));
        self
    }

    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[u8]> + Clone {
        let width = self.inputs.len();
        (0..self.row_count as usize).map(move |row| &self.cells[row * width..][..width])
    }

    /// Its rows and its literals.
    pub fn cost(&self) -> (usize, usize) {
        (
            self.row_count as usize,
            self.cells.iter().filter(|&&cell| cell != b'-').count(),
        )
    }

    /// The constant, buffer or inverter that it plainly is.
    pub(super) fn as_source(&self) -> Option<Source> {
        match self.inputs[..] {
            _ if self.row_count == 0 => Some(Source::Constant(!self.value)),
            _ if self.rows().any(|row| row.iter().all(|&cell| cell == b'-')) => {
                Some(Source::Constant(self.value))
            }
            [_] if self.cells.contains(&b'0') && self.cells.contains(&b'1') => {
                Some(Source::Constant(self.value))
            }
            [net] => Some(Source::Net(net, self.cells.contains(&b'1') != self.value)),
            _ => None,
        }
    }

    /// Its value, if it is known to have only one.
    pub fn as_constant(&self) -> Option<bool> {
        match self.as_source() {
            Some(Source::Constant(value)) => Some(value),
            _ => self
                .matches()
                .filter(|words| words.iter().all(|&word| word == !0))
                .map(|_| self.value),
        }
    }

    /// The same function of what its inputs equal. Constants are put in, and no net is an input
    /// twice.
    pub(super) fn rewired(&self, source: &mut dyn FnMut(Net) -> Source) -> Self {
        let sources: Vec<Source> = self.inputs.iter().map(|&net| source(net)).collect();
        let (mut inputs, mut columns) = (Vec::with_capacity(sources.len()), HashMap::new());
        let mut column_of = |net: Net| {
            let known = if sources.len() <= 16 {
                inputs.iter().position(|&own| own == net)
            } else {
                columns.get(&net).copied()
            };
            known.unwrap_or_else(|| {
                columns.extend((sources.len() > 16).then_some((net, inputs.len())));
                inputs.push(net);
                inputs.len() - 1
            })
        };
        let places: Vec<usize> = sources
            .iter()
            .map(|own| {
                if let Source::Net(net, _) = *own {
                    column_of(net)
                } else {
                    0
                }
            })
            .collect();
        let mut table = Self {
            inputs,
            cells: Vec::new(),
            row_count: 0,
            origin: self.origin.clone(),
            ..*self
        };
        for row in self.rows() {
            let start = table.cells.len();
            table.cells.resize(start + table.inputs.len(), b'-');
            let mut fixed = row
                .iter()
                .zip(&sources)
                .zip(&places)
                .filter(|((cell, _), _)| **cell != b'-');
            let can_match = fixed.all(|((&cell, &source), &place)| match source {
                Source::Constant(value) => value == (cell == b'1'),
                Source::Net(_, inverted) => {
                    let cell = cell ^ u8::from(inverted);
                    core::mem::replace(&mut table.cells[start + place], cell) != cell ^ 1
                }
            });
            table.row_count += u32::from(can_match);
            table
                .cells
                .truncate(table.row_count as usize * table.inputs.len());
        }
        table
    }

    /// Where some row matches, 64 points to a word, if it has few inputs. Input 0 is least
    /// significant.
    pub fn matches(&self) -> Option<Vec<u64>> {
        let word = |block: u64| {
            let literal = |(at, &cell): (usize, &u8)| match cell {
                b'1' => counting_lanes(at, block),
                b'0' => !counting_lanes(at, block),
                _ => !0,
            };
            self.rows().fold(0, |any, row| {
                any | row
                    .iter()
                    .enumerate()
                    .map(literal)
                    .fold(!0, |all, own| all & own)
            })
        };
        (self.inputs.len() <= MAX_TRUTH_WIDTH).then(|| {
            (0..1 << self.inputs.len().saturating_sub(6))
                .map(word)
                .collect()
        })
    }

    /// The same function without the inputs that it does not depend on. Of a wide table, only blank
    /// columns go.
    pub(super) fn trimmed(self) -> Self {
        if let Some(source) = self.as_source() {
            return Self {
                origin: self.origin,
                ..Self::of_source(source, self.output, Place::default())
            };
        }
        let truth = self.matches();
        let is_idle = |at: usize| match &truth {
            Some(words) if at < 6 => words
                .iter()
                .all(|word| (word << (1 << at) ^ word) & counting_lanes(at, 0) == 0),
            Some(words) => {
                (0..words.len()).all(|block| words[block] == words[block ^ 1 << (at - 6)])
            }
            None => self.rows().all(|row| row[at] == b'-'),
        };
        let idle: Vec<bool> = (0..self.inputs.len()).map(is_idle).collect();
        if !idle.contains(&true) {
            return self;
        }
        let mut idle = idle.into_iter();
        self.rewired(&mut |net| {
            if idle.next() == Some(true) {
                Source::Constant(false)
            } else {
                Source::Net(net, false)
            }
        })
        .trimmed()
    }

    /// Its signal, given one for each input.
    pub fn build(&self, gates: &mut Gates, input: &dyn Fn(usize) -> Signal) -> Signal {
        let product = |row: &[u8]| {
            let fixed = row.iter().enumerate().filter(|(_, cell)| **cell != b'-');
            fixed
                .map(|(at, &cell)| input(at).flip_if(cell == b'0'))
                .collect()
        };
        gates
            .sum_of_products(self.rows().map(product).collect())
            .flip_if(!self.value)
    }
}
