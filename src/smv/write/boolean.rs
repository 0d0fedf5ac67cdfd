//! A system as SMV over Booleans, with a definition for each gate.

use super::{DECLARATIONS, section};
use crate::circuit::{Gate, Signal};
use crate::smv::{
    flat::Flat,
    parse::{is_plain, is_reserved},
    syntax::Phase,
};
use crate::system::{Bit, Constraint, Role, Rules, Sort, System};
use alloc::{format, string::String, vec::Vec};
use hashbrown::HashSet;

/// The variables as bits, named as in `x.0`, and each as a definition over those. Definitions and
/// properties stay.
pub fn boolean_model(system: &System, flat: &Flat) -> String {
    let names = Vec::from_iter((0..system.width()).map(|bit| system.bit_name(bit)));
    let decoded = system
        .variables
        .iter()
        .filter(|own| own.sort != Sort::Boolean)
        .map(|own| {
            format!(
                "{} := {}",
                own.name,
                decoding(&own.sort, &names[own.bits.clone()])
            )
        });
    let mut taken = flat.entities.iter().map(|entity| &entity.name[..]);
    [
        rules_text(system, &names, &[], &mut taken),
        section("DEFINE", decoded),
        flat.shared_text(),
        flat.specs_text(),
    ]
    .concat()
}

/// A system whose variables and definitions are all Booleans, under any names.
pub fn of_circuit(system: &System) -> String {
    let all = Vec::from_iter(
        system
            .variables
            .iter()
            .map(|own| &own.name[..])
            .chain(system.definitions.iter().map(|own| &own.name[..])),
    );
    let (known, mut used) = (
        HashSet::<&str>::from_iter(all.iter().copied()),
        HashSet::new(),
    );
    let spelled = |name: &&str| {
        let mut own = if is_path(name, &known) {
            String::from(*name)
        } else {
            let mut quotable = name.replace(|c: char| c == '"' || c.is_control(), "'");
            while quotable != *name && known.contains(&quotable[..]) {
                quotable.push('_');
            }
            format!("\"{quotable}\"")
        };
        while !used.insert(own.clone()) {
            own.insert(own.len() - 1, '_');
        }
        own
    };
    let mut names = Vec::from_iter(all.iter().map(spelled));
    let outputs = Vec::from_iter(
        names
            .split_off(system.variables.len())
            .into_iter()
            .zip(system.definitions.iter().map(|own| own.cases[0].1.bits[0])),
    );
    rules_text(system, &names, &outputs, &mut all.into_iter())
}

/// Whether a name reads as itself: words between dots, then perhaps an index, and no other name as
/// its start.
fn is_path(name: &str, known: &HashSet<&str>) -> bool {
    let indexed = name
        .strip_suffix(']')
        .and_then(|rest| rest.rsplit_once('['));
    let base = indexed
        .filter(|(_, index)| {
            index
                .parse::<i32>()
                .is_ok_and(|own| format!("{own}") == *index)
        })
        .map_or(name, |own| own.0);
    let is_extension = name
        .match_indices(['.', '['])
        .any(|(end, _)| known.contains(&name[..end]));
    !is_extension
        && base
            .split('.')
            .all(|word| is_plain(word) && !is_reserved(word))
}

/// The value of some bits, the least significant first.
fn decoding(sort: &Sort, bits: &[String]) -> String {
    match sort {
        Sort::Word { signed, .. } => {
            let word =
                Vec::from_iter(bits.iter().rev().map(|bit| format!("word1({bit})"))).join(" :: ");
            if *signed {
                format!("signed({word})")
            } else {
                word
            }
        }
        // A spare pattern must not give a value outside the range, even though none occurs.
        Sort::Range(low, high) => {
            let half = |at: usize| {
                if at < 31 {
                    format!("{}", 1u32 << at)
                } else {
                    "(-2147483647 - 1)".into()
                }
            };
            let sum = String::from_iter(
                bits.iter()
                    .enumerate()
                    .map(|(at, bit)| format!(" + ({bit} ? {} : 0)", half(at))),
            );
            let start = if *low == i32::MIN.into() {
                half(31)
            } else {
                format!("{low}")
            };
            if (high - low + 1).count_ones() == 1 {
                format!("{start}{sum}")
            } else {
                format!("min({start}{sum}, {high})")
            }
        }
        _ => {
            let last = sort.last_place().unwrap_or(0);
            let branch = |place: u64| {
                let values = Vec::from_iter((0..bits.len()).map(|at| place >> at & 1 == 1));
                let literals = Vec::from_iter(
                    bits.iter()
                        .zip(&values)
                        .map(|(bit, &is_set)| format!("{}{bit}", if is_set { "" } else { "!" })),
                );
                format!(
                    "\n    {} : {};",
                    if place == last {
                        "TRUE".into()
                    } else {
                        literals.join(" & ")
                    },
                    sort.decode(&values)
                )
            };
            format!("case{}\n  esac", String::from_iter((0..=last).map(branch)))
        }
    }
}

