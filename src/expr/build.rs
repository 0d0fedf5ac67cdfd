//! From a function as it was read to its BDDs.

use super::{
    formula::{Formula, Gate, MAX_CELLS, Node, range_cubes},
    function::{Body, Definition, Function},
    read::ReadOptions,
    rows::{Mark, Row, Rows},
};
use crate::base::{Code, Error, Meter, Result, excerpt, needs_whole_module};
use crate::dd::{Bdd, CubeSet, Diagram, Literal, Manager, Reordering, Var};
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::HashSet;
use num_bigint::BigUint;

/// The most cubes that are listed one by one.
const MAX_CUBES: usize = 1 << 20;

/// An output with don't-cares. The two sets are disjoint.
#[derive(Clone, Debug, PartialEq)]
pub struct Bounds {
    /// Where the output must be 1.
    pub on: Bdd,
    /// Where it may be either.
    pub dont_care: Bdd,
}

impl Bounds {
    /// Where the output must be 0.
    pub fn off(&self) -> Result<Bdd> {
        (!&self.on).and_not(&self.dont_care)
    }
}

impl Manager {
    /// The function that a text denotes, in any notation. Names that the manager knows are read as
    /// whole words; new variables go to the bottom of the order.
    ///
    /// A bare diagram can carry no warning, so a text with two plausible readings gets the likelier
    /// one. Use [`Function::read`] and [`Function::build`] to see warnings, several outputs and
    /// don't-cares.
    pub fn parse(&self, text: &str) -> Result<Bdd> {
        self.parse_with(text, &ReadOptions::default())
    }

    /// [`Manager::parse`] with options.
    pub fn parse_with(&self, text: &str, options: &ReadOptions) -> Result<Bdd> {
        self.only_output(&Function::read_knowing(text, options, &self.names())?)
    }

    pub(crate) fn only_output(&self, function: &Function) -> Result<Bdd> {
        if let count @ 2.. = function.outputs.len() {
            return Err(Error::argument(format!(
                "a diagram is one function, but this has {count} outputs"
            )));
        }
        Ok(function.build(self)?.swap_remove(0).on)
    }

    /// The same for any number of outputs, each with its name.
    pub fn parse_all(&self, text: &str, options: &ReadOptions) -> Result<Vec<(String, Bdd)>> {
        self.all_outputs(Function::read_knowing(text, options, &self.names())?)
    }

    pub(crate) fn all_outputs(&self, function: Function) -> Result<Vec<(String, Bdd)>> {
        Ok(function
            .build(self)?
            .into_iter()
            .zip(function.outputs)
            .map(|(bounds, name)| (name, bounds.on))
            .collect())
    }
}

impl Function {
    /// The outputs as BDDs. Variables that the manager lacks are declared, in this function's
    /// order.
    pub fn build(&self, manager: &Manager) -> Result<Vec<Bounds>> {
        let vars = self.declare(manager)?;
        match &self.body {
            Body::Formulas(formula, definitions) => {
                build_formulas(formula, definitions, manager, &vars)
            }
            Body::Rows(rows) => {
                let marked = build_rows(rows, self.outputs.len(), manager, &vars)?;
                let bounds = |[on, off, free]: [Bdd; 3]| {
                    let dont_care = if rows.rest == Mark::DontCare {
                        free.or(&!on.or(&off)?)?
                    } else {
                        free
                    };
                    let on = if rows.rest == Mark::On { !off } else { on };
                    Ok(Bounds {
                        on: on.and_not(&dont_care)?,
                        dont_care,
                    })
                };
                marked.into_iter().map(bounds).collect()
            }
        }
    }

    /// This function's variables in a manager, declared if need be.
    pub fn declare(&self, manager: &Manager) -> Result<Vec<Var>> {
        self.variables
            .iter()
            .map(|name| manager.declare(name))
            .collect()
    }

    /// The variables, by index, as a depth-first walk over the outputs meets them. This keeps those
    /// of one term together, which is most of what a good order needs.
    pub fn depth_first_order(&self) -> Vec<usize> {
        let mut seen = vec![false; self.variables.len()];
        let mut order = Vec::new();
        let mut meet = |variable: usize| {
            order.extend((!core::mem::replace(&mut seen[variable], true)).then_some(variable))
        };
        match &self.body {
            Body::Formulas(formula, _) => formula.nodes.iter().for_each(|node| match node {
                Node::Variable(variable) => meet(*variable),
                Node::List(variables, _) => variables.iter().copied().for_each(&mut meet),
                _ => {}
            }),
            Body::Rows(rows) => rows.rows.iter().for_each(|row| {
                (0..row.inputs.len())
                    .filter(|&variable| row.inputs[variable] != b'-')
                    .for_each(&mut meet);
            }),
        }
        (0..self.variables.len()).for_each(meet);
        order
    }

