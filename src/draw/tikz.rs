//! A drawing as a TikZ picture.

use super::diagram::{Branch, Drawing, Point, Role};
use crate::expr::{Notation, spell};
use alloc::{format, string::String};

impl Drawing {
    /// A `tikzpicture` with the same places. It needs no TikZ library.
    pub fn tikz(&self) -> String {
        let mut tikz = String::from("\\begin{tikzpicture}[x=0.7pt, y=-0.7pt]\n");
        let at = |point: &Point| format!("({}, {})", point.x, point.y);
        for edge in &self.edges {
            tikz += &format!(
                "  \\draw{} {}",
                if edge.branch == Branch::Low {
                    "[dashed]"
                } else {
                    ""
                },
                at(&edge.points[0])
            );
            for piece in edge.points[1..].chunks(3) {
                tikz += &format!(
                    " .. controls {} and {} .. {}",
                    at(&piece[0]),
                    at(&piece[1]),
                    at(&piece[2])
                );
            }
            tikz += ";\n";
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
            let name = |name: &str| spell(&[name], Notation::Latex, false).concat();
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
        tikz + "\\end{tikzpicture}\n"
    }
}
