//! Operators that are written as words of other languages, or as letters that look like symbols.

use super::{
    guess::{Pass, Question},
    token::{Kind, Token},
};
use crate::base::lowercase;
use crate::expr::formula::Gate;
use crate::expr::word_lists::exactly_among;
use alloc::{format, string::String, vec::Vec};

/// The words of one language, in small letters. The first of each list is the one that is written.
#[derive(PartialEq)]
pub struct Language {
    pub and: &'static str,
    pub or: &'static str,
    pub not: &'static str,
    /// For false, and for true.
    values: [&'static str; 2],
}

const fn language(
    and: &'static str,
    or: &'static str,
    not: &'static str,
    values: [&'static str; 2],
) -> Language {
    Language {
        and,
        or,
        not,
        values,
    }
}

const LANGUAGES: &[Language] = &[
    language("und", "oder", "nicht", ["falsch", "wahr"]),
    language("et", "ou", "non", ["faux", "vrai"]),
    language("y", "o", "no", ["falso", "verdadero"]),
    language("e", "ou", "não nao", ["falso", "verdadeiro"]),
    language("e", "o oppure", "non", ["falso", "vero"]),
    language("et", "vel", "non", ["falsum", "verum"]),
    language("en", "of", "niet", ["onwaar", "waar"]),
    language("i oraz", "lub", "nie", ["fałsz", "prawda"]),
    language("a", "nebo", "ne", ["nepravda", "pravda"]),
    language("och", "eller", "inte icke", ["falskt", "sant"]),
    language("og", "eller", "ikke", ["falsk usann", "sand sann"]),
    language("ja", "tai", "ei", ["epätosi", "tosi"]),
    language("és", "vagy", "nem", ["hamis", "igaz"]),
    language("și şi", "sau", "nu", ["fals", "adevărat"]),
    language("ve", "veya", "değil", ["yanlış", "doğru"]),
    language("и", "или", "не", ["ложь", "истина"]),
    language("і та", "або", "не", ["хиба", "істина"]),
    language("και", "ή", "όχι", ["ψευδής", "αληθής"]),
];

/// `A U B`, `A n B` and `A x B`: letters in the place of `∪`, `∩` and `×`.
const LOOKALIKES: Language = language("n x", "u", "", ["", ""]);

/// How far a text is searched for a truth value of another language. One that has any is a short
/// exercise.
const LEADING_TOKENS: usize = 256;

/// Whether a word is an operator or a truth value in one of the languages.
pub fn is_foreign(word: &str) -> bool {
    let word = lowercase(word);
    LANGUAGES
        .iter()
        .any(|language| language.meaning_of(&word).is_some())
}

impl Language {
    fn meaning(&self, token: &Token) -> Option<Kind> {
        if token.kind == Kind::Word {
            self.meaning_of(&lowercase(&token.text))
        } else {
            None
        }
    }

    fn meaning_of(&self, word: &str) -> Option<Kind> {
        let lists = [
            (self.and, Kind::Infix(Gate::And)),
            (self.or, Kind::Infix(Gate::Or)),
            (self.not, Kind::Not),
            (self.values[0], Kind::Constant(false)),
            (self.values[1], Kind::Constant(true)),
        ];
        lists
            .into_iter()
            .find(|(words, _)| exactly_among(words, word))
            .map(|(_, kind)| kind)
    }

    /// The tokens that are this language's words, with their meanings. `None` unless each stands
    /// where it can, and they leave no two operands side by side.
    fn words_in(
        &self,
        tokens: &[Token],
        is_known: &dyn Fn(&str) -> bool,
    ) -> Option<Vec<(usize, Kind)>> {
        let mut words = Vec::new();
        let mut wants_operand = true;
        for (index, token) in tokens.iter().enumerate() {
            let next = tokens[index + 1..]
                .iter()
                .take(2)
                .find(|next| next.kind != Kind::Newline);
            // A line may end or begin with an operator.
            if token.kind == Kind::Newline
                && next
                    .and_then(|next| self.meaning(next))
                    .is_some_and(Kind::is_binary)
            {
                continue;
            }
            let is_head = tokens
                .get(index + 1)
                .is_some_and(|next| next.kind == Kind::Assign);
            let meaning = self
                .meaning(token)
                .filter(|_| !is_known(&token.text) && !is_head);
            let precedes_operand = next.is_some_and(Token::starts_operand);
            let kind = match meaning {
                Some(kind @ Kind::Infix(_)) if !wants_operand && precedes_operand => kind,
                Some(Kind::Not) if wants_operand && precedes_operand => Kind::Not,
                Some(kind @ Kind::Constant(_)) => kind,
                _ => token.kind,
            };
            if kind != token.kind {
                words.push((index, kind));
            }
            let read = token.with(kind, "");
            let opens_arguments =
                index > 0 && matches!(kind, Kind::Open(_)) && tokens[index - 1].touches(token);
            if !wants_operand && read.starts_operand() && !opens_arguments {
                return None;
            }
            wants_operand = !read.ends_operand();
        }
        Some(words)
    }
}

/// Turns the words of the language that fits best into operators and constants, and gives that
/// language. With `is_given`, the user has said that operators are words.
pub fn translate(
    tokens: &mut [Token],
    is_known: &dyn Fn(&str) -> bool,
    is_given: bool,
    pass: &mut Pass,
) -> Option<&'static Language> {
    // An operator that is a word stands beside an operand. A text with none of those can only have
    // constants.
    let has_adjacency = tokens
        .windows(2)
        .any(|pair| pair[0].ends_operand() && pair[1].starts_operand());
    if !has_adjacency
        && !tokens
            .iter()
            .take(LEADING_TOKENS)
            .any(|token| token.text.len() > 2 && is_foreign(&token.text))
    {
        return None;
    }
    let fits = LANGUAGES
        .iter()
        .chain([&LOOKALIKES])
        .filter_map(|language| {
            let words = language.words_in(tokens, is_known)?;
            let is_plausible = if *language == LOOKALIKES {
                joins_capitals(tokens, &words)
            } else {
                is_given || is_prose(tokens, &words)
            };
            (is_plausible && !words.is_empty()).then_some((language, words))
        });
    let (language, words) = fits.rev().max_by_key(|(_, words)| words.len())?;

    let operators = Vec::from_iter(
        words
            .iter()
            .filter(|(_, kind)| !matches!(kind, Kind::Constant(_))),
    );
    let is_sure = operators
        .iter()
        .any(|(index, _)| !could_be_variable(&tokens[*index].text))
        || (operators.iter().any(|word| word.1 != operators[0].1) && *language != LOOKALIKES);
    if is_given && operators.is_empty() {
        return None;
    }
    if !is_sure && !is_given {
        let (index, kind) = words[0];
        let meaning = match kind {
            Kind::Infix(Gate::And) => "AND",
            Kind::Infix(_) => "OR",
            Kind::Not => "NOT",
            _ => "a constant",
        };
        let message = format!(
            "`{}` is read as {meaning}, not as a variable",
            tokens[index].text
        );
        if !pass.guess(
            Question::WordsAreOperators,
            true,
            tokens[index].at,
            &message,
        ) {
            return None;
        }
    }
    for &(index, kind) in &words {
        tokens[index].kind = kind;
        if *language == LOOKALIKES {
            tokens[index].text = String::from(if kind == Kind::Infix(Gate::And) {
                "·"
            } else {
                "+"
            });
        }
    }
    (*language != LOOKALIKES && !operators.is_empty()).then_some(language)
}

/// `y` and `en` could be; `und` and `и` could not.
fn could_be_variable(word: &str) -> bool {
    word.is_ascii() && word.len() <= 2
}

/// `p y q` is a sentence. `x y z` and `a y b + c` are algebra.
fn is_prose(tokens: &[Token], words: &[(usize, Kind)]) -> bool {
    if words
        .iter()
        .any(|&(index, _)| !could_be_variable(&tokens[index].text))
    {
        return true;
    }
    let is_algebra = tokens.iter().any(|token| {
        token.kind == Kind::Prime || matches!(token.kind, Kind::Infix(Gate::And | Gate::Or))
    });
    let is_in_sequence = |&(index, kind): &(usize, Kind)| {
        let initial = |token: &Token| token.text.chars().next().filter(|_| token.is_name());
        let sequence =
            [index.wrapping_sub(1), index, index + 1].map(|at| tokens.get(at).and_then(initial));
        kind != Kind::Not
            && tokens[index].text.len() == 1
            && sequence[0].is_some()
            && sequence.is_sorted()
    };
    // The Czech AND is everyone's first variable.
    let is_first_letter =
        |&(index, _): &(usize, Kind)| tokens[index].text.eq_ignore_ascii_case("a");
    !is_algebra && !words.iter().all(is_in_sequence) && !words.iter().any(is_first_letter)
}

/// Whether each such letter stands between capitals or brackets, with blanks on both sides.
fn joins_capitals(tokens: &[Token], words: &[(usize, Kind)]) -> bool {
    let is_set = |token: &Token| !token.is_name() || token.text.starts_with(char::is_uppercase);
    let has_or = tokens
        .iter()
        .any(|token| token.kind == Kind::Infix(Gate::Or));
    words.iter().all(|&(index, kind)| {
        let [before, letter, after] = [&tokens[index - 1], &tokens[index], &tokens[index + 1]];
        let is_apart = !before.touches(letter) && !letter.touches(after);
        let is_symbol = if kind == Kind::Infix(Gate::Or) {
            !has_or
        } else {
            letter.text.starts_with(char::is_lowercase)
        };
        is_apart && is_symbol && is_set(before) && is_set(after)
    })
}
