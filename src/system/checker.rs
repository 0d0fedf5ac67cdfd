//! Answers questions about a system: picks the part and the engine, and checks what comes back.

use super::{
    influence::Part,
    machine::System,
    path::Path,
    symbolic::{Layout, Symbolic},
    temporal::{Invariant, Question},
    vacuity::{PathKind, Paths},
    verdict::{Answer, CheckOptions, Engine, Verdict},
};
use crate::base::{Error, Meter, Result, counted};
use crate::dd::{Manager, Method};
use alloc::{format, vec::Vec};

/// An answer, with a path of the part that it was found in: for a false one its counterexample, and
/// for an undecided one the step on which induction failed.
pub(super) type Finding = (Answer, Option<Path>);

/// How many parts are kept in BDDs.
const KEPT_PARTS: usize = 3;

pub(crate) struct Checker {
    pub system: System,
    layout: Layout,
    /// The one used last comes last.
    parts: Vec<Symbolic>,
    /// What has been found out beside the SAT engines.
    pub(super) known_paths: Vec<(PathKind, Paths)>,
}

impl Checker {
    pub fn new(system: System) -> Self {
        let layout = Layout {
            groups: Vec::new(),
            reordering: Some(Method::Sift),
        };
        Self {
            system,
            layout,
            parts: Vec::new(),
            known_paths: Vec::new(),
        }
    }

    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    pub fn set_layout(&mut self, layout: Layout) {
        (self.layout, self.parts) = (layout, Vec::new());
    }

    pub fn set_reordering(&mut self, method: Option<Method>) -> Result<()> {
        let managers = self.parts.iter().map(|own| own.graph.space.manager.clone());
        [Manager::new()]
            .into_iter()
            .chain(managers)
            .try_for_each(|own| own.reorder_patiently(method))?;
        self.layout.reordering = method;
        Ok(())
    }

    /// The diagrams of a part, or of one at hand that is not much larger.
    pub fn symbolic(
        &mut self,
        part: Part,
        meter: &mut Meter,
    ) -> Result<(&mut System, &mut Symbolic)> {
        let limit = part.bits(&self.system).len() * 3 / 2 + 8;
        let symbolic =
            match self.parts.iter().rposition(|own| {
                own.part.includes(&part) && own.part.bits(&self.system).len() <= limit
            }) {
                Some(at) => self.parts.remove(at),
                None => {
                    self.parts
                        .drain(..self.parts.len().saturating_sub(KEPT_PARTS - 1));
                    Symbolic::new(&mut self.system, part, &self.layout, meter)?
                }
            };
        self.parts.push(symbolic);
        let last = self.parts.len() - 1;
        Ok((&mut self.system, &mut self.parts[last]))
    }

    /// Runs work on the whole system's diagrams.
    pub fn on_whole<T>(
        &mut self,
        meter: &mut Meter,
        work: impl FnOnce(&mut System, &mut Symbolic) -> Result<T>,
    ) -> Result<T> {
        let (system, symbolic) = self.symbolic(self.system.whole(), meter)?;
        symbolic.run(meter, |symbolic| work(system, symbolic))
    }

    /// The bits from the top down, in groups: as they are now, or as they would begin.
    pub fn order(&self) -> Vec<Vec<usize>> {
        let present = self
            .parts
            .iter()
            .max_by_key(|own| own.graph.space.states.len())
            .map(|own| {
                let (space, bits) = (&own.graph.space, own.graph.space.bits());
                space
                    .manager
                    .blocks()
                    .into_iter()
                    .map(|block| {
                        block
                            .into_iter()
                            .filter_map(|var| bits[var.index()])
                            .collect()
                    })
                    .collect()
            });
        let given = Layout {
            groups: present.unwrap_or_else(|| self.layout.groups.clone()),
            reordering: None,
        };
        given.of(&self.system, &self.system.whole()).groups
    }

