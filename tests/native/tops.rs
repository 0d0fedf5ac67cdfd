//! How a design is put together: its top model, its files, the names of a state table, and which
//! error comes first.

use cofactor::base::Code;
use cofactor::netlist::ReadOptions;
use cofactor::{Error, Netlist};

/// Reads the first file. ` / ` ends a line.
fn read(files: &'static [(&str, &str)], model: Option<&str>) -> Result<Netlist, Error> {
    let content = move |path: &str| {
        files
            .iter()
            .find(|file| file.0 == path)
            .map(|file| file.1.replace(" / ", "\n"))
    };
    let mut options =
        ReadOptions::default().resolver(move |path| content(path).map(String::into_bytes));
    options.file = Some(files[0].0.into());
    options.model = model.map(String::from);
    Netlist::read(content(files[0].0).unwrap(), &options)
}

fn parse(text: &str) -> Result<Netlist, Error> {
    text.replace(" / ", "\n").parse()
}

const LEAF_FIRST: &str = ".model inv / .inputs x / .outputs y / .names x y / 0 1 / .end / \
    .model pair / .inputs x / .outputs y / .subckt inv x=x y=t / .subckt inv x=t y=y / .end / \
    .model top / .inputs x / .outputs y / .subckt pair x=x y=y / .end";

#[test]
fn a_first_model_that_is_part_of_another_gets_a_warning_that_names_the_top() {
    let design = parse(LEAF_FIRST).unwrap();
    let wire = parse(".model w / .inputs x / .outputs y / .names x y / 1 1").unwrap();
    let answer = design
        .sweep()
        .unwrap()
        .equivalent(&wire, &Default::default())
        .unwrap();
    assert!(!answer.equivalent);
    assert!(
        answer.warnings[0]
            .message
            .contains("a part of `top`, which is likely meant")
    );

    assert_eq!(design.model("top").unwrap().warnings(), []);
    assert_eq!(
        read(&[("a.blif", LEAF_FIRST)], Some("inv"))
            .unwrap()
            .warnings(),
        []
    );
}

#[test]
fn search_tries_the_searching_folder_then_the_top_one_then_the_working_one() {
    const TOP: (&str, &str) = (
        "work/top.blif",
        ".model top / .inputs a / .outputs y / .subckt mid i=a o=y / .search ./parts/mid.blif",
    );
    const MID: (&str, &str) = (
        "work/parts/mid.blif",
        ".model mid / .inputs i / .outputs o / .subckt leaf i=i o=o / .search ./parts/leaf.blif",
    );
    const BESIDE: (&str, &str) = (
        "work/parts/parts/leaf.blif",
        ".model leaf / .inputs i / .outputs o / .names o / 1",
    );
    const FROM_TOP: (&str, &str) = (
        "work/parts/leaf.blif",
        ".model leaf / .inputs i / .outputs o / .names i o / 0 1",
    );
    const WORKING: (&str, &str) = (
        "parts/leaf.blif",
        ".model leaf / .inputs i / .outputs o / .names i o / 1 1",
    );
    let column = |files| {
        read(files, None)
            .unwrap()
            .simulator()
            .unwrap()
            .run(&["0", "1"])
            .unwrap()
            .concat()
    };
    assert_eq!(column(&[TOP, MID, WORKING, FROM_TOP, BESIDE]), "11");
    assert_eq!(column(&[TOP, MID, WORKING, FROM_TOP]), "10");
    assert_eq!(column(&[TOP, MID, WORKING]), "01");
    assert_eq!(
        read(&[TOP, MID], None).unwrap_err().message(),
        "`.search` finds no file `work/parts/parts/leaf.blif` or `work/parts/leaf.blif` or `parts/leaf.blif`"
    );
}

#[test]
fn the_first_error_is_the_cause() {
    const TOP: (&str, &str) = (
        "top.blif",
        ".model top / .inputs a / .outputs y / .subckt inv i=a o=y / .search inv.blif",
    );
    for model in [None, Some("inv")] {
        let error = read(&[TOP], model).unwrap_err();
        assert_eq!(error.message(), "`.search` finds no file `inv.blif`");
        assert_eq!(error.others()[0].code(), Code::UnknownName);
    }
    let misspelt = read(
        &[
            TOP,
            (
                "inv.blif",
                ".model inv / .inptus i / .outputs o / .names i o / 0 1",
            ),
        ],
        None,
    );
    assert_eq!(
        misspelt.unwrap_err().message(),
        "unknown directive `.inptus`"
    );
    let short_row = parse(".i 1 / .o 1 / .r lo / 0 lo 0").unwrap_err();
    assert_eq!(short_row.position().unwrap().line, 4);
}

#[test]
fn a_state_table_names_its_ports_as_a_pla_does() {
    let rows = "0 lo lo 0 / 1 lo hi 0 / - hi lo 1";
    for head in [
        ".i 1 / .o 1 / .ilb go / .ob on / .r lo",
        ".ilb go / .ob on",
        ".inputs go / .start_kiss / .ilb go / .ob on",
    ] {
        let design = parse(&format!("{head} / {rows}")).unwrap();
        assert_eq!([design.inputs(), design.outputs()], [["go"], ["on"]]);
        assert_eq!(design.latches().len(), 1);
        assert_eq!(
            design.simulator().unwrap().run(&["1", "1", "0"]).unwrap(),
            ["0", "1", "0"]
        );
    }
    let fault =
        |head: &str| String::from(parse(&format!("{head} / {rows}")).unwrap_err().message());
    assert_eq!(
        fault(".i 1 / .ilb go stop"),
        "`.ilb` gives 2 names, but the state table has 1 input"
    );
    assert_eq!(
        fault(".inputs a / .ilb go"),
        "`.ilb` must name the model's inputs in their order"
    );
    assert_eq!(
        fault(".ilb go / .ob go"),
        "`go` names two columns of the state table"
    );
}
