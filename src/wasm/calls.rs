//! Tables of calls, and their dispatch by name.

use super::{arguments::Argument, input::Input, session::Session};
use crate::base::{Budget, Error, Result};
use crate::dd::Manager;
use alloc::format;
use wasm_bindgen::JsValue;

/// Declares a [`Class`]. A line `name(argument: Type, …) -> Type = expression;` is the call
/// `class.name`: each argument is an [`Argument`], and the result an
/// [`Output`](super::output::Output). A last line `..OTHER` takes in the calls of another table.
macro_rules! calls {
    (
        $(#[$doc:meta])*
        pub const $class:ident = $name:literal, |$context:ident| {
            $($method:ident($($argument:ident: $type:ty),* $(,)?) -> $result:ty = $body:expr;)+
            $(..$other:ident)?
        }
    ) => {
        $(#[$doc])*
        pub const $class: $crate::wasm::calls::Class = $crate::wasm::calls::Class {
            name: $name,
            run: |method, arguments, $context| match method {
                $(stringify!($method) => {
                    $(let $argument: $type = arguments.take($context)?;)*
                    let result: $result = $body;
                    $crate::wasm::output::Output::output(result, $context)
                })+
                _ => $crate::wasm::calls::calls!(@rest method, arguments, $context $(, $other)?),
            },
            #[cfg(feature = "typescript")]
            describe: |types| {
                $(
                    let arguments = [$((
                        stringify!($argument),
                        <$type as $crate::wasm::arguments::Argument>::describe(types),
                    )),*];
                    let result = <$result as $crate::wasm::output::Output>::describe(types);
                    types.add_call($name, stringify!($method), &arguments, &result);
                )+
                $(($other.describe)(types);)?
            },
        };
    };
    (@rest $method:ident, $arguments:ident, $context:ident) => {
        Err($crate::wasm::calls::unknown($method))
    };
    (@rest $method:ident, $arguments:ident, $context:ident, $other:ident) => {
        ($other.run)($method, $arguments, $context)
    };
}

pub(super) use calls;

/// The calls whose names begin alike.
pub struct Class {
    pub name: &'static str,
    pub run: fn(&str, &mut Arguments, &Context) -> Result<JsValue>,
    #[cfg(feature = "typescript")]
    pub describe: fn(&mut super::typescript::Types),
}

/// What a call runs in.
pub struct Context<'a> {
    session: Option<&'a Session>,
    pub budget: Budget,
}

impl<'a> Context<'a> {
    pub fn new(session: Option<&'a Session>, budget: Budget) -> Self {
        Self { session, budget }
    }

    pub fn session(&self) -> Result<&'a Session> {
        self.session
            .ok_or_else(|| Error::internal("this call needs a manager"))
    }

    pub fn manager(&self) -> Result<&'a Manager> {
        Ok(&self.session()?.manager)
    }
}

/// The arguments of a call that are still to be read.
pub struct Arguments<'a> {
    list: Input<'a>,
    taken: u32,
}

impl<'a> Arguments<'a> {
    pub fn new(list: Input<'a>) -> Self {
        Self { list, taken: 0 }
    }

    #[inline(never)] // One copy for each type, and not for each call.
    pub fn take<T: Argument>(&mut self, context: &Context) -> Result<T> {
        self.taken += 1;
        T::read(&self.list.at(self.taken - 1), context)
    }
}

/// Runs the call `class.method`. An error about an argument names the method.
pub fn dispatch(
    classes: &[Class],
    name: &str,
    arguments: JsValue,
    context: &Context,
) -> Result<JsValue> {
    let (class, method) = name.split_once('.').ok_or_else(|| unknown(name))?;
    let class = classes.iter().find(|known| known.name == class);
    let arguments = &mut Arguments::new(Input::new(arguments, method));
    (class.ok_or_else(|| unknown(name))?.run)(method, arguments, context)
}

pub fn unknown(name: &str) -> Error {
    Error::internal(format!("there is no call `{name}`"))
}
