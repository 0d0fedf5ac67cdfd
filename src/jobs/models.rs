//! The jobs on models, which take circuits too.

use super::{
    circuits::Cnf,
    diagrams::chosen_order,
    request::{Content, Request},
    shapes::{Named, options, results},
};
use crate::base::{Error, Result, Warning};
use crate::circuit::Conversion;
use crate::dd::Method;
use crate::expr::VariableOrder;
use crate::shell::Opened;
use crate::smv::{self, Model, Property};
use crate::system::{Answer, CheckOptions, ReachOptions, Trace, Value, Verdict};
use alloc::{string::String, vec::Vec};
use core::ops::ControlFlow;
use num_bigint::BigUint;

options! {
    /// How to order the BDDs of a model.
    pub struct ModelOptions {
        /// The order that BDDs begin with: variables, or bits such as `x.0`. By default it comes
        /// from the structure.
        #[ts(type = r#""declared" | string[]"#)]
        pub order: Option<VariableOrder> = None,
        /// The same as an order file, which may have groups.
        #[serde(deserialize_with = "crate::base::given::file")]
        #[ts(type = "Input")]
        pub order_file: Option<String> = None,
        /// How BDDs are reordered as they grow. By sifting, unless this says otherwise.
        #[serde(deserialize_with = "crate::base::given::switched")]
        #[ts(type = "boolean | ReorderMethod")]
        pub reorder: Option<Method> = Some(Method::Sift),
    }
}

results! {
    /// A property, and what checking it has shown.
    pub struct Spec {
        /// The property.
        #[serde(flatten)]
        pub property: Property,
        /// A number, `infinity` or `undefined` for `COMPUTE`; `null` if it is not decided.
        #[ts(type = r#"boolean | number | "infinity" | "undefined" | null"#)]
        pub result: Answer,
        /// For a false one, a counterexample that has been replayed. For a vacuous one, a path to a
        /// dead end if it has one.
        #[ts(type = "Trace | null")]
        pub trace: Option<Trace>,
        /// The index of the state of a counterexample at which an invariant, or the `p` of `AG p` or
        /// `G p`, is first seen to be false. For a condition on a step, it is the state that the
        /// step leaves. `null` if no one state is to blame, or it is not known.
        pub fails_at: Option<usize>,
        /// It is true only because the model has no path to judge it on.
        pub vacuous: bool,
        /// Why it is vacuous or undecided.
        pub reason: Option<String>,
        /// What a user should be told beside the result.
        pub warnings: Vec<Warning>,
    }

    /// The result of [`check`].
    pub struct Checked {
        /// In NuSMV's order: by kind, then as written. A circuit has its bad states and then its
        /// justice properties.
        pub specs: Vec<Spec>,
        /// The model's, and those of the `specs`.
        pub warnings: Vec<Warning>,
    }

    /// The result of [`reach`].
    pub struct Reached {
        /// How many states can be reached or, unless the search is `complete`, at least how many.
        #[serde(serialize_with = "super::serialize::big")]
        #[ts(type = "bigint")]
        pub reachable: BigUint,
        /// The greatest shortest distance from an initial state, if a breadth-first search is
        /// complete.
        pub depth: Option<usize>,
        /// Whether the search has ended by itself.
        pub complete: bool,
        /// Those of the reading, and the limit that ended the search.
        pub warnings: Vec<Warning>,
    }

    /// Whether every state has a successor.
    pub struct Deadlocks {
        /// Whether each does, reachable or not.
        pub total: bool,
        /// How many reachable states have none.
        #[serde(serialize_with = "super::serialize::big")]
        #[ts(type = "bigint")]
        pub reachable: BigUint,
        /// A shortest path to one of those.
        #[ts(type = "Trace | null")]
        pub trace: Option<Trace>,
        /// If only unreachable states have none, one of them.
        #[ts(type = "Valuation | null")]
        pub unreachable: Option<Named<Value>>,
    }

    /// The initial states, or the steps from a state.
    pub struct Choices {
        /// How many there are. Steps that differ only in their inputs count apart.
        #[serde(serialize_with = "super::serialize::big")]
        #[ts(type = "bigint")]
        pub count: BigUint,
        /// The first of them: each an initial state, or the trace's last state with one step from it.
        #[ts(type = "Trace[]")]
        pub first: Vec<Trace>,
    }
}

