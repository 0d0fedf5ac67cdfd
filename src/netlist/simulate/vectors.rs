//! Runs a simulator on vectors: strings with a bit for each input.

use super::{PATTERNS, Simulator, program::Stage};
use crate::base::{Error, Meter, Position, Result, clean, counted};
use crate::circuit::all_lanes;
use alloc::{format, string::String, vec::Vec};

/// A gate is one instruction on a word, and a step of the meter takes some tens of nanoseconds.
const GATES_PER_STEP: usize = 16;

/// What the `String` of a result takes beside its characters, on a host of 64 bits.
const RESULT_BYTES: usize = 24;

/// The bits of a line. Blanks, commas and underscores may part them, and SIS's `simulate` may stand
/// before them.
fn bits(line: &str, number: usize, width: usize) -> Result<Vec<bool>> {
    let start = line.trim_start();
    let rest = start
        .strip_prefix("simulate")
        .or(start.strip_prefix("sim"))
        .unwrap_or(start);
    let mut bits = Vec::with_capacity(width);
    for (column, c) in (line[..line.len() - rest.len()].chars().count()..).zip(rest.chars()) {
        match c {
            '0' | '1' => bits.push(c == '1'),
            ' ' | '\t' | ',' | ';' | '_' => {}
            _ => {
                return Err(Error::syntax(
                    Position::from_indices(number, column),
                    format!("a vector holds only 0 and 1, not `{c}`"),
                ));
            }
        }
    }
    if bits.len() == width {
        return Ok(bits);
    }
    let message = format!(
        "this vector has {}, but the circuit has {}",
        counted(bits.len(), "bit"),
        counted(width, "input")
    );
    Err(Error::syntax(Position::from_indices(number, 0), message))
}

impl Simulator {
    /// Takes a step for each vector, which has `0` or `1` for each input in declared order, and
    /// gives the outputs in the same form, as they were before the latches loaded. An error's line
    /// is the number of its vector, and then no step is taken.
    pub fn run(&mut self, vectors: &[impl AsRef<str>]) -> Result<Vec<String>> {
        self.run_lines(&mut vectors.iter().map(AsRef::as_ref).enumerate())
    }

    /// The same for a file with a vector on each line. `#` starts a comment, and blank lines are
    /// passed over unless the circuit has no input.
    pub fn run_file(&mut self, text: &str) -> Result<Vec<String>> {
        let text = clean(text);
        let has_inputs = !self.model.inputs.is_empty();
        let lines = text
            .lines()
            .enumerate()
            .filter(|(_, line)| !line.trim_start().starts_with('#'));
        let lines = lines.map(|(number, line)| (number, line.split('#').next().unwrap_or(line)));
        self.run_lines(&mut lines.filter(|(_, line)| !has_inputs || !line.trim().is_empty()))
    }

    fn run_lines(&mut self, lines: &mut dyn Iterator<Item = (usize, &str)>) -> Result<Vec<String>> {
        let width = self.model.inputs.len();
        let meter = &mut Meter::new(&self.budget, "simulating");
        let vectors = lines
            .map(|(number, line)| bits(line, number, width))
            .collect::<Result<Vec<_>>>()?;
        meter.afford(vectors.len(), self.program.outputs.len() + RESULT_BYTES)?;
        // Where no step depends on another, each gets a pattern of its own.
        let batch = if self.model.latches.is_empty() && self.recording.is_empty() {
            PATTERNS
        } else {
            1
        };
        let mut results = Vec::with_capacity(vectors.len());
        for vectors in vectors.chunks(batch) {
            meter.spend(self.program.gates.len() / GATES_PER_STEP + width + 1)?;
            self.load(|input| match vectors {
                [only] => all_lanes(only[input]),
                _ => vectors
                    .iter()
                    .rev()
                    .fold(0, |word, vector| word << 1 | u64::from(vector[input])),
            });
            self.propagate();
            let bit = |word: u64| if word & 1 == 1 { '1' } else { '0' };
            let outputs = |pattern| {
                self.program
                    .outputs
                    .iter()
                    .map(|output| bit(output.lanes(&self.words) >> pattern))
                    .collect::<String>()
            };
            results.extend((0..vectors.len()).map(outputs));
            self.clock()?;
            self.cycle += vectors.len() as u64 - 1;
        }
        if let Some(last) = vectors.last() {
            self.load(|input| all_lanes(last[input]));
        }
        Ok(results)
    }

    fn load(&mut self, word: impl Fn(usize) -> u64) {
        let inputs = &mut self.words[1..self.program.latches.start];
        for (input, lanes) in inputs.iter_mut().enumerate() {
            *lanes = word(input);
        }
        self.settled = Stage::Sources;
    }
}
