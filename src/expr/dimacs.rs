//! DIMACS CNF, in and out.

use super::{
    formula::{Formula, Gate},
    function::{Body, Definition, Function, Head, check_width},
    notation::Notation,
    read::ReadOptions,
};
use crate::base::{Code, Error, Position, Result, Warning, blank_free, counted, excerpt, heap};
use alloc::{format, string::String, vec, vec::Vec};

pub fn recognize(text: &str) -> bool {
    text.lines().find(|line| !is_comment(line)).is_some_and(|line| line.split_whitespace().take(2).eq(["p", "cnf"]))
}

fn is_comment(line: &str) -> bool {
    line.trim_start().chars().next().is_none_or(|first| first == 'c')
}

pub fn read(text: &str, options: &ReadOptions) -> Result<Function> {
    // Some collections end their files with a line `%`.
    let mut lines =
        text.lines().enumerate().filter(|(_, line)| !is_comment(line)).take_while(|(_, line)| line.trim() != "%");
    let (number, header) = lines.next().unwrap_or((0, ""));
    let start = Position::from_indices(number, 0);
    let counts = match header.split_whitespace().collect::<Vec<_>>()[..] {
        ["p", "cnf", variables, clauses] => variables.parse::<u64>().ok().zip(clauses.parse::<u64>().ok()),
        _ => None,
    };
    let (width, stated) = counts.ok_or_else(|| Error::syntax(start, "the header must be `p cnf VARIABLES CLAUSES`"))?;
    let width = usize::try_from(width).unwrap_or(usize::MAX);
    check_width(width).map_err(|error| error.at(start))?;

    let (mut formula, mut clauses, mut literals) = (Formula::default(), Vec::new(), Vec::new());
    for (number, line) in lines {
        for word in line.split_whitespace() {
            let at = || {
                Position::from_indices(number, line[..word.as_ptr() as usize - line.as_ptr() as usize].chars().count())
            };
            heap::check()?;
            match word.parse::<isize>() {
                Ok(0) => clauses.push(formula.gate(Gate::Or, core::mem::take(&mut literals))),
                Ok(literal) if literal.unsigned_abs() <= width => {
                    literals.push(formula.literal(literal.unsigned_abs() - 1, literal > 0))
                }
                _ => {
                    return Err(Error::syntax(
                        at(),
                        format!(
                            "`{}` is no literal of the {} in the header",
                            excerpt(word),
                            counted(width, "variable")
                        ),
                    ));
                }
            }
        }
    }
    clauses.extend((!literals.is_empty()).then(|| formula.gate(Gate::Or, literals)));
    let mut warnings = Vec::new();
    if stated != clauses.len() as u64 {
        warnings.push(Warning::new(
            Code::Irregular,
            start,
            format!("the header announces {stated} clauses, but there are {}", clauses.len()),
        ));
    }
    let definitions = vec![Definition { value: formula.gate(Gate::And, clauses), dont_care: None }];
    let variables = options.columns(width)?.unwrap_or_else(|| (1..=width).map(|number| format!("x{number}")).collect());
    let function = Function::new(variables, vec!["f".into()], Body::Formulas(formula, definitions), Notation::Dimacs);
    Ok(Function { heads: vec![Head::None], warnings, ..function })
}

/// An irredundant product of sums of the one output, with the variables' names in comments.
pub fn write(function: &Function) -> Result<String> {
    if function.outputs.len() != 1 {
        return Err(Error::new(Code::Unsupported, "DIMACS holds one function, and this has several outputs"));
    }
    let bounds = function.build(&function.own_manager()?)?.swap_remove(0);
    let zeros = super::cube_cells(&bounds.off()?.isop(&!&bounds.on)?, function.variables.len())?;
    let mut text: String = blank_free(function.variables.iter())
        .iter()
        .zip(1..)
        .map(|(name, number)| format!("c {number} {name}\n"))
        .collect();
    text += &format!("p cnf {} {}", function.variables.len(), zeros.len());
    for cube in zeros {
        let fixed = cube.iter().zip(1..).filter(|(cell, _)| **cell != b'-');
        text.push('\n');
        text.extend(fixed.map(|(&cell, number)| format!("{} ", if cell == b'0' { number } else { -number })));
        text.push('0');
    }
    Ok(text)
}
