//! The one reader: finds out what kind of input it has, and hands it on.

use super::{dimacs, foreign, function::Function, notation::Notation, pla, table, typed};
use crate::base::{
    Budget, Code, Error, Result, Sorting, heap, plain_blanks, plain_quotes, repeated,
};
use alloc::{borrow::Cow, format, string::String, vec::Vec};
use core::str::FromStr;

/// What to take as given when reading a function.
#[derive(Clone, Debug, Default)]
#[cfg_attr(
    feature = "wasm",
    derive(serde::Deserialize),
    serde(default, rename_all = "camelCase")
)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "ParseOptions"))]
#[non_exhaustive]
pub struct ReadOptions {
    /// The notation. By default it is worked out from the whole input.
    #[cfg_attr(feature = "wasm", serde(rename = "from"))]
    #[cfg_attr(feature = "typescript", ts(type = "Notation"))]
    pub notation: Option<Notation>,
    /// The variables in their order, as a head `F(A, B, C) =` would declare them. They also name
    /// the columns of a table or a PLA.
    pub variables: Option<Vec<String>>,
    /// Whether variables that nothing declares go in the order of the alphabet, with `x2` before
    /// `x10`, and not in that of their first appearance.
    pub sort_variables: bool,
    /// The budget for reading, and for later work on the function.
    #[cfg_attr(feature = "wasm", serde(skip))]
    pub budget: Budget,
}

/// Each field has a method of its name that sets it.
///
/// ```
/// use cofactor::{Function, expr::ReadOptions};
///
/// let options = ReadOptions::default().variables(["req", "ack"]);
/// assert_eq!(Function::read("ack'req", &options)?.variables(), ["req", "ack"]);
/// # Ok::<(), cofactor::Error>(())
/// ```
impl ReadOptions {
    /// Sets [`notation`](field@Self::notation).
    #[must_use]
    pub fn notation(self, notation: Notation) -> Self {
        Self {
            notation: Some(notation),
            ..self
        }
    }

    /// Sets [`variables`](field@Self::variables).
    #[must_use]
    pub fn variables(self, variables: impl IntoIterator<Item: Into<String>>) -> Self {
        Self {
            variables: Some(variables.into_iter().map(Into::into).collect()),
            ..self
        }
    }

    /// Sets [`sort_variables`](field@Self::sort_variables).
    #[must_use]
    pub fn sort_variables(self, sort_variables: bool) -> Self {
        Self {
            sort_variables,
            ..self
        }
    }

    /// Sets [`budget`](field@Self::budget).
    #[must_use]
    pub fn budget(self, budget: Budget) -> Self {
        Self { budget, ..self }
    }
}

impl From<Notation> for ReadOptions {
    fn from(notation: Notation) -> Self {
        Self {
            notation: Some(notation),
            ..Self::default()
        }
    }
}

impl Function {
    /// Reads a function in any notation. For a file's bytes, see [`decode`](crate::base::decode).
    pub fn read(text: &str, options: &ReadOptions) -> Result<Self> {
        Self::read_knowing(text, options, &[])
    }

    /// Reads with some names taken as whole words, without making them the only ones allowed.
    pub(crate) fn read_knowing(
        text: &str,
        options: &ReadOptions,
        known: &[String],
    ) -> Result<Self> {
        if let Some(name) = options.variables.as_deref().and_then(repeated) {
            return Err(Error::argument(format!(
                "the variable `{name}` is listed twice"
            )));
        }
        heap::admit(text.len())?;
        let original = text;
        // In a formula a curly quote may be a double prime, so its reader gets them as they are.
        let typed = uncommented(unfenced(plain_blanks(text)));
        let text = plain_quotes(Cow::from(&*typed));
        let real_cause = |error: Error| foreign::refuse(&text).err().unwrap_or(error);
        let mut function = match options.notation {
            Some(notation) if !notation.is_readable() => Err(Error::new(
                Code::Unsupported,
                format!("`{notation}` is only written, not read"),
            )),
            Some(Notation::Pla) => pla::read(&text, options).map_err(real_cause),
            Some(Notation::Csv | Notation::Markdown) => {
                table::read(&text, options).map_err(real_cause)
            }
            Some(Notation::Dimacs) => dimacs::read(&text, options).map_err(real_cause),
            None if dimacs::recognize(&text) => dimacs::read(&text, options).map_err(real_cause),
            None if pla::recognize(&text) => pla::read(&text, options).map_err(real_cause),
            // These readers make something of almost any text, so other formats are looked for
            // first.
            None if table::recognize(&text) => {
                foreign::refuse(&text).and_then(|()| table::read(&text, options))
            }
            _ => {
                foreign::refuse(&text).and_then(|()| typed::read(&typed, original, options, known))
            }
        }?;
        function.budget = options.budget.clone();
        function
            .warnings
            .stable_sort_by_key(|warning| (warning.line, warning.column));
        Ok(function)
    }
}

impl FromStr for Function {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::read(text, &ReadOptions::default())
    }
}

impl ReadOptions {
    /// The names that the caller gave for `count` columns, if any.
    pub(super) fn columns(&self, count: usize) -> Result<Option<Vec<String>>> {
        match &self.variables {
            Some(names) if names.len() != count => Err(Error::argument(format!(
                "{} variables are given, but the input has {count}",
                names.len()
            ))),
            names => Ok(names.clone()),
        }
    }
}

/// The text without the Markdown fence that it was pasted in. Lines keep their numbers.
fn unfenced(text: Cow<'_, str>) -> Cow<'_, str> {
    if !text.trim_start().starts_with("```") {
        return text;
    }
    let mut bare = String::with_capacity(text.len());
    for line in text.lines() {
        if !line.trim_start().starts_with("```") {
            bare += line;
        }
        bare.push('\n');
    }
    bare.into()
}

/// The text without the marks of a comment, if it is all comment and was pasted for the formula or
/// the table in it. Columns keep their numbers.
fn uncommented(text: Cow<'_, str>) -> Cow<'_, str> {
    let lines = || {
        text.lines()
            .map(str::trim_start)
            .filter(|line| !line.is_empty())
    };
    let is_on_every_line = |mark: &&str| lines().all(|line| line.starts_with(mark));
    let marks = ["///", "//", "-- ", "####", "###", "##", "#", "% "];
    let has_formula = || text.contains(['=', '+', '&', '|', '∧', '∨']);
    let is_directive = text.trim_start().starts_with("#if");
    match marks.into_iter().find(is_on_every_line) {
        Some(mark) if has_formula() && !is_directive => text
            .split_inclusive('\n')
            .map(|line| line.replacen(mark, &" ".repeat(mark.len()), 1))
            .collect(),
        _ => text,
    }
}
