//! A model's BDDs: their variable order by names, and their sizes.

use super::model::Model;
use crate::base::{Code, Position, Result, Warning, excerpt};
use crate::dd::{Diagram, Manager, Method};
use crate::expr::VariableOrder;
use crate::system::Layout;
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::HashMap;

impl Model {
    /// Sets the order that BDDs begin with. A name is that of a variable, which stands for its bits
    /// from the most significant on, or of one bit, as in `x.0`. Variables that are left out follow
    /// in an order from the model's structure. The warnings are for unknown names.
    pub fn set_order(&mut self, order: &VariableOrder) -> Vec<Warning> {
        let system = &self.checker.system;
        let mut known = HashMap::<String, Vec<usize>>::from_iter(
            (0..system.width()).map(|bit| (system.bit_name(bit), vec![bit])),
        );
        known.extend(
            system
                .variables
                .iter()
                .map(|own| (own.name.clone(), own.bits.clone().rev().collect())),
        );
        let (mut groups, mut warnings) = (Vec::new(), Vec::new());
        let listed = if *order == VariableOrder::Declared {
            Vec::from_iter(system.variables.iter().map(|own| vec![own.name.clone()]))
        } else {
            order.groups()
        };
        for names in listed {
            let unknown = names.iter().filter(|name| !known.contains_key(*name));
            warnings.extend(unknown.map(|name| {
                Warning::new(
                    Code::UnknownName,
                    Position::START,
                    format!("the order lists `{}`, which is no variable", excerpt(name)),
                )
            }));
            let bits = names
                .iter()
                .filter_map(|name| known.get(name))
                .flatten()
                .copied();
            if names.len() > 1 {
                groups.push(bits.collect())
            } else {
                groups.extend(bits.map(|bit| vec![bit]))
            }
        }
        self.checker.set_layout(Layout {
            groups,
            ..self.checker.layout().clone()
        });
        warnings
    }

    /// Sets how BDDs are reordered as they grow, or with `None` that they are not. It is sifting at
    /// first.
    pub fn set_reordering(&mut self, method: Option<Method>) -> Result<()> {
        self.checker.set_reordering(method)
    }

    /// Reorders the whole model's BDDs now.
    pub fn reorder(&mut self, method: Method) -> Result<()> {
        let meter = &mut self.meter("reordering");
        self.checker.on_whole(meter, |_, symbolic| {
            symbolic.graph.space.manager.reorder(method)
        })
    }

    /// The manager of the whole model's BDDs.
    pub(crate) fn manager(&mut self) -> Result<Manager> {
        let meter = &mut self.meter("building diagrams");
        self.checker.on_whole(meter, |_, symbolic| {
            Ok(symbolic.graph.space.manager.clone())
        })
    }

    /// The nodes of the initial states, and of each cluster of the transition relation.
    pub(crate) fn diagram_sizes(&mut self) -> Result<(usize, Vec<usize>)> {
        let meter = &mut self.meter("building diagrams");
        self.checker.on_whole(meter, |_, symbolic| {
            let graph = &symbolic.graph;
            Ok((
                graph.initial.node_count(),
                graph
                    .relation
                    .clusters()
                    .iter()
                    .map(Diagram::node_count)
                    .collect(),
            ))
        })
    }

    /// The order file of the present order. A variable whose bits lie together as they began has
    /// one name.
    pub fn order_file(&self) -> String {
        let (system, groups) = (&self.checker.system, self.checker.order());
        let names = |mut bits: &[usize]| {
            let mut names = Vec::new();
            while let Some(&first) = bits.first() {
                let own = system.variable_of(first).map(|own| &system.variables[own]);
                let whole = own.filter(|own| {
                    own.bits
                        .clone()
                        .rev()
                        .eq(bits.iter().copied().take(own.bits.len()))
                });
                names.push(whole.map_or_else(|| system.bit_name(first), |own| own.name.clone()));
                bits = &bits[whole.map_or(1, |own| own.bits.len())..];
            }
            names
        };
        let runs = groups.chunk_by(|above, below| above.len() == 1 && below.len() == 1);
        let lines = runs.flat_map(|run| {
            if run[0].len() > 1 {
                vec![names(&run[0])]
            } else {
                names(&run.concat())
                    .into_iter()
                    .map(|name| vec![name])
                    .collect()
            }
        });
        VariableOrder::write(&Vec::from_iter(lines))
    }
}
