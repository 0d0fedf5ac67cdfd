//! A CDCL solver for IC3's many small queries, after the ideas of GipSAT (Su and others).
//!
//! A general solver assigns every variable before it answers yes. But the clauses of a transition
//! define functions, so values for a set of variables that is closed under operands extend to all.
//! This one therefore decides and propagates only in the *domain*: the cones of the query, of the
//! lemmas and of the constraints. It loads a gate's clauses when that first enters the domain.

use super::{
    decisions::Decisions,
    propagation::{ClauseId, DECIDED, FALSE, Kind, OPEN, OUTSIDE, Propagator, TRUE},
    transition::{Literal, Transition},
};
use crate::base::{Meter, Result};
use crate::circuit::Signal;
use alloc::{rc::Rc, vec, vec::Vec};

/// The conflicts before the first restart. Few queries have as many. Later ones follow Luby's series.
const RESTART_CONFLICTS: u32 = 100;

/// The learned clauses that are kept at first. At that many the older half goes, and the limit rises
/// by a sixteenth, so that a hard query ends.
const FIRST_LEARNED_LIMIT: usize = 2000;

/// What a variable takes of a memory limit in one solver, without its clauses.
const BYTES_PER_VARIABLE: usize = 80;

const STEPS_PER_QUERY: usize = 20;

/// What is known of a variable.
#[derive(Clone, Copy, Default)]
struct Marks {
    is_loaded: bool,
    is_in_domain: bool,
    /// During an analysis: whether it has been met.
    is_seen: bool,
    /// Its last value, which a decision gives it again.
    was_true: bool,
}

pub struct QuerySolver {
    transition: Rc<Transition>,
    engine: Propagator,
    decisions: Decisions,
    marks: Vec<Marks>,
    /// The first `lasting` of its variables are in every query.
    domain: Vec<u32>,
    lasting: usize,
    /// A variable of the solver's own. Each temporary clause has its negation, and so has whatever
    /// is learned from one.
    activation: Literal,
    temporaries: Vec<ClauseId>,
    learned: usize,
    learned_limit: usize,
    conflicts: u32,
    /// Whether the clauses have no model, whatever is assumed.
    is_contradictory: bool,
    /// After a no: assumptions that together have no model, in ascending order.
    core: Vec<Literal>,
    buffer: Vec<Literal>,
    /// Work that the next query is charged.
    debt: usize,
}

/// The term of the series 1, 1, 2, 1, 1, 2, 4, … at a place from 1.
fn luby(mut place: u32) -> u32 {
    while !(place + 1).is_power_of_two() {
        place -= (1 << place.ilog2()) - 1;
    }
    place.div_ceil(2)
}

impl QuerySolver {
    pub fn new(transition: Rc<Transition>) -> Self {
        let variables = transition.variables() + 1;
        Self {
            engine: Propagator::new(variables),
            decisions: Decisions::new(variables),
            marks: vec![Marks::default(); variables],
            domain: Vec::new(),
            lasting: 0,
            activation: Signal::to(transition.variables()),
            temporaries: Vec::new(),
            learned: 0,
            learned_limit: FIRST_LEARNED_LIMIT,
            conflicts: 0,
            is_contradictory: false,
            core: Vec::new(),
            buffer: Vec::new(),
            debt: variables,
            transition,
        }
    }

    pub fn bytes(&self) -> usize {
        // A clause's two watches take about as much as it does.
        BYTES_PER_VARIABLE * self.marks.len() + 2 * size_of::<Literal>() * self.engine.words()
    }

    /// From now on, a literal is true.
    pub fn require(&mut self, literal: Literal) {
        self.add_lasting(&[literal], Kind::Definition);
    }

    /// From now on, no model is in a cube.
    pub fn exclude(&mut self, cube: &[Literal]) {
        let clause = Vec::from_iter(cube.iter().map(|&literal| !literal));
        self.add_lasting(&clause, Kind::Lemma);
    }

    /// Drops the clauses of [`exclude`](Self::exclude). What was learned from them stays, so the
    /// caller must go on to exclude at least as much.
    pub fn forget_exclusions(&mut self) {
        self.end_query();
        self.retain(&|engine, clause| engine.kind(clause) != Kind::Lemma);
    }

