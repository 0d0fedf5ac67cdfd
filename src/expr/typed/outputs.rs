//! Which statements are outputs, and in which order they can be built.

use super::{
    dialect::Dialect,
    guess::Pass,
    source::Source,
    statement::names_dont_cares,
    token::{Kind, Token},
    words::Vocabulary,
};
use crate::base::{Code, Error, Result};
use crate::expr::notation::Notation;
use alloc::{format, vec, vec::Vec};

/// An output, by the statements that give its value and its don't-cares.
#[derive(Clone, Copy)]
pub struct Output {
    pub value: usize,
    pub dont_care: Option<usize>,
}

pub struct Outputs {
    pub all: Vec<Output>,
    pub named: Vocabulary,
    /// By index in `named`: the output that the name stands for in a formula, unless it is a
    /// variable there.
    references: Vec<Option<usize>>,
    /// Each output after those that it refers to.
    pub order: Vec<usize>,
}

impl Outputs {
    /// With `is_fixed`, the user has named a notation.
    pub fn new(
        source: &Source,
        dialect: &Dialect,
        is_fixed: bool,
        pass: &mut Pass,
    ) -> Result<Self> {
        let mut outputs = Self {
            all: Vec::new(),
            named: Vocabulary::default(),
            references: Vec::new(),
            order: Vec::new(),
        };
        for (index, statement) in source.statements.iter().enumerate() {
            if let Some(output) = outputs.all.last_mut()
                && gives_dont_cares(source, index, dialect)
            {
                if output.dont_care.replace(index).is_some() {
                    return Err(Error::new(
                        Code::Conflict,
                        "the output above already has its don't-cares",
                    )
                    .at(statement.at));
                }
                continue;
            }
            if let Some(name) = &statement.head.name {
                if outputs.named.add(name) < outputs.references.len() {
                    return Err(
                        Error::new(Code::Conflict, format!("`{name}` is defined twice"))
                            .at(statement.at),
                    );
                }
                outputs.references.push(Some(outputs.all.len()));
            }
            outputs.all.push(Output {
                value: index,
                dont_care: None,
            });
        }
        outputs.check_unnamed(source, is_fixed, pass)?;
        Ok(outputs)
    }

    /// A line without a head among lines that have one is more often a title or a slip than an
    /// output.
    fn check_unnamed(&self, source: &Source, is_fixed: bool, pass: &mut Pass) -> Result<()> {
        let statements = self
            .all
            .iter()
            .map(|output| &source.statements[output.value]);
        let unnamed = Vec::from_iter(statements.filter(|statement| statement.head.name.is_none()));
        if unnamed.len() < self.all.len() {
            for statement in unnamed {
                pass.warn(
                    Code::Irregular,
                    statement.at,
                    "this has no `name =` before it, and is read as one more output",
                );
            }
        } else if !is_fixed
            && unnamed.len() > 1
            && unnamed
                .iter()
                .all(|statement| matches!(&statement.body[..], [only] if only.is_spelled_out()))
        {
            return Err(Error::syntax(
                unnamed[0].at,
                "these are names alone, with no formula and no rows of a table",
            ));
        }
        Ok(())
    }

    /// The output that a name in a formula stands for.
    pub fn reference(&self, name: &str) -> Option<usize> {
        self.references[self.named.index(name)?]
    }

    /// Finds the order. An output that depends on itself is a next state: in a formula its name is
    /// an input.
    pub fn order_by_use(&mut self, bodies: &[Vec<Token>], declared: &Vocabulary) {
        for (name, reference) in self.named.names().iter().zip(&mut self.references) {
            reference.take_if(|_| declared.contains(name));
        }
        let mut users = vec![Vec::new(); self.all.len()];
        let mut waiting = vec![0; self.all.len()];
        for (user, output) in self.all.iter().enumerate() {
            let tokens = output
                .dont_care
                .into_iter()
                .chain([output.value])
                .flat_map(|at| &bodies[at]);
            for used in tokens
                .filter(|token| token.kind == Kind::Name)
                .filter_map(|token| self.reference(&token.text))
            {
                users[used].push(user);
                waiting[user] += 1;
            }
        }
        self.order = (0..self.all.len())
            .filter(|&output| waiting[output] == 0)
            .collect();
        let mut done = 0;
        while let Some(&output) = self.order.get(done) {
            for &user in &users[output] {
                waiting[user] -= 1;
                if waiting[user] == 0 {
                    self.order.push(user);
                }
            }
            done += 1;
        }
        self.order
            .extend((0..self.all.len()).filter(|&output| waiting[output] > 0));
        for reference in &mut self.references {
            reference.take_if(|output| waiting[*output] > 0);
        }
    }
}

/// Whether a statement only gives the don't-cares of the one before it.
fn gives_dont_cares(source: &Source, index: usize, dialect: &Dialect) -> bool {
    let name_of = |at: usize| source.name_of(at).map_or("", |name| name);
    let lists = source.lists[index].as_ref();
    match name_of(index) {
        "" => lists.is_some_and(|lists| lists.maxterms.is_none()),
        _ if index == 0
            || (source.statements[index].head.is_quoted && dialect.notation != Notation::Latex) =>
        {
            false
        }
        name => names_dont_cares(
            name_of(index - 1),
            name,
            name_of(index + 1),
            lists.is_some() || dialect.d_is_dont_care,
        ),
    }
}
