//! Values over time, and their Value Change Dump.

use alloc::{format, string::String, vec::Vec};
use num_bigint::BigInt;

/// The characters of a short name: from `%` to `~`.
const CODE_DIGITS: usize = 90;

/// Some signals, each with a value for each step.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Waveform {
    /// What they belong to.
    pub name: String,
    /// The signals.
    pub signals: Vec<Wave>,
}

/// A signal of a [`Waveform`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Wave {
    /// Its name.
    pub name: String,
    /// Its bits.
    pub width: usize,
    /// Its values.
    pub values: Vec<BigInt>,
    /// If there are any, each value is an index into these names.
    pub labels: Vec<String>,
}

impl Wave {
    pub(crate) fn new(name: &str, width: usize, values: Vec<BigInt>) -> Self {
        Self {
            name: name.into(),
            width,
            values,
            labels: Vec::new(),
        }
    }
}

/// A name that is one word, and no keyword.
fn word(name: &str) -> String {
    let word = name.replace(|c: char| c.is_whitespace() || c.is_control(), "_");
    if word.is_empty() || word.starts_with('$') {
        format!("\\{word}")
    } else {
        word
    }
}

/// A signal's short name in printable characters. None begins with `$`.
fn code(index: usize) -> String {
    let digits = core::iter::successors(Some(index), |rest| {
        Some(rest / CODE_DIGITS).filter(|&rest| rest > 0)
    });
    digits
        .map(|rest| char::from(b'%' + (rest % CODE_DIGITS) as u8))
        .collect()
}

impl Waveform {
    /// The waveform as VCD, with a nanosecond for each step.
    pub fn vcd(&self) -> String {
        let mut text = format!(
            "$timescale 1ns $end\n$scope module {} $end\n",
            word(&self.name)
        );
        for (
            index,
            Wave {
                name,
                width,
                labels,
                ..
            },
        ) in self.signals.iter().enumerate()
        {
            text += &format!(
                "$var {} {width} {} {} $end\n",
                if labels.is_empty() { "wire" } else { "string" },
                code(index),
                word(name)
            );
        }
        text += "$upscope $end\n$enddefinitions $end\n";
        let steps = self
            .signals
            .iter()
            .map(|wave| wave.values.len())
            .max()
            .unwrap_or(0);
        for step in 0..steps {
            text += &format!("#{step}\n");
            for (index, wave) in self.signals.iter().enumerate() {
                let Some(value) = wave
                    .values
                    .get(step)
                    .filter(|value| step == 0 || **value != wave.values[step - 1])
                else {
                    continue;
                };
                let bits: String = (0..wave.width as u64)
                    .rev()
                    .map(|bit| if value.bit(bit) { '1' } else { '0' })
                    .collect();
                text += &match usize::try_from(value)
                    .ok()
                    .and_then(|at| wave.labels.get(at))
                {
                    Some(label) => format!("s{} {}\n", word(label), code(index)),
                    None if wave.width == 1 => format!("{bits}{}\n", code(index)),
                    None => format!("b{bits} {}\n", code(index)),
                };
            }
        }
        text + &format!("#{steps}\n")
    }
}
