//! Quotes the names that would not read back as they stand.

use crate::expr::{
    formula::{Formula, Gate, Id, Node},
    notation::Notation,
    typed::{hides_or, is_letter, misread_words},
};
use alloc::{format, string::String, vec::Vec};
use hashbrown::{HashMap, HashSet};

/// `names` are the variables as they are spelled so far.
pub fn guard(names: &mut [String], formula: &Formula, notation: Notation) {
    for at in misread(names, formula, notation) {
        let name = &names[at];
        names[at] = if notation == Notation::Latex {
            format!("\\textit{{{name}}}")
        } else {
            format!("\"{name}\"")
        };
    }
}

fn misread(names: &[String], formula: &Formula, notation: Notation) -> Vec<usize> {
    use Notation::*;
    let misread = match notation {
        Textbook => misread_words(&words_of(names, formula)),
        Logic | Ascii | Caret | Latex => misread_in_logic(&words_of(names, formula)),
        _ => HashSet::new(),
    };
    (0..names.len())
        .filter(|&at| misread.contains(&names[at][..]))
        .collect()
}

/// The unquoted variables of a formula, each with whether it is ever a factor of a product.
fn words_of<'a>(names: &'a [String], formula: &Formula) -> HashMap<&'a str, bool> {
    let word_at = |id: Id| match formula.nodes[id] {
        Node::Variable(variable) => {
            Some(&names[variable][..]).filter(|name| name.starts_with(is_letter))
        }
        _ => None,
    };
    let without_not = |&id: &Id| {
        if let Node::Not(inner) = formula.nodes[id] {
            inner
        } else {
            id
        }
    };
    let mut is_factor = HashMap::new();
    for (id, node) in formula.nodes.iter().enumerate() {
        if let Some(word) = word_at(id) {
            is_factor.entry(word).or_insert(false);
        }
        if let Node::Gate(Gate::And, factors) = node {
            is_factor.extend(
                factors
                    .iter()
                    .map(without_not)
                    .filter_map(word_at)
                    .map(|word| (word, true)),
            );
        }
    }
    is_factor
}

/// `ava` would be `a v a`. `T` and `F` would be constants, unless another name begins with a
/// capital.
fn misread_in_logic<'a>(words: &HashMap<&'a str, bool>) -> HashSet<&'a str> {
    let is_capital =
        |word: &str| word.starts_with(char::is_uppercase) && !matches!(word, "T" | "F" | "V" | "W");
    let has_capital = words.keys().any(|word| is_capital(word) && !hides_or(word));
    words
        .keys()
        .copied()
        .filter(|word| hides_or(word) || (matches!(*word, "T" | "F") && !has_capital))
        .collect()
}
