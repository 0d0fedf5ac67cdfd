//! The answer, its ties, the steps and the map tell one story.

use cofactor::base::{Code, Random};
use cofactor::cover::{self, Cube, Form, MinimizeOptions, Mode, Rule};
use cofactor::draw::KarnaughOptions;
use cofactor::jobs::{self, Request, StepsOptions, TiesOptions};
use cofactor::{Budget, Notation};
use std::collections::BTreeSet;

const TIED: &str = "F(A,B,C,D) = Σm(1,3,7,11,15) + d(0,2,5)";

/// Lists of rows, a PLA or sums of products: the minimizer starts from different cubes for each.
fn random_function(random: &mut Random, width: usize, outputs: usize) -> String {
    let head = ["A", "B", "C", "D", "E", "G"][..width].join(",");
    let mut text = String::new();
    for output in 0..outputs {
        let mut lists = [vec!["0".to_string()], vec!["1".to_string()]];
        for row in 2..1 << width {
            match random.below(8) {
                0..3 => lists[0].push(row.to_string()),
                3 => lists[1].push(row.to_string()),
                _ => {}
            }
        }
        let [ones, free] = lists.map(|rows| rows.join(","));
        text += &format!("y{output}({head}) = Σm({ones}) + d({free})\n");
    }
    match [None, Some(Notation::Pla), Some(Notation::Textbook)][random.below(3)] {
        Some(to) => jobs::convert(&Request::new(text), to).unwrap().text,
        None => text,
    }
}

fn cubes_of(answer: &cover::Minimized, output: usize) -> Vec<String> {
    let feeding = answer
        .cubes
        .iter()
        .filter(|term| term.outputs.as_bytes()[output] == b'1');
    feeding.map(|term| term.inputs.clone()).collect()
}

fn parsed(cubes: &[impl AsRef<str>]) -> Vec<Cube> {
    cubes
        .iter()
        .map(|cube| cube.as_ref().parse().unwrap())
        .collect()
}

/// Checks each step by its rule, and gives the cubes that the steps have chosen.
fn replayed(working: &cover::Working) -> BTreeSet<String> {
    let chart = &working.chart;
    let mut rows = BTreeSet::from_iter(working.rows.iter().map(|&row| row as usize));
    let mut primes = BTreeSet::from_iter(0..chart.len());
    let mut chosen = BTreeSet::new();
    let covers = |prime: usize, row: usize| chart[prime].covers.contains(&(row as u32));
    for step in &working.reductions {
        let (subject, reason) = (step.subject, step.reason);
        match step.rule {
            Rule::Essential => {
                assert!(rows.contains(&reason) && primes.contains(&subject));
                assert!(
                    primes
                        .iter()
                        .all(|&prime| covers(prime, reason) == (prime == subject))
                );
                rows.retain(|&row| !covers(subject, row));
                chosen.insert(subject);
            }
            Rule::DominatedPrime => {
                assert!(primes.remove(&subject) && primes.contains(&reason));
                assert!(chart[reason].literals <= chart[subject].literals);
                assert!(
                    rows.iter()
                        .all(|&row| covers(reason, row) || !covers(subject, row))
                );
            }
            _ => {
                assert!(rows.remove(&subject) && rows.contains(&reason));
                assert!(
                    primes
                        .iter()
                        .all(|&prime| covers(prime, subject) || !covers(prime, reason))
                );
            }
        }
    }
    let sum =
        |&row: &usize| Vec::from_iter(primes.iter().copied().filter(|&prime| covers(prime, row)));
    let sums = Vec::from_iter(rows.iter().map(sum));
    assert_eq!(working.petrick.is_none(), sums.is_empty());
    if let Some(petrick) = &working.petrick {
        assert_eq!(petrick.sums, sums);
        let cost = |product: &Vec<usize>| {
            let literals: usize = product.iter().map(|&prime| chart[prime].literals).sum();
            (product.len(), literals)
        };
        assert!(petrick.products.is_sorted_by_key(cost));
        assert!(
            sums.iter()
                .all(|sum| sum.iter().any(|prime| petrick.products[0].contains(prime)))
        );
        chosen.extend(&petrick.products[0]);
    }
    assert_eq!(Vec::from_iter(chosen.iter().copied()), working.cover);
    chosen
        .iter()
        .map(|&prime| chart[prime].cube.clone())
        .collect()
}

