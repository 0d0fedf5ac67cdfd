//! Solving the prime implicant chart by hand: one rule at a time, then Petrick's method.

use super::{ChartLine, Petrick, Reduction, Rule};
use crate::base::{Code, Error, Result};
use alloc::{format, vec, vec::Vec};

/// The most products that Petrick's method may hold at once.
const MAX_PRODUCTS: usize = 3000;

/// The reductions, Petrick's method if it is needed, and the chosen primes.
pub fn solve(
    chart: &[ChartLine],
    rows: &[u32],
) -> Result<(Vec<Reduction>, Option<Petrick>, Vec<usize>)> {
    // For each row that is left, the primes that are left for it.
    let mut open: Vec<(usize, Vec<usize>)> = rows
        .iter()
        .map(|row| {
            (
                *row as usize,
                (0..chart.len())
                    .filter(|&at| chart[at].covers.contains(row))
                    .collect(),
            )
        })
        .collect();
    let mut reductions = Vec::new();
    let mut cover = Vec::new();
    while let Some(reduction @ Reduction { rule, subject, .. }) = next_reduction(chart, &open) {
        match rule {
            Rule::Essential => open.retain(|(_, primes)| !primes.contains(&subject)),
            Rule::DominatedPrime => open
                .iter_mut()
                .for_each(|(_, primes)| primes.retain(|&prime| prime != subject)),
            Rule::DominatedRow => open.retain(|(row, _)| *row != subject),
        }
        if rule == Rule::Essential {
            cover.push(subject);
        }
        reductions.push(reduction);
    }
    let mut petrick = None;
    if !open.is_empty() {
        let solved = multiply_out(chart, open.into_iter().map(|(_, primes)| primes).collect())?;
        cover.extend(&solved.products[0]);
        petrick = Some(solved);
    }
    cover.sort_unstable();
    Ok((reductions, petrick, cover))
}

fn is_subset(inner: &[usize], outer: &[usize]) -> bool {
    inner.iter().all(|item| outer.binary_search(item).is_ok())
}

fn next_reduction(chart: &[ChartLine], open: &[(usize, Vec<usize>)]) -> Option<Reduction> {
    if let Some((row, primes)) = open.iter().find(|(_, primes)| primes.len() == 1) {
        return Some(Reduction {
            rule: Rule::Essential,
            subject: primes[0],
            reason: *row,
        });
    }
    let mut rows_of = vec![Vec::new(); chart.len()];
    for (row, primes) in open.iter() {
        for &prime in primes.iter() {
            rows_of[prime].push(*row);
        }
    }
    let dominated_prime = (0..chart.len())
        .rev()
        .filter(|&prime| !rows_of[prime].is_empty())
        .find_map(|prime| {
            let dominates = |&other: &usize| {
                other != prime
                    && chart[other].literals <= chart[prime].literals
                    && is_subset(&rows_of[prime], &rows_of[other])
            };
            (0..chart.len()).find(dominates).map(|reason| Reduction {
                rule: Rule::DominatedPrime,
                subject: prime,
                reason,
            })
        });
    dominated_prime.or_else(|| {
        open.iter().rev().find_map(|(row, primes)| {
            let (other, _) = open
                .iter()
                .find(|(other, its)| other != row && is_subset(its, primes))?;
            Some(Reduction {
                rule: Rule::DominatedRow,
                subject: *row,
                reason: *other,
            })
        })
    })
}

fn multiply_out(chart: &[ChartLine], sums: Vec<Vec<usize>>) -> Result<Petrick> {
    let mut products: Vec<Vec<usize>> = vec![Vec::new()];
    for sum in &sums {
        // A product that already has one of the sum absorbs all its own multiples, and perhaps
        // those of others.
        let (kept, growing): (Vec<_>, Vec<_>) = products
            .into_iter()
            .partition(|product| sum.iter().any(|prime| product.contains(prime)));
        let grown = growing.iter().flat_map(|product| {
            sum.iter().map(|&prime| {
                let mut larger = product.clone();
                larger.insert(larger.partition_point(|&other| other < prime), prime);
                larger
            })
        });
        let grown: Vec<Vec<usize>> = grown
            .filter(|larger| !kept.iter().any(|product| is_subset(product, larger)))
            .collect();
        products = [kept, grown].concat();
        if products.len() > MAX_PRODUCTS {
            let message = format!(
                "Petrick's method needs more than {MAX_PRODUCTS} products here, too many to show"
            );
            return Err(
                Error::new(Code::TooLarge, message).with_hint("`minimize` still gives the answer")
            );
        }
    }
    products.sort_by_cached_key(|product| {
        let literals: usize = product.iter().map(|&prime| chart[prime].literals).sum();
        // By terms, then by literals, of which there are far fewer than 2¹⁶.
        product.len() << 16 | literals
    });
    Ok(Petrick { sums, products })
}
