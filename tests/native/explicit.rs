//! Random small SMV models, and a checker that lists their states and judges by strongly connected
//! components.

use cofactor::base::Random;
use cofactor::system::{Trace, Value};
use std::collections::BTreeSet;

pub const NAMES: [&str; 3] = ["a", "b", "c"];
const SIZES: [usize; 3] = [2, 3, 3];
const STATES: usize = 18;

type Set = BTreeSet<usize>;

fn value(state: usize, variable: usize) -> usize {
    state / SIZES[..variable].iter().product::<usize>() % SIZES[variable]
}

/// `a` is a Boolean, `b` an integer and `c` a symbol.
fn constant(variable: usize, value: usize) -> &'static str {
    [
        ["FALSE", "TRUE", ""],
        ["-1", "0", "1"],
        ["red", "amber", "green"],
    ][variable][value]
}

#[derive(Clone, Debug, PartialEq)]
pub enum Formula {
    Is(usize, usize),
    Op(&'static str, Vec<Formula>),
}

pub const PLAIN: &[&str] = &["!", "&", "|"];
pub const CTL: &[&str] = &[
    "!", "&", "|", "EX", "AX", "EF", "AF", "EG", "AG", "E", "A", "EBF 1..2", "ABG 1..2",
];
pub const LTL: &[&str] = &[
    "!", "&", "|", "X", "F", "G", "F", "G", "U", "V", "Y", "Z", "O", "H", "S", "T",
];

impl Formula {
    pub fn random(random: &mut Random, operators: &[&'static str], size: usize) -> Self {
        let (variable, name) = (random.below(3), operators[random.below(operators.len())]);
        let left = random.below(size.max(1));
        match size {
            0 => Self::Is(variable, random.below(SIZES[variable])),
            _ if ["&", "|", "U", "V", "S", "T", "E", "A"].contains(&name) => Self::Op(
                name,
                [left, size - 1 - left]
                    .map(|size| Self::random(random, operators, size))
                    .into(),
            ),
            _ => Self::Op(name, vec![Self::random(random, operators, size - 1)]),
        }
    }

    pub fn text(&self) -> String {
        match self {
            Self::Is(variable, value) => {
                format!("({} = {})", NAMES[*variable], constant(*variable, *value))
            }
            Self::Op(name, operands) => {
                match (*name, &Vec::from_iter(operands.iter().map(Self::text))[..]) {
                    ("E" | "A", [p, q]) => format!("{name} [{p} U {q}]"),
                    (_, [p, q]) => format!("({p} {name} {q})"),
                    (_, texts) => format!("({name} {})", texts[0]),
                }
            }
        }
    }

    /// `temporal` gives the value of a temporal operator.
    fn holds_with(&self, state: usize, temporal: &dyn Fn(&Self) -> bool) -> bool {
        match self {
            Self::Is(variable, wanted) => value(state, *variable) == *wanted,
            Self::Op("!", operands) => !operands[0].holds_with(state, temporal),
            Self::Op("&", operands) => operands.iter().all(|own| own.holds_with(state, temporal)),
            Self::Op("|", operands) => operands.iter().any(|own| own.holds_with(state, temporal)),
            _ => temporal(self),
        }
    }

    pub fn holds(&self, state: usize) -> bool {
        self.holds_with(state, &|_| unreachable!())
    }

    /// An LTL formula's value at each point of a path whose last state is followed by that at
    /// `back`. What looks back is right only in the first pass.
    pub fn along(&self, path: &[usize], back: usize) -> Vec<bool> {
        let Self::Op(name, operands) = self else {
            return path.iter().map(|&state| self.holds(state)).collect();
        };
        let p = operands[0].along(path, back);
        let q = operands[operands.len() - 1].along(path, back);
        let value = |at: usize| {
            let mut ahead = (at..path.len()).chain(back..path.len());
            let mut behind = (0..=at).rev();
            let until = |points: &mut dyn Iterator<Item = usize>| {
                points
                    .filter(|&point| q[point] || !p[point])
                    .map(|point| q[point])
                    .next()
                    == Some(true)
            };
            let release = |points: &mut dyn Iterator<Item = usize>| {
                points
                    .filter(|&point| !q[point] || p[point])
                    .map(|point| q[point])
                    .next()
                    != Some(false)
            };
            match *name {
                "!" => !p[at],
                "&" => p[at] && q[at],
                "|" => p[at] || q[at],
                "X" => p[ahead.nth(1).unwrap()],
                "F" => ahead.any(|point| p[point]),
                "G" => ahead.all(|point| p[point]),
                "U" => until(&mut ahead),
                "V" => release(&mut ahead),
                "Y" => at > 0 && p[at - 1],
                "Z" => at == 0 || p[at - 1],
                "O" => behind.any(|point| p[point]),
                "H" => behind.all(|point| p[point]),
                "S" => until(&mut behind),
                _ => release(&mut behind),
            }
        };
        (0..path.len()).map(value).collect()
    }

    fn temporal<'a>(&'a self, found: &mut Vec<&'a Self>) {
        if let Self::Op(name, operands) = self {
            operands.iter().for_each(|own| own.temporal(found));
            found.extend((!PLAIN.contains(name) && !found.contains(&self)).then_some(self));
        }
    }
}

struct Graph {
    successors: Vec<Set>,
    justice: Vec<Set>,
    compassion: Vec<[Set; 2]>,
}

impl Graph {
    /// What at least one step within a set leads to.
    fn after(&self, from: usize, within: &Set) -> Set {
        let (mut seen, mut pending) = (Set::new(), vec![from]);
        while let Some(node) = pending.pop() {
            pending.extend(
                self.successors[node]
                    .intersection(within)
                    .filter(|&&next| seen.insert(next)),
            );
        }
        seen
    }

