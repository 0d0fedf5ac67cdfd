//! Reordering: functions stay, sizes do not grow, groups hold, and the exact method is exact.

use crate::kernel::pairs;
use crate::world::*;
use cofactor::base::Code;
use cofactor::dd::{Method, Reordering};
use cofactor::{Budget, Diagram, Manager};
use proptest::prelude::*;

fn permutations(items: Vec<usize>) -> Vec<Vec<usize>> {
    let with_last = |&last: &usize| {
        let rest = permutations(items.iter().copied().filter(|&item| item != last).collect());
        rest.into_iter()
            .map(move |order| [order, vec![last]].concat())
    };
    if items.is_empty() {
        vec![items]
    } else {
        items.iter().flat_map(with_last).collect()
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn exact_ordering_matches_all_permutations(seed: u64, p in function(), q in function()) {
        let w = World::new(seed);
        let both = [w.bdd(p), w.bdd(q)];
        w.m.reorder(Method::Exact)?;
        let least = permutations((0..WIDTH).collect()).iter().map(|order| nodes_under(&[p, q], order)).min();
        prop_assert_eq!(Some(w.m.node_count(&both)?), least);
    }

    #[test]
    fn every_kind_survives_every_method(seed: u64, p in function(), q in function(), table in crate::add::table(), converge: bool, grouped: bool) {
        let w = World::new(seed);
        let (f, family, primes, numbers) = (w.bdd(p), w.bdd(q).to_zdd(&w.vars)?, w.bdd(p).primes()?, crate::add::build(&w, &table));
        let group = [w.vars[4], w.vars[1], w.vars[2]];
        if grouped {
            w.m.group(&group)?;
        }
        for &method in Method::ALL {
            w.m.set_order(&[w.vars[5], w.vars[4], w.vars[1], w.vars[2], w.vars[3], w.vars[0]])?;
            w.m.collect()?;
            let before = w.m.statistics().nodes;
            let mut reordering = Reordering::from(method);
            (reordering.converge, reordering.seed) = (converge, seed);
            w.m.reorder(reordering)?;
            w.m.check()?;
            prop_assert!(w.m.statistics().nodes <= before, "{}", method);
            prop_assert!(!grouped || w.m.order().windows(3).any(|run| run == group));
            prop_assert_eq!(mask_of(|row| f.evaluate(|var| row >> var.index() & 1 == 1)), p);
            prop_assert_eq!(family.members().map(|set| 1 << set.iter().map(|var| 1 << var.index()).sum::<usize>()).sum::<u64>(), q);
            prop_assert_eq!(&f.primes()?, &primes);
            prop_assert!(ROWS.into_iter().all(|row| numbers.evaluate(|var| row >> var.index() & 1 == 1).to_string() == table[row].to_string()));
        }
    }
}

#[test]
fn every_method_improves_the_worst_order() {
    for &method in Method::ALL {
        let m = Manager::new();
        let f = pairs(&m, 6).unwrap();
        let mut reordering = Reordering::from(method);
        reordering.converge = true;
        m.reorder(reordering).unwrap();
        let is_local = matches!(
            method,
            Method::Window2 | Method::Window3 | Method::Window4 | Method::Random
        );
        assert!(
            f.node_count() <= if is_local { 126 } else { 13 },
            "{method}: {}",
            f.node_count()
        );
    }
}

#[test]
fn symmetric_sifting_moves_pairs_that_plain_sifting_leaves() {
    // Each pair is symmetric, and the pairs that belong together are far apart.
    let size = |method: Method| {
        let m = Manager::new();
        let side = |name: &str| {
            Vec::from_iter((0..5).map(|at| {
                m.parse(&format!(
                    "{name}{at} ⊕ {name}{} ⊕ {name}{}",
                    at + 10,
                    at + 20
                ))
                .unwrap()
            }))
        };
        let f = m
            .or_all(
                side("a")
                    .iter()
                    .zip(side("b"))
                    .map(|(a, b)| a.and(&b).unwrap()),
            )
            .unwrap();
        m.reorder(method).unwrap();
        f.node_count()
    };
    assert!(size(Method::Symmetric) < size(Method::Sift));
    assert!(size(Method::Group) < size(Method::Sift));
}

#[test]
fn an_order_that_tears_a_group_is_refused() {
    let w = World::new(0);
    w.m.group(&[w.vars[3], w.vars[0]]).unwrap();
    assert_eq!(w.m.groups(), [[w.vars[3], w.vars[0]]]);
    assert!(
        w.m.set_order(&w.vars)
            .unwrap_err()
            .message()
            .contains("grouped")
    );
    w.m.ungroup(w.vars[0]).unwrap();
    w.m.set_order(&w.vars).unwrap();
    assert_eq!(w.m.order(), w.vars);
}

#[test]
fn a_limit_during_reordering_keeps_the_diagrams() {
    let m = Manager::new();
    let f = pairs(&m, 14).unwrap();
    let (models, bad_order) = (f.sat_count(), m.order());
    assert_eq!(m.reorder(Method::Exact).unwrap_err().code(), Code::TooLarge);
    m.set_budget(&Budget::default().steps(100_000));
    assert_eq!(m.reorder(Method::Sift).unwrap_err().code(), Code::StepLimit);
    m.check().unwrap();
    m.set_budget(&Budget::default());
    m.reorder(Method::Sift).unwrap();
    m.set_budget(&Budget::default().nodes(1000));
    assert_eq!(m.set_order(&bad_order).unwrap_err().code(), Code::NodeLimit);
    m.check().unwrap();
    assert_eq!((f.node_count(), f.sat_count()), (29, models));
}
