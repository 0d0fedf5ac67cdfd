//! Karnaugh maps typed as grids.

use crate::notations::{columns, read};
use crate::pasted::{assert_reads, assert_refused};
use cofactor::Function;
use cofactor::base::{Code, Random};
use cofactor::expr::ReadOptions;

#[test]
fn one_map_as_people_type_it() {
    let texts = [
        "A\\BC 00 01 11 10\n0 1 0 0 1\n1 0 1 X 0",
        "A/BC 00 01 10 11\n0 1 0 1 0\n1 0 1 0 X",
        "A \\ B,C  00  01  11  10\n0        1   0   0   1\n1        0   1   X   0\n\n0-0  A'C'\n1-1  AC",
        "A\\BC\t00\t01\t11\t10\n0\t1\t\t\t1\n1\t\t1\td",
        "A\\BC,00,01,11,10\n0,1,0,0,1\n1,0,1,-,0",
        "| A \\\\ BC | 00 | 01 | 11 | 10 |\n|---|---|---|---|---|\n| **0** | 1 | | | 1 |\n| **1** | | 1 | X | |",
        "| $A \\backslash BC$ | 00 | 01 | 11 | 10 |\n|---|---|---|---|---|\n| 0 | 1 | 0 | 0 | 1 |\n| 1 | 0 | 1 | X | 0 |",
        "\\diagbox{A}{BC} & 00 & 01 & 11 & 10 \\\\ \\hline\n0 & 1 & 0 & 0 & 1 \\\\\n1 & 0 & 1 & X & 0 \\\\",
        "      BC\nA    00  01  11  10\n   +---+---+---+---+\n 0 | 1 | 0 | 0 | 1 |\n   +---+---+---+---+\n 1 | 0 | 1 | X | 0 |",
        "         BC\n       00  01  11  10\n   0 | 1 | 0 | 0 | 1 |\nA  1 | 0 | 1 | X | 0 |",
        "  BC 00 01 11 10\nA\n0    1        1\n1       1  X",
        "   \\  B C\nA | 00 | 01 | 11 | 10 |\n--|----|----|----|----|\n0 |  1 |  0 |  0 |  1 |\n1 |  0 |  1 |  X |  0 |",
        "Karnaugh map\n   BC=00  01  11  10\nA = 0  1   0   0   1\nA = 1  0  (1) (X)  0",
        "    B'C' B'C BC BC'\nA'  1    0   0  1\nA   0    1   X  0",
        "| | ~B~C | ~BC | BC | B~C |\n|-|-|-|-|-|\n| Ā | 1 | 0 | 0 | 1 |\n| A | 0 | 1 | X | 0 |",
        "     B+C B+C' B'+C' B'+C\nA    1   0    0     1\nA'   0   1    X     0",
        "      BC\n   B'C' B'C BC BC'\nA A' 1 0 0 1\n  A 0 1 X 0",
        "A\\BC 00 01 11 10\n  \\___________\n0 | 1 | 0 | 0 | 1 |\n1 | 0 | 1 | X | 0 |",
        "A\\BC;0;1;11;10\n0;1;0;0;1\n1;0;1;X;0",
        "BC\\A\t0\t1\n0\t1\t0\n1\t0\t1\n11\t0\tX\n10\t1\t0",
        "BC\\A 0 1\n00 1 0\n01 0 1\n11 0 X\n10 1 0",
        "BC\\A 00 01 11 10\n0 1 0 0 1\n1 0 1 X 0",
        "C\\AB 00 01 11 10\n0 1 1 0 0\n1 0 0 X 1",
        "A = 0\nB\\C 0 1\n0 1 0\n1 1 0\n\nA = 1\nB\\C 0 1\n0 0 1\n1 0 X",
    ];
    for text in texts {
        assert_reads(text, "A B C / f / 1010010-", &[]);
    }
    assert_reads(
        "P\\QR 00 01 11 10\n0 1 0 1 0\n1 0 1 0 1\n",
        "P Q R / f / 10010110",
        &[],
    );
}

#[test]
fn a_map_of_two_variables_is_no_table() {
    for text in [
        "a\\b 0 1\n0 1 1\n1 0 1",
        "   b\na  0 1\n0  1 1\n1  0 1",
        "   b' b\na' 1  1\na  0  1",
        "  b=0 b=1\na=0 1 1\na=1 0 1",
    ] {
        assert_reads(text, "a b / f / 1101", &[]);
    }
    assert_reads("→ | T F\nT | T F\nF | T T", "A B / → / 1101", &[]);
    assert_reads("A  /A\n0 1\n1 0", "A / /A / 10", &[]);
    assert_reads(
        "a b R/W\n0 0 1\n0 1 1\n1 0 0\n1 1 1",
        "a b / R/W / 1101",
        &[],
    );
}

