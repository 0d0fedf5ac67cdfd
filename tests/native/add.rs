//! ADDs against arrays of numbers.

use crate::world::*;
use cofactor::dd::{Add, Dyadic, Monadic};
use cofactor::{Diagram, Manager, Result};
use proptest::prelude::*;

/// Values as text, in which NaN equals itself. Adding 0 makes -0 plain.
fn shown(value: impl Fn(usize) -> f64) -> Vec<String> {
    ROWS.map(|row| format!("{:.9}", value(row) + 0.0)).collect()
}

fn values(w: &World, f: Result<Add>) -> Vec<String> {
    let f = f.unwrap();
    w.shake();
    shown(|row| f.evaluate(|var| row >> var.index() & 1 == 1))
}

pub fn build(w: &World, table: &[f64]) -> Add {
    let put = |rest: Add, row: usize| {
        w.m.cube(&w.point(row))
            .unwrap()
            .select(&w.m.number(table[row]).unwrap(), &rest)
            .unwrap()
    };
    let f = ROWS.fold(w.m.number(0.0).unwrap(), put);
    w.shake();
    f
}

fn table_of(palette: &'static [f64]) -> impl Strategy<Value = Vec<f64>> {
    let choices = prop::collection::vec(prop::sample::select(palette), 8);
    (choices, [function(), function(), function()]).prop_map(|(choices, masks)| {
        ROWS.map(|row| {
            choices[masks
                .iter()
                .fold(0, |at, &mask| 2 * at + usize::from(has(mask, row)))]
        })
        .collect()
    })
}

pub fn table() -> impl Strategy<Value = Vec<f64>> {
    table_of(&[
        0.0,
        0.0,
        1.0,
        1.0,
        -1.0,
        2.5,
        -6.25,
        7.0,
        300.0,
        f64::INFINITY,
        f64::NEG_INFINITY,
        f64::NAN,
    ])
}

/// Sums and products of these are exact, in any order.
fn exact_table() -> impl Strategy<Value = Vec<f64>> {
    table_of(&[0.0, 1.0, 1.0, -1.0, 2.0, 0.5])
}

