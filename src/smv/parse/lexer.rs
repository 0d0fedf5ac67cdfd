//! SMV text as tokens.

use crate::base::{Code, Error, Position, Result, excerpt, heap};
use crate::circuit::{MAX_WIDTH, Word};
use crate::smv::tree::find;
use crate::system::Value;
use alloc::{format, vec::Vec};
use num_bigint::BigInt;

pub const SECTIONS: &str = "MODULE VAR IVAR FROZENVAR DEFINE MDEFINE CONSTANTS ASSIGN INIT INVAR \
                            TRANS FAIRNESS JUSTICE COMPASSION SPEC CTLSPEC LTLSPEC PSLSPEC \
                            INVARSPEC COMPUTE ISA";

/// The longest first.
const SIGNS: &str = "<-> := :: .. -> <= >= != << >> ( ) [ ] { } + - * / = < > . | & ! ? , : ;";
const PSL_SIGNS: &str = "|-> |=> [-> [+] [* [= && || == % ~ ^";

/// The words of PSL that `!`, `_` or both may follow.
const STRONG: &str = "X next next_a next_e next_event next_event_a next_event_e eventually until \
                      before within whilenot";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    /// A name or a keyword. A quoted name keeps its quotes.
    Word,
    Number,
    Sign,
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub text: &'a str,
    pub class: Class,
    pub at: Position,
    pub follows_blank: bool,
}

impl Token<'_> {
    /// The place just after it.
    pub fn end(&self) -> Position {
        Position {
            column: self.at.column + self.text.chars().count() as u32,
            ..self.at
        }
    }

    /// Whether it is the keyword of another section, or the end of the text.
    pub fn ends_section(&self) -> bool {
        self.class == Class::End || find(SECTIONS, self.text).is_some()
    }
}

fn is_inner(c: char) -> bool {
    c.is_ascii_alphanumeric() || matches!(c, '_' | '$' | '#' | '-')
}

/// Whether a text is one name that needs no quotes, keywords aside.
pub fn is_plain(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_') && name.chars().all(is_inner)
}

/// The tokens of a clean text, and one for its end.
pub fn tokens(mut rest: &str, mut is_psl: bool) -> Result<Vec<Token<'_>>> {
    let mut tokens = Vec::new();
    let mut at = Position::START;
    let mut follows_blank = false;
    while let Some(first) = rest.chars().next() {
        heap::check()?;
        let run = |is_part: fn(char) -> bool| rest.find(|c| !is_part(c)).unwrap_or(rest.len());
        let (length, class) = match first {
            _ if first.is_whitespace() => (run(char::is_whitespace), None),
            '-' if rest.starts_with("--") => (run(|c| c != '\n'), None),
            '/' if rest.starts_with("/--") => (
                rest[3..]
                    .find("--/")
                    .ok_or_else(|| Error::syntax(at, "this comment is never closed"))?
                    + 6,
                None,
            ),
            '"' => {
                let end = rest[1..]
                    .find(['"', '\n'])
                    .filter(|&end| rest[1 + end..].starts_with('"'));
                (
                    end.ok_or_else(|| Error::syntax(at, "this quote is never closed"))? + 2,
                    Some(Class::Word),
                )
            }
            '0'..='9' => (
                run(|c| c.is_ascii_alphanumeric() || c == '_'),
                Some(Class::Number),
            ),
            'a'..='z' | 'A'..='Z' | '_' => {
                let word = &rest[..run(is_inner)];
                let endings = if is_psl && find(STRONG, word).is_some() {
                    &["!_", "!"][..]
                } else {
                    &[]
                };
                is_psl = find(SECTIONS, word).map_or(is_psl, |section| section == "PSLSPEC");
                (
                    word.len()
                        + endings
                            .iter()
                            .find(|ending| rest[word.len()..].starts_with(*ending))
                            .map_or(0, |ending| ending.len()),
                    Some(Class::Word),
                )
            }
            _ => {
                let mut signs = if is_psl { PSL_SIGNS } else { "" }
                    .split_ascii_whitespace()
                    .chain(SIGNS.split_ascii_whitespace());
                (
                    signs
                        .find(|sign| rest.starts_with(sign))
                        .ok_or_else(|| stray(first, at))?
                        .len(),
                    Some(Class::Sign),
                )
            }
        };
        let text;
        (text, rest) = rest.split_at(length);
        tokens.extend(class.map(|class| Token {
            text,
            class,
            at,
            follows_blank,
        }));
        follows_blank = class.is_none();
        for c in text.chars() {
            at = if c == '\n' {
                Position {
                    line: at.line + 1,
                    column: 1,
                }
            } else {
                Position {
                    column: at.column + 1,
                    ..at
                }
            }
        }
    }
    let at = tokens.last().map_or(at, Token::end);
    tokens.push(Token {
        text: "",
        class: Class::End,
        at,
        follows_blank,
    });
    Ok(tokens)
}

