//! The other answers of two-level minimization, against brute force.

use crate::minimizing::{Small, cost, literals, small, with};
use crate::notations::{columns, read};
use crate::world::{has, seeded};
use cofactor::cover::{
    Cube, Form, MinimizeOptions, Objective, Phases, Rule, Term, minimize, minimum_covers, primes,
    show_work,
};
use cofactor::draw::{KarnaughMap, KarnaughOptions};
use proptest::prelude::*;
use std::collections::BTreeSet;

fn inputs(terms: &[Term]) -> BTreeSet<String> {
    terms.iter().map(|term| term.inputs.clone()).collect()
}

/// Every set of at most `room` more primes that completes a cover.
fn all_covers(
    f: Small,
    primes: &[Term],
    chosen: &mut Vec<Term>,
    room: usize,
    found: &mut BTreeSet<BTreeSet<Term>>,
) {
    let left = chosen.iter().fold(f.on, |left, term| left & !f.cells(term));
    if left == 0 {
        found.insert(chosen.iter().cloned().collect());
    }
    for prime in primes.iter().filter(|prime| {
        left != 0 && room > 0 && has(f.cells(prime), left.trailing_zeros() as usize)
    }) {
        chosen.push(prime.clone());
        all_covers(f, primes, chosen, room - 1, found);
        chosen.pop();
    }
}

