//! Checks a flat model's types and turns it into a [`System`]. Integers and words become bit
//! vectors, and are never listed value by value.

mod choices;
mod codes;
mod faults;
mod functions;
mod integers;
mod operators;
mod rules;
mod sequences;
mod temporal;
mod term;

pub(super) use rules::Context;

use super::{
    flat::{EntityId, Flat, Meaning},
    parse::MAX_DIMENSIONS,
    syntax::Kind,
    tree::{Id, Node, Op},
};
use crate::base::{Code, Error, Meter, Position, Result, Warning};
use crate::circuit::{Gates, Signal};
use crate::system::{BitVector, Cases, Role, System, Value};
use alloc::{format, rc::Rc, vec, vec::Vec};
use faults::{Fault, Faults};
use hashbrown::HashMap;
use term::{Data, Reads, Term, Type};

/// Making a term, with its lists of cases and faults; and each gate that it adds.
const STEPS_PER_TERM: usize = 16;
const STEPS_PER_GATE: usize = 2;

/// What is kept of the encoding, for expressions that are read later.
#[derive(Clone, Debug, Default)]
pub(crate) struct Memory {
    /// By entity, and whether it is under `next`.
    terms: HashMap<(EntityId, bool), Term>,
    faults: Faults,
    pub warnings: Vec<Warning>,
}

pub(super) struct Encoder<'a> {
    flat: &'a Flat,
    system: &'a mut System,
    memory: &'a mut Memory,
    meter: &'a mut Meter,
    /// The kind of the property that is being read.
    kind: Option<Kind>,
    /// The faults that no valuation may lead to.
    forbidden: Vec<Fault>,
}

enum Task {
    /// With the position of the `next` that it is under.
    Enter(Id, Option<Position>),
    Apply(Id),
    Remember(EntityId, bool, Position),
}

impl<'a> Encoder<'a> {
    pub fn new(
        flat: &'a Flat,
        system: &'a mut System,
        memory: &'a mut Memory,
        meter: &'a mut Meter,
    ) -> Self {
        Self {
            flat,
            system,
            memory,
            meter,
            kind: None,
            forbidden: Vec::new(),
        }
    }

    fn gates(&mut self) -> &mut Gates {
        &mut self.system.gates
    }

    fn term(&mut self, root: Id) -> Result<Term> {
        let flat = self.flat;
        let mut terms = Vec::<Term>::new();
        let mut tasks = vec![Task::Enter(root, None)];
        while let Some(task) = tasks.pop() {
            match task {
                Task::Enter(id, next) => match flat.tree[id] {
                    Node {
                        op: Op::Entity(entity),
                        at,
                        ..
                    } => {
                        match (
                            self.memory.terms.get(&(entity, next.is_some())),
                            flat.body(entity),
                        ) {
                            (Some(known), _) => terms.push(known.clone().used_at(at)),
                            (None, Some(body)) => tasks.extend([
                                Task::Remember(entity, next.is_some(), at),
                                Task::Enter(body, next),
                            ]),
                            (None, None) => {
                                terms.push(self.variable(entity, next.is_some(), at)?)
                            }
                        }
                    }
                    Node {
                        op: Op::Call("next"),
                        at,
                        ..
                    } if next.is_some() => {
                        return Err(
                            Error::new(Code::Type, "`next` cannot stand inside `next`").at(at)
                        );
                    }
                    Node {
                        ref op,
                        ref operands,
                        at,
                    } => {
                        let next = if *op == Op::Call("next") {
                            Some(at)
                        } else {
                            next
                        };
                        tasks.push(Task::Apply(id));
                        tasks.extend(
                            operands
                                .iter()
                                .rev()
                                .map(|&operand| Task::Enter(operand, next)),
                        );
                    }
                },
                Task::Apply(id) => {
                    let operands = terms.split_off(terms.len() - flat.tree[id].operands.len());
                    let size = self.system.gates.len();
                    terms.push(self.apply(&flat.tree[id], operands).map_err(|error| {
                        if error.position().is_some() {
                            error
                        } else {
                            error.at(flat.tree[id].at)
                        }
                    })?);
                    self.meter
                        .afford(self.system.gates.len(), Gates::GATE_BYTES)?;
                    self.meter.spend(
                        STEPS_PER_TERM + STEPS_PER_GATE * (self.system.gates.len() - size),
                    )?;
                }
                Task::Remember(entity, is_next, at) => {
                    let term = terms.swap_remove(terms.len() - 1);
                    if let Some(at) = term.reads.temporal {
                        return Err(Error::new(
                            Code::Type,
                            "a temporal operator cannot stand in a definition",
                        )
                        .at(at));
                    }
                    self.memory.terms.insert((entity, is_next), term.clone());
                    terms.push(term.used_at(at));
                }
            }
        }
        Ok(terms.swap_remove(0))
    }