    fn add_lasting(&mut self, clause: &[Literal], kind: Kind) {
        self.narrow();
        self.widen(clause);
        self.lasting = self.domain.len();
        self.add_clause(clause, kind);
    }

    /// Takes the cones of earlier queries out of the domain. Without this they stay, which saves
    /// finding them again for a query that is much like the last.
    pub fn narrow(&mut self) {
        self.end_query();
        for variable in self.domain.drain(self.lasting..) {
            let variable = variable as usize;
            self.marks[variable].is_in_domain = false;
            if self.engine.value(Signal::to(variable)) == OPEN {
                self.engine.unassign(variable, OUTSIDE);
            }
        }
    }

    /// Puts the cones of some literals into the domain.
    fn widen(&mut self, roots: &[Literal]) {
        let transition = self.transition.clone();
        let mut next = self.domain.len();
        for root in roots {
            self.admit(root.index());
        }
        while let Some(&variable) = self.domain.get(next) {
            let variable = variable as usize;
            next += 1;
            self.debt += 1;
            for &operand in &transition.operands[variable] {
                self.admit(operand as usize);
            }
            if !self.marks[variable].is_loaded {
                self.marks[variable].is_loaded = true;
                for clause in &transition.definitions[variable] {
                    self.add_clause(clause, Kind::Definition);
                }
            }
        }
    }

    #[inline]
    fn admit(&mut self, variable: usize) {
        if !self.marks[variable].is_in_domain {
            self.marks[variable].is_in_domain = true;
            self.domain.push(variable as u32);
            if self.engine.value(Signal::to(variable)) == OUTSIDE {
                self.engine.unassign(variable, OPEN);
                self.decisions.offer(variable);
            }
        }
    }

    /// At level 0. The clause has no variable twice.
    fn add_clause(&mut self, clause: &[Literal], kind: Kind) {
        self.debt += 2;
        if clause.iter().any(|&it| self.engine.value(it) == TRUE) {
            return;
        }
        self.buffer.clear();
        let is_open = |&&literal: &&Literal| self.engine.value(literal) != FALSE;
        self.buffer.extend(clause.iter().filter(is_open));
        match self.buffer[..] {
            [] => self.is_contradictory = true,
            [unit] => self.engine.assign(unit, DECIDED),
            _ => {
                let id = self.engine.attach(&self.buffer, kind, 0);
                if kind == Kind::Temporary {
                    self.temporaries.push(id);
                }
            }
        }
    }

    fn backtrack(&mut self, level: usize) {
        let Some(&start) = self.engine.level_starts.get(level) else {
            return;
        };
        for place in (start..self.engine.trail.len()).rev() {
            let literal = self.engine.trail[place];
            self.marks[literal.index()].was_true = !literal.is_complement();
            self.engine.unassign(literal.index(), OPEN);
            self.decisions.offer(literal.index());
        }
        self.engine.trail.truncate(start);
        self.engine.level_starts.truncate(level);
        self.engine.head = start;
    }

    /// Goes back to level 0, without what held for the last query alone.
    fn end_query(&mut self) {
        self.backtrack(0);
        while let Some(clause) = self.temporaries.pop() {
            self.engine.detach(clause);
        }
        // No clause has it positive, so nothing has followed from its being false.
        let activation = self.activation;
        if let Some(place) = (self.engine.value(activation) == FALSE)
            .then(|| self.engine.trail.iter().rposition(|&it| it == !activation))
            .flatten()
        {
            self.engine.trail.remove(place);
            self.engine.head -= usize::from(place < self.engine.head);
        }
        self.engine.unassign(activation.index(), OUTSIDE);
    }

    /// At level 0.
    fn retain(&mut self, keeps: &dyn Fn(&Propagator, ClauseId) -> bool) {
        self.is_contradictory |= self.engine.propagate().is_some();
        if self.is_contradictory {
            return;
        }
        self.engine.retain(keeps);
        let engine = &self.engine;
        let of_kind = |kind| engine.clauses().filter(move |&id| engine.kind(id) == kind);
        self.temporaries = of_kind(Kind::Temporary).collect();
        self.learned = of_kind(Kind::Learned).count();
    }

