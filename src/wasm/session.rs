//! A manager, and the table of what JavaScript holds of it.

use super::{
    input::Input,
    output::{Output, object},
    slots::{Held, Slots, held},
};
use crate::base::{Code, Error, Result, heap};
use crate::circuit::{Domain, Word};
use crate::dd::{Add, AnyDiagram, Bdd, CubeSet, Diagram, Literal, Manager, Var, Zdd};
use alloc::{boxed::Box, format, rc::Rc, vec::Vec};
use core::cell::RefCell;
use wasm_bindgen::prelude::*;

/// A lazy list, with the way to convert its items.
type Cursor = RefCell<Box<dyn FnMut(&Session) -> Result<Option<JsValue>>>>;

/// The methods that work on a copy of their diagram, and have no way to fail in Rust.
const COPYING: [&str; 8] = [
    "pathCount",
    "density",
    "essentialLiterals",
    "count",
    "leaves",
    "least",
    "greatest",
    "map",
];

held! {
    Bdd => "a Bdd",
    Zdd => "a Zdd",
    CubeSet => "a CubeSet",
    Add => "an Add",
    Word<Bdd> => "a Word",
    Domain => "a Domain",
    Cursor => "an iterator",
}

/// The Rust side of a JavaScript `Manager`.
#[cfg_attr(not(lite), wasm_bindgen)]
#[derive(Default)]
pub struct Session {
    pub(super) manager: Manager,
    slots: Slots,
}

#[cfg(not(lite))]
#[wasm_bindgen]
impl Session {
    /// An empty manager.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Result<Self, JsValue> {
        heap::confined(usize::MAX, heap::check)?;
        Ok(Self::default())
    }

    /// Any operation. Handles go back as numbers.
    pub fn call(&self, name: &str, arguments: JsValue) -> Result<JsValue, JsValue> {
        self.confined(|| self.dispatch(name, arguments))
    }

    fn confined<T>(&self, call: impl FnOnce() -> T) -> T {
        heap::confined(self.manager.budget().memory_limit(), call)
    }

    fn dispatch(&self, name: &str, arguments: JsValue) -> Result<JsValue, JsValue> {
        let (class, method) = name.split_once('.').unwrap_or_default();
        if method != "collect" {
            self.slots.check_room()?;
        }
        let arguments = &Input::new(arguments, method);
        if COPYING.contains(&method) {
            self.manager.check_copy(&self.any_held(&arguments.at(0))?)?;
        }
        let outcome = match class {
            "manager" => self.manager_call(method, arguments),
            "bdd" => self.bdd_call(method, arguments),
            "zdd" => self.zdd_call(method, arguments),
            "cube-set" => self.cube_set_call(method, arguments),
            "add" => self.add_call(method, arguments),
            "word" => self.word_call(method, arguments),
            "domain" => self.domain_call(method, arguments),
            "lazy" => (self.held::<Cursor>(&arguments.at(0))?.borrow_mut())(self)
                .map(Option::unwrap_or_default),
            _ => Err(unknown(name)),
        };
        // Only now has the operation let go of all its diagrams.
        if outcome
            .as_ref()
            .is_err_and(|error| error.code() == Code::MemoryLimit)
        {
            self.manager.collect()?;
        }
        Ok(outcome?)
    }

    /// The connectives, which are called too often to go through `call`.
    pub fn connect(&self, connective: u8, f: usize, g: usize, h: usize) -> Result<usize, JsValue> {
        // They allocate only in the store, which keeps its limit by itself.
        heap::confined(usize::MAX, || self.connected(connective, f, g, h))
    }

    fn connected(&self, connective: u8, f: usize, g: usize, h: usize) -> Result<usize, JsValue> {
        self.slots.check_room()?;
        let (f, g) = (self.slots.fetch::<Bdd>(f)?, self.slots.fetch::<Bdd>(g)?);
        let result = match connective {
            0 => f.and(&g),
            1 => f.or(&g),
            2 => f.xor(&g),
            3 => Ok(!&*f),
            _ => f.ite(&g, &*self.slots.fetch::<Bdd>(h)?),
        };
        Ok(self.slots.store(Rc::new(result?)))
    }

    /// A copy of a diagram of another session.
    pub fn transfer(&self, source: &Session, handle: JsValue) -> Result<JsValue, JsValue> {
        let diagram = source.any_held(&Input::new(handle, "transfer"))?;
        Ok(self.hold_any(self.confined(|| diagram.transfer(&self.manager))?))
    }

    /// Frees what a handle holds.
    pub fn release(&self, id: usize) {
        self.slots.release(id);
    }
}

pub fn unknown(name: &str) -> Error {
    Error::internal(format!("there is no operation `{name}`"))
}

impl Session {
    /// A new handle.
    pub fn hold<T: Held>(&self, value: T) -> JsValue {
        self.slots.store(Rc::new(value)).output()
    }

    pub fn held<T: Held>(&self, handle: &Input) -> Result<Rc<T>> {
        handle
            .handle()
            .and_then(|id| self.slots.fetch(id).ok())
            .ok_or_else(|| handle.wrong(T::NOUN))
    }

