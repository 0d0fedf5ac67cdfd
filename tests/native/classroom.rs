//! Formulas as they stand in books, on forums and in exercises. Each expected function is a closure
//! over its variables.

use crate::notations::{columns, read};
use crate::world::seeded;
use cofactor::base::{Code, Random};
use cofactor::expr::ReadOptions;
use cofactor::{Budget, Function, Notation};
use proptest::prelude::*;

pub type Meaning = fn(&[bool]) -> bool;

pub fn column(width: usize, meaning: impl Fn(&[bool]) -> bool) -> String {
    let point = |row: usize| Vec::from_iter((0..width).rev().map(|bit| row >> bit & 1 == 1));
    (0..1 << width)
        .map(|row| if meaning(&point(row)) { '1' } else { '0' })
        .collect()
}

pub fn doubts(function: &Function) -> Vec<&str> {
    let doubts = function
        .warnings()
        .iter()
        .filter(|warning| warning.code != Code::Assumption);
    doubts.map(|warning| &warning.message[..]).collect()
}

/// The variables are parted by semicolons.
#[track_caller]
pub fn assert_is(function: &Function, variables: &str, meaning: Meaning) {
    assert_eq!(
        function.variables().join(";"),
        variables,
        "read as {}",
        function.reading()
    );
    assert_eq!(
        columns(function),
        [column(function.variables().len(), meaning)],
        "read as {}",
        function.reading()
    );
}

#[track_caller]
pub fn assert_plain(texts: &[&str], variables: &str, meaning: Meaning) {
    for text in texts {
        let function = read(text);
        assert_is(&function, variables, meaning);
        assert_eq!(doubts(&function), [""; 0], "{text}");
    }
}

/// The text is read in one way, and a warning gives an input that is read in the other.
#[track_caller]
pub fn assert_doubted(text: &str, taken: (&str, Meaning), other: (&str, Meaning)) {
    let function = read(text);
    assert_is(&function, taken.0, taken.1);
    let alternative = function
        .warnings()
        .iter()
        .find_map(|warning| warning.alternative.as_ref());
    assert_is(
        &read(alternative.unwrap_or_else(|| panic!("{text} has no other reading"))),
        other.0,
        other.1,
    );
}

#[track_caller]
pub fn assert_refused(text: &str, column: u32, cause: &str) {
    let error = text.parse::<Function>().expect_err(text);
    assert!(error.message().contains(cause), "{text}: {error}");
    assert_eq!(
        error.position().map(|at| at.column),
        Some(column),
        "{text}: {error}"
    );
}

#[test]
fn a_next_state_is_an_output_beside_its_present_state() {
    let heads = [
        "Q(t+1)", "Q(t + 1)", "Q⁺", "Q*", "Q+", "Q^+", "Q^{+}", "Q_{n+1}", "Q^{n+1}", "Q(n+1)",
        "Q[t+1]", "Q(next)",
    ];
    for head in heads {
        let text = format!("{head} = JQ' + K'Q");
        assert_plain(&[&text], "J;Q;K", |v| if v[1] { !v[2] } else { v[0] });
        assert!(read(&text).outputs()[0].starts_with('Q'));
    }
    assert_plain(
        &["Q⁺ = J Q' + K'Q", "Q(t+1) = J(t)Q'(t) + K(t)'Q(t)"],
        "J;Q;K",
        |v| if v[1] { !v[2] } else { v[0] },
    );
    assert_plain(&["Qn+1 = JQn' + K'Qn"], "J;Qn;K", |v| {
        if v[1] { !v[2] } else { v[0] }
    });
    assert_plain(
        &["P(t+1) = U ⊕ P", "P^{n+1} = U \\oplus P^n"],
        "U;P",
        |v| v[0] != v[1],
    );
    assert_plain(&["z = u W(t)' + v"], "u;W;v", |v| v[0] && !v[1] || v[2]);
    assert_plain(&["y(t) = x(t) x(t-1)'"], "x;x(t-1)", |v| v[0] && !v[1]);
    assert_plain(&["s(t) + t'"], "s;t", |v| v[0] || !v[1]);
    assert_doubted(
        "Q' = S + Q",
        ("S;Q", |v| v[0] || v[1]),
        ("S;Q", |v| !(v[0] || v[1])),
    );
}

