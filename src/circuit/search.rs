//! Finds values that make one of some signals true, or proves that there are none.

use super::{
    cone::Cone,
    diagrams::DiagramBuilder,
    gates::{Gate, Gates, Leaf, Signal, all_lanes, counting_lanes},
    sat::GateSolver,
    schedule::{Resumable, Running, Scheduler},
    sweep::Sweep,
};
use crate::base::{Error, Meter, Random, Result, keywords};
use crate::dd::{Manager, Reordering};
use crate::sat::{HAS_SOLVER, require_solver};
use alloc::{boxed::Box, rc::Rc, vec, vec::Vec};
use core::array::from_fn;
use hashbrown::HashMap;

/// The effort of the first round: some milliseconds, in which most questions are settled.
const FIRST_EFFORT: u64 = 1 << 18;

/// The solver and the diagrams each get twice a round's effort.
const DIRECT_WEIGHT: u64 = 2;

/// Sweeping wins on most miters, and is of no use until it ends. So it gets the largest share, and
/// on top of that enough to ask an easy question about each gate.
const SWEEP_WEIGHT: u64 = 8;
const SWEEP_STEPS_PER_GATE: u64 = 1000;

/// In a sweep, one pair of gates may take this fraction of a round's effort.
const PAIRS_PER_EFFORT: u64 = 8;

/// How many gates are simulated on a block of 64 patterns in the time of one step.
const GATES_PER_STEP: u64 = 32;

/// Exhaustive simulation is sure to end, so it may take this many times a round's effort.
const EXHAUSTIVE_WEIGHT: u64 = 32;

/// Random patterns find a model early or never, so they get this fraction of a round's effort, and
/// at least this many blocks.
const RANDOM_FRACTION: u64 = 16;
const MIN_RANDOM_BLOCKS: u64 = 16;

/// Several blocks go through each gate together, which spreads the cost of decoding it.
const BATCH: usize = 8;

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
    // From one lane in 4 to one in 32.
    let halvings = 2 + round / 4 % 4;
    let mut rare = || (0..halvings).fold(!0, |lanes, _| lanes & random.bits());
    match round % 4 {
        1 => rare(),
        3 => !rare(),
        _ => random.bits(),
    }
}

/// How an engine on a cone ends.
enum Finding {
    /// A model, or the proof that there is none.
    Decided(Option<Witness>),
    /// The same roots, in no more gates.
    Swept(Cone),
    /// Nothing at this effort.
    Inconclusive,
}

#[derive(Clone, Copy, PartialEq)]
enum Approach {
    Simulation,
    Solver,
    Sweeping,
    Diagrams,
}

/// The search for values under which some root of a cone is true.
pub(crate) struct CombinationalSearch {
    /// As it was asked, but for the roots that are plainly false.
    asked: Rc<Cone>,
    /// What sweeping has left of it.
    open: Rc<Cone>,
    approaches: &'static [Approach],
    scheduler: Scheduler<'static, Finding>,
}

impl CombinationalSearch {
    pub fn new(cone: &Cone, prover: Prover) -> Self {
        use Approach::*;
        let approaches: &[Approach] = match prover {
            Prover::Auto if HAS_SOLVER => &[Simulation, Solver, Sweeping, Diagrams],
            Prover::Auto => &[Simulation, Diagrams],
            Prover::Simulation => &[Simulation],
            Prover::Bdd => &[Diagrams],
            Prover::Sat => &[Solver, Sweeping],
        };
        Self::with(cone, approaches)
    }

    /// By one solver, without sweeping.
    pub fn by_solver(cone: &Cone) -> Self {
        Self::with(cone, &[Approach::Solver])
    }

    /// As [`Prover::Auto`], but for roots that a sweep is expected to prove false.
    pub fn sweeping_first(cone: &Cone) -> Self {
        use Approach::*;
        if !HAS_SOLVER {
            return Self::new(cone, Prover::Auto);
        }
        Self::with(cone, &[Sweeping, Solver, Diagrams, Simulation])
    }

    fn with(cone: &Cone, approaches: &'static [Approach]) -> Self {
        let asked = Rc::new(cone.without_false_roots());
        Self {
            open: asked.clone(),
            asked,
            approaches,
            scheduler: Scheduler::new(approaches.len(), FIRST_EFFORT),
        }
    }

    /// The values, which are checked, or `None` if there are none. After a limit on steps it can be
    /// called again, and goes on.
    pub fn run(&mut self, meter: &mut Meter) -> Result<Option<Witness>> {
        while !self.open.roots.is_empty() {
            meter.progress.size = self.open.gates.len();
            let start = &mut |index, effort| start(self.approaches[index], &self.open, effort);
            let Some((index, finding)) = self.scheduler.next_outcome(start, meter)? else {
                return Err(Error::internal("a search has no engine left"));
            };
            match finding {
                Ok(Finding::Decided(witness)) => return self.checked(witness),
                Ok(Finding::Swept(cone)) => {
                    let swept = cone.without_false_roots();
                    if swept.gates.len() < self.open.gates.len() || swept.roots.is_empty() {
                        self.open = Rc::new(swept);
                        self.scheduler.restart_paused();
                    }
                    self.scheduler.restart(index);
                }
                Ok(Finding::Inconclusive) => self.scheduler.restart(index),
                // The others need far less room than diagrams do.
                Err(_) if index > 0 && self.approaches[index] == Approach::Diagrams => {}
                Err(error) => return Err(error),
            }
        }
        Ok(None)
    }

