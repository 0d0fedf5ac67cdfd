//! A text on its way to a function: cut into tokens and statements, with its lists of rows found.

use super::{
    code::{self, Translation},
    guess::Pass,
    labels,
    languages::{self, Language},
    lexer::{Lexer, is_hdl},
    lists::{self, Lists},
    located::Original,
    markup, respelling,
    statement::{self, Statement},
    suffixes::{self, Joiner},
    survey::Survey,
    token::Token,
    words::Vocabulary,
};
use crate::base::{Code, Error, Position, Result, repeated};
use crate::expr::{notation::Notation, read::ReadOptions};
use alloc::{format, string::String, vec::Vec};

/// What is to be read, in every pass.
pub struct Request<'a> {
    /// With plain blanks and line ends.
    pub text: &'a str,
    pub original: &'a Original<'a>,
    pub options: &'a ReadOptions,
    /// The names that the caller has declared or knows.
    pub known: Vocabulary,
}

impl Request<'_> {
    /// The notation of formulas that the user has fixed.
    pub fn fixed(&self) -> Option<Notation> {
        self.options
            .notation
            .filter(|notation| notation.is_formula())
    }
}

/// What kind of text the statements come from.
#[derive(Clone, Copy)]
pub enum Origin {
    Formula {
        is_latex: bool,
        language: Option<&'static Language>,
    },
    Code {
        is_worded: bool,
    },
}

pub struct Source {
    pub origin: Origin,
    pub statements: Vec<Statement>,
    /// By statement: its lists of rows, unless it is a formula.
    pub lists: Vec<Option<Lists>>,
    /// The variables of the heads and of the options.
    pub declared: Vocabulary,
    /// Those, and the names that the caller knows.
    pub known: Vocabulary,
}

impl Source {
    /// The text as a condition from a program, if it is said or seen to be one.
    pub fn of_code(request: &Request, pass: &mut Pass) -> Result<Option<Self>> {
        let fixed = request.options.notation;
        if !matches!(
            fixed,
            None | Some(Notation::Code | Notation::C | Notation::Python)
        ) {
            return Ok(None);
        }
        let read = |text: &str, pass: &mut Pass| {
            code::read(text, request.original, fixed, request.known.names(), pass)
        };
        let is_transcript = fixed.is_none() && labels::is_transcript(request.text);
        let mut translation = if is_transcript {
            Ok(None)
        } else {
            read(request.text, pass)
        };
        // A string in a condition may look like markup, so that is taken out only if the text is no
        // code with it.
        if fixed.is_none() && !matches!(translation, Ok(Some(_))) {
            let bare = labels::strip(
                &markup::strip(request.text),
                request.known.names(),
                false,
                pass,
            );
            if bare != request.text {
                translation = read(&bare, pass);
            }
        }
        let Some(Translation { tokens, is_worded }) = translation? else {
            return Ok(None);
        };
        let statements = statement::split(&tokens, Some(Notation::Code), pass)?;
        let mut source = Self::new(Origin::Code { is_worded }, statements, request)?;
        source.lists.resize(source.statements.len(), None);
        Ok(Some(source))
    }

    pub fn of_formulas(request: &Request, pass: &mut Pass) -> Result<Self> {
        let fixed = request.fixed();
        let is_known = |name: &str| request.known.contains(name);
        // An escaped name of these languages may hold anything.
        let has_escapes =
            matches!(fixed, Some(Notation::Verilog | Notation::Vhdl)) || is_hdl(request.text);
        let text = if has_escapes && request.text.contains('\\') {
            request.text.into()
        } else {
            labels::strip(
                &markup::strip(request.text),
                request.known.names(),
                fixed.is_some(),
                pass,
            )
        };
        markup::refuse_unknown(&text)?;
        let Lexer {
            tokens, is_latex, ..
        } = Lexer::run(&text, request.options.notation, pass)?;
        let mut tokens = lists::join_subscripts(suffixes::join_times(
            respelling::respell(tokens, pass),
            &is_known,
        ));
        let language = match request.options.notation {
            None | Some(Notation::Keywords) => {
                languages::translate(&mut tokens, &is_known, fixed.is_some(), pass)
            }
            _ => None,
        };
        let statements = statement::split(&tokens, fixed, pass)?;
        let mut source = Self::new(Origin::Formula { is_latex, language }, statements, request)?;
        source.find_lists(request, pass)?;
        source.join_suffixes(fixed, pass)?;
        Ok(source)
    }

