//! How to check a property, and what comes of it.

use super::{symbolic::Strategy, trace::Trace};
use crate::base::{Code, keywords};
use alloc::string::String;
use core::fmt;

keywords! {
    /// A way to check.
    pub enum Engine: "engine" {
        /// BDDs decide every kind of property.
        Bdd = "bdd",
        /// A SAT solver searches for counterexamples to invariants and LTL, up to a bound. It
        /// proves nothing.
        Bmc = "bmc",
        /// The same, and it tries to prove invariants, `AG p` and `G p` by k-induction.
        Induction = "induction",
    }
}

/// Which paths a bounded search for an LTL counterexample tries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Loops {
    /// Every lasso, and paths that refute the property however they go on.
    All,
    /// Only such paths. One counts if it is shown to extend to a fair path.
    None,
    /// Only lassos whose loop starts at this state or, if it is negative, that many before the
    /// last.
    At(isize),
}

/// How to check.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CheckOptions {
    /// [`Engine::Bdd`] by default.
    pub engine: Engine,
    /// The most steps that the SAT engines try. 10 by default.
    pub bound: usize,
    /// Whether they try only paths of just that many steps. No by default.
    pub only_bound: bool,
    /// [`Loops::All`] by default.
    pub loops: Loops,
    /// [`Strategy::Forward`] by default.
    pub strategy: Strategy,
    /// Whether to leave out the variables that cannot bear on the property. Yes by default.
    pub cone_of_influence: bool,
}

impl Default for CheckOptions {
    fn default() -> Self {
        Self {
            engine: Engine::Bdd,
            bound: 10,
            only_bound: false,
            loops: Loops::All,
            strategy: Strategy::Forward,
            cone_of_influence: true,
        }
    }
}

/// The result of a property.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Answer {
    /// It is proven.
    True,
    /// It has a counterexample.
    False,
    /// The length that `MIN` or `MAX` asks for.
    Steps(usize),
    /// No path leads there, or a loop can put it off.
    Infinity,
    /// No state begins or ends a path of `MAX`.
    Undefined,
    /// It is not decided.
    Unknown,
}

impl fmt::Display for Answer {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Self::True => "true",
            Self::False => "false",
            Self::Steps(steps) => return write!(out, "{steps}"),
            Self::Infinity => "infinity",
            Self::Undefined => "undefined",
            Self::Unknown => "undecided",
        })
    }
}

/// What checking a property has shown.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Verdict {
    /// The result.
    pub answer: Answer,
    /// For a false one, a counterexample that has been replayed. For a vacuous one, a path to a
    /// dead end if it has one.
    pub trace: Option<Trace>,
    /// Whether it is true only because the model has no path to judge it on.
    pub is_vacuous: bool,
    /// Why it is undecided, or is or may be vacuous.
    pub reason: Option<String>,
    /// The kind of limit that left it undecided.
    pub stopped: Option<Code>,
    /// Whether a path to judge it on was sought in vain, whatever the answer.
    pub(crate) lacks_path: bool,
    /// The path on which an induction over the whole model failed. It may begin in any state.
    pub(crate) failed_step: Option<Trace>,
}

impl Verdict {
    pub(crate) fn plain(answer: Answer, trace: Option<Trace>) -> Self {
        Self {
            answer,
            trace,
            is_vacuous: false,
            reason: None,
            stopped: None,
            lacks_path: false,
            failed_step: None,
        }
    }

    pub(crate) fn undecided(reason: impl Into<String>) -> Self {
        Self {
            reason: Some(reason.into()),
            ..Self::plain(Answer::Unknown, None)
        }
    }
}
