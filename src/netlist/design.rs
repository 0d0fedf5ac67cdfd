//! A design that has been read and checked, and what only rearranges it.

use super::{
    model::{Model, Place},
    problems::{Problems, located},
    state_table::Encoding,
};
use crate::base::{Budget, Code, Error, Meter, Result, Sorting, Warning};
use alloc::{format, rc::Rc, string::String, vec::Vec};

/// A circuit of tables, latches and instances of other models, without loops and with one driver to
/// a net. It does not change: each transformation gives a new one, and clones are cheap.
///
/// It comes from [`read`](Self::read), from `parse` on a text, or from a
/// [`Builder`](super::Builder).
///
/// ```
/// use cofactor::netlist::{Format, Netlist};
///
/// // The table `unused` feeds no output.
/// let circuit: Netlist = "
///     .model gate
///     .inputs a b
///     .outputs y
///     .names a b y
///     11 1
///     10 1
///     .names b unused
///     0 1"
/// .parse()?;
/// assert_eq!(circuit.summary().literals, 5);
///
/// let smaller = circuit.minimize()?.sweep()?;
/// assert_eq!(smaller.summary().literals, 1);
/// assert!(smaller.equivalent(&circuit, &Default::default())?.equivalent);
///
/// let verilog = smaller.write(Format::Verilog)?;
/// assert!(verilog.starts_with(b"module gate"));
/// # Ok::<(), cofactor::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Netlist {
    pub(super) models: Vec<Rc<Model>>,
    pub(super) top: usize,
    /// The top model with its instances expanded, its state tables encoded and its tables sorted.
    pub(crate) flat: Rc<Model>,
    pub(super) files: Rc<[Option<String>]>,
    pub(super) warnings: Vec<Warning>,
    /// Those of the warnings that say where the flat model's latches do not all load once in each
    /// cycle.
    pub(super) clocking_warnings: Vec<Warning>,
    /// The one of them that says that another model is likely meant as the top.
    pub(super) top_warning: Option<Warning>,
    pub(super) budget: Budget,
}

impl Netlist {
    /// The name of the top model.
    pub fn name(&self) -> &str {
        &self.flat.name
    }

    /// The inputs, as declared.
    pub fn inputs(&self) -> Vec<String> {
        self.flat.nets.names(self.flat.inputs.iter().copied())
    }

    /// The outputs as declared, and then the top model's [bad states](Self::properties).
    pub fn outputs(&self) -> Vec<String> {
        self.flat.nets.names(self.flat.outputs.iter().copied())
    }

    /// The latches of the flat design, by the nets that they drive.
    pub fn latches(&self) -> Vec<String> {
        self.flat
            .nets
            .names(self.flat.latches.iter().map(|latch| latch.output))
    }

    /// What was passed over or filled in when the design was read, and what some jobs ignore: its
    /// clocks and its constraints.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Sets the budget for each later piece of work on this design.
    pub fn set_budget(&mut self, budget: &Budget) {
        self.budget = budget.clone();
    }

    /// The design with another of its models on top.
    pub fn model(&self, name: &str) -> Result<Self> {
        let models = self
            .models
            .iter()
            .map(|model| Model::clone(model))
            .collect();
        let mut netlist = self.relinked(models, Some(name), &mut self.meter("flattening"))?;
        if let Some(outdated) = netlist.top_warning.take() {
            netlist.warnings.retain(|warning| *warning != outdated);
        }
        Ok(netlist)
    }

    /// The design as one model, with the black boxes that it uses. An instance's nets are named by
    /// its path, as in `adder_0.carry`, and state tables are encoded as [`Encoding::Given`].
    /// An instance's properties become the design's, and are named in the same way.
    pub fn flatten(&self) -> Result<Self> {
        if self.flat.instances.is_empty() {
            return Ok(Self {
                models: Vec::from([self.flat.clone()]),
                top: 0,
                ..self.clone()
            });
        }
        self.with_top(Model::clone(&self.flat), &mut self.meter("flattening"))
    }

    /// The design with each state table turned into latches and tables, in place of any logic that
    /// its model had. Where no row speaks, the state stays and outputs are 0; an `.exdc` network
    /// says that they are free.
    pub fn encode_states(&self, encoding: Encoding) -> Result<Self> {
        let meter = &mut self.meter("encoding states");
        let mut encoded = |model: &Rc<Model>| match &model.state_table {
            Some(state_table) => state_table.encoded(model, encoding, meter),
            None => Ok(Model::clone(model)),
        };
        let models = self
            .models
            .iter()
            .map(&mut encoded)
            .collect::<Result<_>>()?;
        self.relinked(models, Some(self.name()), meter)
    }

    pub(super) fn meter(&self, task: &'static str) -> Meter {
        Meter::new(&self.budget, task)
    }

    pub(super) fn located(&self, place: Place, error: Error) -> Error {
        located(&self.files, place, error)
    }

    /// The design of a flat model and its black boxes.
    pub(super) fn with_top(&self, flat: Model, meter: &mut Meter) -> Result<Self> {
        let mut boxes: Vec<usize> = flat
            .instances
            .iter()
            .filter_map(|instance| instance.target)
            .collect();
        boxes.stable_sort();
        boxes.dedup();
        let models = [flat]
            .into_iter()
            .chain(boxes.into_iter().map(|at| Model::clone(&self.models[at])))
            .collect();
        let mut netlist = self.relinked(models, None, meter)?;
        netlist.models[0] = netlist.flat.clone();
        Ok(netlist)
    }

    fn relinked(&self, models: Vec<Model>, top: Option<&str>, meter: &mut Meter) -> Result<Self> {
        let (netlist, report) = Self::link(models, top, Problems::new(self.files.to_vec()), meter)?;
        Error::first_of(report.errors)?;
        // What was said of the old flat model gives way to what is true of the new one.
        let mut warnings = self.warnings.clone();
        let outdated = self.constraint_warning();
        warnings.retain(|warning| {
            !self.clocking_warnings.contains(warning) && Some(warning) != outdated.as_ref()
        });
        warnings.extend(netlist.clocking_warnings.iter().cloned());
        warnings.extend(netlist.constraint_warning());
        Ok(Self {
            warnings,
            top_warning: self.top_warning.clone(),
            ..netlist
        })
    }

    /// What a user should be told where an unknown initial value is taken as 0, as it is in a
    /// [`simulator`](Self::simulator). `None` if every latch has one.
    pub fn zero_start_warning(&self) -> Option<Warning> {
        let latch = self
            .flat
            .latches
            .iter()
            .find(|latch| latch.initial().is_none())?;
        let assumed = Error::new(
            Code::Irregular,
            "latches that have no initial value are taken to start at 0",
        );
        Some(self.located(latch.origin.place, assumed).to_warning())
    }

    /// The flat model, if all of its behaviour is known.
    pub(super) fn known(&self) -> Result<&Model> {
        let flat = &self.flat;
        // Only the instances of black boxes outlast flattening.
        let (name, place) = match flat.instances.first() {
            Some(instance) => (&instance.model, instance.origin.place),
            None if flat.is_black_box => (&flat.name, flat.place),
            None => return Ok(flat),
        };
        let message = format!("`{name}` is a black box, so what the circuit does is not known");
        let error = Error::new(Code::Unsupported, message)
            .with_hint("give the model its logic in place of `.blackbox`");
        Err(self.located(place, error))
    }
}
