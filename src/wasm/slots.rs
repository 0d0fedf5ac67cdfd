//! Tables of what JavaScript holds. Each manager has one for its handles; resources, which belong
//! to no manager, share another.

use super::{input::Input, output::Output};
use crate::base::{Code, Error, Result, Slab, heap};
use alloc::{format, rc::Rc};
use core::{
    any::Any,
    cell::{RefCell, RefMut},
};
use wasm_bindgen::prelude::*;

/// What a slot can hold.
pub trait Held: Any {
    const NOUN: &str;
}

macro_rules! held {
    ($($type:ty => $noun:literal,)+) => {
        $(impl $crate::wasm::slots::Held for $type {
            const NOUN: &str = $noun;
        })+
    };
}

pub(super) use held;

#[derive(Default)]
pub struct Slots(RefCell<Slab<Rc<dyn Any>>>);

impl Slots {
    /// Fails if the handles keep growing in number while memory is short. Calls work again once
    /// some are freed.
    pub fn check_room(&self) -> Result<()> {
        if self.0.borrow().span() % 256 == 255 {
            heap::check()
        } else {
            Ok(())
        }
    }

    pub fn store(&self, value: Rc<dyn Any>) -> usize {
        self.0.borrow_mut().insert(value)
    }

    pub fn fetch<T: Held>(&self, id: usize) -> Result<Rc<T>> {
        let held = self.0.borrow().get(id).cloned();
        held.and_then(|held| held.downcast().ok())
            .ok_or_else(|| Error::argument(format!("this call needs {}", T::NOUN)))
    }

    pub fn release(&self, id: usize) {
        self.0.borrow_mut().remove(id);
    }
}

std::thread_local! {
    pub static RESOURCES: Slots = Slots::default();
}

/// A new resource, as its number.
pub fn keep(value: impl Held) -> JsValue {
    RESOURCES.with(|slots| slots.store(Rc::new(value))).output()
}

pub fn resource<T: Held>(handle: &Input) -> Result<Rc<T>> {
    handle
        .resource()
        .and_then(|id| RESOURCES.with(|slots| slots.fetch(id).ok()))
        .ok_or_else(|| handle.wrong(T::NOUN))
}

/// A resource that changes, unless a call on it is still running.
pub fn unshared<T>(shared: &RefCell<T>) -> Result<RefMut<'_, T>> {
    shared
        .try_borrow_mut()
        .map_err(|_| Error::new(Code::Busy, "it cannot be used from inside its own callback"))
}

/// Frees a resource.
#[wasm_bindgen]
pub fn release(id: usize) {
    RESOURCES.with(|slots| slots.release(id));
}
