//! The prime implicants of a function.

use super::{
    implicit::Implicit,
    minimize::{Term, listed},
    options::Form,
    packed::Space,
    problem::Problem,
};
use crate::base::{Meter, Result};
use crate::dd::CubeSet;
use crate::expr::Function;
use alloc::{vec, vec::Vec};
use num_bigint::BigUint;

/// All primes of a function, held implicitly. With several outputs, each feeds all that it can.
pub struct Primes {
    implicit: Implicit,
    space: Space,
    all: CubeSet,
    essential: Vec<Term>,
}

/// The primes of the ones and don't-cares or, for a form that covers zeros, of the zeros and
/// don't-cares.
pub fn primes(function: &Function, form: Form) -> Result<Primes> {
    let meter = &mut Meter::new(&function.budget, "finding the primes");
    let problem = Problem::new(
        function,
        &vec![form.covers_zeros(); function.outputs.len()],
        meter,
    )?;
    let implicit = Implicit::new(&problem, problem.is_wide(), meter)?;
    let (all, essential) = implicit.manager.metered(meter, || {
        let all = implicit.primes()?;
        let essential = implicit
            .rows(false)?
            .dominant_rows(&all)?
            .intersection(&all)?;
        Ok((all, essential))
    })?;
    Ok(Primes {
        essential: listed(&implicit.list(&essential, meter)?),
        implicit,
        space: problem.space,
        all,
    })
}

impl Primes {
    /// How many there are.
    pub fn count(&self) -> BigUint {
        self.all.count()
    }

    /// Those that alone cover some point that must be covered.
    pub fn essential(&self) -> &[Term] {
        &self.essential
    }

    /// All of them, one at a time.
    pub fn iter(&self) -> impl Iterator<Item = Term> {
        self.all
            .members()
            .map(|literals| Term::of(self.space, &self.implicit.pack(literals)))
    }
}
