//! Modules, with their sections and declarations.

use super::{
    MAX_DIMENSIONS, Parser, is_reserved,
    lexer::{Class, SECTIONS, Token},
};
use crate::base::{Code, Error, Position, Result, excerpt};
use crate::smv::{
    syntax::{Item, Kind, Module, Phase, Scalar, Spec},
    tree::{Id, Op, find},
};
use crate::system::{Role, Value};
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::HashSet;

impl Parser<'_> {
    pub(super) fn module(&mut self) -> Result<Module> {
        if !self.accept("MODULE") {
            let error = self.expected("`MODULE`");
            return Err(if error.hint().is_some() {
                error
            } else {
                error.with_hint("a model begins with `MODULE main`")
            });
        }
        let at = self.peek().at;
        let name = self.name()?;
        let mut items = Vec::new();
        let parameters = if self.accept("(") {
            self.list(")", |parser| Ok((parser.peek().at, parser.name()?)))?
        } else {
            Vec::new()
        };
        while self.peek().class != Class::End && self.peek().text != "MODULE" {
            self.section(&mut items)?;
        }
        Ok(Module {
            name,
            parameters: parameters
                .into_iter()
                .map(|(at, name)| (name, at))
                .collect(),
            items,
            at,
        })
    }

    fn section(&mut self, items: &mut Vec<Item>) -> Result<()> {
        let Some(keyword) = find(SECTIONS, self.peek().text) else {
            let error = self.expected("an operator, or a section such as `VAR`");
            return Err(if error.hint().is_some() {
                error
            } else {
                error.suggesting(self.peek().text, SECTIONS.split(' '))
            });
        };
        let at = self.advance().at;
        let item = match keyword {
            "VAR" | "IVAR" | "FROZENVAR" | "DEFINE" | "MDEFINE" | "ASSIGN" => {
                while !self.peek().ends_section() {
                    if !self.accept(";") {
                        items.push(self.entry(keyword)?);
                        self.expect(";")?;
                    }
                }
                return Ok(());
            }
            "CONSTANTS" => Item::Constants(self.list(";", Self::symbol)?),
            "ISA" => Item::Isa(self.name()?, at),
            "COMPASSION" => {
                self.expect("(")?;
                let pair = self.list(")", Self::expression)?;
                (pair.len() == 2)
                    .then_some(Item::Constraint(keyword, pair))
                    .ok_or_else(|| Error::syntax(at, "`COMPASSION` takes two conditions"))?
            }
            "INIT" | "INVAR" | "TRANS" | "JUSTICE" => {
                Item::Constraint(keyword, vec![self.expression()?])
            }
            "FAIRNESS" => Item::Constraint("JUSTICE", vec![self.expression()?]),
            _ => Item::Spec(
                self.spec(
                    Kind::ALL
                        .iter()
                        .copied()
                        .find(|kind| kind.keyword() == keyword)
                        .unwrap_or(Kind::Ctl),
                    at,
                )?,
            ),
        };
        items.push(item);
        self.accept(";");
        Ok(())
    }

    pub(super) fn spec(&mut self, kind: Kind, at: Position) -> Result<Spec> {
        let mut name = None;
        if self.accept("NAME") {
            name = Some(format!("{}", self.symbol()?));
            self.expect(":=")?;
        }
        let first = self.next;
        self.is_psl = kind == Kind::Psl;
        let root = match find("MIN MAX", self.peek().text).filter(|_| kind == Kind::Compute) {
            Some(extreme) => {
                self.advance();
                self.expect("[")?;
                let ends = self.list("]", Self::expression)?;
                (ends.len() == 2)
                    .then(|| self.tree.add(Op::Call(extreme), ends, at))
                    .ok_or_else(|| Error::syntax(at, format!("`{extreme}` takes two conditions")))?
            }
            None if kind == Kind::Compute => return Err(self.expected("`MIN` or `MAX`")),
            None => self.expression()?,
        };
        self.is_psl = false;
        let spaced = self.tokens[first..self.next]
            .iter()
            .flat_map(|token| [if token.follows_blank { " " } else { "" }, token.text]);
        let text = String::from_iter(spaced).trim_start().into();
        self.accept(";");
        Ok(Spec {
            kind,
            name,
            text,
            root,
            at,
        })
    }

    /// A constant of an enumeration.
    pub(super) fn symbol(&mut self) -> Result<Value> {
        if self.peek().class != Class::Word {
            return self.integer().map(Value::Integer).map_err(|error| {
                if self.peek().class == Class::Number {
                    error
                } else {
                    self.expected("a name or an integer")
                }
            });
        }
        if matches!(self.peek().text, "TRUE" | "FALSE") {
            return Err(
                Error::new(Code::Type, "an enumeration cannot hold TRUE or FALSE")
                    .at(self.peek().at)
                    .with_hint("use the type `boolean`"),
            );
        }
        let mut name = String::from(&*self.name()?);
        loop {
            name += &match self.peek().text {
                "." => format!(".{}", (self.advance(), self.name()?).1),
                "[" => format!(
                    "[{}]",
                    (self.advance(), self.integer()?, self.expect("]")?).1
                ),
                _ => return Ok(Value::Symbol(name)),
            };
        }
    }

    /// A name with fields and indices.
    fn target(&mut self) -> Result<Id> {
        let at = self.peek().at;
        let name = if self.accept("self") {
            "self".into()
        } else {
            self.name()?
        };
        let mut target = self.tree.add(Op::Name(name), [], at);
        loop {
            let at = self.peek().at;
            target = if self.accept(".") {
                self.field(target)?
            } else if self.accept("[") {
                let index = self.expression()?;
                self.expect("]")?;
                self.tree.add(Op::Select, [target, index], at)
            } else {
                return Ok(target);
            };
        }
    }

    /// What follows a dot: a name, or the number of a bit.
    pub(super) fn field(&mut self, operand: Id) -> Result<Id> {
        let Token { class, at, .. } = self.peek();
        let name = if class == Class::Number {
            self.advance().text.into()
        } else {
            self.name()?
        };
        Ok(self.tree.add(Op::Field(name), [operand], at))
    }

    /// One declaration, definition or assignment.
    fn entry(&mut self, section: &str) -> Result<Item> {
        let at = self.peek().at;
        let word = self.peek().text;
        let is_phase = section == "ASSIGN" && matches!(word, "init" | "next");
        if self.ahead(1).class == Class::Word && !is_phase {
            let error = Error::syntax(
                at,
                format!(
                    "expected a declaration or a section, but found `{}`",
                    excerpt(word)
                ),
            );
            if let Some(hint) = error.clone().suggesting(word, SECTIONS.split(' ')).hint() {
                return Err(error.with_hint(hint));
            }
        }
        let phase = match (section, word) {
            ("ASSIGN", "init") => Phase::Initial,
            ("ASSIGN", "next") => Phase::Next,
            (_, "init" | "next") if self.ahead(1).text == "(" => {
                return Err(Error::syntax(
                    at,
                    format!("an assignment cannot stand under `{section}`"),
                )
                .with_hint("put `ASSIGN` before it"));
            }
            _ => Phase::Always,
        };
        let target = if phase == Phase::Always {
            self.target()?
        } else {
            (
                self.advance(),
                self.expect("(")?,
                self.target()?,
                self.expect(")")?,
            )
                .2
        };
        let role = match section {
            "VAR" => Role::State,
            "IVAR" => Role::Input,
            "FROZENVAR" => Role::Frozen,
            _ => {
                self.expect(":=")?;
                let value = self.expression()?;
                return Ok(if section == "ASSIGN" {
                    Item::Assign {
                        phase,
                        target,
                        value,
                        at,
                    }
                } else {
                    Item::Define {
                        target,
                        body: value,
                    }
                });
            }
        };
        self.expect(":")?;
        self.declaration(target, role)
    }

    fn declaration(&mut self, target: Id, role: Role) -> Result<Item> {
        let mut dimensions = Vec::new();
        while self.accept("array") {
            dimensions.push(self.range()?);
            self.expect("of")?;
        }
        let Token {
            text, class, at, ..
        } = self.peek();
        if dimensions.len() > MAX_DIMENSIONS {
            return Err(Error::new(
                Code::TooLarge,
                format!("an array has at most {MAX_DIMENSIONS} dimensions"),
            )
            .at(at));
        }
        let scalar = match text {
            "boolean" => (self.advance(), Scalar::Boolean).1,
            "signed" | "unsigned" | "word" | "Word" => {
                let signed = self.accept("signed");
                _ = signed || self.accept("unsigned");
                if !self.accept("Word") {
                    self.expect("word")?;
                }
                Scalar::Word {
                    width: (self.expect("[")?, self.expression()?, self.expect("]")?).1,
                    signed,
                }
            }
            "{" => {
                let values = (self.advance(), self.list("}", Self::symbol)?).1;
                let mut seen = HashSet::new();
                if let Some(twice) = values.iter().find(|value| !seen.insert(*value)) {
                    return Err(Error::new(
                        Code::Conflict,
                        format!("this enumeration has `{twice}` twice"),
                    )
                    .at(at));
                }
                Scalar::Enumeration(
                    Some(values.clone())
                        .filter(|text| !text.is_empty())
                        .ok_or_else(|| Error::syntax(at, "an enumeration needs a value"))?,
                )
            }
            _ if text == "process"
                || (class == Class::Word
                    && !is_reserved(text)
                    && matches!(self.ahead(1).text, ";" | "(")) =>
            {
                let is_process = self.accept("process");
                let at = self.peek().at;
                let module = self.name()?;
                if matches!(&*module, "integer" | "real") {
                    return Err(Error::new(
                        Code::Unsupported,
                        format!("the type `{module}` has infinitely many values"),
                    )
                    .at(at)
                    .with_hint("give a range, such as `0..100`"));
                }
                if role != Role::State || !dimensions.is_empty() {
                    return Err(Error::new(
                        Code::Unsupported,
                        "an instance of a module stands by itself, under `VAR`",
                    )
                    .at(at));
                }
                let arguments = if self.accept("(") {
                    self.list(")", Self::expression)?
                } else {
                    Vec::new()
                };
                return Ok(Item::Instance {
                    target,
                    module,
                    arguments,
                    is_process,
                    at,
                });
            }
            "bool" => return Err(self.expected("a type").with_hint("write `boolean`")),
            _ => Scalar::Range(self.range()?),
        };
        Ok(Item::Variable {
            target,
            role,
            dimensions,
            scalar,
        })
    }

    fn range(&mut self) -> Result<Id> {
        let at = self.peek().at;
        let range = self.expression()?;
        match self.tree[range].op {
            Op::Infix("..") => Ok(range),
            Op::Name(_) if self.peek().at.line > at.line => self
                .expect(";")
                .map(|()| range)
                .and(Err(self.expected("`..`"))),
            Op::Array(_) => Err(Error::syntax(at, "expected a type, but found `[`")
                .with_hint("write a range as `0..7`, and an enumeration as `{a, b}`")),
            _ => Err(Error::syntax(
                at,
                "expected a type or a range such as `0..7`",
            )),
        }
    }
}
