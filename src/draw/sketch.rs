//! From a diagram's graph to its drawing: which nodes to show, then where.

use super::{
    curve::curve,
    diagram::{Branch, DrawOptions, Drawing, DrawnEdge, DrawnNode, Point, Role, Row},
    layered::Layered,
};
use crate::base::{Code, Position, Result, Warning, function_name, heap};
use crate::dd::{Graph, Kind, Link, Literal, Manager, Vertex};
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::HashMap;

// Sizes in pixels.
const NODE_HEIGHT: f64 = 32.0;
const ROW_HEIGHT: f64 = 68.0;
const GAP: f64 = 22.0;
const MARGIN: f64 = 8.0;
const LABEL_PADDING: f64 = 14.0;
/// The name of a diagram has no outline, and stands closer to its top node.
const NAME_HEIGHT: f64 = 22.0;
const NAME_ROW_HEIGHT: f64 = 52.0;
/// How far two edges between the same nodes bow apart.
const BOW: f64 = 14.0;

/// Wide rows need more height between them, or their edges would lie flat. So an edge goes at most
/// this far sideways for each pixel down, as long as its row stays within `MAX_ROW_HEIGHT`.
const MAX_RUN_PER_DROP: f64 = 5.0;
const MAX_ROW_HEIGHT: f64 = 3.0 * ROW_HEIGHT;

/// The most nodes times rows that are laid out: each edge may need a waypoint in every row.
const MAX_AREA: usize = 1 << 21;
/// What an edge takes in one row: in the layout, as a curve and as text.
const WAYPOINT_BYTES: usize = 768;

/// The nodes and edges to draw, before they have places.
#[derive(Default)]
pub struct Sketch {
    nodes: Vec<Node>,
    edges: Vec<DrawnEdge>,
    variables: Vec<String>,
    warnings: Vec<Warning>,
}

struct Node {
    role: Role,
    label: String,
    row: usize,
}

impl Node {
    fn width(&self) -> f64 {
        (super::escape::text_width(&self.label) + LABEL_PADDING).max(NODE_HEIGHT)
    }
}

/// A graph as it is to be drawn. A node is named by a link, since in the textbook form a vertex and
/// its complement are two nodes.
struct View<'a> {
    graph: &'a Graph,
    complement_edges: bool,
}

struct Decision {
    node: Link,
    literal: Literal,
    /// From the top down. A negative literal comes below its positive one.
    rank: usize,
}

impl View<'_> {
    /// The node that a link leads to.
    fn node(&self, link: Link) -> Link {
        Link {
            negated: link.negated && !self.complement_edges,
            ..link
        }
    }

    /// The decisions that the roots reach, from the top down.
    fn decisions(&self) -> Vec<Decision> {
        let mut is_reached = vec![[false; 2]; self.graph.vertices.len()];
        let reach = |is_reached: &mut [[bool; 2]], link: Link| {
            is_reached[link.to][usize::from(self.node(link).negated)] = true;
        };
        for &root in &self.graph.roots {
            reach(&mut is_reached, root);
        }
        let mut decisions = Vec::new();
        // Backwards, parents come before their children.
        for (to, &vertex) in self.graph.vertices.iter().enumerate().rev() {
            let Vertex::Branch {
                literal,
                level,
                low,
                high,
            } = vertex
            else {
                continue;
            };
            for negated in [false, true] {
                if is_reached[to][usize::from(negated)] {
                    let rank = 2 * level.index() + usize::from(!literal.value);
                    decisions.push(Decision {
                        node: Link { to, negated },
                        literal,
                        rank,
                    });
                    reach(&mut is_reached, low.flip_if(negated));
                    reach(&mut is_reached, high.flip_if(negated));
                }
            }
        }
        decisions.sort_by_cached_key(|decision| decision.rank);
        decisions
    }
}

