//! The jobs of two-level minimization.

use super::{
    functions::Reading,
    request::Request,
    shapes::{options, results},
};
use crate::base::{Result, Sorting};
use crate::cover::{self, Cube, Form, MinimizeOptions, Term};
use crate::draw::{self, KarnaughOptions};
use crate::expr::{Function, FunctionTree, Notation, Tree};
use alloc::{string::String, vec::Vec};
use num_bigint::BigUint;

/// The most primes that are listed, whatever the caller's limit: each has a text and may have a
/// tree, and a function can have billions.
const MAX_LISTED_PRIMES: usize = 1 << 20;

/// More ties than a person will page through.
const DEFAULT_TIES: usize = 20;

options! {
    /// Which primes to list.
    pub struct PrimesOptions {
        /// For a form that covers zeros, they are the prime implicates.
        pub form: Form = Form::Sop,
        /// The most that are listed. 10,000 by default.
        pub limit: usize = 10_000,
    }

    /// What to show the working for.
    pub struct StepsOptions {
        /// The output to work on. By default the first.
        pub output: Option<String> = None,
        /// With [`Form::Pos`] or [`Form::Nor`], the zeros are covered.
        pub form: Form = Form::Sop,
        /// The cubes to end in, such as `0--1`: any one of the minimum covers. By default the one
        /// that `minimize` gives this output alone.
        #[serde(skip_deserializing)]
        #[ts(type = "string[]")]
        pub cover: Option<Vec<Cube>> = None,
        /// The notation of the terms and the result. By default the input's own.
        pub to: Option<Notation> = None,
    }

    /// How many of the covers that tie to give.
    pub struct TiesOptions {
        /// The most covers, with the first. 20 by default.
        pub limit: usize = DEFAULT_TIES,
    }
}

results! {
    /// A minimized function.
    pub struct Minimized {
        /// The input as understood, with brackets.
        pub reading: String,
        /// The input's notation; `blif` for any circuit.
        #[ts(type = r#"Notation | "blif""#)]
        pub notation: Notation,
        /// The cover, its cost and its proofs.
        #[serde(flatten)]
        pub cover: cover::Minimized,
        /// The text as trees, on request.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[ts(optional, type = "FunctionTree")]
        pub tree: Option<FunctionTree>,
    }

    /// A prime implicant or implicate.
    pub struct Prime {
        /// Its cube and its outputs.
        #[serde(flatten)]
        pub term: Term,
        /// The term, in the input's notation.
        pub text: String,
        /// The same as a tree, on request.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[ts(optional, type = "Tree")]
        pub tree: Option<Tree>,
    }

    /// The result of [`primes`].
    pub struct Primes {
        /// How the input was read.
        #[serde(flatten)]
        pub reading: Reading,
        /// The names of the outputs.
        pub outputs: Vec<String>,
        /// How many primes there are.
        #[serde(serialize_with = "super::serialize::big")]
        #[ts(type = "bigint")]
        pub count: BigUint,
        /// At most `limit` of them. With several outputs, each feeds all that it can.
        pub primes: Vec<Prime>,
        /// Those that alone cover some point that must be covered.
        pub essential: Vec<Prime>,
    }

    /// Minimization as it is done by hand.
    pub struct Working {
        /// How the input was read.
        #[serde(flatten)]
        pub reading: Reading,
        /// The tables, the chart and the result.
        #[serde(flatten)]
        pub working: cover::Working,
        /// The result as a tree, on request.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[ts(optional, type = "Tree")]
        pub tree: Option<Tree>,
    }

    /// A Karnaugh map, as data and as a picture.
    pub struct KarnaughMap {
        /// How the input was read.
        #[serde(flatten)]
        pub reading: Reading,
        /// The axes, the squares and the groups.
        #[serde(flatten)]
        pub map: draw::KarnaughMap,
        /// The picture.
        pub svg: String,
        /// The same for LaTeX, with the legend in its notation.
        pub tikz: String,
        /// All groups together as a tree, on request.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[ts(optional, type = "Tree")]
        pub tree: Option<Tree>,
    }
}

impl Minimized {
    fn new(function: &Function, cover: cover::Minimized, wants_tree: bool) -> Result<Self> {
        let tree = if wants_tree {
            Some(cover.tree(function)?)
        } else {
            None
        };
        Ok(Self {
            reading: function.reading(),
            notation: function.notation(),
            cover,
            tree,
        })
    }
}

