//! What must hold of each reader for any bytes at all: it does not panic, it reports no bug of its
//! own, and what it accepts can be used, written and read back. The fuzzer runs these, and so does
//! a test on the inputs that it found.

use cofactor::base::{Code, decode};
use cofactor::cover::{MinimizeOptions, minimize};
use cofactor::expr::{ReadOptions, Syntax, Tree};
use cofactor::netlist::{self, Format};
use cofactor::shell::{Memory, Shell};
use cofactor::smv::Move;
use cofactor::system::{Answer, CheckOptions, Engine};
use cofactor::{Budget, Function, Manager, Model, Netlist, Notation, Result};

pub type Exercise = fn(&[u8]) -> Result<()>;

/// By the name of its folder in `tests/inputs`.
pub const READERS: &[(&str, Exercise)] = &[
    ("expression", |bytes| function(bytes, None)),
    ("condition", |bytes| function(bytes, Some(Notation::Code))),
    ("table", |bytes| function(bytes, Some(Notation::Csv))),
    ("pla", |bytes| function(bytes, Some(Notation::Pla))),
    ("dimacs", |bytes| function(bytes, Some(Notation::Dimacs))),
    ("blif", circuit),
    ("aiger", circuit),
    ("bblif", circuit),
    ("dddmp", diagrams),
    ("saved", |bytes| {
        diagrams(bytes).or_else(|_| diagrams(signed(&decode(bytes)).as_bytes()))
    }),
    ("smv", model),
    ("shell", script),
];

pub fn run(exercise: Exercise, bytes: &[u8]) {
    sound(exercise(bytes));
}

fn budget() -> Budget {
    Budget::default().steps(50_000).memory(16 << 20)
}

/// The value, if there is one. Any error will do but `internal`.
fn sound<T>(outcome: Result<T>) -> Option<T> {
    outcome
        .inspect_err(|error| assert_ne!(error.code(), Code::Internal, "{error}"))
        .ok()
}

/// Our own output may meet a limit when it is read back, but no other error.
fn read_back<T>(outcome: Result<T>, written: &[u8]) -> Result<T> {
    outcome
        .inspect_err(|error| assert!(error.code().is_limit(), "{error}\nin\n{}", decode(written)))
}

/// One of the choices, so that each input costs little and all are met.
fn pick<T: Copy>(choices: &[T], bytes: &[u8]) -> T {
    choices[bytes.iter().map(|&byte| usize::from(byte)).sum::<usize>() % choices.len()]
}

fn function(bytes: &[u8], notation: Option<Notation>) -> Result<()> {
    let read = |text: &str, notation| {
        let mut options = ReadOptions::default();
        (options.notation, options.budget) = (notation, budget());
        Function::read(text, &options)
    };
    let source = decode(bytes);
    let function = read(&source, notation)?;
    function.reading();
    for other in function
        .warnings()
        .iter()
        .filter_map(|warning| warning.alternative.as_ref())
    {
        read_back(read(other, None), other.as_bytes())?;
    }
    if function.variables().len() > 8 || function.outputs().len() > 8 {
        return function.solve().map(drop);
    }
    sound(minimize(&function, &MinimizeOptions::default()));
    let notation = pick(Notation::ALL, bytes);
    if let Some(text) = sound(function.write(notation)).filter(|_| notation.is_readable()) {
        read_back(read(&text, Some(notation)), text.as_bytes())?;
    }
    let columns = |function: &Function| {
        function
            .table()
            .map(|all| Vec::from_iter(all.into_iter().map(|own| own.column)))
    };
    if let Some(tree) = sound(function.tree()) {
        tree.outputs
            .iter()
            .for_each(|output| check_spans(&output.value, &source));
        assert_eq!(
            columns(&Function::from_tree(&tree, &ReadOptions::default()).unwrap())?,
            columns(&function)?
        );
    }
    let pla = function.write(Notation::Pla)?;
    assert_eq!(
        columns(&read_back(read(&pla, None), pla.as_bytes())?)?,
        columns(&function)?,
        "{pla}"
    );
    Ok(())
}

fn check_spans(tree: &Tree, source: &str) {
    if let Some(span) = &tree.span {
        assert!(source.get(span.bytes.clone()).is_some(), "{span:?}");
    }
    match &tree.syntax {
        Syntax::Not(operand) => check_spans(operand, source),
        Syntax::Gate(_, operands) => operands
            .iter()
            .for_each(|operand| check_spans(operand, source)),
        _ => {}
    }
}

