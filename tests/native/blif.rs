//! Reading circuits as people and tools write them, and what is said of faulty ones. ` / ` is a
//! line break.

use crate::designs::Design;
use crate::world::seeded;
use cofactor::base::{Code, Random};
use cofactor::netlist::{Format, ReadOptions};
use cofactor::{Error, Netlist};
use proptest::prelude::*;

fn lines(text: &str) -> String {
    text.replace(" / ", "\n")
}

fn read(text: &str) -> Result<Netlist, Error> {
    lines(text).parse()
}

fn run(text: &str, vectors: &[&str]) -> Vec<String> {
    read(text)
        .unwrap()
        .simulator()
        .unwrap()
        .run(vectors)
        .unwrap()
}

fn written(netlist: &Netlist, format: Format) -> String {
    String::from_utf8(netlist.write(format).unwrap()).unwrap()
}

/// The first file is the design's own.
fn with_files(files: &'static [(&str, &str)]) -> Result<Netlist, Error> {
    let find = |path: &str| {
        files
            .iter()
            .find(|file| file.0 == path)
            .map(|file| lines(file.1).into_bytes())
    };
    let mut options = ReadOptions::default().resolver(find);
    options.file = Some(files[0].0.into());
    Netlist::read(lines(files[0].1), &options)
}

#[test]
fn off_set_rows_are_a_nand() {
    assert_eq!(
        run(
            ".inputs p q / .outputs y / .names p q y / 11 0",
            &["00", "01", "10", "11"]
        ),
        ["1", "1", "1", "0"]
    );
}

#[test]
fn a_gate_of_forty_inputs_is_read_as_a_cover() {
    let (names, ones) = (
        String::from_iter((0..40).map(|at| format!(" x{at}"))),
        "1".repeat(40),
    );
    let text = format!(".inputs{names} / .outputs y / .names{names} y / {ones} 1");
    assert_eq!(
        run(&text, &[&ones, &ones.replacen('1', "0", 1)]),
        ["1", "0"]
    );
    assert_eq!(read(&text).unwrap().summary().gates_by_fan_in, [(40, 1)]);
}

#[test]
fn odd_names_and_empty_tables_are_written_unchanged() {
    let text = ".model top / .inputs d clk a\\b / .outputs top^n~3 zero / .latch d q re clk 3 / .cname the_latch / \
        .attr note \"a  # b\" / .names zero / .names q top^n~3 / 0 1 / .end / ";
    assert_eq!(written(&read(text).unwrap(), Format::Eblif), lines(text));
    assert!(!written(&read(text).unwrap(), Format::Blif).contains(".attr"));
}

#[test]
fn a_library_cell_is_refused_by_name_and_line() {
    let error = read(".model m / .inputs a / .outputs y / .gate LUT4 I0=a O=y").unwrap_err();
    assert_eq!(
        (error.code(), error.position().unwrap().line),
        (Code::Unsupported, 4)
    );
    assert!(error.message().contains("LUT4"));
}

#[test]
fn every_problem_is_reported_in_one_pass() {
    let text = ".model m / .inputs a b / .outputs y z w / .names a b y / 1 1 / 1x 1 / .names a y / 1 1 / .subckt ander p=a / \
        .names a r p / 11 1 / .names p q / 0 1 / .names q r / 1 1 / .latch a z 5 / .name a / 1 1 / .end / .model adder / .inputs p / .end";
    let report = Netlist::validate(lines(text), &ReadOptions::default()).unwrap();
    let wanted = "5:1: the row `1 1` has 1 input value; the table on line 4 has 2 inputs
6:2: a row holds only 0, 1 and -, not `x`
7:1: `y` has two drivers: here and on line 4
9:1: there is no model `ander`
  hint: did you mean `adder`?
10:1: a combinational loop: p (line 10) → q (line 12) → r (line 14) → p
  hint: a latch must stand in every loop
16:12: a latch's initial value is 0, 1, 2 or 3, not `5`
17:1: unknown directive `.name`
  hint: did you mean `.names`?";
    assert_eq!(
        Vec::from_iter(report.errors.iter().map(Error::to_string)).join("\n"),
        wanted
    );
    assert_eq!(read(text).unwrap_err().to_string(), wanted);
    assert_eq!(
        Vec::from_iter(
            report
                .warnings
                .iter()
                .map(|own| (own.code, own.line, own.column))
        ),
        [(Code::Undriven, 3, 14)]
    );
}

