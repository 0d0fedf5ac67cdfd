//! Subsets by replacing single nodes, from the top down, wherever that makes the diagram denser.

use super::{Approximation, Technique, unfolded::Unfolded};
use crate::dd::{
    edge::Edge,
    store::{OpResult, Store},
};
use alloc::{vec, vec::Vec};
use hashbrown::HashSet;

/// A smaller share of the models may be nothing but rounding, and a subset must keep a model.
const LEAST_SHARE: f64 = 1e-9;

/// What a node becomes: a decision on the variable of another place, or, with equal children, that
/// child.
struct Replacement {
    rank_from: usize,
    children: [usize; 2],
}

impl Store {
    pub(super) fn remap(&mut self, f: Edge, how: &Approximation) -> OpResult {
        let mut list = Unfolded::new(self, f)?;
        let favoured = how
            .bias
            .as_ref()
            .map(|bias| self.favoured(&list, self.edge(bias)?))
            .transpose()?;
        let count = list.truth();
        let mut parents = vec![0; count + 2];
        for &child in list.children.iter().flatten().chain([&0]) {
            parents[child] += 1;
        }
        // The share of the function's models that pass through each node.
        let mut flows = vec![0.0; count + 2];
        let mut ranks_from = Vec::from_iter(0..count);
        flows[0] = 1.0;
        let mut size = count + 1;
        let mut models = 1.0;
        let mut freed = Vec::new();
        for at in 0..count {
            if parents[at] == 0 {
                continue;
            }
            let weight = list.weights[at];
            let flow = flows[at];
            let share = |list: &Unfolded, child: usize| {
                flow * libm::exp2(list.weights[child] - weight - 1.0)
            };
            if size > how.threshold {
                let new = self.replacement(&list, at, how.method == Technique::Remap)?;
                let lost = flow - share(&list, new.children[0]) - share(&list, new.children[1]);
                for &child in new.children.iter() {
                    parents[child] += 1;
                }
                let saved = self.release(&list, at, &mut parents, &mut freed)?
                    + usize::from(new.children[0] == new.children[1]);
                let quality = if favoured.as_ref().is_some_and(|favoured| !favoured[at]) {
                    how.quality_outside
                } else {
                    how.quality
                };
                let left = models - lost;
                if saved > 0
                    && left > LEAST_SHARE
                    && left * size as f64 > quality * models * (size - saved) as f64
                {
                    list.children[at] = new.children;
                    ranks_from[at] = new.rank_from;
                    models = left;
                    size -= saved;
                } else {
                    for &child in freed.iter() {
                        parents[child] += 1;
                    }
                    for &child in new.children.iter() {
                        parents[child] -= 1;
                    }
                }
            }
            for &child in list.children[at].iter() {
                flows[child] += share(&list, child);
            }
        }
        list.build(self, |at| ranks_from[at])
    }

    /// The largest simple part of a node: a child within the other, a grandchild that both share,
    /// or else false.
    fn replacement(&mut self, list: &Unfolded, at: usize, remaps: bool) -> OpResult<Replacement> {
        let [low, high] = list.children[at];
        let none = list.falsity();
        let by = |child: usize| {
            Ok(Replacement {
                rank_from: at,
                children: [child; 2],
            })
        };
        if !remaps {
            return by(none);
        }
        for (inner, outer) in [(low, high), (high, low)] {
            if self.entails(list.edges[inner], list.edges[outer])? {
                return by(inner);
            }
        }
        match (list.children.get(low), list.children.get(high)) {
            (Some(lows), Some(highs))
                if self.rank(list.edges[low]) == self.rank(list.edges[high]) =>
            {
                let children = [0, 1].map(|side| {
                    if lows[side] == highs[side] {
                        lows[side]
                    } else {
                        none
                    }
                });
                Ok(Replacement {
                    rank_from: low,
                    children,
                })
            }
            _ => by(none),
        }
    }

    /// Takes a node's references from its children, and so on from each that loses its last. Lists
    /// them all in `freed`, and returns how many nodes are left without a parent.
    fn release(
        &mut self,
        list: &Unfolded,
        at: usize,
        parents: &mut [usize],
        freed: &mut Vec<usize>,
    ) -> OpResult<usize> {
        freed.clear();
        freed.extend(list.children[at]);
        let mut done = 0;
        let mut orphans = 0;
        while let Some(&child) = freed.get(done) {
            self.tick()?;
            parents[child] -= 1;
            if let Some(children) = list.children.get(child).filter(|_| parents[child] == 0) {
                freed.extend(children);
                orphans += 1;
            }
            done += 1;
        }
        Ok(orphans)
    }

    /// By node: whether some model of both the function and the bias passes through it.
    fn favoured(&mut self, list: &Unfolded, bias: Edge) -> OpResult<Vec<bool>> {
        let mut favoured = vec![false; list.edges.len()];
        let mut seen = HashSet::new();
        let mut pending = vec![(list.edges[0], bias)];
        while let Some((f, bias)) = pending.pop() {
            if !f.is_constant() && seen.insert((f, bias)) && !self.entails(f, !bias)? {
                favoured[list.places[&f]] = true;
                let (_, (f0, f1), (bias0, bias1)) = self.split_pair(f, bias);
                pending.extend([(f0, bias0), (f1, bias1)]);
            }
        }
        Ok(favoured)
    }
}
