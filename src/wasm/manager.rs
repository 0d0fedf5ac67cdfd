//! The methods of `Manager`.

use super::{
    arguments::{SafeInteger, Text, arguments},
    calls::{Context, calls},
    circuits::wire,
    deserialize,
    handles::{Lazy, Literals},
    options::{self, JobOptions, Options, WithTree, binding_options, parts, special_parts},
    output::data_outputs,
};
use crate::base::{Budget, Result, function_name, given};
use crate::circuit::{Circuit, Domain, Word, WordOptions};
use crate::cover::MinimizeOptions;
use crate::dd::{Add, AnyDiagram, Bdd, CubeSet, Kind, Reordering, Statistics, Var, Zdd};
use crate::draw::{DrawOptions, Drawing};
use crate::expr::{Function, ReadOptions};
use crate::jobs::{self, Source};
use crate::netlist::Netlist;
use alloc::{rc::Rc, string::String, vec::Vec};

calls! {
    pub const MANAGER = "manager", |context| {
        limits(budget: Budget) -> () = context.manager()?.set_budget(&budget);
        collect() -> () = context.manager()?.collect()?;
        check() -> () = context.manager()?.check()?;
        statistics() -> Statistics = context.manager()?.statistics();
        nodeCount(diagrams: Vec<AnyDiagram>) -> usize =
            context.manager()?.graph_of_any(&diagrams)?.vertices.len();

        variables() -> Vec<String> = context.manager()?.names();
        order() -> Vec<String> = jobs::order_names(context.manager()?);
        setOrder(vars: Vec<Var>) -> () = context.manager()?.set_order(&vars)?;
        reorder(how: Option<ReorderChoice>) -> () = if let Some(ReorderChoice(Some(how))) = how {
            context.manager()?.reorder(how)?;
        };
        setAutoReorder(how: Option<ReorderChoice>) -> () =
            context.manager()?.set_auto_reorder(how.and_then(|how| how.0))?;
        group(vars: Vec<Var>) -> () = context.manager()?.group(&vars)?;
        ungroup(variable: Var) -> () = context.manager()?.ungroup(variable)?;
        groups() -> Vec<Vec<Var>> = context.manager()?.groups();
        variablePair(name: String) -> (Var, Var) = context.manager()?.declare_pair(&name)?;
        pair(current: Var, next: Var) -> () = context.manager()?.pair(current, next)?;
        pairs() -> Vec<(Var, Var)> = context.manager()?.pairs();

        constant(value: bool) -> Bdd = context.manager()?.constant(value);
        variable(name: String) -> Bdd = context.manager()?.variable(&name)?;
        cube(values: Literals) -> Bdd = context.manager()?.cube(&values.0)?;
        and(operands: Vec<Bdd>) -> Bdd = context.manager()?.and_all(operands)?;
        or(operands: Vec<Bdd>) -> Bdd = context.manager()?.or_all(operands)?;
        parse(input: Source, options: Options<ReadOptions>) -> Bdd =
            context.manager()?.only_output(&function(&input, options.0, context)?)?;
        parseAll(input: Source, options: Options<ReadOptions>) -> Vec<(String, Bdd)> =
            context.manager()?.all_outputs(function(&input, options.0, context)?)?;
        wire(circuit: Rc<Circuit>, signal: usize) -> Bdd =
            wire(&circuit, signal)?.to_bdd(context.manager()?)?;
        localBdd(netlist: Netlist, net: String) -> Bdd =
            netlist.local_bdd(&net, context.manager()?)?;
        globalBdds(netlist: Netlist, nets: Vec<String>) -> Vec<Bdd> =
            netlist.global_bdds(&nets, context.manager()?)?;

        family(sets: Vec<Vec<Var>>) -> Zdd = context.manager()?.family(sets)?;
        cubeSet(cubes: Vec<Literals>) -> CubeSet =
            context.manager()?.family(Vec::from_iter(cubes.into_iter().map(|cube| cube.0)))?;
        powerSet(vars: Vec<Var>) -> Zdd = context.manager()?.power_set(&vars)?;
        combinations(vars: Vec<Var>, size: usize) -> Zdd =
            context.manager()?.combinations(&vars, size)?;

        number(value: f64) -> Add = context.manager()?.number(value)?;
        walsh(rows: Vec<Var>, columns: Vec<Var>) -> Add =
            context.manager()?.walsh(&rows, &columns)?;
        hamming(rows: Vec<Var>, columns: Vec<Var>) -> Add =
            context.manager()?.hamming(&rows, &columns)?;
        residue(bits: Vec<Var>, modulus: u64) -> Add = context.manager()?.residue(&bits, modulus)?;

        words(names: Vec<String>, width: usize, options: Options<WordOptions>) -> Vec<Word<Bdd>> =
            context.manager()?.words(&names, width, options.0)?;
        wordOf(bits: Vec<Bdd>, options: Options<Signedness>) -> Word<Bdd> =
            Word::new(bits, options.0.signed)?;
        range(name: String, low: SafeInteger, high: SafeInteger, options: Options<DomainOptions>)
            -> Domain = context.manager()?.range(&name, low.0..=high.0, options.0.next)?;
        enumeration(name: String, labels: Vec<String>, options: Options<DomainOptions>) -> Domain =
            context.manager()?.enumeration(&name, &labels, options.0.next)?;

        save(diagrams: Vec<AnyDiagram>, names: Vec<String>) -> String =
            context.manager()?.save(&named(diagrams, &names))?;
        toDddmp(diagrams: Vec<AnyDiagram>, names: Vec<String>) -> String =
            context.manager()?.to_dddmp(&named(diagrams, &names))?;
        toBlif(diagrams: Vec<AnyDiagram>, names: Vec<String>) -> String =
            context.manager()?.to_blif(&named(diagrams, &names))?;
        load(input: Text) -> Vec<(String, (Kind, AnyDiagram))> = {
            let loaded = context.manager()?.load(&input.0)?.into_iter();
            loaded.map(|(name, diagram)| (name, (diagram.kind(), diagram))).collect()
        };
        draw(diagrams: Vec<AnyDiagram>, names: Vec<String>, options: Options<DrawOptions>)
            -> jobs::Drawing = {
            let manager = context.manager()?;
            let names = Vec::from_iter(names.iter().map(String::as_str));
            Drawing::of_graph(manager, &manager.graph_of_any(&diagrams)?, &names, &options.0)?.into()
        };

        minimumCovers(input: Source, options: JobOptions<WithTree, TieOptions>)
            -> Lazy<jobs::Minimized> = {
            let (request, TieOptions(options)) = options.split(input);
            Lazy::fallible(jobs::minimum_covers(&request, &options)?)
        };
    }
}

