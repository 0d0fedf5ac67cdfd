//! What members, calls, indices and casts say of a text. A formula has each of these shapes too, as
//! a product or an implication.

use super::{Context, Sign, is_camel_case};
use crate::expr::typed::{
    code::{
        atom::NEARBY,
        lexer::{Class, Lexeme},
    },
    lists::is_opening_word,
    suffixes::{is_member_word, is_word},
    token::keyword,
};
use crate::expr::word_lists::among;
use core::ops::Range;

impl Context<'_> {
    /// `tank.full && pump.on` has members. `A.B || C` and `req.ack` may be products.
    pub(super) fn member(&self, dot: usize, atom: &Range<usize>) -> Sign {
        let [owner, dot, member] = [dot - 1, dot, dot + 1].map(|index| &self.lexemes[index]);
        // In `A'.B'.C` two primes look like a string.
        let is_primed = owner.class == Class::Text && !owner.text.starts_with(['/', '"', '`']);
        if member.class != Class::Name || !dot.touches(member) || is_primed {
            return Sign::None;
        }
        let names = [owner.text, member.text];
        let has_small_letter = names.iter().any(|name| name.contains(char::is_lowercase));
        let has_member_word = names.into_iter().any(is_member_word);
        let has_word = names.into_iter().any(is_identifier);
        let are_letters = names.into_iter().all(is_one_letter);
        // With another sign for AND, a dot between words is hardly a second one.
        if has_word && self.spells_and {
            return Sign::Sure;
        }

        let is_compared = self.program.has_binary(atom.clone(), "== === != !== <=");
        if self.is_program_like || is_compared {
            if has_member_word {
                return Sign::Sure;
            }
            if !has_small_letter {
                return Sign::Possible.when(self.spells_and);
            }
            let has_more =
                self.spells_and || !are_letters || is_compared || self.recurs(owner.text);
            return if has_more {
                Sign::Likely
            } else {
                Sign::Possible
            };
        }

        // Nothing else suggests a program, so the names must.
        if is_camel_case(member.text) {
            return Sign::Sure;
        }
        if has_member_word {
            return Sign::Likely.when(has_small_letter);
        }
        let are_words = has_word || (!are_letters && self.has_connective);
        Sign::Possible.when(are_words && owner.text.starts_with(char::is_lowercase))
    }

    /// `job->ready && !job->busy` has members, and `(p->q) && (q->r)` implications.
    pub(super) fn arrow(&self, arrow: usize, atom: &Range<usize>) -> Sign {
        let owner = &self.lexemes[arrow - 1];
        let member = &self.lexemes[arrow + 1];
        let has_shape = member.class == Class::Name && owner.touches(&self.lexemes[arrow]);
        if !self.is_program_like || !has_shape {
            return Sign::None;
        }
        let is_named = !is_one_letter(member.text);
        let is_enclosed =
            atom.start > 0 && self.program.is_bracketed(&(atom.start - 1..atom.end + 1));
        match (is_named, is_enclosed) {
            (true, false) if self.recurs(owner.text) => Sign::Sure,
            (true, false) => Sign::Likely,
            (true, true) => Sign::Possible,
            (false, false) => Sign::Possible.when(self.recurs(owner.text)),
            (false, true) => Sign::None,
        }
    }

    /// `isOn(a)` and `f()` are calls, `A(B || C)` may be a product, `k(1)` is an index and `Q(t)` a
    /// time.
    pub(super) fn call(&self, open: usize, atom: &Range<usize>) -> Sign {
        let callee = &self.lexemes[open - 1];
        let arguments = open + 1..self.lexemes[open].partner;
        let inside = &self.lexemes[arguments.clone()];
        let is_named = is_identifier(callee.text);
        let is_method = open > 2 && self.lexemes[open - 2].is(".");
        if is_method && inside.is_empty() {
            return Sign::Sure;
        }
        if is_method && is_named && self.member(open - 2, atom) >= Sign::Likely {
            return Sign::Sure;
        }
        if callee.class != Class::Name || is_notation(callee.text, inside) {
            return Sign::None;
        }
        let takes_literal = is_named && self.has_literal(arguments.clone());
        if inside.is_empty() || is_camel_case(callee.text) || takes_literal {
            return Sign::Sure;
        }

        let has_inside = |operators: &str| self.program.has_binary(arguments.clone(), operators);
        let may_be_factor = has_inside("&& || and or + | & ^") && !has_inside(", =>");
        if !self.is_program_like {
            let may_be_formula = may_be_factor || may_be_inputs(inside);
            return Sign::Likely.when(!may_be_formula && self.has_member_word(arguments.clone()));
        }
        match (may_be_factor, is_named) {
            (true, true) => Sign::Likely,
            (true, false) => Sign::Possible.when(self.spells_and),
            (false, _) if is_named || self.spells_and || has_inside(",") => Sign::Sure,
            (false, _) => Sign::Likely,
        }
    }

    /// `seen[i]` has an index. `d[0]` is a plain name, `A[B || C]` a product, and `Q[t+1] =` a
    /// head.
    pub(super) fn subscript(&self, open: usize) -> Sign {
        let owner = &self.lexemes[open - 1];
        let index = open + 1..self.lexemes[open].partner;
        let is_plain = index.len() == 1
            && self.lexemes[index.start].class == Class::Number
            && owner.class == Class::Name;
        let is_head = self
            .lexemes
            .get(index.end + 1)
            .is_some_and(|next| next.is("="));
        let is_gate = keyword(owner.text).is_some() || among("ite", owner.text);
        let is_rows = is_opening_word(owner.text) && self.program.has_binary(index.clone(), ",");
        let is_factor = self.program.has_binary(index, "&& || and or | &");
        if is_plain || is_head || is_gate || is_rows || is_factor {
            return Sign::None;
        }
        Sign::Sure.when(self.is_program_like || is_identifier(owner.text))
    }

    /// `(bool) flag` is no product.
    pub(super) fn cast(&self, open: usize, atom: &Range<usize>) -> Sign {
        let is_type = among(
            "bool boolean int long char unsigned double float size_t",
            self.lexemes[open + 1].text,
        );
        Sign::Sure.when(is_type && self.lexemes[open].partner + 1 < atom.end)
    }
}

