//! A list of clauses, and its DIMACS text.

use alloc::{format, string::String, vec::Vec};

/// A formula in conjunctive normal form. Variables are numbered from 1, and a negative number is a
/// negated one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Cnf {
    /// How many variables there are.
    pub variables: usize,
    /// The circuit's own variables, which are the first ones. `x@2` is `x` at step 2.
    pub names: Vec<String>,
    /// The clauses.
    pub clauses: Vec<Vec<i32>>,
}

impl Cnf {
    /// The DIMACS text, with a comment `c NUMBER NAME` for each named variable.
    pub fn dimacs(&self) -> String {
        let mut text = String::new();
        for (number, name) in (1..).zip(&self.names) {
            text += &format!("c {number} {}\n", name.replace(char::is_control, " "));
        }
        text += &format!("p cnf {} {}\n", self.variables, self.clauses.len());
        for clause in &self.clauses {
            text.extend(clause.iter().map(|literal| format!("{literal} ")));
            text += "0\n";
        }
        text
    }
}
