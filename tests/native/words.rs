//! Words against machine integers, and finite domains.

use cofactor::circuit::{Value, Word, WordOptions};
use cofactor::dd::{Method, Steps};
use cofactor::{Bdd, Manager, Result};

const WIDTH: usize = 4;

#[test]
fn all_operations_on_all_four_bit_operands() {
    for signed in [false, true] {
        let m = Manager::new();
        let mut options = WordOptions::default();
        options.signed = signed;
        let [x, y] = <[_; 2]>::try_from(m.words(&["x", "y"], WIDTH, options).unwrap()).unwrap();
        let wrap = move |value: i64| {
            if signed {
                value << 60 >> 60
            } else {
                value & 15
            }
        };
        let bit = |truth: Result<Bdd>| Word::new(vec![truth?], false);
        let rotated = move |a: i64, by: i64| wrap(((a & 15) * 17) >> (4 - by.rem_euclid(4)));
        type Oracle<'a> = &'a dyn Fn(i64, i64) -> i64;
        let cases: [(&str, Result<Word<Bdd>>, Oracle); 24] = [
            ("plus", x.plus(&y), &|a, b| wrap(a + b)),
            ("minus", x.minus(&y), &|a, b| wrap(a - b)),
            ("negate", x.negate(), &|a, _| wrap(-a)),
            ("times", x.times(&y), &|a, b| wrap(a * b)),
            ("quotient", x.divide(&y).map(|pair| pair.0), &|a, b| {
                wrap(a.checked_div(b).unwrap_or(if a < 0 { 1 } else { -1 }))
            }),
            ("remainder", x.divide(&y).map(|pair| pair.1), &|a, b| {
                a.checked_rem(b).unwrap_or(a)
            }),
            ("not", Ok(x.not()), &|a, _| wrap(!a)),
            ("and", x.and(&y), &|a, b| a & b),
            ("or", x.or(&y), &|a, b| a | b),
            ("xor", x.xor(&y), &|a, b| a ^ b),
            ("equal", bit(x.equal_to(&y)), &|a, b| (a == b).into()),
            ("less", bit(x.less_than(&y)), &|a, b| (a < b).into()),
            ("at most", bit(x.at_most(&y)), &|a, b| (a <= b).into()),
            ("when", x.when(&x.less_than(&y).unwrap(), &y), &i64::min),
            ("shift left", Ok(x.shift_left(3)), &|a, _| wrap(a << 3)),
            ("shift right", Ok(x.shift_right(9)), &|a, _| a >> 9),
            ("shift left by", x.shift_left_by(&y), &|a, b| {
                wrap(a << (b & 15))
            }),
            ("shift right by", x.shift_right_by(&y), &|a, b| {
                a >> (b & 15)
            }),
            ("rotate left by", x.rotate_left_by(&y), &|a, b| {
                rotated(a, b)
            }),
            ("rotate right by", x.rotate_right_by(&y), &|a, b| {
                rotated(a, -b)
            }),
            ("slice", x.slice(1, 3), &|a, _| a >> 1 & 3),
            ("concat", x.concat(&y), &|a, b| (a & 15) << 4 | b & 15),
            ("widen", x.resize(9), &|a, _| a),
            (
                "narrow",
                x.resize(2).map(|word| word.with_sign(false)),
                &|a, _| a & 3,
            ),
        ];
        m.reorder(Method::Sift).unwrap();
        m.check().unwrap();
        for (name, word, oracle) in cases {
            let word = word.unwrap();
            for point in 0..256 {
                let value = |word: &Word<Bdd>| {
                    let bits = word
                        .map(|bit| Ok(bit.evaluate(|var| point >> var.index() & 1 == 1)))
                        .unwrap();
                    i64::try_from(bits.to_integer()).unwrap()
                };
                assert_eq!(
                    value(&word),
                    oracle(value(&x), value(&y)),
                    "{name} of {} and {}",
                    value(&x),
                    value(&y)
                );
            }
        }
    }
}

