//! Variables over a range of integers or a list of names, in binary.

use super::word::Word;
use crate::base::{Error, Result, repeated};
use crate::dd::{Bdd, Manager, Var};
use alloc::{format, string::String, vec, vec::Vec};
use core::{fmt, ops::RangeInclusive};
use num_bigint::BigInt;

/// A value of a [`Domain`].
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Value {
    /// Of a range.
    Integer(i64),
    /// Of an enumeration.
    Label(String),
}

impl From<i64> for Value {
    fn from(value: i64) -> Self {
        Self::Integer(value)
    }
}

impl From<&str> for Value {
    fn from(label: &str) -> Self {
        Self::Label(label.into())
    }
}

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Integer(value) => value.fmt(out),
            Self::Label(label) => label.fmt(out),
        }
    }
}

/// A variable with finitely many values. Its bits hold the value's place among them; where that is
/// past the last, the variable is not [`valid`](Domain::valid).
#[derive(Clone, Debug)]
pub struct Domain {
    manager: Manager,
    name: String,
    /// The least significant first.
    vars: Vec<Var>,
    /// For an enumeration, the places of its labels.
    range: RangeInclusive<i64>,
    labels: Vec<String>,
}

impl Manager {
    /// A variable over a range, in bits named `name[0]`, `name[1]` and so on. With `next`, each bit
    /// gets a next-state variable.
    pub fn range(&self, name: &str, range: RangeInclusive<i64>, next: bool) -> Result<Domain> {
        if range.is_empty() {
            return Err(Error::argument(format!(
                "`{name}` needs at least one value"
            )));
        }
        let width = range
            .end()
            .abs_diff(*range.start())
            .checked_ilog2()
            .map_or(1, |log| log as usize + 1);
        let vars = self.declare_bits(&[name], width, next)?.swap_remove(0);
        Ok(Domain {
            manager: self.clone(),
            name: name.into(),
            vars,
            range,
            labels: Vec::new(),
        })
    }

    /// A variable over some labels; see [`Manager::range`].
    pub fn enumeration(
        &self,
        name: &str,
        labels: &[impl AsRef<str>],
        next: bool,
    ) -> Result<Domain> {
        let labels: Vec<String> = labels.iter().map(|label| label.as_ref().into()).collect();
        if let Some(twice) = repeated(&labels) {
            return Err(Error::argument(format!(
                "`{name}` has the value `{twice}` twice"
            )));
        }
        let domain = self.range(name, 0..=labels.len() as i64 - 1, next)?;
        Ok(Domain { labels, ..domain })
    }
}

impl Domain {
    /// The bits, the least significant first: what to quantify over.
    pub fn vars(&self) -> &[Var] {
        &self.vars
    }

    /// The same variable in the next state.
    pub fn to_next(&self) -> Result<Self> {
        let pairs = self.manager.pairs();
        let next = |var: &Var| pairs.iter().find(|pair| pair.0 == *var).map(|pair| pair.1);
        let vars = self.vars.iter().map(next).collect::<Option<_>>();
        let vars =
            vars.ok_or_else(|| Error::argument(format!("`{}` has no next state", self.name)))?;
        Ok(Self {
            name: format!("{}'", self.name),
            vars,
            ..self.clone()
        })
    }

    fn place(&self) -> Result<Word<Bdd>> {
        Word::new(
            self.vars
                .iter()
                .map(|&var| self.manager.literal(var))
                .collect::<Result<_>>()?,
            false,
        )
    }

    fn last_place(&self) -> u64 {
        self.range.end().abs_diff(*self.range.start())
    }

    fn place_of(&self, value: &Value) -> Option<u64> {
        match value {
            Value::Integer(value) => (self.labels.is_empty() && self.range.contains(value))
                .then(|| value.abs_diff(*self.range.start())),
            Value::Label(label) => self
                .labels
                .iter()
                .position(|known| known == label)
                .map(|at| at as u64),
        }
    }

