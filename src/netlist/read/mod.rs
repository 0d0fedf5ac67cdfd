//! Reads a design: finds out its format, follows its `.search` lines, and checks it.

mod aiger;
mod bblif;
mod blif;
mod kiss;
mod rows;
mod words;

use super::{
    design::Netlist,
    model::{Model, Place},
    problems::{Problems, Report},
};
use crate::base::{Budget, Code, Error, Meter, Result, clean, decode, heap};
use alloc::{format, rc::Rc, string::String, vec, vec::Vec};
use core::{fmt, str::FromStr};
use hashbrown::HashSet;

/// The most files in a design. A resolver can make up a new one for every path.
const MAX_FILES: usize = 1 << 16;

/// How much of a file is looked at to recognize it: enough to get past a long licence.
const RECOGNIZED_BYTES: usize = 1 << 16;

type Resolver = Rc<dyn Fn(&str) -> Option<Vec<u8>>>;

/// How to read a design.
///
/// ```
/// use cofactor::netlist::{Netlist, ReadOptions};
///
/// let top = ".model top\n.inputs x\n.outputs y\n.subckt not a=x b=y\n.search gates.blif";
/// let gates = ".model not\n.inputs a\n.outputs b\n.names a b\n0 1";
/// let options = ReadOptions::default()
///     .file("chip/top.blif")
///     .resolver(move |path| (path == "chip/gates.blif").then(|| gates.into()));
/// assert_eq!(Netlist::read(top, &options)?.summary().subcircuits, 1);
/// # Ok::<(), cofactor::Error>(())
/// ```
#[derive(Clone, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The file's path, for messages and as the start of `.search` paths.
    pub file: Option<String>,
    /// The top model. By default it is the first.
    pub model: Option<String>,
    /// The budget for reading, and for later work on the design.
    pub budget: Budget,
    resolver: Option<Resolver>,
}

impl ReadOptions {
    /// Sets [`file`](#structfield.file).
    pub fn file(mut self, path: impl Into<String>) -> Self {
        self.file = Some(path.into());
        self
    }

    /// Sets [`model`](#structfield.model).
    pub fn model(mut self, name: impl Into<String>) -> Self {
        self.model = Some(name.into());
        self
    }

    /// Sets [`budget`](#structfield.budget).
    pub fn budget(mut self, budget: Budget) -> Self {
        self.budget = budget;
        self
    }

    /// Sets what gives the bytes of a file that `.search` names. It is asked for the path from the
    /// searching file's folder on, then from the top file's, and then for the path alone. A path
    /// has `/` between folders. It answers `None` if there is no such file.
    pub fn resolver(self, resolver: impl Fn(&str) -> Option<Vec<u8>> + 'static) -> Self {
        Self {
            resolver: Some(Rc::new(resolver)),
            ..self
        }
    }
}

impl fmt::Debug for ReadOptions {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("ReadOptions")
            .field("file", &self.file)
            .field("model", &self.model)
            .finish_non_exhaustive()
    }
}

impl Netlist {
    /// Reads BLIF, a KISS state table, AIGER or ABC's binary BLIF. An error holds all
    /// [`others`](Error::others).
    pub fn read(source: impl AsRef<[u8]>, options: &ReadOptions) -> Result<Self> {
        let (netlist, report) = load(source.as_ref(), options)?;
        Error::first_of(report.errors)?;
        netlist.ok_or_else(|| Error::internal("a design has neither a model nor an error"))
    }

    /// Every error and warning about a design. It fails only at a limit, or for options that do not
    /// fit.
    pub fn validate(source: impl AsRef<[u8]>, options: &ReadOptions) -> Result<Report> {
        load(source.as_ref(), options).map(|(_, report)| report)
    }

    /// Whether a file begins as a circuit does, and not as a PLA, a formula or an SMV model.
    pub fn recognize(source: &[u8]) -> bool {
        if source.starts_with(b"aig ") || bblif::sections(source).is_some() {
            return true;
        }
        let start = decode(&source[..source.len().min(RECOGNIZED_BYTES)]);
        let text = clean(&start);
        let mut statements = words::Statements::new(&text);
        let mut words = Vec::new();
        let mut is_circuit = aiger::is_text(&text);
        while statements.next_into(&mut words) {
            match words[0].text {
                ".names" | ".subckt" | ".latch" | ".search" | ".start_kiss" | ".s" | ".r"
                | ".gate" => return true,
                ".model" | ".inputs" | ".outputs" => is_circuit = true,
                ".i" | ".o" => is_circuit = false,
                head if !head.starts_with('.') => break,
                _ => {}
            }
        }
        is_circuit
    }
}

impl FromStr for Netlist {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::read(text, &ReadOptions::default())
    }
}

fn load(source: &[u8], options: &ReadOptions) -> Result<(Option<Netlist>, Report)> {
    let meter = &mut Meter::new(&options.budget, "reading the circuit");
    let mut problems = Problems::new(vec![options.file.clone()]);
    let models = read_files(source, options, &mut problems, meter)?;
    if models.is_empty() {
        problems.error_unless_any(
            Place::default(),
            Error::new(Code::Syntax, "the file holds no model"),
        );
        return Ok((None, problems.into_report()));
    }
    let (netlist, report) = Netlist::link(models, options.model.as_deref(), problems, meter)?;
    Ok((Some(netlist), report))
}

