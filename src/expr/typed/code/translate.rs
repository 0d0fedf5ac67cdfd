//! Turns the pieces of a condition into the tokens of a formula.

use super::{
    atom::{Program, SELECTORS},
    connectives::Piece,
    lexer::{Class, Lexeme},
    spelling::key_of,
    statements::Condition,
};
use crate::base::{Code, Result, heap};
use crate::expr::{
    formula::Gate,
    typed::{
        guess::{Pass, Question},
        located::Original,
        token::{Kind, STEPS_PER_TOKEN, Token, is_letter, keyword},
    },
};
use alloc::{format, string::String, vec::Vec};
use core::ops::Range;
use hashbrown::{HashMap, HashSet};

pub struct Translation {
    pub tokens: Vec<Token>,
    /// Whether the connectives are words, as in Python.
    pub is_worded: bool,
}

pub struct Source<'a> {
    pub program: Program<'a>,
    /// The text before its blanks were made plain, which a string must not lose.
    pub original: &'a Original<'a>,
    /// Whether the user has said that this is code.
    pub is_given: bool,
    pub known: &'a [String],
}

struct Translator<'a> {
    source: &'a Source<'a>,
    tokens: Vec<Token>,
    /// By key: the first spelling of each atom.
    atoms: HashMap<String, String>,
    /// The names that occur within an atom, and so may have other values than true and false.
    operands: HashSet<&'a str>,
    has_told_assumption: bool,
}

impl<'a> Source<'a> {
    pub fn translate(
        &'a self,
        conditions: &[Condition],
        parted: &[Vec<Piece>],
        pass: &mut Pass,
    ) -> Result<Translation> {
        let atoms = self
            .known
            .iter()
            .rev()
            .filter_map(|name| Some((key_of(name)?, name.clone())))
            .collect();
        let mut operands = HashSet::new();
        for piece in parted.iter().flatten() {
            match piece {
                Piece::Atom(atom)
                    if !is_plain(self.program, atom.clone())
                        && compared_names(self.program, atom.clone()).is_none() =>
                {
                    operands.extend(
                        self.program.lexemes[atom.clone()]
                            .iter()
                            .map(|lexeme| lexeme.text),
                    );
                }
                _ => {}
            }
        }
        let mut translator = Translator {
            source: self,
            tokens: Vec::new(),
            atoms,
            operands,
            has_told_assumption: false,
        };
        for (condition, pieces) in conditions.iter().zip(parted) {
            if let Some(head) = &condition.head {
                translator.head(head.clone());
            }
            for piece in pieces {
                pass.meter.spend(STEPS_PER_TOKEN)?;
                heap::check()?;
                translator.piece(piece, pass);
            }
            translator.push(
                Kind::Semicolon,
                ";",
                condition.body.end - 1..condition.body.end,
            );
            if let Some(at) = condition.guarded {
                pass.warn(
                    Code::Irregular,
                    at,
                    "only the condition is read, and what follows it is left out",
                );
            }
        }
        Ok(Translation {
            tokens: translator.tokens,
            is_worded: self.program.is_worded,
        })
    }

    fn text_of(&self, lexeme: &Lexeme<'a>) -> &'a str {
        if lexeme.class == Class::Text {
            self.original.between(lexeme.at, lexeme.end)
        } else {
            lexeme.text
        }
    }
}

impl<'a> Translator<'a> {
    /// Adds a token in the place of some lexemes.
    fn push(&mut self, kind: Kind, text: impl Into<String>, place: Range<usize>) {
        let lexemes = self.source.program.lexemes;
        self.tokens.push(Token {
            kind,
            text: text.into(),
            at: lexemes[place.start].at,
            end: lexemes[place.end - 1].end,
        });
    }

