//! The methods of `Bdd`.

use super::{
    input::Input,
    output::{Output, object},
    session::Session,
};
use crate::base::{Error, Result};
use crate::dd::{Approximation, Bdd, Diagram, Direction, Literal, Steps, Technique, Var};
use alloc::{rc::Rc, vec, vec::Vec};
use hashbrown::HashMap;
use wasm_bindgen::JsValue;

impl Session {
    pub fn bdd_call(&self, method: &str, arguments: &Input) -> Result<JsValue> {
        let (f, first, second) = (
            self.held::<Bdd>(&arguments.at(0))?,
            arguments.at(1),
            arguments.at(2),
        );
        let g = || self.held::<Bdd>(&first);
        let result = match method {
            "iff" => f.iff(&*g()?),
            "implies" => f.implies(&*g()?),
            "andNot" => f.and_not(&*g()?),
            "exists" => f.exists(&self.vars(&first)?),
            "forall" => f.forall(&self.vars(&first)?),
            "andExists" => f.and_exists(&*g()?, &self.vars(&second)?),
            "cofactor" => f.cofactor(&self.literals(&first)?),
            "compose" => f.compose(self.var(&first)?, &*self.held(&second)?),
            "xorExists" => f.xor_exists(&*g()?, &self.vars(&second)?),
            "booleanDifference" => f.boolean_difference(self.var(&first)?),
            "substitute" => f.substitute(&self.replacements(&first)?),
            "rename" => f.rename(&self.var_pairs(&first)?),
            "swap" => f.swap(&self.var_pairs(&first)?),
            "constrain" => f.constrain(&*g()?),
            "restrict" => f.restrict(&*g()?),
            "simplify" => f.simplify(&*g()?),
            "squeeze" => f.squeeze(&*g()?),
            "subset" => f.subset(&self.approximation(first)?),
            "superset" => f.superset(&self.approximation(first)?),
            "clippedAnd" => {
                let options = second.options(&["depth direction exists"])?;
                let vars = options
                    .get("exists")
                    .optional(|vars| self.vars(vars))?
                    .unwrap_or_default();
                let direction = options
                    .get("direction")
                    .optional(Input::keyword)?
                    .unwrap_or(Direction::Subset);
                f.clipped_and_exists(&*g()?, &vars, options.get("depth").count()?, direction)
            }
            "toNext" => f.to_next(),
            "toCurrent" => f.to_current(),
            "successors" => f.successors(&*g()?, steps(second)?),
            "predecessors" => f.predecessors(&*g()?, steps(second)?),
            _ => return self.bdd_query(&f, method, arguments),
        };
        Ok(self.hold(result?))
    }

