//! The whole jobs, and the cube calculus.

use super::{
    arguments::{Bytes, arguments, keyword_arguments},
    calls::calls,
    models::Checking,
    options::{JobOptions, OnFile, OnFunction, WithTree, binding_options, parts, special_parts},
    output::{data_outputs, outputs},
    simulators::{SimulatorOptions, new_simulator},
};
use crate::base::{Code, Error, Result, heap};
use crate::cover::{Cube, MinimizeOptions};
use crate::draw::KarnaughOptions;
use crate::expr::Notation;
use crate::format::{FileKind, recognize};
use crate::jobs::{self, IS_LITE, Request, Source, Vectors};
use crate::netlist::{Equivalence, EquivalenceOptions};
use crate::system::{CheckOptions, ReachOptions};
use alloc::{
    format,
    string::{String, ToString},
    vec::Vec,
};

/// The most free variables of a cube whose points are listed: a million strings.
const MAX_FREE_VARIABLES: usize = 20;

calls! {
    /// The jobs that all three modules have.
    pub const COMMON_JOBS = "job", |_context| {
        minimize(input: Source, options: JobOptions<WithTree, MinimizeOptions>) -> jobs::Minimized =
            options.run(input, jobs::minimize)?;
        karnaugh(input: Source, options: JobOptions<WithTree, KarnaughOptions>)
            -> jobs::KarnaughMap = options.run(input, jobs::karnaugh)?;
    }
}

calls! {
    /// The jobs of `cofactor/lite`.
    pub const LITE_JOBS = "job", |_context| {
        bdd(input: Source, options: JobOptions<WithTree, jobs::BddOptions>) -> jobs::BddResult =
            options.run(input, jobs::bdd)?;
        ..COMMON_JOBS
    }
}

calls! {
    /// The jobs that give a page its first answer.
    pub const STARTER_JOBS = "job", |_context| {
        read(input: Source, options: JobOptions<WithTree>) -> jobs::ReadResult =
            jobs::read(&options.request(input))?;
        table(input: Source, options: JobOptions<OnFunction>) -> jobs::Table =
            jobs::table(&options.request(input))?;
        convert(input: Source, options: JobOptions<OnFunction, Target>) -> jobs::Converted =
            options.run(input, |request, &Target(to)| jobs::convert(request, to))?;
        ties(input: Source, options: JobOptions<WithTree, (MinimizeOptions, jobs::TiesOptions)>)
            -> Vec<jobs::Minimized> =
            options.run(input, |request, (options, count)| jobs::ties(request, options, count))?;
        primes(input: Source, options: JobOptions<WithTree, jobs::PrimesOptions>) -> jobs::Primes =
            options.run(input, jobs::primes)?;
        steps(input: Source, options: JobOptions<WithTree, (jobs::StepsOptions, GivenCover)>)
            -> jobs::Working = steps(options.split(input))?;
        diagram(input: Source, options: JobOptions<OnFunction, jobs::DiagramOptions>)
            -> jobs::DiagramResult = options.run(input, jobs::diagram)?;
        ..COMMON_JOBS
    }
}

calls! {
    /// Each takes its input, then its options, then any second input.
    pub const JOBS = "job", |_context| {
        bdd(input: Source, options: JobOptions<WithTree, jobs::BddOptions>) -> jobs::BddResult =
            options.run(input, jobs::bdd)?;
        canonical(input: Source, options: JobOptions<WithTree, jobs::WriteOptions>)
            -> jobs::Canonical = options.run(input, jobs::canonical)?;
        anf(input: Source, options: JobOptions<WithTree, jobs::WriteOptions>)
            -> jobs::AlgebraicNormalForm = options.run(input, jobs::anf)?;
        solve(input: Source, options: JobOptions<OnFunction>) -> jobs::Solved =
            jobs::solve(&options.request(input))?;
        compare(first: Source, options: JobOptions<OnFunction, Matching>, second: Source)
            -> jobs::Comparison = compare(options.split(first), second)?;

        netlist(input: Source, options: JobOptions<OnFile>) -> jobs::NetlistSummary =
            jobs::netlist(&options.request(input))?;
        validate(input: Source, options: JobOptions<OnFile>) -> jobs::Validation =
            jobs::validate(&options.request(input))?;
        simulate(input: Source, options: JobOptions<OnFile, Simulating>, vectors: Vectors)
            -> jobs::Simulation =
            options.run(input, |request, options| simulate(request, &vectors, options))?;
        equiv(first: Source, options: JobOptions<OnFile, Comparing>, second: Source)
            -> Equivalence = equiv(options.split(first), second)?;
        reach(input: Source, options: JobOptions<OnFile, (jobs::ModelOptions, ReachOptions)>)
            -> jobs::Reached =
            options.run(input, |request, (model, search)| jobs::reach(request, model, search))?;
        check(input: Source, options: JobOptions<OnFile, (jobs::ModelOptions, Checking)>)
            -> jobs::Checked = options.run(input, |request, (model, checking)| {
                checking.run(&mut jobs::OpenModel::read(request, model)?, None)
            })?;

        recognize(input: Bytes, file: Option<String>) -> FileKind =
            recognize(&input.0, file.as_deref());
        ..STARTER_JOBS
    }
}

