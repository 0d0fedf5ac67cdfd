//! The jobs on circuits.

use super::{
    request::Request,
    shapes::{options, results},
};
use crate::base::{Error, Result, Warning};
use crate::circuit::{self, Conversion};
use crate::netlist::{Equivalence, EquivalenceOptions, Netlist, Simulator, Summary};
use crate::system;
use alloc::{string::String, vec::Vec};
use num_bigint::BigInt;

/// The inputs of a simulation. A vector has `0` or `1` for each input, in declared order.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Vectors {
    /// One for each step.
    List(Vec<String>),
    /// The text of a file with one on each line. An error in it has the file `vectors`.
    File(String),
}

/// The signals of a waveform.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Watched {
    /// The ports and the latches.
    Ports,
    /// These nets and buses.
    Nets(Vec<String>),
}

options! {
    /// What to keep of a simulation.
    pub struct SimulateOptions {
        /// Also give the waveform: of some nets and buses, or of the ports and the latches.
        #[serde(deserialize_with = "crate::base::given::switched")]
        #[ts(type = "boolean | string[]")]
        pub record: Option<Watched> = None,
    }

    /// Which question about a circuit to write as clauses.
    pub struct CnfOptions {
        /// One of these must be 1. By default, any output.
        pub outputs: Vec<String> = Vec::new(),
        /// Within this many steps from an initial state. 1 by default.
        pub steps: usize = 1,
        /// [`Conversion::Compact`] by default.
        pub conversion: Conversion = Conversion::Compact,
    }
}

results! {
    /// The size of a design once it is flat.
    pub struct NetlistSummary {
        /// The ports and the counts.
        #[serde(flatten)]
        pub summary: Summary,
        /// What was passed over or filled in when it was read.
        pub warnings: Vec<Warning>,
    }

    /// Every error and warning about a design.
    pub struct Validation {
        /// Whether there is no error.
        pub valid: bool,
        /// What stands in the way of using it.
        #[ts(type = "CofactorError[]")]
        pub errors: Vec<Error>,
        /// What does not.
        pub warnings: Vec<Warning>,
    }

    /// A net or a bus over time.
    pub struct RecordedSignal {
        /// Its name.
        pub name: String,
        /// Its bits.
        pub width: usize,
        /// Its value in each step.
        #[serde(serialize_with = "super::serialize::all_big")]
        #[ts(type = "bigint[]")]
        pub values: Vec<BigInt>,
    }

    /// What a simulator has recorded.
    pub struct Waveform {
        /// That of the circuit.
        pub name: String,
        /// Each with a value for each step.
        pub signals: Vec<RecordedSignal>,
    }

    /// The result of [`simulate`].
    pub struct Simulation {
        /// One string of bits for each step, read before the latches load.
        pub outputs: Vec<String>,
        /// What the option `record` has asked for.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[ts(optional)]
        pub waveform: Option<Waveform>,
        /// The same as a Value Change Dump.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[ts(optional)]
        pub vcd: Option<String>,
        /// Those of the reading, and what the simulation has assumed.
        pub warnings: Vec<Warning>,
    }

    /// Clauses. Variables are numbered from 1, and a negative number is a negated one.
    pub struct Cnf {
        /// The clauses as data.
        #[serde(flatten)]
        pub cnf: circuit::Cnf,
        /// The same as a file.
        pub dimacs: String,
    }
}

impl From<&Netlist> for NetlistSummary {
    fn from(netlist: &Netlist) -> Self {
        Self {
            summary: netlist.summary(),
            warnings: netlist.warnings().to_vec(),
        }
    }
}

impl From<system::Waveform> for Waveform {
    fn from(waveform: system::Waveform) -> Self {
        let signals = waveform.signals.into_iter().map(|wave| RecordedSignal {
            name: wave.name,
            width: wave.width,
            values: wave.values,
        });
        Self {
            name: waveform.name,
            signals: signals.collect(),
        }
    }
}

impl From<circuit::Cnf> for Cnf {
    fn from(cnf: circuit::Cnf) -> Self {
        let dimacs = cnf.dimacs();
        Self { cnf, dimacs }
    }
}

/// A circuit's ports and counts.
pub fn netlist(request: &Request) -> Result<NetlistSummary> {
    Ok(NetlistSummary::from(&request.netlist()?))
}

/// Every error and warning about a design.
pub fn validate(request: &Request) -> Result<Validation> {
    let report = Netlist::validate(request.source.bytes()?, &request.as_circuit)?;
    Ok(Validation {
        valid: report.errors.is_empty(),
        errors: report.errors,
        warnings: report.warnings,
    })
}

/// Runs a circuit from its initial state.
pub fn simulate(
    request: &Request,
    vectors: &Vectors,
    options: &SimulateOptions,
) -> Result<Simulation> {
    let netlist = request.netlist()?;
    run_simulator(&netlist, netlist.simulator()?, vectors, options)
}

/// The rest of [`simulate`], for a host that compiles the simulator first.
pub(crate) fn run_simulator(
    netlist: &Netlist,
    mut simulator: Simulator,
    vectors: &Vectors,
    options: &SimulateOptions,
) -> Result<Simulation> {
    match &options.record {
        Some(Watched::Ports) => simulator.record(None::<&[String]>)?,
        Some(Watched::Nets(names)) => simulator.record(Some(&names[..]))?,
        None => {}
    }
    let outputs = run_vectors(&mut simulator, vectors)?;
    let waveform = options.record.as_ref().map(|_| simulator.waveform());
    let mut warnings = netlist.warnings().to_vec();
    warnings.extend(netlist.zero_start_warning());
    Ok(Simulation {
        outputs,
        vcd: waveform.as_ref().map(system::Waveform::vcd),
        waveform: waveform.map(Waveform::from),
        warnings,
    })
}

pub(crate) fn run_vectors(simulator: &mut Simulator, vectors: &Vectors) -> Result<Vec<String>> {
    match vectors {
        Vectors::List(list) => simulator.run(list),
        Vectors::File(text) => simulator
            .run_file(text)
            .map_err(|error| error.or_in_file(Some("vectors"))),
    }
}

/// Whether two circuits give the same outputs on all sequences of inputs. Unless the second names
/// its file, an error in it has the file `second`.
pub fn equiv(
    first: &Request,
    second: &Request,
    options: &EquivalenceOptions,
) -> Result<Equivalence> {
    let first = first.netlist()?;
    let second = second
        .netlist()
        .map_err(|error| error.or_in_file(Some("second")))?;
    first.equivalent(&second, options)
}

/// Clauses whose models are the inputs that make an output 1.
pub fn cnf(request: &Request, options: &CnfOptions) -> Result<Cnf> {
    let netlist = request.netlist()?;
    let cnf = netlist.to_cnf(&options.outputs, options.steps, options.conversion)?;
    Ok(cnf.into())
}
