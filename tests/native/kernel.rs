//! The store: handles, collection, budgets.

use crate::world::*;
use cofactor::base::{Code, Random};
use cofactor::dd::{Direction, Dyadic, MAX_VARIABLES, Method, Var};
use cofactor::{Bdd, Budget, Diagram, Manager, Result};
use num_bigint::BigUint;
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn random_operations_survive_collection_and_reordering(seed: u64) {
        let (w, mut random) = (World::new(seed), Random::new(seed));
        let mut pool: Vec<(Bdd, u64)> = (0..WIDTH).map(|at| (w.m.literal(w.vars[at]).unwrap(), variable(at))).collect();
        for _ in 0..120 {
            let [(f, p), (g, q), (h, r)] = [(); 3].map(|()| pool[random.below(pool.len())].clone());
            let (set, at) = (random.below(64) & random.below(64), random.below(WIDTH));
            let (result, mask) = match random.below(8) {
                0 => (f.and(&!g), p & !q),
                1 => (f.or(&g), p | q),
                2 | 3 => (f.xor(&g), p ^ q),
                4 => (f.ite(&g, &h), p & q | !p & r),
                5 => (f.and_exists(&g, &w.set(set)), exists(p & q, set)),
                6 => (f.compose(w.vars[at], &g), q & cofactor(p, at, true) | !q & cofactor(p, at, false)),
                _ => (Ok(!f), !p),
            };
            let result = result.unwrap();
            prop_assert_eq!(w.mask(&result), mask);
            prop_assert!(pool.iter().all(|(other, its)| (*other == result) == (*its == mask)));
            let order: Vec<usize> = w.m.order().iter().map(|var| var.index()).collect();
            prop_assert_eq!(result.node_count(), nodes_under(&[mask], &order));
            pool.truncate(WIDTH + random.below(24));
            pool.push((result, mask));
        }
    }
}

/// `a0 b0 + a1 b1 + …`, with all the `a` above all the `b`: 2^(n+1) - 1 nodes, against 2n + 1 when
/// interleaved.
pub fn pairs(m: &Manager, count: usize) -> Result<Bdd> {
    let side = |name: &str| {
        (0..count)
            .map(|at| m.variable(&format!("{name}{at}")))
            .collect::<Result<Vec<_>>>()
    };
    side("a")?
        .iter()
        .zip(&side("b")?)
        .try_fold(m.constant(false), |sum, (a, b)| sum.or(&a.and(b)?))
}

fn models_of_pairs(count: u32) -> BigUint {
    BigUint::from(4u32).pow(count) - BigUint::from(3u32).pow(count)
}

#[test]
fn large_diagrams_grow_the_store_and_count_exactly() {
    let m = Manager::new();
    let f = pairs(&m, 18).unwrap();
    assert_eq!(
        (f.node_count(), f.sat_count()),
        ((1 << 19) - 1, models_of_pairs(18))
    );
    m.check().unwrap();
    let statistics = m.statistics();
    assert!(
        statistics.collections > 0 && statistics.peak_bytes <= 32 * statistics.peak_nodes,
        "{statistics:?}"
    );
}

#[test]
fn a_small_function_touches_little_memory() {
    let m = Manager::new();
    pairs(&m, 5).unwrap();
    assert!(m.statistics().peak_bytes < 64 << 10);
}

#[test]
fn automatic_sifting_builds_what_the_first_order_cannot() {
    let m = Manager::with_budget(&Budget::default().nodes(200_000));
    m.set_auto_reorder(Some(Method::Sift.into())).unwrap();
    assert_eq!(pairs(&m, 40).unwrap().sat_count(), models_of_pairs(40));
    assert!(m.statistics().reorderings > 0);
    m.check().unwrap();
}