calls! {
    /// The cube calculus of the textbooks.
    pub const CUBES = "cubes", |_context| {
        star(a: Cube, b: Cube) -> Option<Cube> = a.star(&b)?;
        sharp(a: Cube, b: Cube) -> Vec<Cube> = a.sharp(&b)?;
        intersection(a: Cube, b: Cube) -> Option<Cube> = a.intersection(&b)?;
        contains(a: Cube, b: Cube) -> bool = a.contains(&b)?;
        cost(cube: Cube) -> usize = cube.cost();
        minterms(cube: Cube) -> Vec<Cube> = minterms(&cube)?;
    }
}

binding_options! {
    /// The options of `equiv` that name its second input.
    pub struct EquivOptions {
        /// What `file` is for the first circuit. Without a name, its errors have the `file`
        /// `"second"`.
        second_file: Option<String>,
        /// What `model` is for the first circuit.
        second_model: Option<String>,
    }

    /// How to read two functions, and what to compare.
    pub struct CompareOptions {
        /// The notation of the second input, where it is not that of `from`. With `"auto"` it is
        /// worked out.
        #[cfg_attr(feature = "typescript", ts(type = r#"Notation | "auto""#))]
        second_from: Option<String>,
    }
}

type Matching = (jobs::ComparisonOptions, CompareOptions);
type Comparing = (EquivalenceOptions, EquivOptions);
type Simulating = (SimulatorOptions, jobs::SimulateOptions);

/// The option `to`, where it cannot be left out.
struct Target(Notation);

/// The option `cover`. It is read apart, so that a slip in a cube is a syntax error with its
/// column.
struct GivenCover(Option<Vec<Cube>>);

parts! {
    CheckOptions, CompareOptions, EquivOptions, EquivalenceOptions, MinimizeOptions, ReachOptions,
    jobs::ComparisonOptions, jobs::DiagramOptions, jobs::ModelOptions, jobs::PrimesOptions,
    jobs::SimulateOptions, jobs::StepsOptions, jobs::TiesOptions, jobs::WriteOptions,
}

special_parts! {
    Target: "{ to: Target }" = |reader, context| reader.field("to", context).map(Self);
    GivenCover: "object" = |reader, context| reader.field("cover", context).map(Self);
    KarnaughOptions: "KarnaughOptions" = |reader, context| {
        let options = reader.fields()?;
        let groups: Option<Vec<Cube>> = reader.field("groups", context)?;
        // A map takes all options of `steps`, and then shows the cover that those end in.
        let GivenCover(cover) = GivenCover::take(reader, context)?;
        Ok(Self { groups: groups.or(cover), ..options })
    };
    jobs::BddOptions: "BddOptions" = |reader, _| {
        let options = reader.fields()?;
        if IS_LITE {
            reader.forget(&["orderFile", "export"]);
        }
        Ok(options)
    };
}

keyword_arguments!(Notation);

arguments! {
    Cube: "string" = |input, _| input.keyword();
}

outputs! {
    Cube: "string" = |cube, _| cube.to_string().into();
}

data_outputs! {
    Equivalence, FileKind, jobs::AlgebraicNormalForm, jobs::BddResult, jobs::Canonical,
    jobs::Checked, jobs::Comparison, jobs::Converted, jobs::DiagramResult, jobs::KarnaughMap,
    jobs::Minimized, jobs::NetlistSummary, jobs::Primes, jobs::Reached, jobs::ReadResult,
    jobs::Simulation, jobs::Solved, jobs::Table, jobs::Validation, jobs::Working,
}

fn compare(
    (first, (options, reading)): (Request, Matching),
    second: Source,
) -> Result<jobs::Comparison> {
    let mut second = first.with_source(second);
    match reading.second_from.as_deref() {
        None => {}
        Some("auto") => second.as_function.notation = None,
        Some(notation) => second.as_function.notation = Some(notation.parse()?),
    }
    jobs::compare_with(&first, &second, &options)
}

fn steps(
    (request, (options, GivenCover(cover))): (Request, (jobs::StepsOptions, GivenCover)),
) -> Result<jobs::Working> {
    jobs::steps(&request, &options.cover(cover))
}

fn equiv((first, (options, names)): (Request, Comparing), second: Source) -> Result<Equivalence> {
    let mut second = first.with_source(second);
    second.as_circuit.file = names.second_file;
    second.as_circuit.model = names.second_model;
    jobs::equiv(&first, &second, &options)
}

/// As [`jobs::simulate`], with the logic compiled.
fn simulate(
    request: &Request,
    vectors: &Vectors,
    (simulator, options): &Simulating,
) -> Result<jobs::Simulation> {
    let netlist = request.netlist()?;
    let (simulator, _) = new_simulator(&netlist, simulator)?;
    jobs::run_simulator(&netlist, simulator, vectors, options)
}

fn minterms(cube: &Cube) -> Result<Vec<Cube>> {
    let width = cube.values().len();
    let free = width - cube.cost();
    if free > MAX_FREE_VARIABLES {
        let message =
            format!("the points are listed for at most {MAX_FREE_VARIABLES} free variables");
        return Err(Error::new(Code::TooLarge, message));
    }
    heap::make_sure_of(width.saturating_mul(1 << free))?;
    Ok(cube.minterms().collect())
}
