//! From a system's relations to a functional machine, and back.
//!
//! A bit that is assigned its next value is a latch with that function. Any other bit of the state
//! loads an input of its own, and what the rules say of that choice becomes a constraint.

use super::{
    influence::ConeOfInfluence,
    machine::{Latch, Machine},
    path::Path,
    relational::{Constraint, Role, System, signals},
    temporal::Invariant,
    value::Sort,
};
use crate::base::{Meter, Result};
use crate::circuit::{Gates, Leaf, Signal};
use alloc::{rc::Rc, string::String, vec, vec::Vec};

/// What a machine is made to ask.
#[derive(Clone, Copy)]
pub(super) enum Goal<'a> {
    /// Its one bad signal denies this.
    Safety(Invariant),
    /// Its one justice property has these signals.
    Liveness(&'a [Signal]),
}

/// A cone of influence as a machine.
pub(super) struct Lowering {
    pub machine: Rc<Machine>,
    /// By variable of the machine: its bit of the system, at time 1 for an input that chooses a
    /// next value. The latch that delays constraints comes last, and has none.
    pub leaves: Vec<Leaf>,
    /// Whether the machine's last step is a step of the system, whose paths then have one more
    /// state than the machine's.
    pub ends_with_step: bool,
    system_width: usize,
}

impl System {
    /// The relational view of a machine, with a Boolean variable of each name. Signals keep their
    /// meaning. The constraints speak of steps, so a bad state is an invariant of steps.
    pub(crate) fn of_machine(machine: Machine, names: impl Iterator<Item = String>) -> Self {
        let width = machine.width();
        let mut system = Self {
            gates: machine.gates,
            is_constrained_circuit: !machine.constraints.is_empty(),
            ..Self::default()
        };
        for (variable, name) in names.take(width).enumerate() {
            let role = if variable < machine.inputs {
                Role::Input
            } else {
                Role::State
            };
            system.add_variable(name, role, Sort::Boolean);
        }
        for (bit, latch) in (machine.inputs..).zip(&machine.latches) {
            if let Some(value) = latch.init {
                let start = system.assignment(bit, 0, value.into());
                system.rules.initial.push(start);
            }
            let step = system.assignment(bit, 1, latch.next);
            system.rules.transition.push(step);
        }
        let rules = &mut system.rules;
        rules
            .initial
            .extend(machine.initial.into_iter().map(Constraint::unowned));
        rules
            .transition
            .extend(machine.constraints.into_iter().map(Constraint::unowned));
        rules.justice = machine.fairness;
        system
    }

    /// By bit: the value that one of some constraints assigns it, unless that reads a bit at the
    /// time of the assignment. Also the constraints that are left.
    pub(super) fn functions_in(
        &self,
        constraints: &[Constraint],
        time: i32,
    ) -> (Vec<Option<Signal>>, Vec<Constraint>) {
        let is_late = self.gates.reading(&|leaf| leaf.time == time);
        let mut functions = vec![None; self.width()];
        let mut others = Vec::new();
        for &constraint in constraints {
            match constraint.assignment {
                Some((bit, value)) if !is_late[value.index()] => functions[bit] = Some(value),
                _ => others.push(constraint),
            }
        }
        (functions, others)
    }
}

