//! Finds the conditions in the text of a program: after `if` and `while`, on the right of `=`, or
//! alone.

use super::{
    atom::Program,
    lexer::{Class, Lexeme},
};
use crate::base::{Error, Position, Result};
use crate::expr::typed::head::OPENERS;
use crate::expr::word_lists::among;
use alloc::{format, vec::Vec};
use core::ops::Range;

/// A condition, by the indices of its lexemes.
pub struct Condition {
    /// What it is assigned to, with the sign.
    pub head: Option<Range<usize>>,
    pub body: Range<usize>,
    /// Whether it stands in `if (…)`, `while …:` or the like.
    pub is_guard: bool,
    /// Where the statement that it guards begins, if the text has one.
    pub guarded: Option<Position>,
}

/// Words that may come before the name of an output.
const MODIFIERS: &str = "export static private public protected readonly constexpr val";

impl Program<'_> {
    pub fn conditions(self) -> Result<Vec<Condition>> {
        let mut conditions = Vec::new();
        let mut start = 0;
        while start < self.lexemes.len() {
            if self.lexemes[start].is(";") {
                start += 1;
            } else if let Some(first) = self.after_guard_word(start) {
                conditions.push(self.guard(first)?);
                break;
            } else {
                let end = self.statement_end(start);
                conditions.push(self.statement(start..end)?);
                start = end;
            }
        }
        Ok(conditions)
    }

    /// The index after the `if`, `else if` or `while` that stands at an index.
    fn after_guard_word(self, start: usize) -> Option<usize> {
        let word = start + usize::from(self.lexemes[start].text == "else");
        let next = self.lexemes.get(word + 1)?;
        let is_guard = among("if elif elseif elsif while where", self.lexemes[word].text);
        let begins_operand =
            next.class != Class::Operator || next.is("! ~ not - ++ -- * typeof await defined");
        (is_guard && begins_operand).then_some(word + 1)
    }

    fn guard(self, first: usize) -> Result<Condition> {
        let count = self.lexemes.len();
        let close = self.lexemes[first].partner;
        let goes_on = self.lexemes.get(close + 1).is_some_and(|next| {
            next.class == Class::Operator && !next.is("; : then do ++ -- ! if")
        });
        let body = if self.lexemes[first].text == "(" && !goes_on {
            first..close + 1
        } else {
            let mut conditionals = 0usize;
            let mut is_end = |index: usize| {
                let lexeme = &self.lexemes[index];
                conditionals += usize::from(lexeme.is("? lambda"));
                let is_block =
                    lexeme.text == "{" && self.lexemes[index - 1].ends_operand && index > first;
                let is_colon = lexeme.is(":") && conditionals == 0;
                conditionals -= usize::from(lexeme.is(":") && conditionals > 0);
                is_block || is_colon || lexeme.is("; then do")
            };
            first
                ..self
                    .outermost(first..count)
                    .find(|&index| is_end(index))
                    .unwrap_or(count)
        };
        let guarded = self.lexemes[body.end..]
            .iter()
            .find(|lexeme| !among("{ } ; : ... then do pass", lexeme.text));
        self.with_body(Condition {
            head: None,
            body,
            is_guard: true,
            guarded: guarded.map(|lexeme| lexeme.at),
        })
    }

    /// A statement ends at a semicolon, and at a line end between two operands.
    fn statement_end(self, start: usize) -> usize {
        let is_end = |&index: &usize| {
            let before = &self.lexemes[index - 1];
            let lexeme = &self.lexemes[index];
            let begins_operand = lexeme.class != Class::Operator
                || lexeme.is("!")
                || (lexeme.is("not") && !self.is_infix_not(index));
            lexeme.is(";")
                || (before.end.line < lexeme.at.line && before.ends_operand && begins_operand)
        };
        self.outermost(start..self.lexemes.len())
            .skip(1)
            .find(is_end)
            .unwrap_or(self.lexemes.len())
    }

    fn is_infix_not(self, index: usize) -> bool {
        self.lexemes
            .get(index + 1)
            .is_some_and(|next| next.is("in like between"))
    }

    fn statement(self, range: Range<usize>) -> Result<Condition> {
        let is_word = |index: usize, words: &str| {
            index + 1 < range.end && among(words, self.lexemes[index].text)
        };
        let mut start = range.start;
        if is_word(start, "return assert") && !self.lexemes[start + 1].is("&& || . == != and or ?")
        {
            // An assertion may have a message.
            let is_message =
                |&index: &usize| self.lexemes[index].is(",") && is_word(start, "assert");
            let end = self
                .outermost(start + 1..range.end)
                .find(is_message)
                .unwrap_or(range.end);
            return self.with_body(Condition {
                head: None,
                body: start + 1..end,
                is_guard: false,
                guarded: None,
            });
        }
        if let Some(first) = self.after_parameter(range.clone()) {
            return self.with_body(Condition {
                head: None,
                body: first..range.end,
                is_guard: true,
                guarded: None,
            });
        }
        while start + 1 < range.end
            && self.lexemes[start + 1].class == Class::Name
            && (OPENERS.contains(&self.lexemes[start].text) || is_word(start, MODIFIERS))
        {
            start += 1;
        }
        let head = self.head(start..range.end);
        let body = head.as_ref().map_or(range.start, |head| head.end)..range.end;
        self.with_body(Condition {
            head,
            body,
            is_guard: false,
            guarded: None,
        })
    }

    /// The index after the arrow of a predicate such as `u => u.active && !u.banned`, whose
    /// parameter has members.
    fn after_parameter(self, range: Range<usize>) -> Option<usize> {
        let lexemes = &self.lexemes[range.clone()];
        let (parameter, length) = match lexemes {
            [name, arrow, ..] if arrow.is("=> ->") => (name, 2),
            [open, name, close, arrow, ..]
                if (open.text, close.text) == ("(", ")") && arrow.is("=> ->") =>
            {
                (name, 4)
            }
            _ => return None,
        };
        let is_owner = |pair: &[Lexeme]| {
            pair[0].text == parameter.text && pair[1].is(". ?.") && pair[0].touches(&pair[1])
        };
        let has_connective = lexemes.iter().any(|lexeme| lexeme.is("&& ||"));
        (has_connective && lexemes[length..].windows(2).any(is_owner))
            .then_some(range.start + length)
    }

    /// `ok =`, `this.ok =`, `ok: boolean =` or `f(a, b) =`. In `status = 'open' and urgent` the
    /// sign compares.
    fn head(self, range: Range<usize>) -> Option<Range<usize>> {
        let sign = self
            .binary_operators(range.clone())
            .find(|&index| !self.lexemes[index].is(":"))?;
        let is_literal = self
            .lexemes
            .get(sign + 1)
            .is_some_and(|value| matches!(value.class, Class::Number | Class::Text));
        let is_comparison = self.is_worded
            && is_literal
            && self
                .lexemes
                .get(sign + 2)
                .is_some_and(|next| next.is("and or"));
        let is_head = self.lexemes[sign].is("=")
            && self.lexemes[range.start].class == Class::Name
            && !is_comparison;
        is_head.then_some(range.start..sign + 1)
    }

    fn with_body(self, condition: Condition) -> Result<Condition> {
        if condition.body.is_empty() {
            let before = &self.lexemes[condition.body.start - 1];
            return Err(Error::syntax(
                before.at,
                format!("a condition must follow `{}`", before.text),
            ));
        }
        Ok(condition)
    }
}
