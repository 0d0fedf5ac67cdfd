//! Puts the statements of a text together as one function.

use super::{
    dialect::{Dialect, Doubt},
    lexer::Lexer,
    lists::{Item, Lists},
    names::Resolver,
    parser::Parser,
    statement::{self, Statement},
    survey::Survey,
    token::{Kind, Token},
    words::Vocabulary,
};
use crate::base::{Code, Error, Position, Result, Warning, heap};
use crate::expr::{
    formula::{Formula, Gate, Id, Node},
    function::{Body, Definition, Function, Head, check_width, default_output, default_variables},
    notation::Notation,
    read::ReadOptions,
    write::Style,
};
use alloc::{format, string::String, vec, vec::Vec};

/// A text, cut into statements.
pub struct Source<'a> {
    lexer: Lexer,
    statements: Vec<Statement>,
    /// By statement: its lists of rows, unless it is a formula.
    lists: Vec<Option<Lists>>,
    declared: Vocabulary,
    known: Vocabulary,
    options: &'a ReadOptions,
}

/// An output, by the statements that give its value and its don't-cares.
struct Output {
    value: usize,
    dont_care: Option<usize>,
}

impl<'a> Source<'a> {
    pub fn new(text: &str, options: &'a ReadOptions, known: &[String], dialect: Option<&Dialect>) -> Result<Self> {
        let lexer = Lexer::run(text, options.notation, dialect.is_some_and(|dialect| dialect.long_bars))?;
        let is_logic = matches!(options.notation, Some(Notation::Logic | Notation::Ascii | Notation::Caret));
        let statements = statement::split(&lexer.tokens, dialect.map_or(!is_logic, |dialect| dialect.arrow_assigns))?;
        if statements.is_empty() {
            return Err(
                Error::syntax(Position::START, "there is no function here").with_hint("type one, such as `A'B + C`")
            );
        }
        let heads = statements.iter().filter_map(|statement| statement.arguments.as_ref());
        let declared = Vocabulary::new(options.variables.iter().chain(heads).flatten());
        let known = Vocabulary::new(declared.names().iter().chain(known));
        let lists = statements.iter().map(|statement| {
            let is_declared = |token: &Token| token.kind == Kind::Word && known.contains(&token.text);
            Lists::read(&statement.body, !declared.names().is_empty() && !statement.body.iter().any(is_declared))
        });
        Ok(Self { lists: lists.collect::<Result<_>>()?, lexer, statements, declared, known, options })
    }

