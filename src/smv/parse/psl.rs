//! What PSL adds to expressions, with its own precedences.

use super::{
    Parser,
    expression::{Pending, Stacks},
    lexer::Token,
};
use crate::base::{Code, Error, Position, Result};
use crate::smv::tree::{Id, Op, UNARY, find, find_level};
use crate::system::Value;
use alloc::{format, rc::Rc, vec, vec::Vec};

/// The most nodes that `forall` may make.
const MAX_REPLICATED: usize = 1 << 20;

/// Levels 1, 3 and 7 are also those of `PREFIXES`. `applies` is the operator between a sequence and
/// a bracket.
const INFIXES: [&str; 19] = [
    "",
    "-> <->",
    "",
    "before! before before!_ before_",
    "until! until until!_ until_",
    "abort",
    "U W |-> |=> applies",
    "in union",
    "? ; :",
    "|| ..",
    "&&",
    "|",
    "xor xnor ^",
    "&",
    "= == !=",
    "< <= > >=",
    "<< >>",
    "+ -",
    "* / % mod ::",
];
const PREFIXES: [&str; 7] = [
    "always never G",
    "",
    "eventually!",
    "",
    "",
    "",
    "X X! F next next! next_a next_a! next_e next_e! next_event next_event! next_event_a \
     next_event_a! next_event_e next_event_e! EX AX EF AF EG AG",
];
pub const CHOICE: u8 = 9;

