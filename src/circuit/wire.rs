//! The hash-consed circuit as users see it: named variables, and wires that know their circuit.

use super::{
    Cnf,
    boolean::Boolean,
    cnf::Conversion,
    cone::Cone,
    gates::{Gate, Gates, Leaf, Signal},
    search::Prover,
};
use crate::base::{Budget, Code, Error, Meter, Result, Sorting};
use crate::dd::{Bdd, Manager};
use alloc::{format, rc::Rc, string::String, vec::Vec};
use core::{cell::RefCell, fmt, ops::Not};
use hashbrown::HashMap;

/// The most gates in a circuit.
pub const MAX_GATES: usize = 1 << 24;

/// A store of AND, XOR and if-then-else gates in which equal structures are shared. It only grows.
/// Cloning gives another handle to the same circuit.
///
/// ```
/// use cofactor::circuit::{Boolean, Circuit, Prover};
///
/// let circuit = Circuit::new();
/// let x = circuit.variable("x")?;
/// let toggles = x.xor(&x.shift(1)?)?;
/// let twice = toggles.and(&toggles.shift(1)?)?;
/// let ends_differ = x.xor(&x.shift(2)?)?;
/// assert_eq!(twice.and(&ends_differ)?.solve(Prover::Auto, &Default::default())?, None);
/// # Ok::<(), cofactor::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Circuit(Rc<Shared>);

#[derive(Default)]
struct Shared {
    gates: RefCell<Gates>,
    names: RefCell<(Vec<String>, HashMap<String, usize>)>,
    /// What each name that has been given out stands for. A name is never given to another variable
    /// or step.
    owners: RefCell<HashMap<String, Leaf>>,
}

/// A Boolean function in a [`Circuit`]. Equal wires are the same structure; unequal ones may be the
/// same function.
#[derive(Clone, PartialEq)]
pub struct Wire {
    circuit: Circuit,
    pub(crate) signal: Signal,
}

impl Circuit {
    /// A circuit with no variables.
    pub fn new() -> Self {
        Self::default()
    }

    /// A constant.
    pub fn constant(&self, value: bool) -> Wire {
        self.wire(value.into())
    }

    /// The variable of this name, at step 0.
    pub fn variable(&self, name: &str) -> Result<Wire> {
        let (names, places) = &mut *self.0.names.borrow_mut();
        let place = *places.entry_ref(name).or_insert(names.len());
        if place == names.len() {
            names.push(name.into());
            self.0.owners.borrow_mut().entry_ref(name).or_insert(Leaf {
                variable: place as u32,
                time: 0,
            });
        }
        self.build(|gates| gates.leaf(place, 0))
    }

    /// How many gates and variables it holds.
    pub fn size(&self) -> usize {
        self.0.gates.borrow().len() - 1
    }

    pub(crate) fn wire(&self, signal: Signal) -> Wire {
        Wire {
            circuit: self.clone(),
            signal,
        }
    }

    /// Lends a store of gates to wires, for the arithmetic of words.
    pub(crate) fn over<T>(gates: &mut Gates, work: impl FnOnce(&Self) -> T) -> T {
        let circuit = Self::new();
        core::mem::swap(gates, &mut circuit.0.gates.borrow_mut());
        let result = work(&circuit);
        core::mem::swap(gates, &mut circuit.0.gates.borrow_mut());
        result
    }

    fn build(&self, make: impl FnOnce(&mut Gates) -> Signal) -> Result<Wire> {
        if self.size() >= MAX_GATES {
            return Err(Error::new(
                Code::TooLarge,
                format!("a circuit holds at most {MAX_GATES} gates"),
            ));
        }
        Ok(self.wire(make(&mut self.0.gates.borrow_mut())))
    }

    /// A cone's roots, with a wire of this circuit for each variable.
    pub(crate) fn import(&self, cone: &Cone, variables: &[Wire]) -> Result<Vec<Wire>> {
        let mut roots = Vec::new();
        self.build(|gates| {
            roots = cone.copy_into(gates, &mut |_, leaf| variables[leaf.index()].signal);
            Signal::FALSE
        })?;
        Ok(roots.into_iter().map(|root| self.wire(root)).collect())
    }

    fn name(&self, leaf: Leaf) -> String {
        let owners = &mut *self.0.owners.borrow_mut();
        let claims = |name: &String| *owners.entry_ref(name).or_insert(leaf) == leaf;
        timed_name(&self.0.names.borrow().0[leaf.index()], leaf.time, claims)
    }
}

/// `x` at step 0, and `x@2` at step 2. If that is not free, the step is written with more digits
/// until it is.
pub(crate) fn timed_name(
    name: &str,
    time: i32,
    mut is_free: impl FnMut(&String) -> bool,
) -> String {
    let mut timed = if time == 0 {
        name.into()
    } else {
        format!("{name}@{time}")
    };
    let mut digits = 0;
    while !is_free(&timed) {
        digits += 1;
        timed = format!("{name}@{time:0digits$}");
    }
    timed
}

impl Wire {
    fn cone(&self) -> Cone {
        self.circuit.0.gates.borrow().cone(&[self.signal])
    }

