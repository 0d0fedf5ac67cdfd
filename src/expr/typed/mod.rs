//! Reads functions that are typed as formulas or lists of rows.
//!
//! The text is cut into tokens and statements, and surveyed as a whole to choose a dialect. Each other dialect that
//! is plausible is tried too; where one gives another function, a warning names it.

mod assemble;
mod bars;
mod dialect;
mod latex;
mod lexer;
mod lists;
mod names;
mod parser;
mod statement;
mod survey;
mod token;
mod words;

pub(super) use latex::{GREEK, SPELLED};
pub(super) use statement::names_dont_cares;
pub(super) use token::{BAR, is_digit, is_letter, keyword};
pub(super) use words::{has_keyword, letters, reads_as_word};

use super::{
    function::{Body, Function, default_output, default_variables},
    notation::Notation,
    read::ReadOptions,
    rows::Rows,
};
use crate::base::{Code, Error, Position, Result, Warning, excerpt, heap};
use alloc::{format, string::String, vec};
use assemble::Source;
use dialect::{Dialect, Doubt};

pub fn read(text: &str, options: &ReadOptions, known: &[String]) -> Result<Function> {
    if let Some(function) = bare_column(text, options)? {
        return Ok(function);
    }
    let text = &if options.notation.is_some() { text.into() } else { unquoted(text, known) };
    let source = Source::new(text, options, known, None)?;
    let (dialect, mut doubts) = source.guess();
    let mut function = source.assemble(&dialect)?;
    if let Some((at, first, second)) = source.twins(&function, &dialect).filter(|_| options.notation.is_none()) {
        let message = format!("`{first}` and `{second}` are read as two variables, not as one");
        doubts.push(Doubt { at, other: Dialect { ignore_case: true, ..dialect }, message });
    }
    for Doubt { at, other, message } in doubts {
        let other = match Source::new(text, options, known, Some(&other)).and_then(|source| source.assemble(&other)) {
            Err(error) if error.code() == Code::MemoryLimit => return Err(error),
            Err(_) => continue,
            Ok(other) => other,
        };
        if other.spelled_out(false) != function.spelled_out(false) {
            let message =
                format!("{message}; the other reading is {}", excerpt(&other.spelled_out(false).replace('\n', "; ")));
            let alternative = Some(other.spelled_out(true));
            function.warnings.push(Warning { alternative, ..Warning::new(Code::AmbiguousNotation, at, message) });
        }
    }
    Ok(function)
}

/// The text without the quotes that a formula was pasted in. Columns keep their numbers.
fn unquoted(text: &str, known: &[String]) -> String {
    let inner = text.trim().strip_prefix(['"', '“']).and_then(|rest| rest.strip_suffix(['"', '”']));
    match inner {
        Some(inner)
            if !inner.contains(['"', '“', '”'])
                && inner.contains([' ', '+', '&', '|', '='])
                && !known.iter().any(|name| name == inner) =>
        {
            text.replace(['"', '“', '”'], " ")
        }
        _ => text.into(),
    }
}

/// Reads `01101001` as the output column of a truth table.
fn bare_column(text: &str, options: &ReadOptions) -> Result<Option<Function>> {
    let column = text.trim().as_bytes();
    let is_column = column.iter().all(|cell| b"01-xX".contains(cell))
        && column.iter().filter(|cell| cell.is_ascii_digit()).count() > 1;
    if !is_column || options.notation.is_some_and(Notation::is_formula) {
        return Ok(None);
    }
    if !column.len().is_power_of_two() {
        let message = format!("a column of a truth table has 2, 4, 8, … values, and this has {}", column.len());
        return if column.iter().all(u8::is_ascii_digit) {
            Err(Error::syntax(Position::START, message))
        } else {
            Ok(None)
        };
    }
    heap::make_sure_of(column.len().saturating_mul(256))?;
    let width = column.len().ilog2() as usize;
    let variables = options.columns(width)?.unwrap_or_else(|| default_variables(width));
    let output = default_output(0, 1, |name| variables.iter().any(|taken| taken == name));
    let function = |cells: &mut dyn Iterator<Item = &u8>| {
        Function::new(
            variables.clone(),
            vec![output.clone()],
            Body::Rows(Rows::of_column(cells.copied(), width)),
            Notation::Csv,
        )
    };
    let message = format!(
        "this is read as a truth table over {}, from row 0 on; it could also end with row 0",
        variables.join(", ")
    );
    let alternative = function(&mut column.iter().rev()).write(Notation::Minterms).ok();
    let warnings = vec![Warning { alternative, ..Warning::new(Code::AmbiguousNotation, Position::START, message) }];
    Ok(Some(Function { warnings, ..function(&mut column.iter()) }))
}
