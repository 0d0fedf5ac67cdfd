//! Reads functions that are typed as formulas, as lists of rows, or as conditions from programs.
//!
//! One pass takes a text through these stages:
//!
//! 1. `markup`, `labels`, `numbering` and `prose` take out what is no part of the formula.
//! 2. `lexer` cuts it into tokens; or `code` does, with a name for each atom, if it is a condition.
//!    `respelling`, `suffixes` and `languages` mend the tokens that mean something else where they
//!    stand.
//! 3. `statement` parts the tokens into statements, `definition` finds their heads, and `lists`
//!    those that are rows.
//! 4. `dialect` works out from the whole text what its symbols mean, and `splitting` which words
//!    are products.
//! 5. `parser` builds the formulas, and `assemble` the function.
//!
//! Each choice between two readings is a question, as `guess` explains. There is one more pass for
//! each.

mod assemble;
mod bars;
mod code;
mod column;
mod definition;
mod dialect;
mod guess;
mod head;
mod labels;
mod languages;
mod latex;
mod lexer;
mod lists;
mod located;
mod markup;
mod names;
mod numbering;
mod outputs;
mod parser;
mod prose;
mod quoting;
mod respelling;
mod shape;
mod source;
mod splitting;
mod statement;
mod strays;
mod suffixes;
mod survey;
mod token;
mod words;

pub(super) use bars::without_bar;
pub(super) use code::{Binding, LITERALS, Spelling, key_of};
pub(super) use latex::{GREEK, SPELLED};
pub(super) use quoting::{hides_or, is_head_name, misread_words, needs_blanks};
pub(super) use statement::names_dont_cares;
pub(super) use token::{BAR, is_digit, is_letter, keyword};
pub(super) use words::{has_keyword, letters};

use super::{
    function::{Body, Function},
    notation::Notation,
    read::ReadOptions,
};
use crate::base::{
    Code, Error, Meter, Position, Result, Warning, excerpt, heap, needs_whole_module,
};
use alloc::{format, string::String};
use assemble::assemble;
use guess::{Guess, Pass};
use located::Original;
use source::{Request, Source};
use words::Vocabulary;

/// The most formulas in a chain such as `F = AB + AB' = A`. Each takes a pass of its own.
const LONGEST_CHAIN: usize = 64;

/// `text` is `original` with plain blanks. The `known` names are taken as whole words.
pub fn read(
    text: &str,
    original: &str,
    options: &ReadOptions,
    known: &[String],
) -> Result<Function> {
    if let Some(function) = column::read(text, options)? {
        return Ok(function);
    }
    heap::make_sure_of(original.len().saturating_mul(size_of::<[u32; 2]>()))?;
    let original = &Original::new(original);
    let known = Vocabulary::new(options.variables.iter().flatten().chain(known));
    let request = &Request {
        text,
        original,
        options,
        known,
    };
    let meter = &mut Meter::new(&options.budget, "reading the function");
    let mut first = Pass::new(meter, None);
    let mut function = read_once(request, &mut first)?;
    let Pass {
        guesses,
        warnings,
        chain,
        ..
    } = first;
    function.warnings = warnings;
    check_chain(&function, &chain, request, meter)?;
    for guess in guesses {
        let warning = other_reading(&function, guess, request, meter)?;
        function.warnings.extend(warning);
    }
    if let Body::Formulas(formula, _) = &mut function.body {
        for span in formula.spans.iter_mut().flatten() {
            let [start, end] = [span.start, span.end].map(|at| original.offsets(at));
            span.bytes = start[0]..end[0];
            span.utf16 = start[1]..end[1];
        }
    }
    Ok(function)
}

fn read_once(request: &Request, pass: &mut Pass) -> Result<Function> {
    let code_error = match Source::of_code(request, pass) {
        Ok(Some(source)) => return assemble(&source, request, pass),
        Ok(None) => None,
        Err(error)
            if error.code().is_limit() || request.options.notation == Some(Notation::Code) =>
        {
            return Err(error);
        }
        Err(error) => Some(error),
    };
    let outcome =
        Source::of_formulas(request, pass).and_then(|source| assemble(&source, request, pass));
    // A condition with a slip in it is no formula either, and its own error tells the cause.
    match (outcome, code_error) {
        (Err(error), Some(code_error))
            if !error.code().is_limit() && code::resembles(request.text) =>
        {
            Err(code_error)
        }
        (outcome, _) => outcome,
    }
}

/// The warning for a guess, if its other answer gives another function.
fn other_reading(
    function: &Function,
    guess: Guess,
    request: &Request,
    meter: &mut Meter,
) -> Result<Option<Warning>> {
    let other = match read_once(request, &mut Pass::new(meter, Some(guess.question))) {
        Ok(other) => other,
        Err(error) if error.code().is_limit() && error.code() != Code::TooLarge => {
            return Err(error);
        }
        Err(_) => return Ok(None),
    };
    let reading = other.spelled_out(false);
    if reading == function.spelled_out(false) {
        return Ok(None);
    }
    let message = format!(
        "{}; the other reading is {}",
        guess.message,
        excerpt(&reading.replace('\n', "; "))
    );
    Ok(Some(Warning {
        alternative: Some(other.spelled_out(true)),
        ..Warning::new(Code::AmbiguousNotation, guess.at, message)
    }))
}

/// `F = AB + AB' = A` is read as its first formula, if all are equal.
fn check_chain(
    function: &Function,
    signs: &[Position],
    request: &Request,
    meter: &mut Meter,
) -> Result<()> {
    for (index, &sign) in signs.iter().enumerate() {
        needs_whole_module();
        let mut pass = Pass::new(meter, None);
        pass.side = index + 1;
        let first = Function {
            budget: request.options.budget.clone(),
            ..function.clone()
        };
        let message = match read_once(request, &mut pass).and_then(|other| first.compare(&other)) {
            _ if index == LONGEST_CHAIN => "this definition has too many `=`",
            Ok(comparison) if comparison.difference.is_none() => continue,
            Err(error) if error.code().is_limit() => return Err(error),
            _ => {
                "this definition has a second `=`, and what follows is not equal to its first \
                 formula"
            }
        };
        let hint = "put each output on a line of its own; for equivalence write `<->`";
        return Err(Error::syntax(sign, message).with_hint(hint));
    }
    Ok(())
}
