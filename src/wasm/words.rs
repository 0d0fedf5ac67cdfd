//! The methods of `Word` and `Domain`.

use super::{
    arguments::arguments,
    calls::calls,
    handles::{Lazy, Literals},
    output::outputs,
};
use crate::base::Result;
use crate::circuit::{self, Domain, Value};
use crate::dd::{Bdd, Diagram, Var};
use alloc::{rc::Rc, vec::Vec};
use num_bigint::BigInt;

type Word = circuit::Word<Bdd>;

calls! {
    pub const WORD = "word", |context| {
        width(x: Word) -> usize = x.width();
        signed(x: Word) -> bool = x.is_signed();
        bits(x: Word) -> Vec<Bdd> = x.bits().to_vec();
        evaluate(x: Word, at: Literals) -> BigInt = {
            let support = Vec::from_iter(x.bits().iter().flat_map(Bdd::support));
            let point = at.point(&support, context)?;
            x.map(|bit| Ok(bit.evaluate(&point)))?.to_integer()
        };

        plus(x: Word, y: Operand) -> Word = x.plus(&y.like(&x)?)?;
        minus(x: Word, y: Operand) -> Word = x.minus(&y.like(&x)?)?;
        times(x: Word, y: Operand) -> Word = x.times(&y.like(&x)?)?;
        quotient(x: Word, y: Operand) -> Word = x.divide(&y.like(&x)?)?.0;
        remainder(x: Word, y: Operand) -> Word = x.divide(&y.like(&x)?)?.1;
        negate(x: Word) -> Word = x.negate()?;
        not(x: Word) -> Word = x.not();
        and(x: Word, y: Operand) -> Word = x.and(&y.like(&x)?)?;
        or(x: Word, y: Operand) -> Word = x.or(&y.like(&x)?)?;
        xor(x: Word, y: Operand) -> Word = x.xor(&y.like(&x)?)?;
        when(x: Word, condition: Bdd, y: Operand) -> Word = x.when(&condition, &y.like(&x)?)?;

        equalTo(x: Word, y: Operand) -> Bdd = x.equal_to(&y.like(&x)?)?;
        lessThan(x: Word, y: Operand) -> Bdd = x.less_than(&y.like(&x)?)?;
        atMost(x: Word, y: Operand) -> Bdd = x.at_most(&y.like(&x)?)?;
        greaterThan(x: Word, y: Operand) -> Bdd = y.like(&x)?.less_than(&x)?;
        atLeast(x: Word, y: Operand) -> Bdd = y.like(&x)?.at_most(&x)?;

        shiftLeft(x: Word, by: Distance) -> Word =
            by.moved(&x, Word::shift_left, Word::shift_left_by)?;
        shiftRight(x: Word, by: Distance) -> Word =
            by.moved(&x, Word::shift_right, Word::shift_right_by)?;
        rotateLeft(x: Word, by: Distance) -> Word =
            by.moved(&x, Word::rotate_left, Word::rotate_left_by)?;
        rotateRight(x: Word, by: Distance) -> Word =
            by.moved(&x, Word::rotate_right, Word::rotate_right_by)?;
        slice(x: Word, start: usize, end: usize) -> Word = x.slice(start, end)?;
        concat(x: Word, low: Word) -> Word = x.concat(&low)?;
        resize(x: Word, width: usize) -> Word = x.resize(width)?;
        withSign(x: Word, signed: bool) -> Word = x.with_sign(signed);
        toNext(x: Word) -> Word = x.map(Bdd::to_next)?;
    }
}

calls! {
    pub const DOMAIN = "domain", |context| {
        is(x: Rc<Domain>, value: Value) -> Bdd = x.is(value)?;
        valid(x: Rc<Domain>) -> Bdd = x.valid()?;
        equalTo(x: Rc<Domain>, y: Rc<Domain>) -> Bdd = x.equal_to(&y)?;
        toNext(x: Rc<Domain>) -> Domain = x.to_next()?;
        variables(x: Rc<Domain>) -> Vec<Var> = x.vars().into();
        word(x: Rc<Domain>, width: Option<usize>) -> Word =
            x.word(width.unwrap_or(x.natural_width()))?;
        evaluate(x: Rc<Domain>, at: Literals) -> Option<Value> =
            x.evaluate(at.point(x.vars(), context)?);
        valuesIn(x: Rc<Domain>, f: Bdd) -> Lazy<Value> = Lazy::fallible(x.values_in(&f)?);
    }
}

/// The second operand of arithmetic.
enum Operand {
    Word(Word),
    Integer(BigInt),
}

impl Operand {
    /// An integer becomes a word of the width and signedness of the first operand.
    fn like(self, first: &Word) -> Result<Word> {
        match self {
            Self::Word(word) => Ok(word),
            Self::Integer(value) => first.constant_like(&value),
        }
    }
}

/// How far to shift or rotate.
enum Distance {
    Word(Word),
    Fixed(usize),
}

impl Distance {
    fn moved(
        self,
        word: &Word,
        by_fixed: fn(&Word, usize) -> Word,
        by_word: fn(&Word, &Word) -> Result<Word>,
    ) -> Result<Word> {
        match self {
            Self::Word(distance) => by_word(word, &distance),
            Self::Fixed(distance) => Ok(by_fixed(word, distance)),
        }
    }
}

arguments! {
    Operand: "Word | bigint | number" = |input, context| {
        if input.value.is_object() {
            Word::read(input, context).map(Self::Word)
        } else {
            input.integer().map(Self::Integer)
        }
    };
    Distance: "Word | number" = |input, context| {
        if input.value.is_object() {
            Word::read(input, context).map(Self::Word)
        } else {
            input.count().map(Self::Fixed)
        }
    };
    Value: "number | string" = |input, _| {
        if input.value.is_string() {
            return input.string().map(Self::Label);
        }
        let integer = i64::try_from(input.integer()?);
        integer.map(Self::Integer).map_err(|_| input.wrong("one of the values"))
    };
}

outputs! {
    Value: "number | string" = |value, _| match value {
        Value::Integer(integer) => (integer as f64).into(),
        Value::Label(label) => label.into(),
    };
}
