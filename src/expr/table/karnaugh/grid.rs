//! One grid of a map: its rows, and the names of its axes.

use super::{
    corner::{bare, slashed},
    labels::{Kind, Label, MOST_BITS, are_whole, names_of, pad},
    top::{Row, Top, faulty_top},
};
use crate::base::{Error, Position, Result, lowercase};
use crate::expr::table::{
    cells::{Cell, is_bar},
    lines::Line,
    names,
};
use alloc::{string::String, vec::Vec};

/// The most lines above the labels: a title, a caption and the names of the axes.
const MOST_LINES_ABOVE: usize = 4;

/// One grid. A map of five or six variables may have several, each under a caption such as `E = 0`.
pub struct Grid<'a> {
    pub top: Top<'a>,
    /// The lines between it and the grid before.
    pub above: &'a [Line<'a>],
    /// The words that stand before or above the labels down the side.
    side: Vec<String>,
    pub labels: Vec<Label>,
    /// For each row, the value of each square that is not empty.
    pub squares: Vec<Vec<Option<u8>>>,
    /// The squares that are not blank, as they are written.
    pub cells: Vec<Cell<'a>>,
    pub below: &'a [Line<'a>],
}

impl<'a> Grid<'a> {
    /// The first grid in some lines. A fault is reported only in what is surely a map; anything
    /// else may be a table.
    pub fn find(lines: &'a [Line<'a>]) -> Option<Result<Self>> {
        for (at, &line) in lines.iter().enumerate().take(MOST_LINES_ABOVE + 1) {
            if let Some(top) = Top::of(line) {
                return Self::under(top, &lines[..at], &lines[at + 1..]);
            }
            if let Some(error) = faulty_top(line) {
                return Some(Err(error));
            }
        }
        None
    }

    fn under(top: Top<'a>, above: &'a [Line<'a>], below: &'a [Line<'a>]) -> Option<Result<Self>> {
        let mut grid = Self {
            top,
            above,
            side: Vec::new(),
            labels: Vec::new(),
            squares: Vec::new(),
            cells: Vec::new(),
            below,
        };
        let has_corner = grid.top.kind == Kind::Digits && slashed(grid.top.corner).is_some();
        let is_sure = grid.slashed().is_some() && (grid.top.labels.len() > 2 || has_corner);
        match grid.read_rows() {
            Ok(()) => (is_sure || grid.is_plausible()).then_some(Ok(grid)),
            Err(error) => (is_sure || (grid.top.labels.len() > 2 && !grid.labels.is_empty()))
                .then_some(Err(error)),
        }
    }

    fn read_rows(&mut self) -> Result<()> {
        let message = "the labels down the side of this map are not all the values of its \
                       variables, each once";
        let fault = |at: Position| Error::syntax(at, message);
        while !are_whole(&self.labels) || self.has_wider_label_next() {
            let Some((&line, below)) = self.below.split_first() else {
                return Err(fault(self.top.at));
            };
            self.below = below;
            match self.top.row(line) {
                Some(Ok(Row {
                    label,
                    before,
                    squares,
                    cells,
                })) => {
                    self.labels.push(label);
                    pad(&mut self.labels);
                    let new = &self.labels[self.labels.len() - 1].bits;
                    if new.len() > MOST_BITS
                        || self
                            .labels
                            .iter()
                            .filter(|label| label.bits == *new)
                            .count()
                            > 1
                    {
                        return Err(fault(line.at));
                    }
                    self.side.extend(before);
                    self.squares.push(squares);
                    self.cells.extend(cells);
                }
                Some(Err(error)) => return Err(error),
                // The names of the side may have a line of their own.
                None if self.side.is_empty()
                    && bare(line.text).starts_with(char::is_alphabetic) =>
                {
                    self.side.push(bare(line.text))
                }
                None => return Err(fault(line.at)),
            }
        }
        Ok(())
    }

    /// After `0` and `1` the side looks whole, unless `11` follows.
    fn has_wider_label_next(&self) -> bool {
        let Some(Ok(row)) = self.below.first().and_then(|&line| self.top.row(line)) else {
            return false;
        };
        row.label.bits.len() == self.labels[0].bits.len() + 1 && !row.squares.contains(&None)
    }

    /// The two parts of `AB\CD`, in the corner or just above it.
    fn slashed(&self) -> Option<(String, String)> {
        let above = self.above.last().map_or("", |line| line.text);
        let has_small_corner = self.top.corner.split_whitespace().count() <= 2;
        slashed(self.top.corner).or_else(|| slashed(above).filter(|_| has_small_corner))
    }

    /// Whether a grid without a slash is a map. With two columns it could also be a table, so it
    /// needs more evidence.
    fn is_plausible(&self) -> bool {
        if self.top.labels.len() > 2 {
            return true;
        }
        let is_full = self.squares.iter().flatten().all(Option::is_some);
        let [side, top] = self.axes();
        let has_names = side.is_some() && top.is_some() && self.top.kind != Kind::Value;
        let has_slash = slashed(self.top.corner)
            .is_some_and(|(side, top)| side.len() == self.labels[0].bits.len() && top.len() == 1);
        let is_last = self
            .below
            .first()
            .is_none_or(|&line| !matches!(self.top.row(line), Some(Ok(_))));
        is_last && (has_names || (is_full && (self.operator().is_some() || has_slash)))
    }

    /// The sign or word in the corner of an operator's table.
    pub fn operator(&self) -> Option<String> {
        let corner = self
            .top
            .corner
            .trim_matches(|c| " \t,$".contains(c) || is_bar(c));
        // Under a header, `*` is rather an input that does not matter.
        let is_value = !self.above.is_empty() && matches!(corner, "*" | "×");
        let is_operator =
            !corner.contains(' ') && corner != "v" && !is_value && names::continues(corner);
        (is_operator && self.labels.len() == 2 && self.top.labels.len() == 2).then(|| corner.into())
    }

    /// The variables down the side and along the top, where they are named.
    pub fn axes(&self) -> [Option<Vec<String>>; 2] {
        let widths = [self.labels[0].bits.len(), self.top.labels[0].bits.len()];
        let corner = if self.operator().is_some() {
            String::new()
        } else {
            bare(self.top.corner)
        };
        let above = self
            .above
            .last()
            .map(|line| bare(line.text))
            .unwrap_or_default();
        let is_title = above.contains('=')
            || ["map", "karnaugh", "table"]
                .iter()
                .any(|word| lowercase(&above).contains(word));
        let above = if is_title { String::new() } else { above };
        let side = self.side.join(" ");

        // Where the names of the side and of the top may stand, the likeliest first.
        let mut layouts = Vec::new();
        if let Some((left, right)) = self.slashed() {
            let corner = if slashed(self.top.corner).is_some() {
                ""
            } else {
                &corner
            };
            let or = |text: &str, others: [&str; 2]| {
                String::from(
                    [text, others[0], others[1]]
                        .into_iter()
                        .find(|text| !text.is_empty())
                        .unwrap_or(""),
                )
            };
            layouts.push([or(&left, [&side, corner]), or(&right, [corner, &above])]);
            layouts.push([right, left]);
        } else {
            layouts.push([side.clone(), above.clone()]);
            layouts.push([side, corner.clone()]);
            layouts.push([corner.clone(), above.clone()]);
            for both in [&corner, &above] {
                layouts.extend(
                    both.split_once(' ')
                        .map(|(side, top)| [side.into(), top.into()]),
                );
            }
        }
        let labelled = [names_of(&self.labels), names_of(&self.top.labels)];
        let named = |layout: &[String; 2]| {
            [0, 1].map(|axis| {
                labelled[axis]
                    .clone()
                    .or_else(|| names::listed(&layout[axis], widths[axis]))
            })
        };
        layouts
            .iter()
            .map(named)
            .find(|axes| axes.iter().all(Option::is_some))
            .unwrap_or(labelled)
    }

    /// The label of the whole grid, such as `E = 0`.
    pub fn caption(&self) -> Option<Label> {
        let caption = |line: &Line| {
            let text = bare(line.text.trim_end().trim_end_matches(':'));
            let start = text[..text.find('=')?]
                .trim_end()
                .rfind(' ')
                .map_or(0, |blank| blank + 1);
            Kind::Digits.read(&text[start..])
        };
        self.above.iter().rev().find_map(caption)
    }
}
