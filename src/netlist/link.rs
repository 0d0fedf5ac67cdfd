//! Ties instances to their models, and checks what only a whole model or design can show.

use super::{
    design::Netlist,
    flatten::Flattener,
    loops,
    model::{Model, Place},
    nets::Net,
    problems::{Problems, Report},
    table::{LogicTable, Source},
};
use crate::base::{Code, Error, Meter, Result, excerpt};
use alloc::{boxed::Box, format, rc::Rc, string::String, vec, vec::Vec};
use hashbrown::{HashMap, HashSet};

impl Netlist {
    /// The design of at least one model. It is sound only if the report has no error.
    pub(super) fn link(
        models: Vec<Model>,
        chosen: Option<&str>,
        mut problems: Problems,
        meter: &mut Meter,
    ) -> Result<(Self, Report)> {
        let (mut models, places) = without_twins(models, &mut problems);
        let top = match chosen {
            Some(name) if places.contains_key(name) => places[name],
            Some(name) if !problems.may_have_lost(name) => {
                return Err(unknown_model(name, &models));
            }
            // The model may be in what could not be read, and that error is the one to tell.
            _ => 0,
        };
        for instance in models.iter_mut().flat_map(|model| &mut model.instances) {
            instance.target = places.get(&instance.model).copied();
        }
        let (sorted, used) = sort_hierarchy(&mut models, top, &mut problems);
        let ports: Vec<Ports> = models.iter().map(Ports::of).collect();
        for (rank, &at) in sorted.iter().enumerate() {
            problems.is_lenient = rank >= used;
            let mut model = core::mem::take(&mut models[at]);
            connect(&mut model, &models, &ports, &mut problems);
            check(&mut model, &mut problems, meter)?;
            models[at] = model;
        }
        let is_instantiated: HashSet<usize> = models
            .iter()
            .flat_map(|model| &model.instances)
            .filter_map(|instance| instance.target)
            .collect();
        let flattener = Flattener::new(&models, &sorted, meter)?;
        // Only flattening shows every loop, so the models that are not in use are flattened too.
        for &root in sorted[used..]
            .iter()
            .filter(|at| !is_instantiated.contains(*at))
        {
            match flattener.flatten(root, meter) {
                Ok(mut flat) => loops::sort_tables(&mut flat, &mut problems, meter)?,
                Err(error) if error.code().is_out_of_room() => {}
                Err(error) => return Err(error),
            }
        }
        problems.is_lenient = false;
        let mut flat = flattener.flatten(top, meter)?;
        loops::sort_tables(&mut flat, &mut problems, meter)?;
        let clocking_warnings = flat
            .clocking_faults()
            .into_iter()
            .map(|(place, fault)| problems.remark(place, fault));
        let clocking_warnings = clocking_warnings.collect();
        if let Some((place, remark)) = flat.properties.constraint_remark() {
            problems.remark(place, remark);
        }
        let doubt = if chosen.is_none() {
            likely_top(&models, &sorted, &is_instantiated)
        } else {
            None
        };
        let top_warning = doubt.map(|doubt| problems.remark(flat.place, doubt));
        let files = problems.files.clone().into();
        let report = problems.into_report();
        let netlist = Self {
            models: models.into_iter().map(Rc::new).collect(),
            top,
            flat: Rc::new(flat),
            files,
            warnings: report.warnings.clone(),
            clocking_warnings,
            top_warning,
            budget: meter.budget().clone(),
        };
        Ok((netlist, report))
    }
}

fn unknown_model(name: &str, models: &[Model]) -> Error {
    Error::new(
        Code::UnknownName,
        format!("there is no model `{}`", excerpt(name)),
    )
    .with_hint("define it, `.search` the file that does, or declare it as a `.blackbox`")
    .suggesting(name, models.iter().map(|model| &model.name[..]))
}

/// The first model of each name, and the place of each name.
fn without_twins(
    models: Vec<Model>,
    problems: &mut Problems,
) -> (Vec<Model>, HashMap<String, usize>) {
    let mut kept = Vec::<Model>::new();
    let mut places = HashMap::new();
    for model in models {
        let at = *places.entry(model.name.clone()).or_insert(kept.len());
        let Some(first) = kept.get(at).map(|first| first.place) else {
            kept.push(model);
            continue;
        };
        let message = format!(
            "the model `{}` is already defined on {}",
            model.name,
            problems.line(first, model.place)
        );
        if first.file == model.place.file {
            problems.error(model.place, Error::new(Code::Conflict, message));
        } else {
            problems.warn(
                model.place,
                Code::Conflict,
                format!("{message}; that one is used"),
            );
        }
    }
    (kept, places)
}

