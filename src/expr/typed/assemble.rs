//! Puts the statements of a text together as one function.

use super::{
    dialect::Dialect,
    guess::{Pass, Question},
    lists::{Item, Lists},
    names::Resolver,
    outputs::{Output, Outputs},
    parser::Parser,
    source::{Origin, Request, Source},
    strays,
    token::{Kind, Token},
    words::Vocabulary,
};
use crate::base::{Code, Position, Result, lowercase};
use crate::expr::{
    formula::{Formula, Gate, Id, Node},
    function::{
        Body, Definition, Function, Head, check_width, default_output, default_variables,
        sort_names,
    },
    notation::Notation,
    write::Style,
};
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::HashMap;

pub fn assemble(source: &Source, request: &Request, pass: &mut Pass) -> Result<Function> {
    let survey = source.survey();
    let dialect = match source.origin {
        Origin::Code { .. } => Dialect::CODE,
        Origin::Formula { .. } => Dialect::choose(&survey, request.fixed(), pass),
    };
    strays::refuse_temporal(&survey)?;
    let mut outputs = Outputs::new(source, &dialect, request.options.notation.is_some(), pass)?;
    let mut bodies = resolve(
        source,
        request,
        Resolver::new(&dialect, &survey, &outputs.named),
        pass,
    )?;
    strays::check(&bodies, &dialect, &source.known, pass)?;
    outputs.order_by_use(&bodies, &source.declared);

    let (variables, listed) = variables(source, &outputs, &mut bodies, &dialect, request, pass)?;
    let mut builder = Builder {
        source,
        dialect: &dialect,
        bodies: &bodies,
        variables: &variables,
        listed,
        formula: Formula::default(),
    };
    let mut definitions = vec![
        Definition {
            value: 0,
            dont_care: None
        };
        outputs.all.len()
    ];
    for &index in &outputs.order {
        let leaf = |name: &str| match outputs.reference(name) {
            Some(output) => Node::Output(output, definitions[output].value),
            None => Node::Variable(variables.index(name).unwrap_or(0)),
        };
        definitions[index] = builder.define(outputs.all[index], &leaf, pass)?;
    }

    let name = |(index, output): (usize, &Output)| {
        let is_taken = |name: &str| variables.contains(name) || outputs.named.contains(name);
        source
            .name_of(output.value)
            .cloned()
            .unwrap_or_else(|| default_output(index, outputs.all.len(), is_taken))
    };
    let head = |output: &Output| match (
        builder.arguments(output.value),
        source.name_of(output.value),
    ) {
        (Some(arguments), _) => Head::Arguments(arguments),
        (None, Some(_)) => Head::Name,
        (None, None) => Head::None,
    };
    let names = outputs.all.iter().enumerate().map(name).collect();
    Ok(Function {
        heads: outputs.all.iter().map(head).collect(),
        style: style(source.origin, &dialect, bodies.iter().flatten()),
        ..Function::new(
            variables.names().into(),
            names,
            Body::Formulas(builder.formula, definitions),
            notation(source, &dialect),
        )
    })
}

/// By statement: its tokens with words turned into names, or none for a list of rows.
fn resolve<'a>(
    source: &'a Source,
    request: &Request,
    mut resolver: Resolver<'a>,
    pass: &mut Pass,
) -> Result<Vec<Vec<Token>>> {
    let given = request.options.variables.as_ref().map(Vocabulary::new);
    let mut bodies = Vec::new();
    for (statement, lists) in source.statements.iter().zip(&source.lists) {
        let arguments = statement.head.arguments.as_ref().map(Vocabulary::new);
        let body = if lists.is_some() {
            &[]
        } else {
            &statement.body[..]
        };
        bodies.push(resolver.resolve(body, arguments.as_ref().or(given.as_ref()), pass)?);
    }
    Ok(bodies)
}

