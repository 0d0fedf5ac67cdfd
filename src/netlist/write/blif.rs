//! A design as BLIF.

use crate::base::{Warning, blank_free, renaming_warning};
use crate::netlist::{
    design::Netlist,
    model::{Instance, Latch, Model, Origin, Pin},
    nets::{Net, Nets},
    state_table::StateTable,
    table::{LogicTable, Source},
};
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::HashSet;

/// Where a line of names is continued.
const LINE_WIDTH: usize = 100;

fn is_word(name: &str) -> bool {
    !name.is_empty()
        && !name.ends_with('\\')
        && !name.contains(|c: char| c.is_whitespace() || c.is_control() || c == '#')
}

/// A name that was read from BLIF stays as it is.
fn word(name: &str) -> String {
    if is_word(name) {
        name.into()
    } else {
        blank_free([&name.into()].into_iter()).concat()
    }
}

/// The words for a model and, by net, for its nets.
struct Spelling {
    model: String,
    nets: Vec<String>,
}

struct Writer<'a> {
    text: String,
    names: Vec<String>,
    /// By model of the design. Without them, instances are spelled on their own.
    parts: &'a [Spelling],
    is_extended: bool,
}

pub(super) fn write(design: &Netlist, is_extended: bool) -> String {
    let parts = spellings(design);
    let text = |at: usize| design.models[at].spelled(&parts[at], &parts, is_extended);
    design.top_first().map(text).collect::<Vec<_>>().join("\n")
}

pub(super) fn renaming(design: &Netlist) -> Option<Warning> {
    renaming_warning(
        design
            .models
            .iter()
            .zip(spellings(design))
            .flat_map(|(model, spelling)| {
                let nets = model
                    .nets
                    .all()
                    .map(|net| model.nets.name(net))
                    .zip(spelling.nets);
                [(&model.name[..], spelling.model)].into_iter().chain(nets)
            }),
    )
}

/// By model.
fn spellings(design: &Netlist) -> Vec<Spelling> {
    let mut models = Nets::default();
    let places: Vec<Net> = design
        .models
        .iter()
        .map(|model| models.intern(&model.name))
        .collect();
    // In `.subckt MODEL PORT=NET`, the first `=` ends the port.
    let mut used = HashSet::new();
    let mut ports = vec![HashSet::new(); design.models.len()];
    for instance in design.models.iter().flat_map(|model| &model.instances) {
        if let Some(target) = instance.target {
            used.insert(places[target]);
            ports[target].extend(instance.pins.iter().filter_map(|pin| pin.port));
        }
    }
    let names = words_without_sign(&models, &used);
    let spell = |at: usize| Spelling {
        model: names[places[at].index()].clone(),
        nets: words_without_sign(&design.models[at].nets, &ports[at]),
    };
    (0..design.models.len()).map(spell).collect()
}

impl Model {
    /// Whether the two would be written alike, and have the same properties.
    pub(in crate::netlist) fn reads_like(&self, other: &Self) -> bool {
        let text = |model: &Self| {
            let spelling = Spelling {
                model: word(&model.name),
                nets: words(&model.nets),
            };
            model.spelled(&spelling, &[], true)
        };
        text(self) == text(other) && self.has_properties_of(other)
    }

    fn spelled(&self, spelling: &Spelling, parts: &[Spelling], is_extended: bool) -> String {
        let mut writer = Writer {
            text: format!(".model {}\n", spelling.model),
            names: spelling.nets.clone(),
            parts,
            is_extended,
        };
        writer.body(self);
        if let Some(network) = &self.dont_cares {
            let twin = |net: Net| {
                self.nets
                    .find(network.nets.name(net))
                    .map(|twin| writer.names[twin.index()].clone())
            };
            writer.names = network
                .nets
                .all()
                .zip(words(&network.nets))
                .map(|(net, word)| twin(net).unwrap_or(word))
                .collect();
            writer.text += ".exdc\n";
            writer.body(network);
        }
        writer.text + ".end\n"
    }
}

/// By net: a different word for each.
fn words(nets: &Nets) -> Vec<String> {
    words_without_sign(nets, &HashSet::new())
}

/// The same, with no `=` in the words for `chosen`.
fn words_without_sign(nets: &Nets, chosen: &HashSet<Net>) -> Vec<String> {
    let mut taken = None;
    let spelled = |net: Net| {
        let name = nets.name(net);
        let loses_sign = name.contains('=') && chosen.contains(&net);
        if is_word(name) && !loses_sign {
            return name.into();
        }
        let taken: &mut Nets = taken.get_or_insert_with(|| nets.clone());
        let mut wanted = word(name);
        if loses_sign {
            wanted = wanted.replace('=', "_");
        }
        let net = taken.fresh(&wanted);
        taken.name(net).into()
    };
    nets.all().map(spelled).collect()
}

