//! Simulation, transformation and proof, against the evaluator of `designs`.

use crate::designs::{Design, bits, text, vectors};
use crate::world::seeded;
use cofactor::base::{Code, Random};
use cofactor::circuit::{Conversion, Prover};
use cofactor::draw::Figure;
use cofactor::expr::VariableOrder;
use cofactor::netlist::{
    Builder, Encoding, EquivalenceOptions, Format, GateKind, Matching, ReadOptions,
};
use cofactor::{Budget, Manager, Netlist};
use num_bigint::BigUint;
use proptest::prelude::*;

fn with_prover(prover: Prover) -> EquivalenceOptions {
    let mut options = EquivalenceOptions::default();
    options.prover = prover;
    options
}

fn run(netlist: &Netlist, vectors: &[impl AsRef<str>]) -> Vec<String> {
    netlist.simulator().unwrap().run(vectors).unwrap()
}

fn reread(netlist: &Netlist, format: Format) -> Netlist {
    Netlist::read(netlist.write(format).unwrap(), &ReadOptions::default()).unwrap()
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_form_of_a_design_runs_as_its_tables_say(seed: u64, latches in 0..5usize) {
        let random = &mut Random::new(seed);
        let design = Design::random(random, 4, latches, 16);
        let (netlist, vectors) = (design.netlist(), vectors(random, 4, 70));
        let mut forms = vec![netlist.flatten()?, netlist.sweep()?, netlist.minimize()?, netlist.minimize()?.sweep()?];
        forms.extend([Format::Blif, Format::Eblif, Format::Aiger, Format::AigerText].map(|format| reread(&netlist, format)));
        forms.extend((latches == 0).then(|| reread(&netlist, Format::BinaryBlif)));
        for form in forms.iter().chain([&netlist]) {
            prop_assert_eq!(run(form, &vectors), design.run(&vectors));
        }
        prop_assert!(forms[2].summary().literals <= netlist.summary().literals);
        prop_assert_eq!(reread(&forms[4], Format::Blif).write(Format::Blif)?, forms[4].write(Format::Blif)?);
        prop_assert_eq!(forms[6].system()?.reach(&Default::default())?, netlist.system()?.reach(&Default::default())?);
    }

    #[test]
    fn nets_agree_in_patterns_diagrams_and_the_collapsed_function(seed: u64) {
        let design = Design::random(&mut Random::new(seed), 4, 2, 12);
        let (netlist, manager) = (design.netlist(), Manager::new());
        let mut simulator = netlist.simulator()?;
        for at in 0..6 {
            simulator.set_patterns(&format!("n{at}"), &Vec::from_iter((0..64u32).map(|row| BigUint::from(row >> at & 1))))?;
        }
        let rows: Vec<Vec<bool>> = (0..64).map(|row| design.nets(&bits(row, 4), &bits(row >> 4, 2))).collect();
        for net in 0..18 {
            let name = format!("n{net}");
            let (global, local) = (netlist.global_bdds(&[&name], &manager)?.remove(0), netlist.local_bdd(&name, &manager)?);
            let names = manager.names();
            for (nets, simulated) in rows.iter().zip(simulator.get_patterns(&name)?) {
                let value = |var: cofactor::dd::Var| nets[names[var.index()][1..].parse::<usize>().unwrap()];
                prop_assert_eq!([simulated.bit(0), global.evaluate(value), local.evaluate(value)], [nets[net]; 3]);
            }
        }
        let sinks = design.outputs.iter().copied().chain(design.latches.iter().map(|latch| latch.0));
        let built = netlist.diagrams(Some(&VariableOrder::DepthFirst), None)?;
        for ((sink, column), (_, f)) in sinks.zip(netlist.collapse()?.table()?).zip(built.outputs.iter().chain(&built.next_states)) {
            let wanted: Vec<bool> = (0..64u8).map(|row| rows[usize::from(row.reverse_bits() >> 2)][sink]).collect();
            prop_assert_eq!(column.column, text(&wanted));
            prop_assert_eq!(f.sat_count(), wanted.iter().filter(|&&bit| bit).count().into());
        }
    }

    #[test]
    fn reachable_states_are_those_of_a_search(seed: u64) {
        let design = Design::random(&mut Random::new(seed), 2, 7, 30);
        let (distances, netlist) = (design.distances(), design.netlist());
        let (reached, graph) = (netlist.system()?.reach(&Default::default())?, netlist.state_graph(128)?);
        prop_assert_eq!((reached.reachable, reached.depth.as_ref()), (distances.len().into(), distances.values().max()));
        let mut steps: Vec<_> = graph.transitions.iter().map(|own| (graph.states[own.from].label.clone(), graph.states[own.to].label.clone())).collect();
        let mut wanted: Vec<_> = distances.keys().flat_map(|state| design.all_inputs().map(|inputs| (text(state), text(&design.step(&inputs, state).1)))).collect();
        steps.sort();
        wanted.sort();
        wanted.dedup();
        prop_assert_eq!(steps, wanted);
    }

    #[test]
    fn mutants_get_the_verdict_of_exhaustive_simulation(seed: u64, latches in 0..6usize) {
        let random = &mut Random::new(seed);
        let design = Design::random(random, if latches == 0 { 9 } else { 3 }, latches, 24);
        let mutant = (0..1 + random.below(4)).fold(design.clone(), |own, _| own.mutated(random));
        let steps = design.steps_to_differ(&mutant);
        for &prover in Prover::ALL {
            let answer = design.netlist().equivalent(&mutant.netlist().minimize()?, &with_prover(prover))?;
            prop_assert_eq!((answer.equivalent, answer.counterexample.as_ref().map(|found| found.vectors.len())), (steps.is_none(), steps));
            if let Some(found) = answer.counterexample {
                prop_assert_ne!(design.run(&found.vectors).pop(), mutant.run(&found.second_vectors).pop());
            }
        }
    }

    #[test]
    fn minimizing_keeps_every_output_where_exdc_cares(seed: u64) {
        let random = &mut Random::new(seed);
        let (design, mut free) = (Design::random(random, 5, 0, 10), Design::random(random, 5, 0, 10));
        free.outputs = design.outputs.clone();
        let netlist: Netlist = format!("{}.exdc\n{}", design.blif(), free.blif().replace(".model m\n", "")).parse()?;
        let (minimized, all) = (netlist.minimize()?, Vec::from_iter(design.all_inputs().map(|inputs| text(&inputs))));
        for ((got, wanted), free) in run(&minimized, &all).iter().zip(design.run(&all)).zip(free.run(&all)) {
            let cares = design.outputs.iter().zip(free.chars()).map(|(&net, free)| net < 5 || free == '0');
            prop_assert!(got.chars().zip(wanted.chars()).zip(cares).all(|((got, wanted), cares)| got == wanted || !cares));
        }
        let mut options = EquivalenceOptions::default();
        options.dont_cares = true;
        prop_assert!(netlist.equivalent(&reread(&minimized, Format::Blif), &options)?.equivalent);
    }

    #[test]
    fn each_encoding_follows_the_state_table(seed: u64) {
        let random = &mut Random::new(seed);
        // By state and input: the next state and the output, where a row gives them.
        let moves: Vec<Vec<Option<(usize, usize)>>> =
            (0..5).map(|_| (0..4).map(|input| (input == 0 || random.below(4) > 0).then(|| (random.below(5), random.below(2)))).collect()).collect();
        let mut kiss = String::from(".i 2\n.o 1\n.r s3\n");
        for (state, input) in (0..5).flat_map(|state| (0..4).map(move |input| (state, input))) {
            kiss.extend(moves[state][input].map(|(next, output)| format!("{input:02b} s{state} s{next} {output}\n")));
        }
        let (vectors, mut state, machine) = (vectors(random, 2, 40), 3, kiss.parse::<Netlist>()?);
        let wanted = Vec::from_iter(vectors.iter().map(|vector| {
            let (next, output) = moves[state][usize::from_str_radix(vector, 2).unwrap()].unwrap_or((state, 0));
            state = next;
            output.to_string()
        }));
        prop_assert_eq!(&run(&reread(&machine, Format::Blif), &vectors), &wanted);
        for (encoding, latches) in [(Encoding::Binary, 3), (Encoding::Gray, 3), (Encoding::OneHot, 5)] {
            let encoded = reread(&machine.encode_states(encoding)?, Format::Eblif);
            prop_assert_eq!((encoded.latches().len(), &run(&encoded, &vectors)), (latches, &wanted));
            prop_assert_eq!(&encoded.state_graph(5)?.states[0].label, "s3");
        }
    }
}

