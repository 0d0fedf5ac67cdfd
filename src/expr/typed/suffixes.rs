//! What follows a name and belongs to it: a time, an index, an argument or a member.

use super::{
    guess::{Pass, Question},
    shape::{Shape, shape},
    token::{Kind, Token, is_letter},
    words::letters,
};
use crate::base::{Error, Result};
use crate::expr::formula::Gate;
use alloc::{format, string::String, vec::Vec};
use hashbrown::HashSet;

/// The letters that count time steps, or the stages of an adder.
const CLOCKS: [&str; 5] = ["t", "n", "k", "i", "T"];

/// Makes one name of `Q(t+1)` or `x(t-1)`, and drops the `(t)` of the present step, so that `Q(t)`
/// and `Q` are one variable. A letter is a time only if it is never a variable.
pub fn join_times(tokens: Vec<Token>, is_known: &dyn Fn(&str) -> bool) -> Vec<Token> {
    let times = Vec::from_iter(
        (1..tokens.len()).filter_map(|index| Some((index, time_at(&tokens, index)?))),
    );
    if times.is_empty() {
        return tokens;
    }
    let is_clock = |clock: &&str| {
        let uses = times
            .iter()
            .filter(|(index, _)| tokens[index + 1].text == *clock);
        let has_it = |token: &&Token| {
            token.kind == Kind::Word
                && letters(&token.text).contains(clock)
                && !is_word(&token.text)
        };
        let has_step = uses.clone().any(|&(_, length)| length > 3);
        let heads_line = uses.clone().any(|&(index, length)| {
            length > 3
                && tokens
                    .get(index + length)
                    .is_some_and(|next| next.kind == Kind::Assign)
        });
        let is_never_variable =
            tokens.iter().filter(has_it).count() == uses.count() && !is_known(clock);
        (is_never_variable && (has_step || *clock == "t")) || (heads_line && *clock == "t")
    };
    let clocks = Vec::from_iter(CLOCKS.into_iter().filter(is_clock).chain(["next"]));

    let mut joined: Vec<Token> = Vec::with_capacity(tokens.len());
    let mut next = 0;
    for (index, length) in times
        .into_iter()
        .filter(|(index, _)| clocks.contains(&&tokens[index + 1].text[..]))
    {
        joined.extend_from_slice(&tokens[next..index]);
        next = index + length;
        let time = &tokens[index..next];
        let is_present = length == 3 && time[1].text != "next";
        let primes = joined
            .iter()
            .rev()
            .take_while(|token| token.kind == Kind::Prime)
            .count();
        let owner = joined.len().saturating_sub(primes + 1);
        if !is_present && joined[owner].is_name() {
            joined[owner]
                .text
                .extend(time.iter().map(|token| &token.text[..]));
            joined[owner].kind = Kind::Name;
        } else if !is_present {
            joined.extend_from_slice(time);
        }
        let last = joined.len() - 1;
        joined[last].end = time[length - 1].end;
    }
    joined.extend_from_slice(&tokens[next..]);
    joined
}

/// The number of tokens in the `(t)`, `(t+1)` or `[n-2]` that follows an operand at this index.
fn time_at(tokens: &[Token], index: usize) -> Option<usize> {
    let owner = &tokens[index - 1];
    let rest = &tokens[index..];
    let [open, clock, after @ ..] = rest else {
        return None;
    };
    let Kind::Open(bracket @ ('(' | '[')) = open.kind else {
        return None;
    };
    let can_own = owner.is_name() || matches!(owner.kind, Kind::Prime | Kind::Close('{'));
    if !can_own
        || clock.kind != Kind::Word
        || !(CLOCKS.contains(&&clock.text[..]) || clock.text == "next")
    {
        return None;
    }
    match after {
        [close, ..] if close.kind == Kind::Close(bracket) => Some(3),
        [sign, steps, close, ..]
            if close.kind == Kind::Close(bracket) && steps.kind == Kind::Number =>
        {
            matches!(&sign.text[..], "+" | "-" | "−" | "–").then_some(5)
        }
        _ => None,
    }
}

/// Whether a word looks like one name of several letters.
pub fn is_word(word: &str) -> bool {
    letters(word).len() > 1 && matches!(shape(word), Shape::Signal | Shape::Name | Shape::Humped)
}

