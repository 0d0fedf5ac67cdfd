//! What the public API cannot reach: engines that are interrupted again and again, and answers that
//! are damaged on their way to the audit.

use super::{
    audit::{Certificate, Proof, ProofAudit, check_counterexample},
    checker::Checker,
    engines::{Conclusion, Portfolio},
    machine::{Equality, Latch, LatchValue, Lemma, Machine},
    path::Path,
    relational::System,
    search::{self, Finding},
    temporal::{Operator, Question},
    verdict::{CheckOptions, Engine},
};
use crate::base::{Budget, Code, Meter, Random, Result};
use crate::circuit::Signal;
use alloc::{format, rc::Rc, string::String, vec, vec::Vec};
use core::{cell::RefCell, iter::repeat};

fn meter() -> Meter {
    Meter::new(&Budget::default(), "testing")
}

fn system_of(machine: &Machine) -> System {
    System::of_machine(machine.clone(), repeat(String::new()))
}

/// Two inputs, and latches of which the last repeats the first. It has one bad signal.
fn random_machine(random: &mut Random) -> Machine {
    let mut machine = Machine {
        inputs: 2,
        ..Machine::default()
    };
    let gates = &mut machine.gates;
    let mut signals = Vec::from_iter((0..9).map(|variable| gates.leaf(variable, 0)));
    let mut pick =
        |signals: &[Signal]| signals[random.below(signals.len())].flip_if(random.below(2) == 0);
    for _ in 0..20 {
        let gate = gates.ite(pick(&signals), pick(&signals), pick(&signals));
        signals.push(gate);
    }
    let latch = |_| Latch {
        next: pick(&signals),
        init: Some(false),
    };
    machine.latches = (0..6).map(latch).collect();
    machine.latches.push(machine.latches[0]);
    let bad = (0..4).map(|_| pick(&signals[2..9])).collect();
    machine.bad.push(gates.and_all(bad));
    machine.fairness.push(pick(&signals));
    machine
}

/// Counts the steps at which its input is 1, from 0, and is bad at a number.
fn counter(bits: usize, bad_at: usize) -> Machine {
    let mut machine = Machine {
        inputs: 1,
        ..Machine::default()
    };
    let gates = &mut machine.gates;
    let mut carry = gates.leaf(0, 0);
    let mut is_bad = Signal::TRUE;
    for bit in 0..bits {
        let now = gates.leaf(1 + bit, 0);
        machine.latches.push(Latch {
            next: gates.xor(now, carry),
            init: Some(false),
        });
        carry = gates.and(carry, now);
        is_bad = gates.and(is_bad, now.flip_if(bad_at >> bit & 1 == 0));
    }
    machine.bad.push(is_bad);
    machine
}

/// One question of each kind about a machine's bad signal.
fn questions(system: &mut System, bad: Signal) -> Vec<Question> {
    let first = system.gates.leaf(2, 0);
    let can_stay = system.operator(Operator::Globally([first]));
    let can_get_there = system.operator(Operator::Until([Signal::TRUE, can_stay]));
    let can_get_lost = system.operator(Operator::Until([Signal::TRUE, !can_get_there]));
    let eventually = system.until(Signal::TRUE, bad);
    vec![
        Question::Invariant(system.invariant(!bad)),
        Question::Ctl(!can_get_lost),
        Question::Ltl(!system.until(Signal::TRUE, !eventually)),
        Question::Justice(vec![bad]),
        Question::Most([first, !first]),
    ]
}

/// What a search finds if its first share is so many steps, and each later one `growth` more; and
/// how often it was interrupted.
fn found(
    system: &System,
    question: &Question,
    options: &CheckOptions,
    mut share: u64,
    growth: u64,
) -> (String, usize) {
    let checker = RefCell::new(Checker::new(system.clone()));
    let mut engine = search::start(&checker, question, options);
    for interruptions in 0.. {
        let outcome = meter().within(share, |meter| engine.advance(meter));
        let Some(finding) = outcome.unwrap().flatten() else {
            share += growth;
            continue;
        };
        let is_shortest = match options.engine {
            Engine::Bdd => matches!(question, Question::Invariant(_)),
            engine => ![Engine::Sweeping, Engine::Ic3].contains(&engine),
        };
        let summary = match finding {
            Finding::Holds(_) => "true".into(),
            Finding::Refuted { path, .. } if is_shortest => {
                format!("false in {}", path.steps.len())
            }
            Finding::Refuted { .. } => "false".into(),
            Finding::Measured(answer) => format!("{answer}"),
            Finding::Undecided(..) => "undecided".into(),
        };
        return (summary, interruptions);
    }
    unreachable!()
}

