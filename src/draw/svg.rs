//! A drawing as SVG. Lines and text take the page's colour; each part has a class for a style sheet
//! to use.

use super::{
    diagram::{Branch, Drawing, DrawnNode, PATH_COLOUR, Point, Role},
    escape::xml,
};
use alloc::{format, string::String};

/// The fill and outline of a node.
pub(super) const PAINT: &str =
    "fill=\"currentColor\" fill-opacity=\"0.06\" stroke=\"currentColor\" stroke-width=\"1.3\"";

/// The opening tag of a picture, with its title.
pub(super) fn open(class: &str, title: &str, width: f64, height: f64) -> String {
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"{class}\" role=\"img\" \
         width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"system-ui, sans-serif\" font-size=\"15\" text-anchor=\"middle\" \
         fill=\"currentColor\">\n<title>{}</title>\n",
        xml(title)
    )
}

/// A label centred on a point.
pub(super) fn text(x: f64, y: f64, label: &str) -> String {
    format!(
        "<text x=\"{x}\" y=\"{y}\" dy=\"0.35em\">{}</text>",
        xml(label)
    )
}

impl Drawing {
    /// The drawing as a stand-alone SVG document.
    pub fn svg(&self) -> String {
        let decisions = self
            .nodes
            .iter()
            .filter(|node| node.role == Role::Decision)
            .count();
        let title = format!(
            "A decision diagram with {}",
            crate::base::counted(decisions, "decision node")
        );
        let mut svg = open("cofactor-diagram", &title, self.width, self.height);
        svg += &self.lit_paths();
        svg += "<g fill=\"none\" stroke=\"currentColor\" stroke-width=\"1.3\">\n";
        // Edges to one node run together. Drawn once, a dashed stretch stays dashed.
        let mut drawn = hashbrown::HashSet::new();
        for edge in &self.edges {
            let start = edge.points[0];
            let mut path = format!("M{} {}", start.x, start.y);
            for (at, piece) in edge.points[1..].chunks(3).enumerate() {
                let from = edge.points[3 * at];
                if at > 0
                    && !drawn.insert((edge.to, edge.branch, from.x.to_bits(), from.y.to_bits()))
                {
                    break;
                }
                path += &curve_to(piece);
            }
            let dashes = if edge.branch == Branch::Low {
                " stroke-dasharray=\"5 4\""
            } else {
                ""
            };
            svg += &format!(
                "<path class=\"edge {}\" d=\"{path}\"{dashes}/>\n",
                edge.branch
            );
            if let Some(Point { x, y }) = edge.mark() {
                svg += &format!(
                    "<circle class=\"complement\" cx=\"{x}\" cy=\"{y}\" r=\"3.5\" \
                     fill=\"currentColor\"/>\n"
                );
            }
        }
        svg += "</g>\n";
        for DrawnNode {
            role,
            label,
            x,
            y,
            width,
            height,
        } in &self.nodes
        {
            let rx = width / 2.0;
            let ry = height / 2.0;
            let frame = |more: &str| {
                format!(
                    "<rect x=\"{}\" y=\"{}\" width=\"{width}\" height=\"{height}\" rx=\"3\" \
                     {PAINT}{more}/>",
                    x - rx,
                    y - ry
                )
            };
            let shape = match role {
                Role::Root => String::new(),
                Role::Decision => {
                    format!("<ellipse cx=\"{x}\" cy=\"{y}\" rx=\"{rx}\" ry=\"{ry}\" {PAINT}/>")
                }
                Role::Terminal => frame(""),
                Role::Elided => frame(" stroke-dasharray=\"2 3\""),
            };
            svg += &format!(
                "<g class=\"node {role}\">{shape}{}</g>\n",
                text(*x, *y, label)
            );
        }
        svg + "</svg>\n"
    }

    /// All lit edges as one broad line, so that it is no darker where they run together.
    fn lit_paths(&self) -> String {
        let mut path = String::new();
        for edge in self.edges.iter().filter(|edge| edge.lit) {
            path += &format!("M{} {}", edge.points[0].x, edge.points[0].y);
            path.extend(edge.points[1..].chunks(3).map(curve_to));
        }
        if path.is_empty() {
            return path;
        }
        format!(
            "<path class=\"path\" d=\"{path}\" fill=\"none\" stroke=\"#{PATH_COLOUR}\" \
             stroke-opacity=\"0.6\" stroke-width=\"7\" stroke-linecap=\"round\"/>\n"
        )
    }
}

/// The command for a cubic curve with two control points and an end.
fn curve_to(piece: &[Point]) -> String {
    format!(
        "C{} {} {} {} {} {}",
        piece[0].x, piece[0].y, piece[1].x, piece[1].y, piece[2].x, piece[2].y
    )
}
