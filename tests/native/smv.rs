//! The SMV language: what it means, and what it refuses.

use crate::world::seeded;
use cofactor::base::{Code, Random};
use cofactor::expr::VariableOrder;
use cofactor::smv::Kind;
use cofactor::system::{Answer, TraceFormat, Verdict};
use cofactor::{Error, Model, Netlist};
use proptest::prelude::*;

fn model(body: &str) -> Model {
    format!("MODULE main\n{body}").parse().unwrap()
}

fn verdicts(body: &str) -> Vec<Verdict> {
    model(body).check_all(&Default::default()).unwrap()
}

fn answers(body: &str) -> String {
    Vec::from_iter(verdicts(body).iter().map(|own| own.answer.to_string())).join(" ")
}

fn error(body: &str) -> Error {
    format!("MODULE main\n{body}")
        .parse()
        .and_then(|mut own: Model| own.check_all(&Default::default()))
        .unwrap_err()
}

#[test]
fn errors_say_where_and_why() {
    let cases = [
        (
            "VAR s:{a,b}; ASSIGN next(s):=case s=a:b; esac;",
            Code::Undefined,
            "s = b",
        ),
        (
            "VAR p:boolean; q:boolean; ASSIGN next(p):=next(q); next(q):=!next(p);",
            Code::Cycle,
            "next(q)",
        ),
        (
            "VAR p:boolean; q:boolean; LTLSPEC AG (p -> F q)",
            Code::Type,
            "`G`",
        ),
        (
            "VAR n:0..3; ASSIGN next(n) := n-1;",
            Code::UnknownName,
            "n - 1",
        ),
        ("VAR X : boolean;", Code::Syntax, "operator"),
        (
            "VAR ready:boolean; INIT raedy",
            Code::UnknownName,
            "`ready`",
        ),
        (
            "VAR n:0..3; ASSIGN next(n) := n + 1;",
            Code::Undefined,
            "n = 3",
        ),
        ("VAR n:0..3; INVARSPEC 6 / n < 7", Code::Undefined, "n = 0"),
        (
            "VAR v:array 0..1 of boolean; n:0..2; INIT v[n]",
            Code::Undefined,
            "n = 2",
        ),
        (
            "VAR n:0..3; ASSIGN init(n) := 0; init(n) := 1;",
            Code::Conflict,
            "twice",
        ),
        ("VAR w:unsigned word[2]; INIT w + 1 = w", Code::Type, "word"),
        ("IVAR i:boolean; SPEC AG i", Code::Type, "input"),
    ];
    for (body, code, told) in cases {
        let error = error(body);
        assert_eq!(
            (error.code(), error.position().map(|at| at.line)),
            (code, Some(2)),
            "{body}: {error}"
        );
        assert!(
            format!("{} {:?}", error.message(), error.hint()).contains(told),
            "{body}: {error:?}"
        );
    }
}

#[test]
fn truth_by_deadlock_is_vacuous_and_shows_the_dead_end() {
    let mut model = model("VAR n:0..2; INIT n=0 TRANS next(n)=n+1 LTLSPEC G n=0 INVARSPEC n=0");
    let [ltl, invariant] = model
        .check_all(&Default::default())
        .unwrap()
        .try_into()
        .unwrap();
    assert_eq!(
        (ltl.answer, invariant.answer),
        (Answer::True, Answer::False)
    );
    assert_eq!(
        model.properties()[0].warning(&ltl).map(|own| own.code),
        Some(Code::Vacuous)
    );
    assert_eq!(
        ltl.trace.unwrap().write(TraceFormat::Csv),
        "(state),(loop),n\n1,,0\n2,,1\n3,,2\n"
    );
}

#[test]
fn a_lasso_closes_on_variables_that_the_property_ignores() {
    let counters = "VAR m:0..1; n:0..2; ASSIGN init(m):=0; next(m):=1 - m; init(n):=0; next(n):=(n + 1) mod 3;";
    for verdict in verdicts(&format!("{counters} LTLSPEC F G m = 0 SPEC AF AG m = 0")) {
        let trace = verdict.trace.unwrap();
        let start = trace.loop_start.unwrap();
        assert_eq!(
            (trace.states.last(), (trace.states.len() - 1 - start) % 6),
            (trace.states.get(start), 0)
        );
    }
}

