//! Limits on a job, and the meter that long loops charge their work to.

use super::{Code, Error, Result, heap, needs_whole_module, number};
use alloc::{format, rc::Rc};
use core::{cell::Cell, fmt, time::Duration};

/// How far a job has come, as told to a [`Budget`]'s callback.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Progress {
    /// What is being done, in words for a status line.
    pub task: &'static str,
    /// The size of what the task works on: diagram nodes, or the terms of the best cover so far.
    pub size: usize,
}

type Callback = Rc<dyn Fn(Progress) -> bool>;

/// A time limit, and the clock that it is measured on.
#[derive(Clone)]
struct Timer {
    limit: Duration,
    elapsed: Rc<dyn Fn() -> Duration>,
}

/// How many polls the work on a stopped search's answer may go on for: a second or two. Checking
/// and writing a hundred thousand terms takes a tenth of that.
const OVERTIME_POLLS: u32 = 4096;

/// What a job may use. The default sets no limit.
///
/// ```
/// use cofactor::{Budget, Manager, base::Code};
///
/// let manager = Manager::new();
/// manager.set_budget(&Budget::default().nodes(1000));
/// let words = manager.words(&["x", "y"], 16, Default::default())?;
/// let error = words[0].times(&words[1]).unwrap_err();
/// assert_eq!(error.code(), Code::NodeLimit);
/// # Ok::<(), cofactor::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Budget {
    nodes: Option<usize>,
    memory: Option<usize>,
    steps: Option<u64>,
    timer: Option<Timer>,
    keep_going: Option<Callback>,
    /// In overtime: how many polls have passed since the clock or the callback said to stop.
    overtime_polls: Option<Rc<Cell<u32>>>,
}

impl Budget {
    /// Limits the number of diagram nodes in use.
    pub fn nodes(self, limit: usize) -> Self {
        Self {
            nodes: Some(limit),
            ..self
        }
    }

    /// Limits the bytes in diagrams and their tables, and in each table of a search.
    pub fn memory(self, bytes: usize) -> Self {
        Self {
            memory: Some(bytes),
            ..self
        }
    }

    /// Limits the work. Unlike time, steps are the same in every run; one takes some tens of
    /// nanoseconds.
    pub fn steps(self, limit: u64) -> Self {
        Self {
            steps: Some(limit),
            ..self
        }
    }

    /// Limits the time. It runs from now, for all work under this budget and its clones.
    ///
    /// ```
    /// # use std::time::Duration;
    /// let budget = cofactor::Budget::default().time_limit(Duration::from_secs(10));
    /// ```
    #[cfg(all(feature = "std", not(target_os = "unknown")))]
    pub fn time_limit(self, limit: Duration) -> Self {
        let start = std::time::Instant::now();
        self.time_limit_on(limit, move || start.elapsed())
    }

    /// Limits the time on a clock of the caller's, which tells how much has passed. This serves
    /// where `std` has no clock, as in a browser.
    pub fn time_limit_on(self, limit: Duration, elapsed: impl Fn() -> Duration + 'static) -> Self {
        let elapsed = Rc::new(elapsed);
        Self {
            timer: Some(Timer { limit, elapsed }),
            ..self
        }
    }

    /// Sets a callback that is asked, about once a millisecond, whether to go on. It must not use a
    /// manager that runs under this budget.
    pub fn keep_going(self, callback: impl Fn(Progress) -> bool + 'static) -> Self {
        Self {
            keep_going: Some(Rc::new(callback)),
            ..self
        }
    }

    /// The budget for checking and writing an answer, which must be possible after the search for
    /// it was stopped. It has no limit on steps, and overrules the clock and the callback for a while.
    pub(crate) fn overtime(&self) -> Self {
        Self {
            steps: None,
            overtime_polls: Some(Rc::default()),
            ..self.clone()
        }
    }

    /// Fails if the time is up, or the callback says to stop.
    fn ask_to_go_on(&self, progress: Progress) -> Result<()> {
        let Some(polls) = &self.overtime_polls else {
            return self.ask_clock_and_callback(progress);
        };
        if polls.get() > 0 || self.ask_clock_and_callback(progress).is_err() {
            polls.set(polls.get().saturating_add(1));
        }
        if polls.get() <= OVERTIME_POLLS {
            return Ok(());
        }
        self.ask_clock(progress)?;
        Err(cancelled(progress))
    }

