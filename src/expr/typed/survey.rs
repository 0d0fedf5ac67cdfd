//! Facts about a whole input: which operators, words and shapes occur in it.

use super::{
    lexer::Lexer,
    statement::Statement,
    token::{Kind, Token, keyword},
    words::{Vocabulary, humps, letters, reads_as_word},
};
use crate::base::Position;
use crate::expr::{formula::Gate, notation::Notation};
use alloc::vec::Vec;
use hashbrown::HashSet;

pub struct Survey<'a> {
    /// The tokens of the formulas, a slice for each.
    bodies: Vec<&'a [Token]>,
    pub statements: &'a [Statement],
    pub known: &'a Vocabulary,
    /// The letters that stand alone or in pairs, and so are variables.
    lone_letters: HashSet<&'a str>,
}

impl<'a> Survey<'a> {
    pub fn new(statements: &'a [Statement], bodies: Vec<&'a [Token]>, known: &'a Vocabulary) -> Self {
        let words = bodies.iter().copied().flatten().filter(|token| token.kind == Kind::Word);
        let plain = words.filter(|word| !reads_as_word(&word.text) && humps(&word.text) == letters(&word.text));
        let lone_letters = plain.flat_map(|word| letters(&word.text)).collect();
        Self { bodies, statements, known, lone_letters }
    }

    pub fn tokens(&self) -> impl Iterator<Item = &'a Token> + Clone {
        self.bodies.iter().copied().flatten()
    }

    pub fn find(&self, wanted: impl Fn(&Token) -> bool) -> Option<&'a Token> {
        self.tokens().find(|token| wanted(token))
    }

    pub fn has(&self, kind: Kind) -> bool {
        self.find(|token| token.kind == kind).is_some()
    }

    /// Whether an operator is spelled in one of these ways, which blanks part.
    pub fn spells(&self, spellings: &str) -> bool {
        let is_operator = |token: &Token| !matches!(token.kind, Kind::Word | Kind::Name);
        self.find(|token| is_operator(token) && spellings.split(' ').any(|spelling| spelling == token.text)).is_some()
    }

    /// The words that nothing declares and that could be cut into several letters.
    pub fn long_words(&self) -> impl Iterator<Item = &'a Token> + Clone {
        self.tokens().filter(|token| {
            let is_head =
                || self.statements.iter().take(64).any(|statement| statement.name.as_ref() == Some(&token.text));
            token.kind == Kind::Word
                && letters(&token.text).len() > 1
                && !self.known.contains(&token.text)
                && !is_head()
        })
    }

    /// Whether this word stays whole where products are written by adjacency.
    pub fn is_whole(&self, word: &str) -> bool {
        reads_as_word(word) && !letters(word).iter().all(|letter| self.lone_letters.contains(letter))
    }

    /// The first `v`, if every one stands between two operands and nothing else is OR; and whether one of them
    /// touches a name.
    pub fn infix_v(&self) -> Option<(Position, bool)> {
        if self.has(Kind::Infix(Gate::Or)) || self.has(Kind::Prime) && !self.has(Kind::Caret) {
            return None;
        }
        let (mut first, mut touches) = (None, false);
        for body in &self.bodies {
            for (index, token) in body.iter().enumerate().filter(|(_, token)| token.kind == Kind::Word) {
                let pieces = letters(&token.text);
                let is_v = |piece: &&str| matches!(*piece, "v" | "V") && !self.known.contains(piece);
                let alternates = pieces.windows(2).all(|pair| is_v(&pair[0]) != is_v(&pair[1]));
                if !alternates || !pieces.iter().any(is_v) || self.known.contains(&token.text) {
                    continue;
                }
                let follows_operand =
                    index > 0 && body[index - 1].ends_operand() && !matches!(&body[index - 1].text[..], "v" | "V");
                let precedes_operand = body.get(index + 1).is_some_and(Token::starts_operand);
                if (is_v(&pieces[0]) && !follows_operand) || (is_v(&pieces[pieces.len() - 1]) && !precedes_operand) {
                    return None;
                }
                first.get_or_insert(token.at);
                touches |= pieces.len() > 1;
            }
        }
        let has_other_words = || self.long_words().any(|word| !word.text.contains(['v', 'V']));
        first.filter(|_| !touches || !has_other_words()).map(|at| (at, touches))
    }

    pub fn has_adjacency(&self, v_is_or: bool) -> bool {
        let is_v = |text: &str, at_end: bool| {
            v_is_or && if at_end { text.ends_with(['v', 'V']) } else { text.starts_with(['v', 'V']) }
        };
        let adjacent = |pair: &[Token]| {
            pair[0].ends_operand()
                && pair[1].starts_operand()
                && !is_v(&pair[0].text, true)
                && !is_v(&pair[1].text, false)
        };
        self.bodies.iter().any(|body| body.windows(2).any(adjacent))
    }

    /// Whether a gate's name opens a call, as in `and(a, b)` or `(and a b)`.
    pub fn has_calls(&self) -> bool {
        let is_gate = |token: &Token| matches!(token.kind, Kind::Infix(_) | Kind::Call(_)) && token.is_spelled_out();
        let opens = |body: &[Token], at: usize| is_gate(&body[at]) && (at == 0 || !body[at - 1].ends_operand());
        self.bodies.iter().any(|body| (0..body.len()).any(|at| opens(body, at)))
    }

    pub fn notation(&self, lexer: &Lexer, is_caret: bool) -> Notation {
        let has_head = |wanted: fn(&Statement) -> bool| self.statements.iter().any(wanted);
        let keywords = || self.tokens().filter(|token| token.kind != Kind::Name && keyword(&token.text).is_some());
        let is_python =
            |token: &Token| matches!(&token.text[..], "and" | "or" | "not" | "if" | "else" | "True" | "False");
        let has_word_gates = keywords().any(|token| matches!(token.kind, Kind::Infix(_) | Kind::If));
        if lexer.is_latex {
            Notation::Latex
        } else if has_head(|statement| matches!(statement.opener.as_deref(), Some("assign" | "wire")))
            || self.spells("1'b0 1'b1 ~^")
        {
            Notation::Verilog
        } else if has_head(|statement| statement.sign.as_ref().is_some_and(|sign| sign.kind == Kind::LeftArrow))
            || self.spells("'0' '1' when")
        {
            Notation::Vhdl
        } else if self.has_calls() {
            Notation::Prefix
        } else if self.spells("∧ ∨ ⋀ ⋁") {
            Notation::Logic
        } else if self.spells("/\\ \\/") {
            Notation::Ascii
        } else if is_caret {
            Notation::Caret
        } else if self.spells("/ # $ :+: :*: !$") {
            Notation::Pal
        } else if self.spells("+") || self.has(Kind::Prime) {
            Notation::Textbook
        } else if has_word_gates || (keywords().any(|token| token.kind == Kind::Not) && !self.spells("& | && ||")) {
            if keywords().all(is_python) { Notation::Python } else { Notation::Keywords }
        } else if self.spells("& | && || ^ ? == != true false") || (self.spells("!") && !self.has_adjacency(false)) {
            if self.spells("not True False") { Notation::Python } else { Notation::C }
        } else if self.spells("¬ → ↔ ⇒ ⇔ ⊃ ≡ ⊤ ⊥ ↑ ↓") {
            Notation::Logic
        } else if self.spells("-> => <-> <=> --> ==> <-") {
            Notation::Ascii
        } else {
            Notation::Textbook
        }
    }
}
