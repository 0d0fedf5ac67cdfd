//! Users' names, spelled so that in each notation they stay one name and nothing more.

use super::{formulas::Printer, style::Style, units};
use crate::base::{Code, Position, Sorting, Warning, blank_free, excerpt, renaming_warning};
use crate::expr::{
    formula::Formula,
    function::Function,
    identifiers::{belongs_to_c_compiler, is_reserved, unquoted},
    notation::Notation,
    quoting::quoted,
    typed::{
        GREEK, LITERALS, SPELLED, has_keyword, is_digit, is_letter, keyword, letters, without_bar,
    },
};
use alloc::{format, string::String, vec::Vec};
use hashbrown::HashMap;

impl Function {
    /// What a user should be told beside the function's text in a notation, or else in the input's
    /// own: which names the notation cannot spell, and what stands in their place.
    pub fn write_warnings(&self, notation: Option<Notation>) -> Vec<Warning> {
        let written = match notation {
            Some(Notation::Pla) => [
                blank_free(self.variables.iter()),
                blank_free(self.outputs.iter()),
            ]
            .concat(),
            Some(Notation::Dimacs) => blank_free(self.variables.iter()),
            Some(unit) if !unit.is_readable() => {
                let language = units::language(unit);
                units::port_names(self, unit)
                    .iter()
                    .map(|name| unquoted(name, language))
                    .collect()
            }
            Some(notation) if notation.is_formula() => {
                self.names_in_formulas(&self.style_for(notation), false)
            }
            Some(_) => Vec::new(),
            None => self.names_in_formulas(&self.style, true),
        };
        let names = self
            .variables
            .iter()
            .chain(&self.outputs)
            .map(String::as_str);
        let mut warnings = Vec::from_iter(renaming_warning(names.zip(written)));
        warnings.extend(self.untranslated_warning(notation));
        warnings
    }

    /// `0 <= i < n` is valid in C too, with another meaning.
    fn untranslated_warning(&self, notation: Option<Notation>) -> Option<Warning> {
        let style = self.style_for(notation?);
        if style.notation != Notation::Code
            || self.notation != Notation::Code
            || style.is_worded() == self.style.is_worded()
        {
            return None;
        }
        let atom = self
            .variables
            .iter()
            .find(|atom| atom.contains([' ', '!', '<', '>', '=', '&', '|', '?', ':']))?;
        let message = format!(
            "atoms such as `{}` are copied as they are; see that they mean the same in this \
             language",
            excerpt(atom)
        );
        Some(Warning::new(Code::Assumption, Position::START, message))
    }

    /// The variables and then the outputs, by the names that a reader of the formulas finds.
    fn names_in_formulas(&self, style: &Style, verbatim: bool) -> Vec<String> {
        // LaTeX has a way to set every character.
        if style.notation == Notation::Latex {
            return Vec::new();
        }
        let printer = Printer::new(self, style, verbatim);
        let variables = (0..self.variables.len()).map(|at| {
            let mut formula = Formula::default();
            let root = formula.literal(at, true);
            printer.formula(&formula, root).unwrap_or_default()
        });
        let outputs = (0..self.outputs.len()).map(|at| printer.head_name(at, false));
        let found = |(spelling, name): (String, &String)| {
            // Each language has its own brackets for an index.
            let is_same_element =
                split_index(name).is_some_and(|element| split_index(&spelling) == Some(element));
            let is_atom = style.notation == Notation::Code && spelling == format!("({name})");
            if is_same_element || is_atom || spelling == *name {
                name.clone()
            } else {
                unquoted(&spelling, style.notation)
            }
        };
        variables
            .chain(outputs)
            .zip(self.variables.iter().chain(&self.outputs))
            .map(found)
            .collect()
    }
}

/// The names as a notation writes them. Different names stay different. With `indexed`, `a[3]`
/// stays an element of a vector.
pub(crate) fn spell(names: &[&str], notation: Notation, indexed: bool) -> Vec<String> {
    let ignores_case = |spelling: &str| notation == Notation::Vhdl && !spelling.starts_with('\\');
    let fold = |spelling: &str| match spelling.strip_prefix('\\') {
        _ if ignores_case(spelling) => spelling.to_ascii_lowercase(),
        // Verilog's escape is no part of the name.
        Some(escaped) if notation == Notation::Verilog => escaped.trim_end().into(),
        _ => spelling.into(),
    };
    let mut spellings: Vec<String> = names
        .iter()
        .map(|name| spell_one(name, notation, indexed))
        .collect();
    // A name that needs no change has the first claim to its spelling.
    let mut claims: Vec<usize> = (0..names.len()).collect();
    claims.stable_sort_by_key(|&at| names[at] != spellings[at]);
    let mut owners = HashMap::<String, &str>::new();
    for at in claims {
        let mut variant = String::from(names[at]);
        while *owners.entry(fold(&spellings[at])).or_insert(names[at]) != names[at] {
            spellings[at] = if ignores_case(&spellings[at]) {
                extended(&variant)
            } else {
                variant.push('_');
                spell_one(&variant, notation, indexed)
            };
        }
    }
    spellings
}

