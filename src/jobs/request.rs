//! The input of a job, and how to read it.

use super::IS_LITE;
use crate::base::{Budget, Code, Error, Result, decode, needs_whole_module};
use crate::expr::{self, FlatFunction, Function, FunctionTree, Notation};
use crate::netlist::{self, Netlist};
use alloc::{borrow::Cow, boxed::Box, rc::Rc, string::String, vec::Vec};
use core::fmt;

/// What a job works on. It is made from a text, a file's bytes, a [`FunctionTree`] or a [`Netlist`].
#[derive(Clone)]
pub struct Source(pub(crate) Content);

#[derive(Clone)]
pub(crate) enum Content {
    Text(String),
    Bytes(Vec<u8>),
    Tree(Rc<FlatFunction>),
    Circuit(Box<Netlist>),
}

impl From<&str> for Source {
    fn from(text: &str) -> Self {
        String::from(text).into()
    }
}

impl From<String> for Source {
    fn from(text: String) -> Self {
        Self(Content::Text(text))
    }
}

impl From<&[u8]> for Source {
    fn from(bytes: &[u8]) -> Self {
        bytes.to_vec().into()
    }
}

impl From<Vec<u8>> for Source {
    fn from(bytes: Vec<u8>) -> Self {
        Self(Content::Bytes(bytes))
    }
}

impl From<&FunctionTree> for Source {
    fn from(tree: &FunctionTree) -> Self {
        Self::of_tree(FlatFunction::of(tree))
    }
}

impl From<Netlist> for Source {
    fn from(netlist: Netlist) -> Self {
        Self(Content::Circuit(Box::new(netlist)))
    }
}

impl fmt::Debug for Source {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("Source").finish_non_exhaustive()
    }
}

impl Source {
    pub(crate) fn of_tree(tree: FlatFunction) -> Self {
        Self(Content::Tree(Rc::new(tree)))
    }

    /// The bytes of a text or a file.
    pub(super) fn bytes(&self) -> Result<&[u8]> {
        match &self.0 {
            Content::Text(text) => Ok(text.as_bytes()),
            Content::Bytes(bytes) => Ok(bytes),
            Content::Tree(_) | Content::Circuit(_) => Err(needs_text()),
        }
    }

    fn is_circuit(&self) -> bool {
        match &self.0 {
            Content::Text(text) => Netlist::recognize(text.as_bytes()),
            Content::Bytes(bytes) => Netlist::recognize(bytes),
            Content::Tree(_) => false,
            Content::Circuit(_) => true,
        }
    }

    /// The function of a tree or a text. In a text, the `known` names are taken as whole words.
    pub(crate) fn function(
        &self,
        options: &expr::ReadOptions,
        known: &[String],
    ) -> Result<Function> {
        let text = match &self.0 {
            Content::Text(text) => Cow::from(text),
            Content::Bytes(bytes) => decode(bytes),
            Content::Tree(tree) => {
                needs_whole_module();
                return tree.function(options);
            }
            Content::Circuit(_) => return Err(needs_text()),
        };
        Function::read_knowing(&text, options, known)
    }
}

fn needs_text() -> Error {
    Error::argument("this call needs a text or a file's bytes")
}

/// An input, how to read it, and what a job on it may use.
///
/// ```
/// use cofactor::jobs::{self, Request};
/// use cofactor::{Budget, Notation};
///
/// let request = Request::new("b ^ a")
///     .notation(Notation::Verilog)
///     .sort_variables(true)
///     .budget(&Budget::default().memory(64 << 20));
/// let table = jobs::table(&request)?;
/// assert_eq!(table.reading.variables, ["a", "b"]);
/// assert_eq!(table.outputs[0].column, "0110");
/// # Ok::<(), cofactor::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Request {
    pub(crate) source: Source,
    /// These two have the same budget.
    pub(crate) as_function: expr::ReadOptions,
    pub(crate) as_circuit: netlist::ReadOptions,
    /// `None` leaves it to the job.
    pub(crate) wants_tree: Option<bool>,
}

