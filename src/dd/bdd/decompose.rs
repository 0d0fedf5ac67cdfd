//! Taking a function apart: into two factors, or into values for its unknowns.

use super::Bdd;
use crate::base::Result;
use crate::dd::{approximate::Technique, handle::Diagram, order::Var};
use alloc::vec::Vec;

/// How many variables are tried as the place to split at. Each try costs several operations on the
/// whole diagram, so they are spread evenly over the order.
const CANDIDATES: usize = 32;

/// The result of [`Bdd::solve_for`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Solution {
    /// Where, over the other variables, the equation can be solved.
    pub condition: Bdd,
    /// For each unknown, a function of the other variables. Together they solve it wherever that is
    /// possible.
    pub values: Vec<(Var, Bdd)>,
}

impl Bdd {
    /// Two functions whose conjunction is this one, the larger of them as small as several ways of
    /// splitting give. If no split has both smaller than the whole, they are the function and true.
    pub fn conjuncts(&self) -> Result<[Bdd; 2]> {
        let manager = self.manager();
        let support = self.support();
        let mut best = (
            [self.node_count(), 0],
            [self.clone(), manager.constant(true)],
        );
        // Any function that this one entails is a factor; the other factor only matters where the
        // first is true.
        let mut consider = |factor: Bdd| -> Result<()> {
            let other = self.simplify(&factor)?;
            let again = self.simplify(&other)?;
            let factor = if again.node_count() < factor.node_count() {
                again
            } else {
                factor
            };
            let a = factor.node_count();
            let b = other.node_count();
            if [a.max(b), a.min(b)] < best.0 {
                best = ([a.max(b), a.min(b)], [factor, other]);
            }
            Ok(())
        };
        let vars: Vec<Var> = manager
            .order()
            .into_iter()
            .filter(|var| support.binary_search(var).is_ok())
            .collect();
        for at in (0..vars.len()).step_by(vars.len().div_ceil(CANDIDATES).max(1)) {
            consider(self.exists(&vars[at..])?)?;
            consider(self.exists(&vars[..at])?)?;
            consider(self.or(&manager.literal(vars[at])?)?)?;
        }
        consider(self.superset(&Technique::Remap.into())?)?;
        Ok(best.1)
    }

    /// Two functions whose disjunction is this one; see [`Bdd::conjuncts`].
    pub fn disjuncts(&self) -> Result<[Bdd; 2]> {
        Ok((!self).conjuncts()?.map(|factor| !factor))
    }

    /// Solves the equation `self = true` for some variables.
    pub fn solve_for(&self, unknowns: &[Var]) -> Result<Solution> {
        let unknowns = self.manager().universe(unknowns, Vec::new())?;
        // Eliminate the unknowns from the last to the first, then choose values from the first to
        // the last.
        let mut condition = self.clone();
        let mut stages = Vec::new();
        for &unknown in unknowns.iter().rev() {
            let eliminated = condition.exists(&[unknown])?;
            stages.push(core::mem::replace(&mut condition, eliminated));
        }
        let mut values = Vec::new();
        for (unknown, stage) in unknowns.into_iter().zip(stages.into_iter().rev()) {
            let equation = stage.substitute(&values)?;
            let as_false = equation.cofactor(&[unknown.is(false)])?;
            let as_true = equation.cofactor(&[unknown.is(true)])?;
            // It must be true where only true works, and may be wherever false does not work alone.
            let lower = as_true.and_not(&as_false)?;
            let upper = as_false.implies(&as_true)?;
            values.push((unknown, lower.squeeze(&upper)?));
        }
        Ok(Solution { condition, values })
    }
}
