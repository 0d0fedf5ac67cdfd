//! Cofactor's own format. `docs/formats.md` describes it.

use super::{
    Contents,
    lines::{Line, lines, truncated},
};
use crate::base::{Code, Error, Result, excerpt, heap, number};
use crate::dd::{
    any::AnyDiagram,
    graph::{Graph, Kind, Link, Vertex},
    manager::Manager,
    order::{Level, Var},
};
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::HashSet;

const MAGIC: &str = "cofactor-diagrams";
const VERSION: u32 = 1;

pub fn recognize(text: &str) -> bool {
    text.trim_start().starts_with(MAGIC)
}

impl Manager {
    /// Named diagrams of any kinds, with the order, groups and pairs, as a text that every later
    /// release can load.
    pub fn save(&self, diagrams: &[(impl AsRef<str>, AnyDiagram)]) -> Result<String> {
        let (names, diagrams) = super::unzip_named(diagrams);
        let order = self.order();
        let variables = self.names();
        let level = |var: &Var| self.level(*var).map(Level::index);
        let mut text = format!("{MAGIC} {VERSION}\n");
        for var in order.iter() {
            text += &format!("variable {}\n", escaped(&variables[var.index()]));
        }
        for group in self.groups() {
            text += &format!("group {} {}\n", level(&group[0])?, group.len());
        }
        for (current, next) in self.pairs() {
            text += &format!("pair {} {}\n", level(&current)?, level(&next)?);
        }
        let link = |link: Link| format!("{}{}", if link.negated { "!" } else { "" }, link.to);
        let mut roots = vec![String::new(); diagrams.len()];
        for &kind in Kind::ALL {
            let places: Vec<usize> = (0..diagrams.len())
                .filter(|&at| diagrams[at].kind() == kind)
                .collect();
            let graph = self.graph_of_any(
                &places
                    .iter()
                    .map(|&at| diagrams[at].clone())
                    .collect::<Vec<_>>(),
            )?;
            if !places.is_empty() {
                text += &format!("graph {kind}\n");
            }
            for vertex in graph.vertices {
                text += &match vertex {
                    Vertex::Leaf(value) => format!("leaf {}\n", number(value)),
                    Vertex::Branch {
                        literal,
                        level,
                        low,
                        high,
                    } => {
                        format!(
                            "node {}{} {} {}\n",
                            if literal.value { "" } else { "!" },
                            level.index(),
                            link(low),
                            link(high)
                        )
                    }
                };
            }
            for (at, root) in places.into_iter().zip(graph.roots) {
                roots[at] = format!("{kind} {}", link(root));
            }
        }
        for (name, root) in names.iter().zip(roots) {
            text += &format!("diagram {} {root}\n", escaped(name));
        }
        let checksum = lines(&text).fold(CHECKSUM_START, |sum, line| checksum(sum, &line));
        Ok(format!("{text}end {checksum:08x}\n"))
    }
}

const CHECKSUM_START: u32 = 0x811c_9dc5;

/// FNV-1a over each word and a blank, so that line ends and spacing do not matter.
fn checksum(sum: u32, line: &Line) -> u32 {
    let bytes = line
        .words
        .iter()
        .flat_map(|word| word.bytes().chain([b' ']));
    bytes.fold(sum, |sum, byte| {
        (sum ^ u32::from(byte)).wrapping_mul(0x0100_0193)
    })
}

/// Between quotes, with every byte that is not plain ASCII as `%XX`.
fn escaped(name: &str) -> String {
    let plain = |byte: u8| byte.is_ascii_graphic() && !matches!(byte, b'%' | b'"');
    let bytes: String = name
        .bytes()
        .map(|byte| {
            if plain(byte) {
                char::from(byte).into()
            } else {
                format!("%{byte:02X}")
            }
        })
        .collect();
    format!("\"{bytes}\"")
}

fn unescaped(line: &Line, word: &str) -> Result<String> {
    let decode = || {
        let mut parts = word.strip_prefix('"')?.strip_suffix('"')?.split('%');
        let mut bytes = Vec::from(parts.next()?);
        for part in parts {
            bytes.push(u8::from_str_radix(part.get(..2)?, 16).ok()?);
            bytes.extend(part[2..].bytes());
        }
        String::from_utf8(bytes).ok()
    };
    decode().ok_or_else(|| line.fault(format!("`{}` is not a quoted name", excerpt(word))))
}

