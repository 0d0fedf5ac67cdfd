//! Symmetry of two neighbouring variables, read off their nodes.

use super::layers::{Layers, layer_of};
use crate::dd::order::Var;

impl Layers {
    /// Whether every diagram is unchanged when two neighbours are exchanged, perhaps both negated.
    /// Up to `tolerance` percent of the nodes and of the edges may say otherwise. Bare variables do
    /// not count.
    ///
    /// That takes two things. Each node of the upper variable has `f01 = f10`, or each has
    /// `f00 = f11`. And no edge reaches the lower variable without passing the upper one.
    pub fn symmetric(&self, upper: Var, lower: Var, tolerance: usize) -> bool {
        let x = usize::from(layer_of(upper));
        let y = layer_of(lower);
        let mut nodes = 0;
        let mut same_if_exchanged = 0;
        let mut same_if_negated = 0;
        let mut edges_from_x = 0;
        for &index in &self.members[x] {
            let cell = &self.cells[index as usize];
            if cell.is_bare() && cell.references == self.bare_handles[x] {
                continue;
            }
            let low = &self.cells[cell.low.index()];
            let high = &self.cells[cell.high.index()];
            let (f00, f01) = low.cofactors(cell.low, y, cell.suppressed);
            let (f10, f11) = high.cofactors(cell.high, y, cell.suppressed);
            nodes += 1;
            same_if_exchanged += usize::from(f01 == f10);
            same_if_negated += usize::from(f00 == f11);
            edges_from_x += usize::from(low.layer == y) + usize::from(high.layer == y);
        }
        let ys = self.members[usize::from(y)].iter();
        let references: u32 = ys.map(|&index| self.cells[index as usize].references).sum();
        let edges_to_y = (references - self.bare_handles[usize::from(y)]) as usize;
        let is_most = |part: usize, whole: usize| {
            part as u64 * 100 >= whole as u64 * (100 - tolerance as u64)
        };
        edges_from_x > 0
            && is_most(same_if_exchanged.max(same_if_negated), nodes)
            && is_most(edges_from_x, edges_to_y)
    }
}
