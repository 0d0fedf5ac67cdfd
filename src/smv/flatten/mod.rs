//! Makes a model flat: instantiates its modules, then works out types, names and assignments.

mod assignments;
mod constant;
mod cycles;
mod names;
mod size;

use super::{
    flat::{Entity, EntityId, Flat, Key, MAIN, Meaning, Unresolved, Variable},
    syntax::{Item, Module, Scalar, Spec, Syntax},
    tree::{Id, Op, Tree},
};
use crate::base::{Code, Error, Meter, Position, Result, Sorting, counted};
use crate::circuit::MAX_WIDTH;
use crate::system::{Role, Sort, Value};
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::HashMap;

/// The most variables, array elements, definitions and instances; and the most bytes of their names.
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

impl Flat {
    /// The same for an expression that is read later, in an instance.
    pub(super) fn resolve(&mut self, syntax: &Tree, root: Id, scope: EntityId, meter: &mut Meter) -> Result<Id> {
        Flattener::new(syntax, self, meter).value(Unresolved { root, scope })
    }
}

fn too_large(what: &str, at: Position) -> Error {
    Error::new(Code::TooLarge, format!("the flat model would have {what}")).at(at)
}

impl<'a> Flattener<'a> {
    fn new(syntax: &'a Tree, flat: &'a mut Flat, meter: &'a mut Meter) -> Self {
        Self { syntax, flat, meter, name_bytes: 0, depth: 0, constants: HashMap::new() }
    }

    fn meaning(&mut self, id: EntityId) -> &mut Meaning {
        &mut self.flat.entities[id as usize].meaning
    }

    /// The member of an entity, added if need be.
    fn member(&mut self, parent: EntityId, key: Key, at: Position) -> Result<EntityId> {
        if let Some(&known) = self.flat.members.get(&(parent, key.clone())) {
            return Ok(known);
        }
        let (id, prefix) = (self.flat.entities.len() as EntityId, &self.flat.entity(parent).name);
        let name = match &key {
            Key::Name(name) if parent == MAIN => String::from(&**name),
            Key::Name(name) => format!("{prefix}.{name}"),
            Key::Index(index) => format!("{prefix}[{index}]"),
        };
        self.name_bytes += name.len();
        if self.flat.entities.len() >= MAX_ENTITIES || self.name_bytes > MAX_NAME_BYTES {
            return Err(too_large(
                &format!("more than {MAX_ENTITIES} names, or {} MB of them", MAX_NAME_BYTES >> 20),
                at,
            ));
        }
        self.meter.spend(16)?;
        self.meter.afford(self.flat.entities.len(), 160)?;
        if matches!(key, Key::Index(_)) && *self.meaning(parent) == Meaning::Prefix {
            *self.meaning(parent) = Meaning::Array(None);
        }
        self.flat.entities.push(Entity { name, meaning: Meaning::Prefix, members: Vec::new(), at });
        self.flat.entities[parent as usize].members.push((key.clone(), id));
        self.flat.members.insert((parent, key), id);
        Ok(id)
    }

    fn give_meaning(&mut self, id: EntityId, meaning: Meaning, at: Position) -> Result<()> {
        let entity = &mut self.flat.entities[id as usize];
        if entity.meaning != Meaning::Prefix {
            let (first, second) = (entity.at.min(at), entity.at.max(at));
            return Err(Error::new(
                Code::Conflict,
                format!("`{}` is declared twice: here and on line {}", entity.name, first.line),
            )
            .at(second));
        }
        (entity.meaning, entity.at) = (meaning, at);
        Ok(())
    }

