//! The variable order of a model's BDDs, between names and groups of bits.

use crate::base::{Code, Position, Warning, excerpt};
use crate::expr::VariableOrder;
use crate::system::System;
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::HashMap;

/// The bits of an order from the top down, in groups that stay together; and a warning for each
/// unknown name.
pub(super) fn groups_of(order: &VariableOrder, system: &System) -> (Vec<Vec<usize>>, Vec<Warning>) {
    let mut known = HashMap::<String, Vec<usize>>::new();
    for bit in 0..system.width() {
        known.insert(system.bit_name(bit), vec![bit]);
    }
    for variable in &system.variables {
        known.insert(variable.name.clone(), variable.bits.clone().rev().collect());
    }
    let lines = if *order == VariableOrder::Declared {
        Vec::from_iter(
            system
                .variables
                .iter()
                .map(|variable| vec![variable.name.clone()]),
        )
    } else {
        order.groups()
    };
    let mut groups = Vec::new();
    let mut warnings = Vec::new();
    for names in lines {
        let mut bits = Vec::new();
        for name in &names {
            match known.get(name) {
                Some(named) => bits.extend(named),
                None => {
                    let message =
                        format!("the order lists `{}`, which is no variable", excerpt(name));
                    warnings.push(Warning::new(Code::UnknownName, Position::START, message));
                }
            }
        }
        if names.len() > 1 {
            groups.push(bits);
        } else {
            groups.extend(bits.into_iter().map(|bit| vec![bit]));
        }
    }
    (groups, warnings)
}

/// The order file of some groups of bits.
pub(super) fn file_of(groups: &[Vec<usize>], system: &System) -> String {
    let mut lines = Vec::new();
    for run in groups.chunk_by(|above, below| above.len() == 1 && below.len() == 1) {
        let names = names_of(&run.concat(), system);
        if run[0].len() > 1 {
            lines.push(names);
        } else {
            lines.extend(names.into_iter().map(|name| vec![name]));
        }
    }
    VariableOrder::write(&lines)
}

/// A variable whose bits lie together, the most significant first, has one name.
fn names_of(mut bits: &[usize], system: &System) -> Vec<String> {
    let mut names = Vec::new();
    while let Some(&first) = bits.first() {
        let variable = system
            .variable_of(first)
            .map(|index| &system.variables[index]);
        let whole = variable.filter(|variable| {
            let leading = bits.iter().copied().take(variable.bits.len());
            leading.eq(variable.bits.clone().rev())
        });
        names.push(whole.map_or_else(|| system.bit_name(first), |whole| whole.name.clone()));
        bits = &bits[whole.map_or(1, |whole| whole.bits.len())..];
    }
    names
}
