//! The properties of a model: how each is shown, and what it asks.

use super::{
    circuit,
    flat::{EntityId, MAIN},
    reader::Reader,
    syntax::{Kind, Spec},
};
use crate::base::{Code, Error, Meter, Position, Result, Warning, excerpt};
use crate::system::{Assertion, Question, System, Vacuity, Verdict};
use alloc::{format, string::String, vec::Vec};

/// A property of a [`Model`](super::Model).
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Property {
    /// Its logic.
    pub kind: Kind,
    /// As it was written, on one line, with `IN` and its instance if that is not `main`.
    pub text: String,
    /// Its `NAME`, behind the path of its instance; or a circuit's symbol for it.
    pub name: Option<String>,
    /// The line of its keyword, or 0 if it was added later.
    pub line: u32,
    /// The column of its keyword.
    pub column: u32,
}

impl Property {
    /// What a user should be told beside a verdict on it: that it is or may be vacuous, in the same
    /// words for every engine, or that a limit left it undecided.
    pub fn warning(&self, verdict: &Verdict) -> Option<Warning> {
        let text = excerpt(&self.text);
        let reason = verdict.reason.as_ref()?;
        let (code, message) = match (verdict.stopped, &verdict.vacuity) {
            (Some(code), _) => (code, format!("`{text}` is undecided: {reason}")),
            (None, Vacuity::Certain(cause)) => (
                Code::Vacuous,
                format!("`{text}` is true only because {cause}"),
            ),
            (None, Vacuity::Possible) => (Code::Vacuous, format!("`{text}` is true: {reason}")),
            (None, Vacuity::None) => return None,
        };
        let at = Position {
            line: self.line.max(1),
            column: self.column,
        };
        Some(Warning::new(code, at, message))
    }
}

/// Where the text of a property comes from.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Origin {
    File,
    Caller,
}

#[derive(Default)]
pub(super) struct PropertyList {
    pub shown: Vec<Property>,
    /// By property. An error shows when the property is checked.
    pub questions: Vec<Result<Question>>,
}

impl PropertyList {
    pub fn question(&self, index: usize) -> Result<Question> {
        match self.questions.get(index) {
            Some(question) => question.clone(),
            None => Err(Error::argument(format!(
                "there is no property {index}: the model has {}",
                self.questions.len()
            ))),
        }
    }

    /// Encodes a formula that stands in an instance, and lists it.
    pub fn add(
        &mut self,
        (spec, scope): (Spec, EntityId),
        origin: Origin,
        reader: &mut Reader,
        system: &mut System,
        meter: &mut Meter,
    ) -> Result<()> {
        let question = reader
            .encoder(system, meter)
            .question(spec.kind, spec.root)?;
        // As in NuSMV, a fault in one property of a file lets the others be checked.
        if let Err(error) = &question
            && (origin == Origin::Caller || error.code().is_limit())
        {
            return Err(error.clone());
        }
        let flat = &mut reader.flat;
        let name = spec.name.as_ref().map(|name| flat.qualified(name, scope));
        if let Some(name) = &name
            && self
                .shown
                .iter()
                .any(|known| known.name.as_ref() == Some(name))
        {
            let message = format!("two properties are named `{name}`");
            return Err(Error::new(Code::Conflict, message).at(spec.at));
        }
        self.shown.push(Property {
            kind: spec.kind,
            text: match scope {
                MAIN => spec.text.clone(),
                _ => format!("{} IN {}", spec.text, flat.entity(scope).name),
            },
            name,
            line: if origin == Origin::File {
                spec.at.line
            } else {
                0
            },
            column: spec.at.column,
        });
        self.questions.push(question);
        flat.specs.push((spec, scope));
        Ok(())
    }

    /// Lists properties that a circuit brings with it.
    pub fn add_assertions(
        &mut self,
        assertions: &[Assertion],
        reader: &mut Reader,
        system: &System,
    ) {
        let specs = circuit::specs(&mut reader.flat, system, assertions);
        for ((spec, question), assertion) in specs.into_iter().zip(assertions) {
            self.shown.push(Property {
                kind: spec.kind,
                text: spec.text.clone(),
                name: Some(assertion.name.clone()),
                line: spec.at.line,
                column: spec.at.column,
            });
            self.questions.push(Ok(question));
            reader.flat.specs.push((spec, MAIN));
        }
    }
}
