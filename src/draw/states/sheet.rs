//! A layout on the page, and its SVG.
//!
//! A long layout is folded into bands that lie side by side, and run forth and back in turn. A band
//! that runs back is turned half round, so the edges at a fold lie within each other and do not cross.

use super::{
    labels::Text,
    layout::{LOOP_REACH, Layout, Part, Route, TURN_RADIUS},
};
use crate::draw::{
    diagram::Point,
    escape::xml,
    figure::Figure,
    svg::{PAINT, open, text},
};
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::HashSet;

// Sizes in pixels.
const MARGIN: f64 = 6.0;
const BAND_SPACING: f64 = 24.0;
const CORNER_RADIUS: f64 = 10.0;
/// An arrowhead's length, and half its width.
const ARROW: [f64; 2] = [7.0, 4.0];
/// The same for the mark of an initial state.
const START_MARK: [f64; 2] = [10.0, 7.0];
/// Half the distance between the two ends of a loop.
const LOOP_OPENING: f64 = 5.0;

/// How far the control points of a half turn lie out, for the turn to stand out by 1.
const TURN_HANDLE: f64 = 4.0 / 3.0;

/// An edge at a fold stands out by this many times the root of the distance between its ends. So an
/// outer one clears an inner one, and a wide band needs no half circle.
const FOLD_PER_ROOT: f64 = 2.6;

/// Where a layer lies.
#[derive(Clone, Copy, Default)]
struct Place {
    band: usize,
    /// Along the page, of its middle.
    middle: f64,
    /// Across the page, of the layout's 0.
    origin: f64,
}

impl Place {
    /// -1 in a band that runs back.
    fn sense(self) -> f64 {
        if self.band.is_multiple_of(2) {
            1.0
        } else {
            -1.0
        }
    }
}

/// A cubic Bézier curve.
type Curve = [Point; 4];

pub struct Sheet<'a> {
    layout: &'a Layout,
    /// By layer.
    places: Vec<Place>,
    /// The top left corner of the picture.
    corner: Point,
    pub size: Point,
}

impl<'a> Sheet<'a> {
    /// In at most so many bands, of about the same length.
    pub fn new(layout: &'a Layout, bands: usize) -> Self {
        let mut sheet = Self {
            layout,
            places: Vec::new(),
            corner: Point { x: 0.0, y: 0.0 },
            size: Point { x: 0.0, y: 0.0 },
        };
        sheet.fold(bands);
        sheet.lay_bands_side_by_side(bands);
        sheet.measure();
        sheet
    }

    fn fold(&mut self, bands: usize) {
        let layers = &self.layout.layers;
        let total: f64 = layers.iter().map(|layer| layer.gap + layer.length).sum();
        let mut place = Place::default();
        let mut passed = 0.0;
        let mut end = 0.0;
        for (index, layer) in layers.iter().enumerate() {
            let due = total * (place.band + 1) as f64 / bands as f64;
            // A band begins with states, so that a label stays with the start of its edge.
            let has_states = index > 0 && index.is_multiple_of(2);
            if has_states && place.band + 1 < bands && passed + layer.gap + layer.length / 2.0 > due
            {
                place.band += 1;
            } else {
                end += place.sense() * layer.gap;
            }
            place.middle = end + place.sense() * layer.length / 2.0;
            end += place.sense() * layer.length;
            passed += layer.gap + layer.length;
            self.places.push(place);
        }
    }

    fn lay_bands_side_by_side(&mut self, bands: usize) {
        let mut spans = vec![[f64::INFINITY, f64::NEG_INFINITY]; bands];
        for part in &self.layout.parts {
            let place = self.places[part.layer];
            let [low, high] = &mut spans[place.band];
            for edge in [part.across - part.reach[0], part.across + part.reach[1]] {
                *low = low.min(place.sense() * edge);
                *high = high.max(place.sense() * edge);
            }
        }
        let mut origins = Vec::new();
        let mut start = 0.0;
        for [low, high] in spans {
            // A band that no edge leads to or through is empty.
            let [low, high] = if low <= high { [low, high] } else { [0.0; 2] };
            origins.push(start - low);
            start += high - low + BAND_SPACING;
        }
        for place in &mut self.places {
            place.origin = origins[place.band];
        }
    }

