//! Writes formulas with operators.

use super::{names::spell, style::Style};
use crate::base::{Code, Error, Result, heap};
use crate::expr::{
    formula::{Formula, Gate, Id, Node, range_cubes},
    function::{Definition, Function, Head},
    notation::Notation,
    typed::{BAR, is_letter, keyword, letters, names_dont_cares, reads_as_word},
};
use alloc::{format, string::String, vec, vec::Vec};

/// Rewriting a gate can repeat an operand, so a short formula can have a very long text.
const MAX_TEXT: usize = 1 << 27;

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
    /// What stands between the factors of a product.
    and: &'a str,
}

enum Piece<'a> {
    Text(&'a str),
    Node(Id),
}

impl<'a> Printer<'a> {
    /// With `verbatim`, names are quoted as the reader wants them, not changed to suit a programming language.
    pub fn new(function: &'a Function, style: &'a Style, verbatim: bool) -> Self {
        let mut names: Vec<String> = function.variables.iter().chain(&function.outputs).cloned().collect();
        // Where it cannot be quoted, an output `dc` would stand for the don't-cares of the one before.
        for at in (function.variables.len() + 1..names.len()).filter(|_| !can_quote(style.notation)) {
            let mut name = names[at].clone();
            if names_dont_cares("", &name, "", false) {
                while names.contains(&name) {
                    name.push('_');
                }
                names[at] = name;
            }
        }
        let names: Vec<&str> = names.iter().map(String::as_str).collect();
        let is_renaming = matches!(style.notation, Notation::C | Notation::Python);
        Self::with_names(
            function,
            style,
            spell(&names, if verbatim && is_renaming { Notation::Logic } else { style.notation }, true),
        )
    }

    pub fn with_names(function: &'a Function, style: &'a Style, names: Vec<String>) -> Self {
        let is_letter = |name: &String| {
            letters(name).len() == 1
                && name.starts_with(char::is_alphabetic)
                && !name.contains('_')
                && !name.eq_ignore_ascii_case("v")
        };
        let mut printer = Self { function, style, names, and: style.spelling(Gate::And) };
        let is_latex = style.notation == Notation::Latex;
        if printer.and.is_empty()
            && !is_latex
            && (style.not == BAR || !printer.names[..function.variables.len()].iter().all(is_letter))
        {
            printer.and = "·";
        } else if printer.and.is_empty() && is_latex && printer.names.iter().any(|name| name.starts_with('\\')) {
            printer.and = "\\cdot";
        }
        printer
    }

