//! LaTeX's commands, as tokens.

use super::{
    lexer::Lexer,
    token::{Kind, is_digit, is_letter, keyword, lookup},
};
use crate::base::{Error, Position, Result};
use crate::expr::formula::Gate::*;
use alloc::{format, string::String};

const COMMANDS: &[(Kind, &str)] = &[
    (Kind::Not, "neg lnot sim thicksim bar overline widebar"),
    (Kind::Prime, "prime"),
    (
        Kind::Infix(And),
        "land wedge bigwedge cdot cdotp centerdot times cap bullet ast &",
    ),
    (Kind::Infix(Or), "lor vee bigvee cup mid"),
    (Kind::Infix(Xor), "oplus veebar bigoplus nleftrightarrow"),
    (Kind::Infix(Xnor), "odot"),
    (Kind::Infix(Nand), "uparrow barwedge"),
    (Kind::Infix(Nor), "downarrow"),
    (
        Kind::Infix(Implies),
        "to rarr rArr rightarrow Rightarrow longrightarrow Longrightarrow implies supset",
    ),
    (
        Kind::Infix(Iff),
        "harr hArr leftrightarrow Leftrightarrow longleftrightarrow Longleftrightarrow iff equiv",
    ),
    (Kind::Converse, "gets leftarrow Leftarrow impliedby"),
    (Kind::Equal(false), "ne neq"),
    (Kind::Constant(true), "top"),
    (Kind::Constant(false), "bot perp"),
    (Kind::Sum, "sum Sigma"),
    (Kind::Product, "prod Pi"),
    (Kind::Dots, "dots ldots cdots"),
    (Kind::Open('['), "{ lbrack"),
    (Kind::Close('['), "} rbrack"),
    (Kind::Newline, "\\"),
];

const LAYOUT: &str = "left right big Big bigg Bigg bigl bigr Bigl Bigr quad qquad displaystyle \
                      textstyle limits nolimits nonumber notag large Large small rm bf it , ; : ! \
                      ( ) [ ]";
const FONTS: &str = "text textit textrm textbf texttt mathit mathrm mathbf mathsf mathtt mathcal \
                     boldsymbol operatorname mbox";
/// From `α` on.
pub const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi \
                         omicron pi rho varsigma sigma tau upsilon phi chi psi omega";

/// The characters that text mode spells with a command.
pub const SPELLED: [(char, &str); 6] = [
    ('\\', "\\textbackslash{}"),
    ('^', "\\textasciicircum{}"),
    ('~', "\\textasciitilde{}"),
    ('<', "\\textless{}"),
    ('>', "\\textgreater{}"),
    ('|', "\\textbar{}"),
];