    /// At level 0, drops the learned clauses that have gone unused the longest, if there are many.
    fn tidy(&mut self) {
        if self.learned + self.temporaries.len() < self.learned_limit {
            if self.engine.is_mostly_waste() {
                self.retain(&|_, _| true);
            }
            return;
        }
        // The query's own clause is the one temporary that no conflict has made.
        let may_go = |engine: &Propagator, id| {
            matches!(engine.kind(id), Kind::Learned | Kind::Temporary)
                && engine.literals(id).len() > 2
                && engine.last_use(id) > 0
        };
        let candidates = self.engine.clauses().filter(|&id| may_go(&self.engine, id));
        let mut uses = Vec::from_iter(candidates.map(|id| self.engine.last_use(id)));
        uses.sort_unstable();
        let median = uses.get(uses.len() / 2).copied().unwrap_or(0);
        self.retain(&|engine, id| !may_go(engine, id) || engine.last_use(id) >= median);
        self.learned_limit += self.learned_limit / 16;
    }

    /// Whether there is a model in which the assumptions hold and, if `some_of` is given, one of
    /// its literals. Assumptions that come first are the likeliest to be in the core.
    pub fn solve(
        &mut self,
        assumptions: &[Literal],
        some_of: Option<&[Literal]>,
        meter: &mut Meter,
    ) -> Result<bool> {
        self.end_query();
        self.core.clear();
        self.widen(assumptions);
        let mut first = None;
        if let Some(literals) = some_of {
            self.widen(literals);
            first = Some(self.activation);
            self.engine.unassign(self.activation.index(), OPEN);
            let mut clause = [literals, &[!self.activation]].concat();
            clause.sort_unstable();
            clause.dedup();
            if !clause.windows(2).any(|pair| pair[0] == !pair[1]) {
                self.add_clause(&clause, Kind::Temporary);
            }
        }
        let assumptions = Vec::from_iter(first.into_iter().chain(assumptions.iter().copied()));
        self.debt += STEPS_PER_QUERY + assumptions.len();
        for restart in 1.. {
            self.backtrack(0);
            self.tidy();
            let answer = self.search(&assumptions, RESTART_CONFLICTS * luby(restart), meter)?;
            if let Some(has_model) = answer {
                self.debt += self.engine.take_steps();
                meter.spend(core::mem::take(&mut self.debt))?;
                return Ok(has_model);
            }
        }
        unreachable!("the restarts have no end")
    }

    /// `None` after so many conflicts.
    fn search(
        &mut self,
        assumptions: &[Literal],
        mut conflicts: u32,
        meter: &mut Meter,
    ) -> Result<Option<bool>> {
        while !self.is_contradictory {
            if let Some(conflict) = self.engine.propagate() {
                if self.engine.level() == 0 {
                    self.is_contradictory = true;
                    break;
                }
                self.learn(conflict);
                meter.spend(self.engine.take_steps() + core::mem::take(&mut self.debt))?;
                conflicts -= 1;
                if conflicts == 0 {
                    return Ok(None);
                }
                continue;
            }
            let decision = match assumptions.get(self.engine.level()) {
                Some(&assumed) if self.engine.value(assumed) == FALSE => {
                    self.find_core(assumed);
                    return Ok(Some(false));
                }
                Some(&assumed) => assumed,
                None => match self.pick() {
                    Some(literal) => literal,
                    None => return Ok(Some(true)),
                },
            };
            self.engine.level_starts.push(self.engine.trail.len());
            if self.engine.value(decision) != TRUE {
                self.engine.assign(decision, DECIDED);
            }
        }
        Ok(Some(false))
    }

    #[inline]
    fn pick(&mut self) -> Option<Literal> {
        loop {
            let variable = self.decisions.take()?;
            if self.engine.value(Signal::to(variable)) == OPEN {
                return Some(Signal::to(variable).flip_if(!self.marks[variable].was_true));
            }
        }
    }

