//! The steps as text, in columns.

use super::{Reduction, Rule, Working, chart::cost};
use crate::base::counted;
use alloc::{
    format,
    string::{String, ToString},
    vec,
    vec::Vec,
};

/// The most of Petrick's products that are written out.
const SHOWN_PRODUCTS: usize = 40;

pub fn write(working: &Working, variables: &[String], dual: bool) -> String {
    let Working {
        rows,
        dont_cares,
        tables,
        chart,
        reductions,
        petrick,
        ..
    } = working;
    let free = if dont_cares.is_empty() {
        String::new()
    } else {
        format!(", with the don't-cares {}", numbers(dont_cares))
    };
    let listed = if rows.is_empty() {
        "none".into()
    } else {
        numbers(rows)
    };
    let mut parts = vec![format!(
        "The {} of {}({}): {listed}{free}",
        if dual { "zeros" } else { "ones" },
        working.output,
        variables.join(", ")
    )];
    for (dashes, table) in tables.iter().enumerate() {
        let mut lines = vec![["ones", "rows", "cube", ""].map(String::from).to_vec()];
        for (at, line) in table.iter().enumerate() {
            let ones = if at > 0 && table[at - 1].ones == line.ones {
                String::new()
            } else {
                line.ones.to_string()
            };
            let mark = chart
                .iter()
                .find(|prime| prime.cube == line.cube)
                .map_or("✓", |prime| &prime.label);
            lines.push(vec![
                ones,
                numbers(&line.rows),
                line.cube.clone(),
                mark.into(),
            ]);
        }
        parts.push(format!(
            "Implicants of {} (✓ merges further)\n{}",
            counted(1 << dashes, "row"),
            columns(&lines)
        ));
    }
    if !rows.is_empty() {
        let mut lines = vec![
            [String::new(), String::new()]
                .into_iter()
                .chain(rows.iter().map(u32::to_string))
                .collect::<Vec<_>>(),
        ];
        for prime in chart {
            let marks = rows.iter().map(|row| {
                if prime.covers.contains(row) {
                    "×"
                } else {
                    "·"
                }
                .into()
            });
            lines.push(
                [prime.label.clone(), prime.text.clone()]
                    .into_iter()
                    .chain(marks)
                    .collect(),
            );
        }
        parts.push(format!("Prime implicant chart\n{}", columns(&lines)));
    }
    let label = |prime: &usize| &chart[*prime].label[..];
    let sentence = |Reduction {
                        rule,
                        subject,
                        reason,
                    }: &Reduction| match rule {
        Rule::Essential => format!(
            "  Choose {}: nothing else that is left covers row {reason}.",
            label(subject)
        ),
        Rule::DominatedPrime => {
            format!(
                "  Drop {}: {} covers all its open rows, with no more literals.",
                label(subject),
                label(reason)
            )
        }
        Rule::DominatedRow => {
            format!("  Drop row {subject}: whatever covers row {reason} covers it too.")
        }
    };
    if !reductions.is_empty() {
        parts.push({
            format!(
                "Essential primes and dominance\n{}",
                reductions
                    .iter()
                    .map(sentence)
                    .collect::<Vec<_>>()
                    .join("\n")
            )
        });
    }
    let joined =
        |primes: &Vec<usize>, by: &str| primes.iter().map(label).collect::<Vec<_>>().join(by);
    if let Some(petrick) = petrick {
        let sums: String = petrick
            .sums
            .iter()
            .map(|sum| format!("({})", joined(sum, " + ")))
            .collect();
        let mut products: Vec<String> = petrick
            .products
            .iter()
            .take(SHOWN_PRODUCTS)
            .map(|product| joined(product, "·"))
            .collect();
        products.extend(
            petrick
                .products
                .len()
                .checked_sub(SHOWN_PRODUCTS + 1)
                .map(|more| format!("{} more", more + 1)),
        );
        let least = cost(chart, &petrick.products[0]);
        let is_cheapest = |product: &&Vec<usize>| cost(chart, product) == least;
        let choice = match petrick.products.iter().take_while(is_cheapest).count() {
            1 => "the cheapest".into(),
            ties => format!("one of the {ties} cheapest"),
        };
        parts.push(format!(
            "Petrick's method\n  {sums}\n  = {}\n  Choose {choice}, {}.",
            products.join(" + "),
            products[0]
        ));
    }
    parts.push(format!("Result\n  {}", working.result));
    parts.join("\n\n")
}

fn numbers(rows: &[u32]) -> String {
    rows.iter()
        .map(u32::to_string)
        .collect::<Vec<_>>()
        .join(", ")
}

fn columns(lines: &[Vec<String>]) -> String {
    let length = |cell: &String| cell.chars().filter(|&c| c != '\u{305}').count();
    let widths: Vec<usize> = (0..lines[0].len())
        .map(|at| {
            lines
                .iter()
                .map(|line| length(&line[at]))
                .max()
                .unwrap_or(0)
        })
        .collect();
    let padded = |line: &Vec<String>| {
        line.iter()
            .zip(&widths)
            .map(|(cell, width)| format!("  {cell}{}", " ".repeat(width - length(cell))))
            .collect::<String>()
    };
    lines
        .iter()
        .map(|line| String::from(padded(line).trim_end()))
        .collect::<Vec<_>>()
        .join("\n")
}
