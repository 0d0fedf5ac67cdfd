//! Writes a BDD as a formula.

use crate::base::{Code, Error, Result};
use crate::dd::{Bdd, Diagram};
use crate::expr::{
    build::cube_cells,
    formula::{Formula, Gate, Id, Node},
    function::{Body, Definition, Function, Head, default_output},
    notation::Notation,
    tree::FunctionTree,
};
use alloc::{format, string::String, vec};

/// The most literals in a factored form.
const MAX_LITERALS: u64 = 1 << 22;

impl Bdd {
    /// The function as an irredundant sum of products in a notation, over all the manager's
    /// variables.
    pub fn write(&self, notation: Notation) -> Result<String> {
        self.sum_of_products()?.write(notation)
    }

    /// The sum of products of [`Bdd::write`] as a tree.
    pub fn tree(&self) -> Result<FunctionTree> {
        self.sum_of_products()?.tree()
    }

    fn sum_of_products(&self) -> Result<Function> {
        let cubes = cube_cells(&self.isop(self)?, self.manager().variables().len())?;
        let mut formula = Formula::default();
        let value = formula.two_level(&mut cubes.iter().map(|cube| &cube[..]), false)?;
        Ok(self.function_of(formula, value))
    }

    /// The function as a nested formula that follows the diagram. A shared node is written wherever
    /// it is used.
    pub fn factored(&self, notation: Notation) -> Result<String> {
        let mut formula = Formula::default();
        let value = self.add_factored(&mut formula)?;
        self.function_of(formula, value).write(notation)
    }

    fn add_factored(&self, formula: &mut Formula) -> Result<Id> {
        let graph = self.manager().graph(core::slice::from_ref(self))?;
        let sizes = graph.fold_polarities(
            |_| 0u64,
            |_, low, high| low.saturating_add(*high).saturating_add(2),
        );
        if *graph.roots[0].pick(&sizes) > MAX_LITERALS {
            return Err(Error::new(
                Code::TooLarge,
                format!("the factored form could have more than {MAX_LITERALS} literals"),
            ));
        }
        // A node of the formula, or a constant.
        let forms = graph.fold_polarities(Err, |var, low: &Result<Id, bool>, high| {
            let mut side = |gate: Gate, value: bool, rest: Result<Id, bool>| {
                let literal = formula.literal(var.index(), value);
                rest.map_or(literal, |rest| formula.flat_gate(gate, vec![literal, rest]))
            };
            Ok(match (*low, *high) {
                (Err(false), rest) => side(Gate::And, true, rest),
                (rest, Err(false)) => side(Gate::And, false, rest),
                (Err(true), rest) => side(Gate::Or, false, rest),
                (rest, Err(true)) => side(Gate::Or, true, rest),
                _ => {
                    let sides = vec![side(Gate::And, true, *high), side(Gate::And, false, *low)];
                    formula.gate(Gate::Or, sides)
                }
            })
        });
        Ok(graph.roots[0]
            .pick(&forms)
            .unwrap_or_else(|constant| formula.add(Node::Constant(constant))))
    }

    fn function_of(&self, formula: Formula, value: Id) -> Function {
        let manager = self.manager();
        let output = default_output(0, 1, |name| manager.find(name).is_some());
        let body = Body::Formulas(
            formula,
            vec![Definition {
                value,
                dont_care: None,
            }],
        );
        let function = Function::new(manager.names(), vec![output], body, Notation::Textbook);
        Function {
            heads: vec![Head::None],
            budget: manager.budget(),
            ..function
        }
    }
}

impl Function {
    /// The result of [`Function::diagrams`] as by [`Bdd::factored`], in this function's own
    /// notation.
    pub fn factored(&self, diagrams: &[Bdd]) -> Result<String> {
        self.factored_form(diagrams)?.write_like_input(None)
    }

    /// The same as a function of its own.
    pub fn factored_form(&self, diagrams: &[Bdd]) -> Result<Function> {
        if diagrams.len() != self.outputs.len()
            || diagrams
                .iter()
                .any(|f| f.manager().names() != self.variables)
        {
            return Err(Error::argument(
                "these are not the diagrams of this function",
            ));
        }
        let mut formula = Formula::default();
        let definitions = diagrams.iter().map(|f| {
            Ok(Definition {
                value: f.add_factored(&mut formula)?,
                dont_care: None,
            })
        });
        let definitions = definitions.collect::<Result<_>>()?;
        Ok(self.with_body(Body::Formulas(formula, definitions)))
    }
}
