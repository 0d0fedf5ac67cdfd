//! Simulation by cycle, of 64 patterns at once.

mod bus;
#[cfg(feature = "wasm")]
mod compile;
mod program; // For speed.
mod vectors;

use super::{design::Netlist, model::Model};
use crate::base::{Budget, Error, Meter, Result, counted};
use crate::circuit::all_lanes;
use crate::system::{Wave, Waveform};
use alloc::{format, rc::Rc, string::String, vec, vec::Vec};
use bus::Bus;
use core::fmt;
use hashbrown::HashMap;
use num_bigint::BigUint;
use program::{Program, Stage};

/// How many patterns a [`Simulator`] holds.
pub const PATTERNS: usize = 64;

/// About what a recorded value takes: a `BigUint`, and the smallest block of the heap for its digits.
const RECORDED_VALUE_BYTES: usize = 48;

/// Runs the module of [`Program::compile`]: it is given the words and the numbers of two stages.
pub(crate) type Compiled = Rc<dyn Fn(&mut [u64], u32, u32)>;

/// A design in some state. Every latch loads on every [`clock`](Self::clock), and one that has no
/// initial value starts at 0. The logic settles when a net is read, so what is read is never stale.
///
/// A name is that of a net or of a bus: `x` stands for `x[0]`, `x[1]` and so on, or for `x0`, `x1`
/// and so on, with the lowest index least significant.
///
/// ```
/// use cofactor::netlist::{Builder, GateKind};
///
/// // A counter of two bits.
/// let mut counter = Builder::new("counter");
/// counter.inputs(&["enable"]).outputs(&["count[0]", "count[1]"]);
/// counter.gate(GateKind::Xor, &["count[0]", "enable"], "low");
/// counter.gate(GateKind::And, &["count[0]", "enable"], "carry");
/// counter.gate(GateKind::Xor, &["count[1]", "carry"], "high");
/// counter.latch("low", "count[0]", Some(false));
/// counter.latch("high", "count[1]", Some(false));
///
/// let mut simulator = counter.build()?.simulator()?;
/// simulator.set("enable", 1u8)?;
/// for _ in 0..3 {
///     simulator.clock()?;
/// }
/// assert_eq!(simulator.get("count")?, 3u8.into());
/// assert_eq!(simulator.get("carry")?, 1u8.into());
/// # Ok::<(), cofactor::Error>(())
/// ```
#[derive(Clone)]
pub struct Simulator {
    model: Rc<Model>,
    program: Rc<Program>,
    compiled: Option<Compiled>,
    words: Vec<u64>,
    settled: Stage,
    cycle: u64,
    buses: Vec<Bus>,
    places: HashMap<String, usize>,
    /// Buses, with their value in each cycle.
    recording: Vec<(usize, Vec<BigUint>)>,
    pub(crate) budget: Budget,
}

impl Netlist {
    /// A simulator in the initial state, with all inputs 0.
    pub fn simulator(&self) -> Result<Simulator> {
        let program = Rc::new(Program::new(
            self.known()?,
            &mut self.meter("building gates"),
        )?);
        let mut simulator = Simulator {
            model: self.flat.clone(),
            words: vec![0; program.words()],
            program,
            compiled: None,
            settled: Stage::Sources,
            cycle: 0,
            buses: Vec::new(),
            places: HashMap::new(),
            recording: Vec::new(),
            budget: self.budget.clone(),
        };
        simulator.reset();
        Ok(simulator)
    }
}

impl Simulator {
    /// Has a host instantiate the compiled logic, and tells whether it could.
    #[cfg(feature = "wasm")]
    pub(crate) fn compile(&mut self, instantiate: fn(&[u8]) -> Option<Compiled>) -> bool {
        self.compiled = instantiate(&self.program.compile());
        self.compiled.is_some()
    }

    /// Goes back to the initial state and cycle 0, with all inputs 0 and nothing recorded yet.
    pub fn reset(&mut self) {
        self.words[..self.program.latches.start].fill(0);
        for (word, latch) in self.words[self.program.latches.clone()]
            .iter_mut()
            .zip(&self.model.latches)
        {
            *word = all_lanes(latch.initial() == Some(true));
        }
        for (_, values) in &mut self.recording {
            values.clear();
        }
        self.settled = Stage::Sources;
        self.cycle = 0;
    }

    /// The clocks since the last reset.
    pub fn cycle(&self) -> u64 {
        self.cycle
    }

    /// How many bits a net or a bus has.
    pub fn width(&mut self, name: &str) -> Result<usize> {
        self.find(name).map(|bus| self.buses[bus].bits.len())
    }

    /// Sets inputs or latches, in every pattern.
    pub fn set(&mut self, name: &str, value: impl Into<BigUint>) -> Result<()> {
        let bus = self.find(name)?;
        let value = value.into();
        self.write(bus, value.bits(), |bit| all_lanes(value.bit(bit as u64)))
    }

    /// The value in the first pattern.
    pub fn get(&mut self, name: &str) -> Result<BigUint> {
        self.find(name).map(|bus| self.read(bus, 0))
    }