    fn checked(&self, found: Option<Witness>) -> Result<Option<Witness>> {
        if let Some(witness) = &found {
            let value = &mut |leaf| witness.get(&leaf) == Some(&true);
            if !self.asked.evaluate(value).contains(&true) {
                return Err(Error::internal("a witness does not satisfy its circuit"));
            }
        }
        Ok(found)
    }
}

fn start(approach: Approach, cone: &Rc<Cone>, effort: u64) -> Running<'static, Finding> {
    match approach {
        Approach::Simulation => Box::new(BlockSimulation::new(cone.clone(), effort)),
        Approach::Solver => Box::new(RootByRoot::new(cone)),
        Approach::Sweeping => Box::new(Sweep::new(cone.clone(), effort / PAIRS_PER_EFFORT)),
        Approach::Diagrams => Box::new(RootDiagrams::new(cone.clone())),
    }
}

/// Simulates all patterns if the effort allows it, and otherwise some random ones.
struct BlockSimulation {
    cone: Rc<Cone>,
    /// Without it, the patterns count through all values.
    random: Option<Random>,
    next_block: u64,
    blocks: u64,
}

impl BlockSimulation {
    fn new(cone: Rc<Cone>, effort: u64) -> Self {
        let block_cost = cone.gates.len() as u64 / GATES_PER_STEP + 1;
        // A block holds all values of six variables.
        let all_blocks = 1u64 << cone.leaves().count().saturating_sub(6).min(63);
        let mut simulation = Self {
            cone,
            random: None,
            next_block: 0,
            blocks: all_blocks,
        };
        if all_blocks.saturating_mul(block_cost) / EXHAUSTIVE_WEIGHT > effort {
            simulation.random = Some(Random::new(effort - FIRST_EFFORT));
            simulation.blocks = (effort / block_cost / RANDOM_FRACTION).max(MIN_RANDOM_BLOCKS);
        }
        simulation
    }

    /// Fills in the words of every gate for the next batch of blocks.
    fn simulate_batch(&mut self, values: &mut [[u64; BATCH]]) {
        let mut leaves = 0;
        for (at, gate) in self.cone.gates.iter().enumerate() {
            let of = |signal: Signal, block: usize| {
                values[signal.index()][block] ^ all_lanes(signal.is_complement())
            };
            values[at] = match *gate {
                Gate::False => continue,
                Gate::Leaf(_) => {
                    leaves += 1;
                    from_fn(|offset| {
                        let block = self.next_block + offset as u64;
                        match &mut self.random {
                            Some(random) => skewed(random, block as usize),
                            None => counting_lanes(leaves - 1, block),
                        }
                    })
                }
                Gate::And([a, b]) => from_fn(|block| of(a, block) & of(b, block)),
                Gate::Xor([a, b]) => from_fn(|block| of(a, block) ^ of(b, block)),
                Gate::Ite([c, t, e]) => {
                    from_fn(|block| of(c, block) & of(t, block) | !of(c, block) & of(e, block))
                }
            };
        }
        self.next_block += BATCH as u64;
    }

    /// The first pattern of a batch that makes a root true.
    fn witness_in(&self, values: &[[u64; BATCH]]) -> Option<Witness> {
        for block in 0..BATCH {
            for root in &self.cone.roots {
                let hits = values[root.index()][block] ^ all_lanes(root.is_complement());
                if hits != 0 {
                    let value = |(gate, words): (&Gate, &[u64; BATCH])| {
                        Some((gate.leaf()?, words[block] >> hits.trailing_zeros() & 1 == 1))
                    };
                    let gates = self.cone.gates.iter().zip(values);
                    return Some(gates.filter_map(value).collect());
                }
            }
        }
        None
    }
}

impl Resumable<Finding> for BlockSimulation {
    fn advance(&mut self, meter: &mut Meter) -> Result<Option<Finding>> {
        let mut values = vec![[0; BATCH]; self.cone.gates.len()];
        while self.next_block < self.blocks {
            self.simulate_batch(&mut values);
            if let Some(witness) = self.witness_in(&values) {
                return Ok(Some(Finding::Decided(Some(witness))));
            }
            meter.spend(values.len() / (GATES_PER_STEP as usize / BATCH) + 1)?;
        }
        Ok(Some(match self.random {
            Some(_) => Finding::Inconclusive,
            None => Finding::Decided(None),
        }))
    }

    /// Its blocks are fitted to the effort already.
    fn share(&self, _: u64) -> u64 {
        u64::MAX
    }
}

/// Asks one solver about each root in turn.
struct RootByRoot {
    gates: Gates,
    /// Those that are still open, the next one last.
    roots: Vec<Signal>,
    solver: GateSolver,
}

