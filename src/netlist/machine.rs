//! State tables, and the logic that an encoding makes of one.

use super::{
    model::{Latch, Model, Place},
    nets::{Net, Nets},
    problems::Problems,
    table::LogicTable,
};
use crate::base::{Code, Error, Meter, Result, counted, excerpt, keywords, repeated};
use alloc::{boxed::Box, format, string::String, vec, vec::Vec};
use hashbrown::HashMap;

keywords! {
    /// A way to give states their codes. States are numbered as they appear, with the reset state
    /// first.
    pub enum Encoding: "encoding" {
        /// The table's `.code` lines if each state has one, and otherwise binary.
        Given = "given",
        /// The state's number.
        Binary = "binary",
        /// The Gray code of its number.
        Gray = "gray",
        /// A latch for each state.
        OneHot = "one-hot",
    }
}

/// States are named and numbered as nets are.
type State = Net;

#[derive(Clone, Debug)]
pub(crate) struct Transition {
    pub inputs: Vec<u8>,
    /// `None` for any state.
    pub from: Option<State>,
    pub to: Option<State>,
    pub outputs: Vec<u8>,
    pub place: Place,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Machine {
    pub place: Place,
    pub inputs: usize,
    pub outputs: usize,
    pub states: Nets,
    pub reset: Option<State>,
    pub rows: Vec<Transition>,
    /// By state, or empty. A code's first bit is that of the first latch.
    pub codes: Vec<Option<String>>,
    pub latch_order: Vec<String>,
}

impl Machine {
    pub fn state(&self, name: &str) -> Result<State> {
        self.states.find(name).ok_or_else(|| {
            Error::new(
                Code::UnknownName,
                format!("no row has the state `{}`", excerpt(name)),
            )
            .suggesting(name, self.states.all().map(|state| self.states.name(state)))
        })
    }

    pub fn set_code(&mut self, name: &str, code: &str) -> Result<()> {
        let state = self.state(name)?;
        let width = self
            .codes
            .iter()
            .flatten()
            .next()
            .map_or(code.len(), String::len);
        if code.len() != width || code.contains(|bit| bit != '0' && bit != '1') {
            return Err(Error::new(
                Code::Syntax,
                format!(
                    "`{}` is not a code of {}",
                    excerpt(code),
                    counted(width, "bit")
                ),
            ));
        }
        self.codes.resize(self.states.len(), None);
        self.codes[state.index()] = Some(code.into());
        Ok(())
    }

    /// Gives a model that declares no inputs, or no outputs, those of the table.
    pub fn name_ports(&self, model: &mut Model) {
        for (ports, count, name) in [
            (&mut model.inputs, self.inputs, "IN"),
            (&mut model.outputs, self.outputs, "OUT"),
        ] {
            if ports.is_empty() {
                ports.extend((0..count).map(|at| model.nets.fresh(&format!("{name}_{at}"))));
            }
        }
    }

