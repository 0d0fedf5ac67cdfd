//! Arithmetic and comparison of words.

use super::{boolean::Boolean, word::Word};
use crate::base::Result;
use alloc::{vec, vec::Vec};

/// The sum of two equally long lists of bits and a carry, with the carry out as one more bit if it
/// is wanted.
fn ripple<B: Boolean>(a: &[B], b: &[B], mut carry: B, carries_out: bool) -> Result<Vec<B>> {
    let mut sum = Vec::with_capacity(a.len() + 1);
    for (at, (x, y)) in a.iter().zip(b).enumerate() {
        let differ = x.xor(y)?;
        sum.push(differ.xor(&carry)?);
        if carries_out || at + 1 < a.len() {
            carry = differ.ite(&carry, x)?;
        }
    }
    sum.extend(carries_out.then_some(carry));
    Ok(sum)
}

impl<B: Boolean> Word<B> {
    fn with_bits(&self, bits: Vec<B>) -> Self {
        Self {
            bits,
            signed: self.signed,
        }
    }

    fn zero(&self) -> Self {
        self.with_bits(vec![self.top().constant(false); self.width()])
    }

    /// The sum.
    pub fn plus(&self, other: &Self) -> Result<Self> {
        self.check_like(other)?;
        Ok(self.with_bits(ripple(
            &self.bits,
            &other.bits,
            self.top().constant(false),
            false,
        )?))
    }

    /// The difference.
    pub fn minus(&self, other: &Self) -> Result<Self> {
        self.check_like(other)?;
        Ok(self.with_bits(ripple(
            &self.bits,
            &other.not().bits,
            self.top().constant(true),
            false,
        )?))
    }

    /// Zero minus this word.
    pub fn negate(&self) -> Result<Self> {
        self.zero().minus(self)
    }

    /// The low half of the product. For all of it, resize both first.
    pub fn times(&self, other: &Self) -> Result<Self> {
        self.check_like(other)?;
        let mut product = self.zero();
        for (at, bit) in other.bits.iter().enumerate() {
            let row = self.bits[..self.width() - at]
                .iter()
                .map(|factor| factor.and(bit))
                .collect::<Result<Vec<_>>>()?;
            let upper = ripple(&product.bits[at..], &row, bit.constant(false), false)?;
            product.bits.splice(at.., upper);
        }
        Ok(product)
    }

    /// The quotient, rounded towards zero, and the remainder, which has the sign of this word. As
    /// in SMT-LIB, dividing by zero gives all ones, or 1 for a negative word, and leaves the word
    /// as the remainder.
    pub fn divide(&self, divisor: &Self) -> Result<(Self, Self)> {
        self.check_like(divisor)?;
        if !self.signed {
            return self.divide_unsigned(divisor);
        }
        let negated_if = |word: &Self, condition: &B| word.negate()?.when(condition, word);
        let (quotient, remainder) =
            negated_if(self, self.top())?.divide_unsigned(&negated_if(divisor, divisor.top())?)?;
        Ok((
            negated_if(&quotient, &self.top().xor(divisor.top())?)?,
            negated_if(&remainder, self.top())?,
        ))
    }

    /// Restoring division. Before the last step the remainder has fewer bits than the word, so
    /// doubling it is safe.
    fn divide_unsigned(&self, divisor: &Self) -> Result<(Self, Self)> {
        let mut quotient = self.zero();
        let mut remainder = self.zero();
        let complement = divisor.not();
        for (at, bit) in self.bits.iter().enumerate().rev() {
            remainder = remainder.shift_left(1);
            remainder.bits[0] = bit.clone();
            let mut difference =
                ripple(&remainder.bits, &complement.bits, bit.constant(true), true)?;
            quotient.bits[at] = difference.swap_remove(self.width());
            remainder = self
                .with_bits(difference)
                .when(&quotient.bits[at], &remainder)?;
        }
        Ok((quotient, remainder))
    }

    /// Where the two are equal.
    pub fn equal_to(&self, other: &Self) -> Result<B> {
        self.xor(other)?
            .bits
            .iter()
            .try_fold(self.top().constant(true), |all, differ| {
                differ.negated().and(&all)
            })
    }

    /// Where this word is the lesser.
    pub fn less_than(&self, other: &Self) -> Result<B> {
        self.check_like(other)?;
        let mut less = self.top().constant(false);
        // The highest bit in which they differ decides; a sign decides the other way.
        for (at, (ours, theirs)) in self.bits.iter().zip(&other.bits).enumerate() {
            less = ours.xor(theirs)?.ite(
                if self.signed && at + 1 == self.width() {
                    ours
                } else {
                    theirs
                },
                &less,
            )?;
        }
        Ok(less)
    }

    /// Where this word is not the greater.
    pub fn at_most(&self, other: &Self) -> Result<B> {
        Ok(other.less_than(self)?.negated())
    }
}
