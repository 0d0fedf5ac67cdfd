//! Approximations against their promises.

use crate::world::*;
use cofactor::base::Random;
use cofactor::dd::{Approximation, Direction, Technique};
use cofactor::{Bdd, Diagram, Manager};
use proptest::prelude::*;

fn how(method: Technique, threshold: usize) -> Approximation {
    let mut how = Approximation::from(method);
    how.threshold = threshold;
    how
}

/// A sum of random products over 24 variables, with some thousands of nodes.
fn tangle(m: &Manager, seed: u64) -> Bdd {
    let (vars, mut random) = (
        Vec::from_iter((0..24).map(|at| m.declare(&format!("x{at}")).unwrap())),
        Random::new(seed),
    );
    m.or_all((0..30).map(|_| {
        m.cube(&[(); 6].map(|()| vars[random.below(24)].is(random.below(2) == 1)))
            .unwrap()
    }))
    .unwrap()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn subsets_keep_their_promises(seed: u64, p in function(), bias in function(), threshold in 0..24usize, quality in 0.0..2.0) {
        let w = World::new(seed);
        let (f, bias) = (w.bdd(p), w.bdd(bias));
        for (&method, biased) in Technique::ALL.iter().flat_map(|method| [(method, false), (method, true)]) {
            let mut how = how(method, threshold);
            (how.quality, how.bias) = (quality, biased.then(|| bias.clone()));
            let (subset, superset) = (f.subset(&how)?, f.superset(&how)?);
            prop_assert!(subset.node_count().max(superset.node_count()) <= f.node_count());
            prop_assert!(f.node_count() > threshold || subset == f);
            if matches!(method, Technique::UnderApproximation | Technique::Remap) {
                prop_assert!(quality < 1.0 || biased || subset.density() >= f.density());
            } else {
                prop_assert!(subset.node_count().max(superset.node_count()) <= threshold.max(WIDTH + 1));
            }
            let (less, more) = (w.mask(&subset), w.mask(&superset));
            prop_assert_eq!((less & !p, p & !more, less == 0), (0, 0, p == 0));
        }
    }

    #[test]
    fn clipping_errs_to_its_side(seed: u64, p in function(), q in function(), set in ROWS, depth in 0..8usize) {
        let w = World::new(seed);
        let (f, g, exact) = (w.bdd(p), w.bdd(q), exists(p & q, set));
        let [less, more] = [Direction::Subset, Direction::Superset].map(|side| w.mask(&f.clipped_and_exists(&g, &w.set(set), depth, side).unwrap()));
        prop_assert_eq!((less & !exact, exact & !more), (0, 0));
        prop_assert!(depth < WIDTH || less == more);
        prop_assert_eq!(w.mask(&f.clipped_and(&g, depth, Direction::Subset)?) & !(p & q), 0);
    }
}

#[test]
fn every_method_makes_a_large_diagram_much_smaller() {
    for seed in 0..4 {
        let m = Manager::new();
        let f = tangle(&m, seed);
        for &method in Technique::ALL {
            let subset = f.subset(&how(method, 100)).unwrap();
            assert!(
                subset.entails(&f).unwrap() && 4 * subset.node_count() < 3 * f.node_count(),
                "{method}"
            );
            let seeks_density = !matches!(method, Technique::HeavyBranch | Technique::ShortPaths);
            assert!(
                !seeks_density || subset.density() > 1.1 * f.density(),
                "{method}"
            );
        }
    }
}

#[test]
fn a_bias_keeps_more_of_its_own_models() {
    let m = Manager::new();
    let (f, side) = (tangle(&m, 1), m.variable("x1").unwrap());
    let kept = |bias: Bdd| {
        let mut how = how(Technique::Remap, 0);
        (how.quality, how.bias) = (3.0, Some(bias));
        f.subset(&how).unwrap().and(&side).unwrap().sat_count()
    };
    assert!(kept(side.clone()) > kept(!&side));
}

#[test]
fn clipping_at_a_small_depth_is_small() {
    let m = Manager::new();
    let (f, g) = (tangle(&m, 1), tangle(&m, 2));
    assert!(
        f.clipped_and(&g, 4, Direction::Superset)
            .unwrap()
            .node_count()
            * 10
            < f.and(&g).unwrap().node_count()
    );
}
