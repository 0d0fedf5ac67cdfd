//! Formulas as typed data, in and out.

use crate::classroom::column;
use crate::notations::{columns, read};
use crate::world::seeded;
use cofactor::base::{Code, Random};
use cofactor::cover::{Form, MinimizeOptions, minimize};
use cofactor::expr::{FunctionTree, Gate, MAX_TREE_DEPTH, OutputTree, ReadOptions, Syntax, Tree};
use cofactor::{Function, Manager, Notation};
use proptest::prelude::*;

fn value_of(tree: &Tree, variables: &[String], point: &[bool]) -> bool {
    let (gate, operands) = match &tree.syntax {
        Syntax::Constant(value) => return *value,
        Syntax::Variable(name) => {
            return point[variables.iter().position(|own| own == name).unwrap()];
        }
        Syntax::Not(operand) => return !value_of(operand, variables, point),
        Syntax::Gate(gate, operands) => (gate, operands),
        other => panic!("{other:?}"),
    };
    let v = Vec::from_iter(
        operands
            .iter()
            .map(|operand| value_of(operand, variables, point)),
    );
    let ones = v.iter().filter(|&&bit| bit).count();
    match gate {
        Gate::And => ones == v.len(),
        Gate::Or => ones > 0,
        Gate::Xor => ones % 2 == 1,
        Gate::Nand => ones < v.len(),
        Gate::Nor => ones == 0,
        Gate::Xnor => ones % 2 == 0,
        Gate::Implies => !v[0] || v[1],
        Gate::Iff => v[0] == v[1],
        _ => v[if v[0] { 1 } else { 2 }],
    }
}

fn column_of(tree: &Tree, variables: &[String]) -> String {
    column(variables.len(), |point| value_of(tree, variables, point))
}

fn random_tree(random: &mut Random, names: &[&str], depth: usize) -> Tree {
    if depth == 0 || random.below(6) == 0 {
        let constant = Syntax::Constant(random.below(2) == 0).into();
        return if random.below(12) == 0 {
            constant
        } else {
            Tree::variable(names[random.below(names.len())])
        };
    }
    if random.below(4) == 0 {
        return !random_tree(random, names, depth - 1);
    }
    let gate = [&[Gate::And, Gate::And, Gate::Or], Gate::ALL][random.below(2)];
    let gate = gate[random.below(gate.len())];
    let count = match gate {
        Gate::Implies | Gate::Iff => 2,
        Gate::Ite => 3,
        _ => 2 + random.below(2),
    };
    Tree::gate(
        gate,
        (0..count)
            .map(|_| random_tree(random, names, depth - 1))
            .collect(),
    )
}

fn function_of(tree: impl Into<FunctionTree>) -> cofactor::Result<Function> {
    Function::from_tree(&tree.into(), &ReadOptions::default())
}

/// The text of each node, parents first.
fn texts<'a>(tree: &Tree, text: &'a str) -> Vec<&'a str> {
    let mut found = vec![&text[tree.span.clone().unwrap().bytes]];
    match &tree.syntax {
        Syntax::Not(operand) => found.extend(texts(operand, text)),
        Syntax::Gate(_, operands) => {
            found.extend(operands.iter().flat_map(|operand| texts(operand, text)))
        }
        _ => {}
    }
    found
}

#[test]
fn each_node_knows_its_text() {
    let cases: [(&str, &[&str]); 6] = [
        (
            "F = (A + B)'C",
            &["(A + B)'C", "(A + B)'", "A + B", "A", "B", "C"],
        ),
        (
            "\u{feff}¬p\r\n  ∧\u{a0}größe",
            &["¬p\r\n  ∧\u{a0}größe", "¬p", "p", "größe"],
        ),
        (
            "1. [tex]\\bar{x} y_1[/tex]",
            &["\\bar{x} y_1", "\\bar{x}", "x", "y_1"],
        ),
        ("or(a, not b)", &["or(a, not b)", "a", "not b", "b"]),
        (
            "if (!(a.b) && x !== '😀') {",
            &[
                "!(a.b) && x !== '😀'",
                "!(a.b)",
                "a.b",
                "x !== '😀'",
                "x !== '😀'",
            ],
        ),
        ("if p then q", &["if p then q", "p", "q"]),
    ];
    for (text, expected) in cases {
        assert_eq!(
            texts(&read(text).tree().unwrap().outputs[0].value, text),
            expected
        );
    }
    let span = read("y = a\nz = b & cd").tree().unwrap().outputs[1]
        .value
        .span
        .clone()
        .unwrap();
    assert_eq!(
        [
            span.start.line,
            span.start.column,
            span.end.line,
            span.end.column
        ],
        [2, 5, 2, 11]
    );
}

#[test]
fn outputs_and_dont_cares_go_through_a_tree() {
    for text in [
        "y = t | b\nt = ~a\ndc = a & b",
        "f(a,b,c) = ΠM(1, 4-6) · d(0)",
        "a,b,,y\n0,0,,1\n0,1,,x\n1,0,,0\n1,1,,1",
    ] {
        let function = read(text);
        let again = function_of(function.tree().unwrap()).unwrap();
        assert_eq!(
            (again.variables(), again.outputs()),
            (function.variables(), function.outputs())
        );
        assert_eq!(columns(&again), columns(&function), "{text}");
    }
    let condition = function_of(read("x > 1 && a.b || x > 1").tree().unwrap()).unwrap();
    assert_eq!(
        minimize(&condition, &MinimizeOptions::default())
            .unwrap()
            .text,
        "x > 1"
    );
}

