//! Turns SMV text into a system, and later texts into signals of it: properties, conditions and
//! expressions. It keeps the names that those can use.

use super::{
    encode::{Context, Encoder, Memory},
    flat::{EntityId, Flat, MAIN, Meaning},
    flatten::flatten,
    parse::{parse_model, parse_spec},
    syntax::{Kind, Spec},
};
use crate::base::{Code, Error, Meter, Result, Warning, excerpt, heap};
use crate::circuit::Signal;
use crate::system::{Cases, System};
use alloc::format;

/// What reading takes of a memory limit, in tokens and syntax, for each byte of the text.
const BYTES_PER_BYTE: usize = 16;

pub(super) struct Reader {
    pub flat: Flat,
    memory: Memory,
}

impl Reader {
    /// For names whose meanings are in the system already.
    pub fn new(flat: Flat) -> Self {
        Self {
            flat,
            memory: Memory::default(),
        }
    }

    /// Fills an empty system. The properties stay in `flat`, and are not encoded.
    pub fn read(text: &str, system: &mut System, meter: &mut Meter) -> Result<Self> {
        heap::admit(text.len())?;
        meter.afford(text.len(), BYTES_PER_BYTE)?;
        let mut reader = Self::new(flatten(&parse_model(text)?, meter)?);
        reader.encoder(system, meter).model()?;
        Ok(reader)
    }

    pub fn warnings(&self) -> &[Warning] {
        &self.memory.warnings
    }

    pub fn encoder<'a>(&'a mut self, system: &'a mut System, meter: &'a mut Meter) -> Encoder<'a> {
        Encoder::new(&self.flat, system, &mut self.memory, meter)
    }

    /// Works on a text from outside the file. A fault in a definition that it uses is said to be in
    /// `model`.
    pub fn with_text<T>(
        &mut self,
        text: &str,
        kind: Kind,
        scope: EntityId,
        meter: &mut Meter,
        work: impl FnOnce(&mut Self, Spec, &mut Meter) -> Result<T>,
    ) -> Result<T> {
        let (tree, mut spec) = parse_spec(text, kind)?;
        let start = spec.at;
        spec.root = self.flat.resolve(&tree, spec.root, scope, meter)?;
        work(self, spec, meter).map_err(|error| match error.position() {
            Some(at) if at != start && !tree.has_node_at(at) => error.in_file("model"),
            _ => error,
        })
    }

    /// A property's text without a final `IN path`, and the instance that it is read in.
    pub fn scoped<'a>(&self, text: &'a str) -> Result<(&'a str, EntityId)> {
        let Some((formula, path)) = text.rsplit_once(" IN ") else {
            return Ok((text, MAIN));
        };
        let path = path.trim();
        let is_within_quotes = path.contains('"') && !path.starts_with('"');
        if is_within_quotes {
            return Ok((text, MAIN));
        }
        let mut entities = self.flat.entities.iter();
        let instance = entities.position(|entity| {
            entity.name == path && matches!(entity.meaning, Meaning::Instance(_))
        });
        match instance {
            Some(id) => Ok((formula, id as EntityId)),
            None => {
                let message = format!("there is no instance `{}`", excerpt(path));
                Err(Error::new(Code::UnknownName, message))
            }
        }
    }

    pub fn condition(
        &mut self,
        text: &str,
        context: Context,
        system: &mut System,
        meter: &mut Meter,
    ) -> Result<Signal> {
        self.with_text(text, Kind::Invariant, MAIN, meter, |reader, spec, meter| {
            reader.encoder(system, meter).condition(spec.root, context)
        })
    }

    /// An expression's cases, and whether it speaks of a step.
    pub fn expression(
        &mut self,
        text: &str,
        system: &mut System,
        meter: &mut Meter,
    ) -> Result<(Cases, bool)> {
        self.with_text(text, Kind::Invariant, MAIN, meter, |reader, spec, meter| {
            reader.encoder(system, meter).expression(spec.root)
        })
    }
}
