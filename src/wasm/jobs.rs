//! Jobs on a function given as text.

use super::{
    covers,
    input::Input,
    options::{self, DRAW, READ},
    output::{Output, data, merged, object},
};
use crate::base::{Budget, Error, Result};
use crate::dd::{AnyDiagram, Diagram, Manager};
use crate::draw::Drawing;
use crate::expr::{Assignment, Function, VariableOrder};
use alloc::{format, string::String, vec, vec::Vec};
use wasm_bindgen::JsValue;

type Job = fn(&Function, &Input) -> Result<JsValue>;

/// The arguments are the input, the options and, for `compare`, the second input.
pub fn run(name: &str, arguments: &Input, budget: Budget) -> Result<JsValue> {
    let (keys, job): (&str, Job) = match name {
        "read" | "compare" => ("", |function, _| Ok(object([("outputs", data(&function.outputs()))]))),
        "table" => ("", |function, _| Ok(object([("outputs", data(&function.table()?))]))),
        "canonical" => {
            ("to", |function, options| Ok(data(&function.canonical(options.get("to").optional(Input::keyword)?)?)))
        }
        "convert" => {
            ("to", |function, options| Ok(object([("text", function.write(options.get("to").keyword()?)?.output())])))
        }
        "solve" => ("", solve),
        "anf" => ("to", |function, options| {
            Ok(data(&function.algebraic_normal_form(options.get("to").optional(Input::keyword)?)?))
        }),
        "minimize" => (covers::MINIMIZE, covers::minimized),
        "primes" => ("form limit", covers::prime_list),
        "showWork" => ("form output", covers::working),
        "karnaugh" => ("form output rows columns groups", covers::map),
        "cube" => return covers::cube(&arguments.at(0)),
        "bdd" => ("order reorder draw export", bdd),
        _ => return Err(Error::argument(format!("there is no job `{name}`"))),
    };
    let options = arguments.at(1).options(&[keys, READ])?;
    let reading = options::read(&options, budget)?;
    let function = Function::read(&arguments.at(0).text()?, &reading)?;
    if name == "compare" {
        let second = Function::read(&arguments.at(2).text()?, &reading).map_err(|error| error.in_file("second"))?;
        return compare(&function, &second);
    }
    Ok(merged(described(&function), job(&function, &options)?))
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

fn assignment(variables: &[String], values: Assignment) -> JsValue {
    object(variables.iter().zip(values).map(|(name, value)| (&name[..], value.output())))
}

fn solve(function: &Function, _: &Input) -> Result<JsValue> {
    let outputs = function.solve()?.into_iter().map(|verdict| {
        let witness =
            |values: Option<Assignment>| values.map(|values| assignment(function.variables(), values)).output();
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

fn bdd(function: &Function, options: &Input) -> Result<JsValue> {
    let order = options.get("order").optional(|order| match order.value.as_string() {
        Some(name) => Error::choose("order", &name, &["declared", "dfs"])
            .map(|at| [VariableOrder::Declared, VariableOrder::DepthFirst][at].clone()),
        None => order.strings().map(VariableOrder::Given),
    })?;
    let diagrams = function.diagrams(order.as_ref(), options::reordering(options.get("reorder"))?)?;
    let manager = diagrams[0].manager();
    let outputs = diagrams.iter().zip(function.outputs());
    let outputs = outputs.map(|(f, name)| object([("name", name[..].output()), ("minterms", f.sat_count().output())]));
    let mut fields = vec![
        ("order", order_names(manager).output()),
        ("nodes", manager.node_count(&diagrams)?.output()),
        ("outputs", outputs.collect::<Vec<_>>().output()),
    ];
    let named: Vec<(&String, AnyDiagram)> =
        function.outputs().iter().zip(diagrams.iter().cloned().map(AnyDiagram::from)).collect();
    let mut files = Vec::new();
    for format in options.get("export").optional(Input::strings)?.unwrap_or_default() {
        let text = match Error::choose("format", &format, &["saved", "dddmp", "blif", "factored"])? {
            0 => manager.save(&named)?,
            1 => manager.to_dddmp(&named)?,
            2 => manager.to_blif(&named)?,
            _ => function.factored(&diagrams)?,
        };
        files.push((format, text));
    }
    fields.push(("exported", object(files.iter().map(|(format, text)| (&format[..], text[..].output())))));
    fields.push(("statistics", data(&manager.statistics())));
    let draw = options.get("draw");
    if draw.value.is_object() || draw.clone().optional(Input::boolean)? == Some(true) {
        let draw = if draw.value.is_object() { draw.options(&[DRAW])? } else { draw };
        fields.push(("drawing", drawing(&Drawing::new(&diagrams, function.outputs(), &options::draw(&draw)?)?)));
    }
    Ok(object(fields))
}

pub fn order_names(manager: &Manager) -> Vec<String> {
    let names = manager.names();
    manager.order().into_iter().map(|var| names[var.index()].clone()).collect()
}

pub fn drawing(drawing: &Drawing) -> JsValue {
    merged(
        data(drawing),
        object([("svg", drawing.svg().output()), ("dot", drawing.dot().output()), ("tikz", drawing.tikz().output())]),
    )
}
