//! When latches load. All engines take a step to be one cycle, in which every latch loads once.
//! This file tells where that is not what a design says, and makes a design for which it is.

use super::{
    design::Netlist,
    model::{Latch, Model, Place, Trigger},
    nets::Net,
    table::{LogicTable, Source},
};
use crate::base::{Code, Error, Result, excerpt};
use alloc::{format, string::String, vec, vec::Vec};

const EVERY_STEP: &str = "but in an analysis by cycles every latch loads on every step";

/// What a latch responds to. Buffers and inverters do not make another clock, so they are traced
/// back.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Clocking {
    pub trigger: Trigger,
    pub clock: Net,
}

impl Trigger {
    /// The same moments, as seen on the complement of the clock.
    fn inverted(self) -> Self {
        match self {
            Self::RisingEdge => Self::FallingEdge,
            Self::FallingEdge => Self::RisingEdge,
            Self::ActiveHigh => Self::ActiveLow,
            Self::ActiveLow => Self::ActiveHigh,
            Self::Asynchronous => Self::Asynchronous,
        }
    }

    pub(super) fn is_edge(self) -> bool {
        matches!(self, Self::RisingEdge | Self::FallingEdge)
    }
}

impl Latch {
    /// Whether it loads on a clock that it does not name.
    pub(super) fn has_implicit_clock(&self) -> bool {
        self.control.is_none() && self.trigger != Some(Trigger::Asynchronous)
    }
}

impl Model {
    /// By latch of a flat model: what it responds to, if it names a clock.
    pub(super) fn clockings(&self) -> Vec<Option<Clocking>> {
        if self.latches.iter().all(|latch| latch.control.is_none()) {
            return vec![None; self.latches.len()];
        }
        // By net: the net that it follows, and whether inverted.
        let mut roots: Vec<(Net, bool)> = self.nets.all().map(|net| (net, false)).collect();
        for table in &self.tables {
            if let Some(Source::Net(input, inverts)) = table.as_source() {
                let (root, is_inverted) = roots[input.index()];
                roots[table.output.index()] = (root, is_inverted != inverts);
            }
        }
        let clocking = |latch: &Latch| {
            let trigger = latch
                .trigger
                .filter(|&trigger| trigger != Trigger::Asynchronous)?;
            let (clock, is_inverted) = roots[latch.control?.index()];
            Some(Clocking {
                trigger: if is_inverted {
                    trigger.inverted()
                } else {
                    trigger
                },
                clock,
            })
        };
        self.latches.iter().map(clocking).collect()
    }

    /// Each way in which a flat model is more than flip-flops on one edge of one clock.
    pub(super) fn clocking_faults(&self) -> Vec<(Place, Error)> {
        let clockings = self.clockings();
        let further = self
            .further_clock(&clockings)
            .or_else(|| self.further_edge(&clockings));
        // Beside that warning, only a declared clock that reads as 0 would be news.
        let read = self.clock_read_by_logic(if further.is_some() { &[] } else { &clockings });
        let faults = [further, self.level_latch(), read];
        let explained = |(place, fault): (Place, String)| {
            let message =
                format!("{fault}; sample the clocks to analyze the circuit as it is written");
            (place, Error::new(Code::Irregular, message))
        };
        faults.into_iter().flatten().map(explained).collect()
    }

    fn level_latch(&self) -> Option<(Place, String)> {
        let latch = self
            .latches
            .iter()
            .find(|latch| latch.trigger.is_some_and(|trigger| !trigger.is_edge()))?;
        let name = excerpt(self.nets.name(latch.output));
        let kind = if latch.trigger == Some(Trigger::Asynchronous) {
            "an asynchronous"
        } else {
            "a level-sensitive"
        };
        let fault =
            format!("`{name}` is {kind} latch, but an analysis by cycles takes it for a flip-flop");
        Some((latch.origin.place, fault))
    }

