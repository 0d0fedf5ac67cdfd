//! Minimization against exhaustive search.

use crate::notations::read;
use crate::world::{function, has, seeded};
use cofactor::base::{Code, Random};
use cofactor::cover::{Form, MinimizeOptions, Minimized, Mode, Objective, Term, minimize};
use cofactor::{Budget, Function, Notation};
use proptest::prelude::*;
use std::collections::HashMap;

/// A function of few variables and outputs. Bit `output × rows + row` of a mask is one cell of its
/// table.
#[derive(Clone, Copy, Debug)]
pub struct Small {
    pub width: usize,
    pub outputs: usize,
    pub on: u64,
    pub free: u64,
}

pub fn small() -> impl Strategy<Value = Small> {
    let shapes = prop::sample::select(
        &[
            (2, 1),
            (3, 1),
            (4, 1),
            (4, 1),
            (5, 1),
            (3, 3),
            (4, 2),
            (2, 5),
        ][..],
    );
    (shapes, function(), any::<[u64; 3]>(), 0..3).prop_map(
        |((width, outputs), shape, [a, b, c], sparsity)| {
            let (cells, free) = (
                (1u64 << (outputs << width)) - 1,
                [0, b & c, b & c & shape][sparsity as usize],
            );
            Small {
                width,
                outputs,
                on: (a | shape & c) & !free & cells,
                free: free & cells,
            }
        },
    )
}

impl Small {
    pub fn pla(self) -> Function {
        let cell = |at: usize| {
            if has(self.free, at) {
                '-'
            } else if has(self.on, at) {
                '1'
            } else {
                '0'
            }
        };
        let row = |row: usize| {
            format!(
                "{row:0width$b} {}\n",
                String::from_iter((0..self.outputs).map(|output| cell(output << self.width | row))),
                width = self.width
            )
        };
        read(&format!(
            ".i {}\n.o {}\n{}",
            self.width,
            self.outputs,
            String::from_iter((0..1 << self.width).map(row))
        ))
    }

    /// The function with some outputs, by their bits, complemented.
    pub fn inverted(self, outputs: usize) -> Self {
        let cells = self.cells(&Term {
            inputs: "-".repeat(self.width),
            outputs: String::from_iter(
                (0..self.outputs).map(|at| if outputs >> at & 1 == 1 { '1' } else { '0' }),
            ),
        });
        Self {
            on: (self.on ^ cells) & !self.free,
            ..self
        }
    }

    pub fn cells(self, term: &Term) -> u64 {
        let holds = |at: &usize| {
            let matches = |(cell, bit): (u8, usize)| {
                cell == b'-' || usize::from(cell - b'0') == at >> bit & 1
            };
            term.outputs.as_bytes()[at >> self.width] == b'1'
                && term.inputs.bytes().zip((0..self.width).rev()).all(matches)
        };
        (0..self.outputs << self.width)
            .filter(holds)
            .map(|at| 1 << at)
            .sum()
    }

    pub fn is_covered_by(self, terms: &[Term]) -> bool {
        terms.iter().fold(0, |all, term| all | self.cells(term)) & !self.free == self.on
    }

    pub fn primes(self) -> Vec<Term> {
        let text =
            |code: usize, digits: &[u8], length: usize| {
                String::from_iter((0..length).map(|at| {
                    char::from(digits[code / digits.len().pow(at as u32) % digits.len()])
                }))
            };
        let terms = (0..3usize.pow(self.width as u32))
            .flat_map(|inputs| (1..1 << self.outputs).map(move |outputs| (inputs, outputs)));
        let terms = terms.map(|(inputs, outputs)| Term {
            inputs: text(inputs, b"01-", self.width),
            outputs: text(outputs, b"01", self.outputs),
        });
        let inside: Vec<(u64, Term)> = terms
            .map(|term| (self.cells(&term), term))
            .filter(|(cells, _)| cells & !(self.on | self.free) == 0)
            .collect();
        inside
            .iter()
            .filter(|(cells, _)| {
                inside
                    .iter()
                    .all(|(other, _)| other == cells || cells & !other != 0)
            })
            .map(|(_, term)| term.clone())
            .collect()
    }

