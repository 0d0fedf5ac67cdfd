//! Turns the words of a formula into names and operators.

use super::{
    dialect::{Dialect, Words, is_joined_by_v},
    guess::{Pass, Question},
    splitting::{Cut, Evidence, Judgement, Products},
    survey::Survey,
    token::{Kind, STEPS_PER_TOKEN, Token, keyword},
    words::{Vocabulary, letters},
};
use crate::base::{Code, Error, Position, Result, excerpt};
use crate::expr::{formula::Gate, notation::Notation};
use alloc::{format, vec, vec::Vec};
use hashbrown::HashMap;

pub struct Resolver<'a> {
    dialect: &'a Dialect,
    /// The names declared anywhere, or known to the caller.
    known: &'a Vocabulary,
    outputs: &'a Vocabulary,
    /// `None` where every word is a name.
    evidence: Option<Evidence<'a>>,
    /// How each word that has been met is cut.
    cuts: HashMap<&'a str, Cut>,
}

impl<'a> Resolver<'a> {
    pub fn new(dialect: &'a Dialect, survey: &Survey<'a>, outputs: &'a Vocabulary) -> Self {
        let evidence = match dialect.words {
            Words::Identifiers => None,
            Words::Names { .. } => Some(survey.evidence(Products::Dotted)),
            Words::Algebra(products) => Some(survey.evidence(products)),
        };
        Self {
            dialect,
            known: survey.known,
            outputs,
            evidence,
            cuts: HashMap::new(),
        }
    }

    /// The tokens with no `Word` left. If `declared` is given, only those names and the outputs may
    /// occur.
    pub fn resolve(
        &mut self,
        body: &'a [Token],
        declared: Option<&Vocabulary>,
        pass: &mut Pass,
    ) -> Result<Vec<Token>> {
        let mut tokens = Vec::with_capacity(body.len());
        for token in body {
            pass.meter.spend(STEPS_PER_TOKEN + token.text.len())?;
            if !token.is_name() {
                tokens.push(token.clone());
                continue;
            }
            let stem = self.barred_stem(token, pass);
            let word = stem.unwrap_or(&token.text);
            let mut at = token.at;
            let pieces = self.pieces(token, word, declared, pass);
            for (index, &(piece, length)) in pieces.iter().enumerate() {
                let kind = self.kind(token, piece, declared.is_some());
                let is_declared = declared.is_none_or(|names| names.contains(piece))
                    || self.outputs.contains(piece);
                if kind == Kind::Name
                    && !is_declared
                    && let Some(declared) = declared
                {
                    return Err(undeclared(piece, at, declared));
                }
                let is_last = index + 1 == pieces.len();
                let end = if is_last {
                    token.end
                } else {
                    Position {
                        column: at.column + length as u32,
                        ..at
                    }
                };
                tokens.push(Token {
                    kind,
                    text: piece.into(),
                    at,
                    end,
                });
                at = end;
            }
            if stem.is_some() {
                tokens.push(token.with(Kind::Prime, "'"));
            }
        }
        Ok(tokens)
    }

    fn kind(&self, token: &Token, piece: &str, is_closed: bool) -> Kind {
        if token.kind == Kind::Name || self.known.contains(piece) || self.outputs.contains(piece) {
            return Kind::Name;
        }
        // Where the variables are declared, an undeclared `T` can be nothing else.
        let is_undeclared =
            is_closed && token.text == piece && !matches!(self.dialect.words, Words::Algebra(_));
        match piece {
            "v" | "V" if self.dialect.v_is_or => Kind::Infix(Gate::Or),
            "V" | "W" if self.dialect.v_is_true => Kind::Constant(true),
            "T" | "F" if self.dialect.truth_letters || is_undeclared => {
                Kind::Constant(piece == "T")
            }
            _ => keyword(piece).unwrap_or(Kind::Name),
        }
    }

