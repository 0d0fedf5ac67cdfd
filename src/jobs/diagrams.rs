//! The job that builds, counts, draws and exports the BDDs of a function or a circuit.

use super::{
    IS_LITE,
    best_order::reorder_or_stop,
    functions::Reading,
    request::Request,
    shapes::{Named, options, results},
};
use crate::base::{Code, Error, Position, Result, Warning, excerpt, keywords};
use crate::dd::{AnyDiagram, Bdd, Manager, Reordering, Statistics};
use crate::draw::{self, DrawOptions};
use crate::expr::{Function, FunctionTree, VariableOrder};
use alloc::{format, string::String, vec::Vec};
use core::cell::Cell;
use num_bigint::BigUint;

keywords! {
    /// A way to write diagrams.
    pub enum DiagramFormat: "format" {
        /// Cofactor's own, which a manager of every later release can load.
        Saved = "saved",
        /// The text form that CUDD and OxiDD read.
        Dddmp = "dddmp",
        /// A circuit of multiplexers.
        Blif = "blif",
        /// The variable order alone, as an order file.
        Order = "order",
        /// A nested formula that follows the diagram.
        Factored = "factored",
    }
}

options! {
    /// How to build diagrams, and what to give besides their counts.
    pub struct BddOptions {
        /// The order to begin with. It stays unless `reorder` is given too.
        #[ts(type = r#""declared" | "dfs" | string[]"#)]
        pub order: Option<VariableOrder> = None,
        /// The same as a file: names from the top down, with `{` and `}` round those that
        /// reordering keeps together.
        #[serde(deserialize_with = "crate::base::given::file")]
        #[ts(type = "Input")]
        pub order_file: Option<String> = None,
        /// How to search for a better order. By default there is no search.
        #[serde(deserialize_with = "crate::base::given::switched")]
        #[ts(type = "Reordering")]
        pub reorder: Option<Reordering> = None,
        /// Also lay the diagram out.
        #[serde(deserialize_with = "crate::base::given::switched")]
        #[ts(type = "boolean | DrawOptions")]
        pub draw: Option<DrawOptions> = None,
        /// Also write the diagram in these formats.
        pub export: Vec<DiagramFormat> = Vec::new(),
    }
}

results! {
    /// On how many inputs a function is 1.
    pub struct MintermCount {
        /// The function.
        pub name: String,
        /// The count.
        #[serde(serialize_with = "super::serialize::big")]
        #[ts(type = "bigint")]
        pub minterms: BigUint,
    }

    /// Diagrams laid out with a row for each variable: as data, and as documents.
    pub struct Drawing {
        /// The nodes and edges with their places.
        #[serde(flatten)]
        pub layout: draw::Drawing,
        /// For a page.
        pub svg: String,
        /// For Graphviz.
        pub dot: String,
        /// For LaTeX.
        pub tikz: String,
    }

    /// The result of [`bdd`].
    pub struct BddResult {
        /// How the input was read.
        #[serde(flatten)]
        pub reading: Reading,
        /// The variables from the top down.
        pub order: Vec<String>,
        /// Shared by all outputs and next states, with complement edges, the one constant included.
        pub nodes: usize,
        /// The count of each output.
        pub outputs: Vec<MintermCount>,
        /// Those of a circuit's latches, as `q'`.
        pub next_states: Vec<MintermCount>,
        /// The texts that `export` has asked for, by format.
        #[serde(skip_serializing_if = "is_lite")]
        #[ts(type = "Partial<Record<DiagramFormat, string>>")]
        pub exported: Named<String>,
        /// Those of the manager that built the diagrams.
        pub statistics: Statistics,
        /// The picture, on request.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[ts(optional)]
        pub drawing: Option<Drawing>,
        /// A nested formula that follows the diagram, on request.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[ts(optional, type = "FunctionTree")]
        pub tree: Option<FunctionTree>,
    }
}

#[cfg(feature = "serde")]
fn is_lite(_: &Named<String>) -> bool {
    IS_LITE
}

impl From<draw::Drawing> for Drawing {
    fn from(layout: draw::Drawing) -> Self {
        Self {
            svg: layout.svg(),
            dot: layout.dot(),
            tikz: layout.tikz(),
            layout,
        }
    }
}

/// The diagrams of an input, and the function that names them.
struct Built {
    function: Function,
    reading: Reading,
    manager: Manager,
    /// Those of the outputs, then those of the next states.
    diagrams: Vec<Bdd>,
    outputs: usize,
}