/// The variables, and how many of them a list of rows is over if its head does not say.
fn variables(
    source: &Source,
    outputs: &Outputs,
    bodies: &mut [Vec<Token>],
    dialect: &Dialect,
    request: &Request,
    pass: &mut Pass,
) -> Result<(Vocabulary, usize)> {
    let mut variables = Vocabulary::new(source.declared.names());
    if let Some(first) = source.lists.iter().position(Option::is_some)
        && variables.names().is_empty()
    {
        let names = default_variables(
            source
                .lists
                .iter()
                .flatten()
                .map(Lists::width)
                .max()
                .unwrap_or(1),
        );
        let message = format!(
            "the variables are taken to be {}, the fewest that these rows need; a head such as \
             `F(A, B, C, D) =` declares others",
            names.join(", ")
        );
        pass.warn(
            Code::AmbiguousNotation,
            source.statements[first].at,
            &message,
        );
        variables = Vocabulary::new(&names);
    }
    let declared = variables.names().len();
    let may_be_twins = request.options.notation.is_none() && dialect.notation != Notation::Code;
    if dialect.notation == Notation::Vhdl {
        ignore_case(bodies, &variables, &outputs.named);
    }
    for token in bodies
        .iter_mut()
        .flatten()
        .filter(|token| token.kind == Kind::Name)
    {
        if outputs.reference(&token.text).is_some() || variables.contains(&token.text) {
            continue;
        }
        let twin = variables.like(&token.text).filter(|twin| {
            may_be_twins && !source.known.contains(&token.text) && are_one(twin, token, pass)
        });
        match twin {
            Some(twin) => token.text = twin.into(),
            None => {
                check_width(variables.add(&token.text) + 1).map_err(|error| error.at(token.at))?
            }
        }
    }
    check_width(variables.names().len()).map_err(|error| error.at(source.statements[0].at))?;
    if request.options.sort_variables {
        let mut names = variables.names().to_vec();
        sort_names(&mut names[declared..]);
        variables = Vocabulary::new(&names);
    }
    Ok((variables, declared))
}

/// In VHDL, a name that is not escaped is the same in any case. Each gets the spelling that came
/// first.
fn ignore_case(bodies: &mut [Vec<Token>], declared: &Vocabulary, outputs: &Vocabulary) {
    let mut spellings: HashMap<String, String> = declared
        .names()
        .iter()
        .map(|name| (lowercase(name), name.clone()))
        .collect();
    let is_open = |token: &&mut Token| {
        token.kind == Kind::Name
            && !token.is_quoted()
            && !declared.contains(&token.text)
            && !outputs.contains(&token.text)
    };
    for token in bodies.iter_mut().flatten().filter(is_open) {
        token.text = spellings
            .entry(lowercase(&token.text))
            .or_insert_with(|| token.text.clone())
            .clone();
    }
}

/// `k ∨ ¬K`: names that differ only in case, or in how a subscript is written, may be one that was
/// mistyped.
fn are_one(first: &str, second: &Token, pass: &mut Pass) -> bool {
    let message = format!(
        "`{first}` and `{}` are read as two variables, not as one",
        second.text
    );
    pass.guess(Question::TwinsAreOne, false, second.at, &message)
}

struct Builder<'a> {
    source: &'a Source,
    dialect: &'a Dialect,
    bodies: &'a [Vec<Token>],
    variables: &'a Vocabulary,
    /// How many variables a list of rows is over if its head does not say.
    listed: usize,
    formula: Formula,
}

