//! Works out, from the whole input, what its symbols and words mean.
//!
//! Each rule is one function, which names the input that it is there for. A rule that is unsure
//! asks the [`Pass`]. A notation that the user has fixed settles the questions that it can.

use super::{
    definition::tests_constants,
    guess::{Pass, Question},
    splitting::Products,
    statement::Statement,
    suffixes::is_word,
    survey::{Survey, is_spaced_pair},
    token::{Kind, Token},
    words::letters,
};
use crate::expr::{
    formula::Gate,
    notation::Notation::{self, *},
};
use alloc::format;

/// How a word that nothing declares is read.
#[derive(Clone, Copy, PartialEq)]
pub enum Words {
    /// As one name, beyond doubt.
    Identifiers,
    /// As one name, though some could be products.
    Names { writes_and: bool },
    /// As a product, where the text shows that it is one.
    Algebra(Products),
}

/// One way to read a text.
#[derive(Clone, Copy, PartialEq)]
pub struct Dialect {
    pub notation: Notation,
    pub words: Words,
    pub caret_is_and: bool,
    pub v_is_or: bool,
    /// `T` and `F` are constants.
    pub truth_letters: bool,
    /// So are `V` and `W`.
    pub v_is_true: bool,
    /// XOR binds as loosely as OR, not more tightly.
    pub xor_with_or: bool,
    /// `a NAND b NAND c` is one gate, not two.
    pub wide_gates: bool,
    /// A formula named `d` gives the don't-cares of the one before it.
    pub d_is_dont_care: bool,
    /// The precedence of the notation's own language holds, with its two kinds of AND and OR.
    pub native_precedence: bool,
    /// `=` binds tightly, as in `a = 1 and b = 0`.
    pub equals_is_test: bool,
}

impl Dialect {
    /// For the tokens of a condition, whose words are names and whose operands have brackets.
    pub const CODE: Self = Self {
        notation: Code,
        words: Words::Identifiers,
        caret_is_and: false,
        v_is_or: false,
        truth_letters: false,
        v_is_true: false,
        xor_with_or: false,
        wide_gates: false,
        d_is_dont_care: false,
        native_precedence: false,
        equals_is_test: false,
    };

    pub fn choose(survey: &Survey, fixed: Option<Notation>, pass: &mut Pass) -> Self {
        let mut rules = Rules {
            survey,
            fixed,
            pass,
        };
        let v_is_or = rules.v_is_or();
        let caret_is_and = rules.caret_is_and(v_is_or);
        let notation = fixed.unwrap_or_else(|| notation(survey, v_is_or || caret_is_and));
        let words = rules.words(notation, v_is_or, caret_is_and);
        let truth_letters = rules.truth_letters(notation, words);
        Self {
            notation,
            words,
            caret_is_and,
            v_is_or,
            truth_letters,
            v_is_true: !v_is_or && rules.v_is_true(notation, truth_letters),
            xor_with_or: rules.xor_with_or(notation),
            wide_gates: rules.wide_gates(),
            d_is_dont_care: words != Words::Identifiers && rules.d_is_dont_care(),
            native_precedence: rules.native_precedence(notation),
            equals_is_test: notation == Vhdl || rules.equals_is_test(),
        }
    }
}

struct Rules<'a, 'p> {
    survey: &'a Survey<'a>,
    fixed: Option<Notation>,
    pass: &'a mut Pass<'p>,
}

impl Rules<'_, '_> {
    fn has_arrow_or_negation(&self) -> bool {
        self.survey.spells("¬ -> => <-> <=> → ↔ ⇒ ⇔ --> ==> ≡ ⊃")
    }

    /// `(p ^ q) v r`: a `v` is OR if each stands between two operands and nothing else is OR.
    /// `u v w` and `~JvK` could also be products.
    fn v_is_or(&mut self) -> bool {
        let survey = self.survey;
        let has_caret = survey.has(Kind::Caret);
        let is_algebra =
            survey.has(Kind::Infix(Gate::Or)) || (survey.has(Kind::Prime) && !has_caret);
        if is_algebra || !matches!(self.fixed, None | Some(Caret | Logic | Ascii)) {
            return false;
        }
        let Some((first, touches)) = infix_v(survey) else {
            return false;
        };
        let is_logic = survey.has(Kind::Infix(Gate::And))
            || survey.has(Kind::Not)
            || self.has_arrow_or_negation();
        let is_sure = self.fixed.is_some() || has_caret || (is_logic && !touches);
        is_sure
            || self.pass.guess(
                Question::VIsOr,
                true,
                first.at,
                "`v` is read as OR, not as a variable",
            )
    }

