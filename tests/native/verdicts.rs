//! Verdicts at the edges of a model: dead ends, no paths, no properties, and casts.

use cofactor::base::{Code, Random};
use cofactor::system::{Answer, CheckOptions, Engine, Strategy, Verdict};
use cofactor::{Error, Model};

fn model(body: &str) -> Model {
    format!("MODULE main\n{body}").parse().unwrap()
}

fn options(engine: Engine) -> CheckOptions {
    let mut options = CheckOptions::default();
    options.engine = engine;
    options
}

/// The verdict on the only property, and the message of its warning of vacuity.
fn judged(body: &str, engine: Engine) -> (Verdict, Option<String>) {
    let mut model = model(body);
    let verdict = model.check(0, &options(engine)).unwrap();
    let warning = model.properties()[0]
        .warning(&verdict)
        .filter(|warning| warning.code == Code::Vacuous);
    (verdict, warning.map(|warning| warning.message))
}

fn holds(body: &str) -> Result<bool, Error> {
    let mut model: Model = format!("MODULE main\n{body}").parse()?;
    Ok(model.check(0, &CheckOptions::default())?.answer == Answer::True)
}

const COUNTER: &str =
    "IVAR i : boolean; VAR x : 0..2; FROZENVAR k : boolean; INIT x = 0 TRANS next(x) = x + 1\n";

#[test]
fn an_invariant_of_steps_skips_a_dead_end_even_if_its_steps_fold_away() {
    for property in [
        "x = 2 -> next(x) = 3",
        "x < 2 | (i & !i)",
        "x < 2 | next(k) != k",
        "x < 2 | next(FALSE)",
        "x = 2 -> beyond DEFINE beyond := next(x) > 2;",
    ] {
        let body = format!("{COUNTER} INVARSPEC {property}");
        for strategy in Strategy::ALL {
            let mut options = CheckOptions::default();
            options.strategy = *strategy;
            assert_eq!(
                model(&body).check(0, &options).unwrap().answer,
                Answer::True,
                "{property}"
            );
        }
        assert_eq!(
            judged(&body, Engine::Bmc).0.answer,
            Answer::Unknown,
            "{property}"
        );
        assert_eq!(
            judged(&body, Engine::Induction).0.answer,
            Answer::True,
            "{property}"
        );
    }
}

#[test]
fn a_counterexample_to_an_invariant_of_steps_ends_with_the_step() {
    for engine in [Engine::Bdd, Engine::Bmc, Engine::Induction] {
        let states = |property| {
            judged(&format!("{COUNTER} INVARSPEC {property}"), engine)
                .0
                .trace
                .unwrap()
                .states
                .len()
        };
        assert_eq!(states("x = 1 -> next(x) = 3"), 3);
        assert_eq!(states("x != 1"), 2);
        assert_eq!(states("x != 2"), 3);
    }
}

#[test]
fn every_engine_warns_where_no_path_counts() {
    for (body, reason) in [
        (
            "VAR x : boolean; INIT x & !x INVARSPEC FALSE",
            "no initial state",
        ),
        (
            "VAR x : 0..5; INIT x > 3 INVAR x < 2 LTLSPEC G x < 9",
            "no initial state",
        ),
        (
            "VAR x : boolean; TRANS FALSE INVARSPEC next(x)",
            "no initial state has a successor",
        ),
        (
            "VAR x : 0..2; INIT x = 0 TRANS next(x) = x + 1 LTLSPEC G x < 3",
            "dead end",
        ),
        (
            "VAR x : 0..2; INIT x = 0 TRANS next(x) = x + 1 LTLSPEC F FALSE",
            "dead end",
        ),
        (
            "VAR x : boolean; ASSIGN x := FALSE; FAIRNESS x LTLSPEC G !x",
            "fair",
        ),
        ("VAR x : boolean; TRANS FALSE CTLSPEC EF x", "dead end"),
        (
            "VAR x : boolean; COMPASSION (TRUE, FALSE) LTLSPEC G (x | !x)",
            "fair",
        ),
    ] {
        for &engine in Engine::ALL {
            let (verdict, warning) = judged(body, engine);
            assert_eq!(warning, judged(body, Engine::Bdd).1, "{body} by {engine}");
            assert!(
                warning.is_some_and(|message| message.contains(reason)),
                "{body} by {engine}"
            );
            assert_eq!(
                verdict.is_vacuous,
                verdict.answer == Answer::True,
                "{body} by {engine}"
            );
        }
    }
    let (verdict, warning) = judged(
        "VAR x : boolean; INIT x & !x INVARSPEC FALSE",
        Engine::Induction,
    );
    assert_eq!(verdict.answer, Answer::True);
    assert_eq!(
        warning.unwrap(),
        "`FALSE` is true only because the model has no initial state"
    );
    assert!(
        judged(&format!("{COUNTER} CTLSPEC AG x < 3"), Engine::Induction)
            .0
            .is_vacuous
    );
}

