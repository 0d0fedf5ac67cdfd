//! Layered layout (Sugiyama): orders each row for few crossings, then places nodes near their
//! neighbours.
//!
//! An edge that skips rows gets a waypoint in each. Edges of one kind to one node share their
//! waypoints, which keeps the many long edges to a diagram's terminals from swamping it.

use alloc::{vec, vec::Vec};
use hashbrown::HashMap;

/// The room that a waypoint takes in its row.
const WAYPOINT_WIDTH: f64 = 14.0;

/// Ordering gets about this many visits of a node, and so few sweeps of a large graph and many of a
/// small one, within these limits.
const ORDERING_VISITS: usize = 200_000;
const ORDERING_SWEEPS: [usize; 2] = [4, 24];

/// The same for placing, whose sweeps are cheaper and move a node only a little.
const PLACING_VISITS: usize = 400_000;
const PLACING_SWEEPS: [usize; 2] = [6, 60];

/// A pass of exchanges moves a node at most one place to the left, so each sweep has a few.
const EXCHANGE_PASSES: usize = 3;

/// Mean places are sorted as whole numbers, in this many parts of a place.
const PARTS_OF_PLACE: usize = 1024;

/// How much more two waypoints pull on each other than other neighbours do. It keeps long edges
/// straight.
const WAYPOINT_PULL: f64 = 4.0;

/// The faint pull of a node's last position, which holds one that has no neighbours.
const INERTIA: f64 = 1e-3;

struct Node {
    row: usize,
    /// Gaps included.
    width: f64,
    /// How far right of its middle its edges meet it.
    anchor: f64,
}

/// Neighbours in a row that would overlap, and so move as one.
struct Pool {
    count: usize,
    weight: f64,
    /// The weighted sum of where they want the row to begin.
    sum: f64,
}

impl Pool {
    fn start(&self) -> f64 {
        self.sum / self.weight
    }
}

/// A graph whose edges all lead to later rows.
pub struct Layered {
    /// The waypoints follow the given nodes.
    nodes: Vec<Node>,
    /// Neighbours in the row above and in the row below.
    links: Vec<[Vec<usize>; 2]>,
    rows: Vec<Vec<usize>>,
    /// By node: its place in its row.
    places: Vec<usize>,
    /// How many nodes are no waypoints.
    given: usize,
    /// For each edge, its nodes from start to end.
    pub routes: Vec<Vec<usize>>,
}

const UP: usize = 0;
const DOWN: usize = 1;

