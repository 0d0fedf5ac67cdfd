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
use crate::base::{Code, Error, Position, Result, excerpt, repeated};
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
        self.take_negation_for_head(&mut tokens);
        let (mut head, length) = self.head(&tokens).unwrap_or_default();
        let mut body = tokens.split_off(length);
        if body.is_empty()
            && let Some(sign) = &head.sign
        {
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

    /// Whether to take a statement as a definition, which is always the likelier reading.
    fn guess_definition(&mut self, question: Question, at: Position, message: &str) -> bool {
        self.pass.guess(question, true, at, message)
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
        if self.guess_definition(Question::ArrowAssigns, arrow.at, &message) {
            arrow.kind = Kind::Assign;
        }
    }

    /// `(F = A + B)` defines `F`, if nothing else names it. Then the brackets go.
    fn open_definition(&mut self, tokens: &mut Vec<Token>) {
        let Some(inner) = inside_brackets(tokens) else {
            return;
        };
        let Some((head, length)) = Head::read(inner) else {
            return;
        };
        let (Some(name), Some(sign)) = (head.name, head.sign) else {
            return;
        };
        let formula = &inner[length..];
        let is_definition = sign.kind == Kind::Assign
            && formula.len() > 1
            && formula.iter().all(|token| token.text != name);
        if !is_definition || self.fixed.is_some() {
            return;
        }
        let message = format!("`{name} =` is read as naming the output, not as an equivalence");
        if self.guess_definition(Question::HeadIsInBrackets, sign.at, &message) {
            *tokens = inner.into();
        }
    }

    /// `not F = A + B` and `¬(F) = A + B` define `F` by its complement, as `F' = A + B` does. Here
    /// they become `¬F = A + B`, which is a head.
    fn take_negation_for_head(&mut self, tokens: &mut Vec<Token>) {
        // In these languages `not a = b` is a test.
        if matches!(self.fixed, Some(Notation::Code | Notation::Vhdl)) {
            return;
        }
        let [not, rest @ ..] = &tokens[..] else {
            return;
        };
        if not.kind != Kind::Not {
            return;
        }
        let (name, after) = match rest {
            [open, name, close, after @ ..]
                if open.kind == Kind::Open('(') && close.kind == Kind::Close('(') =>
            {
                (name, after)
            }
            [name, after @ ..] if not.is_spelled_out() => (name, after),
            _ => return,
        };
        let mut rewritten = Vec::from([not.with(Kind::Not, "¬"), name.clone()]);
        rewritten.extend_from_slice(after);
        let Some((head, length)) = Head::read(&rewritten) else {
            return;
        };
        let (Some(name), Some(sign)) = (&head.name, &head.sign) else {
            return;
        };
        let formula = &rewritten[length..];
        // `not A = A nand A` is a law, `not A = Y` has its head on the right, and in
        // `not a = 1 and b = 0` each `=` tests a variable.
        let is_law = formula.iter().any(|token| mentions(token, name));
        let is_head_on_right =
            matches!(formula, [last] if looks_like_output(last, &tokens[..tokens.len() - 2]));
        let is_test = sign.kind != Kind::Assign || tests_constants(&rewritten[length - 1..]);
        if formula.is_empty() || is_law || is_head_on_right || is_test {
            return;
        }
        let message = format!(
            "the left side is read as the complement of the output `{}`, not as one side of an \
             equivalence",
            excerpt(name)
        );
        if self.guess_definition(Question::HeadIsNegated, sign.at, &message) {
            *tokens = rewritten;
        } else if rewritten.len() < tokens.len() {
            // `not(F) =` would be the head of a function that is named `not`.
            tokens[0] = rewritten.swap_remove(0);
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
        self.is_vhdl || self.guess_definition(Question::ArrowAssigns, sign.at, message)
    }

    /// `C[out] = …`, `carry-out = …`, `Q(t+Δt) = …`: a left side that no rule knows is more likely
    /// a name than a product, unless the equation looks like an identity.
    fn take_left_side_for_name(&mut self, head: &mut Head, body: &mut Vec<Token>) {
        let Some(sign) = outside_brackets(body).find(|&at| body[at].kind == Kind::Assign) else {
            return;
        };
        let left = &body[..sign];
        let right = &body[sign + 1..];
        if head.name.is_some() || self.fixed == Some(Notation::Code) {
            return;
        }
        if !may_be_one_name(left) || looks_like_identity(left, right) {
            return;
        }
        let name: String = left.iter().map(|token| &token.text[..]).collect();
        let message = format!(
            "`{}` is read as the name of the output, not as one side of an equivalence",
            excerpt(&name)
        );
        if self.guess_definition(Question::LeftSideIsName, left[0].at, &message) {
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
        let is_prose_a_factor = self.pass.overrules(Question::WordsAreProse);
        let is_definition = sign.kind == Kind::Assign && looks_like_output(name, formula);
        if head.name.is_some() || is_prose_a_factor || !is_definition {
            return;
        }
        let message = format!(
            "what stands before `{} =` is read as a caption, not as a factor",
            name.text
        );
        if self.guess_definition(Question::LeftSideIsName, body[0].at, &message) {
            *head = Head::of(name, sign);
            body.drain(..=names);
        }
    }

    /// `nand g1 (y, a, b);` is a gate of Verilog, whose first terminal is its output.
    pub fn rewrite_primitive(&mut self, tokens: &mut Vec<Token>) {
        let has_instance_name = tokens.get(1).is_some_and(Token::is_name);
        let open = 1 + usize::from(has_instance_name);
        let Some([bracket, output, comma, inputs @ ..]) = tokens.get(open..) else {
            return;
        };
        let gate = &tokens[0];
        let is_inverter = gate.kind == Kind::Not;
        let is_gate =
            (is_inverter || matches!(gate.kind, Kind::Infix(_))) && keyword(&gate.text).is_some();
        let is_in_list =
            |token: &Token| token.is_name() || matches!(token.kind, Kind::Comma | Kind::Close('('));
        let lists_nets = bracket.kind == Kind::Open('(')
            && output.is_name()
            && comma.kind == Kind::Comma
            && inputs.iter().all(is_in_list);
        // `and(a, b)` would be left with one input, and the closing bracket.
        let has_enough_inputs = is_inverter || inputs.len() > 2;
        if !is_gate || !lists_nets || !has_enough_inputs || self.fixed == Some(Notation::Prefix) {
            return;
        }
        let likelier = has_instance_name
            || is_inverter
            || self.fixed == Some(Notation::Verilog)
            || looks_like_output(output, inputs);
        let role = if likelier {
            "the output, not an input,"
        } else {
            "an input, not the output,"
        };
        let message = format!("`{}` is read as {role} of the gate", output.text);
        let question = Question::FirstArgumentIsOutput;
        if self.pass.guess(question, likelier, output.at, &message) {
            let head = [
                output.clone(),
                comma.with(Kind::Assign, "="),
                gate.clone(),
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
        let is_definition = sign.kind == Kind::Assign && looks_like_output(name, formula);
        if !is_definition || self.fixed == Some(Notation::Vhdl) {
            return;
        }
        let message = format!(
            "`= {}` is read as naming the output, not as an equivalence",
            name.text
        );
        if self.guess_definition(Question::HeadIsOnRight, sign.at, &message) {
            *head = Head::of(name, sign);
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
        // In VHDL, and after its `<=`, each `=` is a test.
        let is_vhdl = self.fixed == Some(Notation::Vhdl) || head.has_sign(Kind::LeftArrow);
        let has_empty_side = signs.first() == Some(&0)
            || signs.last() == Some(&(body.len() - 1))
            || signs.windows(2).any(|pair| pair[0] + 1 == pair[1]);
        let is_chain = signs.len() > usize::from(head.name.is_none()) && !has_empty_side;
        if !is_chain || is_vhdl || tests_constants(&body[signs[0]..]) {
            return body;
        }
        if signs.len() > self.pass.chain.len() {
            self.pass.chain = signs.iter().map(|&at| body[at].at).collect();
        }
        let side = self.pass.side.min(signs.len());
        let start = if side == 0 { 0 } else { signs[side - 1] + 1 };
        let end = signs.get(side).copied().unwrap_or(body.len());
        body[start..end].into()
    }

    /// In `Q' = S + R'Q` the prime marks the next state. In `F' = A + B` it is a negation.
    fn keep_prime_of_next_state(&mut self, head: &mut Head, body: &[Token]) {
        let (Some(name), Some(sign)) = (&mut head.name, &head.sign) else {
            return;
        };

        if !head.is_primed || !body.iter().any(|token| mentions(token, name)) {
            return;
        }
        let message =
            format!("`{name}'` is read as the name of the output, not as the negation of `{name}`");
        if self.guess_definition(Question::HeadIsNextState, sign.at, &message) {
            name.push('\'');
            head.is_negated = !head.is_negated;
        }
    }
}

/// Whether a token is a name, or a run of letters that has it.
fn mentions(token: &Token, name: &str) -> bool {
    token.is_name() && (token.text == name || letters(&token.text).contains(&name))
}

/// The tokens between a first bracket and the last token, if that closes it.
fn inside_brackets(tokens: &[Token]) -> Option<&[Token]> {
    let [open, inner @ .., close] = tokens else {
        return None;
    };
    let Kind::Open(bracket) = open.kind else {
        return None;
    };
    let mut depth = 0usize;
    for token in inner {
        match token.kind {
            Kind::Open(_) => depth += 1,
            Kind::Close(_) => depth = depth.checked_sub(1)?,
            _ => {}
        }
    }
    (close.kind == Kind::Close(bracket)).then_some(inner)
}

/// Whether several tokens could spell one name: words that dots or hyphens join, anything in
/// brackets, and a last `+1`.
fn may_be_one_name(tokens: &[Token]) -> bool {
    if !(2..=LONGEST_SIDE).contains(&tokens.len()) || !tokens[0].is_name() {
        return false;
    }
    let has_step = matches!(tokens, [_, _, .., plus, one] if plus.text == "+" && one.text == "1");
    let stem = if has_step {
        &tokens[..tokens.len() - 2]
    } else {
        tokens
    };
    let is_in_name = |at: usize| stem[at].is_name() || matches!(&stem[at].text[..], "." | "-");
    // Two words side by side are a product, but for a subscript as in `Q n+1`.
    let has_product = stem
        .windows(2)
        .any(|pair| pair[0].is_name() && pair[1].is_name());
    outside_brackets(stem).all(is_in_name) && (has_step || !has_product)
}

/// Whether an equation looks like a law, such as `A(A + B) = A`. In a definition each side has a
/// letter that the other lacks, or a new letter takes arguments.
fn looks_like_identity(left: &[Token], right: &[Token]) -> bool {
    let on_left = letters_of(left);
    let on_right = letters_of(right);
    let has_new =
        |letters: &[&str], others: &[&str]| letters.iter().any(|letter| !others.contains(letter));
    let has_arguments =
        matches!(left[1].kind, Kind::Open(_)) && has_new(&letters(&left[0].text), &on_right);
    let sides_differ = has_new(&on_left, &on_right) && has_new(&on_right, &on_left);
    on_right.is_empty() || !(has_arguments || sides_differ)
}

fn letters_of(side: &[Token]) -> Vec<&str> {
    let names = side
        .iter()
        .take(LONGEST_SIDE)
        .filter(|token| token.is_name());
    names.flat_map(|token| letters(&token.text)).collect()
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
    if !second.has_sign(Kind::Assign) || second.is_negated {
        return;
    }
    let has_variables = second
        .arguments
        .as_ref()
        .is_some_and(|names| names.len() > 1)
        && body[..length].iter().any(|token| token.kind == Kind::Comma);
    let is_next_state = second.present_state().is_some();
    let is_bare_output = length == 2 && looks_like_output(&body[0], &body[length..]);
    if has_variables || is_next_state || is_bare_output {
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