impl From<smv::Choices> for Choices {
    fn from(choices: smv::Choices) -> Self {
        Self {
            count: choices.count,
            first: choices.first,
        }
    }
}

/// Names a file in each warning that names none.
fn located(warnings: impl IntoIterator<Item = Warning>, file: Option<&str>) -> Vec<Warning> {
    let locate = |warning: Warning| Warning {
        file: warning.file.or_else(|| file.map(String::from)),
        ..warning
    };
    warnings.into_iter().map(locate).collect()
}

impl Spec {
    fn new(property: &Property, verdict: Verdict, file: Option<&str>) -> Self {
        Self {
            warnings: located(property.warning(&verdict), file),
            property: property.clone(),
            result: verdict.answer,
            trace: verdict.trace,
            fails_at: verdict.fails_at,
            vacuous: verdict.is_vacuous,
            reason: verdict.reason,
        }
    }
}

/// A model that is kept for several jobs, which then share its diagrams. Its errors and warnings
/// name its file.
///
/// ```
/// use cofactor::jobs::{OpenModel, Request};
/// use cofactor::{smv::Kind, system::Answer};
///
/// let toggle = Request::new(".inputs t\n.outputs q\n.latch d q 0\n.names t q d\n01 1\n10 1");
/// let mut open = OpenModel::read(&toggle, &Default::default())?;
/// let index = open.model.add_property(Kind::Ctl, "AG EF q", None)?;
/// assert_eq!(open.check(index, &Default::default())?.result, Answer::True);
/// # Ok::<(), cofactor::Error>(())
/// ```
#[derive(Debug)]
pub struct OpenModel {
    /// The model.
    pub model: Model,
    /// What was guessed or passed over when it was read.
    pub warnings: Vec<Warning>,
    file: Option<String>,
}

impl OpenModel {
    /// Reads a model in NuSMV's language, or a circuit, whose inputs become input variables.
    pub fn read(request: &Request, options: &ModelOptions) -> Result<Self> {
        let file = request.file_name();
        let opened = match request.source.0 {
            Content::Circuit(_) => Opened::circuit(&request.netlist()?),
            _ => Opened::file(request.source.bytes()?, &request.as_circuit),
        };
        let Opened { model, warnings } = opened.map_err(|error| error.or_in_file(file))?;
        let mut open = Self {
            model,
            warnings: located(warnings, file),
            file: file.map(String::from),
        };
        if let Some(order) = chosen_order(&options.order, &options.order_file)? {
            for mut warning in open.model.set_order(&order) {
                warning.file = Some("orderFile".into());
                open.warnings.push(warning);
            }
        }
        open.model.set_reordering(options.reorder)?;
        Ok(open)
    }

    /// Names the file in an error that has a place in it.
    fn blame<T>(&self, outcome: Result<T>) -> Result<T> {
        outcome.map_err(|error| error.or_in_file(self.file.as_deref()))
    }

    /// The errors in properties that would show on checking them, such as a division by zero.
    pub fn faults(&self) -> Vec<Error> {
        let faults = self.model.faults().into_iter();
        faults
            .map(|error| error.or_in_file(self.file.as_deref()))
            .collect()
    }

    fn spec(&self, index: usize, verdict: Verdict) -> Spec {
        let property = &self.model.properties()[index];
        Spec::new(property, verdict, self.file.as_deref())
    }

    /// Checks one property.
    pub fn check(&mut self, index: usize, options: &CheckOptions) -> Result<Spec> {
        let outcome = self.model.check(index, options);
        Ok(self.spec(index, self.blame(outcome)?))
    }

    /// Checks some properties, under one budget. Once one is decided, a limit leaves others
    /// undecided and is no error.
    pub fn check_some(&mut self, indices: &[usize], options: &CheckOptions) -> Result<Checked> {
        let outcome = self.model.check_some(indices, options);
        self.checked(indices, outcome)
    }