    /// A manager for answers that do not depend on the order. Variable `i` of this function has
    /// index `i` in it.
    pub(crate) fn own_manager(&self) -> Result<Manager> {
        let manager = Manager::with_budget(&self.budget);
        let vars = self.declare(&manager)?;
        if vars.len() > 16 {
            needs_whole_module();
            manager.set_order(
                &self
                    .depth_first_order()
                    .into_iter()
                    .map(|at| vars[at])
                    .collect::<Vec<_>>(),
            )?;
            manager.set_auto_reorder(Some(Reordering::default()))?;
        }
        Ok(manager)
    }

    /// Whether each row is for one input, and no two for the same. Such rows, as a plain truth
    /// table has, need no diagram to be checked.
    fn are_distinct_minterms(&self, rows: &Rows) -> Result<bool> {
        let meter = &mut Meter::new(&self.budget, "checking the rows");
        let mut seen = HashSet::<&[u8]>::new();
        for row in &rows.rows {
            meter.spend(1 + row.inputs.len() / 8)?;
            if row.inputs.contains(&b'-') || !seen.insert(&row.inputs) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Refuses rows that give an output two values, and tells whether some input has no row. A
    /// don't-care disagrees with nothing.
    pub(super) fn check_rows(&self, rows: &Rows) -> Result<bool> {
        if self.are_distinct_minterms(rows)? {
            let is_short = self.variables.len() >= usize::BITS as usize
                || rows.rows.len() < 1 << self.variables.len();
            return Ok(is_short || rows.has(Mark::Silent));
        }
        let manager = self.own_manager()?;
        let vars = manager.variables();
        let mut has_gap = false;
        for (output, [on, off, free]) in build_rows(rows, self.outputs.len(), &manager, &vars)?
            .iter()
            .enumerate()
        {
            has_gap |= !on.or(off)?.or(free)?.is_true();
            let Some(cube) = on.and(off)?.any_cube() else {
                continue;
            };
            let mut point = vec![b'0'; vars.len()];
            for literal in cube.iter() {
                point[literal.var.index()] += u8::from(literal.value);
            }
            let covers = |row: &&Row| {
                row.inputs
                    .iter()
                    .zip(&point)
                    .all(|(&cell, &bit)| cell == b'-' || cell == bit)
            };
            let row_at = |mark| {
                rows.rows
                    .iter()
                    .filter(covers)
                    .find(|row| row.outputs[output] == mark)
                    .map(|row| row.at)
            };
            let (Some(one), Some(zero)) = (row_at(Mark::On), row_at(Mark::Off)) else {
                continue;
            };
            let values: Vec<String> = self
                .variables
                .iter()
                .zip(&point)
                .map(|(name, &bit)| format!("{name} = {}", char::from(bit)))
                .collect();
            let name = &self.outputs[output];
            let values = values.join(", ");
            let message = format!(
                "the rows on lines {} and {} disagree: where {}, line {} makes `{name}` 1 and \
                 line {} makes it 0",
                one.min(zero).line,
                one.max(zero).line,
                excerpt(&values),
                one.line,
                zero.line
            );
            return Err(Error::new(Code::Conflict, message).at(one.max(zero)));
        }
        Ok(has_gap)
    }
}

/// The cube whose cells, `0`, `1` or `-`, stand for these variables.
pub(crate) fn build_cube(manager: &Manager, vars: &[Var], cells: &[u8]) -> Result<Bdd> {
    // The store counts only the steps of recursive operations.
    manager.charge(1 + cells.len() / 4, 0)?;
    let fixed = vars.iter().zip(cells).filter(|(_, cell)| **cell != b'-');
    manager.cube(
        &fixed
            .map(|(var, &cell)| var.is(cell == b'1'))
            .collect::<Vec<Literal>>(),
    )
}

/// For each output, the union of the rows marked on, off and don't-care.
fn build_rows(
    rows: &Rows,
    outputs: usize,
    manager: &Manager,
    vars: &[Var],
) -> Result<Vec<[Bdd; 3]>> {
    let cubes = rows
        .rows
        .iter()
        .map(|row| build_cube(manager, vars, &row.inputs))
        .collect::<Result<Vec<_>>>()?;
    let union = |output: usize, mark: Mark| {
        manager.charge(rows.rows.len() / 8, 0)?;
        let marked = rows
            .rows
            .iter()
            .zip(&cubes)
            .filter(|(row, _)| row.outputs[output] == mark);
        manager.or_all(marked.map(|(_, cube)| cube.clone()))
    };
    (0..outputs)
        .map(|at| {
            Ok([
                union(at, Mark::On)?,
                union(at, Mark::Off)?,
                union(at, Mark::DontCare)?,
            ])
        })
        .collect()
}

fn build_formulas(
    formula: &Formula,
    definitions: &[Definition],
    manager: &Manager,
    vars: &[Var],
) -> Result<Vec<Bounds>> {
    // Each value is dropped at its last use.
    let mut uses = vec![0usize; formula.nodes.len()];
    let roots = definitions
        .iter()
        .flat_map(|definition| definition.dont_care.into_iter().chain([definition.value]));
    for id in formula
        .nodes
        .iter()
        .flat_map(Node::operands)
        .copied()
        .chain(roots)
    {
        uses[id] += 1;
    }
    let mut take = |values: &mut Vec<Bdd>, id: usize| {
        uses[id] -= 1;
        if uses[id] == 0 {
            core::mem::replace(&mut values[id], manager.constant(false))
        } else {
            values[id].clone()
        }
    };
    let mut values = Vec::with_capacity(formula.nodes.len());
    for node in &formula.nodes {
        manager.charge(1, 0)?;
        let value = match node {
            Node::Constant(value) => manager.constant(*value),
            Node::Variable(variable) => manager.literal(vars[*variable])?,
            Node::Output(_, id) => take(&mut values, *id),
            Node::Not(id) => !take(&mut values, *id),
            Node::Gate(gate, ids) => build_gate(
                *gate,
                ids.iter().map(|&id| take(&mut values, id)).collect(),
                manager,
            )?,
            Node::List(variables, ranges) => {
                let vars: Vec<Var> = variables.iter().map(|&at| vars[at]).collect();
                let cubes = ranges
                    .iter()
                    .flat_map(|range| range_cubes(range, vars.len()));
                let mut cubes = cubes.map(|cells| build_cube(manager, &vars, &cells));
                manager.reduce(&mut cubes, manager.constant(false), Bdd::or)?
            }
        };
        values.push(value);
    }
    let bounds = |definition: &Definition| {
        let dont_care = definition
            .dont_care
            .map_or_else(|| manager.constant(false), |id| values[id].clone());
        Ok(Bounds {
            on: values[definition.value].and_not(&dont_care)?,
            dont_care,
        })
    };
    definitions.iter().map(bounds).collect()
}

fn build_gate(gate: Gate, operands: Vec<Bdd>, manager: &Manager) -> Result<Bdd> {
    let value = match gate {
        Gate::And | Gate::Nand => manager.and_all(operands)?,
        Gate::Or | Gate::Nor => manager.or_all(operands)?,
        Gate::Implies => operands[0].implies(&operands[1])?,
        Gate::Ite => operands[0].ite(&operands[1], &operands[2])?,
        Gate::Xor | Gate::Xnor | Gate::Iff => manager.reduce(
            &mut operands.into_iter().map(Ok),
            manager.constant(false),
            Bdd::xor,
        )?,
    };
    Ok(
        if matches!(gate, Gate::Nand | Gate::Nor | Gate::Xnor | Gate::Iff) {
            !value
        } else {
            value
        },
    )
}

/// The cubes of a set as cells over the first `width` variables, if they are few enough to list.
pub(crate) fn cube_cells(cubes: &CubeSet, width: usize) -> Result<Vec<Vec<u8>>> {
    check_listable(&cubes.count(), width)?;
    let cells = |cube: Vec<Literal>| {
        let mut cells = vec![b'-'; width];
        for literal in cube.iter() {
            cells[literal.var.index()] = b'0' + u8::from(literal.value);
        }
        cubes.manager().charge(width, 0).map(|()| cells)
    };
    cubes.members().map(cells).collect()
}

pub(super) fn check_listable(terms: &BigUint, width: usize) -> Result<()> {
    if *terms <= MAX_CUBES.min(MAX_CELLS / width.max(1)).into() {
        return Ok(());
    }
    needs_whole_module();
    Err(Error::new(
        Code::TooLarge,
        format!("in this form the function has {terms} terms, too many to list"),
    ))
}
