//! The methods of `Word` and `Domain`.

use super::{
    input::Input,
    output::Output,
    session::{Session, unknown},
};
use crate::base::Result;
use crate::circuit::{Domain, Value, Word};
use crate::dd::{Bdd, Diagram};
use alloc::{rc::Rc, vec::Vec};
use wasm_bindgen::JsValue;

impl Output for Value {
    fn output(self) -> JsValue {
        match self {
            Self::Integer(value) => (value as f64).output(),
            Self::Label(label) => label.output(),
        }
    }
}

type ByConstant = fn(&Word<Bdd>, usize) -> Word<Bdd>;
type ByWord = fn(&Word<Bdd>, &Word<Bdd>) -> Result<Word<Bdd>>;

impl Session {
    /// A word, or an integer as one like `model`.
    fn word(&self, operand: &Input, model: &Word<Bdd>) -> Result<Word<Bdd>> {
        if operand.value.is_object() {
            self.held(operand).map(Rc::unwrap_or_clone)
        } else {
            model.constant_like(&operand.integer()?)
        }
    }

    pub fn word_call(&self, method: &str, arguments: &Input) -> Result<JsValue> {
        let (x, first, second) = (
            self.held::<Word<Bdd>>(&arguments.at(0))?,
            arguments.at(1),
            arguments.at(2),
        );
        let y = || self.word(&first, &x);
        let moved = |by_constant: ByConstant, by_word: ByWord| {
            if first.value.is_object() {
                by_word(&x, &y()?)
            } else {
                Ok(by_constant(&x, first.count()?))
            }
        };
        let result = match method {
            "plus" => x.plus(&y()?),
            "minus" => x.minus(&y()?),
            "times" => x.times(&y()?),
            "quotient" => x.divide(&y()?).map(|(quotient, _)| quotient),
            "remainder" => x.divide(&y()?).map(|(_, remainder)| remainder),
            "negate" => x.negate(),
            "not" => Ok(x.not()),
            "and" => x.and(&y()?),
            "or" => x.or(&y()?),
            "xor" => x.xor(&y()?),
            "when" => x.when(&*self.held(&first)?, &self.word(&second, &x)?),
            "shiftLeft" => moved(Word::shift_left, Word::shift_left_by),
            "shiftRight" => moved(Word::shift_right, Word::shift_right_by),
            "rotateLeft" => moved(Word::rotate_left, Word::rotate_left_by),
            "rotateRight" => moved(Word::rotate_right, Word::rotate_right_by),
            "slice" => x.slice(first.count()?, second.count()?),
            "concat" => x.concat(&*self.held(&first)?),
            "resize" => x.resize(first.count()?),
            "withSign" => Ok(x.with_sign(first.boolean()?)),
            "toNext" => x.map(Bdd::to_next),
            "equalTo" => return Ok(self.hold(x.equal_to(&y()?)?)),
            "lessThan" => return Ok(self.hold(x.less_than(&y()?)?)),
            "atMost" => return Ok(self.hold(x.at_most(&y()?)?)),
            "greaterThan" => return Ok(self.hold(y()?.less_than(&x)?)),
            "atLeast" => return Ok(self.hold(y()?.at_most(&x)?)),
            "width" => return Ok(x.width().output()),
            "signed" => return Ok(x.is_signed().output()),
            "bits" => {
                return Ok(x
                    .bits()
                    .iter()
                    .map(|bit| self.hold(bit.clone()))
                    .collect::<Vec<_>>()
                    .output());
            }
            "evaluate" => {
                let point = self.point(&first, x.bits().iter().flat_map(Bdd::support).collect())?;
                return Ok(x.map(|bit| Ok(bit.evaluate(&point)))?.to_integer().output());
            }
            _ => return Err(unknown(method)),
        };
        Ok(self.hold(result?))
    }

    pub fn domain_call(&self, method: &str, arguments: &Input) -> Result<JsValue> {
        let (x, first) = (self.held::<Domain>(&arguments.at(0))?, arguments.at(1));
        Ok(match method {
            "is" => {
                let integer = || {
                    i64::try_from(first.integer()?)
                        .map(Value::Integer)
                        .map_err(|_| first.wrong("one of the values"))
                };
                self.hold(x.is(first.string().map(Value::Label).or_else(|_| integer())?)?)
            }
            "valid" => self.hold(x.valid()?),
            "equalTo" => self.hold(x.equal_to(&*self.held(&first)?)?),
            "toNext" => self.hold(x.to_next()?),
            "variables" => self.names(x.vars().into())?,
            "word" => {
                self.hold(x.word(first.optional(Input::count)?.unwrap_or(x.natural_width()))?)
            }
            "evaluate" => x.evaluate(self.point(&first, x.vars().into())?).output(),
            "valuesIn" => self.lazily(x.values_in(&*self.held(&first)?)?, |_, value| {
                value.map(Value::output)
            }),
            _ => return Err(unknown(method)),
        })
    }
}
