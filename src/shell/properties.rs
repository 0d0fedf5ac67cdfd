//! The commands that list, add and check properties.

use super::{Shell, arguments::Arguments};
use crate::base::{Code, Error, Result, excerpt};
use crate::smv::Kind;
use crate::system::{Answer, CheckOptions, Verdict};
use alloc::{format, string::String, vec::Vec};

/// How the shell speaks of a kind of property.
struct KindWords {
    kind: Kind,
    flag: char,
    in_commands: &'static str,
    in_lists: &'static str,
    trace_description: &'static str,
}

/// In the order of [`Kind`].
const KINDS: [KindWords; 5] = [
    KindWords {
        kind: Kind::Ctl,
        flag: 'c',
        in_commands: "ctlspec",
        in_lists: "CTL",
        trace_description: "CTL Counterexample",
    },
    KindWords {
        kind: Kind::Compute,
        flag: 'q',
        in_commands: "compute",
        in_lists: "Quantitative",
        trace_description: "",
    },
    KindWords {
        kind: Kind::Ltl,
        flag: 'l',
        in_commands: "ltlspec",
        in_lists: "LTL",
        trace_description: "LTL Counterexample",
    },
    KindWords {
        kind: Kind::Psl,
        flag: 's',
        in_commands: "pslspec",
        in_lists: "PSL",
        trace_description: "PSL Counterexample",
    },
    KindWords {
        kind: Kind::Invariant,
        flag: 'i',
        in_commands: "invar",
        in_lists: "Invar",
        trace_description: "AG alpha Counterexample",
    },
];

/// The kind that a command's name or else its flags ask for.
fn kind_of(arguments: &Arguments) -> Option<Kind> {
    let name = arguments.command.replace("check_spec", "ctlspec");
    let named = KINDS.iter().find(|row| name.contains(row.in_commands));
    named
        .or_else(|| KINDS.iter().find(|row| arguments.has(row.flag)))
        .map(|row| row.kind)
}

impl Shell {
    /// The properties that a command asks for. That of `-p` is added.
    pub(super) fn chosen(&mut self, arguments: &Arguments) -> Result<Vec<usize>> {
        let kind = kind_of(arguments);
        let model = &mut self.loaded()?.model;
        if let Some(text) = arguments.value('p') {
            let kind = kind.ok_or_else(|| arguments.misuse("needs the kind of its formula"))?;
            return Ok(Vec::from([model.add_property(kind, text, None)?]));
        }
        let index = arguments.count('n')?;
        let name = arguments.value('P');
        let found = Vec::from_iter(model.properties().iter().enumerate().filter_map(
            |(at, property)| {
                let is_named = name.is_none_or(|name| property.name.as_deref() == Some(name));
                (is_named
                    && index.is_none_or(|index| index == at)
                    && kind.is_none_or(|kind| kind == property.kind))
                .then_some(at)
            },
        ));
        match arguments.value('n').or(name).filter(|_| found.is_empty()) {
            Some(given) => {
                let message = format!(
                    "`{}` has no property `{}` to take",
                    arguments.command,
                    excerpt(given)
                );
                Err(Error::new(Code::UnknownName, message).with_hint("`show_property` lists them"))
            }
            None => Ok(found),
        }
    }

    pub(super) fn options(&self) -> CheckOptions {
        CheckOptions {
            cone_of_influence: self.settings.has("cone_of_influence"),
            ..CheckOptions::default()
        }
    }

    /// Checks a property, and passes on its warning.
    pub(super) fn verdict(&mut self, index: usize, options: &CheckOptions) -> Result<Verdict> {
        let loaded = self.loaded()?;
        let located = |error: Error| {
            if error.position().is_some() {
                error.in_file(&loaded.file)
            } else {
                error
            }
        };
        let verdict = loaded.model.check(index, options).map_err(located)?;
        let warning = loaded.model.properties()[index].warning(&verdict);
        let file = loaded.file.clone();
        self.warn(warning.into_iter().collect(), &file);
        Ok(verdict)
    }

    pub(super) fn check_kind(&mut self, arguments: &Arguments) -> Result<()> {
        let mut options = self.options();
        let strategy = arguments
            .value('s')
            .filter(|name| !name.is_empty())
            .or(self.settings.get("check_invar_strategy"));
        options.strategy = strategy.map_or(Ok(options.strategy), |name| {
            name.replace("forward-backward", "both").parse()
        })?;
        for index in self.chosen(arguments)? {
            let verdict = self.verdict(index, &options)?;
            self.report(index, verdict, None)?;
        }
        Ok(())
    }

    /// Prints and keeps a verdict that is decided. NuSMV's SAT engines space their lines more
    /// widely.
    pub(super) fn report(
        &mut self,
        index: usize,
        verdict: Verdict,
        sat_gap: Option<&str>,
    ) -> Result<()> {
        let loaded = self.loaded()?;
        let property = loaded.model.properties()[index].clone();
        let description = sat_gap.map_or(
            KINDS[property.kind as usize].trace_description,
            |_| "BMC Counterexample",
        );
        let trace = verdict.trace.filter(|_| verdict.answer == Answer::False);
        let number = trace
            .filter(|_| self.settings.has("counter_examples"))
            .map(|trace| self.keep(trace, description));
        let number = number.transpose()?;
        self.loaded()?
            .answers
            .insert(index, (verdict.answer, number));
        let noun = match property.kind {
            Kind::Invariant => "invariant",
            Kind::Compute => "the result of",
            _ => "specification",
        };
        self.say(format!(
            "-- {noun} {}{}is {}",
            property.text,
            sat_gap.unwrap_or("  "),
            verdict.answer
        ));
        if let Some(number) = number {
            self.say("-- as demonstrated by the following execution sequence");
            self.show(number, self.plugin(None)?, 0..usize::MAX)?;
        }
        Ok(())
    }

    pub(super) fn add_property(&mut self, arguments: &Arguments) -> Result<()> {
        let given = kind_of(arguments).zip(arguments.value('p'));
        let (kind, text) = given.ok_or_else(|| arguments.misuse("needs a kind and a formula"))?;
        let text = arguments
            .operands
            .iter()
            .fold(String::from(text), |text, word| text + " " + word);
        self.loaded()?
            .model
            .add_property(kind, &text, arguments.value('n'))
            .map(drop)
    }

    pub(super) fn show_property(&mut self, arguments: &Arguments) -> Result<()> {
        self.say("**** PROPERTY LIST [ Type, Status, Counter-example Number, Name ] ****");
        self.say("--------------------------  PROPERTY LIST  -------------------------");
        for index in self.chosen(arguments)? {
            let loaded = self.loaded()?;
            let (answer, number) = loaded
                .answers
                .get(&index)
                .copied()
                .unwrap_or((Answer::Unknown, None));
            let (flag, status) = match answer {
                Answer::Unknown => ('u', "Unchecked".into()),
                Answer::True => ('t', "True".into()),
                Answer::False => ('f', "False".into()),
                other => (' ', format!("{other}")),
            };
            if arguments.has(flag) || !"utf".chars().any(|flag| arguments.has(flag)) {
                let property = &loaded.model.properties()[index];
                let kind = KINDS[property.kind as usize].in_lists;
                let name = property.name.as_deref().unwrap_or("N/A");
                let number = number.map_or("N/A".into(), |number| format!("{number}"));
                let lines = format!(
                    "{index:03} :{} \n  [{kind:<15}{status:<15}{number:<7}{name}]",
                    property.text
                );
                self.say(lines);
            }
        }
        Ok(())
    }
}
