//! Writes a function in any notation.

mod atoms;
mod diagrams;
mod formulas;
mod lowering;
mod names;
mod quoting;
mod rows;
mod style;
mod units;

pub(super) use lowering::{as_formulas, lowered};
pub(crate) use names::spell;
pub(crate) use style::Style;

use super::{
    build::cube_cells,
    formula::Formula,
    function::{Body, Definition, Function, Head},
    notation::Notation,
    read::ReadOptions,
    rows::{Mark, Row, Rows},
};
use crate::base::{
    Code, Error, Position, Result, clean, counted, excerpt, heap, repeated, replaced,
};
use alloc::{borrow::Cow, format, string::String, vec, vec::Vec};
use formulas::{Heads, Printer};

impl Function {
    /// The input as it was understood: a formula with every product spelled and bracketed, a small
    /// table as the numbers of its rows, and a large table or a PLA in a summary.
    pub fn reading(&self) -> String {
        let text = match &self.body {
            Body::Formulas(formula, definitions) => {
                Printer::new(self, &self.style.explicit(), true)
                    .guarding(formula)
                    .definitions(formula, definitions, Heads::AsGiven)
                    .ok()
            }
            Body::Rows(_) => (self.variables.len() <= 6 && self.outputs.len() <= 16)
                .then(|| rows::lists(self, false).ok())
                .flatten(),
        };
        text.unwrap_or_else(|| {
            let rows = if let Body::Rows(rows) = &self.body {
                rows.rows.len()
            } else {
                0
            };
            let part = |names: &[String], noun| {
                format!(
                    "{} ({})",
                    counted(names.len(), noun),
                    excerpt(&names.join(", "))
                )
            };
            format!(
                "{} with {} and {}",
                counted(rows, "row"),
                part(&self.variables, "input"),
                part(&self.outputs, "output")
            )
        })
    }

    /// The reading in logic symbols, which have one meaning each; with `declaring`, under heads
    /// that settle all names.
    pub(super) fn spelled_out(&self, declaring: bool) -> String {
        let Body::Formulas(formula, definitions) = &self.body else {
            return self.reading();
        };
        let heads = if declaring {
            Heads::Declaring
        } else {
            Heads::AsGiven
        };
        Printer::new(self, &Style::of(Notation::Logic), true)
            .definitions(formula, definitions, heads)
            .unwrap_or_default()
    }

    /// The function in a notation. Operators that the notation lacks are rewritten; nothing is
    /// minimized.
    pub fn write(&self, notation: Notation) -> Result<String> {
        if matches!(
            notation,
            Notation::Csv | Notation::Markdown | Notation::Pla | Notation::Dimacs
        ) {
            self.check_plain_names(notation)?;
        }
        match notation {
            Notation::Minterms | Notation::Maxterms => {
                rows::lists(self, notation == Notation::Maxterms)
            }
            Notation::Csv | Notation::Markdown => rows::table(self, notation == Notation::Markdown),
            Notation::Dimacs => super::dimacs::write(self),
            Notation::Pla => Ok(rows::pla(self, &*self.as_rows()?)),
            _ if !notation.is_readable() => match &self.body {
                Body::Formulas(formula, definitions) => {
                    units::write(self, formula, definitions, notation)
                }
                Body::Rows(rows) => {
                    let (formula, definitions) = as_formulas(rows, self.outputs.len())?;
                    units::write(self, &formula, &definitions, notation)
                }
            },
            _ => self.write_formulas(&self.style_for(notation), false),
        }
    }

    /// The style in which this function is written in a notation. A condition keeps its atoms in C
    /// and in Python.
    fn style_for(&self, notation: Notation) -> Style {
        let is_condition = self.notation == Notation::Code;
        match notation {
            Notation::Code => Style::of_code(is_condition && self.style.is_worded()),
            Notation::C | Notation::Python if is_condition && self.keeps_atoms_in(notation) => {
                Style::of_code(notation == Notation::Python)
            }
            Notation::Caret
                if self
                    .variables
                    .iter()
                    .chain(&self.outputs)
                    .any(|name| name.eq_ignore_ascii_case("v")) =>
            {
                let mut style = Style::of(notation);
                style.spell_or("\\/");
                style
            }
            _ => Style::of(notation),
        }
    }

