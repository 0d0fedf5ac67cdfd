//! BDDs as a circuit of multiplexers, in BLIF.

use crate::base::{Code, Error, Result, blank_free};
use crate::dd::{
    any::AnyDiagram,
    graph::{Kind, Link, Vertex},
    manager::Manager,
};
use alloc::{format, string::String};

impl Manager {
    /// Named BDDs as a BLIF model with one multiplexer for each node and an input for each
    /// variable.
    pub fn to_blif(&self, diagrams: &[(impl AsRef<str>, AnyDiagram)]) -> Result<String> {
        let (outputs, diagrams) = super::unzip_named(diagrams);
        let graph = self.graph_of_any(&diagrams)?;
        let variables = self.names();
        if graph.kind != Kind::Bdd {
            return Err(Error::new(
                Code::Unsupported,
                "only BDDs can be written as BLIF",
            ));
        }
        let nets = blank_free(variables.iter().chain(&outputs));
        let (inputs, outputs) = nets.split_at(variables.len());
        let mut prefix = String::from("n");
        while nets.iter().any(|net| {
            net.strip_prefix(&prefix)
                .is_some_and(|rest| rest.bytes().all(|byte| byte.is_ascii_digit()))
        }) {
            prefix.push('_');
        }
        let wanted = |link: Link| if link.negated { '0' } else { '1' };
        let mut text = format!(
            ".model diagrams\n.inputs {}\n.outputs {}\n",
            inputs.join(" "),
            outputs.join(" ")
        );
        for (at, vertex) in graph.vertices.iter().enumerate() {
            text += &match *vertex {
                Vertex::Leaf(_) => format!(".names {prefix}{at}\n1\n"),
                Vertex::Branch {
                    literal, low, high, ..
                } if low.to == high.to => {
                    format!(
                        ".names {} {prefix}{} {prefix}{at}\n11 1\n00 1\n",
                        inputs[literal.var.index()],
                        high.to
                    )
                }
                Vertex::Branch {
                    literal, low, high, ..
                } => {
                    let select = &inputs[literal.var.index()];
                    format!(
                        ".names {select} {prefix}{} {prefix}{} {prefix}{at}\n11- 1\n0-{} 1\n",
                        high.to,
                        low.to,
                        wanted(low)
                    )
                }
            };
        }
        for (output, root) in outputs.iter().zip(graph.roots) {
            text += &format!(".names {prefix}{} {output}\n{} 1\n", root.to, wanted(root));
        }
        Ok(text + ".end\n")
    }
}
