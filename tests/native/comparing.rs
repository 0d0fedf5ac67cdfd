//! The job `compare`: how it reads the second function, and which outputs it pairs.

use cofactor::base::{Code, Random};
use cofactor::jobs::{self, Comparison, ComparisonOptions, Request};
use cofactor::{Notation, Result};

fn compare(first: &str, second: &str) -> Comparison {
    jobs::compare(&Request::new(first), &Request::new(second)).unwrap()
}

fn compare_output(first: &str, second: &str, output: &str) -> Result<Comparison> {
    let options = ComparisonOptions::default().output(String::from(output));
    jobs::compare_with(&Request::new(first), &Request::new(second), &options)
}

fn list(mask: usize) -> String {
    let rows = (0..8).filter(|row| mask >> row & 1 == 1);
    format!(
        "Σm({})",
        Vec::from_iter(rows.map(|row| row.to_string())).join(",")
    )
}

#[test]
fn rows_and_columns_are_over_the_declared_variables() {
    let mut random = Random::new(5);
    for _ in 0..100 {
        let ours = 1 + random.below(255);
        let theirs = [ours, 1 + random.below(255)][random.below(2)];
        let column = String::from_iter((0..8).map(|row| (theirs >> row & 1).to_string()));
        let declared = Request::new(format!("F(z,x,y) = {}", list(ours)));
        let given = Request::new(list(ours)).variables(["z", "x", "y"]);
        for first in [declared, given] {
            for text in [
                list(theirs),
                format!("G = {}", list(theirs)),
                column.clone(),
            ] {
                for second in [first.with_source(&text[..]), Request::new(&text[..])] {
                    let found = jobs::compare(&first, &second).unwrap();
                    assert_eq!(found.variables, ["z", "x", "y"], "{text}");
                    assert_eq!(found.equivalent, ours == theirs, "{text}");
                    assert!(found.warnings.is_empty());
                    assert_eq!(found.second.warnings.is_empty(), text != column);
                }
            }
        }
    }
}

#[test]
fn variables_that_nothing_declares_number_the_rows_in_the_order_of_the_alphabet() {
    let found = compare("y x'", "Σm(1)");
    assert!(found.equivalent);
    assert!(found.warnings[0].message.contains("over x, y"));
}

#[test]
fn the_second_function_keeps_the_variables_that_it_names_or_needs() {
    assert_eq!(
        compare("F(x,y) = Σm(1)", "F(p,q) = Σm(1)").variables,
        ["x", "y", "p", "q"]
    );
    assert_eq!(
        compare("F(x,y) = Σm(1)", "Σm(5)").second.variables,
        ["A", "B", "C"]
    );
    assert!(compare("F(req,ack) = Σm(2)", "ack'req").equivalent);
}

#[test]
fn one_output_is_compared_with_its_namesake_or_the_only_one() {
    let adder = "S = a ⊕ b; C = ab";
    assert!(compare_output(adder, "ba", "C").unwrap().equivalent);
    assert!(
        compare_output(adder, "C = ba; S = a; T = b", "C")
            .unwrap()
            .equivalent
    );
    let found = compare_output(adder, "a + b", "S").unwrap();
    let difference = found.counterexample.unwrap();
    assert_eq!((&difference.output[..], difference.first), ("S", false));
    assert!(difference.inputs.0.iter().all(|(_, value)| *value) && found.warnings.is_empty());
    assert!(
        compare_output("F(a,b) = ab; G(b,c) = b'c", "Σm(1)", "G")
            .unwrap()
            .equivalent
    );

    assert_eq!(compare_output(adder, "ab", "Z").unwrap_err().file(), None);
    let lacking = compare_output(adder, "P = a; Q = b", "C").unwrap_err();
    assert_eq!(lacking.file(), Some("second"));
}

#[test]
fn a_lone_output_finds_its_namesake_with_a_warning() {
    let found = compare("S = a ⊕ b; C = ab", "C = ba");
    assert!(found.equivalent);
    assert_eq!(found.warnings[0].code, Code::Assumption);
    assert!(found.warnings[0].message.contains("only `C`"));
    // The reader calls an unnamed output `f`, but the user has not chosen that one.
    let error = jobs::compare(&Request::new("f = a; g = b"), &Request::new("a")).unwrap_err();
    assert!(error.hint().unwrap().contains("f, g"));
}

#[test]
fn names_that_differ_only_in_case_are_pointed_out() {
    let found = compare("A + B + c", "a + b + c");
    assert!(!found.equivalent);
    assert!(
        found.warnings[0]
            .message
            .ends_with("`A` and `a`, `B` and `b`")
    );
    assert!(compare("a & A", "A & a").warnings.is_empty());
}

#[test]
fn each_input_can_have_its_own_notation() {
    let first = Request::new("a ^ b").notation(Notation::Verilog);
    let second = Request::new("a ^ b").notation(Notation::Caret);
    assert!(!jobs::compare(&first, &second).unwrap().equivalent);
}
