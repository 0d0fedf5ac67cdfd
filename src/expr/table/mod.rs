//! Reads truth tables and Karnaugh maps as they are pasted from a spreadsheet, a CSV file,
//! Markdown, LaTeX or plain text.
//!
//! The first lines tell the spelling of the values and the separator. Then the rows are found,
//! their columns, the header that fits those, and last the border between inputs and outputs.

mod body;
mod cells;
mod header;
mod karnaugh;
mod lines;
mod names;
mod records;
mod shapes;
mod sides;
mod typos;
mod values;

pub(super) use cells::is_bar;

use super::{
    function::{Body, Function, check_width, default_output, default_variables},
    notation::Notation,
    read::ReadOptions,
    rows::{Mark, Row, Rows},
};
use crate::base::{Code, Error, Meter, Position, Result, Warning, excerpt, heap, repeated};
use alloc::{format, string::String, vec, vec::Vec};
use body::Content;
use cells::Separator;
use hashbrown::HashSet;
use lines::Line;
use records::{Dialect, Record};
use values::Alphabet;

/// How many lines are looked at to tell how a table is written.
const SAMPLE: usize = 40;

/// How many characters of each. They are cut up once for each separator, and may well be long
/// formulas.
const SAMPLE_LENGTH: usize = 1024;

/// A table of any shape, once it is understood.
struct PastedTable {
    /// For each value of a row. Some may be empty, or the whole list.
    names: Vec<String>,
    /// Where the names stand.
    header: Position,
    /// The places of the inputs among a row's values. The other values are outputs.
    inputs: Vec<usize>,
    values: Vec<Vec<u8>>,
    /// Where each row stands.
    places: Vec<Position>,
    notation: Notation,
    warnings: Vec<Warning>,
}

fn sample(text: &str) -> Result<Vec<Line<'_>>> {
    let mut lines = lines::lines(text, SAMPLE)?;
    if lines.len() > 1 {
        for line in &mut lines {
            if let Some((end, _)) = line.text.char_indices().nth(SAMPLE_LENGTH) {
                // Half a word would be no value.
                let whole_words = line.text[..end].trim_end_matches(char::is_alphabetic);
                *line = line.until(whole_words.len());
            }
        }
    }
    Ok(lines)
}

/// The separators that make rows of values out of the most lines.
fn separators(sample: &[Line], alphabet: &Alphabet) -> Vec<Separator> {
    // Under the wrong separator a header may look like a row.
    let lines = if sample.len() > 1 {
        &sample[1..]
    } else {
        sample
    };
    let score = |separator: Separator| {
        lines
            .iter()
            .filter(|&&line| {
                Dialect {
                    separator,
                    alphabet,
                }
                .record(line)
                .is_data
            })
            .count()
    };
    let scores = Separator::ALL.map(score);
    let best = scores.iter().max();
    Separator::ALL
        .into_iter()
        .zip(&scores)
        .filter(|(_, score)| Some(*score) == best)
        .map(|(separator, _)| separator)
        .collect()
}

/// Whether the text is a Karnaugh map, or rows of values under, at most, a title and a header.
pub fn recognize(text: &str) -> bool {
    let Ok(lines) = sample(text) else {
        return false;
    };
    if let [line] = lines[..] {
        return shapes::lone_line(line).is_some();
    }
    if karnaugh::read(&lines, None).is_some() {
        return true;
    }
    let alphabet = &Alphabet::of(&lines);
    // Most formulas have no word that is a value.
    let has_value = |line: &Line| {
        let mut words = line
            .text
            .split(|c: char| c.is_ascii() && !c.is_alphanumeric() && c != '\\');
        words.any(|word| alphabet.count(word) > 0)
    };
    if !lines.iter().any(has_value) {
        return false;
    }
    let separator = separators(&lines, alphabet)[0];
    let records: Vec<Record> = lines
        .iter()
        .map(|&line| {
            Dialect {
                separator,
                alphabet,
            }
            .record(line)
        })
        .collect();
    let above = records.iter().take_while(|record| !record.is_data).count();
    let rows = records.iter().filter(|record| record.is_data).count();
    let below = records[above..]
        .iter()
        .filter(|record| record.line.comment().is_none())
        .count();
    // Inside an open bracket, lines of numbers go on with a list of minterms.
    let open: isize = lines[..above]
        .iter()
        .filter(|line| line.comment().is_none())
        .map(|line| cells::depth(line.text))
        .sum();
    let least = if separator == Separator::Loose { 2 } else { 1 };
    rows >= least && (2 * rows >= below || rows >= 4) && open <= 0
}

