//! An operator-precedence parser. Its stacks are on the heap, so no nesting can overflow the call
//! stack.

use super::{
    dialect::Dialect,
    token::{Kind, STEPS_PER_TOKEN, Token},
};
use crate::base::{Error, Meter, Position, Result, excerpt, heap};
use crate::expr::{
    formula::{Formula, Gate, Id, Node},
    notation::Notation,
};
use alloc::{format, vec, vec::Vec};

/// How tightly an operator binds, from the loosest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Identity,
    Conditional,
    Iff,
    Implies,
    LogicalOr,
    LogicalAnd,
    LogicalNot,
    PythonEquality,
    Or,
    Xor,
    And,
    Equality,
    Not,
}

enum Frame<'a> {
    Not(Binding, Position),
    /// A gate that has all but its last operand. With `swapped`, its first two are written the
    /// other way round.
    Gate {
        gate: Gate,
        binding: Binding,
        count: usize,
        swapped: bool,
        /// The place of an `if` that comes before the first operand.
        opener: Option<Position>,
    },
    /// Python's `a == b != c`, which compares each operand with the next, by these gates.
    Chain(Vec<Gate>),
    /// An open bracket, the height of the operand stack there, and the gate that it holds the
    /// arguments of.
    Bracket {
        open: &'a Token,
        height: usize,
        call: Option<(Gate, &'a Token)>,
        commas: bool,
    },
    /// The first half of a conditional, and the kind of token that must follow.
    Awaiting(&'a Token, Kind),
}

/// A node, and the place of its text with the brackets around it.
#[derive(Clone, Copy)]
struct Operand {
    id: Id,
    at: Position,
    end: Position,
}

pub struct Parser<'a> {
    formula: &'a mut Formula,
    dialect: &'a Dialect,
    frames: Vec<Frame<'a>>,
    operands: Vec<Operand>,
}

impl<'a> Parser<'a> {
    /// Parses one formula, whose words have become names. `leaf` gives the node that a name stands
    /// for.
    pub fn parse(
        tokens: &'a [Token],
        dialect: &'a Dialect,
        formula: &'a mut Formula,
        leaf: &dyn Fn(&str) -> Node,
        meter: &mut Meter,
    ) -> Result<Id> {
        let mut parser = Self {
            formula,
            dialect,
            frames: Vec::new(),
            operands: Vec::new(),
        };
        let has_commas = tokens.iter().any(|token| token.kind == Kind::Comma);
        let mut rest = tokens;
        let mut wants_operand = true;
        while let [token, after @ ..] = rest {
            meter.spend(STEPS_PER_TOKEN)?;
            heap::check()?;
            if wants_operand {
                (rest, wants_operand) = parser.operand(token, after, has_commas, leaf)?;
            } else if token.starts_operand() || token.is_spelled_out() && parser.in_list() {
                parser.adjacency();
                wants_operand = true;
            } else {
                wants_operand = parser.operator(token)?;
                rest = after;
            }
        }
        if wants_operand && let Some(last) = tokens.last() {
            return Err(Error::syntax(
                last.at,
                format!(
                    "the formula ends after `{}`, where an operand must follow",
                    last.text
                ),
            ));
        }
        parser.reduce(Binding::Identity);
        match parser.frames.last() {
            Some(frame) => Err(unfinished(frame)),
            None => Ok(parser.operands[0].id),
        }
    }

    /// Takes a token where an operand must begin. Returns the tokens left, and whether one must
    /// still begin.
    fn operand(
        &mut self,
        token: &'a Token,
        after: &'a [Token],
        has_commas: bool,
        leaf: &dyn Fn(&str) -> Node,
    ) -> Result<(&'a [Token], bool)> {
        let node = match (token.kind, &token.text[..]) {
            (Kind::Name | Kind::Word, name) => leaf(name),
            (Kind::Constant(value), _) => Node::Constant(value),
            (Kind::Number, digit @ ("0" | "1")) => Node::Constant(digit == "1"),
            (Kind::Number, digits) => {
                let message = format!("`{}` is not a truth value", excerpt(digits));
                return Err(Error::syntax(token.at, message).with_hint(
                    "constants are 0 and 1; rows are listed as in `F(A, B) = Σm(1, 2)`",
                ));
            }
            _ => {
                return self
                    .opener(token, after, has_commas)
                    .map(|rest| (rest, true));
            }
        };
        let id = self.formula.add(node);
        self.push(id, token.at, token.end);
        Ok((after, false))
    }

