//! Reads Berkeley PLA files.

use super::{
    function::{Body, Function, check_width, default_output},
    notation::Notation,
    read::ReadOptions,
    rows::{Mark, Row, Rows},
};
use crate::base::{Code, Error, Position, Result, Warning, counted, excerpt, heap, repeated};
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::HashSet;

const MAX_OUTPUTS: usize = 1 << 16;

/// The directives that make a file multi-valued.
const MULTI_VALUED: [&str; 6] = [".mv", ".pair", ".symbolic", ".symbolic-output", ".kiss", ".label"];

/// Whether some line starts with a directive that only a PLA has.
pub fn recognize(text: &str) -> bool {
    text.lines().any(|line| {
        let mut words = line.split_whitespace();
        match (words.next(), words.next()) {
            (Some(".i" | ".o" | ".mv"), Some(count)) => count.starts_with(|c: char| c.is_ascii_digit() || c == '-'),
            (Some(".ilb" | ".type"), Some(_)) => true,
            _ => false,
        }
    })
}

/// A directive's arguments, and where it stands.
type Setting<T> = Option<(T, Position)>;

#[derive(Default)]
struct Reader<'a> {
    inputs: Option<usize>,
    outputs: Option<usize>,
    input_names: Setting<Vec<&'a str>>,
    output_names: Setting<Vec<&'a str>>,
    phase: Setting<String>,
    stated_rows: Setting<usize>,
    kind: Option<&'a str>,
    /// The cells of all rows, and where each row begins. A row may run over several lines.
    cells: Vec<u8>,
    starts: Vec<Position>,
    warnings: Vec<Warning>,
}

pub fn read(text: &str, options: &ReadOptions) -> Result<Function> {
    let mut reader = Reader::default();
    let mut lines = text.lines().map(|line| line.split('#').next().unwrap_or(line)).enumerate().peekable();
    while let Some((number, line)) = lines.next() {
        heap::check()?;
        let at = Position::from_indices(number, line.len() - line.trim_start().len());
        let mut words: Vec<&str> = line.split_whitespace().collect();
        match words.first().copied() {
            None => {}
            Some(".e" | ".end") => break,
            Some(name) if name.starts_with('.') => {
                // A list of names may go on over the next lines.
                let wanted = if name == ".ilb" { reader.inputs } else { reader.outputs.filter(|_| name == ".ob") };
                let is_names = |line: &str| !line.trim_start().starts_with('.') && !line.chars().all(is_row_character);
                while words.len() <= wanted.unwrap_or(0) || words.last() == Some(&"\\") {
                    words.pop_if(|word| *word == "\\");
                    let Some((_, more)) = lines.next_if(|(_, line)| is_names(line)) else { break };
                    words.extend(more.split_whitespace());
                }
                reader.directive(name, &words[1..], at)?;
            }
            // Some files open with a title.
            Some(_) if reader.inputs.is_none() && !line.chars().all(is_row_character) => {}
            Some(_) => reader.row_line(line, number)?,
        }
    }
    reader.finish(options)
}

fn is_row_character(c: char) -> bool {
    matches!(c, '0'..='4' | '-' | '~' | '|' | ' ' | '\t')
}

