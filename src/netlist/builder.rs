//! Builds a design from calls.

use super::{
    design::Netlist,
    model::{Instance, Latch, Model, Pin, Place},
    nets::Net,
    problems::Problems,
    properties::{Condition, Justice},
    table::{LogicTable, Source},
};
use crate::base::{Budget, Code, Error, Meter, Position, Result, counted, excerpt, keywords};
use alloc::{format, rc::Rc, vec, vec::Vec};

keywords! {
    /// A gate with a name.
    pub enum GateKind: "gate" {
        /// 1 where all inputs are.
        And = "and",
        /// 1 where any input is.
        Or = "or",
        /// 1 where an odd number of inputs are.
        Xor = "xor",
        /// The complement of AND.
        Nand = "nand",
        /// The complement of OR.
        Nor = "nor",
        /// The complement of XOR.
        Xnor = "xnor",
        /// The complement of its one input.
        Not = "not",
        /// Its one input.
        Buffer = "buffer",
        /// Its second input where the first is 1, and otherwise its third.
        Mux = "mux",
    }
}

/// A model under construction. A net comes to be when it is first named. [`Builder::build`] reports
/// every fault, with the number of the call as its line.
///
/// ```
/// use cofactor::netlist::{Builder, GateKind};
///
/// let mut toggle = Builder::new("toggle");
/// toggle.inputs(&["t"]).outputs(&["q"]);
/// toggle.gate(GateKind::Xor, &["t", "q"], "d");
/// toggle.latch("d", "q", Some(false));
/// assert_eq!(toggle.build()?.simulator()?.run(&["1", "1", "0"])?, ["0", "1", "0"]);
/// # Ok::<(), cofactor::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Builder {
    model: Model,
    parts: Vec<Rc<Model>>,
    faults: Vec<(Place, Error)>,
    calls: usize,
}

impl Builder {
    /// An empty model.
    pub fn new(name: &str) -> Self {
        Self {
            model: Model::new(name, Place::default()),
            parts: Vec::new(),
            faults: Vec::new(),
            calls: 0,
        }
    }

    /// Counts a call, and gives its nets.
    fn call(&mut self, names: &[impl AsRef<str>]) -> (Vec<Net>, Place) {
        self.calls += 1;
        let nets = names
            .iter()
            .map(|name| self.model.nets.intern(name.as_ref()))
            .collect();
        (
            nets,
            Place {
                file: 0,
                at: Position::from_indices(self.calls - 1, 0),
            },
        )
    }

    /// Declares inputs.
    pub fn inputs(&mut self, names: &[impl AsRef<str>]) -> &mut Self {
        let (nets, _) = self.call(names);
        self.model.inputs.extend(nets);
        self
    }

    /// Declares outputs.
    pub fn outputs(&mut self, names: &[impl AsRef<str>]) -> &mut Self {
        let (nets, place) = self.call(names);
        self.model.output_places.extend(nets.iter().map(|_| place));
        self.model.outputs.extend(nets);
        self
    }

    /// Adds a table that is 1 on these rows, each with `0`, `1` or `-` for each input.
    pub fn table(
        &mut self,
        inputs: &[impl AsRef<str>],
        output: &str,
        rows: &[impl AsRef<str>],
    ) -> &mut Self {
        let (inputs, place) = self.call(inputs);
        let mut table = LogicTable::new(inputs, self.model.nets.intern(output), place);
        for row in rows.iter().map(AsRef::as_ref) {
            if row.len() == table.inputs.len() && row.bytes().all(|cell| b"01-".contains(&cell)) {
                table.push_row(row.as_bytes());
            } else {
                let message = format!(
                    "`{}` is no row of 0, 1 and - for {}",
                    excerpt(row),
                    counted(table.inputs.len(), "input")
                );
                self.faults.push((place, Error::argument(message)));
            }
        }
        self.model.tables.push(table);
        self
    }

    /// Adds a gate.
    pub fn gate(&mut self, kind: GateKind, inputs: &[impl AsRef<str>], output: &str) -> &mut Self {
        use GateKind::{And, Buffer, Mux, Nand, Nor, Not, Or, Xnor, Xor};
        let (mut inputs, place) = self.call(inputs);
        let rows: Vec<Vec<u8>> = match (kind, inputs.len()) {
            (And | Nand, width) | (Buffer | Not, width @ 1) | (Xor | Xnor, width @ 1) => {
                vec![vec![b'1'; width]]
            }
            (Or | Nor, width) => vec![vec![b'0'; width]],
            (Xor | Xnor, 0) => Vec::new(),
            (Xor | Xnor, _) => vec![b"01".into(), b"10".into()],
            (Mux, 3) => vec![b"11-".into(), b"0-1".into()],
            (_, width) => {
                let message = format!("a `{kind}` gate cannot have {}", counted(width, "input"));
                self.faults.push((place, Error::argument(message)));
                Vec::new()
            }
        };
        let driven = self.model.nets.intern(output);
        // The rows of a wide XOR are too many to list, so it becomes a chain.
        while matches!(kind, Xor | Xnor) && inputs.len() > 2 {
            let name = format!("{output}$xor{}", inputs.len());
            let partial = self.model.nets.fresh(&name);
            let pair = inputs.split_off(inputs.len() - 2);
            let table = LogicTable::new(pair, partial, place).with_rows(&rows);
            self.model.tables.push(table);
            inputs.push(partial);
        }
        let value = !matches!(kind, Nand | Not | Or | Xnor);
        let table = if rows.is_empty() {
            LogicTable::of_source(Source::Constant(!value), driven, place)
        } else {
            let mut table = LogicTable::new(inputs, driven, place).with_rows(&rows);
            table.value = value;
            table
        };
        self.model.tables.push(table);
        self
    }

