//! The choice of a search for an order, and its settings.

use super::{blocks::Blocks, sift::Affinity};
use crate::base::{Error, Random, Result, keywords};

/// The size seldom falls again once a move has raised it by a fifth, and swaps cost the most just
/// where the diagrams are large.
const DEFAULT_MAX_GROWTH: f64 = 1.2;

keywords! {
    /// A way to search for a variable order. None ends with more nodes than it began with.
    #[cfg_attr(feature = "typescript", ts(rename = "ReorderMethod"))]
    pub enum Method: "reordering method" {
        /// Moves each variable through the order and leaves it where the diagrams are smallest.
        Sift = "sift",
        /// Sifting in which symmetric neighbours also move as one.
        Symmetric = "symmetric",
        /// Sifting in which nearly symmetric neighbours also move as one.
        Group = "group",
        /// Tries both orders of every two neighbours.
        Window2 = "window2",
        /// Tries all orders of every three neighbours.
        Window3 = "window3",
        /// Tries all orders of every four neighbours.
        Window4 = "window4",
        /// Simulated annealing.
        Annealing = "annealing",
        /// A genetic search whose offspring are sifted.
        Genetic = "genetic",
        /// The best order, for at most 16 variables or groups in use.
        Exact = "exact",
        /// Random moves, kept where they help.
        Random = "random",
    }
}

/// How to reorder. A bare [`Method`] converts into one.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "wasm", derive(serde::Deserialize))]
#[cfg_attr(feature = "wasm", serde(default, rename_all = "camelCase"))]
#[cfg_attr(
    feature = "typescript",
    derive(ts_rs::TS),
    ts(rename = "ReorderOptions")
)]
#[non_exhaustive]
pub struct Reordering {
    /// The search. Sifting by default.
    pub method: Method,
    /// Whether to repeat the search until it gains nothing. No by default.
    pub converge: bool,
    /// A variable stops moving once the diagrams have grown by this factor. 1.2 by default.
    pub max_growth: f64,
    /// The seed of the random methods.
    pub seed: u64,
}

impl Default for Reordering {
    fn default() -> Self {
        Method::Sift.into()
    }
}

impl From<Method> for Reordering {
    fn from(method: Method) -> Self {
        Self {
            method,
            converge: false,
            max_growth: DEFAULT_MAX_GROWTH,
            seed: 0,
        }
    }
}

/// Each field has a method of its name that sets it.
///
/// ```
/// use cofactor::{Diagram, Manager, dd::Reordering};
///
/// let m = Manager::new();
/// let f = m.parse("f(a, b, c, x, y, z) = a & x | b & y | c & z")?;
/// m.reorder(Reordering::default().converge(true).max_growth(2.0))?;
/// assert_eq!(f.node_count(), 7);
/// # Ok::<(), cofactor::Error>(())
/// ```
impl Reordering {
    /// Sets [`method`](field@Self::method).
    #[must_use]
    pub fn method(self, method: Method) -> Self {
        Self { method, ..self }
    }

    /// Sets [`converge`](field@Self::converge).
    #[must_use]
    pub fn converge(self, converge: bool) -> Self {
        Self { converge, ..self }
    }

    /// Sets [`max_growth`](field@Self::max_growth).
    #[must_use]
    pub fn max_growth(self, max_growth: f64) -> Self {
        Self { max_growth, ..self }
    }

    /// Sets [`seed`](field@Self::seed).
    #[must_use]
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    pub(super) fn checked(self) -> Result<Self> {
        if self.max_growth >= 1.0 {
            Ok(self)
        } else {
            Err(Error::argument("the growth limit must be at least 1"))
        }
    }

    pub(super) fn search(self, blocks: &mut Blocks) -> Result<()> {
        let mut random = Random::new(self.seed);
        loop {
            let before = blocks.size();
            match self.method {
                Method::Sift => blocks.sift(Affinity::None)?,
                Method::Symmetric => blocks.sift(Affinity::Symmetric)?,
                Method::Group => blocks.sift(Affinity::NearlySymmetric)?,
                Method::Window2 => blocks.permute_windows(2)?,
                Method::Window3 => blocks.permute_windows(3)?,
                Method::Window4 => blocks.permute_windows(4)?,
                Method::Annealing => blocks.anneal(&mut random)?,
                Method::Genetic => blocks.evolve(&mut random)?,
                Method::Exact => blocks.order_exactly()?,
                Method::Random => blocks.move_at_random(&mut random)?,
            }
            if !self.converge || blocks.size() >= before {
                return Ok(());
            }
        }
    }
}
