//! The text form of DDDMP, in which CUDD and OxiDD exchange BDDs and ADDs.

use super::{
    Contents,
    lines::{Line, lines, truncated},
};
use crate::base::{Code, Error, Result, blank_free, function_name, heap, number, repeated};
use crate::dd::{
    any::AnyDiagram,
    graph::{Graph, Kind, Link, Vertex},
    manager::Manager,
    order::{Level, Var},
};
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::HashMap;

pub fn recognize(text: &str) -> bool {
    let first = lines(text).find(|line| !line.words[0].starts_with('#'));
    first.is_some_and(
        |line| matches!(line.words[..], [".ver", version] if version.starts_with("DDDMP")),
    )
}

impl Manager {
    /// Named BDDs, or named ADDs, as DDDMP 2.0 text. Blanks in names become underscores.
    pub fn to_dddmp(&self, diagrams: &[(impl AsRef<str>, AnyDiagram)]) -> Result<String> {
        let (root_names, diagrams) = super::unzip_named(diagrams);
        let graph = self.graph_of_any(&diagrams)?;
        if !matches!(graph.kind, Kind::Bdd | Kind::Add) || diagrams.is_empty() {
            return Err(Error::new(
                Code::Unsupported,
                "a DDDMP file holds one or more BDDs, or one or more ADDs",
            ));
        }
        let names = blank_free(self.names().iter());
        let order = self.order();
        let mut levels = vec![None; names.len()];
        for vertex in &graph.vertices {
            if let Vertex::Branch { literal, level, .. } = vertex {
                levels[literal.var.index()] = Some(level.index());
            }
        }
        let support: Vec<(usize, usize)> = levels
            .iter()
            .enumerate()
            .filter_map(|(id, level)| Some((id, (*level)?)))
            .collect();
        let from_top: Vec<usize> = (0..order.len())
            .filter(|&level| levels[order[level].index()].is_some())
            .collect();
        let link = |link: Link| format!("{}{}", if link.negated { "-" } else { "" }, link.to + 1);
        let mut text = format!(
            ".ver DDDMP-2.0\n{}.mode A\n.varinfo 0\n",
            if graph.kind == Kind::Add {
                ".add\n"
            } else {
                ""
            }
        );
        text += &format!(
            ".nnodes {}\n.nvars {}\n.nsuppvars {}\n",
            graph.vertices.len(),
            names.len(),
            support.len()
        );
        let mut field = |name: &str, words: &mut dyn Iterator<Item = String>| {
            text += &(words.fold(String::from(name), |line, word| line + " " + &word) + "\n")
        };
        field(
            ".suppvarnames",
            &mut support.iter().map(|&(id, _)| names[id].clone()),
        );
        field(
            ".orderedvarnames",
            &mut order.iter().map(|var| names[var.index()].clone()),
        );
        field(".ids", &mut support.iter().map(|(id, _)| format!("{id}")));
        field(
            ".permids",
            &mut support.iter().map(|(_, level)| format!("{level}")),
        );
        field(
            ".nroots",
            &mut [format!("{}", graph.roots.len())].into_iter(),
        );
        field(".rootids", &mut graph.roots.iter().map(|&root| link(root)));
        field(".rootnames", &mut blank_free(root_names.iter()).into_iter());
        text += ".nodes\n";
        for (vertex, id) in graph.vertices.iter().zip(1..) {
            text += &match *vertex {
                Vertex::Leaf(value) => format!("{id} T {} 0 0\n", number(value)),
                Vertex::Branch {
                    literal,
                    level,
                    low,
                    high,
                } => {
                    let place = from_top.partition_point(|&other| other < level.index());
                    format!(
                        "{id} {} {place} {} {}\n",
                        literal.var.index(),
                        link(high),
                        link(low)
                    )
                }
            };
        }
        Ok(text + ".end\n")
    }
}

/// The lines before `.nodes`, by their first word.
struct Header<'a> {
    fields: HashMap<&'a str, Line<'a>>,
    end: Line<'a>,
}

