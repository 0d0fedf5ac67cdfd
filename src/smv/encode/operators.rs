//! The prefix and infix operators.

use super::{
    Encoder,
    choices::common_type,
    codes::{self, on_words},
    faults::{Cause, Fault},
    integers::{self, Overflow},
    term::{Data, Term, Type},
};
use crate::base::{Code, Error, Position, Result};
use crate::circuit::{Gates, MAX_WIDTH, Signal, Wire, Word};
use crate::system::{BitVector, Cases, Sort, Value};
use alloc::{format, rc::Rc, vec, vec::Vec};

/// The most members of a range on the left of `in`, where the right is no single range.
const MAX_LISTED: u64 = 1 << 16;

fn connect(gates: &mut Gates, name: &str, operands: Vec<Signal>) -> Signal {
    match (name, &operands[..]) {
        ("&", _) => gates.and_all(operands),
        ("|", _) => gates.or_all(operands),
        ("->", &[a, b]) => gates.or(!a, b),
        (_, &[a, b]) => gates.xor(a, b).flip_if(name != "xor"),
        _ => !operands[0],
    }
}

pub(super) fn word_data(bits: Vec<Signal>, signed: bool) -> Result<Data> {
    match bits.len() {
        width @ 1..=MAX_WIDTH => Ok(Data::single(BitVector {
            sort: Sort::Word { width, signed },
            bits,
        })),
        width => Err(Error::new(
            if width == 0 {
                Code::Type
            } else {
                Code::TooLarge
            },
            format!("a word has from 1 to {MAX_WIDTH} bits"),
        )),
    }
}

