//! The texts of a state graph, shortened and broken into lines.

use crate::draw::{diagram::Point, escape::text_width, figure::Figure};
use crate::smv::SELECTOR;
use alloc::{format, string::String, vec, vec::Vec};

// The sizes of the letters, in pixels.
const STATE_FONT: f64 = 15.0;
const SMALL_FONT: f64 = 13.0;

/// The size for which `text_width` measures.
const MEASURED_FONT: f64 = 15.0;

/// From one line to the next is this much more than the size of the letters.
const LEADING: f64 = 2.0;

/// A line may end after each of these. The earlier ones bind less, and are tried first.
const BREAKS: [&str; 4] = [" / ", " | ", " & ", ", "];

/// The legend is about as wide as the panel.
const LEGEND_WIDTH: f64 = 700.0;

/// How a state shows its variables.
#[derive(Clone, Copy, PartialEq)]
pub enum Wording {
    /// As `n = 3, on, !off`.
    Named,
    /// As `3, 1, 0`, with the names in a legend.
    ValuesOnly,
}

/// Some lines, one below the other.
pub struct Text {
    pub lines: Vec<String>,
    pub font: f64,
    pub size: Point,
}

/// The texts of a figure.
pub struct Labels {
    pub states: Vec<Text>,
    pub edges: Vec<Text>,
    pub legend: Text,
}

impl Text {
    /// Each paragraph begins a line, and is broken where it is wider than `width` and can be.
    fn new(paragraphs: Vec<String>, font: f64, width: f64) -> Self {
        let measure = |line: &str| text_width(line.trim_end()) * font / MEASURED_FONT;
        let mut lines = paragraphs;
        for sign in BREAKS {
            let fits = &|line: &str| measure(line) <= width;
            lines = lines
                .iter()
                .flat_map(|line| filled(line, sign, fits))
                .collect();
        }
        let widest = lines.iter().map(|line| measure(line)).fold(0.0, f64::max);
        Self {
            size: Point {
                x: libm::ceil(widest),
                y: (font + LEADING) * lines.len() as f64,
            },
            lines,
            font,
        }
    }

    /// The middle of a line, below that of the whole.
    pub fn offset_of(&self, line: usize) -> f64 {
        (self.font + LEADING) * (line as f64 + 0.5) - self.size.y / 2.0
    }
}

/// A text in lines that end after a sign, each as long as fits.
fn filled(text: &str, sign: &str, fits: &dyn Fn(&str) -> bool) -> Vec<String> {
    let mut lines = Vec::<String>::new();
    for piece in text.split_inclusive(sign) {
        match lines.last_mut() {
            Some(line) if fits(&format!("{line}{piece}")) => line.push_str(piece),
            _ => lines.push(piece.into()),
        }
    }
    lines
}

impl Labels {
    pub fn new(figure: &Figure, wording: Wording, width: f64) -> Self {
        let states = figure.nodes.iter().map(|node| {
            let mut values = Vec::new();
            let mut paragraphs = Vec::new();
            for line in &node.lines {
                match line.split_once(" = ") {
                    Some((name, value)) => values.push(wording.of(name, value)),
                    None => paragraphs.push(line.clone()),
                }
            }
            paragraphs.insert(0, values.join(", "));
            Text::new(paragraphs, STATE_FONT, width)
        });
        // The name of the process that moves says enough.
        let selector = format!("{SELECTOR} = ");
        let edges = figure.edges.iter().map(|edge| {
            let label = edge.label.as_deref().unwrap_or_default();
            Text::new(vec![label.replace(&selector, "")], SMALL_FONT, width)
        });
        let lines = figure.nodes.iter().take(1).flat_map(|node| &node.lines);
        let names = Vec::from_iter(lines.filter_map(|line| Some(line.split_once(" = ")?.0)));
        let mut legend = Vec::new();
        if wording == Wording::ValuesOnly && !names.is_empty() {
            legend.push(format!("Each state shows {}", names.join(", ")));
        }
        Self {
            states: states.collect(),
            edges: edges.collect(),
            legend: Text::new(legend, SMALL_FONT, LEGEND_WIDTH),
        }
    }
}

impl Wording {
    fn of(self, name: &str, value: &str) -> String {
        match (self, value) {
            (Self::Named, "TRUE") => name.into(),
            (Self::Named, "FALSE") => format!("!{name}"),
            (Self::Named, _) => format!("{name} = {value}"),
            (Self::ValuesOnly, "TRUE") => "1".into(),
            (Self::ValuesOnly, "FALSE") => "0".into(),
            (Self::ValuesOnly, _) => value.into(),
        }
    }
}