/// Whether a word looks like the name of an object or a member, more than of a wire.
pub fn is_member_word(word: &str) -> bool {
    let is_private =
        word.starts_with('_') && word.chars().filter(|c| c.is_alphabetic()).count() > 1;
    is_private || (word.starts_with(is_letter) && is_word(word) && shape(word) != Shape::Signal)
}

/// Joins indices, arguments and members to their names, in the formulas of a text.
pub struct Joiner {
    /// Whether products are written with a sign, so that a name before a bracket is none.
    spells_and: bool,
    /// Whether the text has `+` or primes.
    is_algebra: bool,
    has_dotted_and_only: bool,
    /// The letters that occur with no index.
    bare: HashSet<String>,
    /// Each word that has an index, with that index.
    indexed: HashSet<(String, String)>,
    /// Whether an index is above 1, and so no constant.
    has_vector: bool,
}

impl Joiner {
    /// With `is_textbook`, the user has said that the text is algebra.
    pub fn new(bodies: &[&[Token]], is_textbook: bool) -> Self {
        let tokens = || bodies.iter().copied().flatten();
        let is_and = |token: &Token| token.kind == Kind::Infix(Gate::And);
        let is_algebra =
            is_textbook || tokens().any(|token| token.kind == Kind::Prime || token.text == "+");
        let mut joiner = Self {
            spells_and: tokens().any(is_and)
                || (!is_algebra
                    && tokens().any(|token| token.kind.is_binary() && token.kind != Kind::Assign)),
            is_algebra,
            has_dotted_and_only: tokens().all(|token| !is_and(token) || token.text == "."),
            bare: HashSet::new(),
            indexed: HashSet::new(),
            has_vector: false,
        };
        let has_index =
            |body: &&[Token]| (0..body.len()).any(|at| index_after(&body[at..]).is_some());
        if !bodies.iter().any(has_index) {
            return joiner;
        }
        for body in bodies {
            for (at, token) in body
                .iter()
                .enumerate()
                .filter(|(_, token)| token.kind == Kind::Word)
            {
                match index_after(&body[at..]) {
                    Some(index) => {
                        _ = joiner
                            .indexed
                            .insert((token.text.clone(), index.text.clone()))
                    }
                    None => joiner
                        .bare
                        .extend(letters(&token.text).into_iter().map(String::from)),
                }
            }
        }
        joiner.has_vector = joiner
            .indexed
            .iter()
            .any(|(_, index)| !matches!(&index[..], "0" | "1"));
        joiner
    }

    pub fn join(
        &self,
        body: &[Token],
        is_known: &dyn Fn(&str) -> bool,
        pass: &mut Pass,
    ) -> Result<Vec<Token>> {
        let mut joined: Vec<Token> = Vec::with_capacity(body.len());
        let mut rest = body;
        while let [token, ..] = rest {
            let mut length = 1;
            let mut kind = token.kind;
            if token.kind == Kind::Word && self.takes_index(rest, is_known, pass) {
                length = 4;
            } else if token.kind == Kind::Word {
                length = self.members(rest, is_known, pass);
                length += self.arguments(&rest[length - 1..], is_known, pass)?;
                kind = if length > 1 { Kind::Name } else { kind };
            }
            let part = |token: &Token| {
                if token.kind == Kind::Comma {
                    ", ".into()
                } else {
                    token.text.clone()
                }
            };
            let text = if length > 1 {
                rest[..length].iter().map(part).collect()
            } else {
                token.text.clone()
            };
            joined.push(Token {
                kind,
                text,
                at: token.at,
                end: rest[length - 1].end,
            });
            rest = &rest[length..];
        }
        Ok(joined)
    }

    /// `k(1) and not k(0)` has two bits of a vector, but in a derivation `A(1) + AB` has the factor
    /// 1.
    fn takes_index(
        &self,
        tokens: &[Token],
        is_known: &dyn Fn(&str) -> bool,
        pass: &mut Pass,
    ) -> bool {
        let Some(index) = index_after(tokens) else {
            return false;
        };
        let word = &tokens[0].text;
        let name = format!("{word}({})", index.text);
        let other = if index.text == "0" { "1" } else { "0" };
        let has_other_index = self.indexed.contains(&(word.clone(), other.into()));
        if is_known(&name) || !matches!(&index.text[..], "0" | "1") {
            return true;
        }
        let is_bare_too = is_known(word)
            || letters(word)
                .last()
                .is_some_and(|last| self.bare.contains(*last));
        if (has_other_index && !is_bare_too) || !self.is_algebra && self.spells_and || is_word(word)
        {
            return true;
        }
        if is_bare_too || letters(word).len() > 1 {
            return false;
        }
        let message = if self.has_vector {
            format!("`{name}` is read as a bit of a vector, not as a product")
        } else {
            format!("`{name}` is read as a product, not as a bit of a vector")
        };
        pass.guess(
            Question::BracketHoldsIndex,
            self.has_vector,
            tokens[0].at,
            &message,
        )
    }

