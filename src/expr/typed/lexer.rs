//! Cuts a text into tokens.

use super::{
    bars,
    guess::Pass,
    located::{Located, locate},
    token::{Kind, STEPS_PER_TOKEN, SYMBOLS, Token, is_digit, is_letter, keyword},
};
use crate::base::{Code, Error, Position, Result, Sorting, heap};
use crate::expr::{formula::Gate, notation::Notation};
use alloc::{format, string::String, vec::Vec};

/// What the characters of a text take, for each of its bytes, while their bars are rewritten.
const BYTES_PER_CHARACTER: usize = 64;

/// How far back to look for operators that tell what a `#` is. It keeps the work linear.
const TOKENS_BEFORE_HASH: usize = 200;

/// The braces of a longer group are left, as brackets, so that nested groups cost no quadratic
/// work.
const LONGEST_GROUP: usize = 4096;

pub struct Lexer {
    chars: Vec<Located>,
    pub next: usize,
    pub tokens: Vec<Token>,
    /// The notation, if the user fixed it.
    notation: Option<Notation>,
    pub is_latex: bool,
    /// Whether names are escaped as in Verilog, though the operators are not its own.
    has_escapes: bool,
    /// Whether a superscript such as `^{n+1}` has come, after which `^n` is the present time.
    has_timed_superscript: bool,
}

impl Lexer {
    pub fn run(text: &str, notation: Option<Notation>, pass: &mut Pass) -> Result<Self> {
        heap::make_sure_of(text.len().saturating_mul(BYTES_PER_CHARACTER))?;
        let chars = bars::rewrite(locate(text), pass);
        let has_escapes = notation.is_none() && has_netlist_names(text);
        let is_latex = match notation {
            Some(Notation::Latex) => true,
            Some(Notation::Verilog | Notation::Vhdl) => false,
            _ => !is_hdl(text) && !has_escapes && shows_latex(&chars),
        };
        let notation = notation.or_else(|| {
            is_hdl(text).then(|| {
                if text.contains("assign ") {
                    Notation::Verilog
                } else {
                    Notation::Vhdl
                }
            })
        });
        let mut symbols: Vec<(char, &str, Kind)> = SYMBOLS
            .iter()
            .flat_map(|&(kind, all)| {
                all.split(' ')
                    .map(move |one| (one.chars().next().unwrap_or(' '), one, kind))
            })
            .collect();
        symbols.stable_sort_by_key(|&(first, spelling, _)| (first, usize::MAX - spelling.len()));
        let mut lexer = Self {
            chars,
            next: 0,
            tokens: Vec::new(),
            notation,
            is_latex,
            has_escapes,
            has_timed_superscript: false,
        };
        while let Some(c) = lexer.peek(0) {
            pass.meter.spend(STEPS_PER_TOKEN)?;
            heap::check()?;
            lexer.token(c, &symbols)?;
        }
        lexer.chars = Vec::new();
        Ok(lexer)
    }

    pub fn peek(&self, ahead: usize) -> Option<char> {
        self.chars.get(self.next + ahead).map(|located| located.c)
    }

    pub fn position(&self) -> Position {
        self.chars
            .get(self.next)
            .or(self.chars.last())
            .map_or(Position::START, |located| located.at)
    }

    pub fn sees(&self, text: &str) -> bool {
        // A word processor curls the apostrophe of `1'b0`.
        let is_seen = |(ahead, c)| {
            self.peek(ahead)
                .is_some_and(|found| found == c || (found, c, ahead) == ('’', '\'', 1))
        };
        text.chars().enumerate().all(is_seen)
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let seen = self.sees(text);
        self.next += if seen { text.chars().count() } else { 0 };
        seen
    }

    pub fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> String {
        let text: String = self.chars[self.next..]
            .iter()
            .map(|located| located.c)
            .take_while(|&c| wanted(c))
            .collect();
        self.next += text.chars().count();
        text
    }

    /// Adds the token that begins at `at` and ends with the last character that was taken.
    pub fn push(&mut self, kind: Kind, text: impl Into<String>, at: Position) {
        let end = self.chars[..self.next].last().map_or(at, |last| last.end);
        self.tokens.push(Token {
            kind,
            text: text.into(),
            at,
            end,
        });
    }