#[test]
fn one_process_moves_at_a_time_and_fairness_is_asked_for() {
    let system = "VAR p : process toggle; q : process toggle; LTLSPEC G F p.x LTLSPEC G (!p.x & !q.x -> X !(p.x & q.x))";
    let toggle = "MODULE toggle VAR x : boolean; ASSIGN init(x) := FALSE; next(x) := !x;";
    assert_eq!(answers(&format!("{system} {toggle}")), "false true");
    assert_eq!(
        answers(&format!("{system} {toggle} FAIRNESS running")),
        "true true"
    );
}

#[test]
fn properties_are_listed_by_kind_and_once_for_each_instance() {
    let model = model(
        "INVARSPEC TRUE VAR a : m(self); b : m(self); SPEC EF a.x MODULE m(top) VAR x : boolean; SPEC NAME own := x",
    );
    let listed = Vec::from_iter(
        model
            .properties()
            .iter()
            .map(|own| (&own.text[..], own.name.as_deref())),
    );
    assert_eq!(
        listed,
        [
            ("x IN a", Some("a.own")),
            ("x IN b", Some("b.own")),
            ("EF a.x", None),
            ("TRUE", None)
        ]
    );
}

#[test]
fn a_range_of_a_million_values_is_twenty_bits() {
    let mut model =
        model("VAR n : 0..999999; ASSIGN next(n) := n < 999999 ? n + 1 : 0; INVARSPEC n != 765432");
    assert_eq!(model.variables()[0].bits, 20);
    assert_eq!(
        model.reach(&Default::default()).unwrap().reachable,
        1_000_000u32.into()
    );
    assert_eq!(
        model
            .check(0, &Default::default())
            .unwrap()
            .trace
            .unwrap()
            .states[0][0]
            .to_string(),
        "765432"
    );
}

#[test]
fn the_old_dialect_is_read_with_a_warning() {
    let mut model = model(
        "VAR b : boolean; ASSIGN init(b) := 0; next(b) := case b : 0; 1 : 1; esac; SPEC AX b",
    );
    assert!(!model.warnings().is_empty());
    assert_eq!(
        model.check(0, &Default::default()).unwrap().answer,
        Answer::True
    );
}

const RING: &str = "VAR n : 0..4; ASSIGN init(n) := 0; next(n) := (n + 1) mod 5;";

#[test]
fn bounds_count_from_step_zero() {
    let ltl = "LTLSPEC F[2,3] n = 3 LTLSPEC G[1,2] n = 1 LTLSPEC G (n = 3 -> O[1,2] n = 1) LTLSPEC H[1,2] FALSE";
    let ctl = "SPEC E [n < 3 BU 2..3 n = 3] SPEC A [n > 0 BU 2..3 n = 3] COMPUTE MAX[n = 1, n = 0] COMPUTE MAX[n = 1, FALSE]";
    assert_eq!(
        answers(&format!("{RING} {ltl} {ctl}")),
        "true false 4 undefined true false true true"
    );
}

#[test]
fn psl_is_translated_or_refused_by_name() {
    let holding = [
        "always (n = 1 -> next[2] (n = 3))",
        "always {n = 1; n = 2} |=> {n = 3}",
        "n < 4 until! n = 4",
    ];
    let failing = [
        "never n = 4",
        "{n = 0; n = 2}!",
        "forall k in {1:2} : eventually! (n = k + 3)",
    ];
    let specs = String::from_iter(
        holding
            .iter()
            .chain(&failing)
            .map(|own| format!("PSLSPEC {own};\n")),
    );
    assert_eq!(
        answers(&format!("{RING} {specs}")),
        "true true true false false false"
    );
    let refused = error(&format!("{RING} PSLSPEC (always n = 1) abort n = 2;"));
    assert!(
        refused.code() == Code::Unsupported && refused.message().contains("abort"),
        "{refused}"
    );
}

#[test]
fn a_circuit_takes_properties() {
    let toggle: Netlist = ".inputs t\n.outputs q[0]\n.latch d q[0] 0\n.names t q[0] d\n01 1\n10 1"
        .parse()
        .unwrap();
    let mut model = Model::of_system(&toggle.system().unwrap()).unwrap();
    for (text, expected) in [
        ("G (t & q[0] -> X !q[0])", Answer::True),
        ("G F q[0]", Answer::False),
    ] {
        let index = model.add_property(Kind::Ltl, text, None).unwrap();
        assert_eq!(
            model.check(index, &Default::default()).unwrap().answer,
            expected
        );
    }
}