impl Encoder<'_> {
    pub(super) fn operator(
        &mut self,
        name: &str,
        operands: &[Term],
        faults: &mut Vec<Fault>,
        at: Position,
    ) -> Result<Data> {
        match (name, operands) {
            ("!" | "&" | "|" | "xor" | "xnor" | "->" | "<->", _) => {
                self.connective(name, operands, faults)
            }
            ("&&", _) => self.connective("&", operands, faults),
            ("=" | "!=" | "in", [a, b]) => Ok(Data::boolean(
                self.inclusion(name, a, b)?.flip_if(name == "!="),
            )),
            ("<" | ">=", [a, b]) => Ok(Data::boolean(self.less(a, b)?.flip_if(name == ">="))),
            (">" | "<=", [a, b]) => Ok(Data::boolean(self.less(b, a)?.flip_if(name == "<="))),
            ("..", [low, high]) => match (self.constant(low)?, self.constant(high)?) {
                (low, high) if low > high => Err(Error::new(
                    Code::Type,
                    format!("the range {low}..{high} is empty"),
                )),
                (low, high) => Ok(Data::Scalar(
                    Type::Integer,
                    low < high,
                    Rc::new(vec![(
                        Signal::TRUE,
                        BitVector {
                            sort: Sort::Range(low, high),
                            bits: Vec::new(),
                        },
                    )]),
                )),
            },
            ("::", [high, low]) => word_data(
                [self.word(low)?.bits, self.word(high)?.bits].concat(),
                false,
            ),
            ("<<" | ">>", [word, count]) => self.shift(name == "<<", word, count, faults, at),
            _ => self.arithmetic(name, operands, faults, at),
        }
    }

    /// The operands as words of one type, or as Booleans or integers if none is a word.
    pub(super) fn alike(&mut self, operands: &[&Term], otherwise: Type) -> Result<Vec<BitVector>> {
        let word = operands.iter().find_map(|operand| {
            operand
                .plain_type()
                .filter(|found| matches!(found, Type::Word { .. }))
        });
        operands
            .iter()
            .map(|operand| self.code(operand, word.unwrap_or(otherwise)))
            .collect()
    }

    fn connective(&mut self, name: &str, operands: &[Term], faults: &mut [Fault]) -> Result<Data> {
        if operands
            .iter()
            .any(|operand| matches!(operand.plain_type(), Some(Type::Word { .. })))
        {
            let words = self.alike(&Vec::from_iter(operands), Type::Boolean)?;
            let bit = |at: usize| {
                connect(
                    self.gates(),
                    name,
                    words.iter().map(|word| word.bits[at]).collect(),
                )
            };
            return word_data(
                (0..words[0].bits.len()).map(bit).collect(),
                words[0].is_signed(),
            );
        }
        let signals = operands
            .iter()
            .map(|operand| self.boolean(operand))
            .collect::<Result<Vec<_>>>()?;
        // An operand that has a value and decides the result guards the others.
        if matches!(name, "&" | "|" | "->")
            && faults.iter().any(|fault| fault.signal != Signal::FALSE)
        {
            let decides = |(at, operand): (usize, &Term)| {
                let is_deciding = signals[at].flip_if(name == "&" || (name == "->" && at == 0));
                if operand.reads.temporal.is_some() {
                    Signal::FALSE
                } else {
                    self.system.gates.and(is_deciding, !operand.fault.signal)
                }
            };
            let deciding = operands.iter().enumerate().map(decides).collect();
            let is_decided = self.gates().or_all(deciding);
            for fault in faults.iter_mut() {
                *fault = fault.when(self.gates(), !is_decided);
            }
        }
        Ok(Data::boolean(connect(self.gates(), name, signals)))
    }

    /// Where every value of the first is one of the second.
    fn inclusion(&mut self, name: &str, a: &Term, b: &Term) -> Result<Signal> {
        let (common, is_set) = common_type([a, b].into_iter())?;
        if is_set && name != "in" {
            let set = if a.plain_type().is_none() { a } else { b };
            return Err(set
                .wrong("one value")
                .with_hint("test for a member with `in`"));
        }
        if let (Data::Scalar(first, ..), Data::Scalar(second, ..)) = (&a.data, &b.data)
            && common == Type::Mixed
            && ![*first, *second].contains(&Type::Mixed)
        {
            return Err(Error::new(
                Code::Type,
                format!("{} cannot be compared with {}", first.noun(), second.noun()),
            ));
        }
        let left = self.cases(a, common)?;
        let right = self.cases(b, common)?;
        let mut all = Vec::new();
        for (guard, code) in left.iter() {
            let is_in = if code.is_whole_range() {
                self.range_within(code.bounds(), &right)?
            } else {
                codes::member(self.gates(), code, &right)
            };
            all.push(self.gates().or(!*guard, is_in));
        }
        Ok(self.gates().and_all(all))
    }

    fn range_within(&mut self, (low, high): (i64, i64), set: &Cases) -> Result<Signal> {
        let values = match &set[..] {
            [_] => vec![low, high],
            _ if high.abs_diff(low) < MAX_LISTED => (low..=high).collect(),
            _ => {
                return Err(Error::new(
                    Code::TooLarge,
                    format!("a range on the left of `in` has at most {MAX_LISTED} members"),
                ));
            }
        };
        self.meter.spend(values.len() * set.len())?;
        let each = values
            .into_iter()
            .map(|value| codes::member(self.gates(), &BitVector::integer(value), set))
            .collect();
        Ok(self.gates().and_all(each))
    }

    pub(super) fn less(&mut self, a: &Term, b: &Term) -> Result<Signal> {
        let codes = self.alike(&[a, b], Type::Integer)?;
        if matches!(codes[0].sort, Sort::Range(..)) {
            return integers::less(self.gates(), &codes[0], &codes[1]);
        }
        Ok(on_words(
            self.gates(),
            [&codes[0].bits, &codes[1].bits],
            codes[0].is_signed(),
            |words| Ok(vec![words[0].less_than(&words[1])?]),
        )?[0])
    }

    pub(super) fn arithmetic(
        &mut self,
        name: &str,
        operands: &[Term],
        faults: &mut Vec<Fault>,
        at: Position,
    ) -> Result<Data> {
        let codes = self.alike(&Vec::from_iter(operands), Type::Integer)?;
        let a = &codes[0];
        let b = &codes[codes.len() - 1];
        let gates = &mut self.system.gates;
        let is_word = matches!(a.sort, Sort::Word { .. });
        if matches!(name, "/" | "mod") {
            let is_zero = if is_word {
                !gates.or_all(b.bits.clone())
            } else {
                codes::has_value(gates, b, &Value::Integer(0))
            };
            faults.push(self.memory.faults.site(is_zero, Cause::ZeroDivisor, at));
        }
        if is_word {
            let operation = |words: &[Word<Wire>]| {
                let result = match name {
                    "-" if operands.len() == 1 => words[0].negate(),
                    "+" => words[0].plus(&words[1]),
                    "-" => words[0].minus(&words[1]),
                    "*" => words[0].times(&words[1]),
                    _ => words[0]
                        .divide(&words[1])
                        .map(|(quotient, rest)| if name == "/" { quotient } else { rest }),
                };
                Ok(result?.bits().into())
            };
            self.meter.afford(
                if matches!(name, "+" | "-") {
                    0
                } else {
                    a.bits.len().saturating_mul(a.bits.len())
                },
                2 * Gates::GATE_BYTES,
            )?;
            return word_data(
                on_words(gates, [&a.bits, &b.bits], a.is_signed(), operation)?,
                a.is_signed(),
            );
        }
        let overflow = if operands.iter().any(|operand| operand.is_exact) {
            Overflow::Widen
        } else {
            Overflow::Wrap
        };
        Ok(Data::single(match name {
            "-" if operands.len() == 1 => integers::negation(gates, a, overflow),
            "+" => integers::sum(gates, a, b, overflow)?,
            "-" => {
                let negated = integers::negation(gates, b, overflow);
                integers::sum(gates, a, &negated, overflow)?
            }
            "*" => integers::product(gates, a, b, overflow)?,
            _ => integers::division(gates, a, b, name == "mod", overflow)?,
        }))
    }

    fn shift(
        &mut self,
        is_left: bool,
        word: &Term,
        count: &Term,
        faults: &mut Vec<Fault>,
        at: Position,
    ) -> Result<Data> {
        let word = self.word(word)?;
        let width = word.bits.len();
        let stages = word.bits.len().ilog2() as usize + 1;
        let (count, bits, fits) = match count.plain_type() {
            Some(word @ Type::Word { signed: false, .. }) => {
                let count = self.code(count, word)?;
                let (low, high) = count.bits.split_at(stages.min(count.bits.len()));
                let is_small = low.len() < stages;
                let is_large = self.gates().or_all(high.into());
                let is_within = if is_small {
                    Signal::TRUE
                } else {
                    codes::bits_at_most(self.gates(), low, width as u64)
                };
                (
                    count.clone(),
                    Vec::from(low),
                    self.gates().and(is_within, !is_large),
                )
            }
            _ => {
                let count = self.code(count, Type::Integer)?;
                (
                    count.clone(),
                    codes::rebased(self.gates(), &count, 0, stages),
                    codes::within(self.gates(), &count, 0, width as i64),
                )
            }
        };
        faults.push(self.memory.faults.site(
            !fits,
            Cause::Shift(Rc::new(vec![(Signal::TRUE, count)]), width),
            at,
        ));
        let shifted = |words: &[Word<Wire>]| {
            Ok(if is_left {
                words[0].shift_left_by(&words[1])
            } else {
                words[0].shift_right_by(&words[1])
            }?
            .bits()
            .into())
        };
        word_data(
            on_words(self.gates(), [&word.bits, &bits], word.is_signed(), shifted)?,
            word.is_signed(),
        )
    }
}
