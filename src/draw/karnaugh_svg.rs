//! A Karnaugh map as SVG.

use super::{
    escape::{text_width, xml},
    karnaugh::{Axis, Group, KarnaughMap, MapCell},
    svg::{open, text},
};
use alloc::{format, string::String, vec::Vec};

const CELL: f64 = 48.0;

/// How far a group that wraps round reaches past the edge.
const OVERHANG: f64 = 9.0;

impl KarnaughMap {
    /// The map as a stand-alone SVG document, with a legend of its terms.
    pub fn svg(&self) -> String {
        let names = |axis: &Axis| {
            axis.variables.join(
                if axis.variables.iter().all(|name| name.chars().count() == 1) {
                    ""
                } else {
                    ", "
                },
            )
        };
        let side = names(&self.rows);
        let top_names = names(&self.columns);
        let left = libm::ceil(
            text_width(&side).max(text_width(&self.output))
                + text_width(&self.rows.labels[0])
                + 38.0,
        );
        let top = 62.0;
        let wide = CELL * self.columns.labels.len() as f64;
        let high = CELL * self.rows.labels.len() as f64;
        let legend = self
            .groups
            .iter()
            .map(|group| text_width(&group.text) + 32.0)
            .fold(0.0, f64::max);
        let width =
            libm::ceil(left + wide.max(legend).max((wide + text_width(&top_names)) / 2.0) + 16.0);
        let height = top + high + 22.0 + 24.0 * self.groups.len() as f64;
        let mut svg = open(
            "cofactor-map",
            &format!("The Karnaugh map of {}", self.output),
            width,
            height,
        );
        let centre = |start: f64, place: usize| start + CELL * (place as f64 + 0.5);
        svg += &format!(
            "<g font-weight=\"600\">{}{}",
            text(left + wide / 2.0, 16.0, &top_names),
            text(8.0 + text_width(&side) / 2.0, top + high / 2.0, &side)
        );
        svg += &format!(
            "{}</g>\n<g opacity=\"0.75\">",
            text(8.0 + text_width(&self.output) / 2.0, 16.0, &self.output)
        );
        for (place, label) in self.columns.labels.iter().enumerate() {
            svg += &text(centre(left, place), top - 21.0, label);
        }
        for (place, label) in self.rows.labels.iter().enumerate() {
            svg += &text(
                left - 15.0 - text_width(label) / 2.0,
                centre(top, place),
                label,
            );
        }
        svg += "</g>\n";
        // The inner picture cuts off the far end of each group that wraps round.
        let frame = [
            left - OVERHANG,
            top - OVERHANG,
            wide + 2.0 * OVERHANG,
            high + 2.0 * OVERHANG,
        ];
        svg += &format!(
            "<svg x=\"{0}\" y=\"{1}\" width=\"{2}\" height=\"{3}\" viewBox=\"{0} {1} {2} {3}\">\n",
            frame[0], frame[1], frame[2], frame[3]
        );
        let insets = self.insets();
        let mut numbers = String::new();
        let mut corners = Vec::new();
        for (at, (group, inset)) in self.groups.iter().zip(insets).enumerate() {
            svg += &format!(
                "<g class=\"group\" data-cube=\"{}\" fill=\"{1}\" fill-opacity=\"0.13\" \
                 stroke=\"{1}\" stroke-width=\"2\">",
                group.cube, group.color
            );
            for (y, height) in spans(&group.rows, self.rows.labels.len(), inset) {
                for (x, width) in spans(&group.columns, self.columns.labels.len(), inset) {
                    svg += &format!(
                        "<rect x=\"{}\" y=\"{}\" width=\"{width}\" height=\"{height}\" rx=\"11\"/>",
                        left + x,
                        top + y
                    );
                    // The number sits on the upper rim, past those already there.
                    let corner = (
                        libm::floor(x.max(0.0) / CELL),
                        libm::floor(y.max(0.0) / CELL),
                    );
                    let earlier = corners.iter().filter(|&&other| other == corner).count() as f64;
                    corners.push(corner);
                    numbers += &badge(
                        left + CELL * corner.0 + 39.0 - 14.0 * earlier,
                        top + if y < 0.0 { y + height } else { y },
                        at,
                        group.color,
                    );
                }
            }
            svg += "</g>\n";
        }
        svg += "</svg>\n";
        for (down, line) in self.cells.iter().enumerate() {
            for (across, MapCell { row, value }) in line.iter().enumerate() {
                let x = centre(left, across);
                let y = centre(top, down);
                let square = format!(
                    "<rect x=\"{}\" y=\"{}\" width=\"{CELL}\" height=\"{CELL}\" fill=\"none\" \
                     stroke=\"currentColor\" stroke-opacity=\"0.4\"/>",
                    x - CELL / 2.0,
                    y - CELL / 2.0
                );
                let shown = text(
                    x,
                    y,
                    if *value == '-' {
                        "X"
                    } else if *value == '1' {
                        "1"
                    } else {
                        "0"
                    },
                );
                svg += &format!(
                    "<g class=\"cell\" data-row=\"{row}\" font-size=\"18\"><title>Row \
                     {row}</title>{square}{shown}</g>\n"
                );
            }
        }
        svg += &numbers;
        for (at, group) in self.groups.iter().enumerate() {
            let y = top + high + 28.0 + 24.0 * at as f64;
            let term = format!(
                "<text x=\"{}\" y=\"{y}\" dy=\"0.35em\" text-anchor=\"start\">{}</text>",
                left + 22.0,
                xml(&group.text)
            );
            svg += &format!(
                "<g class=\"legend\" data-cube=\"{}\">{}{term}</g>\n",
                group.cube,
                badge(left + 8.0, y, at, group.color)
            );
        }
        svg + "</svg>\n"
    }

    /// How far inside its squares each group is drawn: groups that share a square differ where they
    /// can.
    fn insets(&self) -> Vec<f64> {
        let mut levels: Vec<usize> = Vec::new();
        for group in &self.groups {
            let meets = |other: &Group| {
                other.rows.iter().any(|row| group.rows.contains(row))
                    && other
                        .columns
                        .iter()
                        .any(|column| group.columns.contains(column))
            };
            let users = |level: &usize| {
                self.groups
                    .iter()
                    .zip(&levels)
                    .filter(|(other, its)| *its == level && meets(other))
                    .count()
            };
            levels.push((0..4).min_by_key(users).unwrap_or(0));
        }
        levels
            .into_iter()
            .map(|level| 4.0 + 3.0 * level as f64)
            .collect()
    }
}

/// A group's number on a dot of its colour.
fn badge(x: f64, y: f64, at: usize, color: &str) -> String {
    format!(
        "<circle cx=\"{x}\" cy=\"{y}\" r=\"7\" fill=\"{color}\"/><g font-size=\"10\" \
         font-weight=\"600\" fill=\"#fff\">{}</g>",
        text(x, y, &format!("{}", at + 1))
    )
}

/// The start and length of each run of places. Runs at both ends are one that wraps, and reach out
/// of the map.
fn spans(places: &[usize], count: usize, inset: f64) -> Vec<(f64, f64)> {
    let wraps = places.len() < count && places[0] == 0 && places[places.len() - 1] == count - 1;
    let span = |run: &[usize]| {
        let first = run[0];
        let last = run[run.len() - 1];
        let start = if wraps && first == 0 {
            -CELL
        } else {
            CELL * first as f64 + inset
        };
        let end = CELL * (last + 1) as f64
            + if wraps && last == count - 1 {
                CELL
            } else {
                -inset
            };
        (start, end - start)
    };
    places.chunk_by(|a, b| a + 1 == *b).map(span).collect()
}