    fn ask_clock_and_callback(&self, progress: Progress) -> Result<()> {
        self.ask_clock(progress)?;
        match &self.keep_going {
            Some(keep_going) if !keep_going(progress) => Err(cancelled(progress)),
            _ => Ok(()),
        }
    }

    fn ask_clock(&self, progress: Progress) -> Result<()> {
        match &self.timer {
            Some(timer) if (timer.elapsed)() > timer.limit => {
                needs_whole_module();
                let seconds = number(timer.limit.as_nanos() as f64 / 1e9);
                let task = progress.task;
                let message = format!("the time limit of {seconds} s was reached while {task}");
                Err(Error::new(Code::TimeLimit, message))
            }
            _ => Ok(()),
        }
    }

    pub(crate) fn node_limit(&self) -> usize {
        self.nodes.unwrap_or(usize::MAX)
    }

    pub(crate) fn memory_limit(&self) -> usize {
        self.memory.unwrap_or(usize::MAX)
    }

    /// The error for an allocation that this budget or the host refused.
    pub(crate) fn out_of_memory(&self) -> Error {
        self.memory.map_or_else(heap::exhausted, heap::over_limit)
    }
}

fn cancelled(progress: Progress) -> Error {
    needs_whole_module();
    Error::new(Code::Cancelled, format!("stopped while {}", progress.task))
}

impl fmt::Debug for Budget {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut fields = out.debug_struct("Budget");
        fields
            .field("nodes", &self.nodes)
            .field("memory", &self.memory)
            .field("steps", &self.steps)
            .field("time", &self.timer.as_ref().map(|timer| timer.limit));
        fields.finish_non_exhaustive()
    }
}

/// Counts steps against a budget.
pub(crate) struct Meter {
    budget: Budget,
    spent: u64,
    next_poll: u64,
    /// The budget's step limit, or a lower one inside `within`.
    limit: u64,
    pub progress: Progress,
}

impl Meter {
    const POLL_INTERVAL: u64 = 1 << 14;

    pub fn new(budget: &Budget, task: &'static str) -> Self {
        let limit = budget.steps.unwrap_or(u64::MAX);
        let next_poll = Self::POLL_INTERVAL.min(limit);
        Self {
            budget: budget.clone(),
            spent: 0,
            next_poll,
            limit,
            progress: Progress { task, size: 0 },
        }
    }

    pub fn budget(&self) -> &Budget {
        &self.budget
    }

    pub fn spent(&self) -> u64 {
        self.spent
    }

    /// The steps before the limit, which in a turn of the scheduler is that turn's.
    pub fn left(&self) -> u64 {
        self.limit.saturating_sub(self.spent)
    }

    #[inline]
    pub fn spend(&mut self, steps: usize) -> Result<()> {
        self.spent += steps as u64;
        if self.spent < self.next_poll {
            Ok(())
        } else {
            self.poll()
        }
    }

    #[cold]
    fn poll(&mut self) -> Result<()> {
        let limit = self.limit;
        if self.spent >= limit {
            return Err(Error::new(
                Code::StepLimit,
                format!("the limit of {limit} steps was reached"),
            ));
        }
        heap::check()?;
        self.budget.ask_to_go_on(self.progress)?;
        self.next_poll = limit.min(self.spent + Self::POLL_INTERVAL);
        Ok(())
    }

    /// Runs `work` for at most this many more steps. `None` if they ran out but the budget goes on.
    pub fn within<T>(
        &mut self,
        steps: u64,
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<Option<T>> {
        let outer = self.limit;
        self.limit = outer.min(self.spent.saturating_add(steps));
        self.next_poll = self.next_poll.min(self.limit);
        let outcome = work(self);
        let inner = core::mem::replace(&mut self.limit, outer);
        match outcome {
            Err(error)
                if error.code() == Code::StepLimit && inner < outer && self.spent < outer =>
            {
                Ok(None)
            }
            outcome => outcome.map(Some),
        }
    }

    /// The budget with only the steps that are left, for work that another meter counts.
    pub fn rest(&self) -> Budget {
        self.budget.clone().steps(self.left())
    }

    /// Fails if a table of `count` items of `size` bytes would pass the memory limit, a gigabyte,
    /// or what the host has.
    pub fn afford(&self, count: usize, size: usize) -> Result<()> {
        let fits = count
            .checked_mul(size)
            .is_some_and(|bytes| bytes <= self.budget.memory_limit().min(1 << 30));
        if fits {
            heap::make_sure_of(count * size)
        } else {
            Err(self.budget.out_of_memory())
        }
    }
}
