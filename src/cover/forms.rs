//! A cover as text, in each form.

use super::{
    factor::factored,
    minimize::Term,
    options::{Form, MinimizeOptions},
};
use crate::base::{Error, Meter, Position, Result, heap, needs_whole_module};
use crate::expr::{Body, Definition, Formula, Function, Gate, Id, Mark, Node, Notation, Row, Rows};
use alloc::{format, string::String, vec, vec::Vec};

/// Choosing an output's terms reads one byte of each, so this many take a step.
const TERMS_PER_STEP: usize = 8;

/// The memory to allow for a literal in a formula and in its text.
const BYTES_PER_LITERAL: usize = 64;

/// The notation of a cover's text, unless that is the input's own.
pub fn notation(function: &Function, options: &MinimizeOptions) -> Option<Notation> {
    options.notation.or(match options.form {
        Form::Nand | Form::Nor => Some(Notation::Prefix),
        Form::Sop | Form::Pos if function.notation == Notation::Pla => Some(Notation::Pla),
        _ => None,
    })
}

pub fn write(
    function: &Function,
    terms: &[Term],
    inverted: &[bool],
    options: &MinimizeOptions,
) -> Result<String> {
    match notation(function, options) {
        Some(Notation::Pla) => pla(function, terms, inverted, options.form),
        notation => formulas(function, terms, inverted, options.form)?.write_like_input(notation),
    }
}

/// The cover as a function of its own, with a formula of this form for each output.
pub fn formulas(
    function: &Function,
    terms: &[Term],
    inverted: &[bool],
    form: Form,
) -> Result<Function> {
    let budget = function.budget.overtime();
    let meter = &mut Meter::new(&budget, "writing the cover");
    let mut formula = Formula::default();
    let mut define = |output: usize| {
        let cubes: Vec<&[u8]> = terms
            .iter()
            .filter(|term| term.outputs.as_bytes()[output] == b'1')
            .map(|term| term.inputs.as_bytes())
            .collect();
        let literals = cubes
            .iter()
            .copied()
            .flatten()
            .filter(|&&cell| cell != b'-')
            .count();
        meter.spend(terms.len() / TERMS_PER_STEP + literals)?;
        heap::make_sure_of(literals.saturating_mul(BYTES_PER_LITERAL))?;
        let value = match form {
            Form::Nand | Form::Nor => {
                one_gate(&mut formula, &cubes, form == Form::Nor, inverted[output])
            }
            Form::Factored => factored(&mut formula, &cubes, meter)?,
            _ => formula.two_level(&mut cubes.into_iter(), form.covers_zeros())?,
        };
        let needs_inverter = inverted[output] && !matches!(form, Form::Nand | Form::Nor);
        Ok(Definition {
            value: if needs_inverter {
                formula.not(value)
            } else {
                value
            },
            dont_care: None,
        })
    };
    let definitions = (0..function.outputs.len())
        .map(&mut define)
        .collect::<Result<_>>()?;
    let mut cover = function.with_body(Body::Formulas(formula, definitions));
    cover.set_budget(&budget);
    Ok(cover)
}

/// As in Espresso's output, the rows of an inverted output are those of its complement, which is
/// named `.bar`.
fn pla(function: &Function, terms: &[Term], inverted: &[bool], form: Form) -> Result<String> {
    needs_whole_module();
    if !matches!(form, Form::Sop | Form::Pos) {
        return Err(Error::argument(format!(
            "a PLA cannot show the form `{form}`"
        )));
    }
    let (mark, rest) = if form.covers_zeros() {
        (Mark::Off, Mark::On)
    } else {
        (Mark::On, Mark::Off)
    };
    let row = |term: &Term| Row {
        inputs: term.inputs.as_bytes().into(),
        outputs: term
            .outputs
            .bytes()
            .map(|fed| if fed == b'1' { mark } else { Mark::Silent })
            .collect(),
        at: Position::START,
    };
    let mut table = function.with_body(Body::Rows(Rows {
        rows: terms.iter().map(row).collect(),
        rest,
    }));
    for (name, &is_inverted) in table.outputs.iter_mut().zip(inverted) {
        if !is_inverted {
            continue;
        }
        *name += ".bar";
        while function.outputs.contains(name) || function.variables.contains(name) {
            name.push('_');
        }
    }
    table.set_budget(&function.budget.overtime());
    let text = table.write(Notation::Pla)?;
    let phases: String = inverted
        .iter()
        .map(|&inverted| if inverted { '0' } else { '1' })
        .collect();
    Ok(if inverted.contains(&true) {
        text.replacen("\n.p ", &format!("\n#.phase {phases}\n.p "), 1)
    } else {
        text
    })
}

/// Two levels of NAND or, for cubes of zeros, of NOR. An inverter is a gate with its two inputs
/// joined.
fn one_gate(formula: &mut Formula, cubes: &[&[u8]], is_nor: bool, inverted: bool) -> Id {
    let gate = if is_nor { Gate::Nor } else { Gate::Nand };
    if cubes.is_empty()
        || cubes
            .iter()
            .any(|cube| cube.iter().all(|&cell| cell == b'-'))
    {
        return formula.add(Node::Constant((cubes.is_empty() == is_nor) != inverted));
    }
    // Two inverters in a row cancel.
    let apply = |formula: &mut Formula, operands: Vec<Id>| match (
        &operands[..],
        &formula.nodes[operands[0]],
    ) {
        ([_], Node::Gate(_, inner)) if inner.len() == 2 && inner[0] == inner[1] => inner[0],
        (&[only], _) => formula.gate(gate, vec![only, only]),
        _ => formula.gate(gate, operands),
    };
    let mut terms = Vec::new();
    for cube in cubes {
        let mut literals = Vec::new();
        for (variable, &cell) in cube.iter().enumerate().filter(|(_, cell)| **cell != b'-') {
            let plain = formula.literal(variable, true);
            literals.push(if (cell == b'1') != is_nor {
                plain
            } else {
                apply(formula, vec![plain])
            });
        }
        terms.push(apply(formula, literals));
    }
    let value = apply(formula, terms);
    if inverted {
        apply(formula, vec![value])
    } else {
        value
    }
}
