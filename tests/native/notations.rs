//! Formulas in and out. The expected functions are written as Rust closures.

use crate::world::{function, has, seeded};
use cofactor::base::{Code, Random, decode};
use cofactor::expr::ReadOptions;
use cofactor::{Function, Notation};
use proptest::prelude::*;

pub fn read(text: &str) -> Function {
    text.parse()
        .unwrap_or_else(|error| panic!("{text}: {error}"))
}

pub fn columns(function: &Function) -> Vec<String> {
    function
        .table()
        .unwrap()
        .into_iter()
        .map(|output| output.column)
        .collect()
}

fn readable() -> impl Iterator<Item = Notation> {
    Notation::ALL
        .iter()
        .copied()
        .filter(|notation| notation.is_readable())
}

fn column(meaning: impl Fn(bool, bool, bool) -> bool) -> String {
    (0..8)
        .map(|row| {
            if meaning(row & 4 > 0, row & 2 > 0, row & 1 > 0) {
                '1'
            } else {
                '0'
            }
        })
        .collect()
}

fn assert_means(texts: &[&str], meaning: impl Fn(bool, bool, bool) -> bool + Copy) {
    for text in texts {
        let function = read(text);
        assert_eq!(
            columns(&function),
            [column(meaning)],
            "{text} was read as {}",
            function.reading()
        );
        assert_eq!(function.warnings(), [], "{text}");
    }
}

#[test]
fn one_function_in_every_notation() {
    let texts = [
        "A'B + AC'",
        "A’B+AC’",
        "A′·B + A⋅C′",
        "ĀB + AC̅",
        "!A*B + A*!C",
        "-A.B + A.-C",
        "x₁'x₂ + x₁x₃'",
        "x_1'x_2 + x_1x_3'",
        "{A'B} + [AC']",
        "(¬p ∧ q) ∨ (p ∧ ¬r)",
        "(~p /\\ q) \\/ (p /\\ ~r)",
        "(~p ^ q) v (p ^ ~r)",
        "~p^q V p^~r",
        "!sel && left || sel && !right",
        "~s & d[0] | s & ~d[1]",
        "not s and p or s and not q  # a multiplexer",
        "assign y = ~s & p | s & ~q; // a multiplexer",
        "y <= (not s and d(0)) or (s and not d(1)); -- a multiplexer",
        "Y = /S*A + S*/B",
        "!S & A # S & !B",
        "\\overline{A}B + A\\bar{C}",
        "$\\neg p \\land q \\lor p \\land \\lnot r$",
        "\\bar{x}_1 x_2 + x_1 \\bar x_3",
        "NOT a And b oR a AND nOt c",
        "or(and(not(a), b), and(a, not(c)))",
        "(or (and (not a) b) (and a (not c)))",
        "Or[And[Not[a], b], And[a, Not[c]]]",
        "!a ? b : !c",
        "ite(not(a), b, not(c))",
        "if not a then b else not c",
        "(a ∨ b) ∧ (a → ¬c)",
        "(a ↓ b) ↓ ¬(a ↑ c)",
        "(a NOR b) NOR NOT (a NAND c)",
        "F(A,B,C) = Σm(2,3,4,6)",
        "F(A,B,C) = sum(2-4, 6)",
        "F(A,B,C) = ΠM(0..1, 5, 7)",
        "F(A,B,C) = m2 + m3 + m4 + m6",
        "F(A,B,C) = \\sum m(2,3,4,6)",
        "F'(A,B,C) = A'B' + AC",
        "F(A,B,C) =\n  A'B\n  + AC'",
        "f(S,In,Cin) = S'In + SCin'",
        "“A'B + AC'”",
        "A'B +\u{a0}AC'\r\n",
    ];
    assert_means(&texts, |a, b, c| if a { !c } else { b });
}

