//! The serialized forms that are not just a type's fields: large numbers, errors, trees and traces.

use super::shapes::Named;
use crate::base::{Error, needs_whole_module};
use crate::expr::{FunctionTree, OutputTree, Span, Syntax, Tree};
use crate::system::{Answer, Column, Trace, Value};
use alloc::{
    string::{String, ToString},
    vec::Vec,
};
use num_bigint::BigInt;
use serde::{Serialize, Serializer, ser::SerializeStruct};

/// An integer that may pass 2^53 is a newtype of this name round its decimal digits. So JSON gets
/// a string, and a serializer that knows the name can make a number of it.
pub(crate) const BIG_INTEGER: &str = "BigInteger";

struct Digits(String);

impl Serialize for Digits {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        out.serialize_newtype_struct(BIG_INTEGER, &self.0)
    }
}

pub(crate) fn big<'a, T, S>(value: &'a T, out: S) -> Result<S::Ok, S::Error>
where
    T: ToString,
    u64: TryFrom<&'a T>,
    S: Serializer,
{
    if let Ok(small) = u64::try_from(value) {
        return Digits(small.to_string()).serialize(out);
    }
    needs_whole_module(); // These digits take long division.
    Digits(value.to_string()).serialize(out)
}

pub(super) fn all_big<S: Serializer>(values: &[BigInt], out: S) -> Result<S::Ok, S::Error> {
    out.collect_seq(values.iter().map(|value| Digits(value.to_string())))
}

impl<T: Serialize> Serialize for Named<T> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        out.collect_map(self.0.iter().map(|(name, value)| (name, value)))
    }
}

impl Serialize for Error {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let mut fields = out.serialize_struct("Error", 7)?;
        fields.serialize_field("code", &self.code())?;
        fields.serialize_field("message", self.message())?;
        fields.serialize_field("file", &self.file())?;
        fields.serialize_field("line", &self.position().map(|at| at.line))?;
        fields.serialize_field("column", &self.position().map(|at| at.column))?;
        fields.serialize_field("hint", &self.hint())?;
        fields.serialize_field("others", self.others())?;
        fields.end()
    }
}

impl Serialize for FunctionTree {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        needs_whole_module();
        let mut fields = out.serialize_struct("FunctionTree", 4)?;
        fields.serialize_field("type", "function")?;
        fields.serialize_field("variables", &self.variables)?;
        fields.serialize_field("outputs", &self.outputs)?;
        fields.serialize_field("notation", &self.notation)?;
        fields.end()
    }
}

impl Serialize for OutputTree {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let mut fields = out.serialize_struct("OutputTree", 3)?;
        fields.serialize_field("name", &self.name)?;
        fields.serialize_field("value", &self.value)?;
        fields.serialize_field("dontCare", &self.dont_care)?;
        fields.end()
    }
}

impl Serialize for Tree {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        needs_whole_module();
        let mut fields = out.serialize_struct("Tree", 2 + usize::from(self.span.is_some()))?;
        let kind = match &self.syntax {
            Syntax::Constant(_) => "constant",
            Syntax::Variable(_) => "variable",
            Syntax::Output(_) => "output",
            Syntax::Not(_) => "not",
            Syntax::Gate(gate, _) => gate.name(),
        };
        fields.serialize_field("type", kind)?;
        match &self.syntax {
            Syntax::Constant(value) => fields.serialize_field("value", value),
            Syntax::Variable(name) | Syntax::Output(name) => fields.serialize_field("name", name),
            Syntax::Not(operand) => fields.serialize_field("operand", &**operand),
            Syntax::Gate(_, operands) => fields.serialize_field("operands", operands),
        }?;
        if let Some(span) = &self.span {
            fields.serialize_field("span", span)?;
        }
        fields.end()
    }
}

/// Its ends count UTF-16 units, as the strings of JavaScript do.
impl Serialize for Span {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let mut fields = out.serialize_struct("Span", 4)?;
        fields.serialize_field("start", &self.utf16.start)?;
        fields.serialize_field("end", &self.utf16.end)?;
        fields.serialize_field("line", &self.start.line)?;
        fields.serialize_field("column", &self.start.column)?;
        fields.end()
    }
}

impl Serialize for Answer {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::True => out.serialize_bool(true),
            Self::False => out.serialize_bool(false),
            Self::Steps(steps) => steps.serialize(out),
            Self::Infinity | Self::Undefined => out.collect_str(self),
            Self::Unknown => out.serialize_none(),
        }
    }
}

impl Serialize for Value {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Boolean(value) => out.serialize_bool(*value),
            Self::Integer(value) => out.serialize_i64(*value),
            Self::Word { value, .. } => big(value, out),
            Self::Set(members) => members.serialize(out),
            Self::Symbol(_) | Self::Range(..) => out.collect_str(self),
        }
    }
}

/// The values of one state or step of a trace, by name.
struct Valuation<'a>(&'a [Column], &'a [Value]);

impl Serialize for Valuation<'_> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        out.collect_map(self.0.iter().map(|column| &column.name).zip(self.1))
    }
}

fn valuations<'a>(columns: &'a [Column], rows: &'a [Vec<Value>]) -> Vec<Valuation<'a>> {
    rows.iter().map(|row| Valuation(columns, row)).collect()
}

impl Serialize for Trace {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let mut fields = out.serialize_struct("Trace", 3)?;
        fields.serialize_field("states", &valuations(&self.state_columns, &self.states))?;
        fields.serialize_field("inputs", &valuations(&self.input_columns, &self.inputs))?;
        fields.serialize_field("loop", &self.loop_start)?;
        fields.end()
    }
}
