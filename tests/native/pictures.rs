//! The job `diagram`, against counts of the subfunctions of truth tables.

use cofactor::base::{Code, Random};
use cofactor::dd::Method;
use cofactor::draw::{Branch, Role};
use cofactor::jobs::{self, DiagramKind, DiagramOptions, DiagramResult, OrderSearch, Request};
use cofactor::{Diagram, Manager};
use std::collections::BTreeSet;

const NAMES: [&str; 6] = ["A", "B", "C", "D", "E", "G"];

/// Each kind, and whether it has complement edges.
const FORMS: [(DiagramKind, bool); 4] = [
    (DiagramKind::Bdd, false),
    (DiagramKind::Bdd, true),
    (DiagramKind::Zdd, false),
    (DiagramKind::Add, false),
];

/// A column for each output, with the first variable most significant.
struct Table {
    width: usize,
    columns: Vec<Vec<u32>>,
}

impl Table {
    fn random(random: &mut Random) -> Self {
        let width = 2 + random.below(4);
        let ones_in_eight = 1 + random.below(7);
        let outputs = [1, 1, 2, 3][random.below(4)];
        let mut cell = |_| u32::from(random.below(8) < ones_in_eight);
        let columns =
            Vec::from_iter((0..outputs).map(|_| (0..1 << width).map(&mut cell).collect()));
        Self { width, columns }
    }

    fn text(&self) -> String {
        let outputs = Vec::from_iter((0..self.columns.len()).map(|at| format!("y{at}")));
        let mut text = format!(
            ".i {}\n.o {}\n.ilb {}\n.ob {}\n",
            self.width,
            outputs.len(),
            NAMES[..self.width].join(" "),
            outputs.join(" ")
        );
        for row in 0..1 << self.width {
            let values =
                String::from_iter(self.columns.iter().map(|column| column[row].to_string()));
            text += &format!("{row:0width$b} {values}\n", width = self.width);
        }
        text
    }

    /// The leaves of each diagram's decision tree.
    fn trees(&self, kind: DiagramKind, order: &[usize]) -> Vec<Vec<u32>> {
        let row = |leaf: usize| -> usize {
            let bits = order.iter().rev().enumerate();
            bits.map(|(bit, at)| (leaf >> bit & 1) << (self.width - 1 - at))
                .sum()
        };
        let leaves =
            |value: &dyn Fn(usize) -> u32| (0..1 << self.width).map(row).map(value).collect();
        if kind == DiagramKind::Add {
            let number = |row: usize| {
                self.columns
                    .iter()
                    .rev()
                    .fold(0, |sum, column| 2 * sum + column[row])
            };
            return vec![leaves(&number)];
        }
        self.columns
            .iter()
            .map(|column| leaves(&|row| column[row]))
            .collect()
    }

    /// A node is a subfunction that the kind's rule does not reduce away.
    fn nodes(&self, (kind, complement_edges): (DiagramKind, bool), order: &[usize]) -> usize {
        let mut nodes = BTreeSet::new();
        let mut pending = self.trees(kind, order);
        while let Some(mut leaves) = pending.pop() {
            if complement_edges && leaves[0] == 0 {
                leaves.iter_mut().for_each(|leaf| *leaf ^= 1);
            }
            if leaves.len() > 1 {
                let (low, high) = leaves.split_at(leaves.len() / 2);
                pending.push(low.to_vec());
                let is_redundant = match kind {
                    DiagramKind::Zdd => high.iter().all(|&leaf| leaf == 0),
                    _ => low == high,
                };
                if is_redundant {
                    continue;
                }
                pending.push(high.to_vec());
            }
            nodes.insert(leaves);
        }
        nodes.len()
    }

    fn fewest_nodes(&self, form: (DiagramKind, bool)) -> usize {
        let orders = permutations(self.width);
        orders
            .iter()
            .map(|order| self.nodes(form, order))
            .min()
            .unwrap()
    }
}

fn permutations(count: usize) -> Vec<Vec<usize>> {
    let Some(last) = count.checked_sub(1) else {
        return vec![Vec::new()];
    };
    let mut all = Vec::new();
    for shorter in permutations(last) {
        all.extend((0..count).map(|at| [&shorter[..at], &[last], &shorter[at..]].concat()));
    }
    all
}

fn names(places: &[usize]) -> Vec<String> {
    places.iter().map(|&at| NAMES[at].into()).collect()
}

fn places(names: &[String]) -> Vec<usize> {
    let place = |name: &String| NAMES.iter().position(|known| known == name).unwrap();
    names.iter().map(place).collect()
}

