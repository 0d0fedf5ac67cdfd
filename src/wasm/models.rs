//! The methods of `Model`.

use super::{
    circuits,
    input::Input,
    netlists::{self, picture},
    options,
    output::{Output, data, object},
    session::unknown,
    slots::{held, keep, resource, unshared},
    traces,
};
use crate::base::{Budget, Error, Result, Warning, decode};
use crate::draw::Figure;
use crate::netlist::Netlist;
use crate::shell::Opened;
use crate::smv::{Choice, Model, Move, Property};
use crate::system::{Answer, CheckOptions, HighDensity, Loops, ReachOptions, Reached, Verdict};
use alloc::vec::Vec;
use core::cell::RefCell;
use wasm_bindgen::JsValue;

held! {
    RefCell<Model> => "a Model",
}

const CHECK: &str = "engine bound onlyBound loops strategy coneOfInfluence";

fn check_options(options: &Input) -> Result<CheckOptions> {
    let mut own = CheckOptions::default();
    options
        .get("engine")
        .update(&mut own.engine, Input::keyword)?;
    options.get("bound").update(&mut own.bound, Input::count)?;
    options
        .get("onlyBound")
        .update(&mut own.only_bound, Input::boolean)?;
    options
        .get("strategy")
        .update(&mut own.strategy, Input::keyword)?;
    options
        .get("coneOfInfluence")
        .update(&mut own.cone_of_influence, Input::boolean)?;
    options
        .get("loops")
        .update(&mut own.loops, |loops| match loops.value.as_string() {
            Some(name) => {
                Ok([Loops::All, Loops::None][Error::choose("loops", &name, &["all", "none"])?])
            }
            None => loops
                .integer()?
                .try_into()
                .map(Loops::At)
                .map_err(|_| loops.wrong("the number of a state")),
        })?;
    Ok(own)
}

pub fn reach_options(options: Input) -> Result<ReachOptions> {
    let (options, mut own) = (
        options.options(&["highDensity lowerBound"])?,
        HighDensity::default(),
    );
    let mut given = options.get("highDensity");
    let is_dense = given.value.is_object() || given.clone().optional(Input::boolean)? == Some(true);
    if given.value.is_object() {
        given = given.options(&[
            "method threshold quality deadEnd scrapStates newOnly partialImage imageThreshold",
        ])?;
    }
    given
        .get("method")
        .update(&mut own.method, Input::keyword)?;
    given
        .get("threshold")
        .update(&mut own.threshold, Input::count)?;
    given
        .get("quality")
        .update(&mut own.quality, Input::number)?;
    given
        .get("deadEnd")
        .update(&mut own.dead_end, Input::keyword)?;
    given
        .get("scrapStates")
        .update(&mut own.scrap_states, Input::boolean)?;
    given
        .get("newOnly")
        .update(&mut own.new_only, Input::boolean)?;
    given
        .get("partialImage")
        .update(&mut own.partial_image, Input::keyword)?;
    given
        .get("imageThreshold")
        .update(&mut own.image_threshold, Input::count)?;
    let lower_bound = options
        .get("lowerBound")
        .optional(Input::boolean)?
        .unwrap_or(false);
    Ok(ReachOptions {
        high_density: is_dense.then_some(own),
        lower_bound,
    })
}

pub fn reached(
    Reached {
        reachable,
        depth,
        stopped,
    }: Reached,
) -> JsValue {
    object([
        ("reachable", reachable.output()),
        ("depth", depth.output()),
        ("complete", stopped.is_none().output()),
        ("warnings", data(&Vec::from_iter(stopped))),
    ])
}

fn how(options: Input) -> Result<Move> {
    let options = options.options(&["seed index state transition sat"])?;
    let choice = match (
        options.get("seed").optional(Input::whole)?,
        options.get("index").optional(Input::natural)?,
    ) {
        (Some(_), Some(_)) => return Err(Error::argument("`seed` and `index` exclude each other")),
        (seed, index) => seed
            .map(Choice::Random)
            .or(index.map(Choice::Index))
            .unwrap_or_default(),
    };
    Ok(Move {
        choice,
        state: options.get("state").optional(Input::string)?,
        transition: options.get("transition").optional(Input::string)?,
        by_sat: options
            .get("sat")
            .optional(Input::boolean)?
            .unwrap_or(false),
    })
}

fn spec(property: &Property, verdict: &Verdict) -> JsValue {
    let result = match verdict.answer {
        Answer::True | Answer::False => (verdict.answer == Answer::True).output(),
        Answer::Steps(steps) => steps.output(),
        Answer::Infinity => "infinity".output(),
        Answer::Undefined => "undefined".output(),
        Answer::Unknown => JsValue::NULL,
    };
    let own = object([
        ("result", result),
        ("trace", verdict.trace.as_ref().map(traces::output).output()),
        ("vacuous", verdict.is_vacuous.output()),
        ("reason", verdict.reason.clone().output()),
        ("warnings", data(&Vec::from_iter(property.warning(verdict)))),
    ]);
    super::output::merged(data(property), own)
}

