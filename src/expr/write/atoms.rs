//! Users' names as the atoms of a condition.

use super::names::spell as spell_in;
use crate::expr::{
    notation::Notation,
    typed::{Binding, Spelling},
};
use alloc::{string::String, vec::Vec};
use hashbrown::HashMap;

/// The variables and then the outputs as they are written, and how each variable binds. A name that
/// is no atom, or an output's that cannot be assigned to, becomes an identifier. Different names
/// stay different.
pub fn spell(names: &[&str], variables: usize, is_worded: bool) -> (Vec<String>, Vec<Spelling>) {
    let mut owners: HashMap<String, &str> = HashMap::new();
    let mut kept = Vec::new();
    for (at, name) in names.iter().enumerate() {
        let is_fit = |atom: &Spelling| {
            at < variables || (atom.binding == Binding::Tight && atom.is_assignable)
        };
        let atom = Spelling::of(name, is_worded).filter(is_fit);
        kept.push(atom.filter(|atom| owners.entry(atom.key.clone()).or_insert(name) == name));
    }
    let language = if is_worded {
        Notation::Python
    } else {
        Notation::C
    };
    let mut written = Vec::new();
    let mut atoms = Vec::new();
    for (name, atom) in names.iter().zip(kept) {
        let mut spelling = String::from(*name);
        let atom = atom.unwrap_or_else(|| {
            spelling = spell_in(&[name], language, false).concat();
            loop {
                let is_free =
                    |atom: &Spelling| owners.entry(atom.key.clone()).or_insert(name) == name;
                match Spelling::of(&spelling, is_worded).filter(is_free) {
                    Some(atom) => break atom,
                    None => spelling.push('_'),
                }
            }
        });
        written.push(spelling);
        atoms.push(atom);
    }
    atoms.truncate(variables);
    (written, atoms)
}
