//! Names in DIMACS and PLA files, files of other formats, and reading back what we write by rows.

use crate::notations::{columns, read};
use crate::pasted::{assert_reads, assert_refused};
use cofactor::base::{Code, Random, decode};
use cofactor::expr::ReadOptions;
use cofactor::{Function, Notation};

#[test]
fn dimacs_comments_name_the_variables() {
    let clauses = "p cnf 2 2\n1 0\n-2 0\n";
    let spellings = [
        "c # @",
        "c var # @",
        "c #: @",
        "c # = @",
        "c # -> @",
        "c Variable #: @",
        "c #$ @",
        "c @ -> #",
        "c @ = #",
        "c # \"@\"",
    ];
    for spelling in spellings {
        let line = |number, name| spelling.replace('#', number).replace('@', name);
        let names = format!("{}\n{}\n", line("1", "foo"), line("2", "bar"));
        assert_reads(&format!("{names}{clauses}"), "foo bar / f / 0010", &[]);
        assert_reads(&format!("{clauses}{names}"), "foo bar / f / 0010", &[]);
    }
    assert!(
        read(&format!("c 1 foo\nc 2 bar\n{clauses}"))
            .compare(&read("y = foo & !bar"))
            .unwrap()
            .difference
            .is_none()
    );
    assert_reads(
        &format!("c 1 Big Screen\nc 2 f\n{clauses}"),
        "Big Screen f / out / 0010",
        &[],
    );
    assert_reads(&format!("c 2 x1\n{clauses}"), "x1_ x1 / f / 0010", &[]);
    assert_reads(
        &format!("c 1 a\nc 2 a\n{clauses}"),
        "a x2 / f / 0010",
        &[Code::Irregular],
    );
    for prose in [
        "c 2 variables",
        "c 2 clauses, 2 literals",
        "c 1 -2 0",
        "c seed = 1",
        "c 2 pigeons in 1 hole",
        "c 7 foo",
        "c 2-SAT",
    ] {
        assert_reads(&format!("{prose}\n{clauses}"), "x1 x2 / f / 0010", &[]);
    }
}

#[test]
fn pla_rows_and_names_are_taken_as_espresso_takes_them() {
    assert_reads(
        ".i 2\n.o 1\n.ilb a#1 a#2\n11 1 10 1\n.e\n",
        "a#1 a#2 / f / 0011",
        &[],
    );
    assert_reads(
        ".i 2 .o 1 .ilb a b .ob y .p 2 11 1 10 1 .e",
        "a b / y / 0011",
        &[],
    );
    assert_reads(
        ".i 2# two\n.o 1\n.ilb #a \\\n b # names\n.ob y #out\n1- 1# row",
        "#a b / y / 0011",
        &[],
    );
    assert_reads(
        ".i 2\n.o 1\n111 101",
        "x1 x2 / f / 0011",
        &[Code::Irregular],
    );
    assert_refused(".i 2\n.o 1\n11 1\n10 1 1\n01 1", 4, "2 inputs and 1 output");
    assert_refused(".i 2\n.o 1\n1101 10", 3, "2 inputs and 1 output");
}

