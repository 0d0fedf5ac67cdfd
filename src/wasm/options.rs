//! Option objects that several calls take. Each list names the keys that its reader knows.

use super::{input::Input, output::data};
use crate::base::{Budget, Error, Result};
use crate::dd::{Method, Reordering};
use crate::draw::DrawOptions;
use crate::expr::{ReadOptions, VariableOrder};
use js_sys::Function;
use wasm_bindgen::{JsCast, JsValue};

pub const READ: &str = "from variables sortVariables";
pub const DRAW: &str = "complementEdges maxNodes";

/// `js/limits.ts` makes and checks this object, with the time limit inside `keepGoing`.
pub fn budget(limits: &Input) -> Result<Budget> {
    let mut budget = Budget::default();
    if let Some(nodes) = limits.get("nodeLimit").optional(Input::count)? {
        budget = budget.nodes(nodes);
    }
    if let Some(megabytes) = limits.get("memoryLimit").optional(Input::number)? {
        budget = budget.memory((megabytes * f64::from(1 << 20)) as usize);
    }
    if let Ok(callback) = limits.get("keepGoing").value.dyn_into::<Function>() {
        budget = budget.keep_going(move |progress| {
            callback
                .call1(&JsValue::NULL, &data(&progress))
                .is_ok_and(|go| go.is_truthy())
        });
    }
    Ok(budget)
}

pub fn read(options: &Input, budget: Budget) -> Result<ReadOptions> {
    let notation = options.get("from").optional(Input::keyword)?;
    let variables = options.get("variables").optional(Input::strings)?;
    let sort_variables = options
        .get("sortVariables")
        .optional(Input::boolean)?
        .unwrap_or(false);
    Ok(ReadOptions {
        notation,
        variables,
        sort_variables,
        budget,
    })
}

/// `order`, or the text of `orderFile`.
pub fn order(options: &Input) -> Result<Option<VariableOrder>> {
    let listed = options
        .get("order")
        .optional(|order| match order.value.as_string() {
            Some(name) => Error::choose("order", &name, &["declared", "dfs"])
                .map(|at| [VariableOrder::Declared, VariableOrder::DepthFirst][at].clone()),
            None => order.strings().map(VariableOrder::Given),
        })?;
    let read = |file: &Input| {
        VariableOrder::read(&file.text()?).map_err(|error| error.in_file("orderFile"))
    };
    match (listed, options.get("orderFile").optional(read)?) {
        (Some(_), Some(_)) => Err(Error::argument(
            "an order and an order file exclude each other",
        )),
        (listed, read) => Ok(listed.or(read)),
    }
}

pub fn draw(options: &Input) -> Result<DrawOptions> {
    let mut draw = DrawOptions::default();
    options
        .get("complementEdges")
        .update(&mut draw.complement_edges, Input::boolean)?;
    options
        .get("maxNodes")
        .update(&mut draw.max_nodes, Input::count)?;
    Ok(draw)
}

/// `false` or nothing, `true` for sifting, a method's name, or an object.
pub fn reordering(choice: Input) -> Result<Option<Reordering>> {
    if choice.value.is_string() {
        return Ok(Some(choice.keyword::<Method>()?.into()));
    }
    let mut reordering = Reordering::default();
    if !choice.value.is_object() {
        return Ok(choice
            .optional(Input::boolean)?
            .filter(|&wanted| wanted)
            .map(|_| reordering));
    }
    let options = choice.options(&["method converge maxGrowth seed"])?;
    options
        .get("method")
        .update(&mut reordering.method, Input::keyword)?;
    options
        .get("converge")
        .update(&mut reordering.converge, Input::boolean)?;
    options
        .get("maxGrowth")
        .update(&mut reordering.max_growth, Input::number)?;
    options
        .get("seed")
        .update(&mut reordering.seed, Input::whole)?;
    Ok(Some(reordering))
}

impl<'de> serde::Deserialize<'de> for crate::cover::Cube {
    fn deserialize<D: serde::Deserializer<'de>>(given: D) -> Result<Self, D::Error> {
        let text = alloc::string::String::deserialize(given)?;
        text.parse().map_err(serde::de::Error::custom)
    }
}
