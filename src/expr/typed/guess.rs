//! The guesses that are made in one pass over a text.
//!
//! A rule that has to choose between two readings puts its question to the [`Pass`], and goes on
//! with the answer. The text is then read again for each question, with the other answer. Where
//! that gives another function, the user gets a warning that names it. So a rule needs to know
//! neither of other rules, nor whether its choice matters.

use crate::base::{Code, Meter, Position, Warning};
use alloc::{string::String, vec::Vec};

/// What can be in doubt. Each is explained at the rule that asks it.
#[derive(Clone, Copy, PartialEq)]
pub enum Question {
    IsCode,
    BitwiseConnects,
    NamesAreCompared,
    DashIsBullet,
    LetterIsLabel,
    ZeroIsLabel,
    WordsAreProse,
    QuotesHoldFormula,
    BarIsLong,
    WordsAreOperators,
    BracketHoldsIndex,
    BracketHoldsArgument,
    DotSelectsMember,
    SuffixNegates,
    ArrowAssigns,
    HeadIsNextState,
    HeadIsOnRight,
    HeadIsInBrackets,
    HeadIsNegated,
    LeftSideIsName,
    FirstArgumentIsOutput,
    HyphenJoins,
    TermsAreNumbered,
    ListIsOfOnes,
    DIsDontCare,
    CaretIsAnd,
    VIsOr,
    LettersAreTruthValues,
    VIsTrue,
    GatesAreWide,
    XorBindsAsOr,
    LanguageGroups,
    WordIsSplit,
    WordIsWhole,
    TwinsAreOne,
}

/// A question, where it first came up, and what to tell the user if the other answer gives another
/// function.
pub struct Guess {
    pub question: Question,
    pub at: Position,
    pub message: String,
}

/// One reading of a text, from its characters to its function.
pub struct Pass<'a> {
    pub meter: &'a mut Meter,
    /// The question that gets the less likely answer in this pass.
    overruled: Option<Question>,
    pub guesses: Vec<Guess>,
    /// What the user is told whatever the other passes find.
    pub warnings: Vec<Warning>,
    /// Which formula of a chain such as `F = AB + AB' = A` to read, from 0.
    pub side: usize,
    /// The signs that part the formulas of the longest such chain.
    pub chain: Vec<Position>,
}

impl<'a> Pass<'a> {
    pub fn new(meter: &'a mut Meter, overruled: Option<Question>) -> Self {
        Self {
            meter,
            overruled,
            guesses: Vec::new(),
            warnings: Vec::new(),
            side: 0,
            chain: Vec::new(),
        }
    }

    /// The answer to go on with. `message` says what the likelier one means, and what it rules out.
    pub fn guess(
        &mut self,
        question: Question,
        likelier: bool,
        at: Position,
        message: &str,
    ) -> bool {
        if !self.has_asked(question) {
            self.guesses.push(Guess {
                question,
                at,
                message: message.into(),
            });
        }
        likelier != self.overrules(question)
    }

    pub fn has_asked(&self, question: Question) -> bool {
        self.guesses.iter().any(|guess| guess.question == question)
    }

    pub fn overrules(&self, question: Question) -> bool {
        self.overruled == Some(question)
    }

    pub fn warn(&mut self, code: Code, at: Position, message: &str) {
        // A text may be stripped of its labels twice, as code and as a formula.
        let warning = Warning::new(code, at, message);
        if self.warnings.last() != Some(&warning) {
            self.warnings.push(warning);
        }
    }
}
