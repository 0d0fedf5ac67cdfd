//! Temporal operators. Each is one more bit of the system, so a formula is an ordinary signal over
//! such bits.

use super::relational::{Bit, System};
use crate::circuit::{Gate, Signal};
use alloc::{vec, vec::Vec};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Operator {
    /// `X (f U g)`, where neither reads an input or the next state.
    Later([Signal; 2]),
    /// `Y (f S g)`.
    Earlier([Signal; 2]),
    /// A signal of the step that leaves a state, as a bit of that state.
    Held([Signal; 1]),
    /// `E [f U g]`.
    Until([Signal; 2]),
    /// `EG f`.
    Globally([Signal; 1]),
    /// Some fair path has `Z(0)`, where `Z(high)` is `last` and `Z(i)` is
    /// `stop ∨ (go ∧ EX Z(i + 1))`. The signals are `last`, then `stop` and `go` for the steps from
    /// `low` on, then the two for those before.
    Within {
        signals: [Signal; 5],
        low: u32,
        high: u32,
    },
}

/// A condition that is to hold wherever the system can get.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Invariant {
    pub holds: Signal,
    /// Whether it is judged on steps, and so not at a dead end. The signal cannot tell:
    /// `next(x) = 3` is a constant if 3 is outside the range of `x`.
    pub is_of_step: bool,
}

/// What a property asks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Question {
    Invariant(Invariant),
    Ctl(Signal),
    Ltl(Signal),
    /// No fair path has each of these signals of steps hold again and again.
    Justice(Vec<Signal>),
    /// The fewest steps from the first to the second.
    Least([Signal; 2]),
    Most([Signal; 2]),
}

impl Operator {
    pub fn operands(&self) -> &[Signal] {
        match self {
            Self::Later(signals) | Self::Earlier(signals) | Self::Until(signals) => signals,
            Self::Held(signals) | Self::Globally(signals) => signals,
            Self::Within { signals, .. } => signals,
        }
    }
}

impl Question {
    pub fn signals(&self) -> &[Signal] {
        match self {
            Self::Invariant(invariant) => core::slice::from_ref(&invariant.holds),
            Self::Ctl(signal) | Self::Ltl(signal) => core::slice::from_ref(signal),
            Self::Justice(signals) => signals,
            Self::Least(signals) | Self::Most(signals) => signals,
        }
    }
}

impl System {
    /// The invariant that is judged on steps just if it has to be.
    pub(crate) fn invariant(&self, holds: Signal) -> Invariant {
        Invariant {
            holds,
            is_of_step: self.is_constrained_circuit || self.is_of_step(holds),
        }
    }

    pub(crate) fn operator(&mut self, operator: Operator) -> Signal {
        let bit = *self.operators.entry(operator).or_insert(self.bits.len());
        if bit == self.bits.len() {
            self.bits.push(Bit::Operator(operator));
        }
        self.gates.leaf(bit, 0)
    }

    /// The same value at each point of a path, as a function of the state there.
    pub(crate) fn of_state(&mut self, signal: Signal) -> Signal {
        if !self.is_of_step(signal) {
            return signal;
        }
        self.operator(Operator::Held([signal.regular()]))
            .flip_if(signal.is_complement())
    }

    /// `g ∨ (f ∧ rest)`.
    pub(super) fn unfolded(&mut self, [f, g]: [Signal; 2], rest: Signal) -> Signal {
        let goes_on = self.gates.and(f, rest);
        self.gates.or(g, goes_on)
    }

    pub(crate) fn until(&mut self, f: Signal, g: Signal) -> Signal {
        let operands = [self.of_state(f), self.of_state(g)];
        let rest = self.operator(Operator::Later(operands));
        self.unfolded(operands, rest)
    }

    pub(crate) fn next(&mut self, f: Signal) -> Signal {
        let operand = self.of_state(f.regular());
        self.operator(Operator::Later([Signal::FALSE, operand]))
            .flip_if(f.is_complement())
    }

    pub(crate) fn since(&mut self, f: Signal, g: Signal) -> Signal {
        let rest = self.operator(Operator::Earlier([f, g]));
        self.unfolded([f, g], rest)
    }

    pub(crate) fn yesterday(&mut self, f: Signal) -> Signal {
        self.operator(Operator::Earlier([Signal::FALSE, f]))
    }

    /// The operators that some signals hold at any depth, each after those that it holds, with
    /// their bits.
    pub(crate) fn operators_in(&self, signals: &[Signal]) -> Vec<(usize, Operator)> {
        let mut is_held = vec![false; self.bits.len()];
        let mut found = Vec::new();
        let mark = |is_held: &mut [bool], signals: &[Signal]| {
            self.gates
                .cone(signals)
                .leaves()
                .for_each(|leaf| is_held[leaf.index()] = true)
        };
        mark(&mut is_held, signals);
        for bit in (self.width()..self.bits.len()).rev() {
            if is_held[bit]
                && let Bit::Operator(operator) = self.bits[bit]
            {
                mark(&mut is_held, operator.operands());
                found.push((bit, operator));
            }
        }
        found.reverse();
        found
    }

    /// The invariant `p`, if a formula is `AG p` or `G p` and `p` has no temporal operator.
    pub(super) fn invariant_in(&mut self, formula: Signal) -> Option<Invariant> {
        let body = self.always(formula)?;
        let is_plain = self.operators_in(&[body]).is_empty();
        is_plain.then(|| self.invariant(body))
    }

    /// `f`, if a formula is `AG f` or `G f`.
    pub(super) fn always(&mut self, formula: Signal) -> Option<Signal> {
        let candidates = match self.gates.gate(formula) {
            Gate::And(operands) => operands,
            _ => [formula; 2],
        };
        candidates.into_iter().find_map(|candidate| {
            match self.bits[self.gates.gate(candidate).leaf()?.index()] {
                Bit::Operator(Operator::Until([Signal::TRUE, g])) => {
                    (formula == !candidate.regular()).then_some(!g)
                }
                Bit::Operator(Operator::Later([Signal::TRUE, g])) => {
                    (formula == !self.gates.or(g, candidate.regular())).then_some(!g)
                }
                _ => None,
            }
        })
    }
}