    /// Sets inputs or latches to one value for each pattern. In the patterns that are left they are 0.
    pub fn set_patterns(&mut self, name: &str, values: &[BigUint]) -> Result<()> {
        if values.len() > PATTERNS {
            return Err(Error::argument(format!(
                "a simulator holds {PATTERNS} patterns, not {}",
                values.len()
            )));
        }
        let bus = self.find(name)?;
        let length = values.iter().map(BigUint::bits).max().unwrap_or(0);
        self.write(bus, length, |bit| {
            values.iter().rev().fold(0, |word, value| {
                word << 1 | u64::from(value.bit(bit as u64))
            })
        })
    }

    /// The value in each of the [`PATTERNS`].
    pub fn get_patterns(&mut self, name: &str) -> Result<Vec<BigUint>> {
        self.find(name).map(|bus| {
            (0..PATTERNS)
                .map(|pattern| self.read(bus, pattern))
                .collect()
        })
    }

    /// Settles the outputs now, rather than when they are read.
    pub fn propagate(&mut self) {
        self.settle(Stage::Outputs);
    }

    /// Records this cycle, if that is on, and loads every latch.
    pub fn clock(&mut self) -> Result<()> {
        if let Some((_, values)) = self.recording.first() {
            Meter::new(&self.budget, "recording").afford(
                values.len() + 1,
                RECORDED_VALUE_BYTES * self.recording.len(),
            )?;
        }
        for at in 0..self.recording.len() {
            let value = self.read(self.recording[at].0, 0);
            self.recording[at].1.push(value);
        }
        self.settle(Stage::NextState);
        self.words
            .copy_within(self.program.gates.len().., self.program.latches.start);
        self.settled = Stage::Sources;
        self.cycle += 1;
        Ok(())
    }

    /// Starts a new waveform of these nets and buses or, with `None`, of the ports and the latches.
    pub fn record(&mut self, names: Option<&[String]>) -> Result<()> {
        let names = names.map_or_else(|| bus::default_names(&self.model, &self.program), Vec::from);
        self.recording = names
            .iter()
            .map(|name| Ok((self.find(name)?, Vec::new())))
            .collect::<Result<_>>()?;
        Ok(())
    }

    /// What was recorded: the first pattern in each cycle, before the latches loaded.
    pub fn waveform(&self) -> Waveform {
        let wave = |(bus, values): &(usize, Vec<BigUint>)| {
            Wave::new(
                &self.buses[*bus].name,
                self.buses[*bus].bits.len(),
                values.iter().map(|value| value.clone().into()).collect(),
            )
        };
        Waveform {
            name: self.model.name.clone(),
            signals: self.recording.iter().map(wave).collect(),
        }
    }

    /// The number by which the calls below know a name.
    pub(crate) fn find(&mut self, name: &str) -> Result<usize> {
        if let Some(&bus) = self.places.get(name) {
            return Ok(bus);
        }
        self.buses.push(Bus::new(name, &self.model, &self.program)?);
        self.places.insert(name.into(), self.buses.len() - 1);
        Ok(self.buses.len() - 1)
    }

    /// Sets each bit's word, for values that have at most `length` bits.
    pub(crate) fn write(
        &mut self,
        bus: usize,
        length: u64,
        word: impl Fn(usize) -> u64,
    ) -> Result<()> {
        let Bus {
            name,
            bits,
            is_source,
            ..
        } = &self.buses[bus];
        if !is_source {
            return Err(Error::argument(format!(
                "`{name}` cannot be set: only inputs and latches can"
            )));
        }
        if length > bits.len() as u64 {
            return Err(Error::argument(format!(
                "`{name}` has {}, and the value needs {length}",
                counted(bits.len(), "bit")
            )));
        }
        for (at, bit) in bits.iter().enumerate() {
            let word = word(at);
            if self.words[bit.index()] != word {
                self.words[bit.index()] = word;
                self.settled = Stage::Sources;
            }
        }
        Ok(())
    }

    /// The value in one pattern, in digits of 64 bits, the lowest first.
    pub(crate) fn digits(&mut self, bus: usize, pattern: usize) -> impl Iterator<Item = u64> {
        self.settle(self.buses[bus].stage);
        let words = &self.words;
        self.buses[bus].bits.chunks(64).map(move |bits| {
            bits.iter()
                .rev()
                .fold(0, |digit, bit| digit << 1 | bit.lanes(words) >> pattern & 1)
        })
    }

    fn read(&mut self, bus: usize, pattern: usize) -> BigUint {
        BigUint::new(
            self.digits(bus, pattern)
                .flat_map(|digit| [digit as u32, (digit >> 32) as u32])
                .collect(),
        )
    }

    fn settle(&mut self, stage: Stage) {
        if stage <= self.settled {
            return;
        }
        match &self.compiled {
            Some(compiled) if stage < Stage::AllNets => {
                compiled(&mut self.words, self.settled as u32, stage as u32)
            }
            // Compiled code leaves the words of inner gates as they were.
            Some(_) => self
                .program
                .interpret(Stage::Sources, stage, &mut self.words),
            None => self.program.interpret(self.settled, stage, &mut self.words),
        }
        self.settled = stage;
    }
}

impl fmt::Debug for Simulator {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("Simulator")
            .field("model", &self.model.name)
            .field("cycle", &self.cycle)
            .finish_non_exhaustive()
    }
}
