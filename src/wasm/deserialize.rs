//! Objects of options, read into the structs that derive `Deserialize`.
//!
//! A struct is handed its fields in their order, as if they were a list, with a gap for each that
//! is left out. So the derived code for maps and for the names of fields is never compiled, and an
//! error can name its option.

use super::{arguments::Argument, calls::Context, input::Input};
use crate::base::{Error, Result};
use crate::jobs::serialize::BIG_INTEGER;
use alloc::{
    string::{String, ToString},
    vec::Vec,
};
use core::fmt;
use serde::de::{self, DeserializeOwned, DeserializeSeed, Visitor};

/// One object of options, from which several structs take their fields.
pub struct OptionReader<'a> {
    object: &'a Input<'a>,
    known: Vec<&'static str>,
}

impl<'a> OptionReader<'a> {
    /// Runs `take` on an object that may be left out, and refuses the options that it has not taken.
    pub fn read<T>(object: &'a Input, take: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let mut reader = Self {
            object,
            known: Vec::new(),
        };
        let options = take(&mut reader)?;
        refuse_others(object, &reader.known)?;
        Ok(options)
    }

    /// The fields of a struct.
    pub fn fields<T: DeserializeOwned>(&mut self) -> Result<T> {
        let reader = FromJs {
            input: self.object,
            known: Some(&mut self.known),
        };
        T::deserialize(reader).map_err(|failure| failure.about(self.object))
    }

    /// One option that is no plain data, such as a diagram or a function.
    pub fn field<T: Argument>(&mut self, name: &'static str, context: &Context) -> Result<T> {
        self.known.push(name);
        T::read(&self.object.get(name), context)
    }

    /// Makes some options unknown again, for a call that has no use for them.
    pub fn forget(&mut self, names: &[&str]) {
        self.known.retain(|name| !names.contains(name));
    }
}

fn refuse_others(object: &Input, known: &[&str]) -> Result<()> {
    let entries = object.clone().optional(Input::entries)?;
    for (name, _) in entries.unwrap_or_default() {
        Error::choose("option", &name, known)?;
    }
    Ok(())
}

/// A value of any shape that derives or implements `Deserialize`.
pub fn value<T: DeserializeOwned>(input: &Input) -> Result<T> {
    T::deserialize(FromJs::new(input)).map_err(|failure| failure.about(input))
}

#[derive(Debug)]
enum Failure {
    /// The value has the wrong shape, and this one is wanted.
    Needs(String),
    Other(Error),
}

impl Failure {
    fn about(self, input: &Input) -> Error {
        match self {
            Self::Needs(wanted) => input.wrong(&wanted),
            Self::Other(error) => error,
        }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Other(error)
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Needs(wanted) => out.write_str(wanted),
            Self::Other(error) => error.fmt(out),
        }
    }
}

impl core::error::Error for Failure {}

impl de::Error for Failure {
    fn custom<T: fmt::Display>(message: T) -> Self {
        Self::Other(Error::argument(message.to_string()))
    }

    fn invalid_type(_: de::Unexpected, wanted: &dyn de::Expected) -> Self {
        Self::Needs(wanted.to_string())
    }

    fn invalid_value(found: de::Unexpected, wanted: &dyn de::Expected) -> Self {
        Self::invalid_type(found, wanted)
    }
}

type Visited<T> = core::result::Result<T, Failure>;

struct FromJs<'a> {
    input: &'a Input<'a>,
    /// Where a struct notes its fields, if it shares the object with others.
    known: Option<&'a mut Vec<&'static str>>,
}

impl<'a> FromJs<'a> {
    fn new(input: &'a Input<'a>) -> Self {
        Self { input, known: None }
    }
}

impl<'de> de::Deserializer<'de> for FromJs<'_> {
    type Error = Failure;

    /// This serves [`Given`](crate::base::given::Given), which says what a list or an object is.
    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Visited<V::Value> {
        let value = &self.input.value;
        if let Some(switch) = value.as_bool() {
            visitor.visit_bool(switch)
        } else if value.is_string() {
            visitor.visit_str(&self.input.string()?)
        } else if value.is_object() {
            visitor.visit_newtype_struct(self)
        } else if value.is_bigint() {
            let digits = self.input.integer()?.to_string();
            visitor.visit_f64(digits.parse::<i32>().map_or(f64::NAN, f64::from))
        } else {
            visitor.visit_f64(value.as_f64().unwrap_or(f64::NAN))
        }
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Visited<V::Value> {
        visitor.visit_bool(self.input.boolean()?)
    }

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Visited<V::Value> {
        visitor.visit_f64(self.input.number()?)
    }

    /// A `usize` asks here too, and takes what is too large for it, such as `Infinity`, as its most.
    fn deserialize_u64<V: Visitor<'de>>(self, visitor: V) -> Visited<V::Value> {
        if size_of::<V::Value>() == size_of::<usize>() {
            visitor.visit_u64(self.input.count()? as u64)
        } else {
            visitor.visit_u64(self.input.whole()?)
        }
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Visited<V::Value> {
        visitor.visit_string(self.input.string()?)
    }

    fn deserialize_byte_buf<V: Visitor<'de>>(self, visitor: V) -> Visited<V::Value> {
        visitor.visit_byte_buf(self.input.bytes()?)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Visited<V::Value> {
        if self.input.value.is_null_or_undefined() {
            visitor.visit_none()
        } else {
            visitor.visit_some(self)
        }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Visited<V::Value> {
        if name == BIG_INTEGER {
            visitor.visit_str(&self.input.natural()?.to_string())
        } else {
            visitor.visit_newtype_struct(self)
        }
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Visited<V::Value> {
        visitor.visit_seq(Items(self.input.items()?.into_iter()))
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        names: &'static [&'static str],
        visitor: V,
    ) -> Visited<V::Value> {
        match self.known {
            Some(known) => known.extend(names),
            None => refuse_others(self.input, names)?,
        }
        visitor.visit_seq(Fields {
            object: self.input,
            names: names.iter(),
        })
    }

    serde::forward_to_deserialize_any! {
        i8 i16 i32 i64 u8 u16 u32 f32 char str bytes unit unit_struct tuple tuple_struct map enum
        identifier ignored_any
    }
}

/// Reads one item or field, so that an error names it.
#[inline(never)] // One copy for each type, and not for each field.
fn element<'de, S: DeserializeSeed<'de>>(
    input: Option<Input>,
    seed: S,
) -> Visited<Option<S::Value>> {
    let Some(input) = input else { return Ok(None) };
    match seed.deserialize(FromJs::new(&input)) {
        Ok(value) => Ok(Some(value)),
        Err(failure) => Err(failure.about(&input).into()),
    }
}

struct Items<'a>(alloc::vec::IntoIter<Input<'a>>);

impl<'de> de::SeqAccess<'de> for Items<'_> {
    type Error = Failure;

    fn next_element_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Visited<Option<S::Value>> {
        element(self.0.next(), seed)
    }
}

struct Fields<'a> {
    object: &'a Input<'a>,
    names: core::slice::Iter<'static, &'static str>,
}

impl Fields<'_> {
    /// `None` for one that is left out, which then takes its default.
    fn next(&mut self) -> Option<Input<'static>> {
        self.object.get(self.names.next()?).given()
    }
}

impl<'de> de::SeqAccess<'de> for Fields<'_> {
    type Error = Failure;

    fn next_element_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Visited<Option<S::Value>> {
        element(self.next(), seed)
    }
}