impl Lowering {
    pub fn new(system: &mut System, coi: &ConeOfInfluence, goal: Goal) -> Self {
        let (inputs, states): (Vec<usize>, Vec<usize>) =
            (coi.bits(system).iter()).partition(|&&bit| system.is_input(bit));
        let (starts, initial) = system.functions_in(&coi.rules.initial, 0);
        let (functions, relations) = system.functions_in(&coi.rules.transition, 1);

        let chosen = states.iter().filter(|&&bit| functions[bit].is_none());
        let mut leaves = Vec::from_iter(inputs.iter().map(|&bit| Leaf::new(bit, 0)));
        leaves.extend(chosen.map(|&bit| Leaf::new(bit, 1)));
        let input_count = leaves.len();
        leaves.extend(states.iter().map(|&bit| Leaf::new(bit, 0)));

        // Until it is copied, the signals of this machine are those of the system.
        let latch = |&bit: &usize| Latch {
            next: functions[bit].unwrap_or_else(|| system.gates.leaf(bit, 1)),
            init: starts[bit].map(|value| value == Signal::TRUE),
        };
        let mut outline = Machine {
            inputs: input_count,
            latches: states.iter().map(latch).collect(),
            initial: signals(&initial),
            constraints: signals(&coi.rules.invariant),
            ..Machine::default()
        };
        let mut ends_with_step = false;
        match goal {
            Goal::Safety(invariant) => {
                outline.bad.push(!invariant.holds);
                ends_with_step = invariant.is_of_step;
            }
            Goal::Liveness(justice) => {
                outline.justice.push(justice.into());
                outline.fairness = coi.rules.justice.clone();
            }
        }
        if ends_with_step {
            let arrival = system.shifted(&outline.constraints);
            outline.constraints.extend(arrival);
        }
        // A machine's constraints hold at its last step too, but a system's path may end in a state
        // that no step leaves. So what can forbid all steps is delayed by a latch.
        let mut delayed = Vec::new();
        for relation in relations {
            if ends_with_step || relation.owner.is_some() {
                outline.constraints.push(relation.signal);
            } else {
                delayed.push(relation.signal);
            }
        }
        let delays = !delayed.is_empty();
        if delays {
            outline.latches.push(Latch {
                next: system.gates.and_all(delayed),
                init: Some(true),
            });
        }
        let mut machine = copied(system, &outline, &leaves, &functions);
        if delays {
            let has_obeyed = machine.gates.leaf(leaves.len(), 0);
            machine.constraints.push(has_obeyed);
        }
        Self {
            machine: Rc::new(machine),
            leaves,
            ends_with_step,
            system_width: system.width(),
        }
    }

    /// How many frames of the machine a path of the system with so many steps has.
    pub fn frames_for(&self, steps: usize) -> usize {
        steps.saturating_add(usize::from(!self.ends_with_step))
    }

    /// By bit of the system: the value of its variable in one frame of the machine, from the
    /// variable `first` on. Other bits get `absent`.
    pub fn by_bit<T: Copy>(&self, first: usize, values: &[T], absent: T) -> Vec<T> {
        let mut bits = vec![absent; self.system_width];
        for (leaf, &value) in self.leaves[first..].iter().zip(values) {
            if leaf.time == 0 {
                bits[leaf.index()] = value;
            }
        }
        bits
    }

    /// The path of the cone of influence that a path of the machine stands for.
    pub fn lift(&self, path: &Path, meter: &mut Meter) -> Result<Path> {
        let inputs = self.machine.inputs;
        let mut steps = Vec::from_iter(path.steps.iter().map(|step| self.by_bit(0, step, false)));
        // No step leaves the last state, so that has no inputs.
        let last_state = if self.ends_with_step {
            self.machine.successor(path.last(), meter)?
        } else {
            steps.pop();
            path.last()[inputs..].to_vec()
        };
        steps.push(self.by_bit(inputs, &last_state, false));
        Ok(Path {
            steps,
            loop_start: path.loop_start,
        })
    }
}

/// An outline over a system's signals, with gates of its own. A next value that has a function is
/// that function.
fn copied(
    system: &System,
    outline: &Machine,
    leaves: &[Leaf],
    functions: &[Option<Signal>],
) -> Machine {
    let mut gates = Gates::default();
    // By bit and time.
    let mut images = vec![[Signal::FALSE; 2]; system.width()];
    for (variable, leaf) in leaves.iter().enumerate() {
        images[leaf.index()][leaf.time as usize] = gates.leaf(variable, 0);
    }
    let mut copy = |roots: &[Signal], images: &[[Signal; 2]]| {
        let image = &mut |_: &mut Gates, leaf: Leaf| images[leaf.index()][leaf.time as usize];
        system.gates.cone(roots).copy_into(&mut gates, image)
    };
    let assigned = |(bit, function): (usize, &Option<Signal>)| Some((bit, (*function)?));
    let (bits, values): (Vec<usize>, Vec<Signal>) =
        functions.iter().enumerate().filter_map(assigned).unzip();
    for (bit, value) in bits.into_iter().zip(copy(&values, &images)) {
        images[bit][1] = value;
    }
    let roots = copy(&outline.roots(), &images);
    outline.with_roots(gates, roots)
}
