//! A KISS state table, inside a model or as a file of its own.

use super::words::{Word, joined};
use crate::base::{Code, Error, counted, excerpt};
use crate::netlist::{
    machine::{Machine, Transition},
    model::{Model, Place},
    problems::Problems,
};
use alloc::{boxed::Box, format, string::String, vec::Vec};

/// The most inputs or outputs that a header may claim.
const MAX_WIDTH: usize = 1 << 16;

/// The headers that name columns, and what those are.
const LABELS: [(&str, &str); 2] = [(".ilb", "input"), (".ob", "output")];

type Labels = (Vec<String>, Place);

pub struct KissReader {
    machine: Machine,
    /// What `.i`, `.o`, `.s` and `.p` say.
    counts: [Option<(usize, Place)>; 4],
    reset: Option<(String, Place)>,
    /// What `.ilb` and `.ob` say, and where.
    labels: Box<[Option<Labels>; 2]>,
}

impl KissReader {
    pub const HEADERS: [&str; 7] = [".i", ".o", ".s", ".p", ".r", ".ilb", ".ob"];

    pub fn new(place: Place) -> Self {
        Self {
            machine: Machine {
                place,
                ..Machine::default()
            },
            counts: [None; 4],
            reset: None,
            labels: Box::default(),
        }
    }

    pub fn statement(&mut self, words: &[Word], file: u32, problems: &mut Problems) {
        let place = Place {
            file,
            at: words[0].at,
        };
        if let Some(side) = LABELS
            .iter()
            .position(|&(header, _)| header == words[0].text)
        {
            let (names, _) = self.labels[side].get_or_insert((Vec::new(), place));
            return names.extend(words[1..].iter().map(|word| word.text.into()));
        }
        let Some(header) = Self::HEADERS
            .iter()
            .position(|&header| header == words[0].text)
        else {
            return self.row(words, place, problems);
        };
        match (words, words[words.len() - 1].text.parse()) {
            ([_, state], _) if header == 4 => self.reset = Some((state.text.into(), place)),
            _ if header == 4 => problems.syntax(place, "`.r` needs one state"),
            _ if header < 2 && !self.machine.rows.is_empty() => {
                problems.syntax(place, "`.i` and `.o` go before the rows")
            }
            ([_, _], Ok(count)) if header > 1 || count <= MAX_WIDTH => {
                self.counts[header] = Some((count, place))
            }
            ([_, count], _)
                if header < 2 && count.text.bytes().all(|byte| byte.is_ascii_digit()) =>
            {
                let message =
                    format!("a state table has at most {MAX_WIDTH} inputs, and as many outputs");
                problems.error(place, Error::new(Code::TooLarge, message));
            }
            _ => problems.syntax(place, format!("`{}` needs a number", words[0].text)),
        }
    }

    fn row(&mut self, words: &[Word], place: Place, problems: &mut Problems) {
        let mut width =
            |at: usize, word: Word| self.counts[at].get_or_insert((word.text.len(), place)).0;
        let (inputs, outputs) = (width(0, words[0]), width(1, words[words.len() - 1]));
        let (input, rest) = words.split_at(usize::from(inputs > 0));
        let ([from, to], output) = match rest.split_first_chunk() {
            Some((states, output)) if output.len() == usize::from(outputs > 0) => (states, output),
            _ => {
                problems.lose_line(words.iter().map(|word| word.text));
                return problems
                    .syntax(place, "a row of a state table is INPUTS STATE NEXT OUTPUTS");
            }
        };
        let mut cells = |words: &[Word], width: usize, noun: &str| {
            let text = joined(words, "");
            let is_sound = text.len() == width && text.bytes().all(|cell| b"01-".contains(&cell));
            if !is_sound {
                let message = format!(
                    "expected 0, 1 or - for each of {}, but found `{}`",
                    counted(width, noun),
                    excerpt(&text)
                );
                problems.syntax(
                    Place {
                        at: words[0].at,
                        ..place
                    },
                    message,
                );
            }
            is_sound.then(|| text.into_bytes())
        };
        let (inputs, outputs) = (
            cells(input, inputs, "input"),
            cells(output, outputs, "output"),
        );
        let [from, to] = [from, to].map(|word| {
            (!matches!(word.text, "*" | "ANY" | "-")).then(|| self.machine.states.intern(word.text))
        });
        self.machine
            .rows
            .extend(inputs.zip(outputs).map(|(inputs, outputs)| Transition {
                inputs,
                from,
                to,
                outputs,
                place,
            }));
    }

    pub fn place(&self) -> Place {
        self.machine.place
    }

    /// Gives a model the table, and the table's ports if it declares none.
    pub fn finish(mut self, model: &mut Model, problems: &mut Problems) {
        self.label_ports(model, problems);
        let machine = self.into_machine(problems);
        machine.name_ports(model);
        model.machine = Some(machine);
    }

    fn label_ports(&mut self, model: &mut Model, problems: &mut Problems) {
        for (side, ports) in [&mut model.inputs, &mut model.outputs]
            .into_iter()
            .enumerate()
        {
            let Some((names, place)) = self.labels[side].take() else {
                continue;
            };
            let (header, noun) = LABELS[side];
            let (columns, _) = *self.counts[side].get_or_insert((names.len(), place));
            if names.len() != columns {
                let (given, wanted) = (counted(names.len(), "name"), counted(columns, noun));
                problems.syntax(
                    place,
                    format!("`{header}` gives {given}, but the state table has {wanted}"),
                );
            } else if ports.is_empty() {
                ports.extend(names.iter().map(|name| model.nets.intern(name)));
            } else if model.nets.names(ports.iter().copied()) != names {
                let message = format!("`{header}` must name the model's {noun}s in their order");
                problems.error(place, Error::new(Code::Conflict, message));
            }
        }
    }

    fn into_machine(self, problems: &mut Problems) -> Machine {
        let mut machine = self.machine;
        [machine.inputs, machine.outputs] =
            [0, 1].map(|at| self.counts[at].map_or(0, |count| count.0));
        if let Some((claimed, place)) =
            self.counts[2].filter(|count| count.0 != machine.states.len())
        {
            let message = format!(
                "`.s` says {claimed}, but the rows have {}",
                counted(machine.states.len(), "state")
            );
            problems.warn(place, Code::Irregular, message);
        }
        if let Some((claimed, place)) = self.counts[3].filter(|count| count.0 != machine.rows.len())
        {
            let message = format!(
                "`.p` says {claimed}, but the table has {}",
                counted(machine.rows.len(), "row")
            );
            problems.warn(place, Code::Irregular, message);
        }
        machine.reset = machine.states.all().next();
        match self
            .reset
            .map(|(name, place)| (machine.state(&name), name, place))
        {
            Some((Ok(state), ..)) => machine.reset = Some(state),
            Some((Err(error), name, place)) => problems.missing(place, &name, error),
            None if machine.reset.is_none() => problems.error_unless_any(
                machine.place,
                Error::new(Code::Syntax, "the state table has no state"),
            ),
            None => {}
        }
        machine
    }
}
