//! Parts a condition at its connectives, from the loosest to the tightest. The work is on an
//! explicit stack, so nesting has no limit.

use super::{
    atom::{ASSIGNMENTS, COMPARISONS, Program},
    lexer::Class,
};
use crate::base::{Error, Meter, Result, heap};
use crate::expr::{formula::Gate, typed::token::Kind};
use alloc::{format, vec, vec::Vec};
use core::ops::Range;

/// A condition is a list of these, with every operand that has a connective between brackets.
pub enum Piece {
    /// What lies between connectives, by the indices of its lexemes.
    Atom(Range<usize>),
    /// A connective, by its index.
    Connective(Kind, usize),
    /// A bracket before the lexeme at this index.
    Open(usize),
    /// A bracket after it.
    Close(usize),
}

/// What to look for next in a range.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Conditional,
    /// The same in a branch of a conditional, where no comma is left to look for.
    Branch,
    Or,
    And,
    /// Python's `not`, which binds more loosely than a comparison.
    WordNot,
    BitOr,
    BitXor,
    BitAnd,
    Not,
}

enum Task {
    Part(Range<usize>, Level),
    Emit(Piece),
}

/// With `bitwise_connects`, `&`, `|`, `^` and `~` are connectives too.
pub fn part(
    program: Program,
    body: Range<usize>,
    bitwise_connects: bool,
    meter: &mut Meter,
) -> Result<Vec<Piece>> {
    let parter = Parter {
        program,
        bitwise_connects,
    };
    let mut pieces = Vec::new();
    let mut tasks = vec![Task::Part(body, Level::Conditional)];
    while let Some(task) = tasks.pop() {
        heap::check()?;
        match task {
            Task::Emit(piece) => pieces.push(piece),
            Task::Part(range, level) => {
                tasks.extend(parter.step(range, level, meter)?.into_iter().rev())
            }
        }
    }
    Ok(pieces)
}

struct Parter<'a> {
    program: Program<'a>,
    bitwise_connects: bool,
}

