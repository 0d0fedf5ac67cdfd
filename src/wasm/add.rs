//! The methods of `Add`.

use super::{input::Input, output::Output, session::Session};
use crate::base::Result;
use crate::dd::{Add, Diagram};
use alloc::rc::Rc;
use wasm_bindgen::JsValue;

impl Session {
    /// An ADD, or a number as one.
    pub fn add(&self, operand: &Input) -> Result<Add> {
        operand.value.as_f64().map_or_else(
            || self.held(operand).map(Rc::unwrap_or_clone),
            |value| self.manager.number(value),
        )
    }

    pub fn add_call(&self, method: &str, arguments: &Input) -> Result<JsValue> {
        let (f, first, second) = (
            self.held::<Add>(&arguments.at(0))?,
            arguments.at(1),
            arguments.at(2),
        );
        let result = match method {
            "apply" => f.apply(first.keyword()?, &self.add(&second)?),
            "transform" => f.transform(first.keyword()?),
            // The new values, in the order of `leaves`.
            "map" => {
                let (old, new) = (f.leaves(), first.list(Input::number)?);
                f.map(|value| {
                    old.binary_search_by(|leaf| leaf.total_cmp(&value))
                        .ok()
                        .and_then(|at| new.get(at).copied())
                        .unwrap_or(value)
                })
            }
            "abstract" => f.abstract_over(first.keyword()?, &self.vars(&second)?),
            "matrixProduct" => f.matrix_product(&self.add(&first)?, &self.vars(&second)?),
            "triangle" => f.triangle(&self.add(&first)?, &self.vars(&second)?),
            "cofactor" => f.cofactor(&self.literals(&first)?),
            "compose" => f.compose(self.var(&first)?, &*self.held(&second)?),
            "substitute" => f.substitute(&self.replacements(&first)?),
            "rename" => f.rename(&self.var_pairs(&first)?),
            "constrain" => f.constrain(&*self.held(&first)?),
            "restrict" => f.restrict(&*self.held(&first)?),
            _ => return self.add_query(&f, method, arguments),
        };
        Ok(self.hold(result?))
    }

    fn add_query(&self, f: &Add, method: &str, arguments: &Input) -> Result<JsValue> {
        let (first, second) = (arguments.at(1), arguments.at(2));
        Ok(match method {
            "evaluate" => f.evaluate(self.point(&first, f.support())?).output(),
            "asConstant" => f.as_constant().output(),
            "constantOn" => f.constant_on(&*self.held(&first)?)?.output(),
            "leaves" => f.leaves().output(),
            "least" => f.least().output(),
            "greatest" => f.greatest().output(),
            "isClose" => f.is_close(&self.add(&first)?, second.number()?)?.output(),
            "isAtMost" => f.is_at_most(&self.add(&first)?)?.output(),
            "atLeast" => self.hold(f.at_least(first.number()?)?),
            "between" => self.hold(f.between(first.number()?, second.number()?)?),
            "bit" => self.hold(f.bit(first.count()?)?),
            _ => return self.diagram_call(f, method, arguments),
        })
    }
}
