//! Codes: comparing them, and converting between their sorts. An integer is its sort's low end plus
//! its bits, so adding a constant costs no gate.

use crate::base::Result;
use crate::circuit::{Circuit, Gates, Signal, Wire, Word};
use crate::system::{BitVector, Cases, Sort, Value};
use alloc::{vec, vec::Vec};

impl BitVector {
    pub(super) fn integer(value: i64) -> Self {
        Self {
            sort: Sort::Range(value, value),
            bits: Vec::new(),
        }
    }

    pub(super) fn constant(value: &Value) -> Self {
        let sort = match *value {
            Value::Boolean(_) => Sort::Boolean,
            Value::Word { width, signed, .. } => Sort::Word { width, signed },
            _ => Sort::of(vec![value.clone()]),
        };
        Self {
            bits: sort
                .encode(value)
                .into_iter()
                .flatten()
                .map(Signal::from)
                .collect(),
            sort,
        }
    }

    /// Its value, if that is known.
    pub(super) fn as_constant(&self) -> Option<Value> {
        let bits = self
            .bits
            .iter()
            .map(|&bit| (bit.index() == 0).then_some(bit == Signal::TRUE))
            .collect::<Option<Vec<_>>>()?;
        (!self.is_whole_range()).then(|| self.sort.decode(&bits))
    }

    /// The ends of an integer's range.
    pub(super) fn bounds(&self) -> (i64, i64) {
        if let Sort::Range(low, high) = self.sort {
            (low, high)
        } else {
            (0, 0)
        }
    }

    pub(super) fn is_signed(&self) -> bool {
        matches!(self.sort, Sort::Word { signed: true, .. })
    }
}

/// Runs an operation of words on lists of bits.
pub fn on_words<const N: usize>(
    gates: &mut Gates,
    operands: [&[Signal]; N],
    signed: bool,
    operation: impl FnOnce(&[Word<Wire>]) -> Result<Vec<Wire>>,
) -> Result<Vec<Signal>> {
    Circuit::over(gates, |circuit| {
        let word = |bits: &&[Signal]| {
            Word::new(bits.iter().map(|&bit| circuit.wire(bit)).collect(), signed)
        };
        Ok(
            operation(&operands.iter().map(word).collect::<Result<Vec<_>>>()?)?
                .into_iter()
                .map(|wire| wire.signal)
                .collect(),
        )
    })
}

/// The low bits of an unsigned number plus a constant.
fn plus_constant(gates: &mut Gates, bits: &[Signal], constant: i64, width: usize) -> Vec<Signal> {
    let mut carry = Signal::FALSE;
    let digit = |at: usize| {
        let bit = bits.get(at).copied().unwrap_or(Signal::FALSE);
        let is_one = constant >> at.min(63) & 1 == 1;
        let sum = gates.xor(bit.flip_if(is_one), carry);
        carry = if is_one {
            gates.or(bit, carry)
        } else {
            gates.and(bit, carry)
        };
        sum
    };
    (0..width).map(digit).collect()
}

/// An integer's bits, counted from another low end.
pub fn rebased(gates: &mut Gates, code: &BitVector, low: i64, width: usize) -> Vec<Signal> {
    plus_constant(gates, &code.bits, code.bounds().0.wrapping_sub(low), width)
}

/// Where an unsigned number is at most a constant.
pub fn bits_at_most(gates: &mut Gates, bits: &[Signal], most: u64) -> Signal {
    let step = |below, (at, &bit): (usize, &Signal)| {
        if most >> at & 1 == 1 {
            gates.or(!bit, below)
        } else {
            gates.and(!bit, below)
        }
    };
    bits.iter().enumerate().fold(Signal::TRUE, step)
}

/// Where an integer lies between two constants.
pub fn within(gates: &mut Gates, code: &BitVector, least: i64, most: i64) -> Signal {
    let (low, high) = code.bounds();
    let mut at_most = |bound: i64| {
        if bound < low || bound >= high {
            Signal::from(bound >= high)
        } else {
            bits_at_most(gates, &code.bits, bound.abs_diff(low))
        }
    };
    let is_below = at_most(least.saturating_sub(1));
    let is_not_above = at_most(most);
    gates.and(!is_below, is_not_above)
}

/// Two integers over one range that holds both.
pub fn aligned(gates: &mut Gates, a: &BitVector, b: &BitVector) -> (Sort, [Vec<Signal>; 2]) {
    let low = a.bounds().0.min(b.bounds().0);
    let high = a.bounds().1.max(b.bounds().1);
    let sort = Sort::Range(low, high);
    let width = sort.width();
    (sort, [a, b].map(|code| rebased(gates, code, low, width)))
}

pub fn same_bits(gates: &mut Gates, a: &[Signal], b: &[Signal]) -> Signal {
    let same = a.iter().zip(b).map(|(&a, &b)| gates.iff(a, b)).collect();
    gates.and_all(same)
}

/// Where a code has a value or, for a whole range, includes it.
pub fn has_value(gates: &mut Gates, code: &BitVector, value: &Value) -> Signal {
    code.sort.encode(value).map_or(Signal::FALSE, |bits| {
        code.bits
            .iter()
            .zip(bits)
            .fold(Signal::TRUE, |all, (bit, wanted)| {
                gates.and(all, bit.flip_if(!wanted))
            })
    })
}

