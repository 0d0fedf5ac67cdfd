//! A function as it was read.

use super::{
    formula::{Formula, Id},
    notation::Notation,
    rows::{Mark, Row, Rows},
    write::Style,
};
use crate::base::{
    Budget, Code, Error, Position, Result, Sorting, Warning, excerpt, function_name, lowercase,
};
use crate::dd::MAX_VARIABLES;
use alloc::{borrow::Cow, format, string::String, vec, vec::Vec};

/// One or more outputs over the same variables, with don't-cares.
///
/// ```
/// use cofactor::{Function, Notation};
///
/// let function: Function = "F(A, B) = Σm(1, 2)".parse()?;
/// assert_eq!(function.variables(), ["A", "B"]);
/// assert!(function.warnings().is_empty());
///
/// let formula: Function = "F = A'B + AB'".parse()?;
/// assert!(function.compare(&formula)?.difference.is_none());
/// assert_eq!(formula.write(Notation::Python)?, "F = (not A and B) or (A and not B)");
/// # Ok::<(), cofactor::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Function {
    pub(crate) variables: Vec<String>,
    pub(crate) outputs: Vec<String>,
    /// How each output was introduced.
    pub(crate) heads: Vec<Head>,
    pub(crate) body: Body,
    /// By output: whether a PLA's `.phase` line asks for its complement.
    pub(crate) inverted: Vec<bool>,
    pub(crate) notation: Notation,
    /// How the user spells operators.
    pub(crate) style: Style,
    pub(crate) warnings: Vec<Warning>,
    pub(crate) budget: Budget,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Head {
    /// `a + b`
    None,
    /// `F = a + b`
    Name,
    /// `F(a, b) = a + b`
    Arguments(Vec<usize>),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Body {
    Formulas(Formula, Vec<Definition>),
    Rows(Rows),
}

/// One output of a formula.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Definition {
    pub value: Id,
    pub dont_care: Option<Id>,
}

impl Function {
    pub(crate) fn new(
        variables: Vec<String>,
        outputs: Vec<String>,
        body: Body,
        notation: Notation,
    ) -> Self {
        Self {
            heads: vec![Head::Name; outputs.len()],
            inverted: vec![false; outputs.len()],
            variables,
            outputs,
            body,
            notation,
            style: Style::of(notation),
            warnings: Vec::new(),
            budget: Budget::default(),
        }
    }

    /// The same variables, outputs and manner of writing, with another body.
    pub(crate) fn with_body(&self, body: Body) -> Self {
        Self {
            heads: self.heads.clone(),
            style: self.style.clone(),
            budget: self.budget.clone(),
            ..Self::new(
                self.variables.clone(),
                self.outputs.clone(),
                body,
                self.notation,
            )
        }
    }

    /// The rows of a table, or the terms of formulas that are all sums of products.
    pub(crate) fn written_rows(&self) -> Option<Cow<'_, Rows>> {
        let (formula, definitions) = match &self.body {
            Body::Rows(rows) => return Some(Cow::Borrowed(rows)),
            Body::Formulas(formula, definitions) => (formula, definitions),
        };
        let mut rows = Vec::new();
        for (output, definition) in definitions.iter().enumerate() {
            for (root, mark) in [
                (Some(definition.value), Mark::On),
                (definition.dont_care, Mark::DontCare),
            ] {
                let mut outputs = vec![Mark::Silent; definitions.len()];
                outputs[output] = mark;
                let cubes = root.map_or(Some(Vec::new()), |root| {
                    formula.terms(root, self.variables.len())
                })?;
                rows.extend(cubes.into_iter().map(|inputs| Row {
                    inputs,
                    outputs: outputs.clone(),
                    at: Position::START,
                }));
            }
        }
        Some(Cow::Owned(Rows {
            rows,
            rest: Mark::Off,
        }))
    }

    /// The variables: those declared, then the others as they first appear.
    pub fn variables(&self) -> &[String] {
        &self.variables
    }

    /// The place of a name among the variables.
    pub(crate) fn place_of(&self, name: &str) -> Result<usize> {
        let message = || {
            format!(
                "`{name}` is not among the variables ({})",
                excerpt(&self.variables.join(", "))
            )
        };
        self.variables
            .iter()
            .position(|known| known == name)
            .ok_or_else(|| Error::new(Code::UnknownName, message()))
    }

    /// The names of the outputs. Those that the input left unnamed are `f`, or `f1`, `f2` and so
    /// on.
    pub fn outputs(&self) -> &[String] {
        &self.outputs
    }

    /// The notation that the input was found, or said, to be in.
    pub fn notation(&self) -> Notation {
        self.notation
    }

    /// The guesses and repairs made in reading.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Sets the budget for all work on this function. At first it is that of the
    /// [`ReadOptions`](super::ReadOptions).
    pub fn set_budget(&mut self, budget: &Budget) {
        self.budget = budget.clone();
    }
}

