//! IC3's frames. Frame `i` holds in every state that can be reached in at most `i` steps, and is
//! what the lemmas of level `i` and above leave. Frame 0 is the initial states.

use super::{
    solver::QuerySolver,
    transition::{Literal, Transition},
};
use crate::base::{Meter, Result, Sorting};
use crate::circuit::Signal;
use alloc::{rc::Rc, vec, vec::Vec};

/// After each lemma, the earlier ones count for this much in a latch's activity.
const DECAY: f32 = 0.99;
const MAX_ACTIVITY: f32 = 1e30;

/// A solver is given its lemmas anew once it has this many, and half as many again as are live,
/// that others have subsumed.
const STALE_LEMMAS: usize = 200;

/// So many lemmas are passed by their signatures in the time of a step.
const LEMMAS_PER_STEP: usize = 16;

/// A set of states, as literals of latches in ascending order.
#[derive(Clone, PartialEq)]
pub struct Cube {
    pub literals: Vec<Literal>,
    /// A bit for each literal, by its hash. It settles most tests for a subset.
    signature: u64,
}

impl Cube {
    pub fn new(mut literals: Vec<Literal>) -> Self {
        literals.sort_unstable();
        let bit = |literal: &Literal| 1 << (literal.0.wrapping_mul(0x9e37_79b9) >> 26);
        Self {
            signature: literals.iter().map(bit).fold(0, |all, bit| all | bit),
            literals,
        }
    }

    pub fn has(&self, literal: Literal) -> bool {
        self.literals.binary_search(&literal).is_ok()
    }

    /// Whether it has all states of the other.
    #[inline]
    pub fn subsumes(&self, other: &Self) -> bool {
        let mut rest = other.literals.iter();
        self.signature & !other.signature == 0
            && (self.literals.iter()).all(|literal| rest.find(|&it| it >= literal) == Some(literal))
    }
}

struct Frame {
    /// The cubes that are known to be out of reach up to this level, and no further.
    lemmas: Vec<Cube>,
    solver: QuerySolver,
    /// How many lemmas the solver has been given.
    given: usize,
}

/// Some states, and inputs that take them all where a query has asked for.
pub struct Predecessor {
    pub cube: Cube,
    pub inputs: Vec<Literal>,
}

pub struct Frames {
    pub transition: Rc<Transition>,
    frames: Vec<Frame>,
    /// It has no lemmas and no constraints.
    lifter: QuerySolver,
    /// By latch: how often it has lately been in lemmas.
    activities: Vec<f32>,
    increment: f32,
    /// No frame below this has changed since its lemmas were last pushed.
    pub lowest_changed: usize,
    /// The lemmas that have been passed since the last query.
    passed: usize,
}

impl Frames {
    pub fn new(transition: Rc<Transition>) -> Self {
        let mut frames = Self {
            frames: Vec::new(),
            lifter: QuerySolver::new(transition.clone()),
            activities: vec![0.0; transition.latches.end],
            increment: 1.0,
            lowest_changed: 1,
            passed: 0,
            transition,
        };
        frames.add_frame();
        for literal in frames.transition.start() {
            frames.frames[0].solver.require(literal);
        }
        frames
    }

    /// The level of the last frame.
    pub fn top(&self) -> usize {
        self.frames.len() - 1
    }

    pub fn bytes(&self) -> usize {
        self.frames.iter().map(|frame| frame.solver.bytes()).sum()
    }

    pub fn add_frame(&mut self) {
        let mut solver = QuerySolver::new(self.transition.clone());
        for &constraint in &self.transition.constraints {
            solver.require(constraint);
        }
        self.frames.push(Frame {
            lemmas: Vec::new(),
            solver,
            given: 0,
        });
    }

    pub fn lemmas(&self, level: usize) -> &[Cube] {
        &self.frames[level].lemmas
    }

    /// All that make up a frame.
    pub fn lemmas_from(&self, level: usize) -> impl Iterator<Item = &Cube> {
        self.frames[level..].iter().flat_map(|frame| &frame.lemmas)
    }

    /// The highest level from `level` on at which one lemma excludes all of a cube.
    pub fn level_excluding(&mut self, level: usize, cube: &Cube) -> Option<usize> {
        (level..self.frames.len()).rev().find(|&level| {
            let lemmas = &self.frames[level].lemmas;
            self.passed += 1 + lemmas.len();
            lemmas.iter().any(|lemma| lemma.subsumes(cube))
        })
    }

    /// Excludes a cube from the frames up to a level.
    pub fn add_lemma(&mut self, level: usize, cube: Cube) {
        let mut first_without = 1;
        for (at, frame) in (1..).zip(&mut self.frames[1..=level]) {
            self.passed += 1 + frame.lemmas.len();
            frame.lemmas.retain(|lemma| {
                let is_subsumed = cube.subsumes(lemma);
                if is_subsumed && lemma.literals.len() == cube.literals.len() {
                    first_without = at + 1;
                }
                !is_subsumed
            });
        }
        self.lowest_changed = self.lowest_changed.min(first_without);
        for frame in &mut self.frames[first_without..=level] {
            frame.solver.exclude(&cube.literals);
            frame.given += 1;
        }
        self.frames[level].lemmas.push(cube);
    }

