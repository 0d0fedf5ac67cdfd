//! Parts one statement into its head and its formula. An `=` that is left over is an equivalence,
//! so each rule here is for a way of naming an output that would otherwise be read as one.

use super::{
    guess::{Pass, Question},
    head::Head,
    lists::opens_dont_cares,
    statement::Statement,
    token::{Kind, Token, keyword},
    words::letters,
};
use crate::base::{Code, Error, Result, excerpt, repeated};
use crate::expr::notation::Notation;
use alloc::{format, string::String, vec::Vec};

/// How many tokens of each side of an equation are compared. It keeps the work linear.
const LONGEST_SIDE: usize = 64;

pub struct Definer<'a, 'p> {
    pub statements: Vec<Statement>,
    pub fixed: Option<Notation>,
    /// Whether the text has the semicolons or the words of VHDL.
    pub is_vhdl: bool,
    pub pass: &'a mut Pass<'p>,
}

impl Definer<'_, '_> {
    /// Adds the statement of some tokens, if there are any.
    pub fn finish(&mut self, mut tokens: Vec<Token>) -> Result<()> {
        tokens.pop_if(|last| last.is_full_stop());
        let Some(at) = tokens.first().map(|first| first.at) else {
            return Ok(());
        };
        // `= AB + C` is a line of a derivation.
        if tokens[0].kind == Kind::Assign && tokens.len() > 1 {
            tokens.remove(0);
        }
        self.take_arrow_for_sign(&mut tokens);
        self.open_definition(&mut tokens);
        let (mut head, length) = self.head(&tokens).unwrap_or_default();
        let mut body = tokens.split_off(length);
        if let Some(sign) = head.sign.as_ref().filter(|_| body.is_empty()) {
            return Err(Error::syntax(
                sign.at,
                format!("a formula must follow `{}`", sign.text),
            ));
        }
        // `AB + AC =` asks for an answer.
        if body.len() > 1 {
            body.pop_if(|last| last.kind == Kind::Assign);
        }
        if length == 0 {
            self.take_head_from_right(&mut head, &mut body);
            self.take_left_side_for_name(&mut head, &mut body);
            self.take_head_after_words(&mut head, &mut body);
        } else {
            take_second_head(&mut head, &mut body);
        }
        let mut body = self.side_of_chain(&head, body);
        head.part_arguments(&body);
        if let Some(twice) = head.arguments.as_deref().and_then(repeated) {
            return Err(Error::new(Code::Conflict, format!("`{twice}` is declared twice")).at(at));
        }
        self.keep_prime_of_next_state(&mut head, &body);
        let free = dont_cares_after_formula(&head, &mut body);
        self.statements.push(Statement { head, body, at });
        self.statements.extend(free);
        Ok(())
    }

    /// `Y ⇐ AB + C` defines `Y`, where `p ⇐ q ∧ r` is an implication.
    fn take_arrow_for_sign(&mut self, tokens: &mut [Token]) {
        let [name, arrow, formula @ ..] = tokens else {
            return;
        };
        if arrow.kind != Kind::Converse || !looks_like_output(name, formula) {
            return;
        }
        let message = format!(
            "`{}` is read as an assignment, not as converse implication",
            arrow.text
        );
        if self
            .pass
            .guess(Question::ArrowAssigns, true, arrow.at, &message)
        {
            arrow.kind = Kind::Assign;
        }
    }

    /// `(F = A + B)` defines `F`, if nothing else names it. Then the brackets go.
    fn open_definition(&mut self, tokens: &mut Vec<Token>) {
        let [open, inner @ .., close] = &tokens[..] else {
            return;
        };
        let is_enclosed = matches!((open.kind, close.kind), (Kind::Open(first), Kind::Close(last)) if first == last);
        let Some((
            Head {
                name: Some(name),
                sign: Some(sign),
                ..
            },
            length,
        )) = Head::read(inner)
        else {
            return;
        };
        let mut depth = 0;
        let stays_inside = inner.iter().all(|token| {
            depth += i32::from(matches!(token.kind, Kind::Open(_)))
                - i32::from(matches!(token.kind, Kind::Close(_)));
            depth >= 0
        });
        let is_definition = sign.kind == Kind::Assign
            && inner.len() > length + 1
            && inner[length..].iter().all(|token| token.text != name);
        let message = format!("`{name} =` is read as naming the output, not as an equivalence");
        if is_enclosed
            && stays_inside
            && is_definition
            && self.fixed.is_none()
            && self
                .pass
                .guess(Question::HeadIsInBrackets, true, sign.at, &message)
        {
            *tokens = inner.into();
        }
    }