/// Whether a name looks like a word of a program, and not like a product.
fn is_identifier(name: &str) -> bool {
    let word = name.trim_start_matches(['$', '#']);
    word.starts_with(|c: char| c.is_alphabetic() || c == '_')
        && !word.ends_with('$')
        && is_word(word)
}

fn is_one_letter(name: &str) -> bool {
    name.chars().filter(|c| c.is_alphabetic()).count() <= 1
}

/// Whether a name before these arguments means something in a formula: a gate, a list of rows such
/// as `m(1, 2)`, an index as in `k(1)`, or a time as in `Q(t+1)`.
fn is_notation(name: &str, arguments: &[Lexeme]) -> bool {
    if keyword(name).is_some() || among("ite bar overline v", name) {
        return true;
    }
    let are_numbers = arguments
        .iter()
        .all(|lexeme| lexeme.class == Class::Number || lexeme.is(", -"));
    let is_rows = are_numbers && is_opening_word(name);
    let is_index =
        are_numbers && arguments.len() == 1 && !(is_identifier(name) && is_camel_case(name));
    let is_time = match arguments {
        [clock] => clock.text == "t",
        [clock, step, _] => among("t n k", clock.text) && step.is("+ -"),
        _ => false,
    };
    is_rows || is_index || (is_time && !is_identifier(name))
}

/// `mux(sel, a, b)` may be a gate that we lack.
fn may_be_inputs(arguments: &[Lexeme]) -> bool {
    let is_in_list = |lexeme: &Lexeme| lexeme.class == Class::Name || lexeme.is(",");
    arguments.len() > 1
        && arguments.iter().take(NEARBY).all(is_in_list)
        && !arguments.iter().any(|lexeme| is_camel_case(lexeme.text))
}