    /// Whether it fits its model, is deterministic, and has a different code for each state.
    pub(super) fn check(
        &self,
        model: &Model,
        problems: &mut Problems,
        meter: &mut Meter,
    ) -> Result<bool> {
        let mut faults = Vec::new();
        for (own, declared, noun) in [
            (self.inputs, model.inputs.len(), "input"),
            (self.outputs, model.outputs.len(), "output"),
        ] {
            let message = || {
                format!(
                    "the state table has {}, but its model has {declared}",
                    counted(own, noun)
                )
            };
            faults.extend((own != declared).then(|| (self.place, message())));
        }
        let ports = model
            .nets
            .names(model.inputs.iter().chain(&model.outputs).copied());
        faults.extend(repeated(&ports).map(|name| {
            (
                self.place,
                format!("`{name}` names two columns of the state table"),
            )
        }));
        let mut owners = HashMap::new();
        for (state, code) in self
            .states
            .all()
            .zip(&self.codes)
            .filter_map(|(state, code)| Some((state, code.as_ref()?)))
        {
            if let Some(other) = owners.insert(code, state) {
                let (first, second) = (self.states.name(other), self.states.name(state));
                faults.push((
                    self.place,
                    format!("the states `{first}` and `{second}` have the same code"),
                ));
            }
        }
        let mut is_reported = vec![false; self.rows.len()];
        for (state, rows) in self.states.all().zip(self.rows_by_state(meter)?) {
            for (count, &at) in rows.iter().enumerate() {
                meter.spend(count)?;
                let earlier = rows[..count]
                    .iter()
                    .map(|&other| &self.rows[other])
                    .find(|other| other.contradicts(&self.rows[at]));
                if let Some(other) =
                    earlier.filter(|_| !core::mem::replace(&mut is_reported[at], true))
                {
                    let (line, name) = (other.place.at.line, self.states.name(state));
                    let message = format!(
                        "in state `{name}`, this row and that on line {line} apply to the same \
                         inputs and disagree"
                    );
                    faults.push((self.rows[at].place, message));
                }
            }
        }
        let is_sound = faults.is_empty();
        faults.into_iter().for_each(|(place, message)| {
            problems.error(place, Error::new(Code::Conflict, message))
        });
        Ok(is_sound)
    }

    /// By state: the rows that apply in it.
    fn rows_by_state(&self, meter: &mut Meter) -> Result<Vec<Vec<usize>>> {
        meter.afford(
            self.rows.iter().filter(|row| row.from.is_none()).count(),
            8 * self.states.len(),
        )?;
        let mut lists = vec![Vec::new(); self.states.len()];
        for (at, row) in self.rows.iter().enumerate() {
            match row.from {
                Some(state) => lists[state.index()].push(at),
                None => lists.iter_mut().for_each(|list| list.push(at)),
            }
        }
        Ok(lists)
    }

    /// By state.
    fn codes_in(&self, encoding: Encoding, meter: &Meter) -> Result<Vec<String>> {
        let given: Option<Vec<String>> = self.codes.iter().cloned().collect();
        if let Some(codes) = given.filter(|codes| encoding == Encoding::Given && !codes.is_empty())
        {
            return Ok(codes);
        }
        let (count, reset) = (self.states.len(), self.reset.map_or(0, State::index));
        let width = if encoding == Encoding::OneHot {
            count
        } else {
            count.max(2).next_power_of_two().ilog2() as usize
        };
        meter.afford(count, width)?;
        let code = |state: usize| {
            let number = if state == reset {
                0
            } else {
                state + usize::from(state < reset)
            };
            let bit = |at: usize| match encoding {
                Encoding::OneHot => at == number,
                Encoding::Gray => (number ^ number >> 1) >> at & 1 == 1,
                _ => number >> at & 1 == 1,
            };
            (0..width)
                .rev()
                .map(|at| if bit(at) { '1' } else { '0' })
                .collect()
        };
        Ok((0..count).map(code).collect())
    }

