//! Layered layout (Sugiyama): orders each row for few crossings, then places nodes near their
//! neighbours.
//!
//! An edge that skips rows gets a waypoint in each. Edges of one kind to one node share their
//! waypoints, which keeps the many long edges to a diagram's terminals from swamping it.

use alloc::{vec, vec::Vec};
use hashbrown::HashMap;

/// The room that a waypoint takes in its row.
const WAYPOINT_WIDTH: f64 = 14.0;

/// A graph whose edges all lead to later rows.
pub struct Layered {
    /// The row and the width, gaps included, of each node; the waypoints follow the given nodes.
    nodes: Vec<(usize, f64)>,
    /// Neighbours in the row above and in the row below.
    links: Vec<[Vec<usize>; 2]>,
    rows: Vec<Vec<usize>>,
    places: Vec<usize>,
    given: usize,
    /// For each edge, its nodes from start to end.
    pub routes: Vec<Vec<usize>>,
}

const UP: usize = 0;
const DOWN: usize = 1;

impl Layered {
    /// Each edge is its start, its end and its kind. A node's edges are given from left to right,
    /// as they should leave it where nothing speaks against that.
    pub fn new(nodes: Vec<(usize, f64)>, edges: &[(usize, usize, usize)]) -> Self {
        let (given, row_count) = (
            nodes.len(),
            nodes.iter().map(|&(row, _)| row + 1).max().unwrap_or(0),
        );
        let links = vec![[Vec::new(), Vec::new()]; given];
        let mut graph = Self {
            nodes,
            links,
            rows: vec![Vec::new(); row_count],
            places: Vec::new(),
            given,
            routes: Vec::new(),
        };
        let mut waypoints = HashMap::new();
        for &(from, to, kind) in edges {
            let mut route = vec![from];
            for row in graph.nodes[from].0 + 1..graph.nodes[to].0 {
                route.push(*waypoints.entry((to, kind, row)).or_insert_with(|| {
                    graph.nodes.push((row, WAYPOINT_WIDTH));
                    graph.links.push([Vec::new(), Vec::new()]);
                    graph.nodes.len() - 1
                }));
            }
            route.push(to);
            for pair in route.windows(2) {
                if !graph.links[pair[0]][DOWN].contains(&pair[1]) {
                    graph.links[pair[0]][DOWN].push(pair[1]);
                    graph.links[pair[1]][UP].push(pair[0]);
                }
            }
            graph.routes.push(route);
        }
        graph.order_depth_first();
        graph
    }

    fn order_depth_first(&mut self) {
        self.places = vec![usize::MAX; self.nodes.len()];
        let mut pending: Vec<usize> = (0..self.given)
            .rev()
            .filter(|&node| self.links[node][UP].is_empty())
            .collect();
        while let Some(node) = pending.pop() {
            if self.places[node] == usize::MAX {
                let row = &mut self.rows[self.nodes[node].0];
                self.places[node] = row.len();
                row.push(node);
                pending.extend(self.links[node][DOWN].iter().rev());
            }
        }
    }

    pub fn row_of(&self, node: usize) -> usize {
        self.nodes[node].0
    }

    pub fn is_left_of(&self, node: usize, other: usize) -> bool {
        self.places[node] < self.places[other]
    }

    /// Reverses every row.
    pub fn mirror(&mut self) {
        self.rows.iter_mut().for_each(|row| row.reverse());
        (0..self.rows.len()).for_each(|row| self.number(row));
    }

    fn number(&mut self, row: usize) {
        self.rows[row]
            .iter()
            .enumerate()
            .for_each(|(place, &node)| self.places[node] = place);
    }

    /// The pairs of edge segments that cross, counted with a Fenwick tree for each two rows.
    pub fn crossings(&self) -> usize {
        let mut total = 0;
        for pair in self.rows.windows(2) {
            let (mut tree, mut seen) = (vec![0; pair[1].len() + 1], 0);
            for targets in pair[0].iter().map(|&node| &self.links[node][DOWN]) {
                for &target in targets {
                    let prefix = core::iter::successors(Some(self.places[target] + 1), |&at| {
                        Some(at & at.wrapping_sub(1))
                    });
                    total += seen
                        - prefix
                            .take_while(|&at| at > 0)
                            .map(|at| tree[at])
                            .sum::<usize>();
                }
                for &target in targets {
                    let mut at = self.places[target] + 1;
                    while at < tree.len() {
                        tree[at] += 1;
                        at += at & at.wrapping_neg();
                    }
                }
                seen += targets.len();
            }
        }
        total
    }

