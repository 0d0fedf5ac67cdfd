//! Bit vectors, and what only moves or combines their bits.

use super::boolean::Boolean;
use crate::base::{Code, Error, Result};
use alloc::{format, vec, vec::Vec};
use num_bigint::BigInt;

/// The most bits in a word.
pub const MAX_WIDTH: usize = 1 << 16;

/// At least one bit, the least significant first, read as an unsigned number or in two's
/// complement.
///
/// Operations on two words need equal widths and signedness, and wrap round.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Word<B> {
    pub(super) bits: Vec<B>,
    pub(super) signed: bool,
}

pub(super) fn check_width(width: usize) -> Result<()> {
    match width {
        0 => Err(Error::argument("a word needs at least one bit")),
        1..=MAX_WIDTH => Ok(()),
        _ => Err(Error::new(
            Code::TooLarge,
            format!("a word has at most {MAX_WIDTH} bits"),
        )),
    }
}

impl Word<bool> {
    /// The word for a number, which must fit.
    pub fn from_integer(value: &BigInt, width: usize, signed: bool) -> Result<Self> {
        check_width(width)?;
        let word = Self {
            bits: (0..width as u64).map(|bit| value.bit(bit)).collect(),
            signed,
        };
        if word.to_integer() == *value {
            Ok(word)
        } else {
            Err(Error::argument(format!(
                "{value} does not fit {}",
                word.kind()
            )))
        }
    }

    /// The number.
    pub fn to_integer(&self) -> BigInt {
        let mut value = if self.signed && *self.top() {
            BigInt::from(-1) << self.width()
        } else {
            BigInt::ZERO
        };
        for (at, &bit) in (0..).zip(&self.bits) {
            value.set_bit(at, bit);
        }
        value
    }
}

impl<B: Boolean> Word<B> {
    /// The word with these bits, the least significant first.
    pub fn new(bits: Vec<B>, signed: bool) -> Result<Self> {
        check_width(bits.len()).map(|()| Self { bits, signed })
    }

    /// A number, which must fit, as a word of this width and signedness.
    pub fn constant_like(&self, value: &BigInt) -> Result<Self> {
        Word::from_integer(value, self.width(), self.signed)?
            .map(|&bit| Ok(self.top().constant(bit)))
    }

    /// The bits, the least significant first.
    pub fn bits(&self) -> &[B] {
        &self.bits
    }

    /// The number of bits.
    pub fn width(&self) -> usize {
        self.bits.len()
    }

    /// Whether the top bit is a sign.
    pub fn is_signed(&self) -> bool {
        self.signed
    }

    /// The same bits, read with or without a sign.
    pub fn with_sign(&self, signed: bool) -> Self {
        Self {
            bits: self.bits.clone(),
            signed,
        }
    }

    /// The word with a function applied to each bit: to evaluate it, prime it, or move it to
    /// another algebra.
    pub fn map<C>(&self, function: impl FnMut(&B) -> Result<C>) -> Result<Word<C>> {
        Ok(Word {
            bits: self.bits.iter().map(function).collect::<Result<_>>()?,
            signed: self.signed,
        })
    }

    pub(super) fn top(&self) -> &B {
        &self.bits[self.width() - 1]
    }

    /// What lies beyond the top bit.
    fn fill(&self) -> B {
        if self.signed {
            self.top().clone()
        } else {
            self.top().constant(false)
        }
    }

    fn kind(&self) -> alloc::string::String {
        format!(
            "{} word of {} bits",
            if self.signed {
                "a signed"
            } else {
                "an unsigned"
            },
            self.width()
        )
    }

    pub(super) fn check_like(&self, other: &Self) -> Result<()> {
        if (self.width(), self.signed) == (other.width(), other.signed) {
            return Ok(());
        }
        Err(
            Error::argument(format!("{} does not go with {}", self.kind(), other.kind()))
                .with_hint("resize one, or change its sign"),
        )
    }

    fn zip(&self, other: &Self, combine: impl Fn(&B, &B) -> Result<B>) -> Result<Self> {
        self.check_like(other)?;
        let bits = self
            .bits
            .iter()
            .zip(&other.bits)
            .map(|(a, b)| combine(a, b))
            .collect::<Result<_>>()?;
        Ok(Self {
            bits,
            signed: self.signed,
        })
    }

