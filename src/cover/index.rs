//! A cover with its transpose: for each literal, the set of cubes that have it. One pass over a
//! cube's literals then finds all cubes that meet or contain it, 64 to a word.

use super::packed::{Cover, Space, bits_of, clear, has, set};
use alloc::{vec, vec::Vec};

#[derive(Clone)]
pub struct Indexed {
    cover: Cover,
    /// `stride` words for each bit of a cube.
    columns: Vec<u64>,
    stride: usize,
    /// The cubes that have not been removed.
    pub present: Vec<u64>,
}

impl Indexed {
    pub fn new(cover: Cover) -> Self {
        let stride = cover.len().div_ceil(64);
        let mut columns = vec![0; cover.space.output_bit(cover.space.outputs) * stride];
        let mut present = vec![0; stride];
        for (index, cube) in cover.iter().enumerate() {
            set(&mut present, index);
            for bit in bits_of(cube) {
                set(&mut columns[bit * stride..], index);
            }
        }
        Self {
            cover,
            columns,
            stride,
            present,
        }
    }

    pub fn space(&self) -> Space {
        self.cover.space
    }

    /// The number of cubes, the removed ones included.
    pub fn slots(&self) -> usize {
        self.cover.len()
    }

    #[inline(always)]
    pub fn cube(&self, index: usize) -> &[u64] {
        self.cover.cube(index)
    }

    pub fn is_present(&self, index: usize) -> bool {
        has(&self.present, index)
    }

    pub fn remove(&mut self, index: usize) {
        clear(&mut self.present, index);
    }

    pub fn restore(&mut self, index: usize) {
        set(&mut self.present, index);
    }

    pub fn replace(&mut self, index: usize, cube: &[u64]) {
        let old = self.cover.cube_mut(index);
        for bit in super::packed::bits(old.iter().zip(cube).map(|(old, new)| old ^ new)) {
            self.columns[bit * self.stride + index / 64] ^= 1 << (index % 64);
        }
        old.copy_from_slice(cube);
    }

    /// The cubes that are present.
    pub fn to_cover(&self) -> Cover {
        Cover::of(
            self.space(),
            bits_of(&self.present).map(|index| self.cube(index)),
        )
    }

    /// The cubes, present or not, that have a bit.
    #[inline(always)]
    pub fn column(&self, bit: usize) -> &[u64] {
        &self.columns[bit * self.stride..][..self.stride]
    }

    /// Sets `found` to the present cubes that have all of these bits, or none of them.
    #[inline(always)]
    pub fn select(&self, bits: impl Iterator<Item = usize>, having: bool, found: &mut Vec<u64>) {
        found.clone_from(&self.present);
        let flip = if having { 0 } else { u64::MAX };
        for bit in bits {
            for (word, column) in found.iter_mut().zip(self.column(bit)) {
                *word &= column ^ flip;
            }
        }
    }

    /// Sets `found` to the present cubes that feed an output and meet an input part.
    pub fn meeting(&self, inputs: &[u64], output: usize, found: &mut Vec<u64>) {
        let clashing = bits_of(&inputs[..self.space().input_words]).map(|bit| bit ^ 1);
        self.select(
            clashing.chain([self.space().output_bit(output)]),
            false,
            found,
        );
    }

    /// Sets `found` to the present cubes that contain a cube.
    pub fn containing(&self, cube: &[u64], found: &mut Vec<u64>) {
        let space = self.space();
        let lacking = (0..2 * space.inputs).filter(|&bit| !has(cube, bit));
        self.select(
            lacking.chain(space.fed(cube).map(|output| space.output_bit(output))),
            false,
            found,
        );
    }
}
