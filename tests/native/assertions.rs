//! The properties that circuits bring with them, against the explicit search of `aig`.

use crate::aig::Aig;
use cofactor::base::{Code, Random};
use cofactor::circuit::Conversion;
use cofactor::netlist::Equivalence;
use cofactor::smv::{Kind, Move};
use cofactor::system::{Answer, CheckOptions, Engine, ReachOptions, Value};
use cofactor::{Model, Netlist, Result};

fn model(text: &str) -> Model {
    Model::of_system(&text.parse::<Netlist>().unwrap().system().unwrap()).unwrap()
}

fn answers(model: &mut Model) -> Vec<Answer> {
    let verdicts = model.check_all(&CheckOptions::default()).unwrap();
    verdicts.iter().map(|verdict| verdict.answer).collect()
}

/// With all four kinds of property, and some latches that have no reset.
fn sample(seed: u64) -> Aig {
    let random = &mut Random::new(seed);
    let mut aig = Aig::random(random, 2, 6);
    for latch in &mut aig.latches {
        if random.below(6) == 0 {
            latch.1 = None;
        }
    }
    aig.bad = vec![aig.cube(random, 3), aig.any(random)];
    for _ in 0..random.below(3) {
        let constraint = aig.or(aig.any(random), aig.any(random));
        aig.constraints.push(constraint);
    }
    let mut literals = |count| Vec::from_iter((0..count).map(|_| aig.any(random)));
    let justice = vec![literals(seed % 3), literals(2)];
    aig.fairness = literals(seed % 2);
    aig.justice = justice;
    aig
}

#[test]
fn bad_states_and_justice_get_the_verdicts_of_an_explicit_search() {
    let mut refuted_justice = 0;
    for seed in 0..200 {
        let aig = sample(seed);
        let mut model = aig.model();
        let mut fails = Vec::from_iter(aig.bad.iter().map(|&bad| aig.steps_to(bad).is_some()));
        fails.extend(aig.justice.iter().map(|literals| aig.can_recur(literals)));
        let expected = Vec::from_iter(
            fails
                .iter()
                .map(|&fails| if fails { Answer::False } else { Answer::True }),
        );
        assert_eq!(answers(&mut model), expected, "{}", aig.text());
        let mut written: Model = model.flat_model().parse().unwrap();
        // SMV lists LTL before invariants.
        assert_eq!(
            answers(&mut written),
            [&expected[2..], &expected[..2]].concat(),
            "{}",
            aig.text()
        );
        for engine in [Engine::Bdd, Engine::Bmc] {
            let options = CheckOptions::default().engine(engine).bound(40);
            for (index, verdict) in model.check_all(&options).unwrap().into_iter().enumerate() {
                assert_eq!(
                    verdict.answer == Answer::False,
                    fails[index],
                    "{engine}: {}",
                    aig.text()
                );
                let Some(trace) = verdict.trace.filter(|_| fails[index]) else {
                    continue;
                };
                if let Some(&bad) = aig.bad.get(index) {
                    let frames = aig.frames_to(bad, &trace, verdict.fails_at);
                    assert_eq!(Some(frames), aig.steps_to(bad));
                    continue;
                }
                let steps = aig.replay(&trace);
                let cycle = &steps[trace.loop_start.unwrap()..];
                for &literal in aig.justice[index - 2].iter().chain(&aig.fairness) {
                    assert!(cycle.iter().any(|step| step.has(literal)));
                }
                refuted_justice += 1;
            }
        }
    }
    assert!((100..700).contains(&refuted_justice), "{refuted_justice}");
}

#[test]
fn constraints_bear_on_the_reachable_states_and_on_added_invariants() {
    for seed in 0..200 {
        let aig = sample(seed);
        let distances = aig.distances();
        let mut model = aig.model();
        let reached = model.reach(&ReachOptions::default()).unwrap();
        assert_eq!(reached.reachable, distances.len().into(), "{}", aig.text());
        assert_eq!(reached.depth, distances.values().copied().max().or(Some(0)));
        let graph = aig.netlist().state_graph(64).unwrap();
        assert_eq!(graph.states.len(), distances.len());
        let is_stuck = |state: &&Vec<bool>| {
            let steps = aig.steps_from(state);
            steps
                .iter()
                .all(|step| !distances.contains_key(&aig.next(step)))
        };
        let stuck = distances.keys().filter(is_stuck).count();
        assert_eq!(model.deadlocks().unwrap().reachable, stuck.into());
        let index = model.add_property(Kind::Invariant, "!l3", None).unwrap();
        let verdict = model.check(index, &CheckOptions::default()).unwrap();
        assert_eq!(
            verdict.answer == Answer::False,
            distances.keys().any(|state| state[3])
        );
    }
}

