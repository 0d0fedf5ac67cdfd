//! Options that can be given in several shapes, such as `true`, a word or an object.

use super::decode;
use alloc::{string::String, vec::Vec};
use core::{fmt, marker::PhantomData};
use serde::de::{self, Deserialize, Deserializer, Unexpected, Visitor};

/// A value by its shape. Lists and objects are read as `T`.
pub(crate) enum Given<T> {
    Switch(bool),
    Number(f64),
    Word(String),
    Compound(T),
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Given<T> {
    fn deserialize<D: Deserializer<'de>>(given: D) -> Result<Self, D::Error> {
        given.deserialize_any(Shapes(PhantomData))
    }
}

struct Shapes<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for Shapes<T> {
    type Value = Given<T>;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("another kind of value")
    }

    fn visit_bool<E>(self, value: bool) -> Result<Self::Value, E> {
        Ok(Given::Switch(value))
    }

    fn visit_f64<E>(self, value: f64) -> Result<Self::Value, E> {
        Ok(Given::Number(value))
    }

    fn visit_str<E>(self, word: &str) -> Result<Self::Value, E> {
        Ok(Given::Word(word.into()))
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, given: D) -> Result<Self::Value, D::Error> {
        T::deserialize(given).map(Given::Compound)
    }
}

/// The error for a value of the wrong shape. The reader adds the option's name, and what it got.
pub(crate) fn needs<E: de::Error>(wanted: &str) -> E {
    E::invalid_type(Unexpected::Unit, &wanted)
}

/// The settings of something that can also just be turned on or off.
pub(crate) trait Switched: Sized {
    /// What a list or an object is read as.
    type Compound: de::DeserializeOwned;

    /// What it takes, for an error.
    const WANTED: &str;

    /// What `true` stands for.
    fn on() -> Self;

    fn from_word(_: &str) -> Option<super::Result<Self>> {
        None
    }

    fn from_compound(compound: Self::Compound) -> Option<Self>;
}

/// `None` for `false`. As everywhere, 0 and 1 will do for `false` and `true`.
pub(crate) fn switched<'de, D, T>(given: D) -> Result<Option<T>, D::Error>
where
    D: Deserializer<'de>,
    T: Switched,
{
    let settings = match Given::deserialize(given)? {
        Given::Switch(false) | Given::Number(0.0) => return Ok(None),
        Given::Switch(true) | Given::Number(1.0) => Some(T::on()),
        Given::Number(_) => None,
        Given::Word(word) => T::from_word(&word).transpose().map_err(de::Error::custom)?,
        Given::Compound(compound) => T::from_compound(compound),
    };
    settings.map(Some).ok_or_else(|| needs(T::WANTED))
}

/// The text of a string, or of a file's bytes.
pub(crate) fn file<'de, D: Deserializer<'de>>(given: D) -> Result<Option<String>, D::Error> {
    given.deserialize_byte_buf(FileText).map(Some)
}

struct FileText;

impl Visitor<'_> for FileText {
    type Value = String;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("a string or bytes")
    }

    fn visit_byte_buf<E>(self, bytes: Vec<u8>) -> Result<String, E> {
        Ok(decode(&bytes).into())
    }
}