/// An adder of `width` bits, with carries as majorities or as multiplexers. The second can miss one
/// carry in `2^width`.
fn adder(width: usize, as_multiplexers: bool, is_faulty: bool) -> Builder {
    let bus = |name: &str| Vec::from_iter((0..width).map(|at| format!("{name}[{at}]")));
    let (a, b, sum, mut builder) = (bus("a"), bus("b"), bus("sum"), Builder::new("adder"));
    builder
        .inputs(&a)
        .inputs(&b)
        .outputs(&sum)
        .gate(GateKind::Or, &[""; 0], "c0");
    for at in 0..width {
        let [carry, next, differ] = [format!("c{at}"), format!("c{}", at + 1), format!("d{at}")];
        if as_multiplexers {
            builder
                .gate(GateKind::Xor, &[&a[at], &b[at]], &differ)
                .gate(GateKind::Mux, &[&differ, &carry, &a[at]], &next);
        } else {
            builder.table(&[&a[at], &b[at], &carry], &next, &["11-", "1-1", "-11"]);
        }
        if is_faulty && at + 1 == width {
            builder
                .table(&a, "rare", &[&"1001".repeat(width / 4)])
                .gate(GateKind::Xor, &[&a[at], &b[at], &carry, "rare"], &sum[at]);
        } else {
            builder.gate(GateKind::Xor, &[&a[at], &b[at], &carry], &sum[at]);
        }
    }
    builder
}

