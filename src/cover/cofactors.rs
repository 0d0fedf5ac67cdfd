//! The unate recursive paradigm: questions about a list of input parts, answered by splitting on
//! variables.

use super::{
    index::Indexed,
    packed::{self, Space, bits, bits_of, clash, clear, has, narrow, opposite, set},
};
use crate::base::{Code, Error, Meter, Result};
use alloc::{vec, vec::Vec};

/// The tag of a cube that is not up for choice.
pub const FIXED: u64 = u64::MAX;

/// The most splits along one path: what a browser's stack holds.
const MAX_DEPTH: usize = 1200;

/// Work is charged a step for so many cubes of an index, words of a list, and tests of two cubes.
const INDEXED_CUBES_PER_STEP: usize = 256;
const WORDS_PER_STEP: usize = 8;
const TESTS_PER_STEP: usize = 16;

/// A cube weighs what share of the space it covers, which halves with each literal. From this many
/// literals on, all weigh the same.
const MAX_WEIGHED_LITERALS: usize = 10;

/// More than any sum of weights, so that a binate variable always goes before a unate one.
const BINATE_BONUS: u64 = 1 << 48;

/// A word of a complement takes its eight bytes, and as many in the half that it is copied from.
const BYTES_PER_COMPLEMENT_WORD: usize = 16;

fn deeper(depth: usize) -> Result<usize> {
    if depth < MAX_DEPTH {
        Ok(depth + 1)
    } else {
        Err(too_deep())
    }
}

/// The error of a search that the stack could not hold.
#[cold]
#[inline(never)]
pub fn too_deep() -> Error {
    Error::new(Code::TooLarge, "the search is too deep")
}

/// A stack of cube lists. Each method works on the list that runs from `start` to the top.
pub struct Cofactors {
    /// The words of an input part. Each entry has one more, for its tag.
    width: usize,
    stack: Vec<u64>,
    /// By literal; all zero between calls.
    weights: Vec<u64>,
    /// The literals that occur in the list last surveyed.
    occurring: Vec<u64>,
    found: Vec<u64>,
    /// The values given to unate variables on the way down.
    settled: Vec<u64>,
    /// The literals that lead to the gap last found.
    pub path: Vec<u64>,
}

impl Cofactors {
    pub fn new(space: Space) -> Self {
        let width = space.input_words;
        let occurring = vec![0; width];
        let path = vec![0; width];
        Self {
            width,
            stack: Vec::new(),
            weights: vec![0; 64 * width],
            occurring,
            found: Vec::new(),
            settled: Vec::new(),
            path,
        }
    }

    pub fn clear(&mut self) {
        self.stack.clear();
    }

    /// The number of cubes in all lists.
    pub fn len(&self) -> usize {
        self.stack.len() / (self.width + 1)
    }

    /// Adds a cube as seen from inside another that it meets.
    #[inline(always)]
    pub fn push(&mut self, cube: &[u64], within: &[u64], tag: u64) {
        self.stack.extend(
            cube[..self.width]
                .iter()
                .zip(within)
                .map(|(cube, within)| cube & !within),
        );
        self.stack.push(tag);
    }

    /// Adds the cofactor of a cover by an input part and an output, and tells how many steps that
    /// took.
    #[inline(never)] // Its caller is compiled for size.
    pub fn gather(
        &mut self,
        cover: &Indexed,
        within: &[u64],
        output: usize,
        tag: impl Fn(usize) -> u64,
    ) -> usize {
        if cover.slots() == 0 {
            return 0;
        }
        let mut found = core::mem::take(&mut self.found);
        cover.meeting(within, output, &mut found);
        for index in bits_of(&found) {
            self.push(cover.cube(index), within, tag(index));
        }
        self.found = found;
        2 + cover.slots() / INDEXED_CUBES_PER_STEP
    }

    fn entries(&self, start: usize) -> impl Iterator<Item = (&[u64], u64)> {
        self.stack[start..]
            .chunks_exact(self.width + 1)
            .map(|entry| (&entry[..self.width], entry[self.width]))
    }

