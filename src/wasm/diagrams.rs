//! The job that builds, counts, draws and exports the BDDs of a function or a circuit.

use super::{
    IS_LITE,
    input::Input,
    jobs::{self, described},
    netlists,
    options::{self, DRAW, READ},
    output::{Output, data, merged, object},
    trees::with_tree,
};
use crate::base::{Budget, Code, Error, Position, Result, Warning};
use crate::dd::{AnyDiagram, Bdd, Diagram, Manager, Reordering};
use crate::draw::Drawing;
use crate::expr::Function;
use alloc::{format, string::String, vec, vec::Vec};
use wasm_bindgen::JsValue;

pub fn job(arguments: &Input, budget: Budget) -> Result<JsValue> {
    let keys = if IS_LITE {
        "order reorder draw tree"
    } else {
        "order orderFile reorder draw tree export"
    };
    let options = arguments.at(1).options(&[keys, READ, netlists::READ])?;
    let (order, reordering) = (
        options::order(&options)?,
        options::reordering(options.get("reorder"))?,
    );
    let Some(netlist) = jobs::circuit(&arguments.at(0), &options, &budget)? else {
        let mut function =
            jobs::function(&arguments.at(0), &options::read(&options, budget)?, &[])?;
        let diagrams = function.first_diagrams(order.as_ref(), reordering.is_some())?;
        reorder(diagrams[0].manager(), reordering, &mut function)?;
        return answer(
            &function,
            diagrams[0].manager(),
            &diagrams,
            diagrams.len(),
            &options,
        );
    };
    let built = netlist.first_diagrams(order.as_ref(), reordering.is_some())?;
    let mut function = netlist.function_of(Vec::new());
    reorder(&built.manager, reordering, &mut function)?;
    let outputs = built.outputs.len();
    let diagrams: Vec<Bdd> = built
        .outputs
        .into_iter()
        .chain(built.next_states)
        .map(|(_, f)| f)
        .collect();
    let answer = answer(&function, &built.manager, &diagrams, outputs, &options)?;
    Ok(merged(
        answer,
        object([(
            "reading",
            format!("the circuit `{}`", netlist.name()).output(),
        )]),
    ))
}

/// A search that is stopped leaves the best order so far, and a warning with the function.
fn reorder(
    manager: &Manager,
    reordering: Option<Reordering>,
    function: &mut Function,
) -> Result<()> {
    let Some(reordering) = reordering else {
        return Ok(());
    };
    match manager.reorder(reordering) {
        Err(error) if matches!(error.code(), Code::Cancelled | Code::TimeLimit) => {
            let message = format!("{}; this is the best order so far", error.message());
            function
                .warnings
                .push(Warning::new(error.code(), Position::START, message));
            function.set_budget(&manager.budget().overtime());
            manager.set_budget(&function.budget);
            Ok(())
        }
        outcome => outcome,
    }
}

/// The diagrams after the first `outputs` are next states.
fn answer(
    function: &Function,
    manager: &Manager,
    diagrams: &[Bdd],
    outputs: usize,
    options: &Input,
) -> Result<JsValue> {
    let counted = function.outputs().iter().zip(manager.sat_counts(diagrams)?);
    let mut counts =
        Vec::from_iter(counted.map(|(name, count)| {
            object([("name", name[..].output()), ("minterms", count.output())])
        }));
    let mut fields = vec![
        ("order", order_names(manager).output()),
        ("nodes", manager.node_count(diagrams)?.output()),
        ("nextStates", counts.split_off(outputs).output()),
        ("outputs", counts.output()),
    ];
    if !IS_LITE {
        fields.push((
            "exported",
            exported(function, manager, diagrams, options.get("export"))?,
        ));
    }
    fields.push(("statistics", data(&manager.statistics())));
    let draw = options.get("draw");
    if draw.value.is_object() || draw.clone().optional(Input::boolean)? == Some(true) {
        let draw = if draw.value.is_object() {
            draw.options(&[DRAW])?
        } else {
            draw
        };
        fields.push((
            "drawing",
            drawing(&Drawing::new(
                diagrams,
                function.outputs(),
                &options::draw(&draw)?,
            )?),
        ));
    }
    with_tree(merged(described(function), object(fields)), options, || {
        function.factored_form(diagrams)?.tree()
    })
}

fn exported(
    function: &Function,
    manager: &Manager,
    diagrams: &[Bdd],
    formats: Input,
) -> Result<JsValue> {
    let named: Vec<(&String, AnyDiagram)> = function
        .outputs()
        .iter()
        .zip(diagrams.iter().cloned().map(AnyDiagram::from))
        .collect();
    let mut files = Vec::new();
    for format in formats.optional(Input::strings)?.unwrap_or_default() {
        let text = match Error::choose(
            "format",
            &format,
            &["saved", "dddmp", "blif", "order", "factored"],
        )? {
            0 => manager.save(&named)?,
            1 => manager.to_dddmp(&named)?,
            2 => manager.to_blif(&named)?,
            3 => manager.order_file(),
            _ => function.factored(diagrams)?,
        };
        files.push((format, text));
    }
    Ok(object(
        files
            .iter()
            .map(|(format, text)| (&format[..], text[..].output())),
    ))
}

pub fn order_names(manager: &Manager) -> Vec<String> {
    let names = manager.names();
    manager
        .order()
        .into_iter()
        .map(|var| names[var.index()].clone())
        .collect()
}

pub fn drawing(drawing: &Drawing) -> JsValue {
    merged(
        data(drawing),
        object([
            ("svg", drawing.svg().output()),
            ("dot", drawing.dot().output()),
            ("tikz", drawing.tikz().output()),
        ]),
    )
}