    /// All outputs, one to a line, each followed by its don't-cares.
    pub fn definitions(&self, formula: &Formula, definitions: &[Definition], heads: Heads) -> Result<String> {
        let mut lines = Vec::new();
        let everything = Head::Arguments((0..self.function.variables.len()).collect());
        for (output, definition) in definitions.iter().enumerate() {
            let head = if heads == Heads::Declaring { &everything } else { &self.function.heads[output] };
            let listed = |id: Id| match &formula.nodes[id] {
                Node::List(variables, _) => Some(Head::Arguments(variables.clone())),
                _ => None,
            };
            let inner = if let Node::Not(id) = formula.nodes[definition.value] { id } else { definition.value };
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
                    extra = Some(self.line("dc", &listed(id).unwrap_or(Head::Name), self.formula(formula, id)?))
                }
                None => {}
            }
            lines.push(self.line(&self.head_name(output, listed(inner).is_some()), &head, text));
            lines.extend(extra);
        }
        Ok(lines.join(if self.style.notation == Notation::Latex { " \\\\\n" } else { "\n" }))
    }

    pub fn line(&self, name: &str, head: &Head, text: String) -> String {
        let notation = self.style.notation;
        match head {
            Head::None => text,
            _ if notation == Notation::Verilog => format!("assign {name} = {text};"),
            _ if notation == Notation::Vhdl => format!("{name} <= {text};"),
            Head::Arguments(arguments)
                if notation == self.function.style.notation || !matches!(notation, Notation::C | Notation::Python) =>
            {
                let arguments: Vec<&str> = arguments.iter().map(|&at| &self.names[at][..]).collect();
                format!("{name}({}) = {text}", arguments.join(", "))
            }
            _ if notation == Notation::C && notation != self.function.style.notation => format!("{name} = {text};"),
            _ => format!("{name} = {text}"),
        }
    }

    /// An output's name before its sign, in quotes if it would be read as the don't-cares of the output before.
    pub fn head_name(&self, output: usize, is_list: bool) -> String {
        let outputs = &self.names[self.function.variables.len()..];
        let name = |at: usize| outputs.get(at).map_or("", |own| own);
        let takes_d = is_list || (outputs.len() == 2 && name(0).eq_ignore_ascii_case("f") && name(1) == "d");
        let is_mistaken = output > 0 && names_dont_cares(name(output - 1), name(output), name(output + 1), takes_d);
        if can_quote(self.style.notation) && is_mistaken {
            format!("\"{}\"", name(output))
        } else {
            name(output).into()
        }
    }

    fn output_name(&self, output: usize) -> &str {
        &self.names[self.function.variables.len() + output]
    }

    pub fn formula(&self, formula: &Formula, root: Id) -> Result<String> {
        let mut text = String::new();
        let (mut pending, mut pieces) = (vec![Piece::Node(root)], Vec::new());
        while let Some(piece) = pending.pop() {
            match piece {
                Piece::Text(piece) => text += piece,
                Piece::Node(id) => match &formula.nodes[id] {
                    Node::Constant(value) => text += self.style.constants[usize::from(*value)],
                    Node::Variable(variable) => text += &self.names[*variable],
                    Node::Output(output, _) => text += self.output_name(*output),
                    Node::List(_, ranges) => text += &format!("Σm({})", super::rows::ranges(ranges)),
                    Node::Not(operand) => match &formula.nodes[*operand] {
                        Node::List(_, ranges) => text += &format!("ΠM({})", super::rows::ranges(ranges)),
                        _ => self.negation(formula, *operand, &mut pieces),
                    },
                    Node::Gate(gate, operands) => self.gate(formula, *gate, operands, &mut pieces),
                },
            }
            pending.extend(pieces.drain(..).rev());
            heap::check()?;
            if text.len() > MAX_TEXT {
                return Err(Error::new(Code::TooLarge, format!("the text would be longer than {} MB", MAX_TEXT >> 20)));
            }
        }
        Ok(text)
    }

    fn negation(&self, formula: &Formula, id: Id, out: &mut Vec<Piece<'a>>) {
        let (not, node) = (&self.style.not[..], &formula.nodes[id]);
        let is_atom = !matches!(node, Node::Gate(..) | Node::Not(_));
        if matches!(not, "\\overline" | "\\bar") {
            let bar = if is_atom { not } else { "\\overline" };
            out.extend([Piece::Text(bar), Piece::Text("{"), Piece::Node(id), Piece::Text("}")]);
        } else if self.style.notation == Notation::Prefix {
            out.push(Piece::Text(not));
            operand(id, true, out);
        } else if self.style.not_follows {
            let takes_bar = matches!(node, Node::Variable(at) if self.names[*at].chars().count() == 1);
            operand(id, !is_atom, out);
            out.push(Piece::Text(if not == BAR && !takes_bar { "'" } else { not }));
        } else {
            out.push(Piece::Text(not));
            out.extend(not.ends_with(is_letter).then_some(Piece::Text(" ")));
            operand(id, !is_atom, out);
        }
    }

    fn gate(&self, formula: &Formula, gate: Gate, operands: &[Id], out: &mut Vec<Piece<'a>>) {
        let spelling = if gate == Gate::And { self.and } else { self.style.spelling(gate) };
        let is_wide = operands.len() > 2 && matches!(gate, Gate::Nand | Gate::Nor | Gate::Xnor);
        let is_loose_not =
            self.style.notation == Notation::Python && !spelling.starts_with(is_letter) && gate != Gate::Ite;
        let put = |id: Id, out: &mut Vec<Piece<'a>>| {
            let bracketed = match formula.nodes[id] {
                Node::Gate(Gate::And, _) if matches!(gate, Gate::Or | Gate::Xor) => self.style.brackets_products,
                Node::Gate(..) => true,
                Node::Not(_) => is_loose_not,
                _ => false,
            };
            operand(id, bracketed, out);
        };
        if self.style.notation == Notation::Prefix || is_wide {
            let name = ["and", "or", "xor", "nand", "nor", "xnor", "implies", "iff", "ite"][gate as usize];
            out.push(Piece::Text(if spelling.starts_with(is_letter) { spelling } else { name }));
            for (at, &id) in operands.iter().enumerate() {
                out.extend([Piece::Text(if at == 0 { "(" } else { ", " }), Piece::Node(id)]);
            }
            out.push(Piece::Text(")"));
        } else if let (Gate::Ite, &[condition, then, otherwise]) = (gate, operands) {
            let parts = match self.style.notation {
                Notation::Python => [("", then), (" if ", condition), (" else ", otherwise)],
                Notation::Vhdl => [("", then), (" when ", condition), (" else ", otherwise)],
                Notation::Keywords => [("IF ", condition), (" THEN ", then), (" ELSE ", otherwise)],
                _ => [("", condition), (" ? ", then), (" : ", otherwise)],
            };
            for (word, id) in parts {
                out.push(Piece::Text(word));
                put(id, out);
            }
        } else {
            let gap = match spelling {
                "" if self.style.notation != Notation::Latex && !self.spells_word(formula, operands) => "",
                "·" | "." | "⋅" => "",
                _ => " ",
            };
            for (at, &id) in operands.iter().enumerate() {
                // Digits that touch would be one number, or a subscript.
                let is_constant = |id: Id| {
                    let inner =
                        formula.nodes[id].operands().first().filter(|_| matches!(formula.nodes[id], Node::Not(_)));
                    matches!(formula.nodes[*inner.unwrap_or(&id)], Node::Constant(_) | Node::Output(..))
                };
                let spelling = if spelling.is_empty()
                    && gap.is_empty()
                    && at > 0
                    && (is_constant(id) || is_constant(operands[at - 1]))
                {
                    "·"
                } else {
                    spelling
                };
                let separator = if spelling.is_empty() { [gap, "", ""] } else { [gap, spelling, gap] };
                out.extend(separator.map(Piece::Text).into_iter().filter(|_| at > 0));
                put(id, out);
            }
        }
    }

    /// Whether some factors of a product, written side by side, would be read as a word.
    fn spells_word(&self, formula: &Formula, operands: &[Id]) -> bool {
        let mut text = String::new();
        for &id in operands {
            let (negated, inner) = if let Node::Not(inner) = formula.nodes[id] { (true, inner) } else { (false, id) };
            let name = if let Node::Variable(at) = formula.nodes[inner] { &self.names[at][..] } else { " " };
            let gap = if negated { " " } else { "" };
            text.extend(if self.style.not_follows { [name, gap] } else { [gap, name] });
        }
        let has_hump =
            |run: &str| run.contains(char::is_uppercase) && run.contains(char::is_lowercase) && run.chars().count() > 2;
        let is_call = |run: &str| run.eq_ignore_ascii_case("ite");
        text.split(' ').any(|run| keyword(run).is_some() || reads_as_word(run) || has_hump(run) || is_call(run))
    }
}

