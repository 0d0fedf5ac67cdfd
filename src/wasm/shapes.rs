//! How the options that have several shapes are given in JavaScript.

use crate::base::given::{Given, Switched, needs};
use crate::base::{Error, Result};
use crate::cover::Phases;
use crate::dd::{Method, Reordering};
use crate::draw::DrawOptions;
use crate::expr::VariableOrder;
use crate::jobs::Watched;
use crate::system::{HighDensity, Loops};
use alloc::{string::String, vec::Vec};
use serde::de::{Deserialize, Deserializer, Visitor};

/// Stands for the lists and objects of an option that takes none.
pub struct NoCompound;

impl<'de> Deserialize<'de> for NoCompound {
    fn deserialize<D: Deserializer<'de>>(_: D) -> Result<Self, D::Error> {
        Ok(Self)
    }
}

/// The value that goes with a word.
fn meaning<T: Clone, E: serde::de::Error>(
    noun: &str,
    word: &str,
    words: &[&str],
    values: &[T],
) -> Result<T, E> {
    let at = Error::choose(noun, word, words).map_err(E::custom)?;
    Ok(values[at].clone())
}

impl<'de> Deserialize<'de> for Phases {
    fn deserialize<D: Deserializer<'de>>(given: D) -> Result<Self, D::Error> {
        match Given::deserialize(given)? {
            Given::Word(word) => meaning("choice of phases", &word, &["auto"], &[Self::Choose]),
            Given::Compound(inverted) => Ok(Self::Given(inverted)),
            _ => Err(needs("an array")),
        }
    }
}

impl<'de> Deserialize<'de> for VariableOrder {
    fn deserialize<D: Deserializer<'de>>(given: D) -> Result<Self, D::Error> {
        let rules = [Self::Declared, Self::DepthFirst];
        match Given::deserialize(given)? {
            Given::Word(word) => meaning("order", &word, &["declared", "dfs"], &rules),
            Given::Compound(names) => Ok(Self::Given(names)),
            _ => Err(needs("an array")),
        }
    }
}

impl<'de> Deserialize<'de> for Loops {
    fn deserialize<D: Deserializer<'de>>(given: D) -> Result<Self, D::Error> {
        match Given::<NoCompound>::deserialize(given)? {
            Given::Word(word) => {
                meaning("loops", &word, &["all", "none"], &[Self::All, Self::None])
            }
            Given::Number(state) if state as isize as f64 == state => Ok(Self::At(state as isize)),
            _ => Err(needs("the number of a state")),
        }
    }
}

/// A `bigint` or a number that is not negative.
pub fn natural<'de, D: Deserializer<'de>>(
    given: D,
) -> Result<Option<num_bigint::BigUint>, D::Error> {
    struct Digits;

    impl Visitor<'_> for Digits {
        type Value = num_bigint::BigUint;

        fn expecting(&self, out: &mut core::fmt::Formatter) -> core::fmt::Result {
            out.write_str("an integer")
        }

        fn visit_str<E: serde::de::Error>(self, digits: &str) -> Result<Self::Value, E> {
            digits.parse().map_err(|_| needs("an integer"))
        }
    }

    let name = crate::jobs::serialize::BIG_INTEGER;
    given.deserialize_newtype_struct(name, Digits).map(Some)
}

impl Switched for Reordering {
    type Compound = Self;
    const WANTED: &str = "true, false, the name of a method or an object";

    fn on() -> Self {
        Self::default()
    }

    fn from_word(word: &str) -> Option<Result<Self>> {
        Some(word.parse::<Method>().map(Self::from))
    }

    fn from_compound(settings: Self) -> Option<Self> {
        Some(settings)
    }
}

impl Switched for Method {
    type Compound = NoCompound;
    const WANTED: &str = "true, false or the name of a method";

    fn on() -> Self {
        Self::Sift
    }

    fn from_word(word: &str) -> Option<Result<Self>> {
        Some(word.parse())
    }

    fn from_compound(_: NoCompound) -> Option<Self> {
        None
    }
}

impl Switched for Watched {
    type Compound = Vec<String>;
    const WANTED: &str = "true, false or an array";

    fn on() -> Self {
        Self::Ports
    }

    fn from_compound(nets: Vec<String>) -> Option<Self> {
        Some(Self::Nets(nets))
    }
}

macro_rules! on_by_default {
    ($($type:ty),+) => {$(
        impl Switched for $type {
            type Compound = Self;
            const WANTED: &str = "true, false or an object";

            fn on() -> Self {
                Self::default()
            }

            fn from_compound(settings: Self) -> Option<Self> {
                Some(settings)
            }
        }
    )+};
}

on_by_default!(DrawOptions, HighDensity);
