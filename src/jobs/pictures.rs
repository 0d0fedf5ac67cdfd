//! The job that draws a function as a BDD, a ZDD or an ADD, and counts what the picture shows.

use super::{
    best_order,
    diagrams::{Drawing, on_sets, order_names},
    functions::Reading,
    request::Request,
    shapes::{options, results},
};
use crate::base::{Code, Error, Result, keywords, needs_whole_module, number};
use crate::dd::{Add, Bdd, Diagram, Dyadic, Graph, Manager, Zdd};
use crate::draw::{self, DrawOptions};
use crate::expr::VariableOrder;
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::HashSet;

/// The most variables of a decision tree that fits on a page.
const MAX_TREE_VARIABLES: usize = 5;

/// The most bits of a whole number that a leaf of an ADD holds exactly.
const MAX_ADD_OUTPUTS: usize = f64::MANTISSA_DIGITS as usize;

keywords! {
    /// A way to show a function as a decision diagram.
    pub enum DiagramKind: "kind of diagram" {
        /// A BDD for each output.
        Bdd = "bdd",
        /// A ZDD for each output: the family of its models, each as the variables that are 1.
        Zdd = "zdd",
        /// One ADD, named `value`, that reads the outputs as the bits of a number, the first
        /// lowest.
        Add = "add",
    }
}

keywords! {
    /// A search for the order with the fewest nodes in the picture.
    pub enum OrderSearch: "reordering method" {
        /// Sifts until that gains nothing.
        Sift = "sift",
        /// Finds the best order, for at most 16 variables in use.
        Exact = "exact",
    }
}

options! {
    /// Which diagram to draw, and how.
    pub struct DiagramOptions {
        /// A BDD by default.
        pub kind: DiagramKind = DiagramKind::Bdd,
        /// The variables from the top down. Names that the function lacks are passed over, and its
        /// other variables follow as they were read.
        pub order: Vec<String> = Vec::new(),
        /// Whether to show a BDD as it is stored, with complement edges and one terminal. By
        /// default it has two terminals and plain edges, as in a textbook.
        pub complement_edges: bool = false,
        /// Of a diagram with more decision nodes than this, only the top is drawn. 400 by default.
        pub max_nodes: usize = DrawOptions::default().max_nodes,
        /// How to search for an order with fewer `nodes`. If it finds none, the order stays.
        pub reorder: Option<OrderSearch> = None,
        /// An input, as the variables that are 1. The paths that it takes are lit. Names that the
        /// function lacks are passed over.
        pub path: Option<Vec<String>> = None,
    }
}

results! {
    /// The value of a diagram at an input.
    pub struct DiagramValue {
        /// The diagram.
        pub name: String,
        /// The value, written as on a terminal.
        pub value: String,
    }

    /// The decision tree that reduces to a diagram.
    pub struct DecisionTree {
        /// The diagram.
        pub name: String,
        /// The value at each leaf, with the top variable of the order most significant.
        pub leaves: Vec<f64>,
    }

    /// The result of [`diagram`].
    pub struct DiagramResult {
        /// How the input was read.
        #[serde(flatten)]
        pub reading: Reading,
        /// The variables from the top down.
        pub order: Vec<String>,
        /// The decision nodes and terminals in the form that is shown, also those that are cut off.
        pub nodes: usize,
        /// The picture. It has a warning of its own if only the top is drawn.
        pub drawing: Drawing,
        /// Each diagram's value at `path`. Empty without one.
        pub values: Vec<DiagramValue>,
        /// Each diagram's decision tree. Empty for more than 5 variables.
        pub trees: Vec<DecisionTree>,
    }
}

/// The diagrams of one picture. Their manager must hold no others, since reordering counts all.
pub(super) enum Diagrams {
    Bdds(Vec<Bdd>),
    Zdds(Vec<Zdd>),
    Add(Add),
}

/// A copy of some diagrams, which a later change of the order leaves as it is.
pub(super) struct Snapshot {
    graph: Graph,
    order: Vec<String>,
    pub nodes: usize,
}

