//! The slips that people make in SMV. Each is looked for only once the text is known to be wrong, so
//! none changes what a model means.

use super::{
    Parser,
    lexer::{Class, SECTIONS, Token},
};
use crate::base::{Error, Position, excerpt};
use crate::smv::tree::find;
use alloc::{format, string::String, vec::Vec};

/// The temporal operators of one operand that get run together, each before those that it begins with.
const PREFIXES: [&str; 9] = ["AG", "AF", "AX", "EG", "EF", "EX", "G", "F", "X"];

/// The most of them that one word is taken for.
const MAX_JOINED: usize = 4;

/// What other languages put before an operand, and what to do in SMV.
const FOREIGN_PREFIXES: [(&str, &str); 6] = [
    ("not NOT", "write `!`"),
    (
        "if IF",
        "write `case condition : value; TRUE : other; esac`",
    ),
    ("CASE Case switch", "write `case`"),
    (
        "always globally",
        "write `G` in LTLSPEC, or `AG` in CTLSPEC",
    ),
    (
        "eventually finally",
        "write `F` in LTLSPEC, or `AF` in CTLSPEC",
    ),
    ("NEXT Next", "write `next`"),
];

/// The same between two operands.
const FOREIGN_INFIXES: [(&str, &str); 8] = [
    ("and AND", "write `&`"),
    ("or OR", "write `|`"),
    ("implies", "write `->`"),
    ("iff", "write `<->`"),
    ("XOR MOD", "write it in small letters"),
    ("until", "write `U`"),
    ("R", "release is written `V`"),
    ("W", "there is no weak until: write `(p U q) | G p`"),
];

/// Signs of other languages, as the two tokens that they are here.
const FOREIGN_SIGNS: [(&str, &str, &str); 10] = [
    ("=", "=", "write `=` once"),
    ("&", "&", "write `&` once"),
    ("|", "|", "write `|` once"),
    ("=", ">", "write `->` for implication, or `>=` to compare"),
    ("=", "<", "write `<=`"),
    ("<=", ">", "write `<->`"),
    ("<", ">", "write `!=`"),
    ("!=", "=", "write `!=`"),
    (
        "[",
        "]",
        "always is written `G` in LTLSPEC, and `AG` or `EG` in CTLSPEC",
    ),
    ("..", ".", "a range has two dots, as in `0..7`"),
];

const COMMENT: &str = "a comment begins with `--`";

/// A word with blanks after the temporal operators that it begins with, if what follows them is a
/// wanted rest: `G F p` for `GFp`.
pub(in crate::smv) fn parted(word: &str, is_rest: impl Fn(&str) -> bool) -> Option<String> {
    let mut parts = Vec::new();
    let mut rest = word;
    while parts.len() < MAX_JOINED {
        let prefix = PREFIXES
            .into_iter()
            .find(|prefix| rest.starts_with(prefix))?;
        parts.push(prefix);
        rest = &rest[prefix.len()..];
        if is_rest(rest) {
            parts.push(rest);
            return Some(parts.join(" ").trim_end().into());
        }
    }
    None
}

fn advice(table: &[(&'static str, &'static str)], word: &str) -> Option<&'static str> {
    let (_, hint) = table
        .iter()
        .find(|(words, _)| find(words, word).is_some())?;
    Some(hint)
}

impl Token<'_> {
    fn begins_operand(&self) -> bool {
        match self.class {
            Class::Word => !self.ends_section(),
            Class::Number => true,
            Class::Sign | Class::End => matches!(self.text, "(" | "!"),
        }
    }
}

