//! A model that has been read, and its properties.

use super::{
    encode::{Context, Encoder, Memory},
    flat::{EntityId, Flat, MAIN, Meaning},
    flatten::flatten,
    parse::{parse_model, parse_spec},
    syntax::{Kind, Spec},
    write,
};
use crate::base::{Budget, Code, Error, Meter, Position, Result, Warning, excerpt, heap};
use crate::circuit::{Cnf, Conversion, Signal};
use crate::system::{
    Answer, CheckOptions, Checker, Deadlocks, Question, ReachOptions, Reached, Role, Sort,
    StateGraph, System, Verdict,
};
use alloc::{format, string::String, vec::Vec};
use core::{fmt, str::FromStr};
use num_bigint::BigUint;

/// A property of a [`Model`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Property {
    /// Its logic.
    pub kind: Kind,
    /// As it was written, on one line, with `IN` and its instance if that is not `main`.
    pub text: String,
    /// Its `NAME`, behind the path of its instance.
    pub name: Option<String>,
    /// The line of its keyword, or 0 if it was added later.
    pub line: u32,
    /// The column of its keyword.
    pub column: u32,
}

impl Property {
    /// What a user should be told beside a verdict on it: that it is or may be vacuous, or that a
    /// limit left it undecided.
    pub fn warning(&self, verdict: &Verdict) -> Option<Warning> {
        let (text, reason) = (excerpt(&self.text), verdict.reason.as_ref()?);
        let (code, message) = match verdict.stopped {
            Some(code) => (code, format!("`{text}` is undecided: {reason}")),
            None if verdict.is_vacuous => (
                Code::Vacuous,
                format!("`{text}` is true only because {reason}"),
            ),
            None if verdict.lacks_path => (
                Code::Vacuous,
                format!("`{text}` is {}: {reason}", verdict.answer),
            ),
            None => return None,
        };
        Some(Warning::new(
            code,
            Position {
                line: self.line.max(1),
                column: self.column,
            },
            message,
        ))
    }
}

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
}

/// An SMV model or a circuit, with its properties. It keeps the diagrams that one question needed
/// for the next.
pub struct Model {
    pub(super) flat: Flat,
    memory: Memory,
    pub(super) checker: Checker,
    properties: Vec<Property>,
    /// By property. An error shows when the property is checked.
    questions: Vec<Result<Question>>,
}

impl Model {
    /// Reads a model in NuSMV's language. For a file's bytes, see [`decode`](crate::base::decode).
    /// The budget holds for reading, and for each later call.
    pub fn read(text: &str, budget: &Budget) -> Result<Self> {
        let meter = &mut Meter::new(budget, "reading the model");
        heap::admit(text.len())?;
        meter.afford(text.len(), 16)?;
        let (mut flat, mut system, mut memory) = (
            flatten(&parse_model(text)?, meter)?,
            System::default(),
            Memory::default(),
        );
        system.budget = budget.clone();
        Encoder::new(&flat, &mut system, &mut memory, meter).model()?;
        let specs = core::mem::take(&mut flat.specs);
        let mut model = Self {
            flat,
            memory,
            checker: Checker::new(system),
            properties: Vec::new(),
            questions: Vec::new(),
        };
        specs
            .into_iter()
            .try_for_each(|(spec, scope)| model.add(spec, scope, true, meter))?;
        Ok(model)
    }

    /// The model of a [circuit's system](crate::Netlist::system), to which properties can be added.
    /// Its inputs are input variables. A name that SMV cannot spell stands between double quotes.
    pub fn of_system(system: &System) -> Result<Self> {
        let mut model = Self::read(&write::of_circuit(system), &system.budget)?;
        // The gates' definitions come first, and the outputs' last.
        let shown = &mut model.checker.system.definitions;
        shown.drain(..shown.len() - system.definitions.len());
        Ok(model)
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
        &self.memory.warnings
    }

    /// The variables as declared, with each instance's at its declaration.
    pub fn variables(&self) -> Vec<Variable> {
        let variables = self.checker.system.variables.iter();
        variables
            .map(|own| Variable {
                name: own.name.clone(),
                role: own.role,
                sort: format!("{}", own.sort),
                bits: own.bits.len(),
            })
            .collect()
    }

