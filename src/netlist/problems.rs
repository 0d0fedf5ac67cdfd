//! Everything that is wrong with a design, gathered in one pass.

use super::model::Place;
use crate::base::{Code, Error, Position, Sorting, Warning};
use alloc::{format, string::String, vec::Vec};
use hashbrown::HashSet;

/// The most errors, and the most warnings, that are listed. A file of the wrong kind has a fault on
/// every line, and their messages would take more memory than the file.
const MAX_LISTED: usize = 1000;

/// What [`Netlist::validate`](super::Netlist::validate) found, in the order of the files and their
/// lines. An error that may only follow from another comes after those that cannot.
///
/// ```
/// use cofactor::Netlist;
///
/// let report = Netlist::validate(".inputs a\n.outputs y z\n.names a y\n11 1", &Default::default())?;
/// assert_eq!(report.errors[0].position().map(|at| at.line), Some(4));
/// assert_eq!(report.warnings[0].message, "nothing drives `z`, so it reads as 0");
/// # Ok::<(), cofactor::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Report {
    /// What makes the design unusable.
    pub errors: Vec<Error>,
    /// What was passed over or filled in.
    pub warnings: Vec<Warning>,
}

#[derive(Default)]
pub(super) struct Problems {
    /// The first has no name if the design came as bare text.
    pub files: Vec<Option<String>>,
    errors: Vec<(Place, Error)>,
    /// The errors that may only follow from others.
    consequences: Vec<(Place, Error)>,
    warnings: Vec<(Place, Error)>,
    /// Whether a searched file could not be read.
    pub has_lost_file: bool,
    /// The words of the lines that could not be read.
    lost_words: HashSet<String>,
    unlisted: usize,
    /// While this is set, errors are about a model that is not in use, and count as warnings.
    pub is_lenient: bool,
}

/// An error with its file and position.
pub(super) fn located(files: &[Option<String>], place: Place, error: Error) -> Error {
    match files.get(place.file as usize) {
        Some(Some(file)) => error.at(place.at).in_file(file),
        _ => error.at(place.at),
    }
}

impl Problems {
    pub fn new(files: Vec<Option<String>>) -> Self {
        Self {
            files,
            ..Self::default()
        }
    }

    /// Whether more errors would go unlisted, so that work on their messages can be saved.
    pub fn is_full(&self) -> bool {
        self.errors.len() + self.consequences.len() >= MAX_LISTED
    }

    /// Notes the words of a line that could not be read, since it may declare some of them.
    pub fn lose_line<'a>(&mut self, words: impl Iterator<Item = &'a str>) {
        if !self.is_full() {
            self.lost_words.extend(words.map(String::from));
        }
    }

    /// Whether a name may be declared in text that could not be read.
    pub fn may_have_lost(&self, name: &str) -> bool {
        self.has_lost_file || self.lost_words.contains(name)
    }

    pub fn error(&mut self, place: Place, error: Error) {
        self.add(!self.is_lenient, place, error);
    }

    /// For a name that is not declared. That may only follow from another error.
    pub fn missing(&mut self, place: Place, name: &str, error: Error) {
        if self.may_have_lost(name) && !self.is_lenient && !self.is_full() {
            self.consequences
                .push((place, located(&self.files, place, error)));
        } else {
            self.error(place, error);
        }
    }

    /// For a fault that an earlier error would explain.
    pub fn error_unless_any(&mut self, place: Place, error: Error) {
        if self.errors.is_empty() {
            self.error(place, error);
        }
    }

    pub fn syntax(&mut self, place: Place, message: impl Into<String>) {
        self.error(place, Error::new(Code::Syntax, message));
    }

    pub fn warn(&mut self, place: Place, code: Code, message: impl Into<String>) {
        self.add(false, place, Error::new(code, message));
    }

    /// Lists a warning, and gives it as the report will.
    pub fn remark(&mut self, place: Place, remark: Error) -> Warning {
        self.add(false, place, remark.clone());
        located(&self.files, place, remark).to_warning()
    }

    fn add(&mut self, is_error: bool, place: Place, error: Error) {
        let list = if is_error {
            &mut self.errors
        } else {
            &mut self.warnings
        };
        if list.len() < MAX_LISTED {
            list.push((place, located(&self.files, place, error)));
        } else {
            self.unlisted += 1;
        }
    }

    /// `line 3`, with its file if that is not the one of `from`.
    pub fn line(&self, place: Place, from: Place) -> String {
        match self.files.get(place.file as usize) {
            Some(Some(file)) if place.file != from.file => {
                format!("line {} of `{file}`", place.at.line)
            }
            _ => format!("line {}", place.at.line),
        }
    }

    pub fn into_report(self) -> Report {
        let sorted = |mut list: Vec<(Place, Error)>| {
            list.stable_sort_by_key(|entry| entry.0);
            list.into_iter().map(|entry| entry.1)
        };
        let mut warnings: Vec<Warning> = sorted(self.warnings)
            .map(|error| error.to_warning())
            .collect();
        if self.unlisted > 0 {
            let message = format!("{} more problems are not listed", self.unlisted);
            warnings.push(Warning::new(Code::TooLarge, Position::START, message));
        }
        Report {
            errors: sorted(self.errors)
                .chain(sorted(self.consequences))
                .collect(),
            warnings,
        }
    }
}
