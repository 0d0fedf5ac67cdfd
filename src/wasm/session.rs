//! A manager, and the table of what JavaScript holds of it.

use super::{
    input::Input,
    jobs::{drawing, order_names},
    options::{self, DRAW, READ},
    output::{Output, data, object},
};
use crate::base::{Code, Error, Result};
use crate::dd::{Bdd, Diagram, Graph, Literal, Manager, Var};
use crate::draw::Drawing;
use alloc::{boxed::Box, format, rc::Rc, vec::Vec};
use core::{any::Any, cell::RefCell};
use wasm_bindgen::prelude::*;

/// A lazy list, with the way to convert its items.
type Cursor = RefCell<Box<dyn FnMut(&Session) -> Result<Option<JsValue>>>>;

/// What a handle can hold.
pub trait Held: Any {
    const NOUN: &str;
}

impl Held for Bdd {
    const NOUN: &str = "a Bdd";
}

impl Held for Cursor {
    const NOUN: &str = "an iterator";
}

#[derive(Default)]
struct Table {
    slots: Vec<Option<Rc<dyn Any>>>,
    free: Vec<usize>,
}

/// The Rust side of a JavaScript `Manager`.
#[wasm_bindgen]
#[derive(Default)]
pub struct Session {
    #[wasm_bindgen(skip)]
    pub manager: Manager,
    table: RefCell<Table>,
}

#[wasm_bindgen]
impl Session {
    /// An empty manager.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Any operation. Handles come as `{ id }` and go back as numbers.
    pub fn call(&self, name: &str, arguments: JsValue) -> Result<JsValue, JsValue> {
        let (class, method) = name.split_once('.').unwrap_or_default();
        let arguments = &Input::new(arguments, method);
        Ok(match class {
            "manager" => self.manager_call(method, arguments),
            "bdd" => self.bdd_call(method, arguments),
            _ => Err(unknown(name)),
        }?)
    }

    /// The connectives, which are called too often to go through `call`.
    pub fn connect(&self, connective: u8, f: usize, g: usize, h: usize) -> Result<usize, JsValue> {
        let (f, g) = (self.fetch::<Bdd>(f)?, self.fetch::<Bdd>(g)?);
        let result = match connective {
            0 => f.and(&g),
            1 => f.or(&g),
            2 => f.xor(&g),
            3 => Ok(!&*f),
            _ => f.ite(&g, &*self.fetch::<Bdd>(h)?),
        };
        Ok(self.store(Rc::new(result?)))
    }

    /// Frees what a handle holds.
    pub fn release(&self, id: usize) {
        let table = &mut *self.table.borrow_mut();
        table.free.extend(table.slots.get_mut(id).and_then(Option::take).map(|_| id));
    }
}

pub fn unknown(name: &str) -> Error {
    Error::new(Code::Internal, format!("there is no operation `{name}`"))
}

impl Session {
    fn store(&self, value: Rc<dyn Any>) -> usize {
        let table = &mut *self.table.borrow_mut();
        let id = table.free.pop().unwrap_or(table.slots.len());
        table.slots.resize(table.slots.len().max(id + 1), None);
        table.slots[id] = Some(value);
        id
    }

    fn fetch<T: Held>(&self, id: usize) -> Result<Rc<T>> {
        let held = self.table.borrow().slots.get(id).cloned().flatten();
        held.and_then(|held| held.downcast().ok())
            .ok_or_else(|| Error::argument(format!("this call needs {}", T::NOUN)))
    }

    /// A new handle.
    pub fn hold(&self, value: impl Held) -> JsValue {
        self.store(Rc::new(value)).output()
    }

    pub fn held<T: Held>(&self, handle: &Input) -> Result<Rc<T>> {
        handle.get("id").count().and_then(|id| self.fetch(id)).map_err(|_| handle.wrong(T::NOUN))
    }

    pub fn all_held<T: Held + Clone>(&self, handles: &Input) -> Result<Vec<T>> {
        handles.list(|handle| self.held::<T>(handle).map(Rc::unwrap_or_clone))
    }

    pub fn lazily<T>(
        &self,
        mut items: impl Iterator<Item = T> + 'static,
        convert: impl Fn(&Self, T) -> Result<JsValue> + 'static,
    ) -> JsValue {
        let cursor: Cursor =
            RefCell::new(Box::new(move |session| items.next().map(|item| convert(session, item)).transpose()));
        self.hold(cursor)
    }

    /// A variable, by its name or as the BDD of it alone.
    pub fn var(&self, variable: &Input) -> Result<Var> {
        if let Some(name) = variable.value.as_string() {
            let unknown = || Error::new(Code::UnknownName, format!("the manager has no variable `{name}`"));
            return self.manager.find(&name).ok_or_else(unknown);
        }
        let top = self.held::<Bdd>(variable).ok().and_then(|f| f.branch());
        let bare = top.filter(|(_, low, high)| low.is_false() && high.is_true());
        bare.map(|(var, ..)| var).ok_or_else(|| variable.wrong("a variable or its name"))
    }

