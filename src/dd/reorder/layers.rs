//! The live nodes, with reference counts and a list for each variable: the form in which they can
//! be reordered.

use crate::base::{Budget, Result};
use crate::dd::{
    edge::{Edge, FIRST_NODE, LEAF, Node, Rank},
    order::{Var, levels_in},
    store::Store,
};
use alloc::{vec, vec::Vec};

/// Twice a variable's index, plus one for its negative literal. Unlike a rank, it does not change
/// with the order.
pub type Layer = u16;

/// The layer of terminals and leaves.
const NO_LAYER: Layer = Layer::MAX;

/// The search for interactions may visit each node this many times, and `FREE_VISITS` more nodes.
/// That keeps it linear, and lets it finish wherever the diagrams are few or small.
const VISITS_PER_NODE: usize = 32;
const FREE_VISITS: usize = 1 << 16;

/// A cell, and its entry in the list of its layer.
const CELL_BYTES: usize = size_of::<Cell>() + size_of::<u32>();

/// A node while it is being reordered.
#[derive(Clone, Copy)]
pub struct Cell {
    pub low: Edge,
    pub high: Edge,
    pub references: u32,
    pub layer: Layer,
    /// Whether the node follows the ZDD's reduction rule.
    pub suppressed: bool,
}

pub struct Layers {
    /// At first these have the indices of the arena. Roots and leaves keep theirs.
    pub cells: Vec<Cell>,
    /// The cells that swaps have freed.
    pub free: Vec<u32>,
    /// By layer: its cells.
    pub members: Vec<Vec<u32>>,
    /// By layer: how many handles hold the bare variable.
    pub bare_handles: Vec<u32>,
    /// The number of decision nodes.
    pub decisions: usize,
    /// The handles and the edges that lead to the empty family. It is the one terminal that
    /// diagrams can have under one order and lack under another.
    pub edges_to_empty: usize,
    /// One row of bits a variable: which others occur in a diagram with it. Others pass it without
    /// any change.
    interactions: Vec<u64>,
    row_words: usize,
    pub budget: Budget,
    /// What the budget leaves for cells.
    pub cell_limit: usize,
    /// Scratch space of `swap`.
    pub rewritten: Vec<u32>,
    pub table: Vec<(u64, u32)>,
}

impl Layers {
    /// Copies a store that has just been collected.
    pub fn new(store: &Store) -> Result<Self> {
        let nodes = store.arena.nodes();
        let budget = store.meter.budget();
        let mut cells = Vec::<Cell>::new();
        cells
            .try_reserve(nodes.len())
            .map_err(|_| budget.out_of_memory())?;
        let mut members = vec![Vec::new(); 2 * store.order.len()];
        for (index, node) in nodes.iter().enumerate() {
            let Node {
                low, high, rank, ..
            } = *node;
            let mut cell = Cell {
                low,
                high,
                references: 0,
                layer: NO_LAYER,
                suppressed: index == Edge::UNIT.index(),
            };
            if rank != LEAF {
                cell.layer = layer_of(store.order.var_at(rank)) + (rank & 1) as Layer;
                cell.suppressed = cells[low.index()].suppressed;
                cells[low.index()].references += 1;
                cells[high.index()].references += 1;
                members[usize::from(cell.layer)].push(index as u32);
            }
            cells.push(cell);
        }
        let row_words = store.order.len().div_ceil(64);
        let mut layers = Self {
            decisions: members.iter().map(Vec::len).sum(),
            edges_to_empty: cells.iter().filter(|cell| cell.leads_to_empty()).count(),
            bare_handles: vec![0; members.len()],
            interactions: vec![0; row_words * store.order.len()],
            // Reordering has the memory limit to itself, for it is often what brings the store back
            // under it.
            cell_limit: (budget.memory_limit() / CELL_BYTES).max(nodes.len()),
            budget: budget.clone(),
            cells,
            members,
            row_words,
            free: Vec::new(),
            rewritten: Vec::new(),
            table: Vec::new(),
        };
        layers.find_interactions();
        for root in store.roots.borrow().values() {
            layers.edges_to_empty += usize::from(*root == Edge::EMPTY);
            let cell = &mut layers.cells[root.index()];
            cell.references += 1;
            if cell.is_bare() {
                layers.bare_handles[usize::from(cell.layer)] += 1;
            }
        }
        Ok(layers)
    }

