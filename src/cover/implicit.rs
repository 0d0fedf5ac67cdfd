//! A covering problem held in ZDDs, so that the numbers of primes and minterms do not matter.
//!
//! Several outputs become one function: each gets a variable `z`, and the function is
//! `⋀ (z ∨ output)`. A prime of that has the literal `z` for just the outputs that it does not
//! feed, as a packed cube has a bit.

use super::{
    packed::{Cover, Space, bits_of, set},
    problem::{Problem, sums},
};
use crate::base::{Code, Error, Meter, Result};
use crate::dd::{Bdd, CubeSet, Diagram, Literal, Manager, Method, Var, Vertex};
use alloc::{format, vec, vec::Vec};
use num_bigint::BigUint;

pub struct Implicit {
    pub manager: Manager,
    space: Space,
    inputs: Vec<Var>,
    selectors: Vec<Var>,
    /// By variable: the bit of its negative literal in a packed cube, or of its output.
    bits: Vec<usize>,
    /// By output: the points to cover.
    required: Vec<Bdd>,
    allowed: Bdd,
}

impl Implicit {
    pub fn new(problem: &Problem, reorders: bool, meter: &mut Meter) -> Result<Self> {
        let (space, manager) = (problem.space, Manager::new());
        let bits = variable_order(problem);
        let (mut inputs, mut selectors) = (vec![None; space.inputs], vec![None; space.outputs]);
        for &bit in &bits {
            let slot = bit
                .checked_sub(space.output_bit(0))
                .map_or_else(|| &mut inputs[bit / 2], |output| &mut selectors[output]);
            *slot = Some(manager.declare(&format!("{bit}"))?);
        }
        let [inputs, selectors]: [Vec<Var>; 2] =
            [inputs, selectors].map(|vars| vars.into_iter().flatten().collect());
        manager.set_auto_reorder(reorders.then(|| Method::Sift.into()))?;
        let (required, allowed) = manager.metered(meter, || {
            let sums = |cover: &super::index::Indexed| sums(&cover.to_cover(), &manager, &inputs);
            let (on, dont_care, off) = (
                sums(&problem.on)?,
                sums(&problem.dont_care)?,
                problem.off.as_ref().map(sums).transpose()?,
            );
            let (mut required, mut clauses) = (Vec::new(), Vec::new());
            for output in 0..space.outputs {
                let upper = off.as_ref().map_or_else(
                    || on[output].or(&dont_care[output]),
                    |off| Ok(!&off[output]),
                )?;
                required.push(on[output].and_not(&dont_care[output])?);
                clauses.push(upper.or(&manager.literal(selectors[output])?)?);
            }
            Ok((required, manager.and_all(clauses)?))
        })?;
        Ok(Self {
            manager,
            space,
            inputs,
            selectors,
            bits,
            required,
            allowed,
        })
    }

    /// All primes that feed an output.
    pub fn primes(&self) -> Result<CubeSet> {
        // From here on the order stays: every change of it would empty the cache.
        let idle = self.manager.family([Vec::from_iter(
            self.selectors.iter().map(|var| var.is(true)),
        )])?;
        let primes = self.allowed.primes()?.difference(&idle)?;
        self.manager.set_auto_reorder(None).map(|()| primes)
    }

    /// The points to cover, each for one output. With `transitions`, also each pair of neighbouring
    /// points.
    pub fn rows(&self, transitions: bool) -> Result<CubeSet> {
        let manager = &self.manager;
        let mut parts = Vec::new();
        for (output, required) in self.required.iter().enumerate() {
            let selected: Vec<Literal> = self
                .selectors
                .iter()
                .enumerate()
                .map(|(at, var)| var.is(at != output))
                .collect();
            parts.push(required.and(&manager.cube(&selected)?)?);
        }
        let (points, all) = (manager.or_all(parts)?, manager.variables());
        let mut rows = points.minterms(&all)?;
        for &var in self.inputs.iter().filter(|_| transitions) {
            let others: Vec<Var> = all.iter().copied().filter(|&other| other != var).collect();
            rows = rows.union(&points.forall(&[var])?.minterms(&others)?)?;
        }
        Ok(rows)
    }

