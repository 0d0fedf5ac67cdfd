//! The value of an LTL formula on a path whose states are signals, in gates that grow linearly with
//! its length (Latvala, Biere, Heljanko and Junttila). On constants, this is an evaluator that owes
//! nothing to the tableau.

use super::{path::Path, relational::System, temporal::Operator};
use crate::circuit::{Cone, Gate, Gates, Signal};
use alloc::{vec, vec::Vec};
use hashbrown::HashMap;

/// Whether something is surely true, and whether it is surely false. On a lasso it is one of the
/// two.
#[derive(Clone, Copy)]
struct Known(Signal, Signal);

impl Known {
    const NOTHING: Self = Self(Signal::FALSE, Signal::FALSE);

    fn exactly(signal: Signal) -> Self {
        Self(signal, !signal)
    }

    fn flip_if(self, flip: bool) -> Self {
        if flip { Self(self.1, self.0) } else { self }
    }

    fn is_exact(self) -> bool {
        self.0 == !self.1
    }

    fn and(self, other: Self, gates: &mut Gates) -> Self {
        Self(gates.and(self.0, other.0), gates.or(self.1, other.1))
    }

    fn or(self, other: Self, gates: &mut Gates) -> Self {
        self.flip_if(true)
            .and(other.flip_if(true), gates)
            .flip_if(true)
    }

    fn ite(self, then: Self, otherwise: Self, gates: &mut Gates) -> Self {
        self.and(then, gates)
            .or(self.flip_if(true).and(otherwise, gates), gates)
    }
}

/// By round of the loop, then by position.
type Values = Vec<Vec<Known>>;

/// A path of signals. With selectors, just one of them is true, and the last frame repeats the one
/// that it selects.
pub(super) struct Timeline<'a> {
    pub system: &'a System,
    pub gates: &'a mut Gates,
    pub frames: &'a [Vec<Signal>],
    pub selectors: Option<&'a [Signal]>,
}