pub fn read(text: &str) -> Result<Contents> {
    let mut contents = Contents::default();
    let mut sum = CHECKSUM_START;
    let mut names = HashSet::new();
    let mut paired = HashSet::new();
    for line in lines(text) {
        heap::check()?;
        let Contents {
            variables,
            groups,
            pairs,
            graphs,
            diagrams,
        } = &mut contents;
        match line.words[..] {
            [MAGIC, version] if sum == CHECKSUM_START => {
                if line.number::<u32>(version)? != VERSION {
                    let message = format!(
                        "this file has format version {version}, and this release reads version \
                         {VERSION}"
                    );
                    return Err(Error::new(Code::Unsupported, message).at(line.at));
                }
            }
            ["variable", name] if names.insert(unescaped(&line, name)?) => {
                variables.push(unescaped(&line, name)?)
            }
            ["group", first, count] => {
                let first = line.index(first, variables.len(), "variable")?;
                let count = line.number::<usize>(count)?;
                if count > variables.len() - first
                    || groups
                        .last()
                        .and_then(|group| group.last())
                        .is_some_and(|&last| last >= first)
                {
                    return Err(
                        line.fault("this group overlaps another, or runs past the last variable")
                    );
                }
                groups.push((first..first + count).collect());
            }
            ["pair", current, next]
                if paired.insert(line.number::<usize>(current)?)
                    && paired.insert(line.number(next)?) =>
            {
                pairs.push([
                    line.index(current, variables.len(), "variable")?,
                    line.index(next, variables.len(), "variable")?,
                ]);
            }
            ["graph", kind] => {
                let kind = kind
                    .parse()
                    .map_err(|error: Error| line.fault(error.message()))?;
                graphs.push(Graph {
                    kind,
                    vertices: Vec::new(),
                    roots: Vec::new(),
                });
            }
            ["leaf" | "node", ..] => {
                let graph = graphs
                    .last_mut()
                    .ok_or_else(|| line.fault("a `graph` line must come first"))?;
                graph.vertices.push(vertex(&line, graph, variables.len())?);
            }
            ["diagram", name, kind, root] => {
                let at = graphs
                    .iter()
                    .position(|graph| graph.kind.name() == kind)
                    .ok_or_else(|| line.fault("there is no such graph"))?;
                let root = link(&line, root, &graphs[at])?;
                diagrams.push((unescaped(&line, name)?, at, graphs[at].roots.len()));
                graphs[at].roots.push(root);
            }
            ["end", stated] if stated == format!("{sum:08x}") => return Ok(contents),
            ["end", _] => {
                return Err(line.fault("the file is damaged: its checksum does not match"));
            }
            _ => return Err(line.fault("this line is malformed, or repeats an earlier one")),
        }
        sum = checksum(sum, &line);
    }
    Err(truncated(text, "end"))
}

fn link(line: &Line, word: &str, graph: &Graph) -> Result<Link> {
    let plain = word.strip_prefix('!').filter(|_| graph.kind == Kind::Bdd);
    Ok(Link {
        to: line.index(plain.unwrap_or(word), graph.vertices.len(), "node")?,
        negated: plain.is_some(),
    })
}

fn vertex(line: &Line, graph: &Graph, variables: usize) -> Result<Vertex> {
    match line.words[..] {
        ["leaf", value] if graph.kind == Kind::Add || matches!(value, "0" | "1") => {
            Ok(Vertex::Leaf(line.number(value)?))
        }
        ["node", variable, low, high] => {
            let negated = variable
                .strip_prefix('!')
                .filter(|_| graph.kind == Kind::CubeSet);
            let at = line.index(negated.unwrap_or(variable), variables, "variable")?;
            let literal = Var::of_file(at).is(negated.is_none());
            let low = link(line, low, graph)?;
            let high = link(line, high, graph)?;
            // Only below its own positive literal, on the side without it, may a variable come
            // again.
            let is_below = |link: Link, may_repeat: bool| {
                graph.follow(link).is_none_or(|(child, ..)| {
                    child.var > literal.var || (may_repeat && child == literal.var.is(false))
                })
            };
            if !is_below(low, literal.value) || !is_below(high, false) {
                return Err(line.fault("this node's variable is not above those of its children"));
            }
            Ok(Vertex::Branch {
                literal,
                level: Level(at as u32),
                low,
                high,
            })
        }
        _ => Err(line.fault("this line is malformed")),
    }
}