    fn signal_of(&self, other: &Self) -> Result<Signal> {
        let foreign = || Error::new(Code::InvalidHandle, "the wire belongs to another circuit");
        (self.circuit == other.circuit)
            .then_some(other.signal)
            .ok_or_else(foreign)
    }

    /// How many gates it is made of.
    pub fn gate_count(&self) -> usize {
        self.cone()
            .gates
            .iter()
            .filter(|gate| !gate.operands().is_empty())
            .count()
    }

    /// The variables that occur in it, by step and then in the order of declaration. `x@2` is `x`
    /// at step 2. Where that name is another variable's, zeros go before the step, as in `x@02`.
    pub fn variables(&self) -> Vec<String> {
        self.leaves()
            .into_iter()
            .map(|leaf| self.circuit.name(leaf))
            .collect()
    }

    fn leaves(&self) -> Vec<Leaf> {
        let mut leaves: Vec<Leaf> = self.cone().leaves().collect();
        leaves.stable_sort_by_key(|leaf| (leaf.time, leaf.variable));
        leaves
    }

    /// The wire with several variables replaced at once.
    pub fn substitute(&self, replacements: &[(Wire, Wire)]) -> Result<Self> {
        let mut images = HashMap::new();
        for (variable, replacement) in replacements {
            let signal = self.signal_of(variable)?;
            match self.circuit.0.gates.borrow().gate(signal) {
                Gate::Leaf(leaf) if !signal.is_complement() => {
                    images.insert(leaf, self.signal_of(replacement)?)
                }
                _ => return Err(Error::argument("only a variable can be replaced")),
            };
        }
        self.rewritten(&self.cone(), &mut |gates, leaf| {
            images
                .get(&leaf)
                .copied()
                .unwrap_or_else(|| gates.add(Gate::Leaf(leaf)))
        })
    }

    /// The same function of the variables this many steps later, or earlier if it is negative.
    pub fn shift(&self, steps: i32) -> Result<Self> {
        let cone = self.cone();
        if cone
            .leaves()
            .any(|leaf| leaf.time.checked_add(steps).is_none())
        {
            return Err(Error::new(
                Code::TooLarge,
                "a step's number has at most 32 bits",
            ));
        }
        self.rewritten(&cone, &mut |gates, leaf| {
            gates.leaf(leaf.index(), leaf.time + steps)
        })
    }

    fn rewritten(
        &self,
        cone: &Cone,
        leaf: &mut dyn FnMut(&mut Gates, Leaf) -> Signal,
    ) -> Result<Self> {
        self.circuit.build(|gates| cone.copy_into(gates, leaf)[0])
    }

    /// Its value where each of its [`variables`](Self::variables) has the value that `value` gives
    /// it.
    pub fn evaluate(&self, mut value: impl FnMut(&str) -> bool) -> bool {
        self.cone()
            .evaluate(&mut |leaf| value(&self.circuit.name(leaf)))[0]
    }

    /// Values of its [`variables`](Self::variables) that make it true, or `None` if there are none.
    pub fn solve(&self, prover: Prover, budget: &Budget) -> Result<Option<Vec<(String, bool)>>> {
        let witness = self
            .cone()
            .witness(prover, &mut Meter::new(budget, "solving"))?;
        Ok(witness.map(|values| {
            self.leaves()
                .into_iter()
                .map(|leaf| (self.circuit.name(leaf), values.get(&leaf) == Some(&true)))
                .collect()
        }))
    }

    /// Clauses that are satisfiable for just those values of its variables that make it true.
    pub fn to_cnf(&self, conversion: Conversion) -> Cnf {
        Cnf::new(&self.cone(), conversion, &|leaf| self.circuit.name(leaf))
    }

    /// Its BDD. Variables that the manager lacks are declared, depth first.
    pub fn to_bdd(&self, manager: &Manager) -> Result<Bdd> {
        let cone = self.cone();
        cone.depth_first_order()
            .into_iter()
            .try_for_each(|leaf| manager.declare(&self.circuit.name(leaf)).map(drop))?;
        Ok(cone
            .diagrams(manager, &mut |leaf| {
                manager.variable(&self.circuit.name(leaf))
            })?
            .swap_remove(0))
    }
}

/// The store's `ite` knows the special cases.
impl Boolean for Wire {
    fn constant(&self, value: bool) -> Self {
        self.circuit.constant(value)
    }

    fn negated(&self) -> Self {
        self.circuit.wire(!self.signal)
    }

    fn ite(&self, then: &Self, otherwise: &Self) -> Result<Self> {
        let then = self.signal_of(then)?;
        let otherwise = self.signal_of(otherwise)?;
        self.circuit
            .build(|gates| gates.ite(self.signal, then, otherwise))
    }
}

impl Not for &Wire {
    type Output = Wire;

    fn not(self) -> Wire {
        self.negated()
    }
}

impl PartialEq for Circuit {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl fmt::Debug for Circuit {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("Circuit")
            .field("size", &self.size())
            .finish()
    }
}

impl fmt::Debug for Wire {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "Wire({})", self.signal.0)
    }
}
