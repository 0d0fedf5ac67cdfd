//! A trace in the forms that other tools read.

use super::{
    trace::{Column, Trace},
    value::Value,
    waveform::{Wave, Waveform},
};
use crate::base::{csv, keywords, xml};
use alloc::{format, string::String, vec::Vec};
use num_bigint::BigInt;

keywords! {
    /// A way to write a [`Trace`].
    pub enum TraceFormat: "trace format" {
        /// As NuSMV prints it: after the first state, only what changes.
        Text = "text",
        /// The same with every value in every state.
        Verbose = "verbose",
        /// As NuSMV's `read_trace` takes it.
        Xml = "xml",
        /// A row for each state, with the inputs that leave it.
        Csv = "csv",
        /// A Value Change Dump. Symbols are strings.
        Vcd = "vcd",
    }
}

/// What NuSMV says of a trace besides its values.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Heading<'a> {
    pub number: usize,
    pub description: &'a str,
    pub kind: &'a str,
}

impl Heading<'_> {
    pub const COUNTEREXAMPLE: &'static str = "Counterexample";
    pub const SIMULATION: &'static str = "Simulation";
}

/// The columns of a row that have a value, as text.
fn cells<'a>(
    columns: &'a [Column],
    row: &'a [Value],
) -> impl Iterator<Item = (usize, &'a Column, &'a Value)> {
    let all = columns
        .iter()
        .zip(row)
        .enumerate()
        .map(|(at, (column, value))| (at, column, value));
    all.filter(|(.., value)| !matches!(value, Value::Set(members) if members.is_empty()))
}

impl Trace {
    /// The trace as a document.
    pub fn write(&self, format: TraceFormat) -> String {
        self.write_under(
            Heading {
                number: 1,
                description: "Trace",
                kind: Heading::COUNTEREXAMPLE,
            },
            format,
            0..self.states.len(),
        )
    }

    /// Only the two forms of text heed the range of states.
    pub(crate) fn write_under(
        &self,
        heading: Heading,
        format: TraceFormat,
        shown: core::ops::Range<usize>,
    ) -> String {
        match format {
            TraceFormat::Text | TraceFormat::Verbose => {
                self.text(heading, format == TraceFormat::Verbose, shown)
            }
            TraceFormat::Xml => self.xml(heading),
            TraceFormat::Csv => self.csv(),
            TraceFormat::Vcd => self.waveform().vcd(),
        }
    }

    fn text(
        &self,
        Heading {
            number,
            description,
            kind,
        }: Heading,
        is_verbose: bool,
        shown: core::ops::Range<usize>,
    ) -> String {
        let mut text = format!("Trace Description: {description} \nTrace Type: {kind} \n");
        let changes = |columns: &[Column], rows: &[Vec<Value>], at: usize| {
            let changed = cells(columns, &rows[at]).filter(|&(column, _, value)| {
                is_verbose || at <= shown.start || rows[at - 1][column] != *value
            });
            String::from_iter(
                changed.map(|(_, column, value)| format!("    {} = {value}\n", column.name)),
            )
        };
        for at in shown.clone() {
            if at > shown.start && !self.input_columns.is_empty() {
                text += &format!(
                    "  -> Input: {number}.{} <-\n{}",
                    at + 1,
                    changes(&self.input_columns, &self.inputs, at - 1)
                );
            }
            text += if self.loop_start == Some(at) {
                "  -- Loop starts here\n"
            } else {
                ""
            };
            text += &format!(
                "  -> State: {number}.{} <-\n{}",
                at + 1,
                changes(&self.state_columns, &self.states, at)
            );
        }
        text
    }

