//! A graph in layers: the gates of a circuit, or the states of a machine.

use super::{escape, states};
use crate::base::{Code, Error, Result};
use crate::system::StateGraph;
use alloc::{format, string::String, vec, vec::Vec};

/// The most nodes, edges and labels in a picture, and the most columns that edges pass in all.
const MAX_PARTS: usize = 10_000;
const MAX_WAYPOINTS: usize = 200_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shape {
    Port,
    Latch,
    Table,
    Buffer,
    And,
    Or,
    Xor,
    State,
}

#[derive(Clone, Debug)]
pub(super) struct Node {
    pub shape: Shape,
    /// Whether a gate's output is inverted, or a state is initial.
    pub is_marked: bool,
    pub lines: Vec<String>,
    /// What a pointer shows.
    pub tip: String,
    pub column: usize,
}

impl Node {
    pub fn new(shape: Shape, label: &str, column: usize) -> Self {
        Self {
            shape,
            is_marked: false,
            lines: label.lines().map(String::from).collect(),
            tip: String::new(),
            column,
        }
    }

    pub fn kind(&self) -> &'static str {
        let names = [
            ["port"; 2],
            ["latch"; 2],
            ["table"; 2],
            ["buffer", "not"],
            ["and", "nand"],
            ["or", "nor"],
            ["xor", "xnor"],
            ["state", "state initial"],
        ];
        names[self.shape as usize][usize::from(self.is_marked)]
    }
}

#[derive(Clone, Debug)]
pub(super) struct Edge {
    pub from: usize,
    pub to: usize,
    /// A transition has one, which may be empty. A wire has none, and leads to a later column.
    pub label: Option<String>,
    pub is_inverted: bool,
}

/// A gate graph or a state graph, ready to be written as SVG or DOT.
#[derive(Clone, Debug)]
pub struct Figure {
    pub(super) title: String,
    pub(super) nodes: Vec<Node>,
    pub(super) edges: Vec<Edge>,
}

impl Figure {
    /// The figure of a state graph, with a column for each distance from the initial states.
    /// Outputs follow a slash.
    pub fn of_states(graph: &StateGraph) -> Self {
        let mut depths = vec![usize::MAX; graph.states.len()];
        for (_, depth) in graph
            .states
            .iter()
            .zip(&mut depths)
            .filter(|(state, _)| state.initial)
        {
            *depth = 0;
        }
        for transition in &graph.transitions {
            depths[transition.to] =
                depths[transition.to].min(depths[transition.from].saturating_add(1));
        }
        let with_outputs = |text: &str, by: &str, outputs: &[String]| match outputs {
            [] => text.into(),
            _ => format!("{text}{by}/ {}", outputs.join(", ")),
        };
        let nodes = graph.states.iter().zip(depths).map(|(state, depth)| {
            let label = with_outputs(&state.label, "\n", &state.outputs);
            Node {
                is_marked: state.initial,
                ..Node::new(Shape::State, &label, 2 * depth.min(graph.states.len()))
            }
        });
        let edges = graph.transitions.iter().map(|transition| {
            let label = Some(
                with_outputs(&transition.condition, " ", &transition.outputs)
                    .trim_start()
                    .into(),
            );
            Edge {
                from: transition.from,
                to: transition.to,
                label,
                is_inverted: false,
            }
        });
        let title = format!(
            "A graph of {}",
            crate::base::counted(graph.states.len(), "state")
        );
        Self {
            title,
            nodes: nodes.collect(),
            edges: edges.collect(),
        }
    }

    /// The figure as a stand-alone SVG document, if it is small enough to lay out.
    pub fn svg(&self) -> Result<String> {
        let labels = self
            .edges
            .iter()
            .filter(|edge| edge.label.is_some())
            .count();
        let length = |edge: &Edge| {
            self.nodes[edge.from]
                .column
                .abs_diff(self.nodes[edge.to].column)
        };
        if self.nodes.len() + self.edges.len() + labels > MAX_PARTS
            || self.edges.iter().map(length).sum::<usize>() > MAX_WAYPOINTS
        {
            let message = format!(
                "with {} nodes and {} edges, the graph is too large to draw",
                self.nodes.len(),
                self.edges.len()
            );
            return Err(Error::new(Code::TooLarge, message)
                .with_hint("write it as DOT, or draw one of its models"));
        }
        Ok(match self.nodes.first() {
            Some(node) if node.shape == Shape::State => states::svg(self),
            _ => self.gates_svg(),
        })
    }

    /// The figure for Graphviz to place.
    pub fn dot(&self) -> String {
        let mut dot = String::from("digraph figure {\n  rankdir=LR;\n");
        for (at, node) in self.nodes.iter().enumerate() {
            let mut lines: Vec<String> = node.lines.iter().map(|line| escape::dot(line)).collect();
            let shape = match node.shape {
                Shape::Port => "plaintext",
                Shape::Latch => "box, style=bold",
                Shape::State if node.is_marked => "box, style=rounded, peripheries=2",
                Shape::State => "box, style=rounded",
                _ => {
                    lines.insert(0, node.kind().to_ascii_uppercase());
                    "box"
                }
            };
            dot += &format!(
                "  n{at} [label=\"{}\", shape={shape}];\n",
                lines.join("\\n")
            );
        }
        for Edge {
            from,
            to,
            label,
            is_inverted,
        } in &self.edges
        {
            let label = escape::dot(label.as_deref().unwrap_or_default());
            let head = if *is_inverted { "odot" } else { "normal" };
            dot += &format!("  n{from} -> n{to} [label=\"{label}\", arrowhead={head}];\n");
        }
        dot + "}\n"
    }
}
