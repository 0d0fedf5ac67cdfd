//! The hash-consed store of gates. Equal structures are one signal, and operands are older than
//! their gates.

use alloc::{format, string::String, vec, vec::Vec};
use core::ops::Not;
use hashbrown::HashTable;

/// How deep factoring recurses, which bounds its stack. Below that, products stay as they are.
const MAX_FACTORING_DEPTH: usize = 64;

/// A gate's index, shifted left, with the complement in bit 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Signal(pub u32);

impl Signal {
    pub const FALSE: Self = Self(0);
    pub const TRUE: Self = Self(1);

    pub fn to(index: usize) -> Self {
        Self((index as u32) << 1)
    }

    pub fn index(self) -> usize {
        (self.0 >> 1) as usize
    }

    pub fn is_complement(self) -> bool {
        self.0 & 1 == 1
    }

    pub fn flip_if(self, flip: bool) -> Self {
        Self(self.0 ^ u32::from(flip))
    }

    pub fn regular(self) -> Self {
        Self(self.0 & !1)
    }

    /// Its 64 values, given those of every gate.
    pub fn lanes(self, values: &[u64]) -> u64 {
        values[self.index()] ^ all_lanes(self.is_complement())
    }

    /// What it has become, given what every gate has.
    pub fn mapped(self, images: &[Signal]) -> Signal {
        images[self.index()].flip_if(self.is_complement())
    }
}

/// One value in each of 64 patterns.
pub(crate) fn all_lanes(value: bool) -> u64 {
    u64::from(value).wrapping_neg()
}

/// A variable's values in one block of 64 rows of a truth table, with variable 0 least significant.
pub(crate) fn counting_lanes(variable: usize, block: u64) -> u64 {
    match variable {
        0..6 => !(u64::MAX / ((1 << (1 << variable)) + 1)),
        _ => all_lanes(block >> (variable - 6) & 1 == 1),
    }
}

impl Not for Signal {
    type Output = Self;

    fn not(self) -> Self {
        self.flip_if(true)
    }
}

impl From<bool> for Signal {
    fn from(value: bool) -> Self {
        Self(value.into())
    }
}

/// A variable at one step of time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Leaf {
    pub variable: u32,
    pub time: i32,
}

impl Leaf {
    pub fn new(variable: usize, time: i32) -> Self {
        Self {
            variable: variable as u32,
            time,
        }
    }

    pub fn index(self) -> usize {
        self.variable as usize
    }