    fn head(&mut self, tokens: &[Token]) -> Option<(Head, usize)> {
        let (head, length) = Head::read(tokens)?;
        let Some(sign) = &head.sign else {
            return Some((head, length));
        };
        let is_head = match sign.kind {
            Kind::LeftArrow => self.arrow_assigns(sign),
            _ => !tests_constants(&tokens[length - 1..]),
        };
        is_head.then_some((head, length))
    }

    /// `y <= a & b` is an assignment, or says that `a & b` implies `y`.
    fn arrow_assigns(&mut self, sign: &Token) -> bool {
        if let Some(notation) = self.fixed {
            return !matches!(
                notation,
                Notation::Logic | Notation::Ascii | Notation::Caret
            );
        }
        let message = "`<=` is read as an assignment, not as converse implication";
        self.is_vhdl
            || self
                .pass
                .guess(Question::ArrowAssigns, true, sign.at, message)
    }

    /// `C[out] = …`, `carry-out = …`, `Q(t+Δt) = …`: a left side that no rule knows is more likely
    /// a name than a product, unless the equation looks like an identity.
    fn take_left_side_for_name(&mut self, head: &mut Head, body: &mut Vec<Token>) {
        let Some(sign) = outside_brackets(body).find(|&at| body[at].kind == Kind::Assign) else {
            return;
        };
        let (left, right) = (&body[..sign], &body[sign + 1..]);
        if head.name.is_some()
            || self.fixed == Some(Notation::Code)
            || left.len() < 2
            || !left[0].is_name()
            || right.is_empty()
        {
            return;
        }
        let is_step = |at: usize| {
            left[at].text == "+" && at + 2 == left.len() && left[at + 1].text == "1" && at > 1
        };
        let is_in_name = |at: usize| {
            left[at].is_name()
                || matches!(&left[at].text[..], "." | "-")
                || is_step(at)
                || (at > 0 && is_step(at - 1))
        };
        let is_product = left
            .windows(2)
            .any(|pair| pair[0].is_name() && pair[1].is_name())
            && !is_step(left.len() - 2);
        let letters_of = |side: &'_ [Token]| -> Vec<String> {
            side.iter()
                .take(LONGEST_SIDE)
                .filter(|token| token.is_name())
                .flat_map(|token| letters(&token.text))
                .map(String::from)
                .collect()
        };
        let (ours, theirs) = (letters_of(left), letters_of(right));
        let is_new = |letters: &[String], others: &[String]| {
            letters.iter().any(|letter| !others.contains(letter))
        };
        let has_arguments =
            matches!(left[1].kind, Kind::Open(_)) && is_new(&letters_of(&left[..1]), &theirs);
        let has_own_letters = is_new(&ours, &theirs) && is_new(&theirs, &ours);
        let is_identity = theirs.is_empty() || (!has_arguments && !has_own_letters);
        if left.len() > LONGEST_SIDE
            || !outside_brackets(left).all(is_in_name)
            || is_product
            || is_identity
        {
            return;
        }
        let name: String = left.iter().map(|token| &token.text[..]).collect();
        let message = format!(
            "`{}` is read as the name of the output, not as one side of an equivalence",
            excerpt(&name)
        );
        if self
            .pass
            .guess(Question::LeftSideIsName, true, left[0].at, &message)
        {
            *head = Head {
                name: Some(name),
                is_quoted: true,
                sign: Some(body[sign].clone()),
                ..Head::default()
            };
            body.drain(..=sign);
        }
    }

    /// `\mathbf{Ans} f = …`: names alone, of which the last is that of an output, are no product.
    fn take_head_after_words(&mut self, head: &mut Head, body: &mut Vec<Token>) {
        let names = body.iter().take_while(|token| token.is_name()).count();
        let [.., _, name] = &body[..names] else {
            return;
        };
        let [sign, formula @ ..] = &body[names..] else {
            return;
        };
        // Where the prose has been ruled to be a factor, it stays one.
        if head.name.is_some()
            || sign.kind != Kind::Assign
            || !looks_like_output(name, formula)
            || self.pass.overrules(Question::WordsAreProse)
        {
            return;
        }
        let message = format!(
            "what stands before `{} =` is read as a caption, not as a factor",
            name.text
        );
        if self
            .pass
            .guess(Question::LeftSideIsName, true, body[0].at, &message)
        {
            *head = Head {
                name: Some(name.text.clone()),
                sign: Some(sign.clone()),
                ..Head::default()
            };
            body.drain(..=names);
        }
    }

    /// `nand g1 (y, a, b);` is a gate of Verilog, whose first terminal is its output.
    pub fn rewrite_primitive(&mut self, tokens: &mut Vec<Token>) {
        let is_gate = |token: &Token| {
            matches!(token.kind, Kind::Infix(_) | Kind::Not) && keyword(&token.text).is_some()
        };
        let open = 1 + usize::from(tokens.get(1).is_some_and(Token::is_name));
        let Some([bracket, output, comma, inputs @ ..]) = tokens.get(open..) else {
            return;
        };
        let are_nets = inputs
            .iter()
            .all(|token| token.is_name() || matches!(token.kind, Kind::Comma | Kind::Close('(')));
        if !is_gate(&tokens[0])
            || bracket.kind != Kind::Open('(')
            || !output.is_name()
            || comma.kind != Kind::Comma
            || !are_nets
        {
            return;
        }
        let has_inputs = inputs.len() > 2 || tokens[0].kind == Kind::Not;
        let likelier = open == 2
            || tokens[0].kind == Kind::Not
            || self.fixed == Some(Notation::Verilog)
            || looks_like_output(output, inputs);
        let message = format!(
            "`{}` is read as {} of the gate",
            output.text,
            if likelier {
                "the output, not an input,"
            } else {
                "an input, not the output,"
            }
        );
        if has_inputs
            && self.fixed != Some(Notation::Prefix)
            && self.pass.guess(
                Question::FirstArgumentIsOutput,
                likelier,
                output.at,
                &message,
            )
        {
            let head = [
                output.clone(),
                comma.with(Kind::Assign, "="),
                tokens[0].clone(),
                bracket.clone(),
            ];
            tokens.splice(..open + 3, head);
        }
    }

    /// `A'B + AB' = F` defines `F`. In `a + b = c` the last letter is of a family with the others.
    fn take_head_from_right(&mut self, head: &mut Head, body: &mut Vec<Token>) {
        let [formula @ .., sign, name] = &body[..] else {
            return;
        };
        if sign.kind != Kind::Assign
            || name.kind != Kind::Word
            || self.fixed == Some(Notation::Vhdl)
        {
            return;
        }
        let message = format!(
            "`= {}` is read as naming the output, not as an equivalence",
            name.text
        );
        if looks_like_output(name, formula)
            && self
                .pass
                .guess(Question::HeadIsOnRight, true, sign.at, &message)
        {
            *head = Head {
                name: Some(name.text.clone()),
                sign: Some(sign.clone()),
                ..Head::default()
            };
            body.truncate(body.len() - 2);
        }
    }

    /// One formula of `F = AB + AB' = A`. Without a head, one `=` is an equivalence.
    fn side_of_chain(&mut self, head: &Head, body: Vec<Token>) -> Vec<Token> {
        let is_test = |sign: usize| {
            body.get(sign + 1)
                .is_some_and(|value| value.text.starts_with('\''))
        };
        let signs = Vec::from_iter(
            outside_brackets(&body).filter(|&at| body[at].kind == Kind::Assign && !is_test(at)),
        );
        let is_assigned = head
            .sign
            .as_ref()
            .is_some_and(|sign| sign.kind == Kind::LeftArrow);
        let has_empty_side = signs.first() == Some(&0)
            || signs.last() == Some(&(body.len() - 1))
            || signs.windows(2).any(|pair| pair[0] + 1 == pair[1]);
        let is_chain = signs.len() > usize::from(head.name.is_none()) && !has_empty_side;
        if !is_chain
            || is_assigned
            || self.fixed == Some(Notation::Vhdl)
            || tests_constants(&body[signs[0]..])
        {
            return body;
        }
        if signs.len() > self.pass.chain.len() {
            self.pass.chain = signs.iter().map(|&at| body[at].at).collect();
        }
        let side = self.pass.side.min(signs.len());
        let start = side.checked_sub(1).map_or(0, |before| signs[before] + 1);
        body[start..signs.get(side).copied().unwrap_or(body.len())].into()
    }

    /// In `Q' = S + R'Q` the prime marks the next state. In `F' = A + B` it is a negation.
    fn keep_prime_of_next_state(&mut self, head: &mut Head, body: &[Token]) {
        let (Some(name), Some(sign)) = (head.name.as_mut().filter(|_| head.is_primed), &head.sign)
        else {
            return;
        };
        let has_name = |token: &Token| {
            token.is_name() && (token.text == *name || letters(&token.text).contains(&&name[..]))
        };
        let message =
            format!("`{name}'` is read as the name of the output, not as the negation of `{name}`");
        if body.iter().any(has_name)
            && self
                .pass
                .guess(Question::HeadIsNextState, true, sign.at, &message)
        {
            name.push('\'');
            head.is_negated = !head.is_negated;
        }
    }
}

