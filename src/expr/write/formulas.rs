//! Writes formulas with operators.

use super::{atoms, names::spell, quoting, style::Style};
use crate::base::{Budget, Code, Error, Meter, Result, heap};
use crate::expr::{
    formula::{Formula, Gate, Id, Node},
    function::{Definition, Function, Head},
    notation::Notation,
    typed::{
        BAR, Binding, Spelling, is_head_name, is_letter, letters, names_dont_cares, needs_blanks,
    },
};
use alloc::{format, string::String, vec, vec::Vec};
use core::cell::RefCell;

/// Rewriting a gate can repeat an operand, so a short formula can have a very long text.
const MAX_TEXT: usize = 1 << 27;

const TASK: &str = "writing the formula";

/// What to write before each formula.
#[derive(Clone, Copy, PartialEq)]
pub enum Heads {
    AsGiven,
    /// Name and all variables, which leaves no doubt about any word.
    Declaring,
}

pub struct Printer<'a> {
    function: &'a Function,
    style: &'a Style,
    /// The variables, then the outputs.
    names: Vec<String>,
    /// By variable, in a condition: how it is written as an atom.
    atoms: Vec<Spelling>,
    /// What stands between the factors of a product.
    and: &'a str,
    meter: RefCell<Meter>,
}

enum Piece<'a> {
    Text(&'a str),
    Node(Id),
}

impl<'a> Printer<'a> {
    /// With `verbatim`, names are quoted as the reader wants them, not changed to suit a
    /// programming language.
    pub fn new(function: &'a Function, style: &'a Style, verbatim: bool) -> Self {
        let mut names: Vec<String> = function
            .variables
            .iter()
            .chain(&function.outputs)
            .cloned()
            .collect();
        // Where it cannot be quoted, an output `dc` would stand for the don't-cares of the one
        // before.
        if !can_quote(style.notation) {
            for at in function.variables.len() + 1..names.len() {
                let mut name = names[at].clone();
                if names_dont_cares("", &name, "", false) {
                    while names.contains(&name) {
                        name.push('_');
                    }
                    names[at] = name;
                }
            }
        }
        let names: Vec<&str> = names.iter().map(String::as_str).collect();
        if style.notation == Notation::Code {
            let (names, atoms) = atoms::spell(&names, function.variables.len(), style.is_worded());
            return Self {
                atoms,
                ..Self::with_names(function, style, names)
            };
        }
        let is_renaming = matches!(style.notation, Notation::C | Notation::Python);
        let mut spelled = spell(
            &names,
            if verbatim && is_renaming {
                Notation::Logic
            } else {
                style.notation
            },
            true,
        );
        // An index keeps the round brackets that the user gave it.
        if verbatim && style.notation != Notation::Verilog {
            for (spelling, name) in spelled.iter_mut().zip(&names) {
                if spelling.replace('[', "(").replace(']', ")") == *name {
                    *spelling = String::from(*name);
                }
            }
        }
        Self::with_names(function, style, spelled)
    }

    /// Makes the printing stop with the function's budget.
    pub fn metered(self) -> Self {
        Self {
            meter: RefCell::new(Meter::new(&self.function.budget, TASK)),
            ..self
        }
    }

    /// Quotes the variables that the reader would cut up or take for constants, where no head
    /// declares them.
    pub fn guarding(mut self, formula: &Formula) -> Self {
        let is_declared = self
            .function
            .heads
            .iter()
            .all(|head| matches!(head, Head::Arguments(_)));
        // Side by side, each name is one letter.
        let is_adjacent = self.and.is_empty() && self.style.notation == Notation::Textbook;
        if !is_declared && !is_adjacent {
            quoting::guard(
                &mut self.names[..self.function.variables.len()],
                formula,
                self.style.notation,
            );
        }
        self
    }

