//! The commands that simulate and show traces. Traces and states are numbered from 1.

use super::{
    Shell,
    arguments::{Arguments, number},
};
use crate::base::{Code, Error, Result, excerpt};
use crate::smv::{Choice, Move};
use crate::system::{Heading, Trace, TraceFormat};
use alloc::{format, string::String, vec::Vec};
use core::ops::Range;

const SIMULATION: &str = "Simulation Trace";

pub struct Stored {
    trace: Trace,
    description: &'static str,
}

/// A simulation under way.
#[derive(Clone)]
struct Run {
    how: Move,
    /// How many steps are left; `None` for picking an initial state.
    steps: Option<usize>,
    /// How the trace is shown at the end, and from which state on.
    shown: Option<(TraceFormat, usize)>,
    lists_all_values: bool,
}

/// A choice that the user has been asked for.
pub struct Question {
    run: Run,
    count: usize,
}

impl Question {
    pub fn prompt(&self) -> String {
        format!("Choose a state from the above (0-{}): ", self.count - 1)
    }
}

impl Shell {
    /// Gives the number of the trace.
    pub(super) fn keep(&mut self, trace: Trace, description: &'static str) -> Result<usize> {
        let traces = &mut self.loaded()?.traces;
        traces.push(Stored { trace, description });
        Ok(traces.len())
    }

    fn stored(&mut self, number: usize) -> Result<&mut Stored> {
        let traces = &mut self.loaded()?.traces;
        let missing = Error::argument(format!(
            "there is no trace {number}: there are {}",
            traces.len()
        ));
        traces.get_mut(number.wrapping_sub(1)).ok_or(missing)
    }

    fn current(&mut self) -> Result<(usize, Trace)> {
        let missing = || {
            Error::new(Code::Undefined, "there is no current state")
                .with_hint("use `pick_state` first")
        };
        let number = self.loaded()?.current.ok_or_else(missing)?;
        Ok((number, self.stored(number)?.trace.clone()))
    }

    fn begin(&mut self, trace: Trace) -> Result<usize> {
        let number = self.keep(trace, SIMULATION)?;
        Ok(*self.loaded()?.current.insert(number))
    }

    pub(super) fn plugin(&self, name: Option<&str>) -> Result<TraceFormat> {
        match name
            .or(self.settings.get("default_trace_plugin"))
            .unwrap_or("0")
        {
            "0" => Ok(TraceFormat::Text),
            "1" => Ok(TraceFormat::Verbose),
            "4" => Ok(TraceFormat::Xml),
            other => other.parse().map_err(|_| {
                Error::new(
                    Code::Unsupported,
                    format!("the trace plugin `{}` is not supported", excerpt(other)),
                )
                .with_hint("choose from 0, 1, 4, csv and vcd")
            }),
        }
    }

    pub(super) fn show(
        &mut self,
        number: usize,
        format: TraceFormat,
        states: Range<usize>,
    ) -> Result<()> {
        let Stored { trace, description } = self.stored(number)?;
        let kind = if *description == SIMULATION {
            Heading::SIMULATION
        } else {
            Heading::COUNTEREXAMPLE
        };
        let heading = Heading {
            number,
            description,
            kind,
        };
        let text = trace.write_under(
            heading,
            format,
            states.start..states.end.min(trace.states.len()),
        );
        self.reply.text += &text;
        Ok(())
    }

    /// The index of a state. A negative number counts from the end.
    fn state_of(&mut self, trace: usize, text: &str) -> Result<usize> {
        let length = self.stored(trace)?.trace.states.len();
        let state = number::<isize>(text, "a state")?;
        let index = if state < 0 {
            length.checked_add_signed(state)
        } else {
            (state as usize).checked_sub(1)
        };
        index
            .filter(|&state| state < length)
            .ok_or_else(|| Error::argument(format!("trace {trace} has no state {state}")))
    }

    /// The trace up to the state `trace.state`.
    fn labelled(&mut self, label: &str, arguments: &Arguments) -> Result<Trace> {
        let (trace, state) = label
            .split_once('.')
            .ok_or_else(|| arguments.misuse("needs a state, as in `1.2`"))?;
        let trace = number(trace, "a trace")?;
        let state = self.state_of(trace, state)?;
        self.stored(trace)?.trace.up_to(state)
    }

