//! The size of a model once its modules are expanded, worked out without expanding them.

use crate::smv::syntax::{Item, Module};
use alloc::vec;
use hashbrown::HashMap;

/// How many items a module has, with those of all that it holds. A module that is unknown, or that
/// holds itself, counts for nothing here: expanding finds it.
pub(super) fn expanded(modules: &[Module], by_name: &HashMap<&str, usize>, top: usize) -> usize {
    let mut sizes = vec![None; modules.len()];
    let mut open = vec![(top, modules[top].items.iter(), 0usize)];
    sizes[top] = Some(0);
    while let Some((module, items, size)) = open.last_mut() {
        let inner = match items.as_slice().first() {
            Some(Item::Isa(name, _) | Item::Instance { module: name, .. }) => {
                by_name.get(&**name).copied()
            }
            Some(_) => None,
            None => {
                sizes[*module] = Some(*size);
                open.pop();
                continue;
            }
        };
        match inner.map(|inner| (inner, sizes[inner])) {
            Some((inner, None)) => {
                sizes[inner] = Some(0);
                open.push((inner, modules[inner].items.iter(), 0));
            }
            known => {
                *size = size
                    .saturating_add(known.and_then(|known| known.1).unwrap_or(0))
                    .saturating_add(1);
                items.next();
            }
        }
    }
    sizes[top].unwrap_or(0)
}
