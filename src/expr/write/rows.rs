//! Writes functions by their rows: as lists of numbers, truth tables and PLA files.

use super::{formulas::Printer, style::Style};
use crate::base::{Meter, Result, blank_free, csv, heap};
use crate::expr::{
    function::{Function, Head},
    notation::Notation,
    quoting::{is_spreadsheet_formula, quoted},
    rows::{Mark, Rows},
    table::{is_bar, is_plain_heading},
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
    let list = |rows: &[u32]| {
        rows.iter()
            .map(u32::to_string)
            .collect::<Vec<_>>()
            .join(", ")
    };
    let mut lines = Vec::new();
    for (output, column) in function.short_table()?.iter().enumerate() {
        heap::make_sure_of(column.column.len() * 64)?;
        let rows = column.row_lists();
        let mut text = if maxterms {
            format!("ΠM({})", list(&rows.maxterms))
        } else {
            format!("Σm({})", list(&rows.minterms))
        };
        if !rows.dont_cares.is_empty() {
            text += &format!(
                " {} d({})",
                if maxterms { '·' } else { '+' },
                list(&rows.dont_cares)
            );
        }
        lines.push(printer.line(&printer.head_name(output, true), &head, text));
    }
    Ok(lines.join("\n"))
}

/// The whole truth table, with a blank column between inputs and outputs.
pub fn table(function: &Function, markdown: bool) -> Result<String> {
    let columns = function.short_table()?;
    let line = |cells: Vec<String>| {
        if markdown {
            format!("| {} |", cells.join(" | "))
        } else {
            cells.join(",")
        }
    };
    let gap = String::new();
    let names = || function.variables.iter().chain(&function.outputs);
    // Nothing else would tell this header from a row of don't-cares.
    let is_like_row = names().all(|name| name == "X");
    let heading = |name: &String| {
        let needs_quotes = is_like_row || !is_plain_heading(name);
        if markdown {
            markdown_cell(name, needs_quotes)
        } else {
            csv_cell(name, needs_quotes)
        }
    };
    let mut headings: Vec<String> = names().map(heading).collect();
    headings.insert(function.variables.len(), gap.clone());
    let rule = format!("|{}", "---|".repeat(headings.len()));
    let mut lines = Vec::from([line(headings)]);
    if markdown {
        lines.push(rule);
    }
    let meter = &mut Meter::new(&function.budget, "writing the table");
    for row in 0..1 << function.variables.len() {
        meter.spend(function.variables.len() + columns.len())?;
        heap::check()?;
        let cell = |cell: u8| String::from(if cell == b'-' { 'X' } else { cell.into() });
        let inputs = row_cells(row, function.variables.len())
            .into_iter()
            .map(cell);
        lines.push(line(
            inputs
                .chain([gap.clone()])
                .chain(
                    columns
                        .iter()
                        .map(|column| cell(column.column.as_bytes()[row])),
                )
                .collect(),
        ));
    }
    Ok(lines.join("\n"))
}

/// With an apostrophe before what a spreadsheet would run as a formula.
fn csv_cell(name: &str, needs_quotes: bool) -> String {
    let is_guarded = is_spreadsheet_formula(name);
    let text = if is_guarded {
        format!("'{name}")
    } else {
        name.into()
    };
    // The apostrophe sets a word apart as well as quotes do.
    let is_set_apart = is_guarded && !name.starts_with('-') && name.ends_with(char::is_alphabetic);
    if (needs_quotes && !is_set_apart) || name.contains('\\') {
        quoted(&text)
    } else {
        csv(&text)
    }
}

fn markdown_cell(name: &str, needs_quotes: bool) -> String {
    let mut cell = String::new();
    for c in name.chars() {
        if "\\`*[]<>|&~$\"".contains(c) || is_bar(c) {
            cell.push('\\');
        }
        cell.push(if c.is_control() { ' ' } else { c });
    }
    if needs_quotes {
        format!("\"{cell}\"")
    } else {
        cell
    }
}

/// A line such as `.ilb a_b c`, after a comment for each name that had to be spelled otherwise.
fn pla_names(directive: &str, side: &str, names: &[String]) -> String {
    let spellings = blank_free(names.iter());
    let changed = names
        .iter()
        .zip(&spellings)
        .filter(|(name, spelling)| name != spelling);
    let comments: String = changed
        .map(|(name, spelling)| format!("# {side} {spelling} is {}\n", quoted(name)))
        .collect();
    format!("{comments}{directive} {}\n", spellings.join(" "))
}

pub fn pla(function: &Function, rows: &Rows) -> String {
    let (kind, silent) = match rows.rest {
        Mark::On => (if rows.has(Mark::DontCare) { "dr" } else { "r" }, '~'),
        Mark::DontCare => (
            if rows.has(Mark::DontCare) {
                "fdr"
            } else {
                "fr"
            },
            '~',
        ),
        _ => ("fd", '0'),
    };
    let mut text = format!(
        ".i {}\n.o {}\n",
        function.variables.len(),
        function.outputs.len()
    );
    if !function.variables.is_empty() {
        text += &pla_names(".ilb", "input", &function.variables);
    }
    text += &pla_names(".ob", "output", &function.outputs);
    if kind != "fd" {
        text += &format!(".type {kind}\n");
    }
    if function.inverted.contains(&true) {
        text += &format!(
            ".phase {}\n",
            function
                .inverted
                .iter()
                .map(|&inverted| if inverted { '0' } else { '1' })
                .collect::<String>()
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
