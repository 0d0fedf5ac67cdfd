//! Binary decision diagrams with complement edges. Each file holds a family of operations: the
//! public methods first, then the recursions behind them.

mod apply;
mod compose;
mod count;
mod cubes;
mod decompose;
mod models;
mod paths;
mod quantify;
mod simplify;
mod structure;
mod transition;

pub use cubes::Cubes;
pub use decompose::Solution;
pub(crate) use models::random_below;
pub use models::{Models, RandomModels};
pub use structure::Unateness;
pub use transition::Steps;

use super::{
    edge::{Edge, LEAF, Rank},
    graph::Kind,
    handle::{Diagram, Root},
    manager::Manager,
    order::{Literal, Var},
    store::{OpResult, Store},
};
use crate::base::Result;
use core::ops::Not;

/// A Boolean function. Two handles are equal exactly when they are the same function in the same
/// manager.
///
/// ```
/// use cofactor::Manager;
///
/// let m = Manager::new();
/// let (a, b) = (m.variable("a")?, m.variable("b")?);
/// let f = a.xor(&b)?;
/// assert_eq!(f, m.parse("a & !b | !a & b")?);
/// assert_eq!(f.sat_count(), 2u32.into());
/// assert_eq!(f.cofactor(&[m.declare("a")?.is(true)])?, !b);
/// # Ok::<(), cofactor::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bdd(pub(super) Root);

impl Diagram for Bdd {
    const KIND: Kind = Kind::Bdd;
}

impl AsRef<Root> for Bdd {
    fn as_ref(&self) -> &Root {
        &self.0
    }
}

impl From<Root> for Bdd {
    fn from(root: Root) -> Self {
        Self(root)
    }
}

impl Not for &Bdd {
    type Output = Bdd;

    fn not(self) -> Bdd {
        self.manager().hold(!self.0.edge())
    }
}

impl Not for Bdd {
    type Output = Bdd;

    fn not(self) -> Bdd {
        !&self
    }
}

impl Manager {
    /// The constant function.
    pub fn constant(&self, value: bool) -> Bdd {
        self.hold(value.into())
    }

    /// The function that is the variable of this name. A new variable goes to the bottom of the
    /// order.
    pub fn variable(&self, name: &str) -> Result<Bdd> {
        self.literal(self.declare(name)?)
    }

    /// The function that is a variable or its negation.
    pub fn literal(&self, literal: impl Into<Literal>) -> Result<Bdd> {
        self.cube(&[literal.into()])
    }

    /// The conjunction of some literals.
    pub fn cube(&self, literals: &[Literal]) -> Result<Bdd> {
        self.build(|store| store.cube(literals))
    }
}

impl Bdd {
    /// Whether the function is a tautology.
    pub fn is_true(&self) -> bool {
        self.0.edge() == Edge::TRUE
    }

    /// Whether the function is unsatisfiable.
    pub fn is_false(&self) -> bool {
        self.0.edge() == Edge::FALSE
    }

    /// The top variable, with the function where it is false and where it is true. `None` for a
    /// constant.
    pub fn branch(&self) -> Option<(Var, Bdd, Bdd)> {
        let manager = self.manager();
        let f = self.0.edge();
        let store = manager.store();
        if f.is_constant() {
            return None;
        }
        let var = store.order.var_at(store.rank(f));
        let (low, high) = store.children(f);
        Some((var, manager.hold(low), manager.hold(high)))
    }

    /// The function's value where each variable has the value that `value` gives it.
    pub fn evaluate(&self, mut value: impl FnMut(Var) -> bool) -> bool {
        self.manager().store().descend(self.0.edge(), &mut value) == Edge::TRUE
    }
}

impl Store {
    /// The function `if rank then high else low`, for children below the rank. ADDs use it too.
    #[inline(always)]
    pub fn join(&mut self, rank: Rank, low: Edge, high: Edge) -> OpResult {
        if low == high {
            return Ok(low);
        }
        let flip = high.is_complement();
        Ok(self
            .intern(rank, low.flip_if(flip), high.flip_if(flip))?
            .flip_if(flip))
    }

    /// The cofactors by the top variable.
    #[inline(always)]
    pub fn children(&self, f: Edge) -> (Edge, Edge) {
        let node = self.arena.node(f);
        (
            node.low.flip_if(f.is_complement()),
            node.high.flip_if(f.is_complement()),
        )
    }

    /// The cofactors by a variable that is not below the top one.
    #[inline(always)]
    pub fn split(&self, f: Edge, rank: Rank) -> (Edge, Edge) {
        if self.rank(f) == rank {
            self.children(f)
        } else {
            (f, f)
        }
    }

    /// The top rank of two diagrams, and the cofactors of each by it.
    #[inline(always)]
    pub fn split_pair(&self, f: Edge, g: Edge) -> (Rank, (Edge, Edge), (Edge, Edge)) {
        let rank = self.rank(f).min(self.rank(g));
        (rank, self.split(f, rank), self.split(g, rank))
    }

    /// The terminal or leaf that a point leads to.
    pub fn descend(&self, mut f: Edge, value: &mut dyn FnMut(Var) -> bool) -> Edge {
        while self.rank(f) != LEAF {
            let (low, high) = self.children(f);
            f = if value(self.order.var_at(self.rank(f))) {
                high
            } else {
                low
            };
        }
        f
    }

    /// The function that is the variable of a rank.
    pub fn projection(&mut self, rank: Rank) -> OpResult {
        self.join(rank, Edge::FALSE, Edge::TRUE)
    }

    /// The conjunction of some literals. A set of variables is held as the cube of its positive
    /// literals.
    pub fn cube<L: Into<Literal> + Copy>(&mut self, literals: &[L]) -> OpResult {
        let mut cube = Edge::TRUE;
        for rank in self.ranks_of(literals)?.into_iter().rev() {
            let is_negative = rank & 1 == 1;
            let rank = rank & !1;
            cube = if rank == self.rank(cube) {
                // The variable has come with its other value.
                Edge::FALSE
            } else if is_negative {
                self.join(rank, cube, Edge::FALSE)?
            } else {
                self.join(rank, Edge::FALSE, cube)?
            };
        }
        Ok(cube)
    }
}