    /// `¬user.isAdmin ∨ x`: the number of tokens in the name that these begin with. In
    /// `req.ack + x` the dot is AND.
    fn members(&self, tokens: &[Token], is_known: &dyn Fn(&str) -> bool, pass: &mut Pass) -> usize {
        let mut length = 1;
        while let [owner, dot, member, ..] = &tokens[length - 1..] {
            if !dot.is_full_stop()
                || member.kind != Kind::Word
                || !owner.touches(dot)
                || !dot.touches(member)
            {
                break;
            }
            length += 2;
        }
        if length == 1 {
            return 1;
        }
        let name: String = tokens[..length]
            .iter()
            .map(|token| &token.text[..])
            .collect();
        if is_known(&name) {
            return length;
        }
        let has_word = tokens[..length]
            .iter()
            .any(|token| token.kind == Kind::Word && is_member_word(&token.text));
        if self.is_algebra
            || !has_word
            || is_known(&tokens[0].text)
            || pass.overrules(Question::IsCode)
        {
            return 1;
        }
        let message = format!("`{name}` is read as one name, not as a product");
        let is_member = !self.has_dotted_and_only
            || pass.guess(Question::DotSelectsMember, true, tokens[0].at, &message);
        if is_member { length } else { 1 }
    }

    /// `P(x) ∧ ¬R(x, y)`: the number of tokens in the arguments of the predicate that these begin
    /// with.
    fn arguments(
        &self,
        tokens: &[Token],
        is_known: &dyn Fn(&str) -> bool,
        pass: &mut Pass,
    ) -> Result<usize> {
        let [name, open, rest @ ..] = tokens else {
            return Ok(0);
        };
        let count = rest
            .iter()
            .take_while(|token| matches!(token.kind, Kind::Word | Kind::Comma | Kind::Number))
            .count();
        let is_closed = rest
            .get(count)
            .is_some_and(|close| close.kind == Kind::Close('('));
        let is_operator = matches!(&name.text[..], "v" | "V");
        if open.kind != Kind::Open('(')
            || !name.touches(open)
            || !is_closed
            || is_operator
            || is_known(&name.text)
        {
            return Ok(0);
        }
        let is_list = rest[..count]
            .iter()
            .enumerate()
            .all(|(at, token)| (token.kind == Kind::Comma) == (at % 2 == 1));
        if !is_list || count == 0 {
            return Ok(0);
        }
        if count > 1 {
            let is_predicate = name.text.starts_with(char::is_uppercase)
                && !name.text.chars().skip(1).any(char::is_uppercase);
            if is_predicate
                && self.spells_and
                && !self.is_algebra
                && rest[0].text.starts_with(char::is_lowercase)
            {
                return Ok(count + 2);
            }
            let hint = "gates are and, or, not, xor, nand, nor, xnor, implies, iff and ite; a \
                        call is one variable between double quotes, or in the notation `code`";
            return Err(Error::syntax(
                name.at,
                format!("`{}` is no gate that can be called", name.text),
            )
            .with_hint(hint));
        }
        let is_product = letters(&rest[0].text).len() > 1 && !is_word(&rest[0].text);
        if !is_word(&name.text) && (self.is_algebra || !self.spells_and || is_product) {
            return Ok(0);
        }
        let message = format!(
            "`{}({})` is read as one variable, not as a product",
            name.text, rest[0].text
        );
        Ok(
            if pass.guess(Question::BracketHoldsArgument, true, name.at, &message) {
                count + 2
            } else {
                0
            },
        )
    }
}

/// The number in `k(1)`, if the tokens begin so.
pub fn index_after(tokens: &[Token]) -> Option<&Token> {
    let [name, open, index, close, ..] = tokens else {
        return None;
    };
    let is_index = name.kind == Kind::Word
        && name.touches(open)
        && (open.kind, index.kind, close.kind) == (Kind::Open('('), Kind::Number, Kind::Close('('));
    is_index.then_some(index)
}
