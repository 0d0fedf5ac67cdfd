//! Combining overlines, rewritten as primes before the text is cut into tokens.

use super::token::{is_digit, is_letter};
use crate::base::Position;
use alloc::vec::Vec;

pub type Located = (char, Position);

const BAR: char = '\u{305}';

/// The characters of a text, each bar turned into one that follows its whole operand. A bar across several letters
/// is `long`, or one bar each. Also tells where that choice was first made.
pub fn locate(text: &str, long: bool) -> (Vec<Located>, Option<Position>) {
    let mut marked: Vec<(Located, usize)> = Vec::with_capacity(text.len());
    let mut at = Position::START;
    for c in text.chars() {
        let precomposed =
            "ĀāĒēḠḡĪīŌōŪūȲȳ".chars().zip("AaEeGgIiOoUuYy".chars()).find(|&(barred, _)| !c.is_ascii() && barred == c);
        match (c, marked.last_mut()) {
            ('\u{304}' | BAR, Some((_, bars))) => *bars += 1,
            ('\u{33f}', Some((_, bars))) => *bars += 2,
            _ => marked.push(precomposed.map_or(((c, at), 0), |(_, plain)| ((plain, at), 1))),
        }
        at = if c == '\n' {
            Position { line: at.line + 1, column: 1 }
        } else {
            Position { column: at.column + 1, ..at }
        };
    }
    let mut rewriter = Rewriter { out: Vec::with_capacity(marked.len()), long, touching: None };
    rewriter.level(&marked, 0);
    (rewriter.out, rewriter.touching)
}

struct Rewriter {
    out: Vec<Located>,
    long: bool,
    touching: Option<Position>,
}

impl Rewriter {
    /// More bars than this on one character are passed on, each as a prime on that character.
    const MAX_DEPTH: usize = 16;

    /// Writes a stretch that lies under `depth` bars.
    fn level(&mut self, mut rest: &[(Located, usize)], depth: usize) {
        while let [(first, bars), after @ ..] = rest {
            if *bars == depth || depth == Self::MAX_DEPTH {
                self.out.push(*first);
                self.out.extend((depth..*bars).map(|_| (BAR, first.1)));
                rest = after;
                continue;
            }
            let mut run = &rest[..rest.iter().take_while(|(_, bars)| *bars > depth).count()];
            let in_name = |c: char| is_letter(c) || is_digit(c);
            let is_next_name = |((c, _), _): &(Located, usize)| is_letter(*c) && *c != '_';
            let is_names = run.iter().all(|((c, _), _)| in_name(*c));
            let is_word =
                first.0.is_uppercase() && run.len() > 2 && run[1..].iter().all(|((c, _), _)| c.is_lowercase());
            let second_name = run[1..].iter().position(is_next_name).filter(|_| !is_word);
            if let Some(second) = second_name.filter(|_| is_names) {
                self.touching.get_or_insert(first.1);
                run = if self.long { run } else { &run[..=second] };
            }
            let bracketed = !is_names || is_word || (self.long && second_name.is_some());
            self.out.extend(bracketed.then_some(('(', first.1)));
            // A subscript belongs under the bar of its letter.
            let is_subscript = |((c, _), bars): &&(Located, usize)| *bars == depth && (is_digit(*c) || *c == '_');
            let subscript = if bracketed { 0 } else { rest[run.len()..].iter().take_while(is_subscript).count() };
            let inner: Vec<_> =
                rest[..run.len() + subscript].iter().map(|&(c, bars)| (c, bars.max(depth + 1))).collect();
            self.level(&inner, depth + 1);
            self.out.extend(bracketed.then_some((')', first.1)));
            self.out.push((BAR, first.1));
            rest = &rest[inner.len()..];
        }
    }
}