#[test]
fn an_order_file_comes_back() {
    let text = "VAR x : 0..3; y : boolean; z : 0..3;";
    let (mut first, mut second) = (model(text), model(text));
    assert_eq!(
        first
            .set_order(&VariableOrder::read("z.0\ny\nnothing\nx\nz.1\n").unwrap())
            .len(),
        1
    );
    second.set_order(&VariableOrder::read(&first.order_file()).unwrap());
    assert_eq!(second.order_file(), "z.0\ny\nx\nz.1\n");
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn integers_compute_as_in_rust(x in -9i64..10, y in -9i64..10) {
        let mut model = model(&format!("VAR x : -9..9; y : -9..9; INIT x = {x} & y = {y}"));
        let state = model.pick_state(&Default::default())?.unwrap();
        let cases = [
            ("x + y * x - 3", x + y * x - 3),
            ("y = 0 ? 0 : x / y", x.checked_div(y).unwrap_or(0)),
            ("y = 0 ? 0 : x mod y", x.checked_rem(y).unwrap_or(0)),
            ("max(x, y) - min(-x, abs(y))", x.max(y) - (-x).min(y.abs())),
            ("count(x < y, x in {1, 2} union 5..7, bool(y))", [x < y, [1, 2, 5, 6, 7].contains(&x), y != 0].map(i64::from).iter().sum()),
        ];
        for (text, expected) in cases {
            prop_assert_eq!(model.evaluate(text, &state, 0)?.to_string(), expected.to_string(), "{}", text);
        }
    }

    #[test]
    fn words_compute_as_in_rust(u: u8, v in 1u8.., shift in 0u8..8) {
        let mut model = model(&format!("VAR u : unsigned word[8]; v : word[8]; INIT u = 0ud8_{u} & v = 0h8_{v:x}"));
        let (state, s, t) = (model.pick_state(&Default::default())?.unwrap(), u as i8, v as i8);
        let cases: [(String, i64); 7] = [
            ("u * v - u".into(), u.wrapping_mul(v).wrapping_sub(u).into()),
            ("v = 0ud8_0 ? u : u / v + u mod v".into(), (u / v).wrapping_add(u % v).into()),
            ("v = 0ud8_0 ? 0sd8_0 : signed(u) / signed(v)".into(), s.wrapping_div(t).into()),
            (format!("signed(u) >> {shift}"), (s >> shift).into()),
            (format!("(u << {shift}) xor !v"), (u << shift ^ !v).into()),
            ("u[3:0] :: v[7:6]".into(), ((u & 15) << 2 | v >> 6).into()),
            ("extend(signed(u), 4) + resize(signed(v), 12)".into(), i64::from(s) + i64::from(t)),
        ];
        for (text, expected) in cases {
            prop_assert_eq!(model.evaluate(&format!("toint({text})"), &state, 0)?.to_string(), expected.to_string(), "{}", text);
        }
    }

    #[test]
    fn a_damaged_model_is_read_or_has_a_located_error(seed: u64) {
        let text = "MODULE main VAR v : array 0 .. 1 of 0 .. 2 ; w : signed word [ 3 ] ; p : process m ( v [ 0 ] ) ; \
            IVAR i : { a , 1 } ; DEFINE d := case i = a : { 1 , 2 } ; TRUE : v [ 1 ] / 2 ; esac ; \
            ASSIGN next ( v [ 1 ] ) := d ; TRANS next ( w ) = w << 1 LTLSPEC G F [ 1 , 2 ] p . y \
            PSLSPEC always { p . y [* 2 ] ; ! p . y } |-> next p . y ; COMPUTE MIN [ p . y , w > 0sd3_1 ] \
            MODULE m ( x ) VAR y : boolean ; ASSIGN y := x = 1 ; FAIRNESS running SPEC A [ y U EX y ]";
        let (mut random, mut words) = (Random::new(seed), Vec::from_iter(text.split(' ')));
        for _ in 0..1 + random.below(2) {
            let [at, other] = [(); 2].map(|()| random.below(words.len()));
            words[at] = if random.below(3) == 0 { "" } else { words[other] };
        }
        if let Err(error) = words.join(" ").parse().and_then(|mut own: Model| own.check_all(&Default::default())) {
            prop_assert!(error.position().is_some() && error.code() != Code::Internal, "{}: {}", error, words.join(" "));
        }
    }
}

#[test]
fn a_fault_is_placed_in_the_added_text_or_in_the_model() {
    let mut model: Model = "MODULE main\nVAR x : 0..3;\nDEFINE d := 4 / x;"
        .parse()
        .unwrap();
    let mut fault = |text: &str| {
        model
            .add_property(Kind::Invariant, text, None)
            .unwrap_err()
            .to_string()
    };
    assert!(fault("d > 0").starts_with("model:3:15: this divides by zero"));
    assert!(fault("4 / x > 0").starts_with("1:3: this divides by zero"));
}