fn spell_one(name: &str, notation: Notation, indexed: bool) -> String {
    let name = &name.replace(
        |c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}'),
        " ",
    )[..];
    let name = if name.trim().is_empty() { "_" } else { name };
    let (base, index) = split_index(name).filter(|_| indexed).unwrap_or((name, ""));
    let subscripted = |open: char, close: char| {
        if index.is_empty() {
            base.into()
        } else {
            format!("{base}{open}{index}{close}")
        }
    };
    // Our own operator words and `null` are avoided too, so that a formula reads back.
    let is_reserved = |word: &str| {
        let is_literal =
            matches!(notation, Notation::C | Notation::Python) && LITERALS.contains(&word);
        keyword(word).is_some() || is_literal || is_reserved(word, notation)
    };
    let is_identifier = base.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
        && base.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    match notation {
        Notation::C | Notation::Python => {
            let needs_prefix = |word: &str| {
                word.starts_with(|c: char| c.is_ascii_digit())
                    || (notation == Notation::C && belongs_to_c_compiler(word))
            };
            if is_identifier && !is_reserved(base) && !needs_prefix(base) {
                return subscripted('[', ']');
            }
            // These languages have no way to quote a name.
            let plain = ascii(name).replace(|c: char| !c.is_ascii_alphanumeric(), "_");
            if needs_prefix(&plain) {
                format!("n{plain}")
            } else if is_reserved(&plain) {
                format!("{plain}_")
            } else {
                plain
            }
        }
        Notation::Verilog if is_identifier && !is_reserved(base) => subscripted('[', ']'),
        Notation::Verilog => format!("\\{} ", ascii(name).replace([' ', '`'], "_")),
        Notation::Vhdl => {
            let is_basic = is_identifier
                && !base.starts_with('_')
                && !base.ends_with('_')
                && !base.contains("__");
            if is_basic && !is_reserved(base) {
                subscripted('(', ')')
            } else {
                extended(name)
            }
        }
        Notation::Latex => latex(name.trim()),
        _ => {
            let is_word = base.starts_with(is_letter)
                && base.chars().all(|c| is_letter(c) || is_digit(c))
                && !base.contains(|c| without_bar(c).is_some());
            let is_taken = keyword(base).is_some()
                || base.eq_ignore_ascii_case("ite")
                || base == "return"
                || (notation == Notation::Textbook && has_keyword(base))
                || (notation == Notation::Caret && base.eq_ignore_ascii_case("v"));
            if is_word && !is_taken {
                subscripted('[', ']')
            } else {
                quoted(name)
            }
        }
    }
}

/// `a` and `3` from `a[3]` or `a(3)`.
fn split_index(name: &str) -> Option<(&str, &str)> {
    let split = |open: char, close: char| name.strip_suffix(close)?.rsplit_once(open);
    split('[', ']')
        .or(split('(', ')'))
        .filter(|(_, index)| !index.is_empty() && index.bytes().all(|byte| byte.is_ascii_digit()))
}

/// The name in printable ASCII: subscripts become digits, and anything else an underscore.
fn ascii(name: &str) -> String {
    let plain = |c: char| match c {
        '₀'..='₉' => char::from(b'0' + (c as u32 - '₀' as u32) as u8),
        ' '..='~' => c,
        _ => '_',
    };
    if name.is_empty() {
        "_".into()
    } else {
        name.chars().map(plain).collect()
    }
}

/// VHDL's extended identifier.
fn extended(name: &str) -> String {
    format!("\\{}\\", ascii(name).replace('\\', "\\\\"))
}

/// `_{n-1}`, which is LaTeX as it stands.
fn is_step(subscript: &str) -> bool {
    let inner = subscript
        .strip_prefix("_{")
        .and_then(|rest| rest.strip_suffix('}'));
    inner.is_some_and(|inner| {
        inner.contains(['+', '-'])
            && inner
                .chars()
                .all(|c| c.is_ascii_alphanumeric() || "+-".contains(c))
    })
}

fn latex(name: &str) -> String {
    let mut chars = name.chars();
    let letter = chars
        .next()
        .and_then(|c| match (c as usize).checked_sub('α' as usize) {
            Some(at) => GREEK
                .split(' ')
                .nth(at)
                .filter(|_| c != 'ο')
                .map(|command| format!("\\{command}")),
            None => c.is_ascii_alphabetic().then(|| c.into()),
        });
    let rest = chars.as_str();
    let subscript = ascii(rest.strip_prefix('_').unwrap_or(rest));
    match letter.filter(|_| letters(name).len() == 1) {
        Some(letter) if rest.is_empty() => return letter,
        Some(letter) if is_step(rest) && letter.len() == 1 => return name.into(),
        Some(letter) if subscript.chars().all(|c| c.is_ascii_alphanumeric()) => {
            return format!("{letter}_{{{subscript}}}");
        }
        _ => {}
    }
    let mut text = String::from("\\textit{");
    for c in name.chars() {
        match SPELLED.iter().find(|(special, _)| *special == c) {
            Some((_, command)) => text += command,
            None if "#$%&_{}".contains(c) => text.extend(['\\', c]),
            None => text.push(c),
        }
    }
    text + "}"
}