impl Request {
    /// A request with no limits, in which the input's kind and notation are worked out.
    pub fn new(source: impl Into<Source>) -> Self {
        Self {
            source: source.into(),
            as_function: expr::ReadOptions::default(),
            as_circuit: netlist::ReadOptions::default(),
            wants_tree: None,
        }
    }

    /// Limits the job.
    pub fn budget(mut self, budget: &Budget) -> Self {
        self.as_function.budget = budget.clone();
        self.as_circuit.budget = budget.clone();
        self
    }

    /// Gives the notation of a function.
    pub fn notation(mut self, notation: Notation) -> Self {
        self.as_function.notation = Some(notation);
        self
    }

    /// Declares the variables of a function, in their order.
    pub fn variables<S: Into<String>>(mut self, names: impl IntoIterator<Item = S>) -> Self {
        self.as_function.variables = Some(names.into_iter().map(S::into).collect());
        self
    }

    /// Puts the variables that nothing declares in the order of the alphabet.
    pub fn sort_variables(mut self, sort: bool) -> Self {
        self.as_function.sort_variables = sort;
        self
    }

    /// Names the file of a circuit or a model, for messages and as the start of `.search` paths.
    pub fn file(mut self, path: impl Into<String>) -> Self {
        self.as_circuit.file = Some(path.into());
        self
    }

    /// Chooses the top model of a circuit.
    pub fn model(mut self, name: impl Into<String>) -> Self {
        self.as_circuit.model = Some(name.into());
        self
    }

    /// As [`netlist::ReadOptions::resolver`].
    pub fn resolver(mut self, resolver: impl Fn(&str) -> Option<Vec<u8>> + 'static) -> Self {
        self.as_circuit = self.as_circuit.resolver(resolver);
        self
    }

    /// Asks for formulas in the result as trees too.
    pub fn tree(mut self, is_wanted: bool) -> Self {
        self.wants_tree = Some(is_wanted);
        self
    }

    /// A request for another input that is read in the same way.
    pub fn with_source(&self, source: impl Into<Source>) -> Self {
        Self {
            source: source.into(),
            as_function: self.as_function.clone(),
            as_circuit: self.as_circuit.clone(),
            wants_tree: self.wants_tree,
        }
    }

    pub(super) fn file_name(&self) -> Option<&str> {
        self.as_circuit.file.as_deref()
    }

    /// The input as a circuit, whatever it looks like.
    pub(crate) fn netlist(&self) -> Result<Netlist> {
        let Content::Circuit(given) = &self.source.0 else {
            return Netlist::read(self.source.bytes()?, &self.as_circuit);
        };
        let mut netlist = Netlist::clone(given);
        netlist.set_budget(&self.as_circuit.budget);
        Ok(netlist)
    }

    /// The circuit that the input is, unless it is none or a function's notation is given for it.
    #[inline(always)] // So that the small modules lose its callers' code for circuits.
    pub(super) fn circuit(&self) -> Result<Option<Netlist>> {
        let may_be_circuit = matches!(self.as_function.notation, None | Some(Notation::Blif))
            || matches!(self.source.0, Content::Circuit(_));
        if !may_be_circuit || !self.source.is_circuit() {
            return Ok(None);
        }
        needs_whole_module();
        if IS_LITE {
            let refusal = Error::new(Code::Unsupported, "`cofactor/lite` reads no circuits");
            return Err(refusal.with_hint("import `cofactor`"));
        }
        self.netlist().map(Some)
    }

    /// A function in any notation, or that of a circuit's outputs and next states.
    pub(super) fn function(&self) -> Result<Function> {
        self.function_knowing(&[])
    }

    pub(super) fn function_knowing(&self, known: &[String]) -> Result<Function> {
        match self.circuit()? {
            Some(netlist) => netlist.collapse(),
            None => self.source.function(&self.as_function, known),
        }
    }

    /// A tree for the result, if one is asked for.
    pub(super) fn tree_if_wanted<T>(&self, make: impl FnOnce() -> Result<T>) -> Result<Option<T>> {
        if self.wants_tree == Some(true) {
            make().map(Some)
        } else {
            Ok(None)
        }
    }
}
