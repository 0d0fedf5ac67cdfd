//! The types that results can have. Those of a manager's are in `handles`.

use super::calls::Context;
#[cfg(feature = "typescript")]
use super::typescript::Types;
use crate::base::{Error, Result, Warning};
use alloc::{
    string::{String, ToString},
    vec::Vec,
};
use js_sys::Array;
use num_bigint::{BigInt, BigUint};
use wasm_bindgen::JsValue;

/// What a call can give.
pub trait Output {
    /// Converts a value.
    fn output(self, context: &Context) -> Result<JsValue>;

    /// The type in TypeScript.
    #[cfg(feature = "typescript")]
    fn describe(types: &mut Types) -> String;
}

/// Implements [`Output`], from lines `Type: "its TypeScript" = |value, context| conversion;`.
macro_rules! outputs {
    ($($type:ty: $typescript:literal = |$value:pat_param, $context:pat_param| $convert:expr;)+) => {$(
        impl $crate::wasm::output::Output for $type {
            fn output(
                self,
                $context: &$crate::wasm::calls::Context,
            ) -> $crate::base::Result<wasm_bindgen::JsValue> {
                let $value = self;
                Ok($convert)
            }

            #[cfg(feature = "typescript")]
            fn describe(_: &mut $crate::wasm::typescript::Types) -> String {
                $typescript.into()
            }
        }
    )+};
}

/// Implements [`Output`] for types that cross as plain data, and describe themselves.
macro_rules! data_outputs {
    ($($type:ty),+ $(,)?) => {$(
        impl $crate::wasm::output::Output for $type {
            fn output(
                self,
                _: &$crate::wasm::calls::Context,
            ) -> $crate::base::Result<wasm_bindgen::JsValue> {
                Ok($crate::wasm::serialize::data(&self))
            }

            #[cfg(feature = "typescript")]
            fn describe(types: &mut $crate::wasm::typescript::Types) -> String {
                types.result::<Self>()
            }
        }
    )+};
}

pub(super) use {data_outputs, outputs};

outputs! {
    (): "void" = |(), _| JsValue::UNDEFINED;
    bool: "boolean" = |value, _| value.into();
    f64: "number" = |value, _| value.into();
    usize: "number" = |value, _| (value as f64).into();
    String: "string" = |value, _| value.into();
    BigInt: "bigint" = |value, _| JsValue::bigint_from_str(&value.to_string());
    BigUint: "bigint" = |value, _| JsValue::bigint_from_str(&value.to_string());
    Error: "ErrorFields" = |error, _| error.into();
    JsValue: "unknown" = |value, _| value;
}

data_outputs!(Warning);

impl<T: Output> Output for Option<T> {
    fn output(self, context: &Context) -> Result<JsValue> {
        self.map_or(Ok(JsValue::NULL), |value| value.output(context))
    }

    #[cfg(feature = "typescript")]
    fn describe(types: &mut Types) -> String {
        format!("{} | null", T::describe(types))
    }
}

impl<T: Output> Output for Vec<T> {
    fn output(self, context: &Context) -> Result<JsValue> {
        let array = Array::new();
        for item in self {
            array.push(&item.output(context)?);
        }
        Ok(array.into())
    }

    #[cfg(feature = "typescript")]
    fn describe(types: &mut Types) -> String {
        format!("({})[]", T::describe(types))
    }
}

impl<A: Output, B: Output> Output for (A, B) {
    fn output(self, context: &Context) -> Result<JsValue> {
        Ok(Array::of2(&self.0.output(context)?, &self.1.output(context)?).into())
    }

    #[cfg(feature = "typescript")]
    fn describe(types: &mut Types) -> String {
        format!("[{}, {}]", A::describe(types), B::describe(types))
    }
}
