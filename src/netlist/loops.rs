//! Puts a flat model's tables in an order of evaluation, or reports the loops that prevent one.

use super::{model::Model, problems::Problems, sweep::Folding, table::LogicTable};
use crate::base::{Code, Error, Meter, Result};
use alloc::{format, string::String, vec, vec::Vec};

/// A loop is false, and is opened, if it passes through an input that a table does not depend on
/// once constants are put in.
pub(super) fn sort_tables(
    model: &mut Model,
    problems: &mut Problems,
    meter: &mut Meter,
) -> Result<()> {
    let mut folded: Option<Model> = None;
    let (order, loops) = loop {
        meter.spend(model.tables.len())?;
        let (order, loops) = depth_first(model);
        if loops.is_empty() {
            break (order, loops);
        }
        let simpler = match &mut folded {
            Some(folded) => folded,
            none => none.insert(model.clone().folded(Folding::Constants, meter)?),
        };
        let mut is_opened = false;
        for &at in loops.iter().flatten() {
            if simpler.tables[at].inputs.len() < model.tables[at].inputs.len() {
                model.tables[at] = simpler.tables[at].clone();
                is_opened = true;
            }
        }
        if !is_opened {
            break (order, loops);
        }
    };
    for tables in loops {
        report_loop(model, tables, problems);
    }
    put_in_order(&mut model.tables, &order);
    Ok(())
}

/// Tells the loop from the table that is written first.
fn report_loop(model: &Model, mut tables: Vec<usize>, problems: &mut Problems) {
    let place = |table: usize| model.tables[table].origin.place;
    let name = |table: usize| model.nets.name(model.tables[table].output);
    let earliest = (0..tables.len()).min_by_key(|&at| place(tables[at]));
    tables.rotate_left(earliest.unwrap_or(0));
    let first = tables[0];
    let mut message = String::from("a combinational loop: ");
    for table in tables {
        let line = problems.line(place(table), place(first));
        message += &format!("{} ({line}) → ", name(table));
    }
    let error = Error::new(Code::Cycle, message + name(first));
    problems.error(
        place(first),
        error.with_hint("a latch must stand in every loop"),
    );
}

/// Permutes in place, a cycle at a time, since the tables may fill most of the memory.
fn put_in_order(tables: &mut [LogicTable], order: &[usize]) {
    let mut ranks = vec![0; order.len()];
    for (rank, &at) in order.iter().enumerate() {
        ranks[at] = rank;
    }
    for at in 0..ranks.len() {
        while ranks[at] != at {
            let rank = ranks[at];
            tables.swap(at, rank);
            ranks.swap(at, rank);
        }
    }
}

/// The tables, each after its drivers; and loops that share no table, each in the direction of its
/// signals.
fn depth_first(model: &Model) -> (Vec<usize>, Vec<Vec<usize>>) {
    const NEW: usize = usize::MAX;
    const DONE: usize = NEW - 1;
    let drivers = model.drivers();
    let mut order = Vec::with_capacity(model.tables.len());
    let mut loops = Vec::new();
    // The open tables, each with the number of inputs that have been followed.
    let mut path = Vec::new();
    // By table: its depth on the path.
    let mut depths = vec![NEW; model.tables.len()];
    // From this depth on, the path holds no table of a loop that is listed.
    let mut clean = 0;
    for root in 0..model.tables.len() {
        if depths[root] == NEW {
            path.push((root, 0));
        }
        while let Some((table, followed)) = path.pop() {
            let Some(input) = model.tables[table].inputs.get(followed) else {
                depths[table] = DONE;
                clean = clean.min(path.len());
                order.push(table);
                continue;
            };
            depths[table] = path.len();
            path.push((table, followed + 1));
            let Some(driver) = drivers[input.index()] else {
                continue;
            };
            match depths[driver as usize] {
                NEW => path.push((driver as usize, 0)),
                DONE => {}
                depth if depth < clean => {}
                depth => {
                    loops.push(path[depth..].iter().rev().map(|&(open, _)| open).collect());
                    clean = path.len();
                }
            }
        }
    }
    (order, loops)
}
