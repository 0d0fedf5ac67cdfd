//! Subsets that keep some paths whole: the heavy branch, or the shortest paths.

use super::unfolded::Unfolded;
use crate::dd::{
    edge::Edge,
    graph::Kind,
    store::{OpResult, Store},
};
use alloc::{vec, vec::Vec};

impl Store {
    pub(super) fn heavy_branch(&mut self, f: Edge, threshold: usize) -> OpResult {
        let mut list = Unfolded::new(self, f)?;
        let heavy_side = |list: &Unfolded, at: usize| {
            usize::from(list.weights[list.children[at][1]] >= list.weights[list.children[at][0]])
        };
        let spine = core::iter::successors(Some(0), |&at| {
            (at < list.truth()).then(|| list.children[at][heavy_side(&list, at)])
        });
        let spine: Vec<(usize, usize)> = spine.enumerate().collect();
        // Each step down adds one node to the stem and takes at least one from what hangs on it.
        let cuts = spine.partition_point(|&(stem, at)| {
            stem + self.node_count(&[list.edges[at]], Kind::Bdd) > threshold
        });
        for &(_, at) in &spine[..cuts.min(spine.len() - 1)] {
            let light = 1 - heavy_side(&list, at);
            list.children[at][light] = list.falsity();
        }
        list.build(self, |at| at)
    }

    pub(super) fn short_paths(&mut self, f: Edge, threshold: usize) -> OpResult {
        let mut list = Unfolded::new(self, f)?;
        let count = list.truth();
        let far = usize::MAX / 4;
        // For each node, its distance and first step on a shortest way up to the root, and down to
        // true.
        let mut up = vec![(far, 0); count + 2];
        let mut down = vec![(far, 0); count + 2];
        up[0].0 = 0;
        down[count].0 = 0;
        for (at, children) in list.children.iter().enumerate() {
            for &child in children.iter() {
                up[child] = up[child].min((up[at].0 + 1, at));
            }
        }
        for (at, children) in list.children.iter().enumerate().rev() {
            for &child in children.iter() {
                down[at] = down[at].min((down[child].0 + 1, child));
            }
        }
        let mut by_length: Vec<usize> = (0..count).collect();
        by_length.sort_by_cached_key(|&at| up[at].0 + down[at].0);
        let mut is_kept = vec![false; count + 2];
        let mut kept = 1;
        is_kept[count] = true;
        for at in by_length {
            if is_kept[at] {
                continue;
            }
            self.tick()?;
            let above = core::iter::successors(Some(at), |&node| (node > 0).then_some(up[node].1))
                .take_while(|&node| !is_kept[node]);
            let below = core::iter::successors(Some(down[at].1), |&node| Some(down[node].1))
                .take_while(|&node| !is_kept[node]);
            let path: Vec<usize> = above.chain(below).collect();
            if kept > 1 && kept + path.len() > threshold {
                break;
            }
            kept += path.len();
            for node in path {
                is_kept[node] = true;
            }
        }
        for child in list
            .children
            .iter_mut()
            .flatten()
            .filter(|child| !is_kept[**child])
        {
            *child = count + 1;
        }
        list.build(self, |at| at)
    }
}