    pub fn with_names(function: &'a Function, style: &'a Style, names: Vec<String>) -> Self {
        let is_letter = |name: &String| {
            letters(name).len() == 1
                && name.starts_with(char::is_alphabetic)
                && !name.contains('_')
                && !name.eq_ignore_ascii_case("v")
        };
        let meter = RefCell::new(Meter::new(&Budget::default(), TASK));
        let mut printer = Self {
            function,
            style,
            names,
            atoms: Vec::new(),
            and: style.spelling(Gate::And),
            meter,
        };
        let is_latex = style.notation == Notation::Latex;
        if printer.and.is_empty()
            && !is_latex
            && (style.not == BAR
                || !printer.names[..function.variables.len()]
                    .iter()
                    .all(is_letter))
        {
            printer.and = "·";
        } else if printer.and.is_empty()
            && is_latex
            && printer.names.iter().any(|name| name.starts_with('\\'))
        {
            printer.and = "\\cdot";
        }
        printer
    }

    /// All outputs, one to a line, each followed by its don't-cares.
    pub fn definitions(
        &self,
        formula: &Formula,
        definitions: &[Definition],
        heads: Heads,
    ) -> Result<String> {
        let mut lines = Vec::new();
        let everything = Head::Arguments((0..self.function.variables.len()).collect());
        for (output, definition) in definitions.iter().enumerate() {
            let head = if heads == Heads::Declaring {
                &everything
            } else {
                &self.function.heads[output]
            };
            let listed = |id: Id| match &formula.nodes[id] {
                Node::List(variables, _) => Some(Head::Arguments(variables.clone())),
                _ => None,
            };
            let inner = if let Node::Not(id) = formula.nodes[definition.value] {
                id
            } else {
                definition.value
            };
            let head = listed(inner).unwrap_or_else(|| head.clone());
            let mut text = self.formula(formula, definition.value)?;
            let mut extra = None;
            match definition.dont_care.map(|id| (id, &formula.nodes[id])) {
                Some((id, Node::List(_, ranges))) if listed(id) == listed(inner) => {
                    text += &format!(
                        " {} d({})",
                        if inner == definition.value { '+' } else { '·' },
                        super::rows::ranges(ranges)
                    );
                }
                Some((id, _)) => {
                    extra = Some(self.line(
                        "dc",
                        &listed(id).unwrap_or(Head::Name),
                        self.formula(formula, id)?,
                    ))
                }
                None => {}
            }
            lines.push(self.line(
                &self.head_name(output, listed(inner).is_some()),
                &head,
                text,
            ));
            lines.extend(extra);
        }
        Ok(lines.join(if self.style.notation == Notation::Latex {
            " \\\\\n"
        } else {
            "\n"
        }))
    }

    pub fn line(&self, name: &str, head: &Head, text: String) -> String {
        let notation = self.style.notation;
        match head {
            Head::None => text,
            _ if notation == Notation::Verilog => format!("assign {name} = {text};"),
            _ if notation == Notation::Vhdl => format!("{name} <= {text};"),
            Head::Arguments(arguments)
                if notation == self.function.style.notation
                    || !matches!(notation, Notation::C | Notation::Python | Notation::Code) =>
            {
                let arguments: Vec<&str> =
                    arguments.iter().map(|&at| &self.names[at][..]).collect();
                format!("{name}({}) = {text}", arguments.join(", "))
            }
            _ if notation == Notation::C && notation != self.function.style.notation => {
                format!("{name} = {text};")
            }
            _ if notation == Notation::Code && !self.style.is_worded() => {
                format!("{name} = {text};")
            }
            _ => format!("{name} = {text}"),
        }
    }

    /// An output's name before its sign, in quotes if it would be read as the don't-cares of the
    /// output before.
    pub fn head_name(&self, output: usize, is_list: bool) -> String {
        let outputs = &self.names[self.function.variables.len()..];
        let name = |at: usize| outputs.get(at).map_or("", |name| name);
        let takes_d =
            is_list || (outputs.len() == 2 && name(0).eq_ignore_ascii_case("f") && name(1) == "d");
        let is_mistaken = output > 0
            && names_dont_cares(name(output - 1), name(output), name(output + 1), takes_d);
        let plain = &self.function.outputs[output];
        let is_escaped = name(output).starts_with('"')
            || (self.style.notation == Notation::Latex && plain.is_ascii());
        if can_quote(self.style.notation) && is_mistaken {
            format!("\"{}\"", name(output))
        } else if is_escaped
            && self.function.heads[output] == Head::Name
            && !is_list
            && is_head_name(plain)
        {
            plain.clone()
        } else {
            name(output).into()
        }
    }

    fn output_name(&self, output: usize) -> &str {
        &self.names[self.function.variables.len() + output]
    }

