//! The methods of `Bdd`. Its connectives are in `Session::connect`.

use super::{
    arguments::{Argument, arguments},
    calls::{Context, calls},
    deserialize::OptionReader,
    handles::{ByVar, Lazy, Literals, VarsOrAll, copyable},
    input::Input,
    options::{Options, special_parts},
    output::data_outputs,
};
use crate::base::{Error, Result};
use crate::dd::{
    Add, Approximation, Bdd, CubeSet, Diagram, Direction, Literal, Steps, Technique, Unateness,
    Var, Zdd,
};
use crate::expr::{FunctionTree, Notation};
use alloc::{string::String, vec::Vec};
use hashbrown::HashMap;
use num_bigint::BigUint;

calls! {
    pub const BDD = "bdd", |context| {
        iff(f: Bdd, g: Bdd) -> Bdd = f.iff(&g)?;
        implies(f: Bdd, g: Bdd) -> Bdd = f.implies(&g)?;
        andNot(f: Bdd, g: Bdd) -> Bdd = f.and_not(&g)?;
        isTrue(f: Bdd) -> bool = f.is_true();
        isFalse(f: Bdd) -> bool = f.is_false();
        entails(f: Bdd, g: Bdd) -> bool = f.entails(&g)?;
        intersects(f: Bdd, g: Bdd) -> bool = f.intersects(&g)?;
        equalsUnless(f: Bdd, g: Bdd, free: Bdd) -> bool = f.equals_unless(&g, &free)?;
        evaluate(f: Bdd, at: Literals) -> bool = f.evaluate(at.point(&f.support(), context)?);
        branch(f: Bdd) -> Option<(Var, (Bdd, Bdd))> =
            f.branch().map(|(var, low, high)| (var, (low, high)));

        exists(f: Bdd, vars: Vec<Var>) -> Bdd = f.exists(&vars)?;
        forall(f: Bdd, vars: Vec<Var>) -> Bdd = f.forall(&vars)?;
        andExists(f: Bdd, g: Bdd, vars: Vec<Var>) -> Bdd = f.and_exists(&g, &vars)?;
        xorExists(f: Bdd, g: Bdd, vars: Vec<Var>) -> Bdd = f.xor_exists(&g, &vars)?;
        booleanDifference(f: Bdd, variable: Var) -> Bdd = f.boolean_difference(variable)?;
        cofactor(f: Bdd, values: Literals) -> Bdd = f.cofactor(&values.0)?;
        compose(f: Bdd, variable: Var, g: Bdd) -> Bdd = f.compose(variable, &g)?;
        substitute(f: Bdd, replacements: ByVar<Bdd>) -> Bdd = f.substitute(&replacements.0)?;
        rename(f: Bdd, pairs: ByVar<Var>) -> Bdd = f.rename(&pairs.0)?;
        swap(f: Bdd, pairs: ByVar<Var>) -> Bdd = f.swap(&pairs.0)?;

        constrain(f: Bdd, care: Bdd) -> Bdd = f.constrain(&care)?;
        restrict(f: Bdd, care: Bdd) -> Bdd = f.restrict(&care)?;
        simplify(f: Bdd, care: Bdd) -> Bdd = f.simplify(&care)?;
        squeeze(f: Bdd, upper: Bdd) -> Bdd = f.squeeze(&upper)?;
        subset(f: Bdd, how: Options<Approximation>) -> Bdd = f.subset(&how.0)?;
        superset(f: Bdd, how: Options<Approximation>) -> Bdd = f.superset(&how.0)?;
        clippedAnd(f: Bdd, g: Bdd, how: Options<Clipping>) -> Bdd =
            f.clipped_and_exists(&g, &how.0.exists, how.0.depth, how.0.direction)?;

        toNext(f: Bdd) -> Bdd = f.to_next()?;
        toCurrent(f: Bdd) -> Bdd = f.to_current()?;
        successors(f: Bdd, relation: Bdd, steps: Steps) -> Bdd = f.successors(&relation, steps)?;
        predecessors(f: Bdd, relation: Bdd, steps: Steps) -> Bdd =
            f.predecessors(&relation, steps)?;

        satCount(f: Bdd, vars: VarsOrAll) -> BigUint = f.sat_count_over(&vars.0)?;
        pathCount(f: Bdd) -> BigUint = copyable(&f, context)?.path_count();
        density(f: Bdd) -> f64 = copyable(&f, context)?.density();
        probability(f: Bdd, given: Option<ByVar<f64>>) -> f64 = f.probability(chances(given))?;
        correlation(f: Bdd, g: Bdd, given: Option<ByVar<f64>>) -> f64 =
            f.correlation(&g, chances(given))?;

        cubes(f: Bdd) -> Lazy<Literals> = Lazy::new(f.cubes().map(Literals));
        anyCube(f: Bdd) -> Option<Literals> = f.any_cube().map(Literals);
        models(f: Bdd, vars: VarsOrAll) -> Lazy<Literals> =
            Lazy::new(f.models(&vars.0)?.map(Literals));
        randomModels(f: Bdd, how: Options<Sampling>) -> Lazy<Literals> =
            Lazy::new(f.random_models(&how.0.variables, how.0.seed)?.map(Literals));
        shortestPath(f: Bdd, given: Option<ByVar<Costs>>) -> Option<(Literals, f64)> =
            f.shortest_path(costs(given))?.map(|(cube, cost)| (Literals(cube), cost));
        largestCube(f: Bdd) -> Option<Literals> = f.largest_cube()?.map(Literals);
        closestCube(f: Bdd, g: Bdd) -> Option<(Literals, usize)> =
            f.closest_cube(&g)?.map(|(cube, distance)| (Literals(cube), distance));

        essentialLiterals(f: Bdd) -> Literals =
            Literals(copyable(&f, context)?.essential_literals());
        unateness(f: Bdd, variable: Var) -> Unateness = f.unateness(variable)?;
        isSymmetric(f: Bdd, x: Var, y: Var) -> bool = f.is_symmetric(x, y)?;
        symmetries(f: Bdd) -> Vec<Vec<Var>> = f.symmetries()?;
        twoLiteralClauses(f: Bdd) -> Vec<Literals> =
            f.two_literal_clauses()?.into_iter().map(|pair| Literals(pair.into())).collect();
        conjuncts(f: Bdd) -> (Bdd, Bdd) = f.conjuncts()?.into();
        disjuncts(f: Bdd) -> (Bdd, Bdd) = f.disjuncts()?.into();
        solveFor(f: Bdd, unknowns: Vec<Var>) -> (Bdd, Vec<(Var, Bdd)>) =
            f.solve_for(&unknowns).map(|solution| (solution.condition, solution.values))?;

        primes(f: Bdd) -> CubeSet = f.primes()?;
        isop(f: Bdd, upper: Option<Bdd>) -> CubeSet = f.isop(upper.as_ref().unwrap_or(&f))?;
        toZdd(f: Bdd, vars: VarsOrAll) -> Zdd = f.to_zdd(&vars.0)?;
        monomials(f: Bdd) -> Zdd = f.monomials()?;
        toAdd(f: Bdd) -> Add = f.to_add()?;
        select(f: Bdd, high: Add, low: Add) -> Add = f.select(&high, &low)?;
        selectConstant(f: Bdd, high: Add, low: Add) -> Option<f64> =
            f.select_constant(&high, &low)?;
        factored(f: Bdd, notation: Notation) -> String = f.factored(notation)?;
        write(f: Bdd, notation: Notation) -> String = f.write(notation)?;
        toTree(f: Bdd) -> FunctionTree = f.tree()?;
    }
}

