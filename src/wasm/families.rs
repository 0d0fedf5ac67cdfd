//! The methods of `Zdd` and `CubeSet`.

use super::{input::Input, output::Output, session::Session, slots::Held};
use crate::base::Result;
use crate::dd::{CubeSet, Family, Item, Zdd};
use wasm_bindgen::JsValue;

impl Session {
    pub fn zdd_call(&self, method: &str, arguments: &Input) -> Result<JsValue> {
        let (p, first) = (self.held::<Zdd>(&arguments.at(0))?, arguments.at(1));
        Ok(match method {
            "change" => self.hold(p.change(self.var(&first)?)?),
            "subset0" => self.hold(p.subset0(self.var(&first)?)?),
            "subset1" => self.hold(p.subset1(self.var(&first)?)?),
            "contains" => p.contains(&self.vars(&first)?)?.output(),
            "members" => self.lazily(p.members(), Self::names),
            "toBdd" => self.hold(p.to_bdd(&self.vars_or_all(first)?)?),
            _ => return self.family_call(&p, method, arguments),
        })
    }

    pub fn cube_set_call(&self, method: &str, arguments: &Input) -> Result<JsValue> {
        let (p, first) = (self.held::<CubeSet>(&arguments.at(0))?, arguments.at(1));
        let literal = || -> Result<_> { Ok(self.var(&first)?.is(arguments.at(2).boolean()?)) };
        Ok(match method {
            "subset0" => self.hold(p.subset0(literal()?)?),
            "subset1" => self.hold(p.subset1(literal()?)?),
            "contains" => p.contains(&self.literals(&first)?)?.output(),
            "members" => self.lazily(p.members(), Self::cube),
            "toBdd" => self.hold(p.to_bdd()?),
            "complement" => self.hold(p.complement()?),
            _ => return self.family_call(&p, method, arguments),
        })
    }

    fn family_call<I: Item>(
        &self,
        p: &Family<I>,
        method: &str,
        arguments: &Input,
    ) -> Result<JsValue>
    where
        Family<I>: Held,
    {
        let with_other = match method {
            "union" => Family::union,
            "intersection" => Family::intersection,
            "difference" => Family::difference,
            "product" => Family::product,
            "quotient" => Family::quotient,
            "remainder" => Family::remainder,
            "supersetsOf" => Family::supersets_of,
            "subsetsOf" => Family::subsets_of,
            "minimal" => return Ok(self.hold(p.minimal()?)),
            "maximal" => return Ok(self.hold(p.maximal()?)),
            "isEmpty" => return Ok(p.is_empty().output()),
            "count" => return Ok(p.count().output()),
            _ => return self.diagram_call(p, method, arguments),
        };
        Ok(self.hold(with_other(p, &*self.held(&arguments.at(1))?)?))
    }
}
