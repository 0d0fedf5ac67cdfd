//! SMV text as syntax: the cursor over tokens, and modules with their sections.

mod expression;
mod lexer;
mod psl;

pub(crate) use lexer::is_plain;

use super::{
    syntax::{Item, Kind, Module, Phase, Scalar, Spec, Syntax},
    tree::{Id, Op, Tree, find},
};
use crate::base::{Code, Error, Position, Result, clean, excerpt};
use crate::system::{Role, Value};
use alloc::{format, rc::Rc, string::String, vec, vec::Vec};
use hashbrown::HashSet;
use lexer::{Class, SECTIONS, Token};

/// The most dimensions of an array.
pub(super) const MAX_DIMENSIONS: usize = 32;

const OPERATORS: &str = "A E F G H O S T U V X Y Z AG AF AX EG EF EX BU ABF ABG EBF EBG MIN MAX mod union in xor xnor";
const KEYWORDS: &str = "TRUE FALSE process array of boolean word Word signed unsigned case esac next init self NAME IN \
    bool word1 toint count abs min max extend resize sizeof swconst uwconst READ WRITE FUN ITYPE CONSTRAINT";

pub(crate) fn is_reserved(word: &str) -> bool {
    [OPERATORS, KEYWORDS, SECTIONS].iter().any(|list| find(list, word).is_some())
}

struct Parser<'a> {
    tokens: Vec<Token<'a>>,
    next: usize,
    tree: &'a mut Tree,
    is_psl: bool,
}

pub(super) fn parse_model(text: &str) -> Result<Syntax> {
    let (text, mut syntax) = (clean(text), Syntax::default());
    let mut parser = Parser { tokens: lexer::tokens(&text, false)?, next: 0, tree: &mut syntax.tree, is_psl: false };
    while parser.peek().class != Class::End || syntax.modules.is_empty() {
        syntax.modules.push(parser.module()?);
    }
    Ok(syntax)
}

/// A property by itself, as after its keyword. A plain expression is read as an invariant.
pub(super) fn parse_spec(text: &str, kind: Kind) -> Result<(Tree, Spec)> {
    let (text, mut tree) = (clean(text), Tree::default());
    let mut parser =
        Parser { tokens: lexer::tokens(&text, kind == Kind::Psl)?, next: 0, tree: &mut tree, is_psl: false };
    let spec = parser.spec(kind, Position::START)?;
    if parser.peek().class != Class::End {
        return Err(parser.expected("an operator or the end"));
    }
    Ok((tree, spec))
}