fn single() -> impl Strategy<Value = Small> {
    small().prop_filter("one output", |f| f.outputs == 1)
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn all_ties_are_listed_once(f in small().prop_filter("small enough", |f| f.outputs << f.width <= 24), by_terms: bool) {
        let (least, mut found) = (f.least(&f.points(), |cost| cost), BTreeSet::new());
        all_covers(f, &f.primes(), &mut Vec::new(), least.0, &mut found);
        let best = found.into_iter().map(Vec::from_iter).filter(|cover| by_terms || cover.iter().map(literals).sum::<usize>() == least.1);
        let options = with(|options| options.objective = if by_terms { Objective::Terms } else { Objective::Literals });
        let mut listed: Vec<_> = minimum_covers(&f.pla(), &options)?.map(|cover| inputs(&cover.unwrap().cubes)).collect();
        listed.sort();
        prop_assert_eq!(listed, Vec::from_iter(best.map(|cover| inputs(&cover)).collect::<BTreeSet<_>>()));
    }

    #[test]
    fn primes_and_the_essential_ones(f in small()) {
        let (found, expected) = (primes(&f.pla(), Form::Sop)?, f.primes());
        prop_assert_eq!((found.count(), BTreeSet::from_iter(found.iter())), (expected.len().into(), expected.iter().cloned().collect()));
        let others = |prime: &Term| expected.iter().filter(|other| *other != prime).fold(0, |all, other| all | f.cells(other));
        let essential = expected.iter().filter(|prime| f.cells(prime) & f.on & !others(prime) != 0);
        prop_assert_eq!(BTreeSet::from_iter(found.essential()), essential.collect());
    }

    #[test]
    fn every_form_and_phase_is_the_function(f in small(), form in prop::sample::select(Form::ALL), flips in 0..32usize) {
        let phases = Phases::Given((0..f.outputs).map(|at| flips >> at & 1 == 1).collect());
        let function = read(&f.pla().write(cofactor::Notation::Minterms)?);
        let answer = minimize(&function, &with(|options| (options.form, options.phases) = (form, phases)))?;
        let target = f.inverted(if form.covers_zeros() { !flips } else { flips });
        prop_assert!(target.is_covered_by(&answer.cubes));
        prop_assert_eq!(read(&answer.text).compare(&function)?.difference, None, "{}", answer.text);
        let gates = answer.text.lines().flat_map(|line| line.split_once('=').unwrap().1.split(|c: char| !c.is_alphanumeric()));
        let foreign = gates.filter(|word| word.len() > 2 && *word != form.name()).count();
        prop_assert!(!matches!(form, Form::Nand | Form::Nor) || foreign == 0, "{}", answer.text);
        let unfactored: usize = answer.cubes.iter().map(|term| literals(term) * term.outputs.matches('1').count()).sum();
        prop_assert!(form != Form::Factored || answer.text.matches('x').count() <= unfactored + f.width * f.outputs);
    }

    #[test]
    fn phases_are_chosen_at_their_best(f in small().prop_filter("few outputs", |f| f.outputs <= 4)) {
        let answer = minimize(&f.pla(), &with(|options| options.phases = Phases::Choose))?;
        let least = (0..1 << f.outputs).map(|flips| f.inverted(flips)).map(|g| g.least(&g.points(), |cost| cost)).min();
        prop_assert_eq!(Some(cost(&answer)), least);
        prop_assert!(f.inverted((0..f.outputs).map(|at| usize::from(answer.inverted[at]) << at).sum()).is_covered_by(&answer.cubes));
    }

    #[test]
    fn the_normal_form_is_the_moebius_transform(f in single()) {
        let answer = f.pla().algebraic_normal_form(None)?;
        let is_present = |set: &usize| (0..1 << f.width).filter(|row| row & !set == 0 && has(f.on, *row)).count() % 2 == 1;
        let as_set = |names: &Vec<String>| names.iter().map(|name| 1 << (f.width - name[1..].parse::<usize>().unwrap())).sum::<usize>();
        prop_assert_eq!(BTreeSet::from_iter(answer.outputs[0].monomials.iter().map(as_set)), (0..1 << f.width).filter(is_present).collect());
        prop_assert_eq!(read(&answer.text).compare(&f.pla())?.difference, None);
    }

    #[test]
    fn the_shown_work_reaches_the_minimum(f in single(), dual: bool) {
        let (target, working) = (if dual { f.inverted(1) } else { f }, show_work(&f.pla(), None, if dual { Form::Pos } else { Form::Sop })?);
        let term = |at: usize| Term { inputs: working.chart[at].cube.clone(), outputs: "1".into() };
        prop_assert_eq!(inputs(&Vec::from_iter((0..working.chart.len()).map(term))), inputs(&target.primes()));
        let cover = Vec::from_iter(working.cover.iter().copied().map(term));
        prop_assert!(target.is_covered_by(&cover));
        prop_assert_eq!((cover.len(), cover.iter().map(literals).sum()), target.least(&target.points(), |cost| cost));
        prop_assert_eq!(read(&working.result).compare(&f.pla())?.difference, None);
    }

    #[test]
    fn a_map_shows_the_function_and_groups_its_cover(f in single(), dual: bool, turned: bool) {
        let mut options = KarnaughOptions::default();
        options.form = if dual { Form::Pos } else { Form::Sop };
        options.columns = turned.then(|| vec!["x1".into()]);
        let (map, column) = (KarnaughMap::new(&f.pla(), &options)?, columns(&f.pla()).remove(0));
        let mut cells: Vec<_> = map.cells.concat().iter().map(|cell| (cell.row, cell.value)).collect();
        cells.sort_unstable();
        prop_assert_eq!(cells, Vec::from_iter(column.char_indices()));
        prop_assert!(map.cells.iter().all(|line| (0..line.len()).all(|at| (line[at].row ^ line[(at + 1) % line.len()].row).is_power_of_two())));
        let grouped = map.groups.iter().flat_map(|group| group.rows.iter().flat_map(|&down| group.columns.iter().map(move |&across| (down, across))));
        prop_assert_eq!(grouped.fold(0, |all, (down, across)| all | 1 << map.cells[down][across].row) & !f.free, if dual { f.inverted(1).on } else { f.on });
    }
}

