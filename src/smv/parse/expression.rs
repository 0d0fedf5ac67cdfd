//! Expressions, by operator precedence with explicit stacks.

use super::{
    Parser, is_reserved,
    lexer::{self, Class, Token},
};
use crate::base::{Error, Position, Result, heap};
use crate::smv::tree::{Id, Op, TEMPORAL, UNARY, binding, find};
use crate::system::Value;
use alloc::{format, rc::Rc, vec::Vec};

const FUNCTIONS: &str = "next init bool word1 toint count abs min max extend resize sizeof \
                         swconst uwconst signed unsigned floor";

/// What waits for operands that are still to be read.
pub(super) enum Pending {
    /// An operator, which takes the operands from `first` on.
    Operator {
        op: Op,
        level: u8,
        first: usize,
        at: Position,
    },
    /// A prefix operator, with the bounds and the event that stand before its operand.
    Prefix {
        name: &'static str,
        level: u8,
        extras: Vec<Id>,
        at: Position,
    },
    /// PSL's `forall`, with its variable and its values.
    Forall(Rc<str>, Vec<Value>, Position),
    /// Something that a closing token ends. Without an `op` it only groups.
    Bracket {
        op: Option<Op>,
        opener: &'static str,
        first: usize,
        at: Position,
    },
}

#[derive(Default)]
pub(super) struct Stacks {
    pub operands: Vec<Id>,
    pub pending: Vec<Pending>,
    /// The places of the brackets among `pending`.
    brackets: Vec<usize>,
}

impl Stacks {
    pub fn open(&mut self, op: Option<Op>, opener: &'static str, taken: usize, at: Position) {
        self.brackets.push(self.pending.len());
        self.pending.push(Pending::Bracket {
            op,
            opener,
            first: self.operands.len() - taken,
            at,
        });
    }

    fn open_cases(&self) -> usize {
        let is_case =
            |pending: &&Pending| matches!(pending, Pending::Bracket { opener: "case", .. });
        self.pending.iter().filter(is_case).count()
    }

    /// What opened the innermost bracket.
    pub fn opener(&self) -> &'static str {
        match self.brackets.last().map(|&at| &self.pending[at]) {
            Some(Pending::Bracket { opener, .. }) => opener,
            _ => "",
        }
    }
}