/// The models, each after those that it holds, and how many of them the top one uses, itself last.
/// An instance that would hold itself is cut loose.
fn sort_hierarchy(
    models: &mut [Model],
    top: usize,
    problems: &mut Problems,
) -> (Vec<usize>, usize) {
    #[derive(Clone, Copy, PartialEq)]
    enum Visit {
        New,
        Open,
        Done,
    }
    let mut sorted = Vec::new();
    let mut used = 0;
    let mut visits = vec![Visit::New; models.len()];
    for root in [top].into_iter().chain(0..models.len()) {
        if visits[root] != Visit::New {
            continue;
        }
        // The open models, each with the number of its instances that have been followed.
        let mut path = vec![(root, 0)];
        while let Some((at, followed)) = path.pop() {
            let Some(instance) = models[at].instances.get(followed) else {
                visits[at] = Visit::Done;
                sorted.push(at);
                continue;
            };
            visits[at] = Visit::Open;
            path.push((at, followed + 1));
            let place = instance.origin.place;
            let Some(target) = instance.target else {
                if !problems.is_full() {
                    let error = unknown_model(&instance.model, models);
                    problems.missing(place, &instance.model, error);
                }
                continue;
            };
            match visits[target] {
                Visit::New => path.push((target, 0)),
                Visit::Done => {}
                Visit::Open => {
                    let open = path.iter().map(|&(model, _)| model);
                    let cycle = open.skip_while(|&model| model != target).chain([target]);
                    let names: Vec<&str> = cycle.map(|model| &models[model].name[..]).collect();
                    let message = format!("a model holds itself: {}", names.join(" → "));
                    problems.error(place, Error::new(Code::Cycle, message));
                    models[at].instances[followed].target = None;
                }
            }
        }
        if root == top {
            used = sorted.len();
            problems.is_lenient = true;
        }
    }
    (sorted, used)
}

/// By net of a model: whether it is a port that drives, or one that is driven.
struct Ports(Vec<Option<bool>>);

impl Ports {
    fn of(model: &Model) -> Self {
        let mut drives = vec![None; model.nets.len()];
        for net in &model.outputs {
            drives[net.index()] = Some(true);
        }
        for net in model.inputs.iter().chain(&model.clocks) {
            drives[net.index()] = Some(false);
        }
        Self(drives)
    }
}

/// Finds the port of each pin of a model's instances.
fn connect(model: &mut Model, models: &[Model], ports: &[Ports], problems: &mut Problems) {
    for instance in &mut model.instances {
        let Some(target) = instance.target else {
            continue;
        };
        let inner = &models[target];
        let Ports(drives) = &ports[target];
        let place = instance.origin.place;
        let mut connected = HashSet::new();
        for pin in &mut instance.pins {
            let named = inner.nets.find(&pin.name);
            pin.port = named.filter(|port| drives[port.index()].is_some());
            pin.drives = named.is_some_and(|port| drives[port.index()] == Some(true));
            match pin.port {
                None if problems.is_full() => {}
                None => problems.missing(place, &pin.name, unknown_port(&pin.name, inner)),
                Some(port) if connected.insert(port) => {}
                Some(_) => {
                    let message = format!("the port `{}` is connected twice", pin.name);
                    problems.error(place, Error::new(Code::Conflict, message));
                }
            }
        }
        // VPR's name for no net at all.
        instance
            .pins
            .retain(|pin| !pin.drives || model.nets.name(pin.net) != "unconn");
        if !inner.is_black_box {
            warn_of_open_ports(inner, &connected, place, problems);
        }
    }
}

fn unknown_port(name: &str, model: &Model) -> Error {
    let message = format!("the model `{}` has no port `{}`", model.name, excerpt(name));
    let ports = model.inputs.iter().chain(&model.outputs);
    Error::new(Code::UnknownName, message).suggesting(name, ports.map(|&net| model.nets.name(net)))
}

fn warn_of_open_ports(
    model: &Model,
    connected: &HashSet<Net>,
    place: Place,
    problems: &mut Problems,
) {
    let is_open = |port: &&Net| !connected.contains(*port);
    for &port in model.inputs.iter().filter(is_open) {
        let message = format!(
            "the input `{}` of `{}` is not connected, and reads as 0",
            model.nets.name(port),
            model.name
        );
        problems.warn(place, Code::Undriven, message);
    }
    for &port in model.clocks.iter().filter(is_open) {
        if !model.inputs.contains(&port) && model.driven().all(|(net, _)| net != port) {
            let message = format!(
                "the clock `{}` of `{}` is not connected: latches take it for the common clock, \
                 and logic for 0",
                model.nets.name(port),
                model.name
            );
            problems.warn(place, Code::Undriven, message);
        }
    }
}