impl Lexer {
    /// Reads what only LaTeX has, if that comes next.
    pub fn latex(&mut self) -> Result<bool> {
        let at = self.position();
        if self.eat("$") || self.eat("\\ ") || self.eat("{}") {
            return Ok(true);
        }
        if self.sees("{\\displaystyle") || self.sees("{\\textstyle") {
            let start = self.next;
            self.unbrace();
            return Ok(self.next > start);
        }
        if self.eat("&=") || self.eat("& =") {
            self.push(Kind::Assign, "=", at);
        } else if [
            "^\\prime",
            "^{\\prime}",
            "^ { \\prime }",
            "^ \\prime",
            "^{'}",
            "^{’}",
            "^{′}",
            "^'",
            "^c",
            "^{c}",
        ]
        .iter()
        .any(|prime| self.eat(prime))
        {
            self.push(Kind::Prime, "'", at);
        } else if self.peek(1) != Some('/') && self.eat("\\") {
            self.command(at)?;
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    fn command(&mut self, at: Position) -> Result<()> {
        let mut name = self.take_while(|c| c.is_ascii_alphabetic());
        if name.is_empty()
            && let Some(c) = self.peek(0)
        {
            name.push(c);
            self.next += 1;
        }
        let among = |list: &str| list.split(' ').position(|known| known == name);
        let greek = GREEK
            .split(' ')
            .position(|known| known == name.strip_prefix("var").unwrap_or(&name));
        if let Some(kind) = lookup(COMMANDS, |known| known == name) {
            self.push(kind, format!("\\{name}"), at);
            if kind == Kind::Not {
                self.barred_letter();
            }
        } else if name == "boxed"
            || (among(FONTS).is_some() && name != "textit" && self.holds_formula())
        {
            self.unbrace();
        } else if among(FONTS).is_some() {
            let text = self.argument(at)?;
            let text = text.trim();
            let subscript = self.subscript();
            if !text.is_empty() {
                let kind = match keyword(text) {
                    _ if name == "textit" => Kind::Name,
                    Some(kind) => kind,
                    None if text.chars().count() == 1 && text.starts_with(is_letter) => Kind::Word,
                    None => Kind::Name,
                };
                self.push(kind, format!("{text}{subscript}"), at);
            }
        } else if let Some(letter) = greek.and_then(|at| char::from_u32('α' as u32 + at as u32)) {
            let subscript = self.subscript();
            self.push(Kind::Name, format!("{letter}{subscript}"), at);
        } else if among("begin end tag label hspace color").is_some() {
            self.argument(at)?;
        } else if among(LAYOUT).is_none() {
            return Err(Error::syntax(
                at,
                format!("the LaTeX command `\\{name}` has no meaning in a Boolean formula"),
            ));
        }
        Ok(())
    }

    /// Whether the argument of a font is a formula, as in `\mathbf{A + B'}`, and not a name.
    fn holds_formula(&self) -> bool {
        let mut argument = (1..)
            .map_while(|ahead| self.peek(ahead))
            .take_while(|&c| c != '}');
        let mut previous = ' ';
        self.peek(0) == Some('{')
            && argument.any(|c| {
                let is_command =
                    core::mem::replace(&mut previous, c) == '\\' && c.is_ascii_alphabetic();
                is_command || "+='’∧∨¬⊕".contains(c)
            })
    }

    /// In `\bar{x}_1` the subscript is part of the negated name.
    fn barred_letter(&mut self) {
        if let [Some('{'), Some(letter), Some('}'), Some('_')] =
            [0, 1, 2, 3].map(|ahead| self.peek(ahead))
        {
            let at = self.position();
            self.next += 3;
            let subscript = self.subscript();
            self.push(Kind::Name, format!("{letter}{subscript}"), at);
        }
    }

    /// `_1`, `_{12}`, `_\text{in}` or `_{\text{in}}`, if that comes next, as an underscore with
    /// letters and digits.
    pub fn subscript(&mut self) -> String {
        let start = self.next;
        let in_name = |c: char| is_letter(c) || is_digit(c);
        if self.eat("_{") {
            let font = self.eat("\\")
                && !self.take_while(|c| c.is_ascii_alphabetic()).is_empty()
                && self.eat("{");
            let text = self.take_while(in_name);
            if !text.is_empty() && (!font || self.eat("}")) && self.eat("}") {
                return format!("_{text}");
            }
        } else if self.eat("_\\") {
            let is_font = FONTS.split(' ').any(|font| self.eat(&format!("{font}{{")));
            let text = self.take_while(in_name);
            if is_font && !text.is_empty() && self.eat("}") {
                return format!("_{text}");
            }
        } else if self.eat("_") && self.peek(0).is_some_and(in_name) {
            let digits = self.take_while(is_digit);
            let text = if digits.is_empty() {
                self.take_while(in_name)
            } else {
                digits
            };
            return format!("_{text}");
        }
        self.next = start;
        String::new()
    }

    /// The text between braces, without its escapes.
    fn argument(&mut self, at: Position) -> Result<String> {
        self.take_while(|c| c == ' ');
        let unclosed = || Error::syntax(at, "this command needs an argument between braces");
        self.eat("{").then_some(()).ok_or_else(unclosed)?;
        let mut text = String::new();
        while !self.eat("}") {
            if let Some(&(c, _)) = SPELLED.iter().find(|(_, command)| self.eat(command)) {
                text.push(c);
                continue;
            }
            self.eat("\\");
            text.push(self.peek(0).ok_or_else(unclosed)?);
            self.next += 1;
        }
        Ok(text)
    }
}
