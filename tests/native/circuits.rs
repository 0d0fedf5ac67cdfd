//! The hash-consed circuit, against bit-mask truth tables.

use crate::world::{ROWS, has, mask_of, seeded, variable};
use cofactor::base::{Code, Random};
use cofactor::circuit::{Boolean, Circuit, Cnf, Conversion, Prover, Wire, Word};
use cofactor::{Budget, Manager};
use proptest::prelude::*;

/// Wires over `x0` to `x5`, with their masks.
fn random_wires(circuit: &Circuit, seed: u64, count: usize) -> Vec<(Wire, u64)> {
    let random = &mut Random::new(seed);
    let mut wires = Vec::from_iter(
        (0..6).map(|at| (circuit.variable(&format!("x{at}")).unwrap(), variable(at))),
    );
    wires.push((circuit.constant(true), !0));
    for _ in 0..count {
        let [(f, a), (g, b), (h, c)] = [4, 12, 100]
            .map(|reach| wires[wires.len() - 1 - random.below(wires.len().min(reach))].clone());
        wires.push(match random.below(6) {
            0 => (f.and(&g).unwrap(), a & b),
            1 => (f.or(&!&h).unwrap(), a | !c),
            2 => (f.xor(&h).unwrap(), a ^ c),
            3 => (!&f.and(&h).unwrap(), !(a & c)),
            _ => (h.ite(&f, &g).unwrap(), c & a | !c & b),
        });
    }
    wires
}

fn place(name: &str) -> usize {
    name[1..].parse().unwrap()
}

fn mask(wire: &Wire) -> u64 {
    mask_of(|row| wire.evaluate(|name| row >> place(name) & 1 == 1))
}

/// The ways to complete some values to a model.
fn models(cnf: &Cnf, values: &mut Vec<bool>) -> usize {
    let is_false =
        |literal: &i32| values.get(literal.unsigned_abs() as usize - 1) == Some(&(*literal < 0));
    if cnf.clauses.iter().any(|clause| clause.iter().all(is_false)) {
        return 0;
    }
    if values.len() == cnf.variables {
        return 1;
    }
    let extended = |value| {
        values.push(value);
        (models(cnf, values), values.pop()).0
    };
    [false, true].map(extended).iter().sum()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn wires_are_the_functions_that_they_were_built_as(seed: u64) {
        let (circuit, manager) = (Circuit::new(), Manager::new());
        let wires = random_wires(&circuit, seed, 30);
        (0..6).for_each(|at| _ = manager.declare(&format!("x{at}")));
        for (wire, wanted) in &wires[24..] {
            let f = wire.to_bdd(&manager)?;
            prop_assert_eq!([mask(wire), mask_of(|row| f.evaluate(|var| row >> var.index() & 1 == 1))], [*wanted; 2]);
            prop_assert_eq!(&wire.shift(3)?.shift(-3)?, wire);
        }
        let [(f, a), (g, b), (h, c)] = [36, 30, 20].map(|at| wires[at].clone());
        let replaced = f.substitute(&[(wires[0].0.clone(), g), (wires[1].0.clone(), h)])?;
        prop_assert_eq!(mask(&replaced), mask_of(|row| has(a, row & !3 | usize::from(has(b, row)) | usize::from(has(c, row)) << 1)));
    }

    #[test]
    fn each_prover_finds_a_model_if_there_is_one(seed: u64) {
        let wires = random_wires(&Circuit::new(), seed, 40);
        let (wire, wanted) = wires[43..].iter().fold(wires[6].clone(), |all, own| (all.0.and(&own.0).unwrap(), all.1 & own.1));
        for &prover in Prover::ALL {
            let row = wire.solve(prover, &Budget::default())?.map(|model| model.iter().map(|(name, value)| usize::from(*value) << place(name)).sum());
            prop_assert!(row.map_or(wanted == 0, |row| has(wanted, row)));
        }
    }

    #[test]
    fn clauses_have_models_just_where_the_wire_is_true(seed: u64) {
        let (wire, wanted) = random_wires(&Circuit::new(), seed, 14).pop().unwrap();
        let [tseitin, compact] = [Conversion::Tseitin, Conversion::Compact].map(|conversion| wire.to_cnf(conversion));
        for row in ROWS {
            let count = |cnf: &Cnf| models(cnf, &mut cnf.names.iter().map(|name| row >> place(name) & 1 == 1).collect());
            prop_assert_eq!((count(&tseitin), count(&compact) > 0), (usize::from(has(wanted, row)), has(wanted, row)));
        }
        prop_assert!(compact.variables <= tseitin.variables && compact.clauses.len() <= tseitin.clauses.len());
    }
}

#[test]
fn clauses_convert_to_themselves_and_equal_structures_are_shared() {
    let circuit = Circuit::new();
    let [a, b] = ["a", "b"].map(|name| circuit.variable(name).unwrap());
    let wire = a
        .or(&b)
        .unwrap()
        .and(&(!&a.shift(1).unwrap()).or(&b).unwrap())
        .unwrap();
    let mut cnf = wire.to_cnf(Conversion::Compact);
    cnf.clauses
        .iter_mut()
        .for_each(|clause| clause.sort_unstable());
    cnf.clauses.sort();
    assert_eq!(
        cnf.dimacs(),
        "c 1 a\nc 2 b\nc 3 a@1\np cnf 3 2\n-3 2 0\n1 2 0\n"
    );
    assert_eq!((b.or(&a).unwrap(), circuit.size()), (a.or(&b).unwrap(), 6));
    assert_eq!(
        a.and(&Circuit::new().constant(true)).unwrap_err().code(),
        Code::InvalidHandle
    );
}

#[test]
fn the_solver_factors_a_number_and_stops_with_its_budget() {
    let circuit = Circuit::new();
    let word = |name: &str, width: usize| {
        let bits = (0..width).map(|at| circuit.variable(&format!("{name}{at}")).unwrap());
        Word::new(bits.collect(), false)
            .unwrap()
            .resize(2 * width)
            .unwrap()
    };
    let product = |width: usize, value: u64| {
        let product = word("a", width).times(&word("b", width)).unwrap();
        product
            .equal_to(&product.constant_like(&value.into()).unwrap())
            .unwrap()
    };
    let model = product(12, 4093 * 4091)
        .solve(Prover::Sat, &Budget::default())
        .unwrap()
        .unwrap();
    let a: u64 = model
        .iter()
        .filter(|(name, _)| name.starts_with('a'))
        .map(|(name, value)| u64::from(*value) << place(name))
        .sum();
    assert!(a == 4093 || a == 4091);
    let stopped =
        product(32, (1 << 61) - 1).solve(Prover::Sat, &Budget::default().steps(3_000_000));
    assert_eq!(stopped.unwrap_err().code(), Code::StepLimit);
}
