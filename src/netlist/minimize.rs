//! Minimizes each table by itself, with what the `.exdc` network leaves free.

use super::{design::Netlist, model::Model, table::LogicTable};
use crate::base::{Meter, Position, Result};
use crate::circuit::{Cone, Signal};
use crate::cover::{MinimizeOptions, minimize};
use crate::dd::{Bdd, Manager, Reordering};
use crate::expr::{Body, Function, Mark, Notation, Row, Rows, cube_cells};
use alloc::{format, vec, vec::Vec};
use hashbrown::HashMap;

/// The steps that finding one table's don't-cares may take.
const DONT_CARE_EFFORT: u64 = 1 << 23;

type Cubes = Vec<Vec<u8>>;

impl Netlist {
    /// The flat design with each table minimized. A table is free wherever `.exdc` frees all the
    /// outputs and next states that it reaches, so the result equals this design only outside its
    /// don't-cares.
    pub fn minimize(&self) -> Result<Self> {
        let (mut model, meter) = (
            Model::clone(&self.flat),
            &mut self.meter("minimizing tables"),
        );
        let freedom = model.local_dont_cares(meter)?;
        let mut known = HashMap::<(Cubes, Cubes), Cubes>::new();
        for (table, free) in model.tables.iter_mut().zip(freedom) {
            let problem = (Vec::from_iter(table.rows().map(Vec::from)), free);
            meter.spend(64 * problem.0.len())?;
            if problem.0.len() > 1 || (problem.0.len() == 1 && !problem.1.is_empty()) {
                let rows = match known.get(&problem) {
                    Some(rows) => rows.clone(),
                    None => minimized(&problem.0, &problem.1, meter)?,
                };
                let candidate = table.clone().with_rows(&rows);
                *table = if candidate.cost() < table.cost() {
                    candidate
                } else {
                    table.clone()
                };
                known.insert(problem, rows);
            }
            *table = table.clone().trimmed();
        }
        self.with_top(model, meter)
    }
}

fn minimized(rows: &Cubes, free: &Cubes, meter: &Meter) -> Result<Cubes> {
    let marked = rows
        .iter()
        .map(|cells| (cells, Mark::On))
        .chain(free.iter().map(|cells| (cells, Mark::DontCare)));
    let row = |(cells, mark): (&Vec<u8>, Mark)| Row {
        inputs: cells.clone(),
        outputs: vec![mark],
        at: Position::START,
    };
    let body = Body::Rows(Rows {
        rows: marked.map(row).collect(),
        rest: Mark::Off,
    });
    let variables = (0..rows[0].len()).map(|at| format!("x{at}")).collect();
    let mut function = Function::new(variables, vec!["f".into()], body, Notation::Pla);
    function.budget = meter.rest();
    let options = MinimizeOptions {
        effort: 0.02,
        notation: Some(Notation::Pla),
        ..MinimizeOptions::default()
    };
    Ok(minimize(&function, &options)?
        .cubes
        .into_iter()
        .map(|term| term.inputs.into_bytes())
        .collect())
}

impl Model {
    /// By table: the values of its inputs that come about only where it is free.
    fn local_dont_cares(&self, meter: &mut Meter) -> Result<Vec<Cubes>> {
        if self.dont_cares.is_none() || !self.instances.is_empty() {
            return Ok(vec![Cubes::new(); self.tables.len()]);
        }
        let (mut gates, signals) = self.gates(meter)?;
        let sources: Vec<Signal> = self.sources().map(|net| signals[net.index()]).collect();
        // By net: where every sink that it reaches is free. A change there leaves the other tables'
        // cares alone.
        let mut free = vec![Signal::TRUE; self.nets.len()];
        for (net, own) in self
            .sinks()
            .zip(self.dont_care_signals(&mut gates, &sources, meter)?)
        {
            free[net.index()] = gates.and(free[net.index()], own);
        }
        // `.exdc` does not speak of clocks and properties, so they are never free.
        let clocks = self.latches.iter().filter_map(|latch| latch.control);
        for net in clocks.chain(self.properties.nets().map(|(net, _)| net)) {
            free[net.index()] = Signal::FALSE;
        }
        for table in self.tables.iter().rev() {
            table.inputs.iter().for_each(|net| {
                free[net.index()] = gates.and(free[net.index()], free[table.output.index()])
            });
        }
        let local = |table: &LogicTable| {
            let care = !free[table.output.index()];
            if care == Signal::TRUE {
                return Ok(Cubes::new());
            }
            let cone = gates.cone(&Vec::from_iter(
                table
                    .inputs
                    .iter()
                    .map(|net| signals[net.index()])
                    .chain([care]),
            ));
            match meter.within(DONT_CARE_EFFORT, |meter| unreached_points(&cone, meter)) {
                Err(error) if error.code().is_out_of_room() => Ok(Cubes::new()),
                outcome => outcome.map(Option::unwrap_or_default),
            }
        };
        self.tables.iter().map(local).collect()
    }
}

/// The values that a cone's roots, but for the last, never take together where the last is true.
fn unreached_points(cone: &Cone, meter: &mut Meter) -> Result<Cubes> {
    let (manager, width) = (Manager::new(), cone.roots.len() - 1);
    manager.set_auto_reorder(Some(Reordering::default()))?;
    manager.metered(meter, || {
        let points = (0..width)
            .map(|at| manager.variable(&format!("y{at}")))
            .collect::<Result<Vec<_>>>()?;
        let mut roots = cone.diagrams(&manager, &mut |leaf| {
            manager.variable(&format!("x{}", leaf.variable))
        })?;
        let care = roots.split_off(width).swap_remove(0);
        let joined = |relation: Bdd, (point, f): (&Bdd, &Bdd)| relation.and(&point.iff(f)?);
        let unreached = !points
            .iter()
            .zip(&roots)
            .try_fold(care, joined)?
            .exists(&manager.variables()[width..])?;
        cube_cells(&unreached.isop(&unreached)?, width)
    })
}
