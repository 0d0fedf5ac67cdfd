//! DIMACS CNF, in and out. What the format has no place for goes into comments: the names and the
//! don't-cares.

mod names;

use super::{
    cube_cells,
    formula::{Formula, Gate, Id},
    function::{Body, Definition, Function, Head, check_width, default_output},
    notation::Notation,
    quoting::{quoted, unquoted},
    read::ReadOptions,
};
use crate::base::{
    Code, Error, Meter, Position, Result, Warning, counted, excerpt, heap, needs_whole_module,
};
use alloc::{format, string::String, vec, vec::Vec};

/// Begins the comment that names the function.
const OUTPUT: &str = "output";

/// Begins a comment that holds a cube of don't-cares, as its literals and a 0.
const DONT_CARE: &str = "dont-care";

pub fn recognize(text: &str) -> bool {
    text.lines()
        .find(|line| !is_comment(line))
        .is_some_and(|line| line.split_whitespace().take(2).eq(["p", "cnf"]))
}

fn is_comment(line: &str) -> bool {
    line.trim_start()
        .chars()
        .next()
        .is_none_or(|first| first == 'c')
}

pub fn read(text: &str, options: &ReadOptions) -> Result<Function> {
    needs_whole_module();
    // Some collections end their files with a line `%`.
    let all_lines = text
        .lines()
        .enumerate()
        .take_while(|(_, line)| line.trim() != "%");
    let mut lines = all_lines.clone().filter(|(_, line)| !is_comment(line));
    let (number, header) = lines.next().unwrap_or((0, ""));
    let start = Position::from_indices(number, 0);
    let (width, stated) = counts(header, start)?;

    let mut formula = Formula::default();
    let meter = &mut Meter::new(&options.budget, "reading the clauses");
    let clauses = read_clauses(lines, width, &mut formula, meter)?;
    let mut warnings = Vec::new();
    if stated != clauses.len() as u64 {
        let message = format!(
            "the header announces {stated} clauses, but there are {}",
            clauses.len()
        );
        warnings.push(Warning::new(Code::Irregular, start, message));
    }
    let value = formula.gate(Gate::And, clauses);

    let mut comments = Vec::new();
    for (number, line) in all_lines {
        meter.spend(1)?;
        heap::check()?;
        if let Some(comment) = line.trim_start().strip_prefix('c') {
            comments.push((number, comment.trim()));
        }
    }
    let dont_care = read_dont_cares(&comments, width, &mut formula)?;
    let variables = match options.columns(width)? {
        Some(given) => given,
        None => names::read(&comments, width, &mut warnings)?,
    };
    let output = comments
        .iter()
        .find_map(|(_, comment)| unquoted(comment.strip_prefix(OUTPUT)?.trim_start()));
    let head = if output.is_some() {
        Head::Name
    } else {
        Head::None
    };
    let output = output.unwrap_or_else(|| unnamed_output(&variables));

    let body = Body::Formulas(formula, vec![Definition { value, dont_care }]);
    Ok(Function {
        heads: vec![head],
        warnings,
        ..Function::new(variables, vec![output], body, Notation::Dimacs)
    })
}

/// The numbers of variables and of clauses that the header announces.
fn counts(header: &str, at: Position) -> Result<(usize, u64)> {
    let counts = match header.split_whitespace().collect::<Vec<_>>()[..] {
        ["p", "cnf", variables, clauses] => variables
            .parse::<u64>()
            .ok()
            .zip(clauses.parse::<u64>().ok()),
        _ => None,
    };
    let (width, clauses) =
        counts.ok_or_else(|| Error::syntax(at, "the header must be `p cnf VARIABLES CLAUSES`"))?;
    let width = usize::try_from(width).unwrap_or(usize::MAX);
    check_width(width).map_err(|error| error.at(at))?;
    Ok((width, clauses))
}