pub fn read(text: &str, options: &ReadOptions) -> Result<Function> {
    let lines = lines::lines(text, usize::MAX)?;
    let sample = sample(text)?;
    if let Some(map) = karnaugh::read(&lines, options.variables.as_deref()) {
        return map?.into_function(options);
    }
    let unusual = match lines[..] {
        [line] if options.notation.is_none() => shapes::lone_line(line),
        _ => shapes::without_inputs(&lines).filter(|_| options.notation.is_some()),
    };
    if let Some(table) = unusual {
        return table.into_function(options);
    }

    let alphabet = &Alphabet::of(&sample);
    let mut first_error = None;
    // Tabs may part the cells, or only line them up. So each separator that fits gets its turn.
    for separator in separators(&sample, alphabet) {
        match PastedTable::read(
            &lines,
            Dialect {
                separator,
                alphabet,
            },
            options,
        ) {
            Ok(table) => return table.into_function(options),
            Err(error) if error.code().is_limit() => return Err(error),
            Err(error) => first_error = first_error.or(Some(error)),
        }
    }
    Err(first_error.unwrap_or_else(body::no_rows))
}

impl PastedTable {
    /// A table whose parts all stand at one place.
    fn new(names: Vec<String>, inputs: Vec<usize>, values: Vec<Vec<u8>>, at: Position) -> Self {
        let places = vec![at; values.len()];
        Self {
            names,
            header: at,
            inputs,
            values,
            places,
            notation: Notation::Csv,
            warnings: Vec::new(),
        }
    }

    fn read(lines: &[Line], dialect: Dialect, options: &ReadOptions) -> Result<Self> {
        let meter = &mut Meter::new(&options.budget, "reading the table");
        let mut records = Vec::new();
        for &line in lines {
            heap::make_sure_of(line.text.len().saturating_mul(128))?;
            meter.spend(line.text.len())?;
            records.push(dialect.record(line));
        }
        if let Some(table) = shapes::sideways(&records, dialect) {
            return Ok(table);
        }
        let first = body::first_row(&records, dialect).ok_or_else(body::no_rows)?;
        let mut warnings = Vec::new();
        let mut rows = records.split_off(first);
        body::keep_rows(&mut rows, records.last(), dialect, &mut warnings);
        let body = body::Body::new(rows, dialect, &mut warnings)?;
        let mut values = Vec::new();
        for row in &body.rows {
            meter.spend(row.cells.len())?;
            values.push(body.values(row, dialect)?);
        }
        let width = body.width();
        let start = body.rows[0].line.at;
        let (header, header_at) = header::find(&lines[..first], &body, dialect.separator)?
            .unwrap_or((Default::default(), start));
        header.check_buses()?;

        let remarks = body
            .columns
            .iter()
            .filter(|column| column.content == Content::Remarks);
        if values.len().ilog2() as usize == width
            && sides::tell_apart(&values, &Vec::from_iter(0..width))
        {
            // What was taken for remarks was meant as the output.
            let output = remarks.clone().next_back().and_then(|column| {
                body.rows.iter().find_map(|row| {
                    row.cells
                        .get(column.place)
                        .filter(|cell| !cell.is_blank() && dialect.alphabet.count(&cell.text) == 0)
                })
            });
            let message =
                "this table has every combination of its inputs, but no column for an output";
            return Err(output.map_or_else(|| Error::syntax(start, message), body::no_value));
        }
        for column in remarks {
            warnings.push(
                match header
                    .others
                    .iter()
                    .find(|(place, ..)| *place == column.place)
                {
                    Some((_, name, at)) => {
                        let message = format!(
                            "the column `{}` has no truth values, and is left out",
                            excerpt(name)
                        );
                        Warning::new(Code::Irregular, *at, message)
                    }
                    None => Warning::new(
                        Code::Irregular,
                        column.at,
                        "this column has no truth values, and is left out",
                    ),
                },
            );
        }

        let inputs = match options
            .variables
            .as_ref()
            .filter(|names| (1..width).contains(&names.len()))
        {
            Some(names) => (0..names.len()).collect(),
            None => sides::inputs(&body, &values, &header.names, &mut warnings),
        };
        let first_value = body
            .columns
            .iter()
            .find(|column| column.width() > 0)
            .map_or(0, |column| column.place);
        let places = body
            .rows
            .iter()
            .map(|row| row.cells[first_value].at)
            .collect();
        let notation = if dialect.separator == Separator::Bar {
            Notation::Markdown
        } else {
            Notation::Csv
        };
        Ok(Self {
            names: header.names,
            header: header_at,
            inputs,
            values,
            places,
            notation,
            warnings,
        })
    }

