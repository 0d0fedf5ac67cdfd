//! One BLIF file: its models, and the files that it searches.

use super::{
    kiss::KissReader,
    rows::RowReader,
    words::{Statements, Word, joined},
};
use crate::base::{Code, Error, Meter, Result, excerpt};
use crate::netlist::{
    model::{Instance, Latch, Model, Origin, Pin, Place},
    nets::Net,
    problems::Problems,
    table::{LogicTable, Source},
};
use alloc::{boxed::Box, format, string::String, vec::Vec};

const DIRECTIVES: &str = ".model .inputs .outputs .clock .names .latch .subckt .search .exdc \
                          .blackbox .start_kiss .end_kiss .ilb .ob .latch_order .code .conn \
                          .cname .attr .param .end";

const TIMING: &str = ".area .delay .wire_load_slope .wire .input_arrival .default_input_arrival \
                      .output_required .default_output_required .input_drive .default_input_drive \
                      .max_input_load .default_max_input_load .output_load .default_output_load \
                      .cycle .clock_event .and_gate_delay .input_required .output_arrival";

#[derive(Default)]
pub struct Parsed {
    pub models: Vec<Model>,
    pub searches: Vec<(String, Place)>,
}

/// The cell that `.cname`, `.attr` and `.param` speak of.
#[derive(Clone, Copy)]
enum Cell {
    Table,
    Latch,
    Instance,
}

/// What a statement that is no directive belongs to.
enum Section {
    Nothing,
    /// Something that was refused, whose rows are no further faults.
    Refused,
    Rows(RowReader),
    Kiss(KissReader),
}

struct Reader<'a, 'p> {
    file: u32,
    /// For a model that has no `.model` line.
    default_name: &'a str,
    problems: &'p mut Problems,
    parsed: Parsed,
    /// The open model and, after `.exdc`, its don't-care network.
    open: Vec<Model>,
    has_ports: bool,
    section: Section,
    last_cell: Option<Cell>,
    skipped: Vec<&'a str>,
}

pub fn parse(
    text: &str,
    file: u32,
    default_name: &str,
    problems: &mut Problems,
    meter: &mut Meter,
) -> Result<Parsed> {
    let mut reader = Reader {
        file,
        default_name,
        problems,
        parsed: Parsed::default(),
        open: Vec::new(),
        has_ports: false,
        section: Section::Nothing,
        last_cell: None,
        skipped: Vec::new(),
    };
    let mut statements = Statements::new(text);
    let mut words = Vec::new();
    while statements.next_into(&mut words) {
        meter.spend(words.len())?;
        reader.statement(&words);
    }
    reader.close_section();
    reader.close_model();
    Ok(reader.parsed)
}