#[test]
fn the_cube_calculus_on_all_cubes_of_three_variables() {
    let all: Vec<Cube> = (0..27)
        .map(|code| {
            String::from_iter([9, 3, 1].map(|unit| ['0', '1', 'x'][code / unit % 3]))
                .parse()
                .unwrap()
        })
        .collect();
    let points = |cube: &Cube| {
        (0..8)
            .filter(|row| (0..3).all(|at| cube.values()[at] != Some(row >> (2 - at) & 1 == 0)))
            .map(|row| 1u32 << row)
            .sum::<u32>()
    };
    let largest = |fits: &dyn Fn(u32) -> bool| {
        let inside: Vec<u32> = all.iter().map(points).filter(|&mask| fits(mask)).collect();
        BTreeSet::from_iter(inside.iter().copied().filter(|mask| {
            inside
                .iter()
                .all(|other| other == mask || mask & !other != 0)
        }))
    };
    for (a, p) in all.iter().map(|cube| (cube, points(cube))) {
        assert_eq!(
            (
                a.minterms().map(|point| points(&point)).sum::<u32>(),
                8 >> a.cost()
            ),
            (p, p.count_ones())
        );
        for (b, q) in all.iter().map(|cube| (cube, points(cube))) {
            assert_eq!(
                (
                    a.contains(b).unwrap(),
                    a.intersection(b).unwrap().as_ref().map_or(0, points)
                ),
                (q & !p == 0, p & q)
            );
            assert_eq!(
                BTreeSet::from_iter(a.sharp(b).unwrap().iter().map(points)),
                largest(&|mask| mask & (!p | q) == 0)
            );
            let bridge =
                largest(&|mask| mask & !(p | q) == 0 && mask & p != 0 && mask & q != 0).pop_first();
            assert_eq!(
                a.star(b).unwrap().as_ref().map(points),
                if p & q == 0 { bridge } else { Some(p & q) }
            );
        }
    }
    assert!(all[0].star(&"01".parse().unwrap()).is_err() && "012".parse::<Cube>().is_err());
}

#[test]
fn a_cyclic_chart_needs_petricks_method_and_has_two_covers() {
    let function = read("f(a,b,c) = m(0,1,3,4,6,7)");
    assert_eq!(
        minimum_covers(&function, &MinimizeOptions::default())
            .unwrap()
            .count(),
        2
    );
    let working = show_work(&function, None, Form::Sop).unwrap();
    assert_eq!(
        Vec::from_iter(working.petrick.unwrap().products.iter().map(Vec::len)),
        [3, 3, 4, 4, 4]
    );
    assert!(working.reductions.is_empty() && working.text.contains("Petrick's method"));
    assert_eq!(
        show_work(&read("ab + a'c + bc"), None, Form::Sop)
            .unwrap()
            .reductions
            .iter()
            .filter(|step| step.rule == Rule::Essential)
            .count(),
        2
    );
}

#[test]
fn the_first_of_very_many_ties_come_at_once() {
    // Thirty independent outputs with two covers each.
    let output = |at: usize| format!("y{at} = (a{at} | b{at} | c{at}) & !(a{at} & b{at} & c{at})");
    let covers = minimum_covers(
        &read(&Vec::from_iter((0..30).map(output)).join("\n")),
        &MinimizeOptions::default(),
    )
    .unwrap();
    assert_eq!(
        covers
            .take(5)
            .map(|cover| cover.unwrap().text)
            .collect::<BTreeSet<_>>()
            .len(),
        5
    );
}

#[test]
fn factoring_finds_products_of_sums() {
    let factored = |text: &str| {
        minimize(&read(text), &with(|options| options.form = Form::Factored))
            .unwrap()
            .text
    };
    assert_eq!(
        factored("ac + ad + bc + bd + e")
            .matches(char::is_alphabetic)
            .count(),
        5
    );
    assert_eq!(factored("abc + abd"), "ab(c + d)");
}

#[test]
fn a_phase_line_is_obeyed_and_marked() {
    let answer = minimize(
        &read(".i 2\n.o 2\n.ob p q\n.phase 01\n1- 10\n-1 11"),
        &MinimizeOptions::default(),
    )
    .unwrap();
    assert_eq!((answer.inverted, answer.cost.terms), (vec![true, false], 2));
    assert!(answer.text.contains(".ob p.bar q\n#.phase 01\n"));
    assert_eq!(columns(&read(&answer.text)), ["1000", "0101"]);
}

#[test]
fn many_outputs_get_good_phases() {
    // Each sum of six literals is one term when inverted.
    let output =
        |at: usize| {
            format!(
                "y{at} = {}",
                Vec::from_iter((at..at + 6).map(|at| format!("x{at}")))
                    .join(if at.is_multiple_of(2) { " | " } else { " & " })
            )
        };
    let answer = minimize(
        &read(&Vec::from_iter((0..8).map(output)).join("\n")),
        &with(|options| options.phases = Phases::Choose),
    )
    .unwrap();
    assert_eq!(
        (answer.cost.terms, answer.inverted),
        (8, [true, false].repeat(4))
    );
}
