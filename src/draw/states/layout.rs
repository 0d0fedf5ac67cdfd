//! Where the parts of a state graph lie: along the direction of its layers, and across it.
//!
//! Layers of states and layers of labels take turns. An edge passes each layer straight, in room of
//! its own, and bends only in the gaps between layers. So it meets no label and no other state.

use super::labels::Labels;
use crate::base::Sorting;
use crate::draw::{diagram::Point, figure::Figure, layered::Layered};
use alloc::{vec, vec::Vec};
use hashbrown::HashMap;

// Sizes in pixels.
/// Around the text of a state, on both sides together.
const PADDING: Point = Point { x: 16.0, y: 9.0 };
/// Between two neighbours in a layer.
const SPACING: f64 = 12.0;
/// Between a line and its label.
const LABEL_DISTANCE: f64 = 5.0;
/// Between two edges on one side of a state. An arrowhead is a little narrower.
const PORT_PITCH: f64 = 10.0;
/// An edge runs straight for this long at a state, so that its arrowhead lies on it.
const STUB: f64 = 7.0;
/// How far a loop stands out from its state.
pub const LOOP_REACH: f64 = 20.0;
/// Half the width of the turn of an edge that comes back to its layer.
pub const TURN_RADIUS: f64 = 4.0;

/// A gap is this many times the root of the farthest that an edge moves across in it. Then short
/// moves are steep, and a long one does not push the layers far apart.
const GAP_PER_ROOT: f64 = 2.4;
const MIN_GAP: f64 = 4.0;

/// The way from one layer to the next.
#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Right,
    Down,
}

/// A size, by the direction of the layers.
#[derive(Clone, Copy, Default)]
pub struct Extent {
    pub along: f64,
    pub across: f64,
}

impl Direction {
    pub fn extent(self, size: Point) -> Extent {
        let Point { x, y } = self.point(size.x, size.y);
        Extent {
            along: x,
            across: y,
        }
    }

    pub fn point(self, along: f64, across: f64) -> Point {
        match self {
            Self::Right => Point {
                x: along,
                y: across,
            },
            Self::Down => Point {
                x: across,
                y: along,
            },
        }
    }
}

/// A state, the place where an edge passes its label, or a waypoint of an edge.
#[derive(Clone, Default)]
pub struct Part {
    pub layer: usize,
    /// Of a state's middle, or of the edge.
    pub across: f64,
    /// A state's frame. An edge has none.
    pub body: Extent,
    /// The edge whose label stands beside it, and how far across the middle of that is. Beside a
    /// state, the edge is its loop.
    pub label: Option<(usize, f64)>,
    /// The room that it takes before and after `across`.
    pub reach: [f64; 2],
    /// The same along the layers, in all.
    length: f64,
}

/// An edge between two states.
pub struct Route {
    /// What it passes, from its start to its end.
    pub parts: Vec<usize>,
    /// Where across it meets its two states.
    pub ports: [f64; 2],
    /// Whether it stands for the opposite edge too, which has the same label.
    pub is_two_way: bool,
}

#[derive(Clone, Copy, Default)]
pub struct Layer {
    /// The room between the layer before and this one.
    pub gap: f64,
    pub length: f64,
}

pub struct Layout {
    pub direction: Direction,
    pub labels: Labels,
    /// The states come first.
    pub parts: Vec<Part>,
    pub routes: Vec<Route>,
    pub layers: Vec<Layer>,
}

impl Layout {
    pub fn new(figure: &Figure, labels: Labels, direction: Direction) -> Self {
        let mut layout = Self {
            direction,
            labels,
            parts: Vec::new(),
            routes: Vec::new(),
            layers: Vec::new(),
        };
        layout.add_states(figure);
        layout.add_routes(figure);
        layout.make_room_for_ports();
        for (index, edge) in figure.edges.iter().enumerate() {
            if edge.from == edge.to {
                layout.put_label(edge.from, index, LOOP_REACH);
            }
        }
        layout.place();
        layout.spread_ports();
        layout.measure_layers();
        layout
    }

    fn add_states(&mut self, figure: &Figure) {
        for (node, text) in figure.nodes.iter().zip(&self.labels.states) {
            let height = text.size.y.max(text.font) + PADDING.y;
            let body = self.direction.extent(Point {
                x: (text.size.x + PADDING.x).max(height),
                y: height,
            });
            self.parts.push(Part {
                layer: node.column,
                body,
                length: body.along + 2.0 * STUB,
                ..Part::default()
            });
        }
    }

    /// Each passes its label in the layer next to its start.
    fn add_routes(&mut self, figure: &Figure) {
        let mut drawn = HashMap::new();
        for (index, edge) in figure.edges.iter().enumerate() {
            if edge.from == edge.to {
                continue;
            }
            if let Some(&opposite) = drawn.get(&(edge.to, edge.from, &edge.label)) {
                let route: &mut Route = &mut self.routes[opposite];
                route.is_two_way = true;
                continue;
            }
            drawn.insert((edge.from, edge.to, &edge.label), self.routes.len());
            let from = self.parts[edge.from].layer;
            let to = self.parts[edge.to].layer;
            let part = self.parts.len();
            let half_width = if from == to { TURN_RADIUS } else { 0.0 };
            self.parts.push(Part {
                layer: if to < from { from - 1 } else { from + 1 },
                reach: [half_width; 2],
                length: 2.0 * half_width,
                ..Part::default()
            });
            self.put_label(part, index, 0.0);
            self.routes.push(Route {
                parts: vec![edge.from, part, edge.to],
                ports: [0.0; 2],
                is_two_way: false,
            });
        }
    }

