//! What to minimize for.

use crate::base::keywords;
use crate::expr::Notation;
use alloc::vec::Vec;

keywords! {
    /// How hard to try for a proof.
    pub enum Mode: "mode" {
        /// Proves what it can within a fixed effort, and otherwise gives the best cover that it
        /// found.
        Auto = "auto",
        /// Goes on until the number of terms is proven or the budget ends. Literals get a fixed
        /// effort.
        Exact = "exact",
        /// Expands, reduces and drops cubes until that gains nothing. The quickest.
        Heuristic = "heuristic",
    }
}

keywords! {
    /// What makes one cover better than another.
    pub enum Objective: "objective" {
        /// Fewest terms, then fewest literals.
        Literals = "literals",
        /// Fewest terms.
        Terms = "terms",
        /// The least sum of terms and literals.
        GateInputs = "gate-inputs",
    }
}

impl Objective {
    /// What to compare covers by, given their terms and literals.
    pub(super) fn rank(self, (terms, literals): (usize, usize)) -> (usize, usize) {
        if self == Self::GateInputs {
            (terms + literals, terms)
        } else {
            (terms, literals)
        }
    }
}

keywords! {
    /// The shape of the answer.
    pub enum Form: "form" {
        /// A sum of products.
        Sop = "sop",
        /// A product of sums. Its cubes cover the zeros.
        Pos = "pos",
        /// The sum of products in NAND gates alone.
        Nand = "nand",
        /// The product of sums in NOR gates alone.
        Nor = "nor",
        /// The sum of products with common factors taken out. It has few literals, but is not
        /// proven to have the fewest.
        Factored = "factored",
    }
}

impl Form {
    /// Whether the cubes of this form cover the function's zeros.
    pub fn covers_zeros(self) -> bool {
        matches!(self, Self::Pos | Self::Nor)
    }
}

/// Which outputs are built as their complements, behind an inverter.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Phases {
    /// Those that a PLA's `.phase` line names; otherwise none.
    AsRead,
    /// Those that are `true`.
    Given(Vec<bool>),
    /// Whichever gives the smallest cover: of all choices for up to four outputs, and otherwise by
    /// a greedy search.
    Choose,
}

/// How to minimize.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "wasm", derive(serde::Deserialize))]
#[cfg_attr(feature = "wasm", serde(default, rename_all = "camelCase"))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct MinimizeOptions {
    /// [`Mode::Auto`] by default.
    pub mode: Mode,
    /// [`Form::Sop`] by default.
    pub form: Form,
    /// [`Objective::Literals`] by default.
    pub objective: Objective,
    /// Which outputs to build as their complements: a flag for each, or whichever give the smallest
    /// cover. By default those that a PLA's `.phase` line names.
    #[cfg_attr(feature = "wasm", serde(rename = "invert"))]
    #[cfg_attr(feature = "typescript", ts(type = r#""auto" | boolean[]"#))]
    pub phases: Phases,
    /// A factor on every fixed effort. 1 by default, which is a few seconds on the hardest inputs.
    pub effort: f64,
    /// Whether each two neighbouring points that are both 1 must share a term, so that no change of
    /// one input can make an output glitch.
    pub hazard_free: bool,
    /// Whether each output is minimized alone. Then each term feeds one output, and one that two
    /// outputs happen to have counts twice. By default outputs share terms, which can make an
    /// output longer than it need be.
    pub separate: bool,
    /// The notation of the text. By default that of the input, or the textbook's for a table or a
    /// list of rows.
    #[cfg_attr(feature = "wasm", serde(rename = "to"))]
    pub notation: Option<Notation>,
}

impl Default for MinimizeOptions {
    fn default() -> Self {
        Self {
            mode: Mode::Auto,
            form: Form::Sop,
            objective: Objective::Literals,
            phases: Phases::AsRead,
            effort: 1.0,
            hazard_free: false,
            separate: false,
            notation: None,
        }
    }
}

/// Each field has a method of its name that sets it.
///
/// ```
/// use cofactor::cover::{Form, MinimizeOptions, Mode, minimize};
///
/// let options = MinimizeOptions::default().mode(Mode::Exact).form(Form::Pos);
/// assert_eq!(minimize(&"ab + ac".parse()?, &options)?.text, "a(b + c)");
/// # Ok::<(), cofactor::Error>(())
/// ```
impl MinimizeOptions {
    /// Sets [`mode`](field@Self::mode).
    #[must_use]
    pub fn mode(self, mode: Mode) -> Self {
        Self { mode, ..self }
    }

    /// Sets [`form`](field@Self::form).
    #[must_use]
    pub fn form(self, form: Form) -> Self {
        Self { form, ..self }
    }

    /// Sets [`objective`](field@Self::objective).
    #[must_use]
    pub fn objective(self, objective: Objective) -> Self {
        Self { objective, ..self }
    }

    /// Sets [`phases`](field@Self::phases).
    #[must_use]
    pub fn phases(self, phases: Phases) -> Self {
        Self { phases, ..self }
    }

    /// Sets [`effort`](field@Self::effort).
    #[must_use]
    pub fn effort(self, effort: f64) -> Self {
        Self { effort, ..self }
    }

    /// Sets [`hazard_free`](field@Self::hazard_free).
    #[must_use]
    pub fn hazard_free(self, hazard_free: bool) -> Self {
        Self {
            hazard_free,
            ..self
        }
    }

    /// Sets [`separate`](field@Self::separate).
    #[must_use]
    pub fn separate(self, separate: bool) -> Self {
        Self { separate, ..self }
    }

    /// Sets [`notation`](field@Self::notation).
    #[must_use]
    pub fn notation(self, notation: Notation) -> Self {
        Self {
            notation: Some(notation),
            ..self
        }
    }
}
