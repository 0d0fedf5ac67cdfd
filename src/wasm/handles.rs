//! What belongs to a manager, as arguments and as results: diagrams, variables and lazy lists.

#[cfg(feature = "typescript")]
use super::typescript::Types;
use super::{
    arguments::{Argument, arguments},
    calls::{Context, calls},
    input::Input,
    output::{Output, outputs},
    serialize::object,
    session::Session,
    slots::{Held, held},
};
use crate::base::{Code, Error, Result};
use crate::circuit::{Domain, Word};
use crate::dd::{Add, AnyDiagram, Bdd, CubeSet, Diagram, Literal, Manager, Var, Zdd};
use alloc::{boxed::Box, format, rc::Rc, string::String, vec::Vec};
use core::{cell::RefCell, marker::PhantomData};
use hashbrown::HashMap;
use wasm_bindgen::JsValue;

/// Evaluates an expression on a diagram of any kind.
macro_rules! on_any_kind {
    ($any:expr, |$diagram:ident| $body:expr) => {
        match $any {
            AnyDiagram::Bdd($diagram) => $body,
            AnyDiagram::Zdd($diagram) => $body,
            AnyDiagram::CubeSet($diagram) => $body,
            AnyDiagram::Add($diagram) => $body,
        }
    };
}

calls! {
    /// What every kind of diagram answers.
    pub const DIAGRAM = "diagram", |_context| {
        equals(f: AnyDiagram, g: AnyDiagram) -> bool = equals(&f, &g)?;
        nodeCount(f: AnyDiagram) -> usize = on_any_kind!(f, |f| f.node_count());
        support(f: AnyDiagram) -> Vec<Var> = on_any_kind!(f, |f| f.support());
        clone(f: AnyDiagram) -> AnyDiagram = f;
    }
}

calls! {
    /// The next item, or `undefined` at the end.
    pub const LAZY = "lazy", |context| {
        next(list: Rc<Cursor>) -> JsValue = (list.borrow_mut())(context)?;
    }
}

fn equals(f: &AnyDiagram, g: &AnyDiagram) -> Result<bool> {
    if f.kind() != g.kind() {
        return Err(mixed_kinds());
    }
    Ok(f == g)
}

pub fn mixed_kinds() -> Error {
    Error::argument("this call needs two diagrams of one kind")
}

/// The diagram, unless memory is too short for work on a copy of its nodes. Such work has no way to
/// fail in Rust.
pub fn copyable<'a, D: Diagram>(diagram: &'a D, context: &Context) -> Result<&'a D> {
    context.manager()?.check_copy(diagram)?;
    Ok(diagram)
}

/// A lazy list, with the way to convert its items.
type Cursor = RefCell<Box<dyn FnMut(&Context) -> Result<JsValue>>>;

held! {
    Bdd => "a" "Bdd",
    Zdd => "a" "Zdd",
    CubeSet => "a" "CubeSet",
    Add => "an" "Add",
    Word<Bdd> => "a" "Word",
    Domain => "a" "Domain",
    Cursor => "an" "iterator",
}

/// Values for some variables.
pub struct Literals(pub Vec<Literal>);

/// These variables or, if they are left out, all of the manager's.
pub struct VarsOrAll(pub Vec<Var>);

arguments! {
    Bdd: "Bdd" = |input, context| cloned(input, context);
    Zdd: "Zdd" = |input, context| cloned(input, context);
    CubeSet: "CubeSet" = |input, context| cloned(input, context);
    Add: "Add | number" = |input, context| match input.value.as_f64() {
        Some(value) => context.manager()?.number(value),
        None => cloned(input, context),
    };
    Word<Bdd>: "Word" = |input, context| cloned(input, context);
    Rc<Domain>: "Domain" = |input, context| context.session()?.held(input);
    Rc<Cursor>: "Slotted" = |input, context| context.session()?.held(input);
    AnyDiagram: "Diagram" = |input, context| any_diagram(context.session()?, input);
    Var: "Variable" = |input, context| var(context.session()?, input);
    VarsOrAll: "Iterable<Variable> | undefined" = |input, context| {
        let manager = context.manager()?;
        Ok(Self(Option::read(input, context)?.unwrap_or_else(|| manager.variables())))
    };
    Literals: "Values" = |input, context| {
        let ByVar(values) = ByVar::read(input, context)?;
        Ok(Self(values.into_iter().map(|(var, value)| var.is(value)).collect()))
    };
}

