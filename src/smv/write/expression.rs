//! A flat expression as text.

use crate::smv::{
    flat::Flat,
    tree::{Id, Op, TEMPORAL, UNARY, binding},
};
use crate::system::Value;
use alloc::{format, string::String, vec, vec::Vec};

const ATOM: u8 = u8::MAX;

enum Piece {
    Text(String),
    /// An expression, in brackets unless it binds at least this tightly.
    Operand(Id, u8),
}

impl Flat {
    fn level(&self, id: Id) -> u8 {
        match &self.tree[id].op {
            Op::Constant(value)
                if matches!(**value, Value::Word { .. } | Value::Integer(..0))
                    && format!("{value}").starts_with('-') =>
            {
                UNARY
            }
            Op::Prefix("!" | "-") => UNARY,
            Op::Prefix(_) => TEMPORAL,
            Op::Infix(name) => binding(name).map_or(0, |infix| infix.1),
            Op::Choice => binding("?").map_or(0, |infix| infix.1),
            _ => ATOM,
        }
    }

    /// PSL has other precedences, so there every operator is bracketed.
    pub(in crate::smv) fn text(&self, root: Id, is_psl: bool) -> String {
        let mut text = String::new();
        let mut pending = vec![Piece::Operand(root, 0)];
        while let Some(piece) = pending.pop() {
            match piece {
                Piece::Text(piece) => text += &piece,
                Piece::Operand(id, least)
                    if self.level(id) < if is_psl && least > 0 { ATOM } else { least } =>
                {
                    pending.extend([
                        Piece::Text(")".into()),
                        Piece::Operand(id, 0),
                        Piece::Text("(".into()),
                    ]);
                }
                Piece::Operand(id, _) => pending.extend(self.pieces(id, is_psl).into_iter().rev()),
            }
        }
        text
    }

    fn pieces(&self, id: Id, is_psl: bool) -> Vec<Piece> {
        let node = &self.tree[id];
        let level = self.level(id);
        let text = |text: &str| Piece::Text(text.into());
        let operand = |at: usize, least: u8| Piece::Operand(node.operands[at], least);
        let listed = |open: &str, separators: &[&str], close: &str, least: u8| {
            let item = |at: usize| {
                [
                    text(if at == 0 {
                        open
                    } else {
                        separators[(at - 1) % separators.len()]
                    }),
                    operand(at, least),
                ]
            };
            Vec::from_iter((0..node.operands.len()).flat_map(item).chain([text(close)]))
        };
        let bounds = |first: usize, between: &str| {
            let [low, high] = [first, first + 1].map(|at| {
                node.operands
                    .get(at)
                    .and_then(|&bound| self.tree.integer(bound))
            });
            let (low, high) = low.zip(high)?;
            Some(if high < 0 {
                format!("{low}:inf")
            } else if is_psl && low == high {
                format!("{low}")
            } else {
                format!("{low}{between}{high}")
            })
        };
        match node.op {
            Op::Constant(ref value) => vec![Piece::Text(format!("{value}"))],
            Op::Entity(entity) => vec![text(&self.entity(entity).name)],
            Op::Name(_) | Op::Field(_) => Vec::new(),
            Op::Select => [operand(0, ATOM)]
                .into_iter()
                .chain(listed("", &["[", ":"], "]", 4).into_iter().skip(2))
                .collect(),
            Op::Case => listed("case\n    ", &[" : ", ";\n    "], ";\n  esac", 4),
            Op::Choice => listed("", &[" ? ", " : "], "", level + 1),
            Op::Set => listed("{", &[", "], "}", 0),
            Op::Array(_) => listed("[", &[", "], "]", 0),
            Op::Call(name @ ("MIN" | "MAX")) => listed(&format!("{name} ["), &[", "], "]", 0),
            Op::Call("{}") => listed("{", &[], "}", 0),
            Op::Call("!") => vec![operand(0, 0), text("!")],
            Op::Call(name) if name.starts_with('[') => {
                vec![
                    operand(0, 1),
                    text(&format!("{name}{}]", bounds(1, ":").unwrap_or_default())),
                ]
            }
            Op::Call(name) => listed(&format!("{name}("), &[", "], ")", 0),
            Op::Path(name) => {
                let until = bounds(2, "..").map_or(" U ".into(), |bounds| format!(" BU {bounds} "));
                vec![
                    text(&format!("{name} [")),
                    operand(0, TEMPORAL),
                    text(&until),
                    operand(1, ATOM),
                    text("]"),
                ]
            }
            Op::Prefix(name @ ("!" | "-")) => vec![text(name), operand(0, UNARY + 1)],
            Op::Prefix(name) if is_psl => {
                let event = node
                    .operands
                    .get(3)
                    .into_iter()
                    .flat_map(|&event| [text("("), Piece::Operand(event, 0), text(")")]);
                let bounds = bounds(1, ":")
                    .map(|bounds| format!("[{bounds}]"))
                    .unwrap_or_default();
                [text(name)]
                    .into_iter()
                    .chain(event)
                    .chain([text(&bounds), text(" ("), operand(0, 0), text(")")])
                    .collect()
            }
            Op::Prefix(name) => {
                let bounds = if name.len() == 1 {
                    bounds(1, ",").map(|bounds| format!(" [{bounds}]"))
                } else {
                    bounds(1, "..").map(|bounds| format!(" {bounds}"))
                };
                vec![
                    text(&format!("{name}{} ", bounds.unwrap_or_default())),
                    operand(
                        0,
                        if node.operands.len() > 1 {
                            ATOM
                        } else {
                            TEMPORAL
                        },
                    ),
                ]
            }
            Op::Infix("applies") => vec![operand(0, 0), text(" ("), operand(1, 0), text(")")],
            Op::Infix(name @ ("U" | "W")) if is_psl => listed("[", &[&format!(" {name} ")], "]", 1),
            Op::Infix(name @ (";" | ":")) => listed("", &[&format!(" {name} ")], "", 0),
            Op::Infix(name) => {
                let mut pieces = listed("", &[&format!(" {name} ")], "", level + 1);
                pieces[1] = operand(0, (level + u8::from(name == "->")).max(1));
                pieces
            }
        }
    }
}