#[test]
fn the_same_arithmetic_runs_on_plain_truth_values() {
    let word = |value: i128| Word::from_integer(&value.into(), 100, true).unwrap();
    let (a, b) = (-123_456_789_012_345_678_901_234i128, 987_654_321i128);
    assert_eq!(
        word(a).divide(&word(b)).unwrap(),
        (word(a / b), word(a % b))
    );
    assert_eq!(
        word(a / b).times(&word(b)).unwrap().to_integer(),
        (a / b * b).into()
    );
    assert_eq!(word(5).rotate_left_by(&word(203)).unwrap(), word(40));
}

#[test]
fn words_that_do_not_fit_are_refused() {
    let word = |value: i32, width, signed| Word::from_integer(&value.into(), width, signed);
    assert!(word(8, 4, true).is_err() && word(-1, 4, false).is_err() && word(0, 0, false).is_err());
    assert!(
        word(1, 4, true)
            .unwrap()
            .plus(&word(1, 4, false).unwrap())
            .is_err()
    );
    assert!(word(1, 4, true).unwrap().slice(2, 5).is_err());
    let m = Manager::new();
    assert!(m.words(&["x"], 20_000, WordOptions::default()).is_err() && m.variables().is_empty());
}

fn values(values: Result<cofactor::circuit::Values>) -> Vec<String> {
    values
        .unwrap()
        .map(|value| value.unwrap().to_string())
        .collect()
}

#[test]
fn ranges_compare_by_value() {
    let m = Manager::new();
    let (x, y) = (
        m.range("x", -3..=2, false).unwrap(),
        m.range("y", 1..=10, false).unwrap(),
    );
    assert_eq!(
        x.valid().unwrap().sat_count_over(x.vars()).unwrap(),
        6u32.into()
    );
    assert_eq!(values(x.values_in(&x.equal_to(&y).unwrap())), ["1", "2"]);
    let sum = x.word(6).unwrap().plus(&y.word(6).unwrap()).unwrap();
    let is_zero = sum
        .equal_to(&sum.constant_like(&0.into()).unwrap())
        .unwrap()
        .and(&x.valid().unwrap())
        .unwrap();
    assert_eq!(values(y.values_in(&is_zero)), ["1", "2", "3"]);
    assert!(
        x.is(3).is_err()
            && x.evaluate(|_| true).is_none()
            && x.evaluate(|_| false) == Some(Value::Integer(-3))
    );
    assert_eq!(
        m.range("wide", 0..=1_000_000, false).unwrap().vars().len(),
        20
    );
    let all = m.range("all", i64::MIN..=i64::MAX, false).unwrap();
    assert_eq!(
        values(all.values_in(&all.is(i64::MAX).unwrap())),
        [i64::MAX.to_string()]
    );
}

#[test]
fn a_traffic_light_steps_through_its_labels() {
    let (m, colours) = (Manager::new(), ["red", "green", "amber"]);
    let light = m.enumeration("light", &colours, true).unwrap();
    let step = |at: usize| {
        light
            .is(colours[at])
            .unwrap()
            .and(&light.to_next().unwrap().is(colours[(at + 1) % 3]).unwrap())
            .unwrap()
    };
    let (relation, red) = (
        m.or_all((0..3).map(step)).unwrap(),
        light.is("red").unwrap(),
    );
    m.reorder(Method::Sift).unwrap();
    assert_eq!(
        values(
            light.values_in(
                &red.successors(&relation, Steps::Exactly(u64::MAX - 1))
                    .unwrap()
            )
        ),
        ["amber"]
    );
    assert_eq!(
        values(light.values_in(&red.predecessors(&relation, Steps::AtMost(1)).unwrap())),
        ["red", "amber"]
    );
    let flag = m.enumeration("flag", &["white", "green"], false).unwrap();
    assert_eq!(
        values(light.values_in(&light.equal_to(&flag).unwrap())),
        ["green"]
    );
    assert!(
        flag.to_next().is_err()
            && light.is(0).is_err()
            && m.enumeration("twice", &["a", "a"], false).is_err()
    );
}
