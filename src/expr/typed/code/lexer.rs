//! Cuts the text of a program into lexemes, with its brackets matched. One lexer serves JavaScript,
//! TypeScript, C, Java and Python, since an atom need only be delimited and not understood.

use crate::base::{Error, Meter, Position, Result, heap};
use crate::expr::typed::{
    located::{NOTHING, after},
    token::STEPS_PER_TOKEN,
};
use crate::expr::word_lists::among;
use alloc::{format, vec::Vec};

#[derive(Clone, Copy, PartialEq)]
pub enum Class {
    Name,
    Number,
    /// A string, a template or a regular expression.
    Text,
    /// A symbol, or a word in the place of one.
    Operator,
    Open,
    Close,
}

#[derive(Clone, Copy)]
pub struct Lexeme<'a> {
    pub class: Class,
    pub text: &'a str,
    pub at: Position,
    pub end: Position,
    /// For a bracket, the index of the other one.
    pub partner: usize,
    /// Whether an operand is complete after it.
    pub ends_operand: bool,
}

impl Lexeme<'_> {
    /// Whether it is one of these operators, which blanks part. Words may be in any case, as in
    /// SQL.
    pub fn is(&self, operators: &str) -> bool {
        self.class == Class::Operator && among(operators, self.text)
    }

    pub fn touches(&self, next: &Self) -> bool {
        self.end == next.at
    }
}

/// The longer ones first.
const SYMBOLS: &str = ">>>= === !== **= <<= >>= >>> &&= ||= ??= ... <=> == != <> <= >= && || ?? \
                       ?. ++ -- += -= *= /= %= &= |= ^= := => -> :: << >> ** // + - * / % & | ^ ~ \
                       ! ? : ; , . = < > @ ≤ ≥";
/// Words that are operators after an operand.
const INFIX_WORDS: &str = "and or not in is instanceof as satisfies like between if else then do";
/// Words that are operators before an operand.
const PREFIX_WORDS: &str =
    "not typeof void delete await new sizeof yield defined lambda async function class";

/// The longest list of type arguments that is looked for after a name.
const LONGEST_TYPES: usize = 120;

pub fn lex<'a>(text: &'a str, meter: &mut Meter) -> Result<Vec<Lexeme<'a>>> {
    let is_c_family = text.contains("&&") || text.contains("||") || text.contains([';', '{']);
    let mut lexer = Lexer {
        rest: text,
        at: Position::START,
        lexemes: Vec::new(),
        open: Vec::new(),
        is_c_family,
    };
    while let Some(c) = lexer.rest.chars().next() {
        meter.spend(STEPS_PER_TOKEN)?;
        heap::check()?;
        match lexer.gap(c)? {
            Some(length) => _ = lexer.advance(length),
            None => lexer.lexeme(c)?,
        }
    }
    // The block of an `if` may be cut off.
    let unclosed = lexer
        .open
        .iter()
        .map(|&index| &lexer.lexemes[index])
        .rfind(|open| open.text != "{");
    if let Some(open) = unclosed {
        return Err(Error::syntax(
            open.at,
            format!("this `{}` is never closed", open.text),
        ));
    }
    for index in lexer.open {
        lexer.lexemes[index].partner = lexer.lexemes.len() - 1;
    }
    Ok(lexer.lexemes)
}

struct Lexer<'a> {
    rest: &'a str,
    at: Position,
    lexemes: Vec<Lexeme<'a>>,
    /// The indices of the brackets that are open.
    open: Vec<usize>,
    /// Whether the text has symbols that rule out Python.
    is_c_family: bool,
}

impl<'a> Lexer<'a> {
    fn advance(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.at = taken.chars().fold(self.at, after);
        self.rest = rest;
        taken
    }

    fn follows_operand(&self) -> bool {
        self.lexemes.last().is_some_and(|last| last.ends_operand)
    }