fn read_clauses<'a>(
    lines: impl Iterator<Item = (usize, &'a str)>,
    width: usize,
    formula: &mut Formula,
    meter: &mut Meter,
) -> Result<Vec<Id>> {
    let mut clauses = Vec::new();
    let mut literals = Vec::new();
    for (number, line) in lines {
        for word in line.split_whitespace() {
            meter.spend(word.len())?;
            heap::check()?;
            match word.parse::<isize>() {
                Ok(0) => clauses.push(formula.gate(Gate::Or, core::mem::take(&mut literals))),
                Ok(literal) if literal.unsigned_abs() <= width => {
                    literals.push(formula.literal(literal.unsigned_abs() - 1, literal > 0));
                }
                _ => {
                    let before = &line[..word.as_ptr() as usize - line.as_ptr() as usize];
                    let at = Position::from_indices(number, before.chars().count());
                    let variables = counted(width, "variable");
                    let message = format!(
                        "`{}` is no literal of the {variables} in the header",
                        excerpt(word)
                    );
                    return Err(Error::syntax(at, message));
                }
            }
        }
    }
    // The last clause may lack its 0.
    if !literals.is_empty() {
        clauses.push(formula.gate(Gate::Or, literals));
    }
    Ok(clauses)
}

fn read_dont_cares(
    comments: &[(usize, &str)],
    width: usize,
    formula: &mut Formula,
) -> Result<Option<Id>> {
    let mut cubes = Vec::new();
    for (_, comment) in comments {
        heap::check()?;
        let Some(words) = comment.strip_prefix(DONT_CARE) else {
            continue;
        };
        let number = |word: &str| {
            word.parse::<isize>()
                .ok()
                .filter(|literal| literal.unsigned_abs() <= width)
        };
        let numbers: Option<Vec<isize>> = words.split_whitespace().map(number).collect();
        // Anything else is prose that happens to begin with the same word.
        if let Some([literals @ .., 0]) = numbers.as_deref()
            && !literals.contains(&0)
        {
            let literals = literals
                .iter()
                .map(|&literal| formula.literal(literal.unsigned_abs() - 1, literal > 0));
            let literals = literals.collect();
            cubes.push(formula.gate(Gate::And, literals));
        }
    }
    Ok((!cubes.is_empty()).then(|| formula.gate(Gate::Or, cubes)))
}

fn unnamed_output(variables: &[String]) -> String {
    default_output(0, 1, |name| {
        variables.iter().any(|variable| variable == name)
    })
}

/// An irredundant product of sums of the one output.
pub fn write(function: &Function) -> Result<String> {
    needs_whole_module();
    let [output] = &function.outputs[..] else {
        return Err(Error::new(
            Code::Unsupported,
            "DIMACS holds one function, and this has several outputs",
        ));
    };
    let width = function.variables.len();
    let bounds = function.build(&function.own_manager()?)?.swap_remove(0);
    let zeros = cube_cells(&bounds.off()?.isop(&!&bounds.on)?, width)?;
    let dont_cares = cube_cells(&bounds.dont_care.isop(&bounds.dont_care)?, width)?;

    let mut text = String::new();
    for (name, number) in function.variables.iter().zip(1..) {
        text += &format!("c {number} {}\n", names::spelled(name));
    }
    if *output != unnamed_output(&function.variables) {
        text += &format!("c {OUTPUT} {}\n", quoted(output));
    }
    for cube in dont_cares {
        text += &format!("c {DONT_CARE} {}\n", literals(&cube, b'1'));
    }
    text += &format!("p cnf {width} {}", zeros.len());
    for cube in zeros {
        text += &format!("\n{}", literals(&cube, b'0'));
    }
    Ok(text)
}

/// A cube's literals and a closing 0. Those of its cells that are `positive` get no sign.
fn literals(cube: &[u8], positive: u8) -> String {
    let fixed = cube.iter().zip(1..).filter(|(cell, _)| **cell != b'-');
    let words = fixed
        .map(|(&cell, number)| format!("{} ", if cell == positive { number } else { -number }));
    words.collect::<String>() + "0"
}
