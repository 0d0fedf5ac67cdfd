//! Truth tables as people paste them: in their languages, under formulas, with buses and remarks,
//! and on their side. Formulas too, with what stands around them on a page.

use crate::notations::{columns, read};
use cofactor::base::{Code, Random, decode};
use cofactor::expr::ReadOptions;
use cofactor::{Budget, Function, Notation};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::{fs, path::Path};

/// `expected` is the variables, the outputs and the columns, such as `a b / y / 0110`.
#[track_caller]
pub fn assert_reads(text: &str, expected: &str, warnings: &[Code]) {
    let function = read(text);
    let parts = [
        function.variables().join(" "),
        function.outputs().join(", "),
        columns(&function).join(" "),
    ];
    assert_eq!(parts.join(" / "), expected, "{text}");
    let codes: Vec<Code> = function
        .warnings()
        .iter()
        .map(|warning| warning.code)
        .collect();
    assert_eq!(codes, warnings, "{text}\n{:?}", function.warnings());
}

#[track_caller]
pub fn assert_refused(text: &str, line: u32, words: &str) {
    let error = text
        .parse::<Function>()
        .map(|function| function.reading())
        .expect_err(text);
    assert!(
        error.position().is_some_and(|at| at.line == line) && error.message().contains(words),
        "{text}\n{error}"
    );
}

/// The rows of `p → q`, with the given spellings of true and false.
fn implication(one: &str, zero: &str, separator: &str) -> String {
    [
        [one, one, one],
        [one, zero, zero],
        [zero, one, one],
        [zero, zero, one],
    ]
    .map(|row| row.join(separator))
    .join("\n")
}

#[test]
fn truth_values_of_many_languages() {
    let pairs = "V/F v/f W/F w/f wahr/falsch WAHR/FALSCH VRAI/FAUX VERDADERO/FALSO Verdadeiro/Falso VERO/FALSO WAAR/ONWAAR \
        W/O PRAWDA/FAŁSZ P/F PRAVDA/NEPRAVDA SANT/FALSKT TOSI/EPÄTOSI IGAZ/HAMIS I/H H/L DOĞRU/YANLIŞ D/Y Y/N J/N O/N S/N \
        B/S И/Л и/л ИСТИНА/ЛОЖЬ да/нет ja/nein oui/non sí/no L/0 L/O 1/O ✓/✗ ⊤/⊥ '1'/'0' 1'b1/1'b0 $\\top$/$\\bot$ **V**/**F**";
    for pair in pairs.split_whitespace() {
        let (one, zero) = pair.split_once('/').unwrap();
        for separator in [" ", "\t", ";", " | "] {
            let rows = implication(one, zero, separator);
            assert_reads(
                &format!("{}\n{rows}", ["p", "q", "s"].join(separator)),
                "p q / s / 1101",
                &[],
            );
            assert_reads(&rows, "A B / f / 1101", &[]);
        }
    }
    assert_reads("a b s\nV V V\nV F V\nF V V\nF F F\n", "a b / s / 0111", &[]);
}

#[test]
fn a_header_may_look_like_values() {
    assert_reads(
        &format!("V W F\n{}", implication("1", "0", " ")),
        "V W / F / 1101",
        &[],
    );
    assert_reads(
        &format!("P Q F\n{}", implication("V", "F", " ")),
        "P Q / F / 1101",
        &[],
    );
    assert_reads(
        &format!("I L H\n{}", implication("T", "F", " ")),
        "I L / H / 1101",
        &[],
    );
    assert_reads(
        &format!("I J Y\n{}", implication("H", "L", " ")),
        "I J / Y / 1101",
        &[],
    );
    assert_reads(
        &format!("on,high,no\n{}", implication("1", "0", ",")),
        "on high / no / 1101",
        &[],
    );
    assert_reads(
        &format!("x1 x0 f\n{}", implication("1", "0", " ")),
        "x1 x0 / f / 1101",
        &[],
    );
    assert_reads("in | out\nL | x\nH | H", "in / out / -1", &[]);
    assert_reads("T F X\nT T T\nF T F\nF F F", "A B / f / 00-1", &[]);
    assert_reads("a b y\nY Y d\nY N Y\nN Y N\nN N N", "a b / y / 001-", &[]);
}

