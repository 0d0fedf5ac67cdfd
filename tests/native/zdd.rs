//! Families against sets of sets.

use crate::world::*;
use cofactor::dd::{Family, Item, Literal, Var, Zdd};
use cofactor::{Diagram, Manager};
use proptest::prelude::*;
use std::collections::BTreeSet;
use std::fmt::Debug;

type Set<I> = BTreeSet<I>;
type Sets<I> = BTreeSet<BTreeSet<I>>;

fn build<I: Item>(w: &World, sets: &Sets<I>) -> Family<I> {
    let family =
        w.m.family(sets.iter().map(|set| Vec::from_iter(set.iter().copied())))
            .unwrap();
    w.shake();
    family
}

fn listed<I: Item>(w: &World, family: cofactor::Result<Family<I>>) -> Sets<I> {
    let family = family.unwrap();
    w.shake();
    let sets: Sets<I> = family.members().map(Set::from_iter).collect();
    assert_eq!(family.count(), sets.len().into());
    sets
}

/// The operations that both kinds have. `is_sound` tells which sets can be members at all.
fn check_family<I: Item + Debug>(
    w: &World,
    p: &Sets<I>,
    q: &Sets<I>,
    item: I,
    is_sound: fn(&Set<I>) -> bool,
) {
    let (f, g) = (build(w, p), build(w, q));
    let those = |test: &dyn Fn(&Set<I>) -> bool| {
        p.iter()
            .filter(|set| test(set))
            .cloned()
            .collect::<Sets<I>>()
    };
    assert_eq!(listed(w, f.union(&g)), p | q);
    assert_eq!(listed(w, f.intersection(&g)), p & q);
    assert_eq!(listed(w, f.difference(&g)), p - q);
    assert_eq!(
        listed(w, f.supersets_of(&g)),
        those(&|set| q.iter().any(|other| other.is_subset(set)))
    );
    assert_eq!(
        listed(w, f.subsets_of(&g)),
        those(&|set| q.iter().any(|other| other.is_superset(set)))
    );
    assert_eq!(
        listed(w, f.minimal()),
        those(&|set| p.iter().all(|other| other == set || !other.is_subset(set)))
    );
    assert_eq!(
        listed(w, f.maximal()),
        those(&|set| p
            .iter()
            .all(|other| other == set || !other.is_superset(set)))
    );
    assert_eq!(
        listed(w, f.subset0(item)),
        those(&|set| !set.contains(&item))
    );
    assert_eq!(
        listed(w, f.subset1(item)),
        those(&|set| set.contains(&item))
            .iter()
            .map(|set| set - &Set::from([item]))
            .collect()
    );
    assert!(
        q.iter().all(
            |set| f.contains(&Vec::from_iter(set.iter().copied())).unwrap() == p.contains(set)
        )
    );
    let product = |p: &Sets<I>, q: &Sets<I>| {
        p.iter()
            .flat_map(|a| q.iter().map(move |b| a | b))
            .filter(is_sound)
            .collect::<Sets<I>>()
    };
    assert_eq!(listed(w, f.product(&g)), product(p, q));

    // Few divisors and a dividend with their multiples, so that quotients are not all empty.
    let divisor: Sets<I> = q.iter().take(2).cloned().collect();
    let dividend = &product(p, &divisor) | q;
    let (d, n) = (build(w, &divisor), build(w, &dividend));
    let Some(first) = divisor.first() else {
        return assert!(n.quotient(&d).is_err());
    };
    let divides = |set: &Set<I>| {
        divisor
            .iter()
            .all(|other| other.is_disjoint(set) && dividend.contains(&(other | set)))
    };
    let quotient: Sets<I> = dividend
        .iter()
        .map(|set| set - first)
        .filter(divides)
        .collect();
    assert_eq!(listed(w, n.quotient(&d)), quotient);
    assert_eq!(
        listed(w, n.remainder(&d)),
        &dividend - &product(&quotient, &divisor)
    );

    let other = World::new(5);
    other.shake();
    // Each manager has its own variables, so those of the copy are compared by index.
    let by_index = |family: &BTreeSet<BTreeSet<I>>| {
        let literals = family.iter().map(|set| set.iter().map(|&item| item.into()));
        let plain = |literal: Literal| (literal.var.index(), literal.value);
        Vec::from_iter(literals.map(|set| Vec::from_iter(set.map(plain))))
    };
    assert_eq!(by_index(&listed(&other, f.transfer(&other.m))), by_index(p));
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn families_of_variables(seed: u64, p in function(), q in function(), at in 0..WIDTH, size in 0..8usize) {
        let w = World::new(seed);
        let sets = |mask: u64| ROWS.filter(|&row| has(mask, row)).map(|row| Set::from_iter(w.set(row))).collect::<Sets<Var>>();
        check_family(&w, &sets(p), &sets(q), w.vars[at], |_| true);
        let f = build(&w, &sets(p));
        prop_assert_eq!(listed(&w, f.change(w.vars[at])), sets(mask_of(|row| has(p, row ^ 1 << at))));
        prop_assert_eq!(w.mask(&f.to_bdd(&w.vars)?), p);
        prop_assert_eq!(w.bdd(p).to_zdd(&w.vars)?, f);
        prop_assert_eq!(listed(&w, w.m.combinations(&w.vars, size)), sets(mask_of(|row| row.count_ones() as usize == size)));
    }

    #[test]
    fn sets_of_cubes(seed: u64, p in prop::collection::vec(0..729usize, 0..14), q in prop::collection::vec(500..729usize, 0..8), at in 0..WIDTH, value: bool) {
        let w = World::new(seed);
        let all = w.cubes();
        let sets = |codes: &[usize]| codes.iter().map(|&code| Set::from_iter(all[code].iter().copied())).collect::<Sets<Literal>>();
        check_family(&w, &sets(&p), &sets(&q), w.vars[at].is(value), |cube| cube.iter().all(|literal| !cube.contains(&literal.var.is(!literal.value))));
        let (f, sum) = (build(&w, &sets(&p)), p.iter().fold(0, |sum, &code| sum | cube_mask(&all[code])));
        prop_assert_eq!(w.mask(&f.to_bdd()?), sum);
        prop_assert_eq!(f.complement()?.members().fold(0, |sum, cube| sum | cube_mask(&cube)), !sum);
    }
}

#[test]
fn a_family_is_not_a_function() {
    let m = Manager::new();
    let (p, _) = (m.declare("p").unwrap(), m.declare("q").unwrap());
    let family: Zdd = m.family([[p]]).unwrap();
    assert_eq!(
        (family.count(), m.literal(p).unwrap().sat_count()),
        (1u32.into(), 2u32.into())
    );
    assert!(family.to_bdd(&[]).is_err());
}

#[test]
fn the_first_members_of_a_huge_family_come_at_once() {
    let m = Manager::new();
    let all = m
        .power_set(&Vec::from_iter(
            (0..40).map(|at| m.declare(&format!("x{at}")).unwrap()),
        ))
        .unwrap();
    assert_eq!((all.count(), all.node_count()), ((1u64 << 40).into(), 41));
    assert_eq!(all.members().take(5).collect::<BTreeSet<_>>().len(), 5);
}
