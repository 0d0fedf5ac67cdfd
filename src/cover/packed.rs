//! Cubes packed into words.
//!
//! A cube is the set of its literals: bit `2v` for `¬v`, bit `2v + 1` for `v`, and, from the next
//! whole word on, one bit for each output that it does *not* feed. So for inputs and outputs alike,
//! fewer bits make a larger cube, a supercube is an AND and an intersection is an OR.

use alloc::{vec, vec::Vec};

/// The bits of the negative literals.
pub const EVEN: u64 = 0x5555_5555_5555_5555;

/// Each literal of a word replaced by its negation.
#[inline(always)]
pub fn opposite(word: u64) -> u64 {
    (word & EVEN) << 1 | (word >> 1) & EVEN
}

#[inline(always)]
pub fn has(words: &[u64], bit: usize) -> bool {
    words[bit / 64] >> (bit % 64) & 1 == 1
}

#[inline(always)]
pub fn set(words: &mut [u64], bit: usize) {
    words[bit / 64] |= 1 << (bit % 64);
}

#[inline(always)]
pub fn clear(words: &mut [u64], bit: usize) {
    words[bit / 64] &= !(1 << (bit % 64));
}

/// Replaces a literal that a cube has by its negation.
#[inline(always)]
pub fn negate(words: &mut [u64], literal: usize) {
    words[literal / 64] ^= 0b11 << ((literal % 64) & !1);
}

/// The places of the set bits, rising.
#[inline(always)]
pub fn bits(words: impl IntoIterator<Item = u64>) -> impl Iterator<Item = usize> {
    let mut words = words.into_iter();
    let mut pending = 0u64;
    let mut next_base = 0;
    core::iter::from_fn(move || {
        while pending == 0 {
            pending = words.next()?;
            next_base += 64;
        }
        let bit = pending.trailing_zeros() as usize;
        pending &= pending - 1;
        Some(next_base - 64 + bit)
    })
}

#[inline(always)]
pub fn bits_of(words: &[u64]) -> impl Iterator<Item = usize> {
    bits(words.iter().copied())
}

#[inline(always)]
pub fn count(words: &[u64]) -> usize {
    words.iter().map(|word| word.count_ones() as usize).sum()
}

#[inline(always)]
pub fn contains(outer: &[u64], inner: &[u64]) -> bool {
    outer
        .iter()
        .zip(inner)
        .all(|(outer, inner)| outer & !inner == 0)
}

/// Whether two input parts have no point in common.
#[inline(always)]
pub fn clash(a: &[u64], b: &[u64]) -> bool {
    a.iter().zip(b).any(|(&a, &b)| a & opposite(b) != 0)
}

/// Makes `cube` the supercube of itself and `other`.
#[inline(always)]
pub fn widen(cube: &mut [u64], other: &[u64]) {
    for (word, other) in cube.iter_mut().zip(other) {
        *word &= other;
    }
}

/// Makes `cube` the intersection of itself and `other`.
#[inline(always)]
pub fn narrow(cube: &mut [u64], other: &[u64]) {
    for (word, other) in cube.iter_mut().zip(other) {
        *word |= other;
    }
}

/// The numbers of inputs and outputs, and the words that they take.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Space {
    pub inputs: usize,
    pub outputs: usize,
    pub input_words: usize,
    pub words: usize,
}

impl Space {
    pub fn new(inputs: usize, outputs: usize) -> Self {
        let input_words = inputs.div_ceil(32).max(1);
        Self {
            inputs,
            outputs,
            input_words,
            words: input_words + outputs.div_ceil(64),
        }
    }

    /// The bit that is set in the cubes that do not feed an output.
    #[inline(always)]
    pub fn output_bit(self, output: usize) -> usize {
        self.input_words * 64 + output
    }

    /// The output of a bit; `None` for a literal.
    #[inline(always)]
    pub fn output_at(self, bit: usize) -> Option<usize> {
        bit.checked_sub(self.output_bit(0))
    }

