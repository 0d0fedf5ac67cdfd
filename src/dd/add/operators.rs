//! What can be done to the values of ADDs.

use crate::base::keywords;

keywords! {
    /// An operation on two values `f` and `g`. Comparisons and logic give 1 or 0; any comparison
    /// with NaN is false, and every value but 0 is true.
    pub enum Dyadic: "operation" {
        /// `f + g`
        Plus = "plus",
        /// `f - g`
        Minus = "minus",
        /// `f × g`
        Times = "times",
        /// `f / g`
        Divide = "divide",
        /// The lesser; NaN if either is.
        Min = "min",
        /// The greater; NaN if either is.
        Max = "max",
        /// `f` where `f ≥ g`, otherwise 0.
        Threshold = "threshold",
        /// `f` where `f = g`, otherwise 0.
        Agreement = "agreement",
        /// `g` where that is not 0, otherwise `f`.
        Overlay = "overlay",
        /// `f = g`
        Equal = "equal",
        /// `f < g`
        Less = "less",
        /// `f ≤ g`
        AtMost = "at-most",
        /// `f ∧ g`
        And = "and",
        /// `f ∨ g`
        Or = "or",
        /// `f ⊕ g`
        Xor = "xor",
        /// `¬(f ∧ g)`
        Nand = "nand",
        /// `¬(f ∨ g)`
        Nor = "nor",
        /// `¬(f ⊕ g)`
        Xnor = "xnor",
    }
}

impl Dyadic {
    #[inline(never)]
    pub(super) fn on(self, f: f64, g: f64) -> f64 {
        let p = f != 0.0;
        let q = g != 0.0;
        let or_zero = |keep: bool| if keep { f } else { 0.0 };
        match self {
            Self::Plus => f + g,
            Self::Minus => f - g,
            Self::Times => f * g,
            Self::Divide => f / g,
            Self::Min | Self::Max if f.is_nan() || g.is_nan() => f64::NAN,
            Self::Min => f.min(g),
            Self::Max => f.max(g),
            Self::Threshold => or_zero(f >= g),
            Self::Agreement => or_zero(f == g),
            Self::Overlay => {
                if q {
                    g
                } else {
                    f
                }
            }
            Self::Equal => (f == g).into(),
            Self::Less => (f < g).into(),
            Self::AtMost => (f <= g).into(),
            Self::And => (p && q).into(),
            Self::Or => (p || q).into(),
            Self::Xor => (p != q).into(),
            Self::Nand => (!(p && q)).into(),
            Self::Nor => (!(p || q)).into(),
            Self::Xnor => (p == q).into(),
        }
    }

    /// Whether any number of values can be combined with it in any order, rounding aside.
    pub(crate) fn is_associative_and_commutative(self) -> bool {
        matches!(
            self,
            Self::Plus | Self::Times | Self::Min | Self::Max | Self::And | Self::Or | Self::Xor
        )
    }

    /// The value that leaves every other as it is, from either side.
    pub(super) fn neutral(self) -> Option<f64> {
        match self {
            Self::Plus | Self::Overlay => Some(0.0),
            Self::Times => Some(1.0),
            Self::Min => Some(f64::INFINITY),
            Self::Max => Some(f64::NEG_INFINITY),
            _ => None,
        }
    }
}

keywords! {
    /// An operation on one value.
    pub enum Monadic: "function" {
        /// `-f`
        Negate = "negate",
        /// `|f|`
        Abs = "abs",
        /// `1 / f`
        Reciprocal = "reciprocal",
        /// The square root.
        Sqrt = "sqrt",
        /// The natural logarithm.
        Log = "log",
        /// The exponential.
        Exp = "exp",
        /// Rounds down.
        Floor = "floor",
        /// Rounds up.
        Ceil = "ceil",
        /// Rounds to the nearest whole number, halves away from 0.
        Round = "round",
        /// 1 for 0, otherwise 0.
        Not = "not",
    }
}

impl Monadic {
    pub(super) fn on(self, f: f64) -> f64 {
        match self {
            Self::Negate => -f,
            Self::Abs => f.abs(),
            Self::Reciprocal => 1.0 / f,
            Self::Sqrt => libm::sqrt(f),
            Self::Log => libm::log(f),
            Self::Exp => libm::exp(f),
            Self::Floor => libm::floor(f),
            Self::Ceil => libm::ceil(f),
            Self::Round => libm::round(f),
            Self::Not => (f == 0.0).into(),
        }
    }
}
