//! Random circuits as plain lists, with their own evaluator and their BLIF.

use cofactor::Netlist;
use cofactor::base::Random;
use std::collections::{BTreeMap, BTreeSet};

/// Nets are numbered: the inputs, the latches, then the tables.
#[derive(Clone, Debug)]
pub struct Design {
    pub inputs: usize,
    /// Each one's input and its initial value.
    pub latches: Vec<(usize, Option<bool>)>,
    pub tables: Vec<Table>,
    pub outputs: Vec<usize>,
}

#[derive(Clone, Debug)]
pub struct Table {
    pub inputs: Vec<usize>,
    pub rows: Vec<String>,
    pub value: bool,
}

pub fn bits(number: usize, width: usize) -> Vec<bool> {
    (0..width).map(|at| number >> at & 1 == 1).collect()
}

pub fn text(bits: &[bool]) -> String {
    bits.iter()
        .map(|&bit| if bit { '1' } else { '0' })
        .collect()
}

pub fn vectors(random: &mut Random, width: usize, steps: usize) -> Vec<String> {
    (0..steps)
        .map(|_| text(&bits(random.bits() as usize, width)))
        .collect()
}

impl Design {
    pub fn random(random: &mut Random, inputs: usize, latches: usize, tables: usize) -> Self {
        let sources = inputs + latches;
        let table = |at: usize| {
            let inputs: Vec<usize> = (0..random.below(5))
                .map(|_| random.below(sources + at))
                .collect();
            let rows = (0..random.below(4) + usize::from(!at.is_multiple_of(7)))
                .map(|_| {
                    inputs
                        .iter()
                        .map(|_| ['0', '1', '0', '1', '-'][random.below(5)])
                        .collect()
                })
                .collect::<Vec<_>>();
            Table {
                value: rows.is_empty() || random.below(3) > 0,
                inputs,
                rows,
            }
        };
        let tables: Vec<Table> = (0..tables).map(table).collect();
        let nets = sources + tables.len();
        let latches = (0..latches)
            .map(|_| {
                (
                    random.below(nets),
                    [Some(false), Some(true), Some(false), None][random.below(4)],
                )
            })
            .collect();
        let outputs = BTreeSet::from([nets - 1, nets - 2, random.below(nets), random.below(nets)])
            .into_iter()
            .collect();
        Self {
            inputs,
            latches,
            tables,
            outputs,
        }
    }

    /// The design with one cell, connection or initial value changed.
    pub fn mutated(&self, random: &mut Random) -> Self {
        let mut other = self.clone();
        let at = random.below(self.tables.len());
        let table = &mut other.tables[at];
        let (column, row) = (
            random.below(table.inputs.len()),
            random.below(table.rows.len()),
        );
        match random.below(4) {
            _ if table.inputs.is_empty() || table.rows.is_empty() => {}
            0 => table.inputs[column] = random.below(self.inputs + self.latches.len() + at),
            1 if !self.latches.is_empty() => {
                other.latches[at % self.latches.len()].1 = Some(random.below(2) == 1)
            }
            _ => table.rows[row].replace_range(column..=column, ["0", "1", "-"][random.below(3)]),
        }
        other
    }

    pub fn blif(&self) -> String {
        let names = |nets: &mut dyn Iterator<Item = usize>| {
            nets.map(|net| format!(" n{net}")).collect::<String>()
        };
        let mut text = format!(
            ".model m\n.inputs{}\n.outputs{}\n",
            names(&mut (0..self.inputs)),
            names(&mut self.outputs.iter().copied())
        );
        for (at, (input, initial)) in self.latches.iter().enumerate() {
            text += &format!(
                ".latch n{input} n{} {}\n",
                self.inputs + at,
                initial.map_or(3, u8::from)
            );
        }
        // Backwards, so that the reader has to sort them.
        for (at, table) in self.tables.iter().enumerate().rev() {
            text += &format!(
                ".names{} n{}\n",
                names(&mut table.inputs.iter().copied()),
                self.inputs + self.latches.len() + at
            );
            text.extend(
                table
                    .rows
                    .iter()
                    .map(|row| format!("{row} {}\n", u8::from(table.value))),
            );
        }
        text
    }