    /// The nodes on fair loops within a set.
    fn looping(&self, within: &Set) -> Set {
        let after = Vec::from_iter((0..self.successors.len()).map(|node| self.after(node, within)));
        let component = |&node: &usize| {
            Set::from_iter(
                after[node]
                    .iter()
                    .copied()
                    .filter(|&own| after[own].contains(&node)),
            )
        };
        let fair = |component: Set| {
            let unanswered = |[trigger, response]: &&[Set; 2]| {
                !component.is_disjoint(trigger) && component.is_disjoint(response)
            };
            match self.compassion.iter().find(unanswered) {
                _ if self.justice.iter().any(|own| own.is_disjoint(&component)) => Set::new(),
                Some([trigger, _]) => self.looping(&(&component - trigger)),
                None => component,
            }
        };
        BTreeSet::from_iter(within.iter().map(component))
            .into_iter()
            .flat_map(fair)
            .collect()
    }

    fn until(&self, within: &Set, target: &Set) -> Set {
        let allowed = within | target;
        within
            .iter()
            .copied()
            .filter(|&node| !self.after(node, &allowed).is_disjoint(target))
            .chain(target.clone())
            .collect()
    }

    fn globally(&self, within: &Set) -> Set {
        self.until(within, &self.looping(within))
    }
}

pub struct Machine {
    pub text: String,
    initial: Set,
    graph: Graph,
    compassion: Vec<[Set; 2]>,
}

fn states(test: impl Fn(usize) -> bool) -> Set {
    (0..STATES).filter(|&state| test(state)).collect()
}

impl Machine {
    pub fn random(random: &mut Random) -> Self {
        let mut text =
            String::from("MODULE main\nVAR a : boolean; b : -1..1; c : {red, amber, green};\n");
        let (mut initial, mut successors) = (states(|_| true), vec![states(|_| true); STATES]);
        let plain = |random: &mut Random| {
            let size = random.below(3);
            Formula::random(random, PLAIN, size)
        };
        for (variable, name) in NAMES.iter().enumerate() {
            let some = |random: &mut Random| {
                let values = Set::from_iter(
                    (0..1 + random.below(3) / 2).map(|_| random.below(SIZES[variable])),
                );
                let text =
                    Vec::from_iter(values.iter().map(|&own| constant(variable, own))).join(", ");
                (
                    format!("{{{text}}}"),
                    states(|state| values.contains(&value(state, variable))),
                )
            };
            if random.below(5) > 0 {
                let (values, set) = some(random);
                text += &format!("ASSIGN init({name}) := {values};\n");
                initial = &initial & &set;
            }
            if random.below(6) > 0 {
                let (guards, branches) = (
                    [plain(random), plain(random)],
                    [some(random), some(random), some(random)],
                );
                let ([p, q], [x, y, z]) = (
                    guards.each_ref().map(Formula::text),
                    branches.each_ref().map(|own| &own.0),
                );
                text += &format!(
                    "ASSIGN next({name}) := case {p} : {x}; {q} : {y}; TRUE : {z}; esac;\n"
                );
                for (state, next) in successors.iter_mut().enumerate() {
                    *next = &*next
                        & &branches[guards.iter().position(|own| own.holds(state)).unwrap_or(2)].1;
                }
            }
        }
        if random.below(3) == 0 {
            let (p, q) = (plain(random), plain(random));
            text += &format!("TRANS {} -> next({})\n", p.text(), q.text());
            states(|state| p.holds(state))
                .into_iter()
                .for_each(|state| successors[state].retain(|&own| q.holds(own)));
        }
        if random.below(6) == 0 {
            let p = Formula::Op("|", vec![plain(random), plain(random)]);
            text += &format!("INVAR {}\n", p.text());
            successors
                .iter_mut()
                .chain([&mut initial])
                .for_each(|set| set.retain(|&own| p.holds(own)));
        }
        let (mut justice, mut compassion) = (Vec::new(), Vec::new());
        for _ in 0..random.below(3) {
            let (p, q) = (plain(random), plain(random));
            if random.below(3) > 0 {
                text += &format!("JUSTICE {}\n", p.text());
                justice.push(states(|state| p.holds(state)));
            } else {
                text += &format!("COMPASSION ({}, {})\n", p.text(), q.text());
                compassion.push([p, q].map(|own| states(|state| own.holds(state))));
            }
        }
        Self {
            text,
            initial,
            graph: Graph {
                successors,
                justice,
                compassion: Vec::new(),
            },
            compassion,
        }
    }

