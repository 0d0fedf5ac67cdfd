//! Clauses with two watched literals, the trail of assignments, and unit propagation.
//!
//! A variable can be put outside the query. Above level 0, a clause that has such a variable counts
//! as satisfied, so propagation never leaves the query's cone.

use super::transition::Literal;
use crate::circuit::Signal;
use alloc::{vec, vec::Vec};
use core::mem;

/// The values of a literal. They are bits, so that one test asks for either of two.
pub const OPEN: u8 = 0;
pub const TRUE: u8 = 1;
pub const OUTSIDE: u8 = 2;
pub const FALSE: u8 = 4;

/// Where a clause begins in the arena. It has its length, its kind, the time of its last use in a
/// conflict, and then its literals, the watched ones first.
pub type ClauseId = u32;
const HEADER: usize = 3;

/// The reason of a decision.
pub const DECIDED: ClauseId = ClauseId::MAX;

/// In a watch, marks a clause of two literals, which need not be looked at.
const BINARY: u32 = 1 << 31;

/// So many watches are passed in the time of a step.
const WATCHES_PER_STEP: usize = 6;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Definition,
    Lemma,
    Learned,
    /// It holds for the present query alone.
    Temporary,
    Deleted,
}

const KINDS: [Kind; 5] = [
    Kind::Definition,
    Kind::Lemma,
    Kind::Learned,
    Kind::Temporary,
    Kind::Deleted,
];

#[derive(Clone, Copy)]
struct Watch {
    clause: u32,
    /// Another literal of the clause. While it is true, the clause needs no visit.
    blocker: Literal,
}

#[derive(Clone, Copy)]
pub struct Cause {
    pub level: u32,
    pub reason: ClauseId,
}

pub struct Propagator {
    /// By literal.
    pub values: Vec<u8>,
    watches: Vec<Vec<Watch>>,
    /// By variable, while it is assigned.
    pub causes: Vec<Cause>,
    pub trail: Vec<Literal>,
    /// Where each level after 0 begins on the trail.
    pub level_starts: Vec<usize>,
    /// The trail before this has been propagated.
    pub head: usize,
    arena: Vec<Signal>,
    /// The words of the arena that belong to deleted clauses.
    waste: usize,
    /// The watches that have been passed since the last call of `take_steps`.
    visits: usize,
}

impl Propagator {
    /// At first, all variables are outside.
    pub fn new(variables: usize) -> Self {
        let unassigned = Cause {
            level: 0,
            reason: DECIDED,
        };
        Self {
            values: vec![OUTSIDE; 2 * variables],
            watches: vec![Vec::new(); 2 * variables],
            causes: vec![unassigned; variables],
            trail: Vec::new(),
            level_starts: Vec::new(),
            head: 0,
            arena: Vec::new(),
            waste: 0,
            visits: 0,
        }
    }

    #[inline]
    pub fn value(&self, literal: Literal) -> u8 {
        self.values[literal.0 as usize]
    }

    /// Makes a variable [`OPEN`] or [`OUTSIDE`].
    #[inline]
    pub fn unassign(&mut self, variable: usize, value: u8) {
        self.values[2 * variable..2 * variable + 2].fill(value);
    }

    #[inline]
    pub fn level(&self) -> usize {
        self.level_starts.len()
    }

    #[inline]
    pub fn assign(&mut self, literal: Literal, reason: ClauseId) {
        self.values[literal.0 as usize] = TRUE;
        self.values[(!literal).0 as usize] = FALSE;
        let level = self.level() as u32;
        self.causes[literal.index()] = Cause { level, reason };
        self.trail.push(literal);
    }

    #[inline]
    pub fn literals(&self, clause: ClauseId) -> &[Literal] {
        let start = clause as usize + HEADER;
        &self.arena[start..start + self.arena[clause as usize].0 as usize]
    }

    pub fn kind(&self, clause: ClauseId) -> Kind {
        KINDS[self.arena[clause as usize + 1].0 as usize]
    }

    pub fn last_use(&self, clause: ClauseId) -> u32 {
        self.arena[clause as usize + 2].0
    }

    pub fn note_use(&mut self, clause: ClauseId, time: u32) {
        self.arena[clause as usize + 2] = Signal(time);
    }

    pub fn words(&self) -> usize {
        self.arena.len()
    }

    pub fn is_mostly_waste(&self) -> bool {
        2 * self.waste > self.arena.len() + self.watches.len()
    }

    pub fn take_steps(&mut self) -> usize {
        mem::take(&mut self.visits) / WATCHES_PER_STEP
    }