    /// Makes the instances and their parameters. Gives the items, and the processes with `main` first.
    fn instantiate(&mut self, modules: &'a [Module]) -> Result<(Placed<'a>, Vec<EntityId>)> {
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
                Error::new(Code::UnknownName, format!("there is no module `{name}`"))
                    .at(at)
                    .suggesting(name, modules.iter().map(|own| &*own.name).chain(["boolean"]))
            };
            let found = *by_name.get(name).ok_or_else(unknown)?;
            let wanted = modules[found].parameters.len();
            let wrong = || {
                Error::new(
                    Code::Conflict,
                    format!("the module `{name}` takes {}, but is given {arguments}", counted(wanted, "argument")),
                )
                .at(at)
            };
            (wanted == arguments).then_some(found).ok_or_else(wrong)
        };
        let main = find("main", by_name.get("main").map_or(modules[0].at, |&main| modules[main].at), 0)?;
        if size::expanded(modules, &by_name, main) > MAX_ITEMS {
            return Err(too_large(&format!("more than {MAX_ITEMS} declarations"), modules[main].at));
        }
        self.flat.entities.push(Entity {
            name: "main".into(),
            meaning: Meaning::Instance(MAIN),
            members: Vec::new(),
            at: modules[main].at,
        });
        let (mut placed, mut processes, mut is_open) = (Placed::new(), vec![MAIN], vec![false; modules.len()]);
        let mut open = vec![(main, modules[main].items.iter(), MAIN)];
        is_open[main] = true;
        while let Some((module, items, scope)) = open.last_mut() {
            let (Some(item), scope) = (items.next(), *scope) else {
                is_open[*module] = false;
                open.pop();
                continue;
            };
            self.meter.spend(4)?;
            let (inner, instance, at) = match *item {
                Item::Isa(ref name, at) => (find(name, at, 0)?, scope, at),
                Item::Instance { target, ref module, ref arguments, is_process, at } => {
                    let (inner, instance) = (find(module, at, arguments.len())?, self.declared(target, scope)?);
                    let process = if is_process { instance } else { self.process_of(scope) };
                    processes.extend(is_process.then_some(instance));
                    self.give_meaning(instance, Meaning::Instance(process), self.syntax.start(target))?;
                    for ((name, at), &root) in modules[inner].parameters.iter().zip(arguments) {
                        let parameter = self.member(instance, Key::Name(name.clone()), *at)?;
                        self.give_meaning(parameter, Meaning::Pending(Unresolved { root, scope }, true), *at)?;
                    }
                    (inner, instance, at)
                }
                _ => {
                    placed.push((item, scope));
                    continue;
                }
            };
            if core::mem::replace(&mut is_open[inner], true) {
                let chain = open.iter().map(|own| own.0).skip_while(|&own| own != inner).chain([inner]);
                let names = Vec::from_iter(chain.map(|own| &*modules[own].name));
                return Err(Error::new(Code::Cycle, format!("a module holds itself: {}", names.join(" → "))).at(at));
            }
            open.push((inner, modules[inner].items.iter(), instance));
        }
        Ok((placed, processes))
    }

    fn process_of(&self, instance: EntityId) -> EntityId {
        if let Meaning::Instance(process) = self.flat.entity(instance).meaning { process } else { MAIN }
    }

    /// Gives every symbol, definition and variable its entity.
    fn declare(&mut self, items: &Placed, processes: &[EntityId]) -> Result<()> {
        let mut named = Vec::new();
        // A plain name comes first, since a definition inside another instance finds that through a parameter.
        for is_plain in [true, false] {
            for &(item, scope) in items {
                let (&Item::Variable { target, .. } | &Item::Define { target, .. }) = item else { continue };
                if matches!(self.syntax[target].op, Op::Name(_)) == is_plain {
                    let (entity, at) = (self.declared(target, scope)?, self.syntax.start(target));
                    if let Item::Define { body, .. } = *item {
                        self.give_meaning(entity, Meaning::Pending(Unresolved { root: body, scope }, false), at)?;
                    }
                    named.extend(is_plain.then_some(target));
                }
            }
        }
        for (item, _) in items {
            if let Item::Constants(values) | Item::Variable { scalar: Scalar::Enumeration(values), .. } = item {
                self.meter.spend(values.len())?;
                self.flat.symbols.extend(
                    values
                        .iter()
                        .filter_map(|value| if let Value::Symbol(name) = value { Some(name.clone()) } else { None }),
                );
            }
        }
        for node in named.into_iter().map(|target| &self.syntax[target]) {
            if let Op::Name(name) = &node.op
                && self.flat.symbols.contains(&**name)
            {
                let error = Error::new(
                    Code::Conflict,
                    format!("`{name}` is declared here, and is also a constant of an enumeration"),
                );
                return Err(error.at(node.at).with_hint("rename one of the two"));
            }
        }
        if processes.len() > 1 {
            self.declare_selector(processes)?;
        }
        for &(item, scope) in items {
            if let Item::Variable { target, role, dimensions, scalar } = item {
                self.declare_variable(*target, scope, *role, dimensions, scalar)?;
            }
        }
        Ok(())
    }

    /// The input that says which process moves, and each one's `running`.
    fn declare_selector(&mut self, processes: &[EntityId]) -> Result<()> {
        let names = Vec::from_iter(processes.iter().map(|&process| self.flat.entity(process).name.clone()));
        let at = self.flat.entity(processes[1]).at;
        let selector = self.member(MAIN, Key::Name(SELECTOR.into()), at)?;
        self.add_variable(selector, Role::Input, Sort::of(names.iter().cloned().map(Value::Symbol).collect()), at)?;
        for &process in processes {
            let (running, body) = (self.member(process, Key::Name("running".into()), at)?, self.runs(process, at));
            // A name of the user's own comes first.
            if self.flat.entity(running).at == at {
                *self.meaning(running) = Meaning::Define { body, is_shown: true };
            }
        }
        self.flat.symbols.extend(names);
        Ok(())
    }

    /// The expression for "this process moves".
    fn runs(&mut self, process: EntityId, at: Position) -> Id {
        let (name, selector) = (Value::Symbol(self.flat.entity(process).name.clone()), self.flat.variables[0].entity);
        let operands = [self.flat.tree.add(Op::Entity(selector), [], at), self.flat.tree.constant(name, at)];
        self.flat.tree.add(Op::Infix("="), operands, at)
    }

    fn add_variable(&mut self, entity: EntityId, role: Role, sort: Sort, at: Position) -> Result<()> {
        self.give_meaning(entity, Meaning::Variable(self.flat.variables.len()), at)?;
        self.flat.variables.push(Variable { entity, role, sort });
        Ok(())
    }

    fn declare_variable(
        &mut self,
        target: Id,
        scope: EntityId,
        role: Role,
        dimensions: &[Id],
        scalar: &Scalar,
    ) -> Result<()> {
        let (at, mut entities) = (self.syntax.start(target), vec![self.declared(target, scope)?]);
        let sort = match *scalar {
            Scalar::Boolean => Sort::Boolean,
            Scalar::Range(range) => self.range(range, scope).map(|(low, high)| Sort::Range(low, high))?,
            Scalar::Enumeration(ref values) => Sort::of(values.clone()),
            Scalar::Word { width, signed } => match self.required_constant(Unresolved { root: width, scope })? {
                width if (1..=MAX_WIDTH as i64).contains(&width) => Sort::Word { width: width as usize, signed },
                width => {
                    return Err(Error::new(
                        if width > 0 { Code::TooLarge } else { Code::Type },
                        format!("a word has from 1 to {MAX_WIDTH} bits, not {width}"),
                    )
                    .at(at));
                }
            },
        };
        for &dimension in dimensions {
            let (low, high) = self.range(dimension, scope)?;
            if (entities.len() as u64).saturating_mul(high.abs_diff(low) + 1) > MAX_ENTITIES as u64 {
                return Err(too_large(&format!("an array of more than {MAX_ENTITIES} elements"), at));
            }
            for array in core::mem::take(&mut entities) {
                self.give_meaning(array, Meaning::Array(None), at)?;
                (low..=high).try_for_each(|index| {
                    self.member(array, Key::Index(index), at).map(|element| entities.push(element))
                })?;
            }
        }
        entities.into_iter().try_for_each(|entity| self.add_variable(entity, role, sort.clone(), at))
    }

    fn range(&mut self, range: Id, scope: EntityId) -> Result<(i64, i64)> {
        let node = &self.syntax[range];
        let (low, high) = (
            self.required_constant(Unresolved { root: node.operands[0], scope })?,
            self.required_constant(Unresolved { root: node.operands[1], scope })?,
        );
        if low > high {
            return Err(
                Error::new(Code::Type, format!("the range {low}..{high} is empty")).at(self.syntax.start(range))
            );
        }
        Ok((low, high))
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
                    let roots =
                        roots.iter().map(|&root| self.value(Unresolved { root, scope })).collect::<Result<_>>()?;
                    self.flat.constraints.push((keyword, roots));
                }
                Item::Spec(spec) => {
                    let root = self.value(Unresolved { root: spec.root, scope })?;
                    self.flat.specs.push((Spec { root, ..spec.clone() }, scope));
                }
                _ => {}
            }
        }
        self.flat.specs.arrange_by(|(spec, _)| spec.kind as usize);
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