impl Sketch {
    pub fn new(
        manager: &Manager,
        graph: &Graph,
        names: &[&str],
        options: &DrawOptions,
    ) -> Result<Self> {
        let view = View {
            graph,
            complement_edges: options.complement_edges,
        };
        let mut sketch = Self::default();
        // A lone diagram needs a name only if the edge to it has a complement to show.
        let roots = &graph.roots;
        if !names.is_empty() || roots.len() > 1 || roots[0] != view.node(roots[0]) {
            for at in 0..roots.len() {
                let name = match names.get(at) {
                    Some(&name) => name.into(),
                    None => function_name(at, roots.len()),
                };
                sketch.add(Role::Root, name, 0);
            }
        }
        let decisions = view.decisions();
        let shown = sketch.add_rows(&decisions, manager, options.max_nodes)?;
        sketch.add_edges(&view, &decisions[..shown], decisions.len() - shown);

        let rows_passed =
            |edge: &DrawnEdge| sketch.nodes[edge.to].row - sketch.nodes[edge.from].row;
        let waypoints: usize = sketch.edges.iter().map(rows_passed).sum();
        heap::make_sure_of(waypoints.saturating_mul(WAYPOINT_BYTES))?;
        Ok(sketch)
    }

    fn add(&mut self, role: Role, label: String, row: usize) -> usize {
        self.nodes.push(Node { role, label, row });
        self.nodes.len() - 1
    }

    fn has_names(&self) -> bool {
        self.nodes
            .first()
            .is_some_and(|node| node.role == Role::Root)
    }

    /// The row below the names and the decisions so far.
    fn next_row(&self) -> usize {
        usize::from(self.has_names()) + self.variables.len()
    }

    /// Adds whole rows of decisions for as long as they fit, and returns how many decisions that
    /// is.
    fn add_rows(
        &mut self,
        decisions: &[Decision],
        manager: &Manager,
        max_nodes: usize,
    ) -> Result<usize> {
        let mut shown = 0;
        for same in decisions.chunk_by(|a, b| a.rank == b.rank) {
            let row = self.next_row();
            let count = shown + same.len();
            if count > max_nodes || count * row > MAX_AREA {
                let message = format!(
                    "the diagram has {} decision nodes, too many to draw; the top {shown} are \
                     shown",
                    decisions.len()
                );
                self.warnings
                    .push(Warning::new(Code::TooLarge, Position::START, message));
                break;
            }
            let Literal { var, value } = same[0].literal;
            let label = format!("{}{}", if value { "" } else { "¬" }, manager.name(var)?);
            for _ in same {
                self.add(Role::Decision, label.clone(), row);
            }
            self.variables.push(label);
            shown = count;
        }
        Ok(shown)
    }

    /// Adds the edges, and in a last row what they lead to besides the decisions that are shown:
    /// the terminals, and one node for all that are hidden.
    fn add_edges(&mut self, view: &View, shown: &[Decision], hidden: usize) {
        let graph = view.graph;
        let has_names = self.has_names();
        let row = self.next_row();
        let mut links = Vec::new();
        for (from, &root) in graph.roots.iter().enumerate() {
            links.push((from, Branch::Root, root));
        }
        let mut numbers = HashMap::new();
        for (decision, number) in shown.iter().zip(self.nodes.len() - shown.len()..) {
            numbers.insert(decision.node, number);
            if let Some((_, low, high)) = graph.follow(decision.node) {
                links.extend([(number, Branch::Low, low), (number, Branch::High, high)]);
            }
        }
        let mut elided = None;
        for (from, branch, link) in links {
            let node = view.node(link);
            let to = *numbers.entry(node).or_insert_with(|| {
                if let Vertex::Leaf(value) = graph.vertices[node.to] {
                    let value = if node.negated { 0.0 } else { value };
                    return self.add(Role::Terminal, leaf_label(graph.kind, value), row);
                }
                *elided.get_or_insert_with(|| {
                    self.add(Role::Elided, format!("{hidden} more nodes"), row)
                })
            });
            if has_names || branch != Branch::Root {
                self.edges.push(DrawnEdge {
                    from,
                    to,
                    branch,
                    complemented: link != node,
                    lit: false,
                    points: Vec::new(),
                });
            }
        }
    }

