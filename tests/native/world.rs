//! A manager over six variables, beside bit-mask truth tables: bit `r` of a mask is the value at
//! the point whose variable `v` is bit `v` of `r`.

use cofactor::base::Random;
use cofactor::dd::{Literal, Method, Var};
use cofactor::{Bdd, Manager};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::cell::RefCell;

pub const WIDTH: usize = 6;
pub const ROWS: std::ops::Range<usize> = 0..64;

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

pub fn has(mask: u64, bit: usize) -> bool {
    mask >> bit & 1 == 1
}

pub fn mask_of(test: impl Fn(usize) -> bool) -> u64 {
    ROWS.filter(|&row| test(row)).map(|row| 1 << row).sum()
}

pub fn variable(at: usize) -> u64 {
    mask_of(|row| row >> at & 1 == 1)
}

pub fn cofactor(mask: u64, at: usize, value: bool) -> u64 {
    mask_of(|row| has(mask, row & !(1 << at) | usize::from(value) << at))
}

/// Quantifies the variables whose bits are in `set`.
pub fn exists(mask: u64, set: usize) -> u64 {
    mask_of(|row| {
        ROWS.into_iter()
            .any(|other| other & !set == row & !set && has(mask, other))
    })
}

pub fn cube_mask(literals: &[Literal]) -> u64 {
    literals.iter().fold(u64::MAX, |mask, literal| {
        mask & (variable(literal.var.index()) ^ if literal.value { 0 } else { u64::MAX })
    })
}

/// Dense, sparse and constant functions, and ones that ignore some variables.
pub fn function() -> impl Strategy<Value = u64> {
    (any::<[u64; 3]>(), 0..8, 0..64usize, any::<bool>()).prop_map(
        |([a, b, c], shape, set, flip)| {
            let mask = match shape {
                0 => 0,
                1 | 2 => a,
                3 => a & b,
                4 => a & b & c,
                5 => exists(a & b & c, set),
                6 => exists(a & b, set & c as usize),
                _ => a & variable(set % WIDTH) & !variable(set / 11),
            };
            if flip { !mask } else { mask }
        },
    )
}

pub struct World {
    pub m: Manager,
    pub vars: Vec<Var>,
    random: RefCell<Random>,
}

impl World {
    pub fn new(seed: u64) -> Self {
        let m = Manager::new();
        let vars = ["a", "b", "c", "d", "e", "f"]
            .map(|name| m.declare(name).unwrap())
            .to_vec();
        Self {
            m,
            vars,
            random: RefCell::new(Random::new(seed)),
        }
    }

    /// Collects or reorders at random, then checks the store.
    pub fn shake(&self) {
        let random = &mut *self.random.borrow_mut();
        match random.below(6) {
            0 => self.m.collect().unwrap(),
            1 => self
                .m
                .reorder([Method::Sift, Method::Group, Method::Window3][random.below(3)])
                .unwrap(),
            2 | 3 => {
                let mut order = self.vars.clone();
                random.shuffle(&mut order);
                self.m.set_order(&order).unwrap();
            }
            _ => {}
        }
        self.m.check().unwrap();
    }

    pub fn point(&self, row: usize) -> Vec<Literal> {
        self.vars
            .iter()
            .map(|var| var.is(row >> var.index() & 1 == 1))
            .collect()
    }

    pub fn set(&self, set: usize) -> Vec<Var> {
        self.vars
            .iter()
            .copied()
            .filter(|var| set >> var.index() & 1 == 1)
            .collect()
    }

    pub fn bdd(&self, mask: u64) -> Bdd {
        let f = self
            .m
            .or_all(
                ROWS.filter(|&row| has(mask, row))
                    .map(|row| self.m.cube(&self.point(row)).unwrap()),
            )
            .unwrap();
        self.shake();
        f
    }

    pub fn mask(&self, f: &Bdd) -> u64 {
        self.shake();
        mask_of(|row| f.evaluate(|var| row >> var.index() & 1 == 1))
    }

    /// Every cube over the variables.
    pub fn cubes(&self) -> Vec<Vec<Literal>> {
        let cube = |code: usize| {
            let digit = |var: &Var| code / 3usize.pow(var.index() as u32) % 3;
            self.vars
                .iter()
                .filter(|var| digit(var) < 2)
                .map(|var| var.is(digit(var) == 1))
                .collect()
        };
        (0..729).map(cube).collect()
    }
}

/// The nodes of some functions under an order, with complement edges: their distinct cofactors up
/// to negation.
pub fn nodes_under(masks: &[u64], order: &[usize]) -> usize {
    let mut seen = std::collections::BTreeSet::from([0]);
    let mut layer = masks.to_vec();
    for &at in order {
        seen.extend(layer.iter().map(|&mask| mask.min(!mask)));
        layer = layer
            .iter()
            .flat_map(|&mask| [cofactor(mask, at, false), cofactor(mask, at, true)])
            .collect();
        layer.sort_unstable();
        layer.dedup();
    }
    seen.len()
}
