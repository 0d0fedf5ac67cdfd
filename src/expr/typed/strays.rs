//! What would be read as a formula only by taking prose, a call or arithmetic for a product.

use super::{
    dialect::{Dialect, Words},
    guess::{Pass, Question},
    shape::{Shape, shape},
    survey::Survey,
    token::{Kind, Token},
    words::{Vocabulary, letters},
};
use crate::base::{Code, Error, Result, excerpt};
use crate::expr::word_lists::among;
use crate::expr::{formula::Gate, notation::Notation};
use alloc::{format, string::String, vec::Vec};
use hashbrown::HashMap;

/// Words that would join or qualify operands in a sentence, and are no operators here.
const PROSE: &str = "but unless only either neither both plus times minus is are of to the so \
                     therefore hence because since where with without except equals xand imply \
                     mod for all";

/// Checks formulas whose words have become names.
pub fn check(
    bodies: &[Vec<Token>],
    dialect: &Dialect,
    known: &Vocabulary,
    pass: &mut Pass,
) -> Result<()> {
    let strays = Strays::new(bodies, dialect, known);
    let spells_and = bodies
        .iter()
        .flatten()
        .any(|token| token.kind == Kind::Infix(Gate::And));
    let is_algebra = matches!(
        dialect.notation,
        Notation::Textbook | Notation::Latex | Notation::Pal
    );
    let is_worded = matches!(dialect.notation, Notation::Python | Notation::Keywords);
    let has_no_adjacency =
        !is_algebra && (spells_and || is_worded || dialect.words == Words::Identifiers);
    let mut first_doubt = None;
    for body in bodies {
        refuse_arithmetic(body)?;
        refuse_vector_test(body)?;
        let is_adjacent =
            |&right: &usize| body[right - 1].ends_operand() && body[right].starts_operand();
        if dialect.notation != Notation::Prefix {
            for index in (1..body.len()).filter(is_adjacent) {
                let left = &body[index - 1];
                let right = &body[index];
                let is_apart = |&at: &usize| body[at].is_quoted() || !left.touches(right);
                let stray = [index - 1, index]
                    .into_iter()
                    .filter(is_apart)
                    .find(|&at| strays.is_stray(body, at, has_no_adjacency));
                if stray.is_some() && has_no_adjacency {
                    return Err(no_operator(left, right));
                } else if let Some(at) = stray {
                    first_doubt.get_or_insert((
                        &body[at],
                        "a variable and multiplied, not as an operator or a remark",
                    ));
                } else if !is_algebra
                    && is_call(left, right, dialect)
                    && !pass.has_asked(Question::IsCode)
                {
                    first_doubt
                        .get_or_insert((left, "multiplied by the bracket after it, not as a call"));
                }
            }
        }
    }
    if let Some((word, reading)) = first_doubt {
        pass.warn(
            Code::AmbiguousNotation,
            word.at,
            &format!("`{}` is read as {reading}", excerpt(&word.text)),
        );
    }
    Ok(())
}

struct Strays<'a> {
    uses: HashMap<&'a str, usize>,
    /// How many different names have several letters.
    words: usize,
    known: &'a Vocabulary,
    is_latex: bool,
}

impl<'a> Strays<'a> {
    fn new(bodies: &'a [Vec<Token>], dialect: &Dialect, known: &'a Vocabulary) -> Self {
        let mut uses: HashMap<&str, usize> = HashMap::new();
        for token in bodies.iter().flatten().filter(|token| token.is_name()) {
            *uses.entry(&token.text).or_default() += 1;
        }
        let words = uses.keys().filter(|name| letters(name).len() > 1).count();
        Self {
            uses,
            words,
            known,
            is_latex: dialect.notation == Notation::Latex,
        }
    }

    /// Whether the token at an index, which stands beside an operand, is a word of a sentence.
    /// `data_in sel` is a product, where `p whenever q` and `A'B + C please` are not.
    fn is_stray(&self, body: &[Token], index: usize, has_no_adjacency: bool) -> bool {
        let word = &body[index].text;
        if !body[index].is_name() || self.known.contains(word) {
            return false;
        }
        // LaTeX sets a remark as text.
        if body[index].is_quoted() {
            return self.is_latex && (word.contains(' ') || is_prose(word));
        }
        let is_once =
            self.uses[&word[..]] == 1 && letters(word).len() > 2 && shape(word) == Shape::Name;
        let is_plain =
            word.chars().skip(1).all(char::is_lowercase) || word.chars().all(char::is_uppercase);
        let is_between = index > 0
            && body[index - 1].ends_operand()
            && body.get(index + 1).is_some_and(Token::starts_operand);
        is_prose(word)
            || (is_once
                && (has_no_adjacency
                    || (is_plain
                        && (is_between || self.words == 1 || self.is_in_phrase(body, index)))))
    }

