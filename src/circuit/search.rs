//! Finds values that make one of some signals true, or proves that there are none.

use super::{
    cone::Cone,
    gates::{Gate, Leaf, Signal, all_lanes, counting_lanes},
};
use crate::base::{Code, Error, Meter, Random, Result, keywords};
use crate::dd::{Manager, Reordering};
use alloc::{vec, vec::Vec};
use core::array::from_fn;
use hashbrown::HashMap;

keywords! {
    /// A way to decide whether a signal can be true.
    pub enum Prover: "prover" {
        /// The other three in turn, with growing effort.
        Auto = "auto",
        /// Random patterns, then all of them. That ends only for about 30 variables or fewer.
        Simulation = "simulation",
        /// BDDs, with sifting.
        Bdd = "bdd",
        /// SAT sweeping, then the solver on what is left. Needs the `sat` feature.
        Sat = "sat",
    }
}

/// Values of variables. Those that are left out are false.
pub(crate) type Witness = HashMap<Leaf, bool>;

/// Random lanes that are, by turns, balanced, mostly 0, balanced and mostly 1. Wide gates need the
/// skewed ones.
pub(crate) fn skewed(random: &mut Random, round: usize) -> u64 {
    let rare =
        |random: &mut Random| (0..2 + round / 4 % 4).fold(!0, |lanes, _| lanes & random.bits());
    match round % 4 {
        1 => rare(random),
        3 => !rare(random),
        _ => random.bits(),
    }
}

impl Cone {
    /// Values under which some root is true. They are checked.
    pub fn witness(&self, prover: Prover, meter: &mut Meter) -> Result<Option<Witness>> {
        let found = self.search(prover, meter)?;
        match &found {
            Some(witness)
                if !self
                    .evaluate(&mut |leaf| witness.get(&leaf) == Some(&true))
                    .contains(&true) =>
            {
                Err(Error::internal("a witness does not satisfy its circuit"))
            }
            _ => Ok(found),
        }
    }

    fn search(&self, prover: Prover, meter: &mut Meter) -> Result<Option<Witness>> {
        if prover == Prover::Sat && !cfg!(feature = "sat") {
            return Err(Error::new(
                Code::Unsupported,
                "this build has no SAT solver",
            ));
        }
        let uses = |engine: Prover| prover == Prover::Auto || prover == engine;
        #[cfg_attr(not(feature = "sat"), expect(unused_mut))]
        let (mut open, mut random) = (self.undecided(), Random::new(0));
        let (mut effort, mut diagrams_fit) = (1u64 << 18, true);
        while !open.roots.is_empty() {
            meter.progress.size = open.gates.len();
            if uses(Prover::Simulation) {
                let (width, cost) = (open.leaves().count(), open.gates.len() as u64 / 32 + 1);
                let blocks = 1u64 << width.saturating_sub(6).min(63);
                if blocks.saturating_mul(cost) / 32 <= effort {
                    return open.simulate_blocks(blocks, &mut counting_lanes, meter);
                }
                let rounds = (effort / cost / 16).max(16);
                let found = open.simulate_blocks(
                    rounds,
                    &mut |_, round| skewed(&mut random, round as usize),
                    meter,
                )?;
                if found.is_some() {
                    return Ok(found);
                }
            }
            #[cfg(feature = "sat")]
            if uses(Prover::Sat) {
                if let Some(answer) =
                    meter.within(effort.saturating_mul(2), |meter| open.by_solver(meter))?
                {
                    return Ok(answer);
                }
                let allowance = effort
                    .saturating_mul(8)
                    .saturating_add(1000 * open.gates.len() as u64);
                if let Some(swept) =
                    meter.within(allowance, |meter| open.swept(effort / 8, meter))?
                {
                    open = swept.undecided();
                }
            }
            if uses(Prover::Bdd) && diagrams_fit {
                let allowance = if prover == Prover::Bdd {
                    u64::MAX
                } else {
                    effort.saturating_mul(2)
                };
                match meter.within(allowance, |meter| open.by_diagrams(meter)) {
                    Ok(Some(answer)) => return Ok(answer),
                    Ok(None) => {}
                    Err(error) if prover == Prover::Auto && error.code().is_out_of_room() => {
                        diagrams_fit = false
                    }
                    Err(error) => return Err(error),
                }
            }
            effort = effort.saturating_mul(4);
        }
        Ok(None)
    }

    /// Without the roots that are plainly false.
    fn undecided(&self) -> Self {
        self.part(&Vec::from_iter(
            self.roots
                .iter()
                .copied()
                .filter(|&root| root != Signal::FALSE),
        ))
    }

