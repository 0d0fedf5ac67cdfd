//! Traces on a model that has been edited, and the values that a simulation can choose from.

use crate::explicit::{Machine, NAMES};
use cofactor::base::Random;
use cofactor::smv::{Choice, Move};
use cofactor::system::{Role, Trace};
use cofactor::{Budget, Model, Netlist};

fn model(body: &str) -> Model {
    format!("MODULE main\n{body}").parse().unwrap()
}

fn walk(model: &mut Model, steps: usize, how: &Move) -> Option<Trace> {
    let start = model.pick_state(&Move::default()).unwrap()?;
    Some(model.step(&start, steps, how).unwrap())
}

fn column(trace: &Trace, name: &str) -> String {
    let values = (0..).map_while(|at| trace.value(name, at));
    Vec::from_iter(values.map(ToString::to_string)).join(" ")
}

#[test]
fn the_start_that_is_kept_is_as_long_as_an_explicit_search_finds() {
    let mut cut_inside = 0;
    let mut whole = 0;
    for seed in 0..600 {
        let random = &mut Random::new(seed);
        let old = Machine::random(random);
        let other = Machine::random(random);
        let how = Move::default().choice(Choice::Random(seed));
        let Some(trace) = walk(&mut old.text.parse().unwrap(), 7, &how) else {
            continue;
        };
        let hidden = Vec::from_iter((0..NAMES.len()).filter(|_| random.below(2) == 0));
        let is_hidden = |name: &str| hidden.iter().any(|&variable| NAMES[variable] == name);
        for new in [&old, &other] {
            let expected = new.longest_match(&old.path(&trace).unwrap(), &hidden);
            let value =
                |at, name: &str| Ok(trace.value(name, at).filter(|_| !is_hidden(name)).cloned());
            let mut model: Model = new.text.parse().unwrap();
            let replay = model
                .replay_values(trace.states.len(), None, value)
                .unwrap();
            assert_eq!(
                replay.problem.is_none(),
                expected == trace.states.len(),
                "seed {seed}"
            );
            let Some(kept) = replay.trace else {
                assert_eq!(expected, 0, "seed {seed}");
                continue;
            };
            assert_eq!(new.path(&kept).unwrap().len(), expected, "seed {seed}");
            for name in NAMES.into_iter().filter(|name| !is_hidden(name)) {
                assert!((0..expected).all(|at| kept.value(name, at) == trace.value(name, at)));
            }
            cut_inside += usize::from(replay.problem.is_some());
            whole += usize::from(replay.problem.is_none());
        }
    }
    assert!(cut_inside > 100 && whole > 100, "{cut_inside}, {whole}");
}

const COUNTER: &str = "IVAR up : boolean; VAR n : 0..3; DEFINE d := n + 1;
    ASSIGN init(n) := 0; next(n) := up ? (n + 1) mod 4 : n;";

fn counting() -> Trace {
    walk(&mut model(COUNTER), 3, &Move::default().transition("up")).unwrap()
}

#[test]
fn definitions_are_worked_out_anew_and_new_variables_are_chosen_with_foresight() {
    let mut edited = model(
        "IVAR by : 0..2; FROZENVAR top : 0..3; VAR n : 0..3; DEFINE d := n * 2;
        ASSIGN init(n) := 0; next(n) := min(n + by, top);",
    );
    let replay = edited.replay(&counting()).unwrap();
    let trace = replay.trace.unwrap();
    assert_eq!(replay.problem, None);
    let columns = ["d", "top", "by", "up"].map(|name| column(&trace, name));
    assert_eq!(columns, ["0 2 4 6", "3 3 3 3", "1 1 1", ""]);
    assert_eq!(
        edited
            .step(&trace, 1, &Move::default())
            .unwrap()
            .states
            .len(),
        5
    );
}

#[test]
fn a_cut_says_what_is_in_the_way() {
    for (from, to, states, told) in [
        (
            "init(n) := 0",
            "init(n) := 1",
            0,
            "initial state of this model: `n` cannot be 0",
        ),
        ("mod 4", "mod 3", 3, "`n` cannot be 3"),
        ("DEFINE", "INVAR n != 2 DEFINE", 2, "a constraint"),
        ("DEFINE", "TRANS n = 1 -> !up DEFINE", 2, "after 2 states"),
        (
            "up : boolean;",
            "up : {yes, no}; DEFINE go := up = yes;",
            1,
            "TRUE is no value of `up`",
        ),
    ] {
        let mut text = COUNTER.replace(from, to);
        if text.contains("go") {
            text = text.replace("up ?", "go ?");
        }
        let replay = model(&text).replay(&counting()).unwrap();
        assert_eq!(
            replay.trace.map_or(0, |trace| trace.states.len()),
            states,
            "{to}"
        );
        let problem = replay.problem.unwrap();
        assert!(problem.contains(told), "{problem}");
    }
}