/// Whether a name is one that outputs usually have, and none of a formula's names is next to it in
/// the alphabet.
fn looks_like_output(name: &Token, formula: &[Token]) -> bool {
    const USUAL: [&str; 12] = [
        "F", "f", "Y", "y", "Z", "z", "X", "Q", "S", "out", "Out", "OUT",
    ];
    let initial = name.text.chars().next().map_or(0, u32::from);
    let is_akin = |token: &Token| {
        token.is_name()
            && token
                .text
                .chars()
                .any(|c| u32::from(c).abs_diff(initial) <= 1)
    };
    let is_formula = formula.len() > 1 && formula.iter().all(|token| token.kind != Kind::Assign);
    name.kind == Kind::Word
        && USUAL.contains(&&name.text[..])
        && is_formula
        && !formula.iter().any(is_akin)
}

/// `Y = F(A, B) = …` and `D = Q+ = …` name one output twice. The first name stays, with the
/// variables of either.
fn take_second_head(head: &mut Head, body: &mut Vec<Token>) {
    let Some((second, length)) = Head::read(body).filter(|(_, length)| *length < body.len()) else {
        return;
    };
    let is_assigned = second
        .sign
        .as_ref()
        .is_some_and(|sign| sign.kind == Kind::Assign)
        && !second.is_negated;
    let has_variables = second
        .arguments
        .as_ref()
        .is_some_and(|names| names.len() > 1)
        && body[..length].iter().any(|token| token.kind == Kind::Comma);
    if is_assigned
        && (has_variables
            || second.present_state().is_some()
            || (length == 2 && looks_like_output(&body[0], &body[length..])))
    {
        head.arguments = head.arguments.take().or(second.arguments);
        body.drain(..length);
    }
}

