//! Objects of options as arguments, and the request that a job makes of its input and its options.

#[cfg(feature = "typescript")]
use super::typescript::Types;
use super::{
    arguments::{Argument, arguments},
    calls::Context,
    deserialize::OptionReader,
    input::Input,
    serialize::data,
    slots::resource,
    trees,
};
use crate::base::{Budget, Result, needs_whole_module};
use crate::expr;
use crate::jobs::{IS_LITE, Request, Source};
use crate::netlist::Netlist;
use alloc::rc::Rc;
use core::time::Duration;
use js_sys::Function;
use wasm_bindgen::{JsCast, JsValue};

/// `js/base/limits.ts` makes and checks this object.
pub fn budget(limits: &Input) -> Result<Budget> {
    let mut budget = Budget::default();
    if let Some(nodes) = limits.get("nodeLimit").optional(Input::count)? {
        budget = budget.nodes(nodes);
    }
    if let Some(megabytes) = limits.get("memoryLimit").optional(Input::number)? {
        budget = budget.memory((megabytes * f64::from(1 << 20)) as usize);
    }
    if let Ok(elapsed) = limits.get("elapsed").value.dyn_into::<Function>() {
        let limit = duration(limits.get("timeLimit").number()?);
        budget = budget.time_limit_on(limit, move || {
            let seconds = elapsed.call0(&JsValue::NULL).ok();
            duration(seconds.and_then(|seconds| seconds.as_f64()).unwrap_or(0.0))
        });
    }
    if let Ok(callback) = limits.get("keepGoing").value.dyn_into::<Function>() {
        budget = budget.keep_going(move |progress| {
            let answer = callback.call1(&JsValue::NULL, &data(&progress));
            answer.is_ok_and(|goes_on| goes_on.is_truthy())
        });
    }
    Ok(budget)
}

fn duration(seconds: f64) -> Duration {
    Duration::from_nanos((seconds * 1e9 + 0.5) as u64)
}

/// Some of the options in an object.
pub trait Part: Sized {
    fn take(reader: &mut OptionReader, context: &Context) -> Result<Self>;

    /// The type in TypeScript.
    #[cfg(feature = "typescript")]
    fn describe(types: &mut Types) -> String;
}

/// Implements [`Part`] for structs that derive `Deserialize`.
macro_rules! parts {
    ($($type:ty),+ $(,)?) => {$(
        impl $crate::wasm::options::Part for $type {
            fn take(
                reader: &mut $crate::wasm::deserialize::OptionReader,
                _: &$crate::wasm::calls::Context,
            ) -> $crate::base::Result<Self> {
                reader.fields()
            }

            #[cfg(feature = "typescript")]
            fn describe(types: &mut $crate::wasm::typescript::Types) -> String {
                types.options::<Self>()
            }
        }
    )+};
}

/// Implements [`Part`], from lines `Type: "its TypeScript" = |reader, context| conversion;`.
macro_rules! special_parts {
    ($($type:ty: $typescript:literal = |$reader:pat_param, $context:pat_param| $take:expr;)+) => {$(
        impl $crate::wasm::options::Part for $type {
            fn take(
                $reader: &mut $crate::wasm::deserialize::OptionReader,
                $context: &$crate::wasm::calls::Context,
            ) -> $crate::base::Result<Self> {
                $take
            }

            #[cfg(feature = "typescript")]
            fn describe(_: &mut $crate::wasm::typescript::Types) -> String {
                $typescript.into()
            }
        }
    )+};
}

/// Declares structs of options that only the bindings have, each field with the default of its type.
macro_rules! binding_options {
    ($($item:item)+) => {$(
        #[derive(Default, serde::Deserialize)]
        #[serde(default, rename_all = "camelCase")]
        #[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
        $item
    )+};
}

pub(super) use {binding_options, parts, special_parts};

impl<A: Part, B: Part> Part for (A, B) {
    fn take(reader: &mut OptionReader, context: &Context) -> Result<Self> {
        Ok((A::take(reader, context)?, B::take(reader, context)?))
    }

