//! Tables of what JavaScript holds. Each manager has one for its handles; resources, which belong
//! to no manager, share another.

#[cfg(feature = "typescript")]
use super::typescript::Types;
use super::{arguments::Argument, calls::Context, input::Input, output::Output};
use crate::base::{Budget, Code, Error, Result, Slab, heap};
use alloc::{format, rc::Rc};
use core::{
    any::Any,
    cell::{RefCell, RefMut},
};
use wasm_bindgen::prelude::*;

/// Room is looked for once in so many new slots. A handle takes a few dozen bytes, so they fit in
/// the slack that a check leaves.
const SLOTS_PER_CHECK: usize = 256;

/// What a slot can hold.
pub trait Held: Any {
    /// What an error calls it.
    const NOUN: &str;

    /// The class in TypeScript.
    #[cfg(feature = "typescript")]
    const CLASS: &str;
}

/// Implements [`Held`], from lines `Type => "article" "Class",`.
macro_rules! held {
    ($($type:ty => $article:literal $class:literal,)+) => {
        $(impl $crate::wasm::slots::Held for $type {
            const NOUN: &str = concat!($article, " ", $class);

            #[cfg(feature = "typescript")]
            const CLASS: &str = $class;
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
        if self.0.borrow().span() % SLOTS_PER_CHECK == SLOTS_PER_CHECK - 1 {
            heap::check()?;
        }
        Ok(())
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

/// Frees a resource.
#[wasm_bindgen]
pub fn release(id: usize) {
    RESOURCES.with(|slots| slots.release(id));
}

pub fn resource<T: Held>(input: &Input) -> Result<Rc<T>> {
    let fetch = |id| RESOURCES.with(|slots| slots.fetch(id).ok());
    let found = input.resource().and_then(fetch);
    found.ok_or_else(|| input.wrong(T::NOUN))
}

/// A result that stays in the module, as a new resource.
pub struct Kept<T>(pub T);

impl<T: Held> Output for Kept<T> {
    fn output(self, context: &Context) -> Result<JsValue> {
        heap::check()?;
        RESOURCES
            .with(|slots| slots.store(Rc::new(self.0)))
            .output(context)
    }

    #[cfg(feature = "typescript")]
    fn describe(_: &mut Types) -> String {
        format!("Slot<{}>", T::CLASS)
    }
}

/// A resource that calls change.
pub trait Mutable: 'static {
    /// Has the next work run under the limits of a call.
    fn limit(&mut self, budget: &Budget);
}

/// Such a resource as an argument.
pub struct Shared<T>(Rc<RefCell<T>>);

impl<T> Shared<T> {
    pub fn borrow(&self) -> Result<RefMut<'_, T>> {
        unshared(&self.0)
    }
}

impl<T: Mutable> Argument for Shared<T>
where
    RefCell<T>: Held,
{
    fn read(input: &Input, context: &Context) -> Result<Self> {
        let shared = Self(resource(input)?);
        shared.borrow()?.limit(&context.budget);
        Ok(shared)
    }

    #[cfg(feature = "typescript")]
    fn describe(_: &mut Types) -> String {
        RefCell::<T>::CLASS.into()
    }
}

/// A resource that changes, unless a call on it is still running.
pub fn unshared<T>(shared: &RefCell<T>) -> Result<RefMut<'_, T>> {
    let busy = |_| Error::new(Code::Busy, "it cannot be used from inside its own callback");
    shared.try_borrow_mut().map_err(busy)
}
