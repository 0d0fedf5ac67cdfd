//! Arithmetic on integers, in as few bits as their ranges need. As in NuSMV, results wrap round at
//! 32 bits. Only arithmetic on what comes from `toint` of a word of 32 bits or more is exact.

use super::codes::{aligned, on_words, rebased, within};
use crate::base::{Code, Error, Result};
use crate::circuit::{Gates, Signal};
use crate::system::{BitVector, Sort};
use alloc::{format, vec::Vec};

/// The most bits of an integer, beside its sign. JavaScript's numbers hold no more.
pub const MAX_BITS: usize = 53;

/// What becomes of a result that 32 bits do not hold.
#[derive(Clone, Copy, PartialEq)]
pub enum Overflow {
    Wrap,
    Widen,
}

fn fits_32_bits((low, high): (i64, i64)) -> bool {
    low >= i32::MIN.into() && high <= i32::MAX.into()
}

fn check_width(low: i64, high: i64, overflow: Overflow) -> Result<()> {
    if overflow == Overflow::Wrap || (low >= -(1 << MAX_BITS) && high <= 1 << MAX_BITS) {
        return Ok(());
    }
    let error = Error::new(
        Code::Type,
        format!("this can have more than the {MAX_BITS} bits of an integer"),
    );
    Err(error.with_hint("calculate with words, not with their `toint`"))
}

fn ranged(mut bits: Vec<Signal>, low: i64, high: i64) -> BitVector {
    bits.resize(Sort::Range(low, high).width(), Signal::FALSE);
    BitVector {
        sort: Sort::Range(low, high),
        bits,
    }
}

/// The bits of a signed word that holds these numbers.
fn signed_width(values: &[i64]) -> usize {
    values
        .iter()
        .map(|value| 65 - (value ^ (value >> 63)).leading_zeros() as usize)
        .max()
        .unwrap_or(1)
}

/// The integer of a word, and where the word has too many bits for one.
pub fn of_any_word(gates: &mut Gates, word: &BitVector) -> (BitVector, Signal) {
    let signed = word.is_signed();
    let fill = if signed {
        word.bits[word.bits.len() - 1]
    } else {
        Signal::FALSE
    };
    // Bits that only extend the word would widen the range.
    let significant = word
        .bits
        .iter()
        .rposition(|&bit| bit != fill)
        .map_or(0, |top| top + 1);
    let (kept, dropped) = word.bits[..significant].split_at(significant.min(MAX_BITS));
    let differences = dropped.iter().map(|&bit| gates.xor(bit, fill)).collect();
    let mut bits = Vec::from(kept);
    if signed || bits.is_empty() {
        bits.push(fill);
    }
    (tightened(of_word(bits, signed)), gates.or_all(differences))
}

fn of_word(mut bits: Vec<Signal>, signed: bool) -> BitVector {
    let top = bits.len() - 1;
    bits[top] = bits[top].flip_if(signed);
    let low = if signed { -(1 << top) } else { 0 };
    BitVector {
        sort: Sort::Range(low, low + (2 << top) - 1),
        bits,
    }
}

/// The integer in a range that two's complement bits stand for.
fn of_complement(
    gates: &mut Gates,
    bits: &[Signal],
    low: i64,
    high: i64,
    overflow: Overflow,
) -> BitVector {
    if overflow == Overflow::Wrap && !fits_32_bits((low, high)) {
        return tightened(of_word(extended(bits, 32), true));
    }
    let width = Sort::Range(low, high).width();
    let unsigned = BitVector {
        sort: Sort::Range(0, i64::MAX),
        bits: extended(bits, width),
    };
    tightened(ranged(rebased(gates, &unsigned, low, width), low, high))
}

fn extended(bits: &[Signal], width: usize) -> Vec<Signal> {
    (0..width).map(|at| bits[at.min(bits.len() - 1)]).collect()
}

/// A constant has a range of one value.
pub fn tightened(code: BitVector) -> BitVector {
    code.as_constant()
        .map_or(code, |value| BitVector::constant(&value))
}

fn wrapped(gates: &mut Gates, code: BitVector, overflow: Overflow) -> BitVector {
    if overflow == Overflow::Widen || fits_32_bits(code.bounds()) {
        code
    } else {
        tightened(of_word(rebased(gates, &code, 0, 32), true))
    }
}

