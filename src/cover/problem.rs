//! What a cover must do, in cubes: the points that it must hold and those that it may.

use super::{
    cofactors::{Cofactors, FIXED},
    index::Indexed,
    packed::{Cover, Space, bits_of, has, narrow},
};
use crate::base::{Meter, Result};
use crate::dd::{Bdd, Manager};
use crate::expr::{Bounds, Function, Mark, Rows, build_cube, cube_cells};
use alloc::vec::Vec;
use hashbrown::HashSet;

/// With this many inputs, an output's BDD has only some thousands of nodes in any order.
const MAX_NARROW_INPUTS: usize = 16;

pub struct Problem {
    pub space: Space,
    /// The points to cover, but for those in `dont_care`.
    pub on: Indexed,
    pub dont_care: Indexed,
    /// The points to avoid, if all that no cube names are don't-cares. Otherwise all those are to
    /// be avoided.
    pub off: Option<Indexed>,
    /// The function in BDDs, if the cubes were made from them. Variable `i` has index `i`.
    pub diagrams: Option<(Manager, Vec<Bounds>)>,
}

impl Problem {
    /// The problem of covering a function's ones or, for an inverted output, its zeros.
    pub fn new(function: &Function, inverted: &[bool], meter: &mut Meter) -> Result<Self> {
        let space = Space::new(function.variables.len(), function.outputs.len());
        // The rows as written serve unless they would have to be complemented.
        let rows = function.written_rows().filter(|rows| match rows.rest {
            Mark::DontCare => !rows.has(Mark::DontCare),
            rest => inverted
                .iter()
                .all(|&inverted| inverted == (rest == Mark::On)),
        });
        match rows {
            Some(rows) => Ok(Self::from_rows(space, &rows, inverted)),
            None => Self::from_diagrams(space, function, inverted, meter),
        }
    }

    fn from_rows(space: Space, rows: &Rows, inverted: &[bool]) -> Self {
        let cover = |wanted: Mark, if_inverted: Mark| {
            let mut cover = Cover::new(space);
            for row in &rows.rows {
                let is_fed = |&output: &usize| {
                    let mark = if inverted[output] {
                        if_inverted
                    } else {
                        wanted
                    };
                    row.outputs[output] == mark
                };
                if (0..space.outputs).any(|output| is_fed(&output)) {
                    cover.push(
                        &space.cube(&space.pack(&row.inputs), (0..space.outputs).filter(is_fed)),
                    );
                }
            }
            Indexed::new(cover.merged())
        };
        let off = (rows.rest == Mark::DontCare).then(|| cover(Mark::Off, Mark::On));
        Self {
            space,
            on: cover(Mark::On, Mark::Off),
            dont_care: cover(Mark::DontCare, Mark::DontCare),
            off,
            diagrams: None,
        }
    }

    fn from_diagrams(
        space: Space,
        function: &Function,
        inverted: &[bool],
        meter: &mut Meter,
    ) -> Result<Self> {
        let manager = function.own_manager()?;
        let mut on = Cover::new(space);
        let mut dont_care = Cover::new(space);
        let bounds = manager.metered(meter, || {
            let mut bounds = function.build(&manager)?;
            for (output, bounds) in bounds.iter_mut().enumerate() {
                if inverted[output] {
                    bounds.on = bounds.off()?;
                }
                let upper = bounds.on.or(&bounds.dont_care)?;
                for (cover, cubes) in [
                    (&mut on, bounds.on.isop(&upper)?),
                    (&mut dont_care, bounds.dont_care.isop(&bounds.dont_care)?),
                ] {
                    for cells in cube_cells(&cubes, space.inputs)?.iter() {
                        cover.push(&space.cube(&space.pack(cells), [output]));
                    }
                }
            }
            Ok(bounds)
        })?;
        let on = Indexed::new(on.merged());
        let dont_care = Indexed::new(dont_care.merged());
        Ok(Self {
            space,
            on,
            dont_care,
            off: None,
            diagrams: Some((manager, bounds)),
        })
    }

    /// The problem of one output alone.
    pub fn of_output(&self, output: usize) -> Self {
        let space = Space::new(self.space.inputs, 1);
        let part = |cover: &Indexed| {
            let cubes = (0..cover.slots()).map(|index| cover.cube(index));
            let feeding = cubes.filter(|cube| !has(cube, self.space.output_bit(output)));
            Indexed::new(Cover::of(space, feeding.map(|cube| space.cube(cube, [0]))))
        };
        let diagrams = self
            .diagrams
            .as_ref()
            .map(|(manager, bounds)| (manager.clone(), Vec::from([bounds[output].clone()])));
        Self {
            space,
            on: part(&self.on),
            dont_care: part(&self.dont_care),
            off: self.off.as_ref().map(part),
            diagrams,
        }
    }

    /// Whether it has too many inputs for its diagrams to be small in any order.
    pub fn is_wide(&self) -> bool {
        self.space.inputs > MAX_NARROW_INPUTS
    }

