//! SAT sweeping: merges the gates that simulation cannot tell apart and the solver proves equal.

use super::{
    cone::Cone,
    gates::{Gates, Leaf, Signal, all_lanes},
    sat::GateSolver,
    search::{Witness, skewed},
};
use crate::base::{Meter, Random, Result};
use crate::sat::HAS_SOLVER;
use alloc::{rc::Rc, vec, vec::Vec};
use hashbrown::HashMap;

/// The rounds of 64 random patterns that come before the first question. They cost less than the
/// few models that they save.
const RANDOM_ROUNDS: usize = 32;

/// A solver that has answered this many questions and holds this many variables is replaced: each
/// model that it finds costs time for all of them.
const RECYCLE_QUESTIONS: usize = 200;
const RECYCLE_VARIABLES: usize = 2000;

/// A neighbour of a model flips about one of its variables, but at least one in 2 to this power,
/// since each halving takes another random word.
const MAX_RARITY: u32 = 8;

/// A sweep from the inputs to the roots. After an error it can go on from the gate that it was at.
pub(crate) struct Sweep {
    pub(super) cone: Rc<Cone>,
    /// The steps that the solver has for each pair of gates.
    effort: u64,
    /// By gate: its value in the first pattern, and a hash of its values relative to that in all
    /// patterns.
    phases: Vec<bool>,
    signatures: Vec<u64>,
    /// By signature: the first gate that has it.
    leaders: HashMap<u64, usize>,
    values: Vec<u64>,
    random_rounds: usize,
    patterns: Random,
    neighbours: Random,
    merged: Gates,
    /// For each gate that has been passed: what it is in `merged`.
    images: Vec<Signal>,
    solver: GateSolver,
    questions: usize,
    /// Whether the solver has left a pair undecided, so that more effort might merge more.
    pub has_given_up: bool,
}

impl Sweep {
    pub fn new(cone: Rc<Cone>, effort: u64) -> Self {
        let mut values = Vec::new();
        cone.simulate(&mut values, |_| 0);
        Self {
            cone,
            effort,
            phases: values.iter().map(|&value| value != 0).collect(),
            signatures: vec![0; values.len()],
            leaders: HashMap::new(),
            images: Vec::with_capacity(values.len()),
            values,
            random_rounds: 0,
            patterns: Random::new(0),
            neighbours: Random::new(1),
            merged: Gates::default(),
            solver: GateSolver::new(),
            questions: 0,
            has_given_up: false,
        }
    }

    /// The same roots with fewer gates.
    pub fn run(&mut self, meter: &mut Meter) -> Result<Cone> {
        if !HAS_SOLVER {
            // Only equal structures can be merged, and they are already.
            return Ok(Cone::clone(&self.cone));
        }
        while self.random_rounds < RANDOM_ROUNDS {
            let round = self.random_rounds;
            let patterns = &mut self.patterns;
            self.cone
                .simulate(&mut self.values, |_| skewed(patterns, round));
            self.refine_signatures();
            self.random_rounds += 1;
            meter.spend(self.values.len() / 2)?;
        }
        while self.images.len() < self.cone.gates.len() {
            let image = self.next_image(meter)?;
            self.images.push(image);
        }
        let roots = self.cone.roots.iter().map(|root| root.mapped(&self.images));
        Ok(self.merged.cone(&Vec::from_iter(roots)))
    }

    /// An earlier gate that the next one is proven to equal, or else its copy.
    fn next_image(&mut self, meter: &mut Meter) -> Result<Signal> {
        let at = self.images.len();
        let gate = self.cone.gates[at].map(|operand| operand.mapped(&self.images));
        let copy = self.merged.add(gate);
        loop {
            let leader = *self.leaders.entry(self.signatures[at]).or_insert(at);
            if leader == at {
                return Ok(copy);
            }
            let twin = self.images[leader].flip_if(self.phases[at] != self.phases[leader]);
            match meter.within(self.effort, |meter| self.can_differ(copy, twin, meter))? {
                Some(false) => return Ok(twin),
                Some(true) => {
                    self.simulate_around_model();
                    self.leaders.clear();
                    let earlier = self.signatures[..at].iter().copied().zip(0..at);
                    self.leaders.extend(earlier.rev());
                    meter.spend(self.values.len() / 2)?;
                }
                None => {
                    self.has_given_up = true;
                    return Ok(copy);
                }
            }
        }
    }

    /// Mixes the patterns in `values` into the signatures.
    fn refine_signatures(&mut self) {
        let gates = self.values.iter().zip(&self.phases);
        for (signature, (value, &phase)) in self.signatures.iter_mut().zip(gates) {
            let mixed = (*signature ^ value ^ all_lanes(phase)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            *signature = mixed ^ mixed >> 29;
        }
    }

    /// The solver's model is the first pattern, and the others differ from it in a few variables.
    fn simulate_around_model(&mut self) {
        let model: Witness = self.solver.model().collect();
        let mut random = Random::new(self.neighbours.bits());
        let rarity = model.len().max(2).ilog2().min(MAX_RARITY);
        let lanes = |leaf: Leaf| match model.get(&leaf) {
            Some(&value) => {
                all_lanes(value) ^ (0..rarity).fold(!1, |flips, _| flips & random.bits())
            }
            None => random.bits(),
        };
        self.cone.simulate(&mut self.values, lanes);
        self.refine_signatures();
    }

    fn can_differ(&mut self, a: Signal, b: Signal, meter: &mut Meter) -> Result<bool> {
        if a == b {
            return Ok(false);
        }
        self.questions += 1;
        if self.questions > RECYCLE_QUESTIONS && self.solver.variables() > RECYCLE_VARIABLES {
            self.solver = GateSolver::new();
            self.questions = 0;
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