fn check(model: &mut Model, problems: &mut Problems, meter: &mut Meter) -> Result<()> {
    meter.spend(model.nets.len())?;
    let mut seen = HashSet::new();
    for net in model.inputs.extract_if(.., |net| !seen.insert(*net)) {
        problems.warn(
            model.place,
            Code::Irregular,
            format!("the input `{}` is declared twice", model.nets.name(net)),
        );
    }
    check_drivers(model, problems);
    // The ports of an unknown model might drive any net that they touch.
    let unknown = model
        .instances
        .iter()
        .flat_map(|instance| &instance.pins)
        .filter(|pin| pin.port.is_none());
    let may_be_driven = model.marks(unknown.map(|pin| pin.net));
    for (net, place) in model
        .undriven()
        .into_iter()
        .filter(|(net, _)| !may_be_driven[net.index()])
    {
        match model.nets.name(net) {
            // Yosys can leave its constants undefined.
            name @ ("$true" | "$false" | "$undef") => model.tables.push(LogicTable::of_source(
                Source::Constant(name == "$true"),
                net,
                place,
            )),
            name => problems.warn(
                place,
                Code::Undriven,
                format!("nothing drives `{name}`, so it reads as 0"),
            ),
        }
    }
    if let Some(state_table) = &model.state_table {
        // Beside logic, a table only documents it.
        let was_lenient = problems.is_lenient;
        problems.is_lenient |= model.has_logic();
        if !state_table.check(model, problems, meter)? || state_table.reset.is_none() {
            model.state_table = None;
        }
        problems.is_lenient = was_lenient;
    }
    if let Some(network) = model.dont_cares.take() {
        model.dont_cares = fit_dont_cares(*network, model, problems, meter)?.map(Box::new);
    }
    Ok(())
}

fn check_drivers(model: &Model, problems: &mut Problems) {
    let is_input = model.marks(model.inputs.iter().copied());
    let mut drivers: Vec<Option<Place>> = vec![None; model.nets.len()];
    for (net, place) in model.driven() {
        let name = model.nets.name(net);
        if is_input[net.index()] {
            let message = format!(
                "`{name}` has two drivers: it is an input of `{}`, and is driven here",
                model.name
            );
            problems.error(place, Error::new(Code::Conflict, message));
        } else if let Some(other) = drivers[net.index()].replace(place) {
            let first = other.min(place);
            let second = other.max(place);
            let message = format!(
                "`{name}` has two drivers: here and on {}",
                problems.line(first, second)
            );
            problems.error(second, Error::new(Code::Conflict, message));
        }
    }
}

/// The network with the model's sources as its inputs, and as its outputs the model's sinks that it
/// drives.
fn fit_dont_cares(
    mut network: Model,
    model: &Model,
    problems: &mut Problems,
    meter: &mut Meter,
) -> Result<Option<Model>> {
    network.inputs = model
        .sources()
        .map(|net| network.nets.intern(model.nets.name(net)))
        .collect();
    let drivers = network.drivers();
    let mut seen = HashSet::new();
    let outputs = model
        .sinks()
        .filter_map(|net| network.nets.find(model.nets.name(net)));
    network.outputs = outputs
        .filter(|net| drivers[net.index()].is_some() && seen.insert(*net))
        .collect();
    let fault = match network.undriven().first() {
        _ if !network.latches.is_empty() || !network.instances.is_empty() => {
            Some((network.place, "it holds more than tables".into()))
        }
        Some(&(net, place)) => Some((
            place,
            format!(
                "`{}` is no input or latch of the model",
                network.nets.name(net)
            ),
        )),
        None => None,
    };
    if let Some((place, reason)) = fault {
        problems.warn(
            place,
            Code::Irregular,
            format!("the `.exdc` network is passed over: {reason}"),
        );
        return Ok(None);
    }
    // A latch may be an output too, and then its name stands for both.
    let is_input = network.marks(network.inputs.iter().copied());
    network
        .tables
        .retain(|table| !is_input[table.output.index()]);
    network.outputs.retain(|net| !is_input[net.index()]);
    check_drivers(&network, problems);
    loops::sort_tables(&mut network, problems, meter)?;
    Ok((!network.outputs.is_empty()).then_some(network))
}

/// For a first model that is only a part of another: which models hold it and are held by none.
fn likely_top(
    models: &[Model],
    sorted: &[usize],
    is_instantiated: &HashSet<usize>,
) -> Option<Error> {
    /// More names would not help to choose.
    const MAX_LISTED: usize = 3;
    let mut holds_first = vec![false; models.len()];
    for &at in sorted {
        let mut targets = models[at]
            .instances
            .iter()
            .filter_map(|instance| instance.target);
        holds_first[at] = targets.any(|target| target == 0 || holds_first[target]);
    }
    let roots = (0..models.len()).filter(|at| holds_first[*at] && !is_instantiated.contains(at));
    let names: Vec<String> = roots
        .take(MAX_LISTED)
        .map(|at| format!("`{}`", excerpt(&models[at].name)))
        .collect();
    if names.is_empty() {
        return None;
    }
    let message = format!(
        "`{}` is taken as the top model since it comes first, but it is a part of {}, which is \
         likely meant: name that as the model, or put it first",
        excerpt(&models[0].name),
        names.join(" or ")
    );
    Some(Error::new(Code::Irregular, message))
}
