//! The one error type, and warnings.

use super::{IS_STARTER, keywords, needs_whole_module};
use alloc::{boxed::Box, format, string::String, vec::Vec};
use core::fmt;

/// The result of anything that can fail.
pub type Result<T, E = Error> = core::result::Result<T, E>;

keywords! {
    /// The kind of an error or a warning. Codes are stable; messages are not.
    #[cfg_attr(feature = "typescript", ts(rename = "ErrorCode"))]
    pub enum Code: "code" {
        /// The input does not follow the grammar of its notation or format.
        Syntax = "syntax",
        /// The input can be read in two ways.
        AmbiguousNotation = "ambiguous-notation",
        /// A name that nothing declares.
        UnknownName = "unknown-name",
        /// Two parts of the input contradict each other.
        Conflict = "conflict",
        /// Part of the input was passed over, or a gap in it was filled.
        Irregular = "irregular",
        /// A valid construct that Cofactor does not implement.
        Unsupported = "unsupported",
        /// An argument or option that the call cannot take.
        InvalidArgument = "invalid-argument",
        /// A diagram that was disposed of, or that belongs to another manager.
        InvalidHandle = "invalid-handle",
        /// A manager was used from inside its own callback.
        Busy = "busy",
        /// The input or the answer passes a fixed limit.
        TooLarge = "too-large",
        /// The budget's node limit was reached.
        NodeLimit = "node-limit",
        /// The budget's memory limit was reached, or the host has no more memory.
        MemoryLimit = "memory-limit",
        /// The budget's step limit was reached.
        StepLimit = "step-limit",
        /// The budget's callback asked to stop.
        Cancelled = "cancelled",
        /// An answer failed its own check. This is a bug in Cofactor.
        Internal = "internal",
        /// Something is defined in terms of itself.
        Cycle = "cycle",
        /// A net that nothing drives.
        Undriven = "undriven",
        /// A file that the input refers to cannot be had.
        File = "file",
        /// An operand or a value of the wrong type.
        Type = "type",
        /// An expression that has no value, or a value outside its variable's range, for some
        /// valuation.
        Undefined = "undefined",
        /// A verdict that holds only because there is no path to judge it on.
        Vacuous = "vacuous",
        /// What the answer takes for granted, such as that the atoms of a condition are
        /// independent.
        Assumption = "assumption",
        /// The budget's time limit was reached.
        TimeLimit = "time-limit",
    }
}

impl Code {
    /// Whether the input was sound and only resources ran out.
    pub fn is_limit(self) -> bool {
        matches!(
            self,
            Self::TooLarge
                | Self::NodeLimit
                | Self::MemoryLimit
                | Self::StepLimit
                | Self::TimeLimit
                | Self::Cancelled
        )
    }

    /// Whether a limit on size was met, so that another method may still have time to succeed.
    pub(crate) fn is_out_of_room(self) -> bool {
        matches!(self, Self::TooLarge | Self::NodeLimit | Self::MemoryLimit)
    }
}

/// A place in a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Position {
    /// The line, from 1.
    pub line: u32,
    /// The column in Unicode code points, from 1.
    pub column: u32,
}

impl Position {
    pub(crate) const START: Self = Self { line: 1, column: 1 };

    /// The position from indices that count from 0.
    pub(crate) fn from_indices(line: usize, column: usize) -> Self {
        Self {
            line: line as u32 + 1,
            column: column as u32 + 1,
        }
    }
}

/// Why a call failed, where, and what to do about it.
///
/// ```
/// use cofactor::{Function, base::Code};
///
/// let error = "a & (b |".parse::<Function>().unwrap_err().in_file("rule.txt");
/// assert_eq!(error.code(), Code::Syntax);
/// assert!(error.to_string().starts_with("rule.txt:1:"));
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, PartialEq, Eq)]
struct Details {
    code: Code,
    message: String,
    file: Option<String>,
    position: Option<Position>,
    hint: Option<String>,
    others: Vec<Error>,
}

impl Error {
    #[cold]
    pub(crate) fn new(code: Code, message: impl Into<String>) -> Self {
        // Nobody reads an error of the starter's, so it can do without the texts.
        let message = if IS_STARTER {
            String::new()
        } else {
            message.into()
        };
        Self(Box::new(Details {
            code,
            message,
            file: None,
            position: None,
            hint: None,
            others: Vec::new(),
        }))
    }

    pub(crate) fn syntax(position: Position, message: impl Into<String>) -> Self {
        Self::new(Code::Syntax, message).at(position)
    }

    pub(crate) fn argument(message: impl Into<String>) -> Self {
        needs_whole_module();
        Self::new(Code::InvalidArgument, message)
    }

