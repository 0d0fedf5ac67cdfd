//! The door to a model. The work is its parts': the reader, the list of properties, the checker, the
//! simulator and the writers.

use super::{
    circuit, order,
    properties::{Origin, Property, PropertyList},
    reader::Reader,
    simulation::{Choices, ModelSimulator, Move},
    syntax::Kind,
    write,
};
use crate::base::{Budget, Code, Error, Meter, Position, Result, Warning, counted};
use crate::circuit::{Cnf, Conversion, Gates};
use crate::dd::{Diagram, Manager, Method};
use crate::expr::VariableOrder;
use crate::system::{
    Answer, CheckOptions, Checker, Deadlocks, Question, ReachOptions, Reached, Replay, Role,
    StateGraph, System, Trace, Value, Verdict,
};
use alloc::{format, string::String, vec::Vec};
use core::{fmt, mem, ops::ControlFlow, str::FromStr};
use hashbrown::HashMap;
use num_bigint::BigUint;

/// What a property takes of a memory limit, with its formula and its texts.
const BYTES_PER_PROPERTY: usize = 512;

/// The most values that a [`Variable`] lists: as many as a person can choose from.
const MAX_LISTED_VALUES: usize = 64;

/// A variable of a [`Model`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(
    feature = "typescript",
    derive(ts_rs::TS),
    ts(rename = "ModelVariable")
)]
#[non_exhaustive]
pub struct Variable {
    /// Its full name.
    pub name: String,
    /// What it is to the model.
    pub role: Role,
    /// Its type, as SMV writes it.
    #[cfg_attr(feature = "serde", serde(rename = "type"))]
    pub sort: String,
    /// How many bits encode it.
    pub bits: usize,
    /// Its values as an expression spells them, if there are at most 64.
    pub values: Option<Vec<String>>,
}

/// An SMV model or a circuit, with its properties. It keeps the diagrams that one question needed
/// for the next.
///
/// ```
/// use cofactor::system::{Answer, CheckOptions, Engine};
/// use cofactor::{Model, smv::Kind};
///
/// let mut model: Model = "MODULE main
///     VAR light : {red, green};
///     ASSIGN init(light) := red; next(light) := light = red ? green : red;
///     LTLSPEC G F light = green"
///     .parse()?;
/// assert_eq!(model.check(0, &CheckOptions::default())?.answer, Answer::True);
///
/// let index = model.add_property(Kind::Invariant, "light = red", None)?;
/// let verdict = model.check(index, &CheckOptions::default().engine(Engine::Bmc))?;
/// assert_eq!(verdict.trace.unwrap().value("light", 1).unwrap().to_string(), "green");
/// # Ok::<(), cofactor::Error>(())
/// ```
pub struct Model {
    reader: Reader,
    properties: PropertyList,
    checker: Checker,
    is_circuit: bool,
}

impl Model {
    /// Reads a model in NuSMV's language. For a file's bytes, see [`decode`](crate::base::decode).
    /// The budget holds for reading, and for each later call.
    pub fn read(text: &str, budget: &Budget) -> Result<Self> {
        let meter = &mut Meter::new(budget, "reading the model");
        let mut system = System {
            budget: budget.clone(),
            ..System::default()
        };
        let mut reader = Reader::read(text, &mut system, meter)?;
        let mut properties = PropertyList::default();
        for spec in mem::take(&mut reader.flat.specs) {
            properties.add(spec, Origin::File, &mut reader, &mut system, meter)?;
        }
        Ok(Self {
            reader,
            properties,
            checker: Checker::new(system),
            is_circuit: false,
        })
    }