fn options((kind, complement_edges): (DiagramKind, bool), order: &[usize]) -> DiagramOptions {
    let options = DiagramOptions::default().kind(kind).order(names(order));
    options.complement_edges(complement_edges)
}

fn diagram(text: &str, options: &DiagramOptions) -> DiagramResult {
    jobs::diagram(&Request::new(text), options).unwrap()
}

/// Seeded tables, each with an order.
fn cases(count: usize) -> impl Iterator<Item = (Table, Vec<usize>)> {
    let mut random = Random::new(18);
    (0..count).map(move |_| {
        let table = Table::random(&mut random);
        let mut orders = permutations(table.width);
        let order = orders.swap_remove(random.below(orders.len()));
        (table, order)
    })
}

#[test]
fn the_count_is_that_of_the_whole_picture() {
    for (table, order) in cases(150) {
        for form in FORMS {
            let whole = diagram(&table.text(), &options(form, &order));
            let drawn = whole.drawing.layout.nodes.iter();
            assert_eq!(whole.order, names(&order));
            assert_eq!(
                whole.nodes,
                table.nodes(form, &order),
                "{form:?}\n{}",
                table.text()
            );
            assert_eq!(
                whole.nodes,
                drawn.filter(|node| node.role != Role::Root).count()
            );
            let top = diagram(&table.text(), &options(form, &order).max_nodes(1usize));
            assert_eq!(top.nodes, whole.nodes);
            let as_integers =
                |leaves: &[f64]| Vec::from_iter(leaves.iter().map(|&leaf| leaf as u32));
            let trees = Vec::from_iter(top.trees.iter().map(|tree| as_integers(&tree.leaves)));
            assert_eq!(trees, table.trees(form.0, &order));
        }
    }
}

#[test]
fn exact_ordering_finds_the_fewest_nodes_and_sifting_never_loses() {
    let mut sifting_gains = 0;
    for (table, order) in cases(300) {
        for form in FORMS {
            let before = table.nodes(form, &order);
            let [sifted, best] = [OrderSearch::Sift, OrderSearch::Exact]
                .map(|search| diagram(&table.text(), &options(form, &order).reorder(search)));
            assert_eq!(
                best.nodes,
                table.fewest_nodes(form),
                "{form:?}\n{}",
                table.text()
            );
            sifting_gains += usize::from(sifted.nodes < before);
            for found in [sifted, best] {
                let found_order = places(&found.order);
                assert_eq!(found.nodes, table.nodes(form, &found_order));
                assert!(found.nodes < before || found_order == order);
                let leaves = found.trees[0].leaves.iter().map(|&leaf| leaf as u32);
                assert_eq!(Vec::from_iter(leaves), table.trees(form.0, &found_order)[0]);
            }
        }
    }
    assert!(sifting_gains > 400, "{sifting_gains}");
}

#[test]
fn a_manager_orders_every_family_of_three_variables_with_its_terminals() {
    for mask in 0..256 {
        let table = Table {
            width: 3,
            columns: vec![(0..8).map(|row| mask >> row & 1).collect()],
        };
        for method in [Method::Sift, Method::Exact] {
            let manager = Manager::new();
            let bdd = manager.parse(&table.text()).unwrap();
            let family = bdd.to_zdd(&manager.variables()).unwrap();
            drop(bdd);
            let before = family.node_count();
            manager.reorder(method).unwrap();
            let least = table.fewest_nodes((DiagramKind::Zdd, false));
            let most = if method == Method::Exact {
                least
            } else {
                before
            };
            assert!((least..=most).contains(&family.node_count()), "{mask:08b}");
        }
    }
}

