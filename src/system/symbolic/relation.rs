//! The transition relation as a product of clusters, with each variable quantified as soon as no
//! cluster needs it.

use super::space::{Space, cube_of};
use crate::base::Result;
use crate::dd::{Bdd, Diagram, Var};
use alloc::{vec, vec::Vec};

/// Conjuncts are joined while their product has at most this many nodes. Fewer clusters mean fewer
/// passes for an image, and smaller ones let variables go earlier.
const CLUSTER_NODES: usize = 2000;

/// Since each cluster costs a pass, a conjunct of at most this many nodes joins a larger cluster too,
/// if that grows by at most one part in `TOLERATED_GROWTH`.
const SMALL_CONJUNCT_NODES: usize = CLUSTER_NODES / 16;
const TOLERATED_GROWTH: usize = 4;

/// What a pass over a cluster is charged even if the cache has its result.
const STEPS_PER_CLUSTER: usize = 16;

/// How many variables of supports are weighed in ordering the parts. Past that, only the first few
/// compete.
const ORDERING_EFFORT: usize = 20_000_000;

#[derive(Clone)]
pub(crate) struct Relation {
    clusters: Vec<Bdd>,
    forward: Schedule,
    backward: Schedule,
    /// A set of states, and a backward schedule that is right within it.
    narrowed: Option<(Bdd, Schedule)>,
}

/// Clusters in the order of their use, each with the cube of the variables that go with it.
#[derive(Clone)]
struct Schedule(Vec<(Bdd, Bdd)>);

impl Relation {
    pub fn new(space: &Space, conjuncts: &[Bdd]) -> Result<Self> {
        let leaving = [&space.states[..], &space.inputs].concat();
        let arriving = [&space.next[..], &space.inputs].concat();
        let mut clusters = vec![space.manager.constant(true)];
        for (conjunct, _) in in_order_of_use(space, conjuncts, &leaving) {
            let last = clusters.len() - 1;
            match joined(&clusters[last], &conjunct)? {
                Some(product) => clusters[last] = product,
                None => clusters.push(conjunct),
            }
        }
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
        if self
            .narrowed
            .as_ref()
            .is_some_and(|(known, _)| known == care)
        {
            return Ok(());
        }
        let mut schedule = self.backward.clone();
        for (cluster, _) in &mut schedule.0 {
            let restricted = cluster.restrict(care)?;
            if restricted.node_count() < cluster.node_count() {
                *cluster = restricted;
            }
        }
        self.narrowed = Some((care.clone(), schedule));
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
        let mut product = states.clone();
        for (cluster, vars) in &self.forward.0 {
            product = conjoin(&product, cluster, vars)?;
        }
        space.unprimed(&product)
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
        start
            .manager()
            .charge(STEPS_PER_CLUSTER * self.0.len(), 0)?;
        self.0
            .iter()
            .try_fold(start.clone(), |product, (cluster, vars)| {
                product.and_exists_cube(cluster, vars)
            })
    }
}

/// The product of a cluster and a conjunct, if it makes a good cluster.
fn joined(cluster: &Bdd, conjunct: &Bdd) -> Result<Option<Bdd>> {
    if cluster.is_true() {
        return Ok(Some(conjunct.clone()));
    }
    let sizes = [cluster.node_count(), conjunct.node_count()];
    let large = sizes[0].max(sizes[1]);
    let max_nodes = if large <= CLUSTER_NODES {
        CLUSTER_NODES
    } else if sizes[0].min(sizes[1]) <= SMALL_CONJUNCT_NODES {
        large + large / TOLERATED_GROWTH
    } else {
        return Ok(None);
    };
    let product = cluster.and(conjunct)?;
    Ok((product.node_count() <= max_nodes).then_some(product))
}

/// The parts, each with the variables that can be quantified once it is in the product. Next comes
/// the part that lets the most go and brings the fewest in (after Geist and Beer, and Ranjan and
/// others).
fn in_order_of_use(space: &Space, parts: &[Bdd], quantified: &[Var]) -> Vec<(Bdd, Vec<Var>)> {
    let count = space.manager.variables().len();
    let mut is_quantified = vec![false; count];
    let mut is_present = vec![false; count];
    let mut users = vec![0usize; count];
    for var in quantified {
        is_quantified[var.index()] = true;
        is_present[var.index()] = true;
    }
    for var in &space.inputs {
        is_present[var.index()] = false;
    }
    let mut left: Vec<(&Bdd, Vec<Var>)> = parts.iter().map(|part| (part, part.support())).collect();
    for var in left.iter().flat_map(|(_, support)| support) {
        users[var.index()] += 1;
    }
    let mut unused: Vec<Var> = quantified
        .iter()
        .copied()
        .filter(|var| users[var.index()] == 0)
        .collect();
    let window = 1 + ORDERING_EFFORT / (1 + users.iter().sum::<usize>());
    let mut order = Vec::new();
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
            users[var.index()] -= 1;
            is_present[var.index()] = true;
            users[var.index()] == 0 && is_quantified[var.index()]
        });
        support.append(&mut unused);
        order.push((part.clone(), support));
    }
    order
}
