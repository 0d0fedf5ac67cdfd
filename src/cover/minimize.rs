//! The entry point, and its answer.

use super::{
    forms,
    options::{Form, MinimizeOptions, Mode, Objective, Phases},
    packed::{Cover, Space},
    phases,
    problem::Problem,
    strategy::{self, Outcome},
};
use crate::base::{Code, Error, Meter, Position, Result, Sorting, Warning, heap};
use crate::expr::{Function, FunctionTree};
use alloc::{format, string::String, vec, vec::Vec};

/// One term of a cover.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Term {
    /// `0`, `1` or `-` for each variable.
    pub inputs: String,
    /// `1` for each output that has the term, otherwise `0`.
    pub outputs: String,
}

/// The size of a cover.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Cost {
    /// A term counts once, however many outputs share it. Separate outputs share none.
    pub terms: usize,
    /// The literals in all terms.
    pub literals: usize,
}

/// What is proven about a cover, among all of its form with the same outputs inverted. For separate
/// outputs it is proven of each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Optimal {
    /// None has fewer terms.
    pub terms: bool,
    /// Nor has any with as few terms fewer literals.
    pub literals: bool,
}

/// The result of [`minimize`].
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(rename_all = "camelCase")
)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Minimized {
    /// The variables, in the order of [`Term::inputs`].
    pub variables: Vec<String>,
    /// The names of the outputs, in the order in which a [`Term`] has them.
    pub outputs: Vec<String>,
    /// The form of the text. Cost and proofs refer to the two-level cover behind it.
    pub form: Form,
    /// By output: whether the cover is that of its complement.
    pub inverted: Vec<bool>,
    /// Whether each output was minimized alone. Cost and proofs are then among covers that share no
    /// term.
    pub separate: bool,
    /// The cover.
    pub cubes: Vec<Term>,
    /// Its size.
    pub cost: Cost,
    /// What is proven.
    pub optimal: Optimal,
    /// Whether it is proven best by the objective that was asked for.
    pub proven: bool,
    /// No cover has fewer terms than this.
    pub lower_bound: usize,
    /// The cover as text.
    pub text: String,
    /// Those of the reading and the writing, and one if the budget ended the search.
    pub warnings: Vec<Warning>,
}

/// The smallest two-level form of a function that the options and the function's budget allow. The
/// cover is verified against the function. If the budget ends, the best cover so far is returned,
/// with a warning.
///
/// ```
/// use cofactor::cover::{MinimizeOptions, minimize};
///
/// let answer = minimize(&"a'b + ab + ab'".parse()?, &MinimizeOptions::default())?;
/// assert_eq!(answer.text, "a + b");
/// assert!(answer.optimal.terms && answer.optimal.literals);
/// # Ok::<(), cofactor::Error>(())
/// ```
pub fn minimize(function: &Function, options: &MinimizeOptions) -> Result<Minimized> {
    Job::run(function, options)?.best_answer(function, options)
}

/// The cubes that [`minimize`] gives one output, by default the first, when outputs are separate
/// and this one is not inverted. Among covers that tie, the choice depends on how the function was
/// written, so this takes the whole function and not a table of that output.
pub fn cover_of_output(
    function: &Function,
    output: Option<&str>,
    form: Form,
) -> Result<Vec<String>> {
    let at = output.map_or(Ok(0), |name| function.output_named(name))?;
    let mut inverted = function.inverted.clone();
    inverted[at] = false;
    let options = MinimizeOptions::default()
        .form(form)
        .phases(Phases::Given(inverted))
        .separate(function.outputs.len() > 1);
    let outcome = Job::run(function, &options)?.parts.swap_remove(at).outcome;
    if let Some(error) = outcome.stopped {
        return Err(error);
    }
    let terms = listed(&outcome.cover).into_iter();
    Ok(terms.map(|term| term.inputs).collect())
}

/// A function, minimized.
pub(super) struct Job {
    /// One for all outputs, or one for each if they are separate.
    pub parts: Vec<Solved>,
    pub inverted: Vec<bool>,
}

/// A problem, solved.
pub(super) struct Solved {
    pub problem: Problem,
    pub outcome: Outcome,
}

impl Job {
    pub fn run(function: &Function, options: &MinimizeOptions) -> Result<Self> {
        if options.effort.is_nan() || options.effort <= 0.0 {
            return Err(Error::argument("the effort must be above 0"));
        }
        let meter = &mut Meter::new(&function.budget, "reading the function");
        let (problems, inverted) = phases::choose(function, options, meter)?;

        // One hard output could use up the budget and leave the later ones as they came. So each
        // gets the heuristic first. That cannot make a cover hazard-free.
        let has_two_passes =
            problems.len() > 1 && options.mode != Mode::Heuristic && !options.hazard_free;
        let first_pass = MinimizeOptions {
            mode: if has_two_passes {
                Mode::Heuristic
            } else {
                options.mode
            },
            ..options.clone()
        };
        let mut parts = Vec::new();
        for problem in problems {
            parts.push(Solved {
                outcome: strategy::solve(&problem, &first_pass, meter)?,
                problem,
            });
        }
        if has_two_passes {
            for part in &mut parts {
                part.improve(options, meter)?;
            }
        }
        Ok(Self { parts, inverted })
    }

