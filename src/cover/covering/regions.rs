//! Large-neighbourhood search: a region of a cover is taken out, and the gap is filled again as
//! cheaply as possible with as many columns.

use super::{
    branch::{BranchAndBound, Incumbent},
    matrix::{Cap, Matrix, Selection},
    reduce::Reducer,
};
use crate::base::{Meter, Random, Result};
use alloc::{vec, vec::Vec};

/// The fewest and the most columns in a region. A small one is solved at once but has few other
/// covers, and a large one may not be solved at all. So the size is drawn at random between the
/// two.
const SMALLEST_REGION: usize = 8;
const LARGEST_REGION: usize = 40;

/// The steps that one region may take. A hard region is given up, since many easy ones gain more.
const REGION_EFFORT: u64 = 60_000;

/// Improves a cover until it costs only `floor`, or the meter ends it. A cover that is one region
/// is left alone.
pub fn improve(
    matrix: &Matrix,
    best: &mut Selection,
    floor: u32,
    random: &mut Random,
    meter: &mut Meter,
) -> Result<()> {
    while best.cost > floor && best.ids.len() > SMALLEST_REGION {
        // Ids rise with the columns.
        let chosen: Vec<usize> = best
            .ids
            .iter()
            .filter_map(|id| matrix.ids.binary_search(id).ok())
            .collect();
        let mut reducer = Reducer::of_core(matrix);
        for column in outside_region(matrix, &chosen, random) {
            reducer.take(column);
        }
        let Some((core, mut taken)) = reducer.run(meter)? else {
            continue;
        };
        let cap = Cap::new(best.ids.len().saturating_sub(taken.ids.len()));
        // An equally cheap cover is taken too, so that the search moves on.
        let mut rest = Incumbent::below((best.cost + 1).saturating_sub(taken.cost));
        meter.within(REGION_EFFORT, |meter| {
            BranchAndBound::new(meter).explore(core, Some(cap), &mut rest)
        })?;
        if let Some(found) = rest.found
            && taken.ids.len() <= best.ids.len()
        {
            taken.extend(&found);
            *best = taken;
        }
    }
    Ok(())
}

/// The chosen columns but for a random one and those nearest to it.
fn outside_region(matrix: &Matrix, chosen: &[usize], random: &mut Random) -> Vec<usize> {
    let mut is_kept = vec![false; matrix.columns.len()];
    let mut is_seen = vec![false; matrix.columns.len()];
    for &column in chosen.iter() {
        is_kept[column] = true;
    }
    let mut left =
        SMALLEST_REGION + random.below(LARGEST_REGION.min(chosen.len()) - SMALLEST_REGION);
    let mut reached = vec![chosen[random.below(chosen.len())]];
    let mut done = 0;
    // Breadth first, through the rows that columns share.
    while left > 0
        && let Some(&column) = reached.get(done)
    {
        if is_kept[column] {
            is_kept[column] = false;
            left -= 1;
        }
        let neighbours = matrix
            .columns
            .of(column)
            .flat_map(|row| matrix.rows.of(row));
        reached.extend(neighbours.filter(|&other| !core::mem::replace(&mut is_seen[other], true)));
        done += 1;
    }
    chosen
        .iter()
        .copied()
        .filter(|&column| is_kept[column])
        .collect()
}
