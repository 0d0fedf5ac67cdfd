//! A small system's states and steps, listed one by one.

use super::{
    checker::Checker,
    machine::{Constraint, Role, Step, System},
    symbolic::Graph,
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
        label: &dyn Fn(&System, &Step) -> String,
        outputs: &[(String, Signal)],
        meter: &mut Meter,
    ) -> Result<StateGraph> {
        self.on_whole(meter, |system, symbolic| {
            let (graph, mut listing) = (
                &symbolic.graph,
                Listing {
                    limit,
                    steps: Vec::new(),
                    numbers: HashMap::new(),
                },
            );
            let signals = graph.space.diagrams(
                system,
                &Vec::from_iter(outputs.iter().map(|output| output.1)),
            )?;
            let (initial, mut result) = (
                listing.members(graph, graph.initial.clone())?.len(),
                StateGraph::default(),
            );
            while let Some(step) = listing.steps.get(result.states.len()) {
                let (from, state) = (result.states.len(), graph.state(step)?);
                let here = signals
                    .iter()
                    .map(|output| output.constrain(&state))
                    .collect::<Result<Vec<_>>>()?;
                let named = |is_on: &dyn Fn(&Bdd) -> Result<bool>| {
                    let names = outputs.iter().zip(&here);
                    names
                        .filter_map(|((name, _), output)| {
                            is_on(output).map(|on| on.then(|| name.clone())).transpose()
                        })
                        .collect::<Result<_>>()
                };
                result.states.push(State {
                    label: label(system, step),
                    initial: from < initial,
                    outputs: named(&|output| Ok(output.is_true()))?,
                });
                for to in listing.members(graph, graph.successors(&state)?)? {
                    let inputs = graph.relation.inputs_between(
                        &state,
                        &graph.space.state(&listing.steps[to], 1)?,
                        &graph.constant(true),
                    )?;
                    let outputs =
                        named(&|output| Ok(!output.is_true() && inputs.entails(output)?))?;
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
    steps: Vec<Step>,
    numbers: HashMap<Step, usize>,
}

impl Listing {
    /// The numbers of a set's states, which are listed if they are new.
    fn members(&mut self, graph: &Graph, mut set: Bdd) -> Result<Vec<usize>> {
        let mut found = Vec::new();
        while let Some(step) = graph.space.pick(&set, None) {
            set = set.and_not(&graph.state(&step)?)?;
            found.push(*self.numbers.entry(step).or_insert_with_key(|step| {
                self.steps.push(step.clone());
                self.steps.len() - 1
            }));
            if self.steps.len() > self.limit {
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
fn condition(system: &System, graph: &Graph, inputs: Bdd) -> Result<String> {
    let (mut left, mut products) = (inputs.clone(), Vec::<String>::new());
    let variables = || {
        system
            .variables
            .iter()
            .enumerate()
            .filter(|(_, own)| own.role == Role::Input)
    };
    // Spare patterns of bits are no inputs, so a product may include them.
    let is_of_input = |own: &&Constraint| {
        own.owner
            .is_some_and(|owner| system.variables[owner].role == Role::Input)
    };
    let valid = Vec::from_iter(
        system
            .rules
            .transition
            .iter()
            .filter(is_of_input)
            .map(|own| own.signal),
    );
    let allowed = graph.space.conjunction(system, &valid)?.implies(&inputs)?;
    while let Some(step) = graph.space.pick(&left, None) {
        if products.len() == MAX_PRODUCTS {
            products.push("…".into());
            break;
        }
        let cube = |kept: &[usize]| {
            let bits = kept
                .iter()
                .flat_map(|&own| system.variables[own].bits.clone());
            let literal = |bit: usize| {
                graph
                    .space
                    .literal(Leaf {
                        variable: bit as u32,
                        time: 0,
                    })
                    .map(|own| if step[bit] { own } else { !own })
            };
            graph
                .space
                .manager
                .and_all(bits.map(literal).collect::<Result<Vec<_>>>()?)
        };
        let mut kept: Vec<usize> = variables().map(|(at, _)| at).collect();
        for at in (0..kept.len()).rev() {
            let fewer = [&kept[..at], &kept[at + 1..]].concat();
            kept = if cube(&fewer)?.entails(&allowed)? {
                fewer
            } else {
                kept
            };
        }
        left = left.and_not(&cube(&kept)?)?;
        let factor = |&own: &usize| match system.variables[own]
            .sort
            .decode(&step[system.variables[own].bits.clone()])
        {
            Value::Boolean(value) => format!(
                "{}{}",
                if value { "" } else { "!" },
                system.variables[own].name
            ),
            value => format!("{} = {value}", system.variables[own].name),
        };
        products.push(Vec::from_iter(kept.iter().map(factor)).join(" & "));
    }
    Ok(products.join(" | "))
}