#[test]
fn operators_bind_as_their_notation_says() {
    assert_means(
        &[
            "a -> b -> c",
            "a => (b => c)",
            "a ∧ b ⊃ c",
            "a implies b implies c",
            "f(a,b,c) = c <- a & b",
        ],
        |a, b, c| !(a && b) || c,
    );
    assert_means(
        &["a & b ^ c", "ab ⊕ c'⊕ 1", "a and b xor c"],
        |a, b, c| (a && b) != c,
    );
    assert_means(
        &[
            "a + b <-> c",
            "a ∨ b ≡ c",
            "(a + b) ⊙ c",
            "a + b = c",
            "(a | b) ~^ c",
        ],
        |a, b, c| (a || b) == c,
    );
    assert_means(
        &[
            "f(a,b,c) = b if a else c",
            "f(a,b,c) = b when a = '1' else c",
        ],
        |a, b, c| if a { b } else { c },
    );
    assert_means(
        &["A̅+̅B̅ + C", "\\overline{A + B} + C", "(A + B)' + C''"],
        |a, b, c| !(a || b) || c,
    );
    assert_means(&["nand(a, b, c)", "(abc)'"], |a, b, c| !(a && b && c));
}

#[test]
fn a_guess_is_announced_with_an_input_for_the_other_reading() {
    type Meaning = fn(bool, bool, bool) -> bool;
    let cases: [(&str, Meaning, Meaning); 7] = [
        ("a ^ b ^ c", |a, b, c| a ^ b ^ c, |a, b, c| a & b & c),
        ("a ^ b -> c", |a, b, c| !(a & b) | c, |a, b, c| !(a ^ b) | c),
        ("A̅B̅ + C", |a, b, c| !a & !b | c, |a, b, c| !(a & b) | c),
        ("a + b ⊕ c", |a, b, c| a | (b ^ c), |a, b, c| (a | b) ^ c),
        (
            "a NOR b NOR c",
            |a, b, c| !(!(a | b) | c),
            |a, b, c| !(a | b | c),
        ),
        ("a && b | c", |a, b, c| a & (b | c), |a, b, c| a & b | c),
        (
            "a == b && c",
            |a, b, c| (a == b) & c,
            |a, b, c| a == (b & c),
        ),
    ];
    for (text, chosen, other) in cases {
        let function = read(text);
        let [warning] = function.warnings() else {
            panic!("{text}: {:?}", function.warnings())
        };
        assert_eq!(
            (warning.code, columns(&function)),
            (Code::AmbiguousNotation, vec![column(chosen)]),
            "{text}"
        );
        assert_means(&[warning.alternative.as_ref().unwrap()], other);
    }
}

#[test]
fn doubtful_names_are_announced() {
    let cases = [
        ("PA + TK", "P A T K", "PA TK"),
        ("p v q", "p q", "p v q"),
        ("AB + BCin", "A B Cin", "A B BCin"),
        ("p ∧ T", "p", "p T"),
        ("k ∨ ¬K", "k K", "k"),
        ("A.B + CD", "A B C D", "A B CD"),
    ];
    for (text, chosen, other) in cases {
        let function = read(text);
        assert_eq!(function.variables().join(" "), chosen);
        assert_eq!(
            read(function.warnings()[0].alternative.as_ref().unwrap())
                .variables()
                .join(" "),
            other,
            "{text}"
        );
    }
    assert_eq!(read("rain + snow").variables(), ["rain", "snow"]);
    assert_eq!(read("Σm(1, 6)").warnings()[0].code, Code::AmbiguousNotation);
}

#[test]
fn a_fixed_notation_ends_the_guessing() {
    for (notation, expected) in [(Notation::C, "0110"), (Notation::Caret, "0001")] {
        let function = Function::read("j ^ k", &notation.into()).unwrap();
        assert_eq!(
            (columns(&function), function.warnings()),
            (vec![expected.into()], &[][..])
        );
    }
    let mut options = ReadOptions::default();
    options.variables = Some(vec!["CD".into(), "AB".into()]);
    assert_eq!(
        columns(&Function::read("AB + CD'", &options).unwrap()),
        ["1101"]
    );
}

