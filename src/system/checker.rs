//! Answers questions about a system: has the scheduler take them in turns, and has the audit pass
//! what comes back.

use super::{
    audit::{PathKind, Paths},
    influence::ConeOfInfluence,
    path::Path,
    relational::System,
    search::{self, Finding},
    symbolic::{DiagramCache, Symbolic},
    temporal::Question,
    trace::Trace,
    verdict::{Answer, CheckOptions, Engine, Vacuity, Verdict},
};
use crate::base::{Code, Error, Meter, Result, Sorting};
use crate::circuit::{Gates, Scheduler};
use alloc::{vec, vec::Vec};
use core::{cell::RefCell, cmp::Reverse, mem, ops::ControlFlow};

/// The steps that each property gets in the first round: about a twentieth of a second. Most are
/// decided in that, and it is all that a hard one can make the others wait at first.
const FIRST_EFFORT: u64 = 1 << 21;

/// A system, with what earlier questions have found out about it.
#[derive(Default)]
pub(crate) struct Checker {
    pub system: System,
    pub diagrams: DiagramCache,
    /// What has been found out beside the engines that build no BDDs.
    pub(super) known_paths: Vec<(PathKind, Paths)>,
}

impl System {
    /// What a check of a property works on.
    pub(crate) fn scope_of(&self, question: &Question, options: &CheckOptions) -> ConeOfInfluence {
        if options.cone_of_influence {
            self.cone_of_influence(question.signals())
        } else {
            self.whole()
        }
    }
}

/// Is told each verdict as soon as it is known, with the place of its question. It may end the work.
type Listener<'a> = &'a mut dyn FnMut(usize, &Verdict) -> ControlFlow<()>;

/// What has become of the questions so far.
struct Outcomes<'a> {
    /// By question: its verdict, or the lack of room that ended its search.
    known: Vec<Option<Result<Verdict>>>,
    listener: Listener<'a>,
}

impl Outcomes<'_> {
    fn announce(&mut self, index: usize, verdict: Verdict) -> Result<()> {
        let flow = (self.listener)(index, &verdict);
        self.known[index] = Some(Ok(verdict));
        match flow {
            ControlFlow::Continue(()) => Ok(()),
            ControlFlow::Break(()) => Err(Error::new(Code::Cancelled, "stopped while checking")),
        }
    }
}

/// One property, on its way through the scheduler.
struct Entry<'a> {
    /// Its place among the questions.
    index: usize,
    question: &'a Question,
    options: CheckOptions,
}

impl Checker {
    pub fn new(system: System) -> Self {
        Self {
            system,
            ..Self::default()
        }
    }

    /// Runs work on the whole system's diagrams.
    pub fn on_whole<T>(
        &mut self,
        meter: &mut Meter,
        work: impl FnOnce(&mut System, &mut Symbolic) -> Result<T>,
    ) -> Result<T> {
        let diagrams = self.diagrams.of(&self.system.whole());
        let outcome = diagrams.borrow_mut().run(&mut self.system, meter, work);
        self.diagrams.end_job();
        outcome
    }

    pub fn check(
        &mut self,
        question: &Question,
        options: &CheckOptions,
        meter: &mut Meter,
    ) -> Result<Verdict> {
        let listener = &mut |_, _: &Verdict| ControlFlow::Continue(());
        self.check_all(core::slice::from_ref(question), options, listener, meter)?
            .swap_remove(0)
    }

    /// For each question its verdict, or the limit that left it without one. They take turns, so
    /// that a hard one hides no easy one.
    pub fn check_all(
        &mut self,
        questions: &[Question],
        options: &CheckOptions,
        listener: Listener,
        meter: &mut Meter,
    ) -> Result<Vec<Result<Verdict>>> {
        let mut outcomes = Outcomes {
            known: vec![None; questions.len()],
            listener,
        };
        // The searches share the checker, and each borrows it for its turn.
        let shared = RefCell::new(mem::take(self));
        let ending = check_in_turns(&shared, questions, options, &mut outcomes, meter);
        *self = shared.into_inner();
        self.diagrams.end_job();
        let verdicts = outcomes.known;
        match ending {
            Ok(()) => Ok(verdicts.into_iter().flatten().collect()),
            Err(error) if error.code().is_limit() => {
                let or_stopped = |verdict: Option<_>| verdict.unwrap_or_else(|| Err(error.clone()));
                Ok(verdicts.into_iter().map(or_stopped).collect())
            }
            Err(error) => Err(error),
        }
    }

