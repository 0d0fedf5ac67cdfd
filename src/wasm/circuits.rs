//! The methods of `Circuit` and `Wire`. A wire crosses as the number of its signal.

use super::{
    arguments::arguments,
    calls::calls,
    input::Input,
    options::{Options, binding_options, parts},
    output::{data_outputs, outputs},
    serialize::data,
    slots::{Kept, held, resource},
};
use crate::base::{Error, Result, heap};
use crate::circuit::{Boolean, Circuit, Conversion, Prover, Signal, Wire};
use crate::jobs::{Cnf, Named};
use alloc::{format, rc::Rc, string::String, vec::Vec};

calls! {
    pub const CIRCUIT = "circuit", |context| {
        new() -> Kept<Circuit> = Kept(Circuit::new());
        variable(circuit: Rc<Circuit>, name: String) -> Wire = circuit.variable(&name)?;
        size(circuit: Rc<Circuit>) -> usize = circuit.size();

        ite(circuit: Rc<Circuit>, f: usize, g: usize, h: usize) -> Wire =
            wire(&circuit, f)?.ite(&wire(&circuit, g)?, &wire(&circuit, h)?)?;
        gateCount(circuit: Rc<Circuit>, f: usize) -> usize = wire(&circuit, f)?.gate_count();
        variables(circuit: Rc<Circuit>, f: usize) -> Vec<String> = wire(&circuit, f)?.variables();
        substitute(circuit: Rc<Circuit>, f: usize, pairs: Vec<(usize, usize)>) -> Wire = {
            let wires = |&(old, new)| Ok((wire(&circuit, old)?, wire(&circuit, new)?));
            wire(&circuit, f)?.substitute(&pairs.iter().map(wires).collect::<Result<Vec<_>>>()?)?
        };
        shift(circuit: Rc<Circuit>, f: usize, steps: i32) -> Wire =
            wire(&circuit, f)?.shift(steps)?;
        evaluate(circuit: Rc<Circuit>, f: usize, values: Point) -> bool =
            evaluate(&wire(&circuit, f)?, &values.0)?;
        solve(circuit: Rc<Circuit>, f: usize, options: Options<ProverOption>)
            -> Option<Named<bool>> = {
            let prover = options.0.prover.unwrap_or(Prover::Auto);
            wire(&circuit, f)?.solve(prover, &context.budget)?.map(Named)
        };
        toCnf(circuit: Rc<Circuit>, f: usize, options: Options<ConversionOption>) -> Cnf =
            wire(&circuit, f)?.to_cnf(options.0.chosen()).into();
    }
}

held! {
    Circuit => "a" "Circuit",
}

binding_options! {
    /// How to find a model.
    pub struct ProverOption {
        prover: Option<Prover>,
    }

    /// How to turn gates into clauses.
    pub struct ConversionOption {
        conversion: Option<Conversion>,
    }
}

impl ConversionOption {
    pub fn chosen(&self) -> Conversion {
        self.conversion.unwrap_or(Conversion::Compact)
    }
}

parts!(ConversionOption, ProverOption);

/// An object with a value for each variable of a wire. It may have others, of any type.
struct Point(Input<'static>);

arguments! {
    Rc<Circuit>: "Circuit" = |input, _| {
        // Gates are added without a meter.
        heap::check()?;
        resource(input)
    };
    Point: "Values" = |input, _| Ok(Self(Input::new(input.value.clone(), "evaluate")));
}

outputs! {
    Wire: "number" = |wire, _| wire.signal.0.into();
    Named<bool>: "Cube" = |values, _| data(&values);
}

data_outputs!(Cnf);

pub fn wire(circuit: &Circuit, signal: usize) -> Result<Wire> {
    if signal / 2 > circuit.size() {
        return Err(Error::argument("this call needs a Wire"));
    }
    Ok(circuit.wire(Signal(signal as u32)))
}

fn evaluate(wire: &Wire, values: &Input) -> Result<bool> {
    for name in wire.variables() {
        let Some(value) = values.get(&name).given() else {
            return Err(Error::argument(format!("no value is given for `{name}`")));
        };
        value.boolean()?;
    }
    Ok(wire.evaluate(|name| values.get(name).boolean() == Ok(true)))
}