    /// Adds a latch. Without an initial value it can start at either.
    pub fn latch(&mut self, input: &str, output: &str, initial: Option<bool>) -> &mut Self {
        let (nets, place) = self.call(&[input, output]);
        self.model
            .latches
            .push(Latch::new(nets[0], nets[1], initial, place));
        self
    }

    /// Declares that each of these nets must never be 1. As in a circuit that is read, they are
    /// outputs too, after all the others.
    ///
    /// ```
    /// use cofactor::netlist::{Builder, Format, GateKind};
    ///
    /// // Two latches must never both be set, given that their inputs never are.
    /// let mut pair = Builder::new("pair");
    /// pair.inputs(&["a", "b"]).latch("a", "p", Some(false)).latch("b", "q", Some(false));
    /// pair.gate(GateKind::And, &["p", "q"], "clash").bad_states(&["clash"]);
    /// pair.gate(GateKind::Nand, &["a", "b"], "apart").constraints(&["apart"]);
    ///
    /// let file = pair.build()?.write(Format::AigerText)?;
    /// assert!(file.starts_with(b"aag 6 2 2 0 2 1 1\n"));
    /// # Ok::<(), cofactor::Error>(())
    /// ```
    pub fn bad_states(&mut self, nets: &[impl AsRef<str>]) -> &mut Self {
        let added = self.conditions(nets);
        self.model.properties.bad.extend(added);
        self
    }

    /// Declares that only paths on which each of these nets is 1 at every step count when the
    /// circuit is checked.
    pub fn constraints(&mut self, nets: &[impl AsRef<str>]) -> &mut Self {
        let added = self.conditions(nets);
        self.model.properties.constraints.extend(added);
        self
    }

    /// Adds a justice property: on no fair path may all of these nets be 1 infinitely often.
    pub fn justice(&mut self, name: &str, nets: &[impl AsRef<str>]) -> &mut Self {
        let (nets, place) = self.call(nets);
        let name = name.into();
        self.model
            .properties
            .justice
            .push(Justice { name, nets, place });
        self
    }

    /// Declares that a path is fair only if each of these nets is 1 infinitely often.
    pub fn fairness(&mut self, nets: &[impl AsRef<str>]) -> &mut Self {
        let added = self.conditions(nets);
        self.model.properties.fairness.extend(added);
        self
    }

    /// Counts a call, and gives a property named after each of its nets.
    fn conditions(&mut self, names: &[impl AsRef<str>]) -> Vec<Condition> {
        let (nets, place) = self.call(names);
        let condition = |net: Net| Condition {
            name: self.model.nets.name(net).into(),
            net,
            place,
        };
        nets.into_iter().map(condition).collect()
    }

    /// Adds an instance of another design, with a net of this one for each port. The part's
    /// properties, its constraints included, become the whole design's.
    pub fn instance(
        &mut self,
        part: &Netlist,
        pins: &[(impl AsRef<str>, impl AsRef<str>)],
    ) -> &mut Self {
        let (nets, place) = self.call(&Vec::from_iter(pins.iter().map(|pin| pin.1.as_ref())));
        let pins = pins
            .iter()
            .zip(nets)
            .map(|(pin, net)| Pin::new(pin.0.as_ref(), net))
            .collect();
        self.model.instances.push(Instance {
            model: part.name().into(),
            target: None,
            pins,
            origin: place.into(),
        });
        for model in &part.models {
            match self.parts.iter().find(|known| known.name == model.name) {
                Some(known) if Rc::ptr_eq(known, model) || known.reads_like(model) => {}
                None if model.name != self.model.name => self.parts.push(model.clone()),
                _ => {
                    let message = format!("two models are named `{}`", model.name);
                    self.faults
                        .push((place, Error::new(Code::Conflict, message)));
                }
            }
        }
        self
    }

    /// Checks the design, as reading does.
    pub fn build(&self) -> Result<Netlist> {
        self.build_within(&Budget::default())
    }

    /// The same under a budget, which the design keeps.
    pub fn build_within(&self, budget: &Budget) -> Result<Netlist> {
        let mut problems = Problems::default();
        for (place, error) in &self.faults {
            problems.error(*place, error.clone());
        }
        let mut top = self.model.clone();
        top.output_bad_states();
        let mut models = vec![top];
        models.extend(self.parts.iter().map(|part| Model::clone(part)));
        let (netlist, report) = Netlist::link(
            models,
            None,
            problems,
            &mut Meter::new(budget, "flattening"),
        )?;
        Error::first_of(report.errors).map(|()| netlist)
    }
}