outputs! {
    Bdd: "Slot<Bdd>" = |f, context| context.session()?.hold(f);
    Zdd: "Slot<Zdd>" = |family, context| context.session()?.hold(family);
    CubeSet: "Slot<CubeSet>" = |cubes, context| context.session()?.hold(cubes);
    Add: "Slot<Add>" = |f, context| context.session()?.hold(f);
    Word<Bdd>: "Slot<Word>" = |word, context| context.session()?.hold(word);
    Domain: "Slot<Domain>" = |domain, context| context.session()?.hold(domain);
    AnyDiagram: "Slot<Diagram>" = |any, context| on_any_kind!(any, |f| f.output(context)?);
    Var: "string" = |var, context| context.manager()?.name(var)?.into();
    Literals: "Cube" = |Literals(literals), context| {
        let manager = context.manager()?;
        let names = literals.iter().map(|literal| manager.name(literal.var));
        let names = names.collect::<Result<Vec<_>>>()?;
        let values = literals.iter().map(|literal| literal.value.into());
        object(names.iter().map(String::as_str).zip(values))
    };
}

fn cloned<T: Held + Clone>(input: &Input, context: &Context) -> Result<T> {
    context.session()?.held(input).map(Rc::unwrap_or_clone)
}

pub fn any_diagram(session: &Session, handle: &Input) -> Result<AnyDiagram> {
    fn of_kind<D: Held + Clone + Into<AnyDiagram>>(
        session: &Session,
        handle: &Input,
    ) -> Option<AnyDiagram> {
        Some(Rc::unwrap_or_clone(session.find::<D>(handle)?).into())
    }
    let kinds = [
        of_kind::<Bdd>,
        of_kind::<Zdd>,
        of_kind::<CubeSet>,
        of_kind::<Add>,
    ];
    let found = kinds.into_iter().find_map(|kind| kind(session, handle));
    found.ok_or_else(|| handle.wrong("a diagram"))
}

/// A variable, by its name or as the BDD of it alone.
fn var(session: &Session, variable: &Input) -> Result<Var> {
    if let Some(name) = variable.value.as_string() {
        return named_var(&session.manager, &name);
    }
    match session.find::<Bdd>(variable).and_then(|f| f.branch()) {
        Some((var, low, high)) if low.is_false() && high.is_true() => Ok(var),
        _ => Err(variable.wrong("a variable or its name")),
    }
}

fn named_var(manager: &Manager, name: &str) -> Result<Var> {
    manager.find(name).ok_or_else(|| {
        let message = format!("the manager has no variable `{name}`");
        Error::new(Code::UnknownName, message)
    })
}

/// An object whose keys are variables.
pub struct ByVar<T>(pub Vec<(Var, T)>);

impl<T: Argument> Argument for ByVar<T> {
    fn read(input: &Input, context: &Context) -> Result<Self> {
        let mut entries = Vec::new();
        for (name, value) in input.entries()? {
            let var = named_var(context.manager()?, &name)?;
            entries.push((var, T::read(&value, context)?));
        }
        Ok(Self(entries))
    }

    #[cfg(feature = "typescript")]
    fn describe(types: &mut Types) -> String {
        format!("Readonly<Record<string, {}>>", T::describe(types))
    }
}

impl Literals {
    /// The value of each variable. There must be one for all of `support`.
    pub fn point(self, support: &[Var], context: &Context) -> Result<impl Fn(Var) -> bool + use<>> {
        let values = self.0.iter().map(|literal| (literal.var, literal.value));
        let values: HashMap<Var, bool> = values.collect();
        if let Some(&missing) = support.iter().find(|&var| !values.contains_key(var)) {
            let name = context.manager()?.name(missing)?;
            return Err(Error::argument(format!("no value is given for `{name}`")));
        }
        Ok(move |var| values.get(&var) == Some(&true))
    }
}

/// A list whose items are computed as JavaScript reads them.
pub struct Lazy<T>(Cursor, PhantomData<T>);

impl<T: Output> Lazy<T> {
    pub fn new(items: impl Iterator<Item = T> + 'static) -> Self
    where
        T: 'static,
    {
        Self::fallible(items.map(Ok))
    }

    pub fn fallible(mut items: impl Iterator<Item = Result<T>> + 'static) -> Self {
        let next = move |context: &Context| match items.next() {
            Some(item) => item?.output(context),
            None => Ok(JsValue::UNDEFINED),
        };
        Self(RefCell::new(Box::new(next)), PhantomData)
    }
}

impl<T: Output> Output for Lazy<T> {
    fn output(self, context: &Context) -> Result<JsValue> {
        Ok(context.session()?.hold(self.0))
    }

    #[cfg(feature = "typescript")]
    fn describe(types: &mut Types) -> String {
        format!("Slot<Lazy<{}>>", T::describe(types))
    }
}