    /// Each bit negated.
    pub fn not(&self) -> Self {
        Self {
            bits: self.bits.iter().map(B::negated).collect(),
            signed: self.signed,
        }
    }

    /// Bitwise AND.
    pub fn and(&self, other: &Self) -> Result<Self> {
        self.zip(other, B::and)
    }

    /// Bitwise OR.
    pub fn or(&self, other: &Self) -> Result<Self> {
        self.zip(other, B::or)
    }

    /// Bitwise XOR.
    pub fn xor(&self, other: &Self) -> Result<Self> {
        self.zip(other, B::xor)
    }

    /// This word where `condition` holds, otherwise the other.
    pub fn when(&self, condition: &B, otherwise: &Self) -> Result<Self> {
        self.zip(otherwise, |then, otherwise| condition.ite(then, otherwise))
    }

    /// The bits from `start` up to but not including `end`, unsigned.
    pub fn slice(&self, start: usize, end: usize) -> Result<Self> {
        let outside = || {
            Error::argument(format!(
                "{} has no bits from {start} up to {end}",
                self.kind()
            ))
        };
        Self::new(self.bits.get(start..end).ok_or_else(outside)?.into(), false)
    }

    /// This word's bits above those of `low`, unsigned.
    pub fn concat(&self, low: &Self) -> Result<Self> {
        Self::new([&low.bits[..], &self.bits].concat(), false)
    }

    /// The low bits alone, or the same number in more bits.
    pub fn resize(&self, width: usize) -> Result<Self> {
        check_width(width)?;
        let mut word = self.clone();
        word.bits.resize(width, self.fill());
        Ok(word)
    }

    /// Shifted towards the top, with zeros coming in.
    pub fn shift_left(&self, count: usize) -> Self {
        let count = count.min(self.width());
        Self {
            bits: [
                &vec![self.top().constant(false); count][..],
                &self.bits[..self.width() - count],
            ]
            .concat(),
            signed: self.signed,
        }
    }

    /// Shifted towards the bottom, with zeros coming in or, if it is signed, copies of the sign.
    pub fn shift_right(&self, count: usize) -> Self {
        let count = count.min(self.width());
        Self {
            bits: [&self.bits[count..], &vec![self.fill(); count]].concat(),
            signed: self.signed,
        }
    }

    /// Rotated towards the top.
    pub fn rotate_left(&self, count: usize) -> Self {
        let mut word = self.clone();
        word.bits.rotate_right(count % self.width());
        word
    }

    /// Rotated towards the bottom.
    pub fn rotate_right(&self, count: usize) -> Self {
        self.rotate_left(self.width() - count % self.width())
    }

    /// [`Word::shift_left`] by a word of any width, read as unsigned.
    pub fn shift_left_by(&self, count: &Self) -> Result<Self> {
        self.barrel(count, Self::shift_left, usize::min)
    }

    /// [`Word::shift_right`] by a word of any width, read as unsigned.
    pub fn shift_right_by(&self, count: &Self) -> Result<Self> {
        self.barrel(count, Self::shift_right, usize::min)
    }

    /// [`Word::rotate_left`] by a word of any width, read as unsigned.
    pub fn rotate_left_by(&self, count: &Self) -> Result<Self> {
        self.barrel(count, Self::rotate_left, |distance, width| distance % width)
    }

    /// [`Word::rotate_right`] by a word of any width, read as unsigned.
    pub fn rotate_right_by(&self, count: &Self) -> Result<Self> {
        self.barrel(count, Self::rotate_right, |distance, width| {
            distance % width
        })
    }

    /// One stage for each bit of the count. `reduce` brings a distance within the width without
    /// changing its effect.
    fn barrel(
        &self,
        count: &Self,
        by: fn(&Self, usize) -> Self,
        reduce: fn(usize, usize) -> usize,
    ) -> Result<Self> {
        let mut word = self.clone();
        let mut distance = 1;
        for bit in &count.bits {
            word = by(&word, distance).when(bit, &word)?;
            distance = reduce(2 * distance, self.width());
        }
        Ok(word)
    }
}
