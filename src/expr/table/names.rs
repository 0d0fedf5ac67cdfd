//! What the text at the head of a column says: several names at once, or a formula over other
//! columns.

use crate::base::lowercase;
use crate::dd::MAX_VARIABLES;
use crate::expr::word_lists::exactly_among;
use alloc::{format, string::String, vec::Vec};
use hashbrown::HashSet;

/// Operators that stand before their operand, and those that stand between two.
const NEGATIONS: &str = "not non nicht não nao не neg lnot sim bar overline";
const CONNECTIVES: &str = "and or xor nand nor xnor implies iff v und oder et ou и или land lor \
                           wedge vee oplus odot cdot to rightarrow leftrightarrow equiv";

/// Words that name a whole bus. Any other with as many letters as the bus has bits gives each bit a
/// letter.
const BUS_WORDS: &str = "in out op sel sum bcd bin addr code data gray next input state output";

/// Unlike `among`, it folds the case of every script. The list is in small letters.
fn is_among(list: &str, word: &str) -> bool {
    exactly_among(list, &lowercase(word))
}

fn is_sign_between(c: char) -> bool {
    "+&|^*·⋅.∙×=<>∧∨⊕⊻⊙→←↔⇒⇔⟶⟹⟺≡⊃↑↓".contains(c)
}

/// Whether a word is a connective, or begins with one, and so goes on with the word before it.
pub fn continues(word: &str) -> bool {
    word.starts_with(is_sign_between)
        || ["->", "/\\", "\\/"]
            .iter()
            .any(|sign| word.starts_with(sign))
        || is_among(CONNECTIVES, word.trim_start_matches('\\'))
}

/// Whether a word ends with an operator that still needs its operand. `Q+` and `Q*` are next
/// states.
pub fn is_unfinished(word: &str) -> bool {
    let last = word.rsplit(['(', '\\']).next().unwrap_or(word);
    let is_signs = !word.contains(char::is_alphanumeric) && !word.ends_with([')', '\'']);
    is_signs || is_among(NEGATIONS, last) || is_among(CONNECTIVES, last)
}

/// Whether a heading has operands, and all are among some names: `p`, `¬p`, `p → q`, `AB'` or
/// `Y = A and B`.
pub fn is_over(heading: &str, names: &HashSet<&str>) -> bool {
    let is_name = |text: &str| !text.is_empty() && text.chars().all(char::is_alphanumeric);
    let formula = match heading.split_once('=') {
        Some((name, formula)) if is_name(name.trim()) && !names.contains(name.trim()) => formula,
        _ => heading,
    };
    let is_operator = |word: &str| is_among(NEGATIONS, word) || is_among(CONNECTIVES, word);
    let is_product = |word: &str| {
        letters(word)
            .iter()
            .all(|letter| names.contains(&letter[..]) || letter == "v")
    };
    let words = formula
        .split(|c: char| !c.is_alphanumeric() && c != '_')
        .filter(|word| !word.is_empty());
    let mut operands = words
        .filter(|word| names.contains(word) || !is_operator(word))
        .peekable();
    operands.peek().is_some() && operands.all(|word| names.contains(word) || is_product(word))
}

/// The bits of `n[1..0]`, `n[1:0]`, `n<1:0>` or `n(1 downto 0)`, from the left.
pub fn bus(heading: &str) -> Option<impl ExactSizeIterator<Item = String>> {
    let (name, range) = heading
        .strip_suffix([']', ')', '>'])?
        .rsplit_once(['[', '(', '<'])?;
    let (left, right) = ["..", ":", "downto", "to"]
        .iter()
        .find_map(|sign| range.split_once(sign))?;
    let left: usize = left.trim().parse().ok()?;
    let right: usize = right.trim().parse().ok()?;
    let last = Some(left.abs_diff(right)).filter(|&last| last < MAX_VARIABLES)?;
    let index = move |step: usize| {
        if left > right {
            left - step
        } else {
            left + step
        }
    };
    Some((0..last + 1).map(move |step| format!("{}[{}]", name.trim_end(), index(step))))
}

/// Some headings with each bus as its bits, if that makes at most `most` names.
pub fn expanded<'a>(headings: impl Iterator<Item = &'a str>, most: usize) -> Option<Vec<String>> {
    let mut names = Vec::new();
    for heading in headings {
        match bus(heading) {
            Some(bits) => names.extend(bits.take(most + 1)),
            None => names.push(heading.into()),
        }
        if names.len() > most {
            return None;
        }
    }
    Some(names)
}

/// A word cut before each letter, as `x1`, `x2` and `y'` from `x1x2y'`. Braces, as in `Q_{1}`, are
/// dropped.
pub fn letters(word: &str) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for c in word.chars().filter(|c| !"{}".contains(*c)) {
        match names.last_mut() {
            Some(name) if !c.is_alphabetic() || name.ends_with('_') => name.push(c),
            _ => names.push(c.into()),
        }
    }
    names
}

/// The names that a text lists, if it lists so many: `n[1..0]`, `A, B`, `A Cin`, `AB` or `BCin`.
pub fn listed(text: &str, count: usize) -> Option<Vec<String>> {
    let parts = |is_gap: fn(char) -> bool| {
        let parts = text
            .split(is_gap)
            .map(str::trim)
            .filter(|part| !part.is_empty());
        expanded(parts, count).unwrap_or_default()
    };
    let words = parts(|c| c == ',' || c == ' ');
    let joined = words.concat();
    let mut capitalized: Vec<String> = Vec::new();
    for c in joined.chars() {
        match capitalized.last_mut() {
            Some(name) if !c.is_uppercase() => name.push(c),
            _ => capitalized.push(c.into()),
        }
    }
    let is_fit = |names: &Vec<String>| {
        let mut seen = HashSet::new();
        names.len() == count
            && names
                .iter()
                .all(|name| name.contains(char::is_alphabetic) && seen.insert(name))
    };
    [parts(|c| c == ','), words, letters(&joined), capitalized]
        .into_iter()
        .find(is_fit)
}

/// The names of the bits in a column of `width` digits.
pub fn bits(heading: &str, width: usize) -> Option<Vec<String>> {
    match bus(heading) {
        Some(bits) => (bits.len() == width).then(|| bits.collect()),
        None if width == 1 => Some(Vec::from([heading.into()])),
        None => {
            let names = listed(heading, width).filter(|_| !is_among(BUS_WORDS, heading));
            Some(names.unwrap_or_else(|| {
                (0..width)
                    .rev()
                    .map(|bit| format!("{heading}[{bit}]"))
                    .collect()
            }))
        }
    }
}