    /// `A` in `Abar B + A B_bar`, where a word spells the bar that a keyboard lacks.
    fn barred_stem(&self, token: &'a Token, pass: &mut Pass) -> Option<&'a str> {
        let stem = ["bar", "quer", "nicht"]
            .iter()
            .find_map(|bar| token.text.strip_suffix(bar))?
            .trim_end_matches('_');
        let is_open = token.kind == Kind::Word
            && !self.known.contains(&token.text)
            && !self.outputs.contains(&token.text);
        if !is_open || stem.is_empty() || letters(stem).len() > 1 {
            return None;
        }
        let is_possible = match self.dialect.words {
            Words::Identifiers | Words::Algebra(Products::Declared) => false,
            Words::Names { .. } => self.dialect.notation == Notation::Keywords,
            Words::Algebra(_) => true,
        };
        if !is_possible {
            return None;
        }
        let message = format!(
            "`{}` is read as the negation of `{stem}`, not as a name",
            token.text
        );
        pass.guess(Question::SuffixNegates, true, token.at, &message)
            .then_some(stem)
    }

    /// The names in a word, each with the number of characters that it takes.
    fn pieces<'t>(
        &mut self,
        token: &Token,
        word: &'a str,
        declared: Option<&'t Vocabulary>,
        pass: &mut Pass,
    ) -> Vec<(&'t str, usize)>
    where
        'a: 't,
    {
        let names = declared.unwrap_or(self.known);
        let measured = |pieces: Vec<&'t str>| {
            pieces
                .into_iter()
                .map(|piece| (piece, piece.chars().count()))
                .collect()
        };
        if names.contains(word) || self.outputs.contains(word) {
            return measured(vec![word]);
        }
        // LaTeX sets the `x1` of another input as `x_{1}`.
        let is_set = |name: &&str| {
            self.dialect.notation == Notation::Latex
                && name.replace('_', "") == word.replace('_', "")
        };
        if let Some(name) = names.like(word).filter(is_set) {
            return vec![(name, word.chars().count())];
        }
        if token.kind == Kind::Name {
            let same_but_subscript = declared.and_then(|names| names.like(word));
            return measured(vec![
                same_but_subscript
                    .filter(|name| name.chars().next() == word.chars().next())
                    .unwrap_or(word),
            ]);
        }
        let may_segment = declared.is_some() || matches!(self.dialect.words, Words::Algebra(_));
        let segments = names.segment(word, false).filter(|_| may_segment);
        if let Some(pieces) = segments.or_else(|| declared?.segment(word, true)) {
            return pieces;
        }
        if self.dialect.v_is_or && is_joined_by_v(word) {
            return measured(letters(word));
        }
        let Some(evidence) = &self.evidence else {
            return measured(vec![word]);
        };
        let cut = *self.cuts.entry(word).or_insert_with(|| {
            let judgement = match self.dialect.words {
                Words::Names { writes_and } => evidence.judge_among_names(word, writes_and),
                _ => evidence.judge(word),
            };
            decide(evidence, word, judgement, token.at, pass)
        });
        measured(evidence.pieces(word, cut))
    }
}

/// The cut to go on with. All words that are split in doubt are one question, and all that stay
/// whole another.
fn decide(
    evidence: &Evidence,
    word: &str,
    judgement: Judgement,
    at: Position,
    pass: &mut Pass,
) -> Cut {
    let Some(other) = judgement.other else {
        return judgement.cut;
    };
    let [pieces, other_pieces] = [judgement.cut, other].map(|cut| evidence.pieces(word, cut));
    let described = |pieces: &[&str]| match pieces {
        [_] => "one name".into(),
        _ => excerpt(&pieces.join(" ")).replace(
            ' ',
            if pieces.iter().any(|piece| keyword(piece).is_some()) {
                " "
            } else {
                "·"
            },
        ),
    };
    let question = if pieces.len() > other_pieces.len() {
        Question::WordIsSplit
    } else {
        Question::WordIsWhole
    };
    let message = format!(
        "`{}` is read as {}, not as {}",
        excerpt(word),
        described(&pieces),
        described(&other_pieces)
    );
    if pass.guess(question, true, at, &message) {
        judgement.cut
    } else {
        other
    }
}

fn undeclared(name: &str, at: Position, declared: &Vocabulary) -> Error {
    let message = format!(
        "`{name}` is not among the declared variables ({})",
        excerpt(&declared.names().join(", "))
    );
    Error::new(Code::UnknownName, message)
        .at(at)
        .with_hint("add it to the list, or leave the list out")
}
