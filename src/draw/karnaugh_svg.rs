//! A Karnaugh map as SVG.
//!
//! The width of the picture and the place of its squares follow from the names alone. So a page
//! that scales the picture to fit keeps each square under the pointer while values and groups
//! change.

use super::{
    escape::{text_width, xml},
    karnaugh::{KarnaughMap, MapCell},
    karnaugh_shapes::{
        BADGE_RADIUS, CELL, LEGEND_GAP, LEGEND_LINE, OVERHANG, Outline, centre, shown,
    },
    svg::{open, text},
};
use alloc::{format, string::String, vec::Vec};

// Sizes in pixels.
const MARGIN: f64 = 8.0;
const CORNER_RADIUS: f64 = 11.0;
/// The centre of the first line of names, and the distance to the next.
const FIRST_LINE: f64 = 16.0;
const NAME_LINE: f64 = 20.0;
/// From the last line of names to the squares.
const HEAD_GAP: f64 = 46.0;
/// From the squares to the centre of a column's label, and to the end of a row's.
const COLUMN_LABEL_GAP: f64 = 21.0;
const ROW_LABEL_GAP: f64 = 15.0;
/// Where long names begin, after the word `columns`.
const NAME_INDENT: f64 = 80.0;
/// From the left of the legend to its terms.
const TERM_INDENT: f64 = 22.0;
/// The room that a term gets for each name's sign and connective.
const OPERATOR_WIDTH: f64 = 24.0;
/// Terms and names make the picture no wider than a phone's screen. Past that, they wrap.
const MAX_TEXT_WIDTH: f64 = 380.0;

/// The names of a map, and where they leave its squares.
struct Head {
    svg: String,
    left: f64,
    top: f64,
    /// That of the whole picture.
    width: f64,
}

impl KarnaughMap {
    /// The map as a stand-alone SVG document, with a legend of its terms.
    pub fn svg(&self) -> String {
        let head = if self.has_long_names() {
            self.stacked_head()
        } else {
            self.plain_head()
        };
        let (legend, height) = self.legend(&head);
        let title = format!("The Karnaugh map of {}", self.output);
        let outlines = self.outlines();
        let mut svg = open("cofactor-map", &title, head.width, height);
        svg += &head.svg;
        svg += &self.labels(&head);
        svg += &self.group_shapes(&head, &outlines);
        svg += &self.squares(&head);
        for (at, (group, outlines)) in self.groups.iter().zip(&outlines).enumerate() {
            for &Outline { badge: (x, y), .. } in outlines {
                svg += &badge(head.left + x, head.top + y, at, group.color);
            }
        }
        svg + &legend + "</svg>\n"
    }

    /// The room for the rows' labels.
    fn label_width(&self) -> f64 {
        text_width(&self.rows.labels[0]) + ROW_LABEL_GAP
    }

    /// The picture's width, with room to the right of the squares for a term of all variables.
    fn width(&self, left: f64, right: f64) -> f64 {
        let names = self.rows.variables.iter().chain(&self.columns.variables);
        let term: f64 = names.map(|name| text_width(name) + OPERATOR_WIDTH).sum();
        let text_end = (left + TERM_INDENT + term).min(MAX_TEXT_WIDTH);
        libm::ceil(right.max(text_end) + 2.0 * MARGIN)
    }

    /// Each axis has its names beside it.
    fn plain_head(&self) -> Head {
        let side = self.rows.caption();
        let above = self.columns.caption();
        let names_width = text_width(&side).max(text_width(&self.output));
        let left = libm::ceil(MARGIN + names_width + ROW_LABEL_GAP + self.label_width());
        let top = FIRST_LINE + HEAD_GAP;
        let wide = self.columns.length();
        let svg = format!(
            "<g font-weight=\"600\">{}{}{}</g>\n",
            text(left + wide / 2.0, FIRST_LINE, &above),
            text(
                MARGIN + text_width(&side) / 2.0,
                top + self.rows.length() / 2.0,
                &side
            ),
            text(
                MARGIN + text_width(&self.output) / 2.0,
                FIRST_LINE,
                &self.output
            ),
        );
        let right = left + wide.max((wide + text_width(&above)) / 2.0);
        let width = self.width(left, right);
        Head {
            svg,
            left,
            top,
            width,
        }
    }

    /// The names stand above the map, one to a line, in the order of their bits.
    fn stacked_head(&self) -> Head {
        let left = libm::ceil(MARGIN + self.label_width());
        let width = self.width(left, (left + self.columns.length()).max(MAX_TEXT_WIDTH));
        let mut svg = String::new();
        let mut y = FIRST_LINE;
        let sections = [
            ("", core::slice::from_ref(&self.output)),
            ("rows", &self.rows.variables),
            ("columns", &self.columns.variables),
        ];
        for (caption, names) in sections {
            let mut x = MARGIN;
            if !caption.is_empty() {
                let caption = from_left(MARGIN, y, caption);
                svg += &format!("<g opacity=\"0.75\">{caption}</g>");
                x = NAME_INDENT;
            }
            for name in names {
                for (at, line) in wrapped(name, width - NAME_INDENT - TERM_INDENT).enumerate() {
                    // A line that goes on is indented, so that it is not taken for another name.
                    svg += &from_left(if at == 0 { x } else { x + TERM_INDENT }, y, line);
                    y += NAME_LINE;
                }
            }
        }
        Head {
            svg: svg + "\n",
            left,
            top: y - NAME_LINE + HEAD_GAP,
            width,
        }
    }

