//! Words whose bits are a manager's variables.

use super::word::{Word, check_width};
use crate::base::{Code, Error, Result};
use crate::dd::{Bdd, MAX_VARIABLES, Manager, Var};
use alloc::{format, vec, vec::Vec};

/// How to declare words.
#[derive(Clone, Copy, Debug, Default)]
#[cfg_attr(feature = "wasm", derive(serde::Deserialize))]
#[cfg_attr(feature = "wasm", serde(default, rename_all = "camelCase"))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct WordOptions {
    /// Whether they are in two's complement.
    pub signed: bool,
    /// Whether each bit gets a next-state variable.
    pub next: bool,
}

impl WordOptions {
    /// Sets [`signed`](field@Self::signed).
    pub fn signed(self, signed: bool) -> Self {
        Self { signed, ..self }
    }

    /// Sets [`next`](field@Self::next).
    pub fn next(self, next: bool) -> Self {
        Self { next, ..self }
    }
}

impl Manager {
    /// Words of variables named `x[0]`, `x[1]` and so on. New ones are interleaved, the most
    /// significant on top, which keeps sums and comparisons of these words small.
    pub fn words(
        &self,
        names: &[impl AsRef<str>],
        width: usize,
        options: WordOptions,
    ) -> Result<Vec<Word<Bdd>>> {
        check_width(width)?;
        let names: Vec<&str> = names.iter().map(AsRef::as_ref).collect();
        let word = |vars: Vec<Var>| {
            Word::new(
                vars.into_iter()
                    .map(|var| self.literal(var))
                    .collect::<Result<_>>()?,
                options.signed,
            )
        };
        self.declare_bits(&names, width, options.next)?
            .into_iter()
            .map(word)
            .collect()
    }

    /// For each name its variables, the least significant first.
    pub(super) fn declare_bits(
        &self,
        names: &[&str],
        width: usize,
        next: bool,
    ) -> Result<Vec<Vec<Var>>> {
        let bits = || {
            (0..width).rev().flat_map(|bit| {
                names
                    .iter()
                    .enumerate()
                    .map(move |(word, name)| (word, format!("{name}[{bit}]")))
            })
        };
        let new = bits()
            .filter(|(_, name)| self.find(name).is_none())
            .take(MAX_VARIABLES + 1)
            .count();
        if self.variables().len() + new * (1 + usize::from(next)) > MAX_VARIABLES {
            return Err(Error::new(
                Code::TooLarge,
                format!("with these bits there would be more than {MAX_VARIABLES} variables"),
            ));
        }
        let mut words = vec![Vec::new(); names.len()];
        for (word, name) in bits() {
            words[word].push(if next {
                self.declare_pair(&name)?.0
            } else {
                self.declare(&name)?
            });
        }
        for vars in words.iter_mut() {
            vars.reverse();
        }
        Ok(words)
    }
}
