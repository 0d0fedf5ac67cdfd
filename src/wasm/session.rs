//! A manager, and the table of what JavaScript holds of it.

use super::{
    add, bdd,
    calls::{self, Class, Context},
    families,
    handles::{self, any_diagram},
    input::Input,
    manager,
    output::Output,
    slots::{Held, Slots},
    words,
};
use crate::base::{Code, Result, heap};
use crate::dd::{Bdd, Manager};
use alloc::rc::Rc;
use wasm_bindgen::prelude::*;

/// The calls on a manager and on what it holds.
pub const CLASSES: &[Class] = &[
    bdd::BDD,
    manager::MANAGER,
    handles::DIAGRAM,
    handles::LAZY,
    families::FAMILY,
    families::ZDD,
    families::CUBE_SET,
    add::ADD,
    words::WORD,
    words::DOMAIN,
];

/// The Rust side of a JavaScript `Manager`.
#[cfg_attr(not(any(lite, starter)), wasm_bindgen)]
#[derive(Default)]
pub struct Session {
    pub(super) manager: Manager,
    slots: Slots,
}

#[cfg(not(any(lite, starter)))]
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
        self.confined(|context| {
            if name != "manager.collect" {
                self.slots.check_room()?;
            }
            let outcome = calls::dispatch(CLASSES, name, arguments, context);
            // Only now has the operation let go of all its diagrams.
            if matches!(&outcome, Err(error) if error.code() == Code::MemoryLimit) {
                self.manager.collect()?;
            }
            outcome
        })
    }

    fn confined(&self, call: impl FnOnce(&Context) -> Result<JsValue>) -> Result<JsValue, JsValue> {
        let context = Context::new(Some(self), self.manager.budget());
        let limit = context.budget.memory_limit();
        Ok(heap::confined(limit, || call(&context))?)
    }

    /// The connectives, which are called too often to go through `call`.
    pub fn connect(&self, connective: u8, f: usize, g: usize, h: usize) -> Result<usize, JsValue> {
        // They allocate only in the store, which keeps its limit by itself.
        heap::confined(usize::MAX, || self.connected(connective, f, g, h))
    }

    fn connected(&self, connective: u8, f: usize, g: usize, h: usize) -> Result<usize, JsValue> {
        self.slots.check_room()?;
        let f = self.slots.fetch::<Bdd>(f)?;
        let g = self.slots.fetch::<Bdd>(g)?;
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
        let diagram = any_diagram(source, &Input::new(handle, "transfer"))?;
        self.confined(|context| diagram.transfer(&self.manager)?.output(context))
    }

    /// Frees what a handle holds.
    pub fn release(&self, id: usize) {
        self.slots.release(id);
    }
}

impl Session {
    /// A new handle.
    pub fn hold<T: Held>(&self, value: T) -> JsValue {
        (self.slots.store(Rc::new(value)) as f64).into()
    }

    /// What a handle holds, if that is a `T`.
    pub fn find<T: Held>(&self, handle: &Input) -> Option<Rc<T>> {
        self.slots.fetch(handle.handle()?).ok()
    }

    pub fn held<T: Held>(&self, handle: &Input) -> Result<Rc<T>> {
        self.find(handle).ok_or_else(|| handle.wrong(T::NOUN))
    }
}