    /// `ok =`, `this.ok =` or `f(a, b) =`. A type after a colon is dropped.
    fn head(&mut self, head: Range<usize>) {
        let program = self.source.program;
        let sign = head.end - 1;
        let name = head.start
            ..program
                .binary_operators(head.clone())
                .next()
                .unwrap_or(sign);
        let lexemes = &program.lexemes[name.clone()];
        let is_argument = |lexeme: &Lexeme| lexeme.class == Class::Name || lexeme.is(",");
        if let [first, open, arguments @ .., close] = lexemes
            && (open.text, close.text) == ("(", ")")
            && arguments.iter().all(is_argument)
        {
            self.push(Kind::Word, first.text, name.start..name.start + 1);
            self.push(Kind::Open('('), "(", name.start + 1..name.start + 2);
            for (index, lexeme) in arguments
                .iter()
                .enumerate()
                .filter(|(_, lexeme)| lexeme.class == Class::Name)
            {
                self.push(
                    Kind::Name,
                    lexeme.text,
                    name.start + 2 + index..name.start + 3 + index,
                );
            }
            self.push(Kind::Close('('), ")", name.end - 1..name.end);
        } else {
            // Only a word can name the don't-cares.
            let is_word = name.len() == 1 && lexemes[0].text.starts_with(is_letter);
            let text = program.spelled(name.clone(), None, &|lexeme| lexeme.text);
            self.push(if is_word { Kind::Word } else { Kind::Name }, text, name);
        }
        self.push(Kind::Assign, "=", sign..sign + 1);
    }

    fn piece(&mut self, piece: &Piece, pass: &mut Pass) {
        match *piece {
            Piece::Open(index) => self.push(Kind::Open('('), "(", index..index + 1),
            Piece::Close(index) => self.push(Kind::Close('('), ")", index..index + 1),
            Piece::Connective(kind, index) => self.push(
                kind,
                self.source.program.lexemes[index].text,
                index..index + 1,
            ),
            Piece::Atom(ref atom) => self.atom(atom.clone(), pass),
        }
    }

    fn atom(&mut self, atom: Range<usize>, pass: &mut Pass) {
        let source = self.source;
        let program = source.program;
        if let Some(value) = constant(&program.lexemes[atom.clone()]) {
            return self.push(
                Kind::Constant(value),
                program.lexemes[atom.start].text,
                atom,
            );
        }
        if !source.is_given
            && (self.equivalence(atom.clone(), pass) || self.complement(atom.clone()))
        {
            return;
        }
        let negative = program.test(atom.clone()).filter(|test| test.is_negative);
        let text_of = |lexeme: &Lexeme<'a>| source.text_of(lexeme);
        let spelled = || program.spelled(atom.clone(), negative.as_ref(), &text_of);
        let name = self
            .atoms
            .entry(program.key(atom.clone(), negative.as_ref(), &text_of))
            .or_insert_with(spelled)
            .clone();
        if !is_plain(program, atom.clone())
            && !core::mem::replace(&mut self.has_told_assumption, true)
        {
            let message = "the atoms of this condition are taken as independent of each other and \
                           free of effects; an answer may test them in another order";
            pass.warn(Code::Assumption, program.lexemes[atom.start].at, message);
        }
        if negative.is_some() {
            self.push(Kind::Not, "", atom.clone());
        }
        self.push(Kind::Name, name, atom);
    }

