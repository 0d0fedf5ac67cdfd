//! The jobs of two-level minimization.

use super::{
    input::Input,
    jobs::{described, read},
    netlists,
    options::READ,
    output::{Output, data, merged, object},
    session::Session,
    trees::with_tree,
};
use crate::base::{Code, Error, Result, Sorting, heap};
use crate::cover::{
    Cube, Form, MinimizeOptions, Phases, Term, minimize, minimum_covers, primes, show_work,
};
use crate::draw::{KarnaughMap, KarnaughOptions};
use crate::expr::Function;
use alloc::{
    format,
    string::{String, ToString},
    vec::Vec,
};
use wasm_bindgen::JsValue;

pub const MINIMIZE: &str = "mode form objective effort hazardFree separate invert to tree";

/// The most points of a cube that are listed.
const MAX_FREE_VARIABLES: usize = 20;

fn minimizing(options: &Input) -> Result<MinimizeOptions> {
    let mut chosen = MinimizeOptions {
        notation: options.get("to").optional(Input::keyword)?,
        form: form(options)?,
        ..MinimizeOptions::default()
    };
    options
        .get("mode")
        .update(&mut chosen.mode, Input::keyword)?;
    options
        .get("objective")
        .update(&mut chosen.objective, Input::keyword)?;
    options
        .get("effort")
        .update(&mut chosen.effort, Input::number)?;
    options
        .get("hazardFree")
        .update(&mut chosen.hazard_free, Input::boolean)?;
    options
        .get("separate")
        .update(&mut chosen.separate, Input::boolean)?;
    options.get("invert").update(&mut chosen.phases, |invert| {
        match invert.value.as_string() {
            Some(word) => {
                Error::choose("choice of phases", &word, &["auto"]).map(|_| Phases::Choose)
            }
            None => invert.list(Input::boolean).map(Phases::Given),
        }
    })?;
    Ok(chosen)
}

fn form(options: &Input) -> Result<Form> {
    Ok(options
        .get("form")
        .optional(Input::keyword)?
        .unwrap_or(Form::Sop))
}

pub fn minimized(function: &Function, options: &Input) -> Result<JsValue> {
    let cover = minimize(function, &minimizing(options)?)?;
    with_tree(data(&cover), options, || cover.tree(function))
}

impl Session {
    pub fn minimum_covers(&self, input: &Input, options: Input) -> Result<JsValue> {
        let options = options.options(&[
            "form objective hazardFree separate invert to tree",
            READ,
            netlists::READ,
        ])?;
        let function = read(input, &options, &self.manager.budget())?;
        let covers = minimum_covers(&function, &minimizing(&options)?)?;
        let options = Input::new(options.value, "the options");
        Ok(self.lazily(covers, move |_, cover| {
            let cover = cover?;
            with_tree(merged(described(&function), data(&cover)), &options, || {
                cover.tree(&function)
            })
        }))
    }
}

pub fn prime_list(function: &Function, options: &Input) -> Result<JsValue> {
    let (form, limit) = (
        form(options)?,
        options
            .get("limit")
            .optional(Input::count)?
            .unwrap_or(10_000),
    );
    let primes = primes(function, form)?;
    let with_texts = |terms: &[Term]| -> Result<JsValue> {
        let texts = function.term_texts(
            &Vec::from_iter(terms.iter().map(|term| term.inputs.as_bytes())),
            form.covers_zeros(),
        )?;
        let prime = |(term, text): (&Term, String)| {
            let tree = || function.cubes_tree(&[&term.inputs], form.covers_zeros());
            with_tree(
                merged(data(term), object([("text", text.output())])),
                options,
                tree,
            )
        };
        Ok(terms
            .iter()
            .zip(texts)
            .map(prime)
            .collect::<Result<Vec<_>>>()?
            .output())
    };
    let mut listed: Vec<Term> = primes.iter().take(limit.min(1 << 20)).collect();
    listed.stable_sort_by(|a, b| b.cmp(a));
    Ok(object([
        ("outputs", data(&function.outputs())),
        ("count", primes.count().output()),
        ("primes", with_texts(&listed)?),
        ("essential", with_texts(primes.essential())?),
    ]))
}

pub fn working(function: &Function, options: &Input) -> Result<JsValue> {
    let form = form(options)?;
    let working = show_work(
        function,
        options.get("output").optional(Input::string)?.as_deref(),
        form,
    )?;
    let chosen = Vec::from_iter(
        working
            .cover
            .iter()
            .map(|&prime| &working.chart[prime].cube[..]),
    );
    with_tree(data(&working), options, || {
        function.cubes_tree(&chosen, form.covers_zeros())
    })
}

pub fn map(function: &Function, options: &Input) -> Result<JsValue> {
    let chosen = KarnaughOptions {
        output: options.get("output").optional(Input::string)?,
        form: form(options)?,
        rows: options.get("rows").optional(Input::strings)?,
        columns: options.get("columns").optional(Input::strings)?,
        groups: options
            .get("groups")
            .optional(|groups| groups.list(Input::keyword))?,
    };
    let map = KarnaughMap::new(function, &chosen)?;
    let groups = Vec::from_iter(map.groups.iter().map(|group| &group.cube[..]));
    let tree = || function.cubes_tree(&groups, chosen.form.covers_zeros());
    with_tree(
        merged(data(&map), object([("svg", map.svg().output())])),
        options,
        tree,
    )
}

/// The arguments are the operation and its one or two cubes.
pub fn cube(arguments: &Input) -> Result<JsValue> {
    let (a, b) = (arguments.at(1).keyword::<Cube>()?, || {
        arguments.at(2).keyword::<Cube>()
    });
    let text = |cube: Cube| cube.to_string();
    let result = match &arguments.at(0).string()?[..] {
        "star" => a.star(&b()?)?.map(text).output(),
        "intersection" => a.intersection(&b()?)?.map(text).output(),
        "sharp" => a
            .sharp(&b()?)?
            .into_iter()
            .map(text)
            .collect::<Vec<_>>()
            .output(),
        "contains" => a.contains(&b()?)?.output(),
        "cost" => a.cost().output(),
        _ if a.values().len() - a.cost() > MAX_FREE_VARIABLES => {
            return Err(Error::new(
                Code::TooLarge,
                format!("the points are listed for at most {MAX_FREE_VARIABLES} free variables"),
            ));
        }
        _ => {
            heap::make_sure_of(
                a.values()
                    .len()
                    .saturating_mul(1 << (a.values().len() - a.cost())),
            )?;
            a.minterms().map(text).collect::<Vec<_>>().output()
        }
    };
    Ok(object([("result", result)]))
}
