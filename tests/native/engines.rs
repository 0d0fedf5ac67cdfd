//! Each engine alone, in `check` and in `equiv`, against the explicit search of `aig`; and the
//! scheduler that gives them turns.

use crate::aig::{Aig, Literal};
use cofactor::base::{Code, Random};
use cofactor::netlist::EquivalenceOptions;
use cofactor::system::{Answer, CheckOptions, Engine, Obstacle};
use cofactor::{Budget, Model};
use std::collections::HashMap;

/// How often each engine has said true, and false.
#[derive(Default)]
struct Tally(HashMap<(Engine, bool), usize>);

impl Tally {
    fn add(&mut self, engine: Engine, holds: bool) {
        *self.0.entry((engine, holds)).or_default() += 1;
    }

    /// Each engine has given each answer that it can give at least so often, and no other.
    fn assert_at_least(&self, least: usize) {
        for &engine in Engine::ALL {
            for (holds, can) in [(true, proves(engine)), (false, refutes(engine))] {
                let count = self.0.get(&(engine, holds)).copied().unwrap_or(0);
                let is_right = if can { count >= least } else { count == 0 };
                assert!(is_right, "{engine} said {holds} {count} times");
            }
        }
    }
}

fn proves(engine: Engine) -> bool {
    [
        Engine::Bdd,
        Engine::Induction,
        Engine::Correspondence,
        Engine::Ic3,
    ]
    .contains(&engine)
}

fn refutes(engine: Engine) -> bool {
    engine != Engine::Correspondence
}

fn finds_shortest(engine: Engine) -> bool {
    [Engine::Bdd, Engine::Bmc, Engine::Induction].contains(&engine)
}

#[test]
fn each_engine_alone_gives_the_verdict_of_exhaustive_search() {
    const BOUND: usize = 24;
    let mut tally = Tally::default();
    let mut deepest = 0;
    for seed in 0..120 {
        let random = &mut Random::new(seed);
        let mut aig = Aig::random(random, 3, 16);
        aig.bad = vec![aig.cube(random, 5)];
        if seed % 3 == 0 {
            aig.constraints = vec![aig.or(aig.any(random), aig.any(random))];
            aig.latches[random.below(16)].1 = None;
        }
        let shortest = aig.steps_to(aig.bad[0]);
        deepest = deepest.max(shortest.unwrap_or(0));
        for &engine in Engine::ALL {
            // Where nothing is to be found simulation spends its whole effort, so a few cases do.
            if engine == Engine::Simulation && shortest.is_none() && seed % 8 != 0 {
                continue;
            }
            let options = CheckOptions::default().engine(engine).bound(BOUND);
            let options = options.cone_of_influence(seed % 2 == 0);
            let verdict = aig.model().check(0, &options).unwrap();
            let case = format!("{engine}, seed {seed}");
            if verdict.answer == Answer::Unknown {
                let is_complete = finds_shortest(engine) || engine == Engine::Sweeping;
                assert_ne!(engine, Engine::Ic3, "{case}");
                assert!(
                    !is_complete || shortest.is_none_or(|steps| steps > BOUND),
                    "{case}"
                );
                continue;
            }
            assert_eq!(verdict.answer == Answer::True, shortest.is_none(), "{case}");
            tally.add(engine, shortest.is_none());
            if verdict.answer == Answer::False {
                let frames = aig.frames_to(aig.bad[0], &verdict.trace.unwrap(), verdict.fails_at);
                assert!(
                    !finds_shortest(engine) || Some(frames) == shortest,
                    "{case}"
                );
            }
        }
    }
    tally.assert_at_least(20);
    assert!(deepest >= 6, "{deepest}");
}

/// The verdict of `equiv`, unless the engines give up or need more than so many steps.
fn compared(pair: [&Aig; 2], options: &EquivalenceOptions, steps: u64) -> Option<Option<usize>> {
    let mut first = pair[0].netlist();
    first.set_budget(&Budget::default().steps(steps));
    match first.equivalent(&pair[1].netlist(), options) {
        Ok(answer) => Some(answer.counterexample.map(|found| found.vectors.len())),
        Err(error) if [Code::StepLimit, Code::Unsupported].contains(&error.code()) => None,
        Err(error) => panic!("{error}"),
    }
}

#[test]
fn each_engine_alone_compares_circuits_as_exhaustive_search_does() {
    let mut tally = Tally::default();
    for seed in 0..80 {
        let random = &mut Random::new(seed);
        let mut aig = Aig::random(random, 2, 10);
        aig.outputs = vec![aig.cube(random, 3), aig.cube(random, 2)];
        let mutant = aig.mutated(random);
        if seed % 4 == 0 {
            aig.constraints = vec![aig.or(2, aig.any(random))];
        }
        let shortest = aig.steps_to_differ(&mutant);
        for &engine in Engine::ALL {
            let options = EquivalenceOptions::default().engine(engine);
            let Some(steps) = compared([&aig, &mutant], &options, 1 << 19) else {
                assert!(
                    shortest.is_none() || !finds_shortest(engine),
                    "{engine}, seed {seed}"
                );
                continue;
            };
            assert_eq!(steps.is_none(), shortest.is_none(), "{engine}, seed {seed}");
            assert!(
                !finds_shortest(engine) || steps == shortest,
                "{engine}, seed {seed}"
            );
            tally.add(engine, steps.is_none());
        }
    }
    tally.assert_at_least(10);
}

