//! The handles through which diagrams are held, and what all their kinds can do.

use super::{
    edge::{Edge, LEAF},
    graph::{Graph, Kind},
    manager::Manager,
    marks::Marks,
    order::Var,
    store::{OpResult, Roots, Store},
};
use crate::base::{Code, Error, Result};
use alloc::{rc::Rc, vec::Vec};
use core::{cell::RefCell, fmt};

/// A slot of the root table, released on drop.
pub struct Root {
    pub(super) manager: Manager,
    slot: u32,
}

impl Root {
    pub(super) fn new(manager: &Manager, edge: Edge) -> Self {
        Self {
            manager: manager.clone(),
            slot: manager.roots().borrow_mut().insert(edge) as u32,
        }
    }

    pub(super) fn edge(&self) -> Edge {
        let roots = self.manager.roots().borrow();
        *roots.get(self.slot as usize).expect("a handle has a root")
    }

    pub(super) fn edge_in(&self, roots: &Rc<RefCell<Roots>>) -> Result<Edge> {
        if !Rc::ptr_eq(self.manager.roots(), roots) {
            return Err(Error::new(
                Code::InvalidHandle,
                "the diagram belongs to another manager",
            ));
        }
        Ok(self.edge())
    }

    /// Runs an operation on this diagram and holds its result.
    pub(super) fn derive<D: From<Root>>(
        &self,
        mut operation: impl FnMut(&mut Store, Edge) -> OpResult,
    ) -> Result<D> {
        self.manager.build(|store| operation(store, self.edge()))
    }

    /// Runs an operation on this diagram and another, and holds its result.
    pub(super) fn combine<D: From<Root>>(
        &self,
        other: &Self,
        operation: fn(&mut Store, Edge, Edge) -> OpResult,
    ) -> Result<D> {
        self.derive(|store, f| {
            let g = other
                .edge_in(&store.roots)
                .map_err(|error| store.fail(error))?;
            operation(store, f, g)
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
        let nodes = store.arena.nodes();
        for index in Marks::new(nodes, [self.edge()].into_iter()).indices() {
            let rank = nodes[index].rank;
            if rank != LEAF {
                occurs[store.order.var_at(rank).index()] = true;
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
        self.manager.roots().borrow_mut().remove(self.slot as usize);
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
        let source = self.manager();
        let support = self.support();
        // By index in the source. Those outside the support are never looked at.
        let mut vars = source.variables();
        for var in source.order() {
            if support.binary_search(&var).is_ok() {
                vars[var.index()] = target.declare(&source.name(var)?)?;
            }
        }
        let graph = source.graph(core::slice::from_ref(self))?;
        Ok(target.import(&graph, &vars)?.swap_remove(0).into())
    }

    /// A copy of the nodes, to walk or draw.
    fn graph(&self) -> Graph {
        self.manager()
            .store()
            .graph(&[self.as_ref().edge()], Self::KIND)
    }
}