    /// The model with latches and tables made from this table, in place of any that it had. Where
    /// no row speaks, the state stays and outputs are 0; the `.exdc` network says that they are
    /// free.
    pub fn encoded(&self, model: &Model, encoding: Encoding, meter: &mut Meter) -> Result<Model> {
        let (codes, place) = (self.codes_in(encoding, meter)?, self.place);
        let width = codes[0].len();
        meter.afford(
            self.rows.len().saturating_mul(self.outputs + width + 2),
            2 * (self.inputs + width),
        )?;
        let mut logic = Model {
            nets: model.nets.clone(),
            ..Model::new(&model.name, model.place)
        };
        (logic.inputs, logic.outputs, logic.clocks) = (
            model.inputs.clone(),
            model.outputs.clone(),
            model.clocks.clone(),
        );
        for (at, bit) in codes[self.reset.map_or(0, State::index)]
            .chars()
            .enumerate()
        {
            let [now, next] = ["state", "next_state"]
                .map(|name| logic.nets.fresh(&format!("{name}[{}]", width - 1 - at)));
            logic
                .latches
                .push(Latch::new(next, now, Some(bit == '1'), place));
        }
        let cells = |row: &Transition| {
            let code = row
                .from
                .map_or_else(|| "-".repeat(width), |state| codes[state.index()].clone());
            [
                &row.inputs,
                if encoding == Encoding::OneHot {
                    code.replace('0', "-")
                } else {
                    code
                }
                .as_bytes(),
            ]
            .concat()
        };
        let cubes: Vec<Vec<u8>> = self.rows.iter().map(cells).collect();
        let sources: Vec<Net> = logic.sources().collect();
        let sum = |output: Net, value: bool, is_chosen: &dyn Fn(&Transition) -> bool| {
            let rows = self
                .rows
                .iter()
                .zip(&cubes)
                .filter(|(row, _)| is_chosen(row))
                .map(|(_, cube)| cube);
            let mut table = LogicTable::new(sources.clone(), output, place).with_rows(rows);
            table.value = value;
            table
        };
        let mut free = Model {
            inputs: sources.clone(),
            outputs: logic.sinks().collect(),
            ..Model::new(&model.name, place)
        };
        for (at, &output) in model.outputs.iter().enumerate() {
            logic
                .tables
                .push(sum(output, true, &|row| row.outputs[at] == b'1'));
            free.tables
                .push(sum(output, false, &|row| row.outputs[at] != b'-'));
        }
        let stays = (!self.is_complete(meter)?).then(|| logic.nets.fresh("stays"));
        logic
            .tables
            .extend(stays.map(|stays| sum(stays, false, &|row| row.to.is_some())));
        for (at, latch) in logic.latches.iter().enumerate() {
            let set = stays.map_or(latch.input, |_| {
                logic.nets.fresh(&format!("set_state[{}]", width - 1 - at))
            });
            logic.tables.push(sum(set, true, &|row| {
                row.to
                    .is_some_and(|to| codes[to.index()].as_bytes()[at] == b'1')
            }));
            let kept = |stays| {
                LogicTable::new(vec![set, stays, latch.output], latch.input, place)
                    .with_rows([b"1--", b"-11"])
            };
            logic.tables.extend(stays.map(kept));
            free.tables
                .push(sum(latch.input, false, &|row| row.to.is_some()));
        }
        free.nets = logic.nets.clone();
        let latch_order = logic
            .nets
            .names(logic.latches.iter().map(|latch| latch.output));
        logic.machine = Some(Self {
            codes: codes.into_iter().map(Some).collect(),
            latch_order,
            ..self.clone()
        });
        Ok(Model {
            dont_cares: Some(Box::new(free)),
            ..logic
        })
    }

    /// Whether each state is known to have a next one for all inputs.
    fn is_complete(&self, meter: &mut Meter) -> Result<bool> {
        let is_covered = |(state, rows): (State, Vec<usize>)| {
            let moving = rows
                .into_iter()
                .map(|at| &self.rows[at])
                .filter(|row| row.to.is_some())
                .map(|row| &row.inputs);
            let table =
                LogicTable::new(vec![state; self.inputs], state, self.place).with_rows(moving);
            table.as_constant() == Some(true)
        };
        Ok(self
            .states
            .all()
            .zip(self.rows_by_state(meter)?)
            .all(is_covered))
    }
}

impl Transition {
    fn contradicts(&self, other: &Self) -> bool {
        let clash = |own: &[u8], theirs: &[u8]| {
            own.iter()
                .zip(theirs)
                .any(|(own, theirs)| own ^ theirs == 1)
        };
        let parts_ways = self
            .to
            .zip(other.to)
            .is_some_and(|(own, theirs)| own != theirs);
        !clash(&self.inputs, &other.inputs) && (parts_ways || clash(&self.outputs, &other.outputs))
    }
}
