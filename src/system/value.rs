//! Values, their sorts, and how bits stand for them.

use crate::circuit::{Signal, Word};
use alloc::{format, rc::Rc, string::String, vec::Vec};
use core::{
    fmt,
    hash::{Hash, Hasher},
};
use hashbrown::HashMap;
use num_bigint::{BigInt, BigUint};

/// The value of a variable or an expression. It is displayed as SMV writes it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Value {
    /// `TRUE` or `FALSE`.
    Boolean(bool),
    /// An integer.
    Integer(i64),
    /// A constant of an enumeration.
    Symbol(String),
    /// A word.
    Word {
        /// The number that it stands for.
        value: BigInt,
        /// Its bits.
        width: usize,
        /// Whether it is in two's complement.
        signed: bool,
    },
    /// All integers from the first to the second, as a part of a set.
    Range(i64, i64),
    /// A set, of any number of values but one. An expression that has no value gives the empty one.
    Set(Vec<Value>),
}

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Boolean(value) => out.write_str(if *value { "TRUE" } else { "FALSE" }),
            Self::Integer(value) => write!(out, "{value}"),
            Self::Symbol(name) => out.write_str(name),
            Self::Word {
                value,
                width,
                signed,
            } => {
                let sign = if *value < BigInt::ZERO { "-" } else { "" };
                write!(
                    out,
                    "{sign}0{}d{width}_{}",
                    if *signed { 's' } else { 'u' },
                    value.magnitude()
                )
            }
            Self::Range(low, high) => write!(out, "{low}..{high}"),
            Self::Set(members) => out.write_str(&listed(members)),
        }
    }
}

fn listed(values: &[Value]) -> String {
    Vec::from_iter(values.iter().map(|value| format!("{value}"))).join(", ")
}

#[derive(Debug)]
pub(crate) struct Enumeration {
    pub values: Vec<Value>,
    places: HashMap<Value, usize>,
}

impl PartialEq for Enumeration {
    fn eq(&self, other: &Self) -> bool {
        self.values == other.values
    }
}

impl Eq for Enumeration {}

impl Hash for Enumeration {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.values.first().hash(state);
    }
}

/// The values that a variable can have. Bits hold a value's place among them, the least significant
/// first.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Sort {
    Boolean,
    Range(i64, i64),
    Enumeration(Rc<Enumeration>),
    Word { width: usize, signed: bool },
}

impl Sort {
    /// The sort of some different values. Integers that follow each other make a range.
    pub fn of(values: Vec<Value>) -> Self {
        match (values.first(), values.len() as i64) {
            (Some(&Value::Integer(low)), count)
                if (low..)
                    .zip(&values)
                    .all(|(number, value)| *value == Value::Integer(number)) =>
            {
                Self::Range(low, low + count - 1)
            }
            _ => Self::Enumeration(Rc::new(Enumeration {
                places: values.iter().cloned().zip(0..).collect(),
                values,
            })),
        }
    }

    /// The place of the last value, unless every pattern of bits is a value.
    pub fn last_place(&self) -> Option<u64> {
        match self {
            Self::Range(low, high) => Some(high.abs_diff(*low)),
            Self::Enumeration(enumeration) => Some(enumeration.values.len() as u64 - 1),
            Self::Boolean | Self::Word { .. } => None,
        }
    }

    /// How many values it has.
    pub fn count(&self) -> BigUint {
        match self.last_place() {
            Some(last) => BigUint::from(last) + 1u8,
            None => BigUint::from(1u8) << self.width(),
        }
    }

    /// Its values in their order, unless there are more than `most`.
    pub fn values(&self, most: usize) -> Option<Vec<Value>> {
        let count = usize::try_from(self.count())
            .ok()
            .filter(|&count| count <= most)?;
        let value = |place: usize| {
            self.decode(&Vec::from_iter(
                (0..self.width()).map(|bit| place >> bit & 1 == 1),
            ))
        };
        let mut values = Vec::from_iter((0..count).map(value));
        if let Self::Word { signed: true, .. } = self {
            // Two's complement puts the negative ones last.
            values.rotate_left(count / 2);
        }
        Some(values)
    }