impl<'a> Parser<'a> {
    fn peek(&self) -> Token<'a> {
        self.ahead(0)
    }

    fn ahead(&self, count: usize) -> Token<'a> {
        self.tokens[(self.next + count).min(self.tokens.len() - 1)]
    }

    fn advance(&mut self) -> Token<'a> {
        let token = self.peek();
        self.next = (self.next + 1).min(self.tokens.len() - 1);
        token
    }

    fn accept(&mut self, text: &str) -> bool {
        (self.peek().text == text).then(|| self.advance()).is_some()
    }

    fn expected(&self, what: &str) -> Error {
        let Token { text, class, at, .. } = self.peek();
        let found = if class == Class::End { "the text ends".into() } else { format!("found `{}`", excerpt(text)) };
        let error = Error::syntax(at, format!("expected {what}, but {found}"));
        match (self.tokens[self.next.saturating_sub(1)].text, text) {
            ("=", "=") | ("&", "&") | ("|", "|") => error.with_hint(format!("write `{text}` once")),
            (_, "=") if what.contains(":=") => error.with_hint("`=` compares, and `:=` assigns"),
            (_, ":=") if what.contains("`;`") => error.with_hint("`:=` assigns, and `=` compares"),
            _ if class == Class::Word && find(SECTIONS, &text.to_ascii_uppercase()).is_some_and(|own| own != text) => {
                error.with_hint(format!("write `{}` in capitals", text.to_ascii_uppercase()))
            }
            _ => error,
        }
    }

    fn expect(&mut self, text: &str) -> Result<()> {
        if self.accept(text) {
            return Ok(());
        }
        let (error, last) = (self.expected(&format!("`{text}`")), self.tokens[self.next.saturating_sub(1)]);
        // A `;` is missing where the line before ends.
        let is_missing = text == ";" && last.at.line < self.peek().at.line;
        Err(if is_missing {
            error.at(Position { column: last.at.column + last.text.chars().count() as u32, ..last.at })
        } else {
            error
        })
    }

    fn name(&mut self) -> Result<Rc<str>> {
        let Token { text, class, at, .. } = self.peek();
        if class != Class::Word {
            return Err(self.expected("a name"));
        }
        if is_reserved(text) {
            let what = if find(OPERATORS, text).is_some() { "an operator" } else { "a keyword" };
            return Err(Error::syntax(at, format!("`{text}` is {what}, so it cannot be a name"))
                .with_hint("choose another name"));
        }
        Ok(self.advance().text.into())
    }

    /// An integer with or without a sign.
    fn integer(&mut self) -> Result<i64> {
        let sign = if self.accept("-") { -1 } else { i64::from(self.accept("+")).max(1) };
        match (self.peek().class == Class::Number).then(|| lexer::number(self.peek())).transpose()? {
            Some(Value::Integer(value)) => Ok((self.advance(), sign * value).1),
            _ => Err(self.expected("an integer")),
        }
    }

    /// Items with commas between them, up to and including a closing sign.
    fn list<T>(&mut self, closer: &str, item: fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = Vec::new();
        while !self.accept(closer) {
            if !items.is_empty() && !self.accept(",") {
                return Err(self.expected(&format!("`,` or `{closer}`")));
            }
            items.push(item(self)?);
        }
        Ok(items)
    }

    fn is_at_section(&self) -> bool {
        self.peek().class == Class::End || find(SECTIONS, self.peek().text).is_some()
    }

    fn module(&mut self) -> Result<Module> {
        if !self.accept("MODULE") {
            let error = self.expected("`MODULE`");
            return Err(if error.hint().is_some() {
                error
            } else {
                error.with_hint("a model begins with `MODULE main`")
            });
        }
        let (at, name, mut items) = (self.peek().at, self.name()?, Vec::new());
        let parameters =
            if self.accept("(") { self.list(")", |own| Ok((own.peek().at, own.name()?)))? } else { Vec::new() };
        while self.peek().class != Class::End && self.peek().text != "MODULE" {
            self.section(&mut items)?;
        }
        Ok(Module { name, parameters: parameters.into_iter().map(|(at, name)| (name, at)).collect(), items, at })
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
                while !self.is_at_section() {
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
            "INIT" | "INVAR" | "TRANS" | "JUSTICE" => Item::Constraint(keyword, vec![self.expression()?]),
            "FAIRNESS" => Item::Constraint("JUSTICE", vec![self.expression()?]),
            _ => Item::Spec(
                self.spec(Kind::ALL.iter().copied().find(|kind| kind.keyword() == keyword).unwrap_or(Kind::Ctl), at)?,
            ),
        };
        items.push(item);
        self.accept(";");
        Ok(())
    }

    fn spec(&mut self, kind: Kind, at: Position) -> Result<Spec> {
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
        Ok(Spec { kind, name, text, root, at })
    }

    /// A constant of an enumeration.
    fn symbol(&mut self) -> Result<Value> {
        if self.peek().class != Class::Word {
            return self.integer().map(Value::Integer).map_err(|error| {
                if self.peek().class == Class::Number { error } else { self.expected("a name or an integer") }
            });
        }
        if matches!(self.peek().text, "TRUE" | "FALSE") {
            return Err(Error::new(Code::Type, "an enumeration cannot hold TRUE or FALSE")
                .at(self.peek().at)
                .with_hint("use the type `boolean`"));
        }
        let mut name = String::from(&*self.name()?);
        loop {
            name += &match self.peek().text {
                "." => format!(".{}", (self.advance(), self.name()?).1),
                "[" => format!("[{}]", (self.advance(), self.integer()?, self.expect("]")?).1),
                _ => return Ok(Value::Symbol(name)),
            };
        }
    }

    /// A name with fields and indices.
    fn target(&mut self) -> Result<Id> {
        let (at, name) = (self.peek().at, if self.accept("self") { "self".into() } else { self.name()? });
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
    fn field(&mut self, operand: Id) -> Result<Id> {
        let Token { class, at, .. } = self.peek();
        let name = if class == Class::Number { self.advance().text.into() } else { self.name()? };
        Ok(self.tree.add(Op::Field(name), [operand], at))
    }

    /// One declaration, definition or assignment.
    fn entry(&mut self, section: &str) -> Result<Item> {
        let (at, word) = (self.peek().at, self.peek().text);
        if self.ahead(1).class == Class::Word {
            let error =
                Error::syntax(at, format!("expected a declaration or a section, but found `{}`", excerpt(word)));
            if let Some(hint) = error.clone().suggesting(word, SECTIONS.split(' ')).hint() {
                return Err(error.with_hint(hint));
            }
        }
        let phase = match (section, word) {
            ("ASSIGN", "init") => Phase::Initial,
            ("ASSIGN", "next") => Phase::Next,
            (_, "init" | "next") if self.ahead(1).text == "(" => {
                return Err(Error::syntax(at, format!("an assignment cannot stand under `{section}`"))
                    .with_hint("put `ASSIGN` before it"));
            }
            _ => Phase::Always,
        };
        let target = if phase == Phase::Always {
            self.target()?
        } else {
            (self.advance(), self.expect("(")?, self.target()?, self.expect(")")?).2
        };
        let role = match section {
            "VAR" => Role::State,
            "IVAR" => Role::Input,
            "FROZENVAR" => Role::Frozen,
            _ => {
                self.expect(":=")?;
                let value = self.expression()?;
                return Ok(if section == "ASSIGN" {
                    Item::Assign { phase, target, value, at }
                } else {
                    Item::Define { target, body: value }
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
        let Token { text, class, at, .. } = self.peek();
        if dimensions.len() > MAX_DIMENSIONS {
            return Err(Error::new(Code::TooLarge, format!("an array has at most {MAX_DIMENSIONS} dimensions")).at(at));
        }
        let scalar = match text {
            "boolean" => (self.advance(), Scalar::Boolean).1,
            "signed" | "unsigned" | "word" | "Word" => {
                let signed = self.accept("signed");
                _ = signed || self.accept("unsigned");
                if !self.accept("Word") {
                    self.expect("word")?;
                }
                Scalar::Word { width: (self.expect("[")?, self.expression()?, self.expect("]")?).1, signed }
            }
            "{" => {
                let (values, mut seen) = ((self.advance(), self.list("}", Self::symbol)?).1, HashSet::new());
                if let Some(twice) = values.iter().find(|value| !seen.insert(*value)) {
                    return Err(Error::new(Code::Conflict, format!("this enumeration has `{twice}` twice")).at(at));
                }
                Scalar::Enumeration(
                    Some(values.clone())
                        .filter(|own| !own.is_empty())
                        .ok_or_else(|| Error::syntax(at, "an enumeration needs a value"))?,
                )
            }
            _ if text == "process"
                || (class == Class::Word && !is_reserved(text) && matches!(self.ahead(1).text, ";" | "(")) =>
            {
                let (is_process, at, module) = (self.accept("process"), self.peek().at, self.name()?);
                if matches!(&*module, "integer" | "real") {
                    return Err(Error::new(
                        Code::Unsupported,
                        format!("the type `{module}` has infinitely many values"),
                    )
                    .at(at)
                    .with_hint("give a range, such as `0..100`"));
                }
                if role != Role::State || !dimensions.is_empty() {
                    return Err(
                        Error::new(Code::Unsupported, "an instance of a module stands by itself, under `VAR`").at(at)
                    );
                }
                let arguments = if self.accept("(") { self.list(")", Self::expression)? } else { Vec::new() };
                return Ok(Item::Instance { target, module, arguments, is_process, at });
            }
            "bool" => return Err(self.expected("a type").with_hint("write `boolean`")),
            _ => Scalar::Range(self.range()?),
        };
        Ok(Item::Variable { target, role, dimensions, scalar })
    }

    fn range(&mut self) -> Result<Id> {
        let (at, range) = (self.peek().at, self.expression()?);
        match self.tree[range].op {
            Op::Infix("..") => Ok(range),
            Op::Name(_) if self.peek().at.line > at.line => {
                self.expect(";").map(|()| range).and(Err(self.expected("`..`")))
            }
            _ => Err(Error::syntax(at, "expected a type or a range such as `0..7`")),
        }
    }
}
