//! From a diagram's graph to its drawing: which nodes to show, then where.

use super::{
    diagram::{Branch, DrawOptions, Drawing, DrawnEdge, DrawnNode, Point, Role, Row},
    layered::Layered,
};
use crate::base::{Code, Position, Result, Warning, function_name, heap};
use crate::dd::{Graph, Kind, Link, Literal, Manager, Vertex};
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::HashMap;

const NODE_HEIGHT: f64 = 32.0;
const ROW_HEIGHT: f64 = 68.0;
const GAP: f64 = 22.0;
const MARGIN: f64 = 8.0;

/// The most nodes times rows that are laid out: each edge may need a waypoint in every row.
const MAX_AREA: usize = 1 << 21;
/// What an edge takes in one row: in the layout, as a curve and as text.
const WAYPOINT_BYTES: usize = 768;

/// The nodes and edges to draw, before they have places.
#[derive(Default)]
pub struct Sketch {
    /// Role, label and row.
    nodes: Vec<(Role, String, usize)>,
    edges: Vec<DrawnEdge>,
    variables: Vec<String>,
    warnings: Vec<Warning>,
}

impl Sketch {
    pub fn new(
        manager: &Manager,
        graph: &Graph,
        names: &[&str],
        options: &DrawOptions,
    ) -> Result<Self> {
        // In the textbook form, a vertex and its complement are two nodes.
        let node_of = |link: Link| Link {
            negated: link.negated && !options.complement_edges,
            ..link
        };
        let children = |node: Link| match graph.vertices[node.to] {
            Vertex::Branch { low, high, .. } => [(Branch::Low, low), (Branch::High, high)]
                .map(|(branch, link)| Some((branch, link.flip_if(node.negated)))),
            Vertex::Leaf(_) => [None; 2],
        };
        let mut reached = vec![[false; 2]; graph.vertices.len()];
        graph
            .roots
            .iter()
            .for_each(|&root| reached[root.to][usize::from(node_of(root).negated)] = true);
        let mut decisions: Vec<(usize, Literal, Link)> = Vec::new();
        for (to, negated) in (0..graph.vertices.len())
            .rev()
            .flat_map(|to| [(to, false), (to, true)])
        {
            let node = Link { to, negated };
            if let (true, Vertex::Branch { literal, level, .. }) =
                (reached[to][usize::from(negated)], graph.vertices[to])
            {
                decisions.push((
                    2 * level.index() + usize::from(!literal.value),
                    literal,
                    node,
                ));
                children(node).into_iter().flatten().for_each(|(_, link)| {
                    reached[link.to][usize::from(node_of(link).negated)] = true
                });
            }
        }
        decisions.sort_by_cached_key(|decision| decision.0);

        let (mut sketch, mut numbers) = (Self::default(), HashMap::new());
        let has_names =
            !names.is_empty() || graph.roots.len() > 1 || graph.roots[0] != node_of(graph.roots[0]);
        for at in (0..graph.roots.len()).filter(|_| has_names) {
            let made = || function_name(at, graph.roots.len());
            sketch.nodes.push((
                Role::Root,
                names.get(at).map_or_else(made, |&name| name.into()),
                0,
            ));
        }
        let (mut row, mut shown) = (usize::from(has_names), 0);
        for same in decisions.chunk_by(|a, b| a.0 == b.0) {
            if shown + same.len() > options.max_nodes || (shown + same.len()) * row > MAX_AREA {
                let message = format!(
                    "the diagram has {} decision nodes, too many to draw; the top {shown} are \
                     shown",
                    decisions.len()
                );
                sketch
                    .warnings
                    .push(Warning::new(Code::TooLarge, Position::START, message));
                break;
            }
            let label = format!(
                "{}{}",
                if same[0].1.value { "" } else { "¬" },
                manager.name(same[0].1.var)?
            );
            for &(_, _, node) in same {
                numbers.insert(node, sketch.nodes.len());
                sketch.nodes.push((Role::Decision, label.clone(), row));
            }
            sketch.variables.push(label);
            (row, shown) = (row + 1, shown + same.len());
        }

        let first = if has_names { graph.roots.len() } else { 0 };
        let inner = decisions[..shown]
            .iter()
            .zip(first..)
            .flat_map(|(decision, from)| {
                children(decision.2)
                    .into_iter()
                    .flatten()
                    .map(move |(branch, link)| (from, branch, link))
            });
        let mut elided = None;
        for (from, branch, link) in graph
            .roots
            .iter()
            .enumerate()
            .map(|(from, &root)| (from, Branch::Root, root))
            .chain(inner)
        {
            let node = node_of(link);
            let mut add = |role, label| {
                sketch.nodes.push((role, label, row));
                sketch.nodes.len() - 1
            };
            let to = *numbers
                .entry(node)
                .or_insert_with(|| match graph.vertices[node.to] {
                    Vertex::Leaf(value) => add(
                        Role::Terminal,
                        leaf_label(graph.kind, if node.negated { 0.0 } else { value }),
                    ),
                    _ => *elided.get_or_insert_with(|| {
                        add(
                            Role::Elided,
                            format!("{} more nodes", decisions.len() - shown),
                        )
                    }),
                });
            if has_names || branch != Branch::Root {
                sketch.edges.push(DrawnEdge {
                    from,
                    to,
                    branch,
                    complemented: link != node,
                    points: Vec::new(),
                });
            }
        }
        let waypoints = sketch
            .edges
            .iter()
            .map(|edge| sketch.nodes[edge.to].2 - sketch.nodes[edge.from].2);
        heap::make_sure_of(waypoints.sum::<usize>().saturating_mul(WAYPOINT_BYTES))?;
        Ok(sketch)
    }

