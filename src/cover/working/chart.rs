//! Solving the prime implicant chart by hand: one rule at a time, then Petrick's method.
//!
//! Only dropping a dominated prime can lose a minimum cover. So the rules end in a given one if
//! none of its primes is dropped: what is left of it still covers the open rows, and therefore
//! holds each prime that becomes essential.

use super::{ChartLine, Petrick, Reduction, Rule};
use crate::base::{Code, Error, Result, counted};
use alloc::{format, string::String, vec, vec::Vec};

/// The most products that Petrick's method may hold at once.
const MAX_PRODUCTS: usize = 3000;

/// The places in the chart, rising, of some cubes that must be primes and cover all rows.
pub fn places(
    chart: &[ChartLine],
    rows: &[u32],
    cubes: &[String],
    width: usize,
) -> Result<Vec<usize>> {
    for cube in cubes {
        if cube.len() != width {
            let variables = counted(width, "variable");
            return Err(no_minimum(&format!("`{cube}` is no cube over {variables}")));
        }
        if chart.iter().all(|line| line.cube != *cube) {
            return Err(no_minimum(&format!("`{cube}` is not a prime")));
        }
    }
    let places = Vec::from_iter((0..chart.len()).filter(|&at| cubes.contains(&chart[at].cube)));
    for row in rows {
        if !places.iter().any(|&at| chart[at].covers.contains(row)) {
            return Err(no_minimum(&format!("it leaves out row {row}")));
        }
    }
    Ok(places)
}

fn no_minimum(reason: &str) -> Error {
    Error::argument(format!("the given cover is not a minimum one: {reason}"))
        .with_hint("give the cubes of one of the covers that tie for the best, or none")
}

/// The terms and the literals of some primes.
pub fn cost(chart: &[ChartLine], primes: &[usize]) -> (usize, usize) {
    let literals = primes.iter().map(|&prime| chart[prime].literals).sum();
    (primes.len(), literals)
}

/// The reductions, and Petrick's method if it is needed, that end in the `wanted` cover. It is an
/// error if they show that there is a cheaper one.
pub fn solve(
    chart: &[ChartLine],
    rows: &[u32],
    wanted: &[usize],
) -> Result<(Vec<Reduction>, Option<Petrick>)> {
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
    while let Some(reduction @ Reduction { rule, subject, .. }) =
        next_reduction(chart, &open, wanted)
    {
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
        let mut solved = multiply_out(chart, open.into_iter().map(|(_, primes)| primes).collect())?;
        let rest = Vec::from_iter(
            wanted
                .iter()
                .copied()
                .filter(|prime| !cover.contains(prime)),
        );
        let least = cost(chart, &solved.products[0]);
        if let Some(at) = solved.products.iter().position(|product| *product == rest)
            && cost(chart, &rest) == least
        {
            solved.products[..=at].rotate_right(1);
        }
        cover.extend(&solved.products[0]);
        petrick = Some(solved);
    }
    cover.sort_unstable();
    if cover != wanted {
        let [given, least] = [wanted, &cover].map(|primes| {
            let (terms, literals) = cost(chart, primes);
            format!(
                "{} and {}",
                counted(terms, "term"),
                counted(literals, "literal")
            )
        });
        return Err(no_minimum(&format!(
            "it has {given}, where {least} will do"
        )));
    }
    Ok((reductions, petrick))
}

fn is_subset(inner: &[usize], outer: &[usize]) -> bool {
    inner.iter().all(|item| outer.binary_search(item).is_ok())
}

fn next_reduction(
    chart: &[ChartLine],
    open: &[(usize, Vec<usize>)],
    wanted: &[usize],
) -> Option<Reduction> {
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
        .filter(|prime| !rows_of[*prime].is_empty() && !wanted.contains(prime))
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
        let (terms, literals) = cost(chart, product);
        // By terms, then by literals, of which there are far fewer than 2¹⁶.
        terms << 16 | literals
    });
    Ok(Petrick { sums, products })
}
