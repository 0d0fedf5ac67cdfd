//! What the options and results of all jobs have in common.

use alloc::{string::String, vec::Vec};

/// Declares results. With their features they are `Serialize`, with names in camel case, and
/// describe themselves in TypeScript. A field's `serde` and `ts` attributes hold only then.
macro_rules! results {
    ($(
        $(#[doc = $doc:literal])+
        pub struct $type:ident {$(
            $(#[doc = $field_doc:literal])+
            $(#[serde $serde:tt])?
            $(#[ts $ts:tt])?
            pub $field:ident: $field_type:ty,
        )+}
    )+) => {$(
        $(#[doc = $doc])+
        #[derive(Clone, Debug)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "camelCase"))]
        #[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
        #[non_exhaustive]
        pub struct $type {$(
            $(#[doc = $field_doc])+
            $(#[cfg_attr(feature = "serde", serde $serde)])?
            $(#[cfg_attr(feature = "typescript", ts $ts)])?
            pub $field: $field_type,
        )+}
    )+};
}

/// Declares options, each with its default and a builder method of its name. The bindings read
/// them from JavaScript, and describe them in TypeScript.
macro_rules! options {
    ($(
        $(#[doc = $doc:literal])+
        pub struct $type:ident {$(
            $(#[doc = $field_doc:literal])+
            $(#[serde $serde:tt])?
            $(#[ts $ts:tt])?
            pub $field:ident: $field_type:ty = $default:expr,
        )+}
    )+) => {$(
        $(#[doc = $doc])+
        #[derive(Clone, Debug)]
        #[cfg_attr(feature = "wasm", derive(serde::Deserialize))]
        #[cfg_attr(feature = "wasm", serde(default, rename_all = "camelCase"))]
        #[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
        #[non_exhaustive]
        pub struct $type {$(
            $(#[doc = $field_doc])+
            $(#[cfg_attr(feature = "wasm", serde $serde)])?
            $(#[cfg_attr(feature = "typescript", ts $ts)])?
            pub $field: $field_type,
        )+}

        impl Default for $type {
            fn default() -> Self {
                Self { $($field: $default,)+ }
            }
        }

        impl $type {$(
            $(#[doc = $field_doc])+
            pub fn $field(mut self, $field: impl Into<$field_type>) -> Self {
                self.$field = $field.into();
                self
            }
        )+}
    )+};
}

pub(super) use options;
pub(crate) use results;

/// Values by name, in their order. It is serialized as a map.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Named<T>(pub Vec<(String, T)>);

impl<T> Named<T> {
    /// The value of a name.
    pub fn get(&self, name: &str) -> Option<&T> {
        let (_, value) = self.0.iter().find(|(key, _)| key == name)?;
        Some(value)
    }

    pub(crate) fn zip(names: &[String], values: Vec<T>) -> Self {
        Self(names.iter().cloned().zip(values).collect())
    }
}
