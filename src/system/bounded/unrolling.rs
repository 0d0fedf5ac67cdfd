//! A part's steps as gates over time.

use crate::base::{Meter, Result};
use crate::circuit::{Cone, Gates, Leaf, Signal};
use crate::system::{
    influence::Part,
    machine::{Constraint, System, signals},
    path::Path,
};
use alloc::{vec, vec::Vec};

/// In its gates, bit `i` at step `t` is variable `i` at time `t`, unless it is a function of
/// earlier ones.
pub(super) struct Unrolling {
    pub gates: Gates,
    /// By step and bit.
    pub frames: Vec<Vec<Signal>>,
    /// What a path of these steps must meet.
    pub constraints: Vec<Signal>,
    bits: Vec<usize>,
    pub states: Vec<usize>,
    /// The bits whose next values are functions of the step, and those functions.
    updates: (Vec<usize>, Cone),
    transition: Cone,
    invariant: Cone,
}

/// The signal for a bit, given the gates and the frames.
type BitValue<'a> = dyn Fn(&mut Gates, &[Vec<Signal>], usize) -> Signal + 'a;

/// Where paths begin.
#[derive(Clone, Copy)]
pub(super) enum Start<'a> {
    Initial,
    Anywhere,
    At(&'a [bool]),
}

/// The constraints that set a bit at a time from what is known before, as bits and values; and the
/// others.
fn parted(
    system: &System,
    constraints: &[Constraint],
    time: i32,
) -> (Vec<usize>, Vec<Signal>, Vec<Signal>) {
    let updates: Vec<_> = constraints
        .iter()
        .map(|&constraint| system.update(constraint, time))
        .collect();
    let cone = system.gates.cone(&Vec::from_iter(
        updates
            .iter()
            .map(|own| own.map_or(Signal::FALSE, |own| own.1)),
    ));
    let mut is_late = Vec::with_capacity(cone.gates.len());
    for gate in &cone.gates {
        is_late.push(
            gate.leaf().is_some_and(|leaf| leaf.time == time)
                || gate.operands().iter().any(|own| is_late[own.index()]),
        );
    }
    let (mut bits, mut values, mut others, mut is_set) = (
        Vec::new(),
        Vec::new(),
        Vec::new(),
        vec![false; system.width()],
    );
    for ((update, root), constraint) in updates.into_iter().zip(&cone.roots).zip(constraints) {
        match update.filter(|&(bit, _)| {
            !is_late[root.index()] && !core::mem::replace(&mut is_set[bit], true)
        }) {
            Some((bit, value)) => {
                bits.push(bit);
                values.push(value);
            }
            None => others.push(constraint.signal),
        }
    }
    (bits, values, others)
}

impl Unrolling {
    /// One state, and no step yet.
    pub fn new(system: &System, part: &Part, start: Start) -> Self {
        let (bits, (updated, values, others)) =
            (part.bits(system), parted(system, &part.rules.transition, 1));
        let mut own = Self {
            gates: Gates::default(),
            frames: Vec::new(),
            constraints: Vec::new(),
            states: bits
                .iter()
                .copied()
                .filter(|&bit| !system.is_input(bit))
                .collect(),
            bits,
            updates: (updated, system.gates.cone(&values)),
            transition: system.gates.cone(&others),
            invariant: system.gates.cone(&signals(&part.rules.invariant)),
        };
        own.add_frame(system.width());
        match start {
            Start::Initial => {
                let (bits, values, others) = parted(system, &part.rules.initial, 0);
                bits.into_iter()
                    .zip(values)
                    .for_each(|(bit, value)| own.frames[0][bit] = value);
                own.constraints = own.at(&system.gates.cone(&others), 0);
            }
            Start::At(step) => own
                .states
                .iter()
                .for_each(|&bit| own.frames[0][bit] = step[bit].into()),
            Start::Anywhere => {}
        }
        own.constraints
            .extend(copy(&own.invariant, &mut own.gates, &own.frames, 0));
        own
    }

    pub fn steps(&self) -> usize {
        self.frames.len() - 1
    }

    fn add_frame(&mut self, width: usize) {
        let mut frame = vec![Signal::FALSE; width];
        self.bits
            .iter()
            .for_each(|&bit| frame[bit] = self.gates.leaf(bit, self.frames.len() as i32));
        self.frames.push(frame);
    }

    pub fn add_step(&mut self, meter: &mut Meter) -> Result<()> {
        let (now, size) = (self.steps(), self.gates.len());
        self.add_frame(self.frames[0].len());
        let values = copy(&self.updates.1, &mut self.gates, &self.frames, now);
        self.updates
            .0
            .iter()
            .zip(values)
            .for_each(|(&bit, value)| self.frames[now + 1][bit] = value);
        self.constraints
            .extend(copy(&self.transition, &mut self.gates, &self.frames, now));
        self.constraints.extend(copy(
            &self.invariant,
            &mut self.gates,
            &self.frames,
            now + 1,
        ));
        meter.afford(
            self.gates.len() + self.frames.len() * (1 + self.frames[0].len() / 8),
            Gates::GATE_BYTES,
        )?;
        meter.spend(16 + 4 * (self.gates.len() - size))
    }

    /// The roots of a cone of the system at a step.
    pub fn at(&mut self, cone: &Cone, step: usize) -> Vec<Signal> {
        copy(cone, &mut self.gates, &self.frames, step)
    }

    /// Where the state at a step has these values.
    pub fn state_is(&mut self, step: usize, value: &BitValue) -> Signal {
        let same = |&bit: &usize| {
            let other = value(&mut self.gates, &self.frames, bit);
            self.gates.iff(self.frames[step][bit], other)
        };
        let bits = self.states.iter().map(same).collect();
        self.gates.and_all(bits)
    }

    /// The first steps under some values of the variables, and the loop that they select.
    pub fn path(
        &self,
        steps: usize,
        selectors: &[Signal],
        value: &mut dyn FnMut(Leaf) -> bool,
    ) -> Path {
        let (frames, width) = (&self.frames[..=steps], self.frames[0].len());
        let values = self
            .gates
            .cone(&[&frames.concat(), selectors].concat())
            .evaluate(value);
        let steps = (0..frames.len())
            .map(|at| values[at * width..][..width].into())
            .collect();
        Path {
            steps,
            loop_start: values[frames.len() * width..]
                .iter()
                .position(|&is_chosen| is_chosen),
        }
    }
}

fn copy(cone: &Cone, gates: &mut Gates, frames: &[Vec<Signal>], step: usize) -> Vec<Signal> {
    cone.copy_into(gates, &mut |_, leaf| {
        frames[step + leaf.time as usize][leaf.index()]
    })
}