    /// Rids the solvers of subsumed lemmas, where there are many.
    pub fn drop_stale_lemmas(&mut self) {
        let mut live = 0;
        for level in (1..self.frames.len()).rev() {
            live += self.frames[level].lemmas.len();
            if self.frames[level].given < live + live / 2 + STALE_LEMMAS {
                continue;
            }
            let lemmas = Vec::from_iter(self.lemmas_from(level).cloned());
            let frame = &mut self.frames[level];
            frame.solver.forget_exclusions();
            for lemma in &lemmas {
                frame.solver.exclude(&lemma.literals);
            }
            frame.given = live;
        }
    }

    /// Notes the latches of a new lemma.
    pub fn bump(&mut self, cube: &[Literal]) {
        self.increment /= DECAY;
        for literal in cube {
            self.activities[literal.index()] += self.increment;
        }
        if self.increment > MAX_ACTIVITY {
            self.increment /= MAX_ACTIVITY;
            self.activities
                .iter_mut()
                .for_each(|it| *it /= MAX_ACTIVITY);
        }
    }

    /// The most active first.
    pub fn by_activity(&self, cube: &[Literal]) -> Vec<Literal> {
        // The bits of a float that is not negative sort as it does.
        let key = |literal: &Literal| {
            u64::from(!self.activities[literal.index()].to_bits()) << 32 | u64::from(literal.0)
        };
        let mut keys = Vec::from_iter(cube.iter().map(key));
        keys.sort_unstable();
        Vec::from_iter(keys.into_iter().map(|key| Signal(key as u32)))
    }

    /// The lemmas of a level, the shortest first.
    pub fn shortest_first(&self, level: usize) -> Vec<Cube> {
        let mut lemmas = self.lemmas(level).to_vec();
        lemmas.stable_sort_by_key(|lemma| lemma.literals.len());
        lemmas
    }

    /// The next query at a level is about other latches than the last.
    pub fn turn_to_other_cube(&mut self, level: usize) {
        self.frames[level - 1].solver.narrow();
    }

    /// Whether no step enters a cube from the rest of the frame below a level. Then gives the
    /// literals that this rests on, which like the cube exclude the initial states.
    pub fn blocked(
        &mut self,
        level: usize,
        cube: &[Literal],
        meter: &mut Meter,
    ) -> Result<Option<Vec<Literal>>> {
        meter.spend(core::mem::take(&mut self.passed) / LEMMAS_PER_STEP)?;
        let cube = self.by_activity(cube);
        let transition = &*self.transition;
        let entered = Vec::from_iter(cube.iter().map(|&literal| transition.next(literal)));
        let outside = Vec::from_iter(cube.iter().map(|&literal| !literal));
        let solver = &mut self.frames[level - 1].solver;
        if solver.solve(&entered, Some(&outside), meter)? {
            return Ok(None);
        }
        let is_needed = |&literal: &Literal| solver.needs(transition.next(literal));
        let mut core = Vec::from_iter(cube.iter().copied().filter(is_needed));
        if transition.has_initial_state(&core) {
            core.extend(cube.iter().find(|&&it| transition.excludes_start(it)));
        }
        Ok(Some(core))
    }

    /// After [`blocked`](Self::blocked) has found a step: whether a literal holds before it.
    pub fn holds_before(&self, level: usize, literal: Literal) -> bool {
        self.frames[level - 1].solver.true_literal(literal.index()) != Some(!literal)
    }

    /// After `blocked` has found a step into a cube: the states from which its inputs lead there.
    pub fn predecessor(
        &mut self,
        level: usize,
        cube: &[Literal],
        meter: &mut Meter,
    ) -> Result<Predecessor> {
        let entered = Vec::from_iter(cube.iter().map(|&it| self.transition.next(it)));
        self.lifted(level - 1, &entered, meter)
    }

    /// Bad states, of which one is in the top frame.
    pub fn bad_states(&mut self, meter: &mut Meter) -> Result<Option<Predecessor>> {
        let top = self.top();
        let bad = [self.transition.bad];
        let solver = &mut self.frames[top].solver;
        solver.narrow();
        if !solver.solve(&bad, None, meter)? {
            return Ok(None);
        }
        self.lifted(top, &bad, meter).map(Some)
    }

    /// Drops from a solver's model the latches that play no part in making some literals and the
    /// constraints true.
    fn lifted(&mut self, level: usize, goal: &[Literal], meter: &mut Meter) -> Result<Predecessor> {
        let transition = &*self.transition;
        let model = |variable| self.frames[level].solver.true_literal(variable);
        let inputs = Vec::from_iter(transition.inputs.clone().filter_map(model));
        let mut state = Vec::from_iter(transition.latches.clone().filter_map(model));
        state = self.by_activity(&state);
        let missed = Vec::from_iter(goal.iter().chain(&transition.constraints).map(|&it| !it));
        self.lifter.narrow();
        let assumptions = [&inputs[..], &state].concat();
        if !self.lifter.solve(&assumptions, Some(&missed), meter)? {
            state.retain(|&literal| self.lifter.needs(literal));
        }
        Ok(Predecessor {
            cube: Cube::new(state),
            inputs,
        })
    }
}