#[test]
fn an_engine_in_tiny_shares_finds_what_it_finds_at_once() {
    for &engine in Engine::ALL {
        let options = CheckOptions::default().engine(engine).bound(12);
        let mut decided_after_interruptions = 0;
        for seed in 0..30 {
            let machine = random_machine(&mut Random::new(seed));
            let mut system = system_of(&machine);
            for question in questions(&mut system, machine.bad[0]) {
                // Where nothing is to be found, simulation only spends its whole effort.
                if engine == Engine::Simulation
                    && found(&system, &question, &CheckOptions::default(), u64::MAX, 0).0 == "true"
                {
                    continue;
                }
                let (expected, _) = found(&system, &question, &options, u64::MAX, 0);
                let (resumed, interruptions) = found(&system, &question, &options, 1, 7);
                assert_eq!(resumed, expected, "{engine}, seed {seed}, {question:?}");
                if interruptions > 1 && resumed != "undecided" {
                    decided_after_interruptions += 1;
                }
            }
        }
        assert!(decided_after_interruptions >= 3, "{engine}");
    }
}

#[test]
fn an_engine_keeps_what_it_has_learned() {
    let machine = counter(7, 100);
    let mut system = system_of(&machine);
    let all = questions(&mut system, machine.bad[0]);
    let cases = [
        (Engine::Bmc, &all[0]),
        (Engine::Induction, &all[0]),
        (Engine::Simulation, &all[0]),
        (Engine::Ic3, &all[0]),
        (Engine::Bdd, &all[0]),
        (Engine::Bdd, &all[3]),
    ];
    for (engine, question) in cases {
        let options = CheckOptions::default().engine(engine).bound(120);
        let checker = RefCell::new(Checker::new(system.clone()));
        let whole = &mut meter();
        search::start(&checker, question, &options)
            .advance(whole)
            .unwrap();
        // If it began anew each time, it would need hundreds of these shares to grow large enough.
        let share = whole.spent() * 3 / 4;
        let (summary, interruptions) = found(&system, question, &options, share, share / 1000 + 1);
        assert!(summary.starts_with("false"), "{engine}: {summary}");
        assert!(
            (1..=2).contains(&interruptions),
            "{engine}: {interruptions}"
        );
    }
}

/// The path on which a counter of two bits counts to 2.
fn counting_to_two() -> Path {
    let steps = [
        [true, false, false],
        [true, true, false],
        [false, false, true],
    ];
    Path {
        steps: steps.map(Vec::from).into(),
        loop_start: None,
    }
}

#[test]
fn the_audit_rejects_a_damaged_path() {
    let machine = counter(2, 2);
    let mut system = system_of(&machine);
    let invariant = Question::Invariant(system.invariant(!machine.bad[0]));
    let mut passes = |path: &Path| {
        [
            check_counterexample(&machine, path, &mut meter()).is_ok(),
            system.check_refutation(&invariant, path).is_ok(),
        ]
    };
    assert_eq!(passes(&counting_to_two()), [true; 2]);
    // Every bit matters but the input of the last step.
    for (at, bit) in (0..9).map(|place| (place / 3, place % 3)) {
        let mut path = counting_to_two();
        path.steps[at][bit] ^= true;
        assert_eq!(passes(&path), [(at, bit) == (2, 0); 2], "{at} {bit}");
    }
    let mut short = counting_to_two();
    short.steps.pop();
    assert_eq!(passes(&short), [false; 2]);

    let mut constrained = machine.clone();
    constrained.constraints.push(constrained.gates.leaf(0, 0));
    assert!(check_counterexample(&constrained, &counting_to_two(), &mut meter()).is_err());
}