impl Layered {
    /// Each node is its row and its width, gaps included.
    ///
    /// Each edge is its start, its end and its kind. A node's edges are given from left to right,
    /// as they should leave it where nothing speaks against that.
    pub fn new(nodes: Vec<(usize, f64)>, edges: &[(usize, usize, usize)]) -> Self {
        let given = nodes.len();
        let row_count = nodes.iter().map(|&(row, _)| row + 1).max().unwrap_or(0);
        let links = vec![[Vec::new(), Vec::new()]; given];
        let mut graph = Self {
            nodes: nodes
                .into_iter()
                .map(|(row, width)| Node {
                    row,
                    width,
                    anchor: 0.0,
                })
                .collect(),
            links,
            rows: vec![Vec::new(); row_count],
            places: Vec::new(),
            given,
            routes: Vec::new(),
        };
        let mut waypoints = HashMap::new();
        for &(from, to, kind) in edges {
            let mut route = vec![from];
            for row in graph.nodes[from].row + 1..graph.nodes[to].row {
                route.push(*waypoints.entry((to, kind, row)).or_insert_with(|| {
                    graph.nodes.push(Node {
                        row,
                        width: WAYPOINT_WIDTH,
                        anchor: 0.0,
                    });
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
                let row = &mut self.rows[self.nodes[node].row];
                self.places[node] = row.len();
                row.push(node);
                pending.extend(self.links[node][DOWN].iter().rev());
            }
        }
    }

    /// Has a node's edges meet it this far right of its middle, as where a label is on one side.
    pub fn set_anchor(&mut self, node: usize, anchor: f64) {
        self.nodes[node].anchor = anchor;
    }

    pub fn row_of(&self, node: usize) -> usize {
        self.nodes[node].row
    }

    pub fn is_left_of(&self, node: usize, other: usize) -> bool {
        self.places[node] < self.places[other]
    }

    /// Reverses every row.
    pub fn mirror(&mut self) {
        for row in self.rows.iter_mut() {
            row.reverse();
        }
        for row in 0..self.rows.len() {
            self.number(row);
        }
    }

    fn number(&mut self, row: usize) {
        for (place, &node) in self.rows[row].iter().enumerate() {
            self.places[node] = place;
        }
    }

    /// The pairs of edge segments that cross, counted with a Fenwick tree for each two rows.
    pub fn crossings(&self) -> usize {
        let mut total = 0;
        for pair in self.rows.windows(2) {
            let mut tree = vec![0; pair[1].len() + 1];
            let mut seen = 0;
            for targets in pair[0].iter().map(|&node| &self.links[node][DOWN]) {
                for &target in targets {
                    // The earlier edges cross this one, but for those that end at or before it.
                    total += seen;
                    let mut at = self.places[target] + 1;
                    while at > 0 {
                        total -= tree[at];
                        at &= at - 1;
                    }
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
        let mut fewest = usize::MAX;
        let mut best_rows = Vec::new();
        for sweep in 0..=self.sweeps(ORDERING_VISITS, ORDERING_SWEEPS) {
            for _ in 0..EXCHANGE_PASSES {
                self.exchange_neighbours();
            }
            let crossings = self.crossings();
            if crossings < fewest {
                fewest = crossings;
                best_rows = self.rows.clone();
            }
            if crossings == 0 {
                break;
            }
            // A sweep down looks at the neighbours above.
            let side = if sweep % 2 == 0 { UP } else { DOWN };
            for step in 1..self.rows.len() {
                self.sort_by_barycentre(self.row_in_sweep(sweep, step), side);
            }
        }
        self.rows = best_rows;
        for row in 0..self.rows.len() {
            self.number(row);
        }
    }

    fn sweeps(&self, visits: usize, [fewest, most]: [usize; 2]) -> usize {
        (visits / self.nodes.len().max(1)).clamp(fewest, most)
    }

    /// Sweeps go down and up in turn.
    fn row_in_sweep(&self, sweep: usize, step: usize) -> usize {
        if sweep.is_multiple_of(2) {
            step
        } else {
            self.rows.len() - 1 - step
        }
    }

    fn sort_by_barycentre(&mut self, row: usize, side: usize) {
        let barycentre = |&node: &usize| {
            let others = &self.links[node][side];
            if others.is_empty() {
                return PARTS_OF_PLACE * self.places[node];
            }
            let sum: usize = others.iter().map(|&other| self.places[other]).sum();
            PARTS_OF_PLACE * sum / others.len()
        };
        self.rows[row].sort_by_cached_key(barycentre);
        self.number(row);
    }

    /// Exchanges two neighbours in a row wherever that removes crossings.
    fn exchange_neighbours(&mut self) {
        for row in 0..self.rows.len() {
            for place in 1..self.rows[row].len() {
                let left = self.rows[row][place - 1];
                let right = self.rows[row][place];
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

    /// The anchor of each node, with the leftmost edge of any at 0, and the width of the whole.
    pub fn place(&self) -> (Vec<f64>, f64) {
        let mut xs = vec![0.0; self.nodes.len()];
        for sweep in 0..self.sweeps(PLACING_VISITS, PLACING_SWEEPS) {
            for step in 0..self.rows.len() {
                self.settle(&self.rows[self.row_in_sweep(sweep, step)], &mut xs);
            }
        }
        let edges = |sign: f64| {
            self.nodes
                .iter()
                .zip(&xs)
                .map(move |(node, x)| x - node.anchor + sign * node.width / 2.0)
        };
        let left = edges(-1.0).fold(0.0, f64::min);
        let right = edges(1.0).fold(0.0, f64::max);
        (xs.iter().map(|x| x - left).collect(), right - left)
    }

    /// Moves a row's nodes as near to their neighbours as their order and widths allow, in the
    /// least-squares sense: nodes that would overlap are pooled, and move as one.
    fn settle(&self, row: &[usize], xs: &mut [f64]) {
        let mut pools: Vec<Pool> = Vec::new();
        let mut offsets = Vec::with_capacity(row.len());
        let mut end = 0.0;
        for &node in row {
            offsets.push(end + self.nodes[node].width / 2.0 + self.nodes[node].anchor);
            end += self.nodes[node].width;
            let mut weight = INERTIA;
            let mut sum = INERTIA * xs[node];
            for &other in self.links[node].iter().flatten() {
                let are_waypoints = node.min(other) >= self.given;
                let pull = if are_waypoints { WAYPOINT_PULL } else { 1.0 };
                weight += pull;
                sum += pull * xs[other];
            }
            let mut pool = Pool {
                count: 1,
                weight,
                sum: sum - weight * offsets[offsets.len() - 1],
            };
            while let Some(before) = pools.pop_if(|before| before.start() > pool.start()) {
                pool.count += before.count;
                pool.weight += before.weight;
                pool.sum += before.sum;
            }
            pools.push(pool);
        }
        let starts = pools
            .iter()
            .flat_map(|pool| core::iter::repeat_n(pool.start(), pool.count));
        for ((&node, offset), start) in row.iter().zip(offsets).zip(starts) {
            xs[node] = start + offset;
        }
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