    /// Whether a neighbour is a plain word too, in a text whose other names are letters.
    fn is_in_phrase(&self, body: &[Token], index: usize) -> bool {
        let is_word = |token: &Token| {
            token.is_name() && letters(&token.text).len() > 2 && shape(&token.text) == Shape::Name
        };
        self.uses.len() > self.words
            && [index.wrapping_sub(1), index + 1]
                .iter()
                .any(|&at| body.get(at).is_some_and(is_word))
    }
}

/// `AG (p -> AF q)` is a property of a model, and no product of letters.
pub fn refuse_temporal(survey: &Survey) -> Result<()> {
    const OPERATORS: [&str; 9] = ["AG", "AF", "AX", "EG", "EF", "EX", "G", "GF", "FG"];
    let is_operator = |token: &Token| {
        token.kind == Kind::Word
            && OPERATORS.contains(&&token.text[..])
            && !survey.known.contains(&token.text)
    };
    let is_small = |token: &Token| {
        !token.is_name()
            || token.text.starts_with(char::is_lowercase)
            || is_operator(token)
            || matches!(&token.text[..], "F" | "X" | "U")
    };
    let Some((operator, _)) = survey.adjacent(false).find(|(left, _)| is_operator(left)) else {
        return Ok(());
    };
    if survey.spells("+")
        || survey.has(Kind::Prime)
        || !survey.spells("-> → & ∧ | ∨ ! ¬ &&")
        || !survey.tokens().all(is_small)
    {
        return Ok(());
    }
    let message = format!(
        "`{}` is an operator of temporal logic, which a Boolean function does not have",
        operator.text
    );
    Err(Error::new(Code::Unsupported, message)
        .at(operator.at)
        .with_hint("check it as a property of a model"))
}

pub fn is_prose(word: &str) -> bool {
    among(PROSE, word)
}

/// `a && b(c || d)`: in a program, a name directly before a bracket is no factor.
fn is_call(left: &Token, right: &Token, dialect: &Dialect) -> bool {
    let is_program = matches!(
        dialect.notation,
        Notation::C | Notation::Python | Notation::Verilog | Notation::Vhdl
    );
    let is_long = left.is_name() && letters(&left.text).len() > 1;
    left.is_name()
        && matches!(right.kind, Kind::Open(_))
        && left.touches(right)
        && (is_program || is_long)
}

fn no_operator(left: &Token, right: &Token) -> Error {
    let message = format!(
        "there is no operator between `{}` and `{}`",
        excerpt(&left.text),
        excerpt(&right.text)
    );
    Error::syntax(right.at, message).with_hint("a name of several words goes between double quotes")
}

/// `a + b + c <= 1` counts, where `p <= q` is an implication.
fn refuse_arithmetic(body: &[Token]) -> Result<()> {
    let is_bound =
        |pair: &&[Token]| pair[0].kind == Kind::LeftArrow && pair[1].kind == Kind::Number;
    let Some(pair) = body.windows(2).find(is_bound) else {
        return Ok(());
    };
    let hint = "`+` is OR here; a comparison is one variable between double quotes, or in the \
                notation `code`";
    Err(Error::syntax(
        pair[0].at,
        "this compares numbers, and is no Boolean formula",
    )
    .with_hint(hint))
}

/// `s = "01"` tests a vector, whose bits the text does not name.
fn refuse_vector_test(body: &[Token]) -> Result<()> {
    let is_bits =
        |text: &String| text.len() > 1 && text.bytes().all(|byte| matches!(byte, b'0' | b'1'));
    let is_test = |pair: &&[Token]| {
        matches!(&pair[0].text[..], "=" | "/=")
            && pair[1].kind == Kind::Name
            && is_bits(&pair[1].text)
    };
    let Some(pair) = body.windows(2).find(is_test) else {
        return Ok(());
    };
    let message = format!(
        "`\"{}\"` is the value of a vector, and only single bits are read",
        excerpt(&pair[1].text)
    );
    Err(Error::new(Code::Unsupported, message)
        .at(pair[1].at)
        .with_hint("test each bit, as in `s(1) = '0' and s(0) = '1'`"))
}