    fn further_clock(&self, clockings: &[Option<Clocking>]) -> Option<(Place, String)> {
        let first = clockings.iter().flatten().next()?;
        let tables = self.tables.iter().map(|table| table.output);
        let is_derived = self.marks(tables.chain(self.latches.iter().map(|latch| latch.output)));
        for (latch, clocking) in self.latches.iter().zip(clockings) {
            let Some(Clocking { clock, .. }) = *clocking else {
                continue;
            };
            let name = excerpt(self.nets.name(clock));
            let fault = if clock != first.clock {
                format!(
                    "the latches have several clocks, `{}` and `{name}`",
                    excerpt(self.nets.name(first.clock))
                )
            } else if is_derived[clock.index()] {
                format!("the clock `{name}` is gated or made by the circuit")
            } else {
                continue;
            };
            return Some((latch.origin.place, format!("{fault}, {EVERY_STEP}")));
        }
        None
    }

    /// Latches that name no clock can still name an edge.
    fn further_edge(&self, clockings: &[Option<Clocking>]) -> Option<(Place, String)> {
        let trigger = |(latch, named): (&Latch, &Option<Clocking>)| {
            let trigger = named.map(|clocking| clocking.trigger).or(latch.trigger)?;
            trigger.is_edge().then_some((trigger, latch.origin.place))
        };
        let mut edges = self.latches.iter().zip(clockings).filter_map(trigger);
        let (first, _) = edges.next()?;
        let (_, place) = edges.find(|&(edge, _)| edge != first)?;
        Some((
            place,
            format!("the latches load on both edges of the clock, {EVERY_STEP}"),
        ))
    }

    fn clock_read_by_logic(&self, clockings: &[Option<Clocking>]) -> Option<(Place, String)> {
        let is_input = self.marks(self.inputs.iter().copied());
        let declared = self
            .clocks
            .iter()
            .copied()
            .filter(|net| !is_input[net.index()]);
        let clocks: Vec<Net> = clockings
            .iter()
            .flatten()
            .map(|clocking| clocking.clock)
            .chain(declared)
            .collect();
        if clocks.is_empty() {
            return None;
        }
        let is_driven = self.marks(self.driven().map(|(net, _)| net));
        let checked = self.properties.nets().map(|(net, _)| net);
        let mut is_data = self.marks(self.sinks().chain(checked));
        for table in self.tables.iter().rev() {
            if is_data[table.output.index()] {
                for net in &table.inputs {
                    is_data[net.index()] = true;
                }
            }
        }
        let clock = clocks
            .into_iter()
            .find(|net| is_data[net.index()] && !is_driven[net.index()])?;
        let (_, place) = self.read().find(|&(net, _)| net == clock)?;
        let value = if is_input[clock.index()] {
            "an input that has no bearing on the latches"
        } else {
            "always 0"
        };
        let name = excerpt(self.nets.name(clock));
        Some((
            place,
            format!("logic reads the clock `{name}`, which in an analysis by cycles is {value}"),
        ))
    }

    /// The flat model with each clock that it does not make itself as an input, before the others.
    /// Every latch has a trigger and, unless it is asynchronous, a control with no buffer or
    /// inverter in the way.
    pub(super) fn with_clock_inputs(&self) -> Self {
        let mut model = self.clone();
        let clockings = self.clockings();
        let mut implicit = None;
        for (at, clocking) in clockings.iter().enumerate() {
            let written = &self.latches[at];
            let clocking = match clocking {
                Some(clocking) => *clocking,
                None if written.has_implicit_clock() => {
                    let common =
                        *implicit.get_or_insert_with(|| model.implicit_clocking(&clockings));
                    Clocking {
                        trigger: written.trigger.unwrap_or(common.trigger),
                        ..common
                    }
                }
                None => {
                    model.latches[at].control = None;
                    continue;
                }
            };
            model.latches[at].trigger = Some(clocking.trigger);
            model.latches[at].control = Some(clocking.clock);
        }
        let is_read = model.marks(model.read().map(|(net, _)| net));
        let mut has_source = model.marks(
            model
                .inputs
                .iter()
                .copied()
                .chain(model.driven().map(|(net, _)| net)),
        );
        let declared = core::mem::take(&mut model.clocks)
            .into_iter()
            .filter(|net| is_read[net.index()]);
        let mut inputs = Vec::new();
        for clock in model
            .latches
            .iter()
            .filter_map(|latch| latch.control)
            .chain(declared)
        {
            if !has_source[clock.index()] {
                has_source[clock.index()] = true;
                inputs.push(clock);
            }
        }
        inputs.append(&mut model.inputs);
        Self { inputs, ..model }
    }