/// Where two codes are equal or, if the second is a whole range, the first is in it.
pub fn equal(gates: &mut Gates, a: &BitVector, b: &BitVector) -> Signal {
    let values = match (&a.sort, &b.sort) {
        (Sort::Range(..), &Sort::Range(low, high)) if b.bits.is_empty() => {
            return a.bits_in(gates, low, high);
        }
        (&Sort::Range(low, high), Sort::Range(..)) if a.bits.is_empty() => {
            return b.bits_in(gates, low, high);
        }
        (Sort::Range(low, high), Sort::Range(least, most)) if high < least || most < low => {
            return Signal::FALSE;
        }
        (Sort::Range(..), Sort::Range(..)) => {
            let (_, [a, b]) = aligned(gates, a, b);
            return same_bits(gates, &a, &b);
        }
        (sort, other) if sort == other => return same_bits(gates, &a.bits, &b.bits),
        (Sort::Enumeration(first), Sort::Enumeration(other)) => {
            &if first.values.len() < other.values.len() {
                first
            } else {
                other
            }
            .values
        }
        (Sort::Enumeration(listed), _) | (_, Sort::Enumeration(listed)) => &listed.values,
        _ => return Signal::FALSE,
    };
    let both = |value: &Value| {
        let first = has_value(gates, a, value);
        let second = has_value(gates, b, value);
        gates.and(first, second)
    };
    let cases = values.iter().map(both).collect();
    gates.or_all(cases)
}

impl BitVector {
    fn bits_in(&self, gates: &mut Gates, low: i64, high: i64) -> Signal {
        if low == high {
            has_value(gates, self, &Value::Integer(low))
        } else {
            within(gates, self, low, high)
        }
    }
}

/// Where a code is one of some cases.
pub fn member(gates: &mut Gates, code: &BitVector, cases: &Cases) -> Signal {
    let is_case = |(guard, other): &(Signal, BitVector)| {
        let same = equal(gates, code, other);
        gates.and(*guard, same)
    };
    let cases = cases.iter().map(is_case).collect();
    gates.or_all(cases)
}

/// A code's bits in another sort, and where that sort has its value or, for a whole range, all its
/// members.
pub fn converted(gates: &mut Gates, code: &BitVector, sort: &Sort) -> (Vec<Signal>, Signal) {
    let values = match (&code.sort, sort) {
        (&Sort::Range(low, high), _) if code.is_whole_range() => {
            let has = |value: i64| sort.encode(&Value::Integer(value)).is_some();
            let has_all = if let Sort::Range(..) = sort {
                has(low) && has(high)
            } else {
                (low..=high).all(has)
            };
            return (Vec::new(), has_all.into());
        }
        (given, other) if given == other => return (code.bits.clone(), Signal::TRUE),
        (Sort::Range(..), &Sort::Range(low, high)) => {
            return (
                rebased(gates, code, low, sort.width()),
                within(gates, code, low, high),
            );
        }
        (Sort::Enumeration(listed), _) | (_, Sort::Enumeration(listed)) => &listed.values,
        _ => return (vec![Signal::FALSE; sort.width()], Signal::FALSE),
    };
    let mut bits = vec![Vec::new(); sort.width()];
    let mut fits = Vec::new();
    let mut is_total = matches!(code.sort, Sort::Enumeration(_));
    for value in values {
        let here = has_value(gates, code, value);
        let target = sort.encode(value);
        is_total &= target.is_some();
        fits.extend(target.as_ref().map(|_| here));
        for (bit, _) in bits
            .iter_mut()
            .zip(target.into_iter().flatten())
            .filter(|(_, is_set)| *is_set)
        {
            bit.push(here);
        }
    }
    (
        bits.into_iter().map(|cases| gates.or_all(cases)).collect(),
        if is_total {
            Signal::TRUE
        } else {
            gates.or_all(fits)
        },
    )
}

/// The bits in one sort of some cases that exclude each other.
pub fn multiplexed(gates: &mut Gates, cases: &Cases, sort: &Sort) -> Vec<Signal> {
    let mut bits = vec![Vec::new(); sort.width()];
    for (guard, code) in cases {
        let (converted_bits, _) = converted(gates, code, sort);
        for (bit, value) in bits.iter_mut().zip(converted_bits) {
            bit.push(gates.and(*guard, value));
        }
    }
    bits.into_iter().map(|cases| gates.or_all(cases)).collect()
}

/// The least range that holds the integers of some codes.
pub fn hull<'a>(codes: impl Iterator<Item = &'a BitVector>) -> Sort {
    let ends = |code: &BitVector| match &code.sort {
        Sort::Enumeration(enumeration) => enumeration
            .values
            .iter()
            .filter_map(|value| {
                if let Value::Integer(number) = value {
                    Some(*number)
                } else {
                    None
                }
            })
            .collect(),
        _ => vec![code.bounds().0, code.bounds().1],
    };
    let ends: Vec<i64> = codes.flat_map(ends).collect();
    Sort::Range(
        ends.iter().copied().min().unwrap_or(0),
        ends.iter().copied().max().unwrap_or(0),
    )
}