/// The models of a file and of all that it searches, depth first. A file is read once.
fn read_files(
    source: &[u8],
    options: &ReadOptions,
    problems: &mut Problems,
    meter: &mut Meter,
) -> Result<Vec<Model>> {
    let first = joined_path("", options.file.as_deref().unwrap_or_default());
    let blif::Parsed {
        mut models,
        searches,
    } = read_file(source, &first, problems, meter)?;
    let mut seen = HashSet::<_>::from([first.clone()]);
    // The files that are being read, each with the searches that it has left.
    let mut open = vec![(first.clone(), searches.into_iter())];
    while let Some((from, searches)) = open.last_mut() {
        let Some((name, place)) = searches.next() else {
            open.pop();
            continue;
        };
        let paths = search_paths(&name, from, &first);
        let found = paths.iter().find_map(|path| {
            if seen.contains(path) {
                return Some((path, None));
            }
            let resolver = options.resolver.as_ref()?;
            resolver(path).map(|bytes| (path, Some(bytes)))
        });
        match found {
            None => {
                let message = format!("`.search` finds no file `{}`", paths.join("` or `"));
                problems.error(place, Error::new(Code::File, message));
                problems.has_lost_file = true;
            }
            Some((path, Some(bytes))) => {
                seen.insert(path.clone());
                if seen.len() > MAX_FILES {
                    return Err(Error::new(
                        Code::TooLarge,
                        format!("a design has at most {MAX_FILES} files"),
                    ));
                }
                problems.files.push(Some(path.clone()));
                let parsed = read_file(&bytes, path, problems, meter)?;
                models.extend(parsed.models);
                open.push((path.clone(), parsed.searches.into_iter()));
            }
            // It has been read, or is being read.
            Some((path, None)) => {
                let Some(start) = open.iter().position(|(file, _)| file == path) else {
                    continue;
                };
                let chain: Vec<&str> = open[start..]
                    .iter()
                    .map(|(file, _)| &file[..])
                    .chain([&path[..]])
                    .collect();
                problems.error(
                    place,
                    Error::new(
                        Code::Cycle,
                        format!("`.search` goes round: {}", chain.join(" → ")),
                    ),
                );
            }
        }
    }
    Ok(models)
}

/// Where a searched file may be, in the order of trying: in the folder of the file that searches
/// it, in that of the top file, and in the working folder, where SIS looks.
fn search_paths(name: &str, searching: &str, top: &str) -> Vec<String> {
    let mut paths = Vec::new();
    for from in [searching, top, ""] {
        let path = joined_path(from, name);
        if !paths.contains(&path) {
            paths.push(path);
        }
    }
    paths
}

/// Reads the latest of the problems' files.
fn read_file(
    bytes: &[u8],
    path: &str,
    problems: &mut Problems,
    meter: &mut Meter,
) -> Result<blif::Parsed> {
    heap::admit(bytes.len())?;
    let place = Place {
        file: problems.files.len() as u32 - 1,
        ..Place::default()
    };
    let stem = path
        .rsplit('/')
        .next()
        .and_then(|name| name.split('.').next());
    let name = stem
        .filter(|stem| !matches!(*stem, "" | "-"))
        .unwrap_or("circuit");
    let model = match bblif::sections(bytes) {
        Some(sections) => bblif::read(sections, place),
        None if bytes.starts_with(b"aig ") => aiger::read(bytes, name, place, problems, meter),
        None => {
            let decoded = decode(bytes);
            let text = clean(&decoded);
            if !aiger::is_text(&text) {
                return blif::parse(&text, place.file, name, problems, meter);
            }
            aiger::read(text.trim_start().as_bytes(), name, place, problems, meter)
        }
    };
    match model {
        Ok(model) => {
            return Ok(blif::Parsed {
                models: vec![model],
                searches: Vec::new(),
            });
        }
        Err(error) if error.code().is_limit() => return Err(error),
        Err(error) => problems.error(
            Place {
                at: error.position().unwrap_or(place.at),
                ..place
            },
            error,
        ),
    }
    problems.has_lost_file = true;
    Ok(blif::Parsed::default())
}

/// The path of `name`, seen from the folder of the file `from`, without `.` and with as few `..` as
/// can be.
fn joined_path(from: &str, name: &str) -> String {
    let is_absolute = name.starts_with(['/', '\\']) || name.get(1..2) == Some(":");
    let folder = from
        .rfind('/')
        .filter(|_| !is_absolute)
        .map_or("", |end| &from[..=end]);
    let whole = format!("{folder}{name}");
    let mut parts: Vec<&str> = Vec::new();
    for (at, part) in whole.split(['/', '\\']).enumerate() {
        match part {
            "." => {}
            "" if at > 0 => {}
            ".." if parts.last().is_some_and(|last| !matches!(*last, ".." | "")) => {
                parts.pop();
            }
            _ => parts.push(part),
        }
    }
    parts.join("/")
}
