//! Rewrites rows, and the gates that a notation lacks, in the gates that it has.

use super::style::Style;
use crate::base::{Result, heap};
use crate::expr::{
    formula::{Formula, Gate, Id, Node, range_cubes},
    function::Definition,
    rows::{Mark, Rows},
};
use alloc::{vec, vec::Vec};

/// Each output as the sum of its rows.
pub fn as_formulas(rows: &Rows, outputs: usize) -> Result<(Formula, Vec<Definition>)> {
    let mut formula = Formula::default();
    let mut define = |output: usize| {
        let mut sum = |mark, dual| formula.two_level(&mut rows.marked(output, mark), dual);
        let value = if rows.rest == Mark::On {
            sum(Mark::Off, true)
        } else {
            sum(Mark::On, false)
        }?;
        let mut free = Vec::from_iter(
            rows.marked(output, Mark::DontCare)
                .next()
                .map(|_| sum(Mark::DontCare, false))
                .transpose()?,
        );
        if rows.rest == Mark::DontCare {
            let unlisted = vec![sum(Mark::On, true)?, sum(Mark::Off, true)?];
            free.push(formula.gate(Gate::And, unlisted));
        }
        Ok(Definition {
            value,
            dont_care: (!free.is_empty()).then(|| formula.gate(Gate::Or, free)),
        })
    };
    let definitions = (0..outputs).map(&mut define).collect::<Result<_>>()?;
    Ok((formula, definitions))
}

/// The formula with every list of rows, and every gate that a style lacks, rewritten in those that
/// it has. With `inlines`, each use of another output becomes its formula.
pub fn lowered(
    formula: &Formula,
    definitions: &[Definition],
    style: &Style,
    inlines: bool,
) -> Result<(Formula, Vec<Definition>)> {
    let mut new = Formula::default();
    let mut ids: Vec<Id> = Vec::with_capacity(formula.nodes.len());
    for (old, node) in formula.nodes.iter().enumerate() {
        heap::check()?;
        let operands: Vec<Id> = node.operands().iter().map(|&id| ids[id]).collect();
        ids.push(match node {
            Node::Output(..) if inlines => operands[0],
            Node::Output(output, _) => new.add(Node::Output(*output, operands[0])),
            Node::Not(_) => new.not(operands[0]),
            Node::Gate(gate, _) => lowered_gate(&mut new, *gate, operands, style),
            Node::List(variables, ranges) => {
                let mut terms = Vec::new();
                for cube in ranges
                    .iter()
                    .flat_map(|range| range_cubes(range, variables.len()))
                {
                    heap::check()?;
                    let fixed = variables.iter().zip(cube).filter(|(_, cell)| *cell != b'-');
                    let literals = fixed
                        .map(|(&variable, cell)| new.literal(variable, cell == b'1'))
                        .collect();
                    terms.push(new.gate(Gate::And, literals));
                }
                new.gate(Gate::Or, terms)
            }
            leaf => new.add(leaf.clone()),
        });
        if let Some(span) = formula.spans.get(old) {
            new.spans.resize(new.nodes.len(), None);
            new.spans[ids[old]].clone_from(span);
        }
    }
    let moved = |old: &Definition| Definition {
        value: ids[old.value],
        dont_care: old.dont_care.map(|id| ids[id]),
    };
    Ok((new, definitions.iter().map(moved).collect()))
}

fn lowered_gate(formula: &mut Formula, gate: Gate, operands: Vec<Id>, style: &Style) -> Id {
    match (gate, &operands[..]) {
        _ if style.has(gate, operands.len()) => formula.gate(gate, operands),
        (Gate::Implies, &[premise, conclusion]) => {
            let unless = formula.not(premise);
            formula.gate(Gate::Or, vec![unless, conclusion])
        }
        (Gate::Ite, &[condition, then, otherwise]) => {
            let unless = formula.not(condition);
            let choices = [[condition, then], [unless, otherwise]]
                .map(|pair| formula.gate(Gate::And, pair.into()));
            formula.gate(Gate::Or, choices.into())
        }
        (Gate::Xor, _) => parity(formula, &operands, style),
        (Gate::Iff, _) if style.has(Gate::Xnor, 2) => formula.gate(Gate::Xnor, operands),
        _ => {
            let positive = match gate {
                Gate::Nand => Gate::And,
                Gate::Nor => Gate::Or,
                _ => Gate::Xor,
            };
            let inner = lowered_gate(formula, positive, operands, style);
            formula.not(inner)
        }
    }
}

/// XOR as conditionals. Each half is written twice, so a balanced tree keeps the text quadratic.
fn parity(formula: &mut Formula, operands: &[Id], style: &Style) -> Id {
    if operands.len() < 2 {
        return formula.gate(Gate::Xor, operands.into());
    }
    let (left, right) = operands.split_at(operands.len() / 2);
    let [left, right] = [left, right].map(|half| parity(formula, half, style));
    let opposite = formula.not(right);
    lowered_gate(formula, Gate::Ite, vec![left, opposite, right], style)
}
