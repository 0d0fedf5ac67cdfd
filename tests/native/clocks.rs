//! Latches of every kind, on any clock.

use cofactor::Netlist;
use cofactor::base::{Code, Random, Warning};
use cofactor::netlist::{Equivalence, EquivalenceOptions, Format, Matching};

/// ` / ` ends a line.
fn design(body: &str) -> Netlist {
    format!(".model m / .inputs clk en d / .outputs q / {body}")
        .replace(" / ", "\n")
        .parse()
        .unwrap()
}

fn messages(warnings: &[Warning]) -> String {
    warnings
        .iter()
        .map(|warning| format!("{}\n", warning.message))
        .collect()
}

fn compared(first: &str, second: &str) -> Equivalence {
    design(first)
        .equivalent(&design(second), &Default::default())
        .unwrap()
}

fn text(design: &Netlist, format: Format) -> String {
    String::from_utf8(design.write(format).unwrap()).unwrap()
}

const RISING: &str = ".latch d q re clk 0";
const GATED: &str = ".names clk en g / 11 1 / .latch d q re g 0";

#[test]
fn latches_of_other_kinds_or_clocks_differ_and_the_counterexample_replays() {
    let kinds = [
        RISING,
        ".latch d q fe clk 0",
        ".latch d q ah clk 0",
        ".latch d q al clk 0",
        ".latch d q re en 0",
        GATED,
    ];
    for first in kinds {
        for second in kinds {
            let answer = compared(first, second);
            assert_eq!(answer.equivalent, first == second, "{first} and {second}");
            let is_plain = first == second && first != GATED && !first.contains(" a");
            assert_eq!(
                messages(&answer.warnings).contains("were sampled"),
                !is_plain
            );
            let Some(found) = answer.counterexample else {
                continue;
            };
            assert!(found.sampled_clocks);
            let last = |body, vectors| {
                design(body)
                    .sample_clocks()
                    .unwrap()
                    .simulator()
                    .unwrap()
                    .run(vectors)
                    .unwrap()
                    .pop()
            };
            assert_ne!(
                last(first, &found.vectors),
                last(second, &found.second_vectors)
            );
        }
    }
}

#[test]
fn other_ways_to_write_a_flip_flop_are_equivalent_to_it() {
    for body in [
        ".latch d q 0",
        ".latch d q re NIL 0",
        ".clock global / .latch d q re global 0",
        ".names clk n / 0 1 / .latch d q fe n 0",
    ] {
        let answer = compared(RISING, body);
        assert!(answer.equivalent, "{body}");
        assert_eq!(answer.warnings, [], "{body}");
    }
    assert!(compared(RISING, ".latch d m al clk 0 / .latch m q ah clk 0").equivalent);
}

#[test]
fn clock_ports_that_are_left_open_are_one_clock() {
    let chain = design(
        ".subckt outer d=d q=m / .subckt inner d=m q=q / \
        .model outer / .inputs c d / .outputs q / .subckt inner c=c d=d q=q / \
        .model inner / .inputs c d / .outputs q / .latch d q re c 0",
    );
    assert!(!messages(chain.warnings()).contains("several clocks"));
    let verilog = text(&chain, Format::Verilog);
    assert_eq!(
        (
            verilog.matches("always").count(),
            verilog.matches("posedge clock").count()
        ),
        (1, 1)
    );
}

#[test]
fn an_export_tells_of_a_clock_that_stands_still() {
    let stopped = design(".names c / .latch d q re c 0");
    assert!(messages(&stopped.write_warnings(Format::Verilog)).contains("never loads"));
}

#[test]
fn where_clocks_cannot_be_sampled_a_warning_says_why() {
    let toggling = ".names q n / 0 1 / .latch n m al clk 0 / .latch m q ah clk 0";
    assert_eq!(
        design(toggling).sample_clocks().unwrap_err().code(),
        Code::Cycle
    );
    for (first, second, reason) in [
        (toggling, toggling, "a loop passes through no flip-flop"),
        (GATED, ".latch d q 0", "some latches name no clock"),
        (RISING, ".latch d q fe NIL 0", "different edges"),
    ] {
        let answer = compared(first, second);
        assert!(
            answer.equivalent && messages(&answer.warnings).contains(reason),
            "{first} and {second}"
        );
    }
}

#[test]
fn reading_warns_wherever_a_cycle_is_not_the_whole_truth() {
    for (body, fault) in [
        (".latch d q ah clk 0", "`q` is a level-sensitive latch"),
        (".latch d q al NIL 0", "`q` is a level-sensitive latch"),
        (".latch d q as NIL 0", "`q` is an asynchronous latch"),
        (
            ".latch d m re clk 0 / .latch m q re en 0",
            "several clocks, `clk` and `en`",
        ),
        (".latch d m re clk 0 / .latch m q fe clk 0", "both edges"),
        (GATED, "the clock `g` is gated"),
        (
            ".clock c / .names c d q / 11 1",
            "logic reads the clock `c`, which in an analysis by cycles is always 0",
        ),
        (
            ".latch d m re clk 0 / .names clk m q / 11 1",
            "logic reads the clock `clk`",
        ),
        (
            ".subckt ff d=d q=q / .model ff / .inputs d / .outputs q / .clock c / .latch d q re c 0",
            "not connected",
        ),
    ] {
        let design = design(body);
        assert!(messages(design.warnings()).contains(fault), "{body}");
        assert!(
            messages(&design.write_warnings(Format::Aiger)).contains(fault),
            "{body}"
        );
        assert_eq!(design.minimize().unwrap().warnings(), design.warnings());
        assert!(!messages(design.sample_clocks().unwrap().warnings()).contains("by cycles"));
    }
    for body in [
        RISING,
        ".latch d q fe clk 0",
        ".names clk b / 1 1 / .latch d m re b 0 / .latch m q re clk 0",
    ] {
        assert_eq!(design(body).warnings(), [], "{body}");
    }
}

