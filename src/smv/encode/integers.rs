//! Arithmetic on integers, in as few bits as their ranges need. Results wrap round at 32 bits.

use super::codes::{aligned, on_words, rebased, within};
use crate::base::Result;
use crate::circuit::{Gates, Signal};
use crate::system::{Code, Sort};
use alloc::vec::Vec;

fn ranged(mut bits: Vec<Signal>, low: i64, high: i64) -> Code {
    bits.resize(Sort::Range(low, high).width(), Signal::FALSE);
    Code { sort: Sort::Range(low, high), bits }
}

/// The bits of a signed word that holds these numbers.
fn signed_width(values: &[i64]) -> usize {
    values.iter().map(|value| 65 - (value ^ (value >> 63)).leading_zeros() as usize).max().unwrap_or(1)
}

/// The integer of a word, of which the bits beyond 32 are dropped.
pub fn of_word(bits: &[Signal], signed: bool) -> Code {
    let (mut bits, signed) = (Vec::from(&bits[..bits.len().min(32)]), signed || bits.len() >= 32);
    let top = bits.len() - 1;
    bits[top] = bits[top].flip_if(signed);
    let low = if signed { -(1 << top) } else { 0 };
    Code { sort: Sort::Range(low, low + (2 << top) - 1), bits }
}

/// The integer in a range that two's complement bits stand for.
fn of_complement(gates: &mut Gates, bits: &[Signal], low: i64, high: i64) -> Code {
    if low < i32::MIN.into() || high > i32::MAX.into() {
        return tightened(of_word(&extended(bits, 32), true));
    }
    let width = Sort::Range(low, high).width();
    let unsigned = Code { sort: Sort::Range(0, i64::MAX), bits: extended(bits, width) };
    tightened(ranged(rebased(gates, &unsigned, low, width), low, high))
}

fn extended(bits: &[Signal], width: usize) -> Vec<Signal> {
    (0..width).map(|at| bits[at.min(bits.len() - 1)]).collect()
}

/// A constant has a range of one value.
pub fn tightened(code: Code) -> Code {
    code.as_constant().map_or(code, |value| Code::constant(&value))
}

fn wrapped(gates: &mut Gates, code: Code) -> Code {
    let (low, high) = code.bounds();
    if low >= i32::MIN.into() && high <= i32::MAX.into() {
        code
    } else {
        tightened(of_word(&rebased(gates, &code, 0, 32), true))
    }
}

pub fn sum(gates: &mut Gates, a: &Code, b: &Code) -> Result<Code> {
    let (low, high) = (a.bounds().0 + b.bounds().0, a.bounds().1 + b.bounds().1);
    let [a, b] = [a, b].map(|own| ranged(own.bits.clone(), low, high).bits);
    let bits = if low == high {
        a
    } else {
        on_words(gates, [&a, &b], false, |words| Ok(words[0].plus(&words[1])?.bits().into()))?
    };
    Ok(wrapped(gates, ranged(bits, low, high)))
}

pub fn negation(gates: &mut Gates, code: &Code) -> Code {
    // The complement of the bits counts down from the greatest pattern.
    let (low, high) = code.bounds();
    let complement = Code {
        sort: Sort::Range(-low - ((1 << code.bits.len()) - 1), -low),
        bits: code.bits.iter().map(|&bit| !bit).collect(),
    };
    let bits = rebased(gates, &complement, -high, code.bits.len());
    wrapped(gates, ranged(bits, -high, -low))
}

pub fn product(gates: &mut Gates, a: &Code, b: &Code) -> Result<Code> {
    let ((a_low, a_high), (b_low, b_high)) = (a.bounds(), b.bounds());
    let corners = [a_low * b_low, a_low * b_high, a_high * b_low, a_high * b_high];
    let [a, b] = [a, b].map(|own| rebased(gates, own, 0, signed_width(&corners).min(32)));
    let bits = on_words(gates, [&a, &b], true, |words| Ok(words[0].times(&words[1])?.bits().into()))?;
    Ok(of_complement(gates, &bits, corners.into_iter().min().unwrap_or(0), corners.into_iter().max().unwrap_or(0)))
}

/// The quotient, rounded towards zero, or the remainder. Both mean nothing where the divisor is 0.
pub fn division(gates: &mut Gates, a: &Code, b: &Code, is_remainder: bool) -> Result<Code> {
    let ((a_low, a_high), (b_low, b_high)) = (a.bounds(), b.bounds());
    let (low, high) = if is_remainder {
        let most = (b_low.abs().max(b_high.abs()) - 1).max(0);
        (a_low.clamp(-most, 0), a_high.clamp(0, most))
    } else {
        let divisors = [b_low, b_high, -1, 1].into_iter().filter(|&own| own != 0 && (b_low..=b_high).contains(&own));
        let corners = Vec::from_iter(divisors.flat_map(|divisor| [a_low / divisor, a_high / divisor]));
        (corners.iter().copied().min().unwrap_or(0), corners.iter().copied().max().unwrap_or(0))
    };
    let (width, signed) = (signed_width(&[a_low, a_high, b_low, b_high, high]), a_low < 0 || b_low < 0);
    let [a, b] = [a, b].map(|own| rebased(gates, own, 0, width));
    let bits = on_words(gates, [&a, &b], signed, |words| {
        words[0].divide(&words[1]).map(|(quotient, rest)| if is_remainder { rest } else { quotient }.bits().into())
    })?;
    Ok(of_complement(gates, &bits, low, high))
}

pub fn less(gates: &mut Gates, a: &Code, b: &Code) -> Result<Signal> {
    let ((a_low, a_high), (b_low, b_high)) = (a.bounds(), b.bounds());
    if b_low == b_high || a_high < b_low {
        return Ok(within(gates, a, i64::MIN, b_low - 1));
    }
    if a_low == a_high || a_low >= b_high {
        return Ok(within(gates, b, a_high + 1, i64::MAX));
    }
    let (_, [a, b]) = aligned(gates, a, b);
    Ok(on_words(gates, [&a, &b], false, |words| Ok(Vec::from([words[0].less_than(&words[1])?])))?[0])
}
