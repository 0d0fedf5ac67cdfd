//! A circuit's system under names that SMV can spell, so that properties can speak of it. Its gates
//! stay as they are.

use super::{
    flat::{Flat, Meaning},
    flatten::declare_names,
    parse::{is_plain, is_reserved},
    syntax::{Kind, Spec},
    tree::Op,
};
use crate::base::{Meter, Result, clean};
use crate::system::{Assertion, Invariant, Question, System, Value};
use alloc::{format, string::String, vec::Vec};

use hashbrown::HashSet;

/// Gives the variables and definitions of a system their spellings, and declares those.
pub(super) fn declare(system: &mut System, meter: &mut Meter) -> Result<Flat> {
    let variables = system
        .variables
        .iter_mut()
        .map(|variable| &mut variable.name);
    let definitions = system
        .definitions
        .iter_mut()
        .map(|definition| &mut definition.name);
    let mut names = Vec::from_iter(variables.chain(definitions));
    let given = Vec::from_iter(names.iter().map(|name| name.as_str()));
    for (index, spelling) in respellings(&given) {
        *names[index] = spelling;
    }
    declare_names(system, meter)
}

/// The names that do not read as themselves, by their indices, each with its spelling in quotes.
fn respellings(names: &[&str]) -> Vec<(usize, String)> {
    let known = HashSet::<&str>::from_iter(names.iter().copied());
    let has_repeats = known.len() < names.len();
    let mut seen = HashSet::new();
    let mut used = HashSet::new();
    let mut spellings = Vec::new();
    for (index, &name) in names.iter().enumerate() {
        let is_repeat = has_repeats && !seen.insert(name);
        if !is_repeat && is_path(name, &known) {
            continue;
        }
        let mut inner = quotable(name);
        while (inner != name && known.contains(&inner[..])) || !used.insert(inner.clone()) {
            inner.push('_');
        }
        spellings.push((index, format!("\"{inner}\"")));
    }
    spellings
}

/// A name as the lexer will see it between double quotes.
fn quotable(name: &str) -> String {
    let printable = name.replace(char::is_control, "'");
    clean(&printable).replace(|c: char| c == '"' || c.is_control(), "'")
}

/// A name without its final index, and that index; if SMV would write the index in the same way.
pub(super) fn split_index(name: &str) -> Option<(&str, i64)> {
    let (base, digits) = name.strip_suffix(']')?.rsplit_once('[')?;
    let index: i32 = digits.parse().ok()?;
    // The least integer has no literal: its minus sign is an operator.
    (index != i32::MIN && format!("{index}") == digits).then_some((base, index.into()))
}

/// Whether a name reads as itself: words between dots, then perhaps an index, and no other name as
/// its start.
fn is_path(name: &str, known: &HashSet<&str>) -> bool {
    let base = split_index(name).map_or(name, |(base, _)| base);
    let mut starts = name.match_indices(['.', '[']).map(|(end, _)| &name[..end]);
    base.split('.')
        .all(|word| is_plain(word) && !is_reserved(word))
        && !starts.any(|start| known.contains(start))
}

/// The formulas that say in SMV what some of a circuit's properties say, and what each asks.
pub(super) fn specs(
    flat: &mut Flat,
    system: &System,
    assertions: &[Assertion],
) -> Vec<(Spec, Question)> {
    let reads_input = system.gates.reading(&|leaf| system.is_input(leaf.index()));
    // By column: the variables' entities were declared first, and then the definitions'.
    let is_column = |meaning| matches!(meaning, Meaning::Variable(_) | Meaning::Wire(_));
    let columns = (0..)
        .zip(&flat.entities)
        .filter(|(_, entity)| is_column(entity.meaning));
    let columns = Vec::from_iter(columns.map(|(id, _)| id));
    let mut names = HashSet::new();
    let mut specs = Vec::new();
    for assertion in assertions {
        let tree = &mut flat.tree;
        let at = assertion.at;
        let mut operands = Vec::new();
        for &column in &assertion.columns {
            let mut operand = tree.add(Op::Entity(columns[column]), [], at);
            if assertion.is_justice {
                operand = tree.add(Op::Prefix("F"), [operand], at);
                operand = tree.add(Op::Prefix("G"), [operand], at);
            }
            operands.push(operand);
        }
        let all = match operands[..] {
            [] => tree.constant(Value::Boolean(true), at),
            [only] => only,
            _ => tree.add(Op::Infix("&"), operands, at),
        };
        let root = tree.add(Op::Prefix("!"), [all], at);
        let (kind, question) = if assertion.is_justice {
            (Kind::Ltl, Question::Justice(assertion.signals.clone()))
        } else {
            // Inputs belong to a step. Under constraints a state counts only with a step from it too.
            let bad = assertion.signals[0];
            let invariant = Invariant {
                holds: !bad,
                is_of_step: reads_input[bad.index()] || system.is_constrained_circuit,
            };
            (Kind::Invariant, Question::Invariant(invariant))
        };
        let mut name = assertion.name.clone();
        if !is_plain(&name) || is_reserved(&name) {
            name = format!("\"{}\"", quotable(&name));
        }
        let spec = Spec {
            kind,
            name: names.insert(name.clone()).then_some(name),
            text: flat.text(root, false),
            root,
            at,
        };
        specs.push((spec, question));
    }
    specs
}
