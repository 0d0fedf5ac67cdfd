//! Diagrams copied out of the store as plain data, for counting, drawing and saving.

use super::{
    edge::{Edge, FIRST_NODE, LEAF},
    marks::Marks,
    order::{Level, Literal, Var},
    store::Store,
};
use crate::base::{Result, heap, keywords};
use alloc::{vec, vec::Vec};
use hashbrown::HashMap;

keywords! {
    /// How the nodes of a diagram are to be read.
    pub enum Kind: "kind of diagram" {
        /// A Boolean function.
        Bdd = "bdd",
        /// A family of sets of variables.
        Zdd = "zdd",
        /// A set of cubes.
        CubeSet = "cube-set",
        /// A function to numbers.
        Add = "add",
    }
}

/// Some diagrams of one kind. The numbering follows their shape alone, so equal diagrams give equal
/// graphs.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Graph {
    /// How the vertices are to be read.
    pub kind: Kind,
    /// The vertices, children before parents.
    pub vertices: Vec<Vertex>,
    /// One link for each diagram.
    pub roots: Vec<Link>,
}

/// A node of a [`Graph`]. Variables are compared by their indices, so that the graphs of two
/// managers can be equal.
#[derive(Clone, Copy, Debug)]
pub enum Vertex {
    /// A terminal. A BDD has only 1; in a ZDD, 0 is the empty family and 1 holds the empty set.
    Leaf(f64),
    /// A decision.
    Branch {
        /// What is tested. Only a set of cubes has negative literals.
        literal: Literal,
        /// The variable's place in the order.
        level: Level,
        /// Where to go if it is false, or absent.
        low: Link,
        /// Where to go if it is true, or present. Never negated.
        high: Link,
    },
}

impl PartialEq for Vertex {
    fn eq(&self, other: &Self) -> bool {
        let decision = |vertex: &Self| match *vertex {
            Self::Leaf(_) => None,
            Self::Branch {
                literal,
                level,
                low,
                high,
            } => Some((literal.var.index(), literal.value, level, low, high)),
        };
        match (self, other) {
            (Self::Leaf(a), Self::Leaf(b)) => a == b,
            _ => decision(self) == decision(other),
        }
    }
}

/// An edge of a [`Graph`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Link {
    /// The index of a vertex.
    pub to: usize,
    /// Whether the edge stands for the vertex's complement. Only in BDDs.
    pub negated: bool,
}

impl Link {
    /// This link, negated once more if `flip` is set.
    pub fn flip_if(self, flip: bool) -> Self {
        Self {
            negated: self.negated != flip,
            ..self
        }
    }

    /// Its value among those of `fold_polarities`.
    pub(crate) fn pick<T>(self, values: &[[T; 2]]) -> &T {
        &values[self.to][usize::from(self.negated)]
    }
}

impl Graph {
    /// A value for each vertex, computed from the values of those before it.
    pub fn fold<T>(&self, mut value: impl FnMut(&Vertex, &[T]) -> T) -> Vec<T> {
        let mut values = Vec::with_capacity(self.vertices.len());
        for vertex in &self.vertices {
            values.push(value(vertex, &values));
        }
        values
    }

    /// For each vertex of a BDD, a value for its function and one for the complement.
    pub(crate) fn fold_polarities<T>(
        &self,
        constant: impl Fn(bool) -> T,
        mut branch: impl FnMut(Var, &T, &T) -> T,
    ) -> Vec<[T; 2]> {
        self.fold(|vertex, values: &[[T; 2]]| {
            [false, true].map(|negated| match *vertex {
                Vertex::Leaf(_) => constant(!negated),
                Vertex::Branch {
                    literal, low, high, ..
                } => branch(
                    literal.var,
                    low.flip_if(negated).pick(values),
                    high.flip_if(negated).pick(values),
                ),
            })
        })
    }

    /// The decisions and terminals that the diagrams have without complement edges, where a vertex
    /// is two nodes if it is reached both plain and negated.
    pub(crate) fn plain_node_count(&self) -> usize {
        let mut is_reached = vec![[false; 2]; self.vertices.len()];
        let mut pending = self.roots.clone();
        let mut count = 0;
        while let Some(link) = pending.pop() {
            if core::mem::replace(&mut is_reached[link.to][usize::from(link.negated)], true) {
                continue;
            }
            count += 1;
            if let Some((_, low, high)) = self.follow(link) {
                pending.extend([low, high]);
            }
        }
        count
    }