    /// The same for every property. A circuit that has none first gets its outputs as bad states,
    /// with a warning.
    pub fn check_all(&mut self, options: &CheckOptions) -> Result<Checked> {
        let indices = self.all_indices()?;
        self.check_some(&indices, options)
    }

    /// Checks some properties or, with `None`, all, and tells `on_verdict` of each as
    /// [`Model::check_each`] does.
    pub fn check_each(
        &mut self,
        indices: Option<&[usize]>,
        options: &CheckOptions,
        mut on_verdict: impl FnMut(usize, Spec) -> ControlFlow<()>,
    ) -> Result<Checked> {
        let indices = match indices {
            Some(indices) => indices.to_vec(),
            None => self.all_indices()?,
        };
        let file = self.file.as_deref();
        let report = |index, property: &Property, verdict: &Verdict| {
            on_verdict(index, Spec::new(property, verdict.clone(), file))
        };
        let outcome = self.model.check_each(&indices, options, report);
        self.checked(&indices, outcome)
    }

    /// The index of every property, the assumed ones too.
    fn all_indices(&mut self) -> Result<Vec<usize>> {
        self.assume_properties()?;
        Ok(Vec::from_iter(0..self.model.properties().len()))
    }

    fn checked(&self, indices: &[usize], outcome: Result<Vec<Verdict>>) -> Result<Checked> {
        let verdicts = indices.iter().zip(self.blame(outcome)?);
        let specs = Vec::from_iter(verdicts.map(|(&index, verdict)| self.spec(index, verdict)));
        let mut warnings = self.warnings.clone();
        warnings.extend(located(
            self.model.check_all_warning(),
            self.file.as_deref(),
        ));
        warnings.extend(specs.iter().flat_map(|spec| spec.warnings.clone()));
        Ok(Checked { specs, warnings })
    }

    /// Takes the outputs of a circuit with no properties as its bad states, and says so. For any
    /// other model it does nothing.
    pub fn assume_properties(&mut self) -> Result<Option<Warning>> {
        let assumed = self.model.add_outputs_as_bad_states()?;
        let warning = located(assumed, self.file.as_deref()).pop();
        self.warnings.extend(warning.clone());
        Ok(warning)
    }

    /// As [`Model::to_cnf`].
    pub fn to_cnf(
        &self,
        index: usize,
        options: &CheckOptions,
        conversion: Conversion,
    ) -> Result<Cnf> {
        Ok(self
            .blame(self.model.to_cnf(index, options, conversion))?
            .into())
    }

    /// Counts the reachable states. Inputs are no part of a state.
    pub fn reach(&mut self, options: &ReachOptions) -> Result<Reached> {
        let found = self.model.reach(options)?;
        Ok(Reached {
            reachable: found.reachable,
            depth: found.depth,
            complete: found.stopped.is_none(),
            warnings: self.warnings.iter().cloned().chain(found.stopped).collect(),
        })
    }

    /// Looks for states that have no successor.
    pub fn deadlocks(&mut self) -> Result<Deadlocks> {
        let found = self.model.deadlocks()?;
        let first_state = |mut trace: Trace| {
            let names = trace.state_columns.into_iter().map(|column| column.name);
            Named(names.zip(trace.states.swap_remove(0)).collect())
        };
        Ok(Deadlocks {
            total: found.is_total,
            reachable: found.reachable,
            trace: found.trace,
            unreachable: found.unreachable.map(first_state),
        })
    }
}

/// Checks every property of an SMV model or a circuit.
pub fn check(request: &Request, model: &ModelOptions, options: &CheckOptions) -> Result<Checked> {
    OpenModel::read(request, model)?.check_all(options)
}

/// Counts the reachable states of a circuit or an SMV model. A latch that has no initial value
/// starts at both.
pub fn reach(request: &Request, model: &ModelOptions, options: &ReachOptions) -> Result<Reached> {
    OpenModel::read(request, model)?.reach(options)
}