/// The resource, and the warnings.
fn read(input: &Input, options: Input, budget: &Budget) -> Result<JsValue> {
    let options = options.options(&[netlists::READ, "order orderFile reorder"])?;
    let Opened {
        mut model,
        mut warnings,
    } = match input.resource() {
        Some(_) => Opened::circuit(&netlists::held_netlist(input, budget)?)?,
        None => Opened::file(&input.bytes()?, &netlists::read_options(&options, budget)?)?,
    };
    if let Some(order) = options::order(&options)? {
        let file = Some("orderFile".into());
        warnings.extend(model.set_order(&order).into_iter().map(|own| Warning {
            file: file.clone(),
            ..own
        }));
    }
    if let Some(choice) = options.get("reorder").given() {
        if choice.value.is_object() {
            return Err(choice.wrong("true, false or the name of a method"));
        }
        model.set_reordering(options::reordering(choice)?.map(|own| own.method))?;
    }
    Ok(Vec::from([keep(RefCell::new(model)), data(&warnings)]).output())
}

pub fn call(method: &str, arguments: &Input, budget: Budget) -> Result<JsValue> {
    let (first, second, third) = (arguments.at(1), arguments.at(2), arguments.at(3));
    match method {
        "read" => return read(&arguments.at(0), first, &budget),
        "recognize" => {
            let bytes = arguments.at(0).bytes()?;
            return Ok((!Netlist::recognize(&bytes) && decode(&bytes).contains("MODULE")).output());
        }
        _ => {}
    }
    let shared = resource::<RefCell<Model>>(&arguments.at(0))?;
    let model = &mut *unshared(&shared)?;
    model.set_budget(&budget);
    let trace = |model: &Model| traces::read(model, &first);
    Ok(match method {
        "variables" => data(&model.variables()),
        "properties" => data(&model.properties()),
        "faults" => Vec::from_iter(model.faults().into_iter().map(JsValue::from)).output(),
        "addProperty" => {
            let name = third.optional(Input::string)?;
            model
                .add_property(first.keyword()?, &second.string()?, name.as_deref())?
                .output()
        }
        "check" => {
            let verdict =
                model.check(first.count()?, &check_options(&second.options(&[CHECK])?)?)?;
            spec(&model.properties()[first.count()?], &verdict)
        }
        "checkAll" => {
            let verdicts = model.check_all(&check_options(&first.options(&[CHECK])?)?)?;
            let specs = model
                .properties()
                .iter()
                .zip(&verdicts)
                .map(|(own, verdict)| spec(own, verdict));
            let warnings = Vec::from_iter(model.check_all_warning());
            object([
                ("specs", Vec::from_iter(specs).output()),
                ("warnings", data(&warnings)),
            ])
        }
        "toCnf" => {
            let options = second.options(&[CHECK, "conversion"])?;
            let conversion = circuits::conversion(options.get("conversion"))?;
            circuits::cnf(&model.to_cnf(first.count()?, &check_options(&options)?, conversion)?)
        }
        "reach" => reached(model.reach(&reach_options(first)?)?),
        "deadlocks" => {
            let found = model.deadlocks()?;
            object([
                ("total", found.is_total.output()),
                ("reachable", found.reachable.output()),
                ("trace", found.trace.as_ref().map(traces::output).output()),
                (
                    "unreachable",
                    found
                        .unreachable
                        .as_ref()
                        .map(|own| traces::output_state(own, 0))
                        .output(),
                ),
            ])
        }
        "stateGraph" => data(&model.state_graph(first.count()?)?),
        "drawStates" => picture(
            &Figure::of_states(&model.state_graph(second.count()?)?),
            &first,
        )?,
        "write" => match Error::choose("form", &first.string()?, &["flat", "boolean", "order"])? {
            0 => model.flat_model(),
            1 => model.boolean_model(),
            _ => model.order_file(),
        }
        .output(),
        "pickState" => model
            .pick_state(&how(first)?)?
            .as_ref()
            .map(traces::output)
            .output(),
        "step" => traces::output(&model.step(&trace(model)?, second.count()?, &how(third)?)?),
        "rewind" => traces::output(&trace(model)?.up_to(second.count()?)?),
        "choices" => {
            let from = first.clone().optional(|_| trace(model))?;
            let choices = model.choices(from.as_ref(), &how(third)?, second.count()?)?;
            let listed = Vec::from_iter(choices.first.iter().map(traces::output));
            object([
                ("count", choices.count.output()),
                ("first", listed.output()),
            ])
        }
        "feasible" => model.feasible(&trace(model)?, &second.strings()?)?.output(),
        "evaluate" => {
            let trace = trace(model)?;
            let state = third
                .optional(Input::count)?
                .unwrap_or(trace.states.len() - 1);
            traces::output_value(&model.evaluate(&second.string()?, &trace, state)?)
        }
        "writeTrace" => trace(model)?.write(second.keyword()?).output(),
        _ => return Err(unknown(method)),
    })
}