    pub fn formula(&self, formula: &Formula, root: Id) -> Result<String> {
        let mut text = String::new();
        let mut pending = vec![Piece::Node(root)];
        let mut pieces = Vec::new();
        while let Some(piece) = pending.pop() {
            match piece {
                Piece::Text(piece) => text += piece,
                Piece::Node(id) => match &formula.nodes[id] {
                    Node::Constant(value) => text += self.style.constants[usize::from(*value)],
                    Node::Variable(variable) if self.binding(*variable) == Binding::Loose => {
                        text.extend(["(", &self.names[*variable], ")"]);
                    }
                    Node::Variable(variable) => text += &self.names[*variable],
                    Node::Output(output, _) => text += self.output_name(*output),
                    Node::List(_, ranges) => {
                        text += &format!("Σm({})", super::rows::ranges(ranges))
                    }
                    Node::Not(operand) => match &formula.nodes[*operand] {
                        Node::List(_, ranges) => {
                            text += &format!("ΠM({})", super::rows::ranges(ranges))
                        }
                        _ => self.negation(formula, *operand, &mut pieces),
                    },
                    Node::Gate(gate, operands) => self.gate(formula, *gate, operands, &mut pieces),
                },
            }
            pending.extend(pieces.drain(..).rev());
            self.meter.borrow_mut().spend(1)?;
            heap::check()?;
            if text.len() > MAX_TEXT {
                return Err(Error::new(
                    Code::TooLarge,
                    format!("the text would be longer than {} MB", MAX_TEXT >> 20),
                ));
            }
        }
        Ok(text)
    }

    fn binding(&self, variable: usize) -> Binding {
        self.atoms
            .get(variable)
            .map_or(Binding::Tight, |atom| atom.binding)
    }

    /// Whether a node is an atom such as `a > b`, which needs brackets beside `!` or `&`.
    fn is_binary_atom(&self, node: &Node) -> bool {
        matches!(node, Node::Variable(variable) if self.binding(*variable) == Binding::Binary)
    }

    /// `a != b`, if a node is the atom `a == b`.
    fn opposite(&self, node: &Node) -> Option<&str> {
        let Node::Variable(variable) = node else {
            return None;
        };
        self.atoms.get(*variable)?.negated.as_deref()
    }

