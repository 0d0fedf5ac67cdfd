//! Facts about a whole input: which operators, words and shapes occur in it.

use super::{
    splitting::{Evidence, Products, Usage},
    statement::Statement,
    token::{Kind, Token},
    words::{Vocabulary, letters},
};
use crate::expr::formula::Gate;
use alloc::vec::Vec;
use hashbrown::{HashMap, HashSet};

pub struct Survey<'a> {
    /// The tokens of the formulas, a slice for each.
    pub bodies: Vec<&'a [Token]>,
    pub statements: &'a [Statement],
    pub known: &'a Vocabulary,
    pub is_latex: bool,
    /// The operators, as they are spelled.
    spellings: HashSet<&'a str>,
}

impl<'a> Survey<'a> {
    pub fn new(
        statements: &'a [Statement],
        bodies: Vec<&'a [Token]>,
        known: &'a Vocabulary,
        is_latex: bool,
    ) -> Self {
        let operators = bodies
            .iter()
            .copied()
            .flatten()
            .filter(|token| !token.is_name());
        let spellings = operators.map(|token| &token.text[..]).collect();
        Self {
            bodies,
            statements,
            known,
            is_latex,
            spellings,
        }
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
        spellings
            .split(' ')
            .any(|spelling| self.spellings.contains(spelling))
    }

    /// The operands that follow one another with no operator between. With `v_is_or`, a `v` is such
    /// an operator.
    pub fn adjacent(&self, v_is_or: bool) -> impl Iterator<Item = (&'a Token, &'a Token)> {
        let pairs = self
            .bodies
            .iter()
            .flat_map(|body| body.windows(2))
            .map(|pair| (&pair[0], &pair[1]));
        pairs.filter(move |(left, right)| {
            let has_v = left.text.ends_with(['v', 'V']) || right.text.starts_with(['v', 'V']);
            left.ends_operand() && right.starts_operand() && !(v_is_or && has_v)
        })
    }

    /// Whether a gate's name opens a call, as in `and(a, b)` or `(and a b)`.
    pub fn has_calls(&self) -> bool {
        let is_gate = |token: &Token| {
            matches!(token.kind, Kind::Infix(_) | Kind::Call(_)) && token.is_spelled_out()
        };
        let opens = |body: &[Token], at: usize| {
            is_gate(&body[at]) && (at == 0 || !body[at - 1].ends_operand())
        };
        self.bodies
            .iter()
            .any(|body| (0..body.len()).any(|at| opens(body, at)))
    }

    /// What the text shows of its words, given how it writes products.
    pub fn evidence(&self, products: Products) -> Evidence<'a> {
        let mut usages: HashMap<&str, Usage> = HashMap::new();
        for body in &self.bodies {
            for product in
                body.split(|token| token.kind.is_binary() && token.kind != Kind::Infix(Gate::And))
            {
                note_usages(product, &mut usages);
            }
        }
        let heads = self.statements.iter().map(|statement| &statement.head);
        let outputs = heads.clone().filter_map(|head| head.name.as_deref());
        let used_outputs = outputs.filter(|name| usages.contains_key(name));
        let declared = self.known.names().iter().map(|name| &name[..]);
        let declared = declared
            .chain(used_outputs)
            .chain(heads.filter_map(|head| head.present_state()))
            .collect();
        Evidence::new(usages, declared, products)
    }
}

/// Notes how the words of a run of factors are parted.
fn note_usages<'a>(product: &'a [Token], usages: &mut HashMap<&'a str, Usage>) {
    let mut occurrences: HashMap<&str, usize> = HashMap::new();
    for word in product.iter().filter(|token| token.kind == Kind::Word) {
        for letter in letters(&word.text) {
            *occurrences.entry(letter).or_default() += 1;
        }
    }
    for (index, word) in product
        .iter()
        .enumerate()
        .filter(|(_, token)| token.kind == Kind::Word)
    {
        let start = index
            - product[..index]
                .iter()
                .rev()
                .take_while(|token| token.kind == Kind::Not)
                .count();
        let end = index
            + product[index + 1..]
                .iter()
                .take_while(|token| token.kind == Kind::Prime)
                .count();
        let before = start.checked_sub(1).map(|at| &product[at]);
        let after = product.get(end + 1);
        let usage = usages.entry(&word.text).or_default();
        usage.is_dotted |= before
            .into_iter()
            .chain(after)
            .any(|token| token.kind == Kind::Infix(Gate::And));
        usage.is_spaced |= before.is_some_and(|before| is_spaced_pair(before, &product[start]))
            || after.is_some_and(|after| is_spaced_pair(&product[end], after));
        usage.cancels |= letters(&word.text)
            .iter()
            .any(|letter| occurrences[letter] > 1);
    }
}

/// Whether a blank alone parts two factors, neither of which is in brackets.
pub fn is_spaced_pair(left: &Token, right: &Token) -> bool {
    (left.is_name() || left.kind == Kind::Prime)
        && (right.is_name() || right.kind == Kind::Not)
        && !left.touches(right)
}