    fn measure(&mut self) {
        let layout = self.layout;
        let mut points = Vec::new();
        for part in &layout.parts {
            let half = layout.layers[part.layer].length / 2.0;
            let before = if part.layer == 0 {
                half.max(part.body.along / 2.0 + START_MARK[0])
            } else {
                half
            };
            points.push(self.point(part.layer, -before, part.across - part.reach[0]));
            points.push(self.point(part.layer, half, part.across + part.reach[1]));
        }
        // Only a fold leaves the layers, and it is farthest out at its middle.
        let curves = layout.routes.iter().flat_map(|route| self.curves(route));
        points.extend(curves.map(|[a, b, c, d]| Point {
            x: (a.x + 3.0 * (b.x + c.x) + d.x) / 8.0,
            y: (a.y + 3.0 * (b.y + c.y) + d.y) / 8.0,
        }));
        let span = |of: fn(&Point) -> f64| {
            let low = points.iter().map(of).reduce(f64::min).unwrap_or(0.0);
            let high = points.iter().map(of).reduce(f64::max).unwrap_or(0.0);
            (low - MARGIN, high - low + 2.0 * MARGIN)
        };
        let (left, width) = span(|point| point.x);
        let (top, height) = span(|point| point.y);
        let legend = layout.labels.legend.size;
        let full_width = width.max(legend.x + 2.0 * MARGIN);
        let below = if legend.y > 0.0 {
            legend.y + 2.0 * MARGIN
        } else {
            0.0
        };
        self.corner = Point {
            x: left - (full_width - width) / 2.0,
            y: top,
        };
        self.size = Point {
            x: libm::ceil(full_width),
            y: libm::ceil(height + below),
        };
    }

    /// On the page: a point of the layout, some way along from the middle of a layer.
    fn point(&self, layer: usize, along: f64, across: f64) -> Point {
        let place = self.places[layer];
        let Point { x, y } = self.layout.direction.point(
            place.middle + place.sense() * along,
            place.origin + place.sense() * across,
        );
        let tenth = |value: f64| libm::round(value * 10.0) / 10.0;
        Point {
            x: tenth(x - self.corner.x),
            y: tenth(y - self.corner.y),
        }
    }

    /// The pieces of an edge: one within each layer that it passes, and one across each gap.
    fn curves(&self, route: &Route) -> Vec<Curve> {
        let layout = self.layout;
        let mut curves = Vec::new();
        let mut exit = None;
        for (at, &part) in route.parts.iter().enumerate() {
            let Part { layer, body, .. } = layout.parts[part];
            // For the stops before and after this one: 1 if it is in a later layer, and otherwise -1.
            let side_of = |at: usize| {
                let other = layout.parts[*route.parts.get(at)?].layer;
                Some(if other > layer { 1.0 } else { -1.0 })
            };
            let half = layout.layers[layer].length / 2.0;
            let across = layout.across_at(route, at);
            let [from, to] = match (at.checked_sub(1).and_then(side_of), side_of(at + 1)) {
                (None, Some(side)) => [side * body.along / 2.0, side * half],
                (Some(side), None) => [side * half, side * body.along / 2.0],
                (before, after) => [before, after].map(|side| side.unwrap_or(0.0) * half),
            };
            let is_turn = route.parts.len() == 3 && at == 1 && side_of(0) == side_of(2);
            let mut opening = 0.0;
            let mut bulge = 0.0;
            if is_turn {
                opening = libm::copysign(TURN_RADIUS, route.ports[1] - route.ports[0]);
                bulge = TURN_HANDLE * (half + TURN_RADIUS);
            }
            // In a layer of no length there is nothing to pass, so the edge bends just once.
            if half == 0.0 && !self.is_at_fold(layer) {
                continue;
            }
            let entry = (layer, from, across - opening);
            curves.extend(exit.map(|exit| self.bend(exit, entry)));
            curves.push([
                self.point(layer, from, across - opening),
                self.point(layer, from + bulge, across - opening),
                self.point(layer, to + bulge, across + opening),
                self.point(layer, to, across + opening),
            ]);
            exit = Some((layer, to, across + opening));
        }
        curves
    }

    fn is_at_fold(&self, layer: usize) -> bool {
        let band = self.places[layer].band;
        self.places
            .get(layer + 1)
            .is_some_and(|next| next.band != band)
    }

    /// From the border of one layer to that of another, each given as for `point`.
    fn bend(&self, from: (usize, f64, f64), to: (usize, f64, f64)) -> Curve {
        let start = self.point(from.0, from.1, from.2);
        let end = self.point(to.0, to.1, to.2);
        let distance = self.layout.direction.extent(Point {
            x: (end.x - start.x).abs(),
            y: (end.y - start.y).abs(),
        });
        let mut handle = distance.along / 2.0;
        if self.places[from.0].band != self.places[to.0].band {
            handle = TURN_HANDLE * FOLD_PER_ROOT * libm::sqrt(distance.across);
        }
        if to.0 < from.0 {
            handle = -handle;
        }
        [
            start,
            self.point(from.0, from.1 + handle, from.2),
            self.point(to.0, to.1 - handle, to.2),
            end,
        ]
    }