/// The size of the BDDs of a function or a circuit and, on request, their picture. Don't-cares are
/// taken as 0, with a warning.
pub fn bdd(request: &Request, options: &BddOptions) -> Result<BddResult> {
    let order = chosen_order(&options.order, &options.order_file)?;
    let mut built = build(request, order.as_ref(), options.reorder.is_some())?;
    if let Some(reordering) = options.reorder {
        built.reorder(reordering)?;
    }
    let (function, manager, diagrams) = (&built.function, &built.manager, &built.diagrams);
    let counts = function.outputs().iter().zip(manager.sat_counts(diagrams)?);
    let mut counts = Vec::from_iter(counts.map(|(name, minterms)| MintermCount {
        name: name.clone(),
        minterms,
    }));
    let mut exported = Named(Vec::new());
    if !IS_LITE {
        for &format in &options.export {
            exported
                .0
                .push((format.name().into(), built.write(format)?));
        }
    }
    let drawing = match &options.draw {
        Some(how) => Some(draw::Drawing::new(diagrams, function.outputs(), how)?.into()),
        None => None,
    };
    Ok(BddResult {
        order: order_names(manager),
        nodes: manager.node_count(diagrams)?,
        next_states: counts.split_off(built.outputs),
        outputs: counts,
        exported,
        statistics: manager.statistics(),
        drawing,
        tree: request.tree_if_wanted(|| function.factored_form(diagrams)?.tree())?,
        reading: built.reading,
    })
}

/// The order that is given, or that of an order file's text.
pub(super) fn chosen_order(
    order: &Option<VariableOrder>,
    file: &Option<String>,
) -> Result<Option<VariableOrder>> {
    match (order, file) {
        (Some(_), Some(_)) => Err(Error::argument(
            "an order and an order file exclude each other",
        )),
        (None, Some(text)) if !IS_LITE => match VariableOrder::read(text) {
            Ok(order) => Ok(Some(order)),
            Err(error) => Err(error.in_file("orderFile")),
        },
        _ => Ok(order.clone()),
    }
}

fn build(request: &Request, order: Option<&VariableOrder>, may_reorder: bool) -> Result<Built> {
    if let Some(netlist) = request.circuit()? {
        let built = netlist.first_diagrams(order, may_reorder)?;
        let function = netlist.function_of(Vec::new());
        let mut reading = Reading::of(&function);
        reading.reading = format!("the circuit `{}`", netlist.name());
        let outputs = built.outputs.len();
        let named = built.outputs.into_iter().chain(built.next_states);
        return Ok(Built {
            function,
            reading,
            manager: built.manager,
            diagrams: named.map(|(_, diagram)| diagram).collect(),
            outputs,
        });
    }
    let function = request.source.function(&request.as_function, &[])?;
    let manager = Manager::with_budget(&function.budget);
    function.declare(&manager)?;
    let warning = Cell::new(None);
    let diagrams = manager.build_under(
        (order, may_reorder),
        &|| function.depth_first_order(),
        &|name| function.place_of(name),
        &|| {
            let (diagrams, assumption) = on_sets(&function, &manager)?;
            warning.set(assumption);
            Ok(diagrams)
        },
    )?;
    let mut reading = Reading::of(&function);
    reading.warnings.extend(warning.into_inner());
    Ok(Built {
        reading,
        function,
        manager,
        outputs: diagrams.len(),
        diagrams,
    })
}

/// Where each output is 1, and a warning if that takes any don't-cares as 0.
pub(super) fn on_sets(
    function: &Function,
    manager: &Manager,
) -> Result<(Vec<Bdd>, Option<Warning>)> {
    let mut diagrams = Vec::new();
    let mut partial = Vec::new();
    for (bounds, name) in function.build(manager)?.into_iter().zip(function.outputs()) {
        if !bounds.dont_care.is_false() {
            partial.push(format!("`{name}`"));
        }
        diagrams.push(bounds.on);
    }
    if partial.is_empty() {
        return Ok((diagrams, None));
    }
    let names = partial.join(", ");
    let message = format!("the don't-cares of {} are taken as 0", excerpt(&names));
    let warning = Warning::new(Code::Assumption, Position::START, message);
    Ok((diagrams, Some(warning)))
}

impl Built {
    /// A search that is stopped leaves the best order so far, and a warning.
    fn reorder(&mut self, reordering: Reordering) -> Result<()> {
        if let Some(warning) = reorder_or_stop(&self.manager, reordering)? {
            self.reading.warnings.push(warning);
            self.function.set_budget(&self.manager.budget());
        }
        Ok(())
    }

    fn write(&self, format: DiagramFormat) -> Result<String> {
        let diagrams = self.diagrams.iter().cloned().map(AnyDiagram::from);
        let named = Vec::from_iter(self.function.outputs().iter().cloned().zip(diagrams));
        match format {
            DiagramFormat::Saved => self.manager.save(&named),
            DiagramFormat::Dddmp => self.manager.to_dddmp(&named),
            DiagramFormat::Blif => self.manager.to_blif(&named),
            DiagramFormat::Order => Ok(self.manager.order_file()),
            DiagramFormat::Factored => self.function.factored(&self.diagrams),
        }
    }
}

/// A manager's variables from the top down.
pub(crate) fn order_names(manager: &Manager) -> Vec<String> {
    let names = manager.names();
    let order = manager.order().into_iter();
    order.map(|var| names[var.index()].clone()).collect()
}
