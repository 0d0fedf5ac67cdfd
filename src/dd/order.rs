//! Variables, their names and their order.

use super::edge::Rank;
use crate::base::{Code, Error, Result};
use alloc::{format, string::String, vec, vec::Vec};
use core::{
    fmt,
    hash::{Hash, Hasher},
    sync::atomic::{AtomicU32, Ordering},
};
use hashbrown::HashMap;

/// The most variables a manager holds. See also [`MAX_DEPTH`](super::MAX_DEPTH).
pub const MAX_VARIABLES: usize = 1 << 14;

/// A variable of a manager, numbered from 0 in the order of declaration. Reordering does not change
/// it.
///
/// It belongs to the manager that declared it. Another manager refuses it with
/// [`Code::InvalidHandle`], and none of that one's variables equals it. To go from one manager to
/// another, go by name.
///
/// ```
/// use cofactor::{Manager, base::Code};
///
/// let (first, second) = (Manager::new(), Manager::new());
/// let x = first.declare("x")?;
/// assert_ne!(second.declare("x")?, x);
/// assert_eq!(second.literal(x).unwrap_err().code(), Code::InvalidHandle);
/// assert!(second.variable(&first.name(x)?).is_ok());
/// # Ok::<(), cofactor::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Var(u32, Owner);

/// The serial number of a manager. An address would not do, since a variable can outlive its
/// manager, whose place the next one may take.
///
/// The number depends on what else the program has done. So it is neither hashed nor printed, and
/// answers repeat.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Owner(u32);

impl Owner {
    const NONE: Self = Self(0);
}

impl Default for Owner {
    /// A new number. They come round again after 2³² managers.
    fn default() -> Self {
        static NEXT: AtomicU32 = AtomicU32::new(1);
        #[cfg(target_has_atomic = "32")]
        let number = NEXT.fetch_add(1, Ordering::Relaxed);
        // Without an atomic addition, two managers that are made at the same moment may share a
        // number, and then accept each other's variables.
        #[cfg(not(target_has_atomic = "32"))]
        let number = {
            let number = NEXT.load(Ordering::Relaxed);
            NEXT.store(number.wrapping_add(1), Ordering::Relaxed);
            number
        };
        Self(number)
    }
}

impl Hash for Var {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

impl fmt::Debug for Var {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_tuple("Var").field(&self.0).finish()
    }
}

impl Var {
    /// The variable at this place in a file's list. It belongs to no manager.
    pub(super) fn of_file(index: usize) -> Self {
        Self(index as u32, Owner::NONE)
    }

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
    owner: Owner,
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

    /// The variables in the order of declaration.
    pub fn declared(&self) -> impl Iterator<Item = Var> {
        (0..self.len() as u32).map(|index| Var(index, self.owner))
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
        let var = Var(self.len() as u32, self.owner);
        self.names.push(name.into());
        self.by_name.insert(name.into(), var);
        self.levels.push(Level(var.0));
        self.vars.push(var);
        self.tied.push(false);
        Ok(var)
    }

    /// Every variable that a caller gives comes through here. From here on the kernel has only
    /// ranks and indices.
    pub fn level(&self, var: Var) -> Result<Level> {
        match self.levels.get(var.index()) {
            Some(&level) if var.1 == self.owner => Ok(level),
            _ => Err(Error::new(
                Code::InvalidHandle,
                "the variable belongs to another manager",
            )),
        }
    }

    pub fn var_at(&self, rank: Rank) -> Var {
        self.vars[rank as usize / 2]
    }

    pub fn literal_at(&self, rank: Rank) -> Literal {
        self.var_at(rank).is(rank.is_multiple_of(2))
    }

    pub fn set(&mut self, vars: Vec<Var>) {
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

/// For each variable, by index, its level in an order of all variables.
pub fn levels_in(order: &[Var]) -> Vec<usize> {
    let mut levels = vec![0; order.len()];
    for (level, var) in order.iter().enumerate() {
        levels[var.index()] = level;
    }
    levels
}
