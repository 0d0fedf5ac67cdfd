//! The methods of `Model`.

use super::{
    arguments::keyword_arguments,
    calls::calls,
    circuits::ConversionOption,
    netlists::PictureFormat,
    options::{Callback, JobOptions, OnFile, Options, binding_options, parts, special_parts},
    output::{data_outputs, outputs},
    serialize::data,
    slots::{Kept, Mutable, Shared, held},
    traces::GivenTrace,
};
use crate::base::{Budget, Error, Result, Warning, keywords};
use crate::draw::Figure;
use crate::jobs::{
    Checked, Choices, Cnf, Deadlocks, ModelOptions, OpenModel, Reached, Source, Spec,
};
use crate::smv::{self, Choice, Kind, Model, Property, Variable};
use crate::system::{CheckOptions, ReachOptions, Replay, StateGraph, Trace, TraceFormat, Value};
use alloc::{string::String, vec::Vec};
use core::{cell::RefCell, ops::ControlFlow};
use num_bigint::BigUint;
use wasm_bindgen::JsValue;

type Open = Shared<OpenModel>;

calls! {
    pub const MODEL = "model", |_context| {
        read(input: Source, options: JobOptions<OnFile, ModelOptions>) -> Kept<RefCell<OpenModel>> =
            Kept(RefCell::new(options.run(input, OpenModel::read)?));
        warnings(open: Open) -> Vec<Warning> = open.borrow()?.warnings.clone();
        variables(open: Open) -> Vec<Variable> = open.borrow()?.model.variables();
        properties(open: Open) -> Vec<Property> = open.borrow()?.model.properties().to_vec();
        faults(open: Open) -> Vec<Error> = open.borrow()?.faults();
        write(open: Open, form: ModelForm) -> String = form.write(&open.borrow()?.model);

        addProperty(open: Open, kind: Kind, text: String, name: Option<String>) -> usize =
            blame("property", open.borrow()?.model.add_property(kind, &text, name.as_deref()))?;
        assumeProperties(open: Open) -> Option<Warning> = open.borrow()?.assume_properties()?;
        check(open: Open, index: usize, options: Options<CheckOptions>) -> Spec =
            open.borrow()?.check(index, &options.0)?;
        checkSome(open: Open, indices: Vec<usize>, options: Options<Checking>) -> Checked =
            options.0.run(&mut *open.borrow()?, Some(&indices))?;
        checkAll(open: Open, options: Options<Checking>) -> Checked =
            options.0.run(&mut *open.borrow()?, None)?;
        toCnf(open: Open, index: usize, options: Options<(CheckOptions, ConversionOption)>)
            -> Cnf = {
            let (check, conversion) = options.0;
            open.borrow()?.to_cnf(index, &check, conversion.chosen())?
        };

        reach(open: Open, options: Options<ReachOptions>) -> Reached =
            open.borrow()?.reach(&options.0)?;
        deadlocks(open: Open) -> Deadlocks = open.borrow()?.deadlocks()?;
        stateGraph(open: Open, limit: usize) -> StateGraph =
            open.borrow()?.model.state_graph(limit)?;
        drawStates(open: Open, format: PictureFormat, limit: usize) -> String =
            format.draw(&Figure::of_states(&open.borrow()?.model.state_graph(limit)?))?;

        pickState(open: Open, how: Options<Move>) -> Option<Trace> =
            blame("condition", open.borrow()?.model.pick_state(&how.0.checked()?))?;
        step(open: Open, trace: GivenTrace, steps: usize, how: Options<Move>) -> Trace = {
            let model = &mut open.borrow()?.model;
            blame("condition", model.step(&trace.of(model)?, steps, &how.0.checked()?))?
        };
        rewind(open: Open, trace: GivenTrace, state: usize) -> Trace =
            trace.of(&open.borrow()?.model)?.up_to(state)?;
        replay(open: Open, trace: GivenTrace) -> Replay =
            trace.replayed_on(&mut open.borrow()?.model)?;
        choices(open: Open, trace: Option<GivenTrace>, limit: usize, how: Options<Move>)
            -> Choices = {
            let model = &mut open.borrow()?.model;
            let from = trace.map(|trace| trace.of(model)).transpose()?;
            blame("condition", model.choices(from.as_ref(), &how.0.checked()?, limit))?.into()
        };
        feasible(open: Open, trace: GivenTrace, conditions: Vec<String>) -> Vec<bool> = {
            let model = &mut open.borrow()?.model;
            blame("condition", model.feasible(&trace.of(model)?, &conditions))?
        };
        evaluate(open: Open, trace: GivenTrace, text: String, state: Option<usize>) -> Value = {
            let model = &mut open.borrow()?.model;
            let trace = trace.of(model)?;
            let state = state.unwrap_or(trace.states.len() - 1);
            blame("expression", model.evaluate(&text, &trace, state))?
        };
        writeTrace(open: Open, trace: GivenTrace, format: TraceFormat) -> String =
            trace.of(&open.borrow()?.model)?.write(format);
    }
}

