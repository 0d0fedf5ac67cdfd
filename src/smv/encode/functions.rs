//! The built-in functions.

use super::{
    Encoder, codes,
    faults::{Cause, Fault},
    integers::{self, Overflow},
    operators::word_data,
    term::{Data, Term, Type},
};
use crate::base::{Code, Error, Result};
use crate::circuit::{MAX_WIDTH, Signal, Word};
use crate::system::{BitVector, Sort, Value};
use alloc::{format, vec, vec::Vec};

impl Encoder<'_> {
    pub(super) fn function(
        &mut self,
        name: &str,
        operands: &[Term],
        faults: &mut Vec<Fault>,
    ) -> Result<Data> {
        Ok(match (name, operands, operands[0].plain_type()) {
            ("toint", [word], Some(Type::Word { .. })) => {
                Data::single(self.integer_of_word(word, faults)?)
            }
            ("toint", [_], Some(Type::Boolean)) | ("count", ..) => self.count(operands)?,
            ("toint" | "floor", [integer], _) => Data::single(self.code(integer, Type::Integer)?),
            ("bool", [_], Some(Type::Boolean)) => operands[0].data.clone(),
            ("bool", [word], Some(Type::Word { width: 1, .. })) => {
                Data::boolean(self.word(word)?.bits[0])
            }
            ("bool", [integer], _) => {
                let code = self.code(integer, Type::Integer)?;
                Data::boolean(!codes::has_value(self.gates(), &code, &Value::Integer(0)))
            }
            ("word1", [condition], _) => word_data(vec![self.boolean(condition)?], false)?,
            ("signed" | "unsigned", [word], _) => {
                word_data(self.word(word)?.bits, name == "signed")?
            }
            ("sizeof", [word], _) => {
                Data::single(BitVector::integer(self.word(word)?.bits.len() as i64))
            }
            ("extend" | "resize", [word, size], _) => self.resized(word, size, name == "extend")?,
            ("swconst" | "uwconst", [value, width], _) => {
                let value = self.constant(value)?;
                let width = self.constant(width)?;
                let word = Word::from_integer(
                    &value.into(),
                    width.clamp(0, MAX_WIDTH as i64 + 1) as usize,
                    name == "swconst",
                )
                .map_err(|error| Error::new(Code::Type, error.message()))?;
                word_data(
                    word.bits().iter().map(|&bit| bit.into()).collect(),
                    word.is_signed(),
                )?
            }
            ("abs", [word], Some(Type::Word { signed: false, .. })) => word.data.clone(),
            ("abs", [operand], _) => {
                let negated = Term {
                    data: self.arithmetic("-", operands, &mut Vec::new(), operand.at)?,
                    ..operand.clone()
                };
                self.extreme(operand, &negated, true)?
            }
            ("min" | "max", [a, b], _) => self.extreme(a, b, name == "max")?,
            ("{}", ..) => operands[0].data.clone(),
            ("init", ..) => {
                return Err(Error::new(Code::Type, "`init(…)` can only be assigned")
                    .with_hint("in `INIT`, write the variable by itself"));
            }
            _ => {
                let wanted = if matches!(
                    name,
                    "extend" | "resize" | "swconst" | "uwconst" | "min" | "max"
                ) {
                    "two arguments"
                } else {
                    "one argument"
                };
                return Err(Error::new(Code::Type, format!("`{name}` takes {wanted}")));
            }
        })
    }

    pub(super) fn integer_of_word(
        &mut self,
        word: &Term,
        faults: &mut Vec<Fault>,
    ) -> Result<BitVector> {
        let code = self.word(word)?;
        let (integer, is_too_wide) = integers::of_any_word(self.gates(), &code);
        faults.push(
            self.memory
                .faults
                .site(is_too_wide, Cause::TooWide, word.at),
        );
        Ok(integer)
    }

    /// As a balanced tree of sums.
    fn count(&mut self, conditions: &[Term]) -> Result<Data> {
        let digit = |operand: &Term| {
            Ok(integers::tightened(BitVector {
                sort: Sort::Range(0, 1),
                bits: vec![self.boolean(operand)?],
            }))
        };
        let mut sums = conditions.iter().map(digit).collect::<Result<Vec<_>>>()?;
        while sums.len() > 1 {
            let sum = |pair: &[BitVector]| {
                pair.get(1).map_or_else(
                    || Ok(pair[0].clone()),
                    |other| integers::sum(self.gates(), &pair[0], other, Overflow::Wrap),
                )
            };
            sums = sums.chunks(2).map(sum).collect::<Result<_>>()?;
        }
        Ok(Data::single(sums.swap_remove(0)))
    }

    /// A signed word keeps its sign, even when it shrinks.
    fn resized(&mut self, word: &Term, size: &Term, is_added: bool) -> Result<Data> {
        let word = self.word(word)?;
        let given = self.constant(size)?;
        if given < 0 {
            return Err(Error::new(Code::Type, "this cannot be negative").at(size.at));
        }
        let mut bits = word.bits.clone();
        let width =
            given.min(MAX_WIDTH as i64 + 1) as usize + if is_added { word.bits.len() } else { 0 };
        let fill = if word.is_signed() {
            bits[bits.len() - 1]
        } else {
            Signal::FALSE
        };
        bits.truncate(width.saturating_sub(word.is_signed().into()));
        bits.resize(width, fill);
        word_data(bits, word.is_signed())
    }

    fn extreme(&mut self, a: &Term, b: &Term, is_greatest: bool) -> Result<Data> {
        let takes_first = self.less(a, b)?.flip_if(is_greatest);
        Ok(
            match self.choose(&[
                (takes_first, takes_first, a),
                (Signal::TRUE, !takes_first, b),
            ])? {
                Data::Scalar(Type::Digit, is_set, cases) => {
                    Data::Scalar(Type::Integer, is_set, cases)
                }
                data => data,
            },
        )
    }
}