    pub fn vars(&self, variables: &Input) -> Result<Vec<Var>> {
        variables.list(|variable| self.var(variable))
    }

    /// The properties of an object whose keys are variables.
    pub fn by_var<T>(&self, values: &Input, convert: impl Fn(&Input) -> Result<T>) -> Result<Vec<(Var, T)>> {
        let entry = |(name, value): (alloc::string::String, Input)| {
            Ok((self.var(&Input::new(name.into(), ""))?, convert(&value)?))
        };
        values.entries()?.into_iter().map(entry).collect()
    }

    pub fn literals(&self, cube: &Input) -> Result<Vec<Literal>> {
        Ok(self.by_var(cube, |value| value.boolean())?.into_iter().map(|(var, value)| var.is(value)).collect())
    }

    /// A value for each variable, from a cube that must give one to all that a diagram tests.
    pub fn point(&self, cube: &Input, support: Vec<Var>) -> Result<impl Fn(Var) -> bool + use<>> {
        let values: hashbrown::HashMap<Var, bool> =
            self.literals(cube)?.iter().map(|literal| (literal.var, literal.value)).collect();
        match support.into_iter().find(|var| !values.contains_key(var)) {
            Some(var) => Err(Error::argument(format!("no value is given for `{}`", self.manager.name(var)?))),
            None => Ok(move |var| values.get(&var) == Some(&true)),
        }
    }

    pub fn names(&self, vars: Vec<Var>) -> Result<JsValue> {
        Ok(vars.into_iter().map(|var| self.manager.name(var)).collect::<Result<Vec<_>>>()?.output())
    }

    pub fn cube(&self, literals: Vec<Literal>) -> Result<JsValue> {
        let names = literals.iter().map(|literal| self.manager.name(literal.var)).collect::<Result<Vec<_>>>()?;
        Ok(object(names.iter().zip(literals).map(|(name, literal)| (&name[..], literal.value.output()))))
    }

    /// What every kind of diagram answers.
    pub fn diagram_call<D: Diagram + Held + PartialEq>(
        &self,
        f: &D,
        method: &str,
        arguments: &Input,
    ) -> Result<JsValue> {
        Ok(match method {
            "equals" => (*f == *self.held::<D>(&arguments.at(1))?).output(),
            "nodeCount" => f.node_count().output(),
            "support" => self.names(f.support())?,
            "clone" => self.hold(f.clone()),
            _ => return Err(unknown(method)),
        })
    }

    /// The graph of some diagrams of any one kind.
    fn graph(&self, handles: &Input) -> Result<Graph> {
        self.manager.graph(&self.all_held::<Bdd>(handles)?)
    }

    fn manager_call(&self, method: &str, arguments: &Input) -> Result<JsValue> {
        let (m, first, second) = (&self.manager, arguments.at(0), arguments.at(1));
        Ok(match method {
            "limits" => m.set_budget(&options::budget(&first)?).output(),
            "setAutoReorder" => m.set_auto_reorder(options::reordering(first)?)?.output(),
            "next" => (self.held::<Cursor>(&first)?.borrow_mut())(self)?.unwrap_or_default(),
            "constant" => self.hold(m.constant(first.boolean()?)),
            "variable" => self.hold(m.variable(&first.string()?)?),
            "cube" => self.hold(m.cube(&self.literals(&first)?)?),
            "parse" => self.hold(m.parse_with(&first.text()?, &options::read(&second.options(&[READ])?, m.budget())?)?),
            "and" => self.hold(m.and_all(self.all_held(&first)?)?),
            "or" => self.hold(m.or_all(self.all_held(&first)?)?),
            "variables" => m.names().output(),
            "order" => order_names(m).output(),
            "setOrder" => m.set_order(&self.vars(&first)?)?.output(),
            "reorder" => {
                options::reordering(first)?.map(|reordering| m.reorder(reordering)).transpose().map(drop)?.output()
            }
            "group" => m.group(&self.vars(&first)?)?.output(),
            "ungroup" => m.ungroup(self.var(&first)?)?.output(),
            "groups" => m.groups().into_iter().map(|group| self.names(group)).collect::<Result<Vec<_>>>()?.output(),
            "nodeCount" => self.graph(&first)?.vertices.len().output(),
            "collect" => m.collect()?.output(),
            "check" => m.check()?.output(),
            "statistics" => data(&m.statistics()),
            "draw" => {
                let (names, options) = (second.strings()?, options::draw(&arguments.at(2).options(&[DRAW])?)?);
                let names: Vec<&str> = names.iter().map(|name| &name[..]).collect();
                drawing(&Drawing::of_graph(m, &self.graph(&first)?, &names, &options)?)
            }
            _ => return Err(unknown(method)),
        })
    }
}
