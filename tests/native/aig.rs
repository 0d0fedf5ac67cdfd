//! Random and-inverter graphs with AIGER 1.9's properties, as plain lists, and an explicit search of
//! their states.

use crate::designs::{bits, distances};
use cofactor::base::Random;
use cofactor::system::{Trace, Value};
use cofactor::{Model, Netlist};
use std::collections::{BTreeMap, BTreeSet};

/// As in the file: twice a variable, plus one if it is negated. The variables are the constant, the
/// inputs, the latches and the ANDs.
pub type Literal = usize;
pub type State = Vec<bool>;

#[derive(Clone, Debug, Default)]
pub struct Aig {
    pub inputs: usize,
    /// Each one's next state and initial value.
    pub latches: Vec<(Literal, Option<bool>)>,
    pub ands: Vec<[Literal; 2]>,
    pub outputs: Vec<Literal>,
    pub bad: Vec<Literal>,
    pub constraints: Vec<Literal>,
    pub justice: Vec<Vec<Literal>>,
    pub fairness: Vec<Literal>,
    /// The lines of the symbol table.
    pub symbols: Vec<String>,
}

/// The values of all variables at one step.
pub struct Step(Vec<bool>);

impl Step {
    pub fn has(&self, literal: Literal) -> bool {
        self.0[literal / 2] != (literal % 2 == 1)
    }

    pub fn has_all(&self, literals: &[Literal]) -> bool {
        literals.iter().all(|&literal| self.has(literal))
    }
}

impl Aig {
    pub fn with_size(inputs: usize, latches: usize) -> Self {
        Self {
            inputs,
            latches: vec![(0, Some(false)); latches],
            ..Self::default()
        }
    }

    /// Some latches repeat others, and some shift another along, so that there are equal latches and
    /// states that lie deep.
    pub fn random(random: &mut Random, inputs: usize, latches: usize) -> Self {
        let mut aig = Self::with_size(inputs, latches);
        for _ in 0..2 * latches {
            let [a, b] = [0; 2].map(|_| aig.any(random));
            if random.below(3) == 0 {
                aig.xor(a, b);
            } else {
                aig.and(a, b);
            }
        }
        for at in 0..latches {
            let initial = Some(random.below(4) == 0);
            aig.latches[at] = match random.below(6) {
                0 if at > 0 => aig.latches[random.below(at)],
                1 | 2 if at > 0 => (aig.latch(at - 1) ^ random.below(2), initial),
                _ => (aig.any(random), initial),
            };
        }
        aig
    }

    pub fn latch(&self, at: usize) -> Literal {
        2 * (1 + self.inputs + at)
    }

    fn variables(&self) -> usize {
        self.inputs + self.latches.len() + self.ands.len()
    }

    pub fn any(&self, random: &mut Random) -> Literal {
        2 + random.below(2 * self.variables())
    }

    /// A conjunction of so many random latches, each either way.
    pub fn cube(&mut self, random: &mut Random, size: usize) -> Literal {
        (0..size).fold(1, |cube, _| {
            let literal = self.latch(random.below(self.latches.len())) ^ random.below(2);
            self.and(cube, literal)
        })
    }

    pub fn and(&mut self, a: Literal, b: Literal) -> Literal {
        self.ands.push([a, b]);
        2 * self.variables()
    }

    pub fn or(&mut self, a: Literal, b: Literal) -> Literal {
        self.and(a ^ 1, b ^ 1) ^ 1
    }

    pub fn xor(&mut self, a: Literal, b: Literal) -> Literal {
        let halves = [self.and(a, b ^ 1), self.and(a ^ 1, b)];
        self.or(halves[0], halves[1])
    }

    /// The same with one operand of one AND negated.
    pub fn mutated(&self, random: &mut Random) -> Self {
        let mut other = self.clone();
        other.ands[random.below(self.ands.len())][random.below(2)] ^= 1;
        other
    }

    pub fn text(&self) -> String {
        String::from_utf8(self.write(false)).unwrap()
    }

    pub fn netlist(&self) -> Netlist {
        self.text().parse().unwrap()
    }

    pub fn model(&self) -> Model {
        Model::of_system(&self.netlist().system().unwrap()).unwrap()
    }

    pub fn step(&self, inputs: &[bool], state: &[bool]) -> Step {
        let mut step = Step([&[false], inputs, state].concat());
        for operands in &self.ands {
            step.0.push(step.has_all(operands));
        }
        step
    }

    pub fn next(&self, step: &Step) -> State {
        self.latches
            .iter()
            .map(|&(next, _)| step.has(next))
            .collect()
    }

    pub fn all_inputs(&self) -> impl Iterator<Item = Vec<bool>> {
        (0..1 << self.inputs).map(|number| bits(number, self.inputs))
    }

    /// The steps from a state that meet the constraints.
    pub fn steps_from(&self, state: &[bool]) -> Vec<Step> {
        let steps = self.all_inputs().map(|inputs| self.step(&inputs, state));
        steps
            .filter(|step| step.has_all(&self.constraints))
            .collect()
    }