/// The indices of the tokens that no bracket encloses.
fn outside_brackets(tokens: &[Token]) -> impl Iterator<Item = usize> {
    let mut depth = 0usize;
    (0..tokens.len()).filter(move |&at| {
        match tokens[at].kind {
            Kind::Open(_) => depth += 1,
            Kind::Close(_) => depth = depth.saturating_sub(1),
            _ => return depth == 0,
        }
        false
    })
}

/// Whether tokens that begin with `=` go on as in `a = 1 and b = 0`, where each `=` tests a
/// variable.
pub fn tests_constants(tokens: &[Token]) -> bool {
    let is_constant = |token: &Token| {
        matches!(token.kind, Kind::Constant(_)) || matches!(&token.text[..], "0" | "1")
    };
    let is_test = |window: &[Token]| window[0].kind == Kind::Assign && is_constant(&window[1]);
    let is_followed = tokens.get(2).is_some_and(|next| {
        matches!(next.kind, Kind::Infix(_) | Kind::Close(_)) && next.text != "+"
    });
    is_followed && is_test(tokens) && tokens[2..].windows(2).any(is_test)
}

/// Parts `F(A,B,C) = AB + d(1, 2)` into a formula and a statement with its don't-cares.
fn dont_cares_after_formula(head: &Head, body: &mut Vec<Token>) -> Option<Statement> {
    let declared = head.arguments.as_ref()?;
    let is_start = |&at: &usize| {
        body[at].text == "+"
            && opens_dont_cares(&body[at + 1..])
            && !declared.contains(&body[at + 1].text)
    };
    let plus = outside_brackets(body).find(is_start)?;
    let is_formula = body[..plus]
        .iter()
        .all(|token| !matches!(token.kind, Kind::Number | Kind::Sum | Kind::Product));
    if plus == 0 || !is_formula {
        return None;
    }
    let free = body.split_off(plus + 1);
    body.pop();
    Some(Statement {
        head: Head::default(),
        at: free[0].at,
        body: free,
    })
}
