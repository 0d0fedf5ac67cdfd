//! A circuit as a figure of gates.

use super::figure::{Edge, Figure, Node, Shape};
use crate::base::counted;
use crate::netlist::{LogicTable, Net, Netlist};
use alloc::{format, string::String, vec, vec::Vec};

/// The most rows of a table that its tip shows.
const TIP_ROWS: usize = 16;

/// The gate that a table is: its shape, whether its output is inverted, and the same for each
/// input. `None` for an input that it ignores.
fn gate_of(table: &LogicTable) -> Option<(Shape, bool, Vec<Option<bool>>)> {
    let width = table.inputs.len();
    let rows = Vec::from_iter(table.rows());
    let inverted = |cell: u8| (cell != b'-').then_some(cell == b'0');
    let literals = |row: &[u8]| row.iter().filter(|&&cell| cell != b'-').count();
    let (shape, inputs): (Shape, Vec<Option<bool>>) = match rows[..] {
        [row] if literals(row) > 0 => (Shape::And, row.iter().copied().map(inverted).collect()),
        _ if width > 0 && rows.len() == width && rows.iter().all(|row| literals(row) == 1) => (
            Shape::Or,
            (0..width)
                .map(|at| rows.iter().find_map(|row| inverted(row[at])).map(Some))
                .collect::<Option<_>>()?,
        ),
        _ => {
            let truth = table.matches().filter(|_| width > 1)?;
            let at = |point: usize| truth[point / 64] >> (point % 64) & 1 == 1;
            let is_parity = (0..1usize << width)
                .all(|point| (at(point) != at(0)) == (point.count_ones() % 2 == 1));
            return is_parity.then(|| (Shape::Xor, at(0) == table.value, vec![Some(false); width]));
        }
    };
    // By De Morgan, a gate with every input inverted is its dual.
    let is_dual = inputs.iter().flatten().all(|&inverted| inverted);
    let shape = match shape {
        _ if inputs.iter().flatten().count() == 1 => Shape::Buffer,
        Shape::And if is_dual => Shape::Or,
        Shape::Or if is_dual => Shape::And,
        same => same,
    };
    Some((
        shape,
        table.value == is_dual,
        inputs
            .into_iter()
            .map(|input| input.map(|inverted| inverted && !is_dual))
            .collect(),
    ))
}

impl Figure {
    /// The gate graph of a flat design, with a column for each level. A latch `q` stands at the
    /// left as `q` and at the right as `q'`, and so do the ports of a black box.
    pub fn of_gates(netlist: &Netlist) -> Self {
        let flat = &netlist.flat;
        let levels = flat.levels();
        let name = |net: Net| flat.nets.name(net);
        let title = format!(
            "The circuit {} with {}",
            flat.name,
            counted(flat.tables.len(), "gate")
        );
        let mut nodes = Vec::new();
        let mut edges = Vec::new();
        let mut drivers = vec![None; flat.nets.len()];
        let pins = |drives: bool| {
            let pins = flat
                .instances
                .iter()
                .flat_map(|instance| instance.pins.iter().map(move |pin| (instance, pin)));
            pins.filter(move |(_, pin)| pin.drives == drives)
                .map(|(instance, pin)| {
                    (
                        pin.net,
                        Shape::Latch,
                        format!("{}.{}", instance.model, pin.name),
                    )
                })
        };
        let port = |&net: &Net| (net, Shape::Port, String::from(name(net)));
        let latches = flat
            .latches
            .iter()
            .map(|latch| (latch.output, Shape::Latch, name(latch.output).into()));
        let zeros = flat
            .undriven()
            .into_iter()
            .map(|(net, _)| (net, Shape::Port, format!("{} = 0", name(net))));
        for (net, shape, label) in flat
            .inputs
            .iter()
            .map(port)
            .chain(latches)
            .chain(pins(true))
            .chain(zeros)
        {
            drivers[net.index()] = Some(nodes.len());
            nodes.push(Node::new(shape, &label, 0));
        }
        let mut wire = |from: Option<usize>, to: usize, is_inverted: bool| {
            edges.extend(from.map(|from| Edge {
                from,
                to,
                label: None,
                is_inverted,
            }));
        };
        for table in &flat.tables {
            let (shape, is_marked, inputs) = gate_of(table)
                .unwrap_or_else(|| (Shape::Table, false, vec![Some(false); table.inputs.len()]));
            for (net, inverted) in table
                .inputs
                .iter()
                .zip(inputs)
                .filter_map(|(net, inverted)| Some((net, inverted?)))
            {
                wire(drivers[net.index()], nodes.len(), inverted);
            }
            let row = |row: &[u8]| {
                format!(
                    "\n{} {}",
                    String::from_utf8_lossy(row),
                    u8::from(table.value)
                )
            };
            let head = flat
                .nets
                .names(table.inputs.iter().copied().chain([table.output]))
                .join(" ");
            let tip = [head]
                .into_iter()
                .chain(table.rows().take(TIP_ROWS).map(row))
                .collect();
            drivers[table.output.index()] = Some(nodes.len());
            nodes.push(match table.inputs[..] {
                [] => Node::new(
                    Shape::Port,
                    &format!(
                        "{} = {}",
                        name(table.output),
                        u8::from((table.rows().len() > 0) == table.value)
                    ),
                    0,
                ),
                _ => Node {
                    is_marked,
                    tip,
                    ..Node::new(shape, name(table.output), levels[table.output.index()])
                },
            });
        }
        let last = levels.iter().max().map_or(1, |level| level + 1);
        let loads = flat
            .latches
            .iter()
            .zip(netlist.next_state_names())
            .map(|(latch, next)| (latch.input, Shape::Latch, next));
        for (net, shape, label) in flat
            .outputs
            .iter()
            .map(port)
            .chain(loads)
            .chain(pins(false))
        {
            wire(drivers[net.index()], nodes.len(), false);
            nodes.push(Node::new(shape, &label, last));
        }
        Self {
            title,
            nodes,
            edges,
        }
    }
}