    pub fn starts(&self) -> Vec<State> {
        let mut starts = vec![State::new()];
        for &(_, initial) in &self.latches {
            let values = [false, true]
                .into_iter()
                .filter(|&value| initial != Some(!value));
            let longer = |value| {
                starts
                    .iter()
                    .map(move |start| [&start[..], &[value]].concat())
            };
            starts = values.flat_map(longer).collect();
        }
        starts
    }

    /// Each state that lies on a path within the constraints, with its distance from the start.
    pub fn distances(&self) -> BTreeMap<State, usize> {
        let successors = |state: &State| {
            let steps = self.steps_from(state);
            steps.iter().map(|step| self.next(step)).collect()
        };
        let mut reached = distances(self.starts(), successors);
        reached.retain(|state, _| !self.steps_from(state).is_empty());
        reached
    }

    /// The fewest steps, the last one included, on which a literal becomes 1.
    pub fn steps_to(&self, literal: Literal) -> Option<usize> {
        let mut hits = self.distances();
        hits.retain(|state, _| self.steps_from(state).iter().any(|step| step.has(literal)));
        hits.into_values().min().map(|distance| distance + 1)
    }

    /// Whether some fair path has each of some literals 1 again and again: whether a strongly
    /// connected component has a step for each within it.
    pub fn can_recur(&self, literals: &[Literal]) -> bool {
        let states = self.distances().into_keys();
        let steps =
            BTreeMap::from_iter(states.map(|state| (state.clone(), self.steps_from(&state))));
        let successors = |state: &State| {
            let next = steps[state].iter().map(|step| self.next(step));
            Vec::from_iter(next.filter(|next| steps.contains_key(next)))
        };
        let ahead =
            |state: &State| BTreeSet::from_iter(distances([state.clone()], successors).into_keys());
        let ahead = BTreeMap::from_iter(steps.keys().map(|state| (state, ahead(state))));
        ahead.iter().any(|(&root, onward)| {
            let is_within = |state: &State| onward.contains(state) && ahead[state].contains(root);
            let from_within = onward
                .iter()
                .filter(|state| is_within(state))
                .flat_map(|state| &steps[state]);
            let inner = Vec::from_iter(from_within.filter(|step| is_within(&self.next(step))));
            let mut needed = literals.iter().chain(&self.fairness).chain(&[1]);
            needed.all(|&literal| inner.iter().any(|step| step.has(literal)))
        })
    }

    /// The steps of a trace, which must be a path from an initial state within the constraints.
    pub fn replay(&self, trace: &Trace) -> Vec<Step> {
        let row = |letter: char, count: usize, at: usize| -> Vec<bool> {
            let value = |index| trace.value(&format!("{letter}{index}"), at).unwrap();
            (0..count)
                .map(|index| *value(index) == Value::Boolean(true))
                .collect()
        };
        let state = |at| row('l', self.latches.len(), at);
        assert!(self.starts().contains(&state(0)));
        let mut steps = Vec::new();
        for at in 0..trace.inputs.len() {
            let step = self.step(&row('i', self.inputs, at), &state(at));
            assert!(step.has_all(&self.constraints));
            assert_eq!(self.next(&step), state(at + 1));
            steps.push(step);
        }
        if let Some(start) = trace.loop_start {
            assert_eq!(state(start), state(steps.len()));
        }
        steps
    }

    /// The frames of a counterexample, at whose failing state a literal must be 1. A last state is a
    /// frame if it is that one, and then the literal must be 1 whatever the inputs.
    pub fn frames_to(&self, literal: Literal, trace: &Trace, fails_at: Option<usize>) -> usize {
        let steps = self.replay(trace);
        let at = fails_at.unwrap();
        if let Some(step) = steps.get(at) {
            assert!(step.has(literal));
            return steps.len();
        }
        assert!(self.constraints.is_empty() && at == steps.len());
        let is_set = |index| trace.value(&format!("l{index}"), at) == Some(&Value::Boolean(true));
        let state = Vec::from_iter((0..self.latches.len()).map(is_set));
        assert!(self.steps_from(&state).iter().all(|step| step.has(literal)));
        at + 1
    }

    /// The fewest steps after which the outputs of two graphs differ, within the first one's
    /// constraints.
    pub fn steps_to_differ(&self, other: &Self) -> Option<usize> {
        let steps = |(first, second): &(State, State)| {
            let both = |inputs: Vec<bool>| (self.step(&inputs, first), other.step(&inputs, second));
            let all = self.all_inputs().map(both);
            Vec::from_iter(all.filter(|(step, _)| step.has_all(&self.constraints)))
        };
        let start = (self.starts().remove(0), other.starts().remove(0));
        let mut pairs = distances([start], |pair| {
            let next = |(first, second): &(Step, Step)| (self.next(first), other.next(second));
            steps(pair).iter().map(next).collect()
        });
        pairs.retain(|pair, _| {
            steps(pair).iter().any(|(first, second)| {
                let mut outputs = self.outputs.iter().zip(&other.outputs);
                outputs.any(|(&a, &b)| first.has(a) != second.has(b))
            })
        });
        pairs.into_values().min().map(|distance| distance + 1)
    }
}
