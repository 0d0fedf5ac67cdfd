//! The one unroller: a machine's steps as gates over time.

use super::{
    machine::Machine,
    path::{Path, Valuation},
};
use crate::base::{Meter, Result};
use crate::circuit::{Gates, Signal, Witness};
use alloc::{rc::Rc, vec::Vec};

/// Entering a new gate in the store.
const STEPS_PER_NEW_GATE: usize = 4;

/// The lists of a frame, however small the machine is.
const STEPS_PER_FRAME: usize = 16;
const BYTES_PER_FRAME: usize = 256;

/// Where paths begin.
#[derive(Clone, Copy)]
pub(crate) enum Start<'a> {
    Initial,
    Anywhere,
    At(&'a Valuation),
}

/// The signals of a machine at one step.
pub(crate) struct Frame {
    pub variables: Vec<Signal>,
    /// In the first frame of a path from an initial state, these include what that must meet.
    pub constraints: Vec<Signal>,
    pub bad: Vec<Signal>,
    pub justice: Vec<Vec<Signal>>,
    pub fairness: Vec<Signal>,
}

/// In its gates, leaf `i` at time `t` is input `i` at step `t`, or a latch that may start at either
/// value.
pub(crate) struct Unroller {
    pub machine: Rc<Machine>,
    pub gates: Gates,
    pub frames: Vec<Frame>,
    /// The latches in the frame that comes next.
    pub next_state: Vec<Signal>,
    starts_initially: bool,
}

impl Unroller {
    /// It has no frame yet.
    pub fn new(machine: Rc<Machine>, start: Start) -> Self {
        let mut gates = Gates::default();
        let mut next_state = Vec::new();
        for (variable, latch) in (machine.inputs..).zip(&machine.latches) {
            let value = match start {
                Start::Initial => latch.init,
                Start::Anywhere => None,
                Start::At(step) => Some(step[variable]),
            };
            next_state.push(value.map_or_else(|| gates.leaf(variable, 0), Signal::from));
        }
        Self {
            machine,
            gates,
            frames: Vec::new(),
            next_state,
            starts_initially: matches!(start, Start::Initial),
        }
    }

    /// Adds frames until there are at least so many.
    pub fn extend_to(&mut self, frames: usize, meter: &mut Meter) -> Result<()> {
        while self.frames.len() < frames {
            let gates_before = self.gates.len();
            self.add_frame();
            let frame_bytes = BYTES_PER_FRAME + size_of::<Signal>() * self.machine.width();
            let frames_as_gates = self.frames.len() * frame_bytes.div_ceil(Gates::GATE_BYTES);
            meter.afford(self.gates.len() + frames_as_gates, Gates::GATE_BYTES)?;
            let copying = STEPS_PER_NEW_GATE * (self.gates.len() - gates_before);
            meter.spend(STEPS_PER_FRAME + copying.max(self.machine.gates.len()))?;
        }
        Ok(())
    }

    fn add_frame(&mut self) {
        let machine = &self.machine;
        let time = self.frames.len() as i32;
        let inputs = (0..machine.inputs).map(|input| self.gates.leaf(input, time));
        let variables = Vec::from_iter(inputs.chain(self.next_state.drain(..)));
        let images = machine.images_in(&mut self.gates, &variables);
        let copy =
            |list: &Vec<Signal>| Vec::from_iter(list.iter().map(|root| root.mapped(&images)));
        let mut constraints = copy(&machine.constraints);
        if time == 0 && self.starts_initially {
            constraints.extend(copy(&machine.initial));
        }
        self.next_state.extend(
            machine
                .latches
                .iter()
                .map(|latch| latch.next.mapped(&images)),
        );
        self.frames.push(Frame {
            variables,
            constraints,
            bad: copy(&machine.bad),
            justice: machine.justice.iter().map(copy).collect(),
            fairness: copy(&machine.fairness),
        });
    }

    pub fn state(&self, step: usize) -> &[Signal] {
        &self.frames[step].variables[self.machine.inputs..]
    }

    /// Where some bad signal holds at a step.
    pub fn is_bad(&mut self, step: usize) -> Signal {
        self.gates.or_all(self.frames[step].bad.clone())
    }

    /// By step and bad signal: where it holds, and the constraints have held up to that step.
    pub fn violations(&mut self) -> Vec<Vec<Signal>> {
        let mut allowed = Signal::TRUE;
        let mut violations = Vec::new();
        for frame in &self.frames {
            let here = self.gates.and_all(frame.constraints.clone());
            allowed = self.gates.and(allowed, here);
            let violation = |&bad| self.gates.and(allowed, bad);
            violations.push(frame.bad.iter().map(violation).collect());
        }
        violations
    }

    /// Where the latches at a step equal some signals.
    pub fn has_state(&mut self, step: usize, state: &[Signal]) -> Signal {
        let latches = self.frames[step].variables[self.machine.inputs..].iter();
        let same = latches.zip(state).map(|(&a, &b)| self.gates.iff(a, b));
        let same = same.collect();
        self.gates.and_all(same)
    }

    /// Where the state at a step differs from all before it.
    pub fn is_new(&mut self, step: usize, meter: &mut Meter) -> Result<Signal> {
        let state = self.state(step).to_vec();
        let mut differs = Vec::new();
        for earlier in 0..step {
            differs.push(!self.has_state(earlier, &state));
            meter.afford(self.gates.len(), Gates::GATE_BYTES)?;
            meter.spend(1 + STEPS_PER_NEW_GATE * state.len())?;
        }
        Ok(self.gates.and_all(differs))
    }

    /// What must all hold on a path on which induction of some depth fails: that many good steps
    /// and then a bad one, all in different states.
    pub fn induction_step(&mut self, depth: usize, meter: &mut Meter) -> Result<Vec<Signal>> {
        self.extend_to(depth.saturating_add(1), meter)?;
        let mut all = Vec::new();
        for step in 0..=depth {
            all.extend(&self.frames[step].constraints);
            all.push(self.is_new(step, meter)?);
            all.push(self.is_bad(step).flip_if(step < depth));
        }
        Ok(all)
    }

    /// The path up to a step under some values of the leaves. Its loop starts at the first of
    /// `loop_starts` that is true.
    pub fn path(&self, last: usize, loop_starts: &[Signal], model: &Witness) -> Path {
        let frames = &self.frames[..=last];
        let variables = frames.iter().flat_map(|frame| &frame.variables);
        let roots = Vec::from_iter(variables.chain(loop_starts).copied());
        let cone = self.gates.cone(&roots);
        let mut values = cone
            .evaluate(&mut |leaf| model.get(&leaf) == Some(&true))
            .into_iter();
        let step = |frame: &Frame| values.by_ref().take(frame.variables.len()).collect();
        Path {
            steps: frames.iter().map(step).collect(),
            loop_start: values.position(|starts| starts),
        }
    }
}
