//! The names that the comments of a DIMACS file give to its variables. No standard says how, so
//! each tool has its own spelling, and a comment that begins with a number need not be a name at
//! all.

use crate::base::{Code, Position, Result, Warning, excerpt, heap};
use crate::expr::quoting::{quoted, unquoted};
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::HashSet;

/// What may stand before the number, as in `c var 1 foo`.
const KEYWORDS: [&str; 7] = ["var", "variable", "varname", "v", "name", "input", "atom"];

/// What may stand between the number and the name. A longer sign comes before one that it begins
/// with.
const SIGNS: [&str; 8] = ["<->", "<=>", "-->", "->", "=>", ":=", "=", ":"];

/// What comments such as `c 20 variables` count.
const COUNTED: [&str; 8] = [
    "variable", "var", "clause", "literal", "solution", "model", "term", "bit",
];

#[derive(Clone)]
struct Naming {
    number: usize,
    name: String,
    /// Whether the comment could also be prose, such as `c 3 pigeons in 2 holes` or `c seed = 1`.
    is_doubtful: bool,
    at: Position,
}

/// The name of each of `width` variables, from the comments and their lines. One that has none is
/// `x` and its number.
pub fn read(
    comments: &[(usize, &str)],
    width: usize,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<String>> {
    let mut namings: Vec<Option<Naming>> = vec![None; width];
    for &(line, comment) in comments {
        heap::check()?;
        let at = Position::from_indices(line, 0);
        let naming = number_first(comment, at).or_else(|| name_first(comment, at));
        let Some(naming) = naming.filter(|naming| (1..=width).contains(&naming.number)) else {
            continue;
        };
        let slot = &mut namings[naming.number - 1];
        if slot
            .as_ref()
            .is_none_or(|earlier| earlier.is_doubtful && !naming.is_doubtful)
        {
            *slot = Some(naming);
        }
    }

    // Prose does not count 1, 2, 3. So doubtful comments are believed as part of such a list.
    let listed = namings.iter().take_while(|naming| naming.is_some()).count();
    let believed = if listed >= 2 { listed } else { 0 };
    let mut taken = HashSet::new();
    for slot in &mut namings {
        slot.take_if(|naming| naming.is_doubtful && naming.number > believed);
        if let Some(Naming {
            number, name, at, ..
        }) = slot.take_if(|naming| !taken.insert(naming.name.clone()))
        {
            let message = format!(
                "`{}` already names another variable, so variable {number} keeps its number",
                excerpt(&name)
            );
            warnings.push(Warning::new(Code::Irregular, at, message));
        }
    }

    let name = |(naming, number): (Option<Naming>, usize)| match naming {
        Some(naming) => naming.name,
        None => {
            let mut name = format!("x{number}");
            while taken.contains(&name) {
                name.push('_');
            }
            name
        }
    };
    Ok(namings.into_iter().zip(1..).map(name).collect())
}

/// A name as it is written after its number: in quotes, unless it is sure to be read without them.
pub fn spelled(name: &str) -> String {
    if name.starts_with(char::is_alphabetic) && is_plain(name) {
        name.into()
    } else {
        quoted(name)
    }
}

/// `1 foo`, `1: foo`, `1 = foo`, `var 1 foo`, and `1$ foo`, which marks a variable that a
/// translation has added.
fn number_first(comment: &str, at: Position) -> Option<Naming> {
    let (first, rest) = comment.split_once([' ', '\t'])?;
    let has_keyword = KEYWORDS
        .iter()
        .any(|keyword| first.trim_end_matches(':').eq_ignore_ascii_case(keyword));
    let text = if has_keyword {
        rest.trim_start()
    } else {
        comment
    };
    let (digits, rest) = text.split_at(text.find(|c: char| !c.is_ascii_digit())?);
    let rest = rest.strip_prefix('$').unwrap_or(rest);
    let name = match SIGNS
        .iter()
        .find_map(|sign| rest.trim_start().strip_prefix(sign))
    {
        Some(name) => name.trim(),
        None => rest.strip_prefix([' ', '\t'])?.trim(),
    };
    // This is a clause that has been commented out.
    if name
        .split_whitespace()
        .all(|word| word.parse::<isize>().is_ok())
    {
        return None;
    }
    let number = digits.parse().ok()?;
    Some(match unquoted(name) {
        Some(name) => Naming {
            number,
            name,
            is_doubtful: false,
            at,
        },
        None => Naming {
            number,
            name: name.into(),
            is_doubtful: !is_plain(name),
            at,
        },
    })
}

/// `foo -> 1`, `foo = 1` and `foo: 1`.
fn name_first(comment: &str, at: Position) -> Option<Naming> {
    let (name, digits) = SIGNS.iter().find_map(|sign| comment.rsplit_once(sign))?;
    let name = name.trim();
    if name.is_empty() || !is_plain(name) {
        return None;
    }
    Some(Naming {
        number: digits.trim().parse().ok()?,
        name: name.into(),
        is_doubtful: true,
        at,
    })
}

/// Whether it is one word, and not the noun of a count.
fn is_plain(name: &str) -> bool {
    let singular = name.trim_end_matches([',', '.', ';']).trim_end_matches('s');
    let is_counted = COUNTED
        .iter()
        .any(|noun| singular.eq_ignore_ascii_case(noun));
    !is_counted && !name.contains(|c: char| c.is_whitespace() || c.is_control())
}
