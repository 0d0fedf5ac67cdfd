//! The work on one property, as the scheduler sees it: in BDDs on the relational view, or by the
//! engines on a machine.

use super::{
    audit::Paths,
    checker::Checker,
    engines::{Conclusion, LassoGoals, LassoSearch, Portfolio},
    influence::ConeOfInfluence,
    lowering::{Goal, Lowering},
    path::Path,
    relational::System,
    symbolic::{Notes, SharedDiagrams, Strategy},
    temporal::{Invariant, Question},
    verdict::{Answer, CheckOptions, Engine, Shortfall},
};
use crate::base::{Meter, Result};
use crate::circuit::{Resumable, Running, Signal};
use alloc::{boxed::Box, rc::Rc, vec::Vec};
use core::cell::RefCell;

/// The steps in which a property may show that it is easy on its own cone of influence. Little, since
/// in most models all of them end up using the shared diagrams.
const TRIAL_EFFORT: u64 = 1 << 19;

/// Trials begin once the shared diagrams have outlasted a turn of this size, about a tenth of a
/// second. Before that, the trials of a dozen properties would cost more than waiting does.
const STEPS_BEFORE_TRIALS: u64 = 8 * TRIAL_EFFORT;

/// What a search has found, before the audit. Its paths are those of a cone of influence.
pub(super) enum Finding {
    /// With what the search knows of the paths that the property is judged on.
    Holds(Option<Paths>),
    Refuted {
        path: Path,
        coi: ConeOfInfluence,
        /// The state at which it fails, where the search knows more than the path shows.
        fails_at: Option<usize>,
    },
    /// The answer to `MIN` or `MAX`.
    Measured(Answer),
    /// With the path on which induction failed, if it did.
    Undecided(Shortfall, Option<Path>),
}

/// The search that some options ask for.
pub(super) fn start<'a>(
    checker: &'a RefCell<Checker>,
    question: &'a Question,
    options: &CheckOptions,
) -> Running<'a, Finding> {
    let Checker {
        system, diagrams, ..
    } = &mut *checker.borrow_mut();
    let coi = system.scope_of(question, options);
    if options.engine != Engine::Bdd {
        return Box::new(OnMachine::new(checker, system, question, coi, options));
    }
    let shared = diagrams.of(&coi);
    let is_borrowed = shared.borrow().coi.width > coi.width;
    Box::new(InDiagrams {
        checker,
        diagrams: shared,
        untried_cone: is_borrowed.then_some(coi),
        inquiry: Inquiry::new(question, options.strategy),
    })
}

/// A question to the BDD engine, and how far it has come.
struct Inquiry<'a> {
    question: &'a Question,
    strategy: Strategy,
    notes: Notes,
    /// Whether it is proven, so that only the test for vacuity is left.
    holds: bool,
}

impl<'a> Inquiry<'a> {
    fn new(question: &'a Question, strategy: Strategy) -> Self {
        Self {
            question,
            strategy,
            notes: Notes::default(),
            holds: false,
        }
    }

    /// Every call must pass the same diagrams.
    fn run(
        &mut self,
        system: &mut System,
        diagrams: &mut SharedDiagrams,
        meter: &mut Meter,
    ) -> Result<Finding> {
        diagrams.run(system, meter, |system, symbolic| {
            if !self.holds {
                match symbolic.answer(system, self.question, self.strategy, &mut self.notes)? {
                    (_, Some(path)) => {
                        return Ok(Finding::Refuted {
                            path,
                            coi: symbolic.coi.clone(),
                            fails_at: self.notes.fails_at,
                        });
                    }
                    (Answer::True, None) => {}
                    (answer, None) => return Ok(Finding::Measured(answer)),
                }
                self.holds = true;
                self.notes = Notes::default();
            }
            let paths = symbolic.paths(system, self.question.path_kind(), &mut self.notes)?;
            Ok(Finding::Holds(Some(paths)))
        })
    }
}

struct InDiagrams<'a> {
    checker: &'a RefCell<Checker>,
    diagrams: Rc<RefCell<SharedDiagrams>>,
    /// The property's cone of influence, if the diagrams are of a larger one and it has not been
    /// tried alone.
    untried_cone: Option<ConeOfInfluence>,
    inquiry: Inquiry<'a>,
}

impl Resumable<Finding> for InDiagrams<'_> {
    fn advance(&mut self, meter: &mut Meter) -> Result<Option<Finding>> {
        let checker = &mut *self.checker.borrow_mut();
        let system = &mut checker.system;
        let shared = &mut self.diagrams.borrow_mut();
        // What makes the larger cone slow may be just what this property does not depend on.
        if shared.has_outlasted(STEPS_BEFORE_TRIALS)
            && let Some(coi) = self.untried_cone.take()
        {
            let alone = &mut SharedDiagrams::new(coi, checker.diagrams.layout().clone());
            let mut trial = Inquiry::new(self.inquiry.question, self.inquiry.strategy);
            return meter.within(TRIAL_EFFORT, |meter| trial.run(system, alone, meter));
        }
        self.inquiry.run(system, shared, meter).map(Some)
    }
}

/// A property as an invariant, which it is or follows from.
struct Safety {
    lowering: Lowering,
    portfolio: Portfolio,
    /// Whether a counterexample to the invariant is one to the property.
    refutes: bool,
}