#[test]
fn a_next_state_keeps_its_head_in_the_answer() {
    for text in ["Q(t+1) = S + Q", "Q⁺ = S + Q", "Q* = S + Q"] {
        assert_eq!(read(text).write(Notation::Textbook).unwrap(), text);
    }
}

#[test]
fn an_index_in_round_brackets_is_no_factor() {
    assert_plain(
        &["k(1) and not k(0)", "k(1)k(0)'", "y(3) = k(1) & !k(0)"],
        "k(1);k(0)",
        |v| v[0] && !v[1],
    );
    assert_plain(&["d(0) or not d(1)"], "d(0);d(1)", |v| v[0] || !v[1]);
    assert_plain(&["A(1) + A'B"], "A;B", |v| v[0] || v[1]);
    assert_doubted("A(0) + B", ("A;B", |v| v[1]), ("A(0);B", |v| v[0] || v[1]));
}

#[test]
fn a_word_is_split_only_on_evidence() {
    assert_plain(&["CD", "C D"], "C;D", |v| v[0] && v[1]);
    assert_plain(&["AB + CD"], "A;B;C;D", |v| v[0] && v[1] || v[2] && v[3]);
    assert_plain(&["y = BIn' p + BIn q"], "BIn;p;q", |v| {
        if v[0] { v[2] } else { v[1] }
    });
    assert_plain(
        &["sel' p + sel q", "sel'p + sel q", "sel'·p + sel·q"],
        "sel;p;q",
        |v| if v[0] { v[2] } else { v[1] },
    );
    assert_plain(&["AB + ACin + BCin", "AB + Cin(A ⊕ B)"], "A;B;Cin", |v| {
        v.iter().filter(|&&bit| bit).count() > 1
    });
    assert_plain(&["Qa'Qb + QaQb'"], "Qa;Qb", |v| v[0] != v[1]);
    assert_plain(
        &["data_in sel + Cin", "data_in·sel + Cin"],
        "data_in;sel;Cin",
        |v| v[0] && v[1] || v[2],
    );
    assert_plain(&["isOpen + MemRead'"], "isOpen;MemRead", |v| v[0] || !v[1]);
    assert_plain(
        &["B_\\text{out}' + x", "B_{\\text{out}}' + x"],
        "B_out;x",
        |v| !v[0] || v[1],
    );
    assert_plain(&["AandB"], "A;B", |v| v[0] && v[1]);
    let function = Function::read("y = req·ack'", &Notation::Textbook.into()).unwrap();
    assert_is(&function, "req;ack", |v| v[0] && !v[1]);

    assert_doubted(
        "A.B + CD",
        ("A;B;C;D", |v| v[0] && v[1] || v[2] && v[3]),
        ("A;B;CD", |v| v[0] && v[1] || v[2]),
    );
    assert_doubted(
        "AB·CD",
        ("AB;CD", |v| v[0] && v[1]),
        ("A;B;C;D", |v| v.iter().all(|&bit| bit)),
    );
    assert_doubted("dead'", ("d;e;a", |_| false), ("dead", |v| !v[0]));
    assert_doubted(
        "Abar B",
        ("A;B", |v| !v[0] && v[1]),
        ("Abar;B", |v| v[0] && v[1]),
    );
}

#[test]
fn a_stray_word_is_no_silent_factor() {
    for text in [
        "p unless q",
        "A plus B",
        "A'B + C whenever D",
        "A'B + C please",
        "Berechne bitte a + b",
    ] {
        assert!(
            doubts(&read(text))[0].contains("not as an operator"),
            "{text}"
        );
    }
    assert_refused("p but not q", 3, "no operator between `p` and `but`");
    assert_refused(
        "door open && light",
        6,
        "no operator between `door` and `open`",
    );
    assert_refused("MAJ(a, b, c) + d", 1, "no gate");
    assert_refused("a + b + c <= 1", 11, "compares numbers");
    assert_refused("y <= '1' when s = \"01\" else '0';", 19, "vector");
}