fn can_quote(notation: Notation) -> bool {
    use Notation::*;
    !matches!(notation, C | Python | Verilog | Vhdl | Latex)
}

fn operand(id: Id, bracketed: bool, out: &mut Vec<Piece>) {
    out.extend(bracketed.then_some(Piece::Text("(")));
    out.push(Piece::Node(id));
    out.extend(bracketed.then_some(Piece::Text(")")));
}

/// The formula with every list of rows, and every gate that a style lacks, rewritten in those that it has.
/// With `inlines`, each use of another output becomes its formula.
pub fn lowered(
    formula: &Formula,
    definitions: &[Definition],
    style: &Style,
    inlines: bool,
) -> Result<(Formula, Vec<Definition>)> {
    let mut new = Formula::default();
    let mut ids: Vec<Id> = Vec::with_capacity(formula.nodes.len());
    for node in &formula.nodes {
        heap::check()?;
        let operands: Vec<Id> = node.operands().iter().map(|&id| ids[id]).collect();
        ids.push(match node {
            Node::Output(..) if inlines => operands[0],
            Node::Output(output, _) => new.add(Node::Output(*output, operands[0])),
            Node::Not(_) => new.not(operands[0]),
            Node::Gate(gate, _) => lowered_gate(&mut new, *gate, operands, style),
            Node::List(variables, ranges) => {
                let mut terms = Vec::new();
                for cube in ranges.iter().flat_map(|range| range_cubes(range, variables.len())) {
                    heap::check()?;
                    let fixed = variables.iter().zip(cube).filter(|(_, cell)| *cell != b'-');
                    let literals = fixed.map(|(&variable, cell)| new.literal(variable, cell == b'1')).collect();
                    terms.push(new.gate(Gate::And, literals));
                }
                new.gate(Gate::Or, terms)
            }
            leaf => new.add(leaf.clone()),
        });
    }
    let moved = |old: &Definition| Definition { value: ids[old.value], dont_care: old.dont_care.map(|id| ids[id]) };
    Ok((new, definitions.iter().map(moved).collect()))
}

fn lowered_gate(formula: &mut Formula, gate: Gate, operands: Vec<Id>, style: &Style) -> Id {
    match (gate, &operands[..]) {
        _ if style.has(gate, operands.len()) => formula.gate(gate, operands),
        (Gate::Implies, &[premise, conclusion]) => {
            let unless = formula.not(premise);
            formula.gate(Gate::Or, vec![unless, conclusion])
        }
        (Gate::Ite, &[condition, then, otherwise]) => {
            let unless = formula.not(condition);
            let choices = [[condition, then], [unless, otherwise]].map(|pair| formula.gate(Gate::And, pair.into()));
            formula.gate(Gate::Or, choices.into())
        }
        (Gate::Iff, _) if style.has(Gate::Xnor, 2) => formula.gate(Gate::Xnor, operands),
        _ => {
            let positive = match gate {
                Gate::Nand => Gate::And,
                Gate::Nor => Gate::Or,
                _ => Gate::Xor,
            };
            let inner = formula.gate(positive, operands);
            formula.not(inner)
        }
    }
}
