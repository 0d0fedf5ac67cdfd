//! The manager: its variables, its limits, and the way into its store.

use super::{
    edge::{Edge, FIRST_NODE},
    graph::Graph,
    handle::{Diagram, Root},
    order::{Level, Var},
    store::{OpResult, Roots, Store},
};
use crate::base::{Budget, Code, Error, Meter, Result, Sorting};
use alloc::{format, rc::Rc, string::String, vec::Vec};
use core::{
    cell::{Ref, RefCell, RefMut},
    fmt,
};

/// The owner of a set of diagrams and their variable order. Cloning gives another handle to the
/// same manager.
///
/// ```
/// use cofactor::{Diagram, Manager, dd::Method};
///
/// let m = Manager::new();
/// for name in ["a", "b", "x", "y"] {
///     m.declare(name)?;
/// }
/// let f = m.parse("a & x | b & y")?;
/// assert_eq!(f.node_count(), 7);
///
/// // A better order puts `a` next to `x`. The handle stays valid.
/// m.reorder(Method::Sift)?;
/// assert_eq!(f.node_count(), 5);
/// # Ok::<(), cofactor::Error>(())
/// ```
#[derive(Clone)]
pub struct Manager(Rc<Shared>);

struct Shared {
    store: RefCell<Store>,
    /// Apart from the store, so that handles can be dropped and compared while an operation runs.
    roots: Rc<RefCell<Roots>>,
}

/// A manager's figures since it was made.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(rename_all = "camelCase")
)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Statistics {
    /// Declared variables.
    pub variables: usize,
    /// Handles in use.
    pub handles: usize,
    /// Stored nodes, whether in use or waiting to be collected.
    pub nodes: usize,
    /// The most nodes stored at once.
    pub peak_nodes: usize,
    /// Bytes reserved for nodes, the unique table and the cache.
    pub bytes: usize,
    /// The most bytes reserved at once.
    pub peak_bytes: usize,
    /// The share of cache look-ups that found a result.
    pub cache_hit_rate: f64,
    /// Garbage collections.
    pub collections: usize,
    /// Reorderings, automatic or requested.
    pub reorderings: usize,
}

impl Manager {
    /// A manager with no variables, no limits and no automatic reordering.
    pub fn new() -> Self {
        let roots = Rc::<RefCell<Roots>>::default();
        Self(Rc::new(Shared {
            store: RefCell::new(Store::new(roots.clone())),
            roots,
        }))
    }

    /// A manager that works under a budget.
    pub fn with_budget(budget: &Budget) -> Self {
        let manager = Self::new();
        manager.set_budget(budget);
        manager
    }

    /// Sets the limits for all later operations. A step limit counts from this call.
    pub fn set_budget(&self, budget: &Budget) {
        self.0.store.borrow_mut().meter = Meter::new(budget, Store::TASK);
    }

    /// The limits in force.
    pub fn budget(&self) -> Budget {
        self.store().meter.budget().clone()
    }

    /// Runs `work` under what is left of a meter's budget, and charges the meter for it.
    pub(crate) fn metered<T>(
        &self,
        meter: &mut Meter,
        work: impl FnOnce() -> Result<T>,
    ) -> Result<T> {
        self.store_mut()?.meter = Meter::new(&meter.rest(), meter.progress.task);
        let outcome = work();
        let charged = meter.spend(self.store().meter.spent().min(usize::MAX as u64) as usize);
        let value = outcome?;
        charged?;
        Ok(value)
    }

    /// Charges work that the operations do not see, such as a loop whose results are all in the
    /// cache, and checks that the `bytes` which it holds fit the budget.
    pub(crate) fn charge(&self, steps: usize, bytes: usize) -> Result<()> {
        let meter = &mut self.store_mut()?.meter;
        meter.afford(bytes, 1)?;
        meter.spend(steps)
    }

    /// The variable of this name. A new one goes to the bottom of the order.
    pub fn declare(&self, name: &str) -> Result<Var> {
        self.store_mut()?.order.declare(name)
    }

    /// The variable of this name, if it was declared.
    pub fn find(&self, name: &str) -> Option<Var> {
        self.store().order.find(name)
    }

    /// A variable's name.
    pub fn name(&self, var: Var) -> Result<String> {
        let order = &self.store().order;
        order.level(var)?;
        Ok(order.names[var.index()].clone())
    }

    /// The names of all variables, in the order of declaration.
    pub fn names(&self) -> Vec<String> {
        self.store().order.names.clone()
    }

    /// A variable's present place in the order.
    pub fn level(&self, var: Var) -> Result<Level> {
        self.store().order.level(var)
    }