#[test]
fn several_outputs_and_dont_cares() {
    assert_eq!(columns(&read("S = A ⊕ B, C = AB")), ["0110", "0001"]);
    assert_eq!(
        columns(&read("assign y = t | b;\nassign t = ~a;")),
        ["1011", "1010"]
    );
    assert_eq!(
        columns(&read("f(a,b) = Σm(1) + Σd(2-3)\ng(a,b) = ΠM(0) · D(1)")),
        ["01--", "0-11"]
    );
    assert_eq!(columns(&read("F(a,b) = Σ(1)\nd(a,b) = Σ(2)")), ["01-0"]);
    assert_eq!(
        columns(&read("c(a,b) = Σ(1)\nd(a,b) = Σ(2)")),
        ["0100", "0010"]
    );
    assert_eq!(columns(&read("y = a + b\ndc = ab")), ["011-"]);
    assert_eq!(read("Q = S + R'Q").variables(), ["S", "R", "Q"]);
    assert_eq!(
        (
            read("f(z,y,x) = z & !x").variables().join(""),
            columns(&read("f(z,y,x) = z & !x"))
        ),
        ("zyx".into(), vec!["00001010".into()])
    );
}

#[test]
fn an_output_named_like_dont_cares_is_written_as_an_output() {
    for header in ["b,d", "f,d", "y,dc"] {
        let subtractor = read(&format!(
            "p,q,,{header}\n0,0,,0,0\n0,1,,1,1\n1,0,,0,1\n1,1,,0,0"
        ));
        for notation in [
            Notation::Minterms,
            Notation::Maxterms,
            Notation::Textbook,
            Notation::Logic,
        ] {
            let text = subtractor.write(notation).unwrap();
            assert_eq!(columns(&read(&text)), ["0100", "0110"], "{text}");
        }
    }
    let subtractor = read("p,q,,dc_,dc\n0,0,,0,0\n0,1,,1,1\n1,0,,0,1\n1,1,,0,0");
    for notation in [
        Notation::C,
        Notation::Python,
        Notation::Verilog,
        Notation::Vhdl,
        Notation::Latex,
    ] {
        let text = subtractor.write(notation).unwrap();
        assert_eq!(columns(&read(&text)), ["0100", "0110"], "{text}");
    }
}

#[test]
fn names_that_look_like_keywords_or_values_read_back() {
    for header in [
        "notReady,x,,y",
        "a,b,,bool",
        "a,b,,return",
        "x,f,,f",
        "z,f,,f",
    ] {
        let function = read(&format!("{header}\n0,0,,0\n0,1,,0\n1,0,,1\n1,1,,0"));
        for notation in [Notation::Textbook, Notation::Minterms, Notation::Markdown] {
            let text = function.write(notation).unwrap();
            let again = Function::read(&text, &ReadOptions::from(notation)).unwrap();
            assert_eq!(
                [again.variables().join(","), again.outputs().concat()].join(",,"),
                header,
                "{text}"
            );
            assert_eq!(columns(&again), ["0010"], "{text}");
        }
    }
}

#[test]
fn an_escaped_verilog_name_stays_apart_from_the_plain_one() {
    let text = read("y = \"a b\" & !a_b").write(Notation::Verilog).unwrap();
    assert_eq!(columns(&read(&text)), ["0010"], "{text}");
}

#[test]
fn errors_point_at_the_place() {
    let cases = [
        ("a + ", 1, 3, "ends after `+`"),
        ("a (b + c", 1, 3, "never closed"),
        ("a + b)", 1, 6, "closes no"),
        ("(a]", 1, 3, "does not match"),
        ("y = a\nz = b + + c", 2, 9, "missing before `+`"),
        ("f(a,b) = abc", 1, 12, "`c` is not among"),
        ("a ? b", 1, 3, "no `:`"),
        ("¬a ∧ @", 1, 6, "`@`"),
        ("f(a,b) = Σm(1,4)", 1, 15, "no row 4"),
        ("f(a,b) = Σm(1) + d(1)", 1, 20, "both"),
        ("y = a\r\ny = b", 2, 1, "twice"),
        ("a + 2", 1, 5, "not a truth value"),
        ("\\frac{a}", 1, 1, "\\frac"),
        ("  ", 1, 1, "no function"),
        ("ite(a, b)", 1, 1, "3 arguments"),
    ];
    for (text, line, column, words) in cases {
        let error = text.parse::<Function>().unwrap_err();
        assert_eq!(
            error.position().map(|at| (at.line, at.column)),
            Some((line, column)),
            "{text}: {error}"
        );
        assert!(error.message().contains(words), "{text}: {error}");
    }
}

