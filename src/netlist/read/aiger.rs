//! AIGER 1.9, as text and in binary. The sections are read as numbers, and then given nets.

use crate::base::{Code, Error, Meter, Position, Result, decode, excerpt};
use crate::netlist::{
    model::{Latch, Model, Place},
    nets::Net,
    problems::Problems,
    properties::{Condition, Justice},
    table::{LogicTable, Source},
};
use alloc::{format, string::String, vec::Vec};
use core::ops::RangeInclusive;
use hashbrown::{HashMap, HashSet};

/// The most inputs that a binary file may claim. They take no bytes of it.
const MAX_INPUTS: u32 = 1 << 22;

/// Below this many variables, every literal fits a `u32` with room to spare.
const MAX_VARIABLES: u32 = 1 << 30;

/// What a line or a binary gate comes to take in memory, at least: its entry, net and table.
const BYTES_PER_ENTRY: usize = 64;

/// The steps charged for reading an entry, and again for giving it a net and a table.
const STEPS_PER_ENTRY: usize = 8;

pub fn is_text(text: &str) -> bool {
    text.trim_start().strip_prefix("aag").is_some_and(|rest| {
        rest.trim_start_matches([' ', '\t'])
            .starts_with(|c: char| c.is_ascii_digit())
            && rest.starts_with([' ', '\t'])
    })
}

pub fn read(
    bytes: &[u8],
    name: &str,
    place: Place,
    problems: &mut Problems,
    meter: &mut Meter,
) -> Result<Model> {
    let mut cursor = Cursor {
        rest: bytes,
        place: Place {
            at: Position { line: 0, column: 1 },
            ..place
        },
        is_binary: bytes.starts_with(b"aig"),
        variables: 0,
        last_defined: 0,
        meter,
    };
    let header = cursor.header()?;
    // An entry takes two bytes of the file or more, unless it is a binary file's input.
    let most_entries = header.inputs as usize + bytes.len() / 2;
    cursor.meter.afford(most_entries, BYTES_PER_ENTRY)?;
    let sections = cursor.sections(&header)?;
    let symbols = cursor.symbols(&header, problems)?;
    let assembly = Assembly {
        model: Model::new(name, place),
        nets: HashMap::new(),
        symbols: &symbols,
        given_names: symbols.values().collect(),
        aliases: Vec::new(),
        meter,
    };
    assembly.finish(&sections)
}

/// How many there are of each.
struct Header {
    inputs: u32,
    latches: u32,
    outputs: u32,
    ands: u32,
    bad: u32,
    constraints: u32,
    justice: u32,
    fairness: u32,
}

impl Header {
    /// How many things the symbols with this letter can name.
    fn count_of(&self, letter: u8) -> Option<u32> {
        match letter {
            b'i' => Some(self.inputs),
            b'l' => Some(self.latches),
            b'o' => Some(self.outputs),
            b'b' => Some(self.bad),
            b'c' => Some(self.constraints),
            b'j' => Some(self.justice),
            b'f' => Some(self.fairness),
            _ => None,
        }
    }
}

/// The literals of one line or binary gate. Those that it lacks are 0.
#[derive(Clone, Copy)]
struct Entry {
    literals: [u32; 3],
    place: Place,
}

struct Sections {
    inputs: Vec<Entry>,
    latches: Vec<Entry>,
    outputs: Vec<Entry>,
    bad: Vec<Entry>,
    constraints: Vec<Entry>,
    /// For each property: the line that gives its size, and its literals.
    justice: Vec<(Place, Vec<Entry>)>,
    fairness: Vec<Entry>,
    ands: Vec<Entry>,
}

/// Names, by the letter of their section and their index in it.
type Symbols = HashMap<(u8, usize), String>;

struct Cursor<'a> {
    rest: &'a [u8],
    /// That of the line last read.
    place: Place,
    is_binary: bool,
    variables: u32,
    /// A binary file defines its variables in order, and leaves their literals out.
    last_defined: u32,
    meter: &'a mut Meter,
}

impl<'a> Cursor<'a> {
    fn fault(&self, message: impl Into<String>) -> Error {
        Error::syntax(self.place.at, message)
    }

