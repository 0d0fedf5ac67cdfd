//! Expands instances where they stand. Those of black boxes stay.

use super::{
    machine::Encoding,
    model::{Instance, Latch, Model, Origin, Pin},
    nets::Net,
    table::Source,
};
use crate::base::{Code, Error, Meter, Result};
use alloc::{borrow::Cow, format, string::String, vec, vec::Vec};

/// The most bytes that a flat model may be reckoned to take.
const MAX_BYTES: u64 = 1 << 30;

pub(super) struct Flattener<'a> {
    /// The models, with state tables encoded.
    bodies: Vec<Cow<'a, Model>>,
    /// By model: its nets, and the bytes of its flat form, at most.
    sizes: Vec<(u64, u64)>,
}

/// An instance that is being expanded.
struct Frame<'a> {
    model: &'a Model,
    /// By net of the model: its flat net, once there is one.
    nets: Vec<Option<Net>>,
    /// By net of the model: whether it is a port that nothing outside feeds. A latch that has such
    /// a control, as some generators leave every one, is on the implicit clock.
    is_open: Vec<bool>,
    /// How much of the shared path is this instance's.
    path_length: usize,
    next_latch: usize,
    next_instance: usize,
}

/// What an instance's nets begin with: its `.cname`, or its model and its number among the
/// instances.
fn label(instance: &Instance, number: usize) -> String {
    let given = instance
        .origin
        .notes
        .iter()
        .find_map(|note| note.strip_prefix(".cname")?.split_whitespace().next());
    given.map_or_else(
        || format!("{}_{number}.", instance.model),
        |name| format!("{name}."),
    )
}

impl<'a> Flattener<'a> {
    /// `sorted` lists each model after those that it holds.
    pub fn new(models: &'a [Model], sorted: &[usize], meter: &mut Meter) -> Result<Self> {
        let mut body = |model: &'a Model| match &model.machine {
            Some(machine) if !model.has_logic() => machine
                .encoded(model, Encoding::Given, meter)
                .map(Cow::Owned),
            _ => Ok(Cow::Borrowed(model)),
        };
        let bodies: Vec<Cow<Model>> = models.iter().map(&mut body).collect::<Result<_>>()?;
        let mut sizes = vec![(0u64, 0u64); models.len()];
        for &at in sorted {
            let model = &bodies[at];
            let names = model.nets.all().map(|net| model.nets.name(net).len() + 12);
            let tables = model
                .tables
                .iter()
                .map(|table| 80 + table.inputs.len() * (4 + table.rows().len()));
            let own = names.chain(tables).map(|bytes| bytes as u64).sum::<u64>()
                + 48 * model.latches.len() as u64;
            let (mut nets, mut bytes) = (model.nets.len() as u64, own);
            for (number, instance) in model.instances.iter().enumerate() {
                let inner = instance.target.map_or((0, 0), |target| sizes[target]);
                let own_nets = inner.0.saturating_sub(instance.pins.len() as u64);
                nets = nets.saturating_add(own_nets);
                let labels = own_nets.saturating_mul(label(instance, number).len() as u64);
                bytes = bytes
                    .saturating_add(inner.1)
                    .saturating_add(labels)
                    .saturating_add(16);
            }
            sizes[at] = (nets, bytes);
        }
        Ok(Self { bodies, sizes })
    }

    /// Latches come in the order of their lines, with those of an instance at its line. Tables are
    /// not yet sorted.
    pub fn flatten(&self, top: usize, meter: &mut Meter) -> Result<Model> {
        let model = &*self.bodies[top];
        if self.sizes[top].1 > MAX_BYTES {
            let message = format!(
                "the model `{}` would take more than {} MB when flat",
                model.name,
                MAX_BYTES >> 20
            );
            return Err(Error::new(Code::TooLarge, message));
        }
        meter.afford(self.sizes[top].1 as usize, 1)?;
        let (dont_cares, machine, is_black_box) = (
            model.dont_cares.clone(),
            model.machine.clone(),
            model.is_black_box,
        );
        let mut flat = Model {
            dont_cares,
            machine,
            is_black_box,
            ..Model::new(&model.name, model.place)
        };
        let (mut path, mut root) = (String::new(), Frame::new(model, 0));
        // The top model's nets claim their names first.
        let mut own = |nets: &[Net]| {
            nets.iter()
                .map(|&net| root.net(net, &mut path, &mut flat))
                .collect()
        };
        let ports = (own(&model.inputs), own(&model.outputs), own(&model.clocks));
        own(&Vec::from_iter(
            model.driven().chain(model.read()).map(|(net, _)| net),
        ));
        (flat.inputs, flat.outputs, flat.clocks) = ports;
        root.copy_properties(&mut path, &mut flat, meter)?;
        flat.properties.bad_outputs = model.properties.bad_outputs;
        let mut frames = vec![root];
        while let Some(frame) = frames.last_mut() {
            let number = frame.next_instance;
            let instance = frame.model.instances.get(number);
            frame.next_instance += 1;
            frame.copy_latches(instance, &mut path, &mut flat);
            let Some(instance) = instance else {
                frame.copy_tables(&mut path, &mut flat, meter)?;
                frames.pop();
                continue;
            };
            meter.spend(4 + instance.pins.len())?;
            let Some(inner) = instance.target.map(|target| &*self.bodies[target]) else {
                continue;
            };
            let pins = instance
                .pins
                .iter()
                .map(|pin| (pin, frame.net(pin.net, &mut path, &mut flat)));
            if inner.is_black_box {
                let pins = pins.map(|(pin, net)| Pin { net, ..pin.clone() }).collect();
                let origin = frame.origin(&instance.origin, &path);
                flat.instances.push(Instance {
                    model: instance.model.clone(),
                    target: instance.target,
                    pins,
                    origin,
                });
                continue;
            }
            let mut child = Frame::new(inner, 0);
            pins.for_each(|(pin, net)| {
                pin.port
                    .into_iter()
                    .for_each(|port| child.nets[port.index()] = Some(net))
            });
            inner
                .inputs
                .iter()
                .chain(&inner.clocks)
                .for_each(|port| child.is_open[port.index()] = true);
            for pin in &instance.pins {
                if let Some(port) = pin.port {
                    child.is_open[port.index()] = frame.is_open[pin.net.index()];
                }
            }
            inner
                .driven()
                .for_each(|(net, _)| child.is_open[net.index()] = false);
            path.truncate(frame.path_length);
            path += &label(instance, number);
            child.path_length = path.len();
            child.copy_properties(&mut path, &mut flat, meter)?;
            frames.push(child);
        }
        Ok(flat)
    }
}

