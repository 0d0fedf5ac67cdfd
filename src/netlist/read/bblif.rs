//! ABC's binary BLIF: a combinational circuit without names. docs/formats.md has the layout.

use crate::base::{Code, Error, Result, decode};
use crate::netlist::{
    model::{Model, Place},
    table::{LogicTable, Source},
    write::bblif,
};
use alloc::{format, vec::Vec};
use hashbrown::HashMap;

/// An object is three words, and then the way back to each input: its number, its cover's offset,
/// and its kind below its count of inputs.
const HEAD_BYTES: usize = 12;

/// Objects share covers, so a small file could fill the memory with copies of them. The copies may
/// take this many times the bytes of the objects, or [`LEAST_COVER_ROOM`] if that is more.
const COVER_ROOM_PER_BYTE: usize = 256;
const LEAST_COVER_ROOM: usize = 1 << 26;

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
    // By the offset of its object.
    let mut nets = HashMap::new();
    // Nodes and outputs get their tables once every object has a net.
    let mut driven = Vec::new();
    let mut at = 0;
    while at < objects.len() {
        let cover = word(objects, at + 4).ok_or_else(|| damaged(at))?;
        let flags = word(objects, at + 8).ok_or_else(|| damaged(at))?;
        let kind = flags & bblif::KIND_MASK;
        let name = match kind {
            bblif::NODE => format!("n{}", nets.len()),
            bblif::INPUT => format!("pi{}", model.inputs.len()),
            bblif::OUTPUT => format!("po{}", model.outputs.len()),
            _ => {
                let message = "the binary BLIF holds a subcircuit";
                return Err(Error::new(Code::Unsupported, message));
            }
        };
        let net = model.nets.fresh(&name);
        let steps = objects[at + HEAD_BYTES..]
            .get(..4 * (flags >> bblif::FAN_IN_SHIFT) as usize)
            .ok_or_else(|| damaged(at))?;
        match kind {
            bblif::INPUT => model.inputs.push(net),
            bblif::OUTPUT => {
                model.outputs.push(net);
                driven.push((at, net, None, steps));
            }
            _ => driven.push((at, net, Some(cover), steps)),
        }
        nets.insert(at as u32, net);
        at += HEAD_BYTES + steps.len();
    }
    let mut room = LEAST_COVER_ROOM
        .max(objects.len().saturating_mul(COVER_ROOM_PER_BYTE))
        .max(covers.len());
    for (at, net, cover, steps) in driven {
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
