//! Writes functions by their rows: as lists of numbers, truth tables and PLA files.

use super::{formulas::Printer, style::Style};
use crate::base::{Result, blank_free, csv, heap};
use crate::expr::{
    function::{Function, Head},
    notation::Notation,
    rows::{Mark, Rows},
    truth::row_cells,
};
use alloc::{
    format,
    string::{String, ToString},
    vec::Vec,
};
use core::ops::RangeInclusive;

/// `1, 4-6`.
pub fn ranges(ranges: &[RangeInclusive<u64>]) -> String {
    let text = |range: &RangeInclusive<u64>| match (range.start(), range.end()) {
        (start, end) if start == end => start.to_string(),
        (start, end) => format!("{start}-{end}"),
    };
    ranges.iter().map(text).collect::<Vec<_>>().join(", ")
}

pub fn lists(function: &Function, maxterms: bool) -> Result<String> {
    let style = Style::of(Notation::Textbook);
    let printer = Printer::new(function, &style, true);
    let head = Head::Arguments((0..function.variables.len()).collect());
    let list = |rows: &[u32]| rows.iter().map(u32::to_string).collect::<Vec<_>>().join(", ");
    let mut lines = Vec::new();
    for (output, column) in function.short_table()?.iter().enumerate() {
        heap::make_sure_of(column.column.len() * 64)?;
        let rows = column.row_lists();
        let mut text =
            if maxterms { format!("ΠM({})", list(&rows.maxterms)) } else { format!("Σm({})", list(&rows.minterms)) };
        if !rows.dont_cares.is_empty() {
            text += &format!(" {} d({})", if maxterms { '·' } else { '+' }, list(&rows.dont_cares));
        }
        lines.push(printer.line(&printer.head_name(output, true), &head, text));
    }
    Ok(lines.join("\n"))
}

/// The whole truth table, with a blank column between inputs and outputs.
pub fn table(function: &Function, markdown: bool) -> Result<String> {
    let columns = function.short_table()?;
    let line = |cells: Vec<String>| if markdown { format!("| {} |", cells.join(" | ")) } else { cells.join(",") };
    let gap = String::new();
    let names = function.variables.iter().chain([&gap]).chain(&function.outputs);
    let mut lines = Vec::from([line(
        names.clone().map(|name| if markdown { markdown_cell(name) } else { csv_cell(name) }).collect(),
    )]);
    if markdown {
        lines.push(format!("|{}", "---|".repeat(names.count())));
    }
    for row in 0..1 << function.variables.len() {
        heap::check()?;
        let cell = |cell: u8| String::from(if cell == b'-' { 'X' } else { cell.into() });
        let inputs = row_cells(row, function.variables.len()).into_iter().map(cell);
        lines.push(line(
            inputs
                .chain([gap.clone()])
                .chain(columns.iter().map(|column| cell(column.column.as_bytes()[row])))
                .collect(),
        ));
    }
    Ok(lines.join("\n"))
}

/// With an apostrophe before what a spreadsheet would run as a formula.
fn csv_cell(name: &str) -> String {
    csv(&[if name.starts_with(['=', '+', '-', '@']) { "'" } else { "" }, name].concat())
}

fn markdown_cell(name: &str) -> String {
    let escaped = |c: char| {
        "\\`*[]<>|&~$\"".contains(c).then_some('\\').into_iter().chain([if c.is_control() { ' ' } else { c }])
    };
    name.chars().flat_map(escaped).collect()
}

pub fn pla(function: &Function, rows: &Rows) -> String {
    let (kind, silent) = match rows.rest {
        Mark::On => (if rows.has(Mark::DontCare) { "dr" } else { "r" }, '~'),
        Mark::DontCare => (if rows.has(Mark::DontCare) { "fdr" } else { "fr" }, '~'),
        _ => ("fd", '0'),
    };
    let mut text = format!(".i {}\n.o {}\n", function.variables.len(), function.outputs.len());
    if !function.variables.is_empty() {
        text += &format!(".ilb {}\n", blank_free(function.variables.iter()).join(" "));
    }
    text += &format!(".ob {}\n", blank_free(function.outputs.iter()).join(" "));
    if kind != "fd" {
        text += &format!(".type {kind}\n");
    }
    if function.inverted.contains(&true) {
        text += &format!(
            ".phase {}\n",
            function.inverted.iter().map(|&inverted| if inverted { '0' } else { '1' }).collect::<String>()
        );
    }
    text += &format!(".p {}\n", rows.rows.len());
    for row in &rows.rows {
        text.extend(row.inputs.iter().map(|&cell| char::from(cell)).chain([' ']));
        text.extend(row.outputs.iter().map(|mark| match mark {
            Mark::On => '1',
            Mark::Off => '0',
            Mark::DontCare => '-',
            Mark::Silent => silent,
        }));
        text.push('\n');
    }
    text + ".e"
}
