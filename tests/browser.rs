//! The crate as wasm, in a browser. `page/stack.test.js` tries the built package at the limits of a
//! worker's stack.

#![cfg(target_arch = "wasm32")]

use cofactor::base::Code;
use cofactor::cover::{MinimizeOptions, Mode, minimize};
use cofactor::dd::{Direction, Dyadic, MAX_DEPTH, Method, Technique, Var};
use cofactor::{Bdd, Budget, Diagram, Function, Manager};
use num_bigint::BigUint;
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};

wasm_bindgen_test_configure!(run_in_browser);

/// As many variables as every operation can take along one path.
const WIDTH: usize = MAX_DEPTH / 2;

/// That many variables, their conjunction, their disjunction and their parity.
fn widest() -> (Manager, Vec<Var>, [Bdd; 3]) {
    let m = Manager::new();
    let vars: Vec<Var> = (0..WIDTH)
        .map(|at| m.declare(&format!("x{at}")).unwrap())
        .collect();
    let chain = |start: bool, combine: fn(&Bdd, &Bdd) -> cofactor::Result<Bdd>| {
        vars.iter().rev().fold(m.constant(start), |rest, &var| {
            combine(&m.literal(var).unwrap(), &rest).unwrap()
        })
    };
    let chains = [
        chain(true, Bdd::and),
        chain(false, Bdd::or),
        chain(false, Bdd::xor),
    ];
    (m, vars, chains)
}

fn power(exponent: usize) -> BigUint {
    BigUint::from(1u32) << exponent
}

#[wasm_bindgen_test]
fn bdd_operations_on_deep_diagrams() {
    let (m, vars, [all, any, odd]) = widest();
    let (last, half) = (vars[WIDTH - 1], power(WIDTH - 1));
    let even = odd.xor(&any).unwrap();
    assert_eq!(even.sat_count(), &half - 1u32);
    assert_eq!(any.and(&odd).unwrap(), odd);
    assert_eq!(odd.ite(&any, &all).unwrap().sat_count(), &half + 1u32);
    assert!(odd.entails(&any).unwrap() && odd.exists(&[last]).unwrap().is_true());
    assert!(
        odd.and_exists(&even, &[vars[0], last]).unwrap().is_false()
            && odd.xor_exists(&all, &vars).unwrap().is_true()
    );
    assert_eq!(odd.compose(last, &all).unwrap().sat_count(), &half - 1u32);
    assert_eq!(odd.cofactor(&[last.is(true)]).unwrap().sat_count(), half);
    assert_eq!(odd.swap(&[(vars[0], last)]).unwrap(), odd);
    for simplified in [
        odd.constrain(&any),
        odd.restrict(&any),
        odd.simplify(&any),
        odd.squeeze(&any.and_not(&all).unwrap()),
    ] {
        assert!(odd.entails(&simplified.unwrap()).unwrap());
    }
    assert_eq!(odd.closest_cube(&all).unwrap().unwrap().1, 1);
    assert!(
        odd.clipped_and(&even, WIDTH - 2, Direction::Subset)
            .unwrap()
            .is_false()
    );
    Technique::ALL
        .iter()
        .for_each(|&method| assert!(odd.subset(&method.into()).unwrap().entails(&odd).unwrap()));
    assert_eq!(
        odd.transfer(&Manager::new()).unwrap().node_count(),
        WIDTH + 1
    );
    m.reorder(Method::Window2).unwrap();
    m.check().unwrap();
}

