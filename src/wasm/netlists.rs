//! The methods of `Netlist`.

use super::{
    arguments::{Argument, arguments, keyword_arguments},
    calls::{Arguments, Context, calls, unknown},
    input::Input,
    options::{JobOptions, OnFile, Options, parts},
    output::{data_outputs, outputs},
    simulators::{SimulatorOptions, new_simulator},
    slots::{Kept, held, resource},
};
use crate::base::{Result, Warning, keywords};
use crate::circuit::{Circuit, Wire};
use crate::draw::Figure;
use crate::jobs::{self, Cnf, CnfOptions, Named, NetlistSummary, Reached, Source};
use crate::netlist::{
    Builder, Encoding, Equivalence, EquivalenceOptions, Format, GateKind, Netlist, PropertyNames,
    Simulator,
};
use crate::system::{ReachOptions, StateGraph};
use alloc::{rc::Rc, string::String, vec::Vec};
use core::cell::RefCell;
use js_sys::Uint8Array;

calls! {
    pub const NETLIST = "netlist", |context| {
        read(input: Source, options: JobOptions<OnFile>) -> Kept<Netlist> =
            Kept(options.request(input).netlist()?);
        build(name: String, steps: Vec<BuildStep>) -> Kept<Netlist> =
            Kept(builder(&name, &steps, context)?.build_within(&context.budget)?);

        name(netlist: Netlist) -> String = netlist.name().into();
        inputs(netlist: Netlist) -> Vec<String> = netlist.inputs();
        outputs(netlist: Netlist) -> Vec<String> = netlist.outputs();
        latches(netlist: Netlist) -> Vec<String> = netlist.latches();
        properties(netlist: Netlist) -> PropertyNames = netlist.properties();
        warnings(netlist: Netlist) -> Vec<Warning> = netlist.warnings().to_vec();
        zeroStartWarning(netlist: Netlist) -> Option<Warning> = netlist.zero_start_warning();
        summary(netlist: Netlist) -> NetlistSummary = NetlistSummary::from(&netlist);

        model(netlist: Netlist, name: String) -> Kept<Netlist> = Kept(netlist.model(&name)?);
        flatten(netlist: Netlist) -> Kept<Netlist> = Kept(netlist.flatten()?);
        sweep(netlist: Netlist) -> Kept<Netlist> = Kept(netlist.sweep()?);
        minimize(netlist: Netlist) -> Kept<Netlist> = Kept(netlist.minimize()?);
        sampleClocks(netlist: Netlist) -> Kept<Netlist> = Kept(netlist.sample_clocks()?);
        encodeStates(netlist: Netlist, encoding: Option<Encoding>) -> Kept<Netlist> =
            Kept(netlist.encode_states(encoding.unwrap_or(Encoding::Given))?);

        write(netlist: Netlist, format: Format) -> File = File(format, netlist.write(format)?);
        writeWarnings(netlist: Netlist, format: Format) -> Vec<Warning> =
            netlist.write_warnings(format);
        wires(netlist: Netlist, circuit: Rc<Circuit>) -> Vec<(String, Wire)> =
            netlist.wires(&circuit)?;
        toCnf(netlist: Netlist, options: Options<CnfOptions>) -> Cnf =
            jobs::cnf(&request(netlist, context), &options.0)?;
        simulator(netlist: Netlist, options: Options<SimulatorOptions>)
            -> (Kept<RefCell<Simulator>>, bool) = {
            let (simulator, is_compiled) = new_simulator(&netlist, &options.0)?;
            (Kept(RefCell::new(simulator)), is_compiled)
        };

        equivalent(netlist: Netlist, other: Netlist, options: Options<EquivalenceOptions>)
            -> Equivalence = netlist.equivalent(&other, &options.0)?;
        reach(netlist: Netlist, options: Options<ReachOptions>) -> Reached =
            jobs::reach(&request(netlist, context), &Default::default(), &options.0)?;
        stateGraph(netlist: Netlist, limit: usize) -> StateGraph = netlist.state_graph(limit)?;
        drawGates(netlist: Netlist, format: PictureFormat) -> String =
            format.draw(&Figure::of_gates(&netlist))?;
        drawStates(netlist: Netlist, format: PictureFormat, limit: usize) -> String =
            format.draw(&Figure::of_states(&netlist.state_graph(limit)?))?;
    }
}

held! {
    Netlist => "a" "Netlist",
}

keywords! {
    /// A way to write a picture.
    pub enum PictureFormat: "format" {
        /// For a page.
        Svg = "svg",
        /// For Graphviz.
        Dot = "dot",
    }
}

impl PictureFormat {
    pub fn draw(self, figure: &Figure) -> Result<String> {
        match self {
            Self::Svg => figure.svg(),
            Self::Dot => Ok(figure.dot()),
        }
    }
}

/// A circuit that is written in a format.
struct File(Format, Vec<u8>);

/// The name of a builder's method, then its arguments.
struct BuildStep(Input<'static>);

arguments! {
    Netlist: "Netlist" = |input, context| {
        let mut netlist: Self = Rc::unwrap_or_clone(resource(input)?);
        netlist.set_budget(&context.budget);
        Ok(netlist)
    };
    BuildStep: "readonly unknown[]" = |input, _| Ok(Self(Input::new(input.value.clone(), "build")));
}

outputs! {
    File: "string | Uint8Array" = |File(format, bytes), _| {
        if format.is_binary() {
            Uint8Array::from(&bytes[..]).into()
        } else {
            (*String::from_utf8_lossy(&bytes)).into()
        }
    };
}

keyword_arguments!(Encoding, Format, GateKind, PictureFormat);
parts!(CnfOptions);
data_outputs!(PropertyNames, StateGraph);

fn request(netlist: Netlist, context: &Context) -> jobs::Request {
    jobs::Request::new(netlist).budget(&context.budget)
}

fn builder(name: &str, steps: &[BuildStep], context: &Context) -> Result<Builder> {
    let mut builder = Builder::new(name);
    for BuildStep(step) in steps {
        let method = String::read(&step.at(0), context)?;
        let mut arguments = Arguments::new(Input::new(step.value.clone(), &method));
        arguments.take::<String>(context)?;
        add(&mut builder, &method, &mut arguments, context)?;
    }
    Ok(builder)
}

fn add(
    builder: &mut Builder,
    method: &str,
    given: &mut Arguments,
    context: &Context,
) -> Result<()> {
    match method {
        "inputs" => builder.inputs(&given.take::<Vec<String>>(context)?),
        "outputs" => builder.outputs(&given.take::<Vec<String>>(context)?),
        "table" => builder.table(
            &given.take::<Vec<String>>(context)?,
            &given.take::<String>(context)?,
            &given.take::<Vec<String>>(context)?,
        ),
        "gate" => builder.gate(
            given.take(context)?,
            &given.take::<Vec<String>>(context)?,
            &given.take::<String>(context)?,
        ),
        "latch" => builder.latch(
            &given.take::<String>(context)?,
            &given.take::<String>(context)?,
            given.take(context)?,
        ),
        "badStates" => builder.bad_states(&given.take::<Vec<String>>(context)?),
        "constraints" => builder.constraints(&given.take::<Vec<String>>(context)?),
        "justice" => builder.justice(
            &given.take::<String>(context)?,
            &given.take::<Vec<String>>(context)?,
        ),
        "fairness" => builder.fairness(&given.take::<Vec<String>>(context)?),
        "instance" => builder.instance(
            &given.take(context)?,
            &given.take::<Named<String>>(context)?.0,
        ),
        _ => return Err(unknown(method)),
    };
    Ok(())
}
