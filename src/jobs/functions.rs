//! Questions about a function.

use super::{
    request::Request,
    shapes::{Named, options, results},
};
use crate::base::{Result, Warning};
use crate::expr::{self, Column, Function, FunctionTree, Notation};
use alloc::{string::String, vec::Vec};
use num_bigint::BigUint;

options! {
    /// How to write the formulas of a result.
    pub struct WriteOptions {
        /// The notation. By default the input's own.
        pub to: Option<Notation> = None,
    }
}

results! {
    /// How an input was read. Every answer about a function has these fields.
    pub struct Reading {
        /// Those declared, then the others as they first appear.
        pub variables: Vec<String>,
        /// The input as understood, with brackets.
        pub reading: String,
        /// `blif` for any circuit.
        #[ts(type = r#"Notation | "blif""#)]
        pub notation: Notation,
        /// What was guessed in reading, and what writing the answer has changed.
        pub warnings: Vec<Warning>,
    }

    /// The result of [`read`].
    pub struct ReadResult {
        /// How the input was read.
        #[serde(flatten)]
        pub reading: Reading,
        /// The names of the outputs.
        pub outputs: Vec<String>,
        /// The formulas as they were typed, with the place of each part. It is `None` for a table,
        /// a file or too large a formula. The option `tree` insists on one, or with `false` saves
        /// the work.
        #[ts(type = "FunctionTree | null")]
        pub tree: Option<FunctionTree>,
    }

    /// A truth table.
    pub struct Table {
        /// How the input was read.
        #[serde(flatten)]
        pub reading: Reading,
        /// Each column has `0`, `1` or `-` for each row, with the first variable most significant.
        pub outputs: Vec<Column>,
    }

    /// The result of [`convert`].
    pub struct Converted {
        /// How the input was read.
        #[serde(flatten)]
        pub reading: Reading,
        /// The function in the other notation.
        pub text: String,
    }

    /// The canonical forms.
    pub struct Canonical {
        /// How the input was read.
        #[serde(flatten)]
        pub reading: Reading,
        /// The rows and the formulas.
        #[serde(flatten)]
        pub forms: expr::Canonical,
        /// The formulas as trees, on request.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[ts(optional)]
        pub tree: Option<CanonicalTrees>,
    }

    /// The canonical forms as trees.
    pub struct CanonicalTrees {
        /// One product for each row that is 1.
        #[ts(type = "FunctionTree")]
        pub sum_of_minterms: FunctionTree,
        /// One sum for each row that is 0.
        #[ts(type = "FunctionTree")]
        pub product_of_maxterms: FunctionTree,
    }

    /// The one exclusive or of products of plain variables that a function is.
    pub struct AlgebraicNormalForm {
        /// How the input was read.
        #[serde(flatten)]
        pub reading: Reading,
        /// The products and the formulas.
        #[serde(flatten)]
        pub form: expr::AlgebraicNormalForm,
        /// The formulas as trees, on request.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[ts(optional, type = "FunctionTree")]
        pub tree: Option<FunctionTree>,
    }

    /// What one output does. Don't-cares count neither way.
    pub struct Verdict {
        /// The output.
        pub name: String,
        /// Whether it is 1 on some input.
        pub satisfiable: bool,
        /// Whether it is 0 on none.
        pub tautology: bool,
        /// On how many inputs it is 1.
        #[serde(serialize_with = "super::serialize::big")]
        #[ts(type = "bigint")]
        pub minterms: BigUint,
        /// An input on which it is 1.
        #[ts(type = "Cube | null")]
        pub true_at: Option<Named<bool>>,
        /// An input on which it is 0.
        #[ts(type = "Cube | null")]
        pub false_at: Option<Named<bool>>,
    }

    /// The result of [`solve`].
    pub struct Solved {
        /// How the input was read.
        #[serde(flatten)]
        pub reading: Reading,
        /// A verdict on each output.
        pub outputs: Vec<Verdict>,
    }
}

impl Reading {
    pub(super) fn of(function: &Function) -> Self {
        Self {
            variables: function.variables().to_vec(),
            reading: function.reading(),
            notation: function.notation(),
            warnings: function.warnings().to_vec(),
        }
    }

    /// For an answer that holds the function's text in a notation.
    pub(super) fn written(function: &Function, notation: Option<Notation>) -> Self {
        let mut reading = Self::of(function);
        reading.warnings.extend(function.write_warnings(notation));
        reading
    }
}

/// How an input is read, and nothing more.
pub fn read(request: &Request) -> Result<ReadResult> {
    let function = request.function()?;
    let tree = match request.wants_tree {
        Some(true) => Some(function.tree()?),
        None if function.is_typed() => function.tree().ok(),
        _ => None,
    };
    Ok(ReadResult {
        reading: Reading::of(&function),
        outputs: function.outputs().to_vec(),
        tree,
    })
}

/// The truth table.
pub fn table(request: &Request) -> Result<Table> {
    let function = request.function()?;
    Ok(Table {
        reading: Reading::of(&function),
        outputs: function.table()?,
    })
}

/// The function in another notation. Nothing is minimized.
pub fn convert(request: &Request, to: Notation) -> Result<Converted> {
    let function = request.function()?;
    Ok(Converted {
        text: function.write(to)?,
        reading: Reading::written(&function, Some(to)),
    })
}

/// The sum of minterms and the product of maxterms.
pub fn canonical(request: &Request, options: &WriteOptions) -> Result<Canonical> {
    let function = request.function()?;
    let trees = || {
        Ok(CanonicalTrees {
            sum_of_minterms: function.canonical_form(false)?.tree()?,
            product_of_maxterms: function.canonical_form(true)?.tree()?,
        })
    };
    Ok(Canonical {
        forms: function.canonical(options.to)?,
        reading: Reading::written(&function, options.to),
        tree: request.tree_if_wanted(trees)?,
    })
}

/// The algebraic normal form. Don't-cares are taken as 0.
pub fn anf(request: &Request, options: &WriteOptions) -> Result<AlgebraicNormalForm> {
    let function = request.function()?;
    Ok(AlgebraicNormalForm {
        form: function.algebraic_normal_form(options.to)?,
        reading: Reading::written(&function, options.to),
        tree: request.tree_if_wanted(|| function.polynomial()?.tree())?,
    })
}

/// Whether each output is satisfiable and whether it is a tautology, with witnesses.
pub fn solve(request: &Request) -> Result<Solved> {
    let function = request.function()?;
    let named = |values| Named::zip(function.variables(), values);
    let outputs = function.solve()?.into_iter().map(|found| Verdict {
        name: found.name,
        satisfiable: found.true_at.is_some(),
        tautology: found.false_at.is_none(),
        minterms: found.minterms,
        true_at: found.true_at.map(named),
        false_at: found.false_at.map(named),
    });
    Ok(Solved {
        reading: Reading::of(&function),
        outputs: outputs.collect(),
    })
}
