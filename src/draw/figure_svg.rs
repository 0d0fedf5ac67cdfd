//! A gate graph, laid out and written as SVG.

use super::{
    diagram::Point,
    escape::{text_width, xml},
    figure::{Figure, Node, Shape},
    layered::Layered,
    svg::{PAINT, open, text},
};
use crate::base::Sorting;
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::HashSet;

const LINE: f64 = 18.0;
const GATE_WIDTH: f64 = 40.0;
const BUBBLE: f64 = 4.0;
/// The size of the names of gates, relative to other text.
const SMALL: f64 = 0.8;

/// A node, with its body's width and height and the room that it needs in
/// all.
struct Part {
    column: usize,
    body: Point,
    room: Point,
}

/// The parts, then the waypoints.
struct Layout {
    parts: Vec<Part>,
    centres: Vec<Point>,
    /// Half the width of the column of each.
    reach: Vec<f64>,
    /// For each edge, what it passes from its start to its end.
    routes: Vec<Vec<usize>>,
    size: Point,
}

impl Node {
    fn is_gate(&self) -> bool {
        !matches!(self.shape, Shape::Port | Shape::Latch | Shape::State)
    }

    fn part(&self, inputs: usize) -> Part {
        let width = self
            .lines
            .iter()
            .map(|line| text_width(line))
            .fold(0.0, f64::max);
        let (body, room) = if self.is_gate() {
            let body = Point {
                x: GATE_WIDTH,
                y: (10.0 * inputs as f64 + 6.0).max(28.0),
            };
            (
                body,
                Point {
                    x: (SMALL * width).max(GATE_WIDTH + 4.0 * BUBBLE),
                    y: body.y + 36.0,
                },
            )
        } else {
            let height =
                (LINE * self.lines.len().max(1) as f64 + 12.0).max(12.0 * inputs.min(12) as f64);
            let body = Point {
                x: libm::ceil(width + 18.0).max(32.0),
                y: height,
            };
            (
                body,
                Point {
                    x: body.x,
                    y: body.y + 14.0,
                },
            )
        };
        Part {
            column: self.column,
            body,
            room,
        }
    }

    fn svg(&self, Point { x, y }: Point, body: Point) -> String {
        let left = x - body.x / 2.0;
        let right = x + body.x / 2.0;
        let top = y - body.y / 2.0;
        let bottom = y + body.y / 2.0;
        let half = body.y / 2.0;
        let frame = |radius: u8| {
            format!(
                "<rect x=\"{left}\" y=\"{top}\" width=\"{}\" height=\"{}\" rx=\"{radius}\" \
                 {PAINT}/>",
                body.x, body.y
            )
        };
        let path = |outline: String| format!("<path d=\"{outline}\" {PAINT}/>");
        let shield = |back: f64| {
            path(format!(
                "M{back} {top}Q{} {top} {right} {y}Q{} {bottom} {back} {bottom}Q{} {y} {back} \
                 {top}Z",
                x + 8.0,
                x + 8.0,
                back + 8.0
            ))
        };
        let mut svg = match self.shape {
            Shape::Port => String::new(),
            Shape::Latch => frame(0) + &path(format!("M{left} {}l6 4l-6 4", bottom - 10.0)),
            Shape::Table => {
                frame(2)
                    + &path(format!(
                        "M{left} {}H{right}M{} {top}V{bottom}",
                        top + 8.0,
                        right - 10.0
                    ))
            }
            Shape::Buffer => path(format!("M{left} {top}L{right} {y}L{left} {bottom}Z")),
            Shape::And => path(format!(
                "M{left} {top}H{x}A{} {half} 0 0 1 {x} {bottom}H{left}Z",
                body.x / 2.0
            )),
            Shape::Or => shield(left - 3.0),
            Shape::Xor => {
                shield(left + 3.0)
                    + &format!(
                        "<path d=\"M{0} {top}Q{1} {y} {0} {bottom}\" fill=\"none\" \
                         stroke=\"currentColor\"/>",
                        left - 3.0,
                        left + 5.0
                    )
            }
            Shape::State => frame(14),
        };
        if self.is_gate() {
            if self.is_marked {
                svg += &bubble(right + BUBBLE, y);
            }
            svg += &small(x, bottom + 10.0, &self.lines.concat());
        } else {
            let first = y - LINE * (self.lines.len() as f64 - 1.0) / 2.0;
            svg.extend(
                self.lines
                    .iter()
                    .enumerate()
                    .map(|(at, line)| text(x, first + LINE * at as f64, line)),
            );
        }
        let tip = if self.tip.is_empty() {
            String::new()
        } else {
            format!(
                "<title>{}</title>",
                Vec::from_iter(self.tip.lines().map(xml)).join("\n")
            )
        };
        format!("<g class=\"node {}\">{tip}{svg}</g>\n", self.kind())
    }
}

fn bubble(x: f64, y: f64) -> String {
    format!("<circle cx=\"{x}\" cy=\"{y}\" r=\"{BUBBLE}\" {PAINT}/>")
}

fn small(x: f64, y: f64, label: &str) -> String {
    format!(
        "<g font-size=\"{}\">{}</g>",
        15.0 * SMALL,
        text(x, y, label)
    )
}

