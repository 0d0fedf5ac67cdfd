//! Signs that an atom is a piece of a formula.

use super::Context;
use crate::expr::typed::{
    code::{
        atom::SELECTORS,
        lexer::{Class, Lexeme},
    },
    lists::is_opening_word,
    token::{Kind, keyword},
};
use core::ops::Range;

impl Context<'_> {
    /// Whether an atom is a piece of a formula, which rules out code.
    pub fn is_formula(&self, atom: Range<usize>) -> bool {
        let is_algebra = !self.is_program_like
            && self.program.has_binary(atom.clone(), "+ *")
            && !self.compares_words(&atom)
            && !self.counts(&atom);
        if is_algebra || self.program.has_binary(atom.clone(), "=> <=>") {
            return true;
        }
        // Each of these needs a lexeme after it.
        let mut before_last = self.program.outermost(atom.start..atom.end - 1);
        if before_last.any(|index| self.is_gate(index, &atom) || self.opens_rows(index)) {
            return true;
        }
        let mut outermost = self.program.outermost(atom.clone());
        let has_primes = outermost.any(|index| are_primes(&self.lexemes[index]));
        has_primes || self.is_definition(&atom) || self.has_horseshoe(atom)
    }

    /// `p -> q` with its blanks, and `p xor q`.
    fn is_gate(&self, index: usize, atom: &Range<usize>) -> bool {
        let lexeme = &self.lexemes[index];
        if lexeme.is("->") {
            return !lexeme.touches(&self.lexemes[index + 1]);
        }
        let is_member = index > atom.start && self.lexemes[index - 1].is(SELECTORS);
        lexeme.class == Class::Name
            && !is_member
            && keyword(lexeme.text).is_some_and(Kind::is_binary)
    }

    /// `Σ(1, 6) and d(a, b, c) = Σ(0)`.
    fn opens_rows(&self, index: usize) -> bool {
        let lexeme = &self.lexemes[index];
        let next = &self.lexemes[index + 1];
        let is_head = next.text == "("
            && self
                .lexemes
                .get(next.partner + 1)
                .is_some_and(|sign| sign.is("="));
        lexeme.text.starts_with(['Σ', 'Π']) || (is_head && is_opening_word(lexeme.text))
    }

    /// `!CS = a & b`, whose head no program has.
    fn is_definition(&self, atom: &Range<usize>) -> bool {
        self.begins_statement(atom.start)
            && !self.program.is_worded
            && self.program.has_binary(atom.clone(), "= :=")
    }

    /// `(p && q) > r` is a logician's implication.
    fn has_horseshoe(&self, atom: Range<usize>) -> bool {
        self.program.has_binary(atom.clone(), ">")
            && self.has_letters_only(atom.clone())
            && self.lexemes[atom].iter().any(|lexeme| lexeme.is("&& and"))
    }
}

/// `b'+sel.a'` is no string of bytes.
fn are_primes(lexeme: &Lexeme) -> bool {
    lexeme.class == Class::Text
        && lexeme.text.ends_with('\'')
        && !lexeme.text.starts_with('\'')
        && lexeme.text.contains('+')
}
