//! A `.names` table: a sum of products, or the complement of one.

use super::{
    model::{Origin, Place},
    nets::Net,
};
use crate::circuit::{Gates, Signal, counting_lanes};
use alloc::{vec, vec::Vec};
use hashbrown::HashMap;

/// The most inputs for which a truth table is worked out. It then takes 64 words, and each further
/// input would double the work for every row.
const MAX_TRUTH_WIDTH: usize = 12;

/// The inputs whose 64 combinations make one word of a truth table.
const WORD_WIDTH: usize = 6;

/// Up to this many inputs, a search of the list finds a repeated one sooner than a hash table does.
const MAX_SEARCHED_WIDTH: usize = 16;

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
            Source::Constant(false) => Self::new(Vec::new(), output, place),
            Source::Constant(true) => Self::new(Vec::new(), output, place).with_rows([b""]),
            Source::Net(net, inverted) => {
                let row = if inverted { b"0" } else { b"1" };
                Self::new(vec![net], output, place).with_rows([row])
            }
        }
    }

    pub(super) fn and(operands: [Source; 2], output: Net, place: Place) -> Self {
        let (inputs, columns) = distinct_nets(&operands);
        let mut table = Self::new(inputs, output, place);
        table.push_rewired_row(b"11", &operands, &columns);
        table
    }

    pub fn push_row(&mut self, cells: &[u8]) {
        debug_assert_eq!(cells.len(), self.inputs.len());
        self.cells.extend(cells);
        self.row_count += 1;
    }

    /// This table with other rows.
    pub fn with_rows<R: AsRef<[u8]>>(mut self, rows: impl IntoIterator<Item = R>) -> Self {
        self.cells = Vec::new();
        self.row_count = 0;
        for row in rows {
            self.push_row(row.as_ref());
        }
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
        let (inputs, columns) = distinct_nets(&sources);
        let mut table = Self {
            inputs,
            cells: Vec::new(),
            row_count: 0,
            origin: self.origin.clone(),
            ..*self
        };
        for row in self.rows() {
            table.push_rewired_row(row, &sources, &columns);
        }
        table
    }

    /// Adds a row of another table, unless it can match nothing. Each of its cells is a condition
    /// on a source, which has a column here if it is a net.
    fn push_rewired_row(&mut self, row: &[u8], sources: &[Source], columns: &[usize]) {
        let start = self.cells.len();
        self.cells.resize(start + self.inputs.len(), b'-');
        for ((&cell, &source), &column) in row.iter().zip(sources).zip(columns) {
            let can_match = match source {
                _ if cell == b'-' => true,
                Source::Constant(value) => value == (cell == b'1'),
                Source::Net(_, inverted) => {
                    // `0` and `1` differ in their last bit.
                    let wanted = cell ^ u8::from(inverted);
                    let earlier = core::mem::replace(&mut self.cells[start + column], wanted);
                    earlier == b'-' || earlier == wanted
                }
            };
            if !can_match {
                self.cells.truncate(start);
                return;
            }
        }
        self.row_count += 1;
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
            let product = |row: &[u8]| {
                let literals = row.iter().enumerate().map(literal);
                literals.fold(!0, |all, lanes| all & lanes)
            };
            self.rows().fold(0, |any, row| any | product(row))
        };
        if self.inputs.len() > MAX_TRUTH_WIDTH {
            return None;
        }
        let words = 1 << self.inputs.len().saturating_sub(WORD_WIDTH);
        Some((0..words).map(word).collect())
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
        // An input is idle if the two cofactors by it are equal.
        let is_idle = |at: usize| match &truth {
            Some(words) if at < WORD_WIDTH => words
                .iter()
                .all(|word| (word << (1 << at) ^ word) & counting_lanes(at, 0) == 0),
            Some(words) => {
                (0..words.len()).all(|block| words[block] == words[block ^ 1 << (at - WORD_WIDTH)])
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

/// The nets among some sources, each once, and by source the index of its net. A constant has 0.
fn distinct_nets(sources: &[Source]) -> (Vec<Net>, Vec<usize>) {
    let mut nets = Vec::with_capacity(sources.len());
    let mut columns = Vec::with_capacity(sources.len());
    let mut known = HashMap::new();
    for source in sources {
        let Source::Net(net, _) = *source else {
            columns.push(0);
            continue;
        };
        let column = if sources.len() <= MAX_SEARCHED_WIDTH {
            let earlier = nets.iter().position(|&other| other == net);
            earlier.unwrap_or(nets.len())
        } else {
            *known.entry(net).or_insert(nets.len())
        };
        if column == nets.len() {
            nets.push(net);
        }
        columns.push(column);
    }
    (nets, columns)
}