    /// For the latches that name no clock: the model's only one, or else the rising edge of a new
    /// net.
    fn implicit_clocking(&mut self, clockings: &[Option<Clocking>]) -> Clocking {
        let mut named = clockings.iter().flatten();
        let only = match (named.next(), &self.clocks[..]) {
            (Some(first), _) if first.trigger.is_edge() && named.all(|other| other == first) => {
                Some(*first)
            }
            (_, &[clock]) if !self.inputs.contains(&clock) => Some(Clocking {
                trigger: Trigger::RisingEdge,
                clock,
            }),
            _ => None,
        };
        let is_driven = self.marks(self.driven().map(|(net, _)| net));
        match only {
            Some(clocking) if !is_driven[clocking.clock.index()] => clocking,
            _ => Clocking {
                trigger: Trigger::RisingEdge,
                clock: self.nets.fresh("clock"),
            },
        }
    }

    /// Makes a latch's output a function of its clock, and of values that are kept from the step
    /// before.
    fn add_sampled(&mut self, latch: &Latch, Clocking { trigger, clock }: Clocking) {
        let place = latch.origin.place;
        let name = String::from(self.nets.name(latch.output));
        let mut past = |net: Net, role: &str, start: u8| {
            let output = self.nets.fresh(&format!("{name}${role}"));
            self.latches.push(Latch {
                start,
                ..Latch::new(net, output, None, place)
            });
            output
        };
        let held = past(latch.output, "held", latch.start);
        let (inputs, rows): (Vec<Net>, &[&str]) = match trigger {
            Trigger::ActiveHigh => (vec![clock, latch.input, held], &["11-", "0-1"]),
            Trigger::ActiveLow => (vec![clock, latch.input, held], &["01-", "1-1"]),
            _ => {
                // The clock is taken to have been past its edge, so that the first step is none.
                let rises = trigger == Trigger::RisingEdge;
                let inputs = vec![
                    past(clock, "clock", rises.into()),
                    clock,
                    past(latch.input, "data", 0),
                    held,
                ];
                // Where the clock has just passed its edge, the data. Anywhere else, what is held.
                if rises {
                    (inputs, &["011-", "1--1", "-0-1"])
                } else {
                    (inputs, &["101-", "0--1", "-1-1"])
                }
            }
        };
        self.tables
            .push(LogicTable::new(inputs, latch.output, place).with_rows(rows));
    }
}

impl Netlist {
    /// The flat design in which a step is an instant, and not a cycle. Clocks are inputs like any
    /// other, and those that were no inputs come first. A flip-flop takes the value that its input
    /// had in the step before its edge, and a level-sensitive latch is transparent while it is
    /// open. Don't-cares and state tables are dropped. Properties stay, and speak of every instant.
    ///
    /// It fails if level-sensitive latches are all that breaks a loop, or if a latch's clock
    /// depends on its own output.
    pub fn sample_clocks(&self) -> Result<Self> {
        let mut sampled = self.sampled(self.flat.with_clock_inputs())?;
        let has_clock = self
            .flat
            .latches
            .iter()
            .any(|latch| latch.trigger != Some(Trigger::Asynchronous));
        if let Some(justice) = self.flat.properties.justice.first().filter(|_| has_clock) {
            let message = "a sampled clock may stop, so a justice property that holds by cycles \
                           can now fail";
            let remark = self.located(justice.place, Error::new(Code::Irregular, message));
            sampled.warnings.push(remark.to_warning());
        }
        Ok(sampled)
    }

    /// Samples the clocks of a result of [`Model::with_clock_inputs`].
    pub(super) fn sampled(&self, model: Model) -> Result<Self> {
        let mut model = Model {
            dont_cares: None,
            state_table: None,
            ..model
        };
        for latch in core::mem::take(&mut model.latches) {
            match latch.trigger.zip(latch.control) {
                Some((trigger, clock)) => model.add_sampled(&latch, Clocking { trigger, clock }),
                None => model.latches.push(Latch {
                    trigger: None,
                    ..latch
                }),
            }
        }
        self.with_top(model, &mut self.meter("sampling clocks"))
            .map_err(|error| match error.code() {
                Code::Cycle => error.with_hint(
                    "with sampled clocks, only the data input of a flip-flop breaks a loop",
                ),
                _ => error,
            })
    }
}
