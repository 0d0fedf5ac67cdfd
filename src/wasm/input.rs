//! JavaScript values, checked on their way in.

use crate::base::{Error, Result, decode, heap, needs_whole_module};
use alloc::{format, string::String, vec::Vec};
use core::str::FromStr;
use js_sys::{Array, ArrayBuffer, JsString, Object, Reflect, Symbol, Uint8Array};
use num_bigint::{BigInt, BigUint};
use wasm_bindgen::{JsCast, JsValue};

std::thread_local! {
    // A handle or a resource arrives as an object with its slot under one of these keys. No value of
    // a user's has them, since `js/base/arguments.ts` copies only the keys that are strings.
    static HANDLE: Symbol = Symbol::for_("cofactor.handle");
    static RESOURCE: Symbol = Symbol::for_("cofactor.resource");
}

/// What an item of a list or an object may take once it is converted.
const BYTES_PER_ITEM: usize = 64;

/// A value, and what to call it in an error.
#[derive(Clone)]
pub struct Input<'a> {
    pub value: JsValue,
    label: &'a str,
}

impl<'a> Input<'a> {
    pub fn new(value: JsValue, label: &'a str) -> Self {
        Self { value, label }
    }

    pub fn wrong(&self, wanted: &str) -> Error {
        needs_whole_module();
        let found = match self.value.js_typeof().as_string() {
            _ if self.value.is_null() => "null".into(),
            _ if Array::is_array(&self.value) => "an array".into(),
            _ if self.is_slot() => "a handle of another kind".into(),
            Some(kind) if kind == "number" => {
                crate::base::number(self.value.as_f64().unwrap_or(f64::NAN))
            }
            Some(kind) if kind == "undefined" => "nothing".into(),
            Some(kind) if kind == "object" => "an object".into(),
            kind => format!("a {}", kind.unwrap_or_default()),
        };
        Error::argument(format!("`{}` needs {wanted}, but got {found}", self.label))
    }

    /// The slot that a manager's handle stands for.
    pub fn handle(&self) -> Option<usize> {
        HANDLE.with(|key| self.slot(key))
    }

    /// The slot that a resource stands for.
    pub fn resource(&self) -> Option<usize> {
        RESOURCE.with(|key| self.slot(key))
    }

    fn is_slot(&self) -> bool {
        self.handle().is_some() || self.resource().is_some()
    }

    fn slot(&self, key: &Symbol) -> Option<usize> {
        if !self.value.is_object() {
            return None;
        }
        let slot = Reflect::get(&self.value, key).ok()?.as_f64()?;
        Some(slot as usize)
    }

    /// `None` for `undefined` and `null`.
    pub fn given(self) -> Option<Self> {
        (!self.value.is_null_or_undefined()).then_some(self)
    }

    /// Converts a value that may be left out.
    pub fn optional<T>(self, convert: impl FnOnce(&Self) -> Result<T>) -> Result<Option<T>> {
        self.given().as_ref().map(convert).transpose()
    }

    /// An element of an array.
    pub fn at(&self, index: u32) -> Self {
        Self::new(self.value.unchecked_ref::<Array>().get(index), self.label)
    }