    /// The model of a [circuit's system](crate::Netlist::system). Its properties are the circuit's
    /// bad states and then its justice properties, and more can be added. Its inputs are input
    /// variables. A name that SMV cannot spell stands between double quotes.
    ///
    /// ```
    /// use cofactor::{Model, Netlist, system::Answer};
    ///
    /// // A latch that follows its input, and must never be 1.
    /// let circuit: Netlist = "aag 2 1 1 0 0 1\n2\n4 2\n4\nb0 alarm\n".parse()?;
    /// let mut model = Model::of_system(&circuit.system()?)?;
    /// assert_eq!(model.properties()[0].text, "!alarm");
    /// assert_eq!(model.check(0, &Default::default())?.answer, Answer::False);
    /// # Ok::<(), cofactor::Error>(())
    /// ```
    pub fn of_system(system: &System) -> Result<Self> {
        let meter = &mut Meter::new(&system.budget, "reading the model");
        meter.afford(system.gates.len(), Gates::GATE_BYTES)?;
        let mut system = system.clone();
        let mut reader = Reader::new(circuit::declare(&mut system, meter)?);
        let mut properties = PropertyList::default();
        let assertions = mem::take(&mut system.assertions);
        properties.add_assertions(&assertions, &mut reader, &system);
        Ok(Self {
            reader,
            properties,
            checker: Checker::new(system),
            is_circuit: true,
        })
    }

    /// Takes the outputs of a circuit for bad states, as AIGER did before it had a section for those,
    /// and gives the warning that says so. It does nothing, and gives `None`, for an SMV model, for a
    /// circuit with no output or with a property or constraint of any kind, and once a property has
    /// been added.
    pub fn add_outputs_as_bad_states(&mut self) -> Result<Option<Warning>> {
        let outputs = &self.checker.system.outputs_as_bad_states;
        let Some(first) = outputs.first().filter(|_| self.properties().is_empty()) else {
            return Ok(None);
        };
        self.meter("reading the property")
            .afford(outputs.len(), BYTES_PER_PROPERTY)?;
        self.properties
            .add_assertions(outputs, &mut self.reader, &self.checker.system);
        let taken = match outputs.len() {
            1 => "its output is taken as a bad state, which".into(),
            count => format!(
                "its {} are taken as bad states, each of which",
                counted(count, "output")
            ),
        };
        let message = format!("the circuit has no property, so {taken} must never be 1");
        Ok(Some(Warning::new(Code::Assumption, first.at, message)))
    }

    /// Sets the budget for each later call.
    pub fn set_budget(&mut self, budget: &Budget) {
        self.checker.system.budget = budget.clone();
    }

    pub(crate) fn meter(&self, task: &'static str) -> Meter {
        Meter::new(&self.checker.system.budget, task)
    }

    /// What was guessed in reading.
    pub fn warnings(&self) -> &[Warning] {
        self.reader.warnings()
    }

    /// The variables as declared, with each instance's at its declaration.
    pub fn variables(&self) -> Vec<Variable> {
        let variables = self.checker.system.variables.iter();
        variables
            .map(|variable| Variable {
                name: variable.name.clone(),
                role: variable.role,
                sort: format!("{}", variable.sort),
                bits: variable.bits.len(),
                values: (variable.sort.values(MAX_LISTED_VALUES))
                    .map(|values| values.iter().map(|value| format!("{value}")).collect()),
            })
            .collect()
    }

    /// In NuSMV's order: by [`Kind`], then as written. A circuit's are in the order of its file.
    /// Those that are added later follow.
    pub fn properties(&self) -> &[Property] {
        &self.properties.shown
    }

    /// Adds a property, written as after its keyword, and gives its index. A final `IN path` reads
    /// it in an instance.
    pub fn add_property(&mut self, kind: Kind, text: &str, name: Option<&str>) -> Result<usize> {
        let meter = &mut self.meter("reading the property");
        let (text, scope) = self.reader.scoped(text)?;
        self.reader
            .with_text(text, kind, scope, meter, |reader, mut spec, meter| {
                spec.name = name.map(String::from).or(spec.name);
                let system = &mut self.checker.system;
                self.properties
                    .add((spec, scope), Origin::Caller, reader, system, meter)
            })?;
        Ok(self.properties().len() - 1)
    }

    /// The faults of properties that would show on checking them, such as a division by zero.
    pub fn faults(&self) -> Vec<Error> {
        self.properties
            .questions
            .iter()
            .filter_map(|question| question.clone().err())
            .collect()
    }

    /// Checks one property.
    pub fn check(&mut self, index: usize, options: &CheckOptions) -> Result<Verdict> {
        let question = self.properties.question(index)?;
        self.checker
            .check(&question, options, &mut self.meter("checking"))
    }

