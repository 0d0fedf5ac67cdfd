//! A small system's states and steps, listed one by one.

use super::{
    checker::Checker,
    path::Valuation,
    relational::{Constraint, Role, System, Variable},
    symbolic::TransitionGraph,
    value::Value,
};
use crate::base::{Code, Error, Meter, Result};
use crate::circuit::{Leaf, Signal};
use crate::dd::Bdd;
use alloc::{format, string::String, vec::Vec};
use hashbrown::HashMap;

/// The most products that the condition of a transition shows.
const MAX_PRODUCTS: usize = 4;

/// The reachable states of a system, in the order of a breadth-first search.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct StateGraph {
    /// The states.
    pub states: Vec<State>,
    /// At most one from each state to each.
    pub transitions: Vec<Transition>,
}

/// A state of a [`StateGraph`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct State {
    /// Its name, or its values.
    pub label: String,
    /// Whether the system can start in it.
    pub initial: bool,
    /// The outputs that are 1 in it whatever the inputs.
    pub outputs: Vec<String>,
}

/// A step of a [`StateGraph`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Transition {
    /// The index of the state that it leaves.
    pub from: usize,
    /// The index of the state that it leads to.
    pub to: usize,
    /// The inputs that take it, as a formula. Empty for any inputs; a long one ends in `…`.
    pub condition: String,
    /// The further outputs that are 1 whenever it is taken.
    pub outputs: Vec<String>,
}

impl Checker {
    /// `label` names a state. Of the definitions, those in `outputs` are listed where they are
    /// true.
    pub fn state_graph(
        &mut self,
        limit: usize,
        label: &dyn Fn(&System, &Valuation) -> String,
        outputs: &[(String, Signal)],
        meter: &mut Meter,
    ) -> Result<StateGraph> {
        self.on_whole(meter, |system, symbolic| {
            let graph = &symbolic.graph;
            let admitted = symbolic.admitted(system)?;
            let signals = Vec::from_iter(outputs.iter().map(|(_, signal)| *signal));
            let output_sets = graph.space.diagrams(system, &signals)?;
            let mut listing = Listing {
                limit,
                states: Vec::new(),
                numbers: HashMap::new(),
            };
            let initial_count = listing.members(graph, graph.initial.and(&admitted)?)?.len();
            let mut result = StateGraph::default();
            while let Some(bits) = listing.states.get(result.states.len()) {
                let from = result.states.len();
                let state = graph.state(bits)?;
                let mut always_on = Vec::new();
                // With the inputs under which each is 1 in this state.
                let mut sometimes_on = Vec::new();
                for ((name, _), set) in outputs.iter().zip(&output_sets) {
                    let inputs = set.constrain(&state)?;
                    if inputs.is_true() {
                        always_on.push(name.clone());
                    } else {
                        sometimes_on.push((name, inputs));
                    }
                }
                result.states.push(State {
                    label: label(system, bits),
                    initial: from < initial_count,
                    outputs: always_on,
                });
                for to in listing.members(graph, graph.successors(&state)?.and(&admitted)?)? {
                    let next_state = graph.space.state(&listing.states[to], 1)?;
                    let inputs = graph.relation.inputs_between(
                        &state,
                        &next_state,
                        &graph.constant(true),
                    )?;
                    let mut outputs = Vec::new();
                    for (name, on_inputs) in &sometimes_on {
                        if inputs.entails(on_inputs)? {
                            outputs.push(String::clone(name));
                        }
                    }
                    result.transitions.push(Transition {
                        from,
                        to,
                        condition: condition(system, graph, inputs)?,
                        outputs,
                    });
                }
            }
            Ok(result)
        })
    }
}

struct Listing {
    limit: usize,
    states: Vec<Valuation>,
    numbers: HashMap<Valuation, usize>,
}

impl Listing {
    /// The numbers of a set's states, which are listed if they are new.
    fn members(&mut self, graph: &TransitionGraph, mut set: Bdd) -> Result<Vec<usize>> {
        let mut found = Vec::new();
        while let Some(step) = graph.space.pick(&set, None) {
            set = set.and_not(&graph.state(&step)?)?;
            found.push(*self.numbers.entry(step).or_insert_with_key(|step| {
                self.states.push(step.clone());
                self.states.len() - 1
            }));
            if self.states.len() > self.limit {
                return Err(Error::new(
                    Code::TooLarge,
                    format!(
                        "there are more than {} states, too many for a graph",
                        self.limit
                    ),
                ));
            }
        }
        Ok(found)
    }
}

/// A set of inputs as a sum of products. Each product starts from one member and frees each
/// variable that it can.
fn condition(system: &System, graph: &TransitionGraph, inputs: Bdd) -> Result<String> {
    // Spare patterns of bits are no inputs, so a product may include them.
    let is_of_input = |constraint: &&Constraint| {
        constraint
            .owner
            .is_some_and(|owner| system.variables[owner].role == Role::Input)
    };
    let validity = system.rules.transition.iter().filter(is_of_input);
    let valid = Vec::from_iter(validity.map(|constraint| constraint.signal));
    let allowed = graph.space.conjunction(system, &valid)?.implies(&inputs)?;
    let mut left = inputs;
    let mut products = Vec::<String>::new();
    while let Some(step) = graph.space.pick(&left, None) {
        if products.len() == MAX_PRODUCTS {
            products.push("…".into());
            break;
        }
        let cube = |variables: &[&Variable]| {
            let mut literals = Vec::new();
            for bit in variables.iter().flat_map(|variable| variable.bits.clone()) {
                let literal = graph.space.literal(Leaf::new(bit, 0))?;
                literals.push(if step[bit] { literal } else { !literal });
            }
            graph.space.manager.and_all(literals)
        };
        let is_input = |variable: &&Variable| variable.role == Role::Input;
        let mut kept = Vec::from_iter(system.variables.iter().filter(is_input));
        for at in (0..kept.len()).rev() {
            let fewer = [&kept[..at], &kept[at + 1..]].concat();
            if cube(&fewer)?.entails(&allowed)? {
                kept = fewer;
            }
        }
        left = left.and_not(&cube(&kept)?)?;
        let factor = |variable: &Variable| match variable.value_in(&step) {
            Value::Boolean(true) => variable.name.clone(),
            Value::Boolean(false) => format!("!{}", variable.name),
            value => format!("{} = {value}", variable.name),
        };
        products.push(Vec::from_iter(kept.into_iter().map(factor)).join(" & "));
    }
    Ok(products.join(" | "))
}
