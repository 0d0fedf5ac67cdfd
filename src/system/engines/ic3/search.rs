//! IC3's two phases in turn: block every bad state in the top frame, then add a frame and push the
//! lemmas forward. Each step of either can be stopped by the meter and taken again.

use super::{
    frames::{Cube, Frames, Predecessor},
    generalization::Persistence,
    transition::Literal,
};
use crate::base::{Meter, Result};
use alloc::{collections::BinaryHeap, vec::Vec};
use core::cmp::Reverse;

/// Plain generalization is the fastest where it works. A cube that is found to have predecessors
/// again and again shows that it does not: from this many on, counterexamples to generalization are
/// blocked, and from the second their predecessors too (Su, Yang and Ci).
const SETBACKS_FOR_COUNTEREXAMPLES: f32 = 10.0;
const SETBACKS_FOR_PREDECESSORS: f32 = 40.0;

/// What is left of a cube's setbacks each time that it is blocked one level higher.
const SETBACK_DECAY: f32 = 0.6;

/// How many cubes on the way to the bad states are looked at for their setbacks.
const SUCCESSORS_HEEDED: usize = 3;

/// States that lead to a bad one, and so must be shown to be out of reach.
struct Obligation {
    states: Predecessor,
    /// Where the inputs lead. With `None` they make the states bad.
    successor: Option<usize>,
    /// The steps to a bad state.
    distance: usize,
    setbacks: f32,
}

/// The lowest level comes first, then what is furthest from the bad states, then the newest.
#[derive(PartialEq, Eq, PartialOrd, Ord, Clone, Copy)]
struct Turn {
    level: Reverse<usize>,
    distance: usize,
    obligation: usize,
}

enum Phase {
    Blocking,
    /// The lemmas of a level that are still to be tried at the next, the first one last.
    Pushing {
        level: usize,
        lemmas: Vec<Cube>,
    },
}

pub enum Ending {
    /// The states outside these cubes have the initial ones and no bad one, and no step leaves them.
    Invariant(Vec<Cube>),
    /// Literals of an initial state, and those of the inputs of each step up to a bad one.
    Counterexample(Vec<Literal>, Vec<Vec<Literal>>),
}

pub struct Search {
    frames: Frames,
    phase: Phase,
    obligations: Vec<Obligation>,
    /// One that is blocked at a level comes again at the next, even past the top. That finds
    /// counterexamples of many more steps than there are frames.
    queue: BinaryHeap<Turn>,
    obligation_bytes: usize,
}

impl Search {
    pub fn new(frames: Frames) -> Self {
        Self {
            frames,
            phase: Phase::Blocking,
            obligations: Vec::new(),
            queue: BinaryHeap::new(),
            obligation_bytes: 0,
        }
    }

    pub fn run(&mut self, meter: &mut Meter) -> Result<Ending> {
        loop {
            meter.progress.size = self.frames.top();
            let ending = match self.phase {
                Phase::Blocking => self.block_next(meter)?,
                Phase::Pushing { .. } => self.push_next(meter)?,
            };
            if let Some(ending) = ending {
                return Ok(ending);
            }
        }
    }

    fn oblige(&mut self, level: usize, states: Predecessor, successor: Option<usize>) {
        let literals = states.cube.literals.len() + states.inputs.len();
        self.obligation_bytes += 2 * size_of::<Obligation>() + literals * size_of::<Literal>();
        self.obligations.push(Obligation {
            states,
            successor,
            distance: successor.map_or(0, |next| self.obligations[next].distance + 1),
            setbacks: 0.0,
        });
        self.enqueue(level, self.obligations.len() - 1);
    }

    fn enqueue(&mut self, level: usize, obligation: usize) {
        self.queue.push(Turn {
            level: Reverse(level),
            distance: self.obligations[obligation].distance,
            obligation,
        });
    }

    /// An obligation, and those that it leads through.
    fn way_from(&self, first: Option<usize>) -> impl Iterator<Item = &Obligation> {
        let at = |index: Option<usize>| Some(&self.obligations[index?]);
        core::iter::successors(at(first), move |obligation| at(obligation.successor))
    }