    fn xml(
        &self,
        Heading {
            number,
            description,
            kind,
        }: Heading,
    ) -> String {
        let kind = u8::from(kind == Heading::SIMULATION);
        let mut text = format!(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<counter-example type=\"{kind}\" \
             id=\"{number}\" desc=\"{description}\" >\n"
        );
        // NuSMV cannot read a set back.
        let section = |tag: &str, id: usize, columns: &[Column], row: &[Value]| {
            let plain = cells(columns, row)
                .filter(|(.., value)| !matches!(value, Value::Set(_) | Value::Range(..)));
            let line = |(_, column, value): (_, &Column, &Value)| {
                format!(
                    "\t\t\t<value variable=\"{}\">{}</value>\n",
                    xml(&column.name),
                    xml(&format!("{value}"))
                )
            };
            format!(
                "\t\t<{tag} id=\"{id}\">\n{}\t\t</{tag}>\n",
                String::from_iter(plain.map(line))
            )
        };
        let inputs = self
            .input_columns
            .iter()
            .filter(|column| !column.is_definition)
            .count();
        for (at, state) in self.states.iter().enumerate() {
            text += &format!(
                "\t<node>\n{}",
                section("state", at + 1, &self.state_columns, state)
            );
            text.extend(
                self.inputs
                    .get(at)
                    .filter(|_| inputs > 0)
                    .map(|row| section("input", at + 2, &self.input_columns[..inputs], row)),
            );
            text += "\t</node>\n";
        }
        text + &format!(
            "\t<loops>{} </loops>\n</counter-example>\n",
            self.loop_start
                .map(|at| format!(" {}", at + 1))
                .unwrap_or_default()
        )
    }

    fn csv(&self) -> String {
        let line = |cells: &mut dyn Iterator<Item = String>| {
            Vec::from_iter(cells.map(|cell| csv(&cell))).join(",") + "\n"
        };
        let names = self
            .state_columns
            .iter()
            .chain(&self.input_columns)
            .map(|column| column.name.clone());
        let mut text = line(&mut ["(state)".into(), "(loop)".into()].into_iter().chain(names));
        for (at, state) in self.states.iter().enumerate() {
            let values = state
                .iter()
                .chain(self.inputs.get(at).into_iter().flatten())
                .map(|value| format!("{value}"));
            let marks = [
                format!("{}", at + 1),
                if self.loop_start == Some(at) {
                    "start".into()
                } else {
                    String::new()
                },
            ];
            let blanks = core::iter::repeat(String::new());
            text += &line(
                &mut marks
                    .into_iter()
                    .chain(values)
                    .chain(blanks)
                    .take(2 + state.len() + self.input_columns.len()),
            );
        }
        text
    }

    /// The values over time.
    pub fn waveform(&self) -> Waveform {
        let waves = |columns: &[Column], rows: &[Vec<Value>]| -> Vec<Wave> {
            (0..columns.len())
                .map(|at| {
                    wave(
                        &columns[at].name,
                        &Vec::from_iter(rows.iter().map(|row| &row[at])),
                    )
                })
                .collect()
        };
        Waveform {
            name: "main".into(),
            signals: [
                waves(&self.state_columns, &self.states),
                waves(&self.input_columns, &self.inputs),
            ]
            .concat(),
        }
    }
}

fn wave(name: &str, values: &[&Value]) -> Wave {
    let number = |value: &&Value| match value {
        Value::Boolean(value) => Some((1, u8::from(*value).into())),
        Value::Integer(value) => Some((32, BigInt::from(*value))),
        Value::Word { value, width, .. } => Some((*width, value.clone())),
        _ => None,
    };
    if let Some(numbers) = values.iter().map(number).collect::<Option<Vec<_>>>() {
        return Wave::new(
            name,
            numbers.first().map_or(1, |first| first.0),
            numbers.into_iter().map(|number| number.1).collect(),
        );
    }
    let mut labels = Vec::new();
    let mut places = hashbrown::HashMap::new();
    let mut place = |value| {
        *places.entry(value).or_insert_with(|| {
            labels.push(format!("{value}"));
            labels.len() - 1
        })
    };
    let places = values.iter().map(|&value| place(value).into()).collect();
    Wave {
        labels,
        ..Wave::new(name, 1, places)
    }
}
