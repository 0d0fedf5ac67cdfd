//! AIGER 1.9, as text and in binary. Bad-state properties become outputs.

use crate::base::{Code, Error, Meter, Position, Result, decode, excerpt};
use crate::netlist::{
    model::{Latch, Model, Place},
    nets::Net,
    table::{Source, Table},
};
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::{HashMap, HashSet};

/// The most inputs that a binary file may claim. They take no bytes of it.
const MAX_INPUTS: u32 = 1 << 22;

pub fn is_text(text: &str) -> bool {
    text.trim_start().strip_prefix("aag").is_some_and(|rest| {
        rest.trim_start_matches([' ', '\t'])
            .starts_with(|c: char| c.is_ascii_digit())
            && rest.starts_with([' ', '\t'])
    })
}

struct Cursor<'a> {
    rest: &'a [u8],
    /// That of the line last read.
    place: Place,
    greatest: u32,
}

/// Some literals, and their line.
type Entry = ([u32; 3], Place);

impl<'a> Cursor<'a> {
    fn fault(&self, message: impl Into<String>) -> Error {
        Error::syntax(self.place.at, message)
    }

    fn line(&mut self) -> Option<&'a [u8]> {
        let end = self
            .rest
            .iter()
            .position(|&byte| byte == b'\n')
            .map_or(self.rest.len(), |end| end + 1);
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

    /// A line of `least` to `most` literals, after one that the binary form leaves out.
    fn entry(
        &mut self,
        implied: Option<u32>,
        (least, most): (usize, usize),
        noun: &str,
    ) -> Result<Entry> {
        let line = self
            .line()
            .ok_or_else(|| self.fault(format!("the file is cut short: {noun} is missing")))?;
        let mut literals = self.numbers(line)?;
        literals.splice(..0, implied);
        if literals.len() < least
            || literals.len() > most
            || literals.iter().any(|literal| literal / 2 > self.greatest)
        {
            return Err(self.fault(format!(
                "this is not {noun} of a circuit with {} variables",
                self.greatest
            )));
        }
        Ok((
            [0, 1, 2].map(|at| literals.get(at).copied().unwrap_or(0)),
            self.place,
        ))
    }

    /// Seven bits to a byte, the lowest first.
    fn less(&mut self, from: u32) -> Result<u32> {
        let length = self.rest.iter().take(5).position(|byte| byte & 0x80 == 0);
        let bytes = length.and_then(|last| self.rest.split_off(..=last));
        let delta = bytes.map(|bytes| {
            bytes
                .iter()
                .rev()
                .fold(0u64, |delta, byte| delta << 7 | u64::from(byte & 0x7f))
        });
        let literal = delta.and_then(|delta| u64::from(from).checked_sub(delta));
        literal
            .map(|literal| literal as u32)
            .ok_or_else(|| self.fault("the binary gates are damaged or cut short"))
    }
}

pub fn read(bytes: &[u8], name: &str, place: Place, meter: &mut Meter) -> Result<Model> {
    let mut cursor = Cursor {
        rest: bytes,
        place: Place {
            at: Position { line: 0, column: 1 },
            ..place
        },
        greatest: 0,
    };
    let (is_binary, header) = (bytes.starts_with(b"aig"), cursor.line().unwrap_or_default());
    let [greatest, inputs, latches, outputs, ands, ref extras @ ..] =
        cursor.numbers(&header[3..])?[..]
    else {
        return Err(cursor.fault("an AIGER header has at least five numbers"));
    };
    if extras.iter().skip(1).any(|&count| count > 0) {
        let message = "AIGER's constraints, justice and fairness properties are not read";
        return Err(Error::new(Code::Unsupported, message)
            .with_hint("ABC's `fold` moves constraints into the outputs"));
    }
    if greatest >= 1 << 30
        || u64::from(inputs) + u64::from(latches) + u64::from(ands) > greatest.into()
    {
        return Err(cursor.fault("the header's first number is not one that the others fit"));
    }
    if inputs > MAX_INPUTS {
        return Err(Error::new(
            Code::TooLarge,
            format!("a circuit has at most {MAX_INPUTS} inputs"),
        ));
    }
    meter.afford(inputs as usize + bytes.len() / 2, 64)?;
    cursor.greatest = greatest;
    let (bad, mut defined) = (extras.first().copied().unwrap_or(0), 0);
    let mut section = |count: u32, lengths: (usize, usize), noun: &str, defines: bool| {
        let entry = |_| {
            defined += 2 * u32::from(defines);
            match lengths {
                _ if !is_binary || !defines => cursor.entry(None, lengths, noun),
                (1, 1) => Ok(([defined, 0, 0], cursor.place)),
                (3, 3) => cursor
                    .less(defined)
                    .and_then(|first| Ok(([defined, first, cursor.less(first)?], cursor.place))),
                _ => cursor.entry(Some(defined), lengths, noun),
            }
        };
        (0..count).map(entry).collect::<Result<Vec<Entry>>>()
    };
    let sections = [
        section(inputs, (1, 1), "an input", true)?,
        section(latches, (2, 3), "a latch", true)?,
        section(outputs, (1, 1), "an output", false)?,
        section(bad, (1, 1), "a bad state", false)?,
        section(ands, (3, 3), "an AND gate", true)?,
    ];
    let symbols = symbols(&mut cursor)?;
    Assembly {
        model: Model::new(name, place),
        nets: HashMap::new(),
    }
    .finish(sections, &symbols, meter)
}

