//! Expands instances where they stand. Those of black boxes stay.

use super::{
    model::{Instance, Latch, Model, Origin, Pin},
    nets::Net,
    state_table::Encoding,
    table::{LogicTable, Source},
};
use crate::base::{Code, Error, Meter, Result};
use alloc::{borrow::Cow, format, string::String, vec, vec::Vec};

/// The most bytes that a flat model may be reckoned to take. A few lines of nested instances can
/// stand for more gates than any memory holds, so the size is worked out before the work begins.
const MAX_BYTES: u64 = 1 << 30;

// Roughly what each part of a flat model takes, without its name, inputs and rows.
const NET_BYTES: usize = 12;
const TABLE_BYTES: usize = 80;
const LATCH_BYTES: usize = 48;
const PROPERTY_BYTES: usize = 48;
/// An expanded instance takes none. It is charged some, so that empty ones cannot nest without end.
const INSTANCE_BYTES: u64 = 16;

/// The steps charged for an instance, beside one for each pin.
const STEPS_PER_INSTANCE: usize = 4;

/// Upper bounds on the flat form of a model.
#[derive(Clone, Copy, Default)]
struct FlatSize {
    /// Of nets and of properties. Each grows by the label of an instance that holds it.
    names: u64,
    bytes: u64,
}

impl FlatSize {
    /// Without the model's instances.
    fn of_cells(model: &Model) -> Self {
        let net_bytes = |net: Net| NET_BYTES + model.nets.name(net).len();
        let table_bytes = |table: &LogicTable| {
            TABLE_BYTES + table.inputs.len() * (size_of::<Net>() + table.rows().len())
        };
        let property_names = model.properties.names().concat();
        let parts = (model.nets.all().map(net_bytes))
            .chain(model.tables.iter().map(table_bytes))
            .chain(property_names.iter().map(|name| name.len()))
            .chain([LATCH_BYTES * model.latches.len()])
            .chain([PROPERTY_BYTES * model.properties.size()]);
        Self {
            names: (model.nets.len() + property_names.len()) as u64,
            bytes: parts.map(|bytes| bytes as u64).sum(),
        }
    }

    fn add_instance(&mut self, inner: Self, instance: &Instance, number: usize) {
        let names = inner.names.saturating_sub(instance.pins.len() as u64);
        let labels = names.saturating_mul(label(instance, number).len() as u64);
        self.names = self.names.saturating_add(names);
        for bytes in [inner.bytes, labels, INSTANCE_BYTES] {
            self.bytes = self.bytes.saturating_add(bytes);
        }
    }
}

/// What an instance's nets begin with: its `.cname`, or its model and its number among the
/// instances.
fn label(instance: &Instance, number: usize) -> String {
    let mut notes = instance.origin.notes.iter();
    match notes.find_map(|note| note.strip_prefix(".cname")?.split_whitespace().next()) {
        Some(name) => format!("{name}."),
        None => format!("{}_{number}.", instance.model),
    }
}

pub(super) struct Flattener<'a> {
    /// The models, with state tables encoded.
    bodies: Vec<Cow<'a, Model>>,
    /// By model.
    sizes: Vec<FlatSize>,
}

impl<'a> Flattener<'a> {
    /// `sorted` lists each model after those that it holds.
    pub fn new(models: &'a [Model], sorted: &[usize], meter: &mut Meter) -> Result<Self> {
        let mut body = |model: &'a Model| match &model.state_table {
            Some(state_table) if !model.has_logic() => state_table
                .encoded(model, Encoding::Given, meter)
                .map(Cow::Owned),
            _ => Ok(Cow::Borrowed(model)),
        };
        let bodies: Vec<Cow<Model>> = models.iter().map(&mut body).collect::<Result<_>>()?;
        let mut sizes = vec![FlatSize::default(); models.len()];
        for &at in sorted {
            let mut size = FlatSize::of_cells(&bodies[at]);
            for (number, instance) in bodies[at].instances.iter().enumerate() {
                let inner = instance.target.map(|target| sizes[target]);
                size.add_instance(inner.unwrap_or_default(), instance, number);
            }
            sizes[at] = size;
        }
        Ok(Self { bodies, sizes })
    }

    /// Latches come in the order of their lines, with those of an instance at its line. Tables are
    /// not yet sorted.
    pub fn flatten(&self, top: usize, meter: &mut Meter) -> Result<Model> {
        let model = &*self.bodies[top];
        if self.sizes[top].bytes > MAX_BYTES {
            let message = format!(
                "the model `{}` would take more than {} MB when flat",
                model.name,
                MAX_BYTES >> 20
            );
            return Err(Error::new(Code::TooLarge, message));
        }
        meter.afford(self.sizes[top].bytes as usize, 1)?;
        let mut expansion = Expansion {
            flat: Model {
                dont_cares: model.dont_cares.clone(),
                state_table: model.state_table.clone(),
                is_black_box: model.is_black_box,
                ..Model::new(&model.name, model.place)
            },
            path: String::new(),
            meter,
        };
        let mut scopes = vec![expansion.enter_top(model)?];
        while let Some(scope) = scopes.last_mut() {
            let instance = scope.model.instances.get(scope.next_instance);
            expansion.copy_latches(scope, instance);
            let Some(instance) = instance else {
                expansion.copy_tables(scope)?;
                scopes.pop();
                continue;
            };
            let number = scope.next_instance;
            scope.next_instance += 1;
            expansion
                .meter
                .spend(STEPS_PER_INSTANCE + instance.pins.len())?;
            let Some(inner) = instance.target.map(|target| &*self.bodies[target]) else {
                continue;
            };
            if inner.is_black_box {
                expansion.copy_instance(scope, instance);
            } else {
                let child = expansion.enter(scope, instance, number, inner)?;
                scopes.push(child);
            }
        }
        Ok(expansion.flat)
    }
}