#[test]
fn the_audit_rejects_a_lasso_that_is_open_or_unjust() {
    let machine = counter(2, 2);
    let mut system = system_of(&machine);
    let input = system.gates.leaf(0, 0);
    let mut passes = |justice: Signal, loop_start| {
        let mut path = counting_to_two();
        path.steps.push(path.last().clone());
        path.loop_start = loop_start;
        let question = Question::Justice(vec![justice]);
        system.check_refutation(&question, &path).is_ok()
    };
    assert!(passes(machine.bad[0], Some(2)));
    assert!(!passes(machine.bad[0], Some(1)));
    assert!(!passes(machine.bad[0], None));
    assert!(!passes(input, Some(2)));
}

fn audit(machine: &Machine, equalities: &[Equality], depth: usize) -> Result<()> {
    let certificate = Certificate {
        equalities: equalities.into(),
        proof: Proof::Induction { depth },
    };
    ProofAudit::new(Rc::new(machine.clone()), certificate).run(&mut meter())
}

#[test]
fn the_audit_rejects_an_induction_that_is_too_shallow_or_has_no_base() {
    // Three latches in a row, which pass on a 0. The last must not be 1.
    let mut machine = Machine::default();
    let mut next = Signal::FALSE;
    for latch in 0..3 {
        let init = Some(false);
        machine.latches.push(Latch { next, init });
        next = machine.gates.leaf(latch, 0);
    }
    machine.bad.push(next);
    assert_eq!(audit(&machine, &[], 3), Ok(()));
    for depth in 0..3 {
        assert_eq!(
            audit(&machine, &[], depth).unwrap_err().code(),
            Code::Internal
        );
    }
    machine.latches[0].init = Some(true);
    assert!(audit(&machine, &[], 3).is_err());
}

#[test]
fn the_audit_rejects_equalities_that_do_not_hold() {
    // Latches 0 and 1 load the input, 2 loads its negation from the same start, and 3 has no initial
    // value. The first two must not differ.
    let mut machine = Machine {
        inputs: 1,
        ..Machine::default()
    };
    let [input, first, second] = [0, 1, 2].map(|variable| machine.gates.leaf(variable, 0));
    let latches = [
        (input, Some(false)),
        (input, Some(false)),
        (!input, Some(false)),
        (input, None),
    ];
    machine.latches = latches.map(|(next, init)| Latch { next, init }).into();
    machine.bad.push(machine.gates.xor(first, second));
    let equal = |latch, leader, is_opposite| Equality {
        latch,
        leader,
        is_opposite,
    };
    let right = equal(1, Some(0), false);
    assert_eq!(audit(&machine, &[right], 0), Ok(()));
    assert!(audit(&machine, &[], 0).is_err());
    for wrong in [
        equal(2, Some(0), false),
        equal(2, Some(0), true),
        equal(2, None, false),
        equal(3, Some(0), false),
        equal(9, Some(0), false),
    ] {
        assert!(audit(&machine, &[right, wrong], 0).is_err(), "{wrong:?}");
    }
}

/// The states of a machine of seven latches and two inputs, as numbers.
struct Explicit<'a>(&'a Machine);

