//! A model without modules: every name has its full path, and every expression refers to entities.

use super::{
    syntax::{Phase, Spec},
    tree::{Id, Tree},
};
use crate::base::Position;
use crate::system::{Role, Sort};
use alloc::{rc::Rc, string::String, vec::Vec};
use hashbrown::{HashMap, HashSet};

pub(crate) type EntityId = u32;

pub(crate) const MAIN: EntityId = 0;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Key {
    Name(Rc<str>),
    Index(i64),
}

/// An expression of the syntax that is not flat yet, and the instance that it stands in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Unresolved {
    pub root: Id,
    pub scope: EntityId,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Meaning {
    /// Only the start of longer names; or a variable whose type is not worked out yet.
    Prefix,
    /// With the process that it moves with.
    Instance(EntityId),
    Variable(usize),
    /// A circuit's net, which has no expression: the system's definition with this index.
    Wire(usize),
    /// A definition that waits, or a parameter if the flag is set.
    Pending(Unresolved, bool),
    Resolving,
    /// A parameter that is another name for an entity.
    Alias(EntityId),
    /// A parameter's is not shown in traces.
    Define {
        body: Id,
        is_shown: bool,
    },
    /// Elements with indices, and the expression of them all once one needs it.
    Array(Option<Id>),
}

#[derive(Clone, Debug)]
pub(crate) struct Entity {
    pub name: String,
    pub meaning: Meaning,
    pub members: Vec<(Key, EntityId)>,
    pub at: Position,
}

#[derive(Clone, Debug)]
pub(crate) struct Variable {
    pub entity: EntityId,
    pub role: Role,
    pub sort: Sort,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Assignment {
    pub phase: Phase,
    pub variable: usize,
    pub value: Id,
    pub at: Position,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Flat {
    pub tree: Tree,
    pub entities: Vec<Entity>,
    pub members: HashMap<(EntityId, Key), EntityId>,
    pub symbols: HashSet<String>,
    pub variables: Vec<Variable>,
    /// At most one of each phase for a variable. Those of processes are merged into a `case` on who
    /// runs.
    pub assignments: Vec<Assignment>,
    pub constraints: Vec<(&'static str, Vec<Id>)>,
    /// Each with the instance that it stands in.
    pub specs: Vec<(Spec, EntityId)>,
}

impl Flat {
    pub fn entity(&self, id: EntityId) -> &Entity {
        &self.entities[id as usize]
    }

    /// The expression that an entity stands for, unless it is a variable.
    pub fn body(&self, id: EntityId) -> Option<Id> {
        match self.entity(id).meaning {
            Meaning::Define { body, .. } => Some(body),
            Meaning::Array(body) => body,
            _ => None,
        }
    }

    /// A name behind the path of its instance.
    pub fn qualified(&self, name: &str, scope: EntityId) -> String {
        match scope {
            MAIN => name.into(),
            _ => [&self.entity(scope).name, ".", name].concat(),
        }
    }

    pub fn variable_name(&self, variable: usize) -> &str {
        &self.entity(self.variables[variable].entity).name
    }
}

impl Phase {
    /// `init(x)`, `x` or `next(x)`.
    pub(crate) fn of(self, name: &str) -> String {
        match self {
            Self::Initial => ["init(", name, ")"].concat(),
            Self::Always => name.into(),
            Self::Next => ["next(", name, ")"].concat(),
        }
    }
}
