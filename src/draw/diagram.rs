//! A decision diagram, laid out.

use super::sketch::Sketch;
use crate::base::{Error, Result, Warning, keywords};
use crate::dd::{Diagram, Graph, Manager};
use alloc::{format, string::String, vec, vec::Vec};

/// The colour of a lit path, as red, green and blue in hexadecimal: an orange that stands out on
/// light and on dark.
pub(super) const PATH_COLOUR: &str = "E69F00";

/// How to draw a diagram.
#[derive(Clone, Debug)]
#[cfg_attr(
    feature = "wasm",
    derive(serde::Deserialize),
    serde(default, rename_all = "camelCase")
)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct DrawOptions {
    /// Whether to draw a BDD as it is stored, with complement edges and one terminal. By default it
    /// is drawn as in a textbook, with two terminals and plain edges.
    pub complement_edges: bool,
    /// Of a diagram with more decision nodes than this, only the top is drawn. 400 by default.
    pub max_nodes: usize,
}

impl DrawOptions {
    /// Sets [`complement_edges`](field@Self::complement_edges).
    #[must_use]
    pub fn complement_edges(self, complement_edges: bool) -> Self {
        Self {
            complement_edges,
            ..self
        }
    }

    /// Sets [`max_nodes`](field@Self::max_nodes).
    #[must_use]
    pub fn max_nodes(self, max_nodes: usize) -> Self {
        Self { max_nodes, ..self }
    }
}

impl Default for DrawOptions {
    fn default() -> Self {
        Self {
            complement_edges: false,
            max_nodes: 400,
        }
    }
}

keywords! {
    /// What a drawn node stands for.
    #[cfg_attr(feature = "typescript", ts(rename = "NodeRole"))]
    pub enum Role: "role" {
        /// The name of a diagram, above its top node.
        Root = "root",
        /// A test of a variable.
        Decision = "decision",
        /// A terminal.
        Terminal = "terminal",
        /// The part of a large diagram that is left out.
        Elided = "elided",
    }
}

keywords! {
    /// Which way an edge leaves its node.
    pub enum Branch: "branch" {
        /// From a name to its diagram.
        Root = "root",
        /// Where the variable is 0. Dashed.
        Low = "low",
        /// Where the variable is 1. Solid.
        High = "high",
    }
}

/// A place in a drawing, in pixels from its top left corner.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Point {
    /// To the right.
    pub x: f64,
    /// Downwards.
    pub y: f64,
}

/// A node of a [`Drawing`].
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct DrawnNode {
    /// What it stands for.
    pub role: Role,
    /// Its text.
    pub label: String,
    /// Its centre, from the left.
    pub x: f64,
    /// Its centre, from the top.
    pub y: f64,
    /// Its width.
    pub width: f64,
    /// Its height.
    pub height: f64,
}

/// An edge of a [`Drawing`].
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct DrawnEdge {
    /// The index of its upper node.
    pub from: usize,
    /// The index of its lower node.
    pub to: usize,
    /// Which way it leaves.
    pub branch: Branch,
    /// Whether it negates the function below it.
    pub complemented: bool,
    /// Whether it is on a path that is shown for an input.
    pub lit: bool,
    /// A chain of cubic Bézier curves: the start, then two control points and an end for each.
    pub points: Vec<Point>,
}

impl DrawnEdge {
    /// Where the dot of a complemented edge goes.
    pub(super) fn mark(&self) -> Option<Point> {
        let along = |start: f64, end: f64| libm::round(start + (end - start) * 0.8);
        self.complemented.then(|| Point {
            x: along(self.points[0].x, self.points[1].x),
            y: along(self.points[0].y, self.points[1].y),
        })
    }
}

/// The row of one variable.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Row {
    /// The variable.
    pub variable: String,
    /// The centre of its nodes, from the top.
    pub y: f64,
}

/// Diagrams laid out with a row for each variable.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Drawing {
    /// The width in pixels.
    pub width: f64,
    /// The height in pixels.
    pub height: f64,
    /// The variables that are tested, from the top down.
    pub rows: Vec<Row>,
    /// The nodes.
    pub nodes: Vec<DrawnNode>,
    /// The edges.
    pub edges: Vec<DrawnEdge>,
    /// One with the code `too-large` if only the top is drawn.
    pub warnings: Vec<Warning>,
}

impl Drawing {
    /// Lays out diagrams of one manager, which share their nodes. `names` has one for each, or none
    /// at all.
    ///
    /// ```
    /// use cofactor::{Manager, draw::{DrawOptions, Drawing, Role}};
    ///
    /// let parity = [Manager::new().parse("a ⊕ b ⊕ c")?];
    /// let decisions = |drawing: Drawing| {
    ///     drawing.nodes.iter().filter(|node| node.role == Role::Decision).count()
    /// };
    /// let textbook = DrawOptions::default();
    /// assert_eq!(decisions(Drawing::new(&parity, &["odd"], &textbook)?), 5);
    /// let as_stored = DrawOptions::default().complement_edges(true);
    /// assert_eq!(decisions(Drawing::new(&parity, &["odd"], &as_stored)?), 3);
    /// # Ok::<(), cofactor::Error>(())
    /// ```
    pub fn new<D: Diagram>(
        diagrams: &[D],
        names: &[impl AsRef<str>],
        options: &DrawOptions,
    ) -> Result<Self> {
        let manager = diagrams
            .first()
            .ok_or_else(|| Error::argument("there is no diagram to draw"))?
            .manager();
        let names: Vec<&str> = names.iter().map(AsRef::as_ref).collect();
        Self::of_graph(manager, &manager.graph(diagrams)?, &names, options)
    }

    pub(crate) fn of_graph(
        manager: &Manager,
        graph: &Graph,
        names: &[&str],
        options: &DrawOptions,
    ) -> Result<Self> {
        if graph.roots.is_empty() {
            return Err(Error::argument("there is no diagram to draw"));
        }
        if !names.is_empty() && names.len() != graph.roots.len() {
            return Err(Error::argument(format!(
                "{} names are given for {} diagrams",
                names.len(),
                graph.roots.len()
            )));
        }
        Ok(Sketch::new(manager, graph, names, options)?.lay_out())
    }

    /// Lights the path that an input takes from each name, as far as it is drawn.
    pub(crate) fn light(&mut self, is_one: &dyn Fn(&String) -> bool) {
        let mut is_reached = vec![false; self.nodes.len()];
        // Edges are listed from the top down, so each comes after all that lead to its upper node.
        for edge in &mut self.edges {
            edge.lit = match edge.branch {
                Branch::Root => true,
                branch => {
                    is_reached[edge.from]
                        && is_one(&self.nodes[edge.from].label) == (branch == Branch::High)
                }
            };
            is_reached[edge.to] |= edge.lit;
        }
    }
}