#[test]
fn deep_and_long_inputs_are_ordinary() {
    assert_eq!(
        columns(&read(&format!(
            "{}a{}",
            "!(".repeat(100_001),
            ")".repeat(100_001)
        ))),
        ["10"]
    );
    let chain = read(&["a", "b"].repeat(50_000).join(" -> "));
    assert_eq!(
        (columns(&chain), chain.reading().matches('(').count()),
        (vec!["1111".into()], 99_998)
    );
    assert_eq!(
        columns(&read(&["ab'", "a'b"].repeat(50_000).join(" + "))),
        ["0110"]
    );
}

#[test]
fn wide_functions_are_answered_without_a_table() {
    let sum = read(&Vec::from_iter((0..200).map(|at| format!("x{at}"))).join(" | "));
    assert_eq!(sum.table().unwrap_err().code(), Code::TooLarge);
    assert_eq!(sum.solve().unwrap()[0].false_at, Some(vec![false; 200]));
    let other = read(&Vec::from_iter((1..200).rev().map(|at| format!("x{at}"))).join(" | "));
    let difference = sum.compare(&other).unwrap().difference.unwrap();
    assert_eq!(
        (difference.first, difference.at),
        (true, Vec::from_iter((0..200).map(|at| at == 0)))
    );
}

#[test]
fn verdicts_and_canonical_forms() {
    let verdicts = read("t = (p -> q) & p -> q\nu = p & !p").solve().unwrap();
    assert_eq!(
        (
            verdicts[0].false_at.is_none(),
            verdicts[1].true_at.is_none()
        ),
        (true, true)
    );
    assert_eq!(
        read("f(a,b) = Σm(1) + d(3)")
            .compare(&read("b"))
            .unwrap()
            .difference,
        None
    );
    let canonical = read("F = A + B'").canonical(None).unwrap();
    assert_eq!(
        (
            &canonical.sum_of_minterms[..],
            &canonical.product_of_maxterms[..]
        ),
        ("F = A'B' + AB' + AB", "F = A + B'")
    );
    assert_eq!(
        (
            &canonical.outputs[0].minterms[..],
            &canonical.outputs[0].maxterms[..]
        ),
        (&[0, 2, 3][..], &[1][..])
    );
}

#[test]
fn files_are_read_in_any_encoding() {
    let text = "größe·b' + c’";
    let units = |unit: fn(u16) -> [u8; 2], mark: &str| {
        format!("{mark}{text}")
            .encode_utf16()
            .flat_map(unit)
            .collect::<Vec<u8>>()
    };
    let windows = b"gr\xf6\xdfe\xb7b' + c\x92".to_vec();
    for bytes in [
        format!("\u{feff}{text}").into_bytes(),
        units(u16::to_le_bytes, "\u{feff}"),
        units(u16::to_be_bytes, "\u{feff}"),
        units(u16::to_le_bytes, ""),
        windows,
    ] {
        assert_eq!(decode(&bytes), text);
    }
}

#[test]
fn odd_names_stay_one_name_in_every_notation() {
    let function = read(
        "f(\"a+b\", \"and\", \"x\"\"}$\\\", \"1; end\", \"=cmd\") = \"a+b\" ∧ ¬\"and\" ∨ \"x\"\"}$\\\" ∧ \"1; end\" ∧ ¬\"=cmd\"",
    );
    for notation in readable() {
        let text = function.write(notation).unwrap();
        let again = Function::read(&text, &notation.into())
            .unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(columns(&again), columns(&function), "{text}");
    }
    assert!(function.write(Notation::Csv).unwrap().contains(",'=cmd,"));
}

