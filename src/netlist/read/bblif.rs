//! ABC's binary BLIF: a combinational circuit without names. docs/formats.md has the layout.

use crate::base::{Code, Error, Result, decode};
use crate::netlist::{
    model::{Model, Place},
    table::{LogicTable, Source},
};
use alloc::{format, vec::Vec};
use hashbrown::HashMap;

fn word(bytes: &[u8], at: usize) -> Option<u32> {
    bytes
        .get(at..)?
        .first_chunk()
        .map(|&bytes| u32::from_le_bytes(bytes))
}

/// The name, the objects and the covers, if the file is just those three, each behind its length.
pub fn sections(mut bytes: &[u8]) -> Option<[&[u8]; 3]> {
    let mut section = || {
        let length = word(bytes.split_off(..4)?, 0)?;
        bytes.split_off(..length as usize)
    };
    let sections = [section()?, section()?, section()?];
    bytes.is_empty().then_some(sections)
}

pub fn read([name, objects, covers]: [&[u8]; 3], place: Place) -> Result<Model> {
    let name = decode(up_to_zero(name));
    let mut model = Model::new(if name.is_empty() { "circuit" } else { &name }, place);
    let damaged = |at: usize| {
        Error::new(
            Code::Syntax,
            format!("the binary BLIF is damaged at byte {at} of its objects"),
        )
    };
    // An object is its number, its cover's offset, its kind with its count of inputs, and the way
    // back to each input.
    let (mut nets, mut nodes, mut at) = (HashMap::new(), Vec::new(), 0);
    while at < objects.len() {
        let (cover, flags) = word(objects, at + 4)
            .zip(word(objects, at + 8))
            .ok_or_else(|| damaged(at))?;
        let net = match flags & 7 {
            1 => model.nets.fresh(&format!("pi{}", model.inputs.len())),
            2 => model.nets.fresh(&format!("po{}", model.outputs.len())),
            0 => model.nets.fresh(&format!("n{}", nets.len())),
            _ => {
                return Err(Error::new(
                    Code::Unsupported,
                    "the binary BLIF holds a subcircuit",
                ));
            }
        };
        let steps = objects[at + 12..]
            .get(..4 * (flags >> 4) as usize)
            .ok_or_else(|| damaged(at))?;
        model.inputs.extend((flags & 7 == 1).then_some(net));
        model.outputs.extend((flags & 7 == 2).then_some(net));
        nodes.extend((flags & 7 != 1).then_some((
            at,
            net,
            (flags & 7 == 0).then_some(cover),
            steps,
        )));
        nets.insert(at as u32, net);
        at += 12 + steps.len();
    }
    // Objects share covers, so a small file could otherwise fill the memory.
    let mut room = (1usize << 26)
        .max(objects.len().saturating_mul(256))
        .max(covers.len());
    for (at, net, cover, steps) in nodes {
        let input = |step: &[u8]| nets.get(&(at as u32).wrapping_sub(word(step, 0)?)).copied();
        let inputs: Vec<_> = steps
            .chunks(4)
            .map(input)
            .collect::<Option<_>>()
            .ok_or_else(|| damaged(at))?;
        let table = match (cover, &inputs[..]) {
            (None, &[input]) => Some(LogicTable::of_source(Source::Net(input, false), net, place)),
            (None, _) => None,
            (Some(cover), _) => covers
                .get((cover as usize).saturating_add(4)..)
                .map(up_to_zero)
                .and_then(|text| {
                    room = room.checked_sub(text.len())?;
                    with_cover(LogicTable::new(inputs, net, place), text)
                }),
        };
        model.tables.push(table.ok_or_else(|| damaged(at))?);
    }
    Ok(model)
}

fn up_to_zero(bytes: &[u8]) -> &[u8] {
    bytes.split(|&byte| byte == 0).next().unwrap_or_default()
}

/// Each row is its cells, a blank, its output and a line break.
fn with_cover(mut table: LogicTable, text: &[u8]) -> Option<LogicTable> {
    for row in text.chunks(table.inputs.len() + 3) {
        let (cells, &[b' ', output @ (b'0' | b'1'), b'\n']) =
            row.split_at_checked(table.inputs.len())?
        else {
            return None;
        };
        if cells.iter().any(|cell| !b"01-".contains(cell))
            || (table.rows().len() > 0 && table.value != (output == b'1'))
        {
            return None;
        }
        table.value = output == b'1';
        table.push_row(cells);
    }
    Some(table)
}