#[test]
fn wide_buses_are_numbers() {
    let mut simulator = adder(100, true, false)
        .build()
        .unwrap()
        .simulator()
        .unwrap();
    simulator.set("a", (1u128 << 99) + 12345).unwrap();
    simulator.set("b", (1u128 << 98) - 1).unwrap();
    assert_eq!(
        simulator.get("sum").unwrap(),
        ((3u128 << 98) + 12344).into()
    );
    assert!(
        simulator
            .set("a", 1u128 << 100)
            .unwrap_err()
            .message()
            .contains("100 bits")
    );
    assert!(
        simulator
            .set("sum", 0u8)
            .unwrap_err()
            .message()
            .contains("only inputs and latches")
    );
    assert_eq!(
        simulator.get("summ").unwrap_err().hint(),
        Some("did you mean `sum`?")
    );
}

#[test]
fn a_difference_too_rare_for_simulation_is_found() {
    let [plain, other, faulty] = [(false, false), (true, false), (true, true)]
        .map(|(mux, fault)| adder(64, mux, fault).build().unwrap());
    for prover in [Prover::Auto, Prover::Bdd, Prover::Sat] {
        assert!(
            plain
                .equivalent(&other, &with_prover(prover))
                .unwrap()
                .equivalent
        );
        let found = plain
            .equivalent(&faulty, &with_prover(prover))
            .unwrap()
            .counterexample
            .unwrap();
        assert_eq!(
            (&found.output[..], &found.vectors[0][..64]),
            ("sum[63]", &"1001".repeat(16)[..])
        );
    }
}

/// Adds its input to a register of 48 bits, which has too many states and too great a depth for a
/// search.
fn accumulator(as_multiplexers: bool, is_faulty: bool) -> Netlist {
    let (part, mut builder) = (
        adder(48, as_multiplexers, is_faulty).build().unwrap(),
        Builder::new("accumulator"),
    );
    let pins = Vec::from_iter((0..48).flat_map(|at| {
        [
            ("a", format!("q{at}")),
            ("b", format!("x{}", at.min(1))),
            ("sum", format!("d{at}")),
        ]
        .map(|(bus, net)| (format!("{bus}[{at}]"), net))
    }));
    builder
        .inputs(&["x0"])
        .outputs(&["q47"])
        .gate(GateKind::Or, &[""; 0], "x1")
        .instance(&part, &pins);
    for at in 0..48 {
        builder.latch(
            &format!("d{at}"),
            &format!("q{at}"),
            Some(at % 4 == 3 || (at % 4 == 0 && at > 8)),
        );
    }
    builder.build().unwrap()
}