#[test]
fn the_steps_and_the_map_end_in_the_answer_or_in_any_tie() {
    let mut random = Random::new(18);
    let mut other_ties = 0;
    for _ in 0..300 {
        let width = 3 + random.below(4);
        let outputs = [1, 1, 3][random.below(3)];
        let text = random_function(&mut random, width, outputs);
        let request = Request::new(&text[..]);
        let form = [Form::Sop, Form::Pos][random.below(2)];
        let output = random.below(outputs);
        let separate = outputs > 1 || random.below(2) == 0;
        let options = MinimizeOptions::default()
            .form(form)
            .separate(separate)
            .notation(Notation::Logic);
        let answer = jobs::minimize(&request, &options).unwrap().cover;
        let name = &answer.outputs[output];

        let steps = StepsOptions::default()
            .form(form)
            .output(name.clone())
            .to(Notation::Logic);
        let working = jobs::steps(&request, &steps).expect(&text).working;
        assert_eq!(
            replayed(&working),
            BTreeSet::from_iter(cubes_of(&answer, output)),
            "{text}"
        );
        assert_eq!(Some(&working.result[..]), answer.text.lines().nth(output));
        let map = KarnaughOptions::default().form(form).output(name);
        let groups = jobs::karnaugh(&request, &map).unwrap().map.groups;
        assert_eq!(
            Vec::from_iter(groups.into_iter().map(|group| group.cube)),
            cubes_of(&answer, output)
        );

        let listed = jobs::minimum_covers(&request, &options).unwrap().take(12);
        let listed = Vec::from_iter(listed.map(|tie| tie.unwrap().cover));
        assert_eq!(listed[0], answer);
        let first_ties = jobs::ties(&request, &options, &TiesOptions::default().limit(12usize));
        assert_eq!(
            Vec::from_iter(first_ties.unwrap().into_iter().map(|tie| tie.cover)),
            listed
        );
        for tie in &listed[1..] {
            assert_ne!(tie.cubes, answer.cubes);
            let cubes = cubes_of(tie, output);
            let working = jobs::steps(&request, &steps.clone().cover(parsed(&cubes)))
                .expect(&text)
                .working;
            assert_eq!(replayed(&working), BTreeSet::from_iter(cubes));
            assert_eq!(Some(&working.result[..]), tie.text.lines().nth(output));
            other_ties += 1;
        }
    }
    assert!(other_ties > 500, "{other_ties}");
}

#[test]
fn a_cover_that_is_no_minimum_is_refused_with_the_reason() {
    let steps = |cubes: &[&str]| {
        jobs::steps(
            &Request::new(TIED),
            &StepsOptions::default().cover(parsed(cubes)),
        )
    };
    assert_eq!(
        steps(&["--11", "00--"]).unwrap().working.result,
        "F(A, B, C, D) = A'B' + CD"
    );
    assert_eq!(
        steps(&["--11", "0--1"]).unwrap().working.result,
        "F(A, B, C, D) = A'D + CD"
    );
    for (cubes, reason) in [
        (&["--11", "0-1"][..], "`0-1` is no cube over 4 variables"),
        (&["--11", "0001"], "`0001` is not a prime"),
        (&["--11"], "it leaves out row 1"),
        (
            &["--11", "00--", "0--1"],
            "where 2 terms and 4 literals will do",
        ),
    ] {
        let error = steps(cubes).unwrap_err();
        assert_eq!(error.code(), Code::InvalidArgument);
        assert!(error.message().ends_with(reason), "{error}");
    }
    // It is irredundant, and so one of Petrick's products.
    let cyclic = Request::new("f(a,b,c) = m(0,1,3,4,6,7)");
    let four = StepsOptions::default().cover(parsed(&["00-", "0-1", "1-0", "11-"]));
    assert!(
        jobs::steps(&cyclic, &four)
            .unwrap_err()
            .message()
            .contains("has 4 terms")
    );
}

#[test]
fn terms_are_written_in_the_notation_of_the_result() {
    let condition = "user.isAdmin && !(age < 18) || guest";
    for (text, to, terms) in [
        ("y = ab' + c", Notation::Verilog, ["a & ~b", "c"]),
        ("y = ab' + c", Notation::Latex, ["a \\overline{b}", "c"]),
        (
            condition,
            Notation::Python,
            ["user.isAdmin and not (age < 18)", "guest"],
        ),
    ] {
        let request = Request::new(text);
        let working = jobs::steps(&request, &StepsOptions::default().to(to))
            .unwrap()
            .working;
        let answer = jobs::minimize(&request, &MinimizeOptions::default().notation(to));
        assert_eq!(working.result, answer.unwrap().cover.text);
        let chart = working.chart.iter().map(|line| &line.text[..]);
        assert_eq!(BTreeSet::from_iter(chart), BTreeSet::from(terms));
        let map = jobs::karnaugh(&request, &KarnaughOptions::default().to(to))
            .unwrap()
            .map;
        assert_eq!(
            Vec::from_iter(map.groups.iter().map(|group| &group.text)),
            terms
        );
    }
}