#[test]
fn a_bad_state_counts_even_if_no_path_goes_on_from_it() {
    // The latch is 0 and then 1, which is forbidden. Its input is bad.
    let text = "aag 2 1 1 0 0 1 1\n2\n4 1\n2\n5\n";
    for engine in [
        Engine::Bdd,
        Engine::Bmc,
        Engine::Induction,
        Engine::Simulation,
    ] {
        let options = CheckOptions::default().engine(engine);
        let trace = model(text).check(0, &options).unwrap().trace.unwrap();
        assert_eq!(trace.inputs.len(), 1);
        assert_eq!(trace.value("i0", 0), Some(&Value::Boolean(true)));
    }
}

#[test]
fn a_bad_state_of_latches_alone_costs_no_step_of_the_bound() {
    // A 1 moves through three latches, and is bad in the last. The constraint is that the input is 1.
    let free = "aag 4 1 3 0 0 1\n2\n4 2\n6 4\n8 6\n8\n";
    let constrained = "aag 4 1 3 0 0 1 1\n2\n4 2\n6 4\n8 6\n8\n2\n";
    for (text, steps) in [(free, 3), (constrained, 4)] {
        let within = |bound| {
            let options = CheckOptions::default().engine(Engine::Bmc).bound(bound);
            model(text).check(0, &options).unwrap()
        };
        assert_eq!(within(steps - 1).answer, Answer::Unknown);
        let verdict = within(steps);
        assert_eq!(
            (verdict.trace.unwrap().inputs.len(), verdict.fails_at),
            (steps, Some(3))
        );
    }
}

#[test]
fn properties_have_the_symbols_and_lines_of_their_file() {
    let text = "aag 3 1 2 0 0 2 0 2\n2\n4 2\n6 4\n4\n7\n2\n0\n6\n3\n\
        i0 go\nl1 last\nb0 overflow\nb1 not full\nj0 progress\n";
    let model = model(text);
    let listed = model.properties().iter().map(|property| {
        let name = property.name.as_deref().unwrap();
        (property.kind, name, &property.text[..], property.line)
    });
    assert_eq!(
        Vec::from_iter(listed),
        [
            (Kind::Invariant, "overflow", "!overflow", 5),
            (Kind::Invariant, "not full", "!\"not full\"", 6),
            (Kind::Ltl, "progress", "!(G F last & G F progress_1)", 7),
            (Kind::Ltl, "j1", "!TRUE", 8),
        ]
    );
}

#[test]
fn outputs_are_bad_states_only_on_request_and_only_without_properties() {
    let plain = "aag 2 1 1 2 0\n2\n4 2\n4\n0\n";
    let mut old = model(plain);
    assert_eq!(old.properties(), []);
    let warning = old.add_outputs_as_bad_states().unwrap().unwrap();
    assert_eq!(warning.code, Code::Assumption);
    assert_eq!(old.add_outputs_as_bad_states(), Ok(None));
    assert_eq!(answers(&mut old), [Answer::False, Answer::True]);

    let mut asked = model(plain);
    asked.add_property(Kind::Invariant, "!o1", None).unwrap();
    let constrained = model("aag 1 1 0 1 0 0 1\n2\n2\n3\n");
    let silent = model("aag 1 1 0 0 0\n2\n");
    let smv = "MODULE main VAR x : boolean; DEFINE y := x;"
        .parse()
        .unwrap();
    for mut model in [asked, constrained, silent, smv] {
        let before = model.properties().len();
        assert_eq!(model.add_outputs_as_bad_states(), Ok(None));
        assert_eq!(model.properties().len(), before);
    }
}