    fn line(&self) -> &'a str {
        self.rest.split('\n').next().unwrap_or("")
    }

    /// The length of the blank or the comment that comes next, if one does.
    fn gap(&self, c: char) -> Result<Option<usize>> {
        let after_hash = || &self.rest[1..];
        let is_private =
            || self.lexemes.last().is_some_and(|last| last.is(". ?.")) || self.is_c_family;
        let is_directive = || after_hash().starts_with("if") || after_hash().starts_with("elif");
        Ok(match c {
            ' ' | '\t' | '\n' | NOTHING => Some(c.len_utf8()),
            '\\' if self.rest.starts_with("\\\n") => Some(2),
            '#' if is_directive() && self.lexemes.is_empty() => Some(1),
            '#' if !(after_hash().starts_with(is_name_start) && is_private()) => {
                Some(self.line().len())
            }
            '/' if self.rest.starts_with("//") && !self.is_floor_division() => {
                Some(self.line().len())
            }
            '/' if self.rest.starts_with("/*") => {
                let unclosed = || Error::syntax(self.at, "this comment is never closed by `*/`");
                Some(self.rest[2..].find("*/").ok_or_else(unclosed)? + 4)
            }
            _ => None,
        })
    }

    /// `n // 2 > k` is Python, and `n > k // too many` has a comment.
    fn is_floor_division(&self) -> bool {
        if self.is_c_family || !self.follows_operand() {
            return false;
        }
        let mut words = self.line()[2..].split_whitespace();
        let Some(first) = words.next() else {
            return false;
        };
        let is_operator = |word: &str| among("and or == != < > <= >= + - * %", word);
        let is_operand = first.starts_with(|c: char| c.is_ascii_digit() || c == '(')
            || first.ends_with([':', ')']);
        let is_python = || {
            self.lexemes
                .iter()
                .rev()
                .take(LONGEST_TYPES)
                .any(|earlier| earlier.is("and or not"))
        };
        words
            .next()
            .map_or_else(|| is_operand || is_python(), is_operator)
    }

    fn lexeme(&mut self, c: char) -> Result<()> {
        let is_fraction = c == '.'
            && self.rest[1..].starts_with(|c: char| c.is_ascii_digit())
            && !self.follows_operand();
        let (class, length) = match c {
            '(' | '[' | '{' => (Class::Open, 1),
            ')' | ']' | '}' => (Class::Close, 1),
            '"' | '\'' | '`' | '“' | '‘' | '”' | '’' => (Class::Text, self.text_length(0)?),
            '/' if !self.follows_operand() => (Class::Text, self.regex_length()?),
            _ if c.is_ascii_digit() || is_fraction => (Class::Number, number_length(self.rest)),
            _ if is_name_start(c) || c == '#' => self.word()?,
            _ => {
                let is_next =
                    |symbol: &&str| symbol.starts_with(c) && self.rest.starts_with(symbol);
                let unknown = || {
                    Error::syntax(
                        self.at,
                        format!("`{}` is not part of a condition", c.escape_debug()),
                    )
                };
                let symbol = SYMBOLS.split(' ').find(is_next).ok_or_else(unknown)?;
                let is_conditional =
                    symbol == "?." && self.rest[2..].starts_with(|c: char| c.is_ascii_digit());
                (
                    Class::Operator,
                    if is_conditional { 1 } else { symbol.len() },
                )
            }
        };
        let at = self.at;
        let touches_operand = self
            .lexemes
            .last()
            .is_some_and(|last| last.ends_operand && last.end == at);
        let text = self.advance(length);
        let ends_operand = match class {
            Class::Open => false,
            // TypeScript's `x!` asserts that `x` is not null.
            Class::Operator => touches_operand && matches!(text, "++" | "--" | "!"),
            _ => true,
        };
        let mut lexeme = Lexeme {
            class,
            text,
            at,
            end: self.at,
            partner: self.lexemes.len(),
            ends_operand,
        };
        match class {
            Class::Open => self.open.push(self.lexemes.len()),
            // `} else if (…)` closes a block that is not there.
            Class::Close if self.lexemes.is_empty() && text == "}" => return Ok(()),
            Class::Close => lexeme.partner = self.close(&lexeme)?,
            _ => {}
        }
        self.lexemes.push(lexeme);
        Ok(())
    }

    fn close(&mut self, close: &Lexeme) -> Result<usize> {
        let stray = || Error::syntax(close.at, format!("this `{}` closes no bracket", close.text));
        let index = self.open.pop().ok_or_else(stray)?;
        let open = &mut self.lexemes[index];
        if !matches!(
            (open.text, close.text),
            ("(", ")") | ("[", "]") | ("{", "}")
        ) {
            let Position { line, column } = open.at;
            let message = format!(
                "`{}` does not match the `{}` at line {line}, column {column}",
                close.text, open.text
            );
            return Err(Error::syntax(close.at, message));
        }
        open.partner = close.partner;
        Ok(index)
    }

    fn word(&self) -> Result<(Class, usize)> {
        let first = self.rest.chars().next().map_or(0, char::len_utf8);
        let length = first
            + self.rest[first..]
                .find(|c| !is_name_part(c))
                .unwrap_or(self.rest.len() - first);
        let (word, rest) = self.rest.split_at(length);
        if among("r b u f l rb br rf fr u8", word) && rest.starts_with(['"', '\'']) {
            return Ok((Class::Text, self.text_length(length)?));
        }
        let is_member = self
            .lexemes
            .last()
            .is_some_and(|last| last.is(". ?. -> ::"));
        let next = rest.trim_start();
        let precedes_operand = next
            .starts_with(|c: char| is_name_part(c) || "([{\"'`!~-+/".contains(c))
            && !next.starts_with("!=");
        let is_operator = if self.follows_operand() {
            among(INFIX_WORDS, word)
        } else {
            let is_spelled = word.eq_ignore_ascii_case("not")
                || word.bytes().all(|byte| byte.is_ascii_lowercase());
            let is_negated_infix = self.lexemes.last().is_some_and(|last| last.is("not"))
                && among("in like between", word);
            (among(PREFIX_WORDS, word) && is_spelled || is_negated_infix) && precedes_operand
        };
        Ok(if is_operator && !is_member {
            (Class::Operator, length)
        } else {
            (Class::Name, length + type_arguments(rest))
        })
    }

    /// The length of a string whose quote comes after a prefix of this length.
    fn text_length(&self, prefix: usize) -> Result<usize> {
        let text = &self.rest[prefix..];
        let (opener, closer) = match text.chars().next() {
            _ if text.starts_with("\"\"\"") || text.starts_with("'''") => (&text[..3], &text[..3]),
            Some('“') => ("“", "”"),
            Some('‘') => ("‘", "’"),
            Some('”') => ("”", "”"),
            Some('’') => ("’", "’"),
            _ => (&text[..1], &text[..1]),
        };
        let may_span_lines =
            opener == "`" || opener.starts_with("\"\"") || opener.starts_with("''");
        // How many `${` of a template are open.
        let mut depth = 0usize;
        let mut chars = text.char_indices().skip(opener.chars().count());
        while let Some((offset, c)) = chars.next() {
            match c {
                '\\' => _ = chars.next(),
                '\n' if !may_span_lines => break,
                '{' if opener == "`" && (depth > 0 || text[..offset].ends_with('$')) => depth += 1,
                '}' if depth > 0 => depth -= 1,
                _ if depth == 0 && text[offset..].starts_with(closer) => {
                    return Ok(prefix + offset + closer.len());
                }
                _ => {}
            }
        }
        Err(Error::syntax(self.at, "this string is never closed"))
    }

    fn regex_length(&self) -> Result<usize> {
        let mut is_in_class = false;
        let mut chars = self.rest.char_indices().skip(1);
        while let Some((offset, c)) = chars.next() {
            match c {
                '\\' => _ = chars.next(),
                '[' | ']' => is_in_class = c == '[',
                '\n' => break,
                '/' if !is_in_class => {
                    let flags = self.rest[offset + 1..]
                        .bytes()
                        .take_while(|byte| b"dgimsuvy".contains(byte))
                        .count();
                    return Ok(offset + 1 + flags);
                }
                _ => {}
            }
        }
        Err(Error::syntax(
            self.at,
            "an operand is missing before `/`, or this regular expression is never closed",
        ))
    }
}