    /// The least terms and literals by `rank`, over all sets of primes that hold each of `rows` in
    /// one piece.
    pub fn least(self, rows: &[u64], rank: fn((usize, usize)) -> (usize, usize)) -> (usize, usize) {
        type Cost = (usize, usize);
        fn best(
            left: u128,
            columns: &[(u128, usize)],
            rank: fn(Cost) -> Cost,
            known: &mut HashMap<u128, Cost>,
        ) -> Cost {
            let choices = |row: &usize| {
                columns
                    .iter()
                    .filter(|column| column.0 >> row & 1 == 1)
                    .count()
            };
            let Some(row) = (0..128)
                .filter(|row| left >> row & 1 == 1)
                .min_by_key(choices)
            else {
                return (0, 0);
            };
            known.get(&left).copied().unwrap_or_else(|| {
                let costs = columns
                    .iter()
                    .filter(|column| column.0 >> row & 1 == 1)
                    .map(|&(rows, literals)| {
                        let rest = best(left & !rows, columns, rank, known);
                        (rest.0 + 1, rest.1 + literals)
                    });
                let least = costs.min_by_key(|&cost| rank(cost)).unwrap();
                known.insert(left, least);
                least
            })
        }
        let column = |prime: &Term| {
            (
                rows.iter()
                    .enumerate()
                    .filter(|(_, row)| *row & !self.cells(prime) == 0)
                    .map(|(at, _)| 1 << at)
                    .sum(),
                literals(prime),
            )
        };
        best(
            (1 << rows.len()) - 1,
            &Vec::from_iter(self.primes().iter().map(column)),
            rank,
            &mut HashMap::new(),
        )
    }

    pub fn points(self) -> Vec<u64> {
        (0..64)
            .filter(|&at| has(self.on, at))
            .map(|at| 1 << at)
            .collect()
    }
}

pub fn literals(term: &Term) -> usize {
    term.inputs.matches(['0', '1']).count()
}

pub fn with(change: impl FnOnce(&mut MinimizeOptions)) -> MinimizeOptions {
    let mut options = MinimizeOptions::default();
    change(&mut options);
    options
}

