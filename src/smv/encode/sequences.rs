//! PSL's sequences, as far as they translate to LTL: only a Boolean can repeat without end.

use super::{
    Encoder,
    temporal::MAX_BOUND,
    term::{Data, Term, Type},
};
use crate::base::{Code, Error, Result};
use crate::circuit::Signal;
use crate::smv::tree::{Node, Op};
use alloc::{format, rc::Rc, vec, vec::Vec};

/// Each letter of a sequence becomes a temporal operator, which is hashed and walked over.
const STEPS_PER_LETTER: usize = 64;

/// A condition on one state or, if the flag is set, on any number of them.
type Letter = (Signal, bool);

/// The ways to match.
#[derive(Clone, Debug)]
pub struct Sequence(Vec<Vec<Letter>>);

fn unsupported(what: &str) -> Error {
    Error::new(
        Code::Unsupported,
        format!("PSL's {what} has no translation to LTL here"),
    )
}

impl Sequence {
    fn of(letters: &[Letter]) -> Self {
        Self(vec![letters.into()])
    }

    /// Each way of one with each of the other.
    fn pairs(
        &self,
        other: &Self,
        mut combine: impl FnMut(&[Letter], &[Letter]) -> Result<Option<Vec<Letter>>>,
    ) -> Result<Self> {
        let size = |sequence: &Self| sequence.0.iter().map(|way| way.len() + 1).sum::<usize>();
        if size(self)
            .saturating_mul(other.0.len())
            .saturating_add(size(other).saturating_mul(self.0.len()))
            > 4 * MAX_BOUND as usize
        {
            return Err(Error::new(
                Code::TooLarge,
                "this sequence can match in too many ways",
            ));
        }
        let all = self
            .0
            .iter()
            .flat_map(|first| other.0.iter().map(move |second| (first, second)));
        all.filter_map(|(first, second)| combine(first, second).transpose())
            .collect::<Result<_>>()
            .map(Self)
    }

    fn then(&self, other: &Self) -> Result<Self> {
        self.pairs(other, |first, second| Ok(Some([first, second].concat())))
    }

    /// The same matches but the empty one, each ending in a letter for one state.
    fn with_plain_ends(&self) -> Self {
        let endings =
            |way: &Vec<Letter>| {
                let ends = (0..way.len())
                    .rev()
                    .take_while(|&at| way[at + 1..].iter().all(|letter| letter.1));
                Vec::from_iter(ends.map(|at| {
                    [&way[..at + usize::from(way[at].1)], &[(way[at].0, false)]].concat()
                }))
            };
        Self(self.0.iter().flat_map(endings).collect())
    }

    fn reversed(&self) -> Self {
        Self(
            self.0
                .iter()
                .map(|way| way.iter().rev().copied().collect())
                .collect(),
        )
    }

    fn repeated(&self, low: i64, high: i64) -> Result<Self> {
        let mut copies = (0..low).try_fold(Self::of(&[]), |all, _| all.then(self))?;
        if high < 0 {
            let [only] = &self.0[..] else {
                return Err(unsupported("`[*]` over a sequence"));
            };
            let [(condition, _)] = only[..] else {
                return Err(unsupported("`[*]` over a sequence"));
            };
            return copies.then(&Self::of(&[(condition, true)]));
        }
        let mut all = copies.clone();
        for _ in low..high {
            copies = copies.then(self)?;
            all = Self([all.0, copies.0.clone()].concat()).then(&Self::of(&[]))?;
        }
        Ok(all)
    }
}

