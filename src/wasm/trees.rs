//! Formulas as trees. `js/expr/tree.ts` describes them, and flattens those that come in.

use super::{input::Input, output::outputs, serialize::data};
use crate::base::{Result, needs_whole_module};
use crate::expr::{Flat, FlatFunction, FlatOutput, FunctionTree, Notation};

outputs! {
    FunctionTree: "FunctionTree" = |tree, _| data(&tree);
}

pub fn is_tree(input: &Input) -> bool {
    input.get("nodes").given().is_some()
}

pub fn flattened(input: &Input) -> Result<FlatFunction> {
    needs_whole_module();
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
