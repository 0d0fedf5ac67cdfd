//! The calls and their types as TypeScript, which `scripts/types.js` makes into `js/generated`.

use super::session;
use crate::base::{Code, Progress};
use crate::dd::{Dyadic, Reordering};
use crate::draw::KarnaughOptions;
use crate::expr::{Gate, Notation};
use crate::jobs::BddOptions;
use crate::netlist::GateKind;
use crate::system::HighDensity;
use std::{
    any::{TypeId, type_name},
    collections::{BTreeMap, BTreeSet},
};
use ts_rs::{Config, TS, TypeVisitor};

/// What has been described so far.
pub struct Types {
    config: Config,
    /// By name.
    declarations: BTreeMap<String, (TypeId, String)>,
    /// The names of those that are given as options, where every field may be left out.
    options: BTreeSet<String>,
    is_in_options: bool,
    calls: String,
}

/// A type for each struct and keyword, the list `OptionTypes`, and the interface `Calls`.
pub fn describe() -> String {
    let mut types = Types {
        config: Config::new().with_large_int("number"),
        declarations: BTreeMap::new(),
        options: BTreeSet::new(),
        is_in_options: false,
        calls: String::new(),
    };
    for class in super::CLASSES.iter().chain(session::CLASSES) {
        (class.describe)(&mut types);
    }
    // These are reached only by a name in a `ts` attribute, or by the code in `js/`.
    types.options::<BddOptions>();
    types.options::<GateKind>();
    types.options::<HighDensity>();
    types.options::<KarnaughOptions>();
    types.options::<Reordering>();
    types.options::<super::options::TreeOption>();
    types.result::<Code>();
    types.result::<Gate>();
    types.result::<Progress>();

    let readable = Notation::ALL
        .iter()
        .filter(|notation| notation.is_readable());
    let gathering = Dyadic::ALL
        .iter()
        .filter(|operation| operation.is_associative_and_commutative());
    let declarations = types.declarations.into_values().map(|(_, text)| text);
    [
        declarations.collect(),
        subset("Notation", "The notations that can be read.", readable),
        subset(
            "Gathering",
            "The operations that can combine any number of values.",
            gathering,
        ),
        format!(
            "type OptionTypes = [{}];",
            Vec::from_iter(types.options).join(", ")
        ),
        format!("interface Calls {{\n{}}}", types.calls),
    ]
    .join("\n")
}

fn subset<K: std::fmt::Display>(name: &str, doc: &str, words: impl Iterator<Item = K>) -> String {
    let words = Vec::from_iter(words.map(|word| format!("\"{word}\"")));
    format!("/** {doc} */\ntype {name} = {};", words.join(" | "))
}

impl Types {
    /// Declares a type that is given to a call, with all that it holds, and names it.
    pub(super) fn options<T: TS + 'static>(&mut self) -> String {
        self.is_in_options = true;
        self.visit::<T>();
        T::name(&self.config)
    }

    /// The same for one that a call gives.
    pub(super) fn result<T: TS + 'static>(&mut self) -> String {
        self.is_in_options = false;
        self.visit::<T>();
        T::name(&self.config)
    }

    pub(super) fn add_call(
        &mut self,
        class: &str,
        method: &str,
        arguments: &[(&str, String)],
        result: &str,
    ) {
        let arguments = arguments
            .iter()
            .map(|(name, kind)| format!("{name}: {kind}"));
        let arguments = Vec::from_iter(arguments).join(", ");
        self.calls += &format!("\"{class}.{method}\": ({arguments}) => {result};\n");
    }
}

impl TypeVisitor for Types {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        // Only a type that has a declaration has a file.
        if T::output_path().is_none() {
            return;
        }
        let name = T::ident(&self.config);
        if self.is_in_options {
            self.options.insert(name.clone());
        }
        if let Some((earlier, _)) = self.declarations.get(&name) {
            let is_same = *earlier == TypeId::of::<T>();
            assert!(is_same, "{} needs a `ts(rename)`", type_name::<T>());
            return;
        }
        let doc = T::docs().unwrap_or_default();
        let text = format!("{doc}{}\n", T::decl(&self.config));
        self.declarations.insert(name, (TypeId::of::<T>(), text));
        T::visit_dependencies(self);
    }
}
