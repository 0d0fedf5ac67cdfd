//! Expressions, as written and once flat. They are stored side by side and walked without
//! recursion, so they may nest to any depth.

use crate::base::{Position, Result};
use crate::system::Value;
use alloc::{boxed::Box, rc::Rc, vec, vec::Vec};
use core::ops::Index;

pub(crate) type Id = u32;

/// Operators are known by their spellings.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Op {
    Constant(Rc<Value>),
    /// Only as written.
    Name(Rc<str>),
    /// Only as written: `operand.name`.
    Field(Rc<str>),
    /// Only once flat: a variable, a definition or an array.
    Entity(u32),
    /// `array[index]`, or `word[high : low]`.
    Select,
    /// Conditions and values in turn.
    Case,
    /// `condition ? then : otherwise`.
    Choice,
    Set,
    /// The elements, from this index on.
    Array(i64),
    /// The operand, then any bounds, then any event.
    Prefix(&'static str),
    /// Of two operands, or of more for `&`, `|` and `union`.
    Infix(&'static str),
    Call(&'static str),
    /// `E [f U g]` or `A [f U g]`; with two bounds, `BU`.
    Path(&'static str),
}

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub op: Op,
    pub operands: Box<[Id]>,
    pub at: Position,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Tree(Vec<Node>);

impl Index<Id> for Tree {
    type Output = Node;

    fn index(&self, id: Id) -> &Node {
        &self.0[id as usize]
    }
}

impl Tree {
    pub fn has_node_at(&self, at: Position) -> bool {
        self.0.iter().any(|node| node.at == at)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn add(&mut self, op: Op, operands: impl Into<Box<[Id]>>, at: Position) -> Id {
        self.0.push(Node {
            op,
            operands: operands.into(),
            at,
        });
        self.0.len() as Id - 1
    }

    pub fn constant(&mut self, value: Value, at: Position) -> Id {
        self.add(Op::Constant(Rc::new(value)), [], at)
    }

    pub fn integer(&self, id: Id) -> Option<i64> {
        match &self[id].op {
            Op::Constant(value) => {
                if let Value::Integer(value) = **value {
                    Some(value)
                } else {
                    None
                }
            }
            Op::Prefix("-") if matches!(self[self[id].operands[0]].op, Op::Constant(_)) => self
                .integer(self[id].operands[0])
                .map(|magnitude| -magnitude),
            _ => None,
        }
    }

    /// The nodes of an expression, each after its operands.
    pub fn post_order(&self, root: Id) -> Vec<Id> {
        self.post_order_without(root, &|_| false)
            .unwrap_or_default()
    }

    /// The same, or `None` as soon as an operator is met that is barred.
    pub fn post_order_without(&self, root: Id, is_barred: &dyn Fn(&Op) -> bool) -> Option<Vec<Id>> {
        let mut order = Vec::new();
        let mut pending = vec![root];
        while let Some(id) = pending.pop() {
            order.push((!is_barred(&self[id].op)).then_some(id)?);
            pending.extend(&self[id].operands);
        }
        order.reverse();
        Some(order)
    }

    /// A value for an expression, from those of its operands.
    pub fn fold<T>(
        &self,
        root: Id,
        mut value: impl FnMut(&Node, Vec<T>) -> Result<T>,
    ) -> Result<T> {
        let mut values = Vec::new();
        for id in self.post_order(root) {
            let operands = values.split_off(values.len() - self[id].operands.len());
            values.push(value(&self[id], operands)?);
        }
        Ok(values.swap_remove(0))
    }

    /// Where an expression's text begins.
    pub fn start(&self, mut id: Id) -> Position {
        while let (Op::Infix(_) | Op::Field(_) | Op::Select | Op::Choice, Some(&first)) =
            (&self[id].op, self[id].operands.first())
        {
            id = first;
        }
        self[id].at
    }
}

/// How tightly an operator of SMV binds. Temporal prefixes bind with `TEMPORAL`, and `!` and `-`
/// with `UNARY`.
pub(crate) fn binding(infix: &str) -> Option<(&'static str, u8)> {
    const LEVELS: [&str; 15] = [
        "->",
        "<->",
        "?",
        "| xor xnor",
        "&",
        "U V S T",
        "",
        "= != < <= > >=",
        "in",
        "union",
        "..",
        "<< >>",
        "+ -",
        "* / mod",
        "::",
    ];
    find_level(&LEVELS, infix)
}

pub(crate) const TEMPORAL: u8 = 7;
pub(crate) const UNARY: u8 = 30;

/// A word's own spelling among some lists, and the number of its list from 1.
pub(crate) fn find_level(levels: &[&'static str], word: &str) -> Option<(&'static str, u8)> {
    (1..)
        .zip(levels)
        .find_map(|(level, list)| Some((find(list, word)?, level)))
}

pub(crate) fn find(list: &'static str, word: &str) -> Option<&'static str> {
    // Most words are in no list, and this is the quick way to tell.
    let first = word.as_bytes().first()?;
    list.as_bytes()
        .contains(first)
        .then(|| list.split_ascii_whitespace().find(|listed| *listed == word))?
}
