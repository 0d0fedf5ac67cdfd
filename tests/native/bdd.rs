//! Every BDD operation against truth tables.

use crate::world::*;
use cofactor::dd::{Literal, Steps, Unateness, Var};
use cofactor::{Diagram, Manager, Notation};
use proptest::prelude::*;

#[test]
fn connectives_agree_on_all_functions_of_two_variables() {
    let w = World::new(0);
    let masks: Vec<u64> = (0..16)
        .map(|table| mask_of(|row| has(table, row & 3)))
        .collect();
    let all: Vec<_> = masks.iter().map(|&mask| (w.bdd(mask), mask)).collect();
    let of = |mask: u64| Ok(all.iter().find(|entry| entry.1 == mask).unwrap().0.clone());
    for (f, p) in &all {
        for (g, q) in &all {
            assert_eq!([f.and(g), f.or(g), f.xor(g)], [p & q, p | q, p ^ q].map(of));
            assert_eq!(
                [f.iff(g), f.implies(g), f.and_not(g)],
                [!(p ^ q), !p | q, p & !q].map(of)
            );
            all.iter()
                .for_each(|(h, r)| assert_eq!(f.ite(g, h), of(p & q | !p & r)));
        }
    }
}

fn row_of(model: &[Literal]) -> usize {
    model
        .iter()
        .map(|literal| usize::from(literal.value) << literal.var.index())
        .sum()
}