    fn persistence_for(&self, obligation: usize) -> Persistence {
        let ahead = self.way_from(self.obligations[obligation].successor);
        let setbacks = (ahead.take(SUCCESSORS_HEEDED)).fold(0.0, |most, it| it.setbacks.max(most));
        if setbacks < SETBACKS_FOR_COUNTEREXAMPLES {
            return Persistence::NONE;
        }
        let excess = setbacks - SETBACKS_FOR_PREDECESSORS;
        Persistence {
            counterexamples: (1 + (setbacks / SETBACKS_FOR_COUNTEREXAMPLES) as usize).min(5),
            cubes: if excess < 0.0 {
                1
            } else {
                5 + 2 * (excess as usize).isqrt().isqrt()
            },
        }
    }

    fn block_next(&mut self, meter: &mut Meter) -> Result<Option<Ending>> {
        let top = self.frames.top();
        let Some(&turn) = self.queue.peek().filter(|turn| turn.level.0 <= top) else {
            match self.frames.bad_states(meter)? {
                Some(states) => self.oblige(top, states, None),
                None => self.add_frame(meter)?,
            }
            return Ok(None);
        };
        let (Reverse(level), index) = (turn.level, turn.obligation);
        let cube = &self.obligations[index].states.cube;
        if self.frames.transition.has_initial_state(&cube.literals) {
            let inputs = self
                .way_from(Some(index))
                .map(|it| it.states.inputs.clone());
            let ending = Ending::Counterexample(cube.literals.clone(), inputs.collect());
            return Ok(Some(ending));
        }
        meter.spend(1)?;
        let mut excluded_up_to = self.frames.level_excluding(level, cube);
        if excluded_up_to.is_none() {
            self.frames.turn_to_other_cube(level);
            if let Some(core) = self.frames.blocked(level, &cube.literals, meter)? {
                let persistence = self.persistence_for(index);
                excluded_up_to = Some(self.frames.learn(level, core, persistence, meter)?);
                self.frames.drop_stale_lemmas();
            }
        }
        match excluded_up_to {
            Some(highest) => {
                self.queue.pop();
                self.enqueue(highest + 1, index);
                self.obligations[index].setbacks *= SETBACK_DECAY;
            }
            None => {
                meter.afford(self.obligation_bytes, 1)?;
                let states = self.frames.predecessor(level, &cube.literals, meter)?;
                self.obligations[index].setbacks += 1.0;
                self.oblige(level - 1, states, Some(index));
            }
        }
        Ok(None)
    }

    fn add_frame(&mut self, meter: &mut Meter) -> Result<()> {
        meter.afford(self.frames.bytes() + self.obligation_bytes, 1)?;
        self.frames.add_frame();
        self.begin_pushing(self.frames.lowest_changed);
        Ok(())
    }

    fn begin_pushing(&mut self, level: usize) {
        if level < self.frames.top() {
            let mut lemmas = self.frames.shortest_first(level);
            lemmas.reverse();
            self.phase = Phase::Pushing { level, lemmas };
        } else {
            self.frames.lowest_changed = self.frames.top();
            self.phase = Phase::Blocking;
        }
    }

    fn push_next(&mut self, meter: &mut Meter) -> Result<Option<Ending>> {
        let Phase::Pushing { level, lemmas } = &mut self.phase else {
            return Ok(None);
        };
        let level = *level;
        let Some(lemma) = lemmas.last() else {
            // Two frames that are equal are closed under steps.
            if self.frames.lemmas(level).is_empty() {
                let lemmas = self.frames.lemmas_from(level).cloned();
                return Ok(Some(Ending::Invariant(lemmas.collect())));
            }
            self.begin_pushing(level + 1);
            return Ok(None);
        };
        if self.frames.level_excluding(level + 1, lemma).is_none() {
            self.frames.turn_to_other_cube(level + 1);
            if let Some(core) = self.frames.blocked(level + 1, &lemma.literals, meter)? {
                self.frames.add_lemma(level + 1, Cube::new(core));
            }
        }
        lemmas.pop();
        Ok(None)
    }
}