fn circuit(bytes: &[u8]) -> Result<()> {
    let options = netlist::ReadOptions::default()
        .budget(budget())
        .resolver(|path| (path == "part").then(|| b".model part".into()));
    let netlist = Netlist::read(bytes, &options)?;
    netlist.summary();
    let format = pick(Format::ALL, bytes);
    netlist.write_warnings(format);
    let is_read = !matches!(
        format,
        Format::Verilog | Format::Vhdl | Format::Cpp | Format::Pla
    );
    if let Some(written) = sound(netlist.write(format)).filter(|_| is_read) {
        read_back(Netlist::read(&written, &options), &written)?;
    }
    let swept = netlist.sweep()?;
    assert_eq!(swept.properties(), netlist.properties());
    if let Some(written) = sound(swept.write(Format::Aiger)) {
        let copy = read_back(Netlist::read(&written, &options), &written)?;
        assert_eq!(property_counts(&copy), property_counts(&netlist));
    }
    let vectors = ["0", "1", "1"].map(|bit| bit.repeat(swept.inputs().len()));
    assert_eq!(
        netlist.simulator()?.run(&vectors)?,
        swept.simulator()?.run(&vectors)?
    );
    let system = netlist.system()?;
    sound(system.reach(&Default::default()));
    check_properties(&mut Model::of_system(&system)?)
}

fn property_counts(netlist: &Netlist) -> [usize; 4] {
    let names = netlist.properties();
    [names.bad, names.constraints, names.justice, names.fairness].map(|kind| kind.len())
}

/// Saved diagrams with the checksum that their words should have, so that changed ones are read
/// too.
fn signed(text: &str) -> String {
    let body = text.rsplit_once("end").map_or(text, |parts| parts.0);
    let bytes = body
        .split_whitespace()
        .flat_map(|word| word.bytes().chain([b' ']));
    let sum = bytes.fold(0x811c_9dc5u32, |sum, byte| {
        (sum ^ u32::from(byte)).wrapping_mul(0x0100_0193)
    });
    format!("{body}\nend {sum:08x}")
}

fn diagrams(bytes: &[u8]) -> Result<()> {
    let manager = Manager::default();
    manager.set_budget(&budget());
    let loaded = manager.load(&decode(bytes));
    manager.set_budget(&Budget::default());
    manager.check().expect("the manager is whole");
    let loaded = loaded?;
    let saved = manager.save(&loaded)?;
    assert!(read_back(manager.load(&saved), saved.as_bytes())? == loaded);
    let exported = manager.to_dddmp(&loaded)?;
    read_back(Manager::default().load(&exported), exported.as_bytes()).map(drop)
}

fn model(bytes: &[u8]) -> Result<()> {
    let mut model = Model::read(&decode(bytes), &budget())?;
    let written = if pick(&[true, false], bytes) {
        model.flat_model()
    } else {
        model.boolean_model()
    };
    if model.faults().is_empty() {
        read_back(Model::read(&written, &budget()), written.as_bytes())?;
    }
    if let Some(Some(start)) = sound(model.pick_state(&Move::default())) {
        sound(model.step(&start, 2, &Move::default()));
    }
    check_properties(&mut model)
}

fn check_properties(model: &mut Model) -> Result<()> {
    let mut bounded = CheckOptions::default();
    (bounded.engine, bounded.bound) = (Engine::Bmc, 2);
    let verdicts = model.check_all(&CheckOptions::default())?;
    for (exact, quick) in verdicts.iter().zip(model.check_all(&bounded)?) {
        assert!(
            exact.answer != Answer::True || quick.answer != Answer::False,
            "the engines disagree"
        );
        if let Some(trace) = &exact.trace {
            assert!(exact.fails_at.is_none_or(|at| at < trace.states.len()));
            let replay = model.replay(trace)?;
            assert_eq!(replay.problem, None);
            assert_eq!(
                replay.trace.map(|copy| copy.states).as_ref(),
                Some(&trace.states)
            );
        }
    }
    Ok(())
}

fn script(bytes: &[u8]) -> Result<()> {
    let text = decode(bytes);
    let model = include_str!("../inputs/smv/counter.smv");
    let mut shell = Shell::new(Memory::from([
        ("m".into(), model.into()),
        ("self".into(), text.to_string()),
    ]));
    shell.set_budget(&budget());
    for line in text.lines() {
        sound(shell.run(line).error.map_or(Ok(()), Err));
    }
    Ok(())
}
