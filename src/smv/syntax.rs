//! A model as it was written.

use super::tree::{Id, Tree};
use crate::base::{Position, keywords};
use crate::system::{Role, Value};
use alloc::{rc::Rc, string::String, vec::Vec};

keywords! {
    /// A kind of property. They are listed in this order.
    #[cfg_attr(feature = "typescript", ts(rename = "PropertyKind"))]
    pub enum Kind: "kind of property" {
        /// `SPEC` or `CTLSPEC`.
        Ctl = "ctl",
        /// `COMPUTE`.
        Compute = "compute",
        /// `LTLSPEC`.
        Ltl = "ltl",
        /// `PSLSPEC`.
        Psl = "psl",
        /// `INVARSPEC`.
        Invariant = "invar",
    }
}

impl Kind {
    pub(crate) fn keyword(self) -> &'static str {
        ["CTLSPEC", "COMPUTE", "LTLSPEC", "PSLSPEC", "INVARSPEC"][self as usize]
    }
}

/// When an assignment holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Phase {
    Initial,
    Always,
    Next,
}

#[derive(Clone, Debug)]
pub(crate) enum Scalar {
    Boolean,
    /// An expression `low..high`.
    Range(Id),
    Enumeration(Vec<Value>),
    Word {
        width: Id,
        signed: bool,
    },
}

#[derive(Clone, Debug)]
pub(crate) struct Spec {
    pub kind: Kind,
    pub name: Option<String>,
    pub text: String,
    pub root: Id,
    pub at: Position,
}

/// A target is an expression of names, fields and indices.
#[derive(Clone, Debug)]
pub(crate) enum Item {
    /// The dimensions are ranges, the outermost first.
    Variable {
        target: Id,
        role: Role,
        dimensions: Vec<Id>,
        scalar: Scalar,
    },
    Instance {
        target: Id,
        module: Rc<str>,
        arguments: Vec<Id>,
        is_process: bool,
        at: Position,
    },
    Define {
        target: Id,
        body: Id,
    },
    Constants(Vec<Value>),
    Assign {
        phase: Phase,
        target: Id,
        value: Id,
        at: Position,
    },
    /// `INIT`, `INVAR`, `TRANS` or `JUSTICE` with one expression, or `COMPASSION` with two.
    Constraint(&'static str, Vec<Id>),
    Spec(Spec),
    Isa(Rc<str>, Position),
}

#[derive(Clone, Debug)]
pub(crate) struct Module {
    pub name: Rc<str>,
    pub parameters: Vec<(Rc<str>, Position)>,
    pub items: Vec<Item>,
    pub at: Position,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Syntax {
    pub tree: Tree,
    pub modules: Vec<Module>,
}