#[test]
fn searched_files_are_found_from_their_own_folders_and_read_once() {
    let netlist = with_files(&[
        ("a/top.blif", ".search lib/two.blif / .model top / .inputs x / .outputs y / .subckt two i=x o = y / .end / .search ../not.blif"),
        ("a/lib/two.blif", ".model two / .inputs i / .outputs o / .subckt not i=i o=m / .latch m o 1 / .search ..\\..\\not.blif"),
        ("not.blif", ".model not / .inputs i / .outputs o / .names i o / 0 1"),
    ])
    .unwrap();
    assert_eq!(
        netlist.simulator().unwrap().run(&["1", "0", "0"]).unwrap(),
        ["1", "0", "1"]
    );
    assert_eq!(
        (netlist.warnings(), netlist.summary().subcircuits),
        (&[][..], 2)
    );
    assert!(written(&netlist.flatten().unwrap(), Format::Blif).contains(".latch two_0.m y 1"));
    assert_eq!(
        netlist.model("not").unwrap().summary().models[0]
            .file
            .as_deref(),
        Some("not.blif")
    );
}

#[test]
fn a_search_that_goes_round_or_finds_nothing_is_located() {
    let error = with_files(&[
        ("a.blif", ".model a / .search b.blif / .search c.blif"),
        ("b.blif", "# b / .search ./a.blif"),
    ])
    .unwrap_err();
    assert_eq!(
        error.to_string(),
        "a.blif:3:1: `.search` finds no file `c.blif`\nb.blif:2:1: `.search` goes round: a.blif → b.blif → a.blif"
    );
}

#[test]
fn a_loop_through_instances_is_real_unless_a_constant_cuts_it() {
    let design = |rows: &str| {
        read(&format!(
            ".model top / .inputs a / .outputs y / .subckt part i=y o=x / .names a x y / 11 1 / .end / \
            .model part / .inputs i / .outputs o / .names zero / .names i zero o / {rows}"
        ))
    };
    assert_eq!(
        design("10 1").unwrap_err().message(),
        "a combinational loop: y (line 5) → x (line 12) → y"
    );
    for rows in ["0- 1 / 1- 1", "11 0"] {
        assert_eq!(
            design(rows)
                .unwrap()
                .simulator()
                .unwrap()
                .run(&["0", "1"])
                .unwrap(),
            ["0", "1"]
        );
    }
}

#[test]
fn a_model_that_holds_itself_is_refused() {
    assert_eq!(
        read(".model a / .subckt b / .model b / .subckt a")
            .unwrap_err()
            .to_string(),
        "4:1: a model holds itself: a → b → a"
    );
}

#[test]
fn instances_that_double_at_each_level_are_refused_at_once() {
    let level = |at: usize| {
        format!(
            ".model m{at} / .inputs i / .outputs o / .subckt m{0} i=i o=x / .subckt m{0} i=x o=o / ",
            at + 1
        )
    };
    let text = String::from_iter((0..80).map(level))
        + ".model m80 / .inputs i / .outputs o / .names i o / 0 1";
    assert_eq!(read(&text).unwrap_err().code(), Code::TooLarge);
}

#[test]
fn a_long_chain_needs_no_stack() {
    let chain = String::from_iter(
        (0..100_001)
            .rev()
            .map(|at| format!(".names n{at} n{} / 0 1 / ", at + 1)),
    );
    let netlist = read(&format!(".inputs n0 / .outputs n100001 / {chain}")).unwrap();
    assert_eq!(
        (
            netlist.summary().levels,
            netlist.sweep().unwrap().summary().gates
        ),
        (100_001, 1)
    );
    assert_eq!(netlist.simulator().unwrap().run(&["0"]).unwrap(), ["1"]);
}

#[test]
fn a_black_box_is_counted_and_written_but_not_run() {
    let netlist = read(
        ".model top / .inputs a / .outputs y / .subckt box d=a q=y / .model box / .inputs d / .outputs q / .blackbox",
    )
    .unwrap();
    assert!(
        written(&netlist.sweep().unwrap(), Format::Blif)
            .ends_with(".model box\n.inputs d\n.outputs q\n.blackbox\n.end\n")
    );
    assert!(
        netlist
            .simulator()
            .unwrap_err()
            .to_string()
            .starts_with("4:1: `box` is a black box")
    );
}