    /// The largest cone of influence goes first, since the others may be able to use its diagrams.
    /// With thousands of properties, finding all cones would keep the easy ones waiting; so if that takes
    /// more than a turn, they stay as listed.
    fn in_order_of_turns<'a>(
        &self,
        questions: &'a [Question],
        options: &CheckOptions,
        meter: &mut Meter,
    ) -> Result<Vec<Entry<'a>>> {
        let mut entries = Vec::new();
        for (index, question) in questions.iter().enumerate() {
            entries.push(Entry {
                index,
                question,
                options: options.clone(),
            });
        }
        if entries.len() == 1 || options.engine != Engine::Bdd {
            return Ok(entries);
        }
        let widths = meter.within(FIRST_EFFORT, |meter| {
            let mut widths = Vec::new();
            for question in questions {
                meter.spend(self.system.gates.len() / Gates::SIMULATED_PER_STEP)?;
                widths.push(self.system.scope_of(question, options).width);
            }
            Ok(widths)
        })?;
        if let Some(widths) = widths {
            entries.stable_sort_by_key(|entry| Reverse(widths[entry.index]));
        }
        Ok(entries)
    }

    /// The verdict that a finding bears out. `None` if its counterexample is too long on the whole
    /// system, which must then be searched itself.
    fn audited(
        &mut self,
        entry: &Entry,
        finding: Finding,
        meter: &mut Meter,
    ) -> Result<Option<Verdict>> {
        let kind = entry.question.path_kind();
        let verdict = match finding {
            Finding::Measured(answer) => Verdict::plain(answer, None),
            Finding::Refuted {
                path,
                coi,
                fails_at,
            } => {
                let Some(path) = self.system.completed(path, &coi, meter)? else {
                    return Ok(None);
                };
                self.system.check_refutation(entry.question, &path)?;
                Verdict {
                    fails_at: fails_at.or_else(|| self.system.failing_state(entry.question, &path)),
                    ..Verdict::plain(Answer::False, Some(self.system.trace(path, meter)?))
                }
            }
            Finding::Holds(known) => {
                let paths = match known {
                    Some(paths) => paths,
                    None => self.paths_within_effort(kind, meter)?,
                };
                match paths {
                    Paths::Exist => Verdict::plain(Answer::True, None),
                    Paths::Unknown => Verdict::possibly_vacuous(),
                    Paths::Missing { reason, dead_end } => {
                        Verdict::vacuous(reason, self.trace_to(dead_end.as_deref(), meter)?)
                    }
                }
            }
            Finding::Undecided(shortfall, failed_step) => {
                let vacuity = match self.paths_within_effort(kind, meter)? {
                    Paths::Missing { reason, .. } => Vacuity::Certain(reason),
                    Paths::Exist | Paths::Unknown => Vacuity::None,
                };
                let mut verdict = Verdict::undecided(shortfall, &entry.options, vacuity);
                // Variables outside a cone of influence have no values on that path.
                if let Some(path) = failed_step.filter(|_| !entry.options.cone_of_influence) {
                    verdict.failed_step = Some(self.system.trace(path, meter)?);
                }
                verdict
            }
        };
        Ok(Some(verdict))
    }

    fn trace_to(
        &mut self,
        dead_end: Option<&(Path, ConeOfInfluence)>,
        meter: &mut Meter,
    ) -> Result<Option<Trace>> {
        let Some((path, coi)) = dead_end else {
            return Ok(None);
        };
        let Some(path) = self.system.completed(path.clone(), coi, meter)? else {
            return Ok(None);
        };
        self.system.replay(&path)?;
        self.system.trace(path, meter).map(Some)
    }
}

/// Fills in the verdicts as they become known, until all are or an error ends the work.
fn check_in_turns(
    checker: &RefCell<Checker>,
    questions: &[Question],
    options: &CheckOptions,
    outcomes: &mut Outcomes,
    meter: &mut Meter,
) -> Result<()> {
    let entries = checker
        .borrow()
        .in_order_of_turns(questions, options, meter)?;
    for entry in take_turns(checker, entries, outcomes, meter)? {
        take_turns(checker, vec![entry], outcomes, meter)?;
    }
    Ok(())
}

/// Returns the entries that ran out of room while others held memory, and may fit when alone.
fn take_turns<'a>(
    checker: &'a RefCell<Checker>,
    mut entries: Vec<Entry<'a>>,
    outcomes: &mut Outcomes,
    meter: &mut Meter,
) -> Result<Vec<Entry<'a>>> {
    let mut scheduler = Scheduler::new(entries.len(), FIRST_EFFORT);
    let mut crowded_out = Vec::new();
    loop {
        let start =
            &mut |at: usize, _| search::start(checker, entries[at].question, &entries[at].options);
        let Some((at, finding)) = scheduler.next_outcome(start, meter)? else {
            return Ok(crowded_out);
        };
        let entry = &mut entries[at];
        match finding.and_then(|finding| checker.borrow_mut().audited(entry, finding, meter)) {
            Ok(Some(verdict)) => outcomes.announce(entry.index, verdict)?,
            Ok(None) => {
                entry.options.cone_of_influence = false;
                scheduler.restart(at);
            }
            Err(error) if error.code().is_out_of_room() => {
                outcomes.known[entry.index] = Some(Err(error));
                if scheduler.has_paused() {
                    let options = entry.options.clone();
                    crowded_out.push(Entry { options, ..*entry });
                }
            }
            Err(error) => return Err(error),
        }
    }
}
