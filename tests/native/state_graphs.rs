//! Pictures of state graphs, measured from their SVG.

use crate::explicit::Machine;
use cofactor::Model;
use cofactor::base::Random;
use cofactor::draw::Figure;
use cofactor::system::StateGraph;
use std::collections::BTreeSet;

type Point = [f64; 2];

/// By its least and its greatest corner.
#[derive(Clone, Copy, Debug)]
struct Area(Point, Point);

impl Area {
    fn holds(self, point: Point, margin: f64) -> bool {
        (0..2).all(|axis| (self.0[axis] - margin..self.1[axis] + margin).contains(&point[axis]))
    }

    fn meets(self, other: Self) -> bool {
        (0..2).all(|axis| self.0[axis] < other.1[axis] && other.0[axis] < self.1[axis])
    }
}

#[derive(Default)]
struct Picture {
    size: Point,
    states: Vec<Area>,
    /// The lines of text outside the states.
    labels: Vec<Area>,
    /// Points along the edges.
    ink: Vec<Point>,
    /// The tips of the arrows.
    tips: Vec<Point>,
}

fn attribute<'a>(tag: &'a str, name: &str) -> &'a str {
    let (_, rest) = tag.split_once(&format!(" {name}=\"")).unwrap();
    rest.split('"').next().unwrap()
}

impl Picture {
    fn of(graph: &StateGraph) -> Self {
        let mut picture = Self::default();
        let mut font = 0.0;
        let mut is_in_state = false;
        for tag in Figure::of_states(graph).svg().unwrap().split('<') {
            let number = |name| attribute(tag, name).parse::<f64>().unwrap();
            match tag.split([' ', '>']).next().unwrap() {
                "svg" => picture.size = [number("width"), number("height")],
                "g" if tag.contains("font-size") => font = number("font-size"),
                "/g" => is_in_state = false,
                "rect" => {
                    let corner = [number("x"), number("y")];
                    let far = [corner[0] + number("width"), corner[1] + number("height")];
                    picture.states.push(Area(corner, far));
                    is_in_state = true;
                }
                "text" if !is_in_state => {
                    // A letter of a sans-serif font is about half as wide as it is high.
                    let text = tag.split_once('>').unwrap().1.replace("&amp;", "&");
                    let half = [font * text.chars().count() as f64 / 4.0, font / 2.0];
                    let corner =
                        |sign: f64| [number("x") + sign * half[0], number("y") + sign * half[1]];
                    picture.labels.push(Area(corner(-1.0), corner(1.0)));
                }
                "path" if tag.contains("\"edge\"") => picture.add_path(attribute(tag, "d")),
                _ => {}
            }
        }
        picture
    }

    fn add_path(&mut self, path: &str) {
        for piece in path.split('M').skip(1) {
            let numbers = Vec::from_iter(
                piece
                    .split([' ', 'C'])
                    .map(|word| word.parse::<f64>().unwrap()),
            );
            if !piece.contains('C') {
                self.tips.push([numbers[2], numbers[3]]);
                continue;
            }
            for step in 0..=40 {
                let t = f64::from(step) / 40.0;
                let s = 1.0 - t;
                let weights = [s * s * s, 3.0 * s * s * t, 3.0 * s * t * t, t * t * t];
                self.ink.push(
                    [0, 1].map(|axis| (0..4).map(|at| weights[at] * numbers[2 * at + axis]).sum()),
                );
            }
        }
    }

    fn assert_clear(&self, graph: &StateGraph, case: &str) {
        assert_eq!(self.states.len(), graph.states.len(), "{case}");
        let page = Area([0.0; 2], self.size);
        let areas = [&self.states[..], &self.labels].concat();
        for (at, &area) in areas.iter().enumerate() {
            assert!(page.holds(area.0, 0.0) && page.holds(area.1, 0.0), "{case}");
            assert!(
                areas[..at].iter().all(|&other| !area.meets(other)),
                "{case}"
            );
            assert!(
                self.ink.iter().all(|&point| !area.holds(point, -0.5)),
                "{case}: {area:?}"
            );
        }
        assert!(
            self.ink.iter().all(|&point| page.holds(point, 0.0)),
            "{case}"
        );
        let pointed_at = |tip: &Point| self.states.iter().position(|state| state.holds(*tip, 0.5));
        let mut targets = Vec::from_iter(self.tips.iter().map(pointed_at));
        let mut expected = Vec::from_iter(graph.transitions.iter().map(|step| Some(step.to)));
        targets.sort();
        expected.sort();
        assert_eq!(targets, expected, "{case}");
    }
}

#[test]
fn nothing_overlaps_and_each_transition_has_an_arrow_to_its_target() {
    let conditions = [
        "",
        "go",
        "!reset & enable",
        "mode = manual & !stop | mode = automatic & timer",
    ];
    let mut sizes = BTreeSet::new();
    for seed in 0..150 {
        let random = &mut Random::new(seed);
        let mut model: Model = Machine::random(random).text.parse().unwrap();
        let mut graph = model.state_graph(18).unwrap();
        let kinds = 1 + random.below(conditions.len());
        for transition in &mut graph.transitions {
            transition.condition = conditions[random.below(kinds)].into();
        }
        Picture::of(&graph).assert_clear(&graph, &format!("seed {seed}"));
        sizes.insert(graph.states.len());
    }
    assert!(sizes.len() > 10, "{sizes:?}");
}

#[test]
fn small_graphs_fit_a_panel_with_little_shrinking() {
    for body in [
        "VAR n : 0..14; ASSIGN init(n) := 0; next(n) := (n + 1) mod 15;",
        "IVAR reset : boolean; up : boolean; VAR n : 0..14;
        ASSIGN init(n) := 0; next(n) := reset ? 0 : up ? (n + 1) mod 15 : n;",
        "VAR left : process worker; right : process worker; MODULE worker
        VAR at : {idle, waiting, working};
        ASSIGN init(at) := idle; next(at) := at = idle ? waiting : at = waiting ? working : idle;",
        "VAR n : 0..11; shift_register : array 0..7 of boolean; ASSIGN init(n) := 0;
        next(n) := (n + 1) mod 12; shift_register := [n > 0, n > 1, n > 2, n > 3, n > 4, n > 5, n > 6, n > 7];",
    ] {
        let mut model: Model = format!("MODULE main {body}").parse().unwrap();
        let graph = model.state_graph(15).unwrap();
        let picture = Picture::of(&graph);
        picture.assert_clear(&graph, body);
        let scale = (750.0 / picture.size[0]).min(550.0 / picture.size[1]);
        assert!(scale >= 0.7, "{scale}: {body}");
    }
}