/// The names, by the letter of their kind and their place.
fn symbols(cursor: &mut Cursor) -> Result<HashMap<(char, usize), String>> {
    let mut symbols = HashMap::new();
    while let Some(line) = cursor
        .line()
        .filter(|line| *line != b"c" && !line.starts_with(b"c "))
    {
        let (text, kind) = (
            decode(line.get(1..).unwrap_or_default()),
            line.first().map(|&kind| char::from(kind)),
        );
        match (
            kind,
            text.split_once([' ', '\t'])
                .map(|(at, name)| (at.parse(), name)),
        ) {
            (Some(kind @ ('i' | 'l' | 'o' | 'b')), Some((Ok(at), name))) => {
                _ = symbols.insert((kind, at), name.trim().into())
            }
            // ABC puts its own data right behind the letter.
            (Some('c'), _) => break,
            (None, _) => {}
            _ => {
                return Err(
                    cursor.fault("expected a symbol such as `i0 name`, or `c` before comments")
                );
            }
        }
    }
    Ok(symbols)
}

struct Assembly {
    model: Model,
    /// By literal.
    nets: HashMap<u32, Net>,
}

impl Assembly {
    /// An inverter or a constant is made when it is first needed.
    fn net(&mut self, literal: u32, place: Place) -> Net {
        if let Some(&net) = self.nets.get(&literal) {
            return net;
        }
        let net = self.model.nets.fresh(&format!("n{literal}"));
        self.nets.insert(literal, net);
        if literal < 2 || literal % 2 == 1 {
            let source = self.source(literal, place);
            self.model.tables.push(Table::of_source(source, net, place));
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

    fn finish(
        mut self,
        sections: [Vec<Entry>; 5],
        symbols: &HashMap<(char, usize), String>,
        meter: &mut Meter,
    ) -> Result<Model> {
        let [inputs, latches, outputs, bad, ands] = sections;
        if let Some((literals, place)) = inputs
            .iter()
            .chain(&latches)
            .chain(&ands)
            .find(|(own, _)| own[0] < 2 || own[0] % 2 == 1)
        {
            return Err(Error::syntax(
                place.at,
                format!(
                    "{} is a constant or a negation, and cannot be defined",
                    literals[0]
                ),
            ));
        }
        let given: HashSet<&String> = symbols.values().collect();
        let name = |kind: char, at: usize| match symbols.get(&(kind, at)) {
            Some(symbol) => symbol.clone(),
            None => {
                let mut made = format!("{kind}{at}");
                while given.contains(&made) {
                    made.push('_');
                }
                made
            }
        };
        for (kind, entries) in [('i', &inputs), ('l', &latches)] {
            for (at, &([literal, ..], place)) in entries.iter().enumerate() {
                let net = self.model.nets.fresh(&name(kind, at));
                if self.nets.insert(literal, net).is_some() {
                    return Err(Error::new(
                        Code::Conflict,
                        format!("the literal {literal} is defined twice"),
                    )
                    .at(place.at));
                }
            }
        }
        self.model.inputs = inputs
            .iter()
            .map(|(literals, _)| self.nets[&literals[0]])
            .collect();
        // Ports get their names first. An output that is an input or a latch of the same name is
        // that net.
        let mut ports = Vec::new();
        for (kind, entries) in [('o', &outputs), ('b', &bad)] {
            for (at, &([literal, ..], place)) in entries.iter().enumerate() {
                let name = name(kind, at);
                let same = self
                    .model
                    .nets
                    .find(&name)
                    .filter(|net| self.nets.get(&literal) == Some(net));
                let net = same.unwrap_or_else(|| self.model.nets.fresh(&name));
                self.model.outputs.push(net);
                match self.nets.get(&literal) {
                    None if literal >= 2 && literal % 2 == 0 => _ = self.nets.insert(literal, net),
                    _ => ports.extend(same.is_none().then_some((literal, net, place))),
                }
            }
        }
        for ([own, first, second], place) in ands {
            meter.spend(16)?;
            let (output, operands) = (
                self.net(own, place),
                [first, second].map(|literal| self.source(literal, place)),
            );
            let mut operands = operands.into_iter();
            let table = Table::new(vec![output; 2], output, place).with_rows([b"11"]);
            self.model
                .tables
                .push(table.rewired(&mut |_| operands.next().unwrap_or(Source::Constant(true))));
        }
        for ([own, next, reset], place) in latches {
            if reset > 1 && reset != own {
                return Err(Error::syntax(
                    place.at,
                    "a latch starts at 0, at 1, or at its own literal",
                ));
            }
            let latch = Latch::new(
                self.net(next, place),
                self.net(own, place),
                (reset < 2).then_some(reset == 1),
                place,
            );
            self.model.latches.push(latch);
        }
        for (literal, net, place) in ports {
            let source = self.source(literal, place);
            self.model.tables.push(Table::of_source(source, net, place));
        }
        Ok(self.model)
    }
}