    fn labels(&self, &Head { left, top, .. }: &Head) -> String {
        let mut svg = String::from("<g opacity=\"0.75\">");
        for (place, label) in self.columns.labels.iter().enumerate() {
            svg += &text(left + centre(place), top - COLUMN_LABEL_GAP, label);
        }
        for (place, label) in self.rows.labels.iter().enumerate() {
            let x = left - ROW_LABEL_GAP - text_width(label) / 2.0;
            svg += &text(x, top + centre(place), label);
        }
        svg + "</g>\n"
    }

    fn group_shapes(&self, &Head { left, top, .. }: &Head, outlines: &[Vec<Outline>]) -> String {
        // The inner picture cuts off the far end of each group that wraps round.
        let mut svg = format!(
            "<svg x=\"{0}\" y=\"{1}\" width=\"{2}\" height=\"{3}\" viewBox=\"{0} {1} {2} {3}\">\n",
            left - OVERHANG,
            top - OVERHANG,
            self.columns.length() + 2.0 * OVERHANG,
            self.rows.length() + 2.0 * OVERHANG,
        );
        for (group, outlines) in self.groups.iter().zip(outlines) {
            svg += &format!(
                "<g class=\"group\" data-cube=\"{}\" fill=\"{1}\" fill-opacity=\"0.13\" \
                 stroke=\"{1}\" stroke-width=\"2\">",
                group.cube, group.color
            );
            for outline in outlines {
                svg += &format!(
                    "<rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" rx=\"{CORNER_RADIUS}\"/>",
                    left + outline.x,
                    top + outline.y,
                    outline.width,
                    outline.height
                );
            }
            svg += "</g>\n";
        }
        svg + "</svg>\n"
    }

    fn squares(&self, &Head { left, top, .. }: &Head) -> String {
        let mut svg = String::new();
        for (down, line) in self.cells.iter().enumerate() {
            for (across, &MapCell { row, value }) in line.iter().enumerate() {
                let x = left + centre(across);
                let y = top + centre(down);
                let square = format!(
                    "<rect x=\"{}\" y=\"{}\" width=\"{CELL}\" height=\"{CELL}\" fill=\"none\" \
                     stroke=\"currentColor\" stroke-opacity=\"0.4\"/>",
                    x - CELL / 2.0,
                    y - CELL / 2.0
                );
                svg += &format!(
                    "<g class=\"cell\" data-row=\"{row}\" font-size=\"18\"><title>Row \
                     {row}</title>{square}{}</g>\n",
                    text(x, y, shown(value))
                );
            }
        }
        svg
    }

    /// The legend, and the height of the picture that ends with it.
    fn legend(&self, head: &Head) -> (String, f64) {
        let x = head.left + TERM_INDENT;
        let mut y = head.top + self.rows.length() + LEGEND_GAP;
        let mut svg = String::new();
        for (at, group) in self.groups.iter().enumerate() {
            svg += &format!("<g class=\"legend\" data-cube=\"{}\">", group.cube);
            svg += &badge(head.left + MARGIN, y, at, group.color);
            for line in wrapped(&group.text, head.width - x) {
                svg += &from_left(x, y, line);
                y += LEGEND_LINE;
            }
            svg += "</g>\n";
        }
        (svg, y - MARGIN)
    }
}

/// A label that begins at a point.
fn from_left(x: f64, y: f64, label: &str) -> String {
    format!(
        "<text x=\"{x}\" y=\"{y}\" dy=\"0.35em\" text-anchor=\"start\">{}</text>",
        xml(label)
    )
}

/// A group's number on a dot of its colour.
fn badge(x: f64, y: f64, at: usize, color: &str) -> String {
    format!(
        "<circle cx=\"{x}\" cy=\"{y}\" r=\"{BADGE_RADIUS}\" fill=\"{color}\"/><g font-size=\"10\" \
         font-weight=\"600\" fill=\"#fff\">{}</g>",
        text(x, y, &format!("{}", at + 1))
    )
}

/// A text in lines of at most some width. Each ends after a blank or a product's dot, if it has
/// one.
fn wrapped(mut rest: &str, room: f64) -> impl Iterator<Item = &str> {
    core::iter::from_fn(move || {
        if rest.is_empty() {
            return None;
        }
        let mut width = 0.0;
        let mut word_start = None;
        let mut end = rest.len();
        for (at, c) in rest.char_indices() {
            let next = at + c.len_utf8();
            // A bar takes no room, and stays over its letter.
            if c != '\u{305}' {
                width += text_width(&rest[at..next]);
            }
            if width > room && at > 0 {
                end = word_start.unwrap_or(at);
                break;
            }
            if matches!(c, ' ' | '·') {
                word_start = Some(next);
            }
        }
        let line;
        (line, rest) = rest.split_at(end);
        Some(line)
    })
}