fn expected(operation: Dyadic, f: f64, g: f64) -> f64 {
    let (p, q) = (f != 0.0, g != 0.0);
    match operation.name() {
        "plus" => f + g,
        "minus" => f - g,
        "times" => f * g,
        "divide" => f / g,
        "min" | "max" if f.is_nan() || g.is_nan() => f64::NAN,
        "min" => f.min(g),
        "max" => f.max(g),
        "threshold" if f >= g => f,
        "agreement" if f == g => f,
        "overlay" => [f, g][usize::from(q)],
        name => {
            let truths = [
                ("equal", f == g),
                ("less", f < g),
                ("at-most", f <= g),
                ("and", p & q),
                ("or", p | q),
                ("xor", p ^ q),
                ("nand", !(p & q)),
                ("nor", !(p | q)),
                ("xnor", p == q),
            ];
            f64::from(truths.contains(&(name, true)))
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn pointwise(seed: u64, p in table(), q in table(), mask in function()) {
        let w = World::new(seed);
        let (f, g, c) = (build(&w, &p), build(&w, &q), w.bdd(mask));
        for &operation in Dyadic::ALL {
            prop_assert_eq!(values(&w, f.apply(operation, &g)), shown(|row| expected(operation, p[row], q[row])), "{}", operation);
        }
        let plain: [fn(f64) -> f64; 10] = [|x| -x, f64::abs, f64::recip, f64::sqrt, f64::ln, f64::exp, f64::floor, f64::ceil, f64::round, |x| f64::from(x == 0.0)];
        for (&operation, plain) in Monadic::ALL.iter().zip(plain) {
            let small = |value: f64| if value == 300.0 { 3.0 } else { value };
            prop_assert_eq!(values(&w, f.map(small)?.transform(operation)), shown(|row| plain(small(p[row]))), "{}", operation);
        }
        let chosen = shown(|row| if has(mask, row) { p[row] } else { q[row] });
        prop_assert_eq!(&values(&w, c.select(&f, &g)), &chosen);
        prop_assert_eq!(c.select_constant(&f, &g)?.map(|value| shown(|_| value)), Some(chosen.clone()).filter(|all| all.iter().all(|value| *value == all[0])));
        let cared: std::collections::BTreeSet<String> = ROWS.filter(|&row| has(mask, row)).map(|row| p[row].to_string()).collect();
        prop_assert_eq!(f.constant_on(&c)?.map(|value| value.to_string()), cared.first().filter(|_| cared.len() == 1).cloned());
        prop_assert_eq!(f.is_at_most(&g)?, ROWS.into_iter().all(|row| p[row] <= q[row]));
        prop_assert_eq!(f.is_close(&g, 2.0)?, ROWS.into_iter().all(|row| p[row].to_string() == q[row].to_string() || (p[row] - q[row]).abs() <= 2.0));
        prop_assert!(f.is_close(&f.map(|value| value + 0.5)?, 0.5)?);
        let extreme = |pick: fn(f64, f64) -> f64| p.iter().copied().reduce(pick).unwrap().to_string();
        prop_assert_eq!((f.least().to_string(), f.greatest().to_string()), (extreme(f64::min), extreme(f64::max)));
    }

    #[test]
    fn substitutions_and_conversions(seed: u64, p in table(), mask in function(), x in 0..WIDTH, y in 0..WIDTH, bit in 0..10usize) {
        let w = World::new(seed);
        let (f, c) = (build(&w, &p), w.bdd(mask));
        let with = |mask: u64| shown(|row| p[row & !(1 << x) | usize::from(has(mask, row)) << x]);
        prop_assert_eq!(values(&w, f.compose(w.vars[x], &c)), with(mask));
        prop_assert_eq!(values(&w, f.rename(&[(w.vars[x], w.vars[y])])), with(variable(y)));
        prop_assert_eq!(values(&w, f.cofactor(&[w.vars[x].is(false)])), with(0));
        for simplified in [f.restrict(&c), f.constrain(&c)] {
            prop_assert_eq!(values(&w, c.select(&simplified?, &f)), shown(|row| p[row]));
        }
        prop_assert_eq!(values(&w, c.to_add()), shown(|row| has(mask, row).into()));
        prop_assert_eq!(w.mask(&f.at_least(1.0)?), mask_of(|row| p[row] >= 1.0));
        prop_assert_eq!(w.mask(&f.between(-1.0, 2.5)?), mask_of(|row| -1.0 <= p[row] && p[row] <= 2.5));
        prop_assert_eq!(w.mask(&f.bit(bit)?), mask_of(|row| p[row].is_finite() && p[row].floor() as i64 >> bit & 1 == 1));
        let other = World::new(!seed);
        other.shake();
        prop_assert_eq!(values(&other, f.transfer(&other.m)), shown(|row| p[row]));
    }

    #[test]
    fn abstractions(seed: u64, p in exact_table(), q in exact_table(), set in ROWS) {
        let w = World::new(seed);
        let (f, g, vars) = (build(&w, &p), build(&w, &q), w.set(set));
        let over = |operation: Dyadic, value: &dyn Fn(usize) -> f64| {
            shown(|row| ROWS.filter(|other| other & !set == row & !set).map(value).reduce(|a, b| expected(operation, a, b)).unwrap())
        };
        for operation in [Dyadic::Plus, Dyadic::Times, Dyadic::Min, Dyadic::Max, Dyadic::And, Dyadic::Or, Dyadic::Xor] {
            prop_assert_eq!(values(&w, f.abstract_over(operation, &vars)), over(operation, &|row| p[row]), "{}", operation);
        }
        prop_assert!(f.abstract_over(Dyadic::Minus, &vars).is_err());
        prop_assert_eq!(values(&w, f.matrix_product(&g, &vars)), over(Dyadic::Plus, &|row| p[row] * q[row]));
        prop_assert_eq!(values(&w, f.triangle(&g, &vars)), over(Dyadic::Min, &|row| p[row] + q[row]));
    }
}

#[test]
fn ready_made_functions() {
    let w = World::new(3);
    let (rows, columns) = w.vars.split_at(3);
    assert_eq!(
        values(&w, w.m.walsh(rows, columns)),
        shown(|row| (-1.0f64).powi((row & row >> 3).count_ones() as i32))
    );
    assert_eq!(
        values(&w, w.m.hamming(rows, columns)),
        shown(|row| (row & 7 ^ row >> 3).count_ones().into())
    );
    for modulus in [1, 5, 8, 100] {
        assert_eq!(
            values(&w, w.m.residue(&w.vars, modulus as u64)),
            shown(|row| (row % modulus) as f64)
        );
    }
    assert!(w.m.residue(&w.vars, 0).is_err() && w.m.walsh(rows, &w.vars).is_err());
}

#[test]
fn there_is_one_zero_and_one_nan() {
    let m = Manager::new();
    assert_eq!(m.number(-0.0), m.number(0.0));
    assert_eq!(
        m.number(-f64::NAN),
        m.number(f64::INFINITY)
            .unwrap()
            .apply(Dyadic::Times, &m.number(0.0).unwrap())
    );
    assert_eq!(
        m.number(-0.0)
            .unwrap()
            .transform(Monadic::Reciprocal)
            .unwrap()
            .as_constant(),
        Some(f64::INFINITY)
    );
}