    /// In NuSMV's order: by [`Kind`], then as written. Those that are added later follow.
    pub fn properties(&self) -> &[Property] {
        &self.properties
    }

    /// Adds a property, written as after its keyword, and gives its index. A final `IN path` reads
    /// it in an instance.
    pub fn add_property(&mut self, kind: Kind, text: &str, name: Option<&str>) -> Result<usize> {
        let meter = &mut self.meter("reading the property");
        let (text, scope) = match text
            .rsplit_once(" IN ")
            .filter(|(_, path)| !path.contains('"') || path.trim().starts_with('"'))
        {
            Some((text, path)) => (text, self.instance(path.trim())?),
            None => (text, MAIN),
        };
        self.with_text(text, kind, scope, meter, |model, spec, meter| {
            model.add(
                Spec {
                    name: name.map(String::from).or(spec.name),
                    ..spec
                },
                scope,
                false,
                meter,
            )
        })?;
        Ok(self.properties.len() - 1)
    }

    /// Works on a text from outside the file. A fault in a definition that it uses is said to be in
    /// `model`.
    pub(super) fn with_text<T>(
        &mut self,
        text: &str,
        kind: Kind,
        scope: EntityId,
        meter: &mut Meter,
        work: impl FnOnce(&mut Self, Spec, &mut Meter) -> Result<T>,
    ) -> Result<T> {
        let (tree, spec) = parse_spec(text, kind)?;
        let (start, root) = (spec.at, self.flat.resolve(&tree, spec.root, scope, meter)?);
        work(self, Spec { root, ..spec }, meter).map_err(|error| match error.position() {
            Some(at) if at != start && !tree.has_node_at(at) => error.in_file("model"),
            _ => error,
        })
    }

    fn instance(&self, path: &str) -> Result<EntityId> {
        let found = self
            .flat
            .entities
            .iter()
            .position(|own| own.name == path && matches!(own.meaning, Meaning::Instance(_)));
        found.map(|id| id as EntityId).ok_or_else(|| {
            Error::new(
                Code::UnknownName,
                format!("there is no instance `{}`", excerpt(path)),
            )
        })
    }

    fn add(
        &mut self,
        spec: Spec,
        scope: EntityId,
        is_in_file: bool,
        meter: &mut Meter,
    ) -> Result<()> {
        let question = self.encoder(meter).question(spec.kind, spec.root)?;
        if !is_in_file
            || question
                .as_ref()
                .is_err_and(|error| error.code().is_limit())
        {
            question.clone()?;
        }
        let path = (scope != MAIN).then(|| &self.flat.entity(scope).name);
        let name = spec
            .name
            .as_ref()
            .map(|name| path.map_or_else(|| name.clone(), |path| format!("{path}.{name}")));
        if let Some(name) = name.as_ref().filter(|name| {
            self.properties
                .iter()
                .any(|own| own.name.as_ref() == Some(name))
        }) {
            return Err(
                Error::new(Code::Conflict, format!("two properties are named `{name}`"))
                    .at(spec.at),
            );
        }
        let text = path.map_or_else(
            || spec.text.clone(),
            |path| format!("{} IN {path}", spec.text),
        );
        self.properties.push(Property {
            kind: spec.kind,
            text,
            name,
            line: if is_in_file { spec.at.line } else { 0 },
            column: spec.at.column,
        });
        self.questions.push(question);
        self.flat.specs.push((spec, scope));
        Ok(())
    }

    pub(super) fn encoder<'a>(&'a mut self, meter: &'a mut Meter) -> Encoder<'a> {
        Encoder::new(
            &self.flat,
            &mut self.checker.system,
            &mut self.memory,
            meter,
        )
    }

    pub(super) fn condition(
        &mut self,
        text: &str,
        context: Context,
        meter: &mut Meter,
    ) -> Result<Signal> {
        self.with_text(text, Kind::Invariant, MAIN, meter, |model, spec, meter| {
            model.encoder(meter).condition(spec.root, context)
        })
    }

