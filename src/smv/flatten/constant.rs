//! Integers that are known before any variable is: bounds, widths and indices.

use super::{Flattener, names::MAX_DEPTH};
use crate::base::{Code, Error, Result};
use crate::smv::{
    flat::{EntityId, Meaning, Unresolved},
    tree::{Id, Op},
};
use crate::system::{Sort, Value};
use alloc::vec::Vec;

impl Flattener<'_> {
    pub(super) fn required_constant(&mut self, written: Unresolved) -> Result<i64> {
        let value = self.value(written)?;
        self.constant(value).ok_or_else(|| {
            Error::new(Code::Type, "this must be a constant integer")
                .at(self.syntax.start(written.root))
        })
    }

    pub(super) fn constant(&mut self, root: Id) -> Option<i64> {
        // On the way, a condition is an integer with a flag.
        let mut values = Vec::<(i64, bool)>::new();
        // An index that holds another is no constant. Finding that out first keeps nested indices
        // linear.
        for id in self
            .flat
            .tree
            .post_order_without(root, &|op| *op == Op::Select)?
        {
            let node = &self.flat.tree[id];
            let (operands, flags): (Vec<i64>, Vec<bool>) = values
                .split_off(values.len() - node.operands.len())
                .into_iter()
                .unzip();
            let integer = |value: i64| (i64::from(value as i32), false);
            let truth = |value: bool| (value.into(), true);
            values.push(match (node.op.clone(), &operands[..]) {
                (Op::Constant(value), _) => match *value {
                    Value::Integer(value) => integer(value),
                    Value::Boolean(value) => truth(value),
                    _ => return None,
                },
                (Op::Entity(entity), _) => integer(self.constant_entity(entity)?),
                (Op::Choice, &[condition, then, otherwise]) => {
                    (if condition != 0 { then } else { otherwise }, flags[1])
                }
                (Op::Case, _) => (
                    operands.chunks(2).find(|branch| branch[0] != 0)?[1],
                    flags[1],
                ),
                (Op::Call("toint"), &[value]) => integer(value),
                (Op::Prefix("!"), &[value]) => truth(value == 0),
                (Op::Infix("&"), _) => truth(!operands.contains(&0)),
                (Op::Infix("|"), _) => truth(operands.iter().any(|&operand| operand != 0)),
                _ if flags.contains(&true) => return None,
                (Op::Prefix("-"), &[value]) => integer(-value),
                (Op::Call("abs"), &[value]) => integer(value.abs()),
                (Op::Call("floor"), &[value]) => integer(value),
                (Op::Infix(name) | Op::Call(name), &[a, b]) => match name {
                    "+" => integer(a + b),
                    "-" => integer(a - b),
                    "*" => integer(a * b),
                    "/" => integer(a.checked_div(b)?),
                    "mod" => integer(a.checked_rem(b)?),
                    "min" => integer(a.min(b)),
                    "max" => integer(a.max(b)),
                    "=" | "!=" => truth((a == b) == (name == "=")),
                    "<" | ">=" => truth((a < b) == (name == "<")),
                    ">" | "<=" => truth((a > b) == (name == ">")),
                    _ => return None,
                },
                _ => return None,
            });
        }
        values
            .pop()
            .filter(|(_, is_condition)| !is_condition)
            .map(|(value, _)| value)
    }

    /// A definition, or a variable whose type has one value.
    fn constant_entity(&mut self, entity: EntityId) -> Option<i64> {
        if let Some(&known) = self.constants.get(&entity) {
            return Some(known);
        }
        if let Meaning::Variable(variable) = self.flat.entity(entity).meaning {
            let Sort::Range(low, high) = self.flat.variables[variable].sort else {
                return None;
            };
            return (low == high).then_some(low);
        }
        self.settle(entity)
            .ok()
            .filter(|()| self.depth < MAX_DEPTH)?;
        self.depth += 1;
        let value = self.flat.body(entity).and_then(|body| self.constant(body));
        self.depth -= 1;
        self.constants.extend(value.map(|value| (entity, value)));
        value
    }
}
