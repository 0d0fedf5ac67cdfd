//! A circuit's bad states, constraints, justice and fairness are read, kept and written.

use crate::aig::Aig;
use crate::designs::{text, vectors};
use crate::world::seeded;
use cofactor::base::{Code, Random, Warning};
use cofactor::netlist::{Builder, Encoding, Format, GateKind, ReadOptions};
use cofactor::{Budget, Netlist, Result};
use proptest::prelude::*;

/// A latch `q` that follows `go`, with one property of each kind.
const EVERY_KIND: &str = "aag 3 1 1 1 1 1 1 1 1 / 2 / 4 2 / 4 / 6 / 3 / 2 / 4 / 5 / 7 / 6 4 2 / \
                          i0 go / l0 q / b0 twice / c0 idle / j0 blinks / f0 rests";

fn read(lines: &str) -> Result<Netlist> {
    lines.replace(" / ", "\n").parse()
}

fn written(netlist: &Netlist) -> Aig {
    Aig::read(&netlist.write(Format::AigerText).unwrap())
}

fn messages(warnings: &[Warning]) -> Vec<&str> {
    warnings
        .iter()
        .map(|warning| &warning.message[..])
        .collect()
}

/// The lines of the symbol table that name properties.
fn property_symbols(aig: &Aig) -> Vec<&str> {
    let symbols = aig.symbols.iter().map(String::as_str);
    symbols
        .filter(|line| line.starts_with(['b', 'c', 'j', 'f']))
        .collect()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_form_of_a_circuit_is_written_with_its_properties(seed: u64, is_binary: bool) {
        let random = &mut Random::new(seed);
        let aig = Aig::random_file(random);
        let steps = vectors(random, aig.inputs, 24);
        let netlist = Netlist::read(aig.write(is_binary), &ReadOptions::default())?;
        let forms = [
            netlist.flatten()?,
            netlist.sweep()?,
            netlist.minimize()?.sweep()?,
            netlist.encode_states(Encoding::Gray)?,
            netlist.model("circuit")?,
            netlist,
        ];
        for form in &forms {
            prop_assert_eq!(form.warnings().len(), usize::from(!aig.constraints.is_empty()));
            for format in [Format::Aiger, Format::AigerText] {
                let copy = Aig::read(&form.write(format)?);
                prop_assert_eq!(copy.run(&steps, false), aig.run(&steps, false));
                prop_assert_eq!(copy.run(&steps, true), aig.run(&steps, true));
                prop_assert_eq!(property_symbols(&copy), property_symbols(&aig));
                prop_assert_eq!(form.write_warnings(format), []);
            }
        }
    }

    #[test]
    fn bad_states_are_the_last_outputs(seed: u64) {
        let random = &mut Random::new(seed);
        let aig = Aig::random_file(random);
        let steps = vectors(random, aig.inputs, 24);
        let wanted: Vec<String> = aig
            .run(&steps, false)
            .iter()
            .map(|seen| text(&seen.outputs) + &text(&seen.bad))
            .collect();
        let netlist = Netlist::read(aig.write(true), &ReadOptions::default())?;
        let blif = Netlist::read(netlist.write(Format::Blif)?, &ReadOptions::default())?;
        prop_assert_eq!(&netlist.simulator()?.run(&steps)?, &wanted);
        prop_assert_eq!(&blif.simulator()?.run(&steps)?, &wanted);
    }

    #[test]
    fn sampled_properties_agree_before_each_edge(seed: u64) {
        let random = &mut Random::new(seed);
        let aig = Aig::random_file(random);
        prop_assume!(!aig.latches.is_empty());
        let cycles = vectors(random, aig.inputs, 12);
        let sampled = Netlist::read(aig.write(false), &ReadOptions::default())?.sample_clocks()?;
        let both_phases = |cycle: &String| [format!("0{cycle}"), format!("1{cycle}")];
        let instants: Vec<String> = cycles.iter().flat_map(both_phases).collect();
        let before_edges = written(&sampled).run(&instants, true).into_iter().step_by(2);
        prop_assert_eq!(Vec::from_iter(before_edges), aig.run(&cycles, true));
        let is_warned = messages(sampled.warnings()).concat().contains("clock may stop");
        prop_assert_eq!(is_warned, !aig.justice.is_empty());
    }

    #[test]
    fn an_instance_brings_its_properties(seed: u64) {
        let random = &mut Random::new(seed);
        let aig = Aig::random_file(random);
        let steps = vectors(random, aig.inputs, 24);
        let part = Netlist::read(aig.write(true), &ReadOptions::default())?;
        let outputs = &part.outputs()[..aig.outputs.len()];
        let ports = [&part.inputs(), outputs].concat();
        let pins: Vec<_> = ports.iter().map(|port| (port, port)).collect();
        let mut top = Builder::new("top");
        top.inputs(&part.inputs()).outputs(outputs).instance(&part, &pins);
        let top = top.build()?;
        prop_assert_eq!(top.outputs(), outputs);
        let prefixed = aig.symbols.iter().map(|line| line.replace(" my", " circuit_0.my"));
        let prefixed: Vec<String> = prefixed.collect();
        for form in [top.sweep()?, top.flatten()?, top] {
            let copy = written(&form);
            prop_assert_eq!(copy.run(&steps, true), aig.run(&steps, true));
            prop_assert_eq!(property_symbols(&copy), prefixed.clone());
        }
    }

    #[test]
    fn a_damaged_file_gives_a_located_error_or_a_sound_circuit(seed: u64, is_binary: bool) {
        let random = &mut Random::new(seed);
        let whole = Aig::random_file(random).write(is_binary);
        for _ in 0..20 {
            let mut bytes = whole.clone();
            // The header and the properties are near the start.
            let at = random.below(bytes.len().min(80));
            match random.below(3) {
                0 => bytes.truncate(at),
                1 => bytes[at] = whole[random.below(whole.len())],
                _ => bytes.insert(at, b"0123456789 \n"[random.below(12)]),
            }
            match Netlist::read(bytes, &ReadOptions::default()) {
                Ok(netlist) => {
                    let copy = Netlist::read(netlist.write(Format::Aiger)?, &Default::default())?;
                    prop_assert_eq!(copy.properties(), netlist.properties());
                }
                Err(error) => prop_assert!(error.position().is_some(), "{error}"),
            }
        }
    }
}