#[test]
fn a_formula_heads_a_column() {
    assert_reads(
        "u | w | u || !w\n--+---+--------\n0 | 0 | 1\n0 | 1 | 0\n1 | 0 | 1\n1 | 1 | 1\n",
        "u w / u || !w / 1011",
        &[],
    );
    let headings = [
        "p → q",
        "!p || q",
        "~p | q",
        "not p or q",
        "¬p v q",
        "F(p, q)",
        "(p -> q)",
        "y = p' + q",
        "p \\to q",
    ];
    for heading in headings {
        for separator in [" ", "   ", "\t", ",", " | "] {
            let text = format!(
                "p{separator}q{separator}{heading}\n{}",
                implication("T", "F", separator)
            );
            assert_reads(&text, &format!("p q / {heading} / 1101"), &[]);
        }
    }
    assert_reads(
        "|a|b|a|b|\n|-|-|-|\n|0|0|0|\n|0|1|1|\n|1|0|1|\n|1|1|1|",
        "a b / a|b / 0111",
        &[],
    );
    assert_reads(
        "| a | b | a \\| b |\n| - | - | - |\n|0|0|0|\n|0|1|1|\n|1|0|1|\n|1|1|1|",
        "a b / a | b / 0111",
        &[],
    );
    assert_reads(
        "Input A   Input B   Lamp on\n0 0 0\n0 1 1\n1 0 1\n1 1 1",
        "Input A Input B / Lamp on / 0111",
        &[],
    );
}

#[test]
fn working_columns_are_outputs_wherever_they_stand() {
    assert_reads(
        "p q ¬p p→q\nT T F T\nT F F F\nF T T T\nF F T T",
        "p q / ¬p, p→q / 1100 1101",
        &[],
    );
    assert_reads(
        "p ¬p q ¬p ∨ q\nT F T T\nT F F F\nF T T T\nF T F T",
        "p q / ¬p, ¬p ∨ q / 1100 1101",
        &[],
    );
    assert_reads(
        "A B A' AB | F\n0 0 1 0 | 1\n0 1 1 0 | 1\n1 0 0 0 | 0\n1 1 0 1 | 1",
        "A B / A', AB, F / 1100 0001 1101",
        &[],
    );
    assert_reads(
        "p q ¬p p∧q\nT T F T\nT F F F\nF T T F",
        "p q / ¬p, p∧q / 0100 0001",
        &[Code::AmbiguousNotation],
    );
    // Here `a'` is a variable of its own.
    assert_reads(
        "a a' | y\n0 0 | 0\n0 1 | 1\n1 0 | 1\n1 1 | 0",
        "a a' / y / 0110",
        &[],
    );
    assert_reads("Q T Q+\n0 0 0\n0 1 1\n1 0 1\n1 1 0", "Q T / Q+ / 0110", &[]);
}

#[test]
fn buses_are_read_bit_by_bit() {
    let rows = "  00    0  |   00\n  00    1  |   01\n  01    0  |   01\n  01    1  |   10\n  10    0  |   10\n  10    1  |   11\n  11    0  |   11\n  11    1  |   00\n";
    let counter = "n[1] n[0] go / r[1], r[0] / 00011110 01100110";
    assert_reads(
        &format!("n[1..0] go | r[1..0]\n~~~~~~~~~~~~~~~~~~~~\n{rows}"),
        counter,
        &[],
    );
    assert_reads(
        &format!(
            "# Truth table\n# Exported at 10:01 (a 1-bit 'x' or '-'\n\nn[1:0] go | r\n~~~~\n{rows}# end"
        ),
        counter,
        &[],
    );
    assert_reads(
        "\"n[1..0]\",,|,\"y\"\n0,0,|,0\n0,1,|,1\n1,-,|,1",
        "n[1] n[0] / y / 0111",
        &[],
    );
    assert_reads(
        "s[0..1] | y[1..0]\n0- | 01\n1- | -",
        "s[0] s[1] / y[1], y[0] / 00-- 11--",
        &[],
    );
    assert_reads(
        "| AB | S | C |\n|---|---|---|\n| 00 | 0 | 0 |\n| 01 | 1 | 0 |\n| 10 | 1 | 0 |\n| 11 | 0 | 1 |",
        "A B / S, C / 0110 0001",
        &[],
    );
    assert_reads(
        "n,Q1Q0,z\n0,00,1\n1,01,0\n2,10,0\n3,11,1",
        "Q1 Q0 / z / 1001",
        &[],
    );
    assert_refused(
        "n[1..0] | a b\n0 | 0 0\n1 | 0 1\n2 | 1 0\n3 | 1 1",
        1,
        "must be binary",
    );
    assert_refused(
        "n[1..0] | y\n00 | 0\n01 | 1\n100 | 1\n11 | 0",
        4,
        "2 binary digits",
    );
}

