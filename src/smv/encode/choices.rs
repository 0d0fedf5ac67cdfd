//! Expressions that choose among values: `case`, `?:`, sets, and the elements of arrays.

use super::{
    Encoder, codes,
    faults::{Cause, Fault},
    term::{Data, Term, Type, merged},
};
use crate::base::{Code, Error, Result};
use crate::circuit::Signal;
use crate::smv::tree::Node;
use crate::system::{BitVector, Sort, Value};
use alloc::{format, rc::Rc, vec, vec::Vec};

/// The least type of some terms, and whether one is a set.
pub(super) fn common_type<'a>(terms: impl Iterator<Item = &'a Term>) -> Result<(Type, bool)> {
    let mut common: Option<(Type, bool)> = None;
    for term in terms {
        let wrong = || term.wrong(&common.map_or("a value".into(), |so_far| so_far.0.noun()));
        let Data::Scalar(member_type, is_set, _) = term.data else {
            return Err(wrong());
        };
        common = Some(
            common
                .map_or(Some((member_type, is_set)), |(all, any)| {
                    Some((all.join(member_type)?, any || is_set))
                })
                .ok_or_else(wrong)?,
        );
    }
    common.ok_or_else(|| Error::internal("a choice of nothing"))
}

impl Encoder<'_> {
    pub(super) fn union(&mut self, members: &[Term]) -> Result<Data> {
        let (common, _) = common_type(members.iter())?;
        if let ([_], Some(_)) = (members, members[0].plain_type()) {
            return Ok(members[0].data.clone());
        }
        let cases = members
            .iter()
            .map(|member| self.cases(member, common))
            .collect::<Result<Vec<_>>>()?;
        Ok(Data::Scalar(
            common,
            true,
            Rc::new(merged(
                self.gates(),
                cases.iter().flat_map(|member| member.iter().cloned()),
            )),
        ))
    }

    pub(super) fn case(
        &mut self,
        node: &Node,
        operands: &[Term],
        faults: &mut Vec<Fault>,
    ) -> Result<Data> {
        let mut is_open = Signal::TRUE;
        let mut branches = Vec::new();
        faults.clear();
        for branch in operands.chunks(2) {
            let condition = if branch.len() == 2 {
                self.boolean(&branch[0])?
            } else {
                Signal::TRUE
            };
            let value = &branch[branch.len() - 1];
            let guard = self.gates().and(is_open, condition);
            faults.extend([
                branch[0].fault.when(self.gates(), is_open),
                value.fault.when(self.gates(), guard),
            ]);
            branches.push((condition, guard, value));
            is_open = self.gates().and(is_open, !condition);
        }
        faults.push(self.memory.faults.site(is_open, Cause::NoBranch, node.at));
        self.choose(&branches)
    }

    /// Each branch has its condition, and its guard: where it is the first whose condition holds.
    pub(super) fn choose(&mut self, branches: &[(Signal, Signal, &Term)]) -> Result<Data> {
        let values = || branches.iter().map(|branch| branch.2);
        if let Data::Array(low, ref first) = branches[0].2.data {
            let element = |at: usize| {
                let of =
                    |&(condition, guard, array): &(Signal, Signal, &'_ Term)| match &array.data {
                        Data::Array(start, elements)
                            if (*start, elements.len()) == (low, first.len()) =>
                        {
                            Ok((condition, guard, elements[at].clone()))
                        }
                        _ => Err(array
                            .wrong(&format!("an array {low}..{}", low + first.len() as i64 - 1))),
                    };
                let elements = branches.iter().map(of).collect::<Result<Vec<_>>>()?;
                let faults = elements
                    .iter()
                    .map(|(_, guard, element)| element.fault.when(&mut self.system.gates, *guard))
                    .collect();
                let data = self.choose(&Vec::from_iter(
                    elements
                        .iter()
                        .map(|(condition, guard, element)| (*condition, *guard, element)),
                ))?;
                Ok(Term {
                    data,
                    fault: self.memory.faults.any(&mut self.system.gates, faults),
                    ..first[at].clone()
                })
            };
            return Ok(Data::Array(
                low,
                (0..first.len()).map(element).collect::<Result<_>>()?,
            ));
        }
        let (common, is_set) = common_type(values())?;
        if is_set || matches!(common, Type::Symbolic | Type::Mixed) {
            let mut cases = Vec::new();
            for &(_, guard, value) in branches {
                cases.extend(
                    self.cases(value, common)?
                        .iter()
                        .map(|(inner, code)| (self.gates().and(guard, *inner), code.clone())),
                );
            }
            return Ok(Data::Scalar(
                common,
                is_set,
                Rc::new(merged(self.gates(), cases.into_iter())),
            ));
        }
        let mut codes = branches
            .iter()
            .map(|&(condition, guard, value)| Ok((condition, guard, self.code(value, common)?)))
            .collect::<Result<Vec<_>>>()?;
        let any = codes[0].clone();
        codes.retain(|branch| branch.1 != Signal::FALSE);
        let last = codes.pop().unwrap_or(any).2;
        let sort = if common.is_integer() {
            codes::hull(codes.iter().map(|branch| &branch.2).chain([&last]))
        } else {
            last.sort.clone()
        };
        let mut bits = codes::converted(self.gates(), &last, &sort).0;
        for (condition, _, code) in codes.iter().rev() {
            let then = codes::converted(self.gates(), code, &sort).0;
            for (bit, then) in bits.iter_mut().zip(then) {
                *bit = self.system.gates.ite(*condition, then, *bit);
            }
        }
        Ok(Data::Scalar(
            common,
            false,
            Rc::new(vec![(Signal::TRUE, BitVector { sort, bits })]),
        ))
    }

    /// An element of an array, or some bits of a word.
    pub(super) fn select(
        &mut self,
        operands: &[Term],
        faults: &mut Vec<Fault>,
        source: &mut Option<usize>,
    ) -> Result<Data> {
        if let [word, high, low] = operands {
            let bits = self.word(word)?.bits;
            let high = self.constant(high)?;
            let low = self.constant(low)?;
            let part = usize::try_from(low)
                .ok()
                .filter(|_| low <= high)
                .and_then(|low| bits.get(low..=usize::try_from(high).ok()?));
            let wrong = || {
                Error::new(
                    Code::Type,
                    format!("a word of {} bits has no bits [{high}:{low}]", bits.len()),
                )
            };
            *source = word.source;
            return part
                .map(|bits| {
                    Data::single(BitVector {
                        sort: Sort::Word {
                            width: bits.len(),
                            signed: false,
                        },
                        bits: bits.into(),
                    })
                })
                .ok_or_else(wrong);
        }
        let Data::Array(low, elements) = &operands[0].data else {
            let error = operands[0].wrong("an array");
            return Err(if self.word(&operands[0]).is_ok() {
                error.with_hint("a bit of a word is `w[i:i]`")
            } else {
                error
            });
        };
        let index = match operands[1].plain_type() {
            Some(Type::Word { .. }) => self.integer_of_word(&operands[1], faults)?,
            _ => self.code(&operands[1], Type::Integer)?,
        };
        let high = low + elements.len() as i64 - 1;
        let is_outside = !codes::within(self.gates(), &index, *low, high);
        let cause = Cause::Index(Rc::new(vec![(Signal::TRUE, index.clone())]), *low, high);
        faults.push(self.memory.faults.site(is_outside, cause, operands[1].at));
        let first = index.bounds().0.clamp(*low, high);
        let last = index.bounds().1.clamp(*low, high);
        let candidates = &elements[(first - low) as usize..=(last - low) as usize];
        let mut branches = Vec::new();
        for (place, element) in (first..).zip(candidates) {
            let is_chosen = codes::has_value(self.gates(), &index, &Value::Integer(place));
            faults.push(element.fault.when(self.gates(), is_chosen));
            branches.push((is_chosen, is_chosen, element));
        }
        *source = self.relate(candidates);
        self.choose(&branches)
    }
}
