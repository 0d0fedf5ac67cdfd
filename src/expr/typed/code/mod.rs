//! Conditions from programs. Whatever lies between the connectives is one atom: a member, a call, a
//! comparison.
//!
//! A condition is turned into the tokens of a formula, with a name for each atom, and the reader of
//! formulas goes on.

mod atom;
mod connectives;
mod lexer;
mod signs;
mod spelling;
mod statements;
mod translate;

pub use atom::Binding;
pub use signs::LITERALS;
pub use spelling::{Spelling, key_of};
pub use translate::Translation;

use super::{
    guess::{Pass, Question},
    located::Original,
};
use crate::base::{Code, Position, Result};
use crate::expr::notation::Notation;
use alloc::{string::String, vec::Vec};
use atom::Program;
use connectives::Piece;
use lexer::{Class, Lexeme};
use signs::{Context, Sign};
use statements::Condition;

/// The tokens of a text that is said to be code, or that shows itself to be. `None` for any other.
pub fn read(
    text: &str,
    original: &Original,
    fixed: Option<Notation>,
    known: &[String],
    pass: &mut Pass,
) -> Result<Option<Translation>> {
    let is_given = fixed == Some(Notation::Code);
    let lexemes = lexer::lex(text, pass.meter)?;
    let program = Program {
        lexemes: &lexemes,
        is_worded: is_worded(&lexemes, fixed),
    };
    let conditions = program.conditions()?;
    let bitwise = bitwise_rule(program, is_given);
    let mut parted = part(
        program,
        &conditions,
        bitwise.is_some_and(|rule| rule.connects),
        pass,
    )?;
    if !is_given && !shows_code(program, &conditions, &parted, fixed.is_some(), pass) {
        return Ok(None);
    }
    if let Some(Bitwise {
        at,
        connects,
        is_sure: false,
    }) = bitwise
    {
        let message = if connects {
            "`&`, `|` and `^` are read as connectives, not as operations on bits"
        } else {
            "`&`, `|` and `^` are read as operations on bits, within an atom, not as connectives"
        };
        if pass.guess(Question::BitwiseConnects, connects, at, message) != connects {
            parted = part(program, &conditions, !connects, pass)?;
        }
    }
    if !is_given {
        warn_of_lone_atom(program, &parted, pass);
    }
    let source = translate::Source {
        program,
        original,
        is_given: is_given || pass.overrules(Question::IsCode),
        known,
    };
    source.translate(&conditions, &parted, pass).map(Some)
}

/// `check(a && b || c)` is one atom, which leaves nothing to work on.
fn warn_of_lone_atom(program: Program, parted: &[Vec<Piece>], pass: &mut Pass) {
    let mut atoms = parted.iter().flatten().filter_map(|piece| match piece {
        Piece::Atom(atom) => Some(&program.lexemes[atom.clone()]),
        _ => None,
    });
    let (Some(only), None) = (atoms.next(), atoms.next()) else {
        return;
    };
    if let Some(connective) = only.iter().find(|lexeme| lexeme.is("&& || and or")) {
        let message = "the whole condition is read as one atom, since its connectives are inside \
                       a call or an assignment";
        pass.warn(Code::AmbiguousNotation, connective.at, message);
    }
}

/// Whether a text that is neither a formula nor a condition was meant as a condition.
pub fn resembles(text: &str) -> bool {
    if text.contains(['∧', '∨', '¬', '→', '⊕', 'Σ', '∑']) {
        return false;
    }
    let has_connective = ["&&", "||", " and ", " or "]
        .iter()
        .any(|connective| text.contains(connective));
    let has_comparison = [" < ", " > ", " >= ", " === ", " !== ", "()"]
        .iter()
        .any(|sign| text.contains(sign));
    let has_member = text
        .as_bytes()
        .windows(4)
        .any(|four| four[1] == b'.' && [0, 2, 3].iter().all(|&at| four[at].is_ascii_lowercase()));
    let start = text.trim_start();
    (has_connective && (has_comparison || has_member))
        || (start.starts_with("if (") && !text.contains("then"))
        || start.starts_with("while (")
}

