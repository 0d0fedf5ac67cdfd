//! Results as JavaScript values.

use alloc::{
    string::{String, ToString},
    vec::Vec,
};
use js_sys::{Array, Object};
use num_bigint::{BigInt, BigUint};
use serde::Serialize;
use wasm_bindgen::{JsCast, JsValue};

pub trait Output {
    fn output(self) -> JsValue;
}

macro_rules! outputs {
    ($($type:ty => |$value:pat_param| $convert:expr,)+) => {
        $(impl Output for $type {
            fn output(self) -> JsValue {
                let $value = self;
                $convert
            }
        })+
    };
}

outputs! {
    JsValue => |value| value,
    () => |()| JsValue::UNDEFINED,
    bool => |value| value.into(),
    f64 => |value| value.into(),
    usize => |value| (value as f64).into(),
    &str => |value| value.into(),
    String => |value| value.into(),
    BigInt => |value| JsValue::bigint_from_str(&value.to_string()),
    BigUint => |value| JsValue::bigint_from_str(&value.to_string()),
}

impl<T: Output> Output for Option<T> {
    fn output(self) -> JsValue {
        self.map_or(JsValue::NULL, T::output)
    }
}

impl<T: Output> Output for Vec<T> {
    fn output(self) -> JsValue {
        self.into_iter().map(T::output).collect::<Array>().into()
    }
}

/// A plain object. Any name is safe as a key, `__proto__` too.
pub fn object<'a>(entries: impl IntoIterator<Item = (&'a str, JsValue)>) -> JsValue {
    let pairs: Array = entries
        .into_iter()
        .map(|(key, value)| Array::of2(&key.into(), &value))
        .collect();
    Object::from_entries(&pairs).map_or(JsValue::UNDEFINED, JsValue::from)
}

/// The first object, with the properties of the second added.
pub fn merged(first: JsValue, second: JsValue) -> JsValue {
    Object::assign(
        first.unchecked_ref::<Object>(),
        second.unchecked_ref::<Object>(),
    )
    .into()
}

/// A result's fields, as plain data.
pub fn data(value: &impl Serialize) -> JsValue {
    value
        .serialize(&serde_wasm_bindgen::Serializer::new().serialize_missing_as_null(true))
        .unwrap_or_default()
}