impl<'a> Frame<'a> {
    fn new(model: &'a Model, path_length: usize) -> Self {
        let is_open = vec![false; model.nets.len()];
        Self {
            model,
            nets: vec![None; model.nets.len()],
            is_open,
            path_length,
            next_latch: 0,
            next_instance: 0,
        }
    }

    fn net(&mut self, net: Net, path: &mut String, flat: &mut Model) -> Net {
        *self.nets[net.index()].get_or_insert_with(|| {
            path.truncate(self.path_length);
            *path += self.model.nets.name(net);
            flat.nets.fresh(path)
        })
    }

    /// A cell's name takes the path too.
    fn origin(&self, origin: &Origin, path: &str) -> Origin {
        let renamed = |note: &String| match note.strip_prefix(".cname ") {
            Some(name) => format!(".cname {}{}", &path[..self.path_length], name.trim_start()),
            None => note.clone(),
        };
        Origin {
            place: origin.place,
            notes: origin.notes.iter().map(renamed).collect(),
        }
    }

    /// Those that stand before an instance, or all that are left.
    fn copy_latches(&mut self, before: Option<&Instance>, path: &mut String, flat: &mut Model) {
        let left = self.model.latches[self.next_latch..].iter();
        for latch in left.take_while(|latch| {
            before.is_none_or(|instance| latch.origin.place <= instance.origin.place)
        }) {
            let (input, output) = (
                self.net(latch.input, path, flat),
                self.net(latch.output, path, flat),
            );
            let control = latch
                .control
                .filter(|net| !self.is_open[net.index()])
                .map(|net| self.net(net, path, flat));
            flat.latches.push(Latch {
                input,
                output,
                control,
                origin: self.origin(&latch.origin, path),
                ..*latch
            });
            self.next_latch += 1;
        }
    }

    /// An instance's properties hold of the whole design, as assertions in a Verilog module do.
    fn copy_properties(
        &mut self,
        path: &mut String,
        flat: &mut Model,
        meter: &mut Meter,
    ) -> Result<()> {
        let added = &self.model.properties;
        if added.is_empty() {
            return Ok(());
        }
        meter.spend(added.nets().count() + added.justice.len())?;
        let prefix = String::from(&path[..self.path_length]);
        let mut properties = core::mem::take(&mut flat.properties);
        properties.import(added, &prefix, &mut |net| self.net(net, path, flat));
        flat.properties = properties;
        Ok(())
    }

    fn copy_tables(
        &mut self,
        path: &mut String,
        flat: &mut Model,
        meter: &mut Meter,
    ) -> Result<()> {
        for table in &self.model.tables {
            meter.spend(8 + table.inputs.len() * table.rows().len() / 8)?;
            let mut copy = table.rewired(&mut |net| Source::Net(self.net(net, path, flat), false));
            (copy.output, copy.origin) = (
                self.net(table.output, path, flat),
                self.origin(&table.origin, path),
            );
            flat.tables.push(copy);
        }
        Ok(())
    }
}
