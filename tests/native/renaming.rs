//! A name is kept in what is written, or a warning says what became of it.

use cofactor::circuit::{Boolean, Circuit, Conversion};
use cofactor::cover::{MinimizeOptions, Phases, minimize};
use cofactor::netlist::Format;
use cofactor::{Function, Manager, Netlist, Notation};

fn function(text: &str) -> Function {
    text.parse().unwrap()
}

fn told(text: &str, notation: Notation) -> String {
    function(text)
        .write_warnings(Some(notation))
        .into_iter()
        .map(|warning| warning.message)
        .collect()
}

#[test]
fn plain_names_and_elements_gain_no_warning() {
    for &notation in Notation::ALL {
        assert_eq!(told("y = a & ready_1", notation), "", "{notation}");
        if notation != Notation::CFunction {
            assert_eq!(told("y = x[0] & x[1]", notation), "", "{notation}");
        }
    }
}

#[test]
fn reserved_words_of_hardware_languages_are_escaped_and_so_kept() {
    for (notation, word, escaped) in [
        (Notation::VerilogModule, "always_ff", "\\always_ff "),
        (Notation::VerilogModule, "join_any", "\\join_any "),
        (Notation::Verilog, "shortreal", "\\shortreal "),
        (Notation::VhdlEntity, "Private", "\\Private\\"),
        (Notation::Vhdl, "view", "\\view\\"),
    ] {
        let text = format!("y = \"{word}\" & b");
        assert!(
            function(&text).write(notation).unwrap().contains(escaped),
            "{word}"
        );
        assert_eq!(told(&text, notation), "");
    }
}

#[test]
fn a_changed_name_is_told_with_its_replacement() {
    for (notation, name, written) in [
        (Notation::CFunction, "_Bool", "n_Bool"),
        (Notation::CFunction, "__LINE__", "n__LINE__"),
        (Notation::CFunction, "BUFSIZ", "BUFSIZ_"),
        (Notation::C, "int", "int_"),
        (Notation::Python, "lambda", "lambda_"),
        (Notation::Verilog, "größe", "gr__e"),
        (Notation::VerilogModule, "größe", "gr__e"),
        (Notation::VhdlEntity, "größe", "gr__e"),
        (Notation::Blif, "door open", "door_open"),
        (Notation::Pla, "door open", "door_open"),
    ] {
        let text = format!("y = \"{name}\" & b");
        assert!(
            function(&text).write(notation).unwrap().contains(written),
            "{name} in {notation}"
        );
        assert!(
            told(&text, notation).ends_with(&format!("`{name}` as `{written}`")),
            "{name} in {notation}"
        );
    }
}

#[test]
fn a_minimized_function_tells_of_changed_names() {
    let mut options = MinimizeOptions::default();
    let source = function("y = \"größe\" & b");
    assert_eq!(minimize(&source, &options).unwrap().warnings, []);
    options.notation = Some(Notation::C);
    assert!(
        minimize(&source, &options).unwrap().warnings[0]
            .message
            .contains("`größe` as `gr__e`")
    );
}

#[test]
fn a_made_name_gives_way_to_an_output() {
    let table = function(".i 1\n.o 2\n.ilb q\n.ob q q_next\n1 10\n0 01\n");
    let module = table.write(Notation::VerilogModule).unwrap();
    assert!(module.contains("assign q_next = ~q;"), "{module}");

    let mut options = MinimizeOptions::default();
    options.phases = Phases::Given(vec![true, false]);
    let text = minimize(&function(".i 1\n.o 2\n.ob f f.bar\n1 10\n0 01\n"), &options)
        .unwrap()
        .text;
    assert!(text.contains(".ob f.bar_ f.bar\n"), "{text}");
}

fn netlist(text: &str) -> Netlist {
    text.replace(" / ", "\n").parse().unwrap()
}

#[test]
fn a_circuit_tells_of_each_name_that_a_format_changes() {
    let told = |netlist: &Netlist, format| {
        String::from_iter(
            netlist
                .write_warnings(format)
                .into_iter()
                .map(|own| own.message),
        )
    };
    let plain = netlist(
        ".model m / .inputs a[0] a[1] / .outputs y / .names a[0] a[1] n / 11 1 / .latch n y 0",
    );
    for &format in Format::ALL {
        assert_eq!(
            told(&plain, format).is_empty(),
            format != Format::BinaryBlif,
            "{format}"
        );
    }
    let odd = netlist(
        ".model std / .inputs größe wire / .outputs y / .names größe wire é / 11 1 / .names é y / 0 1",
    );
    assert!(told(&odd, Format::Verilog).ends_with("writes `größe` as `gr__e`, `é` as `_`"));
    assert!(told(&odd, Format::Vhdl).ends_with("writes `größe` as `gr__e`, `é` as `_`"));
    assert!(told(&odd, Format::Cpp).ends_with("writes `std` as `std_`, `größe` as `gr__e`"));
    assert_eq!(told(&odd, Format::Blif) + &told(&odd, Format::Aiger), "");
    let spaced = netlist("aag 1 1 0 1 0 / 2 / 3 / i0 door open\n");
    assert!(told(&spaced, Format::Blif).ends_with("`door open` as `door_open`"));
    let passed = netlist(".inputs a / .outputs a");
    assert!(told(&passed, Format::Verilog).contains("`a` as `a_"));
}

#[test]
fn a_variable_named_like_a_step_of_another_stays_apart_from_it() {
    for names_step_first in [false, true] {
        let circuit = Circuit::new();
        let manager = Manager::new();
        let later = circuit.variable("x").unwrap().shift(1).unwrap();
        let early = names_step_first.then(|| later.to_bdd(&manager).unwrap());
        let namesake = circuit.variable("x@1").unwrap();
        let wire = later.and(&!&namesake).unwrap();
        assert_eq!(wire.to_bdd(&manager).unwrap().sat_count(), 1u8.into());
        assert!(early.is_none_or(|early| early == later.to_bdd(&manager).unwrap()));
        let names = if names_step_first {
            ["x@1@0", "x@1"]
        } else {
            ["x@1", "x@01"]
        };
        assert_eq!(wire.variables(), names);
        assert!(wire.evaluate(|name| name == names[1]));
    }
    let both = netlist(".inputs x x@1 / .outputs y / .names x x@1 y / 10 1");
    assert_eq!(
        both.to_cnf(&["y"], 2, Conversion::Compact).unwrap().names,
        ["x", "x@1", "x@01", "x@1@1"]
    );
}

#[test]
fn a_next_state_gives_way_to_a_port_or_a_latch() {
    let design = netlist(".inputs d / .outputs q' / .latch d q 0 / .names q q' / 0 1");
    assert_eq!(design.collapse().unwrap().outputs(), ["q'", "q'_"]);
    let circuit = Circuit::new();
    let [q, d] = ["q", "d"].map(|name| circuit.variable(name).unwrap());
    assert_eq!(
        design.wires(&circuit).unwrap(),
        [("q'".into(), !&q), ("q'_".into(), d)]
    );
    let latches = netlist(".inputs d / .outputs q / .latch d q' 0 / .latch q' q 0");
    assert_eq!(latches.collapse().unwrap().outputs(), ["q", "q''", "q'_"]);
}

#[test]
fn a_default_name_of_aiger_gives_way_to_a_symbol() {
    let design = netlist("aag 2 2 0 1 0 / 2 / 4 / 2 / i1 i0\n");
    assert_eq!(design.inputs(), ["i0_", "i0"]);
}
