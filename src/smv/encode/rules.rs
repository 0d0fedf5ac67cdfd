//! From declarations, assignments, constraints and properties to the system's rules and questions.

use super::{
    Encoder, codes,
    faults::Cause,
    term::{Data, Term, Type},
};
use crate::base::{Code, Error, Result};
use crate::circuit::Signal;
use crate::smv::{
    flat::{Assignment, Meaning},
    syntax::{Kind, Phase},
    tree::{Id, Op},
};
use crate::system::{Cases, Constraint, Definition, Invariant, Operator, Question, Role};
use alloc::{format, string::String, vec, vec::Vec};

/// The most bits that a model's variables may have.
const MAX_BITS: usize = 1 << 22;

/// Where an expression stands, and so what it may read.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub name: &'a str,
    pub allows_inputs: bool,
    pub allows_next: bool,
}

impl<'a> Context<'a> {
    pub fn of_state(name: &'a str) -> Self {
        Self {
            name,
            allows_inputs: false,
            allows_next: false,
        }
    }

    pub fn of_step(name: &'a str) -> Self {
        Self {
            name,
            allows_inputs: true,
            allows_next: true,
        }
    }
}

impl Encoder<'_> {
    /// Fills the empty system.
    pub fn model(&mut self) -> Result<()> {
        let flat = self.flat;
        for variable in &flat.variables {
            let entity = flat.entity(variable.entity);
            self.system
                .add_variable(entity.name.clone(), variable.role, variable.sort.clone());
            if self.system.width() > MAX_BITS {
                return Err(Error::new(
                    Code::TooLarge,
                    format!("the variables have more than {MAX_BITS} bits"),
                )
                .at(entity.at));
            }
        }
        for (at, variable) in flat.variables.iter().enumerate() {
            let valid = self.validity(at, 0);
            let is_input = variable.role == Role::Input;
            self.require(
                valid,
                Some(at),
                if is_input { Phase::Next } else { Phase::Always },
            );
            if variable.role == Role::Frozen {
                let now = self.system.code(at, 0);
                self.assign_bits(at, &now.bits, Phase::Next);
            }
        }
        self.definitions()?;
        flat.assignments
            .iter()
            .try_for_each(|assignment| self.assign(*assignment))?;
        for (keyword, roots) in &flat.constraints {
            let context = Context {
                name: keyword,
                allows_inputs: !matches!(*keyword, "INIT" | "INVAR"),
                allows_next: *keyword == "TRANS",
            };
            let signals = roots
                .iter()
                .map(|&root| self.signal(root, context))
                .collect::<Result<Vec<_>>>()?;
            match *keyword {
                "INIT" => self.require(signals[0], None, Phase::Initial),
                "INVAR" => self.require(signals[0], None, Phase::Always),
                "TRANS" => self.require(signals[0], None, Phase::Next),
                "JUSTICE" => self.system.rules.justice.push(signals[0]),
                _ => {
                    let pair = [signals[0], signals[1]].map(|signal| self.system.of_state(signal));
                    self.system.rules.compassion.push(pair);
                }
            }
        }
        self.check_faults()
    }

    /// Where a variable's bits stand for a value.
    pub(super) fn validity(&mut self, variable: usize, time: i32) -> Signal {
        let code = self.system.code(variable, time);
        code.sort.last_place().map_or(Signal::TRUE, |last| {
            codes::bits_at_most(self.gates(), &code.bits, last)
        })
    }

    fn require(&mut self, signal: Signal, owner: Option<usize>, phase: Phase) {
        let conjuncts = self.system.conjuncts(signal, owner);
        self.rules_of(phase).extend(conjuncts);
    }

    /// Requires that a variable's bits equal some signals, and so gives each a function.
    fn assign_bits(&mut self, variable: usize, values: &[Signal], phase: Phase) {
        for (bit, &value) in self.system.variables[variable].bits.clone().zip(values) {
            let constraint = self
                .system
                .assignment(bit, (phase == Phase::Next).into(), value);
            self.rules_of(phase).push(constraint);
        }
    }

    fn rules_of(&mut self, phase: Phase) -> &mut Vec<Constraint> {
        let rules = &mut self.system.rules;
        match phase {
            Phase::Initial => &mut rules.initial,
            Phase::Always => &mut rules.invariant,
            Phase::Next => &mut rules.transition,
        }
    }

    /// Checks the types of all, used or not, and lists them for traces.
    fn definitions(&mut self) -> Result<()> {
        for (id, entity) in (0..).zip(&self.flat.entities) {
            let Meaning::Define {
                body,
                is_shown: true,
            } = entity.meaning
            else {
                continue;
            };
            let term = match self.memory.terms.get(&(id, false)) {
                Some(known) => known.clone(),
                None => self.term(body)?,
            };
            self.memory.terms.insert((id, false), term.clone());
            let mut pending = vec![(entity.name.clone(), term)];
            while let Some((name, term)) = pending.pop() {
                self.meter.spend(super::STEPS_PER_TERM)?;
                match &term.data {
                    Data::Array(low, elements) => {
                        pending.extend(elements.iter().enumerate().rev().map(|(at, element)| {
                            (format!("{name}[{}]", low + at as i64), element.clone())
                        }));
                    }
                    _ => {
                        let cases = self.shown(&term)?;
                        self.system.definitions.push(Definition {
                            name,
                            cases,
                            is_of_step: term.reads.is_of_step(),
                        });
                    }
                }
            }
        }
        Ok(())
    }

    /// A term's cases, of which none applies where it fails.
    fn shown(&mut self, term: &Term) -> Result<Cases> {
        let Data::Scalar(_, _, cases) = &term.data else {
            return Err(term.wrong("a value"));
        };
        Ok(cases
            .iter()
            .map(|(guard, code)| (self.gates().and(*guard, !term.fault.signal), code.clone()))
            .collect())
    }

    fn placed(&mut self, root: Id, context: Context) -> Result<Term> {
        let term = self.term(root)?;
        let place = context.name;
        if let Some((input, at)) = term.reads.input.filter(|_| !context.allows_inputs) {
            let name = &self.flat.entity(input).name;
            let what: String = if name == crate::smv::flatten::SELECTOR {
                "which process runs".into()
            } else {
                format!("the input `{name}`")
            };
            return Err(Error::new(
                Code::Type,
                format!("{what} belongs to a step, and cannot be read in {place}"),
            )
            .at(at));
        }
        if let Some(at) = term.reads.next.filter(|_| !context.allows_next) {
            return Err(Error::new(Code::Type, format!("`next` cannot be used in {place}")).at(at));
        }
        Ok(term)
    }

    fn signal(&mut self, root: Id, context: Context) -> Result<Signal> {
        let term = self.placed(root, context)?;
        self.forbidden.push(term.fault);
        self.boolean(&term)
    }

    fn assign(
        &mut self,
        Assignment {
            phase,
            variable,
            value,
            at,
        }: Assignment,
    ) -> Result<()> {
        let place = format!(
            "the assignment of `{}`",
            phase.of(self.flat.variable_name(variable))
        );
        let term = self.placed(
            value,
            if phase == Phase::Next {
                Context::of_step(&place)
            } else {
                Context::of_state(&place)
            },
        )?;
        let target = self.system.code(variable, (phase == Phase::Next).into());
        let wanted = Type::of(&target.sort);
        // A value of a wider type is fine as long as it stays within the variable's.
        let cases = match term.data {
            Data::Scalar(Type::Mixed, _, ref cases) if wanted.join(Type::Mixed).is_some() => {
                cases.clone()
            }
            _ => self.cases(&term, wanted)?,
        };
        let gates = &mut self.system.gates;
        let strays = cases
            .iter()
            .map(|(guard, code)| (codes::converted(gates, code, &target.sort).1, *guard))
            .collect::<Vec<_>>();
        let strays = strays
            .into_iter()
            .map(|(fits, guard)| gates.and(guard, !fits))
            .collect();
        let stray = self.memory.faults.site(
            gates.or_all(strays),
            Cause::OutOfRange(cases.clone(), variable, phase),
            at,
        );
        self.forbidden.extend([term.fault, stray]);
        if term.plain_type().is_some() {
            let bits = codes::multiplexed(gates, &cases, &target.sort);
            self.assign_bits(variable, &bits, phase);
        } else {
            let is_member = codes::member(gates, &target, &cases);
            self.require(is_member, Some(variable), phase);
        }
        if let Some(source) = term.source {
            self.system.relate(variable, source);
        }
        Ok(())
    }

    /// A condition that is read after the model.
    pub fn condition(&mut self, root: Id, context: Context) -> Result<Signal> {
        let signal = self.signal(root, context)?;
        self.check_faults().map(|()| signal)
    }

    /// An expression to evaluate, and whether it speaks of a step.
    pub fn expression(&mut self, root: Id) -> Result<(Cases, bool)> {
        let term = self.placed(root, Context::of_step("an expression"))?;
        Ok((self.shown(&term)?, term.reads.is_of_step()))
    }

    /// The outer error is one of types; the inner, one that only checking the property brings up.
    pub fn question(&mut self, kind: Kind, root: Id) -> Result<Result<Question>> {
        self.kind = Some(kind);
        let node = &self.flat.tree[root];
        let question = match kind {
            Kind::Invariant => {
                let term = self.placed(root, Context::of_step("INVARSPEC"))?;
                self.forbidden.push(term.fault);
                Question::Invariant(Invariant {
                    holds: self.boolean(&term)?,
                    is_of_step: term.reads.is_of_step() || self.system.is_constrained_circuit,
                })
            }
            Kind::Ltl => Question::Ltl(self.signal(root, Context::of_step("LTLSPEC"))?),
            Kind::Ctl => Question::Ctl(self.signal(root, Context::of_state("CTL"))?),
            Kind::Compute => {
                let ends = [
                    self.signal(node.operands[0], Context::of_state("COMPUTE"))?,
                    self.signal(node.operands[1], Context::of_state("COMPUTE"))?,
                ];
                if node.op == Op::Call("MIN") {
                    Question::Least(ends)
                } else {
                    Question::Most(ends)
                }
            }
            Kind::Psl => match self.psl(root) {
                Err(error) if error.code() == Code::Unsupported => return Ok(Err(error)),
                outcome => outcome?,
            },
        };
        Ok(self.check_faults().map(|()| question))
    }

    fn psl(&mut self, root: Id) -> Result<Question> {
        let formula = self.signal(root, Context::of_step("PSLSPEC"))?;
        let operators = self.system.operators_in(&[formula]);
        match operators
            .iter()
            .filter(|(_, operator)| !matches!(operator, Operator::Later(_) | Operator::Held(_)))
            .count()
        {
            0 => Ok(Question::Ltl(formula)),
            count if count == operators.len() => self
                .signal(root, Context::of_state("CTL"))
                .map(Question::Ctl),
            _ => Err(Error::new(
                Code::Unsupported,
                "PSL that mixes CTL's operators with linear ones is not supported",
            )
            .at(self.flat.tree.start(root))),
        }
    }
}