#[test]
fn the_first_ties_begin_with_the_answer_whatever_the_options_and_the_budget() {
    let mut random = Random::new(4);
    let usual = MinimizeOptions::default;
    for _ in 0..20 {
        let text = random_function(&mut random, 5, 2);
        let variants = [
            usual(),
            usual().hazard_free(true),
            usual().mode(Mode::Heuristic),
            usual().form(Form::Nand),
        ];
        for options in &variants {
            for steps in [2_000, 20_000, u64::MAX] {
                let request = Request::new(&text[..]).budget(&Budget::default().steps(steps));
                let Ok(answer) = jobs::minimize(&request, options) else {
                    continue;
                };
                let ties = jobs::ties(&request, options, &TiesOptions::default()).unwrap();
                assert_eq!(ties[0].cover, answer.cover);
                assert!(ties.iter().all(|tie| tie.cover.cost == answer.cover.cost));
                let products = |tie: &jobs::Minimized| {
                    Vec::from_iter(tie.cover.cubes.iter().map(|term| term.inputs.clone()))
                };
                assert_eq!(
                    BTreeSet::from_iter(ties.iter().map(products)).len(),
                    ties.len()
                );
            }
        }
    }
}

#[test]
fn the_search_for_the_first_ties_ends_without_a_limit() {
    // Thirty outputs with two covers each.
    let output = |at| format!("y{at} = (a{at} | b{at} | c{at}) & !(a{at} & b{at} & c{at})\n");
    let request = Request::new(String::from_iter((0..30).map(output)));
    let options = MinimizeOptions::default().separate(true);
    let ties = jobs::ties(
        &request,
        &options,
        &TiesOptions::default().limit(usize::MAX),
    );
    assert!((2..1000).contains(&ties.unwrap().len()));
}

/// The picture's width, and the place of each square.
fn geometry(svg: &str) -> (f64, Vec<&str>) {
    let width = svg
        .split("width=\"")
        .nth(1)
        .unwrap()
        .split('"')
        .next()
        .unwrap();
    let squares = svg
        .lines()
        .filter(|line| line.starts_with("<g class=\"cell\""));
    let places = squares.map(|line| line.split("<text").next().unwrap());
    (width.parse().unwrap(), places.collect())
}

#[test]
fn the_squares_of_a_map_stay_in_place_and_long_names_do_not_widen_it() {
    let mut random = Random::new(2);
    for stem in [
        "x",
        "order.customer.subscription.isActiveAndPaidForTheWholeYear",
    ] {
        for width in 2..=6 {
            let names = Vec::from_iter((0..width).map(|at| format!("{stem}{at}")));
            let pictures = [Notation::Textbook, Notation::Keywords, Notation::C].map(|to| {
                let column =
                    String::from_iter((0..1 << width).map(|_| ["0", "1"][random.below(2)]));
                let request = Request::new(column).variables(names.clone());
                jobs::karnaugh(&request, &KarnaughOptions::default().to(to))
                    .unwrap()
                    .svg
            });
            let (picture_width, squares) = geometry(&pictures[0]);
            assert!(
                picture_width <= 560.0 && squares.len() == 1 << width,
                "{picture_width}"
            );
            assert!(
                pictures
                    .iter()
                    .all(|svg| geometry(svg) == geometry(&pictures[0]))
            );
        }
    }
}

#[test]
fn a_map_in_tikz_has_its_squares_groups_and_names_as_text() {
    let corners = Request::new("F(A,B,C,D) = Σm(0,2,8,10) + d(5)");
    let tikz = jobs::karnaugh(&corners, &KarnaughOptions::default())
        .unwrap()
        .tikz;
    let squares = tikz
        .lines()
        .filter(|line| line.starts_with("  \\draw[gray]"));
    let values = squares.map(|line| line.trim_end_matches("};").chars().last().unwrap());
    assert_eq!(String::from_iter(values), "10010X0000001001");
    assert_eq!(tikz.matches("\\filldraw[group1]").count(), 4);
    assert!(tikz.contains("{$\\overline{B}\\,\\overline{D}$}"));

    for name in ["\\input{x}", "a name that is long, with \\input{x} in it"] {
        let request = Request::new("0110").variables([name, "50%"]);
        let tikz = jobs::karnaugh(&request, &KarnaughOptions::default())
            .unwrap()
            .tikz;
        assert!(!tikz.contains("\\input") && !tikz.contains("50%"), "{tikz}");
    }
}
