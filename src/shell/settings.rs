//! Settings, aliases, and the commands that need no model.

use super::{
    Shell,
    arguments::{Arguments, number},
    words::quoted,
};
use crate::base::{Code, Error, Result, excerpt};
use crate::system::HighDensity;
use alloc::{collections::BTreeMap, format, string::String, vec::Vec};

pub struct Settings {
    values: BTreeMap<String, String>,
    pub aliases: BTreeMap<String, String>,
}

impl Default for Settings {
    fn default() -> Self {
        let values = [("counter_examples", "1"), ("cone_of_influence", "1")];
        Self {
            values: values
                .into_iter()
                .map(|(name, value)| (name.into(), value.into()))
                .collect(),
            aliases: BTreeMap::new(),
        }
    }
}

impl Settings {
    pub fn get(&self, name: &str) -> Option<&str> {
        self.values.get(name).map(|value| &value[..])
    }

    pub fn has(&self, name: &str) -> bool {
        self.get(name).is_some_and(|value| value != "0")
    }

    pub fn set(&mut self, name: &str, value: &str) {
        self.values.insert(name.into(), value.into());
    }

    pub fn count(&self, name: &str, default: usize) -> Result<usize> {
        self.get(name)
            .map_or(Ok(default), |text| number(text, name))
    }

    pub fn high_density(&self) -> Result<HighDensity> {
        let default = HighDensity::default();
        Ok(HighDensity {
            method: self
                .get("hd_frontier_approx_method")
                .map_or(Ok(default.method), str::parse)?,
            threshold: self.count("hd_frontier_approx_threshold", default.threshold)?,
            quality: self
                .get("hd_approx_quality")
                .map_or(Ok(default.quality), decimal)?,
            dead_end: self
                .get("hd_dead_end")
                .map_or(Ok(default.dead_end), str::parse)?,
            scrap_states: !self.has("hd_no_scrap"),
            new_only: self.has("hd_new_only"),
            partial_image: self
                .get("hd_partial_image")
                .map_or(Ok(default.partial_image), str::parse)?,
            image_threshold: self.count("hd_image_threshold", default.image_threshold)?,
        })
    }
}

/// Digits with a point. The library's reader of all floats is large.
fn decimal(text: &str) -> Result<f64> {
    let places = text
        .split_once('.')
        .map_or(0, |(_, fraction)| fraction.len());
    let digits: u64 = number(&text.replacen('.', "", 1), "hd_approx_quality")?;
    Ok((0..places).fold(digits as f64, |value, _| value / 10.0))
}

impl Shell {
    pub(super) fn set(&mut self, arguments: &Arguments) -> Result<()> {
        match arguments.operands {
            [] => self.reply.text.extend(
                self.settings
                    .values
                    .iter()
                    .map(|(name, value)| format!("{name:<40} \"{value}\"\n")),
            ),
            [name] => self.settings.set(name, "1"),
            [name, words @ ..] => self.settings.set(name, &words.join(" ")),
        }
        Ok(())
    }

    pub(super) fn unset(&mut self, arguments: &Arguments) -> Result<()> {
        self.settings
            .values
            .retain(|name, _| !arguments.operands.contains(name));
        Ok(())
    }

    pub(super) fn alias(&mut self, arguments: &Arguments) -> Result<()> {
        let aliases = &mut self.settings.aliases;
        match arguments.operands {
            [name] if !aliases.contains_key(name) => {
                return Err(Error::new(
                    Code::UnknownName,
                    format!("there is no alias `{}`", excerpt(name)),
                ));
            }
            [] | [_] => {
                let shown = aliases
                    .iter()
                    .filter(|(name, _)| arguments.operands.iter().all(|word| word == *name));
                self.reply
                    .text
                    .extend(shown.map(|(name, body)| format!("{name}\t{body}\n")));
            }
            [name, body] => _ = aliases.insert(name.clone(), body.clone()),
            [name, words @ ..] => {
                _ = aliases.insert(
                    name.clone(),
                    Vec::from_iter(words.iter().map(|word| quoted(word))).join(" "),
                )
            }
        }
        Ok(())
    }

    pub(super) fn unalias(&mut self, arguments: &Arguments) -> Result<()> {
        self.settings
            .aliases
            .retain(|name, _| !arguments.operands.contains(name));
        Ok(())
    }

    pub(super) fn echo(&mut self, arguments: &Arguments) -> Result<()> {
        self.reply
            .text
            .extend(arguments.operands.iter().flat_map(|word| [word, " "]));
        self.reply.text += if arguments.has('n') { "" } else { "\n" };
        Ok(())
    }

    pub(super) fn history(&mut self, arguments: &Arguments) -> Result<()> {
        let count = arguments
            .operands
            .first()
            .map_or(Ok(30), |text| number(text, "history"))?;
        let lines = (1..)
            .zip(&self.history)
            .skip(self.history.len().saturating_sub(count));
        self.reply
            .text
            .extend(lines.map(|(number, line)| format!("{number}\t{line}\n")));
        Ok(())
    }

    pub(super) fn print_hd_options(&mut self, _: &Arguments) -> Result<()> {
        let density = self.settings.high_density()?;
        let rows = [
            ("hd_frontier_approx_method", density.method.name().into()),
            (
                "hd_frontier_approx_threshold",
                format!("{}", density.threshold),
            ),
            ("hd_approx_quality", crate::base::number(density.quality)),
            ("hd_dead_end", density.dead_end.name().into()),
            (
                "hd_no_scrap",
                format!("{}", u8::from(!density.scrap_states)),
            ),
            ("hd_new_only", format!("{}", u8::from(density.new_only))),
            ("hd_partial_image", density.partial_image.name().into()),
            ("hd_image_threshold", format!("{}", density.image_threshold)),
        ];
        for (name, value) in rows {
            self.say(format!("{name:<30} {value}"));
        }
        Ok(())
    }
}
