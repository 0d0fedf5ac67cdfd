//! How to check a property, and what comes of it.

use super::{symbolic::Strategy, trace::Trace};
use crate::base::{Code, Error, counted, keywords};
use alloc::{format, string::String};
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
        /// Random paths, up to a bound, search for counterexamples to invariants. One that they find
        /// need not be a shortest. They prove nothing.
        Simulation = "simulation",
        /// Merges the latches that induction shows to be equal, opposite or constant, and proves an
        /// invariant if no state that is left breaks it. It refutes nothing.
        Correspondence = "correspondence",
        /// Unrolls to twice the depth each time, up to a bound, and searches all frames at once for a
        /// counterexample to an invariant, with SAT sweeping. One that it finds need not be a
        /// shortest. It proves nothing.
        Sweeping = "sweeping",
        /// IC3 proves or refutes invariants, `AG p` and `G p`, with no bound. A counterexample that
        /// it finds need not be a shortest.
        Ic3 = "ic3",
    }
}

impl Engine {
    pub(super) fn proves(self) -> bool {
        matches!(
            self,
            Self::Bdd | Self::Induction | Self::Correspondence | Self::Ic3
        )
    }

    pub(super) fn finds_lassos(self) -> bool {
        matches!(self, Self::Bmc | Self::Induction)
    }
}

keywords! {
    /// Why a property is undecided.
    pub enum Obstacle: "obstacle" {
        /// The search ended at its bound. A higher one may decide it.
        Bound = "bound",
        /// The engine cannot decide this kind of property, or has done what it can on this one.
        Engine = "engine",
        /// The budget ran out, as [`Verdict::stopped`] says.
        Limit = "limit",
    }
}

/// How an engine fell short of a verdict.
#[derive(Clone, Copy)]
pub(super) enum Shortfall {
    WrongEngine,
    NoneWithinBound,
    /// Neither a counterexample nor a proof, where a bound exists that gives one of the two.
    NeitherWithinBound,
    NotHit,
    NotInductive,
}

/// Whether no path counts, so that any property is true.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Vacuity {
    None,
    /// No path was found, but there may be one.
    Possible,
    /// With the reason.
    Certain(String),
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
///
/// ```
/// use cofactor::system::{CheckOptions, Engine};
///
/// let options = CheckOptions::default().engine(Engine::Bmc).bound(25);
/// assert_eq!(options.bound, 25);
/// ```
#[derive(Clone, Debug)]
#[cfg_attr(feature = "wasm", derive(serde::Deserialize))]
#[cfg_attr(feature = "wasm", serde(default, rename_all = "camelCase"))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct CheckOptions {
    /// [`Engine::Bdd`] by default.
    pub engine: Engine,
    /// The most steps that the engines with a bound try. 10 by default.
    pub bound: usize,
    /// Whether they try only paths of just that many steps. No by default.
    pub only_bound: bool,
    /// Which lassos a bounded search tries. [`Loops::All`] by default. A number is the state where
    /// the loop starts or, if it is negative, that many before the last.
    #[cfg_attr(feature = "typescript", ts(type = r#""all" | "none" | number"#))]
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

impl CheckOptions {
    /// Sets [`engine`](field@Self::engine).
    pub fn engine(self, engine: Engine) -> Self {
        Self { engine, ..self }
    }

    /// Sets [`bound`](field@Self::bound).
    pub fn bound(self, bound: usize) -> Self {
        Self { bound, ..self }
    }

    /// Sets [`only_bound`](field@Self::only_bound).
    pub fn only_bound(self, only_bound: bool) -> Self {
        Self { only_bound, ..self }
    }

    /// Sets [`loops`](field@Self::loops).
    pub fn loops(self, loops: Loops) -> Self {
        Self { loops, ..self }
    }

    /// Sets [`strategy`](field@Self::strategy).
    pub fn strategy(self, strategy: Strategy) -> Self {
        Self { strategy, ..self }
    }

    /// Sets [`cone_of_influence`](field@Self::cone_of_influence).
    pub fn cone_of_influence(self, cone_of_influence: bool) -> Self {
        Self {
            cone_of_influence,
            ..self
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
    /// The state of a counterexample at which an invariant, or the `p` of `AG p` or `G p`, is first
    /// seen to be false. For a condition on a step, it is the state that the step leaves. `None` if
    /// no one state is to blame, or it is not known.
    pub fails_at: Option<usize>,
    /// Whether it is true only because the model has no path to judge it on.
    pub is_vacuous: bool,
    /// Why it is undecided, or is or may be vacuous.
    pub reason: Option<String>,
    /// The kind of limit that left it undecided.
    pub stopped: Option<Code>,
    /// What left it undecided.
    pub obstacle: Option<Obstacle>,
    /// What the search for a path to judge it on has shown, whatever the answer.
    pub(crate) vacuity: Vacuity,
    /// The path on which an induction over the whole model failed. It may begin in any state.
    pub(crate) failed_step: Option<Trace>,
}

impl Verdict {
    pub(crate) fn plain(answer: Answer, trace: Option<Trace>) -> Self {
        Self {
            answer,
            trace,
            fails_at: None,
            is_vacuous: false,
            reason: None,
            stopped: None,
            obstacle: None,
            vacuity: Vacuity::None,
            failed_step: None,
        }
    }

    pub(super) fn vacuous(reason: String, dead_end: Option<Trace>) -> Self {
        Self {
            is_vacuous: true,
            reason: Some(reason.clone()),
            vacuity: Vacuity::Certain(reason),
            ..Self::plain(Answer::True, dead_end)
        }
    }

    pub(super) fn possibly_vacuous() -> Self {
        let reason = "no fair path was found, so this may be vacuous; the BDD engine can tell";
        Self {
            reason: Some(reason.into()),
            vacuity: Vacuity::Possible,
            ..Self::plain(Answer::True, None)
        }
    }

    pub(crate) fn stopped_by(limit: &Error) -> Self {
        Self {
            reason: Some(limit.message().into()),
            stopped: Some(limit.code()),
            obstacle: Some(Obstacle::Limit),
            ..Self::plain(Answer::Unknown, None)
        }
    }

    pub(super) fn undecided(
        shortfall: Shortfall,
        options: &CheckOptions,
        vacuity: Vacuity,
    ) -> Self {
        let up_to = if options.only_bound { "" } else { "up to " };
        let length = format!("{up_to}{}", counted(options.bound, "step"));
        let searched = format!("no counterexample of {length}");
        let (obstacle, reason) = match (shortfall, &vacuity) {
            (Shortfall::WrongEngine, _) => (
                Obstacle::Engine,
                "this property needs the BDD engine".into(),
            ),
            (Shortfall::NotInductive, _) => (
                Obstacle::Engine,
                "equal latches do not prove it; another engine may decide it".into(),
            ),
            (_, Vacuity::Certain(cause)) => (
                Obstacle::Engine,
                format!("{searched}, but only because {cause}"),
            ),
            (Shortfall::NotHit, _) => (Obstacle::Engine, format!("random paths met {searched}")),
            (Shortfall::NoneWithinBound, _) => (
                Obstacle::Bound,
                format!("{searched}; if there is one, the bound is too small"),
            ),
            (Shortfall::NeitherWithinBound, _) => (
                Obstacle::Bound,
                format!("{searched} and no proof; the bound is too small"),
            ),
        };
        Self {
            reason: Some(reason),
            obstacle: Some(obstacle),
            vacuity,
            ..Self::plain(Answer::Unknown, None)
        }
    }
}
