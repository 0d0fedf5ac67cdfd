//! The methods of `Bdd`.

use super::{input::Input, output::Output, session::Session};
use crate::base::Result;
use crate::dd::{Bdd, Diagram};
use alloc::vec;
use wasm_bindgen::JsValue;

impl Session {
    pub fn bdd_call(&self, method: &str, arguments: &Input) -> Result<JsValue> {
        let (f, first, second) = (self.held::<Bdd>(&arguments.at(0))?, arguments.at(1), arguments.at(2));
        let g = || self.held::<Bdd>(&first);
        let result = match method {
            "iff" => f.iff(&*g()?),
            "implies" => f.implies(&*g()?),
            "andNot" => f.and_not(&*g()?),
            "exists" => f.exists(&self.vars(&first)?),
            "forall" => f.forall(&self.vars(&first)?),
            "andExists" => f.and_exists(&*g()?, &self.vars(&second)?),
            "cofactor" => f.cofactor(&self.literals(&first)?),
            "compose" => f.compose(self.var(&first)?, &*self.held(&second)?),
            _ => return self.bdd_query(&f, method, arguments),
        };
        Ok(self.hold(result?))
    }

    fn bdd_query(&self, f: &Bdd, method: &str, arguments: &Input) -> Result<JsValue> {
        let first = arguments.at(1);
        let g = || self.held::<Bdd>(&first);
        Ok(match method {
            "isTrue" => f.is_true().output(),
            "isFalse" => f.is_false().output(),
            "entails" => f.entails(&*g()?)?.output(),
            "intersects" => f.intersects(&*g()?)?.output(),
            "evaluate" => f.evaluate(self.point(&first, f.support())?).output(),
            "satCount" => {
                first.given().map_or_else(|| Ok(f.sat_count()), |vars| f.sat_count_over(&self.vars(&vars)?))?.output()
            }
            "cubes" => self.lazily(f.cubes(), Self::cube),
            "anyCube" => f.any_cube().map(|cube| self.cube(cube)).transpose()?.output(),
            "branch" => match f.branch() {
                Some((var, low, high)) => {
                    vec![self.manager.name(var)?.output(), self.hold(low), self.hold(high)].output()
                }
                None => JsValue::NULL,
            },
            "write" => f.write(first.keyword()?)?.output(),
            _ => return self.diagram_call(f, method, arguments),
        })
    }
}