    /// `j ^ k` is XOR to a programmer and AND to a student of logic. Another sign for one of the
    /// two settles it.
    fn caret_is_and(&mut self, v_is_or: bool) -> bool {
        let survey = self.survey;
        let Some(caret) = survey.find(|token| token.kind == Kind::Caret) else {
            return false;
        };
        if let Some(notation) = self.fixed {
            return matches!(notation, Caret | Logic | Ascii);
        }
        if survey.has(Kind::Infix(Gate::And)) || is_hdl(survey) || survey.has_calls() {
            return false;
        }
        if v_is_or || survey.spells("∨ \\/ \\lor \\vee") || survey.has(Kind::Infix(Gate::Xor)) {
            return true;
        }
        if survey.spells("| || ?")
            || survey.has(Kind::Prime)
            || survey.adjacent(false).next().is_some()
        {
            return false;
        }
        let likelier = self.has_arrow_or_negation();
        let message = if likelier {
            "`^` is read as AND, not as XOR"
        } else {
            "`^` is read as XOR, not as AND"
        };
        self.pass
            .guess(Question::CaretIsAnd, likelier, caret.at, message)
    }

    /// `a & b | cd` has a name of two letters, and `a'b + cd` has four variables.
    fn words(&self, notation: Notation, v_is_or: bool, caret_is_and: bool) -> Words {
        let survey = self.survey;
        if matches!(notation, Verilog | Vhdl | Prefix)
            || matches!(self.fixed, Some(C | Python | Pal | Keywords))
        {
            return Words::Identifiers;
        }
        if self.fixed == Some(Textbook) {
            return Words::Algebra(Products::Declared);
        }
        let writes_and = caret_is_and || survey.has(Kind::Infix(Gate::And));
        // Mathematics sets no blanks, so in LaTeX they mean nothing.
        if notation == Latex
            || survey
                .adjacent(v_is_or)
                .any(|(left, right)| left.touches(right) && !is_call(left, right))
        {
            return Words::Algebra(Products::Touching);
        }
        if survey
            .adjacent(v_is_or)
            .any(|(left, right)| is_spaced_pair(left, right))
        {
            return Words::Algebra(Products::Spaced);
        }
        let has_adjacency = survey.adjacent(v_is_or).next().is_some();
        if !has_adjacency && self.fixed.is_some() {
            return Words::Identifiers;
        }
        let has_names =
            matches!(notation, C | Python | Keywords | Pal) || (writes_and && notation != Textbook);
        match (has_names && !has_adjacency, writes_and) {
            (true, _) => Words::Names { writes_and },
            (false, true) => Words::Algebra(Products::Dotted),
            (false, false) => Words::Algebra(Products::Unseen),
        }
    }

    /// `p ∧ T`: among small letters, `T` and `F` are the truth values. In `E ∧ F` one variable
    /// follows another, and `T ⊕ Q` is a flip-flop.
    fn truth_letters(&mut self, notation: Notation, words: Words) -> bool {
        let survey = self.survey;
        let is_program = words == Words::Identifiers && !matches!(notation, Logic | Ascii | Caret);
        let is_letter = |token: &Token| is_lone(survey, token, &["T", "F"]);
        let Some(first) = survey
            .find(is_letter)
            .filter(|_| is_logical(notation) && !is_program)
        else {
            return false;
        };
        let likelier = !has_capitals(survey);
        let has_neighbour = survey.find(|token| {
            token.kind == Kind::Word && matches!(&token.text[..], "E" | "G" | "S" | "U")
        });
        let is_circuit =
            !likelier && (survey.spells("+ ⊕ \\oplus") || survey.adjacent(false).next().is_some());
        if self.fixed.is_some() || has_neighbour.is_some() || is_circuit {
            return likelier;
        }
        let message = if likelier {
            "`T` and `F` are read as constants, not as variables"
        } else {
            "`T` and `F` are read as variables, not as constants"
        };
        self.pass
            .guess(Question::LettersAreTruthValues, likelier, first.at, message)
    }