impl<'a> Reader<'a, '_> {
    fn place(&self, word: Word) -> Place {
        Place {
            file: self.file,
            at: word.at,
        }
    }

    /// The model that statements go to, opened here if there is none.
    fn model(&mut self, place: Place) -> &mut Model {
        if self.open.is_empty() {
            if !self.parsed.models.is_empty() {
                let error = Error::new(
                    Code::Syntax,
                    "this line stands after `.end`, outside any model",
                );
                self.problems.error(
                    place,
                    error.with_hint("move it above `.end`, or put a `.model` line before it"),
                );
            }
            self.open.push(Model::new(self.default_name, place));
        }
        let last = self.open.len() - 1;
        &mut self.open[last]
    }

    fn nets(&mut self, words: &[Word], place: Place) -> Vec<Net> {
        let nets = &mut self.model(place).nets;
        words.iter().map(|word| nets.intern(word.text)).collect()
    }

    fn statement(&mut self, words: &[Word<'a>]) {
        let head = words[0].text;
        let rest = &words[1..];
        let place = self.place(words[0]);
        let is_directive = head.starts_with('.');
        match &mut self.section {
            Section::Kiss(kiss) if !is_directive || KissReader::HEADERS.contains(&head) => {
                return kiss.statement(words, self.file, self.problems);
            }
            Section::Rows(rows) if !is_directive => return rows.row(words, place, self.problems),
            Section::Refused if !is_directive => return,
            _ => self.close_section(),
        }
        match head {
            ".model" => {
                self.close_model();
                let mut name = joined(rest, "_");
                if name.is_empty() {
                    name = self.default_name.into();
                }
                self.open.push(Model::new(&name, place));
            }
            ".inputs" | ".outputs" | ".clock" => self.ports(head, rest, place),
            ".names" => self.table(rest, place),
            ".conn" | ".barbuf" => match self.nets(rest, place)[..] {
                [from, to] => {
                    self.add_table(LogicTable::of_source(Source::Net(from, false), to, place))
                }
                _ => self.problems.syntax(
                    place,
                    format!("`{head}` needs two nets: the driver and the driven"),
                ),
            },
            ".latch" => self.latch(rest, place),
            ".subckt" | ".subcircuit" => self.instance(rest, place),
            ".search" if !rest.is_empty() => self
                .parsed
                .searches
                .push((joined(rest, " ").trim_matches('"').into(), place)),
            ".search" => self
                .problems
                .syntax(place, "`.search` needs the name of a file"),
            ".exdc" if self.open.len() > 1 => self
                .problems
                .syntax(place, "a model can have only one `.exdc`"),
            ".exdc" => {
                let network = Model::new(&self.model(place).name, place);
                self.open.push(network);
                self.last_cell = None;
            }
            ".blackbox" => self.model(place).is_black_box = true,
            ".start_kiss" | ".i" | ".o" | ".s" | ".p" | ".r" | ".ilb" | ".ob" => {
                self.state_table(words, place)
            }
            ".latch_order" | ".code" => self.state_codes(head, rest, place),
            ".cname" | ".attr" | ".param" => self.note(words),
            ".end_kiss" | ".e" => {}
            ".end" => self.close_model(),
            ".gate" | ".mlatch" => self.library_cell(head, rest, place),
            _ if TIMING.split(' ').any(|known| known == head) => {
                self.skip(head, place, "timing is not used")
            }
            _ => self.unknown(words, place),
        }
    }

    fn ports(&mut self, head: &str, words: &[Word], place: Place) {
        let nets = self.nets(words, place);
        let places: Vec<Place> = words.iter().map(|&word| self.place(word)).collect();
        self.has_ports |= head != ".clock" && self.open.len() == 1;
        let model = self.model(place);
        match head {
            ".inputs" => model.inputs.extend(nets),
            ".clock" => model.clocks.extend(nets),
            _ => {
                model.outputs.extend(nets);
                model.output_places.extend(places);
            }
        }
    }

    fn table(&mut self, words: &[Word], place: Place) {
        let mut inputs = self.nets(words, place);
        self.section = match inputs.pop() {
            Some(output) => Section::Rows(RowReader::new(LogicTable::new(inputs, output, place))),
            None => {
                self.problems
                    .syntax(place, "`.names` needs at least the net that it drives");
                Section::Refused
            }
        };
    }

    fn add_table(&mut self, table: LogicTable) {
        self.model(table.origin.place).tables.push(table);
        self.last_cell = Some(Cell::Table);
    }

    fn latch(&mut self, words: &[Word], place: Place) {
        let [input, output] = self.nets(&words[..words.len().min(2)], place)[..] else {
            return self
                .problems
                .syntax(place, "`.latch` needs its input and its output");
        };
        let mut latch = Latch::new(input, output, None, place);
        let (clocking, start) = match words[2..] {
            [] => (None, None),
            [start] => (None, Some(start)),
            [trigger, control] => (Some((trigger, control)), None),
            [trigger, control, start] => (Some((trigger, control)), Some(start)),
            _ => {
                let error = Error::new(Code::Syntax, "this `.latch` has too many fields");
                self.problems.error(
                    place,
                    error.with_hint("the form is `.latch INPUT OUTPUT [TYPE CONTROL] [INITIAL]`"),
                );
                (None, None)
            }
        };
        if let Some((trigger, control)) = clocking {
            match trigger.text.to_ascii_lowercase().parse() {
                Ok(trigger) => latch.trigger = Some(trigger),
                Err(error) => self.problems.syntax(self.place(trigger), error.message()),
            }
            if control.text != "NIL" {
                latch.control = Some(self.model(place).nets.intern(control.text));
            }
        }
        match start.map(|word| (word, word.text.as_bytes())) {
            Some((_, &[digit @ b'0'..=b'3'])) => latch.start = digit - b'0',
            Some((word, _)) => {
                let message = format!(
                    "a latch's initial value is 0, 1, 2 or 3, not `{}`",
                    excerpt(word.text)
                );
                self.problems.syntax(self.place(word), message);
            }
            None => {}
        }
        self.model(place).latches.push(latch);
        self.last_cell = Some(Cell::Latch);
    }

    fn instance(&mut self, words: &[Word], place: Place) {
        let Some((name, rest)) = words
            .split_first()
            .filter(|(name, _)| !name.text.contains('='))
        else {
            return self.problems.syntax(
                place,
                "`.subckt` needs the name of a model, then PORT=NET for each port",
            );
        };
        let mut pins = Vec::new();
        let mut rest = rest.iter().peekable();
        while let Some(&word) = rest.next() {
            // Blanks may stand on either side of the sign.
            let mut text = String::from(word.text);
            while let Some(more) = rest.next_if(|more| match text.split_once('=') {
                Some((_, net)) => net.is_empty(),
                None => more.text.starts_with('='),
            }) {
                text += more.text;
            }
            match text
                .split_once('=')
                .filter(|(port, net)| !port.is_empty() && !net.is_empty())
            {
                Some((port, net)) => pins.push(Pin::new(port, self.model(place).nets.intern(net))),
                None => self.problems.syntax(
                    self.place(word),
                    format!("expected PORT=NET, but found `{}`", excerpt(&text)),
                ),
            }
        }
        self.model(place).instances.push(Instance {
            model: name.text.into(),
            target: None,
            pins,
            origin: place.into(),
        });
        self.last_cell = Some(Cell::Instance);
    }

    fn library_cell(&mut self, head: &str, words: &[Word], place: Place) {
        let cell = excerpt(words.first().map_or("", |word| word.text));
        let error = Error::new(
            Code::Unsupported,
            format!("`{head} {cell}` is a cell of a library that is not in the file"),
        );
        let hint = format!(
            "write `.subckt {cell}` and give its model, or unmap the circuit first (`unmap` in \
             ABC)"
        );
        self.problems.error(place, error.with_hint(hint));
        self.last_cell = None;
    }

    fn note(&mut self, words: &[Word<'a>]) {
        let place = self.place(words[0]);
        let cell = self.last_cell;
        let origin: Option<&mut Origin> = self.open.last_mut().and_then(|model| match cell? {
            Cell::Table => Some(&mut model.tables.last_mut()?.origin),
            Cell::Latch => Some(&mut model.latches.last_mut()?.origin),
            Cell::Instance => Some(&mut model.instances.last_mut()?.origin),
        });
        let Some(origin) = origin else {
            return self.skip(words[0].text, place, "no cell stands before it");
        };
        // Blanks are kept, since they may be inside a quoted value.
        let mut line = String::from(words[0].text);
        for pair in words.windows(2) {
            let end = pair[0].at.column as usize + pair[0].text.chars().count();
            let gap = if pair[0].at.line == pair[1].at.line {
                pair[1].at.column as usize - end
            } else {
                1
            };
            line.extend(core::iter::repeat_n(" ", gap).chain([pair[1].text]));
        }
        origin.notes.push(line);
    }

    fn state_table(&mut self, words: &[Word], place: Place) {
        if self.model(place).state_table.is_some() {
            self.problems
                .syntax(place, "a model can have only one state table");
        }
        let mut kiss = KissReader::new(place);
        if words[0].text != ".start_kiss" {
            kiss.statement(words, self.file, self.problems);
        }
        self.section = Section::Kiss(kiss);
    }

    fn state_codes(&mut self, head: &str, words: &[Word], place: Place) {
        let outcome = match (&mut self.model(place).state_table, words) {
            (None, _) => Err(Error::new(
                Code::Syntax,
                format!("`{head}` must follow a state table"),
            )),
            (Some(state_table), _) if head == ".latch_order" => {
                state_table.latch_order = words.iter().map(|word| word.text.into()).collect();
                Ok(())
            }
            (Some(state_table), [state, code]) => state_table.set_code(state.text, code.text),
            _ => Err(Error::new(
                Code::Syntax,
                "`.code` needs a state and its bits",
            )),
        };
        if let Err(error) = outcome {
            self.problems.error(place, error);
        }
    }

    /// Notes the first of each kind of directive that is passed over.
    fn skip(&mut self, head: &'a str, place: Place, reason: &str) {
        if !self.skipped.contains(&head) {
            self.skipped.push(head);
            self.problems.warn(
                place,
                Code::Irregular,
                format!("`{head}` is passed over: {reason}"),
            );
        }
    }

    fn unknown(&mut self, words: &[Word], place: Place) {
        let head = words[0].text;
        let error = if head.starts_with('.') {
            Error::new(
                Code::Syntax,
                format!("unknown directive `{}`", excerpt(head)),
            )
            .suggesting(head, DIRECTIVES.split(' '))
        } else {
            let error = Error::new(
                Code::Syntax,
                format!(
                    "`{}` is no directive and stands in no table",
                    excerpt(&joined(words, " "))
                ),
            );
            error.with_hint(
                "rows follow a `.names` line; a line goes on after `\\`; a comment starts with `#`",
            )
        };
        self.problems.error(place, error);
        self.problems.lose_line(words.iter().map(|word| word.text));
        self.section = Section::Refused;
    }

    fn close_section(&mut self) {
        match core::mem::replace(&mut self.section, Section::Nothing) {
            Section::Rows(rows) => {
                let table = rows.finish(self.problems);
                self.add_table(table);
            }
            Section::Kiss(kiss) => {
                let place = kiss.place();
                let mut model = core::mem::take(self.model(place));
                kiss.finish(&mut model, self.problems);
                *self.model(place) = model;
                self.has_ports = true;
            }
            Section::Nothing | Section::Refused => {}
        }
    }

    fn close_model(&mut self) {
        let mut open = core::mem::take(&mut self.open).into_iter();
        let Some(mut model) = open.next() else { return };
        model.dont_cares = open.next().map(Box::new);
        let has_ports = core::mem::take(&mut self.has_ports);
        if !has_ports && model.instances.is_empty() && model.has_logic() {
            model.inputs = model.undriven().into_iter().map(|(net, _)| net).collect();
            let is_read = model.marks(model.read().map(|(net, _)| net));
            model.outputs = model
                .driven()
                .map(|(net, _)| net)
                .filter(|net| !is_read[net.index()])
                .collect();
            let message = "the model declares no ports: undriven nets are its inputs, and unread \
                           ones its outputs";
            self.problems.warn(model.place, Code::Irregular, message);
        }
        self.parsed.models.push(model);
        self.last_cell = None;
    }
}