    /// `lanes` is given a variable's place among the leaves, and the number of the block.
    fn simulate_blocks(
        &self,
        blocks: u64,
        lanes: &mut dyn FnMut(usize, u64) -> u64,
        meter: &mut Meter,
    ) -> Result<Option<Witness>> {
        // Several blocks go through each gate together, which spreads the cost of decoding it.
        const BATCH: usize = 8;
        let mut values = vec![[0u64; BATCH]; self.gates.len()];
        for first in (0..blocks).step_by(BATCH) {
            let mut leaves = 0;
            for (at, gate) in self.gates.iter().enumerate() {
                let of = |signal: Signal, block: usize| {
                    values[signal.index()][block] ^ all_lanes(signal.is_complement())
                };
                values[at] = match *gate {
                    Gate::False => continue,
                    Gate::Leaf(_) => {
                        leaves += 1;
                        from_fn(|block| lanes(leaves - 1, first + block as u64))
                    }
                    Gate::And([a, b]) => from_fn(|block| of(a, block) & of(b, block)),
                    Gate::Xor([a, b]) => from_fn(|block| of(a, block) ^ of(b, block)),
                    Gate::Ite([c, t, e]) => {
                        from_fn(|block| of(c, block) & of(t, block) | !of(c, block) & of(e, block))
                    }
                };
            }
            for block in 0..BATCH {
                let word = |signal: &Signal| {
                    values[signal.index()][block] ^ all_lanes(signal.is_complement())
                };
                let Some(pattern) = self
                    .roots
                    .iter()
                    .map(word)
                    .find(|&hits| hits != 0)
                    .map(u64::trailing_zeros)
                else {
                    continue;
                };
                let value = |(gate, words): (&Gate, &[u64; BATCH])| {
                    Some((gate.leaf()?, words[block] >> pattern & 1 == 1))
                };
                return Ok(Some(
                    self.gates.iter().zip(&values).filter_map(value).collect(),
                ));
            }
            meter.spend(self.gates.len() / 4 + 1)?;
        }
        Ok(None)
    }

    #[cfg(feature = "sat")]
    fn by_solver(&self, meter: &mut Meter) -> Result<Option<Witness>> {
        let (mut gates, mut solver) = (super::Gates::default(), super::Solver::new());
        for root in self.copy_into(&mut gates, &mut |gates, leaf| {
            gates.leaf(leaf.index(), leaf.time)
        }) {
            if solver.solve(&gates, &[root], meter)? {
                return Ok(Some(solver.model().collect()));
            }
            solver.require(&gates, &[!root]);
        }
        Ok(None)
    }

    /// Values that make the only root true, and that keep each of some wished values in turn if
    /// they can.
    #[cfg(feature = "sat")]
    pub fn witness_near(
        &self,
        wishes: &[(Leaf, bool)],
        meter: &mut Meter,
    ) -> Result<Option<Witness>> {
        let (mut gates, mut solver) = (super::Gates::default(), super::Solver::new());
        let root = self.copy_into(&mut gates, &mut |gates, leaf| {
            gates.leaf(leaf.index(), leaf.time)
        });
        solver.require(&gates, &root);
        let Some(mut model) = solver
            .solve(&gates, &[], meter)?
            .then(|| Witness::from_iter(solver.model()))
        else {
            return Ok(None);
        };
        for &(leaf, value) in wishes {
            let wish = gates.leaf(leaf.index(), leaf.time).flip_if(!value);
            if *model.entry(leaf).or_insert(value) != value
                && solver.solve(&gates, &[wish], meter)?
            {
                model.extend(solver.model());
            }
            solver.require(&gates, &[wish.flip_if(model[&leaf] != value)]);
        }
        Ok(Some(model))
    }

    fn by_diagrams(&self, meter: &mut Meter) -> Result<Option<Witness>> {
        let (manager, order) = (Manager::new(), self.depth_first_order());
        manager.set_auto_reorder(Some(Reordering::default()))?;
        manager.metered(meter, || {
            let declare = |leaf: &Leaf| Ok((*leaf, manager.variable(&leaf.name())?));
            let variables = order
                .iter()
                .map(declare)
                .collect::<Result<HashMap<_, _>>>()?;
            let roots = self.diagrams(&manager, &mut |leaf| Ok(variables[&leaf].clone()))?;
            let cube = roots.iter().find_map(|root| root.any_cube());
            Ok(cube.map(|cube| {
                cube.iter()
                    .map(|literal| (order[literal.var.index()], literal.value))
                    .collect()
            }))
        })
    }
}

#[cfg(not(feature = "sat"))]
impl Cone {
    /// Without a solver, only equal structures are merged, as they are already.
    pub fn swept(&self, _: u64, _: &mut Meter) -> Result<Self> {
        Ok(self.clone())
    }

    /// Values that make the only root true, and that keep each of some wished values in turn if
    /// they can.
    pub fn witness_near(
        &self,
        wishes: &[(Leaf, bool)],
        meter: &mut Meter,
    ) -> Result<Option<Witness>> {
        let manager = Manager::new();
        let variable = |leaf: Leaf| manager.variable(&leaf.name());
        manager.metered(meter, || {
            let mut set = self
                .diagrams(&manager, &mut |leaf| variable(leaf))?
                .swap_remove(0);
            let is_empty = set.is_false();
            let keep = |&(leaf, wished): &(Leaf, bool)| {
                let halves = [set.and_not(&variable(leaf)?)?, set.and(&variable(leaf)?)?];
                let value = wished != halves[usize::from(wished)].is_false();
                set = halves[usize::from(value)].clone();
                Ok((leaf, value))
            };
            (!is_empty)
                .then(|| wishes.iter().map(keep).collect())
                .transpose()
        })
    }
}
