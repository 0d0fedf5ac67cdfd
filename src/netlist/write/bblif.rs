//! A flat model as ABC's binary BLIF. docs/formats.md has the layout.

use crate::netlist::{
    model::Model,
    table::{LogicTable, Source},
};
use alloc::{vec, vec::Vec};
use hashbrown::HashMap;

const NO_COVER: u32 = u32::MAX;

/// Ends a text with a zero byte, and fills it up to whole words.
fn padded(mut text: Vec<u8>) -> Vec<u8> {
    text.resize((text.len() + 1).next_multiple_of(4), 0);
    text
}

pub fn write(model: &Model) -> Vec<u8> {
    let (mut objects, mut covers, mut known) = (Vec::<u8>::new(), Vec::<u8>::new(), HashMap::new());
    let (mut offsets, mut count) = (vec![0; model.nets.len()], 0);
    let mut add = |cover: u32, kind: u32, inputs: Vec<u32>| {
        let offset = objects.len() as u32;
        count += 1;
        let head = [count, cover, kind | (inputs.len() as u32) << 4];
        objects.extend(
            head.into_iter()
                .chain(inputs.into_iter().map(|input| offset - input))
                .flat_map(u32::to_le_bytes),
        );
        offset
    };
    model
        .sources()
        .for_each(|net| offsets[net.index()] = add(NO_COVER, 1, Vec::new()));
    let zeros = model
        .undriven()
        .into_iter()
        .map(|(net, place)| LogicTable::of_source(Source::Constant(false), net, place));
    let clocks = model
        .clocks
        .iter()
        .filter(|net| !model.inputs.contains(net));
    let clocks =
        clocks.map(|&net| LogicTable::of_source(Source::Constant(false), net, model.place));
    for table in zeros
        .chain(clocks)
        .chain(model.tables.iter().map(|table| table.clone().trimmed()))
    {
        let ending = if table.value { b" 1\n" } else { b" 0\n" };
        let text: Vec<u8> = table
            .rows()
            .flat_map(|row| row.iter().chain(ending))
            .copied()
            .collect();
        let cover = *known
            .entry(padded(if text.is_empty() {
                b" 0\n".into()
            } else {
                text
            }))
            .or_insert_with_key(|text| {
                let offset = covers.len() as u32;
                covers.extend((text.len() as u32 / 4).to_le_bytes().iter().chain(text));
                offset
            });
        offsets[table.output.index()] = add(
            cover,
            0,
            table
                .inputs
                .iter()
                .map(|net| offsets[net.index()])
                .collect(),
        );
    }
    model
        .sinks()
        .for_each(|net| _ = add(NO_COVER, 2, vec![offsets[net.index()]]));
    let sections = [padded(model.name.clone().into_bytes()), objects, covers];
    sections
        .into_iter()
        .flat_map(|section| {
            (section.len() as u32)
                .to_le_bytes()
                .into_iter()
                .chain(section)
        })
        .collect()
}