#[test]
fn properties_have_their_symbols_or_names_that_no_symbol_has() {
    let named = read(EVERY_KIND).unwrap();
    let names = named.summary().properties;
    assert_eq!(
        [names.bad, names.constraints, names.justice, names.fairness],
        [["twice"], ["idle"], ["blinks"], ["rests"]]
    );
    assert_eq!(named.simulator().unwrap().get("idle").unwrap(), 1u8.into());
    let names = read("aag 1 1 0 0 0 2 1 1 1 / 2 / 2 / 3 / 2 / 0 / 2 / i0 c0");
    let names = names.unwrap().properties();
    assert_eq!(names.bad, ["b0", "b1"]);
    assert_eq!(
        [names.constraints, names.justice, names.fairness],
        [["c0_"], ["j0"], ["f0"]]
    );
}

#[test]
fn the_header_ends_with_its_last_kind_of_property() {
    for (file, header) in [
        ("aag 1 1 0 1 0 0 0 0 0 / 2 / 2", "aag 1 1 0 1 0\n"),
        ("aag 1 1 0 0 0 1 0 0 0 / 2 / 2", "aag 1 1 0 0 0 1\n"),
        ("aag 1 1 0 0 0 0 0 1 0 / 2 / 0", "aag 1 1 0 0 0 0 0 1\n"),
    ] {
        let bytes = read(file).unwrap().write(Format::AigerText).unwrap();
        assert!(bytes.starts_with(header.as_bytes()), "{file}");
    }
}

#[test]
fn a_fault_in_a_property_is_told_at_its_line() {
    for (file, line, words) in [
        ("aag 1 1 0 0 0 1 / 2 / 4", 3, "not a bad state"),
        ("aag 1 1 0 0 0 0 2 / 2 / 2", 3, "a constraint is missing"),
        ("aag 1 1 0 0 0 0 0 1 / 2 / 1 1 / 2", 3, "one number"),
        ("aag 1 1 0 0 0 0 0 1 / 2 / 1 / 9", 4, "not a justice"),
        ("aag 1 1 0 0 0 0 0 1 / 2 / 4000000000 / 2", 4, "cut short"),
        ("aag 1 1 0 0 0 0 0 4000000000 / 2 / 0", 3, "cut short"),
        ("aag 1 1 0 0 0 0 0 0 1 / 2 / -2", 3, "not a number"),
        ("aag 1 1 0 0 0 0 1 / 2 / 2 / c0", 4, "expected a symbol"),
        ("aag 1 1 0 0 0 0 0 0 0 1 / 2", 1, "at most nine"),
    ] {
        let error = read(file).unwrap_err();
        assert_eq!(error.position().unwrap().line, line, "{error}");
        assert!(error.to_string().contains(words), "{error}");
    }
}

#[test]
fn stray_symbols_and_undefined_literals_are_warned_of() {
    let netlist = read("aag 2 1 0 0 0 1 0 0 1 / 2 / 2 / 4 / b1 x / b0 y / b0 z").unwrap();
    let told = netlist.warnings().iter().map(|warning| warning.line);
    assert_eq!(Vec::from_iter(told), [4, 5, 7]);
    assert_eq!(netlist.properties().bad, ["z"]);
}