    /// The outputs that a cube feeds.
    #[inline(always)]
    pub fn fed(self, cube: &[u64]) -> impl Iterator<Item = usize> {
        bits(cube[self.input_words..].iter().map(|word| !word))
            .take_while(move |&output| output < self.outputs)
    }

    pub fn literals(self, cube: &[u64]) -> usize {
        count(&cube[..self.input_words])
    }

    /// The cube with this input part that feeds these outputs.
    pub fn cube(self, inputs: &[u64], outputs: impl IntoIterator<Item = usize>) -> Vec<u64> {
        let mut cube = Vec::with_capacity(self.words);
        cube.extend_from_slice(&inputs[..self.input_words]);
        cube.extend(
            (0..self.outputs)
                .step_by(64)
                .map(|first| u64::MAX >> (first + 64).saturating_sub(self.outputs)),
        );
        for output in outputs {
            clear(&mut cube, self.output_bit(output));
        }
        cube
    }

    /// The input part for cells over `0`, `1` and `-`.
    pub fn pack(self, cells: &[u8]) -> Vec<u64> {
        let mut inputs = vec![0; self.input_words];
        let fixed = cells.iter().enumerate().filter(|(_, cell)| **cell != b'-');
        for (var, &cell) in fixed {
            set(&mut inputs, 2 * var + usize::from(cell == b'1'));
        }
        inputs
    }

    pub fn cells(self, cube: &[u64]) -> Vec<u8> {
        let mut cells = vec![b'-'; self.inputs];
        for bit in bits_of(&cube[..self.input_words]) {
            cells[bit / 2] = b'0' + (bit % 2) as u8;
        }
        cells
    }
}

/// A list of cubes.
#[derive(Clone, Debug, PartialEq)]
pub struct Cover {
    pub space: Space,
    words: Vec<u64>,
}

impl Cover {
    pub fn new(space: Space) -> Self {
        Self {
            space,
            words: Vec::new(),
        }
    }

    pub fn of(space: Space, cubes: impl IntoIterator<Item: AsRef<[u64]>>) -> Self {
        let mut cover = Self::new(space);
        for cube in cubes {
            cover.push(cube.as_ref());
        }
        cover
    }

    pub fn len(&self) -> usize {
        self.words.len() / self.space.words
    }

    #[inline(always)]
    pub fn cube(&self, index: usize) -> &[u64] {
        &self.words[index * self.space.words..][..self.space.words]
    }

    pub fn cube_mut(&mut self, index: usize) -> &mut [u64] {
        &mut self.words[index * self.space.words..][..self.space.words]
    }

    pub fn iter(&self) -> core::slice::ChunksExact<'_, u64> {
        self.words.chunks_exact(self.space.words)
    }

    pub fn push(&mut self, cube: &[u64]) {
        self.words.extend_from_slice(cube);
    }

    pub fn append(&mut self, other: &Self) {
        self.words.extend_from_slice(&other.words);
    }

    /// Terms and literals.
    pub fn cost(&self) -> (usize, usize) {
        (
            self.len(),
            self.iter().map(|cube| self.space.literals(cube)).sum(),
        )
    }

    /// The cubes that feed an output.
    pub fn feeding(&self, output: usize) -> impl Iterator<Item = &[u64]> {
        self.iter()
            .filter(move |cube| !has(cube, self.space.output_bit(output)))
    }

    /// One cube for each input part, feeding all that its twins fed. Cubes that feed nothing are
    /// dropped.
    pub fn merged(&self) -> Self {
        let mut places = hashbrown::HashMap::<&[u64], usize>::new();
        let mut merged = Self::new(self.space);
        for cube in self
            .iter()
            .filter(|cube| self.space.fed(cube).next().is_some())
        {
            let inputs = &cube[..self.space.input_words];
            let place = *places.entry(inputs).or_insert(merged.len());
            if place < merged.len() {
                widen(merged.cube_mut(place), cube);
            } else {
                merged.push(cube);
            }
        }
        merged
    }
}