    pub fn width(&self) -> usize {
        match self {
            Self::Word { width, .. } => *width,
            _ => self
                .last_place()
                .map_or(1, |last| 64 - last.leading_zeros() as usize),
        }
    }

    /// The bits of a value, if it is one of this sort.
    pub fn encode(&self, value: &Value) -> Option<Vec<bool>> {
        let place = match (self, value) {
            (Self::Boolean, &Value::Boolean(value)) => value.into(),
            (&Self::Range(low, high), Value::Integer(value)) if (low..=high).contains(value) => {
                value.abs_diff(low)
            }
            (Self::Enumeration(enumeration), _) => *enumeration.places.get(value)? as u64,
            (&Self::Word { width, signed }, Value::Word { value, .. }) => {
                return Word::from_integer(value, width, signed)
                    .ok()
                    .map(|word| word.bits().into());
            }
            (&Self::Word { width, signed }, &Value::Integer(value)) => {
                return self.encode(&Value::Word {
                    value: value.into(),
                    width,
                    signed,
                });
            }
            _ => return None,
        };
        Some((0..self.width()).map(|bit| place >> bit & 1 == 1).collect())
    }

    pub fn decode(&self, bits: &[bool]) -> Value {
        let place = || {
            bits.iter()
                .rev()
                .fold(0u64, |place, &bit| place << 1 | u64::from(bit))
        };
        match *self {
            Self::Boolean => Value::Boolean(bits[0]),
            Self::Range(low, _) => Value::Integer(low.wrapping_add_unsigned(place())),
            Self::Enumeration(ref enumeration) => enumeration
                .values
                .get(place() as usize)
                .cloned()
                .unwrap_or(Value::Set(Vec::new())),
            Self::Word { width, signed } => {
                let value = Word::new(bits.into(), signed)
                    .map(|word| word.to_integer())
                    .unwrap_or_default();
                Value::Word {
                    value,
                    width,
                    signed,
                }
            }
        }
    }
}

impl fmt::Display for Sort {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Boolean => out.write_str("boolean"),
            Self::Range(low, high) => write!(out, "{low}..{high}"),
            Self::Enumeration(enumeration) => write!(out, "{{{}}}", listed(&enumeration.values)),
            Self::Word { width, signed } => write!(
                out,
                "{}signed word[{width}]",
                if *signed { "" } else { "un" }
            ),
        }
    }
}

/// A value of some sort, in signals.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct BitVector {
    pub sort: Sort,
    pub bits: Vec<Signal>,
}

impl BitVector {
    pub fn boolean(signal: Signal) -> Self {
        Self {
            sort: Sort::Boolean,
            bits: Vec::from([signal]),
        }
    }

    /// A range without its bits stands for all of its members.
    pub fn is_whole_range(&self) -> bool {
        self.bits.len() < self.sort.width()
    }
}

/// What an expression is: each code whose guard is true. Only a set can have several at once.
pub(crate) type Cases = Vec<(Signal, BitVector)>;

/// Every signal of some cases, in the order in which `value_of` takes their values.
pub(crate) fn signals_of(cases: &Cases) -> impl Iterator<Item = Signal> {
    cases
        .iter()
        .flat_map(|(guard, code)| [guard].into_iter().chain(&code.bits))
        .copied()
}

pub(crate) fn value_of(cases: &Cases, values: &mut dyn Iterator<Item = bool>) -> Value {
    let mut members = Vec::new();
    for (_, code) in cases {
        let applies = values.next() == Some(true);
        let bits = Vec::from_iter(values.take(code.bits.len()));
        let member = || match code.sort {
            Sort::Range(low, high) if code.is_whole_range() => Value::Range(low, high),
            _ => code.sort.decode(&bits),
        };
        members.extend(
            applies
                .then(member)
                .filter(|member| !members.contains(member)),
        );
    }
    if members.len() == 1 {
        members.swap_remove(0)
    } else {
        Value::Set(members)
    }
}
