//! Results as plain JavaScript data.
//!
//! The common serializers cannot make a `bigint` of any size, and lose a variable that is named
//! `__proto__`. This one has just the forms that our results take.

use crate::jobs::serialize::BIG_INTEGER;
use core::{cell::RefCell, fmt::Error as Unfit};
use hashbrown::HashMap;
use js_sys::{Array, Object};
use serde::ser::{self, Impossible, Serialize};
use wasm_bindgen::prelude::*;

type Converted<T = JsValue> = Result<T, Unfit>;

/// A result as plain data.
#[inline(never)] // One copy for each type, and not for each field.
pub fn data<T: Serialize + ?Sized>(value: &T) -> JsValue {
    value.serialize(ToJs).expect("a result has a plain form")
}

/// A plain object. Any name is safe as a key.
pub fn object<'a>(entries: impl IntoIterator<Item = (&'a str, JsValue)>) -> JsValue {
    let pairs = Entries(Array::new());
    for (key, value) in entries {
        pairs.0.push(&Array::of2(&key.into(), &value));
    }
    pairs.into_object()
}

#[wasm_bindgen]
extern "C" {
    /// An object whose keys are ours.
    type Fields;

    #[wasm_bindgen(method, indexing_setter)]
    fn set(this: &Fields, key: &JsValue, value: JsValue);
}

std::thread_local! {
    /// The names of fields by their addresses. Decoding a name anew costs more than the rest of
    /// setting a field.
    static KEYS: RefCell<HashMap<*const str, JsValue>> = RefCell::default();
}

impl Fields {
    fn put(&self, key: &'static str, value: JsValue) {
        KEYS.with_borrow_mut(|keys| self.set(keys.entry(key).or_insert_with(|| key.into()), value));
    }
}

impl ser::SerializeStruct for Fields {
    type Ok = JsValue;
    type Error = Unfit;

    fn serialize_field<T: Serialize + ?Sized>(
        &mut self,
        key: &'static str,
        value: &T,
    ) -> Converted<()> {
        self.put(key, data(value));
        Ok(())
    }

    fn end(self) -> Converted {
        Ok(self.into())
    }
}

struct Items(Array);

impl ser::SerializeSeq for Items {
    type Ok = JsValue;
    type Error = Unfit;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, item: &T) -> Converted<()> {
        self.0.push(&data(item));
        Ok(())
    }

    fn end(self) -> Converted {
        Ok(self.0.into())
    }
}

impl ser::SerializeTuple for Items {
    type Ok = JsValue;
    type Error = Unfit;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, item: &T) -> Converted<()> {
        ser::SerializeSeq::serialize_element(self, item)
    }

    fn end(self) -> Converted {
        ser::SerializeSeq::end(self)
    }
}

/// The pairs of an object whose keys may be a user's.
struct Entries(Array);

impl Entries {
    fn put(&self, key: JsValue, value: JsValue) {
        self.0.push(&Array::of2(&key, &value));
    }

    fn into_object(self) -> JsValue {
        Object::from_entries(&self.0).map_or(JsValue::UNDEFINED, JsValue::from)
    }
}

impl ser::SerializeMap for Entries {
    type Ok = JsValue;
    type Error = Unfit;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, _: &T) -> Converted<()> {
        Err(Unfit)
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, _: &T) -> Converted<()> {
        Err(Unfit)
    }

    fn serialize_entry<K, V>(&mut self, key: &K, value: &V) -> Converted<()>
    where
        K: Serialize + ?Sized,
        V: Serialize + ?Sized,
    {
        self.put(data(key), data(value));
        Ok(())
    }

    fn end(self) -> Converted {
        Ok(self.into_object())
    }
}

struct ToJs;

macro_rules! numbers {
    ($($method:ident($type:ty))+) => {$(
        fn $method(self, value: $type) -> Converted {
            Ok((value as f64).into())
        }
    )+};
}

/// The forms that no result has.
macro_rules! unfit {
    ($($method:ident$(<$value:ident>)?($($type:ty),*) -> $result:ty;)+) => {$(
        fn $method$(<$value: Serialize + ?Sized>)?(self, $(_: $type),*) -> Converted<$result> {
            Err(Unfit)
        }
    )+};
}

type Never = Impossible<JsValue, Unfit>;

impl ser::Serializer for ToJs {
    type Ok = JsValue;
    type Error = Unfit;
    type SerializeSeq = Items;
    type SerializeTuple = Items;
    type SerializeMap = Entries;
    type SerializeStruct = Fields;
    type SerializeTupleStruct = Never;
    type SerializeTupleVariant = Never;
    type SerializeStructVariant = Never;

    numbers! {
        serialize_i8(i8) serialize_i16(i16) serialize_i32(i32) serialize_i64(i64)
        serialize_u8(u8) serialize_u16(u16) serialize_u32(u32) serialize_u64(u64)
        serialize_f32(f32) serialize_f64(f64)
    }

    unfit! {
        serialize_bytes(&[u8]) -> JsValue;
        serialize_unit() -> JsValue;
        serialize_unit_struct(&'static str) -> JsValue;
        serialize_unit_variant(&'static str, u32, &'static str) -> JsValue;
        serialize_newtype_variant<T>(&'static str, u32, &'static str, &T) -> JsValue;
        serialize_tuple_struct(&'static str, usize) -> Never;
        serialize_tuple_variant(&'static str, u32, &'static str, usize) -> Never;
        serialize_struct_variant(&'static str, u32, &'static str, usize) -> Never;
    }

    fn serialize_bool(self, value: bool) -> Converted {
        Ok(value.into())
    }

    fn serialize_char(self, value: char) -> Converted {
        self.serialize_str(value.encode_utf8(&mut [0; 4]))
    }

    fn serialize_str(self, text: &str) -> Converted {
        Ok(text.into())
    }

    fn serialize_none(self) -> Converted {
        Ok(JsValue::NULL)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Converted {
        Ok(data(value))
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        name: &'static str,
        value: &T,
    ) -> Converted {
        let inner = data(value);
        if name != BIG_INTEGER {
            return Ok(inner);
        }
        js_sys::BigInt::new(&inner)
            .map(JsValue::from)
            .map_err(|_| Unfit)
    }

    fn serialize_seq(self, _: Option<usize>) -> Converted<Items> {
        Ok(Items(Array::new()))
    }

    fn serialize_tuple(self, _: usize) -> Converted<Items> {
        Ok(Items(Array::new()))
    }

    fn serialize_map(self, _: Option<usize>) -> Converted<Entries> {
        Ok(Entries(Array::new()))
    }

    fn serialize_struct(self, _: &'static str, _: usize) -> Converted<Fields> {
        Ok(Object::new().unchecked_into())
    }
}