impl Parser<'_> {
    /// Reads up to the first token that cannot go on with the expression.
    pub(super) fn expression(&mut self) -> Result<Id> {
        let stacks = &mut Stacks::default();
        loop {
            while !self.operand(stacks)? {
                heap::check()?;
            }
            loop {
                heap::check()?;
                match self.after_operand(stacks)? {
                    Some(true) => break,
                    Some(false) => {}
                    None => return Ok(stacks.operands[0]),
                }
            }
        }
    }

    /// Reads an operand, or only something that opens one. Tells which.
    fn operand(&mut self, stacks: &mut Stacks) -> Result<bool> {
        if let Some(is_whole) = self
            .is_psl
            .then(|| self.psl_operand(stacks))
            .transpose()?
            .flatten()
        {
            return Ok(is_whole);
        }
        let Token {
            text, class, at, ..
        } = self.peek();
        let prefix = |name, level, extras| Pending::Prefix {
            name,
            level,
            extras,
            at,
        };
        if let Some(name) = find(FUNCTIONS, text).filter(|_| self.ahead(1).text == "(") {
            self.next += 2;
            stacks.open(Some(Op::Call(name)), "call", 0, at);
        } else if let Some(name) = find("! - +", text) {
            self.advance();
            stacks
                .pending
                .extend((name != "+").then(|| prefix(name, UNARY, Vec::new())));
        } else if let Some(name) = find("EX AX EF AF EG AG X Y Z F G O H EBF ABF EBG ABG", text)
            .filter(|_| !self.is_misused_as_name())
        {
            self.advance();
            let is_bracketed = "FGOH".contains(name) && self.accept("[");
            let bounds = if is_bracketed || name.len() == 3 {
                self.bounds(if is_bracketed { "," } else { ".." })?
            } else {
                Vec::new()
            };
            is_bracketed.then(|| self.expect("]")).transpose()?;
            stacks.pending.push(prefix(name, TEMPORAL, bounds));
        } else if let Some(error) = self.lone_quantifier() {
            return Err(error);
        } else if let Some(name) = find("E A", text).filter(|_| self.ahead(1).text == "[") {
            self.next += 2;
            stacks.open(Some(Op::Path(name)), "path", 0, at);
        } else if let Some(opener) = find("( { [ case", text) {
            self.advance();
            let op = [("{", Op::Set), ("[", Op::Array(0)), ("case", Op::Case)]
                .into_iter()
                .find(|bracket| bracket.0 == opener);
            stacks.open(op.map(|bracket| bracket.1), opener, 0, at);
        } else {
            let op = match text {
                "TRUE" | "FALSE" => {
                    Op::Constant(Rc::new(Value::Boolean(self.advance().text == "TRUE")))
                }
                "self" => Op::Name(self.advance().text.into()),
                _ if class == Class::Number => {
                    Op::Constant(Rc::new(lexer::number(self.advance())?))
                }
                _ if class == Class::Word && (!is_reserved(text) || text.len() == 1) => {
                    Op::Name(self.name()?)
                }
                _ => return Err(self.expected("an expression")),
            };
            stacks.operands.push(self.tree.add(op, [], at));
            return Ok(true);
        }
        Ok(false)
    }

    /// Whether the next token is followed by something that only follows an operand.
    fn is_misused_as_name(&self) -> bool {
        self.peek().text.len() == 1
            && find("= != < <= > >= & | ; : ) := .", self.ahead(1).text).is_some()
    }

    pub(super) fn bounds(&mut self, between: &str) -> Result<Vec<Id>> {
        let at = self.peek().at;
        let low = self.integer()?;
        let () = self.expect(between)?;
        let high = self.integer()?;
        if low < 0 || low > high {
            return Err(Error::syntax(
                at,
                format!("{low} and {high} are no bounds: the first must be from 0 to the second"),
            ));
        }
        Ok(Vec::from([low, high].map(|bound| {
            self.tree.constant(Value::Integer(bound), at)
        })))
    }

    /// Reads what follows an operand, and tells whether another operand must come. `None` at the
    /// end.
    fn after_operand(&mut self, stacks: &mut Stacks) -> Result<Option<bool>> {
        let Token { text, at, .. } = self.peek();
        let last = stacks.operands.len() - 1;
        if self.is_psl && self.psl_suffix(stacks)? {
            return Ok(Some(false));
        }
        if self.accept(".") {
            stacks.operands[last] = self.field(stacks.operands[last])?;
            return Ok(Some(false));
        }
        if self.accept("[") {
            stacks.open(Some(Op::Select), "index", 1, at);
            return Ok(Some(true));
        }
        let infix = if self.is_psl {
            self.psl_infix(stacks)
        } else {
            binding(text)
        };
        let Some((name, level)) =
            infix.filter(|(name, _)| *name != "U" || stacks.opener() != "path")
        else {
            self.reduce(stacks, 0)?;
            return if stacks.pending.is_empty() {
                Ok(None)
            } else {
                self.inside_bracket(stacks).map(Some)
            };
        };
        self.next += usize::from(name != "applies");
        self.reduce(stacks, level + 1)?;
        // A run of one associative operator is one node.
        if matches!(stacks.pending.last(), Some(Pending::Operator { op: Op::Infix(pending @ ("&" | "|" | "union")), .. }) if *pending == name)
        {
            return Ok(Some(true));
        }
        self.reduce(
            stacks,
            level + u8::from(name == "?" || (name == "->" && !self.is_psl)),
        )?;
        match name {
            "?" => stacks.open(Some(Op::Choice), "?", 1, at),
            _ => stacks.pending.push(Pending::Operator {
                op: Op::Infix(name),
                level,
                first: stacks.operands.len() - 1,
                at,
            }),
        }
        Ok(Some(true))
    }

    /// Applies the waiting operators that bind at least this tightly.
    pub(super) fn reduce(&mut self, stacks: &mut Stacks, least: u8) -> Result<()> {
        let binds = |pending: &mut Pending| match *pending {
            Pending::Operator { level, .. } | Pending::Prefix { level, .. } => level >= least,
            Pending::Forall(..) => least == 0,
            Pending::Bracket { .. } => false,
        };
        while let Some(pending) = stacks.pending.pop_if(binds) {
            let first = if let Pending::Operator { first, .. } = pending {
                first
            } else {
                stacks.operands.len() - 1
            };
            let operands = stacks.operands.split_off(first);
            stacks.operands.push(match pending {
                Pending::Operator { op, at, .. } => self.tree.add(op, operands, at),
                Pending::Prefix {
                    name, extras, at, ..
                } => self
                    .tree
                    .add(Op::Prefix(name), [operands, extras].concat(), at),
                Pending::Forall(name, values, at) => {
                    self.replicated(operands[0], &name, values, at)?
                }
                Pending::Bracket { .. } => operands[0],
            });
        }
        Ok(())
    }

    /// Reads a separator or the end of the innermost bracket, and tells whether an operand must
    /// follow.
    fn inside_bracket(&mut self, stacks: &mut Stacks) -> Result<bool> {
        let Some(&Pending::Bracket {
            opener, first, at, ..
        }) = stacks.pending.last()
        else {
            return Ok(false);
        };
        let count = stacks.operands.len() - first;
        let text = self.peek().text;
        let (separators, closer) = match (opener, count) {
            ("(", _) => ("", ")"),
            ("call", _) => (",", ")"),
            ("{", _) => (",", "}"),
            ("[", _) => (",", "]"),
            ("index", 2) => (":", "]"),
            ("path", 1) => ("U BU", ""),
            ("case", _) if count % 2 == 1 => (":", ""),
            ("case", _) => (";", ""),
            ("?", _) => ("", ":"),
            _ => ("", "]"),
        };
        if find(separators, text).is_some() {
            self.advance();
            stacks.operands.extend(
                (text == "BU")
                    .then(|| self.bounds(".."))
                    .transpose()?
                    .into_iter()
                    .flatten(),
            );
            if text != ";" {
                return Ok(true);
            }
            if !(self.accept("esac") || (self.is_psl && self.accept("endcase"))) {
                return self
                    .missing_esac(at, || stacks.open_cases())
                    .map_or(Ok(true), Err);
            }
        } else if closer.is_empty() || !self.accept(closer) {
            let wanted = Vec::from_iter(
                separators
                    .split(' ')
                    .chain([closer])
                    .filter(|sign| !sign.is_empty())
                    .map(|sign| format!("`{sign}`")),
            );
            let error = if separators == ";" {
                self.expect(";").err()
            } else {
                None
            }
            .unwrap_or_else(|| self.expected(&wanted.join(" or ")));
            let hint = format!(
                "it belongs to what was opened on line {}, column {}",
                at.line, at.column
            );
            return Err(if error.hint().is_some() {
                error
            } else {
                error.with_hint(hint)
            });
        }
        stacks.brackets.pop();
        let Some(Pending::Bracket { op: Some(op), .. }) = stacks.pending.pop() else {
            return Ok(false);
        };
        if op == Op::Choice {
            let level = if self.is_psl {
                super::psl::CHOICE
            } else {
                binding("?").map_or(0, |infix| infix.1)
            };
            stacks.pending.push(Pending::Operator {
                op,
                level,
                first,
                at,
            });
            return Ok(true);
        }
        let mut operands = stacks.operands.split_off(first);
        // The bounds of a path go last.
        operands[1..].rotate_right(usize::from(opener == "path"));
        let op = if op == Op::Set && self.is_psl && count == 1 {
            Op::Call("{}")
        } else {
            op
        };
        stacks.operands.push(self.tree.add(op, operands, at));
        Ok(false)
    }
}