#[test]
fn remarks_are_passed_over() {
    for remark in [
        "; idle",
        "# row 1",
        "// 1 0",
        "-- idle",
        "(no change)",
        "<- here",
        "% idle",
        ";",
    ] {
        assert_reads(
            &format!("a b | y\n0 0 | 0 {remark}\n0 1 | 1\n1 0 | 1 {remark}\n1 1 | 0\n"),
            "a b / y / 0110",
            &[],
        );
        assert_reads(
            &format!("a,b,y\n0,0,0 {remark}\n0,1,1\n1,0,1\n1,1,0 {remark}\n"),
            "a b / y / 0110",
            &[],
        );
    }
    assert_reads(
        "a b y\n0 0 0 no change\n0 1 1 set to 1\n1 0 1\n1 1 0 idle",
        "a b / y / 0110",
        &[Code::Irregular],
    );
    assert_reads(
        "a b term y\n0 0 a'b' 0\n0 1 a'b 1\n1 0 ab' 1\n1 1 ab 0",
        "a b / y / 0110",
        &[Code::Irregular],
    );
    assert_reads(
        "a b y\n0 0 0\n0 1 1\n# 1 0 0\n1 0 1\n1 1 0\nHow do I simplify this?",
        "a b / y / 0110",
        &[Code::Irregular],
    );
    assert_refused("a,b,y\n0,0,1\n#N/A,1,1\n1,0,1\n1,1,0", 3, "`#N/A`");
    assert_refused(
        "a,b,y\n0,0,#REF!\n0,1,#REF!\n1,0,#REF!\n1,1,#REF!",
        2,
        "`#REF!`",
    );
    assert_refused("S R Q\n0 0 hold\n0 1 0\n1 0 1\n1 1 X", 2, "`hold`");
    assert_refused(
        "S,R,Q\n0,0,hold\n0,1,reset\n1,0,set\n1,1,invalid",
        2,
        "`hold`",
    );
    assert_refused("a b\n0 0\n0 1\n1 0\n1 1", 2, "no column for an output");
}

#[test]
fn one_table_in_many_frames() {
    let texts = [
        "┌───┬───╥───┐\n│ A │ B ║ f │\n╞═══╪═══╬═══╡\n│ 0 │ 0 ║ 1 │\n│ 0 │ 1 ║ 1 │\n│ 1 │ 0 ║ 0 │\n│ 1 │ 1 ║ 1 │\n└───┴───╨───┘",
        "// A B | f\n// 0 0 | 1\n// 0 1 | 1\n// 1 0 | 0\n// 1 1 | 1",
        "$$\\begin{array}{cc|c} A & B & f \\\\ \\hline 0&0&1 \\\\ 0&1&1 \\\\ 1&0&0 \\\\ 1&1&1 \\end{array}$$",
        "A B f\n0 0 -> 1\n0 1 -> 1\n1 0 -> 0\n1 1 -> 1",
        "A, B | f\n0, 0 | 1\n0, 1 | 1\n1, 0 | 0\n1, 1 | 1",
        "(0,0) => 1\n(0,1) => 1\n(1,0) => 0\n(1,1) => 1",
        "f(0,0) = 1\nf(0,1) = 1\nf(1,0) = 0\nf(1,1) = 1",
        "A\tB\t\tf\n0\t0\t\t1\n0\t\t1\t1\n1\t0\t0\n1\t1\t\t\t1",
        "A 0 0 1 1\nB 0 1 0 1\nf 1 1 0 1",
        "| № | 0 | 1 | 2 | 3 |\n|---|---|---|---|---|\n| A | 0 | 0 | 1 | 1 |\n| B | 0 | 1 | 0 | 1 |\n| f | 1 | 1 | 0 | 1 |",
        "| A | B | |\n|---|---|---|\n| 0 | 0 | 1 |\n| 0 | 1 | 1 |\n| 1 | 0 | 0 |\n| 1 | 1 | 1 |",
        "| 0 | 0 | 1 |\n|---|---|---|\n| 0 | 1 | 1 |\n| 1 | 0 | 0 |\n| 1 | 1 | 1 |",
        "My table\n# | A | B | f\n0 | 0 | 0 | 1\n1 | 0 | 1 | 1\n2 | 1 | 0 | 0\n3 | 1 | 1 | 1",
        "AB f\nTT T\nTF F\nFT T\nFF T",
        "A B f 0 0 1 0 1 1 1 0 0 1 1 1",
        "0 0 1; 0 1 1; 1 0 0; 1 1 1",
        "[[0,0,1],[0,1,1],[1,0,0],[1,1,1]]",
        "A T T F F\nB T F T F\nf T F T T",
        "A & 0 & 0 & 1 & 1 \\\\ B & 0 & 1 & 0 & 1 \\\\ \\hline f & 1 & 1 & 0 & 1",
        "A B f\n0. 0 0 1\n1. 0 1 1\n2. 1 0 0\n3. 1 1 1",
    ];
    for text in texts {
        assert_reads(text, "A B / f / 1101", &[]);
    }
}