#[test]
fn each_limit_leaves_the_manager_whole() {
    let limits = [
        (Budget::default().nodes(5000), Code::NodeLimit),
        (Budget::default().memory(200_000), Code::MemoryLimit),
        (Budget::default().steps(5000), Code::StepLimit),
        (
            Budget::default().keep_going(|progress| progress.size < 5000),
            Code::Cancelled,
        ),
    ];
    for (budget, code) in limits {
        let m = Manager::with_budget(&budget);
        let kept = pairs(&m, 3).unwrap();
        assert_eq!(pairs(&m, 24).unwrap_err().code(), code);
        assert!(code != Code::MemoryLimit || m.statistics().peak_bytes <= 200_000);
        m.check().unwrap();
        m.set_budget(&Budget::default());
        assert_eq!(pairs(&m, 3).unwrap(), kept);
    }
}

#[test]
fn garbage_does_not_count_against_a_node_limit() {
    let m = Manager::with_budget(&Budget::default().nodes(300));
    let vars: Vec<_> = (0..20)
        .map(|at| m.declare(&format!("x{at}")).unwrap())
        .collect();
    for row in 0..2000 {
        let point: Vec<_> = vars
            .iter()
            .map(|var| var.is((row * 977) >> var.index() & 1 == 1))
            .collect();
        assert_eq!(m.cube(&point).unwrap().node_count(), 21);
    }
}

#[test]
fn a_node_limit_at_every_size_gives_the_answer_or_the_error() {
    let mut outcomes = [0; 2];
    for limit in 0..400 {
        let m = Manager::with_budget(&Budget::default().nodes(limit));
        match pairs(&m, 5).and_then(|f| f.primes()) {
            Ok(primes) => assert_eq!(primes.count(), 5u32.into()),
            Err(error) => {
                assert_eq!(error.code(), Code::NodeLimit);
                outcomes[1] += 1;
            }
        }
        outcomes[0] += 1;
        m.check().unwrap();
    }
    assert!(0 < outcomes[1] && outcomes[1] < outcomes[0], "{outcomes:?}");
}

#[test]
fn diagrams_of_another_manager_are_refused() {
    let (ours, theirs) = (Manager::new(), Manager::new());
    let (f, g) = (ours.variable("x").unwrap(), theirs.parse("x & y").unwrap());
    assert_eq!(f.and(&g).unwrap_err().code(), Code::InvalidHandle);
    assert_eq!(
        f.exists(&g.support()).unwrap_err().code(),
        Code::InvalidHandle
    );
    assert_ne!(f, theirs.variable("x").unwrap());
}

/// A manager with the variables `x`, `y` and `z`.
fn with_three_variables() -> (Manager, [Var; 3]) {
    let m = Manager::new();
    let vars = ["x", "y", "z"].map(|name| m.declare(name).unwrap());
    (m, vars)
}