#[test]
fn predicates_and_members_are_one_name() {
    assert_plain(&["R(x,y) → R(y,x)"], "R(x, y);R(y, x)", |v| !v[0] || v[1]);
    assert_plain(
        &["user.isAdmin ∧ ¬user.isBanned"],
        "user.isAdmin;user.isBanned",
        |v| v[0] && !v[1],
    );
    assert_doubted(
        "P(x) ∨ Q",
        ("P(x);Q", |v| v[0] || v[1]),
        ("P;x;Q", |v| v[0] && v[1] || v[2]),
    );
}

#[test]
fn labels_bullets_and_markup_are_no_part_of_the_formula() {
    let texts = [
        "• p + q'",
        "* p + q'",
        "1. p + q'",
        "3) p + q'",
        "c) p + q'",
        "(ii) F = p + q'",
        "Exercise 2.3: p + q'",
        "Simplify the following:\np + q'",
        "Simplify the expression p + q'",
        "F = p + q'    (2.1)",
        "p + q' ....(3)",
        "p + q' = ?",
        "G1 : p | ~q",
        "`p + q'`",
        "**F = p + q'**",
        "[tex]p + \\bar{q}[/tex]",
        "[MATH]p \\lor \\neg q[/MATH].",
        "<code>p || !q</code>",
        "p &or; &not;q",
        "p + <span style=\"text-decoration: overline\">q</span>",
        "Given: $$p + q'$$",
        "p + bar(q)",
        "Convert F = p + q' to canonical form",
        "// F = p + q'",
        "### F = p + q'",
        "= p + q'",
        "3) Simplify: [tex]p + \\bar{q}[/tex]   (2.1)",
        "#p + q'",
        "(2)F = p + q'",
        "예) F = p + q'",
        "F = p + /q ; reads of the ROM",
        "B) p + q'",
        "3.-F = p + q'",
        "Y = F(p,q) = p + q'",
        "D = Q+ = p + q'",
        "8. ``p ∨ ¬q``",
        "**Q7.** $p \\lor \\neg q$",
        "Show that $p + q'$ holds.",
        "- **Y** = p + q' (SOP)",
        "- **Sum form**: F(p,q) = p + q'",
        "$F = p + q^{'}$:",
        "\\mathbf{F = p + q'}",
        "${\\displaystyle p}$ ${\\displaystyle \\lor }$ $\\neg q$",
        ">>> f = Or(p, ~q)",
        "In[1]:= BooleanMinimize[p || !q]",
    ];
    assert_plain(&texts, "p;q", |v| v[0] || !v[1]);
    assert_eq!(read("G1 : p & ~q").outputs(), ["G1"]);
    assert_plain(&["(a) (b + c)"], "a;b;c", |v| v[0] && (v[1] || v[2]));
    assert_plain(&["s ?\na : b"], "s;a;b", |v| if v[0] { v[1] } else { v[2] });
    assert_doubted(
        "(a) xy",
        ("x;y", |v| v[0] && v[1]),
        ("a;x;y", |v| v[0] && v[1] && v[2]),
    );
    assert_doubted(
        "- p + q'",
        ("p;q", |v| v[0] || !v[1]),
        ("p;q", |v| !v[0] || !v[1]),
    );
    assert_doubted(
        "POS F = p + q",
        ("p;q", |v| v[0] || v[1]),
        ("POS;F;p;q", |v| (v[0] && v[1]) == (v[2] || v[3])),
    );
    assert_doubted(
        "p + q (absorption)",
        ("p;q", |v| v[0] || v[1]),
        ("p;q;absorption", |v| v[0] || v[1] && v[2]),
    );
    assert_doubted(
        "(F = p + q)",
        ("p;q", |v| v[0] || v[1]),
        ("F;p;q", |v| v[0] == (v[1] || v[2])),
    );
    assert!(doubts(&read("p + q \\text{ by absorption}"))[0].contains("remark"));
    assert_refused("[tex]p + + q[/tex]", 10, "missing");
}