fn support(mask: u64) -> usize {
    (0..WIDTH)
        .filter(|&at| cofactor(mask, at, false) != cofactor(mask, at, true))
        .map(|at| 1 << at)
        .sum()
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn tests_and_quantifiers(seed: u64, p in function(), q in function(), r in function(), set in ROWS, at in 0..WIDTH) {
        let w = World::new(seed);
        let (f, g, h, vars) = (w.bdd(p), w.bdd(q), w.bdd(r), w.set(set));
        prop_assert_eq!(w.mask(&f.ite(&g, &h)?), p & q | !p & r);
        prop_assert_eq!((f.entails(&g)?, f.intersects(&g)?), (p & !q == 0, p & q != 0));
        prop_assert!(f.and(&g)?.entails(&g)?);
        prop_assert_eq!(f.equals_unless(&g, &h)?, (p ^ q) & !r == 0);
        prop_assert_eq!(w.mask(&f.exists(&vars)?), exists(p, set));
        prop_assert_eq!(w.mask(&f.forall(&vars)?), !exists(!p, set));
        prop_assert_eq!(w.mask(&f.and_exists(&g, &vars)?), exists(p & q, set));
        prop_assert_eq!(w.mask(&f.xor_exists(&g, &vars)?), exists(p ^ q, set));
        prop_assert_eq!(w.mask(&f.boolean_difference(w.vars[at])?), cofactor(p, at, false) ^ cofactor(p, at, true));
        prop_assert_eq!(f.support(), w.set(support(p)));
    }

    #[test]
    fn substitutions(seed: u64, p in function(), q in function(), r in function(), set in ROWS, row in ROWS, x in 0..WIDTH, step in 1..WIDTH) {
        let (w, y) = (World::new(seed), (x + step) % WIDTH);
        let (f, g, h, vx, vy) = (w.bdd(p), w.bdd(q), w.bdd(r), w.vars[x], w.vars[y]);
        let fixed: Vec<Literal> = w.point(row).into_iter().filter(|literal| set >> literal.var.index() & 1 == 1).collect();
        prop_assert_eq!(w.mask(&f.cofactor(&fixed)?), mask_of(|point| has(p, point & !set | row & set)));
        let replaced = |q: u64, r: u64| mask_of(|row| has(p, row & !(1 << x | 1 << y) | usize::from(has(q, row)) << x | usize::from(has(r, row)) << y));
        prop_assert_eq!(w.mask(&f.compose(vx, &g)?), replaced(q, variable(y)));
        prop_assert_eq!(w.mask(&f.substitute(&[(vx, g), (vy, h)])?), replaced(q, r));
        prop_assert_eq!(w.mask(&f.rename(&[(vx, vy)])?), replaced(variable(y), variable(y)));
        let swapped = replaced(variable(y), variable(x));
        prop_assert_eq!(w.mask(&f.swap(&[(vx, vy)])?), swapped);
        prop_assert_eq!(f.is_symmetric(vx, vy)?, swapped == p);
        let together = f.symmetries()?.iter().any(|class| class.contains(&vx) && class.contains(&vy));
        prop_assert_eq!(together, swapped == p && support(p) >> x & 1 == 1);
    }

    #[test]
    fn dont_cares(seed: u64, p in function(), care in function()) {
        let w = World::new(seed);
        let (f, c) = (w.bdd(p), w.bdd(care));
        // A difference in a higher variable outweighs all below it.
        let order = w.m.order();
        let distance = |a: usize, b: usize| order.iter().fold(0, |sum, var| 2 * sum + ((a ^ b) >> var.index() & 1));
        let nearest = mask_of(|row| ROWS.filter(|&other| has(care, other)).min_by_key(|&other| distance(row, other)).is_some_and(|other| has(p, other)));
        prop_assert_eq!(w.mask(&f.constrain(&c)?), nearest);
        let restricted = w.mask(&f.restrict(&c)?);
        prop_assert_eq!((restricted & care, support(restricted) & !support(p)), (p & care, 0));
        let simplified = f.simplify(&c)?;
        prop_assert!(simplified.node_count() <= f.node_count());
        prop_assert_eq!(w.mask(&simplified) & care, p & care);
        let (lower, upper) = (w.bdd(p & care), w.bdd(p | !care));
        let squeezed = lower.squeeze(&upper)?;
        prop_assert!(squeezed.node_count() <= lower.node_count().min(upper.node_count()));
        prop_assert_eq!(w.mask(&squeezed) & care, p & care);
        prop_assert_eq!(upper.squeeze(&lower).is_ok(), care == u64::MAX);
    }

    #[test]
    fn cubes_primes_and_models(seed: u64, p in function(), free in function()) {
        let w = World::new(seed);
        let f = w.bdd(p);
        prop_assert_eq!(f.path_count(), f.cubes().count().into());
        let mut covered = 0;
        for cube in f.cubes() {
            prop_assert_eq!(covered & cube_mask(&cube), 0);
            covered |= cube_mask(&cube);
            w.shake();
        }
        prop_assert_eq!(covered, p);
        let mut rows: Vec<usize> = f.models(&w.vars)?.map(|model| row_of(&model)).collect();
        rows.sort_unstable();
        prop_assert_eq!(rows, ROWS.filter(|&row| has(p, row)).collect::<Vec<_>>());
        prop_assert_eq!(f.sat_count(), p.count_ones().into());
        prop_assert_eq!(f.sat_count_over(&f.support())?, (p.count_ones() >> (6 - support(p).count_ones())).into());
        prop_assert_eq!(f.density(), f64::from(p.count_ones()) / f.node_count() as f64);

        let primes_of = |p: u64| {
            let is_prime = |cube: &Vec<Literal>| cube_mask(cube) & !p == 0 && cube.iter().all(|literal| exists(cube_mask(cube), 1 << literal.var.index()) & !p != 0);
            w.cubes().into_iter().filter(is_prime).collect::<std::collections::BTreeSet<_>>()
        };
        let primes = primes_of(p);
        prop_assert_eq!(&f.primes()?.members().inspect(|_| w.shake()).collect::<std::collections::BTreeSet<_>>(), &primes);
        prop_assert_eq!(f.largest_cube()?.map(|cube| (cube.len(), primes.contains(&cube))), primes.iter().map(|cube| (cube.len(), true)).min());
        let cover: Vec<_> = f.isop(&w.bdd(p | free))?.members().collect();
        let without = |skipped: usize| cover.iter().enumerate().filter(|(at, _)| *at != skipped).fold(0, |all, (_, cube)| all | cube_mask(cube));
        prop_assert_eq!(without(usize::MAX) & p, p);
        prop_assert!((0..cover.len()).all(|at| without(at) & p != p));
        prop_assert!(primes_of(p | free).is_superset(&cover.into_iter().collect()));
    }

    #[test]
    fn measures(seed: u64, p in function(), q in function(), weights in prop::array::uniform6(0..=8u8)) {
        let w = World::new(seed);
        let (f, g) = (w.bdd(p), w.bdd(q));
        let chance = |var: Var| f64::from(weights[var.index()]) / 8.0;
        let weight = |literal: Literal| if literal.value { chance(literal.var) } else { 1.0 - chance(literal.var) };
        let total = |mask: u64| ROWS.filter(|&row| has(mask, row)).map(|row| w.point(row).into_iter().map(weight).product::<f64>()).sum::<f64>();
        prop_assert_eq!((f.probability(chance)?, f.correlation(&g, chance)?), (total(p), total(!(p ^ q))));

        let cost = |cube: &[Literal]| cube.iter().copied().map(weight).sum::<f64>();
        let shortest = f.shortest_path(weight)?;
        prop_assert_eq!(shortest.as_ref().map(|found| found.1), f.cubes().map(|cube| cost(&cube)).reduce(f64::min));
        prop_assert!(shortest.is_none_or(|(cube, total)| cost(&cube) == total && cube_mask(&cube) & !p == 0));

        let gap = |p: u64| ROWS.filter(|&a| has(p, a)).flat_map(|a| ROWS.filter(|&b| has(q, b)).map(move |b| (a ^ b).count_ones() as usize)).min();
        let closest = f.closest_cube(&g)?;
        prop_assert_eq!(closest.as_ref().map(|found| found.1), gap(p));
        prop_assert!(closest.is_none_or(|(cube, distance)| cube_mask(&cube) & !p == 0 && gap(cube_mask(&cube)) == Some(distance)));
    }

    #[test]
    fn structure(seed: u64, p in function(), q in function(), at in 0..WIDTH) {
        let (w, p) = (World::new(seed), p & exists(q & q >> 7 & q << 9, 15));
        let f = w.bdd(p);
        let (low, high) = (cofactor(p, at, false), cofactor(p, at, true));
        let expected = [Unateness::Binate, Unateness::Negative, Unateness::Positive, Unateness::Independent];
        prop_assert_eq!(f.unateness(w.vars[at])?, expected[2 * usize::from(low & !high == 0) + usize::from(high & !low == 0)]);
        let literals: Vec<Literal> = w.vars.iter().flat_map(|var| [var.is(false), var.is(true)]).collect();
        let holds = |clause: &[Literal]| clause.iter().fold(p, |rest, &literal| rest & !cube_mask(&[literal])) == 0;
        prop_assert_eq!(f.essential_literals(), literals.iter().copied().filter(|&literal| p != 0 && holds(&[literal])).collect::<Vec<_>>());
        let pairs = literals.iter().flat_map(|&first| literals.iter().map(move |&second| [first, second]));
        let clauses = pairs.filter(|&[first, second]| first.var < second.var && holds(&[first, second]) && !holds(&[first]) && !holds(&[second]));
        prop_assert_eq!(f.two_literal_clauses()?, clauses.collect::<Vec<_>>());
    }

    #[test]
    fn decompositions_and_equations(seed: u64, p in function(), set in ROWS) {
        let w = World::new(seed);
        let f = w.bdd(p);
        let ([g, h], [u, v]) = (f.conjuncts()?, f.disjuncts()?);
        prop_assert!([&g, &h, &u, &v].iter().all(|part| part.node_count() <= f.node_count()));
        prop_assert_eq!((w.mask(&g) & w.mask(&h), w.mask(&u) | w.mask(&v)), (p, p));
        let solution = f.solve_for(&w.set(set))?;
        prop_assert_eq!(w.mask(&solution.condition), exists(p, set));
        let values: Vec<(usize, u64)> = solution.values.iter().map(|(var, value)| (var.index(), w.mask(value))).collect();
        prop_assert!(values.iter().all(|&(_, value)| support(value) & set == 0));
        let solved = |row: usize| values.iter().fold(row & !set, |point, &(at, value)| point | usize::from(has(value, row)) << at);
        prop_assert_eq!(mask_of(|row| has(p, solved(row))), exists(p, set));
    }

    #[test]
    fn images(seed: u64, relation in function(), states: u8, count in 0..9u64) {
        // The low three variables are the state, the high three the next.
        let w = World::new(seed);
        (0..3).for_each(|at| w.m.pair(w.vars[at], w.vars[at + 3]).unwrap());
        let of = |states: u8| mask_of(|row| states >> (row & 7) & 1 == 1);
        let (f, r) = (w.bdd(of(states)), w.bdd(relation));
        prop_assert_eq!(w.mask(&f.to_next()?), mask_of(|row| states >> (row >> 3) & 1 == 1));
        prop_assert_eq!(&f.to_next()?.to_current()?, &f);
        for forward in [true, false] {
            let edge = |from: usize, to: usize| has(relation, if forward { from | to << 3 } else { to | from << 3 });
            let step = |set: &u8| Some((0..8).filter(|&to| (0..8).any(|from| set >> from & 1 == 1 && edge(from, to))).map(|to| 1u8 << to).sum());
            let sets: Vec<u8> = std::iter::successors(Some(states), step).take(1001).collect();
            let within = |count: usize| sets[..=count].iter().fold(0, |all, set| all | set);
            let cases = [(Steps::Exactly(count), sets[count as usize]), (Steps::Exactly(1000), sets[1000]), (Steps::AtMost(count), within(count as usize)), (Steps::Any, within(8))];
            for (steps, expected) in cases {
                prop_assert_eq!(w.mask(&if forward { f.successors(&r, steps) } else { f.predecessors(&r, steps) }?), of(expected));
            }
        }
    }

    #[test]
    fn texts_and_transfers(seed: u64, p in function()) {
        let (w, other) = (World::new(seed), World::new(!seed));
        let f = w.bdd(p);
        other.shake();
        prop_assert_eq!(other.mask(&f.transfer(&other.m)?), p);
        prop_assert_eq!(&w.m.parse(&f.write(Notation::C)?)?, &f);
        prop_assert_eq!(&w.m.parse(&f.factored(Notation::Logic)?)?, &f);
    }
}