    /// Takes the `{` that comes next, and leaves a blank for the `}` that closes it.
    pub fn unbrace(&mut self) {
        let mut depth = 0usize;
        let rest = &mut self.chars[self.next..];
        let close = rest.iter().take(LONGEST_GROUP).position(|located| {
            depth += usize::from(located.c == '{');
            depth -= usize::from(located.c == '}' && depth > 0);
            depth == 0
        });
        if let Some(close) = close.filter(|&close| close > 0) {
            rest[close].c = ' ';
            self.next += 1;
        }
    }

    fn after_operand(&self) -> bool {
        self.tokens.last().is_some_and(Token::ends_operand)
    }

    fn token(&mut self, c: char, symbols: &[(char, &'static str, Kind)]) -> Result<()> {
        let at = self.position();
        if self.skip_comment(c)? || (self.is_latex && self.latex()?) {
            return Ok(());
        }
        match c {
            ' ' | '\t' => self.next += 1,
            '\n' => {
                self.next += 1;
                self.push(Kind::Newline, "\n", at);
            }
            '\\' if self.eat("\\\n") => {}
            '\\' if self.has_escapes
                || matches!(self.notation, Some(Notation::Verilog | Notation::Vhdl)) =>
            {
                self.escaped_name(at)?
            }
            '"' | '“' | '„' => self.quoted_name(at)?,
            '″' | '”' if self.after_operand() => {
                self.next += 1;
                for _ in 0..2 {
                    self.push(Kind::Prime, "'", at);
                }
            }
            '\'' | '‘' | '’'
                if !self.after_operand()
                    && matches!(
                        (self.peek(1), self.peek(2)),
                        (Some('0' | '1'), Some('\'' | '’'))
                    ) =>
            {
                let value = self.peek(1) == Some('1');
                self.next += 3;
                self.push(Kind::Constant(value), if value { "'1'" } else { "'0'" }, at);
            }
            '^' if self.notation == Some(Notation::Verilog) && self.eat("^~") => {
                self.push(Kind::Infix(Gate::Xnor), "~^", at)
            }
            // A capital lambda stands in for a wedge, except where an operand must begin.
            'Λ' if !self.after_operand() => {
                self.next += 1;
                let rest = self.take_while(|c| is_letter(c) || is_digit(c));
                self.push(Kind::Name, format!("Λ{rest}"), at);
            }
            // So do a delta for XOR and a nu for OR, with blanks around them.
            'Δ' | 'ν'
                if self.after_operand()
                    && self.peek(1) == Some(' ')
                    && self.chars[self.next - 1].c == ' '
                    && self
                        .peek(2)
                        .is_some_and(|c| is_letter(c) || "(¬~!".contains(c)) =>
            {
                self.next += 1;
                let (gate, sign) = if c == 'Δ' {
                    (Gate::Xor, "⊕")
                } else {
                    (Gate::Or, "∨")
                };
                self.push(Kind::Infix(gate), sign, at);
            }
            '0'..='9' if self.sees_vector() => {
                let hint = "only the constants 1'b0 and 1'b1 are read; give don't-cares on a line \
                            `dc = …`";
                return Err(
                    Error::new(Code::Unsupported, "this literal is no single 0 or 1")
                        .at(at)
                        .with_hint(hint),
                );
            }
            'd' | 'D' if self.eat_dont_care() => self.push(Kind::Word, "dontcare", at),
            _ if is_letter(c) => self.word(at),
            _ => {
                let candidates = symbols[symbols.partition_point(|symbol| symbol.0 < c)..].iter();
                if let Some(&(_, text, kind)) = candidates
                    .take_while(|symbol| symbol.0 == c)
                    .find(|symbol| self.eat(symbol.1))
                {
                    let is_prefix_bar = matches!(c, '¯' | '‾') && !self.after_operand();
                    self.push(if is_prefix_bar { Kind::Not } else { kind }, text, at);
                } else if c.is_ascii_digit() {
                    let digits = self.take_while(|c| c.is_ascii_digit());
                    self.push(Kind::Number, digits, at);
                } else {
                    return Err(unknown_character(c, at));
                }
            }
        }
        Ok(())
    }

    fn skip_comment(&mut self, c: char) -> Result<bool> {
        let between_statements = self
            .tokens
            .last()
            .is_none_or(|last| matches!(last.kind, Kind::Newline | Kind::Semicolon));
        let to_line_end = match c {
            '/' if self.sees("/*") => {
                let at = self.position();
                self.next += 2;
                while !self.eat("*/") {
                    self.peek(0)
                        .ok_or_else(|| Error::syntax(at, "this comment is never closed by `*/`"))?;
                    self.next += 1;
                }
                return Ok(true);
            }
            '/' => self.sees("//"),
            '-' => {
                self.sees("--")
                    && (self.notation == Some(Notation::Vhdl)
                        || (between_statements && self.sees("-- ")))
            }
            '%' => self.is_latex || between_statements,
            // Verilog's `assign #1 y = …` has a delay.
            '#' if self.tokens.last().is_some_and(|last| last.text == "assign") => {
                self.next += 1;
                let is_list = self.eat("(");
                self.take_while(|c| {
                    if is_list {
                        c != ')' && c != '\n'
                    } else {
                        c.is_alphanumeric() || "._".contains(c)
                    }
                });
                self.eat(")");
                return Ok(true);
            }
            '#' if between_statements => !self.hash_continues_sum(),
            '#' => self.hash_is_comment(),
            _ => false,
        };
        if to_line_end {
            self.take_while(|c| c != '\n');
        }
        Ok(to_line_end)
    }

    /// In CUPL and ABEL a long sum goes on with `# a & b` on the next line, where no semicolon has
    /// ended it.
    fn hash_continues_sum(&self) -> bool {
        let last = self
            .tokens
            .iter()
            .rev()
            .take(TOKENS_BEFORE_HASH)
            .find(|token| token.kind != Kind::Newline);
        let line = self.chars[self.next..]
            .iter()
            .map(|located| located.c)
            .take_while(|&c| c != '\n');
        let is_product = line.clone().any(|c| "&!;".contains(c)) && !line.clone().any(|c| c == '=');
        last.is_some_and(Token::ends_operand) && is_product && !self.hash_is_comment()
    }

    /// `#` is OR in CUPL and ABEL. It starts a comment after operators that those lack, and before
    /// prose.
    fn hash_is_comment(&self) -> bool {
        if self.notation.is_some() {
            return self.notation != Some(Notation::Pal);
        }
        let is_operator =
            |token: &&Token| matches!(token.kind, Kind::Infix(_) | Kind::Sum | Kind::Product);
        let is_foreign = |token: &Token| !matches!(&token.text[..], "&" | "#" | "$" | "!$" | "*");
        // The dot of `Q1.d =` is no operator.
        let recent = &self.tokens[self.tokens.len().saturating_sub(TOKENS_BEFORE_HASH)..];
        let is_extension = |at: usize| {
            recent[at].is_full_stop()
                && recent
                    .get(at + 2)
                    .is_some_and(|sign| sign.kind == Kind::Assign)
        };
        let mut earlier = (0..recent.len())
            .filter(|&at| !is_extension(at))
            .map(|at| &recent[at])
            .filter(is_operator);
        let rest: String = self.chars[self.next + 1..]
            .iter()
            .take(40)
            .map(|located| located.c)
            .take_while(|&c| c != '\n')
            .collect();
        let words = rest
            .split_whitespace()
            .take_while(|word| word.chars().all(char::is_alphabetic));
        earlier.any(is_foreign) || words.count() > 1 || rest.trim().is_empty()
    }

    fn word(&mut self, at: Position) {
        let mut word = self.take_while(|c| is_letter(c) || is_digit(c));
        if word.ends_with('_') && self.peek(0) == Some('{') {
            self.next -= 1;
            let subscript = self.subscript();
            self.next += usize::from(subscript.is_empty());
            word += subscript.trim_start_matches('_');
        }
        if let Some(time) = self.time_mark(&word) {
            return self.push(Kind::Word, word + &time, at);
        }
        if self.is_latex && self.peek(0) == Some('\\') && word.ends_with('_') {
            self.next -= 1;
            let subscript = self.subscript();
            self.next += usize::from(subscript.is_empty());
            word += subscript.trim_start_matches('_');
        }
        let is_call = matches!(self.peek(0), Some('(' | '['));
        let kind = match keyword(&word) {
            Some(kind) => kind,
            // AsciiMath's `bar(Y)`, which may touch the factor before it.
            None if self.peek(0) == Some('(')
                && (word == "bar" || word == "overline")
                && !self.sees("()") =>
            {
                Kind::Not
            }
            None if self.peek(0) == Some('(') && ends_in_bar(&word) => {
                self.next -= "bar".len();
                word.truncate(word.len() - "bar".len());
                Kind::Word
            }
            None if is_call && word.eq_ignore_ascii_case("ite") => Kind::Call(Gate::Ite),
            None => {
                word += &self.index('[', ']');
                if self.notation == Some(Notation::Vhdl) {
                    word += &self.index('(', ')');
                }
                Kind::Word
            }
        };
        self.push(kind, word, at);
    }

    /// What marks a name as that of another time step, if that comes next: the rest of `Q⁺`,
    /// `Q^{n+1}`, `Q_{n+1}` or `Qₙ₊₁`. A superscript for the present step is passed over.
    fn time_mark(&mut self, word: &str) -> Option<String> {
        let start = self.next;
        if word.ends_with('_') && self.eat("{") {
            let time = self
                .take_while(|c| c.is_ascii_alphanumeric() || "+- ".contains(c))
                .replace(' ', "");
            if time.contains(['+', '-']) && self.eat("}") {
                return Some(format!("{{{time}}}"));
            }
            self.next = start;
        }
        if !matches!(self.peek(0), Some('^' | '⁺' | '₊')) {
            return None;
        }
        for mark in ["⁺¹", "⁺", "₊₁", "^+", "^{+}", "^*", "^{*}"] {
            if self.eat(mark) {
                self.has_timed_superscript = true;
                return Some(mark.into());
            }
        }
        for time in ['n', 't', 'k'] {
            let is_next = |mark: &String| self.eat(mark);
            let spellings = [
                format!("^{{{time}+1}}"),
                format!("^{{{time} + 1}}"),
                format!("^({time}+1)"),
            ];
            if let Some(mark) = spellings.into_iter().find(is_next) {
                self.has_timed_superscript = true;
                return Some(mark.replace(' ', ""));
            }
            if (self.has_timed_superscript || self.is_latex)
                && (self.eat(&format!("^{{{time}}}")) || self.eat(&format!("^{time}")))
            {
                break;
            }
        }
        None
    }

    /// Whether a sized literal of Verilog comes next that is not one bit with a value: `1'bz`,
    /// `4'd3`.
    fn sees_vector(&self) -> bool {
        let [size, prime, base, digit] = [0, 1, 2, 3].map(|ahead| self.peek(ahead).unwrap_or(' '));
        let is_literal = prime == '\''
            && "bBdDhH".contains(base)
            && (digit.is_ascii_digit() || "xXzZ".contains(digit));
        is_literal && size != '0' && !(size == '1' && matches!(digit, '0' | '1'))
    }

    /// Takes the words `don't care` or `don't-cares`, whose apostrophe is no prime.
    fn eat_dont_care(&mut self) -> bool {
        if !matches!(self.peek(1), Some('o' | 'O')) {
            return false;
        }
        let plain = |c: char| match c {
            '’' => '\'',
            '-' => ' ',
            _ => c.to_ascii_lowercase(),
        };
        let ahead: String = self.chars[self.next..]
            .iter()
            .take(12)
            .map(|located| plain(located.c))
            .collect();
        let phrases = ["don't cares", "don't care", "dont cares", "dont care"];
        let phrase = phrases.into_iter().find(|phrase| ahead.starts_with(phrase));
        self.next += phrase.map_or(0, str::len);
        phrase.is_some()
    }

    /// `[3]`, if that comes next.
    fn index(&mut self, open: char, close: char) -> String {
        let digits = (1..)
            .take_while(|&ahead| self.peek(ahead).is_some_and(|c| c.is_ascii_digit()))
            .count();
        if self.peek(0) != Some(open) || digits == 0 || self.peek(digits + 1) != Some(close) {
            return String::new();
        }
        self.next += digits + 2;
        self.chars[self.next - digits - 2..self.next]
            .iter()
            .map(|located| located.c)
            .collect()
    }

    /// A name between double quotes, in which a doubled quote stands for one.
    fn quoted_name(&mut self, at: Position) -> Result<()> {
        // Between two straight quotes, a curly one is part of the name.
        let mut line = self.chars[self.next + 1..]
            .iter()
            .map(|located| located.c)
            .take_while(|&c| c != '\n');
        let is_straight = self.peek(0) == Some('"') && line.any(|c| c == '"');
        self.next += 1;
        let mut name = self
            .take_while(|c| !matches!(c, '"' | '\n') && (is_straight || !matches!(c, '”' | '“')));
        while self.eat("\"\"") {
            name.push('"');
            name += &self.take_while(|c| !matches!(c, '"' | '\n'));
        }
        if self.peek(0).is_none_or(|c| c == '\n') || name.is_empty() {
            let hint = "double quotes enclose a name; for two negations write ''";
            return Err(Error::syntax(
                at,
                "this quote is not followed by a name and a closing quote",
            )
            .with_hint(hint));
        }
        self.next += 1;
        self.push(Kind::Name, name, at);
        Ok(())
    }

    /// Verilog's `\name ` or VHDL's `\name\`.
    fn escaped_name(&mut self, at: Position) -> Result<()> {
        self.next += 1;
        let word = self.chars[self.next..]
            .iter()
            .take_while(|located| !located.c.is_whitespace());
        let is_closed =
            self.has_escapes && word.take(LONGEST_GROUP).any(|located| located.c == '\\');
        let is_vhdl = self.notation == Some(Notation::Vhdl) || is_closed;
        let part = |lexer: &mut Self| {
            lexer.take_while(|c| {
                if is_vhdl {
                    c != '\\' && c != '\n'
                } else {
                    !c.is_whitespace()
                }
            })
        };
        let mut name = part(self);
        while is_vhdl && self.eat("\\\\") {
            name.push('\\');
            name += &part(self);
        }
        if name.is_empty() || (is_vhdl && !self.eat("\\")) {
            return Err(Error::syntax(
                at,
                "this escaped name is empty or never ends",
            ));
        }
        self.push(Kind::Name, name, at);
        Ok(())
    }
}

/// Whether the text has a command, or opens mathematics, outside quoted names. `$` between operands
/// is CUPL's XOR.
fn shows_latex(chars: &[Located]) -> bool {
    let mut previous = '\n';
    let mut is_quoted = false;
    for (index, located) in chars.iter().enumerate() {
        let next = chars.get(index + 1).map_or(' ', |next| next.c);
        let is_sign = match located.c {
            '\\' => {
                previous != '/' && (next.is_ascii_alphabetic() || (previous == '\n' && next != '/'))
            }
            '$' => matches!(previous, '\n' | '='),
            '^' => {
                next == '{'
                    && chars
                        .get(index + 2)
                        .is_some_and(|mark| matches!(mark.c, '\'' | '’' | '′'))
            }
            _ => false,
        };
        if is_sign && !is_quoted {
            return true;
        }
        is_quoted ^= located.c == '"';
        if !matches!(located.c, ' ' | '\t') {
            previous = located.c;
        }
    }
    false
}

/// `\sum~0_combout`: Quartus prints its equations with escaped names that have a tilde.
fn has_netlist_names(text: &str) -> bool {
    let is_net = |after: &str| {
        let name = after.split([' ', '\n']).next().unwrap_or("");
        name.starts_with(is_letter)
            && name
                .split_once('~')
                .is_some_and(|(_, suffix)| suffix == "q" || suffix.contains('_'))
            && !name.contains(['{', '}'])
    };
    text.split('\\').skip(1).any(is_net)
}

/// Whether the text has a Verilog or VHDL assignment, so that backslashes and brackets follow that
/// language.
pub fn is_hdl(text: &str) -> bool {
    text.contains(';') && (text.contains("assign ") || text.contains(" <= "))
}

fn unknown_character(c: char, at: Position) -> Error {
    let shown = if c.is_control() {
        format!("U+{:04X}", c as u32)
    } else {
        format!("`{c}`")
    };
    let error = Error::syntax(at, format!("{shown} is not part of any notation"));
    match c {
        '<' | '>' | '≤' | '≥' => error.with_hint(
            "implication is `->`; a comparison is one variable between double quotes, or in the \
             notation `code`",
        ),
        _ => error.with_hint("a name with such a character goes between double quotes"),
    }
}

/// `Wbar` in `Wbar(X)`.
fn ends_in_bar(word: &str) -> bool {
    word.strip_suffix("bar").is_some_and(|factors| {
        !factors.is_empty() && !factors.contains(|c: char| c == '_' || c.is_lowercase())
    })
}