    /// Checks every property, under one budget. They take turns, so that a hard one hides no easy
    /// one. Once one is decided, a limit leaves others undecided and is no error.
    pub fn check_all(&mut self, options: &CheckOptions) -> Result<Vec<Verdict>> {
        self.check_some(&Vec::from_iter(0..self.properties().len()), options)
    }

    /// The same for the properties with these indices.
    pub fn check_some(
        &mut self,
        indices: &[usize],
        options: &CheckOptions,
    ) -> Result<Vec<Verdict>> {
        self.check_each(indices, options, |_, _, _| ControlFlow::Continue(()))
    }

    /// As [`check_some`](Self::check_some), and tells `on_verdict` of each property, with its index,
    /// as soon as its check has ended. It is not told of one that a limit leaves undecided. If it
    /// breaks, the work ends as at a limit.
    ///
    /// ```
    /// use cofactor::{Model, system::Answer};
    /// use std::ops::ControlFlow;
    ///
    /// let mut model: Model = "MODULE main VAR x : boolean; INVARSPEC x INVARSPEC !x".parse()?;
    /// let verdicts = model.check_each(&[0, 1], &Default::default(), |_, _, verdict| {
    ///     match verdict.answer {
    ///         Answer::False => ControlFlow::Break(()),
    ///         _ => ControlFlow::Continue(()),
    ///     }
    /// })?;
    /// assert_eq!([verdicts[0].answer, verdicts[1].answer], [Answer::False, Answer::Unknown]);
    /// # Ok::<(), cofactor::Error>(())
    /// ```
    pub fn check_each(
        &mut self,
        indices: &[usize],
        options: &CheckOptions,
        mut on_verdict: impl FnMut(usize, &Property, &Verdict) -> ControlFlow<()>,
    ) -> Result<Vec<Verdict>> {
        let question = |&index: &usize| self.properties.question(index);
        let questions: Result<Vec<Question>> = indices.iter().map(question).collect();
        let meter = &mut self.meter("checking");
        let mut verdicts = Vec::new();
        let mut limit = None;
        let listener = &mut |at: usize, verdict: &Verdict| {
            on_verdict(indices[at], &self.properties.shown[indices[at]], verdict)
        };
        for outcome in self
            .checker
            .check_all(&questions?, options, listener, meter)?
        {
            verdicts.push(outcome.unwrap_or_else(|error| Verdict::stopped_by(limit.insert(error))));
        }
        match limit {
            Some(error)
                if verdicts
                    .iter()
                    .all(|verdict| verdict.answer == Answer::Unknown) =>
            {
                Err(error)
            }
            _ => Ok(verdicts),
        }
    }

    /// What a user should be told beside [`check_all`](Self::check_all), apart from each
    /// [`Property::warning`]: that there is nothing to check.
    pub fn check_all_warning(&self) -> Option<Warning> {
        let message = "the model has no property, so nothing was checked";
        self.properties()
            .is_empty()
            .then(|| Warning::new(Code::Vacuous, Position::START, message))
    }

    /// The clauses that a SAT engine meets at just its bound: satisfiable if there is a
    /// counterexample of that many steps or, for induction on an invariant, if its step fails.
    pub fn to_cnf(
        &self,
        index: usize,
        options: &CheckOptions,
        conversion: Conversion,
    ) -> Result<Cnf> {
        let question = self.properties.question(index)?;
        let system = &self.checker.system;
        let coi = system.scope_of(&question, options);
        system.problem(
            &question,
            &coi,
            options,
            conversion,
            &mut self.meter("unrolling"),
        )
    }

    /// Counts the reachable states. Inputs are no part of a state.
    pub fn reach(&mut self, options: &ReachOptions) -> Result<Reached> {
        let meter = &mut self.meter("searching the reachable states");
        self.checker.reach(options, meter)
    }

    /// How many states there are, reachable or not.
    pub(crate) fn valuations(&self) -> BigUint {
        let states = self.checker.system.state_variables();
        states.map(|variable| variable.sort.count()).product()
    }

    /// Whether a property speaks of single paths, as the SAT engines need.
    pub(crate) fn is_linear(&self, index: usize) -> bool {
        !matches!(
            self.properties.question(index),
            Ok(Question::Ctl(_) | Question::Least(_) | Question::Most(_))
        )
    }

