//! Turns the words of a formula into names and operators.

use super::{
    dialect::{Dialect, Words},
    survey::Survey,
    token::{Kind, Token, keyword},
    words::{Vocabulary, folded, humps, letters},
};
use crate::base::{Code, Error, Position, Result, excerpt};
use crate::expr::formula::Gate;
use alloc::{format, vec, vec::Vec};

pub struct Resolver<'a> {
    pub dialect: &'a Dialect,
    pub survey: &'a Survey<'a>,
    /// The names declared anywhere, or known to the caller.
    pub known: &'a Vocabulary,
    pub outputs: &'a Vocabulary,
}

impl Resolver<'_> {
    /// The tokens with no `Word` left. If `declared` is given, only those names and the outputs may occur.
    pub fn resolve(&self, body: &[Token], declared: Option<&Vocabulary>) -> Result<Vec<Token>> {
        let mut tokens = Vec::with_capacity(body.len());
        for token in body {
            if !matches!(token.kind, Kind::Word | Kind::Name) {
                tokens.push(token.clone());
                continue;
            }
            let mut at = token.at;
            for (piece, length) in self.pieces(token, declared.unwrap_or(self.known), declared.is_some()) {
                let is_known = self.known.contains(piece) || self.outputs.contains(piece);
                let kind = match piece {
                    _ if is_known || token.kind == Kind::Name => Kind::Name,
                    "v" | "V" if self.dialect.v_is_or => Kind::Infix(Gate::Or),
                    "T" | "F"
                        if self.dialect.truth_letters
                            || declared.is_some() && token.text == piece && self.dialect.words == Words::Whole =>
                    {
                        Kind::Constant(piece == "T")
                    }
                    _ => keyword(piece).unwrap_or(Kind::Name),
                };
                if let Some(declared) = declared
                    .filter(|names| kind == Kind::Name && !names.contains(piece) && !self.outputs.contains(piece))
                {
                    return Err(undeclared(piece, at, declared));
                }
                tokens.push(Token::new(kind, piece, at));
                at.column += length as u32;
            }
        }
        Ok(tokens)
    }

    /// The names in a word, each with the number of characters that it takes.
    fn pieces<'t>(&'t self, token: &'t Token, names: &'t Vocabulary, is_closed: bool) -> Vec<(&'t str, usize)> {
        let word = &token.text[..];
        let measured = |pieces: Vec<&'t str>| pieces.into_iter().map(|piece| (piece, piece.chars().count())).collect();
        if names.contains(word) || self.outputs.contains(word) {
            return measured(vec![word]);
        }
        if token.kind == Kind::Name {
            let same_but_subscript =
                names.like(word).filter(|name| is_closed && name.chars().next() == word.chars().next());
            return measured(vec![same_but_subscript.unwrap_or(word)]);
        }
        let may_segment = is_closed || self.dialect.words != Words::Whole;
        if let Some(pieces) = names
            .segment(word, false)
            .filter(|_| may_segment)
            .or_else(|| names.segment(word, true).filter(|_| is_closed))
        {
            return pieces;
        }
        let is_v = |piece: &&str| folded(piece) == "v";
        let joined_by_v = self.dialect.v_is_or && letters(word).windows(2).all(|pair| is_v(&pair[0]) != is_v(&pair[1]));
        measured(match self.dialect.words {
            _ if joined_by_v => letters(word),
            Words::Letters => letters(word),
            Words::Guessed if !self.survey.is_whole(word) => humps(word),
            _ => vec![word],
        })
    }
}

fn undeclared(name: &str, at: Position, declared: &Vocabulary) -> Error {
    let message = format!("`{name}` is not among the declared variables ({})", excerpt(&declared.names().join(", ")));
    Error::new(Code::UnknownName, message).at(at).with_hint("add it to the list, or leave the list out")
}
