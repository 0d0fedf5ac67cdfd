//! Minimization as it is done by hand: the Quine-McCluskey tables, the prime implicant chart and
//! Petrick's method.
//!
//! The engines work quite differently. This is the textbook's route to the cover that they find, or
//! to any that ties with it, step by step.

mod chart;
mod text;

use super::{Cube, Form, MinimizeOptions, Term, cover_of_output, forms};
use crate::base::{Code, Error, Result, Sorting, keywords};
use crate::expr::{Function, Notation, row_cells};
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::HashMap;

/// The most variables for which the work is shown.
const MAX_VARIABLES: usize = 8;

/// A line of a merge table.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Implicant {
    /// `0`, `1` or `-` for each variable.
    pub cube: String,
    /// Its number of ones, by which a table is grouped.
    pub ones: usize,
    /// The rows of the truth table that it holds, don't-cares included.
    pub rows: Vec<u32>,
    /// Whether it merges with another into a line of the next table. If not, it is prime.
    pub merged: bool,
}

/// A line of the prime implicant chart.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct ChartLine {
    /// `P1`, `P2` and so on.
    pub label: String,
    /// `0`, `1` or `-` for each variable.
    pub cube: String,
    /// The term, in the notation asked for or else the input's.
    pub text: String,
    /// Its number of literals.
    pub literals: usize,
    /// The rows to be covered that it holds.
    pub covers: Vec<u32>,
}

keywords! {
    /// A way to shrink the chart.
    pub enum Rule: "rule" {
        /// Only this prime covers the row, so it is chosen.
        Essential = "essential",
        /// The prime is dropped: another covers all that it does, and has no more literals.
        DominatedPrime = "dominated-prime",
        /// The row is dropped: whatever covers another row covers it too.
        DominatedRow = "dominated-row",
    }
}

/// One use of a [`Rule`].
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Reduction {
    /// The rule.
    pub rule: Rule,
    /// The prime, by its place in the chart, that is chosen or dropped; or the row that is dropped.
    pub subject: usize,
    /// The row that makes the prime essential, or the prime or row that dominates.
    pub reason: usize,
}

/// Petrick's method on what no rule shrinks. Primes are given by their places in the chart.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Petrick {
    /// For each row that is left, the primes of which one is needed.
    pub sums: Vec<Vec<usize>>,
    /// Their product, multiplied out and absorbed, the cheapest first. The first is chosen.
    pub products: Vec<Vec<usize>>,
}

/// The result of [`show_work`].
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(rename_all = "camelCase")
)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Working {
    /// The output that is minimized.
    pub output: String,
    /// The rows to cover: the ones or, for a product of sums, the zeros.
    pub rows: Vec<u32>,
    /// The rows that may be covered.
    pub dont_cares: Vec<u32>,
    /// The merge tables, from single rows to the largest cubes.
    pub tables: Vec<Vec<Implicant>>,
    /// The primes.
    pub chart: Vec<ChartLine>,
    /// How the chart shrinks.
    pub reductions: Vec<Reduction>,
    /// `None` if the reductions cover every row.
    pub petrick: Option<Petrick>,
    /// The chosen primes, by their places in the chart.
    pub cover: Vec<usize>,
    /// The minimal form.
    pub result: String,
    /// All of it, to read.
    pub text: String,
}

/// The steps to a minimum cover of one output, by default the first, of a function of at most 8
/// variables. They end in the cover that [`minimize`](super::minimize) gives that output alone.
pub fn show_work(function: &Function, output: Option<&str>, form: Form) -> Result<Working> {
    show_work_towards(function, output, form, None, None)
}

/// The same, ending in any one of the minimum covers, and written in any notation.
pub fn show_work_towards(
    function: &Function,
    output: Option<&str>,
    form: Form,
    cover: Option<&[Cube]>,
    notation: Option<Notation>,
) -> Result<Working> {
    let width = function.variables().len();
    if width > MAX_VARIABLES {
        return Err(Error::new(
            Code::TooLarge,
            format!(
                "the work is shown for at most {MAX_VARIABLES} variables, and this has {width}"
            ),
        ));
    }
    let cubes = match cover {
        Some(cubes) => cubes.iter().map(|cube| format!("{cube}")).collect(),
        None => cover_of_output(function, output, form)?,
    };
    let is_condition = function.notation == Notation::Code;
    let mut function = function.only(output)?;
    if is_condition {
        // As a table it would lose its atoms when it is written in C or Python.
        function.notation = Notation::Code;
    }
    let dual = form.covers_zeros();
    let lists = function.short_table()?[0].row_lists();
    let rows = if dual { lists.maxterms } else { lists.minterms };
    let tables = merge_tables([&rows[..], &lists.dont_cares].concat(), width);
    let primes: Vec<&Implicant> = tables
        .iter()
        .rev()
        .flatten()
        .filter(|line| !line.merged)
        .collect();
    let texts = function.term_texts_in(
        notation,
        &Vec::from_iter(primes.iter().map(|prime| prime.cube.as_bytes())),
        dual,
    )?;
    let line = |((prime, text), number): ((&&Implicant, String), usize)| ChartLine {
        label: format!("P{number}"),
        cube: prime.cube.clone(),
        text,
        literals: prime.cube.matches(['0', '1']).count(),
        covers: prime
            .rows
            .iter()
            .copied()
            .filter(|row| rows.contains(row))
            .collect(),
    };
    let chart: Vec<ChartLine> = primes.iter().zip(texts).zip(1..).map(line).collect();
    let cover = chart::places(&chart, &rows, &cubes, width)?;
    let (reductions, petrick) = chart::solve(&chart, &rows, &cover)?;
    let mut terms = Vec::from_iter(cover.iter().map(|&at| Term {
        inputs: chart[at].cube.clone(),
        outputs: "1".into(),
    }));
    terms.stable_sort_by(|a, b| b.cmp(a));
    let writing = MinimizeOptions {
        form,
        notation,
        ..Default::default()
    };
    let result = forms::write(&function, &terms, &[false], &writing)?;
    let mut working = Working {
        output: lists.name,
        rows,
        dont_cares: lists.dont_cares,
        tables,
        chart,
        reductions,
        petrick,
        cover,
        result,
        text: String::new(),
    };
    working.text = text::write(&working, function.variables(), dual);
    Ok(working)
}

fn merge_tables(rows: Vec<u32>, width: usize) -> Vec<Vec<Implicant>> {
    let mut cubes: HashMap<Vec<u8>, Vec<u32>> = rows
        .into_iter()
        .map(|row| (row_cells(row as usize, width), vec![row]))
        .collect();
    let mut tables = Vec::new();
    while !cubes.is_empty() {
        let mut next = HashMap::new();
        let mut table = Vec::new();
        for (cube, rows) in &cubes {
            let mut merged = false;
            for at in (0..width).filter(|&at| cube[at] != b'-') {
                let with = |cell: u8| [&cube[..at], &[cell], &cube[at + 1..]].concat();
                if let Some(others) = cubes.get(&with(cube[at] ^ 1)) {
                    let mut both = [&rows[..], others].concat();
                    both.stable_sort();
                    next.insert(with(b'-'), both);
                    merged = true;
                }
            }
            let ones = cube.iter().filter(|&&cell| cell == b'1').count();
            table.push(Implicant {
                cube: cube.iter().map(|&cell| char::from(cell)).collect(),
                ones,
                rows: rows.clone(),
                merged,
            });
        }
        table.stable_sort_by(|a, b| (a.ones, &a.rows).cmp(&(b.ones, &b.rows)));
        tables.push(table);
        cubes = next;
    }
    tables
}