#[test]
fn outputs_may_come_first() {
    assert_reads(
        "Y A B\n0 0 0\n1 0 1\n1 1 0\n0 1 1",
        "A B / Y / 0110",
        &[Code::AmbiguousNotation],
    );
    assert_reads(
        "Y | A B\n0 | 0 0\n1 | 0 1\n1 | 1 0\n1 | 1 1",
        "A B / Y / 0111",
        &[Code::AmbiguousNotation],
    );
    assert_reads(
        "g1 g0 b1 b0\n0 0 0 0\n0 1 0 1\n1 1 1 0\n1 0 1 1",
        "g1 g0 / b1, b0 / 0011 0110",
        &[],
    );
}

#[test]
fn a_lone_line_of_values_is_read_with_a_warning() {
    assert_reads(
        "xx1 1\n",
        "A B C / f / 01010101",
        &[Code::AmbiguousNotation; 2],
    );
    assert_reads("0 1 1", "A B / f / 0100", &[Code::AmbiguousNotation; 2]);
    assert_reads("0, 1, 1, 0", "A B / f / 0110", &[Code::AmbiguousNotation]);
}

#[test]
fn formulas_that_look_like_rows_stay_formulas() {
    let texts = [
        "x1 x0",
        "y = x1 x0\nz = x1 x0'",
        "T v F\nF v F",
        "a & f\nf & a",
        "f = 1\nt = 0",
        "F(a,b,c,d) = m(2, 3,\n0, 1, 10, 11)",
        "F(a,b,c,e,g,h,i) = \\sum m(10, 11, 100, 101)\nG(a,b,c,e,g,h,i) = \\sum m(0, 1)",
        "F(a,b,c,e) = m(2, 3)\nd(0, 1, 10, 11)",
        "f(x1, x0) = 0\ng(x1, x0) = 1",
    ];
    for text in texts {
        assert!(
            !matches!(read(text).notation().name(), "csv" | "markdown"),
            "{text}"
        );
    }
}

#[test]
fn no_damage_to_a_sample_makes_a_reader_panic() {
    let inputs = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/inputs");
    let files = ["table", "pla", "dimacs"]
        .iter()
        .flat_map(|folder| fs::read_dir(inputs.join(folder)).unwrap());
    let mut samples: Vec<String> = files
        .map(|file| decode(&fs::read(file.unwrap().path()).unwrap()).into())
        .collect();
    samples.retain(|sample| sample.len() < 200);
    samples.sort();
    let pieces: Vec<&str> =
        "0~1~ ~\n~\t~|~,~;~&~\\\\~\\~\"~(~)~=~#~->~X~A~'~é~│~[1..0]~$~00~F(a,b)~: ~\\begin{~}"
            .split('~')
            .collect();
    let mut options = ReadOptions::default();
    options.budget = Budget::default().steps(50_000);
    let (mut random, mut accepted) = (Random::new(5), 0);
    for _ in 0..20_000 {
        let mut text: Vec<char> = samples[random.below(samples.len())].chars().collect();
        for _ in 0..1 + random.below(3) {
            let start = random.below(text.len() + 1);
            let end = text.len().min(start + random.below(4) * random.below(4));
            text.splice(start..end, pieces[random.below(pieces.len())].chars());
        }
        let text = String::from_iter(text);
        options.notation = [None, Some(Notation::Csv)][random.below(2)];
        let outcome = catch_unwind(AssertUnwindSafe(|| Function::read(&text, &options).is_ok()));
        accepted += usize::from(outcome.unwrap_or_else(|_| panic!("{text:?}")));
    }
    assert!(accepted > 1000);
}

#[test]
fn rows_may_be_very_long() {
    for (separator, one, zero) in [(",", "1", "0"), (" ", "true", "false"), (" | ", "T", "F")] {
        let row =
            |first: &str, rest: &str| [vec![first], vec![rest; 2000]].concat().join(separator);
        let table = read(&format!("{}\n{}", row(zero, one), row(one, zero)));
        assert_eq!(table.variables().len(), 1, "{separator}");
        assert_eq!(columns(&table), vec!["10"; 2000]);
    }
}

