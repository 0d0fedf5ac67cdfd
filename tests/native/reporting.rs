//! Verdicts are reported as soon as they are known.

use cofactor::base::Code;
use cofactor::jobs::{OpenModel, Request};
use cofactor::system::{Answer, CheckOptions, Engine};
use cofactor::{Budget, Model};
use std::{cell::Cell, ops::ControlFlow, rc::Rc};

/// The first property needs the BDD of a multiplier. The others are easy.
const HARD_FIRST: &str = "MODULE main IVAR y : word[32]; VAR x : word[32]; b : boolean;
    ASSIGN init(x) := 0ud32_3; next(x) := x * y; init(b) := FALSE; next(b) := !b;
    INVARSPEC x != 0ud32_77 INVARSPEC !b INVARSPEC b | !b";

#[test]
fn easy_verdicts_are_reported_while_a_hard_one_runs() {
    let reports = Rc::new(Cell::new(0));
    let seen = reports.clone();
    // Only the reports end the work in time, so they cannot have waited for its end.
    let budget = Budget::default()
        .steps(1 << 27)
        .keep_going(move |_| seen.get() < 2);
    let mut model = Model::read(HARD_FIRST, &budget).unwrap();
    let mut told = Vec::new();
    let verdicts = model.check_each(
        &[2, 0, 1],
        &Default::default(),
        |index, property, verdict| {
            reports.set(reports.get() + 1);
            told.push((index, property.text.clone(), verdict.answer));
            ControlFlow::Continue(())
        },
    );
    told.sort_by_key(|report| report.0);
    let expected = [
        (1, "!b".into(), Answer::False),
        (2, "b | !b".into(), Answer::True),
    ];
    assert_eq!(told, expected);
    assert_eq!(verdicts.unwrap()[1].stopped, Some(Code::Cancelled));
}

#[test]
fn a_listener_that_breaks_ends_the_work() {
    let mut model: Model = HARD_FIRST.parse().unwrap();
    let verdicts = model.check_each(&[1, 2], &Default::default(), |_, _, _| {
        ControlFlow::Break(())
    });
    let stops = Vec::from_iter(
        verdicts
            .unwrap()
            .iter()
            .filter_map(|verdict| verdict.stopped),
    );
    assert_eq!(stops, [Code::Cancelled]);
    assert_eq!(
        model.check(2, &Default::default()).unwrap().answer,
        Answer::True
    );
}

#[test]
fn assumed_and_undecided_properties_are_reported_once_too() {
    // One output is a latch that follows the input, and the other is 0.
    let request = Request::new("aag 2 1 1 2 0\n2\n4 2\n4\n0\n");
    let mut open = OpenModel::read(&request, &Default::default()).unwrap();
    let options = CheckOptions::default().engine(Engine::Bmc);
    let mut told = Vec::new();
    let checked = open.check_each(None, &options, |index, spec| {
        told.push((index, spec.result, spec.trace));
        ControlFlow::Continue(())
    });
    told.sort_by_key(|report| report.0);
    let trace = checked.unwrap().specs[0].trace.clone();
    assert_eq!(
        told,
        [(0, Answer::False, trace), (1, Answer::Unknown, None)]
    );
}
