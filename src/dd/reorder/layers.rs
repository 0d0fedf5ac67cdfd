//! The live nodes, with reference counts and a list for each variable: the form in which they can
//! be reordered.

use crate::base::{Budget, Result};
use crate::dd::{
    edge::{Edge, FIRST_NODE, LEAF, Node, Rank},
    order::Var,
    store::Store,
};
use alloc::{vec, vec::Vec};

/// Twice a variable's index, plus one for its negative literal. Unlike a rank, it does not change
/// with the order.
pub type Layer = u16;

const NO_LAYER: Layer = Layer::MAX;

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
    pub free: Vec<u32>,
    pub members: Vec<Vec<u32>>,
    /// By layer: how many handles hold the bare variable.
    pub bare_handles: Vec<u32>,
    /// The number of decision nodes.
    pub size: usize,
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
        let (nodes, budget) = (store.arena.nodes(), store.meter.budget());
        let mut cells = Vec::<Cell>::new();
        cells
            .try_reserve(nodes.len())
            .map_err(|_| budget.out_of_memory())?;
        let mut members = vec![Vec::new(); 2 * store.order.len()];
        for (
            index,
            &Node {
                low, high, rank, ..
            },
        ) in nodes.iter().enumerate()
        {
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
            size: members.iter().map(Vec::len).sum(),
            bare_handles: vec![0; members.len()],
            interactions: vec![0; row_words * store.order.len()],
            // Reordering has the memory limit to itself, for it is often what brings the store back
            // under it.
            cell_limit: (budget.memory_limit() / (size_of::<Cell>() + 4)).max(nodes.len()),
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
        let mut seen_from = vec![0; self.cells.len()];
        let mut effort = 32 * self.cells.len() + (1 << 16);
        let (mut pending, mut support, mut row) =
            (Vec::new(), Vec::new(), vec![0u64; self.row_words]);
        for root in (FIRST_NODE..self.cells.len()).filter(|&root| self.cells[root].references == 0)
        {
            pending.push(root);
            while let Some(index) = pending.pop() {
                let cell = self.cells[index];
                if cell.layer == NO_LAYER
                    || core::mem::replace(&mut seen_from[index], root as u32) == root as u32
                {
                    continue;
                }
                let var = usize::from(cell.layer / 2);
                if row[var / 64] >> (var % 64) & 1 == 0 {
                    row[var / 64] |= 1 << (var % 64);
                    support.push(var);
                }
                pending.extend([cell.low.index(), cell.high.index()]);
                effort = effort.saturating_sub(1);
            }
            if effort == 0 {
                return self.interactions.fill(u64::MAX);
            }
            for var in support.drain(..) {
                self.interactions[var * self.row_words..]
                    .iter_mut()
                    .zip(&row)
                    .for_each(|(word, more)| *word |= more);
            }
            row.fill(0);
        }
    }

    pub fn size(&self) -> usize {
        self.size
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
    pub fn depth(&self, var: Var) -> usize {
        self.members[usize::from(layer_of(var))..][..2]
            .iter()
            .filter(|members| !members.is_empty())
            .count()
    }

    /// Replaces the store's nodes and order, depth first, so that most nodes follow a child
    /// directly.
    pub fn write_back(self, store: &mut Store, order: Vec<Var>) -> Result<()> {
        let mut ranks = vec![0; order.len()];
        order
            .iter()
            .enumerate()
            .for_each(|(level, var)| ranks[var.index()] = 2 * level as Rank);
        let (mut nodes, mut places) = (Vec::new(), Vec::new());
        let reserved = nodes
            .try_reserve(self.cells.len() - self.free.len())
            .and(places.try_reserve(self.cells.len()));
        reserved.map_err(|_| self.budget.out_of_memory())?;
        places.extend(
            (0..self.cells.len()).map(|index| if index < FIRST_NODE { index as u32 } else { 0 }),
        );

        let roots = store.roots.clone();
        let mut pending: Vec<usize> = roots.borrow().values().map(|root| root.index()).collect();
        while let Some(&index) = pending.last() {
            let Cell {
                low, high, layer, ..
            } = self.cells[index];
            if places[index] == 0 {
                if let Some(child) = [low, high]
                    .into_iter()
                    .find(|child| places[child.index()] == 0)
                {
                    pending.push(child.index());
                    continue;
                }
                places[index] = (FIRST_NODE + nodes.len()) as u32;
                let moved = |edge: Edge| edge.moved(places[edge.index()] as usize);
                nodes.push(match ranks.get(usize::from(layer / 2)) {
                    Some(rank) => Node {
                        low: moved(low),
                        high: moved(high),
                        rank: rank + Rank::from(layer & 1),
                        next: 0,
                    },
                    None => store.arena.nodes()[index],
                });
            }
            pending.pop();
        }
        store
            .arena
            .replace(&nodes)
            .map_err(|_| self.budget.out_of_memory())?;
        roots
            .borrow_mut()
            .values_mut()
            .for_each(|root| *root = root.moved(places[root.index()] as usize));
        store.order.rearrange(order);
        store.nodes_moved();
        Ok(())
    }
}

impl Cell {
    /// Whether this is the BDD of a variable alone.
    pub fn is_bare(&self) -> bool {
        self.low == Edge::FALSE && self.high == Edge::TRUE
    }
}

pub fn layer_of(var: Var) -> Layer {
    2 * var.index() as Layer
}
