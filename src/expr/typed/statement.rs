//! Parts the tokens into statements, each with its head.

use super::token::{Kind, Token};
use crate::base::{Code, Error, Position, Result, heap, repeated};
use crate::expr::formula::Gate;
use alloc::{format, string::String, vec::Vec};

#[derive(Clone)]
pub struct Statement {
    pub name: Option<String>,
    /// Whether that is written so that it can only be a name.
    pub is_quoted: bool,
    pub arguments: Option<Vec<String>>,
    /// Whether the head is negated, as in `/F = …`.
    pub negated: bool,
    /// The word before the head, such as `assign`.
    pub opener: Option<String>,
    /// The token between head and body.
    pub sign: Option<Token>,
    pub body: Vec<Token>,
    pub at: Position,
}

/// Whether the name of a statement says that it gives the don't-cares of the one before. `takes_d` is whether `d` may.
pub fn names_dont_cares(before: &str, name: &str, after: &str, takes_d: bool) -> bool {
    match &name.to_ascii_lowercase()[..] {
        "dc" | "dontcare" | "dontcares" | "dont_care" | "dont_cares" => true,
        // A seven-segment decoder has an output `d`, between `c` and `e`.
        "d" => takes_d && !before.eq_ignore_ascii_case("c") && !after.eq_ignore_ascii_case("e"),
        _ => false,
    }
}

/// A statement ends at a semicolon, at a comma outside brackets, and at a line end where nothing is left open.
pub fn split(tokens: &[Token], arrow_assigns: bool) -> Result<Vec<Statement>> {
    let (mut statements, mut current, mut depth) = (Vec::new(), Vec::<Token>::new(), 0usize);
    for (index, token) in tokens.iter().enumerate() {
        heap::check()?;
        match token.kind {
            Kind::Open(_) => depth += 1,
            Kind::Close(_) => depth = depth.saturating_sub(1),
            _ => {}
        }
        let ends = match token.kind {
            Kind::Semicolon | Kind::Comma => depth == 0,
            Kind::Newline if tokens.get(index + 1).is_some_and(|next| next.kind != Kind::Newline) => {
                let rest = &tokens[index + 1..];
                let is_call = rest.get(1).is_some_and(|next| {
                    matches!(next.kind, Kind::Open(_))
                        && next.at.column == rest[0].at.column + rest[0].text.len() as u32
                });
                let continues =
                    !rest[0].starts_operand() && !matches!(rest[0].kind, Kind::Sum | Kind::Product | Kind::If);
                let is_complete =
                    depth == 0 && current.last().is_some_and(|last| last.ends_operand() || last.is_full_stop());
                head(rest, false).is_some() && (depth == 0 || !is_hdl_test(rest))
                    || (is_complete && (!continues || (is_call && rest[0].is_spelled_out())))
            }
            _ => false,
        };
        if ends {
            statements.extend(statement(core::mem::take(&mut current), arrow_assigns)?);
            depth = 0;
        } else if token.kind != Kind::Newline {
            current.push(token.clone());
        }
    }
    statements.extend(statement(current, arrow_assigns)?);
    Ok(statements)
}

/// Whether a line that looks like `a = …` is a comparison such as `a = '1'`.
fn is_hdl_test(tokens: &[Token]) -> bool {
    tokens.get(2).is_some_and(|value| matches!(value.kind, Kind::Constant(_)))
}

fn statement(mut tokens: Vec<Token>, arrow_assigns: bool) -> Result<Option<Statement>> {
    tokens.pop_if(|last| last.is_full_stop());
    let Some(at) = tokens.first().map(|first| first.at) else { return Ok(None) };
    let plain = Statement {
        name: None,
        is_quoted: false,
        arguments: None,
        negated: false,
        opener: None,
        sign: None,
        body: Vec::new(),
        at,
    };
    let (mut statement, length) = head(&tokens, arrow_assigns).unwrap_or((plain, 0));
    statement.body = tokens.split_off(length);
    if let Some(twice) = statement.arguments.as_deref().and_then(repeated) {
        return Err(Error::new(Code::Conflict, format!("`{twice}` is declared twice")).at(at));
    }
    match &statement.sign {
        Some(sign) if statement.body.is_empty() => {
            Err(Error::syntax(sign.at, format!("a formula must follow `{}`", sign.text)))
        }
        _ => Ok(Some(statement)),
    }
}

/// The head that the tokens begin with, if any, and its length.
fn head(tokens: &[Token], arrow_assigns: bool) -> Option<(Statement, usize)> {
    const OPENERS: [&str; 9] = ["assign", "wire", "let", "Let", "bool", "int", "const", "var", "return"];
    let mut rest = tokens.iter().peekable();
    let at = tokens.first()?.at;
    let opener = rest.next_if(|token| {
        token.kind == Kind::Word
            && OPENERS.contains(&&token.text[..])
            && tokens.get(1).is_some_and(Token::starts_operand)
            && (token.text == "return" || tokens[1].kind != Kind::Open('('))
    });
    let mut statement = Statement {
        name: None,
        is_quoted: false,
        arguments: None,
        negated: false,
        opener: opener.map(|token| token.text.clone()),
        sign: None,
        body: Vec::new(),
        at,
    };
    if statement.opener.as_deref() == Some("return") {
        return Some((statement, 1));
    }
    statement.negated = rest.next_if(|token| token.kind == Kind::Not && !token.is_spelled_out()).is_some();
    let braced = rest.next_if(|token| statement.negated && token.kind == Kind::Open('{')).is_some();
    let first = rest.next_if(|token| token.is_spelled_out())?;
    let mut name = first.text.clone();
    statement.is_quoted = first.kind == Kind::Name;
    if braced {
        rest.next_if(|token| token.kind == Kind::Close('{'))?;
    }
    // A next state, `Q+`.
    let is_next = rest.next_if(|token| token.kind == Kind::Infix(Gate::Or) && token.text == "+").is_some();
    name.extend(is_next.then_some('+'));
    statement.negated ^= rest.next_if(|token| token.kind == Kind::Prime).is_some();
    if !is_next && rest.next_if(|token| token.kind == Kind::Open('(')).is_some() {
        let mut arguments = Vec::new();
        while rest.next_if(|token| token.kind == Kind::Close('(')).is_none() {
            arguments.push(rest.next_if(|token| matches!(token.kind, Kind::Word | Kind::Name))?.text.clone());
            rest.next_if(|token| matches!(token.kind, Kind::Comma | Kind::Semicolon));
        }
        statement.arguments = Some(arguments);
    }
    let sign = rest.next_if(|token| token.kind == Kind::Assign || (token.kind == Kind::LeftArrow && arrow_assigns))?;
    (statement.name, statement.sign) = (Some(name), Some(sign.clone()));
    Some((statement, tokens.len() - rest.len()))
}
