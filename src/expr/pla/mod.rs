//! Reads Berkeley PLA files.

mod words;

use super::{
    function::{Body, Function, check_width, default_output},
    notation::Notation,
    quoting::unquoted,
    read::ReadOptions,
    rows::{Mark, Row, Rows},
};
use crate::base::{
    Code, Error, Meter, Position, Result, Warning, counted, excerpt, heap, needs_whole_module,
    repeated,
};
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::{HashMap, HashSet};
use words::{Word, Words, names_in};

const MAX_OUTPUTS: usize = 1 << 16;

/// The directives that make a file multi-valued.
const MULTI_VALUED: [&str; 6] = [
    ".mv",
    ".pair",
    ".symbolic",
    ".symbolic-output",
    ".kiss",
    ".label",
];

/// The directives of related formats, whose rows must not be taken for a PLA's.
const FOREIGN: [&str; 4] = [".s", ".r", ".start_kiss", ".names"];

/// Whether some line starts with a directive that only a PLA has.
pub fn recognize(text: &str) -> bool {
    text.lines().any(|line| {
        let mut words = line.split_whitespace();
        match (words.next(), words.next()) {
            (Some(".i" | ".o" | ".mv"), Some(count)) => {
                count.starts_with(|c: char| c.is_ascii_digit() || c == '-')
            }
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
    /// By side and spelling: the names that comments give in full.
    full_names: HashMap<(&'a str, &'a str), String>,
    has_doubted_width: bool,
    warnings: Vec<Warning>,
}

pub fn read(text: &str, options: &ReadOptions) -> Result<Function> {
    needs_whole_module();
    let mut reader = Reader::default();
    let mut words = Words::new(text);
    let meter = &mut Meter::new(&options.budget, "reading the PLA");
    while let Some(word) = words.next_in_text() {
        meter.spend(word.text.len())?;
        heap::check()?;
        match word.text {
            ".e" | ".end" => break,
            comment if comment.starts_with('#') => reader.comment(words.rest_of_line()),
            name if name.starts_with('.') => {
                let arguments = reader.arguments(name, &mut words);
                reader.directive(name, &arguments, word.at)?;
            }
            // Some files open with a title.
            _ if reader.inputs.is_none() && !words.look_like_rows(word) => words.skip_line(),
            _ => reader.rows(word, &mut words)?,
        }
    }
    reader.finish(options)
}

impl<'a> Reader<'a> {
    /// Takes note of `input a_b is "a b"`, by which our own files keep a name that a PLA cannot
    /// hold.
    fn comment(&mut self, text: &'a str) {
        let mut parts = text.splitn(4, [' ', '\t']);
        if let (Some(side), Some(spelling), Some("is"), Some(name)) =
            (parts.next(), parts.next(), parts.next(), parts.next())
            && let Some(name) = unquoted(name)
        {
            self.full_names.insert((side, spelling), name);
        }
    }

    fn arguments(&self, directive: &str, words: &mut Words<'a>) -> Vec<&'a str> {
        let most = match directive {
            ".ilb" => return names_in(words, self.inputs),
            ".ob" | ".olb" => return names_in(words, self.outputs),
            ".i" | ".o" | ".p" | ".type" => 1,
            _ => usize::MAX,
        };
        let mut arguments = Vec::new();
        while arguments.len() < most
            && let Some(word) = words.next_in_line_if(|word| !word.starts_with(['#', '.']))
        {
            let comment = word.text.find('#');
            arguments.push(&word.text[..comment.unwrap_or(word.text.len())]);
            if comment.is_some() {
                words.skip_line();
            }
        }
        arguments
    }

    fn directive(&mut self, name: &str, arguments: &[&'a str], at: Position) -> Result<()> {
        let number = || match arguments {
            [digits] if digits.bytes().all(|byte| byte.is_ascii_digit()) => {
                Ok(digits.parse().unwrap_or(usize::MAX))
            }
            _ => Err(Error::syntax(
                at,
                format!("`{name}` takes one whole number"),
            )),
        };
        let once = |slot: &mut Option<usize>| match (slot.replace(number()?), *slot) {
            (Some(old), Some(new)) if old != new => Err(Error::new(
                Code::Conflict,
                format!("`{name}` was already given as {old}"),
            )
            .at(at)),
            _ => Ok(()),
        };
        match name {
            ".i" => once(&mut self.inputs)
                .and_then(|()| check_width(number()?).map_err(|error| error.at(at)))?,
            ".o" if number()? == 0 => {
                return Err(Error::syntax(at, "a PLA needs at least one output"));
            }
            ".o" if number()? > MAX_OUTPUTS => {
                return Err(Error::new(
                    Code::TooLarge,
                    format!("a PLA has at most {MAX_OUTPUTS} outputs"),
                )
                .at(at));
            }
            ".o" => once(&mut self.outputs)?,
            ".p" => self.stated_rows = Some((number()?, at)),
            ".ilb" => self.input_names = Some((arguments.into(), at)),
            ".ob" | ".olb" => self.output_names = Some((arguments.into(), at)),
            ".phase" => self.phase = Some((arguments.concat(), at)),
            ".type" => match arguments {
                [kind @ ("f" | "r" | "fd" | "fr" | "dr" | "fdr")] => self.kind = Some(kind),
                _ => {
                    let message =
                        format!("`.type {}` is not supported", excerpt(&arguments.join(" ")));
                    return Err(Error::new(Code::Unsupported, message)
                        .at(at)
                        .with_hint("use f, r, fd, fr, dr or fdr"));
                }
            },
            _ if MULTI_VALUED.contains(&name) => {
                let message = format!(
                    "`{name}` makes variables multi-valued, and only binary ones are supported"
                );
                return Err(Error::new(Code::Unsupported, message).at(at));
            }
            _ if FOREIGN.contains(&name) => {
                let message = format!(
                    "`{name}` belongs to a KISS state table or a BLIF circuit, not to a PLA"
                );
                return Err(Error::new(Code::Unsupported, message).at(at));
            }
            _ => self.warn(
                at,
                format!("the unknown directive `{}` is ignored", excerpt(name)),
            ),
        }
        Ok(())
    }

    fn warn(&mut self, at: Position, message: String) {
        self.warnings
            .push(Warning::new(Code::Irregular, at, message));
    }

    fn shape(&self, at: Position) -> Result<(usize, usize)> {
        let missing = || {
            Error::syntax(
                at,
                "`.i` and `.o` must give the numbers of inputs and outputs before any row",
            )
        };
        self.inputs.zip(self.outputs).ok_or_else(missing)
    }

    /// Reads the cells from a word to the end of its line. A row may run over several lines, and a
    /// line may hold several rows if they are whole. Anything else is most likely a row of the
    /// wrong width.
    fn rows(&mut self, first: Word<'a>, words: &mut Words<'a>) -> Result<()> {
        let (inputs, outputs) = self.shape(first.at)?;
        let width = inputs + outputs;
        let start = self.cells.len();
        let mut next = Some(first);
        while let Some(Word { text, at }) = next {
            let mut follows_cell = false;
            for (c, column) in text.chars().zip(at.column..) {
                let at = Position { column, ..at };
                let place = self.cells.len() % width;
                match c {
                    '#' => {
                        words.skip_line();
                        break;
                    }
                    '|' => {}
                    _ if place > 0 => self.cells.push(cell(c, place < inputs, at)?),
                    _ if follows_cell || !start.is_multiple_of(width) => {
                        return Err(self.wrong_width(inputs, outputs));
                    }
                    _ => {
                        self.starts.push(at);
                        self.cells.push(cell(c, inputs > 0, at)?);
                    }
                }
                follows_cell = c != '|';
            }
            next = words.next_in_line_if(|word| !word.starts_with('.'));
        }
        let count = self.cells.len() - start;
        if count > width && !count.is_multiple_of(width) {
            return Err(self.wrong_width(inputs, outputs));
        }
        // `11 1 10 1` is plainly two rows, but `110 011` looks like one.
        if count == 2 * width && first.text.len() == width && !self.has_doubted_width {
            self.has_doubted_width = true;
            let message = format!(
                "this line is read as two rows, since `.i` and `.o` announce {}",
                counted(width, "column")
            );
            self.warn(first.at, message);
        }
        Ok(())
    }

    fn wrong_width(&self, inputs: usize, outputs: usize) -> Error {
        let inputs = counted(inputs, "input");
        let outputs = counted(outputs, "output");
        let at = self.starts.last().copied().unwrap_or(Position::START);
        Error::syntax(
            at,
            format!(
                "this row does not have the {inputs} and {outputs} that `.i` and `.o` announce"
            ),
        )
    }

    /// The names of a directive, made to fit the number of columns. `side` is `input` or `output`.
    fn names(
        &mut self,
        side: &'a str,
        given: Setting<Vec<&'a str>>,
        count: usize,
        default: impl Fn(usize, &HashSet<&str>) -> String,
    ) -> Result<Vec<String>> {
        let (given, at) = given.map_or((vec![], None), |(names, at)| (names, Some(at)));
        let full = |&name: &&'a str| {
            self.full_names
                .get(&(side, name))
                .map_or(name, String::as_str)
                .into()
        };
        let mut names: Vec<String> = given.iter().take(count).map(full).collect();
        if let Some(at) = at {
            if let Some(name) = repeated(&names) {
                return Err(
                    Error::new(Code::Conflict, format!("two columns are named `{name}`")).at(at),
                );
            }
            if given.len() != count {
                self.warn(
                    at,
                    format!(
                        "this line has {} for {}",
                        counted(given.len(), "name"),
                        counted(count, "column")
                    ),
                );
            }
        }
        let named = HashSet::from_iter(names.iter().map(String::as_str));
        let made: Vec<String> = (names.len()..count)
            .map(|column| default(column, &named))
            .collect();
        drop(named);
        names.extend(made);
        Ok(names)
    }

    fn finish(mut self, options: &ReadOptions) -> Result<Function> {
        let (inputs, outputs) = self.shape(Position::START)?;
        if !self.cells.len().is_multiple_of(inputs + outputs) {
            return Err(self.wrong_width(inputs, outputs));
        }
        if let Some((stated, at)) = self
            .stated_rows
            .filter(|&(stated, _)| stated != self.starts.len())
        {
            self.warn(
                at,
                format!(
                    "`.p` announces {}, but there are {}",
                    counted(stated, "row"),
                    self.starts.len()
                ),
            );
        }
        let input_names = self.input_names.take();
        let output_names = self.output_names.take();
        let variables = self.names("input", input_names, inputs, |column, named| {
            let mut name = format!("x{}", column + 1);
            while named.contains(&name[..]) {
                name.push('_');
            }
            name
        })?;
        let variables = options.columns(inputs)?.unwrap_or(variables);
        let taken = HashSet::<&str>::from_iter(variables.iter().map(String::as_str));
        let names = self.names("output", output_names, outputs, |column, named| {
            default_output(column, outputs, |name| {
                named.contains(name) || taken.contains(name)
            })
        })?;

        heap::make_sure_of(self.starts.len().saturating_mul(64))?;
        let kind = self.kind.unwrap_or("fd");
        let mark = |cell: &u8| match cell {
            b'1' if kind.contains('f') => Mark::On,
            b'0' if kind.contains('r') => Mark::Off,
            b'-' if kind.contains('d') => Mark::DontCare,
            _ => Mark::Silent,
        };
        let rows = self
            .cells
            .chunks(inputs + outputs)
            .zip(self.starts)
            .map(|(cells, at)| Row {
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
        let mut function = Function::new(
            variables,
            names,
            Body::Rows(Rows {
                rows: rows.collect(),
                rest,
            }),
            Notation::Pla,
        );
        function.warnings = self.warnings;
        function.budget = options.budget.clone();
        if let Some((phase, at)) = self.phase {
            if phase.len() != outputs || phase.bytes().any(|bit| !matches!(bit, b'0' | b'1')) {
                return Err(Error::syntax(
                    at,
                    format!("`.phase` takes a 0 or a 1 for each of the {outputs} outputs"),
                ));
            }
            function.inverted = phase.bytes().map(|bit| bit == b'0').collect();
        }
        if let (Body::Rows(rows), Mark::DontCare) = (&function.body, rest) {
            function.check_rows(rows)?;
        }
        Ok(function)
    }
}

/// `0`, `1`, `-` or, in an output column, `~` for a cell that says nothing.
fn cell(c: char, is_input: bool, at: Position) -> Result<u8> {
    match c {
        '0' | '1' | '-' => Ok(c as u8),
        '2' | 'x' | 'X' | '–' | '−' => Ok(b'-'),
        '4' if !is_input => Ok(b'1'),
        '~' | '3' if !is_input => Ok(b'~'),
        _ => {
            let (part, allowed) = if is_input {
                ("input", "0, 1 or -")
            } else {
                ("output", "0, 1, - or ~")
            };
            Err(Error::syntax(
                at,
                format!("`{c}` cannot stand in an {part} column; use {allowed}"),
            ))
        }
    }
}
