//! Pictures of diagrams.

use crate::kernel::pairs;
use crate::world::*;
use cofactor::base::Code;
use cofactor::draw::{Branch, DrawOptions, Drawing, Role};
use cofactor::{Diagram, Manager};
use proptest::prelude::*;

fn draw(m: &Manager, text: &str, complement_edges: bool) -> Drawing {
    let mut options = DrawOptions::default();
    options.complement_edges = complement_edges;
    Drawing::new(&[m.parse(text).unwrap()], &["f"], &options).unwrap()
}

fn count(drawing: &Drawing, role: Role) -> usize {
    drawing
        .nodes
        .iter()
        .filter(|node| node.role == role)
        .count()
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn following_the_picture_gives_the_function(seed: u64, p in function(), q in function(), complement_edges: bool) {
        let (w, mut options) = (World::new(seed), DrawOptions::default());
        options.complement_edges = complement_edges;
        let drawing = Drawing::new(&[w.bdd(p), w.bdd(q)], &["p", "q"], &options)?;
        let follow = |root: usize, row: usize| {
            let (mut at, mut flipped) = (root, false);
            while drawing.nodes[at].role != Role::Terminal {
                let branch = w.m.find(&drawing.nodes[at].label).map_or(Branch::Root, |var| [Branch::Low, Branch::High][row >> var.index() & 1]);
                let edge = drawing.edges.iter().find(|edge| (edge.from, edge.branch) == (at, branch)).unwrap();
                (at, flipped) = (edge.to, flipped != edge.complemented);
            }
            (drawing.nodes[at].label == "1") != flipped
        };
        prop_assert_eq!((mask_of(|row| follow(0, row)), mask_of(|row| follow(1, row))), (p, q));
        for (at, node) in drawing.nodes.iter().enumerate() {
            prop_assert!(node.x >= node.width / 2.0 && node.x + node.width / 2.0 <= drawing.width && node.y < drawing.height);
            prop_assert!(drawing.nodes[..at].iter().all(|other| other.y != node.y || (other.x - node.x).abs() > node.width));
            prop_assert!(node.role != Role::Decision || drawing.rows.iter().any(|row| (&row.variable, row.y) == (&node.label, node.y)));
        }
    }
}

#[test]
fn the_textbook_form_is_the_default() {
    let m = Manager::new();
    for (text, decisions) in [("p ⊕ q", 3), ("!p & q", 2)] {
        let drawing = draw(&m, text, false);
        assert_eq!(
            (
                count(&drawing, Role::Decision),
                count(&drawing, Role::Terminal)
            ),
            (decisions, 2)
        );
        assert!(drawing.edges.iter().all(|edge| !edge.complemented));
        assert_eq!(drawing.svg().matches("stroke-dasharray").count(), decisions);
    }
    let stored = draw(&m, "p ⊕ q", true);
    assert_eq!(
        (
            count(&stored, Role::Decision),
            count(&stored, Role::Terminal)
        ),
        (2, 1)
    );
}

#[test]
fn a_large_diagram_shows_its_top_and_says_so() {
    let drawing = Drawing::new(
        &[pairs(&Manager::new(), 12).unwrap()],
        &["f"],
        &DrawOptions::default(),
    )
    .unwrap();
    assert_eq!(
        (
            count(&drawing, Role::Decision),
            count(&drawing, Role::Elided)
        ),
        (255, 1)
    );
    assert!(
        drawing.warnings[0].code == Code::TooLarge && drawing.warnings[0].message.contains("8190")
    );
}

#[test]
fn names_stay_text() {
    let m = Manager::new();
    let f = m.variable("<img src=x> \"&\\input{x}").unwrap();
    let drawing = Drawing::new(&[f], &["</text>"], &DrawOptions::default()).unwrap();
    assert!(
        drawing.svg().contains("&lt;img src=x&gt; &quot;&amp;")
            && drawing.svg().contains(">&lt;/text&gt;<")
    );
    assert!(
        drawing
            .dot()
            .contains(r#"label="<img src=x> \"&amp;\\input{x}""#)
    );
    assert!(drawing.tikz().contains(r"\&\textbackslash{}input\{x\}"));
}

#[test]
fn every_kind_can_be_drawn() {
    let m = Manager::new();
    let (f, options, unnamed) = (m.parse("a ⊕ b").unwrap(), DrawOptions::default(), [""; 0]);
    let labels = |drawing: cofactor::Result<Drawing>| {
        Vec::from_iter(drawing.unwrap().nodes.into_iter().map(|node| node.label)).join(" ")
    };
    assert_eq!(
        labels(Drawing::new(&[f.primes().unwrap()], &unnamed, &options)),
        "a ¬a b ¬b 0 1"
    );
    assert_eq!(
        labels(Drawing::new(
            &[f.to_zdd(&f.support()).unwrap()],
            &unnamed,
            &options
        )),
        "a b 1 0"
    );
    assert_eq!(
        labels(Drawing::new(&[m.number(2.5).unwrap()], &unnamed, &options)),
        "2.5"
    );
}
