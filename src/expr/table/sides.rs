//! Tells a table's inputs from its outputs.

use super::{
    body::{Body, Column},
    names,
};
use crate::base::{Code, Warning, counted};
use alloc::{format, string::String, vec::Vec};
use hashbrown::{HashMap, HashSet};

/// The inputs, as indices into a row's values. `names` is empty if there is no header.
pub fn inputs(
    body: &Body,
    values: &[Vec<u8>],
    names: &[String],
    warnings: &mut Vec<Warning>,
) -> Vec<usize> {
    let gap = gap(body);
    let width = body.width();
    let fits_gap =
        |inputs: &Vec<usize>| gap.is_none_or(|gap| gap == inputs[0] && gap < inputs.len());
    if let Some(inputs) = after_outputs(values, width).filter(fits_gap) {
        let message = "the last columns count through the rows, so they are read as the inputs, \
                       and the first as outputs";
        warnings.push(Warning::new(
            Code::AmbiguousNotation,
            body.rows[0].line.at,
            message,
        ));
        return inputs;
    }
    let mut candidates = without_working_columns(values, names, gap.unwrap_or(width));
    if gap.is_some() {
        return candidates;
    }

    // A whole table of 2ⁿ rows has n inputs.
    let fewest = values.len().next_power_of_two().ilog2() as usize;
    let is_whole = values.len() == 1 << fewest;
    let ends_in_formula = candidates.last() != Some(&(width - 1));
    if !ends_in_formula {
        candidates.pop();
    }
    if !(1..candidates.len()).contains(&fewest) || !tell_apart(values, &candidates[..fewest]) {
        return candidates;
    }
    // Some tables list only the rows that are 1.
    let lists_ones = !ends_in_formula && values.iter().all(|row| row[width - 1] == b'1');
    if (lists_ones && (!is_whole || fewest < 2)) || (ends_in_formula && !is_whole) {
        return candidates;
    }
    if !is_whole || lists_ones || fewest < 2 {
        let message = format!(
            "the first {} are read as the inputs, but only the last might be an output; a blank \
             column between inputs and outputs settles it",
            counted(fewest, "column")
        );
        let places = body
            .columns
            .iter()
            .flat_map(|column| core::iter::repeat_n(column.at, column.width()));
        warnings.extend(
            places
                .skip(candidates[fewest])
                .take(1)
                .map(|at| Warning::new(Code::AmbiguousNotation, at, &message)),
        );
    }
    candidates.truncate(fewest);
    candidates
}

/// The last columns of a whole table, if they are the bits of a count through its rows and the
/// first column is not.
fn after_outputs(values: &[Vec<u8>], width: usize) -> Option<Vec<usize>> {
    let count = Some(values.len().ilog2() as usize)
        .filter(|&count| count >= 2 && values.len() == 1 << count)?;
    let start = width.checked_sub(count).filter(|&start| start > 0)?;
    let is_bit = |column: usize, bit: usize| {
        values
            .iter()
            .enumerate()
            .all(|(number, row)| row[column] == values[0][column] ^ (number >> bit & 1) as u8)
    };
    let counts = (0..count).all(|bit| (start..width).any(|column| is_bit(column, bit)));
    // In a table of Gray code and its numbers, the first column is the highest bit of both.
    let starts_with_input = (0..count).any(|bit| is_bit(0, bit));
    (counts && !starts_with_input).then(|| (start..width).collect())
}

/// How many values stand before the one widest gap, if there is such a gap.
fn gap(body: &Body) -> Option<usize> {
    let columns: Vec<(usize, &Column)> = body
        .columns
        .iter()
        .enumerate()
        .filter(|(_, column)| column.width() > 0)
        .collect();
    // In `001 1` the one blank is the gap.
    if let [(_, first), _] = columns[..] {
        return Some(first.width());
    }
    // A column of remarks is no gap.
    let empty_cells =
        |pair: &[(usize, &Column)]| (pair[1].1.place - pair[0].1.place) - (pair[1].0 - pair[0].0);
    let gaps: Vec<usize> = columns.windows(2).map(empty_cells).collect();
    let widest = gaps.iter().copied().max().filter(|&widest| widest > 0)?;
    let mut places = (0..gaps.len()).filter(|&at| gaps[at] == widest);
    let (Some(at), None) = (places.next(), places.next()) else {
        return None;
    };
    Some(
        columns[..=at]
            .iter()
            .map(|(_, column)| column.width())
            .sum(),
    )
}

/// The first `count` columns, but for those that work out a formula, as `¬p` does in `p ¬p q p→q`.
/// Such a column has a formula over earlier columns as its heading, and follows from them.
fn without_working_columns(values: &[Vec<u8>], names: &[String], count: usize) -> Vec<usize> {
    let mut plain = Vec::new();
    let mut earlier = HashSet::new();
    for column in 0..count {
        let name = names.get(column).map_or("", String::as_str);
        let is_formula = !earlier.contains(name) && names::is_over(name, &earlier);
        if !is_formula || !follows_from(values, &plain, column) {
            plain.push(column);
        }
        earlier.insert(name);
    }
    plain
}

fn part(row: &[u8], columns: &[usize]) -> Vec<u8> {
    columns.iter().map(|&column| row[column]).collect()
}

fn follows_from(values: &[Vec<u8>], inputs: &[usize], column: usize) -> bool {
    let mut known = HashMap::new();
    values
        .iter()
        .all(|row| *known.entry(part(row, inputs)).or_insert(row[column]) == row[column])
}

/// Whether some columns give each row another combination of 0s and 1s.
pub fn tell_apart(values: &[Vec<u8>], columns: &[usize]) -> bool {
    let mut seen = HashSet::new();
    values
        .iter()
        .map(|row| part(row, columns))
        .all(|part| !part.contains(&b'-') && seen.insert(part))
}
