//! A command's flags, read as its line of usage gives them.

use crate::base::{Code, Error, Result, excerpt};
use alloc::{format, string::String, vec::Vec};
use core::str::FromStr;

pub struct Arguments<'a> {
    pub command: &'a str,
    usage: &'static str,
    flags: Vec<(char, &'a str)>,
    pub operands: &'a [String],
}

impl<'a> Arguments<'a> {
    /// In `usage`, `[-v]` is a switch, `[-k steps]` takes a value, and a last item without a dash
    /// allows operands. Every command takes `-h`.
    pub fn read(command: &'a str, usage: &'static str, words: &'a [String]) -> Result<Self> {
        let mut arguments = Self {
            command,
            usage,
            flags: Vec::new(),
            operands: words,
        };
        while let Some(word) = arguments
            .operands
            .first()
            .and_then(|word| word.strip_prefix('-'))
        {
            if word.starts_with(|c: char| c.is_ascii_digit() && !usage.contains(&format!("[-{c}")))
            {
                break;
            }
            arguments.operands = &arguments.operands[1..];
            if word == "-" {
                break;
            }
            for (at, flag) in word.char_indices() {
                if flag == 'h' || usage.contains(&format!("[-{flag}]")) {
                    arguments.flags.push((flag, ""));
                    continue;
                }
                if !usage.contains(&format!("[-{flag} ")) {
                    let error = Error::new(
                        Code::Unsupported,
                        format!("`{command}` does not support `-{flag}`"),
                    );
                    return Err(error.with_hint(format!("usage: {command} {usage}")));
                }
                let mut value = &word[at + 1..];
                if value.is_empty() {
                    value = arguments.operands.first().ok_or_else(|| {
                        arguments.misuse(&format!("needs a value after `-{flag}`"))
                    })?;
                    arguments.operands = &arguments.operands[1..];
                }
                arguments.flags.push((flag, value));
                break;
            }
        }
        let takes_operands = usage
            .rsplit('[')
            .next()
            .is_some_and(|last| !last.is_empty() && !last.starts_with('-'));
        match arguments.operands.first().filter(|_| !takes_operands) {
            Some(word) => Err(arguments.misuse(&format!("has no use for `{}`", excerpt(word)))),
            None => Ok(arguments),
        }
    }

    pub fn misuse(&self, complaint: &str) -> Error {
        Error::argument(format!("`{}` {complaint}", self.command))
            .with_hint(format!("usage: {} {}", self.command, self.usage))
    }

    pub fn has(&self, flag: char) -> bool {
        self.value(flag).is_some()
    }

    pub fn value(&self, flag: char) -> Option<&'a str> {
        self.values(flag).pop()
    }

    pub fn values(&self, flag: char) -> Vec<&'a str> {
        self.flags
            .iter()
            .filter(|given| given.0 == flag)
            .map(|given| given.1)
            .collect()
    }

    pub fn count(&self, flag: char) -> Result<Option<usize>> {
        self.value(flag)
            .map(|text| number(text, &format!("-{flag}")))
            .transpose()
    }
}

/// The number that a flag or a setting is given.
pub fn number<T: FromStr>(text: &str, name: &str) -> Result<T> {
    text.parse()
        .map_err(|_| Error::argument(format!("`{name}` needs a number, not `{}`", excerpt(text))))
}