#[test]
fn a_clock_that_logic_reads_is_not_zero() {
    let gate = ".clock c / .names c d q / 11 1";
    assert!(text(&design(gate), Format::Verilog).contains("input c,"));
    assert!(
        text(&design(".clock c / .latch d q re c 0"), Format::Verilog).contains("posedge clock")
    );
    assert!(!compared(gate, ".clock c / .names c q / .names c unread / 1 1").equivalent);
}

#[test]
fn a_sampled_latch_follows_its_definition() {
    let mut random = Random::new(3);
    for kind in ["re", "fe", "ah", "al"] {
        for start in [false, true] {
            let steps: Vec<(bool, bool)> = (0..200)
                .map(|_| (random.bits() & 1 == 1, random.bits() & 1 == 1))
                .collect();
            let mut value = start;
            let mut expected = Vec::new();
            for (at, &(clock, data)) in steps.iter().enumerate() {
                let (earlier_clock, earlier_data) = steps[at.saturating_sub(1)];
                value = match (kind, earlier_clock, clock) {
                    ("re", false, true) | ("fe", true, false) => earlier_data,
                    ("ah", _, true) | ("al", _, false) => data,
                    _ => value,
                };
                expected.push(u8::from(value).to_string());
            }
            let vectors = Vec::from_iter(
                steps
                    .iter()
                    .map(|&(clock, data)| format!("{}0{}", clock as u8, data as u8)),
            );
            let sampled = design(&format!(".latch d q {kind} clk {}", start as u8))
                .sample_clocks()
                .unwrap();
            assert_eq!(
                sampled.simulator().unwrap().run(&vectors).unwrap(),
                expected,
                "{kind}"
            );
        }
    }
}

#[test]
fn hardware_languages_keep_a_level_latch_and_an_unknown_start() {
    let latch = design(".latch d q ah clk 3");
    let verilog = text(&latch, Format::Verilog);
    assert!(
        !verilog.contains("edge") && !verilog.contains("1'b0") && verilog.contains("if (clk)"),
        "{verilog}"
    );
    let vhdl = text(&latch, Format::Vhdl);
    assert!(
        !vhdl.contains("edge") && !vhdl.contains(":=") && vhdl.contains("if clk = '1'"),
        "{vhdl}"
    );
    assert_eq!(latch.write_warnings(Format::Verilog), []);
}

#[test]
fn formats_of_cycles_tell_of_a_falling_edge_and_an_assumed_start() {
    let falling = design(".latch d q fe clk 2");
    let cpp = messages(&falling.write_warnings(Format::Cpp));
    assert!(
        cpp.contains("falling edge") && cpp.contains("start at 0"),
        "{cpp}"
    );
    let aiger = messages(&falling.write_warnings(Format::Aiger));
    assert!(
        aiger.contains("falling edge") && !aiger.contains("start at 0"),
        "{aiger}"
    );
    assert_eq!(design(RISING).write_warnings(Format::Cpp), []);
}

#[test]
fn latches_on_different_declared_clocks_differ_and_the_counterexample_replays() {
    let two_latches =
        |first: &str, second: &str| format!(".latch d p re {first} 0 / .latch p q re {second} 0");
    for (first, second) in [
        (".latch d q re c1 0".into(), ".latch d q re c2 0".into()),
        (
            ".latch d q re c1 0".into(),
            ".names c2 b / 1 1 / .latch d q re b 0".into(),
        ),
        (".latch d q re c1 0".into(), RISING.into()),
        (two_latches("c1", "c2"), two_latches("c2", "c1")),
    ] {
        let [first, second] = [first, second].map(|body| design(&format!(".clock c1 c2 / {body}")));
        for matching in [None, Some(Matching::Name), Some(Matching::Position)] {
            let mut options = EquivalenceOptions::default();
            options.matching = matching;
            assert!(first.equivalent(&first, &options).unwrap().equivalent);
            let found = first
                .equivalent(&second, &options)
                .unwrap()
                .counterexample
                .unwrap();
            let last = |design: &Netlist, vectors| {
                design
                    .sample_clocks()
                    .unwrap()
                    .simulator()
                    .unwrap()
                    .run(vectors)
                    .unwrap()
                    .pop()
            };
            assert_ne!(
                last(&first, &found.vectors),
                last(&second, &found.second_vectors)
            );
        }
    }
}

#[test]
fn the_name_of_a_clock_matters_only_where_there_is_a_choice() {
    let sole = ".clock c1 / .latch d q re c1 0";
    for same in [
        ".clock c2 / .latch d q re c2 0",
        ".clock c2 c1 / .latch d q re c1 0",
        RISING,
    ] {
        let answer = compared(sole, same);
        assert!(answer.equivalent && answer.warnings.is_empty(), "{same}");
    }
    for doubtful in [
        ".clock c1 c2 / .latch d q re c2 0",
        ".clock c1 / .latch d q re clk 0",
    ] {
        for answer in [compared(sole, doubtful), compared(doubtful, sole)] {
            assert!(
                messages(&answer.warnings).contains("different clocks"),
                "{doubtful}"
            );
        }
    }
}
