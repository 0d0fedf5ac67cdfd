//! A covering problem held in ZDDs, so that the numbers of primes and minterms do not matter.
//!
//! Several outputs become one function: each gets a variable `z`, and the function is
//! `⋀ (z ∨ output)`. A prime of that has the literal `z` for just the outputs that it does not
//! feed, as a packed cube has a bit.

use super::{
    index::Indexed,
    packed::{Cover, Space, bits_of, set},
    problem::{Problem, sums},
};
use crate::base::{Code, Error, Meter, Result, needs_whole_module};
use crate::dd::{Bdd, CubeSet, Diagram, Literal, Manager, Method, Var, Vertex};
use alloc::{format, vec, vec::Vec};
use num_bigint::BigUint;

/// The steps charged for listing one cube.
const STEPS_PER_CUBE: usize = 4;

/// The bytes that each word of a listed cube takes: its own, and as much again in an index.
const BYTES_PER_WORD: usize = 16;

pub struct Implicit {
    pub manager: Manager,
    space: Space,
    inputs: Vec<Var>,
    /// By output: its variable `z`.
    selectors: Vec<Var>,
    /// By variable: the bit of its negative literal in a packed cube, or of its output.
    bits: Vec<usize>,
    /// By output: the points to cover.
    required: Vec<Bdd>,
    /// The one function whose primes are wanted.
    allowed: Bdd,
}

impl Implicit {
    pub fn new(problem: &Problem, reorders: bool, meter: &mut Meter) -> Result<Self> {
        let space = problem.space;
        let manager = Manager::new();
        let bits = variable_order(problem);
        let mut inputs = vec![None; space.inputs];
        let mut selectors = vec![None; space.outputs];
        for &bit in &bits {
            let var = manager.declare(&format!("{bit}"))?;
            match space.output_at(bit) {
                Some(output) => selectors[output] = Some(var),
                None => inputs[bit / 2] = Some(var),
            }
        }
        let [inputs, selectors]: [Vec<Var>; 2] =
            [inputs, selectors].map(|vars| vars.into_iter().flatten().collect());
        manager.set_auto_reorder(reorders.then(|| Method::Sift.into()))?;
        let (required, allowed) = manager.metered(meter, || {
            let sums = |cover: &Indexed| sums(&cover.to_cover(), &manager, &inputs);
            let on = sums(&problem.on)?;
            let dont_care = sums(&problem.dont_care)?;
            let off = problem.off.as_ref().map(sums).transpose()?;
            let mut required = Vec::new();
            let mut clauses = Vec::new();
            for output in 0..space.outputs {
                let upper = match &off {
                    Some(off) => !&off[output],
                    None => on[output].or(&dont_care[output])?,
                };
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
        let feeds_nothing = Vec::from_iter(self.selectors.iter().map(|var| var.is(true)));
        let useless = self.manager.family([feeds_nothing])?;
        let primes = self.allowed.primes()?.difference(&useless)?;
        // From here on the order stays: every change of it would empty the cache.
        self.manager.set_auto_reorder(None)?;
        Ok(primes)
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
        let points = manager.or_all(parts)?;
        let all = manager.variables();
        let mut rows = points.minterms(&all)?;
        if !transitions {
            return Ok(rows);
        }
        for &var in &self.inputs {
            let others: Vec<Var> = all.iter().copied().filter(|&other| other != var).collect();
            rows = rows.union(&points.forall(&[var])?.minterms(&others)?)?;
        }
        Ok(rows)
    }

    /// A literal's bit in a packed cube. `¬z` has none.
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
        for bit in literals
            .into_iter()
            .filter_map(|literal| self.bit_of(literal))
        {
            set(&mut cube, bit);
        }
        cube
    }

    /// The cubes of a set, packed.
    pub fn list(&self, cubes: &CubeSet, meter: &mut Meter) -> Result<Cover> {
        let count = usize::try_from(cubes.count())
            .map_err(|_| Error::new(Code::TooLarge, "there are too many cubes to list"))?;
        meter.afford(count, BYTES_PER_WORD * self.space.words)?;
        meter.spend(count * STEPS_PER_CUBE)?;
        let graph = cubes.graph();
        let mut cover = Cover::new(self.space);
        // The low branches still to follow, and for each the words of the cube that leads to it.
        let mut pending = vec![graph.roots[0].to];
        let mut paths = vec![0; self.space.words];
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
                if let Some(bit) = self.bit_of(literal) {
                    set(&mut cube, bit);
                }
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
        needs_whole_module();
        let literal = |bit: usize| match self.space.output_at(bit) {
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
            // A prime contains the cube if it has a subset of its literals.
            let cheapest = primes.subsets_of(&alone)?.lightest(price);
            cover.push(&self.pack(cheapest.unwrap_or_default()));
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
    let space = problem.space;
    let on = problem.on.to_cover();
    let mut order = Vec::new();
    let mut is_placed = vec![false; space.inputs];
    for output in 0..space.outputs {
        order.push(space.output_bit(output));
        for cube in on.feeding(output) {
            for input in bits_of(&cube[..space.input_words]).map(|bit| bit / 2) {
                if !is_placed[input] {
                    is_placed[input] = true;
                    order.push(2 * input);
                }
            }
        }
    }
    order.extend(
        (0..space.inputs)
            .filter(|&input| !is_placed[input])
            .map(|input| 2 * input),
    );
    order
}