#[test]
fn the_names_give_the_order() {
    let grid = "00 01 11 10\n0 0 1 0 0\n1 0 0 0 0";
    assert_reads(&format!("x0\\x2x1 {grid}"), "x2 x1 x0 / f / 00100000", &[]);
    assert_reads(&format!("x\\Q1Q0 {grid}"), "x Q1 Q0 / f / 01000000", &[]);
    assert_reads(&format!("A\\BCin {grid}"), "A B Cin / f / 01000000", &[]);
    assert_reads(
        &format!("G(c, a, b)\na\\bc {grid}"),
        "c a b / G / 00001000",
        &[],
    );
    assert_reads(
        &format!("xYZ {grid}"),
        "x Y Z / f / 01000000",
        &[Code::AmbiguousNotation],
    );
    assert_reads(grid, "A B C / f / 01000000", &[Code::AmbiguousNotation]);

    let mut options = ReadOptions::default();
    options.variables = Some(["c", "a", "b"].map(String::from).into());
    assert_eq!(
        columns(&Function::read(&format!("a\\bc {grid}"), &options).unwrap()),
        ["00001000"]
    );
}

#[test]
fn empty_squares_beside_zeros_get_a_warning() {
    assert_reads(
        "a\\b | 0 | 1 |\n0 | 0 | |\n1 | | 0 |",
        "a b / f / 0110",
        &[Code::AmbiguousNotation],
    );
    assert_reads(
        "a\\b | 0 | 1 |\n0 | 0 | 1 |\n1 | | 0 |",
        "a b / f / 0100",
        &[Code::AmbiguousNotation],
    );
}

#[test]
fn faults_in_a_map_are_located() {
    let top = "A\\BC 00 01 11 10\n";
    assert_refused(&format!("{top}0 1 0 0 1\n1 0 1 0"), 3, "3 values");
    assert_refused(&format!("{top}0 1 0 0 1\n1 0 1 0 1 1"), 3, "5 values");
    assert_refused(&format!("{top}0 1 0 0 1\n1 0 m5 0 1"), 3, "`m5`");
    assert_refused(&format!("{top}0 1 0 0 1\n0 0 1 0 1"), 3, "labels");
    assert_refused(&format!("{top}0 1 0 0 1"), 1, "labels");
    assert_refused(
        &format!("{top}0 1 0 0 1\n1 0 1 0 1\n1 0 0 0 0"),
        4,
        "already",
    );
    assert_refused(
        &format!("{top}0 1 0 0 1\n1 0 1 0 1\n{top}0 1 0 0 1\n1 0 1 0 1"),
        4,
        "second map",
    );
    assert_refused(
        "A\\BC 00 01 11 10 00 01 11 10\n0 1 0 0 1 1 1 1 1\n1 0 1 0 1 0 0 0 0",
        1,
        "along the top",
    );
    assert_refused("A\\BC 00 01 11 11\n0 1 0 0 1\n1 0 1 0 1", 1, "labels");
    assert_refused("A\\AB 00 01 11 10\n0 1 0 0 1\n1 0 1 0 1", 1, "two axes");
}

#[test]
fn maps_of_two_to_six_variables_hold_their_functions() {
    let mut random = Random::new(3);
    for _ in 0..300 {
        let (down, across) = (1 + random.below(3), 1 + random.below(3));
        let column: String = (0..1 << (down + across))
            .map(|_| ['0', '1', '-'][random.below(5) / 2])
            .collect();
        let names = &["p", "q", "r", "s", "t", "u"][..down + across];
        let is_gray = random.below(2) == 0;
        let codes = |width: usize| {
            (0..1usize << width).map(move |place| if is_gray { place ^ place >> 1 } else { place })
        };
        let is_product = random.below(3) == 0;
        let label = |code: usize, names: &[&str]| -> String {
            let bit =
                |(at, name): (usize, &&str)| match (is_product, code >> (names.len() - 1 - at) & 1)
                {
                    (true, bit) => format!("{name}{}", ["'", ""][bit]),
                    (false, bit) => bit.to_string(),
                };
            names.iter().enumerate().map(bit).collect()
        };
        let (side, top) = names.split_at(down);
        let mut lines = vec![vec![format!("{}\\{}", side.concat(), top.concat())]];
        lines[0].extend(codes(across).map(|code| label(code, top)));
        for row in codes(down) {
            let squares = codes(across).map(|code| column[row << across | code..][..1].to_string());
            lines.push([label(row, side)].into_iter().chain(squares).collect());
        }
        let separator = [" ", "\t", " | ", ",", ";"][random.below(5)];
        let text = Vec::from_iter(lines.iter().map(|line| line.join(separator))).join("\n");
        let map = read(&text);
        assert_eq!(
            (map.variables().join(" "), columns(&map)),
            (names.join(" "), vec![column]),
            "{text}"
        );
    }
}
