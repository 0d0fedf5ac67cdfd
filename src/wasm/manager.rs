//! The methods of `Manager`.

use super::{
    circuits,
    diagrams::{drawing, order_names},
    input::Input,
    options::{self, DRAW, READ},
    output::{Output, data},
    session::{Session, unknown},
    slots::resource,
};
use crate::base::{Result, function_name};
use crate::circuit::{Word, WordOptions};
use crate::dd::{AnyDiagram, CubeSet, Graph, Zdd};
use crate::draw::Drawing;
use crate::expr::Function;
use crate::netlist::Netlist;
use alloc::{string::String, vec, vec::Vec};
use wasm_bindgen::JsValue;

impl Session {
    pub fn manager_call(&self, method: &str, arguments: &Input) -> Result<JsValue> {
        let (m, first, second, third) = (
            &self.manager,
            arguments.at(0),
            arguments.at(1),
            arguments.at(2),
        );
        Ok(match method {
            "limits" => options::budget(&first)
                .map(|budget| m.set_budget(&budget))?
                .output(),
            "collect" => m.collect()?.output(),
            "check" => m.check()?.output(),
            "statistics" => data(&m.statistics()),
            "nodeCount" => self.graph(&first)?.vertices.len().output(),

            "variables" => m.names().output(),
            "order" => order_names(m).output(),
            "setOrder" => m.set_order(&self.vars(&first)?)?.output(),
            "reorder" => options::reordering(first)?
                .map(|reordering| m.reorder(reordering))
                .transpose()
                .map(drop)?
                .output(),
            "setAutoReorder" => m.set_auto_reorder(options::reordering(first)?)?.output(),
            "group" => m.group(&self.vars(&first)?)?.output(),
            "ungroup" => m.ungroup(self.var(&first)?)?.output(),
            "groups" => self.name_lists(m.groups())?,
            "variablePair" => m.declare_pair(&first.string()?).map(drop)?.output(),
            "pair" => m.pair(self.var(&first)?, self.var(&second)?)?.output(),
            "pairs" => self.name_lists(
                m.pairs()
                    .into_iter()
                    .map(|(current, next)| vec![current, next])
                    .collect(),
            )?,

            "save" => m.save(&self.named(&first, &second)?)?.output(),
            "toDddmp" => m.to_dddmp(&self.named(&first, &second)?)?.output(),
            "toBlif" => m.to_blif(&self.named(&first, &second)?)?.output(),
            "minimumCovers" => self.minimum_covers(&first, second)?,
            "load" => {
                let entry = |(name, diagram): (String, AnyDiagram)| {
                    vec![
                        name.output(),
                        diagram.kind().name().output(),
                        self.hold_any(diagram),
                    ]
                };
                m.load(&first.text()?)?
                    .into_iter()
                    .map(entry)
                    .collect::<Vec<_>>()
                    .output()
            }
            "draw" => {
                let (names, options) =
                    (second.strings()?, options::draw(&third.options(&[DRAW])?)?);
                let names: Vec<&str> = names.iter().map(|name| &name[..]).collect();
                drawing(&Drawing::of_graph(
                    m,
                    &self.graph(&first)?,
                    &names,
                    &options,
                )?)
            }
            _ => return self.construct(method, arguments),
        })
    }