    /// Whether no cover is better, by the whole objective, than that of each part.
    pub fn is_proven(&self) -> bool {
        self.parts.iter().all(|part| part.outcome.is_best)
    }

    /// The answer with each part's own cover.
    pub fn best_answer(&self, function: &Function, options: &MinimizeOptions) -> Result<Minimized> {
        let covers: Vec<&Cover> = self.parts.iter().map(|part| &part.outcome.cover).collect();
        self.answer(function, options, &covers)
    }

    /// The answer with a cover for each part that is as good as its outcome's.
    pub fn answer(
        &self,
        function: &Function,
        options: &MinimizeOptions,
        covers: &[&Cover],
    ) -> Result<Minimized> {
        let mut cost = Cost {
            terms: 0,
            literals: 0,
        };
        let mut optimal = Optimal {
            terms: true,
            literals: true,
        };
        let mut proven = true;
        for (Solved { outcome, .. }, cover) in self.parts.iter().zip(covers) {
            let (terms, literals) = cover.cost();
            let fewest = outcome.least_terms == terms;
            let is_least = fewest
                && (literals == 0 || (outcome.is_best && options.objective != Objective::Terms));
            cost.terms += terms;
            cost.literals += literals;
            optimal.terms &= fewest;
            optimal.literals &= is_least;
            proven &=
                outcome.is_best || is_least || (fewest && options.objective == Objective::Terms);
        }

        let mut warnings = function.warnings.clone();
        warnings.extend(function.write_warnings(forms::notation(function, options)));
        let mut limits = self
            .parts
            .iter()
            .filter_map(|part| part.outcome.stopped.as_ref());
        if let Some(error) = limits.find(|error| error.code() != Code::TooLarge) {
            let message = format!("{}; this is the best cover so far", error.message());
            warnings.push(Warning::new(error.code(), Position::START, message));
        }
        let cubes = match covers {
            [cover] => listed(cover),
            _ => listed(&side_by_side(covers, function.variables.len())?),
        };
        Ok(Minimized {
            variables: function.variables.clone(),
            outputs: function.outputs.clone(),
            form: options.form,
            inverted: self.inverted.clone(),
            separate: options.separate,
            text: forms::write(function, &cubes, &self.inverted, options)?,
            cubes,
            cost,
            optimal,
            proven,
            lower_bound: self.parts.iter().map(|part| part.outcome.least_terms).sum(),
            warnings,
        })
    }
}

impl Solved {
    /// Solves the problem again, and keeps the better cover and the higher bound.
    fn improve(&mut self, options: &MinimizeOptions, meter: &mut Meter) -> Result<()> {
        let earlier = core::mem::replace(
            &mut self.outcome,
            strategy::solve(&self.problem, options, meter)?,
        );
        let rank = |cover: &Cover| options.objective.rank(cover.cost());
        self.outcome.least_terms = self.outcome.least_terms.max(earlier.least_terms);
        if !self.outcome.is_best && rank(&earlier.cover) < rank(&self.outcome.cover) {
            self.outcome.cover = earlier.cover;
        }
        Ok(())
    }
}

/// The covers of single outputs as one of them all, with no term shared.
fn side_by_side(covers: &[&Cover], inputs: usize) -> Result<Cover> {
    let space = Space::new(inputs, covers.len());
    let mut all = Cover::new(space);
    for (output, cover) in covers.iter().enumerate() {
        heap::make_sure_of(cover.len().saturating_mul(inputs + covers.len()))?;
        for cube in cover.iter() {
            all.push(&space.cube(cube, [output]));
        }
    }
    Ok(all)
}

impl Minimized {
    /// The cover of this function as trees, in the form of its text.
    pub fn tree(&self, function: &Function) -> Result<FunctionTree> {
        let fits = |term: &Term| {
            term.inputs.len() == self.variables.len() && term.outputs.len() == self.outputs.len()
        };
        let is_whole = self.cubes.iter().all(fits) && self.inverted.len() == self.outputs.len();
        if !is_whole || (&self.variables, &self.outputs) != (&function.variables, &function.outputs)
        {
            return Err(Error::argument("this is not a cover of that function"));
        }
        forms::formulas(function, &self.cubes, &self.inverted, self.form)?.tree()
    }
}

impl Term {
    pub(super) fn of(space: Space, cube: &[u64]) -> Self {
        let mut outputs = vec!['0'; space.outputs];
        for output in space.fed(cube) {
            outputs[output] = '1';
        }
        Self {
            inputs: space.cells(cube).into_iter().map(char::from).collect(),
            outputs: outputs.into_iter().collect(),
        }
    }
}

/// The terms in reading order: by their variables, a plain literal before a negated one.
pub(super) fn listed(cover: &Cover) -> Vec<Term> {
    let mut terms: Vec<Term> = cover
        .iter()
        .map(|cube| Term::of(cover.space, cube))
        .collect();
    terms.stable_sort_by(|a, b| b.cmp(a));
    terms
}
