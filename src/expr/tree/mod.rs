//! Formulas as typed data, in and out, for programs that would otherwise build or parse our text.

mod flat;

pub(crate) use flat::FlatFunction;
#[cfg(feature = "wasm")]
pub(crate) use flat::{Flat, FlatOutput};

use super::{
    formula::{Formula, Gate, Id, Node, Span},
    function::{Body, Definition, Function, Head},
    notation::Notation,
    read::ReadOptions,
    write::{Style, as_formulas, lowered},
};
use crate::base::{Code, Error, Result, heap, needs_whole_module};
use alloc::{boxed::Box, format, string::String, vec, vec::Vec};

/// The deepest tree that is given out. Whoever walks, copies or drops a tree recurses, and needs
/// the stack for it.
pub const MAX_TREE_DEPTH: usize = 1000;

/// The most nodes in the trees of one function. A node that a formula shares is there once for each
/// use.
const MAX_TREE_NODES: usize = 1 << 22;

/// What a node may take, also as an object of JavaScript's on its way there.
const BYTES_PER_NODE: usize = 128;

/// A formula.
///
/// ```
/// use cofactor::expr::{Gate, ReadOptions, Syntax, Tree};
/// use cofactor::{Function, Notation};
///
/// let text = "!tank.full && pump.on";
/// let tree = text.parse::<Function>()?.tree()?.outputs.remove(0).value;
/// let Syntax::Gate(Gate::And, operands) = &tree.syntax else { unreachable!() };
/// assert_eq!(&text[operands[0].span.clone().unwrap().bytes], "!tank.full");
///
/// let built = Tree::gate(Gate::Or, vec![Tree::variable("a"), !Tree::variable("b")]);
/// let function = Function::from_tree(&built.into(), &ReadOptions::default())?;
/// assert_eq!(function.write(Notation::Textbook)?, "a + b'");
/// # Ok::<(), cofactor::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Tree {
    /// What its root is.
    pub syntax: Syntax,
    /// Where it stands in the input, if it was typed there.
    pub span: Option<Span>,
}

/// The root of a [`Tree`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Syntax {
    /// True or false.
    Constant(bool),
    /// A variable, or an atom of a condition.
    Variable(String),
    /// The value of another output.
    Output(String),
    /// A negation.
    Not(Box<Tree>),
    /// A gate and its operands.
    Gate(Gate, Vec<Tree>),
}

/// One output of a [`FunctionTree`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct OutputTree {
    /// `None` for a formula without a head.
    pub name: Option<String>,
    /// Its formula.
    pub value: Tree,
    /// Where its value does not matter.
    pub dont_care: Option<Tree>,
}

/// A whole function as trees.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct FunctionTree {
    /// The variables in their order. Those that only the formulas have come after them.
    pub variables: Vec<String>,
    /// The outputs.
    pub outputs: Vec<OutputTree>,
    /// The notation in which results are written, unless another is asked for.
    pub notation: Notation,
}

impl Tree {
    /// A variable.
    pub fn variable(name: impl Into<String>) -> Self {
        Syntax::Variable(name.into()).into()
    }

    /// A gate. Implication and equivalence have two operands, a conditional three, and the others
    /// any number.
    pub fn gate(gate: Gate, operands: Vec<Self>) -> Self {
        Syntax::Gate(gate, operands).into()
    }
}

impl From<Syntax> for Tree {
    fn from(syntax: Syntax) -> Self {
        Self { syntax, span: None }
    }
}

impl core::ops::Not for Tree {
    type Output = Self;

    fn not(self) -> Self {
        Syntax::Not(Box::new(self)).into()
    }
}

impl OutputTree {
    /// A named output without don't-cares.
    pub fn new(name: impl Into<String>, value: Tree) -> Self {
        Self {
            name: Some(name.into()),
            value,
            dont_care: None,
        }
    }
}

impl From<Vec<OutputTree>> for FunctionTree {
    fn from(outputs: Vec<OutputTree>) -> Self {
        Self {
            variables: Vec::new(),
            outputs,
            notation: Notation::Textbook,
        }
    }
}

impl From<Tree> for FunctionTree {
    fn from(value: Tree) -> Self {
        vec![OutputTree {
            name: None,
            value,
            dont_care: None,
        }]
        .into()
    }
}

