//! Whether a text that could be a formula shows itself to be a condition from a program.
//!
//! Each rule looks at one lexeme of an atom, and says how strong a sign it is. The strongest sign
//! decides.

use super::{
    atom::{Binding, NEARBY, Program, SELECTORS},
    connectives::Piece,
    lexer::{Class, Lexeme},
    statements::Condition,
};
use crate::expr::typed::{
    lists::is_opening_word,
    suffixes::{is_member_word, is_word},
    token::{Kind, keyword},
    words::among,
};
use core::ops::Range;

/// From the weakest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sign {
    None,
    /// The text is read as a formula, with a warning.
    Possible,
    /// It is read as code, with a warning.
    Likely,
    Sure,
}

impl Sign {
    fn when(self, holds: bool) -> Self {
        if holds { self } else { Self::None }
    }
}

/// Names that no formula gives to a variable.
pub const LITERALS: [&str; 7] = ["null", "undefined", "None", "NULL", "nullptr", "nil", "NaN"];

/// A text, and what its connectives are.
pub struct Context<'a> {
    program: Program<'a>,
    lexemes: &'a [Lexeme<'a>],
    /// It has `&&`, `||`, `and`, `or`, `?` or an `if`.
    is_program_like: bool,
    /// It has a sign for AND, so that dots and adjacency are none.
    spells_and: bool,
    has_connective: bool,
}

impl<'a> Context<'a> {
    pub fn new(program: Program<'a>, conditions: &[Condition], pieces: &[&Piece]) -> Self {
        let mut connectives = pieces.iter().filter_map(|piece| match piece {
            Piece::Connective(_, index) => Some(&program.lexemes[*index]),
            _ => None,
        });
        let has_guard = conditions.iter().any(|condition| condition.is_guard);
        Self {
            program,
            lexemes: program.lexemes,
            is_program_like: has_guard || connectives.clone().any(|own| own.is("&& || and or ?")),
            spells_and: connectives.clone().any(|own| own.is("&& and &")),
            has_connective: has_guard || connectives.next().is_some(),
        }
    }

    /// `if (ready && !busy)`, but not `if p then q`.
    pub fn sign_of_guard(&self, condition: &Condition) -> Sign {
        let has_then = self
            .lexemes
            .get(condition.body.end)
            .is_some_and(|next| next.is("then"));
        Sign::Sure.when(condition.is_guard && !has_then)
    }

    /// Whether an atom is a piece of a formula, which rules out code.
    pub fn is_formula(&self, atom: Range<usize>) -> bool {
        let is_algebra = !self.is_program_like
            && self.program.has_binary(atom.clone(), "+ *")
            && !self.compares_words(&atom)
            && !self.counts(&atom);
        let mut inner = self.program.outermost(atom.start..atom.end - 1);
        is_algebra
            || self.program.has_binary(atom.clone(), "=> <=>")
            || inner.any(|index| self.is_gate(index, &atom) || self.opens_rows(index))
            || self
                .program
                .outermost(atom.clone())
                .any(|index| are_primes(&self.lexemes[index]))
            || self.is_definition(&atom)
            || self.has_horseshoe(atom)
    }

    /// `count + 1 === total`, but not `a + b == c`.
    fn compares_words(&self, atom: &Range<usize>) -> bool {
        self.program
            .has_binary(atom.clone(), "== === != !== < > <= >=")
            && self.has_member_word(atom.clone())
    }

    /// `i + 1 == n`, but not `A + 1 == 1`.
    fn counts(&self, atom: &Range<usize>) -> bool {
        let is_step = |three: &[Lexeme]| {
            three[0].text.starts_with(char::is_lowercase)
                && three[1].is("+")
                && three[2].class == Class::Number
        };
        self.lexemes[atom.clone()]
            .windows(3)
            .take(NEARBY)
            .any(is_step)
            && self.program.has_binary(atom.clone(), "== != === !==")
    }

    /// `p -> q` with its blanks, and `p xor q`.
    fn is_gate(&self, index: usize, atom: &Range<usize>) -> bool {
        let own = &self.lexemes[index];
        if own.is("->") {
            return !own.touches(&self.lexemes[index + 1]);
        }
        let is_member = index > atom.start && self.lexemes[index - 1].is(SELECTORS);
        own.class == Class::Name && !is_member && keyword(own.text).is_some_and(Kind::is_binary)
    }

    /// `Σ(1, 6) and d(a, b, c) = Σ(0)`.
    fn opens_rows(&self, index: usize) -> bool {
        let (own, next) = (&self.lexemes[index], &self.lexemes[index + 1]);
        let is_head = next.text == "("
            && self
                .lexemes
                .get(next.partner + 1)
                .is_some_and(|sign| sign.is("="));
        own.text.starts_with(['Σ', 'Π']) || (is_head && is_opening_word(own.text))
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
            && self.lexemes[atom].iter().any(|own| own.is("&& and"))
    }