    fn push(&mut self, id: Id, at: Position, end: Position) {
        self.formula.locate(id, at, end);
        self.operands.push(Operand { id, at, end });
    }

    /// Pushes a gate whose text runs over its operands, from `opener` on if that is given.
    fn push_gate(&mut self, gate: Gate, operands: &[Operand], opener: Option<Position>) {
        let id = self
            .formula
            .gate(gate, operands.iter().map(|operand| operand.id).collect());
        let at = operands
            .iter()
            .map(|operand| operand.at)
            .chain(opener)
            .min();
        let end = operands.iter().map(|operand| operand.end).max();
        self.push(
            id,
            at.unwrap_or(Position::START),
            end.unwrap_or(Position::START),
        );
    }

    fn opener(
        &mut self,
        token: &'a Token,
        after: &'a [Token],
        has_commas: bool,
    ) -> Result<&'a [Token]> {
        let height = self.operands.len();
        match (token.kind, after, self.frames.last_mut()) {
            (Kind::Not, ..) => {
                let is_loose = token.text == "not"
                    && self.dialect.notation == Notation::Python
                    && self.dialect.native_precedence;
                self.frames.push(Frame::Not(
                    if is_loose {
                        Binding::LogicalNot
                    } else {
                        Binding::Not
                    },
                    token.at,
                ));
            }
            (Kind::Open(_), ..) => self.frames.push(Frame::Bracket {
                open: token,
                height,
                call: None,
                commas: true,
            }),
            (Kind::If, ..) => self.frames.push(Frame::Awaiting(token, Kind::Then)),
            // `(and a b)`
            (
                Kind::Infix(gate) | Kind::Call(gate),
                _,
                Some(Frame::Bracket {
                    call: call @ None,
                    commas,
                    height: base,
                    ..
                }),
            ) if !has_commas && *base == height && token.is_spelled_out() => {
                *call = Some((gate, token));
                *commas = false;
            }
            (Kind::Infix(gate) | Kind::Call(gate), [open, rest @ ..], _)
                if token.is_spelled_out() && matches!(open.kind, Kind::Open(_)) =>
            {
                self.frames.push(Frame::Bracket {
                    open,
                    height,
                    call: Some((gate, token)),
                    commas: true,
                });
                return Ok(rest);
            }
            (Kind::Prime, ..) => {
                let message = format!(
                    "`{}` negates what stands before it, and nothing does",
                    token.text
                );
                return Err(Error::syntax(token.at, message));
            }
            _ => {
                return Err(Error::syntax(
                    token.at,
                    format!("an operand is missing before `{}`", token.text),
                ));
            }
        }
        Ok(after)
    }

    /// Whether the innermost bracket is a call whose arguments only blanks part.
    fn in_list(&self) -> bool {
        let innermost = self
            .frames
            .iter()
            .rev()
            .find(|frame| !matches!(frame, Frame::Not(..)));
        matches!(innermost, Some(Frame::Bracket { commas: false, .. }))
    }

    fn adjacency(&mut self) {
        if self.in_list() {
            self.reduce(Binding::Identity);
        } else {
            self.infix(Gate::And, Binding::And, false);
        }
    }

    /// Takes a token after an operand, and tells whether another operand must follow.
    fn operator(&mut self, token: &'a Token) -> Result<bool> {
        match token.kind {
            Kind::Prime => {
                let operand = self.operands.remove(self.operands.len() - 1);
                let id = self.formula.not(operand.id);
                self.push(id, operand.at, token.end);
                return Ok(false);
            }
            Kind::Close(bracket) => return self.close(token, bracket).map(|()| false),
            Kind::Comma => {
                self.reduce(Binding::Identity);
                if !matches!(
                    self.frames.last(),
                    Some(Frame::Bracket { call: Some(_), .. })
                ) {
                    let hint = "commas part the arguments of a call such as `and(a, b)`, or of a \
                                head such as `F(A, B) =`";
                    return Err(
                        Error::syntax(token.at, "a comma cannot stand here").with_hint(hint)
                    );
                }
            }
            Kind::Question | Kind::If => {
                self.reduce(Binding::Iff);
                self.frames.push(Frame::Awaiting(
                    token,
                    if token.kind == Kind::If {
                        Kind::Else
                    } else {
                        Kind::Colon
                    },
                ));
            }
            Kind::Colon | Kind::Then | Kind::Else => self.continue_conditional(token)?,
            _ => {
                let stray =
                    || Error::syntax(token.at, format!("`{}` cannot stand here", token.text));
                let (gate, binding) = self.meaning(token).ok_or_else(stray)?;
                self.infix(
                    gate,
                    binding,
                    matches!(token.kind, Kind::Converse | Kind::LeftArrow),
                );
            }
        }
        Ok(true)
    }

    fn meaning(&self, token: &Token) -> Option<(Gate, Binding)> {
        let native = self
            .dialect
            .native_precedence
            .then_some(self.dialect.notation);
        let is_logical = match native {
            Some(Notation::C | Notation::Verilog) => matches!(&token.text[..], "&&" | "||"),
            Some(Notation::Python) => token.is_spelled_out(),
            _ => false,
        };
        let equality = match native {
            Some(Notation::Python) => Binding::PythonEquality,
            Some(_) => Binding::Equality,
            None => Binding::Iff,
        };
        Some(match token.kind {
            Kind::Caret if self.dialect.caret_is_and => (Gate::And, Binding::And),
            Kind::Caret => (Gate::Xor, Binding::Xor),
            Kind::Infix(gate @ (Gate::And | Gate::Nand)) => (
                gate,
                if is_logical {
                    Binding::LogicalAnd
                } else {
                    Binding::And
                },
            ),
            Kind::Infix(gate @ (Gate::Or | Gate::Nor)) => (
                gate,
                if is_logical {
                    Binding::LogicalOr
                } else {
                    Binding::Or
                },
            ),
            Kind::Infix(gate @ (Gate::Xor | Gate::Xnor)) => (
                gate,
                if self.dialect.xor_with_or {
                    Binding::Or
                } else {
                    Binding::Xor
                },
            ),
            Kind::Infix(Gate::Iff) => (Gate::Iff, Binding::Iff),
            Kind::Infix(_) | Kind::Converse | Kind::LeftArrow => (Gate::Implies, Binding::Implies),
            Kind::Equal(equal) => (if equal { Gate::Iff } else { Gate::Xor }, equality),
            Kind::Assign => (
                Gate::Iff,
                if self.dialect.equals_is_test {
                    Binding::Equality
                } else {
                    Binding::Identity
                },
            ),
            _ => return None,
        })
    }

    fn infix(&mut self, gate: Gate, binding: Binding, swapped: bool) {
        self.reduce_while(|top| top > binding);
        if binding == Binding::PythonEquality {
            match self.frames.last_mut() {
                Some(Frame::Chain(gates)) => gates.push(gate),
                _ => self.frames.push(Frame::Chain(vec![gate])),
            }
            return;
        }
        let gathers = matches!(gate, Gate::And | Gate::Or | Gate::Xor)
            || (self.dialect.wide_gates && matches!(gate, Gate::Nand | Gate::Nor | Gate::Xnor));
        match self.frames.last_mut() {
            Some(Frame::Gate {
                gate: top,
                binding: level,
                count,
                ..
            }) if gathers && (*top, *level) == (gate, binding) => *count += 1,
            _ => {
                // Implication alone groups to the right.
                if gate != Gate::Implies || swapped {
                    self.reduce(binding);
                }
                self.frames.push(Frame::Gate {
                    gate,
                    binding,
                    count: 2,
                    swapped,
                    opener: None,
                });
            }
        }
    }

    /// `:`, `then` or `else`.
    fn continue_conditional(&mut self, token: &'a Token) -> Result<()> {
        let conditional = |gate, count, swapped, opener| Frame::Gate {
            gate,
            binding: Binding::Conditional,
            count,
            swapped,
            opener,
        };
        loop {
            self.reduce(Binding::Iff);
            let frame = match (self.frames.last(), token.kind) {
                (Some(Frame::Awaiting(first, Kind::Then)), Kind::Then) => {
                    conditional(Gate::Implies, 2, false, Some(first.at))
                }
                (Some(&Frame::Awaiting(_, awaited)), kind) if awaited == kind => {
                    conditional(Gate::Ite, 3, kind == Kind::Else, None)
                }
                (
                    Some(&Frame::Gate {
                        gate: Gate::Implies,
                        opener,
                        ..
                    }),
                    Kind::Else,
                ) => conditional(Gate::Ite, 3, false, opener),
                (Some(Frame::Gate { .. }), _) => {
                    self.reduce_top();
                    continue;
                }
                _ => {
                    let first = if token.kind == Kind::Colon { "?" } else { "if" };
                    return Err(Error::syntax(
                        token.at,
                        format!("this `{}` has no `{first}` before it", token.text),
                    ));
                }
            };
            self.frames.pop();
            self.frames.push(frame);
            return Ok(());
        }
    }

    fn close(&mut self, token: &Token, bracket: char) -> Result<()> {
        self.reduce(Binding::Identity);
        match self.frames.pop() {
            Some(Frame::Bracket { open, .. }) if open.kind != Kind::Open(bracket) => {
                let message = format!(
                    "`{}` does not match the `{}` at line {}, column {}",
                    token.text, open.text, open.at.line, open.at.column
                );
                Err(Error::syntax(token.at, message))
            }
            Some(Frame::Bracket {
                call: None, open, ..
            }) => {
                let last = self.operands.len() - 1;
                self.operands[last] = Operand {
                    at: open.at,
                    end: token.end,
                    ..self.operands[last]
                };
                Ok(())
            }
            Some(Frame::Bracket {
                call: Some((gate, name)),
                height,
                open,
                ..
            }) => {
                let arguments = self.operands.split_off(height);
                let wanted = match gate {
                    Gate::Ite => 3,
                    Gate::Implies | Gate::Iff => 2,
                    _ => arguments.len(),
                };
                if arguments.len() != wanted {
                    return Err(Error::syntax(
                        name.at,
                        format!(
                            "`{}` takes {wanted} arguments, not {}",
                            name.text,
                            arguments.len()
                        ),
                    ));
                }
                let id = self
                    .formula
                    .gate(gate, arguments.iter().map(|argument| argument.id).collect());
                self.push(id, name.at.min(open.at), token.end);
                Ok(())
            }
            Some(frame) => Err(unfinished(&frame)),
            None => Err(Error::syntax(
                token.at,
                format!("this `{}` closes no bracket", token.text),
            )),
        }
    }

    /// Completes the operators that bind at least this tightly.
    fn reduce(&mut self, binding: Binding) {
        self.reduce_while(|top| top >= binding);
    }

    fn reduce_while(&mut self, is_due: impl Fn(Binding) -> bool) {
        while self
            .frames
            .last()
            .and_then(Frame::binding)
            .is_some_and(&is_due)
        {
            self.reduce_top();
        }
    }

    fn reduce_top(&mut self) {
        match self.frames.pop() {
            Some(Frame::Gate {
                gate,
                count,
                swapped,
                opener,
                ..
            }) => {
                let mut operands = self.operands.split_off(self.operands.len() - count);
                if swapped {
                    operands.swap(0, 1);
                }
                self.push_gate(gate, &operands, opener);
            }
            Some(Frame::Chain(gates)) => {
                let first = self.operands.len() - gates.len() - 1;
                let compared = self.operands.split_off(first);
                for (gate, pair) in gates.into_iter().zip(compared.windows(2)) {
                    self.push_gate(gate, pair, None);
                }
                let tests = self.operands.split_off(first);
                self.push_gate(Gate::And, &tests, None);
            }
            Some(Frame::Not(_, at)) => {
                let operand = self.operands.remove(self.operands.len() - 1);
                let id = self.formula.not(operand.id);
                self.push(id, at, operand.end);
            }
            _ => {}
        }
    }
}

impl Frame<'_> {
    /// That of the operator, if it is one.
    fn binding(&self) -> Option<Binding> {
        match *self {
            Self::Not(binding, _) | Self::Gate { binding, .. } => Some(binding),
            Self::Chain(_) => Some(Binding::PythonEquality),
            Self::Bracket { .. } | Self::Awaiting(..) => None,
        }
    }
}

fn unfinished(frame: &Frame) -> Error {
    match frame {
        Frame::Bracket { open, .. } => {
            Error::syntax(open.at, format!("this `{}` is never closed", open.text))
        }
        Frame::Awaiting(first, awaited) => {
            let second = match awaited {
                Kind::Colon => ":",
                Kind::Then => "then",
                _ => "else",
            };
            Error::syntax(
                first.at,
                format!("this `{}` has no `{second}` after it", first.text),
            )
        }
        _ => Error::internal("an operator was left unfinished"),
    }
}