#[test]
fn no_engine_warns_where_a_path_counts() {
    for body in [
        "VAR x : boolean; TRANS FALSE INVARSPEC x | !x",
        "VAR x : 0..2; INIT x = 0 TRANS next(x) = x + 1 INVARSPEC next(x) > 0",
        "VAR x : 0..2; FAIRNESS x = 1 LTLSPEC G x < 3",
        // The only loop is longer than a bounded search looks.
        "VAR x : 0..99; INIT x = 0 TRANS next(x) = (x + 1) mod 100 LTLSPEC G x < 100",
    ] {
        for &engine in Engine::ALL {
            assert_eq!(judged(body, engine).1, None, "{body} by {engine}");
        }
    }
}

#[test]
fn a_proof_says_so_if_no_fair_path_was_found() {
    let body = "VAR x : unsigned word[32]; ASSIGN init(x) := 0ud32_0; next(x) := x + 0ud32_1;
        FAIRNESS x = 0ud32_5 LTLSPEC G x >= 0ud32_0";
    let (verdict, warning) = judged(body, Engine::Induction);
    assert_eq!((verdict.answer, verdict.is_vacuous), (Answer::True, false));
    assert!(warning.unwrap().contains("may be vacuous"));
}

#[test]
fn checking_nothing_gives_a_warning() {
    assert!(
        model("VAR p : boolean;")
            .check_all_warning()
            .unwrap()
            .message
            .contains("no property")
    );
    assert_eq!(
        model("VAR p : boolean; INVARSPEC p").check_all_warning(),
        None
    );
}

#[test]
fn the_integer_of_a_wide_word_is_its_value() {
    assert_eq!(holds("INVARSPEC toint(0ud32_4000000000) < 100"), Ok(false));
    assert_eq!(
        holds("VAR w : unsigned word[32]; INVARSPEC toint(w) >= 0"),
        Ok(true)
    );
    assert_eq!(
        holds("VAR w : unsigned word[40]; INVARSPEC toint(w) = 5 -> w = 0ud40_5"),
        Ok(true)
    );
    assert_eq!(
        holds("VAR w : signed word[8]; INVARSPEC toint(extend(w, 90)) + 1 = toint(w) + 1"),
        Ok(true)
    );
    assert_eq!(
        holds("VAR w : unsigned word[64]; INVARSPEC w < 0ud64_9 -> toint(w) < 9"),
        Ok(true)
    );
    assert_eq!(holds("INVARSPEC 2147483647 + 1 < 0"), Ok(true));
}

#[test]
fn arithmetic_is_exact_on_a_wide_word_whose_value_fits_32_bits() {
    let least =
        "VAR s : signed word[32]; ASSIGN s := -0sd32_2147483647 - 0sd32_1; DEFINE n := toint(s);";
    for fact in [
        "toint(s) - 1 < 0",
        "0 - toint(s) > 0",
        "-n > 0",
        "abs(toint(s)) > 0",
        "n / -1 > 0",
        "n * 2 < n",
        "(n < 0 ? n : 0) - 1 < 0",
        "min(n, 0) - 1 < 0",
        "[n, 0][0] - 1 < 0",
        "n mod 2 + 2147483647 + 1 > 0",
        "toint(0uh32_7fffffff) + 1 > 0",
        "toint(0ud40_65536) * 65536 > 0",
    ] {
        assert_eq!(
            holds(&format!("{least} INVARSPEC {fact}")),
            Ok(true),
            "{fact}"
        );
    }
    for wrapping in [
        "toint(0uh31_7fffffff)",
        "(n < 0 ? 2147483647 : 0)",
        "[2147483647, 0][abs(n mod 2)]",
    ] {
        assert_eq!(
            holds(&format!("{least} INVARSPEC {wrapping} + 1 < 0")),
            Ok(true),
            "{wrapping}"
        );
    }
}