#[test]
fn random_models_are_uniform_and_repeatable() {
    let (w, mask) = (
        World::new(0),
        variable(0) | variable(1) & variable(2) & !variable(4),
    );
    let f = w.bdd(mask);
    let mut counts = [0.0f64; 64];
    f.random_models(&w.vars, 7)
        .unwrap()
        .take(36_000)
        .for_each(|model| counts[row_of(&model)] += 1.0);
    assert_eq!(mask_of(|row| counts[row] > 0.0), mask);
    // Chi-squared with 35 degrees of freedom passes 67 once in a thousand.
    assert!(
        counts
            .iter()
            .filter(|&&count| count > 0.0)
            .map(|count| (count - 1000.0).powi(2) / 1000.0)
            .sum::<f64>()
            < 67.0
    );
    assert!(
        f.random_models(&w.vars, 3)
            .unwrap()
            .take(9)
            .eq(f.random_models(&w.vars, 3).unwrap().take(9))
    );
    assert_eq!(
        w.m.constant(false).random_models(&[], 0).unwrap().next(),
        None
    );
}

#[test]
fn a_product_of_independent_parts_is_split_between_them() {
    let m = Manager::new();
    let [g, h] = m
        .parse("(a ⊕ b ⊕ c ⊕ d) ∧ (w ⊕ x ⊕ y ⊕ z)")
        .unwrap()
        .conjuncts()
        .unwrap();
    assert_eq!((g.support().len(), h.support().len()), (4, 4));
}

#[test]
fn names_keep_their_meaning_after_reordering() {
    let m = Manager::new();
    ["a1", "a2", "b1", "b2"]
        .iter()
        .for_each(|name| _ = m.declare(name).unwrap());
    let f = m.parse("a1 b1 + a2 b2").unwrap();
    m.reorder(cofactor::dd::Method::Sift).unwrap();
    assert_eq!(f.node_count(), 5);
    assert_eq!(m.parse(&f.write(Notation::Textbook).unwrap()).unwrap(), f);
}

#[test]
fn a_variable_with_an_odd_name_reads_back_as_itself() {
    let m = Manager::new();
    for f in ["x'", "a + b", "not"].map(|name| m.variable(name).unwrap()) {
        assert_eq!(m.parse(&f.write(Notation::Logic).unwrap()).unwrap(), f);
    }
}
