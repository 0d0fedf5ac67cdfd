//! A KISS state table, inside a model or as a file of its own.

use super::words::{Word, joined};
use crate::base::{Code, Error, counted, excerpt};
use crate::netlist::{
    model::{Model, Place},
    problems::Problems,
    state_table::{StateTable, Transition},
};
use alloc::{boxed::Box, format, string::String, vec::Vec};

/// The most inputs or outputs that a header may claim. Each gets a net, even if no row follows.
const MAX_WIDTH: usize = 1 << 16;

/// The headers that name columns, and what those are.
const LABELS: [(&str, &str); 2] = [(".ilb", "input"), (".ob", "output")];

type Labels = (Vec<String>, Place);

/// A number that a header gives, and where.
type Claim = Option<(usize, Place)>;

pub struct KissReader {
    state_table: StateTable,
    /// What `.i` and `.o` say or, without them, the first labels or row.
    widths: [Claim; 2],
    /// What `.s` says.
    states: Claim,
    /// What `.p` says.
    rows: Claim,
    reset: Option<(String, Place)>,
    /// What `.ilb` and `.ob` say, and where.
    labels: Box<[Option<Labels>; 2]>,
}

impl KissReader {
    pub const HEADERS: [&str; 7] = [".i", ".o", ".s", ".p", ".r", ".ilb", ".ob"];

    pub fn new(place: Place) -> Self {
        Self {
            state_table: StateTable {
                place,
                ..StateTable::default()
            },
            widths: [None; 2],
            states: None,
            rows: None,
            reset: None,
            labels: Box::default(),
        }
    }

    pub fn statement(&mut self, words: &[Word], file: u32, problems: &mut Problems) {
        let place = Place {
            file,
            at: words[0].at,
        };
        match (words[0].text, &words[1..]) {
            (".i", _) => self.width(0, words, place, problems),
            (".o", _) => self.width(1, words, place, problems),
            (".s", _) => self.states = claim(words, place, problems).or(self.states),
            (".p", _) => self.rows = claim(words, place, problems).or(self.rows),
            (".r", [state]) => self.reset = Some((state.text.into(), place)),
            (".r", _) => problems.syntax(place, "`.r` needs one state"),
            (".ilb", names) => self.add_labels(0, names, place),
            (".ob", names) => self.add_labels(1, names, place),
            _ => self.row(words, place, problems),
        }
    }

    /// `side` is 0 for the inputs and 1 for the outputs, here and below.
    fn width(&mut self, side: usize, words: &[Word], place: Place, problems: &mut Problems) {
        let is_too_wide = |text: &str| match text.parse::<usize>() {
            Ok(width) => width > MAX_WIDTH,
            Err(_) => text.bytes().all(|byte| byte.is_ascii_digit()),
        };
        if !self.state_table.rows.is_empty() {
            problems.syntax(place, "`.i` and `.o` go before the rows");
        } else if matches!(words, [_, count] if is_too_wide(count.text)) {
            let message =
                format!("a state table has at most {MAX_WIDTH} inputs, and as many outputs");
            problems.error(place, Error::new(Code::TooLarge, message));
        } else {
            self.widths[side] = claim(words, place, problems).or(self.widths[side]);
        }
    }

    fn add_labels(&mut self, side: usize, words: &[Word], place: Place) {
        let (names, _) = self.labels[side].get_or_insert((Vec::new(), place));
        names.extend(words.iter().map(|word| word.text.into()));
    }

    fn row(&mut self, words: &[Word], place: Place, problems: &mut Problems) {
        let last = words[words.len() - 1];
        let (inputs, _) = *self.widths[0].get_or_insert((words[0].text.len(), place));
        let (outputs, _) = *self.widths[1].get_or_insert((last.text.len(), place));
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
        let inputs = cells(input, inputs, "input");
        let outputs = cells(output, outputs, "output");
        let [from, to] = [from, to].map(|word| match word.text {
            "*" | "ANY" | "-" => None,
            state => Some(self.state_table.states.intern(state)),
        });
        if let (Some(inputs), Some(outputs)) = (inputs, outputs) {
            self.state_table.rows.push(Transition {
                inputs,
                from,
                to,
                outputs,
                place,
            });
        }
    }

    pub fn place(&self) -> Place {
        self.state_table.place
    }

    /// Gives a model the table, and the table's ports if it declares none.
    pub fn finish(mut self, model: &mut Model, problems: &mut Problems) {
        self.label_ports(model, problems);
        let state_table = self.into_state_table(problems);
        state_table.name_ports(model);
        model.state_table = Some(state_table);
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
            let (columns, _) = *self.widths[side].get_or_insert((names.len(), place));
            if names.len() != columns {
                let given = counted(names.len(), "name");
                let wanted = counted(columns, noun);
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

    fn into_state_table(self, problems: &mut Problems) -> StateTable {
        let mut state_table = self.state_table;
        [state_table.inputs, state_table.outputs] =
            self.widths.map(|claim| claim.map_or(0, |(width, _)| width));
        if let Some((claimed, place)) = self.states
            && claimed != state_table.states.len()
        {
            let message = format!(
                "`.s` says {claimed}, but the rows have {}",
                counted(state_table.states.len(), "state")
            );
            problems.warn(place, Code::Irregular, message);
        }
        if let Some((claimed, place)) = self.rows
            && claimed != state_table.rows.len()
        {
            let message = format!(
                "`.p` says {claimed}, but the table has {}",
                counted(state_table.rows.len(), "row")
            );
            problems.warn(place, Code::Irregular, message);
        }
        state_table.reset = state_table.states.all().next();
        if let Some((name, place)) = self.reset {
            match state_table.state(&name) {
                Ok(state) => state_table.reset = Some(state),
                Err(error) => problems.missing(place, &name, error),
            }
        } else if state_table.reset.is_none() {
            let error = Error::new(Code::Syntax, "the state table has no state");
            problems.error_unless_any(state_table.place, error);
        }
        state_table
    }
}

/// The one number after a header.
fn claim(words: &[Word], place: Place, problems: &mut Problems) -> Claim {
    if let [_, number] = words
        && let Ok(count) = number.text.parse()
    {
        return Some((count, place));
    }
    problems.syntax(place, format!("`{}` needs a number", words[0].text));
    None
}