    /// Looks for states that have no successor.
    pub fn deadlocks(&mut self) -> Result<Deadlocks> {
        let meter = &mut self.meter("looking for deadlocks");
        self.checker.deadlocks(meter)
    }

    /// The reachable states, if there are at most `limit`, and the steps between them. A label has
    /// a line for each variable.
    pub fn state_graph(&mut self, limit: usize) -> Result<StateGraph> {
        let label = |system: &System, bits: &Vec<bool>| {
            let variables = system.state_variables();
            let lines = variables
                .map(|variable| format!("{} = {}", variable.name, variable.value_in(bits)));
            Vec::from_iter(lines).join("\n")
        };
        let meter = &mut self.meter("listing states");
        self.checker.state_graph(limit, &label, &[], meter)
    }

    /// The model as one module, with full names. Processes become an input that says which of them
    /// moves.
    pub fn flat_model(&self) -> String {
        if self.is_circuit {
            return self.boolean_model();
        }
        self.reader.flat.to_smv()
    }

    /// The same over Boolean variables alone. Each other variable is a definition over its bits.
    pub fn boolean_model(&self) -> String {
        if self.is_circuit {
            write::circuit_model(&self.checker.system, &self.reader.flat)
        } else {
            write::boolean_model(&self.checker.system, &self.reader.flat)
        }
    }
}

/// Simulation. A trace is a value: each step gives a longer one, and any state of any trace can be a
/// new start.
impl Model {
    fn simulator(&mut self, task: &'static str) -> ModelSimulator<'_> {
        ModelSimulator {
            meter: self.meter(task),
            reader: &mut self.reader,
            system: &mut self.checker.system,
        }
    }

    /// An initial state, as a trace of one state; `None` if none meets the condition.
    pub fn pick_state(&mut self, how: &Move) -> Result<Option<Trace>> {
        self.simulator("simulating").pick_state(how)
    }

    /// The trace with more steps: as many as are asked for, or up to a state from which none meets
    /// the conditions.
    pub fn step(&mut self, trace: &Trace, steps: usize, how: &Move) -> Result<Trace> {
        self.simulator("simulating").step(trace, steps, how)
    }

    /// The initial states or, with a trace, the steps from its last state, that meet the conditions
    /// of a move.
    pub fn choices(&mut self, trace: Option<&Trace>, how: &Move, limit: usize) -> Result<Choices> {
        self.simulator("simulating").choices(trace, how, limit)
    }

    /// For each condition on a step, whether some step from a trace's last state meets it. It needs
    /// no BDD.
    pub fn feasible(&mut self, trace: &Trace, conditions: &[impl AsRef<str>]) -> Result<Vec<bool>> {
        let conditions = Vec::from_iter(conditions.iter().map(AsRef::as_ref));
        self.simulator("simulating").feasible(trace, &conditions)
    }

    /// The value of an expression in a state of a trace. Inputs and `next` are those of the step
    /// that leaves it.
    pub fn evaluate(&mut self, expression: &str, trace: &Trace, state: usize) -> Result<Value> {
        self.simulator("evaluating")
            .evaluate(expression, trace, state)
    }

    /// The trace of some number of states in which each variable has the value that `value` gives
    /// for the number of a state and a name. An input's is that of the step that leaves the state.
    /// It must be a path of this model.
    pub fn trace_of(
        &self,
        length: usize,
        loop_start: Option<usize>,
        mut value: impl FnMut(usize, &str) -> Result<Value>,
    ) -> Result<Trace> {
        let path = self
            .checker
            .system
            .path_of(length, loop_start, &mut value)?;
        self.checker
            .system
            .trace(path, &mut self.meter("reading the trace"))
    }

    /// The longest start of a trace that is a path of this model. The trace may be one of an earlier
    /// text: its variables keep their values, those that it lacks get some that fit, and definitions
    /// are worked out anew. It needs no BDD.
    ///
    /// ```
    /// use cofactor::Model;
    ///
    /// let counter = |top| format!("MODULE main VAR n : 0..3; ASSIGN init(n) := 0; next(n) := min(n + 1, {top});");
    /// let mut old: Model = counter(3).parse()?;
    /// let start = old.pick_state(&Default::default())?.unwrap();
    /// let trace = old.step(&start, 3, &Default::default())?;
    /// let replay = counter(2).parse::<Model>()?.replay(&trace)?;
    /// assert_eq!(replay.trace.unwrap().states.len(), 3);
    /// assert!(replay.problem.unwrap().ends_with("`n` cannot be 3 there"));
    /// # Ok::<(), cofactor::Error>(())
    /// ```
    pub fn replay(&mut self, trace: &Trace) -> Result<Replay> {
        let columns = HashMap::<&str, usize>::from_iter(
            (trace.state_columns.iter().chain(&trace.input_columns))
                .map(|column| &column.name[..])
                .zip(0..),
        );
        let value = |at: usize, name: &str| {
            let column = *columns.get(name)?;
            match column.checked_sub(trace.state_columns.len()) {
                Some(input) => trace.inputs.get(at)?.get(input),
                None => trace.states[at].get(column),
            }
        };
        self.replay_values(trace.states.len(), trace.loop_start, |at, name| {
            // A set is the value of a definition, whose name a variable has taken since.
            let is_single = |value: &&Value| !matches!(value, Value::Set(_) | Value::Range(..));
            Ok(value(at, name).filter(is_single).cloned())
        })
    }

    /// The same for a trace that is given as to [`trace_of`](Self::trace_of), with `None` for a value
    /// that it lacks.
    pub fn replay_values(
        &mut self,
        length: usize,
        loop_start: Option<usize>,
        mut value: impl FnMut(usize, &str) -> Result<Option<Value>>,
    ) -> Result<Replay> {
        let meter = &mut self.meter("replaying the trace");
        self.checker
            .system
            .replayed(length, loop_start, &mut value, meter)
    }
}

/// The BDDs.
impl Model {
    /// Sets the order that BDDs begin with. A name is that of a variable, which stands for its bits
    /// from the most significant on, or of one bit, as in `x.0`. Variables that are left out follow
    /// in an order from the model's structure. The warnings are for unknown names.
    pub fn set_order(&mut self, order: &VariableOrder) -> Vec<Warning> {
        let (groups, warnings) = order::groups_of(order, &self.checker.system);
        self.checker.diagrams.set_groups(groups);
        warnings
    }