#[test]
fn latches_come_in_every_form_and_in_the_order_of_their_lines() {
    let text = ".model top / .inputs d / .outputs / .clock c / .latch d a / .subckt part d=d / .latch d b 1 / .latch d e fe c / .latch d f as NIL 2 / \
        .model part / .inputs d / .latch d q re d 0";
    let netlist = read(text).unwrap();
    assert_eq!(netlist.latches(), ["a", "part_0.q", "b", "e", "f"]);
    assert_eq!(
        read(&written(&netlist, Format::Blif)).unwrap().latches(),
        netlist.latches()
    );
    assert_eq!(
        netlist
            .state_graph(99)
            .unwrap()
            .states
            .iter()
            .filter(|state| state.initial)
            .count(),
        8
    );
    assert!(netlist.warnings()[0].message.contains("several clocks"));
}

#[test]
fn rows_of_both_kinds_must_make_a_whole_table() {
    assert_eq!(
        run(
            ".inputs a b / .outputs y / .names a b y / 0- 0 / 1 0 1 / 1\\ / 1 0",
            &["00", "10", "11"]
        ),
        ["0", "1", "0"]
    );
    assert_eq!(
        read(".inputs a b / .outputs y / .names a b y / 11 1 / 00 0")
            .unwrap_err()
            .position()
            .unwrap()
            .line,
        5
    );
}

#[test]
fn a_state_table_uses_its_codes_and_must_be_deterministic() {
    let table = ".model m / .inputs go / .outputs on / .start_kiss / .i 1 / .o 1 / .r off / 1 off lit 0 / 1 lit lit 1 / 0 * off 0 / ";
    let netlist = read(&format!("{table}.end_kiss / .code off 10 / .code lit 01")).unwrap();
    let mut simulator = netlist.simulator().unwrap();
    assert_eq!(simulator.get("state").unwrap(), 2u8.into());
    assert_eq!(
        simulator.run(&["1", "1", "0", "1"]).unwrap(),
        ["0", "1", "0", "0"]
    );
    let error = read(&format!("{table}- lit off -")).unwrap_err();
    assert_eq!(
        error.to_string(),
        "11:1: in state `lit`, this row and that on line 9 apply to the same inputs and disagree"
    );
}

#[test]
fn aiger_has_resets_symbols_and_bad_states() {
    let text = "aag 3 1 1 1 1 1 / 2 / 4 7 1 / 5 / 0 / 6 2 4 / i0 go / l0 q / c / free text";
    assert_eq!(run(text, &["1", "1", "0"]), ["00", "10", "00"]);
    assert_eq!(
        (read(text).unwrap().inputs(), read(text).unwrap().latches()),
        (vec!["go".into()], vec!["q".into()])
    );
    assert_eq!(
        read("aag 3 1 0 1 1 / 2 / 9")
            .unwrap_err()
            .position()
            .unwrap()
            .line,
        3
    );
    assert_eq!(
        read("aig 1000000000 1000000000 0 0 0").unwrap_err().code(),
        Code::TooLarge
    );
}

#[test]
fn files_read_the_same_however_they_were_saved() {
    let text = lines(
        "# é / .model m / .inputs a \\ /  é / .outputs y / .wire_load_slope 0 / .names a é y / 10 1 / .end",
    );
    let wanted = read(&text).unwrap().write(Format::Blif);
    let utf16 = |text: String| {
        text.encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect::<Vec<u8>>()
    };
    let latin1 = text.chars().map(|c| c as u8).collect();
    for bytes in [
        utf16(format!("\u{feff}{text}")),
        latin1,
        text.replace('\n', " \r\n").into(),
        text.replace(' ', "\t").into(),
        text.replace('\n', "\r").into(),
    ] {
        assert!(Netlist::recognize(&bytes));
        assert_eq!(
            Netlist::read(bytes, &ReadOptions::default())
                .unwrap()
                .write(Format::Blif),
            wanted
        );
    }
    assert!(!Netlist::recognize(b".model m\n.i 1\n.o 1\n1 1") && !Netlist::recognize(b"aag + b"));
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn damaged_files_give_errors_or_sound_circuits(seed: u64) {
        let random = &mut Random::new(seed);
        let format = [Format::Blif, Format::Aiger, Format::AigerText, Format::BinaryBlif][random.below(4)];
        let mut bytes = Design::random(random, 3, 2, 6).netlist().write(format)?;
        for _ in 0..=random.below(3) {
            let (at, from) = (random.below(bytes.len()), random.below(bytes.len()));
            bytes[at] = if random.below(3) == 0 { random.bits() as u8 } else { bytes[from] };
        }
        match Netlist::read(bytes, &ReadOptions::default()) {
            Ok(netlist) => prop_assert!(netlist.equivalent(&netlist.sweep()?, &Default::default())?.equivalent),
            Err(error) => prop_assert!(error.code().is_limit() || error.position().is_some()),
        }
    }
}