    /// Whether the variables are read as atoms in C or Python too, where `a == b` alone would be an
    /// equivalence.
    fn keeps_atoms_in(&self, language: Notation) -> bool {
        let text = self.write_formulas(&Style::of_code(language == Notation::Python), false);
        let options = ReadOptions {
            budget: self.budget.clone(),
            ..language.into()
        };
        let Ok(read) = text.and_then(|text| Self::read(&text, &options)) else {
            return false;
        };
        read.notation == Notation::Code
            && read
                .variables
                .iter()
                .all(|atom| self.variables.contains(atom))
    }

    /// A table or a file holds names as plain text, in which two that differ only in odd characters
    /// would be one.
    fn check_plain_names(&self, notation: Notation) -> Result<()> {
        for names in [&self.variables, &self.outputs] {
            let plain = Vec::from_iter(
                names
                    .iter()
                    .map(|name| clean(&replaced(name, &[])).into_owned()),
            );
            if let Some(name) = repeated(&plain) {
                let message = format!(
                    "in `{notation}` two names would both be written `{}`",
                    excerpt(name)
                );
                return Err(Error::new(Code::Conflict, message)
                    .with_hint("they differ only in invisible characters or quotes"));
            }
        }
        Ok(())
    }

    /// The function in a notation or, by default, as a formula in the spelling of the input.
    pub(crate) fn write_like_input(&self, notation: Option<Notation>) -> Result<String> {
        notation.map_or_else(
            || self.write_formulas(&self.style, true),
            |notation| self.write(notation),
        )
    }

    /// Each of some cubes as a product or, if `dual`, its complement as a sum, in the spelling of
    /// the input.
    pub(crate) fn term_texts(&self, cubes: &[&[u8]], dual: bool) -> Result<Vec<String>> {
        let printer = Printer::new(self, &self.style, true);
        let mut formula = Formula::default();
        let mut text = |cube| {
            formula.nodes.clear();
            formula
                .two_level(&mut [cube].into_iter(), dual)
                .and_then(|root| printer.formula(&formula, root))
        };
        cubes.iter().map(|&cube| text(cube)).collect()
    }

    /// As `term_texts`, in a notation of formulas. Any other notation has no way to write one term,
    /// and leaves the input's spelling.
    pub(crate) fn term_texts_in(
        &self,
        notation: Option<Notation>,
        cubes: &[&[u8]],
        dual: bool,
    ) -> Result<Vec<String>> {
        let Some(notation) = notation.filter(|notation| notation.is_formula()) else {
            return self.term_texts(cubes, dual);
        };
        let text = |&cube: &&[u8]| {
            let mut formula = Formula::default();
            let definition = Definition {
                value: formula.two_level(&mut [cube].into_iter(), dual)?,
                dont_care: None,
            };
            let mut term = self.with_body(Body::Formulas(formula, vec![definition]));
            term.outputs.truncate(1);
            term.heads = vec![Head::None];
            term.write(notation)
        };
        cubes.iter().map(text).collect()
    }

    fn write_formulas(&self, style: &Style, verbatim: bool) -> Result<String> {
        let (formula, definitions) = match &self.body {
            Body::Formulas(formula, definitions) => lowered(formula, definitions, style, false),
            Body::Rows(rows) => as_formulas(rows, self.outputs.len()),
        }?;
        Printer::new(self, style, verbatim)
            .metered()
            .guarding(&formula)
            .definitions(&formula, &definitions, Heads::AsGiven)
    }

    /// The rows that were written, or else irredundant covers of each output's on-set and
    /// don't-cares.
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
        Ok(Cow::Owned(Rows {
            rows,
            rest: Mark::Off,
        }))
    }
}