#[test]
fn a_long_justice_property_is_read_within_the_budget() {
    let file = format!("aag 0 0 0 0 0 0 0 1\n50000\n{}", "1\n".repeat(50_000));
    let options = ReadOptions::default().budget(Budget::default().steps(40_000));
    assert_eq!(
        Netlist::read(&file, &options).unwrap_err().code(),
        Code::StepLimit
    );
    assert_eq!(written(&file.parse().unwrap()).justice, [[1; 50_000]]);
}

#[test]
fn every_other_format_says_which_properties_it_loses() {
    let netlist = read(EVERY_KIND).unwrap();
    for &format in Format::ALL {
        let warnings = netlist.write_warnings(format);
        if matches!(format, Format::Aiger | Format::AigerText) {
            assert_eq!(warnings, []);
            continue;
        }
        let wanted = format!(
            "{format} cannot hold properties, as aig and aag can: the file has 1 bad state only \
             among its outputs, and lacks 1 constraint, 1 justice condition, 1 fairness constraint"
        );
        assert_eq!((&warnings[0].message, warnings[0].line), (&wanted, 5));
    }
}

#[test]
fn jobs_that_ignore_constraints_say_so() {
    let netlist = read(EVERY_KIND).unwrap();
    let ignored = netlist.constraint_warning().unwrap();
    assert_eq!(ignored.line, 6);
    assert!(netlist.collapse().unwrap().warnings().contains(&ignored));
    assert_eq!(netlist.warnings(), [ignored]);
}

#[test]
fn another_top_model_has_only_its_own_properties() {
    let part = read(".model part / .inputs a / .outputs y / .names a y / 0 1").unwrap();
    let mut top = Builder::new("top");
    top.inputs(&["x"])
        .instance(&part, &[("a", "x"), ("y", "low")]);
    let top = top.constraints(&["low"]).build().unwrap();
    let inner = top.model("part").unwrap();
    assert_eq!((inner.properties(), inner.warnings()), Default::default());
    // BLIF has every model, and AIGER only those under the top one.
    assert!(messages(&inner.write_warnings(Format::Blif))[0].ends_with("lacks 1 constraint"));
    assert_eq!(inner.write_warnings(Format::Verilog), []);
    assert_eq!(inner.model("top").unwrap().warnings(), top.warnings());
}

#[test]
fn a_builder_makes_the_circuit_that_a_file_describes() {
    let mut built = Builder::new("circuit");
    built
        .bad_states(&["twice"])
        .constraints(&["idle"])
        .justice("blinks", &["q", "low"])
        .fairness(&["rests"])
        .inputs(&["go"])
        .outputs(&["q"])
        .latch("go", "q", Some(false))
        .gate(GateKind::And, &["go", "q"], "twice")
        .gate(GateKind::Not, &["go"], "idle")
        .gate(GateKind::Not, &["q"], "low")
        .gate(GateKind::Not, &["twice"], "rests");
    let built = built.build().unwrap();
    assert_eq!(built.outputs(), ["q", "twice"]);
    let wanted = Aig::read((EVERY_KIND.replace(" / ", "\n") + "\n").as_bytes());
    let steps = vectors(&mut Random::new(1), 1, 20);
    assert_eq!(
        written(&built).run(&steps, false),
        wanted.run(&steps, false)
    );
    assert_eq!(
        property_symbols(&written(&built)),
        property_symbols(&wanted)
    );
}

#[test]
fn parts_of_one_name_that_differ_only_in_properties_conflict() {
    let part = |net: &str| {
        let mut part = Builder::new("part");
        part.inputs(&["a", "b"]).fairness(&[net]).build().unwrap()
    };
    let joined = |first: &str, second: &str| {
        let pins = [("a", "x"), ("b", "x")];
        let mut top = Builder::new("top");
        top.inputs(&["x"]).instance(&part(first), &pins);
        top.instance(&part(second), &pins).build()
    };
    assert_eq!(
        joined("a", "a").unwrap().properties().fairness,
        ["part_0.a", "part_1.a"]
    );
    assert_eq!(joined("a", "b").unwrap_err().code(), Code::Conflict);
}

#[test]
fn dont_cares_of_an_output_do_not_free_a_property() {
    let watcher = b"aag 1 1 0 0 0 0 0 0 1\n2\n2\ni0 seen\n";
    let options = ReadOptions::default().resolver(|_| Some(watcher.to_vec()));
    let top = ".model top / .inputs a b / .outputs y / .names a b y / 11 1 / \
               .subckt watcher seen=y / .search watcher.aag / .exdc / .names a b y / 10 1";
    let top = Netlist::read(top.replace(" / ", "\n"), &options).unwrap();
    let seen = written(&top.minimize().unwrap()).run(&["10".into(), "11".into()], false);
    assert_eq!([&seen[0].fairness, &seen[1].fairness], [&[false], &[true]]);
}
