//! Between ADDs and BDDs.

use super::Add;
use crate::base::Result;
use crate::dd::{bdd::Bdd, handle::Diagram};

impl Bdd {
    /// 1 where the function is true, and 0 elsewhere.
    pub fn to_add(&self) -> Result<Add> {
        self.select(&self.manager().number(1.0)?, &self.manager().number(0.0)?)
    }
}

impl Add {
    /// Where the value passes a test. It is called once for each leaf, and may use the manager.
    pub fn to_bdd(&self, mut test: impl FnMut(f64) -> bool) -> Result<Bdd> {
        self.with_leaves(&mut |value| test(value).into())
    }

    /// Where the value is at least `threshold`.
    pub fn at_least(&self, threshold: f64) -> Result<Bdd> {
        self.to_bdd(|value| value >= threshold)
    }

    /// Where the value is from `low` to `high`, both included.
    pub fn between(&self, low: f64, high: f64) -> Result<Bdd> {
        self.to_bdd(|value| (low..=high).contains(&value))
    }

    /// Where a bit is set in the value, rounded down and in two's complement. Infinities and NaN
    /// have no bit set.
    pub fn bit(&self, index: usize) -> Result<Bdd> {
        self.to_bdd(|value| {
            // Whole numbers scale exactly; past bit 1024 all are the sign.
            let shifted = libm::floor(libm::ldexp(libm::floor(value), -(index.min(1024) as i32)));
            value.is_finite() && shifted != 2.0 * libm::floor(shifted / 2.0)
        })
    }
}
