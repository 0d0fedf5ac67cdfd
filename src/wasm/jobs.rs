//! Jobs on a function given as text.

use super::{
    covers, diagrams,
    input::Input,
    netlists,
    options::{self, READ},
    output::{Output, data, merged, object},
    trees::{self, with_tree},
};
use crate::base::{Budget, Error, Result};
use crate::expr::{Assignment, Function, Notation, ReadOptions};
use crate::netlist::Netlist;
use alloc::{format, string::String, vec::Vec};
use wasm_bindgen::JsValue;

type Job = fn(&Function, &Input) -> Result<JsValue>;

/// The arguments are the input, the options and, for `compare`, the second input.
pub fn run(name: &str, arguments: &Input, budget: Budget) -> Result<JsValue> {
    let (keys, job): (&str, Job) = match name {
        "read" => ("tree", reading),
        "table" => ("", |function, _| {
            Ok(object([("outputs", data(&function.table()?))]))
        }),
        "canonical" => ("to tree", |function, options| {
            let to = options.get("to").optional(Input::keyword)?;
            let form = |dual: bool| function.canonical_form(dual)?.tree().map(Output::output);
            let trees = || {
                Ok(object([
                    ("sumOfMinterms", form(false)?),
                    ("productOfMaxterms", form(true)?),
                ]))
            };
            with_tree(
                with_write_warnings(data(&function.canonical(to)?), function, to),
                options,
                trees,
            )
        }),
        "convert" => ("to", |function, options| {
            let to = options.get("to").keyword()?;
            Ok(with_write_warnings(
                object([("text", function.write(to)?.output())]),
                function,
                Some(to),
            ))
        }),
        "solve" => ("", solve),
        "anf" => ("to tree", |function, options| {
            let to = options.get("to").optional(Input::keyword)?;
            let answer =
                with_write_warnings(data(&function.algebraic_normal_form(to)?), function, to);
            with_tree(answer, options, || function.polynomial()?.tree())
        }),
        "primes" => ("form limit tree", covers::prime_list),
        "showWork" => ("form output tree", covers::working),
        "cube" => return covers::cube(&arguments.at(0)),
        "recognize" => return Ok(crate::dd::Manager::recognize(&arguments.at(0).text()?).output()),
        "compare" => {
            let options = arguments.at(1).options(&[READ, netlists::READ])?;
            let first = read(&arguments.at(0), &options, &budget)?;
            let second = read_knowing(&arguments.at(2), &options, &budget, first.variables());
            return compare(&first, &second.map_err(|error| error.in_file("second"))?);
        }
        _ => return run_lite(name, arguments, budget),
    };
    on_function(keys, job, arguments, budget)
}

/// The jobs that `cofactor/lite` has too.
pub fn run_lite(name: &str, arguments: &Input, budget: Budget) -> Result<JsValue> {
    match name {
        "minimize" => on_function(covers::MINIMIZE, covers::minimized, arguments, budget),
        "karnaugh" => on_function(
            "form output rows columns groups tree",
            covers::map,
            arguments,
            budget,
        ),
        "bdd" => diagrams::job(arguments, budget),
        _ => Err(Error::argument(format!("there is no job `{name}`"))),
    }
}

fn on_function(keys: &str, job: Job, arguments: &Input, budget: Budget) -> Result<JsValue> {
    let options = arguments.at(1).options(&[keys, READ, netlists::READ])?;
    let function = read(&arguments.at(0), &options, &budget)?;
    Ok(merged(described(&function), job(&function, &options)?))
}

/// A function in any notation, or a circuit's.
pub fn read(input: &Input, options: &Input, budget: &Budget) -> Result<Function> {
    read_knowing(input, options, budget, &[])
}

fn read_knowing(
    input: &Input,
    options: &Input,
    budget: &Budget,
    known: &[String],
) -> Result<Function> {
    match circuit(input, options, budget)? {
        Some(netlist) => netlist.collapse(),
        None => function(input, &options::read(options, budget.clone())?, known),
    }
}

/// The circuit that an input is, if it is one.
#[inline(always)] // So that the lite module loses its callers' code for circuits.
pub fn circuit(input: &Input, options: &Input, budget: &Budget) -> Result<Option<Netlist>> {
    if trees::is_tree(input) {
        Ok(None)
    } else {
        netlists::recognized(input, options, budget)
    }
}

/// The function of a tree or a text. In a text, the `known` names are taken as whole words.
pub fn function(input: &Input, options: &ReadOptions, known: &[String]) -> Result<Function> {
    if trees::is_tree(input) {
        return trees::flattened(input)?.function(options);
    }
    Function::read_knowing(&input.text()?, options, known)
}

/// Unless the options say otherwise, there is a tree for what was typed and is not too large for
/// one.
fn reading(function: &Function, options: &Input) -> Result<JsValue> {
    let tree = match trees::is_wanted(options)? {
        Some(true) => Some(function.tree()?),
        None if function.is_typed() => function.tree().ok(),
        _ => None,
    };
    Ok(object([
        ("outputs", data(&function.outputs())),
        ("tree", tree.output()),
    ]))
}

/// How the input was read. Every answer has these fields.
pub fn described(function: &Function) -> JsValue {
    object([
        ("variables", data(&function.variables())),
        ("reading", function.reading().output()),
        ("notation", function.notation().name().output()),
        ("warnings", data(&function.warnings())),
    ])
}

/// An answer that holds the function's text, with the warnings of both reading and writing.
fn with_write_warnings(
    answer: JsValue,
    function: &Function,
    notation: Option<Notation>,
) -> JsValue {
    let warnings = [function.warnings(), &function.write_warnings(notation)].concat();
    merged(answer, object([("warnings", data(&warnings))]))
}

fn assignment(variables: &[String], values: Assignment) -> JsValue {
    object(
        variables
            .iter()
            .zip(values)
            .map(|(name, value)| (&name[..], value.output())),
    )
}

fn solve(function: &Function, _: &Input) -> Result<JsValue> {
    let outputs = function.solve()?.into_iter().map(|verdict| {
        let witness = |values: Option<Assignment>| {
            values
                .map(|values| assignment(function.variables(), values))
                .output()
        };
        object([
            ("name", verdict.name.output()),
            ("satisfiable", verdict.true_at.is_some().output()),
            ("tautology", verdict.false_at.is_none().output()),
            ("minterms", verdict.minterms.output()),
            ("trueAt", witness(verdict.true_at)),
            ("falseAt", witness(verdict.false_at)),
        ])
    });
    Ok(object([("outputs", outputs.collect::<Vec<_>>().output())]))
}

fn compare(first: &Function, second: &Function) -> Result<JsValue> {
    let comparison = first.compare(second)?;
    let counterexample = comparison.difference.map(|difference| {
        object([
            ("output", difference.output.output()),
            ("inputs", assignment(&comparison.variables, difference.at)),
            ("first", difference.first.output()),
            ("second", (!difference.first).output()),
        ])
    });
    Ok(object([
        ("equivalent", counterexample.is_none().output()),
        ("variables", comparison.variables.output()),
        ("counterexample", counterexample.output()),
        ("first", described(first)),
        ("second", described(second)),
    ]))
}