binding_options! {
    /// How to declare a variable with finitely many values.
    pub struct DomainOptions {
        /// Give each bit a next-state variable.
        next: bool,
    }

    /// How to read some bits as a number.
    pub struct Signedness {
        /// Two's complement.
        signed: bool,
    }
}

/// Those of `minimize`, but for the two on how hard to search: ties are searched to the end.
struct TieOptions(MinimizeOptions);

#[derive(serde::Deserialize)]
#[serde(transparent)]
struct ReorderChoice(#[serde(deserialize_with = "given::switched")] Option<Reordering>);

parts!(DomainOptions, DrawOptions, Signedness, WordOptions);

special_parts! {
    TieOptions: r#"Omit<MinimizeOptions, "mode" | "effort">"# = |reader, _| {
        let options = reader.fields()?;
        reader.forget(&["mode", "effort"]);
        Ok(Self(options))
    };
}

arguments! {
    Budget: "CoreLimits" = |input, _| options::budget(input);
    ReorderChoice: "Reordering" = |input, _| deserialize::value(input);
}

data_outputs!(Kind, Statistics, jobs::Drawing);

/// A function whose text may use the manager's variables as whole words.
fn function(source: &Source, mut options: ReadOptions, context: &Context) -> Result<Function> {
    options.budget = context.budget.clone();
    source.function(&options, &context.manager()?.names())
}

/// Diagrams with their names; without any, they are `f`, or `f1`, `f2` and so on.
fn named(diagrams: Vec<AnyDiagram>, names: &[String]) -> Vec<(String, AnyDiagram)> {
    let count = diagrams.len();
    let name = |at: usize| match names.get(at) {
        Some(name) => name.clone(),
        None => function_name(at, count),
    };
    (0..count).map(name).zip(diagrams).collect()
}
