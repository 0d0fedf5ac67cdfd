//! A Karnaugh map as a TikZ picture.

use super::{
    karnaugh::{Axis, KarnaughMap},
    karnaugh_shapes::{
        BADGE_RADIUS, CELL, LEGEND_GAP, LEGEND_LINE, OVERHANG, Outline, centre, shown,
    },
    tikz::{BEGIN, END, name},
};
use alloc::{format, string::String, vec::Vec};

// Sizes in pixels.
/// From the squares to the names above them, past the columns' labels.
const HEAD_GAP: f64 = 34.0;
/// What each bit of the rows' labels takes.
const BIT_WIDTH: f64 = 8.0;
/// Between the rows' labels and the names beside them.
const SIDE_GAP: f64 = 14.0;

/// The radius of a group's corners. TikZ takes it in points, and it must fit twice into the
/// smallest group.
const CORNER_POINTS: f64 = 7.0;

impl KarnaughMap {
    /// The map as a `tikzpicture`, with a legend of its terms in LaTeX's notation. It needs no TikZ
    /// library.
    pub fn tikz(&self) -> String {
        let mut tikz = String::from(BEGIN);
        for (group, number) in self.groups.iter().zip(1..) {
            let colour = group.color.trim_start_matches('#').to_ascii_uppercase();
            tikz += &format!("  \\definecolor{{group{number}}}{{HTML}}{{{colour}}}\n");
        }
        tikz += &self.tikz_names();
        for (place, label) in self.columns.labels.iter().enumerate() {
            tikz += &node("above", centre(place), -OVERHANG, label);
        }
        for (place, label) in self.rows.labels.iter().enumerate() {
            tikz += &node("left", -OVERHANG, centre(place), label);
        }
        let outlines = self.outlines();
        tikz += &self.tikz_groups(&outlines);
        for (down, line) in self.cells.iter().enumerate() {
            for (across, cell) in line.iter().enumerate() {
                tikz += &format!(
                    "  \\draw[gray] ({}, {}) rectangle +({CELL}, {CELL}) \
                     node[midway, black] {{{}}};\n",
                    CELL * across as f64,
                    CELL * down as f64,
                    shown(cell.value)
                );
            }
        }
        let mut y = self.rows.length() + LEGEND_GAP;
        for ((group, outlines), number) in self.groups.iter().zip(&outlines).zip(1..) {
            for outline in outlines {
                tikz += &badge(outline.badge, number);
            }
            tikz += &badge((BADGE_RADIUS, y), number);
            let term = &group.latex;
            tikz += &node("right", 2.0 * BADGE_RADIUS, y, &format!("${term}$"));
            y += LEGEND_LINE;
        }
        tikz + END
    }

    fn tikz_names(&self) -> String {
        let spelled = |axis: &Axis| Vec::from_iter(axis.variables.iter().map(|text| name(text)));
        let side = -(OVERHANG + BIT_WIDTH * self.rows.variables.len() as f64 + SIDE_GAP);
        let output = format!("${}$", name(&self.output));
        if self.has_long_names() {
            let lines = |axis: &Axis| spelled(axis).join("$ \\\\ & $");
            let table = format!(
                "\\begin{{tabular}}{{@{{}}ll@{{}}}} \\multicolumn{{2}}{{@{{}}l}}{{{output}}} \\\\ \
                 rows & ${}$ \\\\ columns & ${}$ \\end{{tabular}}",
                lines(&self.rows),
                lines(&self.columns)
            );
            return node("above right", side, -HEAD_GAP, &table);
        }
        // The blank ends a name that is a command, such as `\alpha`.
        let caption = |axis: &Axis| {
            let separator = format!("{} ", axis.separator().trim_end());
            format!("${}$", spelled(axis).join(&separator))
        };
        let above = caption(&self.columns);
        node("above left", side, -HEAD_GAP, &output)
            + &node("above", self.columns.length() / 2.0, -HEAD_GAP, &above)
            + &node("left", side, self.rows.length() / 2.0, &caption(&self.rows))
    }

    fn tikz_groups(&self, outlines: &[Vec<Outline>]) -> String {
        // The clipping cuts off the far end of each group that wraps round.
        let mut tikz = format!(
            "  \\begin{{scope}}[thick, fill opacity=0.13, rounded corners={CORNER_POINTS}pt]\n    \
             \\clip[sharp corners] (-{OVERHANG}, -{OVERHANG}) rectangle ({}, {});\n",
            self.columns.length() + OVERHANG,
            self.rows.length() + OVERHANG
        );
        for (outlines, number) in outlines.iter().zip(1..) {
            for outline in outlines {
                tikz += &format!(
                    "    \\filldraw[group{number}] ({}, {}) rectangle +({}, {});\n",
                    outline.x, outline.y, outline.width, outline.height
                );
            }
        }
        tikz + "  \\end{scope}\n"
    }
}

/// A label on one side of a point.
fn node(side: &str, x: f64, y: f64, label: &str) -> String {
    format!("  \\node[{side}] at ({x}, {y}) {{{label}}};\n")
}

/// A group's number on a dot of its colour.
fn badge((x, y): (f64, f64), number: usize) -> String {
    format!(
        "  \\fill[group{number}] ({x}, {y}) circle [radius={BADGE_RADIUS}] node[white, \
         font=\\tiny\\bfseries] {{{number}}};\n"
    )
}