    pub fn sign_of_atom(&self, atom: Range<usize>) -> Sign {
        let signs = self
            .program
            .outermost(atom.clone())
            .take(NEARBY)
            .map(|index| self.sign_at(index, &atom));
        signs.max().unwrap_or(Sign::None)
    }

    fn sign_at(&self, index: usize, atom: &Range<usize>) -> Sign {
        let own = &self.lexemes[index];
        let before = self.lexemes[atom.start..index]
            .last()
            .filter(|before| before.ends_operand);
        let is_infix = before.is_some() && index + 1 < atom.end;
        let is_suffix = before.is_some_and(|before| before.touches(own));
        match (own.class, own.text) {
            (Class::Operator, ".") if is_infix => self.member(index, atom),
            (Class::Operator, "->") if is_infix => self.arrow(index, atom),
            (Class::Operator, "<" | ">" | ">=" | "≤" | "≥") if is_infix => self.ordering(atom),
            (Class::Operator, "<=") if is_infix => self.at_most(index, atom),
            (Class::Operator, "==" | "===" | "!=" | "!==" | "=" | "<>") if is_infix => {
                self.equality(index, atom)
            }
            (Class::Operator, "+" | "-" | "*" | "/") if is_infix => self.arithmetic(index, atom),
            (Class::Operator, "&" | "|" | "^") => self.mask(atom),
            (Class::Operator, "?." | "++" | "//" | "typeof" | "instanceof" | "void" | "delete") => {
                Sign::Sure
            }
            (Class::Operator, "--") => Sign::Sure.when(own.ends_operand),
            (Class::Operator, _)
                if own.is("?? :: % << >> sizeof await new defined is in like between") =>
            {
                Sign::Sure.when(
                    self.has_connective
                        || self.has_literal(atom.clone())
                        || self.has_member_word(atom.clone()),
                )
            }
            // `x == -1`
            (Class::Operator, "-") => Sign::Likely.when(
                self.lexemes[index + 1].text == "1"
                    && self.program.has_binary(atom.clone(), "== != === !=="),
            ),
            (Class::Open, "(") if before.is_none() => self.cast(index, atom),
            (Class::Open, "(") if is_suffix => self.call(index, atom),
            (Class::Open, "[") if is_suffix => self.subscript(index),
            (Class::Name, name) if name.starts_with('$') => self.dollar(),
            _ => Sign::None,
        }
    }

    /// `tank.full && pump.on` has members. `A.B || C` and `req.ack` may be products.
    fn member(&self, dot: usize, atom: &Range<usize>) -> Sign {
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
        let are_letters = names
            .iter()
            .all(|name| name.chars().filter(|c| c.is_alphabetic()).count() <= 1);
        let is_compared = self.program.has_binary(atom.clone(), "== === != !== <=");
        if self.is_program_like || is_compared {
            match (
                has_member_word || (has_word && self.spells_and),
                has_small_letter,
            ) {
                (true, _) => Sign::Sure,
                (false, true)
                    if self.spells_and
                        || !are_letters
                        || is_compared
                        || self.recurs(owner.text) =>
                {
                    Sign::Likely
                }
                (false, _) => Sign::Possible.when(has_small_letter || self.spells_and),
            }
        } else if (has_word && self.spells_and) || is_camel_case(member.text) {
            Sign::Sure
        } else if has_member_word {
            Sign::Likely.when(has_small_letter)
        } else {
            Sign::Possible.when(
                owner.text.starts_with(char::is_lowercase)
                    && (has_word || (!are_letters && self.has_connective)),
            )
        }
    }