impl Parser<'_> {
    /// The error that names a slip at the next token, where `wanted` was due; if one is known.
    pub(super) fn slip(&self, wanted: &str, error: &Error) -> Option<Error> {
        if let Some(misread) = self.operator_read_as_name() {
            return Some(misread);
        }
        let token = self.peek();
        let last = self.last();
        let is_pair = |first: Token, second: Token, signs: (&str, &str)| {
            (first.text, second.text) == signs && !second.follows_blank
        };
        let begins_comment = |first, second| {
            is_pair(first, second, ("/", "/")) || is_pair(first, second, ("/", "*"))
        };
        let hinted = |hint: &str| Some(error.clone().with_hint(hint));
        if begins_comment(last, token) || begins_comment(token, self.ahead(1)) {
            return hinted(COMMENT);
        }
        let signs = (last.text, token.text);
        if let Some((.., hint)) = FOREIGN_SIGNS.iter().find(|sign| (sign.0, sign.1) == signs) {
            return hinted(hint);
        }
        if is_pair(token, self.ahead(1), ("<", ">")) {
            return hinted("eventually is written `F` in LTLSPEC, and `AF` or `EF` in CTLSPEC");
        }
        if self.is_at_assignment() {
            // Before a `;` the slip is that sign, which `expect` knows.
            return wanted
                .contains("section")
                .then(|| error.clone().with_hint("put `ASSIGN` before it"));
        }
        if let Some(hint) = advice(&FOREIGN_INFIXES, token.text)
            && !self.is_declared(token.text)
        {
            return hinted(hint);
        }
        match (wanted, token.text) {
            ("`:=`", "=") => hinted("`=` compares, and `:=` assigns"),
            ("`:=`", ":") => hinted("a variable is declared under `VAR`, and assigned with `:=`"),
            ("`:`", ":=") => hinted("a declaration and a branch of a `case` take `:`, not `:=`"),
            ("`:`", ",") if last.class == Class::Word => {
                hinted("declare each variable, and write each branch, by itself")
            }
            ("`;`", ":=") => hinted("`:=` assigns, and `=` compares"),
            ("`;`", "esac") => hinted("the last branch ends with `;` too"),
            ("`(`", _) if matches!(last.text, "init" | "next") => {
                hinted(&format!("write `{}(name)`", last.text))
            }
            _ => {
                let section = find(SECTIONS, &token.text.to_ascii_uppercase())?;
                let is_miscased = section != token.text && !self.is_declared(token.text);
                is_miscased.then(|| {
                    error
                        .clone()
                        .with_hint(format!("write `{section}` in capitals"))
                })
            }
        }
    }

    /// Whether `init(` or `next(` comes next, with a `:=` before any `;`.
    pub(super) fn is_at_assignment(&self) -> bool {
        let mut rest = self.tokens[self.next..].iter();
        matches!(self.peek().text, "init" | "next")
            && self.ahead(1).text == "("
            && rest
                .find(|token| token.ends_section() || matches!(token.text, ":=" | ";"))
                .is_some_and(|token| token.text == ":=")
    }

    /// Whether the text has a word where only a name that is being declared stands.
    fn is_declared(&self, word: &str) -> bool {
        self.tokens.windows(2).any(|pair| {
            pair[0].text == word && matches!(pair[1].text, ":" | ":=" | "," | "}" | ")")
        })
    }

    /// For the `GF` of `GF p` or the `not` of `not p`, which has just been read as an operand.
    fn operator_read_as_name(&self) -> Option<Error> {
        let Token { text, at, .. } = self.last();
        if self.next == 0 || !self.peek().begins_operand() || super::is_reserved(text) {
            return None;
        }
        // A word at the end of its line is more likely a name that lacks its `;`.
        let is_followed = self.peek().at.line == at.line;
        let hint = match parted(&text.to_ascii_uppercase(), str::is_empty) {
            Some(operators) if operators.contains(' ') && text == text.to_ascii_uppercase() => {
                format!("put a blank between the operators: `{operators}`")
            }
            Some(operators) if text.len() > 1 && is_followed => format!("write `{operators}`"),
            _ => advice(&FOREIGN_PREFIXES, text)?.into(),
        };
        let message = format!("`{}` is no operator", excerpt(text));
        (!self.is_declared(text)).then(|| Error::syntax(at, message).with_hint(hint))
    }

    /// For a next token `A` or `E` that is no part of `A [p U q]`, and is not meant as a name.
    pub(super) fn lone_quantifier(&self) -> Option<Error> {
        let Token { text, at, .. } = self.peek();
        let quantifier = find("A E", text)?;
        let is_bracketed = self.ahead(1).text == "(";
        let operator = self.ahead(1 + usize::from(is_bracketed)).text;
        let hint = match (operator, self.ahead(2).text) {
            ("G" | "F" | "X", _) if is_bracketed => format!("write `{quantifier}{operator} (p)`"),
            ("G" | "F" | "X", _) => format!("write `{quantifier}{operator}`, without a blank"),
            ("[", "]") => format!("write `{quantifier}G`"),
            ("<", ">") => format!("write `{quantifier}F`"),
            _ if self.ahead(1).begins_operand() => {
                format!("write `{quantifier} [p U q]`")
            }
            _ => return None,
        };
        let message = format!("`{quantifier}` is no operator by itself");
        Some(Error::syntax(at, message).with_hint(hint))
    }

    /// After the `;` of a branch of the `case` at `opened`, within `depth` of them: the error if no
    /// branch follows, and too few `esac` do.
    pub(super) fn missing_esac(
        &self,
        opened: Position,
        depth: impl Fn() -> usize,
    ) -> Option<Error> {
        let section = || {
            self.tokens[self.next..]
                .iter()
                .take_while(|token| !token.ends_section())
        };
        let first_sign = section().find(|token| matches!(token.text, ":" | ":=" | ";" | "case"));
        if self.is_psl || first_sign.is_some_and(|token| matches!(token.text, ":" | "case")) {
            return None;
        }
        let count = |word: &str| section().filter(|token| token.text == word).count();
        if count("esac") >= count("case") + depth() {
            return None;
        }
        let message = format!("the `case` on line {} has no `esac`", opened.line);
        let word = self.peek();
        Some(if word.begins_operand() && self.ahead(1).text == ";" {
            let hint = format!("write `esac` for `{}`", excerpt(word.text));
            Error::syntax(word.at, message).with_hint(hint)
        } else {
            Error::syntax(self.last().end(), message).with_hint("put `esac;` after its last branch")
        })
    }
}
