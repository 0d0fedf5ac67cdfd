//! Karnaugh maps, as data.

use crate::base::{Code, Error, Result};
use crate::cover::{Cube, Form, cover_of_output};
use crate::expr::{Function, Notation};
use alloc::{format, string::String, vec, vec::Vec};

/// Told apart with most kinds of colour blindness, on light and on dark. Groups are numbered as
/// well.
const COLOURS: [&str; 8] = [
    "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#8c6bb1", "#999933",
];

/// How to draw a map.
#[derive(Clone, Debug)]
#[cfg_attr(
    feature = "wasm",
    derive(serde::Deserialize),
    serde(default, rename_all = "camelCase")
)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct KarnaughOptions {
    /// The output; by default the first.
    pub output: Option<String>,
    /// A form that covers zeros has those grouped.
    pub form: Form,
    /// The variables down the side. By default the first half, rounded down, of those that
    /// `columns` leaves.
    pub rows: Option<Vec<String>>,
    /// The variables along the top. By default all the others.
    pub columns: Option<Vec<String>>,
    /// The groups to draw. By default the cover that `minimize` gives this output alone.
    #[cfg_attr(feature = "wasm", serde(skip_deserializing))]
    #[cfg_attr(feature = "typescript", ts(type = "string[]"))]
    pub groups: Option<Vec<Cube>>,
    /// The notation of the legend. By default the input's own.
    pub to: Option<Notation>,
}

impl KarnaughOptions {
    /// Sets [`output`](field@Self::output).
    #[must_use]
    pub fn output(self, output: impl Into<String>) -> Self {
        Self {
            output: Some(output.into()),
            ..self
        }
    }

    /// Sets [`form`](field@Self::form).
    #[must_use]
    pub fn form(self, form: Form) -> Self {
        Self { form, ..self }
    }

    /// Sets [`rows`](field@Self::rows).
    #[must_use]
    pub fn rows(self, rows: impl IntoIterator<Item: Into<String>>) -> Self {
        Self {
            rows: Some(rows.into_iter().map(Into::into).collect()),
            ..self
        }
    }

    /// Sets [`columns`](field@Self::columns).
    #[must_use]
    pub fn columns(self, columns: impl IntoIterator<Item: Into<String>>) -> Self {
        Self {
            columns: Some(columns.into_iter().map(Into::into).collect()),
            ..self
        }
    }

    /// Sets [`groups`](field@Self::groups).
    #[must_use]
    pub fn groups(self, groups: impl IntoIterator<Item = Cube>) -> Self {
        Self {
            groups: Some(groups.into_iter().collect()),
            ..self
        }
    }

    /// Sets [`to`](field@Self::to).
    #[must_use]
    pub fn to(self, to: Notation) -> Self {
        Self {
            to: Some(to),
            ..self
        }
    }
}

impl Default for KarnaughOptions {
    fn default() -> Self {
        Self {
            output: None,
            form: Form::Sop,
            rows: None,
            columns: None,
            groups: None,
            to: None,
        }
    }
}

/// One side of a map.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Axis {
    /// Its variables.
    pub variables: Vec<String>,
    /// Their values at each place, in Gray code.
    pub labels: Vec<String>,
}

/// One square of a map.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct MapCell {
    /// Its row in the truth table.
    pub row: usize,
    /// `0`, `1` or `-`.
    #[cfg_attr(feature = "typescript", ts(type = r#""0" | "1" | "-""#))]
    pub value: char,
}

/// One term on a map.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Group {
    /// `0`, `1` or `-` for each of the function's variables.
    pub cube: String,
    /// The term, in the notation asked for or else the input's.
    pub text: String,
    /// The term for TikZ.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(super) latex: String,
    /// Its colour, for CSS.
    pub color: &'static str,
    /// The places down the side that it takes.
    pub rows: Vec<usize>,
    /// The places along the top that it takes.
    pub columns: Vec<usize>,
}

/// The Karnaugh map of one output.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct KarnaughMap {
    /// The output.
    pub output: String,
    /// The side.
    pub rows: Axis,
    /// The top.
    pub columns: Axis,
    /// The squares, line by line.
    pub cells: Vec<Vec<MapCell>>,
    /// The terms.
    pub groups: Vec<Group>,
}