    fn variable(&mut self, entity: EntityId, is_next: bool, at: Position) -> Result<Term> {
        let name = &self.flat.entity(entity).name;
        let variable = match self.flat.entity(entity).meaning {
            Meaning::Variable(variable) => variable,
            Meaning::Wire(definition) => return self.wire(definition, is_next, at),
            _ => {
                return Err(Error::new(Code::UnknownName, format!("`{name}` has no value")).at(at));
            }
        };
        let role = self.system.variables[variable].role;
        if role == Role::Input && is_next {
            return Err(no_next_value(name, at));
        }
        let data = Data::single(
            self.system
                .code(variable, (is_next && role == Role::State).into()),
        );
        let reads = Reads {
            input: (role == Role::Input).then_some((entity, at)),
            ..Reads::default()
        };
        let term = Term {
            data,
            fault: Fault::NONE,
            reads,
            source: Some(variable).filter(|_| self.system.variables[variable].bits.len() > 1),
            is_exact: false,
            at,
        };
        self.memory.terms.insert((entity, is_next), term.clone());
        Ok(term)
    }

    /// A circuit's net, whose signal the system has already.
    fn wire(&mut self, definition: usize, is_next: bool, at: Position) -> Result<Term> {
        let mut signal = self.system.definitions[definition].cases[0].1.bits[0];
        let cone = self.system.gates.cone(&[signal]);
        let input = cone
            .leaves()
            .find(|leaf| self.system.is_input(leaf.index()));
        // Each variable of a circuit is one bit.
        let input = input.map(|leaf| self.flat.variables[leaf.index()].entity);
        self.meter.spend(cone.gates.len())?;
        if is_next {
            if let Some(input) = input {
                return Err(no_next_value(&self.flat.entity(input).name, at));
            }
            signal = self.system.shifted(&[signal])[0];
        }
        Ok(Term {
            data: Data::boolean(signal),
            fault: Fault::NONE,
            reads: Reads {
                input: input.map(|entity| (entity, at)),
                ..Reads::default()
            },
            source: None,
            is_exact: false,
            at,
        })
    }

    fn apply(&mut self, node: &Node, operands: Vec<Term>) -> Result<Term> {
        let reads = operands
            .iter()
            .fold(Reads::default(), |all, operand| all.or(operand.reads));
        let at = if matches!(node.op, Op::Infix(_) | Op::Select | Op::Choice) {
            operands[0].at
        } else {
            node.at
        };
        let mut term = Term {
            data: Data::boolean(Signal::FALSE),
            fault: Fault::NONE,
            reads,
            source: None,
            is_exact: false,
            at,
        };
        if let Some(data) = self.temporal(node, &operands)? {
            // No guard outside a temporal operator reaches into it.
            self.forbidden
                .extend(operands.iter().map(|operand| operand.fault));
            return Ok(Term {
                data,
                reads: Reads {
                    temporal: Some(node.at),
                    ..reads
                },
                ..term
            });
        }
        let is_connective = matches!(
            node.op,
            Op::Prefix("!") | Op::Infix("&" | "&&" | "|" | "xor" | "xnor" | "->" | "<->")
        );
        let is_psl_choice =
            self.kind == Some(Kind::Psl) && matches!(node.op, Op::Choice | Op::Case);
        if let Some(at) = reads.temporal.filter(|_| !is_connective && !is_psl_choice) {
            let message = "a temporal operator can stand only under `!`, `&`, `|`, `xor`, `xnor`, \
                           `->`, `<->` and other temporal operators";
            return Err(Error::new(Code::Type, message).at(at));
        }
        // An operator that guards its operands' faults replaces these.
        let mut faults = Vec::from_iter(operands.iter().map(|operand| operand.fault));
        term.data = match node.op {
            Op::Constant(ref value) => match (Data::single(BitVector::constant(value)), &**value) {
                (Data::Scalar(_, _, cases), Value::Integer(0 | 1)) => {
                    Data::Scalar(Type::Digit, false, cases)
                }
                (data, _) => data,
            },
            Op::Array(low) => self.array(low, &operands, &mut faults)?,
            Op::Set | Op::Infix("union") => self.union(&operands)?,
            Op::Case | Op::Choice => self.case(node, &operands, &mut faults)?,
            Op::Select => self.select(&operands, &mut faults, &mut term.source)?,
            Op::Call("next") if operands.len() == 1 => {
                term.reads.next = Some(node.at);
                operands[0].data.clone()
            }
            Op::Call(name) => self.function(name, &operands, &mut faults)?,
            Op::Prefix(name) | Op::Infix(name) => {
                self.operator(name, &operands, &mut faults, node.at)?
            }
            _ => return Err(Error::internal("an expression is not flat")),
        };
        term.is_exact = is_exact(&node.op, &operands, &term.data);
        term.fault = self.memory.faults.any(&mut self.system.gates, faults);
        if node.op != Op::Select && !matches!(node.op, Op::Array(_)) {
            term.source = self
                .relate(&operands)
                .filter(|_| term.plain_type() != Some(Type::Boolean));
        }
        Ok(term)
    }