/// A function or a circuit as a decision diagram: its picture, its size, and its value at an input.
/// Don't-cares are taken as 0, with a warning.
///
/// ```
/// use cofactor::jobs::{self, DiagramOptions, OrderSearch, Request};
///
/// let request = Request::new("F(A, B, C) = Σm(1, 2, 3, 4)");
/// assert_eq!(jobs::diagram(&request, &DiagramOptions::default())?.nodes, 7);
/// let best = DiagramOptions::default().reorder(OrderSearch::Exact);
/// assert_eq!(jobs::diagram(&request, &best)?.nodes, 6);
/// # Ok::<(), cofactor::Error>(())
/// ```
pub fn diagram(request: &Request, options: &DiagramOptions) -> Result<DiagramResult> {
    let (mut reading, mut names, bdds) = build(request, &options.order)?;
    let manager = match bdds.first() {
        Some(first) => first.manager().clone(),
        None => return Err(Error::argument("the circuit has no output")),
    };
    let diagrams = Diagrams::new(&manager, bdds, options.kind)?;
    if options.kind == DiagramKind::Add {
        names = vec!["value".into()];
    }
    let mut shown = diagrams.snapshot(&manager, options.complement_edges)?;
    if let Some(search) = options.reorder {
        let warnings = &mut reading.warnings;
        let found = best_order::search(&manager, diagrams, search, options, warnings)?;
        if found.nodes < shown.nodes {
            shown = found;
        }
    }

    let style = DrawOptions::default()
        .complement_edges(options.complement_edges)
        .max_nodes(options.max_nodes);
    let labels = Vec::from_iter(names.iter().map(String::as_str));
    let mut layout = draw::Drawing::of_graph(&manager, &shown.graph, &labels, &style)?;
    let mut values = Vec::new();
    if let Some(path) = &options.path {
        let ones: HashSet<&String> = path.iter().collect();
        layout.light(&|name| ones.contains(name));
        let input = Vec::from_iter(shown.order.iter().map(|name| ones.contains(name)));
        for (name, &root) in names.iter().zip(&shown.graph.roots) {
            values.push(DiagramValue {
                name: name.clone(),
                value: number(shown.graph.evaluate(root, &input)),
            });
        }
    }
    Ok(DiagramResult {
        reading,
        nodes: shown.nodes,
        drawing: layout.into(),
        values,
        trees: shown.trees(&names),
        order: shown.order,
    })
}

/// The reading, and the names and BDDs of the outputs and of a circuit's next states.
fn build(request: &Request, order: &[String]) -> Result<(Reading, Vec<String>, Vec<Bdd>)> {
    if let Some(netlist) = request.circuit()? {
        let function = netlist.function_of(Vec::new());
        let mut reading = Reading::of(&function);
        reading.reading = format!("the circuit `{}`", netlist.name());
        let order = VariableOrder::Given(known_names(order, function.variables()));
        let built = netlist.first_diagrams(Some(&order), false)?;
        let named = built.outputs.into_iter().chain(built.next_states);
        let bdds = named.map(|(_, bdd)| bdd).collect();
        return Ok((reading, function.outputs, bdds));
    }
    let function = request.source.function(&request.as_function, &[])?;
    let manager = Manager::with_budget(&function.budget);
    for name in known_names(order, function.variables()) {
        manager.declare(&name)?;
    }
    let (bdds, assumption) = on_sets(&function, &manager)?;
    let mut reading = Reading::of(&function);
    reading.warnings.extend(assumption);
    Ok((reading, function.outputs, bdds))
}

/// Those of some names that are variables, each once.
fn known_names(names: &[String], variables: &[String]) -> Vec<String> {
    let mut unused: HashSet<&String> = variables.iter().collect();
    let known = names.iter().filter(|name| unused.remove(name));
    known.cloned().collect()
}

impl Diagrams {
    fn new(manager: &Manager, bdds: Vec<Bdd>, kind: DiagramKind) -> Result<Self> {
        match kind {
            DiagramKind::Bdd => Ok(Self::Bdds(bdds)),
            DiagramKind::Zdd => {
                let variables = manager.variables();
                let zdds = bdds.iter().map(|bdd| bdd.to_zdd(&variables));
                Ok(Self::Zdds(zdds.collect::<Result<_>>()?))
            }
            DiagramKind::Add => binary_number(manager, &bdds).map(Self::Add),
        }
    }

    pub fn snapshot(&self, manager: &Manager, complement_edges: bool) -> Result<Snapshot> {
        let graph = match self {
            Self::Bdds(bdds) => manager.graph(bdds),
            Self::Zdds(zdds) => manager.graph(zdds),
            Self::Add(add) => manager.graph(core::slice::from_ref(add)),
        }?;
        let nodes = if complement_edges {
            graph.vertices.len()
        } else {
            graph.plain_node_count()
        };
        Ok(Snapshot {
            graph,
            order: order_names(manager),
            nodes,
        })
    }
}

/// The number that has these bits, the lowest first.
fn binary_number(manager: &Manager, bits: &[Bdd]) -> Result<Add> {
    needs_whole_module();
    if bits.len() > MAX_ADD_OUTPUTS {
        let message = format!(
            "an ADD reads at most {MAX_ADD_OUTPUTS} outputs as one number, and this has {}",
            bits.len()
        );
        return Err(Error::new(Code::TooLarge, message).with_hint("draw BDDs or ZDDs"));
    }
    let zero = manager.number(0.0)?;
    let mut sum = zero.clone();
    for (place, bit) in bits.iter().enumerate() {
        let weight = manager.number((1u64 << place) as f64)?;
        sum = sum.apply(Dyadic::Plus, &bit.select(&weight, &zero)?)?;
    }
    Ok(sum)
}

impl Snapshot {
    fn trees(&self, names: &[String]) -> Vec<DecisionTree> {
        let width = self.order.len();
        if width > MAX_TREE_VARIABLES {
            return Vec::new();
        }
        let input = |leaf: usize| Vec::from_iter((0..width).rev().map(|bit| leaf >> bit & 1 == 1));
        let tree = |(name, &root): (&String, _)| DecisionTree {
            name: name.clone(),
            leaves: (0..1 << width)
                .map(|leaf| self.graph.evaluate(root, &input(leaf)))
                .collect(),
        };
        names.iter().zip(&self.graph.roots).map(tree).collect()
    }
}