impl Explicit<'_> {
    const STATES: usize = 1 << 7;

    fn has(state: usize, lemma: &Lemma) -> bool {
        (lemma.iter()).all(|part| (state >> part.latch & 1 == 1) == part.value)
    }

    /// For each input that meets the constraints: whether the step is bad, and the next state.
    fn steps(&self, state: usize, also: &[Signal]) -> Vec<(bool, usize)> {
        let step = |input: usize| {
            let bits = Vec::from_iter((0..9).map(|bit| (state << 2 | input) >> bit & 1 == 1));
            let values = self.0.evaluate(&bits, &mut meter()).unwrap();
            let holds = |signal: &Signal| signal.lanes(&values) != 0;
            let latches = self.0.latches.iter().rev();
            let next = latches.fold(0, |high, latch| 2 * high + usize::from(holds(&latch.next)));
            let is_allowed = self.0.constraints.iter().chain(also).all(holds);
            is_allowed.then_some((holds(&self.0.bad[0]), next))
        };
        (0..4).filter_map(step).collect()
    }

    fn starts(&self) -> impl Iterator<Item = usize> {
        let fits = |state: &usize| {
            let mut latches = self.0.latches.iter().enumerate();
            latches.all(|(at, latch)| latch.init != Some(state >> at & 1 == 0))
        };
        (0..Self::STATES).filter(fits)
    }

    fn is_safe(&self) -> bool {
        let first_steps = self.starts().flat_map(|it| self.steps(it, &self.0.initial));
        let mut pending = Vec::from_iter(first_steps);
        let mut is_seen = [false; Self::STATES];
        while let Some((is_bad, state)) = pending.pop() {
            if is_bad {
                return false;
            }
            if !core::mem::replace(&mut is_seen[state], true) {
                pending.extend(self.steps(state, &[]));
            }
        }
        true
    }

    fn is_proof(&self, lemmas: &[Lemma]) -> bool {
        let is_inside = |state: usize| !lemmas.iter().any(|lemma| Self::has(state, lemma));
        let stays = |(is_bad, next): (bool, usize)| !is_bad && is_inside(next);
        let mut inside = (0..Self::STATES).filter(|&state| is_inside(state));
        self.starts().all(is_inside) && inside.all(|it| self.steps(it, &[]).into_iter().all(stays))
    }
}

#[test]
fn ic3_heeds_constraints_free_starts_and_conditions_on_the_start() {
    let mut verdicts = [0; 2];
    for seed in 0..600 {
        let random = &mut Random::new(seed);
        let mut machine = random_machine(random);
        let mut any = || Signal::to(1 + random.below(9)).flip_if(random.below(2) == 0);
        let [a, b, c, d] = [any(), any(), any(), any()];
        if seed % 2 == 0 {
            machine.constraints.push(machine.gates.or(a, b));
        }
        if seed % 3 > 0 {
            machine.latches[..3]
                .iter_mut()
                .for_each(|it| it.init = None);
        }
        if seed % 3 > 1 {
            machine.initial.push(machine.gates.xor(c, d));
        }
        let mut portfolio = Portfolio::new(Rc::new(machine.clone()), Some(Engine::Ic3));
        let is_safe = matches!(portfolio.run(&mut meter()).unwrap(), Conclusion::Safe);
        assert_eq!(is_safe, Explicit(&machine).is_safe(), "seed {seed}");
        verdicts[usize::from(is_safe)] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 100), "{verdicts:?}");
}

#[test]
fn the_audit_passes_just_the_lemmas_that_are_a_proof() {
    let mut verdicts = [0; 2];
    for seed in 0..150 {
        let random = &mut Random::new(seed);
        let machine = random_machine(random);
        let explicit = Explicit(&machine);
        // The unreachable states are a proof if there is any. One more or one fewer may not be.
        let mut reached = Vec::from_iter(explicit.starts());
        for at in 0.. {
            let Some(&state) = reached.get(at) else { break };
            for (_, next) in explicit.steps(state, &[]) {
                if !reached.contains(&next) {
                    reached.push(next);
                }
            }
        }
        match seed % 3 {
            0 => {}
            1 => reached.push(random.below(Explicit::STATES)),
            _ => drop(reached.swap_remove(random.below(reached.len()))),
        }
        let lemma = |state: usize| {
            let value = |latch| state >> latch & 1 == 1;
            Vec::from_iter((0..7).map(|latch| LatchValue {
                latch,
                value: value(latch),
            }))
        };
        let others = (0..Explicit::STATES).filter(|state| !reached.contains(state));
        let lemmas = Vec::from_iter(others.map(lemma));
        let is_proof = explicit.is_proof(&lemmas);
        let certificate = Certificate {
            equalities: Vec::new(),
            proof: Proof::Invariant(lemmas),
        };
        let outcome = ProofAudit::new(Rc::new(machine.clone()), certificate).run(&mut meter());
        assert_eq!(outcome.is_ok(), is_proof, "seed {seed}");
        verdicts[usize::from(is_proof)] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 20), "{verdicts:?}");
}
