//! A drawing as a TikZ picture.

use super::diagram::{Branch, Drawing, DrawnEdge, PATH_COLOUR, Point, Role};
use crate::expr::{Notation, spell};
use alloc::{format, string::String};

/// The opening of a picture whose units are the pixels of the SVG, at the size where its text is
/// LaTeX's usual 10 points.
pub(super) const BEGIN: &str = "\\begin{tikzpicture}[x=0.7pt, y=-0.7pt]\n";
pub(super) const END: &str = "\\end{tikzpicture}\n";

/// A name for math mode, in which it is text and nothing more.
pub(super) fn name(name: &str) -> String {
    spell(&[name], Notation::Latex, false).concat()
}

fn at(point: &Point) -> String {
    format!("({}, {})", point.x, point.y)
}

fn stroke(edge: &DrawnEdge, style: &str) -> String {
    let mut line = format!("  \\draw{style} {}", at(&edge.points[0]));
    for piece in edge.points[1..].chunks(3) {
        line += &format!(
            " .. controls {} and {} .. {}",
            at(&piece[0]),
            at(&piece[1]),
            at(&piece[2])
        );
    }
    line + ";\n"
}

impl Drawing {
    /// A `tikzpicture` with the same places. It needs no TikZ library.
    pub fn tikz(&self) -> String {
        let mut tikz = String::from(BEGIN);
        if self.edges.iter().any(|edge| edge.lit) {
            tikz += &format!("  \\definecolor{{lit}}{{HTML}}{{{PATH_COLOUR}}}\n");
        }
        for edge in self.edges.iter().filter(|edge| edge.lit) {
            tikz += &stroke(edge, "[lit!60, line width=4pt, line cap=round]");
        }
        for edge in &self.edges {
            let is_dashed = edge.branch == Branch::Low;
            tikz += &stroke(edge, if is_dashed { "[dashed]" } else { "" });
            tikz.extend(
                edge.mark()
                    .map(|mark| format!("  \\fill {} circle [radius=2pt];\n", at(&mark))),
            );
        }
        for node in &self.nodes {
            let x = node.x;
            let y = node.y;
            let rx = node.width / 2.0;
            let ry = node.height / 2.0;
            let frame = format!(
                "({}, {}) rectangle ({}, {})",
                x - rx,
                y - ry,
                x + rx,
                y + ry
            );
            let (shape, label) = match (node.role, node.label.strip_prefix('¬')) {
                (Role::Root, _) => (String::new(), format!("${}$", name(&node.label))),
                (Role::Decision, negated) => {
                    let label = negated.map_or_else(
                        || name(&node.label),
                        |rest| format!("\\lnot {}", name(rest)),
                    );
                    (
                        format!("\\draw ({x}, {y}) ellipse [x radius={rx}, y radius={ry}]; "),
                        format!("${label}$"),
                    )
                }
                (Role::Terminal, _) => (format!("\\draw {frame}; "), node.label.clone()),
                (Role::Elided, _) => (format!("\\draw[dotted] {frame}; "), node.label.clone()),
            };
            tikz += &format!("  {shape}\\node at ({x}, {y}) {{{label}}};\n");
        }
        tikz + END
    }
}