pub fn cost(answer: &Minimized) -> (usize, usize) {
    assert_eq!(
        (answer.cost.terms, answer.cost.literals),
        (answer.cubes.len(), answer.cubes.iter().map(literals).sum())
    );
    (answer.cost.terms, answer.cost.literals)
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn covers_are_least_and_proven(f in small(), dual: bool, as_formula: bool) {
        let (target, pla) = (if dual { f.inverted(usize::MAX) } else { f }, f.pla());
        let function = if as_formula { read(&pla.write(Notation::Maxterms)?) } else { pla };
        let answer = minimize(&function, &with(|options| options.form = if dual { Form::Pos } else { Form::Sop }))?;
        prop_assert!(target.is_covered_by(&answer.cubes));
        prop_assert_eq!(cost(&answer), target.least(&target.points(), |cost| cost));
        prop_assert!(answer.optimal.terms && answer.optimal.literals && answer.lower_bound == answer.cost.terms);
        prop_assert_eq!(read(&answer.text).compare(&function)?.difference, None, "{}", answer.text);
    }

    #[test]
    fn the_other_objectives_are_met(f in small()) {
        let fewest = minimize(&f.pla(), &with(|options| (options.objective, options.mode) = (Objective::Terms, Mode::Exact)))?;
        prop_assert_eq!(cost(&fewest).0, f.least(&f.points(), |cost| cost).0);
        let gates = minimize(&f.pla(), &with(|options| options.objective = Objective::GateInputs))?;
        let least = f.least(&f.points(), |(terms, literals)| (terms + literals, 0));
        prop_assert_eq!(cost(&gates).0 + cost(&gates).1, least.0 + least.1);
        prop_assert!(f.is_covered_by(&fewest.cubes) && f.is_covered_by(&gates.cubes));
        let best = f.least(&f.points(), |cost| cost);
        for answer in [fewest, gates] {
            prop_assert!((!answer.optimal.terms || cost(&answer).0 == best.0) && (!answer.optimal.literals || cost(&answer) == best));
        }
    }

    #[test]
    fn witnesses_prove_the_same_minimum(f in small(), by_terms: bool) {
        // Twenty idle inputs make it a wide function.
        let text = f.pla().write(Notation::Pla)?;
        let rows = text.lines().filter(|line| !line.starts_with('.')).map(|row| format!("{}{row}\n", "-".repeat(20)));
        let function = read(&format!(".i {}\n.o {}\n{}", f.width + 20, f.outputs, String::from_iter(rows)));
        let answer = minimize(&function, &with(|options| options.objective = if by_terms { Objective::Terms } else { Objective::Literals }))?;
        let least = f.least(&f.points(), |cost| cost);
        prop_assert_eq!((answer.cost.terms, answer.lower_bound, answer.proven), (least.0, least.0, true));
        prop_assert!(by_terms || cost(&answer) == least);
    }

    #[test]
    fn the_heuristic_is_sound(f in small(), with_off_set: bool) {
        let text = f.pla().write(Notation::Csv)?;
        // The same function as type fr, in which the don't-cares are the cells that no row speaks
        // of.
        let rows = text.lines().skip(1).map(|row| row.replace(",,", " ").replace(',', "").replace('X', "~") + "\n");
        let function = if with_off_set { read(&format!(".i {}\n.o {}\n.type fr\n{}", f.width, f.outputs, String::from_iter(rows))) } else { f.pla() };
        let (answer, least) = (minimize(&function, &with(|options| options.mode = Mode::Heuristic))?, f.least(&f.points(), |cost| cost));
        prop_assert!(f.is_covered_by(&answer.cubes));
        prop_assert!((0..answer.cubes.len()).all(|at| !f.is_covered_by(&[&answer.cubes[..at], &answer.cubes[at + 1..]].concat())));
        prop_assert!(answer.lower_bound <= least.0 && answer.cost.terms <= least.0 + 2);
        prop_assert!(!answer.optimal.literals || cost(&answer) == least);
        prop_assert_eq!(cost(&minimize(&function, &MinimizeOptions::default())?), least);
    }

    #[test]
    fn hazard_free_covers_hold_each_pair_of_neighbours(f in small()) {
        let pairs = (0..64).flat_map(|at| (0..f.width).map(move |bit| 1u64 << at | 1 << (at | 1 << bit))).filter(|pair| pair & !f.on == 0);
        let rows: Vec<u64> = pairs.chain(f.points()).collect::<std::collections::BTreeSet<_>>().into_iter().collect();
        let answer = minimize(&f.pla(), &with(|options| options.hazard_free = true))?;
        prop_assert!(f.is_covered_by(&answer.cubes) && rows.iter().all(|row| answer.cubes.iter().any(|term| row & !f.cells(term) == 0)));
        prop_assert_eq!(cost(&answer), f.least(&rows, |cost| cost));
    }
}

fn least(text: &str) -> Minimized {
    let answer = minimize(&read(text), &MinimizeOptions::default()).unwrap();
    assert!(answer.optimal.terms && answer.optimal.literals, "{text}");
    answer
}

#[test]
fn functions_that_calculators_get_wrong() {
    assert_eq!(cost(&least("f(a,b,c) = m(0,1,3,4,6,7)")), (3, 6));
    assert_eq!(cost(&least("f(a,b,c) = m(1,2,3,6) d(4,5)")), (2, 4));
    assert_eq!(
        cost(&least("f(a,b,c,d) = m(0,2,3,5,6,8,9,11,12,13,14)")),
        (5, 14)
    );
    assert_eq!(
        cost(&least("f(a,b,c,d) = m(4) d(3,5,6,7,9,10,11,12,13,14,15)")),
        (1, 1)
    );
    assert_eq!(cost(&least("p ⊕ q ⊕ r")), (4, 12));
    assert_eq!(
        cost(&least("R = (Not Y)(X ⊕ Z) + X (Y ⊕ Z) + Y(X ⊕ Z)")),
        (3, 6)
    );
    assert_eq!(least("f(z,y,x) = z & !x").cubes[0].inputs, "1-0");
    assert_eq!(
        minimize(&read("r + q'p'"), &with(|options| options.form = Form::Pos))
            .unwrap()
            .text,
        "(r + q')(r + p')"
    );
    assert_eq!(
        minimize(
            &read("f(p,q,s) = ps' + qs"),
            &with(|options| options.hazard_free = true)
        )
        .unwrap()
        .text,
        "f(p, q, s) = pq + ps' + qs"
    );
}

