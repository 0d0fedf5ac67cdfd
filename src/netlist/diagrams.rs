//! A design's functions as BDDs, and as a two-level function.

use super::{design::Netlist, logic::unknown, model::Model, nets::Net};
use crate::base::{Error, Position, Result};
use crate::circuit::{Cone, Gates, Signal};
use crate::dd::{Bdd, Manager, Reordering};
use crate::expr::{
    Body, Function, Mark, Notation, Row, Rows, VariableOrder, check_width, cube_cells,
};
use alloc::{string::String, vec, vec::Vec};
use hashbrown::HashMap;

/// The BDDs of a design, in a manager of their own whose variables are the inputs and the latches.
///
/// ```
/// let toggle: cofactor::Netlist = ".inputs t\n.outputs q\n.latch d q 0\n.names t q d\n10 1\n01 1".parse()?;
/// let diagrams = toggle.diagrams(None, None)?;
/// let (latch, next) = &diagrams.next_states[0];
/// assert_eq!(latch, "q");
/// assert_eq!(*next, diagrams.manager.parse("t xor q")?);
/// # Ok::<(), cofactor::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diagrams {
    /// The manager.
    pub manager: Manager,
    /// The outputs, with their names.
    pub outputs: Vec<(String, Bdd)>,
    /// The next states, with the names of their latches.
    pub next_states: Vec<(String, Bdd)>,
}

impl Model {
    pub(super) fn net(&self, name: &str) -> Result<Net> {
        self.nets
            .find(name)
            .ok_or_else(|| unknown("net", name, &self.nets.names(self.nets.all())))
    }
}

impl Netlist {
    /// The BDDs of the outputs and the next states. That of an inner net is dropped at its last
    /// use.
    ///
    /// A given `order` stays unless `reordering` is given too. Without one, up to 16 variables keep
    /// their declared order; more begin depth first and are sifted whenever the diagrams grow
    /// large.
    pub fn diagrams(
        &self,
        order: Option<&VariableOrder>,
        reordering: Option<Reordering>,
    ) -> Result<Diagrams> {
        let built = self.first_diagrams(order, reordering.is_some())?;
        if let Some(reordering) = reordering {
            built.manager.reorder(reordering)?;
        }
        Ok(built)
    }

    /// The diagrams as they are before the reordering that was asked for.
    pub(crate) fn first_diagrams(
        &self,
        order: Option<&VariableOrder>,
        will_reorder: bool,
    ) -> Result<Diagrams> {
        let logic = self.known()?.logic(&mut self.meter("building gates"))?;
        let (manager, mut roots) =
            self.diagrams_in_new_manager(&logic.cone, order, will_reorder)?;
        let next_states = self
            .latches()
            .into_iter()
            .zip(roots.split_off(self.flat.outputs.len()))
            .collect();
        Ok(Diagrams {
            manager,
            outputs: self.outputs().into_iter().zip(roots).collect(),
            next_states,
        })
    }

    fn diagrams_in_new_manager(
        &self,
        cone: &Cone,
        order: Option<&VariableOrder>,
        will_reorder: bool,
    ) -> Result<(Manager, Vec<Bdd>)> {
        let manager = Manager::with_budget(&self.budget);
        let names = self.source_names();
        check_width(names.len())?;
        let vars = names
            .iter()
            .map(|name| manager.declare(name))
            .collect::<Result<Vec<_>>>()?;
        let roots = manager.build_under(
            (order, will_reorder),
            &|| {
                // A given order may leave variables out, which are not worth a search.
                let leaves = match order {
                    Some(_) => cone.depth_first_order(),
                    None => cone.tried_order(),
                };
                leaves.into_iter().map(|leaf| leaf.index()).collect()
            },
            &|name| {
                manager
                    .find(name)
                    .map(|var| var.index())
                    .ok_or_else(|| unknown("input or latch", name, &names))
            },
            &|| cone.diagrams(&manager, &mut |leaf| manager.literal(vars[leaf.index()])),
        )?;
        Ok((manager, roots))
    }

