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
    #[cfg_attr(feature = "typescript", ts(rename = "StateEncoding"))]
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
pub(crate) struct StateTable {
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

impl StateTable {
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
        for (columns, declared, noun) in [
            (self.inputs, model.inputs.len(), "input"),
            (self.outputs, model.outputs.len(), "output"),
        ] {
            if columns != declared {
                let columns = counted(columns, noun);
                let message =
                    format!("the state table has {columns}, but its model has {declared}");
                faults.push((self.place, message));
            }
        }
        let ports = model.inputs.iter().chain(&model.outputs).copied();
        if let Some(name) = repeated(&model.nets.names(ports)) {
            let message = format!("`{name}` names two columns of the state table");
            faults.push((self.place, message));
        }
        faults.extend(self.shared_codes());
        faults.extend(self.contradictions(meter)?);
        let is_sound = faults.is_empty();
        for (place, message) in faults {
            problems.error(place, Error::new(Code::Conflict, message));
        }
        Ok(is_sound)
    }

    fn shared_codes(&self) -> Vec<(Place, String)> {
        let mut faults = Vec::new();
        let mut owners = HashMap::new();
        for (state, code) in self.states.all().zip(&self.codes) {
            let Some(code) = code else { continue };
            if let Some(other) = owners.insert(code, state) {
                let [first, second] = [other, state].map(|state| self.states.name(state));
                let message = format!("the states `{first}` and `{second}` have the same code");
                faults.push((self.place, message));
            }
        }
        faults
    }

    /// Each row that disagrees with an earlier one. A row for any state is told only once.
    fn contradictions(&self, meter: &mut Meter) -> Result<Vec<(Place, String)>> {
        let mut faults = Vec::new();
        let mut is_reported = vec![false; self.rows.len()];
        for (state, rows) in self.states.all().zip(self.rows_by_state(meter)?) {
            for (count, &at) in rows.iter().enumerate() {
                meter.spend(count)?;
                if is_reported[at] {
                    continue;
                }
                let row = &self.rows[at];
                let mut earlier = rows[..count].iter().map(|&other| &self.rows[other]);
                if let Some(other) = earlier.find(|other| other.contradicts(row)) {
                    is_reported[at] = true;
                    let message = format!(
                        "in state `{}`, this row and that on line {} apply to the same inputs and \
                         disagree",
                        self.states.name(state),
                        other.place.at.line
                    );
                    faults.push((row.place, message));
                }
            }
        }
        Ok(faults)
    }

    /// By state: the rows that apply in it.
    fn rows_by_state(&self, meter: &mut Meter) -> Result<Vec<Vec<usize>>> {
        meter.afford(
            self.rows.iter().filter(|row| row.from.is_none()).count(),
            size_of::<u64>() * self.states.len(),
        )?;
        let mut lists = vec![Vec::new(); self.states.len()];
        for (at, row) in self.rows.iter().enumerate() {
            match row.from {
                Some(state) => lists[state.index()].push(at),
                None => {
                    for list in &mut lists {
                        list.push(at);
                    }
                }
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
        let count = self.states.len();
        let reset = self.reset.map_or(0, State::index);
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
        let codes = self.codes_in(encoding, meter)?;
        let place = self.place;
        let width = codes[0].len();
        meter.afford(
            self.rows.len().saturating_mul(self.outputs + width + 2),
            2 * (self.inputs + width),
        )?;
        let mut logic = Model {
            nets: model.nets.clone(),
            inputs: model.inputs.clone(),
            outputs: model.outputs.clone(),
            clocks: model.clocks.clone(),
            ..Model::new(&model.name, model.place)
        };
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
            let code = match row.from {
                None => "-".repeat(width),
                // One latch tells a one-hot state from all the others.
                Some(state) if encoding == Encoding::OneHot => {
                    codes[state.index()].replace('0', "-")
                }
                Some(state) => codes[state.index()].clone(),
            };
            [&row.inputs, code.as_bytes()].concat()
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
        // A net that is 1 where no row gives a next state, if that can happen.
        let mut stays = None;
        if !self.is_complete(meter)? {
            let net = logic.nets.fresh("stays");
            logic.tables.push(sum(net, false, &|row| row.to.is_some()));
            stays = Some(net);
        }
        for (at, latch) in logic.latches.iter().enumerate() {
            let sets_latch = |row: &Transition| {
                row.to
                    .is_some_and(|to| codes[to.index()].as_bytes()[at] == b'1')
            };
            if let Some(stays) = stays {
                let set = logic.nets.fresh(&format!("set_state[{}]", width - 1 - at));
                logic.tables.push(sum(set, true, &sets_latch));
                let next = LogicTable::new(vec![set, stays, latch.output], latch.input, place);
                logic.tables.push(next.with_rows([b"1--", b"-11"]));
            } else {
                logic.tables.push(sum(latch.input, true, &sets_latch));
            }
            free.tables
                .push(sum(latch.input, false, &|row| row.to.is_some()));
        }
        free.nets = logic.nets.clone();
        let latch_order = logic
            .nets
            .names(logic.latches.iter().map(|latch| latch.output));
        logic.state_table = Some(Self {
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
        let clash = |first: &[u8], second: &[u8]| {
            let mut pairs = first.iter().zip(second);
            pairs.any(|pair| matches!(pair, (b'0', b'1') | (b'1', b'0')))
        };
        let parts_ways = self.to.is_some() && other.to.is_some() && self.to != other.to;
        !clash(&self.inputs, &other.inputs) && (parts_ways || clash(&self.outputs, &other.outputs))
    }
}
