//! Truth tables and PLA files.

use crate::notations::{columns, read};
use cofactor::base::{Code, Random};
use cofactor::{Function, Notation};

#[test]
fn one_table_as_people_paste_it() {
    let texts = [
        "p,q,out\n0,0,0\n0,1,1\n1,0,-\n1,1,0",
        "p\tq\tout\r\n0\t0\t0\r\n0\t1\t1\r\n1\t0\tX\r\n1\t1\t0\r\n",
        "My gate;;\n\n\"p\";\"q\";\"out\"\nFALSE;FALSE;FALSE\nFALSE;TRUE;TRUE\n;;\nTRUE;FALSE;x\nTRUE;TRUE;FALSE",
        "| **p** | q | out |\n|:-:|:-:|:-:|\n| T | T | F |\n| T | F | - |\n| F | T | T |\n| F | F | F |",
        "p q | out\n----+----\n0 0 |  0\n0 1 |  1\n1 0 |  d\n1 1 |  0",
        "#,p,q,,out\n0,0,0,,0\n1,0,1,,1\n2,1,0,,?\n3,1,1,,0",
        "pq out\n00 0\n01 1\n10 -\n11 0",
        "\\begin{tabular}{cc|c}\n$p$ & $q$ & out \\\\ \\hline\n0 & 0 & 0 \\\\\n0 & 1 & 1 \\\\\n1 & 0 & X \\\\\n1 & 1 & 0 \\\\\n\\end{tabular}",
    ];
    for text in texts {
        let table = read(text);
        assert_eq!(
            (table.variables().join(" "), table.outputs().join(" ")),
            ("p q".into(), "out".into()),
            "{text}"
        );
        assert_eq!(
            (columns(&table), table.warnings()),
            (vec!["01-0".into()], &[][..]),
            "{text}"
        );
    }
}

#[test]
fn the_outputs_begin_where_the_inputs_tell_the_rows_apart() {
    assert_eq!(
        columns(&read("a,b,sum,carry\n0,0,0,0\n0,1,1,0\n1,0,1,0\n1,1,0,1")),
        ["0110", "0001"]
    );
    assert_eq!(
        read("X,D,F\n0,0,1\n0,1,0\n1,0,0\n1,1,1").variables(),
        ["X", "D"]
    );
    assert_eq!(read("T,F,F\nT,T,T\nF,T,F\nF,F,F").variables(), ["A", "B"]);
}

#[test]
fn a_column_of_remarks_is_left_out_with_a_warning() {
    let table = read(
        "```csv\na;b;y;Remarks\n0;0;1,00;idle state\n0;1;0,00;\n1;0;0,00;see above\n1;1;1,00;X\n```",
    );
    assert_eq!(
        (
            columns(&table),
            table.warnings()[0].code,
            table.warnings()[0].line
        ),
        (vec!["1001".into()], Code::Irregular, 2)
    );
    assert!(
        "a,b,y"
            .parse::<Function>()
            .unwrap_err()
            .message()
            .contains("no rows")
    );
    assert_eq!(
        read("Homework\nF = A + B").warnings()[0].code,
        Code::Irregular
    );
}

#[test]
fn missing_rows_are_zeros_or_on_request_dont_cares() {
    let table = read("a,b,,y\n1,X,,1\n0,0,,0");
    assert_eq!(columns(&table), ["0011"]);
    assert_eq!(
        columns(&read(table.warnings()[0].alternative.as_ref().unwrap())),
        ["0-11"]
    );
}

#[test]
fn faults_in_rows_are_located() {
    let cases = [
        ("1,X,,1\n1,0,,0", 2, "lines 1 and 2"),
        ("a,b,y\n0,0,1\n0,1,7\n1,0,1\n1,1,1", 3, "`7`"),
        ("a,b,y\n0,0,q\n0,1,1\n1,0,1\n1,1,1", 2, "`q`"),
        ("a,b,y\n0,0,1\n0,1\n1,0,1\n1,1,1", 3, "missing"),
        ("a,a,y\n0,0,1\n0,1,1", 1, "two columns"),
        (".i 2\n.o 1\n01 1\n1 1\n11 1", 4, "2 inputs and 1 output"),
        (".i 2\n.o 1\n0z 1", 3, "`z`"),
        (".i 1\n.o 1\n.type fr\n- 1\n0 0", 5, "lines 4 and 5"),
        (".i 2\n01 1", 2, "`.o`"),
        (".i 4\n.o 1\n.pair 1 (a b)", 3, "`.pair`"),
        (".mv 3 1 4 2", 1, "`.mv`"),
        (".i 1000000000\n.o 1", 1, "limit"),
    ];
    for (text, line, words) in cases {
        let error = text.parse::<Function>().unwrap_err();
        assert!(
            error.position().is_some_and(|at| at.line == line) && error.message().contains(words),
            "{text}: {error}"
        );
    }
}

#[test]
fn pla_quirks_are_read() {
    let pla = read(
        "a title\n# a comment\n.i 3\n.o 2\n.ilb p q<0>\n  r\n.ob y\n.p 9\n1 2\n0|1~ # wrapped\n001\t21\n",
    );
    assert_eq!(
        (pla.variables().join(" "), pla.outputs().join(" ")),
        ("p q<0> r".into(), "y f2".into())
    );
    assert_eq!(columns(&pla), ["0-001010", "01000000"]);
    assert_eq!(
        Vec::from_iter(
            pla.warnings()
                .iter()
                .map(|warning| (warning.code, warning.line))
        ),
        [(Code::Irregular, 7), (Code::Irregular, 8)]
    );
}

#[test]
fn each_pla_type_gives_the_rest_its_meaning() {
    for (kind, column) in [
        ("f", "1000"),
        ("fd", "10-0"),
        ("fr", "10--"),
        ("fdr", "10--"),
        ("r", "1011"),
        ("dr", "10-1"),
    ] {
        let pla = read(&format!(".i 2\n.o 1\n.type {kind}\n00 1\n01 0\n10 -\n.e"));
        assert_eq!(columns(&pla), [column], "{kind}");
        for notation in [Notation::Pla, Notation::C] {
            assert_eq!(
                columns(&read(&pla.write(notation).unwrap())),
                [column],
                "{kind} as {notation}"
            );
        }
    }
}

#[test]
fn no_grid_makes_the_reader_panic() {
    let (mut random, mut accepted) = (Random::new(2), 0);
    let cells = [
        "0", "1", "0", "1", "X", "-", "", "a", "T", "01", "7", "\"", "|", "m2",
    ];
    for _ in 0..40_000 {
        let (separator, width) = (
            [",", "\t", " ", "|", ";", " & "][random.below(6)],
            1 + random.below(4),
        );
        let rows = 1 + random.below(5);
        let mut row = |_| {
            Vec::from_iter(
                (0..width + random.below(9) / 8)
                    .map(|_| cells[random.below(cells.len()).min(random.below(24))]),
            )
            .join(separator)
        };
        let text = Vec::from_iter((0..rows).map(&mut row)).join("\n");
        let outcome = std::panic::catch_unwind(|| {
            Function::read(&text, &Notation::Csv.into()).map(|table| table.reading())
        });
        accepted += usize::from(outcome.unwrap_or_else(|_| panic!("{text:?}")).is_ok());
    }
    assert!(accepted > 1000);
}
