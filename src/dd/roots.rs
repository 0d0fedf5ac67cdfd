//! The root table: the edges that outlive an operation, and so a collection.

use super::edge::Edge;
use alloc::vec::Vec;

#[derive(Default)]
pub struct Roots {
    /// A free slot holds a constant, which keeps nothing alive.
    pub edges: Vec<Edge>,
    free: Vec<u32>,
}

impl Roots {
    pub fn hold(&mut self, edge: Edge) -> u32 {
        if let Some(slot) = self.free.pop() {
            self.edges[slot as usize] = edge;
            return slot;
        }
        self.edges.push(edge);
        self.edges.len() as u32 - 1
    }

    pub fn release(&mut self, slot: u32) {
        self.edges[slot as usize] = Edge::TRUE;
        self.free.push(slot);
    }

    pub fn held(&self) -> usize {
        self.edges.len() - self.free.len()
    }
}