impl KarnaughMap {
    /// The map of a function of 2 to 6 variables.
    ///
    /// ```
    /// use cofactor::draw::{KarnaughMap, KarnaughOptions};
    ///
    /// let function = "F(A, B, C) = Σm(1, 3, 6, 7)".parse()?;
    /// let map = KarnaughMap::new(&function, &KarnaughOptions::default().rows(["C"]))?;
    /// assert_eq!(map.columns.variables, ["A", "B"]);
    /// assert_eq!(map.columns.labels, ["00", "01", "11", "10"]);
    /// assert_eq!(map.groups.len(), 2);
    /// assert!(map.svg().starts_with("<svg"));
    /// # Ok::<(), cofactor::Error>(())
    /// ```
    pub fn new(function: &Function, options: &KarnaughOptions) -> Result<Self> {
        let variables = function.variables();
        let width = function.variables().len();
        if !(2..=6).contains(&width) {
            let code = if width > 6 {
                Code::TooLarge
            } else {
                Code::InvalidArgument
            };
            return Err(Error::new(
                code,
                format!("a Karnaugh map has 2 to 6 variables, and this has {width}"),
            ));
        }
        let only_output = function.only(options.output.as_deref())?;
        let axes = axes(function, options)?;
        let cubes: Vec<String> = match &options.groups {
            Some(cubes) if cubes.iter().any(|cube| cube.values().len() != width) => {
                return Err(Error::argument(format!(
                    "a group must have {width} variables"
                )));
            }
            Some(cubes) => cubes.iter().map(|cube| format!("{cube}")).collect(),
            None => cover_of_output(function, options.output.as_deref(), options.form)?,
        };
        let cells = Vec::from_iter(cubes.iter().map(String::as_bytes));
        let dual = options.form.covers_zeros();
        let texts = function.term_texts_in(options.to, &cells, dual)?;
        let latex = function.term_texts_in(Some(Notation::Latex), &cells, dual)?;

        // For each place on an axis, its share of a row's number.
        let [down, across] = axes.each_ref().map(|axis| {
            let share = |place: usize| {
                axis.iter()
                    .rev()
                    .enumerate()
                    .map(|(bit, at)| ((place ^ place >> 1) >> bit & 1) << (width - 1 - at))
                    .sum::<usize>()
            };
            Vec::from_iter((0..1 << axis.len()).map(share))
        });
        let value = |share: usize, at: usize| b'0' + (share >> (width - 1 - at) & 1) as u8;
        let axis = |axis: &[usize], shares: &[usize]| Axis {
            variables: axis.iter().map(|&at| variables[at].clone()).collect(),
            labels: shares
                .iter()
                .map(|&share| {
                    axis.iter()
                        .map(|&at| char::from(value(share, at)))
                        .collect()
                })
                .collect(),
        };
        let group = |(at, (cube, text)): (usize, (String, String))| {
            let places = |axis: &[usize], shares: &[usize]| {
                (0..shares.len())
                    .filter(|&place| {
                        axis.iter().all(|&at| {
                            [b'-', value(shares[place], at)].contains(&cube.as_bytes()[at])
                        })
                    })
                    .collect()
            };
            Group {
                rows: places(&axes[0], &down),
                columns: places(&axes[1], &across),
                cube,
                text,
                latex: latex[at].clone(),
                color: COLOURS[at % COLOURS.len()],
            }
        };
        let column = only_output.table()?.swap_remove(0);
        let cell = |row: usize| MapCell {
            row,
            value: column.column.as_bytes()[row].into(),
        };
        Ok(Self {
            rows: axis(&axes[0], &down),
            columns: axis(&axes[1], &across),
            cells: down
                .iter()
                .map(|down| across.iter().map(|across| cell(down + across)).collect())
                .collect(),
            groups: cubes
                .into_iter()
                .zip(texts)
                .enumerate()
                .map(group)
                .collect(),
            output: column.name,
        })
    }
}

/// The variables, by index, down the side and along the top.
fn axes(function: &Function, options: &KarnaughOptions) -> Result<[Vec<usize>; 2]> {
    let variables = function.variables();
    let find = |name: &String| function.place_of(name);
    let indices = |names: &Option<Vec<String>>| {
        names
            .as_ref()
            .map(|names| names.iter().map(find).collect::<Result<Vec<_>>>())
            .transpose()
    };
    let others =
        |taken: &[usize]| Vec::from_iter((0..variables.len()).filter(|at| !taken.contains(at)));
    let rows = indices(&options.rows)?;
    let columns = indices(&options.columns)?;
    let rows = rows.unwrap_or_else(|| {
        columns
            .as_deref()
            .map_or_else(|| Vec::from_iter(0..variables.len() / 2), others)
    });
    let axes = [rows.clone(), columns.unwrap_or_else(|| others(&rows))];
    let mut uses = vec![0; variables.len()];
    for &at in axes.iter().flatten() {
        uses[at] += 1;
    }
    if uses.iter().all(|&count| count == 1) && axes.iter().all(|axis| !axis.is_empty()) {
        return Ok(axes);
    }
    Err(Error::argument(
        "each variable must be on one of the two axes, and each axis needs at least one",
    ))
}
