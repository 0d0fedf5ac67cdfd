//! Ties instances to their models, and checks what only a whole model or design can show.

use super::{
    design::Netlist,
    flatten::Flattener,
    loops,
    model::{Model, Place},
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
        models
            .iter_mut()
            .flat_map(|model| &mut model.instances)
            .for_each(|own| own.target = places.get(&own.model).copied());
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
            .filter_map(|own| own.target)
            .collect();
        let flattener = Flattener::new(&models, &sorted, meter)?;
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
        let (budget, warnings) = (meter.budget().clone(), report.warnings.clone());
        let models = models.into_iter().map(Rc::new).collect();
        Ok((
            Self {
                models,
                top,
                flat: Rc::new(flat),
                files,
                warnings,
                clocking_warnings,
                top_warning,
                budget,
            },
            report,
        ))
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
    let (mut kept, mut places) = (Vec::<Model>::new(), HashMap::new());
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
    let (mut sorted, mut used) = (Vec::new(), 0);
    // By model: whether it has been entered, and whether left.
    let mut marks = vec![(false, false); models.len()];
    for root in [top].into_iter().chain(0..models.len()) {
        let mut path =
            Vec::from_iter((!core::mem::replace(&mut marks[root].0, true)).then_some((root, 0)));
        while let Some((at, next)) = path.pop() {
            let Some((target, place)) = models[at]
                .instances
                .get(next)
                .map(|own| (own.target, own.origin.place))
            else {
                marks[at].1 = true;
                sorted.push(at);
                continue;
            };
            path.push((at, next + 1));
            match target.map(|target| (target, marks[target])) {
                Some((target, (false, _))) => {
                    marks[target].0 = true;
                    path.push((target, 0));
                }
                Some((target, (true, false))) => {
                    let chain = path
                        .iter()
                        .map(|step| step.0)
                        .skip_while(|&own| own != target)
                        .chain([target]);
                    let names: Vec<&str> = chain.map(|own| &models[own].name[..]).collect();
                    problems.error(
                        place,
                        Error::new(
                            Code::Cycle,
                            format!("a model holds itself: {}", names.join(" → ")),
                        ),
                    );
                    models[at].instances[next].target = None;
                }
                None if !problems.is_full() => {
                    let name = &models[at].instances[next].model;
                    problems.missing(place, name, unknown_model(name, models))
                }
                _ => {}
            }
        }
        used = if problems.is_lenient {
            used
        } else {
            sorted.len()
        };
        problems.is_lenient = true;
    }
    (sorted, used)
}

/// By net of a model: whether it is a port that drives, or one that is driven.
struct Ports(Vec<Option<bool>>);

impl Ports {
    fn of(model: &Model) -> Self {
        let mut drives = vec![None; model.nets.len()];
        model
            .outputs
            .iter()
            .for_each(|net| drives[net.index()] = Some(true));
        model
            .inputs
            .iter()
            .chain(&model.clocks)
            .for_each(|net| drives[net.index()] = Some(false));
        Self(drives)
    }
}

fn connect(model: &mut Model, models: &[Model], ports: &[Ports], problems: &mut Problems) {
    for instance in &mut model.instances {
        let Some(target) = instance.target else {
            continue;
        };
        let (inner, drives, place) = (&models[target], &ports[target].0, instance.origin.place);
        let mut connected = HashSet::new();
        for pin in &mut instance.pins {
            pin.port = inner
                .nets
                .find(&pin.name)
                .filter(|port| drives[port.index()].is_some());
            pin.drives = pin
                .port
                .is_some_and(|port| drives[port.index()] == Some(true));
            if pin.port.is_none() && !problems.is_full() {
                let error = Error::new(
                    Code::UnknownName,
                    format!(
                        "the model `{}` has no port `{}`",
                        inner.name,
                        excerpt(&pin.name)
                    ),
                );
                let names = inner
                    .inputs
                    .iter()
                    .chain(&inner.outputs)
                    .map(|&net| inner.nets.name(net));
                problems.missing(place, &pin.name, error.suggesting(&pin.name, names));
            } else if pin.port.is_some_and(|port| !connected.insert(port)) {
                problems.error(
                    place,
                    Error::new(
                        Code::Conflict,
                        format!("the port `{}` is connected twice", pin.name),
                    ),
                );
            }
        }
        // VPR's name for no net at all.
        instance
            .pins
            .retain(|pin| !pin.drives || model.nets.name(pin.net) != "unconn");
        for &port in inner
            .inputs
            .iter()
            .filter(|port| !inner.is_black_box && !connected.contains(*port))
        {
            let message = format!(
                "the input `{}` of `{}` is not connected, and reads as 0",
                inner.nets.name(port),
                inner.name
            );
            problems.warn(place, Code::Undriven, message);
        }
        for &port in inner
            .clocks
            .iter()
            .filter(|port| !inner.is_black_box && !connected.contains(*port))
        {
            if !inner.inputs.contains(&port) && inner.driven().all(|(net, _)| net != port) {
                let message = format!(
                    "the clock `{}` of `{}` is not connected: latches take it for the common \
                     clock, and logic for 0",
                    inner.nets.name(port),
                    inner.name
                );
                problems.warn(place, Code::Undriven, message);
            }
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
        .flat_map(|own| &own.pins)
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
    if let Some(machine) = &model.machine {
        // Beside logic, a table only documents it.
        let was_lenient = problems.is_lenient;
        problems.is_lenient |= model.has_logic();
        if !machine.check(model, problems, meter)? || machine.reset.is_none() {
            model.machine = None;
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
            let (first, second) = (other.min(place), other.max(place));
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
    let (drivers, mut seen) = (network.drivers(), HashSet::new());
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