#[test]
fn lists_of_rows_in_every_spelling() {
    let ones = [
        "Σ 1, 4, 6",
        "Σm 1,4,6",
        "Summation m(1, 4, 6)",
        "sum of minterms (1, 4, 6)",
        "Σ(m1, m4, m6)",
        "∑m{1,4,6}",
        "?m(1,4,6)",
        "S(1,4,6)",
    ];
    for rows in ones.into_iter().chain([
        "\\sum_{m}(1,4,6)",
        "Σ(m1 + m4 + m6)",
        "π M(0,2,3,5,7)",
        "m_1 + m_4 + m_6",
    ]) {
        assert_plain(&[&format!("G(p,q,r) = {rows}")], "p;q;r", |v| {
            v[0] != v[2] && (v[0] || !v[1])
        });
    }
    assert_plain(
        &[
            "G(pqr) = Σ(1,4,6)",
            "G = Σ_{p,q,r}(1,4,6)",
            "G = Σ(1,4,6) (p,q,r)",
        ],
        "p;q;r",
        |v| v[0] != v[2] && (v[0] || !v[1]),
    );
    assert_plain(&["f(x1, ..., x3) = Σ(7)"], "x1;x2;x3", |v| {
        v[0] && v[1] && v[2]
    });
    let free = [
        "and d(p,q,r) = Σ(0,7)",
        "d(p,q,r) = Σ(0,7)",
        "with don't cares (0, 7)",
        "+ Σd(0,7)",
        "\nDon't cares: 0, 7",
        "\ndc: 0 7",
    ];
    for free in free {
        let function = read(&format!("G(p,q,r) = Σ(1,6) {free}"));
        assert_eq!(
            (columns(&function), doubts(&function)),
            (vec!["-100001-".into()], vec![]),
            "{free}"
        );
    }
    assert_eq!(columns(&read("F(a,b) = ab + d(0, 1)")), ["--01"]);
    assert_doubted(
        "m1 + m2",
        ("m1;m2", |v| v[0] || v[1]),
        ("A;B", |v| v[0] != v[1]),
    );
    assert_doubted(
        "F(a,b) = (0, 3)",
        ("a;b", |v| v[0] == v[1]),
        ("a;b", |v| v[0] != v[1]),
    );
}

#[test]
fn operators_in_other_languages() {
    let texts = [
        "p und nicht q oder r",
        "p ET NON q OU r",
        "(p und nicht q)\noder\nr",
        "(p y no q) o r",
        "p e não q ou r",
        "p en niet q of r",
        "p i nie q lub r",
        "p И НЕ q ИЛИ r",
        "p ʌ ¬q ∨ r",
        "(pΛ~q) v r",
        "p und nicht q oder r und wahr oder falsch",
    ];
    assert_plain(&texts, "p;q;r", |v| v[0] && !v[1] || v[2]);
    assert_plain(&["x y z"], "x;y;z", |v| v[0] && v[1] && v[2]);
    assert_plain(&["en·a + of"], "en;a;of", |v| v[0] && v[1] || v[2]);
    assert_doubted(
        "p o q",
        ("p;q", |v| v[0] || v[1]),
        ("p;o;q", |v| v[0] && v[1] && v[2]),
    );
    assert_doubted(
        "A U B",
        ("A;B", |v| v[0] || v[1]),
        ("A;U;B", |v| v[0] && v[1] && v[2]),
    );
    assert_doubted("p ∧ V", ("p;V", |v| v[0] && v[1]), ("p", |v| v[0]));
}

#[test]
fn definitions_share_a_line_or_form_a_chain() {
    assert_eq!(columns(&read("`S = u`, `R = v'`.")), ["0011", "1010"]);
    assert_doubted(
        "Y ⇐ A + B",
        ("A;B", |v| v[0] || v[1]),
        ("Y;A;B", |v| v[0] || !(v[1] || v[2])),
    );
    assert_eq!(columns(&read("SA=u RA=v'")), ["0011", "1010"]);
    assert_eq!(
        columns(&read("INORDER = b a; OUTORDER = y; y = a * !b;")),
        ["0100"]
    );
    assert_plain(
        &["F = x y + x z = x (y + z)", "F = xy + xz\n  = x(y + z)"],
        "x;y;z",
        |v| v[0] && (v[1] || v[2]),
    );
    assert_refused("F = AB + AB' = B", 14, "not equal");
    assert_plain(&["a = 1 and b = 0", "a = '1' and b = '0'"], "a;b", |v| {
        v[0] && !v[1]
    });
    assert_doubted(
        "A + B = F",
        ("A;B", |v| v[0] || v[1]),
        ("A;B;F", |v| (v[0] || v[1]) == v[2]),
    );
}

