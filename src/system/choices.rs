//! The ways to begin or go on, for simulation. The present state is put into the gates first, so
//! this needs no transition relation and works where none can be built.

use super::{
    influence::Part,
    machine::{Step, System, signals},
    path::Path,
};
use crate::base::{Error, Meter, Random, Result};
use crate::circuit::{Cone, Gates, Leaf, Signal};
use crate::dd::{Bdd, Diagram, Manager, Reordering, Var, random_below};
use alloc::{format, vec, vec::Vec};
use hashbrown::HashMap;
use num_bigint::BigUint;

/// The most states that completing a lasso may add.
const MAX_COMPLETION: usize = 20_000;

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
            .filter_map(|bit| {
                Some(Leaf {
                    variable: bit as u32,
                    time: time(bit)?,
                })
            })
            .collect();
        Mover {
            cone: self.gates.cone(roots),
            free,
            width: self.width(),
        }
    }

    /// A path of the whole system that agrees with one of a part. A lasso goes round until every
    /// variable repeats; `None` if that takes too long.
    pub(crate) fn completed(
        &mut self,
        path: Path,
        part: &Part,
        meter: &mut Meter,
    ) -> Result<Option<Path>> {
        let mut is_known = vec![false; self.width()];
        part.bits(self)
            .into_iter()
            .for_each(|bit| is_known[bit] = true);
        if !is_known.contains(&false) {
            return Ok(Some(path));
        }
        let (starter, stepper) = (self.starter(&[]), self.stepper(&[]));
        let mut extend = |mover: &Mover, whole: Option<Path>, at: usize| {
            let known = |leaf: Leaf| {
                is_known[leaf.index()].then(|| path.steps[at + leaf.time as usize][leaf.index()])
            };
            let first = mover.solved(whole.as_ref().map(Path::last), &known, None, meter)?;
            let first = first.ok_or_else(|| Error::internal("a path of a part does not extend"))?;
            Ok::<_, Error>(mover.extended(whole, &first))
        };
        let (mut whole, mut at, mut rounds) = (extend(&starter, None, 0)?, 0, HashMap::new());
        loop {
            if at + 1 == path.steps.len() {
                let Some(start) = path.loop_start else {
                    return Ok(Some(whole));
                };
                at = start;
            }
            if path.loop_start == Some(at) {
                whole.loop_start = rounds.insert(whole.last().clone(), whole.steps.len() - 1);
                if whole.loop_start.is_some()
                    || whole.steps.len() > path.steps.len() + MAX_COMPLETION
                {
                    return Ok(whole.loop_start.map(|_| whole));
                }
            }
            (whole, at) = (extend(&stepper, Some(whole), at)?, at + 1);
        }
    }
}

impl Mover {
    /// The conjunction that is left once a state, and the choices that are known, are put in. Its
    /// variables are the places in `free`.
    fn residue(
        &self,
        from: Option<&Step>,
        known: &dyn Fn(Leaf) -> Option<bool>,
        meter: &mut Meter,
    ) -> Result<Cone> {
        meter.spend(self.cone.gates.len() + self.free.len())?;
        let (mut gates, places) = (
            Gates::default(),
            HashMap::<Leaf, usize>::from_iter(self.free.iter().copied().zip(0..)),
        );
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

    pub fn choices(&self, from: Option<&Step>, meter: &mut Meter) -> Result<Choices> {
        let (residue, manager) = (self.residue(from, &|_| None, meter)?, Manager::new());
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
        from: Option<&Step>,
        known: &dyn Fn(Leaf) -> Option<bool>,
        random: Option<&mut Random>,
        meter: &mut Meter,
    ) -> Result<Option<Vec<bool>>> {
        let places = (0..self.free.len() as u32).map(|variable| Leaf { variable, time: 0 });
        let mut wishes = Vec::from_iter(places.clone().map(|leaf| (leaf, false)));
        if let Some(random) = random {
            wishes
                .iter_mut()
                .for_each(|wish| wish.1 = random.bits() & 1 == 1);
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
        self.free
            .iter()
            .zip(choice)
            .for_each(|(leaf, &value)| steps[present + leaf.time as usize][leaf.index()] = value);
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
        let decide = |(at, var): (usize, &Var)| {
            let low = set.cofactor(&[var.is(false)])?;
            let passed = low.sat_count() >> (at + 1);
            let value = index >= passed;
            (set, index) = if value {
                (set.cofactor(&[var.is(true)])?, &index - passed)
            } else {
                (low, index.clone())
            };
            Ok(value)
        };
        self.set.manager().metered(meter, || {
            self.vars
                .iter()
                .enumerate()
                .map(decide)
                .collect::<Result<_>>()
                .map(Some)
        })
    }

    /// Each has the same chance.
    pub fn random(&self, random: &mut Random, meter: &mut Meter) -> Result<Option<Vec<bool>>> {
        self.nth(random_below(&self.count().max(1u8.into()), random), meter)
    }
}