    pub fn part_for(&self, question: Question, options: &CheckOptions) -> Part {
        if options.cone_of_influence {
            self.system.part_behind(question.signals())
        } else {
            self.system.whole()
        }
    }

    pub fn check(
        &mut self,
        question: Question,
        options: &CheckOptions,
        meter: &mut Meter,
    ) -> Result<Verdict> {
        let mut part = self.part_for(question, options);
        let (answer, path) = if options.engine == Engine::Bdd {
            let (system, symbolic) = self.symbolic(part, meter)?;
            part = symbolic.part.clone();
            symbolic.run(meter, |symbolic| {
                symbolic.answer(system, question, options.strategy)
            })?
        } else {
            self.system
                .search_bounded(question, &part, options, meter)?
        };
        if answer == Answer::True {
            let paths = match options.engine {
                Engine::Bdd => self.paths_by_diagrams(question.path_kind(), part, meter)?,
                _ => self.paths_within_effort(question.path_kind(), meter)?,
            };
            return Ok(true_on(paths));
        }
        if answer == Answer::Unknown {
            // Variables outside a cone have no values on it.
            let failed_step = path
                .filter(|_| !options.cone_of_influence)
                .map(|path| self.system.trace(path, meter));
            return Ok(Verdict {
                failed_step: failed_step.transpose()?,
                ..self.undecided(question, options, meter)?
            });
        }
        let Some(path) = path else {
            return Ok(Verdict::plain(answer, None));
        };
        let path = match self.system.completed(path, &part, meter)? {
            Some(whole) => whole,
            None => {
                return self.check(
                    question,
                    &CheckOptions {
                        cone_of_influence: false,
                        ..options.clone()
                    },
                    meter,
                );
            }
        };
        self.system.replay(&path)?;
        let refutes = match question {
            Question::Invariant(Invariant { holds, is_of_step }) => {
                let at = path.steps.len() - 1 - usize::from(is_of_step);
                !path.values(&self.system.gates.cone(&[holds]), at)[0]
            }
            Question::Ltl(formula) => self.system.path_satisfies(&path, !formula),
            _ => true,
        };
        if !refutes {
            return Err(Error::internal(
                "a counterexample does not refute its property",
            ));
        }
        Ok(Verdict::plain(
            answer,
            Some(self.system.trace(path, meter)?),
        ))
    }

    /// The verdict of a SAT engine that has neither a proof nor a counterexample.
    fn undecided(
        &mut self,
        question: Question,
        options: &CheckOptions,
        meter: &mut Meter,
    ) -> Result<Verdict> {
        if !matches!(question, Question::Invariant(_) | Question::Ltl(_)) {
            return Ok(Verdict::undecided("this property needs the BDD engine"));
        }
        let up_to = if options.only_bound { "" } else { "up to " };
        let searched = format!(
            "no counterexample of {up_to}{}",
            counted(options.bound, "step")
        );
        Ok(
            match self.paths_within_effort(question.path_kind(), meter)? {
                Paths::Missing(reason, _) => Verdict {
                    lacks_path: true,
                    ..Verdict::undecided(format!("{searched}, but only because {reason}"))
                },
                Paths::Exist | Paths::Unknown => Verdict::undecided(searched),
            },
        )
    }
}

/// The verdict on a property that no path refutes.
fn true_on(paths: Paths) -> Verdict {
    match paths {
        Paths::Exist => Verdict::plain(Answer::True, None),
        Paths::Missing(reason, trace) => Verdict {
            is_vacuous: true,
            lacks_path: true,
            reason: Some(reason),
            ..Verdict::plain(Answer::True, trace)
        },
        Paths::Unknown => {
            let reason =
                "no fair path was found, so this may be vacuous; the BDD engine can tell".into();
            Verdict {
                lacks_path: true,
                reason: Some(reason),
                ..Verdict::plain(Answer::True, None)
            }
        }
    }
}