impl Parter<'_> {
    /// The tasks that a range gives rise to, in their order.
    fn step(&self, range: Range<usize>, level: Level, meter: &mut Meter) -> Result<Vec<Task>> {
        let lexemes = self.program.lexemes;
        if range.is_empty() {
            return Err(self.missing_operand(range.start));
        }
        if self.program.is_bracketed(&range) {
            let inner = Task::Part(range.start + 1..range.end - 1, Level::Conditional);
            return Ok(vec![
                Task::Emit(Piece::Open(range.start)),
                inner,
                Task::Emit(Piece::Close(range.end - 1)),
            ]);
        }
        if level <= Level::Branch
            && let Some(tasks) = self.conditional(range.clone(), level, meter)?
        {
            return Ok(tasks);
        }
        let levels = [
            (Level::Or, "|| or", Gate::Or, Level::And),
            (Level::And, "&& and", Gate::And, Level::WordNot),
            (Level::BitOr, "|", Gate::Or, Level::BitXor),
            (Level::BitXor, "^", Gate::Xor, Level::BitAnd),
            (Level::BitAnd, "&", Gate::And, Level::Not),
        ];
        let first = &lexemes[range.start];
        for (tried, spellings, gate, next) in levels {
            if tried == Level::BitOr
                && level <= Level::WordNot
                && self.program.is_worded
                && first.is("not")
            {
                return Ok(self.negations(range, "not", Level::WordNot));
            }
            if tried >= level && (tried < Level::BitOr || self.bitwise_connects) {
                let joints = self.joints(range.clone(), spellings, meter)?;
                if !joints.is_empty() {
                    return Ok(joined(range, &joints, Kind::Infix(gate), next));
                }
            }
        }
        // In `!a == b` the negation is part of the atom.
        let nots = if self.bitwise_connects {
            "! not ~"
        } else {
            "! not"
        };
        if first.is(nots)
            && self
                .program
                .binary_operators(range.clone())
                .next()
                .is_none()
        {
            return Ok(self.negations(range, nots, Level::Not));
        }
        self.atom(range)
    }

    fn atom(&self, range: Range<usize>) -> Result<Vec<Task>> {
        self.program.check(range.clone())?;
        Ok(vec![Task::Emit(Piece::Atom(range))])
    }

    fn negations(&self, range: Range<usize>, spellings: &str, next: Level) -> Vec<Task> {
        let count = self.program.lexemes[range.clone()]
            .iter()
            .take_while(|lexeme| lexeme.is(spellings))
            .count();
        let nots = (range.start..range.start + count)
            .map(|index| Task::Emit(Piece::Connective(Kind::Not, index)));
        nots.chain([Task::Part(range.start + count..range.end, next)])
            .collect()
    }

    /// The indices of the outermost operators with these spellings. The `and` of SQL's `between` is
    /// none.
    fn joints(
        &self,
        range: Range<usize>,
        spellings: &str,
        meter: &mut Meter,
    ) -> Result<Vec<usize>> {
        let mut joints = Vec::new();
        let mut is_in_between = false;
        for index in self.program.outermost(range.clone()) {
            meter.spend(1)?;
            let lexeme = &self.program.lexemes[index];
            // In `&x` the sign takes an address.
            let is_infix = lexeme.text.len() > 1
                || (index > range.start && self.program.lexemes[index - 1].ends_operand);
            if lexeme.is("between") || (is_in_between && lexeme.is("and")) {
                is_in_between = !is_in_between;
            } else if lexeme.is(spellings) && is_infix {
                joints.push(index);
            }
        }
        Ok(joints)
    }

    /// `c ? a : b` and `a if c else b`. What binds more loosely still, such as `x = a || b`, is one
    /// atom.
    fn conditional(
        &self,
        range: Range<usize>,
        level: Level,
        meter: &mut Meter,
    ) -> Result<Option<Vec<Task>>> {
        let Program { lexemes, is_worded } = self.program;
        if lexemes[range.start].is("yield lambda") {
            return self.atom(range).map(Some);
        }
        let mut first = None;
        let mut open = 0usize;
        let mut second = None;
        let mut is_function = false;
        for index in self.program.outermost(range.clone()) {
            meter.spend(1)?;
            let lexeme = &lexemes[index];
            let is_assignment = lexeme.is(ASSIGNMENTS) && !(is_worded && lexeme.text == "=");
            is_function |= first.is_none() && (is_assignment || lexeme.is("=>"));
            if is_function || lexeme.is(",") {
                return self.atom(range).map(Some);
            }
            if lexeme.is("? if") && second.is_none() {
                first.get_or_insert(index);
                open += 1;
            } else if lexeme.is(": else") && open > 0 {
                open -= 1;
                second = (open == 0).then_some(index);
            }
            if second.is_some() && level == Level::Branch {
                break;
            }
        }
        let Some(first) = first else { return Ok(None) };
        let (kinds, awaited) = if lexemes[first].is("?") {
            ([Kind::Question, Kind::Colon], ":")
        } else {
            ([Kind::If, Kind::Else], "else")
        };
        let unfinished = || {
            Error::syntax(
                lexemes[first].at,
                format!("this `{}` has no `{awaited}` after it", lexemes[first].text),
            )
        };
        let second = second.ok_or_else(unfinished)?;
        Ok(Some(vec![
            Task::Emit(Piece::Open(range.start)),
            Task::Part(range.start..first, Level::Or),
            Task::Emit(Piece::Connective(kinds[0], first)),
            Task::Part(first + 1..second, Level::Branch),
            Task::Emit(Piece::Connective(kinds[1], second)),
            Task::Part(second + 1..range.end, Level::Branch),
            Task::Emit(Piece::Close(range.end - 1)),
        ]))
    }

    fn missing_operand(&self, index: usize) -> Error {
        let lexemes = self.program.lexemes;
        match lexemes.get(index).filter(|next| !next.is(";")) {
            Some(next) => Error::syntax(
                next.at,
                format!("an operand is missing before `{}`", next.text),
            ),
            None => {
                let last = &lexemes[index - 1];
                Error::syntax(
                    last.at,
                    format!(
                        "the condition ends after `{}`, where an operand must follow",
                        last.text
                    ),
                )
            }
        }
    }
}

fn joined(range: Range<usize>, joints: &[usize], kind: Kind, next: Level) -> Vec<Task> {
    let mut tasks = vec![Task::Emit(Piece::Open(range.start))];
    let mut start = range.start;
    for &joint in joints {
        tasks.extend([
            Task::Part(start..joint, next),
            Task::Emit(Piece::Connective(kind, joint)),
        ]);
        start = joint + 1;
    }
    tasks.extend([
        Task::Part(start..range.end, next),
        Task::Emit(Piece::Close(range.end - 1)),
    ]);
    tasks
}

/// Whether the `&`, `|` or `^` at an index has an operand that is plainly a truth value: `!x`, or
/// `(a > b)`.
pub fn joins_truth_values(program: Program, index: usize) -> bool {
    let lexemes = program.lexemes;
    let is_test = |open: usize| {
        let is_group = lexemes[open].text == "(" && (open == 0 || !lexemes[open - 1].ends_operand);
        is_group && program.has_binary(open + 1..lexemes[open].partner, COMPARISONS)
    };
    let left = &lexemes[index - 1];
    let is_left = left.class == Class::Close && is_test(left.partner);
    is_left
        || lexemes
            .get(index + 1)
            .is_some_and(|right| right.is("!") || is_test(index + 1))
}
