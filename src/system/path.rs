//! A path in bits, of a system or of a machine.

use crate::circuit::Cone;
use alloc::vec::Vec;

/// A value for each bit: a state, with the inputs of the step that leaves it.
pub(crate) type Valuation = Vec<bool>;

/// At least one state. In a lasso the last state is that at `loop_start` again.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Path {
    pub steps: Vec<Valuation>,
    pub loop_start: Option<usize>,
}

impl Path {
    pub fn at(step: Valuation) -> Self {
        Self {
            steps: Vec::from([step]),
            loop_start: None,
        }
    }

    pub fn last(&self) -> &Valuation {
        &self.steps[self.steps.len() - 1]
    }

    /// Goes on along a path that starts in the last state.
    pub fn join(&mut self, rest: Self) {
        self.steps.pop();
        self.loop_start = rest.loop_start.map(|start| start + self.steps.len());
        self.steps.extend(rest.steps);
    }

    /// A cone's roots at one step.
    pub fn values(&self, cone: &Cone, at: usize) -> Vec<bool> {
        cone.evaluate(&mut |leaf| {
            self.steps
                .get(at + leaf.time as usize)
                .is_some_and(|step| step[leaf.index()])
        })
    }
}
