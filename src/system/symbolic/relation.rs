//! The transition relation as a product of clusters, with each variable quantified as soon as no
//! cluster needs it.

use super::space::{Space, cube_of};
use crate::base::Result;
use crate::dd::{Bdd, Diagram, Var};
use alloc::{vec, vec::Vec};

/// Conjuncts are joined while their product has at most this many nodes.
const CLUSTER_NODES: usize = 2000;

/// How many variables of supports are weighed in ordering the parts. Past that, only the first few
/// compete.
const ORDERING_EFFORT: usize = 20_000_000;

pub(crate) struct Relation {
    clusters: Vec<Bdd>,
    forward: Schedule,
    backward: Schedule,
    /// A set of states, and a backward schedule that is right within it.
    narrowed: Option<(Bdd, Schedule)>,
}

/// Clusters in the order of their use, each with the cube of the variables that go with it.
struct Schedule(Vec<(Bdd, Bdd)>);

impl Relation {
    pub fn new(space: &Space, conjuncts: Vec<Bdd>) -> Result<Self> {
        let (leaving, arriving) = (
            [&space.states[..], &space.inputs].concat(),
            [&space.next[..], &space.inputs].concat(),
        );
        let mut clusters = vec![space.manager.constant(true)];
        for (conjunct, _) in in_order_of_use(space, &conjuncts, &leaving) {
            let last = clusters.len() - 1;
            let sizes = [clusters[last].node_count(), conjunct.node_count()];
            let (small, large) = (sizes[0].min(sizes[1]), sizes[0].max(sizes[1]));
            // A small conjunct joins a large cluster too, if that grows little: each cluster costs
            // a pass.
            let product = (large <= CLUSTER_NODES || small <= CLUSTER_NODES / 16)
                .then(|| clusters[last].and(&conjunct))
                .transpose()?;
            match product.filter(|own| {
                own.node_count()
                    <= if large <= CLUSTER_NODES {
                        CLUSTER_NODES
                    } else {
                        large + large / 4
                    }
            }) {
                Some(product) => clusters[last] = product,
                None if clusters[last].is_true() => clusters[last] = conjunct,
                None => clusters.push(conjunct),
            }
        }
        drop(conjuncts);
        let schedule = |vars: &[Var]| {
            let steps = in_order_of_use(space, &clusters, vars).into_iter();
            steps
                .map(|(cluster, vars)| Ok((cluster, cube_of(&space.manager, &vars)?)))
                .collect::<Result<_>>()
                .map(Schedule)
        };
        Ok(Self {
            forward: schedule(&leaving)?,
            backward: schedule(&arriving)?,
            narrowed: None,
            clusters,
        })
    }

    /// Simplifies the steps back into a set, such as the reachable states.
    pub fn narrow(&mut self, care: &Bdd) -> Result<()> {
        let simplified = |(cluster, vars): &(Bdd, Bdd)| {
            let own = cluster.restrict(care)?;
            let is_smaller = own.node_count() < cluster.node_count();
            Ok((if is_smaller { own } else { cluster.clone() }, vars.clone()))
        };
        self.narrowed = Some((
            care.clone(),
            Schedule(
                self.backward
                    .0
                    .iter()
                    .map(simplified)
                    .collect::<Result<_>>()?,
            ),
        ));
        Ok(())
    }

    pub fn clusters(&self) -> &[Bdd] {
        &self.clusters
    }

    /// The states that one step leads to from a set, which may also constrain the inputs and the
    /// next state.
    pub fn successors(&self, space: &Space, states: &Bdd) -> Result<Bdd> {
        space.unprimed(&self.forward.product(states)?)
    }

    /// Some of them: `conjoin` may give less than `∃ vars. product ∧ cluster`.
    pub fn some_successors(
        &self,
        space: &Space,
        states: &Bdd,
        conjoin: &mut dyn FnMut(&Bdd, &Bdd, &Bdd) -> Result<Bdd>,
    ) -> Result<Bdd> {
        space.unprimed(
            &self
                .forward
                .0
                .iter()
                .try_fold(states.clone(), |product, (cluster, vars)| {
                    conjoin(&product, cluster, vars)
                })?,
        )
    }

    /// The states of `within` that one of some steps leaves. They are given over the next state,
    /// and may constrain the rest too.
    pub fn sources(&self, steps: &Bdd, within: &Bdd) -> Result<Bdd> {
        let schedule = match &self.narrowed {
            Some((care, narrowed)) if !within.intersects(&!care)? => narrowed,
            _ => &self.backward,
        };
        schedule.product(steps)?.and(within)
    }

    /// The inputs of those among some steps that lead from one state, at time 0, to another, at
    /// time 1.
    pub fn inputs_between(&self, from: &Bdd, to: &Bdd, steps: &Bdd) -> Result<Bdd> {
        let ends = from.and(to)?;
        self.clusters
            .iter()
            .try_fold(steps.constrain(&ends)?, |inputs, cluster| {
                inputs.and(&cluster.constrain(&ends)?)
            })
    }
}

impl Schedule {
    fn product(&self, start: &Bdd) -> Result<Bdd> {
        start.manager().charge(16 * self.0.len(), 0)?;
        self.0
            .iter()
            .try_fold(start.clone(), |product, (cluster, vars)| {
                product.and_exists_cube(cluster, vars)
            })
    }
}

/// The parts, each with the variables that can be quantified once it is in the product. Next comes
/// the part that lets the most go and brings the fewest in (after Geist and Beer, and Ranjan and
/// others).
fn in_order_of_use(space: &Space, parts: &[Bdd], quantified: &[Var]) -> Vec<(Bdd, Vec<Var>)> {
    let count = space.manager.variables().len();
    let (mut is_quantified, mut is_present, mut users) =
        (vec![false; count], vec![false; count], vec![0usize; count]);
    quantified
        .iter()
        .for_each(|var| (is_quantified[var.index()], is_present[var.index()]) = (true, true));
    space
        .inputs
        .iter()
        .for_each(|var| is_present[var.index()] = false);
    let mut left: Vec<(&Bdd, Vec<Var>)> = parts.iter().map(|part| (part, part.support())).collect();
    left.iter()
        .flat_map(|(_, support)| support)
        .for_each(|var| users[var.index()] += 1);
    let mut unused: Vec<Var> = quantified
        .iter()
        .copied()
        .filter(|var| users[var.index()] == 0)
        .collect();
    let (mut order, window) = (
        Vec::new(),
        1 + ORDERING_EFFORT / (1 + users.iter().sum::<usize>()),
    );
    while !left.is_empty() {
        let gain = |support: &[Var]| -> f64 {
            let of = |var: &Var| {
                let leaves = if is_quantified[var.index()] {
                    1.0 / (users[var.index()] * users[var.index()]) as f64
                } else {
                    0.0
                };
                leaves - f64::from(u8::from(!is_present[var.index()]))
            };
            support.iter().map(of).sum()
        };
        let best = (0..left.len().min(window))
            .rev()
            .map(|at| (gain(&left[at].1), at))
            .max_by(|a, b| a.0.total_cmp(&b.0));
        let (part, mut support) = left.remove(best.map_or(0, |best| best.1));
        support.retain(|var| {
            (users[var.index()], is_present[var.index()]) = (users[var.index()] - 1, true);
            users[var.index()] == 0 && is_quantified[var.index()]
        });
        support.append(&mut unused);
        order.push((part.clone(), support));
    }
    order
}
