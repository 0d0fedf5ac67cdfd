//! Writes a function in any notation.

mod diagrams;
mod formulas;
mod names;
mod rows;
mod style;
mod units;

pub(crate) use names::spell;
pub(crate) use style::Style;

use super::{
    build::cube_cells,
    formula::{Formula, Gate},
    function::{Body, Definition, Function},
    notation::Notation,
    rows::{Mark, Row, Rows},
};
use crate::base::{Position, Result, counted, excerpt, heap};
use alloc::{borrow::Cow, format, string::String, vec, vec::Vec};
use formulas::{Heads, Printer, lowered};

impl Function {
    /// The input as it was understood: a formula with every product spelled and bracketed, a small table as the
    /// numbers of its rows, and a large table or a PLA in a summary.
    pub fn reading(&self) -> String {
        let text = match &self.body {
            Body::Formulas(formula, definitions) => {
                Printer::new(self, &self.style.explicit(), true).definitions(formula, definitions, Heads::AsGiven).ok()
            }
            Body::Rows(_) => {
                (self.variables.len() <= 6 && self.outputs.len() <= 16).then(|| rows::lists(self, false).ok()).flatten()
            }
        };
        text.unwrap_or_else(|| {
            let rows = if let Body::Rows(rows) = &self.body { rows.rows.len() } else { 0 };
            let part =
                |names: &[String], noun| format!("{} ({})", counted(names.len(), noun), excerpt(&names.join(", ")));
            format!(
                "{} with {} and {}",
                counted(rows, "row"),
                part(&self.variables, "input"),
                part(&self.outputs, "output")
            )
        })
    }

    /// The reading in logic symbols, which have one meaning each; with `declaring`, under heads that settle all names.
    pub(super) fn spelled_out(&self, declaring: bool) -> String {
        let Body::Formulas(formula, definitions) = &self.body else { return self.reading() };
        let heads = if declaring { Heads::Declaring } else { Heads::AsGiven };
        Printer::new(self, &Style::of(Notation::Logic), true)
            .definitions(formula, definitions, heads)
            .unwrap_or_default()
    }

    /// The function in a notation. Operators that the notation lacks are rewritten; nothing is minimized.
    pub fn write(&self, notation: Notation) -> Result<String> {
        match notation {
            Notation::Minterms | Notation::Maxterms => rows::lists(self, notation == Notation::Maxterms),
            Notation::Csv | Notation::Markdown => rows::table(self, notation == Notation::Markdown),
            Notation::Dimacs => super::dimacs::write(self),
            Notation::Pla => Ok(rows::pla(self, &*self.as_rows()?)),
            _ if !notation.is_readable() => match &self.body {
                Body::Formulas(formula, definitions) => units::write(self, formula, definitions, notation),
                Body::Rows(rows) => {
                    let (formula, definitions) = as_formulas(rows, self.outputs.len())?;
                    units::write(self, &formula, &definitions, notation)
                }
            },
            _ => self.write_formulas(&Style::of(notation), false),
        }
    }

    /// The function in a notation or, by default, as a formula in the spelling of the input.
    pub(crate) fn write_like_input(&self, notation: Option<Notation>) -> Result<String> {
        notation.map_or_else(|| self.write_formulas(&self.style, true), |notation| self.write(notation))
    }

    /// Each of some cubes as a product or, if `dual`, its complement as a sum, in the spelling of the input.
    pub(crate) fn term_texts(&self, cubes: &[&[u8]], dual: bool) -> Result<Vec<String>> {
        let (printer, mut formula) = (Printer::new(self, &self.style, true), Formula::default());
        let mut text = |cube| {
            formula.nodes.clear();
            formula.two_level(&mut [cube].into_iter(), dual).and_then(|root| printer.formula(&formula, root))
        };
        cubes.iter().map(|&cube| text(cube)).collect()
    }

    fn write_formulas(&self, style: &Style, verbatim: bool) -> Result<String> {
        let (formula, definitions) = match &self.body {
            Body::Formulas(formula, definitions) => lowered(formula, definitions, style, false),
            Body::Rows(rows) => as_formulas(rows, self.outputs.len()),
        }?;
        Printer::new(self, style, verbatim).definitions(&formula, &definitions, Heads::AsGiven)
    }

    /// The rows that were written, or else irredundant covers of each output's on-set and don't-cares.
    fn as_rows(&self) -> Result<Cow<'_, Rows>> {
        if let Some(rows) = self.written_rows() {
            return Ok(rows);
        }
        let mut rows = Vec::new();
        for (output, bounds) in self.build(&self.own_manager()?)?.iter().enumerate() {
            for (set, mark) in [(&bounds.on, Mark::On), (&bounds.dont_care, Mark::DontCare)] {
                let mut outputs = vec![Mark::Silent; self.outputs.len()];
                outputs[output] = mark;
                let cubes = cube_cells(&set.isop(set)?, self.variables.len())?;
                heap::make_sure_of(cubes.len().saturating_mul(outputs.len() + 128))?;
                rows.extend(cubes.into_iter().map(|inputs| Row {
                    inputs,
                    outputs: outputs.clone(),
                    at: Position::START,
                }));
            }
        }
        Ok(Cow::Owned(Rows { rows, rest: Mark::Off }))
    }
}

fn as_formulas(rows: &Rows, outputs: usize) -> Result<(Formula, Vec<Definition>)> {
    let mut formula = Formula::default();
    let mut define = |output: usize| {
        let mut sum = |mark, dual| formula.two_level(&mut rows.marked(output, mark), dual);
        let value = if rows.rest == Mark::On { sum(Mark::Off, true) } else { sum(Mark::On, false) }?;
        let mut free =
            Vec::from_iter(rows.marked(output, Mark::DontCare).next().map(|_| sum(Mark::DontCare, false)).transpose()?);
        if rows.rest == Mark::DontCare {
            let unlisted = vec![sum(Mark::On, true)?, sum(Mark::Off, true)?];
            free.push(formula.gate(Gate::And, unlisted));
        }
        Ok(Definition { value, dont_care: (!free.is_empty()).then(|| formula.gate(Gate::Or, free)) })
    };
    let definitions = (0..outputs).map(&mut define).collect::<Result<_>>()?;
    Ok((formula, definitions))
}
