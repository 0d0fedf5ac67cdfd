//! Expands modules into their instances.

use super::{Flattener, MAX_ITEMS, Placed, size, too_large};
use crate::base::{Code, Error, Position, Result, counted};
use crate::smv::{
    flat::{EntityId, Key, MAIN, Meaning, Unresolved},
    syntax::{Item, Module},
};
use alloc::{format, vec, vec::Vec};
use hashbrown::HashMap;

fn no_main(modules: &[Module]) -> Error {
    let error = Error::new(Code::UnknownName, "there is no module `main`");
    match modules
        .iter()
        .find(|module| module.name.eq_ignore_ascii_case("main"))
    {
        Some(module) => error
            .at(module.at)
            .with_hint("write `main` in small letters"),
        None => error
            .at(modules[0].at)
            .with_hint("the top module must be named `main`"),
    }
}

impl<'a> Flattener<'a> {
    /// Makes the instances and their parameters. Gives the items, and the processes with `main`
    /// first.
    pub(super) fn instantiate(
        &mut self,
        modules: &'a [Module],
    ) -> Result<(Placed<'a>, Vec<EntityId>)> {
        let mut by_name = HashMap::<&str, usize>::new();
        for (at, module) in modules.iter().enumerate() {
            if let Some(first) = by_name.insert(&module.name, at) {
                let message = format!(
                    "the module `{}` is defined twice: here and on line {}",
                    module.name, modules[first].at.line
                );
                return Err(Error::new(Code::Conflict, message).at(module.at));
            }
        }
        let find = |name: &str, at: Position, arguments: usize| {
            let unknown = || {
                let error =
                    Error::new(Code::UnknownName, format!("there is no module `{name}`")).at(at);
                if matches!(name, "int" | "Integer" | "INTEGER" | "nat" | "natural") {
                    return error.with_hint("for a number, give a range, such as `0..100`");
                }
                error.suggesting(
                    name,
                    modules
                        .iter()
                        .map(|module| &*module.name)
                        .chain(["boolean"]),
                )
            };
            let found = *by_name.get(name).ok_or_else(unknown)?;
            let wanted = modules[found].parameters.len();
            let wrong = || {
                Error::new(
                    Code::Conflict,
                    format!(
                        "the module `{name}` takes {}, but is given {arguments}",
                        counted(wanted, "argument")
                    ),
                )
                .at(at)
            };
            (wanted == arguments).then_some(found).ok_or_else(wrong)
        };
        let Some(&main) = by_name.get("main") else {
            return Err(no_main(modules));
        };
        find("main", modules[main].at, 0)?;
        if size::expanded(modules, &by_name, main) > MAX_ITEMS {
            return Err(too_large(
                &format!("more than {MAX_ITEMS} declarations"),
                modules[main].at,
            ));
        }
        self.add_main(modules[main].at);
        let mut placed = Placed::new();
        let mut processes = vec![MAIN];
        let mut is_open = vec![false; modules.len()];
        let mut open = vec![(main, modules[main].items.iter(), MAIN)];
        is_open[main] = true;
        while let Some((module, items, scope)) = open.last_mut() {
            let (Some(item), scope) = (items.next(), *scope) else {
                is_open[*module] = false;
                open.pop();
                continue;
            };
            self.meter.spend(super::STEPS_PER_NODE)?;
            let (inner, instance, at) = match *item {
                Item::Isa(ref name, at) => (find(name, at, 0)?, scope, at),
                Item::Instance {
                    target,
                    ref module,
                    ref arguments,
                    is_process,
                    at,
                } => {
                    let inner = find(module, at, arguments.len())?;
                    let instance = self.declared(target, scope)?;
                    let process = if is_process {
                        instance
                    } else {
                        self.process_of(scope)
                    };
                    processes.extend(is_process.then_some(instance));
                    self.give_meaning(
                        instance,
                        Meaning::Instance(process),
                        self.syntax.start(target),
                    )?;
                    for ((name, at), &root) in modules[inner].parameters.iter().zip(arguments) {
                        let parameter = self.member(instance, Key::Name(name.clone()), *at)?;
                        self.give_meaning(
                            parameter,
                            Meaning::Pending(Unresolved { root, scope }, true),
                            *at,
                        )?;
                    }
                    (inner, instance, at)
                }
                _ => {
                    placed.push((item, scope));
                    continue;
                }
            };
            if core::mem::replace(&mut is_open[inner], true) {
                let chain = open
                    .iter()
                    .map(|frame| frame.0)
                    .skip_while(|&module| module != inner)
                    .chain([inner]);
                let names = Vec::from_iter(chain.map(|module| &*modules[module].name));
                return Err(Error::new(
                    Code::Cycle,
                    format!("a module holds itself: {}", names.join(" → ")),
                )
                .at(at));
            }
            open.push((inner, modules[inner].items.iter(), instance));
        }
        Ok((placed, processes))
    }

    pub(super) fn process_of(&self, instance: EntityId) -> EntityId {
        if let Meaning::Instance(process) = self.flat.entity(instance).meaning {
            process
        } else {
            MAIN
        }
    }
}