    /// `(p ∧ V) ∨ F`: true is `V` in the Romance languages and `W` in German.
    fn v_is_true(&mut self, notation: Notation, truth_letters: bool) -> bool {
        let survey = self.survey;
        let is_open = self.fixed.is_none()
            && matches!(notation, Logic | Ascii | Keywords | Latex)
            && !has_capitals(survey);
        let Some(first) = survey
            .find(|token| is_lone(survey, token, &["V", "W"]))
            .filter(|_| is_open)
        else {
            return false;
        };
        let message = if truth_letters {
            format!("`{}` is read as true, not as a variable", first.text)
        } else {
            format!("`{}` is read as a variable, not as true", first.text)
        };
        self.pass
            .guess(Question::VIsTrue, truth_letters, first.at, &message)
    }

    /// `a + b ⊕ c`: most books bind XOR more tightly than OR, and some tools equally.
    fn xor_with_or(&mut self, notation: Notation) -> bool {
        let xor = self
            .survey
            .find(|token| token.kind == Kind::Infix(Gate::Xor))
            .filter(|_| notation != Verilog);
        let message = "XOR is read as binding more tightly than OR, not equally";
        xor.is_some_and(|xor| {
            self.pass
                .guess(Question::XorBindsAsOr, false, xor.at, message)
        })
    }

    /// `a NAND b NAND c`: these gates are not associative.
    fn wide_gates(&mut self) -> bool {
        let gate = self
            .survey
            .find(|token| matches!(token.kind, Kind::Infix(Gate::Nand | Gate::Nor | Gate::Xnor)));
        let message = "a chain of NAND, NOR or XNOR is read as two-input gates from the left, not \
                       as one gate";
        gate.is_some_and(|gate| {
            self.pass
                .guess(Question::GatesAreWide, false, gate.at, message)
        })
    }

    /// `f = a + b` and then `d = ab`: the usual pair of a function and its don't-cares.
    fn d_is_dont_care(&mut self) -> bool {
        let [first, second] = self.survey.statements else {
            return false;
        };
        let message = "`d` is read as the don't-cares, not as a second output";
        matches!(first.head.name.as_deref(), Some("f" | "F"))
            && second.head.name.as_deref() == Some("d")
            && self
                .pass
                .guess(Question::DIsDontCare, true, second.at, message)
    }

    /// `a && b | c` and `a == b && c`: a language binds these otherwise than algebra does.
    fn native_precedence(&mut self, notation: Notation) -> bool {
        let language = match notation {
            Verilog | Vhdl => return true,
            C | Python if self.fixed.is_some() => return true,
            C if !self.survey.spells("*") => "C",
            Python => "Python",
            _ => return false,
        };
        let is_loose = |token: &Token| {
            matches!(token.kind, Kind::Equal(_)) || matches!(&token.text[..], "&" | "|" | "^")
        };
        let message = format!("operators are grouped as in {language}, not as in algebra");
        self.survey.find(is_loose).is_none_or(|loose| {
            self.pass
                .guess(Question::LanguageGroups, true, loose.at, &message)
        })
    }

    /// `a = 1 and b = 0` tests two variables, where `A + A' = 1` is an identity.
    fn equals_is_test(&self) -> bool {
        self.survey.bodies.iter().any(|body| {
            let first = body.iter().position(|token| token.kind == Kind::Assign);
            let has_quoted_bit = body.iter().any(|token| {
                matches!(token.kind, Kind::Constant(_)) && token.text.starts_with('\'')
            });
            first.is_some_and(|first| has_quoted_bit || tests_constants(&body[first..]))
        })
    }
}

/// Whether a name of several letters opens a bracket, which shows nothing of how products are
/// written.
fn is_call(left: &Token, right: &Token) -> bool {
    left.kind == Kind::Word && matches!(right.kind, Kind::Open(_)) && is_word(&left.text)
}

fn is_logical(notation: Notation) -> bool {
    matches!(
        notation,
        Logic | Ascii | Caret | Keywords | Python | C | Latex
    )
}

fn is_lone(survey: &Survey, token: &Token, letters: &[&str]) -> bool {
    token.kind == Kind::Word
        && letters.contains(&&token.text[..])
        && !survey.known.contains(&token.text)
}

/// Whether a name begins with a capital, besides the letters that may be truth values.
fn has_capitals(survey: &Survey) -> bool {
    let is_capital = |token: &Token| {
        token.text.starts_with(char::is_uppercase)
            && !matches!(&token.text[..], "T" | "F" | "V" | "W")
    };
    let has_small = survey
        .find(|token| token.kind == Kind::Word && token.text.starts_with(char::is_lowercase))
        .is_some();
    survey
        .find(|token| {
            token.kind == Kind::Word && (is_capital(token) || (token.text == "W" && !has_small))
        })
        .is_some()
}

