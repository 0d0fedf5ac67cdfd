//! The state at which a counterexample fails, against the evaluators of `explicit`.

use crate::explicit::{CTL, Formula, LTL, Machine, PLAIN};
use cofactor::Model;
use cofactor::base::Random;
use cofactor::smv::Kind;
use cofactor::system::{Answer, CheckOptions, Engine};

/// More rounds of a loop than the formulas here nest operators that look back.
const ROUNDS: usize = 6;

struct Counterexample {
    path: Vec<usize>,
    loop_start: Option<usize>,
    fails_at: Option<usize>,
}

/// Those that some engines find.
fn counterexamples(machine: &Machine, kind: Kind, text: &str) -> Vec<Counterexample> {
    let mut model: Model = machine.text.parse().unwrap();
    model.add_property(kind, text, None).unwrap();
    let mut found = Vec::new();
    for engine in [Engine::Bdd, Engine::Bmc, Engine::Sweeping] {
        let verdict = model
            .check(0, &CheckOptions::default().engine(engine))
            .unwrap();
        if verdict.answer != Answer::False {
            assert_eq!(verdict.fails_at, None);
            continue;
        }
        let trace = verdict.trace.unwrap();
        found.push(Counterexample {
            path: machine.path(&trace).unwrap(),
            loop_start: trace.loop_start,
            fails_at: verdict.fails_at,
        });
    }
    found
}

/// A formula's value at each state of a lasso, whose last state repeats that at `start`.
fn on_lasso(formula: &Formula, path: &[usize], start: usize) -> Vec<bool> {
    let cycle = &path[start..path.len() - 1];
    let unrolled = [&path[..start], &cycle.repeat(ROUNDS)].concat();
    formula.along(&unrolled, unrolled.len() - cycle.len())[..path.len()].to_vec()
}

/// `G FALSE` is a constant, and has no state to blame. So this never is one.
fn body(random: &mut Random, operators: &[&'static str], size: usize) -> Formula {
    let other = Formula::random(random, operators, size);
    Formula::Op("|", vec![Formula::Is(1, random.below(3)), other])
}

#[test]
fn invariants_and_ag_fail_at_the_first_state_that_lacks_the_condition() {
    let mut later = 0;
    for seed in 0..300 {
        let random = &mut Random::new(seed);
        let machine = Machine::random(random);
        let plain = body(random, PLAIN, 1);
        for found in counterexamples(&machine, Kind::Invariant, &plain.text()) {
            let expected = found.path.iter().position(|&state| !plain.holds(state));
            assert_eq!(found.fails_at, expected, "seed {seed}");
        }
        for size in 0..3 {
            let formula = body(random, CTL, size);
            let good = machine.states_of(&formula);
            for found in counterexamples(&machine, Kind::Ctl, &format!("AG {}", formula.text())) {
                let expected = found.path.iter().position(|state| !good.contains(state));
                assert_eq!(found.fails_at, expected, "seed {seed}: {}", formula.text());
                later += usize::from(expected > Some(0));
            }
        }
    }
    assert!(later > 100, "{later}");
}

#[test]
fn g_fails_at_the_first_state_where_its_operand_is_false() {
    let mut later = 0;
    let mut open = 0;
    for seed in 0..300 {
        let random = &mut Random::new(seed);
        let machine = Machine::random(random);
        for size in 1..4 {
            let formula = body(random, LTL, size);
            let case = format!("seed {seed}: {}", formula.text());
            for found in counterexamples(&machine, Kind::Ltl, &format!("G {}", formula.text())) {
                if let Some(start) = found.loop_start {
                    let values = on_lasso(&formula, &found.path, start);
                    let expected = values.iter().position(|holds| !holds);
                    assert_eq!(found.fails_at, expected, "{case}");
                    later += usize::from(expected > Some(0));
                    continue;
                }
                // It must be false there however the path goes on, as by going back to any state.
                let at = found.fails_at.expect(&case);
                for (start, &state) in found.path.iter().enumerate() {
                    let lasso = [&found.path[..], &[state]].concat();
                    assert!(!on_lasso(&formula, &lasso, start)[at], "{case}");
                }
                open += 1;
            }
        }
    }
    assert!(later > 100 && open > 20, "{later}, {open}");
}

#[test]
fn a_step_is_blamed_on_the_state_that_it_leaves_and_an_eventuality_on_none() {
    for (property, expected) in [
        ("INVARSPEC next(n) != 3", Some(2)),
        ("INVARSPEC n = 1 -> go", Some(1)),
        ("LTLSPEC G (n = 2 -> go)", Some(2)),
        ("LTLSPEC G (n = 2 -> F n = 0)", Some(2)),
        ("PSLSPEC always (n = 1 -> next (n = 3));", Some(1)),
        ("SPEC AG (n = 1 -> AF n = 0)", Some(1)),
        ("LTLSPEC F (n = 1 & X n = 3)", None),
        ("LTLSPEC F G n = 0", None),
        ("SPEC AF AG n = 0", None),
        ("SPEC AX n = 0", None),
    ] {
        let text = format!(
            "MODULE main IVAR go : boolean; VAR n : 0..3;
            ASSIGN init(n) := 0; next(n) := min(n + 1, 3); {property}"
        );
        let verdict = text
            .parse::<Model>()
            .unwrap()
            .check(0, &Default::default())
            .unwrap();
        assert_eq!(
            (verdict.answer, verdict.fails_at),
            (Answer::False, expected),
            "{property}"
        );
    }
}
