//! A function's models: all of them in turn, or at random.

use super::{Bdd, Cubes};
use crate::base::{Random, Result};
use crate::dd::{
    graph::{Graph, Link, Vertex},
    handle::Diagram,
    order::{Literal, Var},
};
use alloc::vec::Vec;
use num_bigint::BigUint;

impl Bdd {
    /// Every model over these variables, which must include the support. Literals are in the order
    /// of declaration.
    pub fn models(&self, vars: &[Var]) -> Result<Models> {
        let model = self
            .manager()
            .universe(vars, self.support())?
            .into_iter()
            .map(Literal::from)
            .collect();
        Ok(Models {
            cubes: self.cubes(),
            model,
            free: Vec::new(),
        })
    }

    /// An endless series of models over these variables, each drawn with exactly equal chances.
    /// Empty if the function is false.
    pub fn random_models(&self, vars: &[Var], seed: u64) -> Result<RandomModels> {
        let vars = self.manager().universe(vars, self.support())?;
        let graph = self.0.copy(Self::KIND)?;
        Ok(RandomModels {
            counts: ModelCounts::new(&graph),
            graph,
            vars,
            random: Random::new(seed),
        })
    }
}

/// The iterator of [`Bdd::models`].
#[derive(Clone, Debug)]
pub struct Models {
    cubes: Cubes,
    model: Vec<Literal>,
    /// The places in `model` that the present cube leaves free. They count upwards in binary.
    free: Vec<usize>,
}

impl Iterator for Models {
    type Item = Vec<Literal>;

    fn next(&mut self) -> Option<Vec<Literal>> {
        if let Some(digit) = self.free.iter().rposition(|&at| !self.model[at].value) {
            for &at in self.free[digit..].iter() {
                self.model[at].value ^= true;
            }
            return Some(self.model.clone());
        }
        let mut cube = self.cubes.next()?.into_iter().peekable();
        self.free.clear();
        for (at, literal) in self.model.iter_mut().enumerate() {
            let fixed = cube.next_if(|fixed| fixed.var == literal.var);
            literal.value = fixed.is_some_and(|fixed| fixed.value);
            if fixed.is_none() {
                self.free.push(at);
            }
        }
        Some(self.model.clone())
    }
}

/// The iterator of [`Bdd::random_models`].
#[derive(Clone, Debug)]
pub struct RandomModels {
    graph: Graph,
    counts: ModelCounts,
    vars: Vec<Var>,
    random: Random,
}

impl Iterator for RandomModels {
    type Item = Vec<Literal>;

    fn next(&mut self) -> Option<Vec<Literal>> {
        let mut model: Vec<Literal> = self
            .vars
            .iter()
            .map(|var| var.is(self.random.bits() & 1 == 1))
            .collect();
        let mut link = self.graph.roots[0];
        while let Some((literal, low, high)) = self.graph.follow(link) {
            let [zeros, ones] = self.counts.of_both(low, high);
            let value = random_below(&(&zeros + ones), &mut self.random) >= zeros;
            model[self.vars.binary_search(&literal.var).ok()?].value = value;
            link = if value { high } else { low };
        }
        (!link.negated).then_some(model)
    }
}

/// A uniformly random number below a bound that is not 0.
pub(crate) fn random_below(bound: &BigUint, random: &mut Random) -> BigUint {
    let digits = bound.bits().div_ceil(32);
    loop {
        let drawn = BigUint::new((0..digits).map(|_| random.bits() as u32).collect())
            >> (32 * digits - bound.bits());
        if drawn < *bound {
            return drawn;
        }
    }
}

/// The share of assignments that satisfy each vertex, as `count / 2^height`, where the height is
/// the longest path.
#[derive(Clone, Debug)]
struct ModelCounts(Vec<(BigUint, usize)>);

impl ModelCounts {
    fn new(graph: &Graph) -> Self {
        Self(
            graph.fold(|vertex, counts: &[(BigUint, usize)]| match *vertex {
                Vertex::Leaf(_) => (1u32.into(), 0),
                Vertex::Branch { low, high, .. } => {
                    let height = counts[low.to].1.max(counts[high.to].1);
                    (
                        scaled(counts, low, height) + scaled(counts, high, height),
                        height + 1,
                    )
                }
            }),
        )
    }

    /// The models of a vertex's two children, over equally many variables.
    fn of_both(&self, low: Link, high: Link) -> [BigUint; 2] {
        [low, high].map(|link| self.over(link, self.0[low.to].1.max(self.0[high.to].1)))
    }

    /// The models over `width` variables, which is at least the height.
    fn over(&self, link: Link, width: usize) -> BigUint {
        scaled(&self.0, link, width)
    }
}

fn scaled(counts: &[(BigUint, usize)], link: Link, width: usize) -> BigUint {
    let (count, height) = &counts[link.to];
    let models = count << (width - height);
    if link.negated {
        (BigUint::from(1u32) << width) - models
    } else {
        models
    }
}
