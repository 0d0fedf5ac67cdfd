//! The types that arguments can have. Those of a manager's are in `handles`.

#[cfg(feature = "typescript")]
use super::typescript::Types;
use super::{calls::Context, input::Input};
use crate::base::Result;
use crate::jobs::{Named, Vectors};
use alloc::{string::String, vec::Vec};
use js_sys::Array;
use num_bigint::{BigInt, BigUint};

/// What a call can take.
pub trait Argument: Sized {
    /// Checks and converts a value.
    fn read(input: &Input, context: &Context) -> Result<Self>;

    /// The type in TypeScript.
    #[cfg(feature = "typescript")]
    fn describe(types: &mut Types) -> String;
}

/// Implements [`Argument`], from lines `Type: "its TypeScript" = |input, context| conversion;`.
macro_rules! arguments {
    ($($type:ty: $typescript:literal = |$input:ident, $context:pat_param| $read:expr;)+) => {$(
        impl $crate::wasm::arguments::Argument for $type {
            fn read(
                $input: &$crate::wasm::input::Input,
                $context: &$crate::wasm::calls::Context,
            ) -> $crate::base::Result<Self> {
                $read
            }

            #[cfg(feature = "typescript")]
            fn describe(_: &mut $crate::wasm::typescript::Types) -> String {
                $typescript.into()
            }
        }
    )+};
}

/// Implements [`Argument`] for keywords, which describe themselves.
macro_rules! keyword_arguments {
    ($($type:ty),+ $(,)?) => {$(
        impl $crate::wasm::arguments::Argument for $type {
            fn read(
                input: &$crate::wasm::input::Input,
                _: &$crate::wasm::calls::Context,
            ) -> $crate::base::Result<Self> {
                input.keyword()
            }

            #[cfg(feature = "typescript")]
            fn describe(types: &mut $crate::wasm::typescript::Types) -> String {
                types.options::<Self>()
            }
        }
    )+};
}

pub(super) use {arguments, keyword_arguments};

/// A string, or a file's bytes as text.
pub struct Text(pub String);

/// A file's bytes, or a string's in UTF-8.
pub struct Bytes(pub Vec<u8>);

/// An integer that JavaScript's numbers hold exactly.
pub struct SafeInteger(pub i64);

arguments! {
    bool: "boolean | 0 | 1" = |input, _| input.boolean();
    f64: "number" = |input, _| input.number();
    u64: "number" = |input, _| input.whole();
    usize: "number" = |input, _| input.count();
    i32: "number" = |input, _| {
        Self::try_from(input.integer()?).map_err(|_| input.wrong("an integer of 32 bits"))
    };
    SafeInteger: "number" = |input, _| match i64::try_from(input.integer()?) {
        Ok(value) if value.unsigned_abs() < 1 << 53 => Ok(Self(value)),
        _ => Err(input.wrong("a safe integer")),
    };
    BigInt: "bigint | number" = |input, _| input.integer();
    BigUint: "bigint | number | boolean" = |input, _| input.natural();
    String: "string" = |input, _| input.string();
    Text: "Input" = |input, _| input.text().map(Self);
    Bytes: "Input" = |input, _| input.bytes().map(Self);
    Vectors: "readonly string[] | Input" = |input, _| {
        if Array::is_array(&input.value) {
            input.strings().map(Self::List)
        } else {
            input.text().map(Self::File)
        }
    };
}

impl<T: Argument> Argument for Option<T> {
    fn read(input: &Input, context: &Context) -> Result<Self> {
        input.clone().optional(|input| T::read(input, context))
    }

    #[cfg(feature = "typescript")]
    fn describe(types: &mut Types) -> String {
        format!("{} | null | undefined", T::describe(types))
    }
}

impl<T: Argument> Argument for Vec<T> {
    fn read(input: &Input, context: &Context) -> Result<Self> {
        input.list(|item| T::read(item, context))
    }

    #[cfg(feature = "typescript")]
    fn describe(types: &mut Types) -> String {
        format!("Iterable<{}>", T::describe(types))
    }
}

impl<A: Argument, B: Argument> Argument for (A, B) {
    fn read(input: &Input, context: &Context) -> Result<Self> {
        let [first, second] = &input.items()?[..] else {
            return Err(input.wrong("a pair"));
        };
        Ok((A::read(first, context)?, B::read(second, context)?))
    }

    #[cfg(feature = "typescript")]
    fn describe(types: &mut Types) -> String {
        format!("readonly [{}, {}]", A::describe(types), B::describe(types))
    }
}

impl<T: Argument> Argument for Named<T> {
    fn read(input: &Input, context: &Context) -> Result<Self> {
        let entries = input.entries()?.into_iter();
        let read = entries.map(|(name, value)| Ok((name, T::read(&value, context)?)));
        read.collect::<Result<_>>().map(Self)
    }

    #[cfg(feature = "typescript")]
    fn describe(types: &mut Types) -> String {
        format!("Readonly<Record<string, {}>>", T::describe(types))
    }
}