/// Calls every method that takes a variable, with `v` in the place of `x`.
fn each_use_of(v: Var, m: &Manager) -> Vec<(&'static str, Result<()>)> {
    let [y, z] = ["y", "z"].map(|name| m.find(name).unwrap());
    let f = m.parse("y & z").unwrap();
    let add = f.to_add().unwrap();
    let zdd = f.to_zdd(&[y, z]).unwrap();
    let cubes = f.primes().unwrap();
    // First, so that a look at the last of a list is not enough.
    let all = [v, y, z];
    macro_rules! outcomes {
        ($($call:expr,)+) => { vec![$((stringify!($call), $call.map(drop))),+] };
    }
    outcomes![
        m.name(v),
        m.level(v),
        m.literal(v),
        m.cube(&[v.is(false)]),
        m.family([[v]]),
        m.family([[v.is(false)]]),
        m.power_set(&all),
        m.combinations(&all, 2),
        m.walsh(&[v], &[y]),
        m.walsh(&[y], &[v]),
        m.hamming(&[v], &[y]),
        m.hamming(&[y], &[v]),
        m.residue(&all, 3),
        m.set_order(&[v]),
        m.group(&[v]),
        m.group(&[v, y]),
        m.ungroup(v),
        m.pair(v, y),
        f.exists(&all),
        f.forall(&all),
        f.and_exists(&f, &all),
        f.xor_exists(&f, &all),
        f.clipped_and_exists(&f, &all, 1, Direction::Subset),
        f.boolean_difference(v),
        f.cofactor(&[v.is(true)]),
        f.compose(v, &f),
        f.substitute(&[(v, f.clone())]),
        f.rename(&[(v, y)]),
        f.rename(&[(y, v)]),
        f.swap(&[(v, y)]),
        f.unateness(v),
        f.is_symmetric(v, y),
        f.is_symmetric(y, v),
        f.is_symmetric(v, v),
        f.sat_count_over(&all),
        f.models(&all),
        f.random_models(&all, 0),
        f.solve_for(&all),
        f.to_zdd(&all),
        zdd.to_bdd(&all),
        zdd.change(v),
        zdd.subset0(v),
        zdd.subset1(v),
        zdd.contains(&all),
        cubes.subset0(v.is(false)),
        cubes.subset1(v.is(false)),
        cubes.contains(&[v.is(false)]),
        add.abstract_over(Dyadic::Plus, &all),
        add.matrix_product(&add, &all),
        add.triangle(&add, &all),
        add.cofactor(&[v.is(true)]),
        add.compose(v, &f),
        add.substitute(&[(v, f.clone())]),
        add.rename(&[(v, y)]),
        add.rename(&[(y, v)]),
    ]
}

#[test]
fn a_variable_of_another_manager_is_refused_though_its_index_exists() {
    // Its manager is gone before ours is made, which may then have the same address.
    let (_, [foreign, ..]) = with_three_variables();
    let (m, [x, y, _]) = with_three_variables();
    assert_eq!(foreign.index(), x.index());
    for (call, outcome) in each_use_of(foreign, &m) {
        assert_eq!(
            outcome.map_err(|error| error.code()),
            Err(Code::InvalidHandle),
            "{call}"
        );
    }
    assert_eq!(m.pair(y, foreign).unwrap_err().code(), Code::InvalidHandle);
    assert!(m.pairs().is_empty() && m.groups().is_empty());
    for (call, outcome) in each_use_of(x, &m.clone()) {
        assert_eq!(outcome, Ok(()), "{call}");
    }
}

#[test]
fn a_callback_does_not_take_our_variable_for_that_of_another_manager() {
    let (_theirs, [foreign, ..]) = with_three_variables();
    let (m, [x, ..]) = with_three_variables();
    let f = m.literal(x).unwrap();
    assert!(f.evaluate(|var| var == x));
    assert!(!f.evaluate(|var| var == foreign));
}

#[test]
fn hashes_text_and_graphs_do_not_show_which_manager_it_was() {
    let hasher = std::hash::RandomState::new();
    let [first, second] = [(); 2].map(|()| {
        let (m, [x, ..]) = with_three_variables();
        let graph = m.parse("x & y | z").unwrap().graph();
        assert_ne!(graph, m.parse("x & y | !z").unwrap().graph());
        (
            std::hash::BuildHasher::hash_one(&hasher, x),
            format!("{x:?}"),
            graph,
        )
    });
    assert_eq!(first, second);
}

#[test]
fn a_dropped_handle_frees_its_nodes() {
    let m = Manager::new();
    drop(pairs(&m, 8).unwrap());
    m.collect().unwrap();
    assert_eq!((m.statistics().nodes, m.statistics().handles), (0, 0));
}

#[test]
fn one_variable_past_the_limit_is_refused() {
    let m = Manager::new();
    (0..MAX_VARIABLES).for_each(|at| _ = m.declare(&format!("x{at}")).unwrap());
    assert_eq!(m.declare("more").unwrap_err().code(), Code::TooLarge);
    assert_eq!(
        m.constant(true).sat_count(),
        BigUint::from(1u32) << MAX_VARIABLES
    );
}