    fn value_at(&self, place: u64) -> Value {
        let integer = || Value::Integer(self.range.start().wrapping_add_unsigned(place));
        self.labels
            .get(place as usize)
            .map_or_else(integer, |label| Value::Label(label.clone()))
    }

    /// Where the bits stand for a value.
    pub fn valid(&self) -> Result<Bdd> {
        let place = self.place()?;
        place.at_most(&place.constant_like(&self.last_place().into())?)
    }

    /// Where the variable has this value, which must be one of its own.
    pub fn is(&self, value: impl Into<Value>) -> Result<Bdd> {
        let value = value.into();
        let place = self.place_of(&value).ok_or_else(|| {
            Error::argument(format!("`{value}` is not a value of `{}`", self.name))
        })?;
        self.manager.cube(
            &self
                .vars
                .iter()
                .zip(0..)
                .map(|(var, bit)| var.is(place >> bit & 1 == 1))
                .collect::<Vec<_>>(),
        )
    }

    /// Where both are valid and have the same value: the same integer, or the same label.
    pub fn equal_to(&self, other: &Self) -> Result<Bdd> {
        if self.labels == other.labels {
            let width = self.natural_width().max(other.natural_width());
            return self
                .word(width)?
                .equal_to(&other.word(width)?)?
                .and(&self.valid()?)?
                .and(&other.valid()?);
        }
        let shared = self
            .labels
            .iter()
            .map(|label| Value::from(&label[..]))
            .filter(|value| other.place_of(value).is_some());
        let cases = shared
            .map(|value| self.is(value.clone())?.and(&other.is(value)?))
            .collect::<Result<Vec<_>>>()?;
        self.manager.or_all(cases)
    }

    /// The fewest bits of a signed word that holds every value.
    pub fn natural_width(&self) -> usize {
        let bits = |value: i64| 65 - (value ^ (value >> 63)).leading_zeros() as usize;
        bits(*self.range.start()).max(bits(*self.range.end()))
    }

    /// The integer, or a label's place, as a signed word of at least [`Domain::natural_width`]
    /// bits.
    pub fn word(&self, width: usize) -> Result<Word<Bdd>> {
        if width < self.natural_width() {
            return Err(Error::argument(format!(
                "the values of `{}` need {} bits",
                self.name,
                self.natural_width()
            )));
        }
        let place = self.place()?.resize(width)?.with_sign(true);
        place.plus(&place.constant_like(&BigInt::from(*self.range.start()))?)
    }

    /// The value where each bit has the value that `value` gives it; `None` if that is not valid.
    pub fn evaluate(&self, mut value: impl FnMut(Var) -> bool) -> Option<Value> {
        let place = self
            .vars
            .iter()
            .rev()
            .fold(0, |place, &var| place << 1 | u64::from(value(var)));
        (place <= self.last_place()).then(|| self.value_at(place))
    }

    /// The values that the variable has in some model of a function, in their order.
    pub fn values_in(&self, f: &Bdd) -> Result<Values> {
        Ok(Values {
            pending: vec![(f.and(&self.valid()?)?, self.vars.len(), 0)],
            domain: self.clone(),
        })
    }
}

/// The iterator of [`Domain::values_in`]. It makes nodes, so the manager's budget can end it.
#[derive(Clone, Debug)]
pub struct Values {
    domain: Domain,
    /// A cofactor, the number of bits still open, and the bits above them.
    pending: Vec<(Bdd, usize, u64)>,
}

impl Iterator for Values {
    type Item = Result<Value>;

    fn next(&mut self) -> Option<Result<Value>> {
        loop {
            let (f, open, place) = self.pending.pop()?;
            if f.is_false() {
                continue;
            }
            let Some(bit) = open.checked_sub(1) else {
                return Some(Ok(self.domain.value_at(place)));
            };
            for value in [true, false] {
                match f.cofactor(&[self.domain.vars[bit].is(value)]) {
                    Ok(part) => self
                        .pending
                        .push((part, bit, place << 1 | u64::from(value))),
                    Err(error) => return Some(Err(error)),
                }
            }
        }
    }
}