    #[cfg(feature = "typescript")]
    fn describe(types: &mut Types) -> String {
        format!("{} & {}", A::describe(types), B::describe(types))
    }
}

/// An object of options, which may be left out.
pub struct Options<T>(pub T);

impl<T: Part> Argument for Options<T> {
    fn read(input: &Input, context: &Context) -> Result<Self> {
        OptionReader::read(input, |reader| T::take(reader, context)).map(Self)
    }

    #[cfg(feature = "typescript")]
    fn describe(types: &mut Types) -> String {
        format!("({}) | undefined", T::describe(types))
    }
}

binding_options! {
    /// For a result that holds formulas.
    pub struct TreeOption {
        /// Also give the result as a `tree`.
        pub tree: Option<bool>,
    }
}

parts!(expr::ReadOptions, TreeOption);

/// A function of the host's. `js/base/files.ts` has made sure that `files` does not throw.
pub struct Callback(pub Function);

arguments! {
    Callback: "(...values: never[]) => unknown" = |input, _| {
        let function = input.value.clone().dyn_into();
        function.map(Self).map_err(|_| input.wrong("a function"))
    };
    Source: "Source" = |input, _| {
        if trees::is_tree(input) {
            return trees::flattened(input).map(Self::of_tree);
        }
        if !IS_LITE && input.resource().is_some() {
needs_whole_module();
            return Ok(Rc::unwrap_or_clone(resource::<Netlist>(input)?).into());
        }
        if input.value.is_string() {
            input.string().map(Self::from)
        } else {
            input.bytes().map(Self::from)
        }
    };
}

/// A request that still lacks its source, with the options that any file can have.
pub struct OnFile(pub Request);

/// The same with the options for reading a function.
pub struct OnFunction(pub Request);

/// The same with the option `tree` as well.
pub struct WithTree(pub Request);

special_parts! {
    (): "object" = |_, _| Ok(());
    OnFile: "FileOptions" = |reader, context| {
        let mut request = Request::new("").budget(&context.budget);
        request.as_circuit.file = reader.field("file", context)?;
        if let Some(Callback(files)) = reader.field("files", context)? {
            request = request.resolver(move |path| {
                let content = files.call1(&JsValue::NULL, &path.into()).ok()?;
                Input::new(content, "files").bytes().ok()
            });
        }
        request.as_circuit.model = reader.field("model", context)?;
        Ok(Self(request))
    };
    OnFunction: "ParseOptions & FileOptions" = |reader, context| {
        let as_function: expr::ReadOptions = reader.fields()?;
        let OnFile(request) = OnFile::take(reader, context)?;
        Ok(Self(Request { as_function, ..request }.budget(&context.budget)))
    };
    WithTree: "ParseOptions & FileOptions & TreeOption" = |reader, context| {
        let wants_tree = reader.fields::<TreeOption>()?.tree;
        let OnFunction(request) = OnFunction::take(reader, context)?;
        Ok(Self(Request { wants_tree, ..request }))
    };
}

/// The options that make a request of a source.
pub trait Reading: Part {
    fn request(self, source: Source) -> Request;
}

macro_rules! readings {
    ($($type:ty),+) => {$(
        impl Reading for $type {
            fn request(self, source: Source) -> Request {
                Request { source, ..self.0 }
            }
        }
    )+};
}

readings!(OnFile, OnFunction, WithTree);

/// The one object of options of a job: `R` for the reading of its input, and `O` for the work.
pub type JobOptions<R, O = ()> = Options<(R, O)>;

impl<R: Reading, O> JobOptions<R, O> {
    pub fn split(self, source: Source) -> (Request, O) {
        let (reading, options) = self.0;
        (reading.request(source), options)
    }

    pub fn run<T>(self, source: Source, job: impl FnOnce(&Request, &O) -> Result<T>) -> Result<T> {
        let (request, options) = self.split(source);
        job(&request, &options)
    }
}

impl<R: Reading> JobOptions<R> {
    pub fn request(self, source: Source) -> Request {
        self.split(source).0
    }
}
