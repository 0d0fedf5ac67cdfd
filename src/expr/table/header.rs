//! Fits the header to the columns. Its cells are not always the rows': a formula may have the
//! separator in it, and one heading may name several columns.

use super::{
    body::{Body, Column, Content},
    cells::{Cell, Separator, cut, depth, filled, is_bar},
    lines::Line,
    names,
};
use crate::base::{Error, Position, Result, counted, excerpt};
use alloc::{format, string::String, vec::Vec};
use hashbrown::HashSet;

/// A header of more pieces than this was written by a program, and is not searched for formulas.
const MOST_PIECES: usize = 200;

/// The most bytes of a name such as `Cout`.
const SHORT_NAME: usize = 4;

/// The names in a header.
#[derive(Default)]
pub struct Header {
    /// For each value of a row. An empty one is missing.
    pub names: Vec<String>,
    /// The headings of columns without values, by the place of the column.
    pub others: Vec<(usize, String, Position)>,
}

/// The header among the lines above the rows, if there is one.
pub fn find(
    above: &[Line],
    body: &Body,
    separator: Separator,
) -> Result<Option<(Header, Position)>> {
    let plain = above
        .iter()
        .rev()
        .find(|line| line.comment().is_none())
        .copied();
    let comment = above.last().and_then(|line| line.comment());
    // Over row numbers, `#` is a heading.
    let numbered = comment.filter(|_| body.columns[0].content == Content::RowNumbers);
    for line in [numbered, plain, comment].into_iter().flatten() {
        if let Some(header) = fit_line(line, body, separator) {
            return Ok(Some((header, line.at)));
        }
    }
    let Some(line) = plain else { return Ok(None) };
    let cells = joined(line, &cut(line, separator), separator);
    // One cell is a title.
    if cells.len() < 2 {
        return Ok(None);
    }
    let count = cells
        .iter()
        .map(|cell| names::bus(&cell.text).map_or(1, |bits| bits.len()))
        .sum();
    let message = format!(
        "the header has {}, but the rows have {}",
        counted(count, "name"),
        counted(body.width(), "column")
    );
    Err(Error::syntax(line.at, message))
}

fn fit_line(line: Line, body: &Body, separator: Separator) -> Option<Header> {
    let cells = cut(line, separator);
    let in_place = if separator.is_strict() {
        fit_in_place(&cells, body)
    } else {
        None
    };
    if in_place
        .as_ref()
        .is_some_and(|header| !header.names.contains(&String::new()))
    {
        return in_place;
    }
    // A header need not have the rows' separator.
    let words = cut(line, Separator::Blank);
    let has_operator = !separator.is_strict()
        && cells.iter().any(|cell| {
            !cell.is_blank() && !cell.text.contains(char::is_alphanumeric) && cell.text != "#"
        });
    let mut cuts = Vec::from([
        if has_operator {
            Vec::new()
        } else {
            filled(&cells).cloned().collect()
        },
        joined(line, &cells, separator),
    ]);
    // Above rows with bars, a line of long words without one is a title.
    let is_title =
        !line.text.contains(is_bar) && words.iter().any(|word| word.text.len() > SHORT_NAME);
    if (separator == Separator::Bar && !is_title) || !separator.is_strict() {
        cuts.push(joined(line, &words, Separator::Blank));
        cuts.push(widely_spaced(line, &words));
    }
    let fitted = cuts.iter().find_map(|cells| fit_in_order(cells, body));
    let fitted = fitted.or_else(|| {
        cuts.into_iter()
            .skip(1)
            .find_map(|cells| fit_formulas(line, cells, body))
    });
    fitted.or(in_place.filter(|_| filled(&cells).count() > 1))
}

/// Each heading over the column at its own place. Some may be missing.
fn fit_in_place(cells: &[Cell], body: &Body) -> Option<Header> {
    let headings: Vec<Option<&Cell>> = body
        .columns
        .iter()
        .map(|column| cells.get(column.place).filter(|cell| !cell.is_blank()))
        .collect();
    if headings.iter().flatten().count() != filled(cells).count() {
        return None;
    }
    named(&body.columns, &headings)
}

/// The headings over the columns in their order. Row numbers and closing remarks need none.
fn fit_in_order(cells: &[Cell], body: &Body) -> Option<Header> {
    let is_numbered = body.columns[0].content == Content::RowNumbers;
    let unnumbered = &body.columns[usize::from(is_numbered)..];
    let mut choices = [&body.columns[..], unnumbered];
    if cells.first()?.at.column >= unnumbered[0].at.column {
        choices.reverse();
    }
    // Remarks that a sign begins make no column, but may have a heading.
    let (last, earlier) = cells.split_last()?;
    let is_formula = names::is_over(
        &last.text,
        &earlier.iter().map(|cell| &cell.text[..]).collect(),
    );
    let spare = usize::from(!is_formula && body.rows.iter().any(|row| row.has_remark));
    let fit = |columns: &[Column]| {
        let least = columns.iter().rposition(|column| column.width() > 0)? + 1;
        let headings: Vec<Option<&Cell>> = (0..columns.len()).map(|at| cells.get(at)).collect();
        (least..=columns.len() + spare)
            .contains(&cells.len())
            .then(|| named(columns, &headings))?
    };
    choices.into_iter().find_map(fit).or_else(|| {
        let names = [0, usize::from(is_numbered)]
            .into_iter()
            .find_map(|skipped| spread(&cells[skipped..], body.width()))?;
        Some(Header {
            names,
            others: Vec::new(),
        })
    })
}