impl Function {
    /// The function of some trees. Of the options, the notation names the one in which results are
    /// written.
    pub fn from_tree(tree: &FunctionTree, options: &ReadOptions) -> Result<Self> {
        FlatFunction::of(tree).function(options)
    }

    /// The formulas as they were typed, with the place of each part. Rows become sums of products.
    pub fn tree(&self) -> Result<FunctionTree> {
        needs_whole_module();
        let (formula, definitions) = match &self.body {
            // Prefix calls have every gate, so only lists of rows are rewritten.
            Body::Formulas(formula, definitions) => {
                lowered(formula, definitions, &Style::of(Notation::Prefix), false)
            }
            Body::Rows(rows) => as_formulas(rows, self.outputs.len()),
        }?;
        check_size(&formula, &definitions)?;
        let output = |(index, definition): (usize, &Definition)| OutputTree {
            name: (self.heads[index] != Head::None).then(|| self.outputs[index].clone()),
            value: self.subtree(&formula, definition.value),
            dont_care: definition.dont_care.map(|id| self.subtree(&formula, id)),
        };
        let outputs = definitions.iter().enumerate().map(output).collect();
        Ok(FunctionTree {
            variables: self.variables.clone(),
            outputs,
            notation: self.style.notation,
        })
    }

    /// Whether it was typed as formulas or lists, whose parts have places in the text.
    pub fn is_typed(&self) -> bool {
        matches!(&self.body, Body::Formulas(formula, _) if !formula.spans.is_empty())
    }

    /// The sum of some cubes over `0`, `1` and `-`; or, if `dual`, as the product of their
    /// complements. A cube has a cell for each variable.
    pub fn cubes_tree(&self, cubes: &[&str], dual: bool) -> Result<Tree> {
        needs_whole_module();
        let is_cube = |cube: &str| {
            cube.len() == self.variables.len() && cube.bytes().all(|cell| b"01-".contains(&cell))
        };
        if let Some(cube) = cubes.iter().find(|cube| !is_cube(cube)) {
            return Err(Error::argument(format!(
                "`{cube}` is no cube over {} variables",
                self.variables.len()
            )));
        }
        let mut formula = Formula::default();
        let value = formula.two_level(&mut cubes.iter().map(|cube| cube.as_bytes()), dual)?;
        check_size(
            &formula,
            &[Definition {
                value,
                dont_care: None,
            }],
        )?;
        Ok(self.subtree(&formula, value))
    }

    fn subtree(&self, formula: &Formula, id: Id) -> Tree {
        let syntax = match &formula.nodes[id] {
            Node::Constant(value) => Syntax::Constant(*value),
            Node::Variable(variable) => Syntax::Variable(self.variables[*variable].clone()),
            Node::Output(output, _) => Syntax::Output(self.outputs[*output].clone()),
            Node::Not(operand) => Syntax::Not(Box::new(self.subtree(formula, *operand))),
            Node::Gate(gate, operands) => Syntax::Gate(
                *gate,
                operands
                    .iter()
                    .map(|&id| self.subtree(formula, id))
                    .collect(),
            ),
            Node::List(..) => unreachable!("lists of rows have been rewritten"),
        };
        Tree {
            syntax,
            span: formula.spans.get(id).cloned().flatten(),
        }
    }
}

fn check_size(formula: &Formula, definitions: &[Definition]) -> Result<()> {
    let mut depths: Vec<usize> = Vec::with_capacity(formula.nodes.len());
    let mut sizes: Vec<usize> = Vec::with_capacity(formula.nodes.len());
    for node in &formula.nodes {
        let operands = if matches!(node, Node::Output(..)) {
            &[]
        } else {
            node.operands()
        };
        depths.push(1 + operands.iter().map(|&id| depths[id]).max().unwrap_or(0));
        sizes.push(
            operands
                .iter()
                .fold(1, |size: usize, &id| size.saturating_add(sizes[id])),
        );
    }
    let roots = || {
        definitions
            .iter()
            .flat_map(|definition| definition.dont_care.into_iter().chain([definition.value]))
    };
    let size = roots().fold(0, |size: usize, id| size.saturating_add(sizes[id]));
    if size > MAX_TREE_NODES || roots().any(|id| depths[id] > MAX_TREE_DEPTH) {
        let message =
            format!("a tree has at most {MAX_TREE_NODES} nodes and {MAX_TREE_DEPTH} levels");
        return Err(Error::new(Code::TooLarge, message));
    }
    heap::make_sure_of(size * BYTES_PER_NODE)
}