    fn negation<'s>(&'s self, formula: &Formula, id: Id, out: &mut Vec<Piece<'s>>) {
        let not = &self.style.not[..];
        let node = &formula.nodes[id];
        let is_atom = !matches!(node, Node::Gate(..) | Node::Not(_)) && !self.is_binary_atom(node);
        if let Some(opposite) = self.opposite(node) {
            out.push(Piece::Text(opposite));
        } else if matches!(not, "\\overline" | "\\bar") {
            let bar = if is_atom { not } else { "\\overline" };
            out.extend([
                Piece::Text(bar),
                Piece::Text("{"),
                Piece::Node(id),
                Piece::Text("}"),
            ]);
        } else if self.style.notation == Notation::Prefix || matches!(not, "bar" | "overline") {
            out.push(Piece::Text(not));
            operand(id, true, out);
        } else if self.style.not_follows {
            let takes_bar =
                matches!(node, Node::Variable(at) if self.names[*at].chars().count() == 1);
            operand(id, !is_atom, out);
            out.push(Piece::Text(if not == BAR && !takes_bar {
                "'"
            } else {
                not
            }));
        } else {
            out.push(Piece::Text(not));
            if not.ends_with(is_letter) {
                out.push(Piece::Text(" "));
            }
            operand(id, !is_atom, out);
        }
    }

    fn gate(&self, formula: &Formula, gate: Gate, operands: &[Id], out: &mut Vec<Piece<'a>>) {
        let spelling = if gate == Gate::And {
            self.and
        } else {
            self.style.spelling(gate)
        };
        let is_wide = operands.len() > 2 && matches!(gate, Gate::Nand | Gate::Nor | Gate::Xnor);
        let is_loose_not = self.style.notation == Notation::Python
            && !spelling.starts_with(is_letter)
            && gate != Gate::Ite;
        let is_bitwise =
            !matches!(spelling, "&&" | "||" | "and" | "or" | "AND" | "OR") && gate != Gate::Ite;
        let put = |id: Id, out: &mut Vec<Piece<'a>>| {
            let bracketed = match formula.nodes[id] {
                Node::Gate(Gate::And, _) if matches!(gate, Gate::Or | Gate::Xor) => {
                    self.style.brackets_products
                }
                Node::Gate(..) => true,
                Node::Not(inner) => {
                    is_loose_not || (is_bitwise && self.opposite(&formula.nodes[inner]).is_some())
                }
                ref leaf => is_bitwise && self.is_binary_atom(leaf),
            };
            operand(id, bracketed, out);
        };
        if self.style.notation == Notation::Prefix || is_wide {
            out.push(Piece::Text(if spelling.starts_with(is_letter) {
                spelling
            } else {
                gate.name()
            }));
            for (at, &id) in operands.iter().enumerate() {
                out.extend([
                    Piece::Text(if at == 0 { "(" } else { ", " }),
                    Piece::Node(id),
                ]);
            }
            out.push(Piece::Text(")"));
        } else if let (Gate::Ite, &[condition, then, otherwise]) = (gate, operands) {
            let parts = match self.style.notation {
                Notation::Python => [("", then), (" if ", condition), (" else ", otherwise)],
                Notation::Code if self.style.is_worded() => {
                    [("", then), (" if ", condition), (" else ", otherwise)]
                }
                Notation::Vhdl => [("", then), (" when ", condition), (" else ", otherwise)],
                Notation::Keywords => [("IF ", condition), (" THEN ", then), (" ELSE ", otherwise)],
                _ => [("", condition), (" ? ", then), (" : ", otherwise)],
            };
            for (word, id) in parts {
                out.push(Piece::Text(word));
                put(id, out);
            }
        } else {
            // Digits that touch would be one number, or a subscript.
            let is_constant = |&id: &Id| {
                let inner = if let Node::Not(inner) = formula.nodes[id] {
                    inner
                } else {
                    id
                };
                matches!(formula.nodes[inner], Node::Constant(_) | Node::Output(..))
            };
            let separator = match spelling {
                "" if self.style.notation == Notation::Latex => [" ", "", ""],
                "" if operands.iter().any(is_constant) => ["", "·", ""],
                "" if self.spells_word(formula, operands) => [" ", "", ""],
                "" | "·" | "." | "⋅" => ["", spelling, ""],
                _ => [" ", spelling, " "],
            };
            // Without a thin space two bars touch, and read as one over the product.
            let may_touch = spelling.is_empty() && self.style.not == "\\overline";
            let has_bar = |id: Id| matches!(formula.nodes[id], Node::Not(_));
            for (at, &id) in operands.iter().enumerate() {
                if at > 0 && may_touch && has_bar(operands[at - 1]) && has_bar(id) {
                    out.push(Piece::Text("\\,"));
                } else if at > 0 {
                    out.extend(separator.map(Piece::Text));
                }
                put(id, out);
            }
        }
    }

    /// Whether some factors of a product, written side by side, would be read as a word.
    fn spells_word(&self, formula: &Formula, operands: &[Id]) -> bool {
        let mut text = String::new();
        for &id in operands {
            let (negated, inner) = if let Node::Not(inner) = formula.nodes[id] {
                (true, inner)
            } else {
                (false, id)
            };
            let name = if let Node::Variable(at) = formula.nodes[inner] {
                &self.names[at][..]
            } else {
                " "
            };
            let gap = if negated { " " } else { "" };
            text.extend(if self.style.not_follows {
                [name, gap]
            } else {
                [gap, name]
            });
        }
        let outputs = &self.names[self.function.variables.len()..];
        let is_output =
            |run: &str| letters(run).len() > 1 && outputs.iter().any(|name| name == run);
        text.split([' ', ']', ')'])
            .any(|run| needs_blanks(run) || is_output(run))
    }
}

fn can_quote(notation: Notation) -> bool {
    use Notation::*;
    !matches!(notation, C | Python | Verilog | Vhdl | Latex | Code)
}

fn operand(id: Id, bracketed: bool, out: &mut Vec<Piece>) {
    if bracketed {
        out.push(Piece::Text("("));
    }
    out.push(Piece::Node(id));
    if bracketed {
        out.push(Piece::Text(")"));
    }
}