#[test]
fn a_faulty_tree_is_refused() {
    let output = |name: &str| Tree::from(Syntax::Output(name.into()));
    let code = |outputs: Vec<OutputTree>| function_of(outputs).unwrap_err().code();
    assert_eq!(
        code(vec![OutputTree::new(
            "y",
            Tree::gate(Gate::Ite, vec![Tree::variable("a")])
        )]),
        Code::InvalidArgument
    );
    assert_eq!(
        code(vec![OutputTree::new("y", output("z"))]),
        Code::UnknownName
    );
    assert_eq!(
        code(vec![
            OutputTree::new("y", !output("z")),
            OutputTree::new("z", output("y"))
        ]),
        Code::Cycle
    );
    assert_eq!(code(Vec::new()), Code::InvalidArgument);
    assert_eq!(
        read(&format!("{}a", "!".repeat(MAX_TREE_DEPTH)))
            .tree()
            .unwrap_err()
            .code(),
        Code::TooLarge
    );
}

/// Names that a reader could cut up, or take for an operator, a constant, a label or a piece of
/// code.
const NAMES: &[&str] = &[
    "A",
    "B",
    "C",
    "D",
    "T",
    "F",
    "V",
    "U",
    "v",
    "a",
    "b",
    "e",
    "i",
    "n",
    "o",
    "r",
    "t",
    "x",
    "y",
    "m",
    "d",
    "M",
    "K",
    "S",
    "AB",
    "CD",
    "xy",
    "Cin",
    "ACin",
    "Qa",
    "en",
    "et",
    "und",
    "oder",
    "sel",
    "rain",
    "ava",
    "m1",
    "m2",
    "x1x2",
    "SW1",
    "d[0]",
    "k(1)",
    "k(0)",
    "Abar",
    "bar",
    "but",
    "plus",
    "simplify",
    "sum",
    "null",
    "in",
    "is",
    "AandB",
    "notA",
    "a b",
    "a.b",
    "user.isAdmin",
    "x > 3",
    "f(x)",
    "a == b",
    "Q(t)",
    "Q(t+1)",
    "größe",
    "Λ",
    "dc",
    "where",
    "let",
    "a:",
    "<b>",
    "`",
    "$x",
    "dont",
    "INORDER",
    "vrai",
    "E",
    "pi",
    "min",
];

proptest! {
    #![proptest_config(seeded(1200))]

    /// A notation may have to rename a variable, and has no way to declare their order. So the
    /// tables must be equal under some order.
    #[test]
    fn whatever_is_written_reads_back_in_its_notation(seed: u64, names in prop::sample::subsequence(NAMES, 1..=4)) {
        let random = &mut Random::new(seed);
        let tree = random_tree(random, &names, 2);
        let head = [None, None, Some("y2"), Some("Z(t+1)"), Some(NAMES[random.below(NAMES.len())])][random.below(5)];
        let function = match head.filter(|head| !names.contains(head)) {
            Some(head) => function_of(vec![OutputTree::new(head, tree.clone())])?,
            None => function_of(tree.clone())?,
        };
        for notation in Notation::ALL.iter().copied().filter(|notation| notation.is_formula()) {
            let text = function.write(notation)?;
            let again = Function::read(&text, &notation.into()).map_err(|error| TestCaseError::fail(format!("{notation}: {text}: {error}")))?;
            let mut expected = orders(function.variables()).into_iter().map(|order| [column_of(&tree, &order)]);
            prop_assert!(expected.any(|expected| columns(&again) == expected), "{}: {} as {}", notation, text, again.reading());
        }
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn every_result_has_a_tree_of_the_same_function(seed: u64) {
        let tree = random_tree(&mut Random::new(seed), &["a", "b", "c", "d"], 3);
        let function = function_of(tree.clone())?;
        let variables = function.variables();
        let expected = column_of(&tree, variables);
        prop_assert_eq!(columns(&function), [expected.clone()]);
        let mut results = vec![function.tree()?, function.polynomial()?.tree()?];
        for dual in [false, true] {
            results.push(function.canonical_form(dual)?.tree()?);
        }
        for &form in Form::ALL {
            let mut options = MinimizeOptions::default();
            options.form = form;
            results.push(minimize(&function, &options)?.tree(&function)?);
        }
        results.push(function.build(&Manager::default())?[0].on.tree()?);
        for result in results {
            prop_assert_eq!(&column_of(&result.outputs[0].value, variables), &expected);
        }
    }
}

fn orders(names: &[String]) -> Vec<Vec<String>> {
    let Some((first, rest)) = names.split_first() else {
        return vec![Vec::new()];
    };
    let with_first = |order: Vec<String>| {
        (0..names.len())
            .map(move |at| [&order[..at], std::slice::from_ref(first), &order[at..]].concat())
    };
    orders(rest).into_iter().flat_map(with_first).collect()
}
