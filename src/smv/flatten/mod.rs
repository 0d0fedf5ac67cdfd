//! Makes a model flat: instantiates its modules, then works out types, names and assignments.

mod assignments;
mod constant;
mod cycles;
mod declarations;
mod instances;
mod names;
mod size;

use super::{
    circuit::split_index,
    flat::{Entity, EntityId, Flat, Key, MAIN, Meaning, Unresolved},
    syntax::{Item, Spec, Syntax},
    tree::{Id, Tree},
};
use crate::base::{Code, Error, Meter, Position, Result, Sorting};
use crate::system::System;
use alloc::{format, string::String, vec::Vec};
use hashbrown::HashMap;

/// What an entity costs, with its name and its entries in two tables.
const STEPS_PER_ENTITY: usize = 16;
const BYTES_PER_ENTITY: usize = 160;

/// Passing an item of a module, or a node of an expression.
const STEPS_PER_NODE: usize = 4;

/// The most variables, array elements, definitions and instances; and the most bytes of their
/// names.
const MAX_ENTITIES: usize = 1 << 21;
const MAX_NAME_BYTES: usize = 1 << 27;
const MAX_ITEMS: usize = 1 << 22;
const MAX_NODES: usize = 1 << 23;

pub(crate) const SELECTOR: &str = "_process_selector_";

struct Flattener<'a> {
    syntax: &'a Tree,
    flat: &'a mut Flat,
    meter: &'a mut Meter,
    name_bytes: usize,
    /// How many definitions and parameters are being worked out, one for the other.
    depth: usize,
    constants: HashMap<EntityId, i64>,
}

/// Every item, with its instance, in the order of the text with each instance at its declaration.
type Placed<'a> = Vec<(&'a Item, EntityId)>;

pub(super) fn flatten(syntax: &Syntax, meter: &mut Meter) -> Result<Flat> {
    let mut flat = Flat::default();
    let mut flattener = Flattener::new(&syntax.tree, &mut flat, meter);
    let (items, processes) = flattener.instantiate(&syntax.modules)?;
    flattener.declare(&items, &processes)?;
    flattener.resolve_items(&items)?;
    cycles::check(&flat)?;
    Ok(flat)
}

/// The names of a circuit's system, each of which is in quotes or reads as a path.
pub(super) fn declare_names(system: &System, meter: &mut Meter) -> Result<Flat> {
    let mut flat = Flat::default();
    let syntax = Tree::default();
    let mut flattener = Flattener::new(&syntax, &mut flat, meter);
    flattener.add_main(Position::START);
    for variable in &system.variables {
        let entity = flattener.at_path(&variable.name)?;
        flattener.add_variable(
            entity,
            variable.role,
            variable.sort.clone(),
            Position::START,
        )?;
    }
    for (index, definition) in system.definitions.iter().enumerate() {
        let entity = flattener.at_path(&definition.name)?;
        flattener.give_meaning(entity, Meaning::Wire(index), Position::START)?;
    }
    Ok(flat)
}

impl Flat {
    /// The same for an expression that is read later, in an instance.
    pub(super) fn resolve(
        &mut self,
        syntax: &Tree,
        root: Id,
        scope: EntityId,
        meter: &mut Meter,
    ) -> Result<Id> {
        Flattener::new(syntax, self, meter).value(Unresolved { root, scope })
    }
}

fn too_large(what: &str, at: Position) -> Error {
    Error::new(Code::TooLarge, format!("the flat model would have {what}")).at(at)
}

impl<'a> Flattener<'a> {
    fn new(syntax: &'a Tree, flat: &'a mut Flat, meter: &'a mut Meter) -> Self {
        Self {
            syntax,
            flat,
            meter,
            name_bytes: 0,
            depth: 0,
            constants: HashMap::new(),
        }
    }

    fn meaning(&mut self, id: EntityId) -> &mut Meaning {
        &mut self.flat.entities[id as usize].meaning
    }

    fn add_main(&mut self, at: Position) {
        self.flat.entities.push(Entity {
            name: "main".into(),
            meaning: Meaning::Instance(MAIN),
            members: Vec::new(),
            at,
        });
    }