    /// A property of an object, or of one that was left out.
    pub fn get<'k>(&self, key: &'k str) -> Input<'k> {
        let value = if self.value.is_object() {
            Reflect::get(&self.value, &key.into()).ok()
        } else {
            None
        };
        Input::new(value.unwrap_or_default(), key)
    }

    pub fn entries(&self) -> Result<Vec<(String, Self)>> {
        let object = Some(self.value.unchecked_ref::<Object>()).filter(|object| {
            object.is_object()
                && !Array::is_array(object)
                && !ArrayBuffer::is_view(object)
                && !self.is_slot()
        });
        let pairs = Object::entries(object.ok_or_else(|| self.wrong("an object"))?);
        heap::make_sure_of((pairs.length() as usize).saturating_mul(BYTES_PER_ITEM))?;
        pairs
            .iter()
            .map(|pair| Self::new(pair, self.label))
            .map(|pair| Ok((pair.at(0).string()?, pair.at(1))))
            .collect()
    }

    pub fn items(&self) -> Result<Vec<Self>> {
        let array = self
            .value
            .dyn_ref::<Array>()
            .ok_or_else(|| self.wrong("an array"))?;
        heap::make_sure_of((array.length() as usize).saturating_mul(BYTES_PER_ITEM))?;
        Ok(array
            .iter()
            .map(|value| Self::new(value, self.label))
            .collect())
    }

    pub fn list<T>(&self, convert: impl FnMut(&Self) -> Result<T>) -> Result<Vec<T>> {
        self.items()?.iter().map(convert).collect()
    }

    pub fn string(&self) -> Result<String> {
        heap::admit(
            self.value
                .dyn_ref::<JsString>()
                .ok_or_else(|| self.wrong("a string"))?
                .length() as usize,
        )?;
        Ok(self.value.as_string().unwrap_or_default())
    }

    pub fn strings(&self) -> Result<Vec<String>> {
        self.list(Self::string)
    }

    /// A string, or a file's bytes.
    pub fn text(&self) -> Result<String> {
        if self.value.is_string() {
            self.string()
        } else {
            Ok(decode(&self.bytes()?).into())
        }
    }

    /// A file's bytes, or a string's in UTF-8.
    pub fn bytes(&self) -> Result<Vec<u8>> {
        match self.value.dyn_ref::<Uint8Array>() {
            Some(bytes) => heap::admit(bytes.length() as usize).map(|()| bytes.to_vec()),
            None if self.value.is_string() => self.string().map(String::into_bytes),
            None => Err(self.wrong("a string or bytes")),
        }
    }

    pub fn keyword<K: FromStr<Err = Error>>(&self) -> Result<K> {
        self.string()?.parse()
    }

    /// `true` or `false`, or 1 or 0.
    pub fn boolean(&self) -> Result<bool> {
        let digit = || {
            self.value
                .as_f64()
                .filter(|&value| value == 0.0 || value == 1.0)
                .map(|value| value == 1.0)
        };
        self.value
            .as_bool()
            .or_else(digit)
            .ok_or_else(|| self.wrong("true or false"))
    }

    pub fn number(&self) -> Result<f64> {
        self.value.as_f64().ok_or_else(|| self.wrong("a number"))
    }

    /// A whole number from 0 on. `Infinity` is the largest there is.
    pub fn whole(&self) -> Result<u64> {
        let whole = self
            .value
            .as_f64()
            .filter(|&value| value >= 0.0 && libm::floor(value) == value);
        whole
            .map(|value| value as u64)
            .ok_or_else(|| self.wrong("a whole number that is not negative"))
    }

    /// A bigint, or a number that is whole.
    pub fn integer(&self) -> Result<BigInt> {
        needs_whole_module();
        let is_whole = self.value.is_bigint()
            || self
                .value
                .as_f64()
                .is_some_and(|value| libm::floor(value) == value);
        let digits = js_sys::BigInt::new(&self.value)
            .ok()
            .filter(|_| is_whole)
            .and_then(|value| value.to_string(10).ok());
        digits
            .and_then(|digits| String::from(digits).parse().ok())
            .ok_or_else(|| self.wrong("an integer"))
    }

    pub fn natural(&self) -> Result<BigUint> {
        let value = self
            .value
            .as_bool()
            .map_or_else(|| self.integer(), |value| Ok(u8::from(value).into()))?;
        value.to_biguint().ok_or_else(|| {
            Error::argument(format!(
                "`{}` needs a value that is not negative",
                self.label
            ))
        })
    }

    pub fn count(&self) -> Result<usize> {
        self.whole()
            .map(|value| usize::try_from(value).unwrap_or(usize::MAX))
    }
}
