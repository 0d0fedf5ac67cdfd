//! Variables, their names and their order.

use super::edge::Rank;
use crate::base::{Code, Error, Result};
use alloc::{format, string::String, vec::Vec};
use hashbrown::HashMap;

/// The most variables a manager holds. See also [`MAX_DEPTH`](super::MAX_DEPTH).
pub const MAX_VARIABLES: usize = 1 << 14;

/// A variable of a manager, numbered from 0 in the order of declaration. Reordering does not change
/// it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Var(pub(super) u32);

impl Var {
    /// How many variables were declared before this one.
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// The literal that gives this variable a value.
    pub fn is(self, value: bool) -> Literal {
        Literal { var: self, value }
    }
}

/// A place in the variable order, from 0 at the top.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Level(pub(super) u32);

impl Level {
    /// How many variables are above this place.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A variable or its negation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Literal {
    /// The variable.
    pub var: Var,
    /// The value that makes the literal true.
    pub value: bool,
}

impl From<Var> for Literal {
    fn from(var: Var) -> Self {
        var.is(true)
    }
}

#[derive(Default)]
pub struct Order {
    pub names: Vec<String>,
    by_name: HashMap<String, Var>,
    levels: Vec<Level>,
    /// The variables from the top down.
    pub vars: Vec<Var>,
    /// By variable: whether it stays directly below the variable that is now above it.
    pub tied: Vec<bool>,
    /// Current-state variables, each with its next-state one.
    pub pairs: Vec<(Var, Var)>,
}

impl Order {
    pub fn len(&self) -> usize {
        self.vars.len()
    }

    pub fn find(&self, name: &str) -> Option<Var> {
        self.by_name.get(name).copied()
    }

    pub fn declare(&mut self, name: &str) -> Result<Var> {
        if let Some(var) = self.find(name) {
            return Ok(var);
        }
        if self.len() == MAX_VARIABLES {
            return Err(Error::new(
                Code::TooLarge,
                format!("a manager holds at most {MAX_VARIABLES} variables"),
            ));
        }
        let var = Var(self.len() as u32);
        self.names.push(name.into());
        self.by_name.insert(name.into(), var);
        self.levels.push(Level(var.0));
        self.vars.push(var);
        self.tied.push(false);
        Ok(var)
    }

    pub fn level(&self, var: Var) -> Result<Level> {
        let foreign = || {
            Error::new(
                Code::InvalidHandle,
                "the variable belongs to another manager",
            )
        };
        self.levels.get(var.index()).copied().ok_or_else(foreign)
    }

    pub fn var_at(&self, rank: Rank) -> Var {
        self.vars[rank as usize / 2]
    }

    pub fn literal_at(&self, rank: Rank) -> Literal {
        self.var_at(rank).is(rank.is_multiple_of(2))
    }

    pub fn rearrange(&mut self, vars: Vec<Var>) {
        for (level, var) in vars.iter().enumerate() {
            self.levels[var.index()] = Level(level as u32);
        }
        self.vars = vars;
    }

    /// The runs of variables that stay together, from the top down.
    pub fn blocks(&self) -> Vec<Vec<Var>> {
        self.vars
            .chunk_by(|_, below| self.tied[below.index()])
            .map(Vec::from)
            .collect()
    }
}
