//! A flat model as ABC's binary BLIF. docs/formats.md has the layout.

use crate::netlist::{
    model::Model,
    table::{LogicTable, Source},
};
use alloc::{vec, vec::Vec};
use hashbrown::HashMap;

// The kinds of object. A word has the kind in its low bits, and the count of inputs above them.
pub const NODE: u32 = 0;
pub const INPUT: u32 = 1;
pub const OUTPUT: u32 = 2;
pub const KIND_MASK: u32 = 7;
pub const FAN_IN_SHIFT: u32 = 4;

const NO_COVER: u32 = u32::MAX;

/// Ends a text with a zero byte, and fills it up to whole words.
fn padded(mut text: Vec<u8>) -> Vec<u8> {
    text.resize((text.len() + 1).next_multiple_of(4), 0);
    text
}

#[derive(Default)]
struct Sections {
    objects: Vec<u8>,
    object_count: u32,
    covers: Vec<u8>,
    /// By the text of a cover.
    cover_offsets: HashMap<Vec<u8>, u32>,
}

impl Sections {
    /// Objects are known by their offsets: those of the inputs, and the one that is returned.
    fn add_object(&mut self, kind: u32, cover: u32, inputs: &[u32]) -> u32 {
        let offset = self.objects.len() as u32;
        self.object_count += 1;
        let flags = kind | (inputs.len() as u32) << FAN_IN_SHIFT;
        let steps_back = inputs.iter().map(|input| offset - input);
        for word in [self.object_count, cover, flags]
            .into_iter()
            .chain(steps_back)
        {
            self.objects.extend(word.to_le_bytes());
        }
        offset
    }

    /// The offset of a table's cover, which equal tables share.
    fn cover(&mut self, table: &LogicTable) -> u32 {
        let mut text = Vec::new();
        for row in table.rows() {
            text.extend(row);
            text.extend(if table.value { b" 1\n" } else { b" 0\n" });
        }
        if text.is_empty() {
            text.extend(b" 0\n");
        }
        let entry = self.cover_offsets.entry(padded(text));
        *entry.or_insert_with_key(|text| {
            let offset = self.covers.len() as u32;
            self.covers.extend((text.len() as u32 / 4).to_le_bytes());
            self.covers.extend(text);
            offset
        })
    }
}

pub fn write(model: &Model) -> Vec<u8> {
    let mut sections = Sections::default();
    // By net: the object that drives it.
    let mut offsets = vec![0; model.nets.len()];
    for net in model.sources() {
        offsets[net.index()] = sections.add_object(INPUT, NO_COVER, &[]);
    }
    // Undriven nets read as 0, and so do clocks that are no inputs.
    let mut zeros = model.undriven();
    let clocks = model
        .clocks
        .iter()
        .filter(|net| !model.inputs.contains(net));
    zeros.extend(clocks.map(|&net| (net, model.place)));
    let zero = |(net, place)| LogicTable::of_source(Source::Constant(false), net, place);
    let tables = model.tables.iter().map(|table| table.clone().trimmed());
    for table in zeros.into_iter().map(zero).chain(tables) {
        let cover = sections.cover(&table);
        let inputs: Vec<u32> = table
            .inputs
            .iter()
            .map(|net| offsets[net.index()])
            .collect();
        offsets[table.output.index()] = sections.add_object(NODE, cover, &inputs);
    }
    for net in model.sinks() {
        sections.add_object(OUTPUT, NO_COVER, &[offsets[net.index()]]);
    }
    let name = padded(model.name.clone().into_bytes());
    let mut bytes = Vec::new();
    for section in [name, sections.objects, sections.covers] {
        bytes.extend((section.len() as u32).to_le_bytes());
        bytes.extend(section);
    }
    bytes
}