    /// The names of the inputs and of the outputs at these places, with the usual ones for those
    /// that have none.
    fn names(
        &self,
        outputs: &[usize],
        options: &ReadOptions,
    ) -> Result<(Vec<String>, Vec<String>)> {
        let given = |place: usize| {
            self.names
                .get(place)
                .filter(|name| !name.is_empty())
                .cloned()
        };
        let mut taken: HashSet<String> = self.names.iter().cloned().collect();
        let mut variables = Vec::new();
        for (&place, mut default) in self.inputs.iter().zip(default_variables(self.inputs.len())) {
            while given(place).is_none() && !taken.insert(default.clone()) {
                default.push('_');
            }
            variables.push(given(place).unwrap_or(default));
        }
        let default = |at: usize| default_output(at, outputs.len(), |name| taken.contains(name));
        let outputs: Vec<String> = outputs
            .iter()
            .enumerate()
            .map(|(at, &place)| given(place).unwrap_or_else(|| default(at)))
            .collect();
        if let Some(name) = repeated(&variables).or(repeated(&outputs)) {
            return Err(
                Error::new(Code::Conflict, format!("two columns are named `{name}`"))
                    .at(self.header),
            );
        }
        Ok((
            options.columns(variables.len())?.unwrap_or(variables),
            outputs,
        ))
    }

    fn into_function(self, options: &ReadOptions) -> Result<Function> {
        let start = self.places[0];
        check_width(self.inputs.len()).map_err(|error| error.at(start))?;
        let inputs: HashSet<usize> = self.inputs.iter().copied().collect();
        let outputs: Vec<usize> = (0..self.values[0].len())
            .filter(|place| !inputs.contains(place))
            .collect();
        let (variables, output_names) = self.names(&outputs, options)?;
        let mut rows = Vec::new();
        for (values, &at) in self.values.iter().zip(&self.places) {
            heap::check()?;
            let inputs = self.inputs.iter().map(|&place| values[place]).collect();
            rows.push(Row {
                inputs,
                outputs: outputs
                    .iter()
                    .map(|&place| Mark::of(values[place]))
                    .collect(),
                at,
            });
        }
        let rows = Rows {
            rows,
            rest: Mark::Off,
        };
        let mut function = Function::new(
            variables,
            output_names,
            Body::Rows(rows.clone()),
            self.notation,
        );
        function.budget = options.budget.clone();
        function.warnings = self.warnings;
        // A whole table has neither a gap nor a conflict, and that is much quicker to see without
        // diagrams.
        let is_whole = self.values.len().ilog2() as usize == self.inputs.len()
            && sides::tell_apart(&self.values, &self.inputs);
        if !is_whole && function.check_rows(&rows)? {
            let message = "some inputs have no row; they are read as 0, but could be don't-cares";
            let other = function.with_body(Body::Rows(Rows {
                rest: Mark::DontCare,
                ..rows
            }));
            let alternative = other.write(Notation::Pla).ok();
            function.warnings.push(Warning {
                alternative,
                ..Warning::new(Code::AmbiguousNotation, start, message)
            });
        }
        Ok(function)
    }
}

/// Whether a name can head a column as it is. Any other needs quotes, lest it pass for a value, a
/// bus, a comment or markup, or lose its blanks.
pub fn is_plain_heading(name: &str) -> bool {
    let is_word =
        name.starts_with(char::is_alphabetic) && name.trim() == name && !name.starts_with("sep=");
    is_word && names::bus(name).is_none()
}
