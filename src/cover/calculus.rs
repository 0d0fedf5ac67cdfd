//! The cube calculus of the textbooks.

use crate::base::{Error, Position, Result};
use alloc::{format, vec::Vec};
use core::{fmt, str::FromStr};

/// A product over some variables, written with `0`, `1` and `-` or `x`.
///
/// ```
/// use cofactor::cover::Cube;
///
/// let (a, b): (Cube, Cube) = ("0x1".parse()?, "11x".parse()?);
/// assert_eq!(a.star(&b)?.unwrap().to_string(), "-11");
/// # Ok::<(), cofactor::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cube(Vec<Option<bool>>);

impl Cube {
    /// The cube with these values; `None` leaves a variable free.
    pub fn new(values: Vec<Option<bool>>) -> Self {
        Self(values)
    }

    /// The value of each variable.
    pub fn values(&self) -> &[Option<bool>] {
        &self.0
    }

    /// The number of literals: the inputs of its AND gate.
    pub fn cost(&self) -> usize {
        self.0.iter().flatten().count()
    }

    /// The places where the two have opposite values.
    fn clashes(&self, other: &Self) -> Result<Vec<usize>> {
        if self.0.len() != other.0.len() {
            return Err(Error::argument(format!(
                "the cubes have {} and {} variables",
                self.0.len(),
                other.0.len()
            )));
        }
        Ok((0..self.0.len())
            .filter(|&at| self.0[at].zip(other.0[at]).is_some_and(|(a, b)| a != b))
            .collect())
    }

    /// Whether every point of `other` is one of this cube.
    pub fn contains(&self, other: &Self) -> Result<bool> {
        Ok(self.intersection(other)?.as_ref() == Some(other))
    }

    /// The points of both, if there is any.
    pub fn intersection(&self, other: &Self) -> Result<Option<Self>> {
        Ok(if self.clashes(other)?.is_empty() {
            self.star(other)?
        } else {
            None
        })
    }

    /// The star product: the consensus of cubes that clash in one variable, the intersection of
    /// those that clash in none, and otherwise nothing.
    pub fn star(&self, other: &Self) -> Result<Option<Self>> {
        let clashes = self.clashes(other)?;
        let value = |at: usize| {
            self.0[at]
                .or(other.0[at])
                .filter(|_| clashes.first() != Some(&at))
        };
        Ok((clashes.len() < 2).then(|| Self((0..self.0.len()).map(value).collect())))
    }

    /// The sharp product: the largest cubes inside this one that have no point of `other`.
    pub fn sharp(&self, other: &Self) -> Result<Vec<Self>> {
        if !self.clashes(other)?.is_empty() {
            return Ok(Vec::from([self.clone()]));
        }
        let part = |at: usize| {
            let value = other.0[at].filter(|_| self.0[at].is_none())?;
            let mut part = self.clone();
            part.0[at] = Some(!value);
            Some(part)
        };
        Ok((0..self.0.len()).filter_map(part).collect())
    }

    /// Its points, in rising order.
    pub fn minterms(&self) -> impl Iterator<Item = Self> + use<> {
        let free: Vec<usize> = (0..self.0.len())
            .filter(|&at| self.0[at].is_none())
            .collect();
        let first = Self(self.0.iter().map(|value| value.or(Some(false))).collect());
        core::iter::successors(Some(first), move |point| {
            let digit = free.iter().rposition(|&at| point.0[at] == Some(false))?;
            let mut next = point.clone();
            for &at in free[digit..].iter() {
                next.0[at] = Some(at == free[digit]);
            }
            Some(next)
        })
    }
}

impl FromStr for Cube {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let value = |(at, c): (usize, char)| match c {
            '0' | '1' => Ok(Some(c == '1')),
            '-' | 'x' | 'X' => Ok(None),
            _ => Err(Error::syntax(
                Position::from_indices(0, at),
                format!("`{c}` cannot stand in a cube; use 0, 1, - or x"),
            )),
        };
        text.chars()
            .enumerate()
            .map(value)
            .collect::<Result<_>>()
            .map(Self)
    }
}

impl fmt::Display for Cube {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|value| {
            out.write_str(value.map_or("-", |value| if value { "1" } else { "0" }))
        })
    }
}