    fn how(&mut self, arguments: &Arguments) -> Result<Move> {
        let seed = self.settings.count("random_seed", 0)? as u64
            ^ (self.loaded()?.traces.len() as u64) << 32;
        Ok(Move {
            choice: if arguments.has('r') {
                Choice::Random(seed)
            } else {
                Choice::First
            },
            state: arguments.value('c').map(String::from),
            transition: arguments.value('t').map(String::from),
            by_sat: arguments.command.starts_with("bmc"),
        })
    }

    pub(super) fn pick_state(&mut self, arguments: &Arguments) -> Result<()> {
        if let Some(label) = arguments.value('s') {
            let trace = self.labelled(label, arguments)?;
            return self.begin(trace).map(drop);
        }
        let shown = arguments.has('v').then_some((TraceFormat::Verbose, 0));
        let run = Run {
            how: self.how(arguments)?,
            steps: None,
            shown,
            lists_all_values: arguments.has('a'),
        };
        if arguments.has('i') {
            self.ask(run)
        } else {
            self.advance(&run, 0).and_then(|()| self.finish(&run))
        }
    }

    pub(super) fn simulate(&mut self, arguments: &Arguments) -> Result<()> {
        let (number, trace) = self.current()?;
        let steps = match arguments
            .value('k')
            .or(arguments.operands.first().map(|operand| &operand[..]))
        {
            Some(text) => super::arguments::number(text, "-k")?,
            None => self.settings.count("default_simulation_steps", 10)?,
        };
        let format = if arguments.has('v') {
            Some(TraceFormat::Verbose)
        } else {
            arguments.has('p').then_some(TraceFormat::Text)
        };
        let how = self.how(arguments)?;
        let shown = format.map(|format| (format, trace.states.len() - 1));
        let run = Run {
            how,
            steps: Some(steps),
            shown,
            lists_all_values: arguments.has('a'),
        };
        self.say(format!(
            "********  Simulation Starting From State {number}.{}   ********",
            trace.states.len()
        ));
        if arguments.has('i') {
            self.ask(run)
        } else {
            self.advance(&run, steps).and_then(|()| self.finish(&run))
        }
    }

    fn advance(&mut self, run: &Run, steps: usize) -> Result<()> {
        if run.steps.is_none() {
            let empty = || Error::new(Code::Conflict, "no initial state meets the condition");
            let trace = self
                .loaded()?
                .model
                .pick_state(&run.how)?
                .ok_or_else(empty)?;
            return self.begin(trace).map(drop);
        }
        let (number, trace) = self.current()?;
        let longer = self.loaded()?.model.step(&trace, steps, &run.how)?;
        let taken = longer.states.len() - trace.states.len();
        if taken < steps {
            self.say(format!(
                "No future state exists. Simulation stopped at step {}.",
                taken + 1
            ));
        }
        self.stored(number)?.trace = longer;
        Ok(())
    }

    fn finish(&mut self, run: &Run) -> Result<()> {
        let (number, _) = self.current()?;
        run.shown.map_or(Ok(()), |(format, from)| {
            self.show(number, format, from..usize::MAX)
        })
    }

    fn ask(&mut self, run: Run) -> Result<()> {
        if run.steps == Some(0) {
            return self.finish(&run);
        }
        let from = run.steps.map(|_| self.current()).transpose()?;
        let limit = self.settings.count("shown_states", 25)?;
        let choices = self.loaded()?.model.choices(
            from.as_ref().map(|start| &start.1),
            &run.how,
            limit.max(1),
        )?;
        if choices.first.is_empty() {
            return self.advance(&run, 1).and_then(|()| self.finish(&run));
        }
        self.say("\n***************  AVAILABLE STATES  *************");
        let mut before = Vec::new();
        for (index, trace) in choices.first.iter().enumerate() {
            let state = trace
                .state_columns
                .iter()
                .zip(trace.states.last().into_iter().flatten());
            let all = state.chain(
                trace
                    .input_columns
                    .iter()
                    .zip(trace.inputs.iter().flatten()),
            );
            let lines =
                Vec::from_iter(all.map(|(column, value)| format!("  {} = {value}\n", column.name)));
            self.say(format!(
                "\n  ================= State =================\n  {index}) \
                 -------------------------"
            ));
            let shown = lines
                .iter()
                .enumerate()
                .filter(|&(at, line)| run.lists_all_values || before.get(at) != Some(line));
            self.reply.text.extend(shown.map(|line| &line.1[..]));
            before = lines;
        }
        if choices.count > choices.first.len().into() {
            self.say(format!(
                "\nThese are the first of {}. Use -c, or set shown_states, to see others.",
                choices.count
            ));
        }
        self.say("");
        self.question = Some(Question {
            run,
            count: choices.first.len(),
        });
        Ok(())
    }