    /// The loop beside a state.
    fn loop_of(&self, state: &Part) -> Curve {
        let rim = state.across + state.body.across / 2.0;
        let out = rim + TURN_HANDLE * LOOP_REACH;
        let wide = 3.0 * LOOP_OPENING;
        [
            (-LOOP_OPENING, rim),
            (-wide, out),
            (wide, out),
            (LOOP_OPENING, rim),
        ]
        .map(|(along, across)| self.point(state.layer, along, across))
    }

    pub fn svg(&self, figure: &Figure) -> String {
        let Layout {
            parts,
            routes,
            labels,
            ..
        } = self.layout;
        let mut svg = open("cofactor-figure", &figure.title, self.size.x, self.size.y);
        let mut drawn = HashSet::new();
        for route in routes {
            let mut curves = self.curves(route);
            let mut heads = arrowhead(curves[curves.len() - 1][0], curves[curves.len() - 1][3]);
            if route.is_two_way {
                heads += &arrowhead(curves[0][3], curves[0][0]);
            }
            // Edges back to one state run together, and are drawn once.
            curves.retain(|[from, .., to]| {
                drawn.insert([from.x, from.y, to.x, to.y].map(f64::to_bits))
            });
            svg += &edge(&curves, &heads);
        }
        for (index, part) in parts.iter().enumerate() {
            let Some((label, distance)) = part.label else {
                continue;
            };
            if index < figure.nodes.len() {
                let curve = self.loop_of(part);
                svg += &edge(&[curve], &arrowhead(curve[2], curve[3]));
            }
            svg += &lines(
                &labels.edges[label],
                self.point(part.layer, 0.0, part.across + distance),
            );
        }
        for ((node, state), label) in figure.nodes.iter().zip(parts).zip(&labels.states) {
            let tip = Vec::from_iter(node.lines.iter().map(|line| xml(line))).join("\n");
            let shape = self.frame(state, node.is_marked);
            let label = lines(label, self.point(state.layer, 0.0, state.across));
            svg += &format!(
                "<g class=\"node {}\"><title>{tip}</title>{shape}{label}</g>\n",
                node.kind()
            );
        }
        let legend = Point {
            x: self.size.x / 2.0,
            y: self.size.y - MARGIN - labels.legend.size.y / 2.0,
        };
        svg + &lines(&labels.legend, legend) + "</svg>\n"
    }

    fn frame(&self, state: &Part, is_initial: bool) -> String {
        let at = |along, across| self.point(state.layer, along, state.across + across);
        let centre = at(0.0, 0.0);
        let size = self
            .layout
            .direction
            .point(state.body.along, state.body.across);
        let mut svg = format!(
            "<rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" rx=\"{CORNER_RADIUS}\" {PAINT}/>",
            centre.x - size.x / 2.0,
            centre.y - size.y / 2.0,
            size.x,
            size.y
        );
        if is_initial {
            let [length, half] = START_MARK;
            let rim = -state.body.along / 2.0;
            let corners = [
                at(rim - length, -half),
                at(rim, 0.0),
                at(rim - length, half),
            ];
            svg += &format!("<path d=\"M{}Z\" {PAINT}/>", listed(&corners));
        }
        svg
    }
}

fn listed(points: &[Point]) -> String {
    Vec::from_iter(points.iter().map(|Point { x, y }| format!("{x} {y}"))).join(" ")
}

/// The head of an arrow that comes from one point to another.
fn arrowhead(from: Point, tip: Point) -> String {
    let distance = libm::hypot(tip.x - from.x, tip.y - from.y);
    let x = (tip.x - from.x) / distance;
    let y = (tip.y - from.y) / distance;
    let [length, half] = ARROW;
    let barb = |half: f64| Point {
        x: libm::round(10.0 * (tip.x - length * x - half * y)) / 10.0,
        y: libm::round(10.0 * (tip.y - length * y + half * x)) / 10.0,
    };
    format!("M{}", listed(&[barb(half), tip, barb(-half)]))
}

fn edge(curves: &[Curve], heads: &str) -> String {
    let piece = |curve: &Curve| format!("M{}C{}", listed(&curve[..1]), listed(&curve[1..]));
    format!(
        "<path class=\"edge\" d=\"{}{heads}\" fill=\"none\" stroke=\"currentColor\" stroke-width=\"1.2\"/>\n",
        String::from_iter(curves.iter().map(piece))
    )
}

fn lines(label: &Text, centre: Point) -> String {
    if label.lines.is_empty() {
        return String::new();
    }
    let line = |(at, line): (usize, &String)| {
        text(centre.x, centre.y + label.offset_of(at), line.trim_end())
    };
    let lines = String::from_iter(label.lines.iter().enumerate().map(line));
    format!("<g font-size=\"{}\">{lines}</g>\n", label.font)
}