    /// The global BDDs of some nets: over the inputs and the latches. Variables that the manager
    /// lacks are declared, depth first.
    pub fn global_bdds(&self, nets: &[impl AsRef<str>], manager: &Manager) -> Result<Vec<Bdd>> {
        let flat = self.known()?;
        let names = self.source_names();
        let nets = nets
            .iter()
            .map(|name| flat.net(name.as_ref()))
            .collect::<Result<Vec<_>>>()?;
        let (gates, signals) = flat.gates(&mut self.meter("building gates"))?;
        let cone = gates.cone(&Vec::from_iter(nets.iter().map(|net| signals[net.index()])));
        for leaf in cone.depth_first_order() {
            manager.declare(&names[leaf.index()])?;
        }
        cone.diagrams(manager, &mut |leaf| manager.variable(&names[leaf.index()]))
    }

    /// The local BDD of a net: over the inputs of its table. A net that no table drives is its own
    /// variable.
    pub fn local_bdd(&self, net: &str, manager: &Manager) -> Result<Bdd> {
        let driven = self.flat.net(net)?;
        let Some(table) = self.flat.tables.iter().find(|table| table.output == driven) else {
            return manager.variable(net);
        };
        let inputs = table
            .inputs
            .iter()
            .map(|&input| manager.variable(self.flat.nets.name(input)))
            .collect::<Result<Vec<_>>>()?;
        let mut gates = Gates::default();
        let leaves: Vec<Signal> = (0..inputs.len()).map(|at| gates.leaf(at, 0)).collect();
        let root = table.build(&mut gates, &|at| leaves[at]);
        Ok(gates
            .cone(&[root])
            .diagrams(manager, &mut |leaf| Ok(inputs[leaf.index()].clone()))?
            .swap_remove(0))
    }

    /// The outputs, and the next states as `q'`, as irredundant sums of products of the inputs and
    /// the latches, with the `.exdc` network as don't-cares.
    pub fn collapse(&self) -> Result<Function> {
        let flat = self.known()?;
        let meter = &mut self.meter("collapsing");
        let variables = self.source_names();
        let outputs = self.sink_names();
        if outputs.is_empty() {
            return Err(Error::argument("the circuit has no output"));
        }
        let (mut gates, signals) = flat.gates(meter)?;
        let sources: Vec<Signal> = flat.sources().map(|net| signals[net.index()]).collect();
        let free = flat.dont_care_signals(&mut gates, &sources, meter)?;
        let roots: Vec<Signal> = flat
            .sinks()
            .map(|net| signals[net.index()])
            .chain(free)
            .collect();
        let (_, diagrams) = self.diagrams_in_new_manager(&gates.cone(&roots), None, false)?;
        let mut rows = Vec::<Row>::new();
        // By cube: its row, which the outputs share.
        let mut places = HashMap::new();
        for (at, f) in diagrams.iter().enumerate() {
            let (output, mark) = match at.checked_sub(outputs.len()) {
                None => (at, Mark::On),
                Some(output) => (output, Mark::DontCare),
            };
            for inputs in cube_cells(&f.isop(f)?, variables.len())? {
                meter.afford(rows.len(), 2 * variables.len() + outputs.len())?;
                let place = *places.entry(inputs.clone()).or_insert_with(|| {
                    rows.push(Row {
                        inputs,
                        outputs: vec![Mark::Silent; outputs.len()],
                        at: Position::START,
                    });
                    rows.len() - 1
                });
                rows[place].outputs[output] = mark;
            }
        }
        Ok(self.function_of(rows))
    }

    /// The function from the sources to the sinks that has these rows.
    pub(crate) fn function_of(&self, rows: Vec<Row>) -> Function {
        let body = Body::Rows(Rows {
            rows,
            rest: Mark::Off,
        });
        let mut function =
            Function::new(self.source_names(), self.sink_names(), body, Notation::Blif);
        function.warnings = self.warnings.clone();
        function.budget = self.budget.clone();
        function
    }
}