/// The smallest two-level form that the options allow, verified. At a limit it gives the best cover
/// so far.
pub fn minimize(request: &Request, options: &MinimizeOptions) -> Result<Minimized> {
    let function = request.function()?;
    let cover = cover::minimize(&function, options)?;
    Minimized::new(&function, cover, request.wants_tree == Some(true))
}

/// The answer of [`minimize`], and then as many of the covers that tie with it as a small effort
/// finds. An answer that is not proven comes alone.
pub fn ties(
    request: &Request,
    options: &MinimizeOptions,
    how_many: &TiesOptions,
) -> Result<Vec<Minimized>> {
    let function = request.function()?;
    let wants_tree = request.wants_tree == Some(true);
    let covers = cover::first_ties(&function, options, how_many.limit)?.into_iter();
    covers
        .map(|cover| Minimized::new(&function, cover, wants_tree))
        .collect()
}

/// All covers of primes that tie for the best, found as they are read. The answer of [`minimize`]
/// comes first.
pub fn minimum_covers(
    request: &Request,
    options: &MinimizeOptions,
) -> Result<impl Iterator<Item = Result<Minimized>> + use<>> {
    let function = request.function()?;
    let wants_tree = request.wants_tree == Some(true);
    let covers = cover::minimum_covers(&function, options)?;
    Ok(covers.map(move |cover| Minimized::new(&function, cover?, wants_tree)))
}

/// The prime implicants or, for a form that covers zeros, implicates.
pub fn primes(request: &Request, options: &PrimesOptions) -> Result<Primes> {
    let function = request.function()?;
    let covers_zeros = options.form.covers_zeros();
    let written = |terms: &[Term]| -> Result<Vec<Prime>> {
        let cubes = Vec::from_iter(terms.iter().map(|term| term.inputs.as_bytes()));
        let texts = function.term_texts(&cubes, covers_zeros)?;
        let prime = |(term, text): (&Term, String)| {
            let tree = || function.cubes_tree(&[&term.inputs], covers_zeros);
            Ok(Prime {
                term: term.clone(),
                text,
                tree: request.tree_if_wanted(tree)?,
            })
        };
        terms.iter().zip(texts).map(prime).collect()
    };
    let all = cover::primes(&function, options.form)?;
    let mut listed = Vec::from_iter(all.iter().take(options.limit.min(MAX_LISTED_PRIMES)));
    listed.stable_sort_by(|a, b| b.cmp(a));
    Ok(Primes {
        reading: Reading::of(&function),
        outputs: function.outputs().to_vec(),
        count: all.count(),
        primes: written(&listed)?,
        essential: written(all.essential())?,
    })
}

/// The Quine-McCluskey tables, the prime implicant chart and Petrick's method, for at most 8
/// variables.
pub fn steps(request: &Request, options: &StepsOptions) -> Result<Working> {
    let function = request.function()?;
    let working = cover::show_work_towards(
        &function,
        options.output.as_deref(),
        options.form,
        options.cover.as_deref(),
        options.to,
    )?;
    let tree = request.tree_if_wanted(|| {
        let chosen = working.cover.iter().map(|&prime| &working.chart[prime]);
        let mut cubes = Vec::from_iter(chosen.map(|line| &line.cube[..]));
        cubes.stable_sort_by(|a, b| b.cmp(a));
        function.cubes_tree(&cubes, options.form.covers_zeros())
    })?;
    Ok(Working {
        reading: reading(&function, options.to),
        working,
        tree,
    })
}

/// The Karnaugh map of a function of 2 to 6 variables.
pub fn karnaugh(request: &Request, options: &KarnaughOptions) -> Result<KarnaughMap> {
    let function = request.function()?;
    let map = draw::KarnaughMap::new(&function, options)?;
    let tree = request.tree_if_wanted(|| {
        let cubes = Vec::from_iter(map.groups.iter().map(|group| &group.cube[..]));
        function.cubes_tree(&cubes, options.form.covers_zeros())
    })?;
    Ok(KarnaughMap {
        reading: reading(&function, options.to.filter(|to| to.is_formula())),
        svg: map.svg(),
        tikz: map.tikz(),
        map,
        tree,
    })
}

/// With a warning for the names that a notation, if one is asked for, has changed.
fn reading(function: &Function, notation: Option<Notation>) -> Reading {
    match notation {
        Some(_) => Reading::written(function, notation),
        None => Reading::of(function),
    }
}
