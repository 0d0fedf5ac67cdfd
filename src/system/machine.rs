//! A transition system as gates over its bits.

use super::{
    temporal::Operator,
    value::{Cases, Code, Sort},
};
use crate::base::{Budget, keywords};
use crate::circuit::{Gate, Gates, Signal};
use alloc::{format, string::String, vec, vec::Vec};
use core::ops::Range;
use hashbrown::{HashMap, HashSet};

keywords! {
    /// What a variable is to a system.
    pub enum Role: "role" {
        /// A part of the state.
        State = "state",
        /// Chosen anew for each step, and no part of a state.
        Input = "input",
        /// A part of the state that keeps its initial value.
        Frozen = "frozen",
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Variable {
    pub name: String,
    pub role: Role,
    pub sort: Sort,
    /// The least significant first.
    pub bits: Range<usize>,
    /// An earlier variable, or itself, whose bits meet its own in sums, comparisons or assignments.
    pub relative: usize,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Bit {
    /// Of the variable with this index.
    Of(usize),
    /// The value of a temporal operator. All of these come after the bits of the variables.
    Operator(Operator),
}

/// A name for an expression, which traces show.
#[derive(Clone, Debug)]
pub(crate) struct Definition {
    pub name: String,
    pub cases: Cases,
    /// Whether it reads an input or the next state.
    pub is_of_step: bool,
}

/// A conjunct. One that has an owner can always be met by choosing that variable's value, and
/// owners do not depend on each other in a cycle.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Constraint {
    pub signal: Signal,
    pub owner: Option<usize>,
}

/// What the paths of a system, or of a part of it, must meet.
#[derive(Clone, Debug, Default)]
pub(crate) struct Rules {
    pub initial: Vec<Constraint>,
    /// Of every state.
    pub invariant: Vec<Constraint>,
    /// Of a state, the inputs and the next state.
    pub transition: Vec<Constraint>,
    /// Each holds at infinitely many steps of a fair path.
    pub justice: Vec<Signal>,
    /// If the first holds in infinitely many states of a fair path, so does the second.
    pub compassion: Vec<[Signal; 2]>,
}

/// A value for each bit: a state, with the inputs of the step that leaves it.
pub(crate) type Step = Vec<bool>;

/// Variables, the initial states, and the steps between states.
#[derive(Clone, Debug, Default)]
pub struct System {
    /// Variable `i` of the gates is bit `i`: at time 0 in the present state, and at time 1 in the
    /// next.
    pub(crate) gates: Gates,
    pub(crate) bits: Vec<Bit>,
    pub(crate) variables: Vec<Variable>,
    pub(crate) definitions: Vec<Definition>,
    pub(crate) rules: Rules,
    pub(super) operators: HashMap<Operator, usize>,
    pub(crate) budget: Budget,
}

pub(crate) fn signals(constraints: &[Constraint]) -> Vec<Signal> {
    constraints
        .iter()
        .map(|constraint| constraint.signal)
        .collect()
}

impl Rules {
    /// Whether it is plain that every state begins a fair path.
    pub fn is_free_running(&self) -> bool {
        self.justice.is_empty() && self.compassion.is_empty() && self.is_total()
    }

    /// Whether it is plain that every state has a successor.
    pub fn is_total(&self) -> bool {
        self.invariant
            .iter()
            .chain(&self.transition)
            .all(|constraint| constraint.owner.is_some())
    }
}

impl System {
    /// Adds a variable, and gives its index. Spare patterns of its bits are the caller's to rule
    /// out.
    pub(crate) fn add_variable(&mut self, name: String, role: Role, sort: Sort) -> usize {
        let (index, bits) = (
            self.variables.len(),
            self.bits.len()..self.bits.len() + sort.width(),
        );
        self.bits.resize(bits.end, Bit::Of(index));
        self.variables.push(Variable {
            name,
            role,
            sort,
            bits,
            relative: index,
        });
        index
    }

    pub(crate) fn code(&mut self, variable: usize, time: i32) -> Code {
        let Variable { sort, bits, .. } = &self.variables[variable];
        Code {
            sort: sort.clone(),
            bits: bits.clone().map(|bit| self.gates.leaf(bit, time)).collect(),
        }
    }

    /// How many bits the variables have.
    pub(crate) fn width(&self) -> usize {
        self.variables
            .last()
            .map_or(0, |variable| variable.bits.end)
    }

    pub(crate) fn variable_of(&self, bit: usize) -> Option<usize> {
        if let Bit::Of(variable) = self.bits[bit] {
            Some(variable)
        } else {
            None
        }
    }

    /// `x`, or `x.2` for a bit of a variable that is no Boolean.
    pub(crate) fn bit_name(&self, bit: usize) -> String {
        let Some(own) = self.variable_of(bit).map(|own| &self.variables[own]) else {
            return String::new();
        };
        if own.sort == Sort::Boolean {
            own.name.clone()
        } else {
            format!("{}.{}", own.name, bit - own.bits.start)
        }
    }

    pub(crate) fn is_input(&self, bit: usize) -> bool {
        self.variable_of(bit)
            .is_some_and(|own| self.variables[own].role == Role::Input)
    }

    /// The first of the variables that are related to one.
    pub(crate) fn family(&self, mut variable: usize) -> usize {
        while self.variables[variable].relative != variable {
            variable = self.variables[variable].relative;
        }
        variable
    }

    pub(crate) fn relate(&mut self, a: usize, b: usize) {
        let heads = [self.family(a), self.family(b)];
        heads
            .into_iter()
            .chain([a, b])
            .for_each(|own| self.variables[own].relative = heads[0].min(heads[1]));
    }

    /// A signal as the constraints whose conjunction it is.
    pub(crate) fn conjuncts(&self, signal: Signal, owner: Option<usize>) -> Vec<Constraint> {
        let (mut conjuncts, mut pending, mut seen) = (Vec::new(), vec![signal], HashSet::new());
        while let Some(signal) = pending.pop() {
            match self.gates.gate(signal) {
                _ if signal == Signal::TRUE || !seen.insert(signal) => {}
                Gate::And([a, b]) if !signal.is_complement() => pending.extend([b, a]),
                _ => conjuncts.push(Constraint { signal, owner }),
            }
        }
        conjuncts
    }

    /// The bit that a constraint sets at a time, and what it sets it to.
    pub(crate) fn update(
        &self,
        Constraint { signal, owner }: Constraint,
        time: i32,
    ) -> Option<(usize, Signal)> {
        let bits = &self.variables[owner?].bits;
        let own = |operand: Signal| {
            self.gates
                .gate(operand)
                .leaf()
                .filter(|leaf| leaf.time == time && bits.contains(&leaf.index()))
        };
        match self.gates.gate(signal) {
            Gate::Leaf(_) => Some((own(signal)?.index(), Signal::from(!signal.is_complement()))),
            Gate::Xor([a, b]) => [(a, b), (b, a)].into_iter().find_map(|(bit, value)| {
                Some((own(bit)?.index(), value.flip_if(!signal.is_complement())))
            }),
            _ => None,
        }
    }

    /// Signals over the present state, over the next one instead.
    pub(crate) fn shifted(&mut self, signals: &[Signal]) -> Vec<Signal> {
        self.gates
            .cone(signals)
            .copy_into(&mut self.gates, &mut |gates, leaf| {
                gates.leaf(leaf.index(), 1)
            })
    }

    /// Whether a signal reads an input or the next state.
    pub(crate) fn is_of_step(&self, signal: Signal) -> bool {
        self.gates
            .cone(&[signal])
            .leaves()
            .any(|leaf| leaf.time == 1 || self.is_input(leaf.index()))
    }
}
