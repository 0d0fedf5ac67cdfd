//! The methods of `Add`.

use super::{
    arguments::keyword_arguments,
    calls::calls,
    handles::{ByVar, Literals, copyable},
};
use crate::base::Result;
use crate::dd::{Add, Bdd, Diagram, Dyadic, Monadic, Var};
use alloc::vec::Vec;

calls! {
    pub const ADD = "add", |context| {
        apply(f: Add, operation: Dyadic, g: Add) -> Add = f.apply(operation, &g)?;
        transform(f: Add, operation: Monadic) -> Add = f.transform(operation)?;
        map(f: Add, leaves: Vec<f64>) -> Add = with_leaves(copyable(&f, context)?, &leaves)?;
        abstract(f: Add, operation: Dyadic, vars: Vec<Var>) -> Add =
            f.abstract_over(operation, &vars)?;
        matrixProduct(f: Add, g: Add, inner: Vec<Var>) -> Add = f.matrix_product(&g, &inner)?;
        triangle(f: Add, g: Add, inner: Vec<Var>) -> Add = f.triangle(&g, &inner)?;

        cofactor(f: Add, values: Literals) -> Add = f.cofactor(&values.0)?;
        compose(f: Add, variable: Var, g: Bdd) -> Add = f.compose(variable, &g)?;
        substitute(f: Add, replacements: ByVar<Bdd>) -> Add = f.substitute(&replacements.0)?;
        rename(f: Add, pairs: ByVar<Var>) -> Add = f.rename(&pairs.0)?;
        constrain(f: Add, care: Bdd) -> Add = f.constrain(&care)?;
        restrict(f: Add, care: Bdd) -> Add = f.restrict(&care)?;

        evaluate(f: Add, at: Literals) -> f64 = f.evaluate(at.point(&f.support(), context)?);
        asConstant(f: Add) -> Option<f64> = f.as_constant();
        constantOn(f: Add, care: Bdd) -> Option<f64> = f.constant_on(&care)?;
        leaves(f: Add) -> Vec<f64> = copyable(&f, context)?.leaves();
        least(f: Add) -> f64 = copyable(&f, context)?.least();
        greatest(f: Add) -> f64 = copyable(&f, context)?.greatest();
        isClose(f: Add, g: Add, tolerance: f64) -> bool = f.is_close(&g, tolerance)?;
        isAtMost(f: Add, g: Add) -> bool = f.is_at_most(&g)?;
        atLeast(f: Add, threshold: f64) -> Bdd = f.at_least(threshold)?;
        between(f: Add, low: f64, high: f64) -> Bdd = f.between(low, high)?;
        bit(f: Add, index: usize) -> Bdd = f.bit(index)?;
    }
}

keyword_arguments!(Dyadic, Monadic);

/// The function with new values, given in the order of its leaves.
fn with_leaves(f: &Add, new: &[f64]) -> Result<Add> {
    let old = f.leaves();
    f.map(|value| {
        let place = old.binary_search_by(|leaf| leaf.total_cmp(&value));
        *place.ok().and_then(|at| new.get(at)).unwrap_or(&value)
    })
}
