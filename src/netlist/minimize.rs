//! Minimizes each table by itself, with what the `.exdc` network leaves free.

use super::{design::Netlist, model::Model, table::LogicTable};
use crate::base::{Meter, Position, Result};
use crate::circuit::{Cone, Signal};
use crate::cover::{MinimizeOptions, minimize};
use crate::dd::{Manager, Reordering};
use crate::expr::{Body, Function, Mark, Notation, Row, Rows, cube_cells};
use alloc::{format, vec, vec::Vec};
use hashbrown::{HashMap, hash_map::Entry};

/// The steps that finding one table's don't-cares may take: a fraction of a second. It needs BDDs of
/// the table's whole cone, which may be too large, and a table can be minimized without them.
const DONT_CARE_STEPS: u64 = 1 << 23;

/// A design may have thousands of different tables, so each gets a small share of the effort that
/// a function by itself would.
const TABLE_EFFORT: f64 = 0.02;

/// Charged for each row, since the minimizer counts its work on a meter of its own.
const STEPS_PER_ROW: usize = 64;

type Cubes = Vec<Vec<u8>>;

impl Netlist {
    /// The flat design with each table minimized. A table is free wherever `.exdc` frees all the
    /// outputs and next states that it reaches, so the result equals this design only outside its
    /// don't-cares.
    pub fn minimize(&self) -> Result<Self> {
        let mut model = Model::clone(&self.flat);
        let meter = &mut self.meter("minimizing tables");
        let dont_cares = model.local_dont_cares(meter)?;
        // Mapped circuits repeat a few tables many times.
        let mut cache = HashMap::<(Cubes, Cubes), Cubes>::new();
        for (table, free) in model.tables.iter_mut().zip(dont_cares) {
            let rows: Cubes = table.rows().map(Vec::from).collect();
            meter.spend(STEPS_PER_ROW * rows.len())?;
            if rows.len() > 1 || (rows.len() == 1 && !free.is_empty()) {
                let best = match cache.entry((rows, free)) {
                    Entry::Occupied(entry) => entry.into_mut(),
                    Entry::Vacant(entry) => {
                        let (rows, free) = entry.key();
                        let best = minimized(rows, free, meter)?;
                        entry.insert(best)
                    }
                };
                let candidate = table.clone().with_rows(&*best);
                if candidate.cost() < table.cost() {
                    *table = candidate;
                }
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
        effort: TABLE_EFFORT,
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
        let freed = self.dont_care_signals(&mut gates, &sources, meter)?;
        for (net, signal) in self.sinks().zip(freed) {
            free[net.index()] = gates.and(free[net.index()], signal);
        }
        // `.exdc` does not speak of clocks and properties, so they are never free.
        let clocks = self.latches.iter().filter_map(|latch| latch.control);
        for net in clocks.chain(self.properties.nets().map(|(net, _)| net)) {
            free[net.index()] = Signal::FALSE;
        }
        for table in self.tables.iter().rev() {
            for net in &table.inputs {
                free[net.index()] = gates.and(free[net.index()], free[table.output.index()]);
            }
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
            match meter.within(DONT_CARE_STEPS, |meter| unreached_points(&cone, meter)) {
                Err(error) if error.code().is_out_of_room() => Ok(Cubes::new()),
                outcome => outcome.map(Option::unwrap_or_default),
            }
        };
        self.tables.iter().map(local).collect()
    }
}

/// The values that a cone's roots, but for the last, never take together where the last is true.
fn unreached_points(cone: &Cone, meter: &mut Meter) -> Result<Cubes> {
    let manager = Manager::new();
    let width = cone.roots.len() - 1;
    manager.set_auto_reorder(Some(Reordering::default()))?;
    manager.metered(meter, || {
        let points = (0..width)
            .map(|at| manager.variable(&format!("y{at}")))
            .collect::<Result<Vec<_>>>()?;
        let mut roots = cone.diagrams(&manager, &mut |leaf| {
            manager.variable(&format!("x{}", leaf.variable))
        })?;
        let care = roots.split_off(width).swap_remove(0);
        // The image of the care set: ∃x. care(x) ∧ ⋀ (y_i ↔ f_i(x)).
        let mut relation = care;
        for (point, f) in points.iter().zip(&roots) {
            relation = relation.and(&point.iff(f)?)?;
        }
        let unreached = !relation.exists(&manager.variables()[width..])?;
        cube_cells(&unreached.isop(&unreached)?, width)
    })
}