    /// The value of a diagram where the variable at each level has that of `input`. For a ZDD it is
    /// 1 if the true variables are a member.
    pub(crate) fn evaluate(&self, mut link: Link, input: &[bool]) -> f64 {
        let mut untested_ones = input.iter().filter(|&&value| value).count();
        loop {
            match self.vertices[link.to] {
                // A variable that a path of a ZDD skips must be 0.
                Vertex::Leaf(_) if self.kind == Kind::Zdd && untested_ones > 0 => return 0.0,
                Vertex::Leaf(value) => return if link.negated { 0.0 } else { value },
                Vertex::Branch {
                    level, low, high, ..
                } => {
                    let is_one = input[level.index()];
                    untested_ones -= usize::from(is_one);
                    link = if is_one { high } else { low }.flip_if(link.negated);
                }
            }
        }
    }

    /// The variable that a link leads to, and the two links on from there with its complement
    /// passed down.
    pub fn follow(&self, link: Link) -> Option<(Literal, Link, Link)> {
        let Vertex::Branch {
            literal, low, high, ..
        } = self.vertices[link.to]
        else {
            return None;
        };
        Some((
            literal,
            low.flip_if(link.negated),
            high.flip_if(link.negated),
        ))
    }
}

impl Store {
    pub fn node_count(&self, roots: &[Edge], kind: Kind) -> usize {
        let nodes = self.arena.nodes();
        let marks = Marks::new(nodes, roots.iter().copied());
        let stored = marks.count() - FIRST_NODE;
        if kind == Kind::Bdd {
            return stored + usize::from(!roots.is_empty());
        }
        // A ZDD may reach either of its terminals, or both. An ADD's leaves are stored nodes.
        let decisions = marks
            .indices()
            .map(|index| &nodes[index])
            .filter(|node| node.rank != LEAF);
        let children = decisions.flat_map(|node| [node.low, node.high]);
        let mut terminals = 0u32;
        for edge in roots.iter().copied().chain(children) {
            if edge.is_constant() {
                terminals |= 1 << edge.bits();
            }
        }
        stored + terminals.count_ones() as usize
    }

    /// Fails if memory is too short for a graph of these diagrams, with a number or a line of text
    /// for each vertex.
    pub fn check_copy(&self, roots: &[Edge]) -> Result<()> {
        const VERTEX_BYTES: usize = 192;
        // A diagram has no node newer than its root, which bounds its size. Up to this many nodes,
        // 3 MiB of vertices, that bound is good enough and saves a count.
        const FEW_NODES: usize = 1 << 14;
        let newest = roots.iter().map(|root| root.index()).max().unwrap_or(0);
        let nodes = if newest < FEW_NODES {
            newest
        } else {
            self.node_count(roots, Kind::Bdd)
        };
        heap::make_sure_of(nodes.saturating_mul(VERTEX_BYTES))
    }

    pub fn copy(&self, roots: &[Edge], kind: Kind) -> Result<Graph> {
        self.check_copy(roots)?;
        Ok(self.graph(roots, kind))
    }

    pub fn graph(&self, roots: &[Edge], kind: Kind) -> Graph {
        // The two ZDD terminals are one node, but two vertices.
        let vertex_of = |edge: Edge| {
            if kind == Kind::Bdd {
                edge.regular()
            } else {
                edge
            }
        };
        let mut numbers = HashMap::<Edge, u32>::new();
        let link = |numbers: &HashMap<Edge, u32>, edge: Edge| {
            numbers.get(&vertex_of(edge)).map(|&to| Link {
                to: to as usize,
                negated: edge != vertex_of(edge),
            })
        };
        let mut vertices = Vec::new();
        let mut pending = vec![];
        for &root in roots {
            if link(&numbers, root).is_none() {
                pending.push(vertex_of(root));
            }
            while let Some(&edge) = pending.last() {
                let node = self.arena.node(edge);
                let vertex = if edge.is_constant() {
                    Vertex::Leaf(f64::from(edge != Edge::EMPTY))
                } else if node.rank == LEAF {
                    Vertex::Leaf(self.value(edge))
                } else {
                    let Some(low) = link(&numbers, node.low) else {
                        pending.push(vertex_of(node.low));
                        continue;
                    };
                    let Some(high) = link(&numbers, node.high) else {
                        pending.push(vertex_of(node.high));
                        continue;
                    };
                    Vertex::Branch {
                        literal: self.order.literal_at(node.rank),
                        level: Level(node.rank / 2),
                        low,
                        high,
                    }
                };
                numbers.insert(edge, vertices.len() as u32);
                vertices.push(vertex);
                pending.pop();
            }
        }
        Graph {
            kind,
            vertices,
            roots: roots
                .iter()
                .filter_map(|&root| link(&numbers, root))
                .collect(),
        }
    }
}