#[test]
fn deep_machines_are_proven_by_induction_and_refuted_with_a_sequence() {
    let options = EquivalenceOptions::default();
    assert!(
        accumulator(false, false)
            .equivalent(&accumulator(true, false), &options)
            .unwrap()
            .equivalent
    );
    // The register must count up by 0x111 to the rare value, and the wrong sum shows one step
    // later.
    let found = accumulator(false, false)
        .equivalent(&accumulator(true, true), &options)
        .unwrap()
        .counterexample
        .unwrap();
    assert!(found.vectors.len() >= 0x111 + 2);
    assert_ne!(
        run(&accumulator(false, false), &found.vectors).pop(),
        run(&accumulator(true, true), &found.vectors).pop()
    );
}

#[test]
fn ports_are_paired_by_name_or_by_position() {
    let gate = |ports: &str, row: &str| {
        format!(".inputs {ports}\n.outputs y\n.names a b y\n{row} 1")
            .parse::<Netlist>()
            .unwrap()
    };
    let verdict = |second: &Netlist, matching| {
        let mut options = EquivalenceOptions::default();
        options.matching = matching;
        gate("a b", "10")
            .equivalent(second, &options)
            .map(|answer| (answer.equivalent, answer.warnings.len()))
    };
    assert_eq!(verdict(&gate("b unused a", "10"), None), Ok((true, 0)));
    assert_eq!(
        verdict(&gate("b a", "10"), Some(Matching::Position)),
        Ok((false, 0))
    );
    let renamed: Netlist = ".inputs p q\n.outputs r\n.names p q r\n10 1"
        .parse()
        .unwrap();
    assert_eq!(verdict(&renamed, None), Ok((true, 1)));
    assert_eq!(
        verdict(&renamed, Some(Matching::Name))
            .unwrap_err()
            .message(),
        "only the first circuit has the input `a`"
    );
}

#[test]
fn exdc_lets_a_table_shrink() {
    let netlist: Netlist =
        ".inputs a b\n.outputs y\n.names a b y\n11 1\n.exdc\n.names a b y\n10 1\n"
            .parse()
            .unwrap();
    let minimized = netlist.minimize().unwrap();
    assert_eq!(
        run(&minimized, &["00", "01", "10", "11"]),
        ["0", "0", "1", "1"]
    );
    assert!(
        !netlist
            .equivalent(&minimized, &EquivalenceOptions::default())
            .unwrap()
            .equivalent
    );
    assert_eq!(
        netlist.collapse().unwrap().table().unwrap()[0].column,
        "00-1"
    );
}

#[test]
fn sweeping_drops_constants_buffers_and_dead_latches() {
    let text = ".inputs a b\n.outputs y\n.names one\n1\n.latch one stuck 1\n.latch a dead 0\n.names a na\n0 1\n\
        .names na copy\n1 1\n.names copy stuck b y\n111 1";
    let swept = text.parse::<Netlist>().unwrap().sweep().unwrap();
    assert_eq!(
        swept.write(Format::Blif).unwrap(),
        b".model circuit\n.inputs a b\n.outputs y\n.names a b y\n01 1\n.end\n"
    );
}

const TOGGLE: &str =
    ".model toggle\n.inputs t\n.outputs q\n.latch d q 0\n.names t q d\n01 1\n10 1\n";

#[test]
fn a_waveform_has_each_cycle_and_dumps_its_changes() {
    let mut simulator = TOGGLE.parse::<Netlist>().unwrap().simulator().unwrap();
    simulator.record(None).unwrap();
    simulator.run_file("# t\nsim 1\n\n0\n0 # again\n").unwrap();
    let vcd = simulator.waveform().vcd();
    assert!(
        vcd.ends_with("$var wire 1 & q $end\n$upscope $end\n$enddefinitions $end\n#0\n1%\n0&\n#1\n0%\n1&\n#2\n#3\n"),
        "{vcd}"
    );
    let error = simulator.run_file("1\n12\n").unwrap_err();
    assert_eq!(
        (error.to_string(), simulator.cycle()),
        ("2:2: a vector holds only 0 and 1, not `2`".into(), 3)
    );
}

#[test]
fn unrolled_clauses_need_enough_steps() {
    let toggle: Netlist = TOGGLE.parse().unwrap();
    assert_eq!(
        toggle
            .to_cnf(&["q"], 1, Conversion::Compact)
            .unwrap()
            .clauses,
        [[]]
    );
    assert_eq!(
        toggle
            .to_cnf(&["q"], 2, Conversion::Compact)
            .unwrap()
            .dimacs(),
        "c 1 t\np cnf 1 1\n1 0\n"
    );
}

