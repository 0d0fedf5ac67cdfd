//! What a circuit is meant to satisfy: the four kinds of property of AIGER 1.9.
//!
//! Only paths on which every constraint is 1 at every step count, the last step included. A bad
//! state fails if such a path reaches a step at which its net is 1. A justice property fails if, on
//! such a path without end, each of its nets and each fairness net is 1 again and again.

use super::{
    design::Netlist,
    model::{Model, Place},
    nets::Net,
};
use crate::base::{Code, Error, Warning, counted};
use alloc::{format, string::String, vec::Vec};

/// The properties of a circuit, by name. Each list is in the order of the file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct PropertyNames {
    /// The bad states: each must never be 1.
    pub bad: Vec<String>,
    /// The constraints: only paths on which all are 1 at every step count.
    pub constraints: Vec<String>,
    /// The justice properties: the nets of each must not all be 1 infinitely often.
    pub justice: Vec<String>,
    /// The fairness constraints: for justice, only paths on which each is 1 infinitely often count.
    pub fairness: Vec<String>,
}

impl Netlist {
    /// The properties of the flat design: the top model's, and then those of its instances, named
    /// by their paths.
    ///
    /// ```
    /// use cofactor::Netlist;
    ///
    /// // A latch that follows its input, and is bad where it is 1.
    /// let circuit: Netlist = "aag 2 1 1 0 0 1 1\n2\n4 2\n4\n3\nb0 alarm\n".parse()?;
    /// assert_eq!(circuit.properties().bad, ["alarm"]);
    /// assert_eq!(circuit.properties().constraints, ["c0"]);
    /// # Ok::<(), cofactor::Error>(())
    /// ```
    pub fn properties(&self) -> PropertyNames {
        let owned = |names: Vec<&str>| names.into_iter().map(String::from).collect();
        let [bad, constraints, justice, fairness] = self.flat.properties.names().map(owned);
        PropertyNames {
            bad,
            constraints,
            justice,
            fairness,
        }
    }

    /// The one of the [`warnings`](Self::warnings) that says which jobs ignore the constraints.
    /// `None` if the circuit has no constraint. It can be left out beside a result that obeys them:
    /// a verdict, a comparison, reachable states or clauses.
    pub fn constraint_warning(&self) -> Option<Warning> {
        let (place, remark) = self.flat.properties.constraint_remark()?;
        Some(self.located(place, remark).to_warning())
    }

    /// The warnings for a job that obeys the constraints.
    pub(crate) fn warnings_under_constraints(&self) -> Vec<Warning> {
        let moot = self.constraint_warning();
        let mut warnings = self.warnings().to_vec();
        warnings.retain(|warning| Some(warning) != moot.as_ref());
        warnings
    }
}

/// A bad state, a constraint or a fairness constraint.
#[derive(Clone, Debug)]
pub(crate) struct Condition {
    /// Its symbol, or one such as `b0`. Its net may have another name, and two may share one.
    pub name: String,
    pub net: Net,
    pub place: Place,
}

/// Nets that must not all be 1 infinitely often. With none, any fair path is a counterexample.
#[derive(Clone, Debug)]
pub(crate) struct Justice {
    pub name: String,
    pub nets: Vec<Net>,
    pub place: Place,
}

/// Each list is in the order of the file. A flat model has those of its instances after its own.
#[derive(Clone, Debug, Default)]
pub(crate) struct Properties {
    pub bad: Vec<Condition>,
    pub constraints: Vec<Condition>,
    pub justice: Vec<Justice>,
    pub fairness: Vec<Condition>,
    /// A model's own bad states are its last outputs too, so that whatever knows only outputs still
    /// sees them. This is their number, and they come first in `bad`.
    pub bad_outputs: usize,
}

impl Model {
    /// Makes the bad states the last outputs, once all of both are declared.
    pub(super) fn output_bad_states(&mut self) {
        let bad = &self.properties.bad;
        self.outputs
            .extend(bad.iter().map(|condition| condition.net));
        self.output_places
            .extend(bad.iter().map(|condition| condition.place));
        self.properties.bad_outputs = bad.len();
    }

    /// Whether the two have properties of the same names, on nets of the same names.
    pub(super) fn has_properties_of(&self, other: &Self) -> bool {
        let described = |model: &Self| {
            let properties = &model.properties;
            let nets = model.nets.names(properties.nets().map(|(net, _)| net));
            let sizes = properties.justice.iter().map(|justice| justice.nets.len());
            (nets, Vec::from_iter(sizes), properties.bad_outputs)
        };
        self.properties.names() == other.properties.names() && described(self) == described(other)
    }
}

impl Properties {
    /// Whether there is none of the four kinds.
    pub fn is_empty(&self) -> bool {
        self.bad.is_empty()
            && self.constraints.is_empty()
            && self.justice.is_empty()
            && self.fairness.is_empty()
    }

    /// Each net that a property reads, with the property's place, in the order of an AIGER file:
    /// bad states, constraints, justice, fairness.
    pub fn nets(&self) -> impl Iterator<Item = (Net, Place)> {
        let placed = |condition: &Condition| (condition.net, condition.place);
        let justice = self
            .justice
            .iter()
            .flat_map(|justice| justice.nets.iter().map(|&net| (net, justice.place)));
        let safety = self.bad.iter().chain(&self.constraints).map(placed);
        safety
            .chain(justice)
            .chain(self.fairness.iter().map(placed))
    }

    /// The names of the bad states, the constraints, the justice properties and the fairness
    /// constraints.
    pub fn names(&self) -> [Vec<&str>; 4] {
        fn names_of(conditions: &[Condition]) -> Vec<&str> {
            conditions.iter().map(|one| &one.name[..]).collect()
        }
        [
            names_of(&self.bad),
            names_of(&self.constraints),
            self.justice.iter().map(|one| &one.name[..]).collect(),
            names_of(&self.fairness),
        ]
    }

    /// Where the first is written. `None` if there is none.
    pub fn first_place(&self) -> Option<Place> {
        let conditions = [&self.bad, &self.constraints, &self.fairness]
            .into_iter()
            .flatten();
        let justice = self.justice.iter().map(|justice| justice.place);
        conditions
            .map(|condition| condition.place)
            .chain(justice)
            .min()
    }

    /// What to tell of the constraints, and the place of the first.
    pub fn constraint_remark(&self) -> Option<(Place, Error)> {
        let first = self.constraints.first()?;
        let message = format!(
            "the circuit has {}, which simulation, BDDs and truth tables ignore",
            counted(self.constraints.len(), "constraint")
        );
        Some((first.place, Error::new(Code::Irregular, message)))
    }

    /// The properties, and the nets that they read: a measure of the work and memory for a copy.
    pub fn size(&self) -> usize {
        self.nets().count() + self.justice.len()
    }

    /// Adds those of another model, with `prefix` before their names and `image` of their nets.
    pub fn import(&mut self, other: &Self, prefix: &str, image: &mut dyn FnMut(Net) -> Net) {
        for (conditions, added) in [
            (&mut self.bad, &other.bad),
            (&mut self.constraints, &other.constraints),
            (&mut self.fairness, &other.fairness),
        ] {
            conditions.extend(added.iter().map(|condition| Condition {
                name: [prefix, &condition.name].concat(),
                net: image(condition.net),
                place: condition.place,
            }));
        }
        self.justice
            .extend(other.justice.iter().map(|justice| Justice {
                name: [prefix, &justice.name].concat(),
                nets: justice.nets.iter().map(|&net| image(net)).collect(),
                place: justice.place,
            }));
    }
}
