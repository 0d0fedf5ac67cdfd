//! A drawing in Graphviz's language.

use super::{
    diagram::{Branch, Drawing, PATH_COLOUR, Role},
    escape,
};
use alloc::{format, string::String, vec::Vec};

impl Drawing {
    /// The same nodes, edges and rows, for Graphviz to place.
    pub fn dot(&self) -> String {
        let mut dot = String::from("digraph diagram {\n  edge [arrowhead=none];\n");
        let numbered: Vec<_> = self.nodes.iter().enumerate().collect();
        let mut leaders = Vec::new();
        for row in numbered.chunk_by(|a, b| a.1.y == b.1.y) {
            dot += "  { rank=same;\n";
            for (at, node) in row {
                let shape = match node.role {
                    Role::Root => "plaintext",
                    Role::Decision => "ellipse, width=0.5",
                    Role::Terminal => "box, width=0.5",
                    Role::Elided => "box, style=dotted",
                };
                dot += &format!(
                    "    n{at} [label=\"{}\", shape={shape}];\n",
                    escape::dot(&node.label)
                );
            }
            dot += "  }\n";
            leaders.push(format!("n{}", row[0].0));
        }
        if leaders.len() > 1 {
            dot += &format!("  {} [style=invis, weight=0];\n", leaders.join(" -> "));
        }
        for edge in &self.edges {
            let style = if edge.branch == Branch::Low {
                "dashed"
            } else {
                "solid"
            };
            let light = if edge.lit {
                format!(", color=\"#{PATH_COLOUR}\", penwidth=3")
            } else {
                String::new()
            };
            dot += &format!(
                "  n{} -> n{} [style={style}{}{light}];\n",
                edge.from,
                edge.to,
                if edge.complemented {
                    ", arrowhead=dot"
                } else {
                    ""
                }
            );
        }
        dot + "}\n"
    }
}