fn line(text: &mut String, head: &str, words: &mut dyn Iterator<Item = &str>) {
    let mut start = text.len();
    *text += head;
    for word in words {
        if text.len() - start + word.len() > LINE_WIDTH {
            *text += " \\\n";
            start = text.len();
        }
        text.extend([" ", word]);
    }
    text.push('\n');
}

impl Writer<'_> {
    fn nets(&mut self, head: &str, nets: &mut dyn Iterator<Item = &Net>) {
        line(
            &mut self.text,
            head,
            &mut nets.map(|net| &self.names[net.index()][..]),
        );
    }

    fn notes(&mut self, origin: &Origin) {
        if !self.is_extended {
            return;
        }
        // Zero bytes would make the file look like UTF-16.
        let lines = origin
            .notes
            .iter()
            .map(|note| note.replace('\0', "") + "\n");
        self.text.extend(lines);
    }

    fn body(&mut self, model: &Model) {
        for (head, nets) in [
            (".inputs", &model.inputs),
            (".outputs", &model.outputs),
            (".clock", &model.clocks),
        ] {
            if !nets.is_empty() || head == ".outputs" {
                self.nets(head, &mut nets.iter());
            }
        }
        if model.is_black_box {
            self.text += ".blackbox\n";
        }
        // Latches and instances keep their order, which is that of the flat latches.
        let mut latches = model.latches.iter().peekable();
        for instance in &model.instances {
            let is_earlier = |latch: &&Latch| latch.origin.place <= instance.origin.place;
            while let Some(latch) = latches.next_if(is_earlier) {
                self.latch(latch);
            }
            self.instance(instance);
        }
        for latch in latches {
            self.latch(latch);
        }
        if let Some(state_table) = &model.state_table
            && (self.is_extended || !model.has_logic())
        {
            self.state_table(state_table);
        }
        for table in &model.tables {
            // ABC fails on a constant that has inputs.
            match table.as_constant().map(Source::Constant) {
                Some(constant) => {
                    self.table(&LogicTable::of_source(constant, table.output, model.place))
                }
                None => self.table(table),
            }
            self.notes(&table.origin);
        }
        for (net, _) in model.undriven() {
            self.nets(".names", &mut [&net].into_iter());
        }
    }

    fn latch(&mut self, latch: &Latch) {
        let name = |net: Net| &self.names[net.index()][..];
        self.text += &format!(".latch {} {}", name(latch.input), name(latch.output));
        if let Some(trigger) = latch.trigger {
            self.text += &format!(" {trigger} {}", latch.control.map_or("NIL", name));
        }
        self.text += &format!(" {}\n", latch.start);
        self.notes(&latch.origin);
    }

    fn instance(&mut self, instance: &Instance) {
        let part = instance.target.and_then(|target| self.parts.get(target));
        let connection = |pin: &Pin| {
            let port = match (part, pin.port) {
                (Some(part), Some(port)) => part.nets[port.index()].clone(),
                _ => word(&pin.name),
            };
            format!("{port}={}", self.names[pin.net.index()])
        };
        let pins: Vec<String> = instance.pins.iter().map(connection).collect();
        let head = match part {
            Some(part) => format!(".subckt {}", part.model),
            None => format!(".subckt {}", word(&instance.model)),
        };
        line(&mut self.text, &head, &mut pins.iter().map(String::as_str));
        self.notes(&instance.origin);
    }

    fn table(&mut self, table: &LogicTable) {
        self.nets(".names", &mut table.inputs.iter().chain([&table.output]));
        for row in table.rows() {
            self.text.extend(row.iter().map(|&cell| char::from(cell)));
            if !row.is_empty() {
                self.text.push(' ');
            }
            self.text += if table.value { "1\n" } else { "0\n" };
        }
    }

    fn state_table(&mut self, state_table: &StateTable) {
        let state = |state: Option<Net>| state.map_or("*", |state| state_table.states.name(state));
        self.text += &format!(
            ".start_kiss\n.i {}\n.o {}\n.p {}\n.s {}\n.r {}\n",
            state_table.inputs,
            state_table.outputs,
            state_table.rows.len(),
            state_table.states.len(),
            state(state_table.reset)
        );
        for row in &state_table.rows {
            let [inputs, outputs] =
                [&row.inputs, &row.outputs].map(|cells| String::from_utf8_lossy(cells));
            self.text.extend([
                format!("{inputs} {} {} {outputs}", state(row.from), state(row.to)).trim(),
                "\n",
            ]);
        }
        self.text += ".end_kiss\n";
        if !state_table.latch_order.is_empty() {
            line(
                &mut self.text,
                ".latch_order",
                &mut state_table.latch_order.iter().map(String::as_str),
            );
        }
        for (state, code) in state_table.states.all().zip(&state_table.codes) {
            if let Some(code) = code {
                self.text += &format!(".code {} {code}\n", state_table.states.name(state));
            }
        }
    }
}