    pub fn netlist(&self) -> Netlist {
        self.blif().parse().unwrap()
    }

    pub fn nets(&self, inputs: &[bool], state: &[bool]) -> Vec<bool> {
        let mut nets = [inputs, state].concat();
        for table in &self.tables {
            let matches = |row: &String| {
                row.chars()
                    .zip(&table.inputs)
                    .all(|(cell, &net)| cell == '-' || (cell == '1') == nets[net])
            };
            nets.push(table.rows.iter().any(matches) == table.value);
        }
        nets
    }

    /// The outputs and the next state.
    pub fn step(&self, inputs: &[bool], state: &[bool]) -> (Vec<bool>, Vec<bool>) {
        let nets = self.nets(inputs, state);
        (
            self.outputs.iter().map(|&net| nets[net]).collect(),
            self.latches.iter().map(|latch| nets[latch.0]).collect(),
        )
    }

    pub fn start(&self) -> Vec<bool> {
        self.latches
            .iter()
            .map(|latch| latch.1 == Some(true))
            .collect()
    }

    pub fn run(&self, vectors: &[String]) -> Vec<String> {
        let mut state = self.start();
        let step = |vector: &String| {
            let (outputs, next) = self.step(
                &vector.chars().map(|bit| bit == '1').collect::<Vec<_>>(),
                &state,
            );
            state = next;
            text(&outputs)
        };
        vectors.iter().map(step).collect()
    }

    pub fn all_inputs(&self) -> impl Iterator<Item = Vec<bool>> {
        (0..1 << self.inputs).map(|number| bits(number, self.inputs))
    }

    /// Each reachable state with its distance from the initial ones.
    pub fn distances(&self) -> BTreeMap<Vec<bool>, usize> {
        let is_initial = |state: &Vec<bool>| {
            state
                .iter()
                .zip(&self.latches)
                .all(|(&bit, latch)| latch.1 != Some(!bit))
        };
        let starts = (0..1 << self.latches.len())
            .map(|number| bits(number, self.latches.len()))
            .filter(is_initial);
        distances(starts, |state| {
            self.all_inputs()
                .map(|inputs| self.step(&inputs, state).1)
                .collect()
        })
    }

    /// The fewest steps after which the outputs can differ.
    pub fn steps_to_differ(&self, other: &Self) -> Option<usize> {
        let both = |inputs: &[bool], (own, theirs): &(Vec<bool>, Vec<bool>)| {
            (self.step(inputs, own), other.step(inputs, theirs))
        };
        let pairs = distances([(self.start(), other.start())], |pair| {
            self.all_inputs()
                .map(|inputs| both(&inputs, pair))
                .map(|(own, theirs)| (own.1, theirs.1))
                .collect()
        });
        let differs = |pair| {
            self.all_inputs()
                .map(|inputs| both(&inputs, pair))
                .any(|(own, theirs)| own.0 != theirs.0)
        };
        pairs
            .iter()
            .filter(|(pair, _)| differs(pair))
            .map(|(_, distance)| distance + 1)
            .min()
    }
}

/// Breadth-first search.
pub fn distances<S: Ord + Clone>(
    starts: impl IntoIterator<Item = S>,
    next: impl Fn(&S) -> Vec<S>,
) -> BTreeMap<S, usize> {
    let (mut known, mut layer) = (BTreeMap::new(), Vec::from_iter(starts));
    for distance in 0.. {
        layer.retain(|state| {
            !known.contains_key(state) && known.insert(state.clone(), distance).is_none()
        });
        if layer.is_empty() {
            break;
        }
        layer = layer.iter().flat_map(&next).collect();
    }
    known
}