    /// The parts of an input part that hold all its points that must be covered for an output.
    pub fn obligations(&self, cube: &[u64], output: usize) -> Vec<Vec<u64>> {
        let inputs = &cube[..self.space.input_words];
        if self.off.is_none() {
            return Vec::from([inputs.into()]);
        }
        let mut found = Vec::new();
        self.on.meeting(inputs, output, &mut found);
        let part = |index: usize| {
            let mut part = inputs.to_vec();
            narrow(&mut part, self.on.cube(index));
            part
        };
        bits_of(&found).map(part).collect()
    }

    /// Makes the list of `cofactors` the cubes of a cover, and the don't-cares, inside an input
    /// part.
    pub fn gather(
        &self,
        cofactors: &mut Cofactors,
        cover: &Indexed,
        within: &[u64],
        output: usize,
        meter: &mut Meter,
    ) -> Result<()> {
        cofactors.clear();
        let steps = cofactors.gather(cover, within, output, |_| FIXED)
            + cofactors.gather(&self.dont_care, within, output, |_| FIXED);
        meter.spend(steps)
    }

    /// A cube inside `cube` that must be covered for an output and that `cover` misses.
    pub fn gap(
        &self,
        cofactors: &mut Cofactors,
        cover: &Indexed,
        cube: &[u64],
        output: usize,
        meter: &mut Meter,
    ) -> Result<Option<Vec<u64>>> {
        for part in self.obligations(cube, output) {
            self.gather(cofactors, cover, &part, output, meter)?;
            if cofactors.has_gap(None, meter)? {
                return Ok(Some(cofactors.gap(&part)));
            }
        }
        Ok(None)
    }

    /// Whether a point must be covered for its output.
    pub fn requires(&self, point: &[u64]) -> bool {
        let is_in = |cover: &Indexed| {
            let mut found = Vec::new();
            cover.containing(point, &mut found);
            found.iter().any(|&word| word != 0)
        };
        is_in(&self.on) && !is_in(&self.dont_care)
    }

    /// Whether an input part holds no point that an output must avoid.
    pub fn allows(
        &self,
        cofactors: &mut Cofactors,
        inputs: &[u64],
        output: usize,
        meter: &mut Meter,
    ) -> Result<bool> {
        if let Some(off) = &self.off {
            let mut found = Vec::new();
            off.meeting(inputs, output, &mut found);
            return Ok(found.iter().all(|&word| word == 0));
        }
        self.gather(cofactors, &self.on, inputs, output, meter)?;
        Ok(!cofactors.has_gap(None, meter)?)
    }

    /// Whether a cover solves the problem. A function that came as a formula is checked against its
    /// own BDDs.
    pub fn is_solved_by(&self, cover: &Cover, meter: &mut Meter) -> Result<bool> {
        if let Some((manager, bounds)) = &self.diagrams {
            return manager.metered(meter, || {
                let vars = manager.variables();
                for (output, bounds) in bounds.iter().enumerate() {
                    // Each product is dropped as soon as it is in a partial sum, so a long cover
                    // takes few nodes.
                    let mut products = cover
                        .feeding(output)
                        .map(|cube| build_cube(manager, &vars, &self.space.cells(cube)));
                    let sum = manager.reduce(&mut products, manager.constant(false), Bdd::or)?;
                    if !sum.xor(&bounds.on)?.entails(&bounds.dont_care)? {
                        return Ok(false);
                    }
                }
                Ok(true)
            });
        }
        let indexed = Indexed::new(cover.clone());
        let mut cofactors = Cofactors::new(self.space);
        // A cube that is given, and kept as it is, needs no search. A search that was stopped early
        // leaves many.
        let given = self.on.to_cover();
        let in_given: HashSet<&[u64]> = given.iter().collect();
        let in_cover: HashSet<&[u64]> = cover.iter().collect();
        for cube in cover.iter().filter(|cube| !in_given.contains(cube)) {
            for output in self.space.fed(cube) {
                if !self.allows(&mut cofactors, cube, output, meter)? {
                    return Ok(false);
                }
            }
        }
        for cube in given.iter().filter(|cube| !in_cover.contains(cube)) {
            for output in self.space.fed(cube) {
                self.gather(&mut cofactors, &indexed, cube, output, meter)?;
                if cofactors.has_gap(None, meter)? {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }
}

/// Each output of a cover as a BDD over these variables.
pub fn sums(cover: &Cover, manager: &Manager, vars: &[crate::dd::Var]) -> Result<Vec<Bdd>> {
    let space = cover.space;
    let mut terms = alloc::vec![Vec::new(); space.outputs];
    for cube in cover.iter() {
        let product = build_cube(manager, vars, &space.cells(cube))?;
        for output in space.fed(cube) {
            terms[output].push(product.clone());
        }
    }
    terms
        .into_iter()
        .map(|terms| manager.or_all(terms))
        .collect()
}