/// Refuses a function that no manager could hold.
pub(crate) fn check_width(count: usize) -> Result<()> {
    if count <= MAX_VARIABLES {
        return Ok(());
    }
    Err(Error::new(
        Code::TooLarge,
        format!("{count} variables are more than the limit of {MAX_VARIABLES}"),
    ))
}

/// Puts names in the order of the alphabet, whatever their case, with `x2` before `x10`.
pub(crate) fn sort_names(names: &mut [String]) {
    /// Each letter, and each number by its length and then its digits.
    fn key(name: &str) -> Vec<(char, usize, String)> {
        let mut key: Vec<(char, usize, String)> = Vec::new();
        for c in lowercase(name).chars().filter(|&c| c != '_') {
            let subscript = (c as u32)
                .checked_sub('₀' as u32)
                .and_then(|digit| char::from_digit(digit, 10));
            let c = subscript.unwrap_or(c);
            if !c.is_ascii_digit() {
                key.push((c, 0, String::new()));
                continue;
            }
            let mut digits = key
                .pop_if(|last| last.0 == '0')
                .map_or_else(String::new, |last| last.2);
            if c != '0' || !digits.is_empty() {
                digits.push(c);
            }
            key.push(('0', digits.len(), digits));
        }
        key
    }
    let mut keyed = Vec::from_iter(
        names
            .iter_mut()
            .map(|name| (key(name), core::mem::take(name))),
    );
    keyed.stable_sort_by(Ord::cmp);
    for (slot, (_, name)) in names.iter_mut().zip(keyed) {
        *slot = name;
    }
}

/// `A`, `B`, `C` and so on; past 26, `x1`, `x2` and so on.
pub(crate) fn default_variables(count: usize) -> Vec<String> {
    let name = |at: usize| {
        if count <= 26 {
            char::from(b'A' + at as u8).into()
        } else {
            format!("x{}", at + 1)
        }
    };
    (0..count).map(name).collect()
}

/// `f` for an only output, otherwise `f1`, `f2` and so on, with underscores added until the name is
/// free.
pub(crate) fn default_output(at: usize, count: usize, taken: impl Fn(&str) -> bool) -> String {
    let mut name = function_name(at, count);
    if count == 1 && taken(&name) {
        name = "out".into();
    }
    while taken(&name) {
        name.push('_');
    }
    name
}

/// What a job on one output, or on two functions, has to know of their names.
impl Function {
    /// The place of a name among the outputs.
    pub(crate) fn output_named(&self, name: &str) -> Result<usize> {
        let names = Vec::from_iter(self.outputs.iter().map(String::as_str));
        Error::choose("output", name, &names)
    }

    /// Whether the input gave an output its name.
    pub(crate) fn is_named(&self, output: usize) -> bool {
        self.heads[output] != Head::None
    }

    /// Whether a head such as `F(A, B) =` declares any variables.
    pub(crate) fn has_declaring_head(&self) -> bool {
        let declares = |head: &Head| matches!(head, Head::Arguments(_));
        self.heads.iter().any(declares)
    }

    /// The variables that a head such as `F(A, B) =` gives an output.
    pub(crate) fn arguments(&self, output: usize) -> Option<Vec<String>> {
        let Head::Arguments(places) = &self.heads[output] else {
            return None;
        };
        Some(Vec::from_iter(
            places.iter().map(|&at| self.variables[at].clone()),
        ))
    }

    /// The variables in the order of the alphabet.
    pub(crate) fn sorted_variables(&self) -> Vec<String> {
        let mut names = self.variables.clone();
        sort_names(&mut names);
        names
    }
}