    /// The entity of a circuit's name, added with those that lead to it.
    fn at_path(&mut self, name: &str) -> Result<EntityId> {
        let at = Position::START;
        if name.starts_with('"') {
            return self.member(MAIN, Key::Name(name.into()), at);
        }
        let indexed = split_index(name);
        let mut entity = MAIN;
        for word in indexed.map_or(name, |(base, _)| base).split('.') {
            entity = self.member(entity, Key::Name(word.into()), at)?;
        }
        match indexed {
            Some((_, index)) => self.member(entity, Key::Index(index), at),
            None => Ok(entity),
        }
    }

    /// The member of an entity, added if need be.
    fn member(&mut self, parent: EntityId, key: Key, at: Position) -> Result<EntityId> {
        if let Some(&known) = self.flat.members.get(&(parent, key.clone())) {
            return Ok(known);
        }
        let id = self.flat.entities.len() as EntityId;
        let prefix = &self.flat.entity(parent).name;
        let name = match &key {
            Key::Name(name) if parent == MAIN => String::from(&**name),
            Key::Name(name) => format!("{prefix}.{name}"),
            Key::Index(index) => format!("{prefix}[{index}]"),
        };
        self.name_bytes += name.len();
        if self.flat.entities.len() >= MAX_ENTITIES || self.name_bytes > MAX_NAME_BYTES {
            return Err(too_large(
                &format!(
                    "more than {MAX_ENTITIES} names, or {} MB of them",
                    MAX_NAME_BYTES >> 20
                ),
                at,
            ));
        }
        self.meter.spend(STEPS_PER_ENTITY)?;
        self.meter
            .afford(self.flat.entities.len(), BYTES_PER_ENTITY)?;
        if matches!(key, Key::Index(_)) && *self.meaning(parent) == Meaning::Prefix {
            *self.meaning(parent) = Meaning::Array(None);
        }
        self.flat.entities.push(Entity {
            name,
            meaning: Meaning::Prefix,
            members: Vec::new(),
            at,
        });
        self.flat.entities[parent as usize]
            .members
            .push((key.clone(), id));
        self.flat.members.insert((parent, key), id);
        Ok(id)
    }

    fn give_meaning(&mut self, id: EntityId, meaning: Meaning, at: Position) -> Result<()> {
        let entity = &mut self.flat.entities[id as usize];
        if entity.meaning != Meaning::Prefix {
            let first = entity.at.min(at);
            let second = entity.at.max(at);
            return Err(Error::new(
                Code::Conflict,
                format!(
                    "`{}` is declared twice: here and on line {}",
                    entity.name, first.line
                ),
            )
            .at(second));
        }
        entity.meaning = meaning;
        entity.at = at;
        Ok(())
    }

    fn resolve_items(&mut self, items: &Placed) -> Result<()> {
        for id in 0..self.flat.entities.len() as EntityId {
            if let Meaning::Pending(_, false) = self.meaning(id) {
                self.settle(id)?;
            }
        }
        for &(item, scope) in items {
            match item {
                Item::Constraint(keyword, roots) => {
                    let roots = roots
                        .iter()
                        .map(|&root| self.value(Unresolved { root, scope }))
                        .collect::<Result<_>>()?;
                    self.flat.constraints.push((keyword, roots));
                }
                Item::Spec(spec) => {
                    let root = self.value(Unresolved {
                        root: spec.root,
                        scope,
                    })?;
                    self.flat.specs.push((
                        Spec {
                            root,
                            ..spec.clone()
                        },
                        scope,
                    ));
                }
                _ => {}
            }
        }
        self.flat
            .specs
            .stable_sort_by_key(|(spec, _)| spec.kind as usize);
        self.assign(items)?;
        // What is left are arguments that nothing uses, which may be faulty.
        for id in 0..self.flat.entities.len() as EntityId {
            if matches!(self.meaning(id), Meaning::Pending(..))
                && self.settle(id).is_err_and(|error| !error.code().is_limit())
            {
                *self.meaning(id) = Meaning::Prefix;
            }
        }
        Ok(())
    }
}