    fn line(&mut self) -> Option<&'a [u8]> {
        let newline = self.rest.iter().position(|&byte| byte == b'\n');
        let end = newline.map_or(self.rest.len(), |at| at + 1);
        let line = self.rest.split_off(..end).filter(|line| !line.is_empty())?;
        self.place.at.line += 1;
        Some(line.trim_ascii_end())
    }

    fn numbers(&self, text: &[u8]) -> Result<Vec<u32>> {
        let number = |word: &str| {
            word.parse().map_err(|_| {
                self.fault(format!(
                    "`{}` is not a number that can stand here",
                    excerpt(word)
                ))
            })
        };
        decode(text).split_whitespace().map(number).collect()
    }

    fn line_of_numbers(&mut self, noun: &str) -> Result<Vec<u32>> {
        match self.line() {
            Some(line) => self.numbers(line),
            None => Err(self.fault(format!("the file is cut short: {noun} is missing"))),
        }
    }

    /// `M I L O A B C J F`, where zeros at the end may be left out after `A`.
    fn header(&mut self) -> Result<Header> {
        let line = self.line().unwrap_or_default();
        let numbers = self.numbers(&line["aag".len()..])?;
        let [variables, inputs, latches, outputs, ands, ref extras @ ..] = numbers[..] else {
            return Err(self.fault("an AIGER header has at least five numbers"));
        };
        if extras.iter().skip(4).any(|&count| count > 0) {
            return Err(self.fault("an AIGER header has at most nine numbers"));
        }
        let defined = u64::from(inputs) + u64::from(latches) + u64::from(ands);
        if variables >= MAX_VARIABLES || defined > variables.into() {
            return Err(self.fault("the header's first number is not one that the others fit"));
        }
        if inputs > MAX_INPUTS {
            return Err(Error::new(
                Code::TooLarge,
                format!("a circuit has at most {MAX_INPUTS} inputs"),
            ));
        }
        self.variables = variables;
        let extra = |at: usize| extras.get(at).copied().unwrap_or(0);
        Ok(Header {
            inputs,
            latches,
            outputs,
            ands,
            bad: extra(0),
            constraints: extra(1),
            justice: extra(2),
            fairness: extra(3),
        })
    }

    fn sections(&mut self, header: &Header) -> Result<Sections> {
        Ok(Sections {
            inputs: self.repeat(header.inputs, &Self::input)?,
            latches: self.repeat(header.latches, &Self::latch)?,
            outputs: self.literals(header.outputs, "an output")?,
            bad: self.literals(header.bad, "a bad state")?,
            constraints: self.literals(header.constraints, "a constraint")?,
            justice: self.justice(header.justice)?,
            fairness: self.literals(header.fairness, "a fairness constraint")?,
            ands: self.repeat(header.ands, &Self::and)?,
        })
    }

    /// The count may be a lie, so the list grows only as entries are found.
    fn repeat(
        &mut self,
        count: u32,
        read_entry: &dyn Fn(&mut Self) -> Result<Entry>,
    ) -> Result<Vec<Entry>> {
        let mut entries = Vec::new();
        for _ in 0..count {
            self.meter.spend(STEPS_PER_ENTRY)?;
            entries.push(read_entry(self)?);
        }
        Ok(entries)
    }

    /// A line of literals, after one that the binary form leaves out.
    fn entry(
        &mut self,
        implied: Option<u32>,
        lengths: RangeInclusive<usize>,
        noun: &str,
    ) -> Result<Entry> {
        let mut literals = self.line_of_numbers(noun)?;
        literals.splice(..0, implied);
        let is_in_range = literals.iter().all(|literal| literal / 2 <= self.variables);
        if !lengths.contains(&literals.len()) || !is_in_range {
            return Err(self.fault(format!(
                "this is not {noun} of a circuit with {} variables",
                self.variables
            )));
        }
        Ok(self.placed([0, 1, 2].map(|at| literals.get(at).copied().unwrap_or(0))))
    }

    fn placed(&self, literals: [u32; 3]) -> Entry {
        Entry {
            literals,
            place: self.place,
        }
    }

    /// The literal that a binary file defines next. `None` in a text file.
    fn implied_literal(&mut self) -> Option<u32> {
        self.last_defined += 2;
        self.is_binary.then_some(self.last_defined)
    }

    fn input(&mut self) -> Result<Entry> {
        match self.implied_literal() {
            Some(literal) => Ok(self.placed([literal, 0, 0])),
            None => self.entry(None, 1..=1, "an input"),
        }
    }

    fn latch(&mut self) -> Result<Entry> {
        let implied = self.implied_literal();
        self.entry(implied, 2..=3, "a latch")
    }

    fn and(&mut self) -> Result<Entry> {
        let Some(output) = self.implied_literal() else {
            return self.entry(None, 3..=3, "an AND gate");
        };
        let first = self.subtract_delta(output)?;
        let second = self.subtract_delta(first)?;
        Ok(self.placed([output, first, second]))
    }

    /// A delta has seven bits to a byte, the lowest first, and the top bit set in all but the last.
    fn subtract_delta(&mut self, from: u32) -> Result<u32> {
        let mut delta = 0u64;
        for shift in (0..u32::BITS).step_by(7) {
            let Some(&byte) = self.rest.split_off_first() else {
                break;
            };
            delta |= u64::from(byte & 0x7f) << shift;
            if delta > from.into() {
                break;
            }
            if byte & 0x80 == 0 {
                return Ok(from - delta as u32);
            }
        }
        Err(self.fault("the binary gates are damaged or cut short"))
    }

    /// Lines of one literal each.
    fn literals(&mut self, count: u32, noun: &str) -> Result<Vec<Entry>> {
        self.repeat(count, &|cursor| cursor.entry(None, 1..=1, noun))
    }

    /// The sizes of all the properties come first, and then the literals of each.
    fn justice(&mut self, count: u32) -> Result<Vec<(Place, Vec<Entry>)>> {
        let sizes = self.repeat(count, &|cursor| {
            let noun = "the size of a justice property";
            match cursor.line_of_numbers(noun)?[..] {
                [size] => Ok(cursor.placed([size, 0, 0])),
                _ => Err(cursor.fault(format!("expected one number: {noun}"))),
            }
        })?;
        let mut properties = Vec::new();
        for size in sizes {
            let literals = self.literals(size.literals[0], "a justice literal")?;
            properties.push((size.place, literals));
        }
        Ok(properties)
    }

    fn symbols(&mut self, header: &Header, problems: &mut Problems) -> Result<Symbols> {
        let mut symbols = Symbols::new();
        while let Some(line) = self.line() {
            self.meter.spend(STEPS_PER_ENTRY)?;
            let Some((&letter, rest)) = line.split_first() else {
                continue;
            };
            let text = decode(rest);
            let symbol = text
                .split_once([' ', '\t'])
                .and_then(|(index, name)| Some((index.parse::<usize>().ok()?, name.trim())));
            // `c` also opens the comments, and ABC puts its own data right behind that letter.
            let is_numbered = rest.first().is_some_and(u8::is_ascii_digit);
            if letter == b'c' && !(is_numbered && header.constraints > 0) {
                break;
            }
            let (Some(count), Some((index, name))) = (header.count_of(letter), symbol) else {
                return Err(
                    self.fault("expected a symbol such as `i0 name`, or `c` before comments")
                );
            };
            let remark = if index >= count as usize {
                "names nothing that the header counts, and is passed over"
            } else if symbols.insert((letter, index), name.into()).is_some() {
                "is given twice, and this name is used"
            } else {
                continue;
            };
            let message = format!("the symbol `{}{index}` {remark}", char::from(letter));
            problems.warn(self.place, Code::Irregular, message);
        }
        Ok(symbols)
    }
}

