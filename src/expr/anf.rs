//! The algebraic normal form: an exclusive or of products of plain variables.

use super::{
    build::check_listable,
    formula::{Formula, Gate},
    function::{Body, Definition, Function},
    notation::Notation,
};
use crate::base::{Result, Sorting, heap};
use crate::dd::{Diagram, Var};
use alloc::{string::String, vec::Vec};

/// One output in algebraic normal form.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Polynomial {
    /// The output.
    pub name: String,
    /// The products, the shortest first. An empty one is the constant 1.
    pub monomials: Vec<Vec<String>>,
}

/// The result of [`Function::algebraic_normal_form`].
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct AlgebraicNormalForm {
    /// The products of each output.
    pub outputs: Vec<Polynomial>,
    /// All outputs as formulas.
    pub text: String,
}

impl Function {
    /// The unique polynomial over GF(2), with 0 for the don't-cares, in a notation or else the
    /// input's own.
    pub fn algebraic_normal_form(&self, notation: Option<Notation>) -> Result<AlgebraicNormalForm> {
        let (function, outputs) = self.polynomials()?;
        Ok(AlgebraicNormalForm {
            outputs,
            text: function.write_like_input(notation)?,
        })
    }

    /// The [algebraic normal form](Self::algebraic_normal_form) as a function of its own.
    pub fn polynomial(&self) -> Result<Function> {
        Ok(self.polynomials()?.0)
    }

    fn polynomials(&self) -> Result<(Function, Vec<Polynomial>)> {
        let mut formula = Formula::default();
        let mut definitions = Vec::new();
        let mut outputs = Vec::new();
        for (bounds, name) in self.build(&self.own_manager()?)?.iter().zip(&self.outputs) {
            let family = bounds.on.monomials()?;
            check_listable(&family.count(), self.variables.len())?;
            // Each variable of a product is also listed by name, and is a node of the formula.
            let kept = |vars: Vec<Var>| family.manager().charge(4 * vars.len(), 0).map(|()| vars);
            let mut monomials = family.members().map(kept).collect::<Result<Vec<_>>>()?;
            heap::make_sure_of(
                monomials
                    .iter()
                    .map(Vec::len)
                    .sum::<usize>()
                    .saturating_mul(128),
            )?;
            monomials.stable_sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
            let mut product = |vars: &Vec<Var>| {
                let literals = vars
                    .iter()
                    .map(|var| formula.literal(var.index(), true))
                    .collect();
                formula.gate(Gate::And, literals)
            };
            let products = monomials.iter().map(&mut product).collect();
            definitions.push(Definition {
                value: formula.gate(Gate::Xor, products),
                dont_care: None,
            });
            let names = |vars: &Vec<Var>| {
                vars.iter()
                    .map(|var| self.variables[var.index()].clone())
                    .collect()
            };
            outputs.push(Polynomial {
                name: name.clone(),
                monomials: monomials.iter().map(names).collect(),
            });
        }
        Ok((
            self.with_body(Body::Formulas(formula, definitions)),
            outputs,
        ))
    }
}