    /// A number chooses, an empty line takes the only choice, and `q` ends the simulation.
    pub(super) fn answer(&mut self, text: &str) -> Result<()> {
        let Some(Question { mut run, count }) = self.question.take() else {
            return Ok(());
        };
        if matches!(text, "q" | "quit") {
            return Ok(());
        }
        let index = if text.is_empty() && count == 1 {
            Some(0)
        } else {
            text.parse().ok().filter(|&index| index < count)
        };
        let Some(index) = index else {
            self.question = Some(Question { run, count });
            return Err(Error::argument(format!(
                "answer with a number from 0 to {}, or with q",
                count - 1
            )));
        };
        self.say(format!("Chosen state is: {index}"));
        self.advance(
            &Run {
                how: Move {
                    choice: Choice::Index(index.into()),
                    ..run.how.clone()
                },
                ..run.clone()
            },
            1,
        )?;
        run.steps = Some(run.steps.map_or(0, |steps| steps - 1));
        self.ask(run)
    }

    pub(super) fn feasible(&mut self, arguments: &Arguments) -> Result<()> {
        let (_, trace) = self.current()?;
        let conditions = arguments.values('c');
        let answers = self.loaded()?.model.feasible(&trace, &conditions)?;
        self.reply.text += if arguments.has('q') {
            ""
        } else {
            "#num\ttruth\tconstraint\n"
        };
        for (at, (is_feasible, text)) in answers.into_iter().zip(conditions).enumerate() {
            let truth = u8::from(is_feasible);
            self.reply.text += &if arguments.has('q') {
                format!("{truth}")
            } else {
                format!("{at}\t{truth}\t{text}\n")
            };
        }
        self.say("");
        Ok(())
    }

    pub(super) fn goto_state(&mut self, arguments: &Arguments) -> Result<()> {
        let trace = self.labelled(&arguments.operands.concat(), arguments)?;
        let length = trace.states.len();
        let values = trace.variables_in(trace.states.len() - 1);
        let number = self.begin(trace)?;
        self.say(format!(
            "The current state for new trace is:\n-> State {number}.{length} <-"
        ));
        for line in values.lines() {
            self.say(format!("    {line}"));
        }
        Ok(())
    }

    pub(super) fn print_current_state(&mut self, arguments: &Arguments) -> Result<()> {
        let (number, trace) = self.current()?;
        self.say(format!("Current state is {number}.{}", trace.states.len()));
        self.reply.text.extend(
            arguments
                .has('v')
                .then(|| trace.variables_in(trace.states.len() - 1)),
        );
        Ok(())
    }

    pub(super) fn show_traces(&mut self, arguments: &Arguments) -> Result<()> {
        let count = self.loaded()?.traces.len();
        if arguments.has('t') || count == 0 {
            let amount = if count == 1 {
                "is 1 trace".into()
            } else {
                format!("are {count} traces")
            };
            self.say(format!("There {amount} currently available."));
            return Ok(());
        }
        let format = if arguments.has('v') {
            TraceFormat::Verbose
        } else {
            self.plugin(arguments.value('p'))?
        };
        let label = arguments.operands.concat();
        let (trace, states) = label.split_once('.').unwrap_or((&label, ""));
        let chosen = if trace.is_empty() {
            count
        } else {
            number(trace, "a trace")?
        };
        for number in if arguments.has('a') {
            1..=count
        } else {
            chosen..=chosen
        } {
            let (from, to) = states.split_once(':').unwrap_or((states, states));
            let from = self.state_of(number, if from.is_empty() { "1" } else { from })?;
            let to = self.state_of(number, if to.is_empty() { "-1" } else { to })?;
            if matches!(format, TraceFormat::Text | TraceFormat::Verbose) {
                self.say(format!(
                    "    <!-- ################### Trace number: {number} ################### -->"
                ));
            }
            self.show(number, format, from..to + 1)?;
        }
        Ok(())
    }
}