data_outputs!(Unateness);

struct Clipping {
    depth: usize,
    direction: Direction,
    exists: Vec<Var>,
}

struct Sampling {
    variables: Vec<Var>,
    seed: u64,
}

/// An option that may be left out.
fn or<T: Argument>(
    reader: &mut OptionReader,
    name: &'static str,
    default: T,
    context: &Context,
) -> Result<T> {
    Ok(reader.field::<Option<T>>(name, context)?.unwrap_or(default))
}

// These hold diagrams or variables, so they are no plain data.
special_parts! {
    Approximation: "ApproximationOptions" = |reader, context| {
        let mut how = Self::from(or(reader, "method", Technique::Remap, context)?);
        how.threshold = or(reader, "threshold", how.threshold, context)?;
        how.quality = or(reader, "quality", how.quality, context)?;
        how.bias = reader.field("bias", context)?;
        how.quality_outside = or(reader, "qualityOutside", how.quality_outside, context)?;
        Ok(how)
    };
    Clipping: "ClippingOptions" = |reader, context| Ok(Self {
        depth: reader.field("depth", context)?,
        direction: or(reader, "direction", Direction::Subset, context)?,
        exists: or(reader, "exists", Vec::new(), context)?,
    });
    Sampling: "{ variables?: Iterable<Variable>; seed?: number }" = |reader, context| Ok(Self {
        variables: reader.field::<VarsOrAll>("variables", context)?.0,
        seed: or(reader, "seed", 0, context)?,
    });
}

super::arguments::keyword_arguments!(Direction, Technique);

/// The costs of a variable's negative and its positive literal.
struct Costs(Vec<f64>);

arguments! {
    Steps: "Steps" = |input, context| steps(input, context);
    Costs: "number | readonly [number, number]" = |input, context| match input.value.as_f64() {
        Some(of_positive) => Ok(Self([0.0, of_positive].into())),
        None => Vec::read(input, context).map(Self),
    };
}

/// Nothing for one step, a number, `"any"`, or `{ atMost }`.
fn steps(given: &Input, context: &Context) -> Result<Steps> {
    if given.value.is_string() {
        return Error::choose("number of steps", &given.string()?, &["any"]).map(|_| Steps::Any);
    }
    if given.value.is_object() {
        let most = OptionReader::read(given, |reader| reader.field("atMost", context))?;
        return Ok(Steps::AtMost(most));
    }
    match Option::read(given, context)? {
        Some(u64::MAX) => Err(given.wrong("a finite number of steps, or \"any\"")),
        count => Ok(Steps::Exactly(count.unwrap_or(1))),
    }
}

fn table<T>(given: Option<ByVar<T>>) -> HashMap<Var, T> {
    given.map(|given| given.0).into_iter().flatten().collect()
}

/// Each variable's chance of being true; one half unless it is given.
fn chances(given: Option<ByVar<f64>>) -> impl Fn(Var) -> f64 {
    let chances = table(given);
    move |var| chances.get(&var).copied().unwrap_or(0.5)
}

/// Each literal's cost; 1 unless it is given. A pair that is too short gives NaN, which is refused.
fn costs(given: Option<ByVar<Costs>>) -> impl Fn(Literal) -> f64 {
    let costs = table(given);
    move |literal| match costs.get(&literal.var) {
        Some(Costs(pair)) => *pair.get(usize::from(literal.value)).unwrap_or(&f64::NAN),
        None => 1.0,
    }
}