impl Timeline<'_> {
    fn positions(&self) -> usize {
        self.selectors.map_or(self.frames.len(), <[Signal]>::len)
    }

    /// Where a formula is true at the start, however the path goes on; and, on a lasso, the path
    /// meets the compassion constraints.
    pub fn satisfies(&mut self, formula: Signal, compassion: &[[Signal; 2]]) -> Signal {
        let compassion = compassion.as_flattened();
        let (known, _) = self.operators_in(&[&[formula], compassion].concat());
        let mut all = vec![self.values(&self.system.gates.cone(&[formula]), &known, 0, 0)[0].0];
        if let Some(selectors) = self.selectors {
            let cone = self.system.gates.cone(compassion);
            let mut is_in_loop = Signal::FALSE;
            let mut seen = vec![Signal::FALSE; compassion.len()];
            for (at, &selector) in selectors.iter().enumerate() {
                is_in_loop = self.gates.or(is_in_loop, selector);
                for (seen, value) in seen.iter_mut().zip(self.values(&cone, &known, 0, at)) {
                    let here = self.gates.and(is_in_loop, value.0);
                    *seen = self.gates.or(*seen, here);
                }
            }
            all.extend(seen.chunks(2).map(|pair| self.gates.or(!pair[0], pair[1])));
        }
        self.gates.and_all(all)
    }

    /// The values of the operators in some formulas, by their bits, and the number of rounds.
    fn operators_in(&mut self, formulas: &[Signal]) -> (HashMap<usize, Values>, usize) {
        let operators = self.system.operators_in(formulas);
        let rounds = self.rounds_for(&operators);
        let mut known = HashMap::<usize, Values>::new();
        for (bit, operator) in operators {
            let cone = self.system.gates.cone(operator.operands());
            let round = |round| {
                (0..self.positions())
                    .map(|at| self.values(&cone, &known, round, at))
                    .collect()
            };
            let operands: Vec<Vec<Vec<Known>>> = (0..rounds).map(round).collect();
            let values = match operator {
                Operator::Later(_) => self.later(&operands),
                Operator::Earlier(_) => self.earlier(&operands),
                _ => operands
                    .iter()
                    .map(|round| round.iter().map(|position| position[0]).collect())
                    .collect(),
            };
            known.insert(bit, values);
        }
        (known, rounds)
    }

    /// How often the loop is gone through. A past operator may need one more round than its operands
    /// before its values repeat.
    fn rounds_for(&self, operators: &[(usize, Operator)]) -> usize {
        if self.selectors.is_none() {
            return 1;
        }
        let mut depths = HashMap::<usize, usize>::new();
        for (bit, operator) in operators {
            let cone = self.system.gates.cone(operator.operands());
            let inner = cone
                .leaves()
                .filter_map(|leaf| depths.get(&leaf.index()).copied());
            let depth =
                inner.max().unwrap_or(0) + usize::from(matches!(operator, Operator::Earlier(_)));
            depths.insert(*bit, depth);
        }
        1 + depths.into_values().max().unwrap_or(0)
    }

    /// A cone's roots at a position. What lies beyond the end of an open path is not known.
    fn values(
        &mut self,
        cone: &Cone,
        operators: &HashMap<usize, Values>,
        round: usize,
        at: usize,
    ) -> Vec<Known> {
        let mut values = Vec::<Known>::with_capacity(cone.gates.len());
        for gate in &cone.gates {
            let of = |signal: Signal| values[signal.index()].flip_if(signal.is_complement());
            values.push(match *gate {
                Gate::Leaf(leaf) => match operators.get(&leaf.index()) {
                    Some(operator) => operator[round][at],
                    None if at + 1 == self.frames.len()
                        && (leaf.time == 1 || self.system.is_input(leaf.index())) =>
                    {
                        Known::NOTHING
                    }
                    None => Known::exactly(self.frames[at + leaf.time as usize][leaf.index()]),
                },
                Gate::And([a, b]) => of(a).and(of(b), self.gates),
                Gate::Xor([a, b]) if !(of(a).is_exact() && of(b).is_exact()) => {
                    of(a).ite(of(!b), of(b), self.gates)
                }
                Gate::Ite([c, t, e])
                    if ![c, t, e].iter().all(|&operand| of(operand).is_exact()) =>
                {
                    of(c).ite(of(t), of(e), self.gates)
                }
                _ => Known::exactly(self.gates.add(gate.map(|operand| of(operand).0))),
            });
        }
        cone.roots
            .iter()
            .map(|root| values[root.index()].flip_if(root.is_complement()))
            .collect()
    }

    fn unfolded(&mut self, operands: &[Known], rest: Known) -> Known {
        operands[1].or(operands[0].and(rest, self.gates), self.gates)
    }

    /// `X (f U g)`. After the last position comes the start of the loop in the next round.
    fn later(&mut self, operands: &[Vec<Vec<Known>>]) -> Values {
        let mut end = self
            .selectors
            .map_or(Known::NOTHING, |_| Known::exactly(Signal::FALSE));
        let mut values = Values::new();
        // The last round follows itself, so it is gone through once more, first, to find what lies
        // ahead of it.
        let lookahead = operands.last().filter(|_| self.selectors.is_some());
        for round in lookahead.into_iter().chain(operands.iter().rev()) {
            let mut rest = end;
            let mut backwards = Vec::new();
            let mut selected = Vec::new();
            for (at, operands) in round.iter().enumerate().rev() {
                backwards.push(rest);
                rest = self.unfolded(operands, rest);
                if let Some(selectors) = self.selectors {
                    selected.push(self.gates.and(selectors[at], rest.0));
                }
            }
            end = Known::exactly(self.gates.or_all(selected));
            values.push(backwards.into_iter().rev().collect());
        }
        values.into_iter().rev().take(operands.len()).collect()
    }

    /// `Y (f S g)`. Before the start of the loop comes the last position of the round before.
    fn earlier(&mut self, operands: &[Vec<Vec<Known>>]) -> Values {
        let mut end = None::<Known>;
        let mut values = Values::new();
        for round in operands {
            let mut before = Known::exactly(Signal::FALSE);
            let mut forwards = Vec::new();
            for (at, operands) in round.iter().enumerate() {
                if let Some((end, selectors)) = end.zip(self.selectors) {
                    before = Known::exactly(self.gates.ite(selectors[at], end.0, before.0));
                }
                forwards.push(before);
                before = self.unfolded(operands, before);
            }
            end = Some(before);
            values.push(forwards);
        }
        values
    }
}

impl System {
    /// Whether a path makes a formula true however it goes on and, if it is a lasso, meets the
    /// compassion constraints.
    pub(super) fn path_satisfies(&self, path: &Path, formula: Signal) -> bool {
        self.on_timeline(path, |timeline| {
            timeline.satisfies(formula, &self.rules.compassion) == Signal::TRUE
        })
    }

    /// The first state of a path at which a formula is true, however the path goes on.
    pub(super) fn first_state_satisfying(&self, path: &Path, formula: Signal) -> Option<usize> {
        self.on_timeline(path, |timeline| {
            let (known, rounds) = timeline.operators_in(&[formula]);
            let cone = self.gates.cone(&[formula]);
            let last = path.steps.len() - 1;
            (0..=last).find(|&at| {
                // The last state of a lasso begins the second round of its loop.
                let (round, position) = match path.loop_start {
                    Some(start) if at == last => (1.min(rounds - 1), start),
                    _ => (0, at),
                };
                timeline.values(&cone, &known, round, position)[0].0 == Signal::TRUE
            })
        })
    }

    fn on_timeline<T>(&self, path: &Path, work: impl FnOnce(&mut Timeline) -> T) -> T {
        let frames: Vec<Vec<Signal>> = path
            .steps
            .iter()
            .map(|step| step.iter().map(|&bit| bit.into()).collect())
            .collect();
        let selectors = path
            .loop_start
            .map(|start| Vec::from_iter((0..frames.len() - 1).map(|at| Signal::from(at == start))));
        let mut timeline = Timeline {
            system: self,
            gates: &mut Gates::default(),
            frames: &frames,
            selectors: selectors.as_deref(),
        };
        work(&mut timeline)
    }
}
