//! A transition system as relations over its bits, with the names and sorts of its variables. The
//! BDD engine, simulation and traces work on this view; the other engines on a machine.

use super::{
    temporal::Operator,
    value::{BitVector, Cases, Sort, Value},
};
use crate::base::{Budget, Position, keywords};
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

impl Variable {
    /// Its value, given those of all bits of the system.
    pub fn value_in(&self, step: &[bool]) -> Value {
        self.sort.decode(&step[self.bits.clone()])
    }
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
    /// If all that it says is that one of the owner's bits equals a signal: the bit and the signal.
    pub assignment: Option<(usize, Signal)>,
}

impl Constraint {
    pub fn unowned(signal: Signal) -> Self {
        Self {
            signal,
            owner: None,
            assignment: None,
        }
    }
}

/// A property that a circuit brings with it: a bad state with its signal, or a justice property with
/// those that must not all hold again and again.
#[derive(Clone, Debug)]
pub(crate) struct Assertion {
    pub name: String,
    pub at: Position,
    pub signals: Vec<Signal>,
    /// For each signal, the place of its name among the variables and then the definitions.
    pub columns: Vec<usize>,
    pub is_justice: bool,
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

/// Variables, the initial states, and the steps between states. A circuit's system has its
/// properties too, which [`Model::of_system`](crate::Model::of_system) checks.
///
/// ```
/// use cofactor::{Netlist, system::ReachOptions};
///
/// // A shift register of two latches, whose input is constrained to be 0 after a 1.
/// let circuit: Netlist = "aag 4 1 2 0 1 0 1\n2\n4 2\n6 4\n9\n8 2 4\n".parse()?;
/// let reached = circuit.system()?.reach(&ReachOptions::default())?;
/// assert_eq!(reached.reachable, 3u32.into());
/// assert_eq!(reached.depth, Some(2));
/// # Ok::<(), cofactor::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct System {
    /// Variable `i` of the gates is bit `i`: at time 0 in the present state, and at time 1 in the
    /// next.
    pub(crate) gates: Gates,
    pub(crate) bits: Vec<Bit>,
    pub(crate) variables: Vec<Variable>,
    pub(crate) definitions: Vec<Definition>,
    pub(crate) rules: Rules,
    pub(crate) operators: HashMap<Operator, usize>,
    /// A circuit's bad states, then its justice properties.
    pub(crate) assertions: Vec<Assertion>,
    /// If a circuit has no property of any kind: its outputs, as the bad states that they may mean.
    pub(crate) outputs_as_bad_states: Vec<Assertion>,
    /// Whether it is a circuit with constraints. A state then counts only together with inputs that
    /// meet them, so every invariant is one of steps.
    pub(crate) is_constrained_circuit: bool,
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
        let index = self.variables.len();
        let bits = self.bits.len()..self.bits.len() + sort.width();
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

    pub(crate) fn code(&mut self, variable: usize, time: i32) -> BitVector {
        let Variable { sort, bits, .. } = &self.variables[variable];
        BitVector {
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

    /// The variables that are no inputs.
    pub(crate) fn state_variables(&self) -> impl Iterator<Item = &Variable> {
        self.variables
            .iter()
            .filter(|variable| variable.role != Role::Input)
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
        let Some(index) = self.variable_of(bit) else {
            return String::new();
        };
        let variable = &self.variables[index];
        if variable.sort == Sort::Boolean {
            variable.name.clone()
        } else {
            format!("{}.{}", variable.name, bit - variable.bits.start)
        }
    }

    pub(crate) fn is_input(&self, bit: usize) -> bool {
        self.variable_of(bit)
            .is_some_and(|variable| self.variables[variable].role == Role::Input)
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
        for variable in [heads[0], heads[1], a, b] {
            self.variables[variable].relative = heads[0].min(heads[1]);
        }
    }

    /// A signal as the constraints whose conjunction it is.
    pub(crate) fn conjuncts(&self, signal: Signal, owner: Option<usize>) -> Vec<Constraint> {
        let mut conjuncts = Vec::new();
        let mut pending = vec![signal];
        let mut seen = HashSet::new();
        while let Some(signal) = pending.pop() {
            match self.gates.gate(signal) {
                _ if signal == Signal::TRUE || !seen.insert(signal) => {}
                Gate::And([a, b]) if !signal.is_complement() => pending.extend([b, a]),
                _ => conjuncts.push(Constraint {
                    signal,
                    owner,
                    assignment: None,
                }),
            }
        }
        conjuncts
    }

    /// The constraint that a variable's bit has a value at a time.
    pub(crate) fn assignment(&mut self, bit: usize, time: i32, value: Signal) -> Constraint {
        let target = self.gates.leaf(bit, time);
        Constraint {
            signal: self.gates.iff(target, value),
            owner: self.variable_of(bit),
            assignment: Some((bit, value)),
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
