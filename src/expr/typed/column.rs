//! The output column of a truth table, typed alone.

use crate::base::{Code, Error, Position, Result, Warning, heap};
use crate::expr::{
    function::{Body, Function, default_output, default_variables},
    notation::Notation,
    read::ReadOptions,
    rows::Rows,
};
use alloc::{format, vec};

/// Reads `01101001` as the output column of a truth table.
pub fn read(text: &str, options: &ReadOptions) -> Result<Option<Function>> {
    let column = text.trim().as_bytes();
    let is_column = column.iter().all(|cell| b"01-xX".contains(cell))
        && column.iter().filter(|cell| cell.is_ascii_digit()).count() > 1;
    if !is_column || options.notation.is_some_and(Notation::is_formula) {
        return Ok(None);
    }
    if !column.len().is_power_of_two() {
        let message = format!(
            "a column of a truth table has 2, 4, 8, … values, and this has {}",
            column.len()
        );
        return if column.iter().all(u8::is_ascii_digit) {
            Err(Error::syntax(Position::START, message))
        } else {
            Ok(None)
        };
    }
    heap::make_sure_of(column.len().saturating_mul(256))?;
    let width = column.len().ilog2() as usize;
    let variables = options
        .columns(width)?
        .unwrap_or_else(|| default_variables(width));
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
    let alternative = function(&mut column.iter().rev())
        .write(Notation::Minterms)
        .ok();
    let warnings = vec![Warning {
        alternative,
        ..Warning::new(Code::AmbiguousNotation, Position::START, message)
    }];
    Ok(Some(Function {
        warnings,
        ..function(&mut column.iter())
    }))
}
