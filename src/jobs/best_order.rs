//! Reordering for a job: towards the fewest nodes in a picture, and with something to show if the
//! search is stopped.

use super::pictures::{DiagramOptions, Diagrams, OrderSearch, Snapshot};
use crate::base::{Code, Position, Result, Warning, needs_whole_module};
use crate::dd::{Add, Bdd, Manager, Method, Reordering};
use alloc::{format, vec::Vec};

/// Looser than the manager's default. In a diagram that is small enough to draw, a fifth is a node
/// or two, which would end most moves at their first swap.
const MAX_GROWTH: f64 = 2.0;

/// The diagrams under the order that a search finds for them in the form that is shown.
pub fn search(
    manager: &Manager,
    diagrams: Diagrams,
    search: OrderSearch,
    options: &DiagramOptions,
    warnings: &mut Vec<Warning>,
) -> Result<Snapshot> {
    needs_whole_module();
    let reordering = match search {
        OrderSearch::Sift => Reordering::from(Method::Sift).converge(true),
        OrderSearch::Exact => Reordering::from(Method::Exact),
    };
    let mut reorder = || match reorder_or_stop(manager, reordering.max_growth(MAX_GROWTH)) {
        Err(error) if error.code() == Code::TooLarge => Err(error.with_hint("sift instead")),
        outcome => outcome.map(|warning| warnings.extend(warning)),
    };
    let diagrams = match diagrams {
        // The store counts a BDD with complement edges. An ADD has none, so the one with the leaves
        // 0 and 1 is the textbook's BDD, node for node.
        Diagrams::Bdds(bdds) if !options.complement_edges => {
            let adds: Vec<Add> = bdds.iter().map(Bdd::to_add).collect::<Result<_>>()?;
            drop(bdds);
            reorder()?;
            let bdds = adds.iter().map(|add| add.at_least(1.0));
            Diagrams::Bdds(bdds.collect::<Result<_>>()?)
        }
        as_stored => {
            reorder()?;
            as_stored
        }
    };
    diagrams.snapshot(manager, options.complement_edges)
}

/// A search that the clock or the caller stops leaves the best order so far. Then there is a
/// warning, and the manager is in overtime.
pub fn reorder_or_stop(manager: &Manager, reordering: Reordering) -> Result<Option<Warning>> {
    match manager.reorder(reordering) {
        Err(error) if matches!(error.code(), Code::Cancelled | Code::TimeLimit) => {
            manager.set_budget(&manager.budget().overtime());
            let message = format!("{}; this is the best order so far", error.message());
            Ok(Some(Warning::new(error.code(), Position::START, message)))
        }
        outcome => outcome.map(|()| None),
    }
}
