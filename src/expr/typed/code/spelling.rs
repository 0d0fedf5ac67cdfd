//! A name as an atom: what the writer must know to put it into valid code.

use super::{
    atom::{Binding, Program},
    connectives::{self, Piece},
    lexer::{self, Class, Lexeme},
    translate::constant,
};
use crate::base::{Budget, Meter};
use crate::expr::word_lists::{among, exactly_among};
use alloc::{string::String, vec::Vec};

/// Words that begin a statement, and so are no atom.
const RESERVED: &str = "if else elif elseif elsif while where return assert and or not in is then";

#[derive(Clone)]
pub struct Spelling {
    pub binding: Binding,
    /// `a != b`, for `a == b`.
    pub negated: Option<String>,
    /// Whether it can stand before `=`: a name, a member or an element.
    pub is_assignable: bool,
    /// What it has in common with names that differ only in blanks.
    pub key: String,
}

impl Spelling {
    /// `None` unless the name is one atom, with no comment in it.
    pub fn of(name: &str, is_worded: bool) -> Option<Self> {
        let meter = &mut Meter::new(&Budget::default(), "reading a name");
        let lexemes = lexer::lex(name, meter)
            .ok()
            .filter(|lexemes| !lexemes.is_empty())?;
        let program = Program {
            lexemes: &lexemes,
            is_worded,
        };
        let whole = 0..lexemes.len();
        let pieces: Vec<Piece> = connectives::part(program, whole.clone(), false, meter).ok()?;
        let is_open_ended = |lexeme: &Lexeme| {
            lexeme.class == Class::Open && lexemes[lexeme.partner].class != Class::Close
        };
        let is_reserved = lexemes[0].class == Class::Name
            && (exactly_among(RESERVED, lexemes[0].text) || among("not", lexemes[0].text));
        let without_blanks = |text: &str| text.replace([' ', '\t'], "");
        let is_all_there =
            without_blanks(&program.spelled(whole.clone(), None, &|lexeme| lexeme.text))
                == without_blanks(name);
        let is_atom = matches!(&pieces[..], [Piece::Atom(_)]) && constant(&lexemes).is_none();
        if !is_atom
            || is_reserved
            || !is_all_there
            || lexemes.iter().any(is_open_ended)
            || name.trim() != name
        {
            return None;
        }
        let test = program.test(whole.clone());
        Some(Self {
            binding: program.binding(whole.clone()),
            negated: test
                .as_ref()
                .map(|test| program.spelled(whole.clone(), Some(test), &|lexeme| lexeme.text)),
            is_assignable: lexemes[0].class == Class::Name
                && !name.ends_with([')', '}', '+', '-', '!', '`']),
            key: program.key(whole, None, &|lexeme| lexeme.text),
        })
    }
}

/// What a name has in common with atoms that differ only in blanks, if it is code.
pub fn key_of(name: &str) -> Option<String> {
    let lexemes = lexer::lex(name, &mut Meter::new(&Budget::default(), "reading a name")).ok()?;
    Some(
        Program {
            lexemes: &lexemes,
            is_worded: false,
        }
        .key(0..lexemes.len(), None, &|lexeme| lexeme.text),
    )
}
