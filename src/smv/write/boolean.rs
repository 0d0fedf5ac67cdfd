//! A system as SMV over Booleans, with a definition for each gate.

use super::{DECLARATIONS, section};
use crate::circuit::{Gate, Signal};
use crate::smv::{flat::Flat, syntax::Phase};
use crate::system::{Bit, Constraint, Role, Sort, System};
use alloc::{format, string::String, vec::Vec};

/// The variables as bits, named as in `x.0`, and each as a definition over those. Definitions and
/// properties stay.
pub fn boolean_model(system: &System, flat: &Flat) -> String {
    let names = bit_names(system);
    let coded = system
        .variables
        .iter()
        .filter(|variable| variable.sort != Sort::Boolean);
    let decoded = coded.map(|variable| {
        let value = decoding(&variable.sort, &names[variable.bits.clone()]);
        format!("{} := {value}", variable.name)
    });
    [
        rules_text(system, flat, &names, Vec::new()),
        section("DEFINE", decoded),
        flat.shared_text(),
        flat.specs_text(false),
    ]
    .concat()
}

/// A circuit's model, whose variables are bits already and whose definitions have no expressions.
pub fn circuit_model(system: &System, flat: &Flat) -> String {
    let definitions = system.definitions.iter().map(|definition| {
        let start = format!("DEFINE {} := ", definition.name);
        (start, definition.cases[0].1.bits[0])
    });
    rules_text(system, flat, &bit_names(system), definitions.collect())
        + &flat.specs_text(system.is_constrained_circuit)
}

fn bit_names(system: &System) -> Vec<String> {
    (0..system.width())
        .map(|bit| system.bit_name(bit))
        .collect()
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

/// The start of a statement, and the signal that ends it.
type Statement = (String, Signal);

fn statement(
    system: &System,
    names: &[String],
    constraint: &Constraint,
    phase: Phase,
) -> Statement {
    // Only Booleans are assigned: a bit of another variable has further constraints.
    let is_assignable = |owner: usize| {
        let variable = &system.variables[owner];
        variable.sort == Sort::Boolean && variable.role == Role::State
    };
    match (phase, constraint.assignment) {
        (Phase::Always, _) => ("INVAR ".into(), constraint.signal),
        (_, Some((bit, value))) if constraint.owner.is_some_and(is_assignable) => {
            (format!("ASSIGN {} := ", phase.of(&names[bit])), value)
        }
        (Phase::Initial, _) => ("INIT ".into(), constraint.signal),
        (Phase::Next, _) => ("TRANS ".into(), constraint.signal),
    }
}

/// A start for the names of gates that no name of the model has.
fn gate_prefix(flat: &Flat) -> String {
    let mut prefix = String::from("_g");
    for entity in &flat.entities {
        while entity.name.starts_with(&prefix) {
            prefix.push('_');
        }
    }
    prefix
}

/// The declarations of the bits, some statements, and those of the system's rules.
fn rules_text(
    system: &System,
    flat: &Flat,
    names: &[String],
    mut statements: Vec<Statement>,
) -> String {
    let rules = &system.rules;
    for (constraints, phase) in [
        (&rules.initial, Phase::Initial),
        (&rules.invariant, Phase::Always),
        (&rules.transition, Phase::Next),
    ] {
        for constraint in constraints {
            statements.push(statement(system, names, constraint, phase));
        }
    }
    statements.extend(
        rules
            .justice
            .iter()
            .map(|&signal| ("JUSTICE ".into(), signal)),
    );
    let mut roots = Vec::from_iter(statements.iter().map(|(_, signal)| *signal));
    for &signal in rules.compassion.as_flattened() {
        // One that speaks of a step is held in an operator's bit.
        let bit = system
            .gates
            .gate(signal)
            .leaf()
            .map(|leaf| system.bits[leaf.index()]);
        roots.push(match bit {
            Some(Bit::Operator(held)) => held.operands()[0].flip_if(signal.is_complement()),
            _ => signal,
        });
    }
    let cone = system.gates.cone(&roots);
    let prefix = gate_prefix(flat);
    let operand = |signal: Signal| {
        let plain = match cone.gates[signal.index()] {
            Gate::False if signal == Signal::TRUE => return "TRUE".into(),
            Gate::False => return "FALSE".into(),
            Gate::Leaf(leaf) if leaf.time == 1 => Phase::Next.of(&names[leaf.index()]),
            Gate::Leaf(leaf) => names[leaf.index()].clone(),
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
        let variables = system.variables.iter().filter(|variable| {
            role != Role::Frozen && (variable.role == Role::Input) == (role == Role::Input)
        });
        text += &section(
            keyword,
            variables
                .flat_map(|variable| variable.bits.clone().rev())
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