#[test]
fn an_unknown_head_is_no_silent_equivalence() {
    for head in [
        "C[out]",
        "Y.D",
        "Q(t+Δt)",
        "Q n+1",
        "\\mathbf{Ans}\\quad f",
        "f (A.B)",
    ] {
        let function = read(&format!("{head} = A + B"));
        assert_is(&function, "A;B", |v| v[0] || v[1]);
        assert_eq!(
            function.warnings()[0].code,
            Code::AmbiguousNotation,
            "{head}"
        );
    }
    assert_plain(&["carry-out = A + B"], "A;B", |v| v[0] || v[1]);
    assert_plain(&["C(i+1) = G(i) + P(i)C(i)"], "G;P;C", |v| {
        v[0] || v[1] && v[2]
    });
    assert_plain(&["A(A + B) = A", "A.B = B.A", "A B = B A"], "A;B", |_| true);
    assert_plain(&["A(1) = A"], "A", |_| true);
    assert_is(&read("A(0) = 0"), "A", |_| true);
}

#[test]
fn signs_that_mean_something_else() {
    assert_plain(
        &[
            "A*B + AB*",
            "A^B + ^AB",
            "A Δ B",
            "A AND-NOT B OR NOT-A AND B",
        ],
        "A;B",
        |v| v[0] != v[1],
    );
    assert_plain(&["y = AC_{n-1} + A'"], "A;C_{n-1}", |v| !v[0] || v[1]);
    assert_doubted(
        "carry-in + x",
        ("carry-in;x", |v| v[0] || v[1]),
        ("carry;in;x", |v| v[0] && !v[1] || v[2]),
    );
    assert_refused("AG (p -> AF q)", 1, "temporal");
    assert_refused("B + [u]A[/u]", 5, "forum tag");
    assert!(doubts(&read("Find the complement: AB + C"))[0].contains("complement"));
}

#[test]
fn statements_of_hardware_languages() {
    let texts = [
        "assign #1 y = a & b;",
        "assign #(2, 3) y = a & b;",
        "y <= a and b after 7.5 ns;",
        "and g1 (y, a, b);",
    ];
    assert_plain(&texts, "a;b", |v| v[0] && v[1]);
    assert_doubted(
        "nand(y, a, b);",
        ("a;b", |v| !(v[0] && v[1])),
        ("y;a;b", |v| !(v[0] && v[1] && v[2])),
    );
    assert_refused("assign y = s ? a : 1'bz;", 20, "no single 0 or 1");
}

#[test]
fn equations_of_programmable_logic() {
    assert_plain(
        &[
            "y = !D & Q1\n  # D & !Q1;",
            "y = !D & Q1 # D & !Q1\n# no more & no less",
        ],
        "D;Q1",
        |v| v[0] != v[1],
    );
    assert_plain(&["!SELECT = READ & WRITE;"], "READ;WRITE", |v| {
        !(v[0] && v[1])
    });
    assert_plain(&["Q1.d = !D & Q1 # D & !Q1;"], "D;Q1", |v| v[0] != v[1]);
    assert_plain(
        &["\\sum~0_combout  = \\a~input_o  $ (!\\b~q )"],
        "a~input_o;b~q",
        |v| v[0] == v[1],
    );
    assert_plain(
        &["-- \\y~0_combout\\ = (\\a~input_o\\) $ (!\\b~q\\)"],
        "a~input_o;b~q",
        |v| v[0] == v[1],
    );
    assert_plain(
        &[
            "/// | a | b | y |\n/// |---|---|---|\n/// | 0 | X | 0 |\n/// | 1 | 0 | 1 |\n/// | 1 | 1 | 1 |",
        ],
        "a;b",
        |v| v[0],
    );
    assert_plain(&["D_1 = \\overline{Q_1^n} Q_0^n"], "Q_1;Q_0", |v| {
        !v[0] && v[1]
    });
    let split: Meaning = |v| v[0] && if v[1] { v[3] } else { v[2] };
    assert_doubted(
        "UD'Q1 + UDQ0",
        ("UD;Q1;Q0", |v| if v[0] { v[2] } else { v[1] }),
        ("U;D;Q1;Q0", split),
    );
}