#[test]
fn another_format_is_refused_by_its_name() {
    let files: [(&str, &[u8]); 32] = [
        ("GAL", b"GAL16V8\nDemo\n\nA B NC NC NC NC NC NC NC GND\nNC Y NC NC NC NC NC NC NC VCC\n\nY = A * /B\n"),
        ("CUPL", b"Name demo;\nDevice g16v8;\nPIN 2 = a;\nPIN 19 = y;\ny = !a;"),
        ("ABEL", b"MODULE demo\na, b pin 2, 3;\ny pin 19;\nEQUATIONS\ny = a & b;\nEND"),
        ("PALASM", b"TITLE demo\nCHIP demo PAL16L8\nA B Y\nEQUATIONS\n/Y = A * B"),
        (".bench", b"INPUT(a)\nINPUT(b)\nOUTPUT(y)\ny = NAND(a, b)\n"),
        (".bench", b"# c1\nINPUT(1)\nOUTPUT(2)\n2 = NOT(1)\n"),
        ("JEDEC", b"\x02demo\n*QP20\n*QF2194\n*F0\n*L0000 10111111\n*L0032 11110111\n*C01F0\n*\x03"),
        ("Verilog", b"// and\nmodule m(input a, b, output y);\n  assign y = a & b;\nendmodule"),
        ("Verilog", b"module m (\n  input a,\n  output y\n);\nassign y = ~a;\nendmodule"),
        ("VHDL", b"entity m is\n port (a : in bit; y : out bit);\nend;"),
        ("SMV", b"MODULE main\nVAR\n  a : boolean;\nINVARSPEC a"),
        ("SMT-LIB", b"(declare-const a Bool)\n(assert a)\n(check-sat)"),
        ("TPTP", b"fof(one, axiom, p => q).\nfof(goal, conjecture, q)."),
        ("genlib", b"GATE nand2 2.0 O=!(a*b); PIN * INV 1 999 1 0 1 0"),
        ("Liberty", b"library (demo) {\n cell (inv) { area : 1; }\n}"),
        ("KISS", b".i 1\n.o 1\n.s 2\n0 0 1 1\n1 1 0 0"),
        ("BLIF", b".model m\n.inputs a b\n.outputs y\n.names a b y\n11 1\n10 1\n.end"),
        ("AIGER", b"aag 1 1 0 1 0\n2\n3\n"),
        ("Logisim", b"<?xml version=\"1.0\"?>\n<project source=\"2.7.1\" version=\"1.0\">\n</project>"),
        ("Digital", b"<?xml version=\"1.0\"?>\n<circuit>\n<version>1</version>\n</circuit>"),
        ("JSON", b"{\"a\": 1}"),
        ("JSON", b"{\n  \"modules\": {\n  }\n}"),
        ("HTML", b"<table><tr><td>0</td></tr></table>"),
        ("QDIMACS", b"p cnf 2 1\na 1 0\ne 2 0\n1 2 0"),
        ("another kind than CNF", b"p wcnf 2 1 9\n3 1 2 0"),
        ("PDF", b"%PDF-1.7\n%\xe2\xe3\n1 0 obj"),
        (
            "xlsx",
            b"PK\x03\x04\x14\0\x06\0\x08\0\0\0!\0b\xee\x9dh^\x01\0\0\x90\x04\0\0\x13\0\x08\x02[Content_Types].xml",
        ),
        ("PNG", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01\0\0\0\x01\x08\x06\0\0\0\x1f\x15"),
        ("JPEG", b"\xff\xd8\xff\xe0\0\x10JFIF\0\x01\x01"),
        ("GIF", b"GIF89a\x01\0\x01\0\x80"),
        ("gzip", b"\x1f\x8b\x08\0\0\0\0\0\0\x03"),
        ("binary", b"\x7fELF\x02\x01\x01\0\x03"),
    ];
    for (name, bytes) in files {
        for notation in [
            None,
            Some(Notation::Textbook),
            Some(Notation::Verilog),
            Some(Notation::Pla),
        ] {
            let mut options = ReadOptions::default();
            options.notation = notation;
            let error = Function::read(&decode(bytes), &options)
                .map(|function| function.reading())
                .expect_err(name);
            assert!(
                error.message().contains(name) && error.hint().is_some(),
                "{name}: {error}"
            );
            assert_eq!(error.code(), Code::Unsupported);
        }
    }
}

#[test]
fn the_keywords_of_other_formats_are_names_in_a_formula() {
    let texts = [
        "module and entity or library",
        "module = a & b\nvar = module | equations",
        "pin[0] = a & b\npin[1] = a | b",
        "output(0) <= input(1) and input(0);",
        "TFF(a, b, c) = Σm(1, 2)",
        "cnf(a, b, c) = a + bc",
        "gal16 = a * /b",
        "gate & chip | device",
        "(and a (not b))",
        "{a + b}c",
        "module,input,output\n0,0,1\n0,1,1\n1,0,0\n1,1,1",
    ];
    for text in texts {
        read(text);
    }
}

/// Names that look like values, markup, comments, buses, directives, separators or each other.
const AWKWARD: &str = "a~b~X~x~d~f~F~T~V~0~1~01~10~00~11~-~--~x1~x2~a b~a_b~a#b~#~# c~a,b~a;b~,~;~ ~$~a\\\\b~a|b~|~a || b~&~\"~\"q\"~it's~a'~'=a~=cmd~-x~'-'~\
    @~$a$~**a**~`a`~\\~a\\b~a\\|b~\\hline~n[1..0]~n[1]~ a~a ~¬a~größe~И~true~no~.e~.i 2~%~//~(~F(a, b)~sep=~m3~variables~p cnf~->~: a~<table>";

#[test]
fn what_is_written_by_rows_reads_back_with_its_names() {
    let names: Vec<&str> = AWKWARD.split('~').collect();
    let mut random = Random::new(4);
    for _ in 0..3000 {
        let (width, count) = (random.below(4), 1 + random.below(3));
        let mut distinct = |count: usize| {
            let mut pool = names.clone();
            Vec::from_iter(
                (0..count).map(|_| pool.swap_remove(random.below(pool.len())).to_string()),
            )
        };
        let (variables, outputs) = (distinct(width), distinct(count));
        let mut column = |_| {
            let cells = ["0", "1", "-", "01", "01", "01-", "01-"][random.below(7)].as_bytes();
            String::from_iter((0..1 << width).map(|_| char::from(cells[random.below(cells.len())])))
        };
        let table: Vec<String> = (0..count).map(&mut column).collect();

        let mut pla = format!(
            ".i {width}\n.o {count}\n.ob {}\n",
            ["o0", "o1", "o2"][..count].join(" ")
        );
        for (at, name) in outputs.iter().enumerate() {
            pla += &format!("# output o{at} is \"{}\"\n", name.replace('"', "\"\""));
        }
        for row in 0..1 << width {
            let marks: String = table.iter().map(|column| &column[row..=row]).collect();
            pla += &format!("{} {marks}\n", &format!("{row:04b}")[4 - width..]);
        }
        let mut options = ReadOptions::from(Notation::Pla);
        options.variables = Some(variables.clone());
        let function = Function::read(&pla, &options).unwrap();

        let notations = [
            Notation::Csv,
            Notation::Markdown,
            Notation::Pla,
            Notation::Dimacs,
        ];
        for notation in notations
            .into_iter()
            .filter(|&notation| notation != Notation::Dimacs || count == 1)
        {
            let text = function.write(notation).unwrap();
            let again = Function::read(&text, &notation.into())
                .unwrap_or_else(|error| panic!("{text}\n{error}"));
            assert_eq!(
                (again.variables(), again.outputs()),
                (&variables[..], &outputs[..]),
                "\n{text}"
            );
            assert_eq!(
                (&columns(&again), again.warnings()),
                (&table, &[][..]),
                "\n{text}"
            );
        }
    }
}