#[test]
fn a_letter_among_digits_is_warned_of() {
    let warned = &[Code::AmbiguousNotation];
    for (letter, value) in [("l", 0), ("L", 0), ("F", 0), ("f", 0), ("H", 1), ("t", 1)] {
        let expected = format!("a b / y / 01{value}1");
        assert_reads(
            &format!("a b y\n0 0 0\n0 1 1\n1 0 {letter}\n1 1 1"),
            &expected,
            warned,
        );
        assert_reads(
            &format!("a 0 0 1 1\nb 0 1 0 1\ny 0 1 1 {letter}"),
            &format!("a b / y / 011{value}"),
            warned,
        );
        assert_reads(
            &format!("y(a, b)\na\\b 0 1\n0 0 1\n1 {letter} 1"),
            &expected,
            warned,
        );
    }
    // Beside nothing but zeros, `l` looks like the L of a table in L and 0.
    assert_reads(
        "a b y\n0 0 0\n0 1 0\n1 0 0\n1 1 l",
        "a b / y / 0001",
        warned,
    );
    assert_reads(
        "a b y\n0 0 0\n0 1 1\n1 0 1\nT 1 1",
        "a b / y / 0111",
        warned,
    );
    let function = read("a b y\n0 0 0\n0 1 1\n1 0 l\n1 1 1");
    assert!(
        function.warnings()[0]
            .message
            .contains("`l` stands among digits; it is read as 0")
    );
}

#[test]
fn columns_of_letters_and_dont_cares_among_digits_need_no_warning() {
    assert_reads("a b y\n0 0 L\n0 1 H\n1 0 H\n1 1 H", "a b / y / 0111", &[]);
    assert_reads("a b y\nF F 0\nF T 1\nT F 1\nT T 1", "a b / y / 0111", &[]);
    assert!(
        read("a b y\n0 0 X\n0 1 d\n1 0 -\n1 1 1")
            .warnings()
            .is_empty()
    );
}

/// The function that the one warning of a text names as its other reading.
#[track_caller]
fn other_reading(text: &str) -> String {
    read(text).warnings()[0].alternative.clone().expect(text)
}

#[test]
fn an_equation_may_have_the_number_zero() {
    let guessed = &[Code::AmbiguousNotation];
    for text in ["F = AB + C  (0)", "F = AB + C (0)", "F = AB + C\t(0)"] {
        assert_reads(text, "A B C / F / 01010111", guessed);
        assert_reads(&other_reading(text), "A B C / F / 00000011", &[]);
    }
    assert_eq!(read("F = AB + C  (0)").warnings()[0].column, 13);
    assert_reads("F = AB + C      (0)", "A B C / F / 01010111", &[]);
    assert_reads("F = AB + C  (2)", "A B C / F / 01010111", &[]);
}

#[test]
fn a_last_zero_in_brackets_may_be_a_factor() {
    let guessed = &[Code::AmbiguousNotation];
    assert_reads("Y = A (1) + B (0)", "A B / Y / 0011", guessed);
    assert_reads(&other_reading("Y = A (1) + B (0)"), "A B / Y / 0111", &[]);
    for text in ["F = A + B.(0)", "F = A + B . (0)", "F = A + B · (0)"] {
        assert_reads(text, "A B / F / 0011", &[]);
    }
    assert_reads("F(A, B) = Σm (0)", "A B / F / 1000", &[]);
}

#[test]
fn a_word_may_negate_the_head() {
    assert_reads("F' = A + B", "A B / F / 1000", &[]);
    for text in [
        "not F = A + B",
        "NOT F = A OR B",
        "not(F) = A + B",
        "¬(F) = A ∨ B",
    ] {
        assert_reads(text, "A B / F / 1000", &[Code::AmbiguousNotation]);
        let equivalence = read(&other_reading(text));
        assert_eq!(equivalence.variables(), ["F", "A", "B"], "{text}");
        assert_eq!(columns(&equivalence), ["01111000"], "{text}");
    }
    assert_reads("G = AB\nnot F(A, B) = A + B", "A B / G, F / 0001 1000", &[]);
}

#[test]
fn a_negated_left_side_need_be_no_head() {
    assert_reads("not A = A nand A", "A / f / 11", &[]);
    assert_reads("not a = 1 and b = 0", "a b / f / 1000", &[]);
    assert_reads("not A = Y", "A / Y / 10", &[Code::AmbiguousNotation]);
}
