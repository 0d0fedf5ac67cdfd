//! Listing a function's cubes, one at a time.

use super::Bdd;
use crate::base::Sorting;
use crate::dd::order::Literal;
use alloc::{vec, vec::Vec};

impl Bdd {
    /// Disjoint cubes whose sum is the function: its paths, low branches first. The literals of
    /// each are in the order of declaration. The manager may be used, and reordered, between two
    /// items.
    pub fn cubes(&self) -> Cubes {
        Cubes {
            pending: vec![(self.clone(), 0, None)],
            path: Vec::new(),
        }
    }

    /// One cube on which the function is true, if there is any.
    pub fn any_cube(&self) -> Option<Vec<Literal>> {
        self.cubes().next()
    }
}

/// The iterator of [`Bdd::cubes`].
#[derive(Clone, Debug)]
pub struct Cubes {
    /// Cofactors still to list, each with the length of its path and the literal that ends it.
    pending: Vec<(Bdd, usize, Option<Literal>)>,
    path: Vec<Literal>,
}

impl Iterator for Cubes {
    type Item = Vec<Literal>;

    fn next(&mut self) -> Option<Vec<Literal>> {
        loop {
            let (f, depth, literal) = self.pending.pop()?;
            self.path.truncate(depth);
            self.path.extend(literal);
            if let Some((var, low, high)) = f.branch() {
                let depth = self.path.len();
                self.pending.extend([
                    (high, depth, Some(var.is(true))),
                    (low, depth, Some(var.is(false))),
                ]);
            } else if f.is_true() {
                let mut cube = self.path.clone();
                cube.stable_sort();
                return Some(cube);
            }
        }
    }
}
