//! SAT sweeping: merges the gates that simulation cannot tell apart and the solver proves equal.

use super::{
    cone::Cone,
    gates::{Gates, Leaf, Signal, all_lanes},
    sat::Solver,
    search::skewed,
};
use crate::base::{Meter, Random, Result};
use alloc::{vec, vec::Vec};
use hashbrown::HashMap;

const RANDOM_ROUNDS: usize = 32;

/// A solver that has answered this many questions and holds this many variables is replaced: each
/// model that it finds costs time for all of them.
const RECYCLE_AT: (usize, usize) = (200, 2000);

struct Sweep<'a> {
    cone: &'a Cone,
    /// By gate: its value in the first pattern, and a hash of its values relative to that in all
    /// patterns.
    phases: Vec<bool>,
    signatures: Vec<u64>,
    values: Vec<u64>,
    random: Random,
    merged: Gates,
    solver: Solver,
    questions: usize,
}

impl Cone {
    /// The same roots with fewer gates. The solver has `effort` steps for each pair.
    pub fn swept(&self, effort: u64, meter: &mut Meter) -> Result<Self> {
        let mut sweep = Sweep::new(self, meter)?;
        let (mut images, mut leaders) = (Vec::with_capacity(self.gates.len()), HashMap::new());
        for (at, gate) in self.gates.iter().enumerate() {
            let mut image = sweep
                .merged
                .add(gate.map(|operand| operand.mapped(&images)));
            loop {
                let leader: usize = *leaders.entry(sweep.signatures[at]).or_insert(at);
                let Some(twin) = images
                    .get(leader)
                    .map(|own| own.flip_if(sweep.phases[at] != sweep.phases[leader]))
                else {
                    break;
                };
                match meter.within(effort, |meter| sweep.can_differ(image, twin, meter))? {
                    Some(true) => {
                        sweep.simulate_around_model(meter)?;
                        leaders.clear();
                        leaders.extend(sweep.signatures[..at].iter().copied().zip(0..at).rev());
                    }
                    verdict => {
                        image = verdict.map_or(image, |_| twin);
                        break;
                    }
                }
            }
            images.push(image);
        }
        Ok(sweep.merged.cone(&Vec::from_iter(
            self.roots.iter().map(|root| root.mapped(&images)),
        )))
    }
}

impl<'a> Sweep<'a> {
    fn new(cone: &'a Cone, meter: &mut Meter) -> Result<Self> {
        let (mut values, mut random) = (Vec::new(), Random::new(0));
        cone.simulate(&mut values, |_| 0);
        let (phases, signatures) = (
            values.iter().map(|&value| value != 0).collect(),
            vec![0; values.len()],
        );
        let (merged, solver) = (Gates::default(), Solver::new());
        let mut sweep = Self {
            cone,
            phases,
            signatures,
            values,
            random: Random::new(1),
            merged,
            solver,
            questions: 0,
        };
        for round in 0..RANDOM_ROUNDS {
            sweep.simulate(&mut |_| skewed(&mut random, round), meter)?;
        }
        Ok(sweep)
    }

    fn simulate(&mut self, leaf: &mut dyn FnMut(Leaf) -> u64, meter: &mut Meter) -> Result<()> {
        self.cone.simulate(&mut self.values, leaf);
        for ((signature, value), &phase) in self
            .signatures
            .iter_mut()
            .zip(&self.values)
            .zip(&self.phases)
        {
            let mixed = (*signature ^ value ^ all_lanes(phase)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            *signature = mixed ^ mixed >> 29;
        }
        meter.spend(self.values.len() / 2)
    }

    /// The solver's model is the first pattern, and the others differ from it in a few variables.
    fn simulate_around_model(&mut self, meter: &mut Meter) -> Result<()> {
        let model: HashMap<Leaf, bool> = self.solver.model().collect();
        let mut random = Random::new(self.random.bits());
        let rarity = model.len().max(2).ilog2().min(8);
        let mut lanes = |leaf: Leaf| match model.get(&leaf) {
            Some(&value) => {
                all_lanes(value) ^ (0..rarity).fold(!1, |flips, _| flips & random.bits())
            }
            None => random.bits(),
        };
        self.simulate(&mut lanes, meter)
    }

    fn can_differ(&mut self, a: Signal, b: Signal, meter: &mut Meter) -> Result<bool> {
        if a == b {
            return Ok(false);
        }
        self.questions += 1;
        if self.questions > RECYCLE_AT.0 && self.solver.variables() > RECYCLE_AT.1 {
            (self.solver, self.questions) = (Solver::new(), 0);
        }
        for (a, b) in [(a, !b), (!a, b)] {
            if self.solver.solve(&self.merged, &[a, b], meter)? {
                return Ok(true);
            }
            self.solver.require(&self.merged, &[!a, !b]);
        }
        Ok(false)
    }
}