    fn construct(&self, method: &str, arguments: &Input) -> Result<JsValue> {
        let (m, first, second, third) = (
            &self.manager,
            arguments.at(0),
            arguments.at(1),
            arguments.at(2),
        );
        let flag = |options: Input, known: &str, key: &str| -> Result<bool> {
            Ok(options
                .options(&[known])?
                .get(key)
                .optional(Input::boolean)?
                == Some(true))
        };
        let bound = |bound: &Input| {
            i64::try_from(bound.integer()?)
                .ok()
                .filter(|bound| bound.unsigned_abs() < 1 << 53)
                .ok_or_else(|| bound.wrong("a safe integer"))
        };
        Ok(match method {
            "constant" => self.hold(m.constant(first.boolean()?)),
            "variable" => self.hold(m.variable(&first.string()?)?),
            "cube" => self.hold(m.cube(&self.literals(&first)?)?),
            "parse" => self.hold(m.only_output(&self.function(&first, second)?)?),
            "parseAll" => {
                let outputs = m.all_outputs(self.function(&first, second)?)?;
                outputs
                    .into_iter()
                    .map(|(name, f)| vec![name.output(), self.hold(f)])
                    .collect::<Vec<_>>()
                    .output()
            }
            "wire" => self.hold(circuits::wire(&*resource(&first)?, &second)?.to_bdd(m)?),
            "localBdd" => self.hold(resource::<Netlist>(&first)?.local_bdd(&second.string()?, m)?),
            "globalBdds" => {
                let diagrams = resource::<Netlist>(&first)?.global_bdds(&second.strings()?, m)?;
                diagrams
                    .into_iter()
                    .map(|f| self.hold(f))
                    .collect::<Vec<_>>()
                    .output()
            }
            "and" => self.hold(m.and_all(self.all_held(&first)?)?),
            "or" => self.hold(m.or_all(self.all_held(&first)?)?),
            "family" => self.hold::<Zdd>(m.family(first.list(|set| self.vars(set))?)?),
            "cubeSet" => self.hold::<CubeSet>(m.family(first.list(|cube| self.literals(cube))?)?),
            "powerSet" => self.hold(m.power_set(&self.vars(&first)?)?),
            "combinations" => self.hold(m.combinations(&self.vars(&first)?, second.count()?)?),
            "number" => self.hold(m.number(first.number()?)?),
            "walsh" => self.hold(m.walsh(&self.vars(&first)?, &self.vars(&second)?)?),
            "hamming" => self.hold(m.hamming(&self.vars(&first)?, &self.vars(&second)?)?),
            "residue" => self.hold(m.residue(&self.vars(&first)?, second.whole()?)?),
            "words" => {
                let options = WordOptions {
                    signed: flag(third.clone(), "signed next", "signed")?,
                    next: flag(third, "signed next", "next")?,
                };
                m.words(&first.strings()?, second.count()?, options)?
                    .into_iter()
                    .map(|word| self.hold(word))
                    .collect::<Vec<_>>()
                    .output()
            }
            "wordOf" => self.hold(Word::new(
                self.all_held(&first)?,
                flag(second, "signed", "signed")?,
            )?),
            "range" => self.hold(m.range(
                &first.string()?,
                bound(&second)?..=bound(&third)?,
                flag(arguments.at(3), "next", "next")?,
            )?),
            "enumeration" => self.hold(m.enumeration(
                &first.string()?,
                &second.strings()?,
                flag(third, "next", "next")?,
            )?),
            _ => return Err(unknown(method)),
        })
    }

    fn function(&self, input: &Input, options: Input) -> Result<Function> {
        let options = options::read(&options.options(&[READ])?, self.manager.budget())?;
        super::jobs::function(input, &options, &self.manager.names())
    }

    /// The graph of some diagrams of any one kind.
    fn graph(&self, handles: &Input) -> Result<Graph> {
        self.manager
            .graph_of_any(&handles.list(|handle| self.any_held(handle))?)
    }

    /// Diagrams with their names; without any, they are `f`, or `f1`, `f2` and so on.
    fn named(&self, handles: &Input, names: &Input) -> Result<Vec<(String, AnyDiagram)>> {
        let (diagrams, names) = (
            handles.list(|handle| self.any_held(handle))?,
            names.strings()?,
        );
        let count = diagrams.len();
        let name = |at: usize| {
            names
                .get(at)
                .cloned()
                .unwrap_or_else(|| function_name(at, count))
        };
        Ok(diagrams
            .into_iter()
            .enumerate()
            .map(|(at, diagram)| (name(at), diagram))
            .collect())
    }
}