#[test]
fn a_loop_stays_only_if_it_still_closes() {
    let toggle = "VAR b : boolean; ASSIGN init(b) := FALSE; next(b) := !b; LTLSPEC F G b";
    let lasso = model(toggle)
        .check(0, &Default::default())
        .unwrap()
        .trace
        .unwrap();
    let same = model(toggle).replay(&lasso).unwrap();
    assert_eq!((same.trace.as_ref(), same.problem), (Some(&lasso), None));
    let clock = "VAR t : 0..99; ASSIGN init(t) := 0; next(t) := min(t + 1, 99);";
    let open = model(&format!("{toggle} {clock}")).replay(&lasso).unwrap();
    let trace = open.trace.unwrap();
    assert_eq!(
        (trace.states.len(), trace.loop_start),
        (lasso.states.len(), None)
    );
    assert!(open.problem.unwrap().contains("loop"));
    let empty = model(toggle)
        .replay_values(0, Some(0), |_, _| Ok(None))
        .unwrap();
    assert!(empty.trace.is_none() && empty.problem.is_some());
}

#[test]
fn a_multiplier_is_replayed_without_diagrams() {
    let text = "MODULE main IVAR y : word[32]; VAR x : word[32];
        ASSIGN init(x) := 0ud32_3; next(x) := x * y;";
    let mut model = Model::read(text, &Budget::default().nodes(100)).unwrap();
    let how = Move::default().choice(Choice::Random(1)).by_sat(true);
    let trace = walk(&mut model, 20, &how).unwrap();
    assert_eq!(model.replay(&trace).unwrap().trace, Some(trace));
}

/// Takes a step with each listed value of each input, and gives the lists.
fn chosen_inputs(mut model: Model) -> Vec<String> {
    let mut lists = Vec::new();
    for variable in model
        .variables()
        .into_iter()
        .filter(|one| one.role == Role::Input)
    {
        let values = variable.values.unwrap_or_default();
        for value in &values {
            let how = Move::default().transition(format!("{} = {value} & TRUE", variable.name));
            assert_eq!(
                column(&walk(&mut model, 1, &how).unwrap(), &variable.name),
                *value
            );
        }
        lists.push(format!("{}: {}", variable.name, values.join(" ")));
    }
    lists
}

#[test]
fn every_listed_value_of_an_input_can_be_chosen() {
    let types = model(
        r#"IVAR b : boolean; r : -1..1; e : {up, 7, "far out"}; s : signed word[2]; u : word[1];
        "my key" : array 1..1 of {only}; wide : 0..64;"#,
    );
    let expected = [
        "b: FALSE TRUE",
        "r: -1 0 1",
        "e: up 7 \"far out\"",
        "s: -0sd2_2 -0sd2_1 0sd2_0 0sd2_1",
        "u: 0ud1_0 0ud1_1",
        "\"my key\"[1]: only",
        "wide: ",
    ];
    assert_eq!(chosen_inputs(types), expected);
    let listed = model("VAR w : word[6];").variables().remove(0).values;
    assert_eq!(listed.unwrap().len(), 64);

    let circuit: Netlist = ".inputs next 1a\n.outputs q\n.latch next q 0"
        .parse()
        .unwrap();
    assert_eq!(
        chosen_inputs(Model::of_system(&circuit.system().unwrap()).unwrap()),
        ["\"next\": FALSE TRUE", "\"1a\": FALSE TRUE"]
    );
}

#[test]
fn the_process_that_moves_is_an_input_like_any_other() {
    let processes = model(
        r#"VAR p : process toggle; q[1] : process toggle; "r s" : process toggle; o : outer;
        MODULE outer VAR p : process toggle;
        MODULE toggle VAR x : boolean; ASSIGN next(x) := !x;"#,
    );
    assert_eq!(
        chosen_inputs(processes),
        ["_process_selector_: main p q[1] \"r s\" o.p"]
    );
}