    /// A name for its variable in a manager that no user sees.
    pub fn name(self) -> String {
        format!("{}@{}", self.variable, self.time)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Gate {
    False,
    Leaf(Leaf),
    And([Signal; 2]),
    /// No operand is complemented.
    Xor([Signal; 2]),
    /// Only the last operand may be complemented.
    Ite([Signal; 3]),
}

impl Gate {
    pub fn operands(&self) -> &[Signal] {
        match self {
            Self::And(operands) | Self::Xor(operands) => operands,
            Self::Ite(operands) => operands,
            _ => &[],
        }
    }

    pub fn leaf(&self) -> Option<Leaf> {
        if let Self::Leaf(leaf) = self {
            Some(*leaf)
        } else {
            None
        }
    }

    pub fn map(self, image: impl FnMut(Signal) -> Signal) -> Self {
        match self {
            Self::And(operands) => Self::And(operands.map(image)),
            Self::Xor(operands) => Self::Xor(operands.map(image)),
            Self::Ite(operands) => Self::Ite(operands.map(image)),
            other => other,
        }
    }

    /// Its value in 64 patterns.
    #[inline]
    pub fn lanes(&self, values: &[u64], leaf: impl FnOnce(Leaf) -> u64) -> u64 {
        match *self {
            Self::False => 0,
            Self::Leaf(variable) => leaf(variable),
            Self::And([a, b]) => a.lanes(values) & b.lanes(values),
            Self::Xor([a, b]) => a.lanes(values) ^ b.lanes(values),
            Self::Ite([c, t, e]) => {
                c.lanes(values) & t.lanes(values) | !c.lanes(values) & e.lanes(values)
            }
        }
    }

    fn hash(&self) -> u64 {
        let mix = |hash: u64, word: u32| {
            (hash.rotate_left(23) ^ u64::from(word)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
        };
        let mixed = match self {
            Self::Leaf(leaf) => mix(mix(1, leaf.variable), leaf.time as u32),
            _ => self
                .operands()
                .iter()
                .fold(matches!(self, Self::Xor(_)).into(), |hash, signal| {
                    mix(hash, signal.0)
                }),
        };
        mixed ^ mixed >> 32
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Gates {
    list: Vec<Gate>,
    table: HashTable<u32>,
}

impl Default for Gates {
    fn default() -> Self {
        Self {
            list: vec![Gate::False],
            table: HashTable::new(),
        }
    }
}

impl Gates {
    /// What a gate takes of a memory limit, with its share of the table and of spare capacity.
    pub const GATE_BYTES: usize = 40;

    /// How many gates are simulated, or passed by a walk, in the time of one step.
    pub const SIMULATED_PER_STEP: usize = 8;

    pub fn list(&self) -> &[Gate] {
        &self.list
    }

    pub fn len(&self) -> usize {
        self.list.len()
    }

    pub fn gate(&self, signal: Signal) -> Gate {
        self.list[signal.index()]
    }

    fn intern(&mut self, gate: Gate) -> Signal {
        let list = &mut self.list;
        let entry = self.table.entry(
            gate.hash(),
            |&at| list[at as usize] == gate,
            |&at| list[at as usize].hash(),
        );
        let index = entry.or_insert_with(|| {
            list.push(gate);
            list.len() as u32 - 1
        });
        Signal::to(*index.get() as usize)
    }

    /// The signal of any gate, whether or not its operands are in their normal form.
    pub fn add(&mut self, gate: Gate) -> Signal {
        match gate {
            Gate::False => Signal::FALSE,
            Gate::Leaf(_) => self.intern(gate),
            Gate::And([a, b]) => self.and(a, b),
            Gate::Xor([a, b]) => self.xor(a, b),
            Gate::Ite([c, t, e]) => self.ite(c, t, e),
        }
    }

    pub fn leaf(&mut self, variable: usize, time: i32) -> Signal {
        self.intern(Gate::Leaf(Leaf::new(variable, time)))
    }

    /// Builds a list of gates again here, with other signals in the place of its variables. Gives
    /// what each has become.
    pub fn copy(
        &mut self,
        list: &[Gate],
        image: &mut dyn FnMut(&mut Self, Leaf) -> Signal,
    ) -> Vec<Signal> {
        let mut images = Vec::with_capacity(list.len());
        for gate in list {
            images.push(match *gate {
                Gate::Leaf(leaf) => image(self, leaf),
                _ => self.add(gate.map(|operand| operand.mapped(&images))),
            });
        }
        images
    }

    /// By gate: whether it depends on a variable of some kind.
    pub fn reading(&self, is_of_kind: &dyn Fn(Leaf) -> bool) -> Vec<bool> {
        let mut reads = Vec::with_capacity(self.len());
        for gate in &self.list {
            reads.push(match *gate {
                Gate::Leaf(leaf) => is_of_kind(leaf),
                _ => gate.operands().iter().any(|operand| reads[operand.index()]),
            });
        }
        reads
    }

    pub fn and(&mut self, a: Signal, b: Signal) -> Signal {
        let (a, b) = (a.min(b), a.max(b));
        match self.gate(b) {
            _ if a == Signal::FALSE || a == !b => Signal::FALSE,
            _ if a == Signal::TRUE || a == b => b,
            // a ∧ (a ∧ x) = a ∧ x, a ∧ (¬a ∧ x) = 0, and their duals.
            Gate::And(inner) if inner.contains(&!a) => {
                if b.is_complement() {
                    a
                } else {
                    Signal::FALSE
                }
            }
            Gate::And(inner) if inner.contains(&a) && !b.is_complement() => b,
            _ => self.intern(Gate::And([a, b])),
        }
    }

    pub fn or(&mut self, a: Signal, b: Signal) -> Signal {
        !self.and(!a, !b)
    }

    pub fn xor(&mut self, a: Signal, b: Signal) -> Signal {
        let flip = a.is_complement() != b.is_complement();
        let (a, b) = (a.min(b).regular(), a.max(b).regular());
        let plain = match a {
            _ if a == b => Signal::FALSE,
            Signal::FALSE => b,
            _ => self.intern(Gate::Xor([a, b])),
        };
        plain.flip_if(flip)
    }

    pub fn iff(&mut self, a: Signal, b: Signal) -> Signal {
        !self.xor(a, b)
    }

    pub fn ite(&mut self, c: Signal, t: Signal, e: Signal) -> Signal {
        let (c, t, e) = if c.is_complement() {
            (!c, e, t)
        } else {
            (c, t, e)
        };
        // Where t is chosen c is true, and where e is chosen c is false.
        let t = if t.regular() == c {
            Signal::from(t == c)
        } else {
            t
        };
        let e = if e.regular() == c {
            Signal::from(e != c)
        } else {
            e
        };
        match (t, e) {
            _ if c == Signal::FALSE || t == e => e,
            (Signal::TRUE, _) => self.or(c, e),
            (Signal::FALSE, _) => self.and(!c, e),
            (_, Signal::TRUE) => self.or(!c, t),
            (_, Signal::FALSE) => self.and(c, t),
            _ if t == !e => self.xor(c, e),
            _ => self
                .intern(Gate::Ite([c, t.regular(), e.flip_if(t.is_complement())]))
                .flip_if(t.is_complement()),
        }
    }

    /// The conjunction, as a balanced tree.
    pub fn and_all(&mut self, mut signals: Vec<Signal>) -> Signal {
        while signals.len() > 1 {
            signals = signals
                .chunks(2)
                .map(|pair| self.and(pair[0], pair[pair.len() - 1]))
                .collect();
        }
        signals.pop().unwrap_or(Signal::TRUE)
    }

    pub fn or_all(&mut self, signals: Vec<Signal>) -> Signal {
        !self.and_all(signals.into_iter().map(Not::not).collect())
    }

    /// A sum of products, factored. The commonest variable is taken out first, as a multiplexer if
    /// it occurs both ways.
    pub fn sum_of_products(&mut self, products: Vec<Vec<Signal>>) -> Signal {
        self.factor(products, MAX_FACTORING_DEPTH)
    }

    fn factor(&mut self, mut products: Vec<Vec<Signal>>, depth: usize) -> Signal {
        if products.iter().any(Vec::is_empty) {
            return Signal::TRUE;
        }
        let mut terms = Vec::new();
        while depth > 0 && products.len() > 1 {
            let mut variables: Vec<Signal> = products
                .iter()
                .flatten()
                .map(|signal| signal.regular())
                .collect();
            variables.sort_unstable();
            let Some(&[pivot, _, ..]) = variables
                .chunk_by(PartialEq::eq)
                .max_by_key(|run| run.len())
            else {
                break;
            };
            let mut halves = [Vec::new(), Vec::new()];
            products.retain_mut(|product| {
                let Some(at) = product.iter().position(|signal| signal.regular() == pivot) else {
                    return true;
                };
                halves[usize::from(product.remove(at).is_complement())]
                    .push(core::mem::take(product));
                false
            });
            let [then, otherwise] = halves.map(|half| self.factor(half, depth - 1));
            terms.push(self.ite(pivot, then, otherwise));
        }
        terms.extend(products.into_iter().map(|product| self.and_all(product)));
        self.or_all(terms)
    }
}