fn rules_text(
    system: &System,
    names: &[String],
    outputs: &[(String, Signal)],
    taken: &mut dyn Iterator<Item = &str>,
) -> String {
    let Rules {
        initial,
        invariant,
        transition,
        justice,
        compassion,
    } = &system.rules;
    // A statement is its start and its signal. Only Booleans are assigned, since a bit's
    // constraints may be several.
    let mut statements = Vec::from_iter(
        outputs
            .iter()
            .map(|(name, signal)| (format!("DEFINE {name} := "), *signal)),
    );
    for (constraints, phase, keyword) in [
        (initial, Phase::Initial, "INIT "),
        (invariant, Phase::Always, "INVAR "),
        (transition, Phase::Next, "TRANS "),
    ] {
        let mut assigned = HashSet::new();
        for &constraint in constraints {
            let Constraint { signal, owner } = constraint;
            let is_assignable = |own: &usize| {
                system.variables[*own].sort == Sort::Boolean
                    && phase != Phase::Always
                    && system.variables[*own].role == Role::State
            };
            match system
                .update(constraint, (phase == Phase::Next).into())
                .filter(|(bit, _)| {
                    owner.as_ref().is_some_and(is_assignable) && assigned.insert(*bit)
                }) {
                Some((bit, value)) => {
                    statements.push((format!("ASSIGN {} := ", phase.of(&names[bit])), value))
                }
                None => statements.push((keyword.into(), signal)),
            }
        }
    }
    statements.extend(justice.iter().map(|&signal| ("JUSTICE ".into(), signal)));
    let held = |signal: &Signal| match system
        .gates
        .gate(*signal)
        .leaf()
        .map(|leaf| system.bits[leaf.index()])
    {
        Some(Bit::Operator(operator)) => operator.operands()[0].flip_if(signal.is_complement()),
        _ => *signal,
    };
    let cone = system.gates.cone(&Vec::from_iter(
        statements
            .iter()
            .map(|own| own.1)
            .chain(compassion.as_flattened().iter().map(held)),
    ));
    let prefix = taken.fold(String::from("_g"), |prefix, name| {
        prefix.clone()
            + &"_".repeat(name.strip_prefix(&prefix).map_or(0, |rest| {
                1 + rest.len() - rest.trim_start_matches('_').len()
            }))
    });
    let operand = |signal: Signal| {
        let plain = match cone.gates[signal.index()] {
            Gate::False => {
                return String::from(if signal == Signal::TRUE {
                    "TRUE"
                } else {
                    "FALSE"
                });
            }
            Gate::Leaf(leaf) => if leaf.time == 1 {
                Phase::Next
            } else {
                Phase::Always
            }
            .of(&names[leaf.index()]),
            _ => format!("{prefix}{}", signal.index()),
        };
        if signal.is_complement() {
            format!("!{plain}")
        } else {
            plain
        }
    };
    let definition = |(at, gate): (usize, &Gate)| match *gate {
        Gate::And(operands) => Some(format!(
            "{prefix}{at} := {}",
            operands.map(operand).join(" & ")
        )),
        Gate::Xor(operands) => Some(format!(
            "{prefix}{at} := {}",
            operands.map(operand).join(" xor ")
        )),
        Gate::Ite([c, t, e]) => Some(format!(
            "{prefix}{at} := {} ? {} : {}",
            operand(c),
            operand(t),
            operand(e)
        )),
        _ => None,
    };
    let mut text = String::from("MODULE main\n");
    for (role, keyword) in DECLARATIONS {
        // A frozen bit is kept so by the transition, as any other constraint is.
        let variables = system.variables.iter().filter(|own| {
            role != Role::Frozen && (own.role == Role::Input) == (role == Role::Input)
        });
        text += &section(
            keyword,
            variables
                .flat_map(|own| own.bits.clone().rev())
                .map(|bit| format!("{} : boolean", names[bit])),
        );
    }
    text += &section(
        "DEFINE",
        cone.gates.iter().enumerate().filter_map(definition),
    );
    text.extend(
        statements
            .iter()
            .zip(&cone.roots)
            .map(|((start, _), &root)| format!("{start}{};\n", operand(root))),
    );
    text.extend(
        cone.roots[statements.len()..]
            .chunks(2)
            .map(|pair| format!("COMPASSION ({}, {});\n", operand(pair[0]), operand(pair[1]))),
    );
    text
}
