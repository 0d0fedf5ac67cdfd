//! The set of nodes that some edges reach, found in one backward sweep.

use super::edge::{Edge, FIRST_NODE, Node};
use alloc::{vec, vec::Vec};

/// One bit a node. The terminals and the unused node 0 are always marked.
pub struct Marks {
    words: Vec<u64>,
    /// The number of marks before each word.
    before: Vec<u32>,
    count: usize,
}

impl Marks {
    pub fn new(nodes: &[Node], roots: impl Iterator<Item = Edge> + Clone) -> Self {
        let mut words = vec![0u64; roots.clone().map(Edge::index).max().unwrap_or(0) / 64 + 1];
        let mark =
            |words: &mut [u64], edge: Edge| words[edge.index() / 64] |= 1 << (edge.index() % 64);
        for root in roots {
            mark(&mut words, root);
        }
        for word in (0..words.len()).rev() {
            let mut pending = words[word];
            while let Some(bit) = pending.checked_ilog2() {
                let node = &nodes[word * 64 + bit as usize];
                mark(&mut words, node.low);
                mark(&mut words, node.high);
                pending = words[word] & ((1 << bit) - 1);
            }
        }
        words[0] |= (1 << FIRST_NODE) - 1;
        let mut count = 0;
        let mut before = Vec::with_capacity(words.len());
        for word in &words {
            before.push(count);
            count += word.count_ones();
        }
        Self {
            words,
            before,
            count: count as usize,
        }
    }

    pub fn count(&self) -> usize {
        self.count
    }

    /// The marked indices, oldest first.
    pub fn indices(&self) -> impl Iterator<Item = usize> {
        let mut word = 0;
        let mut pending = self.words[0];
        core::iter::from_fn(move || {
            while pending == 0 {
                word += 1;
                pending = *self.words.get(word)?;
            }
            let bit = pending.trailing_zeros() as usize;
            pending &= pending - 1;
            Some(word * 64 + bit)
        })
    }

    /// Where an edge points once the unmarked nodes are gone.
    #[inline(always)]
    pub fn forward(&self, edge: Edge) -> Edge {
        let word = edge.index() / 64;
        let bit = edge.index() % 64;
        let earlier_in_word = (self.words[word] & ((1 << bit) - 1)).count_ones();
        edge.moved((self.before[word] + earlier_in_word) as usize)
    }
}
