//! A KISS state table, inside a model or as a file of its own.

use super::words::{Word, joined};
use crate::base::{Code, Error, counted, excerpt};
use crate::netlist::{
    machine::{Machine, Transition},
    model::Place,
    problems::Problems,
};
use alloc::{format, string::String};

/// The most inputs or outputs that a header may claim.
const MAX_WIDTH: usize = 1 << 16;

pub struct KissReader {
    machine: Machine,
    /// What `.i`, `.o`, `.s` and `.p` say.
    counts: [Option<(usize, Place)>; 4],
    reset: Option<(String, Place)>,
}

impl KissReader {
    pub const HEADERS: [&str; 5] = [".i", ".o", ".s", ".p", ".r"];

    pub fn new(place: Place) -> Self {
        Self { machine: Machine { place, ..Machine::default() }, counts: [None; 4], reset: None }
    }

    pub fn statement(&mut self, words: &[Word], file: u32, problems: &mut Problems) {
        let place = Place { file, at: words[0].at };
        let Some(header) = Self::HEADERS.iter().position(|&header| header == words[0].text) else {
            return self.row(words, place, problems);
        };
        match (words, words[words.len() - 1].text.parse()) {
            ([_, state], _) if header == 4 => self.reset = Some((state.text.into(), place)),
            _ if header == 4 => problems.syntax(place, "`.r` needs one state"),
            _ if header < 2 && !self.machine.rows.is_empty() => {
                problems.syntax(place, "`.i` and `.o` go before the rows")
            }
            ([_, _], Ok(count)) if header > 1 || count <= MAX_WIDTH => self.counts[header] = Some((count, place)),
            ([_, count], _) if header < 2 && count.text.bytes().all(|byte| byte.is_ascii_digit()) => {
                let message = format!("a state table has at most {MAX_WIDTH} inputs, and as many outputs");
                problems.error(place, Error::new(Code::TooLarge, message));
            }
            _ => problems.syntax(place, format!("`{}` needs a number", words[0].text)),
        }
    }

    fn row(&mut self, words: &[Word], place: Place, problems: &mut Problems) {
        let mut width = |at: usize, word: Word| self.counts[at].get_or_insert((word.text.len(), place)).0;
        let (inputs, outputs) = (width(0, words[0]), width(1, words[words.len() - 1]));
        let (input, rest) = words.split_at(usize::from(inputs > 0));
        let ([from, to], output) = match rest.split_first_chunk() {
            Some((states, output)) if output.len() == usize::from(outputs > 0) => (states, output),
            _ => return problems.syntax(place, "a row of a state table is INPUTS STATE NEXT OUTPUTS"),
        };
        let mut cells = |words: &[Word], width: usize, noun: &str| {
            let text = joined(words, "");
            let is_sound = text.len() == width && text.bytes().all(|cell| b"01-".contains(&cell));
            if !is_sound {
                let message =
                    format!("expected 0, 1 or - for each of {}, but found `{}`", counted(width, noun), excerpt(&text));
                problems.syntax(Place { at: words[0].at, ..place }, message);
            }
            is_sound.then(|| text.into_bytes())
        };
        let (inputs, outputs) = (cells(input, inputs, "input"), cells(output, outputs, "output"));
        let [from, to] = [from, to]
            .map(|word| (!matches!(word.text, "*" | "ANY" | "-")).then(|| self.machine.states.intern(word.text)));
        self.machine.rows.extend(inputs.zip(outputs).map(|(inputs, outputs)| Transition {
            inputs,
            from,
            to,
            outputs,
            place,
        }));
    }

    pub fn finish(self, problems: &mut Problems) -> Machine {
        let mut machine = self.machine;
        [machine.inputs, machine.outputs] = [0, 1].map(|at| self.counts[at].map_or(0, |count| count.0));
        if let Some((claimed, place)) = self.counts[2].filter(|count| count.0 != machine.states.len()) {
            let message = format!("`.s` says {claimed}, but the rows have {}", counted(machine.states.len(), "state"));
            problems.warn(place, Code::Irregular, message);
        }
        if let Some((claimed, place)) = self.counts[3].filter(|count| count.0 != machine.rows.len()) {
            let message = format!("`.p` says {claimed}, but the table has {}", counted(machine.rows.len(), "row"));
            problems.warn(place, Code::Irregular, message);
        }
        machine.reset = machine.states.all().next();
        match self.reset.map(|(name, place)| (machine.state(&name), place)) {
            Some((Ok(state), _)) => machine.reset = Some(state),
            Some((Err(error), place)) => problems.error(place, error),
            None if machine.reset.is_none() => problems.syntax(machine.place, "the state table has no state"),
            None => {}
        }
        machine
    }
}
