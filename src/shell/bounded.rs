//! The commands of the SAT engines.

use super::{
    Shell,
    arguments::{Arguments, number},
};
use crate::base::{Code, Error, Result};
use crate::circuit::Conversion;
use crate::system::{Answer, CheckOptions, Engine, Heading, Loops, Verdict};
use alloc::{format, string::String};

impl Shell {
    fn bounded_options(&self, arguments: &Arguments) -> Result<CheckOptions> {
        let loops = match arguments
            .value('l')
            .or(self.settings.get("bmc_loopback"))
            .unwrap_or("*")
        {
            "*" => Loops::All,
            "X" | "x" => Loops::None,
            start => Loops::At(number(start, "-l")?),
        };
        let bound = arguments
            .count('k')?
            .map_or_else(|| self.settings.count("bmc_length", 10), Ok)?;
        let only_bound = arguments.command.ends_with("onepb");
        Ok(CheckOptions {
            engine: Engine::Bmc,
            bound,
            only_bound,
            loops,
            ..self.options()
        })
    }

    /// Prints a line for each bound that was tried in vain.
    fn tried(&mut self, verdict: &Verdict, options: &CheckOptions, sought: &str) {
        let end = verdict
            .trace
            .as_ref()
            .map_or(options.bound.saturating_add(1), |trace| {
                trace.states.len() - 1
            });
        let start = if options.only_bound { options.bound } else { 0 };
        for bound in (start..end).filter(|_| verdict.answer != Answer::True) {
            self.say(format!("-- no {sought} found with bound {bound}"));
        }
    }

    pub(super) fn check_bounded(&mut self, arguments: &Arguments) -> Result<()> {
        let options = self.bounded_options(arguments)?;
        for index in self.chosen(arguments)? {
            if !self.loaded()?.model.is_linear(index) {
                return Err(Error::new(
                    Code::Unsupported,
                    format!("property {index} branches, so it needs BDDs"),
                ));
            }
            let verdict = self.verdict(index, &options)?;
            self.tried(&verdict, &options, "counterexample");
            if verdict.answer != Answer::Unknown {
                self.report(index, verdict, Some("    "))?;
            }
        }
        Ok(())
    }

    pub(super) fn check_inductive(&mut self, arguments: &Arguments) -> Result<()> {
        let default = if arguments.command.ends_with("inc") {
            "dual"
        } else {
            "classic"
        };
        let known = [
            "classic",
            "falsification",
            "een-sorensson",
            "dual",
            "zigzag",
        ];
        let chosen = arguments.value('a').unwrap_or(default);
        let algorithm = known[Error::choose("algorithm", chosen, &known)?];
        let is_classic = algorithm == "classic";
        let mut options = self.bounded_options(arguments)?;
        options.engine = if algorithm == "falsification" {
            Engine::Bmc
        } else {
            Engine::Induction
        };
        if is_classic {
            options.bound = 0;
            options.cone_of_influence = false;
        }
        for index in self.chosen(arguments)? {
            let verdict = self.verdict(index, &options)?;
            if !is_classic {
                self.tried(&verdict, &options, "proof or counterexample");
            }
            if verdict.answer != Answer::Unknown {
                self.report(index, verdict, Some("   "))?;
                continue;
            }
            let text = self.loaded()?.model.properties()[index].text.clone();
            let reason = if is_classic {
                " : the induction fails"
            } else {
                "."
            };
            self.say(format!(
                "-- cannot prove the invariant {text}  is true or false{reason}"
            ));
            // As in NuSMV, this trace is not kept.
            if let Some(step) = verdict
                .failed_step
                .filter(|_| is_classic && self.settings.has("counter_examples"))
            {
                self.say("-- as demonstrated by the following induction step sequence");
                let heading = Heading {
                    number: 1,
                    description: "BMC Failed Induction",
                    kind: "Induction Sequence",
                };
                self.reply.text +=
                    &step.write_under(heading, self.plugin(None)?, 0..step.states.len());
            }
        }
        Ok(())
    }

    /// In a pattern `@f` is the model's file without folder and ending, `@k` the bound, `@l` the
    /// loopback and `@n` the property's index.
    pub(super) fn generate(&mut self, arguments: &Arguments) -> Result<()> {
        let mut options = self.bounded_options(arguments)?;
        let mut pattern = (self.settings.get("bmc_dimacs_filename"), "@f_k@k_l@l_n@n");
        if arguments.command == "gen_invar_bmc" {
            options.engine = Engine::Induction;
            options.bound = 0;
            pattern = (
                self.settings.get("bmc_invar_dimacs_filename"),
                "@f_invar_n@n",
            );
        }
        let pattern = String::from(arguments.value('o').or(pattern.0).unwrap_or(pattern.1));
        let file = self
            .loaded()?
            .file
            .rsplit(['/', '\\'])
            .next()
            .unwrap_or_default();
        let pattern = pattern.replace("@f", file.rsplit_once('.').map_or(file, |parts| parts.0));
        let pattern = pattern.replace(
            "@l",
            arguments
                .value('l')
                .filter(|loopback| *loopback != "*")
                .unwrap_or("all"),
        );
        for index in self.chosen(arguments)? {
            for bound in if options.only_bound { options.bound } else { 0 }..=options.bound {
                let options = CheckOptions {
                    bound,
                    ..options.clone()
                };
                let cnf = self
                    .loaded()?
                    .model
                    .to_cnf(index, &options, Conversion::Compact)?;
                let name = pattern
                    .replace("@k", &format!("{bound}"))
                    .replace("@n", &format!("{index}"));
                self.host
                    .borrow_mut()
                    .write(&(name + ".dimacs"), &cnf.dimacs())?;
            }
        }
        Ok(())
    }
}