pub fn sum(
    gates: &mut Gates,
    a: &BitVector,
    b: &BitVector,
    overflow: Overflow,
) -> Result<BitVector> {
    let low = a.bounds().0 + b.bounds().0;
    let high = a.bounds().1 + b.bounds().1;
    check_width(low, high, overflow)?;
    let [a, b] = [a, b].map(|operand| ranged(operand.bits.clone(), low, high).bits);
    let bits = if low == high {
        a
    } else {
        on_words(gates, [&a, &b], false, |words| {
            Ok(words[0].plus(&words[1])?.bits().into())
        })?
    };
    Ok(wrapped(gates, ranged(bits, low, high), overflow))
}

pub fn negation(gates: &mut Gates, code: &BitVector, overflow: Overflow) -> BitVector {
    // The complement of the bits counts down from the greatest pattern.
    let (low, high) = code.bounds();
    let complement = BitVector {
        sort: Sort::Range(-low - ((1 << code.bits.len()) - 1), -low),
        bits: code.bits.iter().map(|&bit| !bit).collect(),
    };
    let bits = rebased(gates, &complement, -high, code.bits.len());
    wrapped(gates, ranged(bits, -high, -low), overflow)
}

pub fn product(
    gates: &mut Gates,
    a: &BitVector,
    b: &BitVector,
    overflow: Overflow,
) -> Result<BitVector> {
    let (a_low, a_high) = a.bounds();
    let (b_low, b_high) = b.bounds();
    let corners = [
        (a_low, b_low),
        (a_low, b_high),
        (a_high, b_low),
        (a_high, b_high),
    ]
    .map(|(a, b)| a.saturating_mul(b));
    let low = corners.into_iter().fold(i64::MAX, i64::min);
    let high = corners.into_iter().fold(i64::MIN, i64::max);
    check_width(low, high, overflow)?;
    let mut width = signed_width(&corners);
    if overflow == Overflow::Wrap {
        width = width.min(32);
    }
    let [a, b] = [a, b].map(|operand| rebased(gates, operand, 0, width));
    let bits = on_words(gates, [&a, &b], true, |words| {
        Ok(words[0].times(&words[1])?.bits().into())
    })?;
    Ok(of_complement(gates, &bits, low, high, overflow))
}

/// The quotient, rounded towards zero, or the remainder. Both mean nothing where the divisor is 0.
pub fn division(
    gates: &mut Gates,
    a: &BitVector,
    b: &BitVector,
    is_remainder: bool,
    overflow: Overflow,
) -> Result<BitVector> {
    let (a_low, a_high) = a.bounds();
    let (b_low, b_high) = b.bounds();
    let (low, high) = if is_remainder {
        let most = (b_low.abs().max(b_high.abs()) - 1).max(0);
        (a_low.clamp(-most, 0), a_high.clamp(0, most))
    } else {
        let divisors = [b_low, b_high, -1, 1]
            .into_iter()
            .filter(|&divisor| divisor != 0 && (b_low..=b_high).contains(&divisor));
        let corners =
            Vec::from_iter(divisors.flat_map(|divisor| [a_low / divisor, a_high / divisor]));
        (
            corners.iter().copied().min().unwrap_or(0),
            corners.iter().copied().max().unwrap_or(0),
        )
    };
    let width = signed_width(&[a_low, a_high, b_low, b_high, high]);
    let signed = a_low < 0 || b_low < 0;
    let [a, b] = [a, b].map(|operand| rebased(gates, operand, 0, width));
    let bits = on_words(gates, [&a, &b], signed, |words| {
        words[0]
            .divide(&words[1])
            .map(|(quotient, rest)| if is_remainder { rest } else { quotient }.bits().into())
    })?;
    Ok(of_complement(gates, &bits, low, high, overflow))
}

pub fn less(gates: &mut Gates, a: &BitVector, b: &BitVector) -> Result<Signal> {
    let (a_low, a_high) = a.bounds();
    let (b_low, b_high) = b.bounds();
    if b_low == b_high || a_high < b_low {
        return Ok(within(gates, a, i64::MIN, b_low - 1));
    }
    if a_low == a_high || a_low >= b_high {
        return Ok(within(gates, b, a_high + 1, i64::MAX));
    }
    let (_, [a, b]) = aligned(gates, a, b);
    Ok(on_words(gates, [&a, &b], false, |words| {
        Ok(Vec::from([words[0].less_than(&words[1])?]))
    })?[0])
}