    /// Marks the support of each node that has no parent. Many overlapping diagrams would make that
    /// quadratic, so past a fixed effort all variables are taken to interact.
    fn find_interactions(&mut self) {
        let mut visits_left = VISITS_PER_NODE * self.cells.len() + FREE_VISITS;
        // By cell: the last root from which it was reached.
        let mut seen_from = vec![0; self.cells.len()];
        let mut pending = Vec::new();
        // One root's variables, as a list and as a row of bits.
        let mut support = Vec::new();
        let mut row = vec![0u64; self.row_words];
        for root in FIRST_NODE..self.cells.len() {
            if self.cells[root].references > 0 {
                continue;
            }
            pending.push(root);
            while let Some(index) = pending.pop() {
                let cell = self.cells[index];
                if cell.layer == NO_LAYER || seen_from[index] == root as u32 {
                    continue;
                }
                seen_from[index] = root as u32;
                let var = usize::from(cell.layer / 2);
                if row[var / 64] >> (var % 64) & 1 == 0 {
                    row[var / 64] |= 1 << (var % 64);
                    support.push(var);
                }
                pending.extend([cell.low.index(), cell.high.index()]);
                visits_left = visits_left.saturating_sub(1);
            }
            if visits_left == 0 {
                self.interactions.fill(u64::MAX);
                return;
            }
            for var in support.drain(..) {
                let known = &mut self.interactions[var * self.row_words..];
                for (word, more) in known.iter_mut().zip(&row) {
                    *word |= more;
                }
            }
            row.fill(0);
        }
    }

    /// The nodes whose number depends on the order.
    pub fn size(&self) -> usize {
        self.decisions + usize::from(self.edges_to_empty > 0)
    }

    /// Whether a node that tests a variable has an edge to the empty family.
    pub fn leads_to_empty(&self, var: Var) -> bool {
        let layers = &self.members[usize::from(layer_of(var))..][..2];
        let mut indices = layers.iter().flatten();
        indices.any(|&index| self.cells[index as usize].leads_to_empty())
    }

    pub fn interact(&self, x: Var, y: Var) -> bool {
        self.interactions[x.index() * self.row_words + y.index() / 64] >> (y.index() % 64) & 1 == 1
    }

    /// The number of nodes that test a variable.
    pub fn width(&self, var: Var) -> usize {
        let layer = usize::from(layer_of(var));
        self.members[layer].len() + self.members[layer + 1].len()
    }

    /// How many of a variable's two literals have nodes.
    pub fn layers_in_use(&self, var: Var) -> usize {
        self.members[usize::from(layer_of(var))..][..2]
            .iter()
            .filter(|members| !members.is_empty())
            .count()
    }

    /// Replaces the store's nodes and order, depth first, so that most nodes follow a child
    /// directly.
    pub fn write_back(self, store: &mut Store, order: Vec<Var>) -> Result<()> {
        let out_of_memory = |_| self.budget.out_of_memory();
        let levels = levels_in(&order);
        let mut nodes = Vec::new();
        nodes
            .try_reserve(self.cells.len() - self.free.len())
            .map_err(out_of_memory)?;
        // By cell: its index in the new arena, or 0 until it has one. The terminals stay.
        let mut places = Vec::new();
        places
            .try_reserve(self.cells.len())
            .map_err(out_of_memory)?;
        places.extend(0..FIRST_NODE as u32);
        places.resize(self.cells.len(), 0);

        let mut pending: Vec<usize> = store
            .roots
            .borrow()
            .values()
            .map(|root| root.index())
            .collect();
        while let Some(&index) = pending.last() {
            let cell = self.cells[index];
            if places[index] != 0 {
                pending.pop();
            } else if places[cell.low.index()] == 0 {
                pending.push(cell.low.index());
            } else if places[cell.high.index()] == 0 {
                pending.push(cell.high.index());
            } else {
                pending.pop();
                places[index] = (FIRST_NODE + nodes.len()) as u32;
                let moved = |edge: Edge| edge.moved(places[edge.index()] as usize);
                nodes.push(match cell.layer {
                    NO_LAYER => store.arena.nodes()[index],
                    layer => Node {
                        low: moved(cell.low),
                        high: moved(cell.high),
                        rank: 2 * levels[usize::from(layer / 2)] as Rank + Rank::from(layer & 1),
                        next: 0,
                    },
                });
            }
        }
        store.arena.replace(&nodes).map_err(out_of_memory)?;
        for root in store.roots.borrow_mut().values_mut() {
            *root = root.moved(places[root.index()] as usize);
        }
        store.order.set(order);
        store.nodes_moved();
        Ok(())
    }
}

impl Cell {
    /// Whether this is the BDD of a variable alone.
    pub fn is_bare(&self) -> bool {
        self.low == Edge::FALSE && self.high == Edge::TRUE
    }

    /// Only the low edge can: a node whose high edge did would be suppressed.
    #[inline(always)]
    pub fn leads_to_empty(&self) -> bool {
        self.low == Edge::EMPTY
    }

    /// The cofactors by `y` of an edge to this cell. `suppressed` is the rule of the diagram.
    #[inline(always)]
    pub fn cofactors(&self, edge: Edge, y: Layer, suppressed: bool) -> (Edge, Edge) {
        if self.layer == y {
            let flip = edge.is_complement();
            (self.low.flip_if(flip), self.high.flip_if(flip))
        } else if suppressed {
            (edge, Edge::EMPTY)
        } else {
            (edge, edge)
        }
    }
}

pub fn layer_of(var: Var) -> Layer {
    2 * var.index() as Layer
}