/// Whether `v` and other letters take turns in a word, as in `pvq`.
pub fn is_joined_by_v(word: &str) -> bool {
    let is_v = |piece: &&str| matches!(*piece, "v" | "V");
    let pieces = letters(word);
    pieces.iter().any(is_v)
        && pieces
            .windows(2)
            .all(|pair| is_v(&pair[0]) != is_v(&pair[1]))
}

/// The first word with a `v`, if every `v` stands between two operands; and whether one of them
/// touches a name.
fn infix_v<'a>(survey: &Survey<'a>) -> Option<(&'a Token, bool)> {
    if survey.known.contains("v") || survey.known.contains("V") {
        return None;
    }
    let mut first = None;
    let mut touches = false;
    let mut has_other_words = false;
    for body in &survey.bodies {
        let is_open =
            |token: &Token| token.kind == Kind::Word && !survey.known.contains(&token.text);
        for (index, token) in body.iter().enumerate().filter(|(_, token)| is_open(token)) {
            let is_long = letters(&token.text).len() > 1;
            if !is_joined_by_v(&token.text) {
                has_other_words |= is_long && !token.text.contains(['v', 'V']);
                continue;
            }
            let follows_operand = index > 0
                && body[index - 1].ends_operand()
                && !is_lone(survey, &body[index - 1], &["v", "V"]);
            let precedes_operand = body.get(index + 1).is_some_and(Token::starts_operand);
            if (token.text.starts_with(['v', 'V']) && !follows_operand)
                || (token.text.ends_with(['v', 'V']) && !precedes_operand)
            {
                return None;
            }
            first.get_or_insert(token);
            touches |= is_long;
        }
    }
    first
        .filter(|_| !touches || !has_other_words)
        .map(|token| (token, touches))
}

fn has_head(survey: &Survey, wanted: impl Fn(&Statement) -> bool) -> bool {
    survey.statements.iter().any(wanted)
}

fn is_verilog(survey: &Survey) -> bool {
    has_head(survey, |statement| {
        matches!(statement.head.opener.as_deref(), Some("assign" | "wire"))
    }) || survey.spells("1'b0 1'b1 ~^")
}

fn is_vhdl(survey: &Survey) -> bool {
    has_head(survey, |statement| {
        statement
            .head
            .sign
            .as_ref()
            .is_some_and(|sign| sign.kind == Kind::LeftArrow)
    }) || survey.spells("'0' '1' when")
}

fn is_hdl(survey: &Survey) -> bool {
    is_verilog(survey) || is_vhdl(survey)
}

/// The notation that the operators belong to. The signs that only one notation has come first.
fn notation(survey: &Survey, is_caret: bool) -> Notation {
    let worded = || {
        survey
            .tokens()
            .filter(|token| !token.is_name() && token.is_spelled_out())
    };
    let is_python = |token: &Token| {
        matches!(
            &token.text[..],
            "and" | "or" | "not" | "if" | "else" | "True" | "False"
        )
    };
    let has_word_gates = worded().any(|token| matches!(token.kind, Kind::Infix(_) | Kind::If));
    let has_word_not = worded().any(|token| token.kind == Kind::Not && token.text != "bar");
    let is_bare_not = survey.spells("!") && survey.adjacent(false).next().is_none();
    if survey.is_latex {
        Latex
    } else if is_verilog(survey) {
        Verilog
    } else if is_vhdl(survey) {
        Vhdl
    } else if survey.has_calls() {
        Prefix
    } else if survey.spells("∧ ∨ ⋀ ⋁ ʌ Ʌ ᴧ ᐱ Λ ᴠ ᐯ") {
        Logic
    } else if survey.spells("/\\ \\/") {
        Ascii
    } else if is_caret {
        Caret
    } else if survey.spells("/ # $ :+: :*: !$") {
        Pal
    } else if survey.spells("+") || survey.has(Kind::Prime) {
        Textbook
    } else if has_word_gates || (has_word_not && !survey.spells("& | && ||")) {
        if worded().all(is_python) {
            Python
        } else {
            Keywords
        }
    } else if survey.spells("& | && || ^ ? == != === !== true false") || is_bare_not {
        if survey.spells("not True False") {
            Python
        } else {
            C
        }
    } else if survey.spells("¬ → ↔ ⇒ ⇔ ⊃ ≡ ⊤ ⊥ ↑ ↓") {
        Logic
    } else if survey.spells("-> => <-> <=> --> ==> <-") {
        Ascii
    } else {
        Textbook
    }
}