    /// Puts an edge's label beside a part, beyond some more room.
    fn put_label(&mut self, part: usize, edge: usize, room: f64) {
        let text = self.direction.extent(self.labels.edges[edge].size);
        let part = &mut self.parts[part];
        let distance = if text.across > 0.0 {
            LABEL_DISTANCE
        } else {
            0.0
        };
        let start = part.reach[1] + room + distance;
        part.label = Some((edge, start + text.across / 2.0));
        part.reach[1] = start + text.across;
        part.length = part.length.max(text.along);
    }

    /// Widens each state to hold the edges of its busier side. Those from far ahead come as one.
    fn make_room_for_ports(&mut self) {
        let states = self.labels.states.len();
        let mut counts = vec![[0, 0]; states];
        let mut has_bundle = vec![false; states];
        for route in &self.routes {
            let passed = self.parts[route.parts[1]].layer;
            for state in [route.parts[0], route.parts[2]] {
                let layer = self.parts[state].layer;
                if passed > layer + 1 {
                    has_bundle[state] = true;
                } else {
                    counts[state][usize::from(passed > layer)] += 1;
                }
            }
        }
        for (state, [before, after]) in counts.into_iter().enumerate() {
            let ports = before.max(after + u32::from(has_bundle[state]));
            let part = &mut self.parts[state];
            part.body.across = part.body.across.max(PORT_PITCH * f64::from(ports + 1));
            part.reach = [part.body.across / 2.0; 2];
        }
    }

    /// Orders and places the parts of each layer, and adds the waypoints.
    fn place(&mut self) {
        // The rows are the layers from the last on, so that the edges back to one state run together.
        let last = self.parts.iter().map(|part| part.layer).max().unwrap_or(0);
        let is_onward = |pair: &[usize]| self.parts[pair[0]].layer < self.parts[pair[1]].layer;
        let mut links = Vec::new();
        for pair in self.routes.iter().flat_map(|route| route.parts.windows(2)) {
            // A kind of its own keeps an onward edge apart from all others.
            links.push(if is_onward(pair) {
                (pair[1], pair[0], links.len() + 1)
            } else {
                (pair[0], pair[1], 0)
            });
        }
        let room = |part: &Part| (last - part.layer, part.reach[0] + part.reach[1] + SPACING);
        let mut layered = Layered::new(self.parts.iter().map(room).collect(), &links);
        for (index, part) in self.parts.iter().enumerate() {
            layered.set_anchor(index, (part.reach[0] - part.reach[1]) / 2.0);
        }
        layered.untangle();
        let (places, _) = layered.place();
        for (index, across) in places.into_iter().enumerate() {
            if index == self.parts.len() {
                let layer = last - layered.row_of(index);
                self.parts.push(Part {
                    layer,
                    ..Part::default()
                });
            }
            self.parts[index].across = libm::round(across);
        }
        for (route, pieces) in self.routes.iter_mut().zip(layered.routes.chunks(2)) {
            route.parts.truncate(1);
            for piece in pieces {
                if route.parts.last() == piece.first() {
                    route.parts.extend(&piece[1..]);
                } else {
                    route.parts.extend(piece.iter().rev().skip(1));
                }
            }
        }
    }

    /// Lets each edge meet its states as near to its next stop as the other edges allow.
    fn spread_ports(&mut self) {
        let ends = |route: &Route| {
            let last = route.parts.len() - 1;
            [(0, 1), (last, last - 1)].map(|(end, next)| (route.parts[end], route.parts[next]))
        };
        let mut sides = vec![[Vec::new(), Vec::new()]; self.labels.states.len()];
        for (state, next) in self.routes.iter().flat_map(ends) {
            let is_after = self.parts[next].layer > self.parts[state].layer;
            sides[state][usize::from(is_after)].push(next);
        }
        let mut ports = HashMap::new();
        for (state, sides) in sides.into_iter().enumerate() {
            let Part { across, body, .. } = self.parts[state];
            let half = body.across / 2.0 - PORT_PITCH;
            for mut side in sides {
                side.stable_sort_by_key(|&next| self.parts[next].across as i64);
                side.dedup();
                let mut least = across - half;
                for (at, &next) in side.iter().enumerate() {
                    let most = across + half - PORT_PITCH * (side.len() - 1 - at) as f64;
                    let port = self.parts[next].across.max(least).min(most);
                    ports.insert((state, next), port);
                    least = port + PORT_PITCH;
                }
            }
        }
        for route in &mut self.routes {
            route.ports = ends(route).map(|end| ports[&end]);
        }
    }

    /// Where across a route passes the part at some place of it.
    pub fn across_at(&self, route: &Route, at: usize) -> f64 {
        match at {
            0 => route.ports[0],
            _ if at + 1 == route.parts.len() => route.ports[1],
            _ => self.parts[route.parts[at]].across,
        }
    }

    fn measure_layers(&mut self) {
        let count = self
            .parts
            .iter()
            .map(|part| part.layer + 1)
            .max()
            .unwrap_or(0);
        let mut layers = vec![
            Layer {
                gap: MIN_GAP,
                length: 0.0
            };
            count
        ];
        for part in &self.parts {
            layers[part.layer].length = layers[part.layer].length.max(part.length);
        }
        for route in &self.routes {
            for (at, pair) in route.parts.windows(2).enumerate() {
                let shift = self.across_at(route, at) - self.across_at(route, at + 1);
                let later = &mut layers[self.parts[pair[0]].layer.max(self.parts[pair[1]].layer)];
                later.gap = later
                    .gap
                    .max(libm::round(GAP_PER_ROOT * libm::sqrt(shift.abs())));
            }
        }
        self.layers = layers;
    }
}