    /// Resolves a conflict back to its first unique implication point. Gives the clause with that
    /// literal first, and leaves the others seen.
    fn analyze(&mut self, conflict: ClauseId) -> Vec<Literal> {
        let mut clause = vec![Signal::FALSE];
        let mut reason = conflict;
        let mut resolved = None;
        let mut unresolved = 0;
        let mut place = self.engine.trail.len();
        loop {
            if self.engine.last_use(reason) > 0 {
                self.engine.note_use(reason, self.conflicts);
            }
            for &literal in self.engine.literals(reason) {
                let variable = literal.index();
                let level = self.engine.causes[variable].level as usize;
                if level == 0 || self.marks[variable].is_seen || Some(variable) == resolved {
                    continue;
                }
                self.marks[variable].is_seen = true;
                self.decisions.bump(variable);
                self.debt += 1;
                if level == self.engine.level() {
                    unresolved += 1;
                } else {
                    clause.push(literal);
                }
            }
            let latest = loop {
                place -= 1;
                if self.marks[self.engine.trail[place].index()].is_seen {
                    break self.engine.trail[place];
                }
            };
            self.marks[latest.index()].is_seen = false;
            unresolved -= 1;
            if unresolved == 0 {
                clause[0] = !latest;
                return clause;
            }
            reason = self.engine.causes[latest.index()].reason;
            resolved = Some(latest.index());
        }
    }

    /// Whether a literal of a learned clause follows from its others in one step.
    fn is_redundant(&self, literal: Literal) -> bool {
        let is_known = |other: &Literal| {
            self.marks[other.index()].is_seen || self.engine.causes[other.index()].level == 0
        };
        let reason = self.engine.causes[literal.index()].reason;
        reason != DECIDED && self.engine.literals(reason).iter().all(is_known)
    }

    fn learn(&mut self, conflict: ClauseId) {
        self.conflicts = self.conflicts.saturating_add(1);
        let found = self.analyze(conflict);
        let mut clause = vec![found[0]];
        clause.extend(found[1..].iter().filter(|&&it| !self.is_redundant(it)));
        for literal in &found {
            self.marks[literal.index()].is_seen = false;
        }
        self.decisions.end_conflict();
        self.debt += found.len();

        let level_of = |literal: Literal| self.engine.causes[literal.index()].level as usize;
        let Some(deepest) = (1..clause.len()).max_by_key(|&place| level_of(clause[place])) else {
            self.backtrack(0);
            return self.engine.assign(clause[0], DECIDED);
        };
        clause.swap(1, deepest);
        self.backtrack(level_of(clause[1]));
        let is_temporary = clause.contains(&!self.activation);
        let kind = if is_temporary {
            Kind::Temporary
        } else {
            Kind::Learned
        };
        let id = self.engine.attach(&clause, kind, self.conflicts);
        if is_temporary {
            self.temporaries.push(id);
        } else {
            self.learned += 1;
        }
        self.engine.assign(clause[0], id);
    }

    /// Finds the assumptions that have made one of them false.
    fn find_core(&mut self, failed: Literal) {
        self.core.push(failed);
        if self.engine.causes[failed.index()].level == 0 {
            return;
        }
        self.marks[failed.index()].is_seen = true;
        for &literal in self.engine.trail[self.engine.level_starts[0]..]
            .iter()
            .rev()
        {
            if !self.marks[literal.index()].is_seen {
                continue;
            }
            match self.engine.causes[literal.index()].reason {
                DECIDED => self.core.push(literal),
                reason => {
                    for other in self.engine.literals(reason) {
                        let variable = other.index();
                        self.marks[variable].is_seen = self.engine.causes[variable].level > 0;
                    }
                }
            }
            self.marks[literal.index()].is_seen = false;
        }
        self.core.sort_unstable();
    }

    /// After a no: whether an assumption is among those that it rests on.
    pub fn needs(&self, assumption: Literal) -> bool {
        self.core.binary_search(&assumption).is_ok()
    }

    /// After a yes: a variable's true literal, unless it is outside the domain and so is free.
    pub fn true_literal(&self, variable: usize) -> Option<Literal> {
        match self.engine.value(Signal::to(variable)) {
            TRUE => Some(Signal::to(variable)),
            FALSE => Some(!Signal::to(variable)),
            _ => None,
        }
    }
}
