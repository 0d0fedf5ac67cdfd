//! SMV text as syntax: the cursor over its tokens.

mod expression;
mod lexer;
mod modules;
mod psl;
mod slips;

pub(crate) use lexer::is_plain;
pub(super) use slips::parted;

use super::{
    syntax::{Kind, Spec, Syntax},
    tree::{Tree, find},
};
use crate::base::{Error, Position, Result, clean, excerpt};
use crate::system::Value;
use alloc::{format, rc::Rc, vec::Vec};
use lexer::{Class, SECTIONS, Token};

/// The most dimensions of an array.
pub(super) const MAX_DIMENSIONS: usize = 32;

const OPERATORS: &str =
    "A E F G H O S T U V X Y Z AG AF AX EG EF EX BU ABF ABG EBF EBG MIN MAX mod union in xor xnor";
const KEYWORDS: &str = "TRUE FALSE process array of boolean word Word signed unsigned case esac \
                        next init self NAME IN bool word1 toint count abs min max extend resize \
                        sizeof swconst uwconst READ WRITE FUN ITYPE CONSTRAINT";

pub(crate) fn is_reserved(word: &str) -> bool {
    [OPERATORS, KEYWORDS, SECTIONS]
        .iter()
        .any(|list| find(list, word).is_some())
}

struct Parser<'a> {
    tokens: Vec<Token<'a>>,
    next: usize,
    tree: &'a mut Tree,
    is_psl: bool,
}

pub(super) fn parse_model(text: &str) -> Result<Syntax> {
    let text = clean(text);
    let mut syntax = Syntax::default();
    let mut parser = Parser {
        tokens: lexer::tokens(&text, false)?,
        next: 0,
        tree: &mut syntax.tree,
        is_psl: false,
    };
    while parser.peek().class != Class::End || syntax.modules.is_empty() {
        syntax.modules.push(parser.module()?);
    }
    Ok(syntax)
}

/// A property by itself, as after its keyword. A plain expression is read as an invariant.
pub(super) fn parse_spec(text: &str, kind: Kind) -> Result<(Tree, Spec)> {
    let text = clean(text);
    let mut tree = Tree::default();
    let mut parser = Parser {
        tokens: lexer::tokens(&text, kind == Kind::Psl)?,
        next: 0,
        tree: &mut tree,
        is_psl: false,
    };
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

    /// The token that was read last or, at the start, the first.
    fn last(&self) -> Token<'a> {
        self.tokens[self.next.saturating_sub(1)]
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
        let Token {
            text, class, at, ..
        } = self.peek();
        let found = if class == Class::End {
            "the text ends".into()
        } else {
            format!("found `{}`", excerpt(text))
        };
        let error = Error::syntax(at, format!("expected {what}, but {found}"));
        self.slip(what, &error).unwrap_or(error)
    }

    fn expect(&mut self, text: &str) -> Result<()> {
        if self.accept(text) {
            return Ok(());
        }
        let error = self.expected(&format!("`{text}`"));
        if text != ";" {
            return Err(error);
        }
        // A `;` is missing where the line or the statement before ends.
        let last = self.last();
        let is_at_next = last.at.line < self.peek().at.line || self.is_at_assignment();
        Err(match error.hint() {
            None if is_at_next => error.at(last.end()).with_hint("put `;` here"),
            Some(_) if self.peek().text == "esac" => error.at(last.end()),
            _ => error,
        })
    }

    fn name(&mut self) -> Result<Rc<str>> {
        let Token {
            text, class, at, ..
        } = self.peek();
        if class != Class::Word {
            return Err(self.expected("a name"));
        }
        if is_reserved(text) {
            let what = if find(OPERATORS, text).is_some() {
                "an operator"
            } else {
                "a keyword"
            };
            return Err(
                Error::syntax(at, format!("`{text}` is {what}, so it cannot be a name"))
                    .with_hint("choose another name"),
            );
        }
        Ok(self.advance().text.into())
    }

    /// An integer with or without a sign.
    fn integer(&mut self) -> Result<i64> {
        let sign = if self.accept("-") {
            -1
        } else {
            i64::from(self.accept("+")).max(1)
        };
        match (self.peek().class == Class::Number)
            .then(|| lexer::number(self.peek()))
            .transpose()?
        {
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
}