    /// The states at each shortest distance from some.
    fn layers_from(&self, first: Set, within: &Set) -> Vec<Set> {
        let mut seen = first.clone();
        let next = |layer: &Set| {
            let all = layer
                .iter()
                .flat_map(|&state| self.graph.successors[state].intersection(within));
            Some(all.copied().filter(|&state| seen.insert(state)).collect())
        };
        std::iter::successors(Some(first), next)
            .take_while(|layer: &Set| !layer.is_empty())
            .collect()
    }

    pub fn layers(&self) -> Vec<Set> {
        self.layers_from(self.initial.clone(), &states(|_| true))
    }

    /// The most states of a path from an initial state that has the same values as some states in
    /// all variables but the `hidden` ones.
    pub fn longest_match(&self, path: &[usize], hidden: &[usize]) -> usize {
        let mut candidates = self.initial.clone();
        for (at, &wanted) in path.iter().enumerate() {
            let fits = |state, variable| {
                hidden.contains(&variable) || value(state, variable) == value(wanted, variable)
            };
            candidates.retain(|&state| (0..NAMES.len()).all(|variable| fits(state, variable)));
            if candidates.is_empty() {
                return at;
            }
            let successors = candidates
                .iter()
                .flat_map(|&state| &self.graph.successors[state]);
            candidates = successors.copied().collect();
        }
        path.len()
    }

    pub fn dead_ends(&self) -> usize {
        self.layers()
            .iter()
            .flatten()
            .filter(|&&state| self.graph.successors[state].is_empty())
            .count()
    }

    /// `MIN[from, to]`.
    pub fn least(&self, from: &Formula, to: &Formula) -> Option<usize> {
        let fair = self
            .graph
            .globally(&self.layers().into_iter().flatten().collect());
        let layers = self.layers_from(&fair & &states(|state| from.holds(state)), &fair);
        layers
            .iter()
            .position(|layer| layer.iter().any(|&state| to.holds(state)))
    }

    fn ctl(&self, formula: &Formula, fair: &Set) -> Set {
        let Formula::Op(name, operands) = formula else {
            return fair & &states(|state| formula.holds(state));
        };
        let (graph, sets) = (
            &self.graph,
            Vec::from_iter(operands.iter().map(|own| self.ctl(own, fair))),
        );
        let (p, q, not) = (&sets[0], &sets[sets.len() - 1], |set: &Set| fair - set);
        let next = |set: &Set| fair & &states(|state| !graph.successors[state].is_disjoint(set));
        match *name {
            "!" => not(p),
            "&" => p & q,
            "|" => p | q,
            "EX" => next(p),
            "AX" => not(&next(&not(p))),
            "EF" => graph.until(fair, p),
            "AG" => not(&graph.until(fair, &not(p))),
            "EG" => graph.globally(p),
            "AF" => not(&graph.globally(&not(p))),
            "E" => graph.until(p, q),
            "A" => not(&(&graph.until(&not(q), &not(&(p | q))) | &graph.globally(&not(q)))),
            "EBF 1..2" => next(&(p | &next(p))),
            _ => not(&next(&(&not(p) | &next(&not(p))))),
        }
    }

