//! Where an expression has no value. As in NuSMV, that is an error if any valuation of the
//! variables leads there.

use super::{Encoder, integers};
use crate::base::{Code, Error, Position, Result, Sorting, excerpt};
use crate::circuit::{Gates, Leaf, Prover, Signal, Witness};
use crate::sat::HAS_SOLVER;
use crate::smv::syntax::Phase;
use crate::system::{Cases, signals_of, value_of};
use alloc::{format, rc::Rc, string::String, vec, vec::Vec};

/// The conditions of faults are shallow, so above this many bits the solver is sooner done than a
/// simulation of all their values.
const MAX_SIMULATED_BITS: usize = 14;

/// The most variables that a message lists.
const MAX_LISTED: usize = 12;

#[derive(Clone, Debug)]
pub enum Cause {
    NoBranch,
    ZeroDivisor,
    /// A word that no integer holds.
    TooWide,
    /// The index, and the array's bounds.
    Index(Rc<Cases>, i64, i64),
    /// The count, and the word's width.
    Shift(Rc<Cases>, usize),
    /// The value, and the variable.
    OutOfRange(Rc<Cases>, usize, Phase),
}

/// Where an expression fails, and which entry of `Faults` says why.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fault {
    pub signal: Signal,
    entry: usize,
}

#[derive(Clone, Debug)]
enum Entry {
    Site(Cause, Position),
    Any(Vec<Fault>),
}

#[derive(Clone, Debug, Default)]
pub struct Faults(Vec<Entry>);

impl Fault {
    pub const NONE: Self = Self {
        signal: Signal::FALSE,
        entry: 0,
    };

    /// The fault where a condition holds too.
    pub fn when(self, gates: &mut Gates, condition: Signal) -> Self {
        Self {
            signal: gates.and(self.signal, condition),
            ..self
        }
    }
}

impl Faults {
    fn add(&mut self, signal: Signal, entry: Entry) -> Fault {
        self.0.push(entry);
        Fault {
            signal,
            entry: self.0.len() - 1,
        }
    }

    pub fn site(&mut self, signal: Signal, cause: Cause, at: Position) -> Fault {
        if signal == Signal::FALSE {
            Fault::NONE
        } else {
            self.add(signal, Entry::Site(cause, at))
        }
    }

    pub fn any(&mut self, gates: &mut Gates, mut faults: Vec<Fault>) -> Fault {
        faults.retain(|fault| fault.signal != Signal::FALSE);
        if faults.len() < 2 {
            return faults.pop().unwrap_or(Fault::NONE);
        }
        self.add(
            gates.or_all(faults.iter().map(|fault| fault.signal).collect()),
            Entry::Any(faults),
        )
    }
}

impl Encoder<'_> {
    /// Fails at the first of the faults that must not happen which can.
    pub(super) fn check_faults(&mut self) -> Result<()> {
        for fault in core::mem::take(&mut self.forbidden)
            .into_iter()
            .filter(|fault| fault.signal != Signal::FALSE)
        {
            let mut conditions = vec![fault.signal];
            for (variable, time) in self.variables_in(fault.signal) {
                conditions.push(self.validity(variable, time));
            }
            let possible = self.system.gates.and_all(conditions);
            let cone = self.system.gates.cone(&[possible]);

            let prover = if HAS_SOLVER && cone.leaves().count() > MAX_SIMULATED_BITS {
                Prover::Sat
            } else {
                Prover::Auto
            };
            if let Some(witness) = cone.witness(prover, self.meter)? {
                return Err(self.explained(fault, &witness));
            }
        }
        Ok(())
    }

    fn variables_in(&self, signal: Signal) -> Vec<(usize, i32)> {
        let variable = |leaf: Leaf| Some((self.system.variable_of(leaf.index())?, leaf.time));
        let mut variables = Vec::from_iter(
            self.system
                .gates
                .cone(&[signal])
                .leaves()
                .filter_map(variable),
        );
        variables.stable_sort_by_key(|&(variable, time)| (time, variable));
        variables.dedup();
        variables
    }

    fn explained(&self, mut fault: Fault, witness: &Witness) -> Error {
        let evaluate = |signals: &[Signal]| {
            self.system
                .gates
                .cone(signals)
                .evaluate(&mut |leaf| witness.get(&leaf) == Some(&true))
        };
        let (cause, at) = loop {
            match &self.memory.faults.0[fault.entry] {
                Entry::Site(cause, at) => break (cause, *at),
                Entry::Any(faults) => {
                    let values = evaluate(&Vec::from_iter(faults.iter().map(|inner| inner.signal)));
                    fault = faults[values.iter().position(|&happens| happens).unwrap_or(0)];
                }
            }
        };
        let value = |cases: &Cases| {
            value_of(
                cases,
                &mut evaluate(&Vec::from_iter(signals_of(cases))).into_iter(),
            )
        };
        let pair = |(variable, time): (usize, i32)| {
            let declared = &self.system.variables[variable];
            let bits = Vec::from_iter(declared.bits.clone().map(|bit| {
                witness.get(&Leaf {
                    variable: bit as u32,
                    time,
                }) == Some(&true)
            }));
            format!(
                "{} = {}",
                if time == 1 {
                    Phase::Next
                } else {
                    Phase::Always
                }
                .of(&declared.name),
                declared.sort.decode(&bits)
            )
        };
        let mut pairs = Vec::from_iter(
            self.variables_in(fault.signal)
                .into_iter()
                .take(MAX_LISTED + 1)
                .map(pair),
        );
        if let Some(last) = pairs.get_mut(MAX_LISTED) {
            *last = "…".into();
        }
        let when = if pairs.is_empty() {
            String::new()
        } else {
            format!(" when {}", pairs.join(" and "))
        };
        let guard =
            "this counts even in a state that cannot be reached, so guard it with `case` or `?:`";
        let (message, hint) = match cause {
            Cause::NoBranch => (
                format!("no branch of this `case` applies{when}"),
                "end it with a branch `TRUE : …;`",
            ),
            Cause::ZeroDivisor => (format!("this divides by zero{when}"), guard),
            Cause::TooWide => (
                format!(
                    "this word has more than the {} bits of an integer{when}",
                    integers::MAX_BITS
                ),
                "compare it with a word, or select its low bits as in `w[31:0]`",
            ),
            Cause::Index(index, low, high) => (
                format!("the index {} is outside {low}..{high}{when}", value(index)),
                guard,
            ),
            Cause::Shift(count, width) => (
                format!(
                    "a word of {width} bits cannot be shifted by {}{when}",
                    value(count)
                ),
                guard,
            ),
            Cause::OutOfRange(given, variable, phase) => {
                let declared = &self.system.variables[*variable];
                let target = phase.of(&declared.name);
                let given = format!("{}", value(given));
                let sort = format!("{}", declared.sort);
                let given = if given.contains(", ") || given.contains("..") {
                    format!("any of {}", excerpt(&given))
                } else {
                    given
                };
                (
                    format!(
                        "`{target}` is given {given}{when}, but its type is {}",
                        excerpt(&sort)
                    ),
                    guard,
                )
            }
        };
        let error = Error::new(Code::Undefined, message).at(at);
        if when.is_empty() && hint == guard {
            error
        } else {
            error.with_hint(hint)
        }
    }
}