held! {
    RefCell<OpenModel> => "a" "Model",
}

impl Mutable for OpenModel {
    fn limit(&mut self, budget: &Budget) {
        self.model.set_budget(budget);
    }
}

/// The options for checking several properties.
pub struct Checking {
    options: CheckOptions,
    /// It says whether to go on. `js/smv/verdicts.ts` has made sure that it does not throw.
    on_verdict: Option<Callback>,
}

special_parts! {
    Checking: "CheckOptions & { onVerdict?: (spec: Spec, index: number) => boolean }" =
        |reader, context| Ok(Self {
            options: reader.fields()?,
            on_verdict: reader.field("onVerdict", context)?,
        });
}

impl Checking {
    /// Checks some properties or, with `None`, all.
    pub fn run(&self, open: &mut OpenModel, indices: Option<&[usize]>) -> Result<Checked> {
        let Some(Callback(on_verdict)) = &self.on_verdict else {
            return match indices {
                Some(indices) => open.check_some(indices, &self.options),
                None => open.check_all(&self.options),
            };
        };
        open.check_each(indices, &self.options, |index, spec| {
            match on_verdict.call2(&JsValue::NULL, &data(&spec), &data(&index)) {
                Ok(goes_on) if goes_on.is_truthy() => ControlFlow::Continue(()),
                _ => ControlFlow::Break(()),
            }
        })
    }
}

keywords! {
    /// What to write of a model.
    pub enum ModelForm: "form" {
        /// The model as one module.
        Flat = "flat",
        /// The same over Boolean variables alone.
        Boolean = "boolean",
        /// The order file of its present order.
        Order = "order",
    }
}

impl ModelForm {
    fn write(self, model: &Model) -> String {
        match self {
            Self::Flat => model.flat_model(),
            Self::Boolean => model.boolean_model(),
            Self::Order => model.order_file(),
        }
    }
}

binding_options! {
    /// How to choose. By default the first is taken, in the order of the values, with the variables
    /// as declared.
    pub struct Move {
        /// Choose at random, each with the same chance.
        seed: Option<u64>,
        /// Take the one at this place among the `choices`.
        #[serde(deserialize_with = "super::shapes::natural")]
        #[cfg_attr(feature = "typescript", ts(type = "number | bigint"))]
        index: Option<BigUint>,
        /// A condition on the state that is reached.
        state: Option<String>,
        /// A condition on the step. It may read the inputs and `next`.
        transition: Option<String>,
        /// Let a SAT solver make the random choice. That needs no BDD, but the chances are not
        /// equal.
        sat: bool,
    }
}

impl Move {
    fn checked(self) -> Result<smv::Move> {
        let choice = match (self.seed, self.index) {
            (Some(_), Some(_)) => {
                return Err(Error::argument("`seed` and `index` exclude each other"));
            }
            (Some(seed), None) => Choice::Random(seed),
            (None, Some(index)) => Choice::Index(index),
            (None, None) => Choice::First,
        };
        Ok(smv::Move {
            choice,
            state: self.state,
            transition: self.transition,
            by_sat: self.sat,
        })
    }
}

keyword_arguments!(Kind, ModelForm, TraceFormat);
parts!(Move);
data_outputs!(Choices, Deadlocks, Property, Replay, Spec, Variable);

outputs! {
    Trace: "Trace" = |trace, _| data(&trace);
    Value: "Value" = |value, _| data(&value);
}

/// Says that the place of an error lies in an argument's text, unless it lies in the model.
fn blame<T>(argument: &str, outcome: Result<T>) -> Result<T> {
    outcome.map_err(|error| error.or_in_file(Some(argument)))
}