    fn new(origin: Origin, mut statements: Vec<Statement>, request: &Request) -> Result<Self> {
        let mut declared = Vocabulary::new(request.options.variables.iter().flatten());
        // Equations for SIS and ABC declare their inputs and outputs so.
        let is_order = |statement: &Statement, name: &str| {
            statement.head.name.as_deref() == Some(name)
                && statement.body.iter().all(Token::is_name)
        };
        let is_eqn = ["INORDER", "OUTORDER"]
            .iter()
            .all(|name| statements.iter().any(|statement| is_order(statement, name)));
        for statement in &statements {
            if is_eqn && is_order(statement, "INORDER") {
                for token in &statement.body {
                    declared.add(&token.text);
                }
            }
            for name in statement.head.arguments.iter().flatten() {
                declared.add(name);
            }
        }
        if is_eqn {
            statements.retain(|statement| {
                !is_order(statement, "INORDER") && !is_order(statement, "OUTORDER")
            });
        }
        if statements.is_empty() {
            let hint = "type one, such as `A'B + C`";
            return Err(Error::syntax(Position::START, "there is no function here").with_hint(hint));
        }
        let known = Vocabulary::new(declared.names().iter().chain(request.known.names()));
        Ok(Self {
            origin,
            statements,
            lists: Vec::new(),
            declared,
            known,
        })
    }

    fn find_lists(&mut self, request: &Request, pass: &mut Pass) -> Result<()> {
        for index in 0..self.statements.len() {
            let Statement { head, body, .. } = &mut self.statements[index];
            let may_be_free = index > 0 && head.name.is_none();
            let has_known = body
                .iter()
                .any(|token| token.is_name() && self.known.contains(&token.text));
            let is_declared = !self.declared.names().is_empty()
                || request
                    .options
                    .notation
                    .is_some_and(|notation| !notation.is_formula());
            let mut lists = Lists::read(body, may_be_free, pass)?;
            if lists.is_none() && !has_known && (is_declared || request.options.notation.is_none())
            {
                lists = Lists::from_numbered_terms(body, is_declared, pass);
            }
            if let Some(variables) = lists.as_mut().and_then(|lists| lists.variables.take()) {
                if let Some(twice) = repeated(&variables) {
                    return Err(
                        Error::new(Code::Conflict, format!("`{twice}` is declared twice"))
                            .at(body[0].at),
                    );
                }
                for name in head.arguments.get_or_insert(variables) {
                    self.declared.add(name);
                    self.known.add(name);
                }
            }
            self.lists.push(lists);
        }
        Ok(())
    }

    fn join_suffixes(&mut self, fixed: Option<Notation>, pass: &mut Pass) -> Result<()> {
        let joiner = Joiner::new(&self.formulas(), fixed == Some(Notation::Textbook));
        let is_known = |name: &str| self.known.contains(name);
        for (statement, _) in self
            .statements
            .iter_mut()
            .zip(&self.lists)
            .filter(|(_, lists)| lists.is_none())
        {
            statement.body = joiner.join(&statement.body, &is_known, pass)?;
        }
        Ok(())
    }

    /// The bodies that are no lists of rows.
    fn formulas(&self) -> Vec<&[Token]> {
        let formulas = self
            .statements
            .iter()
            .zip(&self.lists)
            .filter(|(_, lists)| lists.is_none());
        formulas.map(|(statement, _)| &statement.body[..]).collect()
    }

    pub fn survey(&self) -> Survey<'_> {
        let is_latex = matches!(self.origin, Origin::Formula { is_latex: true, .. });
        Survey::new(&self.statements, self.formulas(), &self.known, is_latex)
    }

    pub fn name_of(&self, statement: usize) -> Option<&String> {
        self.statements.get(statement)?.head.name.as_ref()
    }
}