#[test]
fn results_come_in_the_users_own_notation() {
    let cases = [
        ("a'b + ab + ab'", "a + b"),
        ("Y = A’B’ + A’B", "Y = A’"),
        (
            "!busy && (req || retry)",
            "(!busy && req) || (!busy && retry)",
        ),
        ("not (a or b)", "not a and not b"),
        ("~(p ^ q) v r", "~p v ~q v r"),
        ("y <= not (a and b);", "y <= not a or not b;"),
        ("\\overline{A + B}", "\\overline{A}\\,\\overline{B}"),
        (
            ".i 2\n.o 1\n00 1\n01 1",
            ".i 2\n.o 1\n.ilb x1 x2\n.ob f\n.p 1\n0- 1\n.e",
        ),
    ];
    cases
        .iter()
        .for_each(|(text, expected)| assert_eq!(least(text).text, *expected));
}

#[test]
fn constants_are_constants_in_every_form() {
    for (text, expected) in [
        ("1 & !(0 & 1)", "1"),
        ("0", "0"),
        ("a + a'", "1"),
        ("aa'", "0"),
    ] {
        for &form in Form::ALL {
            assert_eq!(
                minimize(&read(text), &with(|options| options.form = form))
                    .unwrap()
                    .text,
                expected,
                "{text} as {form}"
            );
        }
    }
}

#[test]
fn wide_easy_functions_are_proven() {
    let names = |count: usize, name: &dyn Fn(usize) -> String| Vec::from_iter((0..count).map(name));
    assert_eq!(
        cost(&least(&names(60, &|at| format!("x{at}")).join(" | "))),
        (60, 60)
    );
    // Its off-set has 2^65 cubes.
    let pairs = read(&names(65, &|at| format!("x{at} & x{}", at + 65)).join(" | "));
    for &mode in Mode::ALL {
        let answer = minimize(&pairs, &with(|options| options.mode = mode)).unwrap();
        assert_eq!(
            (cost(&answer), answer.optimal.terms),
            ((65, 130), true),
            "{mode}"
        );
    }
    // Forty independent outputs have more than 2^40 primes between them.
    assert_eq!(
        cost(&least(
            &names(40, &|at| format!(
                "y{at} = a{at} & b{at} | !a{at} & c{at} | b{at} & c{at}"
            ))
            .join("\n")
        ))
        .0,
        80
    );
    assert_eq!(
        minimize(
            &read(&names(40, &|at| format!("x{at}")).join(" ⊕ ")),
            &MinimizeOptions::default()
        )
        .unwrap_err()
        .code(),
        Code::TooLarge
    );
}

#[test]
fn symmetric_functions_reach_their_known_minimum() {
    // "From three to six of nine" needs a term for each of the C(9, 3) = 84 points with three ones,
    // and no more.
    let rows = Vec::from_iter(
        (0..512u32)
            .filter(|row| (3..=6).contains(&row.count_ones()))
            .map(|row| row.to_string()),
    );
    assert_eq!(
        cost(&least(&format!(
            "f(a,b,c,d,e,g,h,i,j) = m({})",
            rows.join(",")
        ))),
        (84, 504)
    );
}

#[test]
fn a_search_that_is_stopped_gives_a_right_cover_and_a_true_bound() {
    let mut random = Random::new(4);
    let mut row = |row: usize| {
        format!(
            "{row:07b} {}\n",
            String::from_iter((0..3).map(|_| ['0', '1', '-'][random.below(3)]))
        )
    };
    let mut function = read(&format!(
        ".i 7\n.o 3\n{}",
        String::from_iter((0..128).map(&mut row))
    ));
    let (exact, whole) = (with(|options| options.mode = Mode::Exact), function.clone());
    let best = minimize(&function, &exact).unwrap();
    assert!(best.optimal.terms);
    let mut stopped = 0;
    for steps in (0..24).map(|power| 1 << power) {
        function.set_budget(&Budget::default().steps(steps));
        let answer = minimize(&function, &exact).unwrap();
        assert!(answer.lower_bound <= best.cost.terms && best.cost.terms <= answer.cost.terms);
        assert_eq!(read(&answer.text).compare(&whole).unwrap().difference, None);
        stopped += answer
            .warnings
            .iter()
            .filter(|warning| warning.code == Code::StepLimit)
            .count();
    }
    assert!(stopped > 10);
}