    /// The rows in an order with few crossings, and with the terminal 0 to the left of 1.
    fn ordered(&self) -> Layered {
        let sizes = self.nodes.iter().map(|node| (node.row, node.width() + GAP));
        let ends = |edge: &DrawnEdge| (edge.from, edge.to, usize::from(edge.branch == Branch::Low));
        let edges: Vec<_> = self.edges.iter().map(ends).collect();
        let mut layered = Layered::new(sizes.collect(), &edges);
        layered.untangle();
        let terminal = |label: &str| {
            self.nodes
                .iter()
                .position(|node| node.role == Role::Terminal && node.label == label)
        };
        if let (Some(one), Some(zero)) = (terminal("1"), terminal("0"))
            && layered.is_left_of(one, zero)
        {
            layered.mirror();
        }
        layered
    }

    /// The centre of each row, from the top.
    fn row_centres(&self, layered: &Layered, xs: &[f64]) -> Vec<f64> {
        let row_count = self
            .nodes
            .iter()
            .map(|node| node.row + 1)
            .max()
            .unwrap_or(1);
        // By row: the farthest that an edge into it goes sideways.
        let mut runs = vec![0.0f64; row_count];
        for pair in layered.routes.iter().flat_map(|route| route.windows(2)) {
            let row = layered.row_of(pair[1]);
            runs[row] = runs[row].max((xs[pair[0]] - xs[pair[1]]).abs());
        }
        let mut ys = vec![MARGIN + NODE_HEIGHT / 2.0; row_count];
        for row in 1..row_count {
            let least = if self.has_names() && row == 1 {
                NAME_ROW_HEIGHT
            } else {
                ROW_HEIGHT
            };
            let height = (runs[row] / MAX_RUN_PER_DROP).clamp(least, MAX_ROW_HEIGHT);
            ys[row] = ys[row - 1] + libm::round(height);
        }
        ys
    }

    pub fn lay_out(mut self) -> Drawing {
        let has_names = self.has_names();
        let layered = self.ordered();
        let (xs, width) = layered.place();
        let ys = self.row_centres(&layered, &xs);
        let centre = |node: usize| Point {
            x: libm::round(xs[node]),
            y: ys[layered.row_of(node)],
        };
        let node = |(at, node): (usize, Node)| DrawnNode {
            role: node.role,
            x: centre(at).x,
            y: centre(at).y,
            width: libm::ceil(node.width()),
            height: if node.role == Role::Root {
                NAME_HEIGHT
            } else {
                NODE_HEIGHT
            },
            label: node.label,
        };
        let nodes: Vec<DrawnNode> = self.nodes.into_iter().enumerate().map(node).collect();
        for at in 0..self.edges.len() {
            let edge = &self.edges[at];
            let route = &layered.routes[at];
            // Two edges between the same nodes bow apart.
            let (twin, side) = if edge.branch == Branch::Low {
                (at + 1, -1.0)
            } else {
                (at.wrapping_sub(1), 1.0)
            };
            let bow = if layered.routes.get(twin) == Some(route) {
                BOW * side
            } else {
                0.0
            };
            let centres: Vec<Point> = route.iter().map(|&node| centre(node)).collect();
            self.edges[at].points = curve(&centres, &nodes[edge.from], &nodes[edge.to], bow);
        }
        let rows = self
            .variables
            .into_iter()
            .zip(&ys[usize::from(has_names)..])
            .map(|(variable, &y)| Row { variable, y })
            .collect();
        let height = ys[ys.len() - 1] + NODE_HEIGHT / 2.0 + MARGIN;
        Drawing {
            width: libm::ceil(width),
            height,
            rows,
            nodes,
            edges: self.edges,
            warnings: self.warnings,
        }
    }
}

fn leaf_label(kind: Kind, value: f64) -> String {
    if kind == Kind::Add {
        crate::base::number(value)
    } else {
        format!("{}", value as u8)
    }
}
