//! The ways to begin or go on, for simulation. The present state is put into the gates first, so
//! this needs no transition relation and works where none can be built.

use super::{
    path::{Path, Valuation},
    relational::{System, signals},
};
use crate::base::{Meter, Random, Result};
use crate::circuit::{Cone, Gates, Leaf, Signal};
use crate::dd::{Bdd, Diagram, Manager, Reordering, Var, random_below};
use alloc::{format, vec, vec::Vec};
use hashbrown::HashMap;
use num_bigint::BigUint;

/// What must hold of a first state, or of a step.
pub(crate) struct Mover {
    cone: Cone,
    /// What is chosen, in declared order with the most significant bits first.
    free: Vec<Leaf>,
    width: usize,
}

/// The choices in one state.
pub(crate) struct Choices {
    set: Bdd,
    /// Those of `Mover::free`.
    vars: Vec<Var>,
}

impl System {
    /// For first states that make some signals true.
    pub(crate) fn starter(&self, wanted: &[Signal]) -> Mover {
        let roots = [
            &signals(&self.rules.initial),
            &signals(&self.rules.invariant),
            wanted,
        ]
        .concat();
        self.mover(&roots, &|bit| (!self.is_input(bit)).then_some(0))
    }

    /// For steps that make some signals true.
    pub(crate) fn stepper(&mut self, wanted: &[Signal]) -> Mover {
        let later = self.shifted(&signals(&self.rules.invariant));
        self.mover(
            &[&signals(&self.rules.transition), &later, wanted].concat(),
            &|bit| Some((!self.is_input(bit)).into()),
        )
    }

    fn mover(&self, roots: &[Signal], time: &dyn Fn(usize) -> Option<i32>) -> Mover {
        let bits = self
            .variables
            .iter()
            .flat_map(|variable| variable.bits.clone().rev());
        let free = bits
            .filter_map(|bit| Some(Leaf::new(bit, time(bit)?)))
            .collect();
        Mover {
            cone: self.gates.cone(roots),
            free,
            width: self.width(),
        }
    }
}

impl Mover {
    /// The conjunction that is left once a state, and the choices that are known, are put in. Its
    /// variables are the places in `free`.
    fn residue(
        &self,
        from: Option<&Valuation>,
        known: &dyn Fn(Leaf) -> Option<bool>,
        meter: &mut Meter,
    ) -> Result<Cone> {
        meter.spend(self.cone.gates.len() + self.free.len())?;
        let mut gates = Gates::default();
        let places = HashMap::<Leaf, usize>::from_iter(self.free.iter().copied().zip(0..));
        let mut roots =
            self.cone
                .copy_into(&mut gates, &mut |gates, leaf| match places.get(&leaf) {
                    Some(&place) => known(leaf).map_or_else(|| gates.leaf(place, 0), Signal::from),
                    None => from.is_some_and(|step| step[leaf.index()]).into(),
                });
        roots.extend(
            self.free
                .iter()
                .enumerate()
                .filter_map(|(place, &leaf)| Some(gates.leaf(place, 0).flip_if(!known(leaf)?))),
        );
        let all = gates.and_all(roots);
        Ok(gates.cone(&[all]))
    }

    pub fn choices(&self, from: Option<&Valuation>, meter: &mut Meter) -> Result<Choices> {
        let residue = self.residue(from, &|_| None, meter)?;
        let manager = Manager::new();
        manager.set_auto_reorder(Some(Reordering::default()))?;
        manager.metered(meter, || {
            let declare = |place: usize| manager.declare(&format!("{place}"));
            residue
                .depth_first_order()
                .into_iter()
                .try_for_each(|leaf| declare(leaf.index()).map(drop))?;
            let vars = (0..self.free.len())
                .map(declare)
                .collect::<Result<Vec<_>>>()?;
            Ok(Choices {
                set: residue
                    .diagrams(&manager, &mut |leaf| manager.literal(vars[leaf.index()]))?
                    .swap_remove(0),
                vars,
            })
        })
    }

    /// One choice, found without listing them: the first or, with `random`, the nearest to some
    /// random values.
    pub fn solved(
        &self,
        from: Option<&Valuation>,
        known: &dyn Fn(Leaf) -> Option<bool>,
        random: Option<&mut Random>,
        meter: &mut Meter,
    ) -> Result<Option<Vec<bool>>> {
        let places = (0..self.free.len() as u32).map(|variable| Leaf { variable, time: 0 });
        let mut wishes = Vec::from_iter(places.clone().map(|leaf| (leaf, false)));
        if let Some(random) = random {
            for wish in wishes.iter_mut() {
                wish.1 = random.bits() & 1 == 1;
            }
            random.shuffle(&mut wishes);
        }
        Ok(self
            .residue(from, known, meter)?
            .witness_near(&wishes, meter)?
            .map(|values| places.map(|leaf| values[&leaf]).collect()))
    }

    /// A path with one more state, or a new one.
    pub fn extended(&self, path: Option<Path>, choice: &[bool]) -> Path {
        let mut steps = path.map_or(Vec::new(), |path| path.steps);
        let present = steps.len().saturating_sub(1);
        steps.push(vec![false; self.width]);
        for (leaf, &value) in self.free.iter().zip(choice) {
            steps[present + leaf.time as usize][leaf.index()] = value;
        }
        Path {
            steps,
            loop_start: None,
        }
    }
}

impl Choices {
    pub fn count(&self) -> BigUint {
        self.set.sat_count()
    }

    /// The choices are in the order of their values, with the variables as declared.
    pub fn nth(&self, mut index: BigUint, meter: &mut Meter) -> Result<Option<Vec<bool>>> {
        if index >= self.count() {
            return Ok(None);
        }
        let mut set = self.set.clone();
        let mut values = Vec::new();
        self.set.manager().metered(meter, || {
            for var in &self.vars {
                let low = set.cofactor(&[var.is(false)])?;
                // The variables that are fixed so far are free in the cofactor.
                let choices_with_zero = low.sat_count() >> (values.len() + 1);
                let value = index >= choices_with_zero;
                if value {
                    set = set.cofactor(&[var.is(true)])?;
                    index -= choices_with_zero;
                } else {
                    set = low;
                }
                values.push(value);
            }
            Ok(Some(values))
        })
    }

    /// Each has the same chance.
    pub fn random(&self, random: &mut Random, meter: &mut Meter) -> Result<Option<Vec<bool>>> {
        self.nth(random_below(&self.count().max(1u8.into()), random), meter)
    }
}