/// An instance that is being expanded.
struct Scope<'a> {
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

impl<'a> Scope<'a> {
    fn new(model: &'a Model) -> Self {
        Self {
            model,
            nets: vec![None; model.nets.len()],
            is_open: vec![false; model.nets.len()],
            path_length: 0,
            next_latch: 0,
            next_instance: 0,
        }
    }
}

/// A flat model under construction.
struct Expansion<'m> {
    flat: Model,
    /// The labels of the open instances, one after another. What follows them is scratch.
    path: String,
    meter: &'m mut Meter,
}

impl Expansion<'_> {
    fn enter_top<'a>(&mut self, model: &'a Model) -> Result<Scope<'a>> {
        let mut top = Scope::new(model);
        // The top model's nets claim their names first.
        self.flat.inputs = self.nets(&mut top, &model.inputs);
        self.flat.outputs = self.nets(&mut top, &model.outputs);
        self.flat.clocks = self.nets(&mut top, &model.clocks);
        for (net, _) in model.driven().chain(model.read()) {
            self.net(&mut top, net);
        }
        self.copy_properties(&mut top)?;
        self.flat.properties.bad_outputs = model.properties.bad_outputs;
        Ok(top)
    }

    fn enter<'a>(
        &mut self,
        parent: &mut Scope,
        instance: &Instance,
        number: usize,
        model: &'a Model,
    ) -> Result<Scope<'a>> {
        let mut child = Scope::new(model);
        for port in model.inputs.iter().chain(&model.clocks) {
            child.is_open[port.index()] = true;
        }
        for pin in &instance.pins {
            let net = self.net(parent, pin.net);
            if let Some(port) = pin.port {
                child.nets[port.index()] = Some(net);
                child.is_open[port.index()] = parent.is_open[pin.net.index()];
            }
        }
        for (net, _) in model.driven() {
            child.is_open[net.index()] = false;
        }
        self.path.truncate(parent.path_length);
        self.path += &label(instance, number);
        child.path_length = self.path.len();
        self.copy_properties(&mut child)?;
        Ok(child)
    }

    /// The flat net for one of an instance.
    fn net(&mut self, scope: &mut Scope, net: Net) -> Net {
        *scope.nets[net.index()].get_or_insert_with(|| {
            self.path.truncate(scope.path_length);
            self.path += scope.model.nets.name(net);
            self.flat.nets.fresh(&self.path)
        })
    }

    fn nets(&mut self, scope: &mut Scope, nets: &[Net]) -> Vec<Net> {
        nets.iter().map(|&net| self.net(scope, net)).collect()
    }

    /// A cell's name takes the path too.
    fn origin(&self, scope: &Scope, origin: &Origin) -> Origin {
        let path = &self.path[..scope.path_length];
        let renamed = |note: &String| match note.strip_prefix(".cname ") {
            Some(name) => format!(".cname {path}{}", name.trim_start()),
            None => note.clone(),
        };
        Origin {
            place: origin.place,
            notes: origin.notes.iter().map(renamed).collect(),
        }
    }

    /// Keeps an instance of a black box as it is.
    fn copy_instance(&mut self, scope: &mut Scope, instance: &Instance) {
        let mut pins: Vec<Pin> = instance.pins.clone();
        for pin in &mut pins {
            pin.net = self.net(scope, pin.net);
        }
        self.flat.instances.push(Instance {
            model: instance.model.clone(),
            target: instance.target,
            pins,
            origin: self.origin(scope, &instance.origin),
        });
    }

    /// Those that stand before an instance, or all that are left.
    fn copy_latches(&mut self, scope: &mut Scope, before: Option<&Instance>) {
        while let Some(latch) = scope.model.latches.get(scope.next_latch) {
            if before.is_some_and(|instance| instance.origin.place < latch.origin.place) {
                break;
            }
            let control = latch.control.filter(|net| !scope.is_open[net.index()]);
            let copy = Latch {
                input: self.net(scope, latch.input),
                output: self.net(scope, latch.output),
                control: control.map(|net| self.net(scope, net)),
                origin: self.origin(scope, &latch.origin),
                ..*latch
            };
            self.flat.latches.push(copy);
            scope.next_latch += 1;
        }
    }

    /// An instance's properties hold of the whole design, as assertions in a Verilog module do.
    fn copy_properties(&mut self, scope: &mut Scope) -> Result<()> {
        let added = &scope.model.properties;
        if added.is_empty() {
            return Ok(());
        }
        self.meter.spend(added.size())?;
        let prefix = String::from(&self.path[..scope.path_length]);
        let mut properties = core::mem::take(&mut self.flat.properties);
        properties.import(added, &prefix, &mut |net| self.net(scope, net));
        self.flat.properties = properties;
        Ok(())
    }

    fn copy_tables(&mut self, scope: &mut Scope) -> Result<()> {
        /// Allocating a table costs about this many steps, and a step copies about as many cells.
        const STEPS_PER_TABLE: usize = 8;
        const CELLS_PER_STEP: usize = 8;
        for table in &scope.model.tables {
            let cells = table.inputs.len() * table.rows().len();
            self.meter.spend(STEPS_PER_TABLE + cells / CELLS_PER_STEP)?;
            let mut copy = table.rewired(&mut |net| Source::Net(self.net(scope, net), false));
            copy.output = self.net(scope, table.output);
            copy.origin = self.origin(scope, &table.origin);
            self.flat.tables.push(copy);
        }
        Ok(())
    }
}