#[test]
fn what_no_integer_holds_is_refused() {
    for (body, code) in [
        (
            "VAR w : unsigned word[64]; INVARSPEC toint(w) >= 0",
            Code::Undefined,
        ),
        (
            "INVARSPEC toint(0sh64_8000000000000000) < 0",
            Code::Undefined,
        ),
        (
            "VAR w : unsigned word[32]; INVARSPEC toint(w) * toint(w) >= 0",
            Code::Type,
        ),
        (
            "VAR v : array 0..1 of boolean; INVARSPEC v[0ud40_4294967297]",
            Code::Undefined,
        ),
        (
            "VAR v : array 0..1 of boolean; INVARSPEC v[0uh64_8000000000000001]",
            Code::Undefined,
        ),
        (
            "VAR n : 0..9; ASSIGN init(n) := toint(0ud40_4294967297); INVARSPEC TRUE",
            Code::Undefined,
        ),
    ] {
        assert_eq!(
            holds(body).map_err(|error| error.code()),
            Err(code),
            "{body}"
        );
    }
}

/// A word of 48 bits in two's complement.
fn wide(value: i64) -> String {
    format!("0sh48_{:012x}", value & ((1 << 48) - 1))
}

#[test]
fn arithmetic_on_wide_integers_is_exact() {
    let mut random = Random::new(7);
    for _ in 0..20 {
        let a = (random.bits() as i64 >> 24) | 1 << 35;
        let b = (random.bits() as i64 >> 58) | 1;
        let results = [
            ("+", a + b),
            ("-", a - b),
            ("*", a * b),
            ("/", a / b),
            ("mod", a % b),
        ];
        for (operator, result) in results {
            let (a, result) = (wide(a), wide(result));
            let body = format!(
                "FROZENVAR n : -32..31; INVARSPEC n = {b} -> toint({a}) {operator} n = toint({result})"
            );
            assert_eq!(holds(&body), Ok(true), "{body}");
        }
    }
}

#[test]
fn word_functions_agree_with_the_integers_on_every_small_word() {
    assert_eq!(holds("INVARSPEC abs(0ud4_1) = 0ud4_15"), Ok(false));
    for width in 1..=4 {
        let size = 1i64 << width;
        for pattern in 0..size {
            let negative = if pattern >= size / 2 {
                pattern - size
            } else {
                pattern
            };
            // The least signed word has no positive twin, and stays.
            let magnitude = if negative == -size / 2 {
                negative
            } else {
                negative.abs()
            };
            for (letter, value, absolute) in [('u', pattern, pattern), ('s', negative, magnitude)] {
                let word = format!("0{letter}b{width}_{pattern:0width$b}");
                let zero = format!("0{letter}b{width}_0");
                for (expression, expected) in [
                    (word.clone(), value),
                    (format!("abs({word})"), absolute),
                    (format!("min({word}, {zero})"), value.min(0)),
                    (format!("max({word}, {zero})"), value.max(0)),
                    (format!("extend({word}, 60)"), value),
                    (format!("resize({word}, 33)"), value),
                    (format!("signed({word})"), negative),
                    (format!("unsigned({word})"), pattern),
                    (format!("{letter}wconst(toint({word}), {width})"), value),
                ] {
                    assert_eq!(
                        holds(&format!("INVARSPEC toint({expression}) = {expected}")),
                        Ok(true),
                        "{expression}"
                    );
                }
            }
        }
    }
}
