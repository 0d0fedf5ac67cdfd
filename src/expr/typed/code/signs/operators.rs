//! What comparisons, arithmetic and masks say of a text.

use super::{Context, Sign, is_bit, is_camel_case};
use crate::expr::typed::{
    code::{
        atom::{Binding, NEARBY},
        lexer::{Class, Lexeme},
    },
    token::keyword,
};
use core::ops::Range;

impl Context<'_> {
    /// `size > 3` compares. A lone `p > q` may be an implication.
    pub(super) fn ordering(&self, atom: &Range<usize>) -> Sign {
        let has_number = self.lexemes[atom.clone()]
            .iter()
            .any(|lexeme| lexeme.class == Class::Number);
        Sign::Sure.when(self.is_program_like || has_number || !self.has_letters_only(atom.clone()))
    }

    /// `ok && i <= n` compares, where `y <= a && b;` assigns.
    pub(super) fn at_most(&self, sign: usize, atom: &Range<usize>) -> Sign {
        let bound = &self.lexemes[sign + 1];
        let follows_name = self
            .program
            .outermost(atom.start..sign)
            .all(|index| index == atom.start || self.lexemes[index].class == Class::Open);
        let may_assign = follows_name && self.begins_statement(atom.start);
        // `y <= 1` alone may assign a bit.
        let assigns_bit = may_assign
            && is_bit(bound.text)
            && !self.is_program_like
            && !is_camel_case(self.lexemes[atom.start].text);
        if bound.class == Class::Number && !assigns_bit {
            return Sign::Sure;
        }
        if !may_assign {
            return Sign::Likely.when(self.is_program_like);
        }
        let is_terminated = self.lexemes.last().is_some_and(|last| last.is(";"));
        let is_like_code = self.has_member_word(atom.clone()) || self.has_nearby("&& ||");
        Sign::Possible.when(is_like_code && !is_terminated)
    }

    /// `mode == "dev"` and `x != null` compare. `a == b` and `a == 1` are equivalences; but
    /// `n == 0 || n == 1` would then always hold, and `state == IDLE` hardly tests a bit.
    pub(super) fn equality(&self, sign: usize, atom: &Range<usize>) -> Sign {
        let is_sql = self.program.is_worded && self.is_program_like;
        let is_single = self.lexemes[sign].text == "=";
        let may_compare = is_sql || !is_single;
        let is_loose = || self.program.binding(atom.clone()) == Binding::Loose;
        if may_compare && self.has_mask(atom) && !is_loose() {
            return Sign::Sure;
        }
        let name = &self.lexemes[sign - 1];
        let value = &self.lexemes[sign + 1];
        let is_truth_value = keyword(value.text).is_some() || value.text.contains('\'');
        if is_single || is_truth_value {
            return Sign::None;
        }
        let is_counted =
            self.is_program_like && value.class == Class::Number && self.recurs(name.text);
        Sign::Possible.when(is_counted || self.has_member_word(atom.clone()))
    }

    /// `n - 1 && ok` subtracts, where `a -b || c` and `a * b || c` multiply.
    pub(super) fn arithmetic(&self, sign: usize, atom: &Range<usize>) -> Sign {
        let lexeme = &self.lexemes[sign];
        if self.compares_words(atom) || (self.counts(atom) && self.is_program_like) {
            Sign::Likely
        } else if !self.is_program_like {
            Sign::Possible.when(self.counts(atom))
        } else if self.has_literal(atom.clone()) {
            Sign::Sure
        } else if lexeme.is("- /") && !lexeme.touches(&self.lexemes[sign + 1]) {
            Sign::Likely
        } else {
            Sign::Possible.when(self.has_nearby("&&") && self.has_nearby("||"))
        }
    }

    /// `flags & 4` masks bits, and `ok && flags & MASK` may.
    pub(super) fn mask(&self, atom: &Range<usize>) -> Sign {
        if self.has_mask(atom) {
            Sign::Sure
        } else {
            Sign::Possible.when(self.has_member_word(atom.clone()))
        }
    }

    /// Whether an atom has a literal or, in brackets too, a shift or a number that masks bits.
    fn has_mask(&self, atom: &Range<usize>) -> bool {
        let is_mask = |pair: &[Lexeme]| {
            pair[0].is("<< >>")
                || (pair[0].is("& | ^") && pair[1].class == Class::Number && !is_bit(pair[1].text))
        };
        self.lexemes[atom.clone()]
            .windows(2)
            .take(NEARBY)
            .any(is_mask)
            || self.has_literal(atom.clone())
    }

    /// `n % 2` and `x is None` are code. Alone and among single letters, `a in b` may be a product.
    pub(super) fn program_operator(&self, atom: &Range<usize>) -> Sign {
        let has_more = self.has_connective
            || self.has_literal(atom.clone())
            || self.has_member_word(atom.clone());
        Sign::Sure.when(has_more)
    }

    /// `x == -1` has a number, where `x == -y` has a negation.
    pub(super) fn minus_sign(&self, minus: usize, atom: &Range<usize>) -> Sign {
        let is_minus_one = self.lexemes[minus + 1].text == "1";
        Sign::Likely.when(is_minus_one && self.program.has_binary(atom.clone(), "== != === !=="))
    }
}
