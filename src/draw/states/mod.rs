//! A state graph as SVG, in the shape that is most legible when it is scaled to fit a panel.
//!
//! The states lie in layers by their distance from the start. Several layouts are tried: with the
//! layers from left to right or from the top down, with wide or narrow labels, and folded into some
//! bands. The one that has to shrink least wins.

mod labels;
mod layout;
mod sheet;

use super::{diagram::Point, figure::Figure};
use alloc::string::String;
use labels::{Labels, Wording};
use layout::{Direction, Layout};
use sheet::Sheet;

/// The panel that a graph should fit: half of a laptop's window.
const PANEL: Point = Point { x: 750.0, y: 550.0 };

/// The widths at which labels are broken into lines, in the order of preference.
const LINE_WIDTHS: [f64; 3] = [190.0, 100.0, 340.0];

/// More bands than this are narrower than their labels.
const MAX_BANDS: usize = 4;

/// A fold is harder to follow than a straight run, so each must enlarge the text by this factor.
const FOLD_COST: f64 = 1.15;

/// The same for leaving the names of the variables to a legend.
const LEGEND_COST: f64 = 1.4;

/// No layout makes a graph of more states and transitions fit, so only one is made.
const MAX_COMPARED_PARTS: usize = 400;

/// The picture of a figure whose nodes are states.
pub(super) fn svg(figure: &Figure) -> String {
    let plain = Labels::new(figure, Wording::Named, LINE_WIDTHS[0]);
    let mut best = Layout::new(figure, plain, Direction::Right);
    let mut best_bands = 1;
    let mut best_merit = 0.0;
    if figure.nodes.len() + figure.edges.len() > MAX_COMPARED_PARTS {
        return Sheet::new(&best, best_bands).svg(figure);
    }
    for (wording, cost) in [(Wording::Named, 1.0), (Wording::ValuesOnly, LEGEND_COST)] {
        for width in LINE_WIDTHS {
            for direction in [Direction::Right, Direction::Down] {
                let layout = Layout::new(figure, Labels::new(figure, wording, width), direction);
                let (bands, merit) = best_folding(&layout);
                if merit / cost > best_merit {
                    best = layout;
                    best_bands = bands;
                    best_merit = merit / cost;
                }
            }
        }
    }
    Sheet::new(&best, best_bands).svg(figure)
}

/// How many bands suit a layout best, and its scale in the panel less the cost of the folds.
fn best_folding(layout: &Layout) -> (usize, f64) {
    let mut best = (1, 0.0);
    let mut cost = 1.0;
    for bands in 1..=MAX_BANDS {
        let size = Sheet::new(layout, bands).size;
        let scale = (PANEL.x / size.x).min(PANEL.y / size.y).min(1.0);
        if scale / cost > best.1 {
            best = (bands, scale / cost);
        }
        cost *= FOLD_COST;
    }
    best
}