    /// Sets how BDDs are reordered as they grow, or with `None` that they are not. It is sifting at
    /// first.
    pub fn set_reordering(&mut self, method: Option<Method>) -> Result<()> {
        self.checker.diagrams.set_reordering(method)
    }

    /// Reorders the whole model's BDDs now.
    pub fn reorder(&mut self, method: Method) -> Result<()> {
        let meter = &mut self.meter("reordering");
        self.checker.on_whole(meter, |_, symbolic| {
            symbolic.graph.space.manager.reorder(method)
        })
    }

    /// The manager of the whole model's BDDs.
    pub(crate) fn manager(&mut self) -> Result<Manager> {
        let meter = &mut self.meter("building diagrams");
        self.checker.on_whole(meter, |_, symbolic| {
            Ok(symbolic.graph.space.manager.clone())
        })
    }

    /// The nodes of the initial states, and of each cluster of the transition relation.
    pub(crate) fn diagram_sizes(&mut self) -> Result<(usize, Vec<usize>)> {
        let meter = &mut self.meter("building diagrams");
        self.checker.on_whole(meter, |_, symbolic| {
            let graph = &symbolic.graph;
            Ok((
                graph.initial.node_count(),
                graph
                    .relation
                    .clusters()
                    .iter()
                    .map(Diagram::node_count)
                    .collect(),
            ))
        })
    }

    /// The order file of the present order. A variable whose bits lie together as they began has
    /// one name.
    pub fn order_file(&self) -> String {
        let system = &self.checker.system;
        order::file_of(&self.checker.diagrams.order(system), system)
    }
}

impl FromStr for Model {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::read(text, &Budget::default())
    }
}

impl fmt::Debug for Model {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("Model")
            .field("properties", &self.properties())
            .finish_non_exhaustive()
    }
}