    fn survey(&self) -> Survey<'_> {
        let formulas = self.statements.iter().zip(&self.lists).filter(|(_, lists)| lists.is_none());
        Survey::new(&self.statements, formulas.map(|(statement, _)| &statement.body[..]).collect(), &self.known)
    }

    pub fn guess(&self) -> (Dialect, Vec<Doubt>) {
        self.survey().guess(&self.lexer, self.options.notation)
    }

    /// Two undeclared variables that differ only in case or in how a subscript is written, and the second's place.
    pub fn twins<'f>(&self, function: &'f Function, dialect: &Dialect) -> Option<(Position, &'f str, &'f str)> {
        let all = Vocabulary::new(&function.variables);
        let twin = |name: &'f String| {
            let first = all.like(name).filter(|first| first != name && !self.known.contains(name))?;
            Some((&function.variables[all.index(first)?][..], &name[..]))
        };
        let (first, second) = function.variables.iter().find_map(twin).filter(|_| !dialect.ignore_case)?;
        let at =
            self.statements.iter().flat_map(|statement| &statement.body).find(|token| token.text.contains(second))?.at;
        Some((at, first, second))
    }

    /// Tells outputs from the statements that only give don't-cares.
    fn outputs(&self, dialect: &Dialect) -> Result<Vec<Output>> {
        let mut outputs: Vec<Output> = Vec::new();
        let name_of = |at: usize| self.statements.get(at).and_then(|statement| statement.name.as_deref()).unwrap_or("");
        for (at, lists) in self.lists.iter().enumerate() {
            let is_dont_care = match name_of(at) {
                "" => lists.as_ref().is_some_and(|lists| lists.maxterms.is_none()),
                _ if at == 0 || (self.statements[at].is_quoted && dialect.notation != Notation::Latex) => false,
                name => statement::names_dont_cares(
                    name_of(at - 1),
                    name,
                    name_of(at + 1),
                    lists.is_some() || dialect.d_is_dont_care,
                ),
            };
            match outputs.last_mut().filter(|_| is_dont_care) {
                Some(Output { dont_care: Some(_), .. }) => {
                    return Err(Error::new(Code::Conflict, "the output above already has its don't-cares")
                        .at(self.statements[at].at));
                }
                Some(output) => output.dont_care = Some(at),
                None => outputs.push(Output { value: at, dont_care: None }),
            }
        }
        Ok(outputs)
    }

    /// Warns of lines without a head among lines that have one: they are more often a title or a slip than an output.
    fn strays(&self, outputs: &[Output]) -> Result<Vec<Warning>> {
        let unnamed: Vec<&Statement> = outputs
            .iter()
            .map(|output| &self.statements[output.value])
            .filter(|statement| statement.name.is_none())
            .collect();
        if unnamed.len() < outputs.len() {
            let message = "this has no `name =` before it, and is read as one more output";
            return Ok(unnamed.iter().map(|statement| Warning::new(Code::Irregular, statement.at, message)).collect());
        }
        if self.options.notation.is_none()
            && unnamed.len() > 1
            && unnamed.iter().all(|statement| matches!(&statement.body[..], [only] if only.is_spelled_out()))
        {
            return Err(Error::syntax(unnamed[0].at, "these are names alone, with no formula and no rows of a table"));
        }
        Ok(Vec::new())
    }

    pub fn assemble(&self, dialect: &Dialect) -> Result<Function> {
        let outputs = self.outputs(dialect)?;
        let mut named = Vocabulary::default();
        let mut output_of = Vec::new();
        for (index, statement) in outputs.iter().map(|output| &self.statements[output.value]).enumerate() {
            let Some(name) = &statement.name else { continue };
            if named.add(name) < output_of.len() {
                return Err(Error::new(Code::Conflict, format!("`{name}` is defined twice")).at(statement.at));
            }
            output_of.push(index);
        }
        heap::check()?;
        let mut bodies = self.resolve(dialect, &named)?;
        let reference =
            |name: &str| named.index(name).filter(|_| !self.declared.contains(name)).map(|at| output_of[at]);
        let (order, acyclic) = dependency_order(&outputs, &bodies, &reference);
        let mut is_acyclic = vec![false; outputs.len()];
        order[..acyclic].iter().for_each(|&output| is_acyclic[output] = true);
        // An output that depends on itself is a next state: on the right its name is an input.
        let reference = |name: &str| reference(name).filter(|&output| is_acyclic[output]);

        let mut warnings = self.strays(&outputs)?;
        let mut variables = Vocabulary::new(self.declared.names());
        if let Some(first) = self.lists.iter().position(Option::is_some).filter(|_| variables.names().is_empty()) {
            let names = default_variables(self.lists.iter().flatten().map(Lists::width).max().unwrap_or(1));
            let message = format!(
                "the variables are taken to be {}, the fewest that these rows need; a head such as `F(A, B, C, D) =` declares others",
                names.join(", ")
            );
            warnings.push(Warning::new(Code::AmbiguousNotation, self.statements[first].at, message));
            variables = Vocabulary::new(&names);
        }
        let shared = variables.names().len();
        for token in bodies.iter_mut().flatten().filter(|token| token.kind == Kind::Name) {
            if dialect.ignore_case && !variables.contains(&token.text) {
                token.text = variables.like(&token.text).unwrap_or(&token.text).into();
            }
            if reference(&token.text).is_none() {
                check_width(variables.add(&token.text) + 1).map_err(|error| error.at(token.at))?;
            }
        }
        check_width(variables.names().len()).map_err(|error| error.at(self.statements[0].at))?;
        let arguments = |at: usize| -> Option<Vec<usize>> {
            Some(self.statements[at].arguments.as_ref()?.iter().filter_map(|name| variables.index(name)).collect())
        };

        let mut formula = Formula::default();
        let mut definitions = vec![Definition { value: 0, dont_care: None }; outputs.len()];
        for &index in &order {
            let Output { value, dont_care } = outputs[index];
            let leaf = |name: &str| match reference(name) {
                Some(output) => Node::Output(output, definitions[output].value),
                None => Node::Variable(variables.index(name).unwrap_or(0)),
            };
            let columns = |at: usize| arguments(at).or(arguments(value)).unwrap_or_else(|| (0..shared).collect());
            let mut lists = self.lists[value].clone();
            let mut free = None;
            match dont_care.map(|at| (at, &self.lists[at])) {
                Some((at, Some(more))) if columns(at) == columns(value) => {
                    lists
                        .get_or_insert_default()
                        .dont_cares
                        .extend(more.listed.iter().chain(&more.dont_cares).cloned());
                }
                Some((at, Some(more))) => {
                    more.check(columns(at).len())?;
                    free = Some(add_list(&mut formula, columns(at), &[&more.listed[..], &more.dont_cares].concat()));
                }
                Some((at, None)) => free = Some(Parser::parse(&bodies[at], dialect, &mut formula, &leaf)?),
                None => {}
            }
            lists.as_ref().map(|lists| lists.check(columns(value).len())).transpose()?;
            let root = match &self.lists[value] {
                Some(own) => add_list(&mut formula, columns(value), &own.listed),
                None => Parser::parse(&bodies[value], dialect, &mut formula, &leaf)?,
            };
            if let Some(lists) = lists.as_ref().filter(|lists| !lists.dont_cares.is_empty()) {
                let listed = add_list(&mut formula, columns(value), &lists.dont_cares);
                free = Some(formula.gate(Gate::Or, free.into_iter().chain([listed]).collect()));
            }
            let negated = self.statements[value].negated != lists.is_some_and(|lists| lists.maxterms == Some(true));
            definitions[index] = Definition { value: if negated { formula.not(root) } else { root }, dont_care: free };
        }

        let name = |(index, output): (usize, &Output)| {
            let made = || default_output(index, outputs.len(), |name| variables.contains(name) || named.contains(name));
            self.statements[output.value].name.clone().unwrap_or_else(made)
        };
        let head = |output: &Output| match (arguments(output.value), &self.statements[output.value].name) {
            (Some(arguments), _) => Head::Arguments(arguments),
            (None, Some(_)) => Head::Name,
            (None, None) => Head::None,
        };
        let notation =
            match self.lists.iter().map(|lists| lists.as_ref().map(|lists| lists.maxterms)).collect::<Option<Vec<_>>>()
            {
                Some(kinds) => {
                    if kinds[0] == Some(true) {
                        Notation::Maxterms
                    } else {
                        Notation::Minterms
                    }
                }
                None => dialect.notation,
            };
        let names = outputs.iter().enumerate().map(name).collect();
        Ok(Function {
            heads: outputs.iter().map(head).collect(),
            style: style(dialect, bodies.iter().flatten()),
            warnings,
            ..Function::new(variables.names().into(), names, Body::Formulas(formula, definitions), notation)
        })
    }

    /// By statement: its tokens with words turned into names, or none for a list of rows.
    fn resolve(&self, dialect: &Dialect, outputs: &Vocabulary) -> Result<Vec<Vec<Token>>> {
        let survey = self.survey();
        let resolver = Resolver { dialect, survey: &survey, known: &self.known, outputs };
        let resolve = |(statement, lists): (&Statement, &Option<Lists>)| {
            let mut depth = 0;
            for token in
                statement.body.iter().filter(|_| statement.name.is_some() && dialect.notation != Notation::Vhdl)
            {
                depth +=
                    i32::from(matches!(token.kind, Kind::Open(_))) - i32::from(matches!(token.kind, Kind::Close(_)));
                if token.kind == Kind::Assign && depth == 0 {
                    let hint = "put each output on a line of its own; for equivalence write `<->`";
                    return Err(Error::syntax(token.at, "this definition has a second `=`").with_hint(hint));
                }
            }
            let declared = statement.arguments.as_ref().or(self.options.variables.as_ref()).map(Vocabulary::new);
            resolver.resolve(if lists.is_some() { &[] } else { &statement.body }, declared.as_ref())
        };
        self.statements.iter().zip(&self.lists).map(resolve).collect()
    }
}