/// Tries a property as an invariant, and then searches for a lasso; as far as each applies.
struct OnMachine<'a> {
    checker: &'a RefCell<Checker>,
    coi: ConeOfInfluence,
    safety: Option<Safety>,
    lassos: Option<LassoSearch>,
    /// Why it is undecided, if it stays so.
    shortfall: Shortfall,
}

impl<'a> OnMachine<'a> {
    fn new(
        checker: &'a RefCell<Checker>,
        system: &mut System,
        question: &Question,
        coi: ConeOfInfluence,
        options: &CheckOptions,
    ) -> Self {
        let engine = options.engine;
        let invariant = match *question {
            Question::Invariant(invariant) => Some(invariant),
            Question::Ctl(formula) | Question::Ltl(formula) => system.invariant_in(formula),
            _ => None,
        };
        // What holds in every reachable state holds on every fair path; the converse needs every
        // path to be fair. For LTL, the search for lassos does better: it heeds `options.loops`.
        let refutes = match question {
            Question::Invariant(_) => true,
            Question::Ltl(_) if engine.finds_lassos() => false,
            _ => coi.rules.is_free_running(),
        };
        let safety = invariant
            .filter(|_| refutes || engine.proves())
            .map(|invariant| Safety::new(system, &coi, invariant, refutes, options));
        let is_settled_as_invariant = safety.is_some() && refutes;
        let mut lassos = None;
        if engine.finds_lassos() && !is_settled_as_invariant {
            lassos = lasso_search(system, question, invariant, &coi, options);
        }
        let shortfall = match engine {
            _ if safety.is_none() && lassos.is_none() => Shortfall::WrongEngine,
            // It has reached a bad state, which may lie on no fair path.
            Engine::Ic3 => Shortfall::WrongEngine,
            Engine::Correspondence => Shortfall::NotInductive,
            Engine::Simulation => Shortfall::NotHit,
            Engine::Induction if is_settled_as_invariant => Shortfall::NeitherWithinBound,
            _ => Shortfall::NoneWithinBound,
        };
        Self {
            checker,
            coi,
            safety,
            lassos,
            shortfall,
        }
    }

    fn refuted_by(&self, path: Path) -> Finding {
        Finding::Refuted {
            path,
            coi: self.coi.clone(),
            fails_at: None,
        }
    }
}

impl Safety {
    fn new(
        system: &mut System,
        coi: &ConeOfInfluence,
        invariant: Invariant,
        refutes: bool,
        options: &CheckOptions,
    ) -> Self {
        let lowering = Lowering::new(system, coi, Goal::Safety(invariant));
        let mut portfolio = Portfolio::new(lowering.machine.clone(), Some(options.engine));
        portfolio.depths.end = lowering.frames_for(options.bound);
        if options.only_bound {
            portfolio.depths.start = portfolio.depths.end.saturating_sub(1);
        }
        Self {
            lowering,
            portfolio,
            refutes,
        }
    }
}

/// The search for a path that refutes a property, if one path can.
fn lasso_search(
    system: &mut System,
    question: &Question,
    invariant: Option<Invariant>,
    coi: &ConeOfInfluence,
    options: &CheckOptions,
) -> Option<LassoSearch> {
    let mut justice: &[Signal] = &[];
    let mut compassion = coi.rules.compassion.clone();
    let formula = match question {
        Question::Ltl(formula) => !*formula,
        Question::Justice(signals) => {
            justice = signals;
            Signal::TRUE
        }
        // `AG p` fails where `G p` does, except that CTL ignores compassion.
        Question::Ctl(_) => {
            compassion = Vec::new();
            system.until(Signal::TRUE, !invariant?.holds)
        }
        _ => return None,
    };
    let goals = LassoGoals {
        lowering: Rc::new(Lowering::new(system, coi, Goal::Liveness(justice))),
        formula,
        compassion,
        loops: options.loops,
    };
    Some(LassoSearch::new(
        goals,
        options,
        coi.rules.is_free_running(),
    ))
}

impl Resumable<Finding> for OnMachine<'_> {
    fn advance(&mut self, meter: &mut Meter) -> Result<Option<Finding>> {
        let mut failed_step = None;
        if let Some(safety) = &mut self.safety {
            match safety.portfolio.run(meter)? {
                Conclusion::Safe => return Ok(Some(Finding::Holds(None))),
                Conclusion::Unsafe(path) if safety.refutes => {
                    let path = safety.lowering.lift(&path, meter)?;
                    return Ok(Some(self.refuted_by(path)));
                }
                Conclusion::Undecided(Some(path)) if safety.refutes => {
                    failed_step = Some(safety.lowering.lift(&path, meter)?);
                }
                Conclusion::Unsafe(_) | Conclusion::Undecided(_) => {}
            }
            self.safety = None;
        }
        if let Some(lassos) = &mut self.lassos
            && let Some(path) = lassos.run(&self.checker.borrow().system, meter)?
        {
            let path = lassos.goals.lowering.lift(&path, meter)?;
            return Ok(Some(self.refuted_by(path)));
        }
        Ok(Some(Finding::Undecided(self.shortfall, failed_step)))
    }
}