#[test]
fn an_order_file_keeps_its_groups() {
    let order = VariableOrder::read("-- top\r\nb[1] {a[0]\nb[0] } # a pair\n").unwrap();
    let built = adder(2, true, false)
        .build()
        .unwrap()
        .diagrams(Some(&order), None)
        .unwrap();
    assert_eq!(built.manager.order_file(), "b[1]\n{ a[0] b[0] }\na[1]\n");
    assert_eq!(
        VariableOrder::read("a\n{ b").unwrap_err().to_string(),
        "2:1: this group is not closed"
    );
}

#[test]
fn a_builder_reports_each_faulty_call() {
    let error = Builder::new("m")
        .inputs(&["a"])
        .table(&["a"], "y", &["11"])
        .gate(GateKind::Not, &["a"], "y")
        .build()
        .unwrap_err();
    assert_eq!(
        error.to_string(),
        "2:1: `11` is no row of 0, 1 and - for 1 input\n3:1: `y` has two drivers: here and on line 2"
    );
}

#[test]
fn models_and_ports_that_differ_only_in_blanks_are_written_apart() {
    let part = |name: &str, row: &str| {
        Builder::new(name)
            .inputs(&["x y", "x_y"])
            .outputs(&["z"])
            .table(&["x y", "x_y"], "z", &[row])
            .build()
            .unwrap()
    };
    let mut builder = Builder::new("top");
    builder.inputs(&["a", "b"]).outputs(&["p", "q"]);
    builder.instance(
        &part("my part", "10"),
        &[("x y", "a"), ("x_y", "b"), ("z", "p")],
    );
    builder.instance(
        &part("my_part", "01"),
        &[("x y", "a"), ("x_y", "b"), ("z", "q")],
    );
    let text = String::from_utf8(builder.build().unwrap().write(Format::Blif).unwrap()).unwrap();
    let expected: Netlist =
        ".model top\n.inputs a b\n.outputs p q\n.names a b p\n10 1\n.names a b q\n01 1\n"
            .parse()
            .unwrap();
    assert!(
        text.parse::<Netlist>()
            .unwrap()
            .equivalent(&expected, &EquivalenceOptions::default())
            .unwrap()
            .equivalent
    );
}

#[test]
fn an_instance_is_read_back_though_its_names_hold_equals_signs() {
    let mut part = Builder::new("x=y");
    part.inputs(&["i=0", "i_0"])
        .outputs(&["z="])
        .table(&["i=0", "i_0"], "z=", &["10"]);
    let mut builder = Builder::new("top");
    builder.inputs(&["a=", "b=c"]).outputs(&["=p"]);
    builder.instance(
        &part.build().unwrap(),
        &[("i=0", "a="), ("i_0", "b=c"), ("z=", "=p")],
    );
    let text = String::from_utf8(builder.build().unwrap().write(Format::Blif).unwrap()).unwrap();
    let expected: Netlist = ".model top\n.inputs a= b=c\n.outputs =p\n.names a= b=c =p\n10 1\n"
        .parse()
        .unwrap();
    assert!(
        text.parse::<Netlist>()
            .unwrap()
            .equivalent(&expected, &EquivalenceOptions::default())
            .unwrap()
            .equivalent
    );
}

#[test]
fn names_stay_text_in_figures() {
    let netlist: Netlist = TOGGLE
        .replace(" t", " <b>\"&")
        .replace("toggle", "</svg>")
        .parse()
        .unwrap();
    for figure in [
        Figure::of_gates(&netlist),
        Figure::of_states(&netlist.state_graph(2).unwrap()),
    ] {
        let svg = figure.svg().unwrap();
        assert!(
            svg.contains("&lt;b&gt;&quot;&amp;")
                && !svg.contains("<b>")
                && svg.matches("</svg>").count() == 1
        );
        assert!(figure.dot().contains("<b>\\\"&amp;"));
    }
    assert!(
        Figure::of_gates(&netlist)
            .svg()
            .unwrap()
            .contains("node xor")
    );
}

#[test]
fn a_budget_ends_a_search_and_the_design_survives() {
    let mut netlist = accumulator(true, false);
    netlist.set_budget(&Budget::default().steps(200_000));
    assert_eq!(
        netlist
            .system()
            .unwrap()
            .reach(&Default::default())
            .unwrap_err()
            .code(),
        Code::StepLimit
    );
    assert_eq!(run(&netlist, &["1"]), ["1"]);
}