    /// Adds a clause of two literals or more, and watches the first two.
    pub fn attach(&mut self, literals: &[Literal], kind: Kind, time: u32) -> ClauseId {
        let id = self.arena.len() as ClauseId;
        self.arena
            .extend([literals.len() as u32, kind as u32, time].map(Signal));
        self.arena.extend(literals);
        let clause = if literals.len() == 2 { id | BINARY } else { id };
        for (watched, blocker) in [(literals[0], literals[1]), (literals[1], literals[0])] {
            self.watches[watched.0 as usize].push(Watch { clause, blocker });
        }
        id
    }

    pub fn detach(&mut self, clause: ClauseId) {
        for place in 0..2 {
            let watched = self.literals(clause)[place];
            let watches = &mut self.watches[watched.0 as usize];
            if let Some(at) = watches.iter().rposition(|it| it.clause & !BINARY == clause) {
                watches.swap_remove(at);
            }
        }
        let words = HEADER + self.literals(clause).len();
        if clause as usize + words == self.arena.len() {
            self.arena.truncate(clause as usize);
        } else {
            self.arena[clause as usize + 1] = Signal(Kind::Deleted as u32);
            self.waste += words;
        }
    }

    pub fn clauses(&self) -> impl Iterator<Item = ClauseId> {
        let within = |id: usize| (id < self.arena.len()).then_some(id as ClauseId);
        let after = move |&id: &ClauseId| within(id as usize + HEADER + self.literals(id).len());
        core::iter::successors(within(0), after)
    }

    /// Keeps some of the clauses, without what level 0 has settled. That must be propagated, and no
    /// other level open.
    pub fn retain(&mut self, keeps: &dyn Fn(&Self, ClauseId) -> bool) {
        let is_live = |&id: &ClauseId| self.kind(id) != Kind::Deleted && keeps(self, id);
        let kept = Vec::from_iter(self.clauses().filter(is_live));
        let old = mem::take(&mut self.arena);
        self.visits += 2 * old.len() + self.watches.len();
        self.waste = 0;
        self.watches.iter_mut().for_each(Vec::clear);
        let mut open = Vec::new();
        for id in kept {
            let [length, kind, time] = [0, 1, 2].map(|field| old[id as usize + field].0);
            let literals = &old[id as usize + HEADER..][..length as usize];
            if literals.iter().all(|&literal| self.value(literal) != TRUE) {
                open.clear();
                open.extend(literals.iter().filter(|&&it| self.value(it) != FALSE));
                self.attach(&open, KINDS[kind as usize], time);
            }
        }
    }

    /// Assigns all that follows from the trail, or gives a clause that it makes false.
    pub fn propagate(&mut self) -> Option<ClauseId> {
        let satisfies = if self.level() == 0 {
            TRUE
        } else {
            TRUE | OUTSIDE
        };
        while let Some(&assigned) = self.trail.get(self.head) {
            self.head += 1;
            let falsified = !assigned;
            let mut watches = mem::take(&mut self.watches[falsified.0 as usize]);
            self.visits += WATCHES_PER_STEP + watches.len();
            let conflict = self.visit(&mut watches, falsified, satisfies);
            self.watches[falsified.0 as usize] = watches;
            if conflict.is_some() {
                return conflict;
            }
        }
        None
    }

    #[inline]
    fn visit(
        &mut self,
        watches: &mut Vec<Watch>,
        falsified: Literal,
        satisfies: u8,
    ) -> Option<ClauseId> {
        let mut at = 0;
        while let Some(watch) = watches.get_mut(at) {
            at += 1;
            let mut other = watch.blocker;
            if self.value(other) & satisfies != 0 {
                continue;
            }
            let clause = watch.clause & !BINARY;
            if watch.clause & BINARY == 0 {
                self.visits += 2;
                let length = self.arena[clause as usize].0 as usize;
                let literals = &mut self.arena[clause as usize + HEADER..][..length];
                other = Signal(literals[0].0 ^ literals[1].0 ^ falsified.0);
                watch.blocker = other;
                if self.values[other.0 as usize] & satisfies != 0 {
                    continue;
                }
                let is_not_false = |literal: &Literal| self.values[literal.0 as usize] != FALSE;
                if let Some(place) = literals[2..].iter().position(is_not_false) {
                    let heir = mem::replace(&mut literals[2 + place], falsified);
                    literals[..2].copy_from_slice(&[other, heir]);
                    at -= 1;
                    self.watches[heir.0 as usize].push(watches.swap_remove(at));
                    continue;
                }
            }
            if self.value(other) == FALSE {
                return Some(clause);
            }
            self.assign(other, clause);
        }
        None
    }
}
