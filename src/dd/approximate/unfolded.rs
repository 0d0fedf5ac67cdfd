//! A BDD without complement edges, as a list that approximations can edit and build again.

use crate::dd::{
    edge::{Edge, LEAF},
    store::{OpResult, Store},
};
use alloc::{vec, vec::Vec};
use hashbrown::HashMap;

pub struct Unfolded {
    /// From the top down: the root, the other decisions, then true and false.
    pub edges: Vec<Edge>,
    /// By decision, the places of its low and high child.
    pub children: Vec<[usize; 2]>,
    pub places: HashMap<Edge, usize>,
    /// The binary logarithm of the share of points on which each is true. The share itself can
    /// underflow.
    pub weights: Vec<f64>,
}

impl Unfolded {
    /// Unfolds a function that is not constant.
    pub fn new(store: &mut Store, f: Edge) -> OpResult<Self> {
        let mut places: HashMap<Edge, usize> = [Edge::TRUE, Edge::FALSE, f]
            .into_iter()
            .map(|edge| (edge, 0))
            .collect();
        let mut edges = vec![f];
        let mut done = 0;
        while let Some(&edge) = edges.get(done) {
            store.tick()?;
            let (low, high) = store.children(edge);
            edges.extend(
                [low, high]
                    .into_iter()
                    .filter(|&child| places.insert(child, 0).is_none()),
            );
            done += 1;
        }
        edges.sort_by_cached_key(|&edge| store.rank(edge) as usize);
        edges.extend([Edge::TRUE, Edge::FALSE]);
        places.extend(edges.iter().copied().zip(0..));
        let decisions = edges.iter().take_while(|&&edge| store.rank(edge) != LEAF);
        let children: Vec<[usize; 2]> = decisions
            .map(|&edge| <[Edge; 2]>::from(store.children(edge)).map(|child| places[&child]))
            .collect();
        let mut weights = vec![0.0; edges.len()];
        weights[edges.len() - 1] = f64::NEG_INFINITY;
        for (at, [low, high]) in children.iter().enumerate().rev() {
            let less = weights[*low].min(weights[*high]);
            let more = weights[*low].max(weights[*high]);
            weights[at] = more - 1.0 + libm::log2(1.0 + libm::exp2(less - more));
        }
        Ok(Self {
            edges,
            children,
            places,
            weights,
        })
    }

    pub fn truth(&self) -> usize {
        self.children.len()
    }

    pub fn falsity(&self) -> usize {
        self.children.len() + 1
    }

    /// The function that the edited list denotes. `rank_from` gives the place whose variable a
    /// decision tests.
    pub fn build(&self, store: &mut Store, rank_from: impl Fn(usize) -> usize) -> OpResult {
        let mut is_reached = vec![false; self.edges.len()];
        is_reached[0] = true;
        for (at, children) in self.children.iter().enumerate() {
            for &child in children.iter() {
                is_reached[child] |= is_reached[at];
            }
        }
        let mut built = self.edges.clone();
        for (at, [low, high]) in self
            .children
            .iter()
            .enumerate()
            .rev()
            .filter(|(at, _)| is_reached[*at])
        {
            built[at] = store.join(
                store.rank(self.edges[rank_from(at)]),
                built[*low],
                built[*high],
            )?;
        }
        Ok(built[0])
    }
}
