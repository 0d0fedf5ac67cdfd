//! What the writer asks of the reader, so that a formula reads back as it was meant.

use super::{
    dialect::is_joined_by_v,
    guess::Pass,
    head::Head,
    lexer::Lexer,
    shape::{Shape, shape},
    splitting::{Cut, Evidence, Products, Usage},
    suffixes::join_times,
    token::keyword,
    words::letters,
};
use crate::base::{Budget, Meter};
use crate::expr::notation::Notation;
use alloc::{format, vec::Vec};
use hashbrown::{HashMap, HashSet};

/// Whether variables that are written side by side would be read as something else than their
/// product.
pub fn needs_blanks(run: &str) -> bool {
    let is_name = letters(run).len() > 1
        && !matches!(shape(run), Shape::Run | Shape::Numbered | Shape::Unclear);
    is_name || keyword(run).is_some() || run.eq_ignore_ascii_case("ite") || run.ends_with("bar")
}

/// The names that would be cut up in textbook algebra. Each is given with whether a dot parts it
/// from another factor.
pub fn misread_words<'a>(names: &HashMap<&'a str, bool>) -> HashSet<&'a str> {
    let usages = names.iter().map(|(&name, &is_dotted)| {
        (
            name,
            Usage {
                is_dotted,
                ..Usage::default()
            },
        )
    });
    let evidence = Evidence::new(usages.collect(), HashSet::new(), Products::Declared);
    names
        .keys()
        .copied()
        .filter(|name| {
            evidence.pieces(name, evidence.judge(name).cut) != evidence.pieces(name, Cut::Whole)
        })
        .collect()
}

/// Whether a name would be read as a disjunction in a notation of logic, as `ava` would.
pub fn hides_or(name: &str) -> bool {
    letters(name).len() > 2 && is_joined_by_v(name)
}

/// Whether a name such as `Q(t+1)` or `Q⁺` is read as that name before the sign of a definition.
pub fn is_head_name(name: &str) -> bool {
    let meter = &mut Meter::new(&Budget::default(), "reading a name");
    let Ok(lexer) = Lexer::run(
        &format!("{name} = 0"),
        Some(Notation::Textbook),
        &mut Pass::new(meter, None),
    ) else {
        return false;
    };
    let tokens: Vec<_> = join_times(lexer.tokens, &|_| false);
    Head::read(&tokens).is_some_and(|(head, _)| {
        head.name.as_deref() == Some(name) && head.present_state().is_some()
    })
}