#[wasm_bindgen_test]
fn zdd_operations_on_deep_diagrams() {
    let (m, vars, [all, any, odd]) = widest();
    let (last, half) = (vars[WIDTH - 1], power(WIDTH - 1));
    let (odd_sets, subsets) = (odd.to_zdd(&vars).unwrap(), m.power_set(&vars).unwrap());
    let even_sets = odd_sets.change(last).unwrap();
    assert_eq!(
        (
            odd_sets.union(&even_sets).unwrap(),
            subsets.difference(&odd_sets).unwrap()
        ),
        (subsets.clone(), even_sets.clone())
    );
    assert_eq!(
        (
            odd_sets.to_bdd(&vars).unwrap(),
            odd_sets.product(&even_sets).unwrap().count()
        ),
        (odd.clone(), power(WIDTH) - 1u32)
    );
    assert_eq!(
        (
            odd_sets.minimal().unwrap().count(),
            odd_sets.maximal().unwrap().count()
        ),
        (WIDTH.into(), WIDTH.into())
    );
    assert_eq!(
        odd_sets.subset1(last).unwrap(),
        odd_sets.quotient(&m.family([[last]]).unwrap()).unwrap()
    );

    // A set of cubes has two ranks for each variable.
    let (minterms, others) = (odd.primes().unwrap(), (!&odd).isop(&!&odd).unwrap());
    assert_eq!((minterms.count(), minterms.to_bdd().unwrap()), (half, odd));
    let both = minterms.union(&others).unwrap();
    assert_eq!(
        (
            both.intersection(&others).unwrap(),
            both.difference(&others).unwrap()
        ),
        (others.clone(), minterms.clone())
    );
    let literals = any
        .primes()
        .unwrap()
        .union(&(!all).primes().unwrap())
        .unwrap();
    assert_eq!(
        (
            both.supersets_of(&literals).unwrap(),
            literals.subsets_of(&both).unwrap()
        ),
        (both.clone(), literals)
    );
    assert_eq!(
        (both.minimal().unwrap(), both.maximal().unwrap()),
        (both.clone(), both.clone())
    );
    let negated = m.family([[last.is(false)]]).unwrap();
    assert_eq!(
        both.product(&negated).unwrap(),
        both.subset0(last.is(true)).unwrap()
    );
}

#[wasm_bindgen_test]
fn add_operations_on_deep_diagrams() {
    let (_, vars, [all, _, odd]) = widest();
    let (f, g) = (odd.to_add().unwrap(), all.to_add().unwrap());
    assert_eq!(
        f.apply(Dyadic::Minus, &g).unwrap().leaves(),
        [-1.0, 0.0, 1.0]
    );
    assert_eq!(
        g.abstract_over(Dyadic::Plus, &vars).unwrap().as_constant(),
        Some(1.0)
    );
    assert_eq!(
        f.matrix_product(&g, &vars).unwrap().as_constant(),
        Some(0.0)
    );
    assert_eq!(
        f.rename(&[(vars[0], vars[WIDTH - 1]), (vars[WIDTH - 1], vars[0])])
            .unwrap(),
        f
    );
}

#[wasm_bindgen_test]
fn a_wide_function_can_be_minimized() {
    let names = Vec::from_iter((0..WIDTH).map(|at| format!("x{at}")));
    let function: Function = format!("{} | !({})", names.join(" & "), names.join(" | "))
        .parse()
        .unwrap();
    for &mode in Mode::ALL {
        let mut options = MinimizeOptions::default();
        options.mode = mode;
        let answer = minimize(&function, &options).unwrap();
        assert_eq!(
            (
                answer.cost.terms,
                answer.cost.literals,
                answer.optimal.terms
            ),
            (2, 2 * WIDTH, true)
        );
    }
}

#[wasm_bindgen_test]
fn the_instance_outlives_a_memory_limit() {
    let m = Manager::with_budget(&Budget::default().memory(4 << 20));
    let words = m.words(&["x", "y"], 32, Default::default()).unwrap();
    assert_eq!(
        words[0].times(&words[1]).unwrap_err().code(),
        Code::MemoryLimit
    );
    m.check().unwrap();
    assert_eq!(
        minimize(&"p & q".parse().unwrap(), &MinimizeOptions::default())
            .unwrap()
            .text,
        "p & q"
    );
}
