//! Syntax trees, stored flat with children first, so that no walk over them needs recursion.

use crate::base::{Position, Result, heap, keywords};
use alloc::{vec, vec::Vec};
use core::ops::{Range, RangeInclusive};

/// The most cells, terms times variables, in a list of cubes.
pub(super) const MAX_CELLS: usize = 1 << 27;

/// The index of a node in its formula.
pub(crate) type Id = usize;

keywords! {
    /// What joins the operands of a formula.
    pub enum Gate: "gate" {
        /// All of them.
        And = "and",
        /// At least one.
        Or = "or",
        /// An odd number.
        Xor = "xor",
        /// Not all.
        Nand = "nand",
        /// None.
        Nor = "nor",
        /// An even number.
        Xnor = "xnor",
        /// Of two operands: the second, or not the first.
        Implies = "implies",
        /// Of two operands: both or neither.
        Iff = "iff",
        /// Of a condition and two choices: the first choice if the condition holds, otherwise the
        /// second.
        Ite = "ite",
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Node {
    Constant(bool),
    /// An index into the function's variables.
    Variable(usize),
    /// Another output, by its index, and the node that defines it.
    Output(usize, Id),
    Not(Id),
    Gate(Gate, Vec<Id>),
    /// True on the rows of a truth table with these numbers. The first variable is the most
    /// significant.
    List(Vec<usize>, Vec<RangeInclusive<u64>>),
}

impl Node {
    pub fn operands(&self) -> &[Id] {
        match self {
            Self::Output(_, id) | Self::Not(id) => core::slice::from_ref(id),
            Self::Gate(_, operands) => operands,
            _ => &[],
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Formula {
    pub nodes: Vec<Node>,
    /// By node, for those that were read from a text.
    pub spans: Vec<Option<Span>>,
}

/// The stretch of the input that a node was read from, without the brackets around it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Span {
    /// The place of the first character.
    pub start: Position,
    /// The place after the last.
    pub end: Position,
    /// The same as offsets, so that `&text[span.bytes]` is the node's text.
    pub bytes: Range<usize>,
    /// The same in the code units of UTF-16, as JavaScript and many editors count.
    pub utf16: Range<usize>,
}

impl Formula {
    /// Gives a node its place, unless it has one. The offsets are filled in when the whole text has
    /// been read.
    pub fn locate(&mut self, id: Id, start: Position, end: Position) {
        self.spans.resize(self.nodes.len(), None);
        self.spans[id].get_or_insert(Span {
            start,
            end,
            bytes: 0..0,
            utf16: 0..0,
        });
    }

    pub fn add(&mut self, node: Node) -> Id {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    pub fn not(&mut self, operand: Id) -> Id {
        self.add(Node::Not(operand))
    }

    pub fn literal(&mut self, variable: usize, value: bool) -> Id {
        let id = self.add(Node::Variable(variable));
        if value { id } else { self.not(id) }
    }

    /// A gate over any number of operands. With fewer than two it is a constant, the operand or its
    /// negation.
    pub fn gate(&mut self, gate: Gate, operands: Vec<Id>) -> Id {
        match operands[..] {
            [] => self.add(Node::Constant(matches!(
                gate,
                Gate::And | Gate::Nor | Gate::Xnor
            ))),
            [only] if matches!(gate, Gate::Nand | Gate::Nor | Gate::Xnor) => self.not(only),
            [only] => only,
            _ => self.add(Node::Gate(gate, operands)),
        }
    }

    /// An AND or an OR that takes in the operands of those of its operands that are the same gate.
    pub fn flat_gate(&mut self, gate: Gate, operands: Vec<Id>) -> Id {
        let flat = operands
            .into_iter()
            .flat_map(|id| self.parts(id, gate))
            .collect();
        self.gate(gate, flat)
    }

    /// The operands of a node if it is this gate, otherwise the node alone.
    fn parts(&self, id: Id, wanted: Gate) -> Vec<Id> {
        match &self.nodes[id] {
            Node::Gate(gate, operands) if *gate == wanted => operands.clone(),
            _ => vec![id],
        }
    }

    /// The sum of some cubes over `0`, `1` and `-`; or, if `dual`, its complement as a product of
    /// sums.
    pub fn two_level(&mut self, cubes: &mut dyn Iterator<Item = &[u8]>, dual: bool) -> Result<Id> {
        let (inner, outer) = if dual {
            (Gate::Or, Gate::And)
        } else {
            (Gate::And, Gate::Or)
        };
        let mut terms = vec![];
        for cube in cubes {
            heap::check()?;
            let fixed = cube.iter().enumerate().filter(|(_, cell)| **cell != b'-');
            let literals = fixed
                .map(|(variable, &cell)| self.literal(variable, (cell == b'1') != dual))
                .collect();
            terms.push(self.gate(inner, literals));
        }
        Ok(self.gate(outer, terms))
    }

    /// The terms of a sum of products, as cubes. `None` for a formula of any other shape, or too
    /// large a one.
    pub fn terms(&self, root: Id, width: usize) -> Option<Vec<Vec<u8>>> {
        let mut cubes = Vec::new();
        let terms = self.parts(root, Gate::Or);
        if terms.len().saturating_mul(width) > MAX_CELLS {
            return None;
        }
        for term in terms {
            let mut cube = vec![b'-'; width];
            if let Node::List(variables, ranges) = &self.nodes[term] {
                for cells in ranges
                    .iter()
                    .flat_map(|range| range_cubes(range, variables.len()))
                {
                    for (&variable, cell) in variables.iter().zip(cells) {
                        cube[variable] = cell;
                    }
                    cubes.push(cube.clone());
                }
                continue;
            }
            let mut is_empty = false;
            for factor in self.parts(term, Gate::And) {
                let (id, cell) = if let Node::Not(id) = self.nodes[factor] {
                    (id, b'0')
                } else {
                    (factor, b'1')
                };
                let Node::Variable(variable) = self.nodes[id] else {
                    return None;
                };
                is_empty |= core::mem::replace(&mut cube[variable], cell) == cell ^ 1;
            }
            if !is_empty {
                cubes.push(cube);
            }
        }
        Some(cubes)
    }
}

/// Disjoint cubes over `width` variables whose rows are those of a range.
pub(crate) fn range_cubes(
    range: &RangeInclusive<u64>,
    width: usize,
) -> impl Iterator<Item = Vec<u8>> {
    let mut next = u128::from(*range.start());
    let end = u128::from(*range.end()) + 1;
    core::iter::from_fn(move || {
        let free = next
            .trailing_zeros()
            .min(end.checked_sub(next)?.checked_ilog2()?) as usize;
        let cell = |bit: usize| {
            if bit < free {
                b'-'
            } else {
                b'0' + (next >> bit.min(127) & 1) as u8
            }
        };
        let cube = (0..width).rev().map(cell).collect();
        next += 1 << free;
        Some(cube)
    })
}
