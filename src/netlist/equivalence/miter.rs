//! The miter: one machine that runs two designs on the same inputs, and is bad where they differ.

use super::pairing::Pairing;
use crate::base::{Code, Error, Meter, Result, Warning};
use crate::circuit::{Gates, Signal};
use crate::netlist::{model::Model, nets::Net, properties::Condition};
use crate::system::{Latch, Machine};
use alloc::{format, string::String, vec, vec::Vec};

/// Something that both designs must agree on: in each, the conjunction of some nets.
pub struct Comparison {
    pub name: String,
    pub nets: [Vec<Net>; 2],
    /// The places among the outputs, if it is one.
    pub outputs: Option<[usize; 2]>,
}

/// What is compared: the constraints if both designs have some, the outputs, among which are the
/// bad states of the top models, and the signals of the other properties by position.
pub fn comparisons(
    models: [&Model; 2],
    pairing: &Pairing,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<Comparison>> {
    let mut all = Vec::new();
    // The constraints come first: where they differ, nothing else counts.
    let constraints = models.map(|model| nets_of(&model.properties.constraints));
    let assumption = match constraints.each_ref().map(Vec::is_empty) {
        [true, true] => None,
        [false, true] => Some("the first circuit's constraints"),
        [true, false] => Some("the second circuit's constraints"),
        [false, false] => {
            all.push(Comparison {
                name: "constraints".into(),
                nets: constraints,
                outputs: None,
            });
            Some("the constraints")
        }
    };
    if let Some(assumption) = assumption {
        let message = format!("the circuits are compared only for as long as {assumption} hold");
        warnings.push(Error::new(Code::Assumption, message).to_warning());
    }
    for (first, &second) in pairing.outputs.iter().enumerate() {
        let net = models[0].outputs[first];
        all.push(Comparison {
            name: models[0].nets.name(net).into(),
            nets: [vec![net], vec![models[1].outputs[second]]],
            outputs: Some([first, second]),
        });
    }
    let [first, second] = models.map(other_properties);
    for ((kind, first), (_, second)) in first.into_iter().zip(second) {
        let sizes = |list: &Signals| Vec::from_iter(list.iter().map(|(_, nets)| nets.len()));
        if sizes(&first) != sizes(&second) {
            let mismatch = format!("the circuits' {kind} differ in number or size");
            if pairing.outputs.is_empty() {
                let message = format!("{mismatch}, and there is no output to compare");
                return Err(Error::new(Code::Conflict, message));
            }
            let message = format!("{mismatch}, so they are not compared");
            warnings.push(Error::new(Code::Irregular, message).to_warning());
            continue;
        }
        for ((name, nets), (_, twins)) in first.into_iter().zip(second) {
            all.extend(nets.into_iter().zip(twins).map(|(net, twin)| Comparison {
                name: name.into(),
                nets: [vec![net], vec![twin]],
                outputs: None,
            }));
        }
    }
    Ok(all)
}

/// Properties, each with its name and its nets.
type Signals<'a> = Vec<(&'a str, Vec<Net>)>;

fn nets_of(conditions: &[Condition]) -> Vec<Net> {
    conditions.iter().map(|condition| condition.net).collect()
}

/// By kind: the properties that are neither constraints nor outputs.
fn other_properties(model: &Model) -> [(&'static str, Signals<'_>); 3] {
    fn signals(conditions: &[Condition]) -> Signals<'_> {
        let conditions = conditions.iter();
        conditions
            .map(|one| (&one.name[..], vec![one.net]))
            .collect()
    }
    let properties = &model.properties;
    let inner_bad = &properties.bad[properties.bad_outputs..];
    let justice = properties.justice.iter();
    let justice = justice.map(|justice| (&justice.name[..], justice.nets.clone()));
    [
        ("bad states of instances", signals(inner_bad)),
        ("justice properties", justice.collect()),
        ("fairness constraints", signals(&properties.fairness)),
    ]
}

/// One design within the miter.
struct Half {
    /// By net.
    signals: Vec<Signal>,
    /// By output, and then by latch: where its value does not matter.
    dont_cares: Vec<Signal>,
}

impl Half {
    fn all_of(&self, nets: &[Net], gates: &mut Gates) -> Signal {
        gates.and_all(nets.iter().map(|net| self.signals[net.index()]).collect())
    }
}

/// The miter has a bad signal for each comparison, and the inputs of the first design. Every latch
/// has an initial value.
pub fn build(
    models: [&Model; 2],
    pairing: &Pairing,
    comparisons: &[Comparison],
    uses_dont_cares: bool,
    meter: &mut Meter,
) -> Result<Machine> {
    let mut miter = Machine {
        inputs: models[0].inputs.len(),
        ..Machine::default()
    };
    let own_inputs = Vec::from_iter((0..miter.inputs).map(Some));
    let halves = [
        add_half(&mut miter, models[0], &own_inputs, uses_dont_cares, meter)?,
        add_half(
            &mut miter,
            models[1],
            &pairing.inputs,
            uses_dont_cares,
            meter,
        )?,
    ];
    let mut free_next_states = Vec::new();
    let mut constraints = Vec::new();
    for (half, model) in halves.iter().zip(models) {
        free_next_states.extend(&half.dont_cares[model.outputs.len()..]);
        let nets = nets_of(&model.properties.constraints);
        if !nets.is_empty() {
            constraints.push(half.all_of(&nets, &mut miter.gates));
        }
    }
    // A step that meets the constraints of only one design is itself a difference.
    if !constraints.is_empty() {
        miter.constraints.push(miter.gates.or_all(constraints));
    }
    // One more latch remembers that a next state was free, after which nothing counts.
    let is_void = miter.gates.or_all(free_next_states);
    let mut was_void = Signal::FALSE;
    if is_void != Signal::FALSE {
        was_void = miter.gates.leaf(miter.width(), 0);
        miter.latches.push(Latch {
            next: miter.gates.or(was_void, is_void),
            init: Some(false),
        });
    }
    let gates = &mut miter.gates;
    for comparison in comparisons {
        let [first, second] = [0, 1].map(|side| halves[side].all_of(&comparison.nets[side], gates));
        let mut conditions = vec![gates.xor(first, second)];
        if let Some(outputs) = comparison.outputs {
            conditions.extend([0, 1].map(|side| !halves[side].dont_cares[outputs[side]]));
        }
        conditions.push(!was_void);
        miter.bad.push(gates.and_all(conditions));
    }
    Ok(miter)
}

/// `inputs` has the miter's input for each of the design's. One that has none is unused.
fn add_half(
    miter: &mut Machine,
    model: &Model,
    inputs: &[Option<usize>],
    uses_dont_cares: bool,
    meter: &mut Meter,
) -> Result<Half> {
    let latches = (miter.width()..).take(model.latches.len()).map(Some);
    let gates = &mut miter.gates;
    let source = |variable: Option<usize>| variable.map_or(Signal::FALSE, |at| gates.leaf(at, 0));
    let sources = Vec::from_iter(inputs.iter().copied().chain(latches).map(source));
    let signals = model.signals(gates, &sources, meter)?;
    let dont_cares = if uses_dont_cares {
        model.dont_care_signals(gates, &sources, meter)?
    } else {
        model.sinks().map(|_| Signal::FALSE).collect()
    };
    miter
        .latches
        .extend(model.latches.iter().map(|latch| Latch {
            next: signals[latch.input.index()],
            init: Some(latch.initial() == Some(true)),
        }));
    Ok(Half {
        signals,
        dont_cares,
    })
}