fn is_name_start(c: char) -> bool {
    c.is_alphabetic() || matches!(c, '_' | '$')
}

fn is_name_part(c: char) -> bool {
    is_name_start(c) || c.is_numeric()
}

/// `0x1f`, `1.5e-3`, `10_000n`, and Verilog's `4'd3`.
fn number_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    let is_hexadecimal = text.starts_with("0x") || text.starts_with("0X");
    let is_part = |&at: &usize| match bytes[at] {
        b'+' | b'-' => !is_hexadecimal && matches!(bytes[at - 1], b'e' | b'E'),
        b'\'' => bytes.get(at + 1).is_some_and(u8::is_ascii_alphanumeric),
        byte => byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'.'),
    };
    (0..bytes.len()).take_while(is_part).count()
}

/// The length of the `<A, B>` in `is<A, B>(x)` or `x instanceof List<?>`, if the text begins with
/// one. Otherwise 0.
fn type_arguments(text: &str) -> usize {
    let mut depth = 0usize;
    for (offset, c) in text.char_indices().take(LONGEST_TYPES) {
        match c {
            '<' => depth += 1,
            _ if depth == 0 => return 0,
            '>' if depth > 1 => depth -= 1,
            '>' => {
                let rest = &text[offset + 1..];
                let is_type = rest.starts_with('(')
                    || rest.starts_with("::")
                    || text[..offset].ends_with('?');
                return if is_type { offset + 1 } else { 0 };
            }
            _ if is_name_part(c) || " ,.:*?[]".contains(c) => {}
            _ => return 0,
        }
    }
    0
}