    fn bit_of(&self, literal: Literal) -> Option<usize> {
        let bit = self.bits[literal.var.index()];
        if bit < self.space.output_bit(0) {
            Some(bit + usize::from(literal.value))
        } else {
            literal.value.then_some(bit)
        }
    }

    pub fn pack(&self, literals: Vec<Literal>) -> Vec<u64> {
        let mut cube = vec![0; self.space.words];
        literals
            .into_iter()
            .filter_map(|literal| self.bit_of(literal))
            .for_each(|bit| set(&mut cube, bit));
        cube
    }

    /// The cubes of a set, packed.
    pub fn list(&self, cubes: &CubeSet, meter: &mut Meter) -> Result<Cover> {
        let count = usize::try_from(cubes.count())
            .map_err(|_| Error::new(Code::TooLarge, "there are too many cubes to list"))?;
        meter.afford(count, 16 * self.space.words)?;
        meter.spend(count * 4)?;
        let (graph, mut cover) = (cubes.graph(), Cover::new(self.space));
        let (mut pending, mut paths) = (vec![graph.roots[0].to], vec![0; self.space.words]);
        while let Some(mut vertex) = pending.pop() {
            let mut cube = paths.split_off(pending.len() * self.space.words);
            while let Vertex::Branch {
                literal, low, high, ..
            } = graph.vertices[vertex]
            {
                if graph.vertices[low.to] != Vertex::Leaf(0.0) {
                    pending.push(low.to);
                    paths.extend_from_slice(&cube);
                }
                self.bit_of(literal).inspect(|&bit| set(&mut cube, bit));
                vertex = high.to;
            }
            if graph.vertices[vertex] == Vertex::Leaf(1.0) {
                cover.push(&cube);
            }
        }
        Ok(cover)
    }

    /// For each cube, the prime with the fewest literals that contains it.
    pub fn cheapest_primes(&self, cubes: &Cover, primes: &CubeSet) -> Result<Cover> {
        let literal = |bit: usize| match bit.checked_sub(self.space.output_bit(0)) {
            Some(output) => self.selectors[output].is(true),
            None => self.inputs[bit / 2].is(bit % 2 == 1),
        };
        let mut cover = Cover::new(self.space);
        for cube in cubes.iter() {
            let alone = self
                .manager
                .family::<Literal>([bits_of(cube).map(literal).collect::<Vec<_>>()])?;
            let price = |literal: Literal| {
                usize::from(self.bits[literal.var.index()] < self.space.output_bit(0))
            };
            cover.push(
                &self.pack(
                    primes
                        .subsets_of(&alone)?
                        .lightest(price)
                        .unwrap_or_default(),
                ),
            );
        }
        Ok(cover)
    }
}

/// Whether a set has at most this many cubes.
pub fn at_most(cubes: &CubeSet, count: usize) -> bool {
    cubes.count() <= BigUint::from(count)
}

/// The bits of the variables from the top down. Each output stands just above the inputs that it is
/// the first to need, so that outputs with little in common do not multiply each other's nodes.
fn variable_order(problem: &Problem) -> Vec<usize> {
    let (space, on) = (problem.space, problem.on.to_cover());
    let (mut order, mut is_placed) = (Vec::new(), vec![false; space.inputs]);
    for output in 0..space.outputs {
        order.push(space.output_bit(output));
        let used = on
            .feeding(output)
            .flat_map(|cube| bits_of(&cube[..space.input_words]));
        order.extend(
            used.filter(|bit| !core::mem::replace(&mut is_placed[bit / 2], true))
                .map(|bit| bit & !1),
        );
    }
    order.extend(
        (0..space.inputs)
            .filter(|&input| !is_placed[input])
            .map(|input| 2 * input),
    );
    order
}