    /// Finds the literals that occur, and tells whether a fixed cube has none, and so covers
    /// everything.
    #[inline(always)]
    fn survey(&mut self, start: usize, meter: &mut Meter) -> Result<bool> {
        meter.spend(1 + (self.stack.len() - start) / WORDS_PER_STEP)?;
        self.occurring.fill(0);
        for entry in self.stack[start..].chunks_exact(self.width + 1) {
            // Zero for the tag `FIXED`.
            let mut any = !entry[self.width];
            for (all, word) in self.occurring.iter_mut().zip(entry) {
                *all |= word;
                any |= word;
            }
            if any == 0 {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Sets each unate variable against its literal, which leaves the fewest cubes, and leaves
    /// those literals in `occurring`. False if there is none.
    #[inline(always)]
    fn drop_unate(&mut self, start: usize) -> bool {
        if self.occurring.iter().all(|&word| word == opposite(word)) {
            return false;
        }
        for word in self.occurring.iter_mut() {
            *word &= !opposite(*word);
        }
        let mut end = start;
        for at in (start..self.stack.len()).step_by(self.width + 1) {
            if self
                .occurring
                .iter()
                .zip(&self.stack[at..])
                .all(|(unate, word)| unate & word == 0)
            {
                for word in 0..self.width + 1 {
                    self.stack[end + word] = self.stack[at + word];
                }
                end += self.width + 1;
            }
        }
        self.stack.truncate(end);
        true
    }

    /// A literal of the variable to split on: the one whose half of the space the cubes cover less
    /// of. Some literal must occur.
    fn splitting_literal(&mut self, start: usize) -> usize {
        for entry in self.stack[start..].chunks_exact(self.width + 1) {
            let cube = &entry[..self.width];
            let weight = 1 + (1 << MAX_WEIGHED_LITERALS.saturating_sub(packed::count(cube)));
            for bit in bits_of(cube) {
                self.weights[bit] += weight;
            }
        }
        let mut best = 0;
        let mut best_score = 0;
        let variables = self
            .occurring
            .iter()
            .map(|&word| (word | opposite(word)) & packed::EVEN);
        for bit in bits(variables) {
            let zero = core::mem::take(&mut self.weights[bit]);
            let one = core::mem::take(&mut self.weights[bit + 1]);
            // The lighter side counts three times, since an even split shrinks both halves.
            let lighter = zero.min(one);
            let bonus = if lighter > 0 { BINATE_BONUS } else { 0 };
            let score = zero + one + 2 * lighter + bonus;
            if score > best_score {
                best = bit + usize::from(one < zero);
                best_score = score;
            }
        }
        best
    }

    /// Puts the cofactor of `start..end` by a literal on top, and returns where it begins.
    fn cofactor(&mut self, start: usize, end: usize, literal: usize) -> usize {
        let top = self.stack.len();
        self.stack.reserve(end - start);
        for at in (start..end).step_by(self.width + 1) {
            if !has(&self.stack[at..], literal ^ 1) {
                let copy = self.stack.len();
                // An entry is a few words, too few for a call of `memcpy` to pay.
                for word in at..at + self.width + 1 {
                    self.stack.push(self.stack[word]);
                }
                clear(&mut self.stack[copy..], literal);
            }
        }
        top
    }

    /// Whether the list, whose cubes must be fixed, leaves a gap: in all its space, or where a
    /// literal holds. If so, `path` is a cube inside the gap. The list is kept.
    pub fn has_gap(&mut self, literal: Option<usize>, meter: &mut Meter) -> Result<bool> {
        let end = self.stack.len();
        self.path.fill(0);
        self.settled.clear();
        match literal {
            Some(literal) => {
                self.cofactor(0, end, literal);
                set(&mut self.path, literal);
            }
            None => self.stack.extend_from_within(..),
        }
        let found = self.find_gap(end, 0, meter);
        self.stack.truncate(end);
        found
    }

    /// Adds to `path` only on the way back from a gap.
    fn find_gap(&mut self, start: usize, depth: usize, meter: &mut Meter) -> Result<bool> {
        if self.survey(start, meter)? {
            return Ok(false);
        }
        let settled = self.settled.len();
        while self.drop_unate(start) {
            self.settled
                .extend(self.occurring.iter().map(|&unate| opposite(unate)));
            self.survey(start, meter)?;
        }
        let end = self.stack.len();
        let mut found = end == start;
        if !found {
            let first = self.splitting_literal(start);
            for literal in [first, first ^ 1] {
                self.cofactor(start, end, literal);
                found = self.find_gap(end, deeper(depth)?, meter)?;
                self.stack.truncate(end);
                if found {
                    set(&mut self.path, literal);
                    break;
                }
            }
        }
        if found {
            for literals in self.settled[settled..].chunks_exact(self.width) {
                narrow(&mut self.path, literals);
            }
        }
        self.settled.truncate(settled);
        Ok(found)
    }

    /// Calls `row` with sets of tags, such that a choice of cubes covers the space exactly if it
    /// meets each set. Uses the list up.
    pub fn choices(
        &mut self,
        start: usize,
        depth: usize,
        meter: &mut Meter,
        row: &mut dyn FnMut(&mut dyn Iterator<Item = u64>),
    ) -> Result<()> {
        if self.survey(start, meter)? {
            return Ok(());
        }
        while self.drop_unate(start) {
            self.survey(start, meter)?;
        }
        if self.occurring.iter().all(|&word| word == 0) {
            row(&mut self.entries(start).map(|(_, tag)| tag));
            return Ok(());
        }
        let first = self.splitting_literal(start);
        let end = self.stack.len();
        for literal in [first, first ^ 1] {
            self.cofactor(start, end, literal);
            self.choices(end, deeper(depth)?, meter, row)?;
            self.stack.truncate(end);
        }
        Ok(())
    }

    /// Input parts, one after another, that cover what the list does not. Uses the list up.
    pub fn complement(
        &mut self,
        start: usize,
        depth: usize,
        meter: &mut Meter,
    ) -> Result<Vec<u64>> {
        let width = self.width;
        let end = self.stack.len();
        if self.survey(start, meter)? {
            return Ok(Vec::new());
        }
        if end == start {
            return Ok(vec![0; width]);
        }
        // Each literal that all cubes share gives one cube of the complement.
        let mut shared = self.occurring.clone();
        for (cube, _) in self.entries(start) {
            packed::widen(&mut shared, cube);
        }
        if shared.iter().any(|&word| word != 0) {
            for entry in self.stack[start..].chunks_exact_mut(width + 1) {
                for (word, shared) in entry.iter_mut().zip(&shared) {
                    *word &= !shared;
                }
            }
            let mut cubes = self.complement(start, deeper(depth)?, meter)?;
            for bit in bits_of(&shared) {
                let at = cubes.len();
                cubes.resize(at + width, 0);
                set(&mut cubes[at..], bit ^ 1);
            }
            return Ok(cubes);
        }
        let first = self.splitting_literal(start);
        let mut cubes = Vec::new();
        for literal in [first, first ^ 1] {
            self.cofactor(start, end, literal);
            let half = self.complement(end, deeper(depth)?, meter)?;
            self.stack.truncate(end);
            self.merge_half(start, &half, literal, &mut cubes, meter)?;
        }
        Ok(cubes)
    }

    /// Adds the complement of one cofactor. A cube needs the literal only if it meets a cube of the
    /// other side.
    #[inline(never)]
    fn merge_half(
        &self,
        start: usize,
        half: &[u64],
        literal: usize,
        cubes: &mut Vec<u64>,
        meter: &mut Meter,
    ) -> Result<()> {
        let width = self.width;
        let across: Vec<&[u64]> = self
            .entries(start)
            .map(|(cube, _)| cube)
            .filter(|cube| has(cube, literal ^ 1))
            .collect();
        let earlier = cubes.len();
        meter.afford(earlier + half.len(), BYTES_PER_COMPLEMENT_WORD)?;
        for cube in half.chunks_exact(width) {
            let met = across.iter().position(|other| !clash(cube, other));
            meter.spend(1 + met.unwrap_or(across.len() + earlier / width) / TESTS_PER_STEP)?;
            if met.is_some()
                || !cubes[..earlier]
                    .chunks_exact(width)
                    .any(|other| packed::contains(other, cube))
            {
                let at = cubes.len();
                cubes.extend_from_slice(cube);
                if met.is_some() {
                    set(&mut cubes[at..], literal);
                }
            }
        }
        Ok(())
    }

    /// The gap last found, inside the input part that the list was gathered for.
    pub fn gap(&self, within: &[u64]) -> Vec<u64> {
        let mut gap = self.path.clone();
        narrow(&mut gap, within);
        gap
    }
}