    /// The variables in the order of declaration.
    pub fn variables(&self) -> Vec<Var> {
        self.store().order.declared().collect()
    }

    /// These variables in the order of declaration, each once, if they include the support of a
    /// diagram.
    pub(super) fn universe(&self, vars: &[Var], support: Vec<Var>) -> Result<Vec<Var>> {
        for &var in vars {
            self.level(var)?;
        }
        let mut vars = vars.to_vec();
        vars.stable_sort();
        vars.dedup();
        for var in support {
            if vars.binary_search(&var).is_err() {
                let name = self.name(var)?;
                return Err(Error::argument(format!(
                    "`{name}` occurs, but is not among the variables given"
                )));
            }
        }
        Ok(vars)
    }

    /// The variables from the top of the order down.
    pub fn order(&self) -> Vec<Var> {
        self.store().order.vars.clone()
    }

    /// The number of nodes that these diagrams have between them, terminals included.
    pub fn node_count<D: Diagram>(&self, diagrams: &[D]) -> Result<usize> {
        let edges = self.edges(diagrams)?;
        Ok(self.store().node_count(&edges, D::KIND))
    }

    /// A copy of these diagrams' nodes, to walk or draw.
    pub fn graph<D: Diagram>(&self, diagrams: &[D]) -> Result<Graph> {
        let edges = self.edges(diagrams)?;
        self.store().copy(&edges, D::KIND)
    }

    /// Fails if memory is too short for work on a copy of a diagram's nodes.
    #[cfg(feature = "wasm")]
    #[cfg_attr(lite, allow(dead_code))]
    pub(crate) fn check_copy(&self, diagram: &impl AsRef<Root>) -> Result<()> {
        self.store()
            .check_copy(&self.edges(core::slice::from_ref(diagram))?)
    }

    /// Frees the nodes that no handle reaches, as the manager also does by itself, and gives back
    /// spare memory.
    pub fn collect(&self) -> Result<()> {
        self.store_mut()?.trim();
        Ok(())
    }

    /// Sizes and counters.
    pub fn statistics(&self) -> Statistics {
        let store = self.store();
        let nodes = store.arena.len() - FIRST_NODE;
        Statistics {
            variables: store.order.len(),
            handles: self.0.roots.borrow().values().count(),
            nodes,
            peak_nodes: store.totals.peak_nodes.max(nodes),
            bytes: store.bytes(),
            peak_bytes: store.totals.peak_bytes.max(store.bytes()),
            cache_hit_rate: store.hits as f64 / (store.hits + store.steps()).max(1) as f64,
            collections: store.totals.collections,
            reorderings: store.totals.reorderings,
        }
    }

    pub(super) fn roots(&self) -> &Rc<RefCell<Roots>> {
        &self.0.roots
    }

    pub(super) fn store(&self) -> Ref<'_, Store> {
        self.0.store.borrow()
    }

    pub(super) fn store_mut(&self) -> Result<RefMut<'_, Store>> {
        let busy = |_| {
            Error::new(
                Code::Busy,
                "a manager cannot be used from inside its own callback",
            )
        };
        self.0.store.try_borrow_mut().map_err(busy)
    }

    pub(super) fn edges(&self, handles: &[impl AsRef<Root>]) -> Result<Vec<Edge>> {
        handles
            .iter()
            .map(|handle| handle.as_ref().edge_in(&self.0.roots))
            .collect()
    }

    pub(super) fn hold<D: From<Root>>(&self, edge: Edge) -> D {
        Root::new(self, edge).into()
    }

    /// Runs an operation. It may be started again after nodes have moved, so it must fetch its own
    /// operands.
    pub(super) fn run<T>(&self, mut operation: impl FnMut(&mut Store) -> OpResult<T>) -> Result<T> {
        let mut result = None;
        self.store_mut()?
            .run(&mut |store| operation(store).map(|value| result = Some(value)))?;
        result.ok_or_else(|| Error::internal("an operation ended without a result"))
    }

    /// Runs an operation and holds the diagram that it makes.
    pub(super) fn build<D: From<Root>>(
        &self,
        mut operation: impl FnMut(&mut Store) -> OpResult,
    ) -> Result<D> {
        self.build_root(&mut operation).map(D::from)
    }

    /// Not generic, so that the binary has one copy.
    fn build_root(&self, operation: &mut dyn FnMut(&mut Store) -> OpResult) -> Result<Root> {
        self.run(operation).map(|edge| self.hold(edge))
    }
}

impl Default for Manager {
    fn default() -> Self {
        Self::new()
    }
}

impl PartialEq for Manager {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl fmt::Debug for Manager {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("Manager").finish_non_exhaustive()
    }
}
