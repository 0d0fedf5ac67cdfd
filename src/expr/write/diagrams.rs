//! Writes a BDD as a formula.

use crate::base::{Code, Error, Result};
use crate::dd::{Bdd, Diagram};
use crate::expr::{
    build::cube_cells,
    formula::{Formula, Gate, Id, Node},
    function::{Body, Definition, Function, Head, default_output},
    notation::Notation,
};
use alloc::{format, string::String, vec};

/// The most literals in a factored form.
const MAX_LITERALS: u64 = 1 << 22;

impl Bdd {
    /// The function as an irredundant sum of products in a notation, over all the manager's variables.
    pub fn write(&self, notation: Notation) -> Result<String> {
        let cubes = cube_cells(&self.isop(self)?, self.manager().variables().len())?;
        let mut formula = Formula::default();
        let value = formula.two_level(&mut cubes.iter().map(|cube| &cube[..]), false)?;
        self.write_as(formula, value, notation)
    }

    /// The function as a nested formula that follows the diagram. A shared node is written wherever it is used.
    pub fn factored(&self, notation: Notation) -> Result<String> {
        let mut formula = Formula::default();
        let value = self.add_factored(&mut formula)?;
        self.write_as(formula, value, notation)
    }

    fn add_factored(&self, formula: &mut Formula) -> Result<Id> {
        let graph = self.manager().graph(core::slice::from_ref(self))?;
        let sizes = graph.fold_polarities(|_| 0u64, |_, low, high| low.saturating_add(*high).saturating_add(2));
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
        Ok(graph.roots[0].pick(&forms).unwrap_or_else(|constant| formula.add(Node::Constant(constant))))
    }

    fn write_as(&self, formula: Formula, value: Id, notation: Notation) -> Result<String> {
        let manager = self.manager();
        let output = default_output(0, 1, |name| manager.find(name).is_some());
        let body = Body::Formulas(formula, vec![Definition { value, dont_care: None }]);
        let function = Function::new(manager.names(), vec![output], body, Notation::Textbook);
        Function { heads: vec![Head::None], budget: manager.budget(), ..function }.write(notation)
    }
}

impl Function {
    /// The result of [`Function::diagrams`] as by [`Bdd::factored`], in this function's own notation.
    pub fn factored(&self, diagrams: &[Bdd]) -> Result<String> {
        if diagrams.len() != self.outputs.len() || diagrams.iter().any(|f| f.manager().names() != self.variables) {
            return Err(Error::argument("these are not the diagrams of this function"));
        }
        let mut formula = Formula::default();
        let definitions =
            diagrams.iter().map(|f| Ok(Definition { value: f.add_factored(&mut formula)?, dont_care: None }));
        let definitions = definitions.collect::<Result<_>>()?;
        self.with_body(Body::Formulas(formula, definitions)).write_like_input(None)
    }
}