    /// `a == b` between plain names is an equivalence, as in a formula, unless one of them is
    /// compared with a number or used otherwise within an atom.
    fn equivalence(&mut self, atom: Range<usize>, pass: &mut Pass) -> bool {
        let program = self.source.program;
        let Some(sign) = compared_names(program, atom.clone()) else {
            return false;
        };
        let key = program.key(
            atom.clone(),
            program
                .test(atom.clone())
                .filter(|test| test.is_negative)
                .as_ref(),
            &|own| own.text,
        );
        let is_operand =
            |own: &Lexeme| own.class == Class::Name && self.operands.contains(own.text);
        if self.atoms.contains_key(&key) || program.lexemes[atom.clone()].iter().any(is_operand) {
            return false;
        }
        let operator = &program.lexemes[sign];
        let message = format!(
            "`{}` between two names is read as an equivalence of truth values, not as one atom",
            operator.text
        );
        if pass.guess(Question::NamesAreCompared, false, operator.at, &message) {
            return false;
        }
        self.push(Kind::Open('('), "(", atom.start..atom.start + 1);
        self.atom(atom.start..sign, pass);
        self.push(
            Kind::Infix(if operator.text.starts_with('!') {
                Gate::Xor
            } else {
                Gate::Iff
            }),
            "",
            sign..sign + 1,
        );
        self.atom(sign + 1..atom.end, pass);
        self.push(Kind::Close('('), ")", atom.end - 1..atom.end);
        true
    }

    /// `~reset` is a negation, as in a formula.
    fn complement(&mut self, atom: Range<usize>) -> bool {
        let program = self.source.program;
        let operand = atom.start + 1..atom.end;
        if !program.lexemes[atom.start].is("~") || !is_plain(program, operand.clone()) {
            return false;
        }
        self.push(Kind::Not, "", atom.start..operand.start);
        self.push(
            Kind::Name,
            program.spelled(operand.clone(), None, &|own| own.text),
            operand,
        );
        true
    }
}

pub fn constant(atom: &[Lexeme]) -> Option<bool> {
    match atom {
        [only] if matches!(only.text, "true" | "True" | "TRUE" | "1" | "1'b1") => Some(true),
        [only] if matches!(only.text, "false" | "False" | "FALSE" | "0" | "1'b0") => Some(false),
        _ => None,
    }
}

/// Whether an atom is a name as a formula has them: `ready` or `d[0]`.
fn is_plain(program: Program, atom: Range<usize>) -> bool {
    match &program.lexemes[atom] {
        [name] => name.class == Class::Name && !super::signs::LITERALS.contains(&name.text),
        [name, open, index, _] => {
            name.class == Class::Name && open.text == "[" && index.class == Class::Number
        }
        _ => false,
    }
}

/// The index of the sign, if an atom is `a == b` or `a != b` between plain names.
fn compared_names(program: Program, atom: Range<usize>) -> Option<usize> {
    let sign = program.binary_operators(atom.clone()).next()?;
    let has_constant = program.lexemes[atom.clone()]
        .iter()
        .any(|own| keyword(own.text).is_some());
    let is_test = program.lexemes[sign].is("== != === !==") && !has_constant;
    (is_test && is_plain(program, atom.start..sign) && is_plain(program, sign + 1..atom.end))
        .then_some(sign)
}

/// Whether an atom of C or Python has more than names, bits, gates and the operators that a formula
/// in them has too.
pub fn is_program_only(program: Program, atom: Range<usize>) -> bool {
    let lexemes = program.lexemes;
    atom.clone().any(|index| {
        let own = &lexemes[index];
        let before = lexemes[atom.start..index]
            .last()
            .filter(|before| before.ends_operand);
        match own.class {
            Class::Operator if own.is(SELECTORS) => {
                own.touches(&lexemes[index + 1]) && lexemes[index + 1].class == Class::Name
            }
            Class::Operator if own.is("+ - * / <=") => {
                before.is_some() && program.has_binary(atom.clone(), "== != === !== <=")
            }
            Class::Operator => {
                !own.is("! ~ & | ^ && || == != === !== = ? : , => <=> and or not if else")
            }
            Class::Open if own.text == "[" => {
                before.is_some() && !is_plain(program, index - 1..own.partner + 1)
            }
            Class::Open => before.is_some_and(|callee| {
                callee.class == Class::Name
                    && keyword(callee.text).is_none()
                    && callee.text != "ite"
            }),
            Class::Number => {
                before.is_none()
                    && constant(&lexemes[index..=index]).is_none()
                    && (index == 0 || lexemes[index - 1].text != "[")
            }
            _ => false,
        }
    })
}
