//! CTL over the fair states, with counterexamples that follow nested operators, and the lengths of
//! paths.

use super::graph::{SearchEnd, TransitionGraph, broken_path};
use crate::base::Result;
use crate::circuit::{Gate, Leaf, Signal, all_lanes};
use crate::dd::Bdd;
use crate::system::{
    path::Path,
    relational::{Bit, System},
    temporal::Operator,
};
use alloc::{vec, vec::Vec};
use hashbrown::HashMap;

/// Sets of states are right only within `fair`, which no fair path from an initial state leaves.
pub(super) struct Ctl<'a> {
    system: &'a System,
    graph: &'a TransitionGraph,
    fair: &'a Bdd,
    /// By an operator's bit.
    sets: &'a mut HashMap<usize, Bdd>,
}

impl<'a> Ctl<'a> {
    /// Works out every operator in some formulas that `sets` lacks.
    pub fn new(
        system: &'a System,
        graph: &'a TransitionGraph,
        fair: &'a Bdd,
        formulas: &[Signal],
        sets: &'a mut HashMap<usize, Bdd>,
    ) -> Result<Self> {
        let ctl = Self {
            system,
            graph,
            fair,
            sets,
        };
        for (bit, operator) in system.operators_in(formulas) {
            if ctl.sets.contains_key(&bit) {
                continue;
            }
            let operands = ctl.sets(operator.operands())?;
            let set = match operator {
                Operator::Within { low, high, .. } => {
                    ctl.stages(&operands, low, high, &mut |_, _| ())?
                }
                Operator::Globally(_) if operands[0] == *fair => fair.clone(),
                Operator::Globally(_) => graph.just_hull(&operands[0])?,
                _ => graph.leading_to(&operands[1], &operands[0])?,
            };
            ctl.sets.insert(bit, set);
        }
        Ok(ctl)
    }

    /// The fair states of each formula.
    pub fn sets(&self, formulas: &[Signal]) -> Result<Vec<Bdd>> {
        let space = &self.graph.space;
        let leaf = &mut |leaf: Leaf| {
            self.sets
                .get(&leaf.index())
                .map_or_else(|| space.literal(leaf), |set| Ok(set.clone()))
        };
        self.system
            .gates
            .cone(formulas)
            .diagrams(&space.manager, leaf)?
            .iter()
            .map(|set| set.and(self.fair))
            .collect()
    }

    /// `Z(0)` of an [`Operator::Within`]. `watch` is shown each `Z(i)` that may differ from the
    /// next.
    fn stages(
        &self,
        operands: &[Bdd],
        low: u32,
        high: u32,
        watch: &mut dyn FnMut(u32, &Bdd),
    ) -> Result<Bdd> {
        let mut set = operands[0].clone();
        watch(high, &set);
        for (steps, stop, go) in [
            (low..high, &operands[1], &operands[2]),
            (0..low, &operands[3], &operands[4]),
        ] {
            for step in steps.rev() {
                let earlier = self.graph.predecessors(&set, go)?.or(stop)?;
                if earlier == set {
                    break;
                }
                set = earlier;
                watch(step, &set);
            }
        }
        Ok(set)
    }

    /// Extends a path, in whose last state a formula is true, by what shows it.
    pub fn explain(&self, path: &mut Path, mut formula: Signal) -> Result<()> {
        while let Some((bit, operator)) = self.reason(path, formula) {
            let operands = self.sets(operator.operands())?;
            formula = match operator {
                Operator::Within { signals, low, high } => {
                    signals[self.follow_stages(path, &operands, low, high)?]
                }
                Operator::Until([_, target]) => {
                    self.graph.walk_to(path, &self.sets[&bit], &operands[1])?;
                    target
                }
                _ => {
                    return self
                        .graph
                        .close_loop(path, &self.sets[&bit], &self.graph.fairness());
                }
            };
        }
        Ok(())
    }

    /// Extends a path along the stages of an [`Operator::Within`], and gives the index of the operand
    /// that holds where it ends.
    fn follow_stages(
        &self,
        path: &mut Path,
        operands: &[Bdd],
        low: u32,
        high: u32,
    ) -> Result<usize> {
        let graph = self.graph;
        let mut stages = Vec::new();
        self.stages(operands, low, high, &mut |step, set| {
            stages.push((step, set.clone()))
        })?;
        for step in 0..high {
            let stop = if step >= low { 1 } else { 3 };
            if graph.state(path.last())?.intersects(&operands[stop])? {
                return Ok(stop);
            }
            while stages.pop_if(|stage| stage.0 <= step).is_some() {}
            let (_, next_stage) = stages.last().ok_or_else(broken_path)?;
            graph.step(path, &graph.constant(true), next_stage)?;
        }
        Ok(0)
    }

    /// An operator that is true in the last state of a path, and that a formula's value there rests
    /// on.
    fn reason(&self, path: &Path, formula: Signal) -> Option<(usize, Operator)> {
        let cone = self.system.gates.cone(&[formula]);
        let bits = self.graph.space.bits();
        let mut values = Vec::new();
        let holds =
            |set: &Bdd| set.evaluate(|var| bits[var.index()].is_some_and(|bit| path.last()[bit]));
        cone.simulate(&mut values, |leaf| {
            all_lanes(
                self.sets
                    .get(&leaf.index())
                    .map_or_else(|| path.last()[leaf.index()], holds),
            )
        });
        let is_true = |signal: Signal| signal.lanes(&values) != 0;
        let mut is_seen = vec![false; values.len()];
        let mut pending = cone.roots.clone();
        while let Some(signal) = pending.pop() {
            match cone.gates[signal.index()] {
                _ if core::mem::replace(&mut is_seen[signal.index()], true) => {}
                Gate::Leaf(leaf) => match self.system.bits[leaf.index()] {
                    Bit::Operator(operator) if is_true(signal.regular()) => {
                        return Some((leaf.index(), operator));
                    }
                    _ => {}
                },
                Gate::And(operands) => pending.extend(
                    operands
                        .into_iter()
                        .filter(|&operand| is_true(operand) == is_true(signal.regular())),
                ),
                Gate::Ite([c, t, e]) => pending.extend([c, if is_true(c) { t } else { e }]),
                gate => pending.extend(gate.operands()),
            }
        }
        None
    }

    /// The fewest steps from one set to another, if any path leads there.
    pub fn least(&self, from: &Bdd, to: &Bdd) -> Result<Option<usize>> {
        Ok(match self.graph.search(from, self.fair, to)? {
            SearchEnd::Found(layers) => Some(layers.len() - 1),
            SearchEnd::Exhausted(_) => None,
        })
    }

    /// The most steps that a path from one set can take before it meets another, unless a loop can
    /// put that off.
    pub fn most(&self, from: &Bdd, to: &Bdd) -> Result<Option<usize>> {
        /// The states that begin a path of so many steps outside `to`.
        struct Avoiding {
            states: Bdd,
            steps: usize,
        }
        let start = Avoiding {
            states: self.fair.and_not(to)?,
            steps: 0,
        };
        self.graph
            .resumably(vec![vec![from.clone(), to.clone()]], start, |avoiding| {
                while avoiding.states.intersects(from)? {
                    let longer = self
                        .graph
                        .predecessors(&avoiding.states, &avoiding.states)?;
                    if longer == avoiding.states {
                        return Ok(None);
                    }
                    avoiding.states = longer;
                    avoiding.steps += 1;
                }
                Ok(Some(avoiding.steps))
            })
    }
}
