//! Runs a program of `../programs.js` natively: `diagrams cofactor|oxidd FILE`.

use cofactor::{
    Bdd, Diagram, Manager,
    dd::{Method, Var, Zdd},
};
use oxidd::{
    BooleanFunction, BooleanVecSet, Function, Manager as _, ManagerRef, bcdd::BCDDFunction,
    zbdd::ZBDDFunction,
};
use std::{error::Error, time::Instant};

type Instruction<'a> = (&'a str, Vec<usize>);

/// A package under test, with the values that its registers hold.
trait Package {
    type Value: Clone;
    fn apply(&self, operation: &str, operands: &[&Self::Value], variable: usize) -> Self::Value;
    fn nodes(&self, value: &Self::Value) -> usize;
    /// More fields for the report.
    fn extras(&self, _results: &[Self::Value]) -> String {
        String::new()
    }
    fn sift(&self) {
        panic!("this package is not measured on sifting")
    }
}

struct Ours(Manager);

impl Package for Ours {
    type Value = Bdd;

    fn apply(&self, operation: &str, operands: &[&Bdd], variable: usize) -> Bdd {
        let result = match (operation, operands) {
            ("var", []) => self.0.variable(&format!("x{variable}")),
            ("true" | "false", []) => Ok(self.0.constant(operation == "true")),
            ("not", [f]) => Ok(!*f),
            ("and", [f, g]) => f.and(g),
            ("or", [f, g]) => f.or(g),
            ("xor", [f, g]) => f.xor(g),
            ("ite", [f, g, h]) => f.ite(g, h),
            _ => panic!("unknown operation {operation}"),
        };
        result.expect("there is no limit")
    }

    fn nodes(&self, value: &Bdd) -> usize {
        value.node_count()
    }

    fn extras(&self, results: &[Bdd]) -> String {
        let (statistics, shared) = (
            self.0.statistics(),
            self.0.node_count(results).expect("they are its own"),
        );
        format!(
            r#", "shared": {shared}, "peakBytes": {}, "peakNodes": {}"#,
            statistics.peak_bytes, statistics.peak_nodes
        )
    }

    fn sift(&self) {
        self.0.reorder(Method::Sift).expect("there is no limit");
    }
}

struct Oxidd(oxidd::bcdd::BCDDManagerRef);

impl Package for Oxidd {
    type Value = BCDDFunction;

    fn apply(&self, operation: &str, operands: &[&BCDDFunction], variable: usize) -> BCDDFunction {
        let result = match (operation, operands) {
            ("var", []) => self
                .0
                .with_manager_shared(|manager| BCDDFunction::var(manager, variable as u32)),
            ("true", []) => Ok(self.0.with_manager_shared(BCDDFunction::t)),
            ("false", []) => Ok(self.0.with_manager_shared(BCDDFunction::f)),
            ("not", [f]) => f.not(),
            ("and", [f, g]) => f.and(g),
            ("or", [f, g]) => f.or(g),
            ("xor", [f, g]) => f.xor(g),
            ("ite", [f, g, h]) => f.ite(g, h),
            _ => panic!("unknown operation {operation}"),
        };
        result.expect("the capacity suffices")
    }

    fn nodes(&self, value: &BCDDFunction) -> usize {
        value.node_count()
    }
}

struct OurFamilies(Manager, Vec<Var>);

impl Package for OurFamilies {
    type Value = Zdd;

    fn apply(&self, operation: &str, operands: &[&Zdd], variable: usize) -> Zdd {
        let result = match (operation, operands) {
            ("unit", []) => self.0.power_set(&[]),
            ("subset0", [p]) => p.subset0(self.1[variable]),
            ("change", [p]) => p.change(self.1[variable]),
            ("union", [p, q]) => p.union(q),
            _ => panic!("unknown operation {operation}"),
        };
        result.expect("there is no limit")
    }

    fn nodes(&self, value: &Zdd) -> usize {
        value.node_count()
    }
}

struct OxiddFamilies(oxidd::zbdd::ZBDDManagerRef);

impl Package for OxiddFamilies {
    type Value = ZBDDFunction;

    fn apply(&self, operation: &str, operands: &[&ZBDDFunction], variable: usize) -> ZBDDFunction {
        let result = match (operation, operands) {
            ("unit", []) => Ok(self.0.with_manager_shared(ZBDDFunction::base)),
            ("subset0", [p]) => p.subset0(variable as u32),
            ("change", [p]) => p.change(variable as u32),
            ("union", [p, q]) => p.union(q),
            _ => panic!("unknown operation {operation}"),
        };
        result.expect("the capacity suffices")
    }

    fn nodes(&self, value: &ZBDDFunction) -> usize {
        value.node_count()
    }
}

fn run<P: Package>(package: P, program: &[Instruction]) {
    let mut registers: Vec<Option<P::Value>> = vec![None; program[0].1[1]];
    let mut start = Instant::now();
    for (operation, numbers) in &program[1..] {
        let value = |&register: &usize| registers[register].as_ref().expect("the register is set");
        match (*operation, &numbers[..]) {
            ("free", &[register]) => registers[register] = None,
            ("sift", []) => {
                start = Instant::now();
                package.sift();
            }
            ("result", results) => {
                let seconds = start.elapsed().as_secs_f64();
                let results: Vec<P::Value> = results.iter().map(value).cloned().collect();
                let nodes: usize = results.iter().map(|result| package.nodes(result)).sum();
                println!(
                    r#"{{"seconds": {seconds}, "nodes": {nodes}{}}}"#,
                    package.extras(&results)
                );
            }
            (_, &[target, variable, ref operands @ ..]) => {
                registers[target] = Some(package.apply(
                    operation,
                    &Vec::from_iter(operands.iter().map(value)),
                    variable,
                ));
            }
            _ => panic!("malformed instruction {operation}"),
        }
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let [_, package, file] = <[String; 3]>::try_from(Vec::from_iter(std::env::args()))
        .map_err(|_| "give a package and a file")?;
    let text = std::fs::read_to_string(file)?;
    let parse = |line| {
        let mut words = str::split(line, ' ');
        Ok((
            words.next().unwrap_or_default(),
            words.map(str::parse).collect::<Result<_, _>>()?,
        ))
    };
    let program: Vec<Instruction> = text
        .lines()
        .map(parse)
        .collect::<Result<_, std::num::ParseIntError>>()?;
    let variables = program[0].1[0];
    // OxiDD's sizes are fixed in advance: room for every node, so that it never collects, and the
    // cache size that did best over these workloads, of the even powers of two from 16 to 24.
    let (capacity, cache) = (1 << 27, 1 << 24);
    let ours = Manager::new();
    let vars = (0..variables)
        .map(|at| ours.declare(&format!("x{at}")))
        .collect::<Result<_, _>>()?;
    match (&package[..], program[0].0) {
        ("cofactor", "bdd") => run(Ours(ours), &program),
        ("cofactor", "zdd") => run(OurFamilies(ours, vars), &program),
        ("oxidd", "zdd") => {
            let manager = oxidd::zbdd::new_manager(capacity, cache, 1);
            manager.with_manager_exclusive(|manager| manager.add_vars(variables as u32));
            run(OxiddFamilies(manager), &program);
        }
        ("oxidd", "bdd") => {
            let manager = oxidd::bcdd::new_manager(capacity, cache, 1);
            manager.with_manager_exclusive(|manager| manager.add_vars(variables as u32));
            run(Oxidd(manager), &program);
        }
        _ => return Err("unknown package or kind of program".into()),
    }
    Ok(())
}
