//! And-inverter graphs as AIGER files: made at random, written, read and run without the crate's
//! help.

use crate::aig::Aig;
use cofactor::base::Random;

/// The outputs and the properties at one step.
#[derive(Debug, PartialEq)]
pub struct Observation {
    pub outputs: Vec<bool>,
    pub bad: Vec<bool>,
    pub constraints: Vec<bool>,
    pub justice: Vec<Vec<bool>>,
    pub fairness: Vec<bool>,
}

impl Aig {
    /// Any section may be empty, and any literal a constant. A gate has its greater operand first.
    pub fn random_file(random: &mut Random) -> Self {
        let inputs = 1 + random.below(4);
        let latches = random.below(5);
        let sources = 1 + inputs + latches;
        // Enough gates for deltas of two bytes.
        let variables = sources + random.below(90);
        let some = |random: &mut Random| -> Vec<usize> {
            let count = random.below(3);
            (0..count).map(|_| random.below(2 * variables)).collect()
        };
        let latch = |random: &mut Random| {
            let initial = [None, Some(false), Some(true)][random.below(3)];
            (random.below(2 * variables), initial)
        };
        let gate = |random: &mut Random, variable: usize| {
            let [a, b] = [(); 2].map(|()| random.below(2 * variable));
            [a.max(b), a.min(b)]
        };
        let mut aig = Self {
            inputs,
            latches: (0..latches).map(|_| latch(random)).collect(),
            outputs: some(random),
            bad: some(random),
            constraints: some(random),
            justice: (0..random.below(3)).map(|_| some(random)).collect(),
            fairness: some(random),
            ands: (sources..variables).map(|at| gate(random, at)).collect(),
            symbols: Vec::new(),
        };
        for (letter, count) in "bcjf".chars().zip(aig.property_counts()) {
            let symbol = |at| format!("{letter}{at} my {letter} number {at}");
            aig.symbols.extend((0..count).map(symbol));
        }
        aig
    }

    pub fn property_counts(&self) -> [usize; 4] {
        [
            self.bad.len(),
            self.constraints.len(),
            self.justice.len(),
            self.fairness.len(),
        ]
    }

    pub fn write(&self, is_binary: bool) -> Vec<u8> {
        let [inputs, latches, ands] = [self.inputs, self.latches.len(), self.ands.len()];
        let [bad, constraints, justice, fairness] = self.property_counts();
        let mut lines = vec![format!(
            "{} {} {inputs} {latches} {} {ands} {bad} {constraints} {justice} {fairness}",
            if is_binary { "aig" } else { "aag" },
            inputs + latches + ands,
            self.outputs.len(),
        )];
        if !is_binary {
            lines.extend((1..=inputs).map(|variable| (2 * variable).to_string()));
        }
        for (variable, (next, initial)) in (inputs + 1..).zip(&self.latches) {
            let reset = initial.map_or(2 * variable, usize::from);
            lines.push(match is_binary {
                true => format!("{next} {reset}"),
                false => format!("{} {next} {reset}", 2 * variable),
            });
        }
        let numbers = [
            &self.outputs[..],
            &self.bad,
            &self.constraints,
            &Vec::from_iter(self.justice.iter().map(Vec::len)),
            &self.justice.concat(),
            &self.fairness,
        ]
        .concat();
        lines.extend(numbers.iter().map(usize::to_string));
        let mut bytes = (lines.join("\n") + "\n").into_bytes();
        for (variable, [a, b]) in (inputs + latches + 1..).zip(&self.ands) {
            if !is_binary {
                bytes.extend(format!("{} {a} {b}\n", 2 * variable).bytes());
                continue;
            }
            for delta in [2 * variable - a, a - b] {
                match delta {
                    ..128 => bytes.push(delta as u8),
                    _ => bytes.extend([(128 + delta % 128) as u8, (delta / 128) as u8]),
                }
            }
        }
        for symbol in &self.symbols {
            bytes.extend(format!("{symbol}\n").bytes());
        }
        bytes.extend(b"c\nc0 is only a comment here\n");
        bytes
    }

    /// Reads a sound file whose variables are numbered as those of a binary one.
    pub fn read(mut bytes: &[u8]) -> Self {
        let is_binary = bytes.starts_with(b"aig");
        let rest = &mut bytes;
        *rest = &rest[3..];
        let mut header = numbers(rest);
        header.resize(9, 0);
        assert_eq!(header[0], header[1] + header[2] + header[4]);
        let mut aig = Self {
            inputs: header[1],
            ..Self::default()
        };
        let mut defined = (2..).step_by(2);
        // The numbers of a line that defines a variable, after that variable's literal.
        let definition = |rest: &mut &[u8], literal: usize| {
            let mut line = numbers(rest);
            if !is_binary {
                assert_eq!(line.remove(0), literal);
            }
            line
        };
        for literal in defined.by_ref().take(aig.inputs) {
            assert!(is_binary || definition(rest, literal).is_empty());
        }
        for literal in defined.by_ref().take(header[2]) {
            let line = definition(rest, literal);
            let reset = line.get(1).copied().unwrap_or(0);
            assert!(reset < 2 || reset == literal);
            aig.latches
                .push((line[0], (reset < 2).then_some(reset == 1)));
        }
        let mut column = |count: usize| Vec::from_iter((0..count).map(|_| numbers(rest)[0]));
        aig.outputs = column(header[3]);
        aig.bad = column(header[5]);
        aig.constraints = column(header[6]);
        aig.justice = column(header[7]).into_iter().map(&mut column).collect();
        aig.fairness = column(header[8]);
        for literal in defined.take(header[4]) {
            aig.ands.push(if is_binary {
                let first = literal - delta(rest);
                [first, first - delta(rest)]
            } else {
                definition(rest, literal).try_into().unwrap()
            });
        }
        aig.symbols = str::from_utf8(rest)
            .unwrap()
            .lines()
            .map(String::from)
            .collect();
        aig
    }

    /// Latches without an initial value start at `unknown`.
    pub fn run(&self, vectors: &[String], unknown: bool) -> Vec<Observation> {
        let start = |latch: &(usize, Option<bool>)| latch.1.unwrap_or(unknown);
        let mut state: Vec<bool> = self.latches.iter().map(start).collect();
        let mut observations = Vec::new();
        for vector in vectors {
            assert_eq!(vector.len(), self.inputs);
            let mut values = vec![false];
            values.extend(vector.chars().map(|bit| bit == '1'));
            values.extend(&state);
            for operands in &self.ands {
                values.push(operands.iter().all(|at| values[at / 2] ^ (at % 2 == 1)));
            }
            let value = |literal: &usize| values[literal / 2] ^ (literal % 2 == 1);
            let all = |literals: &Vec<usize>| Vec::from_iter(literals.iter().map(value));
            state = self.latches.iter().map(|latch| value(&latch.0)).collect();
            observations.push(Observation {
                outputs: all(&self.outputs),
                bad: all(&self.bad),
                constraints: all(&self.constraints),
                justice: self.justice.iter().map(all).collect(),
                fairness: all(&self.fairness),
            });
        }
        observations
    }
}

fn numbers(rest: &mut &[u8]) -> Vec<usize> {
    let end = rest.iter().position(|&byte| byte == b'\n').unwrap();
    let line = str::from_utf8(rest.split_off(..=end).unwrap()).unwrap();
    line.split_whitespace()
        .map(|word| word.parse().unwrap())
        .collect()
}

fn delta(rest: &mut &[u8]) -> usize {
    match usize::from(*rest.split_off_first().unwrap()) {
        byte @ ..128 => byte,
        byte => byte - 128 + 128 * delta(rest),
    }
}
