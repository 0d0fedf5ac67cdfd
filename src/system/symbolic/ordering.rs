//! The order in which a part's bits become variables.

use crate::base::Sorting;
use crate::circuit::Signal;
use crate::dd::Method;
use crate::system::{influence::Part, machine::System};
use alloc::{vec, vec::Vec};

/// Related variables of at least this many bits are interleaved.
const WIDE: usize = 4;

/// The work, in visits of a constraint's member, that improving an order may take.
const EFFORT: usize = 20_000_000;

#[derive(Clone, Debug)]
pub(crate) struct Layout {
    /// Bits from the top down, in groups that stay together.
    pub groups: Vec<Vec<usize>>,
    pub reordering: Option<Method>,
}

impl Layout {
    /// The given groups as far as they are in the part, then its other bits in an order from its
    /// structure.
    pub fn of(&self, system: &System, part: &Part) -> Self {
        let mut is_left = vec![false; system.width()];
        part.bits(system)
            .into_iter()
            .for_each(|bit| is_left[bit] = true);
        let own = structural(system, part).into_iter().map(|bit| vec![bit]);
        let mut groups: Vec<Vec<usize>> = self.groups.iter().cloned().chain(own).collect();
        groups
            .iter_mut()
            .for_each(|group| group.retain(|&bit| core::mem::take(&mut is_left[bit])));
        groups.retain(|group| !group.is_empty());
        Self {
            groups,
            reordering: self.reordering,
        }
    }
}

/// Blocks are variables, or families of wide ones. Those that most constraints read go on top, and
/// the others are arranged so that each constraint spans little.
fn structural(system: &System, part: &Part) -> Vec<usize> {
    let (mut blocks, mut block_of) = (
        Vec::<Vec<usize>>::new(),
        vec![usize::MAX; system.variables.len()],
    );
    let mut family_blocks = vec![None; system.variables.len()];
    for (at, variable) in system
        .variables
        .iter()
        .enumerate()
        .filter(|(at, _)| part.has[*at])
    {
        let shared = (variable.bits.len() >= WIDE)
            .then(|| *family_blocks[system.family(at)].get_or_insert(blocks.len()));
        block_of[at] = shared.unwrap_or(blocks.len());
        blocks.resize(blocks.len().max(block_of[at] + 1), Vec::new());
        blocks[block_of[at]].push(at);
    }
    let mut edges = supports(system, part, &block_of);
    let mut readers = vec![0; blocks.len()];
    edges
        .iter()
        .flatten()
        .for_each(|&block| readers[block] += 1);
    let is_narrow = |block: usize| {
        blocks[block]
            .iter()
            .map(|&own| system.variables[own].bits.len())
            .sum::<usize>()
            <= 8
    };
    let is_control =
        |block: usize| readers[block] >= 6 && 2 * readers[block] > edges.len() && is_narrow(block);
    let (mut top, mut rest): (Vec<usize>, Vec<usize>) =
        (0..blocks.len()).partition(|&block| is_control(block));
    top.stable_sort_by_key(|&block| core::cmp::Reverse(readers[block]));
    edges
        .iter_mut()
        .for_each(|edge| edge.retain(|block| !top.contains(block)));
    edges.retain(|edge| edge.len() > 1);
    shorten(&mut rest, &edges, blocks.len());
    let interleaved = |block: usize| {
        let (members, widest) = (
            &blocks[block],
            blocks[block]
                .iter()
                .map(|&own| system.variables[own].bits.len())
                .max(),
        );
        let layer = move |place: usize| {
            members
                .iter()
                .filter_map(move |&own| system.variables[own].bits.clone().nth(place))
        };
        (0..widest.unwrap_or(0)).rev().flat_map(layer)
    };
    top.into_iter().chain(rest).flat_map(interleaved).collect()
}

/// The blocks of each variable's constraints, and of each constraint that has no owner.
fn supports(system: &System, part: &Part, block_of: &[usize]) -> Vec<Vec<usize>> {
    let mut roots = vec![Vec::<Signal>::new(); system.variables.len()];
    for constraint in part.rules.invariant.iter().chain(&part.rules.transition) {
        match constraint.owner {
            Some(owner) => roots[owner].push(constraint.signal),
            None => roots.push(vec![constraint.signal]),
        }
    }
    let support = |roots: Vec<Signal>| {
        let cone = system.gates.cone(&roots);
        let variables = cone
            .leaves()
            .filter_map(|leaf| system.variable_of(leaf.index()));
        let mut blocks: Vec<usize> = variables.map(|variable| block_of[variable]).collect();
        blocks.stable_sort();
        blocks.dedup();
        blocks
    };
    roots
        .into_iter()
        .map(support)
        .filter(|blocks| blocks.len() > 1)
        .collect()
}

/// Sifts each block to where the spans of the edges add up to least, for as long as that gains.
fn shorten(order: &mut [usize], edges: &[Vec<usize>], count: usize) {
    let (mut touching, mut places, mut work) = (vec![Vec::new(); count], vec![0; count], 0);
    edges
        .iter()
        .for_each(|edge| edge.iter().for_each(|&block| touching[block].push(edge)));
    order
        .iter()
        .enumerate()
        .for_each(|(place, &block)| places[block] = place);
    // Exchanges the blocks at a place and the next, and gives the change in the sum.
    let mut exchange = |order: &mut [usize], place: usize, work: &mut usize| {
        let (upper, lower) = (order[place], order[place + 1]);
        let mut change = 0;
        for (block, other, step) in [(upper, lower, 1), (lower, upper, -1)] {
            for edge in touching[block]
                .iter()
                .filter(|edge| edge.binary_search(&other).is_err())
            {
                let is_end = |side: core::cmp::Ordering| {
                    edge.iter()
                        .all(|&own| places[own].cmp(&places[block]) != side)
                };
                change += step
                    * (i64::from(is_end(core::cmp::Ordering::Greater))
                        - i64::from(is_end(core::cmp::Ordering::Less)));
                *work += edge.len();
            }
        }
        order.swap(place, place + 1);
        places.swap(upper, lower);
        *work += 1;
        change
    };
    let mut has_gained = true;
    while core::mem::take(&mut has_gained) {
        let turns = order.to_vec();
        for block in turns {
            let Some(start) = order
                .iter()
                .position(|&own| own == block)
                .filter(|_| work < EFFORT)
            else {
                return;
            };
            let mut sum: i64 = (0..start)
                .rev()
                .map(|place| exchange(order, place, &mut work))
                .sum();
            let mut best = (0, start).min((sum + i64::from(sum == 0), 0));
            for place in 1..order.len() {
                sum += exchange(order, place - 1, &mut work);
                best = if sum < best.0 { (sum, place) } else { best };
            }
            (best.1..order.len() - 1)
                .rev()
                .for_each(|place| _ = exchange(order, place, &mut work));
            has_gained |= best.0 < 0;
        }
    }
}