fn stray(c: char, at: Position) -> Error {
    let pairs = [
        ("¬~", "!"),
        ("∧", "&"),
        ("∨", "|"),
        ("→⇒", "->"),
        ("↔⇔", "<->"),
        ("≠", "!="),
        ("≤", "<="),
        ("≥", ">="),
        ("%", "mod"),
        ("^", "xor"),
        ("–—−", "-"),
        ("#", "--"),
        ("'′", "next(name)"),
        ("□", "G"),
        ("◇◊", "F"),
        ("○◯", "X"),
    ];
    let error = Error::syntax(at, format!("`{}` has no meaning in SMV", c.escape_debug()));
    match pairs.iter().find(|(typed, _)| typed.contains(c)) {
        Some((_, meant)) => error.with_hint(format!("write `{meant}`")),
        None => error,
    }
}

/// An integer, or a word such as `0ub4_1010`.
pub fn number(Token { text, at, .. }: Token) -> Result<Value> {
    let fault = |why: &str| Error::syntax(at, format!("`{}` {why}", excerpt(text)));
    if text.bytes().all(|byte| byte.is_ascii_digit()) {
        return text
            .parse::<i32>()
            .map(|value| Value::Integer(value.into()))
            .map_err(|_| fault("is too large: an integer has 32 bits"));
    }
    let malformed = || {
        fault("is no number").with_hint(
            "a word is written like `0ub4_1010` or `0sd8_100`, and a name starts with a letter",
        )
    };
    let (head, digits) = text
        .strip_prefix('0')
        .and_then(|rest| rest.split_once('_'))
        .ok_or_else(malformed)?;
    let signed = head.starts_with('s');
    let head = head.strip_prefix(['s', 'u']).unwrap_or(head);
    let radix: u32 = [("bB", 2), ("oO", 8), ("dD", 10), ("hH", 16)]
        .iter()
        .find(|base| head.starts_with(|c| base.0.contains(c)))
        .ok_or_else(malformed)?
        .1;
    let digits = digits.replace('_', "");
    let width = match &head[1..] {
        "" if radix == 10 => return Err(fault("needs a width, as every decimal word does")),
        "" => digits.len() * radix.ilog2() as usize,
        given => given.parse().map_err(|_| malformed())?,
    };
    if width.max(digits.len()) > MAX_WIDTH {
        return Err(Error::new(
            Code::TooLarge,
            format!("a word has at most {MAX_WIDTH} bits"),
        )
        .at(at));
    }
    let value = BigInt::parse_bytes(digits.as_bytes(), radix)
        .filter(|_| width > 0)
        .ok_or_else(malformed)?;
    let fits = !signed || radix != 10 || value <= BigInt::from(1) << (width - 1);
    let word = Word::from_integer(&value, width, false)
        .ok()
        .filter(|_| fits)
        .ok_or_else(|| fault("does not fit its width"))?;
    Ok(Value::Word {
        value: word.with_sign(signed).to_integer(),
        width,
        signed,
    })
}