impl<'a> Header<'a> {
    fn line(&self, name: &str) -> Result<&Line<'a>> {
        self.fields.get(name).ok_or_else(|| {
            self.end
                .fault(format!("a `{name}` line must come before this one"))
        })
    }

    fn count(&self, name: &str) -> Result<usize> {
        self.line(name)
            .and_then(|line| line.number(line.words.get(1).unwrap_or(&"")))
    }

    /// The words of a line, if it is there, of which there must be as many as another line says.
    fn list(&self, name: &str, counted_by: &str) -> Result<Option<&[&'a str]>> {
        let (Some(line), count) = (self.fields.get(name), self.count(counted_by)?) else {
            return Ok(None);
        };
        if line.words.len() - 1 == count {
            Ok(Some(&line.words[1..]))
        } else {
            Err(line.fault(format!("`{counted_by}` announces {count} entries here")))
        }
    }

    fn numbers(&self, name: &str) -> Result<Vec<usize>> {
        let line = self.line(name)?;
        self.list(name, ".nsuppvars")?
            .unwrap_or_default()
            .iter()
            .map(|word| line.number(word))
            .collect()
    }

    /// The variables from the top down, and the places among them of those that nodes test.
    fn variables(&self) -> Result<(Vec<String>, Vec<usize>)> {
        let ids = self.numbers(".ids")?;
        let levels = self.numbers(".permids")?;
        let mut from_top: Vec<usize> = (0..ids.len()).collect();
        from_top.sort_by_cached_key(|&at| levels[at]);
        let (names, places): (Vec<String>, Vec<usize>) =
            match self.list(".orderedvarnames", ".nvars")? {
                Some(names) => (
                    names.iter().map(|&name| name.into()).collect(),
                    from_top.iter().map(|&at| levels[at]).collect(),
                ),
                None => {
                    // Version 1.0 calls the names of the support `.varnames`.
                    let is_first_version = self
                        .line(".ver")?
                        .words
                        .last()
                        .is_some_and(|word| word.ends_with("1.0"));
                    let names = self.list(
                        if is_first_version {
                            ".varnames"
                        } else {
                            ".suppvarnames"
                        },
                        ".nsuppvars",
                    )?;
                    let name = |&at: &usize| {
                        names.map_or_else(|| format!("x{}", ids[at]), |names| names[at].into())
                    };
                    (
                        from_top.iter().map(name).collect(),
                        (0..ids.len()).collect(),
                    )
                }
            };
        let is_sound = places.is_sorted_by(|a, b| a < b)
            && places.last().is_none_or(|&last| last < names.len());
        if !is_sound || repeated(&names).is_some() {
            return Err(self
                .line(".permids")?
                .fault("the variables' names or places repeat, or do not fit `.nvars`"));
        }
        Ok((names, places))
    }
}

pub fn read(text: &str) -> Result<Contents> {
    let mut lines = lines(text).filter(|line| !line.words[0].starts_with('#'));
    let mut fields = HashMap::new();
    let header = loop {
        let line = lines.next().ok_or_else(|| truncated(text, ".nodes"))?;
        match line.words[..] {
            [".nodes", ..] => break Header { fields, end: line },
            [".mode", mode] if mode != "A" => {
                return Err(Error::new(
                    Code::Unsupported,
                    "only DDDMP's text mode, `.mode A`, is read",
                )
                .at(line.at));
            }
            _ => fields.insert(line.words[0], line),
        };
    };
    let (variables, places) = header.variables()?;
    let kind = if header.fields.contains_key(".add") {
        Kind::Add
    } else {
        Kind::Bdd
    };
    let mut graph = Graph {
        kind,
        vertices: Vec::new(),
        roots: Vec::new(),
    };
    let link = |line: &Line, word: &str, graph: &Graph| {
        let plain = word.strip_prefix('-').filter(|_| graph.kind == Kind::Bdd);
        let to = line
            .index(plain.unwrap_or(word), graph.vertices.len() + 1, "node")?
            .checked_sub(1);
        to.map(|to| Link {
            to,
            negated: plain.is_some(),
        })
        .ok_or_else(|| line.fault("nodes are numbered from 1"))
    };
    let end = loop {
        let line = lines.next().ok_or_else(|| truncated(text, ".end"))?;
        heap::check()?;
        // After its number, a node may have one word of extra information.
        let vertex = match line.words[..] {
            [".end", ..] => break line,
            [id, ..] if line.number::<usize>(id)? != graph.vertices.len() + 1 => {
                return Err(line.fault("the nodes are not numbered in turn"));
            }
            [_, value, "0", "0"] | [_, _, value, "0", "0"] => Vertex::Leaf(match value {
                _ if kind == Kind::Add => line.number(value)?,
                "1" | "T" => 1.0,
                "0" | "F" => 0.0,
                _ => {
                    return Err(
                        line.fault("a BDD's terminal is 0 or 1; a file of ADDs has an `.add` line")
                    );
                }
            }),
            [_, place, high, low] | [_, _, place, high, low] => {
                let var = Var::of_file(places[line.index(place, places.len(), "variable")?]);
                let low = link(&line, low, &graph)?;
                let high = link(&line, high, &graph)?;
                if [low, high]
                    .into_iter()
                    .filter_map(|link| graph.follow(link))
                    .any(|(child, ..)| child.var <= var)
                {
                    return Err(
                        line.fault("this node's variable is not above those of its children")
                    );
                }
                Vertex::Branch {
                    literal: var.into(),
                    level: Level(var.index() as u32),
                    low,
                    high,
                }
            }
            _ => return Err(line.fault("a node has a number, a variable and two children")),
        };
        graph.vertices.push(vertex);
    };
    if graph.vertices.len() != header.count(".nnodes")? {
        return Err(end.fault(format!(
            "there are {} nodes, not as many as `.nnodes` announces",
            graph.vertices.len()
        )));
    }
    let line = header.line(".rootids")?;
    let roots = header.list(".rootids", ".nroots")?.unwrap_or_default();
    graph.roots = roots
        .iter()
        .map(|root| link(line, root, &graph))
        .collect::<Result<_>>()?;
    let names = header.list(".rootnames", ".nroots")?;
    let name =
        |at: usize| names.map_or_else(|| function_name(at, roots.len()), |names| names[at].into());
    Ok(Contents {
        variables,
        diagrams: (0..roots.len()).map(|at| (name(at), 0, at)).collect(),
        graphs: vec![graph],
        ..Contents::default()
    })
}
