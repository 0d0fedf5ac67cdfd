//! The diagrams that are kept from one question to the next, and shared by properties in turns.

use super::{
    Symbolic,
    graph::{Construction, TransitionGraph},
    ordering::Layout,
    space::Space,
};
use crate::base::{Budget, Code, Error, Meter, Result};
use crate::dd::{Manager, Method};
use crate::system::{influence::ConeOfInfluence, relational::System};
use alloc::{rc::Rc, vec::Vec};
use core::cell::RefCell;

/// How many cones of influence are kept in BDDs when no property is at work on them. Each has a
/// manager of its own, and the properties of a model seldom fall into more groups.
const KEPT_CONES: usize = 3;

/// A property uses the diagrams of a larger cone if that has at most half as many bits again, and
/// this many more. Building and traversing its own would cost more than the extra bits do.
const SPARE_BITS: usize = 8;

/// Work that several properties wait for gets one share in a round, and not one for each of them:
/// an operation that outlasts a share would be begun in vain by all.
#[derive(Clone, Copy, Default)]
pub(super) struct Ration {
    /// The steps of the present turn. They are the same for all turns of a round.
    offered: u64,
    /// Those of the last turn that ended in this work.
    used_up: Option<u64>,
}

impl Ration {
    /// Ends the turn if the work has had its share in this round.
    pub fn admit(&self) -> Result<()> {
        if self.used_up == Some(self.offered) {
            return Err(Error::new(Code::StepLimit, "the steps are used up"));
        }
        Ok(())
    }

    pub fn note<T>(&mut self, outcome: Result<T>) -> Result<T> {
        if outcome.as_ref().is_err_and(is_interruption) {
            self.used_up = Some(self.offered);
        }
        outcome
    }
}

/// Whether an error may be no more than the end of a turn.
pub(super) fn is_interruption(error: &Error) -> bool {
    error.code() == Code::StepLimit
}

/// A cone of influence on its way into BDDs, or there.
pub(crate) struct SharedDiagrams {
    pub coi: ConeOfInfluence,
    layout: Layout,
    ration: Ration,
    construction: Option<Construction>,
    built: Option<Symbolic>,
}

impl SharedDiagrams {
    pub fn new(coi: ConeOfInfluence, layout: Layout) -> Self {
        Self {
            coi,
            layout,
            ration: Ration::default(),
            construction: None,
            built: None,
        }
    }

    /// Runs work on the diagrams under a meter, after building what is missing of them.
    pub fn run<T>(
        &mut self,
        system: &mut System,
        meter: &mut Meter,
        work: impl FnOnce(&mut System, &mut Symbolic) -> Result<T>,
    ) -> Result<T> {
        let symbolic = self.symbolic(system, meter)?;
        let manager = symbolic.graph.space.manager.clone();
        manager.metered(meter, || work(system, symbolic))
    }

    fn symbolic(&mut self, system: &mut System, meter: &mut Meter) -> Result<&mut Symbolic> {
        self.ration.offered = meter.left();
        let mut symbolic = match self.built.take() {
            Some(symbolic) => symbolic,
            None => {
                self.ration.admit()?;
                let graph = self.build(system, meter);
                Symbolic::new(self.coi.clone(), self.ration.note(graph)?)
            }
        };
        symbolic.ration.offered = self.ration.offered;
        Ok(self.built.insert(symbolic))
    }

    fn build(&mut self, system: &mut System, meter: &mut Meter) -> Result<TransitionGraph> {
        let mut construction = match self.construction.take() {
            Some(construction) => construction,
            None => {
                let space = Space::new(system, &self.layout.of(system, &self.coi, meter)?)?;
                Construction::new(system, &self.coi.rules, space)
            }
        };
        let manager = construction.space.manager.clone();
        let graph = manager.metered(meter, || construction.finish(system, None));
        if graph.as_ref().is_err_and(is_interruption) {
            self.construction = Some(construction);
        }
        graph
    }

