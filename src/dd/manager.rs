//! The manager, and the handles through which its diagrams are held.

use super::{
    edge::{Edge, FIRST_NODE},
    graph::{Graph, Kind},
    marks::Marks,
    order::{Level, Var},
    store::{Roots, Step, Store},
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
        outcome.and_then(|value| charged.map(|()| value))
    }

    /// Charges work that the operations do not see, such as a loop whose results are all in the
    /// cache, and checks that the `bytes` which it holds fit the budget.
    pub(crate) fn charge(&self, steps: usize, bytes: usize) -> Result<()> {
        let meter = &mut self.store_mut()?.meter;
        meter.afford(bytes, 1).and_then(|()| meter.spend(steps))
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
        order.level(var).map(|_| order.names[var.index()].clone())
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
        match support
            .into_iter()
            .find(|var| vars.binary_search(var).is_err())
        {
            Some(var) => Err(Error::argument(format!(
                "`{}` occurs, but is not among the variables given",
                self.name(var)?
            ))),
            None => Ok(vars),
        }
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
    #[cfg(all(feature = "wasm", not(lite)))]
    pub(crate) fn check_copy(&self, diagram: &impl AsRef<Root>) -> Result<()> {
        self.store()
            .check_copy(&self.edges(core::slice::from_ref(diagram))?)
    }

    /// Frees the nodes that no handle reaches, as the manager also does by itself, and gives back
    /// spare memory.
    pub fn collect(&self) -> Result<()> {
        self.store_mut().map(|mut store| store.trim())
    }

    /// Sizes and counters.
    pub fn statistics(&self) -> Statistics {
        let store = self.store();
        let nodes = store.arena.len() - FIRST_NODE;
        Statistics {
            variables: store.order.len(),
            handles: self.0.roots.borrow().values().count(),
            nodes,
            peak_nodes: store.upkeep.peak_nodes.max(nodes),
            bytes: store.bytes(),
            peak_bytes: store.upkeep.peak_bytes.max(store.bytes()),
            cache_hit_rate: store.hits as f64 / (store.hits + store.steps()).max(1) as f64,
            collections: store.upkeep.collections,
            reorderings: store.upkeep.reorderings,
        }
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
        Root {
            manager: self.clone(),
            slot: self.0.roots.borrow_mut().insert(edge) as u32,
        }
        .into()
    }

    /// Runs an operation. It may be started again after nodes have moved, so it must fetch its own
    /// operands.
    pub(super) fn run<T>(&self, mut operation: impl FnMut(&mut Store) -> Step<T>) -> Result<T> {
        let mut result = None;
        self.store_mut()?
            .run(&mut |store| operation(store).map(|value| result = Some(value)))?;
        result.ok_or_else(|| Error::internal("an operation ended without a result"))
    }

    /// Runs an operation and holds the diagram that it makes.
    pub(super) fn build<D: From<Root>>(
        &self,
        mut operation: impl FnMut(&mut Store) -> Step,
    ) -> Result<D> {
        self.build_root(&mut operation).map(D::from)
    }

    /// Not generic, so that the binary has one copy.
    fn build_root(&self, operation: &mut dyn FnMut(&mut Store) -> Step) -> Result<Root> {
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

/// A slot of the root table, released on drop.
pub struct Root {
    pub(super) manager: Manager,
    slot: u32,
}

impl Root {
    pub(super) fn edge(&self) -> Edge {
        *self
            .manager
            .0
            .roots
            .borrow()
            .get(self.slot as usize)
            .expect("a handle has a root")
    }

    pub(super) fn edge_in(&self, roots: &Rc<RefCell<Roots>>) -> Result<Edge> {
        let foreign = || {
            Error::new(
                Code::InvalidHandle,
                "the diagram belongs to another manager",
            )
        };
        Rc::ptr_eq(&self.manager.0.roots, roots)
            .then(|| self.edge())
            .ok_or_else(foreign)
    }

    /// Runs an operation on this diagram and holds its result.
    pub(super) fn derive<D: From<Root>>(
        &self,
        mut operation: impl FnMut(&mut Store, Edge) -> Step,
    ) -> Result<D> {
        self.manager.build(|store| operation(store, self.edge()))
    }

    /// Runs an operation on this diagram and another, and holds its result.
    pub(super) fn combine<D: From<Root>>(
        &self,
        other: &Self,
        operation: fn(&mut Store, Edge, Edge) -> Step,
    ) -> Result<D> {
        self.derive(|store, f| {
            operation(
                store,
                f,
                other
                    .edge_in(&store.roots)
                    .map_err(|error| store.fail(error))?,
            )
        })
    }

    /// A copy of the nodes, unless memory is too short for it.
    pub(super) fn copy(&self, kind: Kind) -> Result<Graph> {
        self.manager.store().copy(&[self.edge()], kind)
    }

    /// The variables that occur in the diagram, in the order of declaration.
    pub(super) fn support(&self) -> Vec<Var> {
        let store = self.manager.store();
        let mut occurs = alloc::vec![false; store.order.len()];
        for index in Marks::new(store.arena.nodes(), [self.edge()].into_iter()).indices() {
            if let Some(var) = store
                .order
                .vars
                .get(store.arena.nodes()[index].rank as usize / 2)
            {
                occurs[var.index()] = true;
            }
        }
        store
            .order
            .declared()
            .filter(|var| occurs[var.index()])
            .collect()
    }
}

impl Clone for Root {
    fn clone(&self) -> Self {
        self.manager.hold(self.edge())
    }
}

impl Drop for Root {
    fn drop(&mut self) {
        self.manager.0.roots.borrow_mut().remove(self.slot as usize);
    }
}

impl PartialEq for Root {
    fn eq(&self, other: &Self) -> bool {
        self.manager == other.manager && self.edge() == other.edge()
    }
}

impl Eq for Root {}

impl fmt::Debug for Root {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "@{}", self.edge().bits())
    }
}

/// What every kind of diagram can do. Only this crate implements it.
pub trait Diagram: AsRef<Root> + From<Root> + Clone {
    /// How the nodes are to be read.
    const KIND: Kind;

    /// The manager that holds the nodes.
    fn manager(&self) -> &Manager {
        &self.as_ref().manager
    }

    /// The number of nodes, terminals included. A BDD has complement edges, and so one terminal.
    fn node_count(&self) -> usize {
        self.manager()
            .store()
            .node_count(&[self.as_ref().edge()], Self::KIND)
    }

    /// The variables that occur in the diagram, in the order of declaration.
    fn support(&self) -> Vec<Var> {
        self.as_ref().support()
    }

    /// The same diagram in another manager, whatever its order. Variables are matched by name, and
    /// those that it lacks are declared.
    fn transfer(&self, target: &Manager) -> Result<Self> {
        let (source, support) = (self.manager(), self.support());
        let mut vars = source.variables();
        for var in source
            .order()
            .into_iter()
            .filter(|var| support.binary_search(var).is_ok())
        {
            vars[var.index()] = target.declare(&source.name(var)?)?;
        }
        Ok(target
            .import(&source.graph(core::slice::from_ref(self))?, &vars)?
            .swap_remove(0)
            .into())
    }

    /// A copy of the nodes, to walk or draw.
    fn graph(&self) -> Graph {
        self.manager()
            .store()
            .graph(&[self.as_ref().edge()], Self::KIND)
    }
}