#[test]
fn the_lit_paths_are_those_of_the_input() {
    let mut random = Random::new(3);
    for (table, order) in cases(100) {
        let row = random.below(1 << table.width);
        let declared = Vec::from_iter(0..table.width);
        let mut ones = declared.clone();
        ones.retain(|at| row >> (table.width - 1 - at) & 1 == 1);
        let ones = names(&ones);
        for form in FORMS {
            let trees = table.trees(form.0, &declared);
            let expected = Vec::from_iter(trees.iter().map(|leaves| leaves[row].to_string()));
            let lit = options(form, &order).path(ones.clone());
            let cut_off = diagram(&table.text(), &lit.clone().max_nodes(1usize));
            let values = cut_off.values.into_iter().map(|value| value.value);
            assert_eq!(Vec::from_iter(values), expected);

            let drawing = diagram(&table.text(), &lit).drawing;
            let layout = &drawing.layout;
            let mut walked = BTreeSet::new();
            for (root, value) in expected.iter().enumerate() {
                let mut at = root;
                let mut is_negated = false;
                while layout.nodes[at].role != Role::Terminal {
                    let branch = match layout.nodes[at].role {
                        Role::Root => Branch::Root,
                        _ if ones.contains(&layout.nodes[at].label) => Branch::High,
                        _ => Branch::Low,
                    };
                    let mut edges = layout.edges.iter();
                    let index = edges
                        .position(|edge| (edge.from, edge.branch) == (at, branch))
                        .unwrap();
                    walked.insert(index);
                    is_negated ^= layout.edges[index].complemented;
                    at = layout.edges[index].to;
                }
                let end = if is_negated {
                    "0"
                } else {
                    &layout.nodes[at].label
                };
                assert!(end == value || (form.0 == DiagramKind::Zdd && value == "0"));
            }
            let lit_edges = (0..layout.edges.len()).filter(|&at| layout.edges[at].lit);
            assert_eq!(BTreeSet::from_iter(lit_edges), walked);
            let (above, path) = drawing.svg.split_once("<path class=\"path\" d=\"").unwrap();
            assert!(!above.contains("class=\"node"));
            assert_eq!(
                path.split('"').next().unwrap().matches('M').count(),
                walked.len()
            );
            assert_eq!(drawing.dot.matches("penwidth").count(), walked.len());
            assert_eq!(drawing.tikz.matches("\\draw[lit").count(), walked.len());
        }
    }
}

#[test]
fn without_a_path_nothing_is_lit() {
    let shown = diagram("ab + c", &DiagramOptions::default());
    assert!(shown.values.is_empty() && !shown.drawing.svg.contains("class=\"path\""));
}

#[test]
fn an_order_may_name_other_variables_and_leave_some_out() {
    let order = ["c", "z", "c"].map(String::from);
    let circuit = ".inputs a b c\n.outputs y\n.names a b c y\n11- 1\n--1 1";
    for text in ["y = ab + c", circuit] {
        let shown = diagram(text, &DiagramOptions::default().order(order.clone()));
        assert_eq!(shown.order, ["c", "a", "b"]);
        assert_eq!(shown.reading.variables, ["a", "b", "c"]);
        assert_eq!(
            shown.trees[0].leaves,
            [0, 0, 0, 1, 1, 1, 1, 1].map(f64::from)
        );
    }
    assert!(
        diagram("abcdeg", &DiagramOptions::default())
            .trees
            .is_empty()
    );
}

#[test]
fn a_circuit_is_reordered_by_the_nodes_of_its_picture() {
    let circuit = ".inputs A B C\n.outputs y\n.names A B C y\n001 1\n01- 1\n100 1";
    let best = DiagramOptions::default().reorder(OrderSearch::Exact);
    assert_eq!(diagram(circuit, &DiagramOptions::default()).nodes, 7);
    assert_eq!(diagram(circuit, &best).nodes, 6);
}

#[test]
fn dont_cares_are_said_to_be_taken_as_zero() {
    for (text, count) in [("F(A,B) = Σm(1) + d(2)", 1), ("F(A,B) = Σm(1)", 0)] {
        let shown = diagram(text, &DiagramOptions::default());
        assert_eq!(shown.trees[0].leaves, [0.0, 1.0, 0.0, 0.0]);
        let counted = jobs::bdd(&Request::new(text), &Default::default()).unwrap();
        for warnings in [shown.reading.warnings, counted.reading.warnings] {
            let codes = Vec::from_iter(warnings.iter().map(|warning| warning.code));
            assert_eq!(codes, vec![Code::Assumption; count]);
        }
    }
}

#[test]
fn what_is_too_large_is_refused_with_a_way_out() {
    let refusal = |text: String, options| jobs::diagram(&Request::new(text), &options).unwrap_err();
    let wide = Vec::from_iter((0..17).map(|at| format!("x{at}"))).join(" & ");
    let error = refusal(wide, DiagramOptions::default().reorder(OrderSearch::Exact));
    assert_eq!(
        (error.code(), error.hint()),
        (Code::TooLarge, Some("sift instead"))
    );
    let outputs = |count| String::from_iter((0..count).map(|at| format!("y{at} = a\n")));
    let as_number = DiagramOptions::default().kind(DiagramKind::Add);
    assert_eq!(
        refusal(outputs(54), as_number.clone()).code(),
        Code::TooLarge
    );
    let widest = diagram(&outputs(53), &as_number.path(vec!["a".into()]));
    assert_eq!(widest.values[0].value, ((1u64 << 53) - 1).to_string());
}
