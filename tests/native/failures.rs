//! A budget that fails at each allocation of a job in turn, and at each poll. Nothing that was held
//! may suffer.

use crate::kernel::pairs;
use cofactor::circuit::WordOptions;
use cofactor::dd::{AnyDiagram, Dyadic, Method, Reordering};
use cofactor::system::CheckOptions;
use cofactor::{Bdd, Budget, Manager, Model, Result};
use std::{cell::Cell, rc::Rc};

type Job = fn(&Manager, &Bdd) -> Result<AnyDiagram>;

const JOBS: [Job; 6] = [
    |m, f| {
        Ok(f.xor(&m.parse("a0 ⊕ b1 ⊕ c")?)?
            .and_exists(&!f, &m.variables()[..2])?
            .into())
    },
    |_, f| {
        Ok(f.primes()?
            .product(&(!f).isop(&!f)?)?
            .union(&f.primes()?)?
            .into())
    },
    |m, f| {
        let (vars, ones) = (m.variables(), f.to_add()?);
        Ok(m.hamming(&vars[..3], &vars[3..6])?
            .apply(Dyadic::Plus, &ones)?
            .matrix_product(&ones, &vars[1..3])?
            .into())
    },
    |m, f| {
        m.set_auto_reorder(Some(Reordering::default()))?;
        let words = m.words(&["x", "y"], 4, WordOptions::default())?;
        Ok(words[0]
            .times(&words[1])?
            .less_than(&words[1])?
            .or(f)?
            .into())
    },
    |m, f| {
        m.set_order(&Vec::from_iter(m.variables().into_iter().rev()))?;
        m.reorder(Method::Sift).map(|()| f.clone().into())
    },
    |m, _| {
        let other = Manager::new();
        other.parse("b0 & b1 & b2 & b3")?;
        Ok(m.load(&other.save(&[("f", (!pairs(&other, 5)?).into())])?)?
            .remove(0)
            .1)
    },
];

fn is_true_at(f: &Bdd, row: usize) -> bool {
    f.evaluate(|var| row >> var.index() & 1 == 1)
}

/// Runs a job under ever larger budgets until it ends, and gives the number of failures.
fn failures(job: Job, budget: impl Fn(usize) -> Budget) -> usize {
    let fails = |&limit: &usize| {
        let m = Manager::new();
        let f = pairs(&m, 4).unwrap();
        let table = Vec::from_iter((0..256).map(|row| is_true_at(&f, row)));
        m.collect().unwrap();
        m.set_budget(&budget(limit));
        let outcome = job(&m, &f);
        m.set_budget(&Budget::default());
        m.check().unwrap();
        assert!((0..256).all(|row| is_true_at(&f, row) == table[row]));
        let (again, fresh) = (job(&m, &f).unwrap(), Manager::new());
        assert!(
            again
                == job(&fresh, &pairs(&fresh, 4).unwrap())
                    .unwrap()
                    .transfer(&m)
                    .unwrap()
        );
        outcome
            .map(|result| assert!(result == again))
            .inspect_err(|error| assert!(error.code().is_limit()))
            .is_err()
    };
    (0..).take_while(fails).count()
}

#[test]
fn a_failure_at_each_node_leaves_the_manager_whole() {
    for (at, job) in JOBS.into_iter().enumerate() {
        assert!(
            failures(job, |limit| Budget::default().nodes(limit)) > 10,
            "job {at}"
        );
    }
}

#[test]
fn a_failure_at_each_growth_leaves_the_manager_whole() {
    let job: Job = |m, f| Ok(pairs(m, 14)?.xor(f)?.into());
    assert!(failures(job, |limit| Budget::default().memory(limit << 11)) > 10);
}

#[test]
fn a_model_answers_after_a_failure_at_each_poll_and_each_size() {
    let text = "MODULE main VAR n : 0..299; ASSIGN init(n) := 0; next(n) := (n + 7) mod 300;
        CTLSPEC AG EF n = 1 LTLSPEC F G n > 0 INVARSPEC n != 293";
    let after_polls = |limit: usize| {
        let polls = Rc::new(Cell::new(0));
        Budget::default().keep_going(move |_| polls.replace(polls.get() + 1) < limit)
    };
    let budgets: [&dyn Fn(usize) -> Budget; 2] =
        [&after_polls, &|limit| Budget::default().nodes(limit * 40)];
    for budget in budgets {
        let fails = |&limit: &usize| {
            let mut model: Model = text.parse().unwrap();
            model.set_budget(&budget(limit));
            let is_cut = model.check_all(&CheckOptions::default()).map_or_else(
                |error| (assert!(error.code().is_limit()), true).1,
                |verdicts| verdicts.iter().any(|verdict| verdict.stopped.is_some()),
            );
            model.set_budget(&Budget::default());
            // Steps of 7 pass all 300 values, and reach 293 last.
            let verdicts = model.check_all(&CheckOptions::default()).unwrap();
            let lengths = Vec::from_iter(
                verdicts
                    .iter()
                    .map(|own| own.trace.as_ref().map(|trace| trace.states.len())),
            );
            assert!(
                matches!(lengths[..], [None, Some(301..), Some(300)]),
                "{lengths:?}"
            );
            is_cut
        };
        assert!((0..).take_while(fails).count() > 2);
    }
}