fn part(
    program: Program,
    conditions: &[Condition],
    bitwise_connects: bool,
    pass: &mut Pass,
) -> Result<Vec<Vec<Piece>>> {
    let part = |condition: &Condition| {
        connectives::part(
            program,
            condition.body.clone(),
            bitwise_connects,
            pass.meter,
        )
    };
    conditions.iter().map(part).collect()
}

/// Whether the connectives are words, as in Python, or would be if there were any.
fn is_worded(lexemes: &[Lexeme], fixed: Option<Notation>) -> bool {
    if lexemes
        .iter()
        .any(|own| own.is("&& || === !==") || (own.is("!") && !own.ends_operand))
    {
        return false;
    }
    let is_python = |own: &Lexeme| {
        own.is("and or not is else") || matches!(own.text, "None" | "True" | "False" | "elif")
    };
    fixed == Some(Notation::Python)
        || lexemes.iter().any(is_python)
        || lexemes.last().is_some_and(|last| last.is(":"))
}

/// How to read `&`, `|` and `^`.
#[derive(Clone, Copy)]
struct Bitwise {
    at: Position,
    connects: bool,
    is_sure: bool,
}

/// `flags & 4` is an atom. In `tank.full & !pump.on`, which has no `&&`, the sign is a connective.
fn bitwise_rule(program: Program, is_given: bool) -> Option<Bitwise> {
    let lexemes = program.lexemes;
    let is_infix = |&index: &usize| lexemes[index].is("& | ^") && lexemes[index - 1].ends_operand;
    let operators = Vec::from_iter((1..lexemes.len()).filter(is_infix));
    let at = lexemes[*operators.first()?].at;
    let joins_truth_values = operators
        .iter()
        .any(|&index| connectives::joins_truth_values(program, index));
    let has_mask = |&index: &usize| {
        lexemes[index + 1..]
            .iter()
            .find(|right| right.text != "(")
            .is_some_and(|right| right.class == Class::Number)
    };
    let has_shift = lexemes.iter().any(|own| own.is("<< >> >>>"));
    let has_short_circuit = lexemes.iter().any(|own| own.is("&& || and or"));
    if is_given
        || has_short_circuit
        || ((has_shift || operators.iter().any(has_mask)) && !joins_truth_values)
    {
        return Some(Bitwise {
            at,
            connects: false,
            is_sure: !joins_truth_values,
        });
    }
    Some(Bitwise {
        at,
        connects: true,
        is_sure: joins_truth_values,
    })
}

/// With `is_language`, the user has said that the text is C or Python, where dots and adjacency are
/// no products.
fn shows_code(
    program: Program,
    conditions: &[Condition],
    parted: &[Vec<Piece>],
    is_language: bool,
    pass: &mut Pass,
) -> bool {
    let pieces = Vec::from_iter(parted.iter().flatten());
    let context = Context::new(program, conditions, &pieces);
    let mut strongest = (Sign::None, Position::START);
    for condition in conditions
        .iter()
        .filter(|condition| context.sign_of_guard(condition) == Sign::Sure)
    {
        strongest = (Sign::Sure, program.lexemes[condition.body.start].at);
    }
    for piece in pieces {
        let Piece::Atom(atom) = piece else { continue };
        if context.is_formula(atom.clone()) && !is_language {
            return false;
        }
        let mut sign = context.sign_of_atom(atom.clone());
        if is_language && sign < Sign::Sure && translate::is_program_only(program, atom.clone()) {
            sign = Sign::Sure;
        }
        if sign > strongest.0 {
            strongest = (sign, program.lexemes[atom.start].at);
        }
    }
    match strongest {
        (Sign::None, _) => false,
        (Sign::Sure, _) => true,
        (Sign::Possible, _) if is_language => false,
        (Sign::Likely, at) => pass.guess(
            Question::IsCode,
            true,
            at,
            "this is read as a condition from a program, not as a formula",
        ),
        (Sign::Possible, at) => pass.guess(
            Question::IsCode,
            false,
            at,
            "this is read as a formula, not as a condition from a program",
        ),
    }
}