    /// Whether the work that all properties on these diagrams need has outlasted a turn of so many
    /// steps.
    pub fn has_outlasted(&self, steps: u64) -> bool {
        let ration = self
            .built
            .as_ref()
            .map_or(self.ration, |built| built.ration);
        ration.used_up.is_some_and(|offered| offered >= steps)
    }

    fn space(&self) -> Option<&Space> {
        self.built.as_ref().map(|symbolic| &symbolic.graph.space)
    }
}

#[derive(Default)]
pub(crate) struct DiagramCache {
    layout: Layout,
    /// The one used last comes last.
    kept: Vec<Rc<RefCell<SharedDiagrams>>>,
}

impl DiagramCache {
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// Sets the order that diagrams begin with, and drops those that there are.
    pub fn set_groups(&mut self, groups: Vec<Vec<usize>>) {
        self.layout.groups = groups;
        self.kept.clear();
    }

    pub fn set_reordering(&mut self, method: Option<Method>) -> Result<()> {
        // A method that cannot be automatic is refused even while there are no diagrams.
        Manager::new().reorder_patiently(method)?;
        for diagrams in &self.kept {
            if let Some(space) = diagrams.borrow().space() {
                space.manager.reorder_patiently(method)?;
            }
        }
        self.layout.reordering = method;
        Ok(())
    }

    /// The diagrams of a cone of influence, or of one at hand that is not much larger.
    pub fn of(&mut self, coi: &ConeOfInfluence) -> Rc<RefCell<SharedDiagrams>> {
        let max_width = coi.width * 3 / 2 + SPARE_BITS;
        let serves = |diagrams: &Rc<RefCell<SharedDiagrams>>| {
            let larger = &diagrams.borrow().coi;
            larger.width <= max_width && larger.includes(coi)
        };
        let diagrams = match self.kept.iter().rposition(serves) {
            Some(at) => self.kept.remove(at),
            None => {
                self.keep_idle(KEPT_CONES - 1);
                let diagrams = SharedDiagrams::new(coi.clone(), self.layout.clone());
                Rc::new(RefCell::new(diagrams))
            }
        };
        self.kept.push(diagrams.clone());
        diagrams
    }

    /// Drops the oldest of the diagrams that no property is at work on.
    fn keep_idle(&mut self, count: usize) {
        let is_idle = |diagrams: &Rc<_>| Rc::strong_count(diagrams) == 1;
        let idle = self.kept.iter().filter(|kept| is_idle(kept)).count();
        let mut surplus = idle.saturating_sub(count);
        self.kept.retain(|diagrams| {
            let goes = surplus > 0 && is_idle(diagrams);
            surplus -= usize::from(goes);
            !goes
        });
    }

    /// Drops what only served the turns of one job.
    pub fn end_job(&mut self) {
        self.kept.retain(|diagrams| {
            let mut diagrams = diagrams.borrow_mut();
            let Some(symbolic) = &mut diagrams.built else {
                return false;
            };
            symbolic.ration = Ration::default();
            symbolic.graph.drop_checkpoints();
            true
        });
        self.keep_idle(KEPT_CONES);
    }

    /// The bits from the top down, in groups: as they are now, or as they would begin.
    pub fn order(&self, system: &System) -> Vec<Vec<usize>> {
        let kept = Vec::from_iter(self.kept.iter().map(|diagrams| diagrams.borrow()));
        let spaces = kept.iter().filter_map(|diagrams| diagrams.space());
        let groups = match spaces.max_by_key(|space| space.states.len()) {
            Some(widest) => widest.groups(),
            None => self.layout.groups.clone(),
        };
        let given = Layout {
            groups,
            reordering: None,
        };
        // An order file is written after a limit too, and this cannot fail by a limit of its own. If
        // the host has no room even for it, the given groups stand alone.
        let meter = &mut Meter::new(&Budget::default(), "ordering variables");
        given
            .of(system, &system.whole(), meter)
            .unwrap_or(given)
            .groups
    }
}