impl Parser<'_> {
    /// As `operand`, or `None` for what PSL shares with SMV.
    pub(super) fn psl_operand(&mut self, stacks: &mut Stacks) -> Result<Option<bool>> {
        let Token { text, at, .. } = self.peek();
        if text.starts_with("within")
            || text.starts_with("whilenot")
            || find("rose fell prev", text).is_some()
        {
            let is_operator = self.ahead(1).text == "(";
            return if is_operator {
                Err(Error::new(
                    Code::Unsupported,
                    format!("PSL's `{text}` is not supported"),
                )
                .at(at))
            } else {
                Ok(None)
            };
        }
        if let Some((name, level)) =
            find_level(&PREFIXES, text).or((text == "~").then_some(("!", UNARY)))
        {
            self.advance();
            let event = name
                .starts_with("next_event")
                .then(|| self.event())
                .transpose()?;
            let is_counted = (name.starts_with("next") || name.starts_with('X'))
                && self.peek().text == "["
                && self.ahead(2).text != "U";
            let extras = if is_counted {
                (self.advance(), self.count()?).1
            } else {
                self.counted(1, Some(1), at)
            };
            let extras = if is_counted || event.is_some() {
                extras.into_iter().chain(event).collect()
            } else {
                Vec::new()
            };
            stacks.pending.push(Pending::Prefix {
                name,
                level,
                extras,
                at,
            });
        } else if self.accept("forall") {
            let name = self.name()?;
            let () = self.expect("in")?;
            let values = if self.accept("boolean") {
                vec![Value::Boolean(false), Value::Boolean(true)]
            } else {
                (self.expect("{")?, self.list("}", Self::values)?)
                    .1
                    .concat()
            };
            self.expect(":")?;
            stacks.pending.push(Pending::Forall(name, values, at));
        } else if self.accept("[") {
            stacks.open(None, "until", 0, at);
        } else if find("[* [+]", text).is_some() {
            stacks
                .operands
                .push(self.tree.constant(Value::Boolean(true), at));
            return Ok(Some(true));
        } else {
            return Ok(None);
        }
        Ok(Some(false))
    }

    /// The condition of a `next_event`. Being Boolean, it holds no other one.
    fn event(&mut self) -> Result<Id> {
        self.expect("(")?;
        self.is_psl = false;
        let event = self.expression()?;
        self.is_psl = true;
        self.expect(")").map(|()| event)
    }

    /// A value of a `forall`, or a range of them.
    fn values(&mut self) -> Result<Vec<Value>> {
        if let Some(word) = find("TRUE FALSE", self.peek().text) {
            return Ok((self.advance(), vec![Value::Boolean(word == "TRUE")]).1);
        }
        match self.symbol()? {
            Value::Integer(low) if self.accept(":") => Ok((low..=self.integer()?)
                .take(MAX_REPLICATED + 1)
                .map(Value::Integer)
                .collect()),
            value => Ok(vec![value]),
        }
    }

    /// Two bounds, of which the second is -1 for none.
    fn counted(&mut self, low: i64, high: Option<i64>, at: Position) -> Vec<Id> {
        [low, high.unwrap_or(-1)]
            .map(|bound| self.tree.constant(Value::Integer(bound), at))
            .into()
    }

    /// `2]`, `2:5]` or `2:inf]`.
    fn count(&mut self) -> Result<Vec<Id>> {
        let at = self.peek().at;
        let low = self.integer()?;
        let high = if !self.accept(":") {
            Some(low)
        } else {
            (!self.accept("inf")).then(|| self.integer()).transpose()?
        };
        if low < 0 || high.is_some_and(|high| high < low) {
            return Err(Error::syntax(
                at,
                "the first bound must be from 0 to the second",
            ));
        }
        self.expect("]").map(|()| self.counted(low, high, at))
    }

    /// Reads a repetition, or the `!` of a strong sequence, if one follows.
    pub(super) fn psl_suffix(&mut self, stacks: &mut Stacks) -> Result<bool> {
        let Token { text, at, .. } = self.peek();
        let last = stacks.operands.len() - 1;
        let Some(name) = find("[* [+] [= [-> !", text)
            .filter(|&sign| sign != "!" || self.tree[stacks.operands[last]].op == Op::Call("{}"))
        else {
            return Ok(false);
        };
        self.advance();
        let bounds = match name {
            "!" => Vec::new(),
            "[+]" => self.counted(1, None, at),
            "[*" if self.accept("]") => self.counted(0, None, at),
            "[->" if self.accept("]") => self.counted(1, Some(1), at),
            _ => self.count()?,
        };
        // A repetition takes the whole Boolean before it.
        if name != "!" && self.tree[stacks.operands[last]].op != Op::Call("{}") {
            self.reduce(stacks, CHOICE + 6)?;
        }
        let operand = stacks.operands.split_off(stacks.operands.len() - 1);
        let name = if name == "[+]" { "[*" } else { name };
        stacks.operands.push(
            self.tree
                .add(Op::Call(name), [operand, bounds].concat(), at),
        );
        Ok(true)
    }

    pub(super) fn psl_infix(&self, stacks: &Stacks) -> Option<(&'static str, u8)> {
        let follows_sequence =
            self.tree[stacks.operands[stacks.operands.len() - 1]].op == Op::Call("{}");
        let text = match self.peek().text {
            "(" if follows_sequence => "applies",
            "applies" => return None,
            ";" | ":" if stacks.opener() != "{" => return None,
            text => text,
        };
        let (name, level) = find_level(&INFIXES, text)?;
        let same = [("==", "="), ("%", "mod"), ("^", "xor"), ("||", "|")]
            .into_iter()
            .find(|pair| pair.0 == name);
        Some((same.map_or(name, |pair| pair.1), level))
    }

    /// The conjunction of a body's copies, with each value in the place of a name.
    pub(super) fn replicated(
        &mut self,
        body: Id,
        name: &str,
        values: Vec<Value>,
        at: Position,
    ) -> Result<Id> {
        let order = self.tree.post_order(body);
        if values.is_empty() || order.len().saturating_mul(values.len()) > MAX_REPLICATED {
            return Err(Error::new(
                Code::TooLarge,
                format!("a `forall` needs a value, and may make at most {MAX_REPLICATED} terms"),
            )
            .at(at));
        }
        let copy = |value: Value| {
            let mut made = Vec::new();
            for &id in &order {
                let node = self.tree[id].clone();
                let op = match (node.op, &value) {
                    (Op::Name(written), Value::Symbol(symbol)) if *written == *name => {
                        Op::Name(symbol[..].into())
                    }
                    (Op::Name(written), _) if *written == *name => {
                        Op::Constant(Rc::new(value.clone()))
                    }
                    (op, _) => op,
                };
                let operands = made.split_off(made.len() - node.operands.len());
                made.push(self.tree.add(op, operands, node.at));
            }
            made[0]
        };
        let copies: Vec<Id> = values.into_iter().map(copy).collect();
        Ok(if copies.len() == 1 {
            copies[0]
        } else {
            self.tree.add(Op::Infix("&"), copies, at)
        })
    }
}