impl RootByRoot {
    fn new(cone: &Cone) -> Self {
        let (gates, mut roots) = cone.to_gates();
        roots.reverse();
        Self {
            gates,
            roots,
            solver: GateSolver::new(),
        }
    }
}

impl Resumable<Finding> for RootByRoot {
    fn advance(&mut self, meter: &mut Meter) -> Result<Option<Finding>> {
        while let Some(&root) = self.roots.last() {
            if self.solver.solve(&self.gates, &[root], meter)? {
                return Ok(Some(Finding::Decided(Some(self.solver.model().collect()))));
            }
            self.solver.require(&self.gates, &[!root]);
            self.roots.pop();
        }
        Ok(Some(Finding::Decided(None)))
    }

    fn share(&self, effort: u64) -> u64 {
        effort.saturating_mul(DIRECT_WEIGHT)
    }
}

impl Resumable<Finding> for Sweep {
    fn advance(&mut self, meter: &mut Meter) -> Result<Option<Finding>> {
        Ok(Some(Finding::Swept(self.run(meter)?)))
    }

    fn share(&self, effort: u64) -> u64 {
        let for_gates = SWEEP_STEPS_PER_GATE * self.cone.gates.len() as u64;
        effort
            .saturating_mul(SWEEP_WEIGHT)
            .saturating_add(for_gates)
    }
}

/// Builds the roots' BDDs, with sifting.
struct RootDiagrams {
    cone: Rc<Cone>,
    /// Variable `i` of the manager is leaf `i` of this.
    order: Vec<Leaf>,
    manager: Manager,
    builder: DiagramBuilder,
}

impl RootDiagrams {
    fn new(cone: Rc<Cone>) -> Self {
        Self {
            order: Vec::new(),
            manager: Manager::new(),
            builder: DiagramBuilder::new(&cone),
            cone,
        }
    }
}

impl Resumable<Finding> for RootDiagrams {
    fn advance(&mut self, meter: &mut Meter) -> Result<Option<Finding>> {
        let manager = &self.manager;
        if self.order.is_empty() {
            self.order = self.cone.depth_first_order();
            manager.set_auto_reorder(Some(Reordering::default()))?;
            for leaf in &self.order {
                manager.declare(&leaf.name())?;
            }
        }
        let variable = &mut |leaf: Leaf| manager.variable(&leaf.name());
        let roots = manager.metered(meter, || self.builder.build(&self.cone, manager, variable))?;
        let witness = roots.iter().find_map(|root| root.any_cube()).map(|cube| {
            cube.iter()
                .map(|literal| (self.order[literal.var.index()], literal.value))
                .collect()
        });
        Ok(Some(Finding::Decided(witness)))
    }

    fn share(&self, effort: u64) -> u64 {
        effort.saturating_mul(DIRECT_WEIGHT)
    }
}

impl Cone {
    /// Values under which some root is true. They are checked.
    pub fn witness(&self, prover: Prover, meter: &mut Meter) -> Result<Option<Witness>> {
        if prover == Prover::Sat {
            require_solver()?;
        }
        CombinationalSearch::new(self, prover).run(meter)
    }

    fn without_false_roots(&self) -> Self {
        let roots = self.roots.iter().filter(|&&root| root != Signal::FALSE);
        self.part(&Vec::from_iter(roots.copied()))
    }

    /// Values that make the only root true, and that keep each of some wished values in turn if
    /// they can.
    pub fn witness_near(
        &self,
        wishes: &[(Leaf, bool)],
        meter: &mut Meter,
    ) -> Result<Option<Witness>> {
        if !HAS_SOLVER {
            let manager = Manager::new();
            return manager.metered(meter, || self.nearest_in_diagram(wishes, &manager));
        }
        let (mut gates, root) = self.to_gates();
        let mut solver = GateSolver::new();
        solver.require(&gates, &root);
        if !solver.solve(&gates, &[], meter)? {
            return Ok(None);
        }
        let mut model = Witness::from_iter(solver.model());
        for &(leaf, wished) in wishes {
            let wish = gates.leaf(leaf.index(), leaf.time).flip_if(!wished);
            let is_met = *model.entry(leaf).or_insert(wished) == wished;
            if !is_met && solver.solve(&gates, &[wish], meter)? {
                model.extend(solver.model());
            }
            solver.require(&gates, &[wish.flip_if(model[&leaf] != wished)]);
        }
        Ok(Some(model))
    }

    fn nearest_in_diagram(
        &self,
        wishes: &[(Leaf, bool)],
        manager: &Manager,
    ) -> Result<Option<Witness>> {
        let mut variable = |leaf: Leaf| manager.variable(&leaf.name());
        let mut set = self.diagrams(manager, &mut variable)?.swap_remove(0);
        if set.is_false() {
            return Ok(None);
        }
        let mut model = Witness::new();
        for &(leaf, wished) in wishes {
            let halves = [set.and_not(&variable(leaf)?)?, set.and(&variable(leaf)?)?];
            let value = wished != halves[usize::from(wished)].is_false();
            set = halves[usize::from(value)].clone();
            model.insert(leaf, value);
        }
        Ok(Some(model))
    }
}
