//! The job that compares two functions: how the second is read, and which outputs are paired.

use super::{
    functions::Reading,
    request::Request,
    shapes::{Named, options, results},
};
use crate::base::{Code, Error, Position, Result, Warning, counted, excerpt};
use crate::expr::{Function, Notation};
use alloc::{format, string::String, vec::Vec};
use hashbrown::{HashMap, HashSet};

options! {
    /// What to compare.
    pub struct ComparisonOptions {
        /// Compare only this output of the first function: with the second's output of that name,
        /// or with its only one.
        pub output: Option<String> = None,
    }
}

results! {
    /// An input on which two functions differ.
    pub struct Difference {
        /// The output, by its name in the first function.
        pub output: String,
        /// The input.
        #[ts(type = "Cube")]
        pub inputs: Named<bool>,
        /// The first function's value there.
        pub first: bool,
        /// The second's.
        pub second: bool,
    }

    /// The result of [`compare`].
    pub struct Comparison {
        /// Whether the two agree wherever both care.
        pub equivalent: bool,
        /// Those of both functions.
        pub variables: Vec<String>,
        /// Otherwise, where they differ.
        pub counterexample: Option<Difference>,
        /// How the first input was read.
        pub first: Reading,
        /// How the second was.
        pub second: Reading,
        /// What was guessed in matching the two. Each reading has its own warnings.
        pub warnings: Vec<Warning>,
    }
}

/// Whether two functions agree wherever both care. The second is read knowing the first one's
/// variables, and an error in it has the file `second`.
pub fn compare(first: &Request, second: &Request) -> Result<Comparison> {
    compare_with(first, second, &ComparisonOptions::default())
}

/// [`compare`] with options.
///
/// ```
/// use cofactor::jobs::{self, ComparisonOptions, Request};
///
/// let adder = Request::new("S(x, y) = x ⊕ y; C(x, y) = xy");
/// let carry = ComparisonOptions::default().output(String::from("C"));
/// assert!(jobs::compare_with(&adder, &Request::new("Σm(3)"), &carry)?.equivalent);
/// # Ok::<(), cofactor::Error>(())
/// ```
pub fn compare_with(
    first: &Request,
    second: &Request,
    options: &ComparisonOptions,
) -> Result<Comparison> {
    let are_variables_given = first.as_function.variables.is_some();
    let first = first.function()?;
    let in_second = |error: Error| error.in_file("second");
    let mut other = second
        .function_knowing(first.variables())
        .map_err(in_second)?;
    let mut warnings = Vec::new();
    let pair = match &options.output {
        Some(name) => Some(chosen_pair(&first, &other, name)?),
        None => namesake(&first, &other, &mut warnings)?,
    };
    if let Some(width) = nameless_width(second, &other) {
        let arguments = first.arguments(pair.map_or(0, |(output, _)| output));
        let is_ordered =
            are_variables_given || first.has_declaring_head() || !first.notation().is_formula();
        let names = match arguments {
            Some(names) if pair.is_some() => names,
            _ if is_ordered => first.variables().to_vec(),
            _ => first.sorted_variables(),
        };
        if width.admits(names.len()) {
            if !is_ordered {
                warnings.push(assumed_order(&names));
            }
            let named = second.clone().variables(names);
            other = named.function().map_err(in_second)?;
        }
    }
    warnings.extend(twins_in_case(&first, &other));

    let found = match pair {
        Some(pair) => first.compare_outputs(&other, &[pair])?,
        None => first.compare(&other)?,
    };
    let counterexample = found.difference.map(|difference| Difference {
        output: difference.output,
        inputs: Named::zip(&found.variables, difference.at),
        first: difference.first,
        second: !difference.first,
    });
    Ok(Comparison {
        equivalent: counterexample.is_none(),
        variables: found.variables,
        counterexample,
        first: Reading::of(&first),
        second: Reading::of(&other),
        warnings,
    })
}

/// The places of an output in the first function and of its partner in the second.
fn chosen_pair(first: &Function, second: &Function, name: &str) -> Result<(usize, usize)> {
    let output = first.output_named(name)?;
    if second.outputs().len() == 1 {
        return Ok((output, 0));
    }
    let partner = second.output_named(name);
    Ok((output, partner.map_err(|error| error.in_file("second"))?))
}

/// The pair to compare if the second function is just one of the first's several outputs.
fn namesake(
    first: &Function,
    second: &Function,
    warnings: &mut Vec<Warning>,
) -> Result<Option<(usize, usize)>> {
    let ([_, _, ..], [name]) = (first.outputs(), second.outputs()) else {
        return Ok(None);
    };
    let outputs = counted(first.outputs().len(), "output");
    match first.output_named(name) {
        Ok(output) if second.is_named(0) => {
            let message = format!("of the first function's {outputs}, only `{name}` is compared");
            warnings.push(Warning::new(Code::Assumption, Position::START, message));
            Ok(Some((output, 0)))
        }
        _ => {
            let message = format!("the first function has {outputs} and the second has 1");
            let hint = format!(
                "choose the output to compare, or name the second function after it: {}",
                excerpt(&first.outputs().join(", "))
            );
            Err(Error::argument(message).with_hint(hint))
        }
    }
}

/// How many variables an input can be over that does not name them.
enum Width {
    /// A list of rows, such as `Σm(1, 2)`.
    AtLeast(usize),
    /// A column, such as `0110`.
    Exactly(usize),
}

impl Width {
    fn admits(&self, count: usize) -> bool {
        match *self {
            Self::AtLeast(least) => count >= least,
            Self::Exactly(width) => count == width,
        }
    }
}

/// `None` unless the reader has had to make up the function's variables.
fn nameless_width(request: &Request, function: &Function) -> Option<Width> {
    let text = request.source.bytes().ok()?.trim_ascii();
    if request.as_function.variables.is_some() || function.has_declaring_head() {
        return None;
    }
    let count = function.variables().len();
    match function.notation() {
        Notation::Minterms | Notation::Maxterms => Some(Width::AtLeast(count)),
        Notation::Csv if text.iter().all(|cell| b"01-xX".contains(cell)) => {
            Some(Width::Exactly(count))
        }
        _ => None,
    }
}

fn assumed_order(names: &[String]) -> Warning {
    let message = format!(
        "the rows of the second function are taken to be over {}, in the order of the alphabet; a \
         head such as `F(A, B, C) =` declares another order",
        excerpt(&names.join(", "))
    );
    Warning::new(Code::Assumption, Position::START, message)
}

/// A warning for the variables that only one function has, where the other has the same name in
/// another case.
fn twins_in_case(first: &Function, second: &Function) -> Option<Warning> {
    let ours: HashSet<&String> = first.variables().iter().collect();
    let theirs: HashSet<&String> = second.variables().iter().collect();
    let mut spellings = HashMap::<String, Vec<&String>>::new();
    for name in second.variables() {
        spellings.entry(name.to_lowercase()).or_default().push(name);
    }
    let mut pairs = Vec::new();
    for name in first.variables() {
        let is_twin = |other: &&&String| {
            **other != name && !(theirs.contains(name) && ours.contains(**other))
        };
        let mut alike = spellings.get(&name.to_lowercase()).into_iter().flatten();
        if let Some(twin) = alike.find(is_twin) {
            pairs.push(format!("`{name}` and `{twin}`"));
        }
    }
    if pairs.is_empty() {
        return None;
    }
    let message = format!(
        "names that differ only in case are compared as different variables: {}",
        excerpt(&pairs.join(", "))
    );
    Some(Warning::new(
        Code::AmbiguousNotation,
        Position::START,
        message,
    ))
}