/// A random formula in logic symbols, with its truth table over four variables.
fn formula(random: &mut Random, names: [&str; 4], depth: usize) -> (String, u16) {
    if depth == 0 || random.below(6) == 0 {
        let at = random.below(9) / 2;
        return names.get(at).map_or(("⊤".into(), u16::MAX), |name| {
            (format!("\"{name}\""), [0xff00, 0xf0f0, 0xcccc, 0xaaaa][at])
        });
    }
    let [(a, p), (b, q), (c, r)] = [(); 3].map(|()| formula(random, names, depth - 1));
    match random.below(12) {
        0 | 1 => (format!("¬{a}"), !p),
        2 | 3 => (format!("({a} ∧ {b} ∧ {c})"), p & q & r),
        4 => (format!("({a} ∨ {b})"), p | q),
        5 => (format!("({a} ⊕ {b} ⊕ {c})"), p ^ q ^ r),
        6 => (format!("({a} → {b})"), !p | q),
        7 => (format!("({a} ↔ {b})"), !(p ^ q)),
        8 => (format!("({a} ↑ {b})"), !(p & q)),
        9 => (format!("nor({a}, {b}, {c})"), !(p | q | r)),
        10 => (format!("({a} ⊙ {b})"), !(p ^ q)),
        _ => (format!("({a} ? {b} : {c})"), p & q | !p & r),
    }
}

const NAMES: [[&str; 4]; 4] = [
    ["A", "B", "C", "D"],
    ["o", "r", "a", "n"],
    ["x_1", "x_2", "y_1", "m"],
    ["sel", "Cin", "d", "ready"],
];

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn what_is_written_reads_back(seed: u64, names in prop::sample::select(&NAMES[..])) {
        let (body, table) = formula(&mut Random::new(seed), names, 3);
        let function = read(&format!("out({}) = {body}", names.join(", ")));
        let expected: String = (0..16).map(|row| if has(table.into(), row) { '1' } else { '0' }).collect();
        prop_assert_eq!(columns(&function), [expected.clone()]);
        for notation in readable() {
            let text = function.write(notation)?;
            let mut options = ReadOptions::from(notation);
            options.variables = Some(function.variables().into());
            let again = Function::read(&text, &options).map_err(|error| TestCaseError::fail(format!("{text}: {error}")))?;
            prop_assert_eq!(columns(&again), [expected.clone()], "{}", text);
            if notation.is_formula() {
                prop_assert_eq!(columns(&Function::read(&again.reading(), &options)?), [expected.clone()], "{}", again.reading());
                // Without any help the reader is right too, or says that it is unsure.
                let guessed = read(&text);
                prop_assert!(guessed.compare(&function)?.difference.is_none() || !guessed.warnings().is_empty(), "{}", text);
            }
        }
    }

    #[test]
    fn rows_are_written_with_their_dont_cares(on in function(), free in function()) {
        let cells: String = (0..64).map(|row| if has(free, row) && row > 1 { '-' } else if has(on, row) { '1' } else { '0' }).collect();
        for notation in readable().filter(|&notation| notation != Notation::Dimacs) {
            let mut options = ReadOptions::from(notation);
            options.variables = Some(read(&cells).variables().into());
            prop_assert_eq!(columns(&Function::read(&read(&cells).write(notation)?, &options)?), [cells.clone()], "{}", notation);
        }
    }
}

#[test]
fn no_text_makes_the_reader_panic() {
    let pieces: Vec<&str> = "a|B|ab|v|T|x_|_{|1|0|12|'|\u{305}|(|)|[|]|{|}|+|&|\\|^|~|=|<=|,|;|\n|\t| |?|:|if |else |then |not |and|ite|Σ|m|d|-|..|\"|#|$|\\bar|\\text|/*|é|assign |f(a,b)=|.i 1\n|.o 1\n|.ilb |p cnf ".split('|').chain(["|"]).collect();
    let (mut random, mut accepted) = (Random::new(1), 0);
    for _ in 0..60_000 {
        let text: String = (0..1 + random.below(9))
            .map(|_| pieces[random.below(pieces.len())])
            .collect();
        let outcome = std::panic::catch_unwind(|| {
            text.parse::<Function>()
                .map(|function| (function.reading(), function.table()))
        });
        match outcome.unwrap_or_else(|_| panic!("{text:?}")) {
            Ok(_) => accepted += 1,
            Err(error) => assert!(
                error.position().is_some() && error.code() != Code::Internal,
                "{text:?}: {error}"
            ),
        }
    }
    assert!(accepted > 1000);
}
