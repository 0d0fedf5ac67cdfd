//! Each output minimized alone, against exhaustive search on each.

use crate::minimizing::{Small, cost, small, with};
use crate::notations::read;
use crate::world::seeded;
use cofactor::Budget;
use cofactor::base::{Code, Random};
use cofactor::cover::{Form, MinimizeOptions, Mode, Objective, Phases, minimize, minimum_covers};
use proptest::prelude::*;
use std::collections::HashSet;

type Rank = fn((usize, usize)) -> (usize, usize);

fn alone(change: impl FnOnce(&mut MinimizeOptions)) -> MinimizeOptions {
    with(|options| {
        options.separate = true;
        change(options);
    })
}

fn outputs(f: Small) -> impl Iterator<Item = Small> {
    let part =
        move |cells: u64, output: usize| cells >> (output << f.width) & ((1 << (1 << f.width)) - 1);
    (0..f.outputs).map(move |output| Small {
        outputs: 1,
        on: part(f.on, output),
        free: part(f.free, output),
        ..f
    })
}

fn sum(costs: impl Iterator<Item = (usize, usize)>) -> (usize, usize) {
    costs.fold((0, 0), |sum, cost| (sum.0 + cost.0, sum.1 + cost.1))
}

fn least(f: Small, rank: Rank) -> (usize, usize) {
    sum(outputs(f).map(|output| output.least(&output.points(), rank)))
}

fn several() -> impl Strategy<Value = Small> {
    small().prop_filter("one output", |f| f.outputs > 1)
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn the_cost_is_the_sum_of_each_outputs_least(f in several(), is_pos: bool) {
        let answer = minimize(&f.pla(), &alone(|options| options.form = if is_pos { Form::Pos } else { Form::Sop }))?;
        let covered = if is_pos { f.inverted(usize::MAX) } else { f };
        prop_assert!(covered.is_covered_by(&answer.cubes));
        prop_assert!(answer.cubes.iter().all(|term| term.outputs.matches('1').count() == 1));
        prop_assert_eq!(cost(&answer), least(covered, |cost| cost));
        prop_assert!(answer.separate && answer.optimal.terms && answer.optimal.literals && answer.proven);
        prop_assert_eq!(answer.lower_bound, answer.cost.terms);
        prop_assert!(read(&answer.text).compare(&f.pla())?.difference.is_none());
    }

    #[test]
    fn other_objectives_and_modes_hold_for_each_output(f in several()) {
        let answer = minimize(&f.pla(), &alone(|options| options.objective = Objective::GateInputs))?;
        let (terms, literals) = least(f, |(terms, literals)| (terms + literals, terms));
        prop_assert_eq!(answer.cost.terms + answer.cost.literals, terms + literals);
        prop_assert!(answer.proven);

        let quick = minimize(&f.pla(), &alone(|options| options.mode = Mode::Heuristic))?;
        let best = least(f, |cost| cost);
        prop_assert!(f.is_covered_by(&quick.cubes) && quick.lower_bound <= best.0);
        prop_assert!(!quick.optimal.terms || quick.cost.terms == best.0);
        prop_assert!(!quick.optimal.literals || cost(&quick) == best);

        let smooth = |options: &mut MinimizeOptions| options.hazard_free = true;
        let each = outputs(f).map(|output| cost(&minimize(&output.pla(), &with(smooth)).unwrap()));
        prop_assert_eq!(cost(&minimize(&f.pla(), &alone(smooth))?), sum(each));
    }

    #[test]
    fn each_output_chooses_its_own_phase(f in several()) {
        let answer = minimize(&f.pla(), &alone(|options| options.phases = Phases::Choose))?;
        let better = |output: Small| least(output, |cost| cost).min(least(output.inverted(1), |cost| cost));
        prop_assert_eq!(cost(&answer), sum(outputs(f).map(better)));
        let inverted = answer.inverted.iter().rev().fold(0, |bits, &inverted| 2 * bits + usize::from(inverted));
        prop_assert!(f.inverted(inverted).is_covered_by(&answer.cubes));
    }

    #[test]
    fn the_ties_are_all_combinations_each_once(f in several()) {
        let count = |output: Small| minimum_covers(&output.pla(), &with(|_| ())).unwrap().count();
        let best = least(f, |cost| cost);
        let mut seen = HashSet::new();
        for cover in minimum_covers(&f.pla(), &alone(|_| ()))? {
            let cover = cover?;
            prop_assert!(f.is_covered_by(&cover.cubes) && cost(&cover) == best);
            prop_assert!(seen.insert(cover.text));
        }
        prop_assert_eq!(seen.len(), outputs(f).map(count).product::<usize>());
    }
}

#[test]
fn a_constant_output_borrows_no_terms() {
    let function = read("J = x; K = x'; T = 1");
    assert_eq!(
        minimize(&function, &with(|_| ())).unwrap().text,
        "J = x\nK = x'\nT = x + x'"
    );
    let answer = minimize(&function, &alone(|_| ())).unwrap();
    assert_eq!(
        (&answer.text[..], cost(&answer)),
        ("J = x\nK = x'\nT = 1", (3, 2))
    );
}

#[test]
fn two_cyclic_outputs_tie_four_ways() {
    let function = read("f(a,b,c) = Σm(0,1,3,4,6,7)\ng(a,b,c) = Σm(0,1,2,5,6,7)");
    assert_eq!(
        minimum_covers(&function, &alone(|_| ())).unwrap().count(),
        4
    );
}

#[test]
fn a_hard_output_does_not_starve_a_later_one() {
    let mut random = Random::new(1);
    let rows: String = (0..1024)
        .map(|row| format!("{row:010b} {}{}\n", random.below(4).min(1), row & 1))
        .collect();
    let mut function = read(&format!(".i 10\n.o 2\n{rows}"));
    function.set_budget(&Budget::default().steps(20_000_000));
    let answer = minimize(&function, &alone(|options| options.mode = Mode::Exact)).unwrap();
    assert_eq!(answer.warnings[0].code, Code::StepLimit);
    assert!(!answer.proven && !answer.optimal.literals);
    assert_eq!(
        answer
            .cubes
            .iter()
            .filter(|term| term.outputs == "01")
            .count(),
        1
    );
}