#[test]
fn any_name_of_a_net_can_stand_in_a_property() {
    for (name, spelling) in [
        ("x[-2147483648]", "\"x[-2147483648]\""),
        ("x[-7]", "x[-7]"),
        ("x[007]", "\"x[007]\""),
        ("top.sub.q[3]", "top.sub.q[3]"),
        ("y.inner", "\"y.inner\""),
        ("next", "\"next\""),
        ("_g1", "_g1"),
        ("say\"when\"", "\"say'when'\""),
        ("größe", "\"größe\""),
    ] {
        let blif = format!(".inputs a\n.outputs y\n.latch a {name} 0\n.names {name} a y\n11 1\n");
        let mut model = model(&blif);
        assert_eq!(model.variables()[1].name, spelling);
        for formula in [format!("y -> {spelling}"), format!("!{spelling}")] {
            model.add_property(Kind::Invariant, &formula, None).unwrap();
        }
        assert_eq!(answers(&mut model), [Answer::True, Answer::False], "{name}");
        let mut written: Model = model.boolean_model().parse().unwrap();
        assert_eq!(
            answers(&mut written),
            [Answer::True, Answer::False],
            "{name}"
        );
        let start = model.pick_state(&Move::default()).unwrap().unwrap();
        let walk = model
            .step(&start, 1, &Move::default().state(spelling))
            .unwrap();
        assert_eq!(walk.value("a", 0), Some(&Value::Boolean(true)));
    }
}

#[test]
fn an_output_that_reads_an_input_belongs_to_a_step() {
    let mut model =
        model(".inputs a\n.outputs y z\n.latch a q 0\n.names a y\n0 1\n.names q z\n0 1\n");
    for (kind, text) in [(Kind::Ctl, "AG y"), (Kind::Invariant, "next(y)")] {
        let error = model.add_property(kind, text, None).unwrap_err();
        assert!(error.message().contains("the input `a`"), "{error}");
    }
    model
        .add_property(Kind::Invariant, "next(z) = y", None)
        .unwrap();
    model.add_property(Kind::Ctl, "AG EF z", None).unwrap();
    assert_eq!(answers(&mut model), [Answer::True; 2]);
}

#[test]
fn clauses_heed_the_constraints() {
    // The output is the input, which the constraint forbids.
    let forbidden: Netlist = "aag 1 1 0 1 0 0 1\n2\n2\n3\n".parse().unwrap();
    let cnf = forbidden.to_cnf(&[""; 0], 2, Conversion::Tseitin).unwrap();
    let has_model = (0..1 << cnf.variables).any(|values: usize| {
        let holds = |literal: &i32| (values >> (literal.abs() - 1) & 1 == 1) == (*literal > 0);
        cnf.clauses.iter().all(|clause| clause.iter().any(holds))
    });
    assert!(!has_model);
}

fn compare(first: &str, second: &str) -> Result<Equivalence> {
    let first: Netlist = first.parse()?;
    first.equivalent(&second.parse()?, &Default::default())
}

#[test]
fn equiv_compares_properties_and_heeds_constraints() {
    let difference = |first: &str, second: &str| {
        let found = compare(first, second).unwrap().counterexample;
        found.map(|found| (found.output, found.vectors.len()))
    };
    // A latch that follows its input, and after the header's counts what is said of the two.
    let file = |rest: &str| {
        let (counts, literals) = rest.split_once(':').unwrap();
        format!(
            "aag 2 1 1 {counts}\n2\n4 2\n{}\n",
            literals.replace(' ', "\n")
        )
    };
    for (first, second, expected) in [
        ("0 0 1:4", "0 0 1:4", None),
        ("0 0 1:4", "0 0 1:0", Some(("b0", 2))),
        ("1 0 0 1:4 3", "1 0:0", None),
        ("1 0:0", "1 0 0 1:4 3", None),
        ("1 0 0 1:4 3", "1 0 0 1:0 3", None),
        ("1 0 0 1:4 5", "1 0 0 1:4 1", Some(("constraints", 2))),
        ("0 0 0 0 1:1 4", "0 0 0 0 1:1 4", None),
        ("0 0 0 0 1:1 4", "0 0 0 0 1:1 5", Some(("j0", 1))),
        ("0 0 0 0 0 1:4", "0 0 0 0 0 1:0", Some(("f0", 2))),
    ] {
        let expected = expected.map(|(name, steps)| (String::from(name), steps));
        assert_eq!(
            difference(&file(first), &file(second)),
            expected,
            "{first} and {second}"
        );
    }
    let assumed = compare(&file("1 0 0 1:4 3"), &file("1 0:0"))
        .unwrap()
        .warnings;
    assert!(
        assumed
            .iter()
            .any(|warning| warning.code == Code::Assumption)
    );
    let unequal = compare(&file("0 0 0 0 1:1 4"), &file("0 0 0 0 1:2 4 2"));
    assert_eq!(unequal.unwrap_err().code(), Code::Conflict);
    let partly = compare(&file("1 0 0 0 1:4 1 4"), &file("1 0:4")).unwrap();
    assert!(
        partly
            .warnings
            .iter()
            .any(|warning| warning.message.contains("not compared"))
    );
}
