//! Every engine, against the checker of `explicit`.

use crate::explicit::{CTL, Formula, LTL, Machine, PLAIN};
use crate::world::seeded;
use cofactor::Model;
use cofactor::base::Random;
use cofactor::dd::Technique;
use cofactor::smv::{Choice, Kind, Move};
use cofactor::system::{
    Answer, CheckOptions, DeadEnd, Engine, HighDensity, PartialImage, ReachOptions, Strategy,
    Verdict,
};
use proptest::prelude::*;

fn with(engine: Engine, bound: usize) -> CheckOptions {
    let mut options = CheckOptions::default();
    (options.engine, options.bound) = (engine, bound);
    options
}

fn answer(holds: bool) -> Answer {
    if holds { Answer::True } else { Answer::False }
}

fn sample(seed: u64) -> (Random, Machine, Model) {
    let mut random = Random::new(seed);
    let machine = Machine::random(&mut random);
    let model = machine.text.parse().unwrap();
    (random, machine, model)
}

fn replays(machine: &Machine, verdict: &Verdict) -> bool {
    verdict
        .trace
        .as_ref()
        .map_or(verdict.answer != Answer::False, |trace| {
            machine.path(trace).is_some()
        })
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn reachable_states_and_deadlocks_are_those_of_a_search(seed: u64) {
        let (_, machine, mut model) = sample(seed);
        let (layers, reached) = (machine.layers(), model.reach(&Default::default())?);
        prop_assert_eq!(reached.reachable, layers.iter().flatten().count().into());
        prop_assert_eq!(reached.depth, Some(layers.len().saturating_sub(1)));
        prop_assert_eq!(model.deadlocks()?.reachable, machine.dead_ends().into());
        prop_assert_eq!(model.state_graph(18)?.states.len(), layers.iter().flatten().count());
    }

    #[test]
    fn high_density_reaches_the_same_states(seed: u64) {
        let (mut random, machine, mut model) = sample(seed);
        let (mut options, mut own) = (ReachOptions::default(), HighDensity::default());
        (own.method, own.threshold) = (Technique::ALL[random.below(Technique::ALL.len())], 1 + random.below(3));
        (own.dead_end, own.partial_image) = (DeadEnd::ALL[random.below(3)], PartialImage::ALL[random.below(3)]);
        (own.scrap_states, own.new_only, own.image_threshold) = (seed & 1 == 0, seed & 2 == 0, 1 + random.below(6));
        options.high_density = Some(own);
        prop_assert_eq!(model.reach(&options)?.reachable, machine.layers().iter().flatten().count().into());
    }

    #[test]
    fn every_engine_finds_a_shortest_path_to_a_broken_invariant(seed: u64) {
        let (mut random, machine, mut model) = sample(seed);
        let formula = Formula::Op("|", [1, 2].map(|size| Formula::random(&mut random, PLAIN, size)).into());
        let steps = machine.layers().iter().position(|layer| layer.iter().any(|&state| !formula.holds(state)));
        model.add_property(Kind::Invariant, &formula.text(), None)?;
        let by_bdds = Strategy::ALL.iter().map(|&strategy| {
            let mut options = CheckOptions::default();
            (options.strategy, options.cone_of_influence) = (strategy, seed & 1 == 0);
            options
        });
        for options in by_bdds.chain([with(Engine::Bmc, 18), with(Engine::Induction, 18)]) {
            let verdict = model.check(0, &options)?;
            let is_open = steps.is_none() && options.engine == Engine::Bmc;
            prop_assert_eq!(verdict.answer, if is_open { Answer::Unknown } else { answer(steps.is_none()) });
            let path = verdict.trace.and_then(|trace| machine.path(&trace));
            prop_assert_eq!(path.map(|own| (own.len() - 1, formula.holds(own[own.len() - 1]))), steps.zip(Some(false)));
        }
    }

    #[test]
    fn ctl_holds_where_the_explicit_checker_says(seed: u64) {
        let (mut random, machine, mut model) = sample(seed);
        for size in [1, 2, 2, 3, 4] {
            let formula = Formula::random(&mut random, CTL, size);
            let index = model.add_property(Kind::Ctl, &formula.text(), None)?;
            let (verdict, expected) = (model.check(index, &Default::default())?, answer(machine.satisfies_ctl(&formula)));
            prop_assert_eq!(verdict.answer, expected, "{}SPEC {}", machine.text, formula.text());
            prop_assert!(replays(&machine, &verdict));
            prop_assert!([expected, Answer::Unknown].contains(&model.check(index, &with(Engine::Induction, 4))?.answer));
        }
        let [from, to] = [0, 1].map(|size| Formula::random(&mut random, PLAIN, size));
        let index = model.add_property(Kind::Compute, &format!("MIN[{}, {}]", from.text(), to.text()), None)?;
        let least = machine.least(&from, &to).map_or(Answer::Infinity, Answer::Steps);
        prop_assert_eq!(model.check(index, &Default::default())?.answer, least);
    }

    #[test]
    fn ltl_holds_where_the_explicit_checker_says_and_sat_agrees(seed: u64) {
        let (mut random, machine, mut model) = sample(seed);
        for size in [1, 2, 3] {
            let formula = Formula::random(&mut random, LTL, size);
            let (index, holds) = (model.add_property(Kind::Ltl, &formula.text(), None)?, machine.satisfies_ltl(&formula));
            let verdict = model.check(index, &Default::default())?;
            prop_assert_eq!(verdict.answer, answer(holds), "{}LTLSPEC {}", machine.text, formula.text());
            prop_assert!(replays(&machine, &verdict));
            // The lasso that BDDs have found is one that a search to its length can find.
            let bounded = model.check(index, &with(Engine::Bmc, verdict.trace.map_or(6, |own| own.states.len())))?;
            let expected = if holds { Answer::Unknown } else { Answer::False };
            prop_assert_eq!(bounded.answer, expected, "{}LTLSPEC {}", machine.text, formula.text());
            prop_assert!(replays(&machine, &bounded));
        }
    }

    #[test]
    fn the_flat_and_the_boolean_model_have_the_same_verdicts(seed: u64) {
        let (mut random, machine, mut model) = sample(seed);
        let [ctl, ltl] = [CTL, LTL].map(|logic| Formula::random(&mut random, logic, 2));
        model.add_property(Kind::Ctl, &ctl.text(), None)?;
        model.add_property(Kind::Ltl, &ltl.text(), None)?;
        for text in [model.flat_model(), model.boolean_model()] {
            let answers = Vec::from_iter(text.parse::<Model>()?.check_all(&Default::default())?.iter().map(|own| own.answer));
            prop_assert_eq!(answers, [machine.satisfies_ctl(&ctl), machine.satisfies_ltl(&ltl)].map(answer), "{}", text);
        }
    }

    #[test]
    fn a_simulation_is_a_path_from_which_one_can_branch(seed: u64) {
        let (_, machine, mut model) = sample(seed);
        let mut how = Move::default();
        (how.choice, how.by_sat) = (Choice::Random(seed), seed & 1 == 0);
        let starts = machine.layers().first().map_or(0, |layer| layer.len());
        prop_assert_eq!(model.choices(None, &how, 0)?.count, starts.into());
        let start = model.pick_state(&how)?;
        prop_assert_eq!(start.is_some(), starts > 0);
        if let Some(start) = start {
            let trace = model.step(&start, 6, &how)?;
            prop_assert!(machine.path(&trace).is_some() && (trace.states.len() == 7 || machine.dead_ends() > 0));
            how.state = Some("b != 0".into());
            let branch = model.step(&trace.up_to(0)?, 4, &how)?;
            prop_assert!(machine.path(&branch).is_some());
            prop_assert!((1..branch.states.len()).all(|at| branch.value("b", at).unwrap().to_string() != "0"));
        }
    }
}