fn add_list(formula: &mut Formula, variables: Vec<usize>, items: &[Item]) -> Id {
    formula.add(Node::List(variables, items.iter().map(|(range, _)| range.clone()).collect()))
}

/// The outputs, each after those that it refers to, and how many of them are free of cycles. The others come last.
fn dependency_order(
    outputs: &[Output],
    bodies: &[Vec<Token>],
    reference: &dyn Fn(&str) -> Option<usize>,
) -> (Vec<usize>, usize) {
    let mut users = vec![Vec::new(); outputs.len()];
    let mut waiting = vec![0; outputs.len()];
    for (user, output) in outputs.iter().enumerate() {
        let tokens = output.dont_care.into_iter().chain([output.value]).flat_map(|at| &bodies[at]);
        for used in tokens.filter(|token| token.kind == Kind::Name).filter_map(|token| reference(&token.text)) {
            users[used].push(user);
            waiting[user] += 1;
        }
    }
    let mut order: Vec<usize> = (0..outputs.len()).filter(|&output| waiting[output] == 0).collect();
    let mut done = 0;
    while let Some(&output) = order.get(done) {
        for &user in &users[output] {
            waiting[user] -= 1;
            order.extend((waiting[user] == 0).then_some(user));
        }
        done += 1;
    }
    order.extend((0..outputs.len()).filter(|&output| waiting[output] > 0));
    (order, done)
}

/// The notation's style, with the user's own spelling of each operator that occurs.
fn style<'t>(dialect: &Dialect, tokens: impl DoubleEndedIterator<Item = &'t Token>) -> Style {
    let mut style = Style::of(dialect.notation);
    // Backwards, so that the first spelling wins.
    for token in tokens.rev() {
        match token.kind {
            Kind::Not => style.adopt_not(&token.text, false),
            Kind::Prime => style.adopt_not(&token.text, true),
            Kind::Infix(gate) => style.adopt(gate, &token.text),
            Kind::Caret if !dialect.caret_is_and => style.adopt(Gate::Xor, &token.text),
            _ => {}
        }
    }
    style
}
