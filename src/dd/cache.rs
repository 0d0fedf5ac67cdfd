//! The computed table: a direct-mapped, lossy memory of recent results.

use super::edge::{Edge, hash};
use alloc::{vec, vec::Vec};

/// The operations that share the cache; at most 64.
#[derive(Clone, Copy)]
pub enum Op {
    And,
    Xor,
    Ite,
    Disjoint,
    Exists,
    AndExists,
    Cofactor,
    Compose,
    Union,
    Intersection,
    Difference,
    WithoutSubset,
    WithoutSuperset,
    Primes,
    Isop,
    SumOfCubes,
    Signatures,
    Supercubes,
    Minterms,
    XorExists,
    Constrain,
    Restrict,
    Squeeze,
    Change,
    Subset,
    Product,
    Consistent,
    Quotient,
    Minimal,
    Maximal,
    Characteristic,
    Models,
    Monomials,
    Apply,
    Select,
    Abstract,
    MatrixProduct,
    Triangle,
    Shift,
}

/// An operation with its operands.
#[derive(Clone, Copy)]
pub struct Key {
    pair: u64,
    third: u32,
    hash: u32,
}

impl Key {
    #[inline(always)]
    pub fn unary(op: Op, f: Edge) -> Self {
        Self::tagged(op, f, f, 0)
    }

    #[inline(always)]
    pub fn binary(op: Op, f: Edge, g: Edge) -> Self {
        Self::tagged(op, f, g, 0)
    }

    #[inline(always)]
    pub fn ternary(op: Op, f: Edge, g: Edge, h: Edge) -> Self {
        Self::tagged(op, f, g, h.bits())
    }

    /// Two operands and a number that is no edge, such as a rank.
    #[inline(always)]
    pub fn tagged(op: Op, f: Edge, g: Edge, third: u32) -> Self {
        // An edge leaves its top three bits free, so the two hold the operation between them.
        let first = f.bits() | (op as u32 & 7) << 29;
        let second = g.bits() | (op as u32 >> 3) << 29;
        let pair = u64::from(first) << 32 | u64::from(second);
        Self {
            pair,
            third,
            hash: hash(pair, third),
        }
    }
}

#[derive(Clone, Copy, Default)]
struct Entry {
    pair: u64,
    third: u32,
    result: Option<Edge>,
}

pub struct Cache {
    /// Never empty.
    entries: Vec<Entry>,
}

impl Cache {
    pub const ENTRY_BYTES: usize = size_of::<Entry>();

    /// A cache of `bytes`, or the largest to be had.
    pub fn new(bytes: usize) -> Self {
        Self {
            entries: zeroed(bytes / Self::ENTRY_BYTES),
        }
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.entries[..])
    }

    #[inline(always)]
    fn slot(&self, key: Key) -> usize {
        ((u64::from(key.hash) * self.entries.len() as u64) >> 32) as usize
    }

    #[inline(always)]
    pub fn get(&self, key: Key) -> Option<Edge> {
        // SAFETY: `slot` scales a 32-bit fraction by the length, which is not 0.
        let entry = unsafe { self.entries.get_unchecked(self.slot(key)) };
        if entry.pair == key.pair && entry.third == key.third {
            entry.result
        } else {
            None
        }
    }

    #[inline(always)]
    pub fn put(&mut self, key: Key, result: Edge) {
        let slot = self.slot(key);
        let entry = Entry {
            pair: key.pair,
            third: key.third,
            result: Some(result),
        };
        // SAFETY: as in `get`.
        unsafe { *self.entries.get_unchecked_mut(slot) = entry };
    }

    pub fn clear(&mut self) {
        self.entries.fill(Entry::default());
    }
}

/// A blank table of `len` slots, or of half as many and so on if memory is short. Never empty.
pub fn zeroed<T: Copy + Default>(mut len: usize) -> Vec<T> {
    let mut table = Vec::new();
    while len > 1 {
        if table.try_reserve_exact(len).is_ok() {
            table.resize(len, T::default());
            return table;
        }
        len /= 2;
    }
    vec![T::default()]
}
