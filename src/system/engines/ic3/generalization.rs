//! From a cube that is blocked to a lemma that blocks many more states.
//!
//! Literals are dropped one by one for as long as the rest stays inductive relative to the frame
//! below (Bradley). A state that stands in the way is a *counterexample to generalization*. It is
//! often unreachable itself, and blocking it first gives stronger lemmas (Hassan, Bradley and
//! Somenzi). That costs many queries, so the caller says how much of it to try.

use super::{
    frames::{Cube, Frames},
    transition::Literal,
};
use crate::base::{Meter, Result};
use alloc::vec::Vec;

/// How hard to try.
#[derive(Clone, Copy)]
pub struct Persistence {
    /// How many counterexamples to generalization are blocked in a row, for one literal.
    pub counterexamples: usize,
    /// How many cubes may be tried in blocking one: itself, and its predecessors.
    pub cubes: usize,
}

impl Persistence {
    pub const NONE: Self = Self {
        counterexamples: 0,
        cubes: 0,
    };
}

impl Frames {
    /// Adds a lemma for a cube that is blocked at a level, as general and as high as it can be made.
    /// Gives the level at which it holds.
    pub fn learn(
        &mut self,
        mut level: usize,
        blocked: Vec<Literal>,
        persistence: Persistence,
        meter: &mut Meter,
    ) -> Result<usize> {
        let mut cube = self.generalized(level, blocked, persistence, meter)?;
        self.bump(&cube);
        while level < self.top() {
            self.turn_to_other_cube(level + 1);
            let Some(core) = self.blocked(level + 1, &cube, meter)? else {
                break;
            };
            cube = core;
            level += 1;
        }
        self.add_lemma(level, Cube::new(cube));
        Ok(level)
    }

    /// The literals of a cube in the order in which to drop them: the least active first, and last
    /// those of a lemma one level down, since that one may then be pushed.
    fn in_order_of_dropping(&self, level: usize, cube: Vec<Literal>) -> Vec<Literal> {
        let mut order = self.by_activity(&cube);
        order.reverse();
        let cube = Cube::new(cube);
        let Some(parent) = self.lemmas(level - 1).iter().find(|it| it.subsumes(&cube)) else {
            return order;
        };
        let (shared, others): (Vec<_>, Vec<_>) = order.iter().partition(|&&it| parent.has(it));
        [others, shared].concat()
    }

    fn generalized(
        &mut self,
        level: usize,
        cube: Vec<Literal>,
        persistence: Persistence,
        meter: &mut Meter,
    ) -> Result<Vec<Literal>> {
        let mut cube = self.in_order_of_dropping(level, cube);
        self.turn_to_other_cube(level);
        // The literals before this place could not be dropped.
        let mut place = 0;
        while place < cube.len() {
            let mut rest = cube.clone();
            rest.remove(place);
            match self.inductive_part(level, rest, &cube[..place], persistence, meter)? {
                Some(part) => {
                    let part = Cube::new(part);
                    place = cube[..place].iter().filter(|&&it| part.has(it)).count();
                    cube.retain(|&literal| part.has(literal));
                    self.turn_to_other_cube(level);
                }
                None => place += 1,
            }
        }
        Ok(cube)
    }

    /// Some literals of a cube that are blocked at a level. It gives up rather than lose one that
    /// has been found to be needed.
    fn inductive_part(
        &mut self,
        level: usize,
        mut cube: Vec<Literal>,
        needed: &[Literal],
        persistence: Persistence,
        meter: &mut Meter,
    ) -> Result<Option<Vec<Literal>>> {
        let mut blocked_in_a_row = 0;
        while !self.transition.has_initial_state(&cube) {
            if let Some(core) = self.blocked(level, &cube, meter)? {
                return Ok(Some(core));
            }
            // A cube that has the step's first state too is not entered by that step.
            let mut joined = cube.clone();
            joined.retain(|&literal| self.holds_before(level, literal));
            if level > 1 && blocked_in_a_row < persistence.counterexamples {
                let obstacle = self.predecessor(level, &cube, meter)?.cube;
                if self.try_to_block(level - 1, &obstacle, &mut { persistence.cubes }, meter)? {
                    blocked_in_a_row += 1;
                    continue;
                }
            }
            if !needed.iter().all(|literal| joined.contains(literal)) {
                break;
            }
            blocked_in_a_row = 0;
            cube = joined;
        }
        Ok(None)
    }

    /// Blocks a cube, after its predecessors, unless that takes more than so many cubes.
    fn try_to_block(
        &mut self,
        level: usize,
        cube: &Cube,
        cubes_left: &mut usize,
        meter: &mut Meter,
    ) -> Result<bool> {
        if level == 0 || *cubes_left == 0 || self.transition.has_initial_state(&cube.literals) {
            return Ok(false);
        }
        *cubes_left -= 1;
        loop {
            self.turn_to_other_cube(level);
            if let Some(core) = self.blocked(level, &cube.literals, meter)? {
                self.learn(level, core, Persistence::NONE, meter)?;
                return Ok(true);
            }
            if *cubes_left == 0 {
                return Ok(false);
            }
            let earlier = self.predecessor(level, &cube.literals, meter)?.cube;
            if !self.try_to_block(level - 1, &earlier, cubes_left, meter)? {
                return Ok(false);
            }
        }
    }
}
