//! An expression with its type, its value in signals, and what it reads.

use super::{codes, faults::Fault, sequences::Sequence};
use crate::base::{Code, Error, Position};
use crate::circuit::{Gates, Signal};
use crate::smv::flat::EntityId;
use crate::system::{BitVector, Cases, Sort, Value};
use alloc::{format, rc::Rc, string::String, vec, vec::Vec};
use hashbrown::HashMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Boolean,
    /// Only the literals 0 and 1, which the old dialect also used as Booleans.
    Digit,
    Integer,
    Symbolic,
    /// Integers and symbols.
    Mixed,
    Word {
        width: usize,
        signed: bool,
    },
}

#[derive(Clone, Debug)]
pub enum Data {
    /// A set if the flag is set. Otherwise the guards exclude each other, and a Boolean or a word
    /// has one case.
    Scalar(Type, bool, Rc<Cases>),
    /// The first index, and the elements.
    Array(i64, Rc<[Term]>),
    Sequence(Rc<Sequence>),
}

/// Where an expression first reads what not every context allows.
#[derive(Clone, Copy, Debug, Default)]
pub struct Reads {
    pub input: Option<(EntityId, Position)>,
    pub next: Option<Position>,
    pub temporal: Option<Position>,
}

#[derive(Clone, Debug)]
pub struct Term {
    pub data: Data,
    pub fault: Fault,
    pub reads: Reads,
    /// A variable whose bits this value is made of.
    pub source: Option<usize>,
    /// Whether it comes from `toint` of a word of 32 bits or more, so that arithmetic on it does
    /// not wrap round.
    pub is_exact: bool,
    pub at: Position,
}

impl Type {
    pub fn of(sort: &Sort) -> Self {
        match *sort {
            Sort::Boolean => Self::Boolean,
            Sort::Range(..) => Self::Integer,
            Sort::Word { width, signed } => Self::Word { width, signed },
            Sort::Enumeration(ref enumeration) => {
                match enumeration
                    .values
                    .iter()
                    .filter(|value| matches!(value, Value::Integer(_)))
                    .count()
                {
                    0 => Self::Symbolic,
                    count if count == enumeration.values.len() => Self::Integer,
                    _ => Self::Mixed,
                }
            }
        }
    }

    pub fn is_integer(self) -> bool {
        matches!(self, Self::Digit | Self::Integer)
    }

    /// The least type that has the values of both.
    pub fn join(self, other: Self) -> Option<Self> {
        match (self, other) {
            _ if self == other => Some(self),
            (Self::Boolean, Self::Digit) | (Self::Digit, Self::Boolean) => Some(Self::Boolean),
            (Self::Boolean | Self::Word { .. }, _) | (_, Self::Boolean | Self::Word { .. }) => None,
            _ if self.is_integer() && other.is_integer() => Some(Self::Integer),
            _ => Some(Self::Mixed),
        }
    }

    pub fn noun(self) -> String {
        match self {
            Self::Boolean => "a Boolean".into(),
            Self::Digit | Self::Integer => "an integer".into(),
            Self::Symbolic => "a symbolic value".into(),
            Self::Mixed => "an integer or symbolic value".into(),
            Self::Word { width, signed } => {
                format!(
                    "{} word[{width}]",
                    if signed { "a signed" } else { "an unsigned" }
                )
            }
        }
    }
}

impl Data {
    pub fn single(code: BitVector) -> Self {
        Self::Scalar(
            Type::of(&code.sort),
            false,
            Rc::new(vec![(Signal::TRUE, code)]),
        )
    }

    pub fn boolean(signal: Signal) -> Self {
        Self::single(BitVector::boolean(signal))
    }

    pub fn noun(&self) -> String {
        match self {
            Self::Scalar(scalar, false, _) => scalar.noun(),
            Self::Scalar(..) => "a set".into(),
            Self::Array(..) => "an array".into(),
            Self::Sequence(_) => "a sequence".into(),
        }
    }
}

impl Reads {
    /// Whether the expression speaks of a step, and not just of a state.
    pub fn is_of_step(self) -> bool {
        self.input.is_some() || self.next.is_some()
    }

    pub fn or(self, other: Self) -> Self {
        Self {
            input: self.input.or(other.input),
            next: self.next.or(other.next),
            temporal: self.temporal.or(other.temporal),
        }
    }
}

impl Term {
    /// Its type, if it is one value.
    pub fn plain_type(&self) -> Option<Type> {
        if let Data::Scalar(scalar, false, _) = self.data {
            Some(scalar)
        } else {
            None
        }
    }

    pub fn wrong(&self, wanted: &str) -> Error {
        let error = Error::new(
            Code::Type,
            format!("this is {}, but {wanted} is needed here", self.data.noun()),
        )
        .at(self.at);
        match self.plain_type() {
            Some(Type::Boolean) if wanted.contains("integer") => {
                error.with_hint("`toint(…)` makes a Boolean 0 or 1")
            }
            Some(Type::Integer) if wanted == "a Boolean" => {
                error.with_hint("compare it, or write `bool(…)`; `!` binds tighter than `=`")
            }
            Some(Type::Integer | Type::Digit) if wanted.contains("word") => {
                error.with_hint("write a word such as `0ud8_5`")
            }
            _ => error,
        }
    }
}

/// The cases with each code once.
pub fn merged(gates: &mut Gates, cases: impl Iterator<Item = (Signal, BitVector)>) -> Cases {
    let mut places = HashMap::new();
    let mut guards = Vec::<(Vec<Signal>, BitVector)>::new();
    for (guard, code) in cases.filter(|case| case.0 != Signal::FALSE) {
        let place = *places.entry(code.clone()).or_insert(guards.len());
        guards.extend((place == guards.len()).then(|| (Vec::new(), code)));
        guards[place].0.push(guard);
    }
    guards
        .into_iter()
        .map(|(guards, code)| (gates.or_all(guards), code))
        .collect()
}

/// The one integer of some cases that exclude each other.
pub fn as_integer(gates: &mut Gates, cases: &Cases) -> BitVector {
    let sort = codes::hull(cases.iter().map(|case| &case.1));
    match &cases[..] {
        [(_, code)] if code.sort == sort => code.clone(),
        _ => BitVector {
            bits: codes::multiplexed(gates, cases, &sort),
            sort,
        },
    }
}