    /// `job->ready && !job->busy` has members, and `(p->q) && (q->r)` implications.
    fn arrow(&self, arrow: usize, atom: &Range<usize>) -> Sign {
        let (owner, member) = (&self.lexemes[arrow - 1], &self.lexemes[arrow + 1]);
        if !self.is_program_like
            || member.class != Class::Name
            || !owner.touches(&self.lexemes[arrow])
        {
            return Sign::None;
        }
        let is_named = member.text.chars().filter(|c| c.is_alphabetic()).count() > 1;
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

    /// `size > 3` compares. A lone `p > q` may be an implication.
    fn ordering(&self, atom: &Range<usize>) -> Sign {
        let has_number = self.lexemes[atom.clone()]
            .iter()
            .any(|own| own.class == Class::Number);
        Sign::Sure.when(self.is_program_like || has_number || !self.has_letters_only(atom.clone()))
    }

    /// `ok && i <= n` compares, where `y <= a && b;` assigns.
    fn at_most(&self, sign: usize, atom: &Range<usize>) -> Sign {
        let bound = &self.lexemes[sign + 1];
        let follows_name = self
            .program
            .outermost(atom.start..sign)
            .all(|index| index == atom.start || self.lexemes[index].class == Class::Open);
        let may_assign = follows_name && self.begins_statement(atom.start);
        if bound.class == Class::Number
            && (!may_assign
                || !is_bit(bound.text)
                || self.is_program_like
                || is_camel_case(self.lexemes[atom.start].text))
        {
            return Sign::Sure;
        }
        if !may_assign {
            return Sign::Likely.when(self.is_program_like);
        }
        let is_terminated = self.lexemes.last().is_some_and(|last| last.is(";"));
        let has_words = self.has_member_word(atom.clone());
        Sign::Possible
            .when(!is_terminated && (has_words || self.nearby().any(|own| own.is("&& ||"))))
    }

    fn begins_statement(&self, index: usize) -> bool {
        let is_on_line_above =
            |before: &Lexeme| before.ends_operand && before.end.line < self.lexemes[index].at.line;
        self.lexemes[..index]
            .last()
            .is_none_or(|before| before.is(";") || is_on_line_above(before))
    }

    /// `mode == "dev"` and `x != null` compare. `a == b` and `a == 1` are equivalences; but
    /// `n == 0 || n == 1` would then always hold, and `state == IDLE` hardly tests a bit.
    fn equality(&self, sign: usize, atom: &Range<usize>) -> Sign {
        let is_sql = self.program.is_worded && self.is_program_like;
        let is_single = self.lexemes[sign].text == "=";
        if (is_sql || !is_single)
            && self.has_mask(atom)
            && self.program.binding(atom.clone()) != Binding::Loose
        {
            return Sign::Sure;
        }
        let (name, value) = (&self.lexemes[sign - 1], &self.lexemes[sign + 1]);
        let is_truth_value = keyword(value.text).is_some() || value.text.contains('\'');
        let is_counted = value.class == Class::Number && self.recurs(name.text);
        let is_named = self.has_member_word(atom.clone());
        Sign::Possible.when(
            !is_single && !is_truth_value && (is_named || (is_counted && self.is_program_like)),
        )
    }

    /// `n - 1 && ok` subtracts, where `a -b || c` and `a * b || c` multiply.
    fn arithmetic(&self, sign: usize, atom: &Range<usize>) -> Sign {
        let own = &self.lexemes[sign];
        if self.compares_words(atom) || (self.counts(atom) && self.is_program_like) {
            Sign::Likely
        } else if !self.is_program_like {
            Sign::Possible.when(self.counts(atom))
        } else if self.has_literal(atom.clone()) {
            Sign::Sure
        } else if own.is("- /") && !own.touches(&self.lexemes[sign + 1]) {
            Sign::Likely
        } else {
            Sign::Possible.when(
                self.nearby().any(|own| own.is("&&")) && self.nearby().any(|own| own.is("||")),
            )
        }
    }

    /// `(bool) flag` is no product.
    fn cast(&self, open: usize, atom: &Range<usize>) -> Sign {
        let is_type = among(
            "bool boolean int long char unsigned double float size_t",
            self.lexemes[open + 1].text,
        );
        Sign::Sure.when(is_type && self.lexemes[open].partner + 1 < atom.end)
    }

    /// `flags & 4` masks bits, and `ok && flags & MASK` may.
    fn mask(&self, atom: &Range<usize>) -> Sign {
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

    /// `isOn(a)` and `f()` are calls, `A(B || C)` may be a product, `k(1)` is an index and `Q(t)` a
    /// time.
    fn call(&self, open: usize, atom: &Range<usize>) -> Sign {
        let callee = &self.lexemes[open - 1];
        let arguments = open + 1..self.lexemes[open].partner;
        let inside = &self.lexemes[arguments.clone()];
        let is_named = is_identifier(callee.text);
        let is_method = open > 2 && self.lexemes[open - 2].is(".");
        if is_method
            && (inside.is_empty() || (is_named && self.member(open - 2, atom) >= Sign::Likely))
        {
            return Sign::Sure;
        }
        if callee.class != Class::Name
            || keyword(callee.text).is_some()
            || among("ite bar overline v", callee.text)
        {
            return Sign::None;
        }
        let is_numbers = inside
            .iter()
            .all(|own| own.class == Class::Number || own.is(", -"));
        let is_time = match inside {
            [clock] => clock.text == "t",
            [clock, step, _] => among("t n k", clock.text) && step.is("+ -"),
            _ => false,
        };
        if is_numbers && is_opening_word(callee.text)
            || !is_named && (is_time || is_numbers && inside.len() == 1)
        {
            return Sign::None;
        }
        let may_be_factor = self
            .program
            .has_binary(arguments.clone(), "&& || and or + | & ^")
            && !self.program.has_binary(arguments.clone(), ", =>");
        let is_index = is_numbers && inside.len() == 1 && !is_camel_case(callee.text);
        if is_index {
            Sign::None
        } else if inside.is_empty()
            || is_camel_case(callee.text)
            || (is_named && self.has_literal(arguments.clone()))
        {
            Sign::Sure
        } else if !self.is_program_like {
            // `mux(sel, a, b)` may be a gate that we lack.
            let are_names = inside
                .iter()
                .take(NEARBY)
                .all(|own| own.class == Class::Name || own.is(","));
            let may_be_gate =
                are_names && inside.len() > 1 && !inside.iter().any(|own| is_camel_case(own.text));
            Sign::Likely.when(!may_be_factor && !may_be_gate && self.has_member_word(arguments))
        } else if may_be_factor {
            if is_named {
                Sign::Likely
            } else {
                Sign::Possible.when(self.spells_and)
            }
        } else if is_named || self.spells_and || self.program.has_binary(arguments, ",") {
            Sign::Sure
        } else {
            Sign::Likely
        }
    }

    /// `seen[i]` has an index. `d[0]` is a plain name, `A[B || C]` a product, and `Q[t+1] =` a
    /// head.
    fn subscript(&self, open: usize) -> Sign {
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
        if is_plain
            || is_head
            || is_gate
            || is_rows
            || self.program.has_binary(index, "&& || and or | &")
        {
            return Sign::None;
        }
        Sign::Sure.when(self.is_program_like || is_identifier(owner.text))
    }

    /// `$el && ok` has a name, where `$a && b$` is LaTeX's mathematics.
    fn dollar(&self) -> Sign {
        Sign::Sure.when(self.is_program_like && !self.nearby().any(|own| own.text.ends_with('$')))
    }

    fn nearby(&self) -> impl Iterator<Item = &Lexeme<'a>> {
        self.lexemes.iter().take(NEARBY)
    }

    fn recurs(&self, name: &str) -> bool {
        self.nearby().filter(|own| own.text == name).count() > 1
    }

    /// Whether a range has a value that is no truth value: a string, `null`, or a number besides 0
    /// and 1.
    fn has_literal(&self, range: Range<usize>) -> bool {
        self.program
            .outermost(range)
            .take(NEARBY)
            .map(|index| &self.lexemes[index])
            .any(|own| match own.class {
                Class::Number => !is_bit(own.text),
                Class::Text => is_string(own.text),
                _ => LITERALS.contains(&own.text),
            })
    }

    fn has_member_word(&self, range: Range<usize>) -> bool {
        self.lexemes[range]
            .iter()
            .take(NEARBY)
            .any(|own| own.class == Class::Name && is_member_word(own.text))
    }

    fn has_letters_only(&self, range: Range<usize>) -> bool {
        self.lexemes[range]
            .iter()
            .all(|own| own.class != Class::Name || own.text.chars().count() == 1)
    }
}

/// Whether a name looks like a word of a program, and not like a product.
fn is_identifier(name: &str) -> bool {
    let word = name.trim_start_matches(['$', '#']);
    word.starts_with(|c: char| c.is_alphabetic() || c == '_')
        && !word.ends_with('$')
        && is_word(word)
}

/// `isOn` and `is_on`.
fn is_camel_case(name: &str) -> bool {
    is_member_word(name)
        && name.starts_with(char::is_lowercase)
        && name.contains(|c: char| c.is_uppercase() || c == '_')
}

fn is_bit(number: &str) -> bool {
    matches!(number, "0" | "1") || (number.starts_with("1'") && number.ends_with(['0', '1']))
}

/// `b'+sel.a'` is no string of bytes.
fn are_primes(lexeme: &Lexeme) -> bool {
    lexeme.class == Class::Text
        && lexeme.text.ends_with('\'')
        && !lexeme.text.starts_with('\'')
        && lexeme.text.contains('+')
}

/// Not VHDL's `'1'` or `"01"`, nor `b'c + d'`, where primes only look like quotes.
fn is_string(text: &str) -> bool {
    let content = text.trim_matches(['\'', '"', '‘', '’', '“', '”']);
    let is_bits = !content.is_empty() && content.bytes().all(|byte| matches!(byte, b'0' | b'1'));
    (text.starts_with(['"', '\'', '“', '‘', '”', '’', '`']) || text.ends_with('"')) && !is_bits
}
