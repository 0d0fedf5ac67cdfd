//! NuSMV's interactive commands, as an object that takes a line and gives text.
//!
//! ```
//! use cofactor::shell::{Memory, Shell};
//!
//! let mut shell = Shell::new(Memory::from([("a.smv".into(), "MODULE main VAR p : boolean; INVARSPEC p | !p".into())]));
//! assert_eq!(shell.run("read_model -i a.smv; go; check_invar").text, "-- invariant p | !p  is true\n");
//! ```

mod arguments;
mod bounded;
mod commands;
mod models;
mod open;
mod properties;
mod settings;
mod states;
mod traces;
mod words;

pub(crate) use open::Opened;

use crate::base::{Budget, Code, Error, Meter, Position, Result, Warning, decode, excerpt, heap};
use alloc::{
    collections::{BTreeMap, VecDeque},
    format,
    rc::Rc,
    string::String,
    vec::Vec,
};
use arguments::Arguments;
use core::cell::RefCell;
use models::Loaded;
use settings::Settings;

/// What each command is charged, so that a script or an alias that only calls others meets the budget.
const STEPS_PER_COMMAND: usize = 256;

/// How deep scripts and aliases may call each other.
const DEPTH: usize = 64;

/// How many scripts and aliases one line may lead to.
const CALLS: usize = 100_000;

/// The files that commands read and write.
pub trait Host {
    /// The content of a file.
    fn read(&mut self, path: &str) -> Result<Vec<u8>>;
    /// Makes or replaces a file.
    fn write(&mut self, path: &str, text: &str) -> Result<()>;
}

/// Files in memory, by their paths.
pub type Memory = BTreeMap<String, String>;

impl Host for Memory {
    fn read(&mut self, path: &str) -> Result<Vec<u8>> {
        let missing = || {
            Error::new(
                Code::File,
                format!("cannot read `{}`: there is no such file", excerpt(path)),
            )
        };
        self.get(path)
            .map(|text| text.clone().into_bytes())
            .ok_or_else(missing)
    }

    fn write(&mut self, path: &str, text: &str) -> Result<()> {
        self.insert(path.into(), text.into());
        Ok(())
    }
}

/// What a line has led to.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Reply {
    /// What NuSMV would print on standard output.
    pub text: String,
    /// What was guessed or passed over.
    pub warnings: Vec<Warning>,
    /// What ended the line, and any script that it began.
    pub error: Option<Error>,
}

/// A line that waits for its turn.
#[derive(Clone, Default)]
struct Task {
    line: String,
    /// The script that it stands in.
    origin: Option<(Rc<str>, u32)>,
    /// The aliases that it came from.
    aliases: Vec<String>,
    depth: usize,
}

/// A model, its traces, and the settings of a user.
///
/// ```
/// use cofactor::shell::{Memory, Shell};
///
/// let model = "MODULE main VAR n : 0..3; ASSIGN init(n) := 0; next(n) := (n + 1) mod 4;";
/// let mut shell = Shell::new(Memory::from([("count.smv".into(), model.into())]));
/// assert!(shell.run("read_model -i count.smv; go").error.is_none());
/// let reply = shell.run("check_ctlspec -p \"AG EF n = 3\"");
/// assert_eq!(reply.text, "-- specification AG EF n = 3  is true\n");
/// ```
pub struct Shell {
    /// Shared with the reader of circuits, which asks it for the files that `.search` names.
    host: Rc<RefCell<dyn Host>>,
    budget: Budget,
    settings: Settings,
    history: Vec<String>,
    loaded: Option<Loaded>,
    tasks: VecDeque<Task>,
    /// The one that is running.
    task: Task,
    /// Those of the line that is running.
    calls: usize,
    question: Option<traces::Question>,
    reply: Reply,
    has_quit: bool,
}

impl Shell {
    /// A shell that has no model yet.
    pub fn new(host: impl Host + 'static) -> Self {
        Self {
            host: Rc::new(RefCell::new(host)),
            budget: Budget::default(),
            settings: Settings::default(),
            history: Vec::new(),
            loaded: None,
            tasks: VecDeque::new(),
            task: Task::default(),
            calls: 0,
            question: None,
            reply: Reply::default(),
            has_quit: false,
        }
    }

    /// Sets the budget for each later command.
    pub fn set_budget(&mut self, budget: &Budget) {
        self.budget = budget.clone();
        if let Some(loaded) = &mut self.loaded {
            loaded.model.set_budget(budget);
        }
    }

    /// What to show before the next line: the prompt, or the question that the line will answer.
    pub fn prompt(&self) -> String {
        self.question
            .as_ref()
            .map_or_else(|| "cofactor > ".into(), traces::Question::prompt)
    }

    /// Whether the last line has run `quit`.
    pub fn has_quit(&self) -> bool {
        self.has_quit
    }

