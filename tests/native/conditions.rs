//! Conditions from programs. The JavaScript tests compare many more with a parser of that language.

use crate::classroom::{Meaning, assert_doubted, assert_is, assert_plain, assert_refused, doubts};
use crate::notations::{columns, read};
use cofactor::base::Code;
use cofactor::cover::{MinimizeOptions, minimize};
use cofactor::{Function, Manager, Notation};

fn code(text: &str) -> Function {
    Function::read(text, &Notation::Code.into()).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn minimized(function: &Function) -> String {
    minimize(function, &MinimizeOptions::default())
        .unwrap()
        .text
}

const FIRST_NOT_SECOND: Meaning = |v| v[0] && !v[1];

#[test]
fn what_lies_between_connectives_is_one_atom() {
    let pairs = [
        ("user.isAdmin", "user.isBanned"),
        ("job->ready", "job->busy"),
        ("isOn(a)", "isOn(b)"),
        ("isHot()", "isWet()"),
        ("size > 3", "quiet"),
        ("mode == \"a && b\"", "verbose"),
        ("seen[i]", "seen[j + 1]"),
        ("typeof x === 'string'", "x?.length"),
        ("x instanceof List<?>", "isA<T, U>(x)"),
        ("/^[a-z/|]+$/.test(name)", "s.startsWith(`${a || b}`)"),
        ("items.some((x) => x && !x.done)", "std::empty(items)"),
    ];
    for (first, second) in pairs {
        let text = if second.contains(' ') {
            format!("{first} && !({second})")
        } else {
            format!("{first} && !{second}")
        };
        let variables = format!("{first};{second}");
        assert_plain(&[&text], &variables, FIRST_NOT_SECOND);
        assert_is(&code(&text), &variables, FIRST_NOT_SECOND);
        assert_is(
            &Function::read(&text, &Notation::C.into()).unwrap(),
            &variables,
            FIRST_NOT_SECOND,
        );
    }
    assert_plain(&["!tank.full && pump.on"], "tank.full;pump.on", |v| {
        !v[0] && v[1]
    });
    assert_plain(
        &["mode == \"dev\" || verbose"],
        "mode == \"dev\";verbose",
        |v| v[0] || v[1],
    );
}

#[test]
fn the_statement_around_a_condition_is_dropped() {
    let texts = [
        "if (ready && !busy)",
        "} else if (ready && !busy) {",
        "while (ready && !busy);",
        "if ready and not busy:",
        "while (ready) and (not busy) do",
        "elif (ready) and not (busy):  # idle",
        "if (ready /* yet */ &&\n    !busy) { // go",
    ];
    assert_plain(&texts, "ready;busy", FIRST_NOT_SECOND);
    assert_plain(
        &[
            "const ok: boolean = a.ready && !busy;",
            "return a.ready && !busy;",
        ],
        "a.ready;busy",
        FIRST_NOT_SECOND,
    );
    assert!(doubts(&read("if (ready) start();"))[0].contains("left out"));
    assert_plain(&["if (p) then q"], "p;q", |v| !v[0] || v[1]);
}

#[test]
fn a_test_and_its_opposite_are_one_atom() {
    assert_is(&code("a != b || a==b && c"), "a == b;c", |v| !v[0] || v[1]);
    assert_is(
        &code("x !== null && !(x === null || y)"),
        "x === null;y",
        |v| !v[0] && !v[1],
    );
    assert_is(
        &code("x is not None and k not in d or not k in d"),
        "x is None;k in d",
        |v| !v[1],
    );
    assert_plain(
        &["age <> 18 AND NOT (state = 'x')"],
        "age = 18;state = 'x'",
        |v| !v[0] && !v[1],
    );
    // These are no negations of `==`.
    assert_is(&code("a != b & c || d"), "a != b & c;d", |v| v[0] || v[1]);
    assert_is(&code("a != b != c or d"), "a != b != c;d", |v| v[0] || v[1]);
}

#[test]
fn each_language_keeps_its_precedence() {
    assert_is(&code("!a == b && c"), "!a == b;c", |v| v[0] && v[1]);
    assert_is(&code("not a == b and c"), "a == b;c", |v| !v[0] && v[1]);
    assert_is(
        &code("(x = a || b) && (c ?? d)"),
        "x = a || b;c ?? d",
        |v| v[0] && v[1],
    );
    assert_is(&code("a ? b : c ? false : d"), "a;b;c;d", |v| {
        if v[0] { v[1] } else { !v[2] && v[3] }
    });
    assert_is(&code("b if a else not c"), "b;a;c", |v| {
        if v[1] { v[0] } else { !v[2] }
    });
    assert_is(
        &code("n // 2 > k and 0 < i < n"),
        "n // 2 > k;0 < i < n",
        |v| v[0] && v[1],
    );
    assert_is(
        &code("(int) x > 0 && !*p"),
        "(int) x > 0;*p",
        FIRST_NOT_SECOND,
    );
    assert_is(
        &code("x BETWEEN 1 AND 5 AND y"),
        "x BETWEEN 1 AND 5;y",
        |v| v[0] && v[1],
    );
}

#[test]
fn plain_names_stay_equivalent_unless_the_text_is_said_to_be_code() {
    assert_plain(&["a == b"], "a;b", |v| v[0] == v[1]);
    assert_is(&code("a == b"), "a == b", |v| v[0]);
    assert_doubted(
        "a == b && isOn()",
        ("a;b;isOn()", |v| v[0] == v[1] && v[2]),
        ("a == b;isOn()", |v| v[0] && v[1]),
    );
    assert_plain(&["i == n || i > 3"], "i == n;i > 3", |v| v[0] || v[1]);
    assert_doubted(
        "(n == 0) || (n == 1)",
        ("n", |_| true),
        ("n == 0;n == 1", |v| v[0] || v[1]),
    );
}

#[test]
fn formulas_are_not_taken_for_code() {
    assert_plain(&["(p->q) && (q->r)"], "p;q;r", |v| {
        (!v[0] || v[1]) && (!v[1] || v[2])
    });
    assert_plain(&["A.B || C", "A(B) + C"], "A;B;C", |v| v[0] && v[1] || v[2]);
    assert_doubted(
        "a && b(c || d)",
        ("a;b;c;d", |v| v[0] && v[1] && (v[2] || v[3])),
        ("a;b(c || d)", |v| v[0] && v[1]),
    );
    assert_doubted(
        "req.ack",
        ("req;ack", |v| v[0] && v[1]),
        ("req.ack", |v| v[0]),
    );
    assert!(doubts(&read("checkAll(a && b || c)"))[0].contains("one atom"));
    assert_refused("p > q", 3, "`>`");
}

#[test]
fn arithmetic_and_casts_show_code() {
    for first in [
        "i + 1 == n",
        "x == -1",
        "(bool)flag",
        "p.x == q.x",
        "s == f\"{a}\"",
    ] {
        assert_is(
            &read(&format!("{first} || done")),
            &format!("{first};done"),
            |v| v[0] || v[1],
        );
    }
    assert_plain(&["n // 2 or done"], "n // 2;done", |v| v[0] || v[1]);
    assert_plain(
        &[
            "u => u.active && !u.banned",
            "assert u.active and not u.banned, 'no'",
        ],
        "u.active;u.banned",
        FIRST_NOT_SECOND,
    );
    let told = |notation| {
        code("0 <= i < n and ok")
            .write_warnings(Some(notation))
            .len()
    };
    assert_eq!([told(Notation::C), told(Notation::Python)], [1, 0]);
}

#[test]
fn bitwise_signs_connect_only_truth_values() {
    assert_plain(
        &["tank.full & !pump.on"],
        "tank.full;pump.on",
        FIRST_NOT_SECOND,
    );
    assert_plain(
        &["(df.a > 3) & ~(df.b < 2)"],
        "df.a > 3;df.b < 2",
        FIRST_NOT_SECOND,
    );
    assert_plain(&["flags & 4 && !done"], "flags & 4;done", FIRST_NOT_SECOND);
    assert!(doubts(&code("a & !b"))[0].contains("not as connectives"));
}

#[test]
fn answers_are_code_with_the_atoms_as_written() {
    let cases = [
        ("size>3 && a.b || size > 3 && !a.b", "size>3"),
        ("!(size > 3 || x === null)", "!(size > 3) && x !== null"),
        ("(m = next()) && (m = next()) && ok", "(m = next()) && ok"),
        (
            "not (x is None or k in d or n > 1)",
            "x is not None and k not in d and not (n > 1)",
        ),
        ("a.b || !a.b", "true"),
        ("s == ‘x’ && s == 'x'", "s == 'x'"),
        (
            "s === '\u{a0}' &&\r\n list\r\n  .has(s)",
            "s === '\u{a0}' && list.has(s)",
        ),
    ];
    for (text, expected) in cases {
        assert_eq!(minimized(&code(text)), expected);
    }
    assert_eq!(
        code("a.b && !c(d)").write(Notation::Python).unwrap(),
        "a.b and not c(d)"
    );
}

#[test]
fn the_assumption_is_told_once() {
    let told = |text| {
        code(text)
            .warnings()
            .iter()
            .filter(|warning| warning.code == Code::Assumption)
            .count()
    };
    assert_eq!([told("x > 1 && x > 2 || f(x)"), told("a && b")], [1, 0]);
}

#[test]
fn atoms_are_matched_whatever_their_blanks() {
    assert_eq!(
        code("x>3 && f(a,b)")
            .compare(&code("f(a, b) && x > 3"))
            .unwrap()
            .difference,
        None
    );
    let manager = Manager::default();
    assert_eq!(
        manager.parse("x > 3 && y").unwrap(),
        manager.parse("y && x>3").unwrap()
    );
}

#[test]
fn a_slip_in_a_condition_is_refused_with_its_cause() {
    assert_refused("x.size > 3 && (a", 15, "never closed");
    assert_refused("x.size > 3 && && b", 15, "missing before `&&`");
    assert_refused("x.size > 3 && a b", 17, "no operator between");
    assert_refused("if (name === 'x && b)", 14, "string is never closed");
}

#[test]
fn deep_and_long_conditions_are_ordinary() {
    assert_eq!(
        columns(&code(&format!(
            "{}a.b{}",
            "!(".repeat(50_001),
            ")".repeat(50_001)
        ))),
        ["10"]
    );
    assert_eq!(
        columns(&code(&format!("{}f()", "a.b ? c > 1 : ".repeat(20_000)))),
        ["01010011"]
    );
}
