//! The order in which the bits of a cone of influence become variables.

use crate::base::{Meter, Result, Sorting};
use crate::circuit::Signal;
use crate::dd::Method;
use crate::system::{influence::ConeOfInfluence, relational::System};
use alloc::{vec, vec::Vec};

/// Related variables of at least this many bits are interleaved: apart, a sum or a comparison of two
/// has a node for each value of one. For narrower ones that is little.
const WIDE: usize = 4;

/// A block that most constraints read, and at least this many, selects among them as a program
/// counter does. It goes on top if it has at most this many bits, so that it makes few cases.
const MIN_CONTROL_READERS: usize = 6;
const MAX_CONTROL_BITS: usize = 8;

/// The work, in visits of a constraint's member, that improving an order may take.
const EFFORT: usize = 20_000_000;

#[derive(Clone, Debug)]
pub(crate) struct Layout {
    /// Bits from the top down, in groups that stay together.
    pub groups: Vec<Vec<usize>>,
    pub reordering: Option<Method>,
}

impl Default for Layout {
    fn default() -> Self {
        Self {
            groups: Vec::new(),
            reordering: Some(Method::Sift),
        }
    }
}

impl Layout {
    /// The given groups as far as they are in a cone of influence, then its other bits in an order
    /// from its structure.
    pub fn of(&self, system: &System, coi: &ConeOfInfluence, meter: &mut Meter) -> Result<Self> {
        let mut is_left = vec![false; system.width()];
        for bit in coi.bits(system) {
            is_left[bit] = true;
        }
        let singles = structural(system, coi, meter)?
            .into_iter()
            .map(|bit| vec![bit]);
        let mut groups: Vec<Vec<usize>> = self.groups.iter().cloned().chain(singles).collect();
        for group in &mut groups {
            group.retain(|&bit| core::mem::take(&mut is_left[bit]));
        }
        groups.retain(|group| !group.is_empty());
        Ok(Self {
            groups,
            reordering: self.reordering,
        })
    }
}

/// A BDD stays small when related variables are close together. So the blocks that most constraints
/// read go on top, and the others are sorted so that each constraint spans little.
fn structural(system: &System, coi: &ConeOfInfluence, meter: &mut Meter) -> Result<Vec<usize>> {
    let (blocks, block_of) = blocks(system, coi);
    let mut edges = supports(system, coi, &block_of, meter)?;
    let mut readers = vec![0; blocks.len()];
    for &block in edges.iter().flatten() {
        readers[block] += 1;
    }
    let members = |block: usize| {
        blocks[block]
            .iter()
            .map(|&variable| system.variables[variable].bits.clone())
    };
    let is_control = |&block: &usize| {
        readers[block] >= MIN_CONTROL_READERS
            && 2 * readers[block] > edges.len()
            && members(block).map(|bits| bits.len()).sum::<usize>() <= MAX_CONTROL_BITS
    };
    let (mut top, mut rest): (Vec<usize>, Vec<usize>) = (0..blocks.len()).partition(is_control);
    top.stable_sort_by_key(|&block| core::cmp::Reverse(readers[block]));
    for edge in &mut edges {
        edge.retain(|block| !top.contains(block));
    }
    edges.retain(|edge| edge.len() > 1);
    shorten(&mut rest, &edges, blocks.len());
    let mut order = Vec::new();
    for block in top.into_iter().chain(rest) {
        let widest = members(block).map(|bits| bits.len()).max().unwrap_or(0);
        for place in (0..widest).rev() {
            order.extend(members(block).filter_map(|mut bits| bits.nth(place)));
        }
    }
    Ok(order)
}

/// The variables of each block, and by variable its block. A block is one variable, or a family of
/// wide ones.
fn blocks(system: &System, coi: &ConeOfInfluence) -> (Vec<Vec<usize>>, Vec<usize>) {
    let mut blocks = Vec::<Vec<usize>>::new();
    let mut block_of = vec![usize::MAX; system.variables.len()];
    let mut family_blocks = vec![None; system.variables.len()];
    for variable in (0..system.variables.len()).filter(|&variable| coi.has[variable]) {
        let mut block = blocks.len();
        if system.variables[variable].bits.len() >= WIDE {
            block = *family_blocks[system.family(variable)].get_or_insert(block);
        }
        if block == blocks.len() {
            blocks.push(Vec::new());
        }
        blocks[block].push(variable);
        block_of[variable] = block;
    }
    (blocks, block_of)
}

/// The blocks of each variable's constraints, and of each constraint that has no owner.
fn supports(
    system: &System,
    coi: &ConeOfInfluence,
    block_of: &[usize],
    meter: &mut Meter,
) -> Result<Vec<Vec<usize>>> {
    let mut roots = vec![Vec::<Signal>::new(); system.variables.len()];
    for constraint in coi.rules.invariant.iter().chain(&coi.rules.transition) {
        match constraint.owner {
            Some(owner) => roots[owner].push(constraint.signal),
            None => roots.push(vec![constraint.signal]),
        }
    }
    let mut supports = Vec::new();
    for roots in roots.iter().filter(|roots| !roots.is_empty()) {
        let cone = system.gates.cone(roots);
        meter.spend(cone.gates.len())?;
        let variables = cone
            .leaves()
            .filter_map(|leaf| system.variable_of(leaf.index()));
        let mut blocks: Vec<usize> = variables.map(|variable| block_of[variable]).collect();
        blocks.stable_sort();
        blocks.dedup();
        if blocks.len() > 1 {
            supports.push(blocks);
        }
    }
    Ok(supports)
}

/// Sifts each block to where the spans of the edges add up to least, for as long as that gains.
fn shorten(order: &mut [usize], edges: &[Vec<usize>], count: usize) {
    let mut touching = vec![Vec::new(); count];
    for edge in edges {
        for &block in edge {
            touching[block].push(edge);
        }
    }
    let mut places = vec![0; count];
    for (place, &block) in order.iter().enumerate() {
        places[block] = place;
    }
    let mut work = 0;
    // Exchanges the blocks at a place and the next, and gives the change in the sum.
    let mut exchange = |order: &mut [usize], place: usize, work: &mut usize| {
        let upper = order[place];
        let lower = order[place + 1];
        let mut change = 0;
        for (block, other, step) in [(upper, lower, 1), (lower, upper, -1)] {
            for edge in touching[block]
                .iter()
                .filter(|edge| edge.binary_search(&other).is_err())
            {
                let is_end = |side: core::cmp::Ordering| {
                    edge.iter()
                        .all(|&member| places[member].cmp(&places[block]) != side)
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
            if work >= EFFORT {
                return;
            }
            let start = order.iter().take_while(|&&other| other != block).count();
            let mut sum: i64 = (0..start)
                .rev()
                .map(|place| exchange(order, place, &mut work))
                .sum();
            let mut best = (0, start).min((sum + i64::from(sum == 0), 0));
            for place in 1..order.len() {
                sum += exchange(order, place - 1, &mut work);
                if sum < best.0 {
                    best = (sum, place);
                }
            }
            for place in (best.1..order.len() - 1).rev() {
                exchange(order, place, &mut work);
            }
            has_gained |= best.0 < 0;
        }
    }
}