    /// Runs a line, or several. A script that asks the user for a choice goes on once a line has
    /// answered.
    pub fn run(&mut self, line: &str) -> Reply {
        self.has_quit = false;
        if let Err(error) = self.take(line).and_then(|()| self.work()) {
            self.reply.error = Some(
                match self.task.origin.take().filter(|_| error.file().is_none()) {
                    Some((file, line)) => error.at(Position { line, column: 1 }).in_file(&*file),
                    None => error,
                },
            );
            if self.question.is_none() {
                self.has_quit =
                    !self.tasks.is_empty() && self.settings.has("on_failure_script_quits");
                self.tasks.clear();
            }
        }
        core::mem::take(&mut self.reply)
    }

    fn take(&mut self, text: &str) -> Result<()> {
        self.task = Task::default();
        self.calls = 0;
        if self.question.is_some() {
            return self.answer(text.trim());
        }
        for line in words::lines(text)? {
            heap::check()?;
            let line = words::recalled(line.1, &self.history)?;
            self.history.push(line.clone());
            self.tasks.push_back(Task {
                line,
                ..Task::default()
            });
        }
        Ok(())
    }

    fn work(&mut self) -> Result<()> {
        let meter = &mut Meter::new(&self.budget, "running commands");
        loop {
            meter.spend(STEPS_PER_COMMAND)?;
            let next = if self.question.is_none() {
                self.tasks.pop_front()
            } else {
                None
            };
            let Some(task) = next else { return Ok(()) };
            self.task = task;
            let (words, rest) =
                words::first_command(&self.task.line, &|name| self.settings.get(name))?;
            if !rest.is_empty() {
                self.tasks.push_front(Task {
                    line: rest.into(),
                    ..self.task.clone()
                });
            }
            if let Some((name, rest)) = words.split_first() {
                self.command(name, rest)?;
            }
        }
    }

    /// An alias may bear the name of the command that it calls.
    fn command(&mut self, name: &str, words: &[String]) -> Result<()> {
        let is_open = self.task.aliases.iter().any(|alias| alias == name);
        if let Some(body) = self.settings.aliases.get(name).filter(|_| !is_open) {
            let aliases = [&self.task.aliases[..], &[name.into()]].concat();
            return self.call(Vec::from([Task {
                line: words::applied(body, words)?,
                aliases,
                ..self.task.clone()
            }]));
        }
        let circle = || {
            Error::new(
                Code::Cycle,
                format!(
                    "an alias calls itself: {} → {name}",
                    self.task.aliases.join(" → ")
                ),
            )
        };
        let command =
            commands::find(name).map_err(|error| if is_open { circle() } else { error })?;
        let arguments = Arguments::read(name, command.usage, words)?;
        if arguments.has('h') {
            self.say(command.help(name));
            return Ok(());
        }
        let start = self.reply.text.len();
        (command.run)(self, &arguments)?;
        let Some(path) = arguments
            .value('o')
            .filter(|_| command.usage.contains("-o file"))
        else {
            return Ok(());
        };
        let before = if name == "echo" && arguments.has('a') {
            self.read(path).unwrap_or_default()
        } else {
            "".into()
        };
        self.host
            .borrow_mut()
            .write(path, &(before + &self.reply.text.split_off(start)))
    }

    /// Puts lines before all that wait.
    fn call(&mut self, tasks: Vec<Task>) -> Result<()> {
        let depth = self.task.depth + 1;
        if depth > DEPTH {
            return Err(Error::new(
                Code::Cycle,
                format!("scripts and aliases call each other over {DEPTH} deep"),
            ));
        }
        self.calls += 1;
        if self.calls > CALLS {
            return Err(Error::new(
                Code::TooLarge,
                format!("this line leads to more than {CALLS} scripts and aliases"),
            ));
        }
        for task in tasks.into_iter().rev() {
            self.tasks.push_front(Task { depth, ..task });
        }
        Ok(())
    }

    fn source(&mut self, arguments: &Arguments) -> Result<()> {
        let path = arguments
            .operands
            .first()
            .ok_or_else(|| arguments.misuse("needs a file"))?;
        let text = match self.read(path) {
            Err(_) if arguments.has('s') => return Ok(()),
            outcome => outcome?,
        };
        let file = Rc::<str>::from(&path[..]);
        let mut tasks = Vec::new();
        for (number, line) in words::lines(&text)? {
            heap::check()?;
            let task = |line| Task {
                line,
                origin: Some((file.clone(), number)),
                ..Task::default()
            };
            tasks.extend(
                arguments
                    .has('x')
                    .then(|| task(format!("echo -- {}", words::quoted(&line)))),
            );
            tasks.push(task(
                words::substituted(&line, &arguments.operands[1..])
                    .map_or(line, |substitution| substitution.0),
            ));
        }
        self.call(tasks)
    }

    fn quit(&mut self, _: &Arguments) -> Result<()> {
        self.tasks.clear();
        self.has_quit = true;
        Ok(())
    }

    fn read(&mut self, path: &str) -> Result<String> {
        Ok(decode(&self.host.borrow_mut().read(path)?).into())
    }

    fn say(&mut self, line: impl AsRef<str>) {
        self.reply.text.extend([line.as_ref(), "\n"]);
    }
}

impl core::fmt::Debug for Shell {
    fn fmt(&self, out: &mut core::fmt::Formatter) -> core::fmt::Result {
        out.debug_struct("Shell")
            .field("history", &self.history)
            .finish_non_exhaustive()
    }
}
