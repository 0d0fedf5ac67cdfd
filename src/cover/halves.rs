//! Shannon expansion of a large problem.
//!
//! Expanding and checking compare each cube with all others. A long truth table falls into two
//! halves that share no cube, so work on each half alone, again and again, makes that cost nearly
//! linear.

use super::{
    heuristic::Heuristic,
    index::Indexed,
    packed::{Cover, bits_of, clear, has, set},
    problem::Problem,
};
use crate::base::{Meter, Result, needs_whole_module};
use alloc::vec;
use hashbrown::HashSet;

/// Up to this many cubes, comparing all with all costs less than splitting them.
const SMALL_PART: usize = 2048;

/// From this many cubes on, the heuristic's fixed effort may end before it has expanded each of
/// them once.
pub const LARGE_COVER: usize = 20_000;

/// The variable whose larger half has the fewest cubes. `None` if the cubes are few, or if that
/// half has more than two thirds of them: then the pairs in both halves would be hardly fewer than
/// those in the whole.
fn splitting_variable(
    problem: &Problem,
    cover: &Cover,
    meter: &mut Meter,
) -> Result<Option<usize>> {
    let sets = [
        Some(&problem.on),
        Some(&problem.dont_care),
        problem.off.as_ref(),
    ];
    let given = sets
        .into_iter()
        .flatten()
        .flat_map(|set| (0..set.slots()).map(|index| set.cube(index)));
    let mut having = vec![0; 2 * problem.space.inputs];
    let mut total = 0;
    for cube in given.chain(cover.iter()) {
        for literal in bits_of(&cube[..problem.space.input_words]) {
            having[literal] += 1;
        }
        total += 1;
    }
    if total <= SMALL_PART {
        return Ok(None);
    }
    needs_whole_module();
    meter.spend(total * problem.space.words)?;
    let larger_half = |variable: usize| total - having[2 * variable].min(having[2 * variable + 1]);
    let best = (0..problem.space.inputs).min_by_key(|&variable| larger_half(variable));
    Ok(best.filter(|&variable| 3 * larger_half(variable) <= 2 * total))
}

/// The cubes that meet a literal, without it.
fn cofactor(cover: &Cover, literal: usize) -> Cover {
    let mut half = Cover::of(
        cover.space,
        cover.iter().filter(|cube| !has(cube, literal ^ 1)),
    );
    for index in 0..half.len() {
        clear(half.cube_mut(index), literal);
    }
    half
}

fn half_problem(problem: &Problem, literal: usize) -> Problem {
    let half = |set: &Indexed| Indexed::new(cofactor(&set.to_cover(), literal));
    Problem {
        space: problem.space,
        on: half(&problem.on),
        dont_care: half(&problem.dont_care),
        off: problem.off.as_ref().map(half),
        diagrams: None,
    }
}

/// Whether a cover solves a problem: whether it does so in both halves.
pub fn solves(problem: &Problem, cover: &Cover, meter: &mut Meter) -> Result<bool> {
    // Neither a check against diagrams nor one of the given cubes themselves compares cubes in
    // pairs.
    if problem.diagrams.is_some() || *cover == problem.on.to_cover() {
        return problem.is_solved_by(cover, meter);
    }
    let Some(variable) = splitting_variable(problem, cover, meter)? else {
        return problem.is_solved_by(cover, meter);
    };
    for literal in [2 * variable, 2 * variable + 1] {
        let half = half_problem(problem, literal);
        if !solves(&half, &cofactor(cover, literal), meter)? {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Makes a cover irredundant and its cubes prime within each small part. At a limit, the parts that
/// are done stay so.
pub fn shrink(problem: &Problem, cover: &mut Cover, meter: &mut Meter) -> Result<()> {
    needs_whole_module();
    let Some(variable) = splitting_variable(problem, cover, meter)? else {
        // A part that is large and cannot be split is left to the heuristic on the whole.
        if cover.len() > SMALL_PART {
            return Ok(());
        }
        return Heuristic::new(problem, meter)?.improve(cover, 0, meter);
    };
    let mut low = cofactor(cover, 2 * variable);
    let mut high = cofactor(cover, 2 * variable + 1);
    let outcome = shrink(&half_problem(problem, 2 * variable), &mut low, meter)
        .and_then(|()| shrink(&half_problem(problem, 2 * variable + 1), &mut high, meter));
    let both = joined(&low, &high, variable);
    if both.len() < cover.len() {
        *cover = both;
    }
    outcome
}

/// `¬variable · low + variable · high`. A cube that is in both needs no literal.
fn joined(low: &Cover, high: &Cover, variable: usize) -> Cover {
    let in_low: HashSet<&[u64]> = low.iter().collect();
    let shared: HashSet<&[u64]> = high.iter().filter(|cube| in_low.contains(cube)).collect();
    let mut both = Cover::of(low.space, low.iter().filter(|cube| shared.contains(cube)));
    for (half, literal) in [(low, 2 * variable), (high, 2 * variable + 1)] {
        for cube in half.iter().filter(|cube| !shared.contains(cube)) {
            both.push(cube);
            set(both.cube_mut(both.len() - 1), literal);
        }
    }
    both
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::{Budget, Random};
    use alloc::{format, string::String, vec::Vec};

    /// A cover that is right, and the same with one literal or one cube lost, are judged as the
    /// rows judge them.
    #[test]
    fn halves_agree_with_the_truth_table() {
        const WIDTH: usize = 12;
        let mut random = Random::new(1);
        let meter = &mut Meter::new(&Budget::default(), "");
        for kind in ["fd", "fr"] {
            let cells =
                Vec::from_iter((0..1 << WIDTH).map(|_| ['0', '0', '1', '1', '-'][random.below(5)]));
            let rows: String = cells
                .iter()
                .enumerate()
                .map(|(row, cell)| format!("{row:012b} {cell}\n"))
                .collect();
            let function = format!(".i {WIDTH}\n.o 1\n.type {kind}\n{rows}")
                .parse()
                .unwrap();
            let problem = Problem::new(&function, &[false], meter).unwrap();
            let is_right = |cover: &Cover| {
                cells.iter().enumerate().all(|(row, &cell)| {
                    let point = problem.space.pack(format!("{row:012b}").as_bytes());
                    cell == '-'
                        || cover.iter().any(|cube| cube[0] & !point[0] == 0) == (cell == '1')
                })
            };
            let mut cover = problem.on.to_cover();
            shrink(&problem, &mut cover, meter).unwrap();
            assert!(cover.len() < problem.on.slots() / 2 && is_right(&cover));
            assert!(
                splitting_variable(&problem, &cover, meter)
                    .unwrap()
                    .is_some()
            );
            assert!(solves(&problem, &cover, meter).unwrap());
            for _ in 0..10 {
                let index = random.below(cover.len());
                let mut wider = cover.clone();
                let inputs = &mut wider.cube_mut(index)[0];
                *inputs &= *inputs - 1;
                let fewer = Cover::of(
                    cover.space,
                    cover.iter().filter(|&cube| cube != cover.cube(index)),
                );
                for changed in [wider, fewer] {
                    assert_eq!(
                        solves(&problem, &changed, meter).unwrap(),
                        is_right(&changed)
                    );
                }
            }
        }
    }
}
