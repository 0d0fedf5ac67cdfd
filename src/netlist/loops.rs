//! Puts a flat model's tables in an order of evaluation, or reports the loops that prevent one.

use super::{model::Model, problems::Problems, sweep::Folding};
use crate::base::{Code, Error, Meter, Result};
use alloc::{format, vec, vec::Vec};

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
                (model.tables[at], is_opened) = (simpler.tables[at].clone(), true);
            }
        }
        if !is_opened {
            break (order, loops);
        }
    };
    for mut tables in loops {
        let place = |at: usize| model.tables[at].origin.place;
        let first = (0..tables.len())
            .min_by_key(|&at| place(tables[at]))
            .unwrap_or(0);
        tables.rotate_left(first);
        let name = |at: usize| model.nets.name(model.tables[at].output);
        let step = |&at: &usize| {
            format!(
                "{} ({}) → ",
                name(at),
                problems.line(place(at), place(tables[0]))
            )
        };
        let message = format!(
            "a combinational loop: {}{}",
            tables.iter().map(step).collect::<Vec<_>>().concat(),
            name(tables[0])
        );
        problems.error(
            place(tables[0]),
            Error::new(Code::Cycle, message).with_hint("a latch must stand in every loop"),
        );
    }
    let mut ranks = vec![0; order.len()];
    order
        .into_iter()
        .enumerate()
        .for_each(|(rank, at)| ranks[at] = rank);
    for at in 0..ranks.len() {
        while ranks[at] != at {
            let rank = ranks[at];
            model.tables.swap(at, rank);
            ranks.swap(at, rank);
        }
    }
    Ok(())
}

/// The tables, each after its drivers; and loops that share no table, each in the direction of its
/// signals.
fn depth_first(model: &Model) -> (Vec<usize>, Vec<Vec<usize>>) {
    const NEW: usize = usize::MAX;
    const DONE: usize = NEW - 1;
    let (drivers, mut order, mut loops) = (
        model.drivers(),
        Vec::with_capacity(model.tables.len()),
        Vec::new(),
    );
    // By table: its depth on the path. Below `clean`, the path holds a table of a loop that is
    // listed.
    let (mut depths, mut path, mut clean) = (vec![NEW; model.tables.len()], Vec::new(), 0);
    for root in 0..model.tables.len() {
        path.extend((depths[root] == NEW).then_some((root, 0)));
        while let Some((at, next)) = path.pop() {
            let Some(input) = model.tables[at].inputs.get(next) else {
                (depths[at], clean) = (DONE, clean.min(path.len()));
                order.push(at);
                continue;
            };
            depths[at] = path.len();
            path.push((at, next + 1));
            match drivers[input.index()].map(|driver| (driver as usize, depths[driver as usize])) {
                Some((driver, NEW)) => path.push((driver, 0)),
                Some((_, depth)) if depth != DONE && depth >= clean => {
                    loops.push(path[depth..].iter().rev().map(|step| step.0).collect());
                    clean = path.len();
                }
                _ => {}
            }
        }
    }
    (order, loops)
}