impl Figure {
    /// The picture of a figure whose nodes are gates.
    pub(super) fn gates_svg(&self) -> String {
        let layout = self.layout();
        let mut svg = open("cofactor-figure", &self.title, layout.size.x, layout.size.y);
        let mut drawn = HashSet::new();
        for ((edge, route), [mut start, mut end]) in
            self.edges.iter().zip(&layout.routes).zip(layout.ends())
        {
            start.x += if self.nodes[edge.from].is_gate() && self.nodes[edge.from].is_marked {
                2.0 * BUBBLE
            } else {
                0.0
            };
            end.x -= if edge.is_inverted { 2.0 * BUBBLE } else { 0.0 };
            let border = |node: usize, side: f64, y: f64| Point {
                x: layout.centres[node].x + side * layout.reach[node],
                y,
            };
            let mut stops = vec![start, border(edge.from, 1.0, start.y)];
            for &node in &route[1..route.len() - 1] {
                let y = layout.centres[node].y;
                stops.extend([border(node, -1.0, y), border(node, 1.0, y)]);
            }
            stops.extend([border(edge.to, -1.0, end.y), end]);
            // Wires of one net run together, and are drawn once.
            let is_new = |pair: &&[Point]| {
                drawn.insert([pair[0].x, pair[0].y, pair[1].x, pair[1].y].map(f64::to_bits))
            };
            let path: String = stops
                .windows(2)
                .filter(|pair| pair[0] != pair[1])
                .filter(is_new)
                .map(curve)
                .collect();
            svg += &format!(
                "<path class=\"edge\" d=\"{path}\" fill=\"none\" stroke=\"currentColor\" \
                 stroke-width=\"1.2\"/>\n"
            );
            if edge.is_inverted {
                svg += &bubble(end.x + BUBBLE, end.y);
            }
        }
        svg.extend(
            self.nodes
                .iter()
                .zip(&layout.centres)
                .zip(&layout.parts)
                .map(|((node, &centre), part)| node.svg(centre, part.body)),
        );
        svg + "</svg>\n"
    }

    fn layout(&self) -> Layout {
        let mut inputs = vec![0; self.nodes.len()];
        for edge in self.edges.iter() {
            inputs[edge.to] += 1;
        }
        let parts: Vec<Part> = self
            .nodes
            .iter()
            .zip(inputs)
            .map(|(node, inputs)| node.part(inputs))
            .collect();
        // Rows run from right to left, so that the wires from one gate share their waypoints.
        let last = parts.iter().map(|part| part.column).max().unwrap_or(0);
        let links = Vec::from_iter(self.edges.iter().map(|edge| (edge.to, edge.from, 0)));
        let mut layered = Layered::new(
            parts
                .iter()
                .map(|part| (last - part.column, part.room.y))
                .collect(),
            &links,
        );
        layered.untangle();
        let (mut ys, height) = layered.place();
        // A line that is nearly level is made so.
        for pair in layered
            .routes
            .iter()
            .flat_map(|route| route.windows(2).rev())
            .filter(|pair| pair[0] >= parts.len())
        {
            ys[pair[0]] = if (ys[pair[0]] - ys[pair[1]]).abs() < 5.0 {
                ys[pair[1]]
            } else {
                ys[pair[0]]
            };
        }
        let mut widths = vec![0.0f64; last + 1];
        let mut gaps = vec![32.0f64; last + 1];
        for part in parts.iter() {
            widths[part.column] = widths[part.column].max(part.room.x);
        }
        let column = |node: usize| last - layered.row_of(node);
        for pair in layered.routes.iter().flat_map(|route| route.windows(2)) {
            gaps[column(pair[1])] =
                gaps[column(pair[1])].max(((ys[pair[0]] - ys[pair[1]]).abs() / 3.0).min(160.0));
        }
        let mut xs = Vec::new();
        let mut right = 8.0;
        for (width, gap) in widths.iter().zip(&gaps) {
            xs.push(libm::round(right + width / 2.0));
            right += width + gap;
        }
        let rightwards = |route: &Vec<usize>| route.iter().rev().copied().collect();
        let routes = layered.routes.iter().map(rightwards).collect();
        let centres = (0..ys.len())
            .map(|node| Point {
                x: xs[column(node)],
                y: libm::round(ys[node]) + 4.0,
            })
            .collect();
        let reach = (0..ys.len())
            .map(|node| libm::round(widths[column(node)] / 2.0))
            .collect();
        Layout {
            parts,
            centres,
            reach,
            routes,
            size: Point {
                x: libm::ceil(right - 24.0),
                y: libm::ceil(height) + 8.0,
            },
        }
    }
}

impl Layout {
    /// Where each wire meets its two nodes. Those into one node are spread out in the order of their
    /// directions.
    fn ends(&self) -> Vec<[Point; 2]> {
        let mut inputs = vec![Vec::new(); self.parts.len()];
        let mut ends = Vec::new();
        let rim = |node: usize, side: f64| Point {
            x: self.centres[node].x + side * self.parts[node].body.x / 2.0,
            y: self.centres[node].y,
        };
        for (edge, route) in self.routes.iter().enumerate() {
            let last = route.len() - 1;
            inputs[route[last]].push((self.centres[route[last - 1]].y as i64, edge));
            ends.push([rim(route[0], 1.0), rim(route[last], -1.0)]);
        }
        for (side, part) in inputs.iter_mut().zip(&self.parts) {
            side.stable_sort();
            let pitch = ((part.body.y - 6.0) / side.len() as f64).min(10.0);
            for (at, &(_, edge)) in side.iter().enumerate() {
                ends[edge][1].y += libm::round(pitch * (at as f64 - (side.len() - 1) as f64 / 2.0));
            }
        }
        ends
    }
}

/// A piece that is level at both ends.
fn curve(pair: &[Point]) -> String {
    let from = pair[0];
    let to = pair[1];
    let middle = (from.x + to.x) / 2.0;
    format!(
        "M{} {}C{middle} {} {middle} {} {} {}",
        from.x, from.y, from.y, to.y, to.x, to.y
    )
}