    /// Sweeps down and up, sorting each row by the mean place of its neighbours, and keeps the best
    /// order seen.
    pub fn untangle(&mut self) {
        let sweeps = (200_000 / self.nodes.len().max(1)).clamp(4, 24);
        let mut best = (usize::MAX, Vec::new());
        for sweep in 0..=sweeps {
            self.exchange_neighbours();
            let crossings = self.crossings();
            if crossings < best.0 {
                best = (crossings, self.rows.clone());
            }
            if crossings == 0 {
                break;
            }
            let side = sweep % 2;
            for step in 1..self.rows.len() {
                let row = if side == UP {
                    step
                } else {
                    self.rows.len() - 1 - step
                };
                let mean = |&node: &usize| match &self.links[node][side][..] {
                    [] => 1024 * self.places[node],
                    others => {
                        1024 * others
                            .iter()
                            .map(|&other| self.places[other])
                            .sum::<usize>()
                            / others.len()
                    }
                };
                self.rows[row].sort_by_cached_key(mean);
                self.number(row);
            }
        }
        self.rows = best.1;
        (0..self.rows.len()).for_each(|row| self.number(row));
    }

    /// Exchanges two neighbours in a row wherever that removes crossings.
    fn exchange_neighbours(&mut self) {
        for row in (0..3).flat_map({
            let rows = self.rows.len();
            move |_| 0..rows
        }) {
            for place in 1..self.rows[row].len() {
                let (left, right) = (self.rows[row][place - 1], self.rows[row][place]);
                let mut gain = 0;
                for side in [UP, DOWN] {
                    for &ours in &self.links[left][side] {
                        let crosses =
                            |&theirs: &usize| self.places[ours].cmp(&self.places[theirs]) as isize;
                        gain += self.links[right][side].iter().map(crosses).sum::<isize>();
                    }
                }
                if gain > 0 {
                    self.rows[row].swap(place - 1, place);
                    self.places.swap(left, right);
                }
            }
        }
    }

    /// The centre of each node, with the leftmost edge of any at 0, and the width of the whole.
    pub fn place(&self) -> (Vec<f64>, f64) {
        let mut xs = vec![0.0; self.nodes.len()];
        for round in 0..(400_000 / self.nodes.len().max(1)).clamp(6, 60) {
            for step in 0..self.rows.len() {
                self.settle(
                    &self.rows[if round % 2 == 0 {
                        step
                    } else {
                        self.rows.len() - 1 - step
                    }],
                    &mut xs,
                );
            }
        }
        let edges = |sign: f64| {
            self.nodes
                .iter()
                .zip(&xs)
                .map(move |(node, x)| x + sign * node.1 / 2.0)
        };
        let (left, right) = (
            edges(-1.0).fold(0.0, f64::min),
            edges(1.0).fold(0.0, f64::max),
        );
        (xs.iter().map(|x| x - left).collect(), right - left)
    }

    /// Moves a row's nodes as near to their neighbours as their order and widths allow, in the
    /// least-squares sense: nodes that would overlap are pooled, and move as one.
    fn settle(&self, row: &[usize], xs: &mut [f64]) {
        // For each pool: its number of nodes, their weight, and the weighted sum of where they want
        // the row to begin.
        let mut pools: Vec<(usize, f64, f64)> = Vec::new();
        let mut offsets = Vec::with_capacity(row.len());
        let mut end = 0.0;
        for &node in row {
            offsets.push(end + self.nodes[node].1 / 2.0);
            end += self.nodes[node].1;
            let (mut weight, mut sum) = (1e-3, 1e-3 * xs[node]);
            for &other in self.links[node].iter().flatten() {
                // Long edges are kept straight.
                let pull = if node.min(other) >= self.given {
                    4.0
                } else {
                    1.0
                };
                (weight, sum) = (weight + pull, sum + pull * xs[other]);
            }
            let mut pool = (1, weight, sum - weight * offsets[offsets.len() - 1]);
            while let Some(before) = pools.pop_if(|before| before.2 / before.1 > pool.2 / pool.1) {
                pool = (pool.0 + before.0, pool.1 + before.1, pool.2 + before.2);
            }
            pools.push(pool);
        }
        let starts = pools
            .iter()
            .flat_map(|&(count, weight, sum)| core::iter::repeat_n(sum / weight, count));
        row.iter()
            .zip(offsets)
            .zip(starts)
            .for_each(|((&node, offset), start)| xs[node] = start + offset);
    }
}

#[test]
fn a_tangled_planar_graph_is_drawn_without_crossings() {
    let nodes = [0, 0, 0, 1, 1, 1, 1].map(|row| (row, 40.0));
    let mut graph = Layered::new(
        nodes.into(),
        &[(0, 3), (0, 4), (1, 5), (1, 6), (2, 3), (2, 6)].map(|(from, to)| (from, to, 0)),
    );
    assert!(graph.crossings() > 0);
    graph.untangle();
    assert_eq!(graph.crossings(), 0);
}