    /// The states that begin a just path and satisfy a CTL formula.
    pub fn states_of(&self, formula: &Formula) -> Set {
        self.ctl(formula, &self.graph.globally(&states(|_| true)))
    }

    pub fn satisfies_ctl(&self, formula: &Formula) -> bool {
        let fair = self.graph.globally(&states(|_| true));
        (&self.initial & &fair).is_subset(&self.ctl(formula, &fair))
    }

    /// A node is a state with a claim about each temporal operator; steps and fairness make the
    /// claims true.
    pub fn satisfies_ltl(&self, formula: &Formula) -> bool {
        let mut operators = Vec::new();
        formula.temporal(&mut operators);
        let holds = |formula: &Formula, node: usize| {
            let claim = |own: &Formula| {
                (node / STATES) >> operators.iter().position(|&known| known == own).unwrap() & 1
                    == 1
            };
            formula.holds_with(node % STATES, &claim)
        };
        let parts = |operator: &Formula, node: usize| match operator {
            Formula::Op(name, own) => (
                *name,
                holds(&own[0], node),
                holds(&own[own.len() - 1], node),
            ),
            _ => unreachable!(),
        };
        // `other` is the operator's own value one step on, or back.
        let unfolded = |operator: &Formula, node: usize, other: bool| match parts(operator, node) {
            ("F" | "O", p, _) => p || other,
            ("G" | "H", p, _) => p && other,
            ("U" | "S", p, q) => q || p && other,
            (_, p, q) => q && (p || other),
        };
        let fits = |from: usize, to: usize| {
            operators.iter().all(|&own| match parts(own, from) {
                ("X", ..) => holds(own, from) == parts(own, to).1,
                ("Y" | "Z", p, _) => holds(own, to) == p,
                ("F" | "G" | "U" | "V", ..) => {
                    holds(own, from) == unfolded(own, from, holds(own, to))
                }
                _ => holds(own, to) == unfolded(own, to, holds(own, from)),
            })
        };
        let may_start = |node: usize| {
            operators.iter().all(|&own| match parts(own, node).0 {
                name @ ("Y" | "Z") => holds(own, node) == (name == "Z"),
                name @ ("O" | "S" | "H" | "T") => {
                    holds(own, node) == unfolded(own, node, matches!(name, "H" | "T"))
                }
                _ => true,
            })
        };
        let nodes = |test: &dyn Fn(usize) -> bool| {
            Set::from_iter((0..STATES << operators.len()).filter(|&own| test(own)))
        };
        let lifted = |set: &Set| nodes(&|node| set.contains(&(node % STATES)));
        let kept = operators.iter().map(|&own| {
            nodes(&|node| match parts(own, node) {
                ("F" | "U", _, q) => q || !holds(own, node),
                ("G" | "V", _, q) => !q || holds(own, node),
                _ => true,
            })
        });
        let (all, steps) = (nodes(&|_| true), &self.graph.successors);
        let successors = |&from: &usize| {
            nodes(&|to| steps[from % STATES].contains(&(to % STATES)) && fits(from, to))
        };
        let product = Graph {
            successors: all.iter().map(successors).collect(),
            justice: self.graph.justice.iter().map(lifted).chain(kept).collect(),
            compassion: self
                .compassion
                .iter()
                .map(|pair| pair.each_ref().map(lifted))
                .collect(),
        };
        let refuting =
            &lifted(&self.initial) & &nodes(&|node| may_start(node) && !holds(formula, node));
        refuting.is_disjoint(&product.globally(&all))
    }

    /// The states of a trace, if it is a path from an initial state whose loop, if it has one,
    /// closes and is just.
    pub fn path(&self, trace: &Trace) -> Option<Vec<usize>> {
        let is = |state: usize, row: &[Value]| {
            (0..3).all(|own| row[own].to_string() == constant(own, value(state, own)))
        };
        let path: Vec<usize> = trace
            .states
            .iter()
            .map(|row| (0..STATES).find(|&own| is(own, row)))
            .collect::<Option<_>>()?;
        let closes = |start: usize| {
            let is_met = |set: &Set| path[start..].iter().any(|state| set.contains(state));
            start + 1 < path.len()
                && path.last() == Some(&path[start])
                && self.graph.justice.iter().all(is_met)
        };
        let is_joined = path
            .windows(2)
            .all(|pair| self.graph.successors[pair[0]].contains(&pair[1]));
        (self.initial.contains(&path[0]) && is_joined && trace.loop_start.is_none_or(closes))
            .then_some(path)
    }
}
