//! Tautology, satisfiability and equivalence, each with a witness. None goes through a truth table.

use super::{function::Function, notation::Notation, typed::key_of};
use crate::base::{Error, Result, counted};
use crate::dd::{Bdd, Diagram};
use alloc::{borrow::Cow, format, string::String, vec, vec::Vec};
use hashbrown::HashMap;
use num_bigint::BigUint;

/// A value for each variable, in their order.
pub type Assignment = Vec<bool>;

/// What one output does. Don't-cares count neither way.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Verdict {
    /// The output.
    pub name: String,
    /// On how many inputs it is 1.
    pub minterms: BigUint,
    /// An input on which it is 1. There is one exactly if it is satisfiable.
    pub true_at: Option<Assignment>,
    /// An input on which it is 0. There is none exactly if it is a tautology.
    pub false_at: Option<Assignment>,
}

/// The result of [`Function::compare`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Comparison {
    /// The first function's variables, then those that only the second has.
    pub variables: Vec<String>,
    /// Where the two differ; `None` if they are equivalent.
    pub difference: Option<Difference>,
}

/// An input on which two functions differ.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Difference {
    /// The output, by its name in the first function.
    pub output: String,
    /// The input.
    pub at: Assignment,
    /// The first function's value there. The second has the other.
    pub first: bool,
}

impl Function {
    /// Whether each output is satisfiable, and whether it is a tautology.
    pub fn solve(&self) -> Result<Vec<Verdict>> {
        let manager = self.own_manager()?;
        let verdicts =
            self.build(&manager)?
                .into_iter()
                .zip(&self.outputs)
                .map(|(bounds, name)| {
                    let true_at = witness(&bounds.on);
                    let false_at = witness(&bounds.off()?);
                    Ok(Verdict {
                        name: name.clone(),
                        minterms: bounds.on.sat_count(),
                        true_at,
                        false_at,
                    })
                });
        verdicts.collect()
    }

    /// Whether two functions agree wherever both care. Variables are matched by name; outputs by
    /// name if both have the same names, otherwise by position.
    pub fn compare(&self, other: &Function) -> Result<Comparison> {
        if self.outputs.len() != other.outputs.len() {
            let first = counted(self.outputs.len(), "output");
            let second = other.outputs.len();
            return Err(Error::argument(format!(
                "the first function has {first} and the second has {second}"
            )));
        }
        let by_name: Option<Vec<usize>> = self
            .outputs
            .iter()
            .map(|name| other.outputs.iter().position(|their| their == name))
            .collect();
        let partners = by_name.unwrap_or_else(|| (0..self.outputs.len()).collect());
        self.compare_outputs(other, &Vec::from_iter(partners.into_iter().enumerate()))
    }

    /// The same for some pairs of an output of this function and one of the other, by their places.
    pub(crate) fn compare_outputs(
        &self,
        other: &Function,
        pairs: &[(usize, usize)],
    ) -> Result<Comparison> {
        let other = &*self.with_own_atoms(other);
        let manager = self.own_manager()?;
        manager.set_auto_reorder(Some(Default::default()))?;
        let ours = self.build(&manager)?;
        let theirs = other.build(&manager)?;
        let variables = manager.names();
        for &(at, partner) in pairs {
            let first = &ours[at];
            let second = &theirs[partner];
            let differ = first
                .on
                .xor(&second.on)?
                .and_not(&first.dont_care.or(&second.dont_care)?)?;
            if let Some(values) = witness(&differ) {
                let first = first.on.evaluate(|var| values[var.index()]);
                let difference = Some(Difference {
                    output: self.outputs[at].clone(),
                    at: values,
                    first,
                });
                return Ok(Comparison {
                    variables,
                    difference,
                });
            }
        }
        Ok(Comparison {
            variables,
            difference: None,
        })
    }

    /// The other function, with each atom that differs from one of these only in blanks spelled as
    /// that one is.
    fn with_own_atoms<'a>(&self, other: &'a Function) -> Cow<'a, Function> {
        if self.notation != Notation::Code || other.notation != Notation::Code {
            return Cow::Borrowed(other);
        }
        let atoms: HashMap<String, &String> = self
            .variables
            .iter()
            .filter_map(|name| Some((key_of(name)?, name)))
            .collect();
        let respelled = |name: &String| {
            key_of(name)
                .and_then(|key| atoms.get(&key).copied())
                .unwrap_or(name)
                .clone()
        };
        Cow::Owned(Function {
            variables: other.variables.iter().map(respelled).collect(),
            ..other.clone()
        })
    }
}

/// A model, with 0 for each variable that does not matter.
fn witness(f: &Bdd) -> Option<Assignment> {
    let mut values = vec![false; f.manager().variables().len()];
    for literal in f.any_cube()? {
        values[literal.var.index()] = literal.value;
    }
    Some(values)
}
