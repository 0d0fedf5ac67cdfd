//! Reads a Karnaugh map that is typed as a grid.
//!
//! ```text
//! A\BC  00  01  11  10
//! 0     1   0   0   1
//! 1     0   X   1   0
//! ```
//!
//! The labels say which square is which, so their order does not matter.

mod corner;
mod grid;
mod labels;
mod top;

use super::{
    PastedTable,
    body::text_below,
    lines::Line,
    names,
    typos::stray_letter,
    values::{Alphabet, is_packed},
};
use crate::base::{Code, Error, Result, Warning, excerpt, needs_whole_module, repeated};
use alloc::{format, string::String, vec, vec::Vec};
use corner::{bare, head};
use grid::Grid;
use labels::{Label, MOST_BITS, are_whole, names_of};

/// The map, if the lines hold one. `order` is the caller's list of variables.
pub fn read<'a>(lines: &'a [Line<'a>], order: Option<&[String]>) -> Option<Result<PastedTable>> {
    let first = Grid::find(lines)?;
    Some(first.and_then(|first| assemble(first, order)))
}

fn assemble(first: Grid, order: Option<&[String]>) -> Result<PastedTable> {
    needs_whole_module();
    let at = first.top.at;
    let mut grids = Vec::from([first]);
    while grids.len() <= 1 << MOST_BITS
        && let Some(grid) = Grid::find(grids[grids.len() - 1].below)
    {
        grids.push(grid?);
    }
    let captions = captions(&grids)?;

    let mut warnings = Vec::new();
    let squares = grids.iter().flat_map(|grid| &grid.cells).collect();
    warnings.extend(stray_letter(&[squares], &Alphabet::default()));
    let empty = empty_square(&grids, &mut warnings);
    let mut values = Vec::new();
    for (index, grid) in grids.iter().enumerate() {
        let caption = captions.get(index).map_or(&[][..], |label| &label.bits);
        for (side, squares) in grid.labels.iter().zip(&grid.squares) {
            for (top, square) in grid.top.labels.iter().zip(squares) {
                values.push([caption, &side.bits, &top.bits, &[square.unwrap_or(empty)]].concat());
            }
        }
    }
    let width = values[0].len() - 1;
    check_below(&grids[grids.len() - 1], width, &mut warnings)?;

    let mut table = PastedTable::new(Vec::new(), (0..width).collect(), values, at);
    name(
        &mut table,
        &grids[0],
        names_of(&captions).unwrap_or_default(),
        order,
        &mut warnings,
    )?;
    table.warnings = warnings;
    Ok(table)
}

/// The caption of each grid, if there are several.
fn captions(grids: &[Grid]) -> Result<Vec<Label>> {
    let [first, second, ..] = grids else {
        return Ok(Vec::new());
    };
    let captions: Vec<Label> = grids.iter().filter_map(Grid::caption).collect();
    let shape = |grid: &Grid| (grid.labels.len(), grid.top.labels.len(), grid.axes());
    let are_alike = grids.iter().all(|grid| shape(grid) == shape(first));
    if are_alike && captions.len() == grids.len() && are_whole(&captions) {
        return Ok(captions);
    }
    let hint =
        "give one map at a time, or put a caption such as `E = 0` above each part of a larger one";
    Err(Error::syntax(second.top.at, "here a second map begins").with_hint(hint))
}

/// Refuses a row too many after the last grid, and warns of any other text there.
fn check_below(last: &Grid, width: usize, warnings: &mut Vec<Warning>) -> Result<()> {
    if let Some(&line) = last.below.first()
        && let Some(Ok(row)) = last.top.row(line)
        && !row.squares.contains(&None)
    {
        return Err(Error::syntax(
            line.at,
            "this map already has a row for each label",
        ));
    }
    // Our own maps end with their groups, each as a cube and a term.
    let is_group = |line: &Line| {
        let cube = line
            .text
            .trim()
            .split_once(' ')
            .map_or("", |(cube, _)| cube);
        cube.len() == width && is_packed(cube)
    };
    warnings.extend(
        last.below
            .iter()
            .find(|line| !is_group(line))
            .map(|line| text_below(line.at, "map")),
    );
    Ok(())
}

/// What an empty square is. A map that shows only its ones leaves the zeros empty, and the other
/// way round.
fn empty_square(grids: &[Grid], warnings: &mut Vec<Warning>) -> u8 {
    let has = |value: Option<u8>| {
        grids
            .iter()
            .flat_map(|grid| &grid.squares)
            .any(|row| row.contains(&value))
    };
    if !has(None) || (has(Some(b'1')) && !has(Some(b'0'))) {
        return b'0';
    }
    let value = if has(Some(b'0')) && !has(Some(b'1')) {
        '1'
    } else {
        '0'
    };
    let message =
        format!("the empty squares are read as {value}; fill them in if that is not meant");
    warnings.push(Warning::new(
        Code::AmbiguousNotation,
        grids[0].top.at,
        message,
    ));
    value as u8
}

/// Names the table's columns, and puts its inputs in the order that was meant.
fn name(
    table: &mut PastedTable,
    grid: &Grid,
    caption: Vec<String>,
    order: Option<&[String]>,
    warnings: &mut Vec<Warning>,
) -> Result<()> {
    let width = table.inputs.len();
    let mut titles = grid
        .above
        .iter()
        .map(|line| line.text)
        .chain([grid.top.corner]);
    let head = titles
        .find_map(head)
        .filter(|(_, arguments)| arguments.len() == width);
    let (output, arguments) = head.map_or((grid.operator(), None), |(name, arguments)| {
        (Some(name), Some(arguments))
    });
    let output = output.unwrap_or_default();
    let [Some(side), Some(top)] = grid.axes() else {
        if grid.operator().is_none() {
            let message = "nothing says which variables are on which axis; the first variables \
                           are read as those down the side";
            warnings.push(Warning::new(Code::AmbiguousNotation, grid.top.at, message));
        }
        // A corner that was drawn with a diagonal loses it when it is copied.
        let in_corner = names::listed(&bare(grid.top.corner), width);
        table.names = arguments
            .or(in_corner)
            .unwrap_or_else(|| vec![String::new(); width]);
        table.names.push(output);
        return Ok(());
    };

    let names = [&caption[..], &side, &top].concat();
    if let Some(name) = repeated(&names) {
        return Err(Error::new(
            Code::Conflict,
            format!("`{}` is on two axes of the map", excerpt(name)),
        )
        .at(grid.top.at));
    }
    // Books differ on whether the first variables go down the side or along the top. The names
    // tell.
    let [caption, side, top] = [&caption[..], &side, &top];
    let orders = [
        [caption, side, top],
        [caption, top, side],
        [side, top, caption],
        [top, side, caption],
    ]
    .map(|axes| axes.concat());
    let natural = orders
        .iter()
        .find(|order| is_in_order(order))
        .map(Vec::as_slice);
    let places = |order: &[String]| {
        let places = order
            .iter()
            .map(|name| names.iter().position(|known| known == name));
        places
            .collect::<Option<Vec<usize>>>()
            .filter(|_| order.len() == width && repeated(order).is_none())
    };
    if let Some(places) = [order, arguments.as_deref(), natural]
        .into_iter()
        .flatten()
        .find_map(places)
    {
        table.inputs = places;
    }
    table.names = names;
    table.names.push(output);
    Ok(())
}

/// Whether names follow the alphabet, or are one letter with numbers that fall.
fn is_in_order(names: &[String]) -> bool {
    let letter = |name: &String| name.chars().next();
    names.is_sorted() || names.is_sorted_by(|a, b| letter(a) == letter(b) && a > b)
}
