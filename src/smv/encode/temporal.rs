//! The temporal operators of CTL, LTL and PSL, in terms of the system's few.

use super::{Encoder, term::Data, term::Term};
use crate::base::{Code, Error, Result};
use crate::circuit::Signal;
use crate::smv::{
    syntax::Kind,
    tree::{Node, Op, find},
};
use crate::system::Operator;
use alloc::{format, vec::Vec};

/// The greatest bound of a linear operator. Each step is one more bit of state.
pub(super) const MAX_BOUND: i64 = 4096;

const LINEAR_INFIXES: &str =
    "U V S T W until! until until!_ until_ before! before before!_ before_ abort";

impl Encoder<'_> {
    /// `None` for any other operator.
    pub(super) fn temporal(&mut self, node: &Node, operands: &[Term]) -> Result<Option<Data>> {
        let name = match node.op {
            Op::Prefix(name) if !matches!(name, "!" | "-") => name,
            Op::Infix(name) if find(LINEAR_INFIXES, name).is_some() => name,
            Op::Path(name) => name,
            _ if self.kind == Some(Kind::Psl) => return self.sequence(node, operands),
            _ => return Ok(None),
        };
        let is_branching = name.starts_with(['A', 'E']);
        self.check_logic(name, is_branching)?;
        let count = if matches!(node.op, Op::Prefix(_)) {
            1
        } else {
            2
        };
        let formulas = operands[..count]
            .iter()
            .map(|operand| self.boolean(operand))
            .collect::<Result<Vec<_>>>()?;
        let bounds = operands[count..]
            .iter()
            .take(2)
            .map(|operand| self.constant(operand))
            .collect::<Result<Vec<_>>>()?;
        let f = formulas[0];
        let g = formulas[count - 1];
        let bounds = bounds.first_chunk().copied();
        Ok(Some(Data::boolean(if is_branching {
            self.branching(
                name,
                f,
                g,
                bounds.map(|pair: [i64; 2]| pair.map(|bound| bound as u32)),
            )
        } else {
            if bounds.is_some_and(|[low, high]| low.max(high) > MAX_BOUND || high < 0) {
                return Err(Error::new(
                    Code::TooLarge,
                    format!("a bound of `{name}` is at most {MAX_BOUND}"),
                ));
            }
            let event = operands
                .get(3)
                .map(|operand| self.boolean(operand))
                .transpose()?;
            self.linear(name, f, g, bounds, event)?
        })))
    }

    fn check_logic(&self, name: &str, is_branching: bool) -> Result<()> {
        let wrong = |place: &str| {
            Error::new(
                Code::Type,
                format!(
                    "`{name}` is {} operator, and cannot stand in {place}",
                    if is_branching { "a CTL" } else { "an LTL" }
                ),
            )
        };
        match self.kind {
            Some(Kind::Ltl) if is_branching => Err(wrong("LTLSPEC").with_hint(match name {
                "AG" | "AF" | "AX" => format!(
                    "write `{}`, since LTL speaks of all paths already",
                    &name[1..]
                ),
                _ => "use CTLSPEC".into(),
            })),
            Some(Kind::Ctl | Kind::Compute) if !is_branching => {
                Err(wrong("CTL").with_hint(match name {
                    "G" | "F" | "X" => format!("write `A{name}` or `E{name}`, or use LTLSPEC"),
                    "U" => "write `A [p U q]` or `E [p U q]`, or use LTLSPEC".into(),
                    _ => "use LTLSPEC".into(),
                }))
            }
            Some(Kind::Invariant) | None => {
                Err(wrong("a plain condition").with_hint(if is_branching {
                    "use CTLSPEC"
                } else {
                    "use LTLSPEC"
                }))
            }
            _ => Ok(()),
        }
    }

    /// An `A` operator is the negation of an `E` one.
    fn branching(&mut self, name: &str, f: Signal, g: Signal, bounds: Option<[u32; 2]>) -> Signal {
        let no = Signal::FALSE;
        let yes = Signal::TRUE;
        let is_universal = name.starts_with('A');
        let [low, high] = bounds.unwrap_or([1, 1]);
        let body = f.flip_if(is_universal);
        let within = |signals| Operator::Within { signals, low, high };
        let operator = match (name, bounds) {
            ("EX" | "AX", _) => within([body, no, no, no, yes]),
            ("EF" | "AG", _) => Operator::Until([yes, body]),
            ("EG" | "AF", _) => Operator::Globally([body]),
            ("EBF" | "ABG", _) => within([body, body, yes, no, yes]),
            ("EBG" | "ABF", _) => within([body, no, body, no, yes]),
            ("E", None) => Operator::Until([f, g]),
            ("E", _) => within([g, g, f, no, f]),
            (_, Some(_)) => within([!g, self.gates().and(!f, !g), !g, !f, yes]),
            _ => {
                let neither = self.gates().and(!f, !g);
                let [stuck, endless] = [Operator::Until([!g, neither]), Operator::Globally([!g])]
                    .map(|operator| self.system.operator(operator));
                return self.gates().and(!stuck, !endless);
            }
        };
        self.system.operator(operator).flip_if(is_universal)
    }

    pub(super) fn weak_until(&mut self, f: Signal, g: Signal) -> Signal {
        let neither = self.gates().and(!f, !g);
        !self.system.until(!g, neither)
    }

    /// On endless paths, the weak and the strong `next` are one.
    fn linear(
        &mut self,
        name: &str,
        f: Signal,
        g: Signal,
        bounds: Option<[i64; 2]>,
        event: Option<Signal>,
    ) -> Result<Signal> {
        let is_strong = name.contains('!');
        let base = name.trim_end_matches('_').trim_end_matches('!');
        let until = |encoder: &mut Self, f, g| {
            if is_strong {
                encoder.system.until(f, g)
            } else {
                encoder.weak_until(f, g)
            }
        };
        let is_universal = matches!(
            base,
            "G" | "always" | "never" | "H" | "Z" | "next_a" | "next_event_a"
        );
        let body = f.flip_if(is_universal && base != "never");
        let signal = match (base, bounds, event) {
            (_, Some([low, high]), Some(event)) => {
                // From the last occurrence back. A universal formula is worked out as its negation,
                // of the other strength.
                let mut rest = Signal::FALSE;
                for count in (1..=high).rev() {
                    let later = if count == high {
                        rest
                    } else {
                        self.system.next(rest)
                    };
                    let here = if count >= low {
                        self.gates().or(body, later)
                    } else {
                        later
                    };
                    let meets = self.gates().and(event, here);
                    rest = if is_strong != is_universal {
                        self.system.until(!event, meets)
                    } else {
                        self.weak_until(!event, meets)
                    };
                }
                rest
            }
            (_, Some([low, high]), _) => (0..high).rev().fold(body, |rest, step| {
                let moved = if matches!(base, "O" | "H") {
                    self.system.yesterday(rest)
                } else {
                    self.system.next(rest)
                };
                if step >= low {
                    self.gates().or(body, moved)
                } else {
                    moved
                }
            }),
            ("X" | "next", ..) => self.system.next(body),
            ("Y" | "Z", ..) => self.system.yesterday(body),
            ("F" | "eventually" | "G" | "always" | "never", ..) => {
                self.system.until(Signal::TRUE, body)
            }
            ("O" | "H", ..) => self.system.since(Signal::TRUE, body),
            ("U", ..) => self.system.until(f, g),
            ("V", ..) => !self.system.until(!f, !g),
            ("S", ..) => self.system.since(f, g),
            ("T", ..) => !self.system.since(!f, !g),
            ("W", ..) => self.weak_until(f, g),
            ("until", ..) => {
                let end = if name.ends_with('_') {
                    self.gates().and(f, g)
                } else {
                    g
                };
                until(self, f, end)
            }
            ("before", ..) => {
                let end = if name.ends_with('_') {
                    f
                } else {
                    self.gates().and(f, !g)
                };
                until(self, !g, end)
            }
            ("abort", ..) => {
                return Err(Error::new(
                    Code::Unsupported,
                    "PSL's `abort` is not supported",
                ));
            }
            _ => {
                return Err(Error::new(
                    Code::Syntax,
                    format!("`{name}` needs a range, as in `{name}[1:3] (p)`"),
                ));
            }
        };
        Ok(signal.flip_if(is_universal))
    }
}