impl Encoder<'_> {
    fn as_sequence(&mut self, term: &Term) -> Result<Sequence> {
        match (&term.data, term.reads.temporal) {
            (Data::Sequence(sequence), _) => Ok(Sequence::clone(sequence)),
            (_, Some(at)) => {
                Err(Error::new(Code::Type, "a temporal operator cannot stand in a sequence").at(at))
            }
            _ => Ok(Sequence::of(&[(self.boolean(term)?, false)])),
        }
    }

    /// `None` for an operator that is not on sequences.
    pub(super) fn sequence(&mut self, node: &Node, operands: &[Term]) -> Result<Option<Data>> {
        let (Op::Infix(name) | Op::Call(name)) = node.op else {
            return Ok(None);
        };
        let has_sequence = operands
            .iter()
            .any(|operand| matches!(operand.data, Data::Sequence(_)));
        let is_property = operands.iter().any(|operand| {
            operand.reads.temporal.is_some() && !matches!(operand.data, Data::Sequence(_))
        });
        let sequence = match (name, operands) {
            ("{}", [operand]) if has_sequence || operand.plain_type() == Some(Type::Boolean) => {
                self.as_sequence(operand)?
            }
            ("!", [operand]) => {
                return self
                    .boolean(operand)
                    .map(|signal| Some(Data::boolean(signal)));
            }
            ("applies" | "|->" | "|=>", [trigger, response]) => {
                let delay = Sequence::of(if name == "|=>" {
                    &[(Signal::TRUE, false)]
                } else {
                    &[]
                });
                let response = match &response.data {
                    Data::Sequence(sequence) => self.matched(sequence, Signal::TRUE, false)?,
                    _ => self.boolean(response)?,
                };
                let trigger = self.as_sequence(trigger)?.then(&delay)?;
                return Ok(Some(Data::boolean(
                    !self.matched(&trigger, !response, true)?,
                )));
            }
            ("[*" | "[=" | "[->", [operand, low, high]) => {
                let low = self.constant(low)?;
                let high = self.constant(high)?;
                if name == "[*" {
                    self.as_sequence(operand)?.repeated(low, high)?
                } else {
                    let event = self.boolean(operand)?;
                    let occurrences = Sequence::of(&[(!event, true), (event, false)])
                        .repeated(low, high)
                        .map_err(|_| unsupported(&format!("`{name}` without a small bound")))?;
                    occurrences.then(&Sequence::of(
                        &[(!event, true)][..usize::from(name == "[=")],
                    ))?
                }
            }
            (";" | ":", _) => self.combined(name, operands)?,
            ("|" | "&" | "&&", _) if has_sequence && !is_property => {
                self.combined(name, operands)?
            }
            _ => return Ok(None),
        };
        Ok(Some(Data::Sequence(Rc::new(sequence))))
    }

    fn combined(&mut self, name: &str, operands: &[Term]) -> Result<Sequence> {
        let mut all = self.as_sequence(&operands[0])?;
        for operand in &operands[1..] {
            let other = self.as_sequence(operand)?;
            let gates = &mut self.system.gates;
            all = match name {
                ";" => all.then(&other)?,
                "|" => Sequence([all.0, other.0].concat()),
                ":" => all.with_plain_ends().pairs(
                    &other.reversed().with_plain_ends().reversed(),
                    |first, second| {
                        let joint = (gates.and(first[first.len() - 1].0, second[0].0), false);
                        Ok(Some(
                            [&first[..first.len() - 1], &[joint], &second[1..]].concat(),
                        ))
                    },
                )?,
                _ => all.pairs(&other, |first, second| {
                    if first.iter().chain(second).any(|letter| letter.1) {
                        return Err(unsupported(&format!("`{name}` over a sequence with `[*]`")));
                    }
                    let at = |way: &[Letter], at: usize| {
                        way.get(at).map_or(Signal::TRUE, |letter| letter.0)
                    };
                    let both = (0..first.len().max(second.len()))
                        .map(|place| (gates.and(at(first, place), at(second, place)), false));
                    Ok((name == "&" || first.len() == second.len()).then(|| both.collect()))
                })?,
            };
        }
        Ok(all)
    }

    /// Where a sequence matches from here, with a formula true in its last state. A weak match may
    /// repeat for ever.
    pub(super) fn matched(
        &mut self,
        sequence: &Sequence,
        last: Signal,
        is_strong: bool,
    ) -> Result<Signal> {
        let mut ways = Vec::new();
        for way in sequence.with_plain_ends().0 {
            self.meter.spend(STEPS_PER_LETTER * way.len())?;
            let end = self.gates().and(way[way.len() - 1].0, last);
            ways.push(way[..way.len() - 1].iter().rev().fold(
                end,
                |rest, &(condition, repeats)| match repeats {
                    true if is_strong => self.system.until(condition, rest),
                    true => self.weak_until(condition, rest),
                    false => {
                        let later = self.system.next(rest);
                        self.gates().and(condition, later)
                    }
                },
            ));
        }
        Ok(self.gates().or_all(ways))
    }
}