/// Whether a literal is a variable, and neither a negation nor a constant.
fn is_variable(literal: u32) -> bool {
    literal >= 2 && literal.is_multiple_of(2)
}

struct Assembly<'a> {
    model: Model,
    /// By literal.
    nets: HashMap<u32, Net>,
    symbols: &'a Symbols,
    given_names: HashSet<&'a String>,
    /// Named nets that still need a buffer, an inverter or a constant from their literal.
    aliases: Vec<(Net, Entry)>,
    meter: &'a mut Meter,
}

impl Assembly<'_> {
    fn finish(mut self, sections: &Sections) -> Result<Model> {
        let definitions = [&sections.inputs, &sections.latches, &sections.ands];
        for entry in definitions.into_iter().flatten() {
            let literal = entry.literals[0];
            if !is_variable(literal) {
                let message =
                    format!("{literal} is a constant or a negation, and cannot be defined");
                return Err(Error::syntax(entry.place.at, message));
            }
        }
        // Whatever can have a symbol claims its name before the gates get theirs.
        self.model.inputs = self.define(b'i', &sections.inputs)?;
        self.define(b'l', &sections.latches)?;
        let outputs = self.conditions(b'o', &sections.outputs)?;
        self.model.outputs = outputs.iter().map(|output| output.net).collect();
        self.model.output_places = outputs.iter().map(|output| output.place).collect();
        self.model.properties.bad = self.conditions(b'b', &sections.bad)?;
        self.model.output_bad_states();
        self.model.properties.constraints = self.conditions(b'c', &sections.constraints)?;
        self.model.properties.fairness = self.conditions(b'f', &sections.fairness)?;
        for &gate in &sections.ands {
            self.add_and(gate)?;
        }
        for &latch in &sections.latches {
            self.add_latch(latch)?;
        }
        for (place, literals) in &sections.justice {
            self.add_justice(literals, *place)?;
        }
        for (net, Entry { literals, place }) in core::mem::take(&mut self.aliases) {
            self.meter.spend(STEPS_PER_ENTRY)?;
            let source = self.source(literals[0], place);
            self.model
                .tables
                .push(LogicTable::of_source(source, net, place));
        }
        Ok(self.model)
    }

    /// The symbol, or else a name such as `i0` that no symbol has.
    fn name(&self, letter: u8, index: usize) -> String {
        if let Some(symbol) = self.symbols.get(&(letter, index)) {
            return symbol.clone();
        }
        let mut name = format!("{}{index}", char::from(letter));
        while self.given_names.contains(&name) {
            name.push('_');
        }
        name
    }

    /// The nets of the inputs, or of the latches.
    fn define(&mut self, letter: u8, entries: &[Entry]) -> Result<Vec<Net>> {
        let mut nets = Vec::new();
        for (index, entry) in entries.iter().enumerate() {
            self.meter.spend(STEPS_PER_ENTRY)?;
            let literal = entry.literals[0];
            let net = self.model.nets.fresh(&self.name(letter, index));
            if self.nets.insert(literal, net).is_some() {
                let message = format!("the literal {literal} is defined twice");
                return Err(Error::new(Code::Conflict, message).at(entry.place.at));
            }
            nets.push(net);
        }
        Ok(nets)
    }

    /// A section of single literals, each with a net of its name.
    fn conditions(&mut self, letter: u8, entries: &[Entry]) -> Result<Vec<Condition>> {
        let mut conditions = Vec::new();
        for (index, &entry) in entries.iter().enumerate() {
            self.meter.spend(STEPS_PER_ENTRY)?;
            let name = self.name(letter, index);
            conditions.push(Condition {
                net: self.named_net(&name, entry),
                name,
                place: entry.place,
            });
        }
        Ok(conditions)
    }

    fn named_net(&mut self, name: &str, entry: Entry) -> Net {
        let literal = entry.literals[0];
        let known = self.nets.get(&literal).copied();
        // An output that is an input or a latch of the same name is that net.
        if let Some(net) = known.filter(|&net| self.model.nets.name(net) == name) {
            return net;
        }
        let net = self.model.nets.fresh(name);
        if known.is_none() && is_variable(literal) {
            // Its gate will drive this net.
            self.nets.insert(literal, net);
        } else {
            self.aliases.push((net, entry));
        }
        net
    }

    /// An inverter or a constant is made when it is first needed.
    fn net(&mut self, literal: u32, place: Place) -> Net {
        if let Some(&net) = self.nets.get(&literal) {
            return net;
        }
        let net = self.model.nets.fresh(&format!("n{literal}"));
        self.nets.insert(literal, net);
        if !is_variable(literal) {
            let source = self.source(literal, place);
            self.model
                .tables
                .push(LogicTable::of_source(source, net, place));
        }
        net
    }

    fn source(&mut self, literal: u32, place: Place) -> Source {
        if literal < 2 {
            Source::Constant(literal == 1)
        } else {
            Source::Net(self.net(literal & !1, place), literal % 2 == 1)
        }
    }

    fn add_and(&mut self, Entry { literals, place }: Entry) -> Result<()> {
        self.meter.spend(STEPS_PER_ENTRY)?;
        let [output, first, second] = literals;
        let output = self.net(output, place);
        let operands = [first, second].map(|literal| self.source(literal, place));
        self.model
            .tables
            .push(LogicTable::and(operands, output, place));
        Ok(())
    }

    fn add_latch(&mut self, Entry { literals, place }: Entry) -> Result<()> {
        self.meter.spend(STEPS_PER_ENTRY)?;
        let [state, next, reset] = literals;
        let initial = match reset {
            0 | 1 => Some(reset == 1),
            _ if reset == state => None,
            _ => {
                let message = "a latch starts at 0, at 1, or at its own literal";
                return Err(Error::syntax(place.at, message));
            }
        };
        let input = self.net(next, place);
        let output = self.net(state, place);
        let latch = Latch::new(input, output, initial, place);
        self.model.latches.push(latch);
        Ok(())
    }

    fn add_justice(&mut self, entries: &[Entry], place: Place) -> Result<()> {
        self.meter.spend(STEPS_PER_ENTRY)?;
        let mut nets = Vec::new();
        for entry in entries {
            self.meter.spend(STEPS_PER_ENTRY)?;
            nets.push(self.net(entry.literals[0], entry.place));
        }
        let name = self.name(b'j', self.model.properties.justice.len());
        let justice = Justice { name, nets, place };
        self.model.properties.justice.push(justice);
        Ok(())
    }
}
