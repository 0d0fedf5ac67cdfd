//! The commands that read, describe and write a model.

use super::{Opened, Shell, arguments::Arguments, traces::Stored};
use crate::base::{Code, Error, Result, Warning};
use crate::dd::Method;
use crate::expr::VariableOrder;
use crate::netlist::ReadOptions;
use crate::smv::Model;
use crate::system::{Answer, Role};
use alloc::{collections::BTreeMap, format, string::String, vec::Vec};

/// A model, with what has been found in it.
pub struct Loaded {
    pub model: Model,
    pub file: String,
    /// By property: its answer, and the number of its trace.
    pub answers: BTreeMap<usize, (Answer, Option<usize>)>,
    pub traces: Vec<Stored>,
    /// The trace that a simulation goes on with.
    pub current: Option<usize>,
    is_ordered: bool,
}

impl Shell {
    pub(super) fn loaded(&mut self) -> Result<&mut Loaded> {
        let missing = || {
            Error::new(Code::Undefined, "there is no model yet")
                .with_hint("begin with `read_model -i FILE`")
        };
        if self.loaded.is_none() {
            self.load(&String::from(
                self.settings.get("input_file").ok_or_else(missing)?,
            ))?;
        }
        self.loaded.as_mut().ok_or_else(missing)
    }

    fn load(&mut self, file: &str) -> Result<()> {
        let bytes = self.host.borrow_mut().read(file)?;
        let host = self.host.clone();
        let mut options =
            ReadOptions::default().resolver(move |path| host.borrow_mut().read(path).ok());
        options.file = Some(file.into());
        options.budget = self.budget.clone();
        let placed = |error: Error| {
            if error.file().is_some() {
                error
            } else {
                error.in_file(file)
            }
        };
        let Opened { model, warnings } = Opened::file(&bytes, &options).map_err(placed)?;
        self.warn(warnings, file);
        let (answers, traces) = Default::default();
        self.loaded = Some(Loaded {
            model,
            file: file.into(),
            answers,
            traces,
            current: None,
            is_ordered: false,
        });
        self.settings.set("input_file", file);
        Ok(())
    }

    pub(super) fn warn(&mut self, warnings: Vec<Warning>, file: &str) {
        let placed = |warning: Warning| Warning {
            file: warning.file.or_else(|| Some(file.into())),
            ..warning
        };
        self.reply.warnings.extend(warnings.into_iter().map(placed));
    }

    pub(super) fn read_model(&mut self, arguments: &Arguments) -> Result<()> {
        let file = arguments.value('i').or(self.settings.get("input_file"));
        self.load(&String::from(
            file.ok_or_else(|| arguments.misuse("needs a file"))?,
        ))
    }

    pub(super) fn go(&mut self, _: &Arguments) -> Result<()> {
        let is_ordered = self.loaded()?.is_ordered;
        let file = self
            .settings
            .get("input_order_file")
            .filter(|_| !is_ordered)
            .map(String::from);
        file.map_or(Ok(()), |file| self.order_from(&file))
    }

    pub(super) fn encode_variables(&mut self, arguments: &Arguments) -> Result<()> {
        match arguments.value('i') {
            Some(file) => self.order_from(file),
            None => self.go(arguments),
        }
    }

    fn order_from(&mut self, file: &str) -> Result<()> {
        let order = VariableOrder::read(&self.read(file)?).map_err(|error| error.in_file(file))?;
        let loaded = self.loaded()?;
        loaded.is_ordered = true;
        let warnings = loaded.model.set_order(&order);
        self.warn(warnings, file);
        Ok(())
    }

    pub(super) fn process_model(&mut self, arguments: &Arguments) -> Result<()> {
        self.read_model(arguments)?;
        self.go(arguments)?;
        let plain = Arguments::read("check_property", "", &[])?;
        self.check_kind(&plain)?;
        if arguments.has('r') {
            self.print_reachable_states(&plain)
        } else {
            Ok(())
        }
    }

    pub(super) fn reset(&mut self, _: &Arguments) -> Result<()> {
        self.loaded = None;
        Ok(())
    }

    pub(super) fn show_vars(&mut self, arguments: &Arguments) -> Result<()> {
        let variables = self.loaded()?.model.variables();
        let roles = [
            ('i', Role::Input, "Input"),
            ('s', Role::State, "State"),
            ('f', Role::Frozen, "Frozen"),
        ];
        let is_shown = |role| {
            roles
                .iter()
                .any(|row| row.1 == role && arguments.has(row.0))
                || !roles.iter().any(|row| arguments.has(row.0))
        };
        let of = |role| {
            variables
                .iter()
                .filter(move |variable| variable.role == role)
        };
        for (_, role, title) in roles
            .into_iter()
            .filter(|row| is_shown(row.1) && !arguments.has('V'))
        {
            self.say(format!("Number of {title} Variables: {}", of(role).count()));
            let mut sorts = BTreeMap::<&str, usize>::new();
            for variable in of(role) {
                *sorts.entry(&variable.sort).or_default() += 1;
            }
            for (sort, count) in sorts {
                self.say(format!(" {count:4}: {sort}"));
            }
        }
        for variable in variables
            .iter()
            .filter(|variable| is_shown(variable.role) && !arguments.has('t'))
        {
            self.say(format!("  {} : {}", variable.name, variable.sort));
        }
        if !arguments.has('V') {
            let [input, state, frozen] =
                roles.map(|(_, role, _)| of(role).map(|variable| variable.bits).sum::<usize>());
            self.say(format!(
                "Number of bits: {} ({frozen} frozen, {input} input, {state} state)",
                input + state + frozen
            ));
        }
        Ok(())
    }

    pub(super) fn write_order(&mut self, arguments: &Arguments) -> Result<()> {
        let text = self.loaded()?.model.order_file();
        let file = arguments
            .value('o')
            .or(arguments.value('f'))
            .or(self.settings.get("output_order_file"));
        self.host
            .borrow_mut()
            .write(file.unwrap_or("temp.ord"), &text)
    }

    pub(super) fn write_model(&mut self, arguments: &Arguments) -> Result<()> {
        let model = &self.loaded()?.model;
        let (text, setting) = match arguments.command {
            "write_flat_model" => (model.flat_model(), "output_flatten_model_file"),
            _ => (model.boolean_model(), "output_boolean_model_file"),
        };
        match arguments.value('o').or(self.settings.get(setting)) {
            Some(file) => self.host.borrow_mut().write(file, &text)?,
            None => self.reply.text += &text,
        }
        Ok(())
    }

    pub(super) fn reorder(&mut self, arguments: &Arguments) -> Result<()> {
        let method = |name: &str| -> Result<Method> {
            let name = name.trim_end_matches("_converge");
            name.replace("symmetry_sift", "symmetric")
                .replace("group_sift", "group")
                .parse()
        };
        let model = &mut self.loaded()?.model;
        match (
            arguments.has('d'),
            arguments.value('e'),
            arguments.value('f'),
        ) {
            (true, None, None) => model.set_reordering(None),
            (false, Some(name), None) => model.set_reordering(Some(method(name)?)),
            (false, None, Some(name)) => model.reorder(method(name)?),
            _ => Err(arguments.misuse("needs one of its flags")),
        }
    }
}
