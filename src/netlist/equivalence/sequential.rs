//! Whether an output of a machine can ever be 1. The engines take turns, with growing effort.

use super::{Stimulus, correspondence};
use crate::base::{Meter, Random, Result};
use crate::circuit::{Gates, Leaf, Prover, Witness, all_lanes, skewed};
use crate::netlist::logic::Logic;
use crate::system::{CheckOptions, Checker, Question};
use alloc::{format, vec::Vec};

/// Inputs that raise an output at some step, or `None` if there are none. Every latch has an
/// initial value.
pub fn search(mut miter: Logic, prover: Prover, meter: &mut Meter) -> Result<Option<Stimulus>> {
    if prover == Prover::Bdd {
        return by_traversal(&miter, meter);
    }
    let (mut effort, mut depth, mut no_room) = (1u64 << 19, 1, None);
    loop {
        let size = miter.cone.gates.len() as u64;
        // Traversal comes first, since its counterexamples are the shortest.
        if no_room.is_none() {
            match meter.within(effort, |meter| by_traversal(&miter, meter)) {
                Ok(Some(answer)) => return Ok(answer),
                Ok(None) => {}
                Err(error) if error.code().is_out_of_room() => no_room = Some(error),
                Err(error) => return Err(error),
            }
        }
        let steps = (effort / size).clamp(64, 1 << 14) as usize;
        if let Some(stimulus) = by_simulation(&miter, steps, effort, meter)? {
            return Ok(Some(stimulus));
        }
        let allowance = effort.saturating_mul(2).saturating_add(4000 * size);
        if let Some(merged) = meter.within(allowance, |meter| {
            correspondence::merged(&miter, effort / 16, meter)
        })? {
            miter = merged;
        }
        let in_any_state = miter.cone.part(miter.outputs());
        if meter
            .within(effort, |meter| in_any_state.witness(prover, meter))?
            .is_some_and(|found| found.is_none())
        {
            return Ok(None);
        }
        let deepen = |meter: &mut Meter| loop {
            match by_unrolling(&miter, depth, prover, meter)? {
                Some(stimulus) => return Ok(stimulus),
                None => depth *= 2,
            }
        };
        match meter.within(effort, deepen) {
            Ok(Some(stimulus)) => return Ok(Some(stimulus)),
            Err(error) if !error.code().is_out_of_room() => return Err(error),
            _ => {}
        }
        // Without traversal, more effort is unlikely to end in a proof.
        if let Some(error) = no_room.take_if(|_| effort > 1 << 28) {
            return Err(error);
        }
        effort = effort.saturating_mul(4);
    }
}

fn by_traversal(miter: &Logic, meter: &mut Meter) -> Result<Option<Stimulus>> {
    let (mut system, outputs) =
        miter.system((0..miter.inputs + miter.initial.len()).map(|at| format!("{at}")));
    let alarm = system.gates.or_all(outputs);
    let question = Question::Invariant(system.invariant(!alarm));
    let verdict = Checker::new(system).check(question, &CheckOptions::default(), meter)?;
    Ok(verdict.trace.map(|trace| {
        trace
            .path
            .steps
            .into_iter()
            .map(|bits| bits[..miter.inputs].into())
            .collect()
    }))
}

fn by_simulation(
    miter: &Logic,
    steps: usize,
    seed: u64,
    meter: &mut Meter,
) -> Result<Option<Stimulus>> {
    let mut found = None;
    miter.simulate_at_random(steps, seed, meter, &mut |step, values, _| {
        let hits = miter
            .outputs()
            .iter()
            .fold(0, |hits, output| hits | output.lanes(values));
        found = (hits != 0).then(|| (step, hits.trailing_zeros()));
        found.is_none()
    })?;
    let Some((last, pattern)) = found else {
        return Ok(None);
    };
    let mut stimulus = Stimulus::new();
    miter.simulate_at_random(last + 1, seed, meter, &mut |_, _, sources| {
        stimulus.push(
            sources[..miter.inputs]
                .iter()
                .map(|word| word >> pattern & 1 == 1)
                .collect(),
        );
        true
    })?;
    Ok(Some(stimulus))
}

fn by_unrolling(
    miter: &Logic,
    steps: usize,
    prover: Prover,
    meter: &mut Meter,
) -> Result<Option<Stimulus>> {
    let mut gates = Gates::default();
    let outputs = miter.unrolled(&mut gates, steps, meter)?.concat();
    let witness = gates.cone(&outputs).witness(prover, meter)?;
    Ok(witness.map(|witness| {
        (0..steps)
            .map(|time| miter.inputs_at(&witness, time as i32))
            .collect()
    }))
}

impl Logic {
    pub(super) fn inputs_at(&self, witness: &Witness, time: i32) -> Vec<bool> {
        (0..self.inputs as u32)
            .map(|variable| witness.get(&Leaf { variable, time }) == Some(&true))
            .collect()
    }

    /// The words of all variables in the initial state.
    fn initial_sources(&self) -> Vec<u64> {
        (0..self.inputs)
            .map(|_| 0)
            .chain(
                self.initial
                    .iter()
                    .map(|&value| all_lanes(value == Some(true))),
            )
            .collect()
    }

    fn load(&self, values: &[u64], sources: &mut [u64]) {
        sources[self.inputs..]
            .iter_mut()
            .zip(self.next())
            .for_each(|(word, next)| *word = next.lanes(values));
    }

    /// Shows `watch` the step, and the words of the gates and of the variables, for as long as it
    /// returns true. In some patterns an input is mostly 0 or mostly 1, as a reset has to be for
    /// anything to happen.
    pub(super) fn simulate_at_random(
        &self,
        steps: usize,
        seed: u64,
        meter: &mut Meter,
        watch: &mut impl FnMut(usize, &[u64], &[u64]) -> bool,
    ) -> Result<()> {
        let (mut random, mut values, mut sources) =
            (Random::new(seed), Vec::new(), self.initial_sources());
        let habits: Vec<(u64, u64)> = (0..self.inputs)
            .map(|_| (random.bits(), random.bits()))
            .collect();
        for step in 0..steps {
            for (word, (is_steady, usual)) in sources.iter_mut().zip(&habits) {
                *word = is_steady & (usual ^ skewed(&mut random, 13)) | !is_steady & random.bits();
            }
            self.cone
                .simulate(&mut values, |leaf| sources[leaf.index()]);
            meter.spend(values.len() / 8 + self.inputs + 1)?;
            if !watch(step, &values, &sources) {
                break;
            }
            self.load(&values, &mut sources);
        }
        Ok(())
    }

    /// The first step at which an output is 1, and that output.
    pub(super) fn first_alarm(&self, stimulus: &Stimulus) -> Option<(usize, usize)> {
        let (mut values, mut sources) = (Vec::new(), self.initial_sources());
        stimulus.iter().enumerate().find_map(|(step, inputs)| {
            sources
                .iter_mut()
                .zip(inputs)
                .for_each(|(word, &value)| *word = all_lanes(value));
            self.cone
                .simulate(&mut values, |leaf| sources[leaf.index()]);
            self.load(&values, &mut sources);
            self.outputs()
                .iter()
                .position(|output| output.lanes(&values) != 0)
                .map(|output| (step, output))
        })
    }
}
