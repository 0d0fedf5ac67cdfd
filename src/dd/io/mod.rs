//! Diagrams in files: our own format, CUDD's DDDMP, and BLIF.
//!
//! A file is read and checked whole before the manager is touched.

mod blif;
mod dddmp;
mod lines;
mod saved;

use super::{
    any::AnyDiagram,
    edge::Edge,
    graph::{Graph, Kind, Link, Vertex},
    handle::Root,
    manager::Manager,
    order::{MAX_VARIABLES, Var},
    store::{OpResult, Store},
};
use crate::base::{Code, Error, Position, Result, clean, heap};
use alloc::{format, string::String, vec::Vec};

/// What a file holds. In its graphs, a variable's index is its place in `variables`.
#[derive(Default)]
struct Contents {
    /// From the top down.
    variables: Vec<String>,
    groups: Vec<Vec<usize>>,
    pairs: Vec<[usize; 2]>,
    graphs: Vec<Graph>,
    /// Each diagram's name, its graph, and its place among that graph's roots.
    diagrams: Vec<(String, usize, usize)>,
}

impl Manager {
    /// Whether a text begins as a file for [`Manager::load`] does.
    pub fn recognize(text: &str) -> bool {
        let text = clean(text);
        saved::recognize(&text) || dddmp::recognize(&text)
    }

    /// The named diagrams in a text from [`Manager::save`], or in DDDMP's text form.
    ///
    /// Variables are matched by name. New ones go to the bottom in the file's order, with their
    /// groups and pairs.
    pub fn load(&self, text: &str) -> Result<Vec<(String, AnyDiagram)>> {
        heap::admit(text.len())?;
        let text = clean(text);
        let contents = if saved::recognize(&text) {
            saved::read(&text)?
        } else if dddmp::recognize(&text) {
            dddmp::read(&text)?
        } else {
            return Err(Error::syntax(
                Position::START,
                "this is neither a file of saved diagrams nor a DDDMP file",
            ));
        };
        let known = self.store().order.len();
        let new = contents
            .variables
            .iter()
            .filter(|name| self.find(name).is_none());
        if known + new.count() > MAX_VARIABLES {
            return Err(Error::new(
                Code::TooLarge,
                format!("with this file's variables there would be more than {MAX_VARIABLES}"),
            ));
        }
        let vars = contents
            .variables
            .iter()
            .map(|name| self.declare(name))
            .collect::<Result<Vec<_>>>()?;
        let if_new = |places: &[usize]| {
            places
                .iter()
                .map(|&at| Some(vars[at]).filter(|var| var.index() >= known))
                .collect::<Option<Vec<_>>>()
        };
        for group in contents.groups.iter().filter_map(|group| if_new(group)) {
            self.group(&group)?;
        }
        for pair in contents.pairs.iter().filter_map(|pair| if_new(pair)) {
            self.pair(pair[0], pair[1])?;
        }
        let roots = contents
            .graphs
            .iter()
            .map(|graph| self.import(graph, &vars))
            .collect::<Result<Vec<_>>>()?;
        let named = |(name, graph, root): (String, usize, usize)| {
            (
                name,
                AnyDiagram::new(contents.graphs[graph].kind, roots[graph][root].clone()),
            )
        };
        Ok(contents.diagrams.into_iter().map(named).collect())
    }

    /// The graph of some diagrams that must all be of one kind.
    pub fn graph_of_any(&self, diagrams: &[AnyDiagram]) -> Result<Graph> {
        let kind = diagrams.first().map_or(Kind::Bdd, AnyDiagram::kind);
        if diagrams.iter().any(|diagram| diagram.kind() != kind) {
            return Err(Error::argument("these diagrams must all be of one kind"));
        }
        self.store().copy(&self.edges(diagrams)?, kind)
    }

    /// Builds a graph's diagrams under this manager's order. `vars` has the variable for each index
    /// in the graph.
    pub(super) fn import(&self, graph: &Graph, vars: &[Var]) -> Result<Vec<Root>> {
        let edges = self.run(|store| {
            let mut edges: Vec<Edge> = Vec::with_capacity(graph.vertices.len());
            let edge = |edges: &[Edge], link: Link| edges[link.to].flip_if(link.negated);
            for vertex in &graph.vertices {
                store.tick()?;
                edges.push(match (*vertex, graph.kind) {
                    (Vertex::Leaf(value), Kind::Bdd) => Edge::from(value != 0.0),
                    (Vertex::Leaf(value), Kind::Add) => store.leaf(value)?,
                    (Vertex::Leaf(value), _) => Edge::UNIT.flip_if(value == 0.0),
                    (
                        Vertex::Branch {
                            literal, low, high, ..
                        },
                        kind,
                    ) => {
                        let rank =
                            store.rank_of_literal(vars[literal.var.index()].is(literal.value))?;
                        store.decide(kind, rank, edge(&edges, low), edge(&edges, high))?
                    }
                });
            }
            Ok(graph
                .roots
                .iter()
                .map(|&root| edge(&edges, root))
                .collect::<Vec<_>>())
        })?;
        Ok(edges.into_iter().map(|edge| self.hold(edge)).collect())
    }
}

impl Store {
    /// A decision whose variable need not be above its children.
    fn decide(&mut self, kind: Kind, rank: u32, low: Edge, high: Edge) -> OpResult {
        let is_above = rank < self.rank(low).min(self.rank(high));
        match kind {
            Kind::Bdd | Kind::Add if is_above => self.join(rank, low, high),
            Kind::Bdd => {
                let condition = self.projection(rank)?;
                self.ite(condition, high, low)
            }
            Kind::Add => {
                let condition = self.projection(rank)?;
                self.select(condition, high, low)
            }
            Kind::Zdd | Kind::CubeSet => {
                let with = self.change(high, rank)?;
                self.union(low, with)
            }
        }
    }
}

/// The names and the diagrams of a list of both.
fn unzip_named<N: AsRef<str>>(diagrams: &[(N, AnyDiagram)]) -> (Vec<String>, Vec<AnyDiagram>) {
    diagrams
        .iter()
        .map(|(name, diagram)| (name.as_ref().into(), diagram.clone()))
        .unzip()
}