fn named(columns: &[Column], headings: &[Option<&Cell>]) -> Option<Header> {
    let mut header = Header::default();
    for (column, heading) in columns.iter().zip(headings) {
        match (column.width(), heading) {
            (width, None) => header
                .names
                .resize(header.names.len() + width, String::new()),
            (0, Some(cell)) => header
                .others
                .push((column.place, cell.text[..].into(), cell.at)),
            (1, Some(cell)) if cell.is_quoted => header.names.push(cell.text[..].into()),
            (width, Some(cell)) => header.names.extend(names::bits(&cell.text, width)?),
        }
    }
    Some(header)
}

/// A name for each of `width` values from headings that are grouped otherwise, as `ABC F` over
/// `0 0 0 1`.
fn spread(cells: &[Cell], width: usize) -> Option<Vec<String>> {
    let mut names = names::expanded(cells.iter().map(|cell| &cell.text[..]), width)?;
    if names.len() == width {
        return Some(names);
    }
    // A word such as `Input` is not a list of letters.
    let is_letters =
        |name: &&String| !name.contains(char::is_uppercase) || !name.contains(char::is_lowercase);
    let first = names
        .first()
        .filter(is_letters)
        .filter(|name| names.len() > 1 || !name.contains(|c: char| c == ' ' || c.is_lowercase()))?;
    let inputs = names::listed(first, width + 1 - names.len())?;
    names.splice(..1, inputs);
    Some(names)
}

/// Fits a header in which some formulas were cut at their `|` or `||`. The pieces of such a formula
/// are told by having no name that is new.
fn fit_formulas<'a>(line: Line<'a>, mut cells: Vec<Cell<'a>>, body: &Body) -> Option<Header> {
    while (2..=MOST_PIECES).contains(&cells.len()) {
        let mut earlier = HashSet::new();
        let mut is_old = Vec::new();
        let mut is_repeated = Vec::new();
        for cell in &cells {
            is_old.push(names::is_over(&cell.text, &earlier));
            is_repeated.push(!earlier.insert(&cell.text[..]));
        }
        let between = |at: usize| &line.text[cells[at].span.end..cells[at + 1].span.start];
        // A double bar is the surest, and a piece that repeats a heading cannot stand alone.
        // Otherwise the last.
        let likelihood = |&at: &usize| {
            (
                between(at).contains("||"),
                is_repeated[at],
                is_repeated[at + 1],
            )
        };
        let at = (0..cells.len() - 1)
            .filter(|&at| is_old[at] && is_old[at + 1])
            .max_by_key(likelihood)?;
        drop(earlier);
        let next = cells.remove(at + 1);
        cells[at] = join(line, &cells[at], &next);
        if let Some(header) = fit_in_order(&cells, body) {
            return Some(header);
        }
    }
    None
}

fn join<'a>(line: Line<'a>, first: &Cell, last: &Cell) -> Cell<'a> {
    let cell = Cell::new(line, first.span.start..last.span.end, first.at.column);
    Cell {
        text: cell.text.replace('\t', " ").into(),
        ..cell
    }
}

/// The filled cells, each joined to the one before it if `belongs` says so.
fn merged<'a>(
    line: Line<'a>,
    cells: &[Cell<'a>],
    mut belongs: impl FnMut(&Cell, &Cell) -> bool,
) -> Vec<Cell<'a>> {
    let cells: Vec<&Cell> = filled(cells).collect();
    let groups = cells.chunk_by(|before, cell| belongs(before, cell));
    groups
        .map(|group| join(line, group[0], group[group.len() - 1]))
        .collect()
}

/// The cells, with those joined that are inside brackets or, between blanks, beside an operator.
fn joined<'a>(line: Line<'a>, cells: &[Cell<'a>], separator: Separator) -> Vec<Cell<'a>> {
    let mut open = 0;
    merged(line, cells, |before, cell| {
        open += depth(&before.text);
        let is_parted =
            separator.is_strict() || line.text[before.span.end..cell.span.start].contains(is_bar);
        open > 0
            || (!is_parted && (names::is_unfinished(&before.text) || names::continues(&cell.text)))
    })
}

/// The words, with those joined that only one blank parts, as in `Input A   Input B`.
fn widely_spaced<'a>(line: Line<'a>, words: &[Cell<'a>]) -> Vec<Cell<'a>> {
    merged(line, words, |before, word| {
        &line.text[before.span.end..word.span.start] == " "
    })
}

impl Header {
    /// Refuses a bus whose values are not binary, which would pass for row numbers or remarks.
    pub fn check_buses(&self) -> Result<()> {
        let Some((_, name, at)) = self
            .others
            .iter()
            .find(|(_, name, _)| names::bus(name).is_some())
        else {
            return Ok(());
        };
        Err(Error::syntax(
            *at,
            format!(
                "the values of `{}` must be binary, with a digit for each bit",
                excerpt(name)
            ),
        ))
    }
}