impl Builder<'_> {
    /// The variables in the head of a statement.
    fn arguments(&self, statement: usize) -> Option<Vec<usize>> {
        let names = self.source.statements[statement].head.arguments.as_ref()?;
        Some(
            names
                .iter()
                .filter_map(|name| self.variables.index(name))
                .collect(),
        )
    }

    fn define(
        &mut self,
        output: Output,
        leaf: &dyn Fn(&str) -> Node,
        pass: &mut Pass,
    ) -> Result<Definition> {
        let source = self.source;
        let columns = self
            .arguments(output.value)
            .unwrap_or_else(|| (0..self.listed).collect());
        let mut lists = source.lists[output.value].clone();
        let mut free = Vec::new();
        if let Some(statement) = output.dont_care {
            let own_columns = self.arguments(statement).unwrap_or_else(|| columns.clone());
            match &source.lists[statement] {
                Some(more) if own_columns == columns => {
                    lists
                        .get_or_insert_default()
                        .dont_cares
                        .extend(more.listed.iter().chain(&more.dont_cares).cloned());
                }
                Some(more) => {
                    more.check(own_columns.len())?;
                    free.push(self.list(
                        own_columns,
                        &[&more.listed[..], &more.dont_cares].concat(),
                        statement,
                    ));
                }
                None => free.push(self.parse(statement, leaf, pass)?),
            }
        }
        if let Some(lists) = &lists {
            lists.check(columns.len())?;
        }
        let mut value = match &source.lists[output.value] {
            Some(rows) => self.list(columns.clone(), &rows.listed, output.value),
            None => self.parse(output.value, leaf, pass)?,
        };
        if let Some(lists) = lists.as_ref().filter(|lists| !lists.dont_cares.is_empty()) {
            free.push(self.list(
                columns,
                &lists.dont_cares,
                output.dont_care.unwrap_or(output.value),
            ));
        }
        let lists_zeros = lists.is_some_and(|lists| lists.maxterms == Some(true));
        if source.statements[output.value].head.is_negated != lists_zeros {
            value = self.formula.not(value);
            self.locate(value, output.value, source.statements[output.value].at);
        }
        Ok(Definition {
            value,
            dont_care: (!free.is_empty()).then(|| self.formula.gate(Gate::Or, free)),
        })
    }

    fn parse(
        &mut self,
        statement: usize,
        leaf: &dyn Fn(&str) -> Node,
        pass: &mut Pass,
    ) -> Result<Id> {
        Parser::parse(
            &self.bodies[statement],
            self.dialect,
            &mut self.formula,
            leaf,
            pass.meter,
        )
    }

    fn list(&mut self, variables: Vec<usize>, items: &[Item], statement: usize) -> Id {
        let id = self.formula.add(Node::List(
            variables,
            items.iter().map(|(range, _)| range.clone()).collect(),
        ));
        self.locate(id, statement, self.source.statements[statement].body[0].at);
        id
    }

    /// Gives a node the text from `start` to the end of a statement.
    fn locate(&mut self, id: Id, statement: usize, start: Position) {
        let end = self.source.statements[statement]
            .body
            .last()
            .map_or(start, |last| last.end);
        self.formula.locate(id, start, end);
    }
}

fn notation(source: &Source, dialect: &Dialect) -> Notation {
    match &source.lists[0] {
        _ if source.lists.iter().any(Option::is_none) => dialect.notation,
        Some(Lists {
            maxterms: Some(true),
            ..
        }) => Notation::Maxterms,
        _ => Notation::Minterms,
    }
}

/// The notation's style, with the user's own spelling of each operator that occurs.
fn style<'t>(
    origin: Origin,
    dialect: &Dialect,
    tokens: impl DoubleEndedIterator<Item = &'t Token>,
) -> Style {
    let mut style = match origin {
        Origin::Code { is_worded } => Style::of_code(is_worded),
        Origin::Formula { .. } => Style::of(dialect.notation),
    };
    if let Origin::Formula {
        language: Some(language),
        ..
    } = origin
    {
        let [not, and, or] = [language.not, language.and, language.or]
            .map(|words| words.split(' ').next().unwrap_or(""));
        style.adopt_words(not, and, or);
    }
    // Backwards, so that the first spelling wins. A token that was made for an atom has none.
    for token in tokens.rev().filter(|token| !token.text.is_empty()) {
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
