//! Formulas as trees of plain objects. `js/tree.ts` describes them, and flattens those that come
//! in.

use super::{
    input::Input,
    output::{Output, merged, object},
};
use crate::base::Result;
use crate::expr::{
    Flat, FlatFunction, FlatOutput, FunctionTree, Notation, OutputTree, Span, Syntax, Tree,
};
use alloc::{vec, vec::Vec};
use wasm_bindgen::JsValue;

pub fn is_tree(input: &Input) -> bool {
    input.get("nodes").given().is_some()
}

pub fn flattened(input: &Input) -> Result<FlatFunction> {
    let output = |output: &Input| {
        Ok(FlatOutput {
            name: output.get("name").optional(Input::string)?,
            value: output.get("value").count()?,
            dont_care: output.get("dontCare").optional(Input::count)?,
        })
    };
    Ok(FlatFunction {
        nodes: input.get("nodes").list(node)?,
        variables: input
            .get("variables")
            .optional(Input::strings)?
            .unwrap_or_default(),
        outputs: input.get("outputs").list(output)?,
        notation: input
            .get("notation")
            .optional(Input::keyword)?
            .unwrap_or(Notation::Textbook),
    })
}

fn node(node: &Input) -> Result<Flat> {
    Ok(match &node.get("type").string()?[..] {
        "constant" => Flat::Constant(node.get("value").boolean()?),
        "variable" => Flat::Variable(node.get("name").string()?),
        "output" => Flat::Output(node.get("name").string()?),
        "not" => Flat::Not(node.get("operand").count()?),
        gate => Flat::Gate(gate.parse()?, node.get("operands").list(Input::count)?),
    })
}

/// An answer, with a `tree` if the options ask for one.
pub fn with_tree<T: Output>(
    answer: JsValue,
    options: &Input,
    tree: impl FnOnce() -> Result<T>,
) -> Result<JsValue> {
    Ok(if is_wanted(options)? == Some(true) {
        merged(answer, object([("tree", tree()?.output())]))
    } else {
        answer
    })
}

pub fn is_wanted(options: &Input) -> Result<Option<bool>> {
    options.get("tree").optional(Input::boolean)
}

impl Output for FunctionTree {
    fn output(self) -> JsValue {
        object([
            ("type", "function".output()),
            ("variables", self.variables.output()),
            ("outputs", self.outputs.output()),
            ("notation", self.notation.name().output()),
        ])
    }
}

impl Output for OutputTree {
    fn output(self) -> JsValue {
        object([
            ("name", self.name.output()),
            ("value", self.value.output()),
            ("dontCare", self.dont_care.output()),
        ])
    }
}

impl Output for Tree {
    fn output(self) -> JsValue {
        let (kind, content) = match self.syntax {
            Syntax::Constant(value) => ("constant", ("value", value.output())),
            Syntax::Variable(name) => ("variable", ("name", name.output())),
            Syntax::Output(name) => ("output", ("name", name.output())),
            Syntax::Not(operand) => ("not", ("operand", operand.output())),
            Syntax::Gate(gate, operands) => (gate.name(), ("operands", operands.output())),
        };
        let mut fields: Vec<(&str, JsValue)> = vec![("type", kind.output()), content];
        fields.extend(self.span.map(|span| ("span", span.output())));
        object(fields)
    }
}

impl Output for Span {
    fn output(self) -> JsValue {
        object([
            ("start", self.utf16.start.output()),
            ("end", self.utf16.end.output()),
            ("line", (self.start.line as usize).output()),
            ("column", (self.start.column as usize).output()),
        ])
    }
}
