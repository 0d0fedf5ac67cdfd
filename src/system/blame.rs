//! The state of a counterexample at which its property is seen to fail.

use super::{
    path::Path,
    relational::System,
    temporal::{Invariant, Question},
};

impl System {
    /// For an invariant, `AG p` or `G p`: the first state of a path at which the path itself shows
    /// that the condition is false. It cannot show that of a `p` that speaks of other paths.
    pub(super) fn failing_state(&mut self, question: &Question, path: &Path) -> Option<usize> {
        match *question {
            Question::Invariant(Invariant { holds, is_of_step }) => {
                let judged = path.steps.len() - usize::from(is_of_step);
                let cone = self.gates.cone(&[holds]);
                (0..judged).find(|&at| !path.values(&cone, at)[0])
            }
            Question::Ctl(formula) => {
                let holds = self.invariant_in(formula)?.holds;
                let cone = self.gates.cone(&[holds]);
                (0..path.steps.len()).find(|&at| !path.values(&cone, at)[0])
            }
            Question::Ltl(formula) => {
                let body = self.always(formula)?;
                self.first_state_satisfying(path, !body)
            }
            Question::Justice(_) | Question::Least(_) | Question::Most(_) => None,
        }
    }
}