#[test]
fn a_map_may_be_labelled_with_truth_letters() {
    let map = "\\begin{array}{c|cc} \\text{AB \\ C} & F & T \\\\ FF & F & T \\\\ FT & F & T \\\\ TT & T & T \\\\ TF & F & T \\end{array}";
    assert_plain(&[map], "A;B;C", |v| v[0] && v[1] || v[2]);
}

#[test]
fn python_chains_its_comparisons() {
    let python = |text| Function::read(text, &Notation::Python.into()).unwrap();
    assert_is(&python("a == b == c"), "a;b;c", |v| {
        v[0] == v[1] && v[1] == v[2]
    });
    assert_is(&python("not a != b == c"), "a;b;c", |v| {
        !(v[0] != v[1] && v[1] == v[2])
    });
    assert_is(&python("(a == b) == c"), "a;b;c", |v| {
        (v[0] == v[1]) == v[2]
    });
}

#[test]
fn undeclared_variables_can_be_sorted() {
    let mut options = ReadOptions::default();
    options.sort_variables = true;
    let sorted = |text| Function::read(text, &options).unwrap();
    assert_is(&sorted("F = C + AB'"), "A;B;C", |v| v[2] || v[0] && !v[1]);
    assert_eq!(
        sorted("x10 | x2 | Y | x_3 | a").variables(),
        ["a", "x2", "x_3", "x10", "Y"]
    );
    assert_eq!(
        sorted("f(z, y) = y\ng = c + b").variables(),
        ["z", "y", "b", "c"]
    );
}

#[test]
fn reading_stops_with_the_budget() {
    for text in [
        ["ab'", "a'b"].repeat(20_000).join(" + "),
        ["a.b > 1", "!c(d)"].repeat(20_000).join(" || "),
    ] {
        let mut options = ReadOptions::default();
        options.budget = Budget::default().keep_going(|_| false);
        assert_eq!(
            Function::read(&text, &options).unwrap_err().code(),
            Code::Cancelled
        );
    }
}

const FAMILIES: [&[&str]; 7] = [
    &["A", "B", "C", "D", "E"],
    &["a", "b", "c", "d"],
    &["w", "x", "y", "z"],
    &["W", "X", "Y", "Z"],
    &["P", "Q", "R", "S"],
    &["x1", "x2", "x3", "x4"],
    &["Q2", "Q1", "Q0", "X"],
];

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn plain_algebra_is_read_without_a_warning(seed: u64, names in prop::sample::select(&FAMILIES[..])) {
        let random = &mut Random::new(seed);
        let and = ["", "", " ", "·", "."][random.below(5)];
        let term = |random: &mut Random| Vec::from_iter((0..names.len()).filter_map(|at| [None, Some((at, true)), Some((at, false))][random.below(3)]));
        let mut terms = Vec::from_iter((0..1 + random.below(4)).map(|_| term(random)));
        terms.retain(|term| !term.is_empty());
        prop_assume!(!terms.is_empty());
        let literal = |&(at, value): &(usize, bool)| format!("{}{}", names[at], if value { "" } else { "'" });
        let text = Vec::from_iter(terms.iter().map(|term| Vec::from_iter(term.iter().map(literal)).join(and))).join(" + ");

        let function = read(&text);
        let place = |at: usize| function.variables().iter().position(|name| name == names[at]).expect(&text);
        let meaning = |v: &[bool]| terms.iter().any(|term| term.iter().all(|&(at, value)| v[place(at)] == value));
        prop_assert_eq!(columns(&function), [column(function.variables().len(), meaning)], "{}", text);
        prop_assert_eq!(function.warnings(), [], "{}", text);
    }
}
