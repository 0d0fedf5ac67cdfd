//! Algebraic factoring of a sum of products, dividing by one kernel at a time.

use crate::base::{Meter, Result, Sorting, needs_whole_module};
use crate::expr::{Formula, Gate, Id};
use alloc::{collections::BTreeSet, vec, vec::Vec};

/// Rising literals, each twice its variable, plus one if it is plain.
type Product = Vec<usize>;

/// Below this depth, what is left stays a sum of products.
const MAX_DEPTH: usize = 64;

pub fn factored(formula: &mut Formula, cubes: &[&[u8]], meter: &mut Meter) -> Result<Id> {
    needs_whole_module();
    let product = |cube: &&[u8]| {
        (0..cube.len())
            .filter(|&at| cube[at] != b'-')
            .map(|at| 2 * at + usize::from(cube[at] == b'1'))
            .collect()
    };
    factor(formula, cubes.iter().map(product).collect(), 0, meter)
}

fn factor(
    formula: &mut Formula,
    mut sum: Vec<Product>,
    depth: usize,
    meter: &mut Meter,
) -> Result<Id> {
    let mut terms = Vec::new();
    while depth < MAX_DEPTH
        && let Some(kernel) = kernel(&sum)
    {
        meter.spend(sum.iter().map(Vec::len).sum())?;
        // Dividing by the quotient again can give a larger divisor than the kernel.
        let quotient = divide(&sum, &kernel);
        let first = if quotient.len() > 1 {
            cube_free(quotient)
        } else {
            vec![quotient[0].clone()]
        };
        let second = divide(&sum, &first);
        let (first, second) =
            if first.len() == 1 || second.len() == 1 || !common(&second).is_empty() {
                let literal = vec![vec![commonest(&sum).unwrap_or(first[0][0])]];
                let mut shared = [literal[0].clone(), common(&divide(&sum, &literal))].concat();
                shared.stable_sort();
                (vec![shared.clone()], divide(&sum, &[shared]))
            } else {
                (first, second)
            };
        let used: BTreeSet<Product> = first
            .iter()
            .flat_map(|a| second.iter().map(move |b| joined(a, b)))
            .collect();
        sum.retain(|product| !used.contains(product));
        let factors = vec![
            factor(formula, first, depth + 1, meter)?,
            factor(formula, second, depth + 1, meter)?,
        ];
        terms.push(formula.flat_gate(Gate::And, factors));
    }
    for product in sum {
        let literals = product
            .into_iter()
            .map(|literal| formula.literal(literal / 2, literal % 2 == 1))
            .collect();
        terms.push(formula.gate(Gate::And, literals));
    }
    Ok(formula.gate(Gate::Or, terms))
}

fn joined(a: &[usize], b: &[usize]) -> Product {
    let mut both = [a, b].concat();
    both.stable_sort();
    both
}

/// The literal that the most products have, if more than one has any.
fn commonest(sum: &[Product]) -> Option<usize> {
    let mut counts = vec![0; sum.iter().flatten().max()? + 1];
    for &literal in sum.iter().flatten() {
        counts[literal] += 1;
    }
    (0..counts.len())
        .rev()
        .filter(|&literal| counts[literal] > 1)
        .max_by_key(|&literal| counts[literal])
}

/// The literals that all products have.
fn common(sum: &[Product]) -> Product {
    sum[0]
        .iter()
        .copied()
        .filter(|literal| sum.iter().all(|product| product.contains(literal)))
        .collect()
}

fn cube_free(sum: Vec<Product>) -> Vec<Product> {
    divide(&sum, &[common(&sum)])
}

/// A quotient in which no literal occurs twice; `None` if the sum is one already.
fn kernel(sum: &[Product]) -> Option<Vec<Product>> {
    let smaller =
        |sum: &[Product]| commonest(sum).map(|literal| cube_free(divide(sum, &[vec![literal]])));
    core::iter::successors(smaller(sum), |sum| smaller(sum)).last()
}

/// Weak division: the products that, joined with each of the divisor's, are in the sum.
fn divide(sum: &[Product], divisor: &[Product]) -> Vec<Product> {
    let multiples = sum
        .iter()
        .filter(|product| divisor[0].iter().all(|literal| product.contains(literal)));
    let rest = |product: &Product| {
        product
            .iter()
            .copied()
            .filter(|literal| !divisor[0].contains(literal))
            .collect()
    };
    let mut quotient: Vec<Product> = multiples.map(rest).collect();
    if divisor.len() > 1 {
        // Where two products share a literal, their join has it twice, and so is not in the sum.
        let products = BTreeSet::from_iter(sum.iter().cloned());
        quotient.retain(|product| {
            divisor[1..]
                .iter()
                .all(|part| products.contains(&joined(product, part)))
        });
    }
    quotient
}
