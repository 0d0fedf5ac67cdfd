//! Large-neighbourhood search: a region of a cover is taken out, and the gap is filled again as
//! cheaply as possible with as many columns.

use super::{
    bounds::Cap,
    matrix::{Matrix, Selection},
    reduce::Reducer,
    search::{Incumbent, Search},
};
use crate::base::{Meter, Random, Result};
use alloc::{vec, vec::Vec};

/// The fewest and the most columns in a region.
const REGION: (usize, usize) = (8, 40);

/// The steps that one region may take.
const EFFORT: u64 = 60_000;

/// Improves a cover until it costs only `floor`, or the meter ends it. A cover that is one region
/// is left alone.
pub fn improve(
    matrix: &Matrix,
    best: &mut Selection,
    floor: u32,
    random: &mut Random,
    meter: &mut Meter,
) -> Result<()> {
    while best.cost > floor && best.names.len() > REGION.0 {
        // Names rise with the columns.
        let chosen: Vec<usize> = best
            .names
            .iter()
            .filter_map(|name| matrix.names.binary_search(name).ok())
            .collect();
        let (kept, mut reducer) = (
            outside_region(matrix, &chosen, random),
            Reducer::new(matrix, true),
        );
        kept.into_iter().for_each(|column| reducer.take(column));
        let Some((core, mut taken)) = reducer.run(meter)? else {
            continue;
        };
        let cap = Cap {
            count: best.names.len().saturating_sub(taken.names.len()),
            price: 0.0,
        };
        // An equally cheap cover is taken too, so that the search moves on.
        let mut rest = Incumbent {
            limit: (best.cost + 1).saturating_sub(taken.cost),
            found: None,
        };
        meter.within(EFFORT, |meter| {
            Search {
                meter,
                depth: 0,
                entries: 0,
            }
            .explore(core, Some(cap), &mut rest)
        })?;
        if let Some(found) = rest.found.filter(|_| taken.names.len() <= best.names.len()) {
            taken.extend(&found);
            *best = taken;
        }
    }
    Ok(())
}

/// The chosen columns but for a random one and those nearest to it.
fn outside_region(matrix: &Matrix, chosen: &[usize], random: &mut Random) -> Vec<usize> {
    let (mut is_kept, mut is_seen) = (
        vec![false; matrix.columns.len()],
        vec![false; matrix.columns.len()],
    );
    chosen.iter().for_each(|&column| is_kept[column] = true);
    let mut left = REGION.0 + random.below(REGION.1.min(chosen.len()) - REGION.0);
    let (mut reached, mut done) = (vec![chosen[random.below(chosen.len())]], 0);
    while let Some(&column) = reached.get(done).filter(|_| left > 0) {
        left -= usize::from(core::mem::take(&mut is_kept[column]));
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