    fn question(&self, index: usize) -> Result<Question> {
        let unknown = || {
            Error::argument(format!(
                "there is no property {index}: the model has {}",
                self.questions.len()
            ))
        };
        self.questions.get(index).ok_or_else(unknown)?.clone()
    }

    /// The faults of properties that would show on checking them, such as a division by zero.
    pub fn faults(&self) -> Vec<Error> {
        self.questions
            .iter()
            .filter_map(|question| question.clone().err())
            .collect()
    }

    /// Checks one property.
    pub fn check(&mut self, index: usize, options: &CheckOptions) -> Result<Verdict> {
        let (question, meter) = (self.question(index)?, &mut self.meter("checking"));
        self.checker.check(question, options, meter)
    }

    /// Checks every property, under one budget. Once one is decided, a limit leaves others
    /// undecided and is no error.
    pub fn check_all(&mut self, options: &CheckOptions) -> Result<Vec<Verdict>> {
        let (questions, meter) = (
            self.questions.iter().cloned().collect::<Result<Vec<_>>>()?,
            &mut self.meter("checking"),
        );
        // The largest part goes first, since the others may be able to use its diagrams.
        let mut turns = Vec::from_iter(0..questions.len());
        turns.sort_by_cached_key(|&at| {
            usize::MAX
                - self
                    .checker
                    .part_for(questions[at], options)
                    .bits(&self.checker.system)
                    .len()
        });
        let (mut verdicts, mut limit) = (
            Vec::from_iter(questions.iter().map(|_| Verdict::undecided(""))),
            None::<Error>,
        );
        for at in turns {
            let has_ended = limit
                .as_ref()
                .filter(|error| !error.code().is_out_of_room());
            verdicts[at] = match has_ended
                .cloned()
                .map_or_else(|| self.checker.check(questions[at], options, meter), Err)
            {
                Err(error) if error.code().is_limit() => Verdict {
                    stopped: Some(error.code()),
                    ..Verdict::undecided(limit.insert(error.clone()).message())
                },
                outcome => outcome?,
            };
        }
        limit
            .filter(|_| verdicts.iter().all(|own| own.answer == Answer::Unknown))
            .map_or(Ok(verdicts), Err)
    }

    /// What a user should be told beside [`check_all`](Self::check_all), apart from each
    /// [`Property::warning`]: that there is nothing to check.
    pub fn check_all_warning(&self) -> Option<Warning> {
        let message = "the model has no property, so nothing was checked";
        self.properties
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
        let question = self.question(index)?;
        self.checker.system.problem(
            question,
            &self.checker.part_for(question, options),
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
        let states = self
            .checker
            .system
            .variables
            .iter()
            .filter(|own| own.role != Role::Input);
        let count = |sort: &Sort| {
            sort.last_place()
                .map_or(BigUint::from(1u8) << sort.width(), |last| {
                    BigUint::from(last) + 1u8
                })
        };
        states.map(|own| count(&own.sort)).product()
    }

    /// Whether a property speaks of single paths, as the SAT engines need.
    pub(crate) fn is_linear(&self, index: usize) -> bool {
        !matches!(
            self.question(index),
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
            let states = system
                .variables
                .iter()
                .filter(|own| own.role != Role::Input);
            Vec::from_iter(states.map(|own| {
                format!(
                    "{} = {}",
                    own.name,
                    own.sort.decode(&bits[own.bits.clone()])
                )
            }))
            .join("\n")
        };
        let meter = &mut self.meter("listing states");
        self.checker.state_graph(limit, &label, &[], meter)
    }

    /// The model as one module, with full names. Processes become an input that says which of them
    /// moves.
    pub fn flat_model(&self) -> String {
        self.flat.to_smv()
    }

    /// The same over Boolean variables alone. Each other variable is a definition over its bits.
    pub fn boolean_model(&self) -> String {
        write::boolean_model(&self.checker.system, &self.flat)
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
            .field("properties", &self.properties)
            .finish_non_exhaustive()
    }
}
