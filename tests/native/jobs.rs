//! The whole jobs, as a Rust program calls them.

use cofactor::base::{Code, Random};
use cofactor::format::{FileKind, recognize};
use cofactor::jobs::{
    self, BddOptions, DiagramFormat, OpenModel, Request, SimulateOptions, Vectors, Watched,
};
use cofactor::system::Answer;
use cofactor::{Budget, Function, Manager, Netlist, smv::Kind};

const TOGGLE: &str = ".inputs t\n.outputs q\n.latch d q 0\n.names t q d\n01 1\n10 1";

/// The rows of a column as a circuit of one table.
fn circuit_of(column: &str) -> String {
    let ones = column.char_indices().filter(|&(_, value)| value == '1');
    let rows: String = ones.map(|(row, _)| format!("{row:04b} 1\n")).collect();
    format!(".inputs a b c d\n.outputs f\n.names a b c d f\n{rows}")
}

#[test]
fn every_kind_of_source_gives_the_function_of_its_truth_table() {
    let mut random = Random::new(17);
    for _ in 0..40 {
        let column = format!("{:016b}", random.below(1 << 16) | 1);
        let text = circuit_of(&column);
        let netlist: Netlist = text.parse().unwrap();
        let formula = jobs::minimize(&Request::new(&text[..]).tree(true), &Default::default());
        let formula = formula.unwrap();
        let requests = [
            Request::new(text.as_bytes()),
            Request::new(netlist),
            Request::new(&formula.tree.unwrap()),
            Request::new(formula.cover.text).variables(["a", "b", "c", "d"]),
        ];
        let ones = column.matches('1').count();
        for request in &requests {
            assert_eq!(jobs::table(request).unwrap().outputs[0].column, column);
            let verdict = jobs::solve(request).unwrap().outputs.remove(0);
            assert_eq!(verdict.minterms, ones.into());
            let witness = verdict.true_at.unwrap().0.into_iter();
            let row = witness.fold(0, |row, (_, value)| 2 * row + usize::from(value));
            assert_eq!(&column[row..=row], "1");
            let diagram = jobs::bdd(request, &Default::default()).unwrap();
            assert_eq!(diagram.outputs[0].minterms, ones.into());
            assert!(jobs::compare(request, &requests[0]).unwrap().equivalent);
        }
    }
}

#[test]
fn exported_diagrams_are_recognized_and_load() {
    let options = BddOptions::default().export([DiagramFormat::Saved, DiagramFormat::Blif]);
    let exported = jobs::bdd(&Request::new("F = a ⊕ b"), &options)
        .unwrap()
        .exported;
    let (saved, blif) = (
        exported.get("saved").unwrap(),
        exported.get("blif").unwrap(),
    );
    assert_eq!(recognize(saved.as_bytes(), None), FileKind::Diagrams);
    assert_eq!(recognize(blif.as_bytes(), None), FileKind::Circuit);
    assert_eq!(Manager::new().load(saved).unwrap()[0].0, "F");
    let table = jobs::table(&Request::new(&blif[..])).unwrap();
    assert_eq!(table.outputs[0].column, "0110");
}

#[test]
fn an_error_names_the_input_that_it_is_in() {
    let toggle = Request::new(TOGGLE).file("toggle.blif");
    let file_of = |error: cofactor::Error| error.file().map(String::from).unwrap();
    let broken = Request::new(".inputs a\n.outputs y\n.names a y\n11 1");
    let error = jobs::equiv(&toggle, &broken, &Default::default()).unwrap_err();
    assert_eq!(file_of(error), "second");
    let vectors = Vectors::File("1\n2\n".into());
    let error = jobs::simulate(&toggle, &vectors, &Default::default()).unwrap_err();
    assert_eq!(file_of(error), "vectors");
    let draft = Request::new("VAR p : boolean;").file("draft.smv");
    let error = jobs::reach(&draft, &Default::default(), &Default::default()).unwrap_err();
    assert_eq!(file_of(error), "draft.smv");
}

#[test]
fn a_simulation_records_what_it_is_asked_to() {
    let vectors = Vectors::List(["1", "0", "1", "1"].map(String::from).into());
    let options = SimulateOptions::default().record(Watched::Nets(vec!["d".into()]));
    let simulation = jobs::simulate(&Request::new(TOGGLE), &vectors, &options).unwrap();
    assert_eq!(simulation.outputs, ["0", "1", "1", "0"]);
    let values = &simulation.waveform.unwrap().signals[0].values;
    assert_eq!(*values, [1, 1, 0, 1].map(Into::into));
}

#[test]
fn outputs_are_bad_states_unless_a_property_is_given() {
    let toggle = Request::new(TOGGLE);
    let checked = jobs::check(&toggle, &Default::default(), &Default::default()).unwrap();
    assert_eq!(checked.specs[0].result, Answer::False);
    assert_eq!(checked.warnings[0].code, Code::Assumption);

    let mut open = OpenModel::read(&toggle, &Default::default()).unwrap();
    open.model.add_property(Kind::Ctl, "EF q", None).unwrap();
    let checked = open.check_all(&Default::default()).unwrap();
    assert_eq!((checked.specs.len(), checked.warnings.len()), (1, 0));
    assert_eq!(checked.specs[0].result, Answer::True);
}

#[test]
fn the_budget_of_a_request_holds_for_a_design_that_was_read_without_one() {
    let netlist: Netlist = TOGGLE.parse().unwrap();
    let request = Request::new(netlist).budget(&Budget::default().steps(0));
    let error = jobs::reach(&request, &Default::default(), &Default::default()).unwrap_err();
    assert_eq!(error.code(), Code::StepLimit);
}

#[test]
fn a_tree_is_no_circuit() {
    let tree = "a + b".parse::<Function>().unwrap().tree().unwrap();
    let error = jobs::netlist(&Request::new(&tree)).unwrap_err();
    assert_eq!(error.code(), Code::InvalidArgument);
}
