//! The entry point, and its answer.

use super::{
    options::{Form, MinimizeOptions, Objective},
    packed::Cover,
    problem::Problem,
    strategy,
};
use crate::base::{Code, Error, Meter, Position, Result, Warning};
use crate::expr::{Body, Definition, Formula, Function, Mark, Notation, Row, Rows};
use alloc::{format, string::String, vec, vec::Vec};

/// One term of a cover.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Term {
    /// `0`, `1` or `-` for each variable.
    pub inputs: String,
    /// `1` for each output that has the term, otherwise `0`.
    pub outputs: String,
}

/// The size of a cover.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Cost {
    /// A term counts once, however many outputs share it.
    pub terms: usize,
    /// The literals in all terms.
    pub literals: usize,
}

/// What is proven about a cover, among all of its form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "camelCase"))]
#[non_exhaustive]
pub struct Optimal {
    /// None has fewer terms.
    pub terms: bool,
    /// Nor has any with as few terms fewer literals.
    pub literals: bool,
}

/// The result of [`minimize`].
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "camelCase"))]
#[non_exhaustive]
pub struct Minimized {
    /// The variables, in the order of [`Term::inputs`].
    pub variables: Vec<String>,
    /// The outputs, in the order of [`Term::outputs`].
    pub outputs: Vec<String>,
    /// The form that cost and proofs refer to.
    pub form: Form,
    /// The cover.
    pub cubes: Vec<Term>,
    /// Its size.
    pub cost: Cost,
    /// What is proven.
    pub optimal: Optimal,
    /// No cover has fewer terms than this.
    pub lower_bound: usize,
    /// The cover as text.
    pub text: String,
    /// Those of the reading, and one if the budget ended the search.
    pub warnings: Vec<Warning>,
}

/// The smallest two-level form of a function that the options and the function's budget allow. The cover is
/// verified against the function. If the budget ends, the best cover so far is returned, with a warning.
///
/// ```
/// use cofactor::cover::{MinimizeOptions, minimize};
///
/// let answer = minimize(&"a'b + ab + ab'".parse()?, &MinimizeOptions::default())?;
/// assert_eq!(answer.text, "a + b");
/// assert!(answer.optimal.terms && answer.optimal.literals);
/// # Ok::<(), cofactor::Error>(())
/// ```
pub fn minimize(function: &Function, options: &MinimizeOptions) -> Result<Minimized> {
    if options.effort.is_nan() || options.effort <= 0.0 {
        return Err(Error::argument("the effort must be above 0"));
    }
    let meter = &mut Meter::new(&function.budget, "reading the function");
    let problem = Problem::new(function, &vec![options.form == Form::Pos; function.outputs.len()], meter)?;
    let outcome = strategy::solve(&problem, options, meter)?;
    let (terms, literals) = outcome.cover.cost();
    let mut warnings = function.warnings.clone();
    if let Some(error) = outcome.stopped.filter(|error| error.code() != Code::TooLarge) {
        warnings.push(Warning::new(
            error.code(),
            Position::START,
            format!("{}; this is the best cover so far", error.message()),
        ));
    }
    let cubes = listed(&outcome.cover);
    let fewest = outcome.least_terms == terms;
    Ok(Minimized {
        variables: function.variables.clone(),
        outputs: function.outputs.clone(),
        form: options.form,
        text: text(function, &cubes, options)?,
        cubes,
        cost: Cost { terms, literals },
        optimal: Optimal {
            terms: fewest,
            literals: fewest && (literals == 0 || outcome.is_best && options.objective != Objective::Terms),
        },
        lower_bound: outcome.least_terms,
        warnings,
    })
}

/// The terms in reading order: by their variables, a plain literal before a negated one.
fn listed(cover: &Cover) -> Vec<Term> {
    let space = cover.space;
    let term = |cube: &[u64]| {
        let mut outputs = vec!['0'; space.outputs];
        space.fed(cube).for_each(|output| outputs[output] = '1');
        Term { inputs: space.cells(cube).into_iter().map(char::from).collect(), outputs: outputs.into_iter().collect() }
    };
    let mut terms: Vec<Term> = cover.iter().map(term).collect();
    terms.sort_by(|a, b| b.cmp(a));
    terms
}

fn text(function: &Function, terms: &[Term], options: &MinimizeOptions) -> Result<String> {
    let dual = options.form == Form::Pos;
    let notation = options.notation.or((function.notation == Notation::Pla).then_some(Notation::Pla));
    let body = if notation == Some(Notation::Pla) {
        let (mark, rest) = if dual { (Mark::Off, Mark::On) } else { (Mark::On, Mark::Off) };
        let row = |term: &Term| Row {
            inputs: term.inputs.as_bytes().into(),
            outputs: term.outputs.bytes().map(|fed| if fed == b'1' { mark } else { Mark::Silent }).collect(),
            at: Position::START,
        };
        Body::Rows(Rows { rows: terms.iter().map(row).collect(), rest })
    } else {
        let mut formula = Formula::default();
        let mut define = |output: usize| {
            let mut cubes =
                terms.iter().filter(|term| term.outputs.as_bytes()[output] == b'1').map(|term| term.inputs.as_bytes());
            Definition { value: formula.two_level(&mut cubes, dual), dont_care: None }
        };
        let definitions = (0..function.outputs.len()).map(&mut define).collect();
        Body::Formulas(formula, definitions)
    };
    function.with_body(body).write_like_input(notation)
}