/// The low half of a product, the least significant bit first.
fn product(aig: &mut Aig, first: &[Literal], second: &[Literal]) -> Vec<Literal> {
    let mut sum = vec![0; first.len()];
    for (shift, &factor) in second.iter().enumerate() {
        let mut carry = 0;
        for (place, &bit) in (shift..sum.len()).zip(first) {
            let term = aig.and(bit, factor);
            let half = aig.xor(sum[place], term);
            let carries = [aig.and(sum[place], term), aig.and(half, carry)];
            sum[place] = aig.xor(half, carry);
            carry = aig.or(carries[0], carries[1]);
        }
    }
    sum
}

/// A shift register drives the two registers of a multiplier of 16 bits. So there are few states to
/// search, but no BDD of the output is small.
fn with_multiplier(random: &mut Random) -> Aig {
    let mut aig = Aig::with_size(1, 7 + 32);
    aig.latches[0].0 = 2;
    for at in 1..7 {
        aig.latches[at].0 = aig.latch(at - 1);
    }
    for at in 7..7 + 32 {
        let [a, b, c] = [0; 3].map(|_| aig.latch(random.below(7)) ^ random.below(2));
        let both = aig.and(a, b);
        aig.latches[at].0 = aig.xor(both, c);
    }
    let registers = Vec::from_iter((7..7 + 32).map(|at| aig.latch(at)));
    aig.outputs = vec![product(&mut aig, &registers[..16], &registers[16..])[15]];
    aig
}

#[test]
fn later_stages_decide_what_is_too_large_for_the_first() {
    let mut verdicts = Vec::new();
    for seed in 0..8 {
        let random = &mut Random::new(seed);
        let aig = with_multiplier(random);
        let mut other = aig.mutated(random);
        if seed % 2 == 0 {
            // The same function, in other gates.
            other = aig.clone();

            let twice = other.xor(aig.latch(3), aig.outputs[0]);
            other.outputs[0] = other.xor(aig.latch(3), twice);
        }
        let first_stage = EquivalenceOptions::default().engine(Engine::Bdd);
        assert_eq!(compared([&aig, &other], &first_stage, 1 << 19), None);
        let steps = compared([&aig, &other], &Default::default(), 1 << 30).unwrap();
        assert_eq!(
            steps.is_none(),
            aig.steps_to_differ(&other).is_none(),
            "seed {seed}"
        );
        verdicts.push(steps.is_none());
    }
    assert!(verdicts.contains(&true) && verdicts.contains(&false));
}

const ENDLESS: &str = "MODULE main
    VAR n : unsigned word[40]; ASSIGN init(n) := 0ud40_0; next(n) := n + 0ud40_1;";

#[test]
fn a_hard_property_hides_no_easy_one() {
    // The cone of the second is nearly that of the hard ones, whose diagrams it is offered.
    let text = format!(
        "{ENDLESS} FROZENVAR k : unsigned word[70]; VAR b : boolean; ASSIGN next(b) := !b;
        INVARSPEC n != 0ud40_1000000000 | k = 0ud70_5
        INVARSPEC n != 0ud40_2000000000 | k = 0ud70_5
        INVARSPEC k = 0ud70_1 -> next(k) = 0ud70_1
        INVARSPEC n != 0ud40_3 | k = 0ud70_5
        INVARSPEC b = next(b)"
    );
    for (engine, third) in [
        (Engine::Bdd, Answer::True),
        (Engine::Induction, Answer::True),
        (Engine::Bmc, Answer::Unknown),
    ] {
        let mut model = Model::read(&text, &Budget::default().steps(1 << 24)).unwrap();
        let options = CheckOptions::default().engine(engine).bound(1 << 30);
        let verdicts = model.check_all(&options).unwrap();
        let answers = Vec::from_iter(verdicts.iter().map(|verdict| verdict.answer));
        let expected = [
            Answer::Unknown,
            Answer::Unknown,
            third,
            Answer::False,
            Answer::False,
        ];
        assert_eq!(answers, expected, "{engine}");
        assert_eq!(verdicts[0].stopped, Some(Code::StepLimit));
        assert_eq!(verdicts[0].obstacle, Some(Obstacle::Limit));
    }
}

#[test]
fn an_undecided_property_has_its_true_reason() {
    let verdict = |rest: &str, engine, bound| {
        let text = format!(
            "MODULE main VAR x : 0..99; ASSIGN init(x) := 0; next(x) := x < 60 ? x + 1 : x; {rest}"
        );
        let options = CheckOptions::default().engine(engine).bound(bound);
        text.parse::<Model>().unwrap().check(0, &options).unwrap()
    };
    for property in [
        "SPEC AG x < 50",
        "FAIRNESS x = 60 SPEC AG x < 50",
        "INVARSPEC x < 50",
    ] {
        for engine in [Engine::Bmc, Engine::Induction] {
            let short = verdict(property, engine, 10);
            assert_eq!(short.obstacle, Some(Obstacle::Bound), "{property}");
            assert!(short.reason.unwrap().ends_with("the bound is too small"));
            let long = verdict(property, engine, 50);
            assert_eq!(long.obstacle, None);
            assert_eq!(long.trace.unwrap().states.len(), 51, "{property}");
        }
    }
    for (property, engine) in [
        ("SPEC AG EF x = 0", Engine::Bmc),
        ("COMPUTE MIN[x = 0, x = 5]", Engine::Induction),
        ("LTLSPEC F x = 70", Engine::Simulation),
        ("INVARSPEC x < 50", Engine::Correspondence),
    ] {
        assert_eq!(
            verdict(property, engine, 10).obstacle,
            Some(Obstacle::Engine),
            "{property}"
        );
    }
}
