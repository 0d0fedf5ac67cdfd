//! Diagrams in files.

use crate::world::*;
use cofactor::base::Code;
use cofactor::dd::{AnyDiagram, Zdd};
use cofactor::{Diagram, Function, Manager, Notation};
use proptest::prelude::*;
use std::collections::HashMap;

/// Evaluates the gates of a BLIF text, which are in order, at a point.
fn simulate(blif: &str, row: usize) -> HashMap<&str, bool> {
    let mut nets: HashMap<&str, bool> = ["a", "b", "c", "d", "e", "f"]
        .into_iter()
        .enumerate()
        .map(|(at, name)| (name, row >> at & 1 == 1))
        .collect();
    for gate in blif.trim_end_matches(".end\n").split(".names ").skip(1) {
        let mut names: Vec<&str> = gate.lines().next().unwrap().split(' ').collect();
        let output = names.pop().unwrap();
        let value = gate.lines().skip(1).any(|cube| {
            names
                .iter()
                .zip(cube.chars())
                .all(|(name, cell)| cell == '-' || nets[name] == (cell == '1'))
        });
        nets.insert(output, value);
    }
    nets
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn files_hold_what_was_written(seed: u64, p in function(), q in function(), table in crate::add::table()) {
        let (w, other) = (World::new(seed), World::new(!seed));
        let (f, g) = (w.bdd(p), w.bdd(q));
        let all: [(&str, AnyDiagram); 5] = [
            ("on", f.clone().into()),
            ("off", g.clone().into()),
            ("a \"família\" 100%", g.to_zdd(&w.vars)?.into()),
            ("", f.primes()?.into()),
            ("numbers", crate::add::build(&w, &table).into()),
        ];
        let as_loaded = |part: &[(&str, AnyDiagram)]| part.iter().map(|(name, diagram)| (name.to_string(), diagram.transfer(&other.m).unwrap())).collect::<Vec<_>>();
        for (text, part) in [(w.m.save(&all)?, &all[..]), (w.m.to_dddmp(&all[..2])?, &all[..2]), (w.m.to_dddmp(&all[4..])?, &all[4..])] {
            other.shake();
            prop_assert_eq!(other.m.load(&text)?, as_loaded(part));
            prop_assert_eq!(other.m.load(&format!("\u{feff}{}", text.replace('\n', " \r\n")))?, as_loaded(part));
        }
        let blif = w.m.to_blif(&all[..2])?;
        prop_assert_eq!((mask_of(|row| simulate(&blif, row)["on"]), mask_of(|row| simulate(&blif, row)["off"])), (p, q));
        let clauses: Function = f.write(Notation::Dimacs)?.parse()?;
        prop_assert_eq!(clauses.table()?[0].column.bytes().enumerate().map(|(row, cell)| u64::from(cell == b'1') << (row.reverse_bits() >> (usize::BITS - 6))).sum::<u64>(), p);
    }
}

const VERSION_1: &str = include_str!("../formats/diagrams-1.txt");

#[test]
fn a_version_1_file_opens_whole() {
    let m = Manager::new();
    let loaded = m.load(VERSION_1).unwrap();
    let [x, next, y] = ["x", "x'", "größe"].map(|name| m.find(name).unwrap());
    assert_eq!(
        (m.order(), m.groups(), m.pairs()),
        (vec![y, x, next], vec![vec![x, next]], vec![(x, next)])
    );
    let f = m.parse("x ⊕ größe").unwrap();
    let family: Zdd = m.family([vec![], vec![x, y]]).unwrap();
    let numbers = f
        .select(&m.number(f64::NAN).unwrap(), &m.number(-2.5e-9).unwrap())
        .unwrap();
    let expected: [(&str, AnyDiagram); 4] = [
        ("f", f.clone().into()),
        ("family", family.into()),
        ("primes", f.primes().unwrap().into()),
        ("numbers", numbers.into()),
    ];
    assert_eq!(
        loaded,
        expected.map(|(name, diagram)| (name.into(), diagram))
    );
    let error = m
        .load(&VERSION_1.replacen("diagrams 1", "diagrams 2", 1))
        .unwrap_err();
    assert_eq!(error.code(), Code::Unsupported);
}

#[test]
fn any_damage_to_a_saved_file_is_an_error_that_leaves_the_manager_as_it_was() {
    let m = Manager::new();
    let kept = m.parse("p & q").unwrap();
    for at in 0..VERSION_1.len() - 1 {
        for replacement in ["", "7", "!", "\n9", "é"]
            .into_iter()
            .filter(|&new| new != &VERSION_1[at..=at])
        {
            let damaged = [&VERSION_1[..at], replacement, &VERSION_1[at + 1..]].concat();
            assert!(
                m.load(&damaged).unwrap_err().position().is_some(),
                "{damaged}"
            );
        }
        assert!(m.load(&VERSION_1[..at]).is_err());
    }
    m.check().unwrap();
    assert_eq!((m.names().len(), kept.node_count()), (2, 3));
}

#[test]
fn a_damaged_dddmp_file_never_breaks_the_manager() {
    let source = Manager::new();
    let text = source
        .to_dddmp(&[("f", source.parse("a & !b | c ^ d").unwrap().into())])
        .unwrap();
    let mut refused = 0;
    for (at, replacement) in (0..text.len())
        .flat_map(|at| ["", "0", "3", "-", "99999999999999999999", "\n"].map(|new| (at, new)))
    {
        let m = Manager::new();
        if m.load(&[&text[..at], replacement, &text[at + 1..]].concat())
            .is_err()
        {
            refused += 1;
            assert!(m.variables().is_empty());
        }
        m.check().unwrap();
    }
    assert!(refused > text.len());
}

#[test]
fn dddmp_without_names_or_extra_information_is_read() {
    // x7 is above x2, and the function is ¬(x7 ∧ x2).
    let text = "# comment\n.ver DDDMP-2.0\n.mode A\n.varinfo 4\n.nnodes 3\n.nvars 9\n.nsuppvars 2\n.ids 2 7\n.permids 8 3\n.nroots 1\n.rootids -3\n.nodes\n1 1 0 0\n2 1 1 -1\n3 0 2 -1\n.end\n";
    let m = Manager::new();
    let loaded = m.load(text).unwrap();
    assert_eq!(m.names(), ["x7", "x2"]);
    assert_eq!(
        loaded,
        [("f".into(), m.parse("!(x7 & x2)").unwrap().into())]
    );
    assert_eq!(
        m.load(&text.replace(".mode A", ".mode B"))
            .unwrap_err()
            .code(),
        Code::Unsupported
    );
}

#[test]
fn dimacs_clauses_may_run_over_lines() {
    let m = Manager::new();
    let f = m
        .parse("c two clauses\np cnf 4 2\n1 -2\n 0 2 3 0\n%\n0\n")
        .unwrap();
    assert_eq!(
        (m.variables().len(), f),
        (4, m.parse("(x1 | !x2) & (x2 | x3)").unwrap())
    );
    let error = m.parse("p cnf 2 1\n1 -3 0").unwrap_err();
    assert_eq!(
        error.position().map(|at| (at.line, at.column)),
        Some((2, 3))
    );
    assert_eq!(
        m.parse("p cnf 1000000000 1\n").unwrap_err().code(),
        Code::TooLarge
    );
}