impl<'a> Reader<'a> {
    fn directive(&mut self, name: &str, arguments: &[&'a str], at: Position) -> Result<()> {
        let number = || match arguments {
            [digits] if digits.bytes().all(|byte| byte.is_ascii_digit()) => Ok(digits.parse().unwrap_or(usize::MAX)),
            _ => Err(Error::syntax(at, format!("`{name}` takes one whole number"))),
        };
        let once = |slot: &mut Option<usize>| match (slot.replace(number()?), *slot) {
            (Some(old), Some(new)) if old != new => {
                Err(Error::new(Code::Conflict, format!("`{name}` was already given as {old}")).at(at))
            }
            _ => Ok(()),
        };
        match name {
            ".i" => once(&mut self.inputs).and_then(|()| check_width(number()?).map_err(|error| error.at(at)))?,
            ".o" if number()? == 0 => return Err(Error::syntax(at, "a PLA needs at least one output")),
            ".o" if number()? > MAX_OUTPUTS => {
                return Err(Error::new(Code::TooLarge, format!("a PLA has at most {MAX_OUTPUTS} outputs")).at(at));
            }
            ".o" => once(&mut self.outputs)?,
            ".p" => self.stated_rows = Some((number()?, at)),
            ".ilb" => self.input_names = Some((arguments.into(), at)),
            ".ob" | ".olb" => self.output_names = Some((arguments.into(), at)),
            ".phase" => self.phase = Some((arguments.concat(), at)),
            ".type" => match arguments {
                [kind @ ("f" | "r" | "fd" | "fr" | "dr" | "fdr")] => self.kind = Some(kind),
                _ => {
                    let message = format!("`.type {}` is not supported", excerpt(&arguments.join(" ")));
                    return Err(Error::new(Code::Unsupported, message).at(at).with_hint("use f, r, fd, fr, dr or fdr"));
                }
            },
            _ if MULTI_VALUED.contains(&name) => {
                let message = format!("`{name}` makes variables multi-valued, and only binary ones are supported");
                return Err(Error::new(Code::Unsupported, message).at(at));
            }
            _ => self.warn(at, format!("the unknown directive `{}` is ignored", excerpt(name))),
        }
        Ok(())
    }

    fn warn(&mut self, at: Position, message: String) {
        self.warnings.push(Warning::new(Code::Irregular, at, message));
    }

    fn shape(&self, at: Position) -> Result<(usize, usize)> {
        let missing = || Error::syntax(at, "`.i` and `.o` must give the numbers of inputs and outputs before any row");
        self.inputs.zip(self.outputs).ok_or_else(missing)
    }

    fn row_line(&mut self, line: &str, number: usize) -> Result<()> {
        let (inputs, outputs) = self.shape(Position::from_indices(number, 0))?;
        let width = inputs + outputs;
        let mut row_ended = false;
        for (column, c) in line.chars().enumerate().filter(|(_, c)| !matches!(c, ' ' | '\t' | '|')) {
            let (at, place) = (Position::from_indices(number, column), self.cells.len() % width);
            if row_ended {
                return Err(self.wrong_width(inputs, outputs));
            }
            self.starts.extend((place == 0).then_some(at));
            self.cells.push(match c {
                '0' | '1' | '-' => c as u8,
                '2' | 'x' | 'X' | '–' | '−' => b'-',
                '4' if place >= inputs => b'1',
                '~' | '3' if place >= inputs => b'~',
                _ => {
                    let (part, allowed) =
                        if place < inputs { ("input", "0, 1 or -") } else { ("output", "0, 1, - or ~") };
                    return Err(Error::syntax(at, format!("`{c}` cannot stand in an {part} column; use {allowed}")));
                }
            });
            row_ended = place + 1 == width;
        }
        Ok(())
    }

    fn wrong_width(&self, inputs: usize, outputs: usize) -> Error {
        let (inputs, outputs) = (counted(inputs, "input"), counted(outputs, "output"));
        let at = self.starts.last().copied().unwrap_or(Position::START);
        Error::syntax(at, format!("this row does not have the {inputs} and {outputs} that `.i` and `.o` announce"))
    }

    /// The names of a directive, made to fit the number of columns.
    fn names(
        &mut self,
        given: Setting<Vec<&str>>,
        count: usize,
        default: impl Fn(usize, &HashSet<&str>) -> String,
    ) -> Result<Vec<String>> {
        let (given, at) = given.map_or((vec![], None), |(names, at)| (names, Some(at)));
        let mut names: Vec<String> = given.iter().take(count).map(|&name| name.into()).collect();
        if let Some(at) = at {
            if let Some(name) = repeated(&names) {
                return Err(Error::new(Code::Conflict, format!("two columns are named `{name}`")).at(at));
            }
            if given.len() != count {
                self.warn(
                    at,
                    format!("this line has {} for {}", counted(given.len(), "name"), counted(count, "column")),
                );
            }
        }
        let named = HashSet::from_iter(given.iter().copied().take(count));
        let made: Vec<String> = (names.len()..count).map(|column| default(column, &named)).collect();
        names.extend(made);
        Ok(names)
    }

    fn finish(mut self, options: &ReadOptions) -> Result<Function> {
        let (inputs, outputs) = self.shape(Position::START)?;
        if !self.cells.len().is_multiple_of(inputs + outputs) {
            return Err(self.wrong_width(inputs, outputs));
        }
        if let Some((stated, at)) = self.stated_rows.filter(|&(stated, _)| stated != self.starts.len()) {
            self.warn(at, format!("`.p` announces {}, but there are {}", counted(stated, "row"), self.starts.len()));
        }
        let (input_names, output_names) = (self.input_names.take(), self.output_names.take());
        let variables = self.names(input_names, inputs, |column, named| {
            let mut name = format!("x{}", column + 1);
            while named.contains(&name[..]) {
                name.push('_');
            }
            name
        })?;
        let variables = options.columns(inputs)?.unwrap_or(variables);
        let taken = HashSet::<&str>::from_iter(variables.iter().map(String::as_str));
        let names = self.names(output_names, outputs, |column, named| {
            default_output(column, outputs, |name| named.contains(name) || taken.contains(name))
        })?;

        heap::make_sure_of(self.starts.len().saturating_mul(64))?;
        let kind = self.kind.unwrap_or("fd");
        let mark = |cell: &u8| match cell {
            b'1' if kind.contains('f') => Mark::On,
            b'0' if kind.contains('r') => Mark::Off,
            b'-' if kind.contains('d') => Mark::DontCare,
            _ => Mark::Silent,
        };
        let rows = self.cells.chunks(inputs + outputs).zip(self.starts).map(|(cells, at)| Row {
            inputs: cells[..inputs].into(),
            outputs: cells[inputs..].iter().map(mark).collect(),
            at,
        });
        let rest = match (kind.contains('f'), kind.contains('r')) {
            (true, true) => Mark::DontCare,
            (true, false) => Mark::Off,
            (false, _) => Mark::On,
        };
        drop(taken);
        let mut function =
            Function::new(variables, names, Body::Rows(Rows { rows: rows.collect(), rest }), Notation::Pla);
        (function.warnings, function.budget) = (self.warnings, options.budget.clone());
        if let Some((phase, at)) = self.phase {
            if phase.len() != outputs || phase.bytes().any(|bit| !matches!(bit, b'0' | b'1')) {
                return Err(Error::syntax(at, format!("`.phase` takes a 0 or a 1 for each of the {outputs} outputs")));
            }
            function.inverted = phase.bytes().map(|bit| bit == b'0').collect();
        }
        if let (Body::Rows(rows), Mark::DontCare) = (&function.body, rest) {
            function.check_rows(rows)?;
        }
        Ok(function)
    }
}
