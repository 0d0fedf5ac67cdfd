//! A small system's states and steps, listed one by one.

use super::{
    machine::{Step, System},
    reach::Symbolic,
    space::Space,
};
use crate::base::{Code, Error, Result};
use crate::dd::{Bdd, Literal};
use alloc::{format, string::String, vec::Vec};
use hashbrown::HashMap;

/// The most products that the condition of a transition shows.
const MAX_PRODUCTS: usize = 4;

/// The reachable states of a system, in the order of a breadth-first search.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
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

impl System {
    pub(crate) fn state_graph_with(&self, limit: usize, label: &dyn Fn(&Step) -> String) -> Result<StateGraph> {
        let symbolic = Symbolic::new(self, Space::new(self, &self.budget)?)?;
        let (space, mut graph) = (&symbolic.space, StateGraph::default());
        let outputs = space.diagrams(self, &Vec::from_iter(self.definitions.iter().map(|definition| definition.1)))?;
        let (mut steps, mut numbers) = (Vec::new(), HashMap::new());
        let mut members = |steps: &mut Vec<Step>, mut set: Bdd| {
            let mut found = Vec::new();
            while let Some(step) = space.pick(&set) {
                set = set.and_not(&space.state(&step, 0)?)?;
                found.push(*numbers.entry(step).or_insert_with_key(|step| {
                    steps.push(step.clone());
                    steps.len() - 1
                }));
                if steps.len() > limit {
                    return Err(Error::new(
                        Code::TooLarge,
                        format!("there are more than {limit} states, too many for a graph"),
                    ));
                }
            }
            Ok(found)
        };
        let (initial, bits) = (members(&mut steps, symbolic.initial.clone())?.len(), space.bits());
        while let Some(step) = steps.get(graph.states.len()) {
            let (from, state) = (graph.states.len(), space.state(step, 0)?);
            let here = outputs.iter().map(|output| output.constrain(&state)).collect::<Result<Vec<_>>>()?;
            let named = |is_on: &dyn Fn(&Bdd) -> Result<bool>| {
                let names = self.definitions.iter().zip(&here);
                names
                    .filter_map(|((name, _), output)| is_on(output).map(|on| on.then(|| name.clone())).transpose())
                    .collect::<Result<_>>()
            };
            graph.states.push(State {
                label: label(step),
                initial: from < initial,
                outputs: named(&|output| Ok(output.is_true()))?,
            });
            for to in members(&mut steps, symbolic.relation.successors(space, &state)?)? {
                let inputs = symbolic.relation.inputs_between(&state, &space.state(&steps[to], 1)?)?;
                let literal = |own: Literal| {
                    format!("{}{}", if own.value { "" } else { "!" }, self.bits[bits[own.var.index()]].name)
                };
                let product = |mut cube: Vec<Literal>| {
                    cube.sort_by_key(|own| bits[own.var.index()]);
                    cube.into_iter().map(literal).collect::<Vec<_>>().join(" & ")
                };
                let mut products: Vec<String> =
                    inputs.isop(&inputs)?.members().take(MAX_PRODUCTS + 1).map(product).collect();
                products.get_mut(MAX_PRODUCTS).into_iter().for_each(|last| *last = "…".into());
                let outputs = named(&|output| Ok(!output.is_true() && inputs.entails(output)?))?;
                graph.transitions.push(Transition { from, to, condition: products.join(" | "), outputs });
            }
        }
        Ok(graph)
    }
}