    pub fn all_held<T: Held + Clone>(&self, handles: &Input) -> Result<Vec<T>> {
        handles.list(|handle| self.held::<T>(handle).map(Rc::unwrap_or_clone))
    }

    pub fn lazily<T>(
        &self,
        mut items: impl Iterator<Item = T> + 'static,
        convert: impl Fn(&Self, T) -> Result<JsValue> + 'static,
    ) -> JsValue {
        let cursor: Cursor = RefCell::new(Box::new(move |session| {
            items.next().map(|item| convert(session, item)).transpose()
        }));
        self.hold(cursor)
    }

    /// A variable, by its name or as the BDD of it alone.
    pub fn var(&self, variable: &Input) -> Result<Var> {
        if let Some(name) = variable.value.as_string() {
            let unknown = || {
                Error::new(
                    Code::UnknownName,
                    format!("the manager has no variable `{name}`"),
                )
            };
            return self.manager.find(&name).ok_or_else(unknown);
        }
        let top = self.held::<Bdd>(variable).ok().and_then(|f| f.branch());
        let bare = top.filter(|(_, low, high)| low.is_false() && high.is_true());
        bare.map(|(var, ..)| var)
            .ok_or_else(|| variable.wrong("a variable or its name"))
    }

    pub fn vars(&self, variables: &Input) -> Result<Vec<Var>> {
        variables.list(|variable| self.var(variable))
    }

    /// The properties of an object whose keys are variables.
    pub fn by_var<T>(
        &self,
        values: &Input,
        convert: impl Fn(&Input) -> Result<T>,
    ) -> Result<Vec<(Var, T)>> {
        let entry = |(name, value): (alloc::string::String, Input)| {
            Ok((self.var(&Input::new(name.into(), ""))?, convert(&value)?))
        };
        values.entries()?.into_iter().map(entry).collect()
    }

    pub fn literals(&self, cube: &Input) -> Result<Vec<Literal>> {
        Ok(self
            .by_var(cube, |value| value.boolean())?
            .into_iter()
            .map(|(var, value)| var.is(value))
            .collect())
    }

    /// A value for each variable, from a cube that must give one to all that a diagram tests.
    pub fn point(&self, cube: &Input, support: Vec<Var>) -> Result<impl Fn(Var) -> bool + use<>> {
        let values: hashbrown::HashMap<Var, bool> = self
            .literals(cube)?
            .iter()
            .map(|literal| (literal.var, literal.value))
            .collect();
        match support.into_iter().find(|var| !values.contains_key(var)) {
            Some(var) => Err(Error::argument(format!(
                "no value is given for `{}`",
                self.manager.name(var)?
            ))),
            None => Ok(move |var| values.get(&var) == Some(&true)),
        }
    }

    pub fn names(&self, vars: Vec<Var>) -> Result<JsValue> {
        Ok(vars
            .into_iter()
            .map(|var| self.manager.name(var))
            .collect::<Result<Vec<_>>>()?
            .output())
    }

    pub fn name_lists(&self, lists: Vec<Vec<Var>>) -> Result<JsValue> {
        Ok(lists
            .into_iter()
            .map(|vars| self.names(vars))
            .collect::<Result<Vec<_>>>()?
            .output())
    }

    pub fn cube(&self, literals: Vec<Literal>) -> Result<JsValue> {
        let names = literals
            .iter()
            .map(|literal| self.manager.name(literal.var))
            .collect::<Result<Vec<_>>>()?;
        Ok(object(names.iter().zip(literals).map(|(name, literal)| {
            (&name[..], literal.value.output())
        })))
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

    pub fn any_held(&self, handle: &Input) -> Result<AnyDiagram> {
        fn of<D: Held + Clone + Into<AnyDiagram>>(
            session: &Session,
            handle: &Input,
        ) -> Option<AnyDiagram> {
            session
                .slots
                .fetch::<D>(handle.handle()?)
                .ok()
                .map(|diagram| D::clone(&diagram).into())
        }
        let kinds = [of::<Bdd>, of::<Zdd>, of::<CubeSet>, of::<Add>];
        kinds
            .into_iter()
            .find_map(|kind| kind(self, handle))
            .ok_or_else(|| handle.wrong("a diagram"))
    }

    pub fn hold_any(&self, diagram: AnyDiagram) -> JsValue {
        match diagram {
            AnyDiagram::Bdd(diagram) => self.hold(diagram),
            AnyDiagram::Zdd(diagram) => self.hold(diagram),
            AnyDiagram::CubeSet(diagram) => self.hold(diagram),
            AnyDiagram::Add(diagram) => self.hold(diagram),
        }
    }

    /// The properties of an object that maps variables to variables.
    pub fn var_pairs(&self, pairs: &Input) -> Result<Vec<(Var, Var)>> {
        self.by_var(pairs, |other| self.var(other))
    }

    /// The properties of an object that maps variables to functions.
    pub fn replacements(&self, functions: &Input) -> Result<Vec<(Var, Bdd)>> {
        self.by_var(functions, |f| self.held(f).map(Rc::unwrap_or_clone))
    }
}