    fn bdd_query(&self, f: &Bdd, method: &str, arguments: &Input) -> Result<JsValue> {
        let (first, second) = (arguments.at(1), arguments.at(2));
        let g = || self.held::<Bdd>(&first);
        Ok(match method {
            "isTrue" => f.is_true().output(),
            "isFalse" => f.is_false().output(),
            "entails" => f.entails(&*g()?)?.output(),
            "intersects" => f.intersects(&*g()?)?.output(),
            "evaluate" => f.evaluate(self.point(&first, f.support())?).output(),
            "satCount" => f.sat_count_over(&self.vars_or_all(first)?)?.output(),
            "cubes" => self.lazily(f.cubes(), Self::cube),
            "anyCube" => f
                .any_cube()
                .map(|cube| self.cube(cube))
                .transpose()?
                .output(),
            "branch" => match f.branch() {
                Some((var, low, high)) => vec![
                    self.manager.name(var)?.output(),
                    self.hold(low),
                    self.hold(high),
                ]
                .output(),
                None => JsValue::NULL,
            },
            "equalsUnless" => f.equals_unless(&*g()?, &*self.held(&second)?)?.output(),
            "models" => self.lazily(f.models(&self.vars_or_all(first)?)?, Self::cube),
            "randomModels" => {
                let options = first.options(&["variables seed"])?;
                let seed = options.get("seed").optional(Input::whole)?.unwrap_or(0);
                self.lazily(
                    f.random_models(&self.vars_or_all(options.get("variables"))?, seed)?,
                    Self::cube,
                )
            }
            "primes" => self.hold(f.primes()?),
            "isop" => self.hold(
                f.isop(
                    first
                        .optional(|upper| self.held(upper))?
                        .as_deref()
                        .unwrap_or(f),
                )?,
            ),
            "toZdd" => self.hold(f.to_zdd(&self.vars_or_all(first)?)?),
            "monomials" => self.hold(f.monomials()?),
            "toAdd" => self.hold(f.to_add()?),
            "select" => self.hold(f.select(&self.add(&first)?, &self.add(&second)?)?),
            "selectConstant" => f
                .select_constant(&self.add(&first)?, &self.add(&second)?)?
                .output(),
            "shortestPath" => {
                // One number is the cost of the positive literal.
                let pair = |cost: &Input| {
                    cost.number()
                        .map(|cost| vec![0.0, cost])
                        .or_else(|_| cost.list(Input::number))
                };
                let costs: HashMap<Var, Vec<f64>> = first
                    .optional(|costs| self.by_var(costs, pair))?
                    .into_iter()
                    .flatten()
                    .collect();
                let cost = |literal: Literal| {
                    costs.get(&literal.var).map_or(1.0, |costs| {
                        costs
                            .get(usize::from(literal.value))
                            .copied()
                            .unwrap_or(f64::NAN)
                    })
                };
                self.measured(f.shortest_path(cost)?, "cost")?
            }
            "largestCube" => f
                .largest_cube()?
                .map(|cube| self.cube(cube))
                .transpose()?
                .output(),
            "closestCube" => self.measured(
                f.closest_cube(&*g()?)?
                    .map(|(cube, distance)| (cube, distance as f64)),
                "distance",
            )?,
            "pathCount" => f.path_count().output(),
            "density" => f.density().output(),
            "probability" => f.probability(self.chances(first)?)?.output(),
            "correlation" => f.correlation(&*g()?, self.chances(second)?)?.output(),
            "essentialLiterals" => self.cube(f.essential_literals())?,
            "unateness" => f.unateness(self.var(&first)?)?.name().output(),
            "isSymmetric" => f
                .is_symmetric(self.var(&first)?, self.var(&second)?)?
                .output(),
            "symmetries" => self.name_lists(f.symmetries()?)?,
            "twoLiteralClauses" => f
                .two_literal_clauses()?
                .into_iter()
                .map(|clause| self.cube(clause.into()))
                .collect::<Result<Vec<_>>>()?
                .output(),
            "conjuncts" => Vec::from(f.conjuncts()?.map(|part| self.hold(part))).output(),
            "disjuncts" => Vec::from(f.disjuncts()?.map(|part| self.hold(part))).output(),
            "solveFor" => {
                let solution = f.solve_for(&self.vars(&first)?)?;
                let (unknowns, values): (Vec<Var>, Vec<Bdd>) = solution.values.into_iter().unzip();
                let values: Vec<JsValue> =
                    values.into_iter().map(|value| self.hold(value)).collect();
                vec![
                    self.hold(solution.condition),
                    self.names(unknowns)?,
                    values.output(),
                ]
                .output()
            }
            "factored" => f.factored(first.keyword()?)?.output(),
            "toTree" => f.tree()?.output(),
            "write" => f.write(first.keyword()?)?.output(),
            _ => return self.diagram_call(f, method, arguments),
        })
    }

    pub fn vars_or_all(&self, variables: Input) -> Result<Vec<Var>> {
        variables.given().map_or_else(
            || Ok(self.manager.variables()),
            |variables| self.vars(&variables),
        )
    }

    fn measured(&self, found: Option<(Vec<Literal>, f64)>, measure: &str) -> Result<JsValue> {
        let fields = |(cube, amount): (Vec<Literal>, f64)| {
            Ok(object([
                ("cube", self.cube(cube)?),
                (measure, amount.output()),
            ]))
        };
        found.map(fields).transpose().map(Output::output)
    }

    /// Each variable's chance of being true; one half unless it is given.
    fn chances(&self, given: Input) -> Result<impl Fn(Var) -> f64 + use<>> {
        let chances: HashMap<Var, f64> = given
            .optional(|given| self.by_var(given, |chance| chance.number()))?
            .into_iter()
            .flatten()
            .collect();
        Ok(move |var| chances.get(&var).copied().unwrap_or(0.5))
    }

    fn approximation(&self, options: Input) -> Result<Approximation> {
        let options = options.options(&["method threshold quality bias qualityOutside"])?;
        let mut how = Approximation::from(
            options
                .get("method")
                .optional(Input::keyword)?
                .unwrap_or(Technique::Remap),
        );
        options
            .get("threshold")
            .update(&mut how.threshold, Input::count)?;
        options
            .get("quality")
            .update(&mut how.quality, Input::number)?;
        options
            .get("qualityOutside")
            .update(&mut how.quality_outside, Input::number)?;
        how.bias = options
            .get("bias")
            .optional(|bias| self.held(bias).map(Rc::unwrap_or_clone))?;
        Ok(how)
    }
}

/// Nothing for one step, a number, `"any"`, or `{ atMost }`.
fn steps(steps: Input) -> Result<Steps> {
    if steps.value.is_string() {
        return Error::choose("number of steps", &steps.string()?, &["any"]).map(|_| Steps::Any);
    }
    if steps.value.is_object() {
        return steps
            .options(&["atMost"])?
            .get("atMost")
            .whole()
            .map(Steps::AtMost);
    }
    match steps.clone().optional(Input::whole)? {
        Some(u64::MAX) => Err(steps.wrong("a finite number of steps, or \"any\"")),
        count => Ok(Steps::Exactly(count.unwrap_or(1))),
    }
}