    /// Notes that the bits of some terms meet, and gives a variable of theirs.
    fn relate(&mut self, terms: &[Term]) -> Option<usize> {
        let mut sources = terms.iter().filter_map(|term| term.source);
        let first = sources.next()?;
        for other in sources {
            self.system.relate(first, other);
        }
        Some(first)
    }

    /// An element's fault counts only when it is read.
    fn array(&mut self, low: i64, elements: &[Term], faults: &mut Vec<Fault>) -> Result<Data> {
        let inner = |term: &'_ Term| {
            core::iter::successors(Some(term.data.clone()), |data| {
                if let Data::Array(_, elements) = data {
                    Some(elements[0].data.clone())
                } else {
                    None
                }
            })
            .count()
        };
        if elements
            .iter()
            .any(|element| inner(element) > MAX_DIMENSIONS)
        {
            return Err(Error::new(
                Code::TooLarge,
                format!("an array has at most {MAX_DIMENSIONS} dimensions"),
            ));
        }
        faults.clear();
        Ok(Data::Array(low, elements.into()))
    }

    /// A term's cases as those of a type that it joins with.
    fn cases(&mut self, term: &Term, wanted: Type) -> Result<Rc<Cases>> {
        match &term.data {
            Data::Scalar(Type::Digit, _, cases) if wanted == Type::Boolean => {
                if self.memory.warnings.is_empty() {
                    let message = "0 and 1 are read as FALSE and TRUE, as in the old dialect; \
                                   NuSMV 2.5 and later refuse this";
                    self.memory
                        .warnings
                        .push(Warning::new(Code::Irregular, term.at, message));
                }
                let truth = |(guard, code): &(Signal, BitVector)| {
                    (
                        *guard,
                        BitVector::boolean(codes::has_value(
                            &mut self.system.gates,
                            code,
                            &Value::Integer(1),
                        )),
                    )
                };
                Ok(Rc::new(cases.iter().map(truth).collect()))
            }
            Data::Scalar(found, _, cases) if found.join(wanted) == Some(wanted) => {
                Ok(cases.clone())
            }
            _ => Err(term.wrong(&wanted.noun())),
        }
    }

    /// A term as one Boolean, integer or word.
    fn code(&mut self, term: &Term, wanted: Type) -> Result<BitVector> {
        term.plain_type()
            .ok_or_else(|| term.wrong(&wanted.noun()))?;
        let cases = self.cases(term, wanted)?;
        Ok(match wanted {
            Type::Boolean => BitVector::boolean(codes::member(
                self.gates(),
                &BitVector::boolean(Signal::TRUE),
                &cases,
            )),
            Type::Word { .. } => cases[0].1.clone(),
            _ => term::as_integer(self.gates(), &cases),
        })
    }

    fn boolean(&mut self, term: &Term) -> Result<Signal> {
        match &term.data {
            Data::Sequence(sequence) => self.matched(sequence, Signal::TRUE, true),
            _ => Ok(self.code(term, Type::Boolean)?.bits[0]),
        }
    }

    fn word(&mut self, term: &Term) -> Result<BitVector> {
        match term.plain_type() {
            Some(word @ Type::Word { .. }) => self.code(term, word),
            _ => Err(term.wrong("a word")),
        }
    }

    fn constant(&mut self, term: &Term) -> Result<i64> {
        match self.code(term, Type::Integer)?.as_constant() {
            Some(Value::Integer(value)) => Ok(value),
            _ => Err(Error::new(Code::Type, "this must be a constant").at(term.at)),
        }
    }
}

fn no_next_value(input: &str, at: Position) -> Error {
    Error::new(Code::Type, format!("the input `{input}` has no next value")).at(at)
}

/// Exactness goes by where an integer comes from, and not by its range: that of a signed word[32]
/// fits in 32 bits.
fn is_exact(op: &Op, operands: &[Term], result: &Data) -> bool {
    if matches!(result, Data::Scalar(Type::Boolean | Type::Word { .. }, ..)) {
        return false;
    }
    match (op, operands.first().and_then(Term::plain_type)) {
        (Op::Call("toint"), Some(Type::Word { width, .. })) => width >= 32,
        // An index is no part of the element's value.
        (Op::Select, _) => operands[0].is_exact,
        _ => operands.iter().any(|operand| operand.is_exact),
    }
}

impl Term {
    /// What it reads is then blamed on the place that names it.
    fn used_at(self, at: Position) -> Self {
        let reads = Reads {
            input: self.reads.input.map(|(entity, _)| (entity, at)),
            next: self.reads.next.map(|_| at),
            temporal: None,
        };
        Self { reads, at, ..self }
    }
}