    pub fn lay_out(mut self) -> Drawing {
        let width_of = |label: &str| (super::escape::text_width(label) + 14.0).max(NODE_HEIGHT);
        let sizes = self
            .nodes
            .iter()
            .map(|(_, label, row)| (*row, width_of(label) + GAP))
            .collect();
        let mut layered = Layered::new(
            sizes,
            &self
                .edges
                .iter()
                .map(|edge| (edge.from, edge.to, usize::from(edge.branch == Branch::Low)))
                .collect::<Vec<_>>(),
        );
        layered.untangle();
        let terminal = |wanted: &str| {
            self.nodes
                .iter()
                .position(|(role, label, _)| *role == Role::Terminal && label == wanted)
        };
        if terminal("1")
            .zip(terminal("0"))
            .is_some_and(|(one, zero)| layered.is_left_of(one, zero))
        {
            layered.mirror();
        }
        let (xs, width) = layered.place();

        // Wide rows need more height between them, or their edges would lie flat.
        let row_count = self.nodes.iter().map(|node| node.2 + 1).max().unwrap_or(1);
        let mut reach = vec![0.0f64; row_count];
        for pair in layered.routes.iter().flat_map(|route| route.windows(2)) {
            let row = layered.row_of(pair[1]);
            reach[row] = reach[row].max((xs[pair[0]] - xs[pair[1]]).abs());
        }
        let has_names = self.nodes[0].0 == Role::Root;
        let mut ys = vec![MARGIN + NODE_HEIGHT / 2.0; row_count];
        for row in 1..row_count {
            let least = if has_names && row == 1 {
                ROW_HEIGHT - 16.0
            } else {
                ROW_HEIGHT
            };
            ys[row] = ys[row - 1] + libm::round((reach[row] / 5.0).clamp(least, 3.0 * ROW_HEIGHT));
        }
        let centre = |node: usize| Point {
            x: libm::round(xs[node]),
            y: ys[layered.row_of(node)],
        };
        let node = |(at, (role, label, _)): (usize, (Role, String, usize))| {
            let height = if role == Role::Root {
                22.0
            } else {
                NODE_HEIGHT
            };
            DrawnNode {
                role,
                x: centre(at).x,
                y: centre(at).y,
                width: libm::ceil(width_of(&label)),
                height,
                label,
            }
        };
        let nodes: Vec<DrawnNode> = self.nodes.into_iter().enumerate().map(node).collect();
        for at in 0..self.edges.len() {
            let (edge, route) = (&self.edges[at], &layered.routes[at]);
            // Two edges between the same nodes bow apart.
            let (twin, side) = if edge.branch == Branch::Low {
                (at + 1, -1.0)
            } else {
                (at.wrapping_sub(1), 1.0)
            };
            let bow = if layered.routes.get(twin) == Some(route) {
                14.0 * side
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
        let height = ys[row_count - 1] + NODE_HEIGHT / 2.0 + MARGIN;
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

/// A smooth line through some centres, from the rim of one node to the rim of another. It passes
/// each row upright, and leaves and meets nodes no flatter than half way, so that it stays clear of
/// their neighbours.
fn curve(centres: &[Point], from: &DrawnNode, to: &DrawnNode, bow: f64) -> Vec<Point> {
    let last = centres.len() - 1;
    let slope =
        |a: Point, b: Point, bow: f64| ((b.x - a.x + 2.0 * bow) / (b.y - a.y)).clamp(-1.1, 1.1);
    let rim = |node: &DrawnNode, slope: f64, down: f64| {
        let dy = match node.role {
            Role::Decision => 1.0 / libm::hypot(2.0 * slope / node.width, 2.0 / node.height),
            _ => node.height / 2.0,
        };
        let dx = (slope * dy).clamp(-node.width / 2.0, node.width / 2.0);
        Point {
            x: node.x + down * dx,
            y: node.y + down * dy,
        }
    };
    let mut slopes = vec![0.0; centres.len()];
    (slopes[0], slopes[last]) = (
        slope(centres[0], centres[1], bow),
        slope(centres[last - 1], centres[last], -bow),
    );
    let mut stops = centres.to_vec();
    (stops[0], stops[last]) = (rim(from, slopes[0], 1.0), rim(to, slopes[last], -1.0));
    let mut points = vec![stops[0]];
    for at in 0..last {
        let (start, end) = (stops[at], stops[at + 1]);
        let step = (end.y - start.y) * 0.4;
        let handle = |stop: Point, slope: f64, step: f64| Point {
            x: stop.x + slope * step,
            y: stop.y + step,
        };
        points.extend([
            handle(start, slopes[at], step),
            handle(end, slopes[at + 1], -step),
            end,
        ]);
    }
    let tenth = |value: f64| libm::round(value * 10.0) / 10.0;
    points
        .into_iter()
        .map(|point| Point {
            x: tenth(point.x),
            y: tenth(point.y),
        })
        .collect()
}
