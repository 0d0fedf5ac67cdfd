//! The methods of `Zdd` and `CubeSet`.

use super::{
    calls::calls,
    handles::{Lazy, Literals, VarsOrAll, copyable, mixed_kinds},
};
use crate::dd::{AnyDiagram, Bdd, CubeSet, Var, Zdd};
use alloc::vec::Vec;
use num_bigint::BigUint;

/// Evaluates an expression on one or two families of the same kind.
macro_rules! on_families {
    (|$($family:ident),+| $body:expr) => {
        match ($(&$family,)+) {
            ($(AnyDiagram::Zdd($family),)+) => $body,
            ($(AnyDiagram::CubeSet($family),)+) => $body,
            _ => return Err(mixed_kinds()),
        }
    };
}

calls! {
    /// What both kinds answer.
    pub const FAMILY = "family", |context| {
        union(p: AnyDiagram, q: AnyDiagram) -> AnyDiagram = on_families!(|p, q| p.union(q)?.into());
        intersection(p: AnyDiagram, q: AnyDiagram) -> AnyDiagram =
            on_families!(|p, q| p.intersection(q)?.into());
        difference(p: AnyDiagram, q: AnyDiagram) -> AnyDiagram =
            on_families!(|p, q| p.difference(q)?.into());
        product(p: AnyDiagram, q: AnyDiagram) -> AnyDiagram =
            on_families!(|p, q| p.product(q)?.into());
        quotient(p: AnyDiagram, q: AnyDiagram) -> AnyDiagram =
            on_families!(|p, q| p.quotient(q)?.into());
        remainder(p: AnyDiagram, q: AnyDiagram) -> AnyDiagram =
            on_families!(|p, q| p.remainder(q)?.into());
        supersetsOf(p: AnyDiagram, q: AnyDiagram) -> AnyDiagram =
            on_families!(|p, q| p.supersets_of(q)?.into());
        subsetsOf(p: AnyDiagram, q: AnyDiagram) -> AnyDiagram =
            on_families!(|p, q| p.subsets_of(q)?.into());
        minimal(p: AnyDiagram) -> AnyDiagram = on_families!(|p| p.minimal()?.into());
        maximal(p: AnyDiagram) -> AnyDiagram = on_families!(|p| p.maximal()?.into());
        isEmpty(p: AnyDiagram) -> bool = on_families!(|p| p.is_empty());
        count(p: AnyDiagram) -> BigUint = on_families!(|p| copyable(p, context)?.count());
    }
}

calls! {
    pub const ZDD = "zdd", |_context| {
        change(p: Zdd, variable: Var) -> Zdd = p.change(variable)?;
        subset0(p: Zdd, variable: Var) -> Zdd = p.subset0(variable)?;
        subset1(p: Zdd, variable: Var) -> Zdd = p.subset1(variable)?;
        contains(p: Zdd, set: Vec<Var>) -> bool = p.contains(&set)?;
        members(p: Zdd) -> Lazy<Vec<Var>> = Lazy::new(p.members());
        toBdd(p: Zdd, vars: VarsOrAll) -> Bdd = p.to_bdd(&vars.0)?;
    }
}

calls! {
    pub const CUBE_SET = "cube-set", |_context| {
        subset0(p: CubeSet, variable: Var, value: bool) -> CubeSet = p.subset0(variable.is(value))?;
        subset1(p: CubeSet, variable: Var, value: bool) -> CubeSet = p.subset1(variable.is(value))?;
        contains(p: CubeSet, cube: Literals) -> bool = p.contains(&cube.0)?;
        members(p: CubeSet) -> Lazy<Literals> = Lazy::new(p.members().map(Literals));
        toBdd(p: CubeSet) -> Bdd = p.to_bdd()?;
        complement(p: CubeSet) -> CubeSet = p.complement()?;
    }
}