    pub(crate) fn internal(message: impl Into<String>) -> Self {
        needs_whole_module();
        Self::new(Code::Internal, message)
    }

    /// The index of `text` among `names`, or an error that lists them.
    pub(crate) fn choose(noun: &str, text: &str, names: &[&str]) -> Result<usize> {
        let unknown = || {
            needs_whole_module();
            Self::argument(format!(
                "unknown {noun} `{text}`; choose from {}",
                names.join(", ")
            ))
        };
        names
            .iter()
            .position(|&name| name == text)
            .ok_or_else(unknown)
    }

    pub(crate) fn at(mut self, position: Position) -> Self {
        self.0.position = Some(position);
        self
    }

    pub(crate) fn with_hint(mut self, hint: impl Into<String>) -> Self {
        if !IS_STARTER {
            self.0.hint = Some(hint.into());
        }
        self
    }

    /// Adds a hint if one of the candidates is close to a name that is not known.
    pub(crate) fn suggesting<'a>(
        self,
        name: &str,
        mut candidates: impl Iterator<Item = &'a str>,
    ) -> Self {
        if IS_STARTER {
            return self;
        }
        match super::wording::nearest(name, &mut candidates) {
            Some(nearest) => self.with_hint(format!("did you mean `{nearest}`?")),
            None => self,
        }
    }

    /// The first of some errors, with the rest as its [`others`](Self::others).
    pub(crate) fn first_of(errors: Vec<Self>) -> Result<()> {
        let mut errors = errors.into_iter();
        let Some(mut first) = errors.next() else {
            return Ok(());
        };
        first.0.others.extend(errors);
        Err(first)
    }

    /// The same message, about something that does not stand in the way.
    pub(crate) fn to_warning(&self) -> Warning {
        let at = self.position().unwrap_or(Position::START);
        Warning {
            file: self.0.file.clone(),
            ..Warning::new(self.code(), at, self.message())
        }
    }

    /// Names the file that the position refers to.
    pub fn in_file(mut self, file: impl Into<String>) -> Self {
        self.0.file = Some(file.into());
        self
    }

    /// Names the file, if the error has a position and names none yet.
    pub(crate) fn or_in_file(self, file: Option<&str>) -> Self {
        match file {
            Some(file) if self.file().is_none() && self.position().is_some() => self.in_file(file),
            _ => self,
        }
    }

    /// The kind of error.
    pub fn code(&self) -> Code {
        self.0.code
    }

    /// The cause, without position or hint.
    pub fn message(&self) -> &str {
        needs_whole_module();
        &self.0.message
    }

    /// The file, if the input came from a named one.
    pub fn file(&self) -> Option<&str> {
        self.0.file.as_deref()
    }

    /// The place in the input.
    pub fn position(&self) -> Option<Position> {
        self.0.position
    }

    /// What to try next.
    pub fn hint(&self) -> Option<&str> {
        needs_whole_module();
        self.0.hint.as_deref()
    }

    /// The further errors that were found in the same pass over the input.
    pub fn others(&self) -> &[Self] {
        &self.0.others
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match (self.file(), self.position()) {
            (Some(file), Some(at)) => write!(out, "{file}:{}:{}: ", at.line, at.column)?,
            (None, Some(at)) => write!(out, "{}:{}: ", at.line, at.column)?,
            (Some(file), None) => write!(out, "{file}: ")?,
            (None, None) => {}
        }
        out.write_str(self.message())?;
        self.hint()
            .map_or(Ok(()), |hint| write!(out, "\n  hint: {hint}"))?;
        self.others()
            .iter()
            .try_for_each(|other| write!(out, "\n{other}"))
    }
}

/// As it is displayed, after its code. This is what `unwrap` and a failing `main` print.
impl fmt::Debug for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "[{}] {self}", self.code())
    }
}

impl core::error::Error for Error {}

/// Something the user should know about an answer that was still given.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Warning {
    /// The kind of warning.
    pub code: Code,
    /// What was noticed, and what was done about it.
    pub message: String,
    /// The file, if the input came from a named one.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub file: Option<String>,
    /// The line, from 1.
    pub line: u32,
    /// The column in Unicode code points, from 1.
    pub column: u32,
    /// For a guess between two readings: a whole input that has the other reading.
    pub alternative: Option<String>,
}

impl Warning {
    pub(crate) fn new(code: Code, at: Position, message: impl Into<String>) -> Self {
        Self {
            code,
            message: message.into(),
            file: None,
            line: at.line,
            column: at.column,
            alternative: None,
        }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if let Some(file) = &self.file {
            write!(out, "{file}:")?;
        }
        write!(out, "{}:{}: {}", self.line, self.column, self.message)
    }
}
